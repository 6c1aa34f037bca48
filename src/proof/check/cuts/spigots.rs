//! The laps round one spigot or outline that cut into another.

use std::cell::OnceCell;
use std::f64::consts::PI;

use nalgebra::Vector3;

use super::Operation;
use crate::base::message::message;
use crate::base::point::Point;
use crate::control::Run;
use crate::cycles::catalogue::Role;
use crate::machine::Profile;
use crate::part::contour::Piece;
use crate::proof::check::{Finding, FindingKind, Wording};
use crate::proof::stock::ToolShape;

const FLATNESS: f64 = 0.01;
/// What flattened paths may seem to overlap.
const SLIGHT: f64 = 0.03;
/// The last lap ends within so many points of the end of the path.
const LONGEST_EXIT: usize = 256;
/// These bound the work: the boxes tried for each spigot, and the neighbours whose paths are compared with it.
const MOST_BOXES: usize = 2000;
const MOST_NEIGHBOURS: usize = 24;

/// A point of the tool's path: across the tool, along it, and its move.
type Step = (Point, f64, usize);

/// What the tool does between two travels.
struct Visit<'a> {
    operation: &'a Operation<'a>,
    path: Vec<Step>,
    /// Of all that the tool covers.
    bounds: [Point; 2],
    spigot: OnceCell<Option<Spigot>>,
}

/// What a last lap goes round.
struct Spigot {
    /// Counter-clockwise.
    lap: Vec<Piece>,
    bounds: [Point; 2],
    /// From the lap to the finished wall.
    offset: f64,
    /// Its level along the tool.
    top: f64,
}

pub fn findings(operations: &[Operation<'_>], profile: &Profile, run: &Run, words: &Wording) -> Vec<Finding> {
    let goes_round = |operation: &&Operation<'_>| {
        let form = &operation.form;
        (form.cycle.has(Role::BlankSize) || form.word_of(Role::ToolSide) == Some("outside"))
            && form.word_of(Role::Plane) != Some("ZC")
    };
    let mut visits: Vec<Visit<'_>> =
        operations.iter().filter(goes_round).flat_map(|operation| visits(operation, profile, run)).collect();
    visits.sort_by(|one, other| {
        one.operation
            .clamping
            .cmp(&other.operation.clamping)
            .then(one.bounds[0].u.total_cmp(&other.bounds[0].u))
    });
    let mut findings: Vec<Finding> = Vec::new();
    for (index, one) in visits.iter().enumerate() {
        let in_reach = visits[index + 1..].iter().take(MOST_BOXES).take_while(|other| {
            other.operation.clamping == one.operation.clamping && other.bounds[0].u < one.bounds[1].u
        });
        let is_neighbour = |other: &&Visit<'_>| {
            overlap(one.bounds, other.bounds)
                && (one.operation.setting.axis - other.operation.setting.axis).norm() < 1e-6
        };
        for other in in_reach.filter(is_neighbour).take(MOST_NEIGHBOURS) {
            let transition = one.operation.transition.max(other.operation.transition);
            if findings.last().is_some_and(|last| last.transition == transition) || !one.is_apart_from(other)
            {
                continue;
            }
            let Some((depth, move_index)) = one.cuts_into(other).or_else(|| other.cuts_into(one)) else {
                continue;
            };
            let place = run.moves[move_index].to.on_part();
            let message = message!(
                "Near {at}, the laps round one shape cut {depth} into its neighbour. Use a smaller tool or a smaller blank size, or mill a pocket with islands.",
                at = words.place(place),
                depth = words.length(depth)
            );
            findings.push(Finding { transition, kind: FindingKind::Gouge, message, move_index, place });
        }
    }
    findings
}

fn visits<'a>(operation: &'a Operation<'a>, profile: &Profile, run: &Run) -> Vec<Visit<'a>> {
    let axis = operation.setting.axis;
    let first = axis.cross(&Vector3::ith(axis.iamin(), 1.0)).normalize();
    let second = axis.cross(&first);
    let steps = |&index: &usize| {
        run.moves[index].on_part(FLATNESS).map(move |point| {
            (Point::new(point.coords.dot(&first), point.coords.dot(&second)), point.coords.dot(&axis), index)
        })
    };
    let visit = |indices: &[usize]| {
        let mut path: Vec<Step> = indices.iter().flat_map(steps).collect();
        path.dedup_by(|next, last| next.0 == last.0 && next.1 == last.1);
        let [low, high] = bounds(path.iter().map(|step| step.0))?;
        let radius = Point::new(1.0, 1.0) * operation.setting.tool.radius();
        Some(Visit { operation, path, bounds: [low - radius, high + radius], spigot: OnceCell::new() })
    };
    let indices: Vec<usize> = operation.moves.clone().collect();
    indices.split(|index| profile.is_travel(run.moves[*index].motion)).filter_map(visit).collect()
}

