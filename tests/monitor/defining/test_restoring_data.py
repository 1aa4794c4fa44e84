"""A parallel restore of data alone loads a monitor's tables in any order."""

import itertools
import re

import pytest

from monitor_support import create, flush
from support import run, wait_for_fold

ROWS = """
    INSERT INTO {}_updates (key, op, val, at)
    SELECT i % 10, 'incr', 1, now() - ({} - i) * interval '1 minute' FROM generate_series(1, 3000) i
"""
NAMES = ["counter", "gauge"]
OTHERS = ["state", "groups", "periods"]


def contents(db):
    history = "SELECT period_start, key, value FROM {}_history, carb_entries(sketch) ORDER BY 1, 2"
    return [(db.one(f"SELECT sum(value) FROM {name}"), db.rows(history.format(name))) for name in NAMES]


@pytest.fixture
def dump(db, tmp_path):
    """Of monitors with 3,000 rows folded, and 3,000 pending in later periods."""
    for name in NAMES:
        create(db, name, name, key_type="bigint", capacity=64, period="1 hour")
        db.execute(ROWS.format(name, 6000))
        flush(db, name)
        db.execute(ROWS.format(name, 3000))
        assert db.one(f"SELECT count(*) FROM {name}_updates") == 3000
    run("pg_dump", "-Fc", "-f", tmp_path / "dump", db.info.dbname)
    return tmp_path / "dump"


def test_the_pending_rows_may_come_before_any_of_the_other_tables(db, dump, make_database, tmp_path):
    items = [line for line in run("pg_restore", "-l", dump).splitlines() if re.search("TABLE DATA|SEQUENCE SET", line)]
    copy = make_database(extension=False)
    run("pg_restore", "-s", "-d", copy.info.dbname, dump)
    tables = copy.one("SELECT string_agg(relname, ',') FROM pg_stat_user_tables")
    for first in (first for count in range(4) for first in itertools.combinations(OTHERS, count)):
        order = ["updates_seq_seq", *first, "updates", *OTHERS, "lapses"]
        items.sort(key=lambda item, order=order: order.index(item.split()[-2].split("_", 1)[1]))
        (tmp_path / "list").write_text("\n".join(items))
        copy.execute(f"TRUNCATE {tables}")
        run("pg_restore", "-a", "-L", tmp_path / "list", "-d", copy.info.dbname, dump)
        assert (contents(copy), copy.one("SELECT sum(value) FROM gauge")) == (contents(db), 6000), first


def test_after_a_parallel_restore_the_monitors_go_on(db, dump, make_database):
    copy = make_database(extension=False)
    for options in ["-s"], ["-a", "-j8"]:
        run("pg_restore", *options, "-d", copy.info.dbname, dump)
    assert contents(copy) == contents(db)
    for name in NAMES:
        copy.execute(ROWS.format(name, 3000))
        assert (flush(copy, name), copy.one(f"SELECT sum(value) FROM {name}")) == (6000, 9000)


@pytest.mark.parametrize("kind", NAMES)
def test_a_monitor_restored_without_data_folds_what_is_copied_into_it(db, make_database, kind, tmp_path):
    create(db, kind, key_type="bigint", capacity=64, auto_fold=True)
    run("pg_dump", "-Fc", "-s", "-f", tmp_path / "dump", db.info.dbname)
    copy = make_database(extension=False)
    run("pg_restore", "-d", copy.info.dbname, tmp_path / "dump")
    for _ in range(5):
        copy.load("m_updates", [(number % 10, "incr", 1) for number in range(3000)])
    wait_for_fold(copy)
    assert copy.one("SELECT sum(value) FROM m") == 15_000
