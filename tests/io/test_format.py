"""The stored bytes: their specification, the frozen files, and every way in."""

import base64
import io
import math
import struct

import psycopg
import pytest

import format_reader
from support import KEY_TYPES, ROOT, run, stream

FROZEN = sorted((ROOT / "crates/carbonyl4-core/tests/frozen").glob("*.bin"))
SKETCH = "carb_agg(1, 'set', 1.5)"
BATCH = "carb_batch(1, 'set', 1.5)"


def test_frozen_sketches_read_as_the_specification_says(db):
    paths = [path for path in FROZEN if "batch" not in path.name]
    assert len(paths) >= 33 + 45
    for path in paths:
        data = path.read_bytes()
        header, entries, cells = format_reader.read_sketch(io.BytesIO(data))
        assert format_reader.resealed(data) == data
        [[text, info]] = db.rows("SELECT s, carbonyl4_info(s) FROM CAST(%s::bytea AS carbonyl4) s", data)
        assert base64.b64decode(text) == data == db.one("SELECT carbonyl4_send(%s)", text)
        assert db.rows("SELECT * FROM carb_entries(%s)", text) == [(*entry[:2], *entry[4:]) for entry in entries]
        estimates = db.rows("SELECT key, value, low, high, unbiased FROM carb_estimates(%s)", text)
        assert estimates == [entry[:5] for entry in entries], path.name
        assert db.one("SELECT carb_total(%s)", text) == header.get("total", sum(entry[4] for entry in entries))
        assert info["format_version"] == header["version"] == int(path.name[1])
        assert info["absent_bound"] == (None if header["absent_bound"] == math.inf else header["absent_bound"])
        if cells and "text" in path.name:
            absent = format_reader.bounds(header, 0, cells[format_reader.cell_of(b"absent", header)])
            assert db.rows("SELECT * FROM carb_bounds(%s, 'absent')", text) == [absent]
        assert all(info[name] == header[name] for name in ["bucket_size", "max_steps", "entries", "seed", "updates"])
        assert all(float(info[name]) == header[name] for name in ["stop_probability", "guard", "variance_bound"])


@pytest.mark.parametrize("key_type", KEY_TYPES)
def test_frozen_batches_read_as_the_specification_says(db, key_type):
    old, new = (path.read_bytes() for path in FROZEN if path.name.endswith(f"-{key_type}-batch.bin"))
    assert format_reader.read_batch(io.BytesIO(old)) == format_reader.read_batch(io.BytesIO(new))
    db.create_events(format_reader.read_batch(io.BytesIO(new)), key_type)
    assert db.one("SELECT carb_batch(key, op, val ORDER BY id)::bytea FROM events") == new
    applied = "SELECT b::text::carbonyl4_batch::bytea, carb_apply(NULL, b) FROM CAST(%s::bytea AS carbonyl4_batch) b"
    assert db.rows(applied, old) == [(old, db.one("SELECT carb_agg(key, op, val ORDER BY id) FROM events"))]


def test_the_generator_is_as_the_specification_says(db):
    def state(keys):
        sketch = f"SELECT carb_sum_agg(i, 1, carbonyl4_new(8, 8, seed => -5)) FROM generate_series(1, {keys}) i"
        header = format_reader.read_header(io.BytesIO(db.one(f"SELECT ({sketch})::bytea")))
        return [header[f"s{word}"] for word in range(4)]

    assert state(8) == format_reader.initial_state(-5)
    assert state(9) == format_reader.next_state(state(8))


def test_a_large_overloaded_sketch_has_the_same_bytes_on_every_server(db):
    sketch = "carb_agg('k' || i::bigint * i % 50021, (ARRAY['set', 'incr'])[1 + i % 3 / 2], i % 97 / 7::float8 - 4)"
    assert (
        db.one(f"SELECT md5({sketch}::bytea) FROM generate_series(1, 200000) i") == "ba62b89c329779c723ec5d2f3ad43f68"
    )


def copy_in_binary(db, table, field):
    with db.cursor().copy(f"COPY {table} FROM STDIN (FORMAT binary)") as copy:
        copy.write(b"PGCOPY\n\xff\r\n\0" + struct.pack(">iihi", 0, 0, 1, len(field)) + field + b"\xff\xff")


@pytest.mark.parametrize(("type_name", "example"), [("carbonyl4", SKETCH), ("carbonyl4_batch", BATCH)])
def test_every_way_in_checks_everything(db, type_name, example):
    good = db.one(f"SELECT {example}::bytea")
    db.execute(f"CREATE TABLE stored (s {type_name})")
    copy_in_binary(db, "stored", good)
    assert db.one("SELECT s::bytea FROM stored") == good

    not_a_number = format_reader.resealed(good[:-8] + struct.pack("<d", float("nan")))
    for bad, cause in [
        (b"", "Data does not start as a"),
        (good[:-1], "Checksum does not match"),
        (good[:-1] + b"\0", "Checksum does not match"),
        (not_a_number, "NaN is out of range"),
        (format_reader.resealed(good + b"\0"), "1 bytes are left over"),
        (good[:4] + b"\5" + good[5:], "format version 5 is newer"),
    ]:
        text_code, binary_code = ("0A000", "0A000") if "newer" in cause else ("22P02", "22P03")
        db.fails(text_code, cause, f"SELECT %s::text::{type_name}", base64.b64encode(bad).decode())
        db.fails(binary_code, cause, f"SELECT %s::bytea::{type_name}", bad)
        with pytest.raises(psycopg.Error, match=cause) as caught:
            copy_in_binary(db, "stored", bad)
        assert caught.value.sqlstate == binary_code

    for text in ["hello", "====", "AA==AAAA", "é€é€", "{}"]:
        db.fails("22P02", f"invalid input syntax for type {type_name}", f"SELECT %s::text::{type_name}", text)
    assert db.one(f"SELECT (' ' || s || E'\\n')::{type_name}::bytea FROM stored") == good


