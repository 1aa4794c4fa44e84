"""Pending rows that fill their table are read without SQL, and must give what SQL gives."""

import random
from collections import Counter
from datetime import timedelta

import pytest

from monitor_support import create, flush
from support import KEY_TYPES, key_text

SCANS = "SELECT pg_stat_get_xact_numscans('m_updates'::regclass)"
CHANGES = {
    "as it was made": "SELECT",
    "with a column made anew": """
        ALTER TABLE m_updates ADD flag boolean DEFAULT true, ADD small smallint DEFAULT -1,
            ADD long text DEFAULT repeat('x', 300), ADD twin timestamptz;
        UPDATE m_updates SET twin = at; ALTER TABLE m_updates RENAME at TO was; ALTER TABLE m_updates RENAME twin TO at
    """,
    "with a column that old rows lack": """
        ALTER TABLE m_updates RENAME seq TO was; ALTER TABLE m_updates ADD seq bigint DEFAULT 1000000
    """,
}


def fill(db, key_type, rng):
    """Writes rows of every shape, and returns the key, value and time of each update that is due."""
    keys = [key_text(key_type, number) for number in range(12)] + ["x" * 5000] * (key_type == "text")

    def draw(count):
        times = [db.now - timedelta(minutes=rng.randrange(1, 180)) for _ in range(count)]
        return [(rng.choice(keys), rng.randint(1, 9), time) for time in times]

    db.execute(f"CREATE TABLE log (key {key_type}, val int, at timestamptz)")
    db.execute("SELECT carbonyl4_follow('m', 'SELECT key, val, at FROM log')")
    folded, singles, followed, loaded = draw(50), draw(4000), draw(300), draw(5)
    db.load("m_updates", folded, "key, val, at")
    flush(db)
    db.load("m_updates", singles, "key, val, at")
    held = [(key, 1000, db.now + timedelta(days=1)) for key in keys]
    for rows in [followed[:270] + held, *([row] for row in followed[270:])]:
        db.load("log", rows, "key, val, at")
    for row in loaded:
        db.execute(f"SELECT carbonyl4_load_sketch('m', carb_incr(carbonyl4_new(), %s::{key_type}, %s), %s)", row)
    return folded + singles + followed + loaded


@pytest.mark.parametrize("change", CHANGES)
@pytest.mark.parametrize("key_type", KEY_TYPES)
def test_each_kind_of_pending_row_counts_once(stopped, key_type, change):
    create(stopped, "counter", key_type=key_type, auto_fold=False)
    updates = fill(stopped, key_type, random.Random(1))
    stopped.execute(CHANGES[change])
    for since in [stopped.now - timedelta(minutes=minutes) for minutes in (200, 60)]:
        truth = Counter()
        for key, value, time in updates:
            truth[key] += value * (time >= since)
        lookups = "SELECT key, value FROM unnest(%s::text[]) AS key, carb_lookup('m', key, %s)"
        with stopped.transaction():
            before = stopped.one(SCANS)
            assert dict(stopped.rows(lookups, list(truth), since)) == truth
            assert dict(stopped.rows("SELECT key, value FROM carb_top_keys('m', 100, %s)", since)) == truth
            assert stopped.one(SCANS) > before


def test_the_scan_sees_what_its_statement_sees(db):
    create(db, "counter", key_type="integer", auto_fold=False)
    write = "INSERT INTO m_updates (key) SELECT i % 10 FROM generate_series(1, 5000) AS i"
    lookup = "SELECT value FROM carb_lookup('m', 3)"
    db.execute(write)
    with db.another() as other, db.transaction():
        db.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ; SELECT")
        other.execute(write)
        flush(other)
        assert db.one(f"WITH own AS ({write} RETURNING 1) {lookup} WHERE (SELECT count(*) FROM own) > 0") == 500
        assert db.one(lookup) == 1000
