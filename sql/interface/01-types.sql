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
