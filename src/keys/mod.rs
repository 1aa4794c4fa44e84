//! Keys of any type.

mod functions;
mod spelling;

pub use spelling::KeyText;
