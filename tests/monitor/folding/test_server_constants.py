"""The numbers that `src/pg` states for itself, as pgrx has no names for them, against the server's headers."""

import os
import re
from pathlib import Path

from support import run


def header(name):
    text = Path(run(os.environ["PG_CONFIG"], "--includedir-server").strip(), name).read_text()
    return re.sub(r"/\*.*?\*/", "", text, flags=re.DOTALL)


def test_the_lock_and_the_timeouts_are_where_the_library_expects_them():
    lock = re.search(r"#define AddinShmemInitLock\s+\(&MainLWLockArray\[(\d+)\]", header("storage/lwlocknames.h"))
    timeouts = re.findall(r"[^\s,]+", re.search(r"enum TimeoutId\s*\{(.*?)\}", header("utils/timeout.h"), re.DOTALL)[1])
    assert lock[1] == "21"
    assert timeouts[:4] == ["STARTUP_PACKET_TIMEOUT", "DEADLOCK_TIMEOUT", "LOCK_TIMEOUT", "STATEMENT_TIMEOUT"]
