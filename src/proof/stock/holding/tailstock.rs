//! Brings a live centre up to the stock's free end.

use std::ops::Range;

use super::{Member, Shape, Solid};
use crate::base::message::{Message, message};
use crate::base::point::Point;
use crate::part::setup::holding::Asked;
use crate::proof::check::FindingKind;
use crate::proof::stock::pass::Pass;
use crate::proof::stock::{Side, Stock, ToolShape};

/// The tangent of half of 60 degrees.
const SLOPE: f64 = 0.577_350_269_189_625_8;
/// A smaller hole is no seat.
const LEAST_SEAT: f64 = 0.25;
/// Of the centre's body and the quill.
const BODY_LENGTH: f64 = 150.0;

/// The centre, and what is wrong with its seat. Without a seat it stands against the face.
pub fn bring_up(asked: &Asked, stock: &Stock) -> (Vec<Solid>, Option<Message>) {
    let section = stock.part();
    let apex_of = |touched: &Point| touched.u - touched.v / SLOPE;
    let touched = section.corners().max_by(|one, other| apex_of(one).total_cmp(&apex_of(other)));
    let mut seat = touched.unwrap_or_default();
    // A live tool's hole is not in the section.
    if let Some(rays) = stock.rays.as_ref().filter(|_| seat.v < LEAST_SEAT) {
        let radii = (0..400).map(|step| f64::from(step) * rays.pitch());
        let empty = radii.take_while(|radius| !rays.may_hold_ring([seat.u - 0.1, *radius])).last();
        seat.v = empty.map_or(0.0, |radius| radius + rays.pitch());
    }
    let Some(centre) = asked.centre(2.0 * seat.v) else { return (Vec::new(), None) };
    let (radius, apex) = (centre.diameter / 2.0, apex_of(&seat));
    let rim = apex + radius / SLOPE;
    let body = (section.bounds().map_or(0.0, |[_, high]| high.u) + centre.length).max(rim);
    let shapes = [
        Shape::Cone { z: [apex, rim], radius },
        Shape::ring([rim, body], [0.0, radius]),
        Shape::ring([body, body + BODY_LENGTH], [0.0, centre.body / 2.0]),
    ];
    let fault = if seat.v < LEAST_SEAT {
        Some(message!(
            "The stock has no centre hole for the tailstock. Drill it first, then add a Work setup with the tailstock on."
        ))
    } else {
        (seat.v > radius)
            .then(|| message!("The tailstock's centre is thinner than the hole. Use a larger one."))
    };
    (shapes.map(|shape| Solid { member: Member::Centre, shape }).into(), fault)
}

/// The centre pushes a part that comes off against the blade, and both break.
pub fn watch_part_off(pass: &mut Pass<'_>, moves: Range<usize>) {
    let ToolShape::Blade { width, .. } = pass.setting.tool.shape else { return };
    let is_supported = pass.stock.holding.figures.is_some_and(|figures| figures.has_tailstock);
    if !is_supported || pass.setting.side != Side::Outside {
        return;
    }
    let cuts = moves.map(|index| (index, pass.move_at(index))).filter(|(_, one)| one.is_cutting());
    let Some((index, deepest)) = cuts.min_by(|(_, one), (_, other)| one.to.x.total_cmp(&other.to.x)) else {
        return;
    };
    let middle = deepest.to.z + width / 2.0;
    let crossing = |[from, to]: [Point; 2]| {
        ((from.u < middle) != (to.u < middle))
            .then(|| from.v + (to.v - from.v) * (middle - from.u) / (to.u - from.u))
    };
    let bore = pass.stock.part().edges().filter_map(crossing).reduce(f64::min);
    if bore.is_some_and(|bore| deepest.to.x <= bore) {
        let cause = message!(
            "The tailstock presses the part against the blade as it comes off. Take the tailstock back first."
        );
        pass.log.report(FindingKind::Holding, cause, index, deepest.to.on_part());
    }
}
