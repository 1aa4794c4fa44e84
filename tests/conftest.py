"""Fixtures. The tests run under scripts/with-server, which provides the server."""

import contextlib
import os
import uuid

import pytest

from stopped_clock import StoppedCluster, utc
from support import Cluster, Session, add_released_monitor


def pytest_configure():
    if "SCRATCH" not in os.environ:
        raise pytest.UsageError("run the tests with `make test`, or under scripts/with-server")


@pytest.fixture
def make_database():
    """Makes databases that are dropped after the test, and returns a session in each."""
    with Session.open() as admin, contextlib.ExitStack() as cleanup:

        def make(encoding="UTF8", extension=True):
            name = f"test_{uuid.uuid4().hex}"
            admin.execute(f"CREATE DATABASE {name} TEMPLATE template0 ENCODING '{encoding}'")
            cleanup.callback(admin.execute, f"DROP DATABASE {name} WITH (FORCE)")
            session = Session.open(dbname=name)
            cleanup.callback(session.close)
            if extension:
                session.execute("CREATE EXTENSION carbonyl4")
            return session

        yield make


@pytest.fixture
def db(make_database):
    return make_database()


@pytest.fixture(params=["new", "from 0.1.0"])
def make_monitor(db, request):
    """Makes the monitor m, as today and as 0.1.0 did."""

    def make(capacity=64):
        if request.param == "new":
            db.execute("SELECT carbonyl4_create_monitor('m', 'bigint', %s)", [capacity])
        else:
            db.execute("DROP EXTENSION carbonyl4")
            add_released_monitor(db, capacity)

    return make


@pytest.fixture
def make_role(db):
    """Makes ordinary roles, and returns the name of each with a session in `db`."""
    names = []

    def make():
        names.append(f"role_{uuid.uuid4().hex}")
        db.execute(f"CREATE ROLE {names[-1]} LOGIN")
        return names[-1], db.another(user=names[-1])

    yield make
    for name in names:
        db.execute(f"DROP OWNED BY {name} CASCADE; DROP ROLE {name}")


@pytest.fixture
def make_cluster():
    """Names further clusters, which are stopped after the test."""
    with contextlib.ExitStack() as cleanup:
        yield lambda bindir=None: cleanup.enter_context(contextlib.closing(Cluster(bindir)))


@pytest.fixture(scope="session")
def stopped_cluster():
    with contextlib.closing(StoppedCluster().start()) as cluster:
        with cluster.connect() as admin:
            admin.execute("CREATE EXTENSION carbonyl4")
        yield cluster


@pytest.fixture
def stopped(stopped_cluster):
    """A session in a new schema, on a server whose clock stands at `stopped.now`: at first 10:20 on 15 May 2024."""
    with stopped_cluster.connect() as session:
        session.now, schema = utc("2024-05-15 10:20"), f"test_{uuid.uuid4().hex}"
        session.execute(f"CREATE SCHEMA {schema}; SET search_path = {schema}, public")
        assert session.one("SELECT clock_timestamp()") == session.now
        yield session
