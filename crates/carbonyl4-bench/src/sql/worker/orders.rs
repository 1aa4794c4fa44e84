//! An application's table: the orders of one year, with the default counters that follow it.

use anyhow::Result;

use super::Session;
use crate::Scale;
use crate::sql::truth;
use crate::streams::{Recipe, Values};

/// Takes a customer's number and an amount.
pub const INSERT: &str = "INSERT INTO orders (customer, amount) VALUES ('key:' || $1::bigint, $2::bigint)";

/// Customers and amounts.
pub fn drawn(count: usize) -> impl Iterator<Item = [i64; 2]> {
    Recipe { updates: count, ..Recipe::standard(Values::Bytes, 1) }.generate().map(|it| [it.key, it.value as i64])
}

pub fn count(scale: Scale) -> usize {
    scale.pick(100_000, 1_000_000)
}

pub struct Orders {
    pub counters: Vec<String>,
}

impl Orders {
    pub fn create(session: &mut Session, count: usize, counters: usize) -> Result<Self> {
        let rows = drawn(count).zip(0..).map(|([key, val], n)| [n, key, val]);
        session.copy("drawn", ["n", "key", "val"], rows)?;
        session.run(&format!(
            "CREATE TABLE orders (id bigserial PRIMARY KEY, customer text, amount bigint, at timestamptz DEFAULT now());
            INSERT INTO orders (customer, amount, at)
                SELECT 'key:' || key, val, now() - (1 - n / {count}::float8) * interval '365 days' FROM drawn;
            DROP TABLE drawn"
        ))?;
        let counters: Vec<_> = (1..=counters).map(|number| format!("sales_{number}")).collect();
        for name in &counters {
            session.run(&format!(
                "SELECT carbonyl4_create_counter('{name}');
                SELECT carbonyl4_follow('{name}', 'SELECT customer AS key, amount AS val, at FROM orders')"
            ))?;
        }
        session.settle().map(|()| Self { counters })
    }

    pub fn check_and_drop(self, session: &mut Session) -> Result<()> {
        let total = session.one("SELECT sum(amount)::float8 FROM orders")?;
        for name in &self.counters {
            truth::check_total(session, name, total)?;
            session.drop_monitor(name)?;
        }
        session.run("DROP TABLE orders")
    }
}
