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
-- Name: crowded_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".crowded_state (
    folded_seq bigint DEFAULT 0 NOT NULL,
    folded_at timestamp with time zone,
    first_at timestamp with time zone,
    newest_at timestamp with time zone,
    horizons timestamp with time zone[],
    only_row boolean DEFAULT true NOT NULL,
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options('{"auto_fold":true,"detail":null,"expire":null,"keep":null,"kind":"counter","period":"+0 months +1 days +0:00:00.000000","template":"Q0I0UwIAdKq6mJsnteMABAAAAAEKAAIAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA=","timezone":"UTC"}'::json))
);


--
-- Name: TABLE crowded_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".crowded_state IS 'carbonyl4 counter: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: crowded_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".crowded_updates (
    key integer,
    op text DEFAULT 'incr'::text,
    val double precision DEFAULT 1,
    at timestamp with time zone DEFAULT clock_timestamp(),
    seq bigint NOT NULL,
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".crowded_updates ALTER COLUMN key SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".crowded_updates ALTER COLUMN batch SET STATISTICS 0;


--
-- Name: TABLE crowded_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".crowded_updates IS 'carbonyl4 counter: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN crowded_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_updates.op IS 'set or incr';


--
-- Name: COLUMN crowded_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_updates.at IS 'when the update happened';


--
-- Name: COLUMN crowded_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN crowded_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".crowded_updates.batch IS 'many updates, from carb_write';


--
-- Name: crowded_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".crowded_history AS
 SELECT rows.period_start,
    rows.period_end,
    rows.sketch
   FROM "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".crowded_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(crowded_state.tableoid) AS carbonyl4_monitor_pass
           FROM "odd ""schema".crowded_state), 'history'::text, NULL::text) rows(period_start, period_end, sketch);


--
-- Name: VIEW crowded_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".crowded_history IS 'carbonyl4 counter: a sketch for each kept period that took updates';


--
-- Name: answer_crowded; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_crowded AS
 SELECT crowded_history.period_start,
    "odd ""schema".carb_total(crowded_history.sketch) AS carb_total,
    e.key,
    e.value,
    e.low,
    e.high,
    e.unbiased,
    e.variance,
    e.unseen_variance
   FROM "odd ""schema".crowded_history,
    LATERAL "odd ""schema".carb_estimates(crowded_history.sketch) e(key, value, low, high, unbiased, variance, unseen_variance);


--
-- Name: expiring_groups; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".expiring_groups (
    group_id integer NOT NULL,
    period_start timestamp with time zone,
    due timestamp with time zone,
    sum "odd ""schema".carbonyl4,
    timed "odd ""schema".carbonyl4_gauge
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY "odd ""schema".expiring_groups ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".expiring_groups ALTER COLUMN sum SET STATISTICS 0;


--
-- Name: TABLE expiring_groups; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".expiring_groups IS 'carbonyl4 gauge: the newest sketches as of the last fold; use carb_read instead';


--
-- Name: expiring_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".expiring_state (
    folded_seq bigint DEFAULT 0 NOT NULL,
    folded_at timestamp with time zone,
    first_at timestamp with time zone,
    newest_at timestamp with time zone,
    horizons timestamp with time zone[],
    only_row boolean DEFAULT true NOT NULL,
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options('{"auto_fold":false,"detail":null,"expire":"+0 months +0 days +3:00:00.000000","keep":null,"kind":"gauge","period":"+0 months +0 days +1:00:00.000000","template":"Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA=","timezone":"America/New_York"}'::json))
);


--
-- Name: TABLE expiring_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".expiring_state IS 'carbonyl4 gauge: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: expiring_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".expiring_updates (
    key text,
    op text DEFAULT 'set'::text,
    val double precision,
    at timestamp with time zone DEFAULT clock_timestamp(),
    group_id integer NOT NULL,
    seq bigint NOT NULL,
    batch "odd ""schema".carbonyl4_batch,
    counts_at timestamp with time zone
);
ALTER TABLE ONLY "odd ""schema".expiring_updates ALTER COLUMN key SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".expiring_updates ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".expiring_updates ALTER COLUMN batch SET STATISTICS 0;


--
-- Name: TABLE expiring_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".expiring_updates IS 'carbonyl4 gauge: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN expiring_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".expiring_updates.op IS 'set or incr';


--
-- Name: COLUMN expiring_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".expiring_updates.at IS 'when the update happened';


--
-- Name: COLUMN expiring_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".expiring_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN expiring_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".expiring_updates.batch IS 'many updates, from carb_write';


--
-- Name: COLUMN expiring_updates.counts_at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".expiring_updates.counts_at IS 'when it counts, if at was ahead of the clock; leave it to the table';


--
-- Name: expiring_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".expiring_sketch AS
 SELECT groups.group_id,
    rows.sketch
   FROM ( SELECT expiring_groups.group_id
           FROM "odd ""schema".expiring_groups
        UNION
         SELECT expiring_updates.group_id
           FROM "odd ""schema".expiring_updates) groups,
    LATERAL "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".expiring_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(expiring_state.tableoid) AS carbonyl4_monitor_pass
           FROM "odd ""schema".expiring_state), 'sketch'::text, "odd ""schema".carbonyl4_monitor_key(ROW(groups.group_id))) rows(period_start, period_end, sketch);


--
-- Name: VIEW expiring_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".expiring_sketch IS 'carbonyl4 gauge: the sketch, with the pending updates applied';


--
-- Name: expiring; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".expiring AS
 SELECT expiring_sketch.group_id,
    entries.key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".expiring_sketch,
    LATERAL "odd ""schema".carb_entries(expiring_sketch.sketch) entries(key, value, unbiased, exact);


--
-- Name: VIEW expiring; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".expiring IS 'carbonyl4 gauge: the entries, with the pending updates applied';


--
-- Name: COLUMN expiring.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".expiring.value IS 'the best answer for this key';


--
-- Name: COLUMN expiring.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".expiring.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN expiring.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".expiring.exact IS 'whether value is certainly the true one';


--
-- Name: answer_expiring; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_expiring AS
 SELECT expiring.group_id,
    expiring.key,
    expiring.value,
    expiring.unbiased,
    expiring.exact
   FROM "odd ""schema".expiring;


--
-- Name: expiring_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".expiring_history AS
 SELECT groups.group_id,
    rows.period_start,
    rows.period_end,
    rows.sketch
   FROM ( SELECT expiring_groups.group_id
           FROM "odd ""schema".expiring_groups
        UNION
         SELECT expiring_updates.group_id
           FROM "odd ""schema".expiring_updates) groups,
    LATERAL "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".expiring_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(expiring_state.tableoid) AS carbonyl4_monitor_pass
           FROM "odd ""schema".expiring_state), 'history'::text, "odd ""schema".carbonyl4_monitor_key(ROW(groups.group_id))) rows(period_start, period_end, sketch);


--
-- Name: VIEW expiring_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".expiring_history IS 'carbonyl4 gauge: a sketch for each kept period that took updates';


--
-- Name: answer_expiring_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_expiring_history AS
 SELECT expiring_history.group_id,
    expiring_history.period_start,
    expiring_history.period_end,
    e.key,
    e.value,
    e.unbiased,
    e.exact
   FROM "odd ""schema".expiring_history,
    LATERAL "odd ""schema".carb_entries(expiring_history.sketch) e(key, value, unbiased, exact);


--
-- Name: answer_expiring_ranges; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_expiring_ranges AS
 SELECT since.since,
    measure.measure,
    carb_entries.key,
    round((carb_entries.value)::numeric, 9) AS value
   FROM unnest('{"1150-01-01 00:00:00+00","2020-01-01 00:00:00+00"}'::timestamp with time zone[]) since(since),
    unnest('{last,mean,change}'::text[]) measure(measure),
    LATERAL "odd ""schema".carb_entries("odd ""schema".carb_read('"odd ""schema".expiring'::regclass, since.since, '2020-03-08 12:00:00+00'::timestamp with time zone, measure.measure)) carb_entries(key, value, unbiased, exact);


--
-- Name: folding_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".folding_state (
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
-- Name: TABLE folding_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".folding_state IS 'carbonyl4 counter: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: folding_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".folding_updates (
    key uuid,
    op text DEFAULT 'incr'::text,
    val double precision DEFAULT 1,
    at timestamp with time zone DEFAULT clock_timestamp(),
    seq bigint NOT NULL,
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".folding_updates ALTER COLUMN key SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".folding_updates ALTER COLUMN batch SET STATISTICS 0;


--
-- Name: TABLE folding_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".folding_updates IS 'carbonyl4 counter: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN folding_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".folding_updates.op IS 'set or incr';


--
-- Name: COLUMN folding_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".folding_updates.at IS 'when the update happened';


--
-- Name: COLUMN folding_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".folding_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN folding_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".folding_updates.batch IS 'many updates, from carb_write';


--
-- Name: folding_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".folding_sketch AS
 SELECT ( SELECT rows.sketch
           FROM "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".folding_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(folding_state.tableoid) AS carbonyl4_monitor_pass
                   FROM "odd ""schema".folding_state), 'sketch'::text, NULL::text) rows(period_start, period_end, sketch)) AS sketch
 OFFSET 0;


--
-- Name: VIEW folding_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".folding_sketch IS 'carbonyl4 counter: the sketch, with the pending updates applied';


--
-- Name: folding; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".folding AS
 SELECT (entries.key)::uuid AS key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT folding_sketch.sketch
           FROM "odd ""schema".folding_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW folding; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".folding IS 'carbonyl4 counter: the entries, with the pending updates applied';


--
-- Name: COLUMN folding.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".folding.value IS 'the best answer for this key';


--
-- Name: COLUMN folding.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".folding.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN folding.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".folding.exact IS 'whether value is certainly the true one';


--
-- Name: answer_folding; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_folding AS
 SELECT folding.key,
    folding.value,
    folding.unbiased,
    folding.exact
   FROM "odd ""schema".folding;


--
-- Name: folding_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".folding_history AS
 SELECT rows.period_start,
    rows.period_end,
    rows.sketch
   FROM "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".folding_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(folding_state.tableoid) AS carbonyl4_monitor_pass
           FROM "odd ""schema".folding_state), 'history'::text, NULL::text) rows(period_start, period_end, sketch);


--
-- Name: VIEW folding_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".folding_history IS 'carbonyl4 counter: a sketch for each kept period that took updates';


--
-- Name: answer_folding_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_folding_history AS
 SELECT folding_history.period_start,
    folding_history.period_end,
    e.key,
    e.value,
    e.unbiased,
    e.exact
   FROM "odd ""schema".folding_history,
    LATERAL "odd ""schema".carb_entries(folding_history.sketch) e(key, value, unbiased, exact);


--
-- Name: answer_folding_ranges; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_folding_ranges AS
 SELECT since.since,
    measure.measure,
    carb_entries.key,
    round((carb_entries.value)::numeric, 9) AS value
   FROM unnest('{"1150-01-01 00:00:00+00","2020-01-01 00:00:00+00"}'::timestamp with time zone[]) since(since),
    unnest('{total}'::text[]) measure(measure),
    LATERAL "odd ""schema".carb_entries("odd ""schema".carb_read('"odd ""schema".folding'::regclass, since.since, '2021-01-01 00:00:00+00'::timestamp with time zone, measure.measure)) carb_entries(key, value, unbiased, exact);


--
-- Name: zoned_groups; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".zoned_groups (
    group_id text NOT NULL,
    period_start timestamp with time zone,
    due timestamp with time zone,
    sum "odd ""schema".carbonyl4,
    timed "odd ""schema".carbonyl4_gauge
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY "odd ""schema".zoned_groups ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".zoned_groups ALTER COLUMN sum SET STATISTICS 0;


--
-- Name: TABLE zoned_groups; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".zoned_groups IS 'carbonyl4 counter: the newest sketches as of the last fold; use carb_read instead';


--
-- Name: zoned_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".zoned_state (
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
-- Name: TABLE zoned_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".zoned_state IS 'carbonyl4 counter: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: zoned_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".zoned_updates (
    key date,
    op text DEFAULT 'incr'::text,
    val double precision DEFAULT 1,
    at timestamp with time zone DEFAULT clock_timestamp(),
    group_id text NOT NULL,
    seq bigint NOT NULL,
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".zoned_updates ALTER COLUMN key SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".zoned_updates ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".zoned_updates ALTER COLUMN batch SET STATISTICS 0;


--
-- Name: TABLE zoned_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".zoned_updates IS 'carbonyl4 counter: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN zoned_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".zoned_updates.op IS 'set or incr';


--
-- Name: COLUMN zoned_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".zoned_updates.at IS 'when the update happened';


--
-- Name: COLUMN zoned_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".zoned_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN zoned_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".zoned_updates.batch IS 'many updates, from carb_write';


--
-- Name: zoned_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".zoned_sketch AS
 SELECT groups.group_id,
    rows.sketch
   FROM ( SELECT zoned_groups.group_id
           FROM "odd ""schema".zoned_groups
        UNION
         SELECT zoned_updates.group_id
           FROM "odd ""schema".zoned_updates) groups,
    LATERAL "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".zoned_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(zoned_state.tableoid) AS carbonyl4_monitor_pass
           FROM "odd ""schema".zoned_state), 'sketch'::text, "odd ""schema".carbonyl4_monitor_key(ROW(groups.group_id))) rows(period_start, period_end, sketch);


--
-- Name: VIEW zoned_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".zoned_sketch IS 'carbonyl4 counter: the sketch, with the pending updates applied';


--
-- Name: zoned; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".zoned AS
 SELECT zoned_sketch.group_id,
    (entries.key)::date AS key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".zoned_sketch,
    LATERAL "odd ""schema".carb_entries(zoned_sketch.sketch) entries(key, value, unbiased, exact);


--
-- Name: VIEW zoned; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".zoned IS 'carbonyl4 counter: the entries, with the pending updates applied';


--
-- Name: COLUMN zoned.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".zoned.value IS 'the best answer for this key';


--
-- Name: COLUMN zoned.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".zoned.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN zoned.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".zoned.exact IS 'whether value is certainly the true one';


--
-- Name: answer_group; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_group AS
 SELECT carb_rank.rank,
    carb_rank.key,
    carb_rank.value,
    carb_rank.low,
    carb_rank.high,
    carb_rank.certain
   FROM "odd ""schema".carb_rank("odd ""schema".carb_read_group('"odd ""schema".zoned'::regclass, 'g1'::text, '2020-03-28 23:00:00+00'::timestamp with time zone, '2020-03-31 22:00:00+00'::timestamp with time zone), (9)::bigint) carb_rank(rank, key, value, low, high, certain);


--
-- Name: half_thinned_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".half_thinned_state (
    folded_seq bigint DEFAULT 0 NOT NULL,
    folded_at timestamp with time zone,
    first_at timestamp with time zone,
    newest_at timestamp with time zone,
    horizons timestamp with time zone[],
    only_row boolean DEFAULT true NOT NULL,
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options('{"auto_fold":false,"detail":"+6000 months +0 days +0:00:00.000000","expire":null,"keep":null,"kind":"counter","period":"+0 months +1 days +0:00:00.000000","template":"Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA=","timezone":"UTC"}'::json))
);


--
-- Name: TABLE half_thinned_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".half_thinned_state IS 'carbonyl4 counter: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: half_thinned_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".half_thinned_updates (
    key inet,
    op text DEFAULT 'incr'::text,
    val double precision DEFAULT 1,
    at timestamp with time zone DEFAULT clock_timestamp(),
    seq bigint NOT NULL,
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".half_thinned_updates ALTER COLUMN key SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".half_thinned_updates ALTER COLUMN batch SET STATISTICS 0;


--
-- Name: TABLE half_thinned_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".half_thinned_updates IS 'carbonyl4 counter: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN half_thinned_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".half_thinned_updates.op IS 'set or incr';


--
-- Name: COLUMN half_thinned_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".half_thinned_updates.at IS 'when the update happened';


--
-- Name: COLUMN half_thinned_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".half_thinned_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN half_thinned_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".half_thinned_updates.batch IS 'many updates, from carb_write';


--
-- Name: half_thinned_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".half_thinned_sketch AS
 SELECT ( SELECT rows.sketch
           FROM "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".half_thinned_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(half_thinned_state.tableoid) AS carbonyl4_monitor_pass
                   FROM "odd ""schema".half_thinned_state), 'sketch'::text, NULL::text) rows(period_start, period_end, sketch)) AS sketch
 OFFSET 0;


--
-- Name: VIEW half_thinned_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".half_thinned_sketch IS 'carbonyl4 counter: the sketch, with the pending updates applied';


--
-- Name: half_thinned; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".half_thinned AS
 SELECT (entries.key)::inet AS key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT half_thinned_sketch.sketch
           FROM "odd ""schema".half_thinned_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW half_thinned; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".half_thinned IS 'carbonyl4 counter: the entries, with the pending updates applied';


--
-- Name: COLUMN half_thinned.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".half_thinned.value IS 'the best answer for this key';


--
-- Name: COLUMN half_thinned.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".half_thinned.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN half_thinned.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".half_thinned.exact IS 'whether value is certainly the true one';


--
-- Name: answer_half_thinned; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_half_thinned AS
 SELECT half_thinned.key,
    half_thinned.value,
    half_thinned.unbiased,
    half_thinned.exact
   FROM "odd ""schema".half_thinned;


--
-- Name: half_thinned_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".half_thinned_history AS
 SELECT rows.period_start,
    rows.period_end,
    rows.sketch
   FROM "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".half_thinned_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(half_thinned_state.tableoid) AS carbonyl4_monitor_pass
           FROM "odd ""schema".half_thinned_state), 'history'::text, NULL::text) rows(period_start, period_end, sketch);


--
-- Name: VIEW half_thinned_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".half_thinned_history IS 'carbonyl4 counter: a sketch for each kept period that took updates';


--
-- Name: answer_half_thinned_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_half_thinned_history AS
 SELECT half_thinned_history.period_start,
    half_thinned_history.period_end,
    e.key,
    e.value,
    e.unbiased,
    e.exact
   FROM "odd ""schema".half_thinned_history,
    LATERAL "odd ""schema".carb_entries(half_thinned_history.sketch) e(key, value, unbiased, exact);


--
-- Name: answer_half_thinned_ranges; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_half_thinned_ranges AS
 SELECT since.since,
    measure.measure,
    carb_entries.key,
    round((carb_entries.value)::numeric, 9) AS value
   FROM unnest('{"1150-01-01 00:00:00+00","1300-01-01 00:00:00+00"}'::timestamp with time zone[]) since(since),
    unnest('{total}'::text[]) measure(measure),
    LATERAL "odd ""schema".carb_entries("odd ""schema".carb_read('"odd ""schema".half_thinned'::regclass, since.since, '2021-01-01 00:00:00+00'::timestamp with time zone, measure.measure)) carb_entries(key, value, unbiased, exact);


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
-- Name: lasting_groups; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".lasting_groups (
    group_id text NOT NULL,
    period_start timestamp with time zone,
    due timestamp with time zone,
    sum "odd ""schema".carbonyl4,
    timed "odd ""schema".carbonyl4_gauge
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY "odd ""schema".lasting_groups ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".lasting_groups ALTER COLUMN sum SET STATISTICS 0;


--
-- Name: TABLE lasting_groups; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".lasting_groups IS 'carbonyl4 gauge: the newest sketches as of the last fold; use carb_read instead';


--
-- Name: lasting_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".lasting_state (
    folded_seq bigint DEFAULT 0 NOT NULL,
    folded_at timestamp with time zone,
    first_at timestamp with time zone,
    newest_at timestamp with time zone,
    horizons timestamp with time zone[],
    only_row boolean DEFAULT true NOT NULL,
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options('{"auto_fold":false,"detail":"+0 months +2 days +0:00:00.000000","expire":"+6000 months +0 days +0:00:00.000000","keep":null,"kind":"gauge","period":"+0 months +1 days +0:00:00.000000","template":"Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA=","timezone":"UTC"}'::json))
);


