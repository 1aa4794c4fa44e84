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
    op text,
    val double precision
);


--
-- Name: sketches; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".sketches (
    name text,
    s "odd ""schema".carbonyl4,
    b "odd ""schema".carbonyl4_batch
);


--
-- Name: answer_aggregates; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_aggregates AS
 SELECT ("odd ""schema".carb_topk((("odd ""schema".carb_agg((events.number)::bigint, events.op, events.val ORDER BY events.id) OPERATOR("odd ""schema".+) "odd ""schema".carb_incr("odd ""schema".carb_set("odd ""schema".carb_sum_agg((events.number)::bigint, events.val, (99)::bigint), (1)::bigint, (2)::double precision), (1)::bigint)) OPERATOR("odd ""schema".+) ( SELECT "odd ""schema".carb_union_agg(sketches.s) AS carb_union_agg
           FROM "odd ""schema".sketches
          WHERE (sketches.name = 'bigint 64'::text))), (99)::bigint))::text AS top
   FROM "odd ""schema".events;


--
-- Name: answer_bytes; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_bytes AS
 SELECT sketches.name,
    md5((sketches.s)::bytea) AS s,
    md5((sketches.b)::text) AS b
   FROM "odd ""schema".sketches;


--
-- Name: answer_entries; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_entries AS
 SELECT sketches.name,
    e.key,
    e.value,
    e.unbiased,
    e.exact,
    "odd ""schema".carb_point(sketches.s, e.key) AS carb_point,
    "odd ""schema".carb_point(sketches.s, e.key, true) AS addend,
    "odd ""schema".carb_subset(sketches.s, ARRAY[e.key]) AS carb_subset
   FROM "odd ""schema".sketches,
    LATERAL "odd ""schema".carb_entries(sketches.s) e(key, value, unbiased, exact);


--
-- Name: answer_functions; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_functions AS
 SELECT sketches.name,
    top.key,
    top.value,
    top.exact
   FROM "odd ""schema".sketches,
    LATERAL "odd ""schema".carb_topk("odd ""schema".carbonyl4_shrink("odd ""schema".carbonyl4_resize(("odd ""schema".carb_union("odd ""schema".carb_apply(sketches.s, sketches.b), sketches.s) OPERATOR("odd ""schema".+) "odd ""schema".carbonyl4_new()), (1024)::bigint)), (99)::bigint) top(key, value, exact)
  WHERE (sketches.name ~~ '% 64'::text);


--
-- Name: answer_index; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_index AS
 SELECT sketches.name,
    ( SELECT count(*) AS count
           FROM "odd ""schema".sketches other
          WHERE (other.s OPERATOR("odd ""schema".=) sketches.s)) AS count
   FROM "odd ""schema".sketches;


--
-- Name: answer_info; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_info AS
 SELECT sketches.name,
    ("odd ""schema".carbonyl4_info(sketches.s) - 'absent_bound'::text) AS info
   FROM "odd ""schema".sketches;


--
-- Name: m_state; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".m_state (
    sketch "odd ""schema".carbonyl4 NOT NULL,
    folded_seq bigint DEFAULT 0 NOT NULL,
    only_row boolean DEFAULT true NOT NULL,
    CONSTRAINT key_type CHECK ((("odd ""schema".carbonyl4_info(sketch) ->> 'key_type'::text) = 'bigint'::text)),
    CONSTRAINT only_row CHECK (only_row)
);


--
-- Name: m_updates; Type: TABLE; Schema: odd "schema; Owner: -
--

CREATE TABLE "odd ""schema".m_updates (
    key integer,
    op text,
    val double precision,
    seq bigint NOT NULL,
    CONSTRAINT valid_update CHECK ("odd ""schema".carbonyl4_monitor_check((key)::bigint, op, val))
);

ALTER TABLE ONLY "odd ""schema".m_updates REPLICA IDENTITY FULL;


