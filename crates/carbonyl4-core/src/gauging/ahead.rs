//! The times of lost keys whose clocks are fast. In a mark, two such keys would put all its newcomers in doubt.

use allocator_api2::vec::Vec;

use super::NEVER;
use crate::model::Host;

/// Hashes with their times, in the order of the hashes.
#[derive(Clone)]
pub(crate) struct Ahead<H: Host>(pub Vec<(u32, i64), H>);

impl<H: Host> Ahead<H> {
    pub const MOST: usize = 256;
    /// A time that is less far ahead than this is soon past.
    pub const LEAST_LEAD: i64 = 1_000_000;

    #[inline(always)]
    fn find(&self, hash: u32) -> Result<usize, usize> {
        self.0.binary_search_by_key(&hash, |(hash, _)| *hash)
    }

    #[inline(always)]
    pub fn time_of(&self, hash: u32) -> i64 {
        self.find(hash).map_or(NEVER, |index| self.0[index].1)
    }

    /// Takes a time. If there are as many as `room` already, returns the older of it and a neighbour.
    #[cold]
    pub fn note(&mut self, hash: u32, time: i64, room: usize) -> Option<(u32, i64)> {
        match self.find(hash) {
            Ok(index) => self.0[index].1 = self.0[index].1.max(time),
            Err(index) if self.0.len() < room.clamp(8, Self::MOST) => {
                self.0.reserve_exact(1);
                self.0.insert(index, (hash, time));
            }
            Err(index) => {
                let neighbour = &mut self.0[index.saturating_sub(1)];
                return Some(if neighbour.1 < time {
                    std::mem::replace(neighbour, (hash, time))
                } else {
                    (hash, time)
                });
            }
        }
        None
    }

    pub fn remove(&mut self, hash: u32) -> Option<i64> {
        self.find(hash).ok().map(|index| self.0.remove(index).1)
    }
}
