//! Positions that miss the stock, and holes that break out of its side.

use std::f64::consts::TAU;

use nalgebra::{Point3, Vector3};

use super::intent::Intent;
use super::sizes;
use crate::base::message::message;
use crate::proof::check::FindingKind;
use crate::proof::stock::ToolShape;
use crate::proof::stock::milled::{Piece, Probe, has_stock_within, is_resolved};
use crate::proof::stock::pass::Pass;

/// Stock this near the tool shows that a position has not missed, though it cut nothing.
const NEAR: f64 = 0.1;
/// How many heights and directions of a hole's wall are tried.
const HEIGHTS: usize = 9;
const DIRECTIONS: usize = 24;
const MOST_STEPS_OUTWARD: f64 = 400.0;

/// What a transition does at one position.
struct Position {
    pieces: Vec<Piece>,
    has_cut: bool,
}

pub fn check(pass: &mut Pass<'_>, intent: &Intent, visits: &[Vec<Piece>]) {
    let has_cut = |pieces: &[Piece]| {
        pieces.iter().any(|piece| pass.log.cuts.moves.binary_search(&piece.move_index).is_ok())
    };
    let all: Vec<Piece> = visits.concat();
    let are_holes = intent.makes_holes && all.iter().all(Piece::is_along_tool);
    let positions: Vec<Position> = if are_holes {
        let is_in_line = |one: &Piece, next: &Piece| {
            Piece { to: next.to, ..*one }.is_along_tool() && one.axis.dot(&next.axis) > 0.9999
        };
        all.chunk_by(is_in_line)
            .map(|pecks| Position { pieces: vec![stroke(pecks)], has_cut: has_cut(pecks) })
            .collect()
    } else if intent.visits_once {
        visits.iter().map(|pieces| Position { pieces: pieces.clone(), has_cut: has_cut(pieces) }).collect()
    } else {
        return;
    };
    let radius = pass.setting.tool.radius();
    let misses = |position: &&Position| {
        !position.has_cut
            && !position
                .pieces
                .iter()
                .any(|piece| has_stock_within(pass, piece, radius + NEAR, [-NEAR, NEAR]))
    };
    let missed: Vec<&Position> = positions.iter().filter(misses).collect();
    if let Some(first) = missed.first().and_then(|position| position.pieces.first()) {
        let message = message!(
            "The stock is missed at {missed} of {count} positions, first at {at}. Check the pattern.",
            missed = missed.len(),
            count = positions.len(),
            at = pass.words.place(first.to)
        );
        pass.log.report(FindingKind::MissedHole, message, first.move_index, first.to);
    }
    if !are_holes || !is_resolved(pass) {
        return;
    }
    let strokes = || positions.iter().filter(|position| position.has_cut).map(|position| position.pieces[0]);
    if matches!(pass.setting.tool.shape, ToolShape::Tap { .. }) {
        sizes::check_tapped(pass, strokes());
    }
    if let Some((hole, place)) = strokes().find_map(|hole| Some((hole, breakout(pass, &hole)?))) {
        let message = message!(
            "A hole breaks out of the side of the stock at {at}. Check its position and its diameter.",
            at = pass.words.place(place)
        );
        pass.log.report(FindingKind::MissedHole, message, hole.move_index, place);
    }
}

/// Whether the tool feeds somewhere between two travels, and cuts nothing there.
pub fn has_idle_visit(pass: &Pass<'_>) -> bool {
    let indices: Vec<usize> = pass.all_moves.clone().collect();
    let mut visits = indices.split(|index| pass.profile.is_travel(pass.run.moves[*index].motion));
    visits.any(|visit| {
        !visit.is_empty() && visit.iter().all(|index| pass.log.cuts.moves.binary_search(index).is_err())
    })
}

/// From the highest to the lowest that the tip gets in one hole.
fn stroke(pecks: &[Piece]) -> Piece {
    let ends = || pecks.iter().flat_map(|peck| [peck.from, peck.to]);
    let by_level = |one: &Point3<f64>, other: &Point3<f64>| (one - other).dot(&pecks[0].axis).total_cmp(&0.0);
    let [from, to] = [ends().max_by(by_level), ends().min_by(by_level)].map(|end| end.unwrap_or(pecks[0].to));
    Piece { from, to, ..pecks[0] }
}

/// Where the wall is open to the outside over its whole height. A cross hole or a step opens only part of it, and a
/// pocket has a far wall.
fn breakout(pass: &mut Pass<'_>, hole: &Piece) -> Option<Point3<f64>> {
    let tool = pass.setting.tool;
    let point_length =
        if let ToolShape::Drill { point_length, .. } = tool.shape { point_length } else { 0.0 };
    let length = (hole.from - hole.to).norm() - point_length;
    if length <= 0.0 {
        return None;
    }
    let across = (pass.stock.bounds[1] - pass.stock.bounds[0]).norm();
    let rays = pass.stock.rays();
    let first = hole.axis.cross(&Vector3::ith(hole.axis.iamin(), 1.0)).normalize();
    let direction = |index: usize| {
        let (sin, cos) = (TAU * index as f64 / DIRECTIONS as f64).sin_cos();
        first * cos + hole.axis.cross(&first) * sin
    };
    let holds = |centre: Point3<f64>, normal: Vector3<f64>, distance: f64| {
        rays.holds(Probe { point: centre + normal * (tool.radius() + distance), normal })
    };
    let (mut open, mut walled): (Vec<Vector3<f64>>, _) =
        ((0..DIRECTIONS).map(direction).collect(), Vec::new());
    for height in 0..HEIGHTS {
        let centre = hole.to + hole.axis * (point_length + length * (height as f64 + 0.5) / HEIGHTS as f64);
        if (0..DIRECTIONS).any(|index| holds(centre, direction(index), NEAR)) {
            open.retain(|normal| !holds(centre, *normal, NEAR));
            walled.push(centre);
        }
        if open.is_empty() {
            return None;
        }
    }
    let centre = *walled.get(walled.len() / 2).filter(|_| walled.len() > 1)?;
    let step = rays.pitch().max(across / MOST_STEPS_OUTWARD);
    open.retain(|normal| {
        !(1..=(across / step) as usize).any(|count| holds(centre, *normal, count as f64 * step))
    });
    open.get(open.len() / 2).map(|normal| centre + normal * tool.radius())
}
