"""Monitors with a period, against exact answers."""

import datetime as dt
import random
import re
from concurrent.futures import ThreadPoolExecutor

import pytest

from support import pending, wait_until

HOUR = dt.timedelta(hours=1)
ORIGIN = dt.datetime(2000, 1, 3, tzinfo=dt.UTC)
COLUMNS = "key, op, val, at"


def create(db, options, key_type="bigint"):
    db.execute(f"SET TimeZone = UTC; SELECT carbonyl4_create_monitor('m', '{key_type}', 256, {options})")


def history(db):
    found = {start: {} for (start,) in db.rows("SELECT period_start FROM m_history")}
    for start, key, value in db.rows("SELECT period_start, key, value FROM m_history, carb_entries(sketch)"):
        found[start][key] = pytest.approx(value)
    return found


def exact_history(updates, carry, period=HOUR):
    """Each period that took updates, with the keys that are not 0 at its end."""
    periods, newest = {}, None
    for key, op, val, at in updates:
        start = at - (at - ORIGIN) % period
        if carry and newest and start <= newest:
            start = newest
        elif carry and newest:
            periods[start] = {
                key: value * carry ** ((start - newest) // period) for key, value in periods[newest].items()
            }
        values, newest = periods.setdefault(start, {}), start
        values[key] = val if op == "set" else values.get(key, 0) + val
    return {start: {key: value for key, value in values.items() if value} for start, values in periods.items()}


def timed_stream(count, seed=1):
    """It moves through time with gaps, and a tenth of its rows are late."""
    rng, clock = random.Random(seed), dt.datetime(2024, 3, 30, tzinfo=dt.UTC)
    for _ in range(count):
        clock += rng.choice([dt.timedelta(seconds=20)] * 400 + [5 * HOUR])
        at = clock - rng.choice([0] * 9 + [rng.randrange(9)]) * HOUR
        yield str(rng.randrange(30)), rng.choice(["set", "incr", "incr"]), rng.randrange(-40, 80) / 4, at


@pytest.mark.parametrize("carry", [0, 0.5, 1])
@pytest.mark.parametrize("auto_fold", [True, False])
def test_every_period_is_exact_folded_or_not(db, carry, auto_fold):
    create(db, f"period => '1 hour', carry => {carry}, auto_fold => {auto_fold}")
    # The clocks change here on the second day of the stream.
    db.execute("SET TimeZone = 'Europe/Berlin'")
    updates = list(timed_stream(3000))
    for done in range(500, 3001, 500):
        db.load("m_updates", updates[done - 500 : done - 20], COLUMNS)
        for key, op, val, at in updates[done - 20 : done]:
            db.execute("SELECT carbonyl4_write_monitor('m', carb_batch(%s::bigint, %s, %s), %s)", [key, op, val, at])
        found = {start.astimezone(dt.UTC): values for start, values in history(db).items()}
        assert found == exact_history(updates[:done], carry)
        if done % 1000 == 0:
            before = db.rows("TABLE m_history ORDER BY 1"), db.rows("TABLE m_sketch")
            assert db.one("SELECT carbonyl4_flush_monitor('m')") == 1000 or auto_fold
            assert (db.rows("TABLE m_history ORDER BY 1"), db.rows("TABLE m_sketch")) == before
    assert db.rows("SELECT DISTINCT period_end - period_start FROM m_history") == [(HOUR,)]


@pytest.mark.parametrize(("carry", "expected"), [(0, []), (0.5, [(2,)]), (1, [(16,)])])
@pytest.mark.parametrize("auto_fold", [True, False])
def test_an_idle_monitor_shows_the_period_of_now(db, carry, expected, auto_fold):
    create(db, f"period => '1 day', carry => {carry}, auto_fold => {auto_fold}")
    with db.transaction():
        db.execute("INSERT INTO m_updates (key, op, val, at) VALUES (1, 'set', 16, now() - interval '3 days')")
        db.execute("SET TRANSACTION READ ONLY")
        assert db.rows("SELECT value FROM m") == expected
        assert db.one("SELECT carbonyl4_info(sketch) -> 'capacity' FROM m_sketch") == 256


@pytest.mark.parametrize("carry", [0, 0.5, 1])
@pytest.mark.parametrize(("role", "ahead"), [("origin", "now() + '24000 hours'"), ("replica", "'2262-01-01'")])
def test_a_row_from_a_fast_clock_counts_in_the_present_period(db, carry, role, ahead):
    create(db, f"period => '1000 days', carry => {carry}")
    db.execute(f"SET session_replication_role = {role}; INSERT INTO m_updates VALUES (1, 'incr', 8)")
    db.execute(f"INSERT INTO m_updates ({COLUMNS}) VALUES (2, 'incr', 1, {ahead}), (3, 'incr', 100, DEFAULT)")
    for _ in range(2):
        assert dict(db.rows("SELECT key, value FROM m")) == {1: 8, 2: 1, 3: 100}
        assert db.rows("SELECT now() <@ tstzrange(period_start, period_end) FROM m_history") == [(True,)]
        db.execute("SELECT carbonyl4_flush_monitor('m')")


def test_a_time_that_no_period_could_have_is_refused(db):
    create(db, "period => '1 day', carry => 0")
    insert = "INSERT INTO m_updates (key, op, val, at) VALUES ({}, 'incr', 1, {})"
    for at, sqlstate in [
        ("now() + '25 hours'", "22023"),
        ("'infinity'", "22023"),
        ("'-infinity'", "22023"),
        ("NULL", "22004"),
    ]:
        db.fails(sqlstate, "at must not be", insert.format(3, at))


def test_weeks_start_on_monday_and_a_gap_of_any_length_is_one_step(db):
    create(db, "period => '1 week'")
    db.execute("INSERT INTO m_updates (key, op, val, at) VALUES (1, 'set', 1, '1999-12-31')")
    assert db.one("SELECT period_start::date::text FROM m_history") == "1999-12-27"
    db.execute("SELECT carbonyl4_drop_monitor('m')")
    create(db, "period => '1 second', carry => 0.9999999999")
    db.execute(
        "INSERT INTO m_updates (key, op, val, at) VALUES (1, 'set', 1, '0001-01-01'), (2, 'set', 1, '2001-01-01')"
    )
    seconds = (dt.date(2001, 1, 1) - dt.date(1, 1, 1)).total_seconds()
    assert [values["1"] for _, values in sorted(history(db).items())] == [1, 0.9999999999**seconds]


@pytest.mark.parametrize("carry", [0, 1])
def test_a_year_in_one_copy(db, carry):
    create(db, f"period => '1 hour', carry => {carry}")
    first = dt.datetime(2023, 1, 1, tzinfo=dt.UTC)
    updates = [(str(n % 5), "incr", 1, first + n * HOUR / 3) for n in range(3 * 8760)]
    db.load("m_updates", updates, COLUMNS)
    assert (pending(db), history(db)) == (0, exact_history(updates, carry))


def test_a_backfill_that_runs_out_of_time_stays_pending_and_succeeds(db):
    create(db, "period => '1 hour'")
    db.execute("""
        CREATE FUNCTION slow() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_sleep(0.05); RETURN NEW; END';
        CREATE TRIGGER slow BEFORE INSERT ON m_periods FOR EACH ROW EXECUTE FUNCTION slow();
        SET statement_timeout = '10s'
    """)
    db.execute(
        "INSERT INTO m_updates (key, op, val, at) SELECT 1, 'incr', 1, now() - n * interval '1 hour' "
        "FROM generate_series(999, 1, -1) n"
    )
    assert (pending(db), db.one("SELECT value FROM m")) == (999, 999)


@pytest.mark.parametrize(("carry", "expected"), [(0, [3, 4]), (1, [1, 7])])
def test_a_transaction_that_commits_after_its_period_has_closed(db, carry, expected):
    create(db, f"period => '1 day', carry => {carry}")
    insert = "INSERT INTO m_updates (key, op, val, at) VALUES (1, 'incr', {}, '2024-01-0{}')"
    db.execute(insert.format(1, 1))
    with db.another() as late, late.transaction():
        late.execute(insert.format(2, 1))
        db.execute(insert.format(4, 2))
    assert [values["1"] for _, values in sorted(history(db).items())] == expected


@pytest.mark.parametrize("carry", [0, 1])
def test_concurrent_writers_across_boundaries(db, carry):
    create(db, f"period => '1 second', carry => {carry}")
    db.execute("CREATE TABLE ledger (at timestamptz DEFAULT now())")

    def write(client):
        with db.another() as session:
            while session.one("SELECT count(DISTINCT date_trunc('second', at)) < 4 FROM ledger"):
                with session.transaction():
                    session.execute(f"INSERT INTO m_updates VALUES ({client}, 'incr', 1); SELECT pg_sleep(0.003)")
                    session.execute(
                        "SELECT carbonyl4_write_monitor('m', carb_batch(i, 'incr', 1)) FROM generate_series(1, 99) i"
                    )
                    session.execute("INSERT INTO ledger DEFAULT VALUES")

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(write, range(4)))
    totals = db.rows("SELECT period_start, carb_total(sketch) FROM m_history ORDER BY 1")
    exact = db.rows("SELECT date_trunc('second', at), 100 * count(*) FROM ledger GROUP BY 1 ORDER BY 1")
    assert totals == exact if carry == 0 else totals[-1][1] == sum(count for _, count in exact)


