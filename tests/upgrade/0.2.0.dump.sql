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


--
-- Name: hit; Type: TYPE; Schema: odd "schema; Owner: -
--

CREATE TYPE "odd ""schema".hit AS (
	tenant integer,
	path text
);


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
-- Name: centuries_0_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".centuries_0_state (
    sketch "odd ""schema".carbonyl4 NOT NULL,
    folded_seq bigint DEFAULT 0 NOT NULL,
    only_row boolean DEFAULT true NOT NULL,
    period_start timestamp with time zone,
    folded_at timestamp with time zone,
    CONSTRAINT key_type CHECK ((("odd ""schema".carbonyl4_info(sketch) ->> 'key_type'::text) = 'inet'::text)),
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options(template => 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4, period => '36500 days'::interval, keep => NULL::interval, carry => '0'::double precision, auto_fold => true))
);


--
-- Name: TABLE centuries_0_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".centuries_0_state IS 'carbonyl4 monitor: the sketch as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: centuries_0_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".centuries_0_updates (
    key inet,
    op text,
    val double precision,
    seq bigint NOT NULL,
    at timestamp with time zone DEFAULT now(),
    batch "odd ""schema".carbonyl4_batch
);


--
-- Name: TABLE centuries_0_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".centuries_0_updates IS 'carbonyl4 monitor: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN centuries_0_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".centuries_0_updates.op IS 'set or incr';


--
-- Name: COLUMN centuries_0_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".centuries_0_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN centuries_0_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".centuries_0_updates.at IS 'when the update happened';


--
-- Name: COLUMN centuries_0_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".centuries_0_updates.batch IS 'many updates, from carbonyl4_write_monitor';


--
-- Name: centuries_0_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".centuries_0_sketch AS
 SELECT ( SELECT "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT centuries_0_state.sketch
                   FROM "odd ""schema".centuries_0_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '36500 days'::interval, '0'::double precision, ordered.sketch, ordered.key, ordered.op, ordered.val, ordered.batch, ordered.period_start, now()) AS carbonyl4_monitor_replay
           FROM ( SELECT events.period_start,
                    events.sketch,
                    events.key,
                    events.op,
                    events.val,
                    events.batch
                   FROM ( SELECT NULL::bigint AS seq,
                            centuries_0_state.period_start,
                            (centuries_0_state.period_start + '876000:00:00'::interval) AS period_end,
                            centuries_0_state.sketch,
                            NULL::inet AS key,
                            NULL::text AS op,
                            NULL::double precision AS val,
                            NULL::"odd ""schema".carbonyl4_batch AS batch
                           FROM (( SELECT) always
                             LEFT JOIN "odd ""schema".centuries_0_state ON (true))
                        UNION ALL
                         SELECT centuries_0_updates.seq,
                            "odd ""schema".carbonyl4_monitor_period_start(centuries_0_updates.at, '876000:00:00'::interval) AS carbonyl4_monitor_period_start,
                            ("odd ""schema".carbonyl4_monitor_period_start(centuries_0_updates.at, '876000:00:00'::interval) + '876000:00:00'::interval),
                            NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                            centuries_0_updates.key,
                            centuries_0_updates.op,
                            centuries_0_updates.val,
                            centuries_0_updates.batch
                           FROM "odd ""schema".centuries_0_updates) events
                  ORDER BY events.seq NULLS FIRST) ordered) AS sketch
 OFFSET 0;


--
-- Name: VIEW centuries_0_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".centuries_0_sketch IS 'carbonyl4 monitor: the sketch, with the pending updates applied';


--
-- Name: centuries_0; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".centuries_0 AS
 SELECT (carb_entries.key)::inet AS key,
    carb_entries.value,
    carb_entries.unbiased,
    carb_entries.exact
   FROM "odd ""schema".carb_entries(( SELECT centuries_0_sketch.sketch
           FROM "odd ""schema".centuries_0_sketch)) carb_entries(key, value, unbiased, exact);


--
-- Name: VIEW centuries_0; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".centuries_0 IS 'carbonyl4 monitor: the entries, with the pending updates applied';


--
-- Name: COLUMN centuries_0.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".centuries_0.value IS 'the best answer for this key';


--
-- Name: COLUMN centuries_0.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".centuries_0.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN centuries_0.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".centuries_0.exact IS 'whether value is certainly the true one';


--
-- Name: answer_centuries_0; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_centuries_0 AS
 SELECT m.key,
    m.value,
    m.unbiased,
    m.exact,
    carb_bounds.low,
    carb_bounds.high
   FROM "odd ""schema".centuries_0 m,
    "odd ""schema".centuries_0_sketch,
    LATERAL "odd ""schema".carb_bounds(centuries_0_sketch.sketch, "odd ""schema".carb_key(m.key)) carb_bounds(value, low, high);


--
-- Name: centuries_0_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".centuries_0_periods (
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    sketch "odd ""schema".carbonyl4 NOT NULL
);


--
-- Name: TABLE centuries_0_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".centuries_0_periods IS 'carbonyl4 monitor: closed periods as of the last fold; read the history view instead';


--
-- Name: centuries_0_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".centuries_0_history AS
 SELECT periods.period_start,
    periods.period_end,
    periods.sketch
   FROM ( SELECT centuries_0_periods.period_start,
            centuries_0_periods.period_end,
            centuries_0_periods.sketch
           FROM "odd ""schema".centuries_0_periods
          WHERE (NOT (centuries_0_periods.period_start = ANY (ARRAY( SELECT DISTINCT "odd ""schema".carbonyl4_monitor_period_start(centuries_0_updates.at, '876000:00:00'::interval) AS carbonyl4_monitor_period_start
                   FROM "odd ""schema".centuries_0_updates))))
        UNION ALL
         SELECT replayed.period_start,
            replayed.period_end,
            replayed.sketch
           FROM ( SELECT marked.period_start,
                    marked.period_end,
                    marked.until,
                    "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT centuries_0_state.sketch
                           FROM "odd ""schema".centuries_0_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '36500 days'::interval, '0'::double precision, marked.sketch, marked.key, marked.op, marked.val, marked.batch, marked.period_start, marked.until) OVER (PARTITION BY marked.period_start, marked.period_end ORDER BY marked.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS sketch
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
                                    centuries_0_state.period_start,
                                    (centuries_0_state.period_start + '876000:00:00'::interval) AS period_end,
                                    centuries_0_state.sketch,
                                    NULL::inet AS key,
                                    NULL::text AS op,
                                    NULL::double precision AS val,
                                    NULL::"odd ""schema".carbonyl4_batch AS batch
                                   FROM (( SELECT) always
                                     LEFT JOIN "odd ""schema".centuries_0_state ON (true))
                                UNION ALL
                                 SELECT NULL::bigint AS int8,
                                    centuries_0_periods.period_start,
                                    centuries_0_periods.period_end,
                                    centuries_0_periods.sketch,
                                    NULL::inet AS key,
                                    NULL::text AS op,
                                    NULL::double precision AS val,
                                    NULL::"odd ""schema".carbonyl4_batch AS batch
                                   FROM "odd ""schema".centuries_0_periods
                                  WHERE (centuries_0_periods.period_start = ANY (ARRAY( SELECT DISTINCT "odd ""schema".carbonyl4_monitor_period_start(centuries_0_updates.at, '876000:00:00'::interval) AS carbonyl4_monitor_period_start
   FROM "odd ""schema".centuries_0_updates)))
                                UNION ALL
                                 SELECT centuries_0_updates.seq,
                                    "odd ""schema".carbonyl4_monitor_period_start(centuries_0_updates.at, '876000:00:00'::interval) AS carbonyl4_monitor_period_start,
                                    ("odd ""schema".carbonyl4_monitor_period_start(centuries_0_updates.at, '876000:00:00'::interval) + '876000:00:00'::interval),
                                    NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                                    centuries_0_updates.key,
                                    centuries_0_updates.op,
                                    centuries_0_updates.val,
                                    centuries_0_updates.batch
                                   FROM "odd ""schema".centuries_0_updates) events) marked) replayed
          WHERE (replayed.until IS NOT NULL)) periods
  WHERE (periods.period_end > '-infinity'::timestamp with time zone);


--
-- Name: VIEW centuries_0_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".centuries_0_history IS 'carbonyl4 monitor: a sketch for each kept period that took updates';


--
-- Name: answer_centuries_0_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_centuries_0_history AS
 SELECT centuries_0_history.period_start,
    centuries_0_history.period_end,
    e.key,
    e.value,
    e.unbiased,
    e.exact
   FROM "odd ""schema".centuries_0_history,
    LATERAL "odd ""schema".carb_entries(centuries_0_history.sketch) e(key, value, unbiased, exact);


--
-- Name: centuries_1_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".centuries_1_state (
    sketch "odd ""schema".carbonyl4 NOT NULL,
    folded_seq bigint DEFAULT 0 NOT NULL,
    only_row boolean DEFAULT true NOT NULL,
    period_start timestamp with time zone,
    folded_at timestamp with time zone,
    CONSTRAINT key_type CHECK ((("odd ""schema".carbonyl4_info(sketch) ->> 'key_type'::text) = 'text'::text)),
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options(template => 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4, period => '36500 days'::interval, keep => NULL::interval, carry => '1'::double precision, auto_fold => true))
);


--
-- Name: TABLE centuries_1_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".centuries_1_state IS 'carbonyl4 monitor: the sketch as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: centuries_1_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".centuries_1_updates (
    key numeric,
    op text,
    val double precision,
    seq bigint NOT NULL,
    at timestamp with time zone DEFAULT now(),
    batch "odd ""schema".carbonyl4_batch
);


--
-- Name: TABLE centuries_1_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".centuries_1_updates IS 'carbonyl4 monitor: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN centuries_1_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".centuries_1_updates.op IS 'set or incr';


--
-- Name: COLUMN centuries_1_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".centuries_1_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN centuries_1_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".centuries_1_updates.at IS 'when the update happened';


--
-- Name: COLUMN centuries_1_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".centuries_1_updates.batch IS 'many updates, from carbonyl4_write_monitor';


