//! What differs between two projects, piece by piece, and a project with some of those pieces taken over.

mod align;
mod merge;
mod rows;
mod wording;

use indexmap::IndexMap;
pub use merge::merge;
use serde_json::json;

use self::align::{Likeness, Partner, align};
use super::{Blank, END, Project, Transition, rates};
use crate::base::message::{Message, message};
use crate::base::number::in_call;
use crate::base::units::Units;
use crate::base::value::FieldValue;
use crate::cycles::catalogue::Catalogue;
use crate::cycles::catalogue::names::{PATH, TOOLPATH};
use crate::part::project::Material;

/// One field, one transition that was added, removed, moved or switched, or one item of the part.
#[derive(Clone, Debug, PartialEq)]
pub struct Difference {
    place: Message,
    pub old: Message,
    pub new: Message,
    change: Change,
}

/// Transitions are named by their index in the old project, and numbers are in its units.
#[derive(Clone, Debug, PartialEq)]
enum Change {
    Name(String),
    Number(Option<u16>),
    Units(Units),
    Material(Option<Material>),
    Blank(Blank),
    BlankSize(String, f64),
    Dimension(String, f64),
    Comment(usize, String),
    Disabled(usize, bool),
    /// With all the fields of the new transition.
    Field(usize, String, IndexMap<String, FieldValue>),
    Removed(usize),
    Added(Spot, Transition),
    Moved(usize, Spot),
}

/// Before which old transition something goes, and its index in the new project.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Spot(usize, usize);

impl Difference {
    /// The transition and the field, as the form names them.
    pub fn place(&self) -> Message {
        self.place.clone()
    }

    /// The index in the old project of the transition that it is about.
    pub fn transition(&self) -> Option<usize> {
        use Change::*;
        match self.change {
            Comment(at, _) | Disabled(at, _) | Field(at, ..) | Removed(at) | Moved(at, _) => Some(at),
            _ => None,
        }
    }

    pub(crate) fn removed(&self) -> Option<usize> {
        self.transition().filter(|_| matches!(self.change, Change::Removed(_)))
    }
}

