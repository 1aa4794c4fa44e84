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


def tables_in(output):
    """The rows of each table that psql printed."""
    return [
        [[cell.strip() for cell in line.split("|")] for line in table.splitlines()]
        for table in re.findall(r"^-[-+]+\n(.*?)\n\n", output, re.MULTILINE | re.DOTALL)
    ]


def assert_ranking_holds(top):
    assert len(top) == 5 and top[0][-1] == "1"
    assert all(float(low) <= float(truth) <= float(high) for _, _, _, low, high, _, truth, _ in top)
    assert {certain for *_, certain, _, true_rank in top if int(true_rank) > len(top)} <= {"f"}


@pytest.mark.heavy
def test_the_demo(make_database):
    output = psql(make_database(extension=False), "-f", "examples/flights/load.sql", "-f", "examples/flights/demo.sql")
    assert len(output.splitlines()) <= 110 and max(map(len, output.splitlines())) <= 120
    aggregate, summer, corrected, months, airlines, gauge, [stored] = tables_in(output)
    assert aggregate[0][1] == "WN1289"
    for top in [aggregate, summer, corrected, gauge]:
        assert_ranking_holds(top)

    flight, minutes = re.search(r"Suppose that (\w+) was not (\d+) minutes late", output).groups()
    before, after = ({key: int(value) for _, key, value, *_ in top} for top in [summer, corrected])
    assert after == {**before, flight: before[flight] - int(minutes)}

    assert len(months) == 4 and all(int(low) <= int(truth) <= int(high) for _, _, low, high, truth in months)
    assert len(airlines) == 5 and all([value, rank] == truth for rank, _, value, _, *truth in airlines)
    point, true_point, subset, margin, true_subset = map(float, stored)
    assert 0.9 * true_point <= point <= true_point and abs(subset - true_subset) <= margin < true_subset / 2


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
        assert any(line.startswith("sql_account_balance{account=") for line in printed)
        balances, [(paid, truly_paid)], chart, tellers = tables_in("".join(printed))
        assert_ranking_holds(balances)
        assert int(paid) == int(truly_paid) == sum(int(step) for _, step, _ in chart)
        assert sorted(teller for teller, paid, truly_paid in tellers if paid == truly_paid) == ["1", "2"]

        counts = db.rows("SELECT (activity).*, count(*) FROM samples GROUP BY activity ORDER BY 3 DESC")
        exact = {(wait, statement): count for wait, statement, count in counts}

        def is_exact():
            top = scrape(url, "sql_busy_samples", "wait", "statement")
            return top.items() <= exact.items() and sorted(top.values()) == sorted(exact.values())[-5:]

        assert exact and wait_until(is_exact)

        balances = {(str(aid),): value for aid, value in db.rows("SELECT aid, abalance FROM pgbench_accounts")}

        def has_the_largest():
            top = scrape(url, "sql_account_balance", "account")
            return top.items() <= balances.items() and sorted(top.values()) == sorted(balances.values())[-5:]

        assert wait_until(has_the_largest)
    assert example.returncode == 0


def test_the_live_example_stops_what_it_started_when_it_is_cut_short(db):
    with live_example(db, "3600") as (example, _):
        wait_until(lambda: db.rows("TABLE samples"))
        example.terminate()
    assert example.returncode == 143


def test_the_python_client(db):
    output = run(sys.executable, "examples/python/client.py", env={**os.environ, "PGDATABASE": db.info.dbname})
    assert output == TOP_TWO + "stack 64\n"


@pytest.mark.heavy
def test_the_rust_client(db):
    settings = f"host={db.info.host} user=postgres dbname={db.info.dbname}"
    assert run("scripts/quick-run", "carbonyl4-example", settings) == TOP_TWO + "stack 80\n"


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
