"""The users' databases of earlier releases: how to open and upgrade one, and what must then be true of it.

For each release, tests/upgrade has a user's database as a script, and the dump and the answers that the release itself
made of it.
"""

import csv
import json
import re
import subprocess

import pytest

from support import ROOT, catalog, psql, run

SCHEMA = '"odd ""schema"'
FROZEN = ROOT / "tests/upgrade"
RELEASES = ["0.1.0", "0.2.0", "0.3.0", "0.4.0"]
every_release = pytest.mark.parametrize("release", RELEASES)
every_route = pytest.mark.parametrize("route", ["restore", "update"])
STEP = {"restore": "carbonyl4_upgrade_monitors", "update": "ALTER EXTENSION carbonyl4 UPDATE"}


def kinds(**names):
    return {name: kind for kind, listed in names.items() for name in listed.split()}


# What each monitor of carbonyl4_create_monitor becomes.
OLDER = {
    "0.1.0": kinds(gauge="m"),
    "0.2.0": kinds(
        counter="days_0", gauge="m spelled days_1", archive="days_half centuries_0 centuries_half centuries_1"
    ),
    "0.3.0": kinds(gauge="m"),
    "0.4.0": kinds(
        counter="days_0 weeks_0 minutes_0 days_0_cut days_0_gone crowded_0 crowded_adding_0 enlarged_0 "
        "unfolded_0 empty_0",
        gauge="m hours_1 days_1_cut days_1_gone crowded crowded_1 crowded_adding period_added unfolded_1 empty",
        archive="days_half ninety_0 two_hours_1 carry_raised carry_lowered shortened_0 lengthened_1",
    ),
}
BECOMES = OLDER | {
    "0.3.0": OLDER["0.3.0"]
    | kinds(counter="rolled_up zoned thinned half_thinned folding crowded", gauge="latest expiring lasting"),
    "0.4.0": OLDER["0.4.0"]
    | kinds(
        counter="sales ordered crowded_sales hits all_hits growth clicked loaded",
        gauge="usage crowded_usage sizes levels last_click written",
    ),
}
# The views that name `carry` or a function that is gone, so that no restore can make them.
NOT_RESTORED = {
    "0.1.0": ["never_read"],
    "0.2.0": ["answer_options", "never_read"],
    "0.3.0": [],
    "0.4.0": ["answer_options", "never_read"],
}
LISTS = {"answer_listed", "answer_options"}


def enter(db):
    db.execute(f"SET search_path = {SCHEMA}; SET jit = off; SET TimeZone = UTC")
    return db


def dump_of(db):
    return run("pg_dump", "--no-owner", "--host", db.info.host, db.info.dbname)


def open_frozen(db, release, route, edit=lambda dump: dump):
    """Fills an empty database, as its user. For an update it gets the release's own SQL, over today's library."""
    dump = edit((FROZEN / f"{release}.dump.sql").read_text())
    if route == "update":
        dump = dump.replace(f"WITH SCHEMA {SCHEMA};", f"WITH SCHEMA {SCHEMA} VERSION '{release}';")
    command = ["psql", "-Xq", "--echo-errors", "-h", db.info.host, "-d", db.info.dbname, "-U", db.info.user]
    errors = subprocess.run(command, input=dump, text=True, capture_output=True, check=True).stderr
    failed = re.findall(r"STATEMENT:  (.*)", errors)
    views = NOT_RESTORED[release] if route == "restore" else []
    assert sorted(failed) == [f"CREATE VIEW {SCHEMA}.{view} AS" for view in views], errors
    assert "WARNING" not in errors, errors
    return enter(db)


def upgrade_monitors(db):
    rows = db.rows("SELECT monitor, became FROM carbonyl4_upgrade_monitors()")
    assert len(dict(rows)) == len(rows)
    return dict(rows)


def take_step(db, route):
    """Does what the route asks of the user, and returns the messages of the warnings."""
    warnings = []
    db.add_notice_handler(lambda n: n.severity_nonlocalized == "WARNING" and warnings.append(n.message_primary))
    db.execute(STEP[route] if route == "update" else f"SELECT FROM {STEP[route]}()")
    return warnings[:]


def upgraded(db, release, route):
    warnings = take_step(open_frozen(db, release, route), route)
    assert warnings == [], warnings
    return db


def answer(db, view):
    return sorted(row for (row,) in db.rows(f"SELECT v::text FROM {view} AS v"))


def answers(db):
    with db.transaction():
        db.execute("SET LOCAL enable_seqscan = off")
        assert "sketches_s_idx" in db.plan("TABLE answer_index")
        views = db.rows("SELECT viewname FROM pg_views WHERE viewname LIKE 'answer%' ORDER BY 1")
        return {view: answer(db, view) for (view,) in views}


def frozen_answers(release, route):
    frozen = json.loads((FROZEN / f"{release}.answers.json").read_text())
    return {view: rows for view, rows in frozen.items() if route == "update" or view not in NOT_RESTORED[release]}