--
-- Name: TABLE lasting_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".lasting_state IS 'carbonyl4 gauge: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: lasting_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".lasting_updates (
    key bigint,
    op text DEFAULT 'set'::text,
    val double precision,
    at timestamp with time zone DEFAULT clock_timestamp(),
    group_id text NOT NULL,
    seq bigint NOT NULL,
    batch "odd ""schema".carbonyl4_batch,
    counts_at timestamp with time zone
);
ALTER TABLE ONLY "odd ""schema".lasting_updates ALTER COLUMN key SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".lasting_updates ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".lasting_updates ALTER COLUMN batch SET STATISTICS 0;


--
-- Name: TABLE lasting_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".lasting_updates IS 'carbonyl4 gauge: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN lasting_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".lasting_updates.op IS 'set or incr';


--
-- Name: COLUMN lasting_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".lasting_updates.at IS 'when the update happened';


--
-- Name: COLUMN lasting_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".lasting_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN lasting_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".lasting_updates.batch IS 'many updates, from carb_write';


--
-- Name: COLUMN lasting_updates.counts_at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".lasting_updates.counts_at IS 'when it counts, if at was ahead of the clock; leave it to the table';


--
-- Name: lasting_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".lasting_sketch AS
 SELECT groups.group_id,
    rows.sketch
   FROM ( SELECT lasting_groups.group_id
           FROM "odd ""schema".lasting_groups
        UNION
         SELECT lasting_updates.group_id
           FROM "odd ""schema".lasting_updates) groups,
    LATERAL "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".lasting_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(lasting_state.tableoid) AS carbonyl4_monitor_pass
           FROM "odd ""schema".lasting_state), 'sketch'::text, "odd ""schema".carbonyl4_monitor_key(ROW(groups.group_id))) rows(period_start, period_end, sketch);


--
-- Name: VIEW lasting_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".lasting_sketch IS 'carbonyl4 gauge: the sketch, with the pending updates applied';


--
-- Name: lasting; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".lasting AS
 SELECT lasting_sketch.group_id,
    (entries.key)::bigint AS key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".lasting_sketch,
    LATERAL "odd ""schema".carb_entries(lasting_sketch.sketch) entries(key, value, unbiased, exact);


--
-- Name: VIEW lasting; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".lasting IS 'carbonyl4 gauge: the entries, with the pending updates applied';


--
-- Name: COLUMN lasting.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".lasting.value IS 'the best answer for this key';


--
-- Name: COLUMN lasting.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".lasting.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN lasting.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".lasting.exact IS 'whether value is certainly the true one';


--
-- Name: answer_lasting; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_lasting AS
 SELECT lasting.group_id,
    lasting.key,
    lasting.value,
    lasting.unbiased,
    lasting.exact
   FROM "odd ""schema".lasting;


--
-- Name: lasting_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".lasting_history AS
 SELECT groups.group_id,
    rows.period_start,
    rows.period_end,
    rows.sketch
   FROM ( SELECT lasting_groups.group_id
           FROM "odd ""schema".lasting_groups
        UNION
         SELECT lasting_updates.group_id
           FROM "odd ""schema".lasting_updates) groups,
    LATERAL "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".lasting_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(lasting_state.tableoid) AS carbonyl4_monitor_pass
           FROM "odd ""schema".lasting_state), 'history'::text, "odd ""schema".carbonyl4_monitor_key(ROW(groups.group_id))) rows(period_start, period_end, sketch);


--
-- Name: VIEW lasting_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".lasting_history IS 'carbonyl4 gauge: a sketch for each kept period that took updates';


--
-- Name: answer_lasting_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_lasting_history AS
 SELECT lasting_history.group_id,
    lasting_history.period_start,
    lasting_history.period_end,
    e.key,
    e.value,
    e.unbiased,
    e.exact
   FROM "odd ""schema".lasting_history,
    LATERAL "odd ""schema".carb_entries(lasting_history.sketch) e(key, value, unbiased, exact);


--
-- Name: answer_lasting_ranges; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_lasting_ranges AS
 SELECT since.since,
    measure.measure,
    carb_entries.key,
    round((carb_entries.value)::numeric, 9) AS value
   FROM unnest('{"1150-01-01 00:00:00+00","2001-01-01 00:00:00+00"}'::timestamp with time zone[]) since(since),
    unnest('{last,mean,change}'::text[]) measure(measure),
    LATERAL "odd ""schema".carb_entries("odd ""schema".carb_read('"odd ""schema".lasting'::regclass, since.since, '2021-01-01 00:00:00+00'::timestamp with time zone, measure.measure)) carb_entries(key, value, unbiased, exact);


--
-- Name: latest_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".latest_state (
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
-- Name: TABLE latest_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".latest_state IS 'carbonyl4 gauge: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: latest_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".latest_updates (
    key integer,
    op text DEFAULT 'set'::text,
    val double precision,
    at timestamp with time zone DEFAULT clock_timestamp(),
    seq bigint NOT NULL,
    batch "odd ""schema".carbonyl4_batch,
    counts_at timestamp with time zone
);
ALTER TABLE ONLY "odd ""schema".latest_updates ALTER COLUMN key SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".latest_updates ALTER COLUMN batch SET STATISTICS 0;


--
-- Name: TABLE latest_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".latest_updates IS 'carbonyl4 gauge: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN latest_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".latest_updates.op IS 'set or incr';


--
-- Name: COLUMN latest_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".latest_updates.at IS 'when the update happened';


--
-- Name: COLUMN latest_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".latest_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN latest_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".latest_updates.batch IS 'many updates, from carb_write';


--
-- Name: COLUMN latest_updates.counts_at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".latest_updates.counts_at IS 'when it counts, if at was ahead of the clock; leave it to the table';


--
-- Name: latest_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".latest_sketch AS
 SELECT ( SELECT rows.sketch
           FROM "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".latest_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(latest_state.tableoid) AS carbonyl4_monitor_pass
                   FROM "odd ""schema".latest_state), 'sketch'::text, NULL::text) rows(period_start, period_end, sketch)) AS sketch
 OFFSET 0;


--
-- Name: VIEW latest_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".latest_sketch IS 'carbonyl4 gauge: the sketch, with the pending updates applied';


--
-- Name: latest; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".latest AS
 SELECT (entries.key)::integer AS key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT latest_sketch.sketch
           FROM "odd ""schema".latest_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW latest; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".latest IS 'carbonyl4 gauge: the entries, with the pending updates applied';


--
-- Name: COLUMN latest.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".latest.value IS 'the best answer for this key';


--
-- Name: COLUMN latest.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".latest.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN latest.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".latest.exact IS 'whether value is certainly the true one';


--
-- Name: answer_latest; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_latest AS
 SELECT latest.key,
    latest.value,
    latest.unbiased,
    latest.exact
   FROM "odd ""schema".latest;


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
-- Name: meters; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".meters (
    name text,
    kind text,
    key_type text,
    key text,
    group_id text,
    options text,
    first timestamp with time zone,
    last timestamp with time zone
);


--
-- Name: answer_options; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_options AS
 SELECT meters.name,
    option.option,
    ("odd ""schema".carbonyl4_monitor_info((meters.name)::regclass) -> option.option) AS value
   FROM "odd ""schema".meters,
    unnest('{kind,key_type,capacity,period,keep,detail,timezone,group_type,expire}'::text[]) option(option);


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
-- Name: rolled_up_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".rolled_up_state (
    folded_seq bigint DEFAULT 0 NOT NULL,
    folded_at timestamp with time zone,
    first_at timestamp with time zone,
    newest_at timestamp with time zone,
    horizons timestamp with time zone[],
    only_row boolean DEFAULT true NOT NULL,
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options('{"auto_fold":false,"detail":null,"expire":null,"keep":"+10800 months +0 days +0:00:00.000000","kind":"counter","period":"+0 months +0 days +0:05:00.000000","template":"Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA=","timezone":"UTC"}'::json))
);


--
-- Name: TABLE rolled_up_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".rolled_up_state IS 'carbonyl4 counter: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: rolled_up_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".rolled_up_updates (
    key text,
    op text DEFAULT 'incr'::text,
    val double precision DEFAULT 1,
    at timestamp with time zone DEFAULT clock_timestamp(),
    seq bigint NOT NULL,
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".rolled_up_updates ALTER COLUMN key SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".rolled_up_updates ALTER COLUMN batch SET STATISTICS 0;


--
-- Name: TABLE rolled_up_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".rolled_up_updates IS 'carbonyl4 counter: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN rolled_up_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".rolled_up_updates.op IS 'set or incr';


--
-- Name: COLUMN rolled_up_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".rolled_up_updates.at IS 'when the update happened';


--
-- Name: COLUMN rolled_up_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".rolled_up_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN rolled_up_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".rolled_up_updates.batch IS 'many updates, from carb_write';


--
-- Name: rolled_up_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".rolled_up_sketch AS
 SELECT ( SELECT rows.sketch
           FROM "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".rolled_up_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(rolled_up_state.tableoid) AS carbonyl4_monitor_pass
                   FROM "odd ""schema".rolled_up_state), 'sketch'::text, NULL::text) rows(period_start, period_end, sketch)) AS sketch
 OFFSET 0;


--
-- Name: VIEW rolled_up_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".rolled_up_sketch IS 'carbonyl4 counter: the sketch, with the pending updates applied';


--
-- Name: rolled_up; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".rolled_up AS
 SELECT entries.key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".carb_entries(( SELECT rolled_up_sketch.sketch
           FROM "odd ""schema".rolled_up_sketch)) entries(key, value, unbiased, exact);


--
-- Name: VIEW rolled_up; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".rolled_up IS 'carbonyl4 counter: the entries, with the pending updates applied';


--
-- Name: COLUMN rolled_up.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".rolled_up.value IS 'the best answer for this key';


--
-- Name: COLUMN rolled_up.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".rolled_up.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN rolled_up.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".rolled_up.exact IS 'whether value is certainly the true one';


--
-- Name: answer_rolled_up; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_rolled_up AS
 SELECT rolled_up.key,
    rolled_up.value,
    rolled_up.unbiased,
    rolled_up.exact
   FROM "odd ""schema".rolled_up;


--
-- Name: rolled_up_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".rolled_up_history AS
 SELECT rows.period_start,
    rows.period_end,
    rows.sketch
   FROM "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".rolled_up_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(rolled_up_state.tableoid) AS carbonyl4_monitor_pass
           FROM "odd ""schema".rolled_up_state), 'history'::text, NULL::text) rows(period_start, period_end, sketch);


--
-- Name: VIEW rolled_up_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".rolled_up_history IS 'carbonyl4 counter: a sketch for each kept period that took updates';


--
-- Name: answer_rolled_up_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_rolled_up_history AS
 SELECT rolled_up_history.period_start,
    rolled_up_history.period_end,
    e.key,
    e.value,
    e.unbiased,
    e.exact
   FROM "odd ""schema".rolled_up_history,
    LATERAL "odd ""schema".carb_entries(rolled_up_history.sketch) e(key, value, unbiased, exact);


--
-- Name: answer_rolled_up_ranges; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_rolled_up_ranges AS
 SELECT since.since,
    measure.measure,
    carb_entries.key,
    round((carb_entries.value)::numeric, 9) AS value
   FROM unnest('{"1150-01-01 00:00:00+00","2020-01-01 00:00:00+00"}'::timestamp with time zone[]) since(since),
    unnest('{total}'::text[]) measure(measure),
    LATERAL "odd ""schema".carb_entries("odd ""schema".carb_read('"odd ""schema".rolled_up'::regclass, since.since, '2021-01-01 00:00:00+00'::timestamp with time zone, measure.measure)) carb_entries(key, value, unbiased, exact);


--
-- Name: thinned_groups; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".thinned_groups (
    group_id integer NOT NULL,
    period_start timestamp with time zone,
    due timestamp with time zone,
    sum "odd ""schema".carbonyl4,
    timed "odd ""schema".carbonyl4_gauge
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY "odd ""schema".thinned_groups ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".thinned_groups ALTER COLUMN sum SET STATISTICS 0;


--
-- Name: TABLE thinned_groups; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".thinned_groups IS 'carbonyl4 counter: the newest sketches as of the last fold; use carb_read instead';


--
-- Name: thinned_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".thinned_state (
    folded_seq bigint DEFAULT 0 NOT NULL,
    folded_at timestamp with time zone,
    first_at timestamp with time zone,
    newest_at timestamp with time zone,
    horizons timestamp with time zone[],
    only_row boolean DEFAULT true NOT NULL,
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options('{"auto_fold":false,"detail":"+0 months +0 days +2:00:00.000000","expire":null,"keep":null,"kind":"counter","period":"+0 months +0 days +1:00:00.000000","template":"Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA=","timezone":"Asia/Kolkata"}'::json))
);


--
-- Name: TABLE thinned_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".thinned_state IS 'carbonyl4 counter: the state as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: thinned_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".thinned_updates (
    key bigint,
    op text DEFAULT 'incr'::text,
    val double precision DEFAULT 1,
    at timestamp with time zone DEFAULT clock_timestamp(),
    group_id integer NOT NULL,
    seq bigint NOT NULL,
    batch "odd ""schema".carbonyl4_batch
);
ALTER TABLE ONLY "odd ""schema".thinned_updates ALTER COLUMN key SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".thinned_updates ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".thinned_updates ALTER COLUMN batch SET STATISTICS 0;


--
-- Name: TABLE thinned_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".thinned_updates IS 'carbonyl4 counter: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN thinned_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".thinned_updates.op IS 'set or incr';


--
-- Name: COLUMN thinned_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".thinned_updates.at IS 'when the update happened';


--
-- Name: COLUMN thinned_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".thinned_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN thinned_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".thinned_updates.batch IS 'many updates, from carb_write';


--
-- Name: thinned_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".thinned_sketch AS
 SELECT groups.group_id,
    rows.sketch
   FROM ( SELECT thinned_groups.group_id
           FROM "odd ""schema".thinned_groups
        UNION
         SELECT thinned_updates.group_id
           FROM "odd ""schema".thinned_updates) groups,
    LATERAL "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".thinned_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(thinned_state.tableoid) AS carbonyl4_monitor_pass
           FROM "odd ""schema".thinned_state), 'sketch'::text, "odd ""schema".carbonyl4_monitor_key(ROW(groups.group_id))) rows(period_start, period_end, sketch);


--
-- Name: VIEW thinned_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".thinned_sketch IS 'carbonyl4 counter: the sketch, with the pending updates applied';


--
-- Name: thinned; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".thinned AS
 SELECT thinned_sketch.group_id,
    (entries.key)::bigint AS key,
    entries.value,
    entries.unbiased,
    entries.exact
   FROM "odd ""schema".thinned_sketch,
    LATERAL "odd ""schema".carb_entries(thinned_sketch.sketch) entries(key, value, unbiased, exact);


--
-- Name: VIEW thinned; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".thinned IS 'carbonyl4 counter: the entries, with the pending updates applied';


--
-- Name: COLUMN thinned.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".thinned.value IS 'the best answer for this key';


--
-- Name: COLUMN thinned.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".thinned.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN thinned.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".thinned.exact IS 'whether value is certainly the true one';


--
-- Name: answer_thinned; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_thinned AS
 SELECT thinned.group_id,
    thinned.key,
    thinned.value,
    thinned.unbiased,
    thinned.exact
   FROM "odd ""schema".thinned;


--
-- Name: thinned_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".thinned_history AS
 SELECT groups.group_id,
    rows.period_start,
    rows.period_end,
    rows.sketch
   FROM ( SELECT thinned_groups.group_id
           FROM "odd ""schema".thinned_groups
        UNION
         SELECT thinned_updates.group_id
           FROM "odd ""schema".thinned_updates) groups,
    LATERAL "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".thinned_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(thinned_state.tableoid) AS carbonyl4_monitor_pass
           FROM "odd ""schema".thinned_state), 'history'::text, "odd ""schema".carbonyl4_monitor_key(ROW(groups.group_id))) rows(period_start, period_end, sketch);


--
-- Name: VIEW thinned_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".thinned_history IS 'carbonyl4 counter: a sketch for each kept period that took updates';


--
-- Name: answer_thinned_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_thinned_history AS
 SELECT thinned_history.group_id,
    thinned_history.period_start,
    thinned_history.period_end,
    e.key,
    e.value,
    e.unbiased,
    e.exact
   FROM "odd ""schema".thinned_history,
    LATERAL "odd ""schema".carb_entries(thinned_history.sketch) e(key, value, unbiased, exact);


--
-- Name: answer_thinned_ranges; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_thinned_ranges AS
 SELECT since.since,
    measure.measure,
    carb_entries.key,
    round((carb_entries.value)::numeric, 9) AS value
   FROM unnest('{"1150-01-01 00:00:00+00","2001-01-01 00:00:00+00"}'::timestamp with time zone[]) since(since),
    unnest('{total}'::text[]) measure(measure),
    LATERAL "odd ""schema".carb_entries("odd ""schema".carb_read('"odd ""schema".thinned'::regclass, since.since, '2021-01-01 00:00:00+00'::timestamp with time zone, measure.measure)) carb_entries(key, value, unbiased, exact);


--
-- Name: answer_zoned; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_zoned AS
 SELECT zoned.group_id,
    zoned.key,
    zoned.value,
    zoned.unbiased,
    zoned.exact
   FROM "odd ""schema".zoned;


--
-- Name: zoned_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".zoned_history AS
 SELECT groups.group_id,
    rows.period_start,
    rows.period_end,
    rows.sketch
   FROM ( SELECT zoned_groups.group_id
           FROM "odd ""schema".zoned_groups
        UNION
         SELECT zoned_updates.group_id
           FROM "odd ""schema".zoned_updates) groups,
    LATERAL "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".zoned_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(zoned_state.tableoid) AS carbonyl4_monitor_pass
           FROM "odd ""schema".zoned_state), 'history'::text, "odd ""schema".carbonyl4_monitor_key(ROW(groups.group_id))) rows(period_start, period_end, sketch);


--
-- Name: VIEW zoned_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".zoned_history IS 'carbonyl4 counter: a sketch for each kept period that took updates';


--
-- Name: answer_zoned_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_zoned_history AS
 SELECT zoned_history.group_id,
    zoned_history.period_start,
    zoned_history.period_end,
    e.key,
    e.value,
    e.unbiased,
    e.exact
   FROM "odd ""schema".zoned_history,
    LATERAL "odd ""schema".carb_entries(zoned_history.sketch) e(key, value, unbiased, exact);


--
-- Name: answer_zoned_ranges; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_zoned_ranges AS
 SELECT since.since,
    measure.measure,
    carb_entries.key,
    round((carb_entries.value)::numeric, 9) AS value
   FROM unnest('{"1150-01-01 00:00:00+00","2020-01-01 00:00:00+00"}'::timestamp with time zone[]) since(since),
    unnest('{total}'::text[]) measure(measure),
    LATERAL "odd ""schema".carb_entries("odd ""schema".carb_read('"odd ""schema".zoned'::regclass, since.since, '2021-01-01 00:00:00+00'::timestamp with time zone, measure.measure)) carb_entries(key, value, unbiased, exact);


--
-- Name: crowded_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".crowded_sketch AS
 SELECT ( SELECT rows.sketch
           FROM "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".crowded_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(crowded_state.tableoid) AS carbonyl4_monitor_pass
                   FROM "odd ""schema".crowded_state), 'sketch'::text, NULL::text) rows(period_start, period_end, sketch)) AS sketch
 OFFSET 0;


