//! Stock as three grids of rays, along X, Y and Z. Each knows exactly where it enters and leaves the material.

mod loose;
mod moving;

use std::f64::consts::TAU;
use std::ops::Range;

use loose::Loose;
pub use loose::{Lump, Worth};
use nalgebra::{Point3, Vector3};

use super::SLIVER;
use super::ray::{NOTHING, Ray, Span, common, gap_around, packed, remove};
use super::sweep::{Stretch, Sweep};

/// How many rays a blank gets, and how many when its tools are too thin for those.
const USUAL_RAYS: f64 = 160_000.0;
const MOST_RAYS: f64 = 1_500_000.0;
/// Bounds the work on a blank that is a wire or a foil.
pub const MOST_IN_A_ROW: f64 = 4000.0;
/// Beside one step for each ray in reach of a sweep.
const STEPS_OF_A_SEARCH: u64 = 700;
const STEPS_OF_A_COLUMN: u64 = 20;
/// Keeps rays off the round numbers at which walls lie.
const STAGGER: [f64; 3] = [1.371, 1.413, 1.293];
/// The two axes across each family of rays. Z comes last, so that a tool along Z finds its rays side by side.
pub const ACROSS: [[usize; 2]; 3] = [[1, 2], [0, 2], [0, 1]];
#[derive(Clone)]
pub struct Rays {
    pub origin: Point3<f64>,
    pub counts: [usize; 3],
    /// The work of all searches so far.
    pub steps: u64,
    pitch: f64,
    families: [Vec<Ray>; 3],
    /// For each ray, a stretch known to be empty. A tool mostly runs in the gap that it has made, and these are quick to scan.
    gaps: [Vec<[f32; 2]>; 3],
    loose: Loose,
}

impl Rays {
    pub fn block([low, high]: [Point3<f64>; 2], smallest_tool_radius: f64) -> Rays {
        let size = high - low;
        let pitch_for = |rays: f64| ((size.x * size.y + size.y * size.z + size.z * size.x) / rays).sqrt();
        let pitch = (smallest_tool_radius / 2.0)
            .clamp(pitch_for(MOST_RAYS), pitch_for(USUAL_RAYS))
            .max(size.max() / MOST_IN_A_ROW);
        let counts = size.map(|length| (length / pitch) as usize + 4).into();
        let mut rays = Rays {
            origin: low - Vector3::from(STAGGER) * pitch,
            counts,
            steps: 0,
            pitch,
            families: Default::default(),
            gaps: Default::default(),
            loose: Loose::default(),
        };
        for (family, [outer, inner]) in ACROSS.into_iter().enumerate() {
            let span = Span {
                ends: [low[family] as f32, high[family] as f32],
                normals: [-1.0, 1.0].map(|sense| packed(Vector3::ith(family, sense))),
            };
            let (columns, rows) = (rays.indices(outer, [low, high]), rays.indices(inner, [low, high]));
            let is_inside = |index: usize| {
                columns.contains(&(index / counts[inner])) && rows.contains(&(index % counts[inner]))
            };
            rays.families[family] = (0..counts[outer] * counts[inner])
                .map(|index| if is_inside(index) { Ray::from_slice(&[span]) } else { Ray::new() })
                .collect();
            rays.gaps[family] = vec![[0.0; 2]; rays.families[family].len()];
        }
        rays
    }

    pub fn count(&self) -> usize {
        self.families.iter().map(Vec::len).sum()
    }

    pub fn pitch(&self) -> f64 {
        self.pitch
    }

    pub fn coordinate(&self, axis: usize, index: usize) -> f64 {
        self.origin[axis] + index as f64 * self.pitch
    }

    /// The grid lines along `axis` that lie within the box.
    pub fn indices(&self, axis: usize, bounds: [Point3<f64>; 2]) -> Range<usize> {
        let [first, end] = bounds.map(|corner| {
            (((corner[axis] - self.origin[axis]) / self.pitch).ceil().max(0.0) as usize)
                .min(self.counts[axis])
        });
        first..end
    }

    pub fn ray(&self, family: usize, column: usize, row: usize) -> &[Span] {
        &self.families[family][column * self.counts[ACROSS[family][1]] + row]
    }

    pub fn ray_mut(&mut self, family: usize, column: usize, row: usize) -> &mut Ray {
        &mut self.families[family][column * self.counts[ACROSS[family][1]] + row]
    }

    pub fn point(&self, family: usize, column: usize, row: usize, along: f64) -> Point3<f64> {
        let [outer, inner] = ACROSS[family];
        let mut point = Point3::origin();
        (point[outer], point[inner], point[family]) =
            (self.coordinate(outer, column), self.coordinate(inner, row), along);
        point
    }

