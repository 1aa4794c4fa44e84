"""Everyday questions to which uniting or averaging snapshots gives a wrong answer."""

import pytest

from monitor_model import DAY, HOUR, MINUTE
from monitor_support import create, flush, read, write
from stopped_clock import utc


def test_the_last_hour_of_increments(stopped):
    db = stopped
    create(db, "gauge", period=5 * MINUTE)
    create(db, "counter", "c")
    for name in "mc":
        write(db, *[("a", "incr", 1, db.now - (5 * n + 1) * MINUTE) for n in range(23, -1, -1)], name=name)
    db.fails("22023", "needs a measure", "SELECT carb_read('m', now() - interval '1 hour')")
    assert read(db, db.now - HOUR, None, "change") == read(db, db.now - HOUR, name="c") == {"a": 12}


def test_a_mean_counts_idle_periods(stopped):
    create(stopped, "gauge", period=HOUR)
    write(stopped, ("a", "set", 100, "2024-05-15 00:00"), ("a", "set", 10, "2024-05-15 09:00"))
    for since in ("2024-05-15 00:00", "2024-05-01", None):
        assert read(stopped, since, "2024-05-15 10:00", "mean") == {"a": 91}


@pytest.mark.parametrize(("value", "expected"), [(7, {"a": 7}), (0, {})])
@pytest.mark.parametrize("period", [None, HOUR])
def test_a_late_reading_does_no_harm(stopped, value, expected, period):
    create(stopped, "gauge", period=period)
    write(stopped, ("a", "set", value, stopped.now))
    for _ in range(2):
        write(stopped, ("a", "set", 900, stopped.now - 25 * MINUTE))
        assert read(stopped) == expected
        flush(stopped)


def test_pods_that_end_without_a_word_leave_the_ranking(stopped):
    db = stopped
    create(db, "gauge", key_type="integer", expire=5 * MINUTE, capacity=256)
    write(db, *[(pod, "set", 1000 + pod, db.now - 6 * MINUTE) for pod in range(15)])
    write(db, *[(pod, "set", pod, db.now - MINUTE) for pod in range(15, 100)])
    ranked = db.rows("SELECT key::integer, certain FROM carb_rank(carb_read('m'), 20)")
    assert ranked == [(pod, True) for pod in range(99, 79, -1)]


def test_a_long_range_reads_few_sketches(stopped):
    db = stopped
    create(db, "counter")
    write(db, *[("a", "incr", 1, utc("2024-05-10") + n * 5 * MINUTE) for n in range(1500)])
    flush(db)
    fetched = "SELECT seq_tup_read + idx_tup_fetch FROM pg_stat_xact_user_tables WHERE relid = 'm_periods'::regclass"
    with db.transaction():
        before, since = db.one(fetched), utc("2024-05-11 07:35")
        assert read(db, since, since + 3 * DAY) == {"a": 864}
        assert 0 < db.one(fetched) - before <= 12 + 23 + 2


def test_each_tenant_has_its_own_top_ten(stopped):
    db = stopped
    create(db, "counter", group_type="integer", key_type="integer", capacity=128, period=DAY)
    db.execute("""INSERT INTO m_updates (group_id, key, val)
        SELECT tenant, key, 1e6 / tenant ^ 3 / key
        FROM generate_series(1, 20) tenant, generate_series(1, 2000 / tenant) key""")
    flush(db)
    tops = """SELECT ARRAY(SELECT key::integer FROM carb_rank(carb_read_group('m', tenant), 10) WHERE certain)
        FROM generate_series(1, 20) tenant"""
    assert db.rows(tops) == [(list(range(1, 11)),)] * 20
