//! A transition's fields as the items of a record and back, and in the project's units.

use super::arguments::{Argument, argument};
use super::reading::{Fields, Reading};
use super::records::{Record, word};
use super::rows;
use super::spelling::{spelt, unspelt};
use crate::base::number::{decimal, in_call, rounded};
use crate::base::units::Units;
use crate::base::value::FieldValue;
use crate::cycles::catalogue::{Catalogue, Cycle, Field, Kind, RowsKind};
use crate::part::project::{Form, Transition};

/// The fields that have no position, as items of a record. Numbers are in `units`.
pub fn info_items(form: &Form<'_>, units: Units) -> Vec<String> {
    let item = |field: &Field| {
        let name = &field.name;
        let number = || Some(decimal(in_call(field.kind.convert(form.value(name)?, form.units, units)), 6));
        let value = form.text(name).map(spelt).or_else(|| form.word(name).map(word)).or_else(number)?;
        Some(format!("{}={value}", word(name)))
    };
    form.fields()
        .filter(|field| {
            field.position.is_none() && field.kind.rows().is_none() && form.given(&field.name).is_some()
        })
        .filter_map(item)
        .collect()
}

fn row_items(form: &Form<'_>, units: Units) -> Vec<String> {
    let items = |field: &Field| {
        Some(rows::items(&field.name, form.rows(&field.name)?, field.kind.rows()?, form.units, units))
    };
    form.fields().filter_map(items).flatten().collect()
}

/// `None` unless every item is a field of the cycle that has no position.
pub fn info_from(items: &[(&str, &str)], cycle: &Cycle) -> Option<Fields> {
    let read = |&(key, text): &(&str, &str)| {
        let field =
            cycle.fields().iter().find(|field| field.position.is_none() && word(&field.name) == key)?;
        let value = match (field.kind.choice(), argument(text)) {
            _ if field.kind.is_text() => FieldValue::Word(unspelt(text)?),
            _ if field.kind.rows().is_some() => FieldValue::Rows(rows::read(text, items)?),
            (Some(choice), _) => {
                FieldValue::Word(choice.options.iter().find(|it| word(&it.word) == text)?.word.clone())
            }
            (None, Argument::Number(number)) => FieldValue::Number(number),
            (None, _) => return None,
        };
        Some((field.name.clone(), value))
    };
    items
        .iter()
        .filter(|(key, _)| *key != rows::ROW || cycle.fields().iter().all(|it| it.kind.rows().is_none()))
        .map(read)
        .collect()
}

/// A disabled transition as its call and its info. One with faults has no call, and is spelt out as it is stored.
pub fn off_items(catalogue: &Catalogue, transition: &Transition, from: Units, units: Units) -> Vec<String> {
    match transition.form(catalogue, from).filter(|form| form.faults().is_empty()) {
        Some(form) => {
            let numbers = form.arguments(units).into_iter().map(|number| decimal(number, 6));
            let info = info_items(&form, units).into_iter().chain(row_items(&form, units));
            [word(&transition.cycle)].into_iter().chain(numbers).chain(info).collect()
        }
        None => {
            let stored = Transition { comment: String::new(), ..transition.clone() };
            vec![format!("STORED={}", spelt(&serde_json::json!([from, stored]).to_string()))]
        }
    }
}

/// With the units that it is in.
pub fn off_from(record: &Record, catalogue: &Catalogue, units: Units) -> Option<(Units, Transition)> {
    let items = record.items()?;
    let (name, items) = match items.split_first()? {
        (("STORED", code), _) => {
            let (units, mut transition): (Units, Transition) = serde_json::from_str(&unspelt(code)?).ok()?;
            transition.upgrade(units);
            return Some((units, transition));
        }
        ((_, name), items) => (*name, items),
    };
    let cycle = catalogue.cycles().iter().find(|cycle| word(cycle.name()) == name)?;
    let (numbers, info) = items.split_at_checked(cycle.positions().len())?;
    let values: Vec<Argument> = numbers.iter().map(|(_, text)| argument(text)).collect();
    let reading = Reading { catalogue, cycle, values: &values, units };
    let has_rows = |info: &Fields| {
        cycle.fields().iter().all(|it| it.kind.rows().is_none() || info.contains_key(&it.name))
    };
    let mut info = Transition::with_fields(cycle.name(), info_from(info, cycle).filter(has_rows)?);
    info.upgrade(units);
    Some((units, reading.with(&info.fields)))
}

/// In the project's units, with as many digits as it takes to write the same call again.
pub fn into_project(catalogue: &Catalogue, mut transition: Transition, from: Units, to: Units) -> Transition {
    let Some(cycle) = catalogue.cycle(&transition.cycle) else { return transition };
    for (name, value) in transition.fields.iter_mut().filter(|_| from != to) {
        let Some(field) = catalogue.field_for(cycle, name) else { continue };
        match (value, field.kind.rows()) {
            (FieldValue::Number(number), _) => *number = shortest(&field.kind, *number, [from, to], in_call),
            (FieldValue::Rows(rows), Some(kind)) => {
                // Rows from a record have all their digits.
                let is_exact = transition.disabled || kind == RowsKind::MilledContour;
                let written = |number| if is_exact { number } else { in_call(number) };
                for (key, value) in rows.iter_mut().flatten() {
                    if let FieldValue::Number(number) = value {
                        *number = shortest(&rows::kind_of(kind, key), *number, [from, to], written);
                    }
                }
            }
            _ => {}
        }
    }
    transition
}

/// The shortest number in the second units that is `written` as `number` is in the first.
fn shortest(kind: &Kind, number: f64, [from, to]: [Units; 2], written: impl Fn(f64) -> f64) -> f64 {
    let exact = kind.convert(number, from, to);
    let shorter = (0..12).map(|places| rounded(exact, places));
    let comes_back = |short: &f64| written(kind.convert(*short, to, from)) == written(number);
    let mut candidates = shorter.chain([exact, exact.next_up(), exact.next_down()]);
    candidates.find(|short| short.is_finite() && comes_back(short)).unwrap_or(if exact.is_finite() {
        exact
    } else {
        number
    })
}

/// A hidden field stays only if it makes a difference to the call.
pub fn drop_idle_fields(catalogue: &Catalogue, transition: &mut Transition, units: Units) {
    let Some(form) = transition.form(catalogue, units) else { return };
    for entry in form.entries.iter().filter(|entry| !entry.applies && form.value(&entry.field.name).is_none())
    {
        if entry.value == entry.field.default_in(units) {
            transition.fields.shift_remove(&entry.field.name);
        }
    }
}
