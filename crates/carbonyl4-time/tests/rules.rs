//! The rules of time, against another implementation of the time zones and against counting period by period.

use carbonyl4_time::*;
use jiff::Timestamp;
use jiff::tz::TimeZone;
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

const UNIX_EPOCH: i64 = -10_957 * DAY;
const FIVE_MINUTES: Unit = Unit::Clock(5 * MINUTE);

#[derive(Clone)]
struct Named(TimeZone);

fn zone(name: &str) -> Named {
    Named(TimeZone::get(name).unwrap())
}

fn stamp(time: i64) -> Timestamp {
    Timestamp::from_second((time - UNIX_EPOCH).div_euclid(SECOND)).unwrap()
}

fn time(text: &str) -> i64 {
    format!("{text}Z").parse::<Timestamp>().unwrap().as_microsecond() + UNIX_EPOCH
}

fn span(start: &str, end: &str) -> Span {
    Span { start: time(start), end: time(end) }
}

impl Zone for Named {
    fn offset(&self, time: i64) -> Offset {
        let next = self.0.following(stamp(time)).next();
        Offset {
            ahead: i64::from(self.0.to_offset(stamp(time)).seconds()) * SECOND,
            until: next.map_or(i64::MAX, |next| next.timestamp().as_microsecond() + UNIX_EPOCH),
        }
    }
}

fn days(count: i64) -> Option<Length> {
    Length::new(0, 0, count * DAY)
}

#[test]
fn periods_meet_and_nest_across_every_clock_change() {
    let names = ["Europe/Berlin", "Australia/Lord_Howe", "America/Sao_Paulo", "America/Havana", "Pacific/Apia"];
    for name in names.into_iter().chain([
        "Asia/Kathmandu",
        "Africa/Monrovia",
        "America/St_Johns",
        "Antarctica/Troll",
        "Asia/Pyongyang",
    ]) {
        let (zone, mut change, mut changes) = (zone(name), time("1970-01-01T00:00"), 0);
        let ladder = Ladder::new(zone.clone(), Unit::Clock(20 * MINUTE));
        while change < time("2026-01-01T00:00") {
            for moment in (-30..30).flat_map(|step| [-1, 0].map(|nudge| change + step * 50 * MINUTE + nudge)) {
                for level in 0..=ladder.top() {
                    let period = ladder.period(level, moment);
                    assert!(period.contains(moment), "{name} {}", stamp(moment));
                    assert_eq!([period.start, period.end - 1].map(|edge| ladder.period(level, edge)), [period; 2]);
                    assert_eq!(ladder.period(level.saturating_sub(1), period.start).start, period.start);
                }
                let dates = [moment, ladder.period(2, moment).start].map(|time| zone.0.to_datetime(stamp(time)).date());
                // There the clock was set back at a minute past midnight.
                assert!(
                    dates[0] == dates[1] || (name == "America/St_Johns" && (1..=MINUTE).contains(&(change - moment)))
                );
            }
            (change, changes) = (zone.offset(change).until, changes + 1);
        }
        assert!(changes > 1, "{name}");
    }
}

#[test]
fn local_days_weeks_and_months() {
    let berlin = |unit: Unit, moment| unit.period(&zone("Europe/Berlin"), time(moment));
    assert_eq!(berlin(Unit::Day, "2026-03-29T12:00"), span("2026-03-28T23:00", "2026-03-29T22:00"));
    assert_eq!(berlin(Unit::Week, "2026-03-29T12:00"), span("2026-03-22T23:00", "2026-03-29T22:00"));
    assert_eq!(berlin(Unit::Month, "2024-02-29T22:59"), span("2024-01-31T23:00", "2024-02-29T23:00"));
    let hour = Unit::Clock(HOUR).period(&zone("Asia/Kolkata"), time("2026-01-01T10:00"));
    assert_eq!(hour, span("2026-01-01T09:30", "2026-01-01T10:30"));
}

#[test]
fn only_lengths_that_fit_a_calendar_are_units() {
    let levels = |months, micros| Unit::of(months, micros).map(|unit| Ladder::new(zone("UTC"), unit).top() + 1);
    let fitting = [(0, SECOND), (0, 45 * SECOND), (0, MINUTE), (0, HOUR), (0, DAY), (0, 7 * DAY), (1, 0)];
    assert_eq!(fitting.map(|(months, micros)| levels(months, micros).unwrap()), [6, 5, 5, 4, 3, 1, 2]);
    for (months, micros) in [(0, 0), (0, SECOND / 2), (0, 7 * MINUTE), (0, 2 * HOUR), (0, 30 * DAY), (12, 0), (1, DAY)]
    {
        assert_eq!(levels(months, micros), None);
    }
}

