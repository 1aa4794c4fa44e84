"""Types, collations and triggers under which a row's old and new updates are hard to pair, find or keep."""

import pytest
from follow_support import DATED, PARTITIONED, PLAIN, SIZES, exact, follow, followed, info, make_files, refresh, values

from monitor_support import create, flush, read
from support import add_caseless_collation, wait_for_fold

AGAIN = """
    CREATE FUNCTION again() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER AS 'BEGIN {1}; RETURN NULL; END';
    CREATE TRIGGER a AFTER INSERT ON {0} FOR EACH ROW EXECUTE FUNCTION again()
"""
BUMP = AGAIN.format("files", "UPDATE files SET size = size + 1 WHERE id = NEW.id")


@pytest.mark.parametrize("delete", ["DELETE FROM files", "TRUNCATE files", "UPDATE files SET id = id + 10"])
def test_a_reading_that_comes_back_in_the_transaction_of_its_delete_counts(db, delete):
    make_files(db)
    followed(db, "gauge", DATED, deletes=True)
    db.execute(f"BEGIN; {delete}; INSERT INTO files (id, size, ts) VALUES (1, 7, now()); COMMIT")
    assert values(db) == exact(db, DATED) and values(db)["1"] == 7


def test_a_delete_overrules_a_reading_of_its_own_transaction(db):
    make_files(db)
    followed(db, "gauge", DATED, deletes=True)
    db.execute("BEGIN; UPDATE files SET ts = clock_timestamp(); DELETE FROM files WHERE id = 1; COMMIT")
    assert values(db) == {"2": 900}


CHANGES_AGAIN = [
    "DELETE FROM files WHERE id = NEW.id",
    "UPDATE files SET id = id + 100, size = 11 WHERE id = NEW.id",
    "UPDATE files SET size = NULL WHERE id = NEW.id",
    "UPDATE files SET size = 99 WHERE id = NEW.id",
    "UPDATE files SET owner = NULL WHERE id = NEW.id",
    "DELETE FROM files WHERE id = NEW.id; INSERT INTO files VALUES (NEW.id, 11, NULL, now())",
]
FIRST_WRITES = ["INSERT INTO files VALUES (3, 10, 'ada', now())", "UPDATE files SET size = 10 WHERE id = 1"]


def write_and_change_again(db, write, change, trigger):
    """Every reading has the time of the transaction, so only the order can decide."""
    db.execute(f"""
        CREATE FUNCTION again() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN {change}; RETURN NULL; END';
        CREATE TRIGGER {trigger} AFTER INSERT OR UPDATE ON files FOR EACH ROW
            WHEN (NEW.size = 10 AND NEW.owner = 'ada') EXECUTE FUNCTION again();
        UPDATE files SET ts = now(); {write}
    """)
    assert values(db) == exact(db, DATED)
    flush(db)
    assert values(db) == exact(db, DATED)


@pytest.mark.parametrize("trigger", ["a", "z"])
@pytest.mark.parametrize("change", CHANGES_AGAIN)
@pytest.mark.parametrize("write", FIRST_WRITES)
@pytest.mark.parametrize("table", [PLAIN, PARTITIONED], ids=["plain", "partitioned"])
def test_a_reading_yields_to_what_a_trigger_then_does_to_its_row(stopped, table, write, change, trigger):
    make_files(stopped, table)
    followed(stopped, "gauge", DATED, deletes=True)
    write_and_change_again(stopped, write, change, trigger)


@pytest.mark.parametrize("trigger", ["a", "z"])
@pytest.mark.parametrize("size", ["size", "99"])
@pytest.mark.parametrize("write", FIRST_WRITES)
def test_a_reading_yields_to_its_row_in_another_partition(stopped, write, size, trigger):
    table = PLAIN.replace("PRIMARY KEY", "") + " PARTITION BY LIST (owner); "
    make_files(
        stopped,
        table + "CREATE TABLE a PARTITION OF files FOR VALUES IN ('ada'); CREATE TABLE b PARTITION OF files DEFAULT",
    )
    followed(stopped, "gauge", DATED)
    write_and_change_again(stopped, write, f"UPDATE files SET owner = NULL, size = {size} WHERE id = NEW.id", trigger)


def test_an_index_that_tells_equal_groups_apart_does_not_make_keys_unique(db):
    add_caseless_collation(db)
    db.execute('CREATE TABLE t (g caseless, k text, v int); CREATE UNIQUE INDEX ON t (g COLLATE "C", k)')
    followed(db, "gauge", "SELECT g AS group_id, k AS key, v AS val FROM t", group_type="caseless")
    db.execute("INSERT INTO t VALUES ('acme', 'x', 5), ('Acme', 'x', 7)")
    assert values(db) == {"x": 12}


