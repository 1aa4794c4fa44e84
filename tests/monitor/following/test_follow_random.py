"""Random writes of every kind to a table that a monitor of each kind follows, against exact SQL."""

import os
import random
from concurrent.futures import ThreadPoolExecutor

import psycopg
import pytest
from follow_support import ISOLATION_LEVELS, followed, refresh, sums, triggers

from monitor_support import check_sketch

HISTORIES = int(os.environ.get("HISTORIES", 0)) // 10 or 1
# Ids under 40 come and go. Those from 1000 on are used once. `gone` has the deleted rows, and `readings` every version.
# No two versions have the same `own_ts`, so by that time no deleted row is taken for one that has moved.
# A size of 13 fails its statement half way, and one of 666 ends its backend there.
SCHEMA = """
    CREATE EXTENSION carbonyl4;
    CREATE TABLE owners (id int PRIMARY KEY); INSERT INTO owners SELECT generate_series(0, 11);
    CREATE SEQUENCE ids START 1000; CREATE SEQUENCE versions;
    CREATE TABLE t (id bigint PRIMARY KEY, owner int REFERENCES owners ON DELETE CASCADE ON UPDATE CASCADE,
        size bigint, ts timestamptz, seen timestamptz, own_ts timestamptz) PARTITION BY RANGE (id);
    CREATE TABLE low PARTITION OF t FOR VALUES FROM (0) TO (20);
    CREATE TABLE high PARTITION OF t DEFAULT;
    CREATE TABLE gone (LIKE t); CREATE TABLE readings (LIKE t);
    CREATE VIEW ever AS TABLE t UNION ALL TABLE gone;
    CREATE VIEW newest AS SELECT DISTINCT ON (id) * FROM readings WHERE size IS NOT NULL ORDER BY id, seen DESC;

    CREATE FUNCTION act() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
        CASE TG_NAME
        WHEN 'stamp' THEN NEW.seen = clock_timestamp(); NEW.own_ts = NEW.ts + nextval('versions') * interval '1 us';
        WHEN 'note' THEN INSERT INTO readings SELECT NEW.*;
        WHEN 'bury' THEN INSERT INTO gone TABLE old_rows;
        WHEN 'bury_all' THEN INSERT INTO gone TABLE t;
        WHEN 'fail' THEN RAISE 'unlucky';
        WHEN 'kill' THEN PERFORM pg_terminate_backend(pg_backend_pid()), pg_sleep(60);
        ELSE UPDATE t SET size = size + 1 WHERE id = NEW.id;
        END CASE;
        RETURN NEW;
    END $$;
    CREATE TRIGGER stamp BEFORE INSERT OR UPDATE ON t FOR EACH ROW EXECUTE FUNCTION act();
    CREATE TRIGGER note AFTER INSERT OR UPDATE ON t FOR EACH ROW EXECUTE FUNCTION act();
    CREATE TRIGGER bury AFTER DELETE ON t REFERENCING OLD TABLE old_rows EXECUTE FUNCTION act();
    CREATE TRIGGER bury AFTER DELETE ON low REFERENCING OLD TABLE old_rows EXECUTE FUNCTION act();
    CREATE TRIGGER bury_all BEFORE TRUNCATE ON t EXECUTE FUNCTION act();
    CREATE TRIGGER ahead AFTER INSERT OR UPDATE ON t FOR EACH ROW WHEN (NEW.size % 10 = 7) EXECUTE FUNCTION act();
    CREATE TRIGGER later AFTER INSERT OR UPDATE ON t FOR EACH ROW WHEN (NEW.size % 10 = 4) EXECUTE FUNCTION act();
    CREATE TRIGGER fail AFTER INSERT ON t FOR EACH ROW WHEN (NEW.size = 13) EXECUTE FUNCTION act();
    CREATE TRIGGER kill AFTER INSERT ON t FOR EACH ROW WHEN (NEW.size = 666) EXECUTE FUNCTION act();
"""
DATED = "SELECT id AS key, size AS val, ts AS at FROM t WHERE owner <> 3"
READINGS = "SELECT id AS key, size AS val, seen AS at FROM t"
BY_OWNER = "SELECT owner AS key, size AS val FROM t"
BY_ID = "SELECT id AS key, size AS val FROM t WHERE owner <> 3"
PARTS = "SELECT d.*, ts AS at FROM t, LATERAL (VALUES (1, id, size), (2, owner, 1)) AS d (group_id, key, val)"
# Each monitor's kind, query and options.
MONITORS = {
    "dated": ("counter", DATED, {"deletes": True, "period": "1 day"}),
    "dated_ever": ("counter", DATED.replace("ts AS", "own_ts AS"), {"period": "1 day"}),
    "parts": ("counter", PARTS, {"deletes": True, "period": "1 day", "group_type": "integer"}),
    "undated": ("counter", BY_OWNER, {"deletes": True, "period": "1 second"}),
    "undated_ever": ("counter", BY_OWNER, {}),
    "last": ("gauge", READINGS, {"period": "1 second"}),
    "last_alive": ("gauge", f"{READINGS} WHERE id >= 1000", {"deletes": True}),
    "by_id": ("gauge", BY_ID, {"key_type": "bigint"}),
    "by_owner": ("gauge", BY_OWNER, {"period": "1 second"}),
}
REFRESHES = {
    "dated": ["-infinity"],
    "parts": ["2024-01-02 00:00+00", "2024-01-04 00:00+00"],
    "by_id": [],
    "by_owner": [],
}
# What each read must give.
TRUTHS = {
    "carb_read('dated')": f"{DATED} AND ts < now()",
    "carb_read('dated', '2024-01-02 00:00+00', '2024-01-03 00:00+00')": f"{DATED} AND ts = '2024-01-02 12:00+00'",
    "carb_read('dated_ever')": f"{DATED} AND ts < now()".replace("FROM t", "FROM ever"),
    "carb_read_group('parts', 1)": f"{PARTS} WHERE ts < now() AND group_id = 1",
    "carb_read_group('parts', 2)": f"{PARTS} WHERE ts < now() AND group_id = 2",
    "carb_read('undated')": BY_OWNER,
    "carb_read('undated_ever')": BY_OWNER.replace("FROM t", "FROM ever"),
    "carb_read('last')": "SELECT id AS key, size AS val FROM newest",
    "carb_read('last_alive')": f"{READINGS} WHERE id >= 1000",
    "carb_read('by_id')": BY_ID,
    "carb_read('by_owner')": BY_OWNER,
}
KEYS = "SELECT id::text FROM readings UNION SELECT generate_series(-11, 39)::text"
INSERT = "INSERT INTO t VALUES ({id}, {row})"
WRITES = [
    INSERT,
    f"{INSERT} ON CONFLICT (id) DO UPDATE SET size = excluded.size, ts = excluded.ts",
    "INSERT INTO t SELECT nextval('ids'), {row} FROM generate_series(1, 3)",
    "INSERT INTO t SELECT i, {row} FROM generate_series({id}, 39, 5) AS i ON CONFLICT DO NOTHING",
    "INSERT INTO low VALUES ({id} / 2, {row}) ON CONFLICT DO NOTHING",
    "COPY",
    "UPDATE t SET (owner, size, ts) = ({row}) WHERE id % 40 = {id}",
    "UPDATE t SET size = size + {id} WHERE owner = {owner}",
    "UPDATE high SET owner = {owner} WHERE id % 40 = {id}",
    "UPDATE t SET id = (id + 20) % 40 WHERE id = {id}",
    "UPDATE t SET id = 39 - id, size = size * 2 WHERE id < 40 AND owner = {owner}",
    "DELETE FROM t WHERE id % 40 = {id}",
    "DELETE FROM low WHERE owner = {owner}",
    "DELETE FROM owners WHERE id = {owner}; INSERT INTO owners VALUES ({owner}) ON CONFLICT DO NOTHING",
    "UPDATE owners SET id = -id WHERE id = {owner}; UPDATE owners SET id = -id WHERE id = -{owner}",
    "WITH d AS (DELETE FROM t WHERE id = {id} RETURNING id) INSERT INTO t SELECT id, {row} FROM d",
    "WITH u AS (UPDATE t SET size = 1 WHERE id = {id}) INSERT INTO t VALUES (nextval('ids'), {row})",
    "DO $$ BEGIN INSERT INTO t VALUES (nextval('ids'), {row}); " + INSERT + "; EXCEPTION WHEN OTHERS THEN END $$",
    "INSERT INTO t VALUES (nextval('ids'), {row}), (nextval('ids'), 1, 13, now())",
]
MERGE = """
    MERGE INTO t USING generate_series({id}, 39, 7) AS i ON id = i WHEN MATCHED AND size % 2 = 0 THEN DELETE
    WHEN MATCHED THEN UPDATE SET size = size + 1 WHEN NOT MATCHED THEN INSERT VALUES (i, {row})
"""
GOOD_ROW = "INSERT INTO t VALUES (nextval('ids'), 1, 5, '2024-01-02 12:00+00')"
KILL = "INSERT INTO t VALUES (nextval('ids'), 1, 5, now()), (nextval('ids'), 1, 666, now())"
# What writers do to each other, or to themselves, whether or not the table is followed.
MISHAPS = {"23503", "23505", "40001", "40P01", "57P01", "P0001"}


