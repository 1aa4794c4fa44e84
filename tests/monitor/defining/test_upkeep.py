"""What a DBA does to monitors: dumps, deadlines, changes, repairs and looking at them."""

from concurrent.futures import ThreadPoolExecutor, wait

import pytest

from monitor_support import flush
from support import FILL, FORCE_PARALLEL, pending, psql, run, wait_for_fold

OPTIONS = "SELECT monitor, key_type, capacity, period::text, keep::text, auto_fold FROM carbonyl4_monitors"


def test_a_fold_under_an_old_snapshot_keeps_committed_sets_in_order(db):
    db.execute("SELECT carbonyl4_create_gauge('m', 'bigint', 64, auto_fold => false)")
    db.execute("INSERT INTO m_updates SELECT 0, 'incr', 1 FROM generate_series(1, 2046)")
    with db.another() as first:
        first.execute("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT")
        db.execute("INSERT INTO m_updates VALUES (1, 'set', 111)")
        first.execute("INSERT INTO m_updates VALUES (1, 'set', 222); SELECT carbonyl4_flush_monitor('m'); COMMIT")
    assert (pending(db), dict(db.rows("SELECT key, value FROM m"))) == (2, {0: 2046, 1: 222})


def test_the_schema_alone_restores_as_an_empty_monitor_with_its_options(db, make_database):
    db.execute("""
        SELECT carbonyl4_create_gauge('m', 'integer', template => carbonyl4_new(64, seed => 9),
            period => '1 month', keep => '1 year -1 day', expire => '1 day 0.5 seconds');
        SELECT carbonyl4_create_gauge('plain', 'date', 128, auto_fold => false)
    """)
    db.execute(FILL.format("m_updates"))
    copy, notices = make_database(extension=False), []
    psql(copy, input=run("pg_dump", "--schema-only", db.info.dbname))
    copy.add_notice_handler(notices.append)
    assert sorted(copy.rows(OPTIONS)) == sorted(db.rows(OPTIONS)) and copy.rows("TABLE m_history") == []
    assert {"capacity": 64, "seed": 9, "entries": 0}.items() <= copy.describe("TABLE m_sketch").items()
    copy.execute(FILL.format("m_updates"))
    for session in db, copy:
        wait_for_fold(session)
    assert (notices, copy.one("TABLE m_sketch")) == ([], db.one("TABLE m_sketch"))


def test_the_schema_and_then_the_data_restore_every_period(db, make_database):
    db.execute("""
        SELECT carbonyl4_create_counter('m', 'integer', period => '1 day');
        INSERT INTO m_updates (key, op, val, at) SELECT i, 'incr', i, now() - i * interval '1 day'
        FROM generate_series(1, 9) i;
        SELECT carb_write('m', '{1}', '{1}', at => now() - interval '5 days')
    """)
    for parts in [[[]], [["--schema-only"], ["--data-only"]]]:
        copy = make_database(extension=False)
        for options in parts:
            psql(copy, input=run("pg_dump", *options, db.info.dbname))
        assert copy.rows("TABLE m_history ORDER BY 1") == db.rows("TABLE m_history ORDER BY 1")


def test_a_monitor_without_its_state_row_makes_one(db):
    db.execute("SELECT carbonyl4_create_gauge('m', 'bigint')")
    db.execute("DELETE FROM m_state; INSERT INTO m_updates SELECT 1, 'incr', 1 FROM generate_series(1, 20000)")
    wait_for_fold(db)
    assert db.one("SELECT value FROM m") == 20_000


def test_saving_and_resetting_under_load_loses_nothing(db):
    db.execute("SELECT carbonyl4_create_counter('m', 'bigint', 64); CREATE TABLE saved (sketch carbonyl4)")

    def write():
        with db.another() as session:
            for _ in range(100):
                session.execute(FILL.format("m_updates").replace("3000", "300"))

    with ThreadPoolExecutor(3) as pool:
        writers = [pool.submit(write) for _ in range(3)]
        while wait(writers, timeout=0.01).not_done:
            db.execute("""
                LOCK m_updates; INSERT INTO saved TABLE m_sketch;
                SELECT carbonyl4_forget_range('m', '-infinity', 'infinity')
            """)
    assert db.one("SELECT sum(carb_total(sketch)) FROM saved") > 0
    assert db.one("SELECT sum(carb_total(sketch)) FROM (TABLE saved UNION ALL TABLE m_sketch) AS every") == 90_000


