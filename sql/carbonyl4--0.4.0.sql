-- carbonyl4 0.4.0, put together from sql/interface.
\echo Use "CREATE EXTENSION carbonyl4" to load this file. \quit

-- Types
--
-- External storage is uncompressed, which lets a lookup fetch a slice.

CREATE TYPE carbonyl4;

CREATE FUNCTION carbonyl4_in(cstring) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_in(cstring) IS 'I/O';

CREATE FUNCTION carbonyl4_out(carbonyl4) RETURNS cstring
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_out(carbonyl4) IS 'I/O';

CREATE FUNCTION carbonyl4_recv(internal) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_recv(internal) IS 'I/O';

CREATE FUNCTION carbonyl4_send(carbonyl4) RETURNS bytea
    AS 'byteasend' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_send(carbonyl4) IS 'I/O';

CREATE TYPE carbonyl4 (
    INPUT = carbonyl4_in, OUTPUT = carbonyl4_out,
    RECEIVE = carbonyl4_recv, SEND = carbonyl4_send,
    INTERNALLENGTH = VARIABLE, STORAGE = external
);
COMMENT ON TYPE carbonyl4 IS 'bounded-memory sketch of a key-value table';

CREATE FUNCTION carbonyl4_from_bytea(bytea) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_from_bytea(bytea) IS 'check and convert bytea to carbonyl4';

CREATE CAST (bytea AS carbonyl4) WITH FUNCTION carbonyl4_from_bytea(bytea);
CREATE CAST (carbonyl4 AS bytea) WITHOUT FUNCTION;

CREATE TYPE carbonyl4_batch;

CREATE FUNCTION carbonyl4_batch_in(cstring) RETURNS carbonyl4_batch
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_batch_in(cstring) IS 'I/O';

CREATE FUNCTION carbonyl4_batch_out(carbonyl4_batch) RETURNS cstring
    AS 'MODULE_PATHNAME', 'carbonyl4_out' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_batch_out(carbonyl4_batch) IS 'I/O';

CREATE FUNCTION carbonyl4_batch_recv(internal) RETURNS carbonyl4_batch
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_batch_recv(internal) IS 'I/O';

CREATE FUNCTION carbonyl4_batch_send(carbonyl4_batch) RETURNS bytea
    AS 'byteasend' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_batch_send(carbonyl4_batch) IS 'I/O';

CREATE TYPE carbonyl4_batch (
    INPUT = carbonyl4_batch_in, OUTPUT = carbonyl4_batch_out,
    RECEIVE = carbonyl4_batch_recv, SEND = carbonyl4_batch_send,
    INTERNALLENGTH = VARIABLE, STORAGE = external
);
COMMENT ON TYPE carbonyl4_batch IS 'SET and INCREMENT updates, in order';

CREATE FUNCTION carbonyl4_batch_from_bytea(bytea) RETURNS carbonyl4_batch
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_batch_from_bytea(bytea) IS 'check and convert bytea to carbonyl4_batch';

CREATE CAST (bytea AS carbonyl4_batch) WITH FUNCTION carbonyl4_batch_from_bytea(bytea);
CREATE CAST (carbonyl4_batch AS bytea) WITHOUT FUNCTION;

-- Equality, by bytes

CREATE FUNCTION carbonyl4_eq(carbonyl4, carbonyl4) RETURNS boolean
    AS 'byteaeq' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION carbonyl4_eq(carbonyl4, carbonyl4) IS 'implementation of = operator';

CREATE FUNCTION carbonyl4_ne(carbonyl4, carbonyl4) RETURNS boolean
    AS 'byteane' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION carbonyl4_ne(carbonyl4, carbonyl4) IS 'implementation of <> operator';

CREATE FUNCTION carbonyl4_hash(carbonyl4) RETURNS integer
    AS 'hashvarlena' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION carbonyl4_hash(carbonyl4) IS 'hash';