def test_the_worker_is_woken_although_each_row_has_a_trigger_that_is_undone(db):
    undone = (
        "IF NEW.id > 0 THEN BEGIN INSERT INTO files VALUES (-1); PERFORM 1 / 0; EXCEPTION WHEN OTHERS THEN END; END IF"
    )
    db.execute(f"{PLAIN}; {AGAIN.format('files', undone).replace('TRIGGER a', 'TRIGGER z')}")
    followed(db, "gauge", SIZES, capacity=64, auto_fold=True)
    for first in range(1, 20_000, 500):
        db.execute(f"INSERT INTO files SELECT generate_series({first}, {first + 499}), 1")
    wait_for_fold(db)


def test_the_newest_version_of_a_row_is_found_without_a_scan(db):
    db.execute(f"{PLAIN}; {BUMP}; SET enable_seqscan = off")
    followed(db, "gauge", DATED)
    read = "SELECT seq_tup_read + idx_tup_fetch FROM pg_stat_xact_user_tables WHERE relname = 'files'"
    with db.transaction():
        db.execute("INSERT INTO files SELECT i, i FROM generate_series(1, 500) AS i")
        assert db.one(read) <= 4 * 500
    assert values(db) == exact(db, DATED)


def test_the_newest_version_is_found_in_a_partition_of_another_owner(db, make_role):
    (name, owner), (other, _) = make_role(), make_role()
    db.execute(f"GRANT CREATE ON SCHEMA public TO {name}")
    owner.execute(f"{PARTITIONED}; {BUMP}")
    followed(owner, "gauge", DATED)
    db.execute(f"ALTER TABLE low OWNER TO {other}")
    owner.execute("INSERT INTO files VALUES (1, 5)")
    assert values(db) == {"1": 6}


def test_a_unique_key_may_be_a_domain_over_an_enum(db):
    db.execute(f"""
        CREATE TYPE hue AS ENUM ('red', 'blue'); CREATE DOMAIN tint AS hue;
        CREATE TABLE t (k tint PRIMARY KEY, v int); {AGAIN.format("t", "UPDATE t SET v = 9")}
    """)
    followed(db, "gauge", "SELECT k AS key, v AS val FROM t")
    db.execute("INSERT INTO t VALUES ('red', 1), ('blue', 2)")
    assert values(db) == {"red": 9, "blue": 9}


@pytest.mark.parametrize("kind", ["counter", "gauge"])
@pytest.mark.parametrize("key_type", ["text", "caseless"])
def test_a_key_that_is_respelled_moves_even_if_its_collation_finds_it_equal(db, kind, key_type):
    add_caseless_collation(db)
    db.execute("CREATE TABLE t (k caseless PRIMARY KEY, v int)")
    followed(db, kind, "SELECT k AS key, v AS val FROM t", key_type=key_type)
    db.execute("INSERT INTO t VALUES ('ada', 5); UPDATE t SET k = 'Ada'")
    assert values(db) == {"Ada": 5}


def test_an_index_that_tells_equal_keys_apart_does_not_make_them_unique(db):
    db.execute("CREATE EXTENSION citext; CREATE TABLE t (k citext, v int); CREATE UNIQUE INDEX ON t (k text_ops)")
    followed(db, "gauge", "SELECT k AS key, v AS val FROM t", key_type="citext")
    db.execute("INSERT INTO t VALUES ('a', 1), ('A', 2)")
    assert values(db) == {"a": 3}


def test_a_row_with_very_many_updates_writes_only_those_that_differ(db):
    """Pairing each with each would take hours."""
    db.execute("CREATE TABLE t (first int); INSERT INTO t VALUES (1); SET statement_timeout = '120s'")
    query = "SELECT key, 1 AS val FROM t, generate_series(first, first + 300000) AS key"
    followed(db, "counter", query, auto_fold=False)
    db.execute("UPDATE t SET first = 3")
    assert flush(db) == 4
    assert values(db) == {"1": -1, "2": -1, "300002": 1, "300003": 1}


def test_truncate_takes_back_a_group_that_is_stored_apart(db):
    db.execute("""
        CREATE TABLE t (g text, k int, pad text);
        ALTER TABLE t ALTER g SET STORAGE EXTERNAL, ALTER pad SET STORAGE PLAIN;
        INSERT INTO t VALUES (repeat('g', 900), 1, repeat('p', 3000))
    """)
    assert db.one("SELECT pg_relation_size(reltoastrelid) FROM pg_class WHERE relname = 't'") > 0
    followed(db, "gauge", "SELECT g AS group_id, k AS key, 1 AS val FROM t", group_type="text")
    db.execute("TRUNCATE t")
    assert values(db) == {}


