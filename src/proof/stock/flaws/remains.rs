//! Stock that a transition leaves and that should not be on the finished part. Only the end shows whether it is.

use std::ops::RangeInclusive;
use std::sync::Arc;

use nalgebra::Point3;

use crate::base::message::message;
use crate::base::point::Point;
use crate::part::setup::placing::Lie;
use crate::proof::check::{FindingKind, Wording};
use crate::proof::stock::milled::Probe;
use crate::proof::stock::pass::Pass;
use crate::proof::stock::{Incident, IncidentKind, Stock};

/// Two transitions have left the same stock if it lies in the same box, within this and a share of its size.
const SAME_PLACE: [f64; 2] = [1.5, 0.1];

#[derive(Clone, Copy)]
pub enum Cause {
    Allowance(f64),
    Corner { radius: f64, tool_radius: f64 },
    Face,
}

pub struct Remain {
    pub cause: Cause,
    /// Each lay in the stock when the transition ended.
    pub probes: Vec<Probe>,
    /// It is a finding if so many of them still do.
    pub counts: RangeInclusive<usize>,
}

struct Left {
    remain: Remain,
    transition: usize,
    move_index: usize,
    /// How the stock lay then.
    lie: Lie,
}

/// Those of one part.
#[derive(Clone, Default)]
pub struct Remains(Vec<Arc<Left>>);

impl Remain {
    pub fn if_any(cause: Cause, probes: Vec<Probe>, least: usize) -> Option<Remain> {
        (!probes.is_empty()).then_some(Remain { cause, probes, counts: least.max(1)..=usize::MAX })
    }
}

impl Remains {
    pub fn add(&mut self, transition: usize, pass: &Pass<'_>, remains: Vec<Remain>) {
        let move_index = pass.log.cuts.moves.last().copied().unwrap_or(pass.all_moves.start);
        let lie = pass.stock.clamping.lie;
        self.0
            .extend(remains.into_iter().map(|remain| Arc::new(Left { remain, transition, move_index, lie })));
    }

    /// Of several transitions that left the same stock, only the last is named.
    pub fn still_on(&self, stock: &Stock, words: &Wording) -> Vec<Incident> {
        if self.0.is_empty() {
            return Vec::new();
        }
        let (section, rays) = (stock.part(), stock.freed_rays.as_deref().or(stock.rays.as_ref()));
        let mut named: Vec<(&Left, [Point3<f64>; 2])> = Vec::new();
        let mut incidents = Vec::new();
        for left in self.0.iter().rev() {
            let Remain { cause, probes, counts } = &left.remain;
            let moved = left.lie.undone().then(&stock.clamping.lie);
            let holds = |probe: &&Probe| {
                let (point, normal) = (moved.point(probe.point), moved.direction(probe.normal));
                rays.is_none_or(|rays| rays.holds(Probe { point, normal }))
                    && section.contains(Point::new(point.z, point.xy().coords.norm()))
            };
            let points: Vec<Point3<f64>> = probes.iter().filter(holds).map(|probe| probe.point).collect();
            if !counts.contains(&points.len()) {
                continue;
            }
            let place = points[points.len() / 2];
            let bounds = moved.bounds(
                points.iter().fold([place; 2], |[low, high], point| [low.inf(point), high.sup(point)]),
            );
            let slack = SAME_PLACE[0] + SAME_PLACE[1] * (bounds[1] - bounds[0]).norm();
            let is_same = |(later, its): &(&Left, [Point3<f64>; 2])| {
                later.transition != left.transition
                    && std::mem::discriminant(&later.remain.cause) == std::mem::discriminant(cause)
                    && (0..2).all(|end| (its[end] - bounds[end]).amax() < slack)
            };
            if !named.iter().any(is_same) {
                let (transition, move_index) = (left.transition, left.move_index);
                incidents.push(Incident { kind: cause.worded(words, place), transition, move_index, place });
                named.push((left, bounds));
            }
        }
        incidents.reverse();
        incidents
    }
}

impl Cause {
    fn worded(self, words: &Wording, place: Point3<f64>) -> IncidentKind {
        let (kind, message) = match self {
            Cause::Allowance(allowance) => (FindingKind::StockLeft, words.allowance_left(allowance, place)),
            Cause::Corner { radius, tool_radius } => {
                (FindingKind::Unreached, words.corner_left(radius, tool_radius))
            }
            Cause::Face => (
                FindingKind::StockLeft,
                message!(
                    "Stock stays standing on the face at {at}. Cut further, so that the tool runs off the face.",
                    at = words.place(place)
                ),
            ),
        };
        IncidentKind::Worded(kind, message)
    }
}
