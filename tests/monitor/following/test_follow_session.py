"""A followed query gives the same whatever the writer's session has set or is doing."""

import pytest
from follow_support import PARTITIONED, SIZES, exact, follow, followed, make_files, refresh, values

from monitor_support import create, flush

TABLE = r"""
    CREATE TABLE t (h bytea DEFAULT '\x0161', f float8 DEFAULT 0.1::float8 + 0.2, i interval DEFAULT '1 day 2 hours',
        ts timestamptz DEFAULT '2024-03-01 23:00+00', local timestamp DEFAULT '2024-03-01', word text DEFAULT 'cats')
"""
ROW = "INSERT INTO t DEFAULT VALUES"
# A setting, and an expression that it changes. PostgreSQL takes these for immutable.
BUILT_IN = [
    ("bytea_output = escape", "h::text", r"\x0161"),
    ("bytea_output = escape", r"word || '\x61'::bytea::text", r"cats\x61"),
    ("extra_float_digits = 0", "f::text", "0.30000000000000004"),
    ("extra_float_digits = -3", "point(f, 1)::text", "(0.30000000000000004,1)"),
    ("quote_all_identifiers = on", "quote_ident(word)", "cats"),
    ("timezone_abbreviations = 'India'", "extract(hour FROM local AT TIME ZONE 'IST' AT TIME ZONE 'UTC')::text", "22"),
]
# Only XML, or a function that is declared immutable, can bring these into a query.
XML = [
    ("xmlbinary = hex", "xmlelement(name a, h)::text", "<a>AWE=</a>"),
    ("TimeZone = 'Asia/Tokyo'", "xmlelement(name a, ts)::text", "<a>2024-03-01T23:00:00+00:00</a>"),
]
WRAPPED = [
    ("bytea_output = escape", "format('%s', h)", r"\x0161"),
    ("IntervalStyle = iso_8601", "i::text", "1 day 02:00:00"),
    ("DateStyle = German", "local::text", "2024-03-01 00:00:00"),
    ("DateStyle = 'ISO, DMY'", "(length(word) || '/2/2024')::date::text", "2024-04-02"),
    ("TimeZone = 'Asia/Tokyo'", "ts::date::text", "2024-03-01"),
    ("default_text_search_config = english", "to_tsvector(word)::text", "'cats':1"),
    ("array_nulls = off", "array_to_string(('{NULL,' || word || '}')::text[], '')", "cats"),
]


def assert_unaffected(db, setting, key, expected):
    """Backfills, writes, refreshes and truncates, each with the setting and without."""
    query = f"SELECT {key} AS key, 1 AS val FROM t"
    db.execute(ROW)
    create(db, "gauge")
    with db.another() as odd:
        odd.execute(f"SET {setting}")
        follow(odd, query)
        for session in odd, db:
            session.execute(ROW)
        assert values(db) == {expected: 3}
        assert (refresh(odd), values(db)) == (3, {expected: 3})
        for session, emptying in [(odd, "DELETE FROM t"), (odd, "TRUNCATE t")]:
            db.execute(ROW)
            session.execute(emptying)
            assert values(db) == {}
        name = setting.split()[0]
        db.execute(f"SET {setting}")
        assert odd.one(f"SHOW {name}") == db.one(f"SHOW {name}")


@pytest.mark.parametrize(("setting", "key", "expected"), BUILT_IN + XML)
def test_no_setting_changes_an_expression(db, setting, key, expected):
    if "xml" in key and not db.one("SELECT setting ~ 'libxml' FROM pg_config WHERE name = 'CONFIGURE'"):
        pytest.skip("this server has no XML")
    db.execute(TABLE)
    assert_unaffected(db, setting, key, expected)


@pytest.mark.parametrize(("setting", "body", "expected"), WRAPPED)
def test_no_setting_changes_a_users_function(db, setting, body, expected):
    db.execute(f"""{TABLE};
        CREATE FUNCTION wrapped(h bytea, i interval, ts timestamptz, local timestamp, word text) RETURNS text
        IMMUTABLE LANGUAGE plpgsql AS $$BEGIN RETURN {body}; END$$
    """)
    assert_unaffected(db, setting, "wrapped(h, i, ts, local, word)", expected)


def test_a_users_function_has_the_monitors_time_zone(db):
    db.execute(f"{TABLE}; CREATE FUNCTION day(ts timestamptz) RETURNS text IMMUTABLE RETURN ts::date::text")
    followed(db, "counter", "SELECT day(ts) AS key FROM t", timezone="Asia/Tokyo")
    db.execute(ROW)
    assert values(db) == {"2024-03-02": 1}


def test_a_setting_that_changes_between_the_rows_of_a_statement(db):
    db.execute("CREATE VIEW s AS SELECT NULL::bytea AS h, NULL::text AS note LIMIT 0")
    followed(db, "counter", "SELECT h::text AS key FROM s")
    db.execute("INSERT INTO s SELECT 'a', set_config('bytea_output', x, false) FROM unnest('{hex,escape}'::text[]) x")
    assert values(db) == {r"\x61": 2}


@pytest.mark.parametrize("query", [SIZES, SIZES.replace(" FROM", ", ts AS at FROM")], ids=["sums", "readings"])
@pytest.mark.parametrize(
    "body", ["UPDATE files SET size = 100 WHERE id = $1", "DELETE FROM files WHERE id = $1"], ids=["update", "delete"]
)
def test_a_gauge_sees_the_last_write_of_an_sql_function(stopped, query, body):
    make_files(stopped)
    stopped.execute(f"CREATE FUNCTION cap(bigint) RETURNS void LANGUAGE sql AS '{body}'")
    followed(stopped, "gauge", query, deletes=True)
    stopped.execute("INSERT INTO files VALUES (3, 1)")
    flush(stopped)
    for write in ["INSERT INTO files VALUES (4, 500)", "UPDATE files SET size = 700 WHERE id = 1"]:
        stopped.execute(f"{write} RETURNING cap(id)")
        assert values(stopped) == exact(stopped, query)


def test_a_change_to_one_partition_costs_no_query_for_the_others(db):
    make_files(db, PARTITIONED)
    for id in range(1_000_000, 1_000_050):
        db.execute(f"CREATE TABLE part{id} PARTITION OF files FOR VALUES FROM ({id}) TO ({id + 1})")
    followed(db, "gauge", "SELECT owner AS key, size AS val FROM files")
    lookups = "SELECT pg_stat_get_xact_numscans('pg_depend_reference_index'::regclass)"
    for change in ["ANALYZE part1000000", "ANALYZE files", "ANALYZE m_updates"]:
        db.execute(f"DELETE FROM files; {change}")
        with db.transaction():
            before = db.one(lookups)
            db.execute("INSERT INTO files SELECT generate_series(1000000, 1000049), 1")
            assert db.one(lookups) - before < 10
        assert values(db) == {"ada": 50}
