//! Clamps the stock on a mill: in a vice, or on the table or a spoil board.

use nalgebra::{Point3, Vector3};

use super::sweep::Room;
use super::{Clamped, Holding, HoldingFigures, Member, Shape, Solid};
use crate::base::message::message;
use crate::part::setup::holding::Asked;
use crate::proof::check::Wording;
use crate::proof::stock::Stock;

/// What a setter leaves between the tools and the top of the jaws, if the grip allows.
const CLEARANCE: f64 = 1.0;
const JAW_THICKNESS: f64 = 22.0;
const BASE_THICKNESS: f64 = 18.0;
/// How much of the table there is round the stock and its clamps.
const TABLE_MARGIN: f64 = 25.0;
/// Under a holding that is only assumed, there is room for any usual breakthrough.
const ASSUMED_ROOM: f64 = 25.0;
/// Stock this near to a jaw, a clamp or the table is held by it.
const NEAR: f64 = 1.0;

type Corners = [Point3<f64>; 2];

/// A box round what the cuts have left. Only its heights are tight.
fn clamped(stock: &mut Stock) -> Corners {
    let mut bounds = stock.bounds();
    if stock.rays.is_some() {
        let rays = stock.rays();
        let all = (0..rays.counts[0]).flat_map(|column| (0..rays.counts[1]).map(move |row| (column, row)));
        let ends = all.flat_map(|(column, row)| rays.ray(2, column, row)).map(|span| span.ends);
        if let Some([low, high]) = ends.reduce(|one, other| [one[0].min(other[0]), one[1].max(other[1])]) {
            (bounds[0].z, bounds[1].z) = (low.into(), high.into());
        }
    }
    bounds
}

/// Level by level, the Z and the stock's two sides along `axis`. Empty for uncut stock.
fn sides(stock: &Stock, axis: usize) -> Vec<(f64, [f64; 2])> {
    let Some(rays) = &stock.rays else { return Vec::new() };
    let level = |row: usize| {
        let ends =
            (0..rays.counts[1 - axis]).flat_map(|column| rays.ray(axis, column, row)).map(|span| span.ends);
        let sides = ends.reduce(|one, other| [one[0].min(other[0]), one[1].max(other[1])])?;
        Some((rays.coordinate(2, row), sides.map(f64::from)))
    };
    (0..rays.counts[2]).filter_map(level).collect()
}

/// The stock between a vice's jaws.
struct Jaws<'a> {
    clamped: Corners,
    axis: usize,
    levels: Vec<(f64, [f64; 2])>,
    rooms: &'a [Room],
}

impl Jaws<'_> {
    /// Where the jaws close, and the share of their grip that then touches the stock.
    fn close(&self, grip: f64) -> ([f64; 2], f64) {
        let count = self.levels.partition_point(|(z, _)| *z <= self.clamped[0].z + grip);
        let gripped = || self.levels.iter().take(count.max(1)).map(|(_, sides)| *sides);
        let Some(widest) = gripped().reduce(|one, other| [one[0].min(other[0]), one[1].max(other[1])]) else {
            return (self.clamped.map(|corner| corner[self.axis]), 1.0);
        };
        let touching = gripped().filter(|sides| sides[1] - sides[0] > widest[1] - widest[0] - 0.2).count();
        (widest, touching as f64 / count.max(1) as f64)
    }

    fn is_clear(&self, grip: f64, clearance: f64) -> bool {
        let ([near, far], _) = self.close(grip);
        self.rooms.iter().all(|Room { bounds: [low, high], .. }| {
            low.z >= self.clamped[0].z + grip + clearance - 1e-6
                || near - 0.01 <= low[self.axis] && high[self.axis] <= far + 0.01
        })
    }

    fn least_grip(&self) -> f64 {
        let height = self.clamped[1].z - self.clamped[0].z;
        ((height / 7.5).round() / 2.0).clamp(1.5, 8.0).min(height / 2.0)
    }

    /// As deep as the cuts allow, up to a third of the stock. Where that is no real grip, the cuts meet the jaws.
    fn usual_grip(&self) -> f64 {
        let most = ((self.clamped[1].z - self.clamped[0].z) / 3.0).min(20.0);
        let grips = (1..=(2.0 * most) as u32).rev().map(|halves| f64::from(halves) / 2.0);
        let is_good = |grip: &f64| self.close(*grip).1 > 0.6 && self.is_clear(*grip, CLEARANCE);
        grips.take_while(|grip| *grip > self.least_grip()).find(is_good).unwrap_or(self.least_grip())
    }
}

