-- A user's database, made with 0.3.0 in the schema of the extension. 0.3.0.dump.sql is its frozen dump.
SET TimeZone = UTC;
CREATE TABLE events AS
SELECT i AS id, i * i % 13 AS number, (ARRAY['set', 'incr', 'set'])[1 + i % 3] AS op, (i % 23 - 7) / 4::float8 AS val
FROM generate_series(0, 59) AS i;

CREATE TABLE sketches AS
SELECT size, carb_agg_by(id * id % 61, op, val, id, size) AS s, carb_batch_by(number, op, val, id) AS b
FROM events, unnest('{8,64}'::int[]) AS size GROUP BY size;
CREATE INDEX ON sketches USING hash (s);

SELECT carbonyl4_create_monitor('m', 'integer', 128);
INSERT INTO m_updates SELECT number, op, val FROM events ORDER BY id;

-- Each counter and gauge gets the 60 events, from `first` to `last`. Every time is long past, and every edge of `keep`,
-- `detail` and `expire` is over a century from the nearest row, or past them all. So no answer depends on today's date.
CREATE TABLE meters (
    name text, kind text, key_type text, key text, group_id text, options text, first timestamptz, last timestamptz
);
INSERT INTO meters VALUES
    ('rolled_up', 'counter', 'text', $$'é' || number$$, NULL,
        $$period => '5 minutes', keep => '900 years'$$, '2019-12-31 23:00', '2020-01-01 01:00'),
    ('zoned', 'counter', 'date', $$date '2020-02-20' + number$$, $$'g' || number % 3$$,
        $$period => '1 day', timezone => 'Europe/Berlin', group_type => 'text'$$, '2020-03-26', '2020-04-03'),
    ('thinned', 'counter', 'bigint', 'number', 'number % 2',
        $$period => '1 hour', detail => '2 hours', timezone => 'Asia/Kolkata', group_type => 'integer'$$,
        '2000-11-01', '2001-03-01'),
    ('half_thinned', 'counter', 'inet', $$inet '10.0.0.0' + number$$, NULL,
        $$period => '1 day', detail => '500 years'$$, '1200-01-01', '1300-01-01'),
    ('folding', 'counter', 'uuid', 'md5(number::text)::uuid', NULL, $$period => '1 week'$$, '2020-01-01', '2020-03-01'),
    ('latest', 'gauge', 'integer', 'number', NULL, $$period => NULL$$, '2020-01-01', '2020-01-07'),
    ('expiring', 'gauge', 'text', $$'é' || number$$, 'number % 2',
        $$period => '1 hour', expire => '3 hours', timezone => 'America/New_York', group_type => 'integer'$$,
        '2020-03-08 00:00', '2020-03-08 12:00'),
    ('lasting', 'gauge', 'bigint', 'number', $$'g' || number % 2$$,
        $$period => '1 day', detail => '2 days', expire => '500 years', group_type => 'text'$$,
        '2000-11-01', '2001-03-01');

DO $$
DECLARE
    m meters;
    source text;
    insert text;
    write text;
    grouped text;