--
-- Name: centuries_1_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".centuries_1_sketch AS
 SELECT ( SELECT "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT centuries_1_state.sketch
                   FROM "odd ""schema".centuries_1_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '36500 days'::interval, '1'::double precision, ordered.sketch, ordered.key, ordered.op, ordered.val, ordered.batch, ordered.period_start, now()) AS carbonyl4_monitor_replay
           FROM ( SELECT events.period_start,
                    events.sketch,
                    events.key,
                    events.op,
                    events.val,
                    events.batch
                   FROM ( SELECT NULL::bigint AS seq,
                            centuries_1_state.period_start,
                            (centuries_1_state.period_start + '876000:00:00'::interval) AS period_end,
                            centuries_1_state.sketch,
                            NULL::text AS key,
                            NULL::text AS op,
                            NULL::double precision AS val,
                            NULL::"odd ""schema".carbonyl4_batch AS batch
                           FROM (( SELECT) always
                             LEFT JOIN "odd ""schema".centuries_1_state ON (true))
                        UNION ALL
                         SELECT centuries_1_updates.seq,
                            "odd ""schema".carbonyl4_monitor_period_start(centuries_1_updates.at, '876000:00:00'::interval) AS carbonyl4_monitor_period_start,
                            ("odd ""schema".carbonyl4_monitor_period_start(centuries_1_updates.at, '876000:00:00'::interval) + '876000:00:00'::interval),
                            NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                            "odd ""schema".carbonyl4_monitor_key(ROW(centuries_1_updates.key)) AS carbonyl4_monitor_key,
                            centuries_1_updates.op,
                            centuries_1_updates.val,
                            centuries_1_updates.batch
                           FROM "odd ""schema".centuries_1_updates) events
                  ORDER BY events.seq NULLS FIRST) ordered) AS sketch
 OFFSET 0;


--
-- Name: VIEW centuries_1_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".centuries_1_sketch IS 'carbonyl4 monitor: the sketch, with the pending updates applied';


--
-- Name: centuries_1; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".centuries_1 AS
 SELECT (carb_entries.key)::numeric AS key,
    carb_entries.value,
    carb_entries.unbiased,
    carb_entries.exact
   FROM "odd ""schema".carb_entries(( SELECT centuries_1_sketch.sketch
           FROM "odd ""schema".centuries_1_sketch)) carb_entries(key, value, unbiased, exact);


--
-- Name: VIEW centuries_1; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".centuries_1 IS 'carbonyl4 monitor: the entries, with the pending updates applied';


--
-- Name: COLUMN centuries_1.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".centuries_1.value IS 'the best answer for this key';


--
-- Name: COLUMN centuries_1.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".centuries_1.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN centuries_1.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".centuries_1.exact IS 'whether value is certainly the true one';


--
-- Name: answer_centuries_1; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_centuries_1 AS
 SELECT m.key,
    m.value,
    m.unbiased,
    m.exact,
    carb_bounds.low,
    carb_bounds.high
   FROM "odd ""schema".centuries_1 m,
    "odd ""schema".centuries_1_sketch,
    LATERAL "odd ""schema".carb_bounds(centuries_1_sketch.sketch, "odd ""schema".carb_key(m.key)) carb_bounds(value, low, high);


--
-- Name: centuries_1_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".centuries_1_periods (
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    sketch "odd ""schema".carbonyl4 NOT NULL
);


--
-- Name: TABLE centuries_1_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".centuries_1_periods IS 'carbonyl4 monitor: closed periods as of the last fold; read the history view instead';


--
-- Name: centuries_1_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".centuries_1_history AS
 SELECT periods.period_start,
    periods.period_end,
    periods.sketch
   FROM ( SELECT centuries_1_periods.period_start,
            centuries_1_periods.period_end,
            centuries_1_periods.sketch
           FROM "odd ""schema".centuries_1_periods
        UNION ALL
         SELECT replayed.period_start,
            replayed.period_end,
            replayed.sketch
           FROM ( SELECT marked.period_start,
                    marked.period_end,
                    marked.until,
                    "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT centuries_1_state.sketch
                           FROM "odd ""schema".centuries_1_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '36500 days'::interval, '1'::double precision, marked.sketch, marked.key, marked.op, marked.val, marked.batch, marked.period_start, marked.until) OVER (ORDER BY marked.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS sketch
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
                                    (max(events_1.period_start) OVER (ORDER BY events_1.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) + '876000:00:00'::interval) AS period_end,
                                    events_1.sketch,
                                    events_1.key,
                                    events_1.op,
                                    events_1.val,
                                    events_1.batch
                                   FROM ( SELECT NULL::bigint AS seq,
    centuries_1_state.period_start,
    (centuries_1_state.period_start + '876000:00:00'::interval) AS period_end,
    centuries_1_state.sketch,
    NULL::text AS key,
    NULL::text AS op,
    NULL::double precision AS val,
    NULL::"odd ""schema".carbonyl4_batch AS batch
   FROM (( SELECT) always
     LEFT JOIN "odd ""schema".centuries_1_state ON (true))
UNION ALL
 SELECT centuries_1_updates.seq,
    "odd ""schema".carbonyl4_monitor_period_start(centuries_1_updates.at, '876000:00:00'::interval) AS carbonyl4_monitor_period_start,
    ("odd ""schema".carbonyl4_monitor_period_start(centuries_1_updates.at, '876000:00:00'::interval) + '876000:00:00'::interval),
    NULL::"odd ""schema".carbonyl4 AS carbonyl4,
    "odd ""schema".carbonyl4_monitor_key(ROW(centuries_1_updates.key)) AS carbonyl4_monitor_key,
    centuries_1_updates.op,
    centuries_1_updates.val,
    centuries_1_updates.batch
   FROM "odd ""schema".centuries_1_updates) events_1) events) marked) replayed
          WHERE (replayed.until IS NOT NULL)) periods
  WHERE (periods.period_end > '-infinity'::timestamp with time zone);


--
-- Name: VIEW centuries_1_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".centuries_1_history IS 'carbonyl4 monitor: a sketch for each kept period that took updates';


--
-- Name: answer_centuries_1_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_centuries_1_history AS
 SELECT centuries_1_history.period_start,
    centuries_1_history.period_end,
    e.key,
    e.value,
    e.unbiased,
    e.exact
   FROM "odd ""schema".centuries_1_history,
    LATERAL "odd ""schema".carb_entries(centuries_1_history.sketch) e(key, value, unbiased, exact);


--
-- Name: centuries_half_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".centuries_half_state (
    sketch "odd ""schema".carbonyl4 NOT NULL,
    folded_seq bigint DEFAULT 0 NOT NULL,
    only_row boolean DEFAULT true NOT NULL,
    period_start timestamp with time zone,
    folded_at timestamp with time zone,
    CONSTRAINT key_type CHECK ((("odd ""schema".carbonyl4_info(sketch) ->> 'key_type'::text) = 'bigint'::text)),
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options(template => 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4, period => '36500 days'::interval, keep => NULL::interval, carry => '0.5'::double precision, auto_fold => true))
);


--
-- Name: TABLE centuries_half_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".centuries_half_state IS 'carbonyl4 monitor: the sketch as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: centuries_half_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".centuries_half_updates (
    key bigint,
    op text,
    val double precision,
    seq bigint NOT NULL,
    at timestamp with time zone DEFAULT now(),
    batch "odd ""schema".carbonyl4_batch
);


--
-- Name: TABLE centuries_half_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".centuries_half_updates IS 'carbonyl4 monitor: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN centuries_half_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".centuries_half_updates.op IS 'set or incr';


--
-- Name: COLUMN centuries_half_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".centuries_half_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN centuries_half_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".centuries_half_updates.at IS 'when the update happened';


--
-- Name: COLUMN centuries_half_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".centuries_half_updates.batch IS 'many updates, from carbonyl4_write_monitor';


--
-- Name: centuries_half_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".centuries_half_sketch AS
 SELECT ( SELECT "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT centuries_half_state.sketch
                   FROM "odd ""schema".centuries_half_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '36500 days'::interval, '0.5'::double precision, ordered.sketch, ordered.key, ordered.op, ordered.val, ordered.batch, ordered.period_start, now()) AS carbonyl4_monitor_replay
           FROM ( SELECT events.period_start,
                    events.sketch,
                    events.key,
                    events.op,
                    events.val,
                    events.batch
                   FROM ( SELECT NULL::bigint AS seq,
                            centuries_half_state.period_start,
                            (centuries_half_state.period_start + '876000:00:00'::interval) AS period_end,
                            centuries_half_state.sketch,
                            NULL::bigint AS key,
                            NULL::text AS op,
                            NULL::double precision AS val,
                            NULL::"odd ""schema".carbonyl4_batch AS batch
                           FROM (( SELECT) always
                             LEFT JOIN "odd ""schema".centuries_half_state ON (true))
                        UNION ALL
                         SELECT centuries_half_updates.seq,
                            "odd ""schema".carbonyl4_monitor_period_start(centuries_half_updates.at, '876000:00:00'::interval) AS carbonyl4_monitor_period_start,
                            ("odd ""schema".carbonyl4_monitor_period_start(centuries_half_updates.at, '876000:00:00'::interval) + '876000:00:00'::interval),
                            NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                            centuries_half_updates.key,
                            centuries_half_updates.op,
                            centuries_half_updates.val,
                            centuries_half_updates.batch
                           FROM "odd ""schema".centuries_half_updates) events
                  ORDER BY events.seq NULLS FIRST) ordered) AS sketch
 OFFSET 0;


--
-- Name: VIEW centuries_half_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".centuries_half_sketch IS 'carbonyl4 monitor: the sketch, with the pending updates applied';


--
-- Name: centuries_half; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".centuries_half AS
 SELECT (carb_entries.key)::bigint AS key,
    carb_entries.value,
    carb_entries.unbiased,
    carb_entries.exact
   FROM "odd ""schema".carb_entries(( SELECT centuries_half_sketch.sketch
           FROM "odd ""schema".centuries_half_sketch)) carb_entries(key, value, unbiased, exact);


--
-- Name: VIEW centuries_half; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".centuries_half IS 'carbonyl4 monitor: the entries, with the pending updates applied';