--
-- Name: m_sketch; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".m_sketch AS
 SELECT ( SELECT COALESCE("odd ""schema".carbonyl4_monitor_agg(( SELECT m_state.sketch
                   FROM "odd ""schema".m_state), (pending.key)::bigint, pending.op, pending.val), ( SELECT m_state.sketch
                   FROM "odd ""schema".m_state)) AS "coalesce"
           FROM ( SELECT m_updates.key,
                    m_updates.op,
                    m_updates.val
                   FROM "odd ""schema".m_updates
                  ORDER BY m_updates.seq) pending) AS sketch
 OFFSET 0;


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
-- Name: answer_monitor; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_monitor AS
 SELECT m.key,
    m.value,
    m.unbiased,
    m.exact,
    "odd ""schema".carb_point(m_sketch.sketch, (m.key)::bigint) AS carb_point
   FROM "odd ""schema".m,
    "odd ""schema".m_sketch;


--
-- Name: answer_top; Type: VIEW; Schema: odd "schema; Owner: -
--

CREATE VIEW "odd ""schema".answer_top AS
 SELECT sketches.name,
    top.key,
    top.value,
    top.exact,
    top.ordinality
   FROM "odd ""schema".sketches,
    LATERAL "odd ""schema".carb_topk(sketches.s, (5)::bigint) WITH ORDINALITY top(key, value, exact, ordinality);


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
 SELECT "odd ""schema".carbonyl4_create_monitor('other'::text) AS carbonyl4_create_monitor,
    "odd ""schema".carbonyl4_flush_monitor('"odd ""schema".m'::regclass) AS carbonyl4_flush_monitor,
    ("odd ""schema".carbonyl4_drop_monitor('"odd ""schema".m'::regclass))::text AS carbonyl4_drop_monitor,
    "odd ""schema".carbonyl4_monitor_held_type('text'::regtype) AS carbonyl4_monitor_held_type;


--
-- Data for Name: events; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".events (id, number, op, val) FROM stdin;
1	1	incr	-1.5
2	4	incr	-1.25
3	9	set	-1
4	16	incr	-0.75
5	25	incr	-0.5
6	36	set	-0.25
7	49	incr	0
8	3	incr	0.25
9	20	set	0.5
10	39	incr	0.75
11	60	incr	1
12	22	set	1.25
13	47	incr	1.5
14	13	incr	1.75
15	42	set	2
16	12	incr	2.25
17	45	incr	2.5
18	19	set	2.75
19	56	incr	3
20	34	incr	3.25
21	14	set	3.5
22	57	incr	3.75
23	41	incr	-1.75
24	27	set	-1.5
25	15	incr	-1.25
26	5	incr	-1
27	58	set	-0.75
28	52	incr	-0.5
29	48	incr	-0.25
30	46	set	0
31	46	incr	0.25
32	48	incr	0.5
33	52	set	0.75
34	58	incr	1
35	5	incr	1.25
36	15	set	1.5
37	27	incr	1.75
38	41	incr	2
39	57	set	2.25
40	14	incr	2.5
41	34	incr	2.75
42	56	set	3
43	19	incr	3.25
44	45	incr	3.5
45	12	set	3.75
46	42	incr	-1.75
47	13	incr	-1.5
48	47	set	-1.25
49	22	incr	-1
50	60	incr	-0.75
51	39	set	-0.5
52	20	incr	-0.25
53	3	incr	0
54	49	set	0.25
55	36	incr	0.5
56	25	incr	0.75
57	16	set	1
58	9	incr	1.25
59	4	incr	1.5
60	1	set	1.75
61	0	incr	2
62	1	incr	2.25
63	4	set	2.5
64	9	incr	2.75
65	16	incr	3
66	25	set	3.25
67	36	incr	3.5
68	49	incr	3.75
69	3	set	-1.75
70	20	incr	-1.5
71	39	incr	-1.25
72	60	set	-1
73	22	incr	-0.75
74	47	incr	-0.5
75	13	set	-0.25
76	42	incr	0
77	12	incr	0.25
78	45	set	0.5
79	19	incr	0.75
80	56	incr	1
81	34	set	1.25
82	14	incr	1.5
83	57	incr	1.75
84	41	set	2
85	27	incr	2.25
86	15	incr	2.5
87	5	set	2.75
88	58	incr	3
89	52	incr	3.25
90	48	set	3.5
\.