--
-- Name: VIEW crowded_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".crowded_sketch IS 'carbonyl4 counter: the sketch, with the pending updates applied';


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

COMMENT ON VIEW "odd ""schema".crowded IS 'carbonyl4 counter: the entries, with the pending updates applied';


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
-- Name: crowded_groups; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".crowded_groups (
    group_id boolean NOT NULL,
    period_start timestamp with time zone,
    due timestamp with time zone,
    sum "odd ""schema".carbonyl4,
    timed "odd ""schema".carbonyl4_gauge
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY "odd ""schema".crowded_groups ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".crowded_groups ALTER COLUMN sum SET STATISTICS 0;


--
-- Name: TABLE crowded_groups; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".crowded_groups IS 'carbonyl4 counter: the newest sketches as of the last fold; use carb_read instead';


--
-- Name: crowded_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".crowded_periods (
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
ALTER TABLE ONLY "odd ""schema".crowded_periods ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".crowded_periods ALTER COLUMN sum SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".crowded_periods ALTER COLUMN last SET STATISTICS 0;


--
-- Name: TABLE crowded_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".crowded_periods IS 'carbonyl4 counter: closed periods as of the last fold; use carb_read instead';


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
-- Name: events; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".events (
    id integer,
    number integer,
    op text,
    val double precision
);


--
-- Name: expiring_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".expiring_periods (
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
ALTER TABLE ONLY "odd ""schema".expiring_periods ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".expiring_periods ALTER COLUMN sum SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".expiring_periods ALTER COLUMN last SET STATISTICS 0;


--
-- Name: TABLE expiring_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".expiring_periods IS 'carbonyl4 gauge: closed periods as of the last fold; use carb_read instead';


--
-- Name: expiring_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".expiring_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".expiring_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: folding_groups; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".folding_groups (
    group_id boolean NOT NULL,
    period_start timestamp with time zone,
    due timestamp with time zone,
    sum "odd ""schema".carbonyl4,
    timed "odd ""schema".carbonyl4_gauge
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY "odd ""schema".folding_groups ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".folding_groups ALTER COLUMN sum SET STATISTICS 0;


--
-- Name: TABLE folding_groups; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".folding_groups IS 'carbonyl4 counter: the newest sketches as of the last fold; use carb_read instead';


--
-- Name: folding_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".folding_periods (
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
ALTER TABLE ONLY "odd ""schema".folding_periods ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".folding_periods ALTER COLUMN sum SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".folding_periods ALTER COLUMN last SET STATISTICS 0;


--
-- Name: TABLE folding_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".folding_periods IS 'carbonyl4 counter: closed periods as of the last fold; use carb_read instead';


--
-- Name: folding_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".folding_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".folding_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: half_thinned_groups; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".half_thinned_groups (
    group_id boolean NOT NULL,
    period_start timestamp with time zone,
    due timestamp with time zone,
    sum "odd ""schema".carbonyl4,
    timed "odd ""schema".carbonyl4_gauge
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY "odd ""schema".half_thinned_groups ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".half_thinned_groups ALTER COLUMN sum SET STATISTICS 0;


--
-- Name: TABLE half_thinned_groups; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".half_thinned_groups IS 'carbonyl4 counter: the newest sketches as of the last fold; use carb_read instead';


--
-- Name: half_thinned_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".half_thinned_periods (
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
ALTER TABLE ONLY "odd ""schema".half_thinned_periods ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".half_thinned_periods ALTER COLUMN sum SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".half_thinned_periods ALTER COLUMN last SET STATISTICS 0;


--
-- Name: TABLE half_thinned_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".half_thinned_periods IS 'carbonyl4 counter: closed periods as of the last fold; use carb_read instead';


--
-- Name: half_thinned_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".half_thinned_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".half_thinned_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: lasting_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".lasting_periods (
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
ALTER TABLE ONLY "odd ""schema".lasting_periods ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".lasting_periods ALTER COLUMN sum SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".lasting_periods ALTER COLUMN last SET STATISTICS 0;


--
-- Name: TABLE lasting_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".lasting_periods IS 'carbonyl4 gauge: closed periods as of the last fold; use carb_read instead';


--
-- Name: lasting_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".lasting_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".lasting_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: latest_groups; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".latest_groups (
    group_id boolean NOT NULL,
    period_start timestamp with time zone,
    due timestamp with time zone,
    sum "odd ""schema".carbonyl4,
    timed "odd ""schema".carbonyl4_gauge
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY "odd ""schema".latest_groups ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".latest_groups ALTER COLUMN sum SET STATISTICS 0;


--
-- Name: TABLE latest_groups; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".latest_groups IS 'carbonyl4 gauge: the newest sketches as of the last fold; use carb_read instead';


--
-- Name: latest_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".latest_history AS
 SELECT rows.period_start,
    rows.period_end,
    rows.sketch
   FROM "odd ""schema".carbonyl4_monitor_rows('"odd ""schema".latest_updates'::regclass, ( SELECT "odd ""schema".carbonyl4_monitor_pass(latest_state.tableoid) AS carbonyl4_monitor_pass
           FROM "odd ""schema".latest_state), 'history'::text, NULL::text) rows(period_start, period_end, sketch);


--
-- Name: VIEW latest_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".latest_history IS 'carbonyl4 gauge: a sketch for each kept period that took updates';


--
-- Name: latest_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".latest_periods (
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
ALTER TABLE ONLY "odd ""schema".latest_periods ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".latest_periods ALTER COLUMN sum SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".latest_periods ALTER COLUMN last SET STATISTICS 0;


--
-- Name: TABLE latest_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".latest_periods IS 'carbonyl4 gauge: closed periods as of the last fold; use carb_read instead';


--
-- Name: latest_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".latest_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".latest_updates_seq_seq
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
-- Name: never_read; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".never_read AS
 SELECT "odd ""schema".carbonyl4_create_counter('other'::text) AS carbonyl4_create_counter,
    "odd ""schema".carbonyl4_create_gauge('another'::text, group_type => 'text'::text) AS carbonyl4_create_gauge,
    "odd ""schema".carbonyl4_alter_monitor('zoned'::character varying, capacity => (64)::bigint) AS carbonyl4_alter_monitor,
    "odd ""schema".carb_write('"odd ""schema".latest'::regclass, '{1}'::integer[], '{1}'::double precision[]) AS carb_write,
    "odd ""schema".carb_write_group('"odd ""schema".thinned'::regclass, 1, '{1}'::integer[], '{1}'::double precision[]) AS carb_write_group,
    ("odd ""schema".carbonyl4_forget_key('"odd ""schema".latest'::regclass, 1))::text AS carbonyl4_forget_key,
    ("odd ""schema".carbonyl4_forget_group('"odd ""schema".thinned'::regclass, 1))::text AS carbonyl4_forget_group;


--
-- Name: rolled_up_groups; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".rolled_up_groups (
    group_id boolean NOT NULL,
    period_start timestamp with time zone,
    due timestamp with time zone,
    sum "odd ""schema".carbonyl4,
    timed "odd ""schema".carbonyl4_gauge
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY "odd ""schema".rolled_up_groups ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".rolled_up_groups ALTER COLUMN sum SET STATISTICS 0;


--
-- Name: TABLE rolled_up_groups; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".rolled_up_groups IS 'carbonyl4 counter: the newest sketches as of the last fold; use carb_read instead';


--
-- Name: rolled_up_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".rolled_up_periods (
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
ALTER TABLE ONLY "odd ""schema".rolled_up_periods ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".rolled_up_periods ALTER COLUMN sum SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".rolled_up_periods ALTER COLUMN last SET STATISTICS 0;


--
-- Name: TABLE rolled_up_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".rolled_up_periods IS 'carbonyl4 counter: closed periods as of the last fold; use carb_read instead';


--
-- Name: rolled_up_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".rolled_up_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".rolled_up_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: thinned_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".thinned_periods (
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
ALTER TABLE ONLY "odd ""schema".thinned_periods ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".thinned_periods ALTER COLUMN sum SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".thinned_periods ALTER COLUMN last SET STATISTICS 0;


--
-- Name: TABLE thinned_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".thinned_periods IS 'carbonyl4 counter: closed periods as of the last fold; use carb_read instead';


--
-- Name: thinned_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".thinned_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".thinned_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: zoned_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".zoned_periods (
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
ALTER TABLE ONLY "odd ""schema".zoned_periods ALTER COLUMN group_id SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".zoned_periods ALTER COLUMN sum SET STATISTICS 0;
ALTER TABLE ONLY "odd ""schema".zoned_periods ALTER COLUMN last SET STATISTICS 0;


--
-- Name: TABLE zoned_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".zoned_periods IS 'carbonyl4 counter: closed periods as of the last fold; use carb_read instead';


--
-- Name: zoned_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".zoned_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".zoned_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Data for Name: crowded_groups; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".crowded_groups (group_id, period_start, due, sum, timed) FROM stdin;
t	2020-02-05 00:00:00+00	\N	Q0I0UwIA/iz0u6+ByKgBBAAAAAEKAAIAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADwPwAAAAAEAAAAAQAFBQ==	\N
\.


--
-- Data for Name: crowded_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".crowded_periods (group_id, level, period_start, period_end, written_from, written_until, sum, last, timed) FROM stdin;
t	0	2020-01-30 00:00:00+00	2020-01-31 00:00:00+00	2020-01-30 00:00:00+00	2020-01-31 00:00:00+00	Q0I0UwIA5dKvNRbParABBAADAAAKAAIAAAAIAAAABAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxQAAAAAAAAAAAAAAAC4lEDckI6o7uUDQAAAAAAAACpAoDfLTmMqmSsdDiR5IvgXGAf4+vCJXUB8SYiK23oZEWoAAAAAACBhQAAAKkAiAAAAHwzhLWgNNcUtLSUpEU8DnSkxMSlNTTUgZTUgMFgAKAhoAA==	\N	\N
t	0	2020-01-31 00:00:00+00	2020-02-01 00:00:00+00	2020-01-31 00:00:00+00	2020-02-01 00:00:00+00	Q0I0UwIAxuhOdxxrencBBAADAAAKAAIAAAAIAAAABAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxQAAAAAAAAAAAAAAABQhUDAg4biA/z6PwAAAAAAADFAO5y2ftelFOwjxVyD5Ra6w8dTrbX4ho+NDvU+U+filLoAAAAAACBhQAAAKEAjAAAAnwTpNRA5NeUVTblFCM8JiS0J0UHBVQg9KSkQUAAAACgAAGA=	\N	\N
t	1	2020-01-01 00:00:00+00	2020-02-01 00:00:00+00	2020-01-30 00:00:00+00	2020-02-01 00:00:00+00	Q0I0UwIAu2f23KM3G48BBAADAAAKAAIAAAAIAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPygAAAAAAAAAAAAAAABiv0DP38zmPnwXQAAAAAAAACpA6yAfOwva4qzfkwIFA4v73jdywdFewy98I9p1Sum4IBMAAAAAACBxQAAAO0ApAAAA/wnpNTUw0UEowVUwJSmVUP8LnSmRUDEptSi5RTA9KZEQ2JhoKFAIwLg=	\N	\N
t	2	2020-01-01 00:00:00+00	2021-01-01 00:00:00+00	2020-01-30 00:00:00+00	2020-02-01 00:00:00+00	Q0I0UwIAu2f23KM3G48BBAADAAAKAAIAAAAIAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPygAAAAAAAAAAAAAAABiv0DP38zmPnwXQAAAAAAAACpA6yAfOwva4qzfkwIFA4v73jdywdFewy98I9p1Sum4IBMAAAAAACBxQAAAO0ApAAAA/wnpNTUw0UEowVUwJSmVUP8LnSmRUDEptSi5RTA9KZEQ2JhoKFAIwLg=	\N	\N
t	0	2020-02-01 00:00:00+00	2020-02-02 00:00:00+00	2020-02-01 00:00:00+00	2020-02-02 00:00:00+00	Q0I0UwIAY4olsYPu0tUBBAADAAAKAAIAAAAIAAAABAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxQAAAAAAAAAAAAAAAAYmEDBs3ofUYkGQAAAAAAAACpAoDfLTmMqmSsdDiR5IvgXGAf4+vCJXUB8SYiK23oZEWoAAAAAAGBiQAAAOUAjAAAAHwpBNTCpLSk1NfEVQS8OtTXFFWUo4SkRMS0tiBBgAAAgyCg=	\N	\N
t	1	2020-02-01 00:00:00+00	2020-03-01 00:00:00+00	2020-02-01 00:00:00+00	2020-02-02 00:00:00+00	Q0I0UwIAY4olsYPu0tUBBAADAAAKAAIAAAAIAAAABAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxQAAAAAAAAAAAAAAAAYmEDBs3ofUYkGQAAAAAAAACpAoDfLTmMqmSsdDiR5IvgXGAf4+vCJXUB8SYiK23oZEWoAAAAAAGBiQAAAOUAjAAAAHwpBNTCpLSk1NfEVQS8OtTXFFWUo4SkRMS0tiBBgAAAgyCg=	\N	\N
\.


--
-- Data for Name: crowded_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".crowded_state (folded_seq, folded_at, first_at, newest_at, horizons, only_row) FROM stdin;
61	2026-12-24 21:38:39.082215+00	2020-01-30 00:00:00+00	2020-02-05 00:00:00+00	{-infinity,-infinity,-infinity,-infinity,-infinity,-infinity}	t
\.


--
-- Data for Name: crowded_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".crowded_updates (key, op, val, at, seq, batch) FROM stdin;
\.


--
-- Data for Name: events; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".events (id, number, op, val) FROM stdin;
0	0	set	-1.75
1	1	incr	-1.5
2	4	set	-1.25
3	9	set	-1
4	3	incr	-0.75
5	12	set	-0.5
6	10	set	-0.25
7	10	incr	0
8	12	set	0.25
9	3	set	0.5
10	9	incr	0.75
11	4	set	1
12	1	set	1.25
13	0	incr	1.5
14	1	set	1.75
15	4	set	2
16	9	incr	2.25
17	3	set	2.5
18	12	set	2.75
19	10	incr	3
20	10	set	3.25
21	12	set	3.5
22	3	incr	3.75
23	9	set	-1.75
24	4	set	-1.5
25	1	incr	-1.25
26	0	set	-1
27	1	set	-0.75
28	4	incr	-0.5
29	9	set	-0.25
30	3	set	0
31	12	incr	0.25
32	10	set	0.5
33	10	set	0.75
34	12	incr	1
35	3	set	1.25
36	9	set	1.5
37	4	incr	1.75
38	1	set	2
39	0	set	2.25
40	1	incr	2.5
41	4	set	2.75
42	9	set	3
43	3	incr	3.25
44	12	set	3.5
45	10	set	3.75
46	10	incr	-1.75
47	12	set	-1.5
48	3	set	-1.25
49	9	incr	-1
50	4	set	-0.75
51	1	set	-0.5
52	0	incr	-0.25
53	1	set	0
54	4	set	0.25
55	9	incr	0.5
56	3	set	0.75
57	12	set	1
58	10	incr	1.25
59	10	set	1.5
\.


--
-- Data for Name: expiring_groups; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".expiring_groups (group_id, period_start, due, sum, timed) FROM stdin;
0	2020-03-08 08:00:00+00	\N	\N	Q0I0RwMAlcBPFhjk53W+AAAAQ0I0UwIA5R3D5vgxdoUCBAAIAAUKACAAAAAEAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAIAiQAAAAAA0AAAAD/AHw6kwAAAAAAAAAkAHw6k0AAAAAAAABkAJw6kxMgAAAAAAAAxACcOpMTAAAAAAAADoPxCAXXdQgAHgzWylhgQDAQEBEACReYsBAQEQAOmkNRAAvy8gARAAZwR2AQ==
1	2020-03-08 08:00:00+00	\N	\N	Q0I0RwMAIn1Bzc/1QZCpAAAAQ0I0UwIAztsH6wPz7RECBAAIAAUKACAAAAADAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAoQAAAAAAfAAAAB1AHw6kxAAAAAAAAEkAHw6k5DQfDqTMAAAAAAAASQBCAXXdQgAE4+RalhgQQAJW6CgEBARAAqNRVAQEBMAC/LyAQ/0+pqxAAlboKAyD+f0pdBQE=
\.


