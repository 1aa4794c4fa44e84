"""carbonyl4_move_monitor."""

from concurrent.futures import ThreadPoolExecutor

import pytest

from monitor_support import create, flush
from support import FILL, KINDS, notices_of, psql, run, wait_for_event

OBJECTS = """
    SELECT relnamespace::regnamespace::text, relname, relowner::regrole::text FROM pg_class
    WHERE relnamespace::regnamespace::text IN ('public', 'app') AND relname !~ '^carbonyl4_' ORDER BY oid
"""
PARTS = ["m", "m_sketch", "m_history", "m_updates", "m_state", "m_groups", "m_periods"]


def move(db, arguments):
    return db.one(f"SELECT carbonyl4_move_monitor({arguments})::text")


@pytest.fixture(params=KINDS)
def monitor(db, request):
    """The monitor m, with 3,000 folded and 1 pending."""
    db.execute(KINDS[request.param])
    db.execute(f"CREATE SCHEMA app; {FILL.format('m_updates')}")
    flush(db)
    db.execute("INSERT INTO m_updates VALUES (1, 'incr', 1)")


def test_every_object_gets_the_new_name_schema_and_owner(db, monitor, make_role):
    name, owner = make_role()
    db.execute(f"GRANT ALL ON SCHEMA app TO {name}")
    expected = [("app", "New one" + relation[1:], name) for _, relation, _ in db.rows(OBJECTS)]
    assert move(db, f"""'m', 'app."New one"', '{name}'""") == 'app."New one"'
    assert db.rows(OBJECTS) == expected
    notices = notices_of(owner)
    owner.execute(FILL.format('app."New one_updates"'))
    assert flush(owner, 'app."New one"') == 3001
    assert owner.rows("SELECT monitor::text, pending FROM carbonyl4_monitors") == [('app."New one"', 0)]
    assert (owner.one('SELECT sum(value) FROM app."New one"'), notices) == (6001, [])
    owner.execute("""SELECT carbonyl4_drop_monitor('app."New one"')""")
    assert db.rows(OBJECTS) == []


def test_grants_policies_publications_views_and_writers_survive(db, monitor, make_role, make_database):
    name, writer = make_role()
    db.execute(f"""
        GRANT INSERT ON m_updates TO {name}; GRANT SELECT ON m TO {name}; GRANT USAGE ON SCHEMA app TO {name};
        ALTER TABLE m_updates ENABLE ROW LEVEL SECURITY; CREATE POLICY small ON m_updates WITH CHECK (key < 10);
        CREATE PUBLICATION p FOR TABLE m_updates WITH (publish = 'insert');
        CREATE VIEW total AS SELECT sum(value) FROM m;
        CREATE VIEW asked AS SELECT carb_total(carb_read('m'))
    """)
    writer.execute(f"{FILL.format('m_updates')}; TABLE m")
    assert move(db, "'m', name => 'app.n'") == "app.n"
    create(db, "counter")
    writer.execute(FILL.format("app.n_updates"))
    writer.fails("42501", "row-level security", "INSERT INTO app.n_updates VALUES (10, 'incr', 1)")
    assert writer.one("SELECT sum(value) FROM app.n") == db.one("TABLE total") == db.one("TABLE asked") == 9001
    assert db.rows("SELECT schemaname, tablename FROM pg_publication_tables") == [("app", "n_updates")]
    assert (flush(db, "app.n"), db.rows("TABLE m")) == (6001, [])
    copy = make_database(extension=False)
    psql(copy, input=run("pg_dump", "--no-acl", "--no-publications", db.info.dbname))
    assert copy.one("TABLE total") == 9001


def test_either_argument_may_be_left_out_and_a_rollback_undoes_it(db, make_role):
    name, _ = make_role()
    db.execute(f"{KINDS['counter']}; {FILL.format('m_updates')}")
    before = db.rows(OBJECTS)
    db.execute("BEGIN; SELECT carbonyl4_move_monitor('m', 'n'); TABLE n; ROLLBACK")
    assert [move(db, arguments) for arguments in ["'m'", "'m', NULL, NULL", "'m', 'public.M'"]] == ["m"] * 3
    assert db.rows(OBJECTS) == before
    assert db.one("SELECT carbonyl4_move_monitor(%s, owner => %s)::text", "m", name) == "m"
    assert db.rows(OBJECTS) == [(schema, relation, name) for schema, relation, _ in before]


def test_a_monitor_may_take_the_name_of_one_of_its_own_objects_and_the_longest_name(db):
    db.execute(f"{KINDS['groups']}; {FILL.format('m_updates')}")
    for old, new in [("m", "n" * 55), ("n" * 55, "m"), ("m", "m_history"), ("m_history", "m")]:
        assert move(db, f"'{old}', '{new}'") == new
        assert db.one(f"SELECT sum(value) FROM {new}") == 3000


def test_a_name_that_is_taken_or_is_none_changes_nothing(db):
    db.execute(f"{KINDS['counter']}; CREATE SCHEMA app")
    for taken in PARTS:
        db.execute(f"CREATE TABLE app.{taken} ()")
        before = db.rows(OBJECTS)
        db.fails("42P07", "exists", "SELECT carbonyl4_move_monitor('m', 'app.m')")
        assert db.rows(OBJECTS) == before
        db.execute(f"DROP TABLE app.{taken}")
    for name, sqlstate in [("n" * 56, "42622"), ("nowhere.n", "3F000"), ("a.b.c", "42602")]:
        db.fails(sqlstate, "", "SELECT carbonyl4_create_counter(%s)", name)
        db.fails(sqlstate, "", "SELECT carbonyl4_move_monitor('m', %s)", name)
    db.fails("42704", "", "SELECT carbonyl4_move_monitor('m', 'n', 'nobody_at_all')")
    db.fails("42809", "not a monitor", "SELECT carbonyl4_move_monitor('m_state', 'n')")
    db.fails("22004", "null", "SELECT carbonyl4_move_monitor(NULL, 'n')")
    assert db.rows(OBJECTS) == before[:-1]


