mod backlog;
mod fold;
mod groups;
mod hints;
mod intake;
mod schedule;
mod triggers;
mod underway;

pub use fold::{Extent, Progress};
pub use hints::Hint;
pub use intake::Intake;
pub use triggers::CHANGES;
pub use underway::Latest;
