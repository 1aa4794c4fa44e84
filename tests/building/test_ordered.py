"""carb_agg_by and carb_batch_by give the bytes of ORDER BY under every plan, in bounded memory."""

import re

import pytest

from support import FORCE_PARALLEL, KEY_TYPES, stream

BY = "md5(carb_agg_by(key, op, val, id, 64)::bytea), md5(carb_batch_by(key, op, val, id)::bytea)"
SORTED = "md5(carb_agg(key, op, val, 64 ORDER BY id)::bytea), md5(carb_batch(key, op, val ORDER BY id)::bytea)"
TEMP_FILES = "SELECT count(*) FROM pg_ls_tmpdir() WHERE starts_with(name, 'pgsql_tmp' || pg_backend_pid() || '.')"


def shuffled(db, rows=60_000, key="(i::bigint * i % 997)", order="hashint4(i)"):
    db.execute(f"""
        CREATE TABLE events AS SELECT i AS id, {key} AS key, (ARRAY['set', 'incr'])[1 + i % 3 / 2] AS op,
            (i % 101 - 30) / 4::float8 AS val
        FROM generate_series(1, {rows}) i ORDER BY {order}; ANALYZE events; SET work_mem = '64kB'; SET jit = off
    """)


def assert_same(db, query, plan_has=""):
    assert re.search(plan_has, plan := db.plan(query.format(BY))), plan
    actual = db.rows(query.format(BY))
    assert actual and sorted(actual, key=str) == sorted(db.rows(query.format(SORTED)), key=str)
    assert db.one(TEMP_FILES) == 0


@pytest.mark.parametrize("key_type", KEY_TYPES)
@pytest.mark.parametrize("work_mem", ["64kB", "64MB"])
def test_every_key_type(db, key_type, work_mem):
    db.create_events(stream(20_000, 500, key_type), key_type)
    db.execute(f"SET work_mem = '{work_mem}'")
    assert_same(db, "SELECT {} FROM (SELECT * FROM events ORDER BY hashint4(id)) AS e")


@pytest.mark.parametrize("order", ["i", "-i", "i + hashint4(i) % 500", "hashint4(i)"])
@pytest.mark.parametrize(
    ("settings", "query", "plan_has"),
    [
        ("", "SELECT {} FROM events", ""),
        ("SET enable_sort = off", "SELECT id % 7, {} FROM events GROUP BY 1", "HashAggregate"),
        ("SET enable_hashagg = off", "SELECT id % 7, {} FROM events GROUP BY 1", "GroupAggregate"),
        ("SET enable_hashagg = off", "SELECT id % 2, id % 3, {} FROM events GROUP BY CUBE (1, 2)", "Sort Key"),
        (
            "SET enable_sort = off; SET work_mem = '256kB'",
            "SELECT id % 2 = 0, id % 3 = 0, {} FROM events GROUP BY CUBE (1, 2)",
            "MixedAggregate",
        ),
        ("", "SELECT count(DISTINCT key), {} FROM events", ""),
        ("", "SELECT {} FROM events JOIN (SELECT id AS other FROM events) o ON other = id", "Join"),
        (FORCE_PARALLEL, "SELECT {} FROM events", r"(?s)^Aggregate.*Gather.*Parallel Seq Scan"),
    ],
    ids=["plain", "hash", "sorted", "sorted sets", "hashed sets", "distinct", "join", "parallel"],
)
def test_every_plan(db, order, settings, query, plan_has):
    shuffled(db, 30_000, order=order)
    db.execute(settings)
    assert_same(db, query, plan_has)


def test_partitions_in_the_wrong_order(db):
    shuffled(db)
    db.execute(f"""
        CREATE TABLE parted (LIKE events) PARTITION BY HASH (id);
        CREATE TABLE a PARTITION OF parted FOR VALUES WITH (MODULUS 2, REMAINDER 0);
        CREATE TABLE b PARTITION OF parted FOR VALUES WITH (MODULUS 2, REMAINDER 1);
        INSERT INTO parted TABLE events; {FORCE_PARALLEL}
    """)
    assert_same(db, "SELECT {} FROM parted", "Parallel Append")


def test_a_scan_that_starts_in_the_middle(make_cluster):
    with make_cluster()("init")("start", "shared_buffers=1MB").connect() as db:
        db.execute("CREATE EXTENSION carbonyl4")
        shuffled(db, order="i")
        db.execute("SELECT FROM events OFFSET 30000 LIMIT 1")
        assert db.one("SELECT id FROM events LIMIT 1") > 1
        assert_same(db, "SELECT {} FROM events")


@pytest.mark.parametrize("work_mem", ["64kB", "4MB"])
def test_ten_thousand_interleaved_groups(db, work_mem):
    shuffled(db, 200_000)
    db.execute(f"SET work_mem = '{work_mem}'; SET enable_sort = off")
    assert_same(db, "SELECT id % 10000, {} FROM events GROUP BY 1", "HashAggregate")


