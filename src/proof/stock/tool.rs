//! A tool as the simulation knows it.

use super::turned::{HOLDER_LENGTH, HOLDER_OVERHANG};
use crate::part::project::Form;

/// Sizes are millimetres and degrees.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tool {
    pub shape: ToolShape,
    /// Whether the tool turns, and not the part.
    pub rotates: bool,
    pub reach: f64,
    /// The radius of the hole that a reamer or boring head needs before it, since it cannot cut in solid stock.
    pub pilot: Option<f64>,
    /// How far a boring head's one edge stands out from its bar. At rest it is only as thick as the bar.
    pub stands_out: f64,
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
    Blade {
        nose: f64,
        width: f64,
    },
    ThreadInsert {
        nose: f64,
        angle: f64,
    },
    /// An end mill, a reamer or a boring head is one without a point.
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

    /// What does not cut of a rotating tool, from the tip upwards: any shank, and the holder.
    pub fn idle_sections(&self) -> Vec<Section> {
        vec![Section {
            heights: [self.reach, self.reach + HOLDER_LENGTH],
            radius: self.radius() + HOLDER_OVERHANG,
        }]
    }

    pub(super) fn from_form(form: &Form<'_>, unit: f64) -> Tool {
        let length = |name| form.value(name).map(|value| value * unit);
        let angle = |name| form.value(name).unwrap_or(60.0);
        let (nose, radius) = (length("nose_radius").unwrap_or(0.0), length("diameter").unwrap_or(0.0) / 2.0);
        let point = form.value("point_angle").filter(|angle| *angle >= 1.0);
        let point_length = point.map_or(0.0, |angle| radius * (90.0 - angle / 2.0).to_radians().tan());
        let shape = match form.word("shape") {
            Some("blade") => ToolShape::Blade { nose, width: length("width").unwrap_or(0.0) },
            Some("threading_tool") => ToolShape::ThreadInsert { nose, angle: angle("thread_angle") },
            Some("drill" | "engraver" | "end_mill" | "reamer" | "boring_head") => {
                ToolShape::Drill { radius, point_length }
            }
            Some("tap") => ToolShape::Tap { radius, point_length },
            Some("thread_mill") => ToolShape::ThreadMill {
                radius,
                angle: angle("thread_angle"),
                rows: form.value("rows").unwrap_or(1.0).clamp(1.0, 100.0) as u32,
            },
            _ => ToolShape::Insert {
                nose,
                tip_angle: angle("tip_angle"),
                entering_angle: angle("entering_angle"),
                head_width: length("head_width"),
            },
        };
        Tool {
            shape,
            rotates: form.word("work") == Some("milling"),
            reach: length("reach").unwrap_or(f64::INFINITY),
            pilot: match form.word("shape") {
                Some("reamer") => Some(radius - (radius / 10.0).clamp(0.25, 1.0)),
                Some("boring_head") => Some(radius / 2.0),
                _ => None,
            },
            stands_out: if form.word("shape") == Some("boring_head") { radius / 5.0 } else { 0.0 },
        }
    }
}
