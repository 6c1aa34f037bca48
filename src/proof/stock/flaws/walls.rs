//! A slot or pocket on the cylinder. The tool points at the centreline, so its walls close in towards the floor.

use std::f64::consts::PI;

use super::intent::Intent;
use crate::base::message::message;
use crate::base::point::Point;
use crate::machine::moves::{Move, Position};
use crate::proof::check::FindingKind;
use crate::proof::stock::pass::Pass;

/// Millimetres by which the floor may be narrower without a word.
const SLIGHT: f64 = 0.03;
const DIRECTIONS: usize = 180;

pub fn check(pass: &mut Pass<'_>, intent: &Intent) {
    // With an allowance, these are not yet the part's walls.
    if !(intent.is_pocket && intent.is_on_cylinder) || intent.wall_allowance > 0.0 {
        return;
    }
    let Some(&move_index) = pass.log.cuts.moves.first() else { return };
    let moves = (move_index..pass.all_moves.end).map(|index| pass.move_at(index));
    let ends = |one: Move| {
        let count = if one.arc.is_some() { 16 } else { 1 };
        (0..=count).map(move |step| one.at(f64::from(step) / f64::from(count)))
    };
    let first_position: Vec<Position> =
        moves.take_while(|one| !pass.profile.is_travel(one.motion)).flat_map(ends).collect();
    let Some(lowest) = first_position.iter().min_by(|one, other| one.x.total_cmp(&other.x)) else { return };
    let (floor, top) = (lowest.x, lowest.x + intent.depth);
    let on_floor = first_position.iter().filter(|position| position.x < floor + super::SAME_LEVEL);
    let unrolled: Vec<Point> =
        on_floor.map(|position| Point::new(position.z, position.c.to_radians() * top)).collect();
    // The narrowest way across the path. In a round or square pocket, that is the one round the part.
    let across = |index: usize| {
        let direction = Point::towards(PI * index as f64 / DIRECTIONS as f64);
        let along = || unrolled.iter().map(|point| point.dot(direction));
        (along().fold(f64::MIN, f64::max) - along().fold(f64::MAX, f64::min), direction)
    };
    let favoured = |(width, direction): &(f64, Point)| width * (1.0 - 0.02 * direction.v.abs());
    let narrowest =
        (0..DIRECTIONS).map(across).min_by(|one, other| favoured(one).total_cmp(&favoured(other)));
    let Some((play, direction)) = narrowest else { return };
    let diameter = 2.0 * pass.setting.tool.radius();
    let play = intent.width.map_or(play, |width| play.min(width - diameter)).max(0.0);
    let floor_play = play * Point::new(direction.u, direction.v * floor / top).length();
    if play - floor_play > SLIGHT {
        let message = message!(
            "On the cylinder the walls are not parallel: the width of {width} narrows to {floor} at the floor. Use a cutter of the full width, or the plane ZY.",
            width = pass.words.length(play + diameter),
            floor = pass.words.length(floor_play + diameter)
        );
        pass.log.report(FindingKind::SlotWalls, message, move_index, lowest.on_part());
    }
}
