"""The constraints and triggers that an owner adds to a monitor's tables."""

import pytest

from monitor_support import flush
from support import FILL, KINDS, notices_of, pending, psql, run

WRITE = "SELECT carb_write('m', %s::bigint[], %s::float8[], '{incr,incr}')"
CLOSE_A_PERIOD = """
    INSERT INTO {}_updates (key, op, val, at)
    VALUES ('1', 'incr', 1, now() - interval '2 days'), ('1', 'incr', 1, now())
"""
NOTE = "CREATE FUNCTION note() RETURNS {} LANGUAGE plpgsql AS 'BEGIN INSERT INTO seen DEFAULT VALUES; {} END'"


@pytest.mark.parametrize("kind", ["counter", "gauge"])
@pytest.mark.parametrize(
    ("rule", "sqlstate"),
    [("CHECK (val < 9)", "23514"), ("CHECK (key <> 7)", "23514"), ("FOREIGN KEY (key) REFERENCES known", "23503")],
)
def test_a_batch_is_held_to_a_constraint(db, kind, rule, sqlstate):
    db.execute(f"{KINDS[kind]}; CREATE TABLE known (id bigint PRIMARY KEY); INSERT INTO known VALUES (1), (2)")
    db.execute(f"ALTER TABLE m_updates ADD {rule}")
    db.fails(sqlstate, "violates", WRITE, [1, 7], [1, 9])
    assert db.one(WRITE, [1, 2], [3, 4]) == 2
    assert db.values_of("carb_read('m')") == {"1": 3, "2": 4}


def test_a_batch_is_held_to_a_policy_on_its_updates(db, make_role):
    name, writer = make_role()
    db.execute(f"""
        {KINDS["counter"]}; GRANT INSERT ON m_updates TO {name};
        ALTER TABLE m_updates ENABLE ROW LEVEL SECURITY;
        CREATE POLICY small ON m_updates FOR INSERT WITH CHECK (coalesce(val, 0) < 9)
    """)
    writer.fails("42501", "row-level security", WRITE, [1, 7], [1, 9])
    assert writer.one(WRITE, [1, 2], [3, 4]) == 2 and db.one("SELECT sum(value) FROM m") == 7


@pytest.mark.parametrize("kind", ["no period", "counter"])
def test_a_deferred_constraint_is_checked_for_rows_that_could_have_been_folded(db, kind):
    fold = "SELECT carbonyl4_flush_monitor('m')"
    db.execute(f"""
        {KINDS[kind]}; CREATE TABLE known (id bigint PRIMARY KEY); INSERT INTO known SELECT generate_series(0, 8);
        ALTER TABLE m_updates ADD FOREIGN KEY (key) REFERENCES known DEFERRABLE INITIALLY DEFERRED
    """)
    db.fails("23503", "violates", f"{FILL.format('m_updates')}; {fold}")
    db.execute(f"{FILL.format('m_updates')}; {fold}; INSERT INTO known VALUES (9)")
    db.execute("INSERT INTO m_updates VALUES (1, 'incr', 1)")
    assert (flush(db), db.one("SELECT sum(value) FROM m")) == (3001, 3001)


@pytest.mark.parametrize("create", ["gauge('app.m', period => '1 day')", "counter('app.m', period => '1 day')"])
@pytest.mark.parametrize("schema", ["app", "public"])
def test_an_owners_trigger_may_name_a_table_without_its_schema(db, create, schema):
    db.execute(f"""
        REVOKE CREATE ON SCHEMA public FROM PUBLIC;
        CREATE SCHEMA app; SELECT carbonyl4_create_{create}; CREATE TABLE {schema}.seen ();
        {NOTE.format("trigger", "RETURN NULL;")};
        CREATE TRIGGER note AFTER INSERT ON app.m_periods EXECUTE FUNCTION note()
    """)
    db.execute(CLOSE_A_PERIOD.format("app.m"))
    flush(db, "app.m")
    assert db.one(f"SELECT count(*) FROM {schema}.seen")


def test_an_event_trigger_may_name_a_table_without_its_schema(db):
    db.execute(f"""
        REVOKE CREATE ON SCHEMA public FROM PUBLIC; CREATE TABLE seen (); {NOTE.format("event_trigger", "")};
        CREATE EVENT TRIGGER note ON ddl_command_end EXECUTE FUNCTION note()
    """)
    for call in [
        "create_counter('m')",
        "create_gauge('g')",
        "alter_monitor('m', keep => '1 day')",
        "drop_monitor('g')",
    ]:
        db.execute(f"TRUNCATE seen; SELECT carbonyl4_{call}")
        assert db.one("SELECT count(*) FROM seen") > 0