    /// Gives each ray that has stock inside the sweep, until `found` returns false.
    fn search(&mut self, sweep: &Sweep, mut found: impl FnMut([usize; 3], Stretch) -> bool) {
        self.steps += STEPS_OF_A_SEARCH;
        let Some(bounds) = sweep.bounds() else { return };
        let even_rows = self.indices(2, sweep.even_range().map(|z| Point3::new(0.0, 0.0, z)));
        for (family, [outer, inner]) in ACROSS.into_iter().enumerate() {
            let (rows, in_box) = (self.indices(inner, bounds), bounds.map(|corner| corner[family]));
            for column in self.indices(outer, bounds) {
                self.steps += STEPS_OF_A_COLUMN + rows.len() as u64;
                let (start, pitch) = (self.point(family, column, 0, 0.0), self.pitch);
                let stretch_at = |row| sweep.stretch(start + Vector3::ith(inner, row as f64 * pitch), family);
                let even = (family != 2 && !even_rows.is_empty()).then(|| stretch_at(even_rows.start));
                // No row reaches further than the tool's whole width does.
                let widest = even.unwrap_or(in_box);
                if widest[0] >= widest[1] {
                    continue;
                }
                let [from, to] = [widest[0] + NOTHING, widest[1] - NOTHING].map(|end| end as f32);
                let first = column * self.counts[inner];
                let gaps = &mut self.gaps[family][first + rows.start.min(rows.end)..first + rows.end];
                for (row, gap) in rows.clone().zip(gaps).filter(|(_, gap)| from < gap[0] || gap[1] < to) {
                    let ray = &self.families[family][first + row];
                    if let Some(wider) = gap_around(ray, widest) {
                        *gap = wider;
                        continue;
                    }
                    let stretch =
                        even.filter(|_| even_rows.contains(&row)).unwrap_or_else(|| stretch_at(row));
                    if gap_around(ray, stretch).is_none() && !found([family, column, row], stretch) {
                        return;
                    }
                }
            }
        }
    }

    /// A point of the stock inside the sweep.
    pub fn meet(&mut self, sweep: &Sweep) -> Option<Point3<f64>> {
        let mut first = None;
        self.search(sweep, |ray, stretch| {
            first = Some((ray, stretch));
            false
        });
        let ([family, column, row], stretch) = first?;
        let [from, to] = self.ray(family, column, row).iter().find_map(|span| common(span, stretch))?;
        Some(self.point(family, column, row, (from + to) / 2.0))
    }

    /// Shows `removed` the family and the two ends of each stretch of stock that goes.
    pub fn cut(&mut self, sweep: &Sweep, mut removed: impl FnMut(usize, [Point3<f64>; 2])) {
        let mut hits = Vec::new();
        self.search(sweep, |ray, stretch| {
            hits.push((ray, stretch));
            true
        });
        for ([family, column, row], stretch) in hits {
            let start = self.point(family, column, row, 0.0);
            let at = |along: f64| start + Vector3::ith(family, along);
            if self.loose.is_watching() {
                let shared = self.ray(family, column, row).iter().filter_map(|span| common(span, stretch));
                let is_deep =
                    |point: &Point3<f64>| sweep.inset_and_height(*point).iter().all(|it| *it > SLIVER);
                let cut: Vec<_> = shared.map(|[from, to]| at((from + to) / 2.0)).filter(is_deep).collect();
                cut.into_iter().for_each(|point| self.note_cut_at(point));
            }
            let ray = self.ray_mut(family, column, row);
            ray.iter()
                .filter_map(|span| common(span, stretch))
                .for_each(|shared| removed(family, shared.map(at)));
            remove(ray, stretch, |end| packed(sweep.normal_at(at(stretch[end]))));
            if family == 2 && ray.is_empty() {
                self.loose.note_emptied(column, row);
            }
        }
    }

    /// False only where the ring through `[z, radius]` and its surroundings are surely empty.
    pub fn may_hold_ring(&self, [z, radius]: [f64; 2]) -> bool {
        let count = (TAU * radius / self.pitch).ceil().clamp(1.0, 4.0 * MOST_IN_A_ROW) as usize;
        let points = (0..count).flat_map(|step| {
            [-1.0, 0.0, 1.0].map(|off| (TAU * step as f64 / count as f64, radius + off * self.pitch))
        });
        points.into_iter().any(|(angle, radius)| {
            let [column, row] = [(0, angle.cos()), (1, angle.sin())]
                .map(|(axis, part)| ((radius * part - self.origin[axis]) / self.pitch).round() as usize);
            column < self.counts[0]
                && row < self.counts[1]
                && gap_around(self.ray(2, column, row), [z - 0.01, z + 0.01]).is_none()
        })
    }
}
