//! The tool at one moment, as a few convex bodies.

use std::f64::consts::TAU;

use nalgebra::{Point3, Vector3};
use tiny_skia::{FillRule, PathBuilder, Pixmap, Stroke, Transform};

use super::pen::{faded, paint};
use super::{Camera, Style};
use crate::base::point::Point;
use crate::machine::moves::{Attitude, Position};
use crate::proof::stock::{Polygon, Setting, ToolShape, hull, tool_outline};

/// Millimetres. A tool is drawn no longer, whatever its reach.
const LONGEST: f64 = 400.0;
const HOLDER_LENGTH: f64 = 20.0;
/// A project does not say how thick an insert is.
const THICKNESS: f64 = 4.0;
const SIDES: usize = 24;

/// From the tip.
type Body = Vec<Vector3<f64>>;

pub struct ToolBodies {
    /// In the part's frame: what cuts, then any shank and holder.
    bodies: Vec<Vec<Point3<f64>>>,
    /// How many of them cut.
    cutting: usize,
}

impl ToolBodies {
    /// `at` is the programmed point.
    pub(super) fn new(mut setting: Setting, at: Position, table: Attitude) -> ToolBodies {
        setting.tool.reach = setting.tool.reach.min(LONGEST);
        let (bodies, cutting) = match setting.tool.shape {
            ToolShape::Drill { point_length, .. } | ToolShape::Tap { point_length, .. } => {
                round_bodies(&setting, point_length)
            }
            ToolShape::ThreadMill { .. } => round_bodies(&setting, 0.0),
            _ => (fixed_bodies(&setting), 1),
        };
        let placed = |from_tip: Vector3<f64>| {
            table.to_part(
                Position { x: at.x + from_tip.x, y: at.y + from_tip.y, z: at.z + from_tip.z, c: at.c }
                    .on_part(),
            )
        };
        ToolBodies {
            bodies: bodies.into_iter().map(|body| body.into_iter().map(placed).collect()).collect(),
            cutting,
        }
    }

    /// A little transparent, so that the cut shows through it.
    pub(super) fn draw(&self, pixmap: &mut Pixmap, camera: &Camera, style: &Style) {
        for (index, body) in self.bodies.iter().enumerate().rev() {
            let mut path = PathBuilder::new();
            for Point { u: x, v: y } in
                hull(body.iter().map(|corner| camera.project(corner).into()).collect())
            {
                if path.is_empty() {
                    path.move_to(x as f32, y as f32)
                } else {
                    path.line_to(x as f32, y as f32)
                }
            }
            path.close();
            let Some(path) = path.finish() else { continue };
            let fill = paint(faded(if index < self.cutting { style.tool } else { style.rapid }, 0.82));
            pixmap.fill_path(&path, &fill, FillRule::Winding, Transform::identity(), None);
            let stroke = Stroke { width: style.density, ..Stroke::default() };
            pixmap.stroke_path(&path, &paint(style.background), &stroke, Transform::identity(), None);
        }
    }
}

/// With the number of those that cut.
fn round_bodies(setting: &Setting, point: f64) -> (Vec<Body>, usize) {
    let (tool, radius) = (setting.tool, setting.tool.radius());
    let axis = if tool.rotates { setting.axis } else { Vector3::z() * -setting.forward };
    let mut bodies =
        vec![revolved(axis, &[[0.0, 0.0], [point, radius], [tool.flute_length().max(point), radius]])];
    bodies.extend(
        tool.cone().map(|cone| revolved(axis, &[[cone.heights[0], radius], [cone.heights[1], cone.radius]])),
    );
    let cutting = bodies.len();
    bodies.extend(tool.idle_sections().into_iter().map(|section| {
        revolved(
            axis,
            &section.heights.map(|height| [height.min(tool.reach + HOLDER_LENGTH), section.radius]),
        )
    }));
    (bodies, cutting)
}

/// An insert lies under the turning plane, and so does a square shank. A bar and its sleeve are round.
fn fixed_bodies(setting: &Setting) -> Vec<Body> {
    let body = |(index, part): (usize, Polygon)| -> Body {
        if index > 0 && setting.tool.kind.is_bar() {
            let [low, high] =
                [f64::min, f64::max].map(|end| part.iter().map(|corner| corner.v).fold(part[0].v, end));
            let rings: Vec<[f64; 2]> = part.iter().map(|corner| [corner.u, (high - low) / 2.0]).collect();
            let axis = Vector3::x() * (low + high) / 2.0;
            return revolved(Vector3::z(), &rings).into_iter().map(|corner| corner + axis).collect();
        }
        let thickness = if index == 0 { THICKNESS } else { setting.tool.shank };
        part.into_iter()
            .flat_map(|Point { u: z, v: x }| [0.0, -thickness].map(|y| Vector3::new(x, y, z)))
            .collect()
    };
    tool_outline(setting).into_iter().enumerate().map(body).collect()
}

/// `rings` are heights along `axis`, each with its radius.
fn revolved(axis: Vector3<f64>, rings: &[[f64; 2]]) -> Body {
    let first = axis.cross(&if axis.x.abs() < 0.9 { Vector3::x() } else { Vector3::y() }).normalize();
    let second = axis.cross(&first);
    let ring = |&[height, radius]: &[f64; 2]| {
        let turns = (0..SIDES).map(|side| (side as f64 * TAU / SIDES as f64).sin_cos());
        turns.map(move |(sin, cos)| axis * height + (first * cos + second * sin) * radius)
    };
    rings.iter().flat_map(ring).collect()
}
