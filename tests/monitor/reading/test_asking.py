"""carb_top_keys, carb_lookup and carb_top_groups: worked cases, arguments and privileges."""

from collections import defaultdict
from datetime import timedelta

import pytest
from psycopg.types.range import Range

from monitor_support import create, flush, read
from stopped_clock import utc
from support import KEY_TYPES, add_caseless_collation, key_text

CALLS = ["carb_top_keys('m', 10{})", "carb_lookup('m', 'a'{})", "carb_top_groups('m', 10{})"]


def write_every(db, step, first):
    db.execute(
        f"INSERT INTO m_updates (key, at) SELECT 'a', generate_series({first}, now() - '1 us'::interval, {step})"
    )


def figures(db, arguments):
    """The value and bounds of the key a, on which both functions agree."""
    [found] = db.rows(f"SELECT value, low, high FROM carb_lookup('m', 'a', {arguments})")
    [listed] = db.rows(f"SELECT value, low, high FROM carb_top_keys('m', 1, {arguments})")
    assert listed == pytest.approx(found)
    return found


def test_the_last_five_minutes(stopped):
    stopped.now = utc("2024-05-15 12:03:16")
    create(stopped, "counter")
    write_every(stopped, "'1 second'", "now() - interval '1 hour'")
    since = stopped.now - timedelta(minutes=5)
    assert read(stopped, since) == {"a": 300}
    assert figures(stopped, f"'{since}'") == figures(stopped, f"'{since}', now()") == pytest.approx((300, 196, 496))
    assert figures(stopped, "'2024-05-15 11:30:00', '2024-05-15 11:30:01'") == pytest.approx((1, 0, 300))
    assert figures(stopped, "'2024-05-15 11:30', '2024-05-15 11:40'") == (600, 600, 600)
    assert figures(stopped, "'2024-05-15 12:00', '2024-05-15 12:01'") == pytest.approx((60, 0, 196))


def test_an_until_from_the_start_of_the_transaction_on_cuts_nothing(stopped):
    create(stopped, "counter", period="1 day")
    with stopped.transaction():
        stopped.now += timedelta(minutes=1)
        stopped.execute("INSERT INTO m_updates (key) VALUES ('a')")
        assert figures(stopped, "'2024-05-15', now()") == (1, 1, 1)
        assert figures(stopped, "'2024-05-15', now() - interval '1 second'")[1:] == (0, 1)


def test_the_last_seven_days_of_many_tenants(stopped):
    create(stopped, "counter", key_type="bigint", period="1 day", group_type="integer")
    stopped.execute("""
        SELECT setseed(0.5);
        CREATE TABLE events AS SELECT i % 100 AS group_id, (30 * random() ^ 3)::bigint AS key,
            now() - random() * interval '9 days' AS at FROM generate_series(1, 30000) i;
        INSERT INTO m_updates (group_id, key, at) TABLE events
    """)
    truth = defaultdict(dict)
    exact = "SELECT group_id, key::text, count(*) FROM events WHERE at >= now() - interval '7 days' GROUP BY 1, 2"
    for group, key, count in stopped.rows(exact):
        truth[group][key] = count
    rows = stopped.rows("""
        SELECT g, key, low, high, certain
        FROM generate_series(0, 99) g, carb_top_keys('m', 10, now() - interval '7 days', group_id => g)
    """)
    assert len(rows) == 1000 and sum(certain for *_, certain in rows) > 300
    for group, key, low, high, certain in rows:
        assert low <= truth[group][key] <= high
        assert not certain or sum(count > truth[group][key] for count in truth[group].values()) < 10


