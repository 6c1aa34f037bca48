//! Part families: named dimensions, and the formulas that use them.
//!
//! A formula keeps its last value so that forms and pictures need no project. A build never trusts that: it goes
//! through [`Project::resolved`].

mod editing;
mod formula;
mod marking;
mod units;

use std::borrow::Cow;

pub use editing::Use;
use formula::Values;
use serde::{Deserialize, Serialize};
pub(super) use units::Mover;

use super::{Fault, Project};
use crate::base::limits::{LONGEST_TEXT, MOST_DIMENSIONS};
use crate::base::message::{Message, excerpt, message, overlong, unknown_name};
use crate::base::number::{LARGEST_IN_CALL, in_call};
use crate::base::value::FieldValue;
use crate::cycles::catalogue::{Catalogue, Kind};
use crate::part::entry::names_in;
use crate::part::job::{angles, links};

const LONGEST_NAME: usize = 32;

/// A named size that formulas can use.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Dimension {
    /// Letters, digits and underscores. Case counts.
    pub name: String,
    pub kind: DimensionKind,
    /// A number, or a formula of the dimensions before it.
    pub value: FieldValue,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub comment: String,
}

/// Only a length changes with the project's units.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
#[serde(rename_all = "snake_case")]
pub enum DimensionKind {
    Length,
    Angle,
    Count,
    Number,
}

impl DimensionKind {
    pub const ALL: [DimensionKind; 4] = [Self::Length, Self::Angle, Self::Count, Self::Number];

    /// How its value is typed, shown and converted.
    pub fn field_kind(self) -> Kind {
        match self {
            Self::Length => Kind::Length,
            Self::Angle => Kind::Angle,
            Self::Count => Kind::Whole,
            Self::Number => Kind::Number,
        }
    }

    pub fn title(self) -> Message {
        match self {
            Self::Length => message!("Length"),
            Self::Angle => message!("Angle"),
            Self::Count => message!("Count"),
            Self::Number => message!("Plain number"),
        }
    }
}

/// A name as it looks: Cyrillic letters that cannot be told from Latin ones become those.
fn look(name: &str) -> String {
    let twins = || "АВЕКМНОРСТХІаеорсухі".chars().zip("ABEKMHOPCTXIaeopcyxi".chars());
    name.chars()
        .map(|sign| twins().find(|(twin, _)| *twin == sign).map_or(sign, |(_, latin)| latin))
        .collect()
}

impl Dimension {
    /// Whether a dimension beside `others` may have this name.
    pub fn check_name(name: &str, others: &[Dimension]) -> Result<(), Message> {
        overlong(name, LONGEST_NAME).map_or(Ok(()), Err)?;
        if names_in(name).first() != Some(&(0..name.len())) {
            return Err(message!(
                "A name must start with a letter, followed by letters, digits or _. It cannot be a unit, such as mm."
            ));
        }
        let own = look(name);
        if others.iter().any(|other| other.name.len() <= 4 * LONGEST_NAME && look(&other.name) == own) {
            return Err(message!("There is a dimension {name} already. Choose another name.", name = name));
        }
        Ok(())
    }

    pub(crate) fn check_value(&self, value: f64) -> Result<(), Message> {
        let most = LARGEST_IN_CALL;
        if value.is_nan() || value.abs() > most {
            Err(message!("Enter a number from {least} to {most}.", least = -most, most = most))
        } else if self.kind == DimensionKind::Count && (value < 0.0 || in_call(value).fract() != 0.0) {
            Err(message!("Enter a whole number, 0 or more."))
        } else {
            Ok(())
        }
    }
}

/// The refusal of a name that no dimension has.
fn no_dimension<'a>(name: &str, known: impl Iterator<Item = &'a str> + Clone) -> Message {
    let own = look(name);
    match known.clone().find(|known| look(known) == own) {
        Some(_) => {
            message!(
                "{name} is typed in the wrong alphabet. Latin and Cyrillic letters look alike, but count as different. Type it in the other one.",
                name = name
            )
        }
        None if known.clone().next().is_none() => {
            message!("There is no dimension {name}. Add it first.", name = excerpt(name))
        }
        None => unknown_name(name, known),
    }
}

