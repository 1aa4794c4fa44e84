"""carb_write and carb_write_group, and the rows that a counter or gauge refuses."""

import pytest

from support import BATCH, KINDS, pending


@pytest.mark.parametrize(
    ("key_type", "keys", "expected"),
    [
        ("text", "'{a,b}'", ["a", "b"]),
        ("text", "'{a,b}'::varchar[]", ["a", "b"]),
        ("text", "'{a,b}'::name[]", ["a", "b"]),
        ("text", "ARRAY[1, 2]", ["1", "2"]),
        ("bigint", "'{1,2}'", ["1", "2"]),
        ("bigint", "'{{1},{2}}'::smallint[]", ["1", "2"]),
        ("integer", "ARRAY[1, 2]::bigint[]", ["1", "2"]),
        ("integer", "ARRAY[1.0, 2.0]", ["1", "2"]),
        ("inet", "'{10.0.0.1,::1}'", ["10.0.0.1", "::1"]),
        ("numeric", "ARRAY[1.50, 2]", ["1.5", "2"]),
        ("date", "'{2026-01-02,\"Jan 3 2026\"}'", ["2026-01-02", "2026-01-03"]),
        ("hit", "ARRAY[(1, 'a'), (2, 'b')]::hit[]", ["(1,a)", "(2,b)"]),
        ("hit", "ARRAY[(1, 'a'::text), (2, 'b'::text)]", ["(1,a)", "(2,b)"]),
        ("text[]", "ARRAY['{a}', '{b,NULL}']", ["{a}", "{b,NULL}"]),
    ],
)
def test_keys_are_of_the_monitors_type_or_cast_to_it_or_text(db, key_type, keys, expected):
    db.execute(
        f"CREATE TYPE hit AS (id int, path text); SELECT carbonyl4_create_gauge('m', '{key_type}', auto_fold => false)"
    )
    assert db.one(f"SELECT carb_write('m', {keys}, ARRAY[5, 4])") == 2 and pending(db) == 1
    assert [key for (key,) in db.rows("SELECT key FROM carb_rank(carb_read('m'), 2)")] == expected
    assert db.one("SELECT sum(value) FROM m") == 9


@pytest.mark.parametrize(("kind", "expected"), [("counter", 10), ("gauge", 4)])
def test_ops_default_to_that_of_the_kind(db, kind, expected):
    db.execute(
        f"{KINDS[kind]}; SELECT carb_write('m', '{{1,1}}', '{{6,3}}'), carb_write('m', '{{1}}', '{{1}}', '{{incr}}')"
    )
    assert db.one("SELECT value FROM m") == expected
    assert db.rows("SELECT carb_write('m', '{}', '{}'), carb_write('m', NULL, NULL)") == [(0, 0)]


@pytest.mark.parametrize(
    ("kind", "statement", "sqlstate", "message"),
    [
        ("counter", "SELECT carb_write('m', '{1,2}', '{1}')", "22023", "an element for each update"),
        ("counter", "SELECT carb_write('m', '{1}', NULL)", "22023", "an element for each update"),
        ("counter", "SELECT carb_write('m', '{1}', '{1}', '{}')", "22023", "ops has 0"),
        ("counter", "SELECT carb_write('m', '{1,NULL}', '{1,1}')", "22004", "keys must not hold a null"),
        ("counter", "SELECT carb_write('m', '{1,2}', '{1,NULL}')", "22004", "vals must not hold a null"),
        ("counter", "SELECT carb_write('m', '{1}', '{1}', '{NULL}')", "22004", "ops must not hold a null"),
        ("counter", "SELECT carb_write('m', '{1,2}', '{1,NaN}')", "22003", ""),
        ("counter", "SELECT carb_write('m', '{1,x}', '{1,1}')", "22P02", "bigint"),
        ("counter", "SELECT carb_write('m', '{1}', '{1}', '{times}')", "22023", "op"),
        ("counter", "SELECT carb_write('m', '{1,2}', '{1,1}', '{incr,set}')", "22023", "Cumulative readings"),
        ("counter", "INSERT INTO m_updates VALUES (1, 'set', 1)", "22023", "carbonyl4_create_gauge"),
        ("counter", f"{BATCH} carb_batch(1, 'set', 1)", "22023", "only increments"),
        ("counter", "SELECT carb_write('m', '{1}', '{1}', at => now() + '20 minutes')", "22023", "time zone"),
        ("counter", "SELECT carb_write_group('m', 1, '{1}', '{1}')", "22023", "no groups"),
        ("counter", "SELECT carb_write(NULL, '{1}', '{1}')", "22004", "monitor"),
        ("gauge", "INSERT INTO m_updates (key) VALUES (1)", "22004", "val"),
        ("gauge", "INSERT INTO m_updates VALUES (1, 'set', 1, 'infinity')", "22023", "15 minutes"),
        ("gauge", "INSERT INTO m_updates VALUES (1, 'set', 1, '-infinity')", "22023", "year 1"),
        ("gauge", "INSERT INTO m_updates VALUES (1, 'set', 1, NULL)", "22004", "at"),
        ("groups", "SELECT carb_write('m', '{1}', '{1}')", "22023", "carb_write_group"),
        ("groups", "SELECT carb_write_group('m', NULL, '{1}', '{1}')", "22004", "group_id"),
        ("groups", "INSERT INTO m_updates (group_id, key) VALUES (NULL, 1)", "22004", "group_id"),
    ],
)
def test_bad_input_is_refused_and_writes_nothing(db, kind, statement, sqlstate, message):
    db.execute(KINDS[kind])
    db.fails(sqlstate, message, statement)
    assert (pending(db), db.rows("TABLE m")) == (0, [])


