"""Views that read no table, whose inserts feed monitors."""

import json
from datetime import timedelta

import pytest
from follow_support import followed, info, refused, triggers, values

from monitor_support import create
from support import psql, run

HITS = "CREATE VIEW hits AS SELECT NULL::text AS url, NULL::bigint AS bytes, NULL::timestamptz AS ts LIMIT 0"
DATED = "SELECT url AS key, bytes AS val, ts AS at FROM hits"
UNDATED = "SELECT url AS key, bytes AS val FROM hits"
INSERT = "INSERT INTO hits VALUES ('/', 5, '2024-05-02'), ('/', 2, '2024-05-01')"


@pytest.fixture
def stream(stopped):
    stopped.execute(HITS)
    assert followed(stopped, "counter", DATED) == 0
    return stopped


def test_rows_feed_every_monitor_and_are_stored_nowhere(stream):
    for name, kind, query in [("now", "counter", UNDATED), ("newest", "gauge", DATED), ("last", "gauge", UNDATED)]:
        followed(stream, kind, query, name)
    stream.execute(INSERT)
    assert [values(stream, name) for name in ["m", "now", "newest", "last"]] == [{"/": 7}, {"/": 7}, {"/": 5}, {"/": 2}]
    assert (values(stream, since="2024-05-02"), stream.rows("TABLE hits")) == ({"/": 5}, [])


def test_a_gauge_of_a_stream_may_expire(stream):
    followed(stream, "gauge", UNDATED, "g", expire="1 hour")
    stream.execute(INSERT)
    assert values(stream, "g") == {"/": 2}
    stream.now += timedelta(hours=2)
    assert values(stream, "g") == {}


def test_row_counts_defaults_and_returning_are_those_of_a_table(stream):
    stream.execute("ALTER VIEW hits ALTER ts SET DEFAULT now()")
    assert stream.execute("INSERT INTO hits VALUES ('/', 1), (NULL, 2)").statusmessage == "INSERT 0 2"
    assert stream.rows("INSERT INTO hits VALUES ('/', 4) RETURNING *") == [("/", 4, stream.now)]
    cursor = stream.cursor()
    with cursor.copy("COPY hits (url, bytes) FROM STDIN") as copy:
        copy.write("/\t8\n/a\t\\N\n")
    assert (cursor.rowcount, values(stream)) == (2, {"/": 13})


def test_a_log_shipper_sends_json(stream):
    records = [{"url": "/", "bytes": 3, "ts": "2024-05-01T10:00:00Z", "host": "a"}, {"message": "started"}] * 2
    stream.execute("INSERT INTO hits SELECT * FROM jsonb_populate_recordset(NULL::hits, %s)", [json.dumps(records)])
    assert values(stream) == {"/": 6}


def test_an_orm_gets_its_key_from_the_insert(stopped):
    stopped.execute("""
        CREATE VIEW hits AS SELECT NULL::bigint AS id, NULL::text AS url LIMIT 0;
        CREATE SEQUENCE ids; ALTER VIEW hits ALTER id SET DEFAULT nextval('ids')
    """)
    followed(stopped, "counter", "SELECT url AS key FROM hits")
    assert stopped.rows("INSERT INTO hits (url) VALUES (%s), (%s) RETURNING hits.id", "/", "/") == [(1,), (2,)]
    assert values(stopped) == {"/": 2}


def test_rollbacks_and_failed_statements_leave_nothing(stream):
    stream.fails("22012", "zero", "INSERT INTO hits SELECT '/', 1 / i, now() FROM generate_series(5000, 0, -1) AS i")
    stream.execute(f"BEGIN; {INSERT}; SAVEPOINT s; {INSERT}")
    assert values(stream) == {"/": 14}
    stream.execute(f"ROLLBACK TO s; COMMIT; BEGIN; {INSERT}; ROLLBACK")
    assert values(stream) == {"/": 7}


def test_a_stream_has_nothing_to_refresh_update_or_delete(stream):
    assert refused(stream, "SELECT carbonyl4_refresh_monitor('m', '-infinity')")
    for statement in ["UPDATE hits SET bytes = 1", "DELETE FROM hits"]:
        stream.fails("55000", "view", statement)


def test_following_a_stream_keeps_what_the_monitors_have(stopped):
    stopped.execute(HITS)
    for kind, query in [("counter", DATED), ("gauge", UNDATED)]:
        create(stopped, kind, kind)
        stopped.execute(f"INSERT INTO {kind}_updates (key, val) VALUES ('old', 1)")
        assert stopped.one("SELECT carbonyl4_follow(%s, %s)", kind, query) == 0
        assert values(stopped, kind) == {"old": 1} and info(stopped, kind)["following"]


def test_once_nothing_follows_it_an_insert_is_an_error_again(stream):
    followed(stream, "gauge", DATED, "g")
    stream.execute(f"SELECT carbonyl4_unfollow('m'); {INSERT}")
    assert (values(stream), values(stream, "g")) == ({}, {"/": 5})
    stream.execute("SELECT carbonyl4_drop_monitor('g')")
    stream.fails("55000", "cannot insert into view", INSERT)
    assert triggers(stream, "hits") == []


def test_a_writer_needs_insert_on_the_view_alone(db, make_role):
    name, writer = make_role()
    db.execute(HITS)
    followed(db, "counter", DATED)
    writer.fails("42501", "hits", INSERT)
    db.execute(f"GRANT INSERT ON hits TO {name}")
    writer.execute(INSERT)
    writer.load("hits", [("/", 1, "2024-05-01")], "url, bytes, ts")
    writer.fails("42501", "hits", f"{INSERT} RETURNING url")
    assert values(db) == {"/": 8}


def test_a_dump_restores_a_stream(db, make_database):
    db.execute(HITS)
    followed(db, "counter", DATED)
    db.execute(INSERT)
    restored = make_database(extension=False)
    psql(restored, input=run("pg_dump", db.info.dbname))
    restored.execute(INSERT)
    assert values(restored) == {"/": 14} and info(restored)["following"]


def test_a_rule_may_insert_into_it_during_a_cascade(stream):
    stream.execute("""
        CREATE TABLE sites (id int PRIMARY KEY);
        CREATE TABLE pages (site int REFERENCES sites ON DELETE CASCADE, url text);
        INSERT INTO sites VALUES (1), (2); INSERT INTO pages VALUES (1, '/a'), (1, '/b'), (2, '/a');
        CREATE RULE gone AS ON DELETE TO pages DO ALSO INSERT INTO hits VALUES (OLD.url, 1, '2024-05-01');
        DELETE FROM sites
    """)
    assert values(stream) == {"/a": 2, "/b": 1}
