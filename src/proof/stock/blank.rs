//! The stock before the first cut.

use nalgebra::{Point3, Vector3};

use super::{Rays, Region};
use crate::base::limits::LARGEST_BLANK;
use crate::base::point::Point;
use crate::part::project::{Blank, Project};

/// A blank in millimetres, as the simulation starts from it.
#[derive(Clone)]
pub(super) struct Uncut {
    pub bounds: [Point3<f64>; 2],
    /// From the Z axis.
    pub outer_radius: f64,
    /// All that it sweeps about Z.
    pub section: Region,
}

impl Uncut {
    pub fn of(project: &Project) -> Uncut {
        // A blank with faults still has to give a picture.
        let size = |size: f64| (size * project.units.millimetres()).clamp(0.01, LARGEST_BLANK);
        let place = |place: f64| (place * project.units.millimetres()).clamp(-LARGEST_BLANK, LARGEST_BLANK);
        let round = |diameter: f64, bore: f64, length: f64, face_z: f64| {
            let radius = size(diameter) / 2.0;
            let low = Point3::new(-radius, -radius, place(face_z) - size(length));
            (
                [low, Point3::new(radius, radius, place(face_z))],
                place(bore / 2.0).clamp(0.0, radius * 0.999),
                radius,
            )
        };
        let (bounds, inner, outer) = match project.blank {
            Blank::Bar { diameter, length, face_z } => round(diameter, 0.0, length, face_z),
            Blank::Tube { diameter, bore, length, face_z } => round(diameter, bore, length, face_z),
            Blank::Block { length, width, height, corner_x, corner_y, face_z } => {
                let low = Point3::new(place(corner_x), place(corner_y), place(face_z) - size(height));
                let high = low + Vector3::new(size(length), size(width), size(height));
                ([low, high], 0.0, low.coords.abs().sup(&high.coords.abs()).xy().norm())
            }
        };
        Uncut {
            bounds,
            outer_radius: outer,
            section: Region::rectangle(Point::new(bounds[0].z, inner), Point::new(bounds[1].z, outer)),
        }
    }

    /// Its rays, which the section has still to shape.
    pub fn rays(&self, smallest_tool_radius: f64) -> Rays {
        Rays::block(self.bounds, smallest_tool_radius)
    }
}
