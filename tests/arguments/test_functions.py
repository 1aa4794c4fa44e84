"""PostgreSQL's rules, for every public function: how drivers bind its parameters, its memory, and its labels."""

import re

import pytest

from support import ROOT

SETUP = """
    SET jit = off; SET max_parallel_workers_per_gather = 0;
    CREATE TABLE t AS SELECT carb_agg('7', 'set', 2) AS s, carb_batch('7', 'set', 2) AS b;
    SELECT carbonyl4_create_gauge('m', period => '1 day'), carbonyl4_create_counter('c', auto_fold => false),
        carbonyl4_create_gauge('g', capacity => 64, period => '1 day', group_type => 'text', auto_fold => false);
    SELECT carb_write_group('g', 'x', '{7}', '{1}', at => now() - i * interval '1 day')
    FROM generate_series(3, 1, -1) i;
    SELECT carbonyl4_flush_monitor('g'), carb_write_group('g', 'x', '{7}', '{1}');
    CREATE TABLE log (url text, ts timestamptz);
    SELECT carbonyl4_follow(carbonyl4_create_counter('f'), 'SELECT url AS key, ts AS at FROM log')
"""
# A call of each function, with $ for the parameters that follow it.
CALLS = [
    ("carb_agg($, $, $)", "a", "set", 1),
    ("carb_agg($, $, $, $)", 1, "set", 1, 64),
    ("carb_sum_agg($, $, $)", "a", 1, 64),
    ("carb_batch($, $, $)", "a", "set", 1),
    ("carb_agg_by($, $, $, i, $)", "a", "set", 1, 64),
    ("carb_batch_by($, $, $, i)", 1, "set", 1),
    ("carb_apply_agg(b, $)", 64),
    ("carb_union_agg(s, $)", 64),
    ("(SELECT carb_margin(e, $ / 2::float8) FROM carb_estimates(s) e)", 1),
    ("carb_apply(s, b)",),
    ("carb_set(s, $, $)", "a", 1),
    ("carb_incr(s, $, $)", "a", 1),
    ("carb_union(s, s) + s",),
    ("carb_subtract(s, s) - s",),
    ("$ * carb_scale(s, $) * $", 1, 2, 3),
    ("carb_point(s, $)", "7"),
    ("carb_bounds(s, $)", "7"),
    ("carb_subset(s, $)", "{7}"),
    ("carb_total(s)",),
    ("(SELECT count(*) FROM carb_topk(s, $))", 5),
    ("(SELECT count(*) FROM carb_rank(s, $, $))", 5, "positive"),
    ("(SELECT count(*) FROM carb_entries(s))",),
    ("carb_key_part(carb_key(i, i::text, i / 7.0, now(), ARRAY[(i, true)]), $)", 2),
    ("carb_key_part($, i)", "(a,b)"),
    ("carbonyl4_new($, $, $, $, $, $, i)", 64, 4, 10, 0, "wide", 0),
    ("carbonyl4_info(s)",),
    ("carbonyl4_shrink(s, $)", "rebuild"),
    ("carbonyl4_resize(s, $)", 64),
    ("s::text::carbonyl4::bytea::carbonyl4 = s AND b::text::carbonyl4_batch::bytea::carbonyl4_batch IS NOT NULL",),
    ("carb_write($, ARRAY[$], '{2}')", "m", "7"),
    ("carbonyl4_flush_monitor($)", "m"),
    ("carbonyl4_alter_monitor($, capacity => $)", "m", 64),
    ("carbonyl4_create_gauge($, $, $)", "n", "bigint", 64),
    ("carbonyl4_create_gauge($)", "n"),
    ("carbonyl4_create_gauge($, capacity => $)", "n", 64),
    ("carbonyl4_create_gauge($, period => '1 hour', timezone => $)", "n", "UTC"),
    ("carbonyl4_create_gauge($, $, period => '1 hour', if_not_exists => true)", "n", "date"),
    ("carbonyl4_create_gauge($, 'bigint'::regtype, auto_fold => false)", "n"),
    ("carbonyl4_drop_monitor($)", "m"),
    ("carbonyl4_create_counter($, $, $, timezone => $, group_type => $)", "n", "bigint", 64, "UTC", "date"),
    ("carbonyl4_create_gauge($, capacity => $, expire => '1 hour')", "n", 64),
    ("carbonyl4_alter_monitor($, capacity => $, reset => ARRAY[$])", "g", 128, "keep"),
    ("carbonyl4_monitor_info($)", "g"),
    ("carb_write($, ARRAY[$], '{2}', ARRAY[$])", "c", "a", "incr"),
    ("carb_write_group($, $, ARRAY[$], '{2}')", "g", "x", 1),
    ("carb_read($, until => now() + i * interval '1 second')", "m"),
    ("carb_read_group($, $, now() - (i + 200000) * interval '1 second', measure => $)", "g", "x", "mean"),
    ("(SELECT count(sketch) FROM g_history WHERE group_id = $)", "x"),
    ("carbonyl4_forget_key($, $)", "g", "a"),
    ("carbonyl4_forget_group($, $)", "g", 1),
    ("(SELECT count(*) FROM carb_top_keys($, $, sign => $, group_id => $))", "g", 5, "positive", "x"),
    ("(SELECT count(*) FROM carb_lookup($, $, group_id => $))", "g", "7", "x"),
    ("(SELECT count(*) FROM carb_top_groups($, $))", "g", 5),
    ("(SELECT count(*) FROM carb_totals($, group_id => ARRAY[$]))", "g", "x"),
    ("carbonyl4_forget_range($, '-infinity', 'infinity')", "c"),
    ("carbonyl4_load_sketch($, s, now())", "c"),
    ("carbonyl4_move_monitor($, $)", "c", "n"),
    ("carbonyl4_follow($, $)", "c", "SELECT url AS key FROM log"),
    ("carbonyl4_refresh_monitor($, '-infinity')", "f"),
    ("carbonyl4_unfollow($)", "f"),
    ("(SELECT count(*) FROM carbonyl4_upgrade_monitors())",),
]
BINDINGS = {
    "untyped": {str: "unknown", int: "unknown"},
    "varchar and integer": {str: "varchar", int: "integer"},
    "text and smallint": {str: "text", int: "smallint"},
}


