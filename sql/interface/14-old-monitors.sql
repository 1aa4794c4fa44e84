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
