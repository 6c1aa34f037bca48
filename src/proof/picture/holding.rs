//! The chuck, vice or table, in the section and in 3D.

use std::f64::consts::TAU;

use nalgebra::{Point3, Rotation3, Vector3};
use tiny_skia::{FillRule, PathBuilder, Pixmap, Stroke, Transform};

use super::pen::{faded, paint};
use super::{Camera, Style};
use crate::base::point::Point;
use crate::proof::stock::holding::{Holding, Member, Shape, Solid};
use crate::proof::stock::{Facet, Mesh, Region};

const SIDES: usize = 72;
/// How much of the jaws a fitted picture shows, in millimetres.
const SHOWN: f64 = 12.0;
/// Nearer corners of the bar add nothing to its picture.
const LEAST_EDGE: f64 = 0.2;

#[derive(Default)]
pub struct HoldingModel {
    solids: Vec<Solid>,
    /// Each with the direction from which it would hide the whole part, or zero.
    meshes: Vec<(Mesh, Vector3<f64>)>,
    /// Points that a fitted picture shows.
    pub grip: Vec<Point3<f64>>,
}

impl HoldingModel {
    /// `remnant` is what a part-off has left in the jaws.
    pub fn of(holding: &Holding, remnant: Option<&Region>) -> HoldingModel {
        let mut model = HoldingModel { solids: holding.solids().to_vec(), ..HoldingModel::default() };
        let is_given = holding.figures().is_some_and(|figures| !figures.is_assumed);
        for solid in holding.solids() {
            let mesh = match (solid.member, solid.shape) {
                (Member::ChuckJaws, Shape::Ring { z, radii }) if holding.jaw_count > 0 => {
                    jaws(z, radii, holding.jaw_count)
                }
                (_, Shape::Block(corners)) => block(corners, Rotation3::identity()),
                (_, shape) => revolved(&half_section(&shape)),
            };
            let hides_from = match solid.member {
                Member::ChuckBody | Member::Base(_) => -holding.facing,
                Member::Centre if matches!(solid.shape, Shape::Ring { .. }) => Vector3::z() * 0.4,
                _ => Vector3::zeros(),
            };
            match (solid.member, solid.shape) {
                (Member::ChuckJaws, Shape::Ring { z, radii }) if is_given => {
                    let face = z[usize::from(holding.facing.z > 0.0)] - holding.facing.z * SHOWN;
                    let rim = |side: usize| Point::towards(TAU * side as f64 / 12.0) * (radii[0] + SHOWN);
                    model.grip.extend((0..12).map(rim).map(|point| Point3::new(point.u, point.v, face)));
                }
                (Member::Clamp(_), _) => {
                    model.grip.extend(mesh.corners.iter().map(|corner| corner.cast::<f64>()))
                }
                _ => {}
            }
            model.meshes.push((mesh, hides_from));
        }
        for contour in remnant.into_iter().flat_map(Region::contours) {
            let mut corners = contour.clone();
            corners.dedup_by(|next, kept| next.distance(*kept) < LEAST_EDGE);
            model.meshes.push((revolved(&corners), Vector3::zeros()));
        }
        model
    }

    /// Seen from behind the chuck or from under the table, those are left out. So is a tailstock seen from its back.
    pub fn meshes(&self, camera: &Camera) -> impl Iterator<Item = &Mesh> {
        let eye = camera.towards_eye();
        self.meshes.iter().filter(move |(_, hides_from)| hides_from.dot(&eye) < 0.3).map(|(mesh, _)| mesh)
    }

    /// For a camera that looks along Y.
    pub fn draw_section(&self, pixmap: &mut Pixmap, camera: &Camera, style: &Style) {
        let stroke = Stroke { width: style.density, ..Stroke::default() };
        for solid in &self.solids {
            let half = half_section(&solid.shape);
            let other: Vec<Point> = half.iter().rev().map(|corner| Point::new(corner.u, -corner.v)).collect();
            let outlines = match solid.shape {
                Shape::Block(_) => vec![half],
                Shape::Ring { radii, .. } if radii[0] > 0.0 => vec![half, other],
                _ => vec![[&half[1..], &other[..other.len() - 1]].concat()],
            };
            let strength =
                if matches!(solid.member, Member::ChuckBody | Member::Base(_)) { 0.2 } else { 0.4 };
            for outline in outlines {
                let mut path = PathBuilder::new();
                for corner in outline {
                    let [x, y] =
                        camera.project(&Point3::new(corner.v, 0.0, corner.u)).map(|pixel| pixel as f32);
                    if path.is_empty() { path.move_to(x, y) } else { path.line_to(x, y) }
                }
                path.close();
                let Some(path) = path.finish() else { continue };
                let fill = paint(faded(style.outline, strength));
                pixmap.fill_path(&path, &fill, FillRule::Winding, Transform::identity(), None);
                pixmap.stroke_path(&path, &paint(style.outline), &stroke, Transform::identity(), None);
            }
        }
    }
}

