//! Reading a sketch.

mod contents;
mod margin;
mod point;
mod portions;
mod ranking;
mod top_k;

pub(crate) use contents::{Contents, Overview};
pub(crate) use margin::for_each_estimate;
pub use margin::{Estimated, Margin};
pub(crate) use point::subset_sum;
pub use portions::{Part, Portion};
pub use ranking::{Ranked, Sign};
pub(crate) use ranking::{Rows, Sums, rank, rank_rows};
pub(crate) use top_k::{TopK, top_k};
