-- On each shard: a table of events, a gauge, and a role for the coordinator.
CREATE EXTENSION carbonyl4;

CREATE TABLE events (id bigint PRIMARY KEY, key text, op text, val float8);
SELECT carbonyl4_create_gauge('live');

CREATE ROLE coordinator LOGIN PASSWORD :'password';
GRANT SELECT, INSERT ON events TO coordinator;
GRANT INSERT ON live_updates TO coordinator;
GRANT SELECT ON live_sketch TO coordinator;
