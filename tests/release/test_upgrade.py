"""What an earlier release stored stays whole, by every way that it can arrive.

With FREEZE=1, the test of the real releases writes the dumps and the answers that tests/upgrade lacks.
"""

import json
import os
import re
import shutil
from pathlib import Path

import pytest
from frozen_databases import (
    BECOMES,
    FROZEN,
    OLDER,
    RELEASES,
    SCHEMA,
    answers,
    assert_answers,
    assert_goes_on,
    assert_in_step,
    assert_is_upgraded,
    assert_its_dump_is_upgraded,
    dump_of,
    enter,
    every_release,
    every_route,
    frozen_answers,
    open_frozen,
    take_step,
    upgrade_monitors,
    upgraded,
    write_followed,
)

from stopped_clock import utc
from support import ROOT, dpkg, psql, run, stage


@every_release
def test_a_restored_dump_is_upgraded_by_one_call(make_database, release):
    db = open_frozen(make_database(extension=False), release, "restore")
    assert upgrade_monitors(db) == BECOMES[release]
    assert_is_upgraded(db, release, "restore")
    assert_its_dump_is_upgraded(db, release, "restore", make_database)


@every_release
def test_an_ordinary_role_updates_its_database_in_place(db, make_role, make_database, release):
    role, session = make_role()
    db.execute(f"DROP EXTENSION carbonyl4; GRANT CREATE ON DATABASE {db.info.dbname} TO {role}")
    assert_is_upgraded(upgraded(session, release, "update"), release, "update")
    assert_its_dump_is_upgraded(session, release, "update", make_database)


@every_route
def test_a_second_call_changes_nothing(make_database, route):
    db = upgraded(make_database(extension=False), "0.4.0", route)
    with db.transaction():
        assert upgrade_monitors(db) == {}
        assert db.one("SELECT pg_current_xact_id_if_assigned()") is None


def test_a_call_that_is_rolled_back_leaves_the_monitors_as_they_were(make_database):
    db = open_frozen(make_database(extension=False), "0.4.0", "restore")
    with db.transaction(force_rollback=True):
        upgrade_monitors(db)
        assert_answers(db, "0.4.0", "restore")
    assert upgrade_monitors(db) == BECOMES["0.4.0"]
    assert_answers(db, "0.4.0", "restore")


def test_monitors_are_named_as_regclass_prints_them(make_database):
    db = open_frozen(make_database(extension=False), "0.1.0", "restore")
    db.execute("RESET search_path")
    assert db.rows(f"SELECT * FROM {SCHEMA}.carbonyl4_upgrade_monitors()") == [(f"{SCHEMA}.m", "gauge")]


@every_route
def test_the_sessions_settings_do_not_change_the_result(make_database, route):
    db = open_frozen(make_database(extension=False), "0.4.0", route)
    db.execute("""
        SET TimeZone = 'Asia/Kathmandu'; SET DateStyle = 'SQL, DMY'; SET IntervalStyle = sql_standard;
        SET quote_all_identifiers = on; SET extra_float_digits = -10; SET standard_conforming_strings = off;
        SET session_replication_role = replica; SET default_transaction_isolation = serializable
    """)
    assert take_step(db, route) == []
    with enter(db.another()) as other:
        assert_answers(other, "0.4.0", route)
        assert_goes_on(other, "weeks_0", "counter")
        converted = [name for name, kind in OLDER["0.4.0"].items() if kind != "archive"]
        assert {other.one("SELECT carbonyl4_monitor_info(%s) ->> 'timezone'", name) for name in converted} == {"UTC"}


@pytest.mark.parametrize("release", ["0.3.0", "0.4.0"])
def test_the_answers_are_the_same_in_fifty_years_and_held_rows_count_in_their_time(stopped, release):
    stopped.now = utc("2077-07-07 07:07")
    stopped.execute("CREATE DATABASE later TEMPLATE template0")
    try:
        with stopped.another(dbname="later") as db:
            assert_is_upgraded(upgraded(db, release, "restore"), release, "restore")
            for year in [2499, 2501, 2601] if release == "0.4.0" else []:
                stopped.now = utc(f"{year}-01-01")
                assert_in_step(db)
    finally:
        stopped.execute("DROP DATABASE later WITH (FORCE)")