/// The part first, then the transitions from the top. Numbers are compared as calls carry them, in `old`'s units.
pub fn differences(catalogue: &Catalogue, old: &Project, new: &Project) -> Vec<Difference> {
    let converted = new.converted(catalogue, old.units);
    let converted = converted.resolved();
    // Fields are held against the variant that `new` is, so that a formula which gives its number stays.
    let (mut found, variant) = of_dimensions(old, &converted);
    let old = &*variant.resolved();
    found.extend(of_part(old, &converted, new.units));
    let partners = aligned(catalogue, old, &converted);
    let mut is_kept = vec![false; old.transitions.len()];
    partners.iter().flatten().for_each(|partner| is_kept[partner.old] = true);
    let (mut spots, mut before) = (vec![Spot(0, 0); partners.len()], old.transitions.len());
    for (index, partner) in partners.iter().enumerate().rev() {
        before = partner.filter(|partner| !partner.has_moved).map_or(before, |partner| partner.old);
        spots[index] = Spot(before, index);
    }
    let words = wording::Wording { catalogue, units: old.units };
    let removal = |at: usize| Difference {
        place: words.transition(at, &old.transitions[at]),
        old: words.summary(&old.transitions[at]),
        new: message!("removed"),
        change: Change::Removed(at),
    };
    let mut removed = (0..is_kept.len()).filter(|at| !is_kept[*at]).peekable();
    for ((transition, partner), spot) in converted.transitions.iter().zip(partners).zip(spots) {
        found.extend(std::iter::from_fn(|| removed.next_if(|at| *at < spot.0)).map(removal));
        let Some(Partner { old: at, has_moved }) = partner else {
            found.push(Difference {
                place: message!("new {transition}", transition = words.transition(spot.1, transition)),
                old: message!("none"),
                new: words.summary(transition),
                change: Change::Added(spot, transition.clone()),
            });
            continue;
        };
        let was = &old.transitions[at];
        let mut add = |label: Message, [old, new]: [Message; 2], change| {
            let place =
                message!("{transition}, {field}", transition = words.transition(at, was), field = label);
            found.push(Difference { place, old, new, change });
        };
        if has_moved {
            add(
                message!("Place in the list"),
                [at + 1, spot.1 + 1].map(Message::verbatim),
                Change::Moved(at, spot),
            );
        }
        if was.disabled != transition.disabled {
            add(
                message!("Disabled"),
                [was, transition].map(|one| wording::switch(one.disabled)),
                Change::Disabled(at, transition.disabled),
            );
        }
        if was.comment != transition.comment {
            add(
                message!("Comment"),
                [was, transition].map(|one| wording::text(&one.comment)),
                Change::Comment(at, transition.comment.clone()),
            );
        }
        let [before, after] = [was, transition].map(|one| values_that_count(catalogue, one, old.units));
        for (name, value) in
            after.iter().filter(|(name, value)| value.is_some() && before.get(*name) != Some(value))
        {
            let pair = [before.get(name).and_then(Option::as_ref), value.as_ref()];
            let (mut label, mut shown) =
                (words.label(transition, name), pair.map(|value| words.value(was, name, value)));
            let kind = catalogue.cycle(&was.cycle).and_then(|cycle| cycle.field(name)?.kind.rows());
            if let (Some(kind), [Some(before), Some(after)]) = (kind, pair.map(|value| value?.rows())) {
                let Some((rows, values)) = rows::change([before, after], kind, old.units) else { continue };
                (label, shown) =
                    (message!("{transition}, {field}", transition = label, field = rows), values);
            }
            if let (TOOLPATH, PATH, [Some(one), Some(other)]) =
                (was.cycle.as_str(), name.as_ref(), [was, transition].map(|one| one.stored_text(PATH)))
            {
                shown = wording::first_other_lines([one, other]);
            }
            let (mut fields, family) = (transition.fields.clone(), &variant.transitions[at]);
            let mut formulas = family.marking_formulas(name);
            for (key, value) in &mut fields {
                let lost = family.fields.get(key).map(|was| value.keep_formulas(was));
                formulas.extend(lost.into_iter().flatten().filter(|_| key == name));
            }
            if was.is_linked(name) {
                shown[1] = message!("{value}, which ends its link", value = shown[1]);
            }
            add(label, wording::in_place_of(&formulas, shown), Change::Field(at, name.clone(), fields));
        }
    }
    found.extend(removed.map(removal));
    found
}

/// For each transition of `new`, the index of the one in `old` that it was.
pub(crate) fn partners(catalogue: &Catalogue, old: &Project, new: &Project) -> Vec<Option<usize>> {
    let found = aligned(catalogue, &old.resolved(), &new.converted(catalogue, old.units).resolved());
    found.into_iter().map(|partner| Some(partner?.old)).collect()
}

fn aligned(catalogue: &Catalogue, old: &Project, new: &Project) -> Vec<Option<Partner>> {
    let likeness = |transition: &Transition| {
        let values = values_that_count(catalogue, transition, old.units).into_values();
        let values = values.map(|value| value.map(|value| value.to_string()).unwrap_or_default());
        Likeness {
            cycle: transition.cycle.clone(),
            values: [transition.comment.clone()].into_iter().chain(values).collect(),
        }
    };
    let [old, new] = [old, new].map(|project| project.transitions.iter().map(likeness).collect::<Vec<_>>());
    align(&old, &new)
}

/// Each field of the cycle, then the unknown ones. A field that neither applies nor goes into the call has no value.
fn values_that_count(
    catalogue: &Catalogue,
    transition: &Transition,
    units: Units,
) -> IndexMap<String, Option<FieldValue>> {
    let rounded = |value: &FieldValue| match value {
        FieldValue::Number(number) if in_call(*number).is_finite() => FieldValue::Number(in_call(*number)),
        other => other.clone(),
    };
    let mut values = IndexMap::new();
    if let Some(form) = transition.form(catalogue, units) {
        for entry in &form.entries {
            let value = match entry.applies {
                true => transition.fields.get(&entry.field.name).cloned(),
                false => form.cycle.is_alone(entry.field).then(|| entry.field.stored(entry.value)),
            };
            let known: &mut Option<FieldValue> = values.entry(entry.field.name.clone()).or_default();
            *known = known.take().or(value.as_ref().map(rounded));
        }
    }
    // An end or a feed per tooth only stands behind a number that is compared already.
    for (name, value) in
        transition.fields.iter().filter(|(name, _)| !name.starts_with(END) && *name != rates::PER_TOOTH)
    {
        values.entry(name.clone()).or_insert_with(|| Some(rounded(value)));
    }
    values
}

