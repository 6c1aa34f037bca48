//! The control's own canned cycles: stretches of the journal that a post's cycle can stand for.

mod facts;
mod faults;
mod holes;
mod rules;
pub(super) mod state;
mod stock_removal;
mod threads;

use std::ops::Range;

use facts::Facts;

use super::Content;
use super::blocks::Code;
use super::motion::Stretch;
use super::templates::{lines_path, template_path};
use super::writer::{Done, Space, Writer};
use crate::base::message::Message;
use crate::control::{Act, Entry, Named};
use crate::cycles::catalogue::Role;
use crate::machine::CannedKind;
use crate::machine::moves::{self, Motion, Move, Position};
use crate::part::project::Form;

pub(super) use faults::check_cycles;

pub use self::state::CannedUse;

/// What `{contour}` is filled with, until its blocks take its place.
const CONTOUR: &str = "\u{1}";
const X: usize = 0;
const Z: usize = 2;

/// What a chapter's moves may be, with the sizes that moves do not show. Lengths are millimetres, and X is a radius.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cut {
    Holes,
    Taps,
    Thread { crest: f64, profile_angle: f64 },
    Passes { stock: f64, step: f64 },
}

impl Cut {
    /// `unit` is the millimetres in one of the form's units.
    pub(crate) fn of(tool_shape: &str, form: &Form<'_>, unit: f64) -> Option<Cut> {
        let radius = || form.value_of(Role::StartX).map(|diameter| diameter * unit / 2.0);
        match tool_shape {
            "drill" | "reamer" | "boring_head" | "spot_drill" | "centre_drill" | "countersink" => {
                Some(Cut::Holes)
            }
            "chamfer_mill" if form.cycle.group == crate::cycles::catalogue::Group::Drilling => {
                Some(Cut::Holes)
            }
            "tap" => Some(Cut::Taps),
            "threading_tool" | "threading_bar" => {
                Some(Cut::Thread { crest: radius()?, profile_angle: form.value_of(Role::ProfileAngle)? })
            }
            "turning_tool" | "boring_bar" => {
                Some(Cut::Passes { stock: radius()?, step: form.value_of(Role::Step)? * unit })
            }
            _ => None,
        }
    }
}

/// One of the run's moves, in its place in the journal.
#[derive(Clone, Copy)]
struct Link<'a> {
    /// How many entries reach up to and over it.
    taken: usize,
    index: u32,
    made: &'a Move,
}

/// What one cycle would stand for.
struct Work {
    kind: CannedKind,
    facts: Facts,
    moves: Range<u32>,
    taken: usize,
    feed_mode: Option<&'static str>,
    start: Position,
    /// In the order in which they go back to the start.
    axes: Vec<usize>,
    /// The rapids from the start to where our own moves end.
    way_on: Vec<Position>,
    /// Only of stock removal.
    contour: Vec<Move>,
}

fn is_feed(made: &Move) -> bool {
    matches!(made.motion, Motion::FeedPerMinute(_) | Motion::FeedPerRev(_))
}

impl<'a> Writer<'a> {
    /// Writes a cycle for what `entries` start with, if one fits, and says how many it took.
    /// The chapter ends before `end_line`.
    pub(super) fn canned(&mut self, entries: &'a [Entry], end_line: u32) -> Result<Option<usize>, Message> {
        let Act::Move { index, .. } = entries[0].act else { return Ok(None) };
        let made = &self.run.moves[index as usize];
        let cut = self.chapter.and_then(|chapter| chapter.cut);
        let work = match cut.filter(|_| index >= self.canning.elementary_until && self.stands_at(made)) {
            Some(Cut::Holes) => self.hole(entries, end_line),
            Some(Cut::Taps) => self.tapped_hole(entries, end_line),
            Some(Cut::Thread { crest, profile_angle }) => {
                self.thread_passes(entries, end_line, crest, profile_angle)
            }
            Some(Cut::Passes { stock, step }) => self.stock_removal(entries, end_line, stock, step),
            None => None,
        };
        let fitting = |work: &Work| self.canning.cycles.iter().find(|it| it.fit(work.kind, &work.facts));
        if let Some((work, name)) = work.as_ref().and_then(|work| Some((work, fitting(work)?.name))) {
            return self.write_cycle(name, work).map(|()| Some(work.taken));
        }
        if *self.content() == Content::Tapping
            && is_feed(made)
            && !self.engine.has(&template_path("floating_tap"))
        {
            self.canning.bare_taps.push(entries[0].line);
        }
        Ok(None)
    }

    /// Whether the written blocks have left the tool where the move starts, as far as they tell.
    fn stands_at(&self, made: &Move) -> bool {
        let counts = self.counts(made.from);
        self.space == Space::Axes
            && self.held.offset_code.is_none()
            && (0..3).all(|axis| self.held.position[axis].is_none_or(|held| held == counts[axis]))
    }

    /// A cycle counts from where the tool is, so that must be written, and not only assumed.
    fn knows(&self) -> impl Fn(Named) -> bool + use<> {
        let position = self.held.position;
        move |named| (0..4).all(|axis| !named[axis] || position[axis].is_some())
    }

