"""Ways to give the worker work, to stop it in the middle of a fold, and to watch it without waking it."""

from support import wait_until

# So many rows are folded at once. A few wait five seconds.
MANY = 3000
WORKERS = "SELECT pid FROM pg_stat_activity WHERE backend_type LIKE '%%carbonyl4%%' AND datname = %s"


def counter(db, name="m", more=""):
    db.execute(f"SELECT carbonyl4_create_counter('{name}', 'bigint', 64, '1 month' {more})")


def rows_sql(name="m", count=MANY):
    return f"INSERT INTO {name}_updates (key, op, val) SELECT i % 10, 'incr', 1 FROM generate_series(1, {count}) i"


def fill(db, name="m", count=MANY):
    db.execute(rows_sql(name, count))


def total(db, name="m"):
    return db.one(f"SELECT coalesce(sum(value), 0) FROM {name}")


def problem(db, name="m"):
    return db.one("SELECT problem FROM carbonyl4_monitors WHERE monitor = %s::regclass", name)


def workers(db, database=None):
    return [pid for (pid,) in db.rows(WORKERS, database or db.info.dbname)]


def on_fold(db, body, name="m"):
    """Has each fold run some PL/pgSQL, once it has deleted its rows and stored its sketches."""
    db.execute(f"""
        CREATE FUNCTION {name}_on_fold() RETURNS trigger LANGUAGE plpgsql AS $f$ BEGIN {body}; RETURN NEW; END $f$;
        CREATE TRIGGER on_fold AFTER UPDATE OF folded_at ON {name}_state
            FOR EACH ROW EXECUTE FUNCTION {name}_on_fold()
    """)


def close_gate(db, name="m"):
    """Folds stop just short of their commit, until `open_gate`."""
    db.execute(f"CREATE TABLE {name}_gate AS SELECT")
    on_fold(db, f"WHILE EXISTS (SELECT FROM public.{name}_gate) LOOP PERFORM pg_sleep(0.02); END LOOP", name)


def open_gate(db, name="m"):
    db.execute(f"DELETE FROM {name}_gate")


def worker_at_gate(db, other_than=0):
    """Waits for a worker to sleep in its owner's code, and returns its process id."""
    query = f"{WORKERS} AND wait_event = 'PgSleep' AND pid <> %s"
    return wait_until(lambda: db.rows(query, db.info.dbname, other_than))[0][0]


def stalled(db):
    """Makes the counter m, with a worker in the middle of folding it."""
    counter(db)
    close_gate(db)
    fill(db)
    return worker_at_gate(db)


def owner_of_schema(db, make_role):
    name, session = make_role()
    db.execute(f"GRANT CREATE ON SCHEMA public TO {name}")
    return name, session


def server_with_extension(make_cluster, *settings):
    cluster = make_cluster()("init")("start", *settings)
    with cluster.connect() as session:
        session.execute("CREATE EXTENSION carbonyl4")
    return cluster


def log_of(cluster):
    return (cluster.dir / "log").read_text()
