"""DDL and TRUNCATE put just the right monitors out of step, and the worker repairs what a refresh can mend."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from ddl_support import (
    ALL,
    DATED,
    MARCH,
    MONITORS,
    ONE_MORE,
    REPAIRABLE,
    SCHEMA,
    SUMS,
    answer,
    assert_right,
    exact,
    follow,
    follow_all,
    followed,
    refusing,
    wait_for_repair,
)

from support import wait_for_event, wait_until

WITH_DELETES = ALL - {"history"}
ATTACH = f"ALTER TABLE t ATTACH PARTITION mar {MARCH}"
WEIGHT = "CREATE OR REPLACE FUNCTION weight(n bigint) RETURNS bigint IMMUTABLE LANGUAGE sql AS 'SELECT {}'"
TRIGGER = "SELECT tgname FROM pg_trigger WHERE tgrelid = 't'::regclass AND tgname !~ 'truncate'"
PLAIN = "CREATE TABLE t (k text, n int); INSERT INTO t VALUES ('a', 900)"
PLAIN_SUMS = "SELECT k AS key, n AS val FROM t"
# What the worker can repair, with the monitors that are out of step until then.
CHANGES = {
    "attach": (ATTACH, REPAIRABLE),
    "attach a tree": (
        f"""CREATE TABLE tree (LIKE t) PARTITION BY LIST (k); ALTER TABLE tree ATTACH PARTITION mar DEFAULT;
        ALTER TABLE t ATTACH PARTITION tree {MARCH}""",
        REPAIRABLE,
    ),
    "attach a default": ("ALTER TABLE t ATTACH PARTITION mar DEFAULT", REPAIRABLE),
    "detach": ("ALTER TABLE t DETACH PARTITION jan; TRUNCATE jan", WITH_DELETES),
    "drop": ("DROP TABLE jan", WITH_DELETES),
    "drop its schema": ("CREATE SCHEMA s; ALTER TABLE jan SET SCHEMA s; DROP SCHEMA s CASCADE", WITH_DELETES),
    "truncate": ("TRUNCATE jan", WITH_DELETES),
    "load": (f"ALTER TABLE t DISABLE TRIGGER ALL; {ONE_MORE}; ALTER TABLE t ENABLE TRIGGER ALL", ALL),
    "load a part": (f"ALTER TABLE feb DISABLE TRIGGER USER; {ONE_MORE}; ALTER TABLE feb ENABLE TRIGGER USER", ALL),
    "new body": (WEIGHT.format("n * 2"), ALL),
    "new setting": ("ALTER FUNCTION weight SET extra_float_digits = 0", ALL),
    "rewrite": ("ALTER TABLE t ALTER n TYPE int USING n + 1", ALL),
}
HARMLESS = [
    "CREATE INDEX ON t (k)",
    "CREATE INDEX CONCURRENTLY ON jan (n)",
    "REINDEX TABLE jan",
    "CLUSTER jan USING jan_k_idx",
    "VACUUM FULL t",
    "ALTER TABLE t ADD extra float8 DEFAULT random()",
    "ALTER TABLE t ALTER spare TYPE text",
    "ALTER TABLE t DROP spare",
    "ALTER TABLE t ADD CHECK (n > 0), ALTER k SET NOT NULL",
    "ALTER TABLE t RENAME k TO name",
    "ALTER TABLE t RENAME name TO k",
    "ALTER TABLE t RENAME TO u",
    "ALTER TABLE u RENAME TO t",
    "CREATE TABLE u ()",
    "CREATE SCHEMA s; ALTER TABLE t SET SCHEMA s; ALTER SCHEMA s RENAME TO r; ALTER TABLE r.t SET SCHEMA public",
    "CREATE TEMP TABLE t (); DROP TABLE pg_temp.t; CREATE TABLE r.t ()",
    "ALTER TABLE jan RENAME TO january",
    f"DROP TABLE mar; CREATE TABLE mar (LIKE t INCLUDING CONSTRAINTS); {ATTACH}",
    "CREATE TABLE rest PARTITION OF t DEFAULT",
    WEIGHT.format("n"),
    "ALTER FUNCTION weight COST 5; ALTER FUNCTION weight RENAME TO w; ALTER FUNCTION w RENAME TO weight",
    "CREATE FUNCTION weight(text) RETURNS int RETURN 1; CREATE OR REPLACE FUNCTION weight(text) RETURNS int RETURN 2",
    "ALTER TYPE color ADD VALUE 'green'",
    "ALTER TYPE color RENAME VALUE 'red' TO 'rose'",
    "ALTER TABLE t ENABLE TRIGGER ALL",
    "CREATE TRIGGER own BEFORE UPDATE ON t FOR EACH ROW EXECUTE FUNCTION suppress_redundant_updates_trigger()",
    "ALTER TABLE t DISABLE TRIGGER own; DROP TRIGGER own ON t",
]


@pytest.mark.parametrize("change", CHANGES)
def test_a_change_is_refused_at_once_and_then_repaired(db, change):
    sql, out_of_step = CHANGES[change]
    follow_all(db)
    with db.transaction(force_rollback=True):
        db.execute(sql)
        assert refusing(db) == out_of_step
    assert_right(db, truth={"a": 900, "b": 7})
    db.execute(f"{sql}; {ONE_MORE}")
    wait_for_repair(db, *REPAIRABLE)
    assert_right(db, ["gauge", "mirror"])
    assert answer(db, "history") == {"a": 900} | exact(db)
    assert refusing(db) == out_of_step - REPAIRABLE


def test_harmless_ddl_leaves_every_monitor_in_step(db):
    follow_all(db, auto_fold=False)
    for sql in HARMLESS:
        db.execute(sql)
        assert not refusing(db), sql
    db.execute(f"SET session_replication_role = replica; {ONE_MORE}; INSERT INTO t VALUES ('e', 1, '2020-01-01')")
    assert_right(db, truth={"a": 900, "b": 7, "d": 5, "e": 1})


def test_truncating_the_whole_table_needs_no_repair(db):
    follow_all(db, auto_fold=False)
    db.execute(f"TRUNCATE t; {ONE_MORE}")
    assert_right(db, WITH_DELETES, {"d": 5})
    assert answer(db, "history") == {"a": 900, "b": 7, "d": 5}


def test_a_row_of_an_attached_partition_can_be_taken_back(db):
    follow_all(db)
    db.execute(ATTACH)
    wait_for_repair(db, "gauge")
    db.execute("DELETE FROM t WHERE k = 'c'")
    assert answer(db, "gauge") == {"a": 900, "b": 7}
    db.execute("TRUNCATE mar")
    assert answer(db, "undated") is None


@pytest.mark.parametrize("change", ["attach", "detach", "drop", "truncate"])
def test_a_counter_answers_for_the_times_of_other_partitions(db, change):
    follow_all(db, auto_fold=False)
    db.execute(CHANGES[change][0])
    month = "03" if change == "attach" else "01"
    assert answer(db, "mirror", "2024-02-01 00:00+00", "2024-03-01 00:00+00") == {"b": 7}
    assert answer(db, "mirror", f"2024-{month}-31 00:00+00", f"2024-{month}-31 23:00+00") is None


@pytest.mark.parametrize("is_prepared", [False, True], ids=["simple protocol", "extended protocol"])
def test_a_concurrent_detach(db, is_prepared):
    follow_all(db)
    with db.another() as reader, db.another() as detacher, ThreadPoolExecutor(1) as pool:
        reader.execute("BEGIN; TABLE t")
        sql = "ALTER TABLE t DETACH PARTITION jan CONCURRENTLY"
        detaching = pool.submit(detacher.execute, sql, binary=is_prepared)
        try:
            wait_for_event(db, detacher.info.backend_pid, "Lock")
            assert exact(db) == {"b": 7} and refusing(db) == WITH_DELETES
        finally:
            reader.execute("COMMIT")
        detaching.result()
    wait_for_repair(db, *REPAIRABLE)
    assert db.rows("SELECT tgname FROM pg_trigger WHERE tgrelid = 'jan'::regclass") == []
    db.execute(f"TRUNCATE jan; {ONE_MORE}")
    assert_right(db, ["gauge", "mirror"], {"b": 7, "d": 5})


def test_an_interrupted_detach_is_repaired_once_it_is_finalized(db):
    follow_all(db)
    with db.another() as reader:
        reader.execute("BEGIN; TABLE t")
        db.execute("SET lock_timeout = '50ms'")
        db.fails("55P03", "lock timeout", "ALTER TABLE t DETACH PARTITION jan CONCURRENTLY")
    assert refusing(db) == WITH_DELETES
    db.execute("RESET lock_timeout; ALTER TABLE t DETACH PARTITION jan FINALIZE")
    wait_for_repair(db, *REPAIRABLE)
    assert_right(db, ["gauge", "mirror"], {"b": 7})


@pytest.mark.parametrize("way", ["", "ALWAYS", "REPLICA"])
def test_a_trigger_may_be_enabled_in_any_way_and_under_any_name(db, way):
    db.execute(PLAIN)
    followed(db, "gauge", PLAIN_SUMS)
    db.execute(f"ALTER TRIGGER {db.one(TRIGGER)} ON t RENAME TO mine; ALTER TABLE t DISABLE TRIGGER mine")
    db.execute("INSERT INTO t SELECT 'b', 1 FROM generate_series(1, 50)")
    assert answer(db) is None
    db.execute(f"ALTER TABLE t ENABLE {way} TRIGGER mine")
    wait_for_repair(db)
    db.execute("INSERT INTO t VALUES ('c', 1); SET session_replication_role = replica; INSERT INTO t VALUES ('c', 1)")
    assert answer(db) == {"a": 900, "b": 50, "c": 2}


@pytest.mark.parametrize(
    "change, undo",
    [
        ("CREATE TABLE child () INHERITS (t); INSERT INTO child VALUES ('b', 6)", "DROP TABLE child"),
        ("CREATE TABLE child (LIKE t); ALTER TABLE child INHERIT t", "ALTER TABLE child NO INHERIT t"),
        ("ALTER TABLE t SET UNLOGGED", "ALTER TABLE t SET LOGGED"),
    ],
    ids=["child", "adopted child", "unlogged"],
)
def test_a_table_that_could_not_be_followed_is_repaired_once_it_can(db, change, undo):
    db.execute(PLAIN)
    followed(db, "gauge", PLAIN_SUMS)
    db.execute(f"{change}; TRUNCATE t; INSERT INTO t VALUES ('c', 5)")
    assert answer(db) is None
    db.fails("0A000", "cannot follow", "SELECT carbonyl4_refresh_monitor('m')")
    db.execute(undo)
    wait_for_repair(db)
    assert answer(db) == {"c": 5}


def test_a_table_that_gets_another_owner(db, make_role):
    (first, session), (second, _) = make_role(), make_role()
    db.execute(f"GRANT CREATE ON SCHEMA public TO {first}, {second}")
    session.execute(PLAIN)
    followed(session, "gauge", PLAIN_SUMS)
    db.execute(f"ALTER TABLE t OWNER TO {second}")
    assert answer(db) is None
    db.execute("INSERT INTO t VALUES ('b', 5)")
    db.rows("SELECT carbonyl4_move_monitor('m', owner => %s::text)", second)
    wait_for_repair(db)
    assert answer(db) == {"a": 900, "b": 5}


INNER = 'CREATE OR REPLACE FUNCTION "In ""ner"(n int) RETURNS int IMMUTABLE LANGUAGE sql AS $$SELECT n * {}$$'
CALL = 'public."In ""ner" (n)'


@pytest.mark.parametrize(
    "definition, value",
    [
        (f"CREATE FUNCTION f(n int) RETURNS int IMMUTABLE RETURN {CALL}", "f(n)"),
        (f"CREATE FUNCTION f(n int) RETURNS int IMMUTABLE LANGUAGE plpgsql AS 'BEGIN RETURN {CALL}; END'", "f(n)"),
        (
            f"""CREATE FUNCTION g(n int) RETURNS int IMMUTABLE RETURN {CALL};
            CREATE FUNCTION f(n int) RETURNS int IMMUTABLE LANGUAGE sql AS 'SELECT 0+public.G(n)'""",
            "f(n)",
        ),
        ('CREATE OPERATOR !!! (RIGHTARG = int, FUNCTION = "In ""ner")', "!!! n"),
    ],
    ids=["parsed body", "string", "two removes", "operator"],
)
def test_a_function_that_the_query_reaches_through_another(db, definition, value):
    db.execute(f"{PLAIN}; {INNER.format(1)}; {definition}")
    followed(db, "gauge", f"SELECT k AS key, {value} AS val FROM t")
    changes = [INNER.format(2)]
    if " AS 'BEGIN" in definition:
        changes += [f'DROP FUNCTION "In ""ner"; {INNER.format(3)}']
        changes += [f'ALTER FUNCTION "In ""ner" RENAME TO old; {INNER.format(4)}']
    for factor, change in enumerate(changes, 2):
        with db.transaction():
            db.execute(change)
            assert answer(db) is None
        wait_for_repair(db)
        assert answer(db) == {"a": 900 * factor}


def test_a_session_learns_of_functions_that_have_come_into_use(db):
    outer = "CREATE OR REPLACE FUNCTION f(n int) RETURNS int IMMUTABLE LANGUAGE plpgsql AS 'BEGIN RETURN {}; END'"
    db.execute(f"{PLAIN}; {outer.format('n')}; {INNER.format(1)}")
    with db.another() as other:
        other.execute(INNER.format(1))
        followed(db, "gauge", "SELECT k AS key, f(n) AS val FROM t")
        other.execute(outer.format("n + 1"))
        wait_for_repair(db)
        assert answer(db) == {"a": 901}
        db.execute(outer.format("public.later(n)"))
        other.execute(INNER.format(1))
        db.execute(f"CREATE FUNCTION later(n int) RETURNS int IMMUTABLE RETURN {CALL}")
        db.rows("SELECT carbonyl4_refresh_monitor('m')")
        other.execute(INNER.format(2))
    wait_for_repair(db)
    assert answer(db) == {"a": 1800}


def test_a_repair_waits_for_writers_that_used_the_old_body(db):
    follow_all(db)
    with db.another() as writer:
        writer.execute(f"BEGIN; {ONE_MORE}")
        db.execute(WEIGHT.format("n * 2"))
        waiting = "SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'virtualxid'"
        wait_until(lambda: db.rows(waiting))
        assert refusing(db) == ALL
        writer.execute("COMMIT")
    wait_for_repair(db, *REPAIRABLE)
    assert_right(db, REPAIRABLE, {"a": 1800, "b": 14, "d": 10})


@pytest.mark.parametrize("column", ["color", "shade"])
def test_a_new_label(db, column):
    db.execute(f"{SCHEMA}; CREATE DOMAIN shade AS color; ALTER TABLE t ALTER hue TYPE {column}")
    followed(db, "gauge", "SELECT carb_key(hue, k) AS key, n AS val FROM t")
    before = answer(db)
    with db.transaction():
        db.execute("ALTER TYPE color RENAME VALUE 'red' TO 'rose'")
        assert answer(db) is None
    wait_for_repair(db)
    assert answer(db) == {key.replace("red", "rose"): value for key, value in before.items()} != before


def test_a_new_expression_for_a_generated_column(db):
    if db.info.server_version < 170000:
        pytest.skip("SET EXPRESSION came with PostgreSQL 17")
    db.execute(f"{PLAIN}; ALTER TABLE t ADD twice int GENERATED ALWAYS AS (n * 2) STORED")
    followed(db, "gauge", "SELECT k AS key, twice AS val FROM t")
    db.execute("ALTER TABLE t ALTER twice SET EXPRESSION AS (n * 3)")
    wait_for_repair(db)
    assert answer(db) == {"a": 2700}


NEW_TABLE = "CREATE TABLE t (k text, n int)"
# What only the owner can mend. Each leaves a table t.
ENDINGS = {
    "swap": f"ALTER TABLE t RENAME TO old; {NEW_TABLE}",
    "swap by renaming": "CREATE TABLE new (LIKE t); ALTER TABLE t RENAME TO old; ALTER TABLE new RENAME TO t",
    "swap by a query": "ALTER TABLE t RENAME TO a; ALTER TABLE a RENAME TO b; CREATE TABLE t AS TABLE b LIMIT 0",
    "swap of schemas": "CREATE SCHEMA old; ALTER TABLE t SET SCHEMA old; SELECT * INTO t FROM old.t LIMIT 0",
    "drop column": "DELETE FROM t; ALTER TABLE t DROP n CASCADE; ALTER TABLE t ADD n int",
    "drop table": f"DROP TABLE t CASCADE; {NEW_TABLE}",
    "drop trigger": "DELETE FROM t; DROP TRIGGER {trigger} ON t",
    "replace trigger": """DELETE FROM t; CREATE OR REPLACE TRIGGER {trigger} BEFORE UPDATE ON t
        FOR EACH ROW EXECUTE FUNCTION suppress_redundant_updates_trigger()""",
}


@pytest.mark.parametrize("ending", ENDINGS)
def test_following_anew_mends_what_the_worker_cannot(db, ending):
    db.execute(PLAIN)
    followed(db, "gauge", PLAIN_SUMS)
    db.execute(ENDINGS[ending].format(trigger=db.one(TRIGGER)))
    db.execute("INSERT INTO t VALUES ('b', 5)")
    assert "carbonyl4_follow" in db.fails("55000", "out of step", "TABLE m").message_hint
    assert not db.one("SELECT carbonyl4_monitor_info('m')")["following"]
    follow(db, PLAIN_SUMS)
    db.execute("INSERT INTO t VALUES ('c', 1)")
    assert answer(db) == {"b": 5, "c": 1}


@pytest.mark.parametrize("drop", ["DROP FUNCTION weight CASCADE", "DROP TABLE t CASCADE"])
def test_the_owner_can_accept_the_data_after_a_cascade(db, drop):
    follow_all(db)
    db.execute(drop)
    assert refusing(db) == ALL
    db.rows("SELECT carbonyl4_unfollow(name) FROM unnest(%s::regclass[]) AS name", list(MONITORS))
    assert_right(db, truth={"a": 900, "b": 7})


def test_ddl_by_a_role_without_rights_on_the_monitor(db, make_role):
    role, session = make_role()
    db.execute(f"CREATE SCHEMA app AUTHORIZATION {role}")
    session.execute(f"SET search_path = app; {SCHEMA}")
    db.execute("SET search_path = public, app")
    for name, (kind, query, deletes) in MONITORS.items():
        followed(db, kind, query, name, deletes)
    session.execute("ALTER TABLE t ALTER n TYPE int; ALTER TABLE t RENAME TO u; ALTER TABLE u RENAME TO t")
    assert not refusing(db)
    for change in ["attach", "drop", "load a part", "new body"]:
        session.execute(CHANGES[change][0])
    wait_for_repair(db, *REPAIRABLE)
    assert_right(db, ["gauge", "mirror"], {"b": 14, "c": 2000, "d": 10})
    session.execute("ALTER TABLE t RENAME TO old; CREATE TABLE t ()")
    assert refusing(db) == ALL


def test_ddl_that_a_role_may_not_run_changes_nothing(db, make_role):
    follow_all(db)
    _, session = make_role()
    for sql in ["ALTER n TYPE bigint", "DETACH PARTITION jan CONCURRENTLY", "DISABLE TRIGGER USER"]:
        session.fails("42501", "must be owner", f"ALTER TABLE t {sql}")
    assert_right(db)


def test_ddl_in_blocks_procedures_and_event_triggers(db):
    follow_all(db, auto_fold=False)
    db.execute(f"""DO $$ BEGIN
        BEGIN DROP TABLE jan; ALTER TABLE t ALTER n TYPE bigint; RAISE 'undo'; EXCEPTION WHEN raise_exception THEN END;
        BEGIN ALTER TABLE t ALTER k TYPE int USING k::int; EXCEPTION WHEN invalid_text_representation THEN END;
        {ONE_MORE};
    END $$""")
    assert_right(db)
    db.execute(f"CREATE PROCEDURE p() LANGUAGE plpgsql AS $$BEGIN DROP TABLE jan; ROLLBACK; {ATTACH}; COMMIT; END$$")
    db.execute("CALL p()")
    assert refusing(db) == REPAIRABLE
    db.execute("""
        CREATE FUNCTION purge() RETURNS event_trigger LANGUAGE plpgsql AS 'BEGIN DROP TABLE IF EXISTS jan; END';
        CREATE EVENT TRIGGER purge ON ddl_command_start WHEN TAG IN ('CREATE VIEW') EXECUTE FUNCTION purge();
        CREATE VIEW v AS SELECT
    """)
    assert refusing(db) == ALL


def test_odd_names(db):
    schema, column = '"S; \'é"""', '"N ""; --"'
    table, part, name = (f'{schema}."{stem} \\ $$ {{}}\'"' for stem in "TPM")
    db.execute(f"""
        CREATE SCHEMA {schema}; CREATE TABLE {table} (k text, {column} int, "A t" date) PARTITION BY RANGE ("A t");
        CREATE TABLE rest PARTITION OF {table} DEFAULT; CREATE TABLE {part} (LIKE {table});
        INSERT INTO {part} VALUES ('a', 5, '2024-03-05')
    """)
    followed(db, "counter", f'SELECT k AS key, {column} AS val, "A t" AS at FROM {table}', name, deletes=True)
    for change, truth in [
        (f"ATTACH PARTITION {part} {MARCH}", {"a": 5}),
        (f"ALTER {column} TYPE bigint USING {column} * 2", {"a": 10}),
        (f"DISABLE TRIGGER ALL; UPDATE {part} SET k = 'b'; ALTER TABLE {table} ENABLE TRIGGER ALL", {"b": 10}),
        (f"DETACH PARTITION {part}", {}),
    ]:
        with db.transaction():
            db.execute(f"ALTER TABLE {table} {change}")
            assert answer(db, name) is None
        wait_until(lambda truth=truth: answer(db, name) == truth)
    db.execute(f"ALTER TABLE {table} RENAME TO old; CREATE TABLE {table} ()")
    assert answer(db, name) is None


