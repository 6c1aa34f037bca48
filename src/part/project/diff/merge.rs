//! Takes differences over into a project.

use indexmap::IndexMap;

use super::{Change, Difference, Spot, rows};
use crate::base::units::Units;
use crate::base::value::FieldValue;
use crate::cycles::catalogue::Catalogue;
use crate::part::job::links;
use crate::part::project::{Project, Transition, UNREAD};

/// `old` with any of the differences that were found against it.
pub fn merge<'a>(
    catalogue: &Catalogue,
    old: &Project,
    taken: impl IntoIterator<Item = &'a Difference>,
) -> Project {
    let taken: Vec<&Difference> = taken.into_iter().collect();
    // What follows a dimension has been compared with its new number.
    let mut variant = old.clone();
    for difference in &taken {
        if let Change::Dimension(name, value) = &difference.change {
            variant.put_dimension(name, *value);
        }
    }
    variant.recompute();
    let old = &variant;
    let (mut project, mut units) = (old.head(), old.units);
    let stays = |(at, one): (usize, &Transition)| (Some(Spot(at, usize::MAX)), one.clone());
    let mut list: Vec<(Option<Spot>, Transition)> = old.transitions.iter().enumerate().map(stays).collect();
    for difference in taken {
        if difference.transition().is_some_and(|at| at >= old.transitions.len()) {
            continue;
        }
        match &difference.change {
            Change::Name(name) => project.name.clone_from(name),
            Change::Number(number) => project.number = *number,
            Change::Units(new) => units = *new,
            Change::Material(material) => project.material = *material,
            Change::Blank(blank) => {
                project.blank = blank.clone();
                project.blank_formulas.clear();
            }
            Change::Dimension(..) => {}
            Change::BlankSize(key, size) => {
                project.set_blank_size(key, &FieldValue::Number(*size));
            }
            Change::Comment(at, comment) => list[*at].1.comment.clone_from(comment),
            Change::Disabled(at, is_disabled) => list[*at].1.disabled = *is_disabled,
            Change::Field(at, name, fields) => {
                take_field(catalogue, &mut list[*at].1, name, fields, old.units)
            }
            Change::Removed(at) => list[*at].0 = None,
            Change::Moved(at, spot) => list[*at].0 = Some(*spot),
            Change::Added(spot, transition) => {
                list.push((Some(*spot), Transition { tool: None, ..transition.clone() }))
            }
        }
    }
    list.sort_by_key(|(spot, _)| *spot);
    project.transitions =
        list.into_iter().filter_map(|(spot, transition)| spot.and(Some(transition))).collect();
    let is_as_before: Vec<bool> = (project.transitions.iter())
        .map(|one| {
            one.tool.is_some()
                && old.transitions.iter().any(|was| was.tool == one.tool && was.fields == one.fields)
        })
        .collect();
    project.gather_tools(&|at| is_as_before[at]);
    // The numbers are the control's now, so a link that would change one ends.
    project.recompute_formulas();
    links::end_stale(&mut project);
    project.converted(catalogue, units)
}

/// A choice brings the fields that it uncovers, which would otherwise hold what nobody entered. A number from a
/// call that was in doubt brings the doubt.
fn take_field(
    catalogue: &Catalogue,
    transition: &mut Transition,
    name: &str,
    new: &IndexMap<String, FieldValue>,
    units: Units,
) {
    let shown = |transition: &Transition| -> Vec<String> {
        transition
            .form(catalogue, units)
            .iter()
            .flat_map(|form| form.stored_fields())
            .map(|field| field.name.clone())
            .collect()
    };
    let before = shown(transition);
    transition.unlink(name);
    let kind = catalogue.cycle(&transition.cycle).and_then(|cycle| cycle.field(name)?.kind.rows());
    let rows =
        || Some(rows::taken(transition.fields.get(name)?.rows()?, new.get(name)?.rows()?, kind?, units));
    match rows().map(FieldValue::Rows).or_else(|| new.get(name).cloned()) {
        Some(value) => transition.fields.insert(name.to_owned(), value),
        // A hidden field that is back at its default.
        None => transition.fields.shift_remove(name),
    };
    let uncovered = shown(transition).into_iter().filter(|name| !before.contains(name));
    for name in uncovered.chain([UNREAD.to_owned()]) {
        transition.fields.extend(new.get(&name).map(|value| (name, value.clone())));
    }
}
