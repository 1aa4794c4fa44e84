"""The jobs of the pages on monitoring, operations and scaling, against exact SQL on many rows."""

from concurrent.futures import ThreadPoolExecutor

import pytest

from support import ROOT, SQL_EXAMPLE, wait_for_event, wait_until

VISITS = """
    INSERT INTO access_log
    SELECT timestamptz '2026-03-01 00:00+01' + i * interval '20 s', i % 3, '/' || 1000 / (1 + (hashint4(i) & 1023)),
        (ARRAY['DE', 'FR', 'US', NULL])[1 + i % 4], 200 + 303 * (i % 11 = 0)::int, nullif(hashint4(-i) & 255, 0)
    FROM generate_series({}, {}) AS i
"""
# A few heavy keys among 5,000 light ones, over three days.
HEAVY_AND_LIGHT = """
    CREATE TABLE truth AS
    SELECT i, CASE WHEN i % 2 = 0 THEN 'light' || i % 10000 ELSE 'heavy' || 20 / (1 + i % 19) END AS key,
        1 + i % 7 AS val, timestamptz '2026-03-01 00:00Z' + i * interval '6 s' AS at
    FROM generate_series(1, 40000) AS i
"""
SECOND_DAY = ["2026-03-02 00:00+01", "2026-03-03 00:00+01"]


def block(page, words):
    """The one SQL block of a page that has these words."""
    text = (ROOT / f"docs/{page}.md").read_text()
    [sql] = [found["sql"] for found in SQL_EXAMPLE.finditer(text) if words in found["sql"]]
    return sql


def job(words):
    return block("monitoring", words)


def top(db, monitor, arguments="", *params):
    """All keys with their values, which must be exact."""
    rows = db.rows(f"SELECT key, value, low, high FROM carb_top_keys('{monitor}', 100000 {arguments})", *params)
    assert rows and all(low == value == high for _, value, low, high in rows)
    return {key: value for key, value, *_ in rows}


def exact(db, query, *params):
    return {key: value for key, value in db.rows(f"{query} GROUP BY 1", *params) if key is not None and value}


@pytest.fixture
def log(db):
    db.execute(job("CREATE TABLE access_log"))
    db.execute(VISITS.format(1, 6000))
    return db


def test_a_log_keeps_its_history_when_rows_are_deleted(log):
    log.execute(VISITS.format(6001, 12000))
    counts = exact(log, "SELECT url, count(*) FROM access_log WHERE status < 500 AND ts >= %s AND ts < %s", *SECOND_DAY)
    log.execute("DELETE FROM access_log")
    assert top(log, "pages", ", %s, %s", *SECOND_DAY) == counts


def test_orders_through_corrections(db):
    db.execute(job("CREATE TABLE orders"))
    for change in [
        """INSERT INTO orders SELECT i, 'p' || i % 50, i, 'paid', timestamptz '2026-03-01' + i * interval '1 minute'
           FROM generate_series(10, 5000) AS i""",
        "UPDATE orders SET cents = cents / 2, product = 'p' || id % 7 WHERE id % 3 = 0",
        "UPDATE orders SET status = 'cancelled' WHERE id % 5 = 0",
        "UPDATE orders SET placed_at = placed_at - interval '1 day', status = 'paid' WHERE id % 4 = 0",
        "DELETE FROM orders WHERE id % 11 = 0",
    ]:
        db.execute(change)
        query = "SELECT product, sum(cents) FROM orders WHERE status = 'paid' AND placed_at >= %s AND placed_at < %s"
        assert top(db, "sales", ", %s, %s", *SECOND_DAY) == exact(db, query, *SECOND_DAY)


def test_storage_by_owner_through_every_change_by_any_role(db, make_role):
    name, writer = make_role()
    db.execute(job("CREATE TABLE files"))
    db.execute(f"GRANT ALL ON files TO {name}")
    for change in [
        "INSERT INTO files SELECT i, 'u' || i % 90, nullif(i % 1000, 7) FROM generate_series(7, 5000) AS i",
        "UPDATE files SET id = -id, owner = 'u' || id % 13 WHERE id % 2 = 1",
        "INSERT INTO files VALUES (8, 'eve', 1), (7, 'eve', 2) ON CONFLICT (id) DO UPDATE SET size = 9",
        "DELETE FROM files WHERE id < -100",
        "TRUNCATE files; INSERT INTO files VALUES (1, 'ada', 1)",
    ]:
        writer.execute(change)
        assert top(db, "storage") == exact(db, "SELECT owner, sum(size) FROM files")


