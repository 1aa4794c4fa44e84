"""Generated queries: each is refused with a hint, or equals exact SQL. Their plans are kept, and must not go stale."""

import random

import psycopg
import pytest
from follow_support import exact, follow, followed, refresh, values

from monitor_support import create
from support import wait_until

OBJECTS = """
    CREATE TABLE t (id int PRIMARY KEY, url text, n int);
    CREATE TABLE words (word text PRIMARY KEY, weight int); INSERT INTO words VALUES ('a', 2), ('b', 3);
    CREATE DOMAIN free AS text; CREATE DOMAIN short AS text CHECK (length(VALUE) < 10000);
    CREATE TYPE pair AS (a text, b int)
"""
# Expressions of text, in which each @ is another one.
EXPRESSIONS = [
    "upper(@)",
    "(@ || '/' || @)",
    "coalesce(nullif(@, 'a'), @)",
    "CASE @ WHEN 'a' THEN 'b' ELSE @ END",
    "(@)::free::text",
    "(@)::short::text",
    "(@)::varchar(3)::text",
    "length(@)::text",
    "(ARRAY[@, 'a']::short[])[1]::text",
    "(ROW(@, 1)::pair).a",
    "greatest(@, 'b')",
    "(@ IN ('a', 'b', ''))::text",
]
# The bodies of functions of p.
SCALARS = [
    "SELECT @",
    "SELECT (SELECT min(x) FROM unnest(string_to_array(@, '/')) AS x)",
    "SELECT @ WHERE EXISTS (SELECT FROM unnest(string_to_array(p, '/')) AS x WHERE x = 'a')",
    "SELECT weight::text FROM {schema}.words WHERE word = left(@, 1)",
]
SETS = [
    "SELECT @",
    "SELECT @ WHERE p <> 'a'",
    "SELECT @ WHERE EXISTS (SELECT FROM unnest(string_to_array(p, '/')) AS x WHERE x = 'a')",
    "SELECT (SELECT max(x) FROM unnest(string_to_array(@, '/')) AS x)",
    "SELECT @ WHERE p IN (SELECT word FROM {schema}.words)",
    "VALUES (@), ((SELECT min(x) FROM unnest(ARRAY[p, 'b']) AS x))",
    "SELECT x FROM (VALUES (@), ('b')) AS v (x) WHERE x NOT IN (SELECT unnest(ARRAY[p]))",
    "SELECT v::text FROM (VALUES (@, 1), ('b', 2)) AS v",
    "SELECT unnest(string_to_array(@, '/'))",
    "SELECT @ UNION ALL SELECT @",
    "SELECT DISTINCT x FROM unnest(string_to_array(@, '/')) AS x ORDER BY 1 LIMIT 2",
    "SELECT max(@)",
    "SELECT (row_number() OVER ())::text || @",
    "WITH w AS MATERIALIZED (SELECT @ AS x) SELECT x FROM w",
    "WITH RECURSIVE r (x) AS (SELECT left(@, 3) UNION SELECT substr(x, 2) FROM r) TABLE r",
    "SELECT word || weight FROM {schema}.words WHERE word <= @",
]
QUERIES = [
    "SELECT @ AS key, n AS val FROM t",
    "SELECT @ AS key, n AS val FROM t WHERE @ <> 'b'",
    "SELECT k AS key, n AS val FROM t, #(@) AS k",
    "SELECT k AS key, n AS val FROM t, #(@) AS k",
    "SELECT k || @ AS key, n AS val FROM t, #(@) AS k WHERE k <> @",
    "SELECT k AS key, n AS val FROM t, #('a/b') AS k",
    "SELECT #(@) AS key, n AS val FROM t",
    "SELECT k AS key, place AS val FROM t, #(@) WITH ORDINALITY AS s (k, place)",
    "SELECT coalesce(k, 'none') AS key, n AS val FROM t LEFT JOIN LATERAL #(@) AS k ON k <> 'a'",
    "SELECT j AS key, n AS val FROM t, #(@) AS k, #(k) AS j",
    "SELECT k AS key, n AS val FROM t, LATERAL (VALUES (@), (@)) AS v (k) WHERE k <> 'a'",
    "SELECT k AS key, n AS val FROM t, LATERAL (SELECT @) AS v (k)",
    "SELECT (SELECT @) AS key, n AS val FROM t",
    "SELECT @ || now() AS key, n AS val FROM t",
]
URLS = ["a", "b", "", "a/b", "/a/b", "b/c/b", "c", None]


