"""The migrations of Django and of Alembic, run by those libraries on a followed table."""

import contextlib

import pytest
from ddl_support import answer, follow, followed, wait_for_repair


class Django:
    def __init__(self, db):
        import django.conf
        from django.db import migrations, models
        from django.db.backends.postgresql.base import DatabaseWrapper
        from django.db.migrations.state import ProjectState

        if not django.conf.settings.configured:
            django.conf.settings.configure(DEFAULT_AUTO_FIELD="django.db.models.AutoField")
            django.setup()
        self.migrations, self.models, self.state = migrations, models, ProjectState()
        given = {"ENGINE": "django.db.backends.postgresql", "NAME": db.info.dbname, "HOST": db.info.host}
        self.connection = DatabaseWrapper(django.db.connections.configure_settings({"default": given})["default"])
        django.db.connections["default"] = self.connection
        fields = [("product", models.CharField(max_length=100, db_index=True)), ("amount", models.IntegerField())]
        self.migrate(migrations.CreateModel("Sale", fields, {"db_table": "sales"}))

    def migrate(self, *operations):
        migration = self.migrations.Migration("change", "shop")
        migration.operations = operations
        with self.connection.schema_editor() as editor:
            self.state = migration.apply(self.state, editor)

    def widen(self):
        self.migrate(
            self.migrations.AlterField("Sale", "product", self.models.CharField(max_length=200, db_index=True)),
            self.migrations.AlterField("Sale", "amount", self.models.BigIntegerField()),
        )

    def make_decimal(self):
        field = self.models.DecimalField(max_digits=14, decimal_places=2)
        self.migrate(self.migrations.AlterField("Sale", "amount", field))

    def rename(self):
        self.migrate(self.migrations.RenameField("Sale", "product", "item"))

    def remove(self):
        self.migrate(self.migrations.RemoveField("Sale", "amount"))

    def close(self):
        self.connection.close()


class Alembic:
    def __init__(self, db):
        import sqlalchemy as sa

        self.sa = sa
        self.engine = sa.create_engine(f"postgresql+psycopg:///{db.info.dbname}?host={db.info.host}")
        with self.migration() as op:
            op.create_table("sales", sa.Column("product", sa.String(100), index=True), sa.Column("amount", sa.Integer))

    @contextlib.contextmanager
    def migration(self):
        from alembic.migration import MigrationContext
        from alembic.operations import Operations

        with self.engine.begin() as connection:
            yield Operations(MigrationContext.configure(connection))

    def widen(self):
        with self.migration() as op:
            op.alter_column("sales", "product", type_=self.sa.String(200))
            op.alter_column("sales", "amount", type_=self.sa.BigInteger)

    def make_decimal(self):
        with self.migration() as op:
            op.alter_column("sales", "amount", type_=self.sa.Numeric(14, 2))

    def rename(self):
        with self.migration() as op:
            op.alter_column("sales", "product", new_column_name="item")

    def remove(self):
        """Alembic does not cascade, so PostgreSQL refuses as it does for a view."""
        with pytest.raises(self.sa.exc.DBAPIError, match="carbonyl4_follow_"), self.migration() as op:
            op.drop_column("sales", "amount")
        with self.migration() as op:
            op.execute("ALTER TABLE sales DROP amount CASCADE")

    def close(self):
        self.engine.dispose()


@pytest.mark.heavy
@pytest.mark.parametrize("library", [Django, Alembic])
def test_a_followed_column_is_widened_renamed_and_removed(db, library):
    def sell(product, amount):
        db.execute(f"INSERT INTO sales ({column}, amount) VALUES (%s, %s)", [product, amount])
        truth[product] = truth.get(product, 0) + amount

    column, truth = "product", {}
    with contextlib.closing(library(db)) as app:
        sell("tea", 5)
        followed(db, "gauge", "SELECT product AS key, amount AS val FROM sales")
        followed(db, "counter", "SELECT product AS key, amount AS val FROM sales WHERE amount > 5", "undated")

        app.widen()
        sell("x" * 150, 5_000_000_000)
        assert answer(db) == truth and answer(db, "undated") == {"x" * 150: 5e9}

        app.rename()
        column = "item"
        sell("tea", 2)
        assert answer(db) == truth and answer(db, "undated") == {"x" * 150: 5e9}

        app.make_decimal()
        sell("tea", 0.25)
        wait_for_repair(db)
        assert answer(db) == truth

        app.remove()
        db.execute("INSERT INTO sales (item) VALUES ('tea')")
        assert answer(db) is None
        follow(db, "SELECT item AS key, 1 AS val FROM sales")
        assert answer(db) == {"tea": 4, "x" * 150: 1}
