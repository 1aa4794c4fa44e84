"""The numbers that `src/pg` states for itself, as pgrx has no names for them, against the server's headers."""

import os
import re
from pathlib import Path

from support import run


def header(name):
    text = Path(run(os.environ["PG_CONFIG"], "--includedir-server").strip(), name).read_text()
    return re.sub(r"/\*.*?\*/", "", text, flags=re.DOTALL)


def test_the_lock_is_where_the_library_expects_it():
    lock = re.search(r"#define AddinShmemInitLock\s+\(&MainLWLockArray\[(\d+)\]", header("storage/lwlocknames.h"))
    assert lock[1] == "21"
