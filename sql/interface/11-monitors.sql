-- Monitors
--
-- The carbonyl4_monitor_* functions are internal. PL/pgSQL bodies run with a fixed search path and look up the
-- extension's schema, so that it can be any and can change. SQL-standard bodies are bound when they are created.
-- A regclass or regnamespace prints itself quoted, so %s is safe for those; every other name goes through %I. Each call
-- matches its function's argument types exactly, so that no overload by another role can take its place.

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
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL UNSAFE;
COMMENT ON FUNCTION carbonyl4_monitor_agg_step(internal, carbonyl4, "any", text, float8)
    IS 'aggregate transition function';

CREATE FUNCTION carbonyl4_monitor_agg_final(internal) RETURNS carbonyl4
    AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION carbonyl4_monitor_agg_final(internal) IS 'aggregate final function';

CREATE AGGREGATE carbonyl4_monitor_agg(sketch carbonyl4, key bigint, op text, val float8) (
    SFUNC = carbonyl4_monitor_agg_step, STYPE = internal, FINALFUNC = carbonyl4_monitor_agg_final, PARALLEL = UNSAFE
);
COMMENT ON AGGREGATE carbonyl4_monitor_agg(carbonyl4, bigint, text, float8) IS 'internal: apply pending updates';

CREATE AGGREGATE carbonyl4_monitor_agg(sketch carbonyl4, key text, op text, val float8) (
    SFUNC = carbonyl4_monitor_agg_step, STYPE = internal, FINALFUNC = carbonyl4_monitor_agg_final, PARALLEL = UNSAFE
);
COMMENT ON AGGREGATE carbonyl4_monitor_agg(carbonyl4, text, text, float8) IS 'internal: apply pending updates';

CREATE AGGREGATE carbonyl4_monitor_agg(sketch carbonyl4, key uuid, op text, val float8) (
    SFUNC = carbonyl4_monitor_agg_step, STYPE = internal, FINALFUNC = carbonyl4_monitor_agg_final, PARALLEL = UNSAFE
);
COMMENT ON AGGREGATE carbonyl4_monitor_agg(carbonyl4, uuid, text, float8) IS 'internal: apply pending updates';

CREATE AGGREGATE carbonyl4_monitor_agg(sketch carbonyl4, key inet, op text, val float8) (
    SFUNC = carbonyl4_monitor_agg_step, STYPE = internal, FINALFUNC = carbonyl4_monitor_agg_final, PARALLEL = UNSAFE
);
COMMENT ON AGGREGATE carbonyl4_monitor_agg(carbonyl4, inet, text, float8) IS 'internal: apply pending updates';

CREATE FUNCTION carbonyl4_monitor_has_triggers(regclass) RETURNS boolean
    AS 'MODULE_PATHNAME' LANGUAGE c STABLE STRICT PARALLEL UNSAFE;
COMMENT ON FUNCTION carbonyl4_monitor_has_triggers(regclass) IS 'internal: whether a fold could fire a trigger';

CREATE FUNCTION carbonyl4_monitor_trigger() RETURNS trigger
    AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE PARALLEL UNSAFE;
COMMENT ON FUNCTION carbonyl4_monitor_trigger() IS 'internal: fold when enough is pending';

CREATE FUNCTION carbonyl4_monitor_held_type(key_type regtype) RETURNS regtype
    LANGUAGE plpgsql STABLE STRICT SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
    RETURN CASE
        WHEN key_type = ANY ('{bigint, integer, smallint}'::regtype[]) THEN 'bigint'::regtype
        WHEN key_type = ANY ('{text, varchar}'::regtype[]) THEN 'text'::regtype
        WHEN key_type = ANY ('{inet, cidr}'::regtype[]) THEN 'inet'::regtype
        WHEN key_type = 'uuid'::regtype THEN key_type
    END;
END
$$;
COMMENT ON FUNCTION carbonyl4_monitor_held_type(regtype) IS 'internal: the key type of a sketch of such keys, or null';

-- A monitor's objects are known by their names. They must share a schema and an owner, as a fold runs as the owner of
-- NAME_updates and must not touch anyone else's table.
CREATE FUNCTION carbonyl4_monitor_part(known regclass, known_suffix text, wanted_suffix text) RETURNS regclass
    LANGUAGE plpgsql STABLE STRICT SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
    part regclass;