--
-- Name: COLUMN centuries_half.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".centuries_half.value IS 'the best answer for this key';


--
-- Name: COLUMN centuries_half.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".centuries_half.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN centuries_half.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".centuries_half.exact IS 'whether value is certainly the true one';


--
-- Name: answer_centuries_half; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_centuries_half AS
 SELECT m.key,
    m.value,
    m.unbiased,
    m.exact,
    carb_bounds.low,
    carb_bounds.high
   FROM "odd ""schema".centuries_half m,
    "odd ""schema".centuries_half_sketch,
    LATERAL "odd ""schema".carb_bounds(centuries_half_sketch.sketch, "odd ""schema".carb_key(m.key)) carb_bounds(value, low, high);


--
-- Name: centuries_half_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".centuries_half_periods (
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    sketch "odd ""schema".carbonyl4 NOT NULL
);


--
-- Name: TABLE centuries_half_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".centuries_half_periods IS 'carbonyl4 monitor: closed periods as of the last fold; read the history view instead';


--
-- Name: centuries_half_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".centuries_half_history AS
 SELECT periods.period_start,
    periods.period_end,
    periods.sketch
   FROM ( SELECT centuries_half_periods.period_start,
            centuries_half_periods.period_end,
            centuries_half_periods.sketch
           FROM "odd ""schema".centuries_half_periods
        UNION ALL
         SELECT replayed.period_start,
            replayed.period_end,
            replayed.sketch
           FROM ( SELECT marked.period_start,
                    marked.period_end,
                    marked.until,
                    "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT centuries_half_state.sketch
                           FROM "odd ""schema".centuries_half_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '36500 days'::interval, '0.5'::double precision, marked.sketch, marked.key, marked.op, marked.val, marked.batch, marked.period_start, marked.until) OVER (ORDER BY marked.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS sketch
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
                                    (max(events_1.period_start) OVER (ORDER BY events_1.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) + '876000:00:00'::interval) AS period_end,
                                    events_1.sketch,
                                    events_1.key,
                                    events_1.op,
                                    events_1.val,
                                    events_1.batch
                                   FROM ( SELECT NULL::bigint AS seq,
    centuries_half_state.period_start,
    (centuries_half_state.period_start + '876000:00:00'::interval) AS period_end,
    centuries_half_state.sketch,
    NULL::bigint AS key,
    NULL::text AS op,
    NULL::double precision AS val,
    NULL::"odd ""schema".carbonyl4_batch AS batch
   FROM (( SELECT) always
     LEFT JOIN "odd ""schema".centuries_half_state ON (true))
UNION ALL
 SELECT centuries_half_updates.seq,
    "odd ""schema".carbonyl4_monitor_period_start(centuries_half_updates.at, '876000:00:00'::interval) AS carbonyl4_monitor_period_start,
    ("odd ""schema".carbonyl4_monitor_period_start(centuries_half_updates.at, '876000:00:00'::interval) + '876000:00:00'::interval),
    NULL::"odd ""schema".carbonyl4 AS carbonyl4,
    centuries_half_updates.key,
    centuries_half_updates.op,
    centuries_half_updates.val,
    centuries_half_updates.batch
   FROM "odd ""schema".centuries_half_updates) events_1) events) marked) replayed
          WHERE (replayed.until IS NOT NULL)) periods
  WHERE (periods.period_end > '-infinity'::timestamp with time zone);


--
-- Name: VIEW centuries_half_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".centuries_half_history IS 'carbonyl4 monitor: a sketch for each kept period that took updates';


--
-- Name: answer_centuries_half_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_centuries_half_history AS
 SELECT centuries_half_history.period_start,
    centuries_half_history.period_end,
    e.key,
    e.value,
    e.unbiased,
    e.exact
   FROM "odd ""schema".centuries_half_history,
    LATERAL "odd ""schema".carb_entries(centuries_half_history.sketch) e(key, value, unbiased, exact);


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

COMMENT ON TABLE "odd ""schema".days_0_state IS 'carbonyl4 monitor: the sketch as of the last fold; change the options with carbonyl4_alter_monitor';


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

COMMENT ON COLUMN "odd ""schema".days_0_updates.batch IS 'many updates, from carbonyl4_write_monitor';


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
 SELECT carb_entries.key,
    carb_entries.value,
    carb_entries.unbiased,
    carb_entries.exact
   FROM "odd ""schema".carb_entries(( SELECT days_0_sketch.sketch
           FROM "odd ""schema".days_0_sketch)) carb_entries(key, value, unbiased, exact);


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
 SELECT m.key,
    m.value,
    m.unbiased,
    m.exact,
    carb_bounds.low,
    carb_bounds.high
   FROM "odd ""schema".days_0 m,
    "odd ""schema".days_0_sketch,
    LATERAL "odd ""schema".carb_bounds(days_0_sketch.sketch, "odd ""schema".carb_key(m.key)) carb_bounds(value, low, high);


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

COMMENT ON TABLE "odd ""schema".days_0_periods IS 'carbonyl4 monitor: closed periods as of the last fold; read the history view instead';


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
    e.key,
    e.value,
    e.unbiased,
    e.exact
   FROM "odd ""schema".days_0_history,
    LATERAL "odd ""schema".carb_entries(days_0_history.sketch) e(key, value, unbiased, exact);


--
-- Name: days_1_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".days_1_state (
    sketch "odd ""schema".carbonyl4 NOT NULL,
    folded_seq bigint DEFAULT 0 NOT NULL,
    only_row boolean DEFAULT true NOT NULL,
    period_start timestamp with time zone,
    folded_at timestamp with time zone,
    CONSTRAINT key_type CHECK ((("odd ""schema".carbonyl4_info(sketch) ->> 'key_type'::text) = 'uuid'::text)),
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options(template => 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4, period => '1 day'::interval, keep => '900 years'::interval, carry => '1'::double precision, auto_fold => false))
);


--
-- Name: TABLE days_1_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".days_1_state IS 'carbonyl4 monitor: the sketch as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: days_1_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".days_1_updates (
    key uuid,
    op text,
    val double precision,
    seq bigint NOT NULL,
    at timestamp with time zone DEFAULT now(),
    batch "odd ""schema".carbonyl4_batch
);


--
-- Name: TABLE days_1_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".days_1_updates IS 'carbonyl4 monitor: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN days_1_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_1_updates.op IS 'set or incr';


--
-- Name: COLUMN days_1_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_1_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN days_1_updates.at; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_1_updates.at IS 'when the update happened';


--
-- Name: COLUMN days_1_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_1_updates.batch IS 'many updates, from carbonyl4_write_monitor';


--
-- Name: days_1_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".days_1_sketch AS
 SELECT ( SELECT "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT days_1_state.sketch
                   FROM "odd ""schema".days_1_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '1 day'::interval, '1'::double precision, ordered.sketch, ordered.key, ordered.op, ordered.val, ordered.batch, ordered.period_start, now()) AS carbonyl4_monitor_replay
           FROM ( SELECT events.period_start,
                    events.sketch,
                    events.key,
                    events.op,
                    events.val,
                    events.batch
                   FROM ( SELECT NULL::bigint AS seq,
                            days_1_state.period_start,
                            (days_1_state.period_start + '24:00:00'::interval) AS period_end,
                            days_1_state.sketch,
                            NULL::uuid AS key,
                            NULL::text AS op,
                            NULL::double precision AS val,
                            NULL::"odd ""schema".carbonyl4_batch AS batch
                           FROM (( SELECT) always
                             LEFT JOIN "odd ""schema".days_1_state ON (true))
                        UNION ALL
                         SELECT days_1_updates.seq,
                            "odd ""schema".carbonyl4_monitor_period_start(days_1_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start,
                            ("odd ""schema".carbonyl4_monitor_period_start(days_1_updates.at, '24:00:00'::interval) + '24:00:00'::interval),
                            NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                            days_1_updates.key,
                            days_1_updates.op,
                            days_1_updates.val,
                            days_1_updates.batch
                           FROM "odd ""schema".days_1_updates) events
                  ORDER BY events.seq NULLS FIRST) ordered) AS sketch
 OFFSET 0;


--
-- Name: VIEW days_1_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".days_1_sketch IS 'carbonyl4 monitor: the sketch, with the pending updates applied';


--
-- Name: days_1; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".days_1 AS
 SELECT (carb_entries.key)::uuid AS key,
    carb_entries.value,
    carb_entries.unbiased,
    carb_entries.exact
   FROM "odd ""schema".carb_entries(( SELECT days_1_sketch.sketch
           FROM "odd ""schema".days_1_sketch)) carb_entries(key, value, unbiased, exact);


--
-- Name: VIEW days_1; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".days_1 IS 'carbonyl4 monitor: the entries, with the pending updates applied';


--
-- Name: COLUMN days_1.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_1.value IS 'the best answer for this key';


--
-- Name: COLUMN days_1.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_1.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN days_1.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".days_1.exact IS 'whether value is certainly the true one';


--
-- Name: answer_days_1; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_days_1 AS
 SELECT m.key,
    m.value,
    m.unbiased,
    m.exact,
    carb_bounds.low,
    carb_bounds.high
   FROM "odd ""schema".days_1 m,
    "odd ""schema".days_1_sketch,
    LATERAL "odd ""schema".carb_bounds(days_1_sketch.sketch, "odd ""schema".carb_key(m.key)) carb_bounds(value, low, high);


--
-- Name: days_1_periods; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".days_1_periods (
    period_start timestamp with time zone NOT NULL,
    period_end timestamp with time zone NOT NULL,
    sketch "odd ""schema".carbonyl4 NOT NULL
);


--
-- Name: TABLE days_1_periods; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".days_1_periods IS 'carbonyl4 monitor: closed periods as of the last fold; read the history view instead';


