//! The pieces that the rays along Z fall into, once a cut has gone through.

use std::ops::Range;

use nalgebra::{Point3, Vector3};

use super::super::ray::NOTHING;
use super::Rays;

const STEPS_OF_A_VISIT: u64 = 10;
/// A ray's later spans count as one.
const MOST_SPANS: usize = 64;

/// What a loose piece is to the user. That decides whether it goes on to the next clamping.
#[derive(Clone, Copy, PartialEq)]
pub enum Worth {
    Part,
    Scrap,
    Unknown,
}

/// Material that hangs together.
#[derive(Clone)]
pub struct Lump {
    /// Indices into the rays along Z.
    rays: Vec<usize>,
    pub bounds: [Point3<f64>; 2],
    /// As seen along Z.
    pub area: f64,
}

#[derive(Clone)]
struct Piece {
    heights: [f64; 2],
    worth: Worth,
    /// The transition that cut it loose. `None` for a chip, which is in no tool's way.
    freed_by: Option<usize>,
}

#[derive(Clone, Default)]
pub(super) struct Loose {
    /// The columns and rows in which rays along Z have become empty since the last look.
    emptied: Option<[Range<usize>; 2]>,
    /// For each ray along Z, 0 or the number of its piece. Empty while there is none.
    labels: Vec<u32>,
    pieces: Vec<Piece>,
    /// Where a tool has cut into a piece, and the transition that freed that.
    pub cut_into: Option<(Point3<f64>, usize)>,
}

impl Loose {
    pub fn note_emptied(&mut self, column: usize, row: usize) {
        let window = self.emptied.get_or_insert([column..column, row..row]);
        for (range, index) in window.iter_mut().zip([column, row]) {
            *range = range.start.min(index.saturating_sub(1))..range.end.max(index + 2);
        }
    }

    pub fn is_watching(&self) -> bool {
        !self.pieces.is_empty() && self.cut_into.is_none()
    }
}

impl Rays {
    /// All that was held so far, if the cuts since the last call may have split it. Otherwise nothing.
    pub fn lumps_if_split(&mut self) -> Vec<Lump> {
        let Some(window) = self.loose.emptied.take() else { return Vec::new() };
        // What hangs together round the cut is still as connected as it was.
        if self.lumps(window).len() < 2 {
            return Vec::new();
        }
        self.lumps([0..self.counts[0], 0..self.counts[1]])
    }

    fn lumps(&mut self, [columns, rows]: [Range<usize>; 2]) -> Vec<Lump> {
        let [columns, rows] =
            [(columns, 0), (rows, 1)].map(|(it, axis)| it.start..it.end.min(self.counts[axis]));
        self.steps += (columns.len() * rows.len()) as u64 * STEPS_OF_A_VISIT;
        let mut seen = vec![0_u64; columns.len() * rows.len()];
        let mut is_new = |column: usize, row: usize, span: usize| {
            let (bits, bit) = (
                &mut seen[(column - columns.start) * rows.len() + row - rows.start],
                1 << span.min(MOST_SPANS - 1),
            );
            std::mem::replace(bits, *bits | bit) & bit == 0
        };
        let near = |index: usize, range: &Range<usize>| {
            index.saturating_sub(1).max(range.start)..(index + 2).min(range.end)
        };
        let (mut lumps, mut open) = (Vec::new(), Vec::new());
        for (column, row) in columns.clone().flat_map(|column| rows.clone().map(move |row| (column, row))) {
            if self.loose.labels.get(column * self.counts[1] + row).is_some_and(|label| *label > 0) {
                continue;
            }
            for (index, span) in self.ray(2, column, row).iter().enumerate() {
                if !is_new(column, row, index) {
                    continue;
                }
                let start = self.point(2, column, row, span.ends[0].into());
                let mut lump = Lump { rays: Vec::new(), bounds: [start; 2], area: 0.0 };
                open.push((column, row, span.ends));
                while let Some((column, row, ends)) = open.pop() {
                    let [low, high] = ends.map(|end| self.point(2, column, row, end.into()));
                    lump.bounds = [lump.bounds[0].inf(&low), lump.bounds[1].sup(&high)];
                    lump.rays.push(column * self.counts[1] + row);
                    // No tool is thin enough to pass between two rays that are diagonal neighbours.
                    for column in near(column, &columns) {
                        for row in near(row, &rows) {
                            for (index, next) in self.ray(2, column, row).iter().enumerate() {
                                let shared = next.ends[1].min(ends[1]) - next.ends[0].max(ends[0]);
                                if f64::from(shared) > NOTHING && is_new(column, row, index) {
                                    open.push((column, row, next.ends));
                                }
                            }
                        }
                    }
                }
                lumps.push(Lump { area: lump.rays.len() as f64 * self.pitch * self.pitch, ..lump });
            }
        }
        lumps
    }

