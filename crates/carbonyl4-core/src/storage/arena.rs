//! Where keys that are not integers live.
//!
//! A record is a two-byte length and the key, padded with zeros to whole cells. Freed short records are reused at
//! once through a free list for each size. Whatever those lists miss is reclaimed by copying the live records.

use allocator_api2::vec::Vec;

use crate::model::{Error, Host, MAX_BYTES, Result, copied};

const CELL_BYTES: usize = 16;
const LENGTH_BYTES: usize = 2;
/// Records of up to this many cells have a free list.
const LISTED_CELLS: usize = 4;
const END_OF_LIST: u32 = u32::MAX;
/// Leaves room for the keys of buffered updates on top of the largest sketch that can be stored.
const MAX_LIVE_BYTES: usize = MAX_BYTES + (16 << 20);

type Cell = [u8; CELL_BYTES];

#[derive(Clone)]
pub(crate) struct Arena<H: Host> {
    cells: Vec<Cell, H>,
    free: [u32; LISTED_CELLS],
    live_cells: usize,
    live_bytes: usize,
}

#[inline(always)]
fn cells_for(key_len: usize) -> usize {
    (key_len + LENGTH_BYTES - 1) / CELL_BYTES + 1
}

#[inline(always)]
fn key_len(first: &Cell) -> usize {
    u16::from_le_bytes([first[0], first[1]]).into()
}

/// The record of a typical short key, made from two overlapping loads. The lengths split where the hash's do, so keys
/// of mixed lengths cost one wrong guess of the CPU's and not two.
#[inline(always)]
fn single_cell(key: &[u8]) -> Option<Cell> {
    let bytes = match key.len() {
        len @ 4..=8 => {
            let (head, tail) = (u32::from_le_bytes(*key.first_chunk()?), u32::from_le_bytes(*key.last_chunk()?));
            u128::from(u64::from(head) | u64::from(tail) << (8 * (len - 4)))
        }
        len @ 9..=14 => {
            let (head, tail) = (u64::from_le_bytes(*key.first_chunk()?), u64::from_le_bytes(*key.last_chunk()?));
            u128::from(head) | u128::from(tail >> (8 * (16 - len))) << 64
        }
        _ => return None,
    };
    Some((bytes << (8 * LENGTH_BYTES) | key.len() as u128).to_le_bytes())
}

impl<H: Host> Arena<H> {
    pub fn new(host: &H) -> Self {
        Self { cells: Vec::new_in(host.clone()), free: [END_OF_LIST; LISTED_CELLS], live_cells: 0, live_bytes: 0 }
    }

    pub fn copy_in(&self, host: &H) -> Self {
        Self { cells: copied(&self.cells, host), ..*self }
    }

    /// The total length of the keys held.
    pub fn live_bytes(&self) -> usize {
        self.live_bytes
    }

    pub fn memory_bytes(&self) -> usize {
        self.cells.capacity() * CELL_BYTES
    }

    /// Copies `key` in, and returns its record.
    #[inline(always)]
    pub fn store(&mut self, key: &[u8]) -> Result<u32> {
        if self.live_bytes + key.len() > MAX_LIVE_BYTES {
            return Err(Error::TooLarge { what: "sketch", bytes: self.live_bytes + key.len() });
        }
        let count = cells_for(key.len());
        let record = self.allocate(count, key.len());
        if let Some(cell) = single_cell(key) {
            self.cells[record as usize] = cell;
        } else {
            let cells = &mut self.cells[record as usize..][..count];
            cells[count - 1] = Cell::default();
            let bytes = cells.as_flattened_mut();
            bytes[..LENGTH_BYTES].copy_from_slice(&(key.len() as u16).to_le_bytes());
            bytes[LENGTH_BYTES..][..key.len()].copy_from_slice(key);
        }
        Ok(record)
    }

    /// As [`Self::store`], for a short key that a freed record has room for.
    #[inline(always)]
    pub fn store_in_place(&mut self, key: &[u8]) -> Option<u32> {
        let (cell, record) = (single_cell(key)?, self.free[0]);
        let place = self.cells.get_mut(record as usize).filter(|_| self.live_bytes + key.len() <= MAX_LIVE_BYTES)?;
        let [a, b, c, d, ..] = std::mem::replace(place, cell);
        self.free[0] = u32::from_le_bytes([a, b, c, d]);
        self.live_cells += 1;
        self.live_bytes += key.len();
        Some(record)
    }

    #[inline(always)]
    fn allocate(&mut self, count: usize, key_len: usize) -> u32 {
        self.live_cells += count;
        self.live_bytes += key_len;
        match self.free.get_mut(count - 1) {
            Some(head) if *head != END_OF_LIST => {
                let [a, b, c, d, ..] = self.cells[*head as usize];
                std::mem::replace(head, u32::from_le_bytes([a, b, c, d]))
            }
            _ => self.append(count),
        }
    }

    #[inline(never)]
    fn append(&mut self, count: usize) -> u32 {
        let record = self.cells.len();
        self.cells.resize(record + count, Cell::default());
        record as u32
    }

    #[inline(always)]
    pub fn release(&mut self, record: u32) {
        let first = &mut self.cells[record as usize];
        let len = key_len(first);
        self.live_cells -= cells_for(len);
        self.live_bytes -= len;
        if let Some(head) = self.free.get_mut(cells_for(len) - 1) {
            first[..4].copy_from_slice(&std::mem::replace(head, record).to_le_bytes());
        }
    }

    #[inline]
    pub fn key(&self, record: u32) -> &[u8] {
        let cells = &self.cells[record as usize..];
        &cells.as_flattened()[LENGTH_BYTES..][..key_len(&cells[0])]
    }

    #[inline(always)]
    pub fn same_key(&self, a: u32, b: u32) -> bool {
        let first = &self.cells[a as usize];
        *first == self.cells[b as usize] && (cells_for(key_len(first)) == 1 || self.key(a) == self.key(b))
    }

    /// Whether enough space is dead to pay for a pass over a table of `slots`.
    #[inline]
    pub fn is_wasteful(&self, slots: usize) -> bool {
        self.cells.len() > 2 * self.live_cells + slots + 256
    }

    /// An empty arena with room for this one's live records.
    pub fn successor(&self) -> Self {
        let mut next = Self::new(self.cells.allocator());
        next.cells.reserve(self.live_cells);
        next
    }

    /// Copies in a record of another arena.
    pub fn adopt(&mut self, from: &Self, record: u32) -> u32 {
        let len = key_len(&from.cells[record as usize]);
        let (copy, count) = (self.allocate(cells_for(len), len), cells_for(len));
        self.cells[copy as usize..][..count].copy_from_slice(&from.cells[record as usize..][..count]);
        copy
    }
}
