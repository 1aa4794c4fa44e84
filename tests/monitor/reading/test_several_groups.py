"""The ways to select several groups, and what is refused."""

import json

import pytest

from monitor_support import create, flush, write
from support import add_caseless_collation

CALLS = [
    "SELECT sum(value) FROM carb_top_keys('m', NULL, group_id => {})",
    "SELECT sum(value) FROM carb_lookup('m', 'a', group_id => {})",
    "SELECT sum(value) FROM carb_totals('m', group_id => {})",
    "SELECT sum(value) FROM carb_top_groups('m', group_id => {})",
    "SELECT carb_total(carb_read_group('m', {}))",
]


def fill(db, group_type, groups):
    """Each group has a power of two, half of which is folded."""
    create(db, "counter", group_type=group_type)
    for is_first in [True, False]:
        write(db, *[("a", 2**index / 2, group) for index, group in enumerate(groups)], columns="key, val, group_id")
        if is_first:
            flush(db)


def selected(db, argument, *params):
    [total] = {db.one(call.format(argument), *params) or 0 for call in CALLS}
    return [index for index in range(20) if int(total) >> index & 1]


def test_an_array_selects_each_of_its_groups_once(db):
    fill(db, "text", ["1", "2", "3", "{1,2}"])
    for argument, groups in {
        "ARRAY['1', '2']": [0, 1],
        "ARRAY['2', '2', NULL, 'none']": [1],
        "ARRAY[[1], [3]]": [0, 2],
        "'{}'::text[]": [],
        "'{1,2}'": [3],
    }.items():
        assert selected(db, argument) == groups, argument
    assert db.rows("SELECT value, low, high FROM carb_totals('m', group_id => '{}'::text[])") == [(0, 0, 0)]
    assert db.rows("SELECT FROM carb_totals('m', group_id => NULL::text[])") == []


def test_equal_groups_count_once_however_they_are_written(db):
    add_caseless_collation(db)
    fill(db, "caseless", ["a", "b"])
    assert selected(db, "ARRAY['A', 'a']") == [0]


def test_a_string_without_a_type_may_be_an_array(db):
    fill(db, "integer", [1, 2, 3])
    assert selected(db, "'{1,3}'") == selected(db, "%s", [1, 3]) == selected(db, "%s", ["1", "3"]) == [0, 2]


def test_where_groups_are_arrays_an_array_is_one_group(db):
    fill(db, "integer[]", [[1], [1, 2]])
    assert selected(db, "ARRAY[1, 2]") == [1]


@pytest.mark.parametrize("first", ["int", "positive"])
def test_a_filter_selects_by_fields(db, first):
    db.execute(
        f"""CREATE DOMAIN positive AS int NOT NULL CHECK (value > 0);
        CREATE TYPE slice AS (site {first}, gone int, "x); DROP TABLE m_state; --" text, day date);
        ALTER TYPE slice DROP ATTRIBUTE gone"""
    )
    name = "x); DROP TABLE m_state; --"
    fill(db, "slice", ["(1,a,2024-01-01)", "(1,,2024-01-02)", "(2,a,)", """(2,"'); --",2024-01-01)""", "(3,null,)"])
    for chosen, groups in [
        ({}, [0, 1, 2, 3, 4]),
        ({"site": 1}, [0, 1]),
        ({"site": ["2", 3, 2], name: ["a", "null"]}, [2, 4]),
        ({name: None}, [1]),
        ({name: "'); --"}, [3]),
        ({"day": ["2024-01-02", None]}, [1, 2, 4]),
        ({"site": 9}, []),
        ({"site": None}, []),
        ({"site": []}, []),
    ]:
        assert selected(db, "%s::jsonb", json.dumps(chosen)) == selected(db, "%s", json.dumps(chosen)) == groups, chosen
    assert selected(db, "ARRAY[(1, 'a'::text, date '2024-01-01')]") == selected(db, "'(1,a,2024-01-01)'") == [0]


def test_an_argument_that_could_select_nothing_is_refused(db):
    db.execute("CREATE TYPE slice AS (site int, country text)")
    fill(db, "slice", ["(1,DE)"])
    create(db, "counter", "named", group_type="text")
    create(db, "counter", "plain")
    for call in CALLS:
        for sqlstate, message, argument in [
            ("22023", 'no field "city"', """'{"city": "Rome"}'::jsonb"""),
            ("22P02", "integer", """'{"site": [1, "one"]}'::jsonb"""),
            ("22P02", "integer", """'{"site": 1.5}'::jsonb"""),
            ("42804", "an array or an object", """'{"country": {"not": "DE"}}'::jsonb"""),
            ("22023", "must be a jsonb object", "'[1]'::jsonb"),
            ("42804", "jsonb object", """'{"site": 1}'::json"""),
            ("22P02", "record", "1"),
            ("22P02", "record", "ARRAY[1]"),
        ]:
            db.fails(sqlstate, message, call.format(argument))
        db.fails("42804", "cannot be selected by jsonb", call.replace("'m'", "'named'").format("'{}'::jsonb"))
        db.fails("22023", "no groups", call.replace("'m'", "'plain'").format("ARRAY[1]"))


def test_a_filter_on_the_first_field_reads_only_its_own_groups(db):
    db.execute("CREATE TYPE slice AS (site int, country int)")
    create(db, "counter", group_type="slice")
    db.execute(
        "INSERT INTO m_updates (key, group_id) SELECT 'a', (i / 10, i % 10)::slice FROM generate_series(0, 1999) i"
    )
    flush(db)
    read = """SELECT seq_tup_read + pg_stat_get_xact_tuples_returned('m_groups_pkey'::regclass)
        FROM pg_stat_xact_user_tables WHERE relid = 'm_groups'::regclass"""
    with db.transaction():
        before = db.one(read)
        assert db.one("""SELECT value FROM carb_totals('m', group_id => '{"site": 77}'::jsonb)""") == 10
        assert 10 <= db.one(read) - before < 50


def test_a_null_k_lists_every_key_that_is_held(db):
    create(db, "counter", capacity=64, period="1 month")
    db.execute(
        "INSERT INTO m_updates (key, val, at) SELECT i, 1e6 / i / i, '2024-01-01' FROM generate_series(1, 500) i"
    )
    flush(db)
    rows = db.rows("SELECT low, certain FROM carb_top_keys('m', NULL, '2024-01-01', '2024-02-01')")
    absent = db.describe("carb_read('m', '2024-01-01', '2024-02-01')")["absent_bound"]
    assert len(rows) > 55 and {(low >= absent, certain) for low, certain in rows} == {(True, True), (False, False)}
