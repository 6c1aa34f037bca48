//! Works out the fields that follow something. Only built-in cycles follow the stock, so no other catalogue is needed.

use std::collections::HashMap;

use super::angles;
use super::surfaces::Surfaces;
use crate::base::number::{in_call, rounded};
use crate::base::value::FieldValue;
use crate::cycles::catalogue::names::TOOLSET;
use crate::cycles::catalogue::{Catalogue, Cycle, Field, Kind, Role};
use crate::part::project::rates::{self, Rate};
use crate::part::project::{Before, END, Link, Project, Transition, Walk};

/// What becomes of a link that no longer gives its field's number.
#[derive(Clone, Copy, PartialEq)]
enum Stale {
    Follows,
    Ends,
}

pub fn follow(project: &mut Project) {
    work_out(project, Stale::Follows);
}

/// Keeps every number as it is, as when they come from a control.
pub fn end_stale(project: &mut Project) {
    angles::pin_anew(&Catalogue::built_in(), &mut project.transitions);
    work_out(project, Stale::Ends);
}

fn has_links(transition: &Transition) -> bool {
    !transition.links.is_empty()
        || transition.fields.keys().any(|key| key.starts_with(END) || key == rates::PER_TOOTH)
}

fn work_out(project: &mut Project, stale: Stale) {
    let Some(last) = project.transitions.iter().rposition(has_links) else { return };
    let catalogue = &*Catalogue::built_in();
    let mut context = Context::new(catalogue, project);
    for index in 0..=last {
        let (earlier, rest) = project.transitions.split_at_mut(index);
        let (before, transition) = (context.enter(earlier), &mut rest[0]);
        if has_links(transition) {
            let mut resolver = Resolver { context: &mut context, before, stale, has_changed: true };
            // A diameter depends on a length, and a depth on that diameter.
            for _ in 0..3 {
                if std::mem::take(&mut resolver.has_changed) {
                    resolver.resolve(transition);
                }
            }
        }
        context.leave(before, transition);
    }
}

/// The end of the stock that a transition finds along Z.
#[derive(Clone, Copy, Debug)]
pub struct Ahead {
    pub face: f64,
    /// The way in which the part points.
    pub free_end: f64,
}

pub fn stock_ahead(catalogue: &Catalogue, project: &Project) -> Vec<Ahead> {
    let mut context = Context::new(catalogue, project);
    let ahead = |(index, transition)| {
        let before = context.enter(&project.transitions[..index]);
        let ahead = Ahead { face: context.surfaces.stock.face(), free_end: context.surfaces.stock.free_end };
        context.leave(before, transition);
        ahead
    };
    project.transitions.iter().enumerate().map(ahead).collect()
}

/// What the transitions so far have left for links to read.
pub(super) struct Context<'a> {
    pub catalogue: &'a Catalogue,
    walk: Vec<Before<'static>>,
    pub surfaces: Surfaces<'a>,
    /// The index of each `id`.
    named: HashMap<u32, usize>,
}

impl<'a> Context<'a> {
    pub fn new(catalogue: &'a Catalogue, project: &Project) -> Context<'a> {
        let walk = Walk::over(catalogue, &project.transitions);
        let walk = (0..=project.transitions.len()).map(|index| walk.before(index).over(&[])).collect();
        Context { catalogue, walk, surfaces: Surfaces::at_start(catalogue, project), named: HashMap::new() }
    }

    /// As the transition at `index` finds it.
    pub fn at<'p>(catalogue: &'a Catalogue, project: &'p Project, index: usize) -> (Context<'a>, Before<'p>) {
        let mut context = Context::new(catalogue, project);
        for (at, transition) in project.transitions[..index].iter().enumerate() {
            let before = context.enter(&project.transitions[..at]);
            context.leave(before, transition);
        }
        let before = context.enter(&project.transitions[..index]);
        (context, before)
    }