def check(db, read, fits):
    """One statement, so that it has one snapshot at any isolation level."""
    truth = f"SELECT json_object_agg(key, sum) FROM ({sums(TRUTHS[read])}) AS sums"
    [(sketch, truth, keys)] = db.rows(f"SELECT coalesce({read}, carbonyl4_new()), ({truth}), ARRAY({KEYS})")
    try:
        check_sketch(db, sketch, truth or {}, keys, fits)
    except AssertionError as error:
        error.add_note(read)
        raise


class Writer:
    def __init__(self, db, seed, fits):
        self.rng, self.fits, self.commits = random.Random(seed), fits, 0
        self.connect = lambda: db.another(options="-c deadlock_timeout=20ms -c jit=off")
        self.db = self.connect()
        self.writes = WRITES + [MERGE] * (db.info.server_version >= 150000)

    def row(self):
        rng = self.rng
        size = rng.choice([None, 0, *(int(rng.paretovariate(0.8) * 5) % 600 * sign for sign in [1] * 8 + [-1])])
        day = rng.choice([None, "2999-01-01", *(f"2024-01-0{day}" for day in [1, 2, 3, 4] * 2)])
        return rng.randrange(12), size, day and f"{day} 12:00+00"

    def write(self):
        rng, statement = self.rng, self.rng.choice(self.writes)
        if statement == "COPY":
            rows = [(self.db.one("SELECT nextval('ids')"), *self.row()) for _ in range(3)]
            self.db.load(rng.choice(["t", "high"]), rows, "id, owner, size, ts")
        else:
            row = "{!r}, {!r}::bigint, {!r}::timestamptz".format(*self.row()).replace("None", "NULL")
            self.db.execute(statement.format(id=rng.randrange(40), owner=rng.randrange(12), row=row))

    def step(self):
        db, rng, dice = self.db, self.rng, self.rng.random()
        if dice < 0.6:
            self.write()
        elif dice < 0.85:
            db.execute("SAVEPOINT s")
            try:
                self.write()
                self.step()
                ending = rng.choice(["RELEASE s", "ROLLBACK TO s; RELEASE s"])
            except (psycopg.IntegrityError, psycopg.errors.RaiseException):
                ending = "ROLLBACK TO s; RELEASE s"
            db.execute(ending)
        elif dice < 0.92:
            check(db, rng.choice(list(TRUTHS)), self.fits)
        elif dice < 0.99:
            db.execute("SELECT carbonyl4_flush_monitor(%s)", [rng.choice(list(MONITORS))])
        else:
            db.execute(KILL)

    def transaction(self):
        db, rng = self.db, self.rng
        db.execute(f"BEGIN ISOLATION LEVEL {rng.choice(ISOLATION_LEVELS)}")
        if rng.random() < 0.1:
            name = rng.choice(list(REFRESHES))
            refresh(db, *REFRESHES[name], name=name)
        else:
            for _ in range(rng.randint(1, 4)):
                self.step()
        ending = rng.choice(["COMMIT"] * 4 + ["ROLLBACK"])
        if rng.random() < 0.2:
            db.execute(f"PREPARE TRANSACTION '{db.info.backend_pid}'")
            ending += f" PREPARED '{db.info.backend_pid}'"
        db.execute(ending)
        self.commits += ending.startswith("COMMIT")

    def run(self, transactions):
        try:
            for _ in range(transactions):
                try:
                    self.transaction()
                except psycopg.Error as error:
                    if error.sqlstate not in MISHAPS:
                        raise
                    self.db = self.connect() if self.db.closed else self.db
                    self.db.rollback()
        finally:
            self.db.close()
        return self.commits


