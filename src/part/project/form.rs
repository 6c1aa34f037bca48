//! A transition's stored values, read against its cycle's fields.

use super::{Fault, Transition};
use crate::base::message::{Message, message, unknown_name};
use crate::base::number::{LARGEST_IN_CALL, decimal, in_call};
use crate::base::units::Units;
use crate::base::value::{FieldValue, Row};
use crate::cycles::catalogue::names::PATH;
use crate::cycles::catalogue::{Catalogue, Cycle, Evaluator, Field, Kind, Plain, Role};
use crate::cycles::syntax::Comparison;
use crate::machine::FIRST_WORK_OFFSET;
use crate::part::contour;

/// The key under which an import leaves a line that it is in doubt about. No cycle has it, so it is a fault.
pub const UNREAD: &str = "unread";

/// A transition as its form shows it: which fields apply, and what they hold.
pub struct Form<'a> {
    pub(crate) catalogue: &'a Catalogue,
    pub cycle: &'a Cycle,
    pub(crate) units: Units,
    /// For each of the cycle's fields.
    pub(crate) entries: Vec<Entry<'a>>,
    strays: Vec<Fault>,
}

pub(crate) struct Entry<'a> {
    pub field: &'a Field,
    pub applies: bool,
    /// The transition has a value for it. Only an optional field may lack one.
    pub is_given: bool,
    /// The default where what is stored cannot be used.
    pub value: f64,
    /// Empty unless the field is a text.
    text: String,
    /// Empty unless the field holds rows.
    rows: Vec<Row>,
    problem: Option<Message>,
}

