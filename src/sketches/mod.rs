//! Sketches between the rows of a query: stored or decoded, being filled, and being added up.

mod filling;
mod negatives;
mod total;
mod value;

pub use filling::{Filling, SizeWatch};
pub use negatives::Negatives;
pub use total::Total;
pub use value::{Value, seconds};
