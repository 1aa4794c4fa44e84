"""A refresh without a since erases no history, and the worker discards no data."""

import pytest
from log_support import (
    HITS,
    LOG,
    assert_counts,
    count_log,
    follow,
    refresh,
    refusal,
    totals,
    unseen,
    wait_for_repair,
)

from monitor_support import alter, create, flush
from support import pending, wait_until

# The table `truth` has each row that must go on counting.
TRUTH = HITS.replace("log", "truth")


def on(day, site):
    return f"ts::date = '2024-{day}' AND site = {site}"


def add(db, day, site=1, hidden=False):
    sql = f"INSERT INTO {{}} VALUES ({site}, 'c', 5, '2024-{day} 13:00')"
    db.execute(sql.format("truth"))
    db.execute(unseen(sql.format("log")) if hidden else sql.format("log"))


def change(db, sql):
    for table in ["log", "truth"]:
        db.execute(sql.format(table))


def with_truth(db, **options):
    count_log(db, **options)
    db.execute("CREATE TABLE truth AS TABLE log")


def repair(db):
    alter(db, auto_fold=True)
    wait_for_repair(db)


@pytest.mark.parametrize("since", [(), ("-infinity",), (None, "2024-03-01")])
def test_dropped_partitions_stay_counted(db, since):
    with_truth(db)
    db.execute("DROP TABLE jan")
    assert_counts(db, TRUTH)
    refresh(db, *since)
    assert_counts(db, TRUTH)


def test_only_the_oldest_period_of_each_group_is_kept_from_shrinking(db):
    with_truth(db)
    db.execute(f"""
        DELETE FROM log WHERE {on("01-10", 1)} AND url = 'a';
        DELETE FROM log WHERE site = 2 AND (ts < '2024-02-01' OR {on("02-10", 2)} AND url = 'a' OR {on("02-12", 2)})
    """)
    change(db, f"DELETE FROM {{}} WHERE ({on('02-10', 1)} OR {on('02-11', 2)}) AND url = 'a'")
    add(db, "03-10", hidden=True)
    for _ in range(2):
        refresh(db)
        assert_counts(db, TRUTH)


def test_the_oldest_period_is_replaced_if_it_would_not_shrink(db):
    with_truth(db)
    add(db, "01-10", hidden=True)
    db.execute(unseen("UPDATE log SET url = 'd' WHERE site = 2") + "; UPDATE truth SET url = 'd' WHERE site = 2")
    assert refresh(db) == db.one("SELECT count(*) FROM log")
    assert_counts(db, TRUTH)


def test_a_group_without_rows_stays(db):
    with_truth(db)
    db.execute("DELETE FROM log WHERE site = 2")
    refresh(db)
    assert_counts(db, TRUTH)
    db.execute("TRUNCATE log")
    assert refresh(db) == 0
    assert_counts(db, TRUTH)


@pytest.mark.parametrize(("deletes", "since"), [(False, "2024-01-01"), (True, None)])
def test_nothing_is_spared_with_a_finite_since_or_where_deletes_count(db, deletes, since):
    count_log(db, deletes=deletes)
    db.execute(f"DROP TABLE jan; {unseen('DELETE FROM log WHERE site = 2')}")
    refresh(db, since if deletes else "-infinity")
    refresh(db, since)
    assert_counts(db)


@pytest.mark.parametrize("is_folded", [False, True])
def test_the_worker_keeps_each_period_that_would_shrink(db, is_folded):
    with_truth(db)
    add(db, "02-11")
    add(db, "02-12", site=3)
    if is_folded:
        flush(db)
    db.execute(f"DELETE FROM log WHERE {on('02-11', 1)} AND url = 'c' OR {on('03-10', 2)} AND url = 'a' OR site = 3")
    db.execute("DROP TABLE jan")
    add(db, "02-11", site=2, hidden=True)
    add(db, "03-10", hidden=True)
    repair(db)
    assert_counts(db, TRUTH)


CORRECTIONS = {
    "value": "UPDATE {} SET n = n + 1",
    "zero": "UPDATE {} SET n = 0 WHERE url = 'a'",
    "key": "UPDATE {} SET url = url || 'x'",
    "group": "UPDATE {} SET site = 3 - site WHERE url = 'a'",
    "time": "UPDATE {} SET ts = '2024-02-11 01:00' WHERE url = 'a' AND ts < '2024-02-01'",
    "move": "WITH gone AS (DELETE FROM {0} RETURNING *) INSERT INTO {0} TABLE gone",
}


@pytest.mark.parametrize("detail", [None, "7 days"])
@pytest.mark.parametrize("is_folded", [False, True])
def test_corrections_are_not_taken_for_rows(db, is_folded, detail):
    """One row more or fewer than were counted decides, in a day or in the roll-up that stands for it."""
    with_truth(db, detail=detail)
    for correction in CORRECTIONS.values():
        change(db, correction)
        if is_folded:
            flush(db)
    db.execute(f"DELETE FROM log WHERE ctid = (SELECT min(ctid) FROM feb WHERE {on('02-11', 1)}) AND {on('02-11', 1)}")
    db.execute(unseen("UPDATE log SET n = n + 100 WHERE site = 2") + "; UPDATE truth SET n = n + 100 WHERE site = 2")
    repair(db)
    if detail is None:
        assert_counts(db, TRUTH)
    assert_counts(db, TRUTH, "VALUES (timestamptz '2020-01-01', timestamptz 'infinity')")