#[test]
fn each_level_keeps_as_many_lengths_as_detail_holds_periods() {
    let (now, ladder) = (time("2026-12-21T10:07"), Ladder::new(zone("UTC"), FIVE_MINUTES));
    let kept = Kept::new(ladder, Retention { keep: Length::new(24, 0, 0), detail: days(2) }, Horizons::NONE, now);
    let runs: Vec<_> = kept.finest_runs().iter().map(|run| (run.level, run.starts.start)).collect();
    let starts = ["2024-12-01T00:00", "2025-05-01T00:00", "2026-11-27T00:00", "2026-12-19T10:00"].map(time);
    assert_eq!(runs, [3, 2, 1, 0].into_iter().zip(starts).collect::<Vec<_>>());
}

/// Time passes, options change, and whatever is no longer needed is deleted for good.
#[test]
fn any_range_is_covered_once_by_periods_that_were_never_deleted() {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(1);
    for _ in 0..60 {
        let (mut now, mut horizons) = (time("2025-01-01T00:00") + rng.random_range(0..365 * DAY), Horizons::NONE);
        let (mut retention, mut past): (_, Vec<(Kept<Named>, i64)>) = (Retention::default(), Vec::new());
        for _ in 0..12 {
            if rng.random_bool(0.4) {
                let mut length = |most| Length::new(0, 0, rng.random_range(0..most)).filter(|_| rng.random_bool(0.8));
                retention = Retention { keep: length(200 * DAY), detail: length(DAY) };
            }
            now += rng.random_range(0..40 * DAY) >> rng.random_range(0..10);
            let kept = Kept::new(Ladder::new(zone("Australia/Lord_Howe"), FIVE_MINUTES), retention, horizons, now);
            let newest = past.last().map_or(now - 9 * DAY, |(_, head)| *head);
            let (ladder, head) = (&kept.ladder, kept.ladder.period(0, rng.random_range(newest..=now)).start);
            let mut edges =
                [(); 2].map(|()| kept.period(rng.random_range(now - 300 * DAY..now).max(kept.start())).start);
            edges.sort_unstable();
            let range = Span { start: edges[0], end: if rng.random_bool(0.5) { i64::MAX } else { edges[1] } };

            let (mut reached, mut count) = (range.start, 0);
            for Run { level, starts } in ladder.cover(range, head, ladder.top()) {
                while starts.contains(reached) {
                    let period = ladder.period(level, reached);
                    assert_eq!(period.start, reached);
                    assert!(kept.needs(level, period, head) && ladder.holds(level, reached, head));
                    assert!(past.iter().all(|(before, head)| before.needs(level, period, *head)));
                    (reached, count) = (period.end.min(ladder.period(level.saturating_sub(1), head).start), count + 1);
                }
            }
            assert!(reached == range.end.min(head).max(range.start) && count < 2 * (12 + 25 + 31 + 12));
            horizons = kept.horizons;
            past.push((kept, head));
        }
    }
}

#[test]
fn a_period_is_due_just_when_it_goes() {
    let kept_at = |now| {
        let retention = Retention { keep: days(100), detail: days(1) };
        Kept::new(Ladder::new(zone("UTC"), FIVE_MINUTES), retention, Horizons::NONE, now)
    };
    let (start, head) = (time("2026-01-01T00:00"), time("2026-03-05T00:00"));
    for level in 0..=4 {
        let period = kept_at(start).ladder.period(level, start);
        let due = kept_at(start).due(level, period, head).unwrap();
        assert_eq!([due - 1, due].map(|now| kept_at(now).needs(level, period, head)), [true, false], "{level}");
    }
}

#[test]
fn a_period_under_a_cut_roll_up_is_due_at_its_own_end() {
    let (start, now, mut horizons) = (time("2026-01-01T05:25"), time("2026-01-02T05:20"), Horizons::NONE);
    horizons.0[0] = start - 5 * MINUTE;
    let retention = Retention { keep: days(1), detail: Length::new(0, 0, HOUR) };
    let kept = Kept::new(Ladder::new(zone("UTC"), FIVE_MINUTES), retention, horizons, now);
    assert_eq!(kept.due(0, kept.ladder.period(0, start), now), Some(now + 10 * MINUTE));
    assert_eq!(kept.gives_way_from(0), Some(time("2026-01-01T06:00")));
}

