//! Reading a sketch.

mod contents;
mod leaders;
mod margin;
mod point;
mod portions;
mod ranking;
mod top_k;

pub(crate) use contents::{Contents, Overview};
pub use leaders::leaders_for;
pub(crate) use margin::for_each_estimate;
pub use margin::{Estimated, Margin};
pub(crate) use point::subset_sum;
pub use portions::{Part, Portion};
pub(crate) use ranking::rank;
pub use ranking::{Ranked, Sign};
pub(crate) use top_k::top_k;
