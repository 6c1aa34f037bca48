//! Cutting with a rotating tool.

mod bite;
mod detail;
mod mesh;
mod path;
mod probe;
mod ray;
mod rays;
mod shank;
mod shaping;
mod sweep;

use std::ops::Range;

use bite::Gauge;
pub use bite::Mouthful;
pub use detail::Detail;
pub use mesh::{Facet, Mesh};
use nalgebra::{Point3, Vector3};
pub use path::Piece;
use path::{SAMPLING, pieces};
pub use probe::{Probe, has_stock_within, is_resolved, visits};
pub use rays::{Lump, Rays, Worth};
pub use shaping::Slice;
use sweep::{Cone, Sweep};

use super::pass::Pass;
use super::tool::{TALLEST_THREAD, deepest_tapping};

use super::{Groove, IncidentKind, ToolShape};
use crate::machine::moves::{Motion, Move};

/// A travelling tool may seem to touch the stock by this much, since the path that cut it was flattened.
const MARGIN: f64 = 0.03;
/// Stock that lies less deep in the tool than this was only left by flattening.
const SLIVER: f64 = 0.012;
const STEPS_OF_A_SAMPLE: u64 = 20;

pub fn work(pass: &mut Pass<'_>, moves: Range<usize>) {
    let mut cutting: Vec<(usize, Move)> = Vec::new();
    for index in moves {
        let one = pass.move_at(index);
        pass.stock.steps += one.chord_count(SAMPLING) as u64 * STEPS_OF_A_SAMPLE;
        if pass.is_spent() {
            return;
        } else if pass.profile.is_travel(one.motion) {
            cut_along(pass, &std::mem::take(&mut cutting));
            // The way out is clear only if the cut was finished.
            if pass.is_spent() {
                return;
            }
            pass.travel(index, |pass, leg| {
                on_part(pass, &[(index, *leg)]).iter().find_map(|piece| collision(pass, piece))
            });
        } else if one.is_cutting() {
            cutting.push((index, one));
        }
    }
    cut_along(pass, &cutting);
}

/// The pieces of `moves`, wherever the table holds the part meanwhile.
fn on_part(pass: &mut Pass<'_>, moves: &[(usize, Move)]) -> Vec<Piece> {
    let run = pass.run;
    let table = |(_, one): &(usize, Move)| run.conditions_of(one).table;
    let mut all = Vec::new();
    for moves in moves.chunk_by(|one, other| table(one) == table(other)) {
        let (table, first) = (table(&moves[0]), all.len());
        all.extend(pieces(moves, pass.setting.axis));
        for piece in all[first..].iter_mut().filter(|_| !table.is_level()) {
            (piece.from, piece.to) = (table.to_part(piece.from), table.to_part(piece.to));
            // At a right angle the tool stands exactly along the grid.
            piece.axis =
                (table.turn().inverse() * piece.axis).map(|part| if part.abs() < 1e-12 { 0.0 } else { part });
        }
    }
    detail::shortened(pass, all)
}

/// The tool up to its shank, or to where the stock ends, with its radius less `thinner`.
fn body(pass: &mut Pass<'_>, piece: &Piece, thinner: f64) -> Sweep {
    let tool = pass.setting.tool;
    let radius = detail::simulated_radius(pass);
    let point_length = match tool.shape {
        ToolShape::Drill { point_length, .. } | ToolShape::Tap { point_length, .. } => point_length,
        _ => 0.0,
    };
    let sweep = Sweep::new(
        piece,
        (radius - thinner).max(radius / 10.0),
        [thinner.min(MARGIN), tool.flute_length().min(stock_height(pass, piece))],
    );
    if point_length > 0.0 { sweep.pointed(radius / point_length, 3.0 * thinner.min(MARGIN)) } else { sweep }
}

/// How far above the tip there can still be stock.
fn stock_height(pass: &Pass<'_>, piece: &Piece) -> f64 {
    let [low, high] = pass.stock.bounds;
    let in_box = (0..3)
        .map(|index| (low[index] * piece.axis[index]).max(high[index] * piece.axis[index]))
        .sum::<f64>();
    let in_cylinder =
        pass.stock.outer_radius * piece.axis.xy().norm() + (low.z * piece.axis.z).max(high.z * piece.axis.z);
    in_box.min(in_cylinder) - piece.from.coords.dot(&piece.axis).min(piece.to.coords.dot(&piece.axis)) + 1.0
}

fn holder_hit(pass: &mut Pass<'_>, piece: &Piece) -> Option<Point3<f64>> {
    shank::meets(pass, piece, pass.setting.tool.certain_holder())
}

fn collision(pass: &mut Pass<'_>, piece: &Piece) -> Option<Point3<f64>> {
    let conditions = pass.run.conditions_of(&pass.run.moves[piece.move_index]);
    let is_at_rest = conditions.spindle.is_none() && conditions.live_tool.is_none();
    let body = body(pass, piece, MARGIN + if is_at_rest { pass.setting.tool.stands_out } else { 0.0 });
    shank::check(pass, piece);
    detail::meet(pass, &body).or_else(|| holder_hit(pass, piece))
}

