"""The manual's recipes, on more than the few rows that it shows, and beside exact SQL."""

import os
import re
import sys
import textwrap
import uuid
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

import pytest

from monitor_support import check_sketch
from stopped_clock import utc
from support import ROOT, SQL_EXAMPLE, run, run_example

PAGE = (ROOT / "docs/recipes.md").read_text()
# Fifteen days of requests to about 400 paths. Half of them are in the last three hours.
FILL_REQUESTS = """
    INSERT INTO requests
    SELECT now() - (i / 2 + 0.5) * CASE i % 2 WHEN 0 THEN interval '1 s' ELSE interval '130 s' END,
        1000 / (50 + (hashint4(i + 7) & 511)), inet '10.0.0.0' + i % 2000,
        '/' || 1000 / (1 + (hashint4(i) & 1023)) + i % 7 * i % 400, 1 + (hashint4(-i) & 65535)
    FROM generate_series(1, 20000) AS i
"""
LAST_HOUR = "ts >= now() - interval '1 hour'"


def block(page, words):
    """The one SQL block of a page that has these words."""
    [sql] = [found["sql"] for found in SQL_EXAMPLE.finditer((ROOT / page).read_text()) if words in found["sql"]]
    return sql


def recipe(words):
    return block("docs/recipes.md", words)


def setup_and_query(words):
    """A block in two parts: its last paragraph, and all before it."""
    return recipe(words).rsplit("\n\n", 1)


def fill_requests(db, capacity=16384):
    setup, _ = setup_and_query("CREATE TABLE requests")
    db.execute(setup.replace("counter('traffic'", f"counter('traffic', capacity => {capacity}"))
    db.execute(FILL_REQUESTS)
    db.execute("SELECT carbonyl4_flush_monitor('traffic')")


@pytest.fixture
def site(stopped):
    """The requests at a full hour, when each range of the recipes is whole periods and so has an exact answer."""
    stopped.now = utc("2024-05-15 10:00")
    fill_requests(stopped)
    return stopped


@pytest.mark.parametrize(
    "now", ["2029-01-01 00:00", "2028-02-29 23:59:59.999", "2027-03-01 00:29:59", "2027-10-31 01:32:30.5"]
)
def test_the_page_is_true_at_awkward_times(stopped_cluster, stopped, now):
    stopped.now, name = utc(now), f"test_{uuid.uuid4().hex}"
    stopped.execute(f"CREATE DATABASE {name}")
    with stopped_cluster.connect(dbname=name) as db:
        db.execute("CREATE EXTENSION carbonyl4")
        for example in SQL_EXAMPLE.finditer(PAGE):
            assert run_example(example["sql"], db).endswith(example["output"] or "")
    stopped.execute(f"DROP DATABASE {name} WITH (FORCE)")


def grafanas_query(since, until, step):
    """The chart's SELECT, with what Grafana puts in place of its macros."""
    prepare, _ = setup_and_query("PREPARE chart")
    query = prepare.split("\n", 1)[1]
    return query.replace("$1", f"'{since}'").replace("$2", f"'{until}'").replace("$3", f"interval '{step}'")


@pytest.mark.parametrize(("step", "points"), [("5m", 288), ("1h", 24)])
def test_a_chart_for_grafana(site, step, points):
    chart = site.rows(grafanas_query("2024-05-14T10:00:00Z", "2024-05-15T10:00:00Z", step))
    assert len(chart) == 5 * points
    assert [row for row in chart if row[2]] == site.rows(f"""
        WITH day AS (SELECT * FROM requests WHERE ts >= now() - interval '1 day')
        SELECT date_bin('{step}', ts, 'epoch'), path, sum(bytes) FROM day
        WHERE path IN (SELECT path FROM day GROUP BY 1 ORDER BY sum(bytes) DESC LIMIT 5) GROUP BY 1, 2 ORDER BY 1, 2
    """)


