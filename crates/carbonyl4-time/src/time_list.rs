//! Numbers in a few bytes each: zigzagged, in bytes of 7 bits.

use crate::tamed;

#[derive(Default)]
pub struct NumberList(Vec<u8>);

impl NumberList {
    #[inline]
    pub fn push(&mut self, number: i64) {
        let mut code = (number << 1 ^ number >> 63) as u64;
        while code >= 0x80 {
            self.0.push(code as u8 | 0x80);
            code >>= 7;
        }
        self.0.push(code as u8);
    }

    pub fn bytes(&self) -> &[u8] {
        &self.0
    }

    /// Any bytes give some numbers.
    pub fn decode(bytes: &[u8]) -> impl Iterator<Item = i64> {
        bytes.split_inclusive(|byte| *byte < 0x80).map(|bytes| {
            let code = bytes.iter().rfold(0_u64, |code, byte| code << 7 | u64::from(byte & 0x7F));
            (code >> 1) as i64 ^ -(code as i64 & 1)
        })
    }
}

/// A list of times, each less the one before.
#[derive(Default)]
pub struct TimeList {
    steps: NumberList,
    last: i64,
}

impl TimeList {
    #[inline]
    pub fn push(&mut self, time: i64) {
        self.steps.push(time - std::mem::replace(&mut self.last, time));
    }

    pub fn bytes(&self) -> &[u8] {
        self.steps.bytes()
    }

    /// Any bytes give times that every rule here can take.
    pub fn decode(bytes: &[u8]) -> Vec<i64> {
        let mut time = 0_i64;
        let next = |step| {
            time = time.wrapping_add(step);
            tamed(time)
        };
        NumberList::decode(bytes).map(next).collect()
    }
}
