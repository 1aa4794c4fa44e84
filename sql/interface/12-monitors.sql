-- Creating and managing monitors
--
-- Forms of one name are one function. A type may be given as a regtype or as a string, and the two forms differ in the
-- type of the name so that a call without a type is not ambiguous.

CREATE FUNCTION carbonyl4_create_counter(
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
COMMENT ON FUNCTION carbonyl4_create_counter(
    varchar, regtype, bigint, interval, interval, interval, text, regtype, carbonyl4, boolean, boolean
) IS 'create a monitor that adds up increments over time';

CREATE FUNCTION carbonyl4_create_counter(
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
COMMENT ON FUNCTION carbonyl4_create_counter(
    text, text, bigint, interval, interval, interval, text, text, carbonyl4, boolean, boolean
) IS 'create a monitor that adds up increments over time';

CREATE FUNCTION carbonyl4_create_gauge(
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
COMMENT ON FUNCTION carbonyl4_create_gauge(
    varchar, regtype, bigint, interval, interval, interval, text, regtype, interval, carbonyl4, boolean, boolean
) IS 'create a monitor that keeps the newest reading of each key';

CREATE FUNCTION carbonyl4_create_gauge(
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
COMMENT ON FUNCTION carbonyl4_create_gauge(
    text, text, bigint, interval, interval, interval, text, text, interval, carbonyl4, boolean, boolean
) IS 'create a monitor that keeps the newest reading of each key';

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

CREATE FUNCTION carbonyl4_flush_monitor(monitor regclass) RETURNS bigint
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE STRICT PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_flush_monitor(regclass) IS 'fold a monitor''s pending updates now, and count them';

CREATE FUNCTION carbonyl4_drop_monitor(monitor regclass) RETURNS void
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE STRICT PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_drop_monitor(regclass) IS 'drop a monitor and all of its objects';

CREATE FUNCTION carbonyl4_drop_monitor(monitor text) RETURNS void
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE STRICT PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_drop_monitor(text) IS 'drop a monitor and all of its objects';

CREATE FUNCTION carbonyl4_monitor_info(monitor regclass) RETURNS jsonb
    AS 'MODULE_PATHNAME' LANGUAGE c STABLE STRICT PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_monitor_info(regclass) IS 'a monitor''s kind, options and size on disk';

CREATE FUNCTION carbonyl4_monitor_list() RETURNS TABLE (
    monitor regclass, key_type regtype, capacity bigint, period interval, keep interval, auto_fold boolean,
    pending bigint, entries bigint, bytes bigint, exact boolean, folded_at timestamptz, follows regclass, problem text
)
    AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL UNSAFE COST 1000 ROWS 100;
COMMENT ON FUNCTION carbonyl4_monitor_list() IS 'internal: the rows of carbonyl4_monitors';

CREATE VIEW carbonyl4_monitors AS SELECT * FROM carbonyl4_monitor_list();
COMMENT ON VIEW carbonyl4_monitors IS 'the options and the health of each monitor';
GRANT SELECT ON carbonyl4_monitors TO PUBLIC;