@pytest.mark.parametrize("step", ["day", "week"])
def test_a_chart_of_local_days(stopped, step):
    stopped.execute("SET TimeZone = 'Australia/Sydney'")
    setup, _ = setup_and_query("CREATE TABLE requests")
    stopped.execute(setup.split("\n", 1)[1])
    stopped.execute("""
        INSERT INTO requests (ts, path, bytes)
        SELECT generate_series(timestamptz '2024-03-25', '2024-04-21 23:59', '50 minutes'), '/', 1
    """)
    query = grafanas_query("2024-03-25 09:00", "2024-04-22", f"1 {step}")
    chart = stopped.rows(
        re.sub(r"date_bin\(.*?'epoch'\)", f"date_trunc('{step}', timestamptz '2024-03-25 09:00')", query)
    )
    assert chart == stopped.rows(
        f"SELECT date_trunc('{step}', ts), path, sum(bytes) FROM requests GROUP BY 1, 2 ORDER BY 1"
    )


def test_a_charts_points_stay_put_when_its_range_moves(site):
    first, second = (
        site.rows(grafanas_query(f"2024-05-15T07:{time}Z", f"2024-05-15T09:{time}Z", "30m"))
        for time in ["01:10.5", "03:20"]
    )
    assert first == second != []


def test_a_chart_of_a_gauge(stopped):
    stopped.now = utc("2024-05-15 10:21:30")
    stopped.execute("""
        SELECT carbonyl4_create_gauge('traffic', period => '5 minutes');
        INSERT INTO traffic_updates (key, val, at) VALUES ('a', 10, '2024-05-15 07:00'), ('a', 30, '2024-05-15 09:30')
    """)
    query = grafanas_query("2024-05-15T08:21:30Z", "2024-05-15T10:21:30Z", "1h")
    query, calls = re.subn(r"\) AS (top|point)", r", measure => 'mean'\g<0>", query)
    assert (calls, [value for *_, value in stopped.rows(query)]) == (2, [10, 20, 30])


def test_a_row_for_all_others(site):
    *top, others = site.rows(recipe("'all others'"))
    exact = site.rows(f"""
        SELECT path, 100 * sum(bytes) / sum(sum(bytes)) OVER () FROM requests WHERE {LAST_HOUR}
        GROUP BY 1 ORDER BY 2 DESC
    """)
    assert top == [(rank, path, round(percent)) for rank, (path, percent) in enumerate(exact[:2], 1)]
    assert others == (None, "all others", round(sum(percent for _, percent in exact[2:])))


@pytest.mark.parametrize(("sign", "order"), [("positive", "DESC"), ("negative", "ASC")])
def test_trending_keys(site, sign, order):
    assert site.rows(recipe("AS rise").replace("positive", sign)) == site.rows(f"""
        SELECT path, sum(CASE WHEN {LAST_HOUR} THEN bytes ELSE -bytes END), true FROM requests
        WHERE ts >= now() - interval '2 hours' GROUP BY 1 ORDER BY 2 {order} LIMIT 10
    """)


@pytest.mark.parametrize("capacity", [64, 16384])
def test_fading_values(stopped, capacity):
    fill_requests(stopped, capacity)
    age = "floor(extract(epoch FROM now() - date_bin('5 minutes', ts, 'epoch')) / 86400)"
    exact = f"SELECT path, sum(bytes * 0.5 ^ {age})::float8 FROM requests WHERE ts > '2024-04-15' GROUP BY 1"
    truth, query = dict(stopped.rows(f"{exact} ORDER BY 2 DESC")), recipe("WITH faded")
    sketch = stopped.one(query.rsplit("SELECT", 1)[0] + "TABLE faded")
    assert stopped.one("SELECT carbonyl4_info(%s::carbonyl4) -> 'exact'", sketch) == (capacity > len(truth))
    check_sketch(stopped, sketch, truth, truth, fits=capacity > len(truth))
    assert [(key, certain) for key, _, certain in stopped.rows(query)] == [(key, True) for key in list(truth)[:3]]


def test_this_week_beside_last(site):
    exact = site.rows("""
        SELECT path, coalesce(sum(bytes) FILTER (WHERE ts >= now() - interval '7 days'), 0),
            coalesce(sum(bytes) FILTER (WHERE ts < now() - interval '7 days'), 0)
        FROM requests WHERE ts >= now() - interval '14 days' GROUP BY 1 ORDER BY 2 DESC LIMIT 10
    """)
    assert site.rows(recipe("AS this_week")) == exact

    site.execute("SELECT carbonyl4_alter_monitor('traffic', keep => '6 days')")
    assert [last_week for *_, last_week in site.rows(recipe("AS this_week"))] == [None] * 10


