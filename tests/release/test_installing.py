"""Every way to install, each into a private PostgreSQL that lacks the extension, and the move to a newer server."""

import os
import shutil

import pytest

from support import ROOT, SQL_EXAMPLE, catalog, dpkg, run, run_example, stage, stream


def files_in(directory):
    return {path for path in directory.rglob("*") if path.is_file()}


class Target:
    """A running server to install into."""

    def __init__(self, make_cluster):
        self.prefix, bindir = stage(os.environ["PG_CONFIG"])
        self.pg_config = bindir / "pg_config"
        self.db = make_cluster(bindir)("init")("start").connect()
        self.files = files_in(self.prefix)
        self.assert_untouched()

    def assert_untouched(self):
        assert files_in(self.prefix) == self.files
        assert self.db.rows("SELECT FROM pg_available_extensions WHERE name = 'carbonyl4'") == []

    def assert_works(self):
        first = SQL_EXAMPLE.search((ROOT / "README.md").read_text())
        assert run_example(first["sql"], self.db) == first["output"]
        assert catalog(self.db) == (ROOT / "tests/catalog.txt").read_text().splitlines()

    def check_deb(self, packages, tmp_path):
        [deb] = packages.glob("postgresql-*-carbonyl4_*.deb")
        name = f"postgresql-{self.db.info.server_version // 10000}-carbonyl4"
        dpkg(self.prefix, tmp_path, "--install", deb)
        self.assert_works()
        dpkg(self.prefix, tmp_path, "--purge", name)
        self.assert_untouched()


@pytest.fixture
def target(make_cluster):
    return Target(make_cluster)


needs_dpkg = pytest.mark.skipif(not shutil.which("dpkg"), reason="needs dpkg")


def test_make_install_and_uninstall(target):
    run("make", "install", f"PG_CONFIG={target.pg_config}")
    target.assert_works()
    run("make", "uninstall", f"PG_CONFIG={target.pg_config}")
    target.assert_untouched()


@needs_dpkg
def test_the_deb(target, tmp_path):
    run("scripts/package", tmp_path)
    target.check_deb(tmp_path, tmp_path)


def test_the_tarball(target, tmp_path):
    run("scripts/package", tmp_path)
    [tarball] = tmp_path.glob("*.tar.gz")
    names = run("tar", "-xvf", tarball, "-C", target.prefix).splitlines()
    target.assert_works()
    run("rm", *names, cwd=target.prefix)
    target.assert_untouched()


@pytest.mark.slow
@needs_dpkg
def test_a_package_built_in_a_fresh_clone(target, tmp_path):
    run("git", "clone", ROOT.resolve().as_uri(), tmp_path / "clone")
    env = {name: value for name, value in os.environ.items() if name != "CARBONYL4_PROFILE"}
    run("make", "package", cwd=tmp_path / "clone", env={**env, "CARGO_TARGET_DIR": str(tmp_path / "target")})
    assert list(tmp_path.glob("target/pg*/release/carbonyl4.so"))
    (tmp_path / "clone/dist").rename(tmp_path / "dist")
    shutil.rmtree(tmp_path / "clone")
    target.check_deb(tmp_path / "dist", tmp_path)


@pytest.mark.slow
@pytest.mark.parametrize("command", ["install", "package"])
def test_cargo_pgrx(target, tmp_path, command):
    features = ["--no-default-features", "--features", f"pg{target.db.info.server_version // 10000}"]
    pg_config = target.pg_config if command == "install" else os.environ["PG_CONFIG"]
    options = ["--release"] if command == "install" else ["--out-dir", target.prefix]
    env = {**os.environ, "PGRX_HOME": str(tmp_path), "PGRX_PG_CONFIG_PATH": os.environ["PG_CONFIG"]}
    run("cargo", "pgrx", command, "--pg-config", pg_config, *features, *options, env=env)
    target.assert_works()


