"""The manual's recipes and warnings for TimescaleDB, against exact SQL."""

import contextlib

import psycopg
import pytest
from recipes import examples, follow

from support import exact_answer, run, wait_for_fold, wait_until

FOLLOWING, SUMS, BATCHES = RECIPES = ["TABLE access_log", "TABLE hits", "TABLE readings"]
# Ten days, over the start of summer time.
TIMES = (
    "generate_series(1, 20000) AS i, LATERAL (SELECT timestamptz '2026-03-24 00:00+00' + i * interval '43 s') t (at)"
)
FILL_READINGS = f"""
    INSERT INTO readings SELECT at, 'k' || i % 9, CASE WHEN i % 97 = 0 THEN 'set' ELSE 'incr' END, hashint4(i) & 1023
    FROM {TIMES}
"""


def test_every_block_has_a_test():
    assert len(examples("timescaledb")) == len(RECIPES)


def exact_days(db, zone):
    days = "SELECT (at AT TIME ZONE %s)::date, key, sum(val) FROM hits GROUP BY 1, 2 ORDER BY 1, 3 DESC"
    return db.rows(days, zone)


@pytest.mark.parametrize(
    ("zone", "bucket", "is_right"),
    [("Europe/Berlin", "1 hour", True), ("Asia/Kolkata", "1 hour", False), ("Asia/Kolkata", "30 minutes", True)],
)
def test_local_days_from_continuous_aggregates(timescaledb, zone, bucket, is_right):
    db = timescaledb
    *_, hourly, daily, query = follow(db, "timescaledb", SUMS)
    if zone != "Europe/Berlin":
        db.execute("DROP MATERIALIZED VIEW daily")
        db.execute("DROP MATERIALIZED VIEW hourly")
        db.execute(hourly.replace("1 hour", bucket))
        db.execute(daily.replace("Europe/Berlin", zone))
        query = query.replace("Europe/Berlin", zone)
    db.execute(f"INSERT INTO hits SELECT at, '/' || i % 9, hashint4(i) & 65535 FROM {TIMES}")
    assert (db.rows(query) == exact_days(db, zone)) == is_right

    db.execute("INSERT INTO hits VALUES ('2026-03-01 09:30+00', '/late', 1)")
    for view in ["hourly", "daily"]:
        db.execute(f"CALL refresh_continuous_aggregate('{view}', NULL, '2026-04-01')")
    assert (db.rows(query) == exact_days(db, zone)) == is_right


def test_batches_keep_every_update_in_order_also_from_compressed_chunks(timescaledb):
    db = timescaledb
    *_, query = follow(db, "timescaledb", BATCHES)
    db.execute(FILL_READINGS)
    exact = exact_answer(db.rows("SELECT key, op, val FROM readings ORDER BY at"))
    assert dict(db.rows(query)) == exact

    db.execute("ALTER TABLE readings SET (timescaledb.compress, timescaledb.compress_segmentby = 'op')")
    db.execute("SELECT compress_chunk(chunk) FROM show_chunks('readings') AS chunk")
    db.execute("CALL refresh_continuous_aggregate('batches', NULL, '2026-04-01')")
    assert dict(db.rows(query)) == exact
    assert db.values_of("SELECT carb_agg_by(key, op, val, at) FROM readings") == exact
    assert db.values_of("SELECT carb_agg(key, op, val) FROM readings") != exact


@pytest.mark.parametrize("kind", ["counter", "gauge"])
def test_a_monitors_table_cannot_be_a_hypertable(timescaledb, kind):
    timescaledb.execute(f"SELECT carbonyl4_create_{kind}('m', period => '1 hour')")
    timescaledb.fails("TS103", "", "SELECT create_hypertable('m_updates', by_range('at'))")


FILL_LOG = f"INSERT INTO access_log SELECT at, '/' || i % 9, hashint4(i) & 1023 FROM {TIMES}"
EXACT_LOG = "SELECT url, sum(bytes) FROM access_log GROUP BY 1"
COMPRESS = """
    ALTER TABLE access_log SET (timescaledb.compress, timescaledb.compress_segmentby = 'url');
    SELECT compress_chunk(chunk) FROM show_chunks('access_log') AS chunk
"""


@pytest.fixture
def log(timescaledb):
    """The manual's hypertable with more rows, which a counter with deletes and a gauge follow too."""
    follow(timescaledb, "timescaledb", FOLLOWING)
    timescaledb.execute(f"""
        {FILL_LOG};
        SELECT carbonyl4_create_counter('c', period => '1 day'), carbonyl4_create_gauge('g');
        SELECT carbonyl4_follow('c', 'SELECT url AS key, bytes AS val, ts AS at FROM access_log', deletes => true),
            carbonyl4_follow('g', 'SELECT url AS key, bytes AS val FROM access_log')
    """)
    return timescaledb


def assert_followed(db, names, expected=None):
    for name in names:
        assert dict(db.rows(f"SELECT key, value FROM {name}")) == dict(expected or db.rows(EXACT_LOG)), name
        assert db.one("SELECT carbonyl4_monitor_info(%s)", name)["following"]


