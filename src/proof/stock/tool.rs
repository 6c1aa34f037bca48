//! A tool as the simulation knows it.

use super::turned::{HOLDER_LENGTH, HOLDER_OVERHANG};
use crate::cycles::catalogue::ToolKind;
use crate::part::project::Form;
use crate::part::shop::usual_sizes;

/// A centre hole's cone is 60°.
pub const CENTRE_SLOPE: f64 = 0.577_350_269_189_625_8;
/// More than a shank can seem to touch a wall that was cut along a flattened path.
const RUB: f64 = 0.04;
/// The height of an NPT thread, in pitches. No other is taller.
pub const TALLEST_THREAD: f64 = 0.8;

/// How far a tap can cut into the wall before its core jams. Most teeth are about 0.65 of the pitch high.
pub fn deepest_tapping(pitch: f64) -> f64 {
    let may_be_npt = [27.0, 18.0, 14.0, 11.5, 8.0].iter().any(|tpi| (25.4 / tpi - pitch).abs() < 0.002);
    pitch * if may_be_npt { TALLEST_THREAD } else { 0.7 }
}

/// Sizes are millimetres and degrees.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tool {
    pub kind: ToolKind,
    pub shape: ToolShape,
    /// Whether the tool turns, and not the part.
    pub rotates: bool,
    pub reach: f64,
    /// The radius of the hole that a reamer or boring head needs before it, since it cannot cut in solid stock.
    pub pilot: Option<f64>,
    /// How far a boring head's one edge stands out from its bar. At rest it is only as thick as the bar.
    pub stands_out: f64,
    flutes_end: f64,
    /// The flat of a thread insert.
    pub tip_width: f64,
    /// Of a bar: from the tip across to its back.
    pub head_width: f64,
    /// The diameter of a round shank, or the side of a square one.
    pub shank: f64,
    /// Its diameter. A tool with a square shank has none.
    pub holder: f64,
    /// Otherwise the holder, or the square shank, is only the usual one.
    pub is_holder_given: bool,
    /// A blade's or threading tool's shank lies on the chuck's side of its edge.
    pub is_mirrored: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ToolShape {
    /// With a `head_width` it sits on a boring bar.
    Insert {
        nose: f64,
        tip_angle: f64,
        entering_angle: f64,
        head_width: Option<f64>,
    },
    /// Or a knurl's wheel.
    Blade {
        nose: f64,
        width: f64,
    },
    ThreadInsert {
        nose: f64,
        angle: f64,
    },
    /// Any round tool without thread teeth. An end mill, a reamer or a stop is one without a point.
    Drill {
        radius: f64,
        point_length: f64,
    },
    Tap {
        radius: f64,
        point_length: f64,
    },
    ThreadMill {
        radius: f64,
        angle: f64,
        rows: u32,
    },
}

/// A stretch of a round tool or its holder: the heights above the tip, and the radius.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Section {
    pub heights: [f64; 2],
    pub radius: f64,
}

impl Tool {
    /// Of a rotating tool.
    pub fn radius(&self) -> f64 {
        match self.shape {
            ToolShape::Drill { radius, .. }
            | ToolShape::Tap { radius, .. }
            | ToolShape::ThreadMill { radius, .. } => radius,
            ToolShape::Blade { width, .. } => width / 2.0,
            ToolShape::Insert { nose, .. } | ToolShape::ThreadInsert { nose, .. } => nose,
        }
    }

    /// How far a round tool's edges of `radius` reach above its tip.
    pub fn flute_length(&self) -> f64 {
        self.flutes_end.min(self.reach)
    }

    /// A centre drill's second edge, which widens from the pilot to this radius.
    pub fn cone(&self) -> Option<Section> {
        let (low, wider) = (self.flute_length(), self.shank / 2.0 - self.radius());
        let heights = [low, (low + wider / CENTRE_SLOPE).min(self.reach)];
        (self.kind == ToolKind::CentreDrill && wider > 0.0)
            .then_some(Section { heights, radius: self.shank / 2.0 })
    }

    /// Of a round tool, unless its flutes run up to the holder.
    pub fn shank_section(&self) -> Option<Section> {
        let low = self.cone().map_or(self.flute_length(), |cone| cone.heights[1]);
        (low < self.reach).then_some(Section { heights: [low, self.reach], radius: self.shank / 2.0 })
    }

