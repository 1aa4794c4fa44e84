"""Monitors, one client at a time: their objects, their rows and their names."""

import pytest

from monitor_support import flush
from support import FILL, KEY_TYPES, exact_answer, pending, stream, wait_for_fold

OBJECTS = "SELECT count(*) FROM pg_class WHERE relnamespace = 'public'::regnamespace AND relname !~ '^carbonyl4'"


@pytest.mark.parametrize(
    ("key_type", "key"), [("smallint", "-2"), ("integer", "-2"), ("varchar", "a"), ("cidr", "10/8")]
)
def test_narrower_key_types_keep_their_type(db, key_type, key):
    db.execute(f"SELECT carbonyl4_create_gauge('m', '{key_type}', auto_fold => false)")
    db.execute(f"INSERT INTO m_updates VALUES ('{key}', 'set', 2)")
    typed = f"'{key}'::{key_type}"
    query = f"SELECT key = {typed}, pg_typeof(key) = pg_typeof({typed}), carb_point(sketch, {typed}) FROM m, m_sketch"
    assert db.rows(query) == [(True, True, 2)]
    assert db.one("SELECT carbonyl4_flush_monitor('m')") == 1


@pytest.mark.parametrize("key_type", KEY_TYPES)
def test_a_monitor_is_exact_folded_or_not(db, key_type):
    assert (
        db.one("SELECT carbonyl4_create_gauge('m', key_type => %s, capacity => 1024, auto_fold => false)", key_type)
        == "m"
    )
    assert db.rows("TABLE m") == []
    updates = stream(7000, 500, key_type)
    for done in range(1000, 7001, 1000):
        db.load("m_updates", updates[done - 1000 : done])
        assert dict(db.rows("SELECT format('%s', key), value FROM m")) == exact_answer(updates[:done])
        if done % 3000 == 0:
            assert (flush(db), pending(db)) == (3000, 0)
    assert db.one("SELECT DISTINCT pg_typeof(key) FROM m") == key_type

    before = db.one("TABLE m_sketch")
    assert [db.one("SELECT carbonyl4_flush_monitor('m')") for _ in range(2)] == [1000, 0]
    assert db.one("TABLE m_sketch") == before


def test_an_overloaded_monitor_has_the_bytes_of_one_pass(db):
    db.create_events(stream(9000, 3000, ops=["incr"]))
    db.execute("SELECT carbonyl4_create_counter('m', 'integer', 64, '1 month', auto_fold => false)")
    for first in range(0, 9000, 700):
        db.execute(
            f"INSERT INTO m_updates SELECT key, op, val, '2024-05-15' FROM events ORDER BY id OFFSET {first} LIMIT 700"
        )
        if first % 2100 == 1400:
            flush(db)
        # Later rows then fill the space of earlier ones, so that the table's own order is wrong.
        db.execute("VACUUM m_updates")
    assert db.one("SELECT sketch = (SELECT carb_agg(key, op, val, 64 ORDER BY id) FROM events) FROM m_history")


def test_pending_rows_apply_in_sequence_order_not_table_order(db):
    db.execute("SELECT carbonyl4_create_gauge('m', auto_fold => false)")
    db.execute("INSERT INTO m_updates VALUES ('a', ' SET', 1, now()), ('a', '+=', 2, now())")
    db.execute("UPDATE m_updates SET val = val WHERE seq = 1")
    assert db.rows("SELECT seq FROM m_updates") == [(2,), (1,)]
    assert db.one("SELECT value FROM m") == 3
    db.execute("SELECT carbonyl4_flush_monitor('m')")
    assert db.one("SELECT value FROM m") == 3


def test_a_rollback_takes_its_fold_with_it(db):
    db.execute("SELECT carbonyl4_create_gauge('m', 'bigint', 64, auto_fold => false)")
    db.execute("INSERT INTO m_updates VALUES (1, 'set', 5)")
    with db.transaction(force_rollback=True):
        db.execute(FILL.format("m_updates"))
        assert (flush(db), pending(db)) == (3001, 0)
    assert (db.rows("SELECT key, value FROM m"), pending(db)) == ([(1, 5)], 1)


