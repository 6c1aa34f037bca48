//! The load of a cut, against what its tool stands and its spindle gives.

use std::f64::consts::TAU;

use super::{Bite, bending};

use super::intent::Intent;
use super::materials::Resistance;
use crate::base::message::{Message, message};
use crate::base::number::decimal;
use crate::base::units::Units;
use crate::cycles::catalogue::{Kind, ToolKind};
use crate::machine::moves::Motion;
use crate::part::project::Material;
use crate::proof::check::{FindingKind, Wording};
use crate::proof::stock::ToolShape;
use crate::proof::stock::pass::Pass;

/// A load counts in what is heavy for the tool. This much breaks it.
const BREAKING: f64 = 2.0;
/// Times the usual surface speed.
const BURNING: f64 = 3.0;
/// A tap's usual speed, as a share of that for carbide.
const TAP_SPEED: f64 = 0.075;
/// Of a cutter's diameter: the usual chip, and a heavy one. Each has a most, in millimetres.
const USUAL_CHIP: [f64; 2] = [0.007, 0.12];
const HEAVY_CHIP: [f64; 2] = [0.02, 0.35];
/// In diameters, for a slot at the usual feed.
const HEAVY_SLOT: f64 = 1.5;
/// A lighter cut than this only skims, whatever its feed.
const SKIM: f64 = 0.1;

/// One measure of a cut that can be too much for its tool.
#[derive(Clone, Copy)]
enum Load {
    Milling { per_tooth: f64, depth: f64, width: f64, usual_per_tooth: f64, usual_depth: f64 },
    Feed { per_rev: f64, usual: f64 },
    Depth { depth: f64, usual: f64 },
}

/// A bite with the feed and speed of its move.
struct Cut<'a> {
    bite: &'a Bite,
    per_rev: f64,
    rpm: f64,
    is_thread: bool,
}

pub fn check(pass: &mut Pass<'_>, intent: &Intent, material: Option<Material>) {
    let resistance = Resistance::of(material.unwrap_or(Material::MildSteel));
    let bites = std::mem::take(&mut pass.log.cuts.bites);
    let cuts: Vec<Cut<'_>> = bites.iter().filter_map(|bite| Cut::of(pass, bite)).collect();
    let (words, tool) = (pass.words, Edge::of(pass, intent));

    let loads = cuts.iter().flat_map(|cut| {
        tool.loads(cut, resistance.ease())
            .into_iter()
            .flatten()
            .map(move |(share, load)| (share, (load, cut)))
    });
    if let Some((share, (load, cut))) = worst(loads).filter(|(share, _)| *share > 1.0) {
        let kind = if share > BREAKING { FindingKind::Overload } else { FindingKind::HeavyCut };
        pass.log.report(kind, load.in_words(&words, cut.bite), cut.bite.move_index, cut.bite.place);
    }

    let speeds = cuts.iter().map(|cut| (TAU * cut.bite.radius * cut.rpm / 1000.0, cut.bite));
    if let (Some(usual), Some((speed, bite))) = (material.and(resistance.usual_speed), worst(speeds))
        && speed > BURNING * usual
    {
        let shown = |speed| Kind::SurfaceSpeed.convert(speed, Units::Mm, words.units).round();
        let message = message!(
            "A surface speed of {speed} burns the edge in this material. About {usual} is usual for carbide.",
            speed = shown(speed),
            usual = shown(usual)
        );
        pass.log.report(FindingKind::HeavyCut, message, bite.move_index, bite.place);
    }

    material
        .and(resistance.usual_speed)
        .into_iter()
        .for_each(|carbide| _ = check_tap(pass, TAP_SPEED * carbide));
    if matches!(tool, Edge::Insert { .. } | Edge::Blade { .. }) {
        let steel = Resistance::of(Material::MildSteel);
        bending::check(pass, cuts.iter().map(|cut| (cut.bite, cut.per_rev)), |area, chip| {
            steel.newtons(area, chip)
        });
    }

    let powers = cuts.iter().filter(|cut| !cut.is_thread).map(|cut| {
        (resistance.kilowatts(cut.bite.section * cut.per_rev * cut.rpm, tool.mean_chip(cut)), cut.bite)
    });
    let available = spindle_power(pass);
    if let Some((power, bite)) = worst(powers).filter(|(power, _)| available > 0.0 && *power > available) {
        let message = message!(
            "The cut needs about {power} kW at {at}, but the spindle has {available}. Take a lighter cut, or check the project's material.",
            power = decimal(power, 1),
            at = words.place(bite.place),
            available = decimal(available, 1)
        );
        pass.log.report(FindingKind::Power, message, bite.move_index, bite.place);
    }
}

