//! Changes to a family. Each leaves the project recomputed, or refuses and leaves it as it was.

use super::{Dimension, DimensionKind, Mover, no_dimension, too_many};
use crate::base::limits::MOST_DIMENSIONS;
use crate::base::message::{Message, message};
use crate::base::value::{FieldValue, Formula};
use crate::cycles::catalogue::Kind;
use crate::part::entry::{names_in, read_number};
use crate::part::fits::read_size;
use crate::part::project::{Blank, Project};

/// A place whose formula names a dimension.
#[derive(Clone, Debug, PartialEq)]
pub enum Use {
    /// Its index.
    Dimension(usize),
    /// The size's key.
    Blank(String),
    /// The transition's index, and the field's name.
    Field(usize, String),
}

/// The letters of a fit are no name.
fn names_used(formula: &str) -> Vec<std::ops::Range<usize>> {
    if read_size(formula, Default::default()).is_some() { Vec::new() } else { names_in(formula) }
}

fn has_name(formula: &str, name: &str) -> bool {
    names_used(formula).into_iter().any(|place| formula[place] == *name)
}

fn renamed(formula: &str, old: &str, new: &str) -> String {
    let mut text = formula.to_owned();
    for place in names_used(formula).into_iter().rev().filter(|place| formula[place.clone()] == *old) {
        text.replace_range(place, new);
    }
    text
}

impl Project {
    /// What a user typed into a field for a number: a number, or a formula if it has a name, a fit or limits. Only a text
    /// that cannot be read is refused. A formula with an unknown name is kept, as a fault, until there is one.
    pub fn read_entry(&self, text: &str, kind: &Kind) -> Result<FieldValue, Message> {
        match read_size(text, self.units).filter(|_| matches!(kind, Kind::Length | Kind::Diameter)) {
            Some(limits) => drop(limits?),
            None if self.dimensions.is_empty() || names_in(text).is_empty() => {
                return read_number(text, kind, self.units).map(FieldValue::Number);
            }
            None => drop(
                Mover { dimensions: &self.dimensions, from: self.units, to: self.units }
                    .read(kind, text, self.units)?,
            ),
        }
        let mut formula = Formula::new(text.trim());
        formula.recompute(|text| self.values().work_out(text));
        Ok(FieldValue::Formula(formula))
    }

    /// `value` is a number or a formula.
    pub fn set_blank_size(&mut self, key: &str, value: &FieldValue) {
        let Some((_, size)) = self.blank.sizes_mut().into_iter().find(|(known, _)| *known == key) else {
            return;
        };
        match value {
            FieldValue::Formula(formula) => {
                _ = self.blank_formulas.insert(key.to_owned(), formula.text.clone())
            }
            FieldValue::Number(_) => _ = self.blank_formulas.shift_remove(key),
            _ => {}
        }
        *size = value.number().unwrap_or(*size);
    }

    pub fn add_dimension(
        &mut self,
        name: &str,
        kind: DimensionKind,
        value: FieldValue,
    ) -> Result<(), Message> {
        if self.dimensions.len() >= MOST_DIMENSIONS {
            return Err(too_many());
        }
        Dimension::check_name(name, &self.dimensions)?;
        self.dimensions.push(Dimension { name: name.to_owned(), kind, value, comment: String::new() });
        self.recompute();
        Ok(())
    }

    /// Its uses follow.
    pub fn rename_dimension(&mut self, index: usize, new: &str) -> Result<(), Message> {
        let mut others = self.dimensions.clone();
        let old = others.remove(index).name;
        Dimension::check_name(new, &others)?;
        self.dimensions[index].name = new.to_owned();
        // Of two with one name, the other keeps the uses.
        if others.iter().all(|other| other.name != old) {
            let in_blank = self.blank.row_values_mut().map(|(_, value)| value);
            for value in self.dimensions.iter_mut().map(|dimension| &mut dimension.value).chain(in_blank) {
                if let FieldValue::Formula(formula) = value {
                    formula.text = renamed(&formula.text, &old, new);
                }
            }
            self.blank_formulas.values_mut().for_each(|text| *text = renamed(text, &old, new));
            for transition in &mut self.transitions {
                transition.each_formula(&mut |formula| formula.text = renamed(&formula.text, &old, new));
                transition.rewrite_marking(&|formula| Some(format!("{{{}}}", renamed(formula, &old, new))));
            }
        }
        self.recompute();
        Ok(())
    }

