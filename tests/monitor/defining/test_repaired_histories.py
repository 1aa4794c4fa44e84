"""Random lives of counters in which ranges are forgotten and sketches are loaded, against an exact answer."""

import re
from datetime import datetime

import pytest

from counter_life import SEEDS, CounterLife, of_group
from monitor_model import LONG_AGO, TICK, Span
from monitor_support import check_sketch, flush, read_sketch
from stopped_clock import utc

FOR_EVER = Span(LONG_AGO, utc("3000-01-01"))


class RepairedLife(CounterLife):
    def draw_kept_time(self):
        return max(self.edge, self.draw_past())

    def forget(self):
        """One writer commits after the call began, and one writes before it commits. It sees the rows of neither."""
        rng, db, group = self.rng, self.db, self.rng.choice([None, *self.groups])
        call = f"SELECT carbonyl4_forget_range('m', %s, %s {of_group(group)})"
        since, until = sorted(self.draw_kept_time() for _ in range(2))
        span = Span(self.period_at(since).start, self.period_at(until).end)
        if span.start < since < until and self.period_at(until).start < until:
            hint = db.fails("22023", "", call, since, until).message_hint
            assert Span(*map(datetime.fromisoformat, re.findall(r"'([^']+)'", hint))) == span
        ends = [
            rng.choice([end] * 6 + [open_end]) for end, open_end in zip(span, ["-infinity", "infinity"], strict=True)
        ]
        span = Span(*(far if isinstance(end, str) else end for end, far in zip(ends, FOR_EVER, strict=True)))
        early, late = self.draw_burst(), self.draw_burst()
        self.slow.execute("BEGIN ISOLATION LEVEL SERIALIZABLE")
        self.send(self.slow, early)
        with db.transaction():
            db.execute(call, ends)
            self.send(self.quick, late)
        self.slow.execute("COMMIT")
        kept = [row for row in self.rows if not (span.start <= row.at < span.end and group in (None, row.group_id))]
        self.rows = kept + early + late

    def load(self):
        rng, rows = self.rng, self.draw_burst()
        at, group = rows[0].at, rows[0].group_id
        until = rng.choice([None, self.period_at(at).end]) if at >= self.edge else None
        sketch = self.db.one(
            """SELECT carb_sum_agg(key, val, carbonyl4_new(%s, seed => %s))
            FROM unnest(%s::text[], %s::float8[]) AS rows (key, val)""",
            rng.choice([64, 4096] if self.fits else [8, 16, 4096]),
            rng.randrange(3),
            [row.key for row in rows],
            [row.val for row in rows],
        )
        call = f"SELECT carbonyl4_load_sketch('m', %s, %s, %s {of_group(group)})"
        if until:
            self.db.fails("22023", "longer", call, sketch, at, until + TICK)
        self.db.execute(call, [sketch, at, until])
        self.rows += rows

    def check(self, sketch, span, group):
        truth = self.total(span, group)
        check_sketch(self.db, sketch, truth, self.signs, self.fits)
        if self.has_exact_totals:
            assert self.db.one("SELECT carb_total(%s)", sketch) == pytest.approx(sum(truth.values()), abs=1e-6)

    def check_every_level(self):
        for level in range(len(self.calendar.units)):
            moment, group = self.draw_kept_time(), self.rng.choice([None, *self.groups])
            span = max(self.calendar.period(moment, level), self.period_at(moment), key=lambda span: span.length)
            self.check(read_sketch(self.db, *span, group=group), span, group)
        self.check(read_sketch(self.db), FOR_EVER, None)

    def check_history(self):
        group_id = "group_id" if self.groups[0] else "NULL::integer"
        rows = self.db.rows(f"SELECT {group_id}, period_start, period_end, sketch FROM m_history")
        expected = {(row.group_id, self.period_at(row.at)) for row in self.kept_rows()}
        assert sorted((group, Span(start, end)) for group, start, end, _ in rows) == sorted(expected)
        for group, start, end, sketch in self.rng.sample(rows, min(len(rows), 8)):
            self.check(sketch, Span(start, end), group)


@pytest.mark.parametrize("seed", SEEDS)
def test_every_level_has_what_was_loaded_and_nothing_that_was_forgotten(stopped, stopped_cluster, seed):
    life, options = RepairedLife(stopped, seed), f"-c search_path={stopped.one('SELECT current_schema')},public"
    with stopped_cluster.connect(options=options) as life.slow, stopped_cluster.connect(options=options) as life.quick:
        for _ in range(10):
            life.go_on(life.load, life.forget)
            life.check_every_level()
    for _ in "as written", "folded":
        life.check_history()
        flush(stopped)