CREATE FUNCTION carbonyl4_hash_extended(carbonyl4, bigint) RETURNS bigint
    AS 'hashvarlenaextended' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION carbonyl4_hash_extended(carbonyl4, bigint) IS 'hash';

CREATE OPERATOR = (
    LEFTARG = carbonyl4, RIGHTARG = carbonyl4, FUNCTION = carbonyl4_eq, COMMUTATOR = =, NEGATOR = <>,
    RESTRICT = pg_catalog.eqsel, JOIN = pg_catalog.eqjoinsel, HASHES
);
COMMENT ON OPERATOR = (carbonyl4, carbonyl4) IS 'same bytes';

CREATE OPERATOR <> (
    LEFTARG = carbonyl4, RIGHTARG = carbonyl4, FUNCTION = carbonyl4_ne, COMMUTATOR = <>, NEGATOR = =,
    RESTRICT = pg_catalog.neqsel, JOIN = pg_catalog.neqjoinsel
);
COMMENT ON OPERATOR <> (carbonyl4, carbonyl4) IS 'different bytes';

CREATE OPERATOR CLASS carbonyl4_ops DEFAULT FOR TYPE carbonyl4 USING hash AS
    OPERATOR 1 =,
    FUNCTION 1 carbonyl4_hash(carbonyl4),
    FUNCTION 2 carbonyl4_hash_extended(carbonyl4, bigint);
COMMENT ON OPERATOR CLASS carbonyl4_ops USING hash IS 'hashing by bytes';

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
--
-- These are not STRICT: a NULL update must leave the sketch as it was.

CREATE FUNCTION carb_apply(sketch carbonyl4, batch carbonyl4_batch) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carb_apply(carbonyl4, carbonyl4_batch) IS 'continue a sketch with a batch';

CREATE FUNCTION carb_set(sketch carbonyl4, key bigint, val float8) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carb_set(carbonyl4, bigint, float8) IS 'key := val';

CREATE FUNCTION carb_set(sketch carbonyl4, key text, val float8) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carb_set(carbonyl4, text, float8) IS 'key := val';

CREATE FUNCTION carb_set(sketch carbonyl4, key uuid, val float8) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carb_set(carbonyl4, uuid, float8) IS 'key := val';

CREATE FUNCTION carb_set(sketch carbonyl4, key inet, val float8) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carb_set(carbonyl4, inet, float8) IS 'key := val';

CREATE FUNCTION carb_incr(sketch carbonyl4, key bigint, val float8 DEFAULT 1) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carb_incr(carbonyl4, bigint, float8) IS 'key += val';

CREATE FUNCTION carb_incr(sketch carbonyl4, key text, val float8 DEFAULT 1) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carb_incr(carbonyl4, text, float8) IS 'key += val';

CREATE FUNCTION carb_incr(sketch carbonyl4, key uuid, val float8 DEFAULT 1) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carb_incr(carbonyl4, uuid, float8) IS 'key += val';

CREATE FUNCTION carb_incr(sketch carbonyl4, key inet, val float8 DEFAULT 1) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carb_incr(carbonyl4, inet, float8) IS 'key += val';

-- It is PARALLEL UNSAFE, as a Gather below it would interleave the batches.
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

-- Keys of any type

-- No setting changes its result. It is only STABLE because an enum's labels can be renamed.
CREATE FUNCTION carb_key(VARIADIC "any") RETURNS text
    AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE COST 2;
COMMENT ON FUNCTION carb_key(VARIADIC "any") IS 'one text key for equal values of any type';

CREATE FUNCTION carb_key_part(key text, n bigint) RETURNS text
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2;
COMMENT ON FUNCTION carb_key_part(text, bigint) IS 'part n of a key that is a row';

-- Monitors
--
-- The three forms of carbonyl4_create_monitor are one function. The first is the released one. The second adds the
-- options, and differs in the type of the name so that a call without them is not ambiguous. The third is for a key
-- type that is given as a string, as varchar has no cast to regtype.

