//! The ledger of what was dropped.
//!
//! Each cell stands for a range of the hash, and bounds the magnitude of every key in that range that is not held. A
//! sketch that has lost nothing has no cells.

use allocator_api2::vec::Vec;

use super::{Bound, Geometry, prefetch};
use crate::model::{Host, STRETCH, copied, filled};

#[derive(Clone)]
pub(crate) struct Ledger<H: Host> {
    cells: Vec<Bound, H>,
}

impl<H: Host> Ledger<H> {
    pub fn new(cells: usize, host: &H) -> Self {
        Self { cells: filled(cells, host) }
    }

    pub fn copy_in(&self, host: &H) -> Self {
        Self { cells: copied(&self.cells, host) }
    }

    #[inline(always)]
    pub fn cells(&self) -> &[Bound] {
        &self.cells
    }

    #[inline(always)]
    pub fn cells_mut(&mut self) -> &mut [Bound] {
        &mut self.cells
    }

    #[inline(always)]
    pub fn get(&self, cell: usize) -> Bound {
        self.cells.get(cell).copied().unwrap_or_default()
    }

    #[inline(always)]
    pub fn raise(&mut self, cell: usize, bound: Bound) {
        self.cells[cell] = self.cells[cell].max(bound);
    }

    #[inline(always)]
    pub fn prefetch(&self, cell: usize) {
        prefetch(self.cells.as_ptr().wrapping_add(cell));
    }

    pub fn greatest(&self) -> Bound {
        let stretches = self.cells.chunks(STRETCH).inspect(|_| self.cells.allocator().check_interrupts());
        stretches.map(greatest_of).max().unwrap_or_default()
    }

    /// Replaces each cell by what `change` makes of it and its number.
    pub fn change_each(&mut self, mut change: impl FnMut(usize, Bound) -> Bound) {
        let host = self.cells.allocator().clone();
        for (stretch, cells) in self.cells.chunks_mut(STRETCH).enumerate() {
            host.check_interrupts();
            for (number, cell) in (stretch * STRETCH..).zip(cells) {
                *cell = change(number, *cell);
            }
        }
    }

    /// Adds the ledger of a sketch with the same seed. Each cell takes the greatest of those that it overlaps.
    pub fn add(&mut self, own: Geometry, other: &Self, theirs: Geometry) {
        match (own.has_cells_like(&theirs), own.shift.wrapping_sub(theirs.shift) as i8) {
            (true, 0) => self.change_each(|number, cell| cell.plus(other.get(number))),
            (true, 1) => {
                self.change_each(|number, cell| cell.plus(other.get(2 * number).max(other.get(2 * number + 1))))
            }
            _ => self.change_each(|number, cell| match own.hashes_of_cell(number) {
                Some([first, last]) => cell.plus(greatest_of(&other.cells[theirs.cell(first)..=theirs.cell(last)])),
                None => cell,
            }),
        }
    }

    /// The same ledger in another geometry.
    pub fn projected(&self, from: Geometry, to: Geometry) -> Self {
        let mut projected = Self::new(if self.cells.is_empty() { 0 } else { to.cells() }, self.cells.allocator());
        projected.add(to, self, from);
        projected
    }
}

fn greatest_of(cells: &[Bound]) -> Bound {
    Bound(cells.iter().fold(0, |greatest, cell| greatest.max(cell.0)))
}
