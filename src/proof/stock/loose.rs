//! Pieces that a cut parts from what is held.

use std::ops::Range;

use nalgebra::{Point3, Vector2, Vector3};

use super::milled::{Lump, Worth};
use super::pass::Pass;
use super::turned::Strips;
use super::{Job, Polygon, Region, Side, Stock, ToolShape};
use crate::base::message::message;
use crate::proof::check::FindingKind;

/// Smaller pieces that come loose are chips, in square millimetres of section.
const CHIP: f64 = 1.0;
/// A larger one that an insert cuts loose is more than a wall that tears off as it gets thin.
const RING: f64 = 10.0;

/// Only what the chuck holds stays. What a blade cuts loose from outside is the part, and so is what hung by a core.
pub fn drop_loose_pieces(pass: &mut Pass<'_>, move_index: usize) {
    let mut pieces: Vec<Region> = pass.stock.turned.whole().pieces().collect();
    if pieces.len() < 2 {
        return;
    }
    let nearness_to_chuck = |piece: &Region| match piece.bounds() {
        Some([low, high]) if piece.area() > CHIP => {
            if pass.setting.on_sub_spindle {
                high.u
            } else {
                -low.u
            }
        }
        _ => f64::MIN,
    };
    pieces.sort_by(|a, b| {
        nearness_to_chuck(a).total_cmp(&nearness_to_chuck(b)).then(a.area().total_cmp(&b.area()))
    });
    pass.stock.turned = Strips::of(pieces.pop().unwrap_or_default());
    if let Some(under_threads) = &mut pass.stock.under_threads {
        under_threads.cut(&pieces.iter().flat_map(Region::contours).cloned().collect::<Vec<Polygon>>());
    }
    let is_blade =
        matches!(pass.setting.tool.shape, ToolShape::Blade { .. }) && pass.setting.side == Side::Outside;
    let parts_off = (is_blade || !pass.stock.kerfs.is_empty()) && !pass.setting.on_sub_spindle;
    let is_insert = matches!(pass.setting.tool.shape, ToolShape::Insert { .. });
    if let Some(ring) = pieces.iter().find(|piece| is_insert && !parts_off && piece.area() > RING) {
        let place = Point3::new(ring.centre().v, 0.0, ring.centre().u);
        let message = message!(
            "The cut breaks through the wall, and the stock at {at} comes loose. Check the diameters inside and outside.",
            at = pass.words.place(place)
        );
        pass.log.report(FindingKind::FreedRing, message, move_index, place);
    }
    if let Some(part) = pieces
        .into_iter()
        .filter(|piece| parts_off && piece.area() > CHIP)
        .max_by(|a, b| a.area().total_cmp(&b.area()))
    {
        pass.stock.set_freed(part);
        pass.log.has_freed_part = true;
    }
}

/// After a rotating tool has made `moves`.
pub fn report_cuts_into_loose(pass: &mut Pass<'_>, moves: Range<usize>) {
    let (run, setting) = (pass.run, pass.setting);
    let Some(rays) = &mut pass.stock.rays else { return };
    let feeds = moves.filter(|index| run.moves[*index].is_cutting());
    let end =
        |index: usize| run.conditions_of(&run.moves[index]).table.to_part(run.moves[index].to.on_part());
    // A tap takes nothing from the rays.
    if let ToolShape::Tap { radius, .. } = setting.tool.shape {
        for index in feeds.clone() {
            let middle = nalgebra::center(&end(index), &end(index.saturating_sub(1)));
            for side in [Vector3::x(), Vector3::y(), -Vector3::x(), -Vector3::y()] {
                [middle, end(index)].into_iter().for_each(|point| rays.note_cut_at(point + side * radius));
            }
        }
    }
    let Some((place, freed_by)) = rays.take_cut_into_loose() else { return };
    let nearest = feeds.min_by(|a, b| (end(*a) - place).norm().total_cmp(&(end(*b) - place).norm()));
    let message = message!(
        "At {at} this cuts a piece that operation {number} has cut loose. Let that operation leave a floor, and cut through last.",
        at = pass.words.place(place),
        number = freed_by + 1
    );
    pass.log.report(FindingKind::LoosePiece, message, nearest.unwrap_or(pass.all_moves.start), place);
}

/// After a rotating tool's transition. A piece that the same transition goes on to mill away never counts.
pub fn mark_loose_pieces(pass: &mut Pass<'_>, job: &Job) {
    let Stock { rays: Some(rays), holding, .. } = &mut *pass.stock else { return };
    let lumps = rays.lumps_if_split();
    let Some(widest) = lumps.iter().max_by(|a, b| size(a).product().total_cmp(&size(b).product())) else {
        return;
    };
    let is_given = holding.figures().is_some_and(|figures| !figures.is_assumed);
    let mut held: Vec<bool> =
        lumps.iter().map(|lump| is_given && rays.is_held(lump, |point| holding.holds(point))).collect();
    let is_gripped = held.contains(&true);
    // A vice holds only what reaches from jaw to jaw.
    for jaw in holding.vice_jaws() {
        let touching = lumps.iter().map(|lump| rays.is_held(lump, |point| jaw.contains(point)));
        held.iter_mut().zip(touching).for_each(|(held, touches)| *held &= touches);
    }
    let is_split = is_gripped && !held.contains(&true);
    if !is_gripped {
        held = lumps.iter().map(|lump| may_be_held(lump, widest, 2.0 * rays.pitch())).collect();
    }
    let chip = (2.0 * pass.setting.tool.radius()).powi(2);
    for (lump, _) in lumps.iter().zip(held).filter(|(_, is_held)| !is_held) {
        let worth = match job.contour_side {
            None if is_split && lump.area >= chip => Worth::Unknown,

            _ if lump.area < chip || !is_enclosed(lump, widest) => Worth::Scrap,
            Some(Side::Outside) => Worth::Part,
            Some(_) => Worth::Scrap,
            None => Worth::Unknown,
        };
        rays.set_loose(lump, worth, job.transition.filter(|_| lump.area >= chip));
    }
}

fn size(lump: &Lump) -> Vector2<f64> {
    (lump.bounds[1] - lump.bounds[0]).xy()
}

fn is_enclosed(lump: &Lump, by: &Lump) -> bool {
    (0..2).all(|axis| by.bounds[0][axis] < lump.bounds[0][axis] && lump.bounds[1][axis] < by.bounds[1][axis])
}

/// Where the holding is not known: the widest piece, and each strip beside it that also reaches from jaw to jaw.
fn may_be_held(lump: &Lump, widest: &Lump, slack: f64) -> bool {
    !is_enclosed(lump, widest) && (0..2).any(|axis| size(lump)[axis] > size(widest)[axis] - slack)
}