BEGIN
    FOR m IN TABLE meters LOOP
        -- Without `auto_fold`, the pending rows can span periods.
        EXECUTE format('SELECT carbonyl4_create_%s(%L, %L, 128, %s, auto_fold => %L)',
            m.kind, m.name, m.key_type, m.options, m.name = 'folding');
        grouped := CASE WHEN m.group_id IS NOT NULL THEN 'group_id, ' END;
        -- The second half of `half_thinned` is young enough to keep its days.
        source := format('(SELECT id, (%s)::%s AS key, %s AS op, val, %s AS group_id,
                %L::timestamptz + %L::interval * id / 60 + interval ''700 years'' * (%L AND id >= 30)::int AS at
            FROM events) AS e WHERE id BETWEEN $1 AND $2',
            m.key, m.key_type, CASE m.kind WHEN 'gauge' THEN 'op' ELSE '''incr''::text' END, coalesce(m.group_id, '0'),
            m.first, m.last - m.first, m.name = 'half_thinned');
        insert := format('INSERT INTO %I (%skey, op, val, at) SELECT %2$skey, op, val, at FROM %s ORDER BY id',
            m.name || '_updates', grouped, source);
        write := format('SELECT carb_write%s(%L, %sarray_agg(key ORDER BY id), array_agg(val ORDER BY id),
                array_agg(op ORDER BY id), max(at)) FROM %s GROUP BY group_id ORDER BY group_id',
            CASE WHEN grouped IS NOT NULL THEN '_group' END, m.name, grouped, source);

        EXECUTE insert USING 0, 19;
        EXECUTE insert USING 30, 44;
        PERFORM carbonyl4_flush_monitor(m.name::regclass);
        EXECUTE insert USING 45, 55;
        EXECUTE write USING 56, 58;
        EXECUTE insert USING 59, 59;
        -- Late ones.
        EXECUTE insert USING 1, 2;
        EXECUTE write USING 13, 15;

        -- The answers that must never change. A mean is rounded.
        EXECUTE format('CREATE VIEW %I AS TABLE %I', 'answer_' || m.name, m.name);
        CONTINUE WHEN m.name = 'latest';
        EXECUTE format('CREATE VIEW %I AS SELECT %speriod_start, period_end, e.* FROM %I, carb_entries(sketch) AS e',
            'answer_' || m.name || '_history', grouped, m.name || '_history');
        EXECUTE format('CREATE VIEW %I AS
            SELECT since, measure, key, round(value::numeric, 9) AS value
            FROM unnest(%L::timestamptz[]) AS since, unnest(%L::text[]) AS measure,
                carb_entries(carb_read(%L, since, %L, measure))',
            'answer_' || m.name || '_ranges', ARRAY[timestamptz '1150-01-01', date_trunc('year', m.last)],
            CASE m.kind WHEN 'gauge' THEN '{last,mean,change}' ELSE '{total}' END, m.name,
            CASE m.name WHEN 'expiring' THEN m.last ELSE '2021-01-01' END);
    END LOOP;
END $$;

-- Past its capacity, with the closed days as 0.3.0 stored them.
SELECT carbonyl4_create_counter('crowded', 'integer', 8, '1 day');
INSERT INTO crowded_updates (key, val, at)
SELECT id * id % 61, 1 + number, timestamptz '2020-01-30' + id / 20 * interval '1 day' FROM events ORDER BY id;
INSERT INTO crowded_updates (key, at) VALUES (1, '2020-02-05');
SELECT carbonyl4_flush_monitor('crowded');

CREATE VIEW answer_crowded AS
SELECT period_start, carb_total(sketch), e.* FROM crowded_history, carb_estimates(sketch) AS e;
CREATE VIEW answer_group AS SELECT * FROM carb_rank(carb_read_group('zoned', 'g1', '2020-03-28 23:00', '2020-03-31 22:00'), 9);
CREATE VIEW answer_m AS TABLE m;
CREATE VIEW answer_bytes AS SELECT size, md5(s::bytea) AS s, md5(b::text) AS b FROM sketches;
CREATE VIEW answer_index AS SELECT size, (SELECT count(*) FROM sketches AS other WHERE other.s = sketches.s) FROM sketches;
CREATE VIEW answer_rank AS SELECT size, r.* FROM sketches, carb_rank(s, 5) AS r;
CREATE VIEW answer_options AS
SELECT name, option, carbonyl4_monitor_info(name::regclass) -> option AS value
FROM meters, unnest('{kind,key_type,capacity,period,keep,detail,timezone,group_type,expire}'::text[]) AS option;

-- A view can depend on any function.
CREATE VIEW never_read AS
SELECT carbonyl4_create_counter('other'), carbonyl4_create_gauge('another', group_type => 'text'),
    carbonyl4_alter_monitor('zoned', capacity => 64), carb_write('latest', '{1}'::int[], '{1}'),
    carb_write_group('thinned', 1, '{1}'::int[], '{1}'), carbonyl4_forget_key('latest', 1)::text,
    carbonyl4_forget_group('thinned', 1)::text;
