//! Adding numbers that stand for decimals.

/// The powers of ten that a double holds exactly.
const POWERS: [f64; 23] = {
    let (mut powers, mut index) = ([1.0; 23], 1);
    while index < powers.len() {
        powers[index] = powers[index - 1] * 10.0;
        index += 1;
    }
    powers
};
/// A double keeps any decimal of 15 significant digits, which is any whole number below this.
const FIFTEEN_DIGITS: f64 = 1e15;

/// Whether a number has no fraction, and is within the range of `i64`.
#[inline(always)]
pub fn is_whole(number: f64) -> bool {
    (number as i64) as f64 == number
}

/// `a + b`, rounded at the 15th significant digit of the largest of the three, unless both terms are whole. So 0.1 and
/// 0.2 give the double that 0.3 does, and no error builds up while the sums have at most 15 digits.
#[inline(always)]
pub fn decimal_sum(a: f64, b: f64) -> f64 {
    if (is_whole(a) && is_whole(b)) || a == 0.0 || b == 0.0 { a + b } else { rounded(a + b, a.abs().max(b.abs())) }
}

/// The same for many terms, and much quicker: it adds them without loss, and rounds once.
pub fn decimal_total(terms: impl Iterator<Item = f64>) -> f64 {
    let (mut sum, mut lost, mut largest, mut are_whole) = (0.0_f64, 0.0, 0.0_f64, true);
    for term in terms {
        let next = sum + term;
        let taken = next - sum;
        lost += (sum - (next - taken)) + (term - taken);
        (sum, largest, are_whole) = (next, largest.max(term.abs()), are_whole & is_whole(term));
    }
    if are_whole || sum.abs() == largest && lost == 0.0 { sum + lost } else { rounded(sum + lost, largest) }
}

/// The nearest number of 15 significant digits.
#[inline(always)]
pub fn as_decimal(number: f64) -> f64 {
    if is_whole(number) { number } else { rounded(number, 0.0) }
}

fn rounded(sum: f64, larger_term: f64) -> f64 {
    let largest = sum.abs().max(larger_term);
    // Adding 0 turns -0 into 0.
    match POWERS.partition_point(|power| largest * power < FIFTEEN_DIGITS) {
        0 => sum,
        count if count < POWERS.len() => (sum * POWERS[count - 1]).round() / POWERS[count - 1] + 0.0,
        _ => {
            let exponent = format!("{largest:e}").rsplit_once('e').and_then(|(_, exponent)| exponent.parse().ok());
            let places = (14 - exponent.unwrap_or(0_i32)) as usize;
            format!("{sum:.places$}").parse().unwrap_or(sum) + 0.0
        }
    }
}
