"""What the monitors of carbonyl4_create_monitor become."""

from itertools import groupby

import pytest
from frozen_databases import (
    BECOMES,
    OLDER,
    ORDERS,
    answer,
    assert_is_upgraded,
    every_release,
    every_route,
    frozen_answers,
    open_frozen,
    take_step,
    upgrade_monitors,
    upgraded,
    write_followed,
)

from support import exact_answer

# All of a monitor's objects, but for the order of a table's columns and for the options.
SHAPE = """
    WITH parts AS (
        SELECT *, substr(relname, length(%(name)s) + 1) AS part FROM pg_class
        WHERE relname ~ ('^' || %(name)s || '(_(sketch|history|updates|state|groups|periods))?$')
    )
    SELECT part, concat_ws(' ', relkind, relowner, relreplident, reloptions, obj_description(oid, 'pg_class'))
    FROM parts
    UNION ALL
    SELECT part, concat_ws(' ', attname, atttypid::regtype, attnotnull, attidentity, attstattarget, attstorage,
        pg_get_expr(adbin, adrelid), col_description(attrelid, attnum))
    FROM parts JOIN pg_attribute ON attrelid = parts.oid LEFT JOIN pg_attrdef ON (adrelid, adnum) = (attrelid, attnum)
    WHERE attnum > 0 AND NOT attisdropped
    UNION ALL
    SELECT part, regexp_replace(pg_get_indexdef(indexrelid), 'INDEX .* USING', '')
    FROM parts JOIN pg_index ON indrelid = parts.oid
    UNION ALL
    SELECT part, conname FROM parts JOIN pg_constraint ON conrelid = parts.oid WHERE contype = 'c'
    UNION ALL
    SELECT part, concat_ws(' ', tgname, tgfoid::regproc, tgtype, tgenabled, tgargs)
    FROM parts JOIN pg_trigger ON tgrelid = parts.oid
    ORDER BY 1, 2
"""


@pytest.fixture
def restored(make_database):
    return open_frozen(make_database(extension=False), "0.4.0", "restore")


def assert_within_bounds(db, sketch, truth):
    bounds = f"SELECT key, low, high FROM ({sketch}) AS s (sketch), unnest(%s::text[]) AS key, carb_bounds(sketch, key)"
    rows = db.rows(bounds, [*truth, "999"])
    assert len(rows) > 8 and not db.describe(sketch)["exact"]
    assert [(key, low, high) for key, low, high in rows if not low <= truth.get(key, 0) <= high] == [], sketch


def assert_crowded_older_monitors_are_true(db):
    for name in ["crowded", "crowded_adding", "crowded_0", "crowded_adding_0", "crowded_1"]:
        is_counter = OLDER["0.4.0"][name] == "counter"
        # In a gauge, a late row counted in the newest period.
        at = "at" if is_counter else "max(at) OVER (ORDER BY n)"
        fed = db.rows(f"SELECT date({at}), key, op, val FROM fed WHERE monitor = %s ORDER BY 1, n", name)
        truth, sketches = {}, []
        for day, rows in groupby(fed, lambda row: row[0]):
            updates = [row[1:] for row in rows]
            held = [(key, "incr", value) for key, value in truth.items()]
            period = exact_answer(updates if is_counter else held + updates)
            truth = (
                exact_answer(held + [(key, "incr", value) for key, value in period.items()]) if is_counter else period
            )
            if len(period) > 8 and day and name[-2:] in ["_0", "_1"]:
                sketches.append((f"SELECT sketch FROM {name}_history WHERE period_start = '{day}'", period))
        for sketch, values in [*sketches, (f"TABLE {name}_sketch", truth), (f"SELECT carb_read('{name}')", truth)]:
            assert_within_bounds(db, sketch, values)
            if "adding" in name:
                assert db.one(f"SELECT carb_total(({sketch}))") == pytest.approx(sum(values.values()), rel=1e-12)
        for key, value in truth.items():
            assert db.one("SELECT %s BETWEEN low AND high FROM carb_lookup(%s, %s::text)", value, name, key), name


