"""Which queries can be followed, and what they give."""

import pytest
from follow_support import SIZES, exact, follow, followed, info, make_files, refused, triggers, values

from monitor_support import create, history
from stopped_clock import utc

OTHERS = """
    CREATE TABLE other (id bigint); CREATE VIEW seen AS TABLE files; CREATE MATERIALIZED VIEW kept AS TABLE files;
    CREATE TABLE parent (id bigint); CREATE TABLE child () INHERITS (parent); CREATE TEMP TABLE fleeting (id bigint);
    CREATE FOREIGN DATA WRAPPER nothing; CREATE SERVER nowhere FOREIGN DATA WRAPPER nothing;
    CREATE FOREIGN TABLE remote (id bigint) SERVER nowhere;
    CREATE TABLE spread (id bigint) PARTITION BY LIST (id);
    CREATE FOREIGN TABLE far PARTITION OF spread DEFAULT SERVER nowhere;
    CREATE TABLE split (id bigint) PARTITION BY LIST (id);
    CREATE FUNCTION ids() RETURNS SETOF bigint STABLE LANGUAGE sql AS 'TABLE other'
"""
REFUSED = [
    "SELECT files.id AS key FROM files, other",
    "SELECT id AS key FROM files JOIN other USING (id)",
    "SELECT a.id AS key FROM files AS a, files AS b",
    "SELECT id AS key FROM files WHERE id IN (TABLE other)",
    "SELECT (SELECT max(id) FROM files) AS key FROM files",
    "SELECT o.id AS key FROM files, LATERAL (TABLE other) AS o",
    "SELECT key FROM files, LATERAL (VALUES ((TABLE other LIMIT 1))) AS v (key)",
    "SELECT key FROM files, ids() AS key",
    "SELECT key FROM files RIGHT JOIN (VALUES (1)) AS v (key) ON key = id",
    "SELECT key FROM files FULL JOIN (VALUES (1)) AS v (key) ON key = id",
    "SELECT id AS key FROM files UNION ALL SELECT id FROM other",
    "SELECT id AS key FROM files UNION SELECT 1",
    "WITH d AS (DELETE FROM files RETURNING id) SELECT id AS key FROM d",
    "SELECT owner AS key, sum(size) AS val FROM files GROUP BY 1",
    "SELECT owner AS key FROM files GROUP BY 1",
    "SELECT max(id) AS key FROM files",
    "SELECT 1 AS key FROM files HAVING true",
    "SELECT rank() OVER (ORDER BY id) AS key FROM files",
    "SELECT DISTINCT owner AS key FROM files",
    "SELECT id AS key FROM files LIMIT 1",
    "SELECT id AS key FROM files OFFSET 1",
    "SELECT key FROM (SELECT id AS key FROM files LIMIT 1) AS first",
    "SELECT id AS key FROM files TABLESAMPLE bernoulli (50)",
    "SELECT id AS key FROM files FOR UPDATE",
    "SELECT id AS key, now() AS at FROM files",
    "SELECT id AS key FROM files WHERE ts > current_date",
    "SELECT id AS key, random() AS val FROM files",
    "SELECT current_user::text AS key FROM files",
    "SELECT ts::text AS key FROM files",
    "SELECT carb_key(now()) AS key FROM files",
    "SELECT key FROM files, LATERAL (VALUES (random()::text), ('a')) AS v (key)",
    "SELECT carb_key(files) AS key FROM files",
    "SELECT ctid::text AS key FROM files",
    "SELECT id FROM files",
    "SELECT size AS val FROM files",
    "SELECT id AS key, size FROM files",
    "SELECT id AS key, owner AS key FROM files",
    "SELECT id AS key, 'set' AS op FROM files",
    "SELECT id AS key, 1 AS group_id FROM files",
    "SELECT id AS key, owner AS val FROM files",
    "SELECT id AS key, id AS at FROM files",
    "SELECT point(id, id) AS key FROM files",
    "SELECT 1 AS key",
    "SELECT key FROM generate_series(1, 3) AS key",
    *(f"SELECT id AS key FROM {table}" for table in ["remote", "spread", "parent", "seen", "kept", "ONLY split"]),
    "SELECT id AS key FROM fleeting",
    "SELECT key FROM m_updates",
    "DELETE FROM files RETURNING id AS key",
    "SELECT id AS key INTO copied FROM files",
    "SELECT id AS key FROM files; DROP TABLE other",
    "",
]


