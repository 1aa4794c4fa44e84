"""Who may follow a table, with whose rights the query runs, and what the table's writers cannot gain."""

import psycopg
import pytest
from follow_support import (
    DATED,
    MIRRORS,
    PARTITIONED,
    SIZES,
    assert_mirrored,
    assert_out_of_step,
    exact,
    follow,
    follow_mirrors,
    followed,
    make_files,
    mirrors,
    refresh_mirror,
    values,
    warnings_of,
)

from monitor_support import create

HIDE = """
    ALTER TABLE files ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY; CREATE POLICY p ON files USING (id <> 2)
"""


@pytest.fixture
def owner(db, make_role):
    """An ordinary role with the table `files`."""
    db.execute("GRANT CREATE ON SCHEMA public TO PUBLIC")
    _, session = make_role()
    make_files(session, PARTITIONED)
    return session


@pytest.fixture
def writer(owner, make_role):
    name, session = make_role()
    owner.execute(f"GRANT SELECT, INSERT, UPDATE, DELETE, TRUNCATE ON files, low TO {name}")
    return session


def test_a_writer_needs_no_new_rights_and_gains_none(owner, writer):
    follow_mirrors(owner)
    for write in [
        "INSERT INTO files SELECT i, 1 FROM generate_series(3, 5000) AS i",
        "UPDATE low SET size = 7; DELETE FROM files WHERE id > 10",
        "TRUNCATE files; INSERT INTO low VALUES (1, 1)",
    ]:
        writer.execute(write)
        assert_mirrored(owner)
    assert writer.one("SELECT current_user") == writer.info.user
    for forbidden in [
        *(f"TABLE sizes{suffix}" for suffix in ["", "_sketch", "_state", "_updates"]),
        "INSERT INTO sizes_updates (key, val) VALUES (1, 1)",
        "SELECT carb_read('sizes')",
        "SELECT carbonyl4_unfollow('sizes')",
        "SELECT carbonyl4_refresh_monitor('sizes')",
    ]:
        writer.fails("42501", "", forbidden)


def test_the_caller_must_own_both_the_monitor_and_the_table(owner, writer):
    create(owner, "gauge")
    create(writer, "gauge", "own")
    owner.execute(f"GRANT ALL ON files TO {writer.info.user}")
    for session, name in [(writer, "m"), (writer, "own"), (owner, "own")]:
        session.fails("42501", "", "SELECT carbonyl4_follow(%s, %s)", name, SIZES)


def test_the_query_runs_as_the_owner_in_a_restricted_operation(db, owner, writer):
    owner.execute("""
        CREATE FUNCTION meddle() RETURNS text LANGUAGE plpgsql AS $$ BEGIN
            PERFORM set_config('work_mem', '99MB', false);
            BEGIN CREATE TEMP TABLE made (); RETURN 'free'; EXCEPTION WHEN insufficient_privilege THEN END;
            BEGIN RESET ROLE; RETURN 'free'; EXCEPTION WHEN insufficient_privilege THEN END;
            RETURN current_user;
        END $$;
        CREATE FUNCTION who(bigint) RETURNS text IMMUTABLE LANGUAGE plpgsql AS 'BEGIN RETURN public.meddle(); END';
        REVOKE EXECUTE ON FUNCTION who, meddle FROM PUBLIC
    """)
    create(owner, "gauge")
    follow(db, "SELECT who(id) AS key, 1 AS val FROM files")
    for number, session in enumerate([writer, db], 3):
        session.execute(f"INSERT INTO low VALUES ({number}); INSERT INTO files VALUES (10{number})")
        assert session.one("SHOW work_mem") != "99MB"
    assert values(owner) == {owner.info.user: 6}
    db.execute("SELECT carbonyl4_refresh_monitor('m')")
    assert values(owner) == {owner.info.user: 6} and db.one("SHOW work_mem") != "99MB"
    db.execute("TRUNCATE files")
    assert values(owner) == {}