BEGIN
    SELECT wanted.oid INTO part
    FROM pg_class given
    CROSS JOIN LATERAL left(given.relname, length(given.relname) - length(known_suffix)) AS stem
    JOIN pg_class updates ON updates.relname = (stem || '_updates')::name AND updates.relnamespace = given.relnamespace
    JOIN pg_class wanted ON wanted.relname = (stem || wanted_suffix)::name AND wanted.relnamespace = given.relnamespace
    WHERE given.oid = known
        AND given.relname = stem || known_suffix
        AND updates.relowner = given.relowner
        AND wanted.relowner = given.relowner
        AND EXISTS (
            SELECT FROM pg_trigger JOIN pg_proc ON pg_proc.oid = tgfoid
            WHERE tgrelid = updates.oid AND proname = 'carbonyl4_monitor_trigger'
        );
    IF part IS NULL THEN
        RAISE wrong_object_type USING
            MESSAGE = format('%s is not a monitor', known),
            HINT = 'A monitor is NAME with NAME_sketch, NAME_state and NAME_updates, in one schema and with one owner.';
    END IF;
    RETURN part;
END
$$;
COMMENT ON FUNCTION carbonyl4_monitor_part(regclass, text, text) IS 'internal: find one of a monitor''s objects';

-- Folds the pending updates, or those up to `through` if it is not null. The lock on the state row makes folds take
-- turns. One statement deletes the rows and stores their effect, so any snapshot sees an update pending or folded.
CREATE FUNCTION carbonyl4_monitor_fold(updates regclass, state regclass, wait boolean, through bigint) RETURNS bigint
    LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET jit = off
AS $$
DECLARE
    home regnamespace := (SELECT extnamespace FROM pg_extension WHERE extname = 'carbonyl4');
    key_type regtype := (SELECT atttypid FROM pg_attribute WHERE attrelid = updates AND attname = 'key');
    locked boolean;
    folded bigint;
BEGIN
    EXECUTE format('SELECT true FROM %s FOR NO KEY UPDATE %s', state, CASE WHEN NOT wait THEN 'SKIP LOCKED' END)
    INTO locked;
    IF locked IS NULL AND wait THEN
        RAISE object_not_in_prerequisite_state USING
            MESSAGE = format('%s has lost its row', state),
            HINT = 'Insert one with the sketch from carbonyl4_new.';
    ELSIF locked THEN
        EXECUTE format('SELECT %s.carbonyl4_monitor_held_type($1)', home) INTO key_type USING key_type;
        EXECUTE format(
            $fold$
            WITH pending AS (DELETE FROM %1$s WHERE $1 IS NULL OR seq <= $1 RETURNING key, op, val, seq)
            UPDATE %2$s AS state SET sketch = coalesce(fold.sketch, state.sketch), folded_seq = fold.seq
            FROM (
                SELECT %3$s.carbonyl4_monitor_agg((SELECT sketch FROM %2$s), key::%4$s, op, val) AS sketch,
                    coalesce($1, max(seq)) AS seq, count(*) AS updates
                FROM (SELECT * FROM pending ORDER BY seq) AS ordered
            ) AS fold
            WHERE fold.seq IS NOT NULL
            RETURNING fold.updates
            $fold$,
            updates, state, home, key_type
        ) INTO folded USING through;
    END IF;
    RETURN coalesce(folded, 0);
END
$$;
COMMENT ON FUNCTION carbonyl4_monitor_fold(regclass, regclass, boolean, bigint) IS 'internal: fold pending updates';

-- Called by the trigger, as the monitor's owner, with the position of the sequence. Returns the position at which to
-- call again. Nothing here may hold the writer up or make it fail.
CREATE FUNCTION carbonyl4_monitor_fold_if_due(updates regclass, last_seq bigint) RETURNS bigint
    LANGUAGE plpgsql STRICT SET search_path = pg_catalog, pg_temp SET lock_timeout = '5ms'
AS $$
DECLARE
    least_fold CONSTANT integer := 2048;
    home regnamespace := (SELECT extnamespace FROM pg_extension WHERE extname = 'carbonyl4');
    timeout interval := nullif(current_setting('statement_timeout'), '0');
    state regclass;
    folded_seq numeric;
    info jsonb;
    pages bigint;
    due numeric;
    affordable numeric;
    through bigint;
    exposed regclass;
