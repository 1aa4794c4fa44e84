"""Backfills and refreshes, alone and beside writers."""

import contextlib
from concurrent.futures import ThreadPoolExecutor

import psycopg
import pytest
from follow_support import (
    DATED,
    ISOLATION_LEVELS,
    MIRRORS,
    OWNERS,
    PARTITIONED,
    PLAIN,
    SIZES,
    UNSEEN,
    assert_mirrored,
    exact,
    follow,
    follow_mirrors,
    followed,
    make_files,
    refresh,
    refresh_mirror,
    refused,
    values,
)

from monitor_support import create, flush, history
from stopped_clock import utc
from support import wait_for_event

DAYS = "INSERT INTO files SELECT i, 1, 'ada', make_timestamptz(2024, 5, i, 12, 0, 0) FROM generate_series(1, 14) AS i"
# Stops the session that has set test.gate at its first row, for as long as another holds the advisory lock 1.
GATE = """
    CREATE FUNCTION gate(id bigint) RETURNS boolean IMMUTABLE LANGUAGE plpgsql AS $$ BEGIN
        IF current_setting('test.gate', true) = 'on' THEN PERFORM pg_advisory_xact_lock_shared(1); END IF;
        RETURN true;
    END $$
"""


def test_a_backfill_never_counts_twice(stopped):
    make_files(stopped)
    for kind in ["counter", "gauge"]:
        create(stopped, kind, kind)
        stopped.execute(f"INSERT INTO {kind}_updates (key, val) VALUES ('1', 3), ('stale', 4)")
    for _ in range(2):
        assert refused(stopped, "SELECT carbonyl4_follow('counter', %s)", DATED)
        flush(stopped, "counter")
    assert follow(stopped, DATED, "counter", backfill=False) == 0
    assert follow(stopped, SIZES, "gauge") == 2
    assert (values(stopped, "counter"), values(stopped, "gauge")) == ({"1": 3, "stale": 4}, {"1": 50, "2": 900})


def test_following_waits_for_writers_and_holds_them_up_until_its_commit(db):
    make_files(db, PARTITIONED)
    create(db, "gauge")
    with db.another() as writer, db.another() as watcher, ThreadPoolExecutor() as pool:
        writer.execute("BEGIN; INSERT INTO low VALUES (3, 7000)")
        db.execute("BEGIN")
        following = pool.submit(follow, db, OWNERS)
        wait_for_event(watcher, db.info.backend_pid, "Lock")
        writer.execute("COMMIT")
        assert following.result() == watcher.one("SELECT count(*) FROM files") == 3
        writing = pool.submit(writer.execute, "INSERT INTO low VALUES (4, 1)")
        wait_for_event(watcher, writer.info.backend_pid, "Lock")
        db.execute("COMMIT")
        writing.result()
    assert values(db) == {"ada": 7951}


@pytest.mark.parametrize("level", ISOLATION_LEVELS)
@pytest.mark.parametrize("name", MIRRORS)
@pytest.mark.parametrize("call", ["follow", "refresh"])
def test_an_old_snapshot_misses_no_row(stopped, call, name, level):
    db, (kind, query) = stopped, MIRRORS[name]
    make_files(db)
    create(db, kind, name)
    if call == "refresh":
        follow(db, query, name, backfill=False)
    with db.another(options=f"-c search_path={db.one('SELECT current_schema')},public") as other:
        db.execute(f"BEGIN ISOLATION LEVEL {level}; SELECT 1")
        other.execute("INSERT INTO files VALUES (3, 7000)")
        flush(other, name)
        other.execute("UPDATE files SET size = 1 WHERE id = 1")
    attempt = (lambda: follow(db, query, name)) if call == "follow" else lambda: refresh_mirror(db, name)
    try:
        attempt()
    except psycopg.Error as error:
        assert level != "READ COMMITTED" and error.sqlstate in {"40001", "0A000", "25001", "25000"}
        db.rollback()
        attempt()
    db.commit()
    assert values(db, name) == exact(db, query)


def test_a_writer_with_an_old_snapshot_feeds_a_new_monitor(db):
    make_files(db)
    with db.another() as writer:
        writer.execute("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1")
        follow_mirrors(db)
        writer.execute("UPDATE files SET size = 1 WHERE id = 1; INSERT INTO files VALUES (3, 7); COMMIT")
    assert_mirrored(db)


