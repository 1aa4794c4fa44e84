"""carb_key and carb_key_part: one text for equal values, under any setting, that casts back."""

import pytest

from support import BATCH

TYPES = """
    CREATE TYPE mood AS ENUM ('calm', 'so so'); CREATE DOMAIN price AS numeric CHECK (VALUE > 0);
    CREATE TYPE pair AS (tenant int, gone int, path text); ALTER TYPE pair DROP ATTRIBUTE gone;
    CREATE TYPE nest AS (p pair, moods mood[], at timestamptz)
"""
# Sketches store these texts, so none may ever change. Each row is a type, its text, and spellings of one value.
FROZEN = [
    ("bigint", "-42", ["-42", "-42::smallint", "-42::bigint", "-42.00", "-42::float8", "-42::real"]),
    ("float8", "0", ["0", "'-0'::float8", "'-0'::real", "0.000"]),
    ("numeric", "2.5", ["2.5", "2.50", "2.5::float8", "2.500::price"]),
    ("numeric", "1000000000000000000000", ["1e21", "1e21::float8"]),
    ("float8", "0.30000000000000004", ["0.1::float8 + 0.2::float8"]),
    ("float8", "0.00000015", ["1.5e-7::float8"]),
    ("real", "0.1", ["0.1::real"]),
    ("float8", "-Infinity", ["'-inf'::float8", "'-inf'::real", "'-inf'::numeric"]),
    ("float8", "NaN", ["'nan'::float8", "-'nan'::float8", "'nan'::numeric"]),
    ("oid", "4294967295", ["4294967295::oid", "(-1)::oid", "4294967295"]),
    ("oid::regclass", "1259", ["'pg_class'::regclass", "'pg_catalog.pg_class'::regclass", "1259::oid"]),
    ("regclass[]", "{1259,0}", ["'{pg_class,-}'::regclass[]"]),
    ("regtype", "23", ["'int'::regtype"]),
    ("regproc", "1299", ["'now'::regproc"]),
    ("regprocedure", "1299", ["'now()'::regprocedure"]),
    ("regoper", "96", ["96::regoper"]),
    ("regoperator", "96", ["'=(int, int)'::regoperator"]),
    ("regnamespace", "11", ["'pg_catalog'::regnamespace"]),
    ("regrole", "10", ["'postgres'::regrole"]),
    ("regcollation", "950", ["""'"C"'::regcollation"""]),
    ("regconfig", "3748", ["'simple'::regconfig"]),
    ("regdictionary", "3765", ["'simple'::regdictionary"]),
    ("name", "é b", ["'é b'::name", "'é b'::information_schema.sql_identifier", "'é b'::text"]),
    ("name", "n" * 63, ["repeat('n', 70)::name"]),
    ("name[]", '{a,"b c"}', ["ARRAY['a', 'b c']::name[]"]),
    ('"char"', "r", ["""'r'::"char\""""]),
    ('"char"', "", ['0::"char"']),
    ("text", "\\303", ['(-61)::"char"']),
    ("time", "09:05:00", ["time '9:05'", "time '09:05:00.000'"]),
    ("time", "23:59:59.00001", ["make_time(23, 59, 59.00001)"]),
    ("time", "24:00:00", ["time '24:00'"]),
    ("timetz", "09:05:00.5+05:45", ["timetz '9:05:00.50+0545'"]),
    ("timetz", "09:05:00-08", ["timetz '09:05-08:00'"]),
    ("boolean", "t", ["true"]),
    ("text", 'é "a", (b)\\', ["""'é "a", (b)\\'""", """'é "a", (b)\\'::varchar"""]),
    ("char(5)", " a", ["' a'::char(5)", "' a '::char(3)"]),
    ("date", "2024-02-03", ["make_date(2024, 2, 3)"]),
    ("date", "0044-03-15 BC", ["make_date(-44, 3, 15)"]),
    ("date", "5874897-12-31", ["make_date(5874897, 12, 31)"]),
    ("date", "infinity", ["'infinity'::date", "'infinity'::timestamp", "'infinity'::timestamptz"]),
    ("timestamp", "-infinity", ["'-infinity'::date", "'-infinity'::timestamp"]),
    ("timestamp", "1999-12-31 23:59:50.05", ["make_timestamp(1999, 12, 31, 23, 59, 50.05)"]),
    ("timestamptz", "2024-02-03 10:00:00+00", ["timestamptz '2024-02-03 12:00+02'", "to_timestamp(1706954400)"]),
    ("timestamptz", "0001-12-31 23:00:00+00 BC", ["timestamptz '0001-01-01 00:00+01'"]),
    ("bytea", "\\x00ff5c", ["'\\x00FF5C'::bytea"]),
    ("uuid", "a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11", ["'A0EEBC999C0B4EF8BB6D6BB9BD380A11'::uuid"]),
    ("cidr", "10.0.0.1", ["'10.0.0.1/32'::inet", "'10.0.0.1/32'::cidr"]),
    ("inet", "2001:db8::1/64", ["'2001:0DB8:0::1/64'::inet"]),
    ("macaddr", "08:00:2b:01:02:03", ["'0800.2B01.0203'::macaddr"]),
    ("mood", "so so", ["'so so'::mood"]),
    (
        "pair",
        "(1,/a)",
        ["1, '/a'", "1.0, '/a'::char(9)", "ROW(1, '/a')", "(1, '/a')::pair", "VARIADIC '{1,/a}'::text[]"],
    ),
    ("pair", "(,)", ["NULL, NULL", "(NULL, NULL)::pair"]),
    ("pair", '(1,"")', ["1, ''"]),
    ("pair", '(1,"a ""b"", \\\\(c)")', ["""1, 'a "b", \\(c)'"""]),
    ("numeric[]", "{{1,2.5},{NULL,0}}", ["'{{1.0,2.50},{NULL,0.0}}'::numeric[]"]),
    ("int[]", "[0:1]={7,8}", ["'[0:1]={7,8}'::int[]"]),
    ("int[]", "{}", ["'{}'::int[]"]),
    ("text[]", '{"null","","a b","\\"\\\\","{}",()}', ["""ARRAY['null', '', 'a b', '"\\', '{}', '()']"""]),
    (
        "nest",
        '("(1,""a b"")","{""so so"",calm}","1970-01-01 00:00:00+00")',
        ["(1, 'a b'), '{so so,calm}'::mood[], to_timestamp(0)"],
    ),
]
SETTINGS = [
    "",
    "SET TimeZone = 'Asia/Kathmandu'; SET DateStyle = 'German, DMY'; SET extra_float_digits = -15; "
    "SET bytea_output = escape",
    "SET TimeZone = 'America/New_York'; SET DateStyle = 'SQL, MDY'; SET extra_float_digits = 0",
]


