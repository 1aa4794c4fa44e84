"""A publisher or a dump of 0.4.0 says in `op` how a pending row applies. Each such note is stored in its own column."""

import pytest

from monitor_support import create, flush, read

BATCH = "(SELECT carb_batch('a'::text, '{}', 5))"
SKETCH = "'sketch ' || carb_incr(NULL, 'a'::text, 5)::text"


@pytest.mark.parametrize(
    ("kind", "note", "batch", "column"),
    [
        ("counter", "'held'", BATCH.format("incr"), "held"),
        ("counter", SKETCH, "NULL", "sketch"),
        ("gauge", "'in order'", BATCH.format("set"), "in_order"),
        ("gauge", "'times '", BATCH.format("set"), "times"),
    ],
)
def test_a_note_moves_to_its_column(db, kind, note, batch, column):
    create(db, kind)
    db.execute(f"INSERT INTO m_updates (op, val, batch, at) VALUES ({note}, NULL, {batch}, now() - interval '1 hour')")
    assert db.rows(f"SELECT op, {column} IS NOT NULL FROM m_updates") == [(None, True)]
    assert read(db) == {"a": 5}
    flush(db)
    assert read(db) == {"a": 5}