@pytest.mark.parametrize("name", MIRRORS)
def test_a_refresh_holds_up_no_writer_and_what_it_does_not_see_applies_once(db, name):
    kind, query = MIRRORS[name]
    make_files(db)
    db.execute(GATE)
    followed(db, kind, f"{query} WHERE gate(id)", name, deletes=True, backfill=False, auto_fold=True)
    with db.another() as early, db.another() as refresher, ThreadPoolExecutor() as pool:
        early.execute("BEGIN")
        early.execute("UPDATE files SET size = 51 WHERE id = 1; INSERT INTO files VALUES (3, 3)")
        db.execute("SET lock_timeout = '20s'; INSERT INTO files VALUES (4, 4); SELECT pg_advisory_lock(1)")
        refresher.execute("SET lock_timeout = '50s'; SET test.gate = on; BEGIN")
        refreshing = pool.submit(refresh_mirror, refresher, name)
        try:
            wait_for_event(db, refresher.info.backend_pid, "advisory")
            for start in range(10, 12000, 1000):
                db.execute(f"INSERT INTO files SELECT i, 1 FROM generate_series({start}, {start + 999}) AS i")
                db.execute("UPDATE files SET size = size + 1 WHERE id >= 10; DELETE FROM files WHERE id > 20")
        finally:
            db.execute("SELECT pg_advisory_unlock(1)")
        assert refreshing.result() == 3
        db.execute("DELETE FROM files WHERE id = 2")
        refresher.execute("COMMIT")
        flush(db, name)
        early.execute("COMMIT")
    assert values(db, name) == exact(db, query)
    flush(db, name)
    assert values(db, name) == exact(db, query)


def test_a_refresh_waits_for_a_transaction_that_has_folded(db):
    make_files(db)
    followed(db, "gauge", OWNERS, backfill=False)
    with db.another() as folder, ThreadPoolExecutor() as pool:
        folder.execute("BEGIN; INSERT INTO files VALUES (3, 3); SELECT carbonyl4_flush_monitor('m')")
        refreshing = pool.submit(refresh, db)
        with folder.another() as watcher:
            wait_for_event(watcher, db.info.backend_pid, "Lock")
        folder.execute("COMMIT")
        assert refreshing.result() == 3
    assert values(db) == {"ada": 953}


@pytest.mark.parametrize("table", [PLAIN, PARTITIONED], ids=["plain", "partitioned"])
def test_a_writer_that_a_refresh_waits_for_may_truncate(db, table):
    make_files(db, table)
    followed(db, "gauge", OWNERS)
    with db.another() as folder, db.another() as watcher, ThreadPoolExecutor() as pool:
        folder.execute("BEGIN; INSERT INTO files VALUES (3, 3); SELECT carbonyl4_flush_monitor('m')")
        refreshing = pool.submit(refresh, db)
        wait_for_event(watcher, db.info.backend_pid, "Lock")
        folder.execute("TRUNCATE files; INSERT INTO files VALUES (4, 4); COMMIT")
        assert refreshing.result() == 1
    assert values(db) == {"ada": 4}


@pytest.mark.parametrize("table", [PLAIN, PARTITIONED], ids=["plain", "partitioned"])
def test_a_refresh_is_refused_if_its_snapshot_is_older_than_the_tables_files(db, table):
    make_files(db, table)
    followed(db, "gauge", OWNERS)
    with db.another() as late:
        late.execute("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1")
        db.execute("ALTER TABLE files ADD noise float8 DEFAULT random()")
        late.fails("40001", "rewritten", "SELECT carbonyl4_refresh_monitor('m')")
    assert values(db) == exact(db, OWNERS)


def test_a_refresh_among_its_own_transactions_writes(stopped):
    make_files(stopped, PARTITIONED)
    follow_mirrors(stopped)
    for name in MIRRORS:
        stopped.execute("BEGIN; UPDATE low SET size = size + 1; SAVEPOINT s; DELETE FROM low WHERE id = 1")
        refresh_mirror(stopped, name)
        stopped.execute("ROLLBACK TO s; UPDATE low SET size = size + 1")
        refresh_mirror(stopped, name)
        stopped.execute("UPDATE low SET size = size + 1; COMMIT")
        assert_mirrored(stopped)


@pytest.mark.parametrize(
    "write",
    [
        "WITH new AS (INSERT INTO files VALUES (3, 7) RETURNING id) SELECT carbonyl4_refresh_monitor('m') FROM new",
        """CREATE FUNCTION renew() RETURNS trigger LANGUAGE plpgsql
        AS $$ BEGIN PERFORM carbonyl4_refresh_monitor('m'); RETURN NULL; END $$;
        CREATE TRIGGER renew AFTER INSERT ON files EXECUTE FUNCTION renew(); INSERT INTO files VALUES (3, 7)""",
    ],
    ids=["beside it", "by its trigger"],
)
def test_a_refresh_within_a_write_counts_it_once_or_is_refused(stopped, write):
    make_files(stopped)
    followed(stopped, "gauge", OWNERS)
    with contextlib.suppress(psycopg.errors.ObjectInUse):
        stopped.execute(write)
    assert values(stopped) == exact(stopped, OWNERS)