LEFT_OVER = """
    SELECT tgname::text FROM pg_trigger WHERE tgname ~ '^carbonyl4_follow'
    UNION ALL SELECT proname FROM pg_proc WHERE proname ~ '^carbonyl4_(follow_[0-9]|name_)'
"""


def test_a_monitor_that_has_moved_still_notices(db):
    follow_all(db)
    db.execute("CREATE SCHEMA s; SELECT carbonyl4_move_monitor('mirror', 's.m'); ALTER TABLE t ALTER n TYPE bigint")
    assert answer(db, "s.m") == {"a": 900, "b": 7}
    db.execute("DROP TABLE jan; SELECT carbonyl4_move_monitor('s.m', 's.n')")
    wait_for_repair(db, "s.n")
    assert answer(db, "s.n") == {"b": 7}
    db.execute("ALTER TABLE t RENAME TO old; CREATE TABLE t ()")
    assert answer(db, "s.n") is None


@pytest.mark.parametrize(
    "drop",
    [
        "SELECT carbonyl4_drop_monitor('s.m')",
        "DROP SCHEMA s CASCADE",
        "DROP OWNED BY {role} CASCADE",
        "DROP EXTENSION carbonyl4 CASCADE",
        "DROP TABLE s.m_lapses CASCADE; DROP TABLE feb; DROP TABLE s.m_updates CASCADE",
    ],
)
def test_dropping_a_following_monitor_leaves_its_table_free(db, make_role, drop):
    role, _ = make_role()
    db.execute(f"{SCHEMA}; CREATE SCHEMA s; GRANT postgres TO {role}")
    followed(db, "counter", DATED, "s.m", deletes=True)
    db.rows("SELECT carbonyl4_move_monitor('s.m', owner => %s::text)", role)
    db.execute(f"{ATTACH}; {drop.format(role=role)}")
    assert db.rows(LEFT_OVER) == [] or "EXTENSION" in drop
    db.execute("INSERT INTO t SELECT * FROM t; TRUNCATE jan; DROP TABLE jan; ALTER TABLE t RENAME TO u")
    assert exact(db, SUMS.replace("FROM t", "FROM u"))["c"] == 2000


