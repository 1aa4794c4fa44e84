-- Following a table

CREATE FUNCTION carbonyl4_follow(
    monitor regclass,
    query text,
    deletes boolean DEFAULT NULL,
    backfill boolean DEFAULT true
) RETURNS bigint
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_follow(regclass, text, boolean, boolean)
    IS 'keep a counter or gauge equal to a query, and count the updates loaded';

CREATE FUNCTION carbonyl4_unfollow(
    monitor regclass
) RETURNS void
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_unfollow(regclass) IS 'stop following a query, and keep the data';

CREATE FUNCTION carbonyl4_refresh_monitor(
    monitor regclass,
    since timestamptz DEFAULT NULL,
    until timestamptz DEFAULT NULL
) RETURNS bigint
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_refresh_monitor(regclass, timestamptz, timestamptz)
    IS 'load a range anew from the followed query, and count the updates loaded';

-- Dumps name this, so it is as fixed as the public functions.
CREATE FUNCTION carbonyl4_follow_trigger() RETURNS trigger
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE;
COMMENT ON FUNCTION carbonyl4_follow_trigger() IS 'internal: pass the changes of a table on to a monitor';

CREATE FUNCTION carbonyl4_watch() RETURNS event_trigger
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE;
COMMENT ON FUNCTION carbonyl4_watch() IS 'internal: notice the DDL that changes what a followed query gives';

-- The two come in pairs, so they must have the same tags.
CREATE EVENT TRIGGER carbonyl4_start ON ddl_command_start WHEN TAG IN (
    'ALTER FOREIGN TABLE', 'ALTER FUNCTION', 'ALTER INDEX', 'ALTER ROUTINE', 'ALTER SCHEMA', 'ALTER TABLE', 'ALTER TYPE',
    'ALTER VIEW', 'CREATE FOREIGN TABLE', 'CREATE FUNCTION', 'CREATE SCHEMA', 'CREATE TABLE', 'CREATE TABLE AS',
    'CREATE TRIGGER', 'CREATE VIEW', 'SELECT INTO', 'DROP COLLATION', 'DROP DOMAIN', 'DROP EXTENSION', 'DROP FOREIGN TABLE',
    'DROP FUNCTION', 'DROP LANGUAGE', 'DROP MATERIALIZED VIEW', 'DROP OPERATOR', 'DROP OWNED', 'DROP ROUTINE', 'DROP SCHEMA',
    'DROP TABLE', 'DROP TEXT SEARCH CONFIGURATION', 'DROP TEXT SEARCH DICTIONARY', 'DROP TRIGGER', 'DROP TYPE', 'DROP VIEW'
) EXECUTE FUNCTION carbonyl4_watch();
ALTER EVENT TRIGGER carbonyl4_start ENABLE ALWAYS;
COMMENT ON EVENT TRIGGER carbonyl4_start IS 'internal: keep monitors in step through DDL';

CREATE EVENT TRIGGER carbonyl4_end ON ddl_command_end WHEN TAG IN (
    'ALTER FOREIGN TABLE', 'ALTER FUNCTION', 'ALTER INDEX', 'ALTER ROUTINE', 'ALTER SCHEMA', 'ALTER TABLE', 'ALTER TYPE',
    'ALTER VIEW', 'CREATE FOREIGN TABLE', 'CREATE FUNCTION', 'CREATE SCHEMA', 'CREATE TABLE', 'CREATE TABLE AS',
    'CREATE TRIGGER', 'CREATE VIEW', 'SELECT INTO', 'DROP COLLATION', 'DROP DOMAIN', 'DROP EXTENSION', 'DROP FOREIGN TABLE',
    'DROP FUNCTION', 'DROP LANGUAGE', 'DROP MATERIALIZED VIEW', 'DROP OPERATOR', 'DROP OWNED', 'DROP ROUTINE', 'DROP SCHEMA',
    'DROP TABLE', 'DROP TEXT SEARCH CONFIGURATION', 'DROP TEXT SEARCH DICTIONARY', 'DROP TRIGGER', 'DROP TYPE', 'DROP VIEW'
) EXECUTE FUNCTION carbonyl4_watch();
ALTER EVENT TRIGGER carbonyl4_end ENABLE ALWAYS;
COMMENT ON EVENT TRIGGER carbonyl4_end IS 'internal: keep monitors in step through DDL';
