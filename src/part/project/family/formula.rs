//! The values that formulas are worked out from, and a transition's formulas.

use super::{Dimension, DimensionKind, no_dimension};
use crate::base::limits::MOST_DIMENSIONS;
use crate::base::message::{Message, excerpt, message};
use crate::base::number::in_call;
use crate::base::units::Units;
use crate::base::value::{FieldValue, Formula};
use crate::cycles::catalogue::Kind;
use crate::part::entry::read_formula;
use crate::part::fits::read_size;
use crate::part::project::Transition;

/// The dimensions, worked out.
pub struct Values {
    units: Units,
    /// Each name, and whether it is a length.
    names: Vec<(String, bool)>,
    /// For as many of them as have been worked out.
    results: Vec<Result<f64, Message>>,
}

impl Values {
    /// Recomputes the dimensions' own formulas on the way.
    pub fn of(dimensions: &mut [Dimension], units: Units) -> Values {
        let named = |one: &Dimension| (one.name.clone(), one.kind == DimensionKind::Length);
        let names = dimensions.iter().take(MOST_DIMENSIONS).map(named).collect();
        let mut values = Values { units, names, results: Vec::new() };
        for at in 0..values.names.len() {
            if let FieldValue::Formula(formula) = &mut dimensions[at].value {
                formula.recompute(|text| values.work_out(text));
            }
            let dimension = &dimensions[at];
            let value = match &dimension.value {
                FieldValue::Number(value) => dimension.check_value(*value).map(|()| *value),
                FieldValue::Formula(formula) => formula.value().and_then(|value| {
                    dimension.check_value(value).map(|()| value).map_err(|cure| formula.refused(value, cure))
                }),
                other => Err(message!(
                    "`{value}` is not a number. Enter one, such as 1.5.",
                    value = excerpt(&other.to_string())
                )),
            };
            values.results.push(Dimension::check_name(&dimension.name, &dimensions[..at]).and(value));
        }
        values
    }

    pub fn results(&self) -> Vec<Result<f64, Message>> {
        self.results.clone()
    }

    pub fn work_out(&self, text: &str) -> Result<f64, Message> {
        if let Some(limits) = read_size(text, self.units) {
            return limits.map(|limits| limits.middle());
        }
        let value = read_formula(text, &Kind::Number, self.units, &|name| self.get(name))?.value;
        // A ratio of converted lengths misses a whole number in digits that no call carries.
        Ok(if in_call(value).fract() == 0.0 { in_call(value) } else { value })
    }

    fn get(&self, name: &str) -> Result<(f64, bool), Message> {
        // The last of two with one name is the one with the fault.
        let Some(at) = self.names.iter().rposition(|(known, _)| known == name) else {
            return Err(no_dimension(name, self.names.iter().map(|(known, _)| known.as_str())));
        };
        match self.results.get(at) {
            Some(Ok(value)) => Ok((*value, self.names[at].1)),
            Some(Err(_)) => Err(message!("The dimension {name} has an error. Fix it first.", name = name)),
            None => Err(message!(
                "A dimension can only use the dimensions above it. Move {name} up, or leave it out.",
                name = name
            )),
        }
    }
}

impl Transition {
    pub(super) fn each_formula(&mut self, visit: &mut dyn FnMut(&mut Formula)) {
        for field in self.fields.values_mut() {
            field.each_value(&mut |value| {
                if let FieldValue::Formula(formula) = value {
                    visit(formula);
                }
            });
        }
    }

    pub(super) fn formulas_in(&self, field: &str) -> Vec<&str> {
        let mut formulas = self.fields.get(field).map(FieldValue::formulas).unwrap_or_default();
        formulas.extend(self.marking_formulas(field));
        formulas
    }

    pub(super) fn has_formulas(&self) -> bool {
        self.fields.keys().any(|field| !self.formulas_in(field).is_empty())
    }

    /// For use apart from its project. A formula without a value becomes a text, and so stays a fault.
    pub fn without_formulas(&self) -> Transition {
        let mut transition = self.clone();
        for field in transition.fields.values_mut() {
            field.each_value(&mut |value| {
                if let FieldValue::Formula(formula) = value {
                    *value = formula
                        .value()
                        .map_or_else(|_| FieldValue::Word(formula.text.clone()), FieldValue::Number);
                }
            });
        }
        transition
    }
}
