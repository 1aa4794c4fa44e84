"""Whatever a restore brings, nothing counts twice, and a monitor that it leaves wrong says so."""

import re
import subprocess

import pytest
from copies_support import (
    FEBRUARY,
    MONITORS,
    REFRESHABLE,
    WITH_DELETES,
    assert_goes_on,
    assert_hold,
    assert_repaired,
    exact,
    fill,
    held,
    make_log,
    problems,
    rows_sql,
)

from support import psql, run, wait_until

heavy = pytest.mark.heavy
TABLE_ONLY, MONITORS_ONLY = "--data-only --table=log*", "--data-only --exclude-table=log*"
TRIGGERS = """
    SELECT tgrelid::regclass::text, regexp_replace(tgname, '_[0-9]+', ''), tgenabled FROM pg_trigger
    UNION ALL SELECT evtevent, evtname, evtenabled FROM pg_event_trigger ORDER BY 1, 2, 3
"""


@pytest.fixture
def source(db):
    """No worker changes these monitors, nor their copies in a dump with the schema."""
    make_log(db, auto_fold=False)
    fill(db)
    return db


@pytest.fixture
def restore(db, tmp_path):
    """Dumps `db`, and restores it with psql, or with pg_restore if that gets options. Neither may say a word."""

    def restore(target, dumping="", restoring=None, edit=None):
        path, name = tmp_path / "dump", target.info.dbname
        run("pg_dump", "-Fp" if restoring is None else "-Fc", "-f", path, *dumping.split(), db.info.dbname)
        if restoring is None:
            command = ["psql", "-Xq", "-v", "ON_ERROR_STOP=1", "-d", name, "-f", path]
        else:
            command = ["pg_restore", "--exit-on-error", "-d", name, *restoring.split(), path]
        if edit:
            (tmp_path / "list").write_text("\n".join(edit(run("pg_restore", "-l", path).splitlines())))
            command += ["-L", tmp_path / "list"]
        result = subprocess.run(command, text=True, capture_output=True)
        assert (result.returncode, result.stderr) == (0, "")
        # A restore lasts until its last backend has gone.
        others = "SELECT FROM pg_stat_activity WHERE datname = %s AND application_name IN ('psql', 'pg_restore')"
        wait_until(lambda: not target.rows(others, name))
        return target

    return restore


@pytest.fixture
def migrated(make_database):
    """A database that has been given the schema by the application, and so has workers."""
    target = make_database()
    make_log(target)
    return target


def assert_is_copy(target, source):
    assert problems(target) == {}
    assert_hold(target, exact(source))
    assert target.rows(TRIGGERS) == source.rows(TRIGGERS)
    assert_goes_on(target)


@pytest.mark.parametrize(
    "restoring", [None, "--jobs=8", pytest.param("", marks=heavy), pytest.param("--single-transaction", marks=heavy)]
)
def test_a_full_dump_is_in_step(source, restore, make_database, restoring):
    assert_is_copy(restore(make_database(extension=False), "", restoring), source)


@heavy
def test_a_full_dump_may_be_restored_by_sections(source, restore, make_database):
    target = make_database(extension=False)
    for section in ["pre-data", "data", "post-data"]:
        restore(target, "", f"--section={section}")
    assert_is_copy(target, source)


@pytest.mark.parametrize(
    "early", [" TRIGGER public log ", pytest.param(" TRIGGER public (log |.*_updates )", marks=heavy)]
)
def test_a_partition_may_be_filled_after_its_parent_has_got_its_triggers(source, restore, make_database, early):
    def reorder(items):
        first = next(index for index, item in enumerate(items) if " TABLE DATA " in item)
        rest = sorted(items[first:], key=lambda item: not re.search(f"{early}| TABLE DATA .*_updates ", item))
        return items[:first] + rest

    assert_is_copy(restore(make_database(extension=False), "", "", reorder), source)


@pytest.mark.parametrize("restoring", [None, pytest.param("--jobs=8", marks=heavy)])
def test_a_dump_that_is_out_of_step_stays_so_until_its_repair(source, restore, make_database, restoring):
    before = exact(source)
    source.execute("DROP TABLE log_1")
    target = restore(make_database(extension=False), "", restoring)
    assert problems(target) == problems(source) and sorted(problems(target)) == WITH_DELETES
    assert_hold(target, None, WITH_DELETES)
    assert target.one(FEBRUARY) == sum(exact(source).values())
    target.execute("SELECT carbonyl4_alter_monitor(monitor, auto_fold => true) FROM carbonyl4_monitors")
    assert_repaired(target, exact(source), WITH_DELETES)
    assert_hold(target, before, ["history", "tally"])


