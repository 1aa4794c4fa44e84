"""What counters and gauges must answer, worked out from every row that they were sent. Nothing here is ever dropped."""

import bisect
import functools
import itertools
from collections import defaultdict
from datetime import UTC, datetime, time, timedelta
from typing import NamedTuple
from zoneinfo import ZoneInfo

TICK, SECOND, MINUTE, HOUR, DAY = (timedelta(seconds=count) for count in (1e-6, 1, 60, 3600, 86400))
WEEK, MONTH, YEAR = 7 * DAY, 30 * DAY, 360 * DAY  # The last two stand for those of the calendar.
LONG_AGO = datetime(1900, 1, 1, tzinfo=UTC)


class Span(NamedTuple):
    start: datetime
    end: datetime

    @property
    def length(self):
        return self.end - self.start


class Calendar:
    def __init__(self, unit, zone="UTC"):
        self.zone = ZoneInfo(zone)
        longer = (u for u in (MINUTE, HOUR, DAY, MONTH, YEAR) if u > unit and not u % unit)
        self.units = [unit, *longer]
        self.period = functools.cache(self.find_period)
        # How far behind the newest a late reading must still correct a gauge exactly.
        self.correctable = max(HOUR, 12 * unit)

    def find_period(self, moment, level=0):
        unit, local = self.units[level], moment.astimezone(self.zone)
        if unit <= HOUR:
            start = moment - (local.replace(tzinfo=UTC) - LONG_AGO) % unit
            return Span(self.unchanged(moment, start), self.unchanged(moment, start + unit - TICK) + TICK)
        day = local.date()
        first = {DAY: day, WEEK: day - day.weekday() * DAY, MONTH: day.replace(day=1)}.get(unit)
        first = first or day.replace(month=1, day=1)
        after = first + unit if unit < MONTH else (first + unit + 10 * DAY).replace(day=1)
        return Span(*(datetime.combine(date, time(), self.zone).astimezone(UTC) for date in (first, after)))

    def unchanged(self, moment, goal):
        """As far from `moment` towards `goal` as the clock is not changed."""
        offset, step = moment.astimezone(self.zone).utcoffset(), TICK if goal > moment else -TICK
        if goal.astimezone(self.zone).utcoffset() == offset:
            return goal
        steps = range((goal - moment) // step + 1)
        found = bisect.bisect(
            steps, False, key=lambda n: (moment + n * step).astimezone(self.zone).utcoffset() != offset
        )
        return moment + (found - 1) * step


def combined(parts):
    """Adds up pairs of a factor and a dict of values."""
    total = defaultdict(float)
    for factor, values in parts:
        for key, value in values.items():
            total[key] += factor * value
    return {key: value for key, value in total.items() if value}


class Counter:
    def __init__(self, calendar):
        self.calendar, self.rows = calendar, []

    def write(self, key, op, value, at, now):
        self.rows.append((min(at, now), key, value))

    def written(self):
        return {self.calendar.period(at).start for at, _, _ in self.rows}

    def total(self, span, now):
        return combined((1, {key: value}) for at, key, value in self.rows if span.start <= at < span.end)


class Reading(NamedTuple):
    value: float = 0
    set_at: datetime = LONG_AGO
    updated_at: datetime = LONG_AGO


class Gauge:
    def __init__(self, calendar, expire):
        self.calendar, self.expire = calendar, expire
        # The readings and `expire` at the end of each period that has been written, by its start.
        self.snapshots = {}

    @property
    def readings(self):
        return self.snapshots[max(self.snapshots)][0]

    def open(self, moment):
        start = self.calendar.period(moment).start
        before = max((own for own in self.snapshots if own <= start), default=None)
        readings, expire = self.snapshots.get(before, ({}, self.expire))
        self.snapshots[start] = (dict(readings), expire)
        return start

    def write(self, key, op, value, at, now):
        counted = min(at, now)
        first = self.open(counted)
        for readings, expire in (snapshot for start, snapshot in self.snapshots.items() if start >= first):
            old = readings.get(key, Reading())
            if at >= old.set_at:
                base = old.value if op == "incr" and is_live(old, expire, counted) else 0
                readings[key] = Reading(base + value, at if op == "set" else old.set_at, max(old.updated_at, counted))

    def set_expire(self, expire, now):
        start = self.open(now)
        readings = {k: r if is_live(r, self.expire, now) else r._replace(value=0) for k, r in self.readings.items()}
        self.snapshots[start], self.expire = (readings, expire), expire

    def written(self):
        return set(self.snapshots)

    def values_at(self, boundary, now):
        start = max((start for start in self.snapshots if start < boundary), default=None)
        readings, expire = self.snapshots.get(start, ({}, None))
        return {key: r.value for key, r in readings.items() if r.value and is_live(r, expire, min(boundary, now))}

    def last(self, span, now):
        return self.values_at(span.end, now)

    def change(self, span, now):
        return combined([(1, self.values_at(span.end, now)), (-1, self.values_at(span.start, now))])

    def mean(self, span, now):
        start, end = span.start, min(span.end, now)
        if end <= start:
            return self.last(span, now)
        # Periods end with the same values until one is written, or a key expires in one.
        ends = {r.updated_at + expire for rs, expire in self.snapshots.values() if expire for r in rs.values()}
        cuts = {
            *self.snapshots,
            *(self.calendar.period(moment - TICK).start for moment in ends if start < moment <= end),
        }
        edges = sorted({start, end, *(cut for cut in cuts if start < cut < end)})
        return combined(
            ((b - a) / (end - start), self.values_at(self.calendar.period(a).end, now))
            for a, b in itertools.pairwise(edges)
        )


def is_live(reading, expire, moment):
    return expire is None or moment < reading.updated_at + expire


class Refused(Exception):
    pass


def covered(period_at, edge, now, since, until, measure):
    """The whole periods that a range stands for, or None. Nothing is kept before `edge`."""
    if since and until and until < since:
        raise Refused("before since")
    if (since and since > now) or (until and until <= edge):
        return None
    present = period_at(now)
    ends = [since, until if until and until < present.start else None]
    for moment in (moment for moment in ends if moment and moment > edge and period_at(moment).start < moment):
        cut = period_at(moment)
        if since and ((until or now) - since) * 10 < cut.length * 9:
            raise Refused("shorter than a period")
        if not since and measure == "last" and min(until - cut.start, cut.end - until) > present.length:
            raise Refused("no values are kept")

    def boundary(moment):
        if moment <= edge:
            return edge
        period = period_at(min(moment, now))
        return period.start if 2 * (moment - period.start) <= min(period.end, now) - period.start else period.end

    return Span(boundary(since) if since else edge, boundary(until) if until else present.end)
