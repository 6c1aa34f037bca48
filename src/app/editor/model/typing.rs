//! Edits in the selection's form.

use std::collections::HashSet;
use std::sync::LazyLock;

use super::document::{Change, Scratch, Unreadable};
use super::{Document, Selection, part};
use crate::base::message::{Message, message};
use crate::base::translations::Language;
use crate::base::units::Units;
use crate::base::value::FieldValue;
use crate::cycles::catalogue::names::TOOLSET;
use crate::cycles::catalogue::{Catalogue, Field, FormSection, Kind, Role, ToolKind};
use crate::part::job::relink;
use crate::part::project::Fault;
use crate::part::project::rates::{self, Quantity};
use crate::part::project::{END, Link, Material, Transition};
use crate::part::shop::{Filling, ToolList};

/// The key of a transition's comment. No field's name has a space.
pub const COMMENT: &str = "the comment";

impl Document {
    /// What the selection's field must show in place of its stored value.
    pub fn typed(&self, key: &str) -> Option<&str> {
        let unreadable = self.unreadable().get(key).filter(|_| self.selection() == Selection::Part);
        self.scratch.typed.get(key).or(unreadable.map(|entry| &entry.text)).map(String::as_str)
    }

    /// `text` is all that the selection's field now holds.
    pub fn type_text(&mut self, key: &str, text: &str) {
        let change = self.subject(key).and_then(|(index, name)| {
            self.changed_at(index, |transition| {
                if key == COMMENT {
                    transition.comment = text.to_owned();
                } else if !text.trim().is_empty() || name != key || !self.leave_to_job(transition, key) {
                    let value = self.read(transition, name, text).and_then(Result::ok);
                    store(transition, name, value.unwrap_or_else(|| FieldValue::Word(text.to_owned())));
                }
            })
        });
        let change = change.unwrap_or_else(|| {
            let mut change = self.change(0..0, Vec::new(), Selection::Part);
            match part::set(&mut change.part, key, text) {
                Ok(()) => change.unreadable.remove(key),
                Err(cure) => {
                    change.unreadable.insert(key.to_owned(), Unreadable { text: text.to_owned(), cure })
                }
            };
            change
        });
        self.commit_keystroke(key, change);
        self.scratch.typed.insert(key.to_owned(), text.to_owned());
        self.scratch.suggested.retain(|suggested| suggested != key);
    }

    pub fn choose(&mut self, key: &str, option: usize) {
        let Some((index, key)) = self.subject(key) else { return self.choose_for_part(key, option) };
        let transition = &self.project().transitions[index];
        let form = transition.form(self.catalogue(), self.project().units);
        let field = form.and_then(|form| form.fields().find(|field| field.name == key));
        let is_plane = field.is_some_and(|field| field.role == Some(Role::Plane));
        let word = field.map(|field| field.stored(option as f64));
        let word = word.filter(|word| transition.fields.get(key) != Some(word));
        if let Some(change) =
            word.and_then(|word| self.changed_at(index, |transition| store(transition, key, word)))
        {
            self.commit(change);
            if is_plane {
                self.part_positions();
            }
        }
    }

    /// What an emptied field means, where the job can give its value. Returns whether it can.
    fn leave_to_job(&self, transition: &mut Transition, key: &str) -> bool {
        let field = self.catalogue().cycle(&transition.cycle).and_then(|cycle| cycle.field(key));
        let linked = || relink(self.catalogue(), self.project(), self.selection().transition()?, key);
        if let Some(quantity) = Quantity::at(key).filter(|_| key.starts_with(rates::OWN)) {
            quantity.set_own(transition, None);
        } else if key.starts_with(END) || field.is_some_and(|field| field.is_optional) {
            transition.fields.shift_remove(key);
        } else if let Some((link, value)) = linked() {
            transition.set(key, value);
            transition.links.insert(key.to_owned(), link);
        } else {
            return false;
        }
        true
    }