    /// Whether `holds` the top or the bottom of a lump anywhere. Its side may lie up to a pitch beyond its last rays.
    pub fn is_held(&mut self, lump: &Lump, holds: impl Fn(Point3<f64>) -> bool) -> bool {
        self.steps += lump.rays.len() as u64 * STEPS_OF_A_VISIT;
        let sides = [Vector3::x(), Vector3::y(), -Vector3::x(), -Vector3::y()].map(|way| way * self.pitch);
        lump.rays.iter().any(|index| {
            let at = |z: &f32| self.point(2, index / self.counts[1], index % self.counts[1], f64::from(*z));
            let mut ends = self.families[2][*index].iter().flat_map(|span| &span.ends).map(at);
            ends.any(|end| holds(end) || sides.iter().any(|side| holds(end + side)))
        })
    }

    /// It stays where it lies.
    pub fn set_loose(&mut self, lump: &Lump, worth: Worth, freed_by: Option<usize>) {
        let loose = &mut self.loose;
        loose.labels.resize(self.families[2].len(), 0);
        loose.pieces.push(Piece { heights: lump.bounds.map(|corner| corner.z), worth, freed_by });
        lump.rays.iter().for_each(|ray| loose.labels[*ray] = loose.pieces.len() as u32);
    }

    /// `point` lies in the stock.
    fn piece_at(&self, point: Point3<f64>) -> Option<&Piece> {
        let [column, row] = [0, 1].map(|axis| ((point[axis] - self.origin[axis]) / self.pitch) as usize);
        let labels = [(0, 0), (0, 1), (1, 0), (1, 1)].into_iter().filter_map(|(right, up)| {
            let is_on_grid = column < self.counts[0] - right && row < self.counts[1] - up;
            self.loose.labels.get(is_on_grid.then(|| (column + right) * self.counts[1] + row + up)?)
        });
        labels
            .filter_map(|label| self.loose.pieces.get(label.checked_sub(1)? as usize))
            .find(|piece| (piece.heights[0]..=piece.heights[1]).contains(&point.z))
    }

    /// A tool takes stock at `point`.
    pub fn note_cut_at(&mut self, point: Point3<f64>) {
        if self.loose.is_watching() {
            self.loose.cut_into = self.piece_at(point).and_then(|piece| Some((point, piece.freed_by?)));
        }
    }

    /// Where a tool has cut into a loose piece since the last call, and the transition that freed that.
    pub fn take_cut_into_loose(&mut self) -> Option<(Point3<f64>, usize)> {
        self.loose.cut_into.take()
    }

    /// As the stock is unclamped: a part that was cut out goes on alone, and scrap is left behind.
    pub fn sort_out(&mut self) {
        if self.loose.pieces.is_empty() {
            return;
        }
        let has_part = self.loose.pieces.iter().any(|piece| piece.worth == Worth::Part);
        for family in 0..3 {
            let rows = self.counts[super::ACROSS[family][1]];
            let mut rays = std::mem::take(&mut self.families[family]);
            for (index, ray) in rays.iter_mut().enumerate() {
                ray.retain(|span| {
                    let middle = f64::from(span.ends[0] + span.ends[1]) / 2.0;
                    let piece = self.piece_at(self.point(family, index / rows, index % rows, middle));
                    piece.map_or(!has_part, |piece| piece.worth != Worth::Scrap)
                });
            }
            self.families[family] = rays;
        }
        self.loose = Loose::default();
    }
}
