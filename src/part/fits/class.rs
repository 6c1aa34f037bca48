//! A size with a tolerance class: `30h7`.

use super::{Limits, iso286, nominal, two_readings};
use crate::base::message::{Message, message};
use crate::base::number::{decimal, rounded};
use crate::base::units::Units;

/// Cyrillic letters, and the Latin ones that they look like.
const LOOK_ALIKES: [&str; 2] = ["АВСЕНКМРТХУавсенкмртхуп", "ABCEHKMPTXYabcehkmptxyn"];
/// What some of them may also stand for: the commoner letter on the same key, or one of like shape or sound.
const SECOND_READINGS: [&str; 2] = ["АВРТУавртунп", "FDHNEfdhneHp"];

pub fn read(text: &str, has_diameter_sign: bool, units: Units) -> Option<Result<Limits, Message>> {
    let (size, letters, grade) = split(text)?;
    if let Some((size, hole, hole_grade)) = size.strip_suffix('/').and_then(split) {
        nominal(size, units)?;
        return Some(Err(two_readings(
            format!("{size}{hole}{hole_grade}"),
            format!("{size}{letters}{grade}"),
        )));
    }
    let nominal = nominal(size, units)?;
    let latin = respelt(letters, LOOK_ALIKES);
    let second = respelt(&respelt(letters, SECOND_READINGS), LOOK_ALIKES);
    if second != latin {
        return Some(Err(two_readings(format!("{size}{latin}{grade}"), format!("{size}{second}{grade}"))));
    }
    if latin.eq_ignore_ascii_case("x") && !has_diameter_sign {
        return Some(Err(two_readings(format!("Ø{size}{latin}{grade}"), format!("{size}*{grade}"))));
    }
    // To the micrometre, so that 30 mm given in inches stays in its step.
    let millimetres = rounded(nominal.abs() * units.millimetres(), 3);
    let Some(deviations) = iso286::deviations(&latin, grade, millimetres) else {
        return Some(Err(message!(
            "The fit {fit} is not known for {size} mm. Enter its limits, as in 40 +0.1/-0.",
            fit = format!("{latin}{grade}"),
            size = decimal(millimetres, 3)
        )));
    };
    // A fit belongs to the length, whichever way that runs from zero.
    let [one, other] =
        deviations.map(|micrometres| nominal.signum() * micrometres / 1000.0 / units.millimetres());
    Some(Ok(Limits::between(nominal, one, other)))
}

/// What stands before the class, its letters and its grade.
fn split(text: &str) -> Option<(&str, &str, usize)> {
    let ungraded = text.trim_end_matches(|digit: char| digit.is_ascii_digit());
    let size = ungraded.trim_end_matches(char::is_alphabetic);
    let (letters, grade) = (&ungraded[size.len()..], text[ungraded.len()..].parse().ok()?);
    (1..=2).contains(&letters.chars().count()).then_some((size.trim_end(), letters, grade))
}

fn respelt(letters: &str, [from, to]: [&str; 2]) -> String {
    let respell =
        |letter| from.chars().zip(to.chars()).find(|pair| pair.0 == letter).map_or(letter, |pair| pair.1);
    letters.chars().map(respell).collect()
}
