"""The manual's recipes for Citus, against exact SQL."""

import pytest
from recipes import examples, follow

from support import ROOT, SQL_EXAMPLE, exact_answer, stream, wait_until

RECIPES = ["TABLE events", "TABLE hourly", "TABLE hosts", "FUNCTION report", "TABLE visits"]
BY_SHARD, ROLL_UPS, STORED, MONITORS, STREAM = RECIPES
FILL_EVENTS = """
    INSERT INTO events (id, key, op, val)
    SELECT 100 + i, 'k' || i % 53, CASE WHEN i % 97 = 0 THEN 'set' ELSE 'incr' END, hashint4(i) & 1023
    FROM generate_series(1, 100000) AS i
"""
EXACT_EVENTS = """
    SELECT key, sum(val) FROM events
    JOIN (SELECT key, max(id) FILTER (WHERE op = 'set') AS since FROM events GROUP BY key) AS sets USING (key)
    WHERE id >= since GROUP BY key ORDER BY 2 DESC
"""


def test_every_block_has_a_test():
    assert len(examples("citus")) == len(RECIPES)


def assert_only_sketches_cross(citus, query, expected, table):
    rows, sent = citus.measured(query)
    assert rows == expected
    assert 0 < sent < citus.measured(f"TABLE {table}")[1] / 20


def test_sketches_by_shard(citus):
    db = citus.db
    *_, query = follow(db, "citus", BY_SHARD)
    db.execute(FILL_EVENTS)
    exact = db.rows(EXACT_EVENTS)
    assert_only_sketches_cross(citus, query, exact[:2], "events")
    assert dict(db.rows(query.replace(", 2)", ", 99)"))) == dict(exact)
    db.fails("0A000", "cannot accept a set", "SELECT carb_rank(carb_agg_by(key, op, val, id), 2) FROM events")
    citus.workers[0].close()
    db.fails("22P02", "carbonyl4", query)


def test_only_carb_agg_by_is_right_on_rows_from_many_shards(citus):
    db, updates = citus.db, stream(5000, 50, "text")
    db.create_events(updates, "text")
    db.execute("SELECT create_distributed_table('events', 'id')")
    assert db.values_of("SELECT carb_agg_by(key, op, val, id) FROM events") == exact_answer(updates)
    assert db.values_of("SELECT carb_agg(key, op, val) FROM events") != exact_answer(updates)


def test_a_column_of_32_numbers_leaves_shards_empty(citus):
    citus.db.execute("CREATE TABLE spread (part int); SELECT create_distributed_table('spread', 'part')")
    shards = "SELECT get_shard_id_for_distribution_column('spread', part) FROM generate_series(0, 31) AS part"
    assert len(set(citus.db.rows(shards))) == 21


def test_citus_own_wrapper_shows_the_types_of_the_arguments(citus):
    """Only later versions can finish such an aggregate, but an error of a step shows what it read."""
    for signature, row in [
        ("carb_sum_agg(text, float8, bigint)", "'a'::text, 1::float8, 3::bigint"),
        ("carb_union_agg(carbonyl4, text)", "carbonyl4_new(), '3'::text"),
    ]:
        citus.db.fails("22023", "16777216, not 3", f"SELECT worker_partial_agg('{signature}'::regprocedure, ({row}))")


def test_roll_ups_stay_on_the_workers(citus):
    db = citus.db
    *_, roll_up, query = follow(db, "citus", ROLL_UPS)
    db.execute("""
        INSERT INTO requests
        SELECT timestamptz '2026-03-01' + i * interval '5 s', i % 7, '/' || i % 53, hashint4(i) & 1023
        FROM generate_series(1, 100000) AS i
    """)
    assert_only_sketches_cross(citus, roll_up, None, "requests")
    exact = db.rows("SELECT path, sum(bytes) FROM requests GROUP BY 1 ORDER BY 2 DESC LIMIT 10")
    assert_only_sketches_cross(citus, query, exact, "hourly")


def test_updating_stored_sketches(citus):
    db, updates = citus.db, stream(600, 50, "text")
    [prepare] = [statement for statement in follow(db, "citus", STORED) if statement.startswith("PREPARE")]
    db.execute(prepare)
    # More calls than PostgreSQL plans one by one.
    for start in range(0, 600, 50):
        arrays = zip(*updates[start : start + 50], strict=True)
        literals = [db.one("SELECT quote_literal(%s::text[])", [str(part) for part in array]) for array in arrays]
        db.execute(f"EXECUTE send('db', {', '.join(literals)})")
    assert db.values_of("SELECT sketch FROM hosts") == {"wal": 20, **exact_answer(updates)}

    blocks = [example["sql"] for example in SQL_EXAMPLE.finditer((ROOT / "docs/recipes.md").read_text())]
    [upsert] = [part for block in blocks for part in block.split(";\n") if "ON CONFLICT (host)" in part]
    db.execute(f"DEALLOCATE send; {upsert}")
    db.fails("0A000", "", "EXECUTE send('db', '{wal}', '{incr}', '{1}')")


