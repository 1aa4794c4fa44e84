"""The manual's recipes, on more than the few rows that it shows."""

import random
from concurrent.futures import ThreadPoolExecutor

import pytest

from support import ROOT, SQL_EXAMPLE, wait_until

FILL_REQUESTS = """
    TRUNCATE requests;
    SELECT carbonyl4_drop_monitor('traffic');
    SELECT carbonyl4_create_counter('traffic', period => '1 hour', capacity => {capacity});
    INSERT INTO requests
    SELECT timestamptz '2026-03-01' + i * interval '10 s', i % 3, inet '10.0.0.0' + i % 2000,
        '/' || 1000 / (1 + (hashint4(i) & 1023)) + i % 7 * i % 400, 1 + (hashint4(-i) & 255)
    FROM generate_series(1, 20000) AS i;
    INSERT INTO traffic_updates (key, val, at) SELECT path, bytes, at FROM requests
"""


def block(page, words):
    """The one SQL block of a page that has these words."""
    [sql] = [found["sql"] for found in SQL_EXAMPLE.finditer((ROOT / page).read_text()) if words in found["sql"]]
    return sql


def recipe(words):
    return block("docs/recipes.md", words)


def fill_requests(db, capacity=16384):
    db.execute(recipe("CREATE TABLE requests"))
    db.execute(FILL_REQUESTS.format(capacity=capacity))


@pytest.mark.parametrize("capacity", [16384, 64])
def test_the_top_five_and_the_others_add_up_to_the_total(db, capacity):
    fill_requests(db, capacity)
    *top, others = rows = db.rows(recipe("'others'"))
    assert (len(top), others[1]) == (5, "others")
    assert sum(value for *_, value in rows) == db.one("SELECT sum(bytes) FROM requests")


def test_ranking_by_peak(db):
    fill_requests(db)
    assert db.rows(recipe("AS peak")) == db.rows("""
        SELECT path, max(sum)
        FROM (SELECT path, sum(bytes) FROM requests GROUP BY path, date_trunc('hour', at)) AS hours
        GROUP BY 1 ORDER BY 2 DESC LIMIT 5
    """)


def test_addresses_summed_by_prefix(db):
    fill_requests(db)
    exact = "SELECT network(set_masklen(client, 24)), sum(bytes), 0 FROM requests GROUP BY 1 ORDER BY 2 DESC"
    assert db.rows(recipe("set_masklen")) == db.rows(exact)


def test_cumulative_readings_count_through_resets(db):
    db.execute(recipe("last_readings"))
    rng, readings, counted = random.Random(1), dict.fromkeys("abc", 1000), dict.fromkeys("abc", 0)
    for sample in range(60):
        for key in readings if sample else []:
            is_reset, step = rng.random() < 0.2 and readings[key] > 50, rng.randrange(50)
            readings[key] = step + (0 if is_reset else readings[key])
            counted[key] += step
        db.execute(f"EXECUTE sample(ARRAY{list(readings)}, ARRAY{list(readings.values())})")
    assert db.values_of("SELECT carb_read('calls')") == {"q1": 700, **counted}


def test_the_recipe_that_a_counters_hint_names_exists(db):
    db.execute("SELECT carbonyl4_create_counter('m')")
    hint = db.fails("22023", "SET", "INSERT INTO m_updates (key, op) VALUES ('a', 'set')").message_hint
    assert "\n## {}\n".format(hint.split('"')[1]) in (ROOT / "docs/recipes.md").read_text()


def in_two_sessions(db, work):
    with db.another() as first, db.another() as second, ThreadPoolExecutor() as pool:
        list(pool.map(work, [first, second], [1, 2]))


def test_a_message_that_two_clients_deliver_counts_once(db):
    sql = recipe("TABLE seen")
    db.execute(sql)

    def deliver(client, _):
        client.execute(sql[sql.index("PREPARE") : sql.index("EXECUTE")])
        for message in range(2, 202):
            client.execute(f"EXECUTE deliver({message}, 'milk', 2)")

    in_two_sessions(db, deliver)
    assert db.values_of("SELECT carb_read('orders')") == {"tea": 3, "milk": 400}


def assert_gauge_equals_files(db):
    assert db.rows("SELECT key, value FROM sizes ORDER BY 1") == db.rows("TABLE files ORDER BY 1")


def test_following_a_table_through_every_change_by_any_role(db, make_role):
    name, writer = make_role()
    db.execute(block("docs/monitoring.md", "report_size"))
    db.execute(f"GRANT ALL ON files TO {name}")
    for change in [
        "INSERT INTO files SELECT i, i FROM generate_series(7, 5000) AS i",
        "UPDATE files SET id = -id",
        "INSERT INTO files VALUES (-7, 1), (1, 2) ON CONFLICT (id) DO UPDATE SET size = 9",
        "DELETE FROM files WHERE id < -100",
        "DELETE FROM files WHERE false",
        "TRUNCATE files",
    ]:
        writer.execute(change)
        assert_gauge_equals_files(db)