@pytest.fixture
def db(make_cluster):
    with make_cluster()("init")("start", "max_prepared_transactions=8", "jit=off").connect() as session:
        session.execute(SCHEMA)
        yield session


def follow_all(db, fits):
    for name, (kind, query, options) in MONITORS.items():
        followed(db, kind, query, name, capacity=2048 if fits else 8, **options)


def play(db, seed, writers, transactions, fits):
    """Two rounds, with a TRUNCATE between them."""
    for round in range(2):
        db.execute("TRUNCATE t" * round)
        team = [Writer(db, f"{seed} {round} {number}", fits) for number in range(writers)]
        with ThreadPoolExecutor(writers) as pool:
            assert sum(pool.map(lambda writer: writer.run(transactions), team)) > 0
        for read in TRUTHS:
            check(db, read, fits)


@pytest.mark.parametrize("seed", range(HISTORIES))
@pytest.mark.parametrize("writers", [1, 4])
@pytest.mark.parametrize("fits", [True, False], ids=["fitting", "past the capacity"])
def test_every_monitor_agrees_with_exact_sql(db, fits, writers, seed):
    follow_all(db, fits)
    play(db, f"{seed} {fits}", writers, 160 // writers, fits)
    assert db.one("SELECT carbonyl4_info(carb_read('last'))")["exact"] == fits


def test_it_fails_when_any_trigger_is_left_out(db):
    def agrees_after(change):
        with db.transaction(force_rollback=True):
            db.execute(f"{change}; TRUNCATE t; {GOOD_ROW}")
            # A monitor that knows of the change would refuse to answer.
            db.execute(";".join(f"DELETE FROM {name}_lapses" for name in MONITORS))
            try:
                for read in TRUTHS:
                    check(db, read, fits=True)
            except AssertionError:
                return False
            return True

    follow_all(db, fits=True)
    Writer(db, 0, fits=True).run(20)
    db.execute(GOOD_ROW)
    assert agrees_after("") and len(triggers(db, "t")) > len(MONITORS)
    assert [name for name in triggers(db, "t") if agrees_after(f'ALTER TABLE t DISABLE TRIGGER "{name}"')] == []
