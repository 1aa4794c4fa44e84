-- From carbonyl4 0.4.0 to 0.5.0. What goes is dropped, unless a user's object depends on it. Then it gets a name that
-- ends in _0_4 and leaves the extension, so that the user's object survives, also in a dump.

\echo Use "ALTER EXTENSION carbonyl4 UPDATE" to load this file. \quit

ALTER VIEW carbonyl4_monitors RENAME TO carbonyl4_monitors_0_4;

CREATE FUNCTION carbonyl4_monitor_list() RETURNS TABLE (
    monitor regclass, key_type regtype, capacity bigint, period interval, keep interval, auto_fold boolean,
    pending bigint, entries bigint, bytes bigint, exact boolean, folded_at timestamptz, follows regclass, problem text
)
    AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL UNSAFE COST 1000 ROWS 100;
COMMENT ON FUNCTION carbonyl4_monitor_list() IS 'internal: the rows of carbonyl4_monitors';

CREATE VIEW carbonyl4_monitors AS SELECT * FROM carbonyl4_monitor_list();
COMMENT ON VIEW carbonyl4_monitors IS 'the options and the health of each monitor';
GRANT SELECT ON carbonyl4_monitors TO PUBLIC;

-- As text, the name also finds a monitor whose view has been dropped.
CREATE FUNCTION carbonyl4_alter_monitor(
    monitor regclass,
    period interval DEFAULT NULL,
    keep interval DEFAULT NULL,
    auto_fold boolean DEFAULT NULL,
    detail interval DEFAULT NULL,
    expire interval DEFAULT NULL,
    capacity bigint DEFAULT NULL,
    reset text[] DEFAULT NULL
) RETURNS regclass
    AS 'MODULE_PATHNAME', 'carbonyl4_monitor_alter' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_alter_monitor(regclass, interval, interval, boolean, interval, interval, bigint, text[])
    IS 'change a monitor''s options';

CREATE FUNCTION carbonyl4_alter_monitor(
    monitor text,
    period interval DEFAULT NULL,
    keep interval DEFAULT NULL,
    auto_fold boolean DEFAULT NULL,
    detail interval DEFAULT NULL,
    expire interval DEFAULT NULL,
    capacity bigint DEFAULT NULL,
    reset text[] DEFAULT NULL
) RETURNS regclass
    AS 'MODULE_PATHNAME', 'carbonyl4_monitor_alter' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_alter_monitor(text, interval, interval, boolean, interval, interval, bigint, text[])
    IS 'change a monitor''s options';

CREATE FUNCTION carbonyl4_upgrade_monitors() RETURNS TABLE (monitor text, became text)
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000 ROWS 100;
COMMENT ON FUNCTION carbonyl4_upgrade_monitors() IS 'bring the monitors of earlier versions into today''s shape';

-- The script runs as a superuser, with the extension's schema on its path. Other roles may have made functions there.
DO $$
DECLARE
    home pg_catalog.text := pg_catalog.quote_ident(pg_catalog.current_schema());
    path pg_catalog.text := pg_catalog.current_setting('search_path');
    old pg_catalog.record;
