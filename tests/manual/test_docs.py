"""Each SQL block of the manual prints what the text block after it shows, or nothing if there is none.

A page's blocks run in order in a database of its own. With UPDATE_DOCS=1, the outputs are rewritten. Blocks that name
an engine after `sql` are left to tests/engines. The manual leaves out results that only echo a name or a count.
"""

import os
import re

import pytest

from support import ROOT, SQL_EXAMPLE, run_example

PAGES = [ROOT / "README.md", ROOT / "CHANGELOG.md", *sorted((ROOT / "docs").glob("*.md"))]
ECHO = re.compile(r" *(carbonyl4_(create_|alter_|forget_|flush_|(un)?follow|refresh_|load_|move_|drop_)|carb_write)")


@pytest.mark.parametrize("page", [page for page in PAGES if "```sql" in page.read_text()], ids=lambda page: page.name)
def test_examples(make_database, page):
    text = page.read_text()
    db = make_database(extension="```sql\nCREATE EXTENSION" not in text)

    def with_real_output(example):
        # Each block has a session of its own, and a reader's would keep its time zone.
        settings = "".join(re.findall(r"^SET TimeZone.*\n", text[: example.start()], re.MULTILINE))
        results = re.split(r"\n\n+", run_example(settings + example["sql"], db))
        output = "\n\n".join(result for result in results if not ECHO.match(result)).strip("\n")
        return f"```sql\n{example['sql']}```\n" + (f"\n```text\n{output}\n```\n" if output else "")

    actual, count = SQL_EXAMPLE.subn(with_real_output, text)
    assert count == len(re.findall(r"```sql(?! citus\n| timescaledb\n)", text, re.IGNORECASE))
    if os.environ.get("UPDATE_DOCS"):
        page.write_text(actual)
    else:
        assert actual == text


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    for path, anchor in re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]