class Generator:
    def __init__(self, db, seed):
        self.db, self.random, self.count = db, random.Random(seed), 0
        self.schema = db.one("SELECT current_schema")

    def function(self, result, bodies, depth):
        body = self.fill(self.random.choice(bodies).format(schema=self.schema), "p", depth)
        self.count += 1
        in_plpgsql = f"RETURN QUERY {body}" if "SETOF" in result else f"RETURN ({body})"
        definition = self.random.choice(
            [
                f"LANGUAGE sql AS $${body}$$",
                f"LANGUAGE sql AS $${body}$$",
                f"BEGIN ATOMIC {body}; END",
                f"STRICT LANGUAGE sql AS $${body}$$",
                f"LANGUAGE plpgsql AS $$BEGIN {in_plpgsql}; END$$",
            ]
        )
        self.db.execute(f"CREATE FUNCTION f{self.count}(p text) RETURNS {result} IMMUTABLE {definition}")
        return f"{self.schema}.f{self.count}"

    def expression(self, leaf, depth):
        choice = self.random.random()
        if depth == 0 or choice < 0.4:
            return leaf
        if choice < 0.55:
            return f"{self.function('text', SCALARS, depth - 1)}({self.expression(leaf, depth - 1)})"
        return self.fill(self.random.choice(EXPRESSIONS), leaf, depth - 1)

    def fill(self, template, leaf, depth):
        while "#" in template:
            template = template.replace("#", self.function("SETOF text", SETS, depth - 1), 1)
        while "@" in template:
            template = template.replace("@", self.expression(leaf, depth), 1)
        return template

    def insert(self, ids):
        for id in ids:
            self.db.execute("INSERT INTO t VALUES (%s, %s, %s)", [id, self.random.choice(URLS), id])


@pytest.mark.parametrize("seed", range(6))
def test_a_generated_query_is_refused_or_equals_exact_sql(stopped, seed):
    stopped.execute(OBJECTS)
    generator, with_keys = Generator(stopped, seed), 0
    generator.insert(range(1, 5))
    create(stopped, "gauge", capacity=256)
    for _ in range(40):
        with stopped.transaction(force_rollback=True):
            query = generator.fill(generator.random.choice(QUERIES), "url", 2)
            try:
                follow(stopped, query)
            except psycopg.errors.FeatureNotSupported as refusal:
                assert refusal.diag.message_hint and ("(SELECT" in query or "now()" in query), query
                continue
            generator.insert(range(5, 9))
            for write in [
                "INSERT INTO t SELECT id + 10, url || '/a', n FROM t",
                "UPDATE t SET url = 'a', n = n + 1 WHERE id % 3 = 0",
                "DELETE FROM t WHERE id % 4 = 1",
            ]:
                stopped.execute(write)
                assert values(stopped) == exact(stopped, query), query
            with_keys += bool(values(stopped))
    assert with_keys >= 20


def test_a_subquery_in_an_inlined_function(db):
    db.execute("""
        CREATE TABLE t (url text);
        CREATE FUNCTION f(p text) RETURNS SETOF text IMMUTABLE LANGUAGE sql
            AS $$SELECT p WHERE EXISTS (SELECT FROM unnest(string_to_array(p, '/')) x WHERE x = 'a')$$
    """)
    followed(db, "counter", "SELECT k AS key FROM t, f(url) k")
    db.execute("INSERT INTO t VALUES ('/a/b'), ('/b')")
    assert values(db) == {"/a/b": 1}