impl<'a> Form<'a> {
    pub fn new(
        catalogue: &'a Catalogue,
        cycle: &'a Cycle,
        transition: &Transition,
        units: Units,
    ) -> Form<'a> {
        let entry = |field: &'a Field| {
            let stored = transition.fields.get(&field.name);
            let read = match stored {
                None if field.is_optional => Ok(field.default_in(units)),
                _ => read(field, stored, units),
            };
            Entry {
                field,
                applies: true,
                is_given: stored.is_some(),
                value: *read.as_ref().unwrap_or(&field.default_in(units)),
                text: match stored {
                    Some(FieldValue::Word(text)) if field.kind.is_text() => text.clone(),
                    _ => field.default_text.clone(),
                },
                rows: stored.and_then(FieldValue::rows).unwrap_or_default().to_vec(),
                problem: read.err(),
            }
        };
        let mut entries: Vec<Entry<'a>> = cycle.fields().iter().map(entry).collect();
        let mut evaluator = Evaluator::without_machine(&catalogue.library, units);
        evaluator.begin(entries.iter().map(|entry| (entry.field.name.as_str(), entry.value)));
        entries.iter_mut().for_each(|entry| entry.applies = evaluator.applies(entry.field));
        let stray = |name: &String| {
            if name == super::KEPT_UNITS {
                let cause = message!(
                    "The units changed while this cycle was missing. Save the project and open it again, which converts these values."
                );
                return Fault::new(Some(name), None, cause);
            }
            if name == UNREAD {
                let cause = message!(
                    "The import could not read `{line}` reliably. Check this operation against that line, then remove this field.",
                    line = transition.fields[name]
                );
                return Fault::new(Some(name), None, cause);
            }
            let mut known: Vec<&str> = cycle.fields().iter().map(|field| field.name.as_str()).collect();
            known.dedup();
            Fault::new(Some(name), None, unknown_name(name, known))
        };
        let beside_cycle = |(name, stored): (&String, &FieldValue)| match catalogue.field_for(cycle, name) {
            None => Some(stray(name)),
            // An end is a coordinate, so its depth's range is not its own.
            Some(field) if name.starts_with(super::END) && stored.number().is_none() => {
                read(field, Some(stored), units).err().map(|cause| Fault::new(Some(name), None, cause))
            }
            Some(_) if name.starts_with(super::END) => None,
            Some(field) => {
                read(field, Some(stored), units).err().map(|cause| Fault::new(Some(name), None, cause))
            }
        };
        let strays = transition
            .fields
            .iter()
            .filter(|(name, _)| cycle.field(name).is_none())
            .filter_map(beside_cycle)
            .collect();
        Form { catalogue, cycle, units, entries, strays }
    }

    /// The fields that apply, in the order of the cycle. A toolpath's records are too long to be shown.
    pub fn fields(&self) -> impl Iterator<Item = &'a Field> + '_ {
        self.stored_fields().filter(|field| self.cycle.plain != Some(Plain::Toolpath) || field.name != PATH)
    }

    /// With those that no form shows.
    pub(crate) fn stored_fields(&self) -> impl Iterator<Item = &'a Field> + '_ {
        self.entries.iter().filter(|entry| entry.applies).map(|entry| entry.field)
    }

    /// The number or option index of a field that applies.
    pub fn value(&self, name: &str) -> Option<f64> {
        self.entries.iter().find(|entry| entry.applies && entry.field.name == name).map(|entry| entry.value)
    }

    /// As `value`, but `None` for an optional field that is left out.
    pub fn given(&self, name: &str) -> Option<f64> {
        let entry = self.entries.iter().find(|entry| entry.applies && entry.field.name == name)?;
        entry.is_given.then_some(entry.value)
    }

    /// The field that applies and has a role.
    pub fn field_with(&self, role: Role) -> Option<&'a Field> {
        self.stored_fields().find(|field| field.role == Some(role))
    }

    pub fn value_of(&self, role: Role) -> Option<f64> {
        self.value(&self.field_with(role)?.name)
    }

    pub fn word_of(&self, role: Role) -> Option<&'a str> {
        self.word(&self.field_with(role)?.name)
    }

    /// A fault of the field that has a role.
    pub(crate) fn fault_at(&self, role: Role, alarm: Option<u16>, cause: Message) -> Fault {
        Fault::new(self.field_with(role).map(|field| field.name.as_str()), alarm, cause)
    }

    /// The chosen word of a choice that applies.
    pub fn word(&self, name: &str) -> Option<&'a str> {
        Some(&self.cycle.field(name)?.kind.choice()?.options[self.value(name)? as usize].word)
    }

    /// What a text field that applies holds.
    pub fn text(&self, name: &str) -> Option<&str> {
        let entry = self.entries.iter().find(|entry| entry.applies && entry.field.name == name)?;
        entry.field.kind.is_text().then_some(entry.text.as_str())
    }

    /// Those of the plane that it cuts in.
    pub fn axes(&self) -> contour::Axes {
        contour::Axes::of_plane(self.word_of(Role::Plane), self.value_of(Role::Start).unwrap_or(0.0))
    }

    /// What a field of rows holds, whether or not they solve.
    pub fn rows(&self, name: &str) -> Option<&[Row]> {
        let entry = self.entries.iter().find(|entry| entry.applies && entry.field.name == name)?;
        entry.field.kind.rows().map(|_| entry.rows.as_slice())
    }

    /// The G number of a WORKSET's work offset.
    pub(crate) fn work_offset(&self) -> u16 {
        FIRST_WORK_OFFSET + self.value("work_offset").unwrap_or(0.0) as u16
    }

    /// The numbers of a TOOLSET's tool and offset.
    pub(crate) fn tool_and_offset(&self) -> [u16; 2] {
        ["tool", "offset"].map(|name| self.value(name).unwrap_or(0.0) as u16)
    }

    /// Unknown fields first, then the others in the order of the call.
    pub(crate) fn faults(&self) -> Vec<Fault> {
        let mut faults: Vec<Fault> = (self.entries.iter().filter(|entry| entry.applies))
            .filter_map(|entry| {
                Some(Fault::new(Some(&entry.field.name), entry.field.alarm(), entry.problem.clone()?))
            })
            .collect();
        faults.sort_by_key(|fault| fault.alarm.unwrap_or(u16::MAX));
        [self.strays.clone(), faults].concat()
    }

    /// The numbers of the call, in `units`.
    pub(crate) fn arguments(&self, units: Units) -> Vec<f64> {
        let argument = |position: usize| {
            let entries: Vec<&Entry<'_>> =
                self.entries.iter().filter(|entry| entry.field.position == Some(position)).collect();
            // A hidden field keeps its value, so that it is there when the operator changes the choice.
            let alone = entries.first().filter(|_| entries.len() == 1);
            let entry = entries.iter().find(|entry| entry.applies).or(alone);
            entry.map_or(0.0, |entry| in_call(entry.field.kind.convert(entry.value, self.units, units)))
        };
        (0..self.cycle.positions().len()).map(argument).collect()
    }

    /// The field that applies at the position or field that a rule names.
    pub(crate) fn field_named_by(&self, name: &str) -> Option<&'a str> {
        let position = self.cycle.positions().iter().position(|position| position == name);
        let named = self.fields().find(|field| field.name == name);
        named
            .or_else(|| self.fields().find(|field| position.is_some() && field.position == position))
            .map(|field| field.name.as_str())
    }
}

