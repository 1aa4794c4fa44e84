"""Following draws from the monitor's sequence, and leaves the application's `lastval()` alone."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from follow_support import followed, values

from support import wait_until

LOG = "CREATE TABLE log (id bigint GENERATED ALWAYS AS IDENTITY (START 7000), url text)"
INSERT = "INSERT INTO log (url) VALUES ('/')"
SEQS = "SELECT array_agg(seq ORDER BY seq) FROM m_updates"


def follow_log(db):
    db.execute(LOG)
    followed(db, "counter", "SELECT url AS key FROM log", auto_fold=False)


def test_lastval_is_the_id_of_the_inserted_row(db, make_role):
    follow_log(db)
    name, writer = make_role()
    db.execute(f"GRANT INSERT ON log TO {name}; GRANT USAGE ON log_id_seq TO {name}")
    for number in range(70):
        writer.execute(INSERT)
        assert writer.one("SELECT lastval()") == 7000 + number
    assert values(db) == {"/": 70}


def test_it_shares_the_sequence_with_direct_writers(db):
    def write(statement):
        with db.another() as writer:
            writer.execute(f"DO $$ BEGIN FOR i IN 1..3000 LOOP {statement}; END LOOP; END $$")

    follow_log(db)
    with ThreadPoolExecutor() as pool:
        list(pool.map(write, [INSERT, INSERT, "INSERT INTO m_updates (key) VALUES ('/')"]))
    assert len(set(db.one(SEQS))) == 9000


@pytest.mark.parametrize(("change", "least"), [("SET INCREMENT 10", 1), ("RESTART 500000000", 500_000_000)])
def test_numbers_rise_under_an_altered_sequence(db, change, least):
    follow_log(db)
    db.execute(f"ALTER TABLE m_updates ALTER seq {change}; {INSERT}; {INSERT}; {INSERT}")
    seqs = db.one(SEQS)
    assert len(seqs) == 3 and least <= seqs[0] and seqs[2] < db.one("SELECT nextval('m_updates_seq_seq')")


def test_the_next_write_moves_a_restarted_sequence_past_its_number(db):
    follow_log(db)
    db.execute(f"{INSERT}; {INSERT}; ALTER TABLE m_updates ALTER seq RESTART; {INSERT}")
    assert db.one(SEQS)[-1] < db.one("SELECT nextval('m_updates_seq_seq')")


def test_the_maximum_of_the_sequence_holds(db):
    follow_log(db)
    db.execute(f"ALTER TABLE m_updates ALTER seq SET MAXVALUE 3; {INSERT}; {INSERT}; {INSERT}")
    assert db.one(SEQS) == [1, 2, 3]
    db.fails("2200H", "maximum", INSERT)


@pytest.mark.parametrize(("before", "after"), [(1, 5), (5, 70)])
def test_no_number_is_given_twice_across_a_crash(make_cluster, before, after):
    cluster = make_cluster()("init")("start")
    with cluster.connect() as db:
        db.execute("CREATE EXTENSION carbonyl4")
        follow_log(db)
        for statement in [INSERT] * before + ["CHECKPOINT"] + [INSERT] * after:
            db.execute(statement)
    with wait_until(cluster("stop", "immediate")("start").connect) as db:
        db.execute(f"{INSERT}; INSERT INTO m_updates (key) VALUES ('/')")
        assert values(db) == {"/": before + after + 2}
