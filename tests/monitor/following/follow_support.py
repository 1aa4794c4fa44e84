"""A table to follow, short ways to follow it, and the exact answers of its queries."""

import psycopg
import pytest

from monitor_support import create, named, read

COLUMNS = "id bigint PRIMARY KEY, size float8, owner text DEFAULT 'ada', ts timestamptz DEFAULT '2024-05-01 12:00+00'"
PLAIN = f"CREATE TABLE files ({COLUMNS})"
PARTITIONED = f"""
    {PLAIN} PARTITION BY RANGE (id);
    CREATE TABLE low PARTITION OF files FOR VALUES FROM (MINVALUE) TO (100);
    CREATE TABLE high (ts timestamptz DEFAULT '2024-05-01 12:00+00', gone int, owner text DEFAULT 'ada', size float8,
        id bigint NOT NULL);
    ALTER TABLE high DROP gone; ALTER TABLE files ATTACH PARTITION high FOR VALUES FROM (100) TO (1000000)
"""
SIZES = "SELECT id AS key, size AS val FROM files"
OWNERS = "SELECT owner AS key, size AS val FROM files"
DATED = "SELECT id AS key, size AS val, ts AS at FROM files"
# The monitors that must equal their queries, and can be refreshed.
MIRRORS = {"sizes": ("gauge", SIZES), "owners": ("gauge", OWNERS), "dated": ("counter", DATED)}
ISOLATION_LEVELS = ["READ COMMITTED", "REPEATABLE READ", "SERIALIZABLE"]
UNSEEN = "ALTER TABLE files DISABLE TRIGGER USER; {}; ALTER TABLE files ENABLE TRIGGER USER"
REFUSALS = {"0A000", "22023", "42804", "42809", "55000"}


def make_files(db, table=PLAIN):
    db.execute(f"{table}; INSERT INTO files VALUES (1, 50), (2, 900)")


def follow(db, query, name="m", **options):
    return db.one(f"SELECT carbonyl4_follow(%s, %s {named(options)})", name, query, *options.values())


def followed(db, kind, query, name="m", deletes=None, backfill=True, **options):
    """Makes a monitor that follows the query, and returns the updates loaded."""
    create(db, kind, name, **options)
    return follow(db, query, name, deletes=deletes, backfill=backfill)


def refresh(db, *bounds, name="m"):
    return db.one(f"SELECT carbonyl4_refresh_monitor(%s {', %s' * len(bounds)})", name, *bounds)


def values(db, name="m", **question):
    return {key: value for key, value in (read(db, name=name, **question) or {}).items() if value}


def sums(query):
    return (
        f"SELECT key::text, sum(val)::float8 FROM ({query}) AS q WHERE key IS NOT NULL GROUP BY 1 HAVING sum(val) <> 0"
    )


def exact(db, query):
    return dict(db.rows(sums(query)))


def info(db, name="m"):
    return db.one("SELECT carbonyl4_monitor_info(%s)", name)


def follow_mirrors(db, **options):
    for name, (kind, query) in MIRRORS.items():
        followed(db, kind, query, name, deletes=True, **options)


def refresh_mirror(db, name):
    return refresh(db, *["-infinity"] * (MIRRORS[name][0] == "counter"), name=name)


def mirrors(db):
    return {name: values(db, name) for name in MIRRORS}


def assert_mirrored(db, judge=None):
    """`judge` is a session that sees every row of the table, if `db` does not."""
    for name, (_, query) in MIRRORS.items():
        held, true = values(db, name), exact(judge or db, query)
        assert held == true, (name, sorted(held.items() ^ true.items())[:10])


def triggers(db, table="files"):
    query = "SELECT tgname FROM pg_trigger WHERE tgrelid = %s::regclass AND tgname LIKE 'carbonyl4%%' ORDER BY 1"
    return [name for (name,) in db.rows(query, table)]


def refused(db, query, *params, codes=REFUSALS):
    """Asserts an error that the extension raises on purpose, and returns its hint."""
    with pytest.raises(psycopg.Error) as caught:
        db.rows(query, *params)
    assert caught.value.sqlstate in codes, str(caught.value)
    return caught.value.diag.message_hint


def assert_out_of_step(db, *names):
    for name in names:
        db.fails("55000", "is out of step", "SELECT carb_read(%s)", name)


def warnings_of(session):
    warnings = []
    parts = ["message_primary", "message_detail", "message_hint", "context"]

    def keep(notice):
        if notice.severity_nonlocalized == "WARNING":
            warnings.append(" ".join(getattr(notice, part) or "" for part in parts))

    session.add_notice_handler(keep)
    return warnings
