-- Counters and gauges, and reading, writing and forgetting for every monitor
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
    timezone text DEFAULT 'UTC',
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
    timezone text DEFAULT 'UTC',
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
    timezone text DEFAULT 'UTC',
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
    timezone text DEFAULT 'UTC',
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

-- These take the monitor as an oid or a varchar, so that a call of the shorter forms is not ambiguous.
CREATE FUNCTION carbonyl4_alter_monitor(
    monitor oid,
    period interval DEFAULT NULL,
    keep interval DEFAULT NULL,
    carry float8 DEFAULT NULL,
    auto_fold boolean DEFAULT NULL,
    detail interval DEFAULT NULL,
    expire interval DEFAULT NULL,
    capacity bigint DEFAULT NULL,
    reset text[] DEFAULT NULL
) RETURNS regclass
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_alter_monitor(
    oid, interval, interval, float8, boolean, interval, interval, bigint, text[]
) IS 'change a monitor''s options, and bring it up to date';

CREATE FUNCTION carbonyl4_alter_monitor(
    monitor varchar,
    period interval DEFAULT NULL,
    keep interval DEFAULT NULL,
    carry float8 DEFAULT NULL,
    auto_fold boolean DEFAULT NULL,
    detail interval DEFAULT NULL,
    expire interval DEFAULT NULL,
    capacity bigint DEFAULT NULL,
    reset text[] DEFAULT NULL
) RETURNS regclass
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_alter_monitor(
    varchar, interval, interval, float8, boolean, interval, interval, bigint, text[]
) IS 'change a monitor''s options, and bring it up to date';

CREATE FUNCTION carbonyl4_monitor_info(monitor regclass) RETURNS jsonb
    AS 'MODULE_PATHNAME' LANGUAGE c STABLE STRICT PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_monitor_info(regclass) IS 'a monitor''s kind, options and size on disk';

CREATE FUNCTION carb_read(
    monitor regclass,
    since timestamptz DEFAULT NULL,
    until timestamptz DEFAULT NULL,
    measure text DEFAULT NULL
) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL RESTRICTED COST 1000;
COMMENT ON FUNCTION carb_read(regclass, timestamptz, timestamptz, text) IS 'a monitor''s sketch for a range of time';

CREATE FUNCTION carb_read_group(
    monitor regclass,
    group_id anycompatible,
    since timestamptz DEFAULT NULL,
    until timestamptz DEFAULT NULL,
    measure text DEFAULT NULL
) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL RESTRICTED COST 1000;
COMMENT ON FUNCTION carb_read_group(regclass, anycompatible, timestamptz, timestamptz, text)
    IS 'one group''s sketch for a range of time';

CREATE FUNCTION carb_write(
    monitor regclass,
    keys anycompatiblearray,
    vals float8[],
    ops text[] DEFAULT NULL,
    at timestamptz DEFAULT NULL
) RETURNS bigint
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carb_write(regclass, anycompatiblearray, float8[], text[], timestamptz)
    IS 'append arrays of updates to a monitor, and count them';

-- The group need not have the type of the keys. The second form takes an untyped one.
CREATE FUNCTION carb_write_group(
    monitor regclass,
    group_id anyelement,
    keys anycompatiblearray,
    vals float8[],
    ops text[] DEFAULT NULL,
    at timestamptz DEFAULT NULL
) RETURNS bigint
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carb_write_group(regclass, anyelement, anycompatiblearray, float8[], text[], timestamptz)
    IS 'append arrays of updates to one group of a monitor, and count them';

CREATE FUNCTION carb_write_group(
    monitor regclass,
    group_id text,
    keys anycompatiblearray,
    vals float8[],
    ops text[] DEFAULT NULL,
    at timestamptz DEFAULT NULL
) RETURNS bigint
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carb_write_group(regclass, text, anycompatiblearray, float8[], text[], timestamptz)
    IS 'append arrays of updates to one group of a monitor, and count them';

-- Either of those would do for a "char", which PostgreSQL takes as ambiguous.
CREATE FUNCTION carb_write_group(
    monitor regclass,
    group_id "char",
    keys anycompatiblearray,
    vals float8[],
    ops text[] DEFAULT NULL,
    at timestamptz DEFAULT NULL
) RETURNS bigint
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carb_write_group(regclass, "char", anycompatiblearray, float8[], text[], timestamptz)
    IS 'append arrays of updates to one group of a monitor, and count them';

CREATE FUNCTION carbonyl4_forget_key(monitor regclass, key anycompatible) RETURNS void
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_forget_key(regclass, anycompatible) IS 'remove a key from all that a monitor holds';

CREATE FUNCTION carbonyl4_forget_group(monitor regclass, group_id anycompatible) RETURNS void
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_forget_group(regclass, anycompatible) IS 'remove all that a monitor holds of a group';