def test_a_rebuilt_roll_up_knows_how_many_rows_it_has_counted(db):
    with_truth(db)
    change(db, CORRECTIONS["value"])
    refresh(db, "2024-02-11", "2024-02-12")
    alter(db, detail="7 days")
    flush(db)
    db.execute("DELETE FROM log WHERE url = 'a' AND site = 1")
    db.execute(unseen("UPDATE log SET n = 9 WHERE site = 2") + "; UPDATE truth SET n = 9 WHERE site = 2")
    repair(db)
    assert_counts(db, TRUTH, "VALUES (timestamptz '2020-01-01', timestamptz 'infinity')")


@pytest.mark.parametrize("is_purged", [False, True])
def test_packed_rows_are_counted_as_they_were_written(db, is_purged):
    db.execute("CREATE TABLE log (id int, n int, ts timestamptz DEFAULT now()); SET synchronous_commit = off")
    create(db, "counter", period="1 month", auto_fold=True)
    follow(db, "SELECT 'a'::text AS key, n AS val, ts AS at FROM log")
    db.execute("INSERT INTO log SELECT i, 1 FROM generate_series(1, 100) i")
    with db.transaction():
        for number in range(1, 301):
            db.execute("UPDATE log SET n = n + 1 WHERE id = %s", [number % 100 + 1])
    wait_until(lambda: pending(db) < 100)
    db.execute(unseen("DELETE FROM log WHERE id = 1" if is_purged else "UPDATE log SET n = 1"))
    wait_for_repair(db)
    assert totals(db) == {"a": 400 if is_purged else 100}


def test_a_row_dated_ahead_survives_a_sparing_refresh(stopped):
    with_truth(stopped)
    add(stopped, "05-17")
    add(stopped, "05-18", hidden=True)
    refresh(stopped)
    stopped.now = stopped.now.replace(day=20)
    assert_counts(stopped, TRUTH)


OWN_WRITES = {
    "insert": "INSERT INTO m_updates (key, val, at) VALUES ('own', 3, '2024-02-10')",
    "copy": "COPY m_updates (key, val, at) FROM STDIN",
    "arrays": "SELECT carb_write('m', '{own}'::text[], '{3}', at => '2024-02-10')",
    "batch": """INSERT INTO m_updates (key, op, val, batch, at)
        SELECT 'own', NULL, NULL, carb_batch('own'::text, 'incr', 3), '2024-02-10'""",
    "sketch": "SELECT carbonyl4_load_sketch('m', carb_agg('own'::text, 'incr', 3), '2024-02-10')",
    "before following": "",
}


@pytest.mark.parametrize("way", OWN_WRITES)
def test_the_worker_leaves_a_monitor_with_writes_of_its_own_to_the_owner(db, way):
    query = "SELECT url AS key, n AS val, ts AS at FROM log"
    db.execute(LOG)
    for name in ["m", "witness"]:
        create(db, "counter", name, period="1 day", auto_fold=True)
        follow(db, query, name)
    if way == "copy":
        db.load("m_updates", [("own", 3, "2024-02-10")], "key, val, at")
    elif way == "before following":
        db.execute(f"SELECT carbonyl4_unfollow('m'); {OWN_WRITES['insert']}")
        follow(db, query, backfill=False)
    else:
        db.execute(OWN_WRITES[way])
    # The table now has more rows in that period than the monitor has counted, so nothing else would spare the period.
    # The witness is repaired twice, so the worker has had its chance with both monitors.
    for _ in range(2):
        db.execute(unseen("INSERT INTO log TABLE feb"))
        refusal(db)
        wait_for_repair(db, "witness")
    assert "carbonyl4_refresh_monitor('public.m')" in refusal(db).message_hint
    with db.transaction(force_rollback=True):
        db.execute("SELECT carbonyl4_unfollow('m')")
        assert totals(db)["own"] == 3
    refresh(db)
    assert totals(db) == totals(db, "witness") == dict(db.rows("SELECT url, sum(n)::float8 FROM log GROUP BY 1"))


def test_own_writes_that_a_refresh_has_spared_still_keep_the_worker_off(db):
    count_log(db, auto_fold=True)
    create(db, "counter", "witness", period="1 day", group_type="int", auto_fold=True)
    follow(db, HITS, "witness")
    db.execute("SELECT carb_write_group('m', 3, '{own}'::text[], '{3}', at => '2024-02-10')")
    refresh(db)
    db.execute(unseen("INSERT INTO log SELECT 3, url, n, ts FROM feb"))
    wait_for_repair(db, "witness")
    db.execute("SELECT carbonyl4_unfollow('m')")
    assert totals(db)["own"] == 3


def test_rolled_back_writes_and_upkeep_do_not_keep_the_worker_off(db):
    with_truth(db)
    with db.transaction(force_rollback=True):
        db.execute("SELECT carb_write_group('m', 3, '{own}'::text[], '{3}')")
    db.execute("INSERT INTO log VALUES (1, 'soon', 1, now() + '3 days'), (1, 'later', 1, now() + '3 days')")
    db.execute("SELECT carbonyl4_forget_key('m', 'soon'::text), carbonyl4_forget_group('m', 3)")
    add(db, "02-10", hidden=True)
    repair(db)
    assert_counts(db, TRUTH)