--
-- Name: days_1_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".days_1_history AS
 SELECT periods.period_start,
    periods.period_end,
    periods.sketch
   FROM ( SELECT days_1_periods.period_start,
            days_1_periods.period_end,
            days_1_periods.sketch
           FROM "odd ""schema".days_1_periods
        UNION ALL
         SELECT replayed.period_start,
            replayed.period_end,
            replayed.sketch
           FROM ( SELECT marked.period_start,
                    marked.period_end,
                    marked.until,
                    "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT days_1_state.sketch
                           FROM "odd ""schema".days_1_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), '1 day'::interval, '1'::double precision, marked.sketch, marked.key, marked.op, marked.val, marked.batch, marked.period_start, marked.until) OVER (ORDER BY marked.seq NULLS FIRST ROWS UNBOUNDED PRECEDING) AS sketch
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
    days_1_state.period_start,
    (days_1_state.period_start + '24:00:00'::interval) AS period_end,
    days_1_state.sketch,
    NULL::uuid AS key,
    NULL::text AS op,
    NULL::double precision AS val,
    NULL::"odd ""schema".carbonyl4_batch AS batch
   FROM (( SELECT) always
     LEFT JOIN "odd ""schema".days_1_state ON (true))
UNION ALL
 SELECT days_1_updates.seq,
    "odd ""schema".carbonyl4_monitor_period_start(days_1_updates.at, '24:00:00'::interval) AS carbonyl4_monitor_period_start,
    ("odd ""schema".carbonyl4_monitor_period_start(days_1_updates.at, '24:00:00'::interval) + '24:00:00'::interval),
    NULL::"odd ""schema".carbonyl4 AS carbonyl4,
    days_1_updates.key,
    days_1_updates.op,
    days_1_updates.val,
    days_1_updates.batch
   FROM "odd ""schema".days_1_updates) events_1) events) marked) replayed
          WHERE (replayed.until IS NOT NULL)) periods
  WHERE (periods.period_end > timezone('UTC'::text, (timezone('UTC'::text, now()) - '900 years'::interval)));


--
-- Name: VIEW days_1_history; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".days_1_history IS 'carbonyl4 monitor: a sketch for each kept period that took updates';


--
-- Name: answer_days_1_history; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_days_1_history AS
 SELECT days_1_history.period_start,
    days_1_history.period_end,
    e.key,
    e.value,
    e.unbiased,
    e.exact
   FROM "odd ""schema".days_1_history,
    LATERAL "odd ""schema".carb_entries(days_1_history.sketch) e(key, value, unbiased, exact);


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

COMMENT ON TABLE "odd ""schema".days_half_periods IS 'carbonyl4 monitor: closed periods as of the last fold; read the history view instead';


--
-- Name: days_half_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".days_half_state (
    sketch "odd ""schema".carbonyl4 NOT NULL,
    folded_seq bigint DEFAULT 0 NOT NULL,
    only_row boolean DEFAULT true NOT NULL,
    period_start timestamp with time zone,
    folded_at timestamp with time zone,
    CONSTRAINT key_type CHECK ((("odd ""schema".carbonyl4_info(sketch) ->> 'key_type'::text) = 'text'::text)),
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options(template => 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4, period => '1 day'::interval, keep => '900 years'::interval, carry => '0.5'::double precision, auto_fold => false))
);


--
-- Name: TABLE days_half_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".days_half_state IS 'carbonyl4 monitor: the sketch as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: days_half_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".days_half_updates (
    key date,
    op text,
    val double precision,
    seq bigint NOT NULL,
    at timestamp with time zone DEFAULT now(),
    batch "odd ""schema".carbonyl4_batch
);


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

COMMENT ON COLUMN "odd ""schema".days_half_updates.batch IS 'many updates, from carbonyl4_write_monitor';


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
    NULL::text AS key,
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
    "odd ""schema".carbonyl4_monitor_key(ROW(days_half_updates.key)) AS carbonyl4_monitor_key,
    days_half_updates.op,
    days_half_updates.val,
    days_half_updates.batch
   FROM "odd ""schema".days_half_updates) events_1) events) marked) replayed
          WHERE (replayed.until IS NOT NULL)) periods
  WHERE (periods.period_end > timezone('UTC'::text, (timezone('UTC'::text, now()) - '900 years'::interval)));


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
    e.key,
    e.value,
    e.unbiased,
    e.exact
   FROM "odd ""schema".days_half_history,
    LATERAL "odd ""schema".carb_entries(days_half_history.sketch) e(key, value, unbiased, exact);


--
-- Name: answer_estimates; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_estimates AS
 SELECT sketches.size,
    e.key,
    e.value,
    e.low,
    e.high,
    e.unbiased,
    e.variance,
    e.unseen_variance
   FROM "odd ""schema".sketches,
    LATERAL "odd ""schema".carb_estimates(sketches.s) e(key, value, low, high, unbiased, variance, unseen_variance);


--
-- Name: answer_functions; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_functions AS
 SELECT e.key,
    e.value,
    e.unbiased,
    e.exact
   FROM "odd ""schema".sketches,
    LATERAL "odd ""schema".carb_entries((("odd ""schema".carb_apply("odd ""schema".carbonyl4_resize(sketches.s, (1024)::bigint), sketches.b) OPERATOR("odd ""schema".*) (3)::double precision) OPERATOR("odd ""schema".-) sketches.s)) e(key, value, unbiased, exact)
  WHERE (sketches.size = 64);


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
-- Name: answer_info; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_info AS
 SELECT sketches.size,
    "odd ""schema".carbonyl4_info(sketches.s) AS carbonyl4_info,
    "odd ""schema".carb_total(sketches.s) AS carb_total
   FROM "odd ""schema".sketches;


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

COMMENT ON TABLE "odd ""schema".m_state IS 'carbonyl4 monitor: the sketch as of the last fold; change the options with carbonyl4_alter_monitor';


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

COMMENT ON COLUMN "odd ""schema".m_updates.batch IS 'many updates, from carbonyl4_write_monitor';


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
 SELECT (carb_entries.key)::integer AS key,
    carb_entries.value,
    carb_entries.unbiased,
    carb_entries.exact
   FROM "odd ""schema".carb_entries(( SELECT m_sketch.sketch
           FROM "odd ""schema".m_sketch)) carb_entries(key, value, unbiased, exact);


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
    m.exact,
    carb_bounds.low,
    carb_bounds.high
   FROM "odd ""schema".m m,
    "odd ""schema".m_sketch,
    LATERAL "odd ""schema".carb_bounds(m_sketch.sketch, "odd ""schema".carb_key(m.key)) carb_bounds(value, low, high);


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
-- Name: spelled_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".spelled_state (
    sketch "odd ""schema".carbonyl4 NOT NULL,
    folded_seq bigint DEFAULT 0 NOT NULL,
    only_row boolean DEFAULT true NOT NULL,
    period_start timestamp with time zone,
    folded_at timestamp with time zone,
    CONSTRAINT key_type CHECK ((("odd ""schema".carbonyl4_info(sketch) ->> 'key_type'::text) = 'text'::text)),
    CONSTRAINT only_row CHECK (only_row),
    CONSTRAINT options CHECK ("odd ""schema".carbonyl4_monitor_options(template => 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4, period => NULL::interval, keep => NULL::interval, carry => '1'::double precision, auto_fold => true))
);


--
-- Name: TABLE spelled_state; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".spelled_state IS 'carbonyl4 monitor: the sketch as of the last fold; change the options with carbonyl4_alter_monitor';


--
-- Name: spelled_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".spelled_updates (
    key "odd ""schema".hit,
    op text,
    val double precision,
    seq bigint NOT NULL,
    batch "odd ""schema".carbonyl4_batch
);


--
-- Name: TABLE spelled_updates; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON TABLE "odd ""schema".spelled_updates IS 'carbonyl4 monitor: pending updates; insert (key, op, val) here';


--
-- Name: COLUMN spelled_updates.op; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".spelled_updates.op IS 'set or incr';


--
-- Name: COLUMN spelled_updates.seq; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".spelled_updates.seq IS 'the order in which updates apply; leave it to the table';


--
-- Name: COLUMN spelled_updates.batch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".spelled_updates.batch IS 'many updates, from carbonyl4_write_monitor';


--
-- Name: spelled_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".spelled_sketch AS
 SELECT ( SELECT "odd ""schema".carbonyl4_monitor_replay(COALESCE(( SELECT spelled_state.sketch
                   FROM "odd ""schema".spelled_state), 'Q0I0UwIAhCoqv/F79p0ABAAAAAUKACAAAAAAAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAAAAAAAAACAAAAAAA='::"odd ""schema".carbonyl4), NULL::interval, '1'::double precision, ordered.sketch, ordered.key, ordered.op, ordered.val, ordered.batch, ordered.period_start, now()) AS carbonyl4_monitor_replay
           FROM ( SELECT events.period_start,
                    events.sketch,
                    events.key,
                    events.op,
                    events.val,
                    events.batch
                   FROM ( SELECT NULL::bigint AS seq,
                            spelled_state.period_start,
                            (spelled_state.period_start + NULL::interval) AS period_end,
                            spelled_state.sketch,
                            NULL::text AS key,
                            NULL::text AS op,
                            NULL::double precision AS val,
                            NULL::"odd ""schema".carbonyl4_batch AS batch
                           FROM (( SELECT) always
                             LEFT JOIN "odd ""schema".spelled_state ON (true))
                        UNION ALL
                         SELECT spelled_updates.seq,
                            NULL::timestamp with time zone AS timestamptz,
                            (NULL::timestamp with time zone + NULL::interval),
                            NULL::"odd ""schema".carbonyl4 AS carbonyl4,
                            "odd ""schema".carbonyl4_monitor_key(ROW(spelled_updates.key)) AS carbonyl4_monitor_key,
                            spelled_updates.op,
                            spelled_updates.val,
                            spelled_updates.batch
                           FROM "odd ""schema".spelled_updates) events
                  ORDER BY events.seq NULLS FIRST) ordered) AS sketch
 OFFSET 0;


--
-- Name: VIEW spelled_sketch; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".spelled_sketch IS 'carbonyl4 monitor: the sketch, with the pending updates applied';


--
-- Name: spelled; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".spelled AS
 SELECT (carb_entries.key)::"odd ""schema".hit AS key,
    carb_entries.value,
    carb_entries.unbiased,
    carb_entries.exact
   FROM "odd ""schema".carb_entries(( SELECT spelled_sketch.sketch
           FROM "odd ""schema".spelled_sketch)) carb_entries(key, value, unbiased, exact);


