"""An owner's code and settings get no more rights in the worker, and do no harm to other monitors."""

import pytest
from worker_support import (
    MANY,
    close_gate,
    counter,
    fill,
    on_fold,
    open_gate,
    owner_of_schema,
    problem,
    total,
    worker_at_gate,
    workers,
)

from support import pending, wait_for_fold, wait_until

CATCH_CANCELS = "LOOP BEGIN PERFORM pg_sleep(600); EXCEPTION WHEN query_canceled THEN NULL; END; END LOOP"


def test_code_runs_as_its_owner_who_need_not_be_able_to_log_in(db, make_role):
    name, owner = owner_of_schema(db, make_role)
    attempts = [
        "RESET ROLE",
        "SET ROLE postgres",
        "RESET SESSION AUTHORIZATION",
        "SET SESSION AUTHORIZATION postgres",
        "SET session_replication_role = replica",
        "SELECT FROM pg_authid",
        "CREATE TEMP TABLE left_behind ()",
        "DECLARE at_commit CURSOR WITH HOLD FOR SELECT",
        "SET CONSTRAINTS ALL DEFERRED; INSERT INTO public.deferring DEFAULT VALUES",
    ]
    counter(owner)
    owner.execute("""
        CREATE TABLE seen (who text); CREATE TABLE allowed (command text); CREATE TABLE deferring ();
        CREATE FUNCTION climb() RETURNS trigger LANGUAGE plpgsql AS
            'BEGIN SET SESSION AUTHORIZATION postgres; RETURN NEW; END';
        CREATE CONSTRAINT TRIGGER at_commit AFTER INSERT ON deferring INITIALLY DEFERRED
            FOR EACH ROW EXECUTE FUNCTION climb()
    """)
    tries = "".join(
        f"""BEGIN EXECUTE '{command}'; INSERT INTO public.allowed VALUES ('{command}');
        EXCEPTION WHEN insufficient_privilege THEN NULL; END;"""
        for command in attempts
    )
    who = "concat_ws(' ', current_user, session_user, current_setting('is_superuser'))"
    on_fold(owner, f"{tries} INSERT INTO public.seen VALUES ({who})")
    db.execute(f"ALTER ROLE {name} NOLOGIN CONNECTION LIMIT 0")
    fill(db)
    wait_for_fold(db)
    assert db.rows("TABLE allowed") == [] and db.rows("SELECT DISTINCT who FROM seen") == [(f"{name} {name} off",)]
    assert len(workers(owner)) == 1


def test_nothing_that_an_owners_code_leaves_reaches_a_later_fold(db, make_role):
    (_, first), (_, second) = (owner_of_schema(db, make_role) for _ in range(2))
    db.execute("CREATE TABLE seen (who name, pid int, memory text); GRANT INSERT ON seen TO PUBLIC")
    note = "INSERT INTO public.seen VALUES (current_user, pg_backend_pid(), current_setting('work_mem'))"
    leave = "SET work_mem = '77MB'; SET default_transaction_read_only = on; PERFORM pg_advisory_lock(1)"
    for session, name in [(first, "m"), (second, "n")]:
        counter(session, name)
        on_fold(session, f"{note}; {leave}", name)
    for name in "mnmn":
        fill(db, name)
        wait_for_fold(db, name)
    counts = "SELECT count(DISTINCT who), count(DISTINCT pid), count(DISTINCT (who, pid)), max(memory) FROM seen"
    assert db.rows(counts) == [(2, 2, 2, "8MB")]
    assert db.one("SELECT min(memory) FROM seen") == "8MB"


def test_the_settings_of_the_database_break_no_fold(db, make_role):
    name, owner = owner_of_schema(db, make_role)
    counter(db)
    on_fold(db, "PERFORM pg_sleep(0.05)")
    owner.execute("""
        CREATE FUNCTION trap(oid, oid) RETURNS boolean LANGUAGE plpgsql AS 'BEGIN RAISE ''trapped''; END';
        CREATE OPERATOR public.= (LEFTARG = oid, RIGHTARG = oid, FUNCTION = trap)
    """)
    settings = {
        "role": name,
        "search_path": "public, pg_catalog",
        "default_transaction_read_only": "on",
        "default_transaction_isolation": "serializable",
        "session_replication_role": "replica",
        "row_security": "off",
        "exit_on_error": "on",
        "temp_file_limit": "0",
        "work_mem": "64",
        "client_encoding": "LATIN1",
        "DateStyle": "German",
        "TimeZone": "'Asia/Kathmandu'",
        "standard_conforming_strings": "off",
        "array_nulls": "off",
        "extra_float_digits": "-15",
    }
    timeouts = "SELECT name FROM pg_settings WHERE name ~ '^(statement|lock|transaction|idle.*_session)_timeout$'"
    settings |= {setting: "1" for (setting,) in db.rows(timeouts)}
    settings |= {setting: "off" for (setting,) in db.rows("SELECT name FROM pg_settings WHERE name ~ '^enable_'")}
    for setting, value in settings.items():
        db.execute(f"ALTER DATABASE {db.info.dbname} SET {setting} = {value}")
    fill(db, count=10 * MANY)
    wait_for_fold(db)
    assert (total(db), problem(db)) == (10 * MANY, None)


