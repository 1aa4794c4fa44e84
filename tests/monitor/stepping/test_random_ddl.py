"""Random DDL, with rollbacks, among writers and readers, while the worker runs. A read is right, or it is refused."""

import contextlib
import os
import random
import threading
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

import psycopg
import pytest
from ddl_support import follow, followed, sums_sql, wait_for_repair

HISTORIES = int(os.environ.get("HISTORIES", 0)) // 10 or 1
# Writers use the three days from the horizon on. The days before it are there to be purged, and `archive` has what they
# had. An event is never deleted by a writer, and stays in its day. `world` also says what `weight` multiplies by.
SCHEMA = """
    CREATE TABLE world (horizon int, factor int); INSERT INTO world VALUES (0, 1);
    CREATE FUNCTION day(int) RETURNS timestamptz RETURN timestamptz '2020-01-01 00:00+00' + $1 * interval '24 hours';
    CREATE FUNCTION weight(n numeric) RETURNS numeric IMMUTABLE LANGUAGE sql AS 'SELECT n';
    CREATE TABLE t (k varchar(20), n int, is_event boolean, ts timestamptz) PARTITION BY RANGE (ts);
    CREATE TABLE archive (LIKE t)
"""
SUMS = "SELECT k AS key, weight(n) AS val FROM t"
DATED = "SELECT k AS key, weight(n) AS val, ts AS at FROM t"
EVENTS = "SELECT k AS key, n AS val, ts AS at FROM t WHERE is_event"
MONITORS = {"gauge": ("gauge", SUMS, True), "mirror": ("counter", DATED, True), "history": ("counter", EVENTS, False)}
WEIGHED = "SELECT k AS key, n * factor AS val FROM t, world"
EVER = """SELECT k AS key, n AS val FROM (
    TABLE archive UNION ALL SELECT t.* FROM t, world WHERE ts >= day(horizon)) AS ever WHERE is_event"""
# What each read must give.
TRUTHS = {
    "carb_read('gauge')": WEIGHED,
    "carb_read('mirror')": WEIGHED,
    "carb_read('mirror', day({day}), day({day} + 1))": WEIGHED + " WHERE ts >= day({day}) AND ts < day({day} + 1)",
    "carb_read('history')": EVER,
}
LIVE = "FROM world WHERE ts >= day(horizon) AND k = '{key}'"
WRITES = [
    "INSERT INTO t SELECT '{key}', {n}, i > 1, day(horizon + {ahead}) FROM world, generate_series(1, 2) AS i",
    "INSERT INTO t SELECT '{key}', {n}, false, day(horizon + {ahead}) FROM world",
    f"UPDATE t SET n = {{n}} {LIVE}",
    f"UPDATE t SET k = '{{n}}' {LIVE} AND ts = day(horizon + {{ahead}})",
    f"UPDATE t SET ts = day(horizon + {{ahead}}) {LIVE} AND NOT is_event",
    f"DELETE FROM t {LIVE.replace('FROM', 'USING')} AND NOT is_event",
]
# What sessions do to each other, whether or not the table is followed.
MISHAPS = (psycopg.errors.SerializationFailure, psycopg.errors.DeadlockDetected)
SETTINGS = "-c deadlock_timeout=50ms -c jit=off -c timezone=UTC"


def is_answered(db, read, day=0):
    """Fails if the answer is wrong. The lock keeps out the DDL that changes a table regardless of snapshots."""
    held = f"SELECT json_object_agg(key, value) FROM carb_entries({read}) WHERE value <> 0"
    true = f"SELECT json_object_agg(key, sum) FROM ({sums_sql(TRUTHS[read])}) AS sums"
    try:
        with db.transaction():
            db.execute("LOCK t IN SHARE UPDATE EXCLUSIVE MODE")
            [(held, true)] = db.rows(f"SELECT ({held}), ({true})".format(day=day))
    except psycopg.errors.ObjectNotInPrerequisiteState as error:
        assert "out of step" in str(error)
        return False
    assert held == true, read
    return True


