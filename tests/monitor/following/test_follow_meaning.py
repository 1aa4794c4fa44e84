"""What each way to write a followed table does to each kind of monitor."""

from datetime import timedelta

import psycopg
import pytest
from follow_support import (
    DATED,
    ISOLATION_LEVELS,
    MIRRORS,
    OWNERS,
    PARTITIONED,
    PLAIN,
    SIZES,
    assert_mirrored,
    assert_out_of_step,
    exact,
    follow,
    follow_mirrors,
    followed,
    make_files,
    mirrors,
    refresh,
    refresh_mirror,
    refused,
    values,
    warnings_of,
)

from monitor_support import create, flush, history
from stopped_clock import utc

HOUR = timedelta(hours=1)
AGAIN = """
    CREATE FUNCTION again() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN {1}; RETURN NULL; END';
    CREATE TRIGGER {0} AFTER INSERT ON files FOR EACH ROW WHEN (NEW.size = 10) EXECUTE FUNCTION again();
    INSERT INTO files VALUES (3, 10), (4, 10)
"""
WRITES = {
    "an upsert": "INSERT INTO files VALUES (1, 7), (3, 8) ON CONFLICT (id) DO UPDATE SET size = excluded.size",
    "a new key": "UPDATE files SET id = id + 100, owner = 'bob'",
    "a key that another row left": "UPDATE files SET id = id - 1",
    "a delete and an insert in one": """
        WITH d AS (DELETE FROM files WHERE id = 1 RETURNING id)
        INSERT INTO files SELECT 1, 7 WHERE EXISTS (SELECT FROM d)
    """,
    "a new key and an insert in one": """
        WITH u AS (UPDATE files SET id = 101 WHERE id = 1 RETURNING id) INSERT INTO files SELECT 1, 7 FROM u
    """,
    "an earlier trigger's update": AGAIN.format("a", "UPDATE files SET size = 4096 WHERE id = NEW.id"),
    "a later trigger's update": AGAIN.format("z", "UPDATE files SET size = 4096 WHERE id = NEW.id"),
    "a trigger's update of the next row": AGAIN.format("z", "UPDATE files SET size = 4096 WHERE id = NEW.id + 1"),
    "a trigger's new key": AGAIN.format("a", "UPDATE files SET id = id + 100, size = 11 WHERE id = NEW.id"),
    "a trigger's delete": AGAIN.format("a", "DELETE FROM files WHERE id = NEW.id"),
    "a trigger's replacement": AGAIN.format(
        "a", "DELETE FROM files WHERE id = NEW.id; INSERT INTO files VALUES (NEW.id, 11)"
    ),
    "a trigger's update that is undone": AGAIN.format(
        "a", "BEGIN UPDATE files SET size = 4096; PERFORM 1 / 0; EXCEPTION WHEN OTHERS THEN END"
    ),
    "a trigger's read that is undone": AGAIN.format(
        "z",
        "BEGIN PERFORM carb_read(m) FROM unnest(''{sizes,owners,dated}''::regclass[]) AS m; PERFORM 1 / 0; "
        "EXCEPTION WHEN OTHERS THEN END",
    ),
    "a trigger's update and flush": AGAIN.format(
        "z", "UPDATE files SET size = 4096 WHERE id = NEW.id; PERFORM carbonyl4_flush_monitor(''sizes'')"
    ),
    "a trigger's update before a TRUNCATE": """
        CREATE FUNCTION last() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN UPDATE files SET size = 1; RETURN NULL; END';
        CREATE TRIGGER z BEFORE TRUNCATE ON files EXECUTE FUNCTION last(); TRUNCATE files
    """,
    "a function's update within an insert": """
        CREATE FUNCTION bump() RETURNS int LANGUAGE sql AS 'UPDATE files SET size = size + 1; SELECT 1';
        INSERT INTO files SELECT i, bump() FROM generate_series(3, 6) AS i
    """,
    "a move that a trigger stops half way": """
        CREATE FUNCTION stop() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NULL; END';
        CREATE TRIGGER stop BEFORE INSERT ON files FOR EACH ROW EXECUTE FUNCTION stop(); UPDATE files SET id = id + 100
    """,
    "a cascade within the table": """
        ALTER TABLE files ADD parent bigint REFERENCES files ON DELETE CASCADE;
        INSERT INTO files (id, size, parent) VALUES (3, 1, 1), (104, 2, 3); DELETE FROM files WHERE id = 1
    """,
    "keys that are stored out of line": """
        UPDATE files SET owner = (SELECT string_agg(md5(i::text), '') FROM generate_series(1, 1000) AS i);
        UPDATE files SET id = id + 100; DELETE FROM files WHERE id = 101
    """,
    "EXPLAIN ANALYZE": "EXPLAIN ANALYZE UPDATE files SET id = id + 100",
    "a trigger's lock": AGAIN.format("a", "PERFORM FROM files FOR UPDATE"),
    "to NULL and back": "UPDATE files SET size = NULL; UPDATE files SET size = 3 WHERE id = 1",
    "TRUNCATE": "INSERT INTO files VALUES (3, 1); TRUNCATE files; INSERT INTO files VALUES (1, 7)",
    "a replica's role": "SET session_replication_role = replica; UPDATE files SET size = 1; TRUNCATE files",
    "a rewrite": "ALTER TABLE files ADD x float8 DEFAULT random(); UPDATE files SET size = id",
}


