-- How far to trust an answer

CREATE FUNCTION carb_bounds(sketch carbonyl4, key bigint, OUT value float8, OUT low float8, OUT high float8)
    RETURNS record
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION carb_bounds(carbonyl4, bigint) IS 'value of one key, and where its true value lies';

CREATE FUNCTION carb_bounds(sketch carbonyl4, key text, OUT value float8, OUT low float8, OUT high float8)
    RETURNS record
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION carb_bounds(carbonyl4, text) IS 'value of one key, and where its true value lies';

CREATE FUNCTION carb_bounds(sketch carbonyl4, key uuid, OUT value float8, OUT low float8, OUT high float8)
    RETURNS record
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION carb_bounds(carbonyl4, uuid) IS 'value of one key, and where its true value lies';

CREATE FUNCTION carb_bounds(sketch carbonyl4, key inet, OUT value float8, OUT low float8, OUT high float8)
    RETURNS record
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION carb_bounds(carbonyl4, inet) IS 'value of one key, and where its true value lies';

CREATE FUNCTION carb_rank(sketch carbonyl4, k bigint, sign text DEFAULT 'any')
    RETURNS TABLE (rank bigint, key text, value float8, low float8, high float8, certain boolean)
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000 ROWS 100;
COMMENT ON FUNCTION carb_rank(carbonyl4, bigint, text) IS 'the top k, with bounds and whether each row is certain';

CREATE TYPE carbonyl4_estimate AS (
    key text, value float8, low float8, high float8, unbiased float8, variance float8, unseen_variance float8
);
COMMENT ON TYPE carbonyl4_estimate IS 'an entry with its bounds; the variances are for carb_margin';

CREATE FUNCTION carb_estimates(sketch carbonyl4) RETURNS SETOF carbonyl4_estimate
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000 ROWS 10000;
COMMENT ON FUNCTION carb_estimates(carbonyl4) IS 'all entries of a sketch, with bounds';

CREATE FUNCTION carb_total(sketch carbonyl4) RETURNS float8
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION carb_total(carbonyl4) IS 'unbiased sum over all keys';

CREATE FUNCTION carb_margin_step(internal, carbonyl4_estimate) RETURNS internal
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 5;
COMMENT ON FUNCTION carb_margin_step(internal, carbonyl4_estimate) IS 'aggregate transition function';

CREATE FUNCTION carb_margin_step(internal, carbonyl4_estimate, float8) RETURNS internal
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 5;
COMMENT ON FUNCTION carb_margin_step(internal, carbonyl4_estimate, float8) IS 'aggregate transition function';

CREATE FUNCTION carb_margin_final(internal) RETURNS float8
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION carb_margin_final(internal) IS 'aggregate final function';

CREATE AGGREGATE carb_margin(estimate carbonyl4_estimate) (
    SFUNC = carb_margin_step, STYPE = internal, SSPACE = 32, FINALFUNC = carb_margin_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE carb_margin(carbonyl4_estimate) IS 'half the width of the 95% interval around sum(unbiased)';

CREATE AGGREGATE carb_margin(estimate carbonyl4_estimate, confidence float8) (
    SFUNC = carb_margin_step, STYPE = internal, SSPACE = 32, FINALFUNC = carb_margin_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE carb_margin(carbonyl4_estimate, float8) IS 'half the width of an interval around sum(unbiased)';
