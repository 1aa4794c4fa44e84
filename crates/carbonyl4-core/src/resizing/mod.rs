//! Operations on a whole sketch: shrinking, rebuilding and adding.

mod pool;
mod rebuild;
mod shrink;
mod union;

pub(crate) use pool::Pool;
pub use shrink::ShrinkMode;
pub use union::Union;