@pytest.mark.parametrize("compressed", [False, True])
def test_every_way_to_write_a_hypertable_is_followed(log, compressed):
    def write(statement, names):
        log.execute(COMPRESS if compressed else "")
        with log.transaction():
            log.execute(statement)
            assert_followed(log, names)

    log.load("access_log", [(f"2025-{month}-01", "/copied", month) for month in range(1, 13)], "ts, url, bytes")
    write("INSERT INTO access_log VALUES ('2024-01-01', '/new', 1), ('2026-03-25', '/1', 2)", ["traffic", "c", "g"])
    write("UPDATE access_log SET bytes = bytes + 1 WHERE url = '/2'", ["traffic", "c", "g"])
    history = log.rows(EXACT_LOG)
    write("DELETE FROM access_log WHERE url = '/3'", "cg")
    write("DELETE FROM access_log WHERE bytes < 100", "cg")
    write("TRUNCATE access_log", "cg")
    assert_followed(log, ["traffic"], history)


def test_a_write_straight_to_a_chunk_is_followed(log):
    chunk = log.one("SELECT tableoid::regclass FROM access_log WHERE url = '/1' LIMIT 1")
    log.execute(f"INSERT INTO {chunk} TABLE {chunk}; UPDATE {chunk} SET url = '/moved' WHERE url = '/1'")
    assert_followed(log, ["traffic", "c", "g"])


def test_the_worker_folds_beside_timescaledb(log):
    log.execute(FILL_LOG)
    for name in ["traffic", "c", "g"]:
        wait_for_fold(log, name)
    assert_followed(log, ["traffic", "c", "g"])


def test_compressing_chunks_changes_no_count(log):
    before = log.rows(EXACT_LOG)
    for change in [
        COMPRESS,
        "SELECT decompress_chunk(chunk) FROM show_chunks('access_log') AS chunk",
        COMPRESS,
        "SELECT carbonyl4_refresh_monitor(name) FROM unnest('{traffic,c,g}'::regclass[]) AS name",
    ]:
        with log.transaction():
            log.execute(change)
            assert_followed(log, ["traffic", "c", "g"], before)


def first_answer(db, name):
    def read():
        with contextlib.suppress(psycopg.errors.ObjectNotInPrerequisiteState):
            return [dict(db.rows(f"SELECT key, value FROM {name}"))]

    return wait_until(read)[0]


def assert_repaired(db, names):
    for name in names:
        assert first_answer(db, name) == dict(db.rows(EXACT_LOG)), name


def assert_refused(db, names):
    for name in names:
        with db.transaction(force_rollback=True):
            db.fails("55000", "out of step", f"TABLE {name}")


def oldest_chunk(db):
    return db.one("SELECT tableoid::regclass FROM access_log ORDER BY ts LIMIT 1")


DROP_CHUNKS = "SELECT drop_chunks('access_log', older_than => timestamptz '2026-03-27')"


@pytest.mark.parametrize("compressed", [False, True])
def test_a_chunk_that_goes_is_taken_back_only_where_deletes_count(log, compressed):
    log.execute("INSERT INTO access_log VALUES ('2020-01-01', '/old', 3)")
    log.execute(COMPRESS if compressed else "")
    history = log.rows(EXACT_LOG)
    # TimescaleDB truncates a compressed chunk past its triggers.
    for change in ["DROP TABLE {}", DROP_CHUNKS] + ["TRUNCATE {}"] * (not compressed):
        before = log.rows(EXACT_LOG)
        with log.transaction():
            log.execute(change.format(oldest_chunk(log)))
            assert_refused(log, "cg")
        assert sorted(log.rows(EXACT_LOG)) != sorted(before)
        assert_repaired(log, "cg")
        assert_followed(log, ["traffic"], history)
    log.execute("SELECT carbonyl4_refresh_monitor('traffic')")
    assert_followed(log, ["traffic"], history)


def test_a_chunk_that_a_writer_has_made_is_watched_too(log):
    log.execute("INSERT INTO access_log VALUES ('2020-01-01', '/old', 3)")
    with log.transaction():
        log.execute(f"TRUNCATE {oldest_chunk(log)}")
        assert_refused(log, "cg")
    assert_repaired(log, "cg")


def test_a_retention_job_is_taken_back_only_where_deletes_count(log):
    log.execute("INSERT INTO access_log VALUES (now(), '/kept', 5)")
    history = log.rows(EXACT_LOG)
    age = log.one("SELECT now() - '2026-03-27'")
    log.execute("SELECT add_retention_policy('access_log', drop_after => %s::interval)", [age])
    wait_until(lambda: not log.rows("SELECT FROM access_log WHERE url = '/home'"))
    assert_repaired(log, "cg")
    assert_followed(log, ["traffic"], history)