@pytest.mark.parametrize(("capacity", "group"), [(64, ", group_id => 1"), (16384, ", group_id => 1"), (64, "")])
@pytest.mark.parametrize("step", ["5 minutes", "15 minutes", "1 hour", "8 hours"])
def test_each_point_of_a_long_chart_has_its_own_rows(stopped, capacity, group, step):
    create(stopped, "counter", key_type="bigint", capacity=capacity, group_type="integer")
    stopped.execute("""
        SELECT setseed(0.5);
        CREATE TABLE events AS SELECT i % 2 AS group_id, i % 3 AS key, i AS val,
            now() - random() * interval '4 days' AS at FROM generate_series(1, 5000) i;
        DELETE FROM events WHERE at BETWEEN now() - interval '60 hours' AND now() - interval '50 hours';
        INSERT INTO m_updates (group_id, key, val, at) SELECT * FROM events WHERE val > 100;
        SELECT carbonyl4_flush_monitor('m');
        INSERT INTO m_updates (group_id, key, val, at) SELECT * FROM events WHERE val <= 100
    """)
    starts = f"generate_series('2024-05-11 00:00Z'::timestamptz, now() - interval '1 second', '{step}') AS start"
    exact = f"""SELECT start, sum(val) FROM {starts} JOIN events ON at >= start AND at < start + '{step}'
        WHERE key = 1 AND (group_id = 1 OR {not group}) GROUP BY 1 ORDER BY 1"""
    chart = f"""SELECT start, value, low, high FROM {starts},
        carb_lookup('m', '1'::text, start, start + '{step}' {group}) WHERE high <> 0 ORDER BY 1"""
    assert stopped.rows(chart) == [(start, value, value, value) for start, value in stopped.rows(exact)]


def test_this_week_less_the_last(stopped):
    stopped.now = utc("2024-05-15 11:00")
    create(stopped, "counter", period="1 day")
    write_every(stopped, "'1 hour'", "now() - interval '20 days'")
    stopped.execute("INSERT INTO m_updates (key, val, at) VALUES ('a', 47, '2024-05-12')")
    value, low, high = figures(stopped, "now() - interval '7 days', measure => 'change'")
    assert value == pytest.approx(47) and 47 - 48 <= low <= 47 <= high <= 47 + 48
    assert stopped.one("SELECT share FROM carb_top_keys('m', 1, '2024-05-10', measure => 'change')") is None


def test_a_burst_just_outside_the_range_in_a_thinned_period(stopped):
    stopped.now = utc("2024-12-14 10:20")
    create(stopped, "counter", period="1 hour", detail="7 days")
    write_every(stopped, "'1 hour'", "timestamptz '2024-11-01'")
    stopped.execute("INSERT INTO m_updates (key, val, at) VALUES ('a', 5000, '2024-11-14 09:00')")
    assert read(stopped, "2024-11-14 10:20") == {"a": pytest.approx(figures(stopped, "'2024-11-14 10:20'")[0])}
    assert figures(stopped, "'2024-11-14 10:20'")[1:] == (720 - 13, 720 + 11 + 5000)


def test_a_gauges_change_starts_with_the_end_of_its_first_period(stopped):
    create(stopped, "gauge", period="1 day")
    stopped.execute("INSERT INTO m_updates (key, val) VALUES ('a', 100)")
    week = "now() - interval '7 days', measure => 'change'"
    assert stopped.rows(f"SELECT * FROM carb_top_keys('m', 10, {week})") == []
    assert stopped.rows(f"SELECT * FROM carb_lookup('m', 'a', {week})") == []
    stopped.now += timedelta(days=2)
    stopped.execute("INSERT INTO m_updates (key, val) VALUES ('a', 130)")
    assert figures(stopped, week) == (30, 30, 30)
    covers = stopped.one(f"SELECT covers FROM carb_lookup('m', 'a', {week})")
    assert (covers.lower, covers.upper) == (utc("2024-05-16"), stopped.now)


