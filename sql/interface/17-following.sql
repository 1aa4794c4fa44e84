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
