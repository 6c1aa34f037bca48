//! What a transition is meant to do, read from the roles of its fields. Sizes are millimetres.

use crate::cycles::catalogue::{Catalogue, Group, Role};
use crate::part::project::{Form, Project, Walk};
use crate::part::shop::usual_sizes;

const FLUTES: &str = "flutes";

#[derive(Clone, Debug)]
pub struct Intent {
    pub makes_holes: bool,
    /// It cuts each position of the pattern without lifting.
    pub visits_once: bool,
    pub is_facing: bool,
    pub is_pocket: bool,
    pub is_on_cylinder: bool,
    pub is_climb: bool,
    pub is_own: bool,
    pub starts_spindle: bool,
    pub flutes: Option<f64>,
    /// From the start to the floor that it cuts.
    pub depth: f64,
    pub width: Option<f64>,
    pub corner_radius: f64,
    pub wall_allowance: f64,
    pub floor_allowance: f64,
    /// Along Z, and on the radius.
    pub turning_allowances: [f64; 2],
    /// From the crest to the root that it cuts.
    pub thread_height: Option<f64>,
}

pub fn intents(catalogue: &Catalogue, project: &Project) -> Vec<Option<Intent>> {
    let walk = Walk::over(catalogue, &project.transitions);
    let mut flutes = None;
    let intent = |index: usize| {
        let form = project.transitions[index].form(catalogue, project.units)?;
        if walk.after(index).tool == Some(index) {
            let usual =
                || usual_sizes(&form).into_iter().find_map(|(name, size)| (name == FLUTES).then_some(size));
            flutes = form.given(FLUTES).or_else(usual);
        }
        (form.cycle.cuts() || form.cycle.plain.is_some()).then(|| Intent::of(catalogue, &form, flutes))
    };
    (0..project.transitions.len()).map(intent).collect()
}

impl Intent {
    fn of(catalogue: &Catalogue, form: &Form<'_>, flutes: Option<f64>) -> Intent {
        let cycle = form.cycle;
        let given = |role| form.value_of(role).map(|value| value * form.units.millimetres());
        let length = |role| given(role).unwrap_or(0.0);
        let is_shape = cycle.own.is_none() && cycle.section.is_none() && cycle.has(Role::WallAllowance);
        Intent {
            makes_holes: cycle.group == Group::Drilling,
            visits_once: is_shape,
            is_facing: cycle.has(Role::FacingRows),
            is_pocket: is_shape && !cycle.has(Role::BlankSize),
            is_on_cylinder: form.word_of(Role::Plane) == Some("ZC"),
            is_climb: form.word_of(Role::MillingDirection) != Some("conventional"),
            is_own: cycle.own.is_some(),
            starts_spindle: cycle.own.is_none() || catalogue.starts_spindle(cycle),
            flutes,
            depth: length(Role::Depth).abs() - length(Role::FloorAllowance),
            width: given(Role::Width),
            corner_radius: length(Role::CornerRadius),
            wall_allowance: length(Role::WallAllowance),
            floor_allowance: length(Role::FloorAllowance),
            turning_allowances: [Role::AllowanceZ, Role::AllowanceX].map(length),
            thread_height: given(Role::ThreadHeight).map(|height| height - length(Role::ThreadAllowance)),
        }
    }
}
