"""A shop's whole dashboard from one counter, in random histories against exact `numeric` SQL."""

import itertools
import json
import os
import random

import pytest

from monitor_model import DAY, HOUR, MINUTE
from monitor_support import create, flush
from stopped_clock import utc

SHOP = """
    CREATE TYPE slice AS (site int, country text, "Is new" boolean);
    CREATE TABLE orders (
        id serial PRIMARY KEY, site int, country text, "Is new" boolean, product text,
        price numeric(12, 2), ts timestamptz)
"""
FOLLOWED = """SELECT (site, country, "Is new")::slice AS group_id, product AS key, price AS val, ts AS at FROM orders"""
FIELDS = {"site": [1, 2, 3, None], "country": ["DE", "it's", None], "Is new": [True, False]}
# Each row of `orders` that a filter selects, with its sign in a range's total or change.
COUNTED = """
    FROM orders, LATERAL (
        SELECT (ts >= %(since)s AND ts < %(until)s)::int - (%(is_change)s AND ts < %(since)s AND ts >= %(earlier)s)::int
    ) AS counted (sign)
    WHERE NOT EXISTS (
        SELECT FROM jsonb_each(%(filter)s::jsonb) AS f WHERE NOT jsonb_build_array(f.value) @> jsonb_build_array(
            CASE jsonb_typeof(f.value) WHEN 'array' THEN jsonb_build_array(to_jsonb(orders) -> f.key)
            ELSE to_jsonb(orders) -> f.key END))
"""
ASKED = "since => %(since)s, until => %(until)s, measure => %(measure)s"