@pytest.mark.parametrize(
    ("row", "sqlstate", "message"),
    [
        ("'a', 'put', 1", "22023", 'unknown op "put"'),
        ("'a', 'set', 'NaN'", "22003", "value NaN"),
        ("'a', 'set', 1e101", "22003", "value 1e101"),
        ("NULL, 'set', 1", "22004", "key must not be null"),
        ("'a', NULL, 1", "22004", "op must not be null"),
        ("'a', 'set', NULL", "22004", "val must not be null"),
        ("repeat('k', 65536), 'set', 1", "54000", "too long"),
    ],
)
def test_a_bad_row_is_refused_at_insert(db, row, sqlstate, message):
    db.execute("SELECT carbonyl4_create_gauge('m', auto_fold => false)")
    db.execute("INSERT INTO m_updates VALUES (repeat('k', 65535), 'set', 1)")
    db.fails(sqlstate, message, f"INSERT INTO m_updates VALUES ('b', 'set', 1), ({row})")
    db.fails(sqlstate, message, f"UPDATE m_updates SET (key, op, val) = ({row})")
    assert db.one("SELECT carbonyl4_flush_monitor('m')") == 1


def test_the_state_takes_no_row_that_would_block_a_fold(db):
    db.execute("SELECT carbonyl4_create_gauge('m')")
    db.fails("23502", "folded_seq", "UPDATE m_state SET folded_seq = NULL")
    db.fails("23505", "m_state_pkey", "INSERT INTO m_state DEFAULT VALUES")


@pytest.mark.heavy
def test_long_keys_shrink_the_sketch_before_they_can_block_it(db):
    db.execute("""
        SELECT carbonyl4_create_gauge('m', auto_fold => false);
        INSERT INTO m_updates SELECT lpad(i::text, 65535), 'incr', 1 FROM generate_series(1, 8300) i
    """)
    assert {"capacity": 8192, "updates": 8300}.items() <= db.describe("TABLE m_sketch").items()


def test_a_fold_that_fails_loses_nothing(db):
    db.execute("SELECT carbonyl4_create_gauge('m', 'bigint', 64, auto_fold => false)")
    db.execute("ALTER TABLE m_state ADD CHECK (folded_seq = 0)")
    db.execute(FILL.format("m_updates"))
    db.execute("INSERT INTO m_updates VALUES (0, 'incr', 1)")
    db.fails("23514", "folded_seq", "SELECT carbonyl4_flush_monitor('m')")
    db.execute("ALTER TABLE m_state DROP CONSTRAINT m_state_folded_seq_check;" + FILL.format("m_updates"))
    assert (flush(db), db.one("SELECT sum(value) FROM m")) == (6001, 6001)


@pytest.mark.heavy
def test_a_large_copy_and_its_flush_take_bounded_memory(db):
    db.execute("SET jit = off; SELECT carbonyl4_create_gauge('m', 'bigint', auto_fold => false)")

    def peak(rows):
        db.execute(f"COPY m_updates (key, op, val) FROM PROGRAM 'seq -f %.0f,incr,1 {rows}' (FORMAT csv)")
        assert flush(db) == rows
        return db.memory_kb("VmPeak")

    assert peak(300_000) + 8000 > peak(2_000_000)
    assert (pending(db), db.one("SELECT sum(unbiased) FROM m")) == (0, 2_300_000)


def test_many_lookups_through_the_view_apply_the_pending_rows_once(db):
    db.execute("SELECT carbonyl4_create_gauge('m', 'bigint');" + FILL.format("m_updates"))
    query = "SELECT carb_point(sketch, i), carb_point(sketch, -i) FROM generate_series(1, 50) i, m_sketch"
    scans = [line for line in db.plan(query, "ANALYZE").splitlines() if "Scan on carbonyl4_monitor_rows" in line]
    assert len(scans) == 1 and "loops=1)" in scans[0]


def test_a_published_monitor_still_folds(db):
    db.execute("SELECT carbonyl4_create_gauge('m', 'bigint', 64); CREATE PUBLICATION everything FOR ALL TABLES")
    db.execute(FILL.format("m_updates"))
    wait_for_fold(db)


