//! Points in the corners of a pocket that are tighter than its cutter.

use nalgebra::Vector3;

use super::intent::Intent;
use super::remains::{Cause, Remain};
use crate::proof::stock::milled::{Piece, Probe};
use crate::proof::stock::pass::Pass;

/// Millimetres that may stay in a corner without a word.
const SLIGHT: f64 = 0.05;
/// The cosine of half of a turn that goes back the way it came.
const REVERSAL: f64 = 0.25;

pub fn are_tight(pass: &Pass<'_>, intent: &Intent) -> bool {
    intent.corner_radius > 0.0 && intent.corner_radius < pass.setting.tool.radius() - SLIGHT / 5.0
}

/// `floor` are the pieces of the last level.
pub fn milled(pass: &mut Pass<'_>, intent: &Intent, floor: &[Piece]) -> Option<Remain> {
    let (radius, tool_radius) = (intent.corner_radius, pass.setting.tool.radius());
    if !are_tight(pass, intent) {
        return None;
    }
    let rays = pass.stock.rays();
    // On its way to a ray, a probe gets this much nearer to a wall that bends round it.
    let margin = SLIGHT.max(rays.pitch().powi(2) / 2.0 / radius);
    let rounding = (radius - intent.wall_allowance).max(0.0);
    let mut probes = Vec::new();
    for pair in floor.windows(2).filter(|pair| pair[0].to == pair[1].from) {
        let (corner, axis) = (pair[0].to, pair[0].axis);
        let [arriving, leaving] = [pair[0], pair[1]].map(|piece| piece.sideways().normalize());
        let mut try_turn = |arriving: Vector3<f64>, leaving: Vector3<f64>| {
            let half_turn_cosine = (arriving + leaving).norm() / 2.0;
            let distance = (tool_radius - rounding) / half_turn_cosine + rounding - margin;
            if distance > tool_radius {
                let normal = (arriving - leaving).normalize();
                let point = corner + normal * distance + axis * (intent.depth / 2.0).max(rays.pitch());
                probes.extend(Some(Probe { point, normal }).filter(|probe| rays.holds(*probe)));
            }
        };
        if (arriving + leaving).norm() / 2.0 > REVERSAL {
            try_turn(arriving, leaving);
        } else if intent.width.is_some() {
            // A rectangle as wide as the tool has two corners at each end of one line.
            [1.0, -1.0].into_iter().for_each(|side| try_turn(arriving, arriving.cross(&axis) * side));
        }
    }
    Remain::if_any(Cause::Corner { radius, tool_radius }, probes, 1)
}
