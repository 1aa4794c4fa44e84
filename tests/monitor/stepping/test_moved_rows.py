"""A row that one transaction deletes and inserts again counts once, though deletes do not count."""

import contextlib

import psycopg
import pytest
from log_support import HITS, MARCH, assert_counts, count_log, follow, refresh, refusal, totals

from monitor_support import create

TAKE = "CREATE TEMP TABLE moving AS WITH gone AS (DELETE FROM rest RETURNING *) TABLE gone"
PUT = "INSERT INTO log TABLE moving"
NEW = "INSERT INTO log VALUES (1, 'new', 1, '2024-02-10 12:00')"
PURGE = "DELETE FROM log WHERE url = 'new'"
TOUCH = "UPDATE log SET id = coalesce(id, 0) + 1"
# After each, the counter equals the table.
MOVES = {
    "out of the default partition": f"{TAKE}; {MARCH}; {PUT}",
    "in one statement": "WITH gone AS (DELETE FROM log RETURNING *) INSERT INTO log TABLE gone",
    "insert first": "INSERT INTO log SELECT site, url, n, ts, 1 FROM log; DELETE FROM log WHERE id IS NULL",
    "with another value": f"{TAKE}; UPDATE moving SET n = 7; {PUT}",
    "twice": f"{TAKE}; {PUT}; DELETE FROM rest; {PUT}",
    "more arrive than left": f"{TAKE}; {PUT}; {PUT}",
    "updated before and after": f"{TOUCH}; {TAKE}; {PUT}; {TOUCH}; UPDATE rest SET url = 'c'",
    "new, and then moved": f"{NEW}; {PURGE}; {NEW}; {TOUCH}",
    "locked first": f"SELECT FROM rest FOR KEY SHARE; SAVEPOINT s; {TAKE}; {PUT}",
    "by an update": "UPDATE log SET ts = '2024-02-10 12:00' WHERE ts > '2024-03-01'",
    "released savepoints": f"SAVEPOINT s; {TAKE}; RELEASE s; SAVEPOINT s; {PUT}; RELEASE s",
    "the delete is rolled back": "SAVEPOINT s; DELETE FROM rest; ROLLBACK TO s; INSERT INTO log TABLE rest",
    "the insert is repeated": f"{TAKE}; SAVEPOINT s; {PUT}; ROLLBACK TO s; {PUT}",
    "an error is caught": f"{TAKE}; DO 'BEGIN {PUT}; PERFORM 1 / 0; EXCEPTION WHEN others THEN {PUT}; END'",
    "and then refreshed": f"{TAKE}; {PUT}; SELECT carbonyl4_refresh_monitor('m', '2024-01-01')",
    "and then flushed": f"{TAKE}; {PUT}; SELECT carbonyl4_flush_monitor('m')",
    "the monitor is renamed": f"""SELECT carbonyl4_move_monitor('m', 'x'); {TAKE}; {PUT};
        SELECT carbonyl4_move_monitor('x', 'm')""",
    "a truncation is rolled back": f"{TAKE}; {PUT}; SAVEPOINT s; TRUNCATE rest; ROLLBACK TO s",
}
# After each, the rows are no longer where the transaction has left them.
LOSSES = {
    "the old partition is dropped": f"{TAKE}; {MARCH}; {PUT}; DROP TABLE rest",
    "the old partition is dropped first": f"{TAKE}; DROP TABLE rest; {MARCH}; {PUT}",
    "the old partition is truncated": f"{TAKE}; TRUNCATE rest; {PUT}",
    "the table is rewritten": f"{TAKE}; {PUT}; ALTER TABLE log ADD extra float8 DEFAULT random()",
}
# Each removes the rows of the default partition, which go on counting.
PURGES = {
    "nothing arrives": TAKE,
    "the insert is rolled back": f"{TAKE}; SAVEPOINT s; {PUT}; ROLLBACK TO s",
    "another key": f"{TAKE}; INSERT INTO log SELECT site, 'c', n, ts FROM moving",
    "another group": f"{TAKE}; INSERT INTO log SELECT 3, url, n, ts FROM moving",
    "another time": f"{TAKE}; INSERT INTO log SELECT site, url, n, ts + '1 microsecond' FROM moving",
    "another transaction": f"{TAKE}; COMMIT; BEGIN; {PUT}",
}


@pytest.mark.parametrize("name", MOVES)
def test_a_moved_row_counts_once(db, name):
    count_log(db)
    db.execute(f"BEGIN; {MOVES[name]}; COMMIT")
    assert_counts(db)


@pytest.mark.parametrize("name", PURGES)
def test_a_purged_row_goes_on_counting(db, name):
    count_log(db)
    db.execute(f"BEGIN; {PURGES[name]}; COMMIT")
    assert_counts(db, f"{HITS} UNION ALL {HITS.replace('log', 'moving')}")


@pytest.mark.parametrize("name", LOSSES)
def test_a_move_that_cannot_be_traced_is_left_to_the_owner(db, name):
    count_log(db)
    db.execute(f"BEGIN; {LOSSES[name]}; COMMIT")
    assert "may have moved rows" in refusal(db).message_primary
    follow(db, HITS)
    assert_counts(db)


def test_dropping_and_truncating_beside_inserts_is_no_move(db):
    count_log(db)
    db.execute("CREATE TABLE before AS TABLE log")
    db.execute(f"{TAKE}; {PUT}; DROP TABLE jan")
    db.execute(f"{NEW}; DELETE FROM rest; TRUNCATE log")
    assert_counts(db, HITS.replace("log", "before") + " UNION ALL SELECT 1, 'new', 1, '2024-02-10 12:00'")


