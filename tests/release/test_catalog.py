"""The installed interface is the one that was promised."""

import hashlib
import json
import re

import tomllib

from support import KEY_TYPES, ROOT, catalog

# What a release has shipped never changes. A release adds its scripts and its database here.
FROZEN = {
    "sql/carbonyl4--0.1.0.sql": "d266ddba0373b366b857963eb12d8a25039e98e66dd6feac275d5d1710a9fca9",
    "sql/carbonyl4--0.1.0--0.2.0.sql": "1443239a4392d94e8db1576fe06aa6fb7fd01ec3a06224d6ba16af388a9b834b",
    "sql/carbonyl4--0.2.0.sql": "5c95f813a21b66357870377b0d04216b87f2375ab635e3a350d9c3913649015b",
    "sql/carbonyl4--0.2.0--0.3.0.sql": "12da607c66bcdd766d3a0d31f8c239676edc5cf0a21fc62d1220ee356a968c1d",
    "tests/upgrade/0.1.0.answers.json": "476327e1caf362acd20852dc02c178d158bbf5db29318ca533aa38f8692125c7",
    "tests/upgrade/0.2.0.answers.json": "f264444ec71f00b9743b5ad24f89a35bf8747f880ff29988a73893edd01c2b86",
    "tests/upgrade/0.2.0.dump.sql": "7e8fd202d02671b0708594340bcaecba3d0e98c0ed1be1bfe213b63982f897b0",
    "tests/upgrade/0.1.0.dump.sql": "1cc02006b7b2b8b35517a3a6b161d2308929071f4e0de23df4ed75f7f06f16b4",
    "sql/carbonyl4--0.3.0.sql": "b735390e31a0cc923527a30d191223dccfb663d5a274f42d28cce7e7bf292b7e",
    "tests/upgrade/0.3.0.answers.json": "fa56ac04448d5c40cf9276269e12c8528feb7804b3802891994288198c7ae574",
    "tests/upgrade/0.3.0.dump.sql": "dd50841f37b9490b952ad661245013ff4bd4f20de6bfecbf68120b5df6a167d9",
    "sql/carbonyl4--0.3.0--0.4.0.sql": "b1210d122e27db3509322f51c079d68dd139db9d2f6e539a0edaaad5ed4862fb",
    "sql/carbonyl4--0.4.0.sql": "61ef0cf51940376ebb21d80b83ec4834a453d2855ef0ece93d5881519780b78c",
    "tests/upgrade/0.4.0.answers.json": "eef44492bd68d6d7f0e63af67b92aa60895bc0e2edf1605876e29524f5790c60",
    "tests/upgrade/0.4.0.dump.sql": "b48cc1c212da824a77a6557ef2693d5e7b52b2706f2b87d9d42146fae8cd4df8",
    "sql/carbonyl4--0.4.0--0.5.0.sql": "126ddba7e7f3265d69d6a3d983b7c34bbc8775f8110cb1b17bd1cb355d25ae18",
}
# All that the list leaves out: bodies, settings, privileges, and how aggregates and operators are put together.
DETAILS = """
    SELECT concat_ws(' | ', p.oid::regprocedure, prosrc, probin, prosqlbody IS NULL, prolang, proconfig, proacl,
        proowner, proleakproof, pg_get_function_sqlbody(p.oid), to_jsonb(a) - 'aggfnoid')
    FROM pg_proc AS p LEFT JOIN pg_aggregate AS a ON aggfnoid = p.oid WHERE pronamespace = 'public'::regnamespace
    UNION ALL
    SELECT concat_ws(' | ', oid::regoperator, oprcode, oprcom::regoperator, oprnegate::regoperator, oprrest, oprcanhash)
    FROM pg_operator WHERE oprnamespace = 'public'::regnamespace
    UNION ALL
    SELECT concat_ws(' | ', relname, relacl, relowner, reloptions, pg_get_viewdef(oid),
        ARRAY(SELECT (attname, atttypid) FROM pg_attribute WHERE attrelid = oid AND attnum > 0 ORDER BY attnum))
    FROM pg_class WHERE relnamespace = 'public'::regnamespace
    ORDER BY 1
"""


def test_every_version_updates_to_the_catalog_of_a_fresh_install(make_database):
    db = make_database()
    fresh = db.rows(DETAILS)
    versions = db.rows("SELECT version FROM pg_available_extension_versions WHERE name = 'carbonyl4'")
    assert {("0.1.0",), ("0.2.0",), ("0.3.0",), ("0.4.0",)} < set(versions)
    for (version,) in versions:
        db.execute("DROP EXTENSION carbonyl4")
        db.execute(f"CREATE EXTENSION carbonyl4 VERSION '{version}'; ALTER EXTENSION carbonyl4 UPDATE")
        assert catalog(db) == (ROOT / "tests/catalog.txt").read_text().splitlines()
        assert db.rows(DETAILS) == fresh


def test_released_files_are_frozen():
    for name, digest in FROZEN.items():
        assert hashlib.sha256((ROOT / name).read_bytes()).hexdigest() == digest


def test_the_files_of_format_3_are_frozen():
    regimes = ["exact", "expiring", "expiring-0.3.0", "lasting", "lasting-0.3.0"]
    names = [f"v3-{key_type}-{regime}.gauge" for key_type in KEY_TYPES for regime in regimes] + ["v3-empty.gauge"]
    files = b"".join((ROOT / "crates/carbonyl4-core/tests/frozen" / name).read_bytes() for name in sorted(names))
    assert hashlib.sha256(files).hexdigest() == "c0e051ac04c1e93764d9a14b08909f6bb63565811414b6f529bb1d9bfab3099e"


def test_cargo_pgrx_gets_every_topic_in_order():
    listed = re.findall(r"sql/interface/([\w.-]+)", (ROOT / "src/lib.rs").read_text())
    assert listed == sorted(path.name for path in (ROOT / "sql/interface").iterdir())


def test_the_version_is_the_same_everywhere(db):
    version = db.one("SELECT extversion FROM pg_extension WHERE extname = 'carbonyl4'")
    meta = json.loads((ROOT / "META.json").read_text())
    assert tomllib.loads((ROOT / "Cargo.toml").read_text())["workspace"]["package"]["version"] == version
    assert meta["version"] == meta["provides"]["carbonyl4"]["version"] == version
    assert f"## {version}\n" in (ROOT / "CHANGELOG.md").read_text()
