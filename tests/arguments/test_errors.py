"""Each error has its SQLSTATE, and names the offending value and what is accepted."""

import pytest

NUMBERS = "carb_set(NULL, 1, 1)"
TEXTS = "carb_set(NULL, 'a', 1)"
UUID = "'00000000-0000-0000-0000-000000000000'::uuid"
LONG = "repeat('é', 32768)"

ERRORS = [
    ("22023", "carb_agg(1, 'put', 1)", 'unknown op "put", expected one of: set, :=, =, increment, incr, inc, add, +='),
    ("22023", "carb_batch(1, '100%s', 1)", 'unknown op "100%s"'),
    ("22023", "carb_agg(1, 'x' || repeat('é', 9999), 1)", 'éé...", expected'),
    ("22023", f"carbonyl4_shrink({NUMBERS}, 'fast')", 'unknown mode "fast", expected one of: resample'),
    ("22023", "carbonyl4_new(search => 'deep')", 'unknown search "deep", expected one of: wide, chain'),
    ("22023", "carbonyl4_new(7)", "capacity must be between 8 and 16777216, not 7"),
    ("22023", "carb_agg(1, 'set', 1, 16777217)", "not 16777217"),
    ("22023", "carb_sum_agg(1, 1, -1)", "not -1"),
    ("22023", f"carbonyl4_resize({NUMBERS}, 5000000000)", "not 5000000000"),
    ("22023", "carb_agg(1, 'set', 1, NULL::int)", "capacity must not be null"),
    ("22023", "carb_agg(1, 'set', 1, NULL::carbonyl4)", "template must not be null"),
    ("22023", "carbonyl4_new(bucket_size => 1)", "bucket_size must be between 2 and 16, not 1"),
    ("22023", "carbonyl4_new(bucket_size => 17)", "not 17"),
    ("22023", "carbonyl4_new(max_steps => -1)", "max_steps must be between 0 and 1000, not -1"),
    ("22023", "carbonyl4_new(max_steps => 1001)", "not 1001"),
    ("22023", "carbonyl4_new(stop_probability => 1.5)", "stop_probability must be between 0.0 and 1.0, not 1.5"),
    ("22023", "carbonyl4_new(stop_probability => 'NaN')", "not NaN"),
    ("22023", "carbonyl4_new(guard => 0.6)", "guard must be between 0.0 and 0.5, not 0.6"),
    ("22023", "carbonyl4_shrink(carbonyl4_new(8))", "cannot halve a capacity of 8: the least is 8"),
    ("22023", "carbonyl4_shrink(carbonyl4_new(16, 16))", "whole buckets of 16"),
    ("22023", f"carb_topk({NUMBERS}, -1)", "k must be 0 or more, not -1"),
    ("22023", f"carb_agg(1, 'set', 1, {NUMBERS})", "carb_apply"),
    ("22023", f"carb_sum_agg(1, 1, {NUMBERS})", "template must be an empty sketch"),
    ("22023", f"carb_rank({NUMBERS}, -1)", "k must be 0 or more, not -1"),
    ("22023", f"carb_rank({NUMBERS}, 1, 'up')", 'unknown sign "up", expected one of: any, positive, negative'),
    ("22023", f"carb_margin(e, 1) FROM carb_estimates({NUMBERS}) e", "confidence must be between 0 and 1"),
    ("22023", f"carb_margin(e, NULL) FROM carb_estimates({NUMBERS}) e", "confidence must not be null"),
    ("22023", "carb_margin(ROW('a', 1, 1, 1, 1, -1, 0))", "must be a row of carb_estimates"),
    ("22023", f"carb_union_agg({NUMBERS}, 7)", "not 7"),
    ("22023", f"carb_union_agg({NUMBERS}, NULL)", "capacity must not be null"),
    (
        "22023",
        f"carb_apply_agg(b, {NUMBERS}) FROM (SELECT carb_batch(1, 'set', 1) b) t",
        "template must be an empty sketch",
    ),
    ("22023", "carb_agg_by(1, 'set', 1, 1, 7)", "not 7"),
    ("22023", "carb_key_part('(a,b)', 0)", "n must be 1 or more, not 0"),
    ("22P02", "carb_key_part('(a,b', 1)", 'key "(a,b" has no parts'),
    ("22P02", "carb_agg(1, 'set', 1, 'many')", '"many"'),
    ("22004", "carb_agg_by(1, 'set', 1, NULL::int)", "position must not be null"),
    ("42804", "carb_batch_by(1, 'set', 1, 1.5)", "position cannot be of type numeric"),
    ("42804", f"carb_bounds({TEXTS}, 1)", "expected text keys, not bigint"),
    ("42804", f"{NUMBERS} - {TEXTS}", "expected bigint keys, not text"),
    ("22003", f"{NUMBERS} * 'NaN'", "factor NaN is out of range"),
    ("22003", f"1e121 * {NUMBERS}", "sum 1e121 is out of range"),
    ("54000", "carb_key(repeat('k', 70000), 1)", "too long"),
    ("22004", "carb_agg(1, NULL, 1)", "op must not be null"),
    ("22004", "carb_batch(1, NULL, 1)", "op must not be null"),
    ("22003", "carb_agg(1, 'set', 'NaN')", "value NaN is out of range"),
    ("22003", "carb_sum_agg(1, '-Infinity')", "value -Infinity is out of range"),
    ("22003", "carb_batch(1, 'set', 1.1e100)", "at most 1e100"),
    ("22003", "carb_set(NULL, 1, 'Infinity')", "value Infinity"),
    ("22003", "carb_incr(NULL, 1, -2e100)", "value -2e100"),
    ("42804", f"carb_point({TEXTS}, 1)", "expected text keys, not bigint"),
    ("42804", f"carb_subset({NUMBERS}, ARRAY[{UUID}])", "expected bigint keys, not uuid"),
    ("42804", f"carb_incr({NUMBERS}, '::1'::inet)", "expected bigint keys, not inet"),
    ("42804", f"carb_apply({TEXTS}, carb_batch(1, 'set', 1))", "expected text keys, not bigint"),
    ("42804", f"{NUMBERS} + {TEXTS}", "expected bigint keys, not text"),
    ("42804", f"carb_union_agg(s) FROM (VALUES ({TEXTS}), ({NUMBERS})) t(s)", "expected text keys"),
    ("22P02", f"carb_point({NUMBERS}, 'x')", 'invalid bigint key: "x"'),
    ("22P02", f"carb_subset(carb_set(NULL, {UUID}, 1), '{{1}}')", 'invalid uuid key: "1"'),
    ("22P02", "carb_apply(carb_set(NULL, '::1'::inet, 1), carb_batch('x', 'set', 1))", 'invalid inet key: "x"'),
    ("22003", f"carb_point({NUMBERS}, '99999999999999999999')", "invalid bigint key"),
    ("54000", f"carb_agg({LONG}, 'set', 1)", "key of 65536 bytes is too long: the limit is 65535 bytes"),
    ("54000", f"carb_batch({LONG}, 'set', 1)", "too long"),
    ("54000", f"carb_point({TEXTS}, {LONG})", "too long"),
]
# Each of these takes half a gigabyte of keys.
HEAVY_ERRORS = [
    ("54000", "carb_batch(lpad(i::text, 65535), 'set', 1) FROM generate_series(1, 9000) i", "batch of 53"),
    ("54000", "carb_sum_agg(lpad(i::text, 65535), 1) FROM generate_series(1, 8300) i", "sketch of 54"),
    ("54000", "carb_sum_agg(lpad(i::text, 65535), 1) FROM generate_series(1, 99000) i", "512 MB"),
]


@pytest.mark.parametrize(
    ("sqlstate", "expression", "message"),
    [
        pytest.param(*error, id=error[1], marks=[pytest.mark.heavy] * (error in HEAVY_ERRORS))
        for error in ERRORS + HEAVY_ERRORS
    ],
)
def test_error(db, sqlstate, expression, message):
    db.fails(sqlstate, message, f"SELECT {expression}")
    assert db.one(f"SELECT carb_point({NUMBERS}, 1)") == 1


def test_the_limits_themselves_are_accepted(db):
    assert db.describe("carbonyl4_new(8, 2, 0, 0, 'wide', 0)")["capacity"] == 8
    assert db.describe("carbonyl4_shrink(carbonyl4_new(16777216, 15, 1000, 1, 'chain', 0.5))")["capacity"] == 8388615


@pytest.mark.parametrize("name", ["hits", "traffic"])
def test_a_monitors_name_in_place_of_a_sketch_gets_a_hint(db, name):
    assert "carb_read" in db.fails("22P02", "type carbonyl4", f"SELECT carb_rank('{name}', 3)").message_hint
    assert db.fails("22P02", "type carbonyl4", f"SELECT carb_rank('{name * 20}', 3)").message_hint is None
