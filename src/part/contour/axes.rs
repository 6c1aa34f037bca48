//! The machine's own letters for the two axes of a milling plane, which files and cycles call U and V.

use super::Point;
use crate::base::number::{decimal, rounded};
use crate::base::value::{FieldValue, Formula};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Axes {
    pub letters: [char; 2],
    /// Where the second axis is C, the length that one degree unrolls.
    pub degree: Option<f64>,
    /// The symbol of a pattern's pitch that runs along C.
    pub round_pitch: Option<&'static str>,
}

impl Axes {
    pub const XY: Axes = Axes { letters: ['X', 'Y'], degree: None, round_pitch: None };

    /// `start` is the cut's, which on the cylinder is a diameter.
    pub fn of_plane(plane: Option<&str>, start: f64) -> Axes {
        match plane {
            Some("XZ") => Axes { letters: ['X', 'Z'], ..Axes::XY },
            Some("ZY") => Axes { letters: ['Z', 'Y'], ..Axes::XY },
            Some("ZC") if start > 0.0 => {
                Axes { letters: ['Z', 'C'], degree: Some(degree_on(start)), ..Axes::XY }
            }
            _ => Axes::XY,
        }
    }

    /// A label or symbol, such as `Via U` or `Vc`, with these letters.
    pub fn named(&self, text: &str) -> String {
        let text = if ["u", "v"].contains(&text) { &text.to_uppercase() } else { text };
        let signs: Vec<char> = text.chars().collect();
        let is_letter = |at: usize| signs.get(at).is_some_and(char::is_ascii_alphabetic);
        let named = |(at, sign): (usize, &char)| {
            let is_in_word = at > 0 && is_letter(at - 1) || is_letter(at + 1) && is_letter(at + 2);
            "UV".find(*sign).filter(|_| !is_in_word).map_or(*sign, |axis| self.letters[axis])
        };
        signs.iter().enumerate().map(named).collect()
    }

    /// The symbol of a cut's start or depth, with the letter of the axis that the tool stands along.
    pub fn along_tool(&self, symbol: &str) -> String {
        match (symbol, self.letters) {
            ("Z0" | "Z1", ['Z', _]) => symbol.replace('Z', "X"),
            ("Z0" | "Z1", [_, 'Z']) => symbol.replace('Z', "Y"),
            _ => symbol.to_owned(),
        }
    }

    /// The length of a degree, if the field with this symbol is entered in degrees.
    pub fn degree_of(&self, symbol: &str) -> Option<f64> {
        self.degree.filter(|_| symbol.contains('V') || self.round_pitch == Some(symbol))
    }

    /// What such a field shows for the length that it stores.
    pub fn shown(&self, symbol: &str, stored: &FieldValue) -> FieldValue {
        match (self.degree_of(symbol), stored) {
            (Some(degree), FieldValue::Number(length)) => FieldValue::Number(rounded(length / degree, 3)),
            (Some(degree), FieldValue::Formula(length)) => {
                let mut angle = Formula::new(&angle_in(&length.text, degree));
                angle.recompute(|_| length.value().map(|length| rounded(length / degree, 3)));
                FieldValue::Formula(angle)
            }
            _ => stored.clone(),
        }
    }

    /// Such as `X10 Y5` or `Z-20 C90`.
    pub fn text(&self, point: Point, places: usize) -> String {
        let [u, v] = [point.u, point.v / self.degree.unwrap_or(1.0)].map(|value| decimal(value, places));
        format!("{}{u} {}{v}", self.letters[0], self.letters[1])
    }
}

/// The length that one degree unrolls.
pub fn degree_on(diameter: f64) -> f64 {
    (diameter / 2.0).to_radians()
}

/// The formula for the length that an `angle` unrolls.
pub fn unrolled(angle: &str, degree: f64) -> String {
    format!("({angle})*{degree:.9}")
}

/// The other way round.
pub fn angle_in(length: &str, degree: f64) -> String {
    let own = length.strip_prefix('(').and_then(|rest| rest.strip_suffix(&format!(")*{degree:.9}")));
    // In `(a)+(b)*c` the outer brackets are no pair.
    let is_whole = |inner: &&str| {
        let step = |depth: usize, sign| {
            if sign == ')' { depth.checked_sub(1) } else { Some(depth + usize::from(sign == '(')) }
        };
        inner.chars().try_fold(0, step).is_some()
    };
    own.filter(is_whole).map_or_else(|| format!("({length})/{degree:.9}"), str::to_owned)
}
