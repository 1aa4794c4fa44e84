-- Sums, which do not depend on order

CREATE FUNCTION carb_sum_agg_step(internal, "any", float8) RETURNS internal
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION carb_sum_agg_step(internal, "any", float8) IS 'aggregate transition function';

CREATE FUNCTION carb_sum_agg_step(internal, "any", float8, "any") RETURNS internal
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION carb_sum_agg_step(internal, "any", float8, "any") IS 'aggregate transition function';

CREATE FUNCTION carb_sum_agg_combine(internal, internal) RETURNS internal
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100;
COMMENT ON FUNCTION carb_sum_agg_combine(internal, internal) IS 'aggregate combine function';

CREATE FUNCTION carb_sum_agg_serialize(internal) RETURNS bytea
    AS 'MODULE_PATHNAME', 'carb_agg_final' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION carb_sum_agg_serialize(internal) IS 'aggregate serial function';

CREATE FUNCTION carb_sum_agg_deserialize(bytea, internal) RETURNS internal
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION carb_sum_agg_deserialize(bytea, internal) IS 'aggregate deserial function';

CREATE AGGREGATE carb_sum_agg(key bigint, val float8) (
    SFUNC = carb_sum_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = SAFE,
    COMBINEFUNC = carb_sum_agg_combine, SERIALFUNC = carb_sum_agg_serialize, DESERIALFUNC = carb_sum_agg_deserialize
);
COMMENT ON AGGREGATE carb_sum_agg(bigint, float8) IS 'sketch of increments';

CREATE AGGREGATE carb_sum_agg(key bigint, val float8, capacity bigint) (
    SFUNC = carb_sum_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = SAFE,
    COMBINEFUNC = carb_sum_agg_combine, SERIALFUNC = carb_sum_agg_serialize, DESERIALFUNC = carb_sum_agg_deserialize
);
COMMENT ON AGGREGATE carb_sum_agg(bigint, float8, bigint) IS 'sketch of increments, at a capacity';

CREATE AGGREGATE carb_sum_agg(key bigint, val float8, capacity text) (
    SFUNC = carb_sum_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = SAFE,
    COMBINEFUNC = carb_sum_agg_combine, SERIALFUNC = carb_sum_agg_serialize, DESERIALFUNC = carb_sum_agg_deserialize
);
COMMENT ON AGGREGATE carb_sum_agg(bigint, float8, text) IS 'sketch of increments, at a capacity';

CREATE AGGREGATE carb_sum_agg(key bigint, val float8, template carbonyl4) (
    SFUNC = carb_sum_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = SAFE,
    COMBINEFUNC = carb_sum_agg_combine, SERIALFUNC = carb_sum_agg_serialize, DESERIALFUNC = carb_sum_agg_deserialize
);
COMMENT ON AGGREGATE carb_sum_agg(bigint, float8, carbonyl4) IS 'sketch of increments, like a template';

CREATE AGGREGATE carb_sum_agg(key text, val float8) (
    SFUNC = carb_sum_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = SAFE,
    COMBINEFUNC = carb_sum_agg_combine, SERIALFUNC = carb_sum_agg_serialize, DESERIALFUNC = carb_sum_agg_deserialize
);
COMMENT ON AGGREGATE carb_sum_agg(text, float8) IS 'sketch of increments';

CREATE AGGREGATE carb_sum_agg(key text, val float8, capacity bigint) (
    SFUNC = carb_sum_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = SAFE,
    COMBINEFUNC = carb_sum_agg_combine, SERIALFUNC = carb_sum_agg_serialize, DESERIALFUNC = carb_sum_agg_deserialize
);
COMMENT ON AGGREGATE carb_sum_agg(text, float8, bigint) IS 'sketch of increments, at a capacity';

CREATE AGGREGATE carb_sum_agg(key text, val float8, capacity text) (
    SFUNC = carb_sum_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = SAFE,
    COMBINEFUNC = carb_sum_agg_combine, SERIALFUNC = carb_sum_agg_serialize, DESERIALFUNC = carb_sum_agg_deserialize
);
COMMENT ON AGGREGATE carb_sum_agg(text, float8, text) IS 'sketch of increments, at a capacity';

