//! Shop knowledge that saves typing: thread tables, cutting values and tools.
//!
//! A cycle's fields are read and filled by their roles, and TOOLSET's by name.

mod cutting;
mod needs;
mod standing;
mod starter_tools;
mod taps;
mod thread_tables;
mod threads;
mod tool_list;
mod tool_sizes;

pub use needs::{
    Need, contour_needed, free_tool_number, needs, pattern_for, serves, suit_plane, tool_to_restore,
};
pub use standing::{Fitting, fitting, free_tool_number_beside};
pub use taps::{TapSize, is_same_pitch};
pub use thread_tables::{Thread, ThreadFamily};
pub use threads::takes_thread;
pub use tool_list::{ListedTool, ToolList};
pub use tool_sizes::usual_sizes;

use crate::base::message::Message;
use crate::base::number::rounded;
use crate::base::units::Units;
use crate::base::value::FieldValue;
use crate::cycles::catalogue::names::TOOLSET;
use crate::cycles::catalogue::{Catalogue, Cycle, Kind, Role};
use crate::part::project::{Before, Form, Project, Transition, Walk};

/// Values for some fields of one transition, in the project's units.
#[derive(Clone, Debug, PartialEq)]
pub struct Filling {
    pub values: Vec<(String, FieldValue)>,
    /// Where they come from.
    pub note: Message,
}

impl Filling {
    pub fn apply(&self, transition: &mut Transition, catalogue: &Catalogue, units: Units) {
        self.write(transition, catalogue);
        transition.add_missing_fields(catalogue, units);
    }

    /// Only its own values. A whole tool also takes away the last tool's optional fields, such as its pitch.
    pub fn write(&self, transition: &mut Transition, catalogue: &Catalogue) {
        let is_tool = transition.cycle == TOOLSET && self.values.iter().any(|(name, _)| name == "shape");
        if let Some(cycle) = catalogue.cycle(TOOLSET).filter(|_| is_tool) {
            transition.fields.retain(|name, _| cycle.field(name).is_none_or(|field| !field.is_optional));
        }
        transition.fields.extend(self.values.iter().cloned());
    }
}

/// Collects a filling's values, and passes over those that the cycle has no field for.
struct Filler<'a> {
    cycle: &'a Cycle,
    units: Units,
    values: Vec<(String, FieldValue)>,
}

impl<'a> Filler<'a> {
    fn new(cycle: &'a Cycle, units: Units) -> Filler<'a> {
        Filler { cycle, units, values: Vec::new() }
    }

    fn word(&mut self, name: &str, word: &str) {
        if self.cycle.field(name).and_then(|field| field.kind.choice()?.index_of(word)).is_some() {
            self.values.push((name.to_owned(), FieldValue::Word(word.to_owned())));
        }
    }

    /// `value` is in the project's units.
    fn number(&mut self, name: &str, value: f64) {
        if self.cycle.field(name).is_some_and(|field| field.kind.choice().is_none()) {
            self.values.push((name.to_owned(), FieldValue::Number(value)));
        }
    }

    fn length(&mut self, name: &str, millimetres: f64) {
        self.number(name, length_in(self.units, millimetres));
    }

    /// The name of the cycle's field with a role, or one that no field has.
    fn named(&self, role: Role) -> &'a str {
        self.cycle.field_with(role).map_or("", |field| &field.name)
    }

    fn finish(self, note: Message) -> Option<Filling> {
        (!self.values.is_empty()).then_some(Filling { values: self.values, note })
    }
}

/// To a micron, or a ten-thousandth of an inch.
pub(crate) fn length_in(units: Units, millimetres: f64) -> f64 {
    rounded(millimetres / units.millimetres(), if units == Units::Mm { 3 } else { 4 })
}

/// The value of a field that applies, in millimetres.
fn metric(form: &Form<'_>, name: &str) -> Option<f64> {
    let kind: &Kind = &form.cycle.field(name)?.kind;
    Some(kind.convert(form.value(name)?, form.units, Units::Mm))
}

fn metric_of(form: &Form<'_>, role: Role) -> Option<f64> {
    metric(form, &form.field_with(role)?.name)
}

fn form_at<'a>(catalogue: &'a Catalogue, project: &Project, index: usize) -> Option<Form<'a>> {
    project.transitions.get(index)?.form(catalogue, project.units)
}

fn before<'t>(catalogue: &Catalogue, project: &'t Project, place: usize) -> Before<'t> {
    Walk::over(catalogue, &project.transitions).before(place)
}

/// The transitions that run from `place` on.
fn from(project: &Project, place: usize) -> impl Iterator<Item = &Transition> {
    project.transitions.iter().skip(place).filter(|transition| !transition.disabled)
}

fn setup_at<'a>(catalogue: &'a Catalogue, project: &Project, place: usize) -> Option<Form<'a>> {
    form_at(catalogue, project, before(catalogue, project, place).setup?)
}

fn tool_at<'a>(catalogue: &'a Catalogue, project: &Project, place: usize) -> Option<Form<'a>> {
    form_at(catalogue, project, before(catalogue, project, place).tool?)
}

/// How many pitches a thread advances in one turn.
fn starts(form: &Form<'_>) -> f64 {
    form.value_of(Role::Starts).unwrap_or(1.0).max(1.0)
}
