//! How much a fixed tool takes, measured on a piece that it has removed.

use std::f64::consts::{PI, TAU};

use super::polygon::Point;
use super::{Region, on_part};
use crate::machine::moves::Move;
use crate::proof::stock::flaws::Bite;
use crate::proof::stock::{Setting, ToolShape};

pub fn of(setting: &Setting, move_index: usize, one: &Move, piece: &Region) -> Bite {
    let [low, high] = piece.bounds().unwrap_or_default();
    let (from, to) = (one.at(0.499), one.at(0.501));
    let along = Point::new(to.z - from.z, to.x - from.x);
    let along = along / along.length().max(f64::MIN_POSITIVE);
    let place = on_part(piece.centre());
    if matches!(setting.tool.shape, ToolShape::Drill { .. } | ToolShape::Tap { .. }) {
        let section = PI * (high.v * high.v - low.v * low.v);
        return Bite { move_index, place, section, depth: high.v - low.v, radius: high.v, is_plunge: true };
    }
    // The mean keeps a thin skin on a wall or a floor from counting with its whole height.
    let ahead = || piece.corners().map(|corner| corner.dot(along));
    let length = ahead().fold(f64::MIN, f64::max) - ahead().fold(f64::MAX, f64::min);
    let depth =
        piece.area() / length.max((one.to.z - one.from.z).hypot(one.to.x - one.from.x) / 4.0).max(1e-6);
    let is_plunge = along.v.abs() > along.u.abs();
    let radius = if is_plunge { high.v } else { piece.centre().v };
    Bite { move_index, place, section: TAU * radius * depth, depth, radius, is_plunge }
}