CREATE AGGREGATE carb_sum_agg(key text, val float8, template carbonyl4) (
    SFUNC = carb_sum_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = SAFE,
    COMBINEFUNC = carb_sum_agg_combine, SERIALFUNC = carb_sum_agg_serialize, DESERIALFUNC = carb_sum_agg_deserialize
);
COMMENT ON AGGREGATE carb_sum_agg(text, float8, carbonyl4) IS 'sketch of increments, like a template';

CREATE AGGREGATE carb_sum_agg(key uuid, val float8) (
    SFUNC = carb_sum_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = SAFE,
    COMBINEFUNC = carb_sum_agg_combine, SERIALFUNC = carb_sum_agg_serialize, DESERIALFUNC = carb_sum_agg_deserialize
);
COMMENT ON AGGREGATE carb_sum_agg(uuid, float8) IS 'sketch of increments';

CREATE AGGREGATE carb_sum_agg(key uuid, val float8, capacity bigint) (
    SFUNC = carb_sum_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = SAFE,
    COMBINEFUNC = carb_sum_agg_combine, SERIALFUNC = carb_sum_agg_serialize, DESERIALFUNC = carb_sum_agg_deserialize
);
COMMENT ON AGGREGATE carb_sum_agg(uuid, float8, bigint) IS 'sketch of increments, at a capacity';

CREATE AGGREGATE carb_sum_agg(key uuid, val float8, capacity text) (
    SFUNC = carb_sum_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = SAFE,
    COMBINEFUNC = carb_sum_agg_combine, SERIALFUNC = carb_sum_agg_serialize, DESERIALFUNC = carb_sum_agg_deserialize
);
COMMENT ON AGGREGATE carb_sum_agg(uuid, float8, text) IS 'sketch of increments, at a capacity';

CREATE AGGREGATE carb_sum_agg(key uuid, val float8, template carbonyl4) (
    SFUNC = carb_sum_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = SAFE,
    COMBINEFUNC = carb_sum_agg_combine, SERIALFUNC = carb_sum_agg_serialize, DESERIALFUNC = carb_sum_agg_deserialize
);
COMMENT ON AGGREGATE carb_sum_agg(uuid, float8, carbonyl4) IS 'sketch of increments, like a template';

CREATE AGGREGATE carb_sum_agg(key inet, val float8) (
    SFUNC = carb_sum_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = SAFE,
    COMBINEFUNC = carb_sum_agg_combine, SERIALFUNC = carb_sum_agg_serialize, DESERIALFUNC = carb_sum_agg_deserialize
);
COMMENT ON AGGREGATE carb_sum_agg(inet, float8) IS 'sketch of increments';

CREATE AGGREGATE carb_sum_agg(key inet, val float8, capacity bigint) (
    SFUNC = carb_sum_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = SAFE,
    COMBINEFUNC = carb_sum_agg_combine, SERIALFUNC = carb_sum_agg_serialize, DESERIALFUNC = carb_sum_agg_deserialize
);
COMMENT ON AGGREGATE carb_sum_agg(inet, float8, bigint) IS 'sketch of increments, at a capacity';

CREATE AGGREGATE carb_sum_agg(key inet, val float8, capacity text) (
    SFUNC = carb_sum_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = SAFE,
    COMBINEFUNC = carb_sum_agg_combine, SERIALFUNC = carb_sum_agg_serialize, DESERIALFUNC = carb_sum_agg_deserialize
);
COMMENT ON AGGREGATE carb_sum_agg(inet, float8, text) IS 'sketch of increments, at a capacity';

CREATE AGGREGATE carb_sum_agg(key inet, val float8, template carbonyl4) (
    SFUNC = carb_sum_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = SAFE,
    COMBINEFUNC = carb_sum_agg_combine, SERIALFUNC = carb_sum_agg_serialize, DESERIALFUNC = carb_sum_agg_deserialize
);
COMMENT ON AGGREGATE carb_sum_agg(inet, float8, carbonyl4) IS 'sketch of increments, like a template';
