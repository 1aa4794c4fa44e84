"""Refunds, corrections, decimals and rows dated ahead, against exact `numeric` SQL."""

import random

import pytest
from follow_support import follow, followed, values

from monitor_model import HOUR, MINUTE, SECOND
from monitor_support import create, flush, write
from stopped_clock import utc

ORDERS = "CREATE TABLE orders (id serial PRIMARY KEY, product text, price numeric(12, 2), ts timestamptz DEFAULT now())"
DATED = "SELECT product AS key, price AS val, ts AS at FROM orders"
LOOKUP = "SELECT value, low, high FROM carb_lookup('m', %s::text, %s, %s)"
EXACT = "SELECT product, sum(price)::float8 FROM orders WHERE ts >= %s AND ts < %s GROUP BY 1 HAVING sum(price) <> 0"
FOLDED = pytest.mark.parametrize("folds", [False, True])


def today(time):
    return utc(f"2024-05-15 {time}")


@FOLDED
def test_a_sale_and_its_refund_in_a_cut_period_are_both_allowed_for(stopped, folds):
    db = stopped
    create(db, "counter")
    write(db, ("a", "incr", 500, today("10:01")), ("a", "incr", -500, today("10:04")))
    if folds:
        flush(db)
    span = today("10:02"), today("11:00")
    assert db.rows(LOOKUP, "a", *span) == [(0, -500, 500)]
    assert db.rows("SELECT * FROM carb_bounds(carb_read('m', %s, %s), 'a')", *span) == [(0, -500, 500)]


@FOLDED
def test_a_correction_narrows_the_bounds_again(stopped, folds):
    db = stopped
    db.execute(ORDERS)
    followed(db, "counter", DATED, deletes=True)
    for change, bounds in [
        ("INSERT INTO orders VALUES (1, 'a', 900, '2024-05-15 10:01'), (2, 'a', -70, '2024-05-15 10:04')", (-70, 900)),
        ("UPDATE orders SET price = 90 WHERE id = 1", (-70, 90)),
        ("UPDATE orders SET price = -7 WHERE id = 2", (-7, 90)),
        ("UPDATE orders SET price = -price", (-90, 7)),
        ("DELETE FROM orders WHERE id = 1", (0, 7)),
    ]:
        db.execute(change)
        if folds:
            flush(db)
        assert db.rows(LOOKUP, "a", today("10:02"), None)[0][1:] == bounds, change
    assert db.one("SELECT count(negatives) FROM m_groups") == 0


@FOLDED
@pytest.mark.parametrize("kind", ["counter", "gauge"])
def test_decimals_add_up_exactly(stopped, kind, folds):
    db = stopped
    db.execute(ORDERS)
    followed(db, kind, DATED if kind == "counter" else "SELECT product AS key, price AS val FROM orders", deletes=True)
    for change, top in [
        ("INSERT INTO orders (product, price) VALUES ('a', 0.10)", [("a", 0.1, 1)]),
        ("INSERT INTO orders (product, price) VALUES ('a', 0.20), ('a', 1)", [("a", 1.3, 1)]),
        ("DELETE FROM orders WHERE price = 1", [("a", 0.3, 1)]),
        ("DELETE FROM orders", []),
    ]:
        db.execute(change)
        db.now += SECOND
        if folds:
            flush(db)
        assert db.rows("SELECT key, value, share FROM carb_top_keys('m')") == top, change


def test_a_row_dated_ahead_is_held_until_its_time_and_can_be_taken_back(stopped):
    db = stopped
    db.execute(ORDERS)
    due = db.now + 3 * HOUR
    db.execute("INSERT INTO orders VALUES (1, 'loaded', 1, %s)", [due])
    followed(db, "counter", DATED, deletes=True, period="1 day")
    db.execute("INSERT INTO orders VALUES (2, 'a', 1, %s), (3, 'gone', 1, %s)", [due, due])
    db.execute("INSERT INTO orders VALUES (4, 'fast clock', 1, %s)", [db.now + 30 * SECOND])
    assert values(db) == {"fast clock": 1}
    db.execute("DELETE FROM orders WHERE id = 4")
    db.now = due - 30 * SECOND
    db.execute("DELETE FROM orders WHERE id = 3")
    flush(db)
    assert values(db) == {}
    db.now = due
    assert values(db) == {"a": 1, "loaded": 1}


@pytest.mark.parametrize("key", ["product", "id"])
def test_a_gauge_that_equals_its_table_has_its_total_past_the_capacity(stopped, key):
    db = stopped
    db.execute(f"{ORDERS}; INSERT INTO orders (product, price) SELECT i % 400, i / 7.0 FROM generate_series(1, 1200) i")
    followed(db, "gauge", f"SELECT {key} AS key, price AS val FROM orders", capacity=32)
    for change in [
        "UPDATE orders SET price = 3.3 - price WHERE id % 5 = 0",
        "UPDATE orders SET id = id + 5000 WHERE id % 7 = 0",
        "DELETE FROM orders WHERE id > 50",
    ]:
        db.execute(change)
        for _ in range(2):
            assert db.one("SELECT carb_total(carb_read('m'))") == db.one("SELECT sum(price)::float8 FROM orders")
            flush(db)