--
-- Name: VIEW spelled; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON VIEW "odd ""schema".spelled IS 'carbonyl4 monitor: the entries, with the pending updates applied';


--
-- Name: COLUMN spelled.value; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".spelled.value IS 'the best answer for this key';


--
-- Name: COLUMN spelled.unbiased; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".spelled.unbiased IS 'the number to add up over keys';


--
-- Name: COLUMN spelled.exact; Type: COMMENT; Schema: odd "schema; Owner: -
--

COMMENT ON COLUMN "odd ""schema".spelled.exact IS 'whether value is certainly the true one';


--
-- Name: answer_spelled; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_spelled AS
 SELECT m.key,
    m.value,
    m.unbiased,
    m.exact,
    carb_bounds.low,
    carb_bounds.high
   FROM "odd ""schema".spelled m,
    "odd ""schema".spelled_sketch,
    LATERAL "odd ""schema".carb_bounds(spelled_sketch.sketch, "odd ""schema".carb_key(m.key)) carb_bounds(value, low, high);


--
-- Name: centuries_0_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".centuries_0_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".centuries_0_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: centuries_1_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".centuries_1_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".centuries_1_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: centuries_half_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".centuries_half_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".centuries_half_updates_seq_seq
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
-- Name: days_1_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".days_1_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".days_1_updates_seq_seq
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
                            NULL::text AS key,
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
                            "odd ""schema".carbonyl4_monitor_key(ROW(days_half_updates.key)) AS carbonyl4_monitor_key,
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
 SELECT (carb_entries.key)::date AS key,
    carb_entries.value,
    carb_entries.unbiased,
    carb_entries.exact
   FROM "odd ""schema".carb_entries(( SELECT days_half_sketch.sketch
           FROM "odd ""schema".days_half_sketch)) carb_entries(key, value, unbiased, exact);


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
-- Name: events; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".events (
    id integer,
    number integer,
    op text,
    val double precision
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
-- Name: monitors; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".monitors (
    name text,
    key_type text,
    key text,
    period interval,
    carry double precision,
    first date,
    last date
);


--
-- Name: never_read; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".never_read AS
 SELECT "odd ""schema".carbonyl4_create_monitor('other'::character varying, period => '1 day'::interval) AS carbonyl4_create_monitor,
    "odd ""schema".carbonyl4_alter_monitor('m'::text, auto_fold => true) AS carbonyl4_alter_monitor,
    "odd ""schema".carbonyl4_write_monitor('"odd ""schema".m'::regclass, sketches.b) AS carbonyl4_write_monitor,
    ("odd ""schema".carbonyl4_drop_monitor('m'::text))::text AS carbonyl4_drop_monitor
   FROM "odd ""schema".sketches;


--
-- Name: spelled_updates_seq_seq; Type: SEQUENCE; Schema: odd "schema; Owner: -
--

ALTER TABLE "odd ""schema".spelled_updates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "odd ""schema".spelled_updates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Data for Name: centuries_0_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".centuries_0_periods (period_start, period_end, sketch) FROM stdin;
1700-03-16 00:00:00+00	1800-02-20 00:00:00+00	Q0I0UwIA+csB6B7mp9EEBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwsAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAATwAAAAABmAAAAD/AEIAoAAAAAAAAAAAD8vwQgCgAAAQAAAAAAAPi/BCAKAAADAAAAAAAA4D8EIAoAAAwAAAAAAADQvw3QBCAKAAAKAAAAAAAA0L8EIAoAAAQAAAAAAAD0vwQgCgAACQAAAAAAANC/
1800-02-20 00:00:00+00	1900-01-27 00:00:00+00	Q0I0UwIA150i1Y8KwWsEBAAAAAQKACAAAAAGAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAIAuQAAAAABDAAAADkAEIAoAAAENBCAKAAAAAAAAAAAA+D8EIAoAAAwNC6AEIAoAAAQJBCAKAAAKAAAAAAAADEAEIAoAAAkAAAAAAAACQA==
1900-01-27 00:00:00+00	2000-01-03 00:00:00+00	Q0I0UwIAyg8iWt/UVa0EBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxYAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAeQAAAAABKAAAAD2AEIAoAAAoJBCAKAAABAAAAAAAA4L8EIAoAAAMAAAAAAAD0vwQgCgAAAAkLEAQgCgAABAAAAAAAANA/BCAKAAAMDQQgCgAACQk=
\.


--
-- Data for Name: centuries_0_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".centuries_0_state (sketch, folded_seq, only_row, period_start, folded_at) FROM stdin;
Q0I0UwIAZig7MQMm72UEBAAAAAUKACAAAAABAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAADgPwAAAAAQAAAAARAEIAoAAAkAAAAAAADgPw==	46	t	2000-01-03 00:00:00+00	2026-12-21 10:24:32.875716+00
\.


--
-- Data for Name: centuries_0_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".centuries_0_updates (key, op, val, seq, at, batch) FROM stdin;
\N	\N	\N	47	2015-11-01 22:24:00+00	Q0I0QgIAMTYkVoDMTYAEAwAAAAQgCgAAAwUAAAAAAADoPwQgCgAADBMEIAoAAAoFAAAAAAAA9D8=
10.0.0.10	incr	1.5	48	2020-06-01 23:11:59.999999+00	\N
10.0.0.1	incr	-1.5	49	1754-08-02 00:48:00+00	\N
10.0.0.4	incr	-1.25	50	1759-03-03 01:36:00+00	\N
\N	\N	\N	51	1818-10-02 12:00:00+00	Q0I0QgIA1GKpb3lMErgEAwAAAAQgCgAAAAUAAAAAAAD4PwQgCgAAAQUAAAAAAAD8PwQgCgAABCM=
\.


--
-- Data for Name: centuries_1_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".centuries_1_periods (period_start, period_end, sketch) FROM stdin;
1700-03-16 00:00:00+00	1800-02-20 00:00:00+00	Q0I0UwIAzMSOSaAho0UCBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwsAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAATwAAAAABQAAAAC7ADMAAAAAAAAPy/AzUAAAAAAADQvwc0LjUAAAAAAADQvw/wBzEuNQAAAAAAAOA/BzAuNQAAAAAAAPi/AzIAAAAAAAD0vwM2AAAAAAAA0L8=
1800-02-20 00:00:00+00	1900-01-27 00:00:00+00	Q0I0UwIABslqxKjZbzwCBAAIAAQKACAAAAAGAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAqQAAAAAAoAAAACzADMAAAAAAAANC/AzUAAAAAAAAKQAc0LjUJDgAHMC41DQMyCQM2DQ==
1900-01-27 00:00:00+00	2000-01-03 00:00:00+00	Q0I0UwIAoZHboC+fwBcCBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPy0AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAlQAAAAAA0AAAAD0ADMAkDNQkHMS41AAAAAAAA9L8HNC41CQ5gBzAuNQAAAAAAAOC/AzIAAAAAAADQPwM2GQ==
\.


--
-- Data for Name: centuries_1_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".centuries_1_state (sketch, folded_seq, only_row, period_start, folded_at) FROM stdin;
Q0I0UwIAyaZt5JJYlgsCBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPy4AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAmQAAAAAA7AAAAD8ADMAkDNQkHMS41AAAAAAAA9L8HNC41AAAAAAAABEAOYAcwLjUAAAAAAADgvwMyAAAAAAAA0D8DNhk=	46	t	2000-01-03 00:00:00+00	2026-12-21 10:24:32.891758+00
\.


--
-- Data for Name: centuries_1_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".centuries_1_updates (key, op, val, seq, at, batch) FROM stdin;
\N	\N	\N	47	2015-11-01 22:24:00+00	Q0I0QgIAy8oHOGOtGyUCAwAAAAcxLjUFAAAAAAAA6D8DNhMDNQUAAAAAAAD0Pw==
5.0000000000000000	incr	1.5	48	2020-06-01 23:11:59.999999+00	\N
0.50000000000000000000	incr	-1.5	49	1754-08-02 00:48:00+00	\N
2.0000000000000000	incr	-1.25	50	1759-03-03 01:36:00+00	\N
\N	\N	\N	51	1818-10-02 12:00:00+00	Q0I0QgIAFGAaAGfZH9YCAwAAAAMwBQAAAAAAAPg/BzAuNQUAAAAAAAD8PwMyIw==
\.


--
-- Data for Name: centuries_half_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".centuries_half_periods (period_start, period_end, sketch) FROM stdin;
1700-03-16 00:00:00+00	1800-02-20 00:00:00+00	Q0I0UwIAu7DDpi+MIAMBBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwsAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAATwAAAAABDAAAAC7ANAAAAAAAA4D8FAAAAAAAA+L8lAAAAAAAA0L8P8AEAAAAAAAD8vzEAAAAAAADQvxEAAAAAAAD0vykAAAAAAADQvw==
1800-02-20 00:00:00+00	1900-01-27 00:00:00+00	Q0I0UwIA9oDYze0/ae4BBAAIAAQKACAAAAAGAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAEAsQAAAAAAlAAAACoAFDSUAAAAAAAABQA+QAQAAAAAAAOQ/MQ0RCSkAAAAAAAALQA==
1900-01-27 00:00:00+00	2000-01-03 00:00:00+00	Q0I0UwIAs/pWx5aVC9UBBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPy0AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAiQAAAAAAuAAAACzANAAAAAAAA9L8FAAAAAAAA4L8lCQ9gAQkxAAAAAAAAEkARAAAAAAAA0D8pCQ==
\.


--
-- Data for Name: centuries_half_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".centuries_half_state (sketch, folded_seq, only_row, period_start, folded_at) FROM stdin;
Q0I0UwIAMj1kcirCDrYBBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPy4AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAUQAAAAAA1AAAAC7ANAAAAAAAA5L8FAAAAAAAA0L8lAAAAAAAA+D8PYAEFMQAAAAAAAAJAEQAAAAAAAMA/KQU=	46	t	2000-01-03 00:00:00+00	2026-12-21 10:24:32.883682+00
\.