fn check_tap(pass: &mut Pass<'_>, usual: f64) -> Option<()> {
    let ToolShape::Tap { radius, .. } = pass.setting.tool.shape else { return None };
    let index = *pass.log.cuts.moves.first()?;
    let (one, units) = (pass.run.moves[index], pass.words.units);
    let conditions = pass.run.conditions_of(&one);
    let rotation = conditions.live_tool.filter(|_| pass.setting.tool.rotates).or(conditions.spindle)?;
    let speed = TAU * radius * rotation.speed.rpm_at(radius) / 1000.0;
    let [shown, usual_shown] =
        [speed, usual].map(|speed| Kind::SurfaceSpeed.convert(speed, Units::Mm, units).round());
    let message = message!(
        "A surface speed of {speed} is too fast for a tap in this material. About {usual} is usual.",
        speed = shown,
        usual = usual_shown
    );
    (speed > BURNING * usual)
        .then(|| pass.log.report(FindingKind::HeavyCut, message, index, one.to.on_part()))
}

fn worst<T>(measured: impl Iterator<Item = (f64, T)>) -> Option<(f64, T)> {
    measured
        .filter(|(figure, _)| figure.is_finite())
        .reduce(|one, other| if other.0 > one.0 { other } else { one })
}

fn spindle_power(pass: &Pass<'_>) -> f64 {
    let profile = pass.profile;
    match (&profile.live_tool, &profile.sub_spindle) {
        (Some(live), _) if pass.setting.tool.rotates => live.power_kw,
        (_, Some(sub)) if pass.setting.on_sub_spindle => sub.power_kw,
        _ => profile.spindle.power_kw,
    }
}

impl<'a> Cut<'a> {
    /// `None` at rest, which is a finding of its own.
    fn of(pass: &Pass<'_>, bite: &'a Bite) -> Option<Cut<'a>> {
        let one = &pass.run.moves[bite.move_index];
        let conditions = pass.run.conditions_of(one);
        let rotation = conditions.live_tool.filter(|_| pass.setting.tool.rotates).or(conditions.spindle)?;
        let [near, far] = [one.from.x.abs().min(one.to.x.abs()), one.from.x.abs().max(one.to.x.abs())];
        let nearest = if one.from.x * one.to.x < 0.0 { 0.0 } else { near };
        let rpm = rotation.speed.rpm_at(bite.radius.max(nearest).min(far));
        let per_rev = match one.motion {
            Motion::FeedPerRev(feed) | Motion::Thread(feed) | Motion::Tap(feed) => feed.abs(),
            Motion::FeedPerMinute(feed) => feed / rpm,
            Motion::Timed(minutes) => {
                let points: Vec<_> = one.on_part(0.01).collect();
                points.windows(2).map(|chord| (chord[1] - chord[0]).norm()).sum::<f64>() / minutes / rpm
            }
            Motion::Rapid | Motion::Dwell(_) => return None,
        };
        let is_thread = matches!(one.motion, Motion::Thread(_) | Motion::Tap(_))
            || matches!(pass.setting.tool.shape, ToolShape::Tap { .. });
        Some(Cut { bite, per_rev, rpm, is_thread })
    }
}

/// A tool, as far as its strength goes.
enum Edge {
    Cutter {
        diameter: f64,
        flutes: f64,
    },
    /// `haste` is how many times a twist drill's feed it takes.
    Drill {
        diameter: f64,
        haste: f64,
    },
    Insert {
        nose: f64,
        heavy_depth: f64,
    },
    Blade {
        width: f64,
    },
    ThreadInsert,
    Other,
}

impl Edge {
    fn of(pass: &Pass<'_>, intent: &Intent) -> Edge {
        let tool = pass.setting.tool;
        let diameter = 2.0 * tool.radius();
        match tool.shape {
            _ if tool.kind == ToolKind::Knurl => Edge::Other,
            // Its one edge is a small insert, however large the bore.
            _ if tool.kind == ToolKind::BoringHead => Edge::Drill { diameter: diameter.min(8.0), haste: 1.0 },
            ToolShape::Drill { .. } if intent.makes_holes || !tool.rotates => {
                Edge::Drill { diameter, haste: if tool.pilot.is_some() { 2.5 } else { 1.0 } }
            }

            ToolShape::Drill { .. } => Edge::Cutter { diameter, flutes: intent.flutes.unwrap_or(2.0) },
            ToolShape::Insert { nose, tip_angle, head_width, .. } => {
                // A slim insert has a short edge to cut with, and a large nose comes with a large insert.
                let by_insert = (tip_angle / 10.0).clamp(4.0, 8.0) * (nose / 0.8).max(1.0);
                Edge::Insert {
                    nose,
                    heavy_depth: head_width.map_or(by_insert, |head| by_insert.min(head / 2.0)),
                }
            }
            ToolShape::Blade { width, .. } => Edge::Blade { width },
            ToolShape::ThreadInsert { .. } => Edge::ThreadInsert,
            _ => Edge::Other,
        }
    }

