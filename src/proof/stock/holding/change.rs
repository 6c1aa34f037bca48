//! The tool change. No tool's whole length is known, only by how much one reaches further than another.

use std::collections::BTreeMap;

use nalgebra::{Point3, Vector3};

use super::sweep::{Bodies, FLATNESS, Leg};
use super::{Holding, Member, Shape};
use crate::base::units::Units;
use crate::control::Run;
use crate::nc::target::Target;
use crate::proof::stock::{Job, Setting, Side, Stock, Tool, ToolShape};

/// A tool that comes in at a change point, or passes it as the turret turns.
#[derive(Clone)]
pub struct Change {
    pub setting: Setting,
    pub number: u32,
    /// The change point, from the work zero.
    pub point: Point3<f64>,
    /// How much further out its tip is than that of the tool which went there.
    pub overhang: f64,
}

/// The program's tools by their numbers, each as it first works, and those that stand in the machine.
pub struct Turret(BTreeMap<u32, Setting>);

/// From the tip towards the turret or spindle, for a tool whose reach says how far it stands out.
fn stands_along(setting: &Setting) -> Option<Vector3<f64>> {
    let is_axial = setting.side == Side::Inside
        || matches!(setting.tool.shape, ToolShape::Drill { .. } | ToolShape::Tap { .. });
    let along = match setting.tool.rotates {
        true => Some(setting.axis),
        false => is_axial.then(|| Vector3::z() * if setting.on_sub_spindle { -1.0 } else { 1.0 }),
    };
    along.filter(|_| setting.tool.reach.is_finite())
}

impl Turret {
    pub fn of(target: &Target, run: &Run, jobs: &[Job]) -> Turret {
        let mut tools = BTreeMap::new();
        for job in jobs.iter().filter(|job| job.cuts && !job.moves.is_empty()) {
            let number = run.conditions_of(&run.moves[job.moves.end - 1]).tool;
            job.setting.into_iter().for_each(|setting| _ = tools.entry(number).or_insert(setting));
        }
        // A tool that the program never calls swings round with the others.
        for listed in target.turret().iter().filter(|_| target.profile().is_lathe()) {
            let toolset = listed.transition(target.catalogue(), Units::Mm);
            let Some(form) = toolset.form(target.catalogue(), Units::Mm) else { continue };
            let tool = Tool::from_form(&form, 1.0);
            let setting = Setting {
                tool,
                side: if tool.kind.is_bar() { Side::Inside } else { Side::Outside },
                forward: -1.0,
                axis: Vector3::z(),
                step: None,
                is_finish: false,
                pitch: 1.0,
                starts: 1,
                on_sub_spindle: false,
            };
            // Which way a live tool points is not known.
            if !tool.rotates {
                tools.entry(form.tool_and_offset()[0].into()).or_insert(setting);
            }
        }
        Turret(tools)
    }

    /// What stands out furthest in each direction, when tool `old` has gone to `point` for tool `new`.
    pub fn change(&self, [old, new]: [u32; 2], point: Point3<f64>, is_lathe: bool) -> Vec<Change> {
        let (Some(leaving), Some(coming)) = (self.0.get(&old), self.0.get(&new)) else { return Vec::new() };
        // A turret may swing any of its tools past the part. A mill takes only the new one.
        let passing = self.0.iter().filter(|(number, tool)| {
            if is_lathe { tool.on_sub_spindle == coming.on_sub_spindle } else { **number == new }
        });
        let change = |(number, setting): (&u32, &Setting)| {
            let along = stands_along(setting)?;
            let before = match stands_along(leaving) {
                Some(own) if !is_lathe || own.dot(&along) > 0.99 => leaving.tool.reach,
                // An outside tool's tip is about level with the turret's face. How far it is from the rim is not known.
                _ if is_lathe && along.z.abs() > 0.99 => 0.0,
                _ => return None,
            };
            let setting = if is_lathe { *setting } else { Setting { axis: Vector3::z(), ..*setting } };
            Some(Change { setting, number: *number, point, overhang: setting.tool.reach - before })
        };
        let mut changes: Vec<Change> =
            passing.filter_map(change).filter(|change| change.overhang > 0.0).collect();
        let is_axial =
            |change: &Change| stands_along(&change.setting).is_some_and(|along| along.z.abs() > 0.99);
        changes.sort_by(|one, other| {
            is_axial(one).cmp(&is_axial(other)).then(other.overhang.total_cmp(&one.overhang))
        });
        changes.dedup_by_key(|change| is_axial(change));
        changes
    }
}

/// The first of `changes` that meets the stock as it is clamped, or a holding that the project gives, and where.
pub fn first_hit<'a>(
    changes: &'a [Change],
    stock: &Stock,
    is_block: bool,
) -> Option<(&'a Change, Point3<f64>)> {
    let Holding { solids, figures, clamped, .. } = &stock.holding;
    let is_assumed = figures.is_none_or(|figures| figures.is_assumed);
    let known = solids.iter().filter(|solid| !is_assumed || solid.member == Member::Centre);
    let mut shapes: Vec<Shape> = known.filter_map(|solid| solid.core(FLATNESS)).collect();
    if is_block {
        shapes.push(Shape::Block(*clamped));
    } else if !changes.is_empty() {
        // A turret swings its tools in from the side, so a bore gives them no room.
        shapes.extend(
            stock.part().edges().map(|[from, to]| Shape::ring([from.u, to.u], [0.0, from.v.min(to.v)])),
        );
    }
    changes.iter().find_map(|change| {
        let tip = change.point - stands_along(&change.setting)? * change.overhang;
        let (mut bodies, leg) =
            (Bodies::of(&change.setting), Leg { ends: [tip; 2], axis: change.setting.axis });
        Some((change, shapes.iter().find_map(|shape| bodies.meet(&leg, shape))?))
    })
}
