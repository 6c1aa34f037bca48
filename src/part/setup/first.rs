//! The WORKSET that a new project's list starts with.

use super::holding::{HoldingKind, Size};
use crate::base::number::rounded;
use crate::base::units::Units;
use crate::base::value::FieldValue;
use crate::cycles::catalogue::Catalogue;
use crate::cycles::catalogue::names::WORKSET;
use crate::machine::{LinearAxis, Profile};
use crate::part::project::{Project, Transition};

/// In millimetres past the safety planes, for a machine that cannot be sent to the end of its travel.
const ROOM_FOR_A_CHANGE: f64 = 200.0;

/// Safety planes that clear the blank, and a holding and an rpm limit that suit it. Tools change at the end of travel.
pub fn first_workset(catalogue: &Catalogue, project: &Project, profile: &Profile) -> Option<Transition> {
    let units = project.units;
    let mut workset = Transition::new(catalogue, catalogue.cycle(WORKSET)?, units);
    let clearance = if units == Units::Mm { 3.0 } else { 0.1 };
    let extent = project.blank.extent();
    let [reach_x, reach_y, face_z] = extent.high;
    let safe_x = if profile.is_lathe() { extent.swing + 2.0 * clearance } else { reach_x + clearance };
    let safe_z = face_z + clearance;
    let top_rpm = profile.spindle.max_rpm;
    let swing = (safe_x - 2.0 * clearance) * units.millimetres();
    let mut values = vec![
        ("max_rpm", if profile.is_lathe() { chuck_rpm(swing).min(top_rpm) } else { top_rpm }),
        ("safe_plane_x", safe_x),
        ("safe_plane_y", reach_y + clearance),
        ("safe_plane_z", safe_z),
    ];
    if extent.bore > 0.0 {
        let bore = extent.bore;
        values.push(("safe_plane_x_inside", (bore - clearance).max(bore / 2.0)));
    }
    if !profile.moves_in_machine_frame() {
        let room = ROOM_FOR_A_CHANGE / units.millimetres();
        let top = |axis: LinearAxis| (axis.max - axis.work_zero) * profile.units.length_in(units);
        workset.fields.insert("frame".to_owned(), FieldValue::Word("work".to_owned()));
        workset.add_missing_fields(catalogue, units);
        values.push(("change_point_x", (safe_x + room).min(top(profile.axes.x))));
        values.push(("change_point_z", (safe_z + room).min(top(profile.axes.z))));
    }
    for (name, value) in values {
        workset
            .fields
            .get_mut(name)
            .into_iter()
            .for_each(|field| *field = FieldValue::Number(rounded(value, 3)));
    }
    let holding = HoldingKind::usual(profile, &Size::of(project));
    workset.fields.insert("holding".to_owned(), FieldValue::Word(holding.word().to_owned()));
    Some(workset)
}

/// The chuck is not known, so this keeps the rim of a blank of `diameter` millimetres to 600 m/min. The jaws that hold
/// a larger blank are heavier and further out, and lose their grip sooner.
pub fn chuck_rpm(diameter: f64) -> f64 {
    let rpm = 600_000.0 / (std::f64::consts::PI * diameter);
    let step = if rpm < 500.0 { 10.0 } else { 100.0 };
    ((rpm / step).floor() * step).clamp(10.0, 3000.0)
}
