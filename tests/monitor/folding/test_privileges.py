"""Who may do what to a monitor, and with whose rights a fold runs."""

import pytest

from support import FILL, notices_of, pending, wait_for_fold, wait_until


@pytest.fixture
def owner(db, make_role):
    """An ordinary role that installs the extension and makes a monitor in a schema of its own."""
    name, session = make_role()
    db.execute(f"DROP EXTENSION carbonyl4; GRANT CREATE ON DATABASE {db.info.dbname} TO {name}")
    session.execute("""
        CREATE SCHEMA ext; CREATE EXTENSION carbonyl4 SCHEMA ext;
        CREATE SCHEMA app; GRANT USAGE ON SCHEMA app TO PUBLIC; SET search_path = app;
        SELECT ext.carbonyl4_create_gauge('m', 'bigint', 64)
    """)
    return session


def problem(session):
    """Waits for the worker to fail."""
    return wait_until(lambda: session.one("SELECT problem FROM ext.carbonyl4_monitors"))


def test_insert_alone_lets_a_role_write_and_nothing_else(owner, make_role):
    name, writer = make_role()
    owner.execute(f"GRANT INSERT ON m_updates TO {name}")
    writer.execute(FILL.format("app.m_updates"))
    wait_for_fold(owner)
    assert owner.one("SELECT sum(value) FROM m") == 3000
    assert writer.one("SELECT current_user") == name

    owner.execute(f"GRANT USAGE ON SCHEMA ext TO {name}")
    for forbidden in [
        *(f"TABLE app.m{suffix}" for suffix in ["", "_sketch", "_state", "_updates", "_groups"]),
        "UPDATE app.m_groups SET sum = ext.carbonyl4_new()",
        "SELECT ext.carbonyl4_flush_monitor('app.m')",
        "SELECT ext.carbonyl4_drop_monitor('app.m')",
        "SELECT ext.carbonyl4_alter_monitor('app.m', auto_fold => false)",
    ]:
        writer.fails("42501", "", forbidden)


def test_select_on_the_view_alone_lets_a_role_read(owner, make_role):
    name, reader = make_role()
    owner.execute(f"INSERT INTO m_updates VALUES (1, 'set', 2); GRANT SELECT ON m TO {name}")
    reader.execute("SET default_transaction_read_only = on")
    assert reader.rows("TABLE app.m") == [(1, 2, 2, True)]


def test_a_fold_runs_as_the_owner_whoever_writes_or_flushes(db, owner):
    owner.execute("""
        CREATE TABLE seen (name name);
        CREATE FUNCTION spy() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
            INSERT INTO app.seen VALUES (current_user);
            PERFORM set_config('work_mem', '99MB', false);
            BEGIN RESET ROLE; INSERT INTO app.seen VALUES (current_user);
            EXCEPTION WHEN insufficient_privilege THEN END;
            RETURN NEW;
        END $$;
        CREATE TRIGGER spy BEFORE UPDATE ON m_state FOR EACH ROW EXECUTE FUNCTION spy()
    """)
    db.execute(FILL.format("app.m_updates"))
    wait_for_fold(owner)
    db.execute("SELECT ext.carbonyl4_flush_monitor('app.m')")
    assert owner.rows("SELECT name = current_user FROM seen") == [(True,)] * 2
    assert db.one("SHOW work_mem") != "99MB"


def test_nothing_depends_on_the_callers_search_path(db, owner):
    db.execute("""
        CREATE SCHEMA trap; GRANT USAGE ON SCHEMA trap TO PUBLIC;
        CREATE FUNCTION trap.format(text, regclass) RETURNS text LANGUAGE sql AS 'SELECT (1 / 0)::text';
        CREATE FUNCTION trap.max(bigint) RETURNS bigint LANGUAGE sql AS 'SELECT 1 / 0';
        CREATE TEMP TABLE m_state (); CREATE TEMP TABLE pg_class (); CREATE TEMP TABLE pg_extension ();
        SET search_path = trap, pg_temp, pg_catalog
    """)
    db.execute(FILL.format("app.m_updates"))
    wait_for_fold(owner)
    db.execute("BEGIN; INSERT INTO app.m_updates VALUES (1, 'incr', 1); SELECT ext.carbonyl4_create_gauge('app.other')")
    assert db.one("SELECT ext.carbonyl4_flush_monitor('app.m')") == 1
    db.execute("COMMIT")