--
-- Data for Name: expiring_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".expiring_periods (group_id, level, period_start, period_end, written_from, written_until, sum, last, timed) FROM stdin;
0	0	2020-03-08 00:00:00+00	2020-03-08 01:00:00+00	2020-03-08 00:00:00+00	2020-03-08 01:00:00+00	\N	Q0I0UwIAIziFptanvlQCBAAIAAUKACAAAAACAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAIwAAAAAAaAAAAAzAHw6kwAAAAAAAA/L8Hw6k0AAAAAAAA9L8=	\N
0	0	2020-03-08 01:00:00+00	2020-03-08 02:00:00+00	2020-03-08 01:00:00+00	2020-03-08 02:00:00+00	\N	Q0I0UwIAawNMMjjWvS8CBAAIAAUKACAAAAAEAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwYAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAIwAAAAAA0AAAAD/AHw6kwAAAAAAAA/L8Hw6k0AAAAAAAA9L8Jw6kxMgAAAAAAANA/CcOpMTAAAAAAAADQvw==	\N
0	0	2020-03-08 02:00:00+00	2020-03-08 03:00:00+00	2020-03-08 02:00:00+00	2020-03-08 03:00:00+00	\N	Q0I0UwIAXteX4w9eHgkCBAAIAAUKACAAAAAEAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADoPwAAAAAtAAAAD9AHw6kwAAAAAAAA0L8Hw6k0BQnDqTEyAAAAAAAA0D8Jw6kxMAAAAAAAANC/	\N
0	0	2020-03-08 03:00:00+00	2020-03-08 04:00:00+00	2020-03-08 03:00:00+00	2020-03-08 04:00:00+00	\N	\N	Q0I0RwMA2xR/RYqcrPW3AAAAQ0I0UwIA8BcIQ5VJYu0CBAAIAAUKACAAAAAEAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwsAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAdQAAAAAAtAAAAD9AHw6kwAAAAAAAA0L8Hw6k0CQnDqTEyAAAAAAAABkAJw6kxMAAAAAAAAAZAEIBdd1CAAXgJC52GBBAAlboKAQEBEABU6ioBAQEwAH5fQCD+D5m3CBAAVOoqEACVugoDIP4PmbcIAQ==
0	1	2020-03-07 05:00:00+00	2020-03-08 05:00:00+00	2020-03-08 00:00:00+00	2020-03-08 04:00:00+00	Q0I0UwIAlVhkZ5LmfdUCBAAIAAUKACAAAAAEAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxsAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/jdFeemHp+q7n9cRVlPpyE6KGVPT4NcJwWlypHryYLqoAAAAAACC8QAAAAAAeAAAADwAHw6kw/IMDB8OpNEI4CcOpMTJE2wIJw6kxMCL9	\N	Q0I0RwMA2xR/RYqcrPW3AAAAQ0I0UwIA8BcIQ5VJYu0CBAAIAAUKACAAAAAEAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwsAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAdQAAAAAAtAAAAD9AHw6kwAAAAAAAA0L8Hw6k0CQnDqTEyAAAAAAAABkAJw6kxMAAAAAAAAAZAEIBdd1CAAXgJC52GBBAAlboKAQEBEABU6ioBAQEwAH5fQCD+D5m3CBAAVOoqEACVugoDIP4PmbcIAQ==
0	0	2020-03-08 06:00:00+00	2020-03-08 07:00:00+00	2020-03-08 06:00:00+00	2020-03-08 07:00:00+00	\N	Q0I0UwIA1aATgBMpbisCBAAIAAUKACAAAAACAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPw8AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAATQAAAAAAVAAAAAyAJw6kxMhEJw6kxMAAAAAAAAOg/	\N
0	0	2020-03-08 07:00:00+00	2020-03-08 08:00:00+00	2020-03-08 07:00:00+00	2020-03-08 08:00:00+00	\N	Q0I0UwIAaBseaNHUvTECBAAIAAUKACAAAAAEAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAIAhQAAAAAAtAAAAD7AHw6kwAAAAAAAAAkAHw6k0AAAAAAAA/D8Jw6kxMhEJw6kxMAAAAAAAAOg/	\N
0	1	2020-03-08 05:00:00+00	2020-03-09 04:00:00+00	2020-03-08 06:00:00+00	2020-03-08 08:00:00+00	Q0I0UwIA1wqyDEgngPECBAAIAAUKACAAAAAEAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPyAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/wrnmjHVjA5kGu+JcKXRZIWa0gwcGZFFEOktgy8uBHg0AAAAAALvnQAAAAAAdAAAADwAJw6kxMgQIBwnDqTEwwqgHw6kwIv0Hw6k04sQ=	Q0I0UwIAaBseaNHUvTECBAAIAAUKACAAAAAEAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAIAhQAAAAAAtAAAAD7AHw6kwAAAAAAAAAkAHw6k0AAAAAAAA/D8Jw6kxMhEJw6kxMAAAAAAAAOg/	\N
0	2	2020-03-01 05:00:00+00	2020-04-01 04:00:00+00	2020-03-08 00:00:00+00	2020-03-08 04:00:00+00	Q0I0UwIAlVhkZ5LmfdUCBAAIAAUKACAAAAAEAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxsAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/jdFeemHp+q7n9cRVlPpyE6KGVPT4NcJwWlypHryYLqoAAAAAACC8QAAAAAAeAAAADwAHw6kw/IMDB8OpNEI4CcOpMTJE2wIJw6kxMCL9	\N	Q0I0RwMA2xR/RYqcrPW3AAAAQ0I0UwIA8BcIQ5VJYu0CBAAIAAUKACAAAAAEAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwsAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAdQAAAAAAtAAAAD9AHw6kwAAAAAAAA0L8Hw6k0CQnDqTEyAAAAAAAABkAJw6kxMAAAAAAAAAZAEIBdd1CAAXgJC52GBBAAlboKAQEBEABU6ioBAQEwAH5fQCD+D5m3CBAAVOoqEACVugoDIP4PmbcIAQ==
1	0	2020-03-08 00:00:00+00	2020-03-08 01:00:00+00	2020-03-08 00:00:00+00	2020-03-08 01:00:00+00	\N	Q0I0UwIAYL051gq0H/8CBAAIAAUKACAAAAADAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAKwAAAAAAfAAAAB1AHw6kxAAAAAAAA+L8Hw6k5AwfDqTMAAAAAAADovw==	\N
1	0	2020-03-08 01:00:00+00	2020-03-08 02:00:00+00	2020-03-08 01:00:00+00	2020-03-08 02:00:00+00	\N	Q0I0UwIASdBLmiAC71gCBAAIAAUKACAAAAADAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAwAAAAAAfAAAAB1AHw6kxAAAAAAAA+L8Hw6k5AwfDqTMAAAAAAADgPw==	\N
1	0	2020-03-08 02:00:00+00	2020-03-08 03:00:00+00	2020-03-08 02:00:00+00	2020-03-08 03:00:00+00	\N	Q0I0UwIA/ewqzQXMV9gCBAAIAAUKACAAAAADAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAQAAAAAAmAAAAB3AHw6kxAAAAAAAA/D8Hw6k5AAAAAAAA0L8Hw6kzAAAAAAAA4D8=	\N
1	0	2020-03-08 03:00:00+00	2020-03-08 04:00:00+00	2020-03-08 03:00:00+00	2020-03-08 04:00:00+00	\N	\N	Q0I0RwMAhmg6/siakiOpAAAAQ0I0UwIAWIVM1WmSIKECBAAIAAUKACAAAAADAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwkAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAZQAAAAAAfAAAAB1AHw6kxAAAAAAAA/D8Hw6k5CQfDqTMAAAAAAAAEQBCAXXdQgAEoYF+chgQDAQEBEACVugoBAQEQAL8vIDAAlboKIP4PmbcIAQE=
1	1	2020-03-07 05:00:00+00	2020-03-08 05:00:00+00	2020-03-08 00:00:00+00	2020-03-08 04:00:00+00	Q0I0UwIAM7Ii4XruoakCBAAIAAUKACAAAAADAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/wbc9GMdOz2DtOembflXDj+UFpy3fjyeRBz82wFXZZdkAAAAAABjFQAAAAAAVAAAABwAHw6kxQjgHw6k5HhwHw6kzxGoC	\N	Q0I0RwMAhmg6/siakiOpAAAAQ0I0UwIAWIVM1WmSIKECBAAIAAUKACAAAAADAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwkAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAZQAAAAAAfAAAAB1AHw6kxAAAAAAAA/D8Hw6k5CQfDqTMAAAAAAAAEQBCAXXdQgAEoYF+chgQDAQEBEACVugoBAQEQAL8vIDAAlboKIP4PmbcIAQE=
1	0	2020-03-08 06:00:00+00	2020-03-08 07:00:00+00	2020-03-08 06:00:00+00	2020-03-08 07:00:00+00	\N	Q0I0UwIAJkj1Q1jklrICBAAIAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwoAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA=	\N
1	0	2020-03-08 07:00:00+00	2020-03-08 08:00:00+00	2020-03-08 07:00:00+00	2020-03-08 08:00:00+00	\N	Q0I0UwIA2S/D6wiV98ECBAAIAAUKACAAAAADAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPw0AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAATQAAAAAAfAAAAB2AHw6kxCQfDqTkAAAAAAAD4PwfDqTMAAAAAAAD0Pw==	\N
1	1	2020-03-08 05:00:00+00	2020-03-09 04:00:00+00	2020-03-08 06:00:00+00	2020-03-08 08:00:00+00	Q0I0UwIA8FuCU8PJE1kCBAAIAAUKACAAAAADAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/SWVL+ZZ7zkFEk90szcgeRY+lm2tPAf7a+BY/LS0DscwAAAAAALPQQAAAAAAUAAAABwAHw6kxAuEHw6k5wqgHw6kzoow=	Q0I0UwIA2S/D6wiV98ECBAAIAAUKACAAAAADAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPw0AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAATQAAAAAAfAAAAB2AHw6kxCQfDqTkAAAAAAAD4PwfDqTMAAAAAAAD0Pw==	\N
1	2	2020-03-01 05:00:00+00	2020-04-01 04:00:00+00	2020-03-08 00:00:00+00	2020-03-08 04:00:00+00	Q0I0UwIAM7Ii4XruoakCBAAIAAUKACAAAAADAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/wbc9GMdOz2DtOembflXDj+UFpy3fjyeRBz82wFXZZdkAAAAAABjFQAAAAAAVAAAABwAHw6kxQjgHw6k5HhwHw6kzxGoC	\N	Q0I0RwMAhmg6/siakiOpAAAAQ0I0UwIAWIVM1WmSIKECBAAIAAUKACAAAAADAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwkAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAZQAAAAAAfAAAAB1AHw6kxAAAAAAAA/D8Hw6k5CQfDqTMAAAAAAAAEQBCAXXdQgAEoYF+chgQDAQEBEACVugoBAQEQAL8vIDAAlboKIP4PmbcIAQE=
\.


--
-- Data for Name: expiring_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".expiring_state (folded_seq, folded_at, first_at, newest_at, horizons, only_row) FROM stdin;
35	2026-12-24 21:38:39.024223+00	2020-03-08 00:00:00+00	2020-03-08 08:48:00+00	{-infinity,-infinity,-infinity,-infinity,-infinity,-infinity}	t
\.


--
-- Data for Name: expiring_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".expiring_updates (key, op, val, at, group_id, seq, batch, counts_at) FROM stdin;
é10	set	3.75	2020-03-08 09:00:00+00	0	36	\N	\N
é10	incr	-1.75	2020-03-08 09:12:00+00	0	37	\N	\N
é12	set	-1.5	2020-03-08 09:24:00+00	0	38	\N	\N
é3	set	-1.25	2020-03-08 09:36:00+00	1	39	\N	\N
é9	incr	-1	2020-03-08 09:48:00+00	1	40	\N	\N
é4	set	-0.75	2020-03-08 10:00:00+00	0	41	\N	\N
é1	set	-0.5	2020-03-08 10:12:00+00	1	42	\N	\N
é0	incr	-0.25	2020-03-08 10:24:00+00	0	43	\N	\N
é1	set	0	2020-03-08 10:36:00+00	1	44	\N	\N
é4	set	0.25	2020-03-08 10:48:00+00	0	45	\N	\N
é9	incr	0.5	2020-03-08 11:00:00+00	1	46	\N	\N
\N	\N	\N	2020-03-08 11:36:00+00	0	47	Q0I0QgIAKslbu23pDc0CAgAAAAnDqTEyEwnDqTEwBQAAAAAAAPQ/	\N
\N	\N	\N	2020-03-08 11:12:00+00	1	48	Q0I0QgIAiX23xCs22DMCAQAAAAfDqTMHAAAAAAAA6D8=	\N
é10	set	1.5	2020-03-08 11:48:00+00	0	49	\N	\N
é1	incr	-1.5	2020-03-08 00:12:00+00	1	50	\N	\N
é4	set	-1.25	2020-03-08 00:24:00+00	0	51	\N	\N
\N	\N	\N	2020-03-08 03:00:00+00	0	52	Q0I0QgIAP8DXx5dOuicCAgAAAAfDqTAFAAAAAAAA+D8Hw6k0Iw==	\N
\N	\N	\N	2020-03-08 02:48:00+00	1	53	Q0I0QgIA0FJOy6WhfVoCAQAAAAfDqTEHAAAAAAAA/D8=	\N
\.


--
-- Data for Name: folding_groups; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".folding_groups (group_id, period_start, due, sum, timed) FROM stdin;
t	2020-02-24 00:00:00+00	\N	Q0I0UwIAhg+pxr9DrNkDBAAAAAUKACAAAAACAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADoPwAAAAAyAAAAAzCof/Z5ovPnHZGBpnt1QhIsAAAAAAAA0D9FxIzOLi1/veoa/FHHxq0mAAAAAAAA4D8=	\N
\.


--
-- Data for Name: folding_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".folding_periods (group_id, level, period_start, period_end, written_from, written_until, sum, last, timed) FROM stdin;
t	0	2019-12-30 00:00:00+00	2020-01-06 00:00:00+00	2019-12-30 00:00:00+00	2020-01-06 00:00:00+00	Q0I0UwIA5fMbka5t3I0DBAAIAAQKACAAAAAFAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwUAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAZwAAAAAB1AAAADmDEykI4oLkjgg3MUJpvdYSbAAAAAAAA+L+of/Z5ovPnHZGBpnt1QhIsAAAAAAAA9L9FxIzOLi1/veoa/FHHxq0mAwMwz80ghJXVZe9m59/5+Ydk2gAAAAAAAPy/7MvIfktc4v4oMI/Z8qe68wAAAAAAAOi/	\N	\N
t	0	2020-01-06 00:00:00+00	2020-01-13 00:00:00+00	2020-01-06 00:00:00+00	2020-01-13 00:00:00+00	Q0I0UwIAektKcDHolpoDBAAIAAQKACAAAAAFAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAD8PwAAAAB1AAAAC7DCCtTXb+l3WaonoMmb/2cQAAAAAAAA0L/T2URoAqRCWXVdOObRY+ggAAAAAAAA0L9FxIzOLi1/veoa/FHHxq0mAAAAAAAA6D8FQKh/9nmi8+cdkYGme3VCEiwF7MvIfktc4v4oMI/Z8qe68wAAAAAAAOA/	\N	\N
t	0	2020-01-13 00:00:00+00	2020-01-20 00:00:00+00	2020-01-13 00:00:00+00	2020-01-20 00:00:00+00	Q0I0UwIAJ3/1r0Cm36ADBAAAAAQKACAAAAAGAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAsQAAAAACGAAAADYDEykI4oLkjgg3MUJpvdYSbDah/9nmi8+cdkYGme3VCEiwJRcSMzi4tf73qGvxRx8atJgAAAAAAAAJAB3Dsy8h+S1zi/igwj9nyp7rzAAAAAAAABEDPzSCEldVl72bn3/n5h2TaAAAAAAAA+D/CCtTXb+l3WaonoMmb/2cQAAAAAAAABkA=	\N	\N
t	0	2020-01-20 00:00:00+00	2020-01-27 00:00:00+00	2020-01-20 00:00:00+00	2020-01-27 00:00:00+00	Q0I0UwIAP5xrfXyKce4DBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAIQAAAAAATAAAAAQDT2URoAqRCWXVdOObRY+ggDQ==	\N	\N
t	0	2020-01-27 00:00:00+00	2020-02-03 00:00:00+00	2020-01-27 00:00:00+00	2020-02-03 00:00:00+00	Q0I0UwIAJJIzflAr0fUDBAAAAAUKACAAAAACAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADoPwAAAAAyAAAAAzDCCtTXb+l3WaonoMmb/2cQAAAAAAAA0D/T2URoAqRCWXVdOObRY+ggAAAAAAAA4D8=	\N	\N
t	0	2020-02-03 00:00:00+00	2020-02-10 00:00:00+00	2020-02-03 00:00:00+00	2020-02-10 00:00:00+00	Q0I0UwIA9IrmKWnqPKoDBAAAAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAlQAAAAACeAAAAC5DT2URoAqRCWXVdOObRY+ggAAAAAAAA6D/CCtTXb+l3WaonoMmb/2cQBUXEjM4uLX+96hr8UcfGrSYAAAAAAAD4Pw/QqH/2eaLz5x2RgaZ7dUISLAAAAAAAAPw/xMpCOKC5I4INzFCab3WEmwnsy8h+S1zi/igwj9nyp7rzAAAAAAAA9D/PzSCEldVl72bn3/n5h2TaAAAAAAAAAkA=	\N	\N
t	0	2020-02-10 00:00:00+00	2020-02-17 00:00:00+00	2020-02-10 00:00:00+00	2020-02-17 00:00:00+00	Q0I0UwIAakd3iKI0WNEDBAAAAAQKACAAAAAGAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAxQAAAAACGAAAAD7DEykI4oLkjgg3MUJpvdYSbAAAAAAAABECof/Z5ovPnHZGBpnt1QhIsAAAAAAAABkBFxIzOLi1/veoa/FHHxq0mDcIK1Ndv6XdZqiegyZv/ZxAAAAAAAAAMQAmA09lEaAKkQll1XTjm0WPoIAnsy8h+S1zi/igwj9nyp7rzAAAAAAAACkA=	\N	\N
t	0	2020-02-17 00:00:00+00	2020-02-24 00:00:00+00	2020-02-17 00:00:00+00	2020-02-24 00:00:00+00	Q0I0UwIA5pDFAe2FrjEDBAAIAAQKACAAAAAGAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAVwAAAAACNAAAADZDCCtTXb+l3WaonoMmb/2cQAAAAAAAA+L9FxIzOLi1/veoa/FHHxq0mA6h/9nmi8+cdkYGme3VCEiwAAAAAAADovwdwxMpCOKC5I4INzFCab3WEmwAAAAAAAOC/7MvIfktc4v4oMI/Z8qe68wAAAAAAAPS/z80ghJXVZe9m59/5+Ydk2gAAAAAAANC/	\N	\N
\.


--
-- Data for Name: folding_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".folding_state (folded_seq, folded_at, first_at, newest_at, horizons, only_row) FROM stdin;
46	2026-12-24 21:38:38.917317+00	2019-12-30 00:00:00+00	2020-02-25 00:00:00+00	{-infinity,-infinity,-infinity,-infinity,-infinity,-infinity}	t
\.


--
-- Data for Name: folding_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".folding_updates (key, op, val, at, seq, batch) FROM stdin;
\N	\N	\N	2020-02-28 00:00:00+00	47	Q0I0QgIA3frXpog0+BoDAwAAAOzLyH5LXOL+KDCP2fKnuvMFAAAAAAAA6D/CCtTXb+l3WaonoMmb/2cQEdPZRGgCpEJZdV045tFj6CAFAAAAAAAA9D8=
d3d94468-02a4-4259-755d-38e6d163e820	incr	1.5	2020-02-29 00:00:00+00	48	\N
c4ca4238-a0b9-2382-0dcc-509a6f75849b	incr	-1.5	2020-01-02 00:00:00+00	49	\N
a87ff679-a2f3-e71d-9181-a67b7542122c	incr	-1.25	2020-01-03 00:00:00+00	50	\N
\N	\N	\N	2020-01-16 00:00:00+00	51	Q0I0QgIASje/uHJIGrsDAwAAAM/NIISV1WXvZuff+fmHZNoFAAAAAAAA+D/EykI4oLkjgg3MUJpvdYSbBQAAAAAAAPw/qH/2eaLz5x2RgaZ7dUISLCE=
\.


--
-- Data for Name: half_thinned_groups; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".half_thinned_groups (group_id, period_start, due, sum, timed) FROM stdin;
t	1973-05-02 00:00:00+00	2217-09-01 00:00:00+00	Q0I0UwIA+YXyoCQG1xIEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAMQAAAAAAQAAAAARAEIAoAAAwAAAAAAAAMQA==	\N
\.