BEGIN
    EXECUTE format('SELECT %s.carbonyl4_monitor_part($1, $2, $3)', home) INTO state USING updates, '_updates', '_state';
    EXECUTE format('LOCK TABLE %s IN ROW EXCLUSIVE MODE NOWAIT', state);
    EXECUTE format('SELECT folded_seq, %s.carbonyl4_info(sketch) FROM %s', home, state) INTO STRICT folded_seq, info;

    -- A fold rewrites the sketch, and scans the table with whatever VACUUM has yet to clear. It takes this many
    -- updates to pay for both.
    pages := pg_relation_size(updates) / current_setting('block_size')::bigint;
    due := folded_seq + greatest(least_fold, (info -> 'capacity')::bigint, pages);
    IF last_seq >= folded_seq AND last_seq < due THEN
        RETURN due;
    END IF;

    -- A fold that timed out would fail this write, and then every write after it. So take only as many updates as the
    -- time left allows, at about four times the usual cost: 5 microseconds for each update, quarter of a page scanned
    -- or 200 bytes of sketch.
    affordable := extract(epoch FROM timeout - (clock_timestamp() - statement_timestamp())) / 5e-6
        - 4 * pages - (info -> 'bytes')::bigint / 200;
    IF affordable < least_fold THEN
        RETURN last_seq + least_fold;
    ELSIF folded_seq + affordable < last_seq THEN
        through := folded_seq + affordable;
    END IF;

    -- A role with the TRIGGER privilege could otherwise have its own code run as the owner.
    EXECUTE format(
        $check$
        SELECT oid FROM pg_class, aclexplode(relacl)
        WHERE oid IN ($1, $2) AND privilege_type = 'TRIGGER' AND grantee <> relowner
            AND %s.carbonyl4_monitor_has_triggers(oid::regclass)
        $check$,
        home
    ) INTO exposed USING updates, state;
    IF exposed IS NOT NULL THEN
        RAISE '% has an UPDATE or DELETE trigger, and other roles may create triggers on it', exposed;
    END IF;

    EXECUTE format('SELECT %s.carbonyl4_monitor_fold($1, $2, false, $3)', home) USING updates, state, through;
    RETURN last_seq;
EXCEPTION
    WHEN lock_not_available OR serialization_failure THEN
        RETURN last_seq;
    WHEN OTHERS THEN
        RAISE WARNING 'could not fold %: %', updates, SQLERRM USING HINT = 'The updates are kept, and stay pending.';
        RETURN last_seq;
END
$$;
COMMENT ON FUNCTION carbonyl4_monitor_fold_if_due(regclass, bigint) IS 'internal: fold if enough is pending';

CREATE FUNCTION carbonyl4_monitor_create(
    name text, key_type regtype, held_type regtype, sketch carbonyl4, default_schema text
) RETURNS regclass LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
    home regnamespace := (SELECT extnamespace FROM pg_extension WHERE extname = 'carbonyl4');
    longest integer := current_setting('max_identifier_length')::integer - length('_updates');
    parts text[] := parse_ident(name);
    stem text := parts[cardinality(parts)];
    schema text := coalesce(parts[cardinality(parts) - 1], default_schema);
    entries_view text;
    sketch_view text;
    state text;
    updates text;
