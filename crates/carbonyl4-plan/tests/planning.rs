//! The rules one by one, and then a simulated monitor.

use std::collections::BTreeSet;

use carbonyl4_plan::{Cost, Known, LEAST_FOLD, Plan, Share, limit_after_success};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

const DEFAULT: Cost = Cost { updates: 16_384, more_in_batches: 65_536, bytes: 330_000 };

fn with_pending(rows: i64) -> Known {
    Known { position: 1_000_000 + rows, folded_seq: 1_000_000, cost: DEFAULT, ..Known::default() }
}

fn share(known: Known) -> Share {
    let Plan::Fold(share) = known.plan() else { panic!("{known:?} does not fold") };
    share
}

#[test]
fn a_fold_is_due_after_a_round_or_with_a_new_period() {
    assert_eq!(with_pending(16_000).plan(), Plan::Wait(384));
    assert_eq!(share(with_pending(16_384)), Share { updates: 16_384, through: None, groups: None });
    assert_eq!(share(Known { opens_period: true, ..with_pending(1) }).updates, 1);
    assert!(matches!(Known { batched: 60_000, ..with_pending(60) }.plan(), Plan::Wait(20_000..)));
    assert_eq!(Known { folded_seq: 9_000_000, position: 10, ..with_pending(0) }.plan(), Plan::Wait(16_374));
}

#[test]
fn a_timeout_limits_the_share_whatever_the_size_of_the_table() {
    let timed = |micros, scanned_pages| Known { time_left: Some(micros), scanned_pages, ..with_pending(900_000) };
    assert_eq!(timed(20_000, 0).plan(), Plan::NoTime);
    assert_eq!(share(timed(100_000, 0)).through, Some(1_016_700));
    assert_eq!(share(timed(100_000, 10_000_000)), share(timed(100_000, 0)));
    assert_eq!(share(Known { has_groups: true, ..timed(100_000, 0) }).groups, Some(18));
    assert_eq!(share(Known { scan_from: Some(11), ..timed(100_000, 0) }).through, Some(16_710));
}

#[test]
fn one_transaction_folds_about_the_root_of_its_size_times() {
    let folds = |statements: i64, rows: i64| {
        let mut known = Known { opens_period: true, cost: DEFAULT, ..Known::default() };
        for _ in 0..statements {
            known.position += rows;
            if let Plan::Fold(_) = known.plan() {
                (known.folded_seq, known.earlier_folds) = (known.position, known.earlier_folds + 1);
            }
        }
        known.earlier_folds
    };
    assert_eq!(folds(4000, 2), 16);
    assert!(folds(1_000_000, 1000) < 4 * folds(100_000, 1000));
}

/// Writers that each send a statement in turn, and commit it at once, but for one.
#[derive(Debug)]
struct Load {
    writers: i64,
    rows_per_statement: i64,
    /// For how many turns the slow writer keeps its transaction open.
    long_transaction: i64,
    /// How many rows the table held before, and how many turns pass between vacuums.
    bloat: i64,
    vacuum_every: i64,
    cost: Cost,
    time_left: Option<i64>,
}

impl Load {
    fn drawn(rng: &mut Xoshiro256PlusPlus) -> Self {
        let mut any = |choices: &[i64]| choices[rng.random_range(..choices.len())];
        let (writers, rows_per_statement, capacity) = (any(&[1, 2, 8]), any(&[30, 300, 1000]), any(&[128, 16_384]));
        let cost = Cost { updates: capacity, more_in_batches: 0, bytes: 20 * capacity };
        // What "Health" in docs/operations.md asks for.
        let allowed = 25_000 + cost.bytes / 20 + 5 * writers * rows_per_statement;
        Self {
            writers,
            rows_per_statement,
            long_transaction: any(&[0, 3, 100]),
            bloat: any(&[0, 2_000_000, 500_000_000]),
            vacuum_every: any(&[40, i64::MAX]),
            cost,
            time_left: Some(allowed * any(&[0, 1, 1, 4])).filter(|micros| *micros > 0),
        }
    }

    /// The most rows that were ever pending. A live row costs 1.25 µs and a dead one 0.1, and at times twice that.
    fn most_pending(&self, rng: &mut Xoshiro256PlusPlus, plan: impl Fn(Known, i64) -> Plan) -> i64 {
        let (cost, time_left, position) = (self.cost, self.time_left, self.bloat);
        let mut known = Known { position, folded_seq: position, cost, time_left, ..Known::default() };
        let (mut pending, mut uncommitted, mut most) = (BTreeSet::new(), Vec::new(), 0);
        let (mut scan_from, mut vacuumed) = (position + 1, 0);
        for turn in 1..=400 {
            // Statements are known by their last `seq`.
            for writer in 0..self.writers {
                known.position += self.rows_per_statement;
                if writer == 1 { uncommitted.push(known.position) } else { _ = pending.insert(known.position) }
            }
            if turn % (self.long_transaction + 1) == 0 {
                scan_from = uncommitted.first().map_or(scan_from, |first| scan_from.min(*first));
                pending.extend(uncommitted.drain(..));
            }
            if turn % self.vacuum_every == 0 {
                vacuumed = scan_from;
            }
            most = most.max(pending.len() as i64 * self.rows_per_statement);
            let Plan::Fold(share) = plan(Known { scan_from: Some(scan_from), ..known }, known.position / 120) else {
                continue;
            };
            let through = share.through.unwrap_or(known.position);
            let live = pending.range(..=through).count() as i64 * self.rows_per_statement;
            let dead = (through - scan_from.max(vacuumed) - live).max(0);
            let micros = (live * 5 / 4 + dead / 10 + cost.bytes / 80) * if rng.random_ratio(1, 20) { 2 } else { 1 };
            if time_left.is_some_and(|left| micros > left / 2) {
                known.most_updates = Some(share.limit_after_failure());
                continue;
            }
            pending.retain(|seq| *seq > through);
            (known.folded_seq, scan_from) = (through, through + 1);
            known.most_updates = known.most_updates.map(limit_after_success);
        }
        most
    }

    /// Two rounds, and what all the writers add during two of the long transactions.
    fn bound(&self) -> i64 {
        2 * self.cost.updates.max(LEAST_FOLD) + 2 * (self.long_transaction + 2) * self.writers * self.rows_per_statement
    }
}

fn unbounded_loads(plan: impl Fn(Known, i64) -> Plan + Copy) -> Vec<Load> {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(1);
    let loads: Vec<_> = (0..500).map(|_| Load::drawn(&mut rng)).collect();
    loads.into_iter().filter(|load| load.most_pending(&mut rng, plan) > load.bound()).collect()
}

#[test]
fn pending_stays_bounded_under_every_load_that_the_manual_allows() {
    let unbounded = unbounded_loads(|known, _| known.plan());
    assert!(unbounded.is_empty(), "{unbounded:#?}");
}

#[test]
fn the_simulation_catches_a_plan_that_goes_by_the_size_of_the_file() {
    let by_pages =
        |known: Known, pages| Known { time_left: known.time_left.map(|left| left - 20 * pages), ..known }.plan();
    assert!(unbounded_loads(by_pages).len() > 50);
}
