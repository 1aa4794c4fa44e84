-- What the tables and views of a monitor call
--
-- Dumps name these, so they are as fixed as the public functions. The aggregates read a subquery that is in order,
-- which the rest of a parallel plan keeps to.

CREATE FUNCTION carbonyl4_monitor_trigger() RETURNS trigger
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE;
COMMENT ON FUNCTION carbonyl4_monitor_trigger() IS 'internal: fold when enough is pending';

CREATE FUNCTION carbonyl4_monitor_check_row() RETURNS trigger
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE;
COMMENT ON FUNCTION carbonyl4_monitor_check_row() IS 'internal: refuse a bad row';

CREATE FUNCTION carbonyl4_monitor_make_way() RETURNS trigger
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE;
COMMENT ON FUNCTION carbonyl4_monitor_make_way() IS 'internal: let a replicated state replace a subscriber''s';

CREATE FUNCTION carbonyl4_monitor_options(
    template carbonyl4, period interval, keep interval, carry float8, auto_fold boolean
) RETURNS boolean
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION carbonyl4_monitor_options(carbonyl4, interval, interval, float8, boolean)
    IS 'internal: hold a monitor''s options';

CREATE FUNCTION carbonyl4_monitor_key(record) RETURNS text
    AS 'MODULE_PATHNAME' LANGUAGE c STABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION carbonyl4_monitor_key(record) IS 'internal: carb_key of the one field of a row';

CREATE FUNCTION carbonyl4_monitor_period_start(at timestamptz, period interval) RETURNS timestamptz
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION carbonyl4_monitor_period_start(timestamptz, interval)
    IS 'internal: the start of the period of a time';

CREATE FUNCTION carbonyl4_monitor_replay_step(
    internal, carbonyl4, interval, float8, carbonyl4, "any", text, float8, carbonyl4_batch, timestamptz, timestamptz
) RETURNS internal
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL RESTRICTED;
COMMENT ON FUNCTION carbonyl4_monitor_replay_step(
    internal, carbonyl4, interval, float8, carbonyl4, "any", text, float8, carbonyl4_batch, timestamptz, timestamptz
) IS 'aggregate transition function';

CREATE FUNCTION carbonyl4_monitor_agg_final(internal) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION carbonyl4_monitor_agg_final(internal) IS 'aggregate final function';

CREATE AGGREGATE carbonyl4_monitor_replay(
    template carbonyl4, period interval, carry float8, sketch carbonyl4,
    key bigint, op text, val float8, batch carbonyl4_batch, at timestamptz, until timestamptz
) (
    SFUNC = carbonyl4_monitor_replay_step, STYPE = internal, FINALFUNC = carbonyl4_monitor_agg_final,
    PARALLEL = RESTRICTED
);
COMMENT ON AGGREGATE carbonyl4_monitor_replay(
    carbonyl4, interval, float8, carbonyl4, bigint, text, float8, carbonyl4_batch, timestamptz, timestamptz
) IS 'internal: apply pending updates';

CREATE AGGREGATE carbonyl4_monitor_replay(
    template carbonyl4, period interval, carry float8, sketch carbonyl4,
    key text, op text, val float8, batch carbonyl4_batch, at timestamptz, until timestamptz
) (
    SFUNC = carbonyl4_monitor_replay_step, STYPE = internal, FINALFUNC = carbonyl4_monitor_agg_final,
    PARALLEL = RESTRICTED
);
COMMENT ON AGGREGATE carbonyl4_monitor_replay(
    carbonyl4, interval, float8, carbonyl4, text, text, float8, carbonyl4_batch, timestamptz, timestamptz
) IS 'internal: apply pending updates';

CREATE AGGREGATE carbonyl4_monitor_replay(
    template carbonyl4, period interval, carry float8, sketch carbonyl4,
    key uuid, op text, val float8, batch carbonyl4_batch, at timestamptz, until timestamptz
) (
    SFUNC = carbonyl4_monitor_replay_step, STYPE = internal, FINALFUNC = carbonyl4_monitor_agg_final,
    PARALLEL = RESTRICTED
);
COMMENT ON AGGREGATE carbonyl4_monitor_replay(
    carbonyl4, interval, float8, carbonyl4, uuid, text, float8, carbonyl4_batch, timestamptz, timestamptz
) IS 'internal: apply pending updates';

CREATE AGGREGATE carbonyl4_monitor_replay(
    template carbonyl4, period interval, carry float8, sketch carbonyl4,
    key inet, op text, val float8, batch carbonyl4_batch, at timestamptz, until timestamptz
) (
    SFUNC = carbonyl4_monitor_replay_step, STYPE = internal, FINALFUNC = carbonyl4_monitor_agg_final,
    PARALLEL = RESTRICTED
);
COMMENT ON AGGREGATE carbonyl4_monitor_replay(
    carbonyl4, interval, float8, carbonyl4, inet, text, float8, carbonyl4_batch, timestamptz, timestamptz
) IS 'internal: apply pending updates';
