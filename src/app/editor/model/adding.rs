//! A new transition on its way into the list, while the user chooses its tool, its positions and its contour.

use super::{Chosen, Habits, Session};
use crate::cycles::catalogue::names::{MILLCONTOUR, TURNCONTOUR};
use crate::cycles::catalogue::{Catalogue, Cycle, Layout};
use crate::part::job::places::Place;
use crate::part::project::{Project, Transition};
use crate::part::shop::{Need, needs, serves, tool_to_restore};

#[derive(Clone, Debug, PartialEq)]
pub enum Want {
    /// With a new one that would do.
    Tool(Box<Transition>),
    Place(Place),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Adding {
    cycle: String,
    /// Those that are still to be asked for.
    wants: Vec<Want>,
    /// With whether its values are only a start.
    tool: Option<(Box<Transition>, bool)>,
    places: Vec<(Place, Chosen)>,
}

pub fn contour_cycle(catalogue: &Catalogue, place: Place) -> Option<&Cycle> {
    match place {
        Place::Pattern => None,
        Place::TurnedContour => catalogue.cycle(TURNCONTOUR),
        Place::MilledContour => catalogue.cycle(MILLCONTOUR),
    }
}

impl Adding {
    pub fn of(cycle: &Cycle, session: &Session) -> Adding {
        let (document, project) = (session.document(), session.document().project());
        let tool =
            needs(document.catalogue(), project, document.next_place(), cycle).into_iter().find_map(|need| {
                match need {
                    Need::Tool(new) => Some(Want::Tool(new)),
                    Need::Pattern => None,
                }
            });
        let mut adding = Adding {
            cycle: cycle.name().to_owned(),
            wants: Vec::from_iter(tool),
            tool: None,
            places: Vec::new(),
        };
        let has_contour = Place::used_by(cycle).any(|place| place != Place::Pattern);
        for place in Place::used_by(cycle) {
            match contour_cycle(document.catalogue(), place) {
                // A drawing measures its contours from the work zero.
                None if has_contour || !cycle.equipment.at_positions => {
                    adding.places.push((place, Chosen::WorkZero))
                }
                Some(contour) if project.transitions.iter().all(|one| one.cycle != contour.name()) => {}
                _ => adding.wants.push(Want::Place(place)),
            }
        }
        adding
    }

    pub fn cycle<'a>(&self, session: &'a Session) -> &'a Cycle {
        session.document().catalogue().cycle(&self.cycle).expect("it came from this catalogue")
    }

    pub fn want(&self) -> Option<&Want> {
        self.wants.first()
    }

    pub fn is_served_by(&self, toolset: &Transition, session: &Session) -> bool {
        let document = session.document();
        toolset
            .form(document.catalogue(), document.project().units)
            .is_some_and(|tool| serves(&tool, self.cycle(session)))
    }

    pub fn passed_over(&self) -> Adding {
        Adding { wants: self.wants.iter().skip(1).cloned().collect(), ..self.clone() }
    }

    /// `is_new` says that its values are only a start.
    pub fn with_tool(&self, toolset: Transition, is_new: bool) -> Adding {
        Adding { tool: Some((Box::new(toolset), is_new)), ..self.passed_over() }
    }

    pub fn with_place(&self, place: Place, chosen: Chosen) -> Adding {
        let mut next = self.passed_over();
        next.places.push((place, chosen));
        next
    }

    /// The project up to the place of the next transition.
    pub fn lead_up(&self, session: &Session) -> Project {
        let (document, project) = (session.document(), session.document().project());
        let (catalogue, mut lead_up) = (document.catalogue(), project.up_to(document.next_place()));
        let place = |(_, chosen): &(Place, Chosen)| match chosen {
            Chosen::Earlier(index) => Some(project.transitions[*index].clone()),
            Chosen::New(transition) => Some(Transition::clone(transition)),
            Chosen::WorkZero => {
                Some(Transition::new(catalogue, catalogue.pattern(Layout::OnePoint)?, project.units))
            }
        };
        lead_up.transitions.extend(self.tool.as_ref().map(|(tool, _)| Transition::clone(tool)));
        lead_up.transitions.extend(self.places.iter().filter_map(place));
        lead_up
    }

    /// All of it is one step of undo. Gives the place whose rows the user has yet to enter, if the cut is selected.
    pub fn finish(mut self, session: &mut Session, habits: &Habits) -> Option<Place> {
        let (document, cycle) = (session.document(), self.cycle(session));
        for place in Place::used_by(cycle) {
            let is_missing = |_: &&Cycle| self.places.iter().all(|(known, _)| *known != place);
            if let Some(contour) = contour_cycle(document.catalogue(), place).filter(is_missing) {
                let contour = habits.fresh(session, contour, &self.lead_up(session));
                self.places.push((place, Chosen::New(Box::new(contour))));
            }
        }
        let cut = habits.fresh(session, cycle, &self.lead_up(session));
        let old_tool = self
            .tool
            .as_ref()
            .and_then(|_| tool_to_restore(document.catalogue(), document.project(), document.next_place()));
        let (at, is_tool_new) =
            (usize::from(self.tool.is_some()), self.tool.as_ref().is_some_and(|(_, is_new)| *is_new));
        let to_draw = self
            .places
            .iter()
            .find(|(_, chosen)| chosen.has_new_rows() && !is_tool_new)
            .map(|(place, _)| *place);
        let transitions = self.tool.map(|(tool, _)| *tool).into_iter().chain([cut]).chain(old_tool).collect();
        session.edit(|document| {
            document.insert_with(transitions, if is_tool_new { 0 } else { at }, |lineup, new| {
                self.places.into_iter().for_each(|(place, chosen)| new[at].give(place, chosen.held(lineup)));
            })
        });
        to_draw
    }
}