    /// With a `material` the values are marked as suggestions, and the project keeps the material.
    pub fn fill(&mut self, filling: &Filling, material: Option<Material>) {
        let filled = |transition: &mut Transition| {
            for (name, value) in &filling.values {
                // A link that gives this very value stays.
                if transition.fields.get(name) != Some(value) {
                    transition.set(name, value.clone());
                }
            }
        };
        let Some(mut change) = self.changed_transition(filled) else { return };
        change.part.material = material.or(change.part.material);
        self.commit(change);
        let suggested = filling.values.iter().filter(|_| material.is_some()).map(|(name, _)| name.clone());
        self.scratch.typed.retain(|key, _| filling.values.iter().all(|(name, _)| name != key));
        (self.scratch.suggested, self.scratch.note) = (suggested.collect(), Some(filling.note.clone()));
    }

    /// For a field that the cycle does not know.
    pub fn remove_field(&mut self, key: &str) {
        self.edit(|transition| drop(transition.fields.shift_remove(key)));
    }

    /// Adds to a build's faults what only the form knows.
    pub fn explain(&self, faults: &mut Vec<Fault>) {
        for fault in faults.iter_mut() {
            // The form has one row for all the dimensions.
            if let Some(name) = fault.field.as_ref().and_then(|field| field.strip_prefix("dimensions.")) {
                fault.cause = message!("{place}: {cause}", place = name, cause = fault.cause);
                fault.field = Some(part::DIMENSIONS.to_owned());
            }
            let (Some(index), Some(key)) = (fault.transition, &fault.field) else { continue };
            let transition = &self.project().transitions[index];
            if let Some(FieldValue::Word(text)) = transition.fields.get(key)
                && let Some(Err(cure)) = self.read(transition, key, text)
            {
                fault.cause = cure;
            }
        }
        let unreadable = self.unreadable();
        // The project still holds the number from before the text, and a fault in that is no news.
        faults.retain(|fault| {
            fault.transition.is_some() || fault.field.as_ref().is_none_or(|key| !unreadable.contains_key(key))
        });
        faults.splice(
            0..0,
            unreadable.iter().map(|(key, entry)| Fault::new(Some(key), None, entry.cure.clone())),
        );
    }

    /// `None` unless `key` is a field for a number.
    fn read(&self, transition: &Transition, key: &str, text: &str) -> Option<Result<FieldValue, Message>> {
        let units = self.project().units;
        let form = transition.form(self.catalogue(), units)?;
        let beside =
            || self.catalogue().field_for(form.cycle, key).filter(|_| form.cycle.field(key).is_none());
        let field = form.fields().find(|field| field.name == key).or_else(beside)?;
        (!matches!(field.kind, Kind::Choice(_) | Kind::Text { .. } | Kind::Rows(_))).then(|| {
            match form.cycle.is_pattern() {
                true => self.read_in_plane(text, &field.kind, &field.symbol),
                false => self.project().read_entry(text, &field.kind),
            }
        })
    }

    fn choose_for_part(&mut self, key: &str, option: usize) {
        let units = if option == 0 { Units::Mm } else { Units::Inch };
        if key == part::UNITS && units != self.project().units {
            self.replace(self.project().converted(self.catalogue(), units));
        }
        let blank = &self.project().blank;
        if key == part::SHAPE && option != part::shape(blank) {
            let mut change = self.change(0..0, Vec::new(), Selection::Part);
            change.part.blank = part::reshaped(blank, option, self.project().units);
            // The new shape has sizes of its own.
            change.part.blank_formulas.clear();
            change.unreadable.retain(|key, _| key == part::NUMBER);
            self.commit(change);
            self.scratch = Scratch::default();
        }
    }

    pub(super) fn edit(&mut self, edit: impl FnOnce(&mut Transition)) {
        if let Some(change) = self.changed_transition(edit) {
            self.commit(change);
        }
    }