@every_release
def test_a_view_over_any_function_survives_the_update_and_a_dump(make_database, release):
    db, restored = make_database(extension=False), make_database(extension=False)
    db.execute(f"CREATE EXTENSION carbonyl4 VERSION '{release}'")
    calls = db.rows("""
        SELECT format('%I(%s)', proname, array_to_string(ARRAY(
            SELECT CASE WHEN typtype <> 'p' THEN 'NULL::' || type::regtype WHEN typname = 'record' THEN 'ROW(1)'
                WHEN typname ~ 'array' THEN 'NULL::int[]' ELSE 'NULL::int' END
            FROM unnest(proargtypes) WITH ORDINALITY AS a (type, place) JOIN pg_type ON oid = type ORDER BY place
        ), ', '))
        FROM pg_proc WHERE pronamespace = 'public'::regnamespace
            AND NOT (proargtypes::oid[] || prorettype) && '{internal,cstring,trigger,event_trigger}'::regtype[]::oid[]
    """)
    assert len(calls) > 50
    db.execute(";".join(f"CREATE VIEW v{n} AS SELECT {call} IS NULL AS x" for n, (call,) in enumerate(calls)))
    db.execute("ALTER EXTENSION carbonyl4 UPDATE")
    psql(restored, input=dump_of(db))
    for each in [db, restored]:
        assert each.one("SELECT count(*) FROM pg_views WHERE viewname ~ '^v[0-9]+$'") == len(calls)


def test_a_view_that_alters_a_monitor_goes_on_unless_it_gives_a_carry(make_database):
    db = open_frozen(make_database(extension=False), "0.4.0", "update")
    db.execute("CREATE VIEW carrying AS SELECT carbonyl4_alter_monitor('days_0', carry => 0.5)")
    db.execute("CREATE VIEW keeping AS SELECT carbonyl4_alter_monitor('days_0', keep => '1 day')")
    assert take_step(db, "update") == []
    db.fails("42883", "has been removed", "TABLE never_read")
    db.fails("42883", "carry has been removed", "TABLE carrying")
    db.execute("TABLE keeping")
    assert db.one("SELECT carbonyl4_monitor_info('days_0') ->> 'keep'") == "1 day"


@every_release
def test_a_restore_of_the_schema_alone_is_upgraded(make_database, release):
    def without_rows(dump):
        return re.sub(r"^COPY .*?^\\\.$", "", dump, flags=re.MULTILINE | re.DOTALL)

    db = open_frozen(make_database(extension=False), release, "restore", without_rows)
    assert upgrade_monitors(db)["m"] == "gauge"
    assert db.rows("SELECT monitor FROM carbonyl4_monitors WHERE problem !~ 'archive'") == db.rows("TABLE m") == []
    assert_goes_on(db, "m", "gauge")


@every_release
def test_an_update_leaves_nothing_behind_that_no_view_needs(make_database, release):
    db = make_database(extension=False)
    db.execute(f"CREATE EXTENSION carbonyl4 VERSION '{release}'; ALTER EXTENSION carbonyl4 UPDATE")
    db.execute("DROP EXTENSION carbonyl4; DROP SCHEMA public")


def test_no_other_roles_object_takes_part_in_the_update(make_database):
    db = make_database(extension=False)
    db.execute("CREATE EXTENSION carbonyl4 VERSION '0.1.0'")
    db.execute("CREATE FUNCTION carb_total(carbonyl4) RETURNS float8 RETURN 1")
    db.fails("42723", "already exists", "ALTER EXTENSION carbonyl4 UPDATE")