class Shop:
    def __init__(self, db, seed):
        self.db, self.rng, self.fits = db, random.Random(seed), seed % 2 == 0
        self.unit = [5 * MINUTE, HOUR, DAY][seed % 3]
        self.pace = 12 * self.unit
        db.now = utc("2015-10-25 01:00") - 4 * self.pace
        db.execute(f"SET TimeZone = 'Europe/Berlin'; {SHOP}")
        detail = self.pace if seed % 4 > 1 else None
        create(db, "counter", group_type="slice", capacity=1024 if self.fits else 16, period=self.unit, detail=detail)
        db.execute("SELECT carbonyl4_follow('m', %s, deletes => true)", [FOLLOWED])

    def trade(self):
        """A few groups are large, and most are small. Some rows are late, and some are dated ahead."""
        db, rng = self.db, self.rng
        rows = [
            (
                *(values[min(rng.choices(range(len(values)), k=3))] for values in FIELDS.values()),
                f"product {int(80 * rng.random() ** 2)}",
                rng.randrange(100, 9000) / 100 * (-1 if rng.random() < 0.05 else 1),
                db.now + rng.choice([-self.pace] * 18 + [-9 * self.pace, self.pace / 9]) * (0.001 + rng.random()),
            )
            for _ in range(rng.choice([20, 400]))
        ]
        rows = [row for row in rows if not db.now <= row[-1] <= db.now + MINUTE]
        db.load("orders", rows, 'site, country, "Is new", product, price, ts')
        db.execute("UPDATE orders SET price = price / 2 - 1 WHERE id %% 53 = %s", [rng.randrange(53)])
        db.execute("UPDATE orders SET site = 3 WHERE id %% 101 = %s", [rng.randrange(101)])
        db.execute("DELETE FROM orders WHERE id %% 97 = %s", [rng.randrange(97)])

    def draw_groups(self):
        """A filter, and an argument that selects the same groups."""
        rng, chosen = self.rng, {}
        for name in rng.sample(list(FIELDS), rng.randrange(3)):
            chosen[name] = rng.choice([rng.choice(FIELDS[name]), rng.choices(FIELDS[name], k=rng.choice([0, 2, 2, 3]))])
        lists = [chosen.get(name, values) for name, values in FIELDS.items()]
        listed = itertools.product(*(values if isinstance(values, list) else [values] for values in lists))
        rows = ", ".join(self.db.one("SELECT quote_literal((%s, %s, %s)::slice)", *row) for row in listed)
        arguments = [", group_id => %(filter)s::jsonb"] * 2 + [f", group_id => ARRAY[{rows}]::slice[]"]
        return json.dumps(chosen), rng.choice(arguments if chosen else [*arguments, "", "", ""])

    def exact(self, question, column="1"):
        sql = f"SELECT {column}, sum(price * sign)::float8 {COUNTED} GROUP BY 1"
        earlier = question["since"] - (question["until"].astimezone(question["since"].tzinfo) - question["since"])
        params = question | {"earlier": earlier, "is_change": question["measure"] == "change"}
        return {key: value for key, value in self.db.execute(sql, params) if value}

    def check_keys(self, question, groups, is_whole):
        db, truth = self.db, self.exact(question, "product")
        score = abs if question["measure"] == "change" else float
        for k in [3, None]:
            sql = f"SELECT key, value, low, high, certain FROM carb_top_keys('m', %(k)s, {ASKED} {groups})"
            rows = db.execute(sql, question | {"k": k}).fetchall()
            listed = {row[0] for row in rows}
            for key, _, low, high, certain in rows:
                assert low <= truth.get(key, 0) <= high
                assert not certain or all(score(truth[own]) <= score(truth[key]) for own in truth.keys() - listed)
        assert not (self.fits and is_whole) or {row[:2] for row in rows} == set(truth.items())
        for key in ["product 0", "product 70"]:
            sql = f"SELECT low, high FROM carb_lookup('m', '{key}', {ASKED} {groups})"
            [(low, high)] = db.execute(sql, question).fetchall()
            assert low <= truth.get(key, 0) <= high and (low == high or not (self.fits and is_whole))

    def check_totals(self, question, groups, is_whole):
        db, step = self.db, self.rng.choice([self.unit, self.pace / 2, self.pace * 2, self.pace / 3.7])
        call = f"carb_totals('m', {ASKED}, step => %(step)s {groups})"
        sql = f"SELECT value, low, high, lower(covers), upper(covers) FROM {call}"
        [whole] = db.execute(sql, question | {"step": None}).fetchall()
        steps = db.execute(sql, question | {"step": step}).fetchall()
        edges = [question["since"], *(row[4] for row in steps)]
        assert [row[3].timestamp() for row in steps] == [edge.timestamp() for edge in edges[:-1]]
        assert edges[-1].timestamp() == question["until"].timestamp()
        for row in [whole, *self.rng.sample(steps, min(3, len(steps)))]:
            own = question | {"since": row[3].astimezone(db.now.tzinfo), "until": row[4].astimezone(db.now.tzinfo)}
            assert row[1] <= self.exact(own).get(1, 0) <= row[2]
            assert db.execute(sql, own | {"step": None}).fetchall() == [row]
        if is_whole:
            assert whole[:3] == (self.exact(question).get(1, 0),) * 3
            sql = f"SELECT group_id, value FROM carb_top_groups('m', NULL, {ASKED} {groups})"
            assert dict(db.execute(sql, question)) == self.exact(question, '(site, country, "Is new")::slice::text')

    def ask(self):
        db, rng = self.db, self.rng
        since, until = sorted(db.now - 10 * self.pace * rng.random() ** 2 for _ in range(2))
        measure, is_whole = rng.choice(["total", "total", "change"]), False
        if measure == "total" and rng.random() < 0.6:
            sql = "SELECT DISTINCT period_start FROM m_history WHERE period_start < now() ORDER BY 1"
            since, is_whole = rng.choice(db.rows(sql))[0].astimezone(db.now.tzinfo), True
        question = {"since": since, "until": db.now if is_whole else until, "measure": measure}
        question["filter"], groups = self.draw_groups()
        self.check_keys(question, groups, is_whole)
        self.check_totals(question, groups, is_whole)


@pytest.mark.parametrize("seed", range(int(os.environ.get("HISTORIES", 6))))
def test_every_answer_holds_the_truth_and_every_total_is_exact(stopped, seed):
    shop = Shop(stopped, seed)
    for _ in range(8):
        shop.trade()
        stopped.now += shop.pace * 2 * shop.rng.random()
        if shop.rng.random() < 0.7:
            flush(stopped)
        for _ in range(3):
            shop.ask()
