//! The stock before the first cut.

mod allowance;
mod faults;
mod forging;
mod turned_cut;
mod words;

use serde::{Deserialize, Serialize};

use crate::base::point::Point;
use crate::base::value::{FieldValue, Row};

/// How much further a hexagon's corners lie apart than its flats.
const CORNERS_TO_FLATS: f64 = 1.154_700_538_379_251_5;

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
    /// Hexagon bar. At C0 a flat faces +X.
    Hexagon {
        across_flats: f64,
        length: f64,
        face_z: f64,
    },
    /// A forging or casting with `allowance` all round the project's turned contours. The other sizes are the finished
    /// part's, and count where no contour does. A `bore` of 0 makes it solid.
    Allowance {
        allowance: f64,
        diameter: f64,
        bore: f64,
        length: f64,
        face_z: f64,
        /// Its section, as `Project::follow_blank` has left it. Until then the contours count for nothing.
        #[serde(skip)]
        followed: Vec<Point>,
    },
    /// A forging or casting, as a turned contour round half of its section. A straight line closes it.
    Forging {
        outline: Vec<Row>,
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
            Blank::Hexagon { across_flats, length, face_z } => {
                vec![("across_flats", across_flats), ("length", length), ("face_z", face_z)]
            }
            Blank::Allowance { allowance, diameter, bore, length, face_z, .. } => vec![
                ("allowance", allowance),
                ("diameter", diameter),
                ("bore", bore),
                ("length", length),
                ("face_z", face_z),
            ],
            Blank::Forging { .. } => Vec::new(),
        }
    }

    pub(crate) fn sizes(&self) -> Vec<(&'static str, f64)> {
        self.clone().sizes_mut().into_iter().map(|(key, size)| (key, *size)).collect()
    }

    /// The key of a forging's rows in the file.
    pub(crate) const OUTLINE: &str = "outline";

    pub(crate) fn rows(&self) -> Option<&[Row]> {
        if let Blank::Forging { outline } = self { Some(outline) } else { None }
    }

    /// Each value in its rows, with its key.
    pub(crate) fn row_values_mut(&mut self) -> impl Iterator<Item = (&String, &mut FieldValue)> {
        let rows = if let Blank::Forging { outline } = self { &mut outline[..] } else { &mut [] };
        rows.iter_mut().flatten()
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

    /// A forging or a casting, which is best roughed by the cycle that has `Role::StockAllowance`.
    pub fn is_forged(&self) -> bool {
        matches!(self, Blank::Allowance { .. } | Blank::Forging { .. })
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
            Blank::Hexagon { across_flats, length, face_z } => {
                // Rounded up, to a figure that can stand in a form.
                let mut extent =
                    round((across_flats * CORNERS_TO_FLATS * 1e3).ceil() / 1e3, 0.0, length, face_z);
                (extent.low[0], extent.high[0]) = (-across_flats / 2.0, across_flats / 2.0);
                extent
            }
            Blank::Allowance { allowance, diameter, bore, length, face_z, ref followed }
                if followed.is_empty() =>
            {
                let both = 2.0 * allowance;
                round(diameter + both, (bore - both).max(0.0), length + both, face_z + allowance)
            }
            Blank::Allowance { .. } | Blank::Forging { .. } => {
                let [low, high] = bounds(&self.section());
                let mut extent = round(2.0 * high.v, 2.0 * low.v.max(0.0), 0.0, high.u);
                extent.low[2] = low.u;
                extent
            }
        }
    }

    /// The bore and the outside diameter that it sweeps at `z`. `None` beyond its ends.
    pub fn diameters_at(&self, z: f64) -> Option<[f64; 2]> {
        self.diameters()(z)
    }

    /// `diameters_at` for many places, since a forging's contour is solved only once.
    pub fn diameters(&self) -> impl Fn(f64) -> Option<[f64; 2]> + use<> {
        let section = self.section();
        move |z| {
            let radii = |[from, to]: [Point; 2]| match from.u == to.u {
                true => [from.v, to.v],
                false => [from.v + (to.v - from.v) * (z - from.u) / (to.u - from.u); 2],
            };
            let met = edges(&section).filter(|[from, to]| from.u.min(to.u) <= z && z <= from.u.max(to.u));
            let diameters = met.flat_map(radii).map(|radius| [2.0 * radius; 2]);
            diameters.reduce(|[bore, outside], [one, _]| [bore.min(one), outside.max(one)])
        }
    }

    /// Half the section of all that it sweeps about Z: the corners of a polygon, with `u` along Z and `v` the radius.
    pub fn section(&self) -> Vec<Point> {
        match self {
            Blank::Forging { outline } => forging::section(outline),
            Blank::Allowance { followed, .. } if !followed.is_empty() => followed.clone(),
            _ => {
                let Extent { low, high, swing, bore } = self.extent();
                rectangle([low[2], high[2]], [bore / 2.0, swing / 2.0])
            }
        }
    }

    /// The same without what it takes from the operations: a plain tube or bar for an allowance.
    pub(crate) fn unfollowed(&self) -> Blank {
        let mut blank = self.clone();
        if let Blank::Allowance { followed, .. } = &mut blank {
            followed.clear();
        }
        blank
    }

    /// The corners of its face, counter-clockwise, unless it is round.
    pub(crate) fn face_corners(&self) -> Option<Vec<Point>> {
        let Extent { low, high, swing, .. } = self.extent();
        let corner =
            |index: u8| Point::towards((30.0 + 60.0 * f64::from(index)).to_radians()) * (swing / 2.0);
        match self {
            Blank::Block { .. } => Some(rectangle([low[0], high[0]], [low[1], high[1]])),
            Blank::Hexagon { .. } => Some((0..6).map(corner).collect()),
            _ => None,
        }
    }
}

fn rectangle([left, right]: [f64; 2], [low, high]: [f64; 2]) -> Vec<Point> {
    [[left, low], [right, low], [right, high], [left, high]].map(Point::from).into()
}

fn edges(polygon: &[Point]) -> impl Iterator<Item = [Point; 2]> + '_ {
    polygon.iter().zip(polygon.iter().cycle().skip(1)).map(|(from, to)| [*from, *to])
}

/// Positive if it runs counter-clockwise.
fn area(polygon: &[Point]) -> f64 {
    edges(polygon).map(|[from, to]| from.cross(to) / 2.0).sum()
}

fn bounds(points: &[Point]) -> [Point; 2] {
    let boxes = points.iter().map(|point| [*point; 2]);
    boxes.reduce(|[low, high], [point, _]| [low.min(point), high.max(point)]).unwrap_or_default()
}