    /// Refused while a formula uses it.
    pub fn remove_dimension(&mut self, index: usize) -> Result<(), Message> {
        let name = &self.dimensions[index].name;
        let has_twin = self.dimensions.iter().filter(|one| one.name == *name).count() > 1;
        if let Some(first) = self.uses_of(name).iter().find(|it| **it != Use::Dimension(index) && !has_twin) {
            let place = self.place_of(first);
            return Err(message!("{name} is in use. First change {place}.", name = name, place = place));
        }
        self.dimensions.remove(index);
        self.recompute();
        Ok(())
    }

    /// Disabled transitions and hidden fields count too.
    pub fn uses_of(&self, name: &str) -> Vec<Use> {
        let names = |formulas: Vec<&str>| formulas.iter().any(|formula| has_name(formula, name));
        let dimensions = self.dimensions.iter().enumerate().filter(|(_, one)| names(one.value.formulas()));
        let mut uses: Vec<Use> = dimensions.map(|(index, _)| Use::Dimension(index)).collect();
        let sizes = self.blank_formulas.iter().filter(|(_, text)| has_name(text, name));
        uses.extend(sizes.map(|(key, _)| Use::Blank(key.clone())));
        let mut in_rows = self.blank.rows().unwrap_or_default().iter().flatten();
        let is_in_rows = in_rows.any(|(_, value)| names(value.formulas()));
        uses.extend(is_in_rows.then(|| Use::Blank(Blank::OUTLINE.to_owned())));
        for (index, transition) in self.transitions.iter().enumerate() {
            let fields = transition.fields.keys().filter(|field| names(transition.formulas_in(field)));
            uses.extend(fields.map(|field| Use::Field(index, field.clone())));
        }
        uses
    }

    /// As a fault there is placed.
    pub(crate) fn place_of(&self, used: &Use) -> Message {
        match used {
            Use::Dimension(index) => {
                Message::verbatim(format!("dimensions.{}", self.dimensions[*index].name))
            }
            Use::Blank(key) => Message::verbatim(format!("blank.{key}")),
            Use::Field(index, field) => {
                let (number, cycle) = (index + 1, &self.transitions[*index].cycle);
                let transition = message!("operation {number} ({cycle})", number = number, cycle = cycle);
                message!("{transition}, {field}", transition = transition, field = field)
            }
        }
    }

    /// The index of a dimension that a variant may set. One that nothing uses would name a part that is not made.
    pub(crate) fn settable(&self, name: &str) -> Result<usize, Message> {
        let known = self.dimensions.iter().map(|one| one.name.as_str());
        let index = known.clone().position(|known| known == name).ok_or_else(|| no_dimension(name, known))?;
        if self.uses_of(name).is_empty() {
            return Err(message!(
                "No formula uses {name}, so it would change nothing. Leave it out.",
                name = name
            ));
        }
        Ok(index)
    }

    /// Unchecked, and without working out the formulas anew.
    pub(crate) fn put_dimension(&mut self, name: &str, value: f64) {
        let named = self.dimensions.iter_mut().filter(|one| one.name == name);
        named.for_each(|one| one.value = FieldValue::Number(value));
    }

    /// Gives a dimension a number, typed as in a form.
    pub fn set_dimension(&mut self, name: &str, text: &str) -> Result<(), Message> {
        let index = self.settable(name)?;
        let dimension = &mut self.dimensions[index];
        let value = read_number(text, &dimension.kind.field_kind(), self.units)?;
        dimension.check_value(value)?;
        dimension.value = FieldValue::Number(value);
        self.recompute();
        Ok(())
    }
}
