//! Brings into the rays what was cut elsewhere: the turned shape, and the grooves of threads.

use nalgebra::{Point3, Vector3};
use smallvec::SmallVec;

use super::ray::{Normal, Ray, common, packed, remove};
use super::rays::{ACROSS, MOST_IN_A_ROW, Rays};
use super::sweep::Stretch;
use crate::base::breaks;
use crate::proof::stock::Region;

/// As arrays, since rays are cast along either coordinate.
type Edge = [[f64; 2]; 2];
/// A place along a line of the turning plane, and the outward normal there.
type Crossing = (f64, [f64; 2]);

impl Rays {
    /// Removes all that lies outside the solid of revolution.
    pub async fn keep_within(&mut self, region: &Region) {
        let edges: Vec<Edge> = region.edges().map(|edge| edge.map(Into::into)).collect();
        let mut by_radius: Vec<Vec<Edge>> = Vec::new();
        let bin = self.pitch().max(region.bounds().map_or(0.0, |[_, high]| high.v) / MOST_IN_A_ROW);
        for edge in &edges {
            let [first, last] = [edge[0][1].min(edge[1][1]), edge[0][1].max(edge[1][1])]
                .map(|radius| (radius / bin) as usize);
            by_radius.resize(by_radius.len().max(last + 1), Vec::new());
            by_radius[first..=last].iter_mut().for_each(|near| near.push(*edge));
        }
        for column in 0..self.counts[0] {
            breaks::allow().await;
            for row in 0..self.counts[1] {
                let start = self.point(2, column, row, 0.0).coords;
                let near = by_radius.get((start.norm() / bin) as usize).map_or(&[][..], Vec::as_slice);
                keep(self.ray_mut(2, column, row), &crossings(near, 1, start.norm()), |_| start);
            }
        }
        let rings: Vec<_> =
            (0..self.counts[2]).map(|row| crossings(&edges, 0, self.coordinate(2, row))).collect();
        for family in [0, 1] {
            for column in 0..self.counts[1 - family] {
                breaks::allow().await;
                let offset = self.coordinate(1 - family, column);
                for (row, radii) in rings.iter().enumerate() {
                    let beyond = radii.iter().filter(|(radius, _)| *radius > offset.abs());
                    let mut ends: SmallVec<[Crossing; 8]> = SmallVec::new();
                    for &(radius, normal) in beyond {
                        let along = (radius * radius - offset * offset).sqrt();
                        ends.insert(0, (-along, normal));
                        ends.push((along, normal));
                    }
                    keep(self.ray_mut(family, column, row), &ends, |along| {
                        Vector3::ith(family, along) + Vector3::ith(1 - family, offset)
                    });
                }
            }
        }
    }

    /// Removes where `depth` is positive, looking for its surface in steps no longer than `step`.
    pub async fn carve(&mut self, bounds: [Point3<f64>; 2], step: f64, depth: impl Fn(Point3<f64>) -> f64) {
        let step = step.max(self.pitch() / 2.0);
        for (family, [outer, inner]) in ACROSS.into_iter().enumerate() {
            for (column, row) in self
                .indices(outer, bounds)
                .flat_map(|column| self.indices(inner, bounds).map(move |row| (column, row)))
                .collect::<Vec<_>>()
            {
                if row == self.indices(inner, bounds).start {
                    breaks::allow().await;
                }
                let start = self.point(family, column, row, 0.0);
                let at = |along: f64| start + Vector3::ith(family, along);
                let in_box = bounds.map(|corner| corner[family]);
                let ray = self.ray_mut(family, column, row);
                let stretches: Vec<Stretch> = ray
                    .iter()
                    .filter_map(|span| common(span, in_box))
                    .flat_map(|solid| positive_stretches(solid, step, |along| depth(at(along))))
                    .collect();
                for stretch in stretches {
                    let slope = |point: Point3<f64>| {
                        Vector3::from_fn(|axis, _| depth(point + Vector3::ith(axis, 1e-4)) - depth(point))
                    };
                    remove(ray, stretch, |end| {
                        packed(slope(at(stretch[end])).try_normalize(0.0).unwrap_or_default())
                    });
                }
            }
        }
    }
}

