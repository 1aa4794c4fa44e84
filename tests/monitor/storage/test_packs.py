"""A counter's small periods share rows, and behave as if they did not."""

import random

import psycopg
import pytest

from monitor_model import DAY, HOUR, MINUTE
from monitor_support import alter, create, entries, flush, write
from stopped_clock import utc

START = utc("2024-04-28")


@pytest.mark.parametrize("period", ["5 minutes", "1 hour"])
def test_small_groups_take_less_disk_than_an_exact_roll_up(stopped, period):
    db = stopped
    db.execute(
        """SELECT setseed(0.5); CREATE TABLE visits AS
        SELECT (random() ^ 2 * 60)::int AS site, '/page/' || (random() ^ 3 * 200)::int AS path,
            timestamptz '2024-04-01' + random() * interval '30 days' AS ts FROM generate_series(1, 30000);
        CREATE TABLE exact (site int, period timestamptz, path text, hits bigint, PRIMARY KEY (site, period, path))"""
    )
    db.execute(
        "INSERT INTO exact SELECT site, date_bin(%s, ts, 'epoch'), path, count(*) FROM visits GROUP BY 1, 2, 3",
        [period],
    )
    create(db, "counter", group_type="integer", period=period)
    db.execute("SELECT carbonyl4_follow('m', 'SELECT site AS group_id, path AS key, ts AS at FROM visits')")
    assert db.one("SELECT carbonyl4_monitor_info('m')")["disk_bytes"] < db.one("SELECT pg_total_relation_size('exact')")
    held = "SELECT group_id, period_start, key, value::bigint FROM m_history, carb_entries(sketch)"
    assert db.rows(f"({held} EXCEPT ALL TABLE exact) UNION ALL (TABLE exact EXCEPT ALL {held})") == []


@pytest.mark.parametrize("seed", range(6))
def test_periods_that_grow_shrink_and_go_in_any_order(stopped, seed):
    """A sketch with the paper's search is never packed, so its twin shows what each period should be."""
    db, rng, names = stopped, random.Random(seed), ["m", "alone"]
    create(db, "counter")
    create(db, "counter", "alone", template=db.one("SELECT carbonyl4_new(search => 'chain')"))

    def periods(name):
        sql = f"SELECT period_start, period_end, sketch, carbonyl4_info(sketch) -> 'updates' FROM {name}_history"
        return sorted((start, end, entries(db, sketch), updates) for start, end, sketch, updates in db.rows(sql))

    def draw_time():
        return START + rng.choice([0, 3]) * DAY + rng.randrange(150) * 5 * MINUTE

    for _ in range(14):
        rows = [(f"key {rng.randrange(5)}", "incr", rng.choice([1, 0.1, -1]), draw_time()) for _ in range(40)]
        # Many keys make a period large, and taking them back makes it small again.
        moment, sign = START + rng.randrange(4) * 35 * MINUTE, rng.choice([1, -1])
        rows += [(f"one of many {key}", "incr", sign, moment) for key in range(rng.choice([0, 20, 40]))]
        span = sorted([draw_time(), draw_time()])
        change = rng.choice(["", "", "carbonyl4_forget_key(%s, 'key 1')", "carbonyl4_forget_range(%s, %s, %s)"])
        for name in names:
            write(db, *rows, name=name)
            flush(db, name)
            if change:
                db.rows(f"SELECT {change}", *[name, *span][: change.count("%s")])
        for call in [
            "carb_totals({}, step => '1 hour')",
            "carb_top_keys({}, k => NULL)",
            "carb_lookup({}, key => 'key 2')",
        ]:
            sql = "SELECT * FROM " + call.format("%s, since => %s, until => %s")
            since, until = span[0] - MINUTE, span[1] + MINUTE
            assert db.rows(sql, "m", since, until) == db.rows(sql, "alone", since, until)
    assert periods("m") == periods("alone")
    assert db.one("SELECT count(*) FROM m_periods") * 2 < db.one("SELECT count(*) FROM alone_periods")
    for name in names:
        alter(db, name, keep=db.now - START - 5 * HOUR)
    assert periods("m") == periods("alone")
    assert db.one("SELECT min(period_start) FROM m_periods") >= START + 5 * HOUR


def test_a_damaged_pack_is_an_error_and_no_crash(stopped):
    db, rng = stopped, random.Random(1)
    create(db, "counter")
    write(db, *[("a", "incr", 1, START + index * 5 * MINUTE) for index in range(9)])
    flush(db)
    db.execute("UPDATE m_periods SET packed_periods = '\\x0002000000d80464000000' WHERE level = 0")
    db.fails("55000", "damaged", "TABLE m_history")
    for _ in range(200):
        numbers = bytes(rng.choice([0, 0, 2, 2, 1, 255, rng.randrange(256)]) for _ in range(rng.randrange(30)))
        db.execute("UPDATE m_periods SET packed_periods = %s", [numbers])
        try:
            db.execute("SELECT count(*) FROM m_history; SELECT carbonyl4_forget_key('m', 'b'), carb_totals('m')")
        except psycopg.errors.ObjectNotInPrerequisiteState as error:
            assert "is damaged" in str(error)