    fn changed_transition(&self, edit: impl FnOnce(&mut Transition)) -> Option<Change> {
        self.changed_at(self.selection().transition()?, edit)
    }

    /// A field that the edit brings into use gets its default. One that the file lacked keeps its fault.
    pub(super) fn changed_at(&self, index: usize, edit: impl FnOnce(&mut Transition)) -> Option<Change> {
        let (before, units) = (self.project().transitions.get(index)?, self.project().units);
        let mut after = before.clone();
        edit(&mut after);
        let lacking: Vec<&str> = (before.form(self.catalogue(), units).iter())
            .flat_map(|form| form.fields().map(|field| field.name.as_str()))
            .filter(|name| !after.fields.contains_key(*name))
            .collect();
        after.add_missing_fields(self.catalogue(), units);
        after.fields.retain(|name, _| !lacking.contains(&name.as_str()));
        // A tool changes wherever it is called.
        let calls = self.project().calls_of_tool(index);
        let touched = calls[0]..calls[calls.len() - 1] + 1;
        let mut transitions = self.project().transitions[touched.clone()].to_vec();
        for call in calls.iter().map(|at| at - touched.start) {
            transitions[call].take_tool(&after);
            transitions[call].add_missing_settings(self.catalogue(), units);
        }
        transitions[index - touched.start] = after;
        Some(self.change(touched, transitions, self.selection()))
    }
}

/// In a TOOLSET the offset goes along with the tool's number while they agree, and the work with a kind of
/// tool that can do only one.
fn store(transition: &mut Transition, key: &str, value: FieldValue) {
    let fields = &transition.fields;
    let work = |word: &str| Some(("work", FieldValue::Word(word.to_owned())));
    let follower = match (transition.cycle.as_str(), key, value.to_string().as_str()) {
        (TOOLSET, "tool", _) if fields.get("tool") == fields.get("offset") => Some(("offset", value.clone())),
        (TOOLSET, "shape", shape) => ToolKind::of(shape).and_then(ToolKind::forced_work).and_then(work),
        _ => None,
    };
    drop_stale_name(transition, key);
    link_equals(transition, key.strip_prefix(END).unwrap_or(key));
    transition.set(key, value);
    transition.fields.extend(follower.map(|(key, value)| (key.to_owned(), value)));
}

/// A starter tool's name gives its kind and size, and the setter would fetch that one.
fn drop_stale_name(toolset: &mut Transition, key: &str) {
    static NAMES: LazyLock<HashSet<String>> = LazyLock::new(|| {
        let tools = ToolList::starter(&Catalogue::built_in()).tools;
        tools.iter().flat_map(|tool| Language::ALL.map(|language| language.say(&tool.title()))).collect()
    });
    let catalogue = Catalogue::built_in();
    let field =
        catalogue.cycle(TOOLSET).and_then(|cycle| cycle.field(key)).filter(|_| toolset.cycle == TOOLSET);
    let is_named = |field: &Field| {
        key == "shape" || field.section == FormSection::Geometry && !field.is_rare && key != "reach"
    };
    if field.is_some_and(is_named) && toolset.stored_text("name").is_some_and(|name| NAMES.contains(name)) {
        toolset.fields.shift_remove("name");
    }
}

/// A middle point that is level with a size stays so, or a new diameter would make a taper of a cylinder.
fn link_equals(transition: &mut Transition, size: &str) {
    let catalogue = Catalogue::built_in();
    let fields = catalogue.cycle(&transition.cycle).into_iter().flat_map(|cycle| cycle.fields());
    for field in fields.filter(|field| field.like.as_deref() == Some(size)) {
        let own = transition.fields.get(&field.name);
        if own.is_some() && own == transition.fields.get(size) && !transition.is_linked(&field.name) {
            transition.links.insert(field.name.clone(), Link::Field(size.to_owned()));
        }
    }
}
