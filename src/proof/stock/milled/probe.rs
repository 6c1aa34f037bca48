//! Questions to the stock that a rotating tool has left.

use nalgebra::{Point3, Vector3};

use super::path::Piece;
use super::rays::{ACROSS, Rays};
use super::sweep::Sweep;
use super::{detail, on_part};
use crate::machine::moves::Move;
use crate::proof::stock::pass::Pass;

/// A point near a surface, and that surface's normal, in either sense.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Probe {
    pub point: Point3<f64>,
    pub normal: Vector3<f64>,
}

impl Rays {
    /// The probe slides along its surface to the nearest ray, so that a skin much thinner than the pitch is found.
    /// One on a wall has to lie a pitch above the floor, or it may slide under that.
    pub fn holds(&self, Probe { point, normal }: Probe) -> bool {
        let family = normal.iamax();
        let [column, row] = ACROSS[family].map(|axis| {
            let index = ((point[axis] - self.origin[axis]) / self.pitch()).round();
            (0.0..self.counts[axis] as f64).contains(&index).then_some(index as usize)
        });
        let (Some(column), Some(row)) = (column, row) else { return false };
        let slide = self.point(family, column, row, point[family]) - point;
        let along = (point[family] - slide.dot(&normal) / normal[family]) as f32;
        self.ray(family, column, row).iter().any(|span| span.ends[0] < along && along < span.ends[1])
    }
}

/// Whether the blank's own rays show truly what the tool has cut.
pub fn is_resolved(pass: &Pass<'_>) -> bool {
    !detail::is_thin(pass)
}

/// The transition's cuts, in the runs that lie between two travels.
pub fn visits(pass: &mut Pass<'_>) -> Vec<Vec<Piece>> {
    let moves: Vec<(usize, Move)> =
        pass.all_moves.clone().map(|index| (index, pass.move_at(index))).collect();
    let profile = pass.profile;
    let cuts =
        |run: &[(usize, Move)]| run.iter().copied().filter(|(_, one)| one.is_cutting()).collect::<Vec<_>>();
    let runs = moves.split(|(_, one)| profile.is_travel(one.motion)).map(cuts);
    runs.filter(|run| !run.is_empty()).map(|run| on_part(pass, &run)).collect()
}

/// Whether a cylinder between `heights` above the tip meets stock along the piece.
pub fn has_stock_within(pass: &mut Pass<'_>, piece: &Piece, radius: f64, heights: [f64; 2]) -> bool {
    detail::meet(pass, &Sweep::new(piece, radius, heights)).is_some()
}