def test_reading_a_monitor_leaves_the_rest_of_a_query_parallel(db):
    db.execute("SELECT carbonyl4_create_gauge('m', 'bigint', 64, auto_fold => false)")
    db.execute("CREATE TABLE big AS SELECT i FROM generate_series(1, 10000) i; ANALYZE big")
    db.execute("INSERT INTO m_updates SELECT 1, 'set', i FROM big")
    db.execute(f"UPDATE m_updates SET val = val WHERE seq % 2 = 1; ANALYZE m_updates; {FORCE_PARALLEL}")
    query = "SELECT count(*), (SELECT value FROM m) FROM big"
    assert "Parallel Seq Scan on big" in db.plan(query) and db.rows(query) == [(10_000, 10_000)]


def test_a_lookup_through_a_subquery_puts_no_sketch_in_a_sort(db):
    db.execute(
        "SELECT carbonyl4_create_gauge('m', 'bigint'); INSERT INTO m_updates SELECT i, 'set', i "
        "FROM generate_series(1, 16000) i"
    )
    db.execute("SET temp_file_limit = 0")
    query = "SELECT carb_point((TABLE m_sketch), id), rank() OVER (ORDER BY -id) FROM generate_series(1, 200) id"
    assert len(db.rows(query)) == 200


def test_quoting_every_identifier_changes_nothing(db):
    db.execute(
        "SET quote_all_identifiers = on; SET standard_conforming_strings = off; SET IntervalStyle = sql_standard"
    )
    db.execute("SELECT carbonyl4_create_gauge('m', 'text', 64)")
    db.execute(FILL.format("m_updates"))
    flush(db)
    assert (pending(db), db.one("SELECT sum(value) FROM m")) == (0, 3000)


@pytest.mark.parametrize("lost", ["m", "m_sketch CASCADE"])
def test_a_monitor_without_its_views_can_be_repaired_or_dropped(db, lost):
    db.execute("SELECT carbonyl4_create_gauge('m', 'bigint', 64)")
    db.execute(f"INSERT INTO m_updates VALUES (1, 'set', 5); DROP VIEW {lost}")
    db.fails("42P07", "carbonyl4_alter_monitor makes the view again", "SELECT carbonyl4_create_gauge('m')")
    with db.transaction(force_rollback=True):
        db.execute("SELECT carbonyl4_alter_monitor('m')")
        assert db.one("SELECT value FROM m") == 5
    db.execute("""SELECT carbonyl4_drop_monitor('public."m"'); SELECT carbonyl4_create_gauge('m')""")
    db.execute("SELECT carbonyl4_drop_monitor('m'); CREATE TABLE m_history ()")
    db.fails("42P07", '"m_history" already exists', "SELECT carbonyl4_create_counter('m')")
    db.fails("42P01", "does not exist", "SELECT carbonyl4_drop_monitor('never')")


def test_altering_keeps_the_data_the_grants_the_owner_and_what_depends_on_it(db, make_role):
    db.execute("SELECT carbonyl4_create_counter('m', 'bigint', 64, '1 month')")
    (owner, _), (user, session) = make_role(), make_role()
    db.execute(f"GRANT CREATE ON SCHEMA public TO {owner}; SELECT carbonyl4_move_monitor('m', owner => '{owner}')")
    db.execute(f"""
        GRANT SELECT ON m TO {user}; GRANT INSERT ON m_updates TO {user}; ALTER VIEW m_sketch SET (security_barrier);
        CREATE VIEW mine AS SELECT carb_total(sketch) FROM m_sketch; COMMENT ON VIEW m IS 'mine';
        {FILL.format("m_updates")}; INSERT INTO m_updates VALUES (1, 'incr', 1)
    """)
    db.execute("SELECT carbonyl4_alter_monitor('m', keep => '1 day', auto_fold => false)")
    db.execute("SELECT carbonyl4_alter_monitor('m', capacity => 128)")
    session.execute(FILL.format("m_updates"))
    assert db.rows(OPTIONS) == [("m", "bigint", 128, "1 mon", "1 day", False)]
    assert (pending(db), session.one("SELECT sum(value) FROM m"), db.one("TABLE mine")) == (3000, 6001, 6001)
    db.execute("SELECT carbonyl4_alter_monitor('m', auto_fold => true)")
    session.execute(FILL.format("m_updates"))
    wait_for_fold(db)
    assert db.one("SELECT sum(carb_total(sketch)) FROM m_history") == 9001
    assert db.rows("SELECT DISTINCT relowner::regrole FROM pg_class WHERE relname ~ '^m(_|$)'") == [(owner,)]
    kept = "SELECT reloptions, obj_description('m'::regclass) FROM pg_class WHERE relname = 'm_sketch'"
    assert db.rows(kept) == [(["security_barrier=true"], "mine")]