def test_a_gauge_without_a_period_answers_for_this_instant(stopped):
    create(stopped, "gauge", expire="1 hour", group_type="text")
    stopped.execute("INSERT INTO m_updates (group_id, key, val) VALUES ('g', 'a', 30), ('g', 'b', 10)")
    instant = Range(stopped.now, stopped.now, "[]")
    assert stopped.rows("SELECT * FROM carb_top_keys('m', 1)") == [(1, "a", 30, 30, 30, True, 0.75, instant)]
    assert stopped.rows("SELECT * FROM carb_lookup('m', 'b')") == [(10, 10, 10, instant)]
    assert stopped.rows("SELECT * FROM carb_top_groups('m')") == [(1, "g", 40, 1, instant)]
    for call in CALLS:
        stopped.fails("22023", "period", f"SELECT {call.format(', now()')}")
    stopped.now += timedelta(hours=1)
    assert stopped.one("SELECT high FROM carb_lookup('m', 'a')") == 0
    assert stopped.rows("SELECT * FROM carb_top_groups('m')") == []


@pytest.fixture
def grouped(stopped):
    create(stopped, "counter", period="1 hour", keep="10 days", group_type="integer")
    stopped.execute("""
        INSERT INTO m_updates (group_id, key, val, at)
        SELECT *, now() - interval '1 day'
        FROM (VALUES (1, 'a', 6), (1, 'b', 4), (2, 'a', 30), (3, 'c', -20), (4, 'a', 5), (4, 'd', -5)) AS rows
    """)
    return stopped


def test_ranks_go_by_value_and_shares_are_of_the_total(grouped):
    keys, groups = (
        "SELECT key, value, share FROM carb_top_keys",
        "SELECT rank, group_id, value, share FROM carb_top_groups",
    )
    assert grouped.rows(f"{keys}('m', 2)") == [("a", 41, 2.05), ("b", 4, 0.2)]
    assert grouped.rows(f"{keys}('m', 2, sign => 'any')") == [("a", 41, 2.05), ("c", -20, -1)]
    assert grouped.rows(f"{keys}('m', sign => 'negative')") == [("c", -20, -1), ("d", -5, -0.25)]
    assert grouped.rows(f"{keys}('m', group_id => 1)") == [("a", 6, 0.6), ("b", 4, 0.4)]
    assert grouped.rows(f"{keys}('m', group_id => '4')") == [("a", 5, None), ("d", -5, None)]
    assert grouped.rows(f"{groups}('m', NULL)") == [(1, "2", 30, 1.5), (2, "1", 10, 0.5), (3, "3", -20, -1)]
    assert grouped.rows(f"{groups}('m', 1)") == [(1, "2", 30, 1.5)]


def test_what_gives_no_rows(grouped):
    ranges = [", now() + interval '1 hour'", ", NULL, now() - interval '20 days'", ", '2024-05-14', '2024-05-14'"]
    for call in [
        *(call.format(ends) for call in CALLS for ends in ranges),
        *(call.format(f", group_id => {null}") for call in CALLS[:2] for null in ["NULL", "NULL::integer"]),
        *(call.format("").replace("'m'", "NULL") for call in CALLS),
        "carb_top_keys('m', 0)",
        "carb_top_keys('m', group_id => 9)",
        "carb_top_groups('m', 0)",
        "carb_lookup('m', NULL)",
    ]:
        assert grouped.rows(f"SELECT * FROM {call}") == [], call
    for absent in "'z'", "'a', group_id => 9":
        assert grouped.rows(f"SELECT value, low, high FROM carb_lookup('m', {absent})") == [(0, 0, 0)]


def test_covers_is_cut_to_the_present_and_to_what_is_kept(grouped):
    for call in CALLS:
        [(covers,)] = grouped.rows("SELECT DISTINCT covers FROM " + call.format(", '-infinity', 'infinity'"))
        assert (covers.lower, covers.upper) == (utc("2024-05-05 10:00"), grouped.now)


