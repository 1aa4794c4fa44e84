"""carb_batch, carb_apply, carb_set and carb_incr; shrinking and resizing."""

from concurrent.futures import ThreadPoolExecutor

import pytest

from support import KEY_TYPES, exact_answer, stream


@pytest.mark.parametrize("key_type", KEY_TYPES)
@pytest.mark.parametrize(
    "template", ["carbonyl4_new()", "carbonyl4_new(64)", "carbonyl4_new(50, 5, search => 'chain')"]
)
def test_any_split_gives_the_bytes_of_one_pass(db, key_type, template):
    db.create_events(stream(1500, 400, key_type), key_type)
    whole = db.one(f"SELECT carb_agg(key, op, val, {template} ORDER BY id) FROM events")
    db.execute(f"CREATE TABLE stored AS SELECT {template} AS s")
    cuts = [0, 1, 64, 65, 65, 700, 1499, 1500]
    for first, last in zip(cuts, cuts[1:], strict=False):
        batch = f"SELECT carb_batch(key, op, val ORDER BY id) FROM events WHERE id > {first} AND id <= {last}"
        db.execute(f"UPDATE stored SET s = carb_apply(s, ({batch})::text::carbonyl4_batch)::text::carbonyl4")
    assert db.one("SELECT s FROM stored") == whole

    singly = f"""
        WITH RECURSIVE step(done, s) AS (
            SELECT 0, {template} UNION ALL
            SELECT id, CASE op WHEN 'set' THEN carb_set(s, key, val) ELSE carb_incr(s, key, val) END
            FROM step JOIN events ON id = done + 1)
        SELECT s FROM step WHERE done = 1500
    """
    assert db.one(singly) == whole


def test_null_is_the_identity(db):
    sketch = db.one("SELECT carb_agg(1, 'set', 5)")
    for call in ["carb_apply(s, NULL)", "carb_set(s, NULL::int, 1)", "carb_incr(s, 1, NULL)", "s + NULL", "NULL + s"]:
        assert db.one(f"SELECT {call} FROM CAST(%s AS carbonyl4) s", sketch) == sketch
        assert db.one(f"SELECT {call} FROM CAST(NULL AS carbonyl4) s") is None
    for call in ["carb_set(NULL, 1, 5)", "carb_apply(NULL, carb_batch(1, 'set', 5))"]:
        assert db.one(f"SELECT {call}") == sketch
    assert db.one("SELECT carb_incr(NULL, 1, 5)") == db.one("SELECT carb_agg(1, 'incr', 5)")


def test_text_keys_are_parsed_for_a_sketch_of_another_type(db):
    batch = "(SELECT carb_batch(key, 'incr', 1) FROM unnest(ARRAY['7', ' 07', '8']) key)"
    assert db.values_of(f"carb_incr(carb_apply(carb_set(NULL, 7, 10), {batch}), '8')") == {"7": 12, "8": 2}


def test_concurrent_updates_lose_nothing(db):
    db.execute("CREATE TABLE stored AS SELECT carb_sum_agg(i, 1) AS s FROM generate_series(1, 1000) i")

    def write(key):
        with db.another() as session:
            for _ in range(50):
                batch = "SELECT carb_batch(key, 'incr', 1) FROM unnest(%s::bigint[]) key"
                session.execute(f"UPDATE stored SET s = carb_apply(s, ({batch}))", [[0, key]])

    with ThreadPoolExecutor() as pool:
        list(pool.map(write, [1, 2, 3, 4]))
    assert db.rows("SELECT carb_point(s, i) FROM stored, generate_series(0, 4) i") == [(200,)] + [(51,)] * 4


@pytest.mark.parametrize(
    "mode", ["", ", 'resample'", ", 'Re-Sampling'", ", 'resampling'", ", 'heuristic'", ", 'rebuild'"]
)
def test_shrinking_halves_keeps_the_total_and_takes_more_updates(db, mode):
    db.execute("CREATE TABLE stored AS SELECT carb_sum_agg('k' || i, i % 10, 100) AS s FROM generate_series(1, 1000) i")
    total = 4500
    for capacity in [52, 28, 16, 8]:
        db.execute(f"UPDATE stored SET s = carb_incr(carbonyl4_shrink(s{mode}), 'new', 10)")
        total += 10
        assert db.describe("SELECT s FROM stored")["capacity"] == capacity
        assert db.one("SELECT sum(unbiased) FROM stored, carb_entries(s)") == pytest.approx(total)
    db.fails("22023", "cannot halve", f"UPDATE stored SET s = carbonyl4_shrink(s{mode})")


def test_the_modes_differ_and_the_default_is_resample(db):
    modes = "carbonyl4_shrink(s), carbonyl4_shrink(s, 'resample'), carbonyl4_shrink(s, 'heuristic')"
    sketch = "SELECT carb_sum_agg(i, i, 100) FROM generate_series(1, 1000) i"
    [[default, *others]] = db.rows(f"SELECT {modes}, carbonyl4_shrink(s, 'rebuild') FROM ({sketch}) t(s)")
    assert default == others[0] and len(set(others)) == 3


def test_resizing_in_both_directions(db):
    updates = stream(2000, 500)
    db.create_events(updates)
    sketch = "(SELECT carb_agg(key, op, val ORDER BY id) FROM events)"
    for capacity in [1024, 16_777_216]:
        assert db.describe(f"carbonyl4_resize({sketch}, {capacity})")["capacity"] == capacity
        assert db.values_of(f"carbonyl4_resize({sketch}, {capacity})") == exact_answer(updates)
    assert {"entries": 52, "exact": False}.items() <= db.describe(f"carbonyl4_resize({sketch}, 50)").items()
