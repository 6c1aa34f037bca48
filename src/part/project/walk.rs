//! The one walk over the list, which says what is in force at each transition.

use super::{Form, Transition};
use crate::base::units::Units;
use crate::cycles::catalogue::Catalogue;
use crate::cycles::catalogue::names::{MILLCONTOUR, TOOLSET, TURNCONTOUR, WORKSET};

/// What some transitions leave for the next one. Each number is an index into them, and disabled ones count for nothing.
#[derive(Clone, Copy, Debug, Default)]
pub struct Before<'t> {
    pub transitions: &'t [Transition],
    pub setup: Option<usize>,
    /// It stays through a new setup, which ends all below.
    pub tool: Option<usize>,
    pub pattern: Option<usize>,
    pub plane: Option<usize>,
    pub turned_contour: Option<usize>,
    pub milled_contour: Option<usize>,
}

pub struct Walk<'t> {
    /// For each transition, and one more for the end of the list.
    states: Vec<Before<'t>>,
}

impl<'t> Walk<'t> {
    pub fn over(catalogue: &Catalogue, transitions: &'t [Transition]) -> Walk<'t> {
        let mut states = vec![Before::default()];
        for (index, transition) in transitions.iter().enumerate() {
            let (mut next, this) = (states[index], Some(index));
            match catalogue.cycle(&transition.cycle).filter(|_| !transition.disabled) {
                Some(cycle) if cycle.is_pattern() => next.pattern = this,
                Some(cycle) if cycle.sets_plane() => next.plane = this,
                Some(cycle) => match cycle.name() {
                    WORKSET => next = Before { setup: this, tool: next.tool, ..Before::default() },
                    TOOLSET => next.tool = this,
                    TURNCONTOUR => next.turned_contour = this,
                    MILLCONTOUR => next.milled_contour = this,
                    _ => {}
                },
                None => {}
            }
            states.push(Before { transitions: &transitions[..=index], ..next });
        }
        Walk { states }
    }

    /// Past the end of the list, what all of it leaves.
    pub fn before(&self, index: usize) -> Before<'t> {
        self.states[index.min(self.states.len() - 1)]
    }

    /// With that transition itself.
    pub fn after(&self, index: usize) -> Before<'t> {
        self.before(index.saturating_add(1))
    }
}

impl<'t> Before<'t> {
    /// For one question. A loop over the list asks a [`Walk`].
    pub fn next(catalogue: &Catalogue, transitions: &'t [Transition]) -> Before<'t> {
        Walk::over(catalogue, transitions).before(usize::MAX)
    }

    /// The same, for a list that is being changed and cannot stay borrowed.
    pub(crate) fn over<'o>(self, transitions: &'o [Transition]) -> Before<'o> {
        let Before { setup, tool, pattern, plane, turned_contour, milled_contour, .. } = self;
        Before { transitions, setup, tool, pattern, plane, turned_contour, milled_contour }
    }

    /// Of the transition that comes next.
    pub fn index(&self) -> usize {
        self.transitions.len()
    }

    /// `held` is one of the numbers above.
    pub fn transition(&self, held: Option<usize>) -> Option<&'t Transition> {
        self.transitions.get(held?)
    }

    pub fn form<'a>(&self, held: Option<usize>, catalogue: &'a Catalogue, units: Units) -> Option<Form<'a>> {
        self.transition(held)?.form(catalogue, units)
    }
}
