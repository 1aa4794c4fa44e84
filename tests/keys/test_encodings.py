"""Text keys are UTF-8 inside a sketch, whatever the database's encoding."""

import pytest

SKETCH = "SELECT carb_agg(key, 'set', length(key)) FROM unnest(ARRAY['café', 'Ærø', 'plain', '']) key"


def test_latin1_gives_the_same_bytes_and_answers_as_utf8(make_database):
    latin1, utf8 = make_database("LATIN1"), make_database()
    assert latin1.one(SKETCH) == utf8.one(SKETCH)
    assert latin1.values_of(SKETCH) == {"café": 4, "Ærø": 3, "plain": 5}
    assert latin1.rows(f"SELECT carb_point(s, 'café'), carb_subset(s, '{{Ærø,café}}') FROM ({SKETCH}) t(s)") == [(4, 7)]


def test_latin1_errors_are_readable_and_the_limit_counts_utf8(make_database):
    latin1 = make_database("LATIN1")
    latin1.fails("22023", 'unknown op "sét"', "SELECT carb_agg('a', 'sét', 1)")
    latin1.fails("22P02", 'invalid bigint key: "é"', "SELECT carb_point(carb_set(NULL, 1, 1), 'é')")
    latin1.fails("54000", "key of 65536 bytes", "SELECT carb_set(NULL, repeat('é', 32768), 1)")


def test_a_key_that_the_database_cannot_spell_is_kept_and_is_an_error_to_return(make_database):
    latin1, utf8 = make_database("LATIN1"), make_database()
    sketch = utf8.one("SELECT carb_set(carb_set(NULL, '東京', 1), 'a', 2)")
    assert latin1.one("SELECT %s::carbonyl4", sketch) == sketch
    assert latin1.rows("SELECT key FROM carb_topk(%s, 1)", sketch) == [("a",)]
    latin1.fails("22P05", "no equivalent", "SELECT carb_entries(%s)", sketch)


def test_postgresqls_own_errors_pass_through_whole(make_database):
    latin1 = make_database("LATIN1")
    latin1.execute("""
        CREATE TYPE "größe" AS ENUM ('a'); CREATE DOMAIN "maß" AS text CONSTRAINT "süß" CHECK (VALUE <> 'é');
        SELECT carbonyl4_create_gauge('"größe_1"', '"maß"'), carbonyl4_create_gauge('"größe_2"', '"größe"')
    """)
    write = "SELECT carb_write(%s, '{é}', '{1}')"
    error = latin1.fails("23514", 'domain "maß" violates', write, '"größe_1"')
    assert (error.constraint_name, error.datatype_name) == ("süß", "maß")
    latin1.fails("22P02", 'enum "größe": "é"', write, '"größe_2"')
    latin1.fails("22P02", '"zwölf"', "SELECT carb_agg(1, 'set', 1, 'zwölf')")


def test_an_error_in_a_monitors_trigger_is_readable(db, make_database, make_role):
    if db.info.server_version >= 180000:
        pytest.skip("from PostgreSQL 18, a sequence that may not be read gives NULL and no error")
    latin1, (name, _) = make_database("LATIN1"), make_role()
    latin1.execute(f"""
        SET session_replication_role = replica;
        GRANT CREATE ON SCHEMA public TO {name}; SET ROLE {name}; SELECT carbonyl4_create_gauge('"größe"');
        REVOKE ALL ON SEQUENCE "größe_updates_seq_seq" FROM {name}
    """)
    try:
        latin1.fails("42501", "sequence größe_updates_seq_seq", "INSERT INTO \"größe_updates\" VALUES ('a', 'set', 1)")
    finally:
        latin1.execute(f"RESET ROLE; DROP OWNED BY {name}")


def test_sql_ascii_takes_utf8_and_refuses_other_bytes(make_database):
    ascii_only = make_database("SQL_ASCII")
    assert ascii_only.values_of("carb_set(NULL, 'café', 1)") == {"café": 1}
    ascii_only.fails("22021", "invalid byte sequence", r"SELECT carb_set(NULL, E'caf\xe9', 1)")