impl Visit<'_> {
    fn spigot(&self) -> Option<&Spigot> {
        self.spigot.get_or_init(|| self.last_lap()).as_ref()
    }

    fn last_lap(&self) -> Option<Spigot> {
        let (path, operation) = (&self.path, self.operation);
        let offset = operation.setting.tool.radius() + operation.length(Role::WallAllowance);
        let floor = path.iter().map(|step| step.1).fold(f64::MAX, f64::min);
        let top = floor + operation.length(Role::Depth).abs() - operation.length(Role::FloorAllowance);
        let exit = path.len().saturating_sub(LONGEST_EXIT);
        (0..path.len()).rev().find_map(|start| {
            let end = (exit.max(start + 3)..path.len())
                .rfind(|end| path[*end].0.distance(path[start].0) < FLATNESS)?;
            let mut points: Vec<Point> = path[start..=end].iter().map(|step| step.0).collect();
            points.dedup();
            let area =
                points.windows(2).map(|pair| (pair[0] - points[0]).cross(pair[1] - points[0])).sum::<f64>()
                    / 2.0;
            if area.abs() < 0.9 * PI * offset * offset {
                return None;
            } else if area < 0.0 {
                points.reverse();
            }
            let lap =
                points.windows(2).map(|pair| Piece { start: pair[0], end: pair[1], arc: None }).collect();
            Some(Spigot { lap, bounds: bounds(points.into_iter())?, offset, top })
        })
    }

    /// Two operations whose spigots overlap shape the same one: its finish, its flats, or a step on it.
    fn is_apart_from(&self, other: &Visit<'_>) -> bool {
        let (Some(own), Some(its)) = (self.spigot(), other.spigot()) else { return false };
        if self.operation.transition == other.operation.transition {
            return (0..2).any(|end| own.bounds[end].distance(its.bounds[end]) > SLIGHT);
        }
        !own.reaches_into(its) && !its.reaches_into(own)
    }

    /// How deep at most, and on which move.
    fn cuts_into(&self, other: &Visit<'_>) -> Option<(f64, usize)> {
        let (spigot, radius) = (other.spigot()?, self.operation.setting.tool.radius());
        let reach = Point::new(1.0, 1.0) * radius;
        let near = self.path.windows(2).filter(|pair| {
            pair[1].1 < spigot.top - SLIGHT
                && overlap(
                    [pair[0].0.min(pair[1].0) - reach, pair[0].0.max(pair[1].0) + reach],
                    spigot.bounds,
                )
        });
        let depths = near.flat_map(|pair| {
            // A pointed tool is only as wide as it is at the spigot's top.
            let radius = match self.operation.setting.tool.shape {
                ToolShape::Drill { point_length, .. } => {
                    radius * ((spigot.top - pair[1].1) / point_length).min(1.0)
                }
                _ => radius,
            };
            along(pair[0].0, pair[1].0, radius / 4.0)
                .map(move |point| (spigot.depth_of(point) + radius, pair[1].2))
        });
        depths.filter(|(depth, _)| *depth > SLIGHT).max_by(|one, other| one.0.total_cmp(&other.0))
    }
}

impl Spigot {
    /// How far a point lies inside the finished wall; negative outside it.
    fn depth_of(&self, point: Point) -> f64 {
        let distance = self.lap.iter().map(|piece| piece.distance_to(point)).fold(f64::MAX, f64::min);
        let crosses = |piece: &&Piece| {
            (piece.start.v < point.v) != (piece.end.v < point.v)
                && ((piece.end - piece.start).cross(point - piece.start) > 0.0)
                    == (piece.end.v > piece.start.v)
        };
        (if self.lap.iter().filter(crosses).count() % 2 == 1 { distance } else { -distance }) - self.offset
    }

    fn reaches_into(&self, other: &Spigot) -> bool {
        let mut wall = self.lap.iter().flat_map(|piece| {
            let inward = (piece.end - piece.start).unit().left() * self.offset;
            along(piece.start + inward, piece.end + inward, self.offset)
        });
        overlap(self.bounds, other.bounds) && wall.any(|point| other.depth_of(point) > -2.0 * SLIGHT)
    }
}

/// The points of a line after its start, about `spacing` apart.
fn along(from: Point, to: Point, spacing: f64) -> impl Iterator<Item = Point> {
    let count = (from.distance(to) / spacing).ceil().clamp(1.0, 200.0);
    (1..=count as usize).map(move |step| from + (to - from) * (step as f64 / count))
}

fn bounds(points: impl Iterator<Item = Point>) -> Option<[Point; 2]> {
    points.map(|point| [point; 2]).reduce(|[low, high], [point, _]| [low.min(point), high.max(point)])
}

fn overlap(one: [Point; 2], other: [Point; 2]) -> bool {
    one[0].u < other[1].u && other[0].u < one[1].u && one[0].v < other[1].v && other[0].v < one[1].v
}
