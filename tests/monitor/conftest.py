"""Databases with today's SQL and with that of 0.3.0, under which the library runs until the user updates."""

import contextlib
import uuid

import pytest

from stopped_clock import utc


@pytest.fixture(params=["", "VERSION '0.3.0'"], ids=["newest", "0.3.0"])
def create_extension(request):
    return f"CREATE EXTENSION carbonyl4 {request.param}"


@pytest.fixture
def either(make_database, create_extension):
    """As `db`, under each SQL."""
    session = make_database(extension=False)
    session.execute(create_extension)
    return session


@pytest.fixture
def make_stopped(stopped_cluster, create_extension):
    """Makes databases on the server of `stopped`, under each SQL. No timeout ever runs out there."""
    with stopped_cluster.connect() as admin, contextlib.ExitStack() as cleanup:
        admin.now = utc("2024-05-15 10:20")

        def make():
            name = f"test_{uuid.uuid4().hex}"
            admin.execute(f"CREATE DATABASE {name} TEMPLATE template0")
            cleanup.callback(admin.execute, f"DROP DATABASE {name} WITH (FORCE)")
            session = cleanup.enter_context(stopped_cluster.connect(dbname=name))
            session.execute(create_extension)
            return session

        yield make
