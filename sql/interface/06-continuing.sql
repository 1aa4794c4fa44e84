-- Continuing a sketch
--
-- These are not STRICT: a NULL update must leave the sketch as it was.

CREATE FUNCTION carb_apply(sketch carbonyl4, batch carbonyl4_batch) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carb_apply(carbonyl4, carbonyl4_batch) IS 'continue a sketch with a batch';

CREATE FUNCTION carb_set(sketch carbonyl4, key bigint, val float8) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carb_set(carbonyl4, bigint, float8) IS 'key := val';

CREATE FUNCTION carb_set(sketch carbonyl4, key text, val float8) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carb_set(carbonyl4, text, float8) IS 'key := val';

CREATE FUNCTION carb_set(sketch carbonyl4, key uuid, val float8) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carb_set(carbonyl4, uuid, float8) IS 'key := val';

CREATE FUNCTION carb_set(sketch carbonyl4, key inet, val float8) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carb_set(carbonyl4, inet, float8) IS 'key := val';

CREATE FUNCTION carb_incr(sketch carbonyl4, key bigint, val float8 DEFAULT 1) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carb_incr(carbonyl4, bigint, float8) IS 'key += val';

CREATE FUNCTION carb_incr(sketch carbonyl4, key text, val float8 DEFAULT 1) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carb_incr(carbonyl4, text, float8) IS 'key += val';

CREATE FUNCTION carb_incr(sketch carbonyl4, key uuid, val float8 DEFAULT 1) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carb_incr(carbonyl4, uuid, float8) IS 'key += val';

CREATE FUNCTION carb_incr(sketch carbonyl4, key inet, val float8 DEFAULT 1) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carb_incr(carbonyl4, inet, float8) IS 'key += val';

-- It is PARALLEL UNSAFE, as a Gather below it would interleave the batches.
CREATE FUNCTION carb_apply_agg_step(internal, carbonyl4_batch) RETURNS internal
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carb_apply_agg_step(internal, carbonyl4_batch) IS 'aggregate transition function';

CREATE FUNCTION carb_apply_agg_step(internal, carbonyl4_batch, "any") RETURNS internal
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carb_apply_agg_step(internal, carbonyl4_batch, "any") IS 'aggregate transition function';

CREATE FUNCTION carb_apply_agg_final(internal) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION carb_apply_agg_final(internal) IS 'aggregate final function';

CREATE AGGREGATE carb_apply_agg(batch carbonyl4_batch) (
    SFUNC = carb_apply_agg_step, STYPE = internal, FINALFUNC = carb_apply_agg_final, PARALLEL = UNSAFE
);
COMMENT ON AGGREGATE carb_apply_agg(carbonyl4_batch) IS 'sketch of batches in the order received';

CREATE AGGREGATE carb_apply_agg(batch carbonyl4_batch, capacity bigint) (
    SFUNC = carb_apply_agg_step, STYPE = internal, FINALFUNC = carb_apply_agg_final, PARALLEL = UNSAFE
);
COMMENT ON AGGREGATE carb_apply_agg(carbonyl4_batch, bigint)
    IS 'sketch of batches in the order received, at a capacity';

CREATE AGGREGATE carb_apply_agg(batch carbonyl4_batch, capacity text) (
    SFUNC = carb_apply_agg_step, STYPE = internal, FINALFUNC = carb_apply_agg_final, PARALLEL = UNSAFE
);
COMMENT ON AGGREGATE carb_apply_agg(carbonyl4_batch, text) IS 'sketch of batches in the order received, at a capacity';

CREATE AGGREGATE carb_apply_agg(batch carbonyl4_batch, template carbonyl4) (
    SFUNC = carb_apply_agg_step, STYPE = internal, FINALFUNC = carb_apply_agg_final, PARALLEL = UNSAFE
);
COMMENT ON AGGREGATE carb_apply_agg(carbonyl4_batch, carbonyl4)
    IS 'sketch of batches in the order received, like a template';