    /// Each with its share of what is heavy.
    fn loads(&self, cut: &Cut<'_>, ease: f64) -> [Option<(f64, Load)>; 2] {
        let (per_rev, depth) = (cut.per_rev, cut.bite.depth);
        let feed = |usual: f64, heavy: f64| Some((per_rev / (heavy * ease), Load::Feed { per_rev, usual }));
        let deep = |usual: f64, heavy: f64| Some((depth / (heavy * ease), Load::Depth { depth, usual }));
        match *self {
            Edge::ThreadInsert => [deep(0.2, 0.4), None],
            _ if cut.is_thread => [None; 2],
            Edge::Cutter { diameter, flutes } => {
                let [usual, heavy] =
                    [USUAL_CHIP, HEAVY_CHIP].map(|[share, most]| (share * diameter).min(most));
                if cut.bite.is_plunge {
                    return [feed(usual * flutes / 2.0, heavy * flutes), None];
                }
                let (per_tooth, width) = (per_rev / flutes, (cut.bite.section / depth).min(diameter));
                let chip = per_tooth * thinning(width / diameter);
                // The force that bends the cutter grows with the section of the cut, and less than the feed does.
                let slot = cut.bite.section / (diameter * diameter);
                let bending =
                    slot / HEAVY_SLOT * (per_tooth / (USUAL_CHIP[0] * diameter)).max(0.4).powf(0.75);
                let usual_depth = (diameter * diameter / 2.0 / width).min(2.0 * diameter).min(depth);
                let load = Load::Milling { per_tooth, depth, width, usual_per_tooth: usual, usual_depth };
                [Some(((chip / heavy).max(bending) / ease, load)), None]
            }
            Edge::Drill { diameter, haste } => {
                let heavy = (0.04 + 0.045 * diameter).min(0.7);
                [feed(haste.min(1.5) * (0.02 * diameter).min(0.3), haste * heavy), None]
            }
            _ if depth < SKIM => [None; 2],
            Edge::Insert { nose, heavy_depth } => {
                [feed((nose / 3.0).max(0.08), nose.max(0.3) + 0.1), deep(heavy_depth / 3.0, heavy_depth)]
            }
            Edge::Blade { width } => [feed((0.03 * width).min(0.2), 0.08 + 0.08 * width), None],
            Edge::Other => [None; 2],
        }
    }

    fn mean_chip(&self, cut: &Cut<'_>) -> f64 {
        match *self {
            Edge::Cutter { flutes, .. } if cut.bite.is_plunge => cut.per_rev / flutes,
            Edge::Cutter { diameter, flutes } => {
                // The chip's area, spread over the arc on which the edge is in the stock.
                let share = (cut.bite.section / cut.bite.depth / diameter).clamp(0.001, 1.0);
                cut.per_rev / flutes * 2.0 * share / (1.0 - 2.0 * share).acos()
            }
            Edge::Drill { .. } => cut.per_rev / 2.0,
            _ => cut.per_rev,
        }
    }
}

/// The thickest chip against the feed per tooth, at this share of the diameter.
fn thinning(share: f64) -> f64 {
    let share = share.min(0.5);
    2.0 * (share * (1.0 - share)).sqrt()
}

impl Load {
    fn in_words(self, words: &Wording, bite: &Bite) -> Message {
        let at = words.place(bite.place);
        match self {
            Load::Milling { per_tooth, depth, width, usual_per_tooth, usual_depth } => message!(
                "The cutter is overloaded at {at}: {feed} a tooth, {depth} deep and {width} wide. About {usual_feed} a tooth and {usual_depth} deep is usual.",
                at = at,
                feed = words.feed(per_tooth),
                depth = words.length(depth),
                width = words.length(width),
                usual_feed = words.feed(usual_per_tooth),
                usual_depth = words.length(usual_depth)
            ),
            Load::Feed { per_rev, usual } => message!(
                "A feed of {feed} a revolution overloads this tool. About {usual} is usual.",
                feed = words.feed(per_rev),
                usual = words.feed(usual)
            ),
            Load::Depth { depth, usual } => message!(
                "A pass {depth} deep overloads this tool at {at}. About {usual} is usual.",
                depth = words.length(depth),
                at = at,
                usual = words.length(usual)
            ),
        }
    }
}