def test_expired_periods_are_hidden_at_once_and_deleted_by_a_fold(db):
    create(db, "period => '1 second', keep => '1 second', carry => 0")
    with db.transaction():
        for age in [2, 1, 0]:
            db.execute(f"INSERT INTO m_updates ({COLUMNS}) VALUES (1, 'incr', 1, now() - interval '{age} seconds')")
        assert db.one("SELECT count(*) FROM m_periods") == 1
    wait_until(lambda: not history(db))
    db.execute("INSERT INTO m_updates VALUES (1, 'incr', 1)")
    assert db.one("SELECT count(*) FROM m_periods") == 0


@pytest.mark.parametrize("auto_fold", [True, False])
def test_the_snapshot_in_force_at_the_edge_of_keep_outlives_it(db, auto_fold):
    create(db, f"period => '1 hour', keep => '3 hours', auto_fold => {auto_fold}")
    for value, hours in [(7, 20), (100, 10), (10, 0)]:
        db.execute(f"INSERT INTO m_updates ({COLUMNS}) VALUES (1, 'set', {value}, now() - interval '{hours} hours')")
    for _ in range(2):
        assert db.rows("SELECT carb_total(sketch) FROM m_history ORDER BY period_start") == [(100,), (10,)]
        assert db.one("SELECT carb_point(carb_read('m', until => now() - interval '2 hours'), 1)") == 100
        db.execute("SELECT carbonyl4_flush_monitor('m')")
    assert db.one("SELECT count(*) FROM m_periods") == 1


