-- From carbonyl4 0.1.0 to 0.2.0. It drops nothing, so whatever depends on the extension stays.

\echo Use "ALTER EXTENSION carbonyl4 UPDATE" to load this file. \quit

-- Costs

ALTER FUNCTION carbonyl4_in(cstring) COST 1000;
ALTER FUNCTION carbonyl4_out(carbonyl4) COST 1000;
ALTER FUNCTION carbonyl4_recv(internal) COST 1000;
ALTER FUNCTION carbonyl4_send(carbonyl4) COST 1000;
ALTER FUNCTION carbonyl4_from_bytea(bytea) COST 1000;
ALTER FUNCTION carbonyl4_batch_in(cstring) COST 1000;
ALTER FUNCTION carbonyl4_batch_out(carbonyl4_batch) COST 1000;
ALTER FUNCTION carbonyl4_batch_recv(internal) COST 1000;
ALTER FUNCTION carbonyl4_batch_send(carbonyl4_batch) COST 1000;
ALTER FUNCTION carbonyl4_batch_from_bytea(bytea) COST 1000;
ALTER FUNCTION carbonyl4_eq(carbonyl4, carbonyl4) COST 100;
ALTER FUNCTION carbonyl4_ne(carbonyl4, carbonyl4) COST 100;
ALTER FUNCTION carbonyl4_hash(carbonyl4) COST 100;
ALTER FUNCTION carbonyl4_hash_extended(carbonyl4, bigint) COST 100;
ALTER FUNCTION carbonyl4_new(bigint, integer, integer, float8, text, float8, bigint) COST 5;
ALTER FUNCTION carbonyl4_info(carbonyl4) COST 5;
ALTER FUNCTION carbonyl4_shrink(carbonyl4, text) COST 1000;
ALTER FUNCTION carbonyl4_resize(carbonyl4, bigint) COST 1000;
ALTER FUNCTION carb_topk(carbonyl4, bigint, boolean) COST 1000 ROWS 100;
ALTER FUNCTION carb_entries(carbonyl4) COST 1000 ROWS 10000;
ALTER FUNCTION carb_point(carbonyl4, bigint, boolean) COST 5;
ALTER FUNCTION carb_point(carbonyl4, text, boolean) COST 5;
ALTER FUNCTION carb_point(carbonyl4, uuid, boolean) COST 5;
ALTER FUNCTION carb_point(carbonyl4, inet, boolean) COST 5;
ALTER FUNCTION carb_subset(carbonyl4, bigint[]) COST 5;
ALTER FUNCTION carb_subset(carbonyl4, text[]) COST 5;
ALTER FUNCTION carb_subset(carbonyl4, uuid[]) COST 5;
ALTER FUNCTION carb_subset(carbonyl4, inet[]) COST 5;
ALTER FUNCTION carb_subset(carbonyl4, text) COST 5;
ALTER FUNCTION carb_apply(carbonyl4, carbonyl4_batch) COST 1000;
ALTER FUNCTION carb_set(carbonyl4, bigint, float8) COST 1000;
ALTER FUNCTION carb_set(carbonyl4, text, float8) COST 1000;
ALTER FUNCTION carb_set(carbonyl4, uuid, float8) COST 1000;
ALTER FUNCTION carb_set(carbonyl4, inet, float8) COST 1000;
ALTER FUNCTION carb_incr(carbonyl4, bigint, float8) COST 1000;
ALTER FUNCTION carb_incr(carbonyl4, text, float8) COST 1000;
ALTER FUNCTION carb_incr(carbonyl4, uuid, float8) COST 1000;
ALTER FUNCTION carb_incr(carbonyl4, inet, float8) COST 1000;
ALTER FUNCTION carb_agg_final(internal) COST 100;
ALTER FUNCTION carb_batch_final(internal) COST 100;
ALTER FUNCTION carb_sum_agg_combine(internal, internal) COST 100;
ALTER FUNCTION carb_sum_agg_serialize(internal) COST 100;
ALTER FUNCTION carb_sum_agg_deserialize(bytea, internal) COST 100;
ALTER FUNCTION carb_union(carbonyl4, carbonyl4) COST 1000;
ALTER FUNCTION carb_union_agg_final(internal) COST 100;
ALTER FUNCTION carb_union_agg_combine(internal, internal) COST 100;
ALTER FUNCTION carb_union_agg_serialize(internal) COST 100;
ALTER FUNCTION carb_union_agg_deserialize(bytea, internal) COST 100;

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