--
-- Data for Name: m_state; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".m_state (sketch, folded_seq, only_row) FROM stdin;
Q0I0UwEA+zxKaNFvitgBBAAAAAEKACAAAAAfAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAP1AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/jgAAAAEAIAAP8AGwAAAAAAAAAAAAAAAADQPzoAAAAAAAAAAAAAAAAA0D8JAAAAAAAAAAAAAAAAAAhAEAAAAAAAAAAAAAAAAAAQQAAAMwABAAAAAAAAAAAAAAAAABBALQAAAAAAAAAAAAAAAADgP0QADgAAAAAAAAAAAAAAAAAYQDMAAwAAAAAAAAAAAAAAAAD8vyQAAAAAAAAAAAAAAAAADkDMACcAAAAAAAAAAAAAAAAA/L8qAAAAAAAAAAAAAAAAANA/AAAzABMAAAAAAAAAAAAAAAAAG0A5AAAAAAAAAAAAAAAAAAJAEQAuAAAAAAAAAAAAAAAAANA//wA8AAAAAAAAAAAAAAAAAPC/NAAAAAAAAAAAAAAAAADoPzAAAAAAAAAAAAAAAAAA0D8MAAAAAAAAAAAAAAAAABBARAAvAAAAAAAAAAAAAAAAAPy/MwAFAAAAAAAAAAAAAAAAANA/FgAAAAAAAAAAAAAAAADgv2YABAAAAAAAAAAAAAAAAAAEQBQAAAAAAAAAAAAAAAAA9L+ZABkAAAAAAAAAAAAAAAAACkANAAAAAAAAAAAAAAAAANC//wAxAAAAAAAAAAAAAAAAABBAIgAAAAAAAAAAAAAAAAAYQCkAAAAAAAAAAAAAAAAA0D8PAAAAAAAAAAAAAAAAAPg/MwA4AAAAAAAAAAAAAAAAABBAAAAAAAAAAAAAAAAAAAAAQA==	80	t
\.


--
-- Data for Name: m_updates; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".m_updates (key, op, val, seq) FROM stdin;
34	set	1.25	81
14	incr	1.5	82
57	incr	1.75	83
41	set	2	84
27	incr	2.25	85
15	incr	2.5	86
5	set	2.75	87
58	incr	3	88
52	incr	3.25	89
48	set	3.5	90
\.


--
-- Data for Name: sketches; Type: TABLE DATA; Schema: odd "schema; Owner: -
--

