"""Following shows no one the rows that a policy hides."""

import pytest
from log_support import follow, refresh, refusal, totals

from monitor_support import create
from support import notices_of

QUERY = "SELECT url AS key, 1 AS val FROM hits"
PARTS = ["m", "m_sketch", "m_history", "m_updates", "m_state", "m_groups", "m_periods", "m_lapses"]
CALLS = ["carb_read('m')", "carb_top_keys('m')", "carb_lookup('m', 'secret')"]
SECURE = "ALTER TABLE hits ENABLE ROW LEVEL SECURITY; CREATE POLICY own ON hits USING (tenant = current_user)"
TABLE = "CREATE TABLE hits (tenant text, url text, path text); INSERT INTO hits VALUES ('other', 'secret', 'secret')"


@pytest.fixture
def roles(db, make_role):
    """The owner's session, and the name and session of a tenant who may read all that the owner creates."""
    (name, owner), (tenant, session) = make_role(), make_role()
    db.execute(f"GRANT CREATE ON SCHEMA public TO {name}")
    owner.execute(f"ALTER DEFAULT PRIVILEGES GRANT SELECT, INSERT ON TABLES TO {tenant}; {TABLE}")
    create(owner, "gauge", period="1 day")
    return owner, tenant, session


def assert_hidden(session):
    for source in PARTS + CALLS:
        session.fails("42501", "permission denied", f"SELECT FROM {source}")
    assert session.rows("SELECT entries, pending FROM carbonyl4_monitors") in ([], [(None, None)])


def test_following_takes_back_the_right_to_read_and_says_so(roles):
    owner, tenant, session = roles
    notices = notices_of(owner)
    owner.execute(SECURE)
    follow(owner, QUERY)
    assert ["can no longer read monitor public.m" in notice for notice in notices] == [True]
    assert_hidden(session)
    session.execute("INSERT INTO hits VALUES (current_user, 'mine')")
    assert totals(owner) == {"secret": 1, "mine": 1}
    assert owner.one("SELECT has_table_privilege(%s, 'm_updates', 'INSERT')", tenant)


def test_rights_by_way_of_public_a_column_or_a_grant_option_go_too(roles, make_role):
    (owner, tenant, session), (third, third_session) = roles, make_role()
    owner.execute(f"""
        {SECURE}; GRANT SELECT ON m_sketch TO PUBLIC; GRANT SELECT (sum, timed) ON m_groups TO {third};
        GRANT SELECT ON m TO {tenant} WITH GRANT OPTION; GRANT SELECT (key) ON m_updates TO {tenant} WITH GRANT OPTION
    """)
    session.execute(f"GRANT SELECT ON m TO {third}; GRANT SELECT (key) ON m_updates TO {third}")
    follow(owner, QUERY)
    assert_hidden(session)
    assert_hidden(third_session)


def test_a_column_granted_on_by_one_who_may_grant_the_table_goes_too(roles, make_role):
    (owner, tenant, session), (third, third_session) = roles, make_role()
    owner.execute(f"{SECURE}; GRANT SELECT ON m TO {tenant} WITH GRANT OPTION")
    session.execute(f"GRANT SELECT (key) ON m TO {third}")
    follow(owner, QUERY)
    assert_hidden(third_session)


def test_nothing_is_taken_back_without_row_security(roles):
    owner, _, session = roles
    notices = notices_of(owner)
    follow(owner, QUERY)
    assert totals(session) == {"secret": 1} and notices == []


def test_row_security_on_a_partition_counts(roles):
    owner, _, session = roles
    owner.execute(f"""
        {SECURE}; CREATE TABLE whole (LIKE hits) PARTITION BY LIST (tenant);
        ALTER TABLE whole ATTACH PARTITION hits DEFAULT
    """)
    follow(owner, QUERY.replace("hits", "whole"))
    assert_hidden(session)


CHANGES = {
    "none": "SELECT",
    "swap": f"ALTER TABLE hits RENAME TO old; {TABLE}",
    "column": "ALTER TABLE hits DROP url CASCADE",
    "table": f"DROP TABLE hits CASCADE; {TABLE}",
}


@pytest.mark.parametrize("change", CHANGES)
@pytest.mark.parametrize("was_secure", [False, True])
def test_only_a_grant_that_came_after_the_row_security_stands(roles, was_secure, change):
    owner, tenant, session = roles
    owner.execute(SECURE if was_secure else "SELECT")
    follow(owner, QUERY)
    owner.execute(f"GRANT SELECT ON m, m_sketch TO {tenant}")
    refresh(owner)
    owner.execute(f"{CHANGES[change]}; ALTER TABLE hits ENABLE ROW LEVEL SECURITY")
    follow(owner, QUERY.replace("url", "path"))
    if was_secure:
        assert totals(session) == {"secret": 1}
    else:
        assert_hidden(session)


def test_rows_that_a_forced_policy_hides_from_the_owner_are_loaded(roles):
    owner, _, _ = roles
    owner.execute(f"{SECURE}; ALTER TABLE hits FORCE ROW LEVEL SECURITY")
    follow(owner, QUERY, backfill=False)
    refusal(owner)
    refresh(owner)
    assert totals(owner) == {"secret": 1}
