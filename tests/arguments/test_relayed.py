"""Calls from another extension, which come without the parser's types. relay.c makes them as Citus does."""

import os
from pathlib import Path

import pytest

from support import KEY_TYPES, exact_answer, run, stream

RELAY = """
    CREATE FUNCTION relay_step(internal, oid, anyelement) RETURNS internal AS '{0}' LANGUAGE c;
    CREATE FUNCTION relay_combine(internal, oid, bytea) RETURNS internal AS '{0}' LANGUAGE c;
    CREATE FUNCTION relay_serialize(internal) RETURNS bytea AS '{0}' LANGUAGE c STRICT;
    CREATE FUNCTION relay_final(internal) RETURNS carbonyl4 AS '{0}' LANGUAGE c STRICT;
    CREATE FUNCTION relay_call(regprocedure, anyelement) RETURNS carbonyl4 AS '{0}' LANGUAGE c;
    CREATE AGGREGATE whole(oid, anyelement) (SFUNC = relay_step, STYPE = internal, FINALFUNC = relay_final);
    CREATE AGGREGATE part(oid, anyelement) (SFUNC = relay_step, STYPE = internal, FINALFUNC = relay_serialize);
    CREATE AGGREGATE combined(oid, bytea) (SFUNC = relay_combine, STYPE = internal, FINALFUNC = relay_final)
"""
# The last parameter of an overload, its argument, and the capacity that it gives.
STARTS = [("", "", 16384), (", bigint", ", 512::bigint", 512), (", text", ", '1024'::text", 1024)]
TEMPLATE = (", carbonyl4", ", carbonyl4_new(2048)", 2048)
UNKNOWN = ("42P18", "could not determine the type of argument")


@pytest.fixture(scope="module")
def library():
    headers = Path(run(os.environ["PG_CONFIG"], "--includedir-server").strip())
    path = Path(os.environ["SCRATCH"], f"relay-{os.getpid()}.so")
    run("cc", "-shared", "-fPIC", "-D_GNU_SOURCE", "-I", headers, "-o", path, Path(__file__).with_name("relay.c"))
    path.chmod(0o755)
    return path


@pytest.fixture
def db(db, library):
    db.execute(RELAY.format(library))
    return db


def in_parts(signature, arguments, table):
    aggregate = f"'{signature}'::regprocedure"
    parts = f"SELECT part({aggregate}, ({arguments})) AS state FROM {table} GROUP BY id % 3"
    return f"SELECT combined({aggregate}, state) FROM ({parts}) AS parts"


def check(db, sketch, updates, capacity):
    db.execute(f"DROP TABLE IF EXISTS result; CREATE TABLE result AS {sketch}")
    assert (db.values_of("TABLE result"), db.describe("TABLE result")["capacity"]) == (exact_answer(updates), capacity)


@pytest.mark.parametrize("key_type", KEY_TYPES)
def test_every_overload_of_the_aggregates_of_rows(db, key_type):
    updates = stream(900, 60, key_type)
    db.create_events(updates, key_type)
    for parameter, argument, capacity in [*STARTS, TEMPLATE]:
        sums = in_parts(f"carb_sum_agg({key_type}, float8{parameter})", f"key, val{argument}", "events")
        check(db, sums, [(key, "incr", val) for key, _, val in updates], capacity)
        aggregate = f"'carb_agg({key_type}, text, float8{parameter})'::regprocedure"
        check(db, f"SELECT whole({aggregate}, (key, op, val{argument}) ORDER BY id) FROM events", updates, capacity)


def test_every_overload_of_the_aggregates_of_sketches_and_batches(db):
    updates = stream(900, 60, ops=["incr"])
    db.create_events(updates)
    db.execute("""
        CREATE TABLE stored AS
        SELECT id % 9 AS id, carb_sum_agg(key, val) AS s, carb_batch(key, op, val) AS b FROM events GROUP BY 1
    """)
    for parameter, argument, capacity in STARTS:
        check(db, in_parts(f"carb_union_agg(carbonyl4{parameter})", f"s{argument}", "stored"), updates, capacity)
    for parameter, argument, capacity in [*STARTS, TEMPLATE]:
        aggregate = f"'carb_apply_agg(carbonyl4_batch{parameter})'::regprocedure"
        check(db, f"SELECT whole({aggregate}, (b{argument})) FROM stored", updates, capacity)


def test_a_plain_function_goes_by_its_declaration(db):
    call = "relay_call('carb_set(carbonyl4, text, float8)', (carbonyl4_new(), 'a'::text, 5::float8))"
    assert db.values_of(call) == {"a": 5}


def test_a_type_that_nothing_shows_is_never_guessed(db):
    db.execute("CREATE TABLE named AS SELECT 'carb_union_agg(carbonyl4, text)'::regprocedure AS aggregate")
    db.fails(*UNKNOWN, "SELECT whole(aggregate, (carbonyl4_new(), '1024'::text)) FROM named")
    ordered = """'carb_agg_by(bigint, text, float8, "any")'::regprocedure"""
    db.fails(*UNKNOWN, f"SELECT whole({ordered}, (1::bigint, 'set'::text, 1::float8, 1))")
    db.fails(*UNKNOWN, """SELECT relay_call('carb_key("any")', 1)""")


def test_a_start_of_another_type_is_refused(db):
    db.execute("""
        CREATE AGGREGATE odd(bigint, float8, integer) (
            SFUNC = carb_sum_agg_step, STYPE = internal, FINALFUNC = carb_agg_final);
        CREATE AGGREGATE odd(carbonyl4, numeric) (
            SFUNC = carb_union_agg_step, STYPE = internal, FINALFUNC = carb_union_agg_final)
    """)
    db.fails("42804", "cannot be of type integer", "SELECT odd(1, 1, 1024)")
    db.fails("42804", "cannot be of type numeric", "SELECT odd(carbonyl4_new(), 1024)")


@pytest.mark.parametrize(
    ("signature", "arguments"),
    [("carb_sum_agg(text, float8)", "'a'::text, 1::float8"), ("carb_union_agg(carbonyl4)", "carb_incr(NULL, 'a')")],
)
def test_a_state_that_a_user_could_have_written_is_checked(db, signature, arguments):
    aggregate = f"'{signature}'::regprocedure"
    state = db.one(f"SELECT part({aggregate}, ({arguments}))")
    assert db.values_of(f"SELECT combined({aggregate}, '\\x{state.hex()}')") == {"a": 1}
    flipped = [state[:at] + bytes([state[at] ^ 0x80]) + state[at + 1 :] for at in range(len(state))]
    for damaged in [b"", state[:7], state[:-1], *flipped]:
        db.fails("22P03", "", f"SELECT combined({aggregate}, %s)", damaged)
