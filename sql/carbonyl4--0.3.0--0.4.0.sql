-- From carbonyl4 0.3.0 to 0.4.0. It drops nothing, so whatever depends on the extension stays.

\echo Use "ALTER EXTENSION carbonyl4 UPDATE" to load this file. \quit

-- Either of the other forms would do for a "char", which PostgreSQL takes as ambiguous.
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

CREATE FUNCTION carbonyl4_monitor_groups(updates regclass, pass bigint, view text) RETURNS SETOF record
    AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL RESTRICTED COST 1000 ROWS 10;
COMMENT ON FUNCTION carbonyl4_monitor_groups(regclass, bigint, text) IS 'internal: the groups that a policy hides';

CREATE FUNCTION carbonyl4_monitor_entries(sketch carbonyl4)
    RETURNS TABLE (key text, value float8, unbiased float8, exact boolean)
    AS 'MODULE_PATHNAME', 'carb_entries' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000 ROWS 100;
COMMENT ON FUNCTION carbonyl4_monitor_entries(carbonyl4) IS 'internal: the entries of one group';

-- Asking a counter or gauge
--
-- A group_id that is left out is a NULL of the type void, which tells it from one that is given as NULL.

CREATE FUNCTION carb_top_keys(
    monitor regclass,
    k bigint DEFAULT 10,
    since timestamptz DEFAULT NULL,
    until timestamptz DEFAULT NULL,
    measure text DEFAULT NULL,
    sign text DEFAULT 'any',
    group_id anycompatible DEFAULT NULL::void
) RETURNS TABLE (
    rank bigint, key text, value float8, low float8, high float8, certain boolean, share float8, covers tstzrange
)
    AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL RESTRICTED COST 1000 ROWS 10;
COMMENT ON FUNCTION carb_top_keys(regclass, bigint, timestamptz, timestamptz, text, text, anycompatible)
    IS 'the top keys of a range, with bounds for the range as asked';

-- The key need not have the type of the group. The second form takes an untyped one.
CREATE FUNCTION carb_lookup(
    monitor regclass,
    key anyelement,
    since timestamptz DEFAULT NULL,
    until timestamptz DEFAULT NULL,
    measure text DEFAULT NULL,
    group_id anycompatible DEFAULT NULL::void
) RETURNS TABLE (value float8, low float8, high float8, covers tstzrange)
    AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL RESTRICTED COST 100 ROWS 1;
COMMENT ON FUNCTION carb_lookup(regclass, anyelement, timestamptz, timestamptz, text, anycompatible)
    IS 'one key''s value and bounds for a range';

CREATE FUNCTION carb_lookup(
    monitor regclass,
    key text,
    since timestamptz DEFAULT NULL,
    until timestamptz DEFAULT NULL,
    measure text DEFAULT NULL,
    group_id anycompatible DEFAULT NULL::void
) RETURNS TABLE (value float8, low float8, high float8, covers tstzrange)
    AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL RESTRICTED COST 100 ROWS 1;
COMMENT ON FUNCTION carb_lookup(regclass, text, timestamptz, timestamptz, text, anycompatible)
    IS 'one key''s value and bounds for a range';

CREATE FUNCTION carb_top_groups(
    monitor regclass,
    k bigint DEFAULT 10,
    since timestamptz DEFAULT NULL,
    until timestamptz DEFAULT NULL,
    measure text DEFAULT NULL
) RETURNS TABLE (rank bigint, group_id text, value float8, share float8, covers tstzrange)
    AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL RESTRICTED COST 1000 ROWS 10;
COMMENT ON FUNCTION carb_top_groups(regclass, bigint, timestamptz, timestamptz, text)
    IS 'the groups with the largest totals in a range';

-- Repairing, copying and moving a monitor

CREATE FUNCTION carbonyl4_forget_range(
    monitor regclass,
    since timestamptz,
    until timestamptz,
    group_id anycompatible DEFAULT NULL::void
) RETURNS void
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_forget_range(regclass, timestamptz, timestamptz, anycompatible)
    IS 'remove a range of time from a counter';

CREATE FUNCTION carbonyl4_load_sketch(
    monitor regclass,
    sketch carbonyl4,
    at timestamptz,
    until timestamptz DEFAULT NULL,
    group_id anycompatible DEFAULT NULL::void
) RETURNS void
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_load_sketch(regclass, carbonyl4, timestamptz, timestamptz, anycompatible)
    IS 'add a sketch to a period of a counter';

-- The owner may be a string, a name or a regrole.
CREATE FUNCTION carbonyl4_move_monitor(
    monitor regclass,
    name text DEFAULT NULL,
    owner anycompatible DEFAULT NULL::text
) RETURNS regclass
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_move_monitor(regclass, text, anycompatible)
    IS 'give a monitor another name, schema or owner';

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