/// `rooms` are those of the clamping's cuts.
pub fn in_vice(
    asked: &Asked,
    kept_grip: Option<f64>,
    stock: &mut Stock,
    rooms: &[Room],
    words: &Wording,
) -> Clamped {
    let (vice, clamped @ [low, high]) = (asked.vice(), clamped(stock));
    let along = |axis: usize| Jaws { clamped, axis, levels: sides(stock, axis), rooms };
    let mut jaws = along(vice.closes_along);
    let assumed_grip = jaws.least_grip().min(1.5);
    if asked.is_assumed && !jaws.is_clear(assumed_grip, 0.0) {
        jaws = along(1 - jaws.axis);
    }
    let usual = || if asked.is_assumed { assumed_grip } else { jaws.usual_grip() };
    let grip = asked.grip().or(kept_grip).unwrap_or_else(usual);
    // Jaws may stand above thin stock, but not so far that it is a slip of the finger.
    if grip > high.z - low.z + JAW_THICKNESS {
        return Err(super::chuck::too_short(high.z - low.z, words));
    }
    let (([near, far], _), axis) = (jaws.close(grip), jaws.axis);
    let middle = (low[1 - axis] + high[1 - axis]) / 2.0;
    let block = |across: [f64; 2], z: [f64; 2]| {
        Shape::Block([0, 1].map(|end| {
            let mut corner = Point3::new(0.0, 0.0, z[end]);
            (corner[axis], corner[1 - axis]) = (across[end], middle + (end as f64 - 0.5) * vice.jaw_width);
            corner
        }))
    };
    let (bed, top) = (low.z - vice.parallel_height, low.z + grip);
    let (outer, parallel) = ([near - JAW_THICKNESS, far + JAW_THICKNESS], vice.parallel_width);
    let may_be_cut = if asked.is_assumed { BASE_THICKNESS } else { 0.0 };
    let mut solids = vec![
        (Member::ViceJaw, block([outer[0], near], [bed, top])),
        (Member::ViceJaw, block([far, outer[1]], [bed, top])),
        (Member::Base(may_be_cut), block(outer, [bed - BASE_THICKNESS, bed])),
    ];
    if !asked.is_assumed && parallel > 0.0 && bed < low.z {
        let strips = [[near, (near + parallel).min(far)], [(far - parallel).max(near), far]];
        solids.extend(strips.map(|strip| (Member::Parallel, block(strip, [bed, low.z]))));
    }
    Ok(Holding {
        solids: solids.into_iter().map(|(member, shape)| Solid { member, shape }).collect(),
        held: [near, far].map(|side| block([side - NEAR, side + NEAR], [low.z - NEAR, top])).into(),
        figures: Some(HoldingFigures {
            grip: grip.min(high.z - low.z),
            gripped: far - near,
            vice_axis: Some(['X', 'Y'][axis]),
            ..HoldingFigures::of(asked.kind, asked.is_assumed, high.z - top, top)
        }),
        clamped,
        facing: Vector3::z(),
        ..Holding::default()
    })
}

pub fn on_table(asked: &Asked, stock: &mut Stock) -> Clamped {
    let (table, clamped @ [low, high]) = (asked.table(), clamped(stock));
    let [length, width, height] = table.clamp_size;
    let top = (high.z + height).max(low.z + 0.1);
    let clamp = |[x, y]: &[f64; 2]| {
        [
            Point3::new(x - length / 2.0, y - width / 2.0, low.z),
            Point3::new(x + length / 2.0, y + width / 2.0, top),
        ]
    };
    let clamps: Vec<Corners> = table.clamp_places.iter().map(clamp).collect();
    let widened = |[low, high]: Corners, by: f64| [low - Vector3::repeat(by), high + Vector3::repeat(by)];
    let levelled = |[low, high]: Corners, z: [f64; 2]| {
        Shape::Block([Point3::new(low.x, low.y, z[0]), Point3::new(high.x, high.y, z[1])])
    };
    let touches = |clamp: &Corners| widened(*clamp, NEAR)[0] <= high && low <= widened(*clamp, NEAR)[1];
    if !clamps.is_empty() && !clamps.iter().any(touches) {
        return Err(message!("No clamp touches the stock. Check where the clamps are."));
    }
    let all = clamps.iter().fold(clamped, |all, clamp| [all[0].inf(&clamp[0]), all[1].sup(&clamp[1])]);
    let may_be_cut = if asked.is_assumed { ASSUMED_ROOM } else { table.board_depth };
    let underside = low.z - BASE_THICKNESS.max(may_be_cut + 1.0);
    let mut solids = vec![Solid {
        member: Member::Base(may_be_cut),
        shape: levelled(widened(all, TABLE_MARGIN), [underside, low.z]),
    }];
    let numbered = (1..).zip(&clamps);
    solids.extend(
        numbered.map(|(number, clamp)| Solid { member: Member::Clamp(number), shape: Shape::Block(*clamp) }),
    );
    let mut held: Vec<Shape> = clamps.iter().map(|clamp| Shape::Block(widened(*clamp, NEAR))).collect();
    if clamps.is_empty() {
        held.push(levelled(widened(clamped, NEAR), [low.z - NEAR, low.z + 0.05]));
    }
    Ok(Holding {
        solids,
        held,
        figures: Some(HoldingFigures {
            clamps: clamps.len(),
            ..HoldingFigures::of(asked.kind, asked.is_assumed, high.z - low.z, low.z)
        }),
        clamped,
        facing: Vector3::z(),
        ..Holding::default()
    })
}
