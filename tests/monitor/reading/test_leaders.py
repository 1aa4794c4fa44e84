"""The top keys of many large sketches, which are found from their leaders, or else by uniting them."""

import pytest

from monitor_support import create, flush

SKEWED = "4000 / (1 + (hashint4(i) & 4095)) + i % 2 * (hashint4(-i) & 2047)"
ALIKE = "hashint4(i) & 511"


def load(db, key):
    create(db, "counter", key_type="bigint", capacity=512, period="1 day", timezone="UTC")
    db.execute(f"""
        CREATE TABLE truth AS SELECT {key} AS key, (i % 700 - 70) / 100.0 AS val,
            timestamptz '2025-03-02 00:00Z' + i * interval '30 s' AS at
        FROM generate_series(1, 60000) AS i;
        INSERT INTO m_updates (key, val, at) SELECT * FROM truth WHERE at < '2025-03-22'
    """)
    flush(db)
    db.execute("INSERT INTO m_updates (key, val, at) SELECT * FROM truth WHERE at >= '2025-03-22'")


@pytest.mark.parametrize("key", [SKEWED, ALIKE])
@pytest.mark.parametrize("measure", ["total", "change"])
@pytest.mark.parametrize("since", ["2025-03-13 00:00Z", "2025-03-13 07:00Z"])
def test_bounds_and_certainty_hold(db, key, measure, since):
    load(db, key)
    until = "2025-03-23 00:00Z"
    exact = """
        SELECT key::text, sum(CASE WHEN at >= since THEN val WHEN %s = 'change' THEN -val ELSE 0 END)::float8
        FROM truth, (SELECT %s::timestamptz, %s::timestamptz) AS asked (since, until)
        WHERE at >= since - (until - since) GROUP BY key
    """
    truth = dict(db.rows(exact, measure, since, until))
    rows = db.rows("SELECT key, low, high, certain FROM carb_top_keys('m', 5, %s, %s, %s)", since, until, measure)
    assert len(rows) == 5
    for own, low, high, certain in rows:
        assert low <= truth[own] <= high
        assert not certain or sum(abs(other) > abs(truth[own]) for other in truth.values()) < 5


def test_leaders_lose_nothing_to_a_union(db):
    load(db, SKEWED)
    asked = "'2025-03-02 00:00Z', '2025-03-22 00:00Z'"
    rows = db.rows(f"""
        SELECT (top.value, top.low, top.high) = (one.value, one.low, one.high) AND certain, share * total / top.value
        FROM carb_top_keys('m', 5, {asked}) AS top, carb_lookup('m', key, {asked}) AS one,
            (SELECT sum(val) FROM truth WHERE at < '2025-03-22 00:00Z') AS exact (total)
    """)
    assert rows == [(True, pytest.approx(1))] * 5
