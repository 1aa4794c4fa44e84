-- Upgrading

CREATE FUNCTION carbonyl4_upgrade_monitors() RETURNS TABLE (monitor text, became text)
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000 ROWS 100;
COMMENT ON FUNCTION carbonyl4_upgrade_monitors() IS 'bring the monitors of earlier versions into today''s shape';

-- Dumps of the monitors that carbonyl4_create_monitor made name the rest, and an archive's views call some of it. The
-- aggregates read a subquery that is in order, which the rest of a parallel plan keeps to.

CREATE FUNCTION carbonyl4_monitor_options(
    template carbonyl4, period interval, keep interval, carry float8, auto_fold boolean
) RETURNS boolean
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION carbonyl4_monitor_options(carbonyl4, interval, interval, float8, boolean)
    IS 'internal: hold a monitor''s options';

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

CREATE FUNCTION carbonyl4_monitor_check(key bigint, op text, val float8) RETURNS boolean
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION carbonyl4_monitor_check(bigint, text, float8) IS 'internal: refuse a bad update';

CREATE FUNCTION carbonyl4_monitor_check(key text, op text, val float8) RETURNS boolean
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION carbonyl4_monitor_check(text, text, float8) IS 'internal: refuse a bad update';

CREATE FUNCTION carbonyl4_monitor_check(key uuid, op text, val float8) RETURNS boolean
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION carbonyl4_monitor_check(uuid, text, float8) IS 'internal: refuse a bad update';

CREATE FUNCTION carbonyl4_monitor_check(key inet, op text, val float8) RETURNS boolean
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION carbonyl4_monitor_check(inet, text, float8) IS 'internal: refuse a bad update';

CREATE FUNCTION carbonyl4_monitor_agg_step(internal, carbonyl4, "any", text, float8) RETURNS internal
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL RESTRICTED;
COMMENT ON FUNCTION carbonyl4_monitor_agg_step(internal, carbonyl4, "any", text, float8)
    IS 'aggregate transition function';

CREATE AGGREGATE carbonyl4_monitor_agg(sketch carbonyl4, key bigint, op text, val float8) (
    SFUNC = carbonyl4_monitor_agg_step, STYPE = internal, FINALFUNC = carbonyl4_monitor_agg_final,
    PARALLEL = RESTRICTED
);
COMMENT ON AGGREGATE carbonyl4_monitor_agg(carbonyl4, bigint, text, float8) IS 'internal: apply pending updates';

CREATE AGGREGATE carbonyl4_monitor_agg(sketch carbonyl4, key text, op text, val float8) (
    SFUNC = carbonyl4_monitor_agg_step, STYPE = internal, FINALFUNC = carbonyl4_monitor_agg_final,
    PARALLEL = RESTRICTED
);
COMMENT ON AGGREGATE carbonyl4_monitor_agg(carbonyl4, text, text, float8) IS 'internal: apply pending updates';

CREATE AGGREGATE carbonyl4_monitor_agg(sketch carbonyl4, key uuid, op text, val float8) (
    SFUNC = carbonyl4_monitor_agg_step, STYPE = internal, FINALFUNC = carbonyl4_monitor_agg_final,
    PARALLEL = RESTRICTED
);
COMMENT ON AGGREGATE carbonyl4_monitor_agg(carbonyl4, uuid, text, float8) IS 'internal: apply pending updates';

CREATE AGGREGATE carbonyl4_monitor_agg(sketch carbonyl4, key inet, op text, val float8) (
    SFUNC = carbonyl4_monitor_agg_step, STYPE = internal, FINALFUNC = carbonyl4_monitor_agg_final,
    PARALLEL = RESTRICTED
);
COMMENT ON AGGREGATE carbonyl4_monitor_agg(carbonyl4, inet, text, float8) IS 'internal: apply pending updates';
