-- Answers from a sketch that is far too small, beside the exact ones. Run it after load.sql.
\pset footer off
\pset pager off
SET TimeZone = UTC;

CREATE TEMP TABLE truth AS SELECT *, rank() OVER (ORDER BY value DESC) FROM exact_delays;
CREATE TEMP TABLE stored AS SELECT carb_agg_by(key, op, val, id, 1024) AS s FROM events;

\echo
\echo '1. Which of 5,706 flights have piled up the most delay since they were last on time? The sketch has 1,024 slots.'
\echo '   A delay is an INCREMENT, and arriving on time a SET to 0. A certain row is sure to be in the top 8, at some rank.'
\echo '   SELECT * FROM carb_rank((SELECT carb_agg_by(key, op, val, id, 1024) FROM events), 8);'
\echo
SELECT top.rank, key AS flight, top.value AS minutes, low, high, certain, truth.value AS true_minutes, truth.rank AS true_rank
FROM stored, carb_rank(s, 8) AS top JOIN truth USING (key)
ORDER BY top.rank;

\echo '2. How much of that delay has each airline? The sum counts dropped flights too, with a 95% margin.'
\echo '   SELECT left(key, 2), sum(unbiased), carb_margin(e) FROM carb_estimates(that_sketch) AS e GROUP BY 1;'
\echo
SELECT airline, minutes, round(margin) AS margin, true_minutes
FROM (
    SELECT left(key, 2) AS airline, sum(unbiased) AS minutes, carb_margin(e) AS margin
    FROM stored, carb_estimates(s) AS e GROUP BY 1
) AS estimated
JOIN (SELECT left(key, 2) AS airline, sum(value) AS true_minutes FROM truth GROUP BY 1) AS exact USING (airline)
ORDER BY minutes DESC;

\echo '3. Which flight lost the most time in each of the last weeks? A monitor keeps a sketch for each.'
\echo '   SELECT carbonyl4_create_monitor(''weekly'', capacity => 1024, period => ''1 week'', carry => 0);'
\echo '   SELECT period_start, top.*, carb_total(sketch) FROM weekly_history, carb_rank(sketch, 1) AS top;'
\echo
SELECT carbonyl4_create_monitor('weekly', capacity => 1024, period => '1 week', carry => 0) \gset
INSERT INTO weekly_updates (key, op, val, at) SELECT key, op, val, day FROM events WHERE op = 'incr' ORDER BY id;
SELECT period_start::date AS week, key AS flight, value AS minutes, certain, carb_total(sketch) AS minutes_of_all
FROM weekly_history, carb_rank(sketch, 1)
WHERE period_start >= '2013-12-09' ORDER BY 1;
