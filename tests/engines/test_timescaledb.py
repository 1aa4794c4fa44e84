"""The manual's recipes and warnings for TimescaleDB, against exact SQL."""

import pytest
from recipes import examples, follow

from support import exact_answer

SUMS, BATCHES = RECIPES = ["TABLE hits", "TABLE readings"]
# Ten days, over the start of summer time.
TIMES = (
    "generate_series(1, 20000) AS i, LATERAL (SELECT timestamptz '2026-03-24 00:00+00' + i * interval '43 s') t (at)"
)
FILL_READINGS = f"""
    INSERT INTO readings SELECT at, 'k' || i % 9, CASE WHEN i % 97 = 0 THEN 'set' ELSE 'incr' END, hashint4(i) & 1023
    FROM {TIMES}
"""


def test_every_block_has_a_test():
    assert len(examples("timescaledb")) == len(RECIPES)


def exact_days(db, zone):
    days = "SELECT (at AT TIME ZONE %s)::date, key, sum(val) FROM hits GROUP BY 1, 2 ORDER BY 1, 3 DESC"
    return db.rows(days, zone)


@pytest.mark.parametrize(
    ("zone", "bucket", "is_right"),
    [("Europe/Berlin", "1 hour", True), ("Asia/Kolkata", "1 hour", False), ("Asia/Kolkata", "30 minutes", True)],
)
def test_local_days_from_continuous_aggregates(timescaledb, zone, bucket, is_right):
    db = timescaledb
    *_, hourly, daily, query = follow(db, "timescaledb", SUMS)
    if zone != "Europe/Berlin":
        db.execute("DROP MATERIALIZED VIEW daily")
        db.execute("DROP MATERIALIZED VIEW hourly")
        db.execute(hourly.replace("1 hour", bucket))
        db.execute(daily.replace("Europe/Berlin", zone))
        query = query.replace("Europe/Berlin", zone)
    db.execute(f"INSERT INTO hits SELECT at, '/' || i % 9, hashint4(i) & 65535 FROM {TIMES}")
    assert (db.rows(query) == exact_days(db, zone)) == is_right

    db.execute("INSERT INTO hits VALUES ('2026-03-01 09:30+00', '/late', 1)")
    for view in ["hourly", "daily"]:
        db.execute(f"CALL refresh_continuous_aggregate('{view}', NULL, '2026-04-01')")
    assert (db.rows(query) == exact_days(db, zone)) == is_right


def test_batches_keep_every_update_in_order_also_from_compressed_chunks(timescaledb):
    db = timescaledb
    *_, query = follow(db, "timescaledb", BATCHES)
    db.execute(FILL_READINGS)
    exact = exact_answer(db.rows("SELECT key, op, val FROM readings ORDER BY at"))
    assert dict(db.rows(query)) == exact

    db.execute("ALTER TABLE readings SET (timescaledb.compress, timescaledb.compress_segmentby = 'op')")
    db.execute("SELECT compress_chunk(chunk) FROM show_chunks('readings') AS chunk")
    db.execute("CALL refresh_continuous_aggregate('batches', NULL, '2026-04-01')")
    assert dict(db.rows(query)) == exact
    assert db.values_of("SELECT carb_agg_by(key, op, val, at) FROM readings") == exact
    assert db.values_of("SELECT carb_agg(key, op, val) FROM readings") != exact


@pytest.mark.parametrize("kind", ["monitor", "counter", "gauge"])
def test_a_monitors_table_cannot_be_a_hypertable(timescaledb, kind):
    timescaledb.execute(f"SELECT carbonyl4_create_{kind}('m', period => '1 hour')")
    timescaledb.fails("TS103", "", "SELECT create_hypertable('m_updates', by_range('at'))")
