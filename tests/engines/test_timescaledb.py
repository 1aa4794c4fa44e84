"""The manual's recipes and warnings for TimescaleDB, against exact SQL."""

import pytest
from recipes import examples, follow

from support import exact_answer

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


def test_compressing_and_dropping_chunks_changes_nothing_until_a_refresh(log):
    before = log.rows(EXACT_LOG)
    for change in [
        COMPRESS,
        "SELECT decompress_chunk(chunk) FROM show_chunks('access_log') AS chunk",
        COMPRESS,
        "SELECT drop_chunks('access_log', older_than => timestamptz '2026-03-27')",
    ]:
        log.execute(change)
        assert_followed(log, ["traffic", "c", "g"], before)
    assert log.rows(EXACT_LOG) != before
    log.execute("SELECT carbonyl4_refresh_monitor('c', '-infinity'), carbonyl4_refresh_monitor('g')")
    assert_followed(log, "cg")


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