def assert_crowded_followers_are_true(db):
    for name, exact in [
        ("crowded_sales", f"SELECT item::text, sum(abs(amount))::float8 FROM {ORDERS} WHERE at <= now() GROUP BY 1"),
        ("crowded_usage", "SELECT folder::text, sum(bytes)::float8 FROM files GROUP BY 1"),
    ]:
        assert_within_bounds(db, f"SELECT carb_read('{name}')", dict(db.rows(exact)))


@every_route
def test_totals_and_bounds_are_true_past_the_capacity(make_database, route):
    db = upgraded(make_database(extension=False), "0.4.0", route)
    exact_total = f"SELECT sum(abs(amount))::float8 FROM {ORDERS} WHERE at <= now()"
    assert db.one("SELECT carb_total(carb_read('crowded_sales'))") == pytest.approx(db.one(exact_total), rel=1e-12)
    assert_crowded_older_monitors_are_true(db)
    assert_crowded_followers_are_true(db)

    write_followed(db, 0)
    for name in ["crowded", "crowded_adding", "crowded_0", "crowded_adding_0", "crowded_1"]:
        key = "'é' || crowd" if name == "crowded_1" else "crowd"
        op = "op" if name in ["crowded", "crowded_1"] else "'incr'"
        at = "timestamptz '2020-01-02'" if name.endswith("_0") else "now()"
        rows = f"{key}, {op}, 1 + number, {at} FROM events WHERE id % 2 = 0 ORDER BY id"
        db.execute(f"INSERT INTO {name}_updates (key, op, val, at) SELECT {rows}")
        db.execute(f"INSERT INTO fed (monitor, key, op, val, at) SELECT '{name}', {rows}")
    for _ in range(2):
        assert_crowded_older_monitors_are_true(db)
        assert_crowded_followers_are_true(db)
        db.execute("SELECT carbonyl4_flush_monitor(monitor) FROM carbonyl4_monitors WHERE monitor::text ~ 'crowded'")


def test_any_range_of_a_new_counter_or_gauge_is_that_of_its_old_periods(restored):
    db = restored
    upgrade_monitors(db)
    for name in ["days_0", "weeks_0", "minutes_0", "days_0_cut", "unfolded_0", "hours_1", "days_1_cut", "unfolded_1"]:
        entries = f"SELECT key, sum(value) FROM answer_{name}_history"
        ends = [end for (end,) in db.rows(f"SELECT DISTINCT period_end::text FROM answer_{name}_history ORDER BY 1")]
        for end in ends:
            if OLDER["0.4.0"][name] == "counter":
                asked = {f"NULL, '{end}'": f"period_end <= '{end}'", f"'{end}', '2021-01-04'": f"period_end > '{end}'"}
            else:
                asked = {f"NULL, '{end}'": f"period_end = '{end}'"}
            for span, condition in asked.items():
                expected = dict(db.rows(f"{entries} WHERE {condition} GROUP BY 1 HAVING sum(value) <> 0"))
                assert db.values_of(f"SELECT carb_read('{name}', {span})") == expected, (name, span)


@every_release
def test_an_upgraded_monitor_is_like_a_new_one(make_database, release):
    db = upgraded(make_database(extension=False), release, "update")
    for name, kind in BECOMES[release].items():
        if kind != "archive":
            info = db.one("SELECT carbonyl4_monitor_info(%s)", name)
            options = ["key_type", "period", "keep", "detail", "timezone", "group_type", "expire"]
            given = "".join(f", {option} => '{info[option]}'" for option in options if info.get(option))
            db.execute(f"SELECT carbonyl4_create_{kind}('new_{name}'{given})")
            new, old = (db.execute(SHAPE, {"name": each}).fetchall() for each in [f"new_{name}", name])
            assert old == new, name
            if name in OLDER[release]:
                assert db.rows(f"TABLE {name}_updates") == []


