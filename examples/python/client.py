"""Uses carbonyl4 through psycopg 3. It connects as psql would, by the PG* environment variables."""

import psycopg

READINGS = {"heap": 4608.0, "stack": 64.0, "cache": 900.0}


def main() -> None:
    with psycopg.connect() as connection:
        connection.execute("SELECT carbonyl4_create_gauge('memory', expire => '5 minutes', if_not_exists => true)")
        connection.execute("SELECT carb_write('memory', %s::text[], %s)", [list(READINGS), list(READINGS.values())])

        # A sketch can travel in binary, to be cached or sent elsewhere. The server checks every byte on the way in.
        [(stored,)] = connection.execute("SELECT carb_read('memory')::bytea", binary=True)
        top = "SELECT key, value FROM carb_rank(%b::carbonyl4, %s)"
        for key, value in connection.execute(top, [stored, 2]):
            print(f"{key} {value:g}")


if __name__ == "__main__":
    main()
