"""What writers do when they cannot fold."""

from concurrent.futures import ThreadPoolExecutor

import pytest

from support import FILL, KINDS, notices_of, pending

MANY = "INSERT INTO m_updates SELECT i % 10, 'incr', 1 FROM generate_series(1, 40000) i"
TOTAL = "SELECT sum(value) FROM m"


@pytest.mark.parametrize("kind", ["no period", "gauge"])
def test_a_writer_with_an_old_snapshot_tries_to_fold_only_once(db, kind):
    db.execute(KINDS[kind])
    with db.another() as writer:
        writer.execute("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT")
        db.execute("INSERT INTO m_updates VALUES (1, 'incr', 1)")
        writer.execute(
            "DO $$ BEGIN FOR i IN 1..8000 LOOP INSERT INTO m_updates VALUES (1, 'incr', 1); END LOOP; END $$"
        )
        scans = writer.one("SELECT seq_scan + idx_scan FROM pg_stat_xact_user_tables WHERE relname = 'm_updates'")
        writer.execute("COMMIT")
    assert scans <= 4 and db.one(TOTAL) == 8001


@pytest.mark.parametrize("kind", ["no period", "counter"])
def test_behind_an_idle_fold_writers_go_on_and_one_is_warned(db, kind):
    db.execute(KINDS[kind])
    with db.another(options="-c lock_timeout=20s") as writer, db.transaction():
        notices = notices_of(writer)
        db.execute(FILL.format("m_updates") + "; SELECT pg_sleep(0.3)")
        for _ in range(4):
            writer.execute(MANY)
    [warning] = notices
    assert "piling up in public.m_updates" in warning and "is still open" in warning
    assert (pending(db), db.one(TOTAL)) == (160_000, 163_000)


def test_serializable_writers_are_told_that_nobody_folds(db):
    db.execute(f"{KINDS['counter']}; SET default_transaction_isolation = serializable")
    notices = notices_of(db)
    for _ in range(3):
        db.execute(MANY)
    [warning] = notices
    assert "SERIALIZABLE writer never folds" in warning and "carbonyl4_flush_monitor" in warning


def test_writers_wait_for_a_slow_fold_and_never_deadlock(db):
    """Each also writes a second monitor, in an order of its own."""
    db.execute(f"""
        {KINDS["no period"]}; SELECT carbonyl4_create_counter('n', 'bigint', 64);
        CREATE FUNCTION dawdle() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_sleep(0.2); RETURN NEW; END';
        CREATE TRIGGER dawdle AFTER UPDATE ON m_state FOR EACH ROW EXECUTE FUNCTION dawdle()
    """)

    def write(tables):
        with db.another() as session:
            counts = []
            for _ in range(8):
                session.execute(";".join(FILL.format(table) for table in tables))
                counts.append(pending(session))
            return max(counts)

    with ThreadPoolExecutor(4) as pool:
        most = max(pool.map(write, [["m_updates", "n_updates"], ["n_updates", "m_updates"]] * 2))
    assert db.one(TOTAL) == db.one("SELECT value * 10 FROM n LIMIT 1") == 96_000
    assert most <= 48_000


def test_the_deadline_of_a_fold_counts_from_its_own_statement(db):
    db.execute(f"{KINDS['no period']}; SET statement_timeout = '1500ms'")
    db.execute("SELECT pg_sleep(0.8); SELECT pg_sleep(0.8); " + FILL.format("m_updates"))
    assert pending(db) == 0


@pytest.mark.parametrize("lock", ["LOCK m_updates", "LOCK m_state", "REINDEX TABLE m_state"])
def test_a_locked_monitor_holds_up_no_other_in_the_list(db, lock):
    db.execute(f"{KINDS['no period']}; SELECT carbonyl4_create_counter('n')")
    with db.another(options="-c lock_timeout=20s") as watcher, db.transaction():
        db.execute(lock)
        listed = watcher.rows("SELECT monitor::text, capacity, pending + entries FROM carbonyl4_monitors ORDER BY 1")
    assert listed == [("m", 1024, None), ("n", 16384, 0)]


def test_under_a_timeout_a_fold_takes_as_many_whole_groups_as_it_can_afford(db):
    """Each group of this capacity is allowed 40 ms, though these small ones take far less."""
    db.execute("SELECT carbonyl4_create_gauge('m', 'bigint', 160000, group_type => 'integer')")
    db.execute("SET statement_timeout = '20s'")
    insert = "INSERT INTO m_updates (group_id, key, val) SELECT i % 1000, 1, i FROM generate_series(1, {}) i"
    db.execute(insert.format(170_000))
    folded, left = db.one("SELECT count(*) FROM m_groups"), db.one("SELECT count(DISTINCT group_id) FROM m_updates")
    assert 0 < folded < 1000 == folded + left
    for _ in range(9):
        db.execute(insert.format(0))
    assert pending(db) == 0 and db.one("SELECT min(value) FROM m") == 169_001
