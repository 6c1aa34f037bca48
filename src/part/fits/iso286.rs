//! The deviations of a tolerance class, such as h7 or K6, by the rules of ISO 286-1.

use super::tables::{ABOVE, ACROSS, BELOW, FINE_STEPS, FINEST_GRADE, IT3_TENTHS, MAIN_STEPS, NO, TOLERANCES};

/// The upper and the lower deviation in micrometres, for a `size` in millimetres. Capital `letters` are a hole's.
/// `None` where the standard has no such class.
pub fn deviations(letters: &str, grade: usize, size: f64) -> Option<[f64; 2]> {
    let (is_hole, shaft) = (letters.starts_with(char::is_uppercase), letters.to_lowercase());
    let is_coarse = grade >= 14 || matches!(&*shaft, "a" | "b") || letters == "N" && grade > 8;
    if size <= 0.0 || size <= 1.0 && is_coarse || !is_hole && letters != shaft {
        return None;
    }
    let tolerance = figure(TOLERANCES.get(grade.checked_sub(FINEST_GRADE)?)?, size)?;
    let (from_upper, from_lower) = (|upper| [upper, upper - tolerance], |lower| [lower + tolerance, lower]);
    if shaft == "js" {
        return Some(from_upper(tolerance / 2.0));
    }
    if let Some(across) = look_up(&ACROSS, &format!("{letters}{grade}"), size) {
        return Some(if is_hole { from_upper(across) } else { from_lower(-across) });
    }
    if let Some(below) = look_up(&BELOW, &shaft, size) {
        return Some(if is_hole { from_lower(below) } else { from_upper(-below) });
    }
    let above = look_up(&ABOVE, &shaft, size)?;
    if !is_hole {
        return Some(from_lower(if shaft == "k" && grade > 7 { 0.0 } else { above }));
    }
    let last_with_delta = if matches!(letters, "K" | "M" | "N") { 8 } else { 7 };
    Some(from_upper(match letters {
        _ if size <= 3.0 => -above,
        // The standard's one exception to its rule.
        "M" if grade == 6 && size > 250.0 && size <= 315.0 => -9.0,
        _ if grade <= last_with_delta => tolerance - next_finer(grade, size)? - above,
        "K" => return None,
        "N" => 0.0,
        _ => -above,
    }))
}

/// A tight hole moves up by the step to this tolerance, the delta, so that P7/h6 fits as H7/p6 does.
fn next_finer(grade: usize, size: f64) -> Option<f64> {
    match (grade - 1).checked_sub(FINEST_GRADE) {
        Some(row) => figure(&TOLERANCES[row], size),
        None => Some(figure(&IT3_TENTHS, size)? / 10.0),
    }
}

fn look_up(table: &[(&str, &[u16])], name: &str, size: f64) -> Option<f64> {
    figure(table.iter().find(|(known, _)| *known == name)?.1, size)
}

fn figure(row: &[u16], size: f64) -> Option<f64> {
    let steps: &[u16] = if row.len() == MAIN_STEPS.len() { &MAIN_STEPS } else { &FINE_STEPS };
    let figure = row[steps.iter().position(|end| size <= f64::from(*end))?];
    (figure != NO).then_some(figure.into())
}
