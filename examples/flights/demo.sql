-- Answers from sketches that are far too small, beside the exact ones. Run it after load.sql.
\pset footer off
\pset pager off
SET TimeZone = 'America/New_York';

-- A statement between these two is shown in place of its result.
\set show '\\set ECHO queries \\o /dev/null'
\set end_show '\\set ECHO none \\o'

\echo
\echo '1. One aggregate. Which of 5,706 flights have piled up the most delay since they were last on time?'
\echo '   A delay is an INCREMENT, and arriving on time is a SET to 0. The sketch has 1,024 slots.'
\echo '   The truth is always between low and high, and a certain row is sure to be in the true top 5.'
\echo '   Here and below, the columns are renamed, and those that start with true_ come from exact SQL.'
\echo
\echo 'SELECT * FROM carb_rank((SELECT carb_agg_by(key, op, val, id, 1024) FROM events), 5);'
SELECT top.rank, key AS flight, top.value AS minutes, low, high, certain,
    truth.value AS true_minutes, truth.rank AS true_rank
FROM carb_rank((SELECT carb_agg_by(key, op, val, id, 1024) FROM events), 5) AS top
JOIN (SELECT *, rank() OVER (ORDER BY value DESC) FROM exact_delays) AS truth USING (key)
ORDER BY top.rank;

\echo '2. Create a counter, follow the table, and ask for a range. Which flights lost the most time in the summer?'
\echo
:show
SELECT carbonyl4_create_counter('lost', capacity => 512, period => '1 day', timezone => 'America/New_York');
SELECT carbonyl4_follow('lost', 'SELECT flight AS key, arr_delay AS val, day AS at FROM flights WHERE arr_delay > 0');
:end_show
CREATE TEMP VIEW summer AS
SELECT top.rank, key AS flight, value AS minutes, low, high, certain, true_minutes, true_rank
FROM carb_top_keys('lost', 5, '2013-06-21', '2013-09-22') AS top
JOIN (
    SELECT flight AS key, sum(arr_delay) AS true_minutes, rank() OVER (ORDER BY sum(arr_delay) DESC) AS true_rank
    FROM flights WHERE arr_delay > 0 AND day >= '2013-06-21' AND day < '2013-09-22' GROUP BY flight
) AS truth USING (key)
ORDER BY top.rank;
\echo 'SELECT * FROM carb_top_keys(''lost'', 5, ''2013-06-21'', ''2013-09-22'');'
TABLE summer;

SELECT flight, day, id, arr_delay FROM summer JOIN flights USING (flight)
WHERE rank = 1 AND day >= '2013-06-21' AND day < '2013-09-22' ORDER BY arr_delay DESC, id LIMIT 1 \gset
\echo '3. Correct a row, and the counter follows. Suppose that' :flight 'was not' :arr_delay 'minutes late on' :day'.'
\echo
:show
UPDATE flights SET arr_delay = 0 WHERE id = :id;
:end_show
\echo 'SELECT * FROM carb_top_keys(''lost'', 5, ''2013-06-21'', ''2013-09-22'');'
TABLE summer;

\echo '4. Look up one key, in any range. How much time did that flight lose in each of those months?'
\echo
\echo 'SELECT * FROM carb_lookup(''lost'',' :'flight'', month, month + interval ''1 month'');'
SELECT to_char(month, 'FMMonth') AS month, value AS minutes, low, high, (
    SELECT sum(arr_delay) FROM flights WHERE flight = :'flight' AND arr_delay > 0 AND day::timestamptz <@ covers
) AS true_minutes
FROM generate_series(timestamptz '2013-06-01', '2013-09-01', '1 month') AS month,
    carb_lookup('lost', :'flight', month, month + interval '1 month')
ORDER BY lower(covers);

\echo '5. Groups have sketches of their own. Which airlines had the most late arrivals in December?'
\echo
:show
SELECT carbonyl4_create_counter('airlines', group_type => 'text', capacity => 128, period => '1 month',
    timezone => 'America/New_York');
SELECT carbonyl4_follow('airlines',
    'SELECT left(flight, 2) AS group_id, flight AS key, day AS at FROM flights WHERE arr_delay > 0');
:end_show
\echo 'SELECT * FROM carb_top_groups(''airlines'', 5, ''2013-12-01'', ''2014-01-01'');'
SELECT rank, group_id AS airline, value AS arrivals, round(100 * share) AS percent, true_arrivals, true_rank
FROM carb_top_groups('airlines', 5, '2013-12-01', '2014-01-01')
JOIN (
    SELECT left(flight, 2) AS group_id, count(*) AS true_arrivals, rank() OVER (ORDER BY count(*) DESC) AS true_rank
    FROM flights WHERE arr_delay > 0 AND day >= '2013-12-01' GROUP BY 1
) AS truth USING (group_id)
ORDER BY rank;

-- Where a flight arrived twice in a day, the later row is the newer reading.
\echo '6. A gauge keeps the newest reading of each key. On 1 July, which flights had been most late on their last trip?'
\echo '   Flights that had not flown for a week have expired.'
\echo
:show
SELECT carbonyl4_create_gauge('late', capacity => 1024, period => '1 day', expire => '7 days',
    timezone => 'America/New_York');
SELECT carbonyl4_follow('late', $$SELECT flight AS key, greatest(arr_delay, 0) AS val,
    (day + id * interval '1 ms') AT TIME ZONE 'America/New_York' AS at FROM flights$$);
:end_show
\echo 'SELECT * FROM carb_top_keys(''late'', 5, until => ''2013-07-01'');'
SELECT top.rank, key AS flight, value AS minutes, low, high, certain, true_minutes, true_rank
FROM carb_top_keys('late', 5, until => '2013-07-01') AS top
JOIN (
    SELECT flight AS key, arr_delay AS true_minutes, rank() OVER (ORDER BY arr_delay DESC) AS true_rank
    FROM (
        SELECT DISTINCT ON (flight) flight, arr_delay FROM flights WHERE day >= '2013-06-24' AND day < '2013-07-01'
        ORDER BY flight, day DESC, id DESC
    ) AS newest
) AS truth USING (key)
ORDER BY top.rank;

\echo '7. A sketch is a value. Halve one, store it, and ask for one flight, and for all of Delta''s.'
\echo
:show
CREATE TABLE saved AS SELECT carbonyl4_shrink(carb_agg_by(key, op, val, id, 2048)) AS sketch FROM events;
:end_show
\echo 'SELECT carb_point(sketch, ''WN1289''), sum(unbiased), carb_margin(e, 0.99) FROM saved, carb_estimates(sketch) AS e ...'
SELECT carb_point(sketch, 'WN1289') AS minutes, (SELECT value FROM exact_delays WHERE key = 'WN1289') AS true_minutes,
    delta.*, (SELECT sum(value) FROM exact_delays WHERE key LIKE 'DL%') AS true_delta
FROM saved, LATERAL (
    SELECT round(sum(unbiased)) AS delta, round(carb_margin(e, 0.99)) AS margin
    FROM carb_estimates(sketch) AS e WHERE key LIKE 'DL%'
) AS delta;