    /// The chapter's moves from the first of `entries` on, while nothing else happens.
    fn links(&self, entries: &'a [Entry], end_line: u32) -> impl Iterator<Item = Link<'a>> + use<'a> {
        let (run, conditions, plane, knows) = (self.run, self.conditions, self.plane, self.knows());
        let step = move |(place, entry): (usize, &Entry)| {
            if entry.line >= end_line
                || entry.plane != plane
                || run.conditions[entry.conditions as usize] != conditions
            {
                return None;
            }
            match entry.act {
                Act::Move { index, named, .. } if knows(named) => {
                    let made = &run.moves[index as usize];
                    (made.space == moves::Space::Axes).then_some(Some(Link { taken: place + 1, index, made }))
                }
                Act::Reach { named, .. } if knows(named) => Some(None),
                Act::StartSpindle => Some(None),
                _ => None,
            }
        };
        entries.iter().enumerate().map_while(step).flatten()
    }

    fn is_rapid_along(&self, axis: usize, made: &Move) -> bool {
        made.motion == Motion::Rapid && self.only_axis(made) == Some(axis)
    }

    /// The name of its mode's code, its number and its text.
    fn feed_word(&self, of: &Move) -> Option<(&'static str, f64, String)> {
        let stretch = Stretch { of, shares: 0.0..1.0, named: [false; 4] };
        let (mode, word, count) = self.feed_of(&stretch, [0.0; 4], None).ok()??;
        Some((mode, word.value(count), word.spelt(word.value(count)).ok()?))
    }

    /// How a turning cycle, which ends at `start`, joins our moves after `links[last]`: the last link that it
    /// replaces, and the rapids. Where those leave by the lane that they came by, it need not go back to their end.
    fn way_on_from(&self, start: Position, links: &[Link<'a>], last: usize) -> (Link<'a>, Vec<Position>) {
        let across = links.get(last + 1).filter(|link| self.is_rapid_along(X, link.made));
        let along = links.get(last + 1 + usize::from(across.is_some()));
        let mut before = self.run.moves[..links[0].index as usize].iter().rev().peekable();
        before.next_if(|made| self.is_rapid_along(X, made));
        let came_from = before.next().filter(|made| self.is_rapid_along(Z, made)).map(|made| made.from);
        match along.filter(|link| self.is_rapid_along(Z, link.made)).zip(came_from) {
            Some((out, came_from)) if self.counts(out.made.to) == self.counts(came_from) => {
                (*out, vec![Position { z: start.z, ..out.made.to }, out.made.to])
            }
            _ => (links[last], vec![links[last].made.to]),
        }
    }

    fn rapid_to(&mut self, to: Position, axes: &[usize]) -> Done {
        let space = moves::Space::Axes;
        let of = &Move { motion: Motion::Rapid, space, from: to, to, arc: None, line: 0, conditions: 0 };
        let named = std::array::from_fn(|axis| axes.contains(&axis));
        self.block(&Stretch { of, shares: 0.0..1.0, named }, None)
    }

    fn write_cycle(&mut self, name: &str, work: &Work) -> Done {
        if work.facts.number("rigid") == Some(1.0) {
            // Its template sees to the spindle.
            self.state_modes()?;
            self.code(Code::Plane, self.plane_code())?;
        } else {
            self.settle()?;
        }
        self.rapid_to(work.start, &work.axes)?;
        self.state_distance(false)?;
        work.feed_mode.into_iter().try_for_each(|mode| self.state_feed_mode(mode))?;
        self.blocks.close()?;

        let (first, path) = (self.blocks.line_count(), lines_path(name));
        let lines = self.engine.lines(&path, &work.facts.values());
        for line in lines.map_err(|cause| cause.placed(None, Some(&path)))? {
            self.blocks.origin.moves = work.moves.clone();
            if line == CONTOUR { self.write_contour(work)? } else { self.template_line(&line)? }
        }
        self.canning.uses.push(CannedUse { name: name.to_owned(), lines: first..self.blocks.line_count() });
        self.canning.next_label = match work.facts.number("end_label") {
            Some(label) => (label as u32).checked_add(1),
            None => self.canning.next_label,
        };

        self.blocks.origin.moves = 0..0;
        self.forget_codes();
        if work.kind == CannedKind::Tapping {
            self.forget_tapping_spindle();
        }
        // Controls differ on where a cycle leaves the tool.
        work.axes.iter().for_each(|axis| self.held.position[*axis] = None);
        work.axes.iter().try_for_each(|axis| self.rapid_to(work.start, &[*axis]))?;
        work.way_on.iter().try_for_each(|to| self.rapid_to(*to, &work.axes))
    }
}

/// Each gives `None` for a number that its word cannot hold.
impl Writer<'_> {
    /// `millimetres` along an axis, as its word counts them: twice for a diameter.
    fn put_along(&self, facts: &mut Facts, name: &'static str, axis: usize, millimetres: f64) -> Option<()> {
        let format = self.axis_format(axis);
        let number = format.value(format.count(millimetres * self.scales()[axis]));
        facts.put(name, number, format.spelt(number).ok()?);
        Some(())
    }

    fn put_start(&self, facts: &mut Facts, start: Position) -> Option<()> {
        for (axis, (name, at)) in [("x", start.x), ("y", start.y), ("z", start.z)].into_iter().enumerate() {
            self.put_along(facts, name, axis, at)?;
            facts.assumed.extend(self.held.position[axis].is_none().then_some(name));
        }
        Some(())
    }

    /// A true length, and the same in least increments. It is rounded down, so that no cut grows.
    fn put_infeed(
        &self,
        facts: &mut Facts,
        [name, count_name]: [&'static str; 2],
        millimetres: f64,
    ) -> Option<()> {
        let count = (millimetres / self.measured(Z, 1) + 1e-6).floor();
        facts.whole(count_name, count);
        self.put_along(facts, name, Z, self.measured(Z, count as i64)).filter(|()| count >= 1.0)
    }
}
