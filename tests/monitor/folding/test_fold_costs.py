"""A fold costs what is pending. Work is counted in pages, rows and scans, never in time."""

import pytest

from monitor_support import create, flush
from support import KINDS, pending

TOTAL = "SELECT sum(value) FROM m"
PAGES_READ = "SELECT sum(pg_stat_get_xact_blocks_fetched(oid)) FROM pg_class WHERE relname ~ '^m_'"
ROWS = "INSERT INTO m_updates SELECT i % 10, 'incr', 1 FROM generate_series(1, {}) i"


def growth(db, figure, statement):
    """By how much a statement raises a figure of its transaction."""
    with db.transaction():
        before = db.one(figure)
        db.execute(statement)
        return db.one(figure) - before


def bloat(db):
    """Folds 60,000 rows, which leave over 4,000 dead pages."""
    db.execute("ALTER TABLE m_updates SET (fillfactor = 10, autovacuum_enabled = off)")
    db.execute(ROWS.format(60_000))
    flush(db)
    db.execute("ALTER TABLE m_updates RESET (fillfactor)")
    assert pending(db) == 0 and db.one("SELECT pg_relation_size('m_updates') / 8192") > 4000


@pytest.mark.heavy
@pytest.mark.parametrize("kind", ["no period", "counter", "groups"])
def test_dead_pages_cost_a_fold_nothing(make_stopped_database, kind):
    # With groups, each insert descends the index, which grows a level.
    db, figure = make_stopped_database(), PAGES_READ + " AND relkind = 'r'" * (kind == "groups")

    def pages_for_folding():
        db.execute(ROWS.format(8000))
        pages = growth(db, figure, "SELECT carbonyl4_flush_monitor('m')")
        assert pending(db) == 0
        return pages

    db.execute(KINDS[kind])
    fresh = pages_for_folding()
    bloat(db)
    # The first fold to pass over the dead rows marks them in the index.
    flush(db)
    assert pages_for_folding() < fresh + 2000
    assert db.notices == [] and db.one(TOTAL) == 76_000


@pytest.mark.parametrize(("rows", "scans"), [(0, 0), (100, 0), (20_000, 1)])
def test_a_read_scans_the_table_only_if_it_is_dense_with_pending_rows(db, rows, scans):
    create(db, "counter", key_type="bigint", period="1 month", auto_fold=False)
    db.execute(f"ALTER TABLE m_updates SET (autovacuum_enabled = off); {ROWS.format(20_000)}")
    flush(db)
    db.execute(ROWS.format(rows))
    lookup = "SELECT value FROM carb_lookup('m', 3)"
    assert growth(db, "SELECT pg_stat_get_xact_numscans('m_updates'::regclass)", lookup) == scans
    assert (db.one(lookup), db.one(TOTAL)) == (2000 + rows / 10, 20_000 + rows)


@pytest.mark.parametrize(("until", "value", "scans"), [("2024-05-02", 1, 1), ("2024-05-03", 3, 11)])
def test_lookups_that_end_before_the_pending_rows_share_a_scan(db, until, value, scans):
    create(db, "counter", key_type="bigint", period="1 day", auto_fold=False)
    write = "INSERT INTO m_updates (key, val, at) SELECT generate_series(1, 10), %s, %s"
    db.execute(write, [1, "2024-05-01 12:00Z"])
    flush(db)
    db.execute(write, [2, "2024-05-02 00:00Z"])
    lookups = f"SELECT value FROM generate_series(1, 10) AS key, carb_lookup('m', key, until => '{until} 00:00Z')"
    assert db.rows(lookups) == [(value,)] * 10
    assert growth(db, "SELECT pg_stat_get_xact_numscans('m_updates_pkey'::regclass)", lookups) == scans


@pytest.mark.parametrize(
    ("kind", "write"),
    [
        ("counter", "PERFORM carb_write('m', '{a,b}', '{1,2}', at => moment)"),
        ("gauge", "INSERT INTO m_updates (key, op, val, at) VALUES ('a', 'incr', 3, moment)"),
    ],
)
def test_many_periods_in_one_transaction_take_linear_work(db, kind, write):
    work = f"{PAGES_READ} UNION ALL SELECT sum(seq_tup_read) FROM pg_stat_xact_user_tables"

    def work_for(periods):
        create(db, kind, period="5 minutes")
        moments = f"SELECT now() - i * interval '5 min' FROM generate_series({periods}, 1, -1) i"
        loop = f"DO $$ DECLARE moment timestamptz; BEGIN FOR moment IN {moments} LOOP {write}; END LOOP; END $$"
        done = growth(db, f"SELECT sum(n) FROM ({work}) AS work (n)", f"{loop}; SELECT carbonyl4_flush_monitor('m')")
        assert (db.one(TOTAL), db.one("SELECT count(*) FROM m_history")) == (3 * periods, periods)
        db.execute("SELECT carbonyl4_drop_monitor('m')")
        return done

    assert work_for(1000) < 6 * work_for(250)


@pytest.mark.parametrize(
    ("kind", "group_type", "spellings"),
    [("counter", "citext", "{acme,Acme}"), ("gauge", "numeric", "{1.0,1.00}"), ("counter", "float8", "{0,-0}")],
)
def test_equal_groups_with_different_bytes_are_folded_as_one(db, kind, group_type, spellings):
    db.execute("CREATE EXTENSION citext")
    create(db, kind, group_type=group_type, period="1 month", auto_fold=False)
    db.execute(f"""
        INSERT INTO m_updates (group_id, key, op, val, at)
        SELECT ('{spellings}'::{group_type}[])[i % 2 + 1], i % 10, 'incr', 1, now() FROM generate_series(1, 300) i
    """)
    written = "SELECT sum(n_tup_ins + n_tup_upd) FROM pg_stat_xact_user_tables"
    assert growth(db, written, "SELECT carbonyl4_flush_monitor('m')") <= 5
    assert db.rows("SELECT carb_total(sketch) FROM m_sketch") == [(300,)]


@pytest.mark.heavy
def test_single_rows_to_many_monitors_in_turn_scan_nothing(db):
    monitors = 400
    for number in range(monitors):
        create(db, "counter", f"m{number}", period="1 month", capacity=8)
    writes = ";".join(f"INSERT INTO m{n}_updates (key, at) VALUES ('a', '2024-05-15')" for n in range(monitors))
    for _ in range(2):
        for write in writes.split(";"):
            db.execute(write)
    scans = "SELECT sum(seq_scan + idx_scan) FROM pg_stat_xact_user_tables WHERE relname ~ '_updates$'"
    assert growth(db, scans, writes) <= monitors / 20
    assert db.one("SELECT value FROM m7") == 3 and flush(db, "m7") == 3
