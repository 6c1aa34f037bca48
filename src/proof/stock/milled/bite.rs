//! How much a rotating tool takes, measured on the rays that it cuts.

use nalgebra::{Point3, Vector3};

use super::path::Piece;
use crate::proof::stock::flaws::{Bite, Cuts};

/// In pitches. Rays across the tool are too few to measure a shallower cut.
const SHALLOW: f64 = 4.0;

/// What one piece of the path removes.
pub struct Gauge {
    lengthwise: usize,
    ahead: Vector3<f64>,
    /// For each family of rays.
    lengths: [f64; 3],
    depth: f64,
    /// Of the rays along the tool.
    count: f64,
    /// How far ahead the stock begins and ends.
    span: [f64; 2],
}

/// Short pieces, gathered until there is enough of them to measure.
#[derive(Clone, Copy, Default)]
pub struct Mouthful {
    volume: f64,
    length: f64,
    depth: f64,
}

impl Gauge {
    pub fn along(piece: &Piece) -> Gauge {
        Gauge {
            lengthwise: piece.axis.iamax(),
            ahead: piece.sideways().try_normalize(0.0).unwrap_or_default(),
            lengths: [0.0; 3],
            depth: 0.0,
            count: 0.0,
            span: [f64::MAX, f64::MIN],
        }
    }

    pub fn add(&mut self, family: usize, [first, last]: [Point3<f64>; 2]) {
        let length = last[family] - first[family];
        self.lengths[family] += length;
        if family == self.lengthwise {
            let ahead = first.coords.dot(&self.ahead);
            self.count += 1.0;
            (self.depth, self.span) =
                (self.depth.max(length), [self.span[0].min(ahead), self.span[1].max(ahead)]);
        }
    }

    pub fn weigh(&self, piece: &Piece, pitch: f64, radius: f64, cuts: &mut Cuts) {
        if self.depth == 0.0 {
            return;
        }
        // A thin layer counts a whole pitch thick on the rays that run within it.
        let least = self.lengths.into_iter().fold(f64::MAX, f64::min);
        let volume =
            pitch * pitch * if self.depth < SHALLOW * pitch { self.lengths[self.lengthwise] } else { least };
        let bite = |section: f64, depth: f64, is_plunge| Bite {
            move_index: piece.move_index,
            place: piece.to,
            section,
            depth,
            radius,
            is_plunge,
        };
        if piece.is_along_tool() {
            let travel = (piece.to - piece.from).norm();
            return cuts.bites.push(bite(volume / travel.max(self.depth), radius, true));
        }
        // A long ramp counts as at its deep end.
        let is_ramp =
            (piece.to - piece.from).dot(&piece.axis) < -pitch && piece.sideways().norm() > 2.0 * radius;
        let peak =
            if is_ramp { (self.depth * self.count / self.lengths[self.lengthwise]).min(2.0) } else { 1.0 };
        let gathered = &mut cuts.mouthful;
        gathered.volume += volume * peak;
        gathered.length += piece.sideways().norm().min(self.span[1] - self.span[0] + pitch);
        gathered.depth = gathered.depth.max(self.depth);
        if gathered.length >= radius {
            let Mouthful { volume, length, depth } = std::mem::take(gathered);
            cuts.bites.push(bite(volume / length, depth, false));
        }
    }
}
