//! Where a pattern's positions lie, by the cycles' own logic.

use nalgebra::Point3;

use crate::base::value::FieldValue;
use crate::cycles::catalogue::names::WORKSET;
use crate::cycles::catalogue::{Catalogue, Evaluator, Role};
use crate::machine::Profile;
use crate::part::contour::{self, Point};
use crate::part::project::{Form, Project, Transition};

/// More would hide the part.
const MOST_SHOWN: usize = 2000;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Spot {
    /// In the plane, and in the project's units.
    pub at: Point,
    /// The degrees by which a feature is turned there.
    pub turn: f64,
}

/// The first of them. `None` for a pattern with a fault.
pub fn spots(
    catalogue: &Catalogue,
    profile: &Profile,
    project: &Project,
    pattern: &Transition,
) -> Option<Vec<Spot>> {
    if let Some(rows) = pattern.fields.values().find_map(FieldValue::rows) {
        return Some(contour::positions(rows).ok()?.into_iter().map(|at| Spot { at, turn: 0.0 }).collect());
    }
    let units = project.units;
    let workset = Transition::new(catalogue, catalogue.cycle(WORKSET)?, units);
    let mut control = Evaluator::on(&catalogue.library, profile, units);
    for transition in [&workset, pattern] {
        let form = transition.form(catalogue, units).filter(|form| form.faults().is_empty())?;
        control.begin_call(&form.cycle.arguments, &form.arguments(units));
        control.run(&form.cycle.arguments.rules).and_then(|()| control.run(&form.cycle.run)).ok()?;
    }
    let count = (control.state("pattern_count")? as usize).min(MOST_SHOWN);
    let spot = |index: usize| {
        control.begin([]);
        control.call_with("select_position", vec![index as f64]).ok()?;
        let at = Point::new(control.state("feature_u")?, control.state("feature_v")?);
        Some(Spot { at, turn: control.state("feature_turn")? })
    };
    (0..count).map(spot).collect()
}

impl Spot {
    /// On the surface where `cut` starts, or without one at Z0. In the project's units.
    pub fn on_part(&self, cut: Option<&Form<'_>>, is_lathe: bool) -> Point3<f64> {
        let (Point { u, v }, start) = (self.at, cut.and_then(|cut| cut.value_of(Role::Start)).unwrap_or(0.0));
        match cut.and_then(|cut| cut.word_of(Role::Plane)) {
            Some("XZ") => Point3::new(u, start, v),
            Some("ZY") => Point3::new(if is_lathe { start / 2.0 } else { start }, v, u),
            Some("ZC") if start > 0.0 => {
                let (sin, cos) = (2.0 * v / start).sin_cos();
                Point3::new(start / 2.0 * cos, start / 2.0 * sin, u)
            }
            _ => Point3::new(u, v, start),
        }
    }
}
