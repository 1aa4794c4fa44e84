"""What the views show and are thought to cost, when now is, and the times in hints."""

import re

import pytest

from monitor_support import create
from stopped_clock import utc


@pytest.fixture
def owner(db, make_role):
    """Not a superuser, with a counter that has groups."""
    name, session = make_role()
    db.execute(f"GRANT CREATE ON SCHEMA public TO {name}")
    create(session, "counter", group_type="integer", auto_fold=False)
    session.execute("INSERT INTO m_updates (group_id, key) VALUES (1, 'a'); CREATE VIEW mine AS TABLE m")
    return session


def test_forced_row_security_hides_no_group_that_has_only_pending_rows(owner):
    owner.execute("""
        SELECT carbonyl4_flush_monitor('m');
        ALTER TABLE m_updates ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
        CREATE POLICY anyone ON m_updates FOR INSERT WITH CHECK (true);
        INSERT INTO m_updates (group_id, key) VALUES (1, 'a'), (2, 'a')
    """)
    assert owner.rows("SELECT group_id, value FROM mine ORDER BY 1") == [(1, 2), (2, 1)]
    for view in "m_sketch", "m_history":
        assert owner.rows(f"SELECT DISTINCT group_id FROM {view} ORDER BY 1") == [(1,), (2,)]
        assert owner.one(f"SELECT carb_total(sketch) FROM {view} WHERE group_id = 2") == 1


def test_a_small_monitor_is_not_thought_worth_compiling(owner):
    limit = float(owner.one("SELECT boot_val FROM pg_settings WHERE name = 'jit_above_cost'"))
    for view in "m", "m_sketch", "m_history":
        assert owner.one(f"EXPLAIN (FORMAT JSON) TABLE {view}")[0]["Plan"]["Total Cost"] < limit


def test_now_moves_on_when_a_procedure_commits(db):
    create(db, "gauge", expire="1 second")
    db.execute("""
        DO $$ BEGIN
            INSERT INTO m_updates (key, val) VALUES ('a', 5);
            PERFORM carb_read('m'), pg_sleep(1.05);
            COMMIT;
            CREATE TABLE seen AS SELECT carb_point(carb_read('m'), 'a'), (SELECT count(*) FROM m);
        END $$
    """)
    assert db.rows("TABLE seen") == [(0, 0)]


@pytest.mark.parametrize("style", ["SQL", "Postgres, DMY", "German"])
def test_the_range_in_a_hint_reads_back_as_it_was_meant(stopped, style):
    db = stopped
    create(db, "gauge", period="1 day", timezone="Asia/Shanghai")
    db.execute(f"SET TimeZone = 'Asia/Shanghai'; SET DateStyle = {style}")
    error = db.fails("22023", "shorter", "SELECT carb_read('m', '2024-05-03 10:00+08', '2024-05-03 11:00+08', 'mean')")
    meant = [utc("2024-05-02 16:00").timestamp(), utc("2024-05-03 16:00").timestamp()]
    times = re.findall(r"'([^']+)'", error.message_hint)
    assert [db.one("SELECT date_part('epoch', %s::timestamptz)", time) for time in times] == meant