def test_several_updates_from_one_row(log):
    log.execute(job("AS folder"))
    log.execute(VISITS.format(6001, 9000))
    assert top(log, "folders") == exact(log, "SELECT substr(url, 2), count(*) FROM access_log")


def test_a_large_table_is_loaded_beside_an_open_writer(log):
    follow, refresh = job("backfill => false"), job("carbonyl4_refresh_monitor('traffic')")
    log.execute(f"{follow}; SET lock_timeout = '20 s'")
    log.execute(VISITS.format(6001, 7000))
    with log.another() as writer, writer.transaction():
        writer.execute(VISITS.format(7001, 8000))
        log.execute(refresh)
    assert top(log, "traffic") == exact(log, "SELECT url, sum(bytes) FROM access_log")


def test_a_stream_takes_a_shippers_json_and_copy(log, make_role):
    name, shipper = make_role()
    log.execute(f"{job('CREATE VIEW hits')}; GRANT INSERT ON hits TO {name}")
    json = log.one("SELECT jsonb_agg(access_log)::text FROM access_log WHERE site = 0")
    shipper.execute("INSERT INTO hits SELECT * FROM jsonb_populate_recordset(NULL::hits, %s)", [json])
    shipper.load("hits", log.rows("SELECT url, bytes, ts FROM access_log WHERE site <> 0"), "url, bytes, ts")
    query = "SELECT url, sum(bytes) FROM access_log WHERE ts >= %s AND ts < %s"
    assert top(log, "shipped", ", %s, %s", *SECOND_DAY) == exact(log, query, *SECOND_DAY)


def test_groups_and_their_totals(log):
    log.execute(job("carb_top_groups"))
    log.execute(VISITS.format(6001, 9000))
    assert top(log, "sites", ", group_id => 2") == exact(log, "SELECT url, count(*) FROM access_log WHERE site = 2")
    totals = exact(log, "SELECT site::text, count(*) FROM access_log")
    assert dict(log.rows("SELECT group_id, value FROM carb_top_groups('sites')")) == totals


@pytest.mark.parametrize(
    ("options", "enough"),
    [
        ("capacity => 512, period => '1 hour'", [False, False]),
        ("capacity => 2048, period => '1 hour'", [True, False]),
        ("capacity => 65536, period => '10 minutes'", [True, True]),
    ],
)
def test_the_sizing_query_tells_the_capacity_from_the_period(db, options, enough):
    setup, query = job("'trial'").split("\n\n")
    db.execute("SET TimeZone = 'Europe/Berlin';" + setup.replace("capacity => 512, period => '1 hour'", options))
    assert [(certain, widest) == (50, 0) for _, certain, widest in db.rows(query)] == enough


def test_the_examples_of_rounding(db):
    db.execute("""
        SET TimeZone = 'UTC'; SELECT carbonyl4_create_gauge('m', period => '1 hour');
        INSERT INTO m_updates (key, op, val, at)
        SELECT 'a', 'incr', 1, generate_series(timestamptz '2026-03-01', '2026-03-02', '1 minute')
    """)
    read = "SELECT carb_total(carb_read('m', '2026-03-01 {}', '2026-03-01 {}', 'change'))".format
    assert (db.one(read("09:20", "11:40")), db.one(read("09:20", "10:15"))) == (180, 60)
    db.fails("22023", "shorter", read("09:20", "09:50"))


