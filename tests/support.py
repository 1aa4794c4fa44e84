"""What the server tests share: connections, clusters, seeded streams and their exact answers."""

import contextlib
import csv
import gzip
import ipaddress
import os
import random
import re
import subprocess
import time
import uuid
from pathlib import Path

import psycopg
import pytest

ROOT = Path(__file__).parent.parent
KEY_TYPES = ["bigint", "text", "uuid", "inet"]
SQL_EXAMPLE = re.compile(r"^```sql\n(?P<sql>.*?)```\n(\n```text\n(?P<output>.*?)\n```\n)?", re.MULTILINE | re.DOTALL)
FILL = "INSERT INTO {} SELECT i % 10, 'incr', 1 FROM generate_series(1, 3000) i"
# Followed by an expression of the type carbonyl4_batch, this writes the batch to the monitor m.
BATCH = "INSERT INTO m_updates (op, val, batch) SELECT NULL, NULL,"
STALL = """
    CREATE FUNCTION stall() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_sleep(600); RETURN NEW; END';
    CREATE TRIGGER stall AFTER INSERT OR UPDATE ON {} FOR EACH ROW EXECUTE FUNCTION stall()
"""
# Ways to make the monitor m. Periods are short, so that some close during a test. Each takes FILL. Rows stay pending
# until a flush, unless a test follows these with AUTO_FOLD.
KINDS = {
    "no period": "SELECT carbonyl4_create_gauge('m', 'bigint', 1024, auto_fold => false)",
    "counter": """
        SELECT carbonyl4_create_counter('m', 'bigint', 1024, '1 second', detail => '1 minute', auto_fold => false)
    """,
    "gauge": "SELECT carbonyl4_create_gauge('m', 'bigint', 1024, '1 second', expire => '1 day', auto_fold => false)",
    "groups": """
        SELECT carbonyl4_create_counter('m', 'bigint', 128, '1 second', group_type => 'integer', auto_fold => false);
        ALTER TABLE m_updates ALTER group_id SET DEFAULT floor(random() * 5)
    """,
}
AUTO_FOLD = "SELECT carbonyl4_alter_monitor('m', auto_fold => true)"
FORCE_PARALLEL = """
    SET parallel_setup_cost = 0; SET parallel_tuple_cost = 0; SET min_parallel_table_scan_size = 0;
    SET max_parallel_workers_per_gather = 2; SET enable_partitionwise_aggregate = on
"""


class Session(psycopg.Connection):
    """A connection in autocommit mode, with short ways to read results."""

    @classmethod
    def open(cls, **options):
        return cls.connect(autocommit=True, prepare_threshold=None, client_encoding="UTF8", **options)

    def another(self, **options):
        return Session.open(**{"host": self.info.host, "dbname": self.info.dbname, **options})

    def rows(self, query, *params):
        return self.execute(query, params or None).fetchall()

    def one(self, query, *params):
        [[value]] = self.rows(query, *params)
        return value

    def plan(self, query, options="COSTS OFF"):
        return "\n".join(line for (line,) in self.rows(f"EXPLAIN ({options}) {query}"))

    def fails(self, sqlstate, message, query, *params):
        """Asserts the error's code and a part of its text, and returns its fields."""
        with pytest.raises(psycopg.Error) as caught:
            self.execute(query, params or None)
        error = caught.value
        assert (error.sqlstate, message in str(error)) == (sqlstate, True), str(error)
        assert not re.search(r"panic|\.rs\b|backtrace", str(error)), str(error)
        return error.diag

    def load(self, table, updates, columns="key, op, val"):
        with self.cursor().copy(f"COPY {table} ({columns}) FROM STDIN") as copy:
            for update in updates:
                copy.write_row(update)

    def create_events(self, updates, key_type="bigint", table="events"):
        self.execute(f"CREATE TABLE {table} (id serial, key {key_type}, op text, val float8)")
        self.load(table, updates)

    def values_of(self, sketch):
        """The entries of an SQL expression, as a dict from key to value."""
        return dict(self.rows(f"SELECT key, value FROM carb_entries(({sketch}))"))

    def describe(self, sketch):
        return self.one(f"SELECT carbonyl4_info(({sketch}))")

    def memory_kb(self, measure):
        """A line of the backend's /proc status: VmPeak for the most ever mapped, RssAnon for what it holds now."""
        status = Path(f"/proc/{self.info.backend_pid}/status").read_text()
        return int(re.search(rf"{measure}:\s+(\d+)", status)[1])


def run(*command, **options):
    """Runs a program at the top of the project, and returns what it printed."""
    result = subprocess.run(command, **{"cwd": ROOT, "text": True, "capture_output": True, **options})
    assert result.returncode == 0, f"{command}:\n{result.stdout}{result.stderr}"
    return result.stdout


