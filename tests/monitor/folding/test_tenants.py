"""Privileges and row-level security on counters, gauges and groups."""

import pytest

from support import KINDS, notices_of, wait_for_fold

READS = ["TABLE m", "TABLE m_sketch", "TABLE m_history", "SELECT carb_read('m')", "SELECT carb_read('m', '2020-01-01')"]
MANY = "INSERT INTO m_updates (group_id, key) SELECT current_user, 'k' FROM generate_series(1, 9000)"


@pytest.mark.parametrize(("view", "allowed"), [("m", {0}), ("m_sketch", {1, 3}), ("m_history", {2, 3, 4})])
@pytest.mark.parametrize("kind", ["counter", "groups"])
def test_each_view_lets_a_role_read_just_what_it_shows(db, make_role, kind, view, allowed):
    name, reader = make_role()
    db.execute(f"{KINDS[kind]}; INSERT INTO m_updates (key) VALUES (1); GRANT SELECT ON {view} TO {name}")
    reader.execute("SET default_transaction_read_only = on")
    for index, query in enumerate(READS):
        if index in allowed:
            assert len(reader.rows(query)) == 1
        else:
            reader.fails("42501", "permission denied", query)


def test_what_is_remembered_for_one_role_is_not_told_to_another(db, make_role):
    name, _ = make_role()
    db.execute(f"""
        {KINDS["counter"]}; INSERT INTO m_updates (key) VALUES (1);
        CREATE FUNCTION total() RETURNS float8 STABLE LANGUAGE plpgsql
            AS 'BEGIN RETURN carb_total(carb_read(''m'')); END'
    """)
    db.fails("42501", "permission denied", f"SELECT total(), set_config('role', '{name}', true), total()")


@pytest.fixture
def tenants(db, make_role):
    """The owner of a counter, and two roles that may each write their own group, and read it through a function."""
    (owner_name, owner), (first_name, first), (second_name, second) = [make_role() for _ in range(3)]
    db.execute(f"GRANT CREATE ON SCHEMA public TO {owner_name}")
    owner.execute(f"""
        SELECT carbonyl4_create_counter('m', period => '1 month', capacity => 128, group_type => 'text');
        ALTER TABLE m_updates ENABLE ROW LEVEL SECURITY;
        CREATE POLICY own ON m_updates FOR INSERT WITH CHECK (group_id = current_user);
        GRANT INSERT (group_id, key, op, val, at, batch) ON m_updates TO {first_name}, {second_name};
        CREATE FUNCTION mine() RETURNS carbonyl4 SECURITY DEFINER STABLE RETURN carb_read_group('m', session_user::text)
    """)
    return owner, first, second


def test_a_tenant_writes_and_reads_only_its_own_group(tenants):
    owner, first, second = tenants
    victim = second.info.user
    second.execute("SELECT carb_write_group('m', current_user::text, '{theirs}', '{5}')")
    first.execute(MANY)
    wait_for_fold(owner)
    assert (first.values_of("mine()"), second.values_of("mine()")) == ({"k": 9000}, {"theirs": 5})
    rows = "SELECT * FROM carbonyl4_monitor_rows('m_updates', {}, 'sketch', '{}')"
    impostor = "(VALUES ('m_state'::regclass::oid), (0)) AS v (tableoid)"
    for forbidden in [
        *READS,
        *(f"TABLE m_{table}" for table in ["updates", "state", "groups", "periods"]),
        f"SELECT carb_read_group('m', '{victim}')",
        f"SELECT carb_totals('m', group_id => ARRAY['{victim}'])",
        "SELECT carb_top_groups('m', group_id => '{}'::jsonb)",
        f"INSERT INTO m_updates (group_id, key) VALUES ('{victim}', 'k')",
        f"SELECT carb_write_group('m', '{victim}', '{{k}}', '{{1}}')",
        f"INSERT INTO m_updates (group_id, op, val, batch) SELECT '{victim}', NULL, NULL, carb_batch('k', 'incr', 1)",
        "SELECT carbonyl4_flush_monitor('m')",
        rows.format("NULL", victim),
        rows.format("carbonyl4_monitor_pass('m_state'::regclass)", victim),
        rows.format("(SELECT carbonyl4_monitor_pass(tableoid) FROM m_state)", victim),
        rows.format("(SELECT carbonyl4_monitor_pass(tableoid) FROM pg_am LIMIT 1)", victim),
        rows.format(
            f"(SELECT carbonyl4_monitor_pass(tableoid) FROM {impostor} LIMIT 1)",
            victim,
        ),
    ]:
        first.fails("42501", "", forbidden)
    assert first.rows("SELECT pending, entries, bytes, exact, folded_at FROM carbonyl4_monitors") == [(None,) * 5]


@pytest.mark.parametrize("command", ["ALL", "SELECT", "DELETE"])
def test_no_policy_makes_a_fold_lose_or_double_an_update(db, tenants, command):
    owner, first, second = tenants
    notices = notices_of(first)
    owner.execute(f"""
        GRANT SELECT, DELETE ON m_updates TO {second.info.user};
        CREATE POLICY seen ON m_updates FOR {command} USING (group_id = current_user)
    """)
    for table in ["m_updates", "m_state", "m_groups", "m_periods"]:
        owner.execute(f"ALTER TABLE {table} ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY")
    for session in first, second, first:
        session.execute(MANY.replace("9000", "9001"))
    wait_for_fold(db)
    owner.execute("SELECT carbonyl4_alter_monitor('m', auto_fold => false)")
    first.execute(MANY.replace("9000", "1"))
    second.fails("42501", "", "SELECT carbonyl4_flush_monitor('m')")
    assert second.one("SELECT pending FROM carbonyl4_monitors") is None
    for folded in [1, 0]:
        assert (first.values_of("mine()"), second.values_of("mine()")) == ({"k": 18003}, {"k": 9001})
        assert owner.one("SELECT carbonyl4_flush_monitor('m')") == folded
    assert notices == []


def test_select_and_delete_on_the_updates_let_a_role_flush(db, make_role):
    name, flusher = make_role()
    db.execute("SELECT carbonyl4_create_gauge('m', auto_fold => false); SELECT carb_write('m', '{a}', '{1}')")
    flusher.fails("42501", "", "SELECT carbonyl4_flush_monitor('m')")
    db.execute(f"GRANT SELECT, DELETE ON m_updates TO {name}")
    assert flusher.one("SELECT carbonyl4_flush_monitor('m')") == 1


def test_a_superuser_lends_no_rights_to_the_owners_domain(db, tenants):
    tenants[0].execute("""
        CREATE DOMAIN wary AS text CHECK (current_user <> 'postgres');
        SELECT carbonyl4_create_counter('n', 'wary', group_type => 'wary');
        SELECT carb_write_group('n', 'g', '{k}', '{1}')
    """)
    assert db.one("SELECT carb_total(carb_read_group('n', 'g'))") == 1
    db.execute("SELECT carbonyl4_forget_key('n', 'k'), carbonyl4_forget_group('n', 'g')")
    assert db.rows("TABLE n_sketch") == []