impl Project {
    /// Works out every formula and link anew. Call it after each edit.
    pub fn recompute(&mut self) {
        self.recompute_formulas();
        self.follow_blank(&Catalogue::built_in());
        links::follow(self);
        if angles::follow(self) {
            self.recompute_formulas();
            links::follow(self);
        }
    }

    pub(crate) fn recompute_formulas(&mut self) {
        let values = self.recomputed_head();
        for transition in &mut self.transitions {
            transition.each_formula(&mut |formula| formula.recompute(|text| values.work_out(text)));
        }
    }

    /// Only the dimensions and the blank.
    pub(crate) fn recompute_head(&mut self) {
        self.recomputed_head();
    }

    fn recomputed_head(&mut self) -> Values {
        let values = Values::of(&mut self.dimensions, self.units);
        for (key, size) in self.blank.sizes_mut() {
            *size = self.blank_formulas.get(key).and_then(|text| values.work_out(text).ok()).unwrap_or(*size);
        }
        for (_, value) in self.blank.row_values_mut() {
            if let FieldValue::Formula(formula) = value {
                formula.recompute(|text| values.work_out(text));
            }
        }
        values
    }

    /// With a fresh number in place of each formula in a transition, and in engraved texts. A formula that has no
    /// value stays, as a fault.
    pub fn resolved(&self) -> Cow<'_, Project> {
        let has_formulas = self.transitions.iter().any(|one| one.has_formulas());
        if !has_formulas && self.dimensions.is_empty() && self.blank_formulas.is_empty() {
            return Cow::Borrowed(self);
        }
        let mut project = self.clone();
        let values = project.recomputed_head();
        for transition in &mut project.transitions {
            transition.each_formula(&mut |formula| formula.recompute(|text| values.work_out(text)));
            transition.fields.values_mut().for_each(FieldValue::settle);
            transition.fill_marking(&values);
        }
        Cow::Owned(project)
    }

    /// Says in a fault of the `resolved` project which formula gave the number.
    pub(crate) fn name_formula(&self, resolved: &Project, fault: &mut Fault) {
        let Some((at, field)) = fault.transition.zip(fault.field.as_ref()) else { return };
        if let [Some(FieldValue::Formula(formula)), Some(FieldValue::Number(value))] =
            [self, resolved].map(|project| project.transitions[at].fields.get(field))
        {
            fault.cause = formula.refused(*value, fault.cause.clone());
        }
    }

    /// For each dimension, its value or why it has none.
    pub fn dimension_values(&self) -> Vec<Result<f64, Message>> {
        self.values().results()
    }

    fn values(&self) -> Values {
        Values::of(&mut self.dimensions.clone(), self.units)
    }

    /// Those of the dimensions, at `dimensions.NAME`, and of the blank's formulas, at `blank.KEY`.
    pub(crate) fn family_faults(&self) -> Vec<Fault> {
        if self.dimensions.len() > MOST_DIMENSIONS {
            return vec![Fault::new(Some("dimensions"), None, too_many())];
        }
        let at =
            |part: &str, key: &str, cause| Fault::new(Some(&format!("{part}.{}", excerpt(key))), None, cause);
        let (values, mut faults) = (self.values(), Vec::new());
        for (dimension, result) in self.dimensions.iter().zip(values.results()) {
            let cause = result.err().or_else(|| overlong(&dimension.comment, LONGEST_TEXT));
            faults.extend(cause.map(|cause| at("dimensions", &dimension.name, cause)));
        }
        let keys: Vec<&str> = self.blank.clone().sizes_mut().into_iter().map(|(key, _)| key).collect();
        for (key, text) in &self.blank_formulas {
            faults.extend(match keys.contains(&key.as_str()) {
                true => values.work_out(text).err().map(|cause| at("blank", key, cause)),
                false => Some(at("blank_formulas", key, unknown_name(key, keys.iter().copied()))),
            });
        }
        faults
    }
}

fn too_many() -> Message {
    message!("A project can have at most {most} dimensions. Remove some.", most = MOST_DIMENSIONS)
}
