//! A project moved between millimetres and inches.

use super::family::Mover;
use super::{Form, Link, Project, Transition};
use crate::base::number::{in_call, rounded};
use crate::base::units::Units;
use crate::base::value::FieldValue;
use crate::cycles::catalogue::{Catalogue, Kind, RowsKind};
use crate::part::contour;

impl Project {
    /// The same part in `units`. Lengths, feeds and surface speeds convert; angles, counts and rpm do not.
    pub fn converted(&self, catalogue: &Catalogue, units: Units) -> Project {
        let mut project = self.head();
        project.units = units;
        for (_, size) in project.blank.sizes_mut() {
            *size = convert(&Kind::Length, *size, self.units, units);
        }
        let mover = Mover { dimensions: &self.dimensions, from: self.units, to: units };
        for (key, value) in project.blank.row_values_mut() {
            if let Some(kind) = contour::key(RowsKind::TurnedContour, key).and_then(|key| key.kind()) {
                move_value(kind, value, &mover);
            }
        }
        mover.head(&mut project);
        project.transitions = self.transitions.iter().map(|one| one.moved(catalogue, &mover)).collect();
        for tool in &mut project.tools {
            tool.fields = tool.toolset().converted(catalogue, self.units, units).fields;
        }
        project.recompute();
        project
    }
}

impl Transition {
    /// Hidden fields convert too. One whose cycle is missing keeps its values, and notes their units.
    /// Without their dimensions formulas cannot be written for other units, so there they become numbers.
    pub fn converted(&self, catalogue: &Catalogue, from: Units, to: Units) -> Transition {
        if from == to {
            return self.clone();
        }
        let mover = Mover { dimensions: &[], from, to };
        if catalogue.cycle(&self.cycle).is_none() || self.fields.contains_key(super::KEPT_UNITS) {
            return self.moved(catalogue, &mover);
        }
        self.without_formulas().moved(catalogue, &mover)
    }

    /// In the units of a call, and with exactly its numbers.
    pub(crate) fn as_called(
        &self,
        catalogue: &Catalogue,
        from: Units,
        to: Units,
        arguments: &[f64],
    ) -> Transition {
        let mut transition = self.converted(catalogue, from, to);
        let fields: Vec<_> = transition.form(catalogue, to).iter().flat_map(Form::fields).collect();
        for field in fields.into_iter().filter(|field| !field.or_zero) {
            let called =
                field.position.map(|position| (field.name.clone(), field.stored(arguments[position])));
            transition.fields.extend(called);
        }
        transition
    }

    fn moved(&self, catalogue: &Catalogue, mover: &Mover<'_>) -> Transition {
        let mut transition = self.clone();
        let mover = &Mover { from: transition.take_kept_units().unwrap_or(mover.from), ..*mover };
        let Some(cycle) = catalogue.cycle(&self.cycle) else {
            if mover.from != mover.to {
                transition.keep_units(mover.from);
            }
            return transition;
        };
        for (name, value) in &mut transition.fields {
            if let Some(field) = catalogue.field_for(cycle, name) {
                move_value(&field.kind, value, mover);
            }
        }
        transition.unrolled_on =
            self.unrolled_on.map(|diameter| convert(&Kind::Length, diameter, mover.from, mover.to));
        for link in transition.links.values_mut() {
            if let Link::Clears(gap) = link {
                *gap = convert(&Kind::Length, *gap, mover.from, mover.to);
            }
        }
        mover.marking(&mut transition);
        transition
    }
}

fn move_value(kind: &Kind, value: &mut FieldValue, mover: &Mover<'_>) {
    match value {
        FieldValue::Number(number) => *number = convert(kind, *number, mover.from, mover.to),
        FieldValue::Formula(_) => mover.value(kind, value),
        FieldValue::Rows(rows) => {
            for (key, value) in rows.iter_mut().flatten() {
                if let Some(kind) = kind.rows().and_then(|rows| contour::key(rows, key)?.kind()) {
                    move_value(kind, value, mover);
                }
            }
        }
        FieldValue::Word(_) | FieldValue::Other(_) => {}
    }
}

/// The shortest number that stands for `value` as a call carries it, so that 10 mm comes back from inches as 10.
fn convert(kind: &Kind, value: f64, from: Units, to: Units) -> f64 {
    let exact = kind.convert(value, from, to);
    if exact == value || !in_call(exact).is_finite() {
        return value;
    }
    (0..6)
        .map(|places| rounded(exact, places))
        .find(|short| in_call(kind.convert(*short, to, from)) == in_call(value))
        .unwrap_or(in_call(exact))
}
