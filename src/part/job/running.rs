//! The rpm and the feeds that a tool's or a cut's values come to.

use std::f64::consts::PI;

use crate::base::units::Units;
use crate::cycles::catalogue::names::TOOLSET;
use crate::cycles::catalogue::{Catalogue, Kind, Role};
use crate::machine::Profile;
use crate::part::project::{Before, Project, rates};

/// In the project's units. What needs a diameter is `None` for a turning tool without a cut.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Running {
    pub rpm: Option<f64>,
    pub surface_speed: Option<f64>,
    pub feed_per_rev: Option<f64>,
    pub feed_per_minute: Option<f64>,
    /// Only for a tool that has flutes.
    pub feed_per_tooth: Option<f64>,
    pub has_flutes: bool,
    pub tool_turns: bool,
    /// The feed is the thread's lead.
    pub feeds_by_pitch: bool,
}

impl Running {
    /// Of the TOOLSET or the cut at `index`. A turned cut is taken at its start diameter.
    pub fn at(catalogue: &Catalogue, profile: &Profile, project: &Project, index: usize) -> Option<Running> {
        let (transition, units) = (&project.transitions[index], project.units);
        let before = Before::next(catalogue, &project.transitions[..index]);
        let cut = transition.form(catalogue, units)?;
        let toolset = match cut.cycle.name() {
            TOOLSET => transition.clone(),
            _ if cut.cycle.cuts() || rates::has_own(transition) => {
                rates::running(before.transition(before.tool)?, transition)
            }
            _ => return None,
        };
        let (tool, setup) = (toolset.form(catalogue, units)?, before.form(before.setup, catalogue, units));
        let tool_turns = tool.word("work") == Some("milling");
        let spindle = setup
            .as_ref()
            .and_then(|setup| profile.sub_spindle_at(setup.work_offset()))
            .map_or(profile.spindle.max_rpm, |sub| sub.max_rpm);
        let limit = match &profile.live_tool {
            Some(live) if tool_turns => live.max_rpm,
            _ => spindle.min(setup.and_then(|setup| setup.value("max_rpm")).unwrap_or(f64::MAX)),
        };
        let diameter =
            tool.value("diameter").or(cut.value_of(Role::StartX)).filter(|diameter| *diameter > 0.0);
        let metres_a_turn = diameter.map(|diameter| PI * diameter * units.millimetres() / 1000.0);
        let speed_a_turn = metres_a_turn.map(|metres| Kind::SurfaceSpeed.convert(metres, Units::Mm, units));
        let rpm = tool
            .value("rpm")
            .or_else(|| Some((tool.value("surface_speed")? / speed_a_turn?).min(limit).round().max(1.0)));
        let feed_per_rev = tool.value(rates::PER_REV).or_else(|| Some(tool.value("feed_per_minute")? / rpm?));
        let flutes = tool.given_or_usual("flutes");
        Some(Running {
            rpm,
            surface_speed: rpm.zip(speed_a_turn).map(|(rpm, a_turn)| rpm * a_turn),
            feed_per_rev,
            feed_per_minute: tool.value("feed_per_minute").or_else(|| Some(feed_per_rev? * rpm?)),
            feed_per_tooth: feed_per_rev.zip(flutes).map(|(feed, flutes)| feed / flutes),
            has_flutes: flutes.is_some(),
            tool_turns,
            feeds_by_pitch: cut.cycle.own.is_none()
                && cut.cycle.cuts()
                && cut.cycle.has(Role::Pitch)
                && !cut.cycle.has(Role::NominalDiameter),
        })
    }
}