def test_an_old_key_that_its_domain_would_refuse_now_fails_no_write(db):
    db.execute("CREATE DOMAIN code AS text; CREATE TABLE t (k code, v int); INSERT INTO t VALUES ('old', 1)")
    followed(db, "gauge", "SELECT k AS key, v AS val FROM t", key_type="code")
    db.execute("ALTER DOMAIN code ADD CHECK (VALUE <> 'old') NOT VALID; UPDATE t SET v = 5")
    assert values(db) == {"old": 5}


def test_a_time_is_not_worked_out_for_a_row_that_the_query_leaves_out(db):
    db.execute("CREATE TABLE t (k int, n float8, note text); INSERT INTO t VALUES (1, 1e9, 'ok'), (2, 1e99, 'bad')")
    query = "SELECT k AS key, to_timestamp(n) AS at FROM t WHERE md5(md5(md5(md5(note)))) = md5(md5(md5(md5('ok'))))"
    assert followed(db, "counter", query) == refresh(db, "-infinity") == 1


def test_a_table_that_becomes_a_partition_goes_on_being_followed(db):
    make_files(db)
    followed(db, "counter", DATED)
    followed(db, "gauge", SIZES, "with_deletes")
    db.execute("""
        CREATE TABLE whole (LIKE files) PARTITION BY LIST (id); ALTER TABLE whole ATTACH PARTITION files DEFAULT;
        CREATE TABLE other PARTITION OF whole FOR VALUES IN (3);
        UPDATE whole SET id = 3 WHERE id = 1; INSERT INTO whole VALUES (4, 7, 'ada', '2024-05-01')
    """)
    assert values(db) == values(db, "with_deletes") == exact(db, SIZES) == {"2": 900, "4": 7}
    assert info(db)["following"] and info(db, "with_deletes")["following"]


@pytest.mark.parametrize("zone", ["UTC", "Europe/Berlin"])
def test_a_serializable_writers_first_row_does_not_conflict_with_a_flush(db, zone):
    make_files(db)
    followed(db, "counter", DATED, timezone=zone)
    db.execute("INSERT INTO files VALUES (3, 3)")
    with db.another() as writer:
        writer.execute("BEGIN ISOLATION LEVEL SERIALIZABLE; INSERT INTO files VALUES (4, 4)")
        db.execute("BEGIN ISOLATION LEVEL SERIALIZABLE; SELECT carbonyl4_flush_monitor('m'); COMMIT")
        writer.execute("INSERT INTO files VALUES (5, 5); COMMIT")
    assert values(db) == exact(db, DATED)


@pytest.mark.parametrize("target", ["log", "part"])
def test_the_end_of_a_statement_is_announced_once_and_to_nobody_else(db, target):
    db.execute("""
        CREATE TABLE log (url text) PARTITION BY LIST (url); CREATE TABLE part PARTITION OF log DEFAULT;
        CREATE TABLE fired (event text);
        CREATE FUNCTION note() RETURNS trigger LANGUAGE plpgsql
            AS 'BEGIN INSERT INTO fired VALUES (TG_OP); RETURN NULL; END';
        CREATE TRIGGER own AFTER INSERT OR TRUNCATE ON log EXECUTE FUNCTION note();
        CREATE TRIGGER own AFTER INSERT OR TRUNCATE ON part EXECUTE FUNCTION note()
    """)
    create(db, "counter", period="1 month")
    follow(db, "SELECT url AS key FROM log")
    db.execute(f"INSERT INTO {target} SELECT 'a' FROM generate_series(1, 100)")
    assert (db.one("SELECT count(*) FROM m_updates"), read(db)) == (1, {"a": 100})
    assert db.rows("TABLE fired") == [("INSERT",)]


@pytest.mark.parametrize("first", [10, 100, 100000])
def test_a_statement_writes_one_pending_row_for_each_group_and_kind_of_update(db, first):
    db.execute(f"""
        CREATE TABLE t (g int, k int, ts timestamptz);
        SELECT carbonyl4_create_counter('m', 'bigint', period => '1 day', group_type => 'int', auto_fold => false);
        SELECT carbonyl4_follow('m', 'SELECT g AS group_id, k AS key, ts AS at FROM t');
        INSERT INTO t SELECT {first} + i % 10, i, '2024-01-01 12:00' FROM generate_series(1, 500) AS i;
        UPDATE t SET k = -k
    """)
    assert db.rows("SELECT count(*), count(DISTINCT seq) FROM m_updates") == [(30, 30)]
