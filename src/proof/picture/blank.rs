//! The blank: a section that turns about Z, a prism along Z, or both.

use std::f64::consts::TAU;

use nalgebra::{Point3, Vector3};
use tiny_skia::{FillRule, PathBuilder, Pixmap, Transform};

use super::pen::{Line, Pen, paint};
use super::{Backdrop, Camera, Style};
use crate::base::point::Point;
use crate::base::units::Units;
use crate::part::project::Blank;

const SIDES_OF_A_CIRCLE: usize = 120;
/// An eye that leans less than this from Z sees no silhouette.
const END_ON: f64 = 1e-9;
/// An edge of a forging under this share of its size is a chord of a radius, whose ends get no ring.
const CHORD_SHARE: f64 = 0.02;

/// In millimetres.
pub(super) struct Outline {
    /// Half of what it sweeps, closed, with `u` along Z and `v` the radius. Empty for a block.
    section: Vec<Point>,
    /// The corners of the section that show as rings.
    rings: Vec<Point>,
    /// The corners of a face with flats, closed.
    face: Vec<Point3<f64>>,
    /// From the face to the far end.
    depth: Vector3<f64>,
}

impl Outline {
    pub fn new(blank: &Blank, units: Units) -> Outline {
        let (extent, unit) = (blank.extent(), units.millimetres());
        let closed = |corners: Vec<Point>| -> Vec<Point> {
            corners.iter().chain(corners.first()).map(|corner| *corner * unit).collect()
        };
        let section = if blank.is_block() { Vec::new() } else { closed(blank.section()) };
        let length = (extent.high[2] - extent.low[2]) * unit;
        let least = if blank.is_forged() { CHORD_SHARE * length.max(extent.swing * unit) } else { 0.0 };
        let mut rings: Vec<Point> =
            section.windows(2).filter(|edge| edge[0].distance(edge[1]) >= least).flatten().copied().collect();
        rings.dedup();
        if rings.len() > 1 && rings.first() == rings.last() {
            rings.pop();
        }
        rings.retain(|corner| corner.v > 0.0);
        let face = closed(blank.face_corners().unwrap_or_default()).into_iter();
        Outline {
            section,
            rings,
            face: face.map(|corner| Point3::new(corner.u, corner.v, extent.high[2] * unit)).collect(),
            depth: Vector3::z() * -length,
        }
    }

    pub fn is_round(&self) -> bool {
        !self.section.is_empty()
    }

    pub fn corners(&self) -> impl Iterator<Item = Point3<f64>> + '_ {
        let low = self.section.iter().copied().reduce(Point::min);
        let around = low.zip(self.section.iter().copied().reduce(Point::max));
        let ends = around.into_iter().flat_map(|(low, high)| [Point::new(low.u, high.v), high]);
        ends.flat_map(ring).chain(self.face.iter().flat_map(|&corner| [corner, corner + self.depth]))
    }

    /// The walls and the two ends of a blank with flats.
    fn flats(&self) -> impl Iterator<Item = Vec<Point3<f64>>> + '_ {
        let wall = |pair: &[Point3<f64>]| vec![pair[0], pair[1], pair[1] + self.depth, pair[0] + self.depth];
        self.face.windows(2).map(wall).chain([self.face.clone(), self.far_end()])
    }

    fn far_end(&self) -> Vec<Point3<f64>> {
        self.face.iter().map(|corner| corner + self.depth).collect()
    }

    /// The section on either side of the axis, square to the eye.
    fn silhouettes(&self, camera: &Camera) -> Option<[Vec<Point3<f64>>; 2]> {
        let across = camera.towards_eye().cross(&Vector3::z()).try_normalize(END_ON)?;
        let placed = |side: Vector3<f64>| {
            self.section.iter().map(|at| Point3::from(side * at.v + Vector3::z() * at.u)).collect()
        };
        Some([across, -across].map(placed))
    }

    pub(super) fn filled(&self, camera: &Camera, style: &Style) -> Option<Backdrop> {
        let mut pixmap = style.backdrop(camera.size())?;
        let mut areas: Vec<Vec<Point3<f64>>> = self.flats().collect();
        let widest = self.section.iter().max_by(|one, other| one.v.total_cmp(&other.v));
        areas.extend(self.rings.iter().chain(widest).copied().map(ring));
        if let Some([one, other]) = self.silhouettes(camera) {
            areas.extend((1..one.len()).map(|end| vec![one[end - 1], one[end], other[end], other[end - 1]]));
        }
        // The outline hides the hard edge, and smoothing would show seams between the areas.
        let fill = tiny_skia::Paint { anti_alias: false, ..paint(style.blank) };
        for area in areas {
            let mut path = PathBuilder::new();
            for [x, y] in area.iter().map(|corner| camera.project(corner).map(|value| value as f32)) {
                if path.is_empty() { path.move_to(x, y) } else { path.line_to(x, y) }
            }
            if let Some(path) = path.finish() {
                pixmap.fill_path(&path, &fill, FillRule::Winding, Transform::identity(), None);
            }
        }
        Some(Backdrop { pixmap, depths: None })
    }

    pub(super) fn draw(&self, pixmap: &mut Pixmap, camera: &Camera, style: &Style, depths: Option<&[f32]>) {
        let mut pen = Pen::new(camera);
        self.rings.iter().for_each(|corner| pen.trace(&ring(*corner)));
        for side in self.silhouettes(camera).into_iter().flatten() {
            // The axis is no edge, and the rings show the faces.
            let shows = |edge: &[Point]| edge[0].u != edge[1].u && edge[0].v.max(edge[1].v) > 0.0;
            let edges = side.windows(2).zip(self.section.windows(2));
            edges.filter(|(_, edge)| shows(edge)).for_each(|(line, _)| pen.trace(line));
        }
        if !self.face.is_empty() {
            pen.trace(&self.face);
            pen.trace(&self.far_end());
            self.face[1..].iter().for_each(|&corner| pen.trace(&[corner, corner + self.depth]));
        }
        // Round a shaded part it is only a hint.
        let line = Line::solid(style.outline, if depths.is_some() { 0.5 } else { 1.0 });
        pen.stroke(pixmap, line, style.density, depths);
    }
}

/// The closed circle that a point of the section makes.
fn ring(at: Point) -> Vec<Point3<f64>> {
    let corner = |side: usize| Point::towards(side as f64 * TAU / SIDES_OF_A_CIRCLE as f64) * at.v;
    (0..=SIDES_OF_A_CIRCLE).map(corner).map(|corner| Point3::new(corner.u, corner.v, at.u)).collect()
}
