"""A monitor on the coordinator whose tables Citus has taken over, which it does unasked for a foreign key."""

from pathlib import Path

import pytest

from support import FILL, wait_for_fold, wait_until

KNOWN = """
    CREATE TABLE known (key bigint PRIMARY KEY); SELECT create_reference_table('known');
    INSERT INTO known SELECT generate_series(0, 9)
"""
WAYS = {
    "added": "SELECT citus_add_local_table_to_metadata('m_updates')",
    "foreign key": "ALTER TABLE m_updates ADD FOREIGN KEY (key) REFERENCES known",
    "with state": "SELECT citus_add_local_table_to_metadata(t) FROM unnest('{m_updates,m_state}'::regclass[]) AS t",
    "all tables": """
        SELECT citus_add_local_table_to_metadata(t)
        FROM unnest('{m_updates,m_state,m_groups,m_periods,m_lapses}'::text[]) AS name, to_regclass(name) AS t
        WHERE t IS NOT NULL
    """,
}
KINDS = {
    "no period": "carbonyl4_create_gauge('m', 'bigint', 64)",
    "counter": "carbonyl4_create_counter('m', 'bigint', 64)",
    "gauge": "carbonyl4_create_gauge('m', 'bigint', 64, period => '1 minute')",
    "groups": "carbonyl4_create_counter('m', 'bigint', 64, group_type => 'integer')",
}


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("way", WAYS)
def test_a_monitor_goes_on(citus, kind, way):
    db, notices = citus.db, []
    db.execute(KNOWN)
    db.execute(f"SELECT carbonyl4_alter_monitor({KINDS[kind]}, auto_fold => false)")
    db.execute(WAYS[way])
    db.add_notice_handler(lambda notice: notices.append(notice.message_primary))
    suffix, column, group = ("_group", "group_id, ", "7, ") if kind == "groups" else ("", "", "")
    insert = f"INSERT INTO m_updates ({column}key, op, val) SELECT {group}i % 10, 'incr', {{val}} "
    insert += "FROM generate_series(1, {rows}) AS i"
    write = f"SELECT carb_write{suffix}('m', {group}array_agg(i), array_agg(2), array_agg('incr'::text)) "
    write += "FROM generate_series(0, 9) AS i"

    for round in range(1, 4):
        db.execute(insert.format(val=1, rows=3000))
        if way == "foreign key":
            # A batch is taken apart on the shard, which has no default for seq.
            db.fails("23502", '"seq"', write)
            db.execute(insert.format(val=2, rows=10))
        else:
            db.execute(write)
        expected = [(key, 302 * round) for key in range(10)]
        pending = db.one("SELECT pending FROM carbonyl4_monitors")
        assert db.rows("SELECT key, value FROM m ORDER BY 1") == expected
        assert db.one("SELECT carbonyl4_flush_monitor('m')") == pending
        assert db.rows("SELECT key, value FROM m ORDER BY 1") == expected
        assert db.values_of("SELECT carb_read('m')") == {str(key): value for key, value in expected}
        assert (db.one("SELECT pending FROM carbonyl4_monitors"), db.rows("TABLE m_updates")) == (0, [])
    assert notices == []


@pytest.mark.parametrize("way", WAYS)
def test_the_worker_folds_it_with_no_read(citus, way):
    db = citus.db
    db.execute(KNOWN)
    db.execute(f"SELECT {KINDS['counter']}")
    db.execute(WAYS[way])
    db.execute(FILL.format("m_updates"))
    wait_for_fold(db)
    assert db.one("SELECT sum(value) FROM m") == 3000
    assert "could not fold" not in Path(db.info.host, "log").read_text()


def test_the_worker_folds_on_every_node(citus):
    with citus.workers[0].connect(options="-c citus.enable_ddl_propagation=off") as node:
        for db in [node, citus.db]:
            db.execute(f"SELECT {KINDS['counter']}")
            db.execute(FILL.format("m_updates"))
            wait_for_fold(db)
            assert db.one("SELECT sum(value) FROM m") == 3000


def test_a_followed_table_beside_distributed_ones_is_kept_in_step(citus):
    db = citus.db
    db.execute("CREATE TABLE spread (id int); SELECT create_distributed_table('spread', 'id')")
    db.execute("CREATE TABLE t (key int, val int) PARTITION BY LIST (key); CREATE TABLE t1 (LIKE t)")
    db.execute(f"SELECT carbonyl4_follow({KINDS['no period']}, 'TABLE t'); INSERT INTO t1 VALUES (1, 5)")
    db.execute("ALTER TABLE t ATTACH PARTITION t1 FOR VALUES IN (1)")
    wait_until(lambda: not db.rows("SELECT FROM m_lapses"))
    db.execute("ALTER TABLE t ALTER val TYPE bigint")
    db.execute("ALTER TABLE spread ALTER id SET NOT NULL")
    db.execute("ALTER TABLE t RENAME TO renamed; INSERT INTO renamed VALUES (1, 2)")
    assert db.rows("SELECT key, value FROM m") == [(1, 7)]


@pytest.mark.parametrize("kind", ["counter", "gauge"])
def test_its_table_cannot_be_distributed(citus, kind):
    citus.db.execute(f"SELECT carbonyl4_create_{kind}('m')")
    citus.db.fails("XX000", "because it has triggers", "SELECT create_distributed_table('m_updates', 'key')")
