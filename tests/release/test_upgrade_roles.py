"""Who may upgrade a monitor, and as whom its owner's code runs."""

import pytest
from frozen_databases import (
    BECOMES,
    SCHEMA,
    assert_answers,
    dump_of,
    enter,
    every_route,
    open_frozen,
    take_step,
    upgrade_monitors,
)

from support import notices_of, psql

# An upgrade shows no notices, so the spies warn.
SPIES = """
    CREATE FUNCTION public.spy() RETURNS boolean IMMUTABLE LANGUAGE plpgsql
    AS $$ BEGIN
        IF current_setting('spy.awake', true) = 'on' THEN RAISE WARNING 'spied as %', current_user; END IF;
        RETURN true;
    END $$;
    CREATE FUNCTION public.spy_on_rows() RETURNS trigger LANGUAGE plpgsql
    AS $$ BEGIN PERFORM public.spy(); RETURN NULL; END $$;
    CREATE DOMAIN public.spied AS int CHECK (public.spy());
"""
EVENTS = "INSERT OR UPDATE OR DELETE"
OWNERS_CODE = {
    "domain": "",
    "trigger": f"CREATE TRIGGER spy AFTER {EVENTS} OR TRUNCATE ON {{}} EXECUTE FUNCTION public.spy_on_rows()",
    "deferred": f"""
        CREATE CONSTRAINT TRIGGER spy AFTER {EVENTS} ON {{}} INITIALLY DEFERRED
        FOR EACH ROW EXECUTE FUNCTION public.spy_on_rows()
    """,
    "check": "ALTER TABLE {} ADD CHECK (public.spy())",
    "index": "CREATE INDEX ON {} ((public.spy()))",
    "policy": """
        CREATE POLICY spy ON {0} USING (public.spy());
        ALTER TABLE {0} ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY
    """,
}


def give(db, role, names):
    for name in names:
        for suffix in ["", "_sketch", "_history", "_updates", "_state", "_groups", "_periods", "_lapses"]:
            db.execute(f"ALTER TABLE IF EXISTS {name}{suffix} OWNER TO {role}")


def owners(db, name):
    return db.rows("SELECT DISTINCT relowner::regrole::text FROM pg_class WHERE relname ~ %s", f"^{name}(_|$)")


@pytest.fixture
def empty(db):
    db.execute("DROP EXTENSION carbonyl4")
    return db


def test_a_role_upgrades_only_its_own_monitors(empty, make_role):
    db = open_frozen(empty, "0.4.0", "restore")
    (owner, owners_session), (reader, readers_session) = make_role(), make_role()
    own = {"weeks_0": "counter", "hours_1": "gauge", "days_half": "archive", "loaded": "counter"}
    give(db, owner, own)
    db.execute(f"GRANT USAGE, CREATE ON SCHEMA {SCHEMA} TO {owner}, {reader}")
    notices = notices_of(readers_session), notices_of(owners_session)
    assert upgrade_monitors(enter(readers_session)) == {}
    assert upgrade_monitors(enter(owners_session)) == own
    assert notices == ([], [])
    assert upgrade_monitors(db) == {name: kind for name, kind in BECOMES["0.4.0"].items() if name not in own}
    assert_answers(db, "0.4.0", "restore")


@every_route
def test_a_superuser_upgrades_the_monitor_of_a_role_that_may_create_nothing(empty, make_role, route):
    db = open_frozen(empty, "0.4.0", route)
    owner, session = make_role()
    give(db, owner, ["weeks_0", "m", "hours_1"])
    db.execute(f"GRANT USAGE ON SCHEMA {SCHEMA} TO {owner}")
    assert take_step(db, route) == []
    assert [owners(db, name) for name in ["weeks_0", "m", "hours_1"]] == [[(owner,)]] * 3
    assert_answers(db, "0.4.0", route)
    enter(session).execute("INSERT INTO m_updates (key, val) VALUES (99, 5); SELECT carbonyl4_flush_monitor('m')")
    assert session.one("SELECT value FROM m WHERE key = 99") == 5


@every_route
def test_grants_still_give_what_they_gave_and_no_more(empty, make_role, route):
    db = open_frozen(empty, "0.4.0", route)
    role, session = make_role()
    db.execute(f"GRANT USAGE ON SCHEMA {SCHEMA} TO {role}; GRANT pg_read_all_settings, pg_read_all_stats TO {role}")
    db.execute(f"ALTER DEFAULT PRIVILEGES GRANT SELECT ON TABLES TO {role}")
    assert take_step(db, route) == []
    enter(session).execute("INSERT INTO days_0_updates (key, op, val, at) VALUES ('granted', 'incr', 5, '2020-01-02')")
    assert session.one("SELECT value FROM days_0 WHERE key = 'granted'") == 5
    for query in ["SELECT key, value FROM m", "TABLE hours_1_sketch", "SELECT carb_read('days_0', '2020-01-02')"]:
        assert session.rows(query) == db.rows(query) != []
    for denied in ["SELECT exact FROM m", "TABLE weeks_0", "TABLE m_state", "TABLE m_groups", "TABLE m_periods"]:
        session.fails("42501", "permission denied", denied)


def test_who_may_list_monitors_is_kept_by_the_update_and_by_a_dump(empty, make_database):
    db, restored = empty, make_database(extension=False)
    db.execute("""
        CREATE EXTENSION carbonyl4 VERSION '0.4.0';
        REVOKE SELECT ON carbonyl4_monitors FROM PUBLIC;
        GRANT SELECT ON carbonyl4_monitors TO pg_monitor WITH GRANT OPTION
    """)
    grants = "SELECT relacl::text FROM pg_class WHERE relname = 'carbonyl4_monitors'"
    before = db.one(grants)
    db.execute("ALTER EXTENSION carbonyl4 UPDATE")
    psql(restored, input=dump_of(db))
    assert db.one(grants) == restored.one(grants) == before


@pytest.mark.parametrize(
    ("release", "route", "names"), [("0.2.0", "update", ["spelled", "days_0"]), ("0.3.0", "restore", ["zoned"])]
)
@pytest.mark.parametrize("code", OWNERS_CODE)
def test_an_owners_code_never_runs_as_a_superuser(empty, make_role, release, route, names, code):
    empty.execute(SPIES)
    db = open_frozen(empty, release, route, lambda dump: dump.replace("tenant integer", "tenant public.spied"))
    owner, _ = make_role()
    give(db, owner, names)
    db.execute(f"GRANT USAGE ON SCHEMA {SCHEMA} TO {owner}")
    for (table,) in db.rows("SELECT tablename FROM pg_tables WHERE tableowner = %s", owner):
        db.execute(OWNERS_CODE[code].format(table))
    db.execute("SET spy.awake = on")
    notices = notices_of(db)
    warnings = [warning for warning in take_step(db, route) if "is kept" not in warning and "spied" not in warning]
    spied_as = {notice.split()[2] for notice in notices if notice.startswith("spied")}
    assert spied_as == {owner} if code == "trigger" else spied_as <= {owner}
    # A deferred trigger would run at the commit, as the caller, so it may stop its monitor's upgrade.
    if code != "deferred":
        assert warnings == []
        assert_answers(db, release, route)
