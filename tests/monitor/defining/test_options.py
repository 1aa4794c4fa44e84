"""Making, altering, dumping and dropping counters and gauges."""

from concurrent.futures import ThreadPoolExecutor

import pytest

from support import FILL, KINDS, pending, psql, run, wait_for_event

INFO = "SELECT carbonyl4_monitor_info('m') - 'disk_bytes' - 'template'"
RELATIONS = "SELECT count(*) FROM pg_class WHERE relnamespace = 'public'::regnamespace AND relname ^@ 'm'"
PAST = """
    INSERT INTO m_updates (key, op, val, at) SELECT i % 7, 'incr', i, now() - i * interval '9 hours'
    FROM generate_series(200, 1, -1) i
"""


def test_the_info_has_every_option(db):
    db.execute("""
        SELECT carbonyl4_create_gauge('m', 'uuid', 100, '1 day', '2 years', '3 days', 'europe/berlin', 'date', '1 hour',
            NULL, false)
    """)
    assert db.one(INFO) == {
        **{"kind": "gauge", "key_type": "uuid", "capacity": 100, "period": "1 day", "keep": "2 years"},
        **{"detail": "3 days", "timezone": "Europe/Berlin", "group_type": "date", "expire": "01:00:00"},
        **{"auto_fold": False, "follows": None, "deletes": None, "following": False},
    }
    sizes = "SELECT sum(pg_total_relation_size(oid)) FROM pg_class WHERE relkind = 'r' AND relname LIKE 'm\\_%'"
    assert db.one("SELECT carbonyl4_monitor_info('m') -> 'disk_bytes'") == db.one(sizes) > 0
    db.execute("SELECT carbonyl4_drop_monitor('m')")
    assert db.one(RELATIONS) == 0


def test_the_info_follows_an_alter(db):
    db.execute("SELECT carbonyl4_create_gauge('m', 'bigint', 64)")
    assert {"kind": "gauge", "capacity": 64, "period": None}.items() <= db.one(INFO).items()
    db.execute(f"{FILL.format('m_updates')}; SELECT carbonyl4_alter_monitor('m', capacity => 256)")
    assert (db.one(INFO)["capacity"], db.one("SELECT sum(value) FROM m")) == (256, 3000)


@pytest.mark.parametrize(
    ("call", "sqlstate", "message"),
    [
        ("counter('m', timezone => 'Mars/Olympus')", "22023", "pg_timezone_names"),
        ("counter('m', timezone => 'UTC+2')", "22023", "pg_timezone_names"),
        ("counter('m', timezone => 'CET')", "22023", "pg_timezone_names"),
        ("counter('m', timezone => NULL)", "22004", "timezone"),
        ("counter('m', period => '7 minutes')", "22023", "divide an hour"),
        ("counter('m', period => '2 hours')", "22023", "divide an hour"),
        ("counter('m', period => '1.5 seconds')", "22023", "divide an hour"),
        ("counter('m', period => '-1 day')", "22023", "divide an hour"),
        ("counter('m', period => '30 days')", "22023", "'1 month'"),
        ("counter('m', period => NULL)", "22023", "needs a period"),
        ("counter('m', keep => '-1 day')", "22023", "keep"),
        ("counter('m', detail => '9000 years')", "22023", "detail"),
        ("counter('m', capacity => 0)", "22023", "capacity"),
        ("counter('m', group_type => 'json')", "22023", "group_type"),
        ("counter('m', group_type => 'nothing')", "42704", "nothing"),
        ("gauge('m', keep => '1 day')", "22023", "need a period"),
        ("gauge('m', expire => '0')", "22023", "expire"),
    ],
)
def test_a_refused_one_leaves_nothing_behind(db, call, sqlstate, message):
    db.fails(sqlstate, message, f"SELECT carbonyl4_create_{call}")
    assert db.one(RELATIONS) == 0


def test_if_not_exists_accepts_only_the_same_kind(db):
    db.execute(KINDS["counter"])
    assert db.one("SELECT carbonyl4_create_counter('m', if_not_exists => true)") == "m"
    db.fails("42P07", "another kind", "SELECT carbonyl4_create_gauge('m', if_not_exists => true)")


@pytest.mark.parametrize(
    ("kind", "change", "message"),
    [
        ("counter", "period => '1 hour'", "cannot be changed"),
        ("counter", "expire => '1 hour'", "only a gauge"),
        ("gauge", "reset => '{period}'", "cannot be reset"),
        ("gauge", "expire => '1 hour', reset => '{expire}'", "both set and reset"),
        ("gauge", "capacity => -1", "capacity"),
        ("no period", "detail => '1 hour'", "need a period"),
    ],
)
def test_an_alter_refuses_what_it_cannot_change(db, kind, change, message):
    db.execute(f"{KINDS[kind]}; INSERT INTO m_updates VALUES (1, 'incr', 1)")
    before = db.one(INFO)
    db.fails("22023", message, f"SELECT carbonyl4_alter_monitor('m', {change})")
    assert (db.one(INFO), db.one("SELECT value FROM m")) == (before, 1)


def test_an_alter_changes_only_what_it_is_given(db):
    db.execute(f"{KINDS['gauge']}; CREATE VIEW mine AS TABLE m; DROP VIEW m_history")
    before = db.one(INFO)
    db.execute("SELECT carbonyl4_alter_monitor('m'::regclass, '1 second', keep => '1 year', reset => '{expire}')")
    assert db.one(INFO) == before | {"keep": "1 year", "expire": None}
    assert db.rows("TABLE mine") == db.rows("TABLE m_history") == []