-- Continuing a sketch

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

-- Aggregates that depend on order

CREATE AGGREGATE carb_agg(key bigint, op text, val float8, capacity text) (
    SFUNC = carb_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = UNSAFE
);
COMMENT ON AGGREGATE carb_agg(bigint, text, float8, text) IS 'sketch of updates in the order received, at a capacity';

CREATE AGGREGATE carb_agg(key text, op text, val float8, capacity text) (
    SFUNC = carb_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = UNSAFE
);
COMMENT ON AGGREGATE carb_agg(text, text, float8, text) IS 'sketch of updates in the order received, at a capacity';

CREATE AGGREGATE carb_agg(key uuid, op text, val float8, capacity text) (
    SFUNC = carb_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = UNSAFE
);
COMMENT ON AGGREGATE carb_agg(uuid, text, float8, text) IS 'sketch of updates in the order received, at a capacity';

CREATE AGGREGATE carb_agg(key inet, op text, val float8, capacity text) (
    SFUNC = carb_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = UNSAFE
);
COMMENT ON AGGREGATE carb_agg(inet, text, float8, text) IS 'sketch of updates in the order received, at a capacity';

-- Aggregates that put their rows in order themselves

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

-- Sums, which do not depend on order

CREATE AGGREGATE carb_sum_agg(key bigint, val float8, capacity text) (
    SFUNC = carb_sum_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = SAFE,
    COMBINEFUNC = carb_sum_agg_combine, SERIALFUNC = carb_sum_agg_serialize, DESERIALFUNC = carb_sum_agg_deserialize
);
COMMENT ON AGGREGATE carb_sum_agg(bigint, float8, text) IS 'sketch of increments, at a capacity';

CREATE AGGREGATE carb_sum_agg(key text, val float8, capacity text) (
    SFUNC = carb_sum_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = SAFE,
    COMBINEFUNC = carb_sum_agg_combine, SERIALFUNC = carb_sum_agg_serialize, DESERIALFUNC = carb_sum_agg_deserialize
);
COMMENT ON AGGREGATE carb_sum_agg(text, float8, text) IS 'sketch of increments, at a capacity';

CREATE AGGREGATE carb_sum_agg(key uuid, val float8, capacity text) (
    SFUNC = carb_sum_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = SAFE,
    COMBINEFUNC = carb_sum_agg_combine, SERIALFUNC = carb_sum_agg_serialize, DESERIALFUNC = carb_sum_agg_deserialize
);
COMMENT ON AGGREGATE carb_sum_agg(uuid, float8, text) IS 'sketch of increments, at a capacity';

CREATE AGGREGATE carb_sum_agg(key inet, val float8, capacity text) (
    SFUNC = carb_sum_agg_step, STYPE = internal, SSPACE = 1024, FINALFUNC = carb_agg_final, PARALLEL = SAFE,
    COMBINEFUNC = carb_sum_agg_combine, SERIALFUNC = carb_sum_agg_serialize, DESERIALFUNC = carb_sum_agg_deserialize
);
COMMENT ON AGGREGATE carb_sum_agg(inet, float8, text) IS 'sketch of increments, at a capacity';

-- Arithmetic on whole sketches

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

-- Keys of any type

CREATE FUNCTION carb_key(VARIADIC "any") RETURNS text
    AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE COST 2;
COMMENT ON FUNCTION carb_key(VARIADIC "any") IS 'one text key for equal values of any type';

CREATE FUNCTION carb_key_part(key text, n bigint) RETURNS text
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2;
COMMENT ON FUNCTION carb_key_part(text, bigint) IS 'part n of a key that is a row';

-- Monitors

CREATE OR REPLACE FUNCTION carbonyl4_create_monitor(
    name text, key_type regtype DEFAULT 'text', capacity bigint DEFAULT 16384
)
    RETURNS regclass
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;