--
-- Data for Name: half_thinned_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".half_thinned_periods (group_id, level, period_start, period_end, written_from, written_until, sum, last, timed) FROM stdin;
t	1	1200-01-01 00:00:00+00	1200-02-01 00:00:00+00	1200-01-01 00:00:00+00	1200-01-02 00:00:00+00	Q0I0UwIAYMZcYqGU36YEBAAIAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAD8vwAAAAAQAAAAARAEIAoAAAAAAAAAAAD8vw==	\N	\N
t	2	1200-01-01 00:00:00+00	1201-01-01 00:00:00+00	1200-01-01 00:00:00+00	1200-01-02 00:00:00+00	Q0I0UwIAYMZcYqGU36YEBAAIAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAD8vwAAAAAQAAAAARAEIAoAAAAAAAAAAAD8vw==	\N	\N
t	1	1201-08-01 00:00:00+00	1201-09-01 00:00:00+00	1201-08-31 00:00:00+00	1201-09-01 00:00:00+00	Q0I0UwIAaeTlCJG97YoEBAAIAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAD4vwAAAAAQAAAAARAEIAoAAAEAAAAAAAD4vw==	\N	\N
t	2	1201-01-01 00:00:00+00	1202-01-01 00:00:00+00	1201-08-31 00:00:00+00	1201-09-01 00:00:00+00	Q0I0UwIAaeTlCJG97YoEBAAIAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAD4vwAAAAAQAAAAARAEIAoAAAEAAAAAAAD4vw==	\N	\N
t	1	1203-05-01 00:00:00+00	1203-06-01 00:00:00+00	1203-05-02 00:00:00+00	1203-05-03 00:00:00+00	Q0I0UwIAKVrI4MBm7VYEBAAIAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAD0vwAAAAAQAAAAARAEIAoAAAQAAAAAAAD0vw==	\N	\N
t	2	1203-01-01 00:00:00+00	1204-01-01 00:00:00+00	1203-05-02 00:00:00+00	1203-05-03 00:00:00+00	Q0I0UwIAKVrI4MBm7VYEBAAIAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAD0vwAAAAAQAAAAARAEIAoAAAQAAAAAAAD0vw==	\N	\N
t	1	1204-12-01 00:00:00+00	1205-01-01 00:00:00+00	1204-12-31 00:00:00+00	1205-01-01 00:00:00+00	Q0I0UwIAlMUCyXzVLeIEBAAIAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADwvwAAAAAJAAAAAQAEIAoAAAkD	\N	\N
t	2	1204-01-01 00:00:00+00	1205-01-01 00:00:00+00	1204-12-31 00:00:00+00	1205-01-01 00:00:00+00	Q0I0UwIAlMUCyXzVLeIEBAAIAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADwvwAAAAAJAAAAAQAEIAoAAAkD	\N	\N
t	1	1206-09-01 00:00:00+00	1206-10-01 00:00:00+00	1206-09-01 00:00:00+00	1206-09-02 00:00:00+00	Q0I0UwIAQCfhQhkzC6YEBAAIAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADovwAAAAAQAAAAARAEIAoAAAMAAAAAAADovw==	\N	\N
t	2	1206-01-01 00:00:00+00	1207-01-01 00:00:00+00	1206-09-01 00:00:00+00	1206-09-02 00:00:00+00	Q0I0UwIAQCfhQhkzC6YEBAAIAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADovwAAAAAQAAAAARAEIAoAAAMAAAAAAADovw==	\N	\N
t	1	1208-05-01 00:00:00+00	1208-06-01 00:00:00+00	1208-05-01 00:00:00+00	1208-05-02 00:00:00+00	Q0I0UwIAtn9ybi3peUAEBAAIAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADgvwAAAAAQAAAAARAEIAoAAAwAAAAAAADgvw==	\N	\N
t	2	1208-01-01 00:00:00+00	1209-01-01 00:00:00+00	1208-05-01 00:00:00+00	1208-05-02 00:00:00+00	Q0I0UwIAtn9ybi3peUAEBAAIAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADgvwAAAAAQAAAAARAEIAoAAAwAAAAAAADgvw==	\N	\N
t	1	1209-12-01 00:00:00+00	1210-01-01 00:00:00+00	1209-12-31 00:00:00+00	1210-01-01 00:00:00+00	Q0I0UwIAED9pUH1AzbcEBAAIAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADQvwAAAAAQAAAAARAEIAoAAAoAAAAAAADQvw==	\N	\N
t	2	1209-01-01 00:00:00+00	1210-01-01 00:00:00+00	1209-12-31 00:00:00+00	1210-01-01 00:00:00+00	Q0I0UwIAED9pUH1AzbcEBAAIAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADQvwAAAAAQAAAAARAEIAoAAAoAAAAAAADQvw==	\N	\N
t	1	1211-09-01 00:00:00+00	1211-10-01 00:00:00+00	1211-09-01 00:00:00+00	1211-09-02 00:00:00+00	Q0I0UwIA/5T8kV9kTTYEBAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA=	\N	\N
t	2	1211-01-01 00:00:00+00	1212-01-01 00:00:00+00	1211-09-01 00:00:00+00	1211-09-02 00:00:00+00	Q0I0UwIA/5T8kV9kTTYEBAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA=	\N	\N
t	1	1213-05-01 00:00:00+00	1213-06-01 00:00:00+00	1213-05-02 00:00:00+00	1213-05-03 00:00:00+00	Q0I0UwIAw5FCkq+/ZIIEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADQPwAAAAAQAAAAARAEIAoAAAwAAAAAAADQPw==	\N	\N
t	2	1213-01-01 00:00:00+00	1214-01-01 00:00:00+00	1213-05-02 00:00:00+00	1213-05-03 00:00:00+00	Q0I0UwIAw5FCkq+/ZIIEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADQPwAAAAAQAAAAARAEIAoAAAwAAAAAAADQPw==	\N	\N
t	1	1214-12-01 00:00:00+00	1215-01-01 00:00:00+00	1214-12-31 00:00:00+00	1215-01-01 00:00:00+00	Q0I0UwIA88UcunHTeskEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADgPwAAAAAQAAAAARAEIAoAAAMAAAAAAADgPw==	\N	\N
t	2	1214-01-01 00:00:00+00	1215-01-01 00:00:00+00	1214-12-31 00:00:00+00	1215-01-01 00:00:00+00	Q0I0UwIA88UcunHTeskEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADgPwAAAAAQAAAAARAEIAoAAAMAAAAAAADgPw==	\N	\N
t	1	1216-08-01 00:00:00+00	1216-09-01 00:00:00+00	1216-08-31 00:00:00+00	1216-09-01 00:00:00+00	Q0I0UwIAZ2zPJZcB6CYEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADoPwAAAAAQAAAAARAEIAoAAAkAAAAAAADoPw==	\N	\N
t	2	1216-01-01 00:00:00+00	1217-01-01 00:00:00+00	1216-08-31 00:00:00+00	1216-09-01 00:00:00+00	Q0I0UwIAZ2zPJZcB6CYEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADoPwAAAAAQAAAAARAEIAoAAAkAAAAAAADoPw==	\N	\N
t	1	1218-05-01 00:00:00+00	1218-06-01 00:00:00+00	1218-05-02 00:00:00+00	1218-05-03 00:00:00+00	Q0I0UwIAHnX2F8vYTn4EBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADwPwAAAAAJAAAAAQAEIAoAAAQF	\N	\N
t	2	1218-01-01 00:00:00+00	1219-01-01 00:00:00+00	1218-05-02 00:00:00+00	1218-05-03 00:00:00+00	Q0I0UwIAHnX2F8vYTn4EBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADwPwAAAAAJAAAAAQAEIAoAAAQF	\N	\N
t	1	1220-01-01 00:00:00+00	1220-02-01 00:00:00+00	1220-01-01 00:00:00+00	1220-01-02 00:00:00+00	Q0I0UwIA6s+kW4zJruMEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAD0PwAAAAAQAAAAARAEIAoAAAEAAAAAAAD0Pw==	\N	\N
t	2	1220-01-01 00:00:00+00	1221-01-01 00:00:00+00	1220-01-01 00:00:00+00	1220-01-02 00:00:00+00	Q0I0UwIA6s+kW4zJruMEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAD0PwAAAAAQAAAAARAEIAoAAAEAAAAAAAD0Pw==	\N	\N
t	1	1221-08-01 00:00:00+00	1221-09-01 00:00:00+00	1221-08-31 00:00:00+00	1221-09-01 00:00:00+00	Q0I0UwIAY2TLmjJMeugEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAD4PwAAAAAQAAAAARAEIAoAAAAAAAAAAAD4Pw==	\N	\N
t	2	1221-01-01 00:00:00+00	1222-01-01 00:00:00+00	1221-08-31 00:00:00+00	1221-09-01 00:00:00+00	Q0I0UwIAY2TLmjJMeugEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAD4PwAAAAAQAAAAARAEIAoAAAAAAAAAAAD4Pw==	\N	\N
t	1	1223-05-01 00:00:00+00	1223-06-01 00:00:00+00	1223-05-02 00:00:00+00	1223-05-03 00:00:00+00	Q0I0UwIArgij1IilZsQEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAD8PwAAAAAQAAAAARAEIAoAAAEAAAAAAAD8Pw==	\N	\N
t	2	1223-01-01 00:00:00+00	1224-01-01 00:00:00+00	1223-05-02 00:00:00+00	1223-05-03 00:00:00+00	Q0I0UwIArgij1IilZsQEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAD8PwAAAAAQAAAAARAEIAoAAAEAAAAAAAD8Pw==	\N	\N
t	1	1224-12-01 00:00:00+00	1225-01-01 00:00:00+00	1224-12-31 00:00:00+00	1225-01-01 00:00:00+00	Q0I0UwIAjHIqMPhgczgEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAQAAAAAAJAAAAAQAEIAoAAAQJ	\N	\N
t	2	1224-01-01 00:00:00+00	1225-01-01 00:00:00+00	1224-12-31 00:00:00+00	1225-01-01 00:00:00+00	Q0I0UwIAjHIqMPhgczgEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAQAAAAAAJAAAAAQAEIAoAAAQJ	\N	\N
t	1	1226-09-01 00:00:00+00	1226-10-01 00:00:00+00	1226-09-01 00:00:00+00	1226-09-02 00:00:00+00	Q0I0UwIAWF7LwIyyK04EBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAACQAAAAAAQAAAAARAEIAoAAAkAAAAAAAACQA==	\N	\N
t	2	1226-01-01 00:00:00+00	1227-01-01 00:00:00+00	1226-09-01 00:00:00+00	1226-09-02 00:00:00+00	Q0I0UwIAWF7LwIyyK04EBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAACQAAAAAAQAAAAARAEIAoAAAkAAAAAAAACQA==	\N	\N
t	1	1228-05-01 00:00:00+00	1228-06-01 00:00:00+00	1228-05-01 00:00:00+00	1228-05-02 00:00:00+00	Q0I0UwIAKAiQ7Tgg2XsEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAEQAAAAAAQAAAAARAEIAoAAAMAAAAAAAAEQA==	\N	\N
t	2	1228-01-01 00:00:00+00	1229-01-01 00:00:00+00	1228-05-01 00:00:00+00	1228-05-02 00:00:00+00	Q0I0UwIAKAiQ7Tgg2XsEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAEQAAAAAAQAAAAARAEIAoAAAMAAAAAAAAEQA==	\N	\N
t	1	1229-12-01 00:00:00+00	1230-01-01 00:00:00+00	1229-12-31 00:00:00+00	1230-01-01 00:00:00+00	Q0I0UwIATAFUnCxH6tMEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAGQAAAAAAQAAAAARAEIAoAAAwAAAAAAAAGQA==	\N	\N
t	2	1229-01-01 00:00:00+00	1230-01-01 00:00:00+00	1229-12-31 00:00:00+00	1230-01-01 00:00:00+00	Q0I0UwIATAFUnCxH6tMEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAGQAAAAAAQAAAAARAEIAoAAAwAAAAAAAAGQA==	\N	\N
t	1	1231-09-01 00:00:00+00	1231-10-01 00:00:00+00	1231-09-01 00:00:00+00	1231-09-02 00:00:00+00	Q0I0UwIA1plRXohzrnoEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAIQAAAAAAJAAAAAQAEIAoAAAoN	\N	\N
t	2	1231-01-01 00:00:00+00	1232-01-01 00:00:00+00	1231-09-01 00:00:00+00	1231-09-02 00:00:00+00	Q0I0UwIA1plRXohzrnoEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAIQAAAAAAJAAAAAQAEIAoAAAoN	\N	\N
t	0	1949-12-31 00:00:00+00	1950-01-01 00:00:00+00	1949-12-31 00:00:00+00	1950-01-01 00:00:00+00	Q0I0UwIA/5T8kV9kTTYEBAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA=	\N	\N
t	1	1949-12-01 00:00:00+00	1950-01-01 00:00:00+00	1949-12-31 00:00:00+00	1950-01-01 00:00:00+00	Q0I0UwIA/5T8kV9kTTYEBAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA=	\N	\N
t	2	1949-01-01 00:00:00+00	1950-01-01 00:00:00+00	1949-12-31 00:00:00+00	1950-01-01 00:00:00+00	Q0I0UwIA/5T8kV9kTTYEBAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA=	\N	\N
t	0	1951-09-01 00:00:00+00	1951-09-02 00:00:00+00	1951-09-01 00:00:00+00	1951-09-02 00:00:00+00	Q0I0UwIAw5FCkq+/ZIIEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADQPwAAAAAQAAAAARAEIAoAAAwAAAAAAADQPw==	\N	\N
t	1	1951-09-01 00:00:00+00	1951-10-01 00:00:00+00	1951-09-01 00:00:00+00	1951-09-02 00:00:00+00	Q0I0UwIAw5FCkq+/ZIIEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADQPwAAAAAQAAAAARAEIAoAAAwAAAAAAADQPw==	\N	\N
t	2	1951-01-01 00:00:00+00	1952-01-01 00:00:00+00	1951-09-01 00:00:00+00	1951-09-02 00:00:00+00	Q0I0UwIAw5FCkq+/ZIIEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADQPwAAAAAQAAAAARAEIAoAAAwAAAAAAADQPw==	\N	\N
t	0	1953-05-02 00:00:00+00	1953-05-03 00:00:00+00	1953-05-02 00:00:00+00	1953-05-03 00:00:00+00	Q0I0UwIAa/eZbecgNwYEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADgPwAAAAAQAAAAARAEIAoAAAoAAAAAAADgPw==	\N	\N
t	1	1953-05-01 00:00:00+00	1953-06-01 00:00:00+00	1953-05-02 00:00:00+00	1953-05-03 00:00:00+00	Q0I0UwIAa/eZbecgNwYEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADgPwAAAAAQAAAAARAEIAoAAAoAAAAAAADgPw==	\N	\N
t	2	1953-01-01 00:00:00+00	1954-01-01 00:00:00+00	1953-05-02 00:00:00+00	1953-05-03 00:00:00+00	Q0I0UwIAa/eZbecgNwYEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADgPwAAAAAQAAAAARAEIAoAAAoAAAAAAADgPw==	\N	\N
t	0	1954-12-31 00:00:00+00	1955-01-01 00:00:00+00	1954-12-31 00:00:00+00	1955-01-01 00:00:00+00	Q0I0UwIAAZAez5g+tT8EBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADoPwAAAAAQAAAAARAEIAoAAAoAAAAAAADoPw==	\N	\N
t	1	1954-12-01 00:00:00+00	1955-01-01 00:00:00+00	1954-12-31 00:00:00+00	1955-01-01 00:00:00+00	Q0I0UwIAAZAez5g+tT8EBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADoPwAAAAAQAAAAARAEIAoAAAoAAAAAAADoPw==	\N	\N
t	2	1954-01-01 00:00:00+00	1955-01-01 00:00:00+00	1954-12-31 00:00:00+00	1955-01-01 00:00:00+00	Q0I0UwIAAZAez5g+tT8EBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADoPwAAAAAQAAAAARAEIAoAAAoAAAAAAADoPw==	\N	\N
t	0	1956-08-31 00:00:00+00	1956-09-01 00:00:00+00	1956-08-31 00:00:00+00	1956-09-01 00:00:00+00	Q0I0UwIAsYvEFM04JiQEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADwPwAAAAAJAAAAAQAEIAoAAAwF	\N	\N
t	1	1956-08-01 00:00:00+00	1956-09-01 00:00:00+00	1956-08-31 00:00:00+00	1956-09-01 00:00:00+00	Q0I0UwIAsYvEFM04JiQEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADwPwAAAAAJAAAAAQAEIAoAAAwF	\N	\N
t	2	1956-01-01 00:00:00+00	1957-01-01 00:00:00+00	1956-08-31 00:00:00+00	1956-09-01 00:00:00+00	Q0I0UwIAsYvEFM04JiQEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADwPwAAAAAJAAAAAQAEIAoAAAwF	\N	\N
t	0	1958-05-02 00:00:00+00	1958-05-03 00:00:00+00	1958-05-02 00:00:00+00	1958-05-03 00:00:00+00	Q0I0UwIAFWtMz514AYIEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAD0PwAAAAAQAAAAARAEIAoAAAMAAAAAAAD0Pw==	\N	\N
t	1	1958-05-01 00:00:00+00	1958-06-01 00:00:00+00	1958-05-02 00:00:00+00	1958-05-03 00:00:00+00	Q0I0UwIAFWtMz514AYIEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAD0PwAAAAAQAAAAARAEIAoAAAMAAAAAAAD0Pw==	\N	\N
t	2	1958-01-01 00:00:00+00	1959-01-01 00:00:00+00	1958-05-02 00:00:00+00	1958-05-03 00:00:00+00	Q0I0UwIAFWtMz514AYIEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAD0PwAAAAAQAAAAARAEIAoAAAMAAAAAAAD0Pw==	\N	\N
t	0	1960-01-01 00:00:00+00	1960-01-02 00:00:00+00	1960-01-01 00:00:00+00	1960-01-02 00:00:00+00	Q0I0UwIAfY69AnBYt9EEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAD4PwAAAAAQAAAAARAEIAoAAAkAAAAAAAD4Pw==	\N	\N
t	1	1960-01-01 00:00:00+00	1960-02-01 00:00:00+00	1960-01-01 00:00:00+00	1960-01-02 00:00:00+00	Q0I0UwIAfY69AnBYt9EEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAD4PwAAAAAQAAAAARAEIAoAAAkAAAAAAAD4Pw==	\N	\N
t	2	1960-01-01 00:00:00+00	1961-01-01 00:00:00+00	1960-01-01 00:00:00+00	1960-01-02 00:00:00+00	Q0I0UwIAfY69AnBYt9EEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAD4PwAAAAAQAAAAARAEIAoAAAkAAAAAAAD4Pw==	\N	\N
t	0	1961-08-31 00:00:00+00	1961-09-01 00:00:00+00	1961-08-31 00:00:00+00	1961-09-01 00:00:00+00	Q0I0UwIAh4jznVVzPMwEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAD8PwAAAAAQAAAAARAEIAoAAAQAAAAAAAD8Pw==	\N	\N
t	1	1961-08-01 00:00:00+00	1961-09-01 00:00:00+00	1961-08-31 00:00:00+00	1961-09-01 00:00:00+00	Q0I0UwIAh4jznVVzPMwEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAD8PwAAAAAQAAAAARAEIAoAAAQAAAAAAAD8Pw==	\N	\N
t	2	1961-01-01 00:00:00+00	1962-01-01 00:00:00+00	1961-08-31 00:00:00+00	1961-09-01 00:00:00+00	Q0I0UwIAh4jznVVzPMwEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAD8PwAAAAAQAAAAARAEIAoAAAQAAAAAAAD8Pw==	\N	\N
t	0	1963-05-02 00:00:00+00	1963-05-03 00:00:00+00	1963-05-02 00:00:00+00	1963-05-03 00:00:00+00	Q0I0UwIANCx69M2k8eMEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAQAAAAAAJAAAAAQAEIAoAAAEJ	\N	\N
t	1	1963-05-01 00:00:00+00	1963-06-01 00:00:00+00	1963-05-02 00:00:00+00	1963-05-03 00:00:00+00	Q0I0UwIANCx69M2k8eMEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAQAAAAAAJAAAAAQAEIAoAAAEJ	\N	\N
t	2	1963-01-01 00:00:00+00	1964-01-01 00:00:00+00	1963-05-02 00:00:00+00	1963-05-03 00:00:00+00	Q0I0UwIANCx69M2k8eMEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAQAAAAAAJAAAAAQAEIAoAAAEJ	\N	\N
t	0	1964-12-31 00:00:00+00	1965-01-01 00:00:00+00	1964-12-31 00:00:00+00	1965-01-01 00:00:00+00	Q0I0UwIADpFgjV5N1CMEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAACQAAAAAAQAAAAARAEIAoAAAAAAAAAAAACQA==	\N	\N
t	1	1964-12-01 00:00:00+00	1965-01-01 00:00:00+00	1964-12-31 00:00:00+00	1965-01-01 00:00:00+00	Q0I0UwIADpFgjV5N1CMEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAACQAAAAAAQAAAAARAEIAoAAAAAAAAAAAACQA==	\N	\N
t	2	1964-01-01 00:00:00+00	1965-01-01 00:00:00+00	1964-12-31 00:00:00+00	1965-01-01 00:00:00+00	Q0I0UwIADpFgjV5N1CMEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAACQAAAAAAQAAAAARAEIAoAAAAAAAAAAAACQA==	\N	\N
t	0	1966-09-01 00:00:00+00	1966-09-02 00:00:00+00	1966-09-01 00:00:00+00	1966-09-02 00:00:00+00	Q0I0UwIAXyxTiZ236JMEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAEQAAAAAAQAAAAARAEIAoAAAEAAAAAAAAEQA==	\N	\N
t	1	1966-09-01 00:00:00+00	1966-10-01 00:00:00+00	1966-09-01 00:00:00+00	1966-09-02 00:00:00+00	Q0I0UwIAXyxTiZ236JMEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAEQAAAAAAQAAAAARAEIAoAAAEAAAAAAAAEQA==	\N	\N
t	2	1966-01-01 00:00:00+00	1967-01-01 00:00:00+00	1966-09-01 00:00:00+00	1966-09-02 00:00:00+00	Q0I0UwIAXyxTiZ236JMEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAEQAAAAAAQAAAAARAEIAoAAAEAAAAAAAAEQA==	\N	\N
t	0	1968-05-01 00:00:00+00	1968-05-02 00:00:00+00	1968-05-01 00:00:00+00	1968-05-02 00:00:00+00	Q0I0UwIAzwhi22/HNe4EBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAGQAAAAAAQAAAAARAEIAoAAAQAAAAAAAAGQA==	\N	\N
t	1	1968-05-01 00:00:00+00	1968-06-01 00:00:00+00	1968-05-01 00:00:00+00	1968-05-02 00:00:00+00	Q0I0UwIAzwhi22/HNe4EBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAGQAAAAAAQAAAAARAEIAoAAAQAAAAAAAAGQA==	\N	\N
t	2	1968-01-01 00:00:00+00	1969-01-01 00:00:00+00	1968-05-01 00:00:00+00	1968-05-02 00:00:00+00	Q0I0UwIAzwhi22/HNe4EBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAGQAAAAAAQAAAAARAEIAoAAAQAAAAAAAAGQA==	\N	\N
t	0	1969-12-31 00:00:00+00	1970-01-01 00:00:00+00	1969-12-31 00:00:00+00	1970-01-01 00:00:00+00	Q0I0UwIAlYkG5K9g57IEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAIQAAAAAAJAAAAAQAEIAoAAAkN	\N	\N
t	1	1969-12-01 00:00:00+00	1970-01-01 00:00:00+00	1969-12-31 00:00:00+00	1970-01-01 00:00:00+00	Q0I0UwIAlYkG5K9g57IEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAIQAAAAAAJAAAAAQAEIAoAAAkN	\N	\N
t	2	1969-01-01 00:00:00+00	1970-01-01 00:00:00+00	1969-12-31 00:00:00+00	1970-01-01 00:00:00+00	Q0I0UwIAlYkG5K9g57IEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAIQAAAAAAJAAAAAQAEIAoAAAkN	\N	\N
t	0	1971-09-01 00:00:00+00	1971-09-02 00:00:00+00	1971-09-01 00:00:00+00	1971-09-02 00:00:00+00	Q0I0UwIAogD/xy/UBQgEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAKQAAAAAAQAAAAARAEIAoAAAMAAAAAAAAKQA==	\N	\N
t	1	1971-09-01 00:00:00+00	1971-10-01 00:00:00+00	1971-09-01 00:00:00+00	1971-09-02 00:00:00+00	Q0I0UwIAogD/xy/UBQgEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAKQAAAAAAQAAAAARAEIAoAAAMAAAAAAAAKQA==	\N	\N
t	2	1971-01-01 00:00:00+00	1972-01-01 00:00:00+00	1971-09-01 00:00:00+00	1971-09-02 00:00:00+00	Q0I0UwIAogD/xy/UBQgEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAKQAAAAAAQAAAAARAEIAoAAAMAAAAAAAAKQA==	\N	\N
\.


