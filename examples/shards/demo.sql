-- Sends the flights to two shards, and asks for the top five in two ways. Run it from the top of the project.
\pset footer off
\pset pager off

CREATE TEMP TABLE flights (id serial, day date, flight text, arr_delay float8);
\copy flights (day, flight, arr_delay) FROM PROGRAM 'gzip -dc data/flights.csv.gz' WITH (FORMAT csv, HEADER)
CREATE TEMP VIEW updates AS
SELECT flight, CASE WHEN arr_delay > 0 THEN 'incr' ELSE 'set' END, greatest(arr_delay, 0) FROM flights ORDER BY id;

INSERT INTO events (key, op, val) TABLE updates;
INSERT INTO live_updates TABLE updates;

-- Each shard builds its own sketch, in order. Aggregating the parent table would fetch the rows.
CREATE VIEW events_sketch AS
SELECT carb_union_agg(sketch) AS sketch FROM (
    SELECT carb_agg_by(key, op, val, id) AS sketch FROM events_0
    UNION ALL
    SELECT carb_agg_by(key, op, val, id) FROM events_1
) AS shards;

\echo 'Only sketches cross the wire:'
EXPLAIN (VERBOSE, COSTS OFF) TABLE events_sketch;
\echo 'From the events on the shards:'
SELECT * FROM carb_topk((TABLE events_sketch), 5);
\echo 'From the gauges on the shards:'
SELECT key, value, exact FROM live ORDER BY value DESC LIMIT 5;
