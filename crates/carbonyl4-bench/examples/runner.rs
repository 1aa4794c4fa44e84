//! Times one version of the core. The `versions` benchmark builds this against today's core and against the last release's.
//!
//! Its arguments are a capacity and a seed. It reads slices of updates, each after its count, and answers each with the
//! seconds that it took. After an empty slice it writes the sketch.

use std::error::Error;
use std::io::{Read, Write, stdin, stdout};
use std::time::Instant;

use carbonyl4_core::{BufferedSketch, Op, Params, Sketch};

fn word(input: &mut impl Read) -> std::io::Result<[u8; 8]> {
    let mut bytes = [0; 8];
    input.read_exact(&mut bytes).map(|()| bytes)
}

#[inline(never)]
fn feed(sketch: &mut BufferedSketch, updates: &[(i64, Op, f64)]) -> carbonyl4_core::Result<()> {
    for &(key, op, value) in updates {
        sketch.update(key.into(), op, value)?;
    }
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    let argument = |index| std::env::args().nth(index).ok_or("usage: runner CAPACITY SEED");
    let params = Params { seed: argument(2)?.parse()?, ..Params::with_capacity(argument(1)?.parse()?) };
    let (mut input, mut output) = (stdin().lock(), stdout().lock());
    let (mut sketch, mut bytes, mut updates) = (BufferedSketch::new(Sketch::new(params)?), Vec::new(), Vec::new());
    while let count @ 1.. = u64::from_le_bytes(word(&mut input)?) as usize {
        bytes.resize(count, [[0; 8]; 3]);
        input.read_exact(bytes.as_flattened_mut().as_flattened_mut())?;
        updates.clear();
        updates.extend(bytes.iter().map(|&[key, is_set, value]| {
            (i64::from_le_bytes(key), if is_set[0] == 1 { Op::Set } else { Op::Increment }, f64::from_le_bytes(value))
        }));
        let start = Instant::now();
        feed(&mut sketch, &updates)?;
        output.write_all(&start.elapsed().as_secs_f64().to_le_bytes())?;
        output.flush()?;
    }
    output.write_all(&sketch.finish().to_bytes()?)?;
    Ok(output.flush()?)
}
