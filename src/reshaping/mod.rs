//! From sketches to other sketches.

mod arithmetic;
mod capacity;