CREATE FUNCTION carbonyl4_create_monitor(
    name varchar,
    key_type regtype DEFAULT 'text',
    capacity bigint DEFAULT 16384,
    template carbonyl4 DEFAULT NULL,
    period interval DEFAULT NULL,
    keep interval DEFAULT NULL,
    carry float8 DEFAULT 1,
    auto_fold boolean DEFAULT true,
    if_not_exists boolean DEFAULT false
) RETURNS regclass
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_create_monitor(
    varchar, regtype, bigint, carbonyl4, interval, interval, float8, boolean, boolean
) IS 'create an approximate table that many clients can write at once';

CREATE FUNCTION carbonyl4_create_monitor(
    name text,
    key_type text,
    capacity bigint DEFAULT 16384,
    template carbonyl4 DEFAULT NULL,
    period interval DEFAULT NULL,
    keep interval DEFAULT NULL,
    carry float8 DEFAULT 1,
    auto_fold boolean DEFAULT true,
    if_not_exists boolean DEFAULT false
) RETURNS regclass
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_create_monitor(
    text, text, bigint, carbonyl4, interval, interval, float8, boolean, boolean
) IS 'create an approximate table that many clients can write at once';

CREATE FUNCTION carbonyl4_write_monitor(monitor regclass, batch carbonyl4_batch) RETURNS bigint
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_write_monitor(regclass, carbonyl4_batch)
    IS 'append a batch to a monitor, and count its updates';

CREATE FUNCTION carbonyl4_write_monitor(monitor regclass, batch carbonyl4_batch, at timestamptz) RETURNS bigint
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_write_monitor(regclass, carbonyl4_batch, timestamptz)
    IS 'append a batch to a monitor at a time, and count its updates';

CREATE OR REPLACE FUNCTION carbonyl4_flush_monitor(monitor regclass) RETURNS bigint
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE STRICT PARALLEL UNSAFE COST 1000;

CREATE FUNCTION carbonyl4_alter_monitor(
    monitor regclass,
    period interval DEFAULT NULL,
    keep interval DEFAULT NULL,
    carry float8 DEFAULT NULL,
    auto_fold boolean DEFAULT NULL
) RETURNS regclass
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_alter_monitor(regclass, interval, interval, float8, boolean)
    IS 'change a monitor''s options, and bring it up to date';

CREATE FUNCTION carbonyl4_alter_monitor(
    monitor text,
    period interval DEFAULT NULL,
    keep interval DEFAULT NULL,
    carry float8 DEFAULT NULL,
    auto_fold boolean DEFAULT NULL
) RETURNS regclass
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_alter_monitor(text, interval, interval, float8, boolean)
    IS 'change a monitor''s options, and bring it up to date';

CREATE OR REPLACE FUNCTION carbonyl4_drop_monitor(monitor regclass) RETURNS void
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE STRICT PARALLEL UNSAFE COST 1000;

CREATE FUNCTION carbonyl4_drop_monitor(monitor text) RETURNS void
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE STRICT PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_drop_monitor(text) IS 'drop a monitor and all of its objects';

CREATE FUNCTION carbonyl4_monitor_statuses() RETURNS TABLE (
    monitor regclass, key_type regtype, capacity bigint, period interval, keep interval, carry float8,
    auto_fold boolean, pending bigint, entries bigint, bytes bigint, exact boolean, folded_at timestamptz
)
    AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL UNSAFE COST 1000 ROWS 100;
COMMENT ON FUNCTION carbonyl4_monitor_statuses() IS 'internal: the rows of carbonyl4_monitors';

CREATE VIEW carbonyl4_monitors AS SELECT * FROM carbonyl4_monitor_statuses();
COMMENT ON VIEW carbonyl4_monitors IS 'the options and the health of each monitor';
GRANT SELECT ON carbonyl4_monitors TO PUBLIC;

-- What the tables and views of a monitor call

CREATE FUNCTION carbonyl4_monitor_check_row() RETURNS trigger
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE;
COMMENT ON FUNCTION carbonyl4_monitor_check_row() IS 'internal: refuse a bad row';