@pytest.mark.parametrize("encoding", ["UTF8", "LATIN1"])
@pytest.mark.parametrize("settings", SETTINGS)
def test_equal_values_give_the_frozen_text_which_casts_back(make_database, encoding, settings):
    db = make_database(encoding)
    db.execute(f"{TYPES}; {settings}")
    for type_name, text, spellings in FROZEN:
        assert [db.one(f"SELECT carb_key({spelling})") for spelling in spellings] == [text] * len(spellings)
        assert db.one(f"SELECT carb_key(%s::text::{type_name})", text) == text


def test_the_text_is_postgresqls_own_under_iso_and_utc(db):
    db.execute("SET TimeZone = UTC; SET DateStyle = ISO; SELECT setseed(0.5)")
    assert db.one("""
        SELECT bool_and(carb_key(row) = row::text AND carb_key(f)::float8 = f) FROM (
            SELECT (at, at::date, at::timestamp, ARRAY[word, NULL], (word, word::bytea)) AS row, f
            FROM generate_series(1, 20000) i, to_timestamp((random() - 0.5) * 2e11 + 0 * i) AS at,
                translate(left(md5(i::text), i % 6), '0123456', E' ",(){\\t') AS word,
                power(10, random() * 600 - 300 + 0 * i) AS f
        ) AS rows
    """)


def test_citext_is_one_key_in_any_case(db):
    if not db.rows("SELECT FROM pg_available_extensions WHERE name = 'citext'"):
        pytest.skip("this server was built without citext")
    db.execute("CREATE SCHEMA other; CREATE EXTENSION citext SCHEMA other")
    sketch = "SELECT carb_sum_agg(carb_key(name), 1) FROM unnest('{Oak,OAK}'::other.citext[]) name"
    assert db.values_of(sketch) == {"oak": 2}
    db.fails("42804", "type jsonb", "SELECT carb_key('1'::jsonb)")
    db.execute("DROP EXTENSION citext; CREATE EXTENSION citext SCHEMA other")
    assert db.values_of(sketch) == {"oak": 2}


@pytest.mark.parametrize(
    ("key_type", "keys"),
    [
        ("oid", ["1", "4294967295"]),
        ("regclass", ["pg_class", "pg_type"]),
        ("relation", ["pg_class", "pg_type"]),
        ("regclass[]", ["{pg_class}", "{}"]),
        ("regrole", ["postgres", "pg_monitor"]),
        ("name", ["é b", ""]),
        ('"char"', ["r", "i"]),
        ("time", ["09:05:00", "24:00:00"]),
        ("timetz", ["09:00:00+01", "08:00:00+00"]),
    ],
)
def test_a_monitor_gives_its_keys_back(db, key_type, keys):
    db.execute("CREATE DOMAIN relation AS regclass")
    db.execute("SELECT carbonyl4_create_gauge('m', %s::regtype)", [key_type])
    db.load("m_updates", [(keys[0], "set", 1), (keys[1], "set", 5)])
    db.execute(f"{BATCH} carb_batch(carb_key(key), 'incr', 1) FROM m_updates")
    for _ in range(2):
        assert db.rows("SELECT key::text, value FROM m ORDER BY 2") == [(keys[0], 2), (keys[1], 6)]
        db.execute("SELECT carbonyl4_flush_monitor('m')")


def test_one_null_is_null_and_other_types_are_named(db):
    assert db.rows("SELECT carb_key(NULL), carb_key(NULL::date), carb_key(VARIADIC NULL::int[])") == [(None,) * 3]
    for value, name in [
        ("interval '1 day'", "interval"),
        ("1, NULL::jsonb", "jsonb"),
        ("ROW(1, ARRAY[point(1, 2)])", "point"),
    ]:
        db.fails("42804", f"type {name} cannot be part of a key", f"SELECT carb_key({value})")


def test_nesting_cannot_blow_a_key_up(db):
    db.fails("54000", "too long", "SELECT carb_key(" + "ROW(" * 60 + "' '" + ")" * 61)


@pytest.mark.parametrize("encoding", ["UTF8", "LATIN1"])
def test_parts_come_back_as_they_went_in(make_database, encoding):
    db = make_database(encoding)
    parts = ["", None, "plain", 'q"uo"te', "a,b", "back\\slash\\", "(é)", " ", '""', "NULL"]
    key = f"carb_key({', '.join(['%s::text'] * len(parts))})"
    found = db.rows(f"SELECT carb_key_part({key}, n) FROM generate_series(1, {len(parts) + 1}) n", *parts)
    assert found == [(part,) for part in [*parts, None]]
    assert db.one("SELECT carb_key_part(carb_key_part(carb_key(1, (2, 'a \"b')), 2), 2)") == 'a "b'