@pytest.mark.parametrize(("capacity", "columns"), [(1024, 4), (16, 2)])
def test_the_busiest_tenants(site, capacity, columns):
    """With too small a capacity, the totals are still right."""
    setup, query = setup_and_query("AS top_path")
    site.execute(setup.replace("1024", str(capacity)))
    exact = site.rows("""
        SELECT tenant::text, sum(bytes), (array_agg(path ORDER BY bytes DESC))[1], max(bytes)
        FROM (
            SELECT tenant, path, sum(bytes) AS bytes FROM requests WHERE ts >= now() - interval '1 day' GROUP BY 1, 2
        ) AS paths
        GROUP BY 1 ORDER BY 2 DESC LIMIT 10
    """)
    assert [row[:columns] for row in site.rows(query)] == [row[:columns] for row in exact]
    assert len(exact) == 10


@pytest.mark.parametrize(
    ("capacity", "threshold", "is_complete"), [(16384, 1000, True), (128, 750_000, True), (16, 1000, False)]
)
def test_every_key_over_a_threshold(stopped, capacity, threshold, is_complete):
    stopped.now = utc("2024-05-15 10:22:40")
    fill_requests(stopped, capacity)
    [(surely, perhaps, complete)] = stopped.rows(recipe("AS surely").replace("200", str(threshold)))
    exact = stopped.rows(f"SELECT path FROM requests WHERE {LAST_HOUR} GROUP BY 1 HAVING sum(bytes) > {threshold}")
    over = {path for (path,) in exact}
    assert set() < set(surely) <= over
    assert complete == is_complete == (over <= {*surely, *(perhaps or [])})


def test_an_analytics_page(db):
    setup, _ = setup_and_query("CREATE TABLE pageviews")
    db.execute(f"SET TimeZone = 'Europe/Berlin'; {setup.replace('1024', '32')}")
    db.execute("""
        INSERT INTO pageviews
        SELECT timestamptz '2025-03-25' + i * interval '30 s', i % 3, (ARRAY['DE', 'FR', 'US'])[1 + i * i % 7 % 4],
            (ARRAY['phone', 'laptop'])[1 + i % 5 / 4], '/' || 1000 / (1 + (hashint4(i) & 1023)) + i % 7 / 6 * i
        FROM generate_series(1, 30000) AS i;
        SELECT carbonyl4_flush_monitor('views')
    """)
    for chosen, condition in [
        ('{"site": 1}', "site = 1"),
        ('{"site": 1, "country": ["DE", null]}', "site = 1 AND coalesce(country, 'DE') = 'DE'"),
    ]:
        rows = db.rows("SELECT * FROM page('2025-03-27', '2025-04-02', %s)", chosen)
        labels = {
            "total": "NULL::text",
            "chart": "ts::date::text",
            "countries": "country",
            "devices": "device",
            "pages": "path",
        }
        for panel, label in labels.items():
            exact = db.rows(f"""
                SELECT {label}, count(*) FROM pageviews WHERE {condition} AND ts >= '2025-03-27' AND ts < '2025-04-02'
                GROUP BY 1 ORDER BY 2 DESC
            """)
            shown = [row[1:] for row in rows if row[0] == panel]
            if panel == "pages":
                assert len(exact) > 32 and [path for path, _ in shown[:3]] == [path for path, _ in exact[:3]]
            else:
                assert set(shown) == set(exact)


@pytest.mark.parametrize("capacity", [16384, 64])
def test_several_values_for_one_key(site, capacity):
    setup, query = setup_and_query("AS mean_low")
    site.execute(setup.replace("'1 hour'", f"'1 hour', capacity => {capacity}"))
    exact = {
        path: rest for path, *rest in site.rows("SELECT path, count(*), avg(bytes)::float8 FROM requests GROUP BY 1")
    }
    rows = site.rows(query.replace("'paths', 3", "'paths', 50"))
    assert all(low * (1 - 1e-12) <= exact[key][1] <= high * (1 + 1e-12) for key, _, _, _, low, high in rows)
    assert all(low == high and hits == exact[key][0] for key, hits, _, _, low, high in rows) == (capacity > len(exact))


