"""carb_agg: its forms, its NULL rules, and its place in every kind of plan."""

import pytest

from support import FORCE_PARALLEL, KEY_TYPES, exact_answer, flight_updates, psql, stream

AGG = "carb_agg(key, op, val ORDER BY id)"


@pytest.mark.parametrize("key_type", KEY_TYPES)
@pytest.mark.parametrize("option", ["", ", 1000", ", carbonyl4_new(999, 3, search => 'chain', seed => -1)"])
def test_every_form_is_exact_while_the_keys_fit(db, key_type, option):
    updates = stream(3000, 400, key_type)
    db.create_events(updates, key_type)
    sketch = f"SELECT carb_agg(key, op, val{option} ORDER BY id) FROM events"
    assert db.values_of(sketch) == exact_answer(updates)
    assert {"key_type": key_type, "updates": 3000, "exact": True}.items() <= db.describe(sketch).items()

    increments = [(key, "incr", val) for key, _, val in updates]
    assert db.values_of(f"SELECT carb_sum_agg(key, val{option}) FROM events") == exact_answer(increments)


def test_the_headline_query_on_the_flights(make_database):
    db = make_database(extension=False)
    psql(db, "-f", "examples/flights/load.sql")
    truth = exact_answer(flight_updates())
    ranked = sorted(truth.items(), key=lambda entry: (-entry[1], entry[0]))

    top = db.rows("SELECT carb_topk(carb_agg(key, op, val), 100) FROM events")
    assert top == [((key, f"{value:.0f}", "t"),) for key, value in ranked[:100]]
    assert dict(db.rows("SELECT * FROM exact_delays WHERE value <> 0")) == truth


@pytest.mark.parametrize(
    ("key", "key_type"),
    [("1::smallint", "bigint"), ("1", "bigint"), ("'a'::varchar", "text"), ("'a'", "text"), ("'10/8'::cidr", "inet")],
)
def test_narrower_types_arrive_by_implicit_casts(db, key, key_type):
    sketch = f"SELECT carb_agg({key}, 'set'::varchar, 2.5::numeric, 100::smallint)"
    assert db.describe(sketch)["key_type"] == key_type
    assert db.rows(f"SELECT carb_point(s, {key}), carb_subset(s, ARRAY[{key}]) FROM ({sketch}) t(s)") == [(2.5, 2.5)]


def test_every_spelling_of_op_in_any_mix(db):
    sets = ["set", ":=", "=", "SET", " Set\t", " " * 200 + "set"]
    increments = ["increment", "incr", "inc", "add", "+=", "INCREMENT", " Add ", " increment "]
    updates = stream(4000, 50, ops=sets + increments)
    db.create_events(updates)
    expected = exact_answer((key, "set" if op in sets else "incr", val) for key, op, val in updates)
    assert db.values_of(f"SELECT {AGG} FROM events") == expected


@pytest.mark.parametrize("near_miss", ["sat", "se", "sett", "sSet", "incrament", "incremenT1", "incremen", "i", ""])
def test_a_near_miss_after_good_rows_is_not_taken_for_them(db, near_miss):
    db.create_events([(1, "set", 1), (1, "increment", 1), (1, near_miss, 1)])
    db.fails("22023", f'unknown op "{near_miss}"', "SELECT carb_agg(key, op, val) FROM events")


def test_null_rules(db):
    db.create_events([(None, None, 1), (1, None, None), (1, "set", 5), (None, "set", 1), (1, "set", None)])
    assert db.values_of(f"SELECT {AGG} FROM events") == {"1": 5}
    for aggregate in ["carb_agg(key, op, val)", "carb_sum_agg(key, val)", "carb_batch(key, op, val)"]:
        assert db.one(f"SELECT {aggregate} FROM events WHERE false") is None
        assert db.one(f"SELECT {aggregate} FROM events WHERE id <> 3") is None


def test_extreme_keys_and_values(db):
    updates = [(str(-(2**63)), "set", -1e100), (str(2**63 - 1), "set", 1e100), ("0", "set", 5e-324), ("1", "set", 0)]
    db.create_events(updates)
    assert db.values_of(f"SELECT {AGG} FROM events") == exact_answer(updates)


def test_group_by_filter_and_rollup(db):
    updates = stream(2000, 60)
    db.create_events(updates)
    groups = db.rows(f"SELECT id % 3, ({AGG} FILTER (WHERE val > 0))::text FROM events GROUP BY ROLLUP (1)")
    assert len(groups) == 4
    for group, sketch in groups:
        rows = [update for id, update in enumerate(updates, 1) if update[2] > 0 and group in (None, id % 3)]
        assert db.values_of(f"'{sketch}'::carbonyl4") == exact_answer(rows)


@pytest.mark.parametrize("aggregate", ["carb_agg(key, op, val, 16{})", "carb_batch(key, op, val{})"])
@pytest.mark.parametrize("preceding", ["UNBOUNDED", "70"])
def test_each_window_frame_equals_its_own_aggregate(db, aggregate, preceding):
    db.create_events(stream(200, 90, "text"), "text")
    reach = 1000 if preceding == "UNBOUNDED" else preceding
    matches = db.one(f"""
        SELECT count(*) FILTER (WHERE framed::bytea = (
            SELECT {aggregate.format(" ORDER BY id")}::bytea FROM events WHERE id BETWEEN w.id - {reach} AND w.id))
        FROM (SELECT id, {aggregate.format("")} OVER (ORDER BY id ROWS {preceding} PRECEDING) AS framed FROM events) w
    """)
    assert matches == 200


def test_shared_aggregates_agree(db):
    db.create_events(stream(1000, 300))
    same = "carb_agg(key, op, val, 32)"
    assert db.one(f"SELECT {same} = {same} AND carb_point({same}, 0) = carb_point({same}, 0) FROM events")


def test_parallel_and_partitionwise_settings_change_nothing(db):
    db.execute("""
        CREATE TABLE events (id serial, key bigint, op text, val float8) PARTITION BY RANGE (id);
        CREATE TABLE early PARTITION OF events FOR VALUES FROM (0) TO (20000);
        CREATE TABLE late PARTITION OF events FOR VALUES FROM (20000) TO (MAXVALUE)
    """)
    db.load("events", stream(50_000, 3000))
    db.execute("ANALYZE events")
    query = "SELECT carb_agg(key, op, val, 256), carb_batch(key, op, val) FROM events"
    serial = db.rows(query)
    db.execute(FORCE_PARALLEL)
    assert "Gather" in db.plan("SELECT sum(val) FROM events")
    assert "Gather" not in db.plan(query) and "Partial" not in db.plan(query)
    assert db.rows(query) == serial


def test_toasted_keys_and_ops(db):
    db.execute("""
        CREATE TABLE events (id serial, key text, op text, val float8);
        INSERT INTO events (key, op, val) VALUES (repeat('k', 65535), 'set', 1);
        ALTER TABLE events ALTER key SET STORAGE external, ALTER op SET STORAGE external;
        INSERT INTO events (key, op, val) VALUES
            (repeat('k', 65535), repeat(' ', 9000) || 'incr', 2), (repeat('k', 65534) || 'x', 'set', 7)
    """)
    assert db.rows("SELECT pg_column_size(key) < 2000 FROM events ORDER BY id") == [(True,), (False,), (False,)]
    assert db.values_of(f"SELECT {AGG} FROM events") == {"k" * 65535: 3, "k" * 65534 + "x": 7}