@pytest.mark.parametrize("table", [PLAIN, PARTITIONED], ids=["plain", "partitioned"])
@pytest.mark.parametrize("write", WRITES)
def test_the_next_statement_sees_each_way_to_write(stopped, table, write):
    make_files(stopped, table)
    follow_mirrors(stopped)
    with stopped.transaction():
        stopped.execute(WRITES[write])
        assert_mirrored(stopped)
    for name in MIRRORS:
        flush(stopped, name)
    assert_mirrored(stopped)


@pytest.mark.parametrize(
    "question",
    [
        "SELECT value FROM m WHERE key = '3'",
        "SELECT carb_point(sketch, '3') FROM m_sketch",
        "SELECT carb_point(sketch, '3') FROM m_history",
        "SELECT value FROM carb_top_keys('m', 1)",
        "SELECT value FROM carb_lookup('m', '3')",
    ],
)
def test_every_way_to_read_sees_a_write_straight_to_a_partition(stopped, question):
    make_files(stopped, PARTITIONED)
    followed(stopped, "counter", DATED)
    stopped.execute(
        f"CREATE FUNCTION f() RETURNS float8 LANGUAGE sql AS $$ INSERT INTO low VALUES (3, 4000); {question} $$"
    )
    with stopped.transaction(force_rollback=True):
        stopped.load("low", [(3, 4000)], "id, size")
        assert stopped.one(question) == 4000
    assert stopped.one("SELECT f()") == 4000


def test_transactions_that_are_sent_in_one_message(db):
    """They have one start time."""
    make_files(db)
    follow_mirrors(db)
    db.execute("BEGIN; UPDATE files SET size = 1; UPDATE files SET size = 2; COMMIT; UPDATE files SET size = 3")
    assert_mirrored(db)


def test_a_cursor_does_not_see_later_writes(stopped):
    make_files(stopped, PARTITIONED)
    followed(stopped, "gauge", SIZES)
    with stopped.transaction():
        stopped.execute("INSERT INTO low VALUES (3, 1); DECLARE c CURSOR FOR SELECT sum(value) FROM m")
        stopped.execute("INSERT INTO low VALUES (4, 1000)")
        assert stopped.one("FETCH c") == 951


def test_writes_at_the_commit_and_in_a_procedure_that_commits(stopped):
    make_files(stopped, PARTITIONED)
    follow_mirrors(stopped)
    stopped.execute("""
        CREATE FUNCTION late() RETURNS trigger LANGUAGE plpgsql
        AS 'BEGIN UPDATE low SET size = size + 1; RETURN NULL; END';
        CREATE CONSTRAINT TRIGGER late AFTER INSERT ON low INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION late();
        CREATE FUNCTION add() RETURNS void LANGUAGE sql AS 'UPDATE low SET size = size * 2'
    """)
    stopped.execute("DO 'BEGIN INSERT INTO low VALUES (3, 1); COMMIT; INSERT INTO low VALUES (4, 1); ROLLBACK; END'")
    stopped.execute("DECLARE c CURSOR WITH HOLD FOR SELECT add()")
    assert exact(stopped, SIZES) == {"1": 102, "2": 1802, "3": 4}
    assert_mirrored(stopped)


