"""Writes to two counters and reads them, through Django.

First run the SQL under "SQLAlchemy" in docs/recipes.md. It connects by the PG* environment variables, and needs
PGDATABASE among them.
"""

import os
from datetime import datetime, timedelta

import django
from django.conf import settings
from django.db import connection, models
from django.utils import timezone

# A project has these in its settings.py, and needs no app_label in its models.
settings.configure(
    DATABASES={"default": {"ENGINE": "django.db.backends.postgresql", "NAME": os.environ["PGDATABASE"]}},
    DEFAULT_AUTO_FIELD="django.db.models.BigAutoField",
)
django.setup()


class Visit(models.Model):
    """A row of the table that the counter `pages` follows."""

    path = models.TextField()
    ts = models.DateTimeField(default=timezone.now)

    class Meta:
        app_label = "shop"
        db_table = "visits"


class Click(models.Model):
    button = models.TextField(primary_key=True)

    class Meta:
        app_label = "shop"
        db_table = "clicks"
        managed = False


def write_to_the_table() -> None:
    """Correcting a visit moves its count to the right page."""
    visit = Visit.objects.create(path="/hoem")
    Visit.objects.bulk_create([Visit(path="/home"), Visit(path="/cart")])
    visit.refresh_from_db()
    visit.path = "/home"
    visit.save()


def write_to_the_stream() -> None:
    """A stream stores no rows, so these only insert. Nothing checks that the primary key is unique."""
    Click.objects.create(button="buy")
    Click.objects.bulk_create([Click(button="buy"), Click(button="help")])


def top_keys(counter: str, since: datetime) -> dict[str, float]:
    with connection.cursor() as cursor:
        cursor.execute("SELECT key, value FROM carb_top_keys(%s, 10, %s) ORDER BY rank", [counter, since])
        rows = cursor.fetchall()
    return dict(rows)


def main() -> None:
    write_to_the_table()
    write_to_the_stream()
    for counter in ["pages", "buttons"]:
        print(counter, top_keys(counter, timezone.now() - timedelta(hours=1)))


if __name__ == "__main__":
    main()
