"""Nobody on an earlier release is hurt.

For each release, tests/upgrade has a user's database as a script, and the dump and the answers that the release itself
made of it. With FREEZE=1, those that are missing are written.
"""

import json
import os
import shutil
from pathlib import Path

import pytest

from stopped_clock import utc
from support import FILL, ROOT, catalog, dpkg, pending, psql, run, stage

SCHEMA = '"odd ""schema"'
FROZEN = ROOT / "tests/upgrade"
every_release = pytest.mark.parametrize("release", ["0.1.0", "0.2.0", "0.3.0"])


def answers(db):
    db.execute(f"SET search_path = {SCHEMA}; SET enable_seqscan = off; SET jit = off; SET TimeZone = UTC")
    views = db.rows("SELECT viewname FROM pg_views WHERE viewname LIKE 'answer%' ORDER BY 1")
    assert "sketches_s_idx" in db.plan("TABLE answer_index")
    return {view: sorted(row for (row,) in db.rows(f"SELECT v::text FROM {view} AS v")) for (view,) in views}


def assert_m_goes_on(db):
    with db.transaction(force_rollback=True):
        before = db.one("SELECT sum(value) FROM m")
        db.execute(FILL.format("m_updates"))
        db.execute("INSERT INTO m_updates VALUES (1, 'incr', 1)")
        assert (pending(db), db.one("SELECT carbonyl4_flush_monitor('m')")) == (1, 1)
        assert db.one("SELECT sum(value) FROM m") == before + 3001


def assert_goes_on(db, name, key_type, key, period, carry):
    """Adds 1 to a key by a row and 2 by a batch: on the day after the last, or else in the present period."""
    is_daily = name.startswith("days")
    periods = f"SELECT period_start, sketch FROM {name}_history ORDER BY 1"
    newest = f"SELECT sketch FROM ({periods} DESC LIMIT 1) AS p" if is_daily else f"SELECT sketch FROM {name}_sketch"
    at = "" if not period else ", timestamptz '2020-01-07 12:00+00'" if is_daily else ", now()"
    source = f"FROM (SELECT {key} AS key FROM (VALUES (1)) AS v (number)) AS k"
    held = "carb_key(key)" if key_type in ["hit", "date", "numeric"] else "key"

    def closed():
        entries = f"SELECT period_start, key, value FROM ({periods}) AS p, carb_entries(sketch)"
        return sorted(db.rows(f"{entries} WHERE period_start < %s", "2020-01-07" if is_daily else "2000-01-01"))

    with db.transaction(force_rollback=True):
        history = period and closed()
        expected = {key: value * (carry if is_daily else 1) for key, value in db.values_of(newest).items()}
        text = db.one(f"SELECT carb_key(key) {source}")
        expected[text] = expected.get(text, 0) + 3
        db.execute(f"INSERT INTO {name}_updates (key, op, val{at and ', at'}) SELECT key, 'incr', 1{at} {source}")
        db.execute(f"SELECT carbonyl4_write_monitor('{name}', carb_batch({held}, 'incr', 2){at}) {source}")
        for _ in range(2):
            assert db.values_of(newest) == {key: value for key, value in expected.items() if value}, name
            assert (period and closed()) == history, name
            db.execute("SELECT carbonyl4_flush_monitor(%s)", [name])
        assert db.rows(f"TABLE {name}_updates") == []


def assert_meter_goes_on(db, name, kind, key, group, first):
    """Writes 1000 to a key by a row, and adds 2 by an array: a counter's in its oldest period, and a gauge's now."""
    source = f"FROM (SELECT {key} AS key, {group or 0} AS group_id FROM (VALUES (1)) AS v (number)) AS k"
    suffix, grouped = ("_group", ", group_id") if group else ("", "")
    present = f"SELECT carb_read{suffix}('{name}'{grouped}) {source}"
    periods = (
        f"SELECT period_start, key, value FROM {name}_history, carb_entries(sketch) WHERE period_start < '2021-1-1'"
    )

    def history():
        return sorted(db.rows(f"{periods} AND period_start > %s", first)) if name != "latest" else []

    with db.transaction(force_rollback=True):
        before, expected, text = history(), db.values_of(present), db.one(f"SELECT carb_key(key) {source}")
        expected[text] = 1002 + (expected.get(text, 0) if kind == "counter" else 0)
        at = f"'{first}'" if kind == "counter" else "now()"
        db.execute(f"INSERT INTO {name}_updates (key, val, at{grouped}) SELECT key, 1000, {at}{grouped} {source}")
        db.execute(f"SELECT carb_write{suffix}('{name}'{grouped}, ARRAY[key], '{{2}}', '{{incr}}', {at}) {source}")
        for _ in range(2):
            assert (db.values_of(present), history()) == (expected, before), name
            db.execute("SELECT carbonyl4_flush_monitor(%s)", [name])
        assert db.rows(f"TABLE {name}_updates") == []


def check(db, release):
    frozen = json.loads((FROZEN / f"{release}.answers.json").read_text())
    assert answers(db) == frozen
    assert_m_goes_on(db)
    if release == "0.2.0":
        for monitor in db.rows("SELECT name, key_type, key, period, carry FROM monitors"):
            assert_goes_on(db, *monitor)
    if release == "0.3.0":
        for meter in db.rows("SELECT name, kind, key, group_id, first FROM meters"):
            assert_meter_goes_on(db, *meter)
        with db.transaction(force_rollback=True):
            db.execute("SELECT carbonyl4_flush_monitor(name) FROM meters")
            assert answers(db) == frozen