CREATE FUNCTION carbonyl4_create_monitor(name text, key_type regtype DEFAULT 'text', capacity bigint DEFAULT 16384)
    RETURNS regclass
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_create_monitor(text, regtype, bigint)
    IS 'create an approximate table that many clients can write at once';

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

CREATE FUNCTION carbonyl4_flush_monitor(monitor regclass) RETURNS bigint
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE STRICT PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_flush_monitor(regclass) IS 'fold a monitor''s pending updates now, and count them';

-- As text, the name also finds a monitor whose view has been dropped.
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

CREATE FUNCTION carbonyl4_drop_monitor(monitor regclass) RETURNS void
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE STRICT PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_drop_monitor(regclass) IS 'drop a monitor and all of its objects';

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
--
-- Dumps name these, so they are as fixed as the public functions. The aggregates read a subquery that is in order,
-- which the rest of a parallel plan keeps to.

CREATE FUNCTION carbonyl4_monitor_trigger() RETURNS trigger
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE;
COMMENT ON FUNCTION carbonyl4_monitor_trigger() IS 'internal: fold when enough is pending';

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

CREATE FUNCTION carbonyl4_monitor_agg_final(internal) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION carbonyl4_monitor_agg_final(internal) IS 'aggregate final function';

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

CREATE FUNCTION carbonyl4_monitor_check(key bigint, op text, val float8) RETURNS boolean
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION carbonyl4_monitor_check(bigint, text, float8) IS 'internal: refuse a bad update';

CREATE FUNCTION carbonyl4_monitor_check(key text, op text, val float8) RETURNS boolean
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION carbonyl4_monitor_check(text, text, float8) IS 'internal: refuse a bad update';

CREATE FUNCTION carbonyl4_monitor_check(key uuid, op text, val float8) RETURNS boolean
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION carbonyl4_monitor_check(uuid, text, float8) IS 'internal: refuse a bad update';

CREATE FUNCTION carbonyl4_monitor_check(key inet, op text, val float8) RETURNS boolean
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION carbonyl4_monitor_check(inet, text, float8) IS 'internal: refuse a bad update';

CREATE FUNCTION carbonyl4_monitor_agg_step(internal, carbonyl4, "any", text, float8) RETURNS internal
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL RESTRICTED;
COMMENT ON FUNCTION carbonyl4_monitor_agg_step(internal, carbonyl4, "any", text, float8)
    IS 'aggregate transition function';

CREATE AGGREGATE carbonyl4_monitor_agg(sketch carbonyl4, key bigint, op text, val float8) (
    SFUNC = carbonyl4_monitor_agg_step, STYPE = internal, FINALFUNC = carbonyl4_monitor_agg_final,
    PARALLEL = RESTRICTED
);
COMMENT ON AGGREGATE carbonyl4_monitor_agg(carbonyl4, bigint, text, float8) IS 'internal: apply pending updates';

CREATE AGGREGATE carbonyl4_monitor_agg(sketch carbonyl4, key text, op text, val float8) (
    SFUNC = carbonyl4_monitor_agg_step, STYPE = internal, FINALFUNC = carbonyl4_monitor_agg_final,
    PARALLEL = RESTRICTED
);
COMMENT ON AGGREGATE carbonyl4_monitor_agg(carbonyl4, text, text, float8) IS 'internal: apply pending updates';

CREATE AGGREGATE carbonyl4_monitor_agg(sketch carbonyl4, key uuid, op text, val float8) (
    SFUNC = carbonyl4_monitor_agg_step, STYPE = internal, FINALFUNC = carbonyl4_monitor_agg_final,
    PARALLEL = RESTRICTED
);
COMMENT ON AGGREGATE carbonyl4_monitor_agg(carbonyl4, uuid, text, float8) IS 'internal: apply pending updates';