@pytest.mark.parametrize("call", CALLS)
@pytest.mark.parametrize("is_folded", [False, True])
def test_covers_has_every_row_that_is_counted(db, call, is_folded):
    """Within one statement, a row is newer than the statement's own time."""
    create(db, "counter", group_type="text")
    db.execute(f"""
        CREATE TABLE seen (at timestamptz, covers tstzrange);
        DO $$ DECLARE written timestamptz := clock_timestamp(); BEGIN
            INSERT INTO m_updates (key, group_id, at) VALUES ('a', 'g', written);
            PERFORM carbonyl4_flush_monitor('m') WHERE {is_folded};
            INSERT INTO seen SELECT written, covers FROM {call.format("")} WHERE value = 1;
        END $$
    """)
    assert db.one("SELECT at <@ covers FROM seen")
    assert not db.one(f"SELECT upper_inc(covers) FROM {call.format('')}")


def test_groups_that_are_equal_are_one_however_they_are_spelled(db):
    add_caseless_collation(db)
    create(db, "counter", group_type="caseless")
    db.execute("INSERT INTO m_updates (key, group_id) VALUES ('a', 'acme'), ('a', 'other')")
    flush(db)
    db.execute("INSERT INTO m_updates (key, group_id) VALUES ('a', 'Acme'), ('a', 'ACME')")
    assert db.rows("SELECT group_id, value FROM carb_top_groups('m')") == [("acme", 3), ("other", 1)]


def test_a_lookup_in_each_group_of_a_gauge_takes_linear_work(db):
    create(db, "gauge", group_type="integer", period="1 hour", auto_fold=False)
    db.execute("INSERT INTO m_updates (key, val, group_id) SELECT 'a', i, i FROM generate_series(1, 300) AS i")
    with db.transaction():
        lookups = "SELECT count(*) FROM generate_series(1, 300) AS i, carb_lookup('m', 'a', %s, %s, %s, i)"
        assert db.one(lookups, "2020-01-01", None, "mean") == 300
        read = "SELECT seq_tup_read + idx_tup_fetch FROM pg_stat_xact_user_tables WHERE relname = 'm_updates'"
        assert db.one(read) < 20 * 300


def test_what_is_refused(grouped):
    for call in CALLS:
        for arguments, message in [
            (", now(), now() - interval '1 hour'", "before"),
            (", measure => 'mean'", "measure"),
            (", measure => 'change'", "since"),
            (", now() - interval '6 days', measure => 'change'", "kept"),
        ]:
            grouped.fails("22023", message, f"SELECT {call.format(arguments)}")
    for call in "carb_top_keys('m', -1)", "carb_top_groups('m', -1)", "carb_top_keys('m', sign => 'up')":
        grouped.fails("22023", "", f"SELECT {call}")
    grouped.fails("22P02", "integer", "SELECT carb_lookup('m', 'a', group_id => 'x')")
    create(grouped, "counter", "plain")
    for call in "carb_top_groups('plain')", "carb_top_keys('plain', group_id => 1)":
        grouped.fails("22023", "no groups", f"SELECT {call}")


@pytest.mark.parametrize("key_type", [*KEY_TYPES, "date"])
def test_keys_and_groups_may_be_typed_untyped_or_text(db, key_type):
    key, group = ("2024-03-01", "2024-03-02") if key_type == "date" else (key_text(key_type, n) for n in (8, 10))
    create(db, "counter", key_type=key_type, group_type=key_type, auto_fold=False)
    db.execute("INSERT INTO m_updates (group_id, key, val) VALUES (%s, %s, 5)", [group, key])
    casts = ["", "::text", f"::{key_type}"]
    for key_cast in casts:
        for group_cast in casts:
            lookup = f"SELECT value FROM carb_lookup('m', {{}}{key_cast}, group_id => {{}}{group_cast})"
            assert db.one(lookup.format(f"'{key}'", f"'{group}'")) == db.one(lookup.format("%s", "%s"), key, group) == 5
        flush(db)
    untyped = ["m", "3", "2024-01-01", None, "total"]
    assert db.one("SELECT key FROM carb_top_keys(%s, %s, %s, %s, %s, %s, %s)", *untyped, "any", group) == key
    assert db.one("SELECT group_id FROM carb_top_groups(%s, %s, %s, %s, %s)", *untyped) == group
    assert db.one("SELECT value FROM carb_lookup(%s, %s, %s, %s, %s, %s)", "m", key, *untyped[2:], group) == 5