@pytest.mark.skipif("OLD_PG_CONFIG" not in os.environ, reason="`make test-change` runs this, with an older server")
@pytest.mark.parametrize("method", ["pg_dump", "pg_upgrade"])
def test_a_database_moves_to_this_version(make_cluster, tmp_path, method):
    old_prefix, old_bindir = stage(os.environ["OLD_PG_CONFIG"])
    run("scripts/install", env={**os.environ, "PG_CONFIG": os.environ["OLD_PG_CONFIG"], "DESTDIR": str(old_prefix)})
    old, new = (make_cluster(bindir)("init", "--data-checksums") for bindir in [old_bindir, None])
    build = "SELECT carb_agg(key, op, val, 500 ORDER BY id) AS s, carb_batch(key, op, val ORDER BY id) AS b FROM events"
    write = "INSERT INTO m_updates SELECT key, op, val, '2020-01-01' FROM events ORDER BY id"
    relations = ["stored", "top", "m", "m_state", "m_groups", "m_updates", "timed_history", "c_history", "g_history"]

    with old("start").connect() as db:
        old_version = db.info.server_version
        db.create_events(stream(6000, 2000, "text"), "text")
        db.execute(f"""
            CREATE EXTENSION carbonyl4; CREATE TABLE stored AS {build};
            CREATE VIEW top AS SELECT t.* FROM stored, carb_topk(carbonyl4_shrink(carb_apply(s, b) + s), 9) t;
            SELECT carbonyl4_create_gauge('m', capacity => 500, auto_fold => false);
            {write}; SELECT carbonyl4_flush_monitor('m'); {write} LIMIT 99;
            SELECT carbonyl4_create_counter('timed', 'date', period => '1 day');
            INSERT INTO timed_updates (key, op, val, at) SELECT day, 'incr', 1, day
            FROM generate_series('2020-01-01'::date, '2020-01-09', '1 day') AS day;
            SELECT carbonyl4_create_counter('c', group_type => 'integer', detail => '1 day', timezone => 'Asia/Tokyo'),
                carbonyl4_create_gauge('g', period => '1 hour', expire => '2 days');
            SELECT carb_write_group('c', 1, '{{a,b}}', '{{1,2}}', at => day),
                carb_write('g', '{{a}}', '{{3}}', at => day)
            FROM generate_series(timestamptz '2020-01-01', '2020-03-01', '5 days') AS day;
            SELECT carbonyl4_flush_monitor(name) FROM unnest('{{timed,c,g}}'::regclass[]) AS name
        """)
        before = [db.rows(f"SELECT whole::text FROM {name} AS whole") for name in relations]
        with db.transaction(force_rollback=True):
            db.execute(write)
            continued = db.one("TABLE m_sketch")

    if method == "pg_dump":
        run(old_bindir / "pg_dump", "--host", old.dir, "--format", "custom", "--file", tmp_path / "dump")
        run("pg_restore", "--host", new("start").dir, "--dbname", "postgres", "--exit-on-error", tmp_path / "dump")
    else:
        # Recent minor releases keep a version in each column's options. The tools of an older minor release of the
        # new server take it for a user's option and fail, on any table.
        with old.connect() as db:
            db.execute("UPDATE pg_attribute SET attoptions = NULL WHERE attoptions::text LIKE '{pg_attver=%'")
        old("stop")
        run(
            "scripts/cluster",
            "run",
            os.environ["SCRATCH"],
            "pg_upgrade",
            "-b",
            old_bindir,
            "-d",
            old.dir,
            "-D",
            new.dir,
        )
        new("start")

    with new.connect() as db:
        assert db.info.server_version // 10000 > old_version // 10000
        assert [db.rows(f"SELECT whole::text FROM {name} AS whole") for name in relations] == before
        assert db.rows(build) == db.rows("TABLE stored")
        db.execute(f"{write}; SELECT carbonyl4_flush_monitor('m')")
        assert (db.one("TABLE m_sketch"), db.rows("TABLE m_updates")) == (continued, [])