def filled(call, arguments):
    arguments = iter(arguments)
    return re.sub(r"\$", lambda _: next(arguments), call)


def test_every_function_of_the_reference_is_called_here():
    listed = set(re.findall(r"`(carb\w+)\(", (ROOT / "docs/reference.md").read_text()))
    assert len(listed) > 25 and listed <= set(re.findall(r"\w+", str(CALLS)))


@pytest.mark.parametrize("binding", BINDINGS)
def test_parameters_resolve_as_drivers_bind_them(db, binding):
    db.execute(SETUP)
    for call, *values in CALLS:
        types = f"({', '.join(BINDINGS[binding][type(value)] for value in values)})" if values else ""
        literals = [f"'{value}'" for value in values]
        query = "SELECT ({}) IS NOT NULL FROM t, (VALUES (1)) AS v (i)"
        with db.transaction(force_rollback=True):
            db.execute(f"PREPARE q {types} AS " + query.format(filled(call, [f"${n}" for n in range(1, 9)])))
            assert db.one("EXECUTE q" + (f"({', '.join(literals)})" if values else "")), call
            db.execute("DEALLOCATE q")
        with db.transaction(force_rollback=True):
            assert db.one(query.format(filled(call, literals))), call


def test_an_untyped_last_argument_is_a_capacity(db):
    assert db.describe("carb_agg(1, 'set', 1, '1000')")["capacity"] == 1000


# These run statements, and would take minutes for more.
REPEATS = {"write": 30_000, "flush": 20_000, "read|history|monitor_info|top_|lookup": 10_000}
MANAGING = "4_(create|alter|drop|forget|load|move|follow|unfollow|refresh|upgrade)"
REPEATABLE = [call for call in CALLS if not re.search(MANAGING, call[0])]


