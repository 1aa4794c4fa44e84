"""A monitor that followed a table in 0.4.0 is kept in step as a new one is."""

import pytest
from frozen_databases import assert_in_step, every_route, open_frozen, take_step, upgraded, write_followed

from support import wait_until

# The functions that a following has made, with their triggers.
FOLLOWING = """
    SELECT regexp_replace(proname, 'follow_[0-9]+', 'follow'), proowner, obj_description(p.oid, 'pg_proc'),
        tgrelid::regclass::text, regexp_replace(tgname, '_[0-9]+', ''), tgtype, tgenabled
    FROM pg_proc AS p LEFT JOIN pg_trigger ON starts_with(tgname, proname)
    WHERE pronargs = 1 AND proargtypes[0] = (%s || '_updates')::regtype ORDER BY 1, 4, 5
"""


def out_of_step(db):
    return {name for (name,) in db.rows("SELECT monitor::text FROM carbonyl4_monitors WHERE problem ~ 'out of step'")}


@every_route
def test_it_has_all_that_a_new_one_has_and_notices_ddl(make_database, route):
    db = upgraded(make_database(extension=False), "0.4.0", route)
    assert out_of_step(db) == set()
    for name, kind, options, query, deletes in db.rows("TABLE followers"):
        with db.transaction(force_rollback=True):
            db.execute(f"SELECT carbonyl4_create_{kind}('fresh', {options})")
            db.execute("SELECT carbonyl4_follow('fresh', %s, %s, false)", [query, deletes])
            assert db.rows(FOLLOWING, name) == db.rows(FOLLOWING, "fresh") != [], name

    for change, names in [
        ("TRUNCATE visits_2019", {"hits"}),
        ("ALTER TABLE visits DETACH PARTITION visits_2019", {"hits"}),
        ("ALTER TABLE orders DISABLE TRIGGER ALL", {"sales", "ordered", "crowded_sales"}),
        ("ALTER TABLE readings RENAME TO retired; CREATE TABLE readings ()", {"levels"}),
        ("DROP PROCEDURE add_rows; ALTER TABLE readings ALTER site TYPE varchar", set()),
    ]:
        with db.transaction(force_rollback=True):
            db.execute(change)
            assert out_of_step(db) == names, change

    db.execute("SELECT carbonyl4_alter_monitor('hits', auto_fold => true)")
    db.execute("INSERT INTO deleted_visits TABLE visits_2019; DROP TABLE visits_2019")
    wait_until(lambda: not out_of_step(db))
    assert_in_step(db)


@pytest.mark.parametrize(
    ("change", "names"),
    [
        ("ALTER TABLE visits_2019 DISABLE TRIGGER ALL", {"hits", "all_hits"}),
        ("CREATE TABLE more_readings () INHERITS (readings)", {"levels"}),
        ("ALTER TABLE orders SET UNLOGGED", {"sales"}),
        ("ALTER TABLE visits DISABLE TRIGGER ALL; ALTER TABLE visits ENABLE TRIGGER ALL", set()),
    ],
)
def test_the_update_finds_a_table_that_can_no_longer_be_followed(make_database, change, names):
    db = open_frozen(make_database(extension=False), "0.4.0", "update")
    db.execute(change)
    assert take_step(db, "update") == []
    assert out_of_step(db) == names
    assert db.rows("SELECT name FROM answer_follows WHERE following <> 'true' AND name <> ALL (%s)", list(names)) == []


def test_the_update_finds_a_missing_trigger_for_truncation(make_database):
    db = open_frozen(make_database(extension=False), "0.4.0", "update")
    trigger = db.one("SELECT tgname FROM pg_trigger WHERE tgrelid = 'orders'::regclass AND tgname ~ '_truncate$'")
    db.execute(f"DROP TRIGGER {trigger} ON orders")
    assert take_step(db, "update") == []
    assert out_of_step(db) == {"sales"}
    db.execute("SELECT carbonyl4_follow(name::regclass, query) FROM followers WHERE name = 'sales'")
    write_followed(db, 0)
    assert_in_step(db)
