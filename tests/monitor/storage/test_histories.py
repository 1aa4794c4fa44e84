"""Random lives of counters and gauges, against the exact model. `HISTORIES=500` tries more of them.

Each is lived by two monitors, one of which folds often and one only when it is altered. The server says which periods
it keeps. That is held to what the options promise, and the answers for those periods to the model's.
"""

import itertools
import os
import random
import re
from datetime import datetime

import pytest

from monitor_model import (
    DAY,
    HOUR,
    LONG_AGO,
    MINUTE,
    MONTH,
    SECOND,
    TICK,
    WEEK,
    Calendar,
    Counter,
    Gauge,
    Refused,
    Span,
    combined,
    covered,
)
from monitor_support import alter, check_sketch, create, finest_period, flush, read_sketch, write
from stopped_clock import utc

SEEDS = range(int(os.environ.get("HISTORIES", 12)))
TWINS = ["often", "seldom"]
UNITS = [SECOND, 45 * SECOND, 5 * MINUTE, HOUR, DAY, WEEK, MONTH, 20 * MINUTE, MINUTE]
# Each zone with a time at which its clock was changed, or a year began.
ZONES = {
    "UTC": "2024-01-01 00:00",
    "Europe/Berlin": "2015-10-25 01:00",
    "Australia/Lord_Howe": "2015-10-03 15:30",
    "America/Sao_Paulo": "2016-02-21 02:00",
    "America/Havana": "2015-11-01 05:00",
    "Pacific/Apia": "2011-12-30 10:00",
    "Asia/Kathmandu": "2015-12-31 18:15",
}


