-- Arithmetic on whole sketches

CREATE FUNCTION carb_union(a carbonyl4, b carbonyl4) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carb_union(carbonyl4, carbonyl4) IS 'add two sketches key by key';

CREATE OPERATOR + (LEFTARG = carbonyl4, RIGHTARG = carbonyl4, FUNCTION = carb_union);
COMMENT ON OPERATOR + (carbonyl4, carbonyl4) IS 'add two sketches key by key';

CREATE FUNCTION carb_union_agg_step(internal, carbonyl4) RETURNS internal
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carb_union_agg_step(internal, carbonyl4) IS 'aggregate transition function';

CREATE FUNCTION carb_union_agg_final(internal) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION carb_union_agg_final(internal) IS 'aggregate final function';

CREATE FUNCTION carb_union_agg_combine(internal, internal) RETURNS internal
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100;
COMMENT ON FUNCTION carb_union_agg_combine(internal, internal) IS 'aggregate combine function';

CREATE FUNCTION carb_union_agg_serialize(internal) RETURNS bytea
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION carb_union_agg_serialize(internal) IS 'aggregate serial function';

CREATE FUNCTION carb_union_agg_deserialize(bytea, internal) RETURNS internal
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION carb_union_agg_deserialize(bytea, internal) IS 'aggregate deserial function';

CREATE AGGREGATE carb_union_agg(sketch carbonyl4) (
    SFUNC = carb_union_agg_step, STYPE = internal, FINALFUNC = carb_union_agg_final, PARALLEL = SAFE,
    COMBINEFUNC = carb_union_agg_combine, SERIALFUNC = carb_union_agg_serialize,
    DESERIALFUNC = carb_union_agg_deserialize
);
COMMENT ON AGGREGATE carb_union_agg(carbonyl4) IS 'add sketches key by key';

CREATE FUNCTION carb_union_agg_step(internal, carbonyl4, "any") RETURNS internal
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carb_union_agg_step(internal, carbonyl4, "any") IS 'aggregate transition function';

CREATE AGGREGATE carb_union_agg(sketch carbonyl4, capacity bigint) (
    SFUNC = carb_union_agg_step, STYPE = internal, FINALFUNC = carb_union_agg_final, PARALLEL = SAFE,
    COMBINEFUNC = carb_union_agg_combine, SERIALFUNC = carb_union_agg_serialize,
    DESERIALFUNC = carb_union_agg_deserialize
);
COMMENT ON AGGREGATE carb_union_agg(carbonyl4, bigint) IS 'add sketches key by key, at a capacity';

CREATE AGGREGATE carb_union_agg(sketch carbonyl4, capacity text) (
    SFUNC = carb_union_agg_step, STYPE = internal, FINALFUNC = carb_union_agg_final, PARALLEL = SAFE,
    COMBINEFUNC = carb_union_agg_combine, SERIALFUNC = carb_union_agg_serialize,
    DESERIALFUNC = carb_union_agg_deserialize
);
COMMENT ON AGGREGATE carb_union_agg(carbonyl4, text) IS 'add sketches key by key, at a capacity';

CREATE FUNCTION carb_subtract(a carbonyl4, b carbonyl4) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carb_subtract(carbonyl4, carbonyl4) IS 'subtract two sketches key by key';

CREATE OPERATOR - (LEFTARG = carbonyl4, RIGHTARG = carbonyl4, FUNCTION = carb_subtract);
COMMENT ON OPERATOR - (carbonyl4, carbonyl4) IS 'subtract two sketches key by key';

CREATE FUNCTION carb_scale(sketch carbonyl4, factor float8) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carb_scale(carbonyl4, float8) IS 'multiply every value';

CREATE OPERATOR * (LEFTARG = carbonyl4, RIGHTARG = float8, FUNCTION = carb_scale);
COMMENT ON OPERATOR * (carbonyl4, float8) IS 'multiply every value';

CREATE FUNCTION carb_scale_reversed(float8, carbonyl4) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carb_scale_reversed(float8, carbonyl4) IS 'implementation of * operator';

CREATE OPERATOR * (LEFTARG = float8, RIGHTARG = carbonyl4, FUNCTION = carb_scale_reversed);
COMMENT ON OPERATOR * (float8, carbonyl4) IS 'multiply every value';
