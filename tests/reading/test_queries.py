"""Reading a sketch: top-k, points, subsets, entries and info."""

import pytest

from support import KEY_TYPES, exact_answer, key_text, stream


def store(db, updates, key_type="bigint", capacity=16384):
    db.create_events(updates, key_type)
    db.execute(f"CREATE TABLE stored AS SELECT carb_agg(key, op, val, {capacity} ORDER BY id) AS s FROM events")


@pytest.mark.parametrize("key_type", KEY_TYPES)
def test_top_k_ranks_by_magnitude_then_as_postgresql_orders_the_keys(db, key_type):
    keys = [key_text(key_type, number) for number in range(60)]
    if key_type == "inet":
        keys += [
            "10.0.0.0/8",
            "10.0.0.1/8",
            "10.0.0.0/9",
            "10.128.0.0/9",
            "10.0.0.0",
            "0.0.0.0/0",
            "::/0",
            "11.0.0.0/7",
        ]
    store(db, [(key, "set", [2, -2, 2, 0, -7][index % 5]) for index, key in enumerate(keys)], key_type)
    expected = db.rows("SELECT format('%s', key), val, true FROM events WHERE val <> 0 ORDER BY abs(val) DESC, key")
    for k in [0, 1, 20, 2**40]:
        assert db.rows(f"SELECT top.* FROM stored, carb_topk(s, {k}) top") == expected[:k]


@pytest.mark.parametrize("key_type", KEY_TYPES)
def test_points_and_subsets_with_typed_and_text_keys(db, key_type):
    updates = stream(500, 40, key_type)
    store(db, updates, key_type)
    truth = exact_answer(updates)
    keys = [key_text(key_type, number) for number in range(50)]
    for cast in {key_type, "text"}:
        points = db.rows(f"SELECT carb_point(s, key::{cast}) FROM stored, unnest(%s::text[]) key", keys)
        assert points == [(truth.get(key, 0),) for key in keys]
        total = db.one(f"SELECT carb_subset(s, %s::{cast}[]) FROM stored", keys[5:] + [None] + keys[5:9])
        assert total == sum(truth.get(key, 0) for key in keys[5:])


def test_untyped_literals_resolve(db):
    store(db, [(42, "set", 1), (7, "set", 2)])
    calls = "carb_point(s, '42'), carb_subset(s, '{42,042,7}'), carb_subset(s, '{}'), carb_subset(s, '{{7},{NULL}}')"
    assert db.rows(f"SELECT {calls}, carb_point(s, NULL) FROM stored") == [(1, 3, 0, 2, None)]


def test_an_empty_sketch_answers_any_key_type(db):
    assert db.rows("SELECT carb_point(s, 1), carb_subset(s, '{a}') FROM carbonyl4_new() s") == [(0, 0)]
    assert db.rows("SELECT * FROM carb_topk(carbonyl4_new(), 5)") == []
    assert db.rows("SELECT * FROM carb_entries(NULL)") == []


def test_all_readers_agree_on_an_overloaded_sketch_and_exact_is_never_wrong(db):
    updates = stream(20_000, 2000)
    store(db, updates, capacity=256)
    truth = exact_answer(updates)
    entries = db.rows("SELECT e.* FROM stored, carb_entries(s) e")
    assert {exact for *_, exact in entries} == {True, False}
    assert any(exact and value != unbiased for _, value, unbiased, exact in entries)
    for unbiased, column in [(False, 1), (True, 2)]:
        top = db.rows("SELECT top.* FROM stored, carb_topk(s, 999, unbiased => %s) top", unbiased)
        assert {key: value for key, value, _ in top} == {entry[0]: entry[column] for entry in entries if entry[column]}
        assert all(value == truth[key] for key, value, exact in top if exact)
        points = "SELECT carb_point(s, key, unbiased => %s) FROM stored, carb_entries(s)"
        assert db.rows(points, unbiased) == [(entry[column],) for entry in entries]
    even = "SELECT sum(unbiased) FROM carb_entries(s) WHERE key::int % 2 = 0"
    assert db.one(f"SELECT carb_subset(s, ARRAY(SELECT generate_series(-4, 2000, 2))) = ({even}) FROM stored")


def test_info_reports_every_parameter_by_its_argument_name(db):
    arguments = "capacity => 10, bucket_size => 3, max_steps => 7, stop_probability => 0.5, search => ' Chain', "
    sketch = f"carb_incr(carbonyl4_new({arguments} guard => 0.25, seed => -9007199254740993), 'a')"
    assert db.describe(sketch) == {
        **{"capacity": 12, "bucket_size": 3, "max_steps": 7, "stop_probability": 0.5, "search": "chain"},
        **{"guard": 0.25, "seed": -9007199254740993, "key_type": "text", "entries": 1, "updates": 1, "exact": True},
        **{"bytes": db.one(f"SELECT length({sketch}::bytea)"), "variance_bound": 0, "format_version": 4},
        "absent_bound": 0,
    }
    assert db.describe("carbonyl4_new()")["key_type"] is None
    assert db.one("SELECT carb_agg(1, 'set', 1) = carb_set(carbonyl4_new(), 1, 1)")


def pages_read(db, query):
    db.execute(query)
    [[[explained]]] = db.rows(f"EXPLAIN (ANALYZE, BUFFERS, FORMAT JSON) {query}")
    return explained["Plan"]["Shared Hit Blocks"] + explained["Plan"]["Shared Read Blocks"]


def test_lookups_fetch_slices_and_many_lookups_fetch_the_value_once(db):
    db.execute("CREATE TABLE stored AS SELECT carb_sum_agg(i, i + 0.5, 700000) AS s FROM generate_series(1, 600000) i")
    whole = pages_read(db, "SELECT length(s::bytea || 'x') FROM stored")
    assert whole > 800
    assert pages_read(db, "SELECT carb_point(s, 77), carb_point(s, -1), carbonyl4_info(s) FROM stored") < 50
    assert pages_read(db, "SELECT carb_bounds(s, 77), carb_bounds(s, -1), carb_total(s) FROM stored") < 50
    many = "SELECT count(*) FILTER (WHERE carb_point(s, i) = i + 0.5) FROM stored, generate_series(1, 100000) i"
    assert pages_read(db, many) < 3 * whole
    assert db.one(many) == 100_000


@pytest.mark.parametrize("storage", ["external", "extended"])
def test_the_cache_never_serves_another_value(db, storage):
    db.execute(f"""
        CREATE TABLE stored (id int, s carbonyl4);
        ALTER TABLE stored ALTER s SET STORAGE {storage};
        INSERT INTO stored SELECT id, carb_sum_agg(i, id) FROM generate_series(1, 3) id, generate_series(1, 9000) i
        GROUP BY id
    """)
    for order in ["id, i", "i, id"]:
        ordered = f"SELECT * FROM stored, generate_series(1, 200) i ORDER BY {order}"
        assert db.one(f"SELECT bool_and(carb_point(s, i) = id) FROM ({ordered}) o")
    db.execute("""
        DO $$ BEGIN
            FOR round IN 1..20 LOOP
                UPDATE stored SET s = carb_set(s, 5, round) WHERE id = 1;
                FOR again IN 1..20 LOOP
                    ASSERT (SELECT carb_point(s, 5) FROM stored WHERE id = 1) = round;
                END LOOP;
            END LOOP;
        END $$
    """)
