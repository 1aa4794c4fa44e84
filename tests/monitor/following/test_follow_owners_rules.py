"""The owner's forced policies and deferred constraints hold as if no monitor had run the owner's code."""

import psycopg
import pytest
from follow_support import SIZES, exact, followed, make_files, refresh, values

from monitor_support import flush

SECRETS = """
    CREATE TABLE secrets AS SELECT generate_series(1, 3) AS n; CREATE TABLE seen (count bigint);
    ALTER TABLE secrets ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY; CREATE POLICY p ON secrets USING (n = 1);
    CREATE FUNCTION counted() RETURNS bigint IMMUTABLE LANGUAGE plpgsql
        AS 'BEGIN RETURN (SELECT count(*) FROM public.secrets); END';
    CREATE FUNCTION note() RETURNS trigger LANGUAGE plpgsql
        AS 'BEGIN INSERT INTO public.seen VALUES (public.counted()); RETURN NULL; END'
"""
GROUPED = "SELECT owner AS group_id, id AS key FROM files"
DEFERRED = "DEFERRABLE INITIALLY DEFERRED"


@pytest.fixture
def owner(db, make_role):
    db.execute("GRANT CREATE ON SCHEMA public TO PUBLIC")
    _, session = make_role()
    make_files(session)
    session.execute("GRANT SELECT, INSERT ON files TO PUBLIC")
    return session


def force_policies(session, *tables):
    for table in tables:
        session.execute(f"ALTER TABLE {table} ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY")


@pytest.mark.parametrize("forced", [[], ["m_updates", "m_state", "m_groups", "m_periods"]], ids=["plain", "forced"])
@pytest.mark.parametrize("event", ["INSERT", "DELETE"])
def test_a_forced_policy_holds_in_a_trigger_on_the_monitor_and_afterwards(owner, event, forced):
    followed(owner, "gauge", SIZES)
    owner.execute(f"{SECRETS}; CREATE TRIGGER note AFTER {event} ON m_updates EXECUTE FUNCTION note()")
    force_policies(owner, *forced)
    owner.execute("INSERT INTO files VALUES (3, 7)")
    flush(owner)
    assert (owner.rows("SELECT DISTINCT count FROM seen"), owner.one("SELECT counted()")) == ([(1,)], 1)
    assert values(owner) == exact(owner, SIZES)


def test_a_forced_policy_holds_in_the_query_while_the_followed_table_is_seen_whole(db, owner):
    owner.execute(f"{SECRETS}; CREATE POLICY p ON files USING (id <> 2)")
    force_policies(owner, "files")
    followed(owner, "gauge", "SELECT id AS key, counted() AS val FROM files")
    owner.execute("SET row_security = off")
    assert refresh(owner) == 2
    owner.execute("RESET row_security; INSERT INTO files VALUES (3, 7)")
    assert (values(owner), owner.one("SELECT counted()")) == ({"1": 1, "2": 1, "3": 1}, 1)
    owner.execute("TRUNCATE files")
    assert (values(owner), owner.one("SELECT counted()")) == ({}, 1)


def test_a_policy_that_is_forced_after_the_monitors_statements_were_planned(owner):
    followed(owner, "gauge", SIZES)
    for id, tables in enumerate([[], ["m_updates"], ["m_state", "m_groups", "m_periods"]], 3):
        force_policies(owner, *tables)
        owner.execute(f"INSERT INTO files VALUES ({id}, 7)")
        assert (values(owner), flush(owner), values(owner)) == (exact(owner, SIZES), 1, exact(owner, SIZES))


@pytest.fixture
def writer(owner, make_role):
    """Another role, whose writes reach a monitor with a deferred foreign key, and a trigger that notes who runs it."""
    followed(owner, "counter", GROUPED, group_type="text")
    owner.execute(f"""
        CREATE TABLE people (name text PRIMARY KEY); INSERT INTO people VALUES ('ada');
        GRANT INSERT ON people TO PUBLIC;
        ALTER TABLE m_updates ADD CONSTRAINT known FOREIGN KEY (group_id) REFERENCES people {DEFERRED};
        CREATE TABLE runs (role name, is_restricted boolean, person text REFERENCES people {DEFERRED});
        CREATE FUNCTION note() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
            BEGIN CREATE TEMP TABLE IF NOT EXISTS made (); INSERT INTO public.runs VALUES (current_user, false);
            EXCEPTION WHEN insufficient_privilege THEN INSERT INTO public.runs VALUES (current_user, true, 'ada'); END;
            RETURN NULL;
        END $$
    """)
    return make_role()[1]


def groups(session):
    return dict(session.rows("SELECT group_id, sum(value) FROM m GROUP BY 1"))


@pytest.mark.parametrize("has_trigger", [False, True])
def test_a_deferred_foreign_key_is_checked_at_the_commit(owner, writer, has_trigger):
    if has_trigger:
        owner.execute("CREATE TRIGGER note AFTER INSERT ON m_updates FOR EACH ROW EXECUTE FUNCTION note()")
    writer.execute("INSERT INTO files VALUES (3, 1, 'ada')")
    with writer.transaction():
        writer.execute("INSERT INTO files VALUES (4, 1, 'bob'); INSERT INTO people VALUES ('bob')")
    writer.execute("BEGIN; INSERT INTO files VALUES (5, 1, 'cy')")
    writer.fails("23503", "known", "COMMIT")
    with pytest.raises(psycopg.errors.ForeignKeyViolation), writer.transaction(force_rollback=True):
        writer.execute("SET CONSTRAINTS known IMMEDIATE; INSERT INTO files VALUES (5, 1, 'cy')")
    assert groups(owner) == {"ada": 1, "bob": 1}
    assert owner.rows("SELECT DISTINCT role, is_restricted FROM runs") == [(owner.info.user, True)] * has_trigger


@pytest.mark.parametrize("event", ["INSERT", "DELETE"])
def test_a_deferred_trigger_never_runs_with_the_writers_rights(db, owner, writer, event):
    owner.execute(
        f"CREATE CONSTRAINT TRIGGER n AFTER {event} ON m_updates {DEFERRED} FOR EACH ROW EXECUTE FUNCTION note()"
    )
    for id, session in enumerate([writer, db], 3):
        session.execute(f"INSERT INTO files VALUES ({id}, 1)")
    flush(db)
    assert groups(owner) == {"ada": 2}
    assert owner.rows("SELECT role, is_restricted FROM runs") == [(owner.info.user, True)] * 2


def test_a_deferred_unique_constraint_is_checked(owner, writer):
    owner.execute(f"ALTER TABLE m_updates ADD CONSTRAINT once UNIQUE (group_id) {DEFERRED}")
    writer.execute("INSERT INTO files VALUES (3, 1)")
    writer.fails("23505", "once", "INSERT INTO files VALUES (4, 1)")
    assert groups(owner) == {"ada": 1}


def test_the_writers_own_constraints_stay_deferred(owner, writer):
    writer.execute(f"CREATE TABLE own (id int PRIMARY KEY, parent int REFERENCES own {DEFERRED})")
    with writer.transaction():
        writer.execute("""
            INSERT INTO own VALUES (1, 2); INSERT INTO files VALUES (3, 1);
            INSERT INTO own VALUES (2, 3); INSERT INTO own VALUES (3, 1)
        """)
    assert groups(owner) == {"ada": 1}
