"""Mistakes and races in making a monitor, and a monitor that was moved by halves."""

from concurrent.futures import ThreadPoolExecutor

import psycopg
import pytest

from monitor_support import create
from support import FILL, wait_for_event

pytestmark = pytest.mark.parametrize("kind", ["counter", "gauge"])


def test_a_type_that_is_none_and_a_null_capacity_are_the_callers_mistakes(db, kind):
    db.fails("22023", "capacity", f"SELECT carbonyl4_create_{kind}('m', capacity => NULL)")
    for option in "key_type", "group_type":
        for oid in 0, 4_000_000_000:
            with pytest.raises(psycopg.Error) as caught:
                db.execute(f"SELECT carbonyl4_create_{kind}('m', {option} => {oid}::oid)")
            assert caught.value.sqlstate[:2] in ("22", "42"), caught.value


@pytest.mark.parametrize("ending", ["COMMIT", "ROLLBACK"])
def test_two_creations_at_once_give_one_monitor(db, kind, ending):
    creation = f"SELECT carbonyl4_create_{kind}('m', if_not_exists => true)::text"
    with ThreadPoolExecutor(1) as pool, db.another() as second, db.another() as first:
        first.execute(f"BEGIN; {creation}")
        made = pool.submit(second.one, creation)
        wait_for_event(db, second.info.backend_pid, "Lock")
        first.execute(ending)
        assert made.result() == "m"
    assert db.rows("SELECT monitor::text FROM carbonyl4_monitors") == [("m",)]


def test_a_monitor_whose_updates_alone_were_moved_stays_listed_with_its_problem(db, kind):
    create(db, kind, key_type="bigint", capacity=64)
    db.execute("CREATE SCHEMA away; ALTER TABLE m_updates SET SCHEMA away")
    db.execute(FILL.format("away.m_updates"))
    [(name, problem)] = db.rows("SELECT monitor::text, problem FROM carbonyl4_monitors")
    assert name == "away.m_updates" and "is not a monitor" in problem
    db.execute("ALTER TABLE away.m_updates SET SCHEMA public")
    assert db.one("SELECT sum(value) FROM m") == 3000
