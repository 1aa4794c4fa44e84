"""Changes to what a query uses that are easy to miss: in a schema, in a type, or while following begins."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from ddl_support import answer, exact, follow, followed, wait_for_repair

from monitor_support import create
from support import wait_for_event

INNER = "CREATE OR REPLACE FUNCTION {}(n int) RETURNS int IMMUTABLE RETURN n * {}"
SCHEMA = f"""
    CREATE TYPE color AS ENUM ('red'); CREATE TABLE t (k color, n int); INSERT INTO t VALUES ('red', 1);
    CREATE SCHEMA lib; {INNER.format("lib.g", 2)};
    CREATE FUNCTION f(n int) RETURNS int IMMUTABLE LANGUAGE plpgsql AS 'BEGIN RETURN lib.g(n); END'
"""
QUERY = "SELECT k AS key, f(n) AS val FROM t"
CHANGES = [INNER.format("lib.g", 3), "ALTER TYPE color RENAME VALUE 'red' TO 'rose'"]


def test_another_function_is_moved_into_the_place_of_one_that_is_called_by_name(db):
    db.execute(f"{SCHEMA}; {INNER.format('g', 5)}; CREATE SCHEMA old")
    followed(db, "gauge", QUERY)
    db.execute("ALTER FUNCTION lib.g SET SCHEMA old; ALTER FUNCTION g SET SCHEMA lib")
    wait_for_repair(db)
    assert answer(db) == {"red": 5}


@pytest.mark.parametrize("change, key", [("ADD ATTRIBUTE c int", "(1,2,)"), ("DROP ATTRIBUTE b", "(1)")])
def test_a_key_of_a_row_type_gets_other_fields(db, change, key):
    db.execute("CREATE TYPE pair AS (a int, b int); CREATE TABLE t (k pair); INSERT INTO t VALUES ((1, 2))")
    followed(db, "gauge", "SELECT carb_key(k) AS key, 1 AS val FROM t")
    db.execute(f"ALTER TYPE pair {change}")
    wait_for_repair(db)
    assert answer(db) == {key: 1}


@pytest.mark.parametrize("change", CHANGES)
@pytest.mark.parametrize("follows_first", [True, False])
def test_a_change_while_following_begins(db, change, follows_first):
    db.execute(SCHEMA)
    create(db, "gauge", auto_fold=True)
    steps = [lambda session: follow(session, QUERY), lambda session: session.execute(change)]
    first, second = steps if follows_first else reversed(steps)
    with db.another() as early, db.another() as late, ThreadPoolExecutor(1) as pool:
        with early.transaction():
            first(early)
            waiting = pool.submit(second, late)
            wait_for_event(db, late.info.backend_pid, "Lock")
        waiting.result()
    wait_for_repair(db)
    assert answer(db) == exact(db, QUERY) != {"red": 2}


def test_a_new_query_does_not_hold_its_table_while_it_waits(db):
    db.execute(SCHEMA)
    followed(db, "gauge", QUERY)
    with db.another() as changing, db.another() as following, ThreadPoolExecutor(1) as pool:
        with changing.transaction():
            changing.execute(CHANGES[0])
            waiting = pool.submit(follow, following, f"{QUERY} WHERE n > 0")
            wait_for_event(db, following.info.backend_pid, "Lock")
            db.execute("SET lock_timeout = '5s'; INSERT INTO t VALUES ('red', 1)")
        waiting.result()
    assert answer(db) == {"red": 6}
