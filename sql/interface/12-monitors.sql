-- Monitors
--
-- The three forms of carbonyl4_create_monitor are one function. The first is the released one. The second adds the
-- options, and differs in the type of the name so that a call without them is not ambiguous. The third is for a key
-- type that is given as a string, as varchar has no cast to regtype.

CREATE FUNCTION carbonyl4_create_monitor(name text, key_type regtype DEFAULT 'text', capacity bigint DEFAULT 16384)
    RETURNS regclass
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_create_monitor(text, regtype, bigint)
    IS 'create an approximate table that many clients can write at once';

CREATE FUNCTION carbonyl4_create_monitor(
    name varchar,
    key_type regtype DEFAULT 'text',
    capacity bigint DEFAULT 16384,
    template carbonyl4 DEFAULT NULL,
    period interval DEFAULT NULL,
    keep interval DEFAULT NULL,
    carry float8 DEFAULT 1,
    auto_fold boolean DEFAULT true,
    if_not_exists boolean DEFAULT false
) RETURNS regclass
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_create_monitor(
    varchar, regtype, bigint, carbonyl4, interval, interval, float8, boolean, boolean
) IS 'create an approximate table that many clients can write at once';

CREATE FUNCTION carbonyl4_create_monitor(
    name text,
    key_type text,
    capacity bigint DEFAULT 16384,
    template carbonyl4 DEFAULT NULL,
    period interval DEFAULT NULL,
    keep interval DEFAULT NULL,
    carry float8 DEFAULT 1,
    auto_fold boolean DEFAULT true,
    if_not_exists boolean DEFAULT false
) RETURNS regclass
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_create_monitor(
    text, text, bigint, carbonyl4, interval, interval, float8, boolean, boolean
) IS 'create an approximate table that many clients can write at once';

CREATE FUNCTION carbonyl4_write_monitor(monitor regclass, batch carbonyl4_batch) RETURNS bigint
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_write_monitor(regclass, carbonyl4_batch)
    IS 'append a batch to a monitor, and count its updates';

CREATE FUNCTION carbonyl4_write_monitor(monitor regclass, batch carbonyl4_batch, at timestamptz) RETURNS bigint
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_write_monitor(regclass, carbonyl4_batch, timestamptz)
    IS 'append a batch to a monitor at a time, and count its updates';

CREATE FUNCTION carbonyl4_flush_monitor(monitor regclass) RETURNS bigint
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE STRICT PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_flush_monitor(regclass) IS 'fold a monitor''s pending updates now, and count them';

-- As text, the name also finds a monitor whose view has been dropped.
CREATE FUNCTION carbonyl4_alter_monitor(
    monitor regclass,
    period interval DEFAULT NULL,
    keep interval DEFAULT NULL,
    carry float8 DEFAULT NULL,
    auto_fold boolean DEFAULT NULL
) RETURNS regclass
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_alter_monitor(regclass, interval, interval, float8, boolean)
    IS 'change a monitor''s options, and bring it up to date';

CREATE FUNCTION carbonyl4_alter_monitor(
    monitor text,
    period interval DEFAULT NULL,
    keep interval DEFAULT NULL,
    carry float8 DEFAULT NULL,
    auto_fold boolean DEFAULT NULL
) RETURNS regclass
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_alter_monitor(text, interval, interval, float8, boolean)
    IS 'change a monitor''s options, and bring it up to date';

CREATE FUNCTION carbonyl4_drop_monitor(monitor regclass) RETURNS void
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE STRICT PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_drop_monitor(regclass) IS 'drop a monitor and all of its objects';

CREATE FUNCTION carbonyl4_drop_monitor(monitor text) RETURNS void
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE STRICT PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_drop_monitor(text) IS 'drop a monitor and all of its objects';

CREATE FUNCTION carbonyl4_monitor_statuses() RETURNS TABLE (
    monitor regclass, key_type regtype, capacity bigint, period interval, keep interval, carry float8,
    auto_fold boolean, pending bigint, entries bigint, bytes bigint, exact boolean, folded_at timestamptz
)
    AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL UNSAFE COST 1000 ROWS 100;
COMMENT ON FUNCTION carbonyl4_monitor_statuses() IS 'internal: the rows of carbonyl4_monitors';

CREATE VIEW carbonyl4_monitors AS SELECT * FROM carbonyl4_monitor_statuses();
COMMENT ON VIEW carbonyl4_monitors IS 'the options and the health of each monitor';
GRANT SELECT ON carbonyl4_monitors TO PUBLIC;