COPY "odd ""schema".sketches (name, s, b) FROM stdin;
bigint 8	Q0I0UwEAIl78v2C6lOsBBAABAAAKAAIAAAAIAAAABwAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAP1oAAAAAAAAAAAAAAIBUkUAlIN+nK4QTQAAAAAAAABtAWxwDHiGTAkgaqpFdaGyG3PuUmtX/3nkp4E6wUtoDmSq8AAAArw84AAAAAAAAAAAAAAAAAPA/AAAAAACALEAOAAAAAAAAAAAAAAAAAB5AAAAAAACAIkAqAAAAAAAAAAAAAAAAAPy/AAAAAACALsATAAAAAAAAAAAAAAAAABtAAAAAAAAAK0BfCwwAAAAAAAAAAAAAAAAAEEAAAAAAAAAlQBAAAAAAAAAAAAAAAAAACEAAAAAAAIArQDAAAAAAAAAAAAAAAAAADEAxAAAAAAAAAAAAAAAAAA5AAAAAAACAJkA=	Q0I0QgEAIa2IPVBdlrgBCAAAAAABAAAAAAAAAAAAAAAAAPi/AAQAAAAAAAAAAAAAAAAA9L8BCQAAAAAAAAAAAAAAAADwvwAQAAAAAAAAAAAAAAAAAOi/ABkAAAAAAAAAAAAAAAAA4L8BJAAAAAAAAAAAAAAAAADQvwAxAAAAAAAAAAAAAAAAAAAAAAMAAAAAAAAAAAAAAAAA0D8=
bigint 64	Q0I0UwEA3m6XELPE+bYBBAAAAAAKABAAAAAfAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAP1oAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/jwAAAAEAIAAP8AOAAAAAAAAAAAAAAAAAAQQBsAAAAAAAAAAAAAAAAABEAJAAAAAAAAAAAAAAAAAAhAEAAAAAAAAAAAAAAAAAAQQAAAMwABAAAAAAAAAAAAAAAAABBALQAAAAAAAAAAAAAAAADgP0QADgAAAAAAAAAAAAAAAAAeQLsAAwAAAAAAAAAAAAAAAAD8vyQAAAAAAAAAAAAAAAAADkANAAAAAAAAAAAAAAAAANC/RAAqAAAAAAAAAAAAAAAAANA/RAAnAAAAAAAAAAAAAAAAAPy/MwATAAAAAAAAAAAAAAAAABtAOQAAAAAAAAAAAAAAAAAQQCIABQAAAAAAAAAAAAAAAAAGQN0APAAAAAAAAAAAAAAAAADwvzQAAAAAAAAAAAAAAAAAEEAwAAAAAAAAAAAAAAAAAAxAZgAvAAAAAAAAAAAAAAAAAPy/LgAAAAAAAAAAAAAAAADQPxEAOgAAAAAAAAAAAAAAAAAKQGYABAAAAAAAAAAAAAAAAAAEQBQAAAAAAAAAAAAAAAAA9L+ZABkAAAAAAAAAAAAAAAAACkAWAAAAAAAAAAAAAAAAAOC//wAxAAAAAAAAAAAAAAAAABBAIgAAAAAAAAAAAAAAAAD0PykAAAAAAAAAAAAAAAAAAEAPAAAAAAAAAAAAAAAAABBAMwAMAAAAAAAAAAAAAAAAABBAAAAAAAAAAAAAAAAAAAAAQA==	Q0I0QgEAIa2IPVBdlrgBCAAAAAABAAAAAAAAAAAAAAAAAPi/AAQAAAAAAAAAAAAAAAAA9L8BCQAAAAAAAAAAAAAAAADwvwAQAAAAAAAAAAAAAAAAAOi/ABkAAAAAAAAAAAAAAAAA4L8BJAAAAAAAAAAAAAAAAADQvwAxAAAAAAAAAAAAAAAAAAAAAAMAAAAAAAAAAAAAAAAA0D8=
text 8	Q0I0UwEAzioK/X0bVlECBAABAAAKAAIAAAAIAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAP1oAAAAAAAAAAAAAAAA8kkCTrvQxJ6kTQAAAAAAAABBAk0gCaaMG0FbhPsn1BVn0R2jcWsHOM6LNKWrIgofMJlmrAAAAzw8EAMOpNTIAAAAAAAAKQAAAAAAAACpABADDqTE1AAAAAAAABEAAAAAAAIAqQAQAw6k1NwAAAAAAABBAAAAAAAAAKUAEAMOpMTkAAAAAAAAbQAAAAAAAgCJAvw0DAMOpMwAAAAAAAPy/AAAAAAAALcAEAMOpNDgAAAAAAAAMQAQAw6k0OQAAAAAAAA5AAAAAAACAJkAEAMOpMTIAAAAAAAAQQAAAAAAAgCNA	Q0I0QgEA1RadGKywsRUCCAAAAAADAMOpMQAAAAAAAPi/AAMAw6k0AAAAAAAA9L8BAwDDqTkAAAAAAADwvwAEAMOpMTYAAAAAAADovwAEAMOpMjUAAAAAAADgvwEEAMOpMzYAAAAAAADQvwAEAMOpNDkAAAAAAAAAAAADAMOpMwAAAAAAANA/
text 64	Q0I0UwEASEd2bvTk97YCBAAAAAAKABAAAAAfAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAP1oAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/j7AAAAzAEAAHcABADDqTM5AAAAAAAA/L8EAMOpMzQAAAAAAAD0PwMAw6kwAAAAAAAAAEDMAAQAw6k0NwAAAAAAAPy/BADDqTE0AAAAAAAAHkAAAP8ABADDqTEyAAAAAAAAEEAEAMOpMjIAAAAAAADgvwQAw6kxOQAAAAAAABtABADDqTQ4AAAAAAAADECIAAQAw6k0OQAAAAAAABBAdwAEAMOpMzYAAAAAAAAOQAQAw6k0MQAAAAAAAABABADDqTEzAAAAAAAA0L8RAAQAw6k0MgAAAAAAANA/7gADAMOpMwAAAAAAAPy/AwDDqTUAAAAAAAAGQAQAw6kxNgAAAAAAABBAmQADAMOpMQAAAAAAABBABADDqTI1AAAAAAAACkBmAAQAw6k1MgAAAAAAABBABADDqTQ2AAAAAAAA0D9mAAQAw6k1NwAAAAAAABBABADDqTU4AAAAAAAACkARAAQAw6k0NQAAAAAAAOA/7gADAMOpNAAAAAAAAARABADDqTI3AAAAAAAABEAEAMOpMTUAAAAAAAAQQBEABADDqTU2AAAAAAAAEEAAAN0ABADDqTIwAAAAAAAA9L8DAMOpOQAAAAAAAAhABADDqTYwAAAAAAAA8L8=	Q0I0QgEA1RadGKywsRUCCAAAAAADAMOpMQAAAAAAAPi/AAMAw6k0AAAAAAAA9L8BAwDDqTkAAAAAAADwvwAEAMOpMTYAAAAAAADovwAEAMOpMjUAAAAAAADgvwEEAMOpMzYAAAAAAADQvwAEAMOpNDkAAAAAAAAAAAADAMOpMwAAAAAAANA/
uuid 8	Q0I0UwEAHp4/ep6CiPsDBAABAAAKAAIAAAAIAAAABwAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAP1oAAAAAAAAAAAAAAICSkECehEIAcg0QQAAAAAAAABBAWxwDHiGTAkgaqpFdaGyG3PuUmtX/3nkp4E6wUtoDmSr8AAAA3w+qsyOJIrzCWm9gbrUl/9xWAAAAAAAAHkAAAAAAAIAlQJ9hQI46+2M+UM3xsg3m9GYAAAAAAADwPwAAAAAAgCNAcrMqH3VLocCbNpXgy2zefwAAAAAAABBAAAAAAACALkDHTZewHq4lfkSqnVut6XuvAAAAAAAAEEAAAAAAAAAsQP8OZC6S77eUIXNIgbU+HhsYtgAAAAAAAAxAbINJzHJgrmLjsTloMag5jwAAAAAAAOA/AAAAAAAAI0Dk2jt/u84jRdd3KwZ0oxjVAAAAAAAABkAAAAAAAAAVQMIK1Ndv6XdZqiegyZv/ZxAAAAAAAAAQQAAAAAAAACtA	Q0I0QgEAU+dz+QDY7KsDCAAAAADEykI4oLkjgg3MUJpvdYSbAAAAAAAA+L8AqH/2eaLz5x2RgaZ7dUISLAAAAAAAAPS/AUXEjM4uLX+96hr8UcfGrSYAAAAAAADwvwDHTZewHq4lfkSqnVut6XuvAAAAAAAA6L8AjilqBno3VjNw3tBfWjvz7AAAAAAAAOC/ARnKFOfqYyikLg6xPVheTCIAAAAAAADQvwD0V8VFqd7Yjxjs7kcUWnLAAAAAAAAAAAAA7MvIfktc4v4oMI/Z8qe68wAAAAAAANA/
uuid 64	Q0I0UwEAl8l8zk/2cXoDBAAAAAAKABAAAAAfAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAP1oAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/ioAQAACAMAAAAAdwCh0MboPwJzJ9hGEGP0rFimAAAAAAAA0D/CCtTXb+l3WaonoMmb/2cQAAAAAAAAEEBysyofdUuhwJs2leDLbN5/AAAAAAAAEED/ABnKFOfqYyikLg6xPVheTCIAAAAAAAAOQPRXxUWp3tiPGOzuRxRacsAAAAAAAAAQQEXEjM4uLX+96hr8UcfGrSYAAAAAAAAIQMdNl7AeriV+RKqdW63pe68AAAAAAAAQQDMA2dT0leh1ouB1oaSm4bl3DwAAAAAAANA/qH/2eaLz5x2RgaZ7dUISLAAAAAAAAARAMwA0FqdfTOqRCVB8rNji8q78AAAAAAAAAECb8xx/8GKTapbTyL0fjy/zAAAAAAAAEEBEAGfGoefOVtPW+nSKttmvP9cAAAAAAAD8vzMA1n2KtPTBC/Iqo1PieHkTPAAAAAAAAPy/z80ghJXVZe9m59/5+Ydk2gAAAAAAAABA7gAHKwMLoSay9LI3TzQr6e1EAAAAAAAA8L+fYUCOOvtjPlDN8bIN5vRmAAAAAAAAEECqsyOJIrzCWm9gbrUl/9xWAAAAAAAAHkBVAB8OPa2ZkINF90Ofj/q9/8QAAAAAAAAbQLbXZ9L47V0hpEsOWIZoDLkAAAAAAADgvwAAIgDEykI4oLkjgg3MUJpvdYSbAAAAAAAAEECZAI4pagZ6N1YzcN7QX1o78+wAAAAAAAAKQJjxNwghAZTEdWh75hBqO4QAAAAAAAD0vxEAxRzkEMEkoQ4NteS5f8KvOQAAAAAAANC/7gBsg0nMcmCuYuOxOWgxqDmPAAAAAAAA4D/jaYU992b6ROHtD/YT9WO9AAAAAAAA9D9m8EHhamCSiwWn4iionDeZAAAAAAAACkBVAGQuku+3lCFzSIG1Ph4bGLYAAAAAAAAMQOzLyH5LXOL+KDCP2fKnuvMAAAAAAAD8v7sAAudPEOAyetho0TjytP3W8AAAAAAAAARA5No7f7vOI0XXdysGdKMY1QAAAAAAAAZAmhFYFU36QsrdvQaUpOm9yAAAAAAAABBA	Q0I0QgEAU+dz+QDY7KsDCAAAAADEykI4oLkjgg3MUJpvdYSbAAAAAAAA+L8AqH/2eaLz5x2RgaZ7dUISLAAAAAAAAPS/AUXEjM4uLX+96hr8UcfGrSYAAAAAAADwvwDHTZewHq4lfkSqnVut6XuvAAAAAAAA6L8AjilqBno3VjNw3tBfWjvz7AAAAAAAAOC/ARnKFOfqYyikLg6xPVheTCIAAAAAAADQvwD0V8VFqd7Yjxjs7kcUWnLAAAAAAAAAAAAA7MvIfktc4v4oMI/Z8qe68wAAAAAAANA/
inet 8	Q0I0UwEApgGBekWEPIoEBAABAAAKAAIAAAAIAAAABgAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAP1oAAAAAAAAAAAAAAICvl0DtpyQC3PkWQAAAAAAAAAxAofgiEZP8Hb66IgiWtiH9vaCIrZ/99qu55EH27cNenzysAAAA7w8EIAoAACQAAAAAAAAMQAAAAAAAACtABCAKAAA6AAAAAAAACkAAAAAAAIAnwAQgCgAAPAAAAAAAAPC/AAAAAACAMMAEIAoAAAwAAAAAAAAQQAAAAAAAACxAfw0EIAoAABYAAAAAAADgvwAAAAAAAC1ABCAKAAAwAAAAAAAADEAEIAoAAC8AAAAAAAD8vwAAAAAAgDHABCAKAAA0AAAAAAAACkAAAAAAAAAvQA==	Q0I0QgEAInOXinCf1EgECAAAAAAEIAoAAAEAAAAAAAD4vwAEIAoAAAQAAAAAAAD0vwEEIAoAAAkAAAAAAADwvwAEIAoAABAAAAAAAADovwAEIAoAABkAAAAAAADgvwEEIAoAACQAAAAAAADQvwAEIAoAADEAAAAAAAAAAAAEIAoAAAMAAAAAAADQPw==
inet 64	Q0I0UwEAZUyoMv62/eoEBAAAAAAKABAAAAAfAAAAAAAAAAAAAAAAAAAAmpmZmZmZuT8AAAAAAADAP1oAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////+9/r80dezmoIOL0Zbmhap54bk9FCYAYXcQG7IFMcqi4i/jwAAAA0gEAAJkABCAKAAAiAAAAAAAA9D8EIAoAAAMAAAAAAAD8vyIABCAKAAApAAAAAAAAAEAzAAQgCgAAFgAAAAAAAOC/BCAKAAAqAAAAAAAA0D/dAAQgCgAAMAAAAAAAAAxABCAKAAAFAAAAAAAABkAEIAoAADQAAAAAAAAQQLsABCAKAAABAAAAAAAAEEAEIAoAAA4AAAAAAAAeQAQgCgAALwAAAAAAAPy/EQAEIAoAAAAAAAAAAAAAQHcABCAKAAAxAAAAAAAAEEAEIAoAABkAAAAAAAAKQAQgCgAAJAAAAAAAAA5AEQAEIAoAABsAAAAAAAAEQCIABCAKAAA4AAAAAAAAEEDdAAQgCgAAFAAAAAAAAPS/BCAKAAA5AAAAAAAAEEAEIAoAACcAAAAAAAD8v3cABCAKAAAuAAAAAAAA0D8EIAoAAAQAAAAAAAAEQAQgCgAACQAAAAAAAAhAmQAEIAoAAA0AAAAAAADQvwQgCgAALQAAAAAAAOA/IgAEIAoAAAwAAAAAAAAQQN0ABCAKAAA8AAAAAAAA8L8EIAoAAA8AAAAAAAAQQAQgCgAAEAAAAAAAABBAEQAEIAoAABMAAAAAAAAbQCIABCAKAAA6AAAAAAAACkA=	Q0I0QgEAInOXinCf1EgECAAAAAAEIAoAAAEAAAAAAAD4vwAEIAoAAAQAAAAAAAD0vwEEIAoAAAkAAAAAAADwvwAEIAoAABAAAAAAAADovwAEIAoAABkAAAAAAADgvwEEIAoAACQAAAAAAADQvwAEIAoAADEAAAAAAAAAAAAEIAoAAAMAAAAAAADQPw==
\.


--
-- Name: m_updates_seq_seq; Type: SEQUENCE SET; Schema: odd "schema; Owner: -
--

SELECT pg_catalog.setval('"odd ""schema".m_updates_seq_seq', 90, true);


--
-- Name: m_state m_state_pkey; Type: CONSTRAINT; Schema: odd "schema; Owner: -
--

ALTER TABLE ONLY "odd ""schema".m_state
    ADD CONSTRAINT m_state_pkey PRIMARY KEY (only_row);


--
-- Name: sketches_s_idx; Type: INDEX; Schema: odd "schema; Owner: -
--

CREATE INDEX sketches_s_idx ON "odd ""schema".sketches USING hash (s);


--
-- Name: m_updates fold; Type: TRIGGER; Schema: odd "schema; Owner: -
--

CREATE TRIGGER fold AFTER INSERT ON "odd ""schema".m_updates FOR EACH STATEMENT EXECUTE FUNCTION "odd ""schema".carbonyl4_monitor_trigger();


--
-- PostgreSQL database dump complete
--


