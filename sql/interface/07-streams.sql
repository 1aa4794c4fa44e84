-- Aggregates that depend on order
--
-- They have no combine function, which a partitionwise or distributed plan would use whatever the parallel label
-- says. They are PARALLEL UNSAFE, as a Gather below them would interleave rows. One transition function serves all
-- key types, and either a capacity or a template. An untyped capacity would be ambiguous between the two, so there
-- is a form for text, which PostgreSQL then prefers.

CREATE FUNCTION carb_agg_step(internal, "any", text, float8) RETURNS internal
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL UNSAFE;
COMMENT ON FUNCTION carb_agg_step(internal, "any", text, float8) IS 'aggregate transition function';

CREATE FUNCTION carb_agg_step(internal, "any", text, float8, "any") RETURNS internal
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL UNSAFE;
COMMENT ON FUNCTION carb_agg_step(internal, "any", text, float8, "any") IS 'aggregate transition function';

CREATE FUNCTION carb_agg_final(internal) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION carb_agg_final(internal) IS 'aggregate final function';

CREATE AGGREGATE carb_agg(key bigint, op text, val float8) (
    SFUNC = carb_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = UNSAFE
);
COMMENT ON AGGREGATE carb_agg(bigint, text, float8) IS 'sketch of updates in the order received';

CREATE AGGREGATE carb_agg(key bigint, op text, val float8, capacity bigint) (
    SFUNC = carb_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = UNSAFE
);
COMMENT ON AGGREGATE carb_agg(bigint, text, float8, bigint) IS 'sketch of updates in the order received, at a capacity';

CREATE AGGREGATE carb_agg(key bigint, op text, val float8, capacity text) (
    SFUNC = carb_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = UNSAFE
);
COMMENT ON AGGREGATE carb_agg(bigint, text, float8, text) IS 'sketch of updates in the order received, at a capacity';

CREATE AGGREGATE carb_agg(key bigint, op text, val float8, template carbonyl4) (
    SFUNC = carb_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = UNSAFE
);
COMMENT ON AGGREGATE carb_agg(bigint, text, float8, carbonyl4)
    IS 'sketch of updates in the order received, like a template';

CREATE AGGREGATE carb_agg(key text, op text, val float8) (
    SFUNC = carb_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = UNSAFE
);
COMMENT ON AGGREGATE carb_agg(text, text, float8) IS 'sketch of updates in the order received';

CREATE AGGREGATE carb_agg(key text, op text, val float8, capacity bigint) (
    SFUNC = carb_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = UNSAFE
);
COMMENT ON AGGREGATE carb_agg(text, text, float8, bigint) IS 'sketch of updates in the order received, at a capacity';

CREATE AGGREGATE carb_agg(key text, op text, val float8, capacity text) (
    SFUNC = carb_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = UNSAFE
);
COMMENT ON AGGREGATE carb_agg(text, text, float8, text) IS 'sketch of updates in the order received, at a capacity';

CREATE AGGREGATE carb_agg(key text, op text, val float8, template carbonyl4) (
    SFUNC = carb_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = UNSAFE
);
COMMENT ON AGGREGATE carb_agg(text, text, float8, carbonyl4)
    IS 'sketch of updates in the order received, like a template';

CREATE AGGREGATE carb_agg(key uuid, op text, val float8) (
    SFUNC = carb_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = UNSAFE
);
COMMENT ON AGGREGATE carb_agg(uuid, text, float8) IS 'sketch of updates in the order received';

CREATE AGGREGATE carb_agg(key uuid, op text, val float8, capacity bigint) (
    SFUNC = carb_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = UNSAFE
);
COMMENT ON AGGREGATE carb_agg(uuid, text, float8, bigint) IS 'sketch of updates in the order received, at a capacity';

CREATE AGGREGATE carb_agg(key uuid, op text, val float8, capacity text) (
    SFUNC = carb_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = UNSAFE
);
COMMENT ON AGGREGATE carb_agg(uuid, text, float8, text) IS 'sketch of updates in the order received, at a capacity';

CREATE AGGREGATE carb_agg(key uuid, op text, val float8, template carbonyl4) (
    SFUNC = carb_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = UNSAFE
);
COMMENT ON AGGREGATE carb_agg(uuid, text, float8, carbonyl4)
    IS 'sketch of updates in the order received, like a template';

CREATE AGGREGATE carb_agg(key inet, op text, val float8) (
    SFUNC = carb_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = UNSAFE
);
COMMENT ON AGGREGATE carb_agg(inet, text, float8) IS 'sketch of updates in the order received';

CREATE AGGREGATE carb_agg(key inet, op text, val float8, capacity bigint) (
    SFUNC = carb_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = UNSAFE
);
COMMENT ON AGGREGATE carb_agg(inet, text, float8, bigint) IS 'sketch of updates in the order received, at a capacity';

CREATE AGGREGATE carb_agg(key inet, op text, val float8, capacity text) (
    SFUNC = carb_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = UNSAFE
);
COMMENT ON AGGREGATE carb_agg(inet, text, float8, text) IS 'sketch of updates in the order received, at a capacity';

CREATE AGGREGATE carb_agg(key inet, op text, val float8, template carbonyl4) (
    SFUNC = carb_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = UNSAFE
);
COMMENT ON AGGREGATE carb_agg(inet, text, float8, carbonyl4)
    IS 'sketch of updates in the order received, like a template';

CREATE FUNCTION carb_batch_step(internal, "any", text, float8) RETURNS internal
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL UNSAFE;
COMMENT ON FUNCTION carb_batch_step(internal, "any", text, float8) IS 'aggregate transition function';

CREATE FUNCTION carb_batch_final(internal) RETURNS carbonyl4_batch
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION carb_batch_final(internal) IS 'aggregate final function';

CREATE AGGREGATE carb_batch(key bigint, op text, val float8) (
    SFUNC = carb_batch_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_batch_final, PARALLEL = UNSAFE
);
COMMENT ON AGGREGATE carb_batch(bigint, text, float8) IS 'batch of updates in the order received';

CREATE AGGREGATE carb_batch(key text, op text, val float8) (
    SFUNC = carb_batch_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_batch_final, PARALLEL = UNSAFE
);
COMMENT ON AGGREGATE carb_batch(text, text, float8) IS 'batch of updates in the order received';

CREATE AGGREGATE carb_batch(key uuid, op text, val float8) (
    SFUNC = carb_batch_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_batch_final, PARALLEL = UNSAFE
);
COMMENT ON AGGREGATE carb_batch(uuid, text, float8) IS 'batch of updates in the order received';

CREATE AGGREGATE carb_batch(key inet, op text, val float8) (
    SFUNC = carb_batch_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_batch_final, PARALLEL = UNSAFE
);
COMMENT ON AGGREGATE carb_batch(inet, text, float8) IS 'batch of updates in the order received';
