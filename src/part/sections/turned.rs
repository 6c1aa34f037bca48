//! A turned contour as the steps of its shared section, and back.

use std::f64::consts::PI;

use super::{Earlier, Step};
use crate::base::message::{Message, message};
use crate::cycles::catalogue::Role;
use crate::part::contour::{Arc, Corner, Element, Outline, Piece, Point};
use crate::part::project::{Fault, Form};

const START: &str = "TURNSTART";
const LINE: &str = "TURNLINE";
const ARC: &str = "TURNARC";
const END: &str = "TURNEND";

/// Finer than a call's last digit.
const SAME: f64 = 4e-7;
/// As in `cycles/shared`: millimetres by which typed sizes may differ, and the macro's alarms.
const ROUNDED: f64 = 0.003;
const TURNS_BACK: u16 = 46;
const LEAVES_STOCK: u16 = 47;

pub fn steps(outline: &Outline) -> Vec<Step> {
    let parts = outline.parts();
    let mut steps = vec![Step { cycle: START, arguments: vec![2.0 * outline.start.v, outline.start.u] }];
    let mut at = outline.start;
    for (index, element) in outline.elements.iter().enumerate() {
        let whole = Piece { start: at, end: element.end, arc: element.arc };
        let next = outline.elements.get(index + 1);
        let corner = parts.iter().find(|part| part.is_corner && part.element == index && next.is_some());
        at = match corner.map(|part| part.piece) {
            // The macro fits corners between lines only.
            Some(corner) if element.arc.is_some() || next.is_some_and(|next| next.arc.is_some()) => {
                if at.distance(corner.start) > 100.0 * SAME {
                    steps.extend(steps_of(Piece { end: corner.start, ..whole }, None));
                }
                steps.extend(steps_of(corner, None));
                corner.end
            }
            None if at.distance(element.end) < 100.0 * SAME && at != outline.start => at,
            _ => {
                steps.extend(steps_of(whole, corner.and(element.corner)));
                element.end
            }
        };
    }
    steps.push(Step { cycle: END, arguments: Vec::new() });
    steps
}

fn steps_of(piece: Piece, corner: Option<Corner>) -> Vec<Step> {
    let (x, z) = (2.0 * piece.end.v, piece.end.u);
    let Some((arc, radius)) = piece.arc.zip(piece.radius()) else {
        let change = piece.end - piece.start;
        let [keeps, x, z] = match [change.v, change.u].map(|change| change.abs() < SAME) {
            [true, _] => [1.0, 0.0, z],
            [_, true] => [2.0, x, 0.0],
            _ => [0.0, x, z],
        };
        let [kind, size] = corner.map_or([0.0; 2], |corner| [f64::from(corner.is_round), corner.size]);
        return vec![Step { cycle: LINE, arguments: vec![keeps, x, z, kind, size] }];
    };
    // An end point and a radius always mean the shorter arc.
    let middle = Some(piece.at(0.5)).filter(|_| piece.sweep() > PI + 1e-6);
    let way = f64::from(!arc.clockwise);
    let step = |end: Point| Step { cycle: ARC, arguments: vec![way, 2.0 * end.v, end.u, radius] };
    middle.into_iter().chain([piece.end]).map(step).collect()
}