def test_order_items_with_their_orders_time_and_status(db):
    setup, _ = setup_and_query("CREATE TABLE purchases")
    db.execute(setup.replace("'1 day'", "'1 day', capacity => 32"))
    db.execute("""
        INSERT INTO purchases SELECT i, timestamptz '2025-03-01' + i * interval '7 minutes', 'paid'
        FROM generate_series(1, 999) i;
        INSERT INTO items SELECT purchases.*, 400 / (1 + (hashint4(id::int * 4 + n) & 255)), id % 900 / 100.0
        FROM purchases, generate_series(1, 4) AS n;
        SELECT carbonyl4_flush_monitor('revenue');
        UPDATE purchases SET status = 'cancelled' WHERE id % 9 = 0;
        UPDATE purchases SET placed_at = placed_at - interval '1 day' WHERE id % 10 = 0;
        DELETE FROM purchases WHERE id % 11 = 0
    """)
    joined = "FROM items JOIN purchases AS p ON p.id = purchase WHERE p.status <> 'cancelled' GROUP BY 1 ORDER BY 1"
    assert db.rows("SELECT bucket, value FROM carb_totals('revenue', '2025-02-28', '2025-03-06', '1 day')") == db.rows(
        f"SELECT date_trunc('day', p.placed_at), sum(price)::float8 {joined}"
    )
    exact = dict(db.rows(f"SELECT product, sum(price)::float8 {joined}"))
    top = db.rows("SELECT key, low, high FROM carb_top_keys('revenue', NULL)")
    assert all(low <= exact.get(key, 0) <= high for key, low, high in top) and any(low < high for _, low, high in top)
    hint = db.fails(
        "0A000", "second table", "SELECT carbonyl4_follow('revenue', 'SELECT product AS key FROM items, purchases')"
    )
    assert "## " + hint.message_hint.split('"')[1] in PAGE


def test_a_gauges_growth_without_its_new_keys(stopped):
    """The pods from 100 on began in the last half day, and they are the largest."""
    setup, query = setup_and_query("AS was")
    stopped.execute(setup.splitlines()[0])
    stopped.execute("""
        CREATE TABLE readings AS
        SELECT pod::text AS key, pod / 100 * 1e6 + 1 + (hashint4(pod * 100 + hours) & 65535) AS val,
            now() - hours * interval '1 hour' AS at
        FROM generate_series(1, 130) AS pod, generate_series(0, 72) AS hours WHERE pod < 100 OR hours < 12;
        INSERT INTO memory_updates (key, val, at) SELECT * FROM readings ORDER BY at
    """)
    # At 10:20, the nearest edge to a day ago is 10:00, and the reading in force then was that of 09:20.
    assert stopped.rows(query) == stopped.rows("""
        SELECT key, old.val, new.val - old.val FROM readings AS old JOIN readings AS new USING (key)
        WHERE old.at = now() - interval '25 hours' AND new.at = now() ORDER BY 3 DESC LIMIT 10
    """)
    assert stopped.rows(recipe("AS size")) == stopped.rows("""
        SELECT new.key, new.val, new.val - coalesce(old.val, 0) FROM readings AS new
        LEFT JOIN readings AS old ON old.key = new.key AND old.at = now() - interval '25 hours'
        WHERE new.at = now() ORDER BY 2 DESC LIMIT 10
    """)


def test_ranking_by_peak(site):
    assert site.rows(recipe("AS peak")) == site.rows("""
        SELECT path, max(sum) FROM (
            SELECT path, sum(bytes) FROM requests WHERE ts >= now() - interval '1 day'
            GROUP BY path, date_bin('5 minutes', ts, 'epoch')
        ) AS periods
        GROUP BY 1 ORDER BY 2 DESC LIMIT 5
    """)


def test_addresses_summed_by_prefix(site):
    exact = "SELECT network(set_masklen(client, 24)), sum(bytes), 0 FROM requests GROUP BY 1 ORDER BY 2 DESC"
    assert site.rows(recipe("set_masklen")) == site.rows(exact)


def test_keys_of_several_parts(site):
    exact = "SELECT tenant::text, path, sum(bytes) FROM requests GROUP BY 1, 2 ORDER BY 3 DESC LIMIT 3"
    assert site.rows(recipe("carb_key_part")) == site.rows(exact)


