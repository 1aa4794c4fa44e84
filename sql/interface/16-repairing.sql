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
