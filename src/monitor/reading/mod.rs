mod functions;
mod history;
mod question;
mod reader;
mod status;
mod views;

pub use question::{Measure, Question, shown};
pub use status::Health;
pub use views::view_sql;
