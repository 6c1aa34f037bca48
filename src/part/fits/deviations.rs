//! A size with its deviations written out, and how that is told from a sum.

use super::{Limits, nominal, two_readings};
use crate::base::message::{Message, message};
use crate::base::number::decimal;
use crate::base::units::Units;
use crate::cycles::catalogue::Kind;
use crate::part::entry::read_number;

/// In millimetres. A term under this may well be meant as a deviation.
const USUAL_DEVIATION: f64 = 1.0;

/// The last number of a text, and how it is joined to what stands before it.
struct Term<'a> {
    before: &'a str,
    value: f64,
    is_signed: bool,
    /// As in `40 +0.1`, and neither `40+0.1` nor `40 + 0.1`.
    stands_apart: bool,
}

impl Term<'_> {
    fn ending(text: &str) -> Option<Term<'_>> {
        let rest = text.trim_end_matches(|digit: char| digit.is_ascii_digit() || ".,".contains(digit));
        let size: f64 = text[rest.len()..].replace(',', ".").parse().ok()?;
        let unsigned = rest.trim_end().strip_suffix(['+', '-']);
        Some(Term {
            before: unsigned.unwrap_or(rest).trim_end(),
            value: if rest.trim_end().ends_with('-') { -size } else { size },
            is_signed: unsigned.is_some(),
            stands_apart: unsigned.unwrap_or(rest).ends_with(' ')
                && (unsigned.is_none() || !rest.ends_with(' ')),
        })
    }

    fn is_small(&self, units: Units) -> bool {
        self.value.abs() * units.millimetres() < USUAL_DEVIATION
    }

    /// Only 0 goes without a sign.
    fn is_deviation(&self) -> bool {
        self.is_signed || self.value == 0.0
    }
}

pub fn read(text: &str, units: Units) -> Option<Result<Limits, Message>> {
    if let Some((size, deviation)) = text.split_once('±') {
        let deviation = Term::ending(deviation).filter(|term| term.before.is_empty() && !term.is_signed)?;
        return Some(limits(size, nominal(size, units)?, [deviation.value, -deviation.value], units));
    }
    let last = Term::ending(text)?;
    let or_sum = |size: &str, [one, other]: [f64; 2]| {
        let sum = read_number(text, &Kind::Length, units).ok()?;
        Some(Err(two_readings(format!("{size} {one:+}/{other:+}"), decimal(sum, 6))))
    };
    if nominal(last.before, units).is_some() {
        // Many drawings leave out a deviation of 0.
        let may_be_limit = last.is_signed && last.stands_apart && last.value != 0.0 && last.is_small(units);
        let pair = if last.value > 0.0 { [last.value, -0.0] } else { [0.0, last.value] };
        return if may_be_limit { or_sum(last.before, pair) } else { None };
    }
    let slashed = last.before.strip_suffix('/').map(str::trim_end);
    let first = Term::ending(slashed.unwrap_or(last.before)).filter(Term::is_deviation)?;
    let (size, pair) = (first.before, [first.value, last.value]);
    let nominal = nominal(size, units)?;
    let are_small = first.is_small(units) && last.is_small(units);
    let stand_apart = first.stands_apart && last.stands_apart;
    // Nobody adds 0, or divides by a number with a sign.
    if last.is_deviation() && (slashed.is_some() || pair.contains(&0.0) || stand_apart && are_small) {
        Some(limits(size, nominal, pair, units))
    } else if are_small || stand_apart {
        or_sum(size, pair)
    } else {
        None
    }
}

fn limits(size: &str, nominal: f64, [one, other]: [f64; 2], units: Units) -> Result<Limits, Message> {
    let limits = Limits::between(nominal, one, other);
    let around = |middle: f64, half: f64| format!("{} ±{}", decimal(middle, 6), decimal(half, 6));
    let half = (limits.upper - limits.lower) / 2.0;
    if half == 0.0 {
        return Err(message!("The two limits are the same. Enter the size alone."));
    }
    let bare = size.trim_end_matches(|letter: char| !letter.is_ascii_digit());
    if let Some(written) = super::nominal(bare, units).filter(|written| *written != nominal) {
        // The size has a foreign unit, which its deviations may share or not.
        let (off, scale) = (limits.middle() - nominal, nominal / written);
        return Err(two_readings(around(nominal + off * scale, half * scale), around(nominal + off, half)));
    }
    if nominal < 0.0 && limits.upper != -limits.lower {
        // The deviations may be those of the coordinate, or of the length.
        return Err(two_readings(
            around(limits.middle(), half),
            around(2.0 * nominal - limits.middle(), half),
        ));
    }
    Ok(limits)
}
