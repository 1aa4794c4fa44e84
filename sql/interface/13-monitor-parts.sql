-- What the tables and views of a monitor call
--
-- Dumps name these, so they are as fixed as the public functions.

CREATE FUNCTION carbonyl4_monitor_trigger() RETURNS trigger
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE;
COMMENT ON FUNCTION carbonyl4_monitor_trigger() IS 'internal: fold when enough is pending';

CREATE FUNCTION carbonyl4_monitor_check_row() RETURNS trigger
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE;
COMMENT ON FUNCTION carbonyl4_monitor_check_row() IS 'internal: refuse a bad row';

CREATE FUNCTION carbonyl4_monitor_make_way() RETURNS trigger
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE;
COMMENT ON FUNCTION carbonyl4_monitor_make_way() IS 'internal: let a replicated state replace a subscriber''s';

CREATE FUNCTION carbonyl4_monitor_key(record) RETURNS text
    AS 'MODULE_PATHNAME' LANGUAGE c STABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION carbonyl4_monitor_key(record) IS 'internal: carb_key of the one field of a row';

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
