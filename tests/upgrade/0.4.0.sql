-- A user's database, made with 0.4.0 in the schema of the extension. 0.4.0.dump.sql is its frozen dump.
-- Every time is long past or centuries ahead, and every edge of `keep` is over a century from the nearest row, or past
-- them all. Periods that are dated by the clock are left out of the answers. So no answer depends on today's date.
SET TimeZone = UTC;
CREATE TABLE events AS
SELECT i AS id, i * i % 13 AS number, i * i % 61 AS crowd, (ARRAY['set', 'incr', 'incr'])[1 + i % 3] AS op,
    (i % 23 - 7) / 4::float8 AS val
FROM generate_series(0, 59) AS i;

CREATE TABLE sketches AS
SELECT size, carb_agg_by(crowd, op, val, id, size) AS s, carb_batch_by(number, op, val, id) AS b
FROM events, unnest('{8,64}'::int[]) AS size GROUP BY size;
CREATE INDEX ON sketches USING hash (s);

-- Followed tables, and a stream.
CREATE TABLE orders (id int PRIMARY KEY, region int, customer text, item int, amount numeric, at timestamptz);
CREATE TABLE visits (id int, page text, at timestamptz) PARTITION BY RANGE (at);
CREATE TABLE visits_2019 PARTITION OF visits FOR VALUES FROM (MINVALUE) TO ('2020-01-01');
CREATE TABLE visits_later PARTITION OF visits FOR VALUES FROM ('2020-01-01') TO (MAXVALUE);
CREATE TABLE files (id int PRIMARY KEY, owner text, folder int, bytes bigint);
CREATE TABLE readings (site text, sensor int, level float8, at timestamptz);
CREATE VIEW clicks AS SELECT NULL::text AS button, NULL::float8 AS weight, NULL::timestamptz AS at WHERE false;

CREATE TABLE followers (name text, kind text, options text, query text, deletes boolean);
INSERT INTO followers VALUES
    ('sales', 'counter', $$'text', 128, '1 day', timezone => 'Europe/Berlin', group_type => 'integer'$$,
        'SELECT region AS group_id, customer AS key, amount AS val, at FROM orders', true),
    ('ordered', 'counter', $$'text', 128, '1 week'$$, 'SELECT customer AS key, at FROM orders', false),
    ('crowded_sales', 'counter', $$'integer', 8, '1 day'$$, 'SELECT item AS key, abs(amount) AS val, at FROM orders', false),
    ('hits', 'counter', $$'text', 128, '1 hour', timezone => 'Asia/Kolkata', keep => '900 years'$$,
        'SELECT page AS key, at FROM visits', true),
    ('all_hits', 'counter', $$'text', 128, '1 day'$$, $$SELECT page AS key, at FROM visits WHERE page <> '/0'$$, false),
    ('usage', 'gauge', $$'text', 128$$, 'SELECT owner AS key, bytes AS val FROM files', NULL),
    ('crowded_usage', 'gauge', $$'integer', 8$$, 'SELECT folder AS key, bytes AS val FROM files', NULL),
    ('sizes', 'gauge', $$'integer', 128, '1 day'$$, 'SELECT id AS key, bytes AS val FROM files', NULL),
    ('growth', 'counter', $$'text', 128, '1 month'$$, 'SELECT owner AS key, bytes AS val FROM files', true),
    ('levels', 'gauge', $$'integer', 128, '1 hour', timezone => 'America/New_York', group_type => 'text'$$,
        'SELECT site AS group_id, sensor AS key, level AS val, at FROM readings', NULL),
    ('clicked', 'counter', $$'text', 128, '5 minutes'$$, 'SELECT button AS key, weight AS val, at FROM clicks', NULL),
    ('last_click', 'gauge', $$'text', 128$$, 'SELECT button AS key, weight AS val, at FROM clicks', NULL);

