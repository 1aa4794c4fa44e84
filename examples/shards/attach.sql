-- On the coordinator, once for each of the two shards.
\set server shard_:shard
\set events events_:shard
\set updates live_updates_:shard
\set sketch live_sketch_:shard

-- `extensions` lets the planner send carb_agg_by to the shard. Without it, every row would cross the wire.
CREATE SERVER :server FOREIGN DATA WRAPPER postgres_fdw
    OPTIONS (host '127.0.0.1', port :'port', dbname 'postgres', extensions 'carbonyl4', batch_size '1000');
CREATE USER MAPPING FOR CURRENT_USER SERVER :server OPTIONS (user 'coordinator', password :'password');

CREATE FOREIGN TABLE :events PARTITION OF events FOR VALUES WITH (MODULUS 2, REMAINDER :shard)
    SERVER :server OPTIONS (table_name 'events');
CREATE FOREIGN TABLE :updates PARTITION OF live_updates FOR VALUES WITH (MODULUS 2, REMAINDER :shard)
    SERVER :server OPTIONS (table_name 'live_updates');
CREATE FOREIGN TABLE :sketch () INHERITS (live_sketches) SERVER :server OPTIONS (table_name 'live_sketch');
