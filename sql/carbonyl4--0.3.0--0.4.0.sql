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
COMMENT ON FUNCTION carbonyl4_monitor_groups(regclass, bigint, text) IS 'internal: the groups that are not stored yet';

CREATE FUNCTION carbonyl4_monitor_entries(sketch carbonyl4)
    RETURNS TABLE (key text, value float8, unbiased float8, exact boolean)
    AS 'MODULE_PATHNAME', 'carb_entries' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000 ROWS 100;
COMMENT ON FUNCTION carbonyl4_monitor_entries(carbonyl4) IS 'internal: the entries of one group';