CREATE PROCEDURE add_rows(first int, last int) BEGIN ATOMIC
    INSERT INTO orders SELECT id, id % 3, 'é' || number, crowd, val, timestamptz '2020-03-27' + id * interval '2 hours'
    FROM events WHERE id BETWEEN first AND last ORDER BY id;
    INSERT INTO visits SELECT id, '/' || number, timestamptz '2019-12-31 22:00' + id * interval '4 minutes'
    FROM events WHERE id BETWEEN first AND last ORDER BY id;
    INSERT INTO readings SELECT 's' || id % 2, number, val, timestamptz '2020-03-08 05:00' + id * interval '4 minutes'
    FROM events WHERE id BETWEEN first AND last ORDER BY id;
END;

CALL add_rows(0, 19);
DO $$
DECLARE
    f followers;
BEGIN
    FOR f IN TABLE followers LOOP
        EXECUTE format('SELECT carbonyl4_create_%s(%L, %s, auto_fold => %L)', f.kind, f.name, f.options, f.name = 'ordered');
        PERFORM carbonyl4_follow(f.name::regclass, f.query, f.deletes);
    END LOOP;
END $$;

CALL add_rows(20, 44);
INSERT INTO files SELECT id, 'u' || number, crowd, 1 + id * id FROM events WHERE id < 45 ORDER BY id;
INSERT INTO clicks SELECT 'b' || number, val, timestamptz '2020-01-01' + id * interval '20 seconds' FROM events WHERE id < 45;
SELECT carbonyl4_flush_monitor(name::regclass) FROM followers;

-- All that follows stays pending.
CALL add_rows(45, 59);
INSERT INTO files SELECT id, 'u' || number, crowd, 1 + id * id FROM events WHERE id >= 45 ORDER BY id;
INSERT INTO clicks SELECT 'b' || number, val, timestamptz '2020-01-01' + id * interval '20 seconds' FROM events WHERE id >= 45;
UPDATE orders SET customer = 'moved', region = 7 WHERE id IN (50, 51);
UPDATE visits SET at = at + interval '2 hours' WHERE id = 29;
UPDATE files SET bytes = bytes + 1000 WHERE id IN (3, 50);
DELETE FROM files WHERE id IN (4, 51);
-- The counters without `deletes` still count these.
CREATE TABLE deleted_orders (LIKE orders);
CREATE TABLE deleted_visits (LIKE visits);
WITH deleted AS (DELETE FROM orders WHERE id IN (5, 52) RETURNING *) INSERT INTO deleted_orders TABLE deleted;
WITH deleted AS (DELETE FROM visits WHERE id IN (5, 52) RETURNING *) INSERT INTO deleted_visits TABLE deleted;
-- Held rows, of which one is taken back.
INSERT INTO orders VALUES (100, 1, 'early', 100, 5, '2500-01-01 12:00'), (101, 2, 'é1', 1, 7, '2600-06-01 12:00');
INSERT INTO visits VALUES (100, '/early', '2500-01-01 12:00'), (101, '/gone', '2500-01-01 12:00');
UPDATE visits SET page = '/kept' WHERE id = 101;

-- A counter and a gauge that follow nothing, with single rows, batches and loaded sketches pending.
SELECT carbonyl4_create_counter('loaded', 'integer', 128, '1 day', auto_fold => false);
SELECT carbonyl4_create_gauge('written', 'integer', 128, '1 day', auto_fold => false);
INSERT INTO loaded_updates (key, val, at) SELECT number, val, '2020-01-01 12:00' FROM events WHERE id < 30 ORDER BY id;
INSERT INTO written_updates (key, op, val, at) SELECT number, op, val, '2020-01-01 12:00' FROM events WHERE id < 30 ORDER BY id;
SELECT carbonyl4_flush_monitor('loaded'), carbonyl4_flush_monitor('written');
SELECT carbonyl4_load_sketch('loaded', carb_sum_agg(number, val, 64), '2020-01-02 12:00') FROM events;
SELECT carb_write('loaded', '{1,2}'::int[], '{10,20}', at => '2020-01-03 12:00'),
    carb_write('written', '{1,2}'::int[], '{10,20}', at => '2020-01-03 12:00');
INSERT INTO loaded_updates (key, val, at) VALUES (3, 30, '2020-01-01 13:00');
INSERT INTO written_updates (key, val, at) VALUES (3, 30, '2020-01-04 12:00');

