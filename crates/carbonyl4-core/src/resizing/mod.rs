//! Operations on a whole sketch: shrinking, rebuilding, adding and scaling.

mod doubt;
mod many;
mod pool;
mod rebuild;
mod scale;
mod shrink;
mod union;

pub use doubt::Doubt;
pub use many::Union;
pub(crate) use pool::Pool;
pub use shrink::ShrinkMode;
