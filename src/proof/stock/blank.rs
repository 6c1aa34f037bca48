//! The stock before the first cut.

use std::f64::consts::FRAC_PI_3;

use nalgebra::{Point3, Vector3};

use super::{Rays, Region};
use crate::base::breaks;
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
    /// Of a hexagon, how far its flats lie from the axis.
    flats: Option<f64>,
}

impl Uncut {
    pub fn of(project: &Project) -> Uncut {
        // A blank with faults still has to give a picture.
        let size = |size: f64| (size * project.units.millimetres()).clamp(0.01, LARGEST_BLANK);
        let place = |place: f64| (place * project.units.millimetres()).clamp(-LARGEST_BLANK, LARGEST_BLANK);
        let extent = project.blank.extent();
        let (face, length) = (place(extent.high[2]), size(extent.high[2] - extent.low[2]));
        let (low, sizes) = match project.blank {
            Blank::Block { length, width, corner_x, corner_y, .. } => {
                ([corner_x, corner_y].map(place), [length, width].map(size))
            }
            _ => {
                let sizes = [0, 1].map(|axis| size(extent.high[axis] - extent.low[axis]));
                (sizes.map(|size| -size / 2.0), sizes)
            }
        };
        let low = Point3::new(low[0], low[1], face - length);
        let high = Point3::new(low.x + sizes[0], low.y + sizes[1], face);
        let outer = match project.blank.is_block() {
            true => low.coords.abs().sup(&high.coords.abs()).xy().norm(),
            false => size(extent.swing) / 2.0,
        };
        let inner = place(extent.bore / 2.0).clamp(0.0, outer * 0.999);
        let tube = Region::rectangle(Point::new(low.z, inner), Point::new(high.z, outer));
        let forged = project.blank.is_forged().then(|| {
            let corners = project.blank.section().into_iter().map(|at| Point::new(place(at.u), place(at.v)));
            tube.within(&[corners.collect()])
        });
        Uncut {
            bounds: [low, high],
            outer_radius: outer,
            section: forged.filter(|section| section.piece_count() > 0).unwrap_or(tube),
            flats: matches!(project.blank, Blank::Hexagon { .. }).then_some(high.x),
        }
    }

    /// Its rays, which the section has still to shape.
    pub fn rays(&self, smallest_tool_radius: f64) -> Rays {
        let mut rays = Rays::block(self.bounds, smallest_tool_radius);
        if let Some(flats) = self.flats {
            // Two flats are sides of the box. The other four mirror each other.
            let (normal, around) = (Point::towards(FRAC_PI_3), Vector3::repeat(rays.pitch()));
            breaks::at_once(rays.carve([self.bounds[0] - around, self.bounds[1] + around], 0.0, |point| {
                Point::new(point.x.abs(), point.y.abs()).dot(normal) - flats
            }));
        }
        rays
    }
}
