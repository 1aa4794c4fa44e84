"""Bulk writes to monitors, and keys of any type."""

import pytest

from monitor_support import flush
from support import BATCH, KEY_TYPES, exact_answer, pending, stream, wait_for_fold

WRITE = """
    SELECT carb_write('m', array_agg(key ORDER BY id), array_agg(val ORDER BY id), array_agg(op ORDER BY id))
    FROM events WHERE id BETWEEN %s AND %s
"""
TYPES = """
    CREATE TYPE hit AS (tenant int, path text); CREATE TYPE mood AS ENUM ('calm', 'so so');
    CREATE DOMAIN nonzero AS int CHECK (VALUE <> 0);
    CREATE DOMAIN positive AS int NOT NULL CHECK (VALUE > 0); CREATE DOMAIN price AS numeric CHECK (VALUE IS NOT NULL)
"""


@pytest.mark.parametrize("key_type", KEY_TYPES)
def test_batches_and_rows_apply_in_order_and_are_counted_by_their_updates(db, key_type):
    updates = stream(7000, 500, key_type)
    db.create_events(updates, key_type)
    db.execute(f"SELECT carbonyl4_create_gauge('m', '{key_type}', 1024, auto_fold => false)")
    counts = []
    for done in range(1000, 7001, 1000):
        db.load("m_updates", updates[done - 1000 : done - 998])
        assert db.one(WRITE, done - 997, done) == 998
        assert dict(db.rows("SELECT format('%s', key), value FROM m")) == exact_answer(updates[:done])
        if done == 6000:
            assert flush(db) == 6000
        counts.append((pending(db), db.one("SELECT pending FROM carbonyl4_monitors")))
    assert counts == [(3, 1000), (6, 2000), (9, 3000), (12, 4000), (15, 5000), (0, 0), (3, 1000)]
    assert db.one("SELECT carbonyl4_flush_monitor('m')") == 1000
    assert db.values_of("TABLE m_sketch") == exact_answer(updates)


def test_pending_batches_still_count_after_a_restart(make_cluster):
    cluster = make_cluster()("init")("start")
    arrays = "array_agg(i), array_agg(1), array_agg('incr'::text)"
    write = f"SELECT carb_write('m', {arrays}) FROM generate_series(1, 1500) i"
    with cluster.connect() as db:
        db.execute(f"CREATE EXTENSION carbonyl4; SELECT carbonyl4_create_gauge('m', 'bigint', 64); {write}")
    with cluster("stop", "immediate")("start").connect() as db:
        db.execute(write)
        wait_for_fold(db)
        assert db.one("SELECT sum(unbiased) FROM m") == 3000


def test_a_row_has_an_update_or_a_batch(db):
    db.execute("SELECT carbonyl4_create_gauge('m')")
    db.fails("22004", "must not be null", f"{BATCH} NULL")
    both = "INSERT INTO m_updates (key, op, val, batch) SELECT 'a', 'set', 1, carb_batch('a', 'set', 1)"
    db.fails("22023", "not both", both)


@pytest.mark.parametrize(
    ("key_type", "key", "sqlstate"),
    [
        ("bigint", "'1'", "42804"),
        ("text", "1", "42804"),
        ("integer", "5000000000", "22003"),
        ("smallint", "70000", "22003"),
        ("cidr", "'10.0.0.1/8'::inet", "22P02"),
        ("nonzero", "0", "23514"),
        ("nonzero", "'1'", "42804"),
        ("date", "'soon'", "22007"),
        ("date", "'today'", "22P02"),
        ("numeric", "'2.50'", "22P02"),
        ("hit", "'(1)'", "22P02"),
    ],
)
def test_a_batch_that_the_view_could_not_show_is_refused(db, key_type, key, sqlstate):
    db.execute(f"{TYPES}; SELECT carbonyl4_create_gauge('m', '{key_type}')")
    db.fails(sqlstate, "", f"{BATCH} carb_batch({key}, 'set', 1)")
    assert (db.rows("TABLE m"), db.one("SELECT carbonyl4_flush_monitor('m')")) == ([], 0)