#[test]
fn a_key_counts_in_the_periods_that_end_before_it_expires() {
    let (ladder, idle) = (Ladder::new(zone("UTC"), Unit::Clock(MINUTE)), Span { start: 0, end: 150 * SECOND });
    let seconds = [0, 60, 61, 120, 150, 151].map(|expiry| ladder.time_before(idle, expiry * SECOND) / SECOND);
    assert_eq!(seconds, [0, 0, 60, 60, 120, 150]);
}

/// Periods of 100 before 1,000 and of 10 from then on, kept from 500. It is 2,004.
fn cover(since: Option<i64>, until: Option<i64>, is_moment: bool) -> Result<Option<(i64, i64, bool)>, Refusal> {
    let period_at = |time: i64| {
        let length = if time < 1000 { 100 } else { 10 };
        Span { start: time / length * length, end: time / length * length + length }
    };
    let covered = Frame { now: 2004, kept_from: 500, period_at }.cover(Range { since, until }, is_moment)?;
    Ok(covered.map(|covered| (covered.span.start, covered.span.end, covered.is_cut_short)))
}

#[test]
fn a_period_counts_by_its_middle() {
    for (since, until, expected) in [
        (None, None, Some((500, 2010, false))),
        (Some(1005), Some(1025), Some((1000, 1020, false))),
        (Some(1006), Some(1026), Some((1010, 1030, false))),
        (Some(2000), Some(2002), Some((2000, 2000, false))),
        (Some(2000), Some(2003), Some((2000, 2010, false))),
        (Some(2003), Some(i64::MAX), Some((2010, 2010, false))),
        (Some(i64::MIN), Some(600), Some((500, 600, true))),
        (Some(2005), None, None),
        (Some(300), Some(500), None),
    ] {
        assert_eq!(cover(since, until, false), Ok(expected), "{since:?} {until:?}");
    }
}

#[test]
fn ranges_that_meet_share_a_boundary_at_any_offset() {
    for offset in 0..100 {
        let series = (500 + offset..2004).step_by(95).map(|since| cover(Some(since), Some(since + 95), false));
        let series: Vec<_> = series.map(|covered| covered.unwrap().unwrap()).collect();
        assert!(series.windows(2).all(|pair| pair[0].1 == pair[1].0) && series.last().unwrap().1 == 2010);
    }
}

#[test]
fn what_cannot_be_answered_is_refused_with_what_can() {
    let of = |start, end| Span { start, end };
    assert_eq!(cover(Some(9), Some(8), false), Err(Refusal::Backwards));
    for (since, until, cut, readable) in [
        (610, Some(699), of(600, 700), of(600, 700)),
        (990, Some(1015), of(900, 1000), of(900, 1020)),
        (600, Some(650), of(600, 700), of(600, 700)),
        (1999, None, of(1990, 2000), of(1990, 2010)),
    ] {
        assert_eq!(cover(Some(since), until, false), Err(Refusal::TooShort { cut, readable }));
        assert!(cover(Some(readable.start), Some(readable.end), false).is_ok());
    }
    assert!(cover(Some(610), Some(700), false).is_ok());
    assert_eq!(cover(None, Some(611), true), Err(Refusal::FarFromBoundary(of(600, 700))));
    assert!(cover(None, Some(610), true).is_ok() && cover(None, Some(611), false).is_ok());
}

fn five_minutes(now: i64) -> Frame<impl Fn(i64) -> Span> {
    Frame { now, kept_from: 0, period_at: |time| FIVE_MINUTES.period(&zone("UTC"), time) }
}

#[test]
fn a_split_range_has_each_moment_once() {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(1);
    for _ in 0..20_000 {
        let mut moment = || rng.random_range(-2..12) * 5 * MINUTE + rng.random_range(0..3) * 98 * SECOND;
        let (frame, since, until) = (five_minutes(moment().abs()), moment(), moment());
        let split = frame.split(Range { since: Some(since), until: Some(until) }, frame.now);
        let asked = Span { start: since.max(0), end: until.min(frame.now) };
        let Ok(Some(Split { covers, pieces })) = split else {
            assert!(asked.is_empty() && split.is_err() == (until < since));
            continue;
        };
        // With one update a microsecond, the value is the length, and the bounds leave the cut periods open.
        let elapsed = |span: Span| span.elapsed(frame.now).length();
        let value: f64 = pieces.iter().map(|(span, share)| elapsed(*span) as f64 * share.unwrap_or(1.0)).sum();
        assert!(covers == asked && (value - asked.length() as f64).abs() < 0.01, "{asked:?} {pieces:?}");
        assert!(pieces.iter().all(|(span, share)| asked.holds(span.elapsed(frame.now)) == share.is_none()));
        assert!(pieces.is_sorted_by(|a, b| a.0.end == b.0.start));
    }
}