--
-- Data for Name: centuries_half_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".centuries_half_updates (key, op, val, seq, at, batch) FROM stdin;
\N	\N	\N	47	2015-11-01 22:24:00+00	Q0I0QgIA1xX2X1vthFQBAwAAAA0FAAAAAAAA6D8xEykFAAAAAAAA9D8=
10	incr	1.5	48	2020-06-01 23:11:59.999999+00	\N
1	incr	-1.5	49	1754-08-02 00:48:00+00	\N
4	incr	-1.25	50	1759-03-03 01:36:00+00	\N
\N	\N	\N	51	1818-10-02 12:00:00+00	Q0I0QgIA75SsSi0YA14BAwAAAAEFAAAAAAAA+D8FBQAAAAAAAPw/ESM=
\.


--
-- Data for Name: days_0_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".days_0_periods (period_start, period_end, sketch) FROM stdin;
2020-01-01 00:00:00+00	2020-01-02 00:00:00+00	Q0I0UwIAAZmh1lQvCt4CBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwoAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAWwAAAAABTAAAAD/AHw6kwAAAAAAAA/L8Hw6kzAAAAAAAA4D8Jw6kxMgAAAAAAANC/CcOpMTAAAAAAAADQvw5gB8OpMQAAAAAAAPi/B8OpNAAAAAAAAPS/B8OpOQM=
2020-01-02 00:00:00+00	2020-01-03 00:00:00+00	Q0I0UwIA0BrX9j5RsX0CBAAAAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwoAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAMAxQAAAAAA+AAAAD7AHw6kzAAAAAAAABEAJw6kxMgAAAAAAAAZACcOpMTANB8OpMAAAAAAAAPg/BwAHw6k5DQfDqTQJB8OpMQ0=
\.


--
-- Data for Name: days_0_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".days_0_state (sketch, folded_seq, only_row, period_start, folded_at) FROM stdin;
Q0I0UwIAnotrs60Lj6ICBAAAAAMKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwoAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAIAlQAAAAABXAAAAB3AJw6kxMgAAAAAAAPQ/CcOpMTAAAAAAAADoPwfDqTAAAAAAAAACQAzAB8OpMwAAAAAAAPQ/B8OpNAAAAAAAAPw/AQAHw6kxCQiAB8OpOQAAAAAAAPg/	30	t	2020-01-04 00:00:00+00	2026-12-21 10:24:32.852602+00
\.


--
-- Data for Name: days_0_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".days_0_updates (key, op, val, seq, at, batch) FROM stdin;
é1	incr	2.5	31	2020-01-05 00:00:00+00	\N
é4	incr	2.75	32	2020-01-05 02:24:00+00	\N
é9	set	3	33	2020-01-05 04:48:00+00	\N
é3	incr	3.25	34	2020-01-05 07:12:00+00	\N
é12	incr	3.5	35	2020-01-05 09:36:00+00	\N
é10	set	3.75	36	2020-01-05 12:00:00+00	\N
é10	incr	-1.75	37	2020-01-05 14:24:00+00	\N
é12	incr	-1.5	38	2020-01-05 16:48:00+00	\N
é3	set	-1.25	39	2020-01-05 19:12:00+00	\N
é9	incr	-1	40	2020-01-05 21:36:00+00	\N
é4	incr	-0.75	41	2020-01-06 00:00:00+00	\N
é1	set	-0.5	42	2020-01-06 02:24:00+00	\N
é0	incr	-0.25	43	2020-01-06 04:48:00+00	\N
é1	incr	0	44	2020-01-06 07:12:00+00	\N
é4	set	0.25	45	2020-01-06 09:36:00+00	\N
é9	incr	0.5	46	2020-01-06 12:00:00+00	\N
\N	\N	\N	47	2020-01-06 19:12:00+00	Q0I0QgIAmlNClhwdP/8CAwAAAAfDqTMFAAAAAAAA6D8Jw6kxMhMJw6kxMAUAAAAAAAD0Pw==
é10	incr	1.5	48	2020-01-06 21:36:00+00	\N
é1	incr	-1.5	49	2020-01-01 02:24:00+00	\N
é4	incr	-1.25	50	2020-01-01 04:48:00+00	\N
\N	\N	\N	51	2020-01-02 12:00:00+00	Q0I0QgIADyZE7grX7KwCAwAAAAfDqTAFAAAAAAAA+D8Hw6kxBQAAAAAAAPw/B8OpNCM=
\.


--
-- Data for Name: days_1_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".days_1_periods (period_start, period_end, sketch) FROM stdin;
2020-01-01 00:00:00+00	2020-01-02 00:00:00+00	Q0I0UwIAPToURKyE2dsDBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwoAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAWwAAAAAClAAAADmDEykI4oLkjgg3MUJpvdYSbAAAAAAAA+L+of/Z5ovPnHZGBpnt1QhIsAAAAAAAA9L9FxIzOLi1/veoa/FHHxq0mAw/wz80ghJXVZe9m59/5+Ydk2gAAAAAAAPy/7MvIfktc4v4oMI/Z8qe68wAAAAAAAOA/wgrU12/pd1mqJ6DJm/9nEAAAAAAAANC/09lEaAKkQll1XTjm0WPoIAAAAAAAANC/
2020-01-02 00:00:00+00	2020-01-03 00:00:00+00	Q0I0UwIAYevx3cc+mtUDBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAIAuQAAAAACQAAAADgDEykI4oLkjgg3MUJpvdYSbDah/9nmi8+cdkYGme3VCEiwJRcSMzi4tf73qGvxRx8atJgkP0M/NIISV1WXvZuff+fmHZNoAAAAAAADQv+zLyH5LXOL+KDCP2fKnuvMNwgrU12/pd1mqJ6DJm/9nEAAAAAAAAAZA09lEaAKkQll1XTjm0WPoIAAAAAAAAAZA
\.


--
-- Data for Name: days_1_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".days_1_state (sketch, folded_seq, only_row, period_start, folded_at) FROM stdin;
Q0I0UwIAMKFl4j3ZFV8DBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPx4AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAIAyQAAAAACeAAAADsDEykI4oLkjgg3MUJpvdYSbFah/9nmi8+cdkYGme3VCEiwAAAAAAAAOQEXEjM4uLX+96hr8UcfGrSYAAAAAAAD4Pw+wz80ghJXVZe9m59/5+Ydk2gAAAAAAAAJA7MvIfktc4v4oMI/Z8qe68wAAAAAAAPQ/wgrU12/pd1mqJ6DJm/9nEBHT2URoAqRCWXVdOObRY+ggAAAAAAAA6D8=	30	t	2020-01-04 00:00:00+00	2026-12-21 10:24:32.867503+00
\.


--
-- Data for Name: days_1_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".days_1_updates (key, op, val, seq, at, batch) FROM stdin;
c4ca4238-a0b9-2382-0dcc-509a6f75849b	incr	2.5	31	2020-01-05 00:00:00+00	\N
a87ff679-a2f3-e71d-9181-a67b7542122c	incr	2.75	32	2020-01-05 02:24:00+00	\N
45c48cce-2e2d-7fbd-ea1a-fc51c7c6ad26	set	3	33	2020-01-05 04:48:00+00	\N
eccbc87e-4b5c-e2fe-2830-8fd9f2a7baf3	incr	3.25	34	2020-01-05 07:12:00+00	\N
c20ad4d7-6fe9-7759-aa27-a0c99bff6710	incr	3.5	35	2020-01-05 09:36:00+00	\N
d3d94468-02a4-4259-755d-38e6d163e820	set	3.75	36	2020-01-05 12:00:00+00	\N
d3d94468-02a4-4259-755d-38e6d163e820	incr	-1.75	37	2020-01-05 14:24:00+00	\N
c20ad4d7-6fe9-7759-aa27-a0c99bff6710	incr	-1.5	38	2020-01-05 16:48:00+00	\N
eccbc87e-4b5c-e2fe-2830-8fd9f2a7baf3	set	-1.25	39	2020-01-05 19:12:00+00	\N
45c48cce-2e2d-7fbd-ea1a-fc51c7c6ad26	incr	-1	40	2020-01-05 21:36:00+00	\N
a87ff679-a2f3-e71d-9181-a67b7542122c	incr	-0.75	41	2020-01-06 00:00:00+00	\N
c4ca4238-a0b9-2382-0dcc-509a6f75849b	set	-0.5	42	2020-01-06 02:24:00+00	\N
cfcd2084-95d5-65ef-66e7-dff9f98764da	incr	-0.25	43	2020-01-06 04:48:00+00	\N
c4ca4238-a0b9-2382-0dcc-509a6f75849b	incr	0	44	2020-01-06 07:12:00+00	\N
a87ff679-a2f3-e71d-9181-a67b7542122c	set	0.25	45	2020-01-06 09:36:00+00	\N
45c48cce-2e2d-7fbd-ea1a-fc51c7c6ad26	incr	0.5	46	2020-01-06 12:00:00+00	\N
\N	\N	\N	47	2020-01-06 19:12:00+00	Q0I0QgIAGd//Hgr0EMQDAwAAAOzLyH5LXOL+KDCP2fKnuvMFAAAAAAAA6D/CCtTXb+l3WaonoMmb/2cQE9PZRGgCpEJZdV045tFj6CAFAAAAAAAA9D8=
d3d94468-02a4-4259-755d-38e6d163e820	incr	1.5	48	2020-01-06 21:36:00+00	\N
c4ca4238-a0b9-2382-0dcc-509a6f75849b	incr	-1.5	49	2020-01-01 02:24:00+00	\N
a87ff679-a2f3-e71d-9181-a67b7542122c	incr	-1.25	50	2020-01-01 04:48:00+00	\N
\N	\N	\N	51	2020-01-02 12:00:00+00	Q0I0QgIAFmEUApPj6F4DAwAAAM/NIISV1WXvZuff+fmHZNoFAAAAAAAA+D/EykI4oLkjgg3MUJpvdYSbBQAAAAAAAPw/qH/2eaLz5x2RgaZ7dUISLCM=
\.