    pub fn enter<'p>(&mut self, earlier: &'p [Transition]) -> Before<'p> {
        self.surfaces.enter(earlier.len());
        self.walk[earlier.len()].over(earlier)
    }

    pub fn leave(&mut self, before: Before<'_>, transition: &Transition) {
        self.named.extend(transition.id.map(|id| (id, before.index())));
        self.surfaces.pass(before, transition);
    }

    /// `None` while what the link names is not there. The field then keeps its last number.
    pub fn value(
        &mut self,
        before: Before<'_>,
        transition: &Transition,
        name: &str,
        link: &Link,
    ) -> Option<FieldValue> {
        let settled = |value: &FieldValue| match value {
            FieldValue::Formula(_) => value.number().map(FieldValue::Number),
            other => Some(other.clone()),
        };
        let number = |number: f64| Some(FieldValue::Number(rounded(number, 6)));
        match link {
            Link::Tool(field) => before.transition(before.tool)?.number(field).map(FieldValue::Number),
            Link::Field(other) => transition.number(other).map(FieldValue::Number),
            Link::Operation(id) => {
                let source = before
                    .transition(self.named.get(id).copied())
                    .filter(|source| source.cycle == transition.cycle)?;
                let value = settled(source.fields.get(name)?)?;
                Some(match source.unrolled_on.zip(transition.unrolled_on) {
                    Some(diameters) => angles::on_diameter(source, name, &value, diameters.into()),
                    None => value,
                })
            }
            Link::Clears(gap) => number(self.surfaces.towards_plane(transition, name)? + gap),
            Link::Stock => {
                let cycle = self.catalogue.cycle(&transition.cycle)?;
                // A formula cannot make up for a start that moves, so its finished size would move too.
                let is_fixed = |field: &Field| {
                    matches!(transition.fields.get(&field.name), Some(FieldValue::Formula(_)))
                };
                if measured_from(cycle, name).any(is_fixed) {
                    return None;
                }
                number(self.surfaces.value(before, cycle, transition, cycle.field(name)?)?)
            }
        }
    }
}

fn measured_from<'c>(cycle: &'c Cycle, origin: &'c str) -> impl Iterator<Item = &'c Field> {
    cycle.fields().iter().filter(move |field| field.measured_from.as_deref() == Some(origin))
}

/// How far the end of a depth or a length moves for each unit of it: twice as far where it is a diameter. `None` where
/// that depends on the machine.
pub fn travel(cycle: &Cycle, cut: &Transition, field: &Field) -> Option<f64> {
    let word = |role| cut.stored_text(&cycle.field_with(role)?.name);
    match (&cycle.origin_of(field)?.kind, word(Role::Plane)) {
        (Kind::Diameter, _) => Some(if word(Role::Side) == Some("inside") { 2.0 } else { -2.0 }),
        (_, None | Some("XY" | "XC" | "XZ")) => Some(1.0),
        (_, Some("ZC")) => Some(2.0),
        _ => None,
    }
}

/// The coordinate at which a depth or a length ends.
pub fn end_of(cycle: &Cycle, cut: &Transition, field: &Field) -> Option<f64> {
    Some(cut.number(&cycle.origin_of(field)?.name)? + travel(cycle, cut, field)? * cut.number(&field.name)?)
}

/// The links of the transition at `index` that give a number now.
pub fn at_work(project: &Project, index: usize) -> Vec<(&str, &Link)> {
    let transition = &project.transitions[index];
    if transition.links.is_empty() {
        return Vec::new();
    }
    let catalogue = Catalogue::built_in();
    let (mut context, before) = Context::at(&catalogue, project, index);
    let links = transition.links.iter().map(|(name, link)| (name.as_str(), link));
    links.filter(|(name, link)| context.value(before, transition, name, link).is_some()).collect()
}

struct Resolver<'c, 'a, 'p> {
    context: &'c mut Context<'a>,
    before: Before<'p>,
    stale: Stale,
    has_changed: bool,
}