def psql(db, *arguments, **options):
    return run("psql", "-Xq", "-v", "ON_ERROR_STOP=1", "-h", db.info.host, "-d", db.info.dbname, *arguments, **options)


def run_example(sql, db):
    """What psql prints for a block of the manual, without row counts or trailing blanks."""
    return "\n".join(line.rstrip() for line in psql(db, "-P", "footer=off", input=sql).splitlines()).strip("\n")


def add_caseless_collation(db):
    """Makes the domain `caseless`, in which texts that differ only in case are equal."""
    try:
        db.execute("CREATE COLLATION caseless (provider = icu, locale = 'und-u-ks-level2', deterministic = false)")
    except psycopg.errors.FeatureNotSupported:
        pytest.skip("this server has no ICU")
    db.execute("CREATE DOMAIN caseless AS text COLLATE caseless")


def pending(db, name="m"):
    """Reading the table starts no worker, as reading the monitor would."""
    return db.one(f"SELECT count(*) FROM {name}_updates")


def wait_for_fold(db, name="m"):
    wait_until(lambda: pending(db, name) == 0)


def notices_of(session):
    """A list that fills with the message, detail and hint of each notice or warning."""
    notices = []
    parts = ["message_primary", "message_detail", "message_hint"]
    session.add_notice_handler(lambda notice: notices.append(" ".join(getattr(notice, part) or "" for part in parts)))
    return notices


def catalog(db):
    return [line for (line,) in db.rows((ROOT / "tests/catalog.sql").read_text())]


def stage(pg_config):
    """Returns the prefix and the bin directory of a new private installation."""
    prefix = Path(os.environ["SCRATCH"], f"stage-{uuid.uuid4().hex[:8]}")
    return prefix, Path(run("scripts/stage", prefix, env={**os.environ, "PG_CONFIG": pg_config}).strip())


def dpkg(prefix, tmp_path, *arguments):
    (tmp_path / "dpkg/updates").mkdir(parents=True, exist_ok=True)
    options = [f"--instdir={prefix}", f"--admindir={tmp_path}/dpkg", "--log=/dev/null"]
    run("dpkg", *options, "--force-not-root,bad-path,depends", *arguments)


class Cluster:
    """A further server, made with the programs in `bindir` or else on the PATH."""

    def __init__(self, bindir=None):
        self.dir = Path(os.environ["SCRATCH"], uuid.uuid4().hex[:8])
        self.env = {**os.environ, "PGHOST": str(self.dir)}
        if bindir:
            self.env["PATH"] = f"{bindir}:{os.environ['PATH']}"

    def __call__(self, action, *arguments):
        run("scripts/cluster", action, self.dir, *arguments, env=self.env)
        return self

    def connect(self, **options):
        return Session.open(host=str(self.dir), **options)

    def close(self):
        if (self.dir / "postmaster.pid").exists():
            self("stop", "immediate")


def wait_until(condition):
    deadline = time.monotonic() + 60
    while True:
        with contextlib.suppress(psycopg.OperationalError):
            if result := condition():
                return result
        assert time.monotonic() < deadline, "gave up waiting"
        time.sleep(0.02)


def wait_for_event(db, pid, event):
    """Until the backend waits for an event of this name or type."""
    query = "SELECT %s IN (wait_event, wait_event_type) FROM pg_stat_activity WHERE pid = %s"
    wait_until(lambda: db.one(query, event, pid))


def key_text(key_type, number):
    """The key of a type that stands for a number, as PostgreSQL prints it."""
    match key_type:
        case "bigint":
            return str(number - 3)
        case "text":
            return f"é{number}" * (number % 7 + 1) if number else ""
        case "uuid":
            return str(uuid.UUID(int=number * 2**70))
        case "inet":
            return str(ipaddress.IPv4Address(number)) if number % 2 == 0 else f"2001:db8::{number:x}/64"


def stream(updates, keys, key_type="bigint", seed=1, ops=("set", "incr", "incr")):
    """Values are quarters, so that sums are free of rounding in any order."""
    rng = random.Random(seed)
    return [
        (key_text(key_type, min(rng.randrange(keys), rng.randrange(keys))), rng.choice(ops), rng.randrange(-40, 80) / 4)
        for _ in range(updates)
    ]


def flight_updates():
    with gzip.open(ROOT / "data/flights.csv.gz", "rt") as file:
        delays = [(row["flight"], float(row["arr_delay"])) for row in csv.DictReader(file)]
    return [(flight, "incr", delay) if delay > 0 else (flight, "set", 0) for flight, delay in delays]


def exact_answer(updates):
    """The keys whose final value is not 0, with that value."""
    totals = {}
    for key, op, val in updates:
        totals[key] = val if op == "set" else totals.get(key, 0) + val
    return {key: total for key, total in totals.items() if total != 0}