CREATE FUNCTION carbonyl4_monitor_make_way() RETURNS trigger
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE;
COMMENT ON FUNCTION carbonyl4_monitor_make_way() IS 'internal: let a replicated state replace a subscriber''s';

CREATE FUNCTION carbonyl4_monitor_options(
    template carbonyl4, period interval, keep interval, carry float8, auto_fold boolean
) RETURNS boolean
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION carbonyl4_monitor_options(carbonyl4, interval, interval, float8, boolean)
    IS 'internal: hold a monitor''s options';

CREATE FUNCTION carbonyl4_monitor_key(record) RETURNS text
    AS 'MODULE_PATHNAME' LANGUAGE c STABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION carbonyl4_monitor_key(record) IS 'internal: carb_key of the one field of a row';

CREATE FUNCTION carbonyl4_monitor_period_start(at timestamptz, period interval) RETURNS timestamptz
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION carbonyl4_monitor_period_start(timestamptz, interval)
    IS 'internal: the start of the period of a time';

CREATE FUNCTION carbonyl4_monitor_replay_step(
    internal, carbonyl4, interval, float8, carbonyl4, "any", text, float8, carbonyl4_batch, timestamptz, timestamptz
) RETURNS internal
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL RESTRICTED;
COMMENT ON FUNCTION carbonyl4_monitor_replay_step(
    internal, carbonyl4, interval, float8, carbonyl4, "any", text, float8, carbonyl4_batch, timestamptz, timestamptz
) IS 'aggregate transition function';

CREATE AGGREGATE carbonyl4_monitor_replay(
    template carbonyl4, period interval, carry float8, sketch carbonyl4,
    key bigint, op text, val float8, batch carbonyl4_batch, at timestamptz, until timestamptz
) (
    SFUNC = carbonyl4_monitor_replay_step, STYPE = internal, FINALFUNC = carbonyl4_monitor_agg_final,
    PARALLEL = RESTRICTED
);
COMMENT ON AGGREGATE carbonyl4_monitor_replay(
    carbonyl4, interval, float8, carbonyl4, bigint, text, float8, carbonyl4_batch, timestamptz, timestamptz
) IS 'internal: apply pending updates';

CREATE AGGREGATE carbonyl4_monitor_replay(
    template carbonyl4, period interval, carry float8, sketch carbonyl4,
    key text, op text, val float8, batch carbonyl4_batch, at timestamptz, until timestamptz
) (
    SFUNC = carbonyl4_monitor_replay_step, STYPE = internal, FINALFUNC = carbonyl4_monitor_agg_final,
    PARALLEL = RESTRICTED
);
COMMENT ON AGGREGATE carbonyl4_monitor_replay(
    carbonyl4, interval, float8, carbonyl4, text, text, float8, carbonyl4_batch, timestamptz, timestamptz
) IS 'internal: apply pending updates';

CREATE AGGREGATE carbonyl4_monitor_replay(
    template carbonyl4, period interval, carry float8, sketch carbonyl4,
    key uuid, op text, val float8, batch carbonyl4_batch, at timestamptz, until timestamptz
) (
    SFUNC = carbonyl4_monitor_replay_step, STYPE = internal, FINALFUNC = carbonyl4_monitor_agg_final,
    PARALLEL = RESTRICTED
);
COMMENT ON AGGREGATE carbonyl4_monitor_replay(
    carbonyl4, interval, float8, carbonyl4, uuid, text, float8, carbonyl4_batch, timestamptz, timestamptz
) IS 'internal: apply pending updates';

CREATE AGGREGATE carbonyl4_monitor_replay(
    template carbonyl4, period interval, carry float8, sketch carbonyl4,
    key inet, op text, val float8, batch carbonyl4_batch, at timestamptz, until timestamptz
) (
    SFUNC = carbonyl4_monitor_replay_step, STYPE = internal, FINALFUNC = carbonyl4_monitor_agg_final,
    PARALLEL = RESTRICTED
);
COMMENT ON AGGREGATE carbonyl4_monitor_replay(
    carbonyl4, interval, float8, carbonyl4, inet, text, float8, carbonyl4_batch, timestamptz, timestamptz
) IS 'internal: apply pending updates';

