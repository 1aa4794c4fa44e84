"""Mistakes and races in making a monitor, and a monitor that was moved by halves."""

from concurrent.futures import ThreadPoolExecutor

import psycopg
import pytest

from monitor_support import create
from support import FILL, notices_of, wait_for_event

pytestmark = pytest.mark.parametrize("kind", ["counter", "gauge", "monitor"])


def test_a_type_that_is_none_and_a_null_capacity_are_the_callers_mistakes(either, kind):
    either.fails("22023", "capacity", f"SELECT carbonyl4_create_{kind}('m', capacity => NULL)")
    for option in ["key_type", "group_type"][: 1 if kind == "monitor" else 2]:
        for oid in 0, 4_000_000_000:
            with pytest.raises(psycopg.Error) as caught:
                either.execute(f"SELECT carbonyl4_create_{kind}('m', {option} => {oid}::oid)")
            assert caught.value.sqlstate[:2] in ("22", "42"), caught.value


@pytest.mark.parametrize("ending", ["COMMIT", "ROLLBACK"])
def test_two_creations_at_once_give_one_monitor(either, kind, ending):
    creation = f"SELECT carbonyl4_create_{kind}('m', if_not_exists => true)::text"
    with ThreadPoolExecutor(1) as pool, either.another() as second, either.another() as first:
        first.execute(f"BEGIN; {creation}")
        made = pool.submit(second.one, creation)
        wait_for_event(either, second.info.backend_pid, "Lock")
        first.execute(ending)
        assert made.result() == "m"
    assert either.rows("SELECT monitor::text FROM carbonyl4_monitors") == [("m",)]


def test_a_monitor_whose_updates_alone_were_moved_stays_listed_and_warns(either, kind):
    create(either, kind, key_type="bigint", capacity=64)
    either.execute("CREATE SCHEMA away; ALTER TABLE m_updates SET SCHEMA away")
    notices = notices_of(either)
    either.execute(FILL.format("away.m_updates"))
    assert "m_updates" in notices[0]
    assert either.rows("SELECT monitor::text FROM carbonyl4_monitors") == [("away.m_updates",)]
    either.execute("ALTER TABLE away.m_updates SET SCHEMA public")
    assert either.one("SELECT sum(value) FROM m") == 3000
