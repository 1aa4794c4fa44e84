"""Groups of many types, each of which answers as a monitor of its own would."""

import random
import re

import pytest

from monitor_model import DAY, HOUR, MINUTE, combined
from monitor_support import create, flush, read, read_sketch, write

COLUMNS = "key, op, val, at, group_id"
TYPES = """
    CREATE TYPE plan AS ENUM ('free', 'paid'); CREATE DOMAIN tier AS plan;
    CREATE DOMAIN code AS numeric CHECK (VALUE > 0); CREATE TYPE place AS (zone text, share numeric)
"""
# Two spellings of one group, and another group.
GROUPS = {
    "text": ["", "", " "],
    "varchar": ["é", "é", "É"],
    "smallint": ["0", "-0", "1"],
    "boolean": ["false", "no", "true"],
    "uuid": ["a" * 32, "A" * 32, "b" * 32],
    "inet": ["10.0.0.1", "10.0.0.1/32", "10.0.0.1/8"],
    "cidr": ["10/8", "10.0.0.0/8", "10.0.0.0/9"],
    "numeric": ["1.0", "1.00", "NaN"],
    "float8": ["0", "-0", "0.1"],
    "bpchar": ["ab", "ab  ", "a"],
    "bytea": ["a", r"\x61", r"\x00"],
    "timestamptz": ["2024-01-01 12:00Z", "2024-01-01 13:00+01", "infinity"],
    "plan": ["free", "free", "paid"],
    "tier": ["free", "free", "paid"],
    "code": ["2.5", "2.50", "3"],
    "place": ["(eu,1.0)", "(eu,1.00)", "(eu,)"],
    "numeric[]": ["{1.0,NULL}", "{1,NULL}", "{}"],
    "citext": ["Acme", "ACME", "other"],
}


@pytest.mark.parametrize("group_type", GROUPS)
def test_equal_values_are_one_group(stopped, group_type):
    db, (first, same, other) = stopped, GROUPS[group_type]
    if group_type == "citext" and not db.rows("SELECT FROM pg_available_extensions WHERE name = 'citext'"):
        pytest.skip("this server has no citext")
    db.execute("CREATE EXTENSION citext" if group_type == "citext" else TYPES)
    create(db, "counter", group_type=group_type, auto_fold=False)
    for count, (a, b) in enumerate([(first, same), (same, first)], 1):
        rows = [(1, db.now - HOUR, a), (10, db.now, b), (100, db.now, other), (1000, db.now - DAY, b)]
        write(db, *[("k", "incr", *row) for row in rows], columns=COLUMNS)
        for _ in range(2):
            for group, total in [(first, 1011 * count), (same, 1011 * count), (other, 100 * count)]:
                assert read(db, group=group) == {"k": total}
                assert db.one(f"SELECT carb_total(carb_read_group('m', %s::{group_type}))", group) == total
                assert (
                    db.one(
                        f"SELECT value FROM m WHERE group_id = %s::{group_type}"
                        if group_type != "tier"
                        else "SELECT value FROM m WHERE group_id::plan = %s",
                        group,
                    )
                    == total
                )
            assert read(db) == {"k": 1111 * count}
            assert db.rows("SELECT count(*), sum(carb_total(sketch)) FROM m_history") == [(4, 1111 * count)]
            flush(db)
    assert db.one("SELECT count(*) FROM m_groups") == 2


@pytest.mark.parametrize(("kind", "measures"), [("counter", ["total"]), ("gauge", ["last", "change", "mean"])])
def test_a_group_answers_as_its_own_monitor_even_when_full(stopped, kind, measures):
    db, rng, start = stopped, random.Random(1), stopped.now
    options = {"capacity": 16, "period": 5 * MINUTE, "detail": HOUR, "auto_fold": False}
    create(db, kind, group_type="integer", **options)
    for group in (1, 2):
        create(db, kind, f"own{group}", **options)
    for _ in range(12):
        rows = [(rng.randrange(60), "incr", rng.randrange(1, 99), db.now, rng.choice([1, 1, 2])) for _ in range(60)]
        write(db, *rows, columns=COLUMNS)
        for group in (1, 2):
            write(db, *[row[:4] for row in rows if row[4] == group], name=f"own{group}")
        for name in ["m", "own1", "own2"] * (rng.random() < 0.7):
            flush(db, name)
        db.now += MINUTE * rng.randrange(40)
    for measure in measures:
        for since in (None, start + HOUR):
            for group in (1, 2):
                own = read_sketch(db, since, None, measure, f"own{group}")
                assert read_sketch(db, since, None, measure, group=group) == own
            parts = [(1, read(db, since, None, measure, group=group)) for group in (1, 2)]
            assert read(db, since, None, measure) == pytest.approx(combined(parts))


def test_a_mean_starts_with_the_first_period_of_any_group(stopped):
    db = stopped
    create(db, "gauge", group_type="integer", period=HOUR, auto_fold=False)
    write(db, ("a", "set", 8, "2024-05-15 06:00", 1), ("a", "set", 8, "2024-05-15 09:00", 2), columns=COLUMNS)
    for _ in range(2):
        means = [read(db, "2024-05-01", "2024-05-15 10:00", "mean", group=group) for group in (1, 2, 3, None)]
        assert means == [{"a": 8}, {"a": 2}, {}, {"a": 10}]
        flush(db)


def test_a_null_group_is_null_and_a_monitor_without_groups_says_so(stopped):
    db = stopped
    create(db, "counter", group_type="integer")
    create(db, "counter", "plain")
    write(db, ("a", "incr", 1, db.now, 1), columns=COLUMNS)
    reads = "SELECT carb_total(carb_read_group('m', g)) FROM unnest('{1,NULL,2,1}'::integer[]) g"
    assert db.rows(reads) == [(1,), (None,), (0,), (1,)]
    assert "carb_read " in db.fails("22023", "has no groups", "SELECT carb_read_group('plain', 1)").message_hint


@pytest.mark.parametrize(("group_type", "group"), [("integer", "7"), ("text", "'7'")])
def test_a_filter_reads_only_its_group(stopped, group_type, group):
    db = stopped
    create(db, "counter", group_type=group_type, capacity=8, auto_fold=False)
    for is_folded in (True, False):
        db.execute("INSERT INTO m_updates (group_id, key) SELECT g, 'a' FROM generate_series(1, 1500) g")
        if is_folded:
            flush(db)
    db.execute("ANALYZE m_updates, m_groups")
    for view in ("m", "m_sketch", "m_history"):
        plan = db.plan(f"SELECT * FROM {view} WHERE group_id = {group}", "ANALYZE, COSTS OFF, TIMING OFF")
        assert re.search(r"Function Scan on carbonyl4_monitor_rows.*rows=1(\.00)? loops=1\)", plan), plan
        assert plan.count("Index Cond: (group_id = ") == 2, plan