CREATE AGGREGATE carbonyl4_monitor_agg(sketch carbonyl4, key inet, op text, val float8) (
    SFUNC = carbonyl4_monitor_agg_step, STYPE = internal, FINALFUNC = carbonyl4_monitor_agg_final,
    PARALLEL = RESTRICTED
);
COMMENT ON AGGREGATE carbonyl4_monitor_agg(carbonyl4, inet, text, float8) IS 'internal: apply pending updates';

-- Nothing calls the rest. They stay declared, as a dump may grant rights on them and an update may drop nothing.

CREATE FUNCTION carbonyl4_monitor_has_triggers(regclass) RETURNS boolean
    AS 'MODULE_PATHNAME' LANGUAGE c STABLE STRICT PARALLEL UNSAFE;
COMMENT ON FUNCTION carbonyl4_monitor_has_triggers(regclass) IS 'internal: whether a fold could fire a trigger';

CREATE FUNCTION carbonyl4_monitor_held_type(key_type regtype) RETURNS regtype
    AS 'MODULE_PATHNAME', 'carbonyl4_monitor_retired' LANGUAGE c VOLATILE PARALLEL UNSAFE;
COMMENT ON FUNCTION carbonyl4_monitor_held_type(regtype) IS 'internal: retired';

CREATE FUNCTION carbonyl4_monitor_part(known regclass, known_suffix text, wanted_suffix text) RETURNS regclass
    AS 'MODULE_PATHNAME', 'carbonyl4_monitor_retired' LANGUAGE c VOLATILE PARALLEL UNSAFE;
COMMENT ON FUNCTION carbonyl4_monitor_part(regclass, text, text) IS 'internal: retired';

CREATE FUNCTION carbonyl4_monitor_fold(updates regclass, state regclass, wait boolean, through bigint) RETURNS bigint
    AS 'MODULE_PATHNAME', 'carbonyl4_monitor_retired' LANGUAGE c VOLATILE PARALLEL UNSAFE;
COMMENT ON FUNCTION carbonyl4_monitor_fold(regclass, regclass, boolean, bigint) IS 'internal: retired';

CREATE FUNCTION carbonyl4_monitor_fold_if_due(updates regclass, last_seq bigint) RETURNS bigint
    AS 'MODULE_PATHNAME', 'carbonyl4_monitor_retired' LANGUAGE c VOLATILE PARALLEL UNSAFE;
COMMENT ON FUNCTION carbonyl4_monitor_fold_if_due(regclass, bigint) IS 'internal: retired';

CREATE FUNCTION carbonyl4_monitor_create(
    name text, key_type regtype, held_type regtype, sketch carbonyl4, default_schema text
) RETURNS regclass
    AS 'MODULE_PATHNAME', 'carbonyl4_monitor_retired' LANGUAGE c VOLATILE PARALLEL UNSAFE;
COMMENT ON FUNCTION carbonyl4_monitor_create(text, regtype, regtype, carbonyl4, text) IS 'internal: retired';

CREATE FUNCTION carbonyl4_monitor_drop(entries regclass, sketch regclass, state regclass, updates regclass) RETURNS void
    AS 'MODULE_PATHNAME', 'carbonyl4_monitor_retired' LANGUAGE c VOLATILE PARALLEL UNSAFE;
COMMENT ON FUNCTION carbonyl4_monitor_drop(regclass, regclass, regclass, regclass) IS 'internal: retired';

-- Counters and gauges, and reading, writing and forgetting for every monitor
--
-- Forms of one name are one function. A type may be given as a regtype or as a string, and the two forms differ in the
-- type of the name so that a call without a type is not ambiguous.