@pytest.mark.parametrize("deletes", [None, False, True])
def test_a_counter_with_at_corrects_each_row_in_its_own_period(stopped, deletes):
    make_files(stopped)
    assert followed(stopped, "counter", DATED, deletes=deletes, period="1 day") == 2
    stopped.execute("UPDATE files SET size = 60, ts = '2024-05-03' WHERE id = 1; INSERT INTO files VALUES (3, 5)")
    days = [{"until": "2024-05-02"}, {"since": "2024-05-02"}]
    assert [values(stopped, **day) for day in days] == [{"2": 900, "3": 5}, {"1": 60}]
    stopped.execute("DELETE FROM files WHERE id = 2")
    assert values(stopped, **days[0]) == ({"3": 5} if deletes else {"2": 900, "3": 5})
    stopped.execute("TRUNCATE files")
    assert [values(stopped, **day) for day in days] == ([{}, {}] if deletes else [{"2": 900, "3": 5}, {"1": 60}])


def test_a_correction_reaches_thinned_history_and_nothing_past_keep(stopped):
    make_files(stopped)
    followed(stopped, "counter", DATED, deletes=True, period="1 hour", detail="1 day", keep="1 year")
    stopped.execute("UPDATE files SET ts = '2020-01-01' WHERE id = 2; UPDATE files SET size = size + 1")
    for _ in range(2):
        assert values(stopped) == values(stopped, since="2024-05-01", until="2024-05-02") == {"1": 51}
        flush(stopped)
    stopped.now += 400 * 24 * HOUR
    stopped.execute("DELETE FROM files")
    assert values(stopped) == {}


@pytest.mark.parametrize("deletes", [None, True])
def test_a_counter_without_at_gives_the_differences_of_running_totals(stopped, deletes):
    make_files(stopped)
    assert followed(stopped, "counter", SIZES, deletes=deletes, period="1 hour") == 0
    for write in [
        "UPDATE files SET size = size + id",
        "INSERT INTO files VALUES (3, 5)",
        "DELETE FROM files WHERE id = 1",
    ]:
        stopped.execute(write)
        stopped.now += HOUR
    stopped.execute("TRUNCATE files")
    taken = [{"1": -51}, {"2": -902, "3": -5}] if deletes else []
    assert [entries for *_, entries in history(stopped)] == [{"1": 1, "2": 2}, {"3": 5}, *taken]


def test_a_gauge_with_at_takes_readings_and_backfills_them_in_time_order(stopped):
    stopped.execute(f"""
        {PLAIN}; INSERT INTO files SELECT i, i, 'ada', timestamptz '2024-05-01 00:30' + i * interval '1 hour'
        FROM generate_series(0, 99) AS i ORDER BY hashint4(i)
    """)
    assert followed(stopped, "gauge", DATED.replace("id AS", "owner AS"), period="1 hour") == 100
    assert [entries.get("ada", 0) for *_, entries in history(stopped)[-99:]] == list(range(1, 100))
    for write, value in [
        ("INSERT INTO files VALUES (100, 7, 'ada', '2024-05-02')", 99),
        ("UPDATE files SET size = 8 WHERE id = 5", 99),
        ("UPDATE files SET size = 9, ts = now() WHERE id = 5", 9),
        ("UPDATE files SET size = 10 WHERE id = 5", 10),
        ("DELETE FROM files WHERE id = 5", 10),
        ("TRUNCATE files", 10),
    ]:
        stopped.execute(write)
        assert values(stopped) == {"ada": value}, write


