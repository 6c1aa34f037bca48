//! Some moves of one transition on their way through the stock, and what happens on them.

use std::ops::Range;

use nalgebra::Point3;

use super::flaws::Cuts;
use super::{IncidentKind, Setting, Stock};
use crate::base::message::Message;
use crate::control::Run;
use crate::machine::Profile;
use crate::machine::moves::{Motion, Move, Position, Space};
use crate::proof::check::{FindingKind, Wording};

/// What has happened in the current transition.
#[derive(Clone, Default)]
pub struct Log {
    pub has_cut: bool,
    pub has_freed_part: bool,
    /// The radius at which a part-off gets through the wall that it found.
    pub breaks_at: Option<f64>,
    /// The groove that this transition's thread passes deepen.
    pub groove: Option<usize>,
    pub cuts: Cuts,
    pub incidents: Vec<(IncidentKind, usize, Point3<f64>)>,
}

impl Log {
    pub fn report(&mut self, kind: FindingKind, message: Message, move_index: usize, place: Point3<f64>) {
        self.note(IncidentKind::Worded(kind, message), move_index, place);
    }

    /// Keeps the first of each kind, and the deepest of the cuts that are too deep.
    pub fn note(&mut self, kind: IncidentKind, move_index: usize, place: Point3<f64>) {
        use IncidentKind::*;
        let Some(earlier) = self.incidents.iter_mut().find(|(earlier, ..)| match (earlier, &kind) {
            (Worded(one, _), Worded(other, _)) => one == other,
            (one, other) => std::mem::discriminant(one) == std::mem::discriminant(other),
        }) else {
            return self.incidents.push((kind, move_index, place));
        };
        let is_worse = match (&earlier.0, &kind) {
            (TooDeep { depth: before, .. }, TooDeep { depth, .. }) => depth > before,
            (Rapid { only_as_dog_leg: true }, Rapid { only_as_dog_leg: false }) => true,
            _ => false,
        };
        if is_worse {
            *earlier = (kind, move_index, place);
        }
    }
}

/// Some moves of one transition, and all that cutting them needs.
pub struct Pass<'a> {
    pub profile: &'a Profile,
    pub run: &'a Run,
    pub words: Wording,
    pub setting: Setting,
    /// The whole transition's.
    pub all_moves: Range<usize>,
    /// A move that is only begun, and the share of it that is done.
    pub begun: Option<(usize, f64)>,
    pub most_steps: u64,
    pub stock: &'a mut Stock,
    pub log: &'a mut Log,
}

impl Pass<'_> {
    pub fn is_spent(&self) -> bool {
        self.stock.steps() > self.most_steps
    }

    /// As far as it is done.
    pub fn move_at(&self, index: usize) -> Move {
        let one = self.run.moves[index];
        self.begun.filter(|(begun, _)| *begun == index).map_or(one, |(_, share)| one.first_part(share))
    }

    /// The legs of a rapid whose axes each run at their own speed, if that differs from the straight way.
    pub fn dog_leg(&self, one: &Move) -> Vec<Move> {
        if one.motion != Motion::Rapid || one.space != Space::Axes {
            return Vec::new();
        }
        let minutes = one.axis_minutes(self.profile.rapid_speeds());
        let mut times: Vec<f64> = minutes.into_iter().filter(|time| *time > 0.0).collect();
        times.sort_by(f64::total_cmp);
        times.dedup();
        let at = |time: f64| {
            let [x, y, z, c] = minutes.map(|needed| one.at(if needed > time { time / needed } else { 1.0 }));
            Position { x: x.x, y: y.y, z: z.z, c: c.c }
        };
        let corners: Vec<Position> =
            [one.from].into_iter().chain(times.iter().map(|time| at(*time))).collect();
        corners
            .windows(2)
            .filter(|_| times.len() > 1)
            .map(|leg| Move { from: leg[0], to: leg[1], ..*one })
            .collect()
    }

    /// Tests a travelling move both ways, with `hit` giving where one straight leg meets stock.
    pub fn travel(&mut self, index: usize, mut hit: impl FnMut(&mut Self, &Move) -> Option<Point3<f64>>) {
        let one = self.move_at(index);
        if let Some(place) = hit(self, &one) {
            self.log.note(IncidentKind::Rapid { only_as_dog_leg: false }, index, place);
        } else if let Some(place) = self.dog_leg(&one).iter().find_map(|leg| hit(self, leg)) {
            self.log.note(IncidentKind::Rapid { only_as_dog_leg: true }, index, place);
        }
    }
}