def test_a_truncation_is_no_lapse_and_hides_none(log):
    """No refresh could mend a counter without `at`."""
    log.execute("TRUNCATE access_log; SELECT carbonyl4_create_counter('net')")
    log.execute("SELECT carbonyl4_follow('net', 'SELECT url AS key, bytes AS val FROM access_log', deletes => true)")
    for change in [FILL_LOG, "TRUNCATE access_log", FILL_LOG]:
        with log.transaction():
            log.execute(change)
            assert_followed(log, ["net", "c", "g"])
    with log.transaction():
        log.execute(f"{DROP_CHUNKS}; TRUNCATE access_log")
        assert_refused(log, ["net", "c", "g"])
    assert_repaired(log, "cg")


def test_a_compressed_hypertable_can_be_followed_and_its_columns_widened(timescaledb):
    db = timescaledb
    db.execute("CREATE TABLE access_log (ts timestamptz NOT NULL, url text, bytes int)")
    db.execute(f"SELECT create_hypertable('access_log', by_range('ts')), carbonyl4_create_gauge('g'); {FILL_LOG}")
    start = "SELECT carbonyl4_follow('g', 'SELECT url AS key, bytes AS val FROM access_log')"
    for change in [start, "ALTER TABLE access_log ALTER bytes TYPE bigint", COMPRESS, start]:
        with db.transaction():
            db.execute(change)
            assert_followed(db, "g")
        db.execute(FILL_LOG)
        assert_followed(db, "g")
    db.execute(DROP_CHUNKS)
    assert_repaired(db, "g")


def test_disabled_triggers_are_noticed(log):
    log.execute("ALTER TABLE access_log DISABLE TRIGGER ALL")
    log.execute("INSERT INTO access_log VALUES ('2026-01-01', '/unseen', 5), ('2020-01-01', '/new', 6)")
    assert_refused(log, ["traffic", "c", "g"])
    log.execute("ALTER TABLE access_log ENABLE TRIGGER ALL")
    assert_repaired(log, ["traffic", "c", "g"])


def test_a_dump_of_a_followed_hypertable_is_in_step(log, tmp_path):
    run("pg_dump", "-Fc", "-h", log.info.host, "-f", tmp_path / "dump", log.info.dbname)
    log.execute("CREATE DATABASE restored")
    with log.another(dbname="restored") as db:
        db.execute("CREATE EXTENSION timescaledb")
        db.execute("SELECT timescaledb_pre_restore()")
        run("pg_restore", "--exit-on-error", "-h", log.info.host, "-d", "restored", tmp_path / "dump")
        db.execute("SELECT timescaledb_post_restore()")
    with log.another(dbname="restored") as db:
        for change in ["", FILL_LOG, "INSERT INTO access_log VALUES ('2020-01-01', '/new', 1)"]:
            db.execute(change)
            assert_followed(db, ["traffic", "c", "g"])
        db.execute(DROP_CHUNKS)
        assert_repaired(db, "cg")


def test_unfollowing_a_hypertable_leaves_no_trigger_on_a_chunk(log):
    before = log.rows("TABLE c ORDER BY 1")
    log.execute("SELECT carbonyl4_unfollow('c'), carbonyl4_unfollow('traffic'), carbonyl4_drop_monitor('g')")
    log.execute(f"{FILL_LOG}; INSERT INTO access_log VALUES ('2020-01-01', '/new', 1)")
    assert log.rows("TABLE c ORDER BY 1") == before
    triggers = "SELECT tgname FROM pg_trigger WHERE tgrelid IN (SELECT show_chunks('access_log'))"
    assert log.rows(f"{triggers} OR tgrelid = 'access_log'::regclass") == []


def test_a_followed_table_becomes_a_hypertable(timescaledb):
    db = timescaledb
    db.execute(f"CREATE TABLE access_log (ts timestamptz NOT NULL, url text, bytes bigint); {FILL_LOG}")
    db.execute("SELECT carbonyl4_create_gauge('g')")
    db.execute("SELECT carbonyl4_follow('g', 'SELECT url AS key, bytes AS val FROM access_log')")
    db.execute("SELECT create_hypertable('access_log', by_range('ts'), migrate_data => true)")
    assert_followed(db, "g")
    db.execute(DROP_CHUNKS)
    assert_repaired(db, "g")
    db.execute(FILL_LOG)
    assert_followed(db, "g")


def test_ordinary_roles_follow_and_write_a_hypertable(timescaledb):
    timescaledb.execute("CREATE ROLE ada LOGIN; CREATE ROLE bob LOGIN; GRANT CREATE ON SCHEMA public TO ada")
    with timescaledb.another(user="ada") as owner, timescaledb.another(user="bob") as writer:
        owner.execute("""
            CREATE TABLE access_log (ts timestamptz NOT NULL, url text, bytes bigint, UNIQUE (url, ts));
            SELECT create_hypertable('access_log', by_range('ts')), carbonyl4_create_gauge('g');
            SELECT carbonyl4_follow('g', 'SELECT url AS key, bytes AS val FROM access_log');
            GRANT SELECT, INSERT, UPDATE ON access_log TO bob
        """)
        for _ in range(2):
            writer.execute(f"{FILL_LOG} ON CONFLICT (url, ts) DO UPDATE SET bytes = 1")
            assert_followed(owner, "g")
            owner.execute(COMPRESS)