fn read(field: &Field, stored: Option<&FieldValue>, units: Units) -> Result<f64, Message> {
    let words = || {
        field.kind.choice().into_iter().flat_map(|choice| &choice.options).map(|option| option.word.as_str())
    };
    if let Some(kind) = field.kind.rows() {
        let rows = stored.and_then(FieldValue::rows);
        let rows = rows.ok_or_else(|| message!("This field needs rows. Write a list of objects."))?;
        // A key without a value must not pass for an unknown, which the neighbours would fill in.
        for (number, row) in (1..).zip(rows) {
            for (key, value) in row {
                if let FieldValue::Formula(formula) = value {
                    let row = message!("row {number}", number = number);
                    formula.value().map_err(|cause| cause.placed(Some(row), Some(key)))?;
                }
            }
        }
        return contour::check(rows, kind, units).map(|()| 0.0);
    }
    match (stored, field.kind.choice()) {
        (Some(FieldValue::Word(_)), _) if field.kind.is_text() => Ok(0.0),
        (_, _) if field.kind.is_text() => Err(message!("This field needs a text. Write one in quotes.")),
        (None, _) => Err(message!(
            "This field is missing. Add it, such as {example}.",
            example = field.stored(field.default_in(units))
        )),
        (Some(FieldValue::Word(word)), Some(choice)) => {
            choice.index_of(word).map(|index| index as f64).ok_or_else(|| unknown_name(word, words()))
        }
        (Some(other), Some(_)) => Err(message!(
            "`{value}` is not one of the choices. Use one of: {known}.",
            value = other,
            known = words().collect::<Vec<_>>().join(", ")
        )),
        (Some(FieldValue::Number(number)), None) => {
            in_range(field, in_call(*number), units).map(|()| *number)
        }
        (Some(FieldValue::Formula(formula)), None) => {
            let value = formula.value()?;
            in_range(field, in_call(value), units).map_err(|cure| formula.refused(value, cure))?;
            Ok(value)
        }
        (Some(FieldValue::Word(word)), None) if word.trim().is_empty() => Err(message!("Enter a number.")),
        (Some(FieldValue::Word(word)), None) if word.trim().parse::<f64>().is_ok_and(f64::is_finite) => {
            Err(message!("\"{value}\" is a text. Write the number without quotes.", value = word))
        }
        (Some(other), None) => {
            Err(message!("`{value}` is not a number. Enter one, such as 1.5.", value = other))
        }
    }
}

fn in_range(field: &Field, value: f64, units: Units) -> Result<(), Message> {
    if field.kind == Kind::Whole && (value < 0.0 || value.fract() != 0.0) {
        return Err(message!("Enter a whole number, 0 or more."));
    }
    let largest = field.kind.convert(LARGEST_IN_CALL, Units::Mm, units).min(LARGEST_IN_CALL).floor();
    let in_any_call = [(Comparison::AtMost, largest), (Comparison::AtLeast, -largest)];
    let Some((test, limit)) =
        field.limits_in(units).chain(in_any_call).find(|(test, limit)| !test.holds(value, *limit))
    else {
        return Ok(());
    };
    let limit = decimal(limit, 6);
    Err(match test {
        Comparison::AtLeast => message!("Enter {least} or more.", least = limit),
        Comparison::Greater => message!("Enter a number above {least}.", least = limit),
        Comparison::AtMost => message!("Enter {most} or less.", most = limit),
        Comparison::Less => message!("Enter a number below {most}.", most = limit),
        Comparison::Equal | Comparison::NotEqual => message!("Enter a number other than 0."),
    })
}