@pytest.mark.parametrize("carry", [0, 1])
@pytest.mark.parametrize("column", ["period_start", "period_end"])
def test_a_filter_on_time_reads_only_its_periods(db, carry, column):
    create(db, f"period => '5 minutes', carry => {carry}")
    db.execute("""
        INSERT INTO m_updates (key, op, val, at) SELECT key, 'incr', 1, now() - age * interval '5 minutes'
        FROM generate_series(2016, 1, -1) age, generate_series(1, 50) key ORDER BY age DESC; ANALYZE
    """)
    plan = db.plan(
        f"SELECT carb_union_agg(sketch) FROM m_history WHERE {column} > now() - interval '1 hour'", "ANALYZE"
    )
    scans = re.findall(r"(\w+ Scan).* on m_periods.*actual.* rows=(\d+)", plan)
    assert scans and all(kind != "Seq Scan" and int(rows) <= 13 for kind, rows in scans), plan


@pytest.mark.parametrize("carry", [0, 1])
def test_changing_the_period_counts_each_update_once(db, carry):
    create(db, f"period => '1 hour', carry => {carry}")
    for count, period in enumerate(["1 day", "1 hour", "1 day", "10 minutes"], 1):
        db.execute(
            "INSERT INTO m_updates (key, op, val, at) "
            "VALUES (1, 'incr', 1, now() - interval '2 days'), (1, 'incr', 1, now())"
        )
        db.execute(f"SELECT carbonyl4_alter_monitor('m', period => '{period}')")
        total = "SELECT sum(carb_total(sketch)) FROM m_history" if carry == 0 else "SELECT value FROM m"
        assert db.one(total) == 2 * count


def test_a_shrunk_state_sets_the_capacity_of_later_periods(db):
    create(db, "period => '1 day', carry => 0, auto_fold => false")
    db.execute("UPDATE m_state SET sketch = carbonyl4_shrink(sketch); INSERT INTO m_updates VALUES (1, 'set', 1)")
    for _ in range(2):
        assert db.one("SELECT carbonyl4_info(sketch) -> 'capacity' FROM m_history") == 128
        db.execute("SELECT carbonyl4_flush_monitor('m')")


def test_going_back_to_a_length_with_a_carry_keeps_its_stored_period(db):
    create(db, "period => '7000 days', carry => 0")
    db.execute("INSERT INTO m_updates VALUES (1, 'incr', 100); SELECT carbonyl4_alter_monitor('m', period => '1 day')")
    db.execute("INSERT INTO m_updates VALUES (2, 'incr', 5)")
    db.execute("SELECT carbonyl4_alter_monitor('m', period => '7000 days', carry => 1)")
    db.execute("SELECT carbonyl4_alter_monitor('m', period => '1 day')")
    assert db.one("SELECT sum(carb_point(sketch, 1)) FROM m_history") == 100


@pytest.mark.parametrize(("before", "after", "expected"), [(0, 1, 0), (1, 0.5, 96), (0.5, 1, 12)])
def test_a_new_carry_leaves_idle_periods_under_the_old(db, before, after, expected):
    create(db, f"period => '700 days', carry => {before}")
    db.execute(f"INSERT INTO m_updates ({COLUMNS}) VALUES (1, 'set', 96, now() - interval '2100 days')")
    db.execute(f"SELECT carbonyl4_alter_monitor('m', carry => {after})")
    assert db.one("SELECT carb_point(sketch, 1) FROM m_sketch") == expected
    assert db.one("SELECT carb_point(sketch, 1) FROM m_history ORDER BY period_start LIMIT 1") == 96
