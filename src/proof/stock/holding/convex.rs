//! Whether two convex bodies overlap, by the method of Gilbert, Johnson and Keerthi.

use nalgebra::{Matrix3, Point3, Vector3};

/// Bodies that come this close touch, in millimetres.
const TOUCHING: f64 = 1e-3;
/// Flat bodies need a handful. Round ones that nearly touch need more.
const MOST_ROUNDS: usize = 64;

/// A point of the first body less one of the second, and the first.
type Corner = (Vector3<f64>, Point3<f64>);

/// A point that both have. Each is given by its furthest point in a direction.
pub fn common_point(
    first: impl Fn(Vector3<f64>) -> Point3<f64>,
    second: impl Fn(Vector3<f64>) -> Point3<f64>,
) -> Option<Point3<f64>> {
    let corner = |direction: Vector3<f64>| {
        let own = first(direction);
        (own - second(-direction), own)
    };
    let mut corners = vec![corner(Vector3::new(-0.3, -0.2, -1.0))];
    let mut nearest = corners[0];
    for _ in 0..MOST_ROUNDS {
        if nearest.0.norm() < TOUCHING {
            break;
        }
        let next = corner(-nearest.0);
        // A plane between the two proves that they are apart.
        if next.0.dot(&nearest.0) > 0.0 {
            return None;
        }
        corners.push(next);
        (nearest, corners) = nearest_to_origin(&corners)?;
    }
    (nearest.0.norm() < 10.0 * TOUCHING).then_some(nearest.1)
}

/// Of the hull of up to four corners, with those that span it. The last corner is always among them.
fn nearest_to_origin(corners: &[Corner]) -> Option<(Corner, Vec<Corner>)> {
    let (last, others) = corners.split_last()?;
    let on_face = |chosen: usize| {
        let mut face: Vec<Corner> =
            (0..others.len()).filter(|index| chosen >> index & 1 == 1).map(|index| others[index]).collect();
        let mut edges = Matrix3::zeros();
        face.iter().enumerate().for_each(|(index, corner)| edges.set_column(index, &(corner.0 - last.0)));
        let mut squares = edges.tr_mul(&edges);
        (face.len()..3).for_each(|unused| squares[(unused, unused)] = 1.0);
        let shares = squares.lu().solve(&-edges.tr_mul(&last.0))?;
        let own =
            face.iter().zip(&shares).fold(last.1, |sum, (corner, share)| sum + (corner.1 - last.1) * *share);
        face.push(*last);
        (shares.min() >= 0.0 && shares.sum() <= 1.0).then(|| ((last.0 + edges * shares, own), face))
    };
    let faces = (0..1 << others.len().min(3)).filter_map(on_face);
    faces.min_by(|(one, _), (other, _)| one.0.norm_squared().total_cmp(&other.0.norm_squared()))
}

#[cfg(test)]
mod tests {
    use super::super::Shape;
    use super::*;

    #[test]
    fn a_ball_meets_a_block_just_where_its_centre_is_nearer_than_its_radius() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut met = 0;
        for _ in 0..3000 {
            let mut point = |size: f64| Vector3::from_fn(|_, _| random.f64() * size);
            let (low, size, centre) = (Point3::from(point(50.0)), point(200.0), Point3::from(point(160.0)));
            let (block, gap) =
                (Shape::Block([low, low + size]), centre - centre.sup(&low).inf(&(low + size)));
            for (radius, overlaps) in [(gap.norm() + 0.02, true), (gap.norm() - 0.02, false)] {
                let ball = |direction: Vector3<f64>| centre + direction.normalize() * radius;
                if radius > 0.0 {
                    let found = common_point(|direction| block.support(direction), ball);
                    assert_eq!(found.is_some(), overlaps, "{block:?} {centre} {radius}");
                    assert!(found.is_none_or(|point| (point - centre).norm() < radius + 0.01));
                    met += usize::from(overlaps);
                }
            }
        }
        assert_eq!(met, 3000);
    }
}