def test_storing_sketches_in_a_table(site):
    setup, query = setup_and_query("CREATE TABLE hourly")
    site.execute(setup)
    assert site.rows(query) == site.rows(
        "SELECT tenant, sum(bytes) FROM requests WHERE ts >= now() - interval '1 day' "
        "GROUP BY 1 ORDER BY 2 DESC LIMIT 10"
    )


def test_two_clients_that_update_a_stored_sketch_lose_nothing(db):
    setup, _ = setup_and_query("CREATE TABLE hosts")
    table, prepare = setup.split("\n", 1)
    db.execute(table)

    def send(client, number):
        client.execute(prepare)
        for i in range(100):
            client.execute(f"EXECUTE send('db', '{{both,{number}}}', '{{incr,set}}', '{{{number},{i}}}')")

    in_two_sessions(db, send)
    assert db.values_of("SELECT sketch FROM hosts") == {"both": 300, "1": 99, "2": 99}


SLOW, SHARED, OLD = "SELECT pg_sleep(0.05)", "SELECT count(*) FROM generate_series(1, 30000)", "SELECT md5('old')"


class Statements:
    """The recipe on the real pg_stat_statements, run by an ordinary role. SHARED and OLD ran before it began."""

    def __init__(self, admin):
        admin.execute("""
            CREATE EXTENSION carbonyl4; CREATE EXTENSION pg_stat_statements;
            CREATE ROLE watcher LOGIN IN ROLE pg_read_all_stats; GRANT CREATE ON SCHEMA public TO watcher;
            CREATE ROLE ada LOGIN; CREATE ROLE bob LOGIN
        """)
        # Only these two are tracked, so that the totals stand still while a test compares them.
        for name in ["ada", "bob"]:
            admin.execute(f"ALTER ROLE {name} SET pg_stat_statements.track = top")
        self.admin, self.watcher = admin, admin.another(user="watcher")
        self.ada, self.bob = admin.another(user="ada"), admin.another(user="bob")
        self.ada.execute(SHARED)
        self.ada.execute(OLD)
        self.watcher.execute(recipe("CREATE PROCEDURE sample_statements"))
        self.sample()
        self.watcher.execute(recipe("CREATE VIEW slowest_queries"))

    def sample(self):
        self.watcher.execute("CALL sample_statements()")

    def totals(self):
        """Each query's microseconds, as pg_stat_statements has them now."""
        totals = "SELECT queryid, sum((total_exec_time * 1000)::bigint)::bigint FROM pg_stat_statements GROUP BY 1"
        return Counter(dict(self.admin.rows(totals)))

    def counted(self):
        top = "SELECT key::bigint, value FROM carb_top_keys('query_time', 1000, now() - interval '1 hour')"
        return dict(self.watcher.rows(top))


@pytest.fixture
def statements(db, make_cluster):
    if not db.rows("SELECT FROM pg_available_extensions WHERE name = 'pg_stat_statements'"):
        pytest.skip("this server was built without pg_stat_statements")
    settings = ["shared_preload_libraries=pg_stat_statements", "pg_stat_statements.track=none"]
    with make_cluster()("init")("start", *settings).connect() as admin:
        yield Statements(admin)


def test_cumulative_readings_show_a_slow_query_that_ran_once(statements):
    before = statements.totals()
    statements.bob.execute(SLOW)
    statements.sample()
    [(queryid, microseconds)] = (statements.totals() - before).items()
    assert microseconds >= 50_000
    assert statements.watcher.rows("TABLE slowest_queries") == [
        (1, queryid, microseconds / 1000, 1, "SELECT pg_sleep($1)")
    ]


def test_cumulative_readings_count_a_statement_within_another_once(statements):
    statements.admin.execute("ALTER ROLE ada SET pg_stat_statements.track = 'all'")
    before = statements.totals()
    with statements.admin.another(user="ada") as ada:
        ada.execute("DO 'BEGIN PERFORM pg_sleep(0.05); END'")
    statements.sample()
    assert len(statements.totals() - before) == 2
    assert [query[:2] for (query,) in statements.watcher.rows("SELECT query FROM slowest_queries")] == ["DO"]