@pytest.mark.parametrize("folded", [False, True])
@pytest.mark.parametrize(
    ("bounds", "days"),
    [
        (["-infinity"], range(1, 15)),
        (["2024-05-10"], range(10, 15)),
        (["2024-05-10", None], range(10, 15)),
        (["2024-05-03", "2024-05-05"], range(3, 5)),
    ],
)
def test_a_counters_refresh_replaces_its_range_alone(stopped, bounds, days, folded):
    stopped.execute(PLAIN)
    followed(stopped, "counter", DATED, period="1 hour")
    stopped.execute(DAYS)
    if folded:
        flush(stopped)
    stopped.execute(UNSEEN.format("UPDATE files SET size = 2"))
    assert refresh(stopped, *bounds) == len(days)
    stopped.execute("SELECT carbonyl4_unfollow('m')")
    assert values(stopped) == {str(day): 1 + (day in days) for day in range(1, 15)}
    assert values(stopped, since="2024-05-04", until="2024-05-05") == {"4": 1 + (4 in days)}


def test_the_ends_of_a_counters_refresh(stopped):
    stopped.execute(f"{PLAIN}; {DAYS}")
    followed(stopped, "counter", DATED, period="1 day", keep="5 days")
    kept = values(stopped)
    assert "14" in kept and "1" not in kept
    assert [refresh(stopped), refresh(stopped, None, "2024-05-14")] == [len(kept), len(kept) - 1]
    assert "2024-05-12 00:00" in refused(stopped, "SELECT carbonyl4_refresh_monitor('m', '2024-05-12 06:00')")
    assert refresh(stopped, "2024-05-02 06:17") == len(kept)
    assert values(stopped) == kept


def test_a_refresh_of_thinned_history_keeps_its_shape(stopped):
    stopped.execute(f"{PLAIN}; {DAYS}")
    followed(stopped, "counter", DATED, period="1 hour", detail="2 days")
    flush(stopped)
    before = history(stopped)
    assert refused(stopped, "SELECT carbonyl4_refresh_monitor('m', '2024-05-03 06:00')")
    assert (refresh(stopped, "2024-05-03"), history(stopped)) == (12, before)


def test_a_gauges_refresh_keeps_its_history_and_drops_groups_that_have_gone(stopped):
    make_files(stopped)
    followed(stopped, "gauge", SIZES.replace(" FROM", ", owner AS group_id FROM"), period="1 hour", group_type="text")
    stopped.now = utc("2024-05-15 12:20")
    stopped.execute(UNSEEN.format("DELETE FROM files WHERE id = 1; UPDATE files SET owner = 'bob'"))
    assert refused(stopped, "SELECT carbonyl4_refresh_monitor('m', '2024-05-15')")
    assert refused(stopped, "SELECT carbonyl4_refresh_monitor('m', until => now())")
    assert refresh(stopped) == 1
    assert stopped.rows("SELECT group_id, key, value FROM m") == [("bob", "2", 900)]
    assert values(stopped, until="2024-05-15 12:00", measure="last") == {"1": 50, "2": 900}


@pytest.mark.heavy
def test_a_table_that_has_shrunk_is_exact_again_after_a_refresh(db):
    db.execute(PLAIN)
    followed(db, "gauge", SIZES)
    db.execute("INSERT INTO files SELECT i, 1 + abs(hashint4(i)) % 1000 FROM generate_series(1, 90000) AS i")
    db.execute("DELETE FROM files WHERE id % 9000 <> 0")
    assert db.one("SELECT bool_and(size BETWEEN low AND high) FROM files, carb_bounds(carb_read('m'), id::text)")
    assert refresh(db) == 10
    assert values(db) == exact(db, SIZES) and db.describe("SELECT carb_read('m')")["exact"]


def test_a_refresh_removes_the_residue_of_fractions(stopped):
    stopped.execute(PLAIN)
    followed(stopped, "gauge", OWNERS)
    for write in [
        "INSERT INTO files VALUES (1, 0.1), (2, 0.2)",
        *(f"DELETE FROM files WHERE id = {id}" for id in [1, 2]),
    ]:
        stopped.execute(write)
    assert values(stopped).get("ada", 0) == pytest.approx(0)
    assert (refresh(stopped), values(stopped)) == (0, {})


@pytest.mark.parametrize(("kind", "query"), [("counter", SIZES), ("gauge", DATED), ("counter", None), ("gauge", None)])
def test_what_cannot_be_refreshed_says_so(stopped, kind, query):
    make_files(stopped)
    create(stopped, kind)
    if query:
        follow(stopped, query)
    for bounds in ["", ", '-infinity'"]:
        assert refused(stopped, f"SELECT carbonyl4_refresh_monitor('m'{bounds})")