def test_a_domains_check_in_the_query_runs_as_the_owner_too(owner, writer):
    owner.execute(f"CREATE DOMAIN own AS bigint CHECK (current_user = '{owner.info.user}')")
    followed(owner, "gauge", "SELECT id::own AS key, size AS val FROM files")
    writer.execute("INSERT INTO files VALUES (3, 7)")
    assert values(owner) == exact(owner, SIZES)


def test_nothing_depends_on_the_writers_search_path(db, owner, writer):
    owner.execute(
        "CREATE FUNCTION shout(t text) RETURNS text IMMUTABLE LANGUAGE plpgsql AS 'BEGIN RETURN upper(t); END'"
    )
    follow_mirrors(owner)
    followed(owner, "gauge", "SELECT shout(owner) AS key, size + 1 AS val FROM files")
    db.execute(f"CREATE SCHEMA mine AUTHORIZATION {writer.info.user}; GRANT USAGE ON SCHEMA mine TO PUBLIC")
    writer.execute("""
        SET search_path = mine, pg_temp, pg_catalog;
        CREATE FUNCTION upper(text) RETURNS text RETURN 'wrong';
        CREATE FUNCTION wrong(bigint, bigint) RETURNS boolean LANGUAGE plpgsql AS 'BEGIN RAISE ''wrong''; END';
        CREATE OPERATOR = (FUNCTION = wrong, LEFTARG = bigint, RIGHTARG = bigint);
        CREATE TEMP TABLE files (); CREATE TEMP TABLE m_updates (); CREATE TEMP TABLE sizes_updates ();
        UPDATE public.files SET size = 2; TRUNCATE public.files; INSERT INTO public.low VALUES (1, 5, 'bob')
    """)
    assert values(owner) == {"BOB": 6}
    assert_mirrored(owner)
    assert writer.one("SHOW search_path") == "mine, pg_temp, pg_catalog"


@pytest.mark.parametrize("role", ["writer", "superuser"])
def test_the_trigger_function_refuses_any_other_table(db, owner, writer, role):
    follow_mirrors(owner)
    before, session = mirrors(owner), writer if role == "writer" else db
    session.execute("CREATE TABLE own (LIKE files); INSERT INTO own VALUES (1, 50, 'ada', now())")
    for (trigger,) in db.rows("SELECT pg_get_triggerdef(oid) FROM pg_trigger WHERE tgrelid = 'files'::regclass"):
        with pytest.raises(psycopg.Error) as caught, session.transaction():
            session.execute(trigger.replace("ON public.files", "ON own"))
            session.execute("INSERT INTO own VALUES (3, 7, 'bob', now()); TRUNCATE own")
        assert caught.value.sqlstate != "XX000"
    assert mirrors(owner) == before


def test_a_second_trigger_on_the_followed_table_counts_nothing_twice(db, owner, writer):
    followed(owner, "counter", DATED)
    owner.execute(f"GRANT TRIGGER ON files TO {writer.info.user}")
    row_triggers = (
        "SELECT tgname, pg_get_triggerdef(oid) FROM pg_trigger WHERE tgrelid = 'files'::regclass AND tgtype & 1 = 1"
    )
    [(name, trigger)] = db.rows(row_triggers)
    try:
        writer.execute(trigger.replace(name, "twin", 1) + "; INSERT INTO files VALUES (3, 7)")
    except psycopg.Error as error:
        assert error.sqlstate != "XX000"
    assert values(owner) == exact(owner, DATED)


def test_a_warning_shows_nothing_of_a_row(owner, make_role):
    name, blind = make_role()
    owner.execute(f"GRANT UPDATE (size), TRUNCATE ON files TO {name}")
    owner.execute("UPDATE files SET owner = repeat('secret', CASE id WHEN 1 THEN 1 ELSE 20000 END)")
    follow_mirrors(owner)
    warnings = warnings_of(blind)
    blind.execute("UPDATE files SET size = 'NaN'")
    blind.execute("TRUNCATE files")
    assert warnings and not any("secret" in warning or "2024" in warning for warning in warnings)