def test_with_deletes_a_gauges_key_reads_0_from_now(stopped):
    make_files(stopped)
    create(stopped, "gauge", period="1 hour")
    assert refused(stopped, "SELECT carbonyl4_follow('m', %s, true)", DATED.replace("id AS", "owner AS"))
    follow(stopped, DATED, deletes=True)
    stopped.execute("INSERT INTO files VALUES (3, 5, 'ada', now() + interval '10 minutes')")
    stopped.execute("DELETE FROM files WHERE id <> 2")
    assert values(stopped) == {"2": 900}
    assert values(stopped, until=utc("2024-05-15 09:00"), measure="last") == {"1": 50, "2": 900}
    stopped.execute("TRUNCATE files")
    assert values(stopped) == {}


@pytest.mark.parametrize("change", ["size = NULL", "owner = 'bob'", "id = 3, size = 0"])
@pytest.mark.parametrize("deletes", [False, True])
def test_a_reading_that_leaves_the_query_is_as_one_that_is_deleted(stopped, change, deletes):
    make_files(stopped)
    followed(stopped, "gauge", f"{DATED} WHERE owner = 'ada'", deletes=deletes)
    stopped.execute(f"UPDATE files SET {change} WHERE id = 1")
    assert values(stopped) == ({"2": 900} if deletes else {"1": 50, "2": 900})


def test_a_gauge_without_at_refuses_what_would_part_it_from_its_table(stopped):
    make_files(stopped)
    create(stopped, "gauge", expire="1 hour")
    assert refused(stopped, "SELECT carbonyl4_follow('m', %s)", SIZES)
    stopped.execute("SELECT carbonyl4_alter_monitor('m', reset => '{expire}')")
    assert refused(stopped, "SELECT carbonyl4_follow('m', %s, deletes => false)", SIZES)
    assert follow(stopped, OWNERS) == 2
    assert refused(stopped, "SELECT carbonyl4_alter_monitor('m', expire => '1 hour')")
    assert values(stopped) == {"ada": 950}


@pytest.mark.parametrize(
    ("index", "key"),
    [
        ("ALTER TABLE t ADD UNIQUE (a) DEFERRABLE INITIALLY DEFERRED", "a"),
        ("CREATE UNIQUE INDEX ON t (a) WHERE b = 1", "a"),
        ("CREATE UNIQUE INDEX ON t (a, b)", "a"),
        ("CREATE UNIQUE INDEX ON t (a, (b + 0))", "a"),
        ("CREATE UNIQUE INDEX ON t (b) INCLUDE (a)", "a"),
        ("CREATE UNIQUE INDEX ON t (b)", "b / 10"),
        ("CREATE UNIQUE INDEX ON t (b)", "b::boolean::int"),
        ("CREATE UNIQUE INDEX ON t (b)", "generate_series(0, b)"),
        ("CREATE UNIQUE INDEX i ON t (a)", "a"),
    ],
)
def test_keys_that_only_look_unique_are_summed(stopped, index, key):
    stopped.execute(f"CREATE TABLE t (a int, b int, v int); {index}; INSERT INTO t VALUES (1, 1, 5)")
    query = f"SELECT key, v AS val FROM t, {key} AS key" if "series" in key else f"SELECT {key} AS key, v AS val FROM t"
    followed(stopped, "gauge", query)
    with stopped.transaction(force_rollback=True):
        stopped.execute("DROP INDEX IF EXISTS i; INSERT INTO t VALUES (1, 2, 7), (1, 3, 11); DELETE FROM t WHERE b = 3")
        assert values(stopped) == exact(stopped, query) and 12 in values(stopped).values()


@pytest.mark.parametrize(("type", "twin"), [("citext", "A"), ("bpchar", "a ")])
def test_unique_texts_that_are_one_key_are_summed(db, type, twin):
    db.execute("CREATE EXTENSION citext; CREATE TABLE t (k text PRIMARY KEY, v int)")
    followed(db, "gauge", f"SELECT k::{type} AS key, v AS val FROM t", key_type=type)
    db.execute("INSERT INTO t VALUES ('a', 5), (%s, 7)", [twin])
    assert values(db) == {"a": 12}


