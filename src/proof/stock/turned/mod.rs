//! Cutting with a fixed tool while the part turns.

mod bite;
mod clearance;
mod outline;
mod polygon;
mod region;
mod strips;

use std::ops::Range;

use nalgebra::{Point3, Vector3};
pub use outline::{HOLDER_LENGTH, HOLDER_OVERHANG, certain_outline, tool_outline};
use outline::{Outline, ToolPart};
use polygon::{Point, swept};
pub use polygon::{Polygon, hull};
pub use region::{Region, rectangle};
pub use strips::Strips;

use super::pass::Pass;
use super::{Groove, IncidentKind, Side, ToolShape};
use crate::machine::moves::{Motion, Move};

/// How far chords may stray from an arc of the path or of a nose.
const FLATNESS: f64 = 0.001;
/// Thinner than this, what a tool seems to remove is only the flattening of arcs.
const SLIVER: f64 = 0.004;
/// What a tool's back may seem to rub before that is a cut.
const RUB: f64 = 0.02;
/// The radius of a pip on the axis that snaps off at a touch.
const NEEDLE: f64 = 0.1;
/// For each corner of the path. Clipping polygons is far more work than trying a ray.
const STEPS_OF_A_CORNER: u64 = 5_000;
const STEPS_OF_A_STOCK_CORNER: u64 = 300;

pub fn work(pass: &mut Pass<'_>, moves: Range<usize>) {
    let outline = Outline::of(&pass.setting);
    for index in moves {
        let one = pass.move_at(index);
        pass.stock.steps += path(&one).len() as u64 * STEPS_OF_A_CORNER;
        if pass.is_spent() {
            return;
        } else if pass.profile.is_travel(one.motion) {
            pass.travel(index, |pass, leg| {
                [ToolPart::Edge, ToolPart::Holder]
                    .into_iter()
                    .find_map(|role| collision(pass, &outline, role, leg))
            });
            for way in [one].into_iter().chain(pass.dog_leg(&one)) {
                clearance::check(pass, &outline, &[ToolPart::Shank, ToolPart::Assumed], index, &way);
            }
        } else if one.is_cutting() && one.from != one.to {
            // The shank follows through what the edge has cleared on the same move.
            if pass.setting.tool.kind.cuts() {
                cut(pass, &outline, index, &one);
            }
            clearance::check_feed(pass, &outline, index, &one);
        }
    }
}

fn cuts_threads(pass: &Pass<'_>, one: &Move) -> bool {
    matches!(one.motion, Motion::Thread(_) | Motion::Tap(_))
        || matches!(pass.setting.tool.shape, ToolShape::Tap { .. })
}

fn path(one: &Move) -> Vec<Point> {
    let count = if one.arc.is_some() { one.chord_count(FLATNESS) } else { 1 };
    (0..=count)
        .map(|index| one.at(index as f64 / count as f64))
        .map(|position| Point::new(position.z, position.x))
        .collect()
}

/// What `shape` sweeps along a move. Past the axis it meets the part's other side.
fn sweep(outline: &Outline, shape: &Polygon, one: &Move) -> Vec<Polygon> {
    let mut polygons: Vec<Polygon> =
        path(one).windows(2).map(|piece| swept(shape, piece[0], piece[1])).collect();
    let crossing =
        polygons.iter().filter(|polygon| outline.meets_far_side && polygon.iter().any(|point| point.v < 0.0));
    let mirrored: Vec<Polygon> = crossing
        .map(|polygon| polygon.iter().rev().map(|point| Point::new(point.u, -point.v)).collect())
        .collect();
    polygons.extend(mirrored);
    polygons
}

fn on_part(point: Point) -> Point3<f64> {
    Point3::new(point.v, 0.0, point.u)
}

/// Milling can take a whole ring away, which the turned region does not know.
fn is_still_there(pass: &Pass<'_>, piece: &Region) -> bool {
    pass.stock.rays.as_ref().is_none_or(|rays| {
        piece.corners().chain([piece.centre()]).any(|point| rays.may_hold_ring(point.into()))
    })
}

