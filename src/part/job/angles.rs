//! Round the cylinder a pattern holds unrolled lengths, as its call does. These keep their angles when the cut's diameter changes.

use crate::base::number::rounded;
use crate::base::value::{FieldValue, Formula};
use crate::cycles::catalogue::{Catalogue, Role};
use crate::part::contour::{Axes, angle_in, degree_on, unrolled};
use crate::part::project::{Project, Transition, Walk};

/// The key of the second coordinate, in a pattern and in the rows of a list.
const SECOND: &str = "v";
const ALIKE: f64 = 1e-5;

/// The name and symbol of the pitch that runs straight round the cylinder.
fn round_pitch(pattern: &Transition) -> Option<(&'static str, &'static str)> {
    let pitches = [
        ("pitch", "L", "angle", 90.0),
        ("row_pitch", "L1", "row_angle", 90.0),
        ("column_pitch", "L2", "column_angle", 0.0),
    ];
    let runs_round = |(name, _, angle, round): &(&str, &str, &str, f64)| {
        pattern.fields.contains_key(*name)
            && pattern.number(angle).is_some_and(|it| it.rem_euclid(180.0) == *round)
    };
    pitches.into_iter().find(runs_round).map(|(name, symbol, ..)| (name, symbol))
}

/// Those in which the pattern's form is filled in, for a cut that works in `axes`.
pub fn axes_of(pattern: &Transition, axes: Axes) -> Axes {
    match axes.degree {
        None => axes,
        own => Axes {
            degree: pattern.unrolled_on.map(degree_on).or(own),
            round_pitch: round_pitch(pattern).map(|(_, symbol)| symbol),
            ..axes
        },
    }
}

pub fn is_on_cylinder(catalogue: &Catalogue, cut: &Transition) -> bool {
    let plane = catalogue.cycle(&cut.cycle).and_then(|cycle| cycle.field_with(Role::Plane));
    plane.and_then(|field| cut.stored_text(&field.name)) == Some("ZC")
}

/// Each pattern's index with those of the cuts that work at it on the cylinder.
fn uses(catalogue: &Catalogue, transitions: &[Transition]) -> Vec<(usize, Vec<usize>)> {
    let cuts: Vec<usize> =
        (0..transitions.len()).filter(|at| is_on_cylinder(catalogue, &transitions[*at])).collect();
    if cuts.is_empty() {
        return Vec::new();
    }
    let walk = Walk::over(catalogue, transitions);
    let of_pattern = cuts.chunk_by(|one, next| walk.before(*one).pattern == walk.before(*next).pattern);
    of_pattern.filter_map(|cuts| Some((walk.before(cuts[0]).pattern?, cuts.to_vec()))).collect()
}

/// `None` while it is being typed.
fn diameter(catalogue: &Catalogue, cut: &Transition) -> Option<f64> {
    cut.number(&catalogue.cycle(&cut.cycle)?.field_with(Role::Start)?.name).filter(|start| *start > 0.0)
}

/// Notes on which diameter each pattern's lengths lie now. One that serves several diameters has no angles to keep.
pub fn pin(catalogue: &Catalogue, transitions: &mut [Transition]) {
    let uses = uses(catalogue, transitions);
    for (at, one) in transitions.iter_mut().enumerate() {
        one.unrolled_on.take_if(|_| uses.iter().all(|(pattern, _)| *pattern != at));
    }
    for (pattern, cuts) in uses {
        let first = diameter(catalogue, &transitions[cuts[0]]);
        if cuts.iter().all(|cut| diameter(catalogue, &transitions[*cut]) == first) {
            transitions[pattern].unrolled_on = transitions[pattern].unrolled_on.or(first);
        }
    }
}

/// The lengths are as the control has them, so they stay and the angles change.
pub(super) fn pin_anew(catalogue: &Catalogue, transitions: &mut [Transition]) {
    for (pattern, cuts) in uses(catalogue, transitions) {
        transitions[pattern].unrolled_on =
            transitions[pattern].unrolled_on.and(diameter(catalogue, &transitions[cuts[0]]));
    }
}

/// Moves each pattern to the diameter of its first cut. Returns whether a formula has changed.
pub fn follow(project: &mut Project) -> bool {
    if project.transitions.iter().all(|one| one.unrolled_on.is_none()) {
        return false;
    }
    let (catalogue, mut has_formula) = (Catalogue::built_in(), false);
    for (at, cuts) in uses(&catalogue, &project.transitions) {
        let now = diameter(&catalogue, &project.transitions[cuts[0]]);
        let pattern = &mut project.transitions[at];
        let Some((from, to)) = pattern.unrolled_on.zip(now).filter(|(from, to)| from != to) else { continue };
        let moved = |(name, value)| (String::clone(name), on_diameter(pattern, name, value, [from, to]));
        pattern.fields = pattern.fields.iter().map(moved).collect();
        pattern.unrolled_on = Some(to);
        has_formula |= pattern.fields.values().any(|value| !value.formulas().is_empty());
    }
    has_formula
}

/// What a field of `pattern` holds for the same angle on another diameter.
pub(super) fn on_diameter(
    pattern: &Transition,
    name: &str,
    value: &FieldValue,
    [from, to]: [f64; 2],
) -> FieldValue {
    let is_round = name == SECOND || round_pitch(pattern).is_some_and(|(pitch, _)| pitch == name);
    match value {
        FieldValue::Rows(rows) => {
            let mut rows = rows.clone();
            for value in rows.iter_mut().filter_map(|row| row.get_mut(SECOND)) {
                *value = on_diameter(pattern, SECOND, value, [from, to]);
            }
            FieldValue::Rows(rows)
        }
        _ if !is_round || from == to => value.clone(),
        FieldValue::Number(length) => {
            FieldValue::Number(length_of(rounded(length / degree_on(from), 4), degree_on(to)))
        }
        FieldValue::Formula(formula) => FieldValue::Formula(Formula::new(&unrolled(
            &angle_in(&formula.text, degree_on(from)),
            degree_on(to),
        ))),
        _ => value.clone(),
    }
}

/// With digits enough to give the angle back, even from a tiny diameter that is half typed.
pub fn length_of(degrees: f64, degree: f64) -> f64 {
    rounded(degrees * degree, 11)
}

/// The cuts whose pattern lies on another diameter than they start at, with that diameter.
pub fn misplaced(catalogue: &Catalogue, transitions: &[Transition]) -> Vec<(usize, f64)> {
    let of_pattern = |(pattern, cuts): (usize, Vec<usize>)| {
        cuts.into_iter().filter_map(move |cut| {
            let own = transitions[pattern].unrolled_on?;
            ((diameter(catalogue, &transitions[cut])? - own).abs() > ALIKE).then_some((cut, own))
        })
    };
    uses(catalogue, transitions).into_iter().flat_map(of_pattern).collect()
}
