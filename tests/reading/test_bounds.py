"""How far to trust an answer: bounds, certain rows, margins and totals, against exact answers."""

import random

import pytest

from support import KEY_TYPES, exact_answer, key_text, stream


@pytest.mark.parametrize("key_type", KEY_TYPES)
@pytest.mark.parametrize("capacity", [64, 1024])
def test_the_truth_is_within_the_bounds_of_every_key(db, key_type, capacity):
    updates = stream(4000, 400, key_type)
    db.create_events(updates, key_type)
    db.execute(f"CREATE TABLE stored AS SELECT carb_agg_by(key, op, val, id, {capacity}) AS s FROM events")
    truth, info, keys = exact_answer(updates), db.describe("TABLE stored"), [key_text(key_type, n) for n in range(450)]
    listed = {key: rest for key, *rest in db.rows("SELECT key, value, low, high FROM stored, carb_estimates(s)")}
    for cast in {key_type, "text"}:
        query = f"SELECT key, b.* FROM stored, unnest(%s::text[]) key, carb_bounds(s, key::{cast}) b"
        for key, value, low, high in db.rows(query, keys):
            assert low <= truth.get(key, 0) <= high and (low == high or not info["exact"])
            assert listed[key] == [value, low, high] if key in listed else max(-low, high) <= info["absent_bound"]
    assert info["exact"] == (capacity == 1024) == (info["absent_bound"] == 0)


def test_a_ranking_is_numbered_ordered_and_certain_while_exact(db):
    db.create_events(stream(2000, 100))
    db.execute("CREATE TABLE stored AS SELECT carb_agg_by(key, op, val, id) AS s FROM events")
    top = db.rows("SELECT key, value FROM stored, carb_topk(s, 1000)")
    for sign, wanted in [
        ("any", top),
        (" Positive", [r for r in top if r[1] > 0]),
        ("negative", [r for r in top if r[1] < 0]),
    ]:
        expected = [(rank, key, value, value, value, True) for rank, (key, value) in enumerate(wanted[:9], 1)]
        assert db.rows("SELECT r.* FROM stored, carb_rank(s, 9, %s) r", sign) == expected


def test_keys_that_are_back_at_zero_leave_no_ghosts(db):
    sketch = "carb_sum_agg(k, v, 8 ORDER BY v DESC, k)"
    assert db.rows(f"SELECT carb_topk({sketch}, 3) FROM generate_series(1, 9) k, unnest('{{5,-5}}'::int[]) v") == []


def test_ghosts_do_not_crowd_out_the_live_keys(db):
    # Connections that open and close, among a hundred that stay open and keep sending.
    updates = [(key, "incr", 500) for key in range(1000, 31_000)]
    for key in range(1000, 31_000):
        updates += [(key, "incr", -500)] + [(key % 100, "incr", 2)] * (key > 21_000)
    db.create_events(updates)
    top = db.rows("SELECT key::int FROM carb_rank((SELECT carb_agg_by(key, op, val, id, 4096) FROM events), 100)")
    assert len([key for (key,) in top if key < 100]) >= 95


def test_a_dropped_leader_keeps_rows_from_being_certain(db):
    db.execute("""
        CREATE TABLE stored AS SELECT carb_agg(k, 'set', v, 8 ORDER BY n, k) AS s FROM (
            SELECT 1 n, k, k v FROM generate_series(1, 100) k
            UNION ALL SELECT 2, k, 0 FROM generate_series(91, 100) k) t
    """)
    assert db.rows("SELECT value < 90, certain FROM stored, carb_rank(s, 1)") == [(True, False)]
    assert db.describe("TABLE stored")["absent_bound"] >= 90


def test_accounts_in_credit_are_never_certain_to_be_overdrawn(db):
    rng = random.Random(1)
    updates = [(str(key), "set", rng.randrange(1000)) for key in range(100_000)]
    updates += [(str(rng.randrange(100_000)), "incr", -rng.randrange(200)) for _ in range(300_000)]
    db.create_events(updates)
    truth = exact_answer(updates)
    rows = db.rows("SELECT * FROM carb_rank((SELECT carb_agg_by(key, op, val, id) FROM events), 20, 'negative')")
    cutoff = sorted(truth.values())[19]
    assert len(rows) == 20 and any(truth.get(key, 0) > cutoff for _, key, *_ in rows)
    for _, key, _, low, high, certain in rows:
        assert low <= truth.get(key, 0) <= high and (not certain or truth[key] <= cutoff)


def test_margins_cover_the_sums_of_groups(db):
    db.execute("""
        CREATE TABLE events AS SELECT i AS key, 1 + 20000 / i AS val FROM generate_series(1, 100000) i;
        CREATE TABLE stored AS SELECT carb_sum_agg(key, val, 8192) AS s FROM events
    """)
    [[groups, covered, width, narrower]] = db.rows("""
        SELECT count(*), avg((abs(estimate - truth) <= margin)::int), avg(margin) / stddev(estimate - truth),
            max(abs(half / margin - 0.6745 / 1.96))
        FROM (SELECT key % 400 AS part, sum(val) AS truth FROM events GROUP BY 1) AS exact
        JOIN (SELECT key::int % 400 AS part, sum(unbiased) AS estimate, carb_margin(e) AS margin,
                carb_margin(e, 0.5) AS half
            FROM stored, carb_estimates(s) AS e GROUP BY 1) AS estimated USING (part)
    """)
    assert groups == 400 and covered >= 0.92 and 1.7 < width < 2.6 and narrower < 1e-4
    total = "SELECT carb_total(s), (SELECT sum(unbiased) FROM carb_estimates(s)) FROM stored"
    assert db.rows(total) == db.rows("SELECT sum(val), sum(val) FROM events")


def test_a_margin_is_zero_while_exact_and_null_over_no_rows(db):
    estimates = "carb_estimates(carb_set(NULL, 1, 5)) e"
    assert db.one(f"SELECT carb_margin(e) FROM {estimates}") == 0
    assert db.one(f"SELECT carb_margin(e) FROM {estimates} WHERE false") is None
    assert db.one(f"SELECT carb_margin(e) FROM (SELECT) t LEFT JOIN {estimates} ON false") is None
    assert db.rows("SELECT carb_total(carbonyl4_new()), carb_total(NULL), carb_bounds(NULL, 1)") == [(0, None, None)]