fn collision(pass: &Pass<'_>, outline: &Outline, role: ToolPart, one: &Move) -> Option<Point3<f64>> {
    // A threading tool comes straight out of its own groove. Where it goes in, another start may have stock.
    let comes_out = one.from.z == one.to.z && (one.to.x < one.from.x) == (pass.setting.side == Side::Inside);
    let in_groove = role == ToolPart::Edge && comes_out && pass.log.groove.is_some();
    let stock = pass.stock.under_threads.as_ref().filter(|_| in_groove).unwrap_or(&pass.stock.turned);
    outline.with_margin(role).find_map(|part| {
        let met = stock.within(&sweep(outline, part, one));
        let is_needle = |piece: &Region| {
            matches!(pass.setting.tool.shape, ToolShape::Drill { .. })
                && piece.corners().all(|corner| corner.v < NEEDLE.min(pass.setting.tool.radius() / 10.0))
                && piece.bounds().is_some_and(|[low, high]| {
                    let beside = Point::new((low.u + high.u) / 2.0, 2.0 * NEEDLE);
                    !stock.whole().contains(beside)
                })
        };
        met.pieces()
            .find(|piece| is_still_there(pass, piece) && !is_needle(piece))
            .map(|piece| on_part(piece.centre()))
    })
}

fn cut(pass: &mut Pass<'_>, outline: &Outline, index: usize, one: &Move) {
    let polygons: Vec<Polygon> = outline.edges().flat_map(|edge| sweep(outline, edge, one)).collect();
    let is_thread = cuts_threads(pass, one);
    let stock = &mut *pass.stock;
    let strips::Cut { removed, splits, corners } = if is_thread {
        stock.under_threads.get_or_insert_with(|| stock.turned.clone()).cut(&polygons)
    } else {
        stock.under_threads.iter_mut().for_each(|strips| drop(strips.cut(&polygons)));
        stock.rays_lag = true;
        stock.detail.drop_patch();
        stock.turned.cut(&polygons)
    };
    stock.steps += corners as u64 * STEPS_OF_A_STOCK_CORNER;
    for piece in removed.pieces().filter(|piece| piece.mean_thickness() > SLIVER) {
        pass.stock.is_turned = true;
        pass.log.note_cut(index);
        if matches!(pass.setting.tool.shape, ToolShape::Insert { entering_angle: ..90.0, .. }) {
            // `cuts_ahead_of_nose` looks at them all.
            pass.stock.steps += pass.all_moves.len() as u64;
        }
        for kind in faults_of_cut(pass, outline, one, &piece)
            .into_iter()
            .filter(|_| is_still_there(pass, &piece))
            .collect::<Vec<_>>()
        {
            pass.log.note(kind, index, on_part(piece.centre()));
        }
        if is_still_there(pass, &piece) {
            pass.log.cuts.bites.push(bite::of(&pass.setting, index, one, &piece));
            pass.log.cuts.turned_away.push(piece);
        }
    }
    if is_thread {
        // Spun about the axis, another start's groove hides this one's.
        if !pass.log.has_cut
            && matches!(pass.setting.tool.shape, ToolShape::ThreadInsert { .. })
            && pass.stock.turned.within(&polygons).pieces().any(|piece| piece.mean_thickness() > SLIVER)
        {
            pass.log.note_cut(index);
        }
        deepen_groove(pass, one);
    } else if splits {
        super::loose::drop_loose_pieces(pass, index);
    }
}

