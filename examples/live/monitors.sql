CREATE EXTENSION IF NOT EXISTS carbonyl4;

-- A gauge of the balances of pgbench's 100,000 accounts. pgbench writes the table as it always does.
SELECT carbonyl4_create_gauge('balances', key_type => 'integer', capacity => 1024);
SELECT carbonyl4_follow('balances', 'SELECT aid AS key, abalance AS val FROM pgbench_accounts');

-- A counter of pgbench's payments by account. Its groups have a field for each thing to drill down on.
CREATE TYPE desk AS (teller integer, direction text);
SELECT carbonyl4_create_counter(
    'payments', key_type => 'integer', capacity => 1024, period => '1 second', keep => '1 day', group_type => 'desk');
SELECT carbonyl4_follow('payments', $$
    SELECT (tid, CASE WHEN delta < 0 THEN 'out' ELSE 'in' END)::desk AS group_id, aid AS key, abs(delta) AS val
    FROM pgbench_history
$$);

-- A counter of what pgbench's sessions are doing. The samples are stored only so that the counter can be checked:
-- following a stream would store nothing.
CREATE TYPE activity AS (wait text, statement text);
CREATE TABLE samples (activity activity);
SELECT carbonyl4_create_counter(
    'busy', key_type => 'activity', period => '10 seconds', keep => '1 year', detail => '2 hours');
SELECT carbonyl4_follow('busy', 'SELECT activity AS key FROM samples');

CREATE PROCEDURE sample() BEGIN ATOMIC
    INSERT INTO samples
    SELECT (coalesce(wait_event_type || ':' || wait_event, 'CPU'), left(query, 48))::activity FROM pg_stat_activity
    WHERE datname = current_database() AND application_name = 'pgbench' AND state <> 'idle';
END;
