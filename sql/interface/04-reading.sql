-- Reading
--
-- Here and in the other files, what reads or writes a whole sketch costs 1000, or 100 if an aggregate calls it for each
-- group. Lookups cost under 10: past that the planner puts a call off until after a sort, which then copies the sketch.

CREATE FUNCTION carb_topk(sketch carbonyl4, k bigint, unbiased boolean DEFAULT false)
    RETURNS TABLE (key text, value float8, exact boolean)
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000 ROWS 100;
COMMENT ON FUNCTION carb_topk(carbonyl4, bigint, boolean) IS 'the k entries of the largest absolute value';

CREATE FUNCTION carb_entries(sketch carbonyl4) RETURNS TABLE (key text, value float8, unbiased float8, exact boolean)
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000 ROWS 10000;
COMMENT ON FUNCTION carb_entries(carbonyl4) IS 'all entries of a sketch';

CREATE FUNCTION carb_point(sketch carbonyl4, key bigint, unbiased boolean DEFAULT false) RETURNS float8
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION carb_point(carbonyl4, bigint, boolean) IS 'value of one key, or 0';

CREATE FUNCTION carb_point(sketch carbonyl4, key text, unbiased boolean DEFAULT false) RETURNS float8
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION carb_point(carbonyl4, text, boolean) IS 'value of one key, or 0';

CREATE FUNCTION carb_point(sketch carbonyl4, key uuid, unbiased boolean DEFAULT false) RETURNS float8
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION carb_point(carbonyl4, uuid, boolean) IS 'value of one key, or 0';

CREATE FUNCTION carb_point(sketch carbonyl4, key inet, unbiased boolean DEFAULT false) RETURNS float8
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION carb_point(carbonyl4, inet, boolean) IS 'value of one key, or 0';

CREATE FUNCTION carb_subset(sketch carbonyl4, keys bigint[]) RETURNS float8
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION carb_subset(carbonyl4, bigint[]) IS 'unbiased sum over a set of keys';

CREATE FUNCTION carb_subset(sketch carbonyl4, keys text[]) RETURNS float8
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION carb_subset(carbonyl4, text[]) IS 'unbiased sum over a set of keys';

CREATE FUNCTION carb_subset(sketch carbonyl4, keys uuid[]) RETURNS float8
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION carb_subset(carbonyl4, uuid[]) IS 'unbiased sum over a set of keys';

CREATE FUNCTION carb_subset(sketch carbonyl4, keys inet[]) RETURNS float8
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION carb_subset(carbonyl4, inet[]) IS 'unbiased sum over a set of keys';

-- An untyped '{a,b}' is ambiguous among the array types, and resolves to text.
CREATE FUNCTION carb_subset(sketch carbonyl4, keys text) RETURNS float8 IMMUTABLE STRICT PARALLEL SAFE COST 5
    RETURN carb_subset(sketch, keys::text[]);
COMMENT ON FUNCTION carb_subset(carbonyl4, text) IS 'unbiased sum over the keys of an array literal';
