"""A database between installing and its step: the update, or after a restore the call."""

import contextlib
from concurrent.futures import ThreadPoolExecutor

import psycopg
import pytest
from frozen_databases import (
    BECOMES,
    LISTS,
    OLDER,
    RELEASES,
    STEP,
    answer,
    assert_answers,
    assert_in_step,
    assert_is_upgraded,
    assert_same_answer,
    enter,
    every_release,
    every_route,
    frozen_answers,
    open_frozen,
    take_step,
    upgrade_monitors,
    with_only_names,
    write_followed,
)

from support import FILL, wait_for_event

# Each with the release that brought it.
CALLS = {
    "INSERT INTO {}_updates (key, op, val) VALUES ('1', 'incr', 1)": "0.1.0",
    "SELECT carbonyl4_flush_monitor('{}')": "0.1.0",
    "SELECT carbonyl4_alter_monitor('{}', auto_fold => true)": "0.2.0",
    "SELECT carb_read('{}')": "0.3.0",
    "SELECT carb_write('{}', '{{1}}'::int[], '{{1}}', '{{incr}}')": "0.3.0",
    "SELECT carbonyl4_forget_key('{}', 1)": "0.3.0",
    "SELECT carbonyl4_move_monitor('{}', 'moved')": "0.4.0",
    "SELECT * FROM carb_top_keys('{}')": "0.4.0",
    "SELECT * FROM carb_lookup('{}', 1)": "0.4.0",
    "SELECT carbonyl4_follow('{}', 'SELECT id AS key, val FROM events')": "0.4.0",
}


def outcome(db, route, ask):
    """What a function returns in a transaction that is rolled back, or None after an error that names the step."""
    try:
        with db.transaction(force_rollback=True):
            return ask()
    except psycopg.Error as error:
        assert (error.sqlstate, STEP[route] in str(error)) == ("55000", True), str(error)
        return None


@every_route
def test_writes_to_followed_tables_and_streams_are_counted(make_database, route):
    db = open_frozen(make_database(extension=False), "0.4.0", route)
    write_followed(db, 0)
    with enter(db.another()) as writer:
        write_followed(writer, 1)
        assert take_step(db, route) == []
        assert_in_step(db)
        write_followed(writer, 2)
    write_followed(db, 3)
    assert_in_step(db)
    assert db.rows("SELECT name FROM answer_follows WHERE following <> 'true'") == []


@every_release
@every_route
def test_a_view_gives_its_answer_or_names_the_step(make_database, release, route):
    db = open_frozen(make_database(extension=False), release, route)
    must_read = {f"answer_{name}{suffix}" for name in OLDER[release] for suffix in ["", "_history"]}
    for view, rows in frozen_answers(release, route).items():
        if view in LISTS and release != "0.3.0":
            rows = with_only_names(rows, OLDER[release])
        given = outcome(db, route, lambda view=view: answer(db, view))
        if given is not None or view in must_read:
            assert_same_answer(db, view, given, rows)


@pytest.mark.parametrize("release", RELEASES[1:])
@every_route
def test_an_older_monitor_names_the_step_to_every_write_and_call(make_database, release, route):
    db = open_frozen(make_database(extension=False), release, route)
    for call in [call for call, since in CALLS.items() if route == "restore" or since <= release]:
        db.fails("55000", STEP[route], call.format("m"))
    assert take_step(db, route) == []
    assert_answers(db, release, route)


@every_route
def test_a_monitor_of_the_first_release_counts_the_rows_that_it_takes(make_database, route):
    db = open_frozen(make_database(extension=False), "0.1.0", route)
    before = db.one("SELECT sum(value) FROM m")
    db.execute("INSERT INTO m_updates VALUES (1, 'incr', 1)")
    db.execute(FILL.format("m_updates"))
    with contextlib.suppress(psycopg.errors.ObjectNotInPrerequisiteState):
        db.execute("SELECT carbonyl4_flush_monitor('m')")
    assert take_step(db, route) == []
    assert db.one("SELECT sum(value) FROM m") == before + 3001


@every_route
def test_the_step_waits_for_a_transaction_without_holding_it_up(make_database, route):
    db = open_frozen(make_database(extension=False), "0.4.0", route)
    with enter(db.another()) as app, db.another() as watcher, ThreadPoolExecutor(1) as pool:
        with app.transaction():
            app.execute("SET lock_timeout = '10s'; TABLE written")
            step = pool.submit(take_step, db, route)
            wait_for_event(watcher, db.info.backend_pid, "Lock")
            write_followed(app, 0)
            assert_in_step(app)
        assert step.result() == []
    assert_in_step(db)


def test_of_two_calls_at_once_one_upgrades(make_database):
    db = open_frozen(make_database(extension=False), "0.2.0", "restore")
    with enter(db.another()) as other, db.another() as watcher, ThreadPoolExecutor(1) as pool:
        with db.transaction():
            assert upgrade_monitors(db) == BECOMES["0.2.0"]
            second = pool.submit(upgrade_monitors, other)
            wait_for_event(watcher, other.info.backend_pid, "Lock")
        assert second.result() == {}
    assert_is_upgraded(db, "0.2.0", "restore")


def test_a_call_with_an_old_snapshot_loses_no_row(make_database):
    db = open_frozen(make_database(extension=False), "0.1.0", "restore")
    with enter(db.another()) as writer, db.transaction():
        db.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ; SELECT")
        writer.execute("INSERT INTO m_updates VALUES (99, 'set', 5)")
        assert upgrade_monitors(db) == {"m": "gauge"}
    assert db.one("SELECT value FROM m WHERE key = 99") == 5


@pytest.mark.parametrize(("release", "name"), [("0.3.0", "crowded"), ("0.3.0", "latest"), ("0.4.0", "loaded")])
@every_route
def test_a_call_on_a_counter_or_gauge_works_or_names_the_step(make_database, release, route, name):
    db = open_frozen(make_database(extension=False), release, route)
    calls = [call for call, since in CALLS.items() if route == "restore" or since <= release]
    calls += [f"SELECT carbonyl4_create_{BECOMES[release][name]}('other')", "TABLE carbonyl4_monitors"]
    calls += ["SELECT carbonyl4_monitor_info('{}')"]
    for call in calls:
        outcome(db, route, lambda call=call: db.execute(call.format(name)))
    assert take_step(db, route) == []
    assert_answers(db, release, route)


@pytest.mark.parametrize("release", RELEASES[1:])
def test_the_functions_that_are_gone_say_so_under_the_old_sql(make_database, release):
    db = open_frozen(make_database(extension=False), release, "update")
    for call in ["carbonyl4_create_monitor('other')", "carbonyl4_write_monitor('m', b) FROM sketches"]:
        db.fails("55000", STEP["update"], f"SELECT {call}")