def test_cumulative_readings_add_up_the_roles_of_a_query(statements):
    before = statements.totals()
    for _ in range(3):
        statements.ada.execute(SHARED)
        statements.bob.execute(SHARED)
        statements.sample()
    [(queryid, microseconds)] = (statements.totals() - before).items()
    assert statements.admin.one("SELECT count(*) FROM pg_stat_statements WHERE queryid = %s", queryid) == 2
    assert statements.counted() == {queryid: microseconds}
    assert statements.watcher.rows("SELECT queryid FROM slowest_queries") == [(queryid,)]


def test_cumulative_readings_count_through_resets(statements):
    """After a reset, a query's total may be missing, lower than it was, or already higher."""
    exact = Counter()
    for runs in [1, 40, 0, 5, 1]:
        statements.admin.execute("SELECT pg_stat_statements_reset()")
        for _ in range(runs):
            statements.ada.execute(SHARED)
        statements.sample()
        exact += statements.totals()
        assert statements.counted() == exact != {}


def test_cumulative_readings_count_through_the_reset_of_one_entry(statements):
    before = statements.totals()
    statements.bob.execute(SLOW)
    [(queryid, first)] = (statements.totals() - before).items()
    statements.sample()
    # An hour stands in for a long past, so that the new total is lower on a machine of any speed.
    hour = 3_600_000_000
    statements.watcher.execute("UPDATE statements SET microseconds = %s WHERE queryid = %s", [first + hour, queryid])
    statements.admin.execute("SELECT pg_stat_statements_reset(0, 0, %s)", [queryid])
    statements.bob.execute(SLOW)
    statements.sample()
    assert statements.counted() == {queryid: first + hour + statements.totals()[queryid]}


def test_the_recipe_that_a_counters_hint_names_exists(db):
    db.execute("SELECT carbonyl4_create_counter('m')")
    hint = db.fails("22023", "SET", "INSERT INTO m_updates (key, op) VALUES ('a', 'set')").message_hint
    assert "\n## {}\n".format(hint.split('"')[1]) in (ROOT / "docs/recipes.md").read_text()


def in_two_sessions(db, work):
    with db.another() as first, db.another() as second, ThreadPoolExecutor() as pool:
        list(pool.map(work, [first, second], [1, 2]))


def test_a_message_that_two_clients_deliver_counts_once(db):
    db.execute(recipe("TABLE messages"))

    def deliver(client, _):
        for message in range(2, 202):
            client.execute("INSERT INTO messages VALUES (%s, 'milk', 2) ON CONFLICT DO NOTHING", [message])

    in_two_sessions(db, deliver)
    db.execute("DELETE FROM messages")
    assert db.values_of("SELECT carb_read('orders')") == {"tea": 3, "milk": 400}


@pytest.mark.parametrize("program", ["with_sqlalchemy.py", "with_django.py"])
def test_an_orm_writes_and_reads(db, program):
    db.execute(recipe("CREATE TABLE visits"))
    for runs in [1, 2]:
        output = run(sys.executable, f"examples/python/{program}", env={**os.environ, "PGDATABASE": db.info.dbname})
        pages = dict(db.rows("SELECT path, count(*)::float8 FROM visits GROUP BY 1 ORDER BY 2 DESC"))
        buttons = {"buy": 2.0 * runs, "help": 1.0 * runs}
        assert pages == {"/home": 2 * runs, "/cart": runs}
        assert output == f"pages {pages}\nbuttons {buttons}\n"


def test_migrations_of_a_followed_column(db):
    db.execute(recipe("CREATE TABLE visits"))
    visit, retype = "INSERT INTO visits (path) VALUES ('/home')", "ALTER TABLE visits ALTER path TYPE varchar(200)"
    db.execute(visit)
    db.execute(f"{retype}; {visit}")
    db.execute(f"ALTER TABLE visits DROP ts CASCADE; {visit}")
    db.fails("55000", "out of step", "SELECT carb_top_keys('pages')")
    db.execute("SELECT carbonyl4_unfollow('pages')")
    assert db.rows("SELECT key, value FROM carb_top_keys('pages')") == [("/home", 2)]


def test_the_python_on_the_page_is_from_the_programs():
    programs = "".join(path.read_text() for path in (ROOT / "examples/python").glob("*.py"))
    snippets = re.findall(r"^```python\n(.*?)^```", PAGE, re.MULTILINE | re.DOTALL)
    assert snippets
    for snippet in snippets:
        assert snippet in programs or textwrap.indent(snippet, "    ") in programs
