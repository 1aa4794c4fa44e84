-- Keys of any type

-- No setting changes its result. It is only STABLE because an enum's labels can be renamed.
CREATE FUNCTION carb_key(VARIADIC "any") RETURNS text
    AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE COST 2;
COMMENT ON FUNCTION carb_key(VARIADIC "any") IS 'one text key for equal values of any type';

CREATE FUNCTION carb_key_part(key text, n bigint) RETURNS text
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2;
COMMENT ON FUNCTION carb_key_part(text, bigint) IS 'part n of a key that is a row';
