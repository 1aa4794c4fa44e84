"""ALTER COLUMN ... TYPE on a column that is followed."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from ddl_support import ONE_MORE, answer, assert_right, exact, follow_all, followed, wait_for_repair

from support import wait_for_event

QUERY = "SELECT k AS key, n AS val FROM t"
STATE = "SELECT tgrelid, tgname, tgenabled FROM pg_trigger WHERE tgname ~ '^carbonyl4_follow' ORDER BY 1, 2"


def follow_table(db, columns, query=QUERY, **options):
    db.execute(f"CREATE TABLE t ({columns}); INSERT INTO t VALUES ('10', 2.25), ('20', 7)")
    followed(db, "gauge", query, **options)


def test_widening_keeps_every_monitor_in_step(db):
    follow_all(db, auto_fold=False)
    triggers = db.rows(STATE)
    with db.another() as writer:
        for change in [
            "ALTER k TYPE varchar(200)",
            "ALTER k TYPE text, ALTER n TYPE bigint USING n::bigint, ADD extra int",
            "ALTER n TYPE bigint",
        ]:
            writer.execute(ONE_MORE)
            db.execute(f"BEGIN; {ONE_MORE}; ALTER TABLE t {change}; {ONE_MORE}; COMMIT")
            assert_right(db)
        writer.execute("INSERT INTO t VALUES (repeat('k', 300), 5000000000, '2024-01-01 12:00+00')")
    assert_right(db)
    assert db.rows(STATE) == triggers


@pytest.mark.parametrize(
    "columns, change, is_in_step",
    [
        ("k text, n numeric(6, 2)", "n TYPE numeric(12, 2)", True),
        ("k text, n numeric(6, 2)", "n TYPE numeric", True),
        ("k text, n bigint", "n TYPE smallint", True),
        ("k text, n numeric(6, 2)", "n TYPE numeric(12, 1)", False),
        ("k text, n numeric", "n TYPE int", False),
        ("k text, n int", "n TYPE bigint USING n * 100", False),
        ("k text, n int", "n TYPE int USING k::int", False),
        ("k varchar(9), n int", "k TYPE varchar(1) USING k::varchar(1)", False),
        ("k varchar(9), n int", "k TYPE text USING k::varchar(1)", False),
    ],
)
def test_a_type_that_may_change_values_is_repaired(db, columns, change, is_in_step):
    follow_table(db, columns)
    with db.transaction():
        db.execute(f"ALTER TABLE t ALTER {change}")
        assert answer(db) == (exact(db, QUERY) if is_in_step else None)
    db.execute("INSERT INTO t VALUES ('3', 3)")
    wait_for_repair(db)
    assert answer(db) == exact(db, QUERY)


@pytest.mark.parametrize(
    "columns, key_type, change",
    [
        ("k text, n int", "text", "n TYPE text"),
        ("k text, n int", "text", "n TYPE jsonb USING to_jsonb(n)"),
        ("k int, n int", "bigint", "k TYPE numeric"),
        ("k int, n int", "bigint", "k TYPE uuid USING gen_random_uuid()"),
    ],
)
def test_a_type_that_could_not_be_followed_is_refused(db, columns, key_type, change):
    follow_table(db, columns, key_type=key_type)
    error = db.fails("0A000", "could no longer follow public.t", f"ALTER TABLE t ALTER {change}")
    assert "carbonyl4_follow" in error.message_hint and error.message_detail
    db.execute("INSERT INTO t VALUES ('3', 3)")
    assert answer(db) == {"10": 2, "20": 7, "3": 3}


def test_a_group_that_would_be_wider_than_the_monitors_is_refused(db):
    follow_table(db, "k int, n int", "SELECT k AS group_id, 'a' AS key, n AS val FROM t", group_type="integer")
    db.fails("0A000", "wider than the monitor's type", "ALTER TABLE t ALTER k TYPE bigint")


def test_the_query_means_the_same_under_any_settings(db):
    query = r"""SELECT k || E'\\' AS key, n * 0.1234567890123456::float8 AS val FROM t
        WHERE day = '2024-03-01' AND span = '-1 day -2 hours' AND tags = '{NULL}'"""
    more = "day date DEFAULT '2024-03-01', span interval DEFAULT '-1 day -2 hours', tags text[] DEFAULT '{NULL}'"
    follow_table(db, f"k text, n int, {more}", query)
    with db.another() as other:
        other.execute("""
            SET DateStyle = 'SQL, DMY'; SET IntervalStyle = sql_standard; SET extra_float_digits = -10;
            SET array_nulls = off; SET standard_conforming_strings = off; SET search_path = ''
        """)
        other.execute("ALTER TABLE public.t ALTER n TYPE bigint")
    db.execute("INSERT INTO t VALUES ('3', 1)")
    assert answer(db)["3\\"] == 0.1234567890123456


def test_a_followed_partition_is_retyped_with_its_parent(db):
    db.execute("CREATE TABLE whole (k text, n int) PARTITION BY LIST (k); CREATE TABLE t PARTITION OF whole DEFAULT")
    followed(db, "gauge", QUERY)
    db.execute("ALTER TABLE whole ALTER n TYPE bigint; INSERT INTO whole VALUES ('a', 5000000000)")
    assert answer(db) == {"a": 5e9}


def test_a_refresh_that_has_waited_for_a_new_type_does_not_use_the_old_query(db):
    follow_table(db, "k text, n int", auto_fold=False)
    refresh = "SELECT carbonyl4_refresh_monitor('m')"
    with db.another() as other, ThreadPoolExecutor(1) as pool:
        with db.transaction():
            db.execute("ALTER TABLE t ALTER n TYPE float8 USING n / 2.0")
            refreshing = pool.submit(other.fails, "40001", "has just been replaced", refresh)
            wait_for_event(db, other.info.backend_pid, "Lock")
        refreshing.result()
    db.rows(refresh)
    assert answer(db) == {"10": 1, "20": 3.5}


def test_a_command_that_fails_leaves_the_query_as_it_was(db):
    follow_table(db, "k text, n int")
    db.fails("22003", "out of range", "ALTER TABLE t ALTER n TYPE smallint USING n * 10000")
    db.fails("42703", "does not exist", "ALTER TABLE t ALTER missing TYPE int")
    db.execute("ALTER TABLE IF EXISTS missing ALTER n TYPE bigint; INSERT INTO t VALUES ('3', 3)")
    assert answer(db) == {"10": 2, "20": 7, "3": 3}


@pytest.mark.parametrize(
    "key, change, is_in_step",
    [
        ("k", "ALTER k TYPE bigint, DROP n, ADD n int DEFAULT 7", False),
        ("to_hex(-k)", "ALTER k TYPE bigint", False),
        ("k << 30", "ALTER k TYPE bigint", False),
        ("k / 3 + 1", "ALTER k TYPE bigint", True),
    ],
)
def test_a_wider_type_may_change_what_the_query_gives(db, key, change, is_in_step):
    query = f"SELECT ({key})::text AS key, n AS val FROM t WHERE k > 0"
    follow_table(db, "k int, n int", query)
    with db.transaction():
        db.execute(f"ALTER TABLE t {change}")
        assert answer(db) == (exact(db, query) if is_in_step else None)
    wait_for_repair(db)
    assert answer(db) == exact(db, query)