def with_only_names(rows, names):
    """Rows of carbonyl4_monitors, which has no options for an archive or for an older monitor."""
    return sorted(f"({name},,,,)" if (name := row[1:].split(",")[0]) in names else row for row in rows)


def assert_same_answer(db, view, given, frozen):
    """A counter's range was rounded to whole periods. Where it cuts one, its bounds now allow for that answer."""
    if given == frozen:
        return
    assert view in ("answer_folding_ranges", "answer_thinned_ranges"), (view, given, frozen)
    name = view.removeprefix("answer_").removesuffix("_ranges")
    bounds = "SELECT low, high FROM carb_bounds(carb_read(%s, %s::timestamptz, '2021-01-01 00:00Z'), %s::text)"
    for since, _, key, value in csv.reader(row[1:-1] for row in {*given, *frozen}):
        [(low, high)] = db.rows(bounds, name, since, key)
        assert low <= float(value) <= high
    assert {row.rsplit(",", 1)[0] for row in frozen} <= {row.rsplit(",", 1)[0] for row in given}


def assert_answers(db, release, route):
    """After the step, every view gives what it gave, unless its meaning has changed."""
    given, frozen = answers(db), frozen_answers(release, route)
    archives = [name for name, kind in OLDER[release].items() if kind == "archive"]
    for view in frozen.keys() & LISTS if archives else []:
        frozen[view] = with_only_names(frozen[view], archives)
    # The values in force at the edge of `keep` were listed in the history. Now only a read gives them.
    for name, start, until in [("days_1_cut", "1320-01-02", "2000-01-01"), ("days_1_gone", "2020-01-05", "infinity")]:
        if rows := frozen.get(f"answer_{name}_history"):
            edge = [row for row in rows if row.startswith(f'("{start}')]
            frozen[f"answer_{name}_history"] = [row for row in rows if row not in edge]
            sketch = f"carb_read('{name}', until => '{until}')"
            read = answer(db, f"(SELECT key, value, low, high, unbiased FROM carb_estimates({sketch}))")
            assert read == ["(" + row.split(",", 2)[2] for row in edge] != []
    # A counter's NAME was the present period, and is now all that is kept.
    for name in [name for name, kind in OLDER[release].items() if kind == "counter"]:
        assert frozen.pop(f"answer_{name}") == []
        del given[f"answer_{name}"]
        # Those past their capacity are held to their bounds elsewhere.
        if "crowded" not in name:
            total = f"SELECT key, sum(value), true FROM answer_{name}_history GROUP BY key HAVING sum(value) <> 0"
            assert sorted(db.rows(f"SELECT carb_key(key), value, exact FROM answer_{name}")) == sorted(db.rows(total))
    # Whoever may read a monitor's state, as for a dump, may read its lapses.
    if "answer_grants" in frozen:
        frozen["answer_grants"] = sorted([*frozen["answer_grants"], "(usage_lapses,,pg_monitor,SELECT,t)"])
    assert given.keys() == frozen.keys()
    for view in frozen:
        assert_same_answer(db, view, given[view], frozen[view])


KEYS = {
    "integer": "1",
    "bigint": "1",
    "text": "é1",
    "date": "2020-02-21",
    "inet": "10.0.0.1",
    "uuid": "c4ca4238-a0b9-2382-0dcc-509a6f75849b",
    "hit": '(1,"é 1")',
}


def assert_goes_on(db, name, kind):
    """Writes 1000 to a key by a row, and adds 2 by an array: a counter's in its oldest period, and a gauge's now."""
    info = db.one("SELECT carbonyl4_monitor_info(%s)", name)
    assert info["kind"] == kind
    key_type = db.one("SELECT key_type::text FROM carbonyl4_monitors WHERE monitor = %s::regclass", name)
    key, group = KEYS[key_type], {None: None, "text": "'g1'::text", "integer": "1"}[info["group_type"]]
    suffix, column, group_id = ("_group", ", group_id", f", {group}") if group else ("", "", "")
    present = f"SELECT carb_read{suffix}('{name}'{group_id})"
    oldest = db.one(f"SELECT min(period_start)::text FROM {name}_history") if kind == "counter" else None
    at = f"'{oldest}'" if oldest else "now()"

    def history():
        entries = f"SELECT period_start, key, value FROM {name}_history, carb_entries(sketch)"
        others = f"{entries} WHERE period_start < '2021-01-01' AND period_start <> {at}"
        return info["period"] and sorted(db.rows(others))

    with db.transaction(force_rollback=True):
        before, expected = history(), db.values_of(present)
        expected[key] = 1002 + (expected.get(key, 0) if kind == "counter" else 0)
        db.execute(f"INSERT INTO {name}_updates (key, val, at{column}) VALUES ('{key}', 1000, {at}{group_id})")
        db.execute(
            f"SELECT carb_write{suffix}('{name}'{group_id}, ARRAY['{key}'::{key_type}], '{{2}}', '{{incr}}', {at})"
        )
        for _ in range(2):
            assert (db.values_of(present), history()) == (expected, before), name
            db.execute("SELECT carbonyl4_flush_monitor(%s)", [name])
        assert db.rows(f"SELECT FROM {name}_updates WHERE at <= clock_timestamp()") == [], name