def test_long_keys(db):
    shuffled(db, 1500, "repeat(chr(65 + i % 26), (ARRAY[65535, 9000, 3])[1 + i % 3])")
    assert_same(db, "SELECT id % 2, {} FROM events GROUP BY 1")


def test_groups_that_are_finished_twice_or_never(db):
    shuffled(db)
    db.execute("SET enable_material = off; SET enable_sort = off; SET work_mem = '1MB'")
    groups = "SELECT id % 3 AS part, {} FROM events GROUP BY 1"
    query = f"SELECT * FROM generate_series(1, 3) n LEFT JOIN ({groups}) g ON part < n"
    assert_same(db, query, r"(?s)Nested Loop.*HashAggregate")
    notices = []
    db.add_notice_handler(notices.append)
    db.execute(groups.format(BY) + " LIMIT 1")
    assert (notices, db.one(TEMP_FILES)) == ([], 0)


@pytest.mark.parametrize(
    "position",
    [
        "(id - 200)::smallint",
        "id - 200",
        "(id - 200) * 46116860184273879",
        "date '2000-01-01' + (id - 200)",
        "timestamp '2000-01-01' + (id - 200) * interval '1 ms'",
        "CASE id WHEN 1 THEN '-infinity' WHEN 399 THEN 'infinity' ELSE to_timestamp(id) END",
        "pg_lsn '0/0' + id * 46116860184273879::numeric",
        "id::information_schema.cardinal_number",
    ],
)
def test_every_type_of_position(db, position):
    shuffled(db, 399)
    query = f"SELECT carb_batch_by(key, op, val, {position})::bytea = carb_batch(key, op, val ORDER BY id)::bytea"
    assert db.one(f"{query} FROM events")


def test_ties_keep_the_order_of_arrival(db):
    shuffled(db, order="i")
    ties = "carb_batch_by(key, op, val, id % 5)::bytea = carb_batch(key, op, val ORDER BY id % 5, id)::bytea"
    assert db.one(f"SELECT {ties} FROM events")


def test_the_option_comes_from_the_first_position_and_null_rows_are_skipped(db):
    rows = "(VALUES (1, 3, 30), (NULL, NULL, 99), (1, 1, 10), (1, 2, 20)) AS t (key, id, size)"
    assert db.describe(f"SELECT carb_agg_by(key, 'set', 1, id, size) FROM {rows}")["capacity"] == 12
    assert db.one(f"SELECT carb_agg_by(key, 'set', 1, id) FROM {rows} WHERE key IS NULL") is None


def test_a_window_is_refused(db):
    db.fails("0A000", "does not support use as a window function", "SELECT carb_agg_by(1, 'set', 1, 1) OVER ()")


@pytest.mark.parametrize("groups", [1, 100])
@pytest.mark.heavy
def test_memory_stays_near_work_mem(db, groups):
    def peak(rows):
        series = f"(SELECT generate_series(1, {rows}) AS i) AS series"
        sketch = "carb_agg_by('key' || i, 'set', 0.1, hashint4(i), 64) IS NULL"
        db.execute(f"SELECT {sketch} FROM {series} GROUP BY i % {groups}")
        return db.memory_kb("VmPeak")

    db.execute("SET jit = off; SET work_mem = '4MB'; SET enable_sort = off; SET max_parallel_workers_per_gather = 0")
    assert peak(100) + 7000 > peak(3_000_000)


@pytest.mark.parametrize(
    ("setting", "value", "sqlstate"),
    [
        ("temp_file_limit = '1MB'", "1", "53400"),
        ("statement_timeout = 200", "1", "57014"),
        ("jit = off", "1 / (i - 500000)", "22012"),
    ],
)
def test_a_failure_leaves_no_file(db, setting, value, sqlstate):
    query = f"SELECT carb_agg_by(i, 'set', {value}, -i) FROM (SELECT generate_series(1, 1000000000) AS i) AS series"
    db.fails(sqlstate, "", f"SET LOCAL work_mem = '64kB'; SET LOCAL {setting}; {query}")
    assert db.one(TEMP_FILES) == 0


def test_temp_tablespaces_is_used(db, make_cluster):
    place = make_cluster()
    db.execute(f"COPY (SELECT) TO PROGRAM 'mkdir {place.dir} && cat >/dev/null'")
    db.execute(f"CREATE TABLESPACE elsewhere LOCATION '{place.dir}'")
    shuffled(db)
    files = "SELECT count(*) FROM pg_tablespace, pg_ls_tmpdir(oid) WHERE spcname = 'elsewhere' AND s IS NOT NULL"
    db.execute("SET temp_tablespaces = elsewhere")
    assert db.one(f"SELECT ({files}) FROM (SELECT carb_agg_by(key, op, val, id) AS s FROM events) AS t") == 1
    db.execute("DROP TABLESPACE elsewhere")
