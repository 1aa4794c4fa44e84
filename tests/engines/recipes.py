"""The blocks of docs/scaling.md that need an engine. With UPDATE_DOCS=1, running one rewrites its output."""

import os
import re

from support import ROOT, SQL_EXAMPLE, run_example

PAGE = ROOT / "docs/scaling.md"


def examples(engine):
    return list(
        re.finditer(SQL_EXAMPLE.pattern.replace("sql", f"sql {engine}", 1), PAGE.read_text(), SQL_EXAMPLE.flags)
    )


def follow(db, engine, words):
    """Runs the one block that has these words, checks what it prints, and returns its statements."""
    [example] = [example for example in examples(engine) if words in example["sql"]]
    # A SELECT of no columns prints only a rule, and one of a void function only a heading.
    output = re.sub(r"^(--(\n+|$)| \w+\n-+\n\n+)", "", run_example(example["sql"], db), flags=re.MULTILINE).strip("\n")
    if os.environ.get("UPDATE_DOCS"):
        block = f"```sql {engine}\n{example['sql']}```\n\n```text\n{output}\n```\n"
        PAGE.write_text(PAGE.read_text().replace(example[0], block))
    else:
        assert output == example["output"]
    return [statement.strip() for statement in example["sql"].split(";\n") if statement.strip()]
