"""carb_union, carb_union_agg and carb_sum_agg, in serial and parallel plans."""

import re

import pytest

from support import FORCE_PARALLEL, KEY_TYPES, exact_answer, stream


def assert_runs_in_workers(db, query):
    plan = db.plan(query, "ANALYZE, COSTS OFF")
    assert re.search(r"Partial \w*Aggregate", plan) and "Workers Launched: 2" in plan, plan


@pytest.mark.parametrize("key_type", KEY_TYPES)
def test_a_union_of_mixed_sketches_is_exact_while_the_keys_fit(db, key_type):
    updates = stream(3000, 600, key_type, ops=["incr"])
    db.create_events(updates, key_type)
    db.execute("""
        CREATE TABLE parts AS
        SELECT part, carb_sum_agg(
            key, val, carbonyl4_new(CASE part WHEN 39 THEN 1024 ELSE 160 END, 4 + part % 5, seed => part)
        ) AS s
        FROM (SELECT *, id % 40 AS part FROM events) e GROUP BY part UNION ALL SELECT 40, NULL
    """)
    united = "SELECT carb_union_agg(s ORDER BY part) FROM parts"
    assert db.values_of(united) == exact_answer(updates)
    assert {"capacity": 1024, "updates": 3000, "exact": True}.items() <= db.describe(united).items()

    pair = "FROM parts a, parts b WHERE (a.part, b.part) = (1, 39)"
    expected = db.one("SELECT carb_union_agg(s ORDER BY part) FROM parts WHERE part IN (1, 39)")
    assert db.rows(f"SELECT a.s + b.s, carb_union(a.s, b.s) {pair}") == [(expected, expected)]


def test_a_union_of_one_sketch_is_that_sketch_and_of_none_is_null(db):
    sketch = "SELECT carb_sum_agg(i, i, 16) FROM generate_series(1, 99) i"
    assert db.one(f"SELECT carb_union_agg(({sketch}))") == db.one(sketch)
    assert db.one("SELECT carb_union_agg(NULL)") is None


def test_a_running_union_in_a_window(db):
    running = "SELECT carb_union_agg(carb_set(carbonyl4_new(8), i, 1)) OVER (ORDER BY i) FROM generate_series(1, 30) i"
    totals = db.rows(f"SELECT (SELECT sum(unbiased) FROM carb_entries(s)) FROM ({running}) t(s)")
    assert totals == [(count,) for count in range(1, 31)]


@pytest.mark.parametrize("key_type", ["bigint", "text"])
def test_parallel_sums_and_unions_are_exact_while_the_keys_fit(db, key_type):
    updates = stream(60_000, 3000, key_type, ops=["incr"])
    db.create_events(updates, key_type)
    db.execute("CREATE TABLE parts AS SELECT carb_sum_agg(key, val, 4096) AS s FROM events GROUP BY id % 2000; ANALYZE")
    db.execute(FORCE_PARALLEL)
    for query in ["SELECT carb_sum_agg(key, val, 4096) FROM events", "SELECT carb_union_agg(s) FROM parts"]:
        assert_runs_in_workers(db, query)
        assert db.values_of(f"'{db.one(query)}'::carbonyl4") == exact_answer(updates)


def test_parallel_overload_keeps_the_total_and_the_capacity(db):
    db.execute("CREATE TABLE parts AS SELECT i, carb_set(carbonyl4_new(64), i, 1) s FROM generate_series(1, 50000) i")
    db.execute("ANALYZE;" + FORCE_PARALLEL)
    for query in ["SELECT carb_sum_agg(i, 1, 64) FROM parts", "SELECT carb_union_agg(s) FROM parts"]:
        assert_runs_in_workers(db, query)
        sketch = f"'{db.one(query)}'::carbonyl4"
        assert {"capacity": 64, "updates": 50_000}.items() <= db.describe(sketch).items()
        assert db.one(f"SELECT sum(unbiased) FROM carb_entries({sketch})") == 50_000


@pytest.mark.parametrize(("condition", "expected"), [("i = 777", {"777": 1}), ("i < 0", None)])
def test_workers_that_see_no_rows(db, condition, expected):
    db.execute("CREATE TABLE parts AS SELECT i, carb_set(NULL, i, 1) AS s FROM generate_series(1, 20000) i")
    db.execute(FORCE_PARALLEL)
    for aggregate in ["carb_sum_agg(i, 1)", "carb_union_agg(s)"]:
        query = f"SELECT {aggregate} FILTER (WHERE {condition}) FROM parts"
        assert_runs_in_workers(db, query)
        sketch = db.one(query)
        assert (sketch and db.values_of(f"'{sketch}'::carbonyl4")) == expected


def test_partitionwise_sums(db):
    db.execute("""
        CREATE TABLE events (key bigint, op text, val float8) PARTITION BY LIST (sign(val));
        CREATE TABLE gains PARTITION OF events FOR VALUES IN (1);
        CREATE TABLE losses PARTITION OF events FOR VALUES IN (0, -1);
        CREATE TABLE nothing PARTITION OF events DEFAULT;
        SET enable_partitionwise_aggregate = on
    """)
    updates = stream(5000, 300, ops=["incr"])
    db.load("events", updates)
    query = "SELECT carb_sum_agg(key, val) FROM events"
    assert db.plan(query).count("Partial Aggregate") == 3
    assert db.values_of(query) == exact_answer(updates)
