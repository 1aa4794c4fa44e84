"""Uses carbonyl4 through psycopg 3. It connects as psql would, by the PG* environment variables."""

import psycopg

READINGS = {"heap": 4608.0, "stack": 64.0, "cache": 900.0}


def main() -> None:
    with psycopg.connect() as connection:
        connection.execute("SELECT carbonyl4_create_gauge('memory', expire => '5 minutes', if_not_exists => true)")
        connection.execute("SELECT carb_write('memory', %s::text[], %s)", [list(READINGS), list(READINGS.values())])

        for key, value in connection.execute("SELECT key, value FROM carb_top_keys('memory', %s)", [2]):
            print(f"{key} {value:g}")

        [(value,)] = connection.execute("SELECT value FROM carb_lookup('memory', %s)", ["stack"])
        print(f"stack {value:g}")


if __name__ == "__main__":
    main()
