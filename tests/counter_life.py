"""A counter with a seeded random past on a stopped clock, and every row that it was sent."""

import os
import random
import re
from datetime import datetime
from typing import NamedTuple

from monitor_model import DAY, HOUR, LONG_AGO, MINUTE, MONTH, SECOND, TICK, WEEK, Calendar, Span, combined
from monitor_support import create, finest_period, flush, read_sketch, write
from stopped_clock import utc

SEEDS = range(int(os.environ.get("HISTORIES", 14)))
UNITS = [5 * MINUTE, HOUR, DAY, 45 * SECOND, WEEK, 20 * MINUTE, MONTH]
# Each zone with a time at which its clock was changed, or a year began.
ZONES = {
    "Europe/Berlin": "2015-10-25 01:00",
    "UTC": "2024-01-01 00:00",
    "America/Havana": "2015-11-01 05:00",
    "Australia/Lord_Howe": "2015-10-03 15:30",
    "Pacific/Apia": "2011-12-30 10:00",
}


class Row(NamedTuple):
    key: str
    val: float
    at: datetime
    group_id: int | None


class CounterLife:
    """The monitor is `m`. No update is dated ahead."""

    kind = "counter"

    def __init__(self, db, seed):
        self.db, self.rng, self.rows = db, random.Random(f"{type(self).__name__} {seed}"), []
        rng, unit, zone = self.rng, UNITS[seed % len(UNITS)], list(ZONES)[seed % len(ZONES)]
        self.calendar = Calendar(unit, zone)
        self.pace = unit * rng.choice([1, 3, 10, 40] if unit < DAY else [0.5, 1, 3])
        self.fits, is_signed, self.groups = seed % 3 != 1, seed % 4 == 0, rng.choice([[None], [1, 2, 3]])
        self.signs = {f"k{n}": -1 if is_signed and n % 3 == 1 else 1 for n in range(8 if self.fits else 50)}
        self.refund_share = 0.25 * is_signed
        # Past the capacity, a gauge keeps its total only on average.
        self.has_exact_totals = self.fits or self.kind == "counter"
        db.now = utc(ZONES[zone]) - self.pace * rng.uniform(0, 8)
        create(
            db,
            self.kind,
            period="1 month" if unit == MONTH else unit,
            timezone=zone,
            group_type=self.groups[0] and "integer",
            capacity=64 if self.fits else rng.choice([8, 16, 32]),
            keep=rng.choice([None, None, self.pace * 12]),
            detail=rng.choice([None, self.pace * 0.1, self.pace]),
            auto_fold=rng.random() < 0.6,
        )
        self.look_at_what_is_kept()

    def near(self, moment):
        """Mistakes gather at boundaries."""
        start = self.calendar.period(moment, self.rng.choice([0, 0, min(1, len(self.calendar.units) - 1)])).start
        return self.rng.choice([moment] * 6 + [start, start, start - TICK, start + TICK])

    def draw_past(self):
        return min(
            self.db.now, self.near(self.db.now - self.pace * self.rng.choice([0.2, 1, 5, 20]) * self.rng.random())
        )

    def draw_burst(self):
        rng, group = self.rng, self.rng.choice(self.groups)
        at, scale = rng.choice([self.db.now, self.draw_past()]), rng.choice([1, 1, 1, 50])
        keys = [min(rng.choices(list(self.signs), k=2)) for _ in range(rng.randint(1, len(self.signs)))]
        signs = [self.signs[key] * (-1 if rng.random() < self.refund_share else 1) for key in keys]
        return [
            Row(key, sign * scale * rng.randrange(1, 80) / 4, at, group) for key, sign in zip(keys, signs, strict=True)
        ]

    def send(self, session, rows):
        columns = Row._fields[: 4 if self.groups[0] else 3]
        write(session, *(row[: len(columns)] for row in rows), columns=", ".join(columns))

    def write(self):
        rows = [row for _ in range(3) for row in self.draw_burst()]
        self.send(self.db, rows)
        self.rows += rows

    def wait(self):
        moment = self.db.now + self.pace * self.rng.choice([0.1, 0.3, 1, 2, 8]) * self.rng.random()
        self.db.now = max(self.db.now, self.near(moment))
        self.look_at_what_is_kept()

    def go_on(self, *more_steps):
        for step in self.rng.choices([self.write, self.wait, *more_steps], k=self.rng.randint(2, 6)):
            step()
            if self.rng.random() < 0.4:
                flush(self.db)

    def look_at_what_is_kept(self):
        self.db.take_notices()
        read_sketch(self.db, "-infinity", None, "total" if self.kind == "counter" else "change")
        edges = [re.search("nothing before (.*) is kept", notice)[1] for notice in self.db.take_notices()]
        self.edge, self.periods = datetime.fromisoformat(*edges) if edges else LONG_AGO, {}

    def period_at(self, moment):
        """The finest that is kept, which an error names."""
        single = self.calendar.period(moment)
        if single.end <= self.db.now and single not in self.periods:
            start, end = finest_period(self.db, self.kind, single.start + TICK)
            self.periods[single] = Span(start or self.edge, end)
        return self.periods.get(single, single)

    def kept_rows(self, group=None):
        return [row for row in self.rows if row.at >= self.edge and group in (None, row.group_id)]

    def total(self, span, group=None):
        return combined((1, {row.key: row.val}) for row in self.kept_rows(group) if span.start <= row.at < span.end)


def of_group(group):
    """The last argument of a call, which is left out for all groups."""
    return f", group_id => {group}" if group else ""
