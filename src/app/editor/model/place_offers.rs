//! The positions and contours that the picker offers: those of the project, and new ones.

use super::adding::contour_cycle;
use super::offer::{Item, Shop};
use super::{Adding, Chosen, Offer, Pick, Selection, summary};
use crate::base::message::message;
use crate::cycles::catalogue::Cycle;
use crate::cycles::catalogue::names::ISLAND;
use crate::part::job::places::{Place, original, users};
use crate::part::project::{Before, Project};

impl Shop<'_> {
    pub(super) fn places_for_new(&self, adding: &Adding, place: Place) -> Offer {
        let pick = |chosen| Pick::Add(adding.with_place(place, chosen));
        self.places(adding.cycle(self.session), place, &adding.lead_up(self.session), None, &pick)
    }

    pub(super) fn places_for_selection(&self, place: Place) -> Option<Offer> {
        let document = self.session.document();
        let cycle = document.catalogue().cycle(&document.selected()?.cycle)?;
        let lead_up = document.project().up_to(document.selection().transition()?);
        Some(
            self.places(cycle, place, &lead_up, document.holder(place), &|chosen| Pick::Place(place, chosen)),
        )
    }

    fn places(
        &self,
        cycle: &Cycle,
        place: Place,
        lead_up: &Project,
        own: Option<usize>,
        pick: &dyn Fn(Chosen) -> Pick,
    ) -> Offer {
        let document = self.session.document();
        let (catalogue, transitions) = (document.catalogue(), &document.project().transitions);
        let suits = |kind: &Cycle| {
            Place::held_by(kind) == Some(place)
                && kind.name() != ISLAND
                && (place != Place::Pattern || cycle.equipment.takes_pattern(kind.name()))
        };
        let is_offered = |at: &usize| {
            !transitions[*at].disabled
                && catalogue.cycle(&transitions[*at].cycle).is_some_and(suits)
                && original(transitions, *at) == *at
        };
        let mut earlier: Vec<usize> = (0..transitions.len()).rev().filter(is_offered).collect();
        let last = place
            .in_force(Before::next(catalogue, &lead_up.transitions))
            .filter(|at| *at < transitions.len());
        earlier.sort_by_key(|at| Some(*at) != last.map(|last| original(transitions, last)));
        let earlier = earlier.into_iter().take(MOST_EARLIER).map(|at| {
            let (title, facts) = summary(document, Selection::Transition(at), self.language);
            let cut = users(catalogue, transitions, at).first().map(|cut| {
                let name = Some(transitions[*cut].comment.clone()).filter(|comment| !comment.is_empty());
                format!(
                    "{} {}",
                    cut + 1,
                    name.unwrap_or_else(|| summary(document, Selection::Transition(*cut), self.language).0)
                )
            });
            Item {
                detail: facts,
                picture: Some(transitions[at].clone()),
                marked: Some(at) == own,
                ..Item::new(
                    cut.map_or(title, |cut| self.say(message!("As in {operation}", operation = cut))),
                    pick(Chosen::Earlier(at)),
                )
            }
        });
        let is_contour = contour_cycle(catalogue, place).is_some();
        let new = catalogue.cycles().iter().filter(|kind| suits(kind)).map(|kind| {
            let fresh = self.habits.fresh(self.session, kind, lead_up);
            let title = if is_contour { self.say(message!("New contour")) } else { self.title(kind) };
            Item { picture: Some(fresh.clone()), ..Item::new(title, pick(Chosen::New(Box::new(fresh)))) }
        });
        let title = match is_contour {
            true => message!("{cycle}: which contour?", cycle = self.title(cycle)),
            false => message!("{cycle}: at which positions?", cycle = self.title(cycle)),
        };
        let groups =
            [(Some(message!("In this project")), earlier.collect()), (Some(message!("New")), new.collect())];
        Offer { title: self.say(title), ..self.in_groups(groups) }
    }
}

/// The nearest and the latest. Nobody would look through more.
const MOST_EARLIER: usize = 60;
