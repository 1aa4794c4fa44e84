//! Times in a few bytes each: each less the one before, zigzagged, in bytes of 7 bits.

use crate::tamed;

#[derive(Default)]
pub struct TimeList {
    bytes: Vec<u8>,
    last: i64,
}

impl TimeList {
    #[inline]
    pub fn push(&mut self, time: i64) {
        let step = time - std::mem::replace(&mut self.last, time);
        let mut number = (step << 1 ^ step >> 63) as u64;
        while number >= 0x80 {
            self.bytes.push(number as u8 | 0x80);
            number >>= 7;
        }
        self.bytes.push(number as u8);
    }

    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// Any bytes give times that every rule here can take.
    pub fn decode(bytes: &[u8]) -> Vec<i64> {
        let (mut times, mut time, mut number, mut shift) = (Vec::new(), 0_i64, 0_u64, 0);
        for byte in bytes {
            (number, shift) = (number | u64::from(byte & 0x7F).unbounded_shl(shift), shift.saturating_add(7));
            if *byte < 0x80 {
                time = time.wrapping_add((number >> 1) as i64 ^ -(number as i64 & 1));
                times.push(tamed(time));
                (number, shift) = (0, 0);
            }
        }
        times
    }
}
