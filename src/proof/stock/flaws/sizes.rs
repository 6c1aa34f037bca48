//! A thread that is cut on stock well off its size.

use nalgebra::Point3;

use super::intent::Intent;
use crate::base::message::message;
use crate::base::point::Point;
use crate::machine::moves::Motion;
use crate::proof::check::FindingKind;
use crate::proof::stock::milled::{Piece, has_stock_within};
use crate::proof::stock::pass::Pass;
use crate::proof::stock::turned::rectangle;
use crate::proof::stock::{Side, ToolShape};

/// In pitches, on the radius. A full thread is 0.54 high, and the widest usual tolerance leaves 0.35 of that.
const FLATTEST_TAPPED: f64 = 0.3;
/// How far a crest may be off, as a share of the thread's height and in millimetres. That is past 6g and 7H.
const CREST_OFF: [f64; 2] = [0.3, 0.05];
const PLACES: usize = 9;

pub fn check_tapped(pass: &mut Pass<'_>, mut holes: impl Iterator<Item = Piece>) {
    let radius = pass.setting.tool.radius();
    let widest = radius - FLATTEST_TAPPED * pass.setting.pitch;
    let mut has_wall = |hole: &Piece, radius: f64| has_stock_within(pass, hole, radius, [0.0, 0.01]);
    if let Some(hole) = holes.find(|hole| widest > 0.0 && !has_wall(hole, widest)) {
        let found = boundary([widest, radius], |radius| !has_wall(&hole, radius));
        report_hole(pass, found, hole.move_index, hole.to);
    }
}

pub fn check_turned(pass: &mut Pass<'_>, intent: &Intent) {
    let Some(&move_index) = pass.log.cuts.moves.last() else { return };
    if let ToolShape::Tap { radius, .. } = pass.setting.tool.shape {
        let corners = pass.log.cuts.turned_away.iter().flat_map(|piece| piece.corners());
        let nearest = corners.min_by(|one, other| one.v.total_cmp(&other.v));
        if let Some(wall) = nearest.filter(|wall| wall.v > radius - FLATTEST_TAPPED * pass.setting.pitch) {
            report_hole(pass, wall.v, move_index, Point3::new(wall.v, 0.0, wall.u));
        }
    } else if let Some(height) = intent.thread_height {
        check_crest(pass, height);
    }
}

fn report_hole(pass: &mut Pass<'_>, radius: f64, move_index: usize, place: Point3<f64>) {
    let message = message!(
        "The hole of Ø{hole} leaves too little thread. This tap needs a drill of Ø{drill}.",
        hole = pass.words.length(2.0 * radius),
        drill = pass.words.length(2.0 * pass.setting.tool.radius() - pass.setting.pitch)
    );
    pass.log.report(FindingKind::WrongSize, message, move_index, place);
}

/// By the middle one of several places, so that a chamfer, a relief or a shoulder does not count.
fn check_crest(pass: &mut Pass<'_>, height: f64) {
    let is_pass = |index: &usize| matches!(pass.run.moves[*index].motion, Motion::Thread(_));
    let Some(move_index) = pass.all_moves.clone().rfind(is_pass) else { return };
    let last = pass.move_at(move_index);
    let outward = if pass.setting.side == Side::Inside { -1.0 } else { 1.0 };
    let [from, to] = [last.from, last.to].map(|end| Point::new(end.z, end.x));
    let reach = 4.0 * height + 1.0;
    let margin = Point::new(1.0, reach + 1.0);
    let near = pass.stock.turned.within(&[rectangle(from.min(to) - margin, from.max(to) + margin)]);
    let standing = |place: usize| {
        let root = from + (to - from) * ((place as f64 + 0.5) / PLACES as f64);
        let is_stock = |above: f64| near.contains(root + Point::V * (outward * above));
        is_stock(0.0).then(|| (boundary([0.0, reach], is_stock), root))
    };
    let mut heights: Vec<(f64, Point)> = (0..PLACES).filter_map(standing).collect();
    heights.sort_by(|one, other| one.0.total_cmp(&other.0));
    let Some(&(found, root)) = heights.get(heights.len() / 2) else { return };
    if (found - height).abs() > CREST_OFF[0] * height + CREST_OFF[1] {
        let [stock, crest] = [found, height].map(|above| pass.words.length(2.0 * (root.v + outward * above)));
        let message = message!(
            "The thread is cut on Ø{stock}, but its crest is Ø{crest}. Check both diameters.",
            stock = stock,
            crest = crest
        );
        pass.log.report(FindingKind::WrongSize, message, move_index, Point3::new(root.v, 0.0, root.u));
    }
}

/// Where `holds` ends, between a value at which it does and one at which it does not.
fn boundary([mut within, mut beyond]: [f64; 2], mut holds: impl FnMut(f64) -> bool) -> f64 {
    for _ in 0..14 {
        let middle = (within + beyond) / 2.0;
        if holds(middle) { within = middle } else { beyond = middle }
    }
    within
}
