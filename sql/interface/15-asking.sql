-- Asking a counter or gauge
--
-- A group_id that is left out is a NULL of the type void, which tells it from one that is given as NULL.

CREATE FUNCTION carb_top_keys(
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