def test_a_gauge_with_groups_equals_its_query_in_each(stopped):
    stopped.execute(
        "CREATE TABLE t (g int, k text, v int, UNIQUE (k, g)); INSERT INTO t VALUES (1, 'a', 5), (2, 'a', 7)"
    )
    followed(stopped, "gauge", "SELECT g AS group_id, k AS key, v AS val FROM t", group_type="integer")
    stopped.execute("UPDATE t SET g = 3 WHERE g = 1; INSERT INTO t VALUES (NULL, 'a', 1), (NULL, 'a', 2), (2, 'b', 1)")
    assert stopped.rows("SELECT group_id, key, value FROM m ORDER BY 1, 2") == [(2, "a", 7), (2, "b", 1), (3, "a", 5)]


def test_an_update_that_changes_nothing_in_the_result_writes_nothing(stopped):
    make_files(stopped)
    monitors = [(kind, query) for kind in ["counter", "gauge"] for query in [SIZES, OWNERS, DATED]]
    for number, (kind, query) in enumerate(monitors):
        followed(stopped, kind, f"{query} WHERE id = 1", f"m{number}")
        flush(stopped, f"m{number}")
    stopped.execute("ALTER TABLE files ADD note text; UPDATE files SET note = 'x', size = size, owner = owner || ''")
    stopped.execute("UPDATE files SET size = 1, owner = 'bob' WHERE id = 2")
    assert [stopped.rows(f"TABLE m{number}_updates") for number in range(6)] == [[]] * 6


def test_a_row_that_moves_between_partitions_is_an_update_without_deletes(stopped):
    make_files(stopped, PARTITIONED)
    followed(stopped, "counter", DATED)
    followed(stopped, "counter", OWNERS, "undated")
    stopped.execute("UPDATE files SET id = 101, size = 51 WHERE id = 1; DELETE FROM files WHERE id = 2")
    assert (values(stopped), values(stopped, "undated")) == ({"101": 51, "2": 900}, {"ada": 1})
    stopped.execute("BEGIN; UPDATE files SET id = 1; ROLLBACK; DELETE FROM files")
    assert (values(stopped), values(stopped, "undated")) == ({"101": 51, "2": 900}, {"ada": 1})


def test_later_partitions_are_followed_and_their_coming_and_going_needs_a_refresh(stopped):
    make_files(stopped, PARTITIONED)
    follow_mirrors(stopped)
    stopped.execute("""
        CREATE TABLE later PARTITION OF files DEFAULT PARTITION BY HASH (id);
        CREATE TABLE deep PARTITION OF later FOR VALUES WITH (MODULUS 1, REMAINDER 0);
        INSERT INTO deep VALUES (1e6, 4000); INSERT INTO high (id, size) VALUES (100, 1)
    """)
    assert_mirrored(stopped)
    for change in [
        "TRUNCATE high",
        "DROP TABLE later",
        "ALTER TABLE files DETACH PARTITION low; INSERT INTO low VALUES (3, 3)",
        "ALTER TABLE files ATTACH PARTITION low DEFAULT",
    ]:
        stopped.execute(change)
        assert_out_of_step(stopped, *MIRRORS)
        for name in MIRRORS:
            refresh_mirror(stopped, name)
        assert_mirrored(stopped)


def test_rows_with_a_null_are_skipped_in_silence(stopped):
    stopped.execute("CREATE TABLE t (key text, val int, at timestamptz, group_id int)")
    rows = "(NULL, 1, now(), 1), ('a', NULL, now(), 1), ('a', 2, NULL, 1), ('a', 4, now(), NULL), ('b', 8, now(), 1)"
    stopped.execute(f"INSERT INTO t VALUES {rows}")
    for kind in ["counter", "gauge"]:
        assert followed(stopped, kind, "SELECT * FROM t", kind, group_type="integer") == 1
    stopped.execute(f"INSERT INTO t VALUES {rows}")
    assert (values(stopped, "counter"), values(stopped, "gauge"), stopped.notices) == ({"b": 16}, {"b": 8}, [])


