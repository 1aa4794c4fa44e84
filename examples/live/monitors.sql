-- A counter of what sessions are doing, and a gauge of how large relations are.
CREATE EXTENSION IF NOT EXISTS carbonyl4;

CREATE TYPE activity AS (wait text, statement text);
SELECT carbonyl4_create_counter(
    'busy', key_type => 'activity', period => '10 seconds', keep => '1 year', detail => '1 hour');
-- A relation that is dropped gets no more readings, and so expires.
SELECT carbonyl4_create_gauge('sizes', expire => '10 minutes', period => '1 minute', keep => '7 days');

-- Every sample, only so that the counter can be checked.
CREATE TABLE samples (activity activity);

CREATE PROCEDURE sample() BEGIN ATOMIC
    WITH sampled AS (
        INSERT INTO samples
        SELECT (coalesce(wait_event_type || ':' || wait_event, 'CPU'), left(query, 48))::activity FROM pg_stat_activity
        WHERE datname = current_database() AND application_name = 'pgbench' AND state <> 'idle'
        RETURNING activity
    )
    INSERT INTO busy_updates (key) SELECT activity FROM sampled;

    SELECT carb_write('sizes', array_agg(oid::regclass::text), array_agg(bytes))
    FROM pg_class, pg_relation_size(oid) AS bytes WHERE bytes IS NOT NULL;
END;
