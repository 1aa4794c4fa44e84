//! What a sketch needs from the program around it.

use allocator_api2::alloc::{Allocator, Global};
use allocator_api2::vec::Vec;

/// Supplies a sketch's memory, and gets regular chances to interrupt its long operations.
pub trait Host: Allocator + Clone {
    /// Called every few milliseconds at most. To cancel, unwind; then drop the sketch that was being changed.
    fn check_interrupts(&self) {}
}

/// The default host: the global allocator, and no interrupts.
pub type Heap = Global;

impl Host for Heap {}

/// Checks for interrupts once in a while, from a loop whose steps are too short to check each time.
pub struct Pulse<H> {
    host: H,
    steps: u8,
}

impl<H: Host> Pulse<H> {
    /// Starts counting steps.
    pub fn new(host: &H) -> Self {
        Self { host: host.clone(), steps: 0 }
    }

    /// Counts one step.
    #[inline]
    pub fn tick(&mut self) {
        self.steps = self.steps.wrapping_add(1);
        if self.steps == 0 {
            self.host.check_interrupts();
        }
    }
}

/// How many elements a bulk operation handles between checks.
pub(crate) const STRETCH: usize = 1 << 18;

/// A vector of `len` default values. Touching hundreds of fresh megabytes takes long enough to need checks.
pub(crate) fn filled<T: Copy + Default, H: Host>(len: usize, host: &H) -> Vec<T, H> {
    let mut vector = Vec::with_capacity_in(len, host.clone());
    while vector.len() < len {
        host.check_interrupts();
        vector.resize(len.min(vector.len() + STRETCH), T::default());
    }
    vector
}

/// A copy of `source`, made with the same checks.
pub(crate) fn copied<T: Copy, H: Host>(source: &[T], host: &H) -> Vec<T, H> {
    let mut vector = Vec::with_capacity_in(source.len(), host.clone());
    for stretch in source.chunks(STRETCH) {
        host.check_interrupts();
        // `extend_from_slice` would go element by element.
        let start = vector.len();
        vector.resize(start + stretch.len(), stretch[0]);
        vector[start..].copy_from_slice(stretch);
    }
    vector
}