/// For import. It fails with the index of the step to blame.
pub fn outline(steps: &[Step]) -> Result<Outline, (usize, Message)> {
    let point = |x: f64, z: f64| Point::new(z, x / 2.0);
    let (start, middle) = match steps {
        [Step { cycle: START, arguments }, middle @ .., Step { cycle: END, .. }] if arguments.len() == 2 => {
            (point(arguments[0], arguments[1]), middle)
        }
        _ => {
            let has_start = steps.first().is_some_and(|first| first.cycle == START);
            let cause = message!("A turned contour has to begin with TURNSTART and end with TURNEND.");
            return Err((if has_start { steps.len() - 1 } else { 0 }, cause));
        }
    };
    let mut outline = Outline { start, elements: Vec::new() };
    for (row, step) in (1..).zip(middle) {
        let at = outline.elements.last().map_or(start, |last| last.end);
        let is_choice = |value: f64| value == 0.0 || value == 1.0;
        let element = match (step.cycle, &step.arguments[..]) {
            (LINE, &[keeps, x, z, kind, size]) if is_choice(kind) && size >= 0.0 => {
                let end = match (keeps, x, z) {
                    (0.0, ..) => Some(point(x, z)),
                    (1.0, 0.0, _) => Some(Point::new(z, at.v)),
                    (2.0, _, 0.0) => Some(point(x, at.u)),
                    (1.0 | 2.0, ..) => {
                        return Err((
                            row,
                            message!(
                                "This line keeps that size from an earlier line. Change it in the line that moves to it."
                            ),
                        ));
                    }
                    _ => None,
                };
                let corner = (size > 0.0).then_some(Corner { is_round: kind == 1.0, size });
                end.map(|end| Element { end, arc: None, corner, row })
            }
            (ARC, &[way, x, z, radius]) if is_choice(way) => {
                let end = point(x, z);
                arc_between(at, end, radius, way == 0.0).map(|arc| Element {
                    end,
                    arc: Some(arc),
                    corner: None,
                    row,
                })
            }
            _ => None,
        };
        outline.elements.push(element.ok_or_else(|| {
            (
                row,
                message!(
                    "Element {number} of the contour is not a valid line or arc. Check its numbers.",
                    number = row
                ),
            )
        })?);
    }
    Ok(outline)
}

fn arc_between(start: Point, end: Point, radius: f64, clockwise: bool) -> Option<Arc> {
    let half = (end - start) * 0.5;
    let rise = (radius * radius - half.dot(half)).max(0.0).sqrt() * if clockwise { -1.0 } else { 1.0 };
    (half.length() > SAME && half.length() < radius * 1.0001)
        .then(|| Arc { centre: start + half + half.unit().left() * rise, clockwise })
}

/// The driver's faults that only the whole contour shows.
pub fn check(outline: &Outline, driver: &Form<'_>, earlier: &Earlier<'_>, safe_z: Option<f64>) -> Vec<Fault> {
    let slack = ROUNDED / earlier.units.millimetres();
    let claim = earlier.tool.as_ref().and_then(|tool| overclaim(driver, tool));
    let misplaced = || out_of_stock(outline, driver, free_end(outline, safe_z?)?, slack);
    claim.into_iter().chain(turning_back(outline, driver, slack).or_else(misplaced)).collect()
}

/// The insert of the call has to cover the TOOLSET's: its edges may only stand further out.
fn overclaim(driver: &Form<'_>, tool: &Form<'_>) -> Option<Fault> {
    let angles = |form: &Form<'_>| form.value_of(Role::TipAngle).zip(form.value_of(Role::EnteringAngle));
    let ((tip, entering), (own_tip, own_entering)) = (angles(driver)?, angles(tool)?);
    let is_steeper = entering > own_entering + 1e-6;
    if !is_steeper && entering + tip > own_entering + own_tip - 1e-6 {
        return None;
    }
    let role = if is_steeper { Role::EnteringAngle } else { Role::TipAngle };
    let cause = message!(
        "The tool's insert would gouge here. Enter the angles from its Tool operation: {tip} and {entering}.",
        tip = own_tip,
        entering = own_entering
    );
    Some(driver.fault_at(role, None, cause))
}

/// What the macro's checking round finds too, but with the row.
fn turning_back(outline: &Outline, driver: &Form<'_>, slack: f64) -> Option<Fault> {
    let (parts, is_face) = (outline.parts(), driver.word_of(Role::Side) == Some("face"));
    let along = |point: Point| if is_face { point.v } else { point.u };
    let way = (along(outline.elements.last()?.end) - along(outline.start)).signum();
    let row = |element: usize| outline.elements[element].row + 1;
    let turns_back = |piece: &Piece| {
        let [low, high] = piece.bounds().map(along);
        high - low > (along(piece.end) - along(piece.start)) * way + 2.0 * slack
    };
    let part = parts.iter().find(|part| turns_back(&part.piece))?;
    let cause = message!(
        "In row {row} the contour turns back under itself, where the tool cannot go. Cut that with another cycle, or check the side.",
        row = row(part.element)
    );
    Some(driver.fault_at(Role::Side, Some(TURNS_BACK), cause))
}

