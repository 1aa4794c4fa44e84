//! The common cases of a new key in a loaded sketch: a short overflow, and probation at home.
//!
//! Under load, most new keys are far lighter than the entries that are being merged, and hardly ever stay. A short
//! overflow merges such a key with the lightest resident of its homes. It looks for no second resident, goes no further
//! for a cheaper partner, and leaves the typical weight alone.

use std::cell::Cell;
use std::hint::{cold_path, select_unpredictable};

use super::Prepared;
use super::quick::{Plain, number, words_at};
use crate::merging::{Lightest, OCTAVE, Rank, Unit, united};
use crate::model::{Host, Search};
use crate::overflow::{Arrival, greatest_ordinary, is_cheap_probation, typical_after};
use crate::state::Sketch;
use crate::storage::{Address, Bucket, DEFAULT_WIDTH as D, Homes, KeyStore, MAX_WIDTH, Position, Slot, Tally};

/// A key is light if this many of it weigh no more than is typical.
const LIGHT: f64 = 16.0;
/// The wide search may put a key on probation if a resident weighs no more than 8 times its value.
const PROBATION: u64 = 3 * OCTAVE;
/// A light increment gets that chance at one overflow in this many. A SET always does, or bursts would be missed.
const PROBATION_TURNS: u32 = 4;

/// The most that may take a short overflow. They follow the typical weight and the guard's cut-off.
#[derive(Clone, Copy)]
pub(super) struct ShortLimits {
    /// The bits of the magnitude of the key's value. Numbers that are not negative order as their bits do.
    size: u64,
    /// The standing of the lightest resident.
    partner: u64,
}

impl ShortLimits {
    /// Each test can be a toss-up, so they are made by the signs of differences, and take one branch.
    #[inline(always)]
    fn admit(self, value: f64, has_turn: bool, lightest: Rank) -> bool {
        let (size, partner) = (value.abs().to_bits(), lightest.standing());
        let may_stay = partner.wrapping_sub(size / 2 + PROBATION + 1) & u64::from(has_turn).wrapping_neg();
        (self.size.wrapping_sub(size) | self.partner.wrapping_sub(partner) | may_stay) as i64 >= 0
    }
}

impl<H: Host> Sketch<H> {
    /// Whether the sketch has the wide search and buckets of the default width, has not been halved in place, has lost
    /// something, and has few vacancies. A key then has two homes, and its address needs no shift.
    #[inline(always)]
    pub(super) fn is_loaded(&self) -> bool {
        self.table.len * 20 >= self.params.capacity * 19
            && (self.params.search, self.params.bucket_size, self.geometry.shift) == (Search::Wide, D, 0)
            && !self.is_exact()
    }

    #[inline(always)]
    pub(super) fn short_limits(&self) -> ShortLimits {
        let size = (self.typical_weight / LIGHT).to_bits().min(self.guard.cutoff.to_bits());
        ShortLimits { size, partner: greatest_ordinary(self.typical_weight) }
    }

