-- A user's database, made with 0.2.0 in the schema of the extension. 0.2.0.dump.sql is its frozen dump.
SET TimeZone = UTC;
CREATE TYPE hit AS (tenant int, path text);
CREATE TABLE events AS
SELECT i AS id, i * i % 13 AS number, (ARRAY['set', 'incr', 'incr'])[1 + i % 3] AS op, (i % 23 - 7) / 4::float8 AS val
FROM generate_series(0, 59) AS i;

CREATE TABLE sketches AS
SELECT size, carb_agg_by(id * id % 61, op, val, id, size) AS s, carb_batch_by(number, op, val, id) AS b
FROM events, unnest('{8,64}'::int[]) AS size GROUP BY size;
CREATE INDEX ON sketches USING hash (s);

-- Each monitor gets the 60 events, from `first` to `last`. The days are long past, and the present century lasts from
-- 2000 to 2099, so no answer depends on today's date. A `carry` other than 1 needs a period.
CREATE TABLE monitors (name text, key_type text, key text, period interval, carry float8, first date, last date);
INSERT INTO monitors VALUES
    ('m', 'integer', 'number', NULL, 1, NULL, NULL),
    ('spelled', 'hit', $$(number % 2, 'é ' || number)::hit$$, NULL, 1, NULL, NULL),
    ('days_0', 'text', $$'é' || number$$, '1 day', 0, '2020-01-01', '2020-01-07'),
    ('days_half', 'date', $$date '2020-02-20' + number$$, '1 day', 0.5, '2020-01-01', '2020-01-07'),
    ('days_1', 'uuid', 'md5(number::text)::uuid', '1 day', 1, '2020-01-01', '2020-01-07'),
    ('centuries_0', 'inet', $$inet '10.0.0.0' + number$$, '36500 days', 0, '1750-01-01', '2025-01-01'),
    ('centuries_half', 'bigint', 'number', '36500 days', 0.5, '1750-01-01', '2025-01-01'),
    ('centuries_1', 'numeric', 'number / 2.0', '36500 days', 1, '1750-01-01', '2025-01-01');

DO $$
DECLARE
    m monitors;
    source text;
    insert text;
    write text;
BEGIN
    FOR m IN TABLE monitors LOOP
        -- Without `auto_fold`, the pending rows can span periods.
        PERFORM carbonyl4_create_monitor(m.name, m.key_type, 128, period => m.period, carry => m.carry,
            keep => CASE WHEN m.name LIKE 'days%' THEN interval '900 years' END, auto_fold => m.name NOT LIKE 'days%');
        source := format('(SELECT id, %s AS key, op, val, %L::timestamptz + interval ''1 day'' * %L::int * id / 60 AS at
            FROM events) AS e', m.key, m.first, m.last - m.first);
        insert := format('INSERT INTO %I (key, op, val%s) SELECT key, op, val%2$s FROM %s
            WHERE id BETWEEN $1 AND $2 ORDER BY id', m.name || '_updates',
            CASE WHEN m.period IS NOT NULL THEN ', at' END, source);
        write := format('SELECT carbonyl4_write_monitor(%L, carb_batch(%s, op, val ORDER BY id)%s) FROM %s
            WHERE id BETWEEN $1 AND $2', m.name,
            CASE WHEN m.key_type IN ('hit', 'date', 'numeric') THEN 'carb_key(key)' ELSE 'key' END,
            CASE WHEN m.period IS NOT NULL THEN ', max(at)' END, source);

        -- The third day stays idle.
        EXECUTE insert USING 0, 19;
        EXECUTE insert USING 30, 39;
        PERFORM carbonyl4_flush_monitor(m.name::regclass);
        EXECUTE insert USING 40, 55;
        IF m.name NOT LIKE 'days%' THEN
            PERFORM carbonyl4_flush_monitor(m.name::regclass);
        END IF;
        EXECUTE write USING 56, 58;
        EXECUTE insert USING 59, 59;
        -- Late ones.
        EXECUTE insert USING 1, 2;
        EXECUTE write USING 13, 15;

        -- The answers that must never change. What has faded since 2020 is not one.
        IF m.name <> 'days_half' THEN
            EXECUTE format('CREATE VIEW %I AS SELECT m.*, low, high FROM %I AS m, %I, carb_bounds(sketch, carb_key(key))',
                'answer_' || m.name, m.name, m.name || '_sketch');
        END IF;
        IF m.period IS NOT NULL THEN
            EXECUTE format('CREATE VIEW %I AS SELECT period_start, period_end, e.* FROM %I, carb_entries(sketch) AS e',
                'answer_' || m.name || '_history', m.name || '_history');
        END IF;
    END LOOP;
END $$;

CREATE VIEW answer_bytes AS SELECT size, md5(s::bytea) AS s, md5(b::text) AS b FROM sketches;
CREATE VIEW answer_info AS SELECT size, carbonyl4_info(s), carb_total(s) FROM sketches;
CREATE VIEW answer_index AS SELECT size, (SELECT count(*) FROM sketches AS other WHERE other.s = sketches.s) FROM sketches;
CREATE VIEW answer_estimates AS SELECT size, e.* FROM sketches, carb_estimates(s) AS e;
CREATE VIEW answer_rank AS SELECT size, r.* FROM sketches, carb_rank(s, 5) AS r;
CREATE VIEW answer_functions AS
SELECT e.* FROM sketches, carb_entries(carb_apply(carbonyl4_resize(s, 1024), b) * 3 - s) AS e WHERE size = 64;
CREATE VIEW answer_options AS SELECT monitor::text, key_type, capacity, period, carry FROM carbonyl4_monitors;

-- A view can depend on any function.
CREATE VIEW never_read AS
SELECT carbonyl4_create_monitor('other', period => '1 day'), carbonyl4_alter_monitor('m', auto_fold => true),
    carbonyl4_write_monitor('m', b), carbonyl4_drop_monitor('m')::text
FROM sketches;
