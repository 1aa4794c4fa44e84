-- Arithmetic on whole sketches

CREATE FUNCTION carb_union(a carbonyl4, b carbonyl4) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION carb_union(carbonyl4, carbonyl4) IS 'add two sketches key by key';

CREATE OPERATOR + (LEFTARG = carbonyl4, RIGHTARG = carbonyl4, FUNCTION = carb_union);
COMMENT ON OPERATOR + (carbonyl4, carbonyl4) IS 'add two sketches key by key';

CREATE FUNCTION carb_union_agg_step(internal, carbonyl4) RETURNS internal
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carb_union_agg_step(internal, carbonyl4) IS 'aggregate transition function';

CREATE FUNCTION carb_union_agg_final(internal) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION carb_union_agg_final(internal) IS 'aggregate final function';

CREATE FUNCTION carb_union_agg_combine(internal, internal) RETURNS internal
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION carb_union_agg_combine(internal, internal) IS 'aggregate combine function';

CREATE FUNCTION carb_union_agg_serialize(internal) RETURNS bytea
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION carb_union_agg_serialize(internal) IS 'aggregate serial function';

CREATE FUNCTION carb_union_agg_deserialize(bytea, internal) RETURNS internal
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION carb_union_agg_deserialize(bytea, internal) IS 'aggregate deserial function';

CREATE AGGREGATE carb_union_agg(sketch carbonyl4) (
    SFUNC = carb_union_agg_step, STYPE = internal, FINALFUNC = carb_union_agg_final, PARALLEL = SAFE,
    COMBINEFUNC = carb_union_agg_combine, SERIALFUNC = carb_union_agg_serialize,
    DESERIALFUNC = carb_union_agg_deserialize
);
COMMENT ON AGGREGATE carb_union_agg(carbonyl4) IS 'add sketches key by key';
