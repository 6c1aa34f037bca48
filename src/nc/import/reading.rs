//! From the numbers of a call to a transition.

use super::arguments::Argument;
use indexmap::IndexMap;

use crate::base::units::Units;
use crate::base::value::FieldValue;
use crate::cycles::catalogue::{Catalogue, Cycle, Field, Group, Role};
use crate::part::project::{Form, Transition};

pub type Fields = IndexMap<String, FieldValue>;

/// A call's arguments, on their way to a transition.
pub struct Reading<'a> {
    pub catalogue: &'a Catalogue,
    pub cycle: &'a Cycle,
    pub values: &'a [Argument],
    pub units: Units,
}

impl<'a> Reading<'a> {
    /// What is no number stays as a text, and so is a fault of its field.
    pub fn with(&self, info: &Fields) -> Transition {
        let value = |field: &Field| match field.position.map(|position| &self.values[position]) {
            Some(Argument::Number(number)) => field.stored(*number),
            Some(Argument::Other(text)) => FieldValue::Word(format!("?{text}")),
            Some(Argument::Missing) => {
                FieldValue::Word(if field.kind.choice().is_some() { "?" } else { "" }.to_owned())
            }
            None => info.get(&field.name).cloned().unwrap_or_else(|| field.stored_default(self.units)),
        };
        let named = |field: &Field| (field.name.clone(), value(field));
        let is_stored = |field: &Field| !field.is_optional || info.contains_key(&field.name);
        let choices =
            self.cycle.fields().iter().filter(|field| field.kind.choice().is_some() && is_stored(field));
        let mut transition = Transition::with_fields(self.cycle.name(), choices.map(named));
        let form = self.form(&transition);
        // The call carries a hidden field too, where it has a position to itself.
        let is_carried = |field: &Field| {
            self.cycle.is_alone(field)
                && field.position.is_some_and(|at| matches!(self.values[at], Argument::Number(_)))
        };
        let kept = form
            .entries
            .iter()
            .filter(|entry| entry.applies && is_stored(entry.field) || is_carried(entry.field));
        transition.fields = kept.map(|entry| named(entry.field)).collect();
        transition
    }

    pub fn form(&self, transition: &Transition) -> Form<'a> {
        Form::new(self.catalogue, self.cycle, transition, self.units)
    }

    /// How many of the call's numbers the transition has no field for, and would write as 0.
    pub fn lost(&self, transition: &Transition) -> usize {
        let form = self.form(transition);
        let has_field = |position: usize| {
            let mut entries = form.entries.iter().filter(|entry| entry.field.position == Some(position));
            entries.any(|entry| entry.applies || self.cycle.is_alone(entry.field))
        };
        let is_given = |value: &Argument| matches!(value, Argument::Number(number) if *number != 0.0);
        self.values
            .iter()
            .enumerate()
            .filter(|(position, value)| is_given(value) && !has_field(*position))
            .count()
    }

    /// With each option of each choice that the call does not carry.
    fn candidates(&self) -> Vec<Transition> {
        let info = self.cycle.fields().iter().filter(|field| field.position.is_none() && !field.is_optional);
        let options = info.flat_map(|field| {
            let count = field.kind.choice().map_or(0, |choice| choice.options.len());
            (0..count).map(|option| Fields::from([(field.name.clone(), field.stored(option as f64))]))
        });
        options.map(|info| self.with(&info)).collect()
    }

    /// `None` if the info would make the transition drop a number of the call that other info would keep.
    pub fn if_it_fits(&self, info: &Fields) -> Option<Transition> {
        let transition = self.with(info);
        let lost = self.lost(&transition);
        (lost == 0 || self.candidates().iter().all(|other| self.lost(other) >= lost)).then_some(transition)
    }

    /// Without info: the kind of tool that keeps the call's numbers, and suits the cycles that follow.
    pub fn guessed<'t>(&self, following: impl Iterator<Item = &'t Transition>) -> Transition {
        let cuts: Vec<(&Cycle, &Transition)> = following
            .take_while(|one| one.cycle != self.cycle.name())
            .filter_map(|one| Some((self.catalogue.cycle(&one.cycle)?, one)))
            .filter(|(cycle, _)| cycle.group != Group::Setup)
            .collect();
        let misfit = |transition: &Transition| {
            let form = self.form(transition);
            let shape = form.word("shape").unwrap_or_default();
            let is_inside = |cycle: &Cycle, one: &Transition| {
                cycle.field_with(Role::Side).and_then(|field| one.stored_text(&field.name)) == Some("inside")
            };
            let unsuited = cuts.iter().filter(|(cycle, _)| !cycle.equipment.takes_tool(shape)).count();
            let wrong_side =
                cuts.iter().filter(|(cycle, one)| is_inside(cycle, one) && shape == "turning_tool").count();
            let is_blade_that_mills = shape == "blade" && form.word("work") == Some("milling");
            (self.lost(transition), form.faults().len(), unsuited, wrong_side, is_blade_that_mills)
        };
        self.candidates().into_iter().min_by_key(misfit).unwrap_or_else(|| self.with(&Fields::new()))
    }
}