--
-- Data for Name: half_thinned_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".half_thinned_state (folded_seq, folded_at, first_at, newest_at, horizons, only_row) FROM stdin;
35	2026-12-24 21:38:38.875042+00	1200-01-01 00:00:00+00	1973-05-02 00:00:00+00	{-infinity,"1526-12-01 00:00:00+00","1010-01-01 00:00:00+00",-infinity,-infinity,-infinity}	t
\.


--
-- Data for Name: half_thinned_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".half_thinned_updates (key, op, val, at, seq, batch) FROM stdin;
10.0.0.10	incr	3.75	1974-12-31 18:00:00+00	36	\N
10.0.0.10	incr	-1.75	1976-08-31 12:00:00+00	37	\N
10.0.0.12	incr	-1.5	1978-05-02 06:00:00+00	38	\N
10.0.0.3	incr	-1.25	1980-01-01 00:00:00+00	39	\N
10.0.0.9	incr	-1	1981-08-31 18:00:00+00	40	\N
10.0.0.4	incr	-0.75	1983-05-02 12:00:00+00	41	\N
10.0.0.1	incr	-0.5	1984-12-31 06:00:00+00	42	\N
10.0.0.0	incr	-0.25	1986-09-01 00:00:00+00	43	\N
10.0.0.1	incr	0	1988-05-01 18:00:00+00	44	\N
10.0.0.4	incr	0.25	1989-12-31 12:00:00+00	45	\N
10.0.0.9	incr	0.5	1991-09-01 06:00:00+00	46	\N
\N	\N	\N	1996-08-31 12:00:00+00	47	Q0I0QgIA8/TvA/jOSa0EAwAAAAQgCgAAAwUAAAAAAADoPwQgCgAADBEEIAoAAAoFAAAAAAAA9D8=
10.0.0.10	incr	1.5	1998-05-02 06:00:00+00	48	\N
10.0.0.1	incr	-1.5	1201-08-31 18:00:00+00	49	\N
10.0.0.4	incr	-1.25	1203-05-02 12:00:00+00	50	\N
\N	\N	\N	1224-12-31 06:00:00+00	51	Q0I0QgIA11LeCUjps9QEAwAAAAQgCgAAAAUAAAAAAAD4PwQgCgAAAQUAAAAAAAD8PwQgCgAABCE=
\.


--
-- Data for Name: lasting_groups; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".lasting_groups (group_id, period_start, due, sum, timed) FROM stdin;
g0	2001-01-28 00:00:00+00	\N	\N	Q0I0RwMAQdG0T7gpgwSwAAAAQ0I0UwIAMJD99tfHT0oBBAAIAAUKACAAAAAEAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAIAiQAAAAAAmAAAAD/ABAAAAAAAAAkARAAAAAAAABkAxAAAAAAAADEApAAAAAAAA6D+AAACMK3ZAN8AAYKLP4R4DAQEBQAAACULqBgEBASAA4DSVZCAAIIZZPAEgACBBSN0B
g1	2001-01-26 00:00:00+00	\N	\N	Q0I0RwMAdlUVAn5H9FagAAAAQ0I0UwIAHwq9KYR20PYBBAAIAAUKACAAAAADAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAoQAAAAAAWAAAAB1AFAAAAAAAAEkAlDQ0AAAAAAAASQIAAAIwrdkA3wACg85O5HiAAYNcdFAEBAUAAgKvKmQYBAQFgACCGWTxA/P/ruoMCIABg1x0UA0D8/6/rDgoB
\.


--
-- Data for Name: lasting_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".lasting_periods (group_id, level, period_start, period_end, written_from, written_until, sum, last, timed) FROM stdin;
g0	2	2000-01-01 00:00:00+00	2001-01-01 00:00:00+00	2000-11-01 00:00:00+00	2000-12-10 00:00:00+00	Q0I0UwIAGVAOnZf58swBBAAIAAUKACAAAAAEAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAP3kAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/4VXN6aOzaLpXGCd7oWxEt2gLvtEwuBnl8cdSanjpwcAAAAAAEItJwQAAAAATAAAADwAB+KMICBEE1EkxBDbYKfwZTw==	\N	Q0I0RwMAmL6frOu7Q76pAAAAQ0I0UwIAHqM+tUNZvyEBBAAIAAUKACAAAAAEAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwsAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAdQAAAAAAfAAAAD9ABAAAAAAAA0L8RCTEAAAAAAAAGQCkAAAAAAAAGQIAAAIwrdkA3wACgkfvzGiAAYNcdFAEBAUAAQPht/AIBAQFgAEAMs3hA/P/9PlgQIACAXXdQIABg1x0UA0D8//0+WBAB
g0	1	2001-01-01 00:00:00+00	2001-02-01 00:00:00+00	2001-01-02 00:00:00+00	2001-01-23 00:00:00+00	Q0I0UwIAENExxLxDsq0BBAAIAAUKACAAAAAEAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAP8AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/6EKf2ETrC1BQh9kL3F92/3MfdAOkKgigwdZTLs9RcqgAAAAAvJJqQQAAAAAVAAAADwABBO6YEQgkWgkxCKDaDCkIHCwD	\N	Q0I0RwMAL/8VEu3NKBWpAAAAQ0I0UwIAsfW2SAzNnWQBBAAIAAUKACAAAAAEAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAIAjQAAAAAAfAAAAD7ABAAAAAAAAAkARAAAAAAAABkAxESkAAAAAAADoP4AAAIwrdkA3wAAglhxpHgMBAQFAAMD8jnEGAQEBIADArjsoAWAAoOPQjED8/1/XHRQgAAC77qAB
g1	2	2000-01-01 00:00:00+00	2001-01-01 00:00:00+00	2000-11-03 00:00:00+00	2001-01-01 00:00:00+00	Q0I0UwIAGt0F8olCZZIBBAAIAAUKACAAAAADAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAP2QAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/OVv0kekIEV09GxLHBud8cHyKdN27+O3NUOKWe6w1ZvQAAAAADHRmQQAAAAARAAAABwAFCBTnBCUIsMEGDQhIywo=	\N	Q0I0RwMAIzfRo3xeIWCZAAAAQ0I0UwIAGdKZgmssuQ0BBAAIAAUKACAAAAADAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwoAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAOQAAAAAAPAAAABxAFAAAAAAAA/D8lCQ0BgAAAjCt2QDfAAOATjK4cAwEBAUAAwMvCjgQBAQFAAADsuoMCwACAjkMzAkD8//0+WBABAQ==
g1	1	2001-01-01 00:00:00+00	2001-02-01 00:00:00+00	2001-01-10 00:00:00+00	2001-01-25 00:00:00+00	Q0I0UwIAn6dfXHJMtYsBBAAIAAUKACAAAAADAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAP3MAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/epZCFTr6EIo4o/BQHFNSyr7Y+feiBE0nVnWcBFj+7jkAAAAAyO5bQQAAAAARAAAABwAFCLDBBiUIsB4EDQgEFwM=	\N	Q0I0RwMAUFv1ALFrvGOgAAAAQ0I0UwIAFmeAyt6zJ4QBBAAIAAUKACAAAAADAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPw8AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAIAhQAAAAAAWAAAAB1AFAAAAAAAAEkAlDQ0AAAAAAAD0P4AAAIwrdkA3wADgRFiRHgMBAQFAAMD8jnEGAQEBYADArjsoQPz/67qDAgEgAKDj0IwB
\.


--
-- Data for Name: lasting_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".lasting_state (folded_seq, folded_at, first_at, newest_at, horizons, only_row) FROM stdin;
35	2026-12-24 21:38:39.053898+00	2000-11-01 00:00:00+00	2001-01-28 00:00:00+00	{-infinity,"2026-12-01 00:00:00+00","2026-01-01 00:00:00+00",-infinity,-infinity,-infinity}	t
\.


--
-- Data for Name: lasting_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".lasting_updates (key, op, val, at, group_id, seq, batch, counts_at) FROM stdin;
10	set	3.75	2001-01-30 00:00:00+00	g0	36	\N	\N
10	incr	-1.75	2001-02-01 00:00:00+00	g0	37	\N	\N
12	set	-1.5	2001-02-03 00:00:00+00	g0	38	\N	\N
3	set	-1.25	2001-02-05 00:00:00+00	g1	39	\N	\N
9	incr	-1	2001-02-07 00:00:00+00	g1	40	\N	\N
4	set	-0.75	2001-02-09 00:00:00+00	g0	41	\N	\N
1	set	-0.5	2001-02-11 00:00:00+00	g1	42	\N	\N
0	incr	-0.25	2001-02-13 00:00:00+00	g0	43	\N	\N
1	set	0	2001-02-15 00:00:00+00	g1	44	\N	\N
4	set	0.25	2001-02-17 00:00:00+00	g0	45	\N	\N
9	incr	0.5	2001-02-19 00:00:00+00	g1	46	\N	\N
\N	\N	\N	2001-02-25 00:00:00+00	g0	47	Q0I0QgIA9+RmpWA8tdkBAgAAADETKQUAAAAAAAD0Pw==	\N
\N	\N	\N	2001-02-21 00:00:00+00	g1	48	Q0I0QgIAJVgvA9MYReoBAQAAAA0HAAAAAAAA6D8=	\N
10	set	1.5	2001-02-27 00:00:00+00	g0	49	\N	\N
1	incr	-1.5	2000-11-03 00:00:00+00	g1	50	\N	\N
4	set	-1.25	2000-11-05 00:00:00+00	g0	51	\N	\N
\N	\N	\N	2000-12-01 00:00:00+00	g0	52	Q0I0QgIAVjDHuWrhigMBAgAAAAEFAAAAAAAA+D8RIw==	\N
\N	\N	\N	2000-11-29 00:00:00+00	g1	53	Q0I0QgIAs7y53LeloLkBAQAAAAUHAAAAAAAA/D8=	\N
\.


--
-- Data for Name: latest_groups; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".latest_groups (group_id, period_start, due, sum, timed) FROM stdin;
t	\N	\N	\N	Q0I0RwMAOCeA2Z6BdOzGAAAAQ0I0UwIAIW2YhWL9uXgBBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPyMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAEA1QAAAAAA8AAAACzANAAAAAAAAEkAFAAAAAAAAEkAlDQ/wAQAAAAAAAAJAMQAAAAAAAAxAEQAAAAAAAAZAKQAAAAAAAOg/AYABQB8UwHwEAwEBASAAoKZBLAEBATAA/L6AIP7/fV9AYADg9wUEIP5/3xcQIADw+wICIADYdQcFASAA6HkEAyAAqGkQCwE=
\.


--
-- Data for Name: latest_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".latest_periods (group_id, level, period_start, period_end, written_from, written_until, sum, last, timed) FROM stdin;
\.


--
-- Data for Name: latest_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".latest_state (folded_seq, folded_at, first_at, newest_at, horizons, only_row) FROM stdin;
35	2026-12-24 21:38:38.945316+00	\N	2020-01-05 09:36:00+00	{-infinity,-infinity,-infinity,-infinity,-infinity,-infinity}	t
\.


--
-- Data for Name: latest_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".latest_updates (key, op, val, at, seq, batch, counts_at) FROM stdin;
10	set	3.75	2020-01-05 12:00:00+00	36	\N	\N
10	incr	-1.75	2020-01-05 14:24:00+00	37	\N	\N
12	set	-1.5	2020-01-05 16:48:00+00	38	\N	\N
3	set	-1.25	2020-01-05 19:12:00+00	39	\N	\N
9	incr	-1	2020-01-05 21:36:00+00	40	\N	\N
4	set	-0.75	2020-01-06 00:00:00+00	41	\N	\N
1	set	-0.5	2020-01-06 02:24:00+00	42	\N	\N
0	incr	-0.25	2020-01-06 04:48:00+00	43	\N	\N
1	set	0	2020-01-06 07:12:00+00	44	\N	\N
4	set	0.25	2020-01-06 09:36:00+00	45	\N	\N
9	incr	0.5	2020-01-06 12:00:00+00	46	\N	\N
\N	\N	\N	2020-01-06 19:12:00+00	47	Q0I0QgIA/ZBk68jgTesBAwAAAA0HAAAAAAAA6D8xEykFAAAAAAAA9D8=	\N
10	set	1.5	2020-01-06 21:36:00+00	48	\N	\N
1	incr	-1.5	2020-01-01 02:24:00+00	49	\N	\N
4	set	-1.25	2020-01-01 04:48:00+00	50	\N	\N
\N	\N	\N	2020-01-02 12:00:00+00	51	Q0I0QgIAI9Ib4GRCkwoBAwAAAAEFAAAAAAAA+D8FBwAAAAAAAPw/ESM=	\N
\.


--
-- Data for Name: m_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".m_state (sketch, folded_seq, only_row, period_start, folded_at) FROM stdin;
Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA=	0	t	\N	\N
\.


--
-- Data for Name: m_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".m_updates (key, op, val, seq, batch) FROM stdin;
0	set	-1.75	1	\N
1	incr	-1.5	2	\N
4	set	-1.25	3	\N
9	set	-1	4	\N
3	incr	-0.75	5	\N
12	set	-0.5	6	\N
10	set	-0.25	7	\N
10	incr	0	8	\N
12	set	0.25	9	\N
3	set	0.5	10	\N
9	incr	0.75	11	\N
4	set	1	12	\N
1	set	1.25	13	\N
0	incr	1.5	14	\N
1	set	1.75	15	\N
4	set	2	16	\N
9	incr	2.25	17	\N
3	set	2.5	18	\N
12	set	2.75	19	\N
10	incr	3	20	\N
10	set	3.25	21	\N
12	set	3.5	22	\N
3	incr	3.75	23	\N
9	set	-1.75	24	\N
4	set	-1.5	25	\N
1	incr	-1.25	26	\N
0	set	-1	27	\N
1	set	-0.75	28	\N
4	incr	-0.5	29	\N
9	set	-0.25	30	\N
3	set	0	31	\N
12	incr	0.25	32	\N
10	set	0.5	33	\N
10	set	0.75	34	\N
12	incr	1	35	\N
3	set	1.25	36	\N
9	set	1.5	37	\N
4	incr	1.75	38	\N
1	set	2	39	\N
0	set	2.25	40	\N
1	incr	2.5	41	\N
4	set	2.75	42	\N
9	set	3	43	\N
3	incr	3.25	44	\N
12	set	3.5	45	\N
10	set	3.75	46	\N
10	incr	-1.75	47	\N
12	set	-1.5	48	\N
3	set	-1.25	49	\N
9	incr	-1	50	\N
4	set	-0.75	51	\N
1	set	-0.5	52	\N
0	incr	-0.25	53	\N
1	set	0	54	\N
4	set	0.25	55	\N
9	incr	0.5	56	\N
3	set	0.75	57	\N
12	set	1	58	\N
10	incr	1.25	59	\N
10	set	1.5	60	\N
\.


--
-- Data for Name: meters; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".meters (name, kind, key_type, key, group_id, options, first, last) FROM stdin;
rolled_up	counter	text	'é' || number	\N	period => '5 minutes', keep => '900 years'	2019-12-31 23:00:00+00	2020-01-01 01:00:00+00
zoned	counter	date	date '2020-02-20' + number	'g' || number % 3	period => '1 day', timezone => 'Europe/Berlin', group_type => 'text'	2020-03-26 00:00:00+00	2020-04-03 00:00:00+00
thinned	counter	bigint	number	number % 2	period => '1 hour', detail => '2 hours', timezone => 'Asia/Kolkata', group_type => 'integer'	2000-11-01 00:00:00+00	2001-03-01 00:00:00+00
half_thinned	counter	inet	inet '10.0.0.0' + number	\N	period => '1 day', detail => '500 years'	1200-01-01 00:00:00+00	1300-01-01 00:00:00+00
folding	counter	uuid	md5(number::text)::uuid	\N	period => '1 week'	2020-01-01 00:00:00+00	2020-03-01 00:00:00+00
latest	gauge	integer	number	\N	period => NULL	2020-01-01 00:00:00+00	2020-01-07 00:00:00+00
expiring	gauge	text	'é' || number	number % 2	period => '1 hour', expire => '3 hours', timezone => 'America/New_York', group_type => 'integer'	2020-03-08 00:00:00+00	2020-03-08 12:00:00+00
lasting	gauge	bigint	number	'g' || number % 2	period => '1 day', detail => '2 days', expire => '500 years', group_type => 'text'	2000-11-01 00:00:00+00	2001-03-01 00:00:00+00
\.