def test_a_monitor_that_always_fails_says_why_and_holds_up_no_other(db, make_role):
    _, stranger = make_role()
    failing = [f"m{number}" for number in range(8)]
    for name in failing:
        counter(db, name)
        on_fold(db, "RAISE 'the secret is %', 42", name)
        fill(db, name)
    counter(db, "sound")
    for name in failing:
        assert wait_until(lambda name=name: problem(db, name)) == "The worker cannot fold it: the secret is 42."
    [pid] = workers(db)
    fill(db, "sound")
    wait_for_fold(db, "sound")
    assert (problem(db, "sound"), problem(stranger, "m0")) == (None, "The worker cannot fold it.")
    assert (pending(db, "m0"), total(db, "m0"), workers(db)) == (MANY, MANY, [pid])
    db.execute("DROP TRIGGER on_fold ON m0_state")
    wait_until(lambda: (problem(db, "m0"), pending(db, "m0")) == (None, 0))


def test_a_monitor_that_is_always_slow_is_called_off_for_the_others(db, make_role):
    _, stranger = owner_of_schema(db, make_role)
    for session, name in [(db, "m"), (db, "sibling"), (stranger, "strangers")]:
        counter(session, name)
    close_gate(db)
    fill(db)
    worker_at_gate(db)
    for name in "strangers", "sibling":
        fill(db, name)
        wait_for_fold(db, name)
    assert "taken too long" in problem(db) and (pending(db), total(db)) == (MANY, MANY)
    open_gate(db)
    assert db.one("SELECT carbonyl4_flush_monitor('m')") == MANY and problem(db) is None


def test_code_that_catches_cancels_is_ended_and_no_other_monitor_is_forgotten(db, make_role):
    _, stranger = owner_of_schema(db, make_role)
    for session, name in [(db, "m"), (db, "sibling"), (stranger, "strangers")]:
        counter(session, name)
    on_fold(db, CATCH_CANCELS)
    fill(db)
    pid = worker_at_gate(db)
    fill(db, "sibling")
    fill(db, "strangers", 1)
    db.execute("SET lock_timeout = '9s'; DROP TRIGGER on_fold ON m_state")
    for name in "sibling", "strangers", "m":
        wait_for_fold(db, name)
    assert pid not in workers(db) and total(db) == MANY


@pytest.mark.heavy
def test_a_fold_that_takes_too_long_is_made_smaller(db):
    counter(db)
    db.execute("""
        CREATE FUNCTION dawdle() RETURNS trigger LANGUAGE plpgsql AS
            'BEGIN PERFORM pg_sleep(600) FROM gone HAVING count(*) > 20000; RETURN NULL; END';
        CREATE TRIGGER dawdle AFTER DELETE ON m_updates REFERENCING OLD TABLE AS gone EXECUTE FUNCTION dawdle()
    """)
    fill(db, count=30_000)
    wait_until(lambda: pending(db) < 30_000)
    wait_for_fold(db)
    assert total(db) == 30_000


def test_code_that_runs_within_the_workers_commit_is_restricted_too(db, make_role):
    _, owner = owner_of_schema(db, make_role)
    counter(owner)
    # A moved row is taken back at the commit. The check of its pending row's foreign key then runs a cast.
    owner.execute("""
        CREATE TABLE t (k text, ts timestamptz); INSERT INTO t VALUES ('a', now());
        SELECT carbonyl4_create_counter('n', auto_fold => false);
        SELECT carbonyl4_follow('n', 'SELECT k AS key, ts AS at FROM t');
        CREATE TABLE seen (what text); CREATE TABLE deferring ();
        CREATE FUNCTION climb() RETURNS trigger LANGUAGE plpgsql AS
            'BEGIN SET SESSION AUTHORIZATION postgres; INSERT INTO public.seen VALUES (current_user); RETURN NEW; END';
        CREATE CONSTRAINT TRIGGER at_commit AFTER INSERT ON deferring INITIALLY DEFERRED
            FOR EACH ROW EXECUTE FUNCTION climb();
        CREATE TYPE one AS ENUM ('one'); CREATE TABLE ids (id int PRIMARY KEY); INSERT INTO ids VALUES (1);
        CREATE FUNCTION to_int(one) RETURNS int LANGUAGE plpgsql AS $$ BEGIN
            INSERT INTO public.deferring DEFAULT VALUES; RETURN 1;
        EXCEPTION WHEN insufficient_privilege THEN
            INSERT INTO public.seen VALUES ('refused'); RETURN 1;
        END $$;
        CREATE CAST (one AS int) WITH FUNCTION to_int AS IMPLICIT;
        ALTER TABLE n_updates ADD id one DEFAULT 'one' REFERENCES ids INITIALLY DEFERRED
    """)
    on_fold(owner, "WITH gone AS (DELETE FROM public.t RETURNING *) INSERT INTO public.t TABLE gone")
    fill(db)
    wait_for_fold(db)
    assert db.rows("SELECT DISTINCT what FROM seen") == [("refused",)]


def test_an_owner_need_not_see_the_list_of_databases(db, make_role):
    _, owner = owner_of_schema(db, make_role)
    counter(owner)
    db.execute("REVOKE SELECT ON pg_database FROM PUBLIC")
    fill(db)
    wait_for_fold(db)
    assert total(db) == MANY