def assert_totals_and_bounds_hold(db, counter):
    db.execute("SELECT carbonyl4_flush_monitor(%s)", [counter])
    for span in [["2026-03-01 00:00Z", "2026-04-01 00:00Z"], ["2026-03-02 00:00Z", "2026-03-03 00:00Z"]]:
        truth = exact(db, "SELECT key, sum(val) FROM truth WHERE at >= %s AND at < %s", *span)
        sketch = f"SELECT carb_read('{counter}', '{span[0]}', '{span[1]}')"
        assert not db.describe(sketch)["exact"]
        assert db.one(f"SELECT carb_total(({sketch}))") == pytest.approx(sum(truth.values()), rel=1e-12)
        bounds = f"SELECT key, low, high FROM unnest(%s::text[]) AS key, carb_bounds(({sketch}), key)"
        assert all(low <= truth[key] <= high for key, low, high in db.rows(bounds, list(truth)))
        ranked = db.rows("SELECT key, low, high, certain FROM carb_top_keys(%s, 5, %s, %s)", counter, *span)
        assert {key for key, *_, certain in ranked if certain} == set(sorted(truth, key=truth.get)[-5:])
        assert all(low <= truth[key] <= high for key, low, high, _ in ranked)


def test_a_longer_period_keeps_totals_and_bounds(db):
    db.execute(f"""{HEAVY_AND_LIGHT}; SELECT carbonyl4_create_counter('sales', capacity => 64, period => '1 hour');
        INSERT INTO sales_updates (key, val, at) SELECT key, val, at FROM truth""")
    db.execute(block("operations", "'hourly'"))
    assert db.one("SELECT count(*) FROM sales_history") == 3
    assert_totals_and_bounds_hold(db, "sales")


def test_an_insert_that_waited_for_the_longer_period_goes_to_the_new_counter(db):
    db.execute(block("operations", "'2026-03-01 09:00Z'"))
    db.execute(block("operations", "'hourly'").split("COMMIT")[0])
    with db.another() as writer, db.another() as watcher, ThreadPoolExecutor() as pool:
        written = pool.submit(writer.execute, "INSERT INTO sales_updates (key) VALUES ('milk')")
        wait_for_event(watcher, writer.info.backend_pid, "Lock")
        db.execute("COMMIT")
        written.result()
    assert top(db, "sales") == {"tea": 13, "milk": 1}


def test_gathering_shards_again_and_again_keeps_totals_and_bounds(db, make_database):
    db.execute(f"{HEAVY_AND_LIGHT}; CREATE EXTENSION postgres_fdw")
    shards = {name: make_database() for name in ["east", "west"]}
    for name, shard in shards.items():
        shard.execute("SELECT carbonyl4_create_counter('traffic', capacity => 64, period => '1 hour')")
        db.execute(f"""
            CREATE SERVER {name} FOREIGN DATA WRAPPER postgres_fdw
                OPTIONS (host '{shard.info.host}', port '{shard.info.port}', dbname '{shard.info.dbname}');
            CREATE USER MAPPING FOR CURRENT_USER SERVER {name};
            CREATE FOREIGN TABLE {name}_history (period_start timestamptz, period_end timestamptz, sketch carbonyl4)
                SERVER {name} OPTIONS (table_name 'traffic_history')
        """)

    def write(condition):
        for side, shard in enumerate(shards.values()):
            rows = db.rows(f"SELECT key, val, at FROM truth WHERE (i % 3 = 0)::int = {side} AND {condition}")
            shard.load("traffic_updates", rows, "key, val, at")

    write("at < '2026-03-02 10:20Z'")
    db.execute(block("scaling", "PROCEDURE gather"))
    write("at >= '2026-03-02 10:20Z'")
    for _ in range(2):
        db.execute("CALL gather('2026-03-02 08:00Z')")
        assert_totals_and_bounds_hold(db, "central")


def test_a_day_that_was_loaded_twice_is_mended_past_the_capacity(db):
    insert = "INSERT INTO sales_updates (key, val, at) SELECT key, val, at FROM truth"
    insert_day = f"{insert} WHERE at >= '2026-03-02 00:00Z' AND at < '2026-03-03 00:00Z'"
    db.execute(f"""{HEAVY_AND_LIGHT}; SELECT carbonyl4_create_counter('sales', capacity => 64, period => '1 hour');
        {insert}; {insert_day}""")
    lines = block("operations", "carbonyl4_forget_range").splitlines()
    db.execute("\n".join(f"{insert_day};" if line.startswith("INSERT") else line for line in lines))
    assert_totals_and_bounds_hold(db, "sales")