def write(db, rng):
    for _ in range(rng.randint(1, 3)):
        db.execute(rng.choice(WRITES).format(key=rng.randint(1, 9), n=rng.randint(1, 9), ahead=rng.randrange(3)))


def use(db, seed, is_over):
    """Writes and reads until the DDL is over, and counts the outcomes."""
    rng, outcomes = random.Random(seed), Counter()
    with db.another(options=SETTINGS) as db:
        while not is_over.wait(rng.random() / 50):
            with contextlib.suppress(*MISHAPS):
                with db.transaction(force_rollback=rng.random() < 0.2):
                    level = rng.choice(["READ COMMITTED", "REPEATABLE READ"])
                    db.execute(f"SET TRANSACTION ISOLATION LEVEL {level}; LOCK ONLY t IN ROW EXCLUSIVE MODE")
                    write(db, rng)
                day = db.one("SELECT horizon FROM world") + rng.randint(-2, 3)
                outcomes[is_answered(db, rng.choice(list(TRUTHS)), day)] += 1
    return outcomes


def persist(action):
    while True:
        with contextlib.suppress(*MISHAPS):
            return action()


class Administrator:
    """Has a method for each kind of change. Unless `is_noticed`, a change loses the marks that it has left."""

    def __init__(self, db, seed):
        self.db, self.rng, self.is_noticed = db, random.Random(seed), True
        self.horizon, self.days, self.factor = 0, 0, 1
        db.execute(f"SET deadlock_timeout = '200ms'; {SCHEMA}")
        for _ in range(3):
            self.create()
        db.execute("INSERT INTO t SELECT i + 1, 5, true, day(i) FROM generate_series(0, 2) AS i")
        for name, (kind, query, deletes) in MONITORS.items():
            followed(db, kind, query, name, deletes)

    def check(self):
        return [persist(lambda read=read: is_answered(self.db, read, self.horizon)) for read in TRUTHS]

    def run(self, sql):
        """Commits in the end, perhaps after rolling back a savepoint or a whole transaction."""
        db, rng = self.db, self.rng

        def attempt(way):
            with db.transaction(force_rollback=way == "rollback"):
                with db.transaction(force_rollback=way == "savepoint"):
                    db.execute(sql)
                for name in MONITORS if not self.is_noticed else []:
                    db.execute(f"DELETE FROM {name}_lapses")

        for way in rng.choice([[], ["rollback"], ["savepoint"]]) + ["commit"]:
            persist(lambda way=way: attempt(way))

    def bounds(self, day):
        return f"FOR VALUES FROM (day({day})) TO (day({day + 1}))"

    def create(self):
        self.run(f"CREATE TABLE day_{self.days} PARTITION OF t {self.bounds(self.days)}")
        self.days += 1

    def attach(self):
        part = f"day_{self.days}"
        self.run(f"""
            CREATE TABLE {part} (LIKE t); INSERT INTO {part} VALUES (1, 70, true, day({self.days}));
            ALTER TABLE t ATTACH PARTITION {part} {self.bounds(self.days)}
        """)
        self.days += 1

    def retire(self):
        """Moves the horizon past a day, and returns its partition. Rows that were never counted could not be kept."""
        if self.days - self.horizon < 4:
            self.create()
        wait_for_repair(self.db, "history")
        part = f"day_{self.horizon}"
        self.run(f"""
            LOCK t; INSERT INTO t VALUES ('oldest', 3, true, day({self.horizon}));
            INSERT INTO archive TABLE {part}; UPDATE world SET horizon = horizon + 1
        """)
        self.horizon += 1
        return part

    def drop(self):
        self.run(f"DROP TABLE {self.retire()}")

    def truncate(self):
        self.run(f"TRUNCATE {self.retire()}")

    def delete(self):
        self.run(f"DELETE FROM {self.retire()} WHERE k = 'oldest' OR n > 5")

    def detach(self):
        self.run(f"ALTER TABLE t DETACH PARTITION {self.retire()}")

    def detach_concurrently(self):
        part = self.retire()
        is_pending = "SELECT inhdetachpending FROM pg_inherits WHERE inhrelid = %s::regclass"
        way = lambda: "FINALIZE" if self.db.one(is_pending, part) else "CONCURRENTLY"  # noqa: E731
        persist(lambda: self.db.execute(f"ALTER TABLE t DETACH PARTITION {part} {way()}"))

    def load(self):
        table = self.rng.choice(["t", f"day_{self.horizon}"])
        self.run(f"ALTER TABLE {table} DISABLE TRIGGER ALL")
        self.run(f"INSERT INTO t VALUES (2, 40, true, day({self.horizon}))")
        self.check()
        self.run(f"ALTER TABLE {table} ENABLE TRIGGER ALL")

    def widen(self):
        self.run(f"ALTER TABLE t ALTER k TYPE text, ALTER n TYPE {self.rng.choice(['int', 'bigint'])}")

    def rewrite(self):
        self.run("ALTER TABLE t ALTER n TYPE int USING n + 1")

    def redefine(self):
        self.factor += 1
        self.run(f"""
            CREATE OR REPLACE FUNCTION weight(n numeric) RETURNS numeric IMMUTABLE LANGUAGE sql
                AS 'SELECT n * {self.factor}';
            UPDATE world SET factor = {self.factor}
        """)

    def swap(self):
        days = range(self.horizon, self.days)
        parts = [f"ALTER TABLE day_{day} SET SCHEMA old" for day in days]
        parts += [f"CREATE TABLE day_{day} PARTITION OF t {self.bounds(day)}" for day in days]
        self.run(f"""
            LOCK t; CREATE SCHEMA old; ALTER TABLE t SET SCHEMA old;
            CREATE TABLE t (LIKE old.t) PARTITION BY RANGE (ts); {";".join(parts)};
            INSERT INTO t SELECT * FROM old.t WHERE ts >= day({self.horizon});
            INSERT INTO t VALUES (3, 20, true, day({self.horizon}))
        """)
        self.check()
        for name, (_, query, _) in MONITORS.items():
            persist(lambda name=name, query=query: follow(self.db, query, name))
        self.run("DROP SCHEMA old CASCADE")

    def settle(self):
        wait_for_repair(self.db, *MONITORS)
        assert all(self.check())