fn cut_along(pass: &mut Pass<'_>, moves: &[(usize, Move)]) {
    for piece in on_part(pass, moves) {
        if pass.is_spent() {
            return;
        }
        if let Some(place) = holder_hit(pass, &piece) {
            pass.log.note(IncidentKind::BeyondReach, piece.move_index, place);
        }
        if let Some(pilot) = pass.setting.tool.pilot {
            let core = body(pass, &piece, pass.setting.tool.radius() - pilot + MARGIN);
            if let Some(place) = detail::meet(pass, &core) {
                pass.log.note(IncidentKind::NoPilotHole, piece.move_index, place);
            }
        }
        match pass.setting.tool.shape {
            ToolShape::Tap { radius, .. } => tap(pass, &piece, radius),
            ToolShape::ThreadMill { radius, angle, rows } => mill_thread(pass, &piece, radius, angle, rows),
            _ => mill(pass, &piece),
        }
        shank::follow(pass, &piece);
    }
}

fn mill(pass: &mut Pass<'_>, piece: &Piece) {
    let (sweep, setting) = (body(pass, piece, 0.0), pass.setting);
    // A tool that points at the spindle's axis stands askew to the floor that it has left beside it.
    let skew =
        if piece.turns { setting.tool.radius().powi(2) / piece.to.xy().coords.norm().max(1.0) } else { 0.0 };
    // A finish takes the whole wall by design, so only what meets the middle of the tool counts.
    let rim = if setting.is_finish { setting.tool.radius() / 2.0 } else { 2.0 * MARGIN + skew };
    let (mut has_cut, mut deepest) = (false, (0.0, piece.to));
    let (lengthwise, mut gauge) = (piece.axis.iamax(), Gauge::along(piece));
    let pitch = detail::cut(pass, &sweep, |family, [first, last]| {
        gauge.add(family, [first, last]);
        has_cut = has_cut
            || sweep.inset_and_height(nalgebra::center(&first, &last)).iter().all(|depth| *depth > SLIVER);
        for point in [first, last].into_iter().filter(|_| family == lengthwise) {
            let [inset, height] = sweep.inset_and_height(point);
            if inset > rim && height > deepest.0 {
                deepest = (height, point);
            }
        }
    });
    if has_cut {
        pass.log.note_cut(piece.move_index);
        gauge.weigh(piece, pitch, setting.tool.radius(), &mut pass.log.cuts);
    }
    if let Some(asked) = setting.step.filter(|asked| deepest.0 > super::allowed_depth(*asked) + skew) {
        pass.log.note(IncidentKind::TooDeep { depth: deepest.0, asked }, piece.move_index, deepest.1);
    }
    // A finish has no stepdown. Half its diameter is about the most that an end mill takes at full width.
    if setting.is_finish && deepest.0 > super::allowed_depth(setting.tool.radius()) + skew {
        pass.log.note(IncidentKind::FinishInSolid, piece.move_index, deepest.1);
    }
}

fn tap(pass: &mut Pass<'_>, piece: &Piece, radius: f64) {
    let (pitch, length) = (pass.setting.pitch, (piece.from - piece.to).dot(&piece.axis));
    if length < SLIVER {
        return;
    }
    let (crests, core) = (body(pass, piece, MARGIN), body(pass, piece, deepest_tapping(pitch)));
    if detail::meet(pass, &crests).is_some() {
        pass.log.note_cut(piece.move_index);
    }
    if let Some(place) = detail::meet(pass, &core) {
        pass.log.note(IncidentKind::TapInSolid, piece.move_index, place);
    }
    let is_left_hand = matches!(pass.run.moves[piece.move_index].motion, Motion::Tap(..0.0));
    let groove = Groove {
        start: piece.from,
        axis: -piece.axis,
        length,
        radii: [radius; 2],
        pitch: if is_left_hand { -pitch } else { pitch },
        starts: 1,
        opens: -1.0,
        angle: 60.0,
    };
    // A peck deepens the hole's groove; another hole gets its own.
    let mut slot =
        pass.log.groove.filter(|&index| (pass.stock.grooves[index].start - piece.from).norm() < SLIVER);
    pass.stock.set_groove(&mut slot, groove);
    pass.log.groove = slot;
}

/// Each row of teeth is a double cone, set down at short steps along the helix.
fn mill_thread(pass: &mut Pass<'_>, piece: &Piece, radius: f64, angle: f64, rows: u32) {
    let pitch = pass.setting.pitch;
    let core = body(pass, piece, TALLEST_THREAD * pitch + MARGIN);
    if let Some(place) = detail::meet(pass, &core) {
        pass.log.note(IncidentKind::ToolBack, piece.move_index, place);
    }
    let steps =
        ((piece.to - piece.from).norm() / (8.0 * SLIVER * radius).sqrt()).ceil().clamp(1.0, 1000.0) as u32;
    let slope = 1.0 / (angle / 2.0).to_radians().tan();
    for (step, row) in (1..=steps).flat_map(|step| (0..rows).map(move |row| (step, row))) {
        if pass.is_spent() {
            return;
        }
        let at: Vector3<f64> = piece.from.coords.lerp(&piece.to.coords, f64::from(step) / f64::from(steps));
        let crest = (f64::from(row) + 0.5) * pitch;
        let flanks = [1.0, -1.0].map(|side| {
            Some(Cone { apex: crest - side * (radius / slope + pitch / 16.0), slope: side * slope })
        });
        let tooth = Sweep::new(
            &Piece { from: at.into(), to: at.into(), ..*piece },
            radius,
            [crest - pitch / 2.0, crest + pitch / 2.0],
        )
        .within(flanks);
        let mut has_cut = false;
        detail::cut(pass, &tooth, |_, [first, last]| {
            has_cut = has_cut || tooth.inset_and_height(nalgebra::center(&first, &last))[0] > SLIVER
        });
        if has_cut {
            pass.log.note_cut(piece.move_index);
        }
    }
}