/// Counter-clockwise in Z and X, starting with the edge that is nearest to the axis.
fn half_section(shape: &Shape) -> Vec<Point> {
    let rectangle =
        |z: [f64; 2], x: [f64; 2]| vec![[z[0], x[0]], [z[1], x[0]], [z[1], x[1]], [z[0], x[1]], [z[0], x[0]]];
    let corners = match *shape {
        Shape::Ring { z, radii } => rectangle(z, radii),
        Shape::Cone { z, radius } => vec![[z[0], 0.0], [z[1], 0.0], [z[1], radius], [z[0], 0.0]],
        Shape::Block([low, high]) => rectangle([low.z, high.z], [low.x, high.x]),
    };
    corners.into_iter().map(Point::from).collect()
}

fn add_facet(mesh: &mut Mesh, corners: [Point3<f64>; 4], normal: Vector3<f64>) {
    let first = mesh.corners.len() as u32;
    mesh.corners.extend(corners.map(|corner| corner.cast::<f32>()));
    mesh.facets.push(Facet {
        corners: [first, first + 1, first + 2, first + 3],
        normal: normal.cast(),
        point: mesh.corners[first as usize],
    });
}

fn revolved(section: &[Point]) -> Mesh {
    let mut mesh = Mesh::default();
    let spun = |point: Point, side: f64| {
        let across = Point::towards(TAU * side / SIDES as f64) * point.v;
        Point3::new(across.u, across.v, point.u)
    };
    for (&from, &to) in section.iter().zip(section.iter().cycle().skip(1)) {
        let is_seen = from != to && from.v.max(to.v) > 0.0;
        for side in (0..SIDES).filter(|_| is_seen).map(|side| side as f64) {
            let corners = [spun(from, side), spun(to, side), spun(to, side + 1.0), spun(from, side + 1.0)];
            add_facet(&mut mesh, corners, spun(-(to - from).unit().left(), side + 0.5).coords);
        }
    }
    mesh
}

fn block(corners: [Point3<f64>; 2], turn: Rotation3<f64>) -> Mesh {
    let mut mesh = Mesh::default();
    for (axis, end) in (0..3).flat_map(|axis| [(axis, 0), (axis, 1)]) {
        let corner = |ends: [usize; 2]| {
            let mut corner = corners[end];
            (1..3).for_each(|next| corner[(axis + next) % 3] = corners[ends[next - 1]][(axis + next) % 3]);
            turn * corner
        };
        let normal = turn * Vector3::ith(axis, 2.0 * end as f64 - 1.0);
        add_facet(&mut mesh, [[0, 0], [1, 0], [1, 1], [0, 1]].map(corner), normal);
    }
    mesh
}

fn jaws(z: [f64; 2], radii: [f64; 2], count: usize) -> Mesh {
    let half_width = (0.5 * radii[0]).clamp(2.0, 18.0);
    let outer = (radii[1].powi(2) - half_width.powi(2)).max(0.0).sqrt().max(radii[0] + 0.1);
    let corners = [Point3::new(radii[0], -half_width, z[0]), Point3::new(outer, half_width, z[1])];
    let mut mesh = Mesh::default();
    for jaw in 0..count {
        let one =
            block(corners, Rotation3::from_axis_angle(&Vector3::z_axis(), TAU * jaw as f64 / count as f64));
        for facet in one.facets {
            add_facet(
                &mut mesh,
                facet.corners.map(|corner| one.corners[corner as usize].cast()),
                facet.normal.cast(),
            );
        }
    }
    mesh
}
