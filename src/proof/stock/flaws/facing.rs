//! Points in a pip, ring or strip that a facing cut has left standing. Anything wider is a step that was meant.

use std::f64::consts::TAU;

use nalgebra::{Point3, Vector3};

use super::intent::Intent;
use super::remains::{Cause, Remain};
use crate::base::point::Point;
use crate::proof::stock::ToolShape;
use crate::proof::stock::milled::{Piece, Probe};
use crate::proof::stock::pass::Pass;
use crate::proof::stock::turned::rectangle;

/// How far above the face, and how far beside the cutter, stock is looked for.
const ABOVE: f64 = 0.05;
const BESIDE: f64 = 0.04;
/// A strip is narrower than this, or than this share of the face.
const STRIP: [f64; 2] = [3.0, 0.1];
const ALONG_A_ROW: usize = 24;
const ROUND_AN_END: usize = 16;
/// Beside the nose's radius, a pip or ring is narrower than this, and than this share of the cut's length.
const PIP: [f64; 2] = [1.5, 0.15];
const TALLEST_PIP: f64 = 3.0;
const ACROSS_A_PIP: usize = 20;

/// `floor` are the pieces of the last level.
pub fn milled(pass: &mut Pass<'_>, intent: &Intent, floor: &[Piece]) -> Option<Remain> {
    let first = floor.first().filter(|_| intent.is_facing && !intent.is_on_cylinder)?;
    let (radius, axis) = (pass.setting.tool.radius(), first.axis);
    let extent = |direction: Vector3<f64>| {
        let ends =
            || floor.iter().flat_map(|piece| [piece.from, piece.to]).map(|end| end.coords.dot(&direction));
        ends().fold(f64::MIN, f64::max) - ends().fold(f64::MAX, f64::min) + 2.0 * radius
    };
    let ahead = first.sideways().normalize();
    let aside = ahead.cross(&axis);
    let widest = STRIP[0].max(STRIP[1] * extent(ahead).min(extent(aside)));
    let rays = pass.stock.rays();
    let pitch = rays.pitch();
    let holds = |point: Point3<f64>| rays.holds(Probe { point, normal: axis });
    let (mut strip, mut step) = (Vec::new(), 0);
    for piece in floor {
        let side = piece.sideways().normalize().cross(&axis);
        let sides = (0..=ALONG_A_ROW).flat_map(|place| {
            [side, -side].map(|normal| (piece.at(place as f64 / ALONG_A_ROW as f64), normal))
        });
        let ends = (0..ROUND_AN_END).flat_map(|place| {
            let (sin, cos) = (TAU * place as f64 / ROUND_AN_END as f64).sin_cos();
            [piece.from, piece.to].map(|end| (end, ahead * cos + aside * sin))
        });
        for (centre, normal) in sides.chain(ends) {
            // Rays across the tool find a narrow strip, and those along it a low one.
            let narrow = Probe { point: centre + normal * (radius + BESIDE) + axis * pitch, normal };
            let low = Probe { point: centre + normal * (radius + pitch) + axis * ABOVE, normal: axis };
            let Some(probe) = [narrow, low].into_iter().find(|probe| rays.holds(*probe)) else { continue };
            // What stands higher than the start is a wall that was there before.
            if holds(low.point + axis * (intent.depth + pitch)) {
                continue;
            }
            if holds(low.point + normal * widest) { step += 1 } else { strip.push(probe) }
        }
    }
    // Where a step runs out of the stock, its ends seem narrow.
    Remain::if_any(Cause::Face, strip, 1).filter(|remain| remain.probes.len() > step)
}

pub fn turned(pass: &Pass<'_>) -> Option<Remain> {
    let ToolShape::Insert { nose, .. } = pass.setting.tool.shape else { return None };
    let forward = pass.setting.forward;
    let cuts = pass.log.cuts.moves.iter().map(|index| pass.move_at(*index));
    let inward =
        cuts.filter(|one| one.arc.is_none() && (one.to.z - one.from.z).abs() < 1e-3 && one.to.x < one.from.x);
    let last = inward.max_by(|one, other| (one.to.z * forward).total_cmp(&(other.to.z * forward)))?;
    let (reached, length) = (last.to.x + nose, last.from.x - last.to.x);
    if reached <= 0.0 || length < TALLEST_PIP {
        return None;
    }
    let [low, high] = [ABOVE, TALLEST_PIP].map(|height| last.to.z - forward * height);
    let spacing = (nose + PIP[0].min(PIP[1] * length)) / ACROSS_A_PIP as f64;
    let near = pass.stock.turned.within(&[rectangle(
        Point::new(low.min(high) - 1.0, 0.0),
        Point::new(low.max(high) + 1.0, reached + 1.0),
    )]);
    // A later hole may leave only a ring of something wider, so they go on inwards.
    let radii = (0..10 * ACROSS_A_PIP).map(|place| reached - (place as f64 + 0.5) * spacing);
    let standing: Vec<f64> =
        radii.filter(|radius| *radius > 0.0 && near.contains(Point::new(low, *radius))).collect();
    if standing.is_empty() || standing.iter().any(|radius| near.contains(Point::new(high, *radius))) {
        return None;
    }
    let probes =
        standing.iter().map(|radius| Probe { point: Point3::new(*radius, 0.0, low), normal: Vector3::z() });
    Some(Remain { cause: Cause::Face, probes: probes.collect(), counts: 1..=ACROSS_A_PIP })
}
