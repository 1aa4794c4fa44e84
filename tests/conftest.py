"""Fixtures. The tests run under scripts/with-server, which provides the server."""

import contextlib
import os
import uuid
from concurrent.futures import ThreadPoolExecutor

import pytest

from stopped_clock import StoppedCluster, utc
from support import Cluster, Session


def pytest_configure():
    if "SCRATCH" not in os.environ:
        raise pytest.UsageError("run the tests with `make test`, or under scripts/with-server")


@pytest.fixture(scope="session")
def admin():
    with Session.open() as session:
        yield session


@pytest.fixture(scope="session")
def template_database(admin):
    """The name of a database with the extension. Copying it is quicker than running the install script."""
    name = f"template_{uuid.uuid4().hex}"
    admin.execute(f"CREATE DATABASE {name} TEMPLATE template0")
    with Session.open(dbname=name) as session:
        session.execute("CREATE EXTENSION carbonyl4")
    admin.execute(f"ALTER DATABASE {name} ALLOW_CONNECTIONS false")
    return name


@pytest.fixture(scope="session")
def drop_database():
    """Drops a database beside the next test, since DROP DATABASE mostly sleeps until the backends have gone."""
    drops = []
    with Session.open() as session, ThreadPoolExecutor(1) as pool:
        yield lambda name: drops.append(pool.submit(session.execute, f"DROP DATABASE {name} WITH (FORCE)"))
    for drop in drops:
        drop.result()


@pytest.fixture
def make_database(admin, template_database, drop_database):
    """Makes databases that are dropped after the test, and returns a session in each."""
    with contextlib.ExitStack() as cleanup:

        def make(encoding="UTF8", extension=True):
            name = f"test_{uuid.uuid4().hex}"
            source = template_database if extension and encoding == "UTF8" else "template0"
            admin.execute(f"CREATE DATABASE {name} TEMPLATE {source} ENCODING '{encoding}'")
            cleanup.callback(drop_database, name)
            session = Session.open(dbname=name)
            cleanup.callback(session.close)
            if extension and source != template_database:
                session.execute("CREATE EXTENSION carbonyl4")
            return session

        yield make


@pytest.fixture
def db(make_database):
    return make_database()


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


@pytest.fixture
def make_stopped_database(stopped_cluster):
    """Makes whole databases on the server of `stopped`, for dumps. No timeout ever runs out there."""
    with stopped_cluster.connect() as admin, contextlib.ExitStack() as cleanup:
        admin.now = utc("2024-05-15 10:20")

        def make():
            name = f"test_{uuid.uuid4().hex}"
            admin.execute(f"CREATE DATABASE {name} TEMPLATE template0")
            cleanup.callback(admin.execute, f"DROP DATABASE {name} WITH (FORCE)")
            session = cleanup.enter_context(stopped_cluster.connect(dbname=name))
            session.execute("CREATE EXTENSION carbonyl4")
            return session

        yield make