-- Older monitors. Each gets the 60 events, a `step` apart from the start of 2020, and is altered half way if it says
-- so. The first half of those named `_cut` is 700 years older. `fed` has all that each was sent, in order.
CREATE TABLE older (name text, key_type text, key text, op text, val text, options text, step interval, alteration text);
INSERT INTO older (name, key_type, key, options, step) VALUES
    ('m', 'integer', 'number', '128', NULL),
    ('days_0', 'text', $$'é' || number$$, $$128, period => '1 day', carry => 0, keep => '900 years'$$, '2 hours'),
    ('weeks_0', 'date', $$date '2020-02-20' + number$$, $$128, period => '7 days', carry => 0$$, '1 day'),
    ('minutes_0', 'uuid', 'md5(number::text)', $$128, period => '5 minutes', carry => 0$$, '30 seconds'),
    ('days_0_cut', 'integer', 'number', $$128, period => '1 day', carry => 0, keep => '500 years'$$, '2 hours'),
    ('days_0_gone', 'integer', 'number', $$128, period => '1 day', carry => 0, keep => '1 day'$$, '2 hours'),
    ('hours_1', 'inet', $$inet '10.0.0.0' + number$$, $$128, period => '1 hour', keep => '900 years'$$, '5 minutes'),
    ('days_1_cut', 'integer', 'number', $$128, period => '1 day', keep => '500 years'$$, '2 hours'),
    ('days_1_gone', 'integer', 'number', $$128, period => '1 day', keep => '1 day'$$, '2 hours'),
    ('days_half', 'integer', 'number', $$128, period => '1 day', carry => 0.5$$, '2 hours'),
    ('ninety_0', 'integer', 'number', $$128, period => '90 minutes', carry => 0$$, '8 minutes'),
    ('two_hours_1', 'integer', 'number', $$128, period => '2 hours'$$, '10 minutes'),
    ('crowded', 'integer', 'crowd', '8', NULL),
    ('crowded_0', 'integer', 'crowd', $$8, period => '1 day', carry => 0$$, '1 hour'),
    ('crowded_1', 'text', $$'é' || crowd$$, $$8, period => '1 day'$$, '1 hour');
INSERT INTO older (name, key_type, key, op, val, options, step) VALUES
    ('crowded_adding_0', 'integer', 'crowd', $$'incr'$$, '1 + number', $$8, period => '1 day', carry => 0$$, '1 hour'),
    ('crowded_adding', 'integer', 'crowd', $$'incr'$$, '1 + number', '8', NULL);
INSERT INTO older (name, key_type, key, options, step, alteration) VALUES
    ('carry_raised', 'integer', 'number', $$128, period => '1 day', carry => 0$$, '2 hours', 'carry => 1'),
    ('carry_lowered', 'integer', 'number', $$128, period => '1 day'$$, '2 hours', 'carry => 0'),
    ('shortened_0', 'integer', 'number', $$128, period => '1 day', carry => 0$$, '2 hours', $$period => '1 hour'$$),
    ('lengthened_1', 'integer', 'number', $$128, period => '1 hour'$$, '5 minutes', $$period => '1 day'$$),
    ('period_added', 'integer', 'number', '128', NULL, $$period => '1 day'$$),
    ('enlarged_0', 'integer', 'number', $$64, period => '1 day', carry => 0$$, '2 hours',
        $$capacity => 256, keep => '900 years'$$);
CREATE TABLE fed (n serial, monitor text, key text, op text, val float8, at timestamptz);

DO $$
DECLARE
    m older;
    run record;
    source text;