def test_a_schema_that_others_can_fill_is_left_off_the_path_and_the_error_says_so(db):
    db.execute(f"""
        GRANT CREATE ON SCHEMA public TO PUBLIC;
        SELECT carbonyl4_create_counter('m', period => '1 day', auto_fold => false);
        CREATE TABLE seen (); {NOTE.format("trigger", "RETURN NULL;")};
        CREATE TRIGGER note AFTER INSERT ON m_periods EXECUTE FUNCTION note()
    """)
    db.execute(CLOSE_A_PERIOD.format("m"))
    hint = db.fails("42P01", "SET search_path", "SELECT carbonyl4_flush_monitor('m')").message_hint
    assert "search_path pg_catalog, pg_temp" in hint
    db.execute("ALTER FUNCTION note SET search_path = public")
    assert db.one("SELECT carbonyl4_flush_monitor('m')") == 2


@pytest.mark.parametrize("table", ["m_state", "m_groups", "m_periods"])
def test_a_trigger_that_skips_a_folds_row_loses_no_update(db, table):
    db.execute(f"""
        SELECT carbonyl4_create_counter('m', period => '1 day', auto_fold => false);
        CREATE FUNCTION skip() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NULL; END';
        CREATE TRIGGER skip BEFORE INSERT OR UPDATE ON {table} FOR EACH ROW EXECUTE FUNCTION skip()
    """)
    db.execute(CLOSE_A_PERIOD.format("m"))
    db.fails("55000", "kept a monitor from storing", "SELECT carbonyl4_flush_monitor('m')")
    assert db.one("SELECT value FROM m") == 2


@pytest.mark.parametrize("kind", ["no period", "counter"])
def test_triggers_that_a_restore_has_disabled_fire_as_before(db, make_database, kind):
    modes = "SELECT tgname, tgenabled FROM pg_trigger ORDER BY 1"
    db.execute(f"{KINDS[kind]}; {FILL.format('m_updates')}; INSERT INTO m_updates VALUES (1, 'incr', 1)")
    copy = make_database(extension=False)
    for options in [["--schema-only"], ["--data-only", "--disable-triggers"]]:
        psql(copy, input=run("pg_dump", *options, db.info.dbname))
    notices = notices_of(copy)
    copy.execute("SELECT carbonyl4_flush_monitor('m')")
    assert (copy.rows(modes), notices, copy.one("SELECT sum(value) FROM m")) == (db.rows(modes), [], 3001)


@pytest.mark.parametrize("create", ["gauge('m', period => '1 day'", "counter('m', period => '1 day'"])
def test_a_trigger_of_a_fold_may_write_to_the_monitor_but_not_fold_it(db, create):
    function = "CREATE OR REPLACE FUNCTION again() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN {}; RETURN NULL; END $$"
    db.execute(f"""
        SELECT carbonyl4_create_{create}, auto_fold => false);
        {function.format("PERFORM public.carbonyl4_flush_monitor('public.m')")};
        CREATE TRIGGER again AFTER INSERT ON m_periods FOR EACH ROW EXECUTE FUNCTION again()
    """)
    db.execute(CLOSE_A_PERIOD.format("m"))
    db.fails("55006", "the monitor that fired it", "SELECT carbonyl4_flush_monitor('m')")
    db.execute(function.format(FILL.format("public.m_updates").replace("3000", "20000")))
    db.execute("SELECT carbonyl4_flush_monitor('m')")
    total = db.one("SELECT carb_total(carb_read('m'))")
    assert total == 2 + 20000 * db.one("SELECT count(*) FROM m_periods") > 2


@pytest.mark.parametrize("within", ["carb_write('m', '{1}', '{1}')", "carbonyl4_flush_monitor('m')"])
def test_a_fold_within_a_write_leaves_its_rows_to_their_foreign_key(db, within):
    db.execute(f"""
        {KINDS["counter"]}; CREATE TABLE known (id bigint PRIMARY KEY); INSERT INTO known VALUES (1);
        ALTER TABLE m_updates ADD FOREIGN KEY (key) REFERENCES known
    """)
    insert = f"INSERT INTO m_updates (key, val) SELECT i, CASE i WHEN 1 THEN {within} ELSE 1 END"
    db.fails("23503", "violates", f"{insert} FROM generate_series(2, 1, -1) i")
    db.execute("INSERT INTO m_updates (key) SELECT 1 FROM generate_series(1, 3000)")
    assert (flush(db), pending(db)) == (3000, 0)


def test_the_updates_of_a_batch_keep_the_other_columns_of_its_row(db):
    db.execute(f"""
        {KINDS["no period"]};
        ALTER TABLE m_updates ADD CHECK (val > 0), ADD "the source" text DEFAULT 'ok' CHECK ("the source" <> 'banned'),
            ADD id serial UNIQUE
    """)
    insert = """INSERT INTO m_updates ("the source", op, batch) SELECT %s, NULL, carb_batch(i, 'set', i)"""
    insert += " FROM generate_series(1, 2) i"
    db.fails("23514", "violates", insert, "banned")
    db.execute(insert, ["mine"])
    assert db.rows('SELECT key, "the source" FROM m_updates') == [(1, "mine"), (2, "mine")]
