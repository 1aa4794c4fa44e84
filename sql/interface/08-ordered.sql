-- Aggregates that put their rows in order themselves
--
-- They have no combine function, so a parallel plan gathers the rows and aggregates them in one place. SHAREABLE makes
-- PostgreSQL refuse them as window functions, where each frame would be sorted anew.

CREATE FUNCTION carb_agg_by_step(internal, "any", text, float8, "any") RETURNS internal
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION carb_agg_by_step(internal, "any", text, float8, "any") IS 'aggregate transition function';

CREATE FUNCTION carb_agg_by_step(internal, "any", text, float8, "any", "any") RETURNS internal
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION carb_agg_by_step(internal, "any", text, float8, "any", "any") IS 'aggregate transition function';

CREATE FUNCTION carb_agg_by_final(internal) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION carb_agg_by_final(internal) IS 'aggregate final function';

CREATE FUNCTION carb_batch_by_final(internal) RETURNS carbonyl4_batch
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION carb_batch_by_final(internal) IS 'aggregate final function';

CREATE AGGREGATE carb_agg_by(key bigint, op text, val float8, "position" "any") (
    SFUNC = carb_agg_by_step, STYPE = internal, SSPACE = 256,
    FINALFUNC = carb_agg_by_final, FINALFUNC_MODIFY = SHAREABLE, PARALLEL = SAFE
);
COMMENT ON AGGREGATE carb_agg_by(bigint, text, float8, "any") IS 'sketch of updates by position';

CREATE AGGREGATE carb_agg_by(key bigint, op text, val float8, "position" "any", capacity bigint) (
    SFUNC = carb_agg_by_step, STYPE = internal, SSPACE = 256,
    FINALFUNC = carb_agg_by_final, FINALFUNC_MODIFY = SHAREABLE, PARALLEL = SAFE
);
COMMENT ON AGGREGATE carb_agg_by(bigint, text, float8, "any", bigint)
    IS 'sketch of updates by position, at a capacity';

CREATE AGGREGATE carb_agg_by(key bigint, op text, val float8, "position" "any", capacity text) (
    SFUNC = carb_agg_by_step, STYPE = internal, SSPACE = 256,
    FINALFUNC = carb_agg_by_final, FINALFUNC_MODIFY = SHAREABLE, PARALLEL = SAFE
);
COMMENT ON AGGREGATE carb_agg_by(bigint, text, float8, "any", text) IS 'sketch of updates by position, at a capacity';

CREATE AGGREGATE carb_agg_by(key bigint, op text, val float8, "position" "any", template carbonyl4) (
    SFUNC = carb_agg_by_step, STYPE = internal, SSPACE = 256,
    FINALFUNC = carb_agg_by_final, FINALFUNC_MODIFY = SHAREABLE, PARALLEL = SAFE
);
COMMENT ON AGGREGATE carb_agg_by(bigint, text, float8, "any", carbonyl4)
    IS 'sketch of updates by position, like a template';

CREATE AGGREGATE carb_agg_by(key text, op text, val float8, "position" "any") (
    SFUNC = carb_agg_by_step, STYPE = internal, SSPACE = 256,
    FINALFUNC = carb_agg_by_final, FINALFUNC_MODIFY = SHAREABLE, PARALLEL = SAFE
);
COMMENT ON AGGREGATE carb_agg_by(text, text, float8, "any") IS 'sketch of updates by position';

CREATE AGGREGATE carb_agg_by(key text, op text, val float8, "position" "any", capacity bigint) (
    SFUNC = carb_agg_by_step, STYPE = internal, SSPACE = 256,
    FINALFUNC = carb_agg_by_final, FINALFUNC_MODIFY = SHAREABLE, PARALLEL = SAFE
);
COMMENT ON AGGREGATE carb_agg_by(text, text, float8, "any", bigint) IS 'sketch of updates by position, at a capacity';

CREATE AGGREGATE carb_agg_by(key text, op text, val float8, "position" "any", capacity text) (
    SFUNC = carb_agg_by_step, STYPE = internal, SSPACE = 256,
    FINALFUNC = carb_agg_by_final, FINALFUNC_MODIFY = SHAREABLE, PARALLEL = SAFE
);
COMMENT ON AGGREGATE carb_agg_by(text, text, float8, "any", text) IS 'sketch of updates by position, at a capacity';

CREATE AGGREGATE carb_agg_by(key text, op text, val float8, "position" "any", template carbonyl4) (
    SFUNC = carb_agg_by_step, STYPE = internal, SSPACE = 256,
    FINALFUNC = carb_agg_by_final, FINALFUNC_MODIFY = SHAREABLE, PARALLEL = SAFE
);
COMMENT ON AGGREGATE carb_agg_by(text, text, float8, "any", carbonyl4)
    IS 'sketch of updates by position, like a template';

CREATE AGGREGATE carb_agg_by(key uuid, op text, val float8, "position" "any") (
    SFUNC = carb_agg_by_step, STYPE = internal, SSPACE = 256,
    FINALFUNC = carb_agg_by_final, FINALFUNC_MODIFY = SHAREABLE, PARALLEL = SAFE
);
COMMENT ON AGGREGATE carb_agg_by(uuid, text, float8, "any") IS 'sketch of updates by position';

