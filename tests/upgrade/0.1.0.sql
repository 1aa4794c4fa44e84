-- A user's database, made with 0.1.0 in the schema of the extension. 0.1.0.dump.sql is its frozen dump.
CREATE TABLE events AS
SELECT i AS id, i * i % 61 AS number, (ARRAY['set', 'incr', 'incr'])[1 + i % 3] AS op, (i % 23 - 7) / 4::float8 AS val
FROM generate_series(1, 90) AS i;

CREATE TABLE sketches (name text, s carbonyl4, b carbonyl4_batch);
INSERT INTO sketches
SELECT 'bigint ' || size, carb_agg(number, op, val, size ORDER BY id), carb_batch(number, op, val ORDER BY id) FILTER (WHERE id < 9)
FROM events, unnest('{8,64}'::int[]) AS size GROUP BY size UNION ALL
SELECT 'text ' || size, carb_agg('é' || number, op, val, size ORDER BY id), carb_batch('é' || number, op, val ORDER BY id) FILTER (WHERE id < 9)
FROM events, unnest('{8,64}'::int[]) AS size GROUP BY size UNION ALL
SELECT 'uuid ' || size, carb_agg(key, op, val, size ORDER BY id), carb_batch(key, op, val ORDER BY id) FILTER (WHERE id < 9)
FROM events, CAST(md5(number::text) AS uuid) AS key, unnest('{8,64}'::int[]) AS size GROUP BY size UNION ALL
SELECT 'inet ' || size, carb_agg(key, op, val, size ORDER BY id), carb_batch(key, op, val ORDER BY id) FILTER (WHERE id < 9)
FROM events, CAST('10.0.0.0'::inet + number AS inet) AS key, unnest('{8,64}'::int[]) AS size GROUP BY size;
CREATE INDEX ON sketches USING hash (s);

SELECT carbonyl4_create_monitor('m', 'integer', 128);
INSERT INTO m_updates SELECT number, op, val FROM events WHERE id <= 80 ORDER BY id;
SELECT carbonyl4_flush_monitor('m');
INSERT INTO m_updates SELECT number, op, val FROM events WHERE id > 80 ORDER BY id;

-- The answers that must never change.
CREATE VIEW answer_bytes AS SELECT name, md5(s::bytea) AS s, md5(b::text) AS b FROM sketches;
CREATE VIEW answer_info AS SELECT name, carbonyl4_info(s) - 'absent_bound' AS info FROM sketches;
CREATE VIEW answer_index AS SELECT name, (SELECT count(*) FROM sketches AS other WHERE other.s = sketches.s) FROM sketches;
CREATE VIEW answer_entries AS
SELECT name, e.*, carb_point(s, key), carb_point(s, key, true) AS addend, carb_subset(s, ARRAY[key])
FROM sketches, carb_entries(s) AS e;
CREATE VIEW answer_top AS SELECT name, top.* FROM sketches, carb_topk(s, 5) WITH ORDINALITY AS top;
CREATE VIEW answer_functions AS
SELECT name, top.* FROM sketches,
    carb_topk(carbonyl4_shrink(carbonyl4_resize(carb_union(carb_apply(s, b), s) + carbonyl4_new(), 1024)), 99) AS top
WHERE name LIKE '% 64';
CREATE VIEW answer_aggregates AS
SELECT carb_topk(carb_agg(number, op, val ORDER BY id) + carb_incr(carb_set(carb_sum_agg(number, val, 99), 1, 2), 1)
    + (SELECT carb_union_agg(s) FROM sketches WHERE name = 'bigint 64'), 99)::text AS top
FROM events;
CREATE VIEW answer_monitor AS SELECT m.*, carb_point(sketch, key) FROM m, m_sketch;

-- A view can depend on any function.
CREATE VIEW never_read AS
SELECT carbonyl4_create_monitor('other'), carbonyl4_flush_monitor('m'), carbonyl4_drop_monitor('m')::text,
    carbonyl4_monitor_held_type('text');