CREATE FUNCTION carbonyl4_create_counter(
    name varchar,
    key_type regtype DEFAULT 'text',
    capacity bigint DEFAULT 16384,
    period interval DEFAULT '5 minutes',
    keep interval DEFAULT NULL,
    detail interval DEFAULT NULL,
    timezone text DEFAULT 'UTC',
    group_type regtype DEFAULT NULL,
    template carbonyl4 DEFAULT NULL,
    auto_fold boolean DEFAULT true,
    if_not_exists boolean DEFAULT false
) RETURNS regclass
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_create_counter(
    varchar, regtype, bigint, interval, interval, interval, text, regtype, carbonyl4, boolean, boolean
) IS 'create a monitor that adds up increments over time';

CREATE FUNCTION carbonyl4_create_counter(
    name text,
    key_type text DEFAULT 'text',
    capacity bigint DEFAULT 16384,
    period interval DEFAULT '5 minutes',
    keep interval DEFAULT NULL,
    detail interval DEFAULT NULL,
    timezone text DEFAULT 'UTC',
    group_type text DEFAULT NULL,
    template carbonyl4 DEFAULT NULL,
    auto_fold boolean DEFAULT true,
    if_not_exists boolean DEFAULT false
) RETURNS regclass
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_create_counter(
    text, text, bigint, interval, interval, interval, text, text, carbonyl4, boolean, boolean
) IS 'create a monitor that adds up increments over time';

CREATE FUNCTION carbonyl4_create_gauge(
    name varchar,
    key_type regtype DEFAULT 'text',
    capacity bigint DEFAULT 16384,
    period interval DEFAULT NULL,
    keep interval DEFAULT NULL,
    detail interval DEFAULT NULL,
    timezone text DEFAULT 'UTC',
    group_type regtype DEFAULT NULL,
    expire interval DEFAULT NULL,
    template carbonyl4 DEFAULT NULL,
    auto_fold boolean DEFAULT true,
    if_not_exists boolean DEFAULT false
) RETURNS regclass
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_create_gauge(
    varchar, regtype, bigint, interval, interval, interval, text, regtype, interval, carbonyl4, boolean, boolean
) IS 'create a monitor that keeps the newest reading of each key';

CREATE FUNCTION carbonyl4_create_gauge(
    name text,
    key_type text DEFAULT 'text',
    capacity bigint DEFAULT 16384,
    period interval DEFAULT NULL,
    keep interval DEFAULT NULL,
    detail interval DEFAULT NULL,
    timezone text DEFAULT 'UTC',
    group_type text DEFAULT NULL,
    expire interval DEFAULT NULL,
    template carbonyl4 DEFAULT NULL,
    auto_fold boolean DEFAULT true,
    if_not_exists boolean DEFAULT false
) RETURNS regclass
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_create_gauge(
    text, text, bigint, interval, interval, interval, text, text, interval, carbonyl4, boolean, boolean
) IS 'create a monitor that keeps the newest reading of each key';

-- These take the monitor as an oid or a varchar, so that a call of the shorter forms is not ambiguous.
CREATE FUNCTION carbonyl4_alter_monitor(
    monitor oid,
    period interval DEFAULT NULL,
    keep interval DEFAULT NULL,
    carry float8 DEFAULT NULL,
    auto_fold boolean DEFAULT NULL,
    detail interval DEFAULT NULL,
    expire interval DEFAULT NULL,
    capacity bigint DEFAULT NULL,
    reset text[] DEFAULT NULL
) RETURNS regclass
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_alter_monitor(
    oid, interval, interval, float8, boolean, interval, interval, bigint, text[]
) IS 'change a monitor''s options, and bring it up to date';

CREATE FUNCTION carbonyl4_alter_monitor(
    monitor varchar,
    period interval DEFAULT NULL,
    keep interval DEFAULT NULL,
    carry float8 DEFAULT NULL,
    auto_fold boolean DEFAULT NULL,
    detail interval DEFAULT NULL,
    expire interval DEFAULT NULL,
    capacity bigint DEFAULT NULL,
    reset text[] DEFAULT NULL
) RETURNS regclass
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_alter_monitor(
    varchar, interval, interval, float8, boolean, interval, interval, bigint, text[]
) IS 'change a monitor''s options, and bring it up to date';

