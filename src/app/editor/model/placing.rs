//! Edits of the selected cut's positions and contour, which are transitions of their own.

use super::Document;
use crate::base::message::Message;
use crate::base::value::FieldValue;
use crate::cycles::catalogue::Kind;
use crate::part::contour::{Axes, unrolled};
use crate::part::job::angles;
use crate::part::job::places::{Held, Lineup, Place, original, users};
use crate::part::project::{Before, Form, Transition};

/// Starts the key of a pattern's field in the form of its cut. No field's name has a space.
pub const AT: &str = "at ";

#[derive(Clone, Debug, PartialEq)]
pub enum Chosen {
    /// The transition at this index.
    Earlier(usize),
    New(Box<Transition>),
    /// No pattern.
    WorkZero,
}

impl Chosen {
    pub fn has_new_rows(&self) -> bool {
        matches!(self, Chosen::New(new) if new.fields.values().any(|value| value.rows().is_some()))
    }

    pub(super) fn held(self, lineup: &mut Lineup<'_>) -> Vec<Held> {
        match self {
            Chosen::Earlier(index) => lineup.place_at(index),
            Chosen::New(transition) => vec![lineup.new_place(*transition)],
            Chosen::WorkZero => Vec::new(),
        }
    }
}

impl Document {
    /// The kinds that the selection uses.
    pub fn places(&self) -> Vec<Place> {
        let cycle = self.selected().and_then(|one| self.catalogue().cycle(&one.cycle));
        cycle.into_iter().flat_map(Place::used_by).collect()
    }

    /// The transitions that hold one of them: where they are copies, the originals.
    pub fn holders(&self, place: Place) -> Vec<usize> {
        let transitions = &self.project().transitions;
        let Some(index) = self.selection().transition().filter(|_| self.places().contains(&place)) else {
            return Vec::new();
        };
        let held = place.all_in_force(Before::next(self.catalogue(), &transitions[..index]));
        held.into_iter().map(|at| original(transitions, at)).collect()
    }

    pub fn holder(&self, place: Place) -> Option<usize> {
        self.holders(place).first().copied()
    }

    /// The selection, or the first cut that uses it.
    pub fn cut(&self) -> Option<usize> {
        let index = self.selection().transition()?;
        let is_cut = self.catalogue().cycle(&self.selected()?.cycle)?.cuts() && !self.places().is_empty();
        if is_cut {
            Some(index)
        } else {
            users(self.catalogue(), &self.project().transitions, index).first().copied()
        }
    }

    pub fn form_at(&self, index: usize) -> Option<Form<'_>> {
        self.project().transitions.get(index)?.form(self.catalogue(), self.project().units)
    }

    /// The pattern of that cut, or the selected one.
    pub fn pattern(&self) -> Option<&Transition> {
        let transitions = &self.project().transitions;
        let is_pattern =
            |one: &&Transition| self.catalogue().cycle(&one.cycle).is_some_and(|cycle| cycle.is_pattern());
        self.selected().filter(is_pattern).or_else(|| {
            let cut = self.cut()?;
            let is_placed = Place::used_by(self.catalogue().cycle(&transitions[cut].cycle)?)
                .any(|it| it == Place::Pattern);
            transitions
                .get(Before::next(self.catalogue(), &transitions[..cut]).pattern.filter(|_| is_placed)?)
        })
    }

    pub fn axes(&self) -> Axes {
        let axes = self.cut().and_then(|cut| self.form_at(cut)).map_or(Axes::XY, |form| form.axes());
        let transitions = &self.project().transitions;
        let is_pattern = |at: &usize| {
            self.catalogue().cycle(&transitions[*at].cycle).is_some_and(|cycle| cycle.is_pattern())
        };
        let shown = self.opened.or_else(|| self.holder(Place::Pattern)).or(self.selection().transition());
        shown.filter(is_pattern).map_or(axes, |pattern| angles::axes_of(&transitions[pattern], axes))
    }

    /// The transition that a key of the form belongs to, and the field's name there.
    pub fn subject<'k>(&self, key: &'k str) -> Option<(usize, &'k str)> {
        match key.strip_prefix(AT) {
            Some(name) => Some((self.holder(Place::Pattern)?, name)),
            None => Some((self.selection().transition()?, key)),
        }
    }

    /// `symbol` is of a field of a pattern or a milled contour. Round the cylinder, degrees are typed and a length is stored.
    pub(super) fn read_in_plane(&self, text: &str, kind: &Kind, symbol: &str) -> Result<FieldValue, Message> {
        let Some(degree) = self.axes().degree_of(symbol) else {
            return self.project().read_entry(text, kind);
        };
        match self.project().read_entry(text, &Kind::Angle)? {
            FieldValue::Number(degrees) => Ok(FieldValue::Number(angles::length_of(degrees, degree))),
            _ => self.project().read_entry(&unrolled(text, degree), kind),
        }
    }

    pub fn set_place(&mut self, place: Place, chosen: Chosen) {
        let Some(index) = self.selection().transition() else { return };
        self.rearrange(0..0, |lineup| {
            let held = chosen.held(lineup);
            lineup.entries[index].give(place, held);
            lineup.entries[index].mark = Some(0);
        });
        self.scratch = Default::default();
    }

    /// A cut that has come onto the cylinder needs a copy of the positions that it shares.
    pub(super) fn part_positions(&mut self) {
        let Some(index) = self.selection().transition() else { return };
        let is_shared =
            |holder: usize| users(self.catalogue(), &self.project().transitions, holder).len() > 1;
        if self.axes().degree.is_some() && self.holder(Place::Pattern).is_some_and(is_shared) {
            self.rearrange(0..0, |lineup| lineup.entries[index].mark = Some(0));
        }
    }

    pub fn add_island(&mut self, island: Transition) {
        let Some(index) = self.selection().transition() else { return };
        self.rearrange(0..0, |lineup| {
            lineup.add_island(index, island);
            lineup.entries[index].mark = Some(0);
        });
    }

    /// From now on the rows are those of this transition, or of the selection again.
    pub fn open(&mut self, holder: Option<usize>) {
        self.opened = holder;
    }

    /// The transition whose rows are edited.
    pub fn opened(&self) -> Option<usize> {
        self.opened.or(self.selection().transition())
    }
}
