//! Keys of any type.

mod column;
mod functions;
mod spelling;

pub use column::KeyColumn;
pub use spelling::KeyText;
