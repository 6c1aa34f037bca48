//! Points half way into the allowance that a cut has left.

use nalgebra::{Point3, Vector3};

use super::intent::Intent;
use super::remains::{Cause, Remain};
use crate::base::point::Point;
use crate::proof::stock::milled::{Piece, Probe};
use crate::proof::stock::pass::Pass;
use crate::proof::stock::turned::rectangle;
use crate::proof::stock::{Region, ToolShape};

/// Half of a smaller one is within what flattened paths and the rays can tell.
const LEAST_MILLED: f64 = 0.04;
const LEAST_TURNED: f64 = 0.01;
/// About how many places along a path or a section are tried.
const SAMPLES: f64 = 400.0;
/// Where a wall is tried, as shares of its height.
const HEIGHTS: [f64; 3] = [0.15, 0.5, 0.85];
/// Less of a milled wall or floor may be only its corners, or where a larger tool entered.
const MILLED_SHARE: f64 = 0.25;
/// Less of a turned surface may be only the fillet of a larger nose. A short one counts if most of it stays.
const TURNED_LENGTH: f64 = 2.0;
const TURNED_SHARE: f64 = 0.7;

/// `floor` are the pieces of the last level.
pub fn milled(pass: &mut Pass<'_>, intent: &Intent, floor: &[Piece]) -> Vec<Remain> {
    let conditions = pass
        .run
        .conditions_of(&pass.run.moves[pass.log.cuts.moves.first().copied().unwrap_or(pass.all_moves.start)]);
    let is_clockwise = conditions.live_tool.or(conditions.spindle).is_none_or(|rotation| rotation.clockwise);
    // A climbing cutter that turns clockwise has the wall on its right.
    let right = if is_clockwise == intent.is_climb { 1.0 } else { -1.0 };
    let to_wall = pass.setting.tool.radius() + intent.wall_allowance / 2.0;
    let places = places_along(floor);
    let lowest = pass.stock.rays().pitch();
    let heights = HEIGHTS.map(|share| (share * intent.depth).max(lowest));
    let walls = places.iter().flat_map(|(point, piece)| {
        let normal = piece.sideways().cross(&piece.axis).normalize() * right;
        heights.map(|height| Probe { point: point + normal * to_wall + piece.axis * height, normal })
    });
    let floors = places.iter().map(|(point, piece)| Probe {
        point: point - piece.axis * intent.floor_allowance / 2.0,
        normal: piece.axis,
    });
    let rays = pass.stock.rays();
    let remain = |allowance: f64, probes: &mut dyn Iterator<Item = Probe>| {
        let probes: Vec<Probe> =
            probes.take_while(|_| allowance >= LEAST_MILLED).filter(|probe| rays.holds(*probe)).collect();
        let least = (MILLED_SHARE * probes.len() as f64).ceil() as usize;
        Remain::if_any(Cause::Allowance(allowance), probes, least)
    };
    [remain(intent.wall_allowance, &mut { walls }), remain(intent.floor_allowance, &mut { floors })]
        .into_iter()
        .flatten()
        .collect()
}

/// Evenly spaced, on the pieces that are level.
fn places_along(pieces: &[Piece]) -> Vec<(Point3<f64>, &Piece)> {
    let is_level =
        |piece: &&Piece| piece.turns || (piece.to - piece.from).dot(&piece.axis).abs() < super::SAME_LEVEL;
    let length = |piece: &Piece| piece.sideways().norm();
    let spacing = pieces.iter().filter(is_level).map(length).sum::<f64>() / SAMPLES;
    let (mut places, mut next) = (Vec::new(), spacing / 2.0);
    for piece in pieces.iter().filter(is_level) {
        while next < length(piece) {
            places.push((piece.at(next / length(piece)), piece));
            next += spacing;
        }
        next -= length(piece);
    }
    places
}

/// One for the faces and one for the diameters.
pub fn turned(pass: &Pass<'_>, intent: &Intent) -> Vec<Remain> {
    let allowances = intent.turning_allowances;
    let is_round = matches!(pass.setting.tool.shape, ToolShape::Drill { .. } | ToolShape::Tap { .. });
    if is_round || allowances.iter().all(|allowance| *allowance < LEAST_TURNED) {
        return Vec::new();
    }
    let removed: Vec<(&Region, [Point; 2])> =
        pass.log.cuts.turned_away.iter().filter_map(|piece| Some((piece, piece.bounds()?))).collect();
    let Some([low, high]) = removed
        .iter()
        .map(|(_, bounds)| *bounds)
        .reduce(|one, other| [one[0].min(other[0]), one[1].max(other[1])])
    else {
        return Vec::new();
    };
    let margin = Point::new(1.0, 1.0) * (allowances[0] + allowances[1] + 1.0);
    let near = pass.stock.turned.within(&[rectangle(low - margin, high + margin)]);
    let was_removed = |point: Point| {
        let spans = |[low, high]: &[Point; 2]| point.min(*low) == *low && point.max(*high) == *high;
        removed.iter().any(|(piece, bounds)| spans(bounds) && piece.contains(point))
    };
    let spacing = near.edges().map(|[from, to]| from.distance(to)).sum::<f64>() / SAMPLES;
    let (mut probes, mut next) = ([Vec::new(), Vec::new()], spacing / 2.0);
    for [from, to] in near.edges().filter(|[from, to]| from != to) {
        let (length, along) = (from.distance(to), (to - from).unit());
        let inward = along.left();
        let thickness = allowances[0] * inward.u.abs() + allowances[1] * inward.v.abs();
        let class = usize::from(allowances[1] * inward.v.abs() > thickness / 2.0);
        while next < length {
            let on_surface = from + along * next;
            let within = on_surface + inward * (thickness / 2.0);
            if thickness >= LEAST_TURNED && was_removed(on_surface - inward * 0.002) && near.contains(within)
            {
                let (point, normal) =
                    (Point3::new(within.v, 0.0, within.u), Vector3::new(inward.v, 0.0, inward.u));
                probes[class].push(Probe { point, normal });
            }
            next += spacing;
        }
        next -= length;
    }
    let remain = |(probes, allowance): (Vec<Probe>, f64)| {
        let least = (TURNED_LENGTH / spacing).min(TURNED_SHARE * probes.len() as f64).ceil() as usize;
        Remain::if_any(Cause::Allowance(allowance), probes, least.max(3))
    };
    probes.into_iter().zip(allowances).rev().filter_map(remain).collect()
}