def trade(db, rng, products):
    """Sales and refunds of the last hour and a little ahead, and then corrections and deletes."""
    rows = [
        (
            f"p{int(products * rng.random() ** 3)}",
            rng.randrange(100, 9000) / 100 * (-1 if rng.random() < 0.05 else 1),
            db.now + rng.choice([-60 * MINUTE * rng.random()] * 19 + [(2 + rng.random()) * MINUTE]),
        )
        for _ in range(150)
    ]
    db.load("orders", rows, "product, price, ts")
    db.execute("UPDATE orders SET price = price / 2 - 1 WHERE id %% 97 = %s", [rng.randrange(97)])
    db.execute("DELETE FROM orders WHERE id %% 199 = %s", [rng.randrange(199)])


@pytest.mark.parametrize(("seed", "capacity"), [(1, 1024), (2, 16), (3, 1024), (4, 32)])
def test_a_shop_has_true_bounds_and_exact_totals(stopped, seed, capacity):
    db, rng = stopped, random.Random(seed)
    db.execute(ORDERS)
    create(db, "counter", capacity=capacity, detail=HOUR if seed > 2 else None)
    follow(db, DATED, deletes=True)
    for _ in range(12):
        trade(db, rng, 100)
        db.now += 50 * MINUTE * rng.random()
        if rng.random() < 0.6:
            flush(db)
        span = sorted(db.now - 4 * HOUR * rng.random() for _ in range(2))
        truth = dict(db.rows(EXACT, *span))
        for ranking in ["carb_top_keys('m', 5, %s, %s)", "carb_rank(carb_read('m', %s, %s), 5, 'positive')"]:
            for key, low, high, certain in db.rows(f"SELECT key, low, high, certain FROM {ranking}", *span):
                assert low <= truth.get(key, 0) <= high
                assert not certain or sum(value > truth[key] for value in truth.values()) < 5
        for key in ["p0", "p5", "p60"]:
            [(_, low, high)] = db.rows(LOOKUP, key, *span)
            assert low <= truth.get(key, 0) <= high
        total = db.one("SELECT sum(price)::float8 FROM orders WHERE ts <= now()")
        assert db.one("SELECT carb_total(carb_read('m'))") == total


def test_a_days_top_of_a_shop_with_refunds_is_certain(stopped):
    db, rng = stopped, random.Random(5)
    db.execute(ORDERS)
    followed(db, "counter", DATED, deletes=True)
    products = rng.choices(range(1, 501), [1 / rank for rank in range(1, 501)], k=30_000)
    rows = [(product, -20 if rng.random() < 0.05 else 20, db.now - 30 * HOUR * rng.random()) for product in products]
    db.load("orders", rows, "product, price, ts")
    db.execute("UPDATE orders SET price = price / 2 WHERE id % 20 = 0")
    flush(db)
    for until in (db.now - 5 * HOUR * rng.random() for _ in range(5)):
        query = "SELECT count(*) FILTER (WHERE certain) FROM carb_top_keys('m', 10, %s, %s)"
        assert db.one(query, until - 24 * HOUR, until) >= 9


def test_the_top_is_the_largest(stopped):
    db = stopped
    create(db, "counter", group_type="text")
    rows = [(key, value, db.now - MINUTE, key) for key, value in {"a": 100, "b": 80, "c": -150}.items()]
    write(db, *rows, columns="key, val, at, group_id")
    for measure, order in [("total", "abc"), ("change", "cab")]:
        question = "('m', 3, '2024-05-15 10:00', measure => %s)"
        assert db.rows(f"SELECT key, certain FROM carb_top_keys{question}", measure) == [(key, True) for key in order]
        assert db.one(f"SELECT string_agg(group_id, '') FROM carb_top_groups{question}", measure) == order
    assert db.one("SELECT key FROM carb_top_keys('m', 1, sign => 'any')") == "c"


def test_a_monitor_has_the_sessions_time_zone(stopped):
    db = stopped
    db.execute("SET TimeZone = 'America/New_York'; CREATE TABLE visits AS SELECT 'a' AS page, date '2024-03-02' AS day")
    followed(db, "counter", "SELECT page AS key, day AS at FROM visits")
    assert db.rows(LOOKUP, "a", "2024-03-02", "2024-03-03") == [(1, 1, 1)]
    for zone, named in [("CET", "Europe/"), ("UTC+2", "Etc/GMT+2")]:
        db.execute(f"SET TimeZone = '{zone}'")
        error = db.fails("22023", "cannot have the time zone", "SELECT carbonyl4_create_counter('other')")
        assert f"timezone => '{named}" in error.message_hint
