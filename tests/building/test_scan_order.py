"""An aggregate over a plain scan takes a table's rows from its first block."""

import contextlib

from support import Cluster

TOP = "SELECT value FROM carb_topk((SELECT {} FROM events), 1)"


def test_another_scan_does_not_move_the_start():
    # Only a table that is large beside the buffers is scanned from where the last scan stopped.
    with contextlib.closing(Cluster()("init")("start", "shared_buffers=4MB")) as cluster, cluster.connect() as db:
        db.execute("""
            CREATE EXTENSION carbonyl4;
            CREATE TABLE events AS
            SELECT i % 1000 AS key, 'set' AS op, i::float8 AS val FROM generate_series(1, 100000) i
        """)
        for sketch in ["carb_agg(key, op, val)", "carb_apply(NULL, carb_batch(key, op, val))"]:
            db.rows("SELECT count(*) FROM (SELECT FROM events LIMIT 30000) AS first_rows")
            assert db.one("SELECT val FROM events LIMIT 1") > 1
            with cluster.connect() as new:
                assert new.one(TOP.format(sketch)) == 100_000
                new.fails("22012", "division", "SELECT carb_agg(key, op, val / 0) FROM events")
                assert new.one("SHOW synchronize_seqscans") == "on"
