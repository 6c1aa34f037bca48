//! Starting speeds, feeds and depths of cut. All sums are in millimetres.

use std::f64::consts::PI;

use super::{Filler, Filling, form_at, from, metric, metric_of, setup_at, starts, tool_at};
use crate::base::message::message;
use crate::base::units::Units;
use crate::cycles::catalogue::names::TOOLSET;
use crate::cycles::catalogue::{Catalogue, FormSection, Group, Kind, Role, ToolKind};
use crate::machine::{FIRST_WORK_OFFSET, Profile};
use crate::part::project::{Form, Material, Project};

const PART_OFF_RPM: f64 = 500.0;

/// Speeds are metres a minute: turning and milling with carbide, drilling and tapping with high-speed steel.
struct Machinability {
    turning: f64,
    milling: f64,
    drilling: f64,
    tapping: f64,
    /// Feeds and depths of cut, against those in mild steel.
    load: f64,
}

/// What the machine and the WORKSET allow.
pub(super) struct Limits {
    rpm: f64,
    /// For each minute.
    feed: f64,
}

impl Limits {
    pub(super) fn of(setup: Option<&Form<'_>>, profile: Option<&Profile>, tool_turns: bool) -> Limits {
        let chuck = setup.and_then(|setup| setup.value("max_rpm")).unwrap_or(f64::INFINITY);
        let Some(profile) = profile else { return Limits { rpm: chuck, feed: f64::INFINITY } };
        let sub = profile.sub_spindle_at(setup.map_or(FIRST_WORK_OFFSET, Form::work_offset));
        let rpm = match &profile.live_tool {
            Some(live) if tool_turns => live.max_rpm,
            _ => chuck.min(sub.map_or(profile.spindle.max_rpm, |sub| sub.max_rpm)),
        };
        Limits { rpm, feed: profile.feed_limits()[..3].iter().copied().fold(f64::INFINITY, f64::min) }
    }
}

impl Material {
    fn machinability(self) -> Machinability {
        let [turning, milling, drilling, tapping, load] = match self {
            Self::MildSteel => [160.0, 100.0, 25.0, 8.0, 1.0],
            Self::CarbonSteel => [140.0, 85.0, 20.0, 6.0, 0.9],
            Self::AlloySteel => [110.0, 70.0, 15.0, 5.0, 0.8],
            Self::ToolSteel => [80.0, 50.0, 12.0, 4.0, 0.7],
            Self::StainlessSteel => [100.0, 60.0, 10.0, 4.0, 0.8],
            Self::CastIron => [90.0, 70.0, 20.0, 8.0, 1.0],
            Self::Aluminium => [300.0, 200.0, 60.0, 15.0, 1.2],
            Self::Brass => [200.0, 150.0, 45.0, 12.0, 1.0],
            Self::Bronze => [120.0, 90.0, 20.0, 5.0, 0.9],
            Self::Titanium => [40.0, 30.0, 8.0, 3.0, 0.6],
            Self::Plastic => [200.0, 150.0, 40.0, 10.0, 1.2],
        };
        Machinability { turning, milling, drilling, tapping, load }
    }

    /// Cautious values for the TOOLSET at `index`, or for the cutting values of a cycle with the tool in force.
    pub fn suggestion(
        self,
        project: &Project,
        catalogue: &Catalogue,
        index: usize,
        profile: &Profile,
    ) -> Option<Filling> {
        let form = form_at(catalogue, project, index)?;
        let setup = setup_at(catalogue, project, index);
        let limits = Limits::of(setup.as_ref(), Some(profile), form.word("work") == Some("milling"));
        if form.cycle.name() == TOOLSET {
            let served: Vec<Form<'_>> = from(project, index + 1)
                .take_while(|transition| transition.cycle != TOOLSET)
                .filter_map(|transition| transition.form(catalogue, project.units))
                .filter(|form| form.cycle.cuts())
                .collect();
            return self.for_tool(&form, &served, &limits, blank_diameter(project));
        }
        self.for_cycle(&form, &tool_at(catalogue, project, index)?, &limits)
    }

