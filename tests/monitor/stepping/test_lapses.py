"""What a monitor that is out of step refuses, what it still answers, and the lapses that rows themselves cause."""

import pytest
from log_support import (
    HITS,
    LOG,
    assert_counts,
    count_log,
    follow,
    is_in_step,
    refresh,
    refusal,
    totals,
    unseen,
    wait_for_repair,
)

from monitor_support import alter, create, flush

VIEWS = ["SELECT * FROM m", "SELECT count(*) FROM m", "SELECT * FROM m_sketch", "SELECT * FROM m_history"]
CALLS = [
    "carb_read('m' {})",
    "carb_top_keys('m', 10 {})",
    "carb_lookup('m', 'a'::text {})",
    "carb_lookup('m', 'none' {})",
    "carb_totals('m' {})",
]
GROUP_CALLS = [
    "carb_read_group('m', 1 {})",
    "carb_read_group('m', 9 {})",
    "carb_top_groups('m', 10 {})",
    "carb_top_keys('m', 10 {}, group_id => 9)",
    "carb_lookup('m', 'a'::text {}, group_id => 1)",
]
JANUARY = ", '2024-01-01', '2024-02-01'"
RECENT = ", now() - interval '3 days', NULL"
MEASURES = {"counter": ["total"], "gauge": ["last", "mean", "change"]}
LOTS = "SELECT id AS key, (p ->> 'n')::numeric AS val {} FROM t"


def test_every_function_that_reads_a_monitor_is_tried(db):
    readers = db.rows("SELECT DISTINCT proname FROM pg_proc WHERE proname ~ '^carb_' AND proargnames[1] = 'monitor'")
    tried = {call.split("(")[0] for call in CALLS + GROUP_CALLS}
    assert {name for (name,) in readers} == tried | {"carb_write", "carb_write_group"}


@pytest.mark.parametrize("is_empty", [False, True])
@pytest.mark.parametrize("has_groups", [False, True])
@pytest.mark.parametrize("kind", MEASURES)
def test_every_way_to_read_refuses(db, kind, has_groups, is_empty):
    db.execute(LOG + "; TRUNCATE log" * is_empty)
    create(db, kind, period="1 day", group_type="int" if has_groups else None)
    columns = ", site AS group_id" * has_groups + ", ts AS at" * (kind == "counter")
    follow(db, f"SELECT url AS key, n AS val {columns} FROM log")
    ranges = [""] + [f"{span}, measure => '{measure}'" for span in [JANUARY, RECENT] for measure in MEASURES[kind]]
    reads = [f"SELECT * FROM {call.format(span)}" for call in CALLS + GROUP_CALLS * has_groups for span in ranges]
    reads += VIEWS + ["SELECT * FROM m WHERE group_id = 9", "SELECT group_id FROM m_sketch"] * has_groups
    for read in reads:
        db.rows(read)
    db.execute("ALTER TABLE log DISABLE TRIGGER ALL")
    for read in reads:
        error = refusal(db, read)
        assert "was disabled" in error.message_primary and "carbonyl4_refresh_monitor('public.m')" in error.message_hint
    assert "was disabled" in db.one("SELECT problem FROM carbonyl4_monitors")
    assert not db.one("SELECT carbonyl4_monitor_info('m')")["following"]


def test_the_other_ranges_of_a_counter_still_answer(db):
    count_log(db, deletes=True)
    others = [JANUARY, ", '2024-03-01', '2025-01-01'", ", NULL, '2024-02-01'", ", '2024-01-10 06:00', '2024-02-01'"]
    reads = [f"SELECT * FROM {call.format(span)}" for call in CALLS + GROUP_CALLS for span in others]

    before = [db.rows(read) for read in reads]
    db.execute("DROP TABLE feb")
    assert [db.rows(read) for read in reads] == before
    touching = ["", ", '2024-01-31', '2024-02-01 18:00'", ", '2024-02-29 06:00'", ", '2024-02-10', '2024-02-11'"]
    for call in CALLS + GROUP_CALLS:
        for span in touching:
            assert (
                "partition public.feb was dropped" in refusal(db, f"SELECT * FROM {call.format(span)}").message_primary
            )
    refusal(db, "SELECT * FROM carb_top_keys('m', 10, '2024-03-01', '2024-03-11', 'change')")
    refusal(db, "SELECT value FROM unnest('{2024-01-10, 2024-02-10}'::date[]) day, carb_lookup('m', 'a', day, day + 1)")
    for view in VIEWS:
        refusal(db, view)
    refresh(db, "2024-02-01", "2024-03-01")
    assert_counts(db)


def test_a_lapse_is_part_of_its_transaction(db):
    count_log(db, deletes=True)
    with db.another() as reader, db.transaction(force_rollback=True):
        db.execute("TRUNCATE feb")
        assert is_in_step(reader)
        assert not is_in_step(db)
    assert_counts(db)


def test_a_counter_can_be_refreshed_in_parts(db):
    assert count_log(db, backfill=False) == 0
    refresh(db, "2024-02-01", "2024-03-01")
    assert_counts(db, ranges="VALUES (timestamptz '2024-02-01', timestamptz '2024-03-01')")
    refusal(db, "SELECT carb_read('m', '2024-01-31', '2024-02-02')")
    refusal(db, "SELECT carb_read('m', '2024-02-29', '2024-03-02')")
    refresh(db, "2024-03-01")
    refusal(db)
    refresh(db, None, "2024-02-01")
    assert_counts(db)