@pytest.mark.parametrize("kind", ["counter", "gauge"])
@pytest.mark.parametrize(
    "row",
    [
        "'a', 'NaN'::float8, now(), 'g'",
        "'a', '-Infinity'::float8, now(), 'g'",
        "'a', 1e101, now(), 'g'",
        "'a', 1e400, now(), 'g'",
        "repeat('x', 70000), 1, now(), 'g'",
        "'a', 1, 'infinity'::timestamptz, 'g'",
        "'a', 1, '-infinity'::timestamptz, 'g'",
        "'a', 1, now(), repeat('g', 1001)",
    ],
)
def test_rows_that_a_monitor_cannot_take_are_skipped_with_one_warning(stopped, kind, row):
    insert = f"INSERT INTO t SELECT {row} FROM generate_series(1, 3) UNION ALL SELECT 'b', 1, now(), 'g'"
    stopped.execute(f"CREATE TABLE t (key text, val numeric, at timestamptz, group_id text); {insert}")
    warnings = warnings_of(stopped)
    assert followed(stopped, kind, "SELECT * FROM t", group_type="text") == 1
    with stopped.transaction():
        for count in [2, 3]:
            assert (stopped.execute(insert).rowcount, len(warnings)) == (4, count)
    stopped.execute("UPDATE t SET (key, val, at, group_id) = ('c', 1, now(), 'g') WHERE key <> 'b'")
    assert values(stopped) == ({"b": 3, "c": 9} if kind == "counter" else {"b": 1, "c": 1})


def test_a_value_that_becomes_nan_leaves_a_gauge(stopped):
    make_files(stopped)
    follow_mirrors(stopped)
    stopped.execute("UPDATE files SET size = 'NaN' WHERE id = 2")
    assert mirrors(stopped) == {"sizes": {"1": 50}, "owners": {"ada": 50}, "dated": {"1": 50}}


@pytest.mark.parametrize("time", ["4713-01-01 BC", "0001-01-01", "294276-12-31"])
def test_no_finite_time_fails_a_write_or_a_fold(stopped, time):
    make_files(stopped)
    followed(stopped, "counter", DATED, deletes=True, period="1 month", timezone="America/New_York")
    stopped.execute("INSERT INTO files VALUES (3, 5, 'ada', %s)", [time])
    flush(stopped)
    stopped.execute("DELETE FROM files WHERE id > 1")
    assert values(stopped) == {"1": 50}


def test_only_an_error_in_the_users_expression_fails_the_write(stopped):
    make_files(stopped)
    followed(stopped, "gauge", "SELECT id AS key, 1800 / size AS val FROM files")
    stopped.fails("22012", "division by zero", "INSERT INTO files VALUES (3, 1), (4, 0)")
    stopped.execute("INSERT INTO files VALUES (5, 1800)")
    assert values(stopped) == {"1": 36, "2": 2, "5": 1}


def test_a_row_that_was_never_counted_is_not_shown_as_taken_back(stopped):
    make_files(stopped)
    assert followed(stopped, "counter", DATED, deletes=True, backfill=False) == 0
    stopped.execute("DELETE FROM files WHERE id = 1")
    assert_out_of_step(stopped, "m")
    assert (refresh(stopped), values(stopped)) == (1, {"2": 900})


@pytest.mark.parametrize("level", ISOLATION_LEVELS)
def test_truncate_takes_rows_that_its_snapshot_does_not_see(db, level):
    make_files(db)
    follow_mirrors(db)
    with db.another() as other:
        db.execute(f"BEGIN ISOLATION LEVEL {level}; SELECT 1")
        other.execute("INSERT INTO files VALUES (3, 7000); UPDATE files SET size = 1 WHERE id = 1")
        try:
            db.execute("TRUNCATE files; COMMIT")
        except psycopg.errors.SerializationFailure:
            db.execute("ROLLBACK; TRUNCATE files")
    assert mirrors(db) == dict.fromkeys(MIRRORS, {})


def test_writers_of_the_same_keys_never_wait_for_each_other(db):
    make_files(db)
    follow_mirrors(db, capacity=64)
    fill = "INSERT INTO files SELECT i, 1, i % 7 FROM generate_series({0}0000, {0}9999) AS i"
    with db.another() as other:
        for session in db, other:
            session.execute("SET lock_timeout = '20s'; BEGIN")
        for number, session in enumerate([db, other] * 3, 1):
            session.execute(fill.format(number))
        for session in other, db:
            session.execute("COMMIT")
    assert values(db, "owners") == exact(db, OWNERS)