def test_following_a_table_whose_rows_two_clients_update(db):
    db.execute(block("docs/monitoring.md", "report_size"))

    def update(client, step):
        for _ in range(200):
            client.execute(f"UPDATE files SET size = size + {step} WHERE id = 2")

    in_two_sessions(db, update)
    assert_gauge_equals_files(db)


def test_moving_older_monitors_keeps_their_answers(db):
    old, move = block("docs/monitoring.md", "old_hits").split("\n\n")
    db.execute(old)
    db.execute("""
        INSERT INTO old_hits_updates (key, op, val, at)
        SELECT i % 17, 'incr', i, timestamptz '2026-03-01' + i * interval '1 minute' FROM generate_series(1, 5000) AS i;
        INSERT INTO old_depths_updates (key, op, val) SELECT i % 17, 'set', i % 5 FROM generate_series(1, 5000) AS i
    """)
    db.execute(move)
    for read in ["hits'", "hits', '2026-03-02 07:00', '2026-03-03'", "depths'"]:
        assert db.values_of(f"SELECT carb_read('{read})") == db.values_of(f"SELECT carb_read('old_{read})") != {}


@pytest.fixture
def tenancy(db, make_role):
    """Sessions of an ordinary owner, of tenants 1 and 2, and of a role that is no tenant."""
    (name, owner), *others = (make_role() for _ in range(4))
    db.execute(f"GRANT CREATE ON SCHEMA public TO {name}")
    for words in ["carbonyl4_create_counter", "CREATE POLICY"]:
        owner.execute(block("docs/operations.md", words))
    owner.execute("INSERT INTO tenants VALUES (%s, 1), (%s, 2)", [name for name, _ in others[:2]])
    return owner, *(session for _, session in others)


def test_tenants_write_and_read_their_own_groups_through_folds(tenancy):
    owner, *tenants, stranger = tenancy
    for group, tenant in enumerate(tenants, 1):
        tenant.execute(f"INSERT INTO api_updates (group_id, key) SELECT {group}, 'a' FROM generate_series(1, 9000)")
        tenant.execute(f"SELECT carb_write_group('api', {group}, ARRAY['b'], ARRAY[{group}])")
    assert owner.one("SELECT pending FROM carbonyl4_monitors") < 9000
    for group, tenant in enumerate(tenants, 1):
        assert tenant.values_of("SELECT my_api()") == {"a": 9000, "b": group}
    assert stranger.one("SELECT my_api()") is None


def test_a_tenant_is_refused_all_else(tenancy):
    owner, tenant, _, stranger = tenancy
    owner.execute("INSERT INTO api_updates (group_id, key) VALUES (2, 'theirs')")
    for session in [tenant, stranger]:
        for statement in [
            "INSERT INTO api_updates (group_id, key) VALUES (2, 'a')",
            "SELECT carb_write_group('api', 2, ARRAY['a'], ARRAY[1])",
            "SELECT carb_read('api')",
            "SELECT carb_read_group('api', 2)",
            "SELECT carbonyl4_flush_monitor('api')",
            "SELECT carbonyl4_forget_group('api', 2)",
            *(f"TABLE api{part}" for part in ["", "_sketch", "_history", "_updates", "_state", "_groups", "_periods"]),
        ]:
            session.fails("42501", "", statement)
        assert session.rows("SELECT pending, entries, bytes FROM carbonyl4_monitors") == [(None, None, None)]
    assert owner.rows("SELECT group_id, key FROM api") == [(2, "theirs")]


def test_after_forgetting_and_a_full_vacuum_no_table_file_has_the_key(db):
    db.execute(block("docs/operations.md", "carbonyl4_create_counter"))
    write = "INSERT INTO api_updates (group_id, key, at) SELECT 1, %s, now() - i * interval '1 day' FROM unnest(%s) i"
    for key in ["/users/ada", "/users/bob"]:
        db.execute(write, [key, [40, 2, 0]])
    tables = ["api_updates", "api_state", "api_groups", "api_periods"]

    def files_hold(key):
        db.execute("CHECKPOINT")
        files = [db.one("SELECT pg_read_binary_file(pg_relation_filepath(%s))", table) for table in tables]
        return any(key in file for file in files)

    db.execute(block("docs/operations.md", "carbonyl4_forget_key"))

    def is_gone_after_vacuum():
        db.execute(f"VACUUM FULL {', '.join(tables)}")
        return not files_hold(b"/users/ada")

    # Another test's transaction can hold a vacuum back.
    wait_until(is_gone_after_vacuum)
    assert files_hold(b"/users/bob")
