"""A server whose clock moves only when a test moves it, so that years can pass and every answer can be foretold."""

import mmap
import struct
from datetime import UTC, datetime, timedelta
from pathlib import Path

from support import Cluster, Session, run

EPOCH = datetime(1970, 1, 1, tzinfo=UTC)


def utc(text):
    return datetime.fromisoformat(text).replace(tzinfo=UTC)


class StoppedSession(Session):
    """Setting `now` sets the server's clock."""

    @property
    def now(self):
        return EPOCH + timedelta(microseconds=struct.unpack("q", self.clock)[0])

    @now.setter
    def now(self, time):
        struct.pack_into("q", self.clock, 0, (time - EPOCH) // timedelta(microseconds=1))

    def take_notices(self):
        taken, self.notices[:] = self.notices[:], []
        return taken


class StoppedCluster(Cluster):
    def start(self):
        library, file = self.dir.with_suffix(".so"), self.dir.with_suffix(".clock")
        run("cc", "-shared", "-fPIC", "-o", library, Path(__file__).with_suffix(".c"))
        file.write_bytes(bytes(8))
        for path in (library, file):
            path.chmod(0o755)
        with file.open("r+b") as opened:
            self.clock = mmap.mmap(opened.fileno(), 8)
        self("init")
        self.env |= {"LD_PRELOAD": str(library), "STOPPED_CLOCK": str(file)}
        return self("start", "autovacuum=off", "jit=off", "timezone=UTC")

    def connect(self, **options):
        session = StoppedSession.open(host=str(self.dir), **options)
        session.clock, session.notices = self.clock, []
        session.add_notice_handler(lambda notice: session.notices.append(notice.message_primary))
        return session

    def close(self):
        self.clock[:] = bytes(8)
        super().close()
