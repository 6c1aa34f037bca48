//! Sizes with a fit or with limits, as a drawing gives them: `30h7`, `40 +0.1 -0`, `40±0.1`.

mod class;
mod deviations;
mod iso286;
mod tables;

use crate::base::limits::LONGEST_ENTRY;
use crate::base::message::{Message, message};
use crate::base::number::rounded;
use crate::base::units::Units;
use crate::cycles::catalogue::Kind;
use crate::part::entry::read_number;

/// The last two are what a Russian keyboard has for the sign.
const DIAMETER_SIGNS: [char; 7] = ['Ø', 'ø', '⌀', '∅', 'Φ', 'Ф', 'ф'];

/// A size and how far it may be off, in the project's units. The deviations are added to `nominal`, whatever its sign.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Limits {
    pub nominal: f64,
    pub upper: f64,
    pub lower: f64,
}

impl Limits {
    /// The size to cut to.
    pub fn middle(&self) -> f64 {
        rounded(self.nominal + (self.upper + self.lower) / 2.0, 10)
    }

    fn between(nominal: f64, one: f64, other: f64) -> Limits {
        Limits { nominal, upper: rounded(one.max(other), 10), lower: rounded(one.min(other), 10) }
    }
}

/// `None` if `text` is no toleranced size, but perhaps a number, a sum or a formula. Two readings are refused.
pub fn read_limits(text: &str, units: Units) -> Option<Result<Limits, Message>> {
    if text.chars().count() > LONGEST_ENTRY {
        return None;
    }
    let text = text.trim().replace(['−', '–'], "-").replace("+/-", "±").replace("+-", "±");
    let size = text.trim_start_matches(DIAMETER_SIGNS).trim_start();
    class::read(size, size.len() < text.len(), units).or_else(|| deviations::read(size, units))
}

/// As `read_limits`, for a size that may end with its unit, as `25H7 mm` does in an inch project.
pub fn read_size(text: &str, units: Units) -> Option<Result<Limits, Message>> {
    let Some((size, own)) = without_unit(text) else { return read_limits(text, units) };
    let converted = |limits: Limits| {
        let [nominal, upper, lower] =
            [limits.nominal, limits.upper, limits.lower].map(|length| length * own.length_in(units));
        Limits { nominal, upper, lower }
    };
    read_limits(size, own).map(|limits| limits.map(converted)).or_else(|| read_limits(text, units))
}

/// The same size for a project in other units. `None` if `text` is none.
pub fn moved_size(text: &str, from: Units, to: Units) -> Option<String> {
    read_size(text, from)?.ok()?;
    Some(match without_unit(text).filter(|(size, own)| read_limits(size, *own).is_some()) {
        Some((size, own)) if own == to => size.to_owned(),
        None if from != to => format!("{text} {}", Kind::Length.unit(from)),
        _ => text.to_owned(),
    })
}

fn without_unit(text: &str) -> Option<(&str, Units)> {
    [Units::Mm, Units::Inch].into_iter().find_map(|units| {
        Some((text.trim_end().strip_suffix(Kind::Length.unit(units))?.strip_suffix(' ')?, units))
    })
}

/// One number or fraction, perhaps with a sign and a unit.
fn nominal(text: &str, units: Units) -> Option<f64> {
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
    if unsigned.contains(['+', '-', '*', '×', '(']) {
        return None;
    }
    read_number(text, &Kind::Length, units).ok()
}

fn two_readings(one: String, other: String) -> Message {
    message!("This can be read in two ways. Write {large} or {small}.", large = one, small = other)
}