CREATE AGGREGATE carb_agg_by(key uuid, op text, val float8, "position" "any", capacity bigint) (
    SFUNC = carb_agg_by_step, STYPE = internal, SSPACE = 256,
    FINALFUNC = carb_agg_by_final, FINALFUNC_MODIFY = SHAREABLE, PARALLEL = SAFE
);
COMMENT ON AGGREGATE carb_agg_by(uuid, text, float8, "any", bigint) IS 'sketch of updates by position, at a capacity';

CREATE AGGREGATE carb_agg_by(key uuid, op text, val float8, "position" "any", capacity text) (
    SFUNC = carb_agg_by_step, STYPE = internal, SSPACE = 256,
    FINALFUNC = carb_agg_by_final, FINALFUNC_MODIFY = SHAREABLE, PARALLEL = SAFE
);
COMMENT ON AGGREGATE carb_agg_by(uuid, text, float8, "any", text) IS 'sketch of updates by position, at a capacity';

CREATE AGGREGATE carb_agg_by(key uuid, op text, val float8, "position" "any", template carbonyl4) (
    SFUNC = carb_agg_by_step, STYPE = internal, SSPACE = 256,
    FINALFUNC = carb_agg_by_final, FINALFUNC_MODIFY = SHAREABLE, PARALLEL = SAFE
);
COMMENT ON AGGREGATE carb_agg_by(uuid, text, float8, "any", carbonyl4)
    IS 'sketch of updates by position, like a template';

CREATE AGGREGATE carb_agg_by(key inet, op text, val float8, "position" "any") (
    SFUNC = carb_agg_by_step, STYPE = internal, SSPACE = 256,
    FINALFUNC = carb_agg_by_final, FINALFUNC_MODIFY = SHAREABLE, PARALLEL = SAFE
);
COMMENT ON AGGREGATE carb_agg_by(inet, text, float8, "any") IS 'sketch of updates by position';

CREATE AGGREGATE carb_agg_by(key inet, op text, val float8, "position" "any", capacity bigint) (
    SFUNC = carb_agg_by_step, STYPE = internal, SSPACE = 256,
    FINALFUNC = carb_agg_by_final, FINALFUNC_MODIFY = SHAREABLE, PARALLEL = SAFE
);
COMMENT ON AGGREGATE carb_agg_by(inet, text, float8, "any", bigint) IS 'sketch of updates by position, at a capacity';

CREATE AGGREGATE carb_agg_by(key inet, op text, val float8, "position" "any", capacity text) (
    SFUNC = carb_agg_by_step, STYPE = internal, SSPACE = 256,
    FINALFUNC = carb_agg_by_final, FINALFUNC_MODIFY = SHAREABLE, PARALLEL = SAFE
);
COMMENT ON AGGREGATE carb_agg_by(inet, text, float8, "any", text) IS 'sketch of updates by position, at a capacity';

CREATE AGGREGATE carb_agg_by(key inet, op text, val float8, "position" "any", template carbonyl4) (
    SFUNC = carb_agg_by_step, STYPE = internal, SSPACE = 256,
    FINALFUNC = carb_agg_by_final, FINALFUNC_MODIFY = SHAREABLE, PARALLEL = SAFE
);
COMMENT ON AGGREGATE carb_agg_by(inet, text, float8, "any", carbonyl4)
    IS 'sketch of updates by position, like a template';

CREATE AGGREGATE carb_batch_by(key bigint, op text, val float8, "position" "any") (
    SFUNC = carb_agg_by_step, STYPE = internal, SSPACE = 256,
    FINALFUNC = carb_batch_by_final, FINALFUNC_MODIFY = SHAREABLE, PARALLEL = SAFE
);
COMMENT ON AGGREGATE carb_batch_by(bigint, text, float8, "any") IS 'batch of updates by position';

CREATE AGGREGATE carb_batch_by(key text, op text, val float8, "position" "any") (
    SFUNC = carb_agg_by_step, STYPE = internal, SSPACE = 256,
    FINALFUNC = carb_batch_by_final, FINALFUNC_MODIFY = SHAREABLE, PARALLEL = SAFE
);
COMMENT ON AGGREGATE carb_batch_by(text, text, float8, "any") IS 'batch of updates by position';

CREATE AGGREGATE carb_batch_by(key uuid, op text, val float8, "position" "any") (
    SFUNC = carb_agg_by_step, STYPE = internal, SSPACE = 256,
    FINALFUNC = carb_batch_by_final, FINALFUNC_MODIFY = SHAREABLE, PARALLEL = SAFE
);
COMMENT ON AGGREGATE carb_batch_by(uuid, text, float8, "any") IS 'batch of updates by position';

CREATE AGGREGATE carb_batch_by(key inet, op text, val float8, "position" "any") (
    SFUNC = carb_agg_by_step, STYPE = internal, SSPACE = 256,
    FINALFUNC = carb_batch_by_final, FINALFUNC_MODIFY = SHAREABLE, PARALLEL = SAFE
);
COMMENT ON AGGREGATE carb_batch_by(inet, text, float8, "any") IS 'batch of updates by position';