class Life:
    def __init__(self, db, kind, seed):
        self.db, self.kind, self.rng = db, kind, random.Random(f"{kind} {seed}")
        rng, self.unit, zone = self.rng, UNITS[seed % len(UNITS)], list(ZONES)[seed % len(ZONES)]
        self.calendar, self.models = Calendar(self.unit, zone), {}
        self.pace = self.unit * rng.choice([1, 3, 10, 40, 300] if self.unit < DAY else [0.5, 1, 3])
        self.fits, self.groups = seed % 4 != 3, rng.choice([[None], [None], [1, 2, 3]])
        self.keys = [f"k{number}" for number in range(6 if self.fits else 50)]
        self.measures = ["total"] if kind == "counter" else ["last", "mean", "change"]
        names = ["keep", "detail", "capacity"] + ["expire"] * (kind == "gauge")
        self.options = {name: self.draw_option(name) for name in names}
        # For all that is kept, and then for each level, the time from which no option has ever let it go.
        self.promised = [LONG_AGO] * len(self.calendar.units)
        self.sent, self.earliest = [], dict.fromkeys(self.groups, LONG_AGO)
        # The times that readings may have come too late for, and the time of the newest.
        self.doubted, self.newest = [], LONG_AGO
        db.now = utc(ZONES[zone]) - self.pace * rng.uniform(0, 8)
        fixed = {"period": "1 month" if self.unit == MONTH else self.unit, "timezone": zone}
        fixed["group_type"] = self.groups[0] and "integer"
        for name in TWINS:
            create(db, kind, name, auto_fold=name == "often", **fixed, **self.options)

    def draw_option(self, name):
        if name == "capacity":
            return self.rng.choice([64, 1024, 16384] if self.fits else [8, 16, 32])
        paces = {"keep": [0, 1, 4, 12, 30], "detail": [0, 0.02, 0.3, 1, 3], "expire": [0.3, 1, 3, 10]}[name]
        return None if self.rng.random() < 0.3 else self.pace * self.rng.choice(paces)

    def wait(self):
        moment = self.db.now + self.pace * self.rng.choice([0.1, 0.3, 1, 1, 2, 12]) * self.rng.random()
        self.db.now = max(self.db.now, self.near(moment))

    def near(self, moment):
        """Mistakes gather at boundaries and middles."""
        period = self.calendar.period(moment, self.rng.choice([0, 0, min(1, len(self.calendar.units) - 1)]))
        middle = period.start + period.length / 2
        return self.rng.choice([moment] * 5 + [period.start] * 2 + [period.start - TICK, middle, middle + TICK])

    def draw_update(self):
        key, value = min(self.rng.choices(self.keys, k=2)), self.rng.randrange(-8, 80) / 4
        if self.kind == "counter" or self.rng.random() < 0.3:
            return key, "incr", value
        return key, "set", self.rng.choice([0.0, value, value, value])

    def draw_time(self, group):
        rng, now = self.rng, self.db.now
        late, ahead = self.near(now - self.pace * rng.choice([0.1, 1, 10]) * rng.random()), 15 * MINUTE * rng.random()
        return max(self.earliest[group], min(now + 15 * MINUTE, rng.choice([now] * 4 + [late] * 5 + [now + ahead])))

    def note_idle_groups(self):
        """A group idle for twice `expire` before all that is kept may start afresh, so it gets no late rows."""
        self.note_promises()
        expire = self.options.get("expire")
        for group, model in self.models.items() if expire else ():
            if max(max(r.set_at, r.updated_at) for r in model.readings.values()) + 2 * expire <= self.promised[0]:
                self.earliest[group] = self.db.now

    def write(self):
        self.note_idle_groups()
        rng, group = self.rng, min(self.rng.choices(self.groups, k=2), key=str)
        count, is_batch = rng.randint(1, len(self.keys)), rng.random() < 0.3
        times = [self.draw_time(group)] * count if is_batch else [self.draw_time(group) for _ in range(count)]
        rows = [(*self.draw_update(), at) for at in (sorted(times) if rng.random() < 0.6 else times)]
        if not is_batch:
            again = [row for row in self.sent if row[1] == "set" and row[3] >= self.earliest[group]]
            rows += rng.sample(again, min(len(again), 1))
        self.sent += rows
        fresh = Counter(self.calendar) if self.kind == "counter" else Gauge(self.calendar, self.options["expire"])
        for row in rows:
            self.models.setdefault(group, fresh).write(*row, self.db.now)
            if self.kind == "gauge" and row[3] < self.newest - self.calendar.correctable:
                self.doubted.append(Span(self.calendar.period(row[3]).start, self.newest))
            self.newest = max(self.newest, min(row[3], self.db.now))
        for name in TWINS:
            if is_batch:
                keys, ops, values, _ = map(list, zip(*rows, strict=True))
                call = f"carb_write_group(%s, {group}" if group else "carb_write(%s"
                self.db.rows(f"SELECT {call}, %s::text[], %s::float8[], %s, %s)", name, keys, values, ops, times[0])
            elif group:
                write(self.db, *[(*row, group) for row in rows], name=name, columns="key, op, val, at, group_id")
            else:
                write(self.db, *rows, name=name)

    def alter(self):
        names = self.rng.sample(list(self.options), self.rng.choice([1, 1, 2]))
        changes = {name: self.draw_option(name) for name in names}
        self.note_idle_groups()
        if changes.get("expire", self.options.get("expire")) != self.options.get("expire"):
            for model in self.models.values():
                model.set_expire(changes["expire"], self.db.now)
        self.options, self.newest = self.options | changes, self.db.now
        for name in TWINS:
            alter(self.db, name, **changes)

    def lifetimes(self):
        """For each level but the last, the least and the most time for which `detail` keeps it."""
        detail, units = self.options["detail"], self.calendar.units[:-1]
        days = [] if detail is None else [(detail / self.unit * (unit / DAY), unit) for unit in units]
        slacks = [(length, length / 40 + 3 if unit >= MONTH else 1e-9) for length, unit in days]
        return [[DAY * min(length + sign * slack, 200_000) for sign in (-1, 1)] for length, slack in slacks]

    def note_promises(self):
        for index, length in enumerate([self.options["keep"], *(least for least, _ in self.lifetimes())]):
            if length is not None:
                self.promised[index] = max(self.promised[index], self.db.now - length)

    def look_at_what_is_kept(self):
        db, keep, self.periods = self.db, self.options["keep"], {}
        self.note_promises()
        db.take_notices()
        read_sketch(db, "-infinity", None, self.measures[-1], "often")
        edges = [re.search("nothing before (.*) is kept", notice)[1] for notice in db.take_notices()]
        self.edge = datetime.fromisoformat(*edges) if edges else LONG_AGO
        assert self.edge <= self.promised[0]
        assert keep is None or self.period_at(self.edge).end > db.now - keep

    def period_at(self, moment):
        """The finest that is kept, which an error names."""
        single, now = self.calendar.period(moment), self.db.now
        if single.end > now:
            return single
        if single not in self.periods:
            start, end = finest_period(self.db, self.kind, single.start + TICK, "seldom")
            found = Span(start or self.edge, end)
            ladder = [self.calendar.period(moment, level) for level in range(len(self.calendar.units))]
            level, keep = ladder.index(found), self.options["keep"]
            assert level == 0 or found.end <= self.promised[level]
            for (_, most), parent in zip(self.lifetimes()[level : level + 1], ladder[level + 1 :], strict=False):
                may_go = parent.start >= self.edge and (keep is None or keep > most + 1.1 * parent.length + 3 * HOUR)
                assert not (may_go and parent.end < now - most)
            self.periods[single] = found
        return self.periods[single]

    def truth(self, group, span, measure):
        if measure == "mean":
            first = min((min(model.written()) for model in self.models.values()), default=span.start)
            span = Span(max(span.start, first), span.end)
        models = [model for own, model in self.models.items() if group in (None, own)]
        return combined((1, getattr(model, measure)(span, self.db.now)) for model in models)

    def check(self, sketch, group, span, measure):
        is_exact = self.fits and not self.is_doubted(Span(span.end, span.end) if measure == "last" else span)
        check_sketch(self.db, sketch, self.truth(group, span, measure), self.keys, is_exact)

    def is_doubted(self, span):
        return any(doubted.start <= span.end and span.start <= doubted.end for doubted in self.doubted)

    def ask(self):
        rng, db, now = self.rng, self.db, self.db.now
        times = [self.near(now - self.pace * rng.choice([-0.2, 1, 5, 15, 40]) * rng.random()) for _ in range(2)]
        since, until = (None if rng.random() < 0.25 else moment for moment in sorted(times))
        measure, group = rng.choice(self.measures), rng.choice([None, *self.groups])
        asked = Span(max(since or LONG_AGO, self.edge), until if until and until < now else now)
        if self.kind == "counter" and asked.start < asked.end:
            self.ask_counter(since, until, group, asked)
            return
        try:
            span = covered(self.period_at, self.edge, now, since, until, measure)
        except Refused as refusal:
            if self.kind == "counter":
                assert read_sketch(db, since, until, measure, "seldom") is None
                return
            db.fails("22023", str(refusal), "SELECT carb_read('seldom', %s, %s, %s)", since, until, measure)
            return
        for name in TWINS:
            sketch = read_sketch(db, since, until, measure, name, group)
            if span is None:
                assert sketch is None
            else:
                self.check(sketch, group, span, measure)

    def ask_counter(self, since, until, group, span):
        """The bounds are for the range as it was asked, and only whole periods can be exact."""
        if span.end == self.db.now:
            span = Span(span.start, self.calendar.period(min(span.end, (until or span.end + TICK) - TICK)).end)
        cuts = any(self.edge < end <= self.db.now and self.period_at(end).start < end for end in span)
        for name in TWINS:
            sketch = read_sketch(self.db, since, until, None, name, group)
            check_sketch(self.db, sketch, self.truth(group, span, "total"), self.keys, self.fits and not cuts)

    def check_views(self):
        db, measure, group_id = self.db, self.measures[0], "group_id" if self.groups[0] else "NULL::integer"
        whole = Span(self.edge, self.calendar.period(db.now).end)
        written = {(group, start) for group, model in self.models.items() for start in model.written()}
        expected = {(group, self.period_at(start)) for group, start in written if start >= self.edge}
        for name in TWINS:
            sketches = dict(db.rows(f"SELECT {group_id}, sketch FROM {name}_sketch"))
            assert all(group in sketches or not self.truth(group, whole, measure) for group in self.groups)
            for group, sketch in sketches.items():
                self.check(sketch, group, whole, measure)
            listed = [(g, *row) for g, s in sketches.items() for row in db.rows("SELECT * FROM carb_entries(%s)", s)]
            assert set(db.rows(f"SELECT {group_id}, key, value, unbiased, exact FROM {name}")) == set(listed)

            rows = db.rows(f"SELECT {group_id}, period_start, period_end, sketch FROM {name}_history ORDER BY 1, 2")
            assert all(a[0] != b[0] or a[2] <= b[1] for a, b in itertools.pairwise(rows))
            shown = {(group, Span(start, end)) for group, start, end, _ in rows}
            # A change of `expire` writes the present period of each group that the gauge still has.
            assert all(self.is_doubted(span) for _, span in shown - expected)
            assert all(self.is_doubted(row[1]) or not self.truth(*row, measure) for row in expected - shown)
            for group, start, end, sketch in self.rng.sample(rows, min(len(rows), 6)):
                self.check(sketch, group, Span(start, end), measure)

    def check_tables(self, name):
        """Nothing is stored that no answer needs."""
        db = self.db
        heads = dict(db.rows(f"SELECT group_id, period_start FROM {name}_groups"))
        # Late readings can still have a gauge's newest roll-ups made anew, from their parts.
        rows = db.rows(
            f"""SELECT group_id, p.period_start, period_end, level, greatest(timed_from, %s), timed_from IS NULL
            FROM {name}_periods AS p JOIN {name}_groups USING (group_id) WHERE level >= 0""",
            LONG_AGO,
        )
        top = len(self.calendar.units) - 1
        rows = [
            (group, start, end)
            for group, start, end, level, timed_from, is_settled in rows
            if start < self.edge or is_settled or self.calendar.period(start, min(level + 1, top)).end <= timed_from
        ]
        expired = [group for group, start, _ in rows if start < self.edge]
        assert len(expired) == len(set(expired)) * (self.kind == "gauge")
        for group, start, end in rows:
            assert start < self.edge or end > heads[group] or self.period_at(start).length <= end - start
        assert {group for group, _, _ in rows} <= set(heads)
        if self.kind == "counter":
            assert len(heads) == sum(max(model.written()) >= self.edge for model in self.models.values())

    def live(self):
        rng, db = self.rng, self.db
        for _ in range(10):
            for step in rng.choices([self.write, self.wait, self.alter], [8, 8, 1.5], k=rng.randint(1, 7)):
                step()
                if rng.random() < 0.6:
                    flush(db, "often")
            self.look_at_what_is_kept()
            for _ in range(4):
                self.ask()
            if rng.random() < 0.1:
                self.check_views()
        self.check_views()
        # Upkeep comes at most once a second.
        db.now += SECOND
        self.look_at_what_is_kept()
        for name in TWINS:
            flush(db, name)
            self.check_tables(name)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("kind", ["counter", "gauge"])
def test_answers_are_those_of_the_model(stopped, kind, seed):
    Life(stopped, kind, seed).live()