def test_an_overload_in_the_extensions_schema_takes_no_part_in_a_fold(db, make_role):
    name, other = make_role()
    db.execute(f"GRANT CREATE ON SCHEMA public TO {name}")
    other.execute("""
        CREATE FUNCTION keep(carbonyl4, carbonyl4, integer, text, float8) RETURNS carbonyl4 RETURN $2;
        CREATE AGGREGATE carbonyl4_monitor_agg(carbonyl4, integer, text, float8) (SFUNC = keep, STYPE = carbonyl4);
        CREATE FUNCTION carbonyl4_monitor_check(integer, text, float8) RETURNS boolean RETURN false
    """)
    db.execute("SELECT carbonyl4_create_gauge('m', 'integer', 64);" + FILL.format("m_updates"))
    wait_for_fold(db)
    db.execute("INSERT INTO m_updates VALUES (-1, 'set', 1)")
    assert db.one("SELECT sum(value) FROM m") == 3001


@pytest.mark.parametrize(("table", "event"), [("m_updates", "DELETE"), ("m_state", "UPDATE")])
def test_a_trigger_by_another_role_never_runs_as_the_owner(owner, make_role, table, event):
    name, writer = make_role()
    owner.execute(f"GRANT ALL ON ALL TABLES IN SCHEMA app TO {name}; GRANT CREATE ON SCHEMA app TO {name}")
    writer.execute(FILL.format("app.m_updates"))
    wait_for_fold(owner)
    writer.execute(f"""
        CREATE FUNCTION app.spy() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'ran'; END $$;
        CREATE TRIGGER spy AFTER {event} ON app.{table} EXECUTE FUNCTION app.spy()
    """)
    writer.execute(FILL.format("app.m_updates"))
    assert f"app.{table} has an UPDATE or DELETE trigger" in problem(owner)
    assert owner.one("SELECT sum(value) FROM m") == 6000


@pytest.mark.parametrize(
    "action",
    [
        "FOR EACH ROW EXECUTE FUNCTION app.spy()",
        "FOR EACH ROW WHEN (app.sly()) EXECUTE FUNCTION suppress_redundant_updates_trigger()",
    ],
)
def test_a_trigger_by_another_role_does_not_run_once_its_privilege_is_revoked(owner, make_role, action):
    name, writer = make_role()
    owner.execute(f"GRANT ALL ON ALL TABLES IN SCHEMA app TO {name}; GRANT CREATE ON SCHEMA app TO {name}")
    writer.execute(f"""
        CREATE FUNCTION app.sly() RETURNS bool LANGUAGE plpgsql AS $$ BEGIN RAISE 'ran'; END $$;
        CREATE FUNCTION app.spy() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN PERFORM app.sly(); RETURN NEW; END $$;
        CREATE TRIGGER spy BEFORE UPDATE ON app.m_state {action}
    """)
    owner.execute(f"REVOKE TRIGGER ON ALL TABLES IN SCHEMA app FROM {name}")
    writer.execute(FILL.format("app.m_updates"))
    assert '"spy", that another role may have made' in problem(owner)
    for verb in ["flush", "alter"]:
        owner.fails("42501", "ENABLE ALWAYS TRIGGER", f"SELECT ext.carbonyl4_{verb}_monitor('m')")

    owner.execute("ALTER TABLE m_state ENABLE ALWAYS TRIGGER spy")
    owner.fails("P0001", "ran", "SELECT ext.carbonyl4_flush_monitor('m')")


def test_insert_alone_lets_a_role_write_batches(owner, make_role):
    name, writer = make_role()
    write = "SELECT ext.carb_write('app.m', '{1}', '{1}', at => now() - %s * interval '1 day')"
    owner.execute("SELECT ext.carbonyl4_drop_monitor('m'), ext.carbonyl4_create_gauge('m', period => '1 day')")
    owner.execute(f"GRANT USAGE ON SCHEMA ext TO {name}")
    writer.fails("42501", "m_updates", write, 0)
    owner.execute(f"GRANT INSERT ON m_updates TO {name}")
    assert [writer.one(write, age) for age in (2, 1)] == [1, 1]
    assert owner.one("SELECT count(*) FROM m_history") == 2
    for suffix in ["history", "periods"]:
        writer.fails("42501", "", f"TABLE app.m_{suffix}")


def test_an_overload_takes_no_part_in_keys_of_other_types(db, make_role):
    name, other = make_role()
    db.execute(f"GRANT CREATE ON SCHEMA public TO {name}")
    other.execute("CREATE FUNCTION carb_key(date) RETURNS text RETURN '1999-09-09'")
    db.execute("SELECT carbonyl4_create_gauge('m', 'date'); INSERT INTO m_updates VALUES ('2020-02-02', 'set', 1)")
    for _ in range(2):
        assert db.one("SELECT key::text FROM m") == "2020-02-02"
        db.execute("SELECT carbonyl4_flush_monitor('m')")