@pytest.fixture
def tenancy(db, make_role):
    """Sessions of an ordinary owner, of tenants 1 and 2, and of a role that is no tenant."""
    (name, owner), *others = (make_role() for _ in range(4))
    db.execute(f"GRANT CREATE ON SCHEMA public TO {name}")
    owner.execute(f"ALTER DEFAULT PRIVILEGES GRANT ALL ON TABLES TO {others[0][0]}")
    owner.execute("ALTER DEFAULT PRIVILEGES GRANT SELECT ON TABLES TO PUBLIC")
    for words in ["carbonyl4_create_counter('api'", "CREATE POLICY"]:
        owner.execute(block("operations", words))
    owner.execute("INSERT INTO tenants VALUES (%s, 1), (%s, 2)", [name for name, _ in others[:2]])
    return owner, *(session for _, session in others)


def test_tenants_write_and_read_their_own_groups_through_folds(tenancy):
    owner, *tenants, stranger = tenancy
    for group, tenant in enumerate(tenants, 1):
        tenant.execute(f"INSERT INTO api_updates (group_id, key) SELECT {group}, 'a' FROM generate_series(1, 9000)")
        tenant.execute(f"SELECT carb_write_group('api', {group}, ARRAY['b'], ARRAY[{group}])")
    wait_until(lambda: owner.one("SELECT pending FROM carbonyl4_monitors") < 9000)
    for group, tenant in enumerate(tenants, 1):
        assert tenant.rows("SELECT key, value FROM my_top_keys(10)") == [("a", 9000), ("b", group)]
    assert stranger.rows("SELECT * FROM my_top_keys(10)") == []


def test_a_tenant_is_refused_all_else_in_spite_of_default_privileges(tenancy):
    owner, tenant, _, stranger = tenancy
    owner.execute("INSERT INTO api_updates (group_id, key) VALUES (2, 'theirs')")
    for session in [tenant, stranger]:
        for statement in [
            "INSERT INTO api_updates (group_id, key) VALUES (2, 'a')",
            "UPDATE tenants SET id = 2",
            "SELECT carb_write_group('api', 2, ARRAY['a'], ARRAY[1])",
            "SELECT carb_read('api')",
            "SELECT carb_read_group('api', 2)",
            "SELECT carb_top_keys('api', group_id => 2)",
            "SELECT carb_lookup('api', 'theirs')",
            "SELECT carb_top_groups('api')",
            "SELECT carbonyl4_flush_monitor('api')",
            "SELECT carbonyl4_forget_group('api', 2)",
            *(f"TABLE api{part}" for part in ["", "_sketch", "_history", "_updates", "_state", "_groups", "_periods"]),
        ]:
            session.fails("42501", "", statement)
        assert session.rows("SELECT pending, entries, bytes FROM carbonyl4_monitors") == [(None, None, None)]
    tenant.fails("0A000", "row-level security", "COPY api_updates (group_id, key) FROM STDIN")
    assert owner.rows("SELECT group_id, key FROM api") == [(2, "theirs")]


def test_after_forgetting_and_a_full_vacuum_no_table_file_has_the_key(db):
    db.execute(block("operations", "carbonyl4_create_counter('api'"))
    write = "INSERT INTO api_updates (group_id, key, at) SELECT 1, %s, now() - i * interval '1 day' FROM unnest(%s) i"
    for key in ["/users/ada", "/users/bob"]:
        db.execute(write, [key, [40, 2, 0]])
    tables = ["api_updates", "api_state", "api_groups", "api_periods"]

    def files_hold(key):
        db.execute("CHECKPOINT")
        files = [db.one("SELECT pg_read_binary_file(pg_relation_filepath(%s))", table) for table in tables]
        return any(key in file for file in files)

    db.execute(block("operations", "carbonyl4_forget_key"))

    def is_gone_after_vacuum():
        db.execute(f"VACUUM FULL {', '.join(tables)}")
        return not files_hold(b"/users/ada")

    # Another test's transaction can hold a vacuum back.
    wait_until(is_gone_after_vacuum)
    assert files_hold(b"/users/bob")