/// A plane square to an axis, at which the part is cut open.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Slice {
    pub axis: usize,
    pub at: f64,
    /// 1 or -1: the side that is taken away.
    pub side: f64,
}

impl Rays {
    pub fn slice(&mut self, Slice { axis, at, side }: Slice) {
        let gone = if side > 0.0 { [at, f32::MAX.into()] } else { [f32::MIN.into(), at] };
        for (family, [outer, inner]) in ACROSS.into_iter().enumerate() {
            for column in 0..self.counts[outer] {
                for row in 0..self.counts[inner] {
                    if family == axis {
                        remove(self.ray_mut(family, column, row), gone, |_| packed(Vector3::ith(axis, side)));
                    } else if (self.point(family, column, row, 0.0)[axis] - at) * side > 0.0 {
                        self.ray_mut(family, column, row).clear();
                    }
                }
            }
        }
    }
}

/// `ends` are where the material to keep begins and ends, in turn. `outward` leads from the axis to a place on the ray.
fn keep(ray: &mut Ray, ends: &[Crossing], outward: impl Fn(f64) -> Vector3<f64>) {
    for gap in (0..=ends.len()).step_by(2) {
        let sides = [gap.checked_sub(1).map(|before| ends[before]), ends.get(gap).copied()];
        let stretch =
            [sides[0].map_or(f64::NEG_INFINITY, |end| end.0), sides[1].map_or(f64::INFINITY, |end| end.0)];
        remove(ray, stretch, |side| {
            sides[side].map_or([0; 3], |(along, normal)| revolved(normal, outward(along)))
        });
    }
}

/// Where the edges cross the line on which coordinate `fixed` is `value`, in order.
fn crossings(edges: &[Edge], fixed: usize, value: f64) -> SmallVec<[Crossing; 8]> {
    let crossing = |[from, to]: &Edge| {
        let share = (value - from[fixed]) / (to[fixed] - from[fixed]);
        (from[1 - fixed] + (to[1 - fixed] - from[1 - fixed]) * share, [to[1] - from[1], from[0] - to[0]])
    };
    let mut crossings: SmallVec<_> = edges
        .iter()
        .filter(|[from, to]| (from[fixed] < value) != (to[fixed] < value))
        .map(crossing)
        .collect();
    crossings.sort_unstable_by(|a: &Crossing, b| a.0.total_cmp(&b.0));
    crossings
}

/// A normal of the turning plane, `[z, radial]`, turned to face `outward`.
fn revolved([z, radial]: [f64; 2], outward: Vector3<f64>) -> Normal {
    packed((outward.normalize() * radial + Vector3::z() * z).normalize())
}

/// `value` is a distance, so where it is far from 0 the search can stride.
fn positive_stretches([from, to]: Stretch, step: f64, value: impl Fn(f64) -> f64) -> Vec<Stretch> {
    let (mut stretches, mut here) = (Vec::new(), (from, value(from)));
    let mut opened = from - step;
    while here.0 < to {
        let along = (here.0 + step.max(0.7 * here.1.abs())).min(to);
        let next = (along, value(along));
        if (here.1 > 0.0) != (next.1 > 0.0) {
            let (mut near, mut far) = (here.0, next.0);
            for _ in 0..5 {
                let middle = (near + far) / 2.0;
                if (value(middle) > 0.0) == (here.1 > 0.0) { near = middle } else { far = middle }
            }
            if next.1 > 0.0 { opened = near } else { stretches.push([opened, near]) }
        }
        here = next;
    }
    stretches.extend((here.1 > 0.0).then_some([opened, to + step]));
    stretches
}