def test_a_full_dump_without_a_monitors_data_leaves_it_out_of_step(source, restore, make_database):
    target = restore(make_database(extension=False), "--exclude-table-data=net_*")
    assert list(problems(target)) == ["net"]
    target.execute("SELECT carbonyl4_refresh_monitor('net')")
    assert_is_copy(target, source)


@pytest.mark.parametrize(
    ("dumping", "restoring"),
    [
        ("", None),
        ("", "--jobs=8 --disable-triggers"),
        ("--inserts", None),
        pytest.param("", "--jobs=8", marks=heavy),
        pytest.param("", "--single-transaction", marks=heavy),
        pytest.param("--disable-triggers", None, marks=heavy),
        pytest.param("--load-via-partition-root", None, marks=heavy),
    ],
)
def test_data_alone_need_no_step(source, restore, migrated, dumping, restoring):
    restore(migrated, f"--data-only {dumping}", restoring and f"--data-only {restoring}")
    assert_is_copy(migrated, source)


def test_data_alone_may_follow_the_schema_alone(source, restore, make_database):
    target = restore(make_database(extension=False), "--schema-only")
    assert_hold(target, {})
    assert_is_copy(restore(target, "--data-only"), source)


@pytest.mark.parametrize(
    "options", ["--inserts", pytest.param("", marks=heavy), pytest.param("--disable-triggers", marks=heavy)]
)
def test_the_rows_of_the_table_alone_are_loaded_by_the_worker(source, restore, migrated, options):
    restore(migrated, f"{TABLE_ONLY} {options}")
    assert_repaired(migrated, exact(source), REFRESHABLE)
    assert (held(migrated, "tally"), migrated.one("SELECT count(*) FROM tally_lapses")) == (None, 1)
    assert migrated.rows(TRIGGERS) == source.rows(TRIGGERS)
    assert_goes_on(migrated, REFRESHABLE)


@pytest.mark.parametrize("options", ["", pytest.param("--disable-triggers", marks=heavy)])
def test_monitors_alone_keep_their_history_or_equal_their_table(source, restore, migrated, options):
    restore(migrated, f"{MONITORS_ONLY} {options}")
    assert_repaired(migrated, {}, WITH_DELETES)
    assert_hold(migrated, exact(source), ["history", "tally"])
    restore(migrated, f"{TABLE_ONLY} {options}")
    assert_repaired(migrated, exact(source), REFRESHABLE)


def test_pending_rows_that_are_restored_after_a_repair_do_not_count_twice(db, restore, migrated):
    make_log(db, auto_fold=False)
    db.execute(rows_sql(1, 30))
    assert_repaired(restore(migrated, TABLE_ONLY), exact(db), REFRESHABLE)
    assert_repaired(restore(migrated, MONITORS_ONLY), exact(db), WITH_DELETES)
    assert_hold(migrated, None, MONITORS.keys() - WITH_DELETES)


def test_a_restore_that_fails_leaves_no_mark(source, migrated):
    script = run("pg_dump", *TABLE_ONLY.split(), source.info.dbname)
    psql(migrated, input=f"BEGIN;\n{script}\nROLLBACK; SELECT 1")
    assert_hold(migrated, {})


@pytest.mark.parametrize("options", [[], ["--clean"], ["--clean", "--schema-only"]])
def test_one_partition_is_restored_beside_live_monitors(db, options):
    make_log(db)
    fill(db)
    dump = run("pg_dump", "-h", db.info.host, "--table=log_2", *options, db.info.dbname)
    if options:
        db.execute(rows_sql(31, 33))
    else:
        db.execute("DROP TABLE log_2")
    assert_repaired(db, exact(db), WITH_DELETES)
    # Such a dump also drops what the partition has inherited, which PostgreSQL refuses.
    psql(db, "-v", "ON_ERROR_STOP=0", input=dump)
    assert_repaired(db, exact(db), WITH_DELETES)
