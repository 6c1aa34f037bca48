//! The stock before the first cut.

use serde::{Deserialize, Serialize};

use super::Project;
use crate::cycles::catalogue::Catalogue;

/// The stock before the first cut. It reaches from `face_z` towards -Z.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
#[serde(tag = "shape", rename_all = "snake_case", deny_unknown_fields)]
pub enum Blank {
    Bar {
        diameter: f64,
        length: f64,
        face_z: f64,
    },
    Tube {
        diameter: f64,
        bore: f64,
        length: f64,
        face_z: f64,
    },
    /// `length` runs along X and `width` along Y, from the corner at `corner_x` and `corner_y`.
    Block {
        length: f64,
        width: f64,
        height: f64,
        corner_x: f64,
        corner_y: f64,
        face_z: f64,
    },
}

impl Blank {
    /// Each size under its key in the file.
    pub(crate) fn sizes_mut(&mut self) -> Vec<(&'static str, &mut f64)> {
        match self {
            Blank::Bar { diameter, length, face_z } => {
                vec![("diameter", diameter), ("length", length), ("face_z", face_z)]
            }
            Blank::Tube { diameter, bore, length, face_z } => {
                vec![("diameter", diameter), ("bore", bore), ("length", length), ("face_z", face_z)]
            }
            Blank::Block { length, width, height, corner_x, corner_y, face_z } => vec![
                ("length", length),
                ("width", width),
                ("height", height),
                ("corner_x", corner_x),
                ("corner_y", corner_y),
                ("face_z", face_z),
            ],
        }
    }
}

/// The room that a blank takes, in the project's units.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Extent {
    /// The corners of a box round it, in X, Y and Z.
    pub low: [f64; 3],
    pub high: [f64; 3],
    /// The diameter that it sweeps when it turns about Z.
    pub swing: f64,
    /// The diameter that is free all along Z, or 0.
    pub bore: f64,
}

impl Blank {
    /// Any other lies along the spindle's axis.
    pub fn is_block(&self) -> bool {
        matches!(self, Blank::Block { .. })
    }

    pub fn extent(&self) -> Extent {
        let round = |swing: f64, bore, length: f64, face_z: f64| Extent {
            low: [-swing / 2.0, -swing / 2.0, face_z - length],
            high: [swing / 2.0, swing / 2.0, face_z],
            swing,
            bore,
        };
        match *self {
            Blank::Bar { diameter, length, face_z } => round(diameter, 0.0, length, face_z),
            Blank::Tube { diameter, bore, length, face_z } => round(diameter, bore, length, face_z),
            Blank::Block { length, width, height, corner_x, corner_y, face_z } => {
                let furthest = |from: f64, size: f64| from.abs().max((from + size).abs());
                Extent {
                    low: [corner_x, corner_y, face_z - height],
                    high: [corner_x + length, corner_y + width, face_z],
                    swing: 2.0 * furthest(corner_x, length).hypot(furthest(corner_y, width)),
                    bore: 0.0,
                }
            }
        }
    }

    /// The bore and the outside diameter that it sweeps at `z`. `None` beyond its ends.
    pub fn diameters_at(&self, z: f64) -> Option<[f64; 2]> {
        let extent = self.extent();
        (extent.low[2]..=extent.high[2]).contains(&z).then_some([extent.bore, extent.swing])
    }
}

impl Project {
    /// Works out anew what the blank takes from the operations.
    pub(crate) fn follow_blank(&mut self, _catalogue: &Catalogue) {}
}
