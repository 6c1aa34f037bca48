//! The machine's own letters for the two axes of a milling plane, which files and cycles call U and V.

use super::Point;
use crate::base::number::{decimal, rounded};
use crate::base::value::FieldValue;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Axes {
    pub letters: [char; 2],
    /// Where the second axis is C, the length that one degree unrolls.
    pub degree: Option<f64>,
}

impl Axes {
    pub const XY: Axes = Axes { letters: ['X', 'Y'], degree: None };

    /// `start` is the cut's, which on the cylinder is a diameter.
    pub fn of_plane(plane: Option<&str>, start: f64) -> Axes {
        match plane {
            Some("XZ") => Axes { letters: ['X', 'Z'], degree: None },
            Some("ZY") => Axes { letters: ['Z', 'Y'], degree: None },
            Some("ZC") if start > 0.0 => {
                Axes { letters: ['Z', 'C'], degree: Some((start / 2.0).to_radians()) }
            }
            _ => Axes::XY,
        }
    }

    /// A label or symbol, such as `Via U` or `Vc`, with these letters.
    pub fn named(&self, text: &str) -> String {
        let signs: Vec<char> = text.chars().collect();
        let is_letter = |at: usize| signs.get(at).is_some_and(char::is_ascii_alphabetic);
        let named = |(at, sign): (usize, &char)| {
            let is_in_word = at > 0 && is_letter(at - 1) || is_letter(at + 1) && is_letter(at + 2);
            "UV".find(*sign).filter(|_| !is_in_word).map_or(*sign, |axis| self.letters[axis])
        };
        signs.iter().enumerate().map(named).collect()
    }

    /// The length of a degree, if the field with this symbol is entered in degrees.
    pub fn degree_of(&self, symbol: &str) -> Option<f64> {
        self.degree.filter(|_| symbol.contains('V'))
    }

    /// What such a field shows for the length that it stores.
    pub fn shown(&self, symbol: &str, stored: &FieldValue) -> FieldValue {
        match (self.degree_of(symbol), stored) {
            (Some(degree), FieldValue::Number(length)) => FieldValue::Number(rounded(length / degree, 3)),
            _ => stored.clone(),
        }
    }

    /// Such as `X10 Y5` or `Z-20 C90`.
    pub fn text(&self, point: Point, places: usize) -> String {
        let [u, v] = [point.u, point.v / self.degree.unwrap_or(1.0)].map(|value| decimal(value, places));
        format!("{}{u} {}{v}", self.letters[0], self.letters[1])
    }
}
