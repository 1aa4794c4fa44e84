"""Starting and ending, and changes to the table or the monitor in between."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from follow_support import (
    DATED,
    MIRRORS,
    PARTITIONED,
    PLAIN,
    SIZES,
    assert_mirrored,
    assert_out_of_step,
    exact,
    follow,
    follow_mirrors,
    followed,
    info,
    make_files,
    refresh,
    refresh_mirror,
    refused,
    triggers,
    values,
)

from monitor_support import create
from support import wait_for_event

BEFORE = {"1": 50, "2": 900}
LEFT_BEHIND = """
    SELECT tgname FROM pg_trigger WHERE tgrelid IN (to_regclass('files'), to_regclass('low'))
    UNION ALL SELECT proname FROM pg_proc WHERE pronamespace = current_schema::regnamespace
"""


@pytest.fixture
def files(stopped):
    """A session that has already written the table, which the gauge m follows."""
    make_files(stopped, PARTITIONED)
    followed(stopped, "gauge", SIZES)
    stopped.execute("UPDATE files SET size = size + 1; UPDATE low SET size = size - 1")
    return stopped


def test_the_info_tells_what_is_followed(stopped):
    stopped.execute(PLAIN)
    create(stopped, "counter")
    assert info(stopped)["follows"] is None and not info(stopped)["following"]
    for deletes in [None, True]:
        follow(stopped, DATED, deletes=deletes, backfill=False)
        assert (info(stopped)["deletes"], info(stopped)["following"]) == (bool(deletes), True)
        stopped.execute("INSERT INTO files SELECT count(*), 5 FROM files")
        assert stopped.rows(info(stopped)["follows"]) == stopped.rows(DATED) != []
        stopped.execute("SELECT carbonyl4_unfollow('m')")
        assert info(stopped)["follows"] is None and not info(stopped)["following"]


@pytest.mark.parametrize("table", ["files", "low"])
@pytest.mark.parametrize("enable", ["ENABLE", "ENABLE REPLICA", "ENABLE ALWAYS"])
def test_a_disabled_trigger_can_be_enabled_in_any_way(files, table, enable):
    assert triggers(files, table)
    for trigger in triggers(files, table):
        files.execute(f'ALTER TABLE {table} DISABLE TRIGGER "{trigger}"')
        files.execute(f'ALTER TABLE {table} {enable} TRIGGER "{trigger}"')
        assert info(files)["following"] is False
        refresh(files)
        assert info(files)["following"] is True
    for role in ["replica", "origin"]:
        files.execute(f"SET session_replication_role = {role}; UPDATE files SET size = size + 1")
        assert values(files) == exact(files, SIZES)


def test_a_monitor_follows_one_query(files):
    assert refused(files, "SELECT carbonyl4_follow('m', %s)", SIZES.replace("files", "low"), codes={"55000"})
    files.execute("SELECT carbonyl4_unfollow('m'); INSERT INTO files VALUES (3, 7)")
    assert (values(files), files.rows(LEFT_BEHIND)) == (BEFORE, [])
    follow(files, f"{SIZES} WHERE id > 1")
    files.execute("INSERT INTO files VALUES (0, 1), (4, 1)")
    assert values(files) == {"2": 900, "3": 7, "4": 1}


def test_a_rollback_undoes_following_and_unfollowing(files):
    files.execute("BEGIN; SELECT carbonyl4_unfollow('m')")
    follow(files, SIZES.replace("size AS", "1 AS"))
    files.execute("INSERT INTO low VALUES (3, 5); ROLLBACK; INSERT INTO low VALUES (4, 7)")
    assert values(files) == BEFORE | {"4": 7}


@pytest.mark.parametrize(
    "change",
    [
        "ALTER TABLE files RENAME size TO bytes",
        "ALTER TABLE files RENAME id TO x; ALTER TABLE files RENAME size TO id; ALTER TABLE files RENAME x TO size",
        "ALTER TABLE files RENAME TO documents",
        "ALTER TABLE files DROP owner, ADD note text",
        "ALTER TABLE files ALTER owner TYPE varchar(9)",
        "SELECT carbonyl4_alter_monitor('m', capacity => 64, period => '1 hour')",
    ],
)
def test_following_goes_on_through_a_change(files, change):
    files.execute(f"UPDATE low SET size = 5 WHERE id = 1; {change}; INSERT INTO low VALUES (3, 7)")
    assert values(files) == exact(files, info(files)["follows"]) == {"1": 5, "2": 900, "3": 7}
    assert (refresh(files), values(files), info(files)["following"]) == (3, {"1": 5, "2": 900, "3": 7}, True)


def test_a_monitor_moves_while_another_session_writes(db):
    make_files(db, PARTITIONED)
    followed(db, "gauge", SIZES)
    with db.another() as writer:
        writer.execute("INSERT INTO low VALUES (3, 7)")
        db.execute("""CREATE SCHEMA app; SELECT carbonyl4_move_monitor('m', 'app."New"')""")
        followed(db, "gauge", SIZES.replace("size AS", "1 AS"))
        writer.execute("INSERT INTO low VALUES (4, 8)")
    assert (values(db, 'app."New"'), values(db)) == (exact(db, SIZES), dict.fromkeys("1234", 1))
    db.execute("SELECT carbonyl4_drop_monitor('m'); DROP SCHEMA app CASCADE; INSERT INTO files VALUES (5, 1)")
    assert triggers(db) == []


def test_monitors_with_long_or_equal_names_follow_one_table(db):
    make_files(db)
    db.execute("CREATE SCHEMA a; CREATE SCHEMA b")
    names = ["a.m", "b.m", "x" * 54 + "a", "x" * 54 + "b", "é" * 27]
    for name in names:
        followed(db, "gauge", SIZES, name)
    db.execute("SELECT carbonyl4_unfollow('a.m'); TRUNCATE files; INSERT INTO files VALUES (3, 7)")
    assert [values(db, name) for name in names] == [BEFORE] + [{"3": 7}] * 4


@pytest.mark.parametrize("drop", ["DROP TABLE files", "ALTER TABLE files DROP size"])
def test_dropping_what_is_followed_needs_cascade_and_leaves_the_data(files, drop):
    files.fails("2BP01", "", drop)
    files.execute(f"{drop} CASCADE")
    assert_out_of_step(files, "m")
    files.execute("SELECT carbonyl4_unfollow('m')")
    assert (values(files), info(files)["follows"], files.rows(LEFT_BEHIND)) == (BEFORE, None, [])
    files.execute("DROP TABLE IF EXISTS files")
    make_files(files)
    assert follow(files, SIZES) == 2


def test_a_followed_column_cannot_get_a_type_that_the_monitor_does_not_take(files):
    files.fails("0A000", "", "ALTER TABLE files ALTER size TYPE text")


@pytest.mark.parametrize("drop", ["SELECT carbonyl4_drop_monitor('m')", "DROP TABLE m_updates CASCADE"])
def test_dropping_the_monitor_leaves_no_trigger_behind(files, drop):
    files.execute(f"INSERT INTO low VALUES (3, 7); {drop}; INSERT INTO low VALUES (4, 7)")
    assert files.rows(LEFT_BEHIND) == []


def call_from_a_trigger(db, call, name):
    """Triggers fire in the order of their names."""
    db.execute(f"""
        CREATE FUNCTION act() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN PERFORM {call}; RETURN NULL; END $$;
        CREATE TRIGGER {name} AFTER INSERT ON files FOR EACH ROW WHEN (NEW.id = 4) EXECUTE FUNCTION act()""")


@pytest.mark.parametrize("name", ["ahead", "later"])
def test_a_write_cannot_drop_the_monitor_that_awaits_its_rows(files, name):
    call_from_a_trigger(files, "carbonyl4_drop_monitor('m')", name)
    files.fails("55006", "within a write", "INSERT INTO files VALUES (3, 7), (4, 8), (5, 9)")
    assert values(files) == exact(files, SIZES) == BEFORE
    files.execute("BEGIN; INSERT INTO files VALUES (3, 7); SELECT carbonyl4_drop_monitor('m'); COMMIT")
    assert triggers(files) == []


@pytest.mark.parametrize("name", ["ahead", "later"])
@pytest.mark.parametrize(
    ("call", "monitor"),
    [
        ("carbonyl4_alter_monitor('m', capacity => 64)", "m"),
        ("carbonyl4_move_monitor('m', 'n')", "n"),
        ("carbonyl4_flush_monitor('m')", "m"),
        ("carbonyl4_unfollow('m')", "m"),
    ],
)
def test_a_write_that_changes_its_monitor_counts_whole(files, name, call, monitor):
    call_from_a_trigger(files, call, name)
    files.execute("INSERT INTO files VALUES (3, 7), (4, 8), (5, 9)")
    assert values(files, monitor) == BEFORE | {"3": 7, "4": 8, "5": 9}


def test_dropping_the_extension_leaves_the_table_writable(db):
    make_files(db)
    followed(db, "gauge", SIZES)
    db.execute("INSERT INTO files VALUES (3, 7); DROP EXTENSION carbonyl4 CASCADE; INSERT INTO files VALUES (4, 7)")
    assert triggers(db) == []


def test_a_table_that_gets_a_child_never_counts_what_it_cannot_follow(stopped):
    make_files(stopped)
    followed(stopped, "gauge", SIZES)
    stopped.execute("CREATE TABLE child () INHERITS (files); INSERT INTO child VALUES (3, 7)")
    assert refused(stopped, "SELECT carbonyl4_refresh_monitor('m')", codes={"0A000"})
    assert_out_of_step(stopped, "m")
    stopped.execute("DROP TABLE child")
    assert (refresh(stopped), values(stopped)) == (2, BEFORE)


@pytest.mark.parametrize(
    "change",
    ["alter_monitor('m', period => '1 day')", "move_monitor('m', 'n')", "drop_monitor('m')", "unfollow('m')"],
)
def test_a_writer_waits_for_a_change_of_the_monitor_and_then_succeeds(db, change):
    make_files(db)
    followed(db, "gauge", SIZES)
    with db.another() as writer, db.another() as watcher, ThreadPoolExecutor() as pool:
        writer.execute("UPDATE files SET size = size + 1")
        db.execute(f"BEGIN; SELECT carbonyl4_{change}")
        writing = pool.submit(writer.execute, "INSERT INTO files VALUES (3, 7)")
        wait_for_event(watcher, writer.info.backend_pid, "Lock")
        db.execute("COMMIT")
        assert writing.result().rowcount == 1
    if change.startswith(("alter", "move")):
        assert values(db, "n" if "move" in change else "m") == exact(db, SIZES)


def test_a_writer_that_has_written_before_does_not_wait_for_an_alter_that_leaves_the_period(db):
    make_files(db)
    followed(db, "gauge", SIZES)
    with db.another(options="-c lock_timeout=20s") as writer:
        writer.execute("UPDATE files SET size = size + 1")
        with db.transaction():
            db.execute("SELECT carbonyl4_alter_monitor('m', capacity => 64)")
            writer.execute("INSERT INTO files VALUES (3, 7)")
    assert values(db) == exact(db, SIZES)


def test_no_write_fails_or_goes_missing_while_monitors_are_changed(db):
    def write(number):
        with db.another() as writer:
            for id in range(10 + number, 400, 2):
                writer.execute(
                    f"INSERT INTO files VALUES ({id}, 1); UPDATE low SET size = {id} WHERE id = {number + 1}"
                )

    make_files(db, PARTITIONED)
    follow_mirrors(db)
    with ThreadPoolExecutor() as pool:
        writing = pool.map(write, range(2))
        for name, (_, query) in [*MIRRORS.items()] * 2:
            db.execute(f"SELECT carbonyl4_alter_monitor('{name}', capacity => 4096)")
            db.execute(f"SELECT carbonyl4_move_monitor(carbonyl4_move_monitor('{name}', 'moved'), '{name}')")
            db.execute(f"SELECT carbonyl4_unfollow('{name}')")
            follow(db, query, name, deletes=True, backfill=False)
            refresh_mirror(db, name)
        list(writing)
    assert_mirrored(db)


def test_a_drop_that_waits_for_a_follow_does_not_deadlock_with_a_writer(db):
    make_files(db)
    create(db, "gauge")
    with db.another() as first, db.another() as dropper, db.another() as writer, ThreadPoolExecutor() as pool:
        first.execute("BEGIN")
        follow(first, SIZES)
        waiting = []
        for session, sql in [(dropper, "SELECT carbonyl4_drop_monitor('m')"), (writer, "INSERT INTO files VALUES (3)")]:
            waiting.append(pool.submit(session.execute, sql))
            wait_for_event(db, session.info.backend_pid, "Lock")
        first.execute("COMMIT")
        assert [each.exception() for each in waiting] == [None, None]
    assert (triggers(db), db.one("SELECT count(*) FROM files")) == ([], 3)


def test_a_second_follow_that_waits_holds_up_nothing(db):
    make_files(db)
    create(db, "gauge")
    with db.another() as first, db.another() as second, ThreadPoolExecutor() as pool:
        first.execute("BEGIN")
        follow(first, SIZES)
        waiting = pool.submit(follow, second, f"{SIZES} WHERE id = 1")
        wait_for_event(db, second.info.backend_pid, "Lock")
        first.execute("SELECT carbonyl4_alter_monitor('m', capacity => 64); COMMIT")
        assert (waiting.result(), values(db)) == (1, {"1": 50})


def test_a_following_ends_beside_an_event_trigger_of_the_users(db):
    db.execute("""
        CREATE FUNCTION audit() RETURNS event_trigger LANGUAGE plpgsql AS 'BEGIN END';
        CREATE EVENT TRIGGER audit ON ddl_command_end EXECUTE FUNCTION audit();
        CREATE TABLE t (key text); SELECT carbonyl4_follow(carbonyl4_create_counter('m'), 'TABLE t');
        ALTER TABLE t RENAME TO u; ALTER TABLE u RENAME TO t; SELECT carbonyl4_unfollow('m')
    """)
    assert db.rows("SELECT proname FROM pg_proc WHERE proargtypes[0] = 'm_updates'::regtype") == []