    /// The shank as it counts against the stock. An end mill's may follow down a wall that it has cut. A drill's
    /// may not enter its own hole, since the chips could no longer get out.
    pub(super) fn rubbing_shank(&self) -> Option<Section> {
        let shank = self.shank_section()?;
        let radius = match self.kind {
            ToolKind::Drill | ToolKind::CentreDrill => shank.radius.max(self.radius()) + RUB,
            _ => shank.radius - RUB,
        };
        Some(Section { radius, ..shank })
    }

    /// Of a round tool or a bar: the given holder, or else the usual one.
    pub fn holder_section(&self) -> Section {
        Section { heights: [self.reach, self.reach + HOLDER_LENGTH], radius: self.holder / 2.0 }
    }

    /// The given holder, or else the slimmest that the tool could have.
    pub(super) fn certain_holder(&self) -> Section {
        let usual = self.holder_section();
        let slimmest = self.radius().max(self.shank / 2.0) + HOLDER_OVERHANG;
        Section {
            radius: if self.is_holder_given { usual.radius } else { slimmest.min(usual.radius) },
            ..usual
        }
    }

    /// What does not cut of a rotating tool, from the tip upwards: any shank, and the holder.
    pub fn idle_sections(&self) -> Vec<Section> {
        self.shank_section().into_iter().chain([self.holder_section()]).collect()
    }

    pub(super) fn from_form(form: &Form<'_>, unit: f64) -> Tool {
        let kind = form.tool_kind().unwrap_or(ToolKind::TurningTool);
        let length = |name| form.value(name).map(|value| value * unit);
        let usual = usual_sizes(form);
        let optional = |name: &str| {
            let usual = || usual.iter().find(|(own, _)| *own == name).map(|(_, size)| *size);
            form.given(name).or_else(usual).map(|size| size * unit)
        };
        let angle = |name| form.value(name).unwrap_or(60.0);
        let (nose, radius) = (length("nose_radius").unwrap_or(0.0), length("diameter").unwrap_or(0.0) / 2.0);
        let point = form.value("point_angle").filter(|angle| *angle >= 1.0);
        let point_length = point.map_or(0.0, |angle| radius * (90.0 - angle / 2.0).to_radians().tan());
        let shape = match kind {
            ToolKind::TurningTool | ToolKind::BoringBar => ToolShape::Insert {
                nose,
                tip_angle: angle("tip_angle"),
                entering_angle: angle("entering_angle"),
                head_width: length("head_width"),
            },
            ToolKind::Blade | ToolKind::GroovingBar | ToolKind::Knurl => {
                ToolShape::Blade { nose, width: length("width").unwrap_or(0.0) }
            }
            ToolKind::ThreadingTool | ToolKind::ThreadingBar => {
                ToolShape::ThreadInsert { nose, angle: angle("thread_angle") }
            }
            ToolKind::Tap => ToolShape::Tap { radius, point_length },
            ToolKind::ThreadMill => ToolShape::ThreadMill {
                radius,
                angle: angle("thread_angle"),
                rows: form.value("rows").unwrap_or(1.0).clamp(1.0, 100.0) as u32,
            },
            ToolKind::Drill
            | ToolKind::Engraver
            | ToolKind::EndMill
            | ToolKind::Reamer
            | ToolKind::BoringHead
            | ToolKind::SpotDrill
            | ToolKind::CentreDrill
            | ToolKind::Countersink
            | ToolKind::ChamferMill
            | ToolKind::FaceMill
            | ToolKind::Stop => ToolShape::Drill { radius, point_length },
        };
        let reach = length("reach").unwrap_or(f64::INFINITY);
        // The usual length is rounded, which must not leave a sliver of shank.
        let flute_length = optional("flute_length").filter(|length| *length < reach - RUB);
        Tool {
            kind,
            shape,
            rotates: form.word("work") == Some("milling"),
            reach,
            pilot: match kind {
                ToolKind::Reamer => Some(radius - (radius / 10.0).clamp(0.25, 1.0)),
                ToolKind::BoringHead => Some(radius / 2.0),
                ToolKind::Countersink => Some(radius / 6.0),
                _ => None,
            },
            stands_out: if kind == ToolKind::BoringHead { radius / 5.0 } else { 0.0 },
            flutes_end: flute_length.map_or(f64::INFINITY, |length| length.max(point_length)),
            tip_width: optional("tip_width").unwrap_or(0.0),
            head_width: length("head_width").unwrap_or(0.0),
            shank: optional("shank_diameter").or_else(|| optional("shank_width")).unwrap_or(0.0),
            holder: optional("holder_diameter").unwrap_or(0.0),
            is_holder_given: form.given("holder_diameter").or(form.given("shank_width")).is_some(),
            is_mirrored: form.given("hand").is_some() && !form.turns_with_its_hand(),
        }
    }
}