BEGIN
    IF name IS NULL OR key_type IS NULL OR sketch IS NULL THEN
        RAISE null_value_not_allowed USING MESSAGE = 'name, key_type and capacity must not be null';
    ELSIF held_type IS NULL THEN
        RAISE invalid_parameter_value USING
            MESSAGE = format('key_type must be bigint, text, uuid or inet, not %s', key_type);
    ELSIF cardinality(parts) > 2 THEN
        RAISE invalid_name USING MESSAGE = format('monitor name %s must be NAME or SCHEMA.NAME', name);
    ELSIF octet_length(stem) > longest THEN
        RAISE name_too_long USING
            MESSAGE = format('monitor name "%s" is too long: the limit is %s bytes', stem, longest);
    ELSIF schema IS NULL THEN
        RAISE invalid_schema_name USING MESSAGE = 'no schema has been selected to create in';
    END IF;
    entries_view := format('%I.%I', schema, stem);
    sketch_view := format('%I.%I', schema, stem || '_sketch');
    state := format('%I.%I', schema, stem || '_state');
    updates := format('%I.%I', schema, stem || '_updates');

    -- There is no index to keep up, as every fold and read takes all the rows. The replica identity lets folds delete
    -- even if the table is published.
    EXECUTE format(
        $ddl$
        CREATE TABLE %1$s (
            key %2$s,
            op text,
            val float8,
            seq bigint GENERATED ALWAYS AS IDENTITY,
            CONSTRAINT valid_update CHECK (%3$s.carbonyl4_monitor_check(key::%4$s, op, val))
        );
        ALTER TABLE %1$s REPLICA IDENTITY FULL;
        CREATE TRIGGER fold AFTER INSERT ON %1$s EXECUTE FUNCTION %3$s.carbonyl4_monitor_trigger()
        $ddl$,
        updates, key_type, home, held_type
    );
    EXECUTE format(
        $ddl$
        CREATE TABLE %1$s (
            sketch %2$s.carbonyl4 NOT NULL,
            folded_seq bigint NOT NULL DEFAULT 0,
            only_row boolean PRIMARY KEY DEFAULT true CONSTRAINT only_row CHECK (only_row),
            CONSTRAINT key_type CHECK (%2$s.carbonyl4_info(sketch) ->> 'key_type' = %3$L)
        )
        $ddl$,
        state, home, held_type
    );
    EXECUTE format('INSERT INTO %s (sketch) VALUES ($1)', state) USING sketch;
    -- An uncorrelated subquery behind OFFSET 0 runs once, however a query joins or mentions the column.
    EXECUTE format(
        $ddl$
        CREATE VIEW %1$s AS
        SELECT (
            SELECT coalesce(
                %5$s.carbonyl4_monitor_agg((SELECT sketch FROM %3$s), key::%7$s, op, val),
                (SELECT sketch FROM %3$s)
            )
            FROM (SELECT key, op, val FROM %4$s ORDER BY seq) AS pending
        ) AS sketch
        OFFSET 0;
        CREATE VIEW %2$s AS
        SELECT key::%6$s, value, unbiased, exact FROM %5$s.carb_entries((SELECT sketch FROM %1$s))
        $ddl$,
        sketch_view, entries_view, state, updates, home, key_type, held_type
    );
    RETURN entries_view;
END
$$;
COMMENT ON FUNCTION carbonyl4_monitor_create(text, regtype, regtype, carbonyl4, text)
    IS 'internal: create a monitor''s objects';

CREATE FUNCTION carbonyl4_monitor_drop(entries regclass, sketch regclass, state regclass, updates regclass) RETURNS void
    LANGUAGE plpgsql STRICT SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
    EXECUTE format('DROP VIEW %s, %s; DROP TABLE %s, %s', entries, sketch, updates, state);
END
$$;
COMMENT ON FUNCTION carbonyl4_monitor_drop(regclass, regclass, regclass, regclass)
    IS 'internal: drop a monitor''s objects';

CREATE FUNCTION carbonyl4_create_monitor(name text, key_type regtype DEFAULT 'text', capacity bigint DEFAULT 16384)
    RETURNS regclass
    RETURN carbonyl4_monitor_create(
        name, key_type, carbonyl4_monitor_held_type(key_type), carbonyl4_new(capacity), current_schema::text
    );
COMMENT ON FUNCTION carbonyl4_create_monitor(text, regtype, bigint)
    IS 'create an approximate table that many clients can write at once';

CREATE FUNCTION carbonyl4_flush_monitor(monitor regclass) RETURNS bigint STRICT
    RETURN carbonyl4_monitor_fold(
        carbonyl4_monitor_part(monitor, ''::text, '_updates'::text),
        carbonyl4_monitor_part(monitor, ''::text, '_state'::text),
        true,
        NULL::bigint
    );
COMMENT ON FUNCTION carbonyl4_flush_monitor(regclass) IS 'fold a monitor''s pending updates now, and count them';

CREATE FUNCTION carbonyl4_drop_monitor(monitor regclass) RETURNS void STRICT
    RETURN carbonyl4_monitor_drop(
        monitor,
        carbonyl4_monitor_part(monitor, ''::text, '_sketch'::text),
        carbonyl4_monitor_part(monitor, ''::text, '_state'::text),
        carbonyl4_monitor_part(monitor, ''::text, '_updates'::text)
    );
COMMENT ON FUNCTION carbonyl4_drop_monitor(regclass) IS 'drop a monitor and all of its objects';