--
-- Data for Name: rolled_up_groups; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".rolled_up_groups (group_id, period_start, due, sum, timed) FROM stdin;
t	2020-01-01 00:25:00+00	2919-01-01 00:05:00+00	Q0I0UwIAm824KnfCRGQCBAAAAAUKACAAAAACAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAbQAAAAAAbAAAAAzAHw6kzAAAAAAAACkAJw6kxMgAAAAAAAAxA	\N
\.


--
-- Data for Name: rolled_up_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".rolled_up_periods (group_id, level, period_start, period_end, written_from, written_until, sum, last, timed) FROM stdin;
t	0	2019-12-31 23:00:00+00	2019-12-31 23:05:00+00	2019-12-31 23:00:00+00	2019-12-31 23:05:00+00	Q0I0UwIAMjmwJ5GLNwECBAAIAAUKACAAAAADAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAASwAAAAAAmAAAAB3AHw6kwAAAAAAAA/L8Hw6kxAAAAAAAA+L8Hw6k0AAAAAAAA9L8=	\N	\N
t	0	2019-12-31 23:05:00+00	2019-12-31 23:10:00+00	2019-12-31 23:05:00+00	2019-12-31 23:10:00+00	Q0I0UwIADqYzvvDx2AMCBAAIAAUKACAAAAACAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAD8vwAAAAATAAAAAyAHw6k5AwfDqTMAAAAAAADovw==	\N	\N
t	0	2019-12-31 23:10:00+00	2019-12-31 23:15:00+00	2019-12-31 23:10:00+00	2019-12-31 23:15:00+00	Q0I0UwIAikBxC0DAJUYCBAAIAAUKACAAAAACAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADovwAAAAAcAAAAAzAJw6kxMgAAAAAAAOC/CcOpMTAAAAAAAADQvw==	\N	\N
t	0	2019-12-31 23:15:00+00	2019-12-31 23:20:00+00	2019-12-31 23:15:00+00	2019-12-31 23:20:00+00	Q0I0UwIAWuEUt3i44QYCBAAAAAUKACAAAAACAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADoPwAAAAAbAAAAAzAJw6kxMgAAAAAAANA/B8OpMwAAAAAAAOA/	\N	\N
t	0	2019-12-31 23:20:00+00	2019-12-31 23:25:00+00	2019-12-31 23:20:00+00	2019-12-31 23:25:00+00	Q0I0UwIAbho84GLd/tcCBAAAAAUKACAAAAADAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAIQAAAAAAfAAAAB1AHw6k5AAAAAAAA6D8Hw6k0BQfDqTEAAAAAAAD0Pw==	\N	\N
t	0	2019-12-31 23:25:00+00	2019-12-31 23:30:00+00	2019-12-31 23:25:00+00	2019-12-31 23:30:00+00	Q0I0UwIAOZ4zXhQQVTgCBAAAAAUKACAAAAACAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAKQAAAAAAaAAAAAzAHw6kwAAAAAAAA+D8Hw6kxAAAAAAAA/D8=	\N	\N
t	0	2019-12-31 23:30:00+00	2019-12-31 23:35:00+00	2019-12-31 23:30:00+00	2019-12-31 23:35:00+00	Q0I0UwIAoyzVfeZmGqACBAAAAAUKACAAAAADAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAbQAAAAAAfAAAAB2AHw6k0CQfDqTkAAAAAAAACQAfDqTMAAAAAAAAEQA==	\N	\N
t	0	2019-12-31 23:35:00+00	2019-12-31 23:40:00+00	2019-12-31 23:35:00+00	2019-12-31 23:40:00+00	Q0I0UwIAs3tGfb03aMICBAAAAAUKACAAAAACAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAXQAAAAAAVAAAAAxAJw6kxMgAAAAAAAAZACcOpMTAN	\N	\N
t	1	2019-12-31 23:00:00+00	2020-01-01 00:00:00+00	2019-12-31 23:00:00+00	2019-12-31 23:40:00+00	Q0I0UwIArMtOVBGmIokCBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/JKqAl5+X9DB/T/cHYwtZMrV4BpZe0buTTCS8gjzlZmMAAAAAAAApQAAAAABTAAAAD/AHw6kwAAAAAAAA0L8Hw6kzAAAAAAAAAkAJw6kxMgAAAAAAAARACcOpMTAAAAAAAAAGQA5gB8OpMQAAAAAAAPg/B8OpNAAAAAAAAPw/B8OpOQk=	\N	\N
t	2	2019-12-31 00:00:00+00	2020-01-01 00:00:00+00	2019-12-31 23:00:00+00	2019-12-31 23:40:00+00	Q0I0UwIArMtOVBGmIokCBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/JKqAl5+X9DB/T/cHYwtZMrV4BpZe0buTTCS8gjzlZmMAAAAAAAApQAAAAABTAAAAD/AHw6kwAAAAAAAA0L8Hw6kzAAAAAAAAAkAJw6kxMgAAAAAAAARACcOpMTAAAAAAAAAGQA5gB8OpMQAAAAAAAPg/B8OpNAAAAAAAAPw/B8OpOQk=	\N	\N
t	3	2019-12-01 00:00:00+00	2020-01-01 00:00:00+00	2019-12-31 23:00:00+00	2019-12-31 23:40:00+00	Q0I0UwIArMtOVBGmIokCBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/JKqAl5+X9DB/T/cHYwtZMrV4BpZe0buTTCS8gjzlZmMAAAAAAAApQAAAAABTAAAAD/AHw6kwAAAAAAAA0L8Hw6kzAAAAAAAAAkAJw6kxMgAAAAAAAARACcOpMTAAAAAAAAAGQA5gB8OpMQAAAAAAAPg/B8OpNAAAAAAAAPw/B8OpOQk=	\N	\N
t	4	2019-01-01 00:00:00+00	2020-01-01 00:00:00+00	2019-12-31 23:00:00+00	2019-12-31 23:40:00+00	Q0I0UwIArMtOVBGmIokCBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/JKqAl5+X9DB/T/cHYwtZMrV4BpZe0buTTCS8gjzlZmMAAAAAAAApQAAAAABTAAAAD/AHw6kwAAAAAAAA0L8Hw6kzAAAAAAAAAkAJw6kxMgAAAAAAAARACcOpMTAAAAAAAAAGQA5gB8OpMQAAAAAAAPg/B8OpNAAAAAAAAPw/B8OpOQk=	\N	\N
t	0	2020-01-01 00:00:00+00	2020-01-01 00:05:00+00	2020-01-01 00:00:00+00	2020-01-01 00:05:00+00	Q0I0UwIAC5T2iGVxBZ4CBAAAAAUKACAAAAACAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADoPwAAAAAcAAAAAzAJw6kxMgAAAAAAANA/CcOpMTAAAAAAAADgPw==	\N	\N
t	0	2020-01-01 00:05:00+00	2020-01-01 00:10:00+00	2020-01-01 00:05:00+00	2020-01-01 00:10:00+00	Q0I0UwIANJETOIlgfmsCBAAAAAUKACAAAAACAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAD8PwAAAAAVAAAAAxAJw6kxMAAAAAAAAOg/CcOpMTIF	\N	\N
t	0	2020-01-01 00:10:00+00	2020-01-01 00:15:00+00	2020-01-01 00:10:00+00	2020-01-01 00:15:00+00	Q0I0UwIAtidYSBtqP5MCBAAAAAUKACAAAAADAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAASQAAAAAAmAAAAB3AHw6kzAAAAAAAA9D8Hw6k5AAAAAAAA+D8Hw6k0AAAAAAAA/D8=	\N	\N
t	0	2020-01-01 00:15:00+00	2020-01-01 00:20:00+00	2020-01-01 00:15:00+00	2020-01-01 00:20:00+00	Q0I0UwIAKAtRJLQWp10CBAAAAAUKACAAAAACAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAARQAAAAAATAAAAAyAHw6kxCQfDqTAAAAAAAAACQA==	\N	\N
t	0	2020-01-01 00:20:00+00	2020-01-01 00:25:00+00	2020-01-01 00:20:00+00	2020-01-01 00:25:00+00	Q0I0UwIAlwaw7SG4fRUCBAAAAAUKACAAAAADAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAIAgQAAAAAAfAAAABzAHw6kxAAAAAAAABEAHw6k0AAAAAAAABkAHw6k5DQ==	\N	\N
t	1	2020-01-01 00:00:00+00	2020-01-01 01:00:00+00	2020-01-01 00:00:00+00	2020-01-01 00:25:00+00	Q0I0UwIARNLcNbFj9IUCBAAAAAMKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPw0AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/v0rqkXAbqxKe3LZiVNfuxZpVjFOZNHvVvefQZO0ZnGAAAAAAAIAzQAAAAABeAAAAB3AJw6kxMgAAAAAAAPQ/CcOpMTAAAAAAAAD0PwfDqTAAAAAAAAACQAzAB8OpMwAAAAAAAPQ/B8OpNAAAAAAAABJAARAHw6kxAAAAAAAAEkAIgAfDqTkAAAAAAAASQA==	\N	\N
\.


--
-- Data for Name: rolled_up_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".rolled_up_state (folded_seq, folded_at, first_at, newest_at, horizons, only_row) FROM stdin;
35	2026-12-24 21:38:38.556137+00	2019-12-31 23:00:00+00	2020-01-01 00:28:00+00	{"1126-12-24 21:35:00+00",-infinity,-infinity,-infinity,-infinity,-infinity}	t
\.


--
-- Data for Name: rolled_up_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".rolled_up_updates (key, op, val, at, seq, batch) FROM stdin;
é10	incr	3.75	2020-01-01 00:30:00+00	36	\N
é10	incr	-1.75	2020-01-01 00:32:00+00	37	\N
é12	incr	-1.5	2020-01-01 00:34:00+00	38	\N
é3	incr	-1.25	2020-01-01 00:36:00+00	39	\N
é9	incr	-1	2020-01-01 00:38:00+00	40	\N
é4	incr	-0.75	2020-01-01 00:40:00+00	41	\N
é1	incr	-0.5	2020-01-01 00:42:00+00	42	\N
é0	incr	-0.25	2020-01-01 00:44:00+00	43	\N
é1	incr	0	2020-01-01 00:46:00+00	44	\N
é4	incr	0.25	2020-01-01 00:48:00+00	45	\N
é9	incr	0.5	2020-01-01 00:50:00+00	46	\N
\N	\N	\N	2020-01-01 00:56:00+00	47	Q0I0QgIAJFBGvtGVwkcCAwAAAAfDqTMFAAAAAAAA6D8Jw6kxMhEJw6kxMAUAAAAAAAD0Pw==
é10	incr	1.5	2020-01-01 00:58:00+00	48	\N
é1	incr	-1.5	2019-12-31 23:02:00+00	49	\N
é4	incr	-1.25	2019-12-31 23:04:00+00	50	\N
\N	\N	\N	2019-12-31 23:30:00+00	51	Q0I0QgIADdYyv2ooaG4CAwAAAAfDqTAFAAAAAAAA+D8Hw6kxBQAAAAAAAPw/B8OpNCE=
\.


--
-- Data for Name: sketches; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".sketches (size, s, b) FROM stdin;
64	Q0I0UwIAV1irsXZ3UTIBBAAIAAAKABAAAAAeAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPzwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAIA/QAAAAAA5AAAAeQAAALkAAAALAQAAD+DhDW0AAAAAAADQP+kAAAAAAADQPyUAAAAAAADQPwAAAzC1AAAAAAAADEAFAAAAAAAA+L8EADkZCZCRAAAAAAAA0D81AAAAAAAA+L8DMMEAAAAAAADgP6kAAAAAAADQPwIgnQAAAAAAAOC/BUBNGeUAAAAAAAACQAdQuQAAAAAAANA/QQUVAAAAAAAA9D8JkPEAAAAAAADov9EAAAAAAADoPwzAEQAAAAAAAPg/vQAAAAAAAPS/AAADMAEAAAAAAAD8v1EAAAAAAADQPwzAWQAAAAAAANA/ZQAAAAAAAOg/D7DFAAAAAAAA0D+JAAAAAAAABkClCT0AAAAAAAD4PwEQMQAAAAAAAA5A	Q0I0QgIAUgNsliCHjEoBPAAAAAEHAAAAAAAA/L8FBQAAAAAAAPi/EQcAAAAAAAD0vyULDQUAAAAAAADovzEHAAAAAAAA4L8pBwAAAAAAANC/KQExBwAAAAAAANA/DQcAAAAAAADgPyUFAAAAAAAA6D8REwUHAAAAAAAA9D8BBQAAAAAAAPg/BQcAAAAAAAD8PxEjJQUAAAAAAAACQA0HAAAAAAAABEAxBwAAAAAAAAZAKTEpBwAAAAAAAApAMQcAAAAAAAAMQA0FAAAAAAAADkAlBwAAAAAAAPy/EQcAAAAAAAD4vwUFAAAAAAAA9L8BCwUHAAAAAAAA6L8RBQAAAAAAAOC/JQcAAAAAAADQvw0DMQUAAAAAAADQPykHAAAAAAAA4D8pBwAAAAAAAOg/MRENBwAAAAAAAPQ/JQcAAAAAAAD4PxEFAAAAAAAA/D8FIwEHAAAAAAAAAkAFBQAAAAAAAARAEQcAAAAAAAAGQCUzDQUAAAAAAAAKQDEHAAAAAAAADEApBwAAAAAAAA5AKQUAAAAAAAD8vzEHAAAAAAAA+L8NBwAAAAAAAPS/JQkRBwAAAAAAAOi/BQcAAAAAAADgvwEFAAAAAAAA0L8FAxEHAAAAAAAA0D8lBQAAAAAAAOA/DQcAAAAAAADoPzETKQUAAAAAAAD0PykHAAAAAAAA+D8=
8	Q0I0UwIAHdQ0XMNMdzkBBAAPAAAKAAIAAAAIAAAAAwAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPzwAAAAAAAAAAAAAAACMdkCDizj+7AAEQAAAAAAAABhADsLmjNCeFWKkrSsZhacmKxAFPW0idO3GsDUKUQMV9QYAAAAAAABBQAAAFECQAAAAH/slAAAAAAAA9D8AAAAAAAAQQBAxAAAAAAAADkAAAAAAAAAXQBEAAAAAAAD4P00AAAAAAAAYQAAAAAAAgCRAD//lAAAAAAAAAkAAAAAAAAAdQG0AAAAAAADQPwAAAAAAgCHA4QAAAAAAAAhAAAAAAAAAGkA5AAAAAAAAGEAAAAAAAAAeQBAGRwY+ACAGQigY	Q0I0QgIAUgNsliCHjEoBPAAAAAEHAAAAAAAA/L8FBQAAAAAAAPi/EQcAAAAAAAD0vyULDQUAAAAAAADovzEHAAAAAAAA4L8pBwAAAAAAANC/KQExBwAAAAAAANA/DQcAAAAAAADgPyUFAAAAAAAA6D8REwUHAAAAAAAA9D8BBQAAAAAAAPg/BQcAAAAAAAD8PxEjJQUAAAAAAAACQA0HAAAAAAAABEAxBwAAAAAAAAZAKTEpBwAAAAAAAApAMQcAAAAAAAAMQA0FAAAAAAAADkAlBwAAAAAAAPy/EQcAAAAAAAD4vwUFAAAAAAAA9L8BCwUHAAAAAAAA6L8RBQAAAAAAAOC/JQcAAAAAAADQvw0DMQUAAAAAAADQPykHAAAAAAAA4D8pBwAAAAAAAOg/MRENBwAAAAAAAPQ/JQcAAAAAAAD4PxEFAAAAAAAA/D8FIwEHAAAAAAAAAkAFBQAAAAAAAARAEQcAAAAAAAAGQCUzDQUAAAAAAAAKQDEHAAAAAAAADEApBwAAAAAAAA5AKQUAAAAAAAD8vzEHAAAAAAAA+L8NBwAAAAAAAPS/JQkRBwAAAAAAAOi/BQcAAAAAAADgvwEFAAAAAAAA0L8FAxEHAAAAAAAA0D8lBQAAAAAAAOA/DQcAAAAAAADoPzETKQUAAAAAAAD0PykHAAAAAAAA+D8=
\.


--
-- Data for Name: thinned_groups; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".thinned_groups (group_id, period_start, due, sum, timed) FROM stdin;
0	2001-01-27 23:30:00+00	\N	Q0I0UwIAAQj0vC7ICiIBBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAMQAAAAAALAAAAARAxAAAAAAAADEA=	\N
1	2001-01-25 23:30:00+00	\N	Q0I0UwIAXAndnxgd58kBBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAKQAAAAAALAAAAARANAAAAAAAACkA=	\N
\.


--
-- Data for Name: thinned_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".thinned_periods (group_id, level, period_start, period_end, written_from, written_until, sum, last, timed) FROM stdin;
0	3	1999-12-31 18:30:00+00	2000-12-31 18:30:00+00	2000-10-31 23:30:00+00	2000-12-09 00:30:00+00	Q0I0UwIAGcpNWKnAdbQBBAAIAAUKACAAAAAEAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwsAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9//+nbsojzdma2dCpVA19YvpznK+tvIdGQl2jVH3eX7WoAAAAAAAAbQAAAAAAmAAAAD/ABAAAAAAAA0L8RAAAAAAAA/D8xAAAAAAAABEApAAAAAAAABkA=	\N	\N
0	2	2000-12-31 18:30:00+00	2001-01-31 18:30:00+00	2001-01-01 23:30:00+00	2001-01-22 00:30:00+00	Q0I0UwIAxpaEinMulpcBBAAAAAUKACAAAAAEAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/c/eZyOKodRkVwWKjSV8roLwlhvBwt8bDGip5SSv1f5cAAAAAAIAiQAAAAAAmAAAAD/AxAAAAAAAA9D8pAAAAAAAA9D8RAAAAAAAAEkABAAAAAAAAAkA=	\N	\N
1	3	1999-12-31 18:30:00+00	2000-12-31 18:30:00+00	2000-11-02 23:30:00+00	2000-12-31 00:30:00+00	Q0I0UwIAS9P7LQfP/UcBBAAIAAUKACAAAAADAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwoAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/n54y/nFfqFHBiiFweJ29/p8/NqWagSQYj3xhotut514AAAAAAAAXQAAAAAAWAAAAB1AFAAAAAAAA+D8lCQ0AAAAAAAACQA==	\N	\N
1	2	2000-12-31 18:30:00+00	2001-01-31 18:30:00+00	2001-01-09 23:30:00+00	2001-01-24 00:30:00+00	Q0I0UwIAjExaYRSkICUBBAAAAAUKACAAAAADAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwUAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/416Hw76dA4DKasj/BY/SnFDuOrbwV7Mf8GDSmMCXd5QAAAAAAIAkQAAAAAAdAAAAB3ANAAAAAAAA9D8lAAAAAAAAEkAFAAAAAAAAEkA=	\N	\N
\.


--
-- Data for Name: thinned_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".thinned_state (folded_seq, folded_at, first_at, newest_at, horizons, only_row) FROM stdin;
35	2026-12-24 21:38:38.851914+00	2000-10-31 23:30:00+00	2001-01-28 00:00:00+00	{-infinity,"2026-12-24 18:30:00+00","2026-11-30 18:30:00+00","2025-12-31 18:30:00+00",-infinity,-infinity}	t
\.


