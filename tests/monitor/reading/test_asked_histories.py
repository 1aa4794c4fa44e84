"""carb_top_keys, carb_lookup and carb_top_groups over random ranges of random pasts, against an exact answer."""

from collections import defaultdict

import pytest

from counter_life import SEEDS, CounterLife, of_group
from monitor_model import LONG_AGO, TICK, Gauge, Refused, Span, combined, covered
from monitor_support import close_to

SLACK = 1e-6
COVERS = "nullif(lower(covers), '-infinity'), upper(covers)"


def check_bounds(rows, truth):
    """The rows are of `(key, value, low, high)`."""
    for key, value, low, high in rows:
        assert low - SLACK <= truth.get(key, 0) <= high + SLACK, "a bound is wrong"
        assert low - SLACK <= value <= high + SLACK


def check_ranking(rows, truth, k, sign="any"):
    """The rows are of `(key, value, low, high, certain)`."""
    size = {None: lambda value: value, "any": abs, "positive": lambda value: value, "negative": lambda value: -value}[
        sign
    ]
    check_bounds([row[:4] for row in rows], truth)
    sizes = [size(row[1]) for row in rows]
    assert (
        len(rows) <= k
        and sizes == sorted(sizes, reverse=True)
        and all(each > 0 or (each and not sign) for each in sizes)
    )
    for key in (row[0] for row in rows if row[4]):
        larger = sum(size(value) > size(truth.get(key, 0)) + SLACK for value in truth.values() if value)
        assert larger < k, "a row is wrongly certain"


class Asked(CounterLife):
    def draw_range(self):
        since, until = sorted(self.draw_past() for _ in range(2))
        rng, now = self.rng, self.db.now
        since = min(since, now - TICK)
        until = rng.choice([until] * 5 + [None, None, now, now + self.pace, since])
        # At the very start of a period, now is an edge like any other, and leaves out the rows of that moment.
        return rng.choice([since] * 5 + [None]), None if until == now == self.period_at(now).start else until

    def top(self, k, since, until, measure, sign="any", group=None):
        call = f"carb_top_keys('m', %s, %s, %s, %s, %s {of_group(group)})"
        rows = self.db.rows(
            f"SELECT rank, key, value, low, high, certain, share, {COVERS} FROM {call}", k, since, until, measure, sign
        )
        assert [row[0] for row in rows] == list(range(1, len(rows) + 1))
        return [row[1:] for row in rows]

    def lookups(self, since, until, measure, group=None):
        call = f"carb_lookup('m', key, %s, %s, %s {of_group(group)})"
        query = f"SELECT key, value, low, high, {COVERS} FROM unnest(%s::text[]) AS key, {call}"
        return self.db.rows(query, [*self.signs, "absent"], since, until, measure)

    def check_keys(self, question, group, truth, covers):
        """Returns the lookups."""
        k, sign = self.rng.choice([1, 3, 10, 100]), self.rng.choice([None, None, "any", "positive", "negative"])
        top, found = self.top(k, *question, sign, group), self.lookups(*question, group)
        check_ranking([row[:5] for row in top], truth, k, sign or ("any" if question[2] == "change" else None))
        check_bounds([row[:4] for row in found], truth)
        assert len(found) == len(self.signs) + 1
        assert {Span(row[-2] or LONG_AGO, row[-1]) for row in top + found} == {covers}
        by_key, total = {key: figures for key, *figures in found}, sum(row[1] for row in found)
        for key, value, low, high, _, share, *_ in top:
            assert by_key[key][1] >= low - SLACK and by_key[key][2] <= high + SLACK
            assert question[2] != "change" or share is None
            if self.fits:
                assert value == pytest.approx(by_key[key][0], abs=SLACK)
                assert question[2] == "change" or abs(total) < SLACK or share == pytest.approx(value / total)
        if self.fits and sign in ("any", None) and k >= 10:
            assert {row[0] for row in top} >= {key for key, value, *_ in found if abs(value) > SLACK}
        return found

    def check_groups(self, question, totals):
        if not (self.groups[0] and self.has_exact_totals):
            return
        rows = self.db.rows("SELECT group_id, value, share FROM carb_top_groups('m', NULL, %s, %s, %s)", *question)
        expected = {str(group): total for group, total in totals.items()}
        assert dict.fromkeys(expected, 0) | {row[0]: row[1] for row in rows} == pytest.approx(expected, abs=SLACK)
        sizes, whole = [abs(row[1]) if question[2] == "change" else row[1] for row in rows], sum(expected.values())
        assert sizes == sorted(sizes, reverse=True) and all(sizes)
        for _, value, share in rows if abs(whole) > SLACK else ():
            assert share == (None if question[2] == "change" else pytest.approx(value / whole))


