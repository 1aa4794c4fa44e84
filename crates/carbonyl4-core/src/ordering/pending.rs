//! The updates of one stream that are still in memory.

use allocator_api2::vec::Vec;

use crate::format::{Sink, Writer};
use crate::model::{Host, Key, Op, STRETCH};

/// Where an update's record is, and where it belongs.
#[derive(Clone, Copy, Default)]
pub(super) struct Item {
    pub position: u64,
    start: u32,
    len: u32,
}

pub(super) struct Pending<H: Host> {
    items: Vec<Item, H>,
    /// The first `filled` bytes are records, in the order of arrival.
    records: Vec<u8, H>,
    filled: usize,
}

/// Below this many items, counting digits costs more than comparing.
const LEAST_RADIX_SORT: usize = 512;
const MOST_DIGIT_BITS: u32 = 12;

impl<H: Host> Pending<H> {
    pub fn new(host: &H) -> Self {
        Self { items: Vec::new_in(host.clone()), records: Vec::new_in(host.clone()), filled: 0 }
    }

    pub fn memory_bytes(&self) -> usize {
        self.items.capacity() * size_of::<Item>() + self.records.len()
    }

    #[inline(always)]
    pub fn has_room(&self, bytes: usize) -> bool {
        self.items.len() < self.items.capacity() && self.filled + bytes <= self.records.len()
    }

    pub fn is_half_full(&self) -> bool {
        2 * (self.items.len() * size_of::<Item>() + self.filled) > self.memory_bytes()
    }

    /// How many items and bytes to add to make room for a record of `bytes`.
    fn growth(&self, bytes: usize) -> (usize, usize) {
        let items = if self.items.len() < self.items.capacity() { 0 } else { self.items.len().max(2) };
        (items, if self.filled + bytes <= self.records.len() { 0 } else { (self.records.len() / 2).max(2 * bytes) })
    }

    pub fn growth_bytes(&self, bytes: usize) -> usize {
        let (items, bytes) = self.growth(bytes);
        items * size_of::<Item>() + bytes
    }

    pub fn grow(&mut self, bytes: usize) {
        let (items, bytes) = self.growth(bytes);
        self.items.reserve_exact(items);
        self.records.reserve_exact(bytes);
        self.records.resize(self.records.len() + bytes, 0);
    }

    /// There must be room.
    #[inline(always)]
    pub fn push(&mut self, position: u64, key: Key<'_>, op: Op, value: f64) {
        let mut record = Writer::new(&mut self.records[self.filled..]);
        record.put_update(key, op, value);
        self.items.push(Item { position, start: self.filled as u32, len: record.written as u32 });
        self.filled += record.written;
    }

    pub fn clear(&mut self) {
        self.items.clear();
        self.filled = 0;
    }

    pub fn items(&self) -> &[Item] {
        &self.items
    }

    /// The bytes from an item's record on, and the length of that record.
    #[inline(always)]
    pub fn record(&self, item: &Item) -> (&[u8], usize) {
        (&self.records[item.start as usize..], item.len as usize)
    }

    /// Sorts by position, and keeps ties in the order of arrival. The time does not depend on how far from sorted the
    /// items are, only on how many digits their positions span.
    pub fn sort(&mut self, scratch: &mut Vec<Item, H>) {
        if self.items.is_sorted_by_key(|item| item.position) {
            return;
        }
        if self.items.len() < LEAST_RADIX_SORT {
            return self.items.sort_unstable_by_key(|item| (item.position, item.start));
        }
        let host = self.items.allocator().clone();
        let positions = self.items.iter().map(|item| item.position);
        let (least, most) = positions.fold((u64::MAX, 0), |(least, most), next| (least.min(next), most.max(next)));
        let bits = (most - least).ilog2() + 1;
        let passes = bits.div_ceil(MOST_DIGIT_BITS.min(self.items.len().ilog2()));
        let digit_bits = bits.div_ceil(passes);

        scratch.reserve_exact(self.items.len().saturating_sub(scratch.len()));
        scratch.resize(self.items.len(), Item::default());
        let (mut from, mut to) = (&mut self.items[..], &mut scratch[..]);
        let mut places = [0_u32; 1 << MOST_DIGIT_BITS];
        for pass in 0..passes {
            let digit = |item: &Item| {
                ((item.position - least) >> (pass * digit_bits) & ((1 << digit_bits) - 1)) as usize
                    % (1 << MOST_DIGIT_BITS)
            };
            places[..1 << digit_bits].fill(0);
            from.iter().for_each(|item| places[digit(item)] += 1);
            places[..1 << digit_bits].iter_mut().fold(0, |start, place| start + std::mem::replace(place, start));
            for stretch in from.chunks(STRETCH) {
                host.check_interrupts();
                for item in stretch {
                    to[places[digit(item)] as usize] = *item;
                    places[digit(item)] += 1;
                }
            }
            (from, to) = (to, from);
        }
        if passes % 2 == 1 {
            to.copy_from_slice(from);
        }
    }
}