@pytest.mark.parametrize(("type_name", "example"), [("carbonyl4", SKETCH), ("carbonyl4_batch", BATCH)])
def test_bad_text_is_a_soft_error_where_postgresql_has_those(db, type_name, example):
    if db.info.server_version < 160000:
        pytest.skip("soft errors came with PostgreSQL 16")
    good = db.one(f"SELECT {example}")
    newer = base64.b64encode(base64.b64decode(good)[:4] + b"\3\0" + bytes(9)).decode()
    texts = [good, "hello", good[:-8], newer]
    assert [db.one("SELECT pg_input_is_valid(%s, %s)", text, type_name) for text in texts] == [True] + [False] * 3
    [[code, detail]] = db.rows("SELECT sql_error_code, detail FROM pg_input_error_info('hello', %s)", type_name)
    assert (code, detail) == ("22P02", "Text is not padded base64 on one line.")
    if db.info.server_version >= 170000:
        db.execute(f"CREATE TABLE stored (s {type_name})")
        with db.cursor().copy("COPY stored FROM STDIN (ON_ERROR ignore)") as copy:
            copy.write("\n".join(texts * 2))
        assert db.rows("TABLE stored") == [(good,)] * 2


def test_equality_and_hashing_go_by_bytes(db):
    db.execute("""
        CREATE TABLE stored AS SELECT carb_sum_agg(i, part % 3 + 1) AS s
        FROM generate_series(1, 6) part, generate_series(1, 1000) i GROUP BY part;
        CREATE INDEX ON stored USING hash (s);
        CREATE TABLE parted (s carbonyl4) PARTITION BY HASH (s);
        CREATE TABLE only_part PARTITION OF parted FOR VALUES WITH (MODULUS 1, REMAINDER 0);
        INSERT INTO parted TABLE stored;
        SET enable_seqscan = off
    """)
    assert db.rows("SELECT count(*) FROM parted GROUP BY s") == [(2,)] * 3
    assert db.one("SELECT count(*) FROM stored a, stored b WHERE a.s <> b.s") == 24
    lookup = "SELECT count(*) FROM stored WHERE s = (SELECT carb_sum_agg(i, 2) FROM generate_series(1, 1000) i)"
    assert "stored_s_idx" in db.plan(lookup)
    assert db.one(lookup) == 2


@pytest.mark.parametrize("dump_format", ["plain", "custom"])
def test_dump_and_restore_from_latin1_into_utf8(make_database, tmp_path, dump_format):
    source, target = make_database("LATIN1", extension=False), make_database(extension=False)
    path = 'SET search_path = public, "odd ""schema"'
    source.execute(f'CREATE SCHEMA "odd ""schema"; CREATE EXTENSION carbonyl4 SCHEMA "odd ""schema"; {path}')
    source.create_events(stream(6000, 2000, "text"), "text")
    source.execute(
        """
        CREATE TABLE stored AS
        SELECT carb_agg(key, op, val, 500 ORDER BY id) AS s, carb_batch(key, op, val ORDER BY id) AS b FROM events;
        CREATE VIEW top AS SELECT t.* FROM stored, carb_topk(carb_apply(s, b) + carb_set(NULL, 'é', 1e9), 9) t;
        CREATE VIEW constant AS SELECT * FROM carb_entries('{}');
        SELECT carbonyl4_create_gauge('"é 100%"', capacity => 500, auto_fold => false);
        INSERT INTO "é 100%_updates" SELECT key, op, val FROM events ORDER BY id;
        SELECT carbonyl4_flush_monitor('"é 100%"');
        INSERT INTO "é 100%_updates" VALUES ('é', 'set', 1e9)
    """.replace("{}", source.one("SELECT carb_set(NULL, 'é', 1)"))
    )

    dump = tmp_path / "dump"
    run("pg_dump", "--format", dump_format, "--file", dump, source.info.dbname)
    restore = ["psql", "-X", "-v", "ON_ERROR_STOP=1", "-f"] if dump_format == "plain" else ["pg_restore", "-e"]
    run(*restore, dump, "-d", target.info.dbname)
    target.execute(path)

    state = '(SELECT timed, folded_seq FROM "é 100%_state", "é 100%_groups") AS state'
    relations = ["stored", "top", "constant", '"é 100%"', '"é 100%_updates"', state]
    for _ in range(2):
        assert [target.rows(f"SELECT * FROM {name}") for name in relations] == [
            source.rows(f"SELECT * FROM {name}") for name in relations
        ]
        moment = source.one("SELECT now()")
        for session in source, target:
            session.execute('INSERT INTO "é 100%%_updates" SELECT key, op, val, %s FROM events ORDER BY id', [moment])
            session.execute("SELECT carbonyl4_flush_monitor(%s)", ['"é 100%"'])
    assert target.one('SELECT count(*) FROM "é 100%_updates"') == 0


def test_binary_copy_between_encodings(make_database):
    source, target = make_database("LATIN1"), make_database()
    for session in source, target:
        session.execute("CREATE TABLE stored (s carbonyl4, b carbonyl4_batch)")
    source.create_events(stream(3000, 900, "text"), "text")
    source.execute("INSERT INTO stored SELECT carb_agg(key, op, val, 500), carb_batch(key, op, val) FROM events")
    with (
        source.cursor().copy("COPY stored TO STDOUT (FORMAT binary)") as reader,
        target.cursor().copy("COPY stored FROM STDIN (FORMAT binary)") as writer,
    ):
        for data in reader:
            writer.write(data)
    assert target.rows("TABLE stored") == source.rows("TABLE stored")