@pytest.mark.parametrize(
    ("name", "updates"),
    [
        ("MixedCase", "mixedcase_updates"),
        ('"it\'s ""100%s"" $ddl$; --"', '"it\'s ""100%s"" $ddl$; --_updates"'),
        ('"a.b"."%1$I"', '"a.b"."%1$I_updates"'),
        ("é" * 27 + "x", "é" * 27 + "x_updates"),
    ],
)
def test_any_name_works_and_dropping_leaves_nothing(db, name, updates):
    db.execute('CREATE SCHEMA "a.b"')
    db.execute("SELECT carbonyl4_create_gauge(%s, 'bigint', 64, auto_fold => false)", [name])
    db.execute(FILL.format(updates))
    assert db.one(f"SELECT sum(value) FROM {name}") == 3000
    assert db.one("SELECT carbonyl4_flush_monitor(%s)", name) == 3000
    db.execute("SELECT carbonyl4_drop_monitor(%s)", [name])
    db.execute('DROP SCHEMA "a.b"; DROP EXTENSION carbonyl4')
    assert db.one(OBJECTS) == 0


@pytest.mark.parametrize(
    ("arguments", "sqlstate", "message"),
    [
        ("repeat('é', 28)", "42622", "the limit is 55 bytes"),
        ("'taken'", "42P07", '"taken_sketch" already exists'),
        ("'a; DROP TABLE taken_sketch'", "22023", "not a valid identifier"),
        ("'a.b.c'", "42602", "must be NAME or SCHEMA.NAME"),
        ("'nowhere.m'", "3F000", "does not exist"),
        ("'m', 'point'", "22023", "not point"),
        ("'m', capacity => 7", "22023", "not 7"),
        ("'m', 'record'", "22023", "not record"),
        ("'m', period => '2 months'", "22023", "divide an hour"),
        ("'m', period => '0.5 seconds'", "22023", "divide an hour"),
        ("'m', period => '1 day', keep => '-1 day'", "22023", "keep must be"),
        ("'m', keep => '1 day'", "22023", "need a period"),
        ("'m', template => carb_set(NULL, 1, 1)", "22023", "must be an empty sketch"),
        ("'m', auto_fold => NULL", "22004", "must not be null"),
        ("NULL", "22004", "must not be null"),
    ],
)
def test_a_refused_monitor_leaves_nothing_behind(db, arguments, sqlstate, message):
    db.execute("CREATE TABLE taken_sketch ()")
    assert db.fails(sqlstate, message, f"SELECT carbonyl4_create_gauge({arguments})").context is None
    assert db.one(OBJECTS) == 1


def test_only_a_monitor_can_be_flushed_or_dropped(db):
    db.execute("""
        SELECT carbonyl4_create_gauge('m'); CREATE VIEW mine AS TABLE m;
        CREATE TABLE x_updates (); CREATE TABLE x_state (); CREATE VIEW x_sketch AS SELECT; CREATE VIEW x AS SELECT
    """)
    for function in ["carbonyl4_flush_monitor", "carbonyl4_drop_monitor"]:
        for name in ["x", "m_updates"]:
            db.fails("42809", f"{name} is not a monitor", f"SELECT {function}('{name}')")
    db.fails("2BP01", "view public.mine depends", "SELECT carbonyl4_drop_monitor('m')")


def test_a_monitor_outlives_moving_the_extension(db):
    db.execute("SELECT carbonyl4_create_gauge('m', 'bigint', 64); CREATE SCHEMA moved")
    db.execute("ALTER EXTENSION carbonyl4 SET SCHEMA moved")
    db.execute(FILL.format("m_updates"))
    wait_for_fold(db)
    assert db.rows("SELECT moved.carbonyl4_flush_monitor('m'), sum(value) FROM m") == [(0, 3000)]


def test_the_trigger_function_refuses_other_uses(db):
    db.execute("""
        CREATE TABLE t (i int);
        CREATE TRIGGER t BEFORE INSERT ON t FOR EACH ROW EXECUTE FUNCTION carbonyl4_monitor_trigger()
    """)
    db.fails("39P01", "AFTER INSERT", "INSERT INTO t VALUES (1)")
