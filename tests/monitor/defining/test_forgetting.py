"""carbonyl4_forget_key and carbonyl4_forget_group."""

import base64
import re
from concurrent.futures import ThreadPoolExecutor

import pytest

from support import AUTO_FOLD, KINDS, run

SECRET = "alice@example.com"
CREATES = [
    "counter('m', period => '1 hour'",
    "gauge('m', period => '1 hour'",
    "counter('m', detail => '1 day'",
    "gauge('m', period => '1 hour', expire => '20 hours'",
]
HISTORY = f"""
    INSERT INTO m_updates (key, op, val, at)
    SELECT CASE WHEN k = 0 THEN '{SECRET}' ELSE 'k' || k END, 'incr', 1000 / (k + 1), now() - i * interval '31 hours'
    FROM generate_series(40, 0, -1) i, generate_series(0, 29) k ORDER BY i DESC, k
"""
BOUNDS = """
    SELECT period_start, k, carb_point(sketch, 'k' || k), carb_bounds(sketch, 'k' || k)
    FROM m_history, generate_series(1, 29) k ORDER BY 1, 2
"""


def has_trace(db, text):
    """In a dump, or in any sketch or batch of it."""
    dump = run("pg_dump", db.info.dbname)
    values = [base64.b64decode(value) for value in re.findall(r"Q0I0[\w+/]+=*", dump)]
    return any(text.encode() in contents for contents in [dump.encode(), *values])


@pytest.mark.parametrize("create", CREATES)
@pytest.mark.parametrize("capacity", [16, 256])
def test_a_key_goes_from_everywhere_and_the_others_stay(db, create, capacity):
    db.execute(f"SELECT carbonyl4_create_{create}, capacity => {capacity}); {HISTORY}")
    db.execute("SELECT carbonyl4_alter_monitor('m', auto_fold => false)")
    before = db.rows(BOUNDS)
    at = db.one("SELECT period_start FROM m_history ORDER BY 1 DESC OFFSET %s LIMIT 1", int("counter" in create))
    db.execute("INSERT INTO m_updates (key, op, val, at) VALUES (%s, 'incr', 5, %s)", [SECRET, at])
    db.execute("SELECT carb_write('m', ARRAY[%s], '{5}', '{incr}', %s)", [SECRET, at])
    assert has_trace(db, SECRET)
    db.execute("SELECT carbonyl4_forget_key('m', %s)", [SECRET])
    assert not has_trace(db, SECRET) and has_trace(db, "k1")
    assert db.rows(BOUNDS) == before


def test_a_tombstone_goes_too(db):
    db.execute(f"SELECT carbonyl4_create_gauge('m'); SELECT carb_write('m', '{{{SECRET},{SECRET}}}', '{{5,0}}')")
    db.execute("SELECT carbonyl4_flush_monitor('m')")
    assert has_trace(db, SECRET)
    db.execute("SELECT carbonyl4_forget_key('m', %s)", [SECRET])
    assert not has_trace(db, SECRET)


def test_a_key_goes_from_a_gauge_without_a_period(db):
    db.execute("SELECT carbonyl4_create_gauge('m', 'bigint', 64)")
    db.execute("INSERT INTO m_updates VALUES (1, 'set', 5), (2, 'set', 6); SELECT carbonyl4_forget_key('m', 1)")
    assert db.rows("SELECT key, value FROM m") == [(2, 6)]


@pytest.mark.parametrize("kind", ["counter", "gauge"])
def test_a_group_goes_and_a_key_goes_from_every_group(db, kind):
    db.execute(f"SELECT carbonyl4_create_{kind}('m', period => '1 hour', group_type => 'text')")
    for group in ["acme corp", "one", "two"]:
        db.execute(f"ALTER TABLE m_updates ALTER group_id SET DEFAULT '{group}'; {HISTORY}")
        db.execute(f"SELECT carb_write_group('m', '{group}', '{{only of {group}}}', '{{1}}')")
    kept = db.values_of("carb_read_group('m', 'one')")
    db.execute("SELECT carbonyl4_forget_group('m', 'acme corp'), carbonyl4_forget_key('m', %s)", [SECRET])
    assert not has_trace(db, "acme corp") and not has_trace(db, SECRET)
    assert kept.pop(SECRET) and db.values_of("carb_read_group('m', 'one')") == kept
    assert db.rows("SELECT DISTINCT group_id FROM m_history ORDER BY 1") == [("one",), ("two",)]


@pytest.mark.parametrize("kind", ["no period", "gauge", "groups"])
def test_forgetting_beside_writers_and_folds(db, kind):
    db.execute(f"{KINDS[kind]}; {AUTO_FOLD}")

    def write():
        with db.another() as session:
            for _ in range(40):
                session.execute("INSERT INTO m_updates SELECT i % 10, 'incr', 1 FROM generate_series(1, 500) i")

    with ThreadPoolExecutor(2) as pool:
        writers, key = [pool.submit(write) for _ in range(2)], 100
        while key < 110 or not all(writer.done() for writer in writers):
            db.execute(f"INSERT INTO m_updates VALUES ({key}, 'incr', 1)")
            db.execute(f"SELECT carbonyl4_forget_key('m', {key})")
            key += 1
    for writer in writers:
        writer.result()
    assert db.values_of("carb_read('m')") == {str(key): 2 * 40 * 50 for key in range(10)}


def test_forgetting_under_an_old_snapshot_fails_rather_than_miss_a_row(db):
    db.execute("SELECT carbonyl4_create_counter('m', auto_fold => false)")
    with db.another() as owner:
        owner.execute("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT")
        db.execute("INSERT INTO m_updates (key) VALUES ('a')")
        owner.fails("40001", "", "SELECT carbonyl4_forget_key('m', 'a')")


def test_only_the_owner_forgets_and_never_null(db, make_role):
    name, other = make_role()
    db.execute(f"{KINDS['groups']}; GRANT ALL ON ALL TABLES IN SCHEMA public TO {name}")
    for what in ["key", "group"]:
        other.fails("42501", "owner", f"SELECT carbonyl4_forget_{what}('m', 1)")
        db.fails("22004", "must not be null", f"SELECT carbonyl4_forget_{what}('m', NULL)")
        db.fails("22004", "must not be null", f"SELECT carbonyl4_forget_{what}(NULL, 1)")
    db.fails("22023", "no groups", "SELECT carbonyl4_forget_group(carbonyl4_create_gauge('g'), 1)")


def test_a_key_that_no_longer_parses_goes_by_its_text(db):
    db.execute("CREATE TYPE mood AS ENUM ('sad', 'ok'); SELECT carbonyl4_create_counter('m', 'mood')")
    db.execute("SELECT carb_write('m', '{sad,ok}', '{1,2}'), carbonyl4_flush_monitor('m')")
    db.execute("ALTER TYPE mood RENAME VALUE 'sad' TO 'blue'")
    db.fails("22P02", "sad", "TABLE m")
    db.fails("22P02", "glum", "SELECT carbonyl4_forget_key('m', 'glum')")
    db.execute("SELECT carbonyl4_forget_key('m', 'sad')")
    assert db.rows("SELECT key::text, value FROM m") == [("ok", 2)]
