"""A function's arguments become what an INSERT makes of them, and arrays meet the rules that single rows do."""

import psycopg
import pytest

from monitor_support import create
from support import KINDS

# The column's type, and a value whose cast to it depends on the session.
CASTS = [
    ("date", "timestamptz '2026-03-02'"),
    ("timestamp", "timestamptz '2026-03-02'"),
    ("timestamptz", "date '2026-03-02'"),
    ("timestamptz", "timestamp '2026-03-02'"),
    ("timestamptz", "'2026-03-02'"),
    ("date", "'02/03/2026'"),
]


def is_taken(db, statement):
    try:
        db.execute(statement)
    except psycopg.Error as error:
        assert error.sqlstate == "42804", error
        return False
    return True


@pytest.mark.parametrize(("column", "value"), CASTS)
def test_a_group_or_key_is_cast_as_insert_casts_it_or_is_refused(db, column, value):
    db.execute("SET TimeZone = 'Europe/Berlin'; SET DateStyle = 'ISO, DMY'")
    create(db, "counter", key_type=column, group_type=column)
    insert = f"INSERT INTO m_updates (group_id, key) VALUES ({value}, {value})"
    db.execute(insert)
    typed = f"({value})::{column}"
    total = 1 + is_taken(db, f"SELECT carb_write_group('m', {value}, ARRAY[{typed}], '{{1}}')")
    total += is_taken(db, f"SELECT carb_write_group('m', {typed}, ARRAY[{value}], '{{1}}')")
    assert db.rows(f"SELECT group_id = {typed}, key = {typed}, value FROM m") == [(True, True, total)]
    asked = f"SELECT carb_total(carb_read_group('m', {value}))"
    assert not is_taken(db, asked) or db.one(asked) == total
    for what in "key", "group":
        db.execute(insert)
        assert is_taken(db, f"SELECT carbonyl4_forget_{what}('m', {value})") == (db.rows("TABLE m") == [])


@pytest.mark.parametrize(
    ("key_type", "key"),
    [("float8", "9007199254740993"), ("float4", "16777217"), ("float8", "0.1000000000000000000001"), ("bigint", "1.5")],
)
def test_a_key_is_never_rounded(db, key_type, key):
    create(db, "counter", key_type=key_type)
    with pytest.raises(psycopg.Error) as caught:
        db.execute(f"SELECT carb_write('m', ARRAY[{key}], '{{1}}')")
    assert caught.value.sqlstate[:2] in ("22", "42") and db.rows("TABLE m") == []


def test_a_group_may_be_a_single_byte(db):
    create(db, "counter", group_type='"char"')
    db.execute("""SELECT carb_write_group('m', 'x'::"char", '{a}', '{1}'), carb_write_group('m', 'x', '{a}', '{2}')""")
    assert db.values_of("""carb_read_group('m', 'x'::"char")""") == {"a": 3}


WRITE = "SELECT carb_write('m', %s::bigint[], '{3,4}', '{incr,incr}')"


@pytest.mark.parametrize("kind", ["counter", "gauge"])
def test_arrays_are_taken_where_a_column_may_not_be_null(db, kind):
    db.execute(KINDS[kind])
    for column in "key", "op", "val":
        db.execute(f"SELECT carbonyl4_flush_monitor('m'); ALTER TABLE m_updates ALTER {column} SET NOT NULL")
        assert db.one(WRITE, [1, 2]) == 2
        db.execute(f"ALTER TABLE m_updates ALTER {column} DROP NOT NULL")
    assert db.values_of("carb_read('m')") == {"1": 9, "2": 12}


@pytest.mark.parametrize("kind", ["no period", "counter"])
@pytest.mark.parametrize(
    ("rule", "sqlstate"),
    [("CHECK (twice <> 14)", "23514"), ("REFERENCES known", "23503"), ("NOT NULL", "23502")],
)
def test_arrays_are_held_to_a_rule_on_a_generated_column(db, kind, rule, sqlstate):
    generated = "nullif(key, 7) * 2" if rule == "NOT NULL" else "key * 2"
    db.execute(f"""
        {KINDS[kind]}; CREATE TABLE known (id bigint PRIMARY KEY); INSERT INTO known VALUES (2), (4);
        ALTER TABLE m_updates ADD twice bigint GENERATED ALWAYS AS ({generated}) STORED {rule}
    """)
    db.fails(sqlstate, "violates", WRITE, [1, 7])
    assert db.one(WRITE, [1, 2]) == 2 and db.values_of("carb_read('m')") == {"1": 3, "2": 4}


def test_a_publications_row_filter_sees_each_update_of_an_array(db):
    if db.info.server_version < 150000:
        pytest.skip("row filters came with PostgreSQL 15")
    create(db, "counter", key_type="bigint", auto_fold=False)
    db.execute("CREATE PUBLICATION p FOR TABLE m_updates WHERE (key > 1) WITH (publish = 'insert')")
    db.one(WRITE, [1, 2])
    assert db.rows("SELECT key, val FROM m_updates WHERE key > 1") == [(2, 4)]