@pytest.mark.parametrize("kind", ["no period", "groups"])
@pytest.mark.parametrize("verb", ["alter", "drop"])
def test_an_alter_or_a_drop_does_not_deadlock(db, kind, verb):
    """The other transaction takes the tables and then the views, as pg_dump and a writer that reads do."""
    db.execute(KINDS[kind])
    with db.another() as owner, db.another() as other, ThreadPoolExecutor() as pool:
        with other.transaction():
            other.execute("INSERT INTO m_updates VALUES (1, 'incr', 1); LOCK m_state IN ACCESS SHARE MODE")
            change = pool.submit(owner.execute, f"SELECT carbonyl4_{verb}_monitor('m')")
            wait_for_event(db, owner.info.backend_pid, "Lock")
            assert other.one("SELECT value FROM m") == 1
        change.result()
    assert db.one("SELECT count(*) FROM carbonyl4_monitors") == (verb == "alter")


@pytest.mark.parametrize("isolation", ["REPEATABLE READ", "SERIALIZABLE"])
def test_an_alter_under_an_old_snapshot_puts_no_row_under_the_new_options(db, isolation):
    db.execute("SELECT carbonyl4_create_gauge('m', expire => '1 day', auto_fold => false)")
    alter = "SELECT carbonyl4_alter_monitor('m', reset => '{expire}')"
    with db.another() as owner:
        owner.execute(f"BEGIN ISOLATION LEVEL {isolation}; SELECT")
        db.execute("INSERT INTO m_updates (key, op, val, at) VALUES ('a', 'set', 100, now() - interval '2000 days')")
        owner.fails("40001", "READ COMMITTED", alter)
        owner.execute(f"ROLLBACK; BEGIN ISOLATION LEVEL {isolation}; {alter}; COMMIT")
    assert (db.one(INFO)["expire"], db.rows("TABLE m")) == (None, [])


@pytest.mark.parametrize("kind", ["counter", "gauge", "groups"])
def test_dumps_restore_every_answer(db, make_database, kind):
    db.execute(f"{KINDS[kind]}; {PAST}; SELECT carbonyl4_alter_monitor('m', auto_fold => false)")
    db.execute("INSERT INTO m_updates (key, op, val, at) VALUES (1, 'incr', 1, now() + '9 minutes')")
    views = ["SELECT key, value FROM m ORDER BY 1, 2", "SELECT md5(m_history::text) FROM m_history ORDER BY 1"]
    for parts in [[[]], [["--schema-only"], ["--data-only", "--inserts"]]]:
        copy = make_database(extension=False)
        for options in parts:
            psql(copy, input=run("pg_dump", *options, db.info.dbname))
            if options == ["--schema-only"]:
                assert [copy.rows(view) for view in views] == [[], []]
        assert [copy.rows(view) for view in [INFO, *views]] == [db.rows(view) for view in [INFO, *views]]
        assert (copy.one("SELECT carbonyl4_flush_monitor('m')"), pending(copy)) == (1, 0)
        assert copy.rows(views[0]) == db.rows(views[0])


def test_a_counter_outlives_renaming_and_moving(db):
    db.execute(f'{KINDS["groups"]}; {PAST}; CREATE SCHEMA ext; CREATE SCHEMA "a\'b"')
    for suffix in ["", "_sketch", "_history", "_updates", "_state", "_groups", "_periods", "_lapses"]:
        db.execute(f'ALTER TABLE m{suffix} RENAME TO "x""y{suffix}"; ALTER TABLE "x""y{suffix}" SET SCHEMA "a\'b"')
    db.execute("ALTER EXTENSION carbonyl4 SET SCHEMA ext;" + FILL.format('"a\'b"."x""y_updates"'))
    name = '"a\'b"."x""y"'
    db.execute("SELECT ext.carbonyl4_alter_monitor(%s, capacity => 64)", [name])
    assert (
        db.one(f"SELECT sum(value) FROM {name}") == db.one("SELECT ext.carb_total(ext.carb_read(%s))", name) == 23_100
    )


@pytest.mark.parametrize(
    ("create", "change", "read", "expected"),
    [
        ("gauge('m', period => '1 day', expire => '1 day'", "reset => '{expire}'", "carb_read('m')", 0),
        ("gauge('m', period => '1 day', expire => '1 day'", "reset => '{expire}'", "(TABLE m_sketch)", 0),
    ],
)
def test_a_reader_beside_an_alter_goes_by_the_options_of_its_snapshot(db, create, change, read, expected):
    db.execute(f"SELECT carbonyl4_create_{create}, auto_fold => false)")
    db.execute("INSERT INTO m_updates (key, op, val, at) VALUES ('a', 'set', 100, now() - interval '2000 days')")
    with db.another() as reader:
        reader.execute("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT")
        db.execute(f"SELECT carbonyl4_alter_monitor('m', {change})")
        assert reader.one(f"SELECT carb_total({read})") == db.one(f"SELECT carb_total({read})") == expected


@pytest.mark.parametrize("damage", ["", """, ADD CONSTRAINT options CHECK (carbonyl4_monitor_options('{}'::json))"""])
def test_a_counter_with_damaged_options_says_so_and_can_be_dropped(db, damage):
    db.execute(f"{KINDS['counter']}; ALTER TABLE m_state DROP CONSTRAINT options {damage}")
    db.fails("55000", "options", "TABLE m")
    assert db.rows("SELECT monitor::text, capacity, problem ~ 'options' FROM carbonyl4_monitors") == [("m", None, True)]
    db.execute("SELECT carbonyl4_drop_monitor('m')")
    assert db.one(RELATIONS) == 0