UNSEEN = ["attach", "drop", "truncate", "detach", "load", "rewrite", "redefine", "swap"]
KINDS = [*UNSEEN, "create", "delete", "detach_concurrently", "widen"]


def play(db, seed, rounds):
    administrator, is_over = Administrator(db, seed), threading.Event()
    kinds = KINDS * rounds
    administrator.rng.shuffle(kinds)
    with ThreadPoolExecutor() as pool:
        users = [pool.submit(use, db, f"{seed} {number}", is_over) for number in range(2)]
        try:
            for kind in kinds:
                getattr(administrator, kind)()
                administrator.settle() if administrator.rng.random() < 0.3 else administrator.check()
        finally:
            is_over.set()
    outcomes = sum((user.result() for user in users), Counter())
    administrator.settle()
    return outcomes


def test_each_kind_of_change_once(db):
    assert play(db, "once", 1).total() > 0


@pytest.mark.heavy
@pytest.mark.parametrize("seed", range(HISTORIES))
def test_a_long_history(db, seed):
    assert set(play(db, seed, 3)) == {True, False}


@pytest.mark.heavy
@pytest.mark.parametrize("kind", UNSEEN)
def test_it_fails_when_one_kind_of_change_is_not_noticed(db, kind):
    administrator = Administrator(db, kind)
    administrator.settle()
    administrator.is_noticed = False
    with pytest.raises(AssertionError, match="carb_read"):
        getattr(administrator, kind)()
        administrator.check()
