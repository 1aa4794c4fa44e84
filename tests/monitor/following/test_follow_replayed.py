"""A subscriber's gauge equals its table, however much later it applies a delete."""

import pytest
from follow_support import exact, followed, values

from support import wait_until

TABLES = "CREATE TABLE r (k text PRIMARY KEY, v int, ts timestamptz); CREATE TABLE marks (id serial PRIMARY KEY)"
QUERY = "SELECT k AS key, v AS val, ts AS at FROM r"


@pytest.fixture
def pair(make_cluster):
    settings = ["wal_level=logical", "wal_retrieve_retry_interval=20"]
    with make_cluster()("init")("start", *settings).connect() as source:
        source.execute("CREATE DATABASE target")
        with source.another(dbname="target") as target:
            source.execute(f"{TABLES}; CREATE PUBLICATION p FOR ALL TABLES")
            source.execute("SELECT pg_create_logical_replication_slot('s', 'pgoutput')")
            target.execute(f"CREATE EXTENSION carbonyl4; {TABLES}")
            followed(target, "gauge", QUERY, deletes=True, period="1 hour")
            target.execute(f"""
                CREATE SUBSCRIPTION s CONNECTION 'host={source.info.host} user=postgres dbname=postgres' PUBLICATION p
                WITH (create_slot = false, copy_data = false)
            """)
            yield source, target


def replicate_late(source, target, *transactions):
    """The subscriber applies none of the transactions until all have been committed."""
    with target.transaction():
        target.execute("LOCK r")
        for transaction in transactions:
            source.execute(transaction)
    mark = source.one("INSERT INTO marks DEFAULT VALUES RETURNING id")
    wait_until(lambda: target.rows("SELECT FROM marks WHERE id = %s", mark))


def test_a_key_that_comes_back_after_a_delete(pair):
    source, target = pair
    insert = "INSERT INTO r VALUES ('q', {}, now())".format
    for transactions, expected in [
        (["INSERT INTO r VALUES ('old', 9, now() - interval '3 hours')"], {"old": 9}),
        (["DELETE FROM r", insert(1)], {"q": 1}),
        ([f"DELETE FROM r; {insert(42)}"], {"q": 42}),
        ([f"TRUNCATE r; {insert(43)}"], {"q": 43}),
        (["UPDATE r SET v = 2, ts = now()", "DELETE FROM r", insert(44), "UPDATE r SET v = 45, ts = now()"], {"q": 45}),
        (["UPDATE r SET k = 'p'", insert(46)], {"p": 45, "q": 46}),
        (["UPDATE r SET ts = ts - interval '1 minute'", "DELETE FROM r"], {}),
    ]:
        replicate_late(source, target, *transactions)
        assert values(target) == exact(source, QUERY) == expected, transactions
    earlier = "SELECT value FROM carb_lookup('m', 'old', until => now() - interval '90 minutes')"
    assert target.one(earlier) == 9