    /// Applies an update and leaves the sketch loaded, or changes nothing. Says which. The guard's glances must have
    /// been scheduled.
    #[inline(always)]
    pub(super) fn apply_loaded<K: KeyStore>(
        &mut self,
        unit: impl Unit,
        update: &Prepared,
        Address { unshifted: homes, cell }: Address,
        plain: Plain,
        limits: &mut ShortLimits,
    ) -> bool {
        let (&Prepared { key, value, .. }, is_full) = (update, self.table.len == self.params.capacity);
        let (fours, held, errors) = self.table.fours();
        let [first, second] = [&fours[homes[0] as usize], &fours[homes[1] as usize]];
        let has_vacancy = !is_full && held[homes[0] as usize] & held[homes[1] as usize] != (1 << D) - 1;
        if has_vacancy || unit.matches::<K>([&first[0].get(), &second[0].get()], key) != 0 {
            cold_path();
            return false;
        }

        let cell = cell as usize;
        if !plain.includes(value) {
            cold_path();
            if value == 0.0 {
                K::release(&mut self.arena, key);
                return true;
            }
            if update.entering(self.ledger.get(cell)).proves_negative(value) {
                return false;
            }
        }
        if self.guard.is_due() {
            cold_path();
            return false;
        }
        // The guard's countdown is stored, so the turns go on after a reload.
        let has_turn = update.is_set() | self.guard.until_refresh.is_multiple_of(PROBATION_TURNS);
        self.guard.until_refresh -= 1;
        self.stats.overflows += 1;
        self.stats.buckets_searched += 2;

        let words = [first, second].map(|home| home.each_ref().map(Cell::get));
        let [low, high] = words.each_ref().map(|[keys, unbiased, values]| Bucket::<&[u64]> { keys, unbiased, values });
        let residents = unit.lightest([(low, 0), (high, MAX_WIDTH)], &self.guard);
        let locate = |rank: Rank| {
            let (bucket, home) = select_unpredictable(rank.label() < MAX_WIDTH, (homes[0], first), (homes[1], second));
            (Position { bucket, slot: rank.label() % D }, words_at(home, rank.label() % D))
        };

        if limits.admit(value, has_turn, residents.first) {
            let (at, [_, unbiased, _]) = locate(residents.first);
            let resident = number(unbiased);
            if self.merger.first_survives(value, resident, K::tag(key)) {
                self.displace::<K>(update, cell, at, united(value, resident));
                return true;
            }
            unbiased.set(united(resident, value).to_bits());
            let cell = &mut self.ledger.cells_mut()[cell];
            *cell = Tally { value, unbiased: value, error: update.kept(*cell) }.raised(*cell);
            self.signs.note_dropped(value);
            K::release(&mut self.arena, key);
            return true;
        }

        let tally = update.entering(self.ledger.get(cell));
        if !is_cheap_probation(residents, Rank::of_newcomer(&tally, &self.guard), self.typical_weight) {
            self.overflow_widely::<K>(unit, update, cell, homes, residents);
            *limits = self.short_limits();
            return true;
        }
        // This is what the wide search would do, in half the instructions.
        self.typical_weight = typical_after(self.typical_weight, residents.second);
        let [lighter, heavier] = [residents.first, residents.second].map(|rank| locate(rank).1[1]);
        let merged = self.merger.merge(number(lighter), number(heavier), K::tag(key));
        select_unpredictable(merged.first_survives, lighter, heavier).set(merged.unbiased.to_bits());
        let (at, [held, unbiased, held_value]) =
            locate(select_unpredictable(merged.first_survives, residents.second, residents.first));
        let error = std::mem::replace(&mut errors[at.bucket as usize * D + at.slot], tally.error);
        let dropped = Slot { key: held.replace(key), tally: Tally { value: number(held_value), unbiased: 0.0, error } };
        unbiased.set(value.to_bits());
        held_value.set(value.to_bits());
        self.drop_entry::<K>(dropped);
        *limits = self.short_limits();
        true
    }

    /// For a key that has won a short overflow.
    #[cold]
    #[inline(never)]
    fn displace<K: KeyStore>(&mut self, update: &Prepared, cell: usize, at: Position, unbiased: f64) {
        let tally = Tally { unbiased, ..update.entering(self.ledger.get(cell)) };
        self.drop_entry::<K>(self.table.get::<D>(at));
        self.table.replace::<D>(at, Slot { key: update.key, tally });
    }

    /// It is out of line so that the loop over the updates keeps its registers.
    #[inline(always)]
    fn overflow_widely<K: KeyStore>(
        &mut self,
        unit: impl Unit,
        update: &Prepared,
        cell: usize,
        homes: Homes,
        residents: Lightest,
    ) {
        unit.run(
            self,
            #[inline(always)]
            move |sketch| {
                let newcomer = Slot { key: update.key, tally: update.entering(sketch.ledger.get(cell)) };
                sketch.merge_cheapest::<K, D>(unit, newcomer, homes, residents, Arrival::Update, &mut ());
            },
        );
    }
}
