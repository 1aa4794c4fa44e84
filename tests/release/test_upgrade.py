"""Nobody on 0.1.0 is hurt. These tests run the real 0.1.0, which is built from the project's history."""

import os
import shutil

import pytest

from support import FILL, ROOT, catalog, dpkg, pending, psql, run, stage

SCHEMA = '"odd ""schema"'
DUMP = ROOT / "tests/upgrade/0.1.0.dump.sql"


def answers(db):
    db.execute(f"SET search_path = {SCHEMA}; SET enable_seqscan = off; SET jit = off")
    views = db.rows("SELECT viewname FROM pg_views WHERE viewname LIKE 'answer%' ORDER BY 1")
    assert len(views) == 8 and "sketches_s_idx" in db.plan("TABLE answer_index")
    return {view: sorted(db.rows(f"TABLE {view}"), key=str) for (view,) in views}


def assert_the_monitor_goes_on(db):
    with db.transaction(force_rollback=True):
        before = db.one("SELECT sum(value) FROM m")
        db.execute(FILL.format("m_updates"))
        db.execute("INSERT INTO m_updates VALUES (1, 'incr', 1)")
        assert (pending(db), db.one("SELECT carbonyl4_flush_monitor('m')")) == (1, 1)
        assert db.one("SELECT sum(value) FROM m") == before + 3001


@pytest.mark.skipif(not shutil.which("dpkg"), reason="needs dpkg")
def test_a_database_of_0_1_0_gives_the_same_answers_at_every_step(make_cluster, make_database, tmp_path):
    prefix, bindir = stage(os.environ["PG_CONFIG"])
    released = run("scripts/released").strip()

    def install(tree, env):
        deb = run(f"{tree}/scripts/package", tmp_path, env=env).splitlines()[-1]
        dpkg(prefix, tmp_path, "--install", deb)

    install(released, {name: value for name, value in os.environ.items() if name != "CARGO_TARGET_DIR"})
    cluster = make_cluster(bindir)("init")("start")
    with cluster.connect() as admin:
        admin.execute("CREATE ROLE app LOGIN; GRANT CREATE ON DATABASE postgres TO app")

    with cluster.connect(user="app") as db:
        db.execute(f"CREATE SCHEMA {SCHEMA}; CREATE EXTENSION carbonyl4 SCHEMA {SCHEMA}; SET search_path = {SCHEMA}")
        db.execute((ROOT / "tests/upgrade/database.sql").read_text())
        assert db.describe("carbonyl4_new()")["format_version"] == 1
        expected = answers(db)
    if os.environ.get("FREEZE") and not DUMP.exists():
        lines = run("pg_dump", "--host", cluster.dir, "--no-owner").splitlines(keepends=True)
        DUMP.write_text("".join(line for line in lines if "restrict " not in line))

    restored = make_database(extension=False)
    psql(restored, "-f", DUMP)
    assert answers(restored) == expected
    assert_the_monitor_goes_on(restored)

    install(ROOT, os.environ)
    with cluster.connect(user="app") as db:
        for step in ["", "ALTER EXTENSION carbonyl4 UPDATE", "SELECT carbonyl4_alter_monitor('m', period => '1 day')"]:
            db.execute(f"SET search_path = {SCHEMA}; {step}")
            assert db.describe("carbonyl4_new()")["format_version"] == 2
            assert answers(db) == expected
            assert_the_monitor_goes_on(db)
        assert catalog(db) == (ROOT / "tests/catalog.txt").read_text().splitlines()
        assert db.rows("SELECT monitor, capacity FROM carbonyl4_monitors") == [("m", 128)]


def test_the_update_drops_nothing_and_no_other_roles_object_takes_part(make_database):
    db = make_database(extension=False)
    members = """
        SELECT classid, objid FROM pg_depend, pg_extension AS e WHERE refobjid = e.oid
        AND extname = 'carbonyl4' AND deptype = 'e'
    """
    db.execute(
        "CREATE EXTENSION carbonyl4 VERSION '0.1.0'; CREATE FUNCTION carb_total(carbonyl4) RETURNS float8 RETURN 1"
    )
    before = set(db.rows(members))
    db.fails("42723", "already exists", "ALTER EXTENSION carbonyl4 UPDATE")
    db.execute("DROP FUNCTION carb_total; ALTER EXTENSION carbonyl4 UPDATE")
    assert before < set(db.rows(members))