@pytest.mark.parametrize("query", REFUSED)
def test_what_cannot_be_kept_right_is_refused_with_a_hint(stopped, query):
    with stopped.transaction(force_rollback=True):
        make_files(stopped)
        stopped.execute(OTHERS)
        create(stopped, "counter")
        assert refused(stopped, "SELECT carbonyl4_follow('m', %s)", query, codes={"0A000", "22023", "42804"})


@pytest.mark.parametrize(
    ("kind", "options", "columns"),
    [
        ("gauge", {}, "id AS key"),
        ("counter", {"group_type": "integer"}, "id AS key"),
        ("counter", {"group_type": "integer"}, "id AS key, ts AS group_id"),
        ("counter", {"key_type": "uuid"}, "id AS key"),
        ("counter", {"key_type": "bigint"}, "size AS key"),
    ],
)
def test_a_query_that_does_not_fit_its_monitor_is_refused(stopped, kind, options, columns):
    make_files(stopped)
    create(stopped, kind, **options)
    assert refused(stopped, "SELECT carbonyl4_follow('m', %s)", f"SELECT {columns} FROM files")
    assert triggers(stopped) == []


def test_a_mistake_in_the_query_gets_postgresqls_own_error(stopped):
    make_files(stopped)
    create(stopped, "counter")
    for code, query in [("42601", "SELEC 1"), ("42P01", "TABLE missing"), ("42703", "SELECT key FROM files")]:
        stopped.fails(code, "", "SELECT carbonyl4_follow('m', %s)", query)
    refused(stopped, "SELECT carbonyl4_follow('m', NULL)", codes={"22004", "22023"})


@pytest.mark.parametrize(
    "query",
    [
        "SELECT size AS val, owner AS key FROM files WHERE size < 100; -- the small ones",
        'SELECT "F".id::int AS key, "F".size::numeric / 4 AS val FROM ONLY files AS "F"',
        "SELECT a AS key, b AS val FROM files AS f (a, b)",
        "SELECT upper(owner) || '$$%''' AS key, CASE WHEN id > 1 THEN 2 ELSE -1 END AS val FROM files",
        "SELECT 'all' AS key, 1::smallint AS val FROM files",
        "SELECT carb_key(owner, id, ts) AS key, size AS val FROM files",
        "SELECT md5(id::text)::uuid AS key, size::real AS val FROM files",
        "SELECT owner::varchar(2) AS key, size AS val FROM files",
        "SELECT id AS key, doubled AS val FROM files",
        "SELECT id AS key, weigh(size) AS val FROM files",
        "SELECT id AS key, added AS val FROM files",
        "SELECT key, size AS val FROM files, LATERAL (VALUES (owner), (id::text), (NULL)) AS v (key)",
        "SELECT key, n AS val FROM files, regexp_split_to_table(owner, '') WITH ORDINALITY AS s (key, n)",
        "SELECT key, value::int AS val FROM files CROSS JOIN LATERAL jsonb_each_text(tags) WHERE key <> 'b'",
    ],
)
@pytest.mark.parametrize("kind", ["counter", "gauge"])
def test_what_a_query_may_have(stopped, kind, query):
    make_files(stopped)
    stopped.execute("""
        ALTER TABLE files ADD doubled float8 GENERATED ALWAYS AS (size * 2) STORED,
            ADD tags jsonb DEFAULT '{"a": 1, "b": 2}';
        ALTER TABLE files ADD added int DEFAULT 3;
        CREATE FUNCTION weigh(size float8) RETURNS float8 IMMUTABLE LANGUAGE plpgsql AS 'BEGIN RETURN size + 1; END'
    """)
    if kind == "counter":
        query = query.replace(" FROM", ", ts AS at FROM", 1)
    followed(stopped, kind, query, deletes=True)
    stopped.execute("""
        INSERT INTO files VALUES (3, 7, 'bob'), (4, 8, 'cy');
        UPDATE files SET size = 9, owner = 'adam', tags = '{"c": 5}' WHERE id = 2; DELETE FROM files WHERE id IN (1, 4)
    """)
    assert values(stopped) == exact(stopped, query.split(";")[0]) != {}
    assert exact(stopped, info(stopped)["follows"]) == values(stopped)


