-- The gauge's answer, beside the table that it follows.
\pset footer off
\pset pager off

SELECT count(*) AS accounts FROM pgbench_accounts WHERE abalance <> 0 \gset
\echo 'The largest balances, from a gauge with 1,024 slots.' :accounts 'accounts now have a balance.'
SELECT top.rank, aid AS account, value AS balance, low, high, certain, abalance AS true_balance, truth.rank AS true_rank
FROM carb_top_keys('balances', 5, sign => 'positive') AS top
JOIN (SELECT *, rank() OVER (ORDER BY abalance DESC) FROM pgbench_accounts) AS truth ON aid = key::integer
ORDER BY top.rank;
