-- Managing sketches

CREATE FUNCTION carbonyl4_new(
    capacity bigint DEFAULT 16384,
    bucket_size integer DEFAULT 4,
    max_steps integer DEFAULT 10,
    stop_probability float8 DEFAULT 0.1,
    search text DEFAULT 'wide',
    guard float8 DEFAULT 0.125,
    seed bigint DEFAULT 0
) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION carbonyl4_new(bigint, integer, integer, float8, text, float8, bigint) IS 'empty sketch';

CREATE FUNCTION carbonyl4_info(sketch carbonyl4) RETURNS jsonb
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION carbonyl4_info(carbonyl4) IS 'parameters and state of a sketch';

CREATE FUNCTION carbonyl4_shrink(sketch carbonyl4, mode text DEFAULT 'resample') RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_shrink(carbonyl4, text) IS 'halve the capacity: resample, heuristic or rebuild';

CREATE FUNCTION carbonyl4_resize(sketch carbonyl4, capacity bigint) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_resize(carbonyl4, bigint) IS 'rebuild at another capacity';