fn faults_of_cut(pass: &Pass<'_>, outline: &Outline, one: &Move, piece: &Region) -> Vec<IncidentKind> {
    let (from, to) = (one.at(0.499), one.at(0.501));
    let along = Point::new(to.z - from.z, to.x - from.x);
    let along = along / along.length().max(f64::MIN_POSITIVE);
    let across = along.left();
    let setting = &pass.setting;
    let mut faults = Vec::new();
    let depth = match setting.tool.shape {
        ToolShape::Tap { .. } => {
            faults.extend(
                (piece.thickness(across) > super::tool::deepest_tapping(setting.pitch))
                    .then_some(IncidentKind::TapInSolid),
            );
            0.0
        }
        ToolShape::Drill { .. } | ToolShape::ThreadMill { .. } => {
            let is_inside = |pilot: &f64| piece.corners().any(|corner| corner.v < pilot - SLIVER);
            faults.extend(setting.tool.pilot.filter(is_inside).map(|_| IncidentKind::NoPilotHole));
            piece.thickness(along)
        }
        // Pecks break the chip of a plunge at full width. Along a wall a blade may take more.
        ToolShape::Blade { width, .. } => {
            let plunge = if setting.side == Side::Face { Point::U } else { Point::V };
            let is_full_width = piece.thickness(Point::new(plunge.v, plunge.u)) > 0.95 * width;
            if is_full_width && along.dot(plunge).abs() > 0.999 { piece.thickness(plunge) } else { 0.0 }
        }
        ToolShape::Insert { nose, .. } | ToolShape::ThreadInsert { nose, .. } => {
            let length = (one.to.z - one.from.z).hypot(one.to.x - one.from.x);
            let ploughs = !outline.nose_forms_surface(across, length) && piece.mean_thickness() > RUB;
            if ploughs || cuts_ahead_of_nose(pass, piece) {
                faults.push(IncidentKind::ToolBack);
            }
            // A move that ends at a wall takes the wall's allowance too, which is tall but thin.
            let across_path = piece.thickness_without_skins(across, setting.step.unwrap_or(0.0), nose);
            // The depth of cut counts along an axis, on a ramp too.
            across_path.min(piece.thickness(Point::U)).min(piece.thickness(Point::V))
        }
    };
    faults.extend(
        setting
            .step
            .filter(|asked| depth > super::allowed_depth(*asked))
            .map(|asked| IncidentKind::TooDeep { depth, asked }),
    );
    faults
}

/// A leading edge that leans forward takes part of a square shoulder with it.
fn cuts_ahead_of_nose(pass: &Pass<'_>, piece: &Region) -> bool {
    let ToolShape::Insert { entering_angle: ..90.0, .. } = pass.setting.tool.shape else { return false };
    let forward = pass.setting.forward;
    let furthest =
        pass.all_moves.clone().map(|index| pass.move_at(index).to.z * forward).fold(f64::MIN, f64::max);
    piece.corners().any(|corner| corner.u * forward > furthest + RUB)
}

fn deepen_groove(pass: &mut Pass<'_>, one: &Move) {
    let setting = pass.setting;
    let clockwise = pass.run.conditions_of(one).spindle.is_none_or(|spindle| spindle.clockwise);
    let (radii, opens, angle, is_right_hand) = match setting.tool.shape {
        ToolShape::Tap { .. } if (one.to.z - one.from.z) * setting.forward <= 0.0 => return,
        ToolShape::Tap { radius, .. } => ([radius; 2], -1.0, 60.0, !matches!(one.motion, Motion::Tap(..0.0))),
        shape => {
            let angle = if let ToolShape::ThreadInsert { angle, .. } = shape { angle } else { 60.0 };
            let towards_chuck = (one.to.z > one.from.z) == setting.on_sub_spindle;
            (
                [one.from.x, one.to.x],
                if setting.side == Side::Inside { -1.0 } else { 1.0 },
                angle,
                clockwise == towards_chuck,
            )
        }
    };
    let length = one.to.z - one.from.z;
    if length.abs() < SLIVER {
        return;
    }
    let pitch = if is_right_hand { setting.pitch } else { -setting.pitch };
    let groove = Groove {
        start: on_part(Point::new(one.from.z, 0.0)),
        axis: Vector3::z() * length.signum(),
        length: length.abs(),
        radii,
        pitch,
        starts: setting.starts,
        opens,
        angle,
    };
    pass.stock.set_groove(&mut pass.log.groove, groove);
}
