"""Dumps, pg_upgrade, a standby and subscribers."""

import contextlib
import os

import pytest
from follow_support import (
    DATED,
    MIRRORS,
    OWNERS,
    PARTITIONED,
    PLAIN,
    assert_mirrored,
    follow_mirrors,
    followed,
    info,
    make_files,
    mirrors,
    refresh_mirror,
    refused,
    values,
)

from monitor_support import flush
from support import run, stage, wait_until

FILL = "INSERT INTO files SELECT i, i % 9, i % 7 FROM generate_series(3, 3000) AS i"
CHANGE = (
    "UPDATE files SET size = 1 WHERE id = 2; UPDATE files SET id = 5000 WHERE id = 1; DELETE FROM files WHERE id = 4"
)


def fill(db, table=PARTITIONED):
    """Leaves updates both folded and pending."""
    make_files(db, table)
    follow_mirrors(db)
    db.execute(FILL)
    for name in MIRRORS:
        flush(db, name)
    db.execute("UPDATE files SET size = size + 1 WHERE id % 10 = 0")


def assert_goes_on(db):
    assert_mirrored(db)
    assert all(info(db, name)["following"] and info(db, name)["deletes"] for name in MIRRORS)
    with db.transaction(force_rollback=True):
        db.execute("ALTER TABLE files DISABLE TRIGGER ALL")
        db.fails("55000", "out of step", "TABLE sizes")
    for write in [CHANGE, "TRUNCATE files; INSERT INTO files VALUES (1, 7)"]:
        db.execute(write)
        assert_mirrored(db)
    assert [refresh_mirror(db, name) for name in MIRRORS] == [1] * 3
    db.fails("2BP01", "", "ALTER TABLE files DROP size")
    db.execute("SELECT carbonyl4_drop_monitor(m) FROM unnest(%s::regclass[]) AS m", [list(MIRRORS)])
    assert db.rows("SELECT tgname FROM pg_trigger WHERE NOT tgisinternal") == []


@pytest.mark.parametrize(
    ("table", "options"),
    [(PARTITIONED, "--single-transaction"), (PARTITIONED, "--jobs=8"), (PLAIN, "--jobs=8"), (PLAIN, "--clean")],
    ids=["partitioned", "partitioned in parallel", "plain in parallel", "over itself"],
)
def test_a_full_dump_restores_it_with_nothing_counted_twice(db, make_database, tmp_path, table, options):
    fill(db, table)
    db.execute("ALTER TABLE files ADD first int; ALTER TABLE files DROP first; ALTER TABLE files RENAME TO renamed")
    run("pg_dump", "--format=custom", "--file", tmp_path / "dump", db.info.dbname)
    restored = db if "clean" in options else make_database(extension=False)
    run("pg_restore", "--exit-on-error", *options.split(), "--dbname", restored.info.dbname, tmp_path / "dump")
    restored.execute("ALTER TABLE renamed RENAME TO files")
    assert_goes_on(restored)


@pytest.mark.skipif("OLD_PG_CONFIG" not in os.environ, reason="`make test-change` runs this, with an older server")
def test_pg_upgrade(make_cluster):
    prefix, bindir = stage(os.environ["OLD_PG_CONFIG"])
    run("scripts/install", env={**os.environ, "PG_CONFIG": os.environ["OLD_PG_CONFIG"], "DESTDIR": str(prefix)})
    old, new = (make_cluster(programs)("init", "--data-checksums") for programs in [bindir, None])
    with old("start").connect() as db:
        db.execute("CREATE EXTENSION carbonyl4; CREATE VIEW hits AS SELECT NULL::text AS key LIMIT 0")
        fill(db)
        followed(db, "counter", "SELECT key FROM hits")
        # The tools of an older minor release take this option of a recent one for a user's, and fail on any table.
        db.execute("UPDATE pg_attribute SET attoptions = NULL WHERE attoptions::text LIKE '{pg_attver=%'")
    old("stop")
    run("scripts/cluster", "run", os.environ["SCRATCH"], "pg_upgrade", "-b", bindir, "-d", old.dir, "-D", new.dir)
    with new("start").connect() as db:
        db.execute("INSERT INTO hits VALUES ('a')")
        assert values(db) == {"a": 1}
        db.execute("SELECT carbonyl4_drop_monitor('m')")
        assert_goes_on(db)


