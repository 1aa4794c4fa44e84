"""The demos, the clients and the shards under examples/."""

import contextlib
import itertools
import os
import re
import signal
import subprocess
import sys
import urllib.request
from pathlib import Path

import pytest

from support import ROOT, exact_answer, flight_updates, psql, run, wait_until

TOP_TWO = "heap 4608\ncache 900\n"


@pytest.mark.heavy
def test_the_demo(make_database):
    output = psql(make_database(extension=False), "-f", "examples/flights/load.sql", "-f", "examples/flights/demo.sql")
    ranking, airlines, counter, gauge = (
        [[cell.strip() for cell in line.split("|")] for line in table.splitlines()]
        for table in re.findall(r"^-[-+]+\n(.*?)\n\n", output, re.MULTILINE | re.DOTALL)
    )
    assert len(output.splitlines()) <= 50 and max(map(len, output.splitlines())) <= 120
    assert ranking[0][1] == "WN1289"
    for top in [ranking, counter, gauge]:
        assert len(top) == 5 and top[0][-1] == "1"
        assert all(float(low) <= float(truth) <= float(high) for _, _, _, low, high, _, truth, _ in top)
        assert {certain for *_, certain, _, true_rank in top if int(true_rank) > len(top)} <= {"f"}
    assert sum(abs(float(sum_) - float(truth)) > float(margin) for _, sum_, margin, truth in airlines) <= 1


@contextlib.contextmanager
def live_example(db, *arguments):
    """The running example and its exporter's address. Afterwards, none of its processes may be left."""
    env = {**os.environ, "PGDATABASE": db.info.dbname}
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen(
        [ROOT / "examples/live/run", *arguments], env=env, start_new_session=True, **pipes
    ) as example:
        try:
            yield example, re.search(r"http://127\.0\.0\.1:\d+/metrics", example.stdout.readline())[0]
            example.communicate(timeout=60)
            with pytest.raises(ProcessLookupError):
                os.killpg(example.pid, 0)
        finally:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(example.pid, signal.SIGKILL)


def scrape(url, metric, *labels):
    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(url) as response:
        series = re.findall(rf"^{metric}{{(.*)}} (.*)", response.read().decode(), re.MULTILINE)
    return {
        tuple(re.search(rf'\b{label}="(.*?)"', given)[1] for label in labels): float(value) for given, value in series
    }


def test_the_live_example_exports_the_exact_top_keys(db):
    with live_example(db, "2", "--hold") as (example, url):
        printed = list(itertools.takewhile(lambda line: "Press Enter" not in line, example.stdout))
        assert any(line.startswith('sql_relation_bytes{relation="pgbench_accounts"}') for line in printed)

        counts = db.rows("SELECT (activity).*, count(*) FROM samples GROUP BY activity ORDER BY 3 DESC")
        exact = {(wait, statement): count for wait, statement, count in counts}

        def is_exact():
            top = scrape(url, "sql_busy_samples", "wait", "statement")
            return top.items() <= exact.items() and sorted(top.values()) == sorted(exact.values())[-5:]

        assert exact and wait_until(is_exact)

        # Vacuum can shrink the others after the last sample.
        largest = ["pgbench_accounts", "pgbench_accounts_pkey"]
        sizes = {(name,): db.one("SELECT pg_relation_size(%s)", name) for name in largest}
        wait_until(lambda: scrape(url, "sql_relation_bytes", "relation").items() >= sizes.items())
        assert len(scrape(url, "sql_relation_bytes", "relation")) == 5
    assert example.returncode == 0


def test_the_live_example_stops_what_it_started_when_it_is_cut_short(db):
    with live_example(db, "3600") as (example, _):
        wait_until(lambda: db.rows("TABLE samples"))
        example.terminate()
    assert example.returncode == 143


def test_the_python_client(db):
    assert run(sys.executable, "examples/python/client.py", env={**os.environ, "PGDATABASE": db.info.dbname}) == TOP_TWO


@pytest.mark.heavy
def test_the_rust_client(db):
    settings = f"host={db.info.host} user=postgres dbname={db.info.dbname}"
    assert run("scripts/quick-run", "carbonyl4-example", settings) == TOP_TWO


@pytest.mark.heavy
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