def test_if_not_exists_changes_nothing(db):
    create = "SELECT carbonyl4_create_gauge('m', capacity => {}, if_not_exists => {})"
    assert [db.one(create.format(capacity, True)) for capacity in (64, 128)] == ["m", "m"]
    db.fails("42P07", 'monitor "m" already exists', create.format(64, False))
    db.fails("42P07", "already exists", "CREATE TABLE t (); SELECT carbonyl4_create_gauge('t', if_not_exists => true)")
    assert db.one("SELECT capacity FROM carbonyl4_monitors") == 64


def test_the_list_shows_each_role_what_it_may_read(db, make_role):
    db.execute("SELECT carbonyl4_create_gauge('m', 'bigint', 64, auto_fold => false)")
    name, reader = make_role()
    db.execute(FILL.format("m_updates"))
    flush(db)
    db.execute("INSERT INTO m_updates VALUES (1, 'incr', 1)")
    health = "SELECT monitor, pending, entries, bytes, exact FROM carbonyl4_monitors"
    size = db.one("SELECT length(decode(timed::text, 'base64')) FROM m_groups")
    assert (db.rows(health), reader.rows(health)) == ([("m", 1, 10, size, True)], [("m", None, None, None, None)])
    db.execute(f"GRANT SELECT ON m TO {name}")
    reader.execute("SET default_transaction_read_only = on")
    assert reader.rows(health) == [("m", None, 10, size, True)]


def test_every_object_has_a_comment_and_every_table_a_replica_identity(db):
    db.execute("SELECT carbonyl4_create_gauge('m', period => '1 day'); INSERT INTO m_updates VALUES ('a', 'set', 1)")
    flush(db)
    objects = """
        SELECT obj_description(oid) LIKE 'carbonyl4 gauge: %', relkind = 'v' OR relreplident = 'f' OR EXISTS (SELECT
        FROM pg_index WHERE indrelid = oid AND indisprimary)
        FROM pg_class WHERE relname ~ '^m(_|$)' AND relkind IN ('r', 'v')
    """
    assert db.rows(objects) == [(True, True)] * 8
    assert db.one("SELECT folded_at BETWEEN now() - interval '1 minute' AND now() FROM carbonyl4_monitors")
    db.execute("SELECT carbonyl4_drop_monitor('m')")
    assert db.rows(objects) == []


def test_a_session_that_acts_as_a_replica_checks_rows(db):
    db.execute(
        "SELECT carbonyl4_create_gauge('m', 'bigint', 64, auto_fold => false); SET session_replication_role = replica"
    )
    db.execute(FILL.format("m_updates"))
    db.fails("22023", "unknown op", "INSERT INTO m_updates VALUES (1, 'put', 1)")
    assert db.one("SELECT carbonyl4_flush_monitor('m')") == 3000


def test_folds_resume_after_turning_them_off_is_rolled_back(db):
    db.execute("SELECT carbonyl4_create_gauge('m', 'bigint', 64)")
    with db.transaction(force_rollback=True):
        db.execute(
            "SELECT carbonyl4_alter_monitor('m', auto_fold => false); INSERT INTO m_updates VALUES (1, 'set', 1)"
        )
    db.execute(FILL.format("m_updates"))
    wait_for_fold(db)


@pytest.mark.parametrize(
    "work",
    [
        "SELECT carbonyl4_flush_monitor('m')",
        "SELECT carbonyl4_forget_key('m', 1)",
        "SELECT carbonyl4_alter_monitor('m', capacity => 64)",
        "SELECT carb_total(carb_read('m', now() - i * interval '1 day')) FROM generate_series(1, 10000) AS i",
        "SELECT count(*) FROM m_history",
    ],
)
def test_work_on_many_groups_can_be_cancelled_and_loses_nothing(db, work):
    db.execute("""
        SELECT carbonyl4_create_counter('m', 'bigint', 8, group_type => 'integer', auto_fold => false);
        INSERT INTO m_updates (group_id, key) SELECT i, i FROM generate_series(1, 30000) i
    """)
    db.fails("57014", "statement timeout", f"SET LOCAL statement_timeout = '30ms'; {work}")
    assert (pending(db), db.one("SELECT count(*) FROM m_groups")) == (30_000, 0)


@pytest.mark.parametrize("lock", ["LOCK m_updates", "LOCK m_state", "REINDEX TABLE m_state"])
def test_a_locked_monitor_holds_up_no_other_in_the_list(db, lock):
    db.execute("SELECT carbonyl4_create_gauge('m', 'bigint', 1024), carbonyl4_create_counter('n')")
    with db.another(options="-c lock_timeout=20s") as watcher, db.transaction():
        db.execute(lock)
        listed = watcher.rows("SELECT monitor::text, capacity, pending + entries FROM carbonyl4_monitors ORDER BY 1")
    assert listed == [("m", 1024, None), ("n", 16384, 0)]
