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
