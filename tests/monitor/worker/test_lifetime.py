"""When the worker starts and ends, and what becomes of a fold that is cut short."""

import os
import signal
from concurrent.futures import ThreadPoolExecutor

import pytest
from worker_support import (
    MANY,
    counter,
    fill,
    log_of,
    open_gate,
    problem,
    server_with_extension,
    stalled,
    total,
    worker_at_gate,
    workers,
)

from support import notices_of, pending, wait_for_fold, wait_until


def test_one_process_serves_a_trickle_and_an_idle_database_has_none(db):
    counter(db)
    counter(db, "manual", ", auto_fold => false")
    fill(db, "manual")
    assert total(db, "manual") == MANY and total(db) == 0 and workers(db) == []
    seen = set()
    for _ in range(2):
        fill(db, count=1)
        seen.update(wait_until(lambda: workers(db)))
        wait_for_fold(db)
        seen.update(workers(db))
    assert len(seen) == 1
    wait_until(lambda: workers(db) == [])
    assert (total(db), problem(db), pending(db, "manual")) == (2, None, MANY)
    assert db.one("SELECT carbonyl4_flush_monitor('manual')") == MANY


def test_auto_fold_can_be_turned_off_and_on(db):
    for name in "m", "witness":
        counter(db, name)
    fill(db, count=1)
    db.execute("SELECT carbonyl4_alter_monitor('m', auto_fold => false)")
    for name in "m", "witness", "witness":
        fill(db, name)
        wait_for_fold(db, "witness")
    assert pending(db) == MANY
    with db.another() as owner, owner.transaction():
        owner.execute("SELECT carbonyl4_alter_monitor('m', auto_fold => true)")
        fill(db, count=1)
    fill(db)
    wait_for_fold(db)
    assert total(db) == 2 * MANY + 2


def test_autovacuum_hears_of_the_rows_that_are_folded(db):
    counter(db)
    fill(db)
    wait_until(lambda: db.one("SELECT n_tup_del FROM pg_stat_user_tables WHERE relname = 'm_updates'") == MANY)


@pytest.mark.parametrize("function", ["pg_terminate_backend", "pg_cancel_backend"])
def test_a_fold_that_is_ended_is_undone_and_tried_again(db, function):
    pid = stalled(db)
    activity = db.rows("SELECT backend_type, query FROM pg_stat_activity WHERE pid = %s", pid)
    assert activity == [("carbonyl4 worker", "folding public.m")]
    db.rows(f"SELECT {function}(%s)", pid)
    wait_until(lambda: problem(db))
    assert (pending(db), total(db)) == (MANY, MANY)
    open_gate(db)
    wait_for_fold(db)
    wait_until(lambda: problem(db) is None)
    assert total(db) == MANY


def test_a_kill_a_crash_and_each_shutdown_in_the_middle_of_a_fold_lose_nothing(make_cluster):
    server = server_with_extension(make_cluster)

    def connect():
        return wait_until(server.connect)

    with connect() as db:
        pid = stalled(db)
        counter(db, "forgotten")
        fill(db, "forgotten")
    for ending in "smart", "fast", "immediate", "kill":
        if ending == "kill":
            os.kill(pid, signal.SIGKILL)
            wait_until(lambda: "reinitializing" in log_of(server))
        else:
            server("stop", ending)("start")
        with connect() as db:
            assert workers(db) == [] and pending(db) == total(db) > 0
            fill(db)
            pid = worker_at_gate(db)
    with connect() as db:
        open_gate(db)
        # Nothing has written or read the second monitor since the first shutdown.
        for name, count in [("m", 5), ("forgotten", 1)]:
            wait_for_fold(db, name)
            assert total(db, name) == count * MANY
    assert log_of(server).count("was terminated by signal") == 1


def test_after_a_promotion_a_read_starts_the_worker(make_cluster):
    server, standby = server_with_extension(make_cluster), make_cluster()
    with server.connect() as db:
        stalled(db)
        server("run", "pg_basebackup", "--pgdata", standby.dir, "--checkpoint", "fast", "--no-sync")
    standby("run", "touch", "standby.signal")
    (standby.dir / ".s.PGSQL.5432.lock").unlink()
    with standby("start").connect() as db:
        assert (total(db), problem(db), workers(db)) == (MANY, None, [])
        assert db.one("SELECT pg_promote()")
        open_gate(db)
        assert total(db) == MANY
        wait_for_fold(db)
        assert total(db) == MANY


def test_without_a_slot_writers_are_warned_once_and_the_next_chance_is_taken(make_cluster):
    server = server_with_extension(make_cluster, "max_worker_processes=1", "max_logical_replication_workers=0")
    with server.connect() as db, server.connect() as hog, ThreadPoolExecutor(1) as pool:
        counter(db)
        setting = "force_parallel_mode" if db.info.server_version < 160000 else "debug_parallel_query"
        hog.execute(f"SET {setting} = on")
        query = pool.submit(hog.fails, "57014", "", "SELECT pg_sleep(600)")
        try:
            wait_until(lambda: db.one("SELECT count(*) FROM pg_stat_activity WHERE backend_type = 'parallel worker'"))
            notices = notices_of(db)
            for _ in range(3):
                fill(db)
            assert (pending(db), total(db), workers(db)) == (3 * MANY, 3 * MANY, [])
            assert "no free slot" in problem(db)
        finally:
            hog.cancel()
        query.result()
        wait_until(lambda: total(db) == 3 * MANY and pending(db) == 0 and problem(db) is None)
        [warning] = notices
        assert "no free slot" in warning and "max_worker_processes" in warning


def test_a_worker_with_no_slot_for_a_successor_finishes_its_own_work(make_cluster):
    server = server_with_extension(make_cluster, "max_worker_processes=1", "max_logical_replication_workers=0")
    with server.connect() as db:
        db.execute("CREATE ROLE other; GRANT CREATE ON SCHEMA public TO other")
        counter(db)
        db.execute("SET ROLE other; SELECT carbonyl4_create_counter('n', 'bigint'); RESET ROLE")
        fill(db, count=1)
        wait_until(lambda: workers(db))
        fill(db, "n")
        wait_for_fold(db)
        wait_until(lambda: total(db, "n") == MANY and pending(db, "n") == 0)


@pytest.mark.parametrize("count", [8, pytest.param(50, marks=pytest.mark.heavy)])
def test_many_databases_share_half_of_eight_slots(make_cluster, count):
    server = server_with_extension(make_cluster, "max_worker_processes=8")
    with server.connect() as db:
        counter(db)
    with server.connect(dbname="template1") as admin:
        for number in range(count):
            admin.execute(f"CREATE DATABASE d{number} TEMPLATE postgres")
        sessions = [server.connect(dbname=f"d{number}") for number in range(count)]
        for session in sessions:
            fill(session)
        for session in sessions:
            with session:
                wait_for_fold(session)
                assert total(session) == MANY
        running = "SELECT count(*) FROM pg_stat_activity WHERE backend_type = 'carbonyl4 worker'"
        assert admin.one(running) <= 4


@pytest.mark.heavy
def test_two_thousand_monitors_are_all_folded(make_cluster):
    with server_with_extension(make_cluster).connect() as db:
        names = [f"m{number}" for number in range(2000)]
        for name in names:
            counter(db, name)
        for count, name in enumerate(names):
            fill(db, name, count % 7 + 1)
        for count, name in enumerate(names):
            wait_for_fold(db, name)
            assert total(db, name) == count % 7 + 1
        assert db.one("SELECT count(problem) FROM carbonyl4_monitors") == 0
