//! Uses carbonyl4 through the `postgres` crate: `cargo run -p carbonyl4-example 'host=localhost user=me'`.

use carbonyl4_core::{Key, Op, Sketch};
use postgres::{Client, NoTls};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let settings = std::env::args().nth(1).ok_or("give a connection string")?;
    let mut client = Client::connect(&settings, NoTls)?;
    client.batch_execute("SELECT carbonyl4_create_gauge('memory', expire => '5 minutes', if_not_exists => true)")?;

    let (keys, vals) = (vec!["heap", "stack", "cache"], vec![4608.0, 64.0, 900.0]);
    client.execute("SELECT carb_write('memory', $1, $2)", &[&keys, &vals])?;

    for row in client.query("SELECT key, value FROM carb_top_keys('memory', $1)", &[&2_i64])? {
        println!("{} {}", row.get::<_, &str>(0), row.get::<_, f64>(1));
    }

    // The core crate reads and writes the same bytes as the server. Fetch the sketch, go on with it, and send it back.
    let mut sketch = Sketch::from_bytes(client.query_one("SELECT carb_read('memory')::bytea", &[])?.get(0))?;
    sketch.update(Key::text("stack")?, Op::Increment, 16.0)?;
    let row = client.query_one("SELECT carb_point($1::bytea::carbonyl4, 'stack')", &[&sketch.to_bytes()?])?;
    println!("stack {}", row.get::<_, f64>(0));
    Ok(())
}
