//! The values last used for each cycle, and the new transitions that start from them.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::{Session, stored};
use crate::app::files;
use crate::base::units::Units;
use crate::base::value::FieldValue;
use crate::cycles::catalogue::names::TOOLSET;
use crate::cycles::catalogue::{Cycle, Group, Role};
use crate::part::project::{Project, Transition};
use crate::part::shop::{free_tool_number, suit_insert, suit_plane};

const FORMAT: u32 = 1;

#[derive(Default)]
pub struct Habits {
    stored: Stored,
    /// The cycles that have been edited since the start. For the others the open project knows better.
    edited: BTreeSet<String>,
    /// `None` where nothing is to be written.
    file: Option<PathBuf>,
}

#[derive(Default, Serialize, Deserialize)]
struct Stored {
    format: u32,
    cycles: BTreeMap<String, (Units, Transition)>,
}

impl Habits {
    /// A missing or broken file gives none. So does a newer Cyclewright's, which is left as it is.
    pub fn read(folder: Option<&Path>) -> Habits {
        let Some(file) = folder.map(|folder| folder.join("last-values.json")) else {
            return Habits::default();
        };
        let Some(fields) = stored::fields(&file, FORMAT) else { return Habits::default() };
        let stored = Stored { format: FORMAT, ..serde_json::from_value(fields.into()).unwrap_or_default() };
        Habits { stored, edited: BTreeSet::new(), file: Some(file) }
    }

    /// A failure costs only a convenience, so it does not interrupt the work.
    pub fn write(&self) {
        let Some(file) = self.file.as_ref().filter(|_| !self.edited.is_empty()) else { return };
        if let Ok(text) = serde_json::to_string(&self.stored) {
            files::write_with_folder(file, text.as_bytes()).ok();
        }
    }

    /// Takes in the selected transition, unless it has a fault.
    pub fn learn(&mut self, session: &Session) {
        let (document, index) = (session.document(), session.document().selection().transition());
        let is_sound = session.built().faults.iter().all(|fault| fault.transition != index);
        if let Some(transition) = document
            .selected()
            .filter(|transition| is_sound && !transition.disabled && document.held().is_none())
        {
            let values = Transition { comment: String::new(), ..transition.without_formulas() };
            self.edited.insert(values.cycle.clone());
            self.stored.cycles.insert(values.cycle.clone(), (document.project().units, values));
        }
    }

    /// A transition to go after all of `before`.
    pub fn fresh(&self, session: &Session, cycle: &Cycle, before: &Project) -> Transition {
        let (catalogue, project) = (session.document().catalogue(), session.document().project());
        let remembered = || {
            let (units, transition) = self.stored.cycles.get(cycle.name())?;
            Some(transition.converted(catalogue, *units, project.units))
        };
        let in_project = || {
            let others = before.transitions.iter().rev().chain(&project.transitions);
            others.filter(|other| !other.disabled).find(|other| other.cycle == cycle.name()).cloned()
        };
        let last =
            if self.edited.contains(cycle.name()) { remembered() } else { in_project().or_else(remembered) };
        let mut transition = Transition::new(catalogue, cycle, project.units);
        if !project.blank.is_block()
            && let Some(start) = cycle
                .field_with(Role::StartX)
                .filter(|_| cycle.group == Group::Turning)
                .and_then(|field| transition.fields.get_mut(&field.name))
        {
            *start = FieldValue::Number(project.blank.extent().swing);
        }
        let known = last.into_iter().flat_map(|last| last.fields).filter(|(name, _)| {
            cycle.field(name).is_some_and(|field| !field.kind.is_text() && field.kind.rows().is_none())
        });
        transition.fields.extend(known);
        if cycle.name() == TOOLSET {
            number_tool(&mut transition, project);
            let word = |word: &str| FieldValue::Word(word.to_owned());
            if !session.target().profile().is_lathe()
                && transition.fields.get("work") != Some(&word("milling"))
            {
                transition
                    .fields
                    .extend([("work".to_owned(), word("milling")), ("shape".to_owned(), word("end_mill"))]);
            }
        }
        transition.add_missing_fields(catalogue, project.units);
        suit_plane(&mut transition, catalogue, session.target().profile());
        suit_insert(&mut transition, catalogue, before, before.transitions.len());
        transition
    }
}

impl Drop for Habits {
    fn drop(&mut self) {
        self.write();
    }
}

pub fn number_tool(toolset: &mut Transition, project: &Project) {
    let number = FieldValue::Number(free_tool_number(project).into());
    toolset.fields.extend(["tool", "offset"].map(|name| (name.to_owned(), number.clone())));
}
