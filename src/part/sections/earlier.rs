//! What the transitions before a driver have left for it.

use super::outline;
use crate::base::units::Units;
use crate::cycles::catalogue::Catalogue;
use crate::cycles::catalogue::names::ISLAND;
use crate::part::contour::Outline;
use crate::part::project::{Before, Form, Transition};

pub struct Earlier<'a> {
    /// The TOOLSET in force.
    pub tool: Option<Form<'a>>,
    pub turned: Option<Outline>,
    /// `None` too where one of its islands has a fault. No driver is asked for its steps then.
    pub milled: Option<Outline>,
    pub islands: Vec<Outline>,
    /// The project's.
    pub units: Units,
}

impl<'a> Earlier<'a> {
    /// Without solving the rest.
    pub fn turned(catalogue: &Catalogue, before: Before<'_>, units: Units) -> Option<Outline> {
        outline(&before.form(before.turned_contour, catalogue, units)?)
    }

    pub fn of(catalogue: &'a Catalogue, before: Before<'_>, units: Units) -> Earlier<'a> {
        let solved = |one: &Transition| outline(&one.form(catalogue, units)?);
        let islands: Option<Vec<Outline>> = before.transitions
            [before.milled_contour.unwrap_or(before.index())..]
            .iter()
            .filter(|one| one.cycle == ISLAND && !one.disabled)
            .map(|one| solved(one).filter(|island| island.path().is_closed()))
            .collect();
        Earlier {
            tool: before.form(before.tool, catalogue, units),
            turned: Earlier::turned(catalogue, before, units),
            milled: before.transition(before.milled_contour).filter(|_| islands.is_some()).and_then(solved),
            islands: islands.unwrap_or_default(),
            units,
        }
    }
}
