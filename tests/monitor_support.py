"""Short ways to make, write and read monitors, and to hold a sketch to the truth."""

import re
from datetime import datetime

import pytest


def named(options):
    return "".join(f", {name} => %s" for name in options)


def create(db, kind, name="m", auto_fold=False, **options):
    """Rows stay pending until a flush, unless a test asks for the worker."""
    options["auto_fold"] = auto_fold
    db.rows(f"SELECT carbonyl4_create_{kind}(%s::text {named(options)})", name, *options.values())


def alter(db, name="m", **options):
    """None resets an option."""
    given = {option: value for option, value in options.items() if value is not None}
    given["reset"] = [option for option in options if option not in given]
    db.rows(f"SELECT carbonyl4_alter_monitor(%s {named(given)})", name, *given.values())


def flush(db, name="m"):
    return db.one("SELECT carbonyl4_flush_monitor(%s)", name)


def write(db, *rows, name="m", columns="key, op, val, at"):
    db.load(f"{name}_updates", rows, columns)


def read_sketch(db, since=None, until=None, measure=None, name="m", group=None):
    if group is None:
        return db.one("SELECT carb_read(%s, %s, %s, %s)", name, since, until, measure)
    return db.one("SELECT carb_read_group(%s, %s, %s, %s, %s)", name, group, since, until, measure)


def entries(db, sketch):
    return sketch and dict(db.rows("SELECT key, value FROM carb_entries(%s)", sketch))


def read(db, *question, **options):
    """The values that `carb_read` gives, or None for NULL."""
    return entries(db, read_sketch(db, *question, **options))


def history(db, name="m"):
    """The start, end and values of each period."""
    rows = db.rows(f"SELECT period_start, period_end, sketch FROM {name}_history ORDER BY 1, 2")
    return [(start, end, entries(db, sketch)) for start, end, sketch in rows]


def close_to(values, keys=()):
    return pytest.approx(dict.fromkeys(keys, 0) | values, rel=1e-9, abs=1e-9)


def check_sketch(db, sketch, truth, keys, fits):
    """Every bound holds, and nothing is wrongly called exact or certain. If the keys fit, all is exact."""
    assert sketch is not None
    is_exact, bounds, held, certain = db.rows(
        """SELECT (carbonyl4_info(s)->'exact')::boolean,
            (SELECT json_object_agg(key, ARRAY[value, low, high]) FROM unnest(%s::text[]) key, carb_bounds(s, key)),
            (SELECT json_object_agg(key, exact) FROM carb_entries(s)),
            ARRAY(SELECT key FROM carb_rank(s, 3) WHERE certain)
        FROM (SELECT %s::carbonyl4) AS given (s)""",
        list(keys),
        sketch,
    )[0]
    held = held or {}
    assert set(held) <= set(keys) >= set(truth) and (is_exact or not fits)
    for key, (value, low, high) in bounds.items():
        true, low, high = truth.get(key, 0), float(low), float(high)
        slack = 1e-9 * (1 + abs(true))
        assert low - slack <= true <= high + slack, (key, true, low, high)
        assert not (is_exact or held.get(key)) or abs(value - true) <= slack, (key, true, value)
    for key in certain:
        assert sum(abs(value) > abs(truth.get(key, 0)) + 1e-6 for value in truth.values()) < 3, key


def finest_period(db, kind, moment, name="m"):
    """The finest period that is kept at a time that is not an edge. An error names it."""
    if kind == "counter":
        error = db.fails("22023", "edges", "SELECT carbonyl4_forget_range(%s, %s, %s)", name, moment, moment)
        times = re.findall("'(.*?)'", error.message_hint)
        # The start of all that is kept is left open there.
        return [None if time == "-infinity" else datetime.fromisoformat(time) for time in times]
    error = db.fails("22023", "shorter", "SELECT carb_read(%s, %s, %s, 'last')", name, moment, moment)
    return list(map(datetime.fromisoformat, re.search(r"from (.*) to (.*)\.", error.message_detail).groups()))