def test_dropping_a_schema_with_both_the_table_and_its_monitors(db):
    db.execute("CREATE SCHEMA s; SET search_path = s, public")
    follow_all(db)
    db.execute("DROP SCHEMA s CASCADE")
    assert db.rows(LEFT_OVER) == []


def test_a_repair_that_waits_for_a_writer_holds_up_no_other(db):
    db.execute(f"{SCHEMA}; CREATE TABLE u AS TABLE t")
    followed(db, "gauge", SUMS)
    with db.another() as writer, writer.transaction():
        writer.execute(ONE_MORE)
        db.execute(WEIGHT.format("n * 2"))
        wait_until(lambda: db.rows("SELECT FROM pg_stat_activity WHERE wait_event = 'virtualxid'"))
        db.execute("SELECT carbonyl4_create_gauge('other')")
        follow(db, "SELECT k AS key, n AS val FROM u", "other", backfill=False)
        wait_for_repair(db, "other")
    wait_for_repair(db)
    assert answer(db) == exact(db)


def test_a_running_repair_yields_to_ddl(db):
    db.execute(f"""{SCHEMA}; CREATE TABLE gate ();
        CREATE FUNCTION held_up(n int) RETURNS int IMMUTABLE LANGUAGE plpgsql AS $$ BEGIN
            WHILE public.is_closed(n) LOOP PERFORM pg_sleep(0.02); END LOOP; RETURN n;
        END $$;
        CREATE FUNCTION is_closed(int) RETURNS boolean LANGUAGE sql AS 'SELECT EXISTS (TABLE public.gate)'
    """)
    followed(db, "gauge", "SELECT k AS key, held_up(n) AS val FROM t")
    db.execute(f"INSERT INTO gate SELECT; {ATTACH}; SET lock_timeout = '20s'")
    at_gate = "SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'PgSleep'"
    for sql in ["DROP TABLE jan", "ALTER TABLE t ALTER n TYPE smallint"]:
        wait_until(lambda: db.rows(at_gate))
        db.execute(sql)
    db.execute("DELETE FROM gate")
    wait_for_repair(db)
    assert answer(db) == {"b": 7, "c": 1000}