def test_one_row_gives_several_dimensions_and_val_is_1(stopped):
    stopped.execute("CREATE TABLE events (path text, country text, referrer text, ts timestamptz DEFAULT now())")
    insert = "INSERT INTO events VALUES ('/', 'de', NULL), ('/', 'fr', 'x')"
    stopped.execute(insert)
    query = """
        SELECT d.group_id, d.key, ts AS at
        FROM events, LATERAL (VALUES ('page', path), ('country', country), ('referrer', referrer)) AS d (group_id, key)
    """
    assert followed(stopped, "counter", query, group_type="text") == 5
    stopped.execute(insert)
    assert stopped.rows("SELECT group_id, key, value FROM m ORDER BY 1, 2") == [
        ("country", "de", 2),
        ("country", "fr", 2),
        ("page", "/", 4),
        ("referrer", "x", 2),
    ]


@pytest.mark.parametrize(
    ("type", "literal"),
    [
        ("smallint", "-3"),
        ("inet", "10.0.0.1/8"),
        ("uuid", "00000000-0000-0000-0000-000000000001"),
        ("numeric", "2.50"),
        ("date", "2024-03-01"),
        ("timestamptz", "2024-03-01 10:00+02"),
        ("char(5)", "é"),
        ("mood", "glad"),
        ("word", "a"),
        ("integer[]", "{1,2}"),
    ],
)
def test_keys_and_groups_are_those_that_an_insert_gives(stopped, type, literal):
    stopped.execute(f"""
        CREATE TYPE mood AS ENUM ('glad'); CREATE DOMAIN word AS text NOT NULL;
        CREATE TABLE t (x {type}); INSERT INTO t VALUES ('{literal}')
    """)
    followed(stopped, "gauge", "SELECT x AS key, x AS group_id, 1 AS val FROM t", key_type=type, group_type=type)
    stopped.execute("SET DateStyle = German; SET TimeZone = 'Asia/Tokyo'; INSERT INTO t TABLE t; RESET DateStyle")
    stopped.execute("INSERT INTO m_updates (group_id, key, op, val) SELECT x, x, 'incr', 10 FROM t")
    assert stopped.rows("SELECT value FROM m WHERE (group_id, key) IN (SELECT x, x FROM t)") == [(22,)]


def test_a_timestamp_needs_a_zone_and_a_date_is_a_day_of_the_monitors(stopped):
    stopped.execute("CREATE TABLE t (day date); INSERT INTO t VALUES ('2024-03-01')")
    create(stopped, "counter", period="1 hour", timezone="Asia/Tokyo")
    local = "SELECT 'a' AS key, day::timestamp {} AS at FROM t"
    assert "AT TIME ZONE" in refused(stopped, "SELECT carbonyl4_follow('m', %s)", local.format(""))
    follow(stopped, "SELECT 'a' AS key, day AS at FROM t")
    followed(stopped, "counter", local.format("AT TIME ZONE 'Asia/Tokyo'"), "zoned", period="1 hour")
    stopped.execute("SET TimeZone = 'America/Lima'; INSERT INTO t VALUES ('2024-03-01'), ('infinity')")
    assert (
        history(stopped) == history(stopped, "zoned") == [(utc("2024-02-29 15:00"), utc("2024-02-29 16:00"), {"a": 2})]
    )


def test_a_database_in_another_encoding(make_database):
    db = make_database("LATIN1")
    make_files(db)
    db.execute('ALTER TABLE files RENAME TO "Däta"')
    followed(db, "gauge", SIZES.replace("id AS", "owner || 'é' AS").replace("files", '"Däta"'), '"Größe"')
    db.execute("""INSERT INTO "Däta" VALUES (3, 1, 'ü')""")
    assert values(db, '"Größe"') == {"adaé": 950, "üé": 1}


@pytest.mark.parametrize("key", ["carb_key(span)", "carb_key(id, ROW(id, span))", "upper(carb_key(ARRAY[span]))"])
def test_a_type_that_carb_key_does_not_take_is_refused_before_any_row_has_it(stopped, key):
    stopped.execute("CREATE TABLE t (id int, span int4range)")
    create(stopped, "counter")
    assert refused(stopped, "SELECT carbonyl4_follow('m', %s)", f"SELECT {key} AS key FROM t")
