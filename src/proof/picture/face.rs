//! The face of the simulated part that lies under a pixel, as a plane or a cylinder where it is one.

use nalgebra::{Matrix3, Point3, Vector2, Vector3};

use super::Camera;
use crate::base::point::Point;
use crate::proof::stock::{Facet, Mesh, Probe, Region};

/// Millimetres by which points may stray from their plane or cylinder. Arcs of the path are cut as chords.
const STRAY: f64 = 0.012;
/// The sine of what the rounding of a normal can tip it by.
const TIPPED: f64 = 0.02;
const FEWEST_POINTS: usize = 12;
const MOST_POINTS: usize = 20_000;

/// In millimetres.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Face {
    /// Where it was touched, with its outward normal there.
    pub touch: Probe,
    pub shape: Shape,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    Plane,
    /// Along X, Y or Z. `centre` is level with the touch.
    Cylinder {
        axis: usize,
        centre: Point3<f64>,
        radius: f64,
    },
    /// Such as a taper or a thread's flank.
    Other,
}

impl Face {
    /// The nearest edge within `reach` pixels, for a camera that looks along Y.
    pub(super) fn in_section(section: &Region, camera: &Camera, pixel: [f64; 2], reach: f64) -> Option<Face> {
        let (pixel, place) = (Point::from(pixel), |at: Point, side: f64| Point3::new(side * at.v, 0.0, at.u));
        let edges = section.edges().filter(|[from, to]| from.v.max(to.v) > 1e-4 && from.distance(*to) > 1e-6);
        let nearest = |([from, to], side): ([Point; 2], f64)| {
            let [start, end] = [from, to].map(|at| Point::from(camera.project(&place(at, side))));
            let share = ((pixel - start).dot(end - start) / (end - start).dot(end - start)).clamp(0.02, 0.98);
            (pixel.distance(start + (end - start) * share), from + (to - from) * share, to - from, side)
        };
        let both_halves = edges.flat_map(|edge| [(edge, 1.0), (edge, -1.0)]).map(nearest);
        let (_, at, way, side) =
            both_halves.filter(|near| near.0 < reach).min_by(|a, b| a.0.total_cmp(&b.0))?;
        let across = way.left() * (1.0 / way.distance(Point::default()));
        let outward = if section.contains(at + across * 1e-3) { across * -1.0 } else { across };
        let shape = match way {
            Point { u, .. } if u.abs() < 1e-4 => Shape::Plane,
            Point { v, .. } if v.abs() < 1e-4 => {
                Shape::Cylinder { axis: 2, centre: Point3::new(0.0, 0.0, at.u), radius: at.v }
            }
            _ => Shape::Other,
        };
        Some(Face { touch: Probe { point: place(at, side), normal: place(outward, side).coords }, shape })
    }

    /// `cap` only hides what lies behind it.
    pub(super) fn on_surface(mesh: &Mesh, cap: &Mesh, camera: &Camera, pixel: [f64; 2]) -> Option<Face> {
        let (nearness, hit) = nearest_under(mesh, camera, pixel)?;
        if nearest_under(cap, camera, pixel).is_some_and(|(of_cap, _)| of_cap > nearness) {
            return None;
        }
        let touch = Probe { point: hit.point.cast(), normal: hit.normal.cast() };
        let fits = (0..3)
            .rev()
            .filter(|axis| touch.normal[*axis].abs() < TIPPED)
            .flat_map(|axis| fits_along(mesh, touch, axis));
        // A plane also fits a huge cylinder, and a short piece of a cylinder a plane.
        let weight = |(count, face): &(usize, Face)| count * if face.shape == Shape::Plane { 3 } else { 2 };
        let best = fits.reduce(|best, other| if weight(&other) > weight(&best) { other } else { best });
        Some(best.map_or(Face { touch, shape: Shape::Other }, |(_, face)| face))
    }
}

