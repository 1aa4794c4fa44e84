-- The monitors' answers, beside the tables that they follow.
\pset footer off
\pset pager off

SELECT count(*) AS accounts FROM pgbench_accounts WHERE abalance <> 0 \gset
\echo 'The largest balances, from a gauge with 1,024 slots.' :accounts 'accounts now have a balance.'
SELECT top.rank, aid AS account, value AS balance, low, high, certain, abalance AS true_balance, truth.rank AS true_rank
FROM carb_top_keys('balances', 5, sign => 'positive') AS top
JOIN (SELECT *, rank() OVER (ORDER BY abalance DESC) FROM pgbench_accounts) AS truth ON aid = key::integer
ORDER BY top.rank;

SELECT min(period_start) AS start, ceil(extract(epoch FROM now() - min(period_start)) / 8) AS seconds FROM payments_history \gset
\echo 'All that was paid, beside the sum of the table, and then its chart.'
SELECT value AS paid, (SELECT sum(abs(delta)) FROM pgbench_history) AS truly_paid FROM carb_totals('payments');
SELECT to_char(bucket, 'HH24:MI:SS') AS time, value AS paid, repeat('#', (40 * value / max(value) OVER ())::integer) AS chart
FROM carb_totals('payments', :'start', step => :seconds * interval '1 second');

\echo 'A drill-down, from the same counter: what tellers 1 and 2 paid out.'
SELECT (group_id::desk).teller, value AS paid,
    (SELECT -sum(delta) FROM pgbench_history WHERE tid = (group_id::desk).teller AND delta < 0) AS truly_paid
FROM carb_top_groups('payments', group_id => '{"teller": [1, 2], "direction": "out"}'::jsonb);