def test_rows_are_skipped_with_a_warning_once_the_owner_has_lost_the_table(db, owner, writer):
    follow_mirrors(owner)
    writer.execute("INSERT INTO files VALUES (3, 1)")
    before, warnings = mirrors(owner), warnings_of(writer)
    db.execute(f"ALTER TABLE files OWNER TO {writer.info.user}")
    for write, tables in [("INSERT INTO files VALUES (4, 1), (5, 1)", 1), ("TRUNCATE files", 3)]:
        writer.execute(write)
        assert len(warnings) == tables * len(MIRRORS)
        assert_out_of_step(owner, *MIRRORS)
        warnings.clear()
    owner.fails("42501", "", "SELECT carbonyl4_refresh_monitor('sizes')")
    owner.execute(
        "SELECT carbonyl4_unfollow('sizes'), carbonyl4_drop_monitor('owners'), carbonyl4_drop_monitor('dated')"
    )
    writer.execute("INSERT INTO files VALUES (6, 1)")
    assert (warnings, values(owner, "sizes")) == ([], before["sizes"])


def test_truncate_takes_rows_that_a_policy_hides(owner):
    follow_mirrors(owner)
    owner.execute(f"{HIDE}; TRUNCATE files")
    assert mirrors(owner) == dict.fromkeys(MIRRORS, {})


def test_a_write_takes_rows_that_a_policy_hides_from_the_owner(db, owner):
    follow_mirrors(owner)
    owner.execute(HIDE)
    db.execute("UPDATE files SET size = size + 1")
    assert_mirrored(owner, judge=db)


@pytest.mark.parametrize("name", MIRRORS)
@pytest.mark.parametrize("call", ["follow", "refresh"])
def test_a_backfill_and_a_refresh_see_every_row_or_fail(db, owner, name, call):
    kind, query = MIRRORS[name]
    create(owner, kind, name)
    if call == "refresh":
        follow(owner, query, name, backfill=False)
    owner.execute(HIDE)
    try:
        loaded = follow(owner, query, name) if call == "follow" else refresh_mirror(owner, name)
    except psycopg.errors.InsufficientPrivilege:
        assert values(owner, name) == {}
    else:
        assert (loaded, values(owner, name)) == (2, exact(db, query))


def test_a_monitor_moves_only_to_the_tables_owner(db, owner, writer):
    follow_mirrors(owner)
    move = f"SELECT carbonyl4_move_monitor(m, owner => '{writer.info.user}') FROM unnest(%s::regclass[]) AS m"
    with pytest.raises(psycopg.Error, match="own"):
        db.execute(move, [list(MIRRORS)])
    for table in ["files", "low", "high"]:
        db.execute(f"ALTER TABLE {table} OWNER TO {writer.info.user}")
    db.execute(move, [list(MIRRORS)])
    db.execute(f"DROP OWNED BY {owner.info.user}")
    writer.execute("INSERT INTO files VALUES (3, 7)")
    assert [refresh_mirror(writer, name) for name in MIRRORS] == [3, 3, 3]
    assert_mirrored(writer)


def test_a_writer_needs_no_right_to_the_functions_of_the_query_or_of_a_domain(db, owner, writer):
    db.execute(f"""
        REVOKE EXECUTE ON FUNCTION carb_key FROM PUBLIC; GRANT EXECUTE ON FUNCTION carb_key TO {owner.info.user}
    """)
    owner.execute("""
        CREATE FUNCTION fine(text) RETURNS boolean IMMUTABLE LANGUAGE plpgsql AS 'BEGIN RETURN true; END';
        REVOKE EXECUTE ON FUNCTION fine FROM PUBLIC; CREATE DOMAIN checked AS text CHECK (fine(VALUE))
    """)
    followed(owner, "counter", "SELECT carb_key(id, n) AS key FROM files, generate_series(3, id) AS n")
    followed(owner, "counter", "SELECT owner::checked AS key FROM files", "named", key_type="checked")
    writer.execute("INSERT INTO files VALUES (3, 1)")
    assert (values(owner), values(owner, "named")) == ({"(3,3)": 1}, {"ada": 1})