def assert_is_upgraded(db, release, route):
    """The database has today's extension and nothing else in it, gives its old answers, and takes writes."""
    assert catalog(db) == (ROOT / "tests/catalog.txt").read_text().splitlines()
    assert upgrade_monitors(db) == {}
    assert_answers(db, release, route)
    assert {name for (name,) in db.rows("SELECT monitor::text FROM carbonyl4_monitors")} == BECOMES[release].keys()
    live = {name: kind for name, kind in BECOMES[release].items() if kind != "archive"}
    for name, kind in live.items():
        if "crowded" not in name:
            assert_goes_on(db, name, kind)
    with db.transaction(force_rollback=True):
        db.execute("SELECT carbonyl4_flush_monitor(name::regclass) FROM unnest(%s::text[]) AS name", [list(live)])
        db.execute(
            "SELECT carbonyl4_alter_monitor(name, auto_fold => true) FROM unnest(%s::text[]) AS name", [list(live)]
        )
        if release == "0.4.0":
            db.execute("REFRESH MATERIALIZED VIEW stored_tops")
        assert_answers(db, release, route)


def assert_its_dump_is_upgraded(db, release, route, make_database):
    restored = make_database(extension=False)
    psql(restored, input=dump_of(db))
    assert_is_upgraded(enter(restored), release, route)


# What each monitor that follows a table of 0.4.0, or its stream, holds. `clicked` has what was sent to the stream.
ORDERS = "(TABLE orders UNION ALL TABLE deleted_orders) AS orders"
VISITS = "(TABLE visits UNION ALL TABLE deleted_visits) AS visits"
CLICKS = """(
    SELECT 'b' || number, val, timestamptz '2020-01-01' + id * interval '20 seconds' FROM events
    UNION ALL SELECT 'b1', amount, at FROM orders WHERE id >= 200
) AS clicks (button, weight, at)"""
FOLLOWED = {
    "sales": "SELECT region, customer, sum(amount) FROM orders WHERE at <= now() GROUP BY 1, 2",
    "ordered": f"SELECT customer, count(*) FROM {ORDERS} WHERE at <= now() GROUP BY 1",
    "hits": "SELECT page, count(*) FROM visits WHERE at <= now() GROUP BY 1",
    "all_hits": f"SELECT page, count(*) FROM {VISITS} WHERE at <= now() AND page <> '/0' GROUP BY 1",
    "usage": "SELECT owner, sum(bytes) FROM files GROUP BY 1",
    "sizes": "SELECT id, bytes FROM files",
    "growth": "SELECT owner, sum(bytes) FROM files GROUP BY 1",
    "levels": "SELECT DISTINCT ON (1, 2) site, sensor, level FROM readings ORDER BY 1, 2, at DESC",
    "clicked": f"SELECT button, sum(weight) FROM {CLICKS} GROUP BY 1",
    "last_click": f"SELECT DISTINCT ON (1) button, weight FROM {CLICKS} ORDER BY 1, at DESC",
}


def write_followed(db, turn):
    """Writes every followed table of 0.4.0 and its stream, in every way. Each turn, from 0, writes other rows."""
    new, old, at = 200 + turn, 6 + turn, f"timestamptz '2022-02-02' + {turn} * interval '1 day'"
    db.execute(f"""
        INSERT INTO orders VALUES ({new}, 1, 'new', 3, {new}, {at});
        INSERT INTO clicks VALUES ('b1', {new}, {at});
        UPDATE orders SET customer = 'renamed', region = 9 WHERE id = {old} + 10;
        WITH deleted AS (DELETE FROM orders WHERE id = {old} RETURNING *) INSERT INTO deleted_orders TABLE deleted;
        INSERT INTO visits_later VALUES ({new}, '/new', {at}), ({new}, '/held', '2550-01-01');
        UPDATE visits SET at = {at}, page = '/moved' WHERE id = {old} + 10;
        WITH deleted AS (DELETE FROM visits WHERE id = {old} RETURNING *) INSERT INTO deleted_visits TABLE deleted;
        INSERT INTO files VALUES ({new}, 'new', 3, 5000);
        UPDATE files SET bytes = bytes * 2, owner = 'heir' WHERE id = {old} + 10;
        DELETE FROM files WHERE id = {old}
    """)
    # Enough rows that a writer of 0.4.0 would have folded.
    with db.cursor().copy("COPY readings FROM STDIN") as copy:
        for row in range(3000):
            copy.write_row(("s1", row % 20, row, f"2022-02-0{2 + turn} 00:00:00.{row:04}Z"))


def assert_in_step(db):
    for name, exact in FOLLOWED.items():
        group = "group_id, " if name in ["sales", "levels"] else ""
        expected = sorted((*key, float(value)) for *key, value in db.rows(exact) if value)
        assert sorted(db.rows(f"SELECT {group}key, value FROM {name}")) == expected, name
