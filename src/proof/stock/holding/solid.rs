//! The simple solids that a holding is made of.

use nalgebra::{Point3, Vector3};

use crate::base::message::{Message, message};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Solid {
    pub member: Member,
    pub shape: Shape,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Member {
    ChuckJaws,
    ChuckBody,
    Centre,
    ViceJaw,
    Parallel,
    /// A table, a board or a vice's bed, with how deep it may be cut.
    Base(f64),
    /// Counted from 1.
    Clamp(usize),
}

/// Round ones lie about Z. Each pair of numbers is in rising order.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    Ring {
        z: [f64; 2],
        radii: [f64; 2],
    },
    /// Its point is at the lower Z.
    Cone {
        z: [f64; 2],
        radius: f64,
    },
    Block([Point3<f64>; 2]),
}

impl Shape {
    pub(super) fn ring([one, other]: [f64; 2], radii: [f64; 2]) -> Shape {
        Shape::Ring { z: [one.min(other), one.max(other)], radii }
    }

    pub fn bounds(&self) -> [Point3<f64>; 2] {
        match *self {
            Shape::Ring { z, radii: [_, radius] } | Shape::Cone { z, radius } => {
                [Point3::new(-radius, -radius, z[0]), Point3::new(radius, radius, z[1])]
            }
            Shape::Block(corners) => corners,
        }
    }

    pub(crate) fn contains(&self, point: Point3<f64>) -> bool {
        let ([low, high], from_axis) = (self.bounds(), point.coords.xy().norm());
        low <= point
            && point <= high
            && match *self {
                Shape::Ring { radii, .. } => (radii[0]..=radii[1]).contains(&from_axis),
                Shape::Cone { z, radius } => from_axis * (z[1] - z[0]) <= radius * (point.z - z[0]),
                Shape::Block(_) => true,
            }
    }

    /// Its furthest point in a direction. A ring counts as filled.
    pub(super) fn support(&self, direction: Vector3<f64>) -> Point3<f64> {
        let rim = |radius: f64, z: f64| {
            Point3::from((direction.xy().try_normalize(1e-12).unwrap_or_default() * radius).push(z))
        };
        match *self {
            Shape::Ring { z, radii } => rim(radii[1], z[usize::from(direction.z > 0.0)]),
            Shape::Cone { z, radius } => {
                let (point, rim) = (Point3::new(0.0, 0.0, z[0]), rim(radius, z[1]));
                if (rim - point).dot(&direction) > 0.0 { rim } else { point }
            }
            Shape::Block(corners) => {
                Point3::from(std::array::from_fn(|axis| corners[usize::from(direction[axis] > 0.0)][axis]))
            }
        }
    }
}

impl Solid {
    /// What no tool may enter: all but a skin of `margin`, and what may be cut. `None` if that is nothing.
    pub(super) fn core(&self, margin: f64) -> Option<Shape> {
        let core = match self.shape {
            Shape::Ring { z, radii } => Shape::Ring {
                z: [z[0] + margin, z[1] - margin],
                radii: [if radii[0] > 0.0 { radii[0] + margin } else { 0.0 }, radii[1] - margin],
            },
            Shape::Cone { z, radius } => {
                Shape::Cone { z: [z[0] + 2.0 * margin, z[1]], radius: radius - margin }
            }
            Shape::Block([low, high]) => {
                let may_be_cut = if let Member::Base(depth) = self.member { depth } else { 0.0 };
                let skin = Vector3::repeat(margin);
                Shape::Block([low + skin, high - skin - Vector3::z() * may_be_cut])
            }
        };
        let [low, high] = core.bounds();
        (low < high).then_some(core)
    }
}

impl Member {
    pub(super) fn when_hit(self, at: String) -> Message {
        match self {
            Member::ChuckJaws | Member::ChuckBody => message!(
                "The tool or its holder hits the chuck or collet at {at}. Check how far it goes in Z, or let the stock stick out further.",
                at = at
            ),
            Member::Centre => message!(
                "The tool or its holder hits the tailstock's centre at {at}. Keep it further from the axis, or do this while the tailstock is back.",
                at = at
            ),
            Member::ViceJaw => message!(
                "The tool or its holder hits the vice's jaw at {at}. Check how deep it goes, or set the stock higher.",
                at = at
            ),
            Member::Parallel => message!(
                "The tool hits a parallel at {at}. Cut less deep, or use thinner parallels.",
                at = at
            ),
            Member::Base(_) => message!(
                "The tool goes too far below the stock at {at}, into the table, board or vice. Cut less deep, or raise the stock.",
                at = at
            ),
            Member::Clamp(number) => message!(
                "The tool or its holder hits clamp {number} at {at}. Move the clamp, or raise safe Z if this is a rapid.",
                number = number,
                at = at
            ),
        }
    }
}
