"""`carb_read` of the monitors of `carbonyl4_create_monitor`. `HISTORIES=500` tries more random lives."""

import os
import random
import re
import uuid
from datetime import datetime

import psycopg
import pytest

from monitor_model import DAY, HOUR, LONG_AGO, MINUTE, Calendar, Refused, combined, covered
from monitor_support import alter, close_to, create, flush, read, write
from stopped_clock import utc
from support import add_released_monitor

SEEDS = range(int(os.environ.get("HISTORIES", 3)))
CHANGED = "22023", "period or carry was changed"


class Carried:
    """The values at the end of every period, one period after another."""

    def __init__(self, now, period, carry):
        self.calendar, self.carry, self.values, self.ends, self.rows = Calendar(period), carry, {}, {}, []
        self.now = now

    def wait_until(self, now):
        while (end := self.calendar.period(self.now).end) <= now:
            self.ends[end], self.values, self.now = self.values, combined([(self.carry, self.values)]), end
        self.now = now

    def add(self, key, value, at):
        self.rows.append((at, key, value))
        self.values = combined([(1, self.values), (1, {key: value})])

    def values_at(self, boundary):
        return self.values if boundary > self.now else self.ends.get(boundary, {})

    def answer(self, span, measure):
        if measure == "total":
            return combined((1, {key: value}) for at, key, value in self.rows if span.start <= at < span.end)
        start, end = max(span.start, self.calendar.period(self.rows[0][0]).start), min(span.end, self.now)
        if measure != "mean" or end <= start:
            return combined([(1, self.values_at(span.end)), (-(measure == "change"), self.values_at(span.start))])
        length = self.calendar.units[0]
        starts = [start + length * number for number in range(-((start - end) // length))]
        return combined((min(length, end - at) / (end - start), self.values_at(at + length)) for at in starts)


def step(db, model, rng):
    db.now += MINUTE * rng.choice([1, 3, 7, 20, 50, 200])
    model.wait_until(db.now)
    for _ in range(rng.choice([0, 1, 3]) if model.rows else 1):
        key, value = rng.choice("abc"), rng.randrange(1, 100)
        model.add(key, value, db.now)
        write(db, (key, "incr", value, db.now))
    if rng.random() < 0.3:
        flush(db)


def draw_measure(rng, carry):
    return rng.choice(["last", "mean", "change"]) if carry else "total"


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("carry", [0, 1, 0.5])
def test_any_range_is_exact(stopped, carry, seed):
    db, rng = stopped, random.Random(seed)
    period, keep = rng.choice([5 * MINUTE, HOUR]), [None, 3 * HOUR][seed % 2]
    create(db, "monitor", period=period, carry=carry, keep=keep, auto_fold=False)
    model = Carried(db.now, period, carry)
    for _ in range(25):
        step(db, model, rng)
        times = sorted(db.now - MINUTE * rng.randrange(-20, 400) for _ in range(2))
        question = *(None if rng.random() < 0.25 else time for time in times), draw_measure(rng, carry)
        edge = model.calendar.period(db.now - keep).start if keep else LONG_AGO
        try:
            span = covered(model.calendar.period, edge, db.now, *question)
        except Refused as refusal:
            db.fails("22023", str(refusal), "SELECT carb_read('m', %s, %s, %s)", *question)
        else:
            check(read(db, *question), span and model.answer(span, question[2]))


def check(answer, truth):
    assert (answer is None) == (truth is None)
    assert truth is None or dict.fromkeys("abc", 0) | answer == close_to(truth, "abc")


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("carry", [0, 1, 0.5])
def test_after_a_change_of_options_a_range_is_right_or_refused(stopped, carry, seed):
    db, rng, hours, answered = stopped, random.Random(seed), Calendar(HOUR), 0
    choices = {"period": [5 * MINUTE, HOUR], "carry": [0, 1, 0.5, carry, carry], "keep": [None, None, 4 * HOUR]}
    create(db, "monitor", period=HOUR, carry=carry, auto_fold=False)
    model = Carried(db.now, HOUR, carry)
    for _ in range(30):
        step(db, model, rng)
        if rng.random() < 0.25:
            changes = {name: rng.choice(choices[name]) for name in rng.sample(list(choices), rng.choice([1, 2]))}
            alter(db, **changes)
            model.calendar = Calendar(changes.get("period", model.calendar.units[0]))
            model.carry, model.values = changes.get("carry", model.carry), dict(db.rows("SELECT key, value FROM m"))
        # Whole hours, or whole periods within an hour that is over.
        since = hours.period(db.now - HOUR * rng.randrange(1, 8)).start
        until = rng.choice([None, since + HOUR, since + 2 * HOUR])
        if model.calendar.units[0] < HOUR and rng.random() < 0.4:
            since, until = (since + 5 * MINUTE * count for count in sorted(rng.sample(range(12), 2)))
        measure, until = draw_measure(rng, model.carry), until if until and until <= db.now else None
        db.take_notices()
        try:
            answer = read(db, since, until, measure)
        except psycopg.errors.InvalidParameterValue as error:
            ends = re.findall(r"'(\d.*?)'", error.diag.message_hint)
            assert ends
            if "period or carry" in str(error):
                read(db, ends[0], db.now + DAY * 2, measure)
            continue
        cut = [datetime.fromisoformat(re.search("before (.*) is", notice)[1]) for notice in db.take_notices()]
        start = max([since, *cut])
        # An hour's total may reach back past an edge within it.
        if answer is not None and not (measure == "total" and cut and start.minute):
            check(answer, model.answer(covered(model.calendar.period, start, db.now, None, until, "total"), measure))
            answered += 1
    assert answered


def test_a_range_must_fit_the_longest_of_overlapping_totals(stopped):
    db = stopped
    create(db, "monitor", period=DAY, carry=0)
    write(db, ("a", "incr", 100, utc("2024-05-15 09:30")))
    alter(db, period=5 * MINUTE)
    db.now = utc("2024-05-15 12:00")
    write(db, ("a", "incr", 1, db.now))
    db.now = utc("2024-05-16 08:00")
    write(db, ("a", "incr", 10, db.now))
    flush(db)
    for since in (utc("2024-05-15 09:00"), utc("2024-05-15 11:30")):
        error = db.fails("22023", "shorter than a period", "SELECT carb_read('m', %s, %s)", since, since + HOUR)
        assert read(db, *re.findall("'(.*?)'", error.message_hint)) == {"a": 101}
    assert read(db, db.now - 5 * MINUTE, db.now + MINUTE) == {"a": 10}


def test_values_from_before_a_new_length_are_not_taken_for_zeros(stopped):
    db = stopped
    create(db, "monitor", period=HOUR)
    write(db, ("a", "set", 7, db.now - 6 * HOUR))
    alter(db, period=5 * MINUTE)
    db.now += HOUR
    error = db.fails(*CHANGED, "SELECT carb_read('m', until => '2024-05-15 08:00')")
    assert "'2024-05-15 10:25:00+00'" in error.message_hint
    assert read(db, "2024-05-15 10:25", None, "mean") == {"a": 7} and read(db, "2024-05-15 10:25", None, "change") == {}


def test_a_late_row_does_not_hide_what_a_shorter_keep_let_go(stopped):
    db = stopped
    create(db, "monitor", period=HOUR, carry=0, keep=2 * HOUR)
    write(db, ("a", "incr", 100, db.now - 5 * HOUR), ("a", "incr", 1, db.now))
    alter(db, keep=DAY)
    write(db, ("a", "incr", 10, db.now - 8 * HOUR))
    assert read(db, db.now - 6 * HOUR, db.now - 4 * HOUR) is None
    assert read(db, db.now - 9 * HOUR) == {"a": 1}
    assert db.take_notices() == ["the range is cut short, as nothing before 2024-05-15 08:00:00+00 is kept"]


def test_totals_that_have_expired_within_a_longer_period_are_not_taken_for_zeros(stopped):
    db = stopped
    create(db, "monitor", period=5 * MINUTE, carry=0, keep=HOUR)
    write(db, ("a", "incr", 100, db.now - 15 * MINUTE))
    alter(db, period=HOUR)
    write(db, ("a", "incr", 1, db.now))
    db.now += HOUR
    flush(db)
    assert read(db, "2024-05-15 10:00", "2024-05-15 11:00") is None


@pytest.mark.parametrize(("carry", "measure"), [(0, "total"), (1, "change")])
def test_what_came_before_the_first_period_is_not_counted_as_new(stopped, carry, measure):
    db = stopped
    create(db, "monitor")
    write(db, ("a", "incr", 100), columns="key, op, val")
    alter(db, period=HOUR, carry=carry)
    db.now += HOUR
    write(db, ("a", "incr", 1, db.now))
    error = db.fails(*CHANGED, "SELECT carb_read('m', '2024-05-15 10:00', NULL, %s)", measure)
    assert read(db, re.search("'(.*?)'", error.message_hint)[1], None, measure) == {"a": 1}


def test_a_monitor_of_the_first_release(stopped, stopped_cluster):
    name = f"test_{uuid.uuid4().hex}"
    stopped.execute(f"CREATE DATABASE {name} TEMPLATE template0")
    with stopped_cluster.connect(dbname=name) as db:
        add_released_monitor(db)
        write(db, (1, "set", 5), (2, "incr", 3), columns="key, op, val")
        flush(db)
        write(db, (1, "incr", 2), columns="key, op, val")
        assert read(db) == read(db, None, None, "last") == {"1": 7, "2": 3}
        assert db.one("SELECT carb_read('m') = sketch FROM m_sketch")
        db.fails("22023", "need a monitor with a period", "SELECT carb_read('m', now())")
        alter(db, period=HOUR)
        db.now += HOUR
        write(db, (1, "set", 10, db.now))
        assert read(db, "2024-05-15 11:00", None, "change") == {"1": 3}
