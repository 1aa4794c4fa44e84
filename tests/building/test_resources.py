"""Memory stays bounded and is given back, and long operations can be cancelled."""

import re

import pytest


@pytest.fixture
def db(db):
    # Compiling would load LLVM into the backend, and count as growth.
    db.execute("SET jit = off; SET max_parallel_workers_per_gather = 0; SELECT carbonyl4_new()")
    return db


def series(rows):
    """Unlike generate_series in FROM, this stores nothing."""
    return f"(SELECT generate_series(1, {rows}) AS i) AS series"


def test_memory_is_flat_in_the_number_of_distinct_text_keys(db):
    def peak(rows):
        db.execute(f"SELECT carb_agg(repeat('k', i % 100) || i, 'set', i % 1000) IS NULL FROM {series(rows)}")
        return db.memory_kb("VmPeak")

    peak(300_000)
    assert peak(300_000) + 3000 > peak(3_000_000)


@pytest.mark.heavy
def test_a_hash_aggregate_over_a_million_groups_spills(db):
    db.execute(f"CREATE TABLE events AS SELECT i FROM {series(1_000_000)}; SET enable_sort = off; SET work_mem = '4MB'")
    before = db.memory_kb("VmPeak")
    query = "SELECT sum(carb_point(s, 'k')) FROM (SELECT carb_agg('k', 'set', 2) AS s FROM events GROUP BY i) g"
    assert int(re.search(r"HashAggregate.*?Batches: (\d+)", db.plan(query, "ANALYZE"), re.DOTALL)[1]) > 1
    assert db.one(query) == 2_000_000
    assert db.memory_kb("VmPeak") - before < 60_000


def test_uniting_ten_thousand_toasted_sketches_takes_flat_memory(db):
    db.execute(
        f"CREATE TABLE parts AS SELECT i % 10000 AS part, carb_sum_agg(i, 0.5) s FROM {series(3_000_000)} GROUP BY 1"
    )
    assert db.one("SELECT pg_relation_size('parts') * 20 < pg_table_size('parts')")
    with db.another(options="-c jit=off -c max_parallel_workers_per_gather=0") as fresh:
        total = "SELECT sum(unbiased) FROM carb_entries((SELECT carb_union_agg(s) FROM parts WHERE part < %s))"
        assert fresh.one(total, 500) == 75_000
        before = fresh.memory_kb("VmPeak")
        assert fresh.one(total, 10_000) == 1_500_000
        assert fresh.memory_kb("VmPeak") - before < 2000


@pytest.mark.parametrize(
    ("timeout", "sqlstate", "last_value"),
    [(0, "22003", "CASE WHEN i = 300000 THEN 'NaN' ELSE 1::float8 END"), (60, "57014", "1")],
    ids=["error", "cancel"],
)
def test_state_is_freed_when_a_query_fails(db, timeout, sqlstate, last_value):
    def held_after(failures):
        for _ in range(failures):
            query = f"SELECT carb_agg('key' || i, 'set', {last_value}, 1000000) FROM {series(10**9)}"
            db.fails(sqlstate, "", f"SET LOCAL statement_timeout = {timeout}; {query}")
        return db.memory_kb("RssAnon")

    assert held_after(5) + 30_000 > held_after(30)


def test_a_call_for_each_row_leaks_nothing(db):
    db.execute("CREATE TABLE stored AS SELECT carb_sum_agg(i, 1) s FROM generate_series(1, 9000) i GROUP BY i % 3")
    calls = """
        SELECT sum(carb_point(s, i::text) + carb_subset(s, ARRAY[i]) + (SELECT count(*) FROM carb_topk(s, 3))
            + length(carbonyl4_info(carb_incr(s, i))::text)) FROM stored, {}
    """
    db.execute(calls.format(series(30)))
    before = db.memory_kb("VmPeak")
    db.execute(calls.format(series(1000)))
    assert db.memory_kb("VmPeak") - before < 2000
