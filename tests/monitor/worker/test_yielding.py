"""The worker makes no command fail. Each fold here would go on for ever."""

import pytest
from worker_support import (
    MANY,
    counter,
    fill,
    open_gate,
    owner_of_schema,
    problem,
    stalled,
    total,
    worker_at_gate,
    workers,
)

from support import Session, pending, run, wait_for_fold, wait_until

# Less than the ten seconds after which a job is called off anyway.
IMPATIENT = "SET lock_timeout = '7s'"


def test_it_yields_to_any_command_that_waits_for_it(db):
    stalled(db)
    db.execute(IMPATIENT)
    for command in [
        "ALTER TABLE m_updates ADD note text",
        "VACUUM FULL m_groups",
        "REINDEX INDEX m_periods_pkey",
        "ALTER SEQUENCE m_updates_seq_seq NO CYCLE",
        # Only the owner's trigger uses this table.
        "ALTER TABLE m_gate ADD note text",
    ]:
        worker_at_gate(db)
        db.execute(command)
    worker_at_gate(db)
    with db.transaction():
        open_gate(db)
        assert db.one("SELECT carbonyl4_flush_monitor('m')") == MANY
    assert (total(db), problem(db)) == (MANY, None)


@pytest.mark.parametrize("command", ["SELECT carbonyl4_drop_monitor('m')", "DROP EXTENSION carbonyl4 CASCADE"])
def test_it_goes_on_when_its_monitor_is_dropped(db, command):
    pid = stalled(db)
    db.execute(f"{IMPATIENT}; {command}; CREATE EXTENSION IF NOT EXISTS carbonyl4")
    counter(db, "n")
    fill(db, "n")
    wait_for_fold(db, "n")
    assert workers(db) == [pid]


@pytest.mark.parametrize("lock", ["LOCK m_state", "SELECT FROM m_updates FOR SHARE"])
def test_a_locked_monitor_holds_up_no_other_and_is_folded_afterwards(db, lock):
    for name in "m", "n":
        counter(db, name)
    with db.another() as holder, holder.transaction():
        with db.transaction():
            fill(db, count=1)
        holder.execute(lock)
        fill(db)
        for _ in range(2):
            fill(db, "n")
            wait_for_fold(db, "n")
    wait_for_fold(db)
    assert total(db) == MANY + 1


@pytest.mark.parametrize("state", ["folding", "idle"])
@pytest.mark.parametrize("option", ["", "WITH (FORCE)"])
def test_an_ordinary_owner_can_copy_rename_and_drop_the_database(admin, state, option):
    """The monitor is a superuser's."""
    name = f"own_{state}_{len(option)}"
    admin.execute(f"CREATE ROLE {name} LOGIN CREATEDB")
    with Session.open(user=name) as owner:
        owner.execute(f"CREATE DATABASE {name} TEMPLATE template0")
        owner.execute(IMPATIENT)

        def start_worker(database, is_first=False):
            with Session.open(dbname=database) as db:
                if is_first:
                    db.execute("CREATE EXTENSION carbonyl4")
                    stalled(db)
                    if state == "idle":
                        open_gate(db)
                else:
                    fill(db)
                (worker_at_gate if state == "folding" else wait_for_fold)(db)
                backend, sum = db.info.backend_pid, total(db)
            wait_until(lambda: not admin.rows("SELECT FROM pg_stat_activity WHERE pid = %s", backend))
            assert workers(admin, database)
            return sum

        start_worker(name, is_first=True)
        owner.execute(f"CREATE DATABASE {name}_copy TEMPLATE {name}")
        start_worker(name)
        owner.execute(f"ALTER DATABASE {name} RENAME TO {name}_renamed")
        for database, fills in [(f"{name}_copy", 2), (f"{name}_renamed", 3)]:
            assert start_worker(database) == fills * MANY
            owner.execute(f"DROP DATABASE {database} {option}")
    admin.execute(f"DROP ROLE {name}")


def test_a_monitor_that_changes_hands_goes_to_its_new_owners_worker(db, make_role):
    name, owner = owner_of_schema(db, make_role)
    stalled(owner)
    db.execute(f"{IMPATIENT}; REASSIGN OWNED BY {name} TO postgres")
    open_gate(db)
    wait_for_fold(db)
    assert total(db) == MANY


@pytest.mark.parametrize("steps", [[["-j4"]], [["-s"], ["-a", "-j4"]]], ids=["whole", "data alone"])
def test_a_parallel_restore_succeeds_beside_a_running_worker(db, make_database, tmp_path, steps):
    names = [f"m{number}" for number in range(4)]
    for name in names:
        counter(db, name)
        fill(db, name)
        wait_for_fold(db, name)
    with db.another() as holder, holder.transaction():
        # A flush keeps the worker out until its transaction ends.
        for name in names:
            holder.execute(f"SELECT carbonyl4_flush_monitor('{name}')")
            fill(db, name, 3 * MANY)
        run("pg_dump", "-Fc", "-f", tmp_path / "dump", db.info.dbname)
    copy = make_database()
    counter(copy, "witness")
    for options in steps:
        fill(copy, "witness")
        wait_for_fold(copy, "witness")
        run("pg_restore", "--exit-on-error", *options, "-d", copy.info.dbname, tmp_path / "dump")
    for name in names:
        assert total(copy, name) == 4 * MANY
        fill(copy, name)
    for name in names:
        wait_for_fold(copy, name)
        assert total(copy, name) == 5 * MANY


def test_it_leaves_a_monitor_alone_while_a_session_is_restoring_its_rows(db):
    for name in "m", "witness":
        counter(db, name)
    with db.another() as restore:
        restore.execute("SET check_function_bodies = off; SET row_security = off; SET search_path = ''")
        fill(restore, "public.m")
        for _ in range(2):
            fill(db, "witness")
            wait_for_fold(db, "witness")
        assert pending(db) == MANY
    wait_for_fold(db)