def check_every_step(db, release, make_database):
    """Takes a database that has the release's SQL and today's library through an update, an alter and a dump."""

    def check_with_its_dump():
        check(db, release)
        restored = make_database(extension=False)
        psql(restored, input=run("pg_dump", "--no-owner", "--host", db.info.host, db.info.dbname))
        check(restored, release)

    assert db.one("SELECT extversion FROM pg_extension WHERE extname = 'carbonyl4'") == release
    check(db, release)
    db.execute("ALTER EXTENSION carbonyl4 UPDATE")
    assert catalog(db) == (ROOT / "tests/catalog.txt").read_text().splitlines()
    check_with_its_dump()
    if release == "0.1.0":
        db.execute("SELECT carbonyl4_alter_monitor('m', period => '1 day')")
        assert db.rows("SELECT monitor, capacity FROM carbonyl4_monitors") == [("m", 128)]
    else:
        listed = "monitors" if release == "0.2.0" else "meters"
        db.execute(f"SELECT carbonyl4_alter_monitor(name, auto_fold => true) FROM {listed}")
    check_with_its_dump()


@every_release
def test_the_frozen_dump_restores(make_database, release):
    db = make_database(extension=False)
    psql(db, "-f", FROZEN / f"{release}.dump.sql")
    check(db, release)


@every_release
def test_the_frozen_database_gives_the_same_answers_at_every_step(make_database, release):
    db = make_database(extension=False)
    dump = (FROZEN / f"{release}.dump.sql").read_text()
    psql(db, input=dump.replace(f"WITH SCHEMA {SCHEMA};", f"WITH SCHEMA {SCHEMA} VERSION '{release}';"))
    check_every_step(db, release, make_database)


def test_the_frozen_monitors_have_closed_periods_and_pending_rows_and_batches(make_database):
    db = make_database(extension=False)
    psql(db, "-f", FROZEN / "0.2.0.dump.sql")
    db.execute(f"SET search_path = {SCHEMA}")
    monitors = db.rows("SELECT monitor, period, carry FROM carbonyl4_monitors")
    assert {carry for _, period, carry in monitors if period} == {0, 0.5, 1}
    for name, period, _ in monitors:
        assert db.one(f"SELECT count(DISTINCT batch IS NULL) FROM {name}_updates") == 2
        assert not period or db.one(f"SELECT count(*) FROM {name}_periods") >= 2


def test_the_frozen_counters_and_gauges_have_roll_ups_thinned_periods_and_pending_rows_and_batches(make_database):
    db = make_database(extension=False)
    psql(db, "-f", FROZEN / "0.3.0.dump.sql")
    db.execute(f"SET search_path = {SCHEMA}")
    names = [name for (name,) in db.rows("SELECT name FROM meters")]
    assert len(names) == 8
    for name in names:
        assert db.one(f"SELECT count(DISTINCT batch IS NULL) FROM {name}_updates") == 2, name
        assert name in ["latest", "folding"] or db.one(f"SELECT max(level) FROM {name}_periods") > 0, name
    for name, has_days in [("thinned", {False}), ("lasting", {False}), ("half_thinned", {False, True})]:
        lengths = db.rows(f"SELECT period_end - period_start <= '1 day' FROM {name}_history")
        assert {is_day for (is_day,) in lengths} == has_days, name


def test_the_frozen_counters_and_gauges_give_the_same_answers_in_fifty_years(stopped):
    stopped.now = utc("2077-07-07 07:07")
    stopped.execute("CREATE DATABASE later TEMPLATE template0")
    with stopped.another(dbname="later") as db:
        psql(db, "-f", FROZEN / "0.3.0.dump.sql")
        check(db, "0.3.0")
    stopped.execute("DROP DATABASE later WITH (FORCE)")


@every_release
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

    with cluster.connect(user="app") as db:
        db.execute(f"CREATE SCHEMA {SCHEMA}; CREATE EXTENSION carbonyl4 SCHEMA {SCHEMA}; SET search_path = {SCHEMA}")
        db.execute((FROZEN / f"{release}.sql").read_text())
        if os.environ.get("FREEZE"):
            freeze(db, release)
        check(db, release)

    install(ROOT, os.environ)
    with cluster.connect(user="app") as db:
        check_every_step(db, release, make_database)


def freeze(db, release):
    lines = run("pg_dump", "--host", db.info.host, "--no-owner").splitlines(keepends=True)
    dump = "".join(line for line in lines if "restrict " not in line)
    for suffix, text in [("dump.sql", dump), ("answers.json", json.dumps(answers(db), indent=1) + "\n")]:
        if not (path := FROZEN / f"{release}.{suffix}").exists():
            path.write_text(text)


def test_no_other_roles_object_takes_part_in_the_update(make_database):
    db = make_database(extension=False)
    db.execute("CREATE EXTENSION carbonyl4 VERSION '0.1.0'")
    db.execute("CREATE FUNCTION carb_total(carbonyl4) RETURNS float8 RETURN 1")
    db.fails("42723", "already exists", "ALTER EXTENSION carbonyl4 UPDATE")


@every_release
def test_the_update_drops_nothing(make_database, release):
    db = make_database(extension=False)
    members = """
        SELECT classid, objid FROM pg_depend, pg_extension AS e WHERE refobjid = e.oid
        AND extname = 'carbonyl4' AND deptype = 'e'
    """
    db.execute(f"CREATE EXTENSION carbonyl4 VERSION '{release}'")
    before = set(db.rows(members))
    db.execute("ALTER EXTENSION carbonyl4 UPDATE")
    assert before and before <= set(db.rows(members))
