"""The demo, the clients and the shards under examples/."""

import os
import re
import sys
from pathlib import Path

import pytest

from support import exact_answer, flight_updates, psql, run

TOP_TWO = "heap 4608\ncache 900\n"


def test_the_demo(make_database):
    output = psql(make_database(extension=False), "-f", "examples/flights/load.sql", "-f", "examples/flights/demo.sql")
    ranking, airlines, weeks = (
        [[cell.strip() for cell in line.split("|")] for line in table.splitlines()]
        for table in re.findall(r"^-[-+]+\n(.*?)\n\n", output, re.MULTILINE | re.DOTALL)
    )
    assert len(output.splitlines()) <= 50 and ranking[0][1] == "WN1289"
    assert all(float(low) <= float(truth) <= float(high) for _, _, _, low, high, _, truth, _ in ranking)
    assert {certain for *_, certain, _, true_rank in ranking if int(true_rank) > len(ranking)} <= {"f"}
    assert sum(abs(float(sum_) - float(truth)) > float(margin) for _, sum_, margin, truth in airlines) <= 2
    assert [week for week, *_ in weeks] == [f"2013-12-{day:02}" for day in (9, 16, 23, 30)]


def test_the_python_client(db):
    assert run(sys.executable, "examples/python/client.py", env={**os.environ, "PGDATABASE": db.info.dbname}) == TOP_TWO


def test_the_rust_client(db):
    settings = f"host={db.info.host} user=postgres dbname={db.info.dbname}"
    assert run("cargo", "run", "--locked", "--package", "carbonyl4-example", settings) == TOP_TWO


def test_shards(make_database):
    db = make_database(extension=False)
    if not db.rows("SELECT FROM pg_available_extensions WHERE name = 'postgres_fdw'"):
        pytest.skip("this server was built without postgres_fdw")
    run("examples/shards/setup", env={**os.environ, "PGDATABASE": db.info.dbname})
    assert psql(db, "-f", "examples/shards/demo.sql").count("WN1289 |  1488 | t") == 2

    def remote_queries(query):
        return re.findall("Remote SQL: (.*)", db.plan(query, "VERBOSE"))

    ordered = "SELECT public.carb_agg_by(key, op, val, id) FROM public.events"
    for _ in range(2):
        assert remote_queries("TABLE events_sketch") == [ordered] * 2
        assert remote_queries("TABLE live") == ["SELECT sketch FROM public.live_sketch"] * 2
        db.execute("ANALYZE events_0, events_1")
    assert db.one("SELECT least((SELECT count(*) FROM events_0), (SELECT count(*) FROM events_1))") > 100_000

    truth = exact_answer(flight_updates())
    assert db.values_of("TABLE events_sketch") == truth
    assert dict(db.rows("SELECT key, value FROM live")) == truth

    run("scripts/cluster", "stop", Path(os.environ["SCRATCH"], "shard1"))
    for query in ["TABLE events_sketch", "TABLE live"]:
        db.fails("08001", 'could not connect to server "shard_1"', query)