CREATE FUNCTION carbonyl4_monitor_info(monitor regclass) RETURNS jsonb
    AS 'MODULE_PATHNAME' LANGUAGE c STABLE STRICT PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_monitor_info(regclass) IS 'a monitor''s kind, options and size on disk';

CREATE FUNCTION carb_read(
    monitor regclass,
    since timestamptz DEFAULT NULL,
    until timestamptz DEFAULT NULL,
    measure text DEFAULT NULL
) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL RESTRICTED COST 1000;
COMMENT ON FUNCTION carb_read(regclass, timestamptz, timestamptz, text) IS 'a monitor''s sketch for a range of time';

CREATE FUNCTION carb_read_group(
    monitor regclass,
    group_id anycompatible,
    since timestamptz DEFAULT NULL,
    until timestamptz DEFAULT NULL,
    measure text DEFAULT NULL
) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL RESTRICTED COST 1000;
COMMENT ON FUNCTION carb_read_group(regclass, anycompatible, timestamptz, timestamptz, text)
    IS 'one group''s sketch for a range of time';

CREATE FUNCTION carb_write(
    monitor regclass,
    keys anycompatiblearray,
    vals float8[],
    ops text[] DEFAULT NULL,
    at timestamptz DEFAULT NULL
) RETURNS bigint
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carb_write(regclass, anycompatiblearray, float8[], text[], timestamptz)
    IS 'append arrays of updates to a monitor, and count them';

-- The group need not have the type of the keys. The second form takes an untyped one.
CREATE FUNCTION carb_write_group(
    monitor regclass,
    group_id anyelement,
    keys anycompatiblearray,
    vals float8[],
    ops text[] DEFAULT NULL,
    at timestamptz DEFAULT NULL
) RETURNS bigint
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carb_write_group(regclass, anyelement, anycompatiblearray, float8[], text[], timestamptz)
    IS 'append arrays of updates to one group of a monitor, and count them';

CREATE FUNCTION carb_write_group(
    monitor regclass,
    group_id text,
    keys anycompatiblearray,
    vals float8[],
    ops text[] DEFAULT NULL,
    at timestamptz DEFAULT NULL
) RETURNS bigint
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carb_write_group(regclass, text, anycompatiblearray, float8[], text[], timestamptz)
    IS 'append arrays of updates to one group of a monitor, and count them';

-- Either of those would do for a "char", which PostgreSQL takes as ambiguous.
CREATE FUNCTION carb_write_group(
    monitor regclass,
    group_id "char",
    keys anycompatiblearray,
    vals float8[],
    ops text[] DEFAULT NULL,
    at timestamptz DEFAULT NULL
) RETURNS bigint
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carb_write_group(regclass, "char", anycompatiblearray, float8[], text[], timestamptz)
    IS 'append arrays of updates to one group of a monitor, and count them';

CREATE FUNCTION carbonyl4_forget_key(monitor regclass, key anycompatible) RETURNS void
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_forget_key(regclass, anycompatible) IS 'remove a key from all that a monitor holds';

CREATE FUNCTION carbonyl4_forget_group(monitor regclass, group_id anycompatible) RETURNS void
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_forget_group(regclass, anycompatible) IS 'remove all that a monitor holds of a group';

-- What the tables and views of a counter or gauge call
--
-- Dumps name these, so they are as fixed as the public functions.

CREATE TYPE carbonyl4_gauge;

CREATE FUNCTION carbonyl4_gauge_in(cstring) RETURNS carbonyl4_gauge
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_gauge_in(cstring) IS 'I/O';

CREATE FUNCTION carbonyl4_gauge_out(carbonyl4_gauge) RETURNS cstring
    AS 'MODULE_PATHNAME', 'carbonyl4_out' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_gauge_out(carbonyl4_gauge) IS 'I/O';

