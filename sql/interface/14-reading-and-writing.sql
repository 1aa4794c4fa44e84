-- Reading, writing and forgetting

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