@pytest.mark.heavy
def test_pg_upgrade_moves_a_database_before_or_after_its_update(make_cluster):
    """From an older server if OLD_PG_CONFIG names one, and otherwise between two of this version."""
    old_bindir = Path(shutil.which("pg_upgrade")).parent
    if old_config := os.environ.get("OLD_PG_CONFIG"):
        old_prefix, old_bindir = stage(old_config)
        run("scripts/install", env={**os.environ, "PG_CONFIG": old_config, "DESTDIR": str(old_prefix)})
    old, new = (make_cluster(bindir)("init", "--data-checksums") for bindir in [old_bindir, None])
    databases = {f"{when} {release}": release for when in ["before", "after"] for release in RELEASES}
    with old("start").connect() as admin:
        for name, release in databases.items():
            admin.execute(f'CREATE DATABASE "{name}"')
            with open_frozen(old.connect(dbname=name), release, "update") as db:
                if name.startswith("after"):
                    assert take_step(db, "update") == []
                # The tools of an older minor release take this version, which recent ones keep, for a user's option.
                if old_config:
                    db.execute("UPDATE pg_attribute SET attoptions = NULL WHERE attoptions::text LIKE '{pg_attver=%'")
    old("stop")
    directories = ["-b", old_bindir, "-d", old.dir, "-D", new.dir]
    run("scripts/cluster", "run", new.dir, "pg_upgrade", *directories)
    new("start")

    for name, release in databases.items():
        with enter(new.connect(dbname=name)) as db:
            if name.startswith("before"):
                assert take_step(db, "update") == []
            assert_is_upgraded(db, release, "update")
            if release == "0.4.0":
                write_followed(db, 0)
                assert_in_step(db)
                db.execute("ALTER TABLE files DISABLE TRIGGER ALL")
                db.fails("55000", "out of step", "TABLE usage")


@every_release
@pytest.mark.released
@pytest.mark.skipif(not shutil.which("dpkg"), reason="needs dpkg")
@pytest.mark.skipif(
    (Path(os.environ["PG_CONFIG"]).parent.parent / "conda-meta").exists(),
    reason="the releases take minutes to build, so only the server of `make test` gets them",
)
def test_the_real_release_is_upgraded_in_place(make_cluster, make_database, tmp_path, release):
    prefix, bindir = stage(os.environ["PG_CONFIG"])

    def install(tree, env):
        deb = run(f"{tree}/scripts/package", tmp_path, env=env).splitlines()[-1]
        dpkg(prefix, tmp_path, "--install", deb)

    tree = run("scripts/released", release).strip()
    install(tree, {name: value for name, value in os.environ.items() if name != "CARGO_TARGET_DIR"})
    [script] = prefix.rglob(f"carbonyl4--{release}.sql")
    assert script.read_bytes() == (ROOT / "sql" / script.name).read_bytes()
    cluster = make_cluster(bindir)("init")("start")
    with cluster.connect() as admin:
        admin.execute("CREATE ROLE app LOGIN; GRANT CREATE ON DATABASE postgres TO app")

    with enter(cluster.connect(user="app")) as db:
        db.execute(f"CREATE SCHEMA {SCHEMA}; CREATE EXTENSION carbonyl4 SCHEMA {SCHEMA}")
        db.execute((FROZEN / f"{release}.sql").read_text())
        if os.environ.get("FREEZE"):
            freeze(db, release)
        assert answers(db) == frozen_answers(release, "update")
    with cluster.connect(dbname="template1") as admin:
        admin.execute("CREATE DATABASE busy TEMPLATE postgres OWNER app")

    install(ROOT, os.environ)
    with enter(cluster.connect(user="app")) as db:
        assert take_step(db, "update") == []
        assert_is_upgraded(db, release, "update")
        assert_its_dump_is_upgraded(db, release, "update", make_database)
    if release == "0.4.0":
        with enter(cluster.connect(user="app", dbname="busy")) as db:
            write_followed(db, 0)
            assert take_step(db, "update") == []
            write_followed(db, 1)
            assert_in_step(db)


def freeze(db, release):
    dump = "".join(line for line in dump_of(db).splitlines(keepends=True) if "restrict " not in line)
    for suffix, text in [("dump.sql", dump), ("answers.json", json.dumps(answers(db), indent=1) + "\n")]:
        if not (path := FROZEN / f"{release}.{suffix}").exists():
            path.write_text(text)