CREATE FUNCTION carbonyl4_gauge_recv(internal) RETURNS carbonyl4_gauge
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_gauge_recv(internal) IS 'I/O';

CREATE FUNCTION carbonyl4_gauge_send(carbonyl4_gauge) RETURNS bytea
    AS 'byteasend' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_gauge_send(carbonyl4_gauge) IS 'I/O';

CREATE TYPE carbonyl4_gauge (
    INPUT = carbonyl4_gauge_in, OUTPUT = carbonyl4_gauge_out,
    RECEIVE = carbonyl4_gauge_recv, SEND = carbonyl4_gauge_send,
    INTERNALLENGTH = VARIABLE, STORAGE = external
);
COMMENT ON TYPE carbonyl4_gauge IS 'internal: a sketch whose entries know their times';

CREATE FUNCTION carbonyl4_monitor_options(json) RETURNS boolean
    AS 'MODULE_PATHNAME', 'carbonyl4_monitor_holds' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION carbonyl4_monitor_options(json) IS 'internal: hold a monitor''s options';

CREATE FUNCTION carbonyl4_monitor_pass(oid) RETURNS bigint
    AS 'MODULE_PATHNAME' LANGUAGE c STABLE STRICT PARALLEL RESTRICTED;
COMMENT ON FUNCTION carbonyl4_monitor_pass(oid) IS 'internal: prove that a query may read a table';

CREATE FUNCTION carbonyl4_monitor_rows(
    updates regclass,
    pass bigint,
    view text,
    group_id text
) RETURNS TABLE (period_start timestamptz, period_end timestamptz, sketch carbonyl4)
    AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL RESTRICTED COST 1000 ROWS 1;
COMMENT ON FUNCTION carbonyl4_monitor_rows(regclass, bigint, text, text)
    IS 'internal: the rows of a view for one group';

CREATE FUNCTION carbonyl4_monitor_value(text) RETURNS record
    AS 'MODULE_PATHNAME' LANGUAGE c STABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION carbonyl4_monitor_value(text) IS 'internal: the value that carb_key spells so';

CREATE FUNCTION carbonyl4_monitor_groups(updates regclass, pass bigint, view text) RETURNS SETOF record
    AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL RESTRICTED COST 1000 ROWS 10;
COMMENT ON FUNCTION carbonyl4_monitor_groups(regclass, bigint, text) IS 'internal: the groups that a policy hides';

CREATE FUNCTION carbonyl4_monitor_entries(sketch carbonyl4)
    RETURNS TABLE (key text, value float8, unbiased float8, exact boolean)
    AS 'MODULE_PATHNAME', 'carb_entries' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000 ROWS 100;
COMMENT ON FUNCTION carbonyl4_monitor_entries(carbonyl4) IS 'internal: the entries of one group';

-- Asking a counter or gauge
--
-- A group_id that is left out is a NULL of the type void, which tells it from one that is given as NULL.

CREATE FUNCTION carb_top_keys(
    monitor regclass,
    k bigint DEFAULT 10,
    since timestamptz DEFAULT NULL,
    until timestamptz DEFAULT NULL,
    measure text DEFAULT NULL,
    sign text DEFAULT 'any',
    group_id anycompatible DEFAULT NULL::void
) RETURNS TABLE (
    rank bigint, key text, value float8, low float8, high float8, certain boolean, share float8, covers tstzrange
)
    AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL RESTRICTED COST 1000 ROWS 10;
COMMENT ON FUNCTION carb_top_keys(regclass, bigint, timestamptz, timestamptz, text, text, anycompatible)
    IS 'the top keys of a range, with bounds for the range as asked';

