"""Uses carbonyl4 through psycopg 3. It connects as psql would, by the PG* environment variables."""

import psycopg

UPDATES = [("heap", "set", 4096.0), ("stack", "set", 64.0), ("heap", "incr", 512.0), ("cache", "set", 900.0)]


def main() -> None:
    with psycopg.connect() as connection:
        connection.execute("SELECT carbonyl4_create_monitor('memory', capacity => 1024, if_not_exists => true)")

        # Write in bulk: three arrays become one batch, and one row.
        keys, ops, vals = map(list, zip(*UPDATES, strict=True))
        connection.execute(
            """
            SELECT carbonyl4_write_monitor('memory', carb_batch_by(key, op, val, n))
            FROM unnest(%s::text[], %s::text[], %s::float8[]) WITH ORDINALITY AS updates (key, op, val, n)
            """,
            [keys, ops, vals],
        )

        # Move the sketch in binary. The server checks every byte on the way in.
        [(stored,)] = connection.execute("SELECT sketch::bytea FROM memory_sketch", binary=True)
        top = "SELECT key, value FROM carb_rank(%b::carbonyl4, %s)"
        for key, value in connection.execute(top, [stored, 2]):
            print(f"{key} {value:g}")


if __name__ == "__main__":
    main()
