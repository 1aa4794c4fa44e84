//! The seats of a cluster's workers. There are few, as parallel queries and other extensions need the same slots.

use std::sync::atomic::AtomicI64;
use std::sync::atomic::Ordering::SeqCst;

use carbonyl4_time::SECOND;
use pgrx::pg_sys::Oid;

use crate::pg;

const MOST_SEATS: usize = 16;
pub(super) const WORDS: usize = 3 * MOST_SEATS;
/// A slot is no promise of a process, so a seat is free again unless its worker takes it within this time.
const TIME_TO_START: i64 = 10 * SECOND;
const TAKEN: i64 = i64::MAX;

/// What one worker serves: the monitors of one owner in one database. So no owner's code can leave anything behind in
/// a process that goes on to run another's.
#[derive(Clone, Copy, PartialEq)]
pub struct Shift {
    pub database: Oid,
    pub owner: Oid,
    pub repairs: bool,
}

/// Its database and owner, until when it is held, and whether it is for repairs.
#[derive(Clone, Copy)]
pub struct Seat(&'static [AtomicI64; 3]);

fn seats() -> impl ExactSizeIterator<Item = Seat> {
    let count = (pg::worker_slots() / 2).clamp(1, MOST_SEATS);
    pg::shared_memory().numbers[..3 * count].as_chunks().0.iter().map(Seat)
}

impl Shift {
    fn word(self) -> i64 {
        i64::from(self.database.to_u32()) << 32 | i64::from(self.owner.to_u32())
    }

    /// What its worker does to a monitor, for a message.
    pub fn verb(self) -> &'static str {
        if self.repairs { "repair" } else { "fold" }
    }

    /// Whether its worker is running, or on its way.
    pub fn has_seat(self) -> bool {
        seats().any(|seat| seat.shift() == self && seat.is_held())
    }

    pub fn is_running(self) -> bool {
        seats().any(|seat| seat.shift() == self && seat.0[1].load(SeqCst) == TAKEN)
    }

    /// Starts its worker, unless it has one or all seats are held. A worker that is running then passes its seat on in
    /// time. Returns false if the server has no slot for a worker.
    pub fn start_worker(self) -> bool {
        let free_seat = || seats().find(|seat| !seat.is_held() && seat.suits(self)).filter(|_| !self.has_seat());
        let claim = || free_seat().map(|seat| (seat, seat.reserve(self)));
        let Some((seat, until)) = free_seat().and_then(|_| pg::under_shared_lock(claim)) else { return true };
        let is_started = seat.start_worker(until);
        if !is_started {
            seat.give_up();
        }
        is_started
    }
}

impl Seat {
    /// For a new worker, by what it was started with. `None` if it has come too late.
    pub fn take([index, until]: [i64; 2]) -> Option<Self> {
        let is_kept = |seat: &Self| seat.is_held() && seat.0[1].compare_exchange(until, TAKEN, SeqCst, SeqCst).is_ok();
        let seat = seats().nth(index as usize);
        pg::under_shared_lock(|| seat.filter(is_kept))
    }

    fn index(self) -> usize {
        seats().position(|seat| std::ptr::eq(seat.0, self.0)).expect("it is one of the seats")
    }

    /// A repair cannot pass its seat on half way, so one of several is kept for folds.
    pub fn suits(self, shift: Shift) -> bool {
        !shift.repairs || seats().len() == 1 || self.index() > 0
    }

    fn hold(self, shift: Shift, until: i64) {
        self.0[0].store(shift.word(), SeqCst);
        self.0[2].store(shift.repairs.into(), SeqCst);
        self.0[1].store(until, SeqCst);
    }

    /// Under the shared lock. Returns until when the seat is kept for the worker.
    fn reserve(self, shift: Shift) -> i64 {
        let until = pg::uptime() + TIME_TO_START;
        self.hold(shift, until);
        until
    }

    fn start_worker(self, until: i64) -> bool {
        !pg::shared_memory().is_private && pg::start_worker([self.index() as i64, until])
    }

    /// For its worker, who must then end. It keeps the seat if the server has no slot for another, and says so by false.
    pub fn pass_to(self, next: Shift) -> bool {
        let own = self.shift();
        let until = pg::under_shared_lock(|| (!next.has_seat()).then(|| self.reserve(next)));
        let is_passed = until.is_some_and(|until| self.start_worker(until));
        if !is_passed {
            pg::under_shared_lock(|| self.hold(own, TAKEN));
        }
        is_passed
    }

    fn is_held(self) -> bool {
        let until = self.0[1].load(SeqCst);
        until == TAKEN || (until != 0 && until > pg::uptime())
    }

    pub fn shift(self) -> Shift {
        let word = self.0[0].load(SeqCst);
        Shift {
            database: ((word >> 32) as u32).into(),
            owner: (word as u32).into(),
            repairs: self.0[2].load(SeqCst) != 0,
        }
    }

    pub fn give_up(self) {
        self.0[1].store(0, SeqCst);
    }
}