/// The way along Z that the part points, on either spindle. `None` where the macro refuses safe Z.
pub fn free_end(outline: &Outline, safe_z: f64) -> Option<f64> {
    let is_behind = |way: &f64| {
        outline
            .pieces()
            .all(|piece| (safe_z - piece.end.u) * way >= 0.0 && (safe_z - piece.start.u) * way >= 0.0)
    };
    [1.0, -1.0].into_iter().find(is_behind)
}

/// The way that the driver feeds, and the way out of the material.
pub fn feed_and_outward(driver: &Form<'_>, free_end: f64) -> [Point; 2] {
    let along_z =
        Point::new(if driver.word_of(Role::Towards) == Some("free_end") { free_end } else { -free_end }, 0.0);
    match driver.word_of(Role::Side) {
        Some("face") => [Point::new(0.0, -1.0), Point::new(free_end, 0.0)],
        Some("inside") => [along_z, Point::new(0.0, -1.0)],
        _ => [along_z, Point::new(0.0, 1.0)],
    }
}

/// The outline from the end at which the driver begins, as the macro tells that.
pub fn along_feed(outline: &Outline, driver: &Form<'_>, safe_z: f64) -> Option<Outline> {
    let [feed, outward] = feed_and_outward(driver, free_end(outline, safe_z)?);
    let way = outline.end() - outline.start;
    let is_square = way.dot(feed).abs() < ROUNDED / driver.units.millimetres();
    Some(if way.dot(if is_square { outward } else { feed }) < 0.0 {
        outline.reversed()
    } else {
        outline.clone()
    })
}

/// What the macro's checking round finds too, but with the field to change.
fn out_of_stock(outline: &Outline, driver: &Form<'_>, free_end: f64, slack: f64) -> Option<Fault> {
    let corner = Point::new(driver.value_of(Role::StartZ)?, driver.value_of(Role::StartX)? / 2.0);
    let [feed, outward] = feed_and_outward(driver, free_end);
    let surface = if driver.word_of(Role::Side)? == "face" { Role::StartZ } else { Role::StartX };
    let fault = |role, cause| Some(driver.fault_at(role, Some(LEAVES_STOCK), cause));
    let parts = outline.parts();
    let extremes = || parts.iter().flat_map(|part| part.piece.bounds()).map(|point| point - corner);
    if surface == Role::StartX && extremes().all(|point| point.dot(feed) < slack) {
        let cause = message!(
            "The passes begin at Z0 and run away from the contour. Choose the other feed direction, or put Z0 at the contour's other end."
        );
        return fault(Role::Towards, cause);
    }
    let is_out = |point: Point| (point - corner).dot(outward) > slack;
    let first_out = parts.iter().find(|part| part.piece.bounds().into_iter().any(is_out))?;
    let (start, end) = (outline.start, outline.elements.last()?.end);
    let ahead = (end - start).dot(feed);
    let [entry, exit] = if ahead < 0.0 { [end, start] } else { [start, end] };
    if ahead.abs() < slack || is_out(exit) && !is_out(entry) {
        return None;
    }
    if extremes().all(|point| point.dot(outward) > -slack) {
        let cause = message!(
            "On this side the whole contour lies outside the stock. Choose another side, or check X0 and Z0."
        );
        return fault(Role::Side, cause);
    }
    let cause = message!(
        "Row {row} of the contour lies outside the stock. Only the contour's end may leave the stock. Check the side, the feed direction, X0 and Z0.",
        row = outline.elements[first_out.element].row + 1
    );
    fault(surface, cause)
}