def test_a_standby_agrees_with_its_table_and_goes_on_when_promoted(make_cluster):
    server, standby = make_cluster()("init")("start"), make_cluster()
    server("run", "pg_basebackup", "--pgdata", standby.dir, "--checkpoint", "fast", "--no-sync")
    standby("run", "touch", "standby.signal")
    (standby.dir / ".s.PGSQL.5432.lock").unlink()
    standby("start", f"primary_conninfo=host={server.dir} user=postgres")
    with server.connect() as primary, standby.connect() as replica:
        primary.execute("CREATE EXTENSION carbonyl4")
        fill(primary)
        position = primary.one("SELECT pg_current_wal_lsn()")
        wait_until(lambda: replica.one("SELECT pg_last_wal_replay_lsn() >= %s", position))
        assert_mirrored(replica)
        replica.fails("25006", "", "SELECT carbonyl4_refresh_monitor('sizes')")
        assert replica.one("SELECT pg_promote()")
        assert_goes_on(replica)


@pytest.fixture
def pair(make_cluster):
    """A publisher and a subscriber, which have the extension."""
    settings = ["wal_level=logical", "wal_retrieve_retry_interval=20", "max_sync_workers_per_subscription=3"]
    with contextlib.ExitStack() as cleanup:
        sessions = [cleanup.enter_context(make_cluster()("init")("start", *settings).connect()) for _ in range(2)]
        for session in sessions:
            session.execute("CREATE EXTENSION carbonyl4; CREATE TABLE marks (id serial PRIMARY KEY)")
        yield sessions


def subscribe(source, target, publication):
    source.execute(f"CREATE PUBLICATION p {publication}")
    target.execute(
        f"CREATE SUBSCRIPTION s CONNECTION 'host={source.info.host} user=postgres dbname=postgres' PUBLICATION p"
    )
    wait_until(lambda: target.one("SELECT bool_and(srsubstate IN ('r', 's')) FROM pg_subscription_rel"))


def replicate(source, target, statement):
    source.execute(statement)
    mark = source.one("INSERT INTO marks DEFAULT VALUES RETURNING id")
    wait_until(lambda: target.rows("SELECT FROM marks WHERE id = %s", mark))


@pytest.mark.parametrize(
    ("table", "options"),
    [(PLAIN, ""), (PARTITIONED, ""), (PARTITIONED, "WITH (publish_via_partition_root)")],
    ids=["plain", "by partition", "by root"],
)
def test_a_subscriber_follows_the_rows_that_it_applies(pair, table, options):
    source, target = pair
    make_files(source, table)
    target.execute(table)
    follow_mirrors(target)
    followed(target, "counter", OWNERS)
    subscribe(source, target, f"FOR TABLE files, marks {options}")
    for statement in [FILL, CHANGE]:
        replicate(source, target, statement)
        assert_mirrored(target, judge=source)
    # A move between partitions has arrived as a delete and an insert, and counts once.
    assert values(target)["ada"] == 51
    assert flush(target, "sizes") >= 3000
    replicate(source, target, "TRUNCATE files; INSERT INTO files VALUES (1, 7)")
    if table == PARTITIONED and not options:
        # It has arrived as a TRUNCATE of each partition.
        for name in MIRRORS:
            target.fails("55000", "was truncated", f"TABLE {name}")
            refresh_mirror(target, name)
    assert_mirrored(target, judge=source)


def test_a_replicated_copy_counts_nothing_twice_and_takes_over(pair):
    source, target = pair
    fill(source)
    target.execute(PARTITIONED)
    follow_mirrors(target)
    subscribe(source, target, "FOR ALL TABLES")
    for statement in ["DELETE FROM files WHERE id > 1000", "SELECT carbonyl4_refresh_monitor('sizes')"]:
        replicate(source, target, f"UPDATE files SET size = size + 1 WHERE id < 200; {statement}")
        assert mirrors(target) == mirrors(source)
        assert_mirrored(target)
    assert "publisher" in refused(target, "SELECT carbonyl4_refresh_monitor('sizes')")
    target.execute("DROP SUBSCRIPTION s")
    assert_goes_on(target)


def test_a_replicated_copy_includes_rows_that_are_dated_ahead(pair):
    source, target = pair
    for session in pair:
        session.execute(PLAIN)
        followed(session, "counter", DATED, period="1 second")
    subscribe(source, target, "FOR ALL TABLES")
    replicate(source, target, "INSERT INTO files VALUES (1, 5, 'ada', now() + '2 s'), (2, 7, 'ada', '2999-01-01')")
    replicate(source, target, "SELECT carbonyl4_flush_monitor('m')")
    assert wait_until(lambda: values(target)) == {"1": 5}
