-- Loads the flights as a stream of updates. Run it with psql from the top of the project.
CREATE EXTENSION carbonyl4;

CREATE TABLE flights (id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, day date, flight text, arr_delay float8);
\copy flights (day, flight, arr_delay) FROM PROGRAM 'gzip -dc data/flights.csv.gz' WITH (FORMAT csv, HEADER)
ANALYZE flights;

-- A late arrival adds its minutes to the flight. Any other arrival sets the flight back to 0.
CREATE VIEW events AS
SELECT id, day, flight AS key, CASE WHEN arr_delay > 0 THEN 'incr' ELSE 'set' END AS op, greatest(arr_delay, 0) AS val
FROM flights;

-- The exact answer, in plain SQL: for each key, the sum from its last SET on.
CREATE VIEW exact_delays AS
SELECT key, sum(val) AS value
FROM (SELECT *, max(id) FILTER (WHERE op = 'set') OVER (PARTITION BY key) AS last_set FROM events) AS e
WHERE id >= coalesce(last_set, 0)
GROUP BY key;

\echo 'Loaded the flights that left New York in 2013: see the table flights, and the views events and exact_delays.'
