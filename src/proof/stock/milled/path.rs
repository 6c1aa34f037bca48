//! A rotating tool's path on the part, as few straight pieces.

use nalgebra::{Point3, Vector3};

use crate::machine::moves::{Move, Position};

/// Moves are sampled this finely, and then joined again wherever a straight piece keeps within `FLATNESS`.
pub const SAMPLING: f64 = 0.002;
const FLATNESS: f64 = 0.008;
/// The cosine of two degrees: the most that the tool's axis may swing within a piece.
const SWING: f64 = 0.999_39;
/// Keeps the search for a piece's end short.
const MOST_JOINED: usize = 48;

#[derive(Clone, Copy)]
pub struct Piece {
    pub from: Point3<f64>,
    pub to: Point3<f64>,
    /// The tool's, as it stands at the end.
    pub axis: Vector3<f64>,
    /// Whether C swings the tool's axis anywhere along the path.
    pub turns: bool,
    pub move_index: usize,
}

struct Sample {
    point: Point3<f64>,
    axis: Vector3<f64>,
    move_index: usize,
}

/// `moves` follow on from each other. `axis` is the tool's, in the machine's axes.
pub fn pieces(moves: &[(usize, Move)], axis: Vector3<f64>) -> Vec<Piece> {
    let mut samples: Vec<Sample> = Vec::new();
    for (move_index, one) in moves {
        let count = one.chord_count(SAMPLING);
        for position in
            (usize::from(!samples.is_empty())..=count).map(|step| one.at(step as f64 / count as f64))
        {
            let axis = Position { x: axis.x, y: axis.y, z: axis.z, c: position.c }.on_part().coords;
            samples.push(Sample { point: position.on_part(), axis, move_index: *move_index });
        }
    }
    let turns = samples.iter().any(|sample| (sample.axis - samples[0].axis).norm() > 1e-9);
    let mut pieces = Vec::new();
    let mut start = 0;
    while start + 1 < samples.len() {
        let last = (start + MOST_JOINED).min(samples.len() - 1);
        let end = (start + 2..=last)
            .take_while(|&end| {
                is_straight(&samples[start..=end]) && !is_plunge(&samples[start], &samples[end])
            })
            .last()
            .unwrap_or(start + 1);
        let Sample { point: to, axis, move_index } = samples[end];
        pieces.push(Piece { from: samples[start].point, to, axis, turns, move_index });
        start = end;
    }
    pieces
}

/// Plunges that follow on from each other stay apart, since each is a level or a peck of its own.
fn is_plunge(first: &Sample, last: &Sample) -> bool {
    first.move_index != last.move_index && (last.point - first.point).cross(&last.axis).norm() <= FLATNESS
}

impl Piece {
    /// Its travel square to the tool.
    pub fn sideways(&self) -> Vector3<f64> {
        let travel = self.to - self.from;
        travel - self.axis * travel.dot(&self.axis)
    }

    pub fn is_along_tool(&self) -> bool {
        self.sideways().norm() <= FLATNESS
    }

    pub fn at(&self, share: f64) -> Point3<f64> {
        self.from + (self.to - self.from) * share
    }
}

fn is_straight(samples: &[Sample]) -> bool {
    let (first, last) = (&samples[0], &samples[samples.len() - 1]);
    let chord = last.point - first.point;
    samples.iter().all(|sample| {
        let offset = sample.point - first.point;
        let share = (offset.dot(&chord) / chord.norm_squared().max(f64::MIN_POSITIVE)).clamp(0.0, 1.0);
        (offset - chord * share).norm() <= FLATNESS && sample.axis.dot(&last.axis) >= SWING
    })
}