BEGIN
    PERFORM pg_catalog.set_config('search_path', 'pg_catalog, pg_temp', true);

    EXECUTE format('CREATE FUNCTION %1$s.carbonyl4_copy_grants(regclass, regclass) RETURNS void
            AS ''MODULE_PATHNAME'' LANGUAGE c;
        SELECT %1$s.carbonyl4_copy_grants(%2$L::regclass, %3$L::regclass);
        DROP FUNCTION %1$s.carbonyl4_copy_grants(regclass, regclass)',
        home, home || '.carbonyl4_monitors_0_4', home || '.carbonyl4_monitors');
    BEGIN
        EXECUTE format('DROP VIEW %s.carbonyl4_monitors_0_4', home);
    EXCEPTION WHEN dependent_objects_still_exist THEN
        EXECUTE format('CREATE OR REPLACE VIEW %1$s.carbonyl4_monitors_0_4 AS
            SELECT monitor, key_type, capacity, period, keep, CASE WHEN capacity IS NOT NULL THEN
                    (%1$s.carbonyl4_monitor_info(monitor) ->> ''kind'' = ''gauge'')::int::float8 END AS carry,
                auto_fold, pending, entries, bytes, exact, folded_at
            FROM %1$s.carbonyl4_monitors;
            ALTER EXTENSION carbonyl4 DROP VIEW %1$s.carbonyl4_monitors_0_4', home);
    END;

    FOR old IN
        SELECT p.oid::regprocedure AS signature, proname, pg_get_function_arguments(p.oid) AS arguments,
            pg_get_function_result(p.oid) AS result, (
                SELECT string_agg(format('%I => $%s', name, place), ', ')
                FROM unnest(proargnames) WITH ORDINALITY AS names (name, place) WHERE place > 1 AND name <> 'carry'
            ) AS options
        FROM pg_proc AS p JOIN pg_depend ON (classid, objid, deptype) = (p.tableoid, p.oid, 'e')
        JOIN pg_extension AS e ON (refclassid, refobjid, extname) = (e.tableoid, e.oid, 'carbonyl4')
        WHERE prosrc IN ('carbonyl4_alter_monitor', 'carbonyl4_create_monitor', 'carbonyl4_write_monitor',
            'carbonyl4_monitor_has_triggers', 'carbonyl4_monitor_retired', 'carbonyl4_monitor_statuses', 'carb_top_groups')
    LOOP
        BEGIN
            EXECUTE format('DROP FUNCTION %s', old.signature);
        EXCEPTION WHEN dependent_objects_still_exist THEN
            EXECUTE format('CREATE OR REPLACE FUNCTION %s.%I(%s) RETURNS %s LANGUAGE plpgsql %8$s AS %5$L;
                ALTER EXTENSION carbonyl4 DROP FUNCTION %6$s; ALTER FUNCTION %6$s RENAME TO %7$I',
                home, old.proname, old.arguments, old.result,
                CASE old.proname WHEN 'carbonyl4_alter_monitor'
                    THEN format('BEGIN
                        IF carry IS NOT NULL THEN
                            RAISE undefined_function USING MESSAGE = ''carry has been removed'';
                        END IF;
                        RETURN %s.carbonyl4_alter_monitor($1::regclass, %s);
                    END', home, old.options)
                    WHEN 'carb_top_groups'
                    THEN format('BEGIN RETURN QUERY SELECT * FROM %s.carb_top_groups($1, $2, $3, $4, $5); END', home)
                    ELSE format('BEGIN RAISE undefined_function USING MESSAGE = %L; END',
                        old.proname || ' has been removed')
                END,
                old.signature, old.proname || '_0_4', CASE old.proname WHEN 'carb_top_groups' THEN 'STABLE' END);
        END;
    END LOOP;

    EXECUTE format('SELECT FROM %s.carbonyl4_upgrade_monitors()', home);
    PERFORM set_config('search_path', path, true);
END $$;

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

-- These get other defaults.
CREATE OR REPLACE FUNCTION carbonyl4_create_counter(
    name varchar,
    key_type regtype DEFAULT 'text',
    capacity bigint DEFAULT 16384,
    period interval DEFAULT '5 minutes',
    keep interval DEFAULT NULL,
    detail interval DEFAULT NULL,
    timezone text DEFAULT pg_catalog.current_setting('TimeZone'),
    group_type regtype DEFAULT NULL,
    template carbonyl4 DEFAULT NULL,
    auto_fold boolean DEFAULT true,
    if_not_exists boolean DEFAULT false
) RETURNS regclass
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;

CREATE OR REPLACE FUNCTION carbonyl4_create_counter(
    name text,
    key_type text DEFAULT 'text',
    capacity bigint DEFAULT 16384,
    period interval DEFAULT '5 minutes',
    keep interval DEFAULT NULL,
    detail interval DEFAULT NULL,
    timezone text DEFAULT pg_catalog.current_setting('TimeZone'),
    group_type text DEFAULT NULL,
    template carbonyl4 DEFAULT NULL,
    auto_fold boolean DEFAULT true,
    if_not_exists boolean DEFAULT false
) RETURNS regclass
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;

CREATE OR REPLACE FUNCTION carbonyl4_create_gauge(
    name varchar,
    key_type regtype DEFAULT 'text',
    capacity bigint DEFAULT 16384,
    period interval DEFAULT NULL,
    keep interval DEFAULT NULL,
    detail interval DEFAULT NULL,
    timezone text DEFAULT pg_catalog.current_setting('TimeZone'),
    group_type regtype DEFAULT NULL,
    expire interval DEFAULT NULL,
    template carbonyl4 DEFAULT NULL,
    auto_fold boolean DEFAULT true,
    if_not_exists boolean DEFAULT false
) RETURNS regclass
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;

CREATE OR REPLACE FUNCTION carbonyl4_create_gauge(
    name text,
    key_type text DEFAULT 'text',
    capacity bigint DEFAULT 16384,
    period interval DEFAULT NULL,
    keep interval DEFAULT NULL,
    detail interval DEFAULT NULL,
    timezone text DEFAULT pg_catalog.current_setting('TimeZone'),
    group_type text DEFAULT NULL,
    expire interval DEFAULT NULL,
    template carbonyl4 DEFAULT NULL,
    auto_fold boolean DEFAULT true,
    if_not_exists boolean DEFAULT false
) RETURNS regclass
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;

CREATE OR REPLACE FUNCTION carb_top_keys(
    monitor regclass,
    k bigint DEFAULT 10,
    since timestamptz DEFAULT NULL,
    until timestamptz DEFAULT NULL,
    measure text DEFAULT NULL,
    sign text DEFAULT NULL,
    group_id anycompatible DEFAULT NULL::void
) RETURNS TABLE (
    rank bigint, key text, value float8, low float8, high float8, certain boolean, share float8, covers tstzrange
)
    AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL RESTRICTED COST 1000 ROWS 10;

CREATE FUNCTION carb_top_groups(
    monitor regclass,
    k bigint DEFAULT 10,
    since timestamptz DEFAULT NULL,
    until timestamptz DEFAULT NULL,
    measure text DEFAULT NULL,
    group_id anycompatible DEFAULT NULL::void
) RETURNS TABLE (rank bigint, group_id text, value float8, share float8, covers tstzrange)
    AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL RESTRICTED COST 1000 ROWS 10;
COMMENT ON FUNCTION carb_top_groups(regclass, bigint, timestamptz, timestamptz, text, anycompatible)
    IS 'the groups with the largest totals in a range';

CREATE FUNCTION carb_totals(
    monitor regclass,
    since timestamptz DEFAULT NULL,
    until timestamptz DEFAULT NULL,
    step interval DEFAULT NULL,
    measure text DEFAULT NULL,
    group_id anycompatible DEFAULT NULL::void
) RETURNS TABLE (bucket timestamptz, value float8, low float8, high float8, covers tstzrange)
    AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL RESTRICTED COST 1000 ROWS 100;
COMMENT ON FUNCTION carb_totals(regclass, timestamptz, timestamptz, interval, text, anycompatible)
    IS 'the total of all keys, for a range or for each of its steps';