class AskedCounter(Asked):
    def inside(self, span):
        """A range that reaches now has the rows of that very moment too."""
        return Span(span.start, span.end + TICK * (span.end == self.db.now))

    def in_proportion(self, span, group):
        """Each key's value, low and high while the keys fit."""
        figures, now = defaultdict(lambda: (0, 0, 0)), self.db.now
        for key, val, at, _ in self.kept_rows(group):
            period = self.period_at(at)
            start, end = period.start, min(period.end, now)
            overlap = min(end, span.end) - max(start, span.start)
            part = max(0, overlap / (end - start)) if end > start else float(span.end == now)
            added = (val * part, min(val, 0), max(val, 0)) if 0 < part < 1 else (val * part,) * 3
            figures[key] = tuple(a + b for a, b in zip(figures[key], added, strict=True))
        return figures

    def values(self, parts, group):
        figures = ((sign, self.in_proportion(span, group)) for sign, span in parts)
        return combined((sign, {key: each[0] for key, each in by_key.items()}) for sign, by_key in figures)

    def ask(self):
        (since, until), group, now = self.draw_range(), self.rng.choice([None, *self.groups]), self.db.now
        measure = self.rng.choice([None, "total", "change"]) if since else None
        question, covers = (since, until, measure), Span(max(since or LONG_AGO, self.edge), min(until or now, now))
        parts = [(1, covers), (-1, Span(covers.start - covers.length, covers.start))][: 1 + (measure == "change")]
        if covers.end <= covers.start:
            assert measure == "change" or self.top(3, *question) == self.lookups(*question) == []
        elif parts[-1][1].start < self.edge:
            self.db.fails("22023", "kept", "SELECT carb_top_keys('m', 3, %s, %s, %s)", *question)
        else:
            truth = combined((sign, self.total(self.inside(span), group)) for sign, span in parts)
            found = self.check_keys(question, group, truth, covers)
            self.check_groups(question, {each: sum(self.values(parts, each).values()) for each in self.groups})
            if self.fits:
                values = {key: value for key, value, *_ in found}
                assert values == close_to(self.values(parts, group), values)
            if self.fits and measure != "change":
                figures = self.in_proportion(covers, group)
                assert all(row[1:4] == pytest.approx(figures[row[0]], abs=SLACK) for row in found)
                self.check_halves(covers, group, values)

    def check_halves(self, span, group, values):
        middle = span.end - min(span.length, 5 * self.pace) * self.rng.random()
        ranges = [(span.start, middle), (middle, self.inside(span).end)]
        halves = [self.top(100, *ends, None, group=group) for ends in ranges]
        added = combined((1, {key: value for key, value, *_ in half}) for half in halves)
        assert middle == span.end or values == close_to(added, values)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_counter_answers_for_the_range_as_asked(stopped, seed):
    life = AskedCounter(stopped, seed)
    for _ in range(8):
        life.go_on()
        for _ in range(4):
            life.ask()


def test_the_check_fails_if_a_cut_period_is_taken_whole(stopped):
    life, wrong = AskedCounter(stopped, 0), 0
    ranked = "SELECT key, value, low, high, certain FROM carb_rank(carb_read('m', %s, %s), 3)"
    for _ in range(20):
        life.go_on()
        period = life.period_at(max(life.edge, life.draw_past()))
        whole, cut = (Span(period.start + period.length * part, stopped.now + 99 * life.pace) for part in (0, 0.4))
        check_ranking(stopped.rows(ranked, *whole), life.total(whole), 3)
        if period.end < stopped.now:
            check_ranking(stopped.rows(ranked, *cut), life.total(cut), 3)
            try:
                check_ranking(stopped.rows(ranked, *whole), life.total(cut), 3)
            except AssertionError:
                wrong += 1
    assert wrong >= 2


class AskedGauge(Asked):
    kind = "gauge"

    def __init__(self, db, seed):
        super().__init__(db, seed)
        self.models = defaultdict(lambda: Gauge(self.calendar, None))
        self.write()

    def write(self):
        rows = [row._replace(at=self.db.now) for row in self.draw_burst()]
        self.send(self.db, rows)
        for key, val, at, group in rows:
            self.models[group].write(key, "set", val, at, at)

    def truth(self, span, measure, group):
        models = [model for own, model in self.models.items() if group in (None, own)]
        return combined((1, getattr(model, measure)(span, self.db.now)) for model in models)

    def ask(self):
        now, measure, group = self.db.now, self.rng.choice(["last", "mean", "change"]), self.rng.choice(self.groups)
        question = (*self.draw_range(), measure)
        try:
            span = covered(self.period_at, self.edge, now, *question)
        except Refused as refusal:
            for call in "carb_top_keys('m', 3", "carb_lookup('m', 'k0'":
                self.db.fails("22023", str(refusal), f"SELECT {call}, %s, %s, %s)", *question)
            return
        if span is None:
            assert self.top(3, *question) == self.lookups(*question) == []
            return
        first = min(min(model.written()) for model in self.models.values())
        if first >= self.edge and measure != "last":
            span = Span(max(span.start, first if measure == "mean" else self.period_at(first).end), span.end)
        end = min(span.end, now)
        covers = Span(end if measure == "last" else span.start, end)
        if measure == "last" or covers.start < covers.end:
            self.check_keys(question, group, self.truth(span, measure, group), covers)
            if self.fits:
                self.check_groups(
                    question, {each: sum(self.truth(span, measure, each).values()) for each in self.groups}
                )
        elif covers.start > covers.end:
            assert self.top(3, *question) == self.lookups(*question) == []


@pytest.mark.parametrize("seed", SEEDS)
def test_a_gauge_answers_for_the_edges_of_its_periods(stopped, seed):
    life = AskedGauge(stopped, seed)
    for _ in range(8):
        life.go_on()
        for _ in range(4):
            life.ask()