/// The dimensions that `new` gives another number, and `old` with those numbers.
fn of_dimensions(old: &Project, new: &Project) -> (Vec<Difference>, Project) {
    let (mut found, mut variant) = (Vec::new(), old.clone());
    for dimension in &new.dimensions {
        let FieldValue::Number(value) = dimension.value else { continue };
        let Some(at) = variant.dimensions.iter().position(|one| one.name == dimension.name) else { continue };
        let was = &variant.dimensions[at];
        if was.kind != dimension.kind || was.value.number().map(in_call) == Some(in_call(value)) {
            continue;
        }
        let measure = |value| wording::measure(value, &was.kind.field_kind(), old.units);
        let shown = [was.value.number().map_or_else(|| message!("none"), measure), measure(value)];
        let [old, new] = wording::in_place_of(&was.value.formulas(), shown);
        let place = message!("Dimension {name}", name = was.name);
        found.push(Difference { place, old, new, change: Change::Dimension(was.name.clone(), value) });
        variant.dimensions[at].value = FieldValue::Number(value);
        variant.recompute_head();
    }
    variant.recompute();
    (found, variant)
}

fn of_part(old: &Project, new: &Project, new_units: Units) -> Vec<Difference> {
    let mut found = Vec::new();
    let mut add = |place, [old, new]: [Message; 2], change| {
        found.extend((old != new).then_some(Difference { place, old, new, change }));
    };
    let both = [old, new];
    add(message!("Name"), both.map(|one| wording::text(&one.name)), Change::Name(new.name.clone()));
    add(
        message!("Program number"),
        both.map(|one| Message::verbatim(one.number.unwrap_or(1))),
        Change::Number(new.number),
    );
    add(
        message!("Units"),
        [old.units, new_units].map(|units| Message::text(units.name())),
        Change::Units(new_units),
    );
    let material = |one: &Project| one.material.map_or_else(|| message!("none"), Material::title);
    add(message!("Material"), both.map(material), Change::Material(new.material));
    let blanks = both.map(|one| json!(one.blank));
    if blanks[0]["shape"] != blanks[1]["shape"] {
        let formulas: Vec<&str> = old.blank_formulas.values().map(String::as_str).collect();
        add(
            message!("Blank"),
            wording::in_place_of(&formulas, both.map(|one| one.blank.summary(old.units))),
            Change::Blank(new.blank.clone()),
        );
        return found;
    }
    if let [Some(was), Some(rows)] = both.map(|one| one.blank.rows())
        && let Some((number, elements)) = wording::blank_element([was, rows], old.units)
    {
        let element = message!("Element {number}", number = number);
        let place = message!("{transition}, {field}", transition = message!("Blank"), field = element);
        let formulas: Vec<&str> = was.iter().flatten().flat_map(|(_, value)| value.formulas()).collect();
        add(place, wording::in_place_of(&formulas, elements), Change::Blank(new.blank.clone()));
    }
    for (key, size) in
        blanks[1].as_object().into_iter().flatten().filter_map(|(key, size)| Some((key, size.as_f64()?)))
    {
        let place = message!(
            "{transition}, {field}",
            transition = message!("Blank"),
            field = new.blank.size_name(key).0
        );
        let sizes =
            [blanks[0][key].as_f64().unwrap_or(size), size].map(|size| wording::length(size, old.units));
        let formulas =
            Vec::from_iter(old.blank_formulas.get(key).map(String::as_str).filter(|_| sizes[0] != sizes[1]));
        add(place, wording::in_place_of(&formulas, sizes), Change::BlankSize(key.clone(), size));
    }
    found
}
