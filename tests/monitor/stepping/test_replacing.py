"""carbonyl4_follow on a monitor that follows already, or is out of step."""

import pytest
from log_support import HITS, LOG, assert_counts, count_log, follow, is_in_step, refusal, totals, wait_for_repair

from monitor_support import create

SHOUTED = HITS.replace("url AS", "upper(url) AS")
SWAP = "ALTER TABLE log RENAME TO old; CREATE TABLE log (LIKE old INCLUDING DEFAULTS)"
ROW = "INSERT INTO log (url, n, ts) VALUES ('c', 5, '2024-03-10 12:00')"


def info(db):
    return db.one("SELECT carbonyl4_monitor_info('m')")


@pytest.mark.parametrize("deletes", [False, True])
def test_a_new_query_replaces_the_old_one_and_keeps_its_deletes(db, deletes):
    count_log(db, deletes=deletes)
    db.execute(ROW)
    assert follow(db, SHOUTED) == db.one("SELECT count(*) FROM log")
    db.execute(ROW)
    assert_counts(db, SHOUTED)
    assert info(db)["deletes"] == deletes
    assert db.one("SELECT count(*) FROM pg_proc WHERE proname ~ '^carbonyl4_follow_[0-9]'") == 1
    follow(db, HITS, deletes=not deletes)
    db.execute("CREATE TABLE before AS TABLE log; DELETE FROM log WHERE url = 'a'")
    assert_counts(db, HITS.replace("log", "before") if deletes else HITS)


def test_a_new_query_erases_no_history(db):
    count_log(db)
    db.execute("CREATE TABLE purged AS TABLE jan; DROP TABLE jan")
    follow(db, SHOUTED)
    assert_counts(db, f"{SHOUTED} UNION ALL {HITS.replace('log', 'purged')}")


def test_the_worker_loads_a_new_query_that_is_not_backfilled(db):
    count_log(db, auto_fold=True)
    with db.transaction():
        assert follow(db, SHOUTED, backfill=False) == 0
        with db.transaction(force_rollback=True):
            refusal(db)
    wait_for_repair(db)
    assert_counts(db, SHOUTED)


@pytest.mark.parametrize("isolation", ["READ COMMITTED", "REPEATABLE READ", "SERIALIZABLE"])
def test_writes_around_a_new_query_count_once(db, isolation):
    count_log(db)
    db.execute(f"BEGIN ISOLATION LEVEL {isolation}; {ROW}")
    db.execute("WITH gone AS (DELETE FROM feb RETURNING *) INSERT INTO log TABLE gone")
    follow(db, SHOUTED)
    db.execute(f"{ROW}; COMMIT")
    assert_counts(db, SHOUTED)


def test_the_old_query_stays_if_the_new_one_is_refused_or_rolled_back(db):
    count_log(db)
    db.fails("0A000", "has LIMIT", "SELECT carbonyl4_follow('m', %s)", f"{SHOUTED} LIMIT 1")
    db.fails("22012", "division by zero", "SELECT carbonyl4_follow('m', %s)", HITS.replace("n AS", "1 / (n - 2) AS"))
    with db.transaction(force_rollback=True):
        follow(db, SHOUTED)
        db.execute(ROW)
    db.execute(ROW)
    assert_counts(db)


def test_another_table_is_refused_while_the_monitor_is_in_step(db):
    count_log(db)
    db.execute("CREATE TABLE other (LIKE log)")
    error = db.fails(
        "55000", "follows public.log already", "SELECT carbonyl4_follow('m', %s)", HITS.replace("log", "other")
    )
    assert "carbonyl4_unfollow" in error.message_hint
    db.execute(ROW)
    assert_counts(db)


def test_one_call_mends_a_swap_of_tables(db):
    count_log(db, deletes=True)
    db.execute(f"{SWAP}; {ROW}")
    assert "carbonyl4_follow('public.m'" in refusal(db).message_hint
    assert follow(db, HITS) == 1
    db.execute(f"{ROW}; DELETE FROM old")
    assert totals(db) == {"c": 10} and info(db)["following"]


@pytest.mark.parametrize("deletes", [False, True])
def test_a_query_that_ended_by_cascade_leaves_its_deletes(db, deletes):
    count_log(db, deletes=deletes)
    db.execute("ALTER TABLE log DROP n CASCADE")
    refusal(db)
    query = HITS.replace("n AS", "1 AS")
    follow(db, query)
    assert_counts(db, query)
    assert info(db)["deletes"] == deletes


@pytest.mark.parametrize("change", [SWAP, "DROP TABLE log CASCADE", "ALTER TABLE log DISABLE TRIGGER ALL"])
def test_unfollow_accepts_the_data_as_it_is(db, change):
    count_log(db)
    db.execute(f"CREATE TABLE before AS TABLE log; {change}")
    refusal(db)
    db.execute("SELECT carbonyl4_unfollow('m'); DROP TABLE IF EXISTS log; CREATE TABLE log ()")
    assert_counts(db, HITS.replace("log", "before"))


def test_a_gauge_takes_the_values_of_its_new_query(db):
    db.execute(LOG)
    create(db, "gauge")
    for query in ["SELECT url AS key, n AS val FROM log", "SELECT site AS key, 2 * n AS val FROM log WHERE url = 'b'"]:
        follow(db, query)
        db.execute(f"{ROW}; DELETE FROM log WHERE ts < '2024-01-11'")
        assert totals(db) == dict(db.rows(f"SELECT key::text, sum(val)::float8 FROM ({query}) AS q GROUP BY 1"))


def test_a_counter_that_cannot_be_refreshed_keeps_its_data_under_a_new_query(db):
    db.execute(LOG)
    create(db, "counter")
    follow(db, "SELECT url AS key FROM log")
    db.execute(f"{ROW}; ALTER TABLE log DISABLE TRIGGER ALL")
    assert not is_in_step(db)
    assert follow(db, "SELECT upper(url) AS key FROM log") == 0
    db.execute(ROW)
    assert totals(db) == {"c": 1, "C": 1}
