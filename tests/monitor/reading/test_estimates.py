"""Gauges that have far more keys than room: their sums, their margins, and their results as plain sketches."""

import random
import statistics

import pytest

from monitor_model import HOUR, MINUTE, Calendar, Gauge, Span
from monitor_support import check_sketch, create, flush, read_sketch, write

KEYS = [f"k{number}" for number in range(300)]
MEASURES = ["last", "mean", "change"]


def readings(now, rng):
    """Over two hours, in which some keys stop."""
    times = [now - 20 * MINUTE * count for count in range(6, 0, -1)]
    return [(key, "set", rng.randrange(1, 100), at) for at in times for key in rng.sample(KEYS, 120)]


def model_of(rows, now):
    model = Gauge(Calendar(20 * MINUTE), 50 * MINUTE)
    for row in rows:
        model.write(*row, now)
    return model


def test_sums_are_unbiased_and_margins_cover(stopped):
    """Each group is a trial. It has the same readings, under keys that hash otherwise."""
    db, trials = stopped, 200
    rows = readings(db.now, random.Random(1))
    create(db, "gauge", group_type="integer", capacity=64, period=20 * MINUTE, expire=50 * MINUTE, auto_fold=False)
    db.execute("CREATE TABLE raw (key text, op text, val float8, at timestamptz, id serial)")
    db.load("raw", rows, "key, op, val, at")
    db.rows(f"""SELECT carb_write_group('m', g, array_agg(g || key ORDER BY id), array_agg(val ORDER BY id), at => at)
        FROM raw, generate_series(1, {trials}) g GROUP BY at, g ORDER BY at, g""")
    flush(db)
    model, span = model_of(rows, db.now), Span(db.now - 80 * MINUTE, db.now)
    for measure in MEASURES:
        truth = sum(value for key, value in getattr(model, measure)(span, db.now).items() if key[-1] in "012")
        estimates = db.rows(
            f"""SELECT sum(unbiased), carb_margin(e) FROM generate_series(1, {trials}) g,
                carb_estimates(carb_read_group('m', g, %s, %s, %s)) e WHERE key ~ '[012]$' GROUP BY g""",
            *span,
            measure,
        )
        errors = [estimate - truth for estimate, _ in estimates]
        spread = statistics.stdev(errors)
        assert len(errors) == trials and abs(statistics.mean(errors)) < 3.5 * spread / trials**0.5, measure
        assert statistics.mean(abs(estimate - truth) <= margin for estimate, margin in estimates) >= 0.9, measure
        assert statistics.mean(margin for _, margin in estimates) < 3 * 1.96 * spread, measure


@pytest.mark.parametrize("measure", MEASURES)
@pytest.mark.parametrize("capacity", [32, 1024])
def test_a_result_works_with_every_function_of_a_sketch(stopped, measure, capacity):
    db, rng = stopped, random.Random(2)
    rows = readings(db.now, rng)
    rows += [(key, rng.choice(["set", "incr"]), 500, db.now - 45 * MINUTE) for key in rng.sample(KEYS, 20)]
    create(db, "gauge", capacity=capacity, period=20 * MINUTE, expire=50 * MINUTE)
    write(db, *rows)
    span = Span(db.now - HOUR, db.now)
    sketch, truth = read_sketch(db, *span, measure), getattr(model_of(rows, db.now), measure)(span, db.now)

    def one(expression):
        return db.one(f"SELECT {expression} FROM (SELECT %s::carbonyl4) AS given (s)", sketch)

    for expression, factor, changes in [
        ("s::bytea::carbonyl4::text::carbonyl4", 1, {}),
        ("s + s - s * 4", -2, {}),
        ("(SELECT carb_union_agg(part, 128) FROM unnest(ARRAY[s, s]) part)", 2, {}),
        ("carb_incr(carb_set(s, 'k1', 3), 'k2', 5)", 1, {"k1": 3, "k2": truth.get("k2", 0) + 5}),
        ("carb_apply(s, (SELECT carb_batch('k3', 'set', 0)))", 1, {"k3": 0}),
        ("carbonyl4_resize(s, 16)", 1, {}),
        *[(f"carbonyl4_shrink(s, '{mode}')", 1, {}) for mode in ("resample", "heuristic", "rebuild")],
    ]:
        check_sketch(db, one(expression), {key: factor * value for key, value in truth.items()} | changes, KEYS, False)
    total = one("(SELECT sum(unbiased) FROM carb_estimates(s))")
    assert one(f"ARRAY[carb_total(s), carb_subset(s, ARRAY{KEYS})]") == pytest.approx([total] * 2)
    assert one("(SELECT value = carb_point(s, key) FROM carb_topk(s, 1))")