@pytest.mark.parametrize("kind", ["counter", "gauge"])
def test_the_worker_loads_what_was_not_backfilled(db, kind):
    db.execute("CREATE TABLE t (k text, v int, ts timestamptz); INSERT INTO t VALUES ('a', 100, '2024-01-01')")
    create(db, kind)
    follow(db, f"SELECT k AS key, v AS val {', ts AS at' * (kind == 'counter')} FROM t", backfill=False)
    refusal(db)
    with db.transaction(force_rollback=True):
        refresh(db)
        assert totals(db) == {"a": 100}
    db.execute("UPDATE t SET k = 'b'")
    refusal(db)
    alter(db, auto_fold=True)
    wait_for_repair(db)
    assert totals(db) == {"b": 100}


def test_no_backfill_is_no_lapse_for_an_empty_table_or_a_monitor_that_cannot_be_refreshed(db):
    db.execute(f"{LOG}; CREATE TABLE empty (LIKE log)")
    queries = [
        ("gauge", "SELECT url AS key, n AS val FROM empty"),
        ("counter", "SELECT url AS key FROM log"),
        ("gauge", "SELECT url AS key, n AS val, ts AS at FROM log"),
    ]
    for number, (kind, query) in enumerate(queries):
        create(db, kind, f"m{number}")
        follow(db, query, f"m{number}", backfill=False)
        assert totals(db, f"m{number}") == {}


@pytest.mark.parametrize("removal", ["DELETE FROM t WHERE v <> 450", "UPDATE t SET v = 0 WHERE v <> 450"])
@pytest.mark.parametrize("huge", [9223372036854775807, -(2**53)])
@pytest.mark.parametrize("kind", ["counter", "gauge"])
def test_a_huge_value_is_taken_back_exactly(db, kind, huge, removal):
    db.execute(
        "CREATE TABLE t (k text, v bigint, ts timestamptz DEFAULT '2024-01-01'); INSERT INTO t VALUES ('ada', 450)"
    )
    create(db, kind, auto_fold=True)
    follow(db, f"SELECT k AS key, v AS val {', ts AS at' * (kind == 'counter')} FROM t", deletes=True)
    db.execute(f"INSERT INTO t VALUES ('ada', {huge})")
    flush(db)
    with db.transaction():
        db.execute(removal)
        with db.transaction(force_rollback=True):
            assert "too large" in refusal(db).message_primary
    wait_for_repair(db)
    assert totals(db) == {"ada": 450}


def test_a_huge_value_touches_only_its_own_period(db):
    count_log(db)
    db.execute(f"INSERT INTO log VALUES (1, 'c', {2**53 - 1}, '2024-02-10'); UPDATE log SET n = 0 WHERE url = 'c'")
    assert_counts(db)
    db.execute(f"UPDATE log SET n = {2**53} WHERE url = 'c'; UPDATE log SET n = 0 WHERE url = 'c'")
    refusal(db, "SELECT carb_top_keys('m', 10, '2024-02-10 18:00', '2024-02-13')")
    assert_counts(
        db, ranges="VALUES (timestamptz '2024-02-11', timestamptz '2025-01-01'), ('2024-01-01', '2024-02-10')"
    )


def follow_lots(db, kind, at, deletes=None, **options):
    db.execute("""
        CREATE TABLE t (id int, p jsonb, ts timestamptz DEFAULT '2024-01-01');
        INSERT INTO t VALUES (1, '{"n": "lots"}'), (2, '{"n": 2}')
    """)
    create(db, kind, **options)
    follow(db, LOTS.format(at), deletes=deletes, backfill=False)


MENDS = {
    """UPDATE t SET p = '{"n": 7}' WHERE id = 1""": {"1": 7, "2": 2},
    "DELETE FROM t WHERE id = 1": {"2": 2},
    """TRUNCATE t; INSERT INTO t VALUES (3, '{"n": 3}')""": {"3": 3},
    """DELETE FROM t WHERE id = 1; INSERT INTO t VALUES (1, '{"n": 7}')""": {"1": 7, "2": 2},
}


@pytest.mark.parametrize("mend", MENDS)
@pytest.mark.parametrize(("kind", "at"), [("gauge", ""), ("counter", ", ts AS at")])
def test_a_row_on_which_the_query_fails_can_be_mended_or_deleted(db, kind, at, mend):
    follow_lots(db, kind, at, auto_fold=True)
    db.fails("22P02", "lots", "SELECT carbonyl4_refresh_monitor('m')")
    db.fails("22P02", "more", """UPDATE t SET p = '{"n": "more"}' WHERE id = 1""")
    refusal(db)
    db.execute(mend)
    wait_for_repair(db)
    assert totals(db) == MENDS[mend]


def test_such_a_row_is_no_lapse_for_a_monitor_that_cannot_be_refreshed(db):
    follow_lots(db, "counter", "", deletes=True)
    db.execute("""UPDATE t SET p = '{"n": 7}'""")
    assert totals(db) == {"1": 7, "2": 5}


def test_a_refresh_is_refused_while_its_cause_lasts(db):
    count_log(db)
    db.execute("ALTER TABLE feb DISABLE TRIGGER ALL")
    db.fails("55000", "is disabled or missing", "SELECT carbonyl4_refresh_monitor('m')")
    db.execute(unseen("INSERT INTO feb TABLE feb", "feb"))
    refresh(db)
    assert_counts(db, HITS)
