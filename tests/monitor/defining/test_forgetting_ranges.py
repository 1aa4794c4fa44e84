"""carbonyl4_forget_range."""

import itertools
from concurrent.futures import ThreadPoolExecutor

import pytest

from monitor_support import create, flush, read
from support import FILL, pending, wait_for_event

DAYS = """
    INSERT INTO m_updates (key, at)
    SELECT 'a', timestamptz '2024-03-01 00:00+00' + i * interval '1 hour' FROM generate_series(0, 71) i
"""
SECOND_DAY = "'2024-03-02 00:00+00', '2024-03-03 00:00+00'"
FORGET = f"SELECT carbonyl4_forget_range('m', {SECOND_DAY})"
ONE_ROW = "INSERT INTO m_updates (key, at) VALUES ('{}', '2024-03-02 12:00+00')"


def test_a_day_that_was_loaded_twice_is_cleared_past_the_capacity(stopped):
    day = """
        INSERT INTO m_updates (key, val, at)
        SELECT '{0}:' || i, 1000 / i, timestamptz '2024-03-0{0}' + i * interval '1 min' FROM generate_series(1, 500) i
    """
    history = "SELECT period_start, sketch FROM m_history WHERE period_start::date <> '2024-03-02' ORDER BY 1"
    create(stopped, "counter", capacity=16, period="1 hour")
    stopped.execute(";".join(day.format(number) for number in [1, 2, 3, 2]))
    flush(stopped)
    others, daily = stopped.rows(history), sum(1000 // i for i in range(1, 501))
    stopped.execute(FORGET)
    assert stopped.rows(history) == others
    for ends in "NULL, NULL", "'2024-03-01', '2024-04-01'", "'2024-01-01', NULL":
        assert stopped.one(f"SELECT carb_total(carb_read('m', {ends}))") == pytest.approx(2 * daily)
        assert {key[0] for key in stopped.values_of(f"carb_read('m', {ends})")} == {"1", "3"}
    stopped.execute(day.format(2))
    assert stopped.one("SELECT carb_total(carb_read('m'))") == pytest.approx(3 * daily)


def test_pending_rows_arrays_and_sketches_go_too(db):
    create(db, "counter", period="1 hour", auto_fold=False)
    db.execute(f"""
        {DAYS}; SELECT carb_write('m', '{{b}}', '{{1}}', at => '2024-03-02 23:59+00');
        SELECT carbonyl4_load_sketch('m', carb_incr(NULL, 'c'), '2024-03-02 00:00+00'); {FORGET}
    """)
    assert read(db) == {"a": 48}


def test_an_end_inside_a_thinned_period_is_refused_with_the_range_that_would_do(stopped):
    create(stopped, "counter", period="1 hour", detail="10 days")
    stopped.execute(DAYS)
    error = stopped.fails("22023", "", "SELECT carbonyl4_forget_range('m', '2024-03-02 10:00', '2024-03-02 11:00')")
    assert "2024-03-02 00:00:00+00" in error.message_hint and "2024-03-03 00:00:00+00" in error.message_hint
    assert read(stopped) == {"a": 72}


@pytest.mark.parametrize(
    ("since", "until", "left"),
    [
        ("-infinity", "2024-03-02 00:00+00", {"a": 48}),
        ("2024-03-02 00:00+00", "infinity", {"a": 24}),
        ("-infinity", "infinity", {}),
        ("2024-03-02 00:00+00", "2024-03-02 00:00+00", {"a": 72}),
    ],
)
def test_a_side_may_be_open_and_the_counter_goes_on(db, since, until, left):
    create(db, "counter", period="1 hour")
    db.execute(DAYS)
    db.execute("SELECT carbonyl4_forget_range('m', %s, %s)", [since, until])
    assert read(db) == left
    db.execute(DAYS)
    assert read(db) == {"a": left.get("a", 0) + 72}


def test_what_is_refused(db, make_role):
    name, other = make_role()
    create(db, "counter", period="1 hour")
    db.execute(f"{DAYS}; GRANT ALL ON ALL TABLES IN SCHEMA public TO {name}")
    other.fails("42501", "owner", FORGET)
    for arguments in f"NULL, {SECOND_DAY}", "'m', NULL, 'infinity'", "'m', '-infinity', NULL":
        db.fails("22004", "null", f"SELECT carbonyl4_forget_range({arguments})")
    db.fails("22023", "before", "SELECT carbonyl4_forget_range('m', '2024-03-03 00:00+00', '2024-03-02 00:00+00')")
    db.fails("22023", "no groups", f"SELECT carbonyl4_forget_range('m', {SECOND_DAY}, 1)")
    create(db, "gauge", "g", period="1 hour")
    assert db.fails("22023", "", f"SELECT carbonyl4_forget_range('g', {SECOND_DAY})").message_hint
    assert read(db) == {"a": 72}


def test_one_group_or_all_but_never_null(db):
    create(db, "counter", period="1 hour", group_type="integer")
    for group in 1, 2, 3:
        db.execute(f"ALTER TABLE m_updates ALTER group_id SET DEFAULT {group}; {DAYS}")
    values = "SELECT array_agg(value ORDER BY group_id) FROM m"
    for null in "NULL", "NULL::integer":
        db.fails("22004", "null", f"SELECT carbonyl4_forget_range('m', {SECOND_DAY}, {null})")
    for group, left in [("9", [72, 72, 72]), ("'1'", [48, 72, 72]), ("group_id => 2", [48, 48, 72])]:
        db.execute(f"SELECT carbonyl4_forget_range('m', {SECOND_DAY}, {group})")
        assert db.one(values) == left
    db.execute(FORGET)
    assert db.one(values) == [48, 48, 48]


def test_an_old_snapshot_fails_rather_than_miss_a_row_and_a_rollback_forgets_nothing(db):
    create(db, "counter", period="1 hour", auto_fold=False)
    db.execute(DAYS)
    with db.another() as owner:
        owner.execute("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT")
        db.execute(ONE_ROW.format("a"))
        owner.fails("40001", "", FORGET)
    db.execute(f"BEGIN; {FORGET}; ROLLBACK")
    assert read(db) == {"a": 73}


def test_it_holds_up_folds_but_no_writer_or_reader(db):
    create(db, "counter", period="1 hour", auto_fold=True)
    db.execute(DAYS)
    with db.another(options="-c lock_timeout=20s") as writer, db.transaction():
        db.execute(FORGET)
        writer.execute(ONE_ROW.format("late"))
        writer.execute(FILL.format("m_updates"))
        assert pending(writer) >= 3001 and read(writer)["a"] == 72
    flush(db)
    assert read(db) == {"a": 48, "late": 1} | {str(key): 300 for key in range(10)}


def test_it_waits_for_an_open_fold_and_then_forgets_what_that_folded(db):
    create(db, "counter", period="1 hour", auto_fold=False)
    db.execute(DAYS)
    with ThreadPoolExecutor(1) as pool, db.another() as owner, db.another() as folder:
        folder.execute("BEGIN; SELECT carbonyl4_flush_monitor('m')")
        forgetting = pool.submit(owner.execute, FORGET)
        wait_for_event(db, owner.info.backend_pid, "Lock")
        folder.execute("COMMIT")
        forgetting.result()
    assert read(db) == {"a": 48}


def test_beside_writers_and_folds_a_write_counts_once_or_is_forgotten_whole(db):
    create(db, "counter", "m", key_type="bigint", period="1 day", auto_fold=True)
    clock, writes = itertools.count(), {}

    def write(keys):
        with db.another() as session:
            for key in keys:
                began = next(clock)
                session.execute(f"""
                    INSERT INTO m_updates (key, at)
                    SELECT {key}, timestamptz '2024-03-01 12:00+00' + i % 3 * interval '24 hours'
                    FROM generate_series(1, 600) i
                """)
                writes[str(key)] = began, next(clock)

    with ThreadPoolExecutor(2) as pool:
        writers = [pool.submit(write, range(first, 80, 2)) for first in range(2)]
        while True:
            began, _, ended = next(clock), db.execute(FORGET), next(clock)
            if len(writes) > 50 or any(writer.done() for writer in writers):
                break
    for writer in writers:
        writer.result()
    totals, day = read(db), read(db, "2024-03-02 00:00+00", "2024-03-03 00:00+00")
    for key, (start, end) in writes.items():
        assert day.get(key, 0) in ([0] if end < began else [200] if start > ended else [0, 200])
        assert totals[key] == 400 + day.get(key, 0)