def test_each_inserted_row_stands_for_one_deleted_row(db):
    count_log(db)
    db.execute(f"CREATE TABLE before AS TABLE log; {TAKE}; INSERT INTO log SELECT DISTINCT * FROM moving")
    assert_counts(db, HITS.replace("log", "before"))


@pytest.mark.parametrize("between", ["SELECT", TOUCH, f"{TOUCH}; {TOUCH}"])
def test_a_row_that_only_comes_and_goes_counts(db, between):
    count_log(db)
    db.execute(f"{NEW}; {between}; {PURGE}")
    assert totals(db)["new"] == 1


def test_a_unique_key_in_another_group_is_another_row(db):
    db.execute("CREATE TABLE log (site int, url text PRIMARY KEY, n int, ts timestamptz)")
    create(db, "counter", group_type="int")
    follow(db, HITS)
    db.execute(NEW)
    db.execute("WITH gone AS (DELETE FROM log RETURNING *) INSERT INTO log SELECT 2, url, n, ts FROM gone")
    assert db.rows("SELECT group_id, value FROM m ORDER BY 1") == [(1, 1), (2, 1)]


def test_a_row_with_several_updates_and_long_values_moves_whole(db):
    query = "SELECT site AS group_id, left(part, 3) AS key, n AS val, ts AS at FROM log, string_to_table(url, '/') part"
    count_log(db, query)
    db.execute(
        "UPDATE log SET url = url || '/x/x/' || (SELECT string_agg(md5(i::text), '') FROM generate_series(1, 300) i)"
    )
    db.execute(f"{TAKE}; {PUT}")
    assert_counts(db, query)


def test_a_failed_transaction_leaves_nothing_for_the_next(db):
    count_log(db)
    db.execute("CREATE TABLE moving AS TABLE rest; CREATE TABLE once (i int UNIQUE DEFERRABLE INITIALLY DEFERRED)")
    for failure in ["SELECT 1 / 0", "INSERT INTO once VALUES (1), (1)"]:
        with pytest.raises(psycopg.Error):
            db.execute(f"DELETE FROM rest; {PUT}; {failure}")
        db.execute(PUT)
        assert_counts(db)


def test_a_deferred_trigger_can_put_the_row_back(db):
    count_log(db)
    db.execute("""
        CREATE FUNCTION put_back() RETURNS trigger LANGUAGE plpgsql
            AS 'BEGIN INSERT INTO log SELECT OLD.*; RETURN NULL; END';
        CREATE CONSTRAINT TRIGGER put_back AFTER DELETE ON rest INITIALLY DEFERRED
            FOR EACH ROW EXECUTE FUNCTION put_back()
    """)
    db.execute("DELETE FROM rest")
    assert_counts(db)


def test_a_move_by_a_role_without_rights_on_the_monitor(db, make_role):
    count_log(db)
    name, session = make_role()
    db.execute(f"GRANT ALL ON log, rest TO {name}")
    session.execute(f"{TAKE}; {PUT}")
    assert_counts(db)


def test_the_monitor_may_go_before_the_commit(db):
    count_log(db)
    db.execute(f"{TAKE}; {PUT}; SELECT carbonyl4_drop_monitor('m')")
    assert db.one("SELECT count(*) FROM rest") == 6


def test_a_refresh_between_the_delete_and_the_commit_of_another_session(db):
    count_log(db)
    with db.another() as mover, mover.transaction():
        mover.execute(f"{TAKE}; {PUT}")
        refresh(db)
    assert_counts(db)


def test_a_prepared_move(make_cluster):
    with contextlib.closing(make_cluster()("init")("start", "max_prepared_transactions=1").connect()) as db:
        db.execute("CREATE EXTENSION carbonyl4")
        count_log(db)
        for ending in ["ROLLBACK", "COMMIT"]:
            db.execute(f"BEGIN; {MOVES['in one statement']}; PREPARE TRANSACTION 'move'")
            db.execute(NEW)
            assert_counts(db)
            db.execute(f"{ending} PREPARED 'move'")
            assert_counts(db)


@pytest.mark.heavy
def test_more_rows_move_than_one_pass_holds(db):
    count_log(db)
    db.execute("""
        INSERT INTO log SELECT 1, i % 7, 1, timestamptz '2024-03-10' + i * interval '1 ms'
        FROM generate_series(1, 550000) i
    """)
    db.execute(f"{TAKE}; {MARCH}; {PUT}")
    assert_counts(db, ranges="VALUES (timestamptz '2024-01-01', timestamptz '2025-01-01')")


def test_a_cursor_that_the_query_leaves_open_at_the_commit_is_closed(db):
    db.execute("""
        CREATE TABLE t (k text, ts timestamptz); CREATE TABLE names AS SELECT 'a' AS name;
        CREATE FUNCTION name_of(text) RETURNS text IMMUTABLE LANGUAGE plpgsql AS $$
            DECLARE c refcursor; r text; BEGIN OPEN c FOR TABLE public.names; FETCH c INTO r; RETURN r; END $$;
        SELECT carbonyl4_create_counter('m');
        SELECT carbonyl4_follow('m', 'SELECT name_of(k) AS key, ts AS at FROM t');
        INSERT INTO t VALUES ('k', now())
    """)
    db.execute("WITH gone AS (DELETE FROM t RETURNING *) INSERT INTO t TABLE gone")
    assert db.rows("SELECT name FROM pg_cursors WHERE name <> ''") == []
    db.execute("INSERT INTO t TABLE t")
    assert db.rows("SELECT key, value FROM m") == [("a", 2)]