impl Resolver<'_, '_, '_> {
    fn resolve(&mut self, transition: &mut Transition) {
        let cycle = self.context.catalogue.cycle(&transition.cycle);
        for at in (0..transition.links.len()).rev() {
            let Some((name, link)) = transition.links.get_index(at) else { continue };
            let value = self.context.value(self.before, transition, name, link);
            let Some(value) = value.filter(|value| !is_alike(transition.fields.get(name), value)) else {
                continue;
            };
            let name = name.clone();
            if let (Link::Stock, Some(cycle), Stale::Follows) = (link, cycle, self.stale) {
                keep_ends(cycle, transition, &name, &value);
            }
            self.put(transition, &name, value);
        }
        let ends: Vec<String> =
            transition.fields.keys().filter_map(|key| Some(key.strip_prefix(END)?.to_owned())).collect();
        for name in ends {
            let size = cycle.and_then(|cycle| {
                let field = cycle.field(&name)?;
                let way = transition.number(&format!("{END}{name}"))?
                    - transition.number(&cycle.origin_of(field)?.name)?;
                Some(FieldValue::Number(rounded(way / travel(cycle, transition, field)?, 8)))
            });
            if let Some(size) = size.filter(|size| !is_alike(transition.fields.get(&name), size)) {
                self.put(transition, &name, size);
            }
        }
        self.feed_by_teeth(transition);
    }

    fn put(&mut self, transition: &mut Transition, name: &str, value: FieldValue) {
        match self.stale {
            Stale::Follows => _ = transition.fields.insert(name.to_owned(), value),
            Stale::Ends => transition.unlink(name),
        }
        self.has_changed = true;
    }

    fn feed_by_teeth(&mut self, transition: &mut Transition) -> Option<()> {
        let (per_tooth, is_tool) = (transition.number(rates::PER_TOOTH)?, transition.cycle == TOOLSET);
        let tool = if is_tool { &*transition } else { self.before.transition(self.before.tool)? };
        let flutes =
            tool.form(self.context.catalogue, self.context.surfaces.units)?.given_or_usual("flutes")?;
        let rate = Rate { name: rates::PER_REV, value: FieldValue::Number(in_call(per_tooth * flutes)) };
        let now = if is_tool { rates::FEED.usual(transition) } else { rates::FEED.own(transition) };
        match self.stale {
            _ if now.is_some_and(|now| now.name == rate.name && is_alike(Some(&now.value), &rate.value)) => {}
            Stale::Ends => _ = transition.fields.shift_remove(rates::PER_TOOTH),
            Stale::Follows if is_tool => rates::FEED.set_usual(transition, rate),
            Stale::Follows => {
                _ = transition.fields.insert(format!("{}{}", rates::OWN, rate.name), rate.value)
            }
        }
        Some(())
    }
}

/// As a call would carry them, but for the last digit, which a change of units moves.
fn is_alike(stored: Option<&FieldValue>, value: &FieldValue) -> bool {
    match (stored, value) {
        (Some(FieldValue::Number(stored)), FieldValue::Number(value)) => (stored - value).abs() < 2e-6,
        _ => stored == Some(value),
    }
}

/// The start is about to move with the stock. The sizes that are measured from it make up for that.
fn keep_ends(cycle: &Cycle, cut: &mut Transition, origin: &str, start: &FieldValue) {
    let Some((was, start)) = cut.number(origin).zip(start.number()) else { return };
    let mut fields: Vec<&Field> = measured_from(cycle, origin).collect();
    fields.sort_by_key(|field| &field.name);
    fields.dedup_by_key(|field| &field.name);
    for field in fields {
        if let (Some(travel), Some(FieldValue::Number(size))) =
            (travel(cycle, cut, field), cut.fields.get_mut(&field.name))
        {
            *size = rounded(*size - (start - was) / travel, 8);
        }
    }
}