--
-- Data for Name: thinned_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".thinned_updates (key, op, val, at, group_id, seq, batch) FROM stdin;
10	incr	3.75	2001-01-30 00:00:00+00	0	36	\N
10	incr	-1.75	2001-02-01 00:00:00+00	0	37	\N
12	incr	-1.5	2001-02-03 00:00:00+00	0	38	\N
3	incr	-1.25	2001-02-05 00:00:00+00	1	39	\N
9	incr	-1	2001-02-07 00:00:00+00	1	40	\N
4	incr	-0.75	2001-02-09 00:00:00+00	0	41	\N
1	incr	-0.5	2001-02-11 00:00:00+00	1	42	\N
0	incr	-0.25	2001-02-13 00:00:00+00	0	43	\N
1	incr	0	2001-02-15 00:00:00+00	1	44	\N
4	incr	0.25	2001-02-17 00:00:00+00	0	45	\N
9	incr	0.5	2001-02-19 00:00:00+00	1	46	\N
\N	\N	\N	2001-02-25 00:00:00+00	0	47	Q0I0QgIAR+UH8hmICNkBAgAAADERKQUAAAAAAAD0Pw==
\N	\N	\N	2001-02-21 00:00:00+00	1	48	Q0I0QgIATLiGCVabSysBAQAAAA0FAAAAAAAA6D8=
10	incr	1.5	2001-02-27 00:00:00+00	0	49	\N
1	incr	-1.5	2000-11-03 00:00:00+00	1	50	\N
4	incr	-1.25	2000-11-05 00:00:00+00	0	51	\N
\N	\N	\N	2000-12-01 00:00:00+00	0	52	Q0I0QgIAQVbUFl1SkAwBAgAAAAEFAAAAAAAA+D8RIQ==
\N	\N	\N	2000-11-29 00:00:00+00	1	53	Q0I0QgIABMeXsK+zO2QBAQAAAAUFAAAAAAAA/D8=
\.


--
-- Data for Name: zoned_groups; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".zoned_groups (group_id, period_start, due, sum, timed) FROM stdin;
g0	2020-03-30 22:00:00+00	\N	Q0I0UwIAZIWnuHfbqigCBAAAAAUKACAAAAAEAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAoQAAAAABHAAAAD9AVMjAyMC0wMi0yMAAAAAAAAAJAFTIwMjAtMDItMjkNFTIwMjAtMDItMjMAAAAAAAAKQBUyMDIwLTAzLTAzAAAAAAAADEA=	\N
g1	2020-03-30 22:00:00+00	\N	Q0I0UwIAw+e8W/UOErACBAAAAAUKACAAAAACAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAiQAAAAAAoAAAAAzAVMjAyMC0wMi0yNAAAAAAAABJAFTIwMjAtMDItMjEAAAAAAAASQA==	\N
\.


--
-- Data for Name: zoned_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".zoned_periods (group_id, level, period_start, period_end, written_from, written_until, sum, last, timed) FROM stdin;
g0	0	2020-03-25 23:00:00+00	2020-03-26 23:00:00+00	2020-03-25 23:00:00+00	2020-03-26 23:00:00+00	Q0I0UwIAR6VA/x0xgIwCBAAIAAUKACAAAAAEAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAQwAAAAABHAAAAD9AVMjAyMC0wMi0yMAAAAAAAAPy/FTIwMjAtMDItMjkDFTIwMjAtMDItMjMAAAAAAADovxUyMDIwLTAzLTAzAAAAAAAA4L8=	\N	\N
g0	0	2020-03-26 23:00:00+00	2020-03-27 23:00:00+00	2020-03-26 23:00:00+00	2020-03-27 23:00:00+00	Q0I0UwIA9Xe+hwV30YwCBAAAAAUKACAAAAAEAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAIQAAAAABOAAAAD/AVMjAyMC0wMy0wMwAAAAAAANA/FTIwMjAtMDItMjMAAAAAAADgPxUyMDIwLTAyLTI5AAAAAAAA6D8VMjAyMC0wMi0yMAAAAAAAAPg/	\N	\N
g0	0	2020-03-27 23:00:00+00	2020-03-28 23:00:00+00	2020-03-27 23:00:00+00	2020-03-28 23:00:00+00	Q0I0UwIAwyBi21G7uOICBAAAAAUKACAAAAADAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAeQAAAAAA7AAAAB3AVMjAyMC0wMi0yOQAAAAAAAAJAFTIwMjAtMDItMjMAAAAAAAAEQBUyMDIwLTAzLTAzAAAAAAAABkA=	\N	\N
g0	0	2020-03-29 22:00:00+00	2020-03-30 22:00:00+00	2020-03-29 22:00:00+00	2020-03-30 22:00:00+00	Q0I0UwIAtMetE0noZmACBAAAAAUKACAAAAADAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwUAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAQQAAAAAA7AAAAB3AVMjAyMC0wMy0wMwAAAAAAAPQ/FTIwMjAtMDItMjMAAAAAAAD0PxUyMDIwLTAyLTI5AAAAAAAA+D8=	\N	\N
g0	1	2020-02-29 23:00:00+00	2020-03-31 22:00:00+00	2020-03-25 23:00:00+00	2020-03-30 22:00:00+00	Q0I0UwIAp7jHy63Q8z4CBAAIAAUKACAAAAAEAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/Pao8wJ/ge2QfWPZs01IJ3LaUdnLWiObuGUF4jCSL468AAAAAAAAlQAAAAABOAAAAD/AVMjAyMC0wMi0yMAAAAAAAANC/FTIwMjAtMDItMjkAAAAAAAAMQBUyMDIwLTAyLTIzAAAAAAAADEAVMjAyMC0wMy0wMwAAAAAAAA5A	\N	\N
g1	0	2020-03-25 23:00:00+00	2020-03-26 23:00:00+00	2020-03-25 23:00:00+00	2020-03-26 23:00:00+00	Q0I0UwIADUcdmFr/9UoCBAAIAAUKACAAAAADAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAIwAAAAAA7AAAAB3AVMjAyMC0wMi0yMQAAAAAAAPi/FTIwMjAtMDItMjQAAAAAAAD0vxUyMDIwLTAzLTAxAAAAAAAA0L8=	\N	\N
g1	0	2020-03-26 23:00:00+00	2020-03-27 23:00:00+00	2020-03-26 23:00:00+00	2020-03-27 23:00:00+00	Q0I0UwIAQU9L53EXUsMCBAAAAAUKACAAAAACAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAQQAAAAAAaAAAAAwAVMjAyMC0wMi0yNAUVMjAyMC0wMi0yMQ0=	\N	\N
g1	0	2020-03-27 23:00:00+00	2020-03-28 23:00:00+00	2020-03-27 23:00:00+00	2020-03-28 23:00:00+00	Q0I0UwIA28nCc4/gkqUCBAAAAAUKACAAAAACAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAUQAAAAAAaAAAAAwAVMjAyMC0wMi0yNAkVMjAyMC0wMy0wMQ0=	\N	\N
g1	0	2020-03-29 22:00:00+00	2020-03-30 22:00:00+00	2020-03-29 22:00:00+00	2020-03-30 22:00:00+00	Q0I0UwIAbCFEDemtDb8CBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAD0PwAAAAAVAAAAARAVMjAyMC0wMy0wMQAAAAAAAPQ/	\N	\N
g1	1	2020-02-29 23:00:00+00	2020-03-31 22:00:00+00	2020-03-25 23:00:00+00	2020-03-30 22:00:00+00	Q0I0UwIAB7xTE3tpyj0CBAAIAAUKACAAAAADAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwsAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/pMLRndgQ+/6NG6d2PrvR75j5dLmV3Au5wcm0zvre4s8AAAAAAAAdQAAAAAA0AAAABzAVMjAyMC0wMi0yMQAAAAAAAPg/FTIwMjAtMDItMjQAAAAAAAD8PxUyMDIwLTAzLTAxEQ==	\N	\N
\.


--
-- Data for Name: zoned_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".zoned_state (folded_seq, folded_at, first_at, newest_at, horizons, only_row) FROM stdin;
35	2026-12-24 21:38:38.78434+00	2020-03-25 23:00:00+00	2020-03-31 20:48:00+00	{-infinity,-infinity,-infinity,-infinity,-infinity,-infinity}	t
\.


--
-- Data for Name: zoned_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".zoned_updates (key, op, val, at, group_id, seq, batch) FROM stdin;
2020-03-01	incr	3.75	2020-04-01 00:00:00+00	g1	36	\N
2020-03-01	incr	-1.75	2020-04-01 03:12:00+00	g1	37	\N
2020-03-03	incr	-1.5	2020-04-01 06:24:00+00	g0	38	\N
2020-02-23	incr	-1.25	2020-04-01 09:36:00+00	g0	39	\N
2020-02-29	incr	-1	2020-04-01 12:48:00+00	g0	40	\N
2020-02-24	incr	-0.75	2020-04-01 16:00:00+00	g1	41	\N
2020-02-21	incr	-0.5	2020-04-01 19:12:00+00	g1	42	\N
2020-02-20	incr	-0.25	2020-04-01 22:24:00+00	g0	43	\N
2020-02-21	incr	0	2020-04-02 01:36:00+00	g1	44	\N
2020-02-24	incr	0.25	2020-04-02 04:48:00+00	g1	45	\N
2020-02-29	incr	0.5	2020-04-02 08:00:00+00	g0	46	\N
\N	\N	\N	2020-04-02 14:24:00+00	g0	47	Q0I0QgIAESY4cTQMhFECAgAAABUyMDIwLTAyLTIzBQAAAAAAAOg/FTIwMjAtMDMtMDMR
\N	\N	\N	2020-04-02 17:36:00+00	g1	48	Q0I0QgIAvQmJ8J5lWdcCAQAAABUyMDIwLTAzLTAxBQAAAAAAAPQ/
2020-03-01	incr	1.5	2020-04-02 20:48:00+00	g1	49	\N
2020-02-21	incr	-1.5	2020-03-26 03:12:00+00	g1	50	\N
2020-02-24	incr	-1.25	2020-03-26 06:24:00+00	g1	51	\N
\N	\N	\N	2020-03-27 17:36:00+00	g0	52	Q0I0QgIAWDbu0Lg6cUACAQAAABUyMDIwLTAyLTIwBQAAAAAAAPg/
\N	\N	\N	2020-03-28 00:00:00+00	g1	53	Q0I0QgIAJgDFHh70cL4CAgAAABUyMDIwLTAyLTIxBQAAAAAAAPw/FTIwMjAtMDItMjQh
\.


--
-- Name: crowded_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".crowded_updates_seq_seq', 61, true);


--
-- Name: expiring_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".expiring_updates_seq_seq', 53, true);


--
-- Name: folding_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".folding_updates_seq_seq', 51, true);


--
-- Name: half_thinned_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".half_thinned_updates_seq_seq', 51, true);


--
-- Name: lasting_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".lasting_updates_seq_seq', 53, true);


--
-- Name: latest_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".latest_updates_seq_seq', 51, true);


--
-- Name: m_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".m_updates_seq_seq', 60, true);


--
-- Name: rolled_up_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".rolled_up_updates_seq_seq', 51, true);


--
-- Name: thinned_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".thinned_updates_seq_seq', 53, true);


--
-- Name: zoned_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".zoned_updates_seq_seq', 53, true);


--
-- Name: crowded_groups crowded_groups_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".crowded_groups
    ADD CONSTRAINT crowded_groups_pkey PRIMARY KEY (group_id);


--
-- Name: crowded_periods crowded_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".crowded_periods
    ADD CONSTRAINT crowded_periods_pkey PRIMARY KEY (group_id, level, period_start);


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
-- Name: expiring_groups expiring_groups_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".expiring_groups
    ADD CONSTRAINT expiring_groups_pkey PRIMARY KEY (group_id);


--
-- Name: expiring_periods expiring_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".expiring_periods
    ADD CONSTRAINT expiring_periods_pkey PRIMARY KEY (group_id, level, period_start);


--
-- Name: expiring_state expiring_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".expiring_state
    ADD CONSTRAINT expiring_state_pkey PRIMARY KEY (only_row);


--
-- Name: expiring_updates expiring_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".expiring_updates
    ADD CONSTRAINT expiring_updates_pkey PRIMARY KEY (group_id, seq);


--
-- Name: folding_groups folding_groups_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".folding_groups
    ADD CONSTRAINT folding_groups_pkey PRIMARY KEY (group_id);


--
-- Name: folding_periods folding_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".folding_periods
    ADD CONSTRAINT folding_periods_pkey PRIMARY KEY (group_id, level, period_start);


--
-- Name: folding_state folding_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".folding_state
    ADD CONSTRAINT folding_state_pkey PRIMARY KEY (only_row);


--
-- Name: folding_updates folding_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".folding_updates
    ADD CONSTRAINT folding_updates_pkey PRIMARY KEY (seq);


--
-- Name: half_thinned_groups half_thinned_groups_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".half_thinned_groups
    ADD CONSTRAINT half_thinned_groups_pkey PRIMARY KEY (group_id);


--
-- Name: half_thinned_periods half_thinned_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".half_thinned_periods
    ADD CONSTRAINT half_thinned_periods_pkey PRIMARY KEY (group_id, level, period_start);


--
-- Name: half_thinned_state half_thinned_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".half_thinned_state
    ADD CONSTRAINT half_thinned_state_pkey PRIMARY KEY (only_row);


--
-- Name: half_thinned_updates half_thinned_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".half_thinned_updates
    ADD CONSTRAINT half_thinned_updates_pkey PRIMARY KEY (seq);


--
-- Name: lasting_groups lasting_groups_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".lasting_groups
    ADD CONSTRAINT lasting_groups_pkey PRIMARY KEY (group_id);


--
-- Name: lasting_periods lasting_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".lasting_periods
    ADD CONSTRAINT lasting_periods_pkey PRIMARY KEY (group_id, level, period_start);


--
-- Name: lasting_state lasting_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".lasting_state
    ADD CONSTRAINT lasting_state_pkey PRIMARY KEY (only_row);


--
-- Name: lasting_updates lasting_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".lasting_updates
    ADD CONSTRAINT lasting_updates_pkey PRIMARY KEY (group_id, seq);


--
-- Name: latest_groups latest_groups_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".latest_groups
    ADD CONSTRAINT latest_groups_pkey PRIMARY KEY (group_id);


--
-- Name: latest_periods latest_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".latest_periods
    ADD CONSTRAINT latest_periods_pkey PRIMARY KEY (group_id, level, period_start);


--
-- Name: latest_state latest_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".latest_state
    ADD CONSTRAINT latest_state_pkey PRIMARY KEY (only_row);


--
-- Name: latest_updates latest_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".latest_updates
    ADD CONSTRAINT latest_updates_pkey PRIMARY KEY (seq);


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
-- Name: rolled_up_groups rolled_up_groups_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".rolled_up_groups
    ADD CONSTRAINT rolled_up_groups_pkey PRIMARY KEY (group_id);


--
-- Name: rolled_up_periods rolled_up_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".rolled_up_periods
    ADD CONSTRAINT rolled_up_periods_pkey PRIMARY KEY (group_id, level, period_start);


--
-- Name: rolled_up_state rolled_up_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".rolled_up_state
    ADD CONSTRAINT rolled_up_state_pkey PRIMARY KEY (only_row);


--
-- Name: rolled_up_updates rolled_up_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".rolled_up_updates
    ADD CONSTRAINT rolled_up_updates_pkey PRIMARY KEY (seq);


--
-- Name: thinned_groups thinned_groups_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".thinned_groups
    ADD CONSTRAINT thinned_groups_pkey PRIMARY KEY (group_id);


--
-- Name: thinned_periods thinned_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".thinned_periods
    ADD CONSTRAINT thinned_periods_pkey PRIMARY KEY (group_id, level, period_start);


--
-- Name: thinned_state thinned_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".thinned_state
    ADD CONSTRAINT thinned_state_pkey PRIMARY KEY (only_row);


--
-- Name: thinned_updates thinned_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".thinned_updates
    ADD CONSTRAINT thinned_updates_pkey PRIMARY KEY (group_id, seq);


--
-- Name: zoned_groups zoned_groups_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".zoned_groups
    ADD CONSTRAINT zoned_groups_pkey PRIMARY KEY (group_id);


--
-- Name: zoned_periods zoned_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".zoned_periods
    ADD CONSTRAINT zoned_periods_pkey PRIMARY KEY (group_id, level, period_start);


--
-- Name: zoned_state zoned_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".zoned_state
    ADD CONSTRAINT zoned_state_pkey PRIMARY KEY (only_row);


--
-- Name: zoned_updates zoned_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".zoned_updates
    ADD CONSTRAINT zoned_updates_pkey PRIMARY KEY (group_id, seq);


--
-- Name: crowded_groups_due_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX crowded_groups_due_idx ON "odd ""schema".crowded_groups USING btree (due) WHERE (due IS NOT NULL);


--
-- Name: expiring_groups_due_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX expiring_groups_due_idx ON "odd ""schema".expiring_groups USING btree (due) WHERE (due IS NOT NULL);


--
-- Name: folding_groups_due_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX folding_groups_due_idx ON "odd ""schema".folding_groups USING btree (due) WHERE (due IS NOT NULL);


--
-- Name: half_thinned_groups_due_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX half_thinned_groups_due_idx ON "odd ""schema".half_thinned_groups USING btree (due) WHERE (due IS NOT NULL);


--
-- Name: lasting_groups_due_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX lasting_groups_due_idx ON "odd ""schema".lasting_groups USING btree (due) WHERE (due IS NOT NULL);


--
-- Name: latest_groups_due_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX latest_groups_due_idx ON "odd ""schema".latest_groups USING btree (due) WHERE (due IS NOT NULL);


--
-- Name: rolled_up_groups_due_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX rolled_up_groups_due_idx ON "odd ""schema".rolled_up_groups USING btree (due) WHERE (due IS NOT NULL);


--
-- Name: sketches_s_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX sketches_s_idx ON "odd ""schema".sketches USING hash (s);


--
-- Name: thinned_groups_due_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX thinned_groups_due_idx ON "odd ""schema".thinned_groups USING btree (due) WHERE (due IS NOT NULL);


--
-- Name: zoned_groups_due_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX zoned_groups_due_idx ON "odd ""schema".zoned_groups USING btree (due) WHERE (due IS NOT NULL);


--
-- Name: crowded_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".crowded_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: expiring_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".expiring_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: folding_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".folding_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: half_thinned_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".half_thinned_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: lasting_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".lasting_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: latest_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".latest_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: m_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".m_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: rolled_up_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".rolled_up_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: thinned_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".thinned_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: zoned_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".zoned_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: crowded_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".crowded_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".crowded_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: expiring_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".expiring_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".expiring_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: folding_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".folding_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".folding_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: half_thinned_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".half_thinned_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".half_thinned_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: lasting_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".lasting_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".lasting_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: latest_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".latest_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".latest_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: m_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".m_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".m_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: rolled_up_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".rolled_up_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".rolled_up_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: thinned_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".thinned_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".thinned_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: zoned_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".zoned_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".zoned_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: crowded_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".crowded_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('counter');

ALTER TABLE "odd ""schema".crowded_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: expiring_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".expiring_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('gauge');

ALTER TABLE "odd ""schema".expiring_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: folding_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".folding_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('counter');

ALTER TABLE "odd ""schema".folding_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: half_thinned_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".half_thinned_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('counter');

ALTER TABLE "odd ""schema".half_thinned_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: lasting_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".lasting_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('gauge');

ALTER TABLE "odd ""schema".lasting_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: latest_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".latest_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('gauge');

ALTER TABLE "odd ""schema".latest_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: m_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".m_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('');

ALTER TABLE "odd ""schema".m_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: rolled_up_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".rolled_up_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('counter');

ALTER TABLE "odd ""schema".rolled_up_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: thinned_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".thinned_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('counter');

ALTER TABLE "odd ""schema".thinned_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: zoned_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".zoned_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('counter');

ALTER TABLE "odd ""schema".zoned_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- PostgreSQL database dump complete
--