def test_a_right_that_is_missing_changes_nothing(db, make_role):
    (owner_name, owner), (other_name, other) = make_role(), make_role()
    db.execute("CREATE SCHEMA app; GRANT USAGE ON SCHEMA app TO PUBLIC; REVOKE CREATE ON SCHEMA public FROM PUBLIC")
    db.execute(f"GRANT CREATE ON SCHEMA public TO {owner_name}")
    owner.execute(f"{KINDS['counter']}; GRANT ALL ON ALL TABLES IN SCHEMA public TO {other_name}")
    before, giving = db.rows(OBJECTS), f"SELECT carbonyl4_move_monitor('m', 'n', '{other_name}')"
    other.fails("42501", "owner", "SELECT carbonyl4_move_monitor('m', 'n')")
    owner.fails("42501", "schema app", "SELECT carbonyl4_move_monitor('m', 'app.n')")
    owner.fails("42501", "role", giving)
    db.execute(f"GRANT {other_name} TO {owner_name}")
    owner.fails("42501", "schema public", giving)
    assert db.rows(OBJECTS) == before
    db.execute(f"GRANT CREATE ON SCHEMA public TO {other_name}")
    owner.execute(giving)
    assert {role for *_, role in db.rows(OBJECTS)} == {other_name}


def test_it_does_not_deadlock_with_a_transaction_that_locks_in_any_order(db):
    """As pg_dump does, which goes by name."""
    db.execute(KINDS["groups"])
    with ThreadPoolExecutor(1) as pool, db.another() as mover, db.another() as other:
        for first in [*(f"TABLE {part}" for part in PARTS), FILL.format("m_updates")]:
            other.execute(f"BEGIN; {first}")
            moving = pool.submit(move, mover, "'m', 'n'")
            wait_for_event(db, mover.info.backend_pid, "Lock")
            other.execute(f"LOCK {', '.join(reversed(PARTS))} IN ACCESS SHARE MODE; {FILL.format('m_updates')}; COMMIT")
            assert (moving.result(), move(db, "'n', 'm'")) == ("n", "m")
    assert db.one("SELECT sum(value) FROM m") == 27_000


@pytest.mark.parametrize("kind", ["no period", "groups"])
def test_moving_beside_writers_readers_and_dumps(db, make_role, kind):
    roles = [make_role()[0] for _ in range(2)]
    db.execute(KINDS[kind])

    def repeat(statement):
        with db.another() as session:
            for _ in range(15):
                session.execute(statement)

    with ThreadPoolExecutor(4) as pool:
        statements = [FILL.format("m_updates"), "TABLE m", "SELECT carb_read('m')"]
        others = [pool.submit(repeat, statement) for statement in statements]
        others.append(pool.submit(lambda: [run("pg_dump", db.info.dbname) for _ in range(3)]))
        while not all(other.done() for other in others):
            roles.reverse()
            db.execute(f"""
                SELECT carbonyl4_move_monitor('m', 'n', '{roles[0]}'); SELECT carbonyl4_move_monitor('n', 'm')
            """)
            db.execute("SELECT pg_sleep(0.02)")
    for other in others:
        other.result()
    assert db.one("SELECT sum(value) FROM m") == 45_000


@pytest.mark.parametrize(
    ("call", "left"),
    [
        ("forget_key({}, 'k')", 0),
        ("forget_range({}, '-infinity', 'infinity')", 0),
        ("load_sketch({}, carb_incr(carbonyl4_new(), 'k'::text, 4), now())", 5),
        ("alter_monitor({}, auto_fold => true)", 1),
        ("flush_monitor({})", 1),
        ("drop_monitor({})", None),
    ],
)
@pytest.mark.parametrize("is_name_reused", [False, True])
def test_a_call_that_waits_for_a_move_acts_on_the_monitor_that_it_was_given(db, call, left, is_name_reused):
    for name, value in [("m", 1), ("spare", 100)]:
        create(db, "counter", name, auto_fold=False)
        db.execute(f"INSERT INTO {name}_updates (key, val) VALUES ('k', {value})")
    spare = "m" if is_name_reused else "spare"
    with db.another() as mover, db.another() as caller, ThreadPoolExecutor() as pool:
        mover.execute("BEGIN")
        move(mover, "'m', 'old'")
        move(mover, f"'spare', '{spare}'")
        waiting = pool.submit(caller.execute, "SELECT carbonyl4_" + call.format("'m'::regclass"))
        wait_for_event(db, caller.info.backend_pid, "Lock")
        mover.execute("COMMIT")
        waiting.result()
    assert (db.one("SELECT to_regclass('old')") and db.one("SELECT value FROM carb_lookup('old', 'k')")) == left
    assert db.rows(f"SELECT key, val FROM {spare}_updates") == [("k", 100)]
    assert db.one("SELECT carbonyl4_monitor_info(%s)", spare)["auto_fold"] is False


def test_a_temporary_monitor_can_be_renamed(db):
    create(db, "counter", "pg_temp.t")
    assert move(db, "'t', 'pg_temp.u'") == "u"
