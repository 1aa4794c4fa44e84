"""A monitor on the coordinator whose tables Citus has taken over, which it does unasked for a foreign key."""

import pytest

WAYS = {
    "added": "SELECT citus_add_local_table_to_metadata('m_updates')",
    "foreign key": "ALTER TABLE m_updates ADD FOREIGN KEY (key) REFERENCES known",
    "with state": "SELECT citus_add_local_table_to_metadata(t) FROM unnest('{m_updates,m_state}'::regclass[]) AS t",
}
FILL = "INSERT INTO m_updates (key, op, val) SELECT i % 10, 'incr', 1 FROM generate_series(1, 3000) AS i"


@pytest.mark.parametrize("kind", ["monitor", "counter"])
@pytest.mark.parametrize("way", WAYS)
def test_a_monitor_goes_on(citus, kind, way):
    db = citus.db
    db.execute("CREATE TABLE known AS SELECT generate_series(0::bigint, 9) AS key; ALTER TABLE known ADD UNIQUE (key)")
    db.execute("SELECT create_reference_table('known')")
    db.execute(f"SELECT carbonyl4_create_{kind}('m', 'bigint', 64)")
    db.execute(WAYS[way])

    for round in range(1, 4):
        db.execute(FILL)
        db.execute(
            "SELECT carbonyl4_write_monitor('m', (SELECT carb_batch(i, 'incr', 2) FROM generate_series(0, 9) i))"
        )
        expected = [(key, 302 * round) for key in range(10)]
        pending = db.one("SELECT pending FROM carbonyl4_monitors")
        assert db.rows("SELECT key, value FROM m ORDER BY 1") == expected
        assert db.one("SELECT carbonyl4_flush_monitor('m')") == pending
        assert db.rows("SELECT key, value FROM m ORDER BY 1") == expected
        assert (db.one("SELECT pending FROM carbonyl4_monitors"), db.rows("TABLE m_updates")) == (0, [])


def test_its_table_cannot_be_distributed(citus):
    citus.db.execute("SELECT carbonyl4_create_monitor('m')")
    citus.db.fails("XX000", "because it has triggers", "SELECT create_distributed_table('m_updates', 'key')")
