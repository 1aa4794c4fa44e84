-- Continuing a sketch
--
-- These are not STRICT: a NULL update must leave the sketch as it was.

CREATE FUNCTION carb_apply(sketch carbonyl4, batch carbonyl4_batch) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION carb_apply(carbonyl4, carbonyl4_batch) IS 'continue a sketch with a batch';

CREATE FUNCTION carb_set(sketch carbonyl4, key bigint, val float8) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION carb_set(carbonyl4, bigint, float8) IS 'key := val';

CREATE FUNCTION carb_set(sketch carbonyl4, key text, val float8) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION carb_set(carbonyl4, text, float8) IS 'key := val';

CREATE FUNCTION carb_set(sketch carbonyl4, key uuid, val float8) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION carb_set(carbonyl4, uuid, float8) IS 'key := val';

CREATE FUNCTION carb_set(sketch carbonyl4, key inet, val float8) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION carb_set(carbonyl4, inet, float8) IS 'key := val';

CREATE FUNCTION carb_incr(sketch carbonyl4, key bigint, val float8 DEFAULT 1) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION carb_incr(carbonyl4, bigint, float8) IS 'key += val';

CREATE FUNCTION carb_incr(sketch carbonyl4, key text, val float8 DEFAULT 1) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION carb_incr(carbonyl4, text, float8) IS 'key += val';

CREATE FUNCTION carb_incr(sketch carbonyl4, key uuid, val float8 DEFAULT 1) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION carb_incr(carbonyl4, uuid, float8) IS 'key += val';

CREATE FUNCTION carb_incr(sketch carbonyl4, key inet, val float8 DEFAULT 1) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION carb_incr(carbonyl4, inet, float8) IS 'key += val';
