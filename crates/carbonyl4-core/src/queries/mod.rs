//! Reading a sketch.

mod point;
mod top_k;

pub(crate) use point::subset_sum;
pub(crate) use top_k::TopK;