-- The key need not have the type of the group. The second form takes an untyped one.
CREATE FUNCTION carb_lookup(
    monitor regclass,
    key anyelement,
    since timestamptz DEFAULT NULL,
    until timestamptz DEFAULT NULL,
    measure text DEFAULT NULL,
    group_id anycompatible DEFAULT NULL::void
) RETURNS TABLE (value float8, low float8, high float8, covers tstzrange)
    AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL RESTRICTED COST 100 ROWS 1;
COMMENT ON FUNCTION carb_lookup(regclass, anyelement, timestamptz, timestamptz, text, anycompatible)
    IS 'one key''s value and bounds for a range';

CREATE FUNCTION carb_lookup(
    monitor regclass,
    key text,
    since timestamptz DEFAULT NULL,
    until timestamptz DEFAULT NULL,
    measure text DEFAULT NULL,
    group_id anycompatible DEFAULT NULL::void
) RETURNS TABLE (value float8, low float8, high float8, covers tstzrange)
    AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL RESTRICTED COST 100 ROWS 1;
COMMENT ON FUNCTION carb_lookup(regclass, text, timestamptz, timestamptz, text, anycompatible)
    IS 'one key''s value and bounds for a range';

CREATE FUNCTION carb_top_groups(
    monitor regclass,
    k bigint DEFAULT 10,
    since timestamptz DEFAULT NULL,
    until timestamptz DEFAULT NULL,
    measure text DEFAULT NULL
) RETURNS TABLE (rank bigint, group_id text, value float8, share float8, covers tstzrange)
    AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL RESTRICTED COST 1000 ROWS 10;
COMMENT ON FUNCTION carb_top_groups(regclass, bigint, timestamptz, timestamptz, text)
    IS 'the groups with the largest totals in a range';

-- Repairing, copying and moving a monitor

CREATE FUNCTION carbonyl4_forget_range(
    monitor regclass,
    since timestamptz,
    until timestamptz,
    group_id anycompatible DEFAULT NULL::void
) RETURNS void
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_forget_range(regclass, timestamptz, timestamptz, anycompatible)
    IS 'remove a range of time from a counter';

CREATE FUNCTION carbonyl4_load_sketch(
    monitor regclass,
    sketch carbonyl4,
    at timestamptz,
    until timestamptz DEFAULT NULL,
    group_id anycompatible DEFAULT NULL::void
) RETURNS void
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_load_sketch(regclass, carbonyl4, timestamptz, timestamptz, anycompatible)
    IS 'add a sketch to a period of a counter';

-- The owner may be a string, a name or a regrole.
CREATE FUNCTION carbonyl4_move_monitor(
    monitor regclass,
    name text DEFAULT NULL,
    owner anycompatible DEFAULT NULL::text
) RETURNS regclass
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_move_monitor(regclass, text, anycompatible)
    IS 'give a monitor another name, schema or owner';

-- Following a table

CREATE FUNCTION carbonyl4_follow(
    monitor regclass,
    query text,
    deletes boolean DEFAULT NULL,
    backfill boolean DEFAULT true
) RETURNS bigint
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_follow(regclass, text, boolean, boolean)
    IS 'keep a counter or gauge equal to a query, and count the updates loaded';

CREATE FUNCTION carbonyl4_unfollow(
    monitor regclass
) RETURNS void
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_unfollow(regclass) IS 'stop following a query, and keep the data';

CREATE FUNCTION carbonyl4_refresh_monitor(
    monitor regclass,
    since timestamptz DEFAULT NULL,
    until timestamptz DEFAULT NULL
) RETURNS bigint
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE COST 1000;
COMMENT ON FUNCTION carbonyl4_refresh_monitor(regclass, timestamptz, timestamptz)
    IS 'load a range anew from the followed query, and count the updates loaded';

-- Dumps name this, so it is as fixed as the public functions.
CREATE FUNCTION carbonyl4_follow_trigger() RETURNS trigger
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE;
COMMENT ON FUNCTION carbonyl4_follow_trigger() IS 'internal: pass the changes of a table on to a monitor';