def test_every_key_of_a_batch_must_fit_a_domain(db):
    db.execute(f"{TYPES}; SELECT carbonyl4_create_gauge('m', 'positive')")
    write = "SELECT carb_write('m', %s::int[], '{1,1,1}', '{incr,incr,incr}')"
    db.fails("23514", "positive", write, [1, 2, 0])
    assert (db.one(write, [1, 2, 1]), dict(db.rows("SELECT key, value FROM m"))) == (3, {1: 2, 2: 1})


def test_a_batch_with_a_key_that_the_encoding_lacks_is_refused(make_database):
    latin1, batch = make_database("LATIN1"), make_database().one("SELECT carb_batch('東京', 'set', 1)")
    latin1.execute("SELECT carbonyl4_create_gauge('m')")
    latin1.fails("22P05", "no equivalent", f"{BATCH} %s", batch)


@pytest.mark.parametrize(
    ("key_type", "first", "second"),
    [
        ("hit", "(1,a b)", '( 01,"a b")'),
        ("hit", "(,)", "(,)"),
        ("mood", "so so", "so so"),
        ("price", "2.5", "2.50"),
        ("timestamptz", "2024-01-01 12:00+02", "2024-01-01 10:00+00"),
        ("bpchar", "ab", "ab  "),
        ("float8[]", "{0,1e20}", "{-0,100000000000000000000}"),
    ],
)
@pytest.mark.parametrize("options", ["", ", period => '1 month'"])
def test_equal_keys_of_any_type_are_one_key(db, key_type, first, second, options):
    db.execute(f"{TYPES}; SET DateStyle = German; SELECT carbonyl4_create_gauge('m', '{key_type}'{options})")
    db.execute(f"INSERT INTO m_updates VALUES ('{first}', 'set', 1), ('{second}', 'incr', 2)")
    db.execute(f"SELECT carb_write('m', ARRAY[carb_key('{second}'::{key_type})], '{{4}}', '{{incr}}')")
    for _ in range(2):
        assert db.rows(f"SELECT key = '{first}'::{key_type}, pg_typeof(key) = '{key_type}'::regtype, value FROM m") == [
            (True, True, 7)
        ]
        db.execute("SELECT carbonyl4_flush_monitor('m')")


def test_a_row_key_that_is_too_long_is_refused(db):
    db.execute(f"{TYPES}; SELECT carbonyl4_create_gauge('m', 'hit')")
    db.fails("54000", "too long", """INSERT INTO m_updates VALUES ((1, repeat('"', 40000)), 'set', 1)""")


def test_a_seq_of_the_writers_choosing_stops_no_fold(db):
    db.execute("SELECT carbonyl4_create_gauge('m', 'bigint', 64); SET statement_timeout = '20s'")
    for count, seq in enumerate([2**63 - 1, -(2**63)], 1):
        db.execute(f"INSERT INTO m_updates OVERRIDING SYSTEM VALUE VALUES (1, 'incr', 1, now(), {seq})")
        db.execute("INSERT INTO m_updates SELECT 1, 'incr', 1 FROM generate_series(1, 2999)")
        wait_for_fold(db)
        assert db.one("SELECT value FROM m") == 3000 * count


@pytest.mark.parametrize(
    ("change", "sqlstate"),
    [
        ("m_updates ALTER op DROP DEFAULT, ALTER op TYPE int USING 1", "42804"),
        ("m_updates ALTER val TYPE text", "42804"),
        ("m_state ALTER folded_seq TYPE text", "42804"),
    ],
)
def test_a_column_of_another_type_is_an_error_and_no_crash(db, change, sqlstate):
    db.execute("SELECT carbonyl4_create_gauge('m'); INSERT INTO m_updates VALUES ('a', 'set', 1)")
    db.execute(f"DROP VIEW m, m_sketch; CREATE VIEW m AS SELECT; ALTER TABLE {change}")
    db.fails(sqlstate, "", "SELECT carbonyl4_flush_monitor('m')")


def test_a_key_whose_domain_refuses_its_spelling_is_refused(db):
    db.execute("CREATE DOMAIN cents AS numeric CHECK (scale(value) = 2); SELECT carbonyl4_create_gauge('m', 'cents')")
    db.fails("23514", "cents", "INSERT INTO m_updates VALUES (1.50, 'set', 1)")
    db.execute("INSERT INTO m_updates VALUES (1.25, 'set', 1)")
    assert db.rows("SELECT key::text FROM m") == [("1.25",)]
