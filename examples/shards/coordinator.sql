-- On the coordinator. Partitioning by the key keeps all the updates of a key on one shard, so a union is right.
CREATE EXTENSION carbonyl4;
CREATE EXTENSION postgres_fdw;

CREATE TABLE events (id bigserial, key text, op text, val float8) PARTITION BY HASH (key);

-- The shards' gauges, as one table to write to and one to read.
CREATE TABLE live_updates (key text, op text, val float8) PARTITION BY HASH (key);
CREATE TABLE live_sketches (sketch carbonyl4);
CREATE VIEW live AS SELECT * FROM carb_entries((SELECT carb_union_agg(sketch) FROM live_sketches));