@pytest.mark.parametrize("call", REPEATABLE, ids=lambda call: call[0])
@pytest.mark.heavy
def test_memory_is_flat_over_many_calls_in_one_query(db, call):
    call, *values = call
    repeats = next((count for name, count in REPEATS.items() if re.search(name, call)), 500_000)
    # PostgreSQL itself remembers each command whose rows a later one in the same transaction deletes, as a fold would.
    db.execute(f"{SETUP}; SELECT carbonyl4_alter_monitor('m', auto_fold => false)")

    def peak(rows):
        # The reference to i makes the subquery, and so any aggregate in it, run anew for each row.
        expression = filled(call, map(repr, values))
        each = f"SELECT ({expression}) IS NULL FROM (SELECT s, b, i OFFSET 0) AS again WHERE i > 0"
        db.execute(f"SELECT count(({each})) FROM t, (SELECT generate_series(1, {rows}) AS i) AS series")
        return db.memory_kb("VmPeak")

    assert peak(repeats // 10) + 1000 > peak(repeats)


@pytest.mark.parametrize(
    "call",
    [
        "carbonyl4_shrink(s)",
        "carbonyl4_resize(s, 9)",
        "s + s",
        "s - s",
        "s * 2",
        "2 * s",
        "carb_incr(s, 'a')",
        "carb_apply(s, b)",
    ],
)
def test_a_rewrite_is_put_off_until_after_a_limit(db, call):
    db.execute("CREATE TABLE days (day date, s carbonyl4, b carbonyl4_batch)")
    assert "Result" in db.plan(f"SELECT {call} FROM days ORDER BY day DESC LIMIT 1")


@pytest.mark.parametrize("call", ["carb_point(s, n)", "carb_bounds(s, n)", "carb_total(s)", "carbonyl4_info(s)"])
def test_a_lookup_is_not_so_no_sort_copies_the_sketch(db, call):
    db.execute("CREATE TABLE days (n int, s carbonyl4)")
    assert "Result" not in db.plan(f"SELECT {call} FROM days ORDER BY n DESC LIMIT 1")


def test_only_what_writes_or_needs_arrival_order_stops_a_parallel_plan(db):
    unsafe = """
        SELECT DISTINCT proname FROM pg_proc WHERE proname LIKE 'carb%' AND proparallel = 'u'
        AND proname !~ '_step|4_monitor_'
    """
    assert {name for (name,) in db.rows(unsafe)} == {
        *["carb_agg", "carb_batch", "carb_apply_agg", "carb_write", "carb_write_group"],
        *["carbonyl4_create_counter", "carbonyl4_create_gauge", "carbonyl4_forget_key", "carbonyl4_forget_group"],
        *(f"carbonyl4_{verb}_monitor" for verb in ["alter", "flush", "drop", "move", "refresh"]),
        *(f"carbonyl4_{job}" for job in ["follow", "follow_trigger", "unfollow", "forget_range", "load_sketch"]),
        *["carbonyl4_upgrade_monitors", "carbonyl4_watch"],
    }


def test_interleaved_groups_hold_a_sketch_each_unless_they_are_sorted(db):
    db.execute("""
        SET jit = off; SET max_parallel_workers_per_gather = 0; SELECT carbonyl4_new();
        CREATE TABLE events AS SELECT i, i % 200 AS part FROM generate_series(1, 1000000) i; ANALYZE events
    """)

    def growth(settings, aggregate):
        before = db.memory_kb("VmPeak")
        db.execute(f"{settings}; SELECT {aggregate} IS NULL FROM events GROUP BY part")
        return db.memory_kb("VmPeak") - before

    assert growth("SET LOCAL enable_hashagg = off", "carb_sum_agg(i, 1, 4096)") < 10_000
    assert growth("SET LOCAL enable_sort = off", "carb_agg_by(i, 'incr', 1, i, 4096)") < 10_000
    assert 15_000 < growth("SET LOCAL enable_sort = off", "carb_sum_agg(i, 1, 4096)") < 200 * 4096 * 60 / 1000