@pytest.fixture
def monitors(citus):
    """The queries of the counter and of the gauge."""
    follow(citus.db, "citus", BY_SHARD)
    return follow(citus.db, "citus", MONITORS)[-2:]


def test_a_counter_and_a_gauge_on_each_worker_are_read_as_one(citus, monitors):
    db, (counter, gauge) = citus.db, monitors
    db.execute("""
        CREATE TABLE reports AS
        SELECT i, 'pod' || i % 23 AS pod, (hashint4(i) & 65535)::float8 AS sent,
            (hashint4(-i) & 65535)::float8 AS memory
        FROM generate_series(1, 5000) AS i
    """)
    for report in db.rows("SELECT pod, sent, memory FROM reports ORDER BY i"):
        db.execute("SELECT report(%s, %s, %s)", report)
    with db.transaction(force_rollback=True):
        db.execute("SELECT report('lost', 1e9, 1e9)")

    sums = db.rows("SELECT pod, sum(sent) FROM reports GROUP BY 1 ORDER BY 2 DESC LIMIT 10")
    last = db.rows("SELECT pod, memory FROM reports WHERE i > 5000 - 23 ORDER BY 2 DESC LIMIT 10")
    for query, expected in [(counter, sums), (gauge, last)]:
        rows, sent = citus.measured(query)
        assert rows == expected and 0 < sent < 5000
    held = db.rows("SELECT result::int FROM run_command_on_workers('SELECT count(*) FROM pods')")
    assert sum(count for (count,) in held) == 24 and (0,) not in held


def test_a_moved_key_counts_twice_in_a_gauge_until_it_expires(citus, monitors):
    db, (counter, gauge) = citus.db, monitors
    shard = db.one("SELECT get_shard_id_for_distribution_column('events', 'web')")
    home = db.one("SELECT nodename FROM pg_dist_shard_placement WHERE shardid = %s", shard)
    old, new = sorted(citus.wires, key=lambda wire: str(wire.dir) != home)
    move = "SELECT citus_move_shard_placement(%s, %s, 5432, %s, 5432, 'block_writes')"
    db.execute(move, [shard, str(old.dir), str(new.dir)])
    db.execute("SELECT report('web', 7, 100)")
    assert (db.rows(counter), db.rows(gauge)) == ([("web", 507)], [("web", 164)])

    with old.worker.connect(options="-c citus.enable_ddl_propagation=off") as worker:
        worker.execute("SELECT carbonyl4_alter_monitor('pods', expire => '1 second')")
    wait_until(lambda: db.rows(gauge) == [("web", 100)])


def test_a_statement_feeds_a_stream_beside_a_distributed_table(citus):
    db = citus.db
    *_, feed, query = follow(db, "citus", STREAM)
    db.execute("INSERT INTO visits SELECT i % 7, '/' || i % 5, hashint4(i) & 1023 FROM generate_series(1, 5000) AS i")
    db.execute("INSERT INTO visited SELECT url, bytes, ts FROM visits WHERE url <> '/home'")
    with db.transaction(force_rollback=True):
        db.execute(feed)
    db.execute(feed)
    db.execute("""
        WITH gone AS (DELETE FROM visits WHERE tenant < 2 RETURNING url, -bytes, ts)
        INSERT INTO visited SELECT * FROM gone
    """)
    assert db.rows(query) == db.rows("SELECT url, sum(bytes) FROM visits GROUP BY 1 ORDER BY 2 DESC")


@pytest.mark.parametrize("spread", ["create_distributed_table('t', 'key')", "create_reference_table('t')"])
def test_a_table_is_never_both_distributed_and_followed(citus, spread):
    db, start = citus.db, "SELECT carbonyl4_follow('m', 'SELECT key FROM t')"
    db.execute(f"CREATE TABLE t (key text); SELECT carbonyl4_create_counter('m'); {start}")
    db.fails("XX000", "because it has triggers", f"SELECT {spread}")
    db.execute("INSERT INTO t VALUES ('a'); SELECT carbonyl4_unfollow('m')")
    db.execute(f"SELECT {spread}")
    assert db.fails("0A000", "Citus", start).message_hint
    assert db.rows("SELECT key, value FROM m") == [("a", 1)]
