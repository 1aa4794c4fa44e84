# For prometheus-sql-exporter. Only the top keys become series, however many keys there are.
jobs:
  - name: carbonyl4
    interval: 1s
    # The server, the database and the role come from the PG* environment variables.
    connections: ["postgres://?sslmode=disable&default_transaction_read_only=on"]
    queries:
      - name: account_balance
        help: The largest balances
        labels: [account]
        values: [value]
        query: SELECT key AS account, value FROM carb_top_keys('balances', 5, sign => 'positive')
      - name: busy_samples
        help: How often a session was seen in each wait and statement, in the last hour
        labels: [wait, statement]
        values: [value]
        query: |
          SELECT carb_key_part(key, 1) AS wait, carb_key_part(key, 2) AS statement, value
          FROM carb_top_keys('busy', 5, now() - interval '1 hour')