--
-- Data for Name: days_half_periods; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".days_half_periods (period_start, period_end, sketch) FROM stdin;
2020-01-01 00:00:00+00	2020-01-02 00:00:00+00	Q0I0UwIABQqT9/9LGt4CBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPwoAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAWwAAAAACCAAAADVAVMjAyMC0wMy0wMQAAAAAAANC/FTIwMjAtMDItMjQAAAAAAAD0vxUyMDIwLTAyLTI5Aw/wFTIwMjAtMDItMjAAAAAAAAD8vxUyMDIwLTAyLTIxAAAAAAAA+L8VMjAyMC0wMi0yMwAAAAAAAOA/FTIwMjAtMDMtMDMAAAAAAADQvw==
2020-01-02 00:00:00+00	2020-01-03 00:00:00+00	Q0I0UwIA5ojisf8Nn+kCBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPxQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAIAwQAAAAAB7AAAADZAVMjAyMC0wMy0wMQAAAAAAAAdAFTIwMjAtMDItMjQJFTIwMjAtMDItMjkAAAAAAAAEQA/QFTIwMjAtMDItMjAAAAAAAADkPxUyMDIwLTAyLTIxDRUyMDIwLTAyLTIzAAAAAAAABkAVMjAyMC0wMy0wMwAAAAAAAAZA
\.


--
-- Data for Name: days_half_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".days_half_state (sketch, folded_seq, only_row, period_start, folded_at) FROM stdin;
Q0I0UwIAdigkJwuzX4ECBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPx4AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAGApQAAAAACJAAAADdAVMjAyMC0wMy0wMQAAAAAAAOg/FTIwMjAtMDItMjQAAAAAAAACQBUyMDIwLTAyLTI5AAAAAAAA+D8P8BUyMDIwLTAyLTIwAAAAAAAAAkAVMjAyMC0wMi0yMQAAAAAAAAZAFTIwMjAtMDItMjMAAAAAAAD0PxUyMDIwLTAzLTAzAAAAAAAA/z8=	30	t	2020-01-04 00:00:00+00	2026-12-21 10:24:32.860028+00
\.


--
-- Data for Name: days_half_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".days_half_updates (key, op, val, seq, at, batch) FROM stdin;
2020-02-21	incr	2.5	31	2020-01-05 00:00:00+00	\N
2020-02-24	incr	2.75	32	2020-01-05 02:24:00+00	\N
2020-02-29	set	3	33	2020-01-05 04:48:00+00	\N
2020-02-23	incr	3.25	34	2020-01-05 07:12:00+00	\N
2020-03-03	incr	3.5	35	2020-01-05 09:36:00+00	\N
2020-03-01	set	3.75	36	2020-01-05 12:00:00+00	\N
2020-03-01	incr	-1.75	37	2020-01-05 14:24:00+00	\N
2020-03-03	incr	-1.5	38	2020-01-05 16:48:00+00	\N
2020-02-23	set	-1.25	39	2020-01-05 19:12:00+00	\N
2020-02-29	incr	-1	40	2020-01-05 21:36:00+00	\N
2020-02-24	incr	-0.75	41	2020-01-06 00:00:00+00	\N
2020-02-21	set	-0.5	42	2020-01-06 02:24:00+00	\N
2020-02-20	incr	-0.25	43	2020-01-06 04:48:00+00	\N
2020-02-21	incr	0	44	2020-01-06 07:12:00+00	\N
2020-02-24	set	0.25	45	2020-01-06 09:36:00+00	\N
2020-02-29	incr	0.5	46	2020-01-06 12:00:00+00	\N
\N	\N	\N	47	2020-01-06 19:12:00+00	Q0I0QgIAiOKG9tJDAAACAwAAABUyMDIwLTAyLTIzBQAAAAAAAOg/FTIwMjAtMDMtMDMTFTIwMjAtMDMtMDEFAAAAAAAA9D8=
2020-03-01	incr	1.5	48	2020-01-06 21:36:00+00	\N
2020-02-21	incr	-1.5	49	2020-01-01 02:24:00+00	\N
2020-02-24	incr	-1.25	50	2020-01-01 04:48:00+00	\N
\N	\N	\N	51	2020-01-02 12:00:00+00	Q0I0QgIAzyvK3lSVVmACAwAAABUyMDIwLTAyLTIwBQAAAAAAAPg/FTIwMjAtMDItMjEFAAAAAAAA/D8VMjAyMC0wMi0yNCM=
\.


--
-- Data for Name: events; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".events (id, number, op, val) FROM stdin;
0	0	set	-1.75
1	1	incr	-1.5
2	4	incr	-1.25
3	9	set	-1
4	3	incr	-0.75
5	12	incr	-0.5
6	10	set	-0.25
7	10	incr	0
8	12	incr	0.25
9	3	set	0.5
10	9	incr	0.75
11	4	incr	1
12	1	set	1.25
13	0	incr	1.5
14	1	incr	1.75
15	4	set	2
16	9	incr	2.25
17	3	incr	2.5
18	12	set	2.75
19	10	incr	3
20	10	incr	3.25
21	12	set	3.5
22	3	incr	3.75
23	9	incr	-1.75
24	4	set	-1.5
25	1	incr	-1.25
26	0	incr	-1
27	1	set	-0.75
28	4	incr	-0.5
29	9	incr	-0.25
30	3	set	0
31	12	incr	0.25
32	10	incr	0.5
33	10	set	0.75
34	12	incr	1
35	3	incr	1.25
36	9	set	1.5
37	4	incr	1.75
38	1	incr	2
39	0	set	2.25
40	1	incr	2.5
41	4	incr	2.75
42	9	set	3
43	3	incr	3.25
44	12	incr	3.5
45	10	set	3.75
46	10	incr	-1.75
47	12	incr	-1.5
48	3	set	-1.25
49	9	incr	-1
50	4	incr	-0.75
51	1	set	-0.5
52	0	incr	-0.25
53	1	incr	0
54	4	set	0.25
55	9	incr	0.5
56	3	incr	0.75
57	12	set	1
58	10	incr	1.25
59	10	incr	1.5
\.


--
-- Data for Name: m_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".m_state (sketch, folded_seq, only_row, period_start, folded_at) FROM stdin;
Q0I0UwIAq9i0KUnxkccBBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPy4AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAmQAAAAAAuAAAAC7ANAAAAAAAA9L8FAAAAAAAA4L8lAAAAAAAABEAPQAEJMRkRAAAAAAAA0D8pCQ==	46	t	\N	2026-12-21 10:24:32.839881+00
\.


--
-- Data for Name: m_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".m_updates (key, op, val, seq, batch) FROM stdin;
\N	\N	\N	47	Q0I0QgIA1xX2X1vthFQBAwAAAA0FAAAAAAAA6D8xEykFAAAAAAAA9D8=
10	incr	1.5	48	\N
1	incr	-1.5	49	\N
4	incr	-1.25	50	\N
\N	\N	\N	51	Q0I0QgIA75SsSi0YA14BAwAAAAEFAAAAAAAA+D8FBQAAAAAAAPw/ESM=
\.


--
-- Data for Name: monitors; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".monitors (name, key_type, key, period, carry, first, last) FROM stdin;
m	integer	number	\N	1	\N	\N
spelled	hit	(number % 2, 'é ' || number)::hit	\N	1	\N	\N
days_0	text	'é' || number	1 day	0	2020-01-01	2020-01-07
days_half	date	date '2020-02-20' + number	1 day	0.5	2020-01-01	2020-01-07
days_1	uuid	md5(number::text)::uuid	1 day	1	2020-01-01	2020-01-07
centuries_0	inet	inet '10.0.0.0' + number	36500 days	0	1750-01-01	2025-01-01
centuries_half	bigint	number	36500 days	0.5	1750-01-01	2025-01-01
centuries_1	numeric	number / 2.0	36500 days	1	1750-01-01	2025-01-01
\.


