"""What the monitors of carbonyl4_create_monitor become."""

from itertools import groupby

import pytest
from frozen_databases import (
    BECOMES,
    OLDER,
    ORDERS,
    SCHEMA,
    answer,
    assert_answers,
    assert_is_upgraded,
    assert_its_dump_is_upgraded,
    every_release,
    every_route,
    frozen_answers,
    open_frozen,
    take_step,
    upgrade_monitors,
    upgraded,
    write_followed,
)

from stopped_clock import utc
from support import exact_answer

# All of a monitor's objects, but for the order of a table's columns and for the options.
SHAPE = """
    WITH parts AS (
        SELECT *, substr(relname, length(%(name)s) + 1) AS part FROM pg_class
        WHERE relname ~ ('^' || %(name)s || '(_(sketch|history|updates|state|groups|periods|lapses))?$')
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
        fed = db.rows(f"SELECT date({at}), key, op, val FROM fed WHERE monitor = %s ORDER BY 1 NULLS FIRST, n", name)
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


def test_options_comments_and_the_progress_of_folds_are_kept(restored):
    db = restored
    db.execute("COMMENT ON VIEW m IS 'mine'; COMMENT ON COLUMN m_updates.op IS 'mine too'")
    last_seq = db.one("SELECT max(seq) FROM m_updates")
    upgrade_monitors(db)
    comments = "SELECT obj_description('m'::regclass), col_description('m_updates'::regclass, 2)"
    assert db.rows(comments) == [("mine", "mine too")]
    assert db.one("SELECT folded_seq FROM m_state") == last_seq
    assert db.rows("SELECT monitor::text FROM carbonyl4_monitors WHERE auto_fold ORDER BY 1") == [
        (name,) for name in ["empty", "empty_0", "m", "ordered"]
    ]


def test_what_a_shorter_keep_let_go_is_not_taken_for_zeros(restored):
    db = restored
    edge = db.one("SELECT (extract(epoch FROM timestamp '2020-01-02' - '2000-01-01') * 1e6)::bigint")
    past = f"""carbonyl4_monitor_options('{{"kept_from": {edge}}}'::json)"""
    db.execute(f"ALTER TABLE days_0_state ADD CONSTRAINT past CHECK ({past})")
    db.execute("DELETE FROM days_0_periods WHERE period_start < '2020-01-02'")
    kept = db.rows("SELECT * FROM answer_days_0_history WHERE period_start >= '2020-01-02' ORDER BY 1, 3")
    upgrade_monitors(db)
    assert db.rows("SELECT * FROM answer_days_0_history ORDER BY 1, 3") == kept
    assert db.one("SELECT lower(covers)::date::text FROM carb_lookup('days_0', 'é1', '2019-01-01')") == "2020-01-02"


def test_rows_for_a_period_that_has_not_begun_survive(stopped):
    stopped.now = utc("2020-01-04 23:30")
    stopped.execute("CREATE DATABASE early TEMPLATE template0")
    try:
        with upgraded(stopped.another(dbname="early"), "0.4.0", "restore") as db:
            db.execute("INSERT INTO days_0_updates (key, val) VALUES ('new', 5)")
            db.execute("INSERT INTO days_1_cut_updates (key, val) VALUES (99, 5)")
            db.execute("SELECT carbonyl4_flush_monitor('days_0'), carbonyl4_flush_monitor('days_1_cut')")
            stopped.now = utc("2020-01-06")
            frozen = frozen_answers("0.4.0", "restore")
            new = '("2020-01-04 00:00:00+00","2020-01-05 00:00:00+00",new,5,5,5,5)'
            assert answer(db, "answer_days_0_history") == sorted([*frozen["answer_days_0_history"], new])
            assert answer(db, "answer_days_1_cut") == sorted([*frozen["answer_days_1_cut"], "(99,5,5,t)"])
    finally:
        stopped.execute("DROP DATABASE early WITH (FORCE)")


@pytest.mark.parametrize(
    "attach",
    [
        "CREATE VIEW mine AS TABLE days_0_periods",
        "CREATE POLICY mine ON days_0_periods USING (true)",
        "CREATE TRIGGER mine BEFORE UPDATE ON days_0_periods EXECUTE FUNCTION suppress_redundant_updates_trigger()",
        "CREATE RULE mine AS ON INSERT TO days_0_periods DO ALSO NOTIFY closed",
    ],
)
def test_a_table_that_a_users_object_needs_is_kept_with_a_warning(make_database, attach):
    db = open_frozen(make_database(extension=False), "0.2.0", "restore")
    db.execute(attach)
    periods = db.rows("TABLE days_0_periods")
    [warning] = take_step(db, "restore")
    assert "days_0_periods_old is kept" in warning
    assert db.rows("TABLE days_0_periods_old") == periods
    assert db.rows("SELECT relname FROM pg_class WHERE relname ~ '_old$'") == [("days_0_periods_old",)]
    assert_its_dump_is_upgraded(db, "0.2.0", "restore", make_database)


@pytest.mark.parametrize("tables", ["TABLE days_1_updates, days_1_state, days_1_periods", "ALL TABLES"])
def test_a_published_monitor_says_that_its_copies_must_be_made_anew(make_database, tables):
    db = open_frozen(make_database(extension=False), "0.2.0", "restore")
    db.execute(f"CREATE PUBLICATION copies FOR {tables}")
    names = ["days_0", "days_1", "m", "spelled"] if tables == "ALL TABLES" else ["days_1"]
    expected = [f"logical replication of monitor {SCHEMA}.{name} must be set up anew" for name in names]
    assert sorted(take_step(db, "restore")) == expected
    assert_is_upgraded(db, "0.2.0", "restore")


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
    assert "archive" in db.one("SELECT problem FROM carbonyl4_monitors WHERE monitor = 'attic.kept'::regclass")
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
    assert_answers(db, "0.4.0", route)
