//! What writers, readers and workers tell each other outside their transactions: which monitors have rows pending, when
//! each is due, and which workers are running.
//!
//! No answer depends on any of this. If it is stale, lost or raced over, a fold comes late or finds nothing to do.

mod notifying;
mod record;
mod repairs;
mod schedule;
mod seats;

pub use notifying::{join_restore, note_pending_rows, note_write};
pub use record::{Backlog, Fact};
pub use repairs::{note_lapse, request_repair};
pub use schedule::{Load, Task};
pub use seats::{Seat, Shift};
