//! Sketches between the rows of a query: stored or decoded, being filled, and being added up.

mod few;
mod filling;
mod negatives;
mod terms;
mod total;
mod value;

pub use few::Few;
pub use filling::{Filling, SizeWatch};
pub use negatives::Negatives;
pub use terms::Terms;
pub use total::{Aside, Total};
pub use value::{Value, seconds};