-- What the monitors that 0.1.0 made call

CREATE OR REPLACE FUNCTION carbonyl4_monitor_agg_step(internal, carbonyl4, "any", text, float8) RETURNS internal
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL RESTRICTED;

CREATE OR REPLACE AGGREGATE carbonyl4_monitor_agg(sketch carbonyl4, key bigint, op text, val float8) (
    SFUNC = carbonyl4_monitor_agg_step, STYPE = internal, FINALFUNC = carbonyl4_monitor_agg_final,
    PARALLEL = RESTRICTED
);

CREATE OR REPLACE AGGREGATE carbonyl4_monitor_agg(sketch carbonyl4, key text, op text, val float8) (
    SFUNC = carbonyl4_monitor_agg_step, STYPE = internal, FINALFUNC = carbonyl4_monitor_agg_final,
    PARALLEL = RESTRICTED
);

CREATE OR REPLACE AGGREGATE carbonyl4_monitor_agg(sketch carbonyl4, key uuid, op text, val float8) (
    SFUNC = carbonyl4_monitor_agg_step, STYPE = internal, FINALFUNC = carbonyl4_monitor_agg_final,
    PARALLEL = RESTRICTED
);

CREATE OR REPLACE AGGREGATE carbonyl4_monitor_agg(sketch carbonyl4, key inet, op text, val float8) (
    SFUNC = carbonyl4_monitor_agg_step, STYPE = internal, FINALFUNC = carbonyl4_monitor_agg_final,
    PARALLEL = RESTRICTED
);

CREATE OR REPLACE FUNCTION carbonyl4_monitor_held_type(key_type regtype) RETURNS regtype
    AS 'MODULE_PATHNAME', 'carbonyl4_monitor_retired' LANGUAGE c VOLATILE PARALLEL UNSAFE;
COMMENT ON FUNCTION carbonyl4_monitor_held_type(regtype) IS 'internal: retired';

CREATE OR REPLACE FUNCTION carbonyl4_monitor_part(
    known regclass, known_suffix text, wanted_suffix text
) RETURNS regclass
    AS 'MODULE_PATHNAME', 'carbonyl4_monitor_retired' LANGUAGE c VOLATILE PARALLEL UNSAFE;
COMMENT ON FUNCTION carbonyl4_monitor_part(regclass, text, text) IS 'internal: retired';

CREATE OR REPLACE FUNCTION carbonyl4_monitor_fold(
    updates regclass, state regclass, wait boolean, through bigint
) RETURNS bigint
    AS 'MODULE_PATHNAME', 'carbonyl4_monitor_retired' LANGUAGE c VOLATILE PARALLEL UNSAFE;
COMMENT ON FUNCTION carbonyl4_monitor_fold(regclass, regclass, boolean, bigint) IS 'internal: retired';

CREATE OR REPLACE FUNCTION carbonyl4_monitor_fold_if_due(updates regclass, last_seq bigint) RETURNS bigint
    AS 'MODULE_PATHNAME', 'carbonyl4_monitor_retired' LANGUAGE c VOLATILE PARALLEL UNSAFE;
COMMENT ON FUNCTION carbonyl4_monitor_fold_if_due(regclass, bigint) IS 'internal: retired';

CREATE OR REPLACE FUNCTION carbonyl4_monitor_create(
    name text, key_type regtype, held_type regtype, sketch carbonyl4, default_schema text
) RETURNS regclass
    AS 'MODULE_PATHNAME', 'carbonyl4_monitor_retired' LANGUAGE c VOLATILE PARALLEL UNSAFE;
COMMENT ON FUNCTION carbonyl4_monitor_create(text, regtype, regtype, carbonyl4, text) IS 'internal: retired';

CREATE OR REPLACE FUNCTION carbonyl4_monitor_drop(
    entries regclass, sketch regclass, state regclass, updates regclass
) RETURNS void
    AS 'MODULE_PATHNAME', 'carbonyl4_monitor_retired' LANGUAGE c VOLATILE PARALLEL UNSAFE;
COMMENT ON FUNCTION carbonyl4_monitor_drop(regclass, regclass, regclass, regclass) IS 'internal: retired';
