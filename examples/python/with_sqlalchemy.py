"""Writes to two counters and reads them, through SQLAlchemy.

First run the SQL under "SQLAlchemy" in docs/recipes.md. It connects as psql would, by the PG* environment variables.
"""

from datetime import UTC, datetime, timedelta

from sqlalchemy import BigInteger, DateTime, column, create_engine, func, insert, select, table
from sqlalchemy.orm import DeclarativeBase, Mapped, Session, mapped_column


class Base(DeclarativeBase):
    pass


class Visit(Base):
    """A row of the table that the counter `pages` follows."""

    __tablename__ = "visits"

    id: Mapped[int] = mapped_column(BigInteger, primary_key=True)
    path: Mapped[str]
    ts: Mapped[datetime] = mapped_column(DateTime(timezone=True), server_default=func.now())


def write_to_the_table(session: Session) -> None:
    """Correcting a visit moves its count to the right page."""
    visit = Visit(path="/hoem")
    session.add_all([visit, Visit(path="/home"), Visit(path="/cart")])
    session.commit()
    visit.path = visit.path.replace("hoem", "home")
    session.commit()


def write_to_the_stream(session: Session) -> None:
    """A stream stores no rows, so it has no mapped class, whose objects would be reloaded after the commit."""
    clicks = table("clicks", column("button"))
    session.execute(insert(clicks), [{"button": "buy"}, {"button": "buy"}, {"button": "help"}])
    session.commit()


def top_keys(session: Session, counter: str, since: datetime) -> dict[str, float]:
    top = func.carb_top_keys(counter, 10, since).table_valued("rank", "key", "value")
    rows = session.execute(select(top.c.key, top.c.value).order_by(top.c.rank))
    return {row.key: row.value for row in rows}


def main() -> None:
    with Session(create_engine("postgresql+psycopg://")) as session:
        write_to_the_table(session)
        write_to_the_stream(session)
        for counter in ["pages", "buttons"]:
            print(counter, top_keys(session, counter, datetime.now(UTC) - timedelta(hours=1)))


if __name__ == "__main__":
    main()
