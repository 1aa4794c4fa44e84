"""The last release is upgraded in place while the application writes."""

import itertools
import os
import random
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from support import ROOT, run, stage, wait_until

QUERIES = {
    "sales": "SELECT item AS key, price AS val, at FROM orders",
    "by_shop": "SELECT shop AS group_id, item AS key, at FROM orders",
    "stock": "SELECT item AS key, price AS val FROM orders",
}
SCHEMA = f"""
    CREATE EXTENSION carbonyl4;
    CREATE TABLE orders (id bigserial PRIMARY KEY, shop int, item text, price int, at timestamptz DEFAULT now());
    SELECT carbonyl4_create_counter('sales'), carbonyl4_create_counter('by_shop', group_type => 'int'),
        carbonyl4_create_gauge('stock'), carbonyl4_create_counter('calls');
    {";".join(f"SELECT carbonyl4_follow('{name}', '{query}', deletes => true)" for name, query in QUERIES.items())};
    CREATE TABLE calls_made (key text)
"""
WRITES = [
    "INSERT INTO orders (shop, item, price) VALUES ({n} % 3, 'item ' || {n} % 7, {n})",
    "INSERT INTO orders (shop, item, price) SELECT i % 3, 'item ' || i % 7, {n} FROM generate_series(1, 50) AS i",
    "UPDATE orders SET price = price + 1 WHERE id = {n}",
    "DELETE FROM orders WHERE id = {n}",
    "INSERT INTO calls_updates (key) VALUES ('a'); INSERT INTO calls_made VALUES ('a')",
    "SELECT carb_write('calls', ARRAY['b'], ARRAY[1]); INSERT INTO calls_made VALUES ('b')",
]
EXACT = {
    "SELECT key, value FROM sales": "SELECT item, sum(price) FROM orders GROUP BY 1",
    "SELECT key, value FROM stock": "SELECT item, sum(price) FROM orders GROUP BY 1",
    "SELECT (group_id, key)::text, value FROM by_shop": "SELECT (shop, item)::text, count(*) FROM orders GROUP BY 1",
    "SELECT key, value FROM calls": "SELECT key, count(*) FROM calls_made GROUP BY 1",
}


@pytest.mark.released
@pytest.mark.skipif(
    (Path(os.environ["PG_CONFIG"]).parent.parent / "conda-meta").exists(),
    reason="the releases take minutes to build, so only the server of `make test` gets them",
)
@pytest.mark.parametrize("reconnects", [True, False], ids=["as told", "with the old library"])
def test_no_write_fails_and_no_count_is_lost(make_cluster, reconnects):
    prefix, bindir = stage(os.environ["PG_CONFIG"])
    env = {name: value for name, value in os.environ.items() if name != "CARGO_TARGET_DIR"}
    run(f"{run('scripts/released', '0.4.0').strip()}/scripts/install", env={**env, "DESTDIR": str(prefix)})
    cluster, is_done, written = make_cluster(bindir)("init")("start"), threading.Event(), [0] * 3

    def write(writer):
        rng = random.Random(writer)
        while not is_done.is_set():
            with cluster.connect() as db:
                for _ in itertools.takewhile(lambda _: not is_done.is_set(), range(40 if reconnects else 10**9)):
                    db.execute(rng.choice(WRITES).format(n=rng.randrange(1, 1000)))
                    written[writer] += 1

    def let_them_write():
        enough = max(written) + 300
        wait_until(lambda: min(written) > enough or any(writer.done() for writer in writers))

    with cluster.connect() as db:
        db.execute(SCHEMA)
    with ThreadPoolExecutor(len(written)) as pool:
        writers = [pool.submit(write, writer) for writer in range(len(written))]
        try:
            let_them_write()
            run(ROOT / "scripts/install", env={**os.environ, "DESTDIR": str(prefix)})
            let_them_write()
            with cluster.connect() as db:
                db.execute("ALTER EXTENSION carbonyl4 UPDATE")
            let_them_write()
        finally:
            is_done.set()
        for writer in writers:
            writer.result()
    with cluster.connect() as db:
        assert db.rows("SELECT problem FROM carbonyl4_monitors WHERE problem IS NOT NULL") == []
        for _ in range(2):
            assert [dict(db.rows(ours)) for ours in EXACT] == [dict(db.rows(exact)) for exact in EXACT.values()]
            db.execute("SELECT carbonyl4_flush_monitor(monitor) FROM carbonyl4_monitors")
