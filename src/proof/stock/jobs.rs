//! What the moves do not say: each transition's tool, and the way that it points.

use std::ops::Range;

use nalgebra::{Rotation3, Vector3};

use super::{Tool, ToolShape};
use crate::cycles::catalogue::names::TOOLSET;
use crate::cycles::catalogue::{Catalogue, Plain, Role};
use crate::nc::target::Built;
use crate::part::project::{Form, Project, Walk};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Outside,
    Inside,
    Face,
}

/// A tool as one transition uses it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Setting {
    pub tool: Tool,
    pub side: Side,
    /// 1 or -1: the way along Z that a turning tool points.
    pub forward: f64,
    /// From a rotating tool's tip towards its holder, in the machine's axes.
    pub axis: Vector3<f64>,
    /// The most that one pass or peck is to take.
    pub step: Option<f64>,
    pub is_finish: bool,
    pub pitch: f64,
    /// Of a thread.
    pub starts: u32,
    pub on_sub_spindle: bool,
}

/// One transition's share of a run.
#[derive(Clone, Debug)]
pub struct Job {
    /// `None` for the end of the program.
    pub transition: Option<usize>,
    pub moves: Range<usize>,
    /// Whether it is meant to cut. Otherwise the tool before it only travels.
    pub cuts: bool,
    /// It is no cycle, so it may cut or only travel.
    pub is_plain: bool,
    /// It slows down before its end, as a part-off does.
    pub parts_off: bool,
    /// The side of a closed contour on which a mill runs.
    pub contour_side: Option<Side>,
    /// `None` while it is not known how the tool points.
    pub setting: Option<Setting>,
}

pub fn jobs(catalogue: &Catalogue, project: &Project, built: &Built) -> Vec<Job> {
    let (moves, unit) = (&built.run.moves, project.units.millimetres());
    let walk = Walk::over(catalogue, &project.transitions);
    // The last setting, with the TOOLSET that it is of. A tool travels as it last cut.
    let (mut setting, mut setting_of) = (None, None);
    let mut jobs: Vec<Job> = Vec::new();
    for transition in built.written().into_iter().map(Some).chain([None]) {
        let first = jobs.last().map_or(0, |job| job.moves.end);
        let count =
            moves[first..].iter().take_while(|one| built.transition_at(one.line) == transition).count();
        let form = transition.and_then(|index| project.transitions[index].form(catalogue, project.units));
        // The end of the program comes after the last transition that it has.
        let last = || jobs.last().and_then(|job| job.transition).map_or(0, |last| last + 1);
        let before = walk.before(transition.unwrap_or_else(last));
        if std::mem::replace(&mut setting_of, before.tool) != before.tool {
            setting = None;
        }
        let tool =
            before.form(before.tool, catalogue, project.units).map(|form| Tool::from_form(&form, unit));
        let rotation = before
            .form(before.plane, catalogue, project.units)
            .map_or_else(Rotation3::identity, |form| turned_by(&form));
        let is_path = form.as_ref().is_some_and(|form| form.cycle.plain == Some(Plain::Toolpath));
        let cuts = is_path || form.as_ref().is_some_and(|form| form.cycle.cuts());
        if let (true, Some(form), Some(tool)) = (cuts, &form, tool) {
            let on_sub_spindle =
                moves.get(first).is_some_and(|one| built.run.conditions_of(one).on_sub_spindle);
            // No turned plane acts on a toolpath.
            let rotation = if is_path { Rotation3::identity() } else { rotation };
            setting = Some(setting_for(form, tool, unit, &rotation, on_sub_spindle));
        }
        let is_plain = form.as_ref().is_some_and(|form| form.cycle.plain.is_some());
        if let (true, 1.., Some(form), Some(tool)) = (is_plain, count, &form, tool) {
            let on_sub_spindle = built.run.conditions_of(&moves[first]).on_sub_spindle;
            let known = setting.filter(|setting: &Setting| setting.on_sub_spindle == on_sub_spindle);
            let usual = || {
                let next = next_cut(catalogue, project, transition);
                let mut usual =
                    setting_for(next.as_ref().unwrap_or(form), tool, unit, &rotation, on_sub_spindle);
                if next.is_none() && matches!(tool.shape, ToolShape::Insert { head_width: Some(_), .. }) {
                    usual.side = Side::Inside;
                }
                usual
            };
            setting = Some(Setting { step: None, is_finish: false, ..known.unwrap_or_else(usual) });
        }
        let parts_off = form.as_ref().is_some_and(|form| form.field_with(Role::SlowRpm).is_some());
        let contour_side = match form.as_ref().and_then(|form| form.word_of(Role::ToolSide)) {
            Some("outside") => Some(Side::Outside),
            Some("inside") => Some(Side::Inside),
            _ => None,
        };
        let moves = first..first + count;
        jobs.push(Job { transition, moves, cuts, is_plain, parts_off, contour_side, setting });
    }
    jobs
}

fn turned_by(plane: &Form<'_>) -> Rotation3<f64> {
    let axes = plane.word_of(Role::TurnOrder).unwrap_or("XYZ").chars().map(|letter| match letter {
        'X' => Vector3::x_axis(),
        'Y' => Vector3::y_axis(),
        _ => Vector3::z_axis(),
    });
    let angles = plane.fields().filter_map(|field| match field.role? {
        Role::Turn => plane.value(&field.name),
        Role::TurnBack => plane.value(&field.name).map(|angle| -angle),
        _ => None,
    });
    let turns = axes.zip(angles).map(|(axis, angle)| Rotation3::from_axis_angle(&axis, angle.to_radians()));
    turns.fold(Rotation3::identity(), |so_far, turn| so_far * turn)
}

/// The first cut after a transition with the same tool, which shows how that tool points.
fn next_cut<'a>(catalogue: &'a Catalogue, project: &Project, after: Option<usize>) -> Option<Form<'a>> {
    let later = project.transitions[after? + 1..].iter().filter(|one| !one.disabled);
    later
        .take_while(|one| one.cycle != TOOLSET)
        .filter_map(|one| one.form(catalogue, project.units))
        .find(|form| form.cycle.cuts())
}

fn setting_for(
    form: &Form<'_>,
    tool: Tool,
    unit: f64,
    rotation: &Rotation3<f64>,
    on_sub_spindle: bool,
) -> Setting {
    let along_z = form.value_of(Role::Length).or(form.value_of(Role::RecessWidth));
    let side = match form.word_of(Role::Side) {
        Some("inside") => Side::Inside,
        Some("face") => Side::Face,
        _ => Side::Outside,
    };
    let into_part = if on_sub_spindle { 1.0 } else { -1.0 };
    let usual_way = if form.word_of(Role::Towards) == Some("free_end") { -into_part } else { into_part };
    let runs_along = matches!(tool.shape, ToolShape::Insert { .. }) && side != Side::Face;
    let along_tool = match form.word_of(Role::Plane) {
        Some("XZ") => Vector3::y(),
        Some("ZY" | "ZC") => Vector3::x(),
        _ => Vector3::z(),
    };
    Setting {
        tool,
        side,
        forward: along_z.filter(|_| runs_along).map_or(usual_way, f64::signum),
        axis: rotation * along_tool * -form.value_of(Role::Depth).map_or(into_part, f64::signum),
        step: form.value_of(Role::Step).map(|step| step * unit),
        is_finish: form.word_of(Role::Class) == Some("finish"),
        pitch: form.value_of(Role::Pitch).map_or(1.0, |pitch| pitch * unit),
        starts: form.value_of(Role::Starts).map_or(1, |starts| starts.max(1.0) as u32),
        on_sub_spindle,
    }
}