--
-- Data for Name: sketches; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".sketches (size, s, b) FROM stdin;
64	Q0I0UwIAY7X2O4vmPX4BBAAIAAAKABAAAAAfAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPzwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAMBBQAAAAAAyAAAAewAAALsAAAANAQAAD+DhDW0AAAAAAADQP+kAAAAAAADQPyUAAAAAAADQPwAAAyC1GQUAAAAAAAD4vwQAORkN0JEAAAAAAADQPw0AAAAAAADQPzUAAAAAAADQPwMwwQAAAAAAANA/qQAAAAAAANA/AiCdAAAAAAAA4L8FQE0Z5QAAAAAAAAJAB1C5AAAAAAAA0D9BBRUAAAAAAADQPwmQ8QAAAAAAANA/0QAAAAAAAOg/DMARAAAAAAAA0D+9AAAAAAAA9L8AAAMwAQAAAAAAAPy/UQAAAAAAANA/DMBZAAAAAAAA0D9lAAAAAAAA0D8P0MUAAAAAAADQP4kZpQAAAAAAANA/PQAAAAAAAPg/ARAxAAAAAAAADkA=	Q0I0QgIA4tEjvAxtu4kBPAAAAAEHAAAAAAAA/L8FBQAAAAAAAPi/EQUAAAAAAAD0vyULDQUAAAAAAADovzEFAAAAAAAA4L8pBwAAAAAAANC/KQExBQAAAAAAANA/DQcAAAAAAADgPyUFAAAAAAAA6D8REQUHAAAAAAAA9D8BBQAAAAAAAPg/BQUAAAAAAAD8PxEjJQUAAAAAAAACQA0FAAAAAAAABEAxBwAAAAAAAAZAKTEpBQAAAAAAAApAMQcAAAAAAAAMQA0FAAAAAAAADkAlBQAAAAAAAPy/EQcAAAAAAAD4vwUFAAAAAAAA9L8BCQUHAAAAAAAA6L8RBQAAAAAAAOC/JQUAAAAAAADQvw0DMQUAAAAAAADQPykFAAAAAAAA4D8pBwAAAAAAAOg/MRENBQAAAAAAAPQ/JQcAAAAAAAD4PxEFAAAAAAAA/D8FIQEHAAAAAAAAAkAFBQAAAAAAAARAEQUAAAAAAAAGQCUzDQUAAAAAAAAKQDEFAAAAAAAADEApBwAAAAAAAA5AKQUAAAAAAAD8vzEFAAAAAAAA+L8NBwAAAAAAAPS/JQkRBQAAAAAAAOi/BQcAAAAAAADgvwEFAAAAAAAA0L8FAREHAAAAAAAA0D8lBQAAAAAAAOA/DQUAAAAAAADoPzETKQUAAAAAAAD0PykFAAAAAAAA+D8=
8	Q0I0UwIAv89IWlEj1vUBBAAPAAAKAAIAAAAIAAAABQAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPzwAAAAAAAAAAAAAAABChEDM2KnJ5mULQAAAAAAAABhApPlnSpvkGvO+96SGhLnqKwSdIKsTBds+1LEZmZvXdxQAAAAAAKBHQAAAG0CGAAAAj//pAAAAAAAA0D8AAAAAAIAmwIkAAAAAAAAYQAAAAAAAAB5ADQAAAAAAANA/AAAAAABAM0BNAAAAAAAACkAAAAAAAAAfQIZIT+o5GeUAAAAAAAACQAAAAAAAACNAEQAAAAAAAPg/xkoxAAAAAAAADkAAAAAAAAAcQMZJMAY+AIZJBkLGSig=	Q0I0QgIA4tEjvAxtu4kBPAAAAAEHAAAAAAAA/L8FBQAAAAAAAPi/EQUAAAAAAAD0vyULDQUAAAAAAADovzEFAAAAAAAA4L8pBwAAAAAAANC/KQExBQAAAAAAANA/DQcAAAAAAADgPyUFAAAAAAAA6D8REQUHAAAAAAAA9D8BBQAAAAAAAPg/BQUAAAAAAAD8PxEjJQUAAAAAAAACQA0FAAAAAAAABEAxBwAAAAAAAAZAKTEpBQAAAAAAAApAMQcAAAAAAAAMQA0FAAAAAAAADkAlBQAAAAAAAPy/EQcAAAAAAAD4vwUFAAAAAAAA9L8BCQUHAAAAAAAA6L8RBQAAAAAAAOC/JQUAAAAAAADQvw0DMQUAAAAAAADQPykFAAAAAAAA4D8pBwAAAAAAAOg/MRENBQAAAAAAAPQ/JQcAAAAAAAD4PxEFAAAAAAAA/D8FIQEHAAAAAAAAAkAFBQAAAAAAAARAEQUAAAAAAAAGQCUzDQUAAAAAAAAKQDEFAAAAAAAADEApBwAAAAAAAA5AKQUAAAAAAAD8vzEFAAAAAAAA+L8NBwAAAAAAAPS/JQkRBQAAAAAAAOi/BQcAAAAAAADgvwEFAAAAAAAA0L8FAREHAAAAAAAA0D8lBQAAAAAAAOA/DQUAAAAAAADoPzETKQUAAAAAAAD0PykFAAAAAAAA+D8=
\.


--
-- Data for Name: spelled_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".spelled_state (sketch, folded_seq, only_row, period_start, folded_at) FROM stdin;
Q0I0UwIAWIpmDf97l0cCBAAIAAQKACAAAAAHAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAPy4AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/gAAAAAAAAmQAAAAAB2AAAAD2AVKDAsIsOpIDAiKQkVKDEsIsOpIDMiKQAAAAAAAPS/FSgwLCLDqSA0IikAAAAAAADQPxcoMCwiw6kgMTIiKRkLoBcoMCwiw6kgMTAiKQkVKDEsIsOpIDEiKQAAAAAAAOC/FSgxLCLDqSA5IikAAAAAAAAEQA==	46	t	\N	2026-12-21 10:24:32.845423+00
\.


--
-- Data for Name: spelled_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".spelled_updates (key, op, val, seq, batch) FROM stdin;
\N	\N	\N	47	Q0I0QgIAnkdjEg1wWdMCAwAAABUoMSwiw6kgMyIpBQAAAAAAAOg/FygwLCLDqSAxMiIpExcoMCwiw6kgMTAiKQUAAAAAAAD0Pw==
(0,"é 10")	incr	1.5	48	\N
(1,"é 1")	incr	-1.5	49	\N
(0,"é 4")	incr	-1.25	50	\N
\N	\N	\N	51	Q0I0QgIAd48iYSQNaBcCAwAAABUoMCwiw6kgMCIpBQAAAAAAAPg/FSgxLCLDqSAxIikFAAAAAAAA/D8VKDAsIsOpIDQiKSM=
\.


--
-- Name: centuries_0_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".centuries_0_updates_seq_seq', 51, true);


--
-- Name: centuries_1_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".centuries_1_updates_seq_seq', 51, true);


--
-- Name: centuries_half_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".centuries_half_updates_seq_seq', 51, true);


--
-- Name: days_0_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".days_0_updates_seq_seq', 51, true);


--
-- Name: days_1_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".days_1_updates_seq_seq', 51, true);


--
-- Name: days_half_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".days_half_updates_seq_seq', 51, true);


--
-- Name: m_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".m_updates_seq_seq', 51, true);


--
-- Name: spelled_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".spelled_updates_seq_seq', 51, true);


--
-- Name: centuries_0_periods centuries_0_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".centuries_0_periods
    ADD CONSTRAINT centuries_0_periods_pkey PRIMARY KEY (period_start, period_end);


--
-- Name: centuries_0_state centuries_0_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".centuries_0_state
    ADD CONSTRAINT centuries_0_state_pkey PRIMARY KEY (only_row);


--
-- Name: centuries_0_updates centuries_0_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".centuries_0_updates
    ADD CONSTRAINT centuries_0_updates_pkey PRIMARY KEY (seq);


--
-- Name: centuries_1_periods centuries_1_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".centuries_1_periods
    ADD CONSTRAINT centuries_1_periods_pkey PRIMARY KEY (period_start, period_end);


--
-- Name: centuries_1_state centuries_1_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".centuries_1_state
    ADD CONSTRAINT centuries_1_state_pkey PRIMARY KEY (only_row);


--
-- Name: centuries_1_updates centuries_1_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".centuries_1_updates
    ADD CONSTRAINT centuries_1_updates_pkey PRIMARY KEY (seq);


--
-- Name: centuries_half_periods centuries_half_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".centuries_half_periods
    ADD CONSTRAINT centuries_half_periods_pkey PRIMARY KEY (period_start, period_end);


--
-- Name: centuries_half_state centuries_half_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".centuries_half_state
    ADD CONSTRAINT centuries_half_state_pkey PRIMARY KEY (only_row);


--
-- Name: centuries_half_updates centuries_half_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".centuries_half_updates
    ADD CONSTRAINT centuries_half_updates_pkey PRIMARY KEY (seq);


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
-- Name: days_1_periods days_1_periods_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".days_1_periods
    ADD CONSTRAINT days_1_periods_pkey PRIMARY KEY (period_start, period_end);


--
-- Name: days_1_state days_1_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".days_1_state
    ADD CONSTRAINT days_1_state_pkey PRIMARY KEY (only_row);


--
-- Name: days_1_updates days_1_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".days_1_updates
    ADD CONSTRAINT days_1_updates_pkey PRIMARY KEY (seq);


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
-- Name: spelled_state spelled_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".spelled_state
    ADD CONSTRAINT spelled_state_pkey PRIMARY KEY (only_row);


--
-- Name: spelled_updates spelled_updates_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".spelled_updates
    ADD CONSTRAINT spelled_updates_pkey PRIMARY KEY (seq);


--
-- Name: centuries_0_periods_period_end_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX centuries_0_periods_period_end_idx ON "odd ""schema".centuries_0_periods USING btree (period_end);


--
-- Name: centuries_1_periods_period_end_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX centuries_1_periods_period_end_idx ON "odd ""schema".centuries_1_periods USING btree (period_end);


--
-- Name: centuries_half_periods_period_end_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX centuries_half_periods_period_end_idx ON "odd ""schema".centuries_half_periods USING btree (period_end);


--
-- Name: days_0_periods_period_end_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX days_0_periods_period_end_idx ON "odd ""schema".days_0_periods USING btree (period_end);


--
-- Name: days_1_periods_period_end_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX days_1_periods_period_end_idx ON "odd ""schema".days_1_periods USING btree (period_end);


--
-- Name: days_half_periods_period_end_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX days_half_periods_period_end_idx ON "odd ""schema".days_half_periods USING btree (period_end);


--
-- Name: sketches_s_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX sketches_s_idx ON "odd ""schema".sketches USING hash (s);


--
-- Name: centuries_0_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".centuries_0_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: centuries_1_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".centuries_1_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: centuries_half_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".centuries_half_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: days_0_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".days_0_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: days_1_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".days_1_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: days_half_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".days_half_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: m_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".m_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: spelled_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".spelled_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- Name: centuries_0_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".centuries_0_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".centuries_0_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: centuries_1_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".centuries_1_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".centuries_1_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: centuries_half_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".centuries_half_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".centuries_half_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: days_0_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".days_0_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".days_0_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: days_1_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".days_1_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".days_1_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: days_half_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".days_half_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".days_half_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: m_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".m_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".m_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: spelled_state make_way; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER make_way BEFORE INSERT ON "odd ""schema".spelled_state FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_make_way();

ALTER TABLE "odd ""schema".spelled_state ENABLE REPLICA TRIGGER make_way;


--
-- Name: centuries_0_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".centuries_0_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('3153600000000000');

ALTER TABLE "odd ""schema".centuries_0_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: centuries_1_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".centuries_1_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('3153600000000000');

ALTER TABLE "odd ""schema".centuries_1_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: centuries_half_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".centuries_half_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('3153600000000000');

ALTER TABLE "odd ""schema".centuries_half_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: days_0_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".days_0_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('86400000000');

ALTER TABLE "odd ""schema".days_0_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: days_1_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".days_1_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('86400000000');

ALTER TABLE "odd ""schema".days_1_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: days_half_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".days_half_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('86400000000');

ALTER TABLE "odd ""schema".days_half_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: m_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".m_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('');

ALTER TABLE "odd ""schema".m_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- Name: spelled_updates zz_check; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER zz_check BEFORE INSERT OR UPDATE ON "odd ""schema".spelled_updates FOR EACH ROW EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_check_row('');

ALTER TABLE "odd ""schema".spelled_updates ENABLE ALWAYS TRIGGER zz_check;


--
-- PostgreSQL database dump complete
--


