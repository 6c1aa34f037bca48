//! A new transition on its way into the list, while the user chooses what it needs before it.

use super::{Habits, Session};
use crate::cycles::catalogue::Cycle;
use crate::part::project::{Project, Transition};
use crate::part::shop::{Need, contour_needed, needs, serves, to_restore};

#[derive(Clone, Debug, PartialEq)]
pub struct Adding {
    cycle: String,
    /// Those that are still to be met or passed over.
    needs: Vec<Need>,
    before: Vec<Transition>,
    /// What gives the later cuts their tool or their positions back.
    after: Vec<Transition>,
    /// The first of `before` that the user has to fill in.
    first_to_fill: Option<usize>,
}

impl Adding {
    pub fn of(cycle: &Cycle, session: &Session) -> Adding {
        let document = session.document();
        Adding {
            cycle: cycle.name().to_owned(),
            needs: needs(document.catalogue(), document.project(), document.next_place(), cycle),
            before: Vec::new(),
            after: Vec::new(),
            first_to_fill: None,
        }
    }

    pub fn cycle<'a>(&self, session: &'a Session) -> &'a Cycle {
        session.document().catalogue().cycle(&self.cycle).expect("it came from this catalogue")
    }

    pub fn need(&self) -> Option<&Need> {
        self.needs.first()
    }

    /// Whether `transition` would meet the present need.
    pub fn is_met_by(&self, transition: &Transition, session: &Session) -> bool {
        let (document, cycle) = (session.document(), self.cycle(session));
        match self.need() {
            Some(Need::Tool(_)) => transition
                .form(document.catalogue(), document.project().units)
                .is_some_and(|tool| serves(&tool, cycle)),
            _ => document
                .catalogue()
                .cycle(&transition.cycle)
                .is_some_and(|pattern| pattern.is_pattern() && cycle.equipment.takes_pattern(pattern.name())),
        }
    }

    pub fn passed_over(&self) -> Adding {
        Adding { needs: self.needs.iter().skip(1).cloned().collect(), ..self.clone() }
    }

    /// `is_new` says that its values are only a start.
    pub fn met_by(&self, transition: Transition, is_new: bool, session: &Session) -> Adding {
        let (document, mut next) = (session.document(), self.passed_over());
        let restore =
            |need| to_restore(document.catalogue(), document.project(), document.next_place(), need);
        next.after.extend(self.need().and_then(restore));
        next.first_to_fill = self.first_to_fill.or(is_new.then_some(self.before.len()));
        next.before.push(transition);
        next
    }

    /// The project up to the place of the next transition.
    pub fn lead_up(&self, session: &Session) -> Project {
        let (project, place) = (session.document().project(), session.document().next_place());
        let mut lead_up = project.head();
        lead_up.transitions = [&project.transitions[..place], &self.before].concat();
        lead_up
    }

    /// All of it is one step of undo.
    pub fn finish(mut self, session: &mut Session, habits: &Habits) {
        let (catalogue, before) = (session.document().catalogue(), self.lead_up(session));
        if let Some(contour) =
            contour_needed(catalogue, &before, before.transitions.len(), self.cycle(session))
        {
            self.first_to_fill.get_or_insert(self.before.len());
            self.before.push(habits.fresh(session, contour, &before));
        }
        let transition = habits.fresh(session, self.cycle(session), &self.lead_up(session));
        let selected = self.first_to_fill.unwrap_or(self.before.len());
        let transitions = [self.before, vec![transition], self.after].concat();
        session.edit(|document| document.insert(transitions, selected));
    }
}