fn nearest_under<'m>(mesh: &'m Mesh, camera: &Camera, pixel: [f64; 2]) -> Option<(f64, &'m Facet)> {
    let (eye, pixel) = (camera.towards_eye(), Point::from(pixel));
    let seen: Vec<Point> =
        mesh.corners.iter().map(|corner| Point::from(camera.project(&corner.cast())) - pixel).collect();
    let covers = |facet: &&Facet| {
        let [a, b, c, d] = facet.corners.map(|corner| seen[corner as usize]);
        let is_round_it = |corners: [Point; 3]| {
            let turns = [0, 1, 2].map(|at| corners[at].cross(corners[(at + 1) % 3]));
            turns.iter().any(|turn| *turn != 0.0)
                && turns.iter().all(|turn| *turn <= 0.0) != turns.iter().all(|turn| *turn >= 0.0)
        };
        facet.normal.cast::<f64>().dot(&eye) > TIPPED && (is_round_it([a, b, c]) || is_round_it([a, c, d]))
    };
    let with_nearness = |facet: &'m Facet| (facet.point.coords.cast::<f64>().dot(&eye), facet);
    mesh.facets.iter().filter(covers).map(with_nearness).max_by(|a, b| a.0.total_cmp(&b.0))
}

/// The widest plane and the widest cylinder along `axis` through the touch, each with how many points it has.
fn fits_along(mesh: &Mesh, touch: Probe, axis: usize) -> Vec<(usize, Face)> {
    let [first, second] = [(axis + 1) % 3, (axis + 2) % 3];
    let flat = |way: Vector3<f64>| Vector2::new(way[first], way[second]);
    let solid = |way: Vector2<f64>| Vector3::ith(first, way.x) + Vector3::ith(second, way.y);
    let is_alike = |facet: &&Facet| {
        f64::from(facet.normal[axis].abs()) < TIPPED && facet.normal.cast::<f64>().dot(&touch.normal) > 0.3
    };
    let mut near: Vec<Vector3<f64>> =
        mesh.facets.iter().filter(is_alike).map(|facet| facet.point.cast::<f64>() - touch.point).collect();
    // Along the axis nothing changes, so only a band counts.
    let distance = |way: &Vector3<f64>| flat(*way).norm_squared() + 16.0 * way[axis] * way[axis];
    near.sort_by(|a, b| distance(a).total_cmp(&distance(b)));
    let near: Vec<Vector2<f64>> = near.into_iter().take(MOST_POINTS).map(flat).collect();
    let counts = || {
        std::iter::successors(Some(FEWEST_POINTS), |count| Some(count * 5 / 4))
            .take_while(|count| *count <= near.len())
    };
    let plane = counts().map_while(|count| Some((count, line_through(&near[..count])?))).last().map(
        |(count, normal)| {
            let normal = solid(normal) * solid(normal).dot(&touch.normal).signum();
            (count, Face { touch: Probe { normal, ..touch }, shape: Shape::Plane })
        },
    );
    let circles = counts().skip_while(|count| line_through(&near[..*count]).is_some());
    let cylinder = circles.map_while(|count| Some((count, circle_through(&near[..count])?))).last();
    let cylinder = cylinder.map(|(count, (centre, radius))| {
        (count, Face { touch, shape: Shape::Cylinder { axis, centre: touch.point + solid(centre), radius } })
    });
    plane.into_iter().chain(cylinder).collect()
}

/// The normal of the line through 0 on which all the points lie.
fn line_through(points: &[Vector2<f64>]) -> Option<Vector2<f64>> {
    let [xx, yy, xy] = points
        .iter()
        .fold([0.0; 3], |[xx, yy, xy], at| [xx + at.x * at.x, yy + at.y * at.y, xy + at.x * at.y]);
    let (sin, cos) = ((2.0 * xy).atan2(xx - yy) / 2.0).sin_cos();
    Some(Vector2::new(-sin, cos)).filter(|normal| points.iter().all(|at| at.dot(normal).abs() < STRAY))
}

/// By least squares.
fn circle_through(points: &[Vector2<f64>]) -> Option<(Vector2<f64>, f64)> {
    let (mut squares, mut sums) = (Matrix3::zeros(), Vector3::zeros());
    for at in points {
        let row = Vector3::new(2.0 * at.x, 2.0 * at.y, 1.0);
        squares += row * row.transpose();
        sums += row * at.norm_squared();
    }
    let solved = squares.try_inverse()? * sums;
    let (centre, radius) = (solved.xy(), (solved.z + solved.xy().norm_squared()).sqrt());
    let distances = || points.iter().map(|at| (at - centre).norm());
    // Chords lie inside their circle, so the farthest point is on it.
    distances().all(|it| (it - radius).abs() < STRAY).then(|| (centre, distances().fold(0.0, f64::max)))
}