#[test]
fn an_until_from_the_start_of_the_transaction_cuts_nothing() {
    let (frame, range) = (five_minutes(8 * MINUTE), Range { since: Some(0), until: Some(7 * MINUTE) });
    let pieces = |recent| frame.split(range, recent).unwrap().unwrap().pieces;
    assert_eq!(pieces(7 * MINUTE), [(Span { start: 0, end: 10 * MINUTE }, None)]);
    assert_eq!(pieces(7 * MINUTE + 1)[1].1, Some(2.0 / 3.0));
}

#[test]
fn the_period_of_the_earliest_row_counts() {
    let new_york = zone("America/New_York");
    let frame = Frame { now: 0, kept_from: i64::MIN, period_at: |time| Unit::Day.period(&new_york, time) };
    assert!(frame.cover(Range::default(), false).unwrap().unwrap().span.contains(EARLIEST));
}

#[test]
fn stored_periods_outlast_a_change_of_the_rules() {
    let (first, newest) = (time("2024-01-31T18:00"), time("2024-03-10T05:00"));
    let before = Calendar { rules: Some(zone("Etc/GMT-6")), past: PastOffsets::default() };
    let days = |calendar: &Calendar<Named>| -> Vec<_> {
        (0..39).map(|day| Unit::Day.period(calendar, first + day * DAY + 6 * HOUR).start).collect()
    };
    let record = before.record(Span { start: first, end: newest });
    let mut inferred = Calendar { rules: Some(zone("Asia/Almaty")), past: PastOffsets::default() };
    assert_ne!(days(&inferred), days(&before));
    inferred.infer_past(&days(&before), newest);
    for after in [inferred, Calendar { rules: Some(zone("Asia/Almaty")), past: PastOffsets::new(record.changes()) }] {
        assert_eq!(days(&after), days(&before));
        assert_eq!(Unit::Day.period(&after, newest), span("2024-03-09T18:00", "2024-03-10T19:00"));
    }
    let unknown = Calendar::<Named> { rules: None, past: PastOffsets::new(record.changes()) };
    assert_eq!((days(&unknown), unknown.offset(newest + 99 * DAY).ahead), (days(&before), 6 * HOUR));
}

#[test]
fn a_list_of_times_comes_back() {
    let (mut list, times) = (TimeList::default(), [0, -1, EARLIEST, 5, 5, 1 << 56, 127, 64]);
    times.into_iter().for_each(|time| list.push(time));
    assert_eq!(TimeList::decode(list.bytes()), times);
}

#[test]
fn steps_follow_the_calendar() {
    let first_two = |months, micros, start| {
        let step = Step::of(Length::new(months, 0, micros).unwrap()).unwrap();
        step.from(&zone("Europe/Berlin"), time(start)).take(2).collect::<Vec<_>>()
    };
    let spans = |[a, b, c]: [&str; 3]| [span(a, b), span(b, c)];
    assert_eq!(
        first_two(3, 0, "2025-02-10T12:00"),
        spans(["2024-12-31T23:00", "2025-03-31T22:00", "2025-06-30T22:00"])
    );
    assert_eq!(
        first_two(0, 7 * DAY, "2025-03-27T12:00"),
        spans(["2025-03-23T23:00", "2025-03-30T22:00", "2025-04-06T22:00"])
    );
    assert_eq!(
        first_two(0, 6 * HOUR, "2025-03-30T00:30"),
        spans(["2025-03-29T23:00", "2025-03-30T04:00", "2025-03-30T10:00"])
    );
    assert_eq!(
        first_two(0, HOUR, "2025-10-26T00:30"),
        spans(["2025-10-26T00:00", "2025-10-26T01:00", "2025-10-26T02:00"])
    );
    assert_eq!(
        first_two(0, 7 * HOUR, "2025-03-30T00:30"),
        spans(["2025-03-30T00:30", "2025-03-30T07:30", "2025-03-30T14:30"])
    );
}

#[test]
fn a_late_reading_corrects_an_hour_or_twelve_periods() {
    let from = |unit| Ladder::new(zone("UTC"), unit).correctable_from(time("2025-03-20T00:00"));
    assert_eq!([Unit::Clock(MINUTE), Unit::Clock(HOUR)].map(from), ["2025-03-19T23:00", "2025-03-19T12:00"].map(time));
}
