"""Rows that are dated ahead. The clock starts at 10:20 on 15 May 2024."""

from datetime import timedelta

import pytest
from follow_support import DATED, PLAIN, UNSEEN, followed, refresh, values

from monitor_support import flush, history
from stopped_clock import utc
from support import psql, run

DAY = timedelta(days=1)
ROWS = "INSERT INTO files VALUES (1, 5, 'ada', '2024-05-15 10:10'), (2, 7, 'bob', '2024-05-16 09:30')"


@pytest.fixture(params=["written", "backfilled", "folded"])
def db(stopped, request):
    """Row 2 is dated tomorrow."""
    stopped.execute(f"{PLAIN}; {ROWS if request.param == 'backfilled' else ''}")
    query = DATED.replace(" FROM", ", owner AS group_id FROM")
    followed(stopped, "counter", query, deletes=True, period="1 hour", keep="3 days", group_type="text")
    stopped.execute(f"{ROWS} ON CONFLICT DO NOTHING")
    if request.param == "folded":
        flush(stopped)
    return stopped


def test_no_read_shows_a_row_until_its_time(db):
    db.now = utc("2024-05-16 09:29:59")
    assert values(db) == values(db, until="2024-06-01") == {"1": 5}
    assert db.rows("SELECT key FROM m") == db.rows("SELECT key FROM carb_top_keys('m')") == [("1",)]
    assert (
        db.rows("SELECT group_id FROM carb_top_groups('m')") == db.rows("SELECT group_id FROM m_history") == [("ada",)]
    )
    assert db.rows("SELECT group_id FROM m_sketch") == [("ada",)]
    assert db.one("SELECT high FROM carb_lookup('m', '2')") == 0
    db.now = utc("2024-05-16 09:30")
    for _ in range(2):
        assert values(db) == {"1": 5, "2": 7}
        assert history(db)[-1] == (utc("2024-05-16 09:00"), utc("2024-05-16 10:00"), {"2": 7})
        flush(db)
    assert db.notices == []


def test_it_moves_neither_now_nor_the_edge_of_keep(db):
    db.execute("INSERT INTO files VALUES (3, 1, 'ada', '2030-01-01')")
    flush(db)
    db.execute(
        "INSERT INTO files VALUES (4, 2, 'ada', '2024-05-13'); INSERT INTO m_updates (group_id, key) VALUES ('ada', 5)"
    )
    flush(db)
    assert [(start, entries) for start, _, entries in history(db)] == [
        (utc("2024-05-13"), {"4": 2}),
        (utc("2024-05-15 10:00"), {"1": 5, "5": 1}),
    ]
    assert db.one("SELECT upper(covers) FROM carb_top_keys('m', 1)") <= db.now + timedelta(seconds=1)


@pytest.mark.parametrize("wait", [0, 1])
@pytest.mark.parametrize(
    ("change", "left"),
    [
        ("DELETE FROM files WHERE id = 2", {"1": 5}),
        ("TRUNCATE files", {}),
        ("UPDATE files SET ts = '2030-01-01' WHERE id = 2", {"1": 5}),
        ("UPDATE files SET ts = '2024-05-15 09:00', size = 8 WHERE id = 2", {"1": 5, "2": 8}),
        ("SELECT carbonyl4_forget_key('m', '2')", {"1": 5}),
        ("SELECT carbonyl4_forget_group('m', 'bob')", {"1": 5}),
        ("SELECT carbonyl4_forget_range('m', '2024-05-16', 'infinity')", {"1": 5}),
        ("SELECT carbonyl4_forget_range('m', '-infinity', '2024-05-16')", {"2": 7}),
        ("SELECT carbonyl4_refresh_monitor('m', '-infinity')", {"1": 5, "2": 7}),
        ("SELECT carbonyl4_refresh_monitor('m', '-infinity', '2024-05-16')", {"1": 5, "2": 7}),
        ("SELECT carbonyl4_alter_monitor('m', capacity => 64)", {"1": 5, "2": 7}),
        ("SELECT carbonyl4_unfollow('m')", {"1": 5, "2": 7}),
    ],
)
def test_what_changes_the_monitor_includes_it(db, change, left, wait):
    db.now += wait * DAY
    db.execute(change)
    db.now = utc("2024-05-17")
    assert values(db) == left
    flush(db)
    assert values(db) == left


def test_a_refresh_finds_one_that_was_missed(db):
    db.execute(UNSEEN.format("UPDATE files SET size = 9 WHERE id = 2"))
    assert (refresh(db, "2024-05-16"), refresh(db, None, "2024-05-16")) == (1, 1)
    assert values(db) == {"1": 5}
    db.now += DAY
    assert values(db) == {"1": 5, "2": 9}


def test_a_dump_includes_it(db):
    schema = db.one("SELECT current_schema")
    dump = run("pg_dump", "--host", db.info.host, "--schema", schema)
    db.execute(f"DROP SCHEMA {schema} CASCADE")
    psql(db, input=dump)
    assert values(db) == {"1": 5}
    db.now += DAY
    assert values(db) == {"1": 5, "2": 7}


def test_a_row_later_in_the_present_period_is_held_too(stopped):
    stopped.execute(PLAIN)
    followed(stopped, "counter", DATED, deletes=True, period="1 day")
    stopped.execute("INSERT INTO files VALUES (1, 5, 'ada', '2024-05-15 23:59')")
    assert values(stopped) == {}
    stopped.now = stopped.one("SELECT ts FROM files")
    assert (values(stopped), stopped.notices) == ({"1": 5}, [])
    stopped.now += DAY
    stopped.execute("DELETE FROM files")
    assert values(stopped, until="2024-05-16") == values(stopped) == {}


def test_a_gauge_skips_a_reading_that_is_too_far_ahead(stopped):
    stopped.execute(PLAIN)
    followed(stopped, "gauge", DATED)
    stopped.execute(
        "INSERT INTO files SELECT m, 1, 'ada', now() + m * interval '1 minute' FROM unnest('{14,16}'::int[]) m"
    )
    stopped.now += DAY
    assert (values(stopped), len(stopped.notices)) == ({"14": 1}, 1)