def test_a_repair_that_finds_its_table_locked_holds_up_no_other(db):
    db.execute(f"{SCHEMA}; CREATE TABLE u AS TABLE t")
    followed(db, "gauge", SUMS, "locked")
    followed(db, "gauge", SUMS.replace("FROM t", "FROM u"))
    with db.another() as holder:
        holder.execute("BEGIN; LOCK t")
        db.execute(WEIGHT.format("n * 2"))
        wait_for_repair(db)
        holder.execute("COMMIT")
    wait_for_repair(db, "locked")
    assert_right(db, ["m", "locked"], {"a": 1800, "b": 14})


@pytest.mark.parametrize("change", ["DROP TABLE jan", "ALTER TABLE t DETACH PARTITION jan", "TRUNCATE jan"])
def test_removing_a_partition_scans_no_table(db, change):
    follow_all(db, auto_fold=False)
    scans = (
        "SELECT sum(pg_stat_get_xact_numscans(oid) + pg_stat_get_xact_tuples_returned(oid)) FROM unnest(%s::oid[]) oid"
    )
    parts = db.one("SELECT array_agg(relid::oid) FROM pg_partition_tree('t')")
    with db.transaction():
        before = db.one(scans, parts)
        db.execute(change)
        assert db.one(scans, parts) == before and refusing(db) == WITH_DELETES
        assert exact(db) and db.one(scans, parts) > before
