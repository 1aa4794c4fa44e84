"""carbonyl4_load_sketch."""

from datetime import timedelta

import pytest

from monitor_support import check_sketch, create, flush, history, read, read_sketch
from stopped_clock import utc
from support import KEY_TYPES, ROOT, key_text, pending, psql, run

LOAD = "SELECT carbonyl4_load_sketch('m', carb_incr(NULL, 'a', 5), {})"
EVENTS = """
    CREATE TABLE events AS
    SELECT 'k' || i % (1 + i % 97) AS key, 1 + i % 5 AS val, now() - i * interval '1 minute' AS at, i % 2 AS group_id
    FROM generate_series(1, 6000) i
"""


@pytest.mark.parametrize("capacity", [8, 32, 1024])
def test_a_copy_to_longer_periods_keeps_totals_and_bounds_past_the_capacity(stopped, capacity):
    db = stopped
    create(db, "counter", "hourly", capacity=16, period="1 hour", group_type="integer")
    create(db, "counter", capacity=capacity, period="1 day", group_type="integer")
    db.execute(f"{EVENTS}; INSERT INTO hourly_updates (key, val, at, group_id) TABLE events")
    db.execute("SELECT carbonyl4_load_sketch('m', sketch, period_start, period_end, group_id) FROM hourly_history")
    exact = "SELECT key, sum(val) FROM events WHERE group_id = %s AND at >= %s AND at < %s GROUP BY 1"
    for _ in "as written", "folded":
        days = db.rows("SELECT group_id, period_start, period_end, sketch FROM m_history")
        assert len(days) == 10
        for *where, sketch in [*days, (1, "-infinity", "infinity", read_sketch(db, group=1))]:
            truth = dict(db.rows(exact, *where))
            check_sketch(db, sketch, truth, [f"k{number}" for number in range(97)], fits=False)
            assert db.one("SELECT carb_total(%s)", sketch) == pytest.approx(sum(truth.values()))
        flush(db)


@pytest.mark.parametrize("key_type", KEY_TYPES)
def test_a_sketch_may_come_as_text_from_another_server(db, key_type):
    create(db, "counter", key_type=key_type)
    key = key_text(key_type, 8)
    text = db.one(f"SELECT carb_incr(carbonyl4_new(8, seed => 7), %s::{key_type}, 5)::text", key)
    db.execute("SELECT carbonyl4_load_sketch(%s, %s, %s, %s)", ["m", text, "2024-03-01", None])
    db.execute(f"SELECT carbonyl4_load_sketch(at => now(), sketch => '{text}', monitor => 'm')")
    assert read(db) == {key: 10}


def test_it_lands_in_the_finest_period_kept_and_follows_keep_and_detail(stopped):
    create(stopped, "counter", period="1 hour", detail="2 days", keep="1 year")
    stopped.fails("22023", "longer", LOAD.format("'2024-05-14', '2024-05-15'"))
    stopped.fails("22023", "longer", LOAD.format("'2024-05-01', '2024-06-01'"))
    for ends in "'2020-01-01'", "'2024-01-01', '2024-02-01'", "'2024-05-01', '2024-05-02'", "'2024-05-14 09:30'":
        stopped.execute(LOAD.format(ends))
    periods = [("2024-01-01", "2024-02-01"), ("2024-05-01", "2024-05-02"), ("2024-05-14 09:00", "2024-05-14 10:00")]
    assert history(stopped) == [(utc(start), utc(end), {"a": 5}) for start, end in periods]
    stopped.now += timedelta(days=300)
    flush(stopped)
    assert history(stopped) == [(utc("2024-05-01"), utc("2024-06-01"), {"a": 10})]


def test_a_null_or_empty_sketch_adds_nothing(db):
    create(db, "counter", key_type="bigint")
    db.execute("SELECT carbonyl4_load_sketch('m', NULL, now()), carbonyl4_load_sketch('m', carbonyl4_new(), now())")
    assert read(db) == {} and flush(db) == 0


