"""Servers with Citus or TimescaleDB, which listen only on sockets. scripts/test-engines says which there are."""

import contextlib
import os
import socket
import threading

import pytest

from support import Cluster

collect_ignore_glob = [] if "ENGINES" in os.environ else ["test_*.py"]

SOCKET = ".s.PGSQL.5432"
CITUS = [
    "shared_preload_libraries=citus",
    "citus.enable_statistics_collection=off",
    "citus.node_conninfo=sslmode=disable",
    # With these off, the nodes say nothing to each other unless a test asks.
    "citus.distributed_deadlock_detection_factor=-1",
    "citus.recover_2pc_interval=-1",
    "citus.defer_shard_delete_interval=-1",
]


def require(engine):
    if engine not in os.environ.get("ENGINES", "").split():
        pytest.skip(f"this server lacks {engine}")


class Wire:
    """A socket in front of a worker's own, which counts the bytes that the worker sends."""

    def __init__(self, worker):
        self.worker, self.dir, self.chunks = worker, worker.dir.with_suffix(".wire"), []
        self.dir.mkdir()
        self.dir.chmod(0o755)
        self.listener = socket.socket(socket.AF_UNIX)
        self.listener.bind(str(self.dir / SOCKET))
        (self.dir / SOCKET).chmod(0o777)
        self.listener.listen()
        threading.Thread(target=self.accept, daemon=True).start()

    def accept(self):
        with contextlib.suppress(OSError):
            while True:
                client, server = self.listener.accept()[0], socket.socket(socket.AF_UNIX)
                server.connect_ex(str(self.worker.dir / SOCKET))
                for direction in [(client, server, []), (server, client, self.chunks)]:
                    threading.Thread(target=self.forward, args=direction, daemon=True).start()

    @staticmethod
    def forward(source, sink, chunks):
        with contextlib.suppress(OSError):
            while data := source.recv(1 << 16):
                chunks.append(len(data))
                sink.sendall(data)
        with contextlib.suppress(OSError):
            sink.shutdown(socket.SHUT_RDWR)

    def close(self):
        self.listener.shutdown(socket.SHUT_RDWR)
        self.listener.close()


class Citus:
    """A coordinator, with the session `db`, and two workers."""

    def __init__(self, cleanup):
        def closed(thing):
            return cleanup.enter_context(contextlib.closing(thing))

        coordinator, *self.workers = nodes = [closed(Cluster()) for _ in range(3)]
        for node in nodes:
            with node("init")("start", *CITUS, f"citus.local_hostname={node.dir}").connect() as db:
                db.execute("CREATE EXTENSION citus")
        self.wires = [closed(Wire(worker)) for worker in self.workers]
        self.db = closed(coordinator.connect())
        self.db.execute("SELECT citus_set_coordinator_host(%s, 5432)", [str(coordinator.dir)])
        for wire in self.wires:
            self.db.execute("SELECT citus_add_node(%s, 5432)", [str(wire.dir)])
        self.db.execute("CREATE EXTENSION carbonyl4")

    def measured(self, query):
        """The rows of a statement, if it gives any, and how many bytes the workers sent for it."""
        for wire in self.wires:
            wire.chunks.clear()
        cursor = self.db.execute(query)
        return cursor.description and cursor.fetchall(), sum(sum(wire.chunks) for wire in self.wires)


@pytest.fixture
def citus():
    require("citus")
    with contextlib.ExitStack() as cleanup:
        yield Citus(cleanup)


@pytest.fixture
def timescaledb(make_cluster):
    require("timescaledb")
    settings = ["shared_preload_libraries=timescaledb", "timescaledb.telemetry_level=off"]
    with make_cluster()("init")("start", *settings).connect() as db:
        db.execute("CREATE EXTENSION timescaledb")
        db.execute("CREATE EXTENSION carbonyl4")
        yield db
