--
-- PostgreSQL database dump
--


-- Dumped from database version 15.20 (Debian 15.20-0+deb12u1)
-- Dumped by pg_dump version 15.20 (Debian 15.20-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

--
-- Name: odd "schema; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA "odd ""schema";


--
-- Name: carbonyl4; Type: EXTENSION; Schema: -; Owner: -
--

CREATE EXTENSION IF NOT EXISTS carbonyl4 WITH SCHEMA "odd ""schema";


--
-- Name: EXTENSION carbonyl4; Type: COMMENT; Schema: -; Owner: -
--

COMMENT ON EXTENSION carbonyl4 IS 'bounded-memory sketch of a key-value table under SET and INCREMENT updates';


SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: events; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".events (
    id integer,
    number integer,
    crowd integer,
    op text,
    val double precision
);


--
-- Name: orders; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".orders (
    id integer NOT NULL,
    region integer,
    customer text,
    item integer,
    amount numeric,
    at timestamp with time zone
);


--
-- Name: readings; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".readings (
    site text,
    sensor integer,
    level double precision,
    at timestamp with time zone
);


--
-- Name: visits; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".visits (
    id integer,
    page text,
    at timestamp with time zone
)
PARTITION BY RANGE (at);


--
-- Name: add_rows(integer, integer); Type: PROCEDURE; Schema: odd "schema; Owner: -
--

CREATE PROCEDURE "odd ""schema".add_rows(IN first integer, IN last integer)
    LANGUAGE sql
    BEGIN ATOMIC
 INSERT INTO "odd ""schema".orders (id, region, customer, item, amount, at)  SELECT events.id,
             (events.id % 3),
             ('é'::text || events.number),
             events.crowd,
             events.val,
             ('2020-03-27 00:00:00+00'::timestamp with time zone + ((events.id)::double precision * '02:00:00'::interval))
            FROM "odd ""schema".events
           WHERE ((events.id >= add_rows.first) AND (events.id <= add_rows.last))
           ORDER BY events.id;
 INSERT INTO "odd ""schema".visits (id, page, at)  SELECT events.id,
             ('/'::text || events.number),
             ('2019-12-31 22:00:00+00'::timestamp with time zone + ((events.id)::double precision * '00:04:00'::interval))
            FROM "odd ""schema".events
           WHERE ((events.id >= add_rows.first) AND (events.id <= add_rows.last))
           ORDER BY events.id;
 INSERT INTO "odd ""schema".readings (site, sensor, level, at)  SELECT ('s'::text || (events.id % 2)),
             events.number,
             events.val,
             ('2020-03-08 05:00:00+00'::timestamp with time zone + ((events.id)::double precision * '00:04:00'::interval))
            FROM "odd ""schema".events
           WHERE ((events.id >= add_rows.first) AND (events.id <= add_rows.last))
           ORDER BY events.id;
END;


--
-- Name: sales_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".sales_updates (
    key text,
    op text DEFAULT 'incr'::text,
    val double precision DEFAULT 1,
    at timestamp with time zone DEFAULT clock_timestamp(),
    group_id integer NOT NULL,
    seq bigint NOT NULL,
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".sales_updates ALTER COLUMN key SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".sales_updates ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".sales_updates ALTER COLUMN batch SET STATISTICS 0;


--
-- Name: TABLE sales_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".sales_updates IS 'carbonyl4 counter: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN sales_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".sales_updates.op IS 'set or incr';


--
-- Name: COLUMN sales_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".sales_updates.at IS 'when the update happened';


--
-- Name: COLUMN sales_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".sales_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN sales_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".sales_updates.batch IS 'many updates, from carb_write';


--
-- Name: carbonyl4_follow_16688_with_deletes("odd ""schema".sales_updates); Type: FUNCTION; Schema: odd "schema; Owner: -
--

CREATE FUNCTION "odd ""schema".carbonyl4_follow_16688_with_deletes("odd ""schema".sales_updates) RETURNS TABLE(group_id integer, key text, val numeric, at timestamp with time zone)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT orders.region AS group_id,
     orders.customer AS key,
     orders.amount AS val,
     orders.at
    FROM "odd ""schema".orders;
END;


--
-- Name: FUNCTION carbonyl4_follow_16688_with_deletes("odd ""schema".sales_updates); Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON FUNCTION "odd ""schema".carbonyl4_follow_16688_with_deletes("odd ""schema".sales_updates) IS 'carbonyl4: the query that a monitor follows; use carbonyl4_unfollow to drop it';


--
-- Name: ordered_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".ordered_updates (
    key text,
    op text DEFAULT 'incr'::text,
    val double precision DEFAULT 1,
    at timestamp with time zone DEFAULT clock_timestamp(),
    seq bigint NOT NULL,
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".ordered_updates ALTER COLUMN key SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".ordered_updates ALTER COLUMN batch SET STATISTICS 0;


--
-- Name: TABLE ordered_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".ordered_updates IS 'carbonyl4 counter: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN ordered_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".ordered_updates.op IS 'set or incr';


--
-- Name: COLUMN ordered_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".ordered_updates.at IS 'when the update happened';


--
-- Name: COLUMN ordered_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".ordered_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN ordered_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".ordered_updates.batch IS 'many updates, from carb_write';


--
-- Name: carbonyl4_follow_16746("odd ""schema".ordered_updates); Type: FUNCTION; Schema: odd "schema; Owner: -
--

CREATE FUNCTION "odd ""schema".carbonyl4_follow_16746("odd ""schema".ordered_updates) RETURNS TABLE(key text, at timestamp with time zone)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT orders.customer AS key,
     orders.at
    FROM "odd ""schema".orders;
END;


--
-- Name: FUNCTION carbonyl4_follow_16746("odd ""schema".ordered_updates); Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON FUNCTION "odd ""schema".carbonyl4_follow_16746("odd ""schema".ordered_updates) IS 'carbonyl4: the query that a monitor follows; use carbonyl4_unfollow to drop it';


--
-- Name: crowded_sales_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".crowded_sales_updates (
    key integer,
    op text DEFAULT 'incr'::text,
    val double precision DEFAULT 1,
    at timestamp with time zone DEFAULT clock_timestamp(),
    seq bigint NOT NULL,
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".crowded_sales_updates ALTER COLUMN key SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".crowded_sales_updates ALTER COLUMN batch SET STATISTICS 0;


--
-- Name: TABLE crowded_sales_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".crowded_sales_updates IS 'carbonyl4 counter: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN crowded_sales_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_sales_updates.op IS 'set or incr';


--
-- Name: COLUMN crowded_sales_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_sales_updates.at IS 'when the update happened';


--
-- Name: COLUMN crowded_sales_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_sales_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN crowded_sales_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_sales_updates.batch IS 'many updates, from carb_write';


--
-- Name: carbonyl4_follow_16801("odd ""schema".crowded_sales_updates); Type: FUNCTION; Schema: odd "schema; Owner: -
--

CREATE FUNCTION "odd ""schema".carbonyl4_follow_16801("odd ""schema".crowded_sales_updates) RETURNS TABLE(key integer, val numeric, at timestamp with time zone)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT orders.item AS key,
     abs(orders.amount) AS val,
     orders.at
    FROM "odd ""schema".orders;
END;


--
-- Name: FUNCTION carbonyl4_follow_16801("odd ""schema".crowded_sales_updates); Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON FUNCTION "odd ""schema".carbonyl4_follow_16801("odd ""schema".crowded_sales_updates) IS 'carbonyl4: the query that a monitor follows; use carbonyl4_unfollow to drop it';


--
-- Name: hits_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".hits_updates (
    key text,
    op text DEFAULT 'incr'::text,
    val double precision DEFAULT 1,
    at timestamp with time zone DEFAULT clock_timestamp(),
    seq bigint NOT NULL,
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".hits_updates ALTER COLUMN key SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".hits_updates ALTER COLUMN batch SET STATISTICS 0;


--
-- Name: TABLE hits_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".hits_updates IS 'carbonyl4 counter: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN hits_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".hits_updates.op IS 'set or incr';


--
-- Name: COLUMN hits_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".hits_updates.at IS 'when the update happened';


--
-- Name: COLUMN hits_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".hits_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN hits_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".hits_updates.batch IS 'many updates, from carb_write';


--
-- Name: carbonyl4_follow_16856_with_deletes("odd ""schema".hits_updates); Type: FUNCTION; Schema: odd "schema; Owner: -
--

CREATE FUNCTION "odd ""schema".carbonyl4_follow_16856_with_deletes("odd ""schema".hits_updates) RETURNS TABLE(key text, at timestamp with time zone)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT visits.page AS key,
     visits.at
    FROM "odd ""schema".visits;
END;


--
-- Name: FUNCTION carbonyl4_follow_16856_with_deletes("odd ""schema".hits_updates); Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON FUNCTION "odd ""schema".carbonyl4_follow_16856_with_deletes("odd ""schema".hits_updates) IS 'carbonyl4: the query that a monitor follows; use carbonyl4_unfollow to drop it';


--
-- Name: all_hits_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".all_hits_updates (
    key text,
    op text DEFAULT 'incr'::text,
    val double precision DEFAULT 1,
    at timestamp with time zone DEFAULT clock_timestamp(),
    seq bigint NOT NULL,
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".all_hits_updates ALTER COLUMN key SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".all_hits_updates ALTER COLUMN batch SET STATISTICS 0;


--
-- Name: TABLE all_hits_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".all_hits_updates IS 'carbonyl4 counter: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN all_hits_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".all_hits_updates.op IS 'set or incr';


--
-- Name: COLUMN all_hits_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".all_hits_updates.at IS 'when the update happened';


--
-- Name: COLUMN all_hits_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".all_hits_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN all_hits_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".all_hits_updates.batch IS 'many updates, from carb_write';


--
-- Name: carbonyl4_follow_16914("odd ""schema".all_hits_updates); Type: FUNCTION; Schema: odd "schema; Owner: -
--

CREATE FUNCTION "odd ""schema".carbonyl4_follow_16914("odd ""schema".all_hits_updates) RETURNS TABLE(key text, at timestamp with time zone)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT visits.page AS key,
     visits.at
    FROM "odd ""schema".visits
   WHERE (visits.page <> '/0'::text);
END;


--
-- Name: FUNCTION carbonyl4_follow_16914("odd ""schema".all_hits_updates); Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON FUNCTION "odd ""schema".carbonyl4_follow_16914("odd ""schema".all_hits_updates) IS 'carbonyl4: the query that a monitor follows; use carbonyl4_unfollow to drop it';


--
-- Name: files; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".files (
    id integer NOT NULL,
    owner text,
    folder integer,
    bytes bigint
);


--
-- Name: usage_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".usage_updates (
    key text,
    op text DEFAULT 'set'::text,
    val double precision,
    at timestamp with time zone DEFAULT clock_timestamp(),
    seq bigint NOT NULL,
    batch "odd ""schema".carbonyl4_batch,
    counts_at timestamp with time zone
);
ALTER TABLE ONLY "odd ""schema".usage_updates ALTER COLUMN key SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".usage_updates ALTER COLUMN batch SET STATISTICS 0;


--
-- Name: TABLE usage_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".usage_updates IS 'carbonyl4 gauge: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN usage_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".usage_updates.op IS 'set or incr';


--
-- Name: COLUMN usage_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".usage_updates.at IS 'when the update happened';


--
-- Name: COLUMN usage_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".usage_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN usage_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".usage_updates.batch IS 'many updates, from carb_write';


--
-- Name: COLUMN usage_updates.counts_at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".usage_updates.counts_at IS 'when it counts, if at was ahead of the clock; leave it to the table';


--
-- Name: carbonyl4_follow_16971_with_deletes("odd ""schema".usage_updates); Type: FUNCTION; Schema: odd "schema; Owner: -
--

CREATE FUNCTION "odd ""schema".carbonyl4_follow_16971_with_deletes("odd ""schema".usage_updates) RETURNS TABLE(key text, val bigint)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT files.owner AS key,
     files.bytes AS val
    FROM "odd ""schema".files;
END;


--
-- Name: FUNCTION carbonyl4_follow_16971_with_deletes("odd ""schema".usage_updates); Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON FUNCTION "odd ""schema".carbonyl4_follow_16971_with_deletes("odd ""schema".usage_updates) IS 'carbonyl4: the query that a monitor follows; use carbonyl4_unfollow to drop it';


--
-- Name: crowded_usage_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".crowded_usage_updates (
    key integer,
    op text DEFAULT 'set'::text,
    val double precision,
    at timestamp with time zone DEFAULT clock_timestamp(),
    seq bigint NOT NULL,
    batch "odd ""schema".carbonyl4_batch,
    counts_at timestamp with time zone
);
ALTER TABLE ONLY "odd ""schema".crowded_usage_updates ALTER COLUMN key SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".crowded_usage_updates ALTER COLUMN batch SET STATISTICS 0;


--
-- Name: TABLE crowded_usage_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".crowded_usage_updates IS 'carbonyl4 gauge: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN crowded_usage_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_usage_updates.op IS 'set or incr';


--
-- Name: COLUMN crowded_usage_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_usage_updates.at IS 'when the update happened';


--
-- Name: COLUMN crowded_usage_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_usage_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN crowded_usage_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_usage_updates.batch IS 'many updates, from carb_write';


--
-- Name: COLUMN crowded_usage_updates.counts_at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_usage_updates.counts_at IS 'when it counts, if at was ahead of the clock; leave it to the table';


--
-- Name: carbonyl4_follow_17026_with_deletes("odd ""schema".crowded_usage_updates); Type: FUNCTION; Schema: odd "schema; Owner: -
--

CREATE FUNCTION "odd ""schema".carbonyl4_follow_17026_with_deletes("odd ""schema".crowded_usage_updates) RETURNS TABLE(key integer, val bigint)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT files.folder AS key,
     files.bytes AS val
    FROM "odd ""schema".files;
END;


--
-- Name: FUNCTION carbonyl4_follow_17026_with_deletes("odd ""schema".crowded_usage_updates); Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON FUNCTION "odd ""schema".carbonyl4_follow_17026_with_deletes("odd ""schema".crowded_usage_updates) IS 'carbonyl4: the query that a monitor follows; use carbonyl4_unfollow to drop it';


--
-- Name: sizes_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".sizes_updates (
    key integer,
    op text DEFAULT 'set'::text,
    val double precision,
    at timestamp with time zone DEFAULT clock_timestamp(),
    seq bigint NOT NULL,
    batch "odd ""schema".carbonyl4_batch,
    counts_at timestamp with time zone
);
ALTER TABLE ONLY "odd ""schema".sizes_updates ALTER COLUMN key SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".sizes_updates ALTER COLUMN batch SET STATISTICS 0;


--
-- Name: TABLE sizes_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".sizes_updates IS 'carbonyl4 gauge: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN sizes_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".sizes_updates.op IS 'set or incr';


--
-- Name: COLUMN sizes_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".sizes_updates.at IS 'when the update happened';


--
-- Name: COLUMN sizes_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".sizes_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN sizes_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".sizes_updates.batch IS 'many updates, from carb_write';


--
-- Name: COLUMN sizes_updates.counts_at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".sizes_updates.counts_at IS 'when it counts, if at was ahead of the clock; leave it to the table';


--
-- Name: carbonyl4_follow_17081_with_deletes("odd ""schema".sizes_updates); Type: FUNCTION; Schema: odd "schema; Owner: -
--

CREATE FUNCTION "odd ""schema".carbonyl4_follow_17081_with_deletes("odd ""schema".sizes_updates) RETURNS TABLE(key integer, val bigint)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT files.id AS key,
     files.bytes AS val
    FROM "odd ""schema".files;
END;


--
-- Name: FUNCTION carbonyl4_follow_17081_with_deletes("odd ""schema".sizes_updates); Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON FUNCTION "odd ""schema".carbonyl4_follow_17081_with_deletes("odd ""schema".sizes_updates) IS 'carbonyl4: the query that a monitor follows; use carbonyl4_unfollow to drop it';


--
-- Name: growth_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".growth_updates (
    key text,
    op text DEFAULT 'incr'::text,
    val double precision DEFAULT 1,
    at timestamp with time zone DEFAULT clock_timestamp(),
    seq bigint NOT NULL,
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".growth_updates ALTER COLUMN key SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".growth_updates ALTER COLUMN batch SET STATISTICS 0;


--
-- Name: TABLE growth_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".growth_updates IS 'carbonyl4 counter: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN growth_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".growth_updates.op IS 'set or incr';


--
-- Name: COLUMN growth_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".growth_updates.at IS 'when the update happened';


--
-- Name: COLUMN growth_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".growth_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN growth_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".growth_updates.batch IS 'many updates, from carb_write';


--
-- Name: carbonyl4_follow_17136_with_deletes("odd ""schema".growth_updates); Type: FUNCTION; Schema: odd "schema; Owner: -
--

CREATE FUNCTION "odd ""schema".carbonyl4_follow_17136_with_deletes("odd ""schema".growth_updates) RETURNS TABLE(key text, val bigint)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT files.owner AS key,
     files.bytes AS val
    FROM "odd ""schema".files;
END;


--
-- Name: FUNCTION carbonyl4_follow_17136_with_deletes("odd ""schema".growth_updates); Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON FUNCTION "odd ""schema".carbonyl4_follow_17136_with_deletes("odd ""schema".growth_updates) IS 'carbonyl4: the query that a monitor follows; use carbonyl4_unfollow to drop it';


--
-- Name: levels_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".levels_updates (
    key integer,
    op text DEFAULT 'set'::text,
    val double precision,
    at timestamp with time zone DEFAULT clock_timestamp(),
    group_id text NOT NULL,
    seq bigint NOT NULL,
    batch "odd ""schema".carbonyl4_batch,
    counts_at timestamp with time zone
);
ALTER TABLE ONLY "odd ""schema".levels_updates ALTER COLUMN key SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".levels_updates ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".levels_updates ALTER COLUMN batch SET STATISTICS 0;


--
-- Name: TABLE levels_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".levels_updates IS 'carbonyl4 gauge: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN levels_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".levels_updates.op IS 'set or incr';


--
-- Name: COLUMN levels_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".levels_updates.at IS 'when the update happened';


--
-- Name: COLUMN levels_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".levels_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN levels_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".levels_updates.batch IS 'many updates, from carb_write';


--
-- Name: COLUMN levels_updates.counts_at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".levels_updates.counts_at IS 'when it counts, if at was ahead of the clock; leave it to the table';


--
-- Name: carbonyl4_follow_17192("odd ""schema".levels_updates); Type: FUNCTION; Schema: odd "schema; Owner: -
--

CREATE FUNCTION "odd ""schema".carbonyl4_follow_17192("odd ""schema".levels_updates) RETURNS TABLE(group_id text, key integer, val double precision, at timestamp with time zone)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT readings.site AS group_id,
     readings.sensor AS key,
     readings.level AS val,
     readings.at
    FROM "odd ""schema".readings;
END;


--
-- Name: FUNCTION carbonyl4_follow_17192("odd ""schema".levels_updates); Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON FUNCTION "odd ""schema".carbonyl4_follow_17192("odd ""schema".levels_updates) IS 'carbonyl4: the query that a monitor follows; use carbonyl4_unfollow to drop it';


--
-- Name: clicked_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".clicked_updates (
    key text,
    op text DEFAULT 'incr'::text,
    val double precision DEFAULT 1,
    at timestamp with time zone DEFAULT clock_timestamp(),
    seq bigint NOT NULL,
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".clicked_updates ALTER COLUMN key SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".clicked_updates ALTER COLUMN batch SET STATISTICS 0;


--
-- Name: TABLE clicked_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".clicked_updates IS 'carbonyl4 counter: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN clicked_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".clicked_updates.op IS 'set or incr';


--
-- Name: COLUMN clicked_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".clicked_updates.at IS 'when the update happened';


--
-- Name: COLUMN clicked_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".clicked_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN clicked_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".clicked_updates.batch IS 'many updates, from carb_write';


--
-- Name: clicks; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".clicks AS
 SELECT NULL::text AS button,
    NULL::double precision AS weight,
    NULL::timestamp with time zone AS at
  WHERE false;


--
-- Name: carbonyl4_follow_17248("odd ""schema".clicked_updates); Type: FUNCTION; Schema: odd "schema; Owner: -
--

CREATE FUNCTION "odd ""schema".carbonyl4_follow_17248("odd ""schema".clicked_updates) RETURNS TABLE(key text, val double precision, at timestamp with time zone)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT clicks.button AS key,
     clicks.weight AS val,
     clicks.at
    FROM "odd ""schema".clicks;
END;


--
-- Name: FUNCTION carbonyl4_follow_17248("odd ""schema".clicked_updates); Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON FUNCTION "odd ""schema".carbonyl4_follow_17248("odd ""schema".clicked_updates) IS 'carbonyl4: the query that a monitor follows; use carbonyl4_unfollow to drop it';


--
-- Name: last_click_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".last_click_updates (
    key text,
    op text DEFAULT 'set'::text,
    val double precision,
    at timestamp with time zone DEFAULT clock_timestamp(),
    seq bigint NOT NULL,
    batch "odd ""schema".carbonyl4_batch,
    counts_at timestamp with time zone
);
ALTER TABLE ONLY "odd ""schema".last_click_updates ALTER COLUMN key SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".last_click_updates ALTER COLUMN batch SET STATISTICS 0;


--
-- Name: TABLE last_click_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".last_click_updates IS 'carbonyl4 gauge: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN last_click_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".last_click_updates.op IS 'set or incr';


--
-- Name: COLUMN last_click_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".last_click_updates.at IS 'when the update happened';


--
-- Name: COLUMN last_click_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".last_click_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN last_click_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".last_click_updates.batch IS 'many updates, from carb_write';


--
-- Name: COLUMN last_click_updates.counts_at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".last_click_updates.counts_at IS 'when it counts, if at was ahead of the clock; leave it to the table';


--
-- Name: carbonyl4_follow_17303("odd ""schema".last_click_updates); Type: FUNCTION; Schema: odd "schema; Owner: -
--

CREATE FUNCTION "odd ""schema".carbonyl4_follow_17303("odd ""schema".last_click_updates) RETURNS TABLE(key text, val double precision, at timestamp with time zone)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT clicks.button AS key,
     clicks.weight AS val,
     clicks.at
    FROM "odd ""schema".clicks;
END;


--
-- Name: FUNCTION carbonyl4_follow_17303("odd ""schema".last_click_updates); Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON FUNCTION "odd ""schema".carbonyl4_follow_17303("odd ""schema".last_click_updates) IS 'carbonyl4: the query that a monitor follows; use carbonyl4_unfollow to drop it';


--
-- Name: all_hits_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".all_hits_state (
    folded_seq bigint DEFAULT 0 NOT NULL,
    folded_at timestamp with time zone,
    first_at timestamp with time zone,
    newest_at timestamp with time zone,
    horizons timestamp with time zone[],
    only_row boolean DEFAULT true NOT NULL,
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options('{"auto_fold":false,"detail":null,"expire":null,"keep":null,"kind":"counter","period":"+0 months +1 days +0:00:00.000000","template":"Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA=","timezone":"UTC"}'::json))
);


--
-- Name: TABLE all_hits_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".all_hits_state IS 'carbonyl4 counter: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: all_hits_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".all_hits_sketch AS
 SELECT ( SELECT rows.sketch
           FROM "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".all_hits_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(all_hits_state.tableoid) AS carbonyl4_monitor_pass
                   FROM "odd ""schema".all_hits_state), 'sketch'::text, NULL::text) rows(period_start, period_end, sketch)) AS sketch
 OFFSET 0;


--
-- Name: VIEW all_hits_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".all_hits_sketch IS 'carbonyl4 counter: the sketch, with the pending updates applied';


--
-- Name: all_hits; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".all_hits AS
 SELECT entries.key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT all_hits_sketch.sketch
           FROM "odd ""schema".all_hits_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW all_hits; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".all_hits IS 'carbonyl4 counter: the entries, with the pending updates applied';


--
-- Name: COLUMN all_hits.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".all_hits.value IS 'the best answer for this key';


--
-- Name: COLUMN all_hits.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".all_hits.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN all_hits.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".all_hits.exact IS 'whether value is certainly the true one';


--
-- Name: all_hits_groups; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".all_hits_groups (
    group_id boolean NOT NULL,
    period_start timestamp with time zone,
    due timestamp with time zone,
    sum "odd ""schema".carbonyl4,
    timed "odd ""schema".carbonyl4_gauge
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY "odd ""schema".all_hits_groups ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".all_hits_groups ALTER COLUMN sum SET STATISTICS 0;


--
-- Name: TABLE all_hits_groups; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".all_hits_groups IS 'carbonyl4 counter: the newest sketches as of the last fold; use carb_read instead';


--
-- Name: all_hits_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".all_hits_history AS
 SELECT rows.period_start,
    rows.period_end,
    rows.sketch
   FROM "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".all_hits_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(all_hits_state.tableoid) AS carbonyl4_monitor_pass
           FROM "odd ""schema".all_hits_state), 'history'::text, NULL::text) rows(period_start, period_end, sketch);


--
-- Name: VIEW all_hits_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".all_hits_history IS 'carbonyl4 counter: a sketch for each kept period that took updates';


--
-- Name: all_hits_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".all_hits_periods (
    group_id boolean NOT NULL,
    level smallint NOT NULL,
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    written_from timestamp with time zone NOT NULL,
    written_until timestamp with time zone NOT NULL,
    sum "odd ""schema".carbonyl4,
    last "odd ""schema".carbonyl4,
    timed "odd ""schema".carbonyl4_gauge
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY "odd ""schema".all_hits_periods ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".all_hits_periods ALTER COLUMN sum SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".all_hits_periods ALTER COLUMN last SET STATISTICS 0;


--
-- Name: TABLE all_hits_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".all_hits_periods IS 'carbonyl4 counter: closed periods as of the last fold; use carb_read instead';


--
-- Name: all_hits_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".all_hits_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".all_hits_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: answer_all_hits; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_all_hits AS
 SELECT all_hits.key,
    all_hits.value,
    all_hits.unbiased,
    all_hits.exact
   FROM "odd ""schema".all_hits;


--
-- Name: answer_all_hits_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_all_hits_history AS
 SELECT all_hits_history.period_start,
    all_hits_history.period_end,
    carb_estimates.key,
    carb_estimates.value,
    carb_estimates.low,
    carb_estimates.high,
    carb_estimates.unbiased
   FROM "odd ""schema".all_hits_history,
    LATERAL "odd ""schema".carb_estimates(all_hits_history.sketch) carb_estimates(key, value, low, high, unbiased, variance, unseen_variance)
  WHERE (all_hits_history.period_start < '2021-01-01 00:00:00+00'::timestamp with time zone);


--
-- Name: sketches; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".sketches (
    size integer,
    s "odd ""schema".carbonyl4,
    b "odd ""schema".carbonyl4_batch
);


--
-- Name: answer_bytes; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_bytes AS
 SELECT sketches.size,
    md5((sketches.s)::bytea) AS s,
    md5((sketches.b)::text) AS b
   FROM "odd ""schema".sketches;


--
-- Name: carry_lowered_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".carry_lowered_state (
    sketch "odd ""schema".carbonyl4 NOT NULL,
    folded_seq bigint DEFAULT 0 NOT NULL,
    only_row boolean DEFAULT true NOT NULL,
    period_start timestamp with time zone,
    folded_at timestamp with time zone,
    CONSTRAINT key_type CHECK ((("odd ""schema".carbonyl4_info(sketch) ->> 'key_type'::text) = 'bigint'::text)),
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options(template => 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4, period => '1 day'::interval, keep => NULL::interval, carry => '0'::double precision, auto_fold => false)),
    CONSTRAINT past CHECK ("odd ""schema".carbonyl4_monitor_options('{"carry_since":631324800000000,"kept_from":null,"length_since":null}'::json))
);


--
-- Name: TABLE carry_lowered_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".carry_lowered_state IS 'carbonyl4 monitor: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: carry_lowered_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".carry_lowered_updates (
    key integer,
    op text,
    val double precision,
    seq bigint NOT NULL,
    at timestamp with time zone DEFAULT now(),
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".carry_lowered_updates ALTER COLUMN key SET STATISTICS 0;


--
-- Name: TABLE carry_lowered_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".carry_lowered_updates IS 'carbonyl4 monitor: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN carry_lowered_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".carry_lowered_updates.op IS 'set or incr';


--
-- Name: COLUMN carry_lowered_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".carry_lowered_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN carry_lowered_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".carry_lowered_updates.at IS 'when the update happened';


--
-- Name: COLUMN carry_lowered_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".carry_lowered_updates.batch IS 'many updates, from carb_write';


--
-- Name: carry_lowered_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".carry_lowered_sketch AS
 SELECT ( SELECT "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT carry_lowered_state.sketch
                   FROM "odd ""schema".carry_lowered_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '1 day'::interval, '0'::double precision, ordered.sketch, ordered.key, ordered.op, ordered.val, ordered.batch, ordered.period_start, now()) AS carbonyl4_monitor_replay
           FROM ( SELECT events.period_start,
                    events.sketch,
                    events.key,
                    events.op,
                    events.val,
                    events.batch
                   FROM ( SELECT NULL::bigint AS seq,
                            carry_lowered_state.period_start,
                            (carry_lowered_state.period_start + '24:00:00'::interval) AS period_end,
                            carry_lowered_state.sketch,
                            NULL::bigint AS key,
                            NULL::text AS op,
                            NULL::double precision AS val,
                            NULL::"odd ""schema".carbonyl4_batch AS batch
                           FROM (( SELECT) always
                             LEFT JOIN "odd ""schema".carry_lowered_state ON (true))
                        UNION ALL
                         SELECT carry_lowered_updates.seq,
                            "odd ""schema".carbonyl4_monitor_period_start(carry_lowered_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start,
                            ("odd ""schema".carbonyl4_monitor_period_start(carry_lowered_updates.at, '24:00:00'::interval) + '24:00:00'::interval),
                            NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                            (carry_lowered_updates.key)::bigint AS key,
                            carry_lowered_updates.op,
                            carry_lowered_updates.val,
                            carry_lowered_updates.batch
                           FROM "odd ""schema".carry_lowered_updates) events
                  ORDER BY events.seq NULLS FIRST) ordered) AS sketch
 OFFSET 0;


--
-- Name: VIEW carry_lowered_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".carry_lowered_sketch IS 'carbonyl4 monitor: the sketch, with the pending updates applied';


--
-- Name: carry_lowered; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".carry_lowered AS
 SELECT (entries.key)::integer AS key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT carry_lowered_sketch.sketch
           FROM "odd ""schema".carry_lowered_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW carry_lowered; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".carry_lowered IS 'carbonyl4 monitor: the entries, with the pending updates applied';


--
-- Name: COLUMN carry_lowered.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".carry_lowered.value IS 'the best answer for this key';


--
-- Name: COLUMN carry_lowered.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".carry_lowered.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN carry_lowered.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".carry_lowered.exact IS 'whether value is certainly the true one';


--
-- Name: answer_carry_lowered; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_carry_lowered AS
 SELECT carry_lowered.key,
    carry_lowered.value,
    carry_lowered.unbiased,
    carry_lowered.exact
   FROM "odd ""schema".carry_lowered;


--
-- Name: carry_lowered_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".carry_lowered_periods (
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    sketch "odd ""schema".carbonyl4 NOT NULL
);


--
-- Name: TABLE carry_lowered_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".carry_lowered_periods IS 'carbonyl4 monitor: closed periods as of the last fold; use carb_read instead';


--
-- Name: carry_lowered_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".carry_lowered_history AS
 SELECT periods.period_start,
    periods.period_end,
    periods.sketch
   FROM ( SELECT carry_lowered_periods.period_start,
            carry_lowered_periods.period_end,
            carry_lowered_periods.sketch
           FROM "odd ""schema".carry_lowered_periods
          WHERE (NOT (carry_lowered_periods.period_start = ANY (ARRAY( SELECT DISTINCT "odd ""schema".carbonyl4_monitor_period_start(carry_lowered_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start
                   FROM "odd ""schema".carry_lowered_updates))))
        UNION ALL
         SELECT replayed.period_start,
            replayed.period_end,
            replayed.sketch
           FROM ( SELECT marked.period_start,
                    marked.period_end,
                    marked.until,
                    "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT carry_lowered_state.sketch
                           FROM "odd ""schema".carry_lowered_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '1 day'::interval, '0'::double precision, marked.sketch, marked.key, marked.op, marked.val, marked.batch, marked.period_start, marked.until) OVER (PARTITION BY marked.period_start, marked.period_end ORDER BY marked.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS sketch
                   FROM ( SELECT events.seq,
                            events.period_start,
                            events.period_end,
                            events.sketch,
                            events.key,
                            events.op,
                            events.val,
                            events.batch,
                            NULLIF(events.period_start, lead(events.period_start) OVER (PARTITION BY events.period_start, events.period_end ORDER BY events.seq NULLS FIRST)) AS until
                           FROM ( SELECT NULL::bigint AS seq,
                                    carry_lowered_state.period_start,
                                    (carry_lowered_state.period_start + '24:00:00'::interval) AS period_end,
                                    carry_lowered_state.sketch,
                                    NULL::bigint AS key,
                                    NULL::text AS op,
                                    NULL::double precision AS val,
                                    NULL::"odd ""schema".carbonyl4_batch AS batch
                                   FROM (( SELECT) always
                                     LEFT JOIN "odd ""schema".carry_lowered_state ON (true))
                                UNION ALL
                                 SELECT NULL::bigint AS int8,
                                    carry_lowered_periods.period_start,
                                    carry_lowered_periods.period_end,
                                    carry_lowered_periods.sketch,
                                    NULL::bigint AS key,
                                    NULL::text AS op,
                                    NULL::double precision AS val,
                                    NULL::"odd ""schema".carbonyl4_batch AS batch
                                   FROM "odd ""schema".carry_lowered_periods
                                  WHERE (carry_lowered_periods.period_start = ANY (ARRAY( SELECT DISTINCT "odd ""schema".carbonyl4_monitor_period_start(carry_lowered_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start
   FROM "odd ""schema".carry_lowered_updates)))
                                UNION ALL
                                 SELECT carry_lowered_updates.seq,
                                    "odd ""schema".carbonyl4_monitor_period_start(carry_lowered_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start,
                                    ("odd ""schema".carbonyl4_monitor_period_start(carry_lowered_updates.at, '24:00:00'::interval) + '24:00:00'::interval),
                                    NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                                    (carry_lowered_updates.key)::bigint AS key,
                                    carry_lowered_updates.op,
                                    carry_lowered_updates.val,
                                    carry_lowered_updates.batch
                                   FROM "odd ""schema".carry_lowered_updates) events) marked) replayed
          WHERE (replayed.until IS NOT NULL)) periods;


--
-- Name: VIEW carry_lowered_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".carry_lowered_history IS 'carbonyl4 monitor: a sketch for each kept period that took updates';


--
-- Name: answer_carry_lowered_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_carry_lowered_history AS
 SELECT carry_lowered_history.period_start,
    carry_lowered_history.period_end,
    carb_estimates.key,
    carb_estimates.value,
    carb_estimates.low,
    carb_estimates.high,
    carb_estimates.unbiased
   FROM "odd ""schema".carry_lowered_history,
    LATERAL "odd ""schema".carb_estimates(carry_lowered_history.sketch) carb_estimates(key, value, low, high, unbiased, variance, unseen_variance)
  WHERE (carry_lowered_history.period_start < '2021-01-01 00:00:00+00'::timestamp with time zone);


--
-- Name: carry_raised_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".carry_raised_state (
    sketch "odd ""schema".carbonyl4 NOT NULL,
    folded_seq bigint DEFAULT 0 NOT NULL,
    only_row boolean DEFAULT true NOT NULL,
    period_start timestamp with time zone,
    folded_at timestamp with time zone,
    CONSTRAINT key_type CHECK ((("odd ""schema".carbonyl4_info(sketch) ->> 'key_type'::text) = 'bigint'::text)),
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options(template => 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4, period => '1 day'::interval, keep => NULL::interval, carry => '1'::double precision, auto_fold => false)),
    CONSTRAINT past CHECK ("odd ""schema".carbonyl4_monitor_options('{"carry_since":769132800000000,"kept_from":null,"length_since":null}'::json))
);


--
-- Name: TABLE carry_raised_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".carry_raised_state IS 'carbonyl4 monitor: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: carry_raised_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".carry_raised_updates (
    key integer,
    op text,
    val double precision,
    seq bigint NOT NULL,
    at timestamp with time zone DEFAULT now(),
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".carry_raised_updates ALTER COLUMN key SET STATISTICS 0;


--
-- Name: TABLE carry_raised_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".carry_raised_updates IS 'carbonyl4 monitor: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN carry_raised_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".carry_raised_updates.op IS 'set or incr';


--
-- Name: COLUMN carry_raised_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".carry_raised_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN carry_raised_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".carry_raised_updates.at IS 'when the update happened';


--
-- Name: COLUMN carry_raised_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".carry_raised_updates.batch IS 'many updates, from carb_write';


--
-- Name: carry_raised_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".carry_raised_sketch AS
 SELECT ( SELECT "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT carry_raised_state.sketch
                   FROM "odd ""schema".carry_raised_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '1 day'::interval, '1'::double precision, ordered.sketch, ordered.key, ordered.op, ordered.val, ordered.batch, ordered.period_start, now()) AS carbonyl4_monitor_replay
           FROM ( SELECT events.period_start,
                    events.sketch,
                    events.key,
                    events.op,
                    events.val,
                    events.batch
                   FROM ( SELECT NULL::bigint AS seq,
                            carry_raised_state.period_start,
                            (carry_raised_state.period_start + '24:00:00'::interval) AS period_end,
                            carry_raised_state.sketch,
                            NULL::bigint AS key,
                            NULL::text AS op,
                            NULL::double precision AS val,
                            NULL::"odd ""schema".carbonyl4_batch AS batch
                           FROM (( SELECT) always
                             LEFT JOIN "odd ""schema".carry_raised_state ON (true))
                        UNION ALL
                         SELECT carry_raised_updates.seq,
                            "odd ""schema".carbonyl4_monitor_period_start(carry_raised_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start,
                            ("odd ""schema".carbonyl4_monitor_period_start(carry_raised_updates.at, '24:00:00'::interval) + '24:00:00'::interval),
                            NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                            (carry_raised_updates.key)::bigint AS key,
                            carry_raised_updates.op,
                            carry_raised_updates.val,
                            carry_raised_updates.batch
                           FROM "odd ""schema".carry_raised_updates) events
                  ORDER BY events.seq NULLS FIRST) ordered) AS sketch
 OFFSET 0;


--
-- Name: VIEW carry_raised_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".carry_raised_sketch IS 'carbonyl4 monitor: the sketch, with the pending updates applied';


--
-- Name: carry_raised; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".carry_raised AS
 SELECT (entries.key)::integer AS key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT carry_raised_sketch.sketch
           FROM "odd ""schema".carry_raised_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW carry_raised; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".carry_raised IS 'carbonyl4 monitor: the entries, with the pending updates applied';


--
-- Name: COLUMN carry_raised.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".carry_raised.value IS 'the best answer for this key';


--
-- Name: COLUMN carry_raised.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".carry_raised.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN carry_raised.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".carry_raised.exact IS 'whether value is certainly the true one';


--
-- Name: answer_carry_raised; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_carry_raised AS
 SELECT carry_raised.key,
    carry_raised.value,
    carry_raised.unbiased,
    carry_raised.exact
   FROM "odd ""schema".carry_raised;


--
-- Name: carry_raised_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".carry_raised_periods (
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    sketch "odd ""schema".carbonyl4 NOT NULL
);


--
-- Name: TABLE carry_raised_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".carry_raised_periods IS 'carbonyl4 monitor: closed periods as of the last fold; use carb_read instead';


--
-- Name: carry_raised_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".carry_raised_history AS
 SELECT periods.period_start,
    periods.period_end,
    periods.sketch
   FROM ( SELECT carry_raised_periods.period_start,
            carry_raised_periods.period_end,
            carry_raised_periods.sketch
           FROM "odd ""schema".carry_raised_periods
        UNION ALL
         SELECT replayed.period_start,
            replayed.period_end,
            replayed.sketch
           FROM ( SELECT marked.period_start,
                    marked.period_end,
                    marked.until,
                    "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT carry_raised_state.sketch
                           FROM "odd ""schema".carry_raised_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '1 day'::interval, '1'::double precision, marked.sketch, marked.key, marked.op, marked.val, marked.batch, marked.period_start, marked.until) OVER (ORDER BY marked.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS sketch
                   FROM ( SELECT events.seq,
                            events.period_start,
                            events.period_end,
                            events.sketch,
                            events.key,
                            events.op,
                            events.val,
                            events.batch,
                            NULLIF(events.period_start, lead(events.period_start) OVER (ORDER BY events.seq NULLS FIRST)) AS until
                           FROM ( SELECT events_1.seq,
                                    max(events_1.period_start) OVER (ORDER BY events_1.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS period_start,
                                    (max(events_1.period_start) OVER (ORDER BY events_1.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) + '24:00:00'::interval) AS period_end,
                                    events_1.sketch,
                                    events_1.key,
                                    events_1.op,
                                    events_1.val,
                                    events_1.batch
                                   FROM ( SELECT NULL::bigint AS seq,
    carry_raised_state.period_start,
    (carry_raised_state.period_start + '24:00:00'::interval) AS period_end,
    carry_raised_state.sketch,
    NULL::bigint AS key,
    NULL::text AS op,
    NULL::double precision AS val,
    NULL::"odd ""schema".carbonyl4_batch AS batch
   FROM (( SELECT) always
     LEFT JOIN "odd ""schema".carry_raised_state ON (true))
UNION ALL
 SELECT carry_raised_updates.seq,
    "odd ""schema".carbonyl4_monitor_period_start(carry_raised_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start,
    ("odd ""schema".carbonyl4_monitor_period_start(carry_raised_updates.at, '24:00:00'::interval) + '24:00:00'::interval),
    NULL::"odd ""schema".carbonyl4 AS carbonyl4,
    (carry_raised_updates.key)::bigint AS key,
    carry_raised_updates.op,
    carry_raised_updates.val,
    carry_raised_updates.batch
   FROM "odd ""schema".carry_raised_updates) events_1) events) marked) replayed
          WHERE (replayed.until IS NOT NULL)) periods;


--
-- Name: VIEW carry_raised_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".carry_raised_history IS 'carbonyl4 monitor: a sketch for each kept period that took updates';


--
-- Name: answer_carry_raised_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_carry_raised_history AS
 SELECT carry_raised_history.period_start,
    carry_raised_history.period_end,
    carb_estimates.key,
    carb_estimates.value,
    carb_estimates.low,
    carb_estimates.high,
    carb_estimates.unbiased
   FROM "odd ""schema".carry_raised_history,
    LATERAL "odd ""schema".carb_estimates(carry_raised_history.sketch) carb_estimates(key, value, low, high, unbiased, variance, unseen_variance)
  WHERE (carry_raised_history.period_start < '2021-01-01 00:00:00+00'::timestamp with time zone);


--
-- Name: clicked_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".clicked_state (
    folded_seq bigint DEFAULT 0 NOT NULL,
    folded_at timestamp with time zone,
    first_at timestamp with time zone,
    newest_at timestamp with time zone,
    horizons timestamp with time zone[],
    only_row boolean DEFAULT true NOT NULL,
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options('{"auto_fold":false,"detail":null,"expire":null,"keep":null,"kind":"counter","period":"+0 months +0 days +0:05:00.000000","template":"Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA=","timezone":"UTC"}'::json))
);


--
-- Name: TABLE clicked_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".clicked_state IS 'carbonyl4 counter: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: clicked_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".clicked_sketch AS
 SELECT ( SELECT rows.sketch
           FROM "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".clicked_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(clicked_state.tableoid) AS carbonyl4_monitor_pass
                   FROM "odd ""schema".clicked_state), 'sketch'::text, NULL::text) rows(period_start, period_end, sketch)) AS sketch
 OFFSET 0;


--
-- Name: VIEW clicked_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".clicked_sketch IS 'carbonyl4 counter: the sketch, with the pending updates applied';


--
-- Name: clicked; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".clicked AS
 SELECT entries.key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT clicked_sketch.sketch
           FROM "odd ""schema".clicked_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW clicked; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".clicked IS 'carbonyl4 counter: the entries, with the pending updates applied';


--
-- Name: COLUMN clicked.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".clicked.value IS 'the best answer for this key';


--
-- Name: COLUMN clicked.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".clicked.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN clicked.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".clicked.exact IS 'whether value is certainly the true one';


--
-- Name: answer_clicked; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_clicked AS
 SELECT clicked.key,
    clicked.value,
    clicked.unbiased,
    clicked.exact
   FROM "odd ""schema".clicked;


--
-- Name: clicked_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".clicked_history AS
 SELECT rows.period_start,
    rows.period_end,
    rows.sketch
   FROM "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".clicked_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(clicked_state.tableoid) AS carbonyl4_monitor_pass
           FROM "odd ""schema".clicked_state), 'history'::text, NULL::text) rows(period_start, period_end, sketch);


--
-- Name: VIEW clicked_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".clicked_history IS 'carbonyl4 counter: a sketch for each kept period that took updates';


--
-- Name: answer_clicked_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_clicked_history AS
 SELECT clicked_history.period_start,
    clicked_history.period_end,
    carb_estimates.key,
    carb_estimates.value,
    carb_estimates.low,
    carb_estimates.high,
    carb_estimates.unbiased
   FROM "odd ""schema".clicked_history,
    LATERAL "odd ""schema".carb_estimates(clicked_history.sketch) carb_estimates(key, value, low, high, unbiased, variance, unseen_variance)
  WHERE (clicked_history.period_start < '2021-01-01 00:00:00+00'::timestamp with time zone);


--
-- Name: crowded_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".crowded_state (
    sketch "odd ""schema".carbonyl4 NOT NULL,
    folded_seq bigint DEFAULT 0 NOT NULL,
    only_row boolean DEFAULT true NOT NULL,
    period_start timestamp with time zone,
    folded_at timestamp with time zone,
    CONSTRAINT key_type CHECK ((("odd ""schema".carbonyl4_info(sketch) ->> 'key_type'::text) = 'bigint'::text)),
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options(template => 'Q0I0UwIAdKq6mJsnteMABAAAAAEKAAIAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4, period => NULL::interval, keep => NULL::interval, carry => '1'::double precision, auto_fold => false))
);


--
-- Name: TABLE crowded_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".crowded_state IS 'carbonyl4 monitor: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: crowded_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".crowded_updates (
    key integer,
    op text,
    val double precision,
    seq bigint NOT NULL,
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".crowded_updates ALTER COLUMN key SET STATISTICS 0;


--
-- Name: TABLE crowded_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".crowded_updates IS 'carbonyl4 monitor: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN crowded_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_updates.op IS 'set or incr';


--
-- Name: COLUMN crowded_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN crowded_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_updates.batch IS 'many updates, from carb_write';


--
-- Name: crowded_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".crowded_sketch AS
 SELECT ( SELECT "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT crowded_state.sketch
                   FROM "odd ""schema".crowded_state), 'Q0I0UwIAdKq6mJsnteMABAAAAAEKAAIAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), NULL::interval, '1'::double precision, ordered.sketch, ordered.key, ordered.op, ordered.val, ordered.batch, ordered.period_start, now()) AS carbonyl4_monitor_replay
           FROM ( SELECT events.period_start,
                    events.sketch,
                    events.key,
                    events.op,
                    events.val,
                    events.batch
                   FROM ( SELECT NULL::bigint AS seq,
                            crowded_state.period_start,
                            (crowded_state.period_start + NULL::interval) AS period_end,
                            crowded_state.sketch,
                            NULL::bigint AS key,
                            NULL::text AS op,
                            NULL::double precision AS val,
                            NULL::"odd ""schema".carbonyl4_batch AS batch
                           FROM (( SELECT) always
                             LEFT JOIN "odd ""schema".crowded_state ON (true))
                        UNION ALL
                         SELECT crowded_updates.seq,
                            NULL::timestamp with time zone AS timestamptz,
                            (NULL::timestamp with time zone + NULL::interval),
                            NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                            (crowded_updates.key)::bigint AS key,
                            crowded_updates.op,
                            crowded_updates.val,
                            crowded_updates.batch
                           FROM "odd ""schema".crowded_updates) events
                  ORDER BY events.seq NULLS FIRST) ordered) AS sketch
 OFFSET 0;


--
-- Name: VIEW crowded_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".crowded_sketch IS 'carbonyl4 monitor: the sketch, with the pending updates applied';


--
-- Name: crowded; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".crowded AS
 SELECT (entries.key)::integer AS key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT crowded_sketch.sketch
           FROM "odd ""schema".crowded_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW crowded; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".crowded IS 'carbonyl4 monitor: the entries, with the pending updates applied';


--
-- Name: COLUMN crowded.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded.value IS 'the best answer for this key';


--
-- Name: COLUMN crowded.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN crowded.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded.exact IS 'whether value is certainly the true one';


--
-- Name: answer_crowded; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_crowded AS
 SELECT crowded.key,
    crowded.value,
    crowded.unbiased,
    crowded.exact
   FROM "odd ""schema".crowded;


--
-- Name: crowded_0_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".crowded_0_state (
    sketch "odd ""schema".carbonyl4 NOT NULL,
    folded_seq bigint DEFAULT 0 NOT NULL,
    only_row boolean DEFAULT true NOT NULL,
    period_start timestamp with time zone,
    folded_at timestamp with time zone,
    CONSTRAINT key_type CHECK ((("odd ""schema".carbonyl4_info(sketch) ->> 'key_type'::text) = 'bigint'::text)),
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options(template => 'Q0I0UwIAdKq6mJsnteMABAAAAAEKAAIAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4, period => '1 day'::interval, keep => NULL::interval, carry => '0'::double precision, auto_fold => false))
);


--
-- Name: TABLE crowded_0_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".crowded_0_state IS 'carbonyl4 monitor: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: crowded_0_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".crowded_0_updates (
    key integer,
    op text,
    val double precision,
    seq bigint NOT NULL,
    at timestamp with time zone DEFAULT now(),
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".crowded_0_updates ALTER COLUMN key SET STATISTICS 0;


--
-- Name: TABLE crowded_0_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".crowded_0_updates IS 'carbonyl4 monitor: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN crowded_0_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_0_updates.op IS 'set or incr';


--
-- Name: COLUMN crowded_0_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_0_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN crowded_0_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_0_updates.at IS 'when the update happened';


--
-- Name: COLUMN crowded_0_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_0_updates.batch IS 'many updates, from carb_write';


--
-- Name: crowded_0_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".crowded_0_sketch AS
 SELECT ( SELECT "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT crowded_0_state.sketch
                   FROM "odd ""schema".crowded_0_state), 'Q0I0UwIAdKq6mJsnteMABAAAAAEKAAIAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '1 day'::interval, '0'::double precision, ordered.sketch, ordered.key, ordered.op, ordered.val, ordered.batch, ordered.period_start, now()) AS carbonyl4_monitor_replay
           FROM ( SELECT events.period_start,
                    events.sketch,
                    events.key,
                    events.op,
                    events.val,
                    events.batch
                   FROM ( SELECT NULL::bigint AS seq,
                            crowded_0_state.period_start,
                            (crowded_0_state.period_start + '24:00:00'::interval) AS period_end,
                            crowded_0_state.sketch,
                            NULL::bigint AS key,
                            NULL::text AS op,
                            NULL::double precision AS val,
                            NULL::"odd ""schema".carbonyl4_batch AS batch
                           FROM (( SELECT) always
                             LEFT JOIN "odd ""schema".crowded_0_state ON (true))
                        UNION ALL
                         SELECT crowded_0_updates.seq,
                            "odd ""schema".carbonyl4_monitor_period_start(crowded_0_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start,
                            ("odd ""schema".carbonyl4_monitor_period_start(crowded_0_updates.at, '24:00:00'::interval) + '24:00:00'::interval),
                            NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                            (crowded_0_updates.key)::bigint AS key,
                            crowded_0_updates.op,
                            crowded_0_updates.val,
                            crowded_0_updates.batch
                           FROM "odd ""schema".crowded_0_updates) events
                  ORDER BY events.seq NULLS FIRST) ordered) AS sketch
 OFFSET 0;


--
-- Name: VIEW crowded_0_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".crowded_0_sketch IS 'carbonyl4 monitor: the sketch, with the pending updates applied';


--
-- Name: crowded_0; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".crowded_0 AS
 SELECT (entries.key)::integer AS key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT crowded_0_sketch.sketch
           FROM "odd ""schema".crowded_0_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW crowded_0; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".crowded_0 IS 'carbonyl4 monitor: the entries, with the pending updates applied';


--
-- Name: COLUMN crowded_0.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_0.value IS 'the best answer for this key';


--
-- Name: COLUMN crowded_0.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_0.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN crowded_0.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_0.exact IS 'whether value is certainly the true one';


--
-- Name: answer_crowded_0; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_crowded_0 AS
 SELECT crowded_0.key,
    crowded_0.value,
    crowded_0.unbiased,
    crowded_0.exact
   FROM "odd ""schema".crowded_0;


--
-- Name: crowded_0_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".crowded_0_periods (
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    sketch "odd ""schema".carbonyl4 NOT NULL
);


--
-- Name: TABLE crowded_0_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".crowded_0_periods IS 'carbonyl4 monitor: closed periods as of the last fold; use carb_read instead';


--
-- Name: crowded_0_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".crowded_0_history AS
 SELECT periods.period_start,
    periods.period_end,
    periods.sketch
   FROM ( SELECT crowded_0_periods.period_start,
            crowded_0_periods.period_end,
            crowded_0_periods.sketch
           FROM "odd ""schema".crowded_0_periods
          WHERE (NOT (crowded_0_periods.period_start = ANY (ARRAY( SELECT DISTINCT "odd ""schema".carbonyl4_monitor_period_start(crowded_0_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start
                   FROM "odd ""schema".crowded_0_updates))))
        UNION ALL
         SELECT replayed.period_start,
            replayed.period_end,
            replayed.sketch
           FROM ( SELECT marked.period_start,
                    marked.period_end,
                    marked.until,
                    "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT crowded_0_state.sketch
                           FROM "odd ""schema".crowded_0_state), 'Q0I0UwIAdKq6mJsnteMABAAAAAEKAAIAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '1 day'::interval, '0'::double precision, marked.sketch, marked.key, marked.op, marked.val, marked.batch, marked.period_start, marked.until) OVER (PARTITION BY marked.period_start, marked.period_end ORDER BY marked.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS sketch
                   FROM ( SELECT events.seq,
                            events.period_start,
                            events.period_end,
                            events.sketch,
                            events.key,
                            events.op,
                            events.val,
                            events.batch,
                            NULLIF(events.period_start, lead(events.period_start) OVER (PARTITION BY events.period_start, events.period_end ORDER BY events.seq NULLS FIRST)) AS until
                           FROM ( SELECT NULL::bigint AS seq,
                                    crowded_0_state.period_start,
                                    (crowded_0_state.period_start + '24:00:00'::interval) AS period_end,
                                    crowded_0_state.sketch,
                                    NULL::bigint AS key,
                                    NULL::text AS op,
                                    NULL::double precision AS val,
                                    NULL::"odd ""schema".carbonyl4_batch AS batch
                                   FROM (( SELECT) always
                                     LEFT JOIN "odd ""schema".crowded_0_state ON (true))
                                UNION ALL
                                 SELECT NULL::bigint AS int8,
                                    crowded_0_periods.period_start,
                                    crowded_0_periods.period_end,
                                    crowded_0_periods.sketch,
                                    NULL::bigint AS key,
                                    NULL::text AS op,
                                    NULL::double precision AS val,
                                    NULL::"odd ""schema".carbonyl4_batch AS batch
                                   FROM "odd ""schema".crowded_0_periods
                                  WHERE (crowded_0_periods.period_start = ANY (ARRAY( SELECT DISTINCT "odd ""schema".carbonyl4_monitor_period_start(crowded_0_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start
   FROM "odd ""schema".crowded_0_updates)))
                                UNION ALL
                                 SELECT crowded_0_updates.seq,
                                    "odd ""schema".carbonyl4_monitor_period_start(crowded_0_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start,
                                    ("odd ""schema".carbonyl4_monitor_period_start(crowded_0_updates.at, '24:00:00'::interval) + '24:00:00'::interval),
                                    NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                                    (crowded_0_updates.key)::bigint AS key,
                                    crowded_0_updates.op,
                                    crowded_0_updates.val,
                                    crowded_0_updates.batch
                                   FROM "odd ""schema".crowded_0_updates) events) marked) replayed
          WHERE (replayed.until IS NOT NULL)) periods;


--
-- Name: VIEW crowded_0_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".crowded_0_history IS 'carbonyl4 monitor: a sketch for each kept period that took updates';


--
-- Name: answer_crowded_0_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_crowded_0_history AS
 SELECT crowded_0_history.period_start,
    crowded_0_history.period_end,
    carb_estimates.key,
    carb_estimates.value,
    carb_estimates.low,
    carb_estimates.high,
    carb_estimates.unbiased
   FROM "odd ""schema".crowded_0_history,
    LATERAL "odd ""schema".carb_estimates(crowded_0_history.sketch) carb_estimates(key, value, low, high, unbiased, variance, unseen_variance)
  WHERE (crowded_0_history.period_start < '2021-01-01 00:00:00+00'::timestamp with time zone);


--
-- Name: crowded_1_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".crowded_1_state (
    sketch "odd ""schema".carbonyl4 NOT NULL,
    folded_seq bigint DEFAULT 0 NOT NULL,
    only_row boolean DEFAULT true NOT NULL,
    period_start timestamp with time zone,
    folded_at timestamp with time zone,
    CONSTRAINT key_type CHECK ((("odd ""schema".carbonyl4_info(sketch) ->> 'key_type'::text) = 'text'::text)),
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options(template => 'Q0I0UwIAdKq6mJsnteMABAAAAAEKAAIAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4, period => '1 day'::interval, keep => NULL::interval, carry => '1'::double precision, auto_fold => false))
);


--
-- Name: TABLE crowded_1_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".crowded_1_state IS 'carbonyl4 monitor: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: crowded_1_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".crowded_1_updates (
    key text,
    op text,
    val double precision,
    seq bigint NOT NULL,
    at timestamp with time zone DEFAULT now(),
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".crowded_1_updates ALTER COLUMN key SET STATISTICS 0;


--
-- Name: TABLE crowded_1_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".crowded_1_updates IS 'carbonyl4 monitor: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN crowded_1_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_1_updates.op IS 'set or incr';


--
-- Name: COLUMN crowded_1_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_1_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN crowded_1_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_1_updates.at IS 'when the update happened';


--
-- Name: COLUMN crowded_1_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_1_updates.batch IS 'many updates, from carb_write';


--
-- Name: crowded_1_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".crowded_1_sketch AS
 SELECT ( SELECT "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT crowded_1_state.sketch
                   FROM "odd ""schema".crowded_1_state), 'Q0I0UwIAdKq6mJsnteMABAAAAAEKAAIAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '1 day'::interval, '1'::double precision, ordered.sketch, ordered.key, ordered.op, ordered.val, ordered.batch, ordered.period_start, now()) AS carbonyl4_monitor_replay
           FROM ( SELECT events.period_start,
                    events.sketch,
                    events.key,
                    events.op,
                    events.val,
                    events.batch
                   FROM ( SELECT NULL::bigint AS seq,
                            crowded_1_state.period_start,
                            (crowded_1_state.period_start + '24:00:00'::interval) AS period_end,
                            crowded_1_state.sketch,
                            NULL::text AS key,
                            NULL::text AS op,
                            NULL::double precision AS val,
                            NULL::"odd ""schema".carbonyl4_batch AS batch
                           FROM (( SELECT) always
                             LEFT JOIN "odd ""schema".crowded_1_state ON (true))
                        UNION ALL
                         SELECT crowded_1_updates.seq,
                            "odd ""schema".carbonyl4_monitor_period_start(crowded_1_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start,
                            ("odd ""schema".carbonyl4_monitor_period_start(crowded_1_updates.at, '24:00:00'::interval) + '24:00:00'::interval),
                            NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                            crowded_1_updates.key,
                            crowded_1_updates.op,
                            crowded_1_updates.val,
                            crowded_1_updates.batch
                           FROM "odd ""schema".crowded_1_updates) events
                  ORDER BY events.seq NULLS FIRST) ordered) AS sketch
 OFFSET 0;


--
-- Name: VIEW crowded_1_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".crowded_1_sketch IS 'carbonyl4 monitor: the sketch, with the pending updates applied';


--
-- Name: crowded_1; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".crowded_1 AS
 SELECT entries.key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT crowded_1_sketch.sketch
           FROM "odd ""schema".crowded_1_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW crowded_1; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".crowded_1 IS 'carbonyl4 monitor: the entries, with the pending updates applied';


--
-- Name: COLUMN crowded_1.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_1.value IS 'the best answer for this key';


--
-- Name: COLUMN crowded_1.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_1.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN crowded_1.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_1.exact IS 'whether value is certainly the true one';


--
-- Name: answer_crowded_1; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_crowded_1 AS
 SELECT crowded_1.key,
    crowded_1.value,
    crowded_1.unbiased,
    crowded_1.exact
   FROM "odd ""schema".crowded_1;


--
-- Name: crowded_1_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".crowded_1_periods (
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    sketch "odd ""schema".carbonyl4 NOT NULL
);


--
-- Name: TABLE crowded_1_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".crowded_1_periods IS 'carbonyl4 monitor: closed periods as of the last fold; use carb_read instead';


--
-- Name: crowded_1_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".crowded_1_history AS
 SELECT periods.period_start,
    periods.period_end,
    periods.sketch
   FROM ( SELECT crowded_1_periods.period_start,
            crowded_1_periods.period_end,
            crowded_1_periods.sketch
           FROM "odd ""schema".crowded_1_periods
        UNION ALL
         SELECT replayed.period_start,
            replayed.period_end,
            replayed.sketch
           FROM ( SELECT marked.period_start,
                    marked.period_end,
                    marked.until,
                    "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT crowded_1_state.sketch
                           FROM "odd ""schema".crowded_1_state), 'Q0I0UwIAdKq6mJsnteMABAAAAAEKAAIAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '1 day'::interval, '1'::double precision, marked.sketch, marked.key, marked.op, marked.val, marked.batch, marked.period_start, marked.until) OVER (ORDER BY marked.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS sketch
                   FROM ( SELECT events.seq,
                            events.period_start,
                            events.period_end,
                            events.sketch,
                            events.key,
                            events.op,
                            events.val,
                            events.batch,
                            NULLIF(events.period_start, lead(events.period_start) OVER (ORDER BY events.seq NULLS FIRST)) AS until
                           FROM ( SELECT events_1.seq,
                                    max(events_1.period_start) OVER (ORDER BY events_1.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS period_start,
                                    (max(events_1.period_start) OVER (ORDER BY events_1.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) + '24:00:00'::interval) AS period_end,
                                    events_1.sketch,
                                    events_1.key,
                                    events_1.op,
                                    events_1.val,
                                    events_1.batch
                                   FROM ( SELECT NULL::bigint AS seq,
    crowded_1_state.period_start,
    (crowded_1_state.period_start + '24:00:00'::interval) AS period_end,
    crowded_1_state.sketch,
    NULL::text AS key,
    NULL::text AS op,
    NULL::double precision AS val,
    NULL::"odd ""schema".carbonyl4_batch AS batch
   FROM (( SELECT) always
     LEFT JOIN "odd ""schema".crowded_1_state ON (true))
UNION ALL
 SELECT crowded_1_updates.seq,
    "odd ""schema".carbonyl4_monitor_period_start(crowded_1_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start,
    ("odd ""schema".carbonyl4_monitor_period_start(crowded_1_updates.at, '24:00:00'::interval) + '24:00:00'::interval),
    NULL::"odd ""schema".carbonyl4 AS carbonyl4,
    crowded_1_updates.key,
    crowded_1_updates.op,
    crowded_1_updates.val,
    crowded_1_updates.batch
   FROM "odd ""schema".crowded_1_updates) events_1) events) marked) replayed
          WHERE (replayed.until IS NOT NULL)) periods;


--
-- Name: VIEW crowded_1_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".crowded_1_history IS 'carbonyl4 monitor: a sketch for each kept period that took updates';


--
-- Name: answer_crowded_1_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_crowded_1_history AS
 SELECT crowded_1_history.period_start,
    crowded_1_history.period_end,
    carb_estimates.key,
    carb_estimates.value,
    carb_estimates.low,
    carb_estimates.high,
    carb_estimates.unbiased
   FROM "odd ""schema".crowded_1_history,
    LATERAL "odd ""schema".carb_estimates(crowded_1_history.sketch) carb_estimates(key, value, low, high, unbiased, variance, unseen_variance)
  WHERE (crowded_1_history.period_start < '2021-01-01 00:00:00+00'::timestamp with time zone);


--
-- Name: crowded_adding_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".crowded_adding_state (
    sketch "odd ""schema".carbonyl4 NOT NULL,
    folded_seq bigint DEFAULT 0 NOT NULL,
    only_row boolean DEFAULT true NOT NULL,
    period_start timestamp with time zone,
    folded_at timestamp with time zone,
    CONSTRAINT key_type CHECK ((("odd ""schema".carbonyl4_info(sketch) ->> 'key_type'::text) = 'bigint'::text)),
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options(template => 'Q0I0UwIAdKq6mJsnteMABAAAAAEKAAIAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4, period => NULL::interval, keep => NULL::interval, carry => '1'::double precision, auto_fold => false))
);


--
-- Name: TABLE crowded_adding_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".crowded_adding_state IS 'carbonyl4 monitor: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: crowded_adding_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".crowded_adding_updates (
    key integer,
    op text,
    val double precision,
    seq bigint NOT NULL,
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".crowded_adding_updates ALTER COLUMN key SET STATISTICS 0;


--
-- Name: TABLE crowded_adding_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".crowded_adding_updates IS 'carbonyl4 monitor: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN crowded_adding_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_adding_updates.op IS 'set or incr';


--
-- Name: COLUMN crowded_adding_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_adding_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN crowded_adding_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_adding_updates.batch IS 'many updates, from carb_write';


--
-- Name: crowded_adding_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".crowded_adding_sketch AS
 SELECT ( SELECT "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT crowded_adding_state.sketch
                   FROM "odd ""schema".crowded_adding_state), 'Q0I0UwIAdKq6mJsnteMABAAAAAEKAAIAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), NULL::interval, '1'::double precision, ordered.sketch, ordered.key, ordered.op, ordered.val, ordered.batch, ordered.period_start, now()) AS carbonyl4_monitor_replay
           FROM ( SELECT events.period_start,
                    events.sketch,
                    events.key,
                    events.op,
                    events.val,
                    events.batch
                   FROM ( SELECT NULL::bigint AS seq,
                            crowded_adding_state.period_start,
                            (crowded_adding_state.period_start + NULL::interval) AS period_end,
                            crowded_adding_state.sketch,
                            NULL::bigint AS key,
                            NULL::text AS op,
                            NULL::double precision AS val,
                            NULL::"odd ""schema".carbonyl4_batch AS batch
                           FROM (( SELECT) always
                             LEFT JOIN "odd ""schema".crowded_adding_state ON (true))
                        UNION ALL
                         SELECT crowded_adding_updates.seq,
                            NULL::timestamp with time zone AS timestamptz,
                            (NULL::timestamp with time zone + NULL::interval),
                            NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                            (crowded_adding_updates.key)::bigint AS key,
                            crowded_adding_updates.op,
                            crowded_adding_updates.val,
                            crowded_adding_updates.batch
                           FROM "odd ""schema".crowded_adding_updates) events
                  ORDER BY events.seq NULLS FIRST) ordered) AS sketch
 OFFSET 0;


--
-- Name: VIEW crowded_adding_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".crowded_adding_sketch IS 'carbonyl4 monitor: the sketch, with the pending updates applied';


--
-- Name: crowded_adding; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".crowded_adding AS
 SELECT (entries.key)::integer AS key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT crowded_adding_sketch.sketch
           FROM "odd ""schema".crowded_adding_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW crowded_adding; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".crowded_adding IS 'carbonyl4 monitor: the entries, with the pending updates applied';


--
-- Name: COLUMN crowded_adding.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_adding.value IS 'the best answer for this key';


--
-- Name: COLUMN crowded_adding.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_adding.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN crowded_adding.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_adding.exact IS 'whether value is certainly the true one';


--
-- Name: answer_crowded_adding; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_crowded_adding AS
 SELECT crowded_adding.key,
    crowded_adding.value,
    crowded_adding.unbiased,
    crowded_adding.exact
   FROM "odd ""schema".crowded_adding;


--
-- Name: crowded_adding_0_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".crowded_adding_0_state (
    sketch "odd ""schema".carbonyl4 NOT NULL,
    folded_seq bigint DEFAULT 0 NOT NULL,
    only_row boolean DEFAULT true NOT NULL,
    period_start timestamp with time zone,
    folded_at timestamp with time zone,
    CONSTRAINT key_type CHECK ((("odd ""schema".carbonyl4_info(sketch) ->> 'key_type'::text) = 'bigint'::text)),
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options(template => 'Q0I0UwIAdKq6mJsnteMABAAAAAEKAAIAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4, period => '1 day'::interval, keep => NULL::interval, carry => '0'::double precision, auto_fold => false))
);


--
-- Name: TABLE crowded_adding_0_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".crowded_adding_0_state IS 'carbonyl4 monitor: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: crowded_adding_0_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".crowded_adding_0_updates (
    key integer,
    op text,
    val double precision,
    seq bigint NOT NULL,
    at timestamp with time zone DEFAULT now(),
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".crowded_adding_0_updates ALTER COLUMN key SET STATISTICS 0;


--
-- Name: TABLE crowded_adding_0_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".crowded_adding_0_updates IS 'carbonyl4 monitor: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN crowded_adding_0_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_adding_0_updates.op IS 'set or incr';


--
-- Name: COLUMN crowded_adding_0_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_adding_0_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN crowded_adding_0_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_adding_0_updates.at IS 'when the update happened';


--
-- Name: COLUMN crowded_adding_0_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_adding_0_updates.batch IS 'many updates, from carb_write';


--
-- Name: crowded_adding_0_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".crowded_adding_0_sketch AS
 SELECT ( SELECT "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT crowded_adding_0_state.sketch
                   FROM "odd ""schema".crowded_adding_0_state), 'Q0I0UwIAdKq6mJsnteMABAAAAAEKAAIAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '1 day'::interval, '0'::double precision, ordered.sketch, ordered.key, ordered.op, ordered.val, ordered.batch, ordered.period_start, now()) AS carbonyl4_monitor_replay
           FROM ( SELECT events.period_start,
                    events.sketch,
                    events.key,
                    events.op,
                    events.val,
                    events.batch
                   FROM ( SELECT NULL::bigint AS seq,
                            crowded_adding_0_state.period_start,
                            (crowded_adding_0_state.period_start + '24:00:00'::interval) AS period_end,
                            crowded_adding_0_state.sketch,
                            NULL::bigint AS key,
                            NULL::text AS op,
                            NULL::double precision AS val,
                            NULL::"odd ""schema".carbonyl4_batch AS batch
                           FROM (( SELECT) always
                             LEFT JOIN "odd ""schema".crowded_adding_0_state ON (true))
                        UNION ALL
                         SELECT crowded_adding_0_updates.seq,
                            "odd ""schema".carbonyl4_monitor_period_start(crowded_adding_0_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start,
                            ("odd ""schema".carbonyl4_monitor_period_start(crowded_adding_0_updates.at, '24:00:00'::interval) + '24:00:00'::interval),
                            NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                            (crowded_adding_0_updates.key)::bigint AS key,
                            crowded_adding_0_updates.op,
                            crowded_adding_0_updates.val,
                            crowded_adding_0_updates.batch
                           FROM "odd ""schema".crowded_adding_0_updates) events
                  ORDER BY events.seq NULLS FIRST) ordered) AS sketch
 OFFSET 0;


--
-- Name: VIEW crowded_adding_0_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".crowded_adding_0_sketch IS 'carbonyl4 monitor: the sketch, with the pending updates applied';


--
-- Name: crowded_adding_0; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".crowded_adding_0 AS
 SELECT (entries.key)::integer AS key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT crowded_adding_0_sketch.sketch
           FROM "odd ""schema".crowded_adding_0_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW crowded_adding_0; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".crowded_adding_0 IS 'carbonyl4 monitor: the entries, with the pending updates applied';


--
-- Name: COLUMN crowded_adding_0.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_adding_0.value IS 'the best answer for this key';


--
-- Name: COLUMN crowded_adding_0.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_adding_0.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN crowded_adding_0.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_adding_0.exact IS 'whether value is certainly the true one';


--
-- Name: answer_crowded_adding_0; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_crowded_adding_0 AS
 SELECT crowded_adding_0.key,
    crowded_adding_0.value,
    crowded_adding_0.unbiased,
    crowded_adding_0.exact
   FROM "odd ""schema".crowded_adding_0;


--
-- Name: crowded_adding_0_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".crowded_adding_0_periods (
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    sketch "odd ""schema".carbonyl4 NOT NULL
);


--
-- Name: TABLE crowded_adding_0_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".crowded_adding_0_periods IS 'carbonyl4 monitor: closed periods as of the last fold; use carb_read instead';


--
-- Name: crowded_adding_0_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".crowded_adding_0_history AS
 SELECT periods.period_start,
    periods.period_end,
    periods.sketch
   FROM ( SELECT crowded_adding_0_periods.period_start,
            crowded_adding_0_periods.period_end,
            crowded_adding_0_periods.sketch
           FROM "odd ""schema".crowded_adding_0_periods
          WHERE (NOT (crowded_adding_0_periods.period_start = ANY (ARRAY( SELECT DISTINCT "odd ""schema".carbonyl4_monitor_period_start(crowded_adding_0_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start
                   FROM "odd ""schema".crowded_adding_0_updates))))
        UNION ALL
         SELECT replayed.period_start,
            replayed.period_end,
            replayed.sketch
           FROM ( SELECT marked.period_start,
                    marked.period_end,
                    marked.until,
                    "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT crowded_adding_0_state.sketch
                           FROM "odd ""schema".crowded_adding_0_state), 'Q0I0UwIAdKq6mJsnteMABAAAAAEKAAIAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '1 day'::interval, '0'::double precision, marked.sketch, marked.key, marked.op, marked.val, marked.batch, marked.period_start, marked.until) OVER (PARTITION BY marked.period_start, marked.period_end ORDER BY marked.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS sketch
                   FROM ( SELECT events.seq,
                            events.period_start,
                            events.period_end,
                            events.sketch,
                            events.key,
                            events.op,
                            events.val,
                            events.batch,
                            NULLIF(events.period_start, lead(events.period_start) OVER (PARTITION BY events.period_start, events.period_end ORDER BY events.seq NULLS FIRST)) AS until
                           FROM ( SELECT NULL::bigint AS seq,
                                    crowded_adding_0_state.period_start,
                                    (crowded_adding_0_state.period_start + '24:00:00'::interval) AS period_end,
                                    crowded_adding_0_state.sketch,
                                    NULL::bigint AS key,
                                    NULL::text AS op,
                                    NULL::double precision AS val,
                                    NULL::"odd ""schema".carbonyl4_batch AS batch
                                   FROM (( SELECT) always
                                     LEFT JOIN "odd ""schema".crowded_adding_0_state ON (true))
                                UNION ALL
                                 SELECT NULL::bigint AS int8,
                                    crowded_adding_0_periods.period_start,
                                    crowded_adding_0_periods.period_end,
                                    crowded_adding_0_periods.sketch,
                                    NULL::bigint AS key,
                                    NULL::text AS op,
                                    NULL::double precision AS val,
                                    NULL::"odd ""schema".carbonyl4_batch AS batch
                                   FROM "odd ""schema".crowded_adding_0_periods
                                  WHERE (crowded_adding_0_periods.period_start = ANY (ARRAY( SELECT DISTINCT "odd ""schema".carbonyl4_monitor_period_start(crowded_adding_0_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start
   FROM "odd ""schema".crowded_adding_0_updates)))
                                UNION ALL
                                 SELECT crowded_adding_0_updates.seq,
                                    "odd ""schema".carbonyl4_monitor_period_start(crowded_adding_0_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start,
                                    ("odd ""schema".carbonyl4_monitor_period_start(crowded_adding_0_updates.at, '24:00:00'::interval) + '24:00:00'::interval),
                                    NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                                    (crowded_adding_0_updates.key)::bigint AS key,
                                    crowded_adding_0_updates.op,
                                    crowded_adding_0_updates.val,
                                    crowded_adding_0_updates.batch
                                   FROM "odd ""schema".crowded_adding_0_updates) events) marked) replayed
          WHERE (replayed.until IS NOT NULL)) periods;


--
-- Name: VIEW crowded_adding_0_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".crowded_adding_0_history IS 'carbonyl4 monitor: a sketch for each kept period that took updates';


--
-- Name: answer_crowded_adding_0_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_crowded_adding_0_history AS
 SELECT crowded_adding_0_history.period_start,
    crowded_adding_0_history.period_end,
    carb_estimates.key,
    carb_estimates.value,
    carb_estimates.low,
    carb_estimates.high,
    carb_estimates.unbiased
   FROM "odd ""schema".crowded_adding_0_history,
    LATERAL "odd ""schema".carb_estimates(crowded_adding_0_history.sketch) carb_estimates(key, value, low, high, unbiased, variance, unseen_variance)
  WHERE (crowded_adding_0_history.period_start < '2021-01-01 00:00:00+00'::timestamp with time zone);


--
-- Name: crowded_sales_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".crowded_sales_state (
    folded_seq bigint DEFAULT 0 NOT NULL,
    folded_at timestamp with time zone,
    first_at timestamp with time zone,
    newest_at timestamp with time zone,
    horizons timestamp with time zone[],
    only_row boolean DEFAULT true NOT NULL,
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options('{"auto_fold":false,"detail":null,"expire":null,"keep":null,"kind":"counter","period":"+0 months +1 days +0:00:00.000000","template":"Q0I0UwIAdKq6mJsnteMABAAAAAEKAAIAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA=","timezone":"UTC"}'::json))
);


--
-- Name: TABLE crowded_sales_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".crowded_sales_state IS 'carbonyl4 counter: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: crowded_sales_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".crowded_sales_history AS
 SELECT rows.period_start,
    rows.period_end,
    rows.sketch
   FROM "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".crowded_sales_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(crowded_sales_state.tableoid) AS carbonyl4_monitor_pass
           FROM "odd ""schema".crowded_sales_state), 'history'::text, NULL::text) rows(period_start, period_end, sketch);


--
-- Name: VIEW crowded_sales_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".crowded_sales_history IS 'carbonyl4 counter: a sketch for each kept period that took updates';


--
-- Name: answer_crowded_sales_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_crowded_sales_history AS
 SELECT crowded_sales_history.period_start,
    crowded_sales_history.period_end,
    carb_estimates.key,
    carb_estimates.value,
    carb_estimates.low,
    carb_estimates.high,
    carb_estimates.unbiased
   FROM "odd ""schema".crowded_sales_history,
    LATERAL "odd ""schema".carb_estimates(crowded_sales_history.sketch) carb_estimates(key, value, low, high, unbiased, variance, unseen_variance)
  WHERE (crowded_sales_history.period_start < '2021-01-01 00:00:00+00'::timestamp with time zone);


--
-- Name: crowded_usage_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".crowded_usage_state (
    folded_seq bigint DEFAULT 0 NOT NULL,
    folded_at timestamp with time zone,
    first_at timestamp with time zone,
    newest_at timestamp with time zone,
    horizons timestamp with time zone[],
    only_row boolean DEFAULT true NOT NULL,
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options('{"auto_fold":false,"detail":null,"expire":null,"keep":null,"kind":"gauge","period":null,"template":"Q0I0UwIAdKq6mJsnteMABAAAAAEKAAIAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA=","timezone":"UTC"}'::json))
);


--
-- Name: TABLE crowded_usage_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".crowded_usage_state IS 'carbonyl4 gauge: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: crowded_usage_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".crowded_usage_sketch AS
 SELECT ( SELECT rows.sketch
           FROM "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".crowded_usage_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(crowded_usage_state.tableoid) AS carbonyl4_monitor_pass
                   FROM "odd ""schema".crowded_usage_state), 'sketch'::text, NULL::text) rows(period_start, period_end, sketch)) AS sketch
 OFFSET 0;


--
-- Name: VIEW crowded_usage_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".crowded_usage_sketch IS 'carbonyl4 gauge: the sketch, with the pending updates applied';


--
-- Name: crowded_usage; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".crowded_usage AS
 SELECT (entries.key)::integer AS key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT crowded_usage_sketch.sketch
           FROM "odd ""schema".crowded_usage_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW crowded_usage; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".crowded_usage IS 'carbonyl4 gauge: the entries, with the pending updates applied';


--
-- Name: COLUMN crowded_usage.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_usage.value IS 'the best answer for this key';


--
-- Name: COLUMN crowded_usage.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_usage.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN crowded_usage.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_usage.exact IS 'whether value is certainly the true one';


--
-- Name: answer_crowded_usage; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_crowded_usage AS
 SELECT crowded_usage.key,
    crowded_usage.value,
    crowded_usage.unbiased,
    crowded_usage.exact
   FROM "odd ""schema".crowded_usage;


--
-- Name: days_0_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".days_0_state (
    sketch "odd ""schema".carbonyl4 NOT NULL,
    folded_seq bigint DEFAULT 0 NOT NULL,
    only_row boolean DEFAULT true NOT NULL,
    period_start timestamp with time zone,
    folded_at timestamp with time zone,
    CONSTRAINT key_type CHECK ((("odd ""schema".carbonyl4_info(sketch) ->> 'key_type'::text) = 'text'::text)),
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options(template => 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4, period => '1 day'::interval, keep => '900 years'::interval, carry => '0'::double precision, auto_fold => false))
);


--
-- Name: TABLE days_0_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".days_0_state IS 'carbonyl4 monitor: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: days_0_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".days_0_updates (
    key text,
    op text,
    val double precision,
    seq bigint NOT NULL,
    at timestamp with time zone DEFAULT now(),
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".days_0_updates ALTER COLUMN key SET STATISTICS 0;


--
-- Name: TABLE days_0_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".days_0_updates IS 'carbonyl4 monitor: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN days_0_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_0_updates.op IS 'set or incr';


--
-- Name: COLUMN days_0_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_0_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN days_0_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_0_updates.at IS 'when the update happened';


--
-- Name: COLUMN days_0_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_0_updates.batch IS 'many updates, from carb_write';


--
-- Name: days_0_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".days_0_sketch AS
 SELECT ( SELECT "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT days_0_state.sketch
                   FROM "odd ""schema".days_0_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '1 day'::interval, '0'::double precision, ordered.sketch, ordered.key, ordered.op, ordered.val, ordered.batch, ordered.period_start, now()) AS carbonyl4_monitor_replay
           FROM ( SELECT events.period_start,
                    events.sketch,
                    events.key,
                    events.op,
                    events.val,
                    events.batch
                   FROM ( SELECT NULL::bigint AS seq,
                            days_0_state.period_start,
                            (days_0_state.period_start + '24:00:00'::interval) AS period_end,
                            days_0_state.sketch,
                            NULL::text AS key,
                            NULL::text AS op,
                            NULL::double precision AS val,
                            NULL::"odd ""schema".carbonyl4_batch AS batch
                           FROM (( SELECT) always
                             LEFT JOIN "odd ""schema".days_0_state ON (true))
                        UNION ALL
                         SELECT days_0_updates.seq,
                            "odd ""schema".carbonyl4_monitor_period_start(days_0_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start,
                            ("odd ""schema".carbonyl4_monitor_period_start(days_0_updates.at, '24:00:00'::interval) + '24:00:00'::interval),
                            NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                            days_0_updates.key,
                            days_0_updates.op,
                            days_0_updates.val,
                            days_0_updates.batch
                           FROM "odd ""schema".days_0_updates) events
                  ORDER BY events.seq NULLS FIRST) ordered) AS sketch
 OFFSET 0;


--
-- Name: VIEW days_0_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".days_0_sketch IS 'carbonyl4 monitor: the sketch, with the pending updates applied';


--
-- Name: days_0; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".days_0 AS
 SELECT entries.key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT days_0_sketch.sketch
           FROM "odd ""schema".days_0_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW days_0; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".days_0 IS 'carbonyl4 monitor: the entries, with the pending updates applied';


--
-- Name: COLUMN days_0.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_0.value IS 'the best answer for this key';


--
-- Name: COLUMN days_0.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_0.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN days_0.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_0.exact IS 'whether value is certainly the true one';


--
-- Name: answer_days_0; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_days_0 AS
 SELECT days_0.key,
    days_0.value,
    days_0.unbiased,
    days_0.exact
   FROM "odd ""schema".days_0;


--
-- Name: days_0_cut_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".days_0_cut_state (
    sketch "odd ""schema".carbonyl4 NOT NULL,
    folded_seq bigint DEFAULT 0 NOT NULL,
    only_row boolean DEFAULT true NOT NULL,
    period_start timestamp with time zone,
    folded_at timestamp with time zone,
    CONSTRAINT key_type CHECK ((("odd ""schema".carbonyl4_info(sketch) ->> 'key_type'::text) = 'bigint'::text)),
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options(template => 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4, period => '1 day'::interval, keep => '500 years'::interval, carry => '0'::double precision, auto_fold => false))
);


--
-- Name: TABLE days_0_cut_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".days_0_cut_state IS 'carbonyl4 monitor: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: days_0_cut_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".days_0_cut_updates (
    key integer,
    op text,
    val double precision,
    seq bigint NOT NULL,
    at timestamp with time zone DEFAULT now(),
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".days_0_cut_updates ALTER COLUMN key SET STATISTICS 0;


--
-- Name: TABLE days_0_cut_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".days_0_cut_updates IS 'carbonyl4 monitor: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN days_0_cut_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_0_cut_updates.op IS 'set or incr';


--
-- Name: COLUMN days_0_cut_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_0_cut_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN days_0_cut_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_0_cut_updates.at IS 'when the update happened';


--
-- Name: COLUMN days_0_cut_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_0_cut_updates.batch IS 'many updates, from carb_write';


--
-- Name: days_0_cut_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".days_0_cut_sketch AS
 SELECT ( SELECT "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT days_0_cut_state.sketch
                   FROM "odd ""schema".days_0_cut_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '1 day'::interval, '0'::double precision, ordered.sketch, ordered.key, ordered.op, ordered.val, ordered.batch, ordered.period_start, now()) AS carbonyl4_monitor_replay
           FROM ( SELECT events.period_start,
                    events.sketch,
                    events.key,
                    events.op,
                    events.val,
                    events.batch
                   FROM ( SELECT NULL::bigint AS seq,
                            days_0_cut_state.period_start,
                            (days_0_cut_state.period_start + '24:00:00'::interval) AS period_end,
                            days_0_cut_state.sketch,
                            NULL::bigint AS key,
                            NULL::text AS op,
                            NULL::double precision AS val,
                            NULL::"odd ""schema".carbonyl4_batch AS batch
                           FROM (( SELECT) always
                             LEFT JOIN "odd ""schema".days_0_cut_state ON (true))
                        UNION ALL
                         SELECT days_0_cut_updates.seq,
                            "odd ""schema".carbonyl4_monitor_period_start(days_0_cut_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start,
                            ("odd ""schema".carbonyl4_monitor_period_start(days_0_cut_updates.at, '24:00:00'::interval) + '24:00:00'::interval),
                            NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                            (days_0_cut_updates.key)::bigint AS key,
                            days_0_cut_updates.op,
                            days_0_cut_updates.val,
                            days_0_cut_updates.batch
                           FROM "odd ""schema".days_0_cut_updates) events
                  ORDER BY events.seq NULLS FIRST) ordered) AS sketch
 OFFSET 0;


--
-- Name: VIEW days_0_cut_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".days_0_cut_sketch IS 'carbonyl4 monitor: the sketch, with the pending updates applied';


--
-- Name: days_0_cut; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".days_0_cut AS
 SELECT (entries.key)::integer AS key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT days_0_cut_sketch.sketch
           FROM "odd ""schema".days_0_cut_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW days_0_cut; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".days_0_cut IS 'carbonyl4 monitor: the entries, with the pending updates applied';


--
-- Name: COLUMN days_0_cut.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_0_cut.value IS 'the best answer for this key';


--
-- Name: COLUMN days_0_cut.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_0_cut.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN days_0_cut.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_0_cut.exact IS 'whether value is certainly the true one';


--
-- Name: answer_days_0_cut; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_days_0_cut AS
 SELECT days_0_cut.key,
    days_0_cut.value,
    days_0_cut.unbiased,
    days_0_cut.exact
   FROM "odd ""schema".days_0_cut;


--
-- Name: days_0_cut_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".days_0_cut_periods (
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    sketch "odd ""schema".carbonyl4 NOT NULL
);


--
-- Name: TABLE days_0_cut_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".days_0_cut_periods IS 'carbonyl4 monitor: closed periods as of the last fold; use carb_read instead';


--
-- Name: days_0_cut_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".days_0_cut_history AS
 SELECT periods.period_start,
    periods.period_end,
    periods.sketch
   FROM ( SELECT days_0_cut_periods.period_start,
            days_0_cut_periods.period_end,
            days_0_cut_periods.sketch
           FROM "odd ""schema".days_0_cut_periods
          WHERE (NOT (days_0_cut_periods.period_start = ANY (ARRAY( SELECT DISTINCT "odd ""schema".carbonyl4_monitor_period_start(days_0_cut_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start
                   FROM "odd ""schema".days_0_cut_updates))))
        UNION ALL
         SELECT replayed.period_start,
            replayed.period_end,
            replayed.sketch
           FROM ( SELECT marked.period_start,
                    marked.period_end,
                    marked.until,
                    "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT days_0_cut_state.sketch
                           FROM "odd ""schema".days_0_cut_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '1 day'::interval, '0'::double precision, marked.sketch, marked.key, marked.op, marked.val, marked.batch, marked.period_start, marked.until) OVER (PARTITION BY marked.period_start, marked.period_end ORDER BY marked.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS sketch
                   FROM ( SELECT events.seq,
                            events.period_start,
                            events.period_end,
                            events.sketch,
                            events.key,
                            events.op,
                            events.val,
                            events.batch,
                            NULLIF(events.period_start, lead(events.period_start) OVER (PARTITION BY events.period_start, events.period_end ORDER BY events.seq NULLS FIRST)) AS until
                           FROM ( SELECT NULL::bigint AS seq,
                                    days_0_cut_state.period_start,
                                    (days_0_cut_state.period_start + '24:00:00'::interval) AS period_end,
                                    days_0_cut_state.sketch,
                                    NULL::bigint AS key,
                                    NULL::text AS op,
                                    NULL::double precision AS val,
                                    NULL::"odd ""schema".carbonyl4_batch AS batch
                                   FROM (( SELECT) always
                                     LEFT JOIN "odd ""schema".days_0_cut_state ON (true))
                                UNION ALL
                                 SELECT NULL::bigint AS int8,
                                    days_0_cut_periods.period_start,
                                    days_0_cut_periods.period_end,
                                    days_0_cut_periods.sketch,
                                    NULL::bigint AS key,
                                    NULL::text AS op,
                                    NULL::double precision AS val,
                                    NULL::"odd ""schema".carbonyl4_batch AS batch
                                   FROM "odd ""schema".days_0_cut_periods
                                  WHERE (days_0_cut_periods.period_start = ANY (ARRAY( SELECT DISTINCT "odd ""schema".carbonyl4_monitor_period_start(days_0_cut_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start
   FROM "odd ""schema".days_0_cut_updates)))
                                UNION ALL
                                 SELECT days_0_cut_updates.seq,
                                    "odd ""schema".carbonyl4_monitor_period_start(days_0_cut_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start,
                                    ("odd ""schema".carbonyl4_monitor_period_start(days_0_cut_updates.at, '24:00:00'::interval) + '24:00:00'::interval),
                                    NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                                    (days_0_cut_updates.key)::bigint AS key,
                                    days_0_cut_updates.op,
                                    days_0_cut_updates.val,
                                    days_0_cut_updates.batch
                                   FROM "odd ""schema".days_0_cut_updates) events) marked) replayed
          WHERE (replayed.until IS NOT NULL)) periods
  WHERE (periods.period_end > timezone('UTC'::text, (timezone('UTC'::text, now()) - '500 years'::interval)));


--
-- Name: VIEW days_0_cut_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".days_0_cut_history IS 'carbonyl4 monitor: a sketch for each kept period that took updates';


--
-- Name: answer_days_0_cut_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_days_0_cut_history AS
 SELECT days_0_cut_history.period_start,
    days_0_cut_history.period_end,
    carb_estimates.key,
    carb_estimates.value,
    carb_estimates.low,
    carb_estimates.high,
    carb_estimates.unbiased
   FROM "odd ""schema".days_0_cut_history,
    LATERAL "odd ""schema".carb_estimates(days_0_cut_history.sketch) carb_estimates(key, value, low, high, unbiased, variance, unseen_variance)
  WHERE (days_0_cut_history.period_start < '2021-01-01 00:00:00+00'::timestamp with time zone);


--
-- Name: days_0_gone_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".days_0_gone_state (
    sketch "odd ""schema".carbonyl4 NOT NULL,
    folded_seq bigint DEFAULT 0 NOT NULL,
    only_row boolean DEFAULT true NOT NULL,
    period_start timestamp with time zone,
    folded_at timestamp with time zone,
    CONSTRAINT key_type CHECK ((("odd ""schema".carbonyl4_info(sketch) ->> 'key_type'::text) = 'bigint'::text)),
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options(template => 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4, period => '1 day'::interval, keep => '1 day'::interval, carry => '0'::double precision, auto_fold => false))
);


--
-- Name: TABLE days_0_gone_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".days_0_gone_state IS 'carbonyl4 monitor: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: days_0_gone_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".days_0_gone_updates (
    key integer,
    op text,
    val double precision,
    seq bigint NOT NULL,
    at timestamp with time zone DEFAULT now(),
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".days_0_gone_updates ALTER COLUMN key SET STATISTICS 0;


--
-- Name: TABLE days_0_gone_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".days_0_gone_updates IS 'carbonyl4 monitor: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN days_0_gone_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_0_gone_updates.op IS 'set or incr';


--
-- Name: COLUMN days_0_gone_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_0_gone_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN days_0_gone_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_0_gone_updates.at IS 'when the update happened';


--
-- Name: COLUMN days_0_gone_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_0_gone_updates.batch IS 'many updates, from carb_write';


--
-- Name: days_0_gone_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".days_0_gone_sketch AS
 SELECT ( SELECT "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT days_0_gone_state.sketch
                   FROM "odd ""schema".days_0_gone_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '1 day'::interval, '0'::double precision, ordered.sketch, ordered.key, ordered.op, ordered.val, ordered.batch, ordered.period_start, now()) AS carbonyl4_monitor_replay
           FROM ( SELECT events.period_start,
                    events.sketch,
                    events.key,
                    events.op,
                    events.val,
                    events.batch
                   FROM ( SELECT NULL::bigint AS seq,
                            days_0_gone_state.period_start,
                            (days_0_gone_state.period_start + '24:00:00'::interval) AS period_end,
                            days_0_gone_state.sketch,
                            NULL::bigint AS key,
                            NULL::text AS op,
                            NULL::double precision AS val,
                            NULL::"odd ""schema".carbonyl4_batch AS batch
                           FROM (( SELECT) always
                             LEFT JOIN "odd ""schema".days_0_gone_state ON (true))
                        UNION ALL
                         SELECT days_0_gone_updates.seq,
                            "odd ""schema".carbonyl4_monitor_period_start(days_0_gone_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start,
                            ("odd ""schema".carbonyl4_monitor_period_start(days_0_gone_updates.at, '24:00:00'::interval) + '24:00:00'::interval),
                            NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                            (days_0_gone_updates.key)::bigint AS key,
                            days_0_gone_updates.op,
                            days_0_gone_updates.val,
                            days_0_gone_updates.batch
                           FROM "odd ""schema".days_0_gone_updates) events
                  ORDER BY events.seq NULLS FIRST) ordered) AS sketch
 OFFSET 0;


--
-- Name: VIEW days_0_gone_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".days_0_gone_sketch IS 'carbonyl4 monitor: the sketch, with the pending updates applied';


--
-- Name: days_0_gone; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".days_0_gone AS
 SELECT (entries.key)::integer AS key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT days_0_gone_sketch.sketch
           FROM "odd ""schema".days_0_gone_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW days_0_gone; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".days_0_gone IS 'carbonyl4 monitor: the entries, with the pending updates applied';


--
-- Name: COLUMN days_0_gone.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_0_gone.value IS 'the best answer for this key';


--
-- Name: COLUMN days_0_gone.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_0_gone.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN days_0_gone.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_0_gone.exact IS 'whether value is certainly the true one';


--
-- Name: answer_days_0_gone; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_days_0_gone AS
 SELECT days_0_gone.key,
    days_0_gone.value,
    days_0_gone.unbiased,
    days_0_gone.exact
   FROM "odd ""schema".days_0_gone;


--
-- Name: days_0_gone_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".days_0_gone_periods (
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    sketch "odd ""schema".carbonyl4 NOT NULL
);


--
-- Name: TABLE days_0_gone_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".days_0_gone_periods IS 'carbonyl4 monitor: closed periods as of the last fold; use carb_read instead';


--
-- Name: days_0_gone_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".days_0_gone_history AS
 SELECT periods.period_start,
    periods.period_end,
    periods.sketch
   FROM ( SELECT days_0_gone_periods.period_start,
            days_0_gone_periods.period_end,
            days_0_gone_periods.sketch
           FROM "odd ""schema".days_0_gone_periods
          WHERE (NOT (days_0_gone_periods.period_start = ANY (ARRAY( SELECT DISTINCT "odd ""schema".carbonyl4_monitor_period_start(days_0_gone_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start
                   FROM "odd ""schema".days_0_gone_updates))))
        UNION ALL
         SELECT replayed.period_start,
            replayed.period_end,
            replayed.sketch
           FROM ( SELECT marked.period_start,
                    marked.period_end,
                    marked.until,
                    "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT days_0_gone_state.sketch
                           FROM "odd ""schema".days_0_gone_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '1 day'::interval, '0'::double precision, marked.sketch, marked.key, marked.op, marked.val, marked.batch, marked.period_start, marked.until) OVER (PARTITION BY marked.period_start, marked.period_end ORDER BY marked.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS sketch
                   FROM ( SELECT events.seq,
                            events.period_start,
                            events.period_end,
                            events.sketch,
                            events.key,
                            events.op,
                            events.val,
                            events.batch,
                            NULLIF(events.period_start, lead(events.period_start) OVER (PARTITION BY events.period_start, events.period_end ORDER BY events.seq NULLS FIRST)) AS until
                           FROM ( SELECT NULL::bigint AS seq,
                                    days_0_gone_state.period_start,
                                    (days_0_gone_state.period_start + '24:00:00'::interval) AS period_end,
                                    days_0_gone_state.sketch,
                                    NULL::bigint AS key,
                                    NULL::text AS op,
                                    NULL::double precision AS val,
                                    NULL::"odd ""schema".carbonyl4_batch AS batch
                                   FROM (( SELECT) always
                                     LEFT JOIN "odd ""schema".days_0_gone_state ON (true))
                                UNION ALL
                                 SELECT NULL::bigint AS int8,
                                    days_0_gone_periods.period_start,
                                    days_0_gone_periods.period_end,
                                    days_0_gone_periods.sketch,
                                    NULL::bigint AS key,
                                    NULL::text AS op,
                                    NULL::double precision AS val,
                                    NULL::"odd ""schema".carbonyl4_batch AS batch
                                   FROM "odd ""schema".days_0_gone_periods
                                  WHERE (days_0_gone_periods.period_start = ANY (ARRAY( SELECT DISTINCT "odd ""schema".carbonyl4_monitor_period_start(days_0_gone_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start
   FROM "odd ""schema".days_0_gone_updates)))
                                UNION ALL
                                 SELECT days_0_gone_updates.seq,
                                    "odd ""schema".carbonyl4_monitor_period_start(days_0_gone_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start,
                                    ("odd ""schema".carbonyl4_monitor_period_start(days_0_gone_updates.at, '24:00:00'::interval) + '24:00:00'::interval),
                                    NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                                    (days_0_gone_updates.key)::bigint AS key,
                                    days_0_gone_updates.op,
                                    days_0_gone_updates.val,
                                    days_0_gone_updates.batch
                                   FROM "odd ""schema".days_0_gone_updates) events) marked) replayed
          WHERE (replayed.until IS NOT NULL)) periods
  WHERE (periods.period_end > timezone('UTC'::text, (timezone('UTC'::text, now()) - '1 day'::interval)));


--
-- Name: VIEW days_0_gone_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".days_0_gone_history IS 'carbonyl4 monitor: a sketch for each kept period that took updates';


--
-- Name: answer_days_0_gone_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_days_0_gone_history AS
 SELECT days_0_gone_history.period_start,
    days_0_gone_history.period_end,
    carb_estimates.key,
    carb_estimates.value,
    carb_estimates.low,
    carb_estimates.high,
    carb_estimates.unbiased
   FROM "odd ""schema".days_0_gone_history,
    LATERAL "odd ""schema".carb_estimates(days_0_gone_history.sketch) carb_estimates(key, value, low, high, unbiased, variance, unseen_variance)
  WHERE (days_0_gone_history.period_start < '2021-01-01 00:00:00+00'::timestamp with time zone);


--
-- Name: days_0_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".days_0_periods (
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    sketch "odd ""schema".carbonyl4 NOT NULL
);


--
-- Name: TABLE days_0_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".days_0_periods IS 'carbonyl4 monitor: closed periods as of the last fold; use carb_read instead';


--
-- Name: days_0_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".days_0_history AS
 SELECT periods.period_start,
    periods.period_end,
    periods.sketch
   FROM ( SELECT days_0_periods.period_start,
            days_0_periods.period_end,
            days_0_periods.sketch
           FROM "odd ""schema".days_0_periods
          WHERE (NOT (days_0_periods.period_start = ANY (ARRAY( SELECT DISTINCT "odd ""schema".carbonyl4_monitor_period_start(days_0_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start
                   FROM "odd ""schema".days_0_updates))))
        UNION ALL
         SELECT replayed.period_start,
            replayed.period_end,
            replayed.sketch
           FROM ( SELECT marked.period_start,
                    marked.period_end,
                    marked.until,
                    "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT days_0_state.sketch
                           FROM "odd ""schema".days_0_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '1 day'::interval, '0'::double precision, marked.sketch, marked.key, marked.op, marked.val, marked.batch, marked.period_start, marked.until) OVER (PARTITION BY marked.period_start, marked.period_end ORDER BY marked.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS sketch
                   FROM ( SELECT events.seq,
                            events.period_start,
                            events.period_end,
                            events.sketch,
                            events.key,
                            events.op,
                            events.val,
                            events.batch,
                            NULLIF(events.period_start, lead(events.period_start) OVER (PARTITION BY events.period_start, events.period_end ORDER BY events.seq NULLS FIRST)) AS until
                           FROM ( SELECT NULL::bigint AS seq,
                                    days_0_state.period_start,
                                    (days_0_state.period_start + '24:00:00'::interval) AS period_end,
                                    days_0_state.sketch,
                                    NULL::text AS key,
                                    NULL::text AS op,
                                    NULL::double precision AS val,
                                    NULL::"odd ""schema".carbonyl4_batch AS batch
                                   FROM (( SELECT) always
                                     LEFT JOIN "odd ""schema".days_0_state ON (true))
                                UNION ALL
                                 SELECT NULL::bigint AS int8,
                                    days_0_periods.period_start,
                                    days_0_periods.period_end,
                                    days_0_periods.sketch,
                                    NULL::text AS key,
                                    NULL::text AS op,
                                    NULL::double precision AS val,
                                    NULL::"odd ""schema".carbonyl4_batch AS batch
                                   FROM "odd ""schema".days_0_periods
                                  WHERE (days_0_periods.period_start = ANY (ARRAY( SELECT DISTINCT "odd ""schema".carbonyl4_monitor_period_start(days_0_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start
   FROM "odd ""schema".days_0_updates)))
                                UNION ALL
                                 SELECT days_0_updates.seq,
                                    "odd ""schema".carbonyl4_monitor_period_start(days_0_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start,
                                    ("odd ""schema".carbonyl4_monitor_period_start(days_0_updates.at, '24:00:00'::interval) + '24:00:00'::interval),
                                    NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                                    days_0_updates.key,
                                    days_0_updates.op,
                                    days_0_updates.val,
                                    days_0_updates.batch
                                   FROM "odd ""schema".days_0_updates) events) marked) replayed
          WHERE (replayed.until IS NOT NULL)) periods
  WHERE (periods.period_end > timezone('UTC'::text, (timezone('UTC'::text, now()) - '900 years'::interval)));


--
-- Name: VIEW days_0_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".days_0_history IS 'carbonyl4 monitor: a sketch for each kept period that took updates';


--
-- Name: answer_days_0_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_days_0_history AS
 SELECT days_0_history.period_start,
    days_0_history.period_end,
    carb_estimates.key,
    carb_estimates.value,
    carb_estimates.low,
    carb_estimates.high,
    carb_estimates.unbiased
   FROM "odd ""schema".days_0_history,
    LATERAL "odd ""schema".carb_estimates(days_0_history.sketch) carb_estimates(key, value, low, high, unbiased, variance, unseen_variance)
  WHERE (days_0_history.period_start < '2021-01-01 00:00:00+00'::timestamp with time zone);


--
-- Name: days_1_cut_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".days_1_cut_state (
    sketch "odd ""schema".carbonyl4 NOT NULL,
    folded_seq bigint DEFAULT 0 NOT NULL,
    only_row boolean DEFAULT true NOT NULL,
    period_start timestamp with time zone,
    folded_at timestamp with time zone,
    CONSTRAINT key_type CHECK ((("odd ""schema".carbonyl4_info(sketch) ->> 'key_type'::text) = 'bigint'::text)),
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options(template => 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4, period => '1 day'::interval, keep => '500 years'::interval, carry => '1'::double precision, auto_fold => false))
);


--
-- Name: TABLE days_1_cut_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".days_1_cut_state IS 'carbonyl4 monitor: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: days_1_cut_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".days_1_cut_updates (
    key integer,
    op text,
    val double precision,
    seq bigint NOT NULL,
    at timestamp with time zone DEFAULT now(),
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".days_1_cut_updates ALTER COLUMN key SET STATISTICS 0;


--
-- Name: TABLE days_1_cut_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".days_1_cut_updates IS 'carbonyl4 monitor: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN days_1_cut_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_1_cut_updates.op IS 'set or incr';


--
-- Name: COLUMN days_1_cut_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_1_cut_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN days_1_cut_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_1_cut_updates.at IS 'when the update happened';


--
-- Name: COLUMN days_1_cut_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_1_cut_updates.batch IS 'many updates, from carb_write';


--
-- Name: days_1_cut_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".days_1_cut_sketch AS
 SELECT ( SELECT "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT days_1_cut_state.sketch
                   FROM "odd ""schema".days_1_cut_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '1 day'::interval, '1'::double precision, ordered.sketch, ordered.key, ordered.op, ordered.val, ordered.batch, ordered.period_start, now()) AS carbonyl4_monitor_replay
           FROM ( SELECT events.period_start,
                    events.sketch,
                    events.key,
                    events.op,
                    events.val,
                    events.batch
                   FROM ( SELECT NULL::bigint AS seq,
                            days_1_cut_state.period_start,
                            (days_1_cut_state.period_start + '24:00:00'::interval) AS period_end,
                            days_1_cut_state.sketch,
                            NULL::bigint AS key,
                            NULL::text AS op,
                            NULL::double precision AS val,
                            NULL::"odd ""schema".carbonyl4_batch AS batch
                           FROM (( SELECT) always
                             LEFT JOIN "odd ""schema".days_1_cut_state ON (true))
                        UNION ALL
                         SELECT days_1_cut_updates.seq,
                            "odd ""schema".carbonyl4_monitor_period_start(days_1_cut_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start,
                            ("odd ""schema".carbonyl4_monitor_period_start(days_1_cut_updates.at, '24:00:00'::interval) + '24:00:00'::interval),
                            NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                            (days_1_cut_updates.key)::bigint AS key,
                            days_1_cut_updates.op,
                            days_1_cut_updates.val,
                            days_1_cut_updates.batch
                           FROM "odd ""schema".days_1_cut_updates) events
                  ORDER BY events.seq NULLS FIRST) ordered) AS sketch
 OFFSET 0;


--
-- Name: VIEW days_1_cut_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".days_1_cut_sketch IS 'carbonyl4 monitor: the sketch, with the pending updates applied';


--
-- Name: days_1_cut; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".days_1_cut AS
 SELECT (entries.key)::integer AS key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT days_1_cut_sketch.sketch
           FROM "odd ""schema".days_1_cut_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW days_1_cut; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".days_1_cut IS 'carbonyl4 monitor: the entries, with the pending updates applied';


--
-- Name: COLUMN days_1_cut.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_1_cut.value IS 'the best answer for this key';


--
-- Name: COLUMN days_1_cut.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_1_cut.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN days_1_cut.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_1_cut.exact IS 'whether value is certainly the true one';


--
-- Name: answer_days_1_cut; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_days_1_cut AS
 SELECT days_1_cut.key,
    days_1_cut.value,
    days_1_cut.unbiased,
    days_1_cut.exact
   FROM "odd ""schema".days_1_cut;


--
-- Name: days_1_cut_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".days_1_cut_periods (
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    sketch "odd ""schema".carbonyl4 NOT NULL
);


--
-- Name: TABLE days_1_cut_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".days_1_cut_periods IS 'carbonyl4 monitor: closed periods as of the last fold; use carb_read instead';


--
-- Name: days_1_cut_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".days_1_cut_history AS
 SELECT periods.period_start,
    periods.period_end,
    periods.sketch
   FROM ( SELECT days_1_cut_periods.period_start,
            days_1_cut_periods.period_end,
            days_1_cut_periods.sketch
           FROM "odd ""schema".days_1_cut_periods
        UNION ALL
         SELECT replayed.period_start,
            replayed.period_end,
            replayed.sketch
           FROM ( SELECT marked.period_start,
                    marked.period_end,
                    marked.until,
                    "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT days_1_cut_state.sketch
                           FROM "odd ""schema".days_1_cut_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '1 day'::interval, '1'::double precision, marked.sketch, marked.key, marked.op, marked.val, marked.batch, marked.period_start, marked.until) OVER (ORDER BY marked.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS sketch
                   FROM ( SELECT events.seq,
                            events.period_start,
                            events.period_end,
                            events.sketch,
                            events.key,
                            events.op,
                            events.val,
                            events.batch,
                            NULLIF(events.period_start, lead(events.period_start) OVER (ORDER BY events.seq NULLS FIRST)) AS until
                           FROM ( SELECT events_1.seq,
                                    max(events_1.period_start) OVER (ORDER BY events_1.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS period_start,
                                    (max(events_1.period_start) OVER (ORDER BY events_1.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) + '24:00:00'::interval) AS period_end,
                                    events_1.sketch,
                                    events_1.key,
                                    events_1.op,
                                    events_1.val,
                                    events_1.batch
                                   FROM ( SELECT NULL::bigint AS seq,
    days_1_cut_state.period_start,
    (days_1_cut_state.period_start + '24:00:00'::interval) AS period_end,
    days_1_cut_state.sketch,
    NULL::bigint AS key,
    NULL::text AS op,
    NULL::double precision AS val,
    NULL::"odd ""schema".carbonyl4_batch AS batch
   FROM (( SELECT) always
     LEFT JOIN "odd ""schema".days_1_cut_state ON (true))
UNION ALL
 SELECT days_1_cut_updates.seq,
    "odd ""schema".carbonyl4_monitor_period_start(days_1_cut_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start,
    ("odd ""schema".carbonyl4_monitor_period_start(days_1_cut_updates.at, '24:00:00'::interval) + '24:00:00'::interval),
    NULL::"odd ""schema".carbonyl4 AS carbonyl4,
    (days_1_cut_updates.key)::bigint AS key,
    days_1_cut_updates.op,
    days_1_cut_updates.val,
    days_1_cut_updates.batch
   FROM "odd ""schema".days_1_cut_updates) events_1) events) marked) replayed
          WHERE (replayed.until IS NOT NULL)) periods
  WHERE ((periods.period_end > timezone('UTC'::text, (timezone('UTC'::text, now()) - '500 years'::interval))) OR (periods.period_start = GREATEST(( SELECT max(days_1_cut_periods.period_start) AS max
           FROM "odd ""schema".days_1_cut_periods
          WHERE (days_1_cut_periods.period_start <= timezone('UTC'::text, (timezone('UTC'::text, now()) - '500 years'::interval)))), ( SELECT max(events.period_start) AS max
           FROM ( SELECT events_1.seq,
                    max(events_1.period_start) OVER (ORDER BY events_1.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS period_start,
                    (max(events_1.period_start) OVER (ORDER BY events_1.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) + '24:00:00'::interval) AS period_end,
                    events_1.sketch,
                    events_1.key,
                    events_1.op,
                    events_1.val,
                    events_1.batch
                   FROM ( SELECT NULL::bigint AS seq,
                            days_1_cut_state.period_start,
                            (days_1_cut_state.period_start + '24:00:00'::interval) AS period_end,
                            days_1_cut_state.sketch,
                            NULL::bigint AS key,
                            NULL::text AS op,
                            NULL::double precision AS val,
                            NULL::"odd ""schema".carbonyl4_batch AS batch
                           FROM (( SELECT) always
                             LEFT JOIN "odd ""schema".days_1_cut_state ON (true))
                        UNION ALL
                         SELECT days_1_cut_updates.seq,
                            "odd ""schema".carbonyl4_monitor_period_start(days_1_cut_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start,
                            ("odd ""schema".carbonyl4_monitor_period_start(days_1_cut_updates.at, '24:00:00'::interval) + '24:00:00'::interval),
                            NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                            (days_1_cut_updates.key)::bigint AS key,
                            days_1_cut_updates.op,
                            days_1_cut_updates.val,
                            days_1_cut_updates.batch
                           FROM "odd ""schema".days_1_cut_updates) events_1) events
          WHERE (events.period_start <= timezone('UTC'::text, (timezone('UTC'::text, now()) - '500 years'::interval)))))));


--
-- Name: VIEW days_1_cut_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".days_1_cut_history IS 'carbonyl4 monitor: a sketch for each kept period that took updates';


--
-- Name: answer_days_1_cut_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_days_1_cut_history AS
 SELECT days_1_cut_history.period_start,
    days_1_cut_history.period_end,
    carb_estimates.key,
    carb_estimates.value,
    carb_estimates.low,
    carb_estimates.high,
    carb_estimates.unbiased
   FROM "odd ""schema".days_1_cut_history,
    LATERAL "odd ""schema".carb_estimates(days_1_cut_history.sketch) carb_estimates(key, value, low, high, unbiased, variance, unseen_variance)
  WHERE (days_1_cut_history.period_start < '2021-01-01 00:00:00+00'::timestamp with time zone);


--
-- Name: days_1_gone_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".days_1_gone_state (
    sketch "odd ""schema".carbonyl4 NOT NULL,
    folded_seq bigint DEFAULT 0 NOT NULL,
    only_row boolean DEFAULT true NOT NULL,
    period_start timestamp with time zone,
    folded_at timestamp with time zone,
    CONSTRAINT key_type CHECK ((("odd ""schema".carbonyl4_info(sketch) ->> 'key_type'::text) = 'bigint'::text)),
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options(template => 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4, period => '1 day'::interval, keep => '1 day'::interval, carry => '1'::double precision, auto_fold => false))
);


--
-- Name: TABLE days_1_gone_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".days_1_gone_state IS 'carbonyl4 monitor: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: days_1_gone_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".days_1_gone_updates (
    key integer,
    op text,
    val double precision,
    seq bigint NOT NULL,
    at timestamp with time zone DEFAULT now(),
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".days_1_gone_updates ALTER COLUMN key SET STATISTICS 0;


--
-- Name: TABLE days_1_gone_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".days_1_gone_updates IS 'carbonyl4 monitor: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN days_1_gone_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_1_gone_updates.op IS 'set or incr';


--
-- Name: COLUMN days_1_gone_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_1_gone_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN days_1_gone_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_1_gone_updates.at IS 'when the update happened';


--
-- Name: COLUMN days_1_gone_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_1_gone_updates.batch IS 'many updates, from carb_write';


--
-- Name: days_1_gone_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".days_1_gone_sketch AS
 SELECT ( SELECT "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT days_1_gone_state.sketch
                   FROM "odd ""schema".days_1_gone_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '1 day'::interval, '1'::double precision, ordered.sketch, ordered.key, ordered.op, ordered.val, ordered.batch, ordered.period_start, now()) AS carbonyl4_monitor_replay
           FROM ( SELECT events.period_start,
                    events.sketch,
                    events.key,
                    events.op,
                    events.val,
                    events.batch
                   FROM ( SELECT NULL::bigint AS seq,
                            days_1_gone_state.period_start,
                            (days_1_gone_state.period_start + '24:00:00'::interval) AS period_end,
                            days_1_gone_state.sketch,
                            NULL::bigint AS key,
                            NULL::text AS op,
                            NULL::double precision AS val,
                            NULL::"odd ""schema".carbonyl4_batch AS batch
                           FROM (( SELECT) always
                             LEFT JOIN "odd ""schema".days_1_gone_state ON (true))
                        UNION ALL
                         SELECT days_1_gone_updates.seq,
                            "odd ""schema".carbonyl4_monitor_period_start(days_1_gone_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start,
                            ("odd ""schema".carbonyl4_monitor_period_start(days_1_gone_updates.at, '24:00:00'::interval) + '24:00:00'::interval),
                            NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                            (days_1_gone_updates.key)::bigint AS key,
                            days_1_gone_updates.op,
                            days_1_gone_updates.val,
                            days_1_gone_updates.batch
                           FROM "odd ""schema".days_1_gone_updates) events
                  ORDER BY events.seq NULLS FIRST) ordered) AS sketch
 OFFSET 0;


--
-- Name: VIEW days_1_gone_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".days_1_gone_sketch IS 'carbonyl4 monitor: the sketch, with the pending updates applied';


--
-- Name: days_1_gone; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".days_1_gone AS
 SELECT (entries.key)::integer AS key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT days_1_gone_sketch.sketch
           FROM "odd ""schema".days_1_gone_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW days_1_gone; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".days_1_gone IS 'carbonyl4 monitor: the entries, with the pending updates applied';


--
-- Name: COLUMN days_1_gone.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_1_gone.value IS 'the best answer for this key';


--
-- Name: COLUMN days_1_gone.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_1_gone.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN days_1_gone.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_1_gone.exact IS 'whether value is certainly the true one';


--
-- Name: answer_days_1_gone; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_days_1_gone AS
 SELECT days_1_gone.key,
    days_1_gone.value,
    days_1_gone.unbiased,
    days_1_gone.exact
   FROM "odd ""schema".days_1_gone;


--
-- Name: days_1_gone_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".days_1_gone_periods (
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    sketch "odd ""schema".carbonyl4 NOT NULL
);


--
-- Name: TABLE days_1_gone_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".days_1_gone_periods IS 'carbonyl4 monitor: closed periods as of the last fold; use carb_read instead';


--
-- Name: days_1_gone_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".days_1_gone_history AS
 SELECT periods.period_start,
    periods.period_end,
    periods.sketch
   FROM ( SELECT days_1_gone_periods.period_start,
            days_1_gone_periods.period_end,
            days_1_gone_periods.sketch
           FROM "odd ""schema".days_1_gone_periods
        UNION ALL
         SELECT replayed.period_start,
            replayed.period_end,
            replayed.sketch
           FROM ( SELECT marked.period_start,
                    marked.period_end,
                    marked.until,
                    "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT days_1_gone_state.sketch
                           FROM "odd ""schema".days_1_gone_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '1 day'::interval, '1'::double precision, marked.sketch, marked.key, marked.op, marked.val, marked.batch, marked.period_start, marked.until) OVER (ORDER BY marked.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS sketch
                   FROM ( SELECT events.seq,
                            events.period_start,
                            events.period_end,
                            events.sketch,
                            events.key,
                            events.op,
                            events.val,
                            events.batch,
                            NULLIF(events.period_start, lead(events.period_start) OVER (ORDER BY events.seq NULLS FIRST)) AS until
                           FROM ( SELECT events_1.seq,
                                    max(events_1.period_start) OVER (ORDER BY events_1.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS period_start,
                                    (max(events_1.period_start) OVER (ORDER BY events_1.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) + '24:00:00'::interval) AS period_end,
                                    events_1.sketch,
                                    events_1.key,
                                    events_1.op,
                                    events_1.val,
                                    events_1.batch
                                   FROM ( SELECT NULL::bigint AS seq,
    days_1_gone_state.period_start,
    (days_1_gone_state.period_start + '24:00:00'::interval) AS period_end,
    days_1_gone_state.sketch,
    NULL::bigint AS key,
    NULL::text AS op,
    NULL::double precision AS val,
    NULL::"odd ""schema".carbonyl4_batch AS batch
   FROM (( SELECT) always
     LEFT JOIN "odd ""schema".days_1_gone_state ON (true))
UNION ALL
 SELECT days_1_gone_updates.seq,
    "odd ""schema".carbonyl4_monitor_period_start(days_1_gone_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start,
    ("odd ""schema".carbonyl4_monitor_period_start(days_1_gone_updates.at, '24:00:00'::interval) + '24:00:00'::interval),
    NULL::"odd ""schema".carbonyl4 AS carbonyl4,
    (days_1_gone_updates.key)::bigint AS key,
    days_1_gone_updates.op,
    days_1_gone_updates.val,
    days_1_gone_updates.batch
   FROM "odd ""schema".days_1_gone_updates) events_1) events) marked) replayed
          WHERE (replayed.until IS NOT NULL)) periods
  WHERE ((periods.period_end > timezone('UTC'::text, (timezone('UTC'::text, now()) - '1 day'::interval))) OR (periods.period_start = GREATEST(( SELECT max(days_1_gone_periods.period_start) AS max
           FROM "odd ""schema".days_1_gone_periods
          WHERE (days_1_gone_periods.period_start <= timezone('UTC'::text, (timezone('UTC'::text, now()) - '1 day'::interval)))), ( SELECT max(events.period_start) AS max
           FROM ( SELECT events_1.seq,
                    max(events_1.period_start) OVER (ORDER BY events_1.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS period_start,
                    (max(events_1.period_start) OVER (ORDER BY events_1.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) + '24:00:00'::interval) AS period_end,
                    events_1.sketch,
                    events_1.key,
                    events_1.op,
                    events_1.val,
                    events_1.batch
                   FROM ( SELECT NULL::bigint AS seq,
                            days_1_gone_state.period_start,
                            (days_1_gone_state.period_start + '24:00:00'::interval) AS period_end,
                            days_1_gone_state.sketch,
                            NULL::bigint AS key,
                            NULL::text AS op,
                            NULL::double precision AS val,
                            NULL::"odd ""schema".carbonyl4_batch AS batch
                           FROM (( SELECT) always
                             LEFT JOIN "odd ""schema".days_1_gone_state ON (true))
                        UNION ALL
                         SELECT days_1_gone_updates.seq,
                            "odd ""schema".carbonyl4_monitor_period_start(days_1_gone_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start,
                            ("odd ""schema".carbonyl4_monitor_period_start(days_1_gone_updates.at, '24:00:00'::interval) + '24:00:00'::interval),
                            NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                            (days_1_gone_updates.key)::bigint AS key,
                            days_1_gone_updates.op,
                            days_1_gone_updates.val,
                            days_1_gone_updates.batch
                           FROM "odd ""schema".days_1_gone_updates) events_1) events
          WHERE (events.period_start <= timezone('UTC'::text, (timezone('UTC'::text, now()) - '1 day'::interval)))))));


--
-- Name: VIEW days_1_gone_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".days_1_gone_history IS 'carbonyl4 monitor: a sketch for each kept period that took updates';


--
-- Name: answer_days_1_gone_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_days_1_gone_history AS
 SELECT days_1_gone_history.period_start,
    days_1_gone_history.period_end,
    carb_estimates.key,
    carb_estimates.value,
    carb_estimates.low,
    carb_estimates.high,
    carb_estimates.unbiased
   FROM "odd ""schema".days_1_gone_history,
    LATERAL "odd ""schema".carb_estimates(days_1_gone_history.sketch) carb_estimates(key, value, low, high, unbiased, variance, unseen_variance)
  WHERE (days_1_gone_history.period_start < '2021-01-01 00:00:00+00'::timestamp with time zone);


--
-- Name: days_half_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".days_half_periods (
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    sketch "odd ""schema".carbonyl4 NOT NULL
);


--
-- Name: TABLE days_half_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".days_half_periods IS 'carbonyl4 monitor: closed periods as of the last fold; use carb_read instead';


--
-- Name: days_half_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".days_half_state (
    sketch "odd ""schema".carbonyl4 NOT NULL,
    folded_seq bigint DEFAULT 0 NOT NULL,
    only_row boolean DEFAULT true NOT NULL,
    period_start timestamp with time zone,
    folded_at timestamp with time zone,
    CONSTRAINT key_type CHECK ((("odd ""schema".carbonyl4_info(sketch) ->> 'key_type'::text) = 'bigint'::text)),
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options(template => 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4, period => '1 day'::interval, keep => NULL::interval, carry => '0.5'::double precision, auto_fold => false))
);


--
-- Name: TABLE days_half_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".days_half_state IS 'carbonyl4 monitor: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: days_half_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".days_half_updates (
    key integer,
    op text,
    val double precision,
    seq bigint NOT NULL,
    at timestamp with time zone DEFAULT now(),
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".days_half_updates ALTER COLUMN key SET STATISTICS 0;


--
-- Name: TABLE days_half_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".days_half_updates IS 'carbonyl4 monitor: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN days_half_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_half_updates.op IS 'set or incr';


--
-- Name: COLUMN days_half_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_half_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN days_half_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_half_updates.at IS 'when the update happened';


--
-- Name: COLUMN days_half_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_half_updates.batch IS 'many updates, from carb_write';


--
-- Name: days_half_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".days_half_history AS
 SELECT periods.period_start,
    periods.period_end,
    periods.sketch
   FROM ( SELECT days_half_periods.period_start,
            days_half_periods.period_end,
            days_half_periods.sketch
           FROM "odd ""schema".days_half_periods
        UNION ALL
         SELECT replayed.period_start,
            replayed.period_end,
            replayed.sketch
           FROM ( SELECT marked.period_start,
                    marked.period_end,
                    marked.until,
                    "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT days_half_state.sketch
                           FROM "odd ""schema".days_half_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '1 day'::interval, '0.5'::double precision, marked.sketch, marked.key, marked.op, marked.val, marked.batch, marked.period_start, marked.until) OVER (ORDER BY marked.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS sketch
                   FROM ( SELECT events.seq,
                            events.period_start,
                            events.period_end,
                            events.sketch,
                            events.key,
                            events.op,
                            events.val,
                            events.batch,
                            NULLIF(events.period_start, lead(events.period_start) OVER (ORDER BY events.seq NULLS FIRST)) AS until
                           FROM ( SELECT events_1.seq,
                                    max(events_1.period_start) OVER (ORDER BY events_1.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS period_start,
                                    (max(events_1.period_start) OVER (ORDER BY events_1.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) + '24:00:00'::interval) AS period_end,
                                    events_1.sketch,
                                    events_1.key,
                                    events_1.op,
                                    events_1.val,
                                    events_1.batch
                                   FROM ( SELECT NULL::bigint AS seq,
    days_half_state.period_start,
    (days_half_state.period_start + '24:00:00'::interval) AS period_end,
    days_half_state.sketch,
    NULL::bigint AS key,
    NULL::text AS op,
    NULL::double precision AS val,
    NULL::"odd ""schema".carbonyl4_batch AS batch
   FROM (( SELECT) always
     LEFT JOIN "odd ""schema".days_half_state ON (true))
UNION ALL
 SELECT days_half_updates.seq,
    "odd ""schema".carbonyl4_monitor_period_start(days_half_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start,
    ("odd ""schema".carbonyl4_monitor_period_start(days_half_updates.at, '24:00:00'::interval) + '24:00:00'::interval),
    NULL::"odd ""schema".carbonyl4 AS carbonyl4,
    (days_half_updates.key)::bigint AS key,
    days_half_updates.op,
    days_half_updates.val,
    days_half_updates.batch
   FROM "odd ""schema".days_half_updates) events_1) events) marked) replayed
          WHERE (replayed.until IS NOT NULL)) periods;


--
-- Name: VIEW days_half_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".days_half_history IS 'carbonyl4 monitor: a sketch for each kept period that took updates';


--
-- Name: answer_days_half_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_days_half_history AS
 SELECT days_half_history.period_start,
    days_half_history.period_end,
    carb_estimates.key,
    carb_estimates.value,
    carb_estimates.low,
    carb_estimates.high,
    carb_estimates.unbiased
   FROM "odd ""schema".days_half_history,
    LATERAL "odd ""schema".carb_estimates(days_half_history.sketch) carb_estimates(key, value, low, high, unbiased, variance, unseen_variance)
  WHERE (days_half_history.period_start < '2021-01-01 00:00:00+00'::timestamp with time zone);


--
-- Name: empty_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".empty_state (
    sketch "odd ""schema".carbonyl4 NOT NULL,
    folded_seq bigint DEFAULT 0 NOT NULL,
    only_row boolean DEFAULT true NOT NULL,
    period_start timestamp with time zone,
    folded_at timestamp with time zone,
    CONSTRAINT key_type CHECK ((("odd ""schema".carbonyl4_info(sketch) ->> 'key_type'::text) = 'text'::text)),
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options(template => 'Q0I0UwIASEK0/HHWflkABAAAAAwKAAAQAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4, period => NULL::interval, keep => NULL::interval, carry => '1'::double precision, auto_fold => true))
);


--
-- Name: TABLE empty_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".empty_state IS 'carbonyl4 monitor: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: empty_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".empty_updates (
    key text,
    op text,
    val double precision,
    seq bigint NOT NULL,
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".empty_updates ALTER COLUMN key SET STATISTICS 0;


--
-- Name: TABLE empty_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".empty_updates IS 'carbonyl4 monitor: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN empty_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".empty_updates.op IS 'set or incr';


--
-- Name: COLUMN empty_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".empty_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN empty_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".empty_updates.batch IS 'many updates, from carb_write';


--
-- Name: empty_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".empty_sketch AS
 SELECT ( SELECT "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT empty_state.sketch
                   FROM "odd ""schema".empty_state), 'Q0I0UwIASEK0/HHWflkABAAAAAwKAAAQAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), NULL::interval, '1'::double precision, ordered.sketch, ordered.key, ordered.op, ordered.val, ordered.batch, ordered.period_start, now()) AS carbonyl4_monitor_replay
           FROM ( SELECT events.period_start,
                    events.sketch,
                    events.key,
                    events.op,
                    events.val,
                    events.batch
                   FROM ( SELECT NULL::bigint AS seq,
                            empty_state.period_start,
                            (empty_state.period_start + NULL::interval) AS period_end,
                            empty_state.sketch,
                            NULL::text AS key,
                            NULL::text AS op,
                            NULL::double precision AS val,
                            NULL::"odd ""schema".carbonyl4_batch AS batch
                           FROM (( SELECT) always
                             LEFT JOIN "odd ""schema".empty_state ON (true))
                        UNION ALL
                         SELECT empty_updates.seq,
                            NULL::timestamp with time zone AS timestamptz,
                            (NULL::timestamp with time zone + NULL::interval),
                            NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                            empty_updates.key,
                            empty_updates.op,
                            empty_updates.val,
                            empty_updates.batch
                           FROM "odd ""schema".empty_updates) events
                  ORDER BY events.seq NULLS FIRST) ordered) AS sketch
 OFFSET 0;


--
-- Name: VIEW empty_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".empty_sketch IS 'carbonyl4 monitor: the sketch, with the pending updates applied';


--
-- Name: empty; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".empty AS
 SELECT entries.key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT empty_sketch.sketch
           FROM "odd ""schema".empty_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW empty; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".empty IS 'carbonyl4 monitor: the entries, with the pending updates applied';


--
-- Name: COLUMN empty.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".empty.value IS 'the best answer for this key';


--
-- Name: COLUMN empty.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".empty.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN empty.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".empty.exact IS 'whether value is certainly the true one';


--
-- Name: answer_empty; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_empty AS
 SELECT empty.key,
    empty.value,
    empty.unbiased,
    empty.exact
   FROM "odd ""schema".empty;


--
-- Name: empty_0_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".empty_0_state (
    sketch "odd ""schema".carbonyl4 NOT NULL,
    folded_seq bigint DEFAULT 0 NOT NULL,
    only_row boolean DEFAULT true NOT NULL,
    period_start timestamp with time zone,
    folded_at timestamp with time zone,
    CONSTRAINT key_type CHECK ((("odd ""schema".carbonyl4_info(sketch) ->> 'key_type'::text) = 'text'::text)),
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options(template => 'Q0I0UwIASEK0/HHWflkABAAAAAwKAAAQAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4, period => '01:00:00'::interval, keep => NULL::interval, carry => '0'::double precision, auto_fold => true))
);


--
-- Name: TABLE empty_0_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".empty_0_state IS 'carbonyl4 monitor: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: empty_0_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".empty_0_updates (
    key text,
    op text,
    val double precision,
    seq bigint NOT NULL,
    at timestamp with time zone DEFAULT now(),
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".empty_0_updates ALTER COLUMN key SET STATISTICS 0;


--
-- Name: TABLE empty_0_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".empty_0_updates IS 'carbonyl4 monitor: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN empty_0_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".empty_0_updates.op IS 'set or incr';


--
-- Name: COLUMN empty_0_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".empty_0_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN empty_0_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".empty_0_updates.at IS 'when the update happened';


--
-- Name: COLUMN empty_0_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".empty_0_updates.batch IS 'many updates, from carb_write';


--
-- Name: empty_0_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".empty_0_sketch AS
 SELECT ( SELECT "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT empty_0_state.sketch
                   FROM "odd ""schema".empty_0_state), 'Q0I0UwIASEK0/HHWflkABAAAAAwKAAAQAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '01:00:00'::interval, '0'::double precision, ordered.sketch, ordered.key, ordered.op, ordered.val, ordered.batch, ordered.period_start, now()) AS carbonyl4_monitor_replay
           FROM ( SELECT events.period_start,
                    events.sketch,
                    events.key,
                    events.op,
                    events.val,
                    events.batch
                   FROM ( SELECT NULL::bigint AS seq,
                            empty_0_state.period_start,
                            (empty_0_state.period_start + '01:00:00'::interval) AS period_end,
                            empty_0_state.sketch,
                            NULL::text AS key,
                            NULL::text AS op,
                            NULL::double precision AS val,
                            NULL::"odd ""schema".carbonyl4_batch AS batch
                           FROM (( SELECT) always
                             LEFT JOIN "odd ""schema".empty_0_state ON (true))
                        UNION ALL
                         SELECT empty_0_updates.seq,
                            "odd ""schema".carbonyl4_monitor_period_start(empty_0_updates.at, '01:00:00'::interval) AS carbonyl4_monitor_period_start,
                            ("odd ""schema".carbonyl4_monitor_period_start(empty_0_updates.at, '01:00:00'::interval) + '01:00:00'::interval),
                            NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                            empty_0_updates.key,
                            empty_0_updates.op,
                            empty_0_updates.val,
                            empty_0_updates.batch
                           FROM "odd ""schema".empty_0_updates) events
                  ORDER BY events.seq NULLS FIRST) ordered) AS sketch
 OFFSET 0;


--
-- Name: VIEW empty_0_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".empty_0_sketch IS 'carbonyl4 monitor: the sketch, with the pending updates applied';


--
-- Name: empty_0; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".empty_0 AS
 SELECT entries.key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT empty_0_sketch.sketch
           FROM "odd ""schema".empty_0_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW empty_0; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".empty_0 IS 'carbonyl4 monitor: the entries, with the pending updates applied';


--
-- Name: COLUMN empty_0.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".empty_0.value IS 'the best answer for this key';


--
-- Name: COLUMN empty_0.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".empty_0.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN empty_0.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".empty_0.exact IS 'whether value is certainly the true one';


--
-- Name: answer_empty_0; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_empty_0 AS
 SELECT empty_0.key,
    empty_0.value,
    empty_0.unbiased,
    empty_0.exact
   FROM "odd ""schema".empty_0;


--
-- Name: empty_0_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".empty_0_periods (
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    sketch "odd ""schema".carbonyl4 NOT NULL
);


--
-- Name: TABLE empty_0_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".empty_0_periods IS 'carbonyl4 monitor: closed periods as of the last fold; use carb_read instead';


--
-- Name: empty_0_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".empty_0_history AS
 SELECT periods.period_start,
    periods.period_end,
    periods.sketch
   FROM ( SELECT empty_0_periods.period_start,
            empty_0_periods.period_end,
            empty_0_periods.sketch
           FROM "odd ""schema".empty_0_periods
          WHERE (NOT (empty_0_periods.period_start = ANY (ARRAY( SELECT DISTINCT "odd ""schema".carbonyl4_monitor_period_start(empty_0_updates.at, '01:00:00'::interval) AS carbonyl4_monitor_period_start
                   FROM "odd ""schema".empty_0_updates))))
        UNION ALL
         SELECT replayed.period_start,
            replayed.period_end,
            replayed.sketch
           FROM ( SELECT marked.period_start,
                    marked.period_end,
                    marked.until,
                    "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT empty_0_state.sketch
                           FROM "odd ""schema".empty_0_state), 'Q0I0UwIASEK0/HHWflkABAAAAAwKAAAQAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '01:00:00'::interval, '0'::double precision, marked.sketch, marked.key, marked.op, marked.val, marked.batch, marked.period_start, marked.until) OVER (PARTITION BY marked.period_start, marked.period_end ORDER BY marked.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS sketch
                   FROM ( SELECT events.seq,
                            events.period_start,
                            events.period_end,
                            events.sketch,
                            events.key,
                            events.op,
                            events.val,
                            events.batch,
                            NULLIF(events.period_start, lead(events.period_start) OVER (PARTITION BY events.period_start, events.period_end ORDER BY events.seq NULLS FIRST)) AS until
                           FROM ( SELECT NULL::bigint AS seq,
                                    empty_0_state.period_start,
                                    (empty_0_state.period_start + '01:00:00'::interval) AS period_end,
                                    empty_0_state.sketch,
                                    NULL::text AS key,
                                    NULL::text AS op,
                                    NULL::double precision AS val,
                                    NULL::"odd ""schema".carbonyl4_batch AS batch
                                   FROM (( SELECT) always
                                     LEFT JOIN "odd ""schema".empty_0_state ON (true))
                                UNION ALL
                                 SELECT NULL::bigint AS int8,
                                    empty_0_periods.period_start,
                                    empty_0_periods.period_end,
                                    empty_0_periods.sketch,
                                    NULL::text AS key,
                                    NULL::text AS op,
                                    NULL::double precision AS val,
                                    NULL::"odd ""schema".carbonyl4_batch AS batch
                                   FROM "odd ""schema".empty_0_periods
                                  WHERE (empty_0_periods.period_start = ANY (ARRAY( SELECT DISTINCT "odd ""schema".carbonyl4_monitor_period_start(empty_0_updates.at, '01:00:00'::interval) AS carbonyl4_monitor_period_start
   FROM "odd ""schema".empty_0_updates)))
                                UNION ALL
                                 SELECT empty_0_updates.seq,
                                    "odd ""schema".carbonyl4_monitor_period_start(empty_0_updates.at, '01:00:00'::interval) AS carbonyl4_monitor_period_start,
                                    ("odd ""schema".carbonyl4_monitor_period_start(empty_0_updates.at, '01:00:00'::interval) + '01:00:00'::interval),
                                    NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                                    empty_0_updates.key,
                                    empty_0_updates.op,
                                    empty_0_updates.val,
                                    empty_0_updates.batch
                                   FROM "odd ""schema".empty_0_updates) events) marked) replayed
          WHERE (replayed.until IS NOT NULL)) periods;


--
-- Name: VIEW empty_0_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".empty_0_history IS 'carbonyl4 monitor: a sketch for each kept period that took updates';


--
-- Name: answer_empty_0_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_empty_0_history AS
 SELECT empty_0_history.period_start,
    empty_0_history.period_end,
    carb_estimates.key,
    carb_estimates.value,
    carb_estimates.low,
    carb_estimates.high,
    carb_estimates.unbiased
   FROM "odd ""schema".empty_0_history,
    LATERAL "odd ""schema".carb_estimates(empty_0_history.sketch) carb_estimates(key, value, low, high, unbiased, variance, unseen_variance)
  WHERE (empty_0_history.period_start < '2021-01-01 00:00:00+00'::timestamp with time zone);


--
-- Name: enlarged_0_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".enlarged_0_state (
    sketch "odd ""schema".carbonyl4 NOT NULL,
    folded_seq bigint DEFAULT 0 NOT NULL,
    only_row boolean DEFAULT true NOT NULL,
    period_start timestamp with time zone,
    folded_at timestamp with time zone,
    CONSTRAINT key_type CHECK ((("odd ""schema".carbonyl4_info(sketch) ->> 'key_type'::text) = 'bigint'::text)),
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options(template => 'Q0I0UwIAubQ+V/QtnTEABAAAAAYKAEAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4, period => '1 day'::interval, keep => '900 years'::interval, carry => '0'::double precision, auto_fold => false))
);


--
-- Name: TABLE enlarged_0_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".enlarged_0_state IS 'carbonyl4 monitor: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: enlarged_0_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".enlarged_0_updates (
    key integer,
    op text,
    val double precision,
    seq bigint NOT NULL,
    at timestamp with time zone DEFAULT now(),
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".enlarged_0_updates ALTER COLUMN key SET STATISTICS 0;


--
-- Name: TABLE enlarged_0_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".enlarged_0_updates IS 'carbonyl4 monitor: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN enlarged_0_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".enlarged_0_updates.op IS 'set or incr';


--
-- Name: COLUMN enlarged_0_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".enlarged_0_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN enlarged_0_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".enlarged_0_updates.at IS 'when the update happened';


--
-- Name: COLUMN enlarged_0_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".enlarged_0_updates.batch IS 'many updates, from carb_write';


--
-- Name: enlarged_0_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".enlarged_0_sketch AS
 SELECT ( SELECT "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT enlarged_0_state.sketch
                   FROM "odd ""schema".enlarged_0_state), 'Q0I0UwIAubQ+V/QtnTEABAAAAAYKAEAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '1 day'::interval, '0'::double precision, ordered.sketch, ordered.key, ordered.op, ordered.val, ordered.batch, ordered.period_start, now()) AS carbonyl4_monitor_replay
           FROM ( SELECT events.period_start,
                    events.sketch,
                    events.key,
                    events.op,
                    events.val,
                    events.batch
                   FROM ( SELECT NULL::bigint AS seq,
                            enlarged_0_state.period_start,
                            (enlarged_0_state.period_start + '24:00:00'::interval) AS period_end,
                            enlarged_0_state.sketch,
                            NULL::bigint AS key,
                            NULL::text AS op,
                            NULL::double precision AS val,
                            NULL::"odd ""schema".carbonyl4_batch AS batch
                           FROM (( SELECT) always
                             LEFT JOIN "odd ""schema".enlarged_0_state ON (true))
                        UNION ALL
                         SELECT enlarged_0_updates.seq,
                            "odd ""schema".carbonyl4_monitor_period_start(enlarged_0_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start,
                            ("odd ""schema".carbonyl4_monitor_period_start(enlarged_0_updates.at, '24:00:00'::interval) + '24:00:00'::interval),
                            NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                            (enlarged_0_updates.key)::bigint AS key,
                            enlarged_0_updates.op,
                            enlarged_0_updates.val,
                            enlarged_0_updates.batch
                           FROM "odd ""schema".enlarged_0_updates) events
                  ORDER BY events.seq NULLS FIRST) ordered) AS sketch
 OFFSET 0;


--
-- Name: VIEW enlarged_0_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".enlarged_0_sketch IS 'carbonyl4 monitor: the sketch, with the pending updates applied';


--
-- Name: enlarged_0; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".enlarged_0 AS
 SELECT (entries.key)::integer AS key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT enlarged_0_sketch.sketch
           FROM "odd ""schema".enlarged_0_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW enlarged_0; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".enlarged_0 IS 'carbonyl4 monitor: the entries, with the pending updates applied';


--
-- Name: COLUMN enlarged_0.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".enlarged_0.value IS 'the best answer for this key';


--
-- Name: COLUMN enlarged_0.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".enlarged_0.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN enlarged_0.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".enlarged_0.exact IS 'whether value is certainly the true one';


--
-- Name: answer_enlarged_0; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_enlarged_0 AS
 SELECT enlarged_0.key,
    enlarged_0.value,
    enlarged_0.unbiased,
    enlarged_0.exact
   FROM "odd ""schema".enlarged_0;


--
-- Name: enlarged_0_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".enlarged_0_periods (
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    sketch "odd ""schema".carbonyl4 NOT NULL
);


--
-- Name: TABLE enlarged_0_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".enlarged_0_periods IS 'carbonyl4 monitor: closed periods as of the last fold; use carb_read instead';


--
-- Name: enlarged_0_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".enlarged_0_history AS
 SELECT periods.period_start,
    periods.period_end,
    periods.sketch
   FROM ( SELECT enlarged_0_periods.period_start,
            enlarged_0_periods.period_end,
            enlarged_0_periods.sketch
           FROM "odd ""schema".enlarged_0_periods
          WHERE (NOT (enlarged_0_periods.period_start = ANY (ARRAY( SELECT DISTINCT "odd ""schema".carbonyl4_monitor_period_start(enlarged_0_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start
                   FROM "odd ""schema".enlarged_0_updates))))
        UNION ALL
         SELECT replayed.period_start,
            replayed.period_end,
            replayed.sketch
           FROM ( SELECT marked.period_start,
                    marked.period_end,
                    marked.until,
                    "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT enlarged_0_state.sketch
                           FROM "odd ""schema".enlarged_0_state), 'Q0I0UwIAubQ+V/QtnTEABAAAAAYKAEAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '1 day'::interval, '0'::double precision, marked.sketch, marked.key, marked.op, marked.val, marked.batch, marked.period_start, marked.until) OVER (PARTITION BY marked.period_start, marked.period_end ORDER BY marked.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS sketch
                   FROM ( SELECT events.seq,
                            events.period_start,
                            events.period_end,
                            events.sketch,
                            events.key,
                            events.op,
                            events.val,
                            events.batch,
                            NULLIF(events.period_start, lead(events.period_start) OVER (PARTITION BY events.period_start, events.period_end ORDER BY events.seq NULLS FIRST)) AS until
                           FROM ( SELECT NULL::bigint AS seq,
                                    enlarged_0_state.period_start,
                                    (enlarged_0_state.period_start + '24:00:00'::interval) AS period_end,
                                    enlarged_0_state.sketch,
                                    NULL::bigint AS key,
                                    NULL::text AS op,
                                    NULL::double precision AS val,
                                    NULL::"odd ""schema".carbonyl4_batch AS batch
                                   FROM (( SELECT) always
                                     LEFT JOIN "odd ""schema".enlarged_0_state ON (true))
                                UNION ALL
                                 SELECT NULL::bigint AS int8,
                                    enlarged_0_periods.period_start,
                                    enlarged_0_periods.period_end,
                                    enlarged_0_periods.sketch,
                                    NULL::bigint AS key,
                                    NULL::text AS op,
                                    NULL::double precision AS val,
                                    NULL::"odd ""schema".carbonyl4_batch AS batch
                                   FROM "odd ""schema".enlarged_0_periods
                                  WHERE (enlarged_0_periods.period_start = ANY (ARRAY( SELECT DISTINCT "odd ""schema".carbonyl4_monitor_period_start(enlarged_0_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start
   FROM "odd ""schema".enlarged_0_updates)))
                                UNION ALL
                                 SELECT enlarged_0_updates.seq,
                                    "odd ""schema".carbonyl4_monitor_period_start(enlarged_0_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start,
                                    ("odd ""schema".carbonyl4_monitor_period_start(enlarged_0_updates.at, '24:00:00'::interval) + '24:00:00'::interval),
                                    NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                                    (enlarged_0_updates.key)::bigint AS key,
                                    enlarged_0_updates.op,
                                    enlarged_0_updates.val,
                                    enlarged_0_updates.batch
                                   FROM "odd ""schema".enlarged_0_updates) events) marked) replayed
          WHERE (replayed.until IS NOT NULL)) periods
  WHERE (periods.period_end > timezone('UTC'::text, (timezone('UTC'::text, now()) - '900 years'::interval)));


--
-- Name: VIEW enlarged_0_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".enlarged_0_history IS 'carbonyl4 monitor: a sketch for each kept period that took updates';


--
-- Name: answer_enlarged_0_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_enlarged_0_history AS
 SELECT enlarged_0_history.period_start,
    enlarged_0_history.period_end,
    carb_estimates.key,
    carb_estimates.value,
    carb_estimates.low,
    carb_estimates.high,
    carb_estimates.unbiased
   FROM "odd ""schema".enlarged_0_history,
    LATERAL "odd ""schema".carb_estimates(enlarged_0_history.sketch) carb_estimates(key, value, low, high, unbiased, variance, unseen_variance)
  WHERE (enlarged_0_history.period_start < '2021-01-01 00:00:00+00'::timestamp with time zone);


--
-- Name: followers; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".followers (
    name text,
    kind text,
    options text,
    query text,
    deletes boolean
);


--
-- Name: answer_follows; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_follows AS
 SELECT followers.name,
    ("odd ""schema".carbonyl4_monitor_info((followers.name)::regclass) -> 'deletes'::text) AS deletes,
    ("odd ""schema".carbonyl4_monitor_info((followers.name)::regclass) -> 'following'::text) AS following
   FROM "odd ""schema".followers;


--
-- Name: answer_grants; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_grants AS
 SELECT pg_class.relname,
    lists.attname,
        CASE aclexplode.grantee
            WHEN 0 THEN 'PUBLIC'::text
            ELSE ((aclexplode.grantee)::regrole)::text
        END AS grantee,
    aclexplode.privilege_type,
    aclexplode.is_grantable
   FROM pg_class,
    LATERAL ( SELECT NULL::name AS name,
            pg_class.relacl
        UNION ALL
         SELECT pg_attribute.attname,
            pg_attribute.attacl
           FROM pg_attribute
          WHERE ((pg_attribute.attrelid = pg_class.oid) AND (NOT pg_attribute.attisdropped))) lists(attname, acl),
    LATERAL aclexplode(lists.acl) aclexplode(grantor, grantee, privilege_type, is_grantable)
  WHERE ((pg_class.relnamespace = ( SELECT pg_extension.extnamespace
           FROM pg_extension
          WHERE (pg_extension.extname = 'carbonyl4'::name))) AND (aclexplode.grantee <> pg_class.relowner) AND (pg_class.relname !~~ 'carbonyl4%'::text));


--
-- Name: growth_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".growth_state (
    folded_seq bigint DEFAULT 0 NOT NULL,
    folded_at timestamp with time zone,
    first_at timestamp with time zone,
    newest_at timestamp with time zone,
    horizons timestamp with time zone[],
    only_row boolean DEFAULT true NOT NULL,
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options('{"auto_fold":false,"detail":null,"expire":null,"keep":null,"kind":"counter","period":"+1 months +0 days +0:00:00.000000","template":"Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA=","timezone":"UTC"}'::json))
);


--
-- Name: TABLE growth_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".growth_state IS 'carbonyl4 counter: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: growth_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".growth_sketch AS
 SELECT ( SELECT rows.sketch
           FROM "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".growth_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(growth_state.tableoid) AS carbonyl4_monitor_pass
                   FROM "odd ""schema".growth_state), 'sketch'::text, NULL::text) rows(period_start, period_end, sketch)) AS sketch
 OFFSET 0;


--
-- Name: VIEW growth_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".growth_sketch IS 'carbonyl4 counter: the sketch, with the pending updates applied';


--
-- Name: growth; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".growth AS
 SELECT entries.key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT growth_sketch.sketch
           FROM "odd ""schema".growth_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW growth; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".growth IS 'carbonyl4 counter: the entries, with the pending updates applied';


--
-- Name: COLUMN growth.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".growth.value IS 'the best answer for this key';


--
-- Name: COLUMN growth.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".growth.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN growth.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".growth.exact IS 'whether value is certainly the true one';


--
-- Name: answer_growth; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_growth AS
 SELECT growth.key,
    growth.value,
    growth.unbiased,
    growth.exact
   FROM "odd ""schema".growth;


--
-- Name: growth_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".growth_history AS
 SELECT rows.period_start,
    rows.period_end,
    rows.sketch
   FROM "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".growth_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(growth_state.tableoid) AS carbonyl4_monitor_pass
           FROM "odd ""schema".growth_state), 'history'::text, NULL::text) rows(period_start, period_end, sketch);


--
-- Name: VIEW growth_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".growth_history IS 'carbonyl4 counter: a sketch for each kept period that took updates';


--
-- Name: answer_growth_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_growth_history AS
 SELECT growth_history.period_start,
    growth_history.period_end,
    carb_estimates.key,
    carb_estimates.value,
    carb_estimates.low,
    carb_estimates.high,
    carb_estimates.unbiased
   FROM "odd ""schema".growth_history,
    LATERAL "odd ""schema".carb_estimates(growth_history.sketch) carb_estimates(key, value, low, high, unbiased, variance, unseen_variance)
  WHERE (growth_history.period_start < '2021-01-01 00:00:00+00'::timestamp with time zone);


--
-- Name: hits_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".hits_state (
    folded_seq bigint DEFAULT 0 NOT NULL,
    folded_at timestamp with time zone,
    first_at timestamp with time zone,
    newest_at timestamp with time zone,
    horizons timestamp with time zone[],
    only_row boolean DEFAULT true NOT NULL,
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options('{"auto_fold":false,"detail":null,"expire":null,"keep":"+10800 months +0 days +0:00:00.000000","kind":"counter","period":"+0 months +0 days +1:00:00.000000","template":"Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA=","timezone":"Asia/Kolkata"}'::json))
);


--
-- Name: TABLE hits_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".hits_state IS 'carbonyl4 counter: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: hits_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".hits_sketch AS
 SELECT ( SELECT rows.sketch
           FROM "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".hits_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(hits_state.tableoid) AS carbonyl4_monitor_pass
                   FROM "odd ""schema".hits_state), 'sketch'::text, NULL::text) rows(period_start, period_end, sketch)) AS sketch
 OFFSET 0;


--
-- Name: VIEW hits_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".hits_sketch IS 'carbonyl4 counter: the sketch, with the pending updates applied';


--
-- Name: hits; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".hits AS
 SELECT entries.key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT hits_sketch.sketch
           FROM "odd ""schema".hits_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW hits; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".hits IS 'carbonyl4 counter: the entries, with the pending updates applied';


--
-- Name: COLUMN hits.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".hits.value IS 'the best answer for this key';


--
-- Name: COLUMN hits.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".hits.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN hits.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".hits.exact IS 'whether value is certainly the true one';


--
-- Name: answer_hits; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_hits AS
 SELECT hits.key,
    hits.value,
    hits.unbiased,
    hits.exact
   FROM "odd ""schema".hits;


--
-- Name: hits_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".hits_history AS
 SELECT rows.period_start,
    rows.period_end,
    rows.sketch
   FROM "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".hits_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(hits_state.tableoid) AS carbonyl4_monitor_pass
           FROM "odd ""schema".hits_state), 'history'::text, NULL::text) rows(period_start, period_end, sketch);


--
-- Name: VIEW hits_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".hits_history IS 'carbonyl4 counter: a sketch for each kept period that took updates';


--
-- Name: answer_hits_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_hits_history AS
 SELECT hits_history.period_start,
    hits_history.period_end,
    carb_estimates.key,
    carb_estimates.value,
    carb_estimates.low,
    carb_estimates.high,
    carb_estimates.unbiased
   FROM "odd ""schema".hits_history,
    LATERAL "odd ""schema".carb_estimates(hits_history.sketch) carb_estimates(key, value, low, high, unbiased, variance, unseen_variance)
  WHERE (hits_history.period_start < '2021-01-01 00:00:00+00'::timestamp with time zone);


--
-- Name: hours_1_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".hours_1_state (
    sketch "odd ""schema".carbonyl4 NOT NULL,
    folded_seq bigint DEFAULT 0 NOT NULL,
    only_row boolean DEFAULT true NOT NULL,
    period_start timestamp with time zone,
    folded_at timestamp with time zone,
    CONSTRAINT key_type CHECK ((("odd ""schema".carbonyl4_info(sketch) ->> 'key_type'::text) = 'inet'::text)),
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options(template => 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4, period => '01:00:00'::interval, keep => '900 years'::interval, carry => '1'::double precision, auto_fold => false))
);


--
-- Name: TABLE hours_1_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".hours_1_state IS 'carbonyl4 monitor: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: hours_1_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".hours_1_updates (
    key inet,
    op text,
    val double precision,
    seq bigint NOT NULL,
    at timestamp with time zone DEFAULT now(),
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".hours_1_updates ALTER COLUMN key SET STATISTICS 0;


--
-- Name: TABLE hours_1_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".hours_1_updates IS 'carbonyl4 monitor: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN hours_1_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".hours_1_updates.op IS 'set or incr';


--
-- Name: COLUMN hours_1_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".hours_1_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN hours_1_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".hours_1_updates.at IS 'when the update happened';


--
-- Name: COLUMN hours_1_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".hours_1_updates.batch IS 'many updates, from carb_write';


--
-- Name: hours_1_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".hours_1_sketch AS
 SELECT ( SELECT "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT hours_1_state.sketch
                   FROM "odd ""schema".hours_1_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '01:00:00'::interval, '1'::double precision, ordered.sketch, ordered.key, ordered.op, ordered.val, ordered.batch, ordered.period_start, now()) AS carbonyl4_monitor_replay
           FROM ( SELECT events.period_start,
                    events.sketch,
                    events.key,
                    events.op,
                    events.val,
                    events.batch
                   FROM ( SELECT NULL::bigint AS seq,
                            hours_1_state.period_start,
                            (hours_1_state.period_start + '01:00:00'::interval) AS period_end,
                            hours_1_state.sketch,
                            NULL::inet AS key,
                            NULL::text AS op,
                            NULL::double precision AS val,
                            NULL::"odd ""schema".carbonyl4_batch AS batch
                           FROM (( SELECT) always
                             LEFT JOIN "odd ""schema".hours_1_state ON (true))
                        UNION ALL
                         SELECT hours_1_updates.seq,
                            "odd ""schema".carbonyl4_monitor_period_start(hours_1_updates.at, '01:00:00'::interval) AS carbonyl4_monitor_period_start,
                            ("odd ""schema".carbonyl4_monitor_period_start(hours_1_updates.at, '01:00:00'::interval) + '01:00:00'::interval),
                            NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                            hours_1_updates.key,
                            hours_1_updates.op,
                            hours_1_updates.val,
                            hours_1_updates.batch
                           FROM "odd ""schema".hours_1_updates) events
                  ORDER BY events.seq NULLS FIRST) ordered) AS sketch
 OFFSET 0;


--
-- Name: VIEW hours_1_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".hours_1_sketch IS 'carbonyl4 monitor: the sketch, with the pending updates applied';


--
-- Name: hours_1; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".hours_1 AS
 SELECT (entries.key)::inet AS key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT hours_1_sketch.sketch
           FROM "odd ""schema".hours_1_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW hours_1; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".hours_1 IS 'carbonyl4 monitor: the entries, with the pending updates applied';


--
-- Name: COLUMN hours_1.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".hours_1.value IS 'the best answer for this key';


--
-- Name: COLUMN hours_1.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".hours_1.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN hours_1.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".hours_1.exact IS 'whether value is certainly the true one';


--
-- Name: answer_hours_1; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_hours_1 AS
 SELECT hours_1.key,
    hours_1.value,
    hours_1.unbiased,
    hours_1.exact
   FROM "odd ""schema".hours_1;


--
-- Name: hours_1_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".hours_1_periods (
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    sketch "odd ""schema".carbonyl4 NOT NULL
);


--
-- Name: TABLE hours_1_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".hours_1_periods IS 'carbonyl4 monitor: closed periods as of the last fold; use carb_read instead';


--
-- Name: hours_1_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".hours_1_history AS
 SELECT periods.period_start,
    periods.period_end,
    periods.sketch
   FROM ( SELECT hours_1_periods.period_start,
            hours_1_periods.period_end,
            hours_1_periods.sketch
           FROM "odd ""schema".hours_1_periods
        UNION ALL
         SELECT replayed.period_start,
            replayed.period_end,
            replayed.sketch
           FROM ( SELECT marked.period_start,
                    marked.period_end,
                    marked.until,
                    "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT hours_1_state.sketch
                           FROM "odd ""schema".hours_1_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '01:00:00'::interval, '1'::double precision, marked.sketch, marked.key, marked.op, marked.val, marked.batch, marked.period_start, marked.until) OVER (ORDER BY marked.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS sketch
                   FROM ( SELECT events.seq,
                            events.period_start,
                            events.period_end,
                            events.sketch,
                            events.key,
                            events.op,
                            events.val,
                            events.batch,
                            NULLIF(events.period_start, lead(events.period_start) OVER (ORDER BY events.seq NULLS FIRST)) AS until
                           FROM ( SELECT events_1.seq,
                                    max(events_1.period_start) OVER (ORDER BY events_1.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS period_start,
                                    (max(events_1.period_start) OVER (ORDER BY events_1.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) + '01:00:00'::interval) AS period_end,
                                    events_1.sketch,
                                    events_1.key,
                                    events_1.op,
                                    events_1.val,
                                    events_1.batch
                                   FROM ( SELECT NULL::bigint AS seq,
    hours_1_state.period_start,
    (hours_1_state.period_start + '01:00:00'::interval) AS period_end,
    hours_1_state.sketch,
    NULL::inet AS key,
    NULL::text AS op,
    NULL::double precision AS val,
    NULL::"odd ""schema".carbonyl4_batch AS batch
   FROM (( SELECT) always
     LEFT JOIN "odd ""schema".hours_1_state ON (true))
UNION ALL
 SELECT hours_1_updates.seq,
    "odd ""schema".carbonyl4_monitor_period_start(hours_1_updates.at, '01:00:00'::interval) AS carbonyl4_monitor_period_start,
    ("odd ""schema".carbonyl4_monitor_period_start(hours_1_updates.at, '01:00:00'::interval) + '01:00:00'::interval),
    NULL::"odd ""schema".carbonyl4 AS carbonyl4,
    hours_1_updates.key,
    hours_1_updates.op,
    hours_1_updates.val,
    hours_1_updates.batch
   FROM "odd ""schema".hours_1_updates) events_1) events) marked) replayed
          WHERE (replayed.until IS NOT NULL)) periods
  WHERE ((periods.period_end > timezone('UTC'::text, (timezone('UTC'::text, now()) - '900 years'::interval))) OR (periods.period_start = GREATEST(( SELECT max(hours_1_periods.period_start) AS max
           FROM "odd ""schema".hours_1_periods
          WHERE (hours_1_periods.period_start <= timezone('UTC'::text, (timezone('UTC'::text, now()) - '900 years'::interval)))), ( SELECT max(events.period_start) AS max
           FROM ( SELECT events_1.seq,
                    max(events_1.period_start) OVER (ORDER BY events_1.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS period_start,
                    (max(events_1.period_start) OVER (ORDER BY events_1.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) + '01:00:00'::interval) AS period_end,
                    events_1.sketch,
                    events_1.key,
                    events_1.op,
                    events_1.val,
                    events_1.batch
                   FROM ( SELECT NULL::bigint AS seq,
                            hours_1_state.period_start,
                            (hours_1_state.period_start + '01:00:00'::interval) AS period_end,
                            hours_1_state.sketch,
                            NULL::inet AS key,
                            NULL::text AS op,
                            NULL::double precision AS val,
                            NULL::"odd ""schema".carbonyl4_batch AS batch
                           FROM (( SELECT) always
                             LEFT JOIN "odd ""schema".hours_1_state ON (true))
                        UNION ALL
                         SELECT hours_1_updates.seq,
                            "odd ""schema".carbonyl4_monitor_period_start(hours_1_updates.at, '01:00:00'::interval) AS carbonyl4_monitor_period_start,
                            ("odd ""schema".carbonyl4_monitor_period_start(hours_1_updates.at, '01:00:00'::interval) + '01:00:00'::interval),
                            NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                            hours_1_updates.key,
                            hours_1_updates.op,
                            hours_1_updates.val,
                            hours_1_updates.batch
                           FROM "odd ""schema".hours_1_updates) events_1) events
          WHERE (events.period_start <= timezone('UTC'::text, (timezone('UTC'::text, now()) - '900 years'::interval)))))));


--
-- Name: VIEW hours_1_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".hours_1_history IS 'carbonyl4 monitor: a sketch for each kept period that took updates';


--
-- Name: answer_hours_1_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_hours_1_history AS
 SELECT hours_1_history.period_start,
    hours_1_history.period_end,
    carb_estimates.key,
    carb_estimates.value,
    carb_estimates.low,
    carb_estimates.high,
    carb_estimates.unbiased
   FROM "odd ""schema".hours_1_history,
    LATERAL "odd ""schema".carb_estimates(hours_1_history.sketch) carb_estimates(key, value, low, high, unbiased, variance, unseen_variance)
  WHERE (hours_1_history.period_start < '2021-01-01 00:00:00+00'::timestamp with time zone);


--
-- Name: answer_index; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_index AS
 SELECT sketches.size,
    ( SELECT count(*) AS count
           FROM "odd ""schema".sketches other
          WHERE (other.s OPERATOR("odd ""schema".=) sketches.s)) AS count
   FROM "odd ""schema".sketches;


--
-- Name: last_click_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".last_click_state (
    folded_seq bigint DEFAULT 0 NOT NULL,
    folded_at timestamp with time zone,
    first_at timestamp with time zone,
    newest_at timestamp with time zone,
    horizons timestamp with time zone[],
    only_row boolean DEFAULT true NOT NULL,
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options('{"auto_fold":false,"detail":null,"expire":null,"keep":null,"kind":"gauge","period":null,"template":"Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA=","timezone":"UTC"}'::json))
);


--
-- Name: TABLE last_click_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".last_click_state IS 'carbonyl4 gauge: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: last_click_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".last_click_sketch AS
 SELECT ( SELECT rows.sketch
           FROM "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".last_click_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(last_click_state.tableoid) AS carbonyl4_monitor_pass
                   FROM "odd ""schema".last_click_state), 'sketch'::text, NULL::text) rows(period_start, period_end, sketch)) AS sketch
 OFFSET 0;


--
-- Name: VIEW last_click_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".last_click_sketch IS 'carbonyl4 gauge: the sketch, with the pending updates applied';


--
-- Name: last_click; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".last_click AS
 SELECT entries.key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT last_click_sketch.sketch
           FROM "odd ""schema".last_click_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW last_click; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".last_click IS 'carbonyl4 gauge: the entries, with the pending updates applied';


--
-- Name: COLUMN last_click.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".last_click.value IS 'the best answer for this key';


--
-- Name: COLUMN last_click.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".last_click.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN last_click.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".last_click.exact IS 'whether value is certainly the true one';


--
-- Name: answer_last_click; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_last_click AS
 SELECT last_click.key,
    last_click.value,
    last_click.unbiased,
    last_click.exact
   FROM "odd ""schema".last_click;


--
-- Name: lengthened_1_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".lengthened_1_state (
    sketch "odd ""schema".carbonyl4 NOT NULL,
    folded_seq bigint DEFAULT 0 NOT NULL,
    only_row boolean DEFAULT true NOT NULL,
    period_start timestamp with time zone,
    folded_at timestamp with time zone,
    CONSTRAINT key_type CHECK ((("odd ""schema".carbonyl4_info(sketch) ->> 'key_type'::text) = 'bigint'::text)),
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options(template => 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4, period => '1 day'::interval, keep => NULL::interval, carry => '1'::double precision, auto_fold => false)),
    CONSTRAINT past CHECK ("odd ""schema".carbonyl4_monitor_options('{"carry_since":null,"kept_from":null,"length_since":769132800000000}'::json))
);


--
-- Name: TABLE lengthened_1_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".lengthened_1_state IS 'carbonyl4 monitor: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: lengthened_1_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".lengthened_1_updates (
    key integer,
    op text,
    val double precision,
    seq bigint NOT NULL,
    at timestamp with time zone DEFAULT now(),
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".lengthened_1_updates ALTER COLUMN key SET STATISTICS 0;


--
-- Name: TABLE lengthened_1_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".lengthened_1_updates IS 'carbonyl4 monitor: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN lengthened_1_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".lengthened_1_updates.op IS 'set or incr';


--
-- Name: COLUMN lengthened_1_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".lengthened_1_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN lengthened_1_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".lengthened_1_updates.at IS 'when the update happened';


--
-- Name: COLUMN lengthened_1_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".lengthened_1_updates.batch IS 'many updates, from carb_write';


--
-- Name: lengthened_1_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".lengthened_1_sketch AS
 SELECT ( SELECT "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT lengthened_1_state.sketch
                   FROM "odd ""schema".lengthened_1_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '1 day'::interval, '1'::double precision, ordered.sketch, ordered.key, ordered.op, ordered.val, ordered.batch, ordered.period_start, now()) AS carbonyl4_monitor_replay
           FROM ( SELECT events.period_start,
                    events.sketch,
                    events.key,
                    events.op,
                    events.val,
                    events.batch
                   FROM ( SELECT NULL::bigint AS seq,
                            lengthened_1_state.period_start,
                            (lengthened_1_state.period_start + '24:00:00'::interval) AS period_end,
                            lengthened_1_state.sketch,
                            NULL::bigint AS key,
                            NULL::text AS op,
                            NULL::double precision AS val,
                            NULL::"odd ""schema".carbonyl4_batch AS batch
                           FROM (( SELECT) always
                             LEFT JOIN "odd ""schema".lengthened_1_state ON (true))
                        UNION ALL
                         SELECT lengthened_1_updates.seq,
                            "odd ""schema".carbonyl4_monitor_period_start(lengthened_1_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start,
                            ("odd ""schema".carbonyl4_monitor_period_start(lengthened_1_updates.at, '24:00:00'::interval) + '24:00:00'::interval),
                            NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                            (lengthened_1_updates.key)::bigint AS key,
                            lengthened_1_updates.op,
                            lengthened_1_updates.val,
                            lengthened_1_updates.batch
                           FROM "odd ""schema".lengthened_1_updates) events
                  ORDER BY events.seq NULLS FIRST) ordered) AS sketch
 OFFSET 0;


--
-- Name: VIEW lengthened_1_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".lengthened_1_sketch IS 'carbonyl4 monitor: the sketch, with the pending updates applied';


--
-- Name: lengthened_1; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".lengthened_1 AS
 SELECT (entries.key)::integer AS key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT lengthened_1_sketch.sketch
           FROM "odd ""schema".lengthened_1_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW lengthened_1; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".lengthened_1 IS 'carbonyl4 monitor: the entries, with the pending updates applied';


--
-- Name: COLUMN lengthened_1.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".lengthened_1.value IS 'the best answer for this key';


--
-- Name: COLUMN lengthened_1.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".lengthened_1.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN lengthened_1.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".lengthened_1.exact IS 'whether value is certainly the true one';


--
-- Name: answer_lengthened_1; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_lengthened_1 AS
 SELECT lengthened_1.key,
    lengthened_1.value,
    lengthened_1.unbiased,
    lengthened_1.exact
   FROM "odd ""schema".lengthened_1;


--
-- Name: lengthened_1_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".lengthened_1_periods (
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    sketch "odd ""schema".carbonyl4 NOT NULL
);


--
-- Name: TABLE lengthened_1_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".lengthened_1_periods IS 'carbonyl4 monitor: closed periods as of the last fold; use carb_read instead';


--
-- Name: lengthened_1_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".lengthened_1_history AS
 SELECT periods.period_start,
    periods.period_end,
    periods.sketch
   FROM ( SELECT lengthened_1_periods.period_start,
            lengthened_1_periods.period_end,
            lengthened_1_periods.sketch
           FROM "odd ""schema".lengthened_1_periods
        UNION ALL
         SELECT replayed.period_start,
            replayed.period_end,
            replayed.sketch
           FROM ( SELECT marked.period_start,
                    marked.period_end,
                    marked.until,
                    "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT lengthened_1_state.sketch
                           FROM "odd ""schema".lengthened_1_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '1 day'::interval, '1'::double precision, marked.sketch, marked.key, marked.op, marked.val, marked.batch, marked.period_start, marked.until) OVER (ORDER BY marked.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS sketch
                   FROM ( SELECT events.seq,
                            events.period_start,
                            events.period_end,
                            events.sketch,
                            events.key,
                            events.op,
                            events.val,
                            events.batch,
                            NULLIF(events.period_start, lead(events.period_start) OVER (ORDER BY events.seq NULLS FIRST)) AS until
                           FROM ( SELECT events_1.seq,
                                    max(events_1.period_start) OVER (ORDER BY events_1.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS period_start,
                                    (max(events_1.period_start) OVER (ORDER BY events_1.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) + '24:00:00'::interval) AS period_end,
                                    events_1.sketch,
                                    events_1.key,
                                    events_1.op,
                                    events_1.val,
                                    events_1.batch
                                   FROM ( SELECT NULL::bigint AS seq,
    lengthened_1_state.period_start,
    (lengthened_1_state.period_start + '24:00:00'::interval) AS period_end,
    lengthened_1_state.sketch,
    NULL::bigint AS key,
    NULL::text AS op,
    NULL::double precision AS val,
    NULL::"odd ""schema".carbonyl4_batch AS batch
   FROM (( SELECT) always
     LEFT JOIN "odd ""schema".lengthened_1_state ON (true))
UNION ALL
 SELECT lengthened_1_updates.seq,
    "odd ""schema".carbonyl4_monitor_period_start(lengthened_1_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start,
    ("odd ""schema".carbonyl4_monitor_period_start(lengthened_1_updates.at, '24:00:00'::interval) + '24:00:00'::interval),
    NULL::"odd ""schema".carbonyl4 AS carbonyl4,
    (lengthened_1_updates.key)::bigint AS key,
    lengthened_1_updates.op,
    lengthened_1_updates.val,
    lengthened_1_updates.batch
   FROM "odd ""schema".lengthened_1_updates) events_1) events) marked) replayed
          WHERE (replayed.until IS NOT NULL)) periods;


--
-- Name: VIEW lengthened_1_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".lengthened_1_history IS 'carbonyl4 monitor: a sketch for each kept period that took updates';


--
-- Name: answer_lengthened_1_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_lengthened_1_history AS
 SELECT lengthened_1_history.period_start,
    lengthened_1_history.period_end,
    carb_estimates.key,
    carb_estimates.value,
    carb_estimates.low,
    carb_estimates.high,
    carb_estimates.unbiased
   FROM "odd ""schema".lengthened_1_history,
    LATERAL "odd ""schema".carb_estimates(lengthened_1_history.sketch) carb_estimates(key, value, low, high, unbiased, variance, unseen_variance)
  WHERE (lengthened_1_history.period_start < '2021-01-01 00:00:00+00'::timestamp with time zone);


--
-- Name: levels_groups; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".levels_groups (
    group_id text NOT NULL,
    period_start timestamp with time zone,
    due timestamp with time zone,
    sum "odd ""schema".carbonyl4,
    timed "odd ""schema".carbonyl4_gauge
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY "odd ""schema".levels_groups ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".levels_groups ALTER COLUMN sum SET STATISTICS 0;


--
-- Name: TABLE levels_groups; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".levels_groups IS 'carbonyl4 gauge: the newest sketches as of the last fold; use carb_read instead';


--
-- Name: levels_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".levels_state (
    folded_seq bigint DEFAULT 0 NOT NULL,
    folded_at timestamp with time zone,
    first_at timestamp with time zone,
    newest_at timestamp with time zone,
    horizons timestamp with time zone[],
    only_row boolean DEFAULT true NOT NULL,
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options('{"auto_fold":false,"detail":null,"expire":null,"keep":null,"kind":"gauge","period":"+0 months +0 days +1:00:00.000000","template":"Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA=","timezone":"America/New_York"}'::json))
);


--
-- Name: TABLE levels_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".levels_state IS 'carbonyl4 gauge: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: levels_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".levels_sketch AS
 SELECT groups.group_id,
    rows.sketch
   FROM ( SELECT levels_groups.group_id
           FROM "odd ""schema".levels_groups
        UNION
         SELECT levels_updates.group_id
           FROM "odd ""schema".levels_updates
          WHERE ((levels_updates.at <= statement_timestamp()) OR (levels_updates.op IS DISTINCT FROM 'held'::text))
        UNION
         SELECT hidden.group_id
           FROM "odd ""schema".carbonyl4_monitor_groups('"odd ""schema".levels_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(levels_state.tableoid) AS carbonyl4_monitor_pass
                   FROM "odd ""schema".levels_state), 'sketch'::text) hidden(group_id text)) groups,
    LATERAL "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".levels_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(levels_state.tableoid) AS carbonyl4_monitor_pass
           FROM "odd ""schema".levels_state), 'sketch'::text, "odd ""schema".carbonyl4_monitor_key(ROW(groups.group_id))) rows(period_start, period_end, sketch);


--
-- Name: VIEW levels_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".levels_sketch IS 'carbonyl4 gauge: the sketch, with the pending updates applied';


--
-- Name: levels; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".levels AS
 SELECT levels_sketch.group_id,
    (entries.key)::integer AS key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".levels_sketch,
    LATERAL "odd ""schema".carbonyl4_monitor_entries(levels_sketch.sketch) entries(key, value, unbiased, exact);


--
-- Name: VIEW levels; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".levels IS 'carbonyl4 gauge: the entries, with the pending updates applied';


--
-- Name: COLUMN levels.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".levels.value IS 'the best answer for this key';


--
-- Name: COLUMN levels.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".levels.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN levels.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".levels.exact IS 'whether value is certainly the true one';


--
-- Name: answer_levels; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_levels AS
 SELECT levels.group_id,
    levels.key,
    levels.value,
    levels.unbiased,
    levels.exact
   FROM "odd ""schema".levels;


--
-- Name: levels_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".levels_history AS
 SELECT groups.group_id,
    rows.period_start,
    rows.period_end,
    rows.sketch
   FROM ( SELECT levels_groups.group_id
           FROM "odd ""schema".levels_groups
        UNION
         SELECT levels_updates.group_id
           FROM "odd ""schema".levels_updates
          WHERE ((levels_updates.at <= statement_timestamp()) OR (levels_updates.op IS DISTINCT FROM 'held'::text))
        UNION
         SELECT hidden.group_id
           FROM "odd ""schema".carbonyl4_monitor_groups('"odd ""schema".levels_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(levels_state.tableoid) AS carbonyl4_monitor_pass
                   FROM "odd ""schema".levels_state), 'history'::text) hidden(group_id text)) groups,
    LATERAL "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".levels_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(levels_state.tableoid) AS carbonyl4_monitor_pass
           FROM "odd ""schema".levels_state), 'history'::text, "odd ""schema".carbonyl4_monitor_key(ROW(groups.group_id))) rows(period_start, period_end, sketch);


--
-- Name: VIEW levels_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".levels_history IS 'carbonyl4 gauge: a sketch for each kept period that took updates';


--
-- Name: answer_levels_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_levels_history AS
 SELECT levels_history.group_id,
    levels_history.period_start,
    levels_history.period_end,
    carb_estimates.key,
    carb_estimates.value,
    carb_estimates.low,
    carb_estimates.high,
    carb_estimates.unbiased
   FROM "odd ""schema".levels_history,
    LATERAL "odd ""schema".carb_estimates(levels_history.sketch) carb_estimates(key, value, low, high, unbiased, variance, unseen_variance)
  WHERE (levels_history.period_start < '2021-01-01 00:00:00+00'::timestamp with time zone);


--
-- Name: answer_listed; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_listed AS
 SELECT (carbonyl4_monitors.monitor)::text AS monitor,
    carbonyl4_monitors.key_type,
    carbonyl4_monitors.capacity,
    carbonyl4_monitors.period,
    carbonyl4_monitors.keep
   FROM "odd ""schema".carbonyl4_monitors;


--
-- Name: loaded_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".loaded_state (
    folded_seq bigint DEFAULT 0 NOT NULL,
    folded_at timestamp with time zone,
    first_at timestamp with time zone,
    newest_at timestamp with time zone,
    horizons timestamp with time zone[],
    only_row boolean DEFAULT true NOT NULL,
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options('{"auto_fold":false,"detail":null,"expire":null,"keep":null,"kind":"counter","period":"+0 months +1 days +0:00:00.000000","template":"Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA=","timezone":"UTC"}'::json))
);


--
-- Name: TABLE loaded_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".loaded_state IS 'carbonyl4 counter: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: loaded_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".loaded_updates (
    key integer,
    op text DEFAULT 'incr'::text,
    val double precision DEFAULT 1,
    at timestamp with time zone DEFAULT clock_timestamp(),
    seq bigint NOT NULL,
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".loaded_updates ALTER COLUMN key SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".loaded_updates ALTER COLUMN batch SET STATISTICS 0;


--
-- Name: TABLE loaded_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".loaded_updates IS 'carbonyl4 counter: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN loaded_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".loaded_updates.op IS 'set or incr';


--
-- Name: COLUMN loaded_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".loaded_updates.at IS 'when the update happened';


--
-- Name: COLUMN loaded_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".loaded_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN loaded_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".loaded_updates.batch IS 'many updates, from carb_write';


--
-- Name: loaded_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".loaded_sketch AS
 SELECT ( SELECT rows.sketch
           FROM "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".loaded_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(loaded_state.tableoid) AS carbonyl4_monitor_pass
                   FROM "odd ""schema".loaded_state), 'sketch'::text, NULL::text) rows(period_start, period_end, sketch)) AS sketch
 OFFSET 0;


--
-- Name: VIEW loaded_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".loaded_sketch IS 'carbonyl4 counter: the sketch, with the pending updates applied';


--
-- Name: loaded; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".loaded AS
 SELECT (entries.key)::integer AS key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT loaded_sketch.sketch
           FROM "odd ""schema".loaded_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW loaded; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".loaded IS 'carbonyl4 counter: the entries, with the pending updates applied';


--
-- Name: COLUMN loaded.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".loaded.value IS 'the best answer for this key';


--
-- Name: COLUMN loaded.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".loaded.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN loaded.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".loaded.exact IS 'whether value is certainly the true one';


--
-- Name: answer_loaded; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_loaded AS
 SELECT loaded.key,
    loaded.value,
    loaded.unbiased,
    loaded.exact
   FROM "odd ""schema".loaded;


--
-- Name: loaded_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".loaded_history AS
 SELECT rows.period_start,
    rows.period_end,
    rows.sketch
   FROM "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".loaded_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(loaded_state.tableoid) AS carbonyl4_monitor_pass
           FROM "odd ""schema".loaded_state), 'history'::text, NULL::text) rows(period_start, period_end, sketch);


--
-- Name: VIEW loaded_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".loaded_history IS 'carbonyl4 counter: a sketch for each kept period that took updates';


--
-- Name: answer_loaded_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_loaded_history AS
 SELECT loaded_history.period_start,
    loaded_history.period_end,
    carb_estimates.key,
    carb_estimates.value,
    carb_estimates.low,
    carb_estimates.high,
    carb_estimates.unbiased
   FROM "odd ""schema".loaded_history,
    LATERAL "odd ""schema".carb_estimates(loaded_history.sketch) carb_estimates(key, value, low, high, unbiased, variance, unseen_variance)
  WHERE (loaded_history.period_start < '2021-01-01 00:00:00+00'::timestamp with time zone);


--
-- Name: answer_lookup; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_lookup AS
 SELECT carb_lookup.value,
    carb_lookup.low,
    carb_lookup.high
   FROM "odd ""schema".carb_lookup('"odd ""schema".levels'::regclass, 1, until => '2020-03-08 08:00:00+00'::timestamp with time zone, group_id => 's1'::text) carb_lookup(value, low, high, covers);


--
-- Name: m_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".m_state (
    sketch "odd ""schema".carbonyl4 NOT NULL,
    folded_seq bigint DEFAULT 0 NOT NULL,
    only_row boolean DEFAULT true NOT NULL,
    period_start timestamp with time zone,
    folded_at timestamp with time zone,
    CONSTRAINT key_type CHECK ((("odd ""schema".carbonyl4_info(sketch) ->> 'key_type'::text) = 'bigint'::text)),
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options(template => 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4, period => NULL::interval, keep => NULL::interval, carry => '1'::double precision, auto_fold => true))
);


--
-- Name: TABLE m_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".m_state IS 'carbonyl4 monitor: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: m_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".m_updates (
    key integer,
    op text,
    val double precision,
    seq bigint NOT NULL,
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".m_updates ALTER COLUMN key SET STATISTICS 0;


--
-- Name: TABLE m_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".m_updates IS 'carbonyl4 monitor: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN m_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".m_updates.op IS 'set or incr';


--
-- Name: COLUMN m_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".m_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN m_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".m_updates.batch IS 'many updates, from carb_write';


--
-- Name: m_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".m_sketch AS
 SELECT ( SELECT "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT m_state.sketch
                   FROM "odd ""schema".m_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), NULL::interval, '1'::double precision, ordered.sketch, ordered.key, ordered.op, ordered.val, ordered.batch, ordered.period_start, now()) AS carbonyl4_monitor_replay
           FROM ( SELECT events.period_start,
                    events.sketch,
                    events.key,
                    events.op,
                    events.val,
                    events.batch
                   FROM ( SELECT NULL::bigint AS seq,
                            m_state.period_start,
                            (m_state.period_start + NULL::interval) AS period_end,
                            m_state.sketch,
                            NULL::bigint AS key,
                            NULL::text AS op,
                            NULL::double precision AS val,
                            NULL::"odd ""schema".carbonyl4_batch AS batch
                           FROM (( SELECT) always
                             LEFT JOIN "odd ""schema".m_state ON (true))
                        UNION ALL
                         SELECT m_updates.seq,
                            NULL::timestamp with time zone AS timestamptz,
                            (NULL::timestamp with time zone + NULL::interval),
                            NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                            (m_updates.key)::bigint AS key,
                            m_updates.op,
                            m_updates.val,
                            m_updates.batch
                           FROM "odd ""schema".m_updates) events
                  ORDER BY events.seq NULLS FIRST) ordered) AS sketch
 OFFSET 0;


--
-- Name: VIEW m_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".m_sketch IS 'carbonyl4 monitor: the sketch, with the pending updates applied';


--
-- Name: m; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".m AS
 SELECT (entries.key)::integer AS key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT m_sketch.sketch
           FROM "odd ""schema".m_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW m; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".m IS 'carbonyl4 monitor: the entries, with the pending updates applied';


--
-- Name: COLUMN m.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".m.value IS 'the best answer for this key';


--
-- Name: COLUMN m.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".m.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN m.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".m.exact IS 'whether value is certainly the true one';


--
-- Name: answer_m; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_m AS
 SELECT m.key,
    m.value,
    m.unbiased,
    m.exact
   FROM "odd ""schema".m;


--
-- Name: minutes_0_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".minutes_0_state (
    sketch "odd ""schema".carbonyl4 NOT NULL,
    folded_seq bigint DEFAULT 0 NOT NULL,
    only_row boolean DEFAULT true NOT NULL,
    period_start timestamp with time zone,
    folded_at timestamp with time zone,
    CONSTRAINT key_type CHECK ((("odd ""schema".carbonyl4_info(sketch) ->> 'key_type'::text) = 'uuid'::text)),
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options(template => 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4, period => '00:05:00'::interval, keep => NULL::interval, carry => '0'::double precision, auto_fold => false))
);


--
-- Name: TABLE minutes_0_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".minutes_0_state IS 'carbonyl4 monitor: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: minutes_0_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".minutes_0_updates (
    key uuid,
    op text,
    val double precision,
    seq bigint NOT NULL,
    at timestamp with time zone DEFAULT now(),
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".minutes_0_updates ALTER COLUMN key SET STATISTICS 0;


--
-- Name: TABLE minutes_0_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".minutes_0_updates IS 'carbonyl4 monitor: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN minutes_0_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".minutes_0_updates.op IS 'set or incr';


--
-- Name: COLUMN minutes_0_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".minutes_0_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN minutes_0_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".minutes_0_updates.at IS 'when the update happened';


--
-- Name: COLUMN minutes_0_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".minutes_0_updates.batch IS 'many updates, from carb_write';


--
-- Name: minutes_0_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".minutes_0_sketch AS
 SELECT ( SELECT "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT minutes_0_state.sketch
                   FROM "odd ""schema".minutes_0_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '00:05:00'::interval, '0'::double precision, ordered.sketch, ordered.key, ordered.op, ordered.val, ordered.batch, ordered.period_start, now()) AS carbonyl4_monitor_replay
           FROM ( SELECT events.period_start,
                    events.sketch,
                    events.key,
                    events.op,
                    events.val,
                    events.batch
                   FROM ( SELECT NULL::bigint AS seq,
                            minutes_0_state.period_start,
                            (minutes_0_state.period_start + '00:05:00'::interval) AS period_end,
                            minutes_0_state.sketch,
                            NULL::uuid AS key,
                            NULL::text AS op,
                            NULL::double precision AS val,
                            NULL::"odd ""schema".carbonyl4_batch AS batch
                           FROM (( SELECT) always
                             LEFT JOIN "odd ""schema".minutes_0_state ON (true))
                        UNION ALL
                         SELECT minutes_0_updates.seq,
                            "odd ""schema".carbonyl4_monitor_period_start(minutes_0_updates.at, '00:05:00'::interval) AS carbonyl4_monitor_period_start,
                            ("odd ""schema".carbonyl4_monitor_period_start(minutes_0_updates.at, '00:05:00'::interval) + '00:05:00'::interval),
                            NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                            minutes_0_updates.key,
                            minutes_0_updates.op,
                            minutes_0_updates.val,
                            minutes_0_updates.batch
                           FROM "odd ""schema".minutes_0_updates) events
                  ORDER BY events.seq NULLS FIRST) ordered) AS sketch
 OFFSET 0;


--
-- Name: VIEW minutes_0_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".minutes_0_sketch IS 'carbonyl4 monitor: the sketch, with the pending updates applied';


--
-- Name: minutes_0; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".minutes_0 AS
 SELECT (entries.key)::uuid AS key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT minutes_0_sketch.sketch
           FROM "odd ""schema".minutes_0_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW minutes_0; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".minutes_0 IS 'carbonyl4 monitor: the entries, with the pending updates applied';


--
-- Name: COLUMN minutes_0.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".minutes_0.value IS 'the best answer for this key';


--
-- Name: COLUMN minutes_0.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".minutes_0.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN minutes_0.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".minutes_0.exact IS 'whether value is certainly the true one';


--
-- Name: answer_minutes_0; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_minutes_0 AS
 SELECT minutes_0.key,
    minutes_0.value,
    minutes_0.unbiased,
    minutes_0.exact
   FROM "odd ""schema".minutes_0;


--
-- Name: minutes_0_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".minutes_0_periods (
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    sketch "odd ""schema".carbonyl4 NOT NULL
);


--
-- Name: TABLE minutes_0_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".minutes_0_periods IS 'carbonyl4 monitor: closed periods as of the last fold; use carb_read instead';


--
-- Name: minutes_0_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".minutes_0_history AS
 SELECT periods.period_start,
    periods.period_end,
    periods.sketch
   FROM ( SELECT minutes_0_periods.period_start,
            minutes_0_periods.period_end,
            minutes_0_periods.sketch
           FROM "odd ""schema".minutes_0_periods
          WHERE (NOT (minutes_0_periods.period_start = ANY (ARRAY( SELECT DISTINCT "odd ""schema".carbonyl4_monitor_period_start(minutes_0_updates.at, '00:05:00'::interval) AS carbonyl4_monitor_period_start
                   FROM "odd ""schema".minutes_0_updates))))
        UNION ALL
         SELECT replayed.period_start,
            replayed.period_end,
            replayed.sketch
           FROM ( SELECT marked.period_start,
                    marked.period_end,
                    marked.until,
                    "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT minutes_0_state.sketch
                           FROM "odd ""schema".minutes_0_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '00:05:00'::interval, '0'::double precision, marked.sketch, marked.key, marked.op, marked.val, marked.batch, marked.period_start, marked.until) OVER (PARTITION BY marked.period_start, marked.period_end ORDER BY marked.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS sketch
                   FROM ( SELECT events.seq,
                            events.period_start,
                            events.period_end,
                            events.sketch,
                            events.key,
                            events.op,
                            events.val,
                            events.batch,
                            NULLIF(events.period_start, lead(events.period_start) OVER (PARTITION BY events.period_start, events.period_end ORDER BY events.seq NULLS FIRST)) AS until
                           FROM ( SELECT NULL::bigint AS seq,
                                    minutes_0_state.period_start,
                                    (minutes_0_state.period_start + '00:05:00'::interval) AS period_end,
                                    minutes_0_state.sketch,
                                    NULL::uuid AS key,
                                    NULL::text AS op,
                                    NULL::double precision AS val,
                                    NULL::"odd ""schema".carbonyl4_batch AS batch
                                   FROM (( SELECT) always
                                     LEFT JOIN "odd ""schema".minutes_0_state ON (true))
                                UNION ALL
                                 SELECT NULL::bigint AS int8,
                                    minutes_0_periods.period_start,
                                    minutes_0_periods.period_end,
                                    minutes_0_periods.sketch,
                                    NULL::uuid AS key,
                                    NULL::text AS op,
                                    NULL::double precision AS val,
                                    NULL::"odd ""schema".carbonyl4_batch AS batch
                                   FROM "odd ""schema".minutes_0_periods
                                  WHERE (minutes_0_periods.period_start = ANY (ARRAY( SELECT DISTINCT "odd ""schema".carbonyl4_monitor_period_start(minutes_0_updates.at, '00:05:00'::interval) AS carbonyl4_monitor_period_start
   FROM "odd ""schema".minutes_0_updates)))
                                UNION ALL
                                 SELECT minutes_0_updates.seq,
                                    "odd ""schema".carbonyl4_monitor_period_start(minutes_0_updates.at, '00:05:00'::interval) AS carbonyl4_monitor_period_start,
                                    ("odd ""schema".carbonyl4_monitor_period_start(minutes_0_updates.at, '00:05:00'::interval) + '00:05:00'::interval),
                                    NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                                    minutes_0_updates.key,
                                    minutes_0_updates.op,
                                    minutes_0_updates.val,
                                    minutes_0_updates.batch
                                   FROM "odd ""schema".minutes_0_updates) events) marked) replayed
          WHERE (replayed.until IS NOT NULL)) periods;


--
-- Name: VIEW minutes_0_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".minutes_0_history IS 'carbonyl4 monitor: a sketch for each kept period that took updates';


--
-- Name: answer_minutes_0_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_minutes_0_history AS
 SELECT minutes_0_history.period_start,
    minutes_0_history.period_end,
    carb_estimates.key,
    carb_estimates.value,
    carb_estimates.low,
    carb_estimates.high,
    carb_estimates.unbiased
   FROM "odd ""schema".minutes_0_history,
    LATERAL "odd ""schema".carb_estimates(minutes_0_history.sketch) carb_estimates(key, value, low, high, unbiased, variance, unseen_variance)
  WHERE (minutes_0_history.period_start < '2021-01-01 00:00:00+00'::timestamp with time zone);


--
-- Name: ninety_0_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".ninety_0_state (
    sketch "odd ""schema".carbonyl4 NOT NULL,
    folded_seq bigint DEFAULT 0 NOT NULL,
    only_row boolean DEFAULT true NOT NULL,
    period_start timestamp with time zone,
    folded_at timestamp with time zone,
    CONSTRAINT key_type CHECK ((("odd ""schema".carbonyl4_info(sketch) ->> 'key_type'::text) = 'bigint'::text)),
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options(template => 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4, period => '01:30:00'::interval, keep => NULL::interval, carry => '0'::double precision, auto_fold => false))
);


--
-- Name: TABLE ninety_0_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".ninety_0_state IS 'carbonyl4 monitor: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: ninety_0_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".ninety_0_updates (
    key integer,
    op text,
    val double precision,
    seq bigint NOT NULL,
    at timestamp with time zone DEFAULT now(),
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".ninety_0_updates ALTER COLUMN key SET STATISTICS 0;


--
-- Name: TABLE ninety_0_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".ninety_0_updates IS 'carbonyl4 monitor: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN ninety_0_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".ninety_0_updates.op IS 'set or incr';


--
-- Name: COLUMN ninety_0_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".ninety_0_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN ninety_0_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".ninety_0_updates.at IS 'when the update happened';


--
-- Name: COLUMN ninety_0_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".ninety_0_updates.batch IS 'many updates, from carb_write';


--
-- Name: ninety_0_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".ninety_0_sketch AS
 SELECT ( SELECT "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT ninety_0_state.sketch
                   FROM "odd ""schema".ninety_0_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '01:30:00'::interval, '0'::double precision, ordered.sketch, ordered.key, ordered.op, ordered.val, ordered.batch, ordered.period_start, now()) AS carbonyl4_monitor_replay
           FROM ( SELECT events.period_start,
                    events.sketch,
                    events.key,
                    events.op,
                    events.val,
                    events.batch
                   FROM ( SELECT NULL::bigint AS seq,
                            ninety_0_state.period_start,
                            (ninety_0_state.period_start + '01:30:00'::interval) AS period_end,
                            ninety_0_state.sketch,
                            NULL::bigint AS key,
                            NULL::text AS op,
                            NULL::double precision AS val,
                            NULL::"odd ""schema".carbonyl4_batch AS batch
                           FROM (( SELECT) always
                             LEFT JOIN "odd ""schema".ninety_0_state ON (true))
                        UNION ALL
                         SELECT ninety_0_updates.seq,
                            "odd ""schema".carbonyl4_monitor_period_start(ninety_0_updates.at, '01:30:00'::interval) AS carbonyl4_monitor_period_start,
                            ("odd ""schema".carbonyl4_monitor_period_start(ninety_0_updates.at, '01:30:00'::interval) + '01:30:00'::interval),
                            NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                            (ninety_0_updates.key)::bigint AS key,
                            ninety_0_updates.op,
                            ninety_0_updates.val,
                            ninety_0_updates.batch
                           FROM "odd ""schema".ninety_0_updates) events
                  ORDER BY events.seq NULLS FIRST) ordered) AS sketch
 OFFSET 0;


--
-- Name: VIEW ninety_0_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".ninety_0_sketch IS 'carbonyl4 monitor: the sketch, with the pending updates applied';


--
-- Name: ninety_0; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".ninety_0 AS
 SELECT (entries.key)::integer AS key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT ninety_0_sketch.sketch
           FROM "odd ""schema".ninety_0_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW ninety_0; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".ninety_0 IS 'carbonyl4 monitor: the entries, with the pending updates applied';


--
-- Name: COLUMN ninety_0.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".ninety_0.value IS 'the best answer for this key';


--
-- Name: COLUMN ninety_0.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".ninety_0.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN ninety_0.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".ninety_0.exact IS 'whether value is certainly the true one';


--
-- Name: answer_ninety_0; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_ninety_0 AS
 SELECT ninety_0.key,
    ninety_0.value,
    ninety_0.unbiased,
    ninety_0.exact
   FROM "odd ""schema".ninety_0;


--
-- Name: ninety_0_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".ninety_0_periods (
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    sketch "odd ""schema".carbonyl4 NOT NULL
);


--
-- Name: TABLE ninety_0_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".ninety_0_periods IS 'carbonyl4 monitor: closed periods as of the last fold; use carb_read instead';


--
-- Name: ninety_0_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".ninety_0_history AS
 SELECT periods.period_start,
    periods.period_end,
    periods.sketch
   FROM ( SELECT ninety_0_periods.period_start,
            ninety_0_periods.period_end,
            ninety_0_periods.sketch
           FROM "odd ""schema".ninety_0_periods
          WHERE (NOT (ninety_0_periods.period_start = ANY (ARRAY( SELECT DISTINCT "odd ""schema".carbonyl4_monitor_period_start(ninety_0_updates.at, '01:30:00'::interval) AS carbonyl4_monitor_period_start
                   FROM "odd ""schema".ninety_0_updates))))
        UNION ALL
         SELECT replayed.period_start,
            replayed.period_end,
            replayed.sketch
           FROM ( SELECT marked.period_start,
                    marked.period_end,
                    marked.until,
                    "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT ninety_0_state.sketch
                           FROM "odd ""schema".ninety_0_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '01:30:00'::interval, '0'::double precision, marked.sketch, marked.key, marked.op, marked.val, marked.batch, marked.period_start, marked.until) OVER (PARTITION BY marked.period_start, marked.period_end ORDER BY marked.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS sketch
                   FROM ( SELECT events.seq,
                            events.period_start,
                            events.period_end,
                            events.sketch,
                            events.key,
                            events.op,
                            events.val,
                            events.batch,
                            NULLIF(events.period_start, lead(events.period_start) OVER (PARTITION BY events.period_start, events.period_end ORDER BY events.seq NULLS FIRST)) AS until
                           FROM ( SELECT NULL::bigint AS seq,
                                    ninety_0_state.period_start,
                                    (ninety_0_state.period_start + '01:30:00'::interval) AS period_end,
                                    ninety_0_state.sketch,
                                    NULL::bigint AS key,
                                    NULL::text AS op,
                                    NULL::double precision AS val,
                                    NULL::"odd ""schema".carbonyl4_batch AS batch
                                   FROM (( SELECT) always
                                     LEFT JOIN "odd ""schema".ninety_0_state ON (true))
                                UNION ALL
                                 SELECT NULL::bigint AS int8,
                                    ninety_0_periods.period_start,
                                    ninety_0_periods.period_end,
                                    ninety_0_periods.sketch,
                                    NULL::bigint AS key,
                                    NULL::text AS op,
                                    NULL::double precision AS val,
                                    NULL::"odd ""schema".carbonyl4_batch AS batch
                                   FROM "odd ""schema".ninety_0_periods
                                  WHERE (ninety_0_periods.period_start = ANY (ARRAY( SELECT DISTINCT "odd ""schema".carbonyl4_monitor_period_start(ninety_0_updates.at, '01:30:00'::interval) AS carbonyl4_monitor_period_start
   FROM "odd ""schema".ninety_0_updates)))
                                UNION ALL
                                 SELECT ninety_0_updates.seq,
                                    "odd ""schema".carbonyl4_monitor_period_start(ninety_0_updates.at, '01:30:00'::interval) AS carbonyl4_monitor_period_start,
                                    ("odd ""schema".carbonyl4_monitor_period_start(ninety_0_updates.at, '01:30:00'::interval) + '01:30:00'::interval),
                                    NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                                    (ninety_0_updates.key)::bigint AS key,
                                    ninety_0_updates.op,
                                    ninety_0_updates.val,
                                    ninety_0_updates.batch
                                   FROM "odd ""schema".ninety_0_updates) events) marked) replayed
          WHERE (replayed.until IS NOT NULL)) periods;


--
-- Name: VIEW ninety_0_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".ninety_0_history IS 'carbonyl4 monitor: a sketch for each kept period that took updates';


--
-- Name: answer_ninety_0_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_ninety_0_history AS
 SELECT ninety_0_history.period_start,
    ninety_0_history.period_end,
    carb_estimates.key,
    carb_estimates.value,
    carb_estimates.low,
    carb_estimates.high,
    carb_estimates.unbiased
   FROM "odd ""schema".ninety_0_history,
    LATERAL "odd ""schema".carb_estimates(ninety_0_history.sketch) carb_estimates(key, value, low, high, unbiased, variance, unseen_variance)
  WHERE (ninety_0_history.period_start < '2021-01-01 00:00:00+00'::timestamp with time zone);


--
-- Name: answer_options; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_options AS
 SELECT (carbonyl4_monitors.monitor)::text AS monitor,
    carbonyl4_monitors.key_type,
    carbonyl4_monitors.capacity,
    carbonyl4_monitors.period,
    carbonyl4_monitors.carry
   FROM "odd ""schema".carbonyl4_monitors;


--
-- Name: ordered_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".ordered_state (
    folded_seq bigint DEFAULT 0 NOT NULL,
    folded_at timestamp with time zone,
    first_at timestamp with time zone,
    newest_at timestamp with time zone,
    horizons timestamp with time zone[],
    only_row boolean DEFAULT true NOT NULL,
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options('{"auto_fold":true,"detail":null,"expire":null,"keep":null,"kind":"counter","period":"+0 months +7 days +0:00:00.000000","template":"Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA=","timezone":"UTC"}'::json))
);


--
-- Name: TABLE ordered_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".ordered_state IS 'carbonyl4 counter: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: ordered_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".ordered_sketch AS
 SELECT ( SELECT rows.sketch
           FROM "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".ordered_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(ordered_state.tableoid) AS carbonyl4_monitor_pass
                   FROM "odd ""schema".ordered_state), 'sketch'::text, NULL::text) rows(period_start, period_end, sketch)) AS sketch
 OFFSET 0;


--
-- Name: VIEW ordered_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".ordered_sketch IS 'carbonyl4 counter: the sketch, with the pending updates applied';


--
-- Name: ordered; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".ordered AS
 SELECT entries.key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT ordered_sketch.sketch
           FROM "odd ""schema".ordered_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW ordered; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".ordered IS 'carbonyl4 counter: the entries, with the pending updates applied';


--
-- Name: COLUMN ordered.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".ordered.value IS 'the best answer for this key';


--
-- Name: COLUMN ordered.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".ordered.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN ordered.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".ordered.exact IS 'whether value is certainly the true one';


--
-- Name: answer_ordered; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_ordered AS
 SELECT ordered.key,
    ordered.value,
    ordered.unbiased,
    ordered.exact
   FROM "odd ""schema".ordered;


--
-- Name: ordered_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".ordered_history AS
 SELECT rows.period_start,
    rows.period_end,
    rows.sketch
   FROM "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".ordered_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(ordered_state.tableoid) AS carbonyl4_monitor_pass
           FROM "odd ""schema".ordered_state), 'history'::text, NULL::text) rows(period_start, period_end, sketch);


--
-- Name: VIEW ordered_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".ordered_history IS 'carbonyl4 counter: a sketch for each kept period that took updates';


--
-- Name: answer_ordered_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_ordered_history AS
 SELECT ordered_history.period_start,
    ordered_history.period_end,
    carb_estimates.key,
    carb_estimates.value,
    carb_estimates.low,
    carb_estimates.high,
    carb_estimates.unbiased
   FROM "odd ""schema".ordered_history,
    LATERAL "odd ""schema".carb_estimates(ordered_history.sketch) carb_estimates(key, value, low, high, unbiased, variance, unseen_variance)
  WHERE (ordered_history.period_start < '2021-01-01 00:00:00+00'::timestamp with time zone);


--
-- Name: period_added_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".period_added_state (
    sketch "odd ""schema".carbonyl4 NOT NULL,
    folded_seq bigint DEFAULT 0 NOT NULL,
    only_row boolean DEFAULT true NOT NULL,
    period_start timestamp with time zone,
    folded_at timestamp with time zone,
    CONSTRAINT key_type CHECK ((("odd ""schema".carbonyl4_info(sketch) ->> 'key_type'::text) = 'bigint'::text)),
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options(template => 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4, period => '1 day'::interval, keep => NULL::interval, carry => '1'::double precision, auto_fold => false)),
    CONSTRAINT past CHECK ("odd ""schema".carbonyl4_monitor_options('{"carry_since":769132800000000,"kept_from":null,"length_since":null}'::json))
);


--
-- Name: TABLE period_added_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".period_added_state IS 'carbonyl4 monitor: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: period_added_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".period_added_updates (
    key integer,
    op text,
    val double precision,
    seq bigint NOT NULL,
    batch "odd ""schema".carbonyl4_batch,
    at timestamp with time zone DEFAULT now()
);
ALTER TABLE ONLY "odd ""schema".period_added_updates ALTER COLUMN key SET STATISTICS 0;


--
-- Name: TABLE period_added_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".period_added_updates IS 'carbonyl4 monitor: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN period_added_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".period_added_updates.op IS 'set or incr';


--
-- Name: COLUMN period_added_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".period_added_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN period_added_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".period_added_updates.batch IS 'many updates, from carb_write';


--
-- Name: period_added_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".period_added_sketch AS
 SELECT ( SELECT "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT period_added_state.sketch
                   FROM "odd ""schema".period_added_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '1 day'::interval, '1'::double precision, ordered.sketch, ordered.key, ordered.op, ordered.val, ordered.batch, ordered.period_start, now()) AS carbonyl4_monitor_replay
           FROM ( SELECT events.period_start,
                    events.sketch,
                    events.key,
                    events.op,
                    events.val,
                    events.batch
                   FROM ( SELECT NULL::bigint AS seq,
                            period_added_state.period_start,
                            (period_added_state.period_start + '24:00:00'::interval) AS period_end,
                            period_added_state.sketch,
                            NULL::bigint AS key,
                            NULL::text AS op,
                            NULL::double precision AS val,
                            NULL::"odd ""schema".carbonyl4_batch AS batch
                           FROM (( SELECT) always
                             LEFT JOIN "odd ""schema".period_added_state ON (true))
                        UNION ALL
                         SELECT period_added_updates.seq,
                            "odd ""schema".carbonyl4_monitor_period_start(period_added_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start,
                            ("odd ""schema".carbonyl4_monitor_period_start(period_added_updates.at, '24:00:00'::interval) + '24:00:00'::interval),
                            NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                            (period_added_updates.key)::bigint AS key,
                            period_added_updates.op,
                            period_added_updates.val,
                            period_added_updates.batch
                           FROM "odd ""schema".period_added_updates) events
                  ORDER BY events.seq NULLS FIRST) ordered) AS sketch
 OFFSET 0;


--
-- Name: VIEW period_added_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".period_added_sketch IS 'carbonyl4 monitor: the sketch, with the pending updates applied';


--
-- Name: period_added; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".period_added AS
 SELECT (entries.key)::integer AS key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT period_added_sketch.sketch
           FROM "odd ""schema".period_added_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW period_added; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".period_added IS 'carbonyl4 monitor: the entries, with the pending updates applied';


--
-- Name: COLUMN period_added.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".period_added.value IS 'the best answer for this key';


--
-- Name: COLUMN period_added.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".period_added.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN period_added.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".period_added.exact IS 'whether value is certainly the true one';


--
-- Name: answer_period_added; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_period_added AS
 SELECT period_added.key,
    period_added.value,
    period_added.unbiased,
    period_added.exact
   FROM "odd ""schema".period_added;


--
-- Name: period_added_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".period_added_periods (
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    sketch "odd ""schema".carbonyl4 NOT NULL
);


--
-- Name: TABLE period_added_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".period_added_periods IS 'carbonyl4 monitor: closed periods as of the last fold; use carb_read instead';


--
-- Name: period_added_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".period_added_history AS
 SELECT periods.period_start,
    periods.period_end,
    periods.sketch
   FROM ( SELECT period_added_periods.period_start,
            period_added_periods.period_end,
            period_added_periods.sketch
           FROM "odd ""schema".period_added_periods
        UNION ALL
         SELECT replayed.period_start,
            replayed.period_end,
            replayed.sketch
           FROM ( SELECT marked.period_start,
                    marked.period_end,
                    marked.until,
                    "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT period_added_state.sketch
                           FROM "odd ""schema".period_added_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '1 day'::interval, '1'::double precision, marked.sketch, marked.key, marked.op, marked.val, marked.batch, marked.period_start, marked.until) OVER (ORDER BY marked.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS sketch
                   FROM ( SELECT events.seq,
                            events.period_start,
                            events.period_end,
                            events.sketch,
                            events.key,
                            events.op,
                            events.val,
                            events.batch,
                            NULLIF(events.period_start, lead(events.period_start) OVER (ORDER BY events.seq NULLS FIRST)) AS until
                           FROM ( SELECT events_1.seq,
                                    max(events_1.period_start) OVER (ORDER BY events_1.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS period_start,
                                    (max(events_1.period_start) OVER (ORDER BY events_1.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) + '24:00:00'::interval) AS period_end,
                                    events_1.sketch,
                                    events_1.key,
                                    events_1.op,
                                    events_1.val,
                                    events_1.batch
                                   FROM ( SELECT NULL::bigint AS seq,
    period_added_state.period_start,
    (period_added_state.period_start + '24:00:00'::interval) AS period_end,
    period_added_state.sketch,
    NULL::bigint AS key,
    NULL::text AS op,
    NULL::double precision AS val,
    NULL::"odd ""schema".carbonyl4_batch AS batch
   FROM (( SELECT) always
     LEFT JOIN "odd ""schema".period_added_state ON (true))
UNION ALL
 SELECT period_added_updates.seq,
    "odd ""schema".carbonyl4_monitor_period_start(period_added_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start,
    ("odd ""schema".carbonyl4_monitor_period_start(period_added_updates.at, '24:00:00'::interval) + '24:00:00'::interval),
    NULL::"odd ""schema".carbonyl4 AS carbonyl4,
    (period_added_updates.key)::bigint AS key,
    period_added_updates.op,
    period_added_updates.val,
    period_added_updates.batch
   FROM "odd ""schema".period_added_updates) events_1) events) marked) replayed
          WHERE (replayed.until IS NOT NULL)) periods;


--
-- Name: VIEW period_added_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".period_added_history IS 'carbonyl4 monitor: a sketch for each kept period that took updates';


--
-- Name: answer_period_added_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_period_added_history AS
 SELECT period_added_history.period_start,
    period_added_history.period_end,
    carb_estimates.key,
    carb_estimates.value,
    carb_estimates.low,
    carb_estimates.high,
    carb_estimates.unbiased
   FROM "odd ""schema".period_added_history,
    LATERAL "odd ""schema".carb_estimates(period_added_history.sketch) carb_estimates(key, value, low, high, unbiased, variance, unseen_variance)
  WHERE (period_added_history.period_start < '2021-01-01 00:00:00+00'::timestamp with time zone);


--
-- Name: answer_rank; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_rank AS
 SELECT sketches.size,
    r.rank,
    r.key,
    r.value,
    r.low,
    r.high,
    r.certain
   FROM "odd ""schema".sketches,
    LATERAL "odd ""schema".carb_rank(sketches.s, (5)::bigint) r(rank, key, value, low, high, certain);


--
-- Name: sales_groups; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".sales_groups (
    group_id integer NOT NULL,
    period_start timestamp with time zone,
    due timestamp with time zone,
    sum "odd ""schema".carbonyl4,
    timed "odd ""schema".carbonyl4_gauge
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY "odd ""schema".sales_groups ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".sales_groups ALTER COLUMN sum SET STATISTICS 0;


--
-- Name: TABLE sales_groups; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".sales_groups IS 'carbonyl4 counter: the newest sketches as of the last fold; use carb_read instead';


--
-- Name: sales_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".sales_state (
    folded_seq bigint DEFAULT 0 NOT NULL,
    folded_at timestamp with time zone,
    first_at timestamp with time zone,
    newest_at timestamp with time zone,
    horizons timestamp with time zone[],
    only_row boolean DEFAULT true NOT NULL,
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options('{"auto_fold":false,"detail":null,"expire":null,"keep":null,"kind":"counter","period":"+0 months +1 days +0:00:00.000000","template":"Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA=","timezone":"Europe/Berlin"}'::json))
);


--
-- Name: TABLE sales_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".sales_state IS 'carbonyl4 counter: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: sales_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".sales_sketch AS
 SELECT groups.group_id,
    rows.sketch
   FROM ( SELECT sales_groups.group_id
           FROM "odd ""schema".sales_groups
        UNION
         SELECT sales_updates.group_id
           FROM "odd ""schema".sales_updates
          WHERE ((sales_updates.at <= statement_timestamp()) OR (sales_updates.op IS DISTINCT FROM 'held'::text))
        UNION
         SELECT hidden.group_id
           FROM "odd ""schema".carbonyl4_monitor_groups('"odd ""schema".sales_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(sales_state.tableoid) AS carbonyl4_monitor_pass
                   FROM "odd ""schema".sales_state), 'sketch'::text) hidden(group_id integer)) groups,
    LATERAL "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".sales_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(sales_state.tableoid) AS carbonyl4_monitor_pass
           FROM "odd ""schema".sales_state), 'sketch'::text, "odd ""schema".carbonyl4_monitor_key(ROW(groups.group_id))) rows(period_start, period_end, sketch);


--
-- Name: VIEW sales_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".sales_sketch IS 'carbonyl4 counter: the sketch, with the pending updates applied';


--
-- Name: sales; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".sales AS
 SELECT sales_sketch.group_id,
    entries.key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".sales_sketch,
    LATERAL "odd ""schema".carbonyl4_monitor_entries(sales_sketch.sketch) entries(key, value, unbiased, exact);


--
-- Name: VIEW sales; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".sales IS 'carbonyl4 counter: the entries, with the pending updates applied';


--
-- Name: COLUMN sales.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".sales.value IS 'the best answer for this key';


--
-- Name: COLUMN sales.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".sales.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN sales.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".sales.exact IS 'whether value is certainly the true one';


--
-- Name: answer_sales; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_sales AS
 SELECT sales.group_id,
    sales.key,
    sales.value,
    sales.unbiased,
    sales.exact
   FROM "odd ""schema".sales;


--
-- Name: sales_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".sales_history AS
 SELECT groups.group_id,
    rows.period_start,
    rows.period_end,
    rows.sketch
   FROM ( SELECT sales_groups.group_id
           FROM "odd ""schema".sales_groups
        UNION
         SELECT sales_updates.group_id
           FROM "odd ""schema".sales_updates
          WHERE ((sales_updates.at <= statement_timestamp()) OR (sales_updates.op IS DISTINCT FROM 'held'::text))
        UNION
         SELECT hidden.group_id
           FROM "odd ""schema".carbonyl4_monitor_groups('"odd ""schema".sales_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(sales_state.tableoid) AS carbonyl4_monitor_pass
                   FROM "odd ""schema".sales_state), 'history'::text) hidden(group_id integer)) groups,
    LATERAL "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".sales_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(sales_state.tableoid) AS carbonyl4_monitor_pass
           FROM "odd ""schema".sales_state), 'history'::text, "odd ""schema".carbonyl4_monitor_key(ROW(groups.group_id))) rows(period_start, period_end, sketch);


--
-- Name: VIEW sales_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".sales_history IS 'carbonyl4 counter: a sketch for each kept period that took updates';


--
-- Name: answer_sales_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_sales_history AS
 SELECT sales_history.group_id,
    sales_history.period_start,
    sales_history.period_end,
    carb_estimates.key,
    carb_estimates.value,
    carb_estimates.low,
    carb_estimates.high,
    carb_estimates.unbiased
   FROM "odd ""schema".sales_history,
    LATERAL "odd ""schema".carb_estimates(sales_history.sketch) carb_estimates(key, value, low, high, unbiased, variance, unseen_variance)
  WHERE (sales_history.period_start < '2021-01-01 00:00:00+00'::timestamp with time zone);


--
-- Name: shortened_0_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".shortened_0_state (
    sketch "odd ""schema".carbonyl4 NOT NULL,
    folded_seq bigint DEFAULT 0 NOT NULL,
    only_row boolean DEFAULT true NOT NULL,
    period_start timestamp with time zone,
    folded_at timestamp with time zone,
    CONSTRAINT key_type CHECK ((("odd ""schema".carbonyl4_info(sketch) ->> 'key_type'::text) = 'bigint'::text)),
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options(template => 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4, period => '01:00:00'::interval, keep => NULL::interval, carry => '0'::double precision, auto_fold => false)),
    CONSTRAINT past CHECK ("odd ""schema".carbonyl4_monitor_options('{"carry_since":null,"kept_from":null,"length_since":769132800000000}'::json))
);


--
-- Name: TABLE shortened_0_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".shortened_0_state IS 'carbonyl4 monitor: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: shortened_0_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".shortened_0_updates (
    key integer,
    op text,
    val double precision,
    seq bigint NOT NULL,
    at timestamp with time zone DEFAULT now(),
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".shortened_0_updates ALTER COLUMN key SET STATISTICS 0;


--
-- Name: TABLE shortened_0_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".shortened_0_updates IS 'carbonyl4 monitor: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN shortened_0_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".shortened_0_updates.op IS 'set or incr';


--
-- Name: COLUMN shortened_0_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".shortened_0_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN shortened_0_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".shortened_0_updates.at IS 'when the update happened';


--
-- Name: COLUMN shortened_0_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".shortened_0_updates.batch IS 'many updates, from carb_write';


--
-- Name: shortened_0_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".shortened_0_sketch AS
 SELECT ( SELECT "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT shortened_0_state.sketch
                   FROM "odd ""schema".shortened_0_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '01:00:00'::interval, '0'::double precision, ordered.sketch, ordered.key, ordered.op, ordered.val, ordered.batch, ordered.period_start, now()) AS carbonyl4_monitor_replay
           FROM ( SELECT events.period_start,
                    events.sketch,
                    events.key,
                    events.op,
                    events.val,
                    events.batch
                   FROM ( SELECT NULL::bigint AS seq,
                            shortened_0_state.period_start,
                            (shortened_0_state.period_start + '01:00:00'::interval) AS period_end,
                            shortened_0_state.sketch,
                            NULL::bigint AS key,
                            NULL::text AS op,
                            NULL::double precision AS val,
                            NULL::"odd ""schema".carbonyl4_batch AS batch
                           FROM (( SELECT) always
                             LEFT JOIN "odd ""schema".shortened_0_state ON (true))
                        UNION ALL
                         SELECT shortened_0_updates.seq,
                            "odd ""schema".carbonyl4_monitor_period_start(shortened_0_updates.at, '01:00:00'::interval) AS carbonyl4_monitor_period_start,
                            ("odd ""schema".carbonyl4_monitor_period_start(shortened_0_updates.at, '01:00:00'::interval) + '01:00:00'::interval),
                            NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                            (shortened_0_updates.key)::bigint AS key,
                            shortened_0_updates.op,
                            shortened_0_updates.val,
                            shortened_0_updates.batch
                           FROM "odd ""schema".shortened_0_updates) events
                  ORDER BY events.seq NULLS FIRST) ordered) AS sketch
 OFFSET 0;


--
-- Name: VIEW shortened_0_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".shortened_0_sketch IS 'carbonyl4 monitor: the sketch, with the pending updates applied';


--
-- Name: shortened_0; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".shortened_0 AS
 SELECT (entries.key)::integer AS key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT shortened_0_sketch.sketch
           FROM "odd ""schema".shortened_0_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW shortened_0; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".shortened_0 IS 'carbonyl4 monitor: the entries, with the pending updates applied';


--
-- Name: COLUMN shortened_0.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".shortened_0.value IS 'the best answer for this key';


--
-- Name: COLUMN shortened_0.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".shortened_0.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN shortened_0.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".shortened_0.exact IS 'whether value is certainly the true one';


--
-- Name: answer_shortened_0; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_shortened_0 AS
 SELECT shortened_0.key,
    shortened_0.value,
    shortened_0.unbiased,
    shortened_0.exact
   FROM "odd ""schema".shortened_0;


--
-- Name: shortened_0_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".shortened_0_periods (
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    sketch "odd ""schema".carbonyl4 NOT NULL
);


--
-- Name: TABLE shortened_0_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".shortened_0_periods IS 'carbonyl4 monitor: closed periods as of the last fold; use carb_read instead';


--
-- Name: shortened_0_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".shortened_0_history AS
 SELECT periods.period_start,
    periods.period_end,
    periods.sketch
   FROM ( SELECT shortened_0_periods.period_start,
            shortened_0_periods.period_end,
            shortened_0_periods.sketch
           FROM "odd ""schema".shortened_0_periods
          WHERE (NOT (shortened_0_periods.period_start = ANY (ARRAY( SELECT DISTINCT "odd ""schema".carbonyl4_monitor_period_start(shortened_0_updates.at, '01:00:00'::interval) AS carbonyl4_monitor_period_start
                   FROM "odd ""schema".shortened_0_updates))))
        UNION ALL
         SELECT replayed.period_start,
            replayed.period_end,
            replayed.sketch
           FROM ( SELECT marked.period_start,
                    marked.period_end,
                    marked.until,
                    "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT shortened_0_state.sketch
                           FROM "odd ""schema".shortened_0_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '01:00:00'::interval, '0'::double precision, marked.sketch, marked.key, marked.op, marked.val, marked.batch, marked.period_start, marked.until) OVER (PARTITION BY marked.period_start, marked.period_end ORDER BY marked.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS sketch
                   FROM ( SELECT events.seq,
                            events.period_start,
                            events.period_end,
                            events.sketch,
                            events.key,
                            events.op,
                            events.val,
                            events.batch,
                            NULLIF(events.period_start, lead(events.period_start) OVER (PARTITION BY events.period_start, events.period_end ORDER BY events.seq NULLS FIRST)) AS until
                           FROM ( SELECT NULL::bigint AS seq,
                                    shortened_0_state.period_start,
                                    (shortened_0_state.period_start + '01:00:00'::interval) AS period_end,
                                    shortened_0_state.sketch,
                                    NULL::bigint AS key,
                                    NULL::text AS op,
                                    NULL::double precision AS val,
                                    NULL::"odd ""schema".carbonyl4_batch AS batch
                                   FROM (( SELECT) always
                                     LEFT JOIN "odd ""schema".shortened_0_state ON (true))
                                UNION ALL
                                 SELECT NULL::bigint AS int8,
                                    shortened_0_periods.period_start,
                                    shortened_0_periods.period_end,
                                    shortened_0_periods.sketch,
                                    NULL::bigint AS key,
                                    NULL::text AS op,
                                    NULL::double precision AS val,
                                    NULL::"odd ""schema".carbonyl4_batch AS batch
                                   FROM "odd ""schema".shortened_0_periods
                                  WHERE (shortened_0_periods.period_start = ANY (ARRAY( SELECT DISTINCT "odd ""schema".carbonyl4_monitor_period_start(shortened_0_updates.at, '01:00:00'::interval) AS carbonyl4_monitor_period_start
   FROM "odd ""schema".shortened_0_updates)))
                                UNION ALL
                                 SELECT shortened_0_updates.seq,
                                    "odd ""schema".carbonyl4_monitor_period_start(shortened_0_updates.at, '01:00:00'::interval) AS carbonyl4_monitor_period_start,
                                    ("odd ""schema".carbonyl4_monitor_period_start(shortened_0_updates.at, '01:00:00'::interval) + '01:00:00'::interval),
                                    NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                                    (shortened_0_updates.key)::bigint AS key,
                                    shortened_0_updates.op,
                                    shortened_0_updates.val,
                                    shortened_0_updates.batch
                                   FROM "odd ""schema".shortened_0_updates) events) marked) replayed
          WHERE (replayed.until IS NOT NULL)) periods;


--
-- Name: VIEW shortened_0_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".shortened_0_history IS 'carbonyl4 monitor: a sketch for each kept period that took updates';


--
-- Name: answer_shortened_0_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_shortened_0_history AS
 SELECT shortened_0_history.period_start,
    shortened_0_history.period_end,
    carb_estimates.key,
    carb_estimates.value,
    carb_estimates.low,
    carb_estimates.high,
    carb_estimates.unbiased
   FROM "odd ""schema".shortened_0_history,
    LATERAL "odd ""schema".carb_estimates(shortened_0_history.sketch) carb_estimates(key, value, low, high, unbiased, variance, unseen_variance)
  WHERE (shortened_0_history.period_start < '2021-01-01 00:00:00+00'::timestamp with time zone);


--
-- Name: sizes_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".sizes_state (
    folded_seq bigint DEFAULT 0 NOT NULL,
    folded_at timestamp with time zone,
    first_at timestamp with time zone,
    newest_at timestamp with time zone,
    horizons timestamp with time zone[],
    only_row boolean DEFAULT true NOT NULL,
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options('{"auto_fold":false,"detail":null,"expire":null,"keep":null,"kind":"gauge","period":"+0 months +1 days +0:00:00.000000","template":"Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA=","timezone":"UTC"}'::json))
);


--
-- Name: TABLE sizes_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".sizes_state IS 'carbonyl4 gauge: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: sizes_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".sizes_sketch AS
 SELECT ( SELECT rows.sketch
           FROM "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".sizes_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(sizes_state.tableoid) AS carbonyl4_monitor_pass
                   FROM "odd ""schema".sizes_state), 'sketch'::text, NULL::text) rows(period_start, period_end, sketch)) AS sketch
 OFFSET 0;


--
-- Name: VIEW sizes_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".sizes_sketch IS 'carbonyl4 gauge: the sketch, with the pending updates applied';


--
-- Name: sizes; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".sizes AS
 SELECT (entries.key)::integer AS key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT sizes_sketch.sketch
           FROM "odd ""schema".sizes_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW sizes; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".sizes IS 'carbonyl4 gauge: the entries, with the pending updates applied';


--
-- Name: COLUMN sizes.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".sizes.value IS 'the best answer for this key';


--
-- Name: COLUMN sizes.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".sizes.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN sizes.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".sizes.exact IS 'whether value is certainly the true one';


--
-- Name: answer_sizes; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_sizes AS
 SELECT sizes.key,
    sizes.value,
    sizes.unbiased,
    sizes.exact
   FROM "odd ""schema".sizes;


--
-- Name: sizes_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".sizes_history AS
 SELECT rows.period_start,
    rows.period_end,
    rows.sketch
   FROM "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".sizes_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(sizes_state.tableoid) AS carbonyl4_monitor_pass
           FROM "odd ""schema".sizes_state), 'history'::text, NULL::text) rows(period_start, period_end, sketch);


--
-- Name: VIEW sizes_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".sizes_history IS 'carbonyl4 gauge: a sketch for each kept period that took updates';


--
-- Name: answer_sizes_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_sizes_history AS
 SELECT sizes_history.period_start,
    sizes_history.period_end,
    carb_estimates.key,
    carb_estimates.value,
    carb_estimates.low,
    carb_estimates.high,
    carb_estimates.unbiased
   FROM "odd ""schema".sizes_history,
    LATERAL "odd ""schema".carb_estimates(sizes_history.sketch) carb_estimates(key, value, low, high, unbiased, variance, unseen_variance)
  WHERE (sizes_history.period_start < '2021-01-01 00:00:00+00'::timestamp with time zone);


--
-- Name: stored_tops; Type: MATERIALIZED VIEW; Schema: odd "schema; Owner: -
--

CREATE MATERIALIZED VIEW "odd ""schema".stored_tops AS
 SELECT 'sales'::text AS name,
    sales.key,
    sales.value
   FROM "odd ""schema".sales
UNION ALL
 SELECT 'm'::text AS name,
    (m.key)::text AS key,
    m.value
   FROM "odd ""schema".m
UNION ALL
 SELECT 'days_0'::text AS name,
    carb_topk.key,
    carb_topk.value
   FROM "odd ""schema".days_0_history,
    LATERAL "odd ""schema".carb_topk(days_0_history.sketch, (2)::bigint) carb_topk(key, value, exact)
  WITH NO DATA;


--
-- Name: answer_stored_tops; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_stored_tops AS
 SELECT stored_tops.name,
    stored_tops.key,
    stored_tops.value
   FROM "odd ""schema".stored_tops;


--
-- Name: answer_top_groups; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_top_groups AS
 SELECT carb_top_groups.group_id,
    carb_top_groups.value
   FROM "odd ""schema".carb_top_groups('"odd ""schema".sales'::regclass, NULL::bigint, '2019-01-01 00:00:00+00'::timestamp with time zone, '2021-01-01 00:00:00+00'::timestamp with time zone) carb_top_groups(rank, group_id, value, share, covers);


--
-- Name: answer_top_keys; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_top_keys AS
 SELECT name.name,
    carb_top_keys.rank,
    carb_top_keys.key,
    carb_top_keys.value,
    carb_top_keys.low,
    carb_top_keys.high,
    carb_top_keys.certain
   FROM unnest('{sales,hits,loaded,clicked}'::text[]) name(name),
    LATERAL "odd ""schema".carb_top_keys((name.name)::regclass, (5)::bigint, '2019-01-01 00:00:00+00'::timestamp with time zone, '2021-01-01 00:00:00+00'::timestamp with time zone, sign => 'any'::text) carb_top_keys(rank, key, value, low, high, certain, share, covers);


--
-- Name: two_hours_1_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".two_hours_1_state (
    sketch "odd ""schema".carbonyl4 NOT NULL,
    folded_seq bigint DEFAULT 0 NOT NULL,
    only_row boolean DEFAULT true NOT NULL,
    period_start timestamp with time zone,
    folded_at timestamp with time zone,
    CONSTRAINT key_type CHECK ((("odd ""schema".carbonyl4_info(sketch) ->> 'key_type'::text) = 'bigint'::text)),
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options(template => 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4, period => '02:00:00'::interval, keep => NULL::interval, carry => '1'::double precision, auto_fold => false))
);


--
-- Name: TABLE two_hours_1_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".two_hours_1_state IS 'carbonyl4 monitor: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: two_hours_1_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".two_hours_1_updates (
    key integer,
    op text,
    val double precision,
    seq bigint NOT NULL,
    at timestamp with time zone DEFAULT now(),
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".two_hours_1_updates ALTER COLUMN key SET STATISTICS 0;


--
-- Name: TABLE two_hours_1_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".two_hours_1_updates IS 'carbonyl4 monitor: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN two_hours_1_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".two_hours_1_updates.op IS 'set or incr';


--
-- Name: COLUMN two_hours_1_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".two_hours_1_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN two_hours_1_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".two_hours_1_updates.at IS 'when the update happened';


--
-- Name: COLUMN two_hours_1_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".two_hours_1_updates.batch IS 'many updates, from carb_write';


--
-- Name: two_hours_1_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".two_hours_1_sketch AS
 SELECT ( SELECT "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT two_hours_1_state.sketch
                   FROM "odd ""schema".two_hours_1_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '02:00:00'::interval, '1'::double precision, ordered.sketch, ordered.key, ordered.op, ordered.val, ordered.batch, ordered.period_start, now()) AS carbonyl4_monitor_replay
           FROM ( SELECT events.period_start,
                    events.sketch,
                    events.key,
                    events.op,
                    events.val,
                    events.batch
                   FROM ( SELECT NULL::bigint AS seq,
                            two_hours_1_state.period_start,
                            (two_hours_1_state.period_start + '02:00:00'::interval) AS period_end,
                            two_hours_1_state.sketch,
                            NULL::bigint AS key,
                            NULL::text AS op,
                            NULL::double precision AS val,
                            NULL::"odd ""schema".carbonyl4_batch AS batch
                           FROM (( SELECT) always
                             LEFT JOIN "odd ""schema".two_hours_1_state ON (true))
                        UNION ALL
                         SELECT two_hours_1_updates.seq,
                            "odd ""schema".carbonyl4_monitor_period_start(two_hours_1_updates.at, '02:00:00'::interval) AS carbonyl4_monitor_period_start,
                            ("odd ""schema".carbonyl4_monitor_period_start(two_hours_1_updates.at, '02:00:00'::interval) + '02:00:00'::interval),
                            NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                            (two_hours_1_updates.key)::bigint AS key,
                            two_hours_1_updates.op,
                            two_hours_1_updates.val,
                            two_hours_1_updates.batch
                           FROM "odd ""schema".two_hours_1_updates) events
                  ORDER BY events.seq NULLS FIRST) ordered) AS sketch
 OFFSET 0;


--
-- Name: VIEW two_hours_1_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".two_hours_1_sketch IS 'carbonyl4 monitor: the sketch, with the pending updates applied';


--
-- Name: two_hours_1; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".two_hours_1 AS
 SELECT (entries.key)::integer AS key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT two_hours_1_sketch.sketch
           FROM "odd ""schema".two_hours_1_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW two_hours_1; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".two_hours_1 IS 'carbonyl4 monitor: the entries, with the pending updates applied';


--
-- Name: COLUMN two_hours_1.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".two_hours_1.value IS 'the best answer for this key';


--
-- Name: COLUMN two_hours_1.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".two_hours_1.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN two_hours_1.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".two_hours_1.exact IS 'whether value is certainly the true one';


--
-- Name: answer_two_hours_1; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_two_hours_1 AS
 SELECT two_hours_1.key,
    two_hours_1.value,
    two_hours_1.unbiased,
    two_hours_1.exact
   FROM "odd ""schema".two_hours_1;


--
-- Name: two_hours_1_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".two_hours_1_periods (
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    sketch "odd ""schema".carbonyl4 NOT NULL
);


--
-- Name: TABLE two_hours_1_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".two_hours_1_periods IS 'carbonyl4 monitor: closed periods as of the last fold; use carb_read instead';


--
-- Name: two_hours_1_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".two_hours_1_history AS
 SELECT periods.period_start,
    periods.period_end,
    periods.sketch
   FROM ( SELECT two_hours_1_periods.period_start,
            two_hours_1_periods.period_end,
            two_hours_1_periods.sketch
           FROM "odd ""schema".two_hours_1_periods
        UNION ALL
         SELECT replayed.period_start,
            replayed.period_end,
            replayed.sketch
           FROM ( SELECT marked.period_start,
                    marked.period_end,
                    marked.until,
                    "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT two_hours_1_state.sketch
                           FROM "odd ""schema".two_hours_1_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '02:00:00'::interval, '1'::double precision, marked.sketch, marked.key, marked.op, marked.val, marked.batch, marked.period_start, marked.until) OVER (ORDER BY marked.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS sketch
                   FROM ( SELECT events.seq,
                            events.period_start,
                            events.period_end,
                            events.sketch,
                            events.key,
                            events.op,
                            events.val,
                            events.batch,
                            NULLIF(events.period_start, lead(events.period_start) OVER (ORDER BY events.seq NULLS FIRST)) AS until
                           FROM ( SELECT events_1.seq,
                                    max(events_1.period_start) OVER (ORDER BY events_1.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS period_start,
                                    (max(events_1.period_start) OVER (ORDER BY events_1.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) + '02:00:00'::interval) AS period_end,
                                    events_1.sketch,
                                    events_1.key,
                                    events_1.op,
                                    events_1.val,
                                    events_1.batch
                                   FROM ( SELECT NULL::bigint AS seq,
    two_hours_1_state.period_start,
    (two_hours_1_state.period_start + '02:00:00'::interval) AS period_end,
    two_hours_1_state.sketch,
    NULL::bigint AS key,
    NULL::text AS op,
    NULL::double precision AS val,
    NULL::"odd ""schema".carbonyl4_batch AS batch
   FROM (( SELECT) always
     LEFT JOIN "odd ""schema".two_hours_1_state ON (true))
UNION ALL
 SELECT two_hours_1_updates.seq,
    "odd ""schema".carbonyl4_monitor_period_start(two_hours_1_updates.at, '02:00:00'::interval) AS carbonyl4_monitor_period_start,
    ("odd ""schema".carbonyl4_monitor_period_start(two_hours_1_updates.at, '02:00:00'::interval) + '02:00:00'::interval),
    NULL::"odd ""schema".carbonyl4 AS carbonyl4,
    (two_hours_1_updates.key)::bigint AS key,
    two_hours_1_updates.op,
    two_hours_1_updates.val,
    two_hours_1_updates.batch
   FROM "odd ""schema".two_hours_1_updates) events_1) events) marked) replayed
          WHERE (replayed.until IS NOT NULL)) periods;


--
-- Name: VIEW two_hours_1_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".two_hours_1_history IS 'carbonyl4 monitor: a sketch for each kept period that took updates';


--
-- Name: answer_two_hours_1_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_two_hours_1_history AS
 SELECT two_hours_1_history.period_start,
    two_hours_1_history.period_end,
    carb_estimates.key,
    carb_estimates.value,
    carb_estimates.low,
    carb_estimates.high,
    carb_estimates.unbiased
   FROM "odd ""schema".two_hours_1_history,
    LATERAL "odd ""schema".carb_estimates(two_hours_1_history.sketch) carb_estimates(key, value, low, high, unbiased, variance, unseen_variance)
  WHERE (two_hours_1_history.period_start < '2021-01-01 00:00:00+00'::timestamp with time zone);


--
-- Name: unfolded_0_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".unfolded_0_state (
    sketch "odd ""schema".carbonyl4 NOT NULL,
    folded_seq bigint DEFAULT 0 NOT NULL,
    only_row boolean DEFAULT true NOT NULL,
    period_start timestamp with time zone,
    folded_at timestamp with time zone,
    CONSTRAINT key_type CHECK ((("odd ""schema".carbonyl4_info(sketch) ->> 'key_type'::text) = 'text'::text)),
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options(template => 'Q0I0UwIASEK0/HHWflkABAAAAAwKAAAQAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4, period => '01:00:00'::interval, keep => NULL::interval, carry => '0'::double precision, auto_fold => false))
);


--
-- Name: TABLE unfolded_0_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".unfolded_0_state IS 'carbonyl4 monitor: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: unfolded_0_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".unfolded_0_updates (
    key text,
    op text,
    val double precision,
    seq bigint NOT NULL,
    at timestamp with time zone DEFAULT now(),
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".unfolded_0_updates ALTER COLUMN key SET STATISTICS 0;


--
-- Name: TABLE unfolded_0_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".unfolded_0_updates IS 'carbonyl4 monitor: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN unfolded_0_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".unfolded_0_updates.op IS 'set or incr';


--
-- Name: COLUMN unfolded_0_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".unfolded_0_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN unfolded_0_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".unfolded_0_updates.at IS 'when the update happened';


--
-- Name: COLUMN unfolded_0_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".unfolded_0_updates.batch IS 'many updates, from carb_write';


--
-- Name: unfolded_0_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".unfolded_0_sketch AS
 SELECT ( SELECT "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT unfolded_0_state.sketch
                   FROM "odd ""schema".unfolded_0_state), 'Q0I0UwIASEK0/HHWflkABAAAAAwKAAAQAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '01:00:00'::interval, '0'::double precision, ordered.sketch, ordered.key, ordered.op, ordered.val, ordered.batch, ordered.period_start, now()) AS carbonyl4_monitor_replay
           FROM ( SELECT events.period_start,
                    events.sketch,
                    events.key,
                    events.op,
                    events.val,
                    events.batch
                   FROM ( SELECT NULL::bigint AS seq,
                            unfolded_0_state.period_start,
                            (unfolded_0_state.period_start + '01:00:00'::interval) AS period_end,
                            unfolded_0_state.sketch,
                            NULL::text AS key,
                            NULL::text AS op,
                            NULL::double precision AS val,
                            NULL::"odd ""schema".carbonyl4_batch AS batch
                           FROM (( SELECT) always
                             LEFT JOIN "odd ""schema".unfolded_0_state ON (true))
                        UNION ALL
                         SELECT unfolded_0_updates.seq,
                            "odd ""schema".carbonyl4_monitor_period_start(unfolded_0_updates.at, '01:00:00'::interval) AS carbonyl4_monitor_period_start,
                            ("odd ""schema".carbonyl4_monitor_period_start(unfolded_0_updates.at, '01:00:00'::interval) + '01:00:00'::interval),
                            NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                            unfolded_0_updates.key,
                            unfolded_0_updates.op,
                            unfolded_0_updates.val,
                            unfolded_0_updates.batch
                           FROM "odd ""schema".unfolded_0_updates) events
                  ORDER BY events.seq NULLS FIRST) ordered) AS sketch
 OFFSET 0;


--
-- Name: VIEW unfolded_0_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".unfolded_0_sketch IS 'carbonyl4 monitor: the sketch, with the pending updates applied';


--
-- Name: unfolded_0; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".unfolded_0 AS
 SELECT entries.key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT unfolded_0_sketch.sketch
           FROM "odd ""schema".unfolded_0_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW unfolded_0; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".unfolded_0 IS 'carbonyl4 monitor: the entries, with the pending updates applied';


--
-- Name: COLUMN unfolded_0.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".unfolded_0.value IS 'the best answer for this key';


--
-- Name: COLUMN unfolded_0.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".unfolded_0.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN unfolded_0.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".unfolded_0.exact IS 'whether value is certainly the true one';


--
-- Name: answer_unfolded_0; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_unfolded_0 AS
 SELECT unfolded_0.key,
    unfolded_0.value,
    unfolded_0.unbiased,
    unfolded_0.exact
   FROM "odd ""schema".unfolded_0;


--
-- Name: unfolded_0_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".unfolded_0_periods (
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    sketch "odd ""schema".carbonyl4 NOT NULL
);


--
-- Name: TABLE unfolded_0_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".unfolded_0_periods IS 'carbonyl4 monitor: closed periods as of the last fold; use carb_read instead';


--
-- Name: unfolded_0_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".unfolded_0_history AS
 SELECT periods.period_start,
    periods.period_end,
    periods.sketch
   FROM ( SELECT unfolded_0_periods.period_start,
            unfolded_0_periods.period_end,
            unfolded_0_periods.sketch
           FROM "odd ""schema".unfolded_0_periods
          WHERE (NOT (unfolded_0_periods.period_start = ANY (ARRAY( SELECT DISTINCT "odd ""schema".carbonyl4_monitor_period_start(unfolded_0_updates.at, '01:00:00'::interval) AS carbonyl4_monitor_period_start
                   FROM "odd ""schema".unfolded_0_updates))))
        UNION ALL
         SELECT replayed.period_start,
            replayed.period_end,
            replayed.sketch
           FROM ( SELECT marked.period_start,
                    marked.period_end,
                    marked.until,
                    "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT unfolded_0_state.sketch
                           FROM "odd ""schema".unfolded_0_state), 'Q0I0UwIASEK0/HHWflkABAAAAAwKAAAQAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '01:00:00'::interval, '0'::double precision, marked.sketch, marked.key, marked.op, marked.val, marked.batch, marked.period_start, marked.until) OVER (PARTITION BY marked.period_start, marked.period_end ORDER BY marked.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS sketch
                   FROM ( SELECT events.seq,
                            events.period_start,
                            events.period_end,
                            events.sketch,
                            events.key,
                            events.op,
                            events.val,
                            events.batch,
                            NULLIF(events.period_start, lead(events.period_start) OVER (PARTITION BY events.period_start, events.period_end ORDER BY events.seq NULLS FIRST)) AS until
                           FROM ( SELECT NULL::bigint AS seq,
                                    unfolded_0_state.period_start,
                                    (unfolded_0_state.period_start + '01:00:00'::interval) AS period_end,
                                    unfolded_0_state.sketch,
                                    NULL::text AS key,
                                    NULL::text AS op,
                                    NULL::double precision AS val,
                                    NULL::"odd ""schema".carbonyl4_batch AS batch
                                   FROM (( SELECT) always
                                     LEFT JOIN "odd ""schema".unfolded_0_state ON (true))
                                UNION ALL
                                 SELECT NULL::bigint AS int8,
                                    unfolded_0_periods.period_start,
                                    unfolded_0_periods.period_end,
                                    unfolded_0_periods.sketch,
                                    NULL::text AS key,
                                    NULL::text AS op,
                                    NULL::double precision AS val,
                                    NULL::"odd ""schema".carbonyl4_batch AS batch
                                   FROM "odd ""schema".unfolded_0_periods
                                  WHERE (unfolded_0_periods.period_start = ANY (ARRAY( SELECT DISTINCT "odd ""schema".carbonyl4_monitor_period_start(unfolded_0_updates.at, '01:00:00'::interval) AS carbonyl4_monitor_period_start
   FROM "odd ""schema".unfolded_0_updates)))
                                UNION ALL
                                 SELECT unfolded_0_updates.seq,
                                    "odd ""schema".carbonyl4_monitor_period_start(unfolded_0_updates.at, '01:00:00'::interval) AS carbonyl4_monitor_period_start,
                                    ("odd ""schema".carbonyl4_monitor_period_start(unfolded_0_updates.at, '01:00:00'::interval) + '01:00:00'::interval),
                                    NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                                    unfolded_0_updates.key,
                                    unfolded_0_updates.op,
                                    unfolded_0_updates.val,
                                    unfolded_0_updates.batch
                                   FROM "odd ""schema".unfolded_0_updates) events) marked) replayed
          WHERE (replayed.until IS NOT NULL)) periods;


--
-- Name: VIEW unfolded_0_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".unfolded_0_history IS 'carbonyl4 monitor: a sketch for each kept period that took updates';


--
-- Name: answer_unfolded_0_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_unfolded_0_history AS
 SELECT unfolded_0_history.period_start,
    unfolded_0_history.period_end,
    carb_estimates.key,
    carb_estimates.value,
    carb_estimates.low,
    carb_estimates.high,
    carb_estimates.unbiased
   FROM "odd ""schema".unfolded_0_history,
    LATERAL "odd ""schema".carb_estimates(unfolded_0_history.sketch) carb_estimates(key, value, low, high, unbiased, variance, unseen_variance)
  WHERE (unfolded_0_history.period_start < '2021-01-01 00:00:00+00'::timestamp with time zone);


--
-- Name: unfolded_1_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".unfolded_1_state (
    sketch "odd ""schema".carbonyl4 NOT NULL,
    folded_seq bigint DEFAULT 0 NOT NULL,
    only_row boolean DEFAULT true NOT NULL,
    period_start timestamp with time zone,
    folded_at timestamp with time zone,
    CONSTRAINT key_type CHECK ((("odd ""schema".carbonyl4_info(sketch) ->> 'key_type'::text) = 'text'::text)),
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options(template => 'Q0I0UwIASEK0/HHWflkABAAAAAwKAAAQAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4, period => '01:00:00'::interval, keep => NULL::interval, carry => '1'::double precision, auto_fold => false))
);


--
-- Name: TABLE unfolded_1_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".unfolded_1_state IS 'carbonyl4 monitor: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: unfolded_1_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".unfolded_1_updates (
    key text,
    op text,
    val double precision,
    seq bigint NOT NULL,
    at timestamp with time zone DEFAULT now(),
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".unfolded_1_updates ALTER COLUMN key SET STATISTICS 0;


--
-- Name: TABLE unfolded_1_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".unfolded_1_updates IS 'carbonyl4 monitor: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN unfolded_1_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".unfolded_1_updates.op IS 'set or incr';


--
-- Name: COLUMN unfolded_1_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".unfolded_1_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN unfolded_1_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".unfolded_1_updates.at IS 'when the update happened';


--
-- Name: COLUMN unfolded_1_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".unfolded_1_updates.batch IS 'many updates, from carb_write';


--
-- Name: unfolded_1_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".unfolded_1_sketch AS
 SELECT ( SELECT "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT unfolded_1_state.sketch
                   FROM "odd ""schema".unfolded_1_state), 'Q0I0UwIASEK0/HHWflkABAAAAAwKAAAQAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '01:00:00'::interval, '1'::double precision, ordered.sketch, ordered.key, ordered.op, ordered.val, ordered.batch, ordered.period_start, now()) AS carbonyl4_monitor_replay
           FROM ( SELECT events.period_start,
                    events.sketch,
                    events.key,
                    events.op,
                    events.val,
                    events.batch
                   FROM ( SELECT NULL::bigint AS seq,
                            unfolded_1_state.period_start,
                            (unfolded_1_state.period_start + '01:00:00'::interval) AS period_end,
                            unfolded_1_state.sketch,
                            NULL::text AS key,
                            NULL::text AS op,
                            NULL::double precision AS val,
                            NULL::"odd ""schema".carbonyl4_batch AS batch
                           FROM (( SELECT) always
                             LEFT JOIN "odd ""schema".unfolded_1_state ON (true))
                        UNION ALL
                         SELECT unfolded_1_updates.seq,
                            "odd ""schema".carbonyl4_monitor_period_start(unfolded_1_updates.at, '01:00:00'::interval) AS carbonyl4_monitor_period_start,
                            ("odd ""schema".carbonyl4_monitor_period_start(unfolded_1_updates.at, '01:00:00'::interval) + '01:00:00'::interval),
                            NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                            unfolded_1_updates.key,
                            unfolded_1_updates.op,
                            unfolded_1_updates.val,
                            unfolded_1_updates.batch
                           FROM "odd ""schema".unfolded_1_updates) events
                  ORDER BY events.seq NULLS FIRST) ordered) AS sketch
 OFFSET 0;


--
-- Name: VIEW unfolded_1_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".unfolded_1_sketch IS 'carbonyl4 monitor: the sketch, with the pending updates applied';


--
-- Name: unfolded_1; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".unfolded_1 AS
 SELECT entries.key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT unfolded_1_sketch.sketch
           FROM "odd ""schema".unfolded_1_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW unfolded_1; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".unfolded_1 IS 'carbonyl4 monitor: the entries, with the pending updates applied';


--
-- Name: COLUMN unfolded_1.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".unfolded_1.value IS 'the best answer for this key';


--
-- Name: COLUMN unfolded_1.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".unfolded_1.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN unfolded_1.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".unfolded_1.exact IS 'whether value is certainly the true one';


--
-- Name: answer_unfolded_1; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_unfolded_1 AS
 SELECT unfolded_1.key,
    unfolded_1.value,
    unfolded_1.unbiased,
    unfolded_1.exact
   FROM "odd ""schema".unfolded_1;


--
-- Name: unfolded_1_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".unfolded_1_periods (
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    sketch "odd ""schema".carbonyl4 NOT NULL
);


--
-- Name: TABLE unfolded_1_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".unfolded_1_periods IS 'carbonyl4 monitor: closed periods as of the last fold; use carb_read instead';


--
-- Name: unfolded_1_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".unfolded_1_history AS
 SELECT periods.period_start,
    periods.period_end,
    periods.sketch
   FROM ( SELECT unfolded_1_periods.period_start,
            unfolded_1_periods.period_end,
            unfolded_1_periods.sketch
           FROM "odd ""schema".unfolded_1_periods
        UNION ALL
         SELECT replayed.period_start,
            replayed.period_end,
            replayed.sketch
           FROM ( SELECT marked.period_start,
                    marked.period_end,
                    marked.until,
                    "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT unfolded_1_state.sketch
                           FROM "odd ""schema".unfolded_1_state), 'Q0I0UwIASEK0/HHWflkABAAAAAwKAAAQAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '01:00:00'::interval, '1'::double precision, marked.sketch, marked.key, marked.op, marked.val, marked.batch, marked.period_start, marked.until) OVER (ORDER BY marked.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS sketch
                   FROM ( SELECT events.seq,
                            events.period_start,
                            events.period_end,
                            events.sketch,
                            events.key,
                            events.op,
                            events.val,
                            events.batch,
                            NULLIF(events.period_start, lead(events.period_start) OVER (ORDER BY events.seq NULLS FIRST)) AS until
                           FROM ( SELECT events_1.seq,
                                    max(events_1.period_start) OVER (ORDER BY events_1.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS period_start,
                                    (max(events_1.period_start) OVER (ORDER BY events_1.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) + '01:00:00'::interval) AS period_end,
                                    events_1.sketch,
                                    events_1.key,
                                    events_1.op,
                                    events_1.val,
                                    events_1.batch
                                   FROM ( SELECT NULL::bigint AS seq,
    unfolded_1_state.period_start,
    (unfolded_1_state.period_start + '01:00:00'::interval) AS period_end,
    unfolded_1_state.sketch,
    NULL::text AS key,
    NULL::text AS op,
    NULL::double precision AS val,
    NULL::"odd ""schema".carbonyl4_batch AS batch
   FROM (( SELECT) always
     LEFT JOIN "odd ""schema".unfolded_1_state ON (true))
UNION ALL
 SELECT unfolded_1_updates.seq,
    "odd ""schema".carbonyl4_monitor_period_start(unfolded_1_updates.at, '01:00:00'::interval) AS carbonyl4_monitor_period_start,
    ("odd ""schema".carbonyl4_monitor_period_start(unfolded_1_updates.at, '01:00:00'::interval) + '01:00:00'::interval),
    NULL::"odd ""schema".carbonyl4 AS carbonyl4,
    unfolded_1_updates.key,
    unfolded_1_updates.op,
    unfolded_1_updates.val,
    unfolded_1_updates.batch
   FROM "odd ""schema".unfolded_1_updates) events_1) events) marked) replayed
          WHERE (replayed.until IS NOT NULL)) periods;


--
-- Name: VIEW unfolded_1_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".unfolded_1_history IS 'carbonyl4 monitor: a sketch for each kept period that took updates';


--
-- Name: answer_unfolded_1_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_unfolded_1_history AS
 SELECT unfolded_1_history.period_start,
    unfolded_1_history.period_end,
    carb_estimates.key,
    carb_estimates.value,
    carb_estimates.low,
    carb_estimates.high,
    carb_estimates.unbiased
   FROM "odd ""schema".unfolded_1_history,
    LATERAL "odd ""schema".carb_estimates(unfolded_1_history.sketch) carb_estimates(key, value, low, high, unbiased, variance, unseen_variance)
  WHERE (unfolded_1_history.period_start < '2021-01-01 00:00:00+00'::timestamp with time zone);


--
-- Name: usage_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".usage_state (
    folded_seq bigint DEFAULT 0 NOT NULL,
    folded_at timestamp with time zone,
    first_at timestamp with time zone,
    newest_at timestamp with time zone,
    horizons timestamp with time zone[],
    only_row boolean DEFAULT true NOT NULL,
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options('{"auto_fold":false,"detail":null,"expire":null,"keep":null,"kind":"gauge","period":null,"template":"Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA=","timezone":"UTC"}'::json))
);


--
-- Name: TABLE usage_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".usage_state IS 'carbonyl4 gauge: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: usage_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".usage_sketch AS
 SELECT ( SELECT rows.sketch
           FROM "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".usage_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(usage_state.tableoid) AS carbonyl4_monitor_pass
                   FROM "odd ""schema".usage_state), 'sketch'::text, NULL::text) rows(period_start, period_end, sketch)) AS sketch
 OFFSET 0;


--
-- Name: VIEW usage_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".usage_sketch IS 'carbonyl4 gauge: the sketch, with the pending updates applied';


--
-- Name: usage; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".usage AS
 SELECT entries.key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT usage_sketch.sketch
           FROM "odd ""schema".usage_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW usage; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".usage IS 'carbonyl4 gauge: the entries, with the pending updates applied';


--
-- Name: COLUMN usage.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".usage.value IS 'the best answer for this key';


--
-- Name: COLUMN usage.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".usage.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN usage.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".usage.exact IS 'whether value is certainly the true one';


--
-- Name: answer_usage; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_usage AS
 SELECT usage.key,
    usage.value,
    usage.unbiased,
    usage.exact
   FROM "odd ""schema".usage;


--
-- Name: weeks_0_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".weeks_0_state (
    sketch "odd ""schema".carbonyl4 NOT NULL,
    folded_seq bigint DEFAULT 0 NOT NULL,
    only_row boolean DEFAULT true NOT NULL,
    period_start timestamp with time zone,
    folded_at timestamp with time zone,
    CONSTRAINT key_type CHECK ((("odd ""schema".carbonyl4_info(sketch) ->> 'key_type'::text) = 'text'::text)),
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options(template => 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4, period => '7 days'::interval, keep => NULL::interval, carry => '0'::double precision, auto_fold => false))
);


--
-- Name: TABLE weeks_0_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".weeks_0_state IS 'carbonyl4 monitor: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: weeks_0_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".weeks_0_updates (
    key date,
    op text,
    val double precision,
    seq bigint NOT NULL,
    at timestamp with time zone DEFAULT now(),
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".weeks_0_updates ALTER COLUMN key SET STATISTICS 0;


--
-- Name: TABLE weeks_0_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".weeks_0_updates IS 'carbonyl4 monitor: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN weeks_0_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".weeks_0_updates.op IS 'set or incr';


--
-- Name: COLUMN weeks_0_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".weeks_0_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN weeks_0_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".weeks_0_updates.at IS 'when the update happened';


--
-- Name: COLUMN weeks_0_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".weeks_0_updates.batch IS 'many updates, from carb_write';


--
-- Name: weeks_0_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".weeks_0_sketch AS
 SELECT ( SELECT "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT weeks_0_state.sketch
                   FROM "odd ""schema".weeks_0_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '7 days'::interval, '0'::double precision, ordered.sketch, ordered.key, ordered.op, ordered.val, ordered.batch, ordered.period_start, now()) AS carbonyl4_monitor_replay
           FROM ( SELECT events.period_start,
                    events.sketch,
                    events.key,
                    events.op,
                    events.val,
                    events.batch
                   FROM ( SELECT NULL::bigint AS seq,
                            weeks_0_state.period_start,
                            (weeks_0_state.period_start + '168:00:00'::interval) AS period_end,
                            weeks_0_state.sketch,
                            NULL::text AS key,
                            NULL::text AS op,
                            NULL::double precision AS val,
                            NULL::"odd ""schema".carbonyl4_batch AS batch
                           FROM (( SELECT) always
                             LEFT JOIN "odd ""schema".weeks_0_state ON (true))
                        UNION ALL
                         SELECT weeks_0_updates.seq,
                            "odd ""schema".carbonyl4_monitor_period_start(weeks_0_updates.at, '168:00:00'::interval) AS carbonyl4_monitor_period_start,
                            ("odd ""schema".carbonyl4_monitor_period_start(weeks_0_updates.at, '168:00:00'::interval) + '168:00:00'::interval),
                            NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                            "odd ""schema".carbonyl4_monitor_key(ROW(weeks_0_updates.key)) AS carbonyl4_monitor_key,
                            weeks_0_updates.op,
                            weeks_0_updates.val,
                            weeks_0_updates.batch
                           FROM "odd ""schema".weeks_0_updates) events
                  ORDER BY events.seq NULLS FIRST) ordered) AS sketch
 OFFSET 0;


--
-- Name: VIEW weeks_0_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".weeks_0_sketch IS 'carbonyl4 monitor: the sketch, with the pending updates applied';


--
-- Name: weeks_0; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".weeks_0 AS
 SELECT (entries.key)::date AS key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT weeks_0_sketch.sketch
           FROM "odd ""schema".weeks_0_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW weeks_0; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".weeks_0 IS 'carbonyl4 monitor: the entries, with the pending updates applied';


--
-- Name: COLUMN weeks_0.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".weeks_0.value IS 'the best answer for this key';


--
-- Name: COLUMN weeks_0.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".weeks_0.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN weeks_0.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".weeks_0.exact IS 'whether value is certainly the true one';


--
-- Name: answer_weeks_0; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_weeks_0 AS
 SELECT weeks_0.key,
    weeks_0.value,
    weeks_0.unbiased,
    weeks_0.exact
   FROM "odd ""schema".weeks_0;


--
-- Name: weeks_0_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".weeks_0_periods (
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    sketch "odd ""schema".carbonyl4 NOT NULL
);


--
-- Name: TABLE weeks_0_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".weeks_0_periods IS 'carbonyl4 monitor: closed periods as of the last fold; use carb_read instead';


--
-- Name: weeks_0_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".weeks_0_history AS
 SELECT periods.period_start,
    periods.period_end,
    periods.sketch
   FROM ( SELECT weeks_0_periods.period_start,
            weeks_0_periods.period_end,
            weeks_0_periods.sketch
           FROM "odd ""schema".weeks_0_periods
          WHERE (NOT (weeks_0_periods.period_start = ANY (ARRAY( SELECT DISTINCT "odd ""schema".carbonyl4_monitor_period_start(weeks_0_updates.at, '168:00:00'::interval) AS carbonyl4_monitor_period_start
                   FROM "odd ""schema".weeks_0_updates))))
        UNION ALL
         SELECT replayed.period_start,
            replayed.period_end,
            replayed.sketch
           FROM ( SELECT marked.period_start,
                    marked.period_end,
                    marked.until,
                    "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT weeks_0_state.sketch
                           FROM "odd ""schema".weeks_0_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '7 days'::interval, '0'::double precision, marked.sketch, marked.key, marked.op, marked.val, marked.batch, marked.period_start, marked.until) OVER (PARTITION BY marked.period_start, marked.period_end ORDER BY marked.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS sketch
                   FROM ( SELECT events.seq,
                            events.period_start,
                            events.period_end,
                            events.sketch,
                            events.key,
                            events.op,
                            events.val,
                            events.batch,
                            NULLIF(events.period_start, lead(events.period_start) OVER (PARTITION BY events.period_start, events.period_end ORDER BY events.seq NULLS FIRST)) AS until
                           FROM ( SELECT NULL::bigint AS seq,
                                    weeks_0_state.period_start,
                                    (weeks_0_state.period_start + '168:00:00'::interval) AS period_end,
                                    weeks_0_state.sketch,
                                    NULL::text AS key,
                                    NULL::text AS op,
                                    NULL::double precision AS val,
                                    NULL::"odd ""schema".carbonyl4_batch AS batch
                                   FROM (( SELECT) always
                                     LEFT JOIN "odd ""schema".weeks_0_state ON (true))
                                UNION ALL
                                 SELECT NULL::bigint AS int8,
                                    weeks_0_periods.period_start,
                                    weeks_0_periods.period_end,
                                    weeks_0_periods.sketch,
                                    NULL::text AS key,
                                    NULL::text AS op,
                                    NULL::double precision AS val,
                                    NULL::"odd ""schema".carbonyl4_batch AS batch
                                   FROM "odd ""schema".weeks_0_periods
                                  WHERE (weeks_0_periods.period_start = ANY (ARRAY( SELECT DISTINCT "odd ""schema".carbonyl4_monitor_period_start(weeks_0_updates.at, '168:00:00'::interval) AS carbonyl4_monitor_period_start
   FROM "odd ""schema".weeks_0_updates)))
                                UNION ALL
                                 SELECT weeks_0_updates.seq,
                                    "odd ""schema".carbonyl4_monitor_period_start(weeks_0_updates.at, '168:00:00'::interval) AS carbonyl4_monitor_period_start,
                                    ("odd ""schema".carbonyl4_monitor_period_start(weeks_0_updates.at, '168:00:00'::interval) + '168:00:00'::interval),
                                    NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                                    "odd ""schema".carbonyl4_monitor_key(ROW(weeks_0_updates.key)) AS carbonyl4_monitor_key,
                                    weeks_0_updates.op,
                                    weeks_0_updates.val,
                                    weeks_0_updates.batch
                                   FROM "odd ""schema".weeks_0_updates) events) marked) replayed
          WHERE (replayed.until IS NOT NULL)) periods;


--
-- Name: VIEW weeks_0_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".weeks_0_history IS 'carbonyl4 monitor: a sketch for each kept period that took updates';


--
-- Name: answer_weeks_0_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_weeks_0_history AS
 SELECT weeks_0_history.period_start,
    weeks_0_history.period_end,
    carb_estimates.key,
    carb_estimates.value,
    carb_estimates.low,
    carb_estimates.high,
    carb_estimates.unbiased
   FROM "odd ""schema".weeks_0_history,
    LATERAL "odd ""schema".carb_estimates(weeks_0_history.sketch) carb_estimates(key, value, low, high, unbiased, variance, unseen_variance)
  WHERE (weeks_0_history.period_start < '2021-01-01 00:00:00+00'::timestamp with time zone);


--
-- Name: written_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".written_state (
    folded_seq bigint DEFAULT 0 NOT NULL,
    folded_at timestamp with time zone,
    first_at timestamp with time zone,
    newest_at timestamp with time zone,
    horizons timestamp with time zone[],
    only_row boolean DEFAULT true NOT NULL,
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options('{"auto_fold":false,"detail":null,"expire":null,"keep":null,"kind":"gauge","period":"+0 months +1 days +0:00:00.000000","template":"Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA=","timezone":"UTC"}'::json))
);


--
-- Name: TABLE written_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".written_state IS 'carbonyl4 gauge: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: written_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".written_updates (
    key integer,
    op text DEFAULT 'set'::text,
    val double precision,
    at timestamp with time zone DEFAULT clock_timestamp(),
    seq bigint NOT NULL,
    batch "odd ""schema".carbonyl4_batch,
    counts_at timestamp with time zone
);
ALTER TABLE ONLY "odd ""schema".written_updates ALTER COLUMN key SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".written_updates ALTER COLUMN batch SET STATISTICS 0;


--
-- Name: TABLE written_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".written_updates IS 'carbonyl4 gauge: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN written_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".written_updates.op IS 'set or incr';


--
-- Name: COLUMN written_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".written_updates.at IS 'when the update happened';


--
-- Name: COLUMN written_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".written_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN written_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".written_updates.batch IS 'many updates, from carb_write';


--
-- Name: COLUMN written_updates.counts_at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".written_updates.counts_at IS 'when it counts, if at was ahead of the clock; leave it to the table';


--
-- Name: written_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".written_sketch AS
 SELECT ( SELECT rows.sketch
           FROM "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".written_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(written_state.tableoid) AS carbonyl4_monitor_pass
                   FROM "odd ""schema".written_state), 'sketch'::text, NULL::text) rows(period_start, period_end, sketch)) AS sketch
 OFFSET 0;


--
-- Name: VIEW written_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".written_sketch IS 'carbonyl4 gauge: the sketch, with the pending updates applied';


--
-- Name: written; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".written AS
 SELECT (entries.key)::integer AS key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT written_sketch.sketch
           FROM "odd ""schema".written_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW written; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".written IS 'carbonyl4 gauge: the entries, with the pending updates applied';


--
-- Name: COLUMN written.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".written.value IS 'the best answer for this key';


--
-- Name: COLUMN written.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".written.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN written.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".written.exact IS 'whether value is certainly the true one';


--
-- Name: answer_written; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_written AS
 SELECT written.key,
    written.value,
    written.unbiased,
    written.exact
   FROM "odd ""schema".written;


--
-- Name: written_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".written_history AS
 SELECT rows.period_start,
    rows.period_end,
    rows.sketch
   FROM "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".written_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(written_state.tableoid) AS carbonyl4_monitor_pass
           FROM "odd ""schema".written_state), 'history'::text, NULL::text) rows(period_start, period_end, sketch);


--
-- Name: VIEW written_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".written_history IS 'carbonyl4 gauge: a sketch for each kept period that took updates';


--
-- Name: answer_written_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_written_history AS
 SELECT written_history.period_start,
    written_history.period_end,
    carb_estimates.key,
    carb_estimates.value,
    carb_estimates.low,
    carb_estimates.high,
    carb_estimates.unbiased
   FROM "odd ""schema".written_history,
    LATERAL "odd ""schema".carb_estimates(written_history.sketch) carb_estimates(key, value, low, high, unbiased, variance, unseen_variance)
  WHERE (written_history.period_start < '2021-01-01 00:00:00+00'::timestamp with time zone);


--
-- Name: carry_lowered_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".carry_lowered_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".carry_lowered_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: carry_raised_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".carry_raised_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".carry_raised_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: clicked_groups; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".clicked_groups (
    group_id boolean NOT NULL,
    period_start timestamp with time zone,
    due timestamp with time zone,
    sum "odd ""schema".carbonyl4,
    timed "odd ""schema".carbonyl4_gauge
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY "odd ""schema".clicked_groups ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".clicked_groups ALTER COLUMN sum SET STATISTICS 0;


--
-- Name: TABLE clicked_groups; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".clicked_groups IS 'carbonyl4 counter: the newest sketches as of the last fold; use carb_read instead';


--
-- Name: clicked_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".clicked_periods (
    group_id boolean NOT NULL,
    level smallint NOT NULL,
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    written_from timestamp with time zone NOT NULL,
    written_until timestamp with time zone NOT NULL,
    sum "odd ""schema".carbonyl4,
    last "odd ""schema".carbonyl4,
    timed "odd ""schema".carbonyl4_gauge
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY "odd ""schema".clicked_periods ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".clicked_periods ALTER COLUMN sum SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".clicked_periods ALTER COLUMN last SET STATISTICS 0;


--
-- Name: TABLE clicked_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".clicked_periods IS 'carbonyl4 counter: closed periods as of the last fold; use carb_read instead';


--
-- Name: clicked_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".clicked_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".clicked_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: crowded_0_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".crowded_0_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".crowded_0_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: crowded_1_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".crowded_1_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".crowded_1_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: crowded_adding_0_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".crowded_adding_0_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".crowded_adding_0_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: crowded_adding_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".crowded_adding_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".crowded_adding_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: crowded_sales_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".crowded_sales_sketch AS
 SELECT ( SELECT rows.sketch
           FROM "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".crowded_sales_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(crowded_sales_state.tableoid) AS carbonyl4_monitor_pass
                   FROM "odd ""schema".crowded_sales_state), 'sketch'::text, NULL::text) rows(period_start, period_end, sketch)) AS sketch
 OFFSET 0;


--
-- Name: VIEW crowded_sales_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".crowded_sales_sketch IS 'carbonyl4 counter: the sketch, with the pending updates applied';


--
-- Name: crowded_sales; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".crowded_sales AS
 SELECT (entries.key)::integer AS key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT crowded_sales_sketch.sketch
           FROM "odd ""schema".crowded_sales_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW crowded_sales; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".crowded_sales IS 'carbonyl4 counter: the entries, with the pending updates applied';


--
-- Name: COLUMN crowded_sales.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_sales.value IS 'the best answer for this key';


--
-- Name: COLUMN crowded_sales.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_sales.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN crowded_sales.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_sales.exact IS 'whether value is certainly the true one';


--
-- Name: crowded_sales_groups; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".crowded_sales_groups (
    group_id boolean NOT NULL,
    period_start timestamp with time zone,
    due timestamp with time zone,
    sum "odd ""schema".carbonyl4,
    timed "odd ""schema".carbonyl4_gauge
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY "odd ""schema".crowded_sales_groups ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".crowded_sales_groups ALTER COLUMN sum SET STATISTICS 0;


--
-- Name: TABLE crowded_sales_groups; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".crowded_sales_groups IS 'carbonyl4 counter: the newest sketches as of the last fold; use carb_read instead';


--
-- Name: crowded_sales_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".crowded_sales_periods (
    group_id boolean NOT NULL,
    level smallint NOT NULL,
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    written_from timestamp with time zone NOT NULL,
    written_until timestamp with time zone NOT NULL,
    sum "odd ""schema".carbonyl4,
    last "odd ""schema".carbonyl4,
    timed "odd ""schema".carbonyl4_gauge
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY "odd ""schema".crowded_sales_periods ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".crowded_sales_periods ALTER COLUMN sum SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".crowded_sales_periods ALTER COLUMN last SET STATISTICS 0;


--
-- Name: TABLE crowded_sales_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".crowded_sales_periods IS 'carbonyl4 counter: closed periods as of the last fold; use carb_read instead';


--
-- Name: crowded_sales_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".crowded_sales_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".crowded_sales_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: crowded_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".crowded_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".crowded_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: crowded_usage_groups; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".crowded_usage_groups (
    group_id boolean NOT NULL,
    period_start timestamp with time zone,
    due timestamp with time zone,
    sum "odd ""schema".carbonyl4,
    timed "odd ""schema".carbonyl4_gauge
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY "odd ""schema".crowded_usage_groups ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".crowded_usage_groups ALTER COLUMN sum SET STATISTICS 0;


--
-- Name: TABLE crowded_usage_groups; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".crowded_usage_groups IS 'carbonyl4 gauge: the newest sketches as of the last fold; use carb_read instead';


--
-- Name: crowded_usage_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".crowded_usage_history AS
 SELECT rows.period_start,
    rows.period_end,
    rows.sketch
   FROM "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".crowded_usage_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(crowded_usage_state.tableoid) AS carbonyl4_monitor_pass
           FROM "odd ""schema".crowded_usage_state), 'history'::text, NULL::text) rows(period_start, period_end, sketch);


--
-- Name: VIEW crowded_usage_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".crowded_usage_history IS 'carbonyl4 gauge: a sketch for each kept period that took updates';


--
-- Name: crowded_usage_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".crowded_usage_periods (
    group_id boolean NOT NULL,
    level smallint NOT NULL,
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    written_from timestamp with time zone NOT NULL,
    written_until timestamp with time zone NOT NULL,
    sum "odd ""schema".carbonyl4,
    last "odd ""schema".carbonyl4,
    timed "odd ""schema".carbonyl4_gauge
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY "odd ""schema".crowded_usage_periods ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".crowded_usage_periods ALTER COLUMN sum SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".crowded_usage_periods ALTER COLUMN last SET STATISTICS 0;


--
-- Name: TABLE crowded_usage_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".crowded_usage_periods IS 'carbonyl4 gauge: closed periods as of the last fold; use carb_read instead';


--
-- Name: crowded_usage_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".crowded_usage_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".crowded_usage_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: days_0_cut_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".days_0_cut_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".days_0_cut_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: days_0_gone_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".days_0_gone_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".days_0_gone_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: days_0_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".days_0_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".days_0_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: days_1_cut_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".days_1_cut_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".days_1_cut_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: days_1_gone_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".days_1_gone_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".days_1_gone_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: days_half_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".days_half_sketch AS
 SELECT ( SELECT "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT days_half_state.sketch
                   FROM "odd ""schema".days_half_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '1 day'::interval, '0.5'::double precision, ordered.sketch, ordered.key, ordered.op, ordered.val, ordered.batch, ordered.period_start, now()) AS carbonyl4_monitor_replay
           FROM ( SELECT events.period_start,
                    events.sketch,
                    events.key,
                    events.op,
                    events.val,
                    events.batch
                   FROM ( SELECT NULL::bigint AS seq,
                            days_half_state.period_start,
                            (days_half_state.period_start + '24:00:00'::interval) AS period_end,
                            days_half_state.sketch,
                            NULL::bigint AS key,
                            NULL::text AS op,
                            NULL::double precision AS val,
                            NULL::"odd ""schema".carbonyl4_batch AS batch
                           FROM (( SELECT) always
                             LEFT JOIN "odd ""schema".days_half_state ON (true))
                        UNION ALL
                         SELECT days_half_updates.seq,
                            "odd ""schema".carbonyl4_monitor_period_start(days_half_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start,
                            ("odd ""schema".carbonyl4_monitor_period_start(days_half_updates.at, '24:00:00'::interval) + '24:00:00'::interval),
                            NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                            (days_half_updates.key)::bigint AS key,
                            days_half_updates.op,
                            days_half_updates.val,
                            days_half_updates.batch
                           FROM "odd ""schema".days_half_updates) events
                  ORDER BY events.seq NULLS FIRST) ordered) AS sketch
 OFFSET 0;


--
-- Name: VIEW days_half_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".days_half_sketch IS 'carbonyl4 monitor: the sketch, with the pending updates applied';


--
-- Name: days_half; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".days_half AS
 SELECT (entries.key)::integer AS key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT days_half_sketch.sketch
           FROM "odd ""schema".days_half_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW days_half; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".days_half IS 'carbonyl4 monitor: the entries, with the pending updates applied';


--
-- Name: COLUMN days_half.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_half.value IS 'the best answer for this key';


--
-- Name: COLUMN days_half.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_half.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN days_half.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_half.exact IS 'whether value is certainly the true one';


--
-- Name: days_half_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".days_half_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".days_half_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: deleted_orders; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".deleted_orders (
    id integer NOT NULL,
    region integer,
    customer text,
    item integer,
    amount numeric,
    at timestamp with time zone
);


--
-- Name: deleted_visits; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".deleted_visits (
    id integer,
    page text,
    at timestamp with time zone
);


--
-- Name: empty_0_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".empty_0_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".empty_0_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: empty_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".empty_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".empty_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: enlarged_0_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".enlarged_0_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".enlarged_0_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: fed; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".fed (
    n integer NOT NULL,
    monitor text,
    key text,
    op text,
    val double precision,
    at timestamp with time zone
);


--
-- Name: fed_n_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

CREATE SEQUENCE "odd ""schema".fed_n_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: fed_n_seq; Type: SEQUENCE OWNED BY; Schema: odd "schema; Owner: -
--

ALTER SEQUENCE "odd ""schema".fed_n_seq OWNED BY "odd ""schema".fed.n;


--
-- Name: growth_groups; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".growth_groups (
    group_id boolean NOT NULL,
    period_start timestamp with time zone,
    due timestamp with time zone,
    sum "odd ""schema".carbonyl4,
    timed "odd ""schema".carbonyl4_gauge
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY "odd ""schema".growth_groups ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".growth_groups ALTER COLUMN sum SET STATISTICS 0;


--
-- Name: TABLE growth_groups; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".growth_groups IS 'carbonyl4 counter: the newest sketches as of the last fold; use carb_read instead';


--
-- Name: growth_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".growth_periods (
    group_id boolean NOT NULL,
    level smallint NOT NULL,
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    written_from timestamp with time zone NOT NULL,
    written_until timestamp with time zone NOT NULL,
    sum "odd ""schema".carbonyl4,
    last "odd ""schema".carbonyl4,
    timed "odd ""schema".carbonyl4_gauge
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY "odd ""schema".growth_periods ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".growth_periods ALTER COLUMN sum SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".growth_periods ALTER COLUMN last SET STATISTICS 0;


--
-- Name: TABLE growth_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".growth_periods IS 'carbonyl4 counter: closed periods as of the last fold; use carb_read instead';


--
-- Name: growth_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".growth_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".growth_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: hits_groups; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".hits_groups (
    group_id boolean NOT NULL,
    period_start timestamp with time zone,
    due timestamp with time zone,
    sum "odd ""schema".carbonyl4,
    timed "odd ""schema".carbonyl4_gauge
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY "odd ""schema".hits_groups ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".hits_groups ALTER COLUMN sum SET STATISTICS 0;


--
-- Name: TABLE hits_groups; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".hits_groups IS 'carbonyl4 counter: the newest sketches as of the last fold; use carb_read instead';


--
-- Name: hits_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".hits_periods (
    group_id boolean NOT NULL,
    level smallint NOT NULL,
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    written_from timestamp with time zone NOT NULL,
    written_until timestamp with time zone NOT NULL,
    sum "odd ""schema".carbonyl4,
    last "odd ""schema".carbonyl4,
    timed "odd ""schema".carbonyl4_gauge
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY "odd ""schema".hits_periods ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".hits_periods ALTER COLUMN sum SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".hits_periods ALTER COLUMN last SET STATISTICS 0;


--
-- Name: TABLE hits_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".hits_periods IS 'carbonyl4 counter: closed periods as of the last fold; use carb_read instead';


--
-- Name: hits_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".hits_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".hits_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: hours_1_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".hours_1_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".hours_1_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: last_click_groups; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".last_click_groups (
    group_id boolean NOT NULL,
    period_start timestamp with time zone,
    due timestamp with time zone,
    sum "odd ""schema".carbonyl4,
    timed "odd ""schema".carbonyl4_gauge
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY "odd ""schema".last_click_groups ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".last_click_groups ALTER COLUMN sum SET STATISTICS 0;


--
-- Name: TABLE last_click_groups; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".last_click_groups IS 'carbonyl4 gauge: the newest sketches as of the last fold; use carb_read instead';


--
-- Name: last_click_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".last_click_history AS
 SELECT rows.period_start,
    rows.period_end,
    rows.sketch
   FROM "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".last_click_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(last_click_state.tableoid) AS carbonyl4_monitor_pass
           FROM "odd ""schema".last_click_state), 'history'::text, NULL::text) rows(period_start, period_end, sketch);


--
-- Name: VIEW last_click_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".last_click_history IS 'carbonyl4 gauge: a sketch for each kept period that took updates';


--
-- Name: last_click_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".last_click_periods (
    group_id boolean NOT NULL,
    level smallint NOT NULL,
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    written_from timestamp with time zone NOT NULL,
    written_until timestamp with time zone NOT NULL,
    sum "odd ""schema".carbonyl4,
    last "odd ""schema".carbonyl4,
    timed "odd ""schema".carbonyl4_gauge
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY "odd ""schema".last_click_periods ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".last_click_periods ALTER COLUMN sum SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".last_click_periods ALTER COLUMN last SET STATISTICS 0;


--
-- Name: TABLE last_click_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".last_click_periods IS 'carbonyl4 gauge: closed periods as of the last fold; use carb_read instead';


--
-- Name: last_click_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".last_click_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".last_click_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: lengthened_1_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".lengthened_1_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".lengthened_1_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: levels_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".levels_periods (
    group_id text NOT NULL,
    level smallint NOT NULL,
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    written_from timestamp with time zone NOT NULL,
    written_until timestamp with time zone NOT NULL,
    sum "odd ""schema".carbonyl4,
    last "odd ""schema".carbonyl4,
    timed "odd ""schema".carbonyl4_gauge
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY "odd ""schema".levels_periods ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".levels_periods ALTER COLUMN sum SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".levels_periods ALTER COLUMN last SET STATISTICS 0;


--
-- Name: TABLE levels_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".levels_periods IS 'carbonyl4 gauge: closed periods as of the last fold; use carb_read instead';


--
-- Name: levels_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".levels_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".levels_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: loaded_groups; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".loaded_groups (
    group_id boolean NOT NULL,
    period_start timestamp with time zone,
    due timestamp with time zone,
    sum "odd ""schema".carbonyl4,
    timed "odd ""schema".carbonyl4_gauge
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY "odd ""schema".loaded_groups ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".loaded_groups ALTER COLUMN sum SET STATISTICS 0;


--
-- Name: TABLE loaded_groups; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".loaded_groups IS 'carbonyl4 counter: the newest sketches as of the last fold; use carb_read instead';


--
-- Name: loaded_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".loaded_periods (
    group_id boolean NOT NULL,
    level smallint NOT NULL,
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    written_from timestamp with time zone NOT NULL,
    written_until timestamp with time zone NOT NULL,
    sum "odd ""schema".carbonyl4,
    last "odd ""schema".carbonyl4,
    timed "odd ""schema".carbonyl4_gauge
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY "odd ""schema".loaded_periods ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".loaded_periods ALTER COLUMN sum SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".loaded_periods ALTER COLUMN last SET STATISTICS 0;


--
-- Name: TABLE loaded_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".loaded_periods IS 'carbonyl4 counter: closed periods as of the last fold; use carb_read instead';


--
-- Name: loaded_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".loaded_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".loaded_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: m_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".m_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".m_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: minutes_0_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".minutes_0_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".minutes_0_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: never_read; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".never_read AS
 SELECT "odd ""schema".carbonyl4_create_monitor('other'::character varying, period => '1 day'::interval) AS carbonyl4_create_monitor,
    "odd ""schema".carbonyl4_alter_monitor('m'::text, carry => (1)::double precision) AS carbonyl4_alter_monitor,
    "odd ""schema".carbonyl4_write_monitor('"odd ""schema".m'::regclass, sketches.b) AS carbonyl4_write_monitor
   FROM "odd ""schema".sketches;


--
-- Name: never_run; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".never_run AS
 SELECT "odd ""schema".carbonyl4_follow('"odd ""schema".loaded'::regclass, 'TABLE orders'::text) AS carbonyl4_follow,
    ("odd ""schema".carbonyl4_unfollow('"odd ""schema".sales'::regclass))::text AS carbonyl4_unfollow,
    "odd ""schema".carbonyl4_refresh_monitor('"odd ""schema".sales'::regclass, '-infinity'::timestamp with time zone) AS carbonyl4_refresh_monitor,
    "odd ""schema".carbonyl4_alter_monitor('sales'::text, keep => '1 day'::interval) AS carbonyl4_alter_monitor,
    "odd ""schema".carbonyl4_move_monitor('"odd ""schema".sales'::regclass, 'other'::text) AS carbonyl4_move_monitor,
    ("odd ""schema".carbonyl4_forget_range('"odd ""schema".sales'::regclass, '-infinity'::timestamp with time zone, 'infinity'::timestamp with time zone))::text AS carbonyl4_forget_range,
    ("odd ""schema".carbonyl4_load_sketch('"odd ""schema".loaded'::regclass, sketches.s, '2020-01-01 00:00:00+00'::timestamp with time zone))::text AS carbonyl4_load_sketch
   FROM "odd ""schema".sketches;


--
-- Name: ninety_0_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".ninety_0_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".ninety_0_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: older; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".older (
    name text,
    key_type text,
    key text,
    op text,
    val text,
    options text,
    step interval,
    alteration text
);


--
-- Name: ordered_groups; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".ordered_groups (
    group_id boolean NOT NULL,
    period_start timestamp with time zone,
    due timestamp with time zone,
    sum "odd ""schema".carbonyl4,
    timed "odd ""schema".carbonyl4_gauge
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY "odd ""schema".ordered_groups ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".ordered_groups ALTER COLUMN sum SET STATISTICS 0;


--
-- Name: TABLE ordered_groups; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".ordered_groups IS 'carbonyl4 counter: the newest sketches as of the last fold; use carb_read instead';


--
-- Name: ordered_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".ordered_periods (
    group_id boolean NOT NULL,
    level smallint NOT NULL,
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    written_from timestamp with time zone NOT NULL,
    written_until timestamp with time zone NOT NULL,
    sum "odd ""schema".carbonyl4,
    last "odd ""schema".carbonyl4,
    timed "odd ""schema".carbonyl4_gauge
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY "odd ""schema".ordered_periods ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".ordered_periods ALTER COLUMN sum SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".ordered_periods ALTER COLUMN last SET STATISTICS 0;


--
-- Name: TABLE ordered_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".ordered_periods IS 'carbonyl4 counter: closed periods as of the last fold; use carb_read instead';


--
-- Name: ordered_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".ordered_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".ordered_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: period_added_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".period_added_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".period_added_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: sales_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".sales_periods (
    group_id integer NOT NULL,
    level smallint NOT NULL,
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    written_from timestamp with time zone NOT NULL,
    written_until timestamp with time zone NOT NULL,
    sum "odd ""schema".carbonyl4,
    last "odd ""schema".carbonyl4,
    timed "odd ""schema".carbonyl4_gauge
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY "odd ""schema".sales_periods ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".sales_periods ALTER COLUMN sum SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".sales_periods ALTER COLUMN last SET STATISTICS 0;


--
-- Name: TABLE sales_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".sales_periods IS 'carbonyl4 counter: closed periods as of the last fold; use carb_read instead';


--
-- Name: sales_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".sales_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".sales_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: shortened_0_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".shortened_0_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".shortened_0_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: sizes_groups; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".sizes_groups (
    group_id boolean NOT NULL,
    period_start timestamp with time zone,
    due timestamp with time zone,
    sum "odd ""schema".carbonyl4,
    timed "odd ""schema".carbonyl4_gauge
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY "odd ""schema".sizes_groups ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".sizes_groups ALTER COLUMN sum SET STATISTICS 0;


--
-- Name: TABLE sizes_groups; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".sizes_groups IS 'carbonyl4 gauge: the newest sketches as of the last fold; use carb_read instead';


--
-- Name: sizes_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".sizes_periods (
    group_id boolean NOT NULL,
    level smallint NOT NULL,
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    written_from timestamp with time zone NOT NULL,
    written_until timestamp with time zone NOT NULL,
    sum "odd ""schema".carbonyl4,
    last "odd ""schema".carbonyl4,
    timed "odd ""schema".carbonyl4_gauge
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY "odd ""schema".sizes_periods ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".sizes_periods ALTER COLUMN sum SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".sizes_periods ALTER COLUMN last SET STATISTICS 0;


--
-- Name: TABLE sizes_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".sizes_periods IS 'carbonyl4 gauge: closed periods as of the last fold; use carb_read instead';


--
-- Name: sizes_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".sizes_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".sizes_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: two_hours_1_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".two_hours_1_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".two_hours_1_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: unfolded_0_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".unfolded_0_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".unfolded_0_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: unfolded_1_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".unfolded_1_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".unfolded_1_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: usage_groups; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".usage_groups (
    group_id boolean NOT NULL,
    period_start timestamp with time zone,
    due timestamp with time zone,
    sum "odd ""schema".carbonyl4,
    timed "odd ""schema".carbonyl4_gauge
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY "odd ""schema".usage_groups ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".usage_groups ALTER COLUMN sum SET STATISTICS 0;


--
-- Name: TABLE usage_groups; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".usage_groups IS 'carbonyl4 gauge: the newest sketches as of the last fold; use carb_read instead';


--
-- Name: usage_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".usage_history AS
 SELECT rows.period_start,
    rows.period_end,
    rows.sketch
   FROM "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".usage_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(usage_state.tableoid) AS carbonyl4_monitor_pass
           FROM "odd ""schema".usage_state), 'history'::text, NULL::text) rows(period_start, period_end, sketch);


--
-- Name: VIEW usage_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".usage_history IS 'carbonyl4 gauge: a sketch for each kept period that took updates';


--
-- Name: usage_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".usage_periods (
    group_id boolean NOT NULL,
    level smallint NOT NULL,
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    written_from timestamp with time zone NOT NULL,
    written_until timestamp with time zone NOT NULL,
    sum "odd ""schema".carbonyl4,
    last "odd ""schema".carbonyl4,
    timed "odd ""schema".carbonyl4_gauge
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY "odd ""schema".usage_periods ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".usage_periods ALTER COLUMN sum SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".usage_periods ALTER COLUMN last SET STATISTICS 0;


--
-- Name: TABLE usage_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".usage_periods IS 'carbonyl4 gauge: closed periods as of the last fold; use carb_read instead';


--
-- Name: usage_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".usage_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".usage_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: visits_2019; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".visits_2019 (
    id integer,
    page text,
    at timestamp with time zone
);


--
-- Name: visits_later; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".visits_later (
    id integer,
    page text,
    at timestamp with time zone
);


--
-- Name: weeks_0_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".weeks_0_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".weeks_0_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: written_groups; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".written_groups (
    group_id boolean NOT NULL,
    period_start timestamp with time zone,
    due timestamp with time zone,
    sum "odd ""schema".carbonyl4,
    timed "odd ""schema".carbonyl4_gauge
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY "odd ""schema".written_groups ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".written_groups ALTER COLUMN sum SET STATISTICS 0;


--
-- Name: TABLE written_groups; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".written_groups IS 'carbonyl4 gauge: the newest sketches as of the last fold; use carb_read instead';


--
-- Name: written_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".written_periods (
    group_id boolean NOT NULL,
    level smallint NOT NULL,
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    written_from timestamp with time zone NOT NULL,
    written_until timestamp with time zone NOT NULL,
    sum "odd ""schema".carbonyl4,
    last "odd ""schema".carbonyl4,
    timed "odd ""schema".carbonyl4_gauge
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY "odd ""schema".written_periods ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".written_periods ALTER COLUMN sum SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".written_periods ALTER COLUMN last SET STATISTICS 0;


--
-- Name: TABLE written_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".written_periods IS 'carbonyl4 gauge: closed periods as of the last fold; use carb_read instead';


--
-- Name: written_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".written_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".written_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: visits_2019; Type: TABLE ATTACH; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".visits ATTACH PARTITION "odd ""schema".visits_2019 FOR VALUES FROM (MINVALUE) TO ('2020-01-01 00:00:00+00');


--
-- Name: visits_later; Type: TABLE ATTACH; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".visits ATTACH PARTITION "odd ""schema".visits_later FOR VALUES FROM ('2020-01-01 00:00:00+00') TO (MAXVALUE);


--
-- Name: fed n; Type: DEFAULT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".fed ALTER COLUMN n SET DEFAULT nextval('"odd ""schema".fed_n_seq'::regclass);


--
-- Data for Name: all_hits_groups; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".all_hits_groups (group_id, period_start, due, sum, timed) FROM stdin;
t	2020-01-01 00:00:00+00	\N	Q0I0UwIA8p3AOyRSwaYCBAAAAAQKACAAAAAGAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPw4AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAsQAAAAAAeAAAAAwAFLzMNBS8xCQ8ABS80CQcvMTINBy8xMAkFLzkJ	\N
\.


--
-- Data for Name: all_hits_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".all_hits_periods (group_id, level, period_start, period_end, written_from, written_until, sum, last, timed) FROM stdin;
t	0	2019-12-31 00:00:00+00	2020-01-01 00:00:00+00	2019-12-31 00:00:00+00	2020-01-01 00:00:00+00	Q0I0UwIAtisCeG3U7B0CBAAAAAQKACAAAAAGAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxsAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAA7QAAAAAAeAAAACQAFLzEVBS8zEQ8ABy8xMhEFLzQVBS85FQcvMTAR	\N	\N
t	1	2019-12-01 00:00:00+00	2020-01-01 00:00:00+00	2019-12-31 00:00:00+00	2020-01-01 00:00:00+00	Q0I0UwIAtisCeG3U7B0CBAAAAAQKACAAAAAGAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxsAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAA7QAAAAAAeAAAACQAFLzEVBS8zEQ8ABy8xMhEFLzQVBS85FQcvMTAR	\N	\N
t	2	2019-01-01 00:00:00+00	2020-01-01 00:00:00+00	2019-12-31 00:00:00+00	2020-01-01 00:00:00+00	Q0I0UwIAtisCeG3U7B0CBAAAAAQKACAAAAAGAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxsAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAA7QAAAAAAeAAAACQAFLzEVBS8zEQ8ABy8xMhEFLzQVBS85FQcvMTAR	\N	\N
\.


--
-- Data for Name: all_hits_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".all_hits_state (folded_seq, folded_at, first_at, newest_at, horizons, only_row) FROM stdin;
2	2024-05-15 10:20:00+00	2019-12-31 00:00:00+00	2020-01-01 00:00:00+00	{-infinity,-infinity,-infinity,-infinity,-infinity,-infinity}	t
\.


--
-- Data for Name: all_hits_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".all_hits_updates (key, op, val, at, seq, batch) FROM stdin;
\N	\N	\N	2020-01-01 01:00:00+00	3	Q0I0QgIAPW1iLW8pjBUCDgAAAAcvMTARBy8xMBEHLzEyEQUvMxEFLzkRBS80EQUvMREFLzERBS80EQUvOREFLzMRBy8xMhEHLzEwEQcvMTAR
\N	\N	\N	2019-12-31 23:56:00+00	4	Q0I0QgIAtYygBgypoYICAQAAAAUvOQk=
\N	\N	\N	2020-01-01 01:56:00+00	5	Q0I0QgIAUh5reACppiUCAQAAAAUvORE=
\N	held	\N	2500-01-01 00:00:00+00	6	Q0I0QgIAw5ARGzXWB08CAgAAAA0vZWFybHkRCy9nb25lEQ==
\N	held	\N	2500-01-01 00:00:00+00	7	Q0I0QgIAdecM0Kb+m8wCAgAAAAsvZ29uZQkLL2tlcHQR
\.


--
-- Data for Name: carry_lowered_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".carry_lowered_periods (period_start, period_end, sketch) FROM stdin;
2020-01-01 00:00:00+00	2020-01-02 00:00:00+00	Q0I0UwIA56Z+GIb5TV0BBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAOwAAAAABDAAAAC7ANAAAAAAAA4D8FAAAAAAAA+L8lAAAAAAAA0L8P8AEAAAAAAAD8vzEAAAAAAADQvxEAAAAAAADQvykAAAAAAADQvw==
2020-01-02 00:00:00+00	2020-01-03 00:00:00+00	Q0I0UwIA+gc41/3bE2MBBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAEA1QAAAAAAuAAAAC5ANAAAAAAAAG0AFDSUAAAAAAADQPw8wAQAAAAAAANC/MQAAAAAAAAxAEQkpGQ==
\.


--
-- Data for Name: carry_lowered_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".carry_lowered_state (sketch, folded_seq, only_row, period_start, folded_at) FROM stdin;
Q0I0UwIAduvI8KwrmzUBBAAAAAUKACAAAAAEAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAIAsQAAAAAAfAAAAD+AlDREAAAAAAAASQAUAAAAAAAASQAEAAAAAAAACQA==	31	t	2020-01-04 00:00:00+00	2024-05-15 10:20:00+00
\.


--
-- Data for Name: carry_lowered_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".carry_lowered_updates (key, op, val, seq, at, batch) FROM stdin;
3	incr	3.25	32	2020-01-04 14:00:00+00	\N
12	incr	3.5	33	2020-01-04 16:00:00+00	\N
10	set	3.75	34	2020-01-04 18:00:00+00	\N
10	incr	-1.75	35	2020-01-04 20:00:00+00	\N
12	incr	-1.5	36	2020-01-04 22:00:00+00	\N
3	set	-1.25	37	2020-01-05 00:00:00+00	\N
9	incr	-1	38	2020-01-05 02:00:00+00	\N
\N	\N	\N	39	2020-01-05 10:00:00+00	Q0I0QgIA3k0qg+JwVzsBBAAAABEFAAAAAAAA6L8FBwAAAAAAAOC/AQUAAAAAAADQvwUB
4	set	0.25	40	2020-01-05 12:00:00+00	\N
9	incr	0.5	41	2020-01-05 14:00:00+00	\N
\N	\N	\N	42	2020-01-05 20:00:00+00	Q0I0QgIA1xX2X1vthFQBAwAAAA0FAAAAAAAA6D8xEykFAAAAAAAA9D8=
10	incr	1.5	43	2020-01-05 22:00:00+00	\N
1	incr	-1.5	44	2020-01-01 02:00:00+00	\N
4	incr	-1.25	45	2020-01-01 04:00:00+00	\N
\N	\N	\N	46	2020-01-02 06:00:00+00	Q0I0QgIA75SsSi0YA14BAwAAAAEFAAAAAAAA+D8FBQAAAAAAAPw/ESM=
\.


--
-- Data for Name: carry_raised_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".carry_raised_periods (period_start, period_end, sketch) FROM stdin;
2020-01-01 00:00:00+00	2020-01-02 00:00:00+00	Q0I0UwIA56Z+GIb5TV0BBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAOwAAAAABDAAAAC7ANAAAAAAAA4D8FAAAAAAAA+L8lAAAAAAAA0L8P8AEAAAAAAAD8vzEAAAAAAADQvxEAAAAAAADQvykAAAAAAADQvw==
2020-01-02 00:00:00+00	2020-01-03 00:00:00+00	Q0I0UwIAeeSinCUpL+QBBAAAAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAA3QAAAAAA1AAAAC6AFDQ0AAAAAAAAZQCUAAAAAAADgPw+wMQAAAAAAAAxAAQAAAAAAAPg/EQkpAAAAAAAAGUA=
\.


--
-- Data for Name: carry_raised_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".carry_raised_state (sketch, folded_seq, only_row, period_start, folded_at) FROM stdin;
Q0I0UwIAduvI8KwrmzUBBAAAAAUKACAAAAAEAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAIAsQAAAAAAfAAAAD+AlDREAAAAAAAASQAUAAAAAAAASQAEAAAAAAAACQA==	31	t	2024-05-15 00:00:00+00	2024-05-15 10:20:00+00
\.


--
-- Data for Name: carry_raised_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".carry_raised_updates (key, op, val, seq, at, batch) FROM stdin;
3	incr	3.25	32	2020-01-04 14:00:00+00	\N
12	incr	3.5	33	2020-01-04 16:00:00+00	\N
10	set	3.75	34	2020-01-04 18:00:00+00	\N
10	incr	-1.75	35	2020-01-04 20:00:00+00	\N
12	incr	-1.5	36	2020-01-04 22:00:00+00	\N
3	set	-1.25	37	2020-01-05 00:00:00+00	\N
9	incr	-1	38	2020-01-05 02:00:00+00	\N
\N	\N	\N	39	2020-01-05 10:00:00+00	Q0I0QgIA3k0qg+JwVzsBBAAAABEFAAAAAAAA6L8FBwAAAAAAAOC/AQUAAAAAAADQvwUB
4	set	0.25	40	2020-01-05 12:00:00+00	\N
9	incr	0.5	41	2020-01-05 14:00:00+00	\N
\N	\N	\N	42	2020-01-05 20:00:00+00	Q0I0QgIA1xX2X1vthFQBAwAAAA0FAAAAAAAA6D8xEykFAAAAAAAA9D8=
10	incr	1.5	43	2020-01-05 22:00:00+00	\N
1	incr	-1.5	44	2020-01-01 02:00:00+00	\N
4	incr	-1.25	45	2020-01-01 04:00:00+00	\N
\N	\N	\N	46	2020-01-02 06:00:00+00	Q0I0QgIA75SsSi0YA14BAwAAAAEFAAAAAAAA+D8FBQAAAAAAAPw/ESM=
\.


--
-- Data for Name: clicked_groups; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".clicked_groups (group_id, period_start, due, sum, timed) FROM stdin;
t	2020-01-01 00:10:00+00	\N	Q0I0UwIAF6Eh6wtKYhQCBAAAAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPw8AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAEA6QAAAAABTAAAAC7AHYjEyAAAAAAAAE0AHYjEwAAAAAAAA9D8FYjkAAAAAAAASQA/wBWI0AAAAAAAAEkAFYjEAAAAAAAASQAViMwAAAAAAABJABWIwAAAAAAAAAkA=	\N
\.


--
-- Data for Name: clicked_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".clicked_periods (group_id, level, period_start, period_end, written_from, written_until, sum, last, timed) FROM stdin;
t	0	2020-01-01 00:00:00+00	2020-01-01 00:05:00+00	2020-01-01 00:00:00+00	2020-01-01 00:05:00+00	Q0I0UwIAwKkPKJ95XUoCBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPw8AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAABTAAAAC7AHYjEyAAAAAAAA0L8FYjEAAAAAAAD4PwViOQAAAAAAANC/D/AFYjAAAAAAAADQvwViMwAAAAAAANC/BWI0AAAAAAAA0L8HYjEwAAAAAAAA0L8=	\N	\N
t	0	2020-01-01 00:05:00+00	2020-01-01 00:10:00+00	2020-01-01 00:05:00+00	2020-01-01 00:10:00+00	Q0I0UwIATj9Xc8uBXdYCBAAIAAMKACAAAAAGAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPw8AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAwQAAAAAA+AAAACqAFYjkAAAAAAADQPwdiMTIAAAAAAAAZQAAABiAHYjEwAAAAAAAAGUAFYjADDEAFYjMAAAAAAAAZQAViMQc=	\N	\N
t	1	2020-01-01 00:00:00+00	2020-01-01 01:00:00+00	2020-01-01 00:00:00+00	2020-01-01 00:10:00+00	Q0I0UwIA6smLTo/CaAACBAAIAAQKACAAAAAGAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPx4AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/WirZ7hWXD9t0tDX6hidkF6Mv96rdqJeUgvZDVfPW+E8AAAAAAAAwQAAAAAAzAAAAAyAHYjEyGQViMQAAAAAAAOC/D1AFYjAAAAAAAAD0vwViMxkFYjQAAAAAAADQvwdiMTAZ	\N	\N
\.


--
-- Data for Name: clicked_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".clicked_state (folded_seq, folded_at, first_at, newest_at, horizons, only_row) FROM stdin;
3	2024-05-15 10:20:00+00	2020-01-01 00:00:00+00	2020-01-01 00:10:00+00	{-infinity,-infinity,-infinity,-infinity,-infinity,-infinity}	t
\.


--
-- Data for Name: clicked_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".clicked_updates (key, op, val, at, seq, batch) FROM stdin;
\N	\N	\N	2020-01-01 00:15:00+00	4	Q0I0QgIA4OLwNEUx/nECDwAAAAdiMTAFAAAAAAAADkAHYjEwBQAAAAAAAPy/B2IxMgUAAAAAAAD4vwViMwUAAAAAAAD0vwViOQkFYjQFAAAAAAAA6L8FYjEFAAAAAAAA4L8FYjAFAAAAAAAA0L8FYjEBBWI0BQAAAAAAANA/BWI5BQAAAAAAAOA/BWIzBQAAAAAAAOg/B2IxMhEHYjEwBQAAAAAAAPQ/B2IxMAUAAAAAAAD4Pw==
\.


--
-- Data for Name: crowded_0_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".crowded_0_periods (period_start, period_end, sketch) FROM stdin;
2020-01-01 00:00:00+00	2020-01-02 00:00:00+00	Q0I0UwIAYaAmgC8QCNsBBAAPAAAKAAIAAAAIAAAABQAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxgAAAAAAAAAAAAAAACgXECqvR2vwMLlPwAAAAAAAAhAldgR/gL46q2hpTqzUMvElkgak0X2GKulKSFWJm7NkVcAAAAAAGBDQAAACkCEAAAAD/21AAAAAAAABEAAAAAAAAATQIkAAAAAAAAKQA0AAAAAAADQPwAAAAAAAB1ATQAAAAAAAAZAAAAAAAAAHEBP9uUAAAAAAAAOQKkAAAAAAAAAQAAAAAAAABJA4QAAAAAAAAhAAAAAAAAAE0CGRDkAAAAAAAAMQAgGQgY4AIZGBkKGRAZD
\.


--
-- Data for Name: crowded_0_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".crowded_0_state (sketch, folded_seq, only_row, period_start, folded_at) FROM stdin;
Q0I0UwIAJ93218D8PNsBBAAAAAAKAAIAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAIAvQAAAAAA1AAAAC6DhDW0AAAAAAAD8P+UAAAAAAAACQA+wPQAAAAAAAPg/OQAAAAAAAARApQmJAAAAAAAABkA=	31	t	2020-01-02 00:00:00+00	2024-05-15 10:20:00+00
\.


--
-- Data for Name: crowded_0_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".crowded_0_updates (key, op, val, seq, at, batch) FROM stdin;
19	incr	3.25	32	2020-01-02 19:00:00+00	\N
45	incr	3.5	33	2020-01-02 20:00:00+00	\N
12	set	3.75	34	2020-01-02 21:00:00+00	\N
42	incr	-1.75	35	2020-01-02 22:00:00+00	\N
13	incr	-1.5	36	2020-01-02 23:00:00+00	\N
47	set	-1.25	37	2020-01-03 00:00:00+00	\N
22	incr	-1	38	2020-01-03 01:00:00+00	\N
\N	\N	\N	39	2020-01-03 05:00:00+00	Q0I0QgIA6YYFdcYUsU4BBAAAAPEFAAAAAAAA6L+dBwAAAAAAAOC/UQUAAAAAAADQvw0B
49	set	0.25	40	2020-01-03 06:00:00+00	\N
36	incr	0.5	41	2020-01-03 07:00:00+00	\N
\N	\N	\N	42	2020-01-03 10:00:00+00	Q0I0QgIA5vValBJ9CZ0BAwAAAGUFAAAAAAAA6D9BEyUFAAAAAAAA9D8=
4	incr	1.5	43	2020-01-03 11:00:00+00	\N
1	incr	-1.5	44	2020-01-01 01:00:00+00	\N
4	incr	-1.25	45	2020-01-01 02:00:00+00	\N
\N	\N	\N	46	2020-01-01 15:00:00+00	Q0I0QgIANZdQtNWitT0BAwAAAL0FAAAAAAAA+D81BQAAAAAAAPw/qSM=
\.


--
-- Data for Name: crowded_1_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".crowded_1_periods (period_start, period_end, sketch) FROM stdin;
2020-01-01 00:00:00+00	2020-01-02 00:00:00+00	Q0I0UwIAwkpKx1LuwacCBAAPAAAKAAIAAAAIAAAABQAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxgAAAAAAAAAAAAAAACgXECqvR2nRuHlPwAAAAAAAAhAldgR/gL46q2hpTqzUMvElkgak0X2GKulKSFWJm7NkVcAAAAAAIAuQAAAEECiAAAAD/cHw6kwAAAAAAAA/L8AAAAAAAAcwAnDqTQxAAAAAAAA/L8AAAAAAAATwAnDqTM5AAAAAAAA6D8AAAAAAAAdQAnDqTU3AAAAAAAADkAf9gnDqTM0AAAAAAAACkAGQgnDqTEyAAAAAAAAAkAAAAAAAAATQAnDqTQyAAAAAAAAAEAAAAAAAAASQAnDqTE0AAAAAAAADEAGQgZBAAZCBkIABkMg
\.


--
-- Data for Name: crowded_1_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".crowded_1_state (sketch, folded_seq, only_row, period_start, folded_at) FROM stdin;
Q0I0UwIAP6DeUm3BaDUCBAAPAAAKAAIAAAAIAAAAAgAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPx8AAAAAAAAAAAAAAACcZECSBDYcAJjtPwAAAAAAAAhAf8V21mm/y/iwjkIFZvdmqwx3P2V0go9hrmJbDkxzloUAAAAAAEAzQAAAEECNAAAAD3cHw6kwAAAAAAAA/L8AAAAAAAAcwAnDqTQxAAAAAAAA0D8AAAAAAAAbwAnDqTM5AAAAAAAA6D8AAAAAAAAdQAnDqTU2DR9mCcOpMzQZBkIJw6kxMgAAAAAAAAJAAAAAAAAAE0AJw6kxNQAAAAAAAPg/AAAAAAAAGEAJw6kxNBkGQgZBABAGQoZEBkcg	31	t	2020-01-02 00:00:00+00	2024-05-15 10:20:00+00
\.


--
-- Data for Name: crowded_1_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".crowded_1_updates (key, op, val, seq, at, batch) FROM stdin;
é19	incr	3.25	32	2020-01-02 19:00:00+00	\N
é45	incr	3.5	33	2020-01-02 20:00:00+00	\N
é12	set	3.75	34	2020-01-02 21:00:00+00	\N
é42	incr	-1.75	35	2020-01-02 22:00:00+00	\N
é13	incr	-1.5	36	2020-01-02 23:00:00+00	\N
é47	set	-1.25	37	2020-01-03 00:00:00+00	\N
é22	incr	-1	38	2020-01-03 01:00:00+00	\N
\N	\N	\N	39	2020-01-03 05:00:00+00	Q0I0QgIA6+AKz0gbsukCBAAAAAnDqTYwBQAAAAAAAOi/CcOpMzkHAAAAAAAA4L8Jw6kyMAUAAAAAAADQvwfDqTMB
é49	set	0.25	40	2020-01-03 06:00:00+00	\N
é36	incr	0.5	41	2020-01-03 07:00:00+00	\N
\N	\N	\N	42	2020-01-03 10:00:00+00	Q0I0QgIALsWs+fRY+JoCAwAAAAnDqTI1BQAAAAAAAOg/CcOpMTYTB8OpOQUAAAAAAAD0Pw==
é4	incr	1.5	43	2020-01-03 11:00:00+00	\N
é1	incr	-1.5	44	2020-01-01 01:00:00+00	\N
é4	incr	-1.25	45	2020-01-01 02:00:00+00	\N
\N	\N	\N	46	2020-01-01 15:00:00+00	Q0I0QgIAIh96QXmRIHsCAwAAAAnDqTQ3BQAAAAAAAPg/CcOpMTMFAAAAAAAA/D8Jw6k0MiM=
\.


--
-- Data for Name: crowded_adding_0_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".crowded_adding_0_periods (period_start, period_end, sketch) FROM stdin;
2020-01-01 00:00:00+00	2020-01-02 00:00:00+00	Q0I0UwIAREMVR5ESwBkBBAADAAAKAAIAAAAIAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxgAAAAAAAAAAAAAAADwoUBeI3x1qecOQAAAAAAAACpAHVx9azz+v2x8Z7gIpCuFnt3CwPCBhuCerdLHoCoYkZAAAAAAAOBlQAAAOEAlAAAAjw+JLS0NNTnFLS05NREwTwedKTExKU1NNSkgZTVQMFggKAjAUA==
\.


--
-- Data for Name: crowded_adding_0_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".crowded_adding_0_state (sketch, folded_seq, only_row, period_start, folded_at) FROM stdin;
Q0I0UwIAWzQmBQD4mEgBBAAAAAAKAAIAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAIBBQAAAAAASAAAACwDhKW0V5QUPAD0pOQmlCYkV	31	t	2020-01-02 00:00:00+00	2024-05-15 10:20:00+00
\.


--
-- Data for Name: crowded_adding_0_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".crowded_adding_0_updates (key, op, val, seq, at, batch) FROM stdin;
19	incr	4	32	2020-01-02 19:00:00+00	\N
45	incr	13	33	2020-01-02 20:00:00+00	\N
12	incr	11	34	2020-01-02 21:00:00+00	\N
42	incr	11	35	2020-01-02 22:00:00+00	\N
13	incr	13	36	2020-01-02 23:00:00+00	\N
47	incr	4	37	2020-01-03 00:00:00+00	\N
22	incr	10	38	2020-01-03 01:00:00+00	\N
\N	\N	\N	39	2020-01-03 05:00:00+00	Q0I0QgIAshUCarLSCNUBBAAAAPFRnSFREQ0h
49	incr	5	40	2020-01-03 06:00:00+00	\N
36	incr	10	41	2020-01-03 07:00:00+00	\N
\N	\N	\N	42	2020-01-03 10:00:00+00	Q0I0QgIAz+g/adAWJJwBAwAAAGVBQdElsQ==
4	incr	11	43	2020-01-03 11:00:00+00	\N
1	incr	2	44	2020-01-01 01:00:00+00	\N
4	incr	5	45	2020-01-01 02:00:00+00	\N
\N	\N	\N	46	2020-01-01 15:00:00+00	Q0I0QgIAUgXI4sKSbLIBAwAAAL0RNSGpUQ==
\.


--
-- Data for Name: crowded_adding_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".crowded_adding_state (sketch, folded_seq, only_row, period_start, folded_at) FROM stdin;
Q0I0UwIAM2HiDIW7ohEBBAADAAAKAAIAAAAIAAAAAwAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPx8AAAAAAAAAAAAAAADEqUCQdC0WnqAXQAAAAAAAACpAwUdYn7Lzv4UCaGy0i5JPf9PPgz6w3p9hl5zquIQLYCIAAAAAAEBqQAAAQUAnAAAAjw+JQTENNTnFLVU5PSUwTw+dKTkxKU1NNSkgZTUpeDBYKCgIEgGw	31	t	\N	2024-05-15 10:20:00+00
\.


--
-- Data for Name: crowded_adding_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".crowded_adding_updates (key, op, val, seq, batch) FROM stdin;
19	incr	4	32	\N
45	incr	13	33	\N
12	incr	11	34	\N
42	incr	11	35	\N
13	incr	13	36	\N
47	incr	4	37	\N
22	incr	10	38	\N
\N	\N	\N	39	Q0I0QgIAshUCarLSCNUBBAAAAPFRnSFREQ0h
49	incr	5	40	\N
36	incr	10	41	\N
\N	\N	\N	42	Q0I0QgIAz+g/adAWJJwBAwAAAGVBQdElsQ==
4	incr	11	43	\N
1	incr	2	44	\N
4	incr	5	45	\N
\N	\N	\N	46	Q0I0QgIAUgXI4sKSbLIBAwAAAL0RNSGpUQ==
\.


--
-- Data for Name: crowded_sales_groups; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".crowded_sales_groups (group_id, period_start, due, sum, timed) FROM stdin;
t	2020-03-30 00:00:00+00	\N	Q0I0UwIAYbJxi7JcYrgBBAADAAAKAAIAAAAIAAAABwAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwkAAAAAAAAAAAAAAAAAFUAAAAAAAACsPwAAAAAAAAhAtynoqPuO03QU7a1aS2uciuCI/DBTtjHYflrYZN4Sg7wAAAAAAIA2QAAA/D9PAAAAD+DhDbUAAAAAAAAMQE0AAAAAAAAKQOUAAAAAAAACQA+xPQAAAAAAAPg/AAAAAAAACkA5AAAAAAAABEClCYkAAAAAAAAGQAZDAAAAAAAAAA==	\N
\.


--
-- Data for Name: crowded_sales_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".crowded_sales_periods (group_id, level, period_start, period_end, written_from, written_until, sum, last, timed) FROM stdin;
t	0	2020-03-27 00:00:00+00	2020-03-28 00:00:00+00	2020-03-27 00:00:00+00	2020-03-28 00:00:00+00	Q0I0UwIAOYHE0OLIiiUBBAADAAAKAAIAAAAIAAAABQAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwwAAAAAAAAAAAAAAAAA+j8AAAAAQMClPwAAAAAAAPg/UHUWu07iX9LJcxgWfinGHoo/J0zv/3+fsQWkYhKycX0AAAAAAAAjQAAA4D9QAAAAD3SdAAAAAAAA6D8FAAAAAAAA+D8NAAAAAAAA0D8AAAAAAAD4PyUFD3ABAAAAAAAA/D9BAAAAAAAA6D8RAAAAAAAA9D/xBQAABjgAAAAGPAA=	\N	\N
t	0	2020-03-28 00:00:00+00	2020-03-29 00:00:00+00	2020-03-28 00:00:00+00	2020-03-29 00:00:00+00	Q0I0UwIAcpfoU//JgpMBBAADAAAKAAIAAAAIAAAABAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwwAAAAAAAAAAAAAAAAgP0AAAABAzyrQPwAAAAAAAAZAKAOqzyJ56LETOSnh3zTmU9pKoxCRMdwfl45t83YMz44AAAAAAEA9QAAABEBnAAAAD3MxAAAAAAAAAkAAAAAAAAARQKUAAAAAAAD8PwAAAAAAABFATQAAAAAAAAZA4Q0P9DkAAAAAAAAMQIkAAAAAAAAKQDUAAAAAAAD8PwAAAAAAABJA5QAAAAAAAA5AAAZFAAAABkIQAA==	\N	\N
t	0	2020-03-29 00:00:00+00	2020-03-30 00:00:00+00	2020-03-29 00:00:00+00	2020-03-30 00:00:00+00	Q0I0UwIAo26FtoYp7JwBBAAAAAAKAAIAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAiQAAAAABDAAAAC7BtAAAAAAAA+D+5AAAAAAAA0D/pAAAAAAAA/D8P8NEAAAAAAAD0Pz0AAAAAAAD0PxUAAAAAAAACQMEAAAAAAADoPw==	\N	\N
t	1	2020-03-01 00:00:00+00	2020-04-01 00:00:00+00	2020-03-27 00:00:00+00	2020-03-30 00:00:00+00	Q0I0UwIALgy/a1Gj+MkBBAADAAAKAAIAAAAIAAAAAQAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPyQAAAAAAAAAAAAAAACMaEAQnfzTIGbxPwAAAAAAAAxAddYe3EKn7UY11W8M4Wtrpo7x+d/qnySEfL22+p6AuM4AAAAAAOBHQAAAEECYAAAAr/tNAAAAAAAABkAAAAAAAAAbQOEAAAAAAAAIQAAAAAAAACFABjzlAAAAAAAADkDpAAAAAAAA/D8AAAAAAAAYQAi//zUAAAAAAAD8PwAAAAAAABdABjwVAAAAAAAAAkAAAAAAAAAbQAiJAAAAAAAACkAAAAAAAAASQG0AAAAAAAD4PwAAAAAAABdACAggBjgAhkQGQoZHBkM=	\N	\N
\.


--
-- Data for Name: crowded_sales_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".crowded_sales_state (folded_seq, folded_at, first_at, newest_at, horizons, only_row) FROM stdin;
3	2024-05-15 10:20:00+00	2020-03-27 00:00:00+00	2020-03-30 00:00:00+00	{-infinity,-infinity,-infinity,-infinity,-infinity,-infinity}	t
\.


--
-- Data for Name: crowded_sales_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".crowded_sales_updates (key, op, val, at, seq, batch) FROM stdin;
\N	\N	\N	2020-03-30 18:00:00+00	4	Q0I0QgIABRGc9uA5AOEBAwAAADEFAAAAAAAADkCpBQAAAAAAAPw/NQUAAAAAAAD4Pw==
\N	\N	\N	2020-03-31 00:00:00+00	5	Q0I0QgIAfqWeTSGq3FUBDAAAAL0FAAAAAAAA9D9ZEfEFAAAAAAAA6D+dBQAAAAAAAOA/UQUAAAAAAADQPw0BxQUAAAAAAADQP5EFAAAAAAAA4D9lBQAAAAAAAOg/QRElBQAAAAAAAPQ/EQUAAAAAAAD4Pw==
\N	held	\N	2500-01-01 00:00:00+00	6	Q0I0QgIAWg/ngFsd1x0BAQAAACIDUQ==
\N	held	\N	2600-06-01 00:00:00+00	7	Q0I0QgIAvDX4a+2YCrABAQAAAAVx
\.


--
-- Data for Name: crowded_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".crowded_state (sketch, folded_seq, only_row, period_start, folded_at) FROM stdin;
Q0I0UwIA3YWLXhLNu3QBBAAPAAAKAAIAAAAIAAAAAgAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPx8AAAAAAAAAAAAAAAC0ZUCSAlm6YjnvPwAAAAAAAAhAf8V21mm/y/iwjkIFZvdmqwx3P2V0go9hrmJbDkxzloUAAAAAAABHQAAADkBYAAAAD921AAAAAAAABEAAAAAAAAAaQIkZDQAAAAAAANA/AAAAAACAIkBNAAAAAAAABkAAAAAAAAAcQA8S5QAAAAAAAAJAqQkR4Q05GYZFBkIGOACGRgZChkSGRw==	31	t	\N	2024-05-15 10:20:00+00
\.


--
-- Data for Name: crowded_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".crowded_updates (key, op, val, seq, batch) FROM stdin;
19	incr	3.25	32	\N
45	incr	3.5	33	\N
12	set	3.75	34	\N
42	incr	-1.75	35	\N
13	incr	-1.5	36	\N
47	set	-1.25	37	\N
22	incr	-1	38	\N
\N	\N	\N	39	Q0I0QgIA6YYFdcYUsU4BBAAAAPEFAAAAAAAA6L+dBwAAAAAAAOC/UQUAAAAAAADQvw0B
49	set	0.25	40	\N
36	incr	0.5	41	\N
\N	\N	\N	42	Q0I0QgIA5vValBJ9CZ0BAwAAAGUFAAAAAAAA6D9BEyUFAAAAAAAA9D8=
4	incr	1.5	43	\N
1	incr	-1.5	44	\N
4	incr	-1.25	45	\N
\N	\N	\N	46	Q0I0QgIANZdQtNWitT0BAwAAAL0FAAAAAAAA+D81BQAAAAAAAPw/qSM=
\.


--
-- Data for Name: crowded_usage_groups; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".crowded_usage_groups (group_id, period_start, due, sum, timed) FROM stdin;
t	\N	\N	\N	Q0I0RwMAWkwiZI//ql7SAAAAQ0I0UwIAcOBIxkFo45YBBAADAAAKAAIAAAAIAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPy0AAAAAAAAAAAAA2CUKkkFJQ/aHyB+CQAAAAAAAfJ1AgA+IF98Jfyimx0geFs4q6iAiBHjFFFSgeeZAdYQsbWMAAAAAwLncQAB9tUBIAAAA/w/p+jq6gLIK0Zo60jnSA8FaOio30gMVejuSE9ID7wsxCggSmTkKMjo64g21ijziDeWSLyotKg9ageINCgIqDwo+UgUqR+qrAYABqI919HYFAQEDAQMDhg8DAwMDAwMDAwMDAwMDAwMDAwMDNVm8LwAB
\.


--
-- Data for Name: crowded_usage_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".crowded_usage_periods (group_id, level, period_start, period_end, written_from, written_until, sum, last, timed) FROM stdin;
\.


--
-- Data for Name: crowded_usage_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".crowded_usage_state (folded_seq, folded_at, first_at, newest_at, horizons, only_row) FROM stdin;
1	2024-05-15 10:20:00+00	\N	2024-05-15 10:20:00+00	{-infinity,-infinity,-infinity,-infinity,-infinity,-infinity}	t
\.


--
-- Data for Name: crowded_usage_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".crowded_usage_updates (key, op, val, at, seq, batch, counts_at) FROM stdin;
\N	in order	\N	2024-05-15 10:20:00+00	2	Q0I0QgIAyzU9x0HnDfkBDwAAADFC/alEEQI1hCgCvURAAlmEWALxRHECnYSKAlFEpAINhL4CxUTZApGE9AJlRBADQYQsAyVESQMRhGYD	\N
\N	in order	\N	2024-05-15 10:20:00+00	3	Q0I0QgIAGk+pfv+3+ZEBAgAAACUCffECfQ==	\N
\N	in order	\N	2024-05-15 10:20:00+00	4	Q0I0QgIAOFwR9eHzH4IBAgAAAEESAp1kigI=	\N
\.


--
-- Data for Name: days_0_cut_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".days_0_cut_periods (period_start, period_end, sketch) FROM stdin;
\.


--
-- Data for Name: days_0_cut_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".days_0_cut_state (sketch, folded_seq, only_row, period_start, folded_at) FROM stdin;
Q0I0UwIAduvI8KwrmzUBBAAAAAUKACAAAAAEAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAIAsQAAAAAAfAAAAD+AlDREAAAAAAAASQAUAAAAAAAASQAEAAAAAAAACQA==	31	t	2020-01-04 00:00:00+00	2024-05-15 10:20:00+00
\.


--
-- Data for Name: days_0_cut_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".days_0_cut_updates (key, op, val, seq, at, batch) FROM stdin;
3	incr	3.25	32	2020-01-04 14:00:00+00	\N
12	incr	3.5	33	2020-01-04 16:00:00+00	\N
10	set	3.75	34	2020-01-04 18:00:00+00	\N
10	incr	-1.75	35	2020-01-04 20:00:00+00	\N
12	incr	-1.5	36	2020-01-04 22:00:00+00	\N
3	set	-1.25	37	2020-01-05 00:00:00+00	\N
9	incr	-1	38	2020-01-05 02:00:00+00	\N
\N	\N	\N	39	2020-01-05 10:00:00+00	Q0I0QgIA3k0qg+JwVzsBBAAAABEFAAAAAAAA6L8FBwAAAAAAAOC/AQUAAAAAAADQvwUB
4	set	0.25	40	2020-01-05 12:00:00+00	\N
9	incr	0.5	41	2020-01-05 14:00:00+00	\N
\N	\N	\N	42	2020-01-05 20:00:00+00	Q0I0QgIA1xX2X1vthFQBAwAAAA0FAAAAAAAA6D8xEykFAAAAAAAA9D8=
10	incr	1.5	43	2020-01-05 22:00:00+00	\N
1	incr	-1.5	44	1320-01-01 02:00:00+00	\N
4	incr	-1.25	45	1320-01-01 04:00:00+00	\N
\N	\N	\N	46	1320-01-02 06:00:00+00	Q0I0QgIA75SsSi0YA14BAwAAAAEFAAAAAAAA+D8FBQAAAAAAAPw/ESM=
\.


--
-- Data for Name: days_0_gone_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".days_0_gone_periods (period_start, period_end, sketch) FROM stdin;
\.


--
-- Data for Name: days_0_gone_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".days_0_gone_state (sketch, folded_seq, only_row, period_start, folded_at) FROM stdin;
Q0I0UwIAduvI8KwrmzUBBAAAAAUKACAAAAAEAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAIAsQAAAAAAfAAAAD+AlDREAAAAAAAASQAUAAAAAAAASQAEAAAAAAAACQA==	31	t	2020-01-04 00:00:00+00	2024-05-15 10:20:00+00
\.


--
-- Data for Name: days_0_gone_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".days_0_gone_updates (key, op, val, seq, at, batch) FROM stdin;
3	incr	3.25	32	2020-01-04 14:00:00+00	\N
12	incr	3.5	33	2020-01-04 16:00:00+00	\N
10	set	3.75	34	2020-01-04 18:00:00+00	\N
10	incr	-1.75	35	2020-01-04 20:00:00+00	\N
12	incr	-1.5	36	2020-01-04 22:00:00+00	\N
3	set	-1.25	37	2020-01-05 00:00:00+00	\N
9	incr	-1	38	2020-01-05 02:00:00+00	\N
\N	\N	\N	39	2020-01-05 10:00:00+00	Q0I0QgIA3k0qg+JwVzsBBAAAABEFAAAAAAAA6L8FBwAAAAAAAOC/AQUAAAAAAADQvwUB
4	set	0.25	40	2020-01-05 12:00:00+00	\N
9	incr	0.5	41	2020-01-05 14:00:00+00	\N
\N	\N	\N	42	2020-01-05 20:00:00+00	Q0I0QgIA1xX2X1vthFQBAwAAAA0FAAAAAAAA6D8xEykFAAAAAAAA9D8=
10	incr	1.5	43	2020-01-05 22:00:00+00	\N
1	incr	-1.5	44	2020-01-01 02:00:00+00	\N
4	incr	-1.25	45	2020-01-01 04:00:00+00	\N
\N	\N	\N	46	2020-01-02 06:00:00+00	Q0I0QgIA75SsSi0YA14BAwAAAAEFAAAAAAAA+D8FBQAAAAAAAPw/ESM=
\.


--
-- Data for Name: days_0_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".days_0_periods (period_start, period_end, sketch) FROM stdin;
2020-01-01 00:00:00+00	2020-01-02 00:00:00+00	Q0I0UwIAPNmFRgfHqg4CBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAOwAAAAABaAAAAD/AHw6kwAAAAAAAA/L8Hw6kzAAAAAAAA4D8Jw6kxMgAAAAAAANC/CcOpMTAAAAAAAADQvw7gB8OpMQAAAAAAAPi/B8OpNAAAAAAAANC/B8OpOQAAAAAAANC/
2020-01-02 00:00:00+00	2020-01-03 00:00:00+00	Q0I0UwIA1SGo02jlXg0CBAAAAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAA3QAAAAABMAAAAD/AHw6kzAAAAAAAAGUAHw6kwAAAAAAAA+D8Jw6kxMgAAAAAAAAxACcOpMTAAAAAAAAAZQA2AB8OpMQ0Hw6k0CQfDqTkAAAAAAADgPw==
\.


--
-- Data for Name: days_0_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".days_0_state (sketch, folded_seq, only_row, period_start, folded_at) FROM stdin;
Q0I0UwIA5jBDAWLnjrICBAAAAAUKACAAAAAEAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAIAsQAAAAAArAAAAD+AHw6k5DQfDqTQAAAAAAAASQAfDqTEAAAAAAAASQAfDqTAAAAAAAAACQA==	31	t	2020-01-04 00:00:00+00	2024-05-15 10:20:00+00
\.


--
-- Data for Name: days_0_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".days_0_updates (key, op, val, seq, at, batch) FROM stdin;
é3	incr	3.25	32	2020-01-04 14:00:00+00	\N
é12	incr	3.5	33	2020-01-04 16:00:00+00	\N
é10	set	3.75	34	2020-01-04 18:00:00+00	\N
é10	incr	-1.75	35	2020-01-04 20:00:00+00	\N
é12	incr	-1.5	36	2020-01-04 22:00:00+00	\N
é3	set	-1.25	37	2020-01-05 00:00:00+00	\N
é9	incr	-1	38	2020-01-05 02:00:00+00	\N
\N	\N	\N	39	2020-01-05 10:00:00+00	Q0I0QgIAPAC+gOhGc+gCBAAAAAfDqTQFAAAAAAAA6L8Hw6kxBwAAAAAAAOC/B8OpMAUAAAAAAADQvwfDqTEB
é4	set	0.25	40	2020-01-05 12:00:00+00	\N
é9	incr	0.5	41	2020-01-05 14:00:00+00	\N
\N	\N	\N	42	2020-01-05 20:00:00+00	Q0I0QgIAmlNClhwdP/8CAwAAAAfDqTMFAAAAAAAA6D8Jw6kxMhMJw6kxMAUAAAAAAAD0Pw==
é10	incr	1.5	43	2020-01-05 22:00:00+00	\N
é1	incr	-1.5	44	2020-01-01 02:00:00+00	\N
é4	incr	-1.25	45	2020-01-01 04:00:00+00	\N
\N	\N	\N	46	2020-01-02 06:00:00+00	Q0I0QgIADyZE7grX7KwCAwAAAAfDqTAFAAAAAAAA+D8Hw6kxBQAAAAAAAPw/B8OpNCM=
\.


--
-- Data for Name: days_1_cut_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".days_1_cut_periods (period_start, period_end, sketch) FROM stdin;
1320-01-02 00:00:00+00	1320-01-03 00:00:00+00	Q0I0UwIA+gc41/3bE2MBBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAEA1QAAAAAAuAAAAC5ANAAAAAAAAG0AFDSUAAAAAAADQPw8wAQAAAAAAANC/MQAAAAAAAAxAEQkpGQ==
\.


--
-- Data for Name: days_1_cut_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".days_1_cut_state (sketch, folded_seq, only_row, period_start, folded_at) FROM stdin;
Q0I0UwIAjQ90X34LEVIBBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPx8AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAMBBQAAAAAA1AAAACzANAAAAAAAAG0AFAAAAAAAAHkAlDQ9wAQAAAAAAAAJAMQAAAAAAAAxAEQAAAAAAABpAKRk=	31	t	2020-01-04 00:00:00+00	2024-05-15 10:20:00+00
\.


--
-- Data for Name: days_1_cut_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".days_1_cut_updates (key, op, val, seq, at, batch) FROM stdin;
3	incr	3.25	32	2020-01-04 14:00:00+00	\N
12	incr	3.5	33	2020-01-04 16:00:00+00	\N
10	set	3.75	34	2020-01-04 18:00:00+00	\N
10	incr	-1.75	35	2020-01-04 20:00:00+00	\N
12	incr	-1.5	36	2020-01-04 22:00:00+00	\N
3	set	-1.25	37	2020-01-05 00:00:00+00	\N
9	incr	-1	38	2020-01-05 02:00:00+00	\N
\N	\N	\N	39	2020-01-05 10:00:00+00	Q0I0QgIA3k0qg+JwVzsBBAAAABEFAAAAAAAA6L8FBwAAAAAAAOC/AQUAAAAAAADQvwUB
4	set	0.25	40	2020-01-05 12:00:00+00	\N
9	incr	0.5	41	2020-01-05 14:00:00+00	\N
\N	\N	\N	42	2020-01-05 20:00:00+00	Q0I0QgIA1xX2X1vthFQBAwAAAA0FAAAAAAAA6D8xEykFAAAAAAAA9D8=
10	incr	1.5	43	2020-01-05 22:00:00+00	\N
1	incr	-1.5	44	1320-01-01 02:00:00+00	\N
4	incr	-1.25	45	1320-01-01 04:00:00+00	\N
\N	\N	\N	46	1320-01-02 06:00:00+00	Q0I0QgIA75SsSi0YA14BAwAAAAEFAAAAAAAA+D8FBQAAAAAAAPw/ESM=
\.


--
-- Data for Name: days_1_gone_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".days_1_gone_periods (period_start, period_end, sketch) FROM stdin;
\.


--
-- Data for Name: days_1_gone_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".days_1_gone_state (sketch, folded_seq, only_row, period_start, folded_at) FROM stdin;
Q0I0UwIAjQ90X34LEVIBBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPx8AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAMBBQAAAAAA1AAAACzANAAAAAAAAG0AFAAAAAAAAHkAlDQ9wAQAAAAAAAAJAMQAAAAAAAAxAEQAAAAAAABpAKRk=	31	t	2020-01-04 00:00:00+00	2024-05-15 10:20:00+00
\.


--
-- Data for Name: days_1_gone_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".days_1_gone_updates (key, op, val, seq, at, batch) FROM stdin;
3	incr	3.25	32	2020-01-04 14:00:00+00	\N
12	incr	3.5	33	2020-01-04 16:00:00+00	\N
10	set	3.75	34	2020-01-04 18:00:00+00	\N
10	incr	-1.75	35	2020-01-04 20:00:00+00	\N
12	incr	-1.5	36	2020-01-04 22:00:00+00	\N
3	set	-1.25	37	2020-01-05 00:00:00+00	\N
9	incr	-1	38	2020-01-05 02:00:00+00	\N
\N	\N	\N	39	2020-01-05 10:00:00+00	Q0I0QgIA3k0qg+JwVzsBBAAAABEFAAAAAAAA6L8FBwAAAAAAAOC/AQUAAAAAAADQvwUB
4	set	0.25	40	2020-01-05 12:00:00+00	\N
9	incr	0.5	41	2020-01-05 14:00:00+00	\N
\N	\N	\N	42	2020-01-05 20:00:00+00	Q0I0QgIA1xX2X1vthFQBAwAAAA0FAAAAAAAA6D8xEykFAAAAAAAA9D8=
10	incr	1.5	43	2020-01-05 22:00:00+00	\N
1	incr	-1.5	44	2020-01-01 02:00:00+00	\N
4	incr	-1.25	45	2020-01-01 04:00:00+00	\N
\N	\N	\N	46	2020-01-02 06:00:00+00	Q0I0QgIA75SsSi0YA14BAwAAAAEFAAAAAAAA+D8FBQAAAAAAAPw/ESM=
\.


--
-- Data for Name: days_half_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".days_half_periods (period_start, period_end, sketch) FROM stdin;
2020-01-01 00:00:00+00	2020-01-02 00:00:00+00	Q0I0UwIA56Z+GIb5TV0BBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAOwAAAAABDAAAAC7ANAAAAAAAA4D8FAAAAAAAA+L8lAAAAAAAA0L8P8AEAAAAAAAD8vzEAAAAAAADQvxEAAAAAAADQvykAAAAAAADQvw==
2020-01-02 00:00:00+00	2020-01-03 00:00:00+00	Q0I0UwIA/dd6L7n7T5kBBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAACA2QAAAAAA1AAAAC5ANAAAAAAAAGkAFDSUAAAAAAADYPw+wAQAAAAAAAOQ/MQAAAAAAAAxAEQkpAAAAAACAGEA=
\.


--
-- Data for Name: days_half_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".days_half_state (sketch, folded_seq, only_row, period_start, folded_at) FROM stdin;
Q0I0UwIAKp0RPPivWfcBBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPx8AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAIgzQAAAAAA1AAAACzANAAAAAAAA+j8FAAAAAAAAFUAlDQ+wAQAAAAAAAAJAMQAAAAAAAOw/ERUpAAAAAACA+D8=	31	t	2020-01-04 00:00:00+00	2024-05-15 10:20:00+00
\.


--
-- Data for Name: days_half_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".days_half_updates (key, op, val, seq, at, batch) FROM stdin;
3	incr	3.25	32	2020-01-04 14:00:00+00	\N
12	incr	3.5	33	2020-01-04 16:00:00+00	\N
10	set	3.75	34	2020-01-04 18:00:00+00	\N
10	incr	-1.75	35	2020-01-04 20:00:00+00	\N
12	incr	-1.5	36	2020-01-04 22:00:00+00	\N
3	set	-1.25	37	2020-01-05 00:00:00+00	\N
9	incr	-1	38	2020-01-05 02:00:00+00	\N
\N	\N	\N	39	2020-01-05 10:00:00+00	Q0I0QgIA3k0qg+JwVzsBBAAAABEFAAAAAAAA6L8FBwAAAAAAAOC/AQUAAAAAAADQvwUB
4	set	0.25	40	2020-01-05 12:00:00+00	\N
9	incr	0.5	41	2020-01-05 14:00:00+00	\N
\N	\N	\N	42	2020-01-05 20:00:00+00	Q0I0QgIA1xX2X1vthFQBAwAAAA0FAAAAAAAA6D8xEykFAAAAAAAA9D8=
10	incr	1.5	43	2020-01-05 22:00:00+00	\N
1	incr	-1.5	44	2020-01-01 02:00:00+00	\N
4	incr	-1.25	45	2020-01-01 04:00:00+00	\N
\N	\N	\N	46	2020-01-02 06:00:00+00	Q0I0QgIA75SsSi0YA14BAwAAAAEFAAAAAAAA+D8FBQAAAAAAAPw/ESM=
\.


--
-- Data for Name: deleted_orders; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".deleted_orders (id, region, customer, item, amount, at) FROM stdin;
5	2	é12	25	-0.5	2020-03-27 10:00:00+00
52	1	é0	20	-0.25	2020-03-31 08:00:00+00
\.


--
-- Data for Name: deleted_visits; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".deleted_visits (id, page, at) FROM stdin;
5	/12	2019-12-31 22:20:00+00
52	/0	2020-01-01 01:28:00+00
\.


--
-- Data for Name: empty_0_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".empty_0_periods (period_start, period_end, sketch) FROM stdin;
\.


--
-- Data for Name: empty_0_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".empty_0_state (sketch, folded_seq, only_row, period_start, folded_at) FROM stdin;
Q0I0UwIASEK0/HHWflkABAAAAAwKAAAQAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA=	0	t	\N	\N
\.


--
-- Data for Name: empty_0_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".empty_0_updates (key, op, val, seq, at, batch) FROM stdin;
\.


--
-- Data for Name: empty_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".empty_state (sketch, folded_seq, only_row, period_start, folded_at) FROM stdin;
Q0I0UwIASEK0/HHWflkABAAAAAwKAAAQAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA=	0	t	\N	\N
\.


--
-- Data for Name: empty_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".empty_updates (key, op, val, seq, batch) FROM stdin;
\.


--
-- Data for Name: enlarged_0_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".enlarged_0_periods (period_start, period_end, sketch) FROM stdin;
2020-01-01 00:00:00+00	2020-01-02 00:00:00+00	Q0I0UwIAZlxZk/Qb1zYBBAAIAAMKABAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAOwAAAAABDAAAAC7ANAAAAAAAA4D8FAAAAAAAA+L8lAAAAAAAA0L8P8AEAAAAAAAD8vzEAAAAAAADQvxEAAAAAAADQvykAAAAAAADQvw==
2020-01-02 00:00:00+00	2020-01-03 00:00:00+00	Q0I0UwIAXeHX8T+v5qwBBAAAAAQKAEAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAA3QAAAAAA5AAAAAyAFDSUAAAAAAADgPwEQDQAAAAAAABlAARAxAAAAAAAADEAHUAEAAAAAAAD4PxEJKQAAAAAAABlA
\.


--
-- Data for Name: enlarged_0_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".enlarged_0_state (sketch, folded_seq, only_row, period_start, folded_at) FROM stdin;
Q0I0UwIAs651FeH3DpABBAAAAAYKAEAAAAAEAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAIAsQAAAAAAfAAAAD+AlDREAAAAAAAASQAUAAAAAAAASQAEAAAAAAAACQA==	31	t	2020-01-04 00:00:00+00	2024-05-15 10:20:00+00
\.


--
-- Data for Name: enlarged_0_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".enlarged_0_updates (key, op, val, seq, at, batch) FROM stdin;
3	incr	3.25	32	2020-01-04 14:00:00+00	\N
12	incr	3.5	33	2020-01-04 16:00:00+00	\N
10	set	3.75	34	2020-01-04 18:00:00+00	\N
10	incr	-1.75	35	2020-01-04 20:00:00+00	\N
12	incr	-1.5	36	2020-01-04 22:00:00+00	\N
3	set	-1.25	37	2020-01-05 00:00:00+00	\N
9	incr	-1	38	2020-01-05 02:00:00+00	\N
\N	\N	\N	39	2020-01-05 10:00:00+00	Q0I0QgIA3k0qg+JwVzsBBAAAABEFAAAAAAAA6L8FBwAAAAAAAOC/AQUAAAAAAADQvwUB
4	set	0.25	40	2020-01-05 12:00:00+00	\N
9	incr	0.5	41	2020-01-05 14:00:00+00	\N
\N	\N	\N	42	2020-01-05 20:00:00+00	Q0I0QgIA1xX2X1vthFQBAwAAAA0FAAAAAAAA6D8xEykFAAAAAAAA9D8=
10	incr	1.5	43	2020-01-05 22:00:00+00	\N
1	incr	-1.5	44	2020-01-01 02:00:00+00	\N
4	incr	-1.25	45	2020-01-01 04:00:00+00	\N
\N	\N	\N	46	2020-01-02 06:00:00+00	Q0I0QgIA75SsSi0YA14BAwAAAAEFAAAAAAAA+D8FBQAAAAAAAPw/ESM=
\.


--
-- Data for Name: events; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".events (id, number, crowd, op, val) FROM stdin;
0	0	0	set	-1.75
1	1	1	incr	-1.5
2	4	4	incr	-1.25
3	9	9	set	-1
4	3	16	incr	-0.75
5	12	25	incr	-0.5
6	10	36	set	-0.25
7	10	49	incr	0
8	12	3	incr	0.25
9	3	20	set	0.5
10	9	39	incr	0.75
11	4	60	incr	1
12	1	22	set	1.25
13	0	47	incr	1.5
14	1	13	incr	1.75
15	4	42	set	2
16	9	12	incr	2.25
17	3	45	incr	2.5
18	12	19	set	2.75
19	10	56	incr	3
20	10	34	incr	3.25
21	12	14	set	3.5
22	3	57	incr	3.75
23	9	41	incr	-1.75
24	4	27	set	-1.5
25	1	15	incr	-1.25
26	0	5	incr	-1
27	1	58	set	-0.75
28	4	52	incr	-0.5
29	9	48	incr	-0.25
30	3	46	set	0
31	12	46	incr	0.25
32	10	48	incr	0.5
33	10	52	set	0.75
34	12	58	incr	1
35	3	5	incr	1.25
36	9	15	set	1.5
37	4	27	incr	1.75
38	1	41	incr	2
39	0	57	set	2.25
40	1	14	incr	2.5
41	4	34	incr	2.75
42	9	56	set	3
43	3	19	incr	3.25
44	12	45	incr	3.5
45	10	12	set	3.75
46	10	42	incr	-1.75
47	12	13	incr	-1.5
48	3	47	set	-1.25
49	9	22	incr	-1
50	4	60	incr	-0.75
51	1	39	set	-0.5
52	0	20	incr	-0.25
53	1	3	incr	0
54	4	49	set	0.25
55	9	36	incr	0.5
56	3	25	incr	0.75
57	12	16	set	1
58	10	9	incr	1.25
59	10	4	incr	1.5
\.


--
-- Data for Name: fed; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".fed (n, monitor, key, op, val, at) FROM stdin;
1	m	0	set	-1.75	\N
2	m	1	incr	-1.5	\N
3	m	4	incr	-1.25	\N
4	m	9	set	-1	\N
5	m	3	incr	-0.75	\N
6	m	12	incr	-0.5	\N
7	m	10	set	-0.25	\N
8	m	10	incr	0	\N
9	m	12	incr	0.25	\N
10	m	3	set	0.5	\N
11	m	9	incr	0.75	\N
12	m	4	incr	1	\N
13	m	1	set	1.25	\N
14	m	0	incr	1.5	\N
15	m	1	incr	1.75	\N
16	m	4	set	2	\N
17	m	9	incr	2.25	\N
18	m	3	incr	2.5	\N
19	m	12	set	2.75	\N
20	m	10	incr	3	\N
21	m	10	incr	3.25	\N
22	m	12	set	3.5	\N
23	m	3	incr	3.75	\N
24	m	9	incr	-1.75	\N
25	m	9	set	1.5	\N
26	m	4	incr	1.75	\N
27	m	1	incr	2	\N
28	m	0	set	2.25	\N
29	m	1	incr	2.5	\N
30	m	4	incr	2.75	\N
31	m	9	set	3	\N
32	m	3	incr	3.25	\N
33	m	12	incr	3.5	\N
34	m	10	set	3.75	\N
35	m	10	incr	-1.75	\N
36	m	12	incr	-1.5	\N
37	m	3	set	-1.25	\N
38	m	9	incr	-1	\N
39	m	4	incr	-0.75	\N
40	m	1	set	-0.5	\N
41	m	0	incr	-0.25	\N
42	m	1	incr	0	\N
43	m	4	set	0.25	\N
44	m	9	incr	0.5	\N
45	m	3	incr	0.75	\N
46	m	12	set	1	\N
47	m	10	incr	1.25	\N
48	m	10	incr	1.5	\N
49	m	1	incr	-1.5	\N
50	m	4	incr	-1.25	\N
51	m	0	incr	1.5	\N
52	m	1	incr	1.75	\N
53	m	4	set	2	\N
54	days_0	é0	set	-1.75	2020-01-01 00:00:00+00
55	days_0	é1	incr	-1.5	2020-01-01 02:00:00+00
56	days_0	é4	incr	-1.25	2020-01-01 04:00:00+00
57	days_0	é9	set	-1	2020-01-01 06:00:00+00
58	days_0	é3	incr	-0.75	2020-01-01 08:00:00+00
59	days_0	é12	incr	-0.5	2020-01-01 10:00:00+00
60	days_0	é10	set	-0.25	2020-01-01 12:00:00+00
61	days_0	é10	incr	0	2020-01-01 14:00:00+00
62	days_0	é12	incr	0.25	2020-01-01 16:00:00+00
63	days_0	é3	set	0.5	2020-01-01 18:00:00+00
64	days_0	é9	incr	0.75	2020-01-01 20:00:00+00
65	days_0	é4	incr	1	2020-01-01 22:00:00+00
66	days_0	é1	set	1.25	2020-01-02 00:00:00+00
67	days_0	é0	incr	1.5	2020-01-02 02:00:00+00
68	days_0	é1	incr	1.75	2020-01-02 04:00:00+00
69	days_0	é4	set	2	2020-01-02 06:00:00+00
70	days_0	é9	incr	2.25	2020-01-02 08:00:00+00
71	days_0	é3	incr	2.5	2020-01-02 10:00:00+00
72	days_0	é12	set	2.75	2020-01-02 12:00:00+00
73	days_0	é10	incr	3	2020-01-02 14:00:00+00
74	days_0	é10	incr	3.25	2020-01-02 16:00:00+00
75	days_0	é12	set	3.5	2020-01-02 18:00:00+00
76	days_0	é3	incr	3.75	2020-01-02 20:00:00+00
77	days_0	é9	incr	-1.75	2020-01-02 22:00:00+00
78	days_0	é9	set	1.5	2020-01-04 00:00:00+00
79	days_0	é4	incr	1.75	2020-01-04 02:00:00+00
80	days_0	é1	incr	2	2020-01-04 04:00:00+00
81	days_0	é0	set	2.25	2020-01-04 06:00:00+00
82	days_0	é1	incr	2.5	2020-01-04 08:00:00+00
83	days_0	é4	incr	2.75	2020-01-04 10:00:00+00
84	days_0	é9	set	3	2020-01-04 12:00:00+00
85	days_0	é3	incr	3.25	2020-01-04 14:00:00+00
86	days_0	é12	incr	3.5	2020-01-04 16:00:00+00
87	days_0	é10	set	3.75	2020-01-04 18:00:00+00
88	days_0	é10	incr	-1.75	2020-01-04 20:00:00+00
89	days_0	é12	incr	-1.5	2020-01-04 22:00:00+00
90	days_0	é3	set	-1.25	2020-01-05 00:00:00+00
91	days_0	é9	incr	-1	2020-01-05 02:00:00+00
92	days_0	é4	incr	-0.75	2020-01-05 10:00:00+00
93	days_0	é1	set	-0.5	2020-01-05 10:00:00+00
94	days_0	é0	incr	-0.25	2020-01-05 10:00:00+00
95	days_0	é1	incr	0	2020-01-05 10:00:00+00
96	days_0	é4	set	0.25	2020-01-05 12:00:00+00
97	days_0	é9	incr	0.5	2020-01-05 14:00:00+00
98	days_0	é3	incr	0.75	2020-01-05 20:00:00+00
99	days_0	é12	set	1	2020-01-05 20:00:00+00
100	days_0	é10	incr	1.25	2020-01-05 20:00:00+00
101	days_0	é10	incr	1.5	2020-01-05 22:00:00+00
102	days_0	é1	incr	-1.5	2020-01-01 02:00:00+00
103	days_0	é4	incr	-1.25	2020-01-01 04:00:00+00
104	days_0	é0	incr	1.5	2020-01-02 06:00:00+00
105	days_0	é1	incr	1.75	2020-01-02 06:00:00+00
106	days_0	é4	set	2	2020-01-02 06:00:00+00
107	weeks_0	2020-02-20	set	-1.75	2020-01-01 00:00:00+00
108	weeks_0	2020-02-21	incr	-1.5	2020-01-02 00:00:00+00
109	weeks_0	2020-02-24	incr	-1.25	2020-01-03 00:00:00+00
110	weeks_0	2020-02-29	set	-1	2020-01-04 00:00:00+00
111	weeks_0	2020-02-23	incr	-0.75	2020-01-05 00:00:00+00
112	weeks_0	2020-03-03	incr	-0.5	2020-01-06 00:00:00+00
113	weeks_0	2020-03-01	set	-0.25	2020-01-07 00:00:00+00
114	weeks_0	2020-03-01	incr	0	2020-01-08 00:00:00+00
115	weeks_0	2020-03-03	incr	0.25	2020-01-09 00:00:00+00
116	weeks_0	2020-02-23	set	0.5	2020-01-10 00:00:00+00
117	weeks_0	2020-02-29	incr	0.75	2020-01-11 00:00:00+00
118	weeks_0	2020-02-24	incr	1	2020-01-12 00:00:00+00
119	weeks_0	2020-02-21	set	1.25	2020-01-13 00:00:00+00
120	weeks_0	2020-02-20	incr	1.5	2020-01-14 00:00:00+00
121	weeks_0	2020-02-21	incr	1.75	2020-01-15 00:00:00+00
122	weeks_0	2020-02-24	set	2	2020-01-16 00:00:00+00
123	weeks_0	2020-02-29	incr	2.25	2020-01-17 00:00:00+00
124	weeks_0	2020-02-23	incr	2.5	2020-01-18 00:00:00+00
125	weeks_0	2020-03-03	set	2.75	2020-01-19 00:00:00+00
126	weeks_0	2020-03-01	incr	3	2020-01-20 00:00:00+00
127	weeks_0	2020-03-01	incr	3.25	2020-01-21 00:00:00+00
128	weeks_0	2020-03-03	set	3.5	2020-01-22 00:00:00+00
129	weeks_0	2020-02-23	incr	3.75	2020-01-23 00:00:00+00
130	weeks_0	2020-02-29	incr	-1.75	2020-01-24 00:00:00+00
131	weeks_0	2020-02-29	set	1.5	2020-02-06 00:00:00+00
132	weeks_0	2020-02-24	incr	1.75	2020-02-07 00:00:00+00
133	weeks_0	2020-02-21	incr	2	2020-02-08 00:00:00+00
134	weeks_0	2020-02-20	set	2.25	2020-02-09 00:00:00+00
135	weeks_0	2020-02-21	incr	2.5	2020-02-10 00:00:00+00
136	weeks_0	2020-02-24	incr	2.75	2020-02-11 00:00:00+00
137	weeks_0	2020-02-29	set	3	2020-02-12 00:00:00+00
138	weeks_0	2020-02-23	incr	3.25	2020-02-13 00:00:00+00
139	weeks_0	2020-03-03	incr	3.5	2020-02-14 00:00:00+00
140	weeks_0	2020-03-01	set	3.75	2020-02-15 00:00:00+00
141	weeks_0	2020-03-01	incr	-1.75	2020-02-16 00:00:00+00
142	weeks_0	2020-03-03	incr	-1.5	2020-02-17 00:00:00+00
143	weeks_0	2020-02-23	set	-1.25	2020-02-18 00:00:00+00
144	weeks_0	2020-02-29	incr	-1	2020-02-19 00:00:00+00
145	weeks_0	2020-02-24	incr	-0.75	2020-02-23 00:00:00+00
146	weeks_0	2020-02-21	set	-0.5	2020-02-23 00:00:00+00
147	weeks_0	2020-02-20	incr	-0.25	2020-02-23 00:00:00+00
148	weeks_0	2020-02-21	incr	0	2020-02-23 00:00:00+00
149	weeks_0	2020-02-24	set	0.25	2020-02-24 00:00:00+00
150	weeks_0	2020-02-29	incr	0.5	2020-02-25 00:00:00+00
151	weeks_0	2020-02-23	incr	0.75	2020-02-28 00:00:00+00
152	weeks_0	2020-03-03	set	1	2020-02-28 00:00:00+00
153	weeks_0	2020-03-01	incr	1.25	2020-02-28 00:00:00+00
154	weeks_0	2020-03-01	incr	1.5	2020-02-29 00:00:00+00
155	weeks_0	2020-02-21	incr	-1.5	2020-01-02 00:00:00+00
156	weeks_0	2020-02-24	incr	-1.25	2020-01-03 00:00:00+00
157	weeks_0	2020-02-20	incr	1.5	2020-01-16 00:00:00+00
158	weeks_0	2020-02-21	incr	1.75	2020-01-16 00:00:00+00
159	weeks_0	2020-02-24	set	2	2020-01-16 00:00:00+00
160	minutes_0	cfcd2084-95d5-65ef-66e7-dff9f98764da	set	-1.75	2020-01-01 00:00:00+00
161	minutes_0	c4ca4238-a0b9-2382-0dcc-509a6f75849b	incr	-1.5	2020-01-01 00:00:30+00
162	minutes_0	a87ff679-a2f3-e71d-9181-a67b7542122c	incr	-1.25	2020-01-01 00:01:00+00
163	minutes_0	45c48cce-2e2d-7fbd-ea1a-fc51c7c6ad26	set	-1	2020-01-01 00:01:30+00
164	minutes_0	eccbc87e-4b5c-e2fe-2830-8fd9f2a7baf3	incr	-0.75	2020-01-01 00:02:00+00
165	minutes_0	c20ad4d7-6fe9-7759-aa27-a0c99bff6710	incr	-0.5	2020-01-01 00:02:30+00
166	minutes_0	d3d94468-02a4-4259-755d-38e6d163e820	set	-0.25	2020-01-01 00:03:00+00
167	minutes_0	d3d94468-02a4-4259-755d-38e6d163e820	incr	0	2020-01-01 00:03:30+00
168	minutes_0	c20ad4d7-6fe9-7759-aa27-a0c99bff6710	incr	0.25	2020-01-01 00:04:00+00
169	minutes_0	eccbc87e-4b5c-e2fe-2830-8fd9f2a7baf3	set	0.5	2020-01-01 00:04:30+00
170	minutes_0	45c48cce-2e2d-7fbd-ea1a-fc51c7c6ad26	incr	0.75	2020-01-01 00:05:00+00
171	minutes_0	a87ff679-a2f3-e71d-9181-a67b7542122c	incr	1	2020-01-01 00:05:30+00
172	minutes_0	c4ca4238-a0b9-2382-0dcc-509a6f75849b	set	1.25	2020-01-01 00:06:00+00
173	minutes_0	cfcd2084-95d5-65ef-66e7-dff9f98764da	incr	1.5	2020-01-01 00:06:30+00
174	minutes_0	c4ca4238-a0b9-2382-0dcc-509a6f75849b	incr	1.75	2020-01-01 00:07:00+00
175	minutes_0	a87ff679-a2f3-e71d-9181-a67b7542122c	set	2	2020-01-01 00:07:30+00
176	minutes_0	45c48cce-2e2d-7fbd-ea1a-fc51c7c6ad26	incr	2.25	2020-01-01 00:08:00+00
177	minutes_0	eccbc87e-4b5c-e2fe-2830-8fd9f2a7baf3	incr	2.5	2020-01-01 00:08:30+00
178	minutes_0	c20ad4d7-6fe9-7759-aa27-a0c99bff6710	set	2.75	2020-01-01 00:09:00+00
179	minutes_0	d3d94468-02a4-4259-755d-38e6d163e820	incr	3	2020-01-01 00:09:30+00
180	minutes_0	d3d94468-02a4-4259-755d-38e6d163e820	incr	3.25	2020-01-01 00:10:00+00
181	minutes_0	c20ad4d7-6fe9-7759-aa27-a0c99bff6710	set	3.5	2020-01-01 00:10:30+00
182	minutes_0	eccbc87e-4b5c-e2fe-2830-8fd9f2a7baf3	incr	3.75	2020-01-01 00:11:00+00
183	minutes_0	45c48cce-2e2d-7fbd-ea1a-fc51c7c6ad26	incr	-1.75	2020-01-01 00:11:30+00
184	minutes_0	45c48cce-2e2d-7fbd-ea1a-fc51c7c6ad26	set	1.5	2020-01-01 00:18:00+00
185	minutes_0	a87ff679-a2f3-e71d-9181-a67b7542122c	incr	1.75	2020-01-01 00:18:30+00
186	minutes_0	c4ca4238-a0b9-2382-0dcc-509a6f75849b	incr	2	2020-01-01 00:19:00+00
187	minutes_0	cfcd2084-95d5-65ef-66e7-dff9f98764da	set	2.25	2020-01-01 00:19:30+00
188	minutes_0	c4ca4238-a0b9-2382-0dcc-509a6f75849b	incr	2.5	2020-01-01 00:20:00+00
189	minutes_0	a87ff679-a2f3-e71d-9181-a67b7542122c	incr	2.75	2020-01-01 00:20:30+00
190	minutes_0	45c48cce-2e2d-7fbd-ea1a-fc51c7c6ad26	set	3	2020-01-01 00:21:00+00
191	minutes_0	eccbc87e-4b5c-e2fe-2830-8fd9f2a7baf3	incr	3.25	2020-01-01 00:21:30+00
192	minutes_0	c20ad4d7-6fe9-7759-aa27-a0c99bff6710	incr	3.5	2020-01-01 00:22:00+00
193	minutes_0	d3d94468-02a4-4259-755d-38e6d163e820	set	3.75	2020-01-01 00:22:30+00
194	minutes_0	d3d94468-02a4-4259-755d-38e6d163e820	incr	-1.75	2020-01-01 00:23:00+00
195	minutes_0	c20ad4d7-6fe9-7759-aa27-a0c99bff6710	incr	-1.5	2020-01-01 00:23:30+00
196	minutes_0	eccbc87e-4b5c-e2fe-2830-8fd9f2a7baf3	set	-1.25	2020-01-01 00:24:00+00
197	minutes_0	45c48cce-2e2d-7fbd-ea1a-fc51c7c6ad26	incr	-1	2020-01-01 00:24:30+00
198	minutes_0	a87ff679-a2f3-e71d-9181-a67b7542122c	incr	-0.75	2020-01-01 00:26:30+00
199	minutes_0	c4ca4238-a0b9-2382-0dcc-509a6f75849b	set	-0.5	2020-01-01 00:26:30+00
200	minutes_0	cfcd2084-95d5-65ef-66e7-dff9f98764da	incr	-0.25	2020-01-01 00:26:30+00
201	minutes_0	c4ca4238-a0b9-2382-0dcc-509a6f75849b	incr	0	2020-01-01 00:26:30+00
202	minutes_0	a87ff679-a2f3-e71d-9181-a67b7542122c	set	0.25	2020-01-01 00:27:00+00
203	minutes_0	45c48cce-2e2d-7fbd-ea1a-fc51c7c6ad26	incr	0.5	2020-01-01 00:27:30+00
204	minutes_0	eccbc87e-4b5c-e2fe-2830-8fd9f2a7baf3	incr	0.75	2020-01-01 00:29:00+00
205	minutes_0	c20ad4d7-6fe9-7759-aa27-a0c99bff6710	set	1	2020-01-01 00:29:00+00
206	minutes_0	d3d94468-02a4-4259-755d-38e6d163e820	incr	1.25	2020-01-01 00:29:00+00
207	minutes_0	d3d94468-02a4-4259-755d-38e6d163e820	incr	1.5	2020-01-01 00:29:30+00
208	minutes_0	c4ca4238-a0b9-2382-0dcc-509a6f75849b	incr	-1.5	2020-01-01 00:00:30+00
209	minutes_0	a87ff679-a2f3-e71d-9181-a67b7542122c	incr	-1.25	2020-01-01 00:01:00+00
210	minutes_0	cfcd2084-95d5-65ef-66e7-dff9f98764da	incr	1.5	2020-01-01 00:07:30+00
211	minutes_0	c4ca4238-a0b9-2382-0dcc-509a6f75849b	incr	1.75	2020-01-01 00:07:30+00
212	minutes_0	a87ff679-a2f3-e71d-9181-a67b7542122c	set	2	2020-01-01 00:07:30+00
213	days_0_cut	0	set	-1.75	1320-01-01 00:00:00+00
214	days_0_cut	1	incr	-1.5	1320-01-01 02:00:00+00
215	days_0_cut	4	incr	-1.25	1320-01-01 04:00:00+00
216	days_0_cut	9	set	-1	1320-01-01 06:00:00+00
217	days_0_cut	3	incr	-0.75	1320-01-01 08:00:00+00
218	days_0_cut	12	incr	-0.5	1320-01-01 10:00:00+00
219	days_0_cut	10	set	-0.25	1320-01-01 12:00:00+00
220	days_0_cut	10	incr	0	1320-01-01 14:00:00+00
221	days_0_cut	12	incr	0.25	1320-01-01 16:00:00+00
222	days_0_cut	3	set	0.5	1320-01-01 18:00:00+00
223	days_0_cut	9	incr	0.75	1320-01-01 20:00:00+00
224	days_0_cut	4	incr	1	1320-01-01 22:00:00+00
225	days_0_cut	1	set	1.25	1320-01-02 00:00:00+00
226	days_0_cut	0	incr	1.5	1320-01-02 02:00:00+00
227	days_0_cut	1	incr	1.75	1320-01-02 04:00:00+00
228	days_0_cut	4	set	2	1320-01-02 06:00:00+00
229	days_0_cut	9	incr	2.25	1320-01-02 08:00:00+00
230	days_0_cut	3	incr	2.5	1320-01-02 10:00:00+00
231	days_0_cut	12	set	2.75	1320-01-02 12:00:00+00
232	days_0_cut	10	incr	3	1320-01-02 14:00:00+00
233	days_0_cut	10	incr	3.25	1320-01-02 16:00:00+00
234	days_0_cut	12	set	3.5	1320-01-02 18:00:00+00
235	days_0_cut	3	incr	3.75	1320-01-02 20:00:00+00
236	days_0_cut	9	incr	-1.75	1320-01-02 22:00:00+00
237	days_0_cut	9	set	1.5	2020-01-04 00:00:00+00
238	days_0_cut	4	incr	1.75	2020-01-04 02:00:00+00
239	days_0_cut	1	incr	2	2020-01-04 04:00:00+00
240	days_0_cut	0	set	2.25	2020-01-04 06:00:00+00
241	days_0_cut	1	incr	2.5	2020-01-04 08:00:00+00
242	days_0_cut	4	incr	2.75	2020-01-04 10:00:00+00
243	days_0_cut	9	set	3	2020-01-04 12:00:00+00
244	days_0_cut	3	incr	3.25	2020-01-04 14:00:00+00
245	days_0_cut	12	incr	3.5	2020-01-04 16:00:00+00
246	days_0_cut	10	set	3.75	2020-01-04 18:00:00+00
247	days_0_cut	10	incr	-1.75	2020-01-04 20:00:00+00
248	days_0_cut	12	incr	-1.5	2020-01-04 22:00:00+00
249	days_0_cut	3	set	-1.25	2020-01-05 00:00:00+00
250	days_0_cut	9	incr	-1	2020-01-05 02:00:00+00
251	days_0_cut	4	incr	-0.75	2020-01-05 10:00:00+00
252	days_0_cut	1	set	-0.5	2020-01-05 10:00:00+00
253	days_0_cut	0	incr	-0.25	2020-01-05 10:00:00+00
254	days_0_cut	1	incr	0	2020-01-05 10:00:00+00
255	days_0_cut	4	set	0.25	2020-01-05 12:00:00+00
256	days_0_cut	9	incr	0.5	2020-01-05 14:00:00+00
257	days_0_cut	3	incr	0.75	2020-01-05 20:00:00+00
258	days_0_cut	12	set	1	2020-01-05 20:00:00+00
259	days_0_cut	10	incr	1.25	2020-01-05 20:00:00+00
260	days_0_cut	10	incr	1.5	2020-01-05 22:00:00+00
261	days_0_cut	1	incr	-1.5	1320-01-01 02:00:00+00
262	days_0_cut	4	incr	-1.25	1320-01-01 04:00:00+00
263	days_0_cut	0	incr	1.5	1320-01-02 06:00:00+00
264	days_0_cut	1	incr	1.75	1320-01-02 06:00:00+00
265	days_0_cut	4	set	2	1320-01-02 06:00:00+00
266	days_0_gone	0	set	-1.75	2020-01-01 00:00:00+00
267	days_0_gone	1	incr	-1.5	2020-01-01 02:00:00+00
268	days_0_gone	4	incr	-1.25	2020-01-01 04:00:00+00
269	days_0_gone	9	set	-1	2020-01-01 06:00:00+00
270	days_0_gone	3	incr	-0.75	2020-01-01 08:00:00+00
271	days_0_gone	12	incr	-0.5	2020-01-01 10:00:00+00
272	days_0_gone	10	set	-0.25	2020-01-01 12:00:00+00
273	days_0_gone	10	incr	0	2020-01-01 14:00:00+00
274	days_0_gone	12	incr	0.25	2020-01-01 16:00:00+00
275	days_0_gone	3	set	0.5	2020-01-01 18:00:00+00
276	days_0_gone	9	incr	0.75	2020-01-01 20:00:00+00
277	days_0_gone	4	incr	1	2020-01-01 22:00:00+00
278	days_0_gone	1	set	1.25	2020-01-02 00:00:00+00
279	days_0_gone	0	incr	1.5	2020-01-02 02:00:00+00
280	days_0_gone	1	incr	1.75	2020-01-02 04:00:00+00
281	days_0_gone	4	set	2	2020-01-02 06:00:00+00
282	days_0_gone	9	incr	2.25	2020-01-02 08:00:00+00
283	days_0_gone	3	incr	2.5	2020-01-02 10:00:00+00
284	days_0_gone	12	set	2.75	2020-01-02 12:00:00+00
285	days_0_gone	10	incr	3	2020-01-02 14:00:00+00
286	days_0_gone	10	incr	3.25	2020-01-02 16:00:00+00
287	days_0_gone	12	set	3.5	2020-01-02 18:00:00+00
288	days_0_gone	3	incr	3.75	2020-01-02 20:00:00+00
289	days_0_gone	9	incr	-1.75	2020-01-02 22:00:00+00
290	days_0_gone	9	set	1.5	2020-01-04 00:00:00+00
291	days_0_gone	4	incr	1.75	2020-01-04 02:00:00+00
292	days_0_gone	1	incr	2	2020-01-04 04:00:00+00
293	days_0_gone	0	set	2.25	2020-01-04 06:00:00+00
294	days_0_gone	1	incr	2.5	2020-01-04 08:00:00+00
295	days_0_gone	4	incr	2.75	2020-01-04 10:00:00+00
296	days_0_gone	9	set	3	2020-01-04 12:00:00+00
297	days_0_gone	3	incr	3.25	2020-01-04 14:00:00+00
298	days_0_gone	12	incr	3.5	2020-01-04 16:00:00+00
299	days_0_gone	10	set	3.75	2020-01-04 18:00:00+00
300	days_0_gone	10	incr	-1.75	2020-01-04 20:00:00+00
301	days_0_gone	12	incr	-1.5	2020-01-04 22:00:00+00
302	days_0_gone	3	set	-1.25	2020-01-05 00:00:00+00
303	days_0_gone	9	incr	-1	2020-01-05 02:00:00+00
304	days_0_gone	4	incr	-0.75	2020-01-05 10:00:00+00
305	days_0_gone	1	set	-0.5	2020-01-05 10:00:00+00
306	days_0_gone	0	incr	-0.25	2020-01-05 10:00:00+00
307	days_0_gone	1	incr	0	2020-01-05 10:00:00+00
308	days_0_gone	4	set	0.25	2020-01-05 12:00:00+00
309	days_0_gone	9	incr	0.5	2020-01-05 14:00:00+00
310	days_0_gone	3	incr	0.75	2020-01-05 20:00:00+00
311	days_0_gone	12	set	1	2020-01-05 20:00:00+00
312	days_0_gone	10	incr	1.25	2020-01-05 20:00:00+00
313	days_0_gone	10	incr	1.5	2020-01-05 22:00:00+00
314	days_0_gone	1	incr	-1.5	2020-01-01 02:00:00+00
315	days_0_gone	4	incr	-1.25	2020-01-01 04:00:00+00
316	days_0_gone	0	incr	1.5	2020-01-02 06:00:00+00
317	days_0_gone	1	incr	1.75	2020-01-02 06:00:00+00
318	days_0_gone	4	set	2	2020-01-02 06:00:00+00
319	hours_1	10.0.0.0	set	-1.75	2020-01-01 00:00:00+00
320	hours_1	10.0.0.1	incr	-1.5	2020-01-01 00:05:00+00
321	hours_1	10.0.0.4	incr	-1.25	2020-01-01 00:10:00+00
322	hours_1	10.0.0.9	set	-1	2020-01-01 00:15:00+00
323	hours_1	10.0.0.3	incr	-0.75	2020-01-01 00:20:00+00
324	hours_1	10.0.0.12	incr	-0.5	2020-01-01 00:25:00+00
325	hours_1	10.0.0.10	set	-0.25	2020-01-01 00:30:00+00
326	hours_1	10.0.0.10	incr	0	2020-01-01 00:35:00+00
327	hours_1	10.0.0.12	incr	0.25	2020-01-01 00:40:00+00
328	hours_1	10.0.0.3	set	0.5	2020-01-01 00:45:00+00
329	hours_1	10.0.0.9	incr	0.75	2020-01-01 00:50:00+00
330	hours_1	10.0.0.4	incr	1	2020-01-01 00:55:00+00
331	hours_1	10.0.0.1	set	1.25	2020-01-01 01:00:00+00
332	hours_1	10.0.0.0	incr	1.5	2020-01-01 01:05:00+00
333	hours_1	10.0.0.1	incr	1.75	2020-01-01 01:10:00+00
334	hours_1	10.0.0.4	set	2	2020-01-01 01:15:00+00
335	hours_1	10.0.0.9	incr	2.25	2020-01-01 01:20:00+00
336	hours_1	10.0.0.3	incr	2.5	2020-01-01 01:25:00+00
337	hours_1	10.0.0.12	set	2.75	2020-01-01 01:30:00+00
338	hours_1	10.0.0.10	incr	3	2020-01-01 01:35:00+00
339	hours_1	10.0.0.10	incr	3.25	2020-01-01 01:40:00+00
340	hours_1	10.0.0.12	set	3.5	2020-01-01 01:45:00+00
341	hours_1	10.0.0.3	incr	3.75	2020-01-01 01:50:00+00
342	hours_1	10.0.0.9	incr	-1.75	2020-01-01 01:55:00+00
343	hours_1	10.0.0.9	set	1.5	2020-01-01 03:00:00+00
344	hours_1	10.0.0.4	incr	1.75	2020-01-01 03:05:00+00
345	hours_1	10.0.0.1	incr	2	2020-01-01 03:10:00+00
346	hours_1	10.0.0.0	set	2.25	2020-01-01 03:15:00+00
347	hours_1	10.0.0.1	incr	2.5	2020-01-01 03:20:00+00
348	hours_1	10.0.0.4	incr	2.75	2020-01-01 03:25:00+00
349	hours_1	10.0.0.9	set	3	2020-01-01 03:30:00+00
350	hours_1	10.0.0.3	incr	3.25	2020-01-01 03:35:00+00
351	hours_1	10.0.0.12	incr	3.5	2020-01-01 03:40:00+00
352	hours_1	10.0.0.10	set	3.75	2020-01-01 03:45:00+00
353	hours_1	10.0.0.10	incr	-1.75	2020-01-01 03:50:00+00
354	hours_1	10.0.0.12	incr	-1.5	2020-01-01 03:55:00+00
355	hours_1	10.0.0.3	set	-1.25	2020-01-01 04:00:00+00
356	hours_1	10.0.0.9	incr	-1	2020-01-01 04:05:00+00
357	hours_1	10.0.0.4	incr	-0.75	2020-01-01 04:25:00+00
358	hours_1	10.0.0.1	set	-0.5	2020-01-01 04:25:00+00
359	hours_1	10.0.0.0	incr	-0.25	2020-01-01 04:25:00+00
360	hours_1	10.0.0.1	incr	0	2020-01-01 04:25:00+00
361	hours_1	10.0.0.4	set	0.25	2020-01-01 04:30:00+00
362	hours_1	10.0.0.9	incr	0.5	2020-01-01 04:35:00+00
363	hours_1	10.0.0.3	incr	0.75	2020-01-01 04:50:00+00
364	hours_1	10.0.0.12	set	1	2020-01-01 04:50:00+00
365	hours_1	10.0.0.10	incr	1.25	2020-01-01 04:50:00+00
366	hours_1	10.0.0.10	incr	1.5	2020-01-01 04:55:00+00
367	hours_1	10.0.0.1	incr	-1.5	2020-01-01 00:05:00+00
368	hours_1	10.0.0.4	incr	-1.25	2020-01-01 00:10:00+00
369	hours_1	10.0.0.0	incr	1.5	2020-01-01 01:15:00+00
370	hours_1	10.0.0.1	incr	1.75	2020-01-01 01:15:00+00
371	hours_1	10.0.0.4	set	2	2020-01-01 01:15:00+00
372	days_1_cut	0	set	-1.75	1320-01-01 00:00:00+00
373	days_1_cut	1	incr	-1.5	1320-01-01 02:00:00+00
374	days_1_cut	4	incr	-1.25	1320-01-01 04:00:00+00
375	days_1_cut	9	set	-1	1320-01-01 06:00:00+00
376	days_1_cut	3	incr	-0.75	1320-01-01 08:00:00+00
377	days_1_cut	12	incr	-0.5	1320-01-01 10:00:00+00
378	days_1_cut	10	set	-0.25	1320-01-01 12:00:00+00
379	days_1_cut	10	incr	0	1320-01-01 14:00:00+00
380	days_1_cut	12	incr	0.25	1320-01-01 16:00:00+00
381	days_1_cut	3	set	0.5	1320-01-01 18:00:00+00
382	days_1_cut	9	incr	0.75	1320-01-01 20:00:00+00
383	days_1_cut	4	incr	1	1320-01-01 22:00:00+00
384	days_1_cut	1	set	1.25	1320-01-02 00:00:00+00
385	days_1_cut	0	incr	1.5	1320-01-02 02:00:00+00
386	days_1_cut	1	incr	1.75	1320-01-02 04:00:00+00
387	days_1_cut	4	set	2	1320-01-02 06:00:00+00
388	days_1_cut	9	incr	2.25	1320-01-02 08:00:00+00
389	days_1_cut	3	incr	2.5	1320-01-02 10:00:00+00
390	days_1_cut	12	set	2.75	1320-01-02 12:00:00+00
391	days_1_cut	10	incr	3	1320-01-02 14:00:00+00
392	days_1_cut	10	incr	3.25	1320-01-02 16:00:00+00
393	days_1_cut	12	set	3.5	1320-01-02 18:00:00+00
394	days_1_cut	3	incr	3.75	1320-01-02 20:00:00+00
395	days_1_cut	9	incr	-1.75	1320-01-02 22:00:00+00
396	days_1_cut	9	set	1.5	2020-01-04 00:00:00+00
397	days_1_cut	4	incr	1.75	2020-01-04 02:00:00+00
398	days_1_cut	1	incr	2	2020-01-04 04:00:00+00
399	days_1_cut	0	set	2.25	2020-01-04 06:00:00+00
400	days_1_cut	1	incr	2.5	2020-01-04 08:00:00+00
401	days_1_cut	4	incr	2.75	2020-01-04 10:00:00+00
402	days_1_cut	9	set	3	2020-01-04 12:00:00+00
403	days_1_cut	3	incr	3.25	2020-01-04 14:00:00+00
404	days_1_cut	12	incr	3.5	2020-01-04 16:00:00+00
405	days_1_cut	10	set	3.75	2020-01-04 18:00:00+00
406	days_1_cut	10	incr	-1.75	2020-01-04 20:00:00+00
407	days_1_cut	12	incr	-1.5	2020-01-04 22:00:00+00
408	days_1_cut	3	set	-1.25	2020-01-05 00:00:00+00
409	days_1_cut	9	incr	-1	2020-01-05 02:00:00+00
410	days_1_cut	4	incr	-0.75	2020-01-05 10:00:00+00
411	days_1_cut	1	set	-0.5	2020-01-05 10:00:00+00
412	days_1_cut	0	incr	-0.25	2020-01-05 10:00:00+00
413	days_1_cut	1	incr	0	2020-01-05 10:00:00+00
414	days_1_cut	4	set	0.25	2020-01-05 12:00:00+00
415	days_1_cut	9	incr	0.5	2020-01-05 14:00:00+00
416	days_1_cut	3	incr	0.75	2020-01-05 20:00:00+00
417	days_1_cut	12	set	1	2020-01-05 20:00:00+00
418	days_1_cut	10	incr	1.25	2020-01-05 20:00:00+00
419	days_1_cut	10	incr	1.5	2020-01-05 22:00:00+00
420	days_1_cut	1	incr	-1.5	1320-01-01 02:00:00+00
421	days_1_cut	4	incr	-1.25	1320-01-01 04:00:00+00
422	days_1_cut	0	incr	1.5	1320-01-02 06:00:00+00
423	days_1_cut	1	incr	1.75	1320-01-02 06:00:00+00
424	days_1_cut	4	set	2	1320-01-02 06:00:00+00
425	days_1_gone	0	set	-1.75	2020-01-01 00:00:00+00
426	days_1_gone	1	incr	-1.5	2020-01-01 02:00:00+00
427	days_1_gone	4	incr	-1.25	2020-01-01 04:00:00+00
428	days_1_gone	9	set	-1	2020-01-01 06:00:00+00
429	days_1_gone	3	incr	-0.75	2020-01-01 08:00:00+00
430	days_1_gone	12	incr	-0.5	2020-01-01 10:00:00+00
431	days_1_gone	10	set	-0.25	2020-01-01 12:00:00+00
432	days_1_gone	10	incr	0	2020-01-01 14:00:00+00
433	days_1_gone	12	incr	0.25	2020-01-01 16:00:00+00
434	days_1_gone	3	set	0.5	2020-01-01 18:00:00+00
435	days_1_gone	9	incr	0.75	2020-01-01 20:00:00+00
436	days_1_gone	4	incr	1	2020-01-01 22:00:00+00
437	days_1_gone	1	set	1.25	2020-01-02 00:00:00+00
438	days_1_gone	0	incr	1.5	2020-01-02 02:00:00+00
439	days_1_gone	1	incr	1.75	2020-01-02 04:00:00+00
440	days_1_gone	4	set	2	2020-01-02 06:00:00+00
441	days_1_gone	9	incr	2.25	2020-01-02 08:00:00+00
442	days_1_gone	3	incr	2.5	2020-01-02 10:00:00+00
443	days_1_gone	12	set	2.75	2020-01-02 12:00:00+00
444	days_1_gone	10	incr	3	2020-01-02 14:00:00+00
445	days_1_gone	10	incr	3.25	2020-01-02 16:00:00+00
446	days_1_gone	12	set	3.5	2020-01-02 18:00:00+00
447	days_1_gone	3	incr	3.75	2020-01-02 20:00:00+00
448	days_1_gone	9	incr	-1.75	2020-01-02 22:00:00+00
449	days_1_gone	9	set	1.5	2020-01-04 00:00:00+00
450	days_1_gone	4	incr	1.75	2020-01-04 02:00:00+00
451	days_1_gone	1	incr	2	2020-01-04 04:00:00+00
452	days_1_gone	0	set	2.25	2020-01-04 06:00:00+00
453	days_1_gone	1	incr	2.5	2020-01-04 08:00:00+00
454	days_1_gone	4	incr	2.75	2020-01-04 10:00:00+00
455	days_1_gone	9	set	3	2020-01-04 12:00:00+00
456	days_1_gone	3	incr	3.25	2020-01-04 14:00:00+00
457	days_1_gone	12	incr	3.5	2020-01-04 16:00:00+00
458	days_1_gone	10	set	3.75	2020-01-04 18:00:00+00
459	days_1_gone	10	incr	-1.75	2020-01-04 20:00:00+00
460	days_1_gone	12	incr	-1.5	2020-01-04 22:00:00+00
461	days_1_gone	3	set	-1.25	2020-01-05 00:00:00+00
462	days_1_gone	9	incr	-1	2020-01-05 02:00:00+00
463	days_1_gone	4	incr	-0.75	2020-01-05 10:00:00+00
464	days_1_gone	1	set	-0.5	2020-01-05 10:00:00+00
465	days_1_gone	0	incr	-0.25	2020-01-05 10:00:00+00
466	days_1_gone	1	incr	0	2020-01-05 10:00:00+00
467	days_1_gone	4	set	0.25	2020-01-05 12:00:00+00
468	days_1_gone	9	incr	0.5	2020-01-05 14:00:00+00
469	days_1_gone	3	incr	0.75	2020-01-05 20:00:00+00
470	days_1_gone	12	set	1	2020-01-05 20:00:00+00
471	days_1_gone	10	incr	1.25	2020-01-05 20:00:00+00
472	days_1_gone	10	incr	1.5	2020-01-05 22:00:00+00
473	days_1_gone	1	incr	-1.5	2020-01-01 02:00:00+00
474	days_1_gone	4	incr	-1.25	2020-01-01 04:00:00+00
475	days_1_gone	0	incr	1.5	2020-01-02 06:00:00+00
476	days_1_gone	1	incr	1.75	2020-01-02 06:00:00+00
477	days_1_gone	4	set	2	2020-01-02 06:00:00+00
478	days_half	0	set	-1.75	2020-01-01 00:00:00+00
479	days_half	1	incr	-1.5	2020-01-01 02:00:00+00
480	days_half	4	incr	-1.25	2020-01-01 04:00:00+00
481	days_half	9	set	-1	2020-01-01 06:00:00+00
482	days_half	3	incr	-0.75	2020-01-01 08:00:00+00
483	days_half	12	incr	-0.5	2020-01-01 10:00:00+00
484	days_half	10	set	-0.25	2020-01-01 12:00:00+00
485	days_half	10	incr	0	2020-01-01 14:00:00+00
486	days_half	12	incr	0.25	2020-01-01 16:00:00+00
487	days_half	3	set	0.5	2020-01-01 18:00:00+00
488	days_half	9	incr	0.75	2020-01-01 20:00:00+00
489	days_half	4	incr	1	2020-01-01 22:00:00+00
490	days_half	1	set	1.25	2020-01-02 00:00:00+00
491	days_half	0	incr	1.5	2020-01-02 02:00:00+00
492	days_half	1	incr	1.75	2020-01-02 04:00:00+00
493	days_half	4	set	2	2020-01-02 06:00:00+00
494	days_half	9	incr	2.25	2020-01-02 08:00:00+00
495	days_half	3	incr	2.5	2020-01-02 10:00:00+00
496	days_half	12	set	2.75	2020-01-02 12:00:00+00
497	days_half	10	incr	3	2020-01-02 14:00:00+00
498	days_half	10	incr	3.25	2020-01-02 16:00:00+00
499	days_half	12	set	3.5	2020-01-02 18:00:00+00
500	days_half	3	incr	3.75	2020-01-02 20:00:00+00
501	days_half	9	incr	-1.75	2020-01-02 22:00:00+00
502	days_half	9	set	1.5	2020-01-04 00:00:00+00
503	days_half	4	incr	1.75	2020-01-04 02:00:00+00
504	days_half	1	incr	2	2020-01-04 04:00:00+00
505	days_half	0	set	2.25	2020-01-04 06:00:00+00
506	days_half	1	incr	2.5	2020-01-04 08:00:00+00
507	days_half	4	incr	2.75	2020-01-04 10:00:00+00
508	days_half	9	set	3	2020-01-04 12:00:00+00
509	days_half	3	incr	3.25	2020-01-04 14:00:00+00
510	days_half	12	incr	3.5	2020-01-04 16:00:00+00
511	days_half	10	set	3.75	2020-01-04 18:00:00+00
512	days_half	10	incr	-1.75	2020-01-04 20:00:00+00
513	days_half	12	incr	-1.5	2020-01-04 22:00:00+00
514	days_half	3	set	-1.25	2020-01-05 00:00:00+00
515	days_half	9	incr	-1	2020-01-05 02:00:00+00
516	days_half	4	incr	-0.75	2020-01-05 10:00:00+00
517	days_half	1	set	-0.5	2020-01-05 10:00:00+00
518	days_half	0	incr	-0.25	2020-01-05 10:00:00+00
519	days_half	1	incr	0	2020-01-05 10:00:00+00
520	days_half	4	set	0.25	2020-01-05 12:00:00+00
521	days_half	9	incr	0.5	2020-01-05 14:00:00+00
522	days_half	3	incr	0.75	2020-01-05 20:00:00+00
523	days_half	12	set	1	2020-01-05 20:00:00+00
524	days_half	10	incr	1.25	2020-01-05 20:00:00+00
525	days_half	10	incr	1.5	2020-01-05 22:00:00+00
526	days_half	1	incr	-1.5	2020-01-01 02:00:00+00
527	days_half	4	incr	-1.25	2020-01-01 04:00:00+00
528	days_half	0	incr	1.5	2020-01-02 06:00:00+00
529	days_half	1	incr	1.75	2020-01-02 06:00:00+00
530	days_half	4	set	2	2020-01-02 06:00:00+00
531	ninety_0	0	set	-1.75	2020-01-01 00:00:00+00
532	ninety_0	1	incr	-1.5	2020-01-01 00:08:00+00
533	ninety_0	4	incr	-1.25	2020-01-01 00:16:00+00
534	ninety_0	9	set	-1	2020-01-01 00:24:00+00
535	ninety_0	3	incr	-0.75	2020-01-01 00:32:00+00
536	ninety_0	12	incr	-0.5	2020-01-01 00:40:00+00
537	ninety_0	10	set	-0.25	2020-01-01 00:48:00+00
538	ninety_0	10	incr	0	2020-01-01 00:56:00+00
539	ninety_0	12	incr	0.25	2020-01-01 01:04:00+00
540	ninety_0	3	set	0.5	2020-01-01 01:12:00+00
541	ninety_0	9	incr	0.75	2020-01-01 01:20:00+00
542	ninety_0	4	incr	1	2020-01-01 01:28:00+00
543	ninety_0	1	set	1.25	2020-01-01 01:36:00+00
544	ninety_0	0	incr	1.5	2020-01-01 01:44:00+00
545	ninety_0	1	incr	1.75	2020-01-01 01:52:00+00
546	ninety_0	4	set	2	2020-01-01 02:00:00+00
547	ninety_0	9	incr	2.25	2020-01-01 02:08:00+00
548	ninety_0	3	incr	2.5	2020-01-01 02:16:00+00
549	ninety_0	12	set	2.75	2020-01-01 02:24:00+00
550	ninety_0	10	incr	3	2020-01-01 02:32:00+00
551	ninety_0	10	incr	3.25	2020-01-01 02:40:00+00
552	ninety_0	12	set	3.5	2020-01-01 02:48:00+00
553	ninety_0	3	incr	3.75	2020-01-01 02:56:00+00
554	ninety_0	9	incr	-1.75	2020-01-01 03:04:00+00
555	ninety_0	9	set	1.5	2020-01-01 04:48:00+00
556	ninety_0	4	incr	1.75	2020-01-01 04:56:00+00
557	ninety_0	1	incr	2	2020-01-01 05:04:00+00
558	ninety_0	0	set	2.25	2020-01-01 05:12:00+00
559	ninety_0	1	incr	2.5	2020-01-01 05:20:00+00
560	ninety_0	4	incr	2.75	2020-01-01 05:28:00+00
561	ninety_0	9	set	3	2020-01-01 05:36:00+00
562	ninety_0	3	incr	3.25	2020-01-01 05:44:00+00
563	ninety_0	12	incr	3.5	2020-01-01 05:52:00+00
564	ninety_0	10	set	3.75	2020-01-01 06:00:00+00
565	ninety_0	10	incr	-1.75	2020-01-01 06:08:00+00
566	ninety_0	12	incr	-1.5	2020-01-01 06:16:00+00
567	ninety_0	3	set	-1.25	2020-01-01 06:24:00+00
568	ninety_0	9	incr	-1	2020-01-01 06:32:00+00
569	ninety_0	4	incr	-0.75	2020-01-01 07:04:00+00
570	ninety_0	1	set	-0.5	2020-01-01 07:04:00+00
571	ninety_0	0	incr	-0.25	2020-01-01 07:04:00+00
572	ninety_0	1	incr	0	2020-01-01 07:04:00+00
573	ninety_0	4	set	0.25	2020-01-01 07:12:00+00
574	ninety_0	9	incr	0.5	2020-01-01 07:20:00+00
575	ninety_0	3	incr	0.75	2020-01-01 07:44:00+00
576	ninety_0	12	set	1	2020-01-01 07:44:00+00
577	ninety_0	10	incr	1.25	2020-01-01 07:44:00+00
578	ninety_0	10	incr	1.5	2020-01-01 07:52:00+00
579	ninety_0	1	incr	-1.5	2020-01-01 00:08:00+00
580	ninety_0	4	incr	-1.25	2020-01-01 00:16:00+00
581	ninety_0	0	incr	1.5	2020-01-01 02:00:00+00
582	ninety_0	1	incr	1.75	2020-01-01 02:00:00+00
583	ninety_0	4	set	2	2020-01-01 02:00:00+00
584	two_hours_1	0	set	-1.75	2020-01-01 00:00:00+00
585	two_hours_1	1	incr	-1.5	2020-01-01 00:10:00+00
586	two_hours_1	4	incr	-1.25	2020-01-01 00:20:00+00
587	two_hours_1	9	set	-1	2020-01-01 00:30:00+00
588	two_hours_1	3	incr	-0.75	2020-01-01 00:40:00+00
589	two_hours_1	12	incr	-0.5	2020-01-01 00:50:00+00
590	two_hours_1	10	set	-0.25	2020-01-01 01:00:00+00
591	two_hours_1	10	incr	0	2020-01-01 01:10:00+00
592	two_hours_1	12	incr	0.25	2020-01-01 01:20:00+00
593	two_hours_1	3	set	0.5	2020-01-01 01:30:00+00
594	two_hours_1	9	incr	0.75	2020-01-01 01:40:00+00
595	two_hours_1	4	incr	1	2020-01-01 01:50:00+00
596	two_hours_1	1	set	1.25	2020-01-01 02:00:00+00
597	two_hours_1	0	incr	1.5	2020-01-01 02:10:00+00
598	two_hours_1	1	incr	1.75	2020-01-01 02:20:00+00
599	two_hours_1	4	set	2	2020-01-01 02:30:00+00
600	two_hours_1	9	incr	2.25	2020-01-01 02:40:00+00
601	two_hours_1	3	incr	2.5	2020-01-01 02:50:00+00
602	two_hours_1	12	set	2.75	2020-01-01 03:00:00+00
603	two_hours_1	10	incr	3	2020-01-01 03:10:00+00
604	two_hours_1	10	incr	3.25	2020-01-01 03:20:00+00
605	two_hours_1	12	set	3.5	2020-01-01 03:30:00+00
606	two_hours_1	3	incr	3.75	2020-01-01 03:40:00+00
607	two_hours_1	9	incr	-1.75	2020-01-01 03:50:00+00
608	two_hours_1	9	set	1.5	2020-01-01 06:00:00+00
609	two_hours_1	4	incr	1.75	2020-01-01 06:10:00+00
610	two_hours_1	1	incr	2	2020-01-01 06:20:00+00
611	two_hours_1	0	set	2.25	2020-01-01 06:30:00+00
612	two_hours_1	1	incr	2.5	2020-01-01 06:40:00+00
613	two_hours_1	4	incr	2.75	2020-01-01 06:50:00+00
614	two_hours_1	9	set	3	2020-01-01 07:00:00+00
615	two_hours_1	3	incr	3.25	2020-01-01 07:10:00+00
616	two_hours_1	12	incr	3.5	2020-01-01 07:20:00+00
617	two_hours_1	10	set	3.75	2020-01-01 07:30:00+00
618	two_hours_1	10	incr	-1.75	2020-01-01 07:40:00+00
619	two_hours_1	12	incr	-1.5	2020-01-01 07:50:00+00
620	two_hours_1	3	set	-1.25	2020-01-01 08:00:00+00
621	two_hours_1	9	incr	-1	2020-01-01 08:10:00+00
622	two_hours_1	4	incr	-0.75	2020-01-01 08:50:00+00
623	two_hours_1	1	set	-0.5	2020-01-01 08:50:00+00
624	two_hours_1	0	incr	-0.25	2020-01-01 08:50:00+00
625	two_hours_1	1	incr	0	2020-01-01 08:50:00+00
626	two_hours_1	4	set	0.25	2020-01-01 09:00:00+00
627	two_hours_1	9	incr	0.5	2020-01-01 09:10:00+00
628	two_hours_1	3	incr	0.75	2020-01-01 09:40:00+00
629	two_hours_1	12	set	1	2020-01-01 09:40:00+00
630	two_hours_1	10	incr	1.25	2020-01-01 09:40:00+00
631	two_hours_1	10	incr	1.5	2020-01-01 09:50:00+00
632	two_hours_1	1	incr	-1.5	2020-01-01 00:10:00+00
633	two_hours_1	4	incr	-1.25	2020-01-01 00:20:00+00
634	two_hours_1	0	incr	1.5	2020-01-01 02:30:00+00
635	two_hours_1	1	incr	1.75	2020-01-01 02:30:00+00
636	two_hours_1	4	set	2	2020-01-01 02:30:00+00
637	crowded	0	set	-1.75	\N
638	crowded	1	incr	-1.5	\N
639	crowded	4	incr	-1.25	\N
640	crowded	9	set	-1	\N
641	crowded	16	incr	-0.75	\N
642	crowded	25	incr	-0.5	\N
643	crowded	36	set	-0.25	\N
644	crowded	49	incr	0	\N
645	crowded	3	incr	0.25	\N
646	crowded	20	set	0.5	\N
647	crowded	39	incr	0.75	\N
648	crowded	60	incr	1	\N
649	crowded	22	set	1.25	\N
650	crowded	47	incr	1.5	\N
651	crowded	13	incr	1.75	\N
652	crowded	42	set	2	\N
653	crowded	12	incr	2.25	\N
654	crowded	45	incr	2.5	\N
655	crowded	19	set	2.75	\N
656	crowded	56	incr	3	\N
657	crowded	34	incr	3.25	\N
658	crowded	14	set	3.5	\N
659	crowded	57	incr	3.75	\N
660	crowded	41	incr	-1.75	\N
661	crowded	15	set	1.5	\N
662	crowded	27	incr	1.75	\N
663	crowded	41	incr	2	\N
664	crowded	57	set	2.25	\N
665	crowded	14	incr	2.5	\N
666	crowded	34	incr	2.75	\N
667	crowded	56	set	3	\N
668	crowded	19	incr	3.25	\N
669	crowded	45	incr	3.5	\N
670	crowded	12	set	3.75	\N
671	crowded	42	incr	-1.75	\N
672	crowded	13	incr	-1.5	\N
673	crowded	47	set	-1.25	\N
674	crowded	22	incr	-1	\N
675	crowded	60	incr	-0.75	\N
676	crowded	39	set	-0.5	\N
677	crowded	20	incr	-0.25	\N
678	crowded	3	incr	0	\N
679	crowded	49	set	0.25	\N
680	crowded	36	incr	0.5	\N
681	crowded	25	incr	0.75	\N
682	crowded	16	set	1	\N
683	crowded	9	incr	1.25	\N
684	crowded	4	incr	1.5	\N
685	crowded	1	incr	-1.5	\N
686	crowded	4	incr	-1.25	\N
687	crowded	47	incr	1.5	\N
688	crowded	13	incr	1.75	\N
689	crowded	42	set	2	\N
690	crowded_0	0	set	-1.75	2020-01-01 00:00:00+00
691	crowded_0	1	incr	-1.5	2020-01-01 01:00:00+00
692	crowded_0	4	incr	-1.25	2020-01-01 02:00:00+00
693	crowded_0	9	set	-1	2020-01-01 03:00:00+00
694	crowded_0	16	incr	-0.75	2020-01-01 04:00:00+00
695	crowded_0	25	incr	-0.5	2020-01-01 05:00:00+00
696	crowded_0	36	set	-0.25	2020-01-01 06:00:00+00
697	crowded_0	49	incr	0	2020-01-01 07:00:00+00
698	crowded_0	3	incr	0.25	2020-01-01 08:00:00+00
699	crowded_0	20	set	0.5	2020-01-01 09:00:00+00
700	crowded_0	39	incr	0.75	2020-01-01 10:00:00+00
701	crowded_0	60	incr	1	2020-01-01 11:00:00+00
702	crowded_0	22	set	1.25	2020-01-01 12:00:00+00
703	crowded_0	47	incr	1.5	2020-01-01 13:00:00+00
704	crowded_0	13	incr	1.75	2020-01-01 14:00:00+00
705	crowded_0	42	set	2	2020-01-01 15:00:00+00
706	crowded_0	12	incr	2.25	2020-01-01 16:00:00+00
707	crowded_0	45	incr	2.5	2020-01-01 17:00:00+00
708	crowded_0	19	set	2.75	2020-01-01 18:00:00+00
709	crowded_0	56	incr	3	2020-01-01 19:00:00+00
710	crowded_0	34	incr	3.25	2020-01-01 20:00:00+00
711	crowded_0	14	set	3.5	2020-01-01 21:00:00+00
712	crowded_0	57	incr	3.75	2020-01-01 22:00:00+00
713	crowded_0	41	incr	-1.75	2020-01-01 23:00:00+00
714	crowded_0	15	set	1.5	2020-01-02 12:00:00+00
715	crowded_0	27	incr	1.75	2020-01-02 13:00:00+00
716	crowded_0	41	incr	2	2020-01-02 14:00:00+00
717	crowded_0	57	set	2.25	2020-01-02 15:00:00+00
718	crowded_0	14	incr	2.5	2020-01-02 16:00:00+00
719	crowded_0	34	incr	2.75	2020-01-02 17:00:00+00
720	crowded_0	56	set	3	2020-01-02 18:00:00+00
721	crowded_0	19	incr	3.25	2020-01-02 19:00:00+00
722	crowded_0	45	incr	3.5	2020-01-02 20:00:00+00
723	crowded_0	12	set	3.75	2020-01-02 21:00:00+00
724	crowded_0	42	incr	-1.75	2020-01-02 22:00:00+00
725	crowded_0	13	incr	-1.5	2020-01-02 23:00:00+00
726	crowded_0	47	set	-1.25	2020-01-03 00:00:00+00
727	crowded_0	22	incr	-1	2020-01-03 01:00:00+00
728	crowded_0	60	incr	-0.75	2020-01-03 05:00:00+00
729	crowded_0	39	set	-0.5	2020-01-03 05:00:00+00
730	crowded_0	20	incr	-0.25	2020-01-03 05:00:00+00
731	crowded_0	3	incr	0	2020-01-03 05:00:00+00
732	crowded_0	49	set	0.25	2020-01-03 06:00:00+00
733	crowded_0	36	incr	0.5	2020-01-03 07:00:00+00
734	crowded_0	25	incr	0.75	2020-01-03 10:00:00+00
735	crowded_0	16	set	1	2020-01-03 10:00:00+00
736	crowded_0	9	incr	1.25	2020-01-03 10:00:00+00
737	crowded_0	4	incr	1.5	2020-01-03 11:00:00+00
738	crowded_0	1	incr	-1.5	2020-01-01 01:00:00+00
739	crowded_0	4	incr	-1.25	2020-01-01 02:00:00+00
740	crowded_0	47	incr	1.5	2020-01-01 15:00:00+00
741	crowded_0	13	incr	1.75	2020-01-01 15:00:00+00
742	crowded_0	42	set	2	2020-01-01 15:00:00+00
743	crowded_1	é0	set	-1.75	2020-01-01 00:00:00+00
744	crowded_1	é1	incr	-1.5	2020-01-01 01:00:00+00
745	crowded_1	é4	incr	-1.25	2020-01-01 02:00:00+00
746	crowded_1	é9	set	-1	2020-01-01 03:00:00+00
747	crowded_1	é16	incr	-0.75	2020-01-01 04:00:00+00
748	crowded_1	é25	incr	-0.5	2020-01-01 05:00:00+00
749	crowded_1	é36	set	-0.25	2020-01-01 06:00:00+00
750	crowded_1	é49	incr	0	2020-01-01 07:00:00+00
751	crowded_1	é3	incr	0.25	2020-01-01 08:00:00+00
752	crowded_1	é20	set	0.5	2020-01-01 09:00:00+00
753	crowded_1	é39	incr	0.75	2020-01-01 10:00:00+00
754	crowded_1	é60	incr	1	2020-01-01 11:00:00+00
755	crowded_1	é22	set	1.25	2020-01-01 12:00:00+00
756	crowded_1	é47	incr	1.5	2020-01-01 13:00:00+00
757	crowded_1	é13	incr	1.75	2020-01-01 14:00:00+00
758	crowded_1	é42	set	2	2020-01-01 15:00:00+00
759	crowded_1	é12	incr	2.25	2020-01-01 16:00:00+00
760	crowded_1	é45	incr	2.5	2020-01-01 17:00:00+00
761	crowded_1	é19	set	2.75	2020-01-01 18:00:00+00
762	crowded_1	é56	incr	3	2020-01-01 19:00:00+00
763	crowded_1	é34	incr	3.25	2020-01-01 20:00:00+00
764	crowded_1	é14	set	3.5	2020-01-01 21:00:00+00
765	crowded_1	é57	incr	3.75	2020-01-01 22:00:00+00
766	crowded_1	é41	incr	-1.75	2020-01-01 23:00:00+00
767	crowded_1	é15	set	1.5	2020-01-02 12:00:00+00
768	crowded_1	é27	incr	1.75	2020-01-02 13:00:00+00
769	crowded_1	é41	incr	2	2020-01-02 14:00:00+00
770	crowded_1	é57	set	2.25	2020-01-02 15:00:00+00
771	crowded_1	é14	incr	2.5	2020-01-02 16:00:00+00
772	crowded_1	é34	incr	2.75	2020-01-02 17:00:00+00
773	crowded_1	é56	set	3	2020-01-02 18:00:00+00
774	crowded_1	é19	incr	3.25	2020-01-02 19:00:00+00
775	crowded_1	é45	incr	3.5	2020-01-02 20:00:00+00
776	crowded_1	é12	set	3.75	2020-01-02 21:00:00+00
777	crowded_1	é42	incr	-1.75	2020-01-02 22:00:00+00
778	crowded_1	é13	incr	-1.5	2020-01-02 23:00:00+00
779	crowded_1	é47	set	-1.25	2020-01-03 00:00:00+00
780	crowded_1	é22	incr	-1	2020-01-03 01:00:00+00
781	crowded_1	é60	incr	-0.75	2020-01-03 05:00:00+00
782	crowded_1	é39	set	-0.5	2020-01-03 05:00:00+00
783	crowded_1	é20	incr	-0.25	2020-01-03 05:00:00+00
784	crowded_1	é3	incr	0	2020-01-03 05:00:00+00
785	crowded_1	é49	set	0.25	2020-01-03 06:00:00+00
786	crowded_1	é36	incr	0.5	2020-01-03 07:00:00+00
787	crowded_1	é25	incr	0.75	2020-01-03 10:00:00+00
788	crowded_1	é16	set	1	2020-01-03 10:00:00+00
789	crowded_1	é9	incr	1.25	2020-01-03 10:00:00+00
790	crowded_1	é4	incr	1.5	2020-01-03 11:00:00+00
791	crowded_1	é1	incr	-1.5	2020-01-01 01:00:00+00
792	crowded_1	é4	incr	-1.25	2020-01-01 02:00:00+00
793	crowded_1	é47	incr	1.5	2020-01-01 15:00:00+00
794	crowded_1	é13	incr	1.75	2020-01-01 15:00:00+00
795	crowded_1	é42	set	2	2020-01-01 15:00:00+00
796	crowded_adding_0	0	incr	1	2020-01-01 00:00:00+00
797	crowded_adding_0	1	incr	2	2020-01-01 01:00:00+00
798	crowded_adding_0	4	incr	5	2020-01-01 02:00:00+00
799	crowded_adding_0	9	incr	10	2020-01-01 03:00:00+00
800	crowded_adding_0	16	incr	4	2020-01-01 04:00:00+00
801	crowded_adding_0	25	incr	13	2020-01-01 05:00:00+00
802	crowded_adding_0	36	incr	11	2020-01-01 06:00:00+00
803	crowded_adding_0	49	incr	11	2020-01-01 07:00:00+00
804	crowded_adding_0	3	incr	13	2020-01-01 08:00:00+00
805	crowded_adding_0	20	incr	4	2020-01-01 09:00:00+00
806	crowded_adding_0	39	incr	10	2020-01-01 10:00:00+00
807	crowded_adding_0	60	incr	5	2020-01-01 11:00:00+00
808	crowded_adding_0	22	incr	2	2020-01-01 12:00:00+00
809	crowded_adding_0	47	incr	1	2020-01-01 13:00:00+00
810	crowded_adding_0	13	incr	2	2020-01-01 14:00:00+00
811	crowded_adding_0	42	incr	5	2020-01-01 15:00:00+00
812	crowded_adding_0	12	incr	10	2020-01-01 16:00:00+00
813	crowded_adding_0	45	incr	4	2020-01-01 17:00:00+00
814	crowded_adding_0	19	incr	13	2020-01-01 18:00:00+00
815	crowded_adding_0	56	incr	11	2020-01-01 19:00:00+00
816	crowded_adding_0	34	incr	11	2020-01-01 20:00:00+00
817	crowded_adding_0	14	incr	13	2020-01-01 21:00:00+00
818	crowded_adding_0	57	incr	4	2020-01-01 22:00:00+00
819	crowded_adding_0	41	incr	10	2020-01-01 23:00:00+00
820	crowded_adding_0	15	incr	10	2020-01-02 12:00:00+00
821	crowded_adding_0	27	incr	5	2020-01-02 13:00:00+00
822	crowded_adding_0	41	incr	2	2020-01-02 14:00:00+00
823	crowded_adding_0	57	incr	1	2020-01-02 15:00:00+00
824	crowded_adding_0	14	incr	2	2020-01-02 16:00:00+00
825	crowded_adding_0	34	incr	5	2020-01-02 17:00:00+00
826	crowded_adding_0	56	incr	10	2020-01-02 18:00:00+00
827	crowded_adding_0	19	incr	4	2020-01-02 19:00:00+00
828	crowded_adding_0	45	incr	13	2020-01-02 20:00:00+00
829	crowded_adding_0	12	incr	11	2020-01-02 21:00:00+00
830	crowded_adding_0	42	incr	11	2020-01-02 22:00:00+00
831	crowded_adding_0	13	incr	13	2020-01-02 23:00:00+00
832	crowded_adding_0	47	incr	4	2020-01-03 00:00:00+00
833	crowded_adding_0	22	incr	10	2020-01-03 01:00:00+00
834	crowded_adding_0	60	incr	5	2020-01-03 05:00:00+00
835	crowded_adding_0	39	incr	2	2020-01-03 05:00:00+00
836	crowded_adding_0	20	incr	1	2020-01-03 05:00:00+00
837	crowded_adding_0	3	incr	2	2020-01-03 05:00:00+00
838	crowded_adding_0	49	incr	5	2020-01-03 06:00:00+00
839	crowded_adding_0	36	incr	10	2020-01-03 07:00:00+00
840	crowded_adding_0	25	incr	4	2020-01-03 10:00:00+00
841	crowded_adding_0	16	incr	13	2020-01-03 10:00:00+00
842	crowded_adding_0	9	incr	11	2020-01-03 10:00:00+00
843	crowded_adding_0	4	incr	11	2020-01-03 11:00:00+00
844	crowded_adding_0	1	incr	2	2020-01-01 01:00:00+00
845	crowded_adding_0	4	incr	5	2020-01-01 02:00:00+00
846	crowded_adding_0	47	incr	1	2020-01-01 15:00:00+00
847	crowded_adding_0	13	incr	2	2020-01-01 15:00:00+00
848	crowded_adding_0	42	incr	5	2020-01-01 15:00:00+00
849	crowded_adding	0	incr	1	\N
850	crowded_adding	1	incr	2	\N
851	crowded_adding	4	incr	5	\N
852	crowded_adding	9	incr	10	\N
853	crowded_adding	16	incr	4	\N
854	crowded_adding	25	incr	13	\N
855	crowded_adding	36	incr	11	\N
856	crowded_adding	49	incr	11	\N
857	crowded_adding	3	incr	13	\N
858	crowded_adding	20	incr	4	\N
859	crowded_adding	39	incr	10	\N
860	crowded_adding	60	incr	5	\N
861	crowded_adding	22	incr	2	\N
862	crowded_adding	47	incr	1	\N
863	crowded_adding	13	incr	2	\N
864	crowded_adding	42	incr	5	\N
865	crowded_adding	12	incr	10	\N
866	crowded_adding	45	incr	4	\N
867	crowded_adding	19	incr	13	\N
868	crowded_adding	56	incr	11	\N
869	crowded_adding	34	incr	11	\N
870	crowded_adding	14	incr	13	\N
871	crowded_adding	57	incr	4	\N
872	crowded_adding	41	incr	10	\N
873	crowded_adding	15	incr	10	\N
874	crowded_adding	27	incr	5	\N
875	crowded_adding	41	incr	2	\N
876	crowded_adding	57	incr	1	\N
877	crowded_adding	14	incr	2	\N
878	crowded_adding	34	incr	5	\N
879	crowded_adding	56	incr	10	\N
880	crowded_adding	19	incr	4	\N
881	crowded_adding	45	incr	13	\N
882	crowded_adding	12	incr	11	\N
883	crowded_adding	42	incr	11	\N
884	crowded_adding	13	incr	13	\N
885	crowded_adding	47	incr	4	\N
886	crowded_adding	22	incr	10	\N
887	crowded_adding	60	incr	5	\N
888	crowded_adding	39	incr	2	\N
889	crowded_adding	20	incr	1	\N
890	crowded_adding	3	incr	2	\N
891	crowded_adding	49	incr	5	\N
892	crowded_adding	36	incr	10	\N
893	crowded_adding	25	incr	4	\N
894	crowded_adding	16	incr	13	\N
895	crowded_adding	9	incr	11	\N
896	crowded_adding	4	incr	11	\N
897	crowded_adding	1	incr	2	\N
898	crowded_adding	4	incr	5	\N
899	crowded_adding	47	incr	1	\N
900	crowded_adding	13	incr	2	\N
901	crowded_adding	42	incr	5	\N
902	carry_raised	0	set	-1.75	2020-01-01 00:00:00+00
903	carry_raised	1	incr	-1.5	2020-01-01 02:00:00+00
904	carry_raised	4	incr	-1.25	2020-01-01 04:00:00+00
905	carry_raised	9	set	-1	2020-01-01 06:00:00+00
906	carry_raised	3	incr	-0.75	2020-01-01 08:00:00+00
907	carry_raised	12	incr	-0.5	2020-01-01 10:00:00+00
908	carry_raised	10	set	-0.25	2020-01-01 12:00:00+00
909	carry_raised	10	incr	0	2020-01-01 14:00:00+00
910	carry_raised	12	incr	0.25	2020-01-01 16:00:00+00
911	carry_raised	3	set	0.5	2020-01-01 18:00:00+00
912	carry_raised	9	incr	0.75	2020-01-01 20:00:00+00
913	carry_raised	4	incr	1	2020-01-01 22:00:00+00
914	carry_raised	1	set	1.25	2020-01-02 00:00:00+00
915	carry_raised	0	incr	1.5	2020-01-02 02:00:00+00
916	carry_raised	1	incr	1.75	2020-01-02 04:00:00+00
917	carry_raised	4	set	2	2020-01-02 06:00:00+00
918	carry_raised	9	incr	2.25	2020-01-02 08:00:00+00
919	carry_raised	3	incr	2.5	2020-01-02 10:00:00+00
920	carry_raised	12	set	2.75	2020-01-02 12:00:00+00
921	carry_raised	10	incr	3	2020-01-02 14:00:00+00
922	carry_raised	10	incr	3.25	2020-01-02 16:00:00+00
923	carry_raised	12	set	3.5	2020-01-02 18:00:00+00
924	carry_raised	3	incr	3.75	2020-01-02 20:00:00+00
925	carry_raised	9	incr	-1.75	2020-01-02 22:00:00+00
926	carry_raised	9	set	1.5	2020-01-04 00:00:00+00
927	carry_raised	4	incr	1.75	2020-01-04 02:00:00+00
928	carry_raised	1	incr	2	2020-01-04 04:00:00+00
929	carry_raised	0	set	2.25	2020-01-04 06:00:00+00
930	carry_raised	1	incr	2.5	2020-01-04 08:00:00+00
931	carry_raised	4	incr	2.75	2020-01-04 10:00:00+00
932	carry_raised	9	set	3	2020-01-04 12:00:00+00
933	carry_raised	3	incr	3.25	2020-01-04 14:00:00+00
934	carry_raised	12	incr	3.5	2020-01-04 16:00:00+00
935	carry_raised	10	set	3.75	2020-01-04 18:00:00+00
936	carry_raised	10	incr	-1.75	2020-01-04 20:00:00+00
937	carry_raised	12	incr	-1.5	2020-01-04 22:00:00+00
938	carry_raised	3	set	-1.25	2020-01-05 00:00:00+00
939	carry_raised	9	incr	-1	2020-01-05 02:00:00+00
940	carry_raised	4	incr	-0.75	2020-01-05 10:00:00+00
941	carry_raised	1	set	-0.5	2020-01-05 10:00:00+00
942	carry_raised	0	incr	-0.25	2020-01-05 10:00:00+00
943	carry_raised	1	incr	0	2020-01-05 10:00:00+00
944	carry_raised	4	set	0.25	2020-01-05 12:00:00+00
945	carry_raised	9	incr	0.5	2020-01-05 14:00:00+00
946	carry_raised	3	incr	0.75	2020-01-05 20:00:00+00
947	carry_raised	12	set	1	2020-01-05 20:00:00+00
948	carry_raised	10	incr	1.25	2020-01-05 20:00:00+00
949	carry_raised	10	incr	1.5	2020-01-05 22:00:00+00
950	carry_raised	1	incr	-1.5	2020-01-01 02:00:00+00
951	carry_raised	4	incr	-1.25	2020-01-01 04:00:00+00
952	carry_raised	0	incr	1.5	2020-01-02 06:00:00+00
953	carry_raised	1	incr	1.75	2020-01-02 06:00:00+00
954	carry_raised	4	set	2	2020-01-02 06:00:00+00
955	carry_lowered	0	set	-1.75	2020-01-01 00:00:00+00
956	carry_lowered	1	incr	-1.5	2020-01-01 02:00:00+00
957	carry_lowered	4	incr	-1.25	2020-01-01 04:00:00+00
958	carry_lowered	9	set	-1	2020-01-01 06:00:00+00
959	carry_lowered	3	incr	-0.75	2020-01-01 08:00:00+00
960	carry_lowered	12	incr	-0.5	2020-01-01 10:00:00+00
961	carry_lowered	10	set	-0.25	2020-01-01 12:00:00+00
962	carry_lowered	10	incr	0	2020-01-01 14:00:00+00
963	carry_lowered	12	incr	0.25	2020-01-01 16:00:00+00
964	carry_lowered	3	set	0.5	2020-01-01 18:00:00+00
965	carry_lowered	9	incr	0.75	2020-01-01 20:00:00+00
966	carry_lowered	4	incr	1	2020-01-01 22:00:00+00
967	carry_lowered	1	set	1.25	2020-01-02 00:00:00+00
968	carry_lowered	0	incr	1.5	2020-01-02 02:00:00+00
969	carry_lowered	1	incr	1.75	2020-01-02 04:00:00+00
970	carry_lowered	4	set	2	2020-01-02 06:00:00+00
971	carry_lowered	9	incr	2.25	2020-01-02 08:00:00+00
972	carry_lowered	3	incr	2.5	2020-01-02 10:00:00+00
973	carry_lowered	12	set	2.75	2020-01-02 12:00:00+00
974	carry_lowered	10	incr	3	2020-01-02 14:00:00+00
975	carry_lowered	10	incr	3.25	2020-01-02 16:00:00+00
976	carry_lowered	12	set	3.5	2020-01-02 18:00:00+00
977	carry_lowered	3	incr	3.75	2020-01-02 20:00:00+00
978	carry_lowered	9	incr	-1.75	2020-01-02 22:00:00+00
979	carry_lowered	9	set	1.5	2020-01-04 00:00:00+00
980	carry_lowered	4	incr	1.75	2020-01-04 02:00:00+00
981	carry_lowered	1	incr	2	2020-01-04 04:00:00+00
982	carry_lowered	0	set	2.25	2020-01-04 06:00:00+00
983	carry_lowered	1	incr	2.5	2020-01-04 08:00:00+00
984	carry_lowered	4	incr	2.75	2020-01-04 10:00:00+00
985	carry_lowered	9	set	3	2020-01-04 12:00:00+00
986	carry_lowered	3	incr	3.25	2020-01-04 14:00:00+00
987	carry_lowered	12	incr	3.5	2020-01-04 16:00:00+00
988	carry_lowered	10	set	3.75	2020-01-04 18:00:00+00
989	carry_lowered	10	incr	-1.75	2020-01-04 20:00:00+00
990	carry_lowered	12	incr	-1.5	2020-01-04 22:00:00+00
991	carry_lowered	3	set	-1.25	2020-01-05 00:00:00+00
992	carry_lowered	9	incr	-1	2020-01-05 02:00:00+00
993	carry_lowered	4	incr	-0.75	2020-01-05 10:00:00+00
994	carry_lowered	1	set	-0.5	2020-01-05 10:00:00+00
995	carry_lowered	0	incr	-0.25	2020-01-05 10:00:00+00
996	carry_lowered	1	incr	0	2020-01-05 10:00:00+00
997	carry_lowered	4	set	0.25	2020-01-05 12:00:00+00
998	carry_lowered	9	incr	0.5	2020-01-05 14:00:00+00
999	carry_lowered	3	incr	0.75	2020-01-05 20:00:00+00
1000	carry_lowered	12	set	1	2020-01-05 20:00:00+00
1001	carry_lowered	10	incr	1.25	2020-01-05 20:00:00+00
1002	carry_lowered	10	incr	1.5	2020-01-05 22:00:00+00
1003	carry_lowered	1	incr	-1.5	2020-01-01 02:00:00+00
1004	carry_lowered	4	incr	-1.25	2020-01-01 04:00:00+00
1005	carry_lowered	0	incr	1.5	2020-01-02 06:00:00+00
1006	carry_lowered	1	incr	1.75	2020-01-02 06:00:00+00
1007	carry_lowered	4	set	2	2020-01-02 06:00:00+00
1008	shortened_0	0	set	-1.75	2020-01-01 00:00:00+00
1009	shortened_0	1	incr	-1.5	2020-01-01 02:00:00+00
1010	shortened_0	4	incr	-1.25	2020-01-01 04:00:00+00
1011	shortened_0	9	set	-1	2020-01-01 06:00:00+00
1012	shortened_0	3	incr	-0.75	2020-01-01 08:00:00+00
1013	shortened_0	12	incr	-0.5	2020-01-01 10:00:00+00
1014	shortened_0	10	set	-0.25	2020-01-01 12:00:00+00
1015	shortened_0	10	incr	0	2020-01-01 14:00:00+00
1016	shortened_0	12	incr	0.25	2020-01-01 16:00:00+00
1017	shortened_0	3	set	0.5	2020-01-01 18:00:00+00
1018	shortened_0	9	incr	0.75	2020-01-01 20:00:00+00
1019	shortened_0	4	incr	1	2020-01-01 22:00:00+00
1020	shortened_0	1	set	1.25	2020-01-02 00:00:00+00
1021	shortened_0	0	incr	1.5	2020-01-02 02:00:00+00
1022	shortened_0	1	incr	1.75	2020-01-02 04:00:00+00
1023	shortened_0	4	set	2	2020-01-02 06:00:00+00
1024	shortened_0	9	incr	2.25	2020-01-02 08:00:00+00
1025	shortened_0	3	incr	2.5	2020-01-02 10:00:00+00
1026	shortened_0	12	set	2.75	2020-01-02 12:00:00+00
1027	shortened_0	10	incr	3	2020-01-02 14:00:00+00
1028	shortened_0	10	incr	3.25	2020-01-02 16:00:00+00
1029	shortened_0	12	set	3.5	2020-01-02 18:00:00+00
1030	shortened_0	3	incr	3.75	2020-01-02 20:00:00+00
1031	shortened_0	9	incr	-1.75	2020-01-02 22:00:00+00
1032	shortened_0	9	set	1.5	2020-01-04 00:00:00+00
1033	shortened_0	4	incr	1.75	2020-01-04 02:00:00+00
1034	shortened_0	1	incr	2	2020-01-04 04:00:00+00
1035	shortened_0	0	set	2.25	2020-01-04 06:00:00+00
1036	shortened_0	1	incr	2.5	2020-01-04 08:00:00+00
1037	shortened_0	4	incr	2.75	2020-01-04 10:00:00+00
1038	shortened_0	9	set	3	2020-01-04 12:00:00+00
1039	shortened_0	3	incr	3.25	2020-01-04 14:00:00+00
1040	shortened_0	12	incr	3.5	2020-01-04 16:00:00+00
1041	shortened_0	10	set	3.75	2020-01-04 18:00:00+00
1042	shortened_0	10	incr	-1.75	2020-01-04 20:00:00+00
1043	shortened_0	12	incr	-1.5	2020-01-04 22:00:00+00
1044	shortened_0	3	set	-1.25	2020-01-05 00:00:00+00
1045	shortened_0	9	incr	-1	2020-01-05 02:00:00+00
1046	shortened_0	4	incr	-0.75	2020-01-05 10:00:00+00
1047	shortened_0	1	set	-0.5	2020-01-05 10:00:00+00
1048	shortened_0	0	incr	-0.25	2020-01-05 10:00:00+00
1049	shortened_0	1	incr	0	2020-01-05 10:00:00+00
1050	shortened_0	4	set	0.25	2020-01-05 12:00:00+00
1051	shortened_0	9	incr	0.5	2020-01-05 14:00:00+00
1052	shortened_0	3	incr	0.75	2020-01-05 20:00:00+00
1053	shortened_0	12	set	1	2020-01-05 20:00:00+00
1054	shortened_0	10	incr	1.25	2020-01-05 20:00:00+00
1055	shortened_0	10	incr	1.5	2020-01-05 22:00:00+00
1056	shortened_0	1	incr	-1.5	2020-01-01 02:00:00+00
1057	shortened_0	4	incr	-1.25	2020-01-01 04:00:00+00
1058	shortened_0	0	incr	1.5	2020-01-02 06:00:00+00
1059	shortened_0	1	incr	1.75	2020-01-02 06:00:00+00
1060	shortened_0	4	set	2	2020-01-02 06:00:00+00
1061	lengthened_1	0	set	-1.75	2020-01-01 00:00:00+00
1062	lengthened_1	1	incr	-1.5	2020-01-01 00:05:00+00
1063	lengthened_1	4	incr	-1.25	2020-01-01 00:10:00+00
1064	lengthened_1	9	set	-1	2020-01-01 00:15:00+00
1065	lengthened_1	3	incr	-0.75	2020-01-01 00:20:00+00
1066	lengthened_1	12	incr	-0.5	2020-01-01 00:25:00+00
1067	lengthened_1	10	set	-0.25	2020-01-01 00:30:00+00
1068	lengthened_1	10	incr	0	2020-01-01 00:35:00+00
1069	lengthened_1	12	incr	0.25	2020-01-01 00:40:00+00
1070	lengthened_1	3	set	0.5	2020-01-01 00:45:00+00
1071	lengthened_1	9	incr	0.75	2020-01-01 00:50:00+00
1072	lengthened_1	4	incr	1	2020-01-01 00:55:00+00
1073	lengthened_1	1	set	1.25	2020-01-01 01:00:00+00
1074	lengthened_1	0	incr	1.5	2020-01-01 01:05:00+00
1075	lengthened_1	1	incr	1.75	2020-01-01 01:10:00+00
1076	lengthened_1	4	set	2	2020-01-01 01:15:00+00
1077	lengthened_1	9	incr	2.25	2020-01-01 01:20:00+00
1078	lengthened_1	3	incr	2.5	2020-01-01 01:25:00+00
1079	lengthened_1	12	set	2.75	2020-01-01 01:30:00+00
1080	lengthened_1	10	incr	3	2020-01-01 01:35:00+00
1081	lengthened_1	10	incr	3.25	2020-01-01 01:40:00+00
1082	lengthened_1	12	set	3.5	2020-01-01 01:45:00+00
1083	lengthened_1	3	incr	3.75	2020-01-01 01:50:00+00
1084	lengthened_1	9	incr	-1.75	2020-01-01 01:55:00+00
1085	lengthened_1	9	set	1.5	2020-01-01 03:00:00+00
1086	lengthened_1	4	incr	1.75	2020-01-01 03:05:00+00
1087	lengthened_1	1	incr	2	2020-01-01 03:10:00+00
1088	lengthened_1	0	set	2.25	2020-01-01 03:15:00+00
1089	lengthened_1	1	incr	2.5	2020-01-01 03:20:00+00
1090	lengthened_1	4	incr	2.75	2020-01-01 03:25:00+00
1091	lengthened_1	9	set	3	2020-01-01 03:30:00+00
1092	lengthened_1	3	incr	3.25	2020-01-01 03:35:00+00
1093	lengthened_1	12	incr	3.5	2020-01-01 03:40:00+00
1094	lengthened_1	10	set	3.75	2020-01-01 03:45:00+00
1095	lengthened_1	10	incr	-1.75	2020-01-01 03:50:00+00
1096	lengthened_1	12	incr	-1.5	2020-01-01 03:55:00+00
1097	lengthened_1	3	set	-1.25	2020-01-01 04:00:00+00
1098	lengthened_1	9	incr	-1	2020-01-01 04:05:00+00
1099	lengthened_1	4	incr	-0.75	2020-01-01 04:25:00+00
1100	lengthened_1	1	set	-0.5	2020-01-01 04:25:00+00
1101	lengthened_1	0	incr	-0.25	2020-01-01 04:25:00+00
1102	lengthened_1	1	incr	0	2020-01-01 04:25:00+00
1103	lengthened_1	4	set	0.25	2020-01-01 04:30:00+00
1104	lengthened_1	9	incr	0.5	2020-01-01 04:35:00+00
1105	lengthened_1	3	incr	0.75	2020-01-01 04:50:00+00
1106	lengthened_1	12	set	1	2020-01-01 04:50:00+00
1107	lengthened_1	10	incr	1.25	2020-01-01 04:50:00+00
1108	lengthened_1	10	incr	1.5	2020-01-01 04:55:00+00
1109	lengthened_1	1	incr	-1.5	2020-01-01 00:05:00+00
1110	lengthened_1	4	incr	-1.25	2020-01-01 00:10:00+00
1111	lengthened_1	0	incr	1.5	2020-01-01 01:15:00+00
1112	lengthened_1	1	incr	1.75	2020-01-01 01:15:00+00
1113	lengthened_1	4	set	2	2020-01-01 01:15:00+00
1114	period_added	0	set	-1.75	\N
1115	period_added	1	incr	-1.5	\N
1116	period_added	4	incr	-1.25	\N
1117	period_added	9	set	-1	\N
1118	period_added	3	incr	-0.75	\N
1119	period_added	12	incr	-0.5	\N
1120	period_added	10	set	-0.25	\N
1121	period_added	10	incr	0	\N
1122	period_added	12	incr	0.25	\N
1123	period_added	3	set	0.5	\N
1124	period_added	9	incr	0.75	\N
1125	period_added	4	incr	1	\N
1126	period_added	1	set	1.25	\N
1127	period_added	0	incr	1.5	\N
1128	period_added	1	incr	1.75	\N
1129	period_added	4	set	2	\N
1130	period_added	9	incr	2.25	\N
1131	period_added	3	incr	2.5	\N
1132	period_added	12	set	2.75	\N
1133	period_added	10	incr	3	\N
1134	period_added	10	incr	3.25	\N
1135	period_added	12	set	3.5	\N
1136	period_added	3	incr	3.75	\N
1137	period_added	9	incr	-1.75	\N
1138	period_added	9	set	1.5	\N
1139	period_added	4	incr	1.75	\N
1140	period_added	1	incr	2	\N
1141	period_added	0	set	2.25	\N
1142	period_added	1	incr	2.5	\N
1143	period_added	4	incr	2.75	\N
1144	period_added	9	set	3	\N
1145	period_added	3	incr	3.25	\N
1146	period_added	12	incr	3.5	\N
1147	period_added	10	set	3.75	\N
1148	period_added	10	incr	-1.75	\N
1149	period_added	12	incr	-1.5	\N
1150	period_added	3	set	-1.25	\N
1151	period_added	9	incr	-1	\N
1152	period_added	4	incr	-0.75	\N
1153	period_added	1	set	-0.5	\N
1154	period_added	0	incr	-0.25	\N
1155	period_added	1	incr	0	\N
1156	period_added	4	set	0.25	\N
1157	period_added	9	incr	0.5	\N
1158	period_added	3	incr	0.75	\N
1159	period_added	12	set	1	\N
1160	period_added	10	incr	1.25	\N
1161	period_added	10	incr	1.5	\N
1162	period_added	1	incr	-1.5	\N
1163	period_added	4	incr	-1.25	\N
1164	period_added	0	incr	1.5	\N
1165	period_added	1	incr	1.75	\N
1166	period_added	4	set	2	\N
1167	enlarged_0	0	set	-1.75	2020-01-01 00:00:00+00
1168	enlarged_0	1	incr	-1.5	2020-01-01 02:00:00+00
1169	enlarged_0	4	incr	-1.25	2020-01-01 04:00:00+00
1170	enlarged_0	9	set	-1	2020-01-01 06:00:00+00
1171	enlarged_0	3	incr	-0.75	2020-01-01 08:00:00+00
1172	enlarged_0	12	incr	-0.5	2020-01-01 10:00:00+00
1173	enlarged_0	10	set	-0.25	2020-01-01 12:00:00+00
1174	enlarged_0	10	incr	0	2020-01-01 14:00:00+00
1175	enlarged_0	12	incr	0.25	2020-01-01 16:00:00+00
1176	enlarged_0	3	set	0.5	2020-01-01 18:00:00+00
1177	enlarged_0	9	incr	0.75	2020-01-01 20:00:00+00
1178	enlarged_0	4	incr	1	2020-01-01 22:00:00+00
1179	enlarged_0	1	set	1.25	2020-01-02 00:00:00+00
1180	enlarged_0	0	incr	1.5	2020-01-02 02:00:00+00
1181	enlarged_0	1	incr	1.75	2020-01-02 04:00:00+00
1182	enlarged_0	4	set	2	2020-01-02 06:00:00+00
1183	enlarged_0	9	incr	2.25	2020-01-02 08:00:00+00
1184	enlarged_0	3	incr	2.5	2020-01-02 10:00:00+00
1185	enlarged_0	12	set	2.75	2020-01-02 12:00:00+00
1186	enlarged_0	10	incr	3	2020-01-02 14:00:00+00
1187	enlarged_0	10	incr	3.25	2020-01-02 16:00:00+00
1188	enlarged_0	12	set	3.5	2020-01-02 18:00:00+00
1189	enlarged_0	3	incr	3.75	2020-01-02 20:00:00+00
1190	enlarged_0	9	incr	-1.75	2020-01-02 22:00:00+00
1191	enlarged_0	9	set	1.5	2020-01-04 00:00:00+00
1192	enlarged_0	4	incr	1.75	2020-01-04 02:00:00+00
1193	enlarged_0	1	incr	2	2020-01-04 04:00:00+00
1194	enlarged_0	0	set	2.25	2020-01-04 06:00:00+00
1195	enlarged_0	1	incr	2.5	2020-01-04 08:00:00+00
1196	enlarged_0	4	incr	2.75	2020-01-04 10:00:00+00
1197	enlarged_0	9	set	3	2020-01-04 12:00:00+00
1198	enlarged_0	3	incr	3.25	2020-01-04 14:00:00+00
1199	enlarged_0	12	incr	3.5	2020-01-04 16:00:00+00
1200	enlarged_0	10	set	3.75	2020-01-04 18:00:00+00
1201	enlarged_0	10	incr	-1.75	2020-01-04 20:00:00+00
1202	enlarged_0	12	incr	-1.5	2020-01-04 22:00:00+00
1203	enlarged_0	3	set	-1.25	2020-01-05 00:00:00+00
1204	enlarged_0	9	incr	-1	2020-01-05 02:00:00+00
1205	enlarged_0	4	incr	-0.75	2020-01-05 10:00:00+00
1206	enlarged_0	1	set	-0.5	2020-01-05 10:00:00+00
1207	enlarged_0	0	incr	-0.25	2020-01-05 10:00:00+00
1208	enlarged_0	1	incr	0	2020-01-05 10:00:00+00
1209	enlarged_0	4	set	0.25	2020-01-05 12:00:00+00
1210	enlarged_0	9	incr	0.5	2020-01-05 14:00:00+00
1211	enlarged_0	3	incr	0.75	2020-01-05 20:00:00+00
1212	enlarged_0	12	set	1	2020-01-05 20:00:00+00
1213	enlarged_0	10	incr	1.25	2020-01-05 20:00:00+00
1214	enlarged_0	10	incr	1.5	2020-01-05 22:00:00+00
1215	enlarged_0	1	incr	-1.5	2020-01-01 02:00:00+00
1216	enlarged_0	4	incr	-1.25	2020-01-01 04:00:00+00
1217	enlarged_0	0	incr	1.5	2020-01-02 06:00:00+00
1218	enlarged_0	1	incr	1.75	2020-01-02 06:00:00+00
1219	enlarged_0	4	set	2	2020-01-02 06:00:00+00
1220	unfolded_0	é0	set	-1.75	2020-01-01 00:00:00+00
1221	unfolded_0	é1	incr	-1.5	2020-01-01 00:10:00+00
1222	unfolded_0	é4	incr	-1.25	2020-01-01 00:20:00+00
1223	unfolded_0	é9	set	-1	2020-01-01 00:30:00+00
1224	unfolded_0	é3	incr	-0.75	2020-01-01 00:40:00+00
1225	unfolded_0	é12	incr	-0.5	2020-01-01 00:50:00+00
1226	unfolded_0	é10	set	-0.25	2020-01-01 01:00:00+00
1227	unfolded_0	é10	incr	0	2020-01-01 01:10:00+00
1228	unfolded_0	é12	incr	0.25	2020-01-01 01:20:00+00
1229	unfolded_0	é3	set	0.5	2020-01-01 01:30:00+00
1230	unfolded_0	é9	incr	0.75	2020-01-01 01:40:00+00
1231	unfolded_0	é4	incr	1	2020-01-01 01:50:00+00
1232	unfolded_0	é1	set	1.25	2020-01-01 02:00:00+00
1233	unfolded_0	é0	incr	1.5	2020-01-01 02:10:00+00
1234	unfolded_0	é1	incr	1.75	2020-01-01 02:20:00+00
1235	unfolded_0	é4	set	2	2020-01-01 02:30:00+00
1236	unfolded_0	é9	incr	2.25	2020-01-01 02:40:00+00
1237	unfolded_0	é3	incr	2.5	2020-01-01 02:50:00+00
1238	unfolded_0	é12	set	2.75	2020-01-01 03:00:00+00
1239	unfolded_0	é10	incr	3	2020-01-01 03:10:00+00
1240	unfolded_1	é0	set	-1.75	2020-01-01 00:00:00+00
1241	unfolded_1	é1	incr	-1.5	2020-01-01 00:10:00+00
1242	unfolded_1	é4	incr	-1.25	2020-01-01 00:20:00+00
1243	unfolded_1	é9	set	-1	2020-01-01 00:30:00+00
1244	unfolded_1	é3	incr	-0.75	2020-01-01 00:40:00+00
1245	unfolded_1	é12	incr	-0.5	2020-01-01 00:50:00+00
1246	unfolded_1	é10	set	-0.25	2020-01-01 01:00:00+00
1247	unfolded_1	é10	incr	0	2020-01-01 01:10:00+00
1248	unfolded_1	é12	incr	0.25	2020-01-01 01:20:00+00
1249	unfolded_1	é3	set	0.5	2020-01-01 01:30:00+00
1250	unfolded_1	é9	incr	0.75	2020-01-01 01:40:00+00
1251	unfolded_1	é4	incr	1	2020-01-01 01:50:00+00
1252	unfolded_1	é1	set	1.25	2020-01-01 02:00:00+00
1253	unfolded_1	é0	incr	1.5	2020-01-01 02:10:00+00
1254	unfolded_1	é1	incr	1.75	2020-01-01 02:20:00+00
1255	unfolded_1	é4	set	2	2020-01-01 02:30:00+00
1256	unfolded_1	é9	incr	2.25	2020-01-01 02:40:00+00
1257	unfolded_1	é3	incr	2.5	2020-01-01 02:50:00+00
1258	unfolded_1	é12	set	2.75	2020-01-01 03:00:00+00
1259	unfolded_1	é10	incr	3	2020-01-01 03:10:00+00
\.


--
-- Data for Name: files; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".files (id, owner, folder, bytes) FROM stdin;
0	u0	0	1
1	u1	1	2
2	u4	4	5
5	u12	25	26
6	u10	36	37
7	u10	49	50
8	u12	3	65
9	u3	20	82
10	u9	39	101
11	u4	60	122
12	u1	22	145
13	u0	47	170
14	u1	13	197
15	u4	42	226
16	u9	12	257
17	u3	45	290
18	u12	19	325
19	u10	56	362
20	u10	34	401
21	u12	14	442
22	u3	57	485
23	u9	41	530
24	u4	27	577
25	u1	15	626
26	u0	5	677
27	u1	58	730
28	u4	52	785
29	u9	48	842
30	u3	46	901
31	u12	46	962
32	u10	48	1025
33	u10	52	1090
34	u12	58	1157
35	u3	5	1226
36	u9	15	1297
37	u4	27	1370
38	u1	41	1445
39	u0	57	1522
40	u1	14	1601
41	u4	34	1682
42	u9	56	1765
43	u3	19	1850
44	u12	45	1937
45	u10	12	2026
46	u10	42	2117
47	u12	13	2210
48	u3	47	2305
49	u9	22	2402
52	u0	20	2705
53	u1	3	2810
54	u4	49	2917
55	u9	36	3026
56	u3	25	3137
57	u12	16	3250
58	u10	9	3365
59	u10	4	3482
3	u9	9	1010
50	u4	60	3501
\.


--
-- Data for Name: followers; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".followers (name, kind, options, query, deletes) FROM stdin;
sales	counter	'text', 128, '1 day', timezone => 'Europe/Berlin', group_type => 'integer'	SELECT region AS group_id, customer AS key, amount AS val, at FROM orders	t
ordered	counter	'text', 128, '1 week'	SELECT customer AS key, at FROM orders	f
crowded_sales	counter	'integer', 8, '1 day'	SELECT item AS key, abs(amount) AS val, at FROM orders	f
hits	counter	'text', 128, '1 hour', timezone => 'Asia/Kolkata', keep => '900 years'	SELECT page AS key, at FROM visits	t
all_hits	counter	'text', 128, '1 day'	SELECT page AS key, at FROM visits WHERE page <> '/0'	f
usage	gauge	'text', 128	SELECT owner AS key, bytes AS val FROM files	\N
crowded_usage	gauge	'integer', 8	SELECT folder AS key, bytes AS val FROM files	\N
sizes	gauge	'integer', 128, '1 day'	SELECT id AS key, bytes AS val FROM files	\N
growth	counter	'text', 128, '1 month'	SELECT owner AS key, bytes AS val FROM files	t
levels	gauge	'integer', 128, '1 hour', timezone => 'America/New_York', group_type => 'text'	SELECT site AS group_id, sensor AS key, level AS val, at FROM readings	\N
clicked	counter	'text', 128, '5 minutes'	SELECT button AS key, weight AS val, at FROM clicks	\N
last_click	gauge	'text', 128	SELECT button AS key, weight AS val, at FROM clicks	\N
\.


--
-- Data for Name: growth_groups; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".growth_groups (group_id, period_start, due, sum, timed) FROM stdin;
t	2024-05-01 00:00:00+00	\N	Q0I0UwIAO/OdG1E1NdsCBAAAAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPy0AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAwLncQAAAAAApAAAACwAFdTASSgd1MTKSmQV1ORKWDwAFdTOalwV1MVKUBXU0+pQHdTEwqlw=	\N
\.


--
-- Data for Name: growth_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".growth_periods (group_id, level, period_start, period_end, written_from, written_until, sum, last, timed) FROM stdin;
\.


--
-- Data for Name: growth_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".growth_state (folded_seq, folded_at, first_at, newest_at, horizons, only_row) FROM stdin;
1	2024-05-15 10:20:00+00	2024-05-01 00:00:00+00	2024-05-15 10:20:00+00	{-infinity,-infinity,-infinity,-infinity,-infinity,-infinity}	t
\.


--
-- Data for Name: growth_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".growth_updates (key, op, val, at, seq, batch) FROM stdin;
\N	\N	\N	2024-05-15 10:20:00+00	2	Q0I0QgIA/zbMtt4b+oQCDwAAAAd1MTBC/Qd1MTBEEQIHdTEyhCgCBXUzREACBXU5hFgCBXU0RHECBXUxhIoCBXUwRKQCBXUxhL4CBXU0RNkCBXU5hPQCBXUzRBADB3UxMoQsAwd1MTBESQMHdTEwhGYD
\N	\N	\N	2024-05-15 10:20:00+00	3	Q0I0QgIAMTe6ll0P40MCAgAAAAV1OQJ9BXU0An0=
\N	\N	\N	2024-05-15 10:20:00+00	4	Q0I0QgIAXMPuExqM/4YCAgAAAAV1MxICBXUxZIoC
\.


--
-- Data for Name: hits_groups; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".hits_groups (group_id, period_start, due, sum, timed) FROM stdin;
t	2020-01-01 00:30:00+00	2919-12-31 19:30:00+00	Q0I0UwIAulnsdUat//QCBAAAAAQKACAAAAAGAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAcQAAAAAAdAAAADwAFLzEJBS8wBQUvMwUHLzEyBQwABS80BQUvOQU=	\N
\.


--
-- Data for Name: hits_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".hits_periods (group_id, level, period_start, period_end, written_from, written_until, sum, last, timed) FROM stdin;
t	0	2019-12-31 21:30:00+00	2019-12-31 22:30:00+00	2019-12-31 21:30:00+00	2019-12-31 22:30:00+00	Q0I0UwIASLiAX610LUECBAAAAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAgQAAAAAAiAAAADwAFLzAFBS8xBQUvMwUHLzEyBQ0ABy8xMAkFLzQFBS85BQ==	\N	\N
t	0	2019-12-31 22:30:00+00	2019-12-31 23:30:00+00	2019-12-31 22:30:00+00	2019-12-31 23:30:00+00	Q0I0UwIAwmFELgl5PMICBAAAAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPw8AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAuQAAAAAAiAAAABwAFLzEJBS8zDQUvMAUPAAcvMTINBy8xMAkFLzkJBS80CQ==	\N	\N
t	0	2019-12-31 23:30:00+00	2020-01-01 00:30:00+00	2019-12-31 23:30:00+00	2020-01-01 00:30:00+00	Q0I0UwIA7PbwpytlhngCBAAAAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPw8AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAuQAAAAAAiAAAADQAFLzMJBS8xCQUvMAUPAAUvOQ0FLzQNBy8xMgkHLzEwCQ==	\N	\N
t	1	2019-12-31 18:30:00+00	2020-01-01 18:30:00+00	2019-12-31 21:30:00+00	2020-01-01 00:30:00+00	Q0I0UwIAjr5Btac2GZkCBAAAAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPyYAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/Je8ySwq/S9LLOqw/orJV9iwgpEmniCbw53zOQj5KMF4AAAAAAABDQAAAAAAiAAAADwAFLzANBS8xFQUvMxkHLzEyGQ0ABy8xMBkFLzQZBS85GQ==	\N	\N
\.


--
-- Data for Name: hits_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".hits_state (folded_seq, folded_at, first_at, newest_at, horizons, only_row) FROM stdin;
3	2024-05-15 10:20:00+00	2019-12-31 21:30:00+00	2020-01-01 00:32:00+00	{"1124-05-15 10:06:32+00",-infinity,-infinity,-infinity,-infinity,-infinity,"2019-12-29 18:30:00+00","2019-12-30 00:00:00+00","2020-01-01 01:30:00+00","2020-01-01 07:00:00+00"}	t
\.


--
-- Data for Name: hits_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".hits_updates (key, op, val, at, seq, batch) FROM stdin;
\N	\N	\N	2020-01-01 01:00:00+00	4	Q0I0QgIAT03So+TjhFgCCAAAAAcvMTARBy8xMBEHLzEyEQUvMxEFLzkRBS80EQUvMREFLzAR
\N	\N	\N	2020-01-01 01:32:00+00	5	Q0I0QgIAcSdUusNZxQACBwAAAAUvMREFLzQRBS85EQUvMxEHLzEyEQcvMTARBy8xMBE=
\N	\N	\N	2019-12-31 23:56:00+00	6	Q0I0QgIAtYygBgypoYICAQAAAAUvOQk=
\N	\N	\N	2020-01-01 01:56:00+00	7	Q0I0QgIAUh5reACppiUCAQAAAAUvORE=
\N	\N	\N	2019-12-31 22:20:00+00	8	Q0I0QgIAoe8j2emYnyECAQAAAAcvMTIJ
\N	\N	\N	2020-01-01 01:28:00+00	9	Q0I0QgIATlORBEhBu4UCAQAAAAUvMAk=
\N	held	\N	2500-01-01 11:30:00+00	10	Q0I0QgIAw5ARGzXWB08CAgAAAA0vZWFybHkRCy9nb25lEQ==
\N	held	\N	2500-01-01 11:30:00+00	11	Q0I0QgIAdecM0Kb+m8wCAgAAAAsvZ29uZQkLL2tlcHQR
\.


--
-- Data for Name: hours_1_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".hours_1_periods (period_start, period_end, sketch) FROM stdin;
2020-01-01 00:00:00+00	2020-01-01 01:00:00+00	Q0I0UwIASKxJV9rIuy0EBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAOwAAAAABmAAAAD/AEIAoAAAAAAAAAAAD8vwQgCgAAAQAAAAAAAPi/BCAKAAADAAAAAAAA4D8EIAoAAAwAAAAAAADQvw3QBCAKAAAKAAAAAAAA0L8EIAoAAAQAAAAAAADQvwQgCgAACQAAAAAAANC/
2020-01-01 01:00:00+00	2020-01-01 02:00:00+00	Q0I0UwIATjOkceyfdh8EBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAEA1QAAAAABRAAAAD9AEIAoAAAAAAAAAAADQvwQgCgAAAQ0EIAoAAAMAAAAAAAAbQAQgCgAADAAAAAAAAAxADYAEIAoAAAoZBCAKAAAECQQgCgAACQAAAAAAANA/
\.


--
-- Data for Name: hours_1_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".hours_1_state (sketch, folded_seq, only_row, period_start, folded_at) FROM stdin;
Q0I0UwIAz3+jpTDTSgcEBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPx8AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAMBBQAAAAABYAAAAD/AEIAoAAAAAAAAAAAACQAQgCgAAAQAAAAAAAB5ABCAKAAADAAAAAAAAG0AEIAoAAAwAAAAAAAAMQA1ABCAKAAAKGQQgCgAABAAAAAAAABpABCAKAAAJDQ==	31	t	2020-01-01 03:00:00+00	2024-05-15 10:20:00+00
\.


--
-- Data for Name: hours_1_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".hours_1_updates (key, op, val, seq, at, batch) FROM stdin;
10.0.0.3	incr	3.25	32	2020-01-01 03:35:00+00	\N
10.0.0.12	incr	3.5	33	2020-01-01 03:40:00+00	\N
10.0.0.10	set	3.75	34	2020-01-01 03:45:00+00	\N
10.0.0.10	incr	-1.75	35	2020-01-01 03:50:00+00	\N
10.0.0.12	incr	-1.5	36	2020-01-01 03:55:00+00	\N
10.0.0.3	set	-1.25	37	2020-01-01 04:00:00+00	\N
10.0.0.9	incr	-1	38	2020-01-01 04:05:00+00	\N
\N	\N	\N	39	2020-01-01 04:25:00+00	Q0I0QgIApdd5EbthVcIEBAAAAAQgCgAABAUAAAAAAADovwQgCgAAAQcAAAAAAADgvwQgCgAAAAUAAAAAAADQvwQgCgAAAQE=
10.0.0.4	set	0.25	40	2020-01-01 04:30:00+00	\N
10.0.0.9	incr	0.5	41	2020-01-01 04:35:00+00	\N
\N	\N	\N	42	2020-01-01 04:50:00+00	Q0I0QgIAMTYkVoDMTYAEAwAAAAQgCgAAAwUAAAAAAADoPwQgCgAADBMEIAoAAAoFAAAAAAAA9D8=
10.0.0.10	incr	1.5	43	2020-01-01 04:55:00+00	\N
10.0.0.1	incr	-1.5	44	2020-01-01 00:05:00+00	\N
10.0.0.4	incr	-1.25	45	2020-01-01 00:10:00+00	\N
\N	\N	\N	46	2020-01-01 01:15:00+00	Q0I0QgIA1GKpb3lMErgEAwAAAAQgCgAAAAUAAAAAAAD4PwQgCgAAAQUAAAAAAAD8PwQgCgAABCM=
\.


--
-- Data for Name: last_click_groups; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".last_click_groups (group_id, period_start, due, sum, timed) FROM stdin;
t	\N	\N	\N	Q0I0RwMAcQzz/qLe2cbWAAAAQ0I0UwIAshwmhm02XC8CBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPy0AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAyQAAAAABMAAAACzAHYjEyAAAAAAAADEAFYjEAAAAAAAAEQAViOQ0P8AViMAAAAAAAAAJABWIzAAAAAAAACkAFYjQAAAAAAAAGQAdiMTAAAAAAAADoPwGAAThsdg98BAMBAQEQAO8cDQEBAQEIgJaYCEBLTAggvL4IoCUmCOBwchDAO0cDAQ==
\.


--
-- Data for Name: last_click_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".last_click_periods (group_id, level, period_start, period_end, written_from, written_until, sum, last, timed) FROM stdin;
\.


--
-- Data for Name: last_click_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".last_click_state (folded_seq, folded_at, first_at, newest_at, horizons, only_row) FROM stdin;
1	2024-05-15 10:20:00+00	\N	2020-01-01 00:14:40+00	{-infinity,-infinity,-infinity,-infinity,-infinity,-infinity}	t
\.


--
-- Data for Name: last_click_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".last_click_updates (key, op, val, at, seq, batch, counts_at) FROM stdin;
\N	times gKS6xveBnwKAtIkTgLSJE4C0iROAtIkTgLSJE4C0iROAtIkTgLSJE4C0iROAtIkTgLSJE4C0iROAtIkTgLSJEw==	\N	2020-01-01 00:19:40+00	2	Q0I0QgIATaRYkY3+8cECDwAAAAdiMTAHAAAAAAAADkAHYjEwBwAAAAAAAPy/B2IxMgcAAAAAAAD4vwViMwcAAAAAAAD0vwViOQsFYjQHAAAAAAAA6L8FYjEHAAAAAAAA4L8FYjAHAAAAAAAA0L8FYjEDBWI0BwAAAAAAANA/BWI5BwAAAAAAAOA/BWIzBwAAAAAAAOg/B2IxMhMHYjEwBwAAAAAAAPQ/B2IxMAcAAAAAAAD4Pw==	\N
\.


--
-- Data for Name: lengthened_1_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".lengthened_1_periods (period_start, period_end, sketch) FROM stdin;
2020-01-01 00:00:00+00	2020-01-01 01:00:00+00	Q0I0UwIA56Z+GIb5TV0BBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAOwAAAAABDAAAAC7ANAAAAAAAA4D8FAAAAAAAA+L8lAAAAAAAA0L8P8AEAAAAAAAD8vzEAAAAAAADQvxEAAAAAAADQvykAAAAAAADQvw==
2020-01-01 01:00:00+00	2020-01-01 02:00:00+00	Q0I0UwIA+gc41/3bE2MBBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAEA1QAAAAAAuAAAAC5ANAAAAAAAAG0AFDSUAAAAAAADQPw8wAQAAAAAAANC/MQAAAAAAAAxAEQkpGQ==
\.


--
-- Data for Name: lengthened_1_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".lengthened_1_state (sketch, folded_seq, only_row, period_start, folded_at) FROM stdin;
Q0I0UwIAjQ90X34LEVIBBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPx8AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAMBBQAAAAAA1AAAACzANAAAAAAAAG0AFAAAAAAAAHkAlDQ9wAQAAAAAAAAJAMQAAAAAAAAxAEQAAAAAAABpAKRk=	31	t	2024-05-15 00:00:00+00	2024-05-15 10:20:00+00
\.


--
-- Data for Name: lengthened_1_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".lengthened_1_updates (key, op, val, seq, at, batch) FROM stdin;
3	incr	3.25	32	2020-01-01 03:35:00+00	\N
12	incr	3.5	33	2020-01-01 03:40:00+00	\N
10	set	3.75	34	2020-01-01 03:45:00+00	\N
10	incr	-1.75	35	2020-01-01 03:50:00+00	\N
12	incr	-1.5	36	2020-01-01 03:55:00+00	\N
3	set	-1.25	37	2020-01-01 04:00:00+00	\N
9	incr	-1	38	2020-01-01 04:05:00+00	\N
\N	\N	\N	39	2020-01-01 04:25:00+00	Q0I0QgIA3k0qg+JwVzsBBAAAABEFAAAAAAAA6L8FBwAAAAAAAOC/AQUAAAAAAADQvwUB
4	set	0.25	40	2020-01-01 04:30:00+00	\N
9	incr	0.5	41	2020-01-01 04:35:00+00	\N
\N	\N	\N	42	2020-01-01 04:50:00+00	Q0I0QgIA1xX2X1vthFQBAwAAAA0FAAAAAAAA6D8xEykFAAAAAAAA9D8=
10	incr	1.5	43	2020-01-01 04:55:00+00	\N
1	incr	-1.5	44	2020-01-01 00:05:00+00	\N
4	incr	-1.25	45	2020-01-01 00:10:00+00	\N
\N	\N	\N	46	2020-01-01 01:15:00+00	Q0I0QgIA75SsSi0YA14BAwAAAAEFAAAAAAAA+D8FBQAAAAAAAPw/ESM=
\.


--
-- Data for Name: levels_groups; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".levels_groups (group_id, period_start, due, sum, timed) FROM stdin;
s0	2020-03-08 07:00:00+00	\N	\N	Q0I0RwMAKx24rUuvr164AAAAQ0I0UwIA3E4wnyP78AkBBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAgQAAAAAAuAAAAD5AxAAAAAAAADEAlDQ0BBQAAAAAAAARAC6ABAxEAAAAAAADgvykAAAAAAADgPwGAAQjf+KOGBAMBAQEQADRbnQEBAQEQAA4nBxAAYhEyEAAcTg4QAH5fQBAAcDg5EABU6ioB
s1	2020-03-08 07:00:00+00	\N	\N	Q0I0RwMAA7+q5ZNMt6XNAAAAQ0I0UwIALuozno0y5AsBBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxYAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAIAgQAAAAABDAAAAB3AFAAAAAAAA6L8lAAAAAAAA0L8NAAAAAAAACkAP8BEAAAAAAAAGQAEAAAAAAAACQDEAAAAAAADQPykAAAAAAADoPwGAAdBC3KOGBAMBAQEQACY0lgEBARAAcDg5EABiETIBEAAOJwcQABxODhAAVOoqEABGwyMB
\.


--
-- Data for Name: levels_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".levels_periods (group_id, level, period_start, period_end, written_from, written_until, sum, last, timed) FROM stdin;
s0	0	2020-03-08 05:00:00+00	2020-03-08 06:00:00+00	2020-03-08 05:00:00+00	2020-03-08 06:00:00+00	\N	Q0I0UwIAambyX5zxOA8BBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAD0vwAAAABDAAAAD/AxAAAAAAAA0D8lAAAAAAAA6D8NAAAAAAAA6L8FAAAAAAAA/D8LsAEAAAAAAAD8vxEAAAAAAAD0vykAAAAAAADQvw==	\N
s1	0	2020-03-08 05:00:00+00	2020-03-08 06:00:00+00	2020-03-08 05:00:00+00	2020-03-08 06:00:00+00	\N	Q0I0UwIAHwLJjevG5YsBBAAIAAQKACAAAAAGAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAAsAAAAB1AFAAAAAAAA+L8lAw0AAAAAAADgPwdgEQUBAAAAAAAA+D8xAAAAAAAA4L8=	\N
s0	0	2020-03-08 06:00:00+00	2020-03-08 07:00:00+00	2020-03-08 06:00:00+00	2020-03-08 07:00:00+00	\N	Q0I0UwIAwfrLqFfbR1kBBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPw8AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAIAoQAAAAAA8AAAAD/AxAAAAAAAABkAlAAAAAAAAAkANAAAAAAAADkAFAAAAAAAA/D8LoAEDEQAAAAAAAOC/KQAAAAAAAApA	\N
s0	1	2020-03-08 05:00:00+00	2020-03-09 04:00:00+00	2020-03-08 05:00:00+00	2020-03-08 07:00:00+00	Q0I0UwIAqx68XN1732UBBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/SWVL+ZZ7zkFEk90szcgeRY+lm2tPAf7a+BY/LS0DscwAAAAAAFbjQAAAAAAfAAAADwAxBKMCJQSjAg0EowIFhBMDCwABvGoCEd7EKQSjAg==	Q0I0UwIAwfrLqFfbR1kBBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPw8AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAIAoQAAAAAA8AAAAD/AxAAAAAAAABkAlAAAAAAAAAkANAAAAAAAADkAFAAAAAAAA/D8LoAEDEQAAAAAAAOC/KQAAAAAAAApA	\N
s1	0	2020-03-08 06:00:00+00	2020-03-08 07:00:00+00	2020-03-08 06:00:00+00	2020-03-08 07:00:00+00	\N	Q0I0UwIABTMxGLyTJxQBBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPw8AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAnQAAAAAA1AAAAB3AFAAAAAAAA6L8lAAAAAAAA0L8NAAAAAAAABEAPYBEJAQAAAAAAAPg/MQAAAAAAAAxAKQ0=	\N
s1	1	2020-03-08 05:00:00+00	2020-03-09 04:00:00+00	2020-03-08 05:00:00+00	2020-03-08 07:00:00+00	Q0I0UwIAVHzKidtlCREBBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxYAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/AhQvYK3JD2oy/jpSaXMBV8dPBoEzrjVz3NqRsRwd3m4AAAAAADfkQAAAAAAeAAAABwAFHv0lnowNBKMCDwARBKMCAQSjAjEEowIpBKMC	Q0I0UwIABTMxGLyTJxQBBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPw8AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAnQAAAAAA1AAAAB3AFAAAAAAAA6L8lAAAAAAAA0L8NAAAAAAAABEAPYBEJAQAAAAAAAPg/MQAAAAAAAAxAKQ0=	\N
\.


--
-- Data for Name: levels_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".levels_state (folded_seq, folded_at, first_at, newest_at, horizons, only_row) FROM stdin;
4	2024-05-15 10:20:00+00	2020-03-08 05:00:00+00	2020-03-08 07:56:00+00	{-infinity,-infinity,-infinity,-infinity,-infinity,-infinity,"2019-12-30 05:00:00+00","2019-12-30 00:00:00+00","2020-03-08 07:00:00+00","2020-03-08 03:00:00+00","2020-03-08 08:00:00+00","2020-03-08 04:00:00+00"}	t
\.


--
-- Data for Name: levels_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".levels_updates (key, op, val, at, group_id, seq, batch, counts_at) FROM stdin;
\N	times gIDtq8HUoQKA4OHJA4Dg4ckDgODhyQOA4OHJA4Dg4ckDgODhyQOA4OHJAw==	\N	2020-03-08 08:56:00+00	s1	5	Q0I0QgIAIOreqexxiSABCAAAACkHAAAAAAAADkAxBwAAAAAAAPi/JQsFBwAAAAAAAOC/BQMlBwAAAAAAAOA/MRMpBwAAAAAAAPg/	\N
\N	times gPDdkMPUoQKA4OHJA4Dg4ckDgODhyQOA4OHJA4Dg4ckDgODhyQM=	\N	2020-03-08 08:52:00+00	s0	6	Q0I0QgIAcd5kTwos3P4BBwAAACkHAAAAAAAA/L8NBwAAAAAAAPS/EQcAAAAAAADovwEHAAAAAAAA0L8RBwAAAAAAANA/DQcAAAAAAADoPykHAAAAAAAA9D8=	\N
\.


--
-- Data for Name: loaded_groups; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".loaded_groups (group_id, period_start, due, sum, timed) FROM stdin;
t	2020-01-01 00:00:00+00	\N	Q0I0UwIAjKYdJo3DsvsBBAAIAAQKACAAAAAGAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPx4AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAwQAAAAAAlAAAAAyANGQUAAAAAAADgvw9QAQAAAAAAAPS/MRkRAAAAAAAA0L8pGQ==	\N
\.


--
-- Data for Name: loaded_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".loaded_periods (group_id, level, period_start, period_end, written_from, written_until, sum, last, timed) FROM stdin;
\.


--
-- Data for Name: loaded_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".loaded_state (folded_seq, folded_at, first_at, newest_at, horizons, only_row) FROM stdin;
30	2024-05-15 10:20:00+00	2020-01-01 00:00:00+00	2020-01-01 12:00:00+00	{-infinity,-infinity,-infinity,-infinity,-infinity,-infinity}	t
\.


--
-- Data for Name: loaded_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".loaded_updates (key, op, val, at, seq, batch) FROM stdin;
\N	sketch Q0I0UwIAFl0vPmKTm5sBBAAIAAMKABAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPzwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAACBGQAAAAAAuAAAAByANKQUAAAAAAAAMQCURD3ABAAAAAAAA6D8xAAAAAACAJEARAAAAAAAADkApMQ==	\N	2020-01-02 12:00:00+00	31	\N
\N	\N	\N	2020-01-03 12:00:00+00	32	Q0I0QgIAGAy92atQxR0BAgAAAAWhCYIC
3	incr	30	2020-01-01 13:00:00+00	33	\N
\.


--
-- Data for Name: m_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".m_state (sketch, folded_seq, only_row, period_start, folded_at) FROM stdin;
Q0I0UwIAjQ90X34LEVIBBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPx8AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAMBBQAAAAAA1AAAACzANAAAAAAAAG0AFAAAAAAAAHkAlDQ9wAQAAAAAAAAJAMQAAAAAAAAxAEQAAAAAAABpAKRk=	31	t	\N	2024-05-15 10:20:00+00
\.


--
-- Data for Name: m_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".m_updates (key, op, val, seq, batch) FROM stdin;
3	incr	3.25	32	\N
12	incr	3.5	33	\N
10	set	3.75	34	\N
10	incr	-1.75	35	\N
12	incr	-1.5	36	\N
3	set	-1.25	37	\N
9	incr	-1	38	\N
\N	\N	\N	39	Q0I0QgIA3k0qg+JwVzsBBAAAABEFAAAAAAAA6L8FBwAAAAAAAOC/AQUAAAAAAADQvwUB
4	set	0.25	40	\N
9	incr	0.5	41	\N
\N	\N	\N	42	Q0I0QgIA1xX2X1vthFQBAwAAAA0FAAAAAAAA6D8xEykFAAAAAAAA9D8=
10	incr	1.5	43	\N
1	incr	-1.5	44	\N
4	incr	-1.25	45	\N
\N	\N	\N	46	Q0I0QgIA75SsSi0YA14BAwAAAAEFAAAAAAAA+D8FBQAAAAAAAPw/ESM=
\.


--
-- Data for Name: minutes_0_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".minutes_0_periods (period_start, period_end, sketch) FROM stdin;
2020-01-01 00:00:00+00	2020-01-01 00:05:00+00	Q0I0UwIAPToURKyE2dsDBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwoAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAWwAAAAAClAAAADmDEykI4oLkjgg3MUJpvdYSbAAAAAAAA+L+of/Z5ovPnHZGBpnt1QhIsAAAAAAAA9L9FxIzOLi1/veoa/FHHxq0mAw/wz80ghJXVZe9m59/5+Ydk2gAAAAAAAPy/7MvIfktc4v4oMI/Z8qe68wAAAAAAAOA/wgrU12/pd1mqJ6DJm/9nEAAAAAAAANC/09lEaAKkQll1XTjm0WPoIAAAAAAAANC/
2020-01-01 00:05:00+00	2020-01-01 00:10:00+00	Q0I0UwIAcJ9GDrGATOADBAAAAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwoAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAMAxQAAAAACQAAAAD4BFxIzOLi1/veoa/FHHxq0mDah/9nmi8+cdkYGme3VCEiwJxMpCOKC5I4INzFCab3WEmw3sy8h+S1zi/igwj9nyp7rzAAAAAAAABEALkMIK1Ndv6XdZqiegyZv/ZxAAAAAAAAAGQNPZRGgCpEJZdV045tFj6CANz80ghJXVZe9m59/5+Ydk2gAAAAAAAPg/
2020-01-01 00:10:00+00	2020-01-01 00:15:00+00	Q0I0UwIAG9cp6cwwaMADBAAIAAUKACAAAAAEAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAIAhQAAAAABiAAAAD/DT2URoAqRCWXVdOObRY+ggAAAAAAAACkDCCtTXb+l3WaonoMmb/2cQAAAAAAAADEDsy8h+S1zi/igwj9nyp7rzAAAAAAAADkBFxIzOLi1/veoa/FHHxq0mAAAAAAAA/L8=
2020-01-01 00:15:00+00	2020-01-01 00:20:00+00	Q0I0UwIABJDstrrG2SsDBAAAAAUKACAAAAAEAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAeQAAAAABbAAAAD7BFxIzOLi1/veoa/FHHxq0mAAAAAAAA+D+of/Z5ovPnHZGBpnt1QhIsAAAAAAAA/D/EykI4oLkjgg3MUJpvdYSbCc/NIISV1WXvZuff+fmHZNoAAAAAAAACQA==
\.


--
-- Data for Name: minutes_0_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".minutes_0_state (sketch, folded_seq, only_row, period_start, folded_at) FROM stdin;
Q0I0UwIANB0p8lYIQacDBAAAAAUKACAAAAADAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAIAgQAAAAABDAAAABzDEykI4oLkjgg3MUJpvdYSbAAAAAAAABECof/Z5ovPnHZGBpnt1QhIsAAAAAAAABkBFxIzOLi1/veoa/FHHxq0mDQ==	31	t	2020-01-01 00:20:00+00	2024-05-15 10:20:00+00
\.


--
-- Data for Name: minutes_0_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".minutes_0_updates (key, op, val, seq, at, batch) FROM stdin;
eccbc87e-4b5c-e2fe-2830-8fd9f2a7baf3	incr	3.25	32	2020-01-01 00:21:30+00	\N
c20ad4d7-6fe9-7759-aa27-a0c99bff6710	incr	3.5	33	2020-01-01 00:22:00+00	\N
d3d94468-02a4-4259-755d-38e6d163e820	set	3.75	34	2020-01-01 00:22:30+00	\N
d3d94468-02a4-4259-755d-38e6d163e820	incr	-1.75	35	2020-01-01 00:23:00+00	\N
c20ad4d7-6fe9-7759-aa27-a0c99bff6710	incr	-1.5	36	2020-01-01 00:23:30+00	\N
eccbc87e-4b5c-e2fe-2830-8fd9f2a7baf3	set	-1.25	37	2020-01-01 00:24:00+00	\N
45c48cce-2e2d-7fbd-ea1a-fc51c7c6ad26	incr	-1	38	2020-01-01 00:24:30+00	\N
\N	\N	\N	39	2020-01-01 00:26:30+00	Q0I0QgIAMRIuMDw+ivMDBAAAAKh/9nmi8+cdkYGme3VCEiwFAAAAAAAA6L/EykI4oLkjgg3MUJpvdYSbBwAAAAAAAOC/z80ghJXVZe9m59/5+Ydk2gUAAAAAAADQv8TKQjiguSOCDcxQmm91hJsB
a87ff679-a2f3-e71d-9181-a67b7542122c	set	0.25	40	2020-01-01 00:27:00+00	\N
45c48cce-2e2d-7fbd-ea1a-fc51c7c6ad26	incr	0.5	41	2020-01-01 00:27:30+00	\N
\N	\N	\N	42	2020-01-01 00:29:00+00	Q0I0QgIAGd//Hgr0EMQDAwAAAOzLyH5LXOL+KDCP2fKnuvMFAAAAAAAA6D/CCtTXb+l3WaonoMmb/2cQE9PZRGgCpEJZdV045tFj6CAFAAAAAAAA9D8=
d3d94468-02a4-4259-755d-38e6d163e820	incr	1.5	43	2020-01-01 00:29:30+00	\N
c4ca4238-a0b9-2382-0dcc-509a6f75849b	incr	-1.5	44	2020-01-01 00:00:30+00	\N
a87ff679-a2f3-e71d-9181-a67b7542122c	incr	-1.25	45	2020-01-01 00:01:00+00	\N
\N	\N	\N	46	2020-01-01 00:07:30+00	Q0I0QgIAFmEUApPj6F4DAwAAAM/NIISV1WXvZuff+fmHZNoFAAAAAAAA+D/EykI4oLkjgg3MUJpvdYSbBQAAAAAAAPw/qH/2eaLz5x2RgaZ7dUISLCM=
\.


--
-- Data for Name: ninety_0_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".ninety_0_periods (period_start, period_end, sketch) FROM stdin;
2020-01-01 00:00:00+00	2020-01-01 01:30:00+00	Q0I0UwIA56Z+GIb5TV0BBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAOwAAAAABDAAAAC7ANAAAAAAAA4D8FAAAAAAAA+L8lAAAAAAAA0L8P8AEAAAAAAAD8vzEAAAAAAADQvxEAAAAAAADQvykAAAAAAADQvw==
2020-01-01 01:30:00+00	2020-01-01 03:00:00+00	Q0I0UwIATKJDM14Z4fcBBAAAAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwsAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAMA4QAAAAAA1AAAAC6AFDQ0AAAAAAAAZQCUAAAAAAAACQA+wMQAAAAAAAAxAAQAAAAAAAPg/EQkpAAAAAAAAGUA=
2020-01-01 03:00:00+00	2020-01-01 04:30:00+00	Q0I0UwIAumoO5Z5w4LgBBAAIAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAD8vwAAAAALAAAAARAlAAAAAAAA/L8=
\.


--
-- Data for Name: ninety_0_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".ninety_0_state (sketch, folded_seq, only_row, period_start, folded_at) FROM stdin;
Q0I0UwIAduvI8KwrmzUBBAAAAAUKACAAAAAEAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAIAsQAAAAAAfAAAAD+AlDREAAAAAAAASQAUAAAAAAAASQAEAAAAAAAACQA==	31	t	2020-01-01 04:30:00+00	2024-05-15 10:20:00+00
\.


--
-- Data for Name: ninety_0_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".ninety_0_updates (key, op, val, seq, at, batch) FROM stdin;
3	incr	3.25	32	2020-01-01 05:44:00+00	\N
12	incr	3.5	33	2020-01-01 05:52:00+00	\N
10	set	3.75	34	2020-01-01 06:00:00+00	\N
10	incr	-1.75	35	2020-01-01 06:08:00+00	\N
12	incr	-1.5	36	2020-01-01 06:16:00+00	\N
3	set	-1.25	37	2020-01-01 06:24:00+00	\N
9	incr	-1	38	2020-01-01 06:32:00+00	\N
\N	\N	\N	39	2020-01-01 07:04:00+00	Q0I0QgIA3k0qg+JwVzsBBAAAABEFAAAAAAAA6L8FBwAAAAAAAOC/AQUAAAAAAADQvwUB
4	set	0.25	40	2020-01-01 07:12:00+00	\N
9	incr	0.5	41	2020-01-01 07:20:00+00	\N
\N	\N	\N	42	2020-01-01 07:44:00+00	Q0I0QgIA1xX2X1vthFQBAwAAAA0FAAAAAAAA6D8xEykFAAAAAAAA9D8=
10	incr	1.5	43	2020-01-01 07:52:00+00	\N
1	incr	-1.5	44	2020-01-01 00:08:00+00	\N
4	incr	-1.25	45	2020-01-01 00:16:00+00	\N
\N	\N	\N	46	2020-01-01 02:00:00+00	Q0I0QgIA75SsSi0YA14BAwAAAAEFAAAAAAAA+D8FBQAAAAAAAPw/ESM=
\.


--
-- Data for Name: older; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".older (name, key_type, key, op, val, options, step, alteration) FROM stdin;
m	integer	number	\N	\N	128	\N	\N
days_0	text	'é' || number	\N	\N	128, period => '1 day', carry => 0, keep => '900 years'	02:00:00	\N
weeks_0	date	date '2020-02-20' + number	\N	\N	128, period => '7 days', carry => 0	1 day	\N
minutes_0	uuid	md5(number::text)	\N	\N	128, period => '5 minutes', carry => 0	00:00:30	\N
days_0_cut	integer	number	\N	\N	128, period => '1 day', carry => 0, keep => '500 years'	02:00:00	\N
days_0_gone	integer	number	\N	\N	128, period => '1 day', carry => 0, keep => '1 day'	02:00:00	\N
hours_1	inet	inet '10.0.0.0' + number	\N	\N	128, period => '1 hour', keep => '900 years'	00:05:00	\N
days_1_cut	integer	number	\N	\N	128, period => '1 day', keep => '500 years'	02:00:00	\N
days_1_gone	integer	number	\N	\N	128, period => '1 day', keep => '1 day'	02:00:00	\N
days_half	integer	number	\N	\N	128, period => '1 day', carry => 0.5	02:00:00	\N
ninety_0	integer	number	\N	\N	128, period => '90 minutes', carry => 0	00:08:00	\N
two_hours_1	integer	number	\N	\N	128, period => '2 hours'	00:10:00	\N
crowded	integer	crowd	\N	\N	8	\N	\N
crowded_0	integer	crowd	\N	\N	8, period => '1 day', carry => 0	01:00:00	\N
crowded_1	text	'é' || crowd	\N	\N	8, period => '1 day'	01:00:00	\N
crowded_adding_0	integer	crowd	'incr'	1 + number	8, period => '1 day', carry => 0	01:00:00	\N
crowded_adding	integer	crowd	'incr'	1 + number	8	\N	\N
carry_raised	integer	number	\N	\N	128, period => '1 day', carry => 0	02:00:00	carry => 1
carry_lowered	integer	number	\N	\N	128, period => '1 day'	02:00:00	carry => 0
shortened_0	integer	number	\N	\N	128, period => '1 day', carry => 0	02:00:00	period => '1 hour'
lengthened_1	integer	number	\N	\N	128, period => '1 hour'	00:05:00	period => '1 day'
period_added	integer	number	\N	\N	128	\N	period => '1 day'
enlarged_0	integer	number	\N	\N	64, period => '1 day', carry => 0	02:00:00	capacity => 256, keep => '900 years'
\.


--
-- Data for Name: ordered_groups; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".ordered_groups (group_id, period_start, due, sum, timed) FROM stdin;
t	2020-03-30 00:00:00+00	\N	Q0I0UwIAfzVU2EVSUBkCBAAAAAQKACAAAAAGAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwkAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAiQAAAAAAjAAAACwAHw6kzBQnDqTEyBQfDqTAFBwAHw6k5CQfDqTQJB8OpMQk=	\N
\.


--
-- Data for Name: ordered_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".ordered_periods (group_id, level, period_start, period_end, written_from, written_until, sum, last, timed) FROM stdin;
t	0	2020-03-23 00:00:00+00	2020-03-30 00:00:00+00	2020-03-23 00:00:00+00	2020-03-30 00:00:00+00	Q0I0UwIAUDbo6e2lfIECBAAAAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPyQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAABCQAAAAAApAAAADwAHw6kwDQfDqTMZCcOpMTIZCcOpMTAZDgAHw6kxFQfDqTQVB8OpORU=	\N	\N
\.


--
-- Data for Name: ordered_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".ordered_state (folded_seq, folded_at, first_at, newest_at, horizons, only_row) FROM stdin;
2	2024-05-15 10:20:00+00	2020-03-23 00:00:00+00	2020-03-30 00:00:00+00	{-infinity,-infinity,-infinity,-infinity,-infinity,-infinity}	t
\.


--
-- Data for Name: ordered_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".ordered_updates (key, op, val, at, seq, batch) FROM stdin;
\N	\N	\N	2020-03-30 18:00:00+00	3	Q0I0QgIAVGJvDyfbHn0CDwAAAAnDqTEwEQnDqTEwEQnDqTEyEQfDqTMRB8OpOREHw6k0EQfDqTERB8OpMBEHw6kxEQfDqTQRB8OpOREHw6kzEQnDqTEyEQnDqTEwEQnDqTEwEQ==
\N	\N	\N	2020-03-31 04:00:00+00	4	Q0I0QgIAFp6I9MX/WrMCBAAAAAfDqTQJC21vdmVkEQfDqTEJC21vdmVkEQ==
\N	held	\N	2499-12-28 00:00:00+00	5	Q0I0QgIA15M1Cd7sRhcCAQAAAAtlYXJseRE=
\N	held	\N	2600-05-26 00:00:00+00	6	Q0I0QgIA4ss8es28h9ACAQAAAAfDqTER
\.


--
-- Data for Name: orders; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".orders (id, region, customer, item, amount, at) FROM stdin;
0	0	é0	0	-1.75	2020-03-27 00:00:00+00
1	1	é1	1	-1.5	2020-03-27 02:00:00+00
2	2	é4	4	-1.25	2020-03-27 04:00:00+00
3	0	é9	9	-1	2020-03-27 06:00:00+00
4	1	é3	16	-0.75	2020-03-27 08:00:00+00
6	0	é10	36	-0.25	2020-03-27 12:00:00+00
7	1	é10	49	0	2020-03-27 14:00:00+00
8	2	é12	3	0.25	2020-03-27 16:00:00+00
9	0	é3	20	0.5	2020-03-27 18:00:00+00
10	1	é9	39	0.75	2020-03-27 20:00:00+00
11	2	é4	60	1	2020-03-27 22:00:00+00
12	0	é1	22	1.25	2020-03-28 00:00:00+00
13	1	é0	47	1.5	2020-03-28 02:00:00+00
14	2	é1	13	1.75	2020-03-28 04:00:00+00
15	0	é4	42	2	2020-03-28 06:00:00+00
16	1	é9	12	2.25	2020-03-28 08:00:00+00
17	2	é3	45	2.5	2020-03-28 10:00:00+00
18	0	é12	19	2.75	2020-03-28 12:00:00+00
19	1	é10	56	3	2020-03-28 14:00:00+00
20	2	é10	34	3.25	2020-03-28 16:00:00+00
21	0	é12	14	3.5	2020-03-28 18:00:00+00
22	1	é3	57	3.75	2020-03-28 20:00:00+00
23	2	é9	41	-1.75	2020-03-28 22:00:00+00
24	0	é4	27	-1.5	2020-03-29 00:00:00+00
25	1	é1	15	-1.25	2020-03-29 02:00:00+00
26	2	é0	5	-1	2020-03-29 04:00:00+00
27	0	é1	58	-0.75	2020-03-29 06:00:00+00
28	1	é4	52	-0.5	2020-03-29 08:00:00+00
29	2	é9	48	-0.25	2020-03-29 10:00:00+00
30	0	é3	46	0	2020-03-29 12:00:00+00
31	1	é12	46	0.25	2020-03-29 14:00:00+00
32	2	é10	48	0.5	2020-03-29 16:00:00+00
33	0	é10	52	0.75	2020-03-29 18:00:00+00
34	1	é12	58	1	2020-03-29 20:00:00+00
35	2	é3	5	1.25	2020-03-29 22:00:00+00
36	0	é9	15	1.5	2020-03-30 00:00:00+00
37	1	é4	27	1.75	2020-03-30 02:00:00+00
38	2	é1	41	2	2020-03-30 04:00:00+00
39	0	é0	57	2.25	2020-03-30 06:00:00+00
40	1	é1	14	2.5	2020-03-30 08:00:00+00
41	2	é4	34	2.75	2020-03-30 10:00:00+00
42	0	é9	56	3	2020-03-30 12:00:00+00
43	1	é3	19	3.25	2020-03-30 14:00:00+00
44	2	é12	45	3.5	2020-03-30 16:00:00+00
45	0	é10	12	3.75	2020-03-30 18:00:00+00
46	1	é10	42	-1.75	2020-03-30 20:00:00+00
47	2	é12	13	-1.5	2020-03-30 22:00:00+00
48	0	é3	47	-1.25	2020-03-31 00:00:00+00
49	1	é9	22	-1	2020-03-31 02:00:00+00
53	2	é1	3	0	2020-03-31 10:00:00+00
54	0	é4	49	0.25	2020-03-31 12:00:00+00
55	1	é9	36	0.5	2020-03-31 14:00:00+00
56	2	é3	25	0.75	2020-03-31 16:00:00+00
57	0	é12	16	1	2020-03-31 18:00:00+00
58	1	é10	9	1.25	2020-03-31 20:00:00+00
59	2	é10	4	1.5	2020-03-31 22:00:00+00
50	7	moved	60	-0.75	2020-03-31 04:00:00+00
51	7	moved	39	-0.5	2020-03-31 06:00:00+00
100	1	early	100	5	2500-01-01 12:00:00+00
101	2	é1	1	7	2600-06-01 12:00:00+00
\.


--
-- Data for Name: period_added_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".period_added_periods (period_start, period_end, sketch) FROM stdin;
\.


--
-- Data for Name: period_added_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".period_added_state (sketch, folded_seq, only_row, period_start, folded_at) FROM stdin;
Q0I0UwIAjQ90X34LEVIBBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPx8AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAMBBQAAAAAA1AAAACzANAAAAAAAAG0AFAAAAAAAAHkAlDQ9wAQAAAAAAAAJAMQAAAAAAAAxAEQAAAAAAABpAKRk=	31	t	2024-05-15 00:00:00+00	2024-05-15 10:20:00+00
\.


--
-- Data for Name: period_added_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".period_added_updates (key, op, val, seq, batch, at) FROM stdin;
3	incr	3.25	32	\N	2024-05-15 10:20:00+00
12	incr	3.5	33	\N	2024-05-15 10:20:00+00
10	set	3.75	34	\N	2024-05-15 10:20:00+00
10	incr	-1.75	35	\N	2024-05-15 10:20:00+00
12	incr	-1.5	36	\N	2024-05-15 10:20:00+00
3	set	-1.25	37	\N	2024-05-15 10:20:00+00
9	incr	-1	38	\N	2024-05-15 10:20:00+00
\N	\N	\N	39	Q0I0QgIA3k0qg+JwVzsBBAAAABEFAAAAAAAA6L8FBwAAAAAAAOC/AQUAAAAAAADQvwUB	2024-05-15 10:20:00+00
4	set	0.25	40	\N	2024-05-15 10:20:00+00
9	incr	0.5	41	\N	2024-05-15 10:20:00+00
\N	\N	\N	42	Q0I0QgIA1xX2X1vthFQBAwAAAA0FAAAAAAAA6D8xEykFAAAAAAAA9D8=	2024-05-15 10:20:00+00
10	incr	1.5	43	\N	2024-05-15 10:20:00+00
1	incr	-1.5	44	\N	2024-05-15 10:20:00+00
4	incr	-1.25	45	\N	2024-05-15 10:20:00+00
\N	\N	\N	46	Q0I0QgIA75SsSi0YA14BAwAAAAEFAAAAAAAA+D8FBQAAAAAAAPw/ESM=	2024-05-15 10:20:00+00
\.


--
-- Data for Name: readings; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".readings (site, sensor, level, at) FROM stdin;
s0	0	-1.75	2020-03-08 05:00:00+00
s1	1	-1.5	2020-03-08 05:04:00+00
s0	4	-1.25	2020-03-08 05:08:00+00
s1	9	-1	2020-03-08 05:12:00+00
s0	3	-0.75	2020-03-08 05:16:00+00
s1	12	-0.5	2020-03-08 05:20:00+00
s0	10	-0.25	2020-03-08 05:24:00+00
s1	10	0	2020-03-08 05:28:00+00
s0	12	0.25	2020-03-08 05:32:00+00
s1	3	0.5	2020-03-08 05:36:00+00
s0	9	0.75	2020-03-08 05:40:00+00
s1	4	1	2020-03-08 05:44:00+00
s0	1	1.25	2020-03-08 05:48:00+00
s1	0	1.5	2020-03-08 05:52:00+00
s0	1	1.75	2020-03-08 05:56:00+00
s1	4	2	2020-03-08 06:00:00+00
s0	9	2.25	2020-03-08 06:04:00+00
s1	3	2.5	2020-03-08 06:08:00+00
s0	12	2.75	2020-03-08 06:12:00+00
s1	10	3	2020-03-08 06:16:00+00
s0	10	3.25	2020-03-08 06:20:00+00
s1	12	3.5	2020-03-08 06:24:00+00
s0	3	3.75	2020-03-08 06:28:00+00
s1	9	-1.75	2020-03-08 06:32:00+00
s0	4	-1.5	2020-03-08 06:36:00+00
s1	1	-1.25	2020-03-08 06:40:00+00
s0	0	-1	2020-03-08 06:44:00+00
s1	1	-0.75	2020-03-08 06:48:00+00
s0	4	-0.5	2020-03-08 06:52:00+00
s1	9	-0.25	2020-03-08 06:56:00+00
s0	3	0	2020-03-08 07:00:00+00
s1	12	0.25	2020-03-08 07:04:00+00
s0	10	0.5	2020-03-08 07:08:00+00
s1	10	0.75	2020-03-08 07:12:00+00
s0	12	1	2020-03-08 07:16:00+00
s1	3	1.25	2020-03-08 07:20:00+00
s0	9	1.5	2020-03-08 07:24:00+00
s1	4	1.75	2020-03-08 07:28:00+00
s0	1	2	2020-03-08 07:32:00+00
s1	0	2.25	2020-03-08 07:36:00+00
s0	1	2.5	2020-03-08 07:40:00+00
s1	4	2.75	2020-03-08 07:44:00+00
s0	9	3	2020-03-08 07:48:00+00
s1	3	3.25	2020-03-08 07:52:00+00
s0	12	3.5	2020-03-08 07:56:00+00
s1	10	3.75	2020-03-08 08:00:00+00
s0	10	-1.75	2020-03-08 08:04:00+00
s1	12	-1.5	2020-03-08 08:08:00+00
s0	3	-1.25	2020-03-08 08:12:00+00
s1	9	-1	2020-03-08 08:16:00+00
s0	4	-0.75	2020-03-08 08:20:00+00
s1	1	-0.5	2020-03-08 08:24:00+00
s0	0	-0.25	2020-03-08 08:28:00+00
s1	1	0	2020-03-08 08:32:00+00
s0	4	0.25	2020-03-08 08:36:00+00
s1	9	0.5	2020-03-08 08:40:00+00
s0	3	0.75	2020-03-08 08:44:00+00
s1	12	1	2020-03-08 08:48:00+00
s0	10	1.25	2020-03-08 08:52:00+00
s1	10	1.5	2020-03-08 08:56:00+00
\.


--
-- Data for Name: sales_groups; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".sales_groups (group_id, period_start, due, sum, timed) FROM stdin;
0	2020-03-29 22:00:00+00	\N	Q0I0UwIA2ENYLhTVZ3wCBAAAAAUKACAAAAACAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAbQAAAAAAaAAAAAzAHw6k5AAAAAAAAEkAHw6kwAAAAAAAAAkA=	\N
1	2020-03-29 22:00:00+00	\N	Q0I0UwIAj8djTwttU1QCBAAAAAUKACAAAAADAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAeQAAAAAAmAAAAB3AHw6k0AAAAAAAA/D8Hw6kxAAAAAAAABEAHw6kzAAAAAAAACkA=	\N
2	2020-03-29 22:00:00+00	\N	Q0I0UwIARA3gF/zghIsCBAAAAAUKACAAAAAEAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAjQAAAAAAsAAAAD9AHw6kzAAAAAAAA9D8Hw6kxCQfDqTQAAAAAAAAGQAnDqTEyAAAAAAAADEA=	\N
\.


--
-- Data for Name: sales_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".sales_periods (group_id, level, period_start, period_end, written_from, written_until, sum, last, timed) FROM stdin;
0	0	2020-03-26 23:00:00+00	2020-03-27 23:00:00+00	2020-03-26 23:00:00+00	2020-03-27 23:00:00+00	Q0I0UwIA2GG3u2V98lUCBAAIAAUKACAAAAAEAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAEwAAAAAAsAAAAD9AHw6kwAAAAAAAA/L8Hw6k5AwnDqTEwAAAAAAAA0L8Hw6kzAAAAAAAA4D8=	\N	\N
1	0	2020-03-26 23:00:00+00	2020-03-27 23:00:00+00	2020-03-26 23:00:00+00	2020-03-27 23:00:00+00	Q0I0UwIAUllER6M9vZgCBAAIAAUKACAAAAADAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAD4vwAAAAAmAAAAB3AHw6kxAAAAAAAA+L8Hw6kzAAAAAAAA6L8Hw6k5AAAAAAAA6D8=	\N	\N
2	0	2020-03-26 23:00:00+00	2020-03-27 23:00:00+00	2020-03-26 23:00:00+00	2020-03-27 23:00:00+00	Q0I0UwIA2du3k8S75TUCBAAIAAUKACAAAAACAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADgvwAAAAAbAAAAAzAHw6k0AAAAAAAA0L8Jw6kxMgAAAAAAANC/	\N	\N
0	0	2020-03-27 23:00:00+00	2020-03-28 23:00:00+00	2020-03-27 23:00:00+00	2020-03-28 23:00:00+00	Q0I0UwIAZ3EbBlJ70/8CBAAAAAUKACAAAAADAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAjQAAAAAAgAAAAB1AHw6kxAAAAAAAA9D8Hw6k0CQnDqTEyAAAAAAAAGUA=	\N	\N
0	0	2020-03-28 23:00:00+00	2020-03-29 22:00:00+00	2020-03-28 23:00:00+00	2020-03-29 22:00:00+00	Q0I0UwIAc3np9B419L8CBAAIAAUKACAAAAADAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAD4vwAAAAAnAAAAB3AHw6k0AAAAAAAA+L8Hw6kxAAAAAAAA6L8Jw6kxMAAAAAAAAOg/	\N	\N
0	1	2020-02-29 23:00:00+00	2020-03-31 22:00:00+00	2020-03-26 23:00:00+00	2020-03-29 22:00:00+00	Q0I0UwIAsoe3t1L9lAECBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/Q9ner950LlNet4aeGABUe9SY/cuprIuuRB540egQF6IAAAAAAAAWQAAAAABTAAAAD/AHw6kwAAAAAAAA/L8Jw6kxMgAAAAAAABlACcOpMTAAAAAAAADgPwfDqTMAAAAAAADgPwdQB8OpMQAAAAAAAOA/B8OpOQMHw6k0AAAAAAAA4D8=	\N	\N
1	0	2020-03-27 23:00:00+00	2020-03-28 23:00:00+00	2020-03-27 23:00:00+00	2020-03-28 23:00:00+00	Q0I0UwIAWkq/IrOchdMCBAAAAAUKACAAAAAEAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAlQAAAAAAsAAAAD7AHw6kwAAAAAAAA+D8Hw6k5AAAAAAAAAkAJw6kxMA0Hw6kzAAAAAAAADkA=	\N	\N
1	0	2020-03-28 23:00:00+00	2020-03-29 22:00:00+00	2020-03-28 23:00:00+00	2020-03-29 22:00:00+00	Q0I0UwIAWA7ZhbWKIgMCBAAIAAUKACAAAAADAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADgvwAAAAAnAAAAB3AHw6kxAAAAAAAA9L8Hw6k0AAAAAAAA4L8Jw6kxMgAAAAAAAPQ/	\N	\N
1	1	2020-02-29 23:00:00+00	2020-03-31 22:00:00+00	2020-03-26 23:00:00+00	2020-03-29 22:00:00+00	Q0I0UwIAY6FVqPvkMQ8CBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/Q9ner950LlNet4aeGABUe9SY/cuprIuuRB540egQF6IAAAAAAAAhQAAAAABFAAAAD8AJw6kxMA0Hw6kzDQnDqTEyAAAAAAAA9D8Hw6kwAAAAAAAA+D8HMAfDqTEAAAAAAAAGwAfDqTQAAAAAAADgvwfDqTkN	\N	\N
2	0	2020-03-27 23:00:00+00	2020-03-28 23:00:00+00	2020-03-27 23:00:00+00	2020-03-28 23:00:00+00	Q0I0UwIAZcNQSVRiACICBAAIAAUKACAAAAAEAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAXQAAAAAAzAAAAD/AHw6kxAAAAAAAA/D8Hw6kzAAAAAAAABEAJw6kxMAAAAAAAAApAB8OpOQAAAAAAAPy/	\N	\N
2	0	2020-03-28 23:00:00+00	2020-03-29 22:00:00+00	2020-03-28 23:00:00+00	2020-03-29 22:00:00+00	Q0I0UwIAqYl/tBdAYIwCBAAIAAUKACAAAAADAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADovwAAAAAgAAAAB2AHw6kwAwfDqTkAAAAAAADQvwnDqTEwAAAAAAAA4D8=	\N	\N
2	1	2020-02-29 23:00:00+00	2020-03-31 22:00:00+00	2020-03-26 23:00:00+00	2020-03-29 22:00:00+00	Q0I0UwIApmfis9ksH7sCBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwsAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/vUmrNSzhBrnVHbbPcMXtrv9lADjkdFmwWTE3I4pDSGoAAAAAAAASQAAAAABMAAAAD7AJw6kxMAAAAAAAAA5ACcOpMTIAAAAAAADQvwfDqTADB8OpMwAAAAAAAARAB1AHw6k0AAAAAAAA0L8Hw6k5BwfDqTEAAAAAAAD8Pw==	\N	\N
\.


--
-- Data for Name: sales_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".sales_state (folded_seq, folded_at, first_at, newest_at, horizons, only_row) FROM stdin;
9	2024-05-15 10:20:00+00	2020-03-26 23:00:00+00	2020-03-30 02:00:00+00	{-infinity,-infinity,-infinity,-infinity,-infinity,-infinity,"2019-12-29 23:00:00+00","2019-12-30 00:00:00+00","2020-03-29 01:00:00+00","2020-03-29 03:00:00+00","2020-03-30 03:00:00+00","2020-03-30 05:00:00+00"}	t
\.


--
-- Data for Name: sales_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".sales_updates (key, op, val, at, group_id, seq, batch) FROM stdin;
\N	\N	\N	2020-03-30 18:00:00+00	0	10	Q0I0QgIArYe25JqpqQkCAQAAAAnDqTEwBQAAAAAAAA5A
\N	\N	\N	2020-03-30 20:00:00+00	1	11	Q0I0QgIAdJ4/6w7vqagCAQAAAAnDqTEwBQAAAAAAAPy/
\N	\N	\N	2020-03-30 22:00:00+00	2	12	Q0I0QgIAZ0ipY5yTKWwCBAAAAAnDqTEyBQAAAAAAAPi/B8OpNAUAAAAAAADovwfDqTEBB8OpMwUAAAAAAADoPw==
\N	\N	\N	2020-03-31 00:00:00+00	0	13	Q0I0QgIAHBVYzKC8x/YCBAAAAAfDqTMFAAAAAAAA9L8Hw6kxBQAAAAAAAOC/B8OpNAUAAAAAAADQPwnDqTEyEQ==
\N	\N	\N	2020-03-31 02:00:00+00	1	14	Q0I0QgIAOGQWro+b4C0CBAAAAAfDqTkJB8OpMAUAAAAAAADQvwfDqTkFAAAAAAAA4D8Jw6kxMAUAAAAAAAD0Pw==
\N	\N	\N	2020-03-31 22:00:00+00	2	15	Q0I0QgIADi7uo5AqpqACAQAAAAnDqTEwBQAAAAAAAPg/
\N	\N	\N	2020-03-31 04:00:00+00	2	16	Q0I0QgIAUYqvvzg1JSgCAQAAAAfDqTQFAAAAAAAA6D8=
\N	\N	\N	2020-03-31 04:00:00+00	7	17	Q0I0QgIANXbDuw3BFr8CAgAAAAttb3ZlZAUAAAAAAADovwttb3ZlZAUAAAAAAADgvw==
\N	\N	\N	2020-03-31 06:00:00+00	0	18	Q0I0QgIApcPme/CHly8CAQAAAAfDqTEFAAAAAAAA4D8=
\N	\N	\N	2020-03-27 10:00:00+00	2	19	Q0I0QgIAN0anEgeC3xYCAQAAAAnDqTEyBQAAAAAAAOA/
\N	\N	\N	2020-03-31 08:00:00+00	1	20	Q0I0QgIAQSdu90g+npACAQAAAAfDqTAFAAAAAAAA0D8=
\N	held	\N	2499-12-31 23:00:00+00	1	21	Q0I0QgIAGcA+T8b/l3YCAQAAAAtlYXJseVE=
\N	held	\N	2600-05-31 22:00:00+00	2	22	Q0I0QgIAUNjcTIYFi9YCAQAAAAfDqTFx
\.


--
-- Data for Name: shortened_0_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".shortened_0_periods (period_start, period_end, sketch) FROM stdin;
2020-01-01 00:00:00+00	2020-01-02 00:00:00+00	Q0I0UwIA56Z+GIb5TV0BBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAOwAAAAABDAAAAC7ANAAAAAAAA4D8FAAAAAAAA+L8lAAAAAAAA0L8P8AEAAAAAAAD8vzEAAAAAAADQvxEAAAAAAADQvykAAAAAAADQvw==
2020-01-02 00:00:00+00	2020-01-03 00:00:00+00	Q0I0UwIAeeSinCUpL+QBBAAAAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAA3QAAAAAA1AAAAC6AFDQ0AAAAAAAAZQCUAAAAAAADgPw+wMQAAAAAAAAxAAQAAAAAAAPg/EQkpAAAAAAAAGUA=
2020-01-04 00:00:00+00	2020-01-04 01:00:00+00	Q0I0UwIAvcynn43wsSEBBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAD4PwAAAAALAAAAARAlAAAAAAAA+D8=
2020-01-04 02:00:00+00	2020-01-04 03:00:00+00	Q0I0UwIANIoViBceteoBBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAD8PwAAAAALAAAAARARAAAAAAAA/D8=
2020-01-04 04:00:00+00	2020-01-04 05:00:00+00	Q0I0UwIAlckQRTtfrEoBBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAQAAAAAAEAAAAAQAFCQ==
2020-01-04 06:00:00+00	2020-01-04 07:00:00+00	Q0I0UwIA0iD3RCm9+N8BBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAACQAAAAAALAAAAARABAAAAAAAAAkA=
2020-01-04 08:00:00+00	2020-01-04 09:00:00+00	Q0I0UwIAf0JhkYHiM9sBBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAEQAAAAAALAAAAARAFAAAAAAAABEA=
2020-01-04 10:00:00+00	2020-01-04 11:00:00+00	Q0I0UwIA/xJ9y6vEo50BBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAGQAAAAAALAAAAARARAAAAAAAABkA=
\.


--
-- Data for Name: shortened_0_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".shortened_0_state (sketch, folded_seq, only_row, period_start, folded_at) FROM stdin;
Q0I0UwIAnf/Ykivy370BBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAIQAAAAAAEAAAAAQAlDQ==	31	t	2020-01-04 12:00:00+00	2024-05-15 10:20:00+00
\.


--
-- Data for Name: shortened_0_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".shortened_0_updates (key, op, val, seq, at, batch) FROM stdin;
3	incr	3.25	32	2020-01-04 14:00:00+00	\N
12	incr	3.5	33	2020-01-04 16:00:00+00	\N
10	set	3.75	34	2020-01-04 18:00:00+00	\N
10	incr	-1.75	35	2020-01-04 20:00:00+00	\N
12	incr	-1.5	36	2020-01-04 22:00:00+00	\N
3	set	-1.25	37	2020-01-05 00:00:00+00	\N
9	incr	-1	38	2020-01-05 02:00:00+00	\N
\N	\N	\N	39	2020-01-05 10:00:00+00	Q0I0QgIA3k0qg+JwVzsBBAAAABEFAAAAAAAA6L8FBwAAAAAAAOC/AQUAAAAAAADQvwUB
4	set	0.25	40	2020-01-05 12:00:00+00	\N
9	incr	0.5	41	2020-01-05 14:00:00+00	\N
\N	\N	\N	42	2020-01-05 20:00:00+00	Q0I0QgIA1xX2X1vthFQBAwAAAA0FAAAAAAAA6D8xEykFAAAAAAAA9D8=
10	incr	1.5	43	2020-01-05 22:00:00+00	\N
1	incr	-1.5	44	2020-01-01 02:00:00+00	\N
4	incr	-1.25	45	2020-01-01 04:00:00+00	\N
\N	\N	\N	46	2020-01-02 06:00:00+00	Q0I0QgIA75SsSi0YA14BAwAAAAEFAAAAAAAA+D8FBQAAAAAAAPw/ESM=
\.


--
-- Data for Name: sizes_groups; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".sizes_groups (group_id, period_start, due, sum, timed) FROM stdin;
t	2024-05-15 00:00:00+00	\N	\N	Q0I0RwMA+Jqm5VfZ1UA1AQAAQ0I0UwIADJaKr19FDsoBBAAAAAEKACAAAAAtAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPy0AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAwLncQAAAAAAqAAAAVAAAAHUAAACfAAAACwAlkgI5KgZBCggPAG3SFn0SHj0SB5GKKA4ABQkJFS3SAwMAdVIajVImDwBJKgqZKi2t0jkNKQ8AcYoYnZIvoQoyqSo3BQAZlUUSCQoAIQoCTVILDgBV0g0VaR3JAwAxigSV0ioCAF2SEAcAWSoPaSoVYQoSBwABBRFFUYoMCQBlkhM1UgUPAIEKIIkqJCkqA6WSNAcAeSochRIisYo8AYABqI919HYFAwEBAQMBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEB
\.


--
-- Data for Name: sizes_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".sizes_periods (group_id, level, period_start, period_end, written_from, written_until, sum, last, timed) FROM stdin;
\.


--
-- Data for Name: sizes_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".sizes_state (folded_seq, folded_at, first_at, newest_at, horizons, only_row) FROM stdin;
1	2024-05-15 10:20:00+00	2024-05-15 00:00:00+00	2024-05-15 10:20:00+00	{-infinity,-infinity,-infinity,-infinity,-infinity,-infinity}	t
\.


--
-- Data for Name: sizes_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".sizes_updates (key, op, val, at, seq, batch, counts_at) FROM stdin;
\N	in order	\N	2024-05-15 10:20:00+00	2	Q0I0QgIA51CNEDtJH0oBDwAAALVG/blMEQK9jCgCwUxAAsWMWALJTHECzYyKAtFMpALVjL4C2UzZAt2M9ALhTBAD5YwsA+lMSQPtjGYD	\N
\N	in order	\N	2024-05-15 10:20:00+00	3	Q0I0QgIARKNDmN86TYYBAgAAAA1GfslMawM=	\N
\N	in order	\N	2024-05-15 10:20:00+00	4	Q0I0QgIA0nhbZsxzeksBAgAAABEDzQM=	\N
\.


--
-- Data for Name: sketches; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".sketches (size, s, b) FROM stdin;
64	Q0I0UwIAY7X2O4vmPX4BBAAIAAAKABAAAAAfAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPzwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAMBBQAAAAAAyAAAAewAAALsAAAANAQAAD+DhDW0AAAAAAADQP+kAAAAAAADQPyUAAAAAAADQPwAAAyC1GQUAAAAAAAD4vwQAORkN0JEAAAAAAADQPw0AAAAAAADQPzUAAAAAAADQPwMwwQAAAAAAANA/qQAAAAAAANA/AiCdAAAAAAAA4L8FQE0Z5QAAAAAAAAJAB1C5AAAAAAAA0D9BBRUAAAAAAADQPwmQ8QAAAAAAANA/0QAAAAAAAOg/DMARAAAAAAAA0D+9AAAAAAAA9L8AAAMwAQAAAAAAAPy/UQAAAAAAANA/DMBZAAAAAAAA0D9lAAAAAAAA0D8P0MUAAAAAAADQP4kZpQAAAAAAANA/PQAAAAAAAPg/ARAxAAAAAAAADkA=	Q0I0QgIA4tEjvAxtu4kBPAAAAAEHAAAAAAAA/L8FBQAAAAAAAPi/EQUAAAAAAAD0vyULDQUAAAAAAADovzEFAAAAAAAA4L8pBwAAAAAAANC/KQExBQAAAAAAANA/DQcAAAAAAADgPyUFAAAAAAAA6D8REQUHAAAAAAAA9D8BBQAAAAAAAPg/BQUAAAAAAAD8PxEjJQUAAAAAAAACQA0FAAAAAAAABEAxBwAAAAAAAAZAKTEpBQAAAAAAAApAMQcAAAAAAAAMQA0FAAAAAAAADkAlBQAAAAAAAPy/EQcAAAAAAAD4vwUFAAAAAAAA9L8BCQUHAAAAAAAA6L8RBQAAAAAAAOC/JQUAAAAAAADQvw0DMQUAAAAAAADQPykFAAAAAAAA4D8pBwAAAAAAAOg/MRENBQAAAAAAAPQ/JQcAAAAAAAD4PxEFAAAAAAAA/D8FIQEHAAAAAAAAAkAFBQAAAAAAAARAEQUAAAAAAAAGQCUzDQUAAAAAAAAKQDEFAAAAAAAADEApBwAAAAAAAA5AKQUAAAAAAAD8vzEFAAAAAAAA+L8NBwAAAAAAAPS/JQkRBQAAAAAAAOi/BQcAAAAAAADgvwEFAAAAAAAA0L8FAREHAAAAAAAA0D8lBQAAAAAAAOA/DQUAAAAAAADoPzETKQUAAAAAAAD0PykFAAAAAAAA+D8=
8	Q0I0UwIAeXyQ0UkanjABBAAPAAAKAAIAAAAIAAAAAgAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPzwAAAAAAAAAAAAAAACofkD3s1zTra4KQAAAAAAAABhAGlrHxFYsxk+6avD4d03ejx7Hk7ql2PLrBMlQdrqFAjMAAAAAAOBJQAAAH0CVAAAAD/+1AAAAAAAAGEAAAAAAAAAjQIkAAAAAAAAYQAAAAAAAACFADQAAAAAAANA/AAAAAACAKEBNAAAAAAAAGEAAAAAAAIAkQG/75QAAAAAAAAJAAAAAAAAAKUCpAAAAAAAA/L8AAAAAAIAkwBgRAAAAAAAA+D+GSjkAAAAAAAAYQAAAAAAAAB5AhkYGQgY+AMZLBkKGSig=	Q0I0QgIA4tEjvAxtu4kBPAAAAAEHAAAAAAAA/L8FBQAAAAAAAPi/EQUAAAAAAAD0vyULDQUAAAAAAADovzEFAAAAAAAA4L8pBwAAAAAAANC/KQExBQAAAAAAANA/DQcAAAAAAADgPyUFAAAAAAAA6D8REQUHAAAAAAAA9D8BBQAAAAAAAPg/BQUAAAAAAAD8PxEjJQUAAAAAAAACQA0FAAAAAAAABEAxBwAAAAAAAAZAKTEpBQAAAAAAAApAMQcAAAAAAAAMQA0FAAAAAAAADkAlBQAAAAAAAPy/EQcAAAAAAAD4vwUFAAAAAAAA9L8BCQUHAAAAAAAA6L8RBQAAAAAAAOC/JQUAAAAAAADQvw0DMQUAAAAAAADQPykFAAAAAAAA4D8pBwAAAAAAAOg/MRENBQAAAAAAAPQ/JQcAAAAAAAD4PxEFAAAAAAAA/D8FIQEHAAAAAAAAAkAFBQAAAAAAAARAEQUAAAAAAAAGQCUzDQUAAAAAAAAKQDEFAAAAAAAADEApBwAAAAAAAA5AKQUAAAAAAAD8vzEFAAAAAAAA+L8NBwAAAAAAAPS/JQkRBQAAAAAAAOi/BQcAAAAAAADgvwEFAAAAAAAA0L8FAREHAAAAAAAA0D8lBQAAAAAAAOA/DQUAAAAAAADoPzETKQUAAAAAAAD0PykFAAAAAAAA+D8=
\.


--
-- Data for Name: two_hours_1_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".two_hours_1_periods (period_start, period_end, sketch) FROM stdin;
2020-01-01 00:00:00+00	2020-01-01 02:00:00+00	Q0I0UwIA56Z+GIb5TV0BBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAOwAAAAABDAAAAC7ANAAAAAAAA4D8FAAAAAAAA+L8lAAAAAAAA0L8P8AEAAAAAAAD8vzEAAAAAAADQvxEAAAAAAADQvykAAAAAAADQvw==
2020-01-01 02:00:00+00	2020-01-01 04:00:00+00	Q0I0UwIA+gc41/3bE2MBBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAEA1QAAAAAAuAAAAC5ANAAAAAAAAG0AFDSUAAAAAAADQPw8wAQAAAAAAANC/MQAAAAAAAAxAEQkpGQ==
\.


--
-- Data for Name: two_hours_1_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".two_hours_1_state (sketch, folded_seq, only_row, period_start, folded_at) FROM stdin;
Q0I0UwIAjQ90X34LEVIBBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPx8AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAMBBQAAAAAA1AAAACzANAAAAAAAAG0AFAAAAAAAAHkAlDQ9wAQAAAAAAAAJAMQAAAAAAAAxAEQAAAAAAABpAKRk=	31	t	2020-01-01 06:00:00+00	2024-05-15 10:20:00+00
\.


--
-- Data for Name: two_hours_1_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".two_hours_1_updates (key, op, val, seq, at, batch) FROM stdin;
3	incr	3.25	32	2020-01-01 07:10:00+00	\N
12	incr	3.5	33	2020-01-01 07:20:00+00	\N
10	set	3.75	34	2020-01-01 07:30:00+00	\N
10	incr	-1.75	35	2020-01-01 07:40:00+00	\N
12	incr	-1.5	36	2020-01-01 07:50:00+00	\N
3	set	-1.25	37	2020-01-01 08:00:00+00	\N
9	incr	-1	38	2020-01-01 08:10:00+00	\N
\N	\N	\N	39	2020-01-01 08:50:00+00	Q0I0QgIA3k0qg+JwVzsBBAAAABEFAAAAAAAA6L8FBwAAAAAAAOC/AQUAAAAAAADQvwUB
4	set	0.25	40	2020-01-01 09:00:00+00	\N
9	incr	0.5	41	2020-01-01 09:10:00+00	\N
\N	\N	\N	42	2020-01-01 09:40:00+00	Q0I0QgIA1xX2X1vthFQBAwAAAA0FAAAAAAAA6D8xEykFAAAAAAAA9D8=
10	incr	1.5	43	2020-01-01 09:50:00+00	\N
1	incr	-1.5	44	2020-01-01 00:10:00+00	\N
4	incr	-1.25	45	2020-01-01 00:20:00+00	\N
\N	\N	\N	46	2020-01-01 02:30:00+00	Q0I0QgIA75SsSi0YA14BAwAAAAEFAAAAAAAA+D8FBQAAAAAAAPw/ESM=
\.


--
-- Data for Name: unfolded_0_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".unfolded_0_periods (period_start, period_end, sketch) FROM stdin;
\.


--
-- Data for Name: unfolded_0_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".unfolded_0_state (sketch, folded_seq, only_row, period_start, folded_at) FROM stdin;
Q0I0UwIASEK0/HHWflkABAAAAAwKAAAQAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA=	0	t	\N	\N
\.


--
-- Data for Name: unfolded_0_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".unfolded_0_updates (key, op, val, seq, at, batch) FROM stdin;
é0	set	-1.75	1	2020-01-01 00:00:00+00	\N
é1	incr	-1.5	2	2020-01-01 00:10:00+00	\N
é4	incr	-1.25	3	2020-01-01 00:20:00+00	\N
é9	set	-1	4	2020-01-01 00:30:00+00	\N
é3	incr	-0.75	5	2020-01-01 00:40:00+00	\N
é12	incr	-0.5	6	2020-01-01 00:50:00+00	\N
é10	set	-0.25	7	2020-01-01 01:00:00+00	\N
é10	incr	0	8	2020-01-01 01:10:00+00	\N
é12	incr	0.25	9	2020-01-01 01:20:00+00	\N
é3	set	0.5	10	2020-01-01 01:30:00+00	\N
é9	incr	0.75	11	2020-01-01 01:40:00+00	\N
é4	incr	1	12	2020-01-01 01:50:00+00	\N
é1	set	1.25	13	2020-01-01 02:00:00+00	\N
é0	incr	1.5	14	2020-01-01 02:10:00+00	\N
é1	incr	1.75	15	2020-01-01 02:20:00+00	\N
é4	set	2	16	2020-01-01 02:30:00+00	\N
é9	incr	2.25	17	2020-01-01 02:40:00+00	\N
é3	incr	2.5	18	2020-01-01 02:50:00+00	\N
é12	set	2.75	19	2020-01-01 03:00:00+00	\N
é10	incr	3	20	2020-01-01 03:10:00+00	\N
\.


--
-- Data for Name: unfolded_1_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".unfolded_1_periods (period_start, period_end, sketch) FROM stdin;
\.


--
-- Data for Name: unfolded_1_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".unfolded_1_state (sketch, folded_seq, only_row, period_start, folded_at) FROM stdin;
Q0I0UwIASEK0/HHWflkABAAAAAwKAAAQAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA=	0	t	\N	\N
\.


--
-- Data for Name: unfolded_1_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".unfolded_1_updates (key, op, val, seq, at, batch) FROM stdin;
é0	set	-1.75	1	2020-01-01 00:00:00+00	\N
é1	incr	-1.5	2	2020-01-01 00:10:00+00	\N
é4	incr	-1.25	3	2020-01-01 00:20:00+00	\N
é9	set	-1	4	2020-01-01 00:30:00+00	\N
é3	incr	-0.75	5	2020-01-01 00:40:00+00	\N
é12	incr	-0.5	6	2020-01-01 00:50:00+00	\N
é10	set	-0.25	7	2020-01-01 01:00:00+00	\N
é10	incr	0	8	2020-01-01 01:10:00+00	\N
é12	incr	0.25	9	2020-01-01 01:20:00+00	\N
é3	set	0.5	10	2020-01-01 01:30:00+00	\N
é9	incr	0.75	11	2020-01-01 01:40:00+00	\N
é4	incr	1	12	2020-01-01 01:50:00+00	\N
é1	set	1.25	13	2020-01-01 02:00:00+00	\N
é0	incr	1.5	14	2020-01-01 02:10:00+00	\N
é1	incr	1.75	15	2020-01-01 02:20:00+00	\N
é4	set	2	16	2020-01-01 02:30:00+00	\N
é9	incr	2.25	17	2020-01-01 02:40:00+00	\N
é3	incr	2.5	18	2020-01-01 02:50:00+00	\N
é12	set	2.75	19	2020-01-01 03:00:00+00	\N
é10	incr	3	20	2020-01-01 03:10:00+00	\N
\.


--
-- Data for Name: usage_groups; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".usage_groups (group_id, period_start, due, sum, timed) FROM stdin;
t	\N	\N	\N	Q0I0RwMA/FaaoNHe8KmzAAAAQ0I0UwIAO/OdG1E1NdsCBAAAAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPy0AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAwLncQAAAAAApAAAACwAFdTASSgd1MTKSmQV1ORKWDwAFdTOalwV1MVKUBXU0+pQHdTEwqlwBgAGoj3X0dgUBAQEBAwEBAQMBAwEDAQMBAwEDAQMBAQ==
\.


--
-- Data for Name: usage_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".usage_periods (group_id, level, period_start, period_end, written_from, written_until, sum, last, timed) FROM stdin;
\.


--
-- Data for Name: usage_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".usage_state (folded_seq, folded_at, first_at, newest_at, horizons, only_row) FROM stdin;
1	2024-05-15 10:20:00+00	\N	2024-05-15 10:20:00+00	{-infinity,-infinity,-infinity,-infinity,-infinity,-infinity}	t
\.


--
-- Data for Name: usage_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".usage_updates (key, op, val, at, seq, batch, counts_at) FROM stdin;
\N	in order	\N	2024-05-15 10:20:00+00	2	Q0I0QgIA/zbMtt4b+oQCDwAAAAd1MTBC/Qd1MTBEEQIHdTEyhCgCBXUzREACBXU5hFgCBXU0RHECBXUxhIoCBXUwRKQCBXUxhL4CBXU0RNkCBXU5hPQCBXUzRBADB3UxMoQsAwd1MTBESQMHdTEwhGYD	\N
\N	in order	\N	2024-05-15 10:20:00+00	3	Q0I0QgIAMTe6ll0P40MCAgAAAAV1OQJ9BXU0An0=	\N
\N	in order	\N	2024-05-15 10:20:00+00	4	Q0I0QgIAXMPuExqM/4YCAgAAAAV1MxICBXUxZIoC	\N
\.


--
-- Data for Name: visits_2019; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".visits_2019 (id, page, at) FROM stdin;
0	/0	2019-12-31 22:00:00+00
1	/1	2019-12-31 22:04:00+00
2	/4	2019-12-31 22:08:00+00
3	/9	2019-12-31 22:12:00+00
4	/3	2019-12-31 22:16:00+00
6	/10	2019-12-31 22:24:00+00
7	/10	2019-12-31 22:28:00+00
8	/12	2019-12-31 22:32:00+00
9	/3	2019-12-31 22:36:00+00
10	/9	2019-12-31 22:40:00+00
11	/4	2019-12-31 22:44:00+00
12	/1	2019-12-31 22:48:00+00
13	/0	2019-12-31 22:52:00+00
14	/1	2019-12-31 22:56:00+00
15	/4	2019-12-31 23:00:00+00
16	/9	2019-12-31 23:04:00+00
17	/3	2019-12-31 23:08:00+00
18	/12	2019-12-31 23:12:00+00
19	/10	2019-12-31 23:16:00+00
20	/10	2019-12-31 23:20:00+00
21	/12	2019-12-31 23:24:00+00
22	/3	2019-12-31 23:28:00+00
23	/9	2019-12-31 23:32:00+00
24	/4	2019-12-31 23:36:00+00
25	/1	2019-12-31 23:40:00+00
26	/0	2019-12-31 23:44:00+00
27	/1	2019-12-31 23:48:00+00
28	/4	2019-12-31 23:52:00+00
\.


--
-- Data for Name: visits_later; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".visits_later (id, page, at) FROM stdin;
30	/3	2020-01-01 00:00:00+00
31	/12	2020-01-01 00:04:00+00
32	/10	2020-01-01 00:08:00+00
33	/10	2020-01-01 00:12:00+00
34	/12	2020-01-01 00:16:00+00
35	/3	2020-01-01 00:20:00+00
36	/9	2020-01-01 00:24:00+00
37	/4	2020-01-01 00:28:00+00
38	/1	2020-01-01 00:32:00+00
39	/0	2020-01-01 00:36:00+00
40	/1	2020-01-01 00:40:00+00
41	/4	2020-01-01 00:44:00+00
42	/9	2020-01-01 00:48:00+00
43	/3	2020-01-01 00:52:00+00
44	/12	2020-01-01 00:56:00+00
45	/10	2020-01-01 01:00:00+00
46	/10	2020-01-01 01:04:00+00
47	/12	2020-01-01 01:08:00+00
48	/3	2020-01-01 01:12:00+00
49	/9	2020-01-01 01:16:00+00
50	/4	2020-01-01 01:20:00+00
51	/1	2020-01-01 01:24:00+00
53	/1	2020-01-01 01:32:00+00
54	/4	2020-01-01 01:36:00+00
55	/9	2020-01-01 01:40:00+00
56	/3	2020-01-01 01:44:00+00
57	/12	2020-01-01 01:48:00+00
58	/10	2020-01-01 01:52:00+00
59	/10	2020-01-01 01:56:00+00
29	/9	2020-01-01 01:56:00+00
100	/early	2500-01-01 12:00:00+00
101	/kept	2500-01-01 12:00:00+00
\.


--
-- Data for Name: weeks_0_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".weeks_0_periods (period_start, period_end, sketch) FROM stdin;
2019-12-30 00:00:00+00	2020-01-06 00:00:00+00	Q0I0UwIAteQANHurToQCBAAIAAQKACAAAAAFAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwUAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAZwAAAAABcAAAADEAVMjAyMC0wMi0yNAAAAAAAAPS/FTIwMjAtMDItMjkDB3AVMjAyMC0wMi0yMAAAAAAAAPy/FTIwMjAtMDItMjEAAAAAAAD4vxUyMDIwLTAyLTIzAAAAAAAA6L8=
2020-01-06 00:00:00+00	2020-01-13 00:00:00+00	Q0I0UwIA7lS+nCh1Ar4CBAAIAAQKACAAAAAFAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAD8PwAAAABcAAAAC6AVMjAyMC0wMi0yNAUVMjAyMC0wMy0wMQAAAAAAANC/FTIwMjAtMDItMjkAAAAAAADoPwVQFTIwMjAtMDMtMDMAAAAAAADQvxUyMDIwLTAyLTIzAAAAAAAA4D8=
2020-01-13 00:00:00+00	2020-01-20 00:00:00+00	Q0I0UwIA6pR0ZQCwkTECBAAAAAQKACAAAAAGAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAsQAAAAABoAAAADIAVMjAyMC0wMi0yNAkVMjAyMC0wMi0yOQAAAAAAAAJAD+AVMjAyMC0wMi0yMQ0VMjAyMC0wMi0yMAAAAAAAAPg/FTIwMjAtMDItMjMAAAAAAAAEQBUyMDIwLTAzLTAzAAAAAAAABkA=
2020-01-20 00:00:00+00	2020-01-27 00:00:00+00	Q0I0UwIAsSChcbliG5ICBAAIAAUKACAAAAAEAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwUAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAIAnQAAAAABOAAAAD/AVMjAyMC0wMy0wMQAAAAAAABlAFTIwMjAtMDMtMDMAAAAAAAAMQBUyMDIwLTAyLTIzAAAAAAAADkAVMjAyMC0wMi0yOQAAAAAAAPy/
2020-02-03 00:00:00+00	2020-02-10 00:00:00+00	Q0I0UwIAspOL3tM9DtECBAAAAAUKACAAAAAEAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAeQAAAAABHAAAAD7AVMjAyMC0wMi0yOQAAAAAAAPg/FTIwMjAtMDItMjQAAAAAAAD8PxUyMDIwLTAyLTIxCRUyMDIwLTAyLTIwAAAAAAAAAkA=
\.


--
-- Data for Name: weeks_0_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".weeks_0_state (sketch, folded_seq, only_row, period_start, folded_at) FROM stdin;
Q0I0UwIAItlnGDjNdDQCBAAAAAUKACAAAAADAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAIAgQAAAAAA0AAAABzAVMjAyMC0wMi0yMQAAAAAAAARAFTIwMjAtMDItMjQAAAAAAAAGQBUyMDIwLTAyLTI5DQ==	31	t	2020-02-10 00:00:00+00	2024-05-15 10:20:00+00
\.


--
-- Data for Name: weeks_0_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".weeks_0_updates (key, op, val, seq, at, batch) FROM stdin;
2020-02-23	incr	3.25	32	2020-02-13 00:00:00+00	\N
2020-03-03	incr	3.5	33	2020-02-14 00:00:00+00	\N
2020-03-01	set	3.75	34	2020-02-15 00:00:00+00	\N
2020-03-01	incr	-1.75	35	2020-02-16 00:00:00+00	\N
2020-03-03	incr	-1.5	36	2020-02-17 00:00:00+00	\N
2020-02-23	set	-1.25	37	2020-02-18 00:00:00+00	\N
2020-02-29	incr	-1	38	2020-02-19 00:00:00+00	\N
\N	\N	\N	39	2020-02-23 00:00:00+00	Q0I0QgIAago+vMcJSGECBAAAABUyMDIwLTAyLTI0BQAAAAAAAOi/FTIwMjAtMDItMjEHAAAAAAAA4L8VMjAyMC0wMi0yMAUAAAAAAADQvxUyMDIwLTAyLTIxAQ==
2020-02-24	set	0.25	40	2020-02-24 00:00:00+00	\N
2020-02-29	incr	0.5	41	2020-02-25 00:00:00+00	\N
\N	\N	\N	42	2020-02-28 00:00:00+00	Q0I0QgIAiOKG9tJDAAACAwAAABUyMDIwLTAyLTIzBQAAAAAAAOg/FTIwMjAtMDMtMDMTFTIwMjAtMDMtMDEFAAAAAAAA9D8=
2020-03-01	incr	1.5	43	2020-02-29 00:00:00+00	\N
2020-02-21	incr	-1.5	44	2020-01-02 00:00:00+00	\N
2020-02-24	incr	-1.25	45	2020-01-03 00:00:00+00	\N
\N	\N	\N	46	2020-01-16 00:00:00+00	Q0I0QgIAzyvK3lSVVmACAwAAABUyMDIwLTAyLTIwBQAAAAAAAPg/FTIwMjAtMDItMjEFAAAAAAAA/D8VMjAyMC0wMi0yNCM=
\.


--
-- Data for Name: written_groups; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".written_groups (group_id, period_start, due, sum, timed) FROM stdin;
t	2020-01-01 00:00:00+00	\N	\N	Q0I0RwMAB40mvnfWmda4AAAAQ0I0UwIAugOHQUiryfQBBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPx4AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAIAoQAAAAAAuAAAACzANAAAAAAAAG0AFAAAAAAAA6L8lAQ8wAQAAAAAAAPS/MQAAAAAAAAxAEQcpGQGAASBcKyN8BAMBAQEDAQEBAQEBAQEBAQE=
\.


--
-- Data for Name: written_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".written_periods (group_id, level, period_start, period_end, written_from, written_until, sum, last, timed) FROM stdin;
\.


--
-- Data for Name: written_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".written_state (folded_seq, folded_at, first_at, newest_at, horizons, only_row) FROM stdin;
30	2024-05-15 10:20:00+00	2020-01-01 00:00:00+00	2020-01-01 12:00:00+00	{-infinity,-infinity,-infinity,-infinity,-infinity,-infinity}	t
\.


--
-- Data for Name: written_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".written_updates (key, op, val, at, seq, batch, counts_at) FROM stdin;
\N	\N	\N	2020-01-03 12:00:00+00	31	Q0I0QgIA2qkBEnB4CQgBAgAAAAWjCYYC	\N
3	set	30	2020-01-04 12:00:00+00	32	\N	\N
\.


--
-- Name: all_hits_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".all_hits_updates_seq_seq', 7, true);


--
-- Name: carry_lowered_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".carry_lowered_updates_seq_seq', 46, true);


--
-- Name: carry_raised_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".carry_raised_updates_seq_seq', 46, true);


--
-- Name: clicked_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".clicked_updates_seq_seq', 4, true);


--
-- Name: crowded_0_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".crowded_0_updates_seq_seq', 46, true);


--
-- Name: crowded_1_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".crowded_1_updates_seq_seq', 46, true);


--
-- Name: crowded_adding_0_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".crowded_adding_0_updates_seq_seq', 46, true);


--
-- Name: crowded_adding_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".crowded_adding_updates_seq_seq', 46, true);


--
-- Name: crowded_sales_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".crowded_sales_updates_seq_seq', 7, true);


--
-- Name: crowded_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".crowded_updates_seq_seq', 46, true);


--
-- Name: crowded_usage_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".crowded_usage_updates_seq_seq', 4, true);


--
-- Name: days_0_cut_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".days_0_cut_updates_seq_seq', 46, true);


--
-- Name: days_0_gone_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".days_0_gone_updates_seq_seq', 46, true);


--
-- Name: days_0_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".days_0_updates_seq_seq', 46, true);


--
-- Name: days_1_cut_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".days_1_cut_updates_seq_seq', 46, true);


--
-- Name: days_1_gone_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".days_1_gone_updates_seq_seq', 46, true);


--
-- Name: days_half_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".days_half_updates_seq_seq', 46, true);


--
-- Name: empty_0_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".empty_0_updates_seq_seq', 1, false);


--
-- Name: empty_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".empty_updates_seq_seq', 1, false);


--
-- Name: enlarged_0_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".enlarged_0_updates_seq_seq', 46, true);


--
-- Name: fed_n_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".fed_n_seq', 1259, true);


--
-- Name: growth_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".growth_updates_seq_seq', 4, true);


--
-- Name: hits_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".hits_updates_seq_seq', 11, true);


--
-- Name: hours_1_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".hours_1_updates_seq_seq', 46, true);


--
-- Name: last_click_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".last_click_updates_seq_seq', 2, true);


--
-- Name: lengthened_1_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".lengthened_1_updates_seq_seq', 46, true);


--
-- Name: levels_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".levels_updates_seq_seq', 6, true);


--
-- Name: loaded_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".loaded_updates_seq_seq', 33, true);


--
-- Name: m_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".m_updates_seq_seq', 46, true);


--
-- Name: minutes_0_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".minutes_0_updates_seq_seq', 46, true);


--
-- Name: ninety_0_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".ninety_0_updates_seq_seq', 46, true);


--
-- Name: ordered_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".ordered_updates_seq_seq', 6, true);


--
-- Name: period_added_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".period_added_updates_seq_seq', 46, true);


--
-- Name: sales_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".sales_updates_seq_seq', 22, true);


--
-- Name: shortened_0_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".shortened_0_updates_seq_seq', 46, true);


--
-- Name: sizes_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".sizes_updates_seq_seq', 4, true);


--
-- Name: two_hours_1_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".two_hours_1_updates_seq_seq', 46, true);


--
-- Name: unfolded_0_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".unfolded_0_updates_seq_seq', 20, true);


--
-- Name: unfolded_1_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".unfolded_1_updates_seq_seq', 20, true);


--
-- Name: usage_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".usage_updates_seq_seq', 4, true);


--
-- Name: weeks_0_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".weeks_0_updates_seq_seq', 46, true);


--
-- Name: written_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".written_updates_seq_seq', 32, true);


--
-- Name: all_hits_groups all_hits_groups_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".all_hits_groups
    ADD CONSTRAINT all_hits_groups_pkey PRIMARY KEY (group_id);


--
-- Name: all_hits_periods all_hits_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".all_hits_periods
    ADD CONSTRAINT all_hits_periods_pkey PRIMARY KEY (group_id, level, period_start);


--
-- Name: all_hits_state all_hits_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".all_hits_state
    ADD CONSTRAINT all_hits_state_pkey PRIMARY KEY (only_row);


--
-- Name: all_hits_updates all_hits_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".all_hits_updates
    ADD CONSTRAINT all_hits_updates_pkey PRIMARY KEY (seq);


--
-- Name: carry_lowered_periods carry_lowered_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".carry_lowered_periods
    ADD CONSTRAINT carry_lowered_periods_pkey PRIMARY KEY (period_start, period_end);


--
-- Name: carry_lowered_state carry_lowered_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".carry_lowered_state
    ADD CONSTRAINT carry_lowered_state_pkey PRIMARY KEY (only_row);


--
-- Name: carry_lowered_updates carry_lowered_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".carry_lowered_updates
    ADD CONSTRAINT carry_lowered_updates_pkey PRIMARY KEY (seq);


--
-- Name: carry_raised_periods carry_raised_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".carry_raised_periods
    ADD CONSTRAINT carry_raised_periods_pkey PRIMARY KEY (period_start, period_end);


--
-- Name: carry_raised_state carry_raised_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".carry_raised_state
    ADD CONSTRAINT carry_raised_state_pkey PRIMARY KEY (only_row);


--
-- Name: carry_raised_updates carry_raised_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".carry_raised_updates
    ADD CONSTRAINT carry_raised_updates_pkey PRIMARY KEY (seq);


--
-- Name: clicked_groups clicked_groups_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".clicked_groups
    ADD CONSTRAINT clicked_groups_pkey PRIMARY KEY (group_id);


--
-- Name: clicked_periods clicked_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".clicked_periods
    ADD CONSTRAINT clicked_periods_pkey PRIMARY KEY (group_id, level, period_start);


--
-- Name: clicked_state clicked_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".clicked_state
    ADD CONSTRAINT clicked_state_pkey PRIMARY KEY (only_row);


--
-- Name: clicked_updates clicked_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".clicked_updates
    ADD CONSTRAINT clicked_updates_pkey PRIMARY KEY (seq);


--
-- Name: crowded_0_periods crowded_0_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".crowded_0_periods
    ADD CONSTRAINT crowded_0_periods_pkey PRIMARY KEY (period_start, period_end);


--
-- Name: crowded_0_state crowded_0_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".crowded_0_state
    ADD CONSTRAINT crowded_0_state_pkey PRIMARY KEY (only_row);


--
-- Name: crowded_0_updates crowded_0_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".crowded_0_updates
    ADD CONSTRAINT crowded_0_updates_pkey PRIMARY KEY (seq);


--
-- Name: crowded_1_periods crowded_1_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".crowded_1_periods
    ADD CONSTRAINT crowded_1_periods_pkey PRIMARY KEY (period_start, period_end);


--
-- Name: crowded_1_state crowded_1_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".crowded_1_state
    ADD CONSTRAINT crowded_1_state_pkey PRIMARY KEY (only_row);


--
-- Name: crowded_1_updates crowded_1_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".crowded_1_updates
    ADD CONSTRAINT crowded_1_updates_pkey PRIMARY KEY (seq);


--
-- Name: crowded_adding_0_periods crowded_adding_0_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".crowded_adding_0_periods
    ADD CONSTRAINT crowded_adding_0_periods_pkey PRIMARY KEY (period_start, period_end);


--
-- Name: crowded_adding_0_state crowded_adding_0_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".crowded_adding_0_state
    ADD CONSTRAINT crowded_adding_0_state_pkey PRIMARY KEY (only_row);


--
-- Name: crowded_adding_0_updates crowded_adding_0_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".crowded_adding_0_updates
    ADD CONSTRAINT crowded_adding_0_updates_pkey PRIMARY KEY (seq);


--
-- Name: crowded_adding_state crowded_adding_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".crowded_adding_state
    ADD CONSTRAINT crowded_adding_state_pkey PRIMARY KEY (only_row);


--
-- Name: crowded_adding_updates crowded_adding_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".crowded_adding_updates
    ADD CONSTRAINT crowded_adding_updates_pkey PRIMARY KEY (seq);


--
-- Name: crowded_sales_groups crowded_sales_groups_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".crowded_sales_groups
    ADD CONSTRAINT crowded_sales_groups_pkey PRIMARY KEY (group_id);


--
-- Name: crowded_sales_periods crowded_sales_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".crowded_sales_periods
    ADD CONSTRAINT crowded_sales_periods_pkey PRIMARY KEY (group_id, level, period_start);


--
-- Name: crowded_sales_state crowded_sales_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".crowded_sales_state
    ADD CONSTRAINT crowded_sales_state_pkey PRIMARY KEY (only_row);


--
-- Name: crowded_sales_updates crowded_sales_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".crowded_sales_updates
    ADD CONSTRAINT crowded_sales_updates_pkey PRIMARY KEY (seq);


--
-- Name: crowded_state crowded_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".crowded_state
    ADD CONSTRAINT crowded_state_pkey PRIMARY KEY (only_row);


--
-- Name: crowded_updates crowded_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".crowded_updates
    ADD CONSTRAINT crowded_updates_pkey PRIMARY KEY (seq);


--
-- Name: crowded_usage_groups crowded_usage_groups_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".crowded_usage_groups
    ADD CONSTRAINT crowded_usage_groups_pkey PRIMARY KEY (group_id);


--
-- Name: crowded_usage_periods crowded_usage_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".crowded_usage_periods
    ADD CONSTRAINT crowded_usage_periods_pkey PRIMARY KEY (group_id, level, period_start);


--
-- Name: crowded_usage_state crowded_usage_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".crowded_usage_state
    ADD CONSTRAINT crowded_usage_state_pkey PRIMARY KEY (only_row);


--
-- Name: crowded_usage_updates crowded_usage_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".crowded_usage_updates
    ADD CONSTRAINT crowded_usage_updates_pkey PRIMARY KEY (seq);


--
-- Name: days_0_cut_periods days_0_cut_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".days_0_cut_periods
    ADD CONSTRAINT days_0_cut_periods_pkey PRIMARY KEY (period_start, period_end);


--
-- Name: days_0_cut_state days_0_cut_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".days_0_cut_state
    ADD CONSTRAINT days_0_cut_state_pkey PRIMARY KEY (only_row);


--
-- Name: days_0_cut_updates days_0_cut_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".days_0_cut_updates
    ADD CONSTRAINT days_0_cut_updates_pkey PRIMARY KEY (seq);


--
-- Name: days_0_gone_periods days_0_gone_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".days_0_gone_periods
    ADD CONSTRAINT days_0_gone_periods_pkey PRIMARY KEY (period_start, period_end);


--
-- Name: days_0_gone_state days_0_gone_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".days_0_gone_state
    ADD CONSTRAINT days_0_gone_state_pkey PRIMARY KEY (only_row);


--
-- Name: days_0_gone_updates days_0_gone_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".days_0_gone_updates
    ADD CONSTRAINT days_0_gone_updates_pkey PRIMARY KEY (seq);


--
-- Name: days_0_periods days_0_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".days_0_periods
    ADD CONSTRAINT days_0_periods_pkey PRIMARY KEY (period_start, period_end);


--
-- Name: days_0_state days_0_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".days_0_state
    ADD CONSTRAINT days_0_state_pkey PRIMARY KEY (only_row);


--
-- Name: days_0_updates days_0_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".days_0_updates
    ADD CONSTRAINT days_0_updates_pkey PRIMARY KEY (seq);


--
-- Name: days_1_cut_periods days_1_cut_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".days_1_cut_periods
    ADD CONSTRAINT days_1_cut_periods_pkey PRIMARY KEY (period_start, period_end);


--
-- Name: days_1_cut_state days_1_cut_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".days_1_cut_state
    ADD CONSTRAINT days_1_cut_state_pkey PRIMARY KEY (only_row);


--
-- Name: days_1_cut_updates days_1_cut_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".days_1_cut_updates
    ADD CONSTRAINT days_1_cut_updates_pkey PRIMARY KEY (seq);


--
-- Name: days_1_gone_periods days_1_gone_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".days_1_gone_periods
    ADD CONSTRAINT days_1_gone_periods_pkey PRIMARY KEY (period_start, period_end);


--
-- Name: days_1_gone_state days_1_gone_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".days_1_gone_state
    ADD CONSTRAINT days_1_gone_state_pkey PRIMARY KEY (only_row);


--
-- Name: days_1_gone_updates days_1_gone_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".days_1_gone_updates
    ADD CONSTRAINT days_1_gone_updates_pkey PRIMARY KEY (seq);


--
-- Name: days_half_periods days_half_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".days_half_periods
    ADD CONSTRAINT days_half_periods_pkey PRIMARY KEY (period_start, period_end);


--
-- Name: days_half_state days_half_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".days_half_state
    ADD CONSTRAINT days_half_state_pkey PRIMARY KEY (only_row);


--
-- Name: days_half_updates days_half_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".days_half_updates
    ADD CONSTRAINT days_half_updates_pkey PRIMARY KEY (seq);


--
-- Name: empty_0_periods empty_0_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".empty_0_periods
    ADD CONSTRAINT empty_0_periods_pkey PRIMARY KEY (period_start, period_end);


--
-- Name: empty_0_state empty_0_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".empty_0_state
    ADD CONSTRAINT empty_0_state_pkey PRIMARY KEY (only_row);


--
-- Name: empty_0_updates empty_0_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".empty_0_updates
    ADD CONSTRAINT empty_0_updates_pkey PRIMARY KEY (seq);


--
-- Name: empty_state empty_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".empty_state
    ADD CONSTRAINT empty_state_pkey PRIMARY KEY (only_row);


--
-- Name: empty_updates empty_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".empty_updates
    ADD CONSTRAINT empty_updates_pkey PRIMARY KEY (seq);


--
-- Name: enlarged_0_periods enlarged_0_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".enlarged_0_periods
    ADD CONSTRAINT enlarged_0_periods_pkey PRIMARY KEY (period_start, period_end);


--
-- Name: enlarged_0_state enlarged_0_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".enlarged_0_state
    ADD CONSTRAINT enlarged_0_state_pkey PRIMARY KEY (only_row);


--
-- Name: enlarged_0_updates enlarged_0_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".enlarged_0_updates
    ADD CONSTRAINT enlarged_0_updates_pkey PRIMARY KEY (seq);


--
-- Name: files files_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".files
    ADD CONSTRAINT files_pkey PRIMARY KEY (id);


--
-- Name: growth_groups growth_groups_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".growth_groups
    ADD CONSTRAINT growth_groups_pkey PRIMARY KEY (group_id);


--
-- Name: growth_periods growth_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".growth_periods
    ADD CONSTRAINT growth_periods_pkey PRIMARY KEY (group_id, level, period_start);


--
-- Name: growth_state growth_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".growth_state
    ADD CONSTRAINT growth_state_pkey PRIMARY KEY (only_row);


--
-- Name: growth_updates growth_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".growth_updates
    ADD CONSTRAINT growth_updates_pkey PRIMARY KEY (seq);


--
-- Name: hits_groups hits_groups_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".hits_groups
    ADD CONSTRAINT hits_groups_pkey PRIMARY KEY (group_id);


--
-- Name: hits_periods hits_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".hits_periods
    ADD CONSTRAINT hits_periods_pkey PRIMARY KEY (group_id, level, period_start);


--
-- Name: hits_state hits_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".hits_state
    ADD CONSTRAINT hits_state_pkey PRIMARY KEY (only_row);


--
-- Name: hits_updates hits_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".hits_updates
    ADD CONSTRAINT hits_updates_pkey PRIMARY KEY (seq);


--
-- Name: hours_1_periods hours_1_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".hours_1_periods
    ADD CONSTRAINT hours_1_periods_pkey PRIMARY KEY (period_start, period_end);


--
-- Name: hours_1_state hours_1_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".hours_1_state
    ADD CONSTRAINT hours_1_state_pkey PRIMARY KEY (only_row);


--
-- Name: hours_1_updates hours_1_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".hours_1_updates
    ADD CONSTRAINT hours_1_updates_pkey PRIMARY KEY (seq);


--
-- Name: last_click_groups last_click_groups_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".last_click_groups
    ADD CONSTRAINT last_click_groups_pkey PRIMARY KEY (group_id);


--
-- Name: last_click_periods last_click_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".last_click_periods
    ADD CONSTRAINT last_click_periods_pkey PRIMARY KEY (group_id, level, period_start);


--
-- Name: last_click_state last_click_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".last_click_state
    ADD CONSTRAINT last_click_state_pkey PRIMARY KEY (only_row);


--
-- Name: last_click_updates last_click_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".last_click_updates
    ADD CONSTRAINT last_click_updates_pkey PRIMARY KEY (seq);


--
-- Name: lengthened_1_periods lengthened_1_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".lengthened_1_periods
    ADD CONSTRAINT lengthened_1_periods_pkey PRIMARY KEY (period_start, period_end);


--
-- Name: lengthened_1_state lengthened_1_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".lengthened_1_state
    ADD CONSTRAINT lengthened_1_state_pkey PRIMARY KEY (only_row);


--
-- Name: lengthened_1_updates lengthened_1_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".lengthened_1_updates
    ADD CONSTRAINT lengthened_1_updates_pkey PRIMARY KEY (seq);


--
-- Name: levels_groups levels_groups_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".levels_groups
    ADD CONSTRAINT levels_groups_pkey PRIMARY KEY (group_id);


--
-- Name: levels_periods levels_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".levels_periods
    ADD CONSTRAINT levels_periods_pkey PRIMARY KEY (group_id, level, period_start);


--
-- Name: levels_state levels_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".levels_state
    ADD CONSTRAINT levels_state_pkey PRIMARY KEY (only_row);


--
-- Name: levels_updates levels_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".levels_updates
    ADD CONSTRAINT levels_updates_pkey PRIMARY KEY (group_id, seq);


--
-- Name: loaded_groups loaded_groups_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".loaded_groups
    ADD CONSTRAINT loaded_groups_pkey PRIMARY KEY (group_id);


--
-- Name: loaded_periods loaded_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".loaded_periods
    ADD CONSTRAINT loaded_periods_pkey PRIMARY KEY (group_id, level, period_start);


--
-- Name: loaded_state loaded_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".loaded_state
    ADD CONSTRAINT loaded_state_pkey PRIMARY KEY (only_row);


--
-- Name: loaded_updates loaded_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".loaded_updates
    ADD CONSTRAINT loaded_updates_pkey PRIMARY KEY (seq);


--
-- Name: m_state m_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".m_state
    ADD CONSTRAINT m_state_pkey PRIMARY KEY (only_row);


--
-- Name: m_updates m_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".m_updates
    ADD CONSTRAINT m_updates_pkey PRIMARY KEY (seq);


--
-- Name: minutes_0_periods minutes_0_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".minutes_0_periods
    ADD CONSTRAINT minutes_0_periods_pkey PRIMARY KEY (period_start, period_end);


--
-- Name: minutes_0_state minutes_0_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".minutes_0_state
    ADD CONSTRAINT minutes_0_state_pkey PRIMARY KEY (only_row);


--
-- Name: minutes_0_updates minutes_0_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".minutes_0_updates
    ADD CONSTRAINT minutes_0_updates_pkey PRIMARY KEY (seq);


--
-- Name: ninety_0_periods ninety_0_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".ninety_0_periods
    ADD CONSTRAINT ninety_0_periods_pkey PRIMARY KEY (period_start, period_end);


--
-- Name: ninety_0_state ninety_0_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".ninety_0_state
    ADD CONSTRAINT ninety_0_state_pkey PRIMARY KEY (only_row);


--
-- Name: ninety_0_updates ninety_0_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".ninety_0_updates
    ADD CONSTRAINT ninety_0_updates_pkey PRIMARY KEY (seq);


--
-- Name: ordered_groups ordered_groups_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".ordered_groups
    ADD CONSTRAINT ordered_groups_pkey PRIMARY KEY (group_id);


--
-- Name: ordered_periods ordered_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".ordered_periods
    ADD CONSTRAINT ordered_periods_pkey PRIMARY KEY (group_id, level, period_start);


--
-- Name: ordered_state ordered_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".ordered_state
    ADD CONSTRAINT ordered_state_pkey PRIMARY KEY (only_row);


--
-- Name: ordered_updates ordered_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".ordered_updates
    ADD CONSTRAINT ordered_updates_pkey PRIMARY KEY (seq);


--
-- Name: orders orders_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".orders
    ADD CONSTRAINT orders_pkey PRIMARY KEY (id);


--
-- Name: period_added_periods period_added_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".period_added_periods
    ADD CONSTRAINT period_added_periods_pkey PRIMARY KEY (period_start, period_end);


--
-- Name: period_added_state period_added_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".period_added_state
    ADD CONSTRAINT period_added_state_pkey PRIMARY KEY (only_row);


--
-- Name: period_added_updates period_added_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".period_added_updates
    ADD CONSTRAINT period_added_updates_pkey PRIMARY KEY (seq);


--
-- Name: sales_groups sales_groups_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".sales_groups
    ADD CONSTRAINT sales_groups_pkey PRIMARY KEY (group_id);


--
-- Name: sales_periods sales_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".sales_periods
    ADD CONSTRAINT sales_periods_pkey PRIMARY KEY (group_id, level, period_start);


--
-- Name: sales_state sales_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".sales_state
    ADD CONSTRAINT sales_state_pkey PRIMARY KEY (only_row);


--
-- Name: sales_updates sales_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".sales_updates
    ADD CONSTRAINT sales_updates_pkey PRIMARY KEY (group_id, seq);


--
-- Name: shortened_0_periods shortened_0_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".shortened_0_periods
    ADD CONSTRAINT shortened_0_periods_pkey PRIMARY KEY (period_start, period_end);


--
-- Name: shortened_0_state shortened_0_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".shortened_0_state
    ADD CONSTRAINT shortened_0_state_pkey PRIMARY KEY (only_row);


--
-- Name: shortened_0_updates shortened_0_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".shortened_0_updates
    ADD CONSTRAINT shortened_0_updates_pkey PRIMARY KEY (seq);


--
-- Name: sizes_groups sizes_groups_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".sizes_groups
    ADD CONSTRAINT sizes_groups_pkey PRIMARY KEY (group_id);


--
-- Name: sizes_periods sizes_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".sizes_periods
    ADD CONSTRAINT sizes_periods_pkey PRIMARY KEY (group_id, level, period_start);


--
-- Name: sizes_state sizes_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".sizes_state
    ADD CONSTRAINT sizes_state_pkey PRIMARY KEY (only_row);


--
-- Name: sizes_updates sizes_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".sizes_updates
    ADD CONSTRAINT sizes_updates_pkey PRIMARY KEY (seq);


--
-- Name: two_hours_1_periods two_hours_1_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".two_hours_1_periods
    ADD CONSTRAINT two_hours_1_periods_pkey PRIMARY KEY (period_start, period_end);


--
-- Name: two_hours_1_state two_hours_1_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".two_hours_1_state
    ADD CONSTRAINT two_hours_1_state_pkey PRIMARY KEY (only_row);


--
-- Name: two_hours_1_updates two_hours_1_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".two_hours_1_updates
    ADD CONSTRAINT two_hours_1_updates_pkey PRIMARY KEY (seq);


--
-- Name: unfolded_0_periods unfolded_0_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".unfolded_0_periods
    ADD CONSTRAINT unfolded_0_periods_pkey PRIMARY KEY (period_start, period_end);


--
-- Name: unfolded_0_state unfolded_0_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".unfolded_0_state
    ADD CONSTRAINT unfolded_0_state_pkey PRIMARY KEY (only_row);


--
-- Name: unfolded_0_updates unfolded_0_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".unfolded_0_updates
    ADD CONSTRAINT unfolded_0_updates_pkey PRIMARY KEY (seq);


--
-- Name: unfolded_1_periods unfolded_1_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".unfolded_1_periods
    ADD CONSTRAINT unfolded_1_periods_pkey PRIMARY KEY (period_start, period_end);


--
-- Name: unfolded_1_state unfolded_1_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".unfolded_1_state
    ADD CONSTRAINT unfolded_1_state_pkey PRIMARY KEY (only_row);


--
-- Name: unfolded_1_updates unfolded_1_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".unfolded_1_updates
    ADD CONSTRAINT unfolded_1_updates_pkey PRIMARY KEY (seq);


--
-- Name: usage_groups usage_groups_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".usage_groups
    ADD CONSTRAINT usage_groups_pkey PRIMARY KEY (group_id);


--
-- Name: usage_periods usage_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".usage_periods
    ADD CONSTRAINT usage_periods_pkey PRIMARY KEY (group_id, level, period_start);


--
-- Name: usage_state usage_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".usage_state
    ADD CONSTRAINT usage_state_pkey PRIMARY KEY (only_row);


--
-- Name: usage_updates usage_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".usage_updates
    ADD CONSTRAINT usage_updates_pkey PRIMARY KEY (seq);


--
-- Name: weeks_0_periods weeks_0_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".weeks_0_periods
    ADD CONSTRAINT weeks_0_periods_pkey PRIMARY KEY (period_start, period_end);


--
-- Name: weeks_0_state weeks_0_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".weeks_0_state
    ADD CONSTRAINT weeks_0_state_pkey PRIMARY KEY (only_row);


--
-- Name: weeks_0_updates weeks_0_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".weeks_0_updates
    ADD CONSTRAINT weeks_0_updates_pkey PRIMARY KEY (seq);


--
-- Name: written_groups written_groups_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".written_groups
    ADD CONSTRAINT written_groups_pkey PRIMARY KEY (group_id);


--
-- Name: written_periods written_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".written_periods
    ADD CONSTRAINT written_periods_pkey PRIMARY KEY (group_id, level, period_start);


--
-- Name: written_state written_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".written_state
    ADD CONSTRAINT written_state_pkey PRIMARY KEY (only_row);


--
-- Name: written_updates written_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".written_updates
    ADD CONSTRAINT written_updates_pkey PRIMARY KEY (seq);


--
-- Name: all_hits_groups_due_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX all_hits_groups_due_idx ON "odd ""schema".all_hits_groups USING btree (due) WHERE (due IS NOT NULL);


--
-- Name: carry_lowered_periods_period_end_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX carry_lowered_periods_period_end_idx ON "odd ""schema".carry_lowered_periods USING btree (period_end);


--
-- Name: carry_raised_periods_period_end_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX carry_raised_periods_period_end_idx ON "odd ""schema".carry_raised_periods USING btree (period_end);


--
-- Name: clicked_groups_due_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX clicked_groups_due_idx ON "odd ""schema".clicked_groups USING btree (due) WHERE (due IS NOT NULL);


--
-- Name: crowded_0_periods_period_end_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX crowded_0_periods_period_end_idx ON "odd ""schema".crowded_0_periods USING btree (period_end);


--
-- Name: crowded_1_periods_period_end_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX crowded_1_periods_period_end_idx ON "odd ""schema".crowded_1_periods USING btree (period_end);


--
-- Name: crowded_adding_0_periods_period_end_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX crowded_adding_0_periods_period_end_idx ON "odd ""schema".crowded_adding_0_periods USING btree (period_end);


--
-- Name: crowded_sales_groups_due_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX crowded_sales_groups_due_idx ON "odd ""schema".crowded_sales_groups USING btree (due) WHERE (due IS NOT NULL);


--
-- Name: crowded_usage_groups_due_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX crowded_usage_groups_due_idx ON "odd ""schema".crowded_usage_groups USING btree (due) WHERE (due IS NOT NULL);


--
-- Name: days_0_cut_periods_period_end_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX days_0_cut_periods_period_end_idx ON "odd ""schema".days_0_cut_periods USING btree (period_end);


--
-- Name: days_0_gone_periods_period_end_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX days_0_gone_periods_period_end_idx ON "odd ""schema".days_0_gone_periods USING btree (period_end);


--
-- Name: days_0_periods_period_end_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX days_0_periods_period_end_idx ON "odd ""schema".days_0_periods USING btree (period_end);


--
-- Name: days_1_cut_periods_period_end_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX days_1_cut_periods_period_end_idx ON "odd ""schema".days_1_cut_periods USING btree (period_end);


--
-- Name: days_1_gone_periods_period_end_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX days_1_gone_periods_period_end_idx ON "odd ""schema".days_1_gone_periods USING btree (period_end);


--
-- Name: days_half_periods_period_end_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX days_half_periods_period_end_idx ON "odd ""schema".days_half_periods USING btree (period_end);


--
-- Name: empty_0_periods_period_end_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX empty_0_periods_period_end_idx ON "odd ""schema".empty_0_periods USING btree (period_end);


--
-- Name: enlarged_0_periods_period_end_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX enlarged_0_periods_period_end_idx ON "odd ""schema".enlarged_0_periods USING btree (period_end);


--
-- Name: growth_groups_due_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX growth_groups_due_idx ON "odd ""schema".growth_groups USING btree (due) WHERE (due IS NOT NULL);


--
-- Name: hits_groups_due_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX hits_groups_due_idx ON "odd ""schema".hits_groups USING btree (due) WHERE (due IS NOT NULL);


--
-- Name: hours_1_periods_period_end_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX hours_1_periods_period_end_idx ON "odd ""schema".hours_1_periods USING btree (period_end);


--
-- Name: last_click_groups_due_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX last_click_groups_due_idx ON "odd ""schema".last_click_groups USING btree (due) WHERE (due IS NOT NULL);


--
-- Name: lengthened_1_periods_period_end_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX lengthened_1_periods_period_end_idx ON "odd ""schema".lengthened_1_periods USING btree (period_end);


--
-- Name: levels_groups_due_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX levels_groups_due_idx ON "odd ""schema".levels_groups USING btree (due) WHERE (due IS NOT NULL);


--
-- Name: loaded_groups_due_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX loaded_groups_due_idx ON "odd ""schema".loaded_groups USING btree (due) WHERE (due IS NOT NULL);


--
-- Name: minutes_0_periods_period_end_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX minutes_0_periods_period_end_idx ON "odd ""schema".minutes_0_periods USING btree (period_end);


--
-- Name: ninety_0_periods_period_end_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX ninety_0_periods_period_end_idx ON "odd ""schema".ninety_0_periods USING btree (period_end);


--
-- Name: ordered_groups_due_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX ordered_groups_due_idx ON "odd ""schema".ordered_groups USING btree (due) WHERE (due IS NOT NULL);


--
-- Name: period_added_periods_period_end_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX period_added_periods_period_end_idx ON "odd ""schema".period_added_periods USING btree (period_end);


--
-- Name: sales_groups_due_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX sales_groups_due_idx ON "odd ""schema".sales_groups USING btree (due) WHERE (due IS NOT NULL);


--
-- Name: shortened_0_periods_period_end_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX shortened_0_periods_period_end_idx ON "odd ""schema".shortened_0_periods USING btree (period_end);


--
-- Name: sizes_groups_due_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX sizes_groups_due_idx ON "odd ""schema".sizes_groups USING btree (due) WHERE (due IS NOT NULL);


--
-- Name: sketches_s_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX sketches_s_idx ON "odd ""schema".sketches USING hash (s);


--
-- Name: two_hours_1_periods_period_end_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX two_hours_1_periods_period_end_idx ON "odd ""schema".two_hours_1_periods USING btree (period_end);


--
-- Name: unfolded_0_periods_period_end_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX unfolded_0_periods_period_end_idx ON "odd ""schema".unfolded_0_periods USING btree (period_end);


--
-- Name: unfolded_1_periods_period_end_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX unfolded_1_periods_period_end_idx ON "odd ""schema".unfolded_1_periods USING btree (period_end);


--
-- Name: usage_groups_due_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX usage_groups_due_idx ON "odd ""schema".usage_groups USING btree (due) WHERE (due IS NOT NULL);


--
-- Name: weeks_0_periods_period_end_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX weeks_0_periods_period_end_idx ON "odd ""schema".weeks_0_periods USING btree (period_end);


--
-- Name: written_groups_due_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX written_groups_due_idx ON "odd ""schema".written_groups USING btree (due) WHERE (due IS NOT NULL);


--
-- Name: orders carbonyl4_follow_16688_with_deletes; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER carbonyl4_follow_16688_with_deletes AFTER INSERT OR DELETE OR UPDATE ON "odd ""schema".orders FOR EACH ROW WHEN (('"odd ""schema".carbonyl4_follow_16688_with_deletes("odd ""schema".sales_updates)'::regprocedure IS NOT NULL)) EXECUTE FUNCTION "odd ""schema".carbonyl4_follow_trigger('carbonyl4_follow_16688_with_deletes');

ALTER TABLE "odd ""schema".orders ENABLE ALWAYS TRIGGER carbonyl4_follow_16688_with_deletes;


--
-- Name: orders carbonyl4_follow_16688_with_deletes_truncate; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER carbonyl4_follow_16688_with_deletes_truncate BEFORE TRUNCATE ON "odd ""schema".orders FOR EACH STATEMENT WHEN (('"odd ""schema".carbonyl4_follow_16688_with_deletes("odd ""schema".sales_updates)'::regprocedure IS NOT NULL)) EXECUTE FUNCTION "odd ""schema".carbonyl4_follow_trigger('carbonyl4_follow_16688_with_deletes');

ALTER TABLE "odd ""schema".orders ENABLE ALWAYS TRIGGER carbonyl4_follow_16688_with_deletes_truncate;


--
-- Name: orders carbonyl4_follow_16746; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER carbonyl4_follow_16746 AFTER INSERT OR UPDATE ON "odd ""schema".orders FOR EACH ROW WHEN (('"odd ""schema".carbonyl4_follow_16746("odd ""schema".ordered_updates)'::regprocedure IS NOT NULL)) EXECUTE FUNCTION "odd ""schema".carbonyl4_follow_trigger('carbonyl4_follow_16746');

ALTER TABLE "odd ""schema".orders ENABLE ALWAYS TRIGGER carbonyl4_follow_16746;


--
-- Name: orders carbonyl4_follow_16801; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER carbonyl4_follow_16801 AFTER INSERT OR UPDATE ON "odd ""schema".orders FOR EACH ROW WHEN (('"odd ""schema".carbonyl4_follow_16801("odd ""schema".crowded_sales_updates)'::regprocedure IS NOT NULL)) EXECUTE FUNCTION "odd ""schema".carbonyl4_follow_trigger('carbonyl4_follow_16801');

ALTER TABLE "odd ""schema".orders ENABLE ALWAYS TRIGGER carbonyl4_follow_16801;


--
-- Name: visits carbonyl4_follow_16856_with_deletes; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER carbonyl4_follow_16856_with_deletes AFTER INSERT OR DELETE OR UPDATE ON "odd ""schema".visits FOR EACH ROW WHEN (('"odd ""schema".carbonyl4_follow_16856_with_deletes("odd ""schema".hits_updates)'::regprocedure IS NOT NULL)) EXECUTE FUNCTION "odd ""schema".carbonyl4_follow_trigger('carbonyl4_follow_16856_with_deletes');

ALTER TABLE "odd ""schema".visits ENABLE ALWAYS TRIGGER carbonyl4_follow_16856_with_deletes;


--
-- Name: visits carbonyl4_follow_16856_with_deletes_truncate; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER carbonyl4_follow_16856_with_deletes_truncate BEFORE TRUNCATE ON "odd ""schema".visits FOR EACH STATEMENT WHEN (('"odd ""schema".carbonyl4_follow_16856_with_deletes("odd ""schema".hits_updates)'::regprocedure IS NOT NULL)) EXECUTE FUNCTION "odd ""schema".carbonyl4_follow_trigger('carbonyl4_follow_16856_with_deletes');

ALTER TABLE "odd ""schema".visits ENABLE ALWAYS TRIGGER carbonyl4_follow_16856_with_deletes_truncate;


--
-- Name: visits carbonyl4_follow_16914; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER carbonyl4_follow_16914 AFTER INSERT OR DELETE OR UPDATE ON "odd ""schema".visits FOR EACH ROW WHEN (('"odd ""schema".carbonyl4_follow_16914("odd ""schema".all_hits_updates)'::regprocedure IS NOT NULL)) EXECUTE FUNCTION "odd ""schema".carbonyl4_follow_trigger('carbonyl4_follow_16914');

ALTER TABLE "odd ""schema".visits ENABLE ALWAYS TRIGGER carbonyl4_follow_16914;


--
-- Name: files carbonyl4_follow_16971_with_deletes; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER carbonyl4_follow_16971_with_deletes AFTER INSERT OR DELETE OR UPDATE ON "odd ""schema".files FOR EACH ROW WHEN (('"odd ""schema".carbonyl4_follow_16971_with_deletes("odd ""schema".usage_updates)'::regprocedure IS NOT NULL)) EXECUTE FUNCTION "odd ""schema".carbonyl4_follow_trigger('carbonyl4_follow_16971_with_deletes');

ALTER TABLE "odd ""schema".files ENABLE ALWAYS TRIGGER carbonyl4_follow_16971_with_deletes;


--
-- Name: files carbonyl4_follow_16971_with_deletes_truncate; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER carbonyl4_follow_16971_with_deletes_truncate BEFORE TRUNCATE ON "odd ""schema".files FOR EACH STATEMENT WHEN (('"odd ""schema".carbonyl4_follow_16971_with_deletes("odd ""schema".usage_updates)'::regprocedure IS NOT NULL)) EXECUTE FUNCTION "odd ""schema".carbonyl4_follow_trigger('carbonyl4_follow_16971_with_deletes');

ALTER TABLE "odd ""schema".files ENABLE ALWAYS TRIGGER carbonyl4_follow_16971_with_deletes_truncate;


--
-- Name: files carbonyl4_follow_17026_with_deletes; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER carbonyl4_follow_17026_with_deletes AFTER INSERT OR DELETE OR UPDATE ON "odd ""schema".files FOR EACH ROW WHEN (('"odd ""schema".carbonyl4_follow_17026_with_deletes("odd ""schema".crowded_usage_updates)'::regprocedure IS NOT NULL)) EXECUTE FUNCTION "odd ""schema".carbonyl4_follow_trigger('carbonyl4_follow_17026_with_deletes');

ALTER TABLE "odd ""schema".files ENABLE ALWAYS TRIGGER carbonyl4_follow_17026_with_deletes;


--
-- Name: files carbonyl4_follow_17026_with_deletes_truncate; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER carbonyl4_follow_17026_with_deletes_truncate BEFORE TRUNCATE ON "odd ""schema".files FOR EACH STATEMENT WHEN (('"odd ""schema".carbonyl4_follow_17026_with_deletes("odd ""schema".crowded_usage_updates)'::regprocedure IS NOT NULL)) EXECUTE FUNCTION "odd ""schema".carbonyl4_follow_trigger('carbonyl4_follow_17026_with_deletes');

ALTER TABLE "odd ""schema".files ENABLE ALWAYS TRIGGER carbonyl4_follow_17026_with_deletes_truncate;


--
-- Name: files carbonyl4_follow_17081_with_deletes; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER carbonyl4_follow_17081_with_deletes AFTER INSERT OR DELETE OR UPDATE ON "odd ""schema".files FOR EACH ROW WHEN (('"odd ""schema".carbonyl4_follow_17081_with_deletes("odd ""schema".sizes_updates)'::regprocedure IS NOT NULL)) EXECUTE FUNCTION "odd ""schema".carbonyl4_follow_trigger('carbonyl4_follow_17081_with_deletes');

ALTER TABLE "odd ""schema".files ENABLE ALWAYS TRIGGER carbonyl4_follow_17081_with_deletes;


--
-- Name: files carbonyl4_follow_17081_with_deletes_truncate; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER carbonyl4_follow_17081_with_deletes_truncate BEFORE TRUNCATE ON "odd ""schema".files FOR EACH STATEMENT WHEN (('"odd ""schema".carbonyl4_follow_17081_with_deletes("odd ""schema".sizes_updates)'::regprocedure IS NOT NULL)) EXECUTE FUNCTION "odd ""schema".carbonyl4_follow_trigger('carbonyl4_follow_17081_with_deletes');

ALTER TABLE "odd ""schema".files ENABLE ALWAYS TRIGGER carbonyl4_follow_17081_with_deletes_truncate;


--
-- Name: files carbonyl4_follow_17136_with_deletes; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER carbonyl4_follow_17136_with_deletes AFTER INSERT OR DELETE OR UPDATE ON "odd ""schema".files FOR EACH ROW WHEN (('"odd ""schema".carbonyl4_follow_17136_with_deletes("odd ""schema".growth_updates)'::regprocedure IS NOT NULL)) EXECUTE FUNCTION "odd ""schema".carbonyl4_follow_trigger('carbonyl4_follow_17136_with_deletes');

ALTER TABLE "odd ""schema".files ENABLE ALWAYS TRIGGER carbonyl4_follow_17136_with_deletes;


--
-- Name: files carbonyl4_follow_17136_with_deletes_truncate; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER carbonyl4_follow_17136_with_deletes_truncate BEFORE TRUNCATE ON "odd ""schema".files FOR EACH STATEMENT WHEN (('"odd ""schema".carbonyl4_follow_17136_with_deletes("odd ""schema".growth_updates)'::regprocedure IS NOT NULL)) EXECUTE FUNCTION "odd ""schema".carbonyl4_follow_trigger('carbonyl4_follow_17136_with_deletes');

ALTER TABLE "odd ""schema".files ENABLE ALWAYS TRIGGER carbonyl4_follow_17136_with_deletes_truncate;


--
-- Name: readings carbonyl4_follow_17192; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER carbonyl4_follow_17192 AFTER INSERT OR UPDATE ON "odd ""schema".readings FOR EACH ROW WHEN (('"odd ""schema".carbonyl4_follow_17192("odd ""schema".levels_updates)'::regprocedure IS NOT NULL)) EXECUTE FUNCTION "odd ""schema".carbonyl4_follow_trigger('carbonyl4_follow_17192');

ALTER TABLE "odd ""schema".readings ENABLE ALWAYS TRIGGER carbonyl4_follow_17192;


--
-- Name: clicks carbonyl4_follow_17248; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER carbonyl4_follow_17248 INSTEAD OF INSERT ON "odd ""schema".clicks FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_follow_trigger('carbonyl4_follow_17248');


--
-- Name: clicks carbonyl4_follow_17303; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER carbonyl4_follow_17303 INSTEAD OF INSERT ON "odd ""schema".clicks FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_follow_trigger('carbonyl4_follow_17303');


--
-- Name: all_hits_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".all_hits_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: carry_lowered_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".carry_lowered_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: carry_raised_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".carry_raised_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: clicked_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".clicked_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: crowded_0_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".crowded_0_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: crowded_1_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".crowded_1_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: crowded_adding_0_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".crowded_adding_0_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: crowded_adding_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".crowded_adding_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: crowded_sales_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".crowded_sales_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: crowded_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".crowded_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: crowded_usage_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".crowded_usage_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: days_0_cut_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".days_0_cut_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: days_0_gone_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".days_0_gone_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: days_0_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".days_0_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: days_1_cut_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".days_1_cut_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: days_1_gone_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".days_1_gone_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: days_half_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".days_half_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: empty_0_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".empty_0_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: empty_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".empty_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: enlarged_0_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".enlarged_0_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: growth_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".growth_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: hits_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".hits_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: hours_1_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".hours_1_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: last_click_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".last_click_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: lengthened_1_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".lengthened_1_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: levels_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".levels_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: loaded_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".loaded_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: m_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".m_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: minutes_0_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".minutes_0_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: ninety_0_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".ninety_0_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: ordered_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".ordered_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: period_added_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".period_added_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: sales_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".sales_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: shortened_0_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".shortened_0_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: sizes_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".sizes_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: two_hours_1_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".two_hours_1_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: unfolded_0_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".unfolded_0_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: unfolded_1_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".unfolded_1_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: usage_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".usage_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: weeks_0_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".weeks_0_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: written_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".written_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: all_hits_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".all_hits_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".all_hits_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: carry_lowered_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".carry_lowered_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".carry_lowered_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: carry_raised_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".carry_raised_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".carry_raised_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: clicked_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".clicked_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".clicked_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: crowded_0_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".crowded_0_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".crowded_0_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: crowded_1_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".crowded_1_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".crowded_1_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: crowded_adding_0_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".crowded_adding_0_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".crowded_adding_0_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: crowded_adding_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".crowded_adding_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".crowded_adding_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: crowded_sales_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".crowded_sales_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".crowded_sales_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: crowded_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".crowded_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".crowded_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: crowded_usage_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".crowded_usage_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".crowded_usage_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: days_0_cut_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".days_0_cut_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".days_0_cut_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: days_0_gone_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".days_0_gone_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".days_0_gone_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: days_0_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".days_0_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".days_0_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: days_1_cut_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".days_1_cut_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".days_1_cut_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: days_1_gone_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".days_1_gone_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".days_1_gone_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: days_half_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".days_half_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".days_half_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: empty_0_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".empty_0_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".empty_0_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: empty_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".empty_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".empty_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: enlarged_0_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".enlarged_0_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".enlarged_0_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: growth_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".growth_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".growth_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: hits_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".hits_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".hits_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: hours_1_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".hours_1_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".hours_1_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: last_click_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".last_click_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".last_click_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: lengthened_1_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".lengthened_1_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".lengthened_1_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: levels_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".levels_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".levels_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: loaded_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".loaded_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".loaded_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: m_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".m_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".m_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: minutes_0_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".minutes_0_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".minutes_0_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: ninety_0_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".ninety_0_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".ninety_0_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: ordered_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".ordered_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".ordered_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: period_added_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".period_added_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".period_added_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: sales_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".sales_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".sales_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: shortened_0_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".shortened_0_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".shortened_0_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: sizes_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".sizes_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".sizes_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: two_hours_1_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".two_hours_1_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".two_hours_1_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: unfolded_0_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".unfolded_0_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".unfolded_0_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: unfolded_1_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".unfolded_1_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".unfolded_1_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: usage_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".usage_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".usage_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: weeks_0_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".weeks_0_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".weeks_0_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: written_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".written_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".written_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: all_hits_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".all_hits_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('counter');

ALTER TABLE "odd ""schema".all_hits_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: carry_lowered_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".carry_lowered_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('86400000000');

ALTER TABLE "odd ""schema".carry_lowered_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: carry_raised_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".carry_raised_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('86400000000');

ALTER TABLE "odd ""schema".carry_raised_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: clicked_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".clicked_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('counter');

ALTER TABLE "odd ""schema".clicked_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: crowded_0_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".crowded_0_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('86400000000');

ALTER TABLE "odd ""schema".crowded_0_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: crowded_1_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".crowded_1_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('86400000000');

ALTER TABLE "odd ""schema".crowded_1_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: crowded_adding_0_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".crowded_adding_0_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('86400000000');

ALTER TABLE "odd ""schema".crowded_adding_0_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: crowded_adding_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".crowded_adding_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('');

ALTER TABLE "odd ""schema".crowded_adding_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: crowded_sales_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".crowded_sales_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('counter');

ALTER TABLE "odd ""schema".crowded_sales_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: crowded_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".crowded_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('');

ALTER TABLE "odd ""schema".crowded_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: crowded_usage_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".crowded_usage_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('gauge');

ALTER TABLE "odd ""schema".crowded_usage_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: days_0_cut_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".days_0_cut_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('86400000000');

ALTER TABLE "odd ""schema".days_0_cut_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: days_0_gone_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".days_0_gone_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('86400000000');

ALTER TABLE "odd ""schema".days_0_gone_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: days_0_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".days_0_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('86400000000');

ALTER TABLE "odd ""schema".days_0_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: days_1_cut_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".days_1_cut_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('86400000000');

ALTER TABLE "odd ""schema".days_1_cut_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: days_1_gone_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".days_1_gone_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('86400000000');

ALTER TABLE "odd ""schema".days_1_gone_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: days_half_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".days_half_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('86400000000');

ALTER TABLE "odd ""schema".days_half_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: empty_0_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".empty_0_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('3600000000');

ALTER TABLE "odd ""schema".empty_0_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: empty_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".empty_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('');

ALTER TABLE "odd ""schema".empty_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: enlarged_0_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".enlarged_0_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('86400000000');

ALTER TABLE "odd ""schema".enlarged_0_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: growth_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".growth_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('counter');

ALTER TABLE "odd ""schema".growth_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: hits_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".hits_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('counter');

ALTER TABLE "odd ""schema".hits_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: hours_1_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".hours_1_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('3600000000');

ALTER TABLE "odd ""schema".hours_1_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: last_click_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".last_click_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('gauge');

ALTER TABLE "odd ""schema".last_click_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: lengthened_1_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".lengthened_1_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('86400000000');

ALTER TABLE "odd ""schema".lengthened_1_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: levels_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".levels_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('gauge');

ALTER TABLE "odd ""schema".levels_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: loaded_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".loaded_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('counter');

ALTER TABLE "odd ""schema".loaded_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: m_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".m_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('');

ALTER TABLE "odd ""schema".m_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: minutes_0_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".minutes_0_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('300000000');

ALTER TABLE "odd ""schema".minutes_0_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: ninety_0_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".ninety_0_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('5400000000');

ALTER TABLE "odd ""schema".ninety_0_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: ordered_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".ordered_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('counter');

ALTER TABLE "odd ""schema".ordered_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: period_added_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".period_added_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('86400000000');

ALTER TABLE "odd ""schema".period_added_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: sales_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".sales_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('counter');

ALTER TABLE "odd ""schema".sales_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: shortened_0_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".shortened_0_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('3600000000');

ALTER TABLE "odd ""schema".shortened_0_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: sizes_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".sizes_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('gauge');

ALTER TABLE "odd ""schema".sizes_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: two_hours_1_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".two_hours_1_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('7200000000');

ALTER TABLE "odd ""schema".two_hours_1_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: unfolded_0_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".unfolded_0_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('3600000000');

ALTER TABLE "odd ""schema".unfolded_0_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: unfolded_1_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".unfolded_1_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('3600000000');

ALTER TABLE "odd ""schema".unfolded_1_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: usage_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".usage_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('gauge');

ALTER TABLE "odd ""schema".usage_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: weeks_0_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".weeks_0_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('604800000000');

ALTER TABLE "odd ""schema".weeks_0_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: written_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".written_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('gauge');

ALTER TABLE "odd ""schema".written_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: TABLE sales_updates; Type: ACL; Schema: odd "schema; Owner: -
--

GRANT SELECT,DELETE ON TABLE "odd ""schema".sales_updates TO pg_stat_scan_tables;


--
-- Name: TABLE clicks; Type: ACL; Schema: odd "schema; Owner: -
--

GRANT INSERT ON TABLE "odd ""schema".clicks TO pg_signal_backend;


--
-- Name: COLUMN days_0_updates.key; Type: ACL; Schema: odd "schema; Owner: -
--

GRANT INSERT(key) ON TABLE "odd ""schema".days_0_updates TO pg_read_all_settings;


--
-- Name: COLUMN days_0_updates.op; Type: ACL; Schema: odd "schema; Owner: -
--

GRANT INSERT(op) ON TABLE "odd ""schema".days_0_updates TO pg_read_all_settings;


--
-- Name: COLUMN days_0_updates.val; Type: ACL; Schema: odd "schema; Owner: -
--

GRANT INSERT(val) ON TABLE "odd ""schema".days_0_updates TO pg_read_all_settings;


--
-- Name: COLUMN days_0_updates.at; Type: ACL; Schema: odd "schema; Owner: -
--

GRANT INSERT(at) ON TABLE "odd ""schema".days_0_updates TO pg_read_all_settings;


--
-- Name: TABLE days_0; Type: ACL; Schema: odd "schema; Owner: -
--

GRANT SELECT ON TABLE "odd ""schema".days_0 TO PUBLIC;


--
-- Name: TABLE days_0_history; Type: ACL; Schema: odd "schema; Owner: -
--

GRANT SELECT ON TABLE "odd ""schema".days_0_history TO PUBLIC;


--
-- Name: TABLE days_half_history; Type: ACL; Schema: odd "schema; Owner: -
--

GRANT SELECT ON TABLE "odd ""schema".days_half_history TO PUBLIC;


--
-- Name: COLUMN hours_1_updates.key; Type: ACL; Schema: odd "schema; Owner: -
--

GRANT INSERT(key) ON TABLE "odd ""schema".hours_1_updates TO pg_read_all_settings;


--
-- Name: COLUMN hours_1_updates.op; Type: ACL; Schema: odd "schema; Owner: -
--

GRANT INSERT(op) ON TABLE "odd ""schema".hours_1_updates TO pg_read_all_settings;


--
-- Name: COLUMN hours_1_updates.val; Type: ACL; Schema: odd "schema; Owner: -
--

GRANT INSERT(val) ON TABLE "odd ""schema".hours_1_updates TO pg_read_all_settings;


--
-- Name: COLUMN hours_1_updates.at; Type: ACL; Schema: odd "schema; Owner: -
--

GRANT INSERT(at) ON TABLE "odd ""schema".hours_1_updates TO pg_read_all_settings;


--
-- Name: TABLE hours_1_sketch; Type: ACL; Schema: odd "schema; Owner: -
--

GRANT SELECT ON TABLE "odd ""schema".hours_1_sketch TO PUBLIC;


--
-- Name: TABLE hours_1_history; Type: ACL; Schema: odd "schema; Owner: -
--

GRANT SELECT ON TABLE "odd ""schema".hours_1_history TO pg_monitor WITH GRANT OPTION;


--
-- Name: TABLE loaded_updates; Type: ACL; Schema: odd "schema; Owner: -
--

GRANT INSERT ON TABLE "odd ""schema".loaded_updates TO pg_signal_backend;


--
-- Name: TABLE m_updates; Type: ACL; Schema: odd "schema; Owner: -
--

GRANT INSERT ON TABLE "odd ""schema".m_updates TO pg_signal_backend;


--
-- Name: COLUMN m.key; Type: ACL; Schema: odd "schema; Owner: -
--

GRANT SELECT(key) ON TABLE "odd ""schema".m TO pg_read_all_stats;


--
-- Name: COLUMN m.value; Type: ACL; Schema: odd "schema; Owner: -
--

GRANT SELECT(value) ON TABLE "odd ""schema".m TO pg_read_all_stats;


--
-- Name: COLUMN ninety_0.key; Type: ACL; Schema: odd "schema; Owner: -
--

GRANT SELECT(key) ON TABLE "odd ""schema".ninety_0 TO pg_read_all_stats;


--
-- Name: COLUMN ninety_0.value; Type: ACL; Schema: odd "schema; Owner: -
--

GRANT SELECT(value) ON TABLE "odd ""schema".ninety_0 TO pg_read_all_stats;


--
-- Name: TABLE sales; Type: ACL; Schema: odd "schema; Owner: -
--

GRANT SELECT ON TABLE "odd ""schema".sales TO PUBLIC;


--
-- Name: TABLE sales_history; Type: ACL; Schema: odd "schema; Owner: -
--

GRANT SELECT ON TABLE "odd ""schema".sales_history TO PUBLIC;


--
-- Name: TABLE usage_state; Type: ACL; Schema: odd "schema; Owner: -
--

GRANT SELECT ON TABLE "odd ""schema".usage_state TO pg_monitor WITH GRANT OPTION;


--
-- Name: COLUMN usage.key; Type: ACL; Schema: odd "schema; Owner: -
--

GRANT SELECT(key) ON TABLE "odd ""schema".usage TO pg_read_all_stats;


--
-- Name: COLUMN usage.value; Type: ACL; Schema: odd "schema; Owner: -
--

GRANT SELECT(value) ON TABLE "odd ""schema".usage TO pg_read_all_stats;


--
-- Name: TABLE weeks_0_updates; Type: ACL; Schema: odd "schema; Owner: -
--

GRANT SELECT,DELETE ON TABLE "odd ""schema".weeks_0_updates TO pg_stat_scan_tables;


--
-- Name: COLUMN written_updates.key; Type: ACL; Schema: odd "schema; Owner: -
--

GRANT INSERT(key) ON TABLE "odd ""schema".written_updates TO pg_read_all_settings;


--
-- Name: COLUMN written_updates.op; Type: ACL; Schema: odd "schema; Owner: -
--

GRANT INSERT(op) ON TABLE "odd ""schema".written_updates TO pg_read_all_settings;


--
-- Name: COLUMN written_updates.val; Type: ACL; Schema: odd "schema; Owner: -
--

GRANT INSERT(val) ON TABLE "odd ""schema".written_updates TO pg_read_all_settings;


--
-- Name: COLUMN written_updates.at; Type: ACL; Schema: odd "schema; Owner: -
--

GRANT INSERT(at) ON TABLE "odd ""schema".written_updates TO pg_read_all_settings;


--
-- Name: stored_tops; Type: MATERIALIZED VIEW DATA; Schema: odd "schema; Owner: -
--

REFRESH MATERIALIZED VIEW "odd ""schema".stored_tops;


--
-- PostgreSQL database dump complete
--


