-- Answers from sketches that are far too small, beside the exact ones. Run it after load.sql.
\pset footer off
\pset pager off
SET TimeZone = 'America/New_York';

CREATE TEMP TABLE stored AS SELECT carb_agg_by(key, op, val, id, 1024) AS s FROM events;

\echo
\echo '1. Which of 5,706 flights have piled up the most delay since they were last on time? The sketch has 1,024 slots.'
\echo '   A delay is an INCREMENT, and arriving on time a SET to 0. A certain row is sure to belong in the list.'
\echo '   SELECT * FROM carb_rank((SELECT carb_agg_by(key, op, val, id, 1024) FROM events), 5);'
SELECT top.rank, key AS flight, top.value AS minutes, low, high, certain,
    truth.value AS true_minutes, truth.rank AS true_rank
FROM stored, carb_rank(s, 5) AS top
JOIN (SELECT *, rank() OVER (ORDER BY value DESC) FROM exact_delays) AS truth USING (key)
ORDER BY top.rank;

\echo '2. Which airlines have the most of that delay? The sum counts dropped flights too, with a 95% margin.'
\echo '   SELECT left(key, 2), sum(unbiased), carb_margin(e) FROM carb_estimates(that_sketch) AS e GROUP BY 1;'
SELECT airline, minutes, round(margin) AS margin, true_minutes
FROM (
    SELECT left(key, 2) AS airline, sum(unbiased) AS minutes, carb_margin(e) AS margin
    FROM stored, carb_estimates(s) AS e GROUP BY 1
) AS estimated
JOIN (SELECT left(key, 2) AS airline, sum(value) AS true_minutes FROM exact_delays GROUP BY 1) AS exact USING (airline)
ORDER BY minutes DESC LIMIT 5;

-- The data has only the day of each arrival, so each counts at noon.
CREATE TEMP VIEW arrivals AS SELECT id, key, val, (day + time '12:00')::timestamptz AS at FROM events;

\echo '3. A counter adds up over any range of time. Which flights lost the most time in the summer?'
\echo '   SELECT carbonyl4_create_counter(''lost'', capacity => 512, period => ''1 day'', timezone => ...);'
\echo '   SELECT * FROM carb_rank(carb_read(''lost'', ''2013-06-21'', ''2013-09-22''), 5);'
SELECT carbonyl4_create_counter('lost', capacity => 512, period => '1 day', timezone => 'America/New_York') \gset
INSERT INTO lost_updates (key, val, at) SELECT key, val, at FROM arrivals WHERE val > 0;
SELECT top.rank, key AS flight, value AS minutes, low, high, certain, true_minutes, true_rank
FROM carb_rank(carb_read('lost', '2013-06-21', '2013-09-22'), 5) AS top
JOIN (
    SELECT key, sum(val) AS true_minutes, rank() OVER (ORDER BY sum(val) DESC) AS true_rank
    FROM arrivals WHERE at BETWEEN '2013-06-21' AND '2013-09-22' GROUP BY key
) AS truth USING (key)
ORDER BY top.rank;

\echo '4. A gauge keeps the newest readings. On 1 July, whose last arrival was the most late, within a week?'
\echo '   SELECT carbonyl4_create_gauge(''late'', capacity => 1024, period => ''1 day'', expire => ''7 days'', ...);'
\echo '   SELECT * FROM carb_rank(carb_read(''late'', until => ''2013-07-01''), 5);'
SELECT carbonyl4_create_gauge(
    'late', capacity => 1024, period => '1 day', expire => '7 days', timezone => 'America/New_York') \gset
INSERT INTO late_updates (key, val, at) SELECT key, val, at FROM arrivals ORDER BY at, id;
SELECT top.rank, key AS flight, value AS minutes, low, high, certain, true_minutes, true_rank
FROM carb_rank(carb_read('late', until => '2013-07-01'), 5) AS top
JOIN (
    SELECT key, val AS true_minutes, rank() OVER (ORDER BY val DESC) AS true_rank
    FROM (
        SELECT DISTINCT ON (key) key, val FROM arrivals WHERE at BETWEEN '2013-06-24' AND '2013-07-01'
        ORDER BY key, at DESC, id DESC
    ) AS newest
) AS truth USING (key)
ORDER BY top.rank;