def test_options_are_kept(restored):
    db = restored
    upgrade_monitors(db)
    assert db.rows("SELECT monitor::text FROM carbonyl4_monitors WHERE auto_fold ORDER BY 1") == [
        (name,) for name in ["empty", "empty_0", "m", "ordered"]
    ]


def test_a_new_counter_and_gauge_can_follow_and_be_repaired(restored):
    db = restored
    upgrade_monitors(db)
    db.execute("SELECT carbonyl4_follow('m', 'SELECT folder AS key, bytes AS val FROM files')")
    db.execute("SELECT carbonyl4_follow('days_0', 'SELECT page AS key, at FROM visits', true, backfill => false)")
    db.execute("SELECT carbonyl4_refresh_monitor('days_0', '1900-01-01'), carbonyl4_forget_key('enlarged_0', 1)")
    write_followed(db, 0)
    for name, exact in [
        ("m", "SELECT folder, sum(bytes) FROM files GROUP BY 1"),
        ("days_0", "SELECT page, count(*) FROM visits WHERE at <= now() GROUP BY 1"),
    ]:
        assert dict(db.rows(f"SELECT key, value FROM {name}")) == dict(db.rows(exact))
    assert db.rows("SELECT DISTINCT key = '1' FROM answer_enlarged_0_history") == [(False,)]


@every_route
def test_an_archive_is_only_read_moved_and_dropped(make_database, route):
    db = upgraded(make_database(extension=False), "0.4.0", route)
    for statement in [
        "INSERT INTO ninety_0_updates (key, op, val) VALUES (1, 'incr', 1)",
        "SELECT carb_write('ninety_0', '{1}'::int[], '{1}', '{incr}')",
        "SELECT carbonyl4_flush_monitor('ninety_0')",
        "SELECT carbonyl4_alter_monitor('ninety_0', keep => '1 day')",
        "SELECT carbonyl4_follow('ninety_0', 'SELECT id AS key FROM events')",
        "SELECT carbonyl4_forget_key('ninety_0', 1)",
        "SELECT carb_read('ninety_0')",
        "SELECT * FROM carb_top_keys('ninety_0')",
    ]:
        assert db.fails("55000", "archive", statement).message_hint
    db.execute("CREATE SCHEMA attic; SELECT carbonyl4_move_monitor('ninety_0', 'attic.kept')")
    assert answer(db, "answer_ninety_0_history") == frozen_answers("0.4.0", route)["answer_ninety_0_history"]
    assert db.rows("SELECT capacity FROM carbonyl4_monitors WHERE monitor = 'attic.kept'::regclass") == [(128,)]
    assert upgrade_monitors(db) == {}
    db.execute("DROP VIEW answer_ninety_0, answer_ninety_0_history; SELECT carbonyl4_drop_monitor('attic.kept')")
    db.execute("DROP SCHEMA attic")
    assert db.rows("SELECT relname FROM pg_class WHERE relname ~ '^ninety_0'") == []


@every_route
def test_a_monitor_that_cannot_be_upgraded_stays_as_it_was_and_stops_no_other(make_database, route):
    db = open_frozen(make_database(extension=False), "0.4.0", route)
    db.execute("CREATE TABLE days_0_groups AS SELECT 'mine' AS whose")
    before = db.execute(SHAPE, {"name": "days_0"}).fetchall(), db.rows("TABLE days_0_updates")
    [warning] = take_step(db, route)
    assert "days_0" in warning
    assert (db.execute(SHAPE, {"name": "days_0"}).fetchall(), db.rows("TABLE days_0_updates")) == before
    assert answer(db, "answer_days_0_history") == frozen_answers("0.4.0", route)["answer_days_0_history"]
    assert db.rows("TABLE days_0_groups") == [("mine",)]
    db.fails("55000", "carbonyl4_upgrade_monitors", "SELECT carbonyl4_flush_monitor('days_0')")

    db.execute("ALTER TABLE days_0_groups RENAME TO mine")
    assert upgrade_monitors(db) == {"days_0": "counter"}
    assert_is_upgraded(db, "0.4.0", route)
