//! Uses carbonyl4 through the `postgres` crate: `cargo run -p carbonyl4-example 'host=localhost user=me'`.

use carbonyl4_core::{Batch, Encode, Key, Op, Sketch};
use postgres::{Client, NoTls};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let settings = std::env::args().nth(1).ok_or("give a connection string")?;
    let mut client = Client::connect(&settings, NoTls)?;
    client.batch_execute("SELECT carbonyl4_create_monitor('memory', capacity => 1024, if_not_exists => true)")?;

    // Write in bulk. The core crate reads and writes the same bytes as the server, so the batch can be made here.
    let mut batch = Batch::default();
    for (key, op, value) in [("heap", Op::Set, 4096.0), ("stack", Op::Set, 64.0), ("heap", Op::Increment, 512.0)] {
        batch.push(Key::text(key)?, op, value)?;
    }
    client.execute("SELECT carbonyl4_write_monitor('memory', $1::bytea::carbonyl4_batch)", &[&batch.to_bytes()?])?;

    // Fetch the sketch, go on with it here, and send it back.
    let mut sketch = Sketch::from_bytes(client.query_one("SELECT sketch::bytea FROM memory_sketch", &[])?.get(0))?;
    sketch.update(Key::text("cache")?, Op::Set, 900.0)?;

    let top = "SELECT key, value FROM carb_rank($1::bytea::carbonyl4, $2)";
    for row in client.query(top, &[&sketch.to_bytes()?, &2_i64])? {
        println!("{} {}", row.get::<_, &str>(0), row.get::<_, f64>(1));
    }
    Ok(())
}