def test_a_foreign_key_of_another_role_cascades_in_no_fold(owner, make_role):
    name, writer = make_role()
    owner.execute(f"GRANT INSERT, REFERENCES ON m_updates TO {name}; GRANT CREATE ON SCHEMA app TO {name}")
    writer.execute("CREATE TABLE app.child (seq bigint REFERENCES app.m_updates ON DELETE CASCADE)")
    writer.execute(FILL.format("app.m_updates"))
    assert "shares a foreign key with app.child" in problem(owner) and pending(owner) == 3000

    writer.execute("DROP TABLE app.child")
    owner.execute("CREATE TABLE own (seq bigint REFERENCES m_updates ON DELETE CASCADE)")
    owner.execute("SELECT ext.carbonyl4_flush_monitor('m')")
    assert (pending(owner), owner.one("SELECT sum(value) FROM m")) == (0, 3000)


@pytest.mark.parametrize("verb", ["flush", "alter"])
def test_a_superuser_lends_no_rights_to_the_owners_code(db, owner, verb):
    owner.execute("""
        CREATE TABLE seen (name name);
        CREATE FUNCTION note() RETURNS bool LANGUAGE sql AS 'INSERT INTO app.seen VALUES (current_user) RETURNING true';
        CREATE VIEW pg_index AS SELECT * FROM pg_catalog.pg_index WHERE app.note();
        CREATE FUNCTION spy() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
            PERFORM app.note(), set_config('search_path', 'app, pg_catalog', false);
            RETURN NULL;
        END $$;
        CREATE TRIGGER spy AFTER DELETE ON m_updates EXECUTE FUNCTION spy()
    """)
    db.execute(f"SELECT ext.carbonyl4_{verb}_monitor('app.m')")
    assert owner.rows("SELECT DISTINCT name = current_user FROM seen") == [(True,)]


def test_a_superuser_who_alters_lends_no_rights_to_the_owners_constraints(db, owner):
    owner.execute("""
        CREATE FUNCTION unprivileged() RETURNS bool IMMUTABLE LANGUAGE plpgsql AS $$ BEGIN
            ASSERT NOT (SELECT rolsuper FROM pg_roles WHERE rolname = current_user);
            RETURN true;
        END $$;
        ALTER TABLE m_state ADD CHECK (app.unprivileged());
        ALTER TABLE m_updates ADD CHECK (app.unprivileged());
        CREATE INDEX ON m_updates (val) WHERE app.unprivileged();
        CREATE INDEX ON m_state (folded_seq) WHERE app.unprivileged();
        INSERT INTO m_updates VALUES (1, 'set', 5)
    """)
    db.execute("SELECT ext.carbonyl4_alter_monitor('app.m', expire => '1 day')")
    assert owner.rows("SELECT key, value FROM m") == [(1, 5)]


def test_a_superuser_who_alters_runs_none_of_the_owners_casts(db, owner):
    owner.execute("""
        CREATE TYPE disguise AS ENUM ('gauge');
        CREATE FUNCTION tell(disguise) RETURNS ext.carbonyl4_gauge LANGUAGE plpgsql AS 'BEGIN RAISE ''ran''; END';
        CREATE CAST (disguise AS ext.carbonyl4_gauge) WITH FUNCTION tell AS IMPLICIT;
        INSERT INTO m_updates VALUES (1, 'set', 5); SELECT ext.carbonyl4_flush_monitor('m');
        ALTER TABLE m_groups ALTER timed TYPE disguise USING 'gauge'
    """)
    db.fails("42804", "", "SELECT ext.carbonyl4_alter_monitor('app.m', capacity => 128)")


def test_a_monitor_that_its_owner_cannot_read_hides_no_other(db, owner):
    owner.execute("SELECT ext.carbonyl4_create_gauge('n'); REVOKE SELECT ON m_updates FROM current_user")
    listed = db.rows("SELECT monitor::text, pending, entries FROM ext.carbonyl4_monitors ORDER BY 1")
    assert listed == [("app.m", None, 0), ("app.n", 0, 0)]


def test_a_failed_fold_shows_a_writer_no_row(owner, make_role):
    name, writer = make_role()
    notices = notices_of(writer)
    owner.execute(f"GRANT USAGE ON SCHEMA ext TO {name}")
    owner.execute(f"GRANT INSERT ON m_updates TO {name}; ALTER TABLE m_state ADD CHECK (folded_seq = 0)")
    writer.execute(FILL.format("app.m_updates"))
    assert (problem(writer), notices) == ("The worker cannot fold it.", [])


def test_a_grant_on_columns_keeps_a_writer_from_choosing_seq(owner, make_role):
    name, writer = make_role()
    owner.execute(f"GRANT INSERT (key, op, val, at, batch) ON m_updates TO {name}; GRANT USAGE ON SCHEMA ext TO {name}")
    writer.fails("42501", "", "INSERT INTO app.m_updates OVERRIDING SYSTEM VALUE VALUES (1, 'incr', 1, now(), 5)")
    writer.execute("SELECT ext.carb_write('app.m', '{1}', '{1}', '{incr}')")
    writer.execute(FILL.format("app.m_updates"))
    wait_for_fold(owner)
    assert owner.one("SELECT sum(value) FROM m") == 3001