def test_keys_and_groups_that_could_not_be_stored_are_refused(db):
    db.execute("SELECT carbonyl4_create_counter('m', 'smallint', group_type => 'text')")
    db.fails("22003", "out of range", "SELECT carb_write_group('m', 'a', ARRAY[1, 100000], '{1,1}')")
    db.fails("54000", "too long", "SELECT carb_write_group('m', repeat('a', 1001), '{1}', '{1}')")
    assert pending(db) == 0


def test_at_defaults_to_the_clock(db):
    db.execute("SELECT carbonyl4_create_counter('m', auto_fold => false)")
    with db.transaction():
        db.execute("INSERT INTO m_updates (key) VALUES ('a'); SELECT carb_write('m', '{a}', '{1}')")
        assert db.one("SELECT bool_and(at > now()) FROM m_updates") and db.one("SELECT value FROM m") == 2


def test_arrays_may_be_untyped_parameters(db):
    db.execute(KINDS["groups"])
    assert db.one("SELECT carb_write_group(%s, %s, %s, %s, %s)", "m", "1", "{7}", "{2}", "{incr}") == 1
    assert db.one("SELECT carb_write_group('m', %s, %s, %s)", 1, [7, 8], [1.5, 1.0]) == 2
    assert db.values_of("carb_read_group('m', 1::bigint)") == {"7": 3.5, "8": 1}


def test_array_keys_do_not_depend_on_array_nulls(db):
    db.execute("SELECT carbonyl4_create_gauge('m', 'text[]'); SET array_nulls = off")
    db.execute("INSERT INTO m_updates VALUES (ARRAY['a', NULL], 'set', 1), (ARRAY['a', 'NULL'], 'set', 2)")
    assert db.rows("SELECT key FROM m ORDER BY value") == [(["a", None],), (["a", "NULL"],)]


def test_no_key_or_group_is_rounded_or_cut_into_another(db):
    db.execute("""
        CREATE DOMAIN code AS varchar(3); SELECT carbonyl4_create_counter('m', 'integer', group_type => 'code');
        SELECT carb_write_group('m', 123, ARRAY[42.0], '{1}')
    """)
    for call in ["carb_read_group('m', 12345)", "carbonyl4_forget_group('m', 12345)"]:
        db.fails("22001", "too long", f"SELECT {call}")
    for call in ["carb_write_group('m', 123, ARRAY[41.6], '{1}')", "carbonyl4_forget_key('m', 41.6)"]:
        db.fails("22P02", "41.6", f"SELECT {call}")
    assert db.rows("SELECT group_id, key, value FROM m") == [("123", 42, 1)]


def test_a_group_is_too_long_by_its_stored_bytes_too(db):
    db.execute("SELECT carbonyl4_create_counter('m', group_type => 'bpchar')")
    db.fails("54000", "too long", "INSERT INTO m_updates (group_id, key) VALUES (rpad('a', 9000), 'k')")


def test_a_replicated_reading_from_the_far_future_blocks_no_later_one(db):
    db.execute(f"{KINDS['gauge']}; SET session_replication_role = replica")
    db.execute("INSERT INTO m_updates (key, val, at) VALUES (1, 5, '2262-01-01'), (1, 7, DEFAULT)")
    assert db.one("SELECT value FROM m") == 7