def test_what_is_refused_changes_nothing(db, make_role):
    name, other = make_role()
    create(db, "counter")
    create(db, "counter", "grouped", group_type="integer")
    db.execute(f"GRANT ALL ON ALL TABLES IN SCHEMA public TO {name}")
    other.fails("42501", "owner", LOAD.format("now()"))
    db.fails("42804", "", "SELECT carbonyl4_load_sketch('m', carb_incr(NULL, 1), now())")
    for at in "NULL", "'infinity'", "'-infinity'", "now() + interval '16 minutes'":
        as_a_row = db.fails(
            "22004" if at == "NULL" else "22023", "", f"INSERT INTO m_updates (key, at) VALUES ('a', {at})"
        )
        db.fails(as_a_row.sqlstate, "", LOAD.format(at))
    db.fails("22023", "until", LOAD.format("now(), now() - interval '1 day'"))
    db.fails("22023", "no groups", LOAD.format("now(), NULL, 1"))
    db.fails("22023", "group", LOAD.format("now()").replace("'m'", "'grouped'"))
    db.fails("22004", "null", LOAD.format("now(), NULL, NULL").replace("'m'", "'grouped'"))
    create(db, "gauge", "g", period="1 hour")
    assert db.fails("22023", "", LOAD.format("now()").replace("'m'", "'g'")).message_hint
    assert read(db) == read(db, name="grouped") == {}


def test_a_writer_cannot_pass_off_a_row_as_a_loaded_sketch(db, make_role):
    name, writer = make_role()
    create(db, "counter", auto_fold=False)
    db.execute(f"{LOAD.format('now()')}; GRANT SELECT, INSERT ON m_updates TO {name}")
    writer.fails("42501", "only the owner", "INSERT INTO m_updates (val, sketch) SELECT val, sketch FROM m_updates")
    writer.fails("22004", "null", "INSERT INTO m_updates (op, val) SELECT 'sketch ' || sketch, val FROM m_updates")
    assert read(db) == {"a": 5}


def test_keys_that_the_monitors_type_cannot_spell_are_refused(db):
    create(db, "counter", key_type="date")
    db.fails("22007", "date", LOAD.format("now()"))
    db.execute("SELECT carbonyl4_load_sketch('m', carb_incr(NULL, carb_key(date '2024-03-01')), now())")
    assert db.rows("SELECT key::text, value FROM m") == [("2024-03-01", 1)]


def test_a_pending_sketch_is_read_dumped_forgotten_and_rolled_back_like_a_row(db, make_database):
    create(db, "counter", auto_fold=False)
    db.execute(f"BEGIN; {LOAD.format('now()')}; ROLLBACK")
    db.execute("SELECT carbonyl4_load_sketch('m', carb_incr(carb_incr(NULL, 'a', 5), 'b', 2), now())")
    assert pending(db) == 1 and db.rows("SELECT value, low, high FROM carb_lookup('m', 'a')") == [(5, 5, 5)]
    copy = make_database(extension=False)
    psql(copy, input=run("pg_dump", db.info.dbname))
    assert flush(copy) > 0 and read(copy) == read(db) == {"a": 5, "b": 2}
    db.execute("SELECT carbonyl4_forget_key('m', 'a')")
    assert read(db) == {"b": 2}


def test_a_counter_of_an_earlier_release_takes_sketches_once_it_is_upgraded(make_database):
    db = make_database(extension=False)
    psql(db, "-f", ROOT / "tests/upgrade/0.3.0.dump.sql")
    db.execute("""SET search_path = "odd ""schema", public; SELECT carbonyl4_upgrade_monitors()""")
    total = "SELECT carb_total(carb_read('crowded'))"
    before = db.one(total)
    db.execute("SELECT carbonyl4_load_sketch('crowded', carb_incr(NULL, 1, 5), now())")
    assert db.one(total) == pytest.approx(before + 5) and before > 0


@pytest.mark.heavy
def test_many_sketches_in_one_statement_take_linear_work_and_bounded_memory(db):
    work = """
        SELECT sum(pg_stat_get_xact_blocks_fetched(oid) + pg_stat_get_xact_tuples_returned(oid))
        FROM pg_class WHERE relname ~ '^m_'
    """

    def load(count):
        with db.another(options="-c jit=off") as session, session.transaction():
            create(session, "counter", key_type="bigint", capacity=256)
            session.execute(f"""
                SELECT count(carbonyl4_load_sketch('m', sketch, timestamptz '2024-01-01' + i * interval '1 minute'))
                FROM (SELECT carb_sum_agg(k, 1, 64) FROM generate_series(1, 20) k) AS one (sketch),
                    generate_series(1, {count}) i
            """)
            figures = session.one(work), session.memory_kb("VmPeak")
            assert session.one("SELECT carb_total(carb_read('m'))") == 20 * count
        db.execute("SELECT carbonyl4_drop_monitor('m')")
        return figures

    (few, least_memory), (many, most_memory) = load(4000), load(20_000)
    assert many < 2 * 5 * few and most_memory < least_memory + 8000
