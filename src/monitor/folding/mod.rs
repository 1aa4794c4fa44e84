mod backlog;
mod fold;
mod groups;
mod hints;
mod intake;
mod schedule;
mod triggers;

pub use fold::{Extent, Progress};
pub use hints::{Hint, Latest};
pub use intake::Intake;
pub use triggers::CHANGES;