def test_a_key_and_a_group_need_not_share_a_type(db):
    create(db, "counter", key_type="bigint", group_type="text")
    db.execute("SELECT carb_write_group('m', 'g', '{7}', '{5}')")
    assert db.one("SELECT value FROM carb_lookup('m', 7, group_id => 'g')") == 5
    db.fails("22P02", "", "SELECT carb_lookup('m', 'seven')")


@pytest.mark.parametrize("kind", ["counter", "gauge"])
def test_each_view_lets_a_role_ask_just_what_it_shows(db, make_role, kind):
    name, reader = make_role()
    create(db, kind, period="1 day", group_type="integer")
    db.execute("INSERT INTO m_updates (group_id, key, val) VALUES (1, 'a', 5)")
    reader.execute("SET default_transaction_read_only = on")
    whole, ranged = "", ", until => 'infinity'"
    for view, allowed in [("m", []), ("m_sketch", [whole]), ("m_history", [whole, ranged])]:
        db.execute(f"REVOKE ALL ON ALL TABLES IN SCHEMA public FROM {name}; GRANT SELECT ON {view} TO {name}")
        for call in CALLS:
            for ends in whole, ranged:
                if ends in allowed:
                    assert reader.one(f"SELECT value FROM {call.format(ends)}") == 5
                else:
                    reader.fails("42501", "permission denied", f"SELECT {call.format(ends)}")


def test_each_statement_of_a_transaction_sees_its_own_snapshot(db):
    create(db, "counter", group_type="integer")
    insert = "INSERT INTO m_updates (group_id, key) VALUES (1, 'a')"
    db.execute(insert)
    with db.another() as reader:
        reader.execute("BEGIN ISOLATION LEVEL REPEATABLE READ")
        for expected in 1, 2:
            assert [reader.one(f"SELECT value FROM {call.format('')}") for call in CALLS] == [expected] * 3
            reader.execute(insert)
            db.execute(f"{insert}; SELECT carbonyl4_flush_monitor('m')")


@pytest.mark.heavy
def test_the_last_day_of_a_long_tailed_stream_is_mostly_certain_at_any_moment(stopped):
    """Keys are Zipf(0.9) over a million. There are an eighth as many updates as in the benchmarks."""
    db, day = stopped, "now() - interval '24 hours'"
    create(db, "counter", key_type="bigint")
    db.execute("SELECT setseed(0.25); CREATE TABLE events (keys bigint[], at timestamptz)")
    for seconds in 90_000, 196, 2340, 3999:
        db.now += timedelta(seconds=seconds)
        db.execute(f"""
            WITH new AS (
                INSERT INTO events SELECT ARRAY(
                    SELECT floor((1 + random() * (1e6::float8 ^ 0.1 - 1)) ^ 10) FROM generate_series(1, 100) WHERE s = s
                ), now() - s * interval '1 second' FROM generate_series({seconds}, 1, -7) s RETURNING *
            )
            SELECT count(carb_write('m', keys, array_fill(1, '{{100}}'), at => at)) FROM new
        """)
        truth = dict(
            db.rows(f"""
                SELECT key::text, count(*) FROM events, unnest(keys) key WHERE at >= {day} AND key < 2000
                GROUP BY key ORDER BY 2 DESC
            """)
        )
        rows = db.rows(f"SELECT key, value, low, high, certain FROM carb_top_keys('m', 100, {day})")
        certain = [truth[key] for key, *_, certain in rows if certain]
        assert len(certain) >= 90 and min(certain) >= list(truth.values())[99]
        assert all(low <= truth[key] <= high for key, _, low, high, _ in rows)
        assert {key: value for key, value, *_ in rows[:10]} == pytest.approx(dict(list(truth.items())[:10]), rel=0.01)