BEGIN
    FOR m IN TABLE older LOOP
        -- Without `auto_fold`, the pending rows can span periods.
        EXECUTE format('SELECT carbonyl4_create_monitor(%L, %L, %s, auto_fold => %L)', m.name, m.key_type, m.options, m.name = 'm');
        -- Twelve events are left out, so that a period stays idle. The last two runs are late.
        FOR run IN SELECT * FROM (VALUES
            (0, 22, 'rows', 'flush'), (23, 23, 'rows', 'alter'), (36, 42, 'rows', 'flush'), (43, 49, 'rows', NULL),
            (50, 53, 'batch', NULL), (54, 55, 'rows', NULL), (56, 58, 'batch', NULL), (59, 59, 'rows', NULL),
            (1, 2, 'rows', NULL), (13, 15, 'batch', NULL)
        ) AS v (first, last, how, next) LOOP
            source := format('(SELECT id, key, op, val, %s AS at FROM (
                    SELECT id, (%s)::%s AS key, %s::text AS op, %s AS val, timestamptz ''2020-01-01'' + %L::interval * id
                        - interval ''700 years'' * (%L AND id < 30)::int AS at
                    FROM events WHERE id BETWEEN %s AND %s
                ) AS e) AS e',
                CASE run.how WHEN 'batch' THEN 'max(at) OVER ()' ELSE 'at' END, m.key, m.key_type, coalesce(m.op, 'op'),
                coalesce(m.val, 'val'), m.step, m.name LIKE '%cut', run.first, run.last);
            EXECUTE format('INSERT INTO fed (monitor, key, op, val, at)
                SELECT %L, carb_key(key), op, val, at FROM %s ORDER BY id', m.name, source);
            IF run.how = 'rows' THEN
                EXECUTE format('INSERT INTO %I (key, op, val%s) SELECT key, op, val%2$s FROM %s ORDER BY id',
                    m.name || '_updates', CASE WHEN m.step IS NOT NULL THEN ', at' END, source);
            ELSE
                EXECUTE format('SELECT carbonyl4_write_monitor(%L, carb_batch(%s, op, val ORDER BY id)%s) FROM %s', m.name,
                    CASE m.key_type WHEN 'date' THEN 'carb_key(key)' ELSE 'key' END,
                    CASE WHEN m.step IS NOT NULL THEN ', max(at)' END, source);
            END IF;
            IF run.next = 'flush' THEN
                PERFORM carbonyl4_flush_monitor(m.name::regclass);
            ELSIF run.next = 'alter' AND m.alteration IS NOT NULL THEN
                EXECUTE format('SELECT carbonyl4_alter_monitor(%L, %s)', m.name, m.alteration);
            END IF;
        END LOOP;
    END LOOP;
END $$;

-- Older monitors that have never folded, and that have never been written.
SELECT carbonyl4_create_monitor('unfolded_0', period => '1 hour', carry => 0, auto_fold => false),
    carbonyl4_create_monitor('unfolded_1', period => '1 hour', auto_fold => false),
    carbonyl4_create_monitor('empty_0', period => '1 hour', carry => 0), carbonyl4_create_monitor('empty');
INSERT INTO fed (monitor, key, op, val, at)
SELECT name, 'é' || number, op, val, timestamptz '2020-01-01' + id * interval '10 minutes'
FROM unnest('{unfolded_0,unfolded_1}'::text[]) AS name, events WHERE id < 20 ORDER BY name, id;
INSERT INTO unfolded_0_updates (key, op, val, at) SELECT key, op, val, at FROM fed WHERE monitor = 'unfolded_0' ORDER BY n;
INSERT INTO unfolded_1_updates (key, op, val, at) SELECT key, op, val, at FROM fed WHERE monitor = 'unfolded_1' ORDER BY n;

-- Grants, to roles that every server has.
GRANT SELECT ON sales, sales_history, days_0, days_0_history, hours_1_sketch, days_half_history TO PUBLIC;
GRANT SELECT ON usage_state, hours_1_history TO pg_monitor WITH GRANT OPTION;
GRANT SELECT (key, value) ON usage, m, ninety_0 TO pg_read_all_stats;
GRANT INSERT ON loaded_updates, m_updates, clicks TO pg_signal_backend;
GRANT INSERT (key, op, val, at) ON written_updates, days_0_updates, hours_1_updates TO pg_read_all_settings;
GRANT SELECT, DELETE ON sales_updates, weeks_0_updates TO pg_stat_scan_tables;

-- The answers that must never change.
DO $$
DECLARE
    m record;
BEGIN
    FOR m IN
        SELECT monitor::text AS name, period, carbonyl4_monitor_info(monitor) ->> 'group_type' IS NOT NULL AS has_groups
        FROM carbonyl4_monitors
    LOOP
        -- What has faded since 2020 is not an answer, nor is a union of estimates, whose parts the date chooses.
        IF m.name NOT IN ('days_half', 'crowded_sales') THEN
            EXECUTE format('CREATE VIEW %I AS TABLE %I', 'answer_' || m.name, m.name);
        END IF;
        CONTINUE WHEN m.period IS NULL;
        EXECUTE format('CREATE VIEW %I AS SELECT %speriod_start, period_end, key, value, low, high, unbiased
            FROM %I, carb_estimates(sketch) WHERE period_start < ''2021-01-01''',
            'answer_' || m.name || '_history', CASE WHEN m.has_groups THEN 'group_id, ' END, m.name || '_history');
    END LOOP;
END $$;

CREATE VIEW answer_top_keys AS
SELECT name, rank, key, value, low, high, certain
FROM unnest('{sales,hits,loaded,clicked}'::text[]) AS name,
    carb_top_keys(name::regclass, 5, '2019-01-01', '2021-01-01', sign => 'any');
CREATE VIEW answer_lookup AS SELECT value, low, high FROM carb_lookup('levels', 1, until => '2020-03-08 08:00', group_id => 's1'::text);
CREATE VIEW answer_top_groups AS SELECT group_id, value FROM carb_top_groups('sales', NULL, '2019-01-01', '2021-01-01');
CREATE VIEW answer_follows AS
SELECT name, carbonyl4_monitor_info(name::regclass) -> 'deletes' AS deletes,
    carbonyl4_monitor_info(name::regclass) -> 'following' AS following
FROM followers;
CREATE VIEW answer_grants AS
SELECT relname, attname, CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END AS grantee, privilege_type, is_grantable
FROM pg_class, LATERAL (
    SELECT NULL::name, relacl UNION ALL SELECT attname, attacl FROM pg_attribute WHERE attrelid = oid AND NOT attisdropped
) AS lists (attname, acl), aclexplode(acl)
WHERE relnamespace = (SELECT extnamespace FROM pg_extension WHERE extname = 'carbonyl4') AND grantee <> relowner
    AND relname NOT LIKE 'carbonyl4%';
CREATE VIEW answer_listed AS SELECT monitor::text, key_type, capacity, period, keep FROM carbonyl4_monitors;
CREATE VIEW answer_options AS SELECT monitor::text, key_type, capacity, period, carry FROM carbonyl4_monitors;
CREATE MATERIALIZED VIEW stored_tops AS
SELECT 'sales' AS name, key, value FROM sales UNION ALL SELECT 'm', key::text, value FROM m
UNION ALL SELECT 'days_0', key, value FROM days_0_history, carb_topk(sketch, 2);
CREATE VIEW answer_stored_tops AS TABLE stored_tops;
CREATE VIEW answer_bytes AS SELECT size, md5(s::bytea) AS s, md5(b::text) AS b FROM sketches;
CREATE VIEW answer_index AS SELECT size, (SELECT count(*) FROM sketches AS other WHERE other.s = sketches.s) FROM sketches;
CREATE VIEW answer_rank AS SELECT size, r.* FROM sketches, carb_rank(s, 5) AS r;

-- A view can depend on any function: on those of older monitors, and on the others.
CREATE VIEW never_read AS
SELECT carbonyl4_create_monitor('other', period => '1 day'), carbonyl4_alter_monitor('m', carry => 1),
    carbonyl4_write_monitor('m', b)
FROM sketches;
CREATE VIEW never_run AS
SELECT carbonyl4_follow('loaded', 'TABLE orders'), carbonyl4_unfollow('sales')::text,
    carbonyl4_refresh_monitor('sales', '-infinity'), carbonyl4_alter_monitor('sales', keep => '1 day'),
    carbonyl4_move_monitor('sales', 'other'), carbonyl4_forget_range('sales', '-infinity', 'infinity')::text,
    carbonyl4_load_sketch('loaded', s, '2020-01-01')::text
FROM sketches;
