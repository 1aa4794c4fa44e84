"""Scaling, subtracting, uniting at a capacity, and applying many batches."""

import pytest

from support import FORCE_PARALLEL, KEY_TYPES, exact_answer, stream


def test_halving_halves_everything_and_keeps_the_marks(db):
    db.create_events(stream(5000, 1000))
    db.execute("CREATE TABLE stored AS SELECT carb_agg_by(key, op, val, id, 128) AS s FROM events")
    entries = """
        SELECT key, e.value * {1}, low * {1}, high * {1}, e.unbiased * {1}, exact
        FROM stored, carb_estimates({0}) e JOIN carb_entries({0}) USING (key)
    """
    assert db.rows(entries.format("s * 0.5", 1)) == db.rows(entries.format("s", 0.5))
    assert {exact for *_, exact in db.rows(entries.format("s", 1))} == {True, False}
    same = "s * 0.5 = 0.5 * s, carb_scale(s, 0.5) = s * 0.5, carb_total(s * 0.5) = carb_total(s) / 2, s * 1 = s"
    assert db.rows(f"SELECT {same} FROM stored") == [(True,) * 4]
    assert {"entries": 0, "exact": True, "capacity": 128}.items() <= db.describe("SELECT s * 0 FROM stored").items()


@pytest.mark.parametrize("key_type", KEY_TYPES)
@pytest.mark.parametrize("capacity", [64, 1024])
def test_a_difference_bounds_the_change_between_snapshots(db, key_type, capacity):
    updates = stream(3000, 300, key_type)
    db.create_events(updates, key_type)
    snapshot = f"(SELECT carb_agg_by(key, op, val, id, {capacity}) FROM events WHERE id <= {{}})"
    db.execute(f"CREATE TABLE stored AS SELECT {snapshot.format(3000)} - {snapshot.format(2800)} AS s")
    before, after = exact_answer(updates[:2800]), exact_answer(updates)
    keys = "SELECT DISTINCT format('%s', key) AS key FROM events"
    for key, low, high in db.rows(f"SELECT key, low, high FROM stored, ({keys}) k, carb_bounds(s, key)"):
        assert low <= after.get(key, 0) - before.get(key, 0) <= high and (low == high or capacity == 64)


def test_null_counts_as_nothing_in_a_difference(db):
    one = "carb_set(NULL, 1, 5)"
    assert db.rows(f"SELECT {one} - NULL = {one}, carb_point(NULL - {one}, 1), {one} * NULL") == [(True, -5, None)]
    assert db.one("SELECT carb_subtract(NULL, NULL)") is None


@pytest.mark.parametrize("settings", ["", FORCE_PARALLEL], ids=["serial", "parallel"])
def test_a_union_at_a_capacity_loses_nothing_while_the_keys_fit(db, settings):
    db.execute(f"""
        CREATE TABLE parts AS SELECT carb_sum_agg(i, 1, carbonyl4_new(64, seed => i / 30 % 3)) AS s
        FROM generate_series(1, 60000) i GROUP BY i / 30; ANALYZE; {settings}
    """)
    union = "SELECT carb_union_agg(s, {}) FROM parts"
    assert ("Gather" in db.plan(union.format(8))) == bool(settings)
    roomy, small = (f"'{db.one(union.format(capacity))}'::carbonyl4" for capacity in [70_000, 30])
    assert {"capacity": 70_000, "entries": 60_000, "exact": True}.items() <= db.describe(roomy).items()
    assert (db.describe(small)["capacity"], db.one(f"SELECT carb_total({small})")) == (32, 60_000)


def test_a_union_of_one_sketch_takes_the_capacity(db):
    assert [db.describe(f"carb_union_agg(carb_set(NULL, 1, 1), {n})")["capacity"] for n in (8, 99_996)] == [8, 99_996]


@pytest.mark.parametrize("option", ["", ", 64", ", carbonyl4_new(64, seed => 5)"])
def test_batches_in_a_row_give_the_bytes_of_one_pass_and_running_snapshots(db, option):
    db.create_events(stream(3000, 500, "text"), "text")
    db.execute("""
        CREATE TABLE batches AS SELECT id / 300 AS part, carb_batch_by(key, op, val, id) AS b FROM events GROUP BY 1;
        INSERT INTO batches VALUES (-1, NULL), (99, NULL)
    """)
    one_pass = f"SELECT carb_agg(key, op, val{option} ORDER BY id) FROM events WHERE id / 300 <= part"
    expected = db.rows(f"SELECT ({one_pass}) FROM batches ORDER BY part")
    assert db.rows(f"SELECT carb_apply_agg(b{option}) OVER (ORDER BY part) FROM batches") == expected
    assert db.rows(f"SELECT carb_apply_agg(b{option} ORDER BY part) FROM batches") == expected[-1:]