@pytest.fixture
def looking_up(db):
    """A session that has planned a query whose inlined function reads a table by its index."""
    db.execute(f"""{OBJECTS};
        INSERT INTO words SELECT i, 0 FROM generate_series(1, 5000) AS i; ANALYZE words;
        CREATE FUNCTION weights(p text) RETURNS SETOF bigint IMMUTABLE LANGUAGE sql
            AS 'SELECT weight::bigint FROM public.words WHERE word = p'
    """)
    followed(db, "gauge", "SELECT url AS key, w AS val FROM t, weights(url) AS w")
    db.execute("INSERT INTO t VALUES (1, 'a')")
    return db


@pytest.mark.parametrize(
    "change",
    [
        "REINDEX TABLE CONCURRENTLY words",
        "ALTER TABLE words DROP CONSTRAINT words_pkey",
        "ALTER TABLE words ALTER weight TYPE numeric",
        "ALTER TABLE words RENAME TO old; CREATE TABLE words AS TABLE old; DELETE FROM old",
    ],
)
def test_a_change_to_a_table_that_a_function_reads(looking_up, change):
    with looking_up.another() as other:
        other.execute(change)
    looking_up.execute("INSERT INTO t VALUES (2, 'b')")
    assert values(looking_up) == {"a": 2, "b": 3}


def test_a_write_waits_for_a_lock_on_a_table_that_a_function_reads(looking_up):
    waiting = "SELECT FROM pg_locks WHERE relation = 'words'::regclass AND NOT granted"
    with looking_up.another() as other:
        with other.transaction():
            other.execute("ALTER TABLE words DROP CONSTRAINT words_pkey")
            looking_up.pgconn.send_query(b"INSERT INTO t VALUES (2, 'b')")
            wait_until(lambda: other.rows(waiting))
        assert [result.error_message for result in iter(looking_up.pgconn.get_result, None)] == [b""]
    assert values(looking_up) == {"a": 2, "b": 3}


@pytest.mark.parametrize("key", ["url::free::text", "freed(url)"])
@pytest.mark.parametrize(("rule", "code"), [("ADD CHECK (VALUE <> 'b')", "23514"), ("SET NOT NULL", "23502")])
def test_a_domain_that_gains_a_constraint(db, key, rule, code):
    db.execute(f"{OBJECTS}; CREATE FUNCTION freed(p text) RETURNS text IMMUTABLE RETURN p::free")
    followed(db, "counter", f"SELECT {key} AS key FROM t")
    db.execute("INSERT INTO t VALUES (1, 'a')")
    with db.another() as other:
        other.execute(f"ALTER DOMAIN free {rule}")
    db.fails(code, "free", "INSERT INTO t VALUES (2, 'b'), (3, NULL)")


def test_a_row_type_that_changes_under_an_inlined_function(db):
    db.execute(f"""{OBJECTS};
        CREATE FUNCTION paired(p text) RETURNS pair IMMUTABLE LANGUAGE plpgsql
            AS 'DECLARE r public.pair; BEGIN r.a = p; r.b = 7; RETURN r; END';
        CREATE FUNCTION second(p text) RETURNS text IMMUTABLE LANGUAGE sql AS 'SELECT (public.paired(p)).b::text'
    """)
    followed(db, "gauge", "SELECT second(url) AS key, n AS val FROM t")
    db.execute("INSERT INTO t VALUES (1, 'a', 1)")
    db.execute("ALTER TYPE pair DROP ATTRIBUTE b, ADD ATTRIBUTE b bigint")
    db.execute("INSERT INTO t VALUES (2, 'a', 2)")
    db.fails("55000", "type pair got other fields", "TABLE m")
    assert (refresh(db), values(db)) == (2, {"7": 3})