    /// The feed keeps its unit, since PARTOFF's slow feed is read in that too.
    pub(super) fn for_tool(
        self,
        tool: &Form<'_>,
        served: &[Form<'_>],
        limits: &Limits,
        blank_diameter: f64,
    ) -> Option<Filling> {
        let (mut speed, feed) = speed_and_feed(tool, &self.machinability())?;
        let speed_at = |rpm: f64, diameter: f64| rpm * PI * diameter / 1000.0;
        let diameter = metric(tool, "diameter");
        if let Some(diameter) = diameter {
            speed = speed.min(speed_at(limits.rpm, diameter));
        }
        for form in served {
            let at = diameter.or_else(|| metric_of(form, Role::StartX)).filter(|at| *at > 0.0);
            let is_locked = tool.tool_kind() != Some(ToolKind::ThreadMill);
            if let (Some(pitch), Some(at), true) = (metric_of(form, Role::Pitch), at, is_locked) {
                // The axis has to follow the lead, with a tenth in hand.
                speed = speed.min(speed_at(0.9 * limits.feed / (pitch * starts(form)), at));
            }
        }
        let rpm = (speed / speed_at(1.0, diameter.unwrap_or(blank_diameter))).min(limits.rpm);
        let mut filler = Filler::new(tool.cycle, tool.units);
        filler.word("speed_unit", "surface");
        filler.cautious("surface_speed", speed);
        if tool.word("feed_unit") == Some("per_minute") {
            filler.cautious("feed_per_minute", (feed * rpm).min(limits.feed));
        } else {
            // Near the axis a constant surface speed runs up to the limit.
            let top_rpm = if diameter.is_some() || limits.rpm.is_infinite() { rpm } else { limits.rpm };
            filler.cautious("feed_per_rev", feed.min(limits.feed / top_rpm));
        }
        filler.finish(match tool.tool_kind()?.near_kin() {
            ToolKind::Drill | ToolKind::Tap | ToolKind::Reamer | ToolKind::Knurl => {
                message!("A suggestion for high-speed steel. Check it against the tool maker's figures.")
            }
            _ if tool.value("flutes").is_some() => message!(
                "A suggestion for a {flutes}-flute carbide cutter. Check it against the tool maker's figures.",
                flutes = flutes(tool)
            ),
            ToolKind::Engraver => {
                message!("A suggestion for a carbide engraver. Check it against the tool maker's figures.")
            }
            _ => message!("A suggestion for a carbide insert. Check it against the tool maker's figures."),
        })
    }

    fn for_cycle(self, form: &Form<'_>, tool: &Form<'_>, limits: &Limits) -> Option<Filling> {
        let kind = tool.tool_kind()?;
        if !form.cycle.equipment.takes_tool(kind.word()) {
            return None;
        }
        let load = self.machinability().load;
        let size = metric(tool, "diameter").or_else(|| metric(tool, "width")).unwrap_or(0.0);
        let pitch = metric_of(form, Role::Pitch).unwrap_or(1.0);
        let by_nose = (2.5 * metric(tool, "nose_radius").unwrap_or(0.0)).clamp(0.5, 2.5);
        let in_loops = form.cycle.cuts_in_loops;
        let depth = match kind {
            // In a recess the insert cuts with its weak trailing edge too.
            ToolKind::TurningTool | ToolKind::BoringBar if form.value_of(Role::RecessWidth).is_some() => 0.5,
            ToolKind::TurningTool => by_nose,
            ToolKind::BoringBar => by_nose / 2.0,
            ToolKind::Blade => size / 2.0,
            ToolKind::GroovingBar => size / 4.0,
            ToolKind::ThreadingTool => (0.15 * pitch).clamp(0.05, 0.3),
            ToolKind::ThreadingBar => (0.1 * pitch).clamp(0.05, 0.2),
            ToolKind::Engraver => 0.2,
            ToolKind::ChamferMill | ToolKind::SpotDrill if form.cycle.group == Group::Milling => size / 10.0,
            ToolKind::FaceMill => (size / 25.0).min(2.5),
            ToolKind::ThreadMill => 0.35 * pitch,
            ToolKind::EndMill if !in_loops => size / 4.0,
            _ => size,
        } * load;
        let stepover = size
            * match kind {
                ToolKind::FaceMill => 0.7,
                _ if in_loops => 0.1,
                _ => 0.4,
            };
        let mut values = vec![(Role::Step, depth), (Role::Stepover, stepover)];
        let slow_rpm = PART_OFF_RPM.min(limits.rpm).min(tool.value("rpm").unwrap_or(f64::INFINITY));
        values.push((Role::SlowRpm, slow_rpm));
        let feed = metric(tool, "feed_per_rev").or_else(|| Some(metric(tool, "feed_per_minute")? / slow_rpm));
        values.extend(feed.map(|feed| (Role::SlowFeed, feed / 2.0)));
        // A reamer no longer cuts on its way out, but a boring head's edge still touches the wall.
        let haste = if kind == ToolKind::Reamer { 2.0 } else { 1.0 };
        values.extend(
            speed_and_feed(tool, &self.machinability()).map(|(_, feed)| (Role::FeedOut, haste * feed)),
        );
        let mut filler = Filler::new(form.cycle, form.units);
        for (role, value) in values {
            for field in form
                .fields()
                .filter(|field| field.role == Some(role) && field.section == FormSection::Cutting)
            {
                filler.cautious(&field.name, value);
            }
        }
        filler.finish(message!(
            "A suggestion for the current tool. Use lower values if the part or the tool can flex."
        ))
    }
}

fn flutes(tool: &Form<'_>) -> f64 {
    tool.given_or_usual("flutes").unwrap_or(1.0)
}

/// Metres a minute, and millimetres a revolution.
fn speed_and_feed(tool: &Form<'_>, material: &Machinability) -> Option<(f64, f64)> {
    let size = |name| metric(tool, name).unwrap_or(0.0);
    let by_nose = (size("nose_radius") / 4.0).clamp(0.05, 0.3);
    let by_teeth = flutes(tool) * (0.004 * size("diameter")).min(0.1);
    let by_drill = (0.015 * size("diameter")).min(0.3);
    let by_width = (0.025 * size("width")).min(0.15);
    let (speed, feed) = match tool.tool_kind()? {
        ToolKind::TurningTool => (material.turning, by_nose),
        ToolKind::BoringBar => (0.8 * material.turning, 0.8 * by_nose),
        ToolKind::Blade => (0.6 * material.turning, by_width),
        ToolKind::GroovingBar => (0.5 * material.turning, 0.7 * by_width),
        ToolKind::ThreadingTool => (0.5 * material.turning, by_nose),
        ToolKind::ThreadingBar => (0.4 * material.turning, by_nose),
        ToolKind::Drill => (material.drilling, by_drill),
        ToolKind::SpotDrill => (material.drilling, 0.5 * by_drill),
        // The speed counts at the pilot, and the cone is up to two and a half times as wide.
        ToolKind::CentreDrill => (0.5 * material.drilling, by_drill),
        // It chatters at a drill's speed.
        ToolKind::Countersink => (0.5 * material.drilling, 0.5 * by_drill),
        ToolKind::Tap => (material.tapping, by_drill),
        ToolKind::EndMill => (material.milling, by_teeth),
        ToolKind::ChamferMill => (material.milling, 0.7 * by_teeth),
        ToolKind::FaceMill => (1.5 * material.milling, by_teeth),
        // One lip, on a tip that breaks easily.
        ToolKind::Engraver => (material.milling, 0.02),
        ToolKind::ThreadMill => (0.8 * material.milling, 0.5 * by_teeth),
        ToolKind::Reamer => (material.drilling / 3.0, 1.5 * by_drill),
        ToolKind::BoringHead => (0.6 * material.turning, 0.08),
        ToolKind::Knurl => (material.drilling, 0.1),
        ToolKind::Stop => return None,
    };
    Some((speed, feed * material.load))
}

pub(super) fn blank_diameter(project: &Project) -> f64 {
    let extent = project.blank.extent();
    let diameter = if project.blank.is_block() {
        (extent.high[0] - extent.low[0]).hypot(extent.high[1] - extent.low[1])
    } else {
        extent.swing
    };
    (diameter * project.units.millimetres()).max(1.0)
}

impl Filler<'_> {
    /// Rounds down to two digits, so that it stays under the limits, but not out of the field's range.
    fn cautious(&mut self, name: &str, metric: f64) {
        let Some(field) = self.cycle.field(name) else { return };
        let value = field.kind.convert(metric, Units::Mm, self.units);
        let places =
            if field.kind == Kind::Rpm { 0 } else { (1 - value.max(1e-9).log10().floor() as i32).min(6) };
        let steps = (value * 10_f64.powi(places) + 1e-9).floor();
        let rounded = crate::base::number::in_call(steps / 10_f64.powi(places));
        let broken = field.limits_in(self.units).find(|(test, limit)| !test.holds(rounded, *limit));
        self.number(name, broken.map_or(rounded, |(_, limit)| limit));
    }
}
