"""The event triggers fail no command, wait for no other table, and lend nobody their rights."""

import subprocess

from ddl_support import MARCH, REPAIRABLE, answer, assert_right, follow_all, followed, refusing

AUDIT = """
    CREATE TABLE ddl_log (who name, tag text); GRANT INSERT ON ddl_log TO PUBLIC;
    CREATE FUNCTION audit() RETURNS event_trigger LANGUAGE plpgsql AS
        'BEGIN INSERT INTO ddl_log VALUES (current_user, tg_tag); END';
    CREATE EVENT TRIGGER at_start ON ddl_command_start EXECUTE FUNCTION audit();
    CREATE EVENT TRIGGER at_end ON ddl_command_end EXECUTE FUNCTION audit();
    CREATE EVENT TRIGGER at_drop ON sql_drop EXECUTE FUNCTION audit()
"""


def test_users_event_triggers_never_run_as_the_superuser(db, make_role):
    name, owner = make_role()
    db.execute(f"REVOKE CREATE ON SCHEMA public FROM PUBLIC; CREATE SCHEMA {name} AUTHORIZATION {name}")
    follow_all(owner, auto_fold=False)
    db.execute(f"{AUDIT}; ALTER FUNCTION audit SET search_path = public; TRUNCATE ddl_log")
    for change in [
        f"CREATE TABLE new PARTITION OF t {MARCH}",
        "ALTER TABLE t ENABLE TRIGGER USER",
        "ALTER TABLE t RENAME TO u; ALTER TABLE u RENAME TO t",
        "ALTER TABLE t ALTER n TYPE bigint",
        "ALTER TABLE t DETACH PARTITION new",
    ]:
        owner.execute(change)
    assert db.rows("SELECT DISTINCT who FROM ddl_log") == [(name,)]


def test_a_new_partition_needs_no_search_path_for_users_event_triggers(db):
    follow_all(db, auto_fold=False)
    db.execute(f"{AUDIT}; CREATE TABLE new PARTITION OF t {MARCH}")
    assert_right(db)


def test_ddl_on_one_partition_locks_no_other(db):
    follow_all(db, auto_fold=False)
    db.execute("CREATE UNLOGGED TABLE unrelated (); SET lock_timeout = '5s'")
    with db.another() as other, other.transaction():
        other.execute("LOCK feb")
        db.execute(f"ALTER TABLE jan SET (fillfactor = 90); ALTER TABLE t ATTACH PARTITION mar {MARCH}")
    assert refusing(db) == REPAIRABLE


def test_renaming_a_schema_waits_for_none_of_its_tables(db):
    db.execute("CREATE SCHEMA s; CREATE TABLE s.a (id int PRIMARY KEY, up int REFERENCES s.a); SET lock_timeout = '5s'")
    with db.another() as other, other.transaction():
        other.execute("LOCK s.a")
        db.execute("ALTER SCHEMA s RENAME TO r")
    assert db.rows("TABLE r.a") == []


def test_a_partition_with_deferred_checks_can_be_attached(db):
    follow_all(db, auto_fold=False)
    db.execute("CREATE TABLE ids (id int PRIMARY KEY); INSERT INTO ids VALUES (1)")
    db.execute("ALTER TABLE mar ADD FOREIGN KEY (spare) REFERENCES ids INITIALLY DEFERRED")
    db.execute(f"""
        INSERT INTO mar VALUES ('e', 1, '2024-03-11Z', 'red', 1); ALTER TABLE t ATTACH PARTITION mar {MARCH}
    """)
    assert db.rows("SELECT DISTINCT tgenabled FROM pg_trigger WHERE tgname ~ '^carbonyl4_follow'") == [("A",)]


def test_a_strangers_trigger_that_names_the_query_marks_nothing(db, make_role):
    follow_all(db, auto_fold=False)
    _, stranger = make_role()
    stranger.execute("CREATE TEMP TABLE x (a int) PARTITION BY LIST (a); CREATE TEMP TABLE x1 PARTITION OF x DEFAULT")
    for (query,) in db.rows("SELECT proname FROM pg_proc WHERE proname ~ '^carbonyl4_follow_[0-9]'"):
        stranger.execute(
            f"CREATE TRIGGER {query} AFTER INSERT ON x FOR EACH ROW EXECUTE FUNCTION carbonyl4_follow_trigger({query})"
        )
    stranger.execute("DROP TABLE x1")
    assert_right(db)


def test_names_that_are_not_utf8_fail_no_command(make_database):
    db = make_database("SQL_ASCII")
    db.execute("CREATE TABLE t (k text, n int); INSERT INTO t VALUES ('a', 1)")
    followed(db, "gauge", "SELECT k AS key, n AS val FROM t")
    sql = b"""
        SET client_encoding = SQL_ASCII; CREATE TABLE caf\xe9 (a int); ALTER TABLE caf\xe9 RENAME TO th\xe9;
        CREATE FUNCTION caf\xe9() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NEW; END';
        CREATE TRIGGER caf\xe9 AFTER INSERT ON th\xe9 EXECUTE FUNCTION caf\xe9('\xe9');
        DROP TABLE th\xe9; DROP FUNCTION caf\xe9
    """
    command = ["psql", "-Xq", "-v", "ON_ERROR_STOP=1", "-h", db.info.host, "-d", db.info.dbname]
    subprocess.run(command, input=sql, check=True)
    assert answer(db) == {"a": 1}
