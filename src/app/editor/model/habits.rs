//! The values last used for each cycle, and the new transitions that start from them.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::{Session, stored};
use crate::app::files;
use crate::base::units::Units;
use crate::base::value::FieldValue;
use crate::cycles::catalogue::names::{TOOLSET, WORKSET};
use crate::cycles::catalogue::{Cycle, FormSection};
use crate::nc::target::Target;
use crate::part::job::{link_workset, spotting_depth, start_from_job};
use crate::part::project::{Before, Material, Project, Transition, Walk};
use crate::part::setup::first_workset;
use crate::part::shop::suit_plane;

const FORMAT: u32 = 1;

#[derive(Default)]
pub struct Habits {
    stored: Stored,
    /// The cycles that have been edited since the start. For the others the open project knows better.
    edited: BTreeSet<String>,
    /// The transition that is being edited, and its cycle.
    pending: Option<(usize, String)>,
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
        Habits { stored, edited: BTreeSet::new(), pending: None, file: Some(file) }
    }

    /// A failure costs only a convenience, so it does not interrupt the work.
    pub fn write(&self) {
        let Some(file) = self.file.as_ref().filter(|_| !self.edited.is_empty()) else { return };
        if let Ok(text) = serde_json::to_string(&self.stored) {
            files::write_with_folder(file, text.as_bytes()).ok();
        }
    }

    /// The selection has been edited.
    pub fn note(&mut self, session: &Session) {
        let document = session.document();
        self.pending =
            document.selection().transition().zip(document.selected().map(|one| one.cycle.clone()));
    }

    /// Takes in the edited transition once its field is left, unless it has a fault. Half a number is no habit.
    pub fn learn(&mut self, session: &Session) {
        let document = session.document();
        let Some((index, cycle)) = self.pending.take_if(|_| !document.is_typing()) else { return };
        let is_sound = session.built().faults.iter().all(|fault| fault.transition != Some(index));
        let has_rows = |one: &Transition| one.fields.values().any(|value| value.rows().is_some());
        let transition = document.project().transitions.get(index);
        if let Some(transition) =
            transition.filter(|one| one.cycle == cycle && is_sound && !one.disabled && !has_rows(one))
        {
            let values = Transition::with_fields(&transition.cycle, transition.without_formulas().fields);
            self.edited.insert(values.cycle.clone());
            self.stored.cycles.insert(values.cycle.clone(), (document.project().units, values));
        }
    }

    /// A transition to go after all of `before`.
    pub fn fresh(&self, session: &Session, cycle: &Cycle, before: &Project) -> Transition {
        let (catalogue, project) = (session.document().catalogue(), session.document().project());
        let remembered = || {
            let (units, transition) = self.stored.cycles.get(cycle.name())?;
            // Converted, they would be odd numbers.
            (*units == project.units).then(|| transition.clone())
        };
        // A spot's depth is none for a hole, nor the other way round.
        let spots =
            |before: Before<'_>| cycle.field("depth_to").is_some() && spotting_depth(before).is_some();
        let in_project = || {
            let (now, earlier, all) =
                (Before::next(catalogue, &before.transitions), &before.transitions, &project.transitions);
            let walks = [earlier, all].map(|list| Walk::over(catalogue, list));
            let others = (0..earlier.len()).rev().map(|at| (&earlier[at], walks[0].before(at)));
            let mut others = others.chain(all.iter().enumerate().map(|(at, one)| (one, walks[1].before(at))));
            others
                .find(|(other, then)| {
                    !other.disabled && other.cycle == cycle.name() && spots(*then) == spots(now)
                })
                .map(|(other, _)| other.clone())
        };
        // Sizes and choices belong to a part, so only a tool brings more than its cutting values from another.
        let is_carried = |name: &str| {
            cycle.name() == TOOLSET || cycle.field(name).is_some_and(|it| it.section == FormSection::Cutting)
        };
        let own = in_project();
        let has_sizes = own.is_some();
        let remembered = remembered()
            .filter(|_| !has_sizes || self.edited.contains(cycle.name()) && cycle.name() != WORKSET);
        let carried =
            remembered.into_iter().flat_map(|last| last.fields).filter(|(name, _)| is_carried(name));
        let last: Vec<_> = own.into_iter().flat_map(|own| own.fields).chain(carried).collect();
        let (profile, has_habits) = (session.target().profile(), !last.is_empty());
        let first =
            first_workset(catalogue, project, profile).filter(|_| cycle.name() == WORKSET && !has_sizes);
        let mut transition = Transition::new(catalogue, cycle, project.units);
        // An optional field belongs to one tool or one clamping.
        let known = last.into_iter().filter(|(name, _)| {
            cycle.field(name).is_some_and(|field| {
                !field.kind.is_text() && field.kind.rows().is_none() && !field.is_optional
            })
        });
        transition.fields.extend(known);
        if cycle.name() == TOOLSET {
            session.number_tool(&mut transition, project);
            let word = |word: &str| FieldValue::Word(word.to_owned());
            if !profile.is_lathe() && transition.fields.get("work") != Some(&word("milling")) {
                transition
                    .fields
                    .extend([("work".to_owned(), word("milling")), ("shape".to_owned(), word("end_mill"))]);
            }
        }
        transition.add_missing_fields(catalogue, project.units);
        suit_plane(&mut transition, catalogue, profile);

        let (mut job, index) = (before.clone(), before.transitions.len());
        job.transitions.push(first.unwrap_or(transition));
        let is_sound = |job: &Project| {
            Target::faults_on(catalogue, profile, job).iter().all(|fault| fault.transition != Some(index))
        };
        if cycle.name() == WORKSET {
            link_workset(catalogue, profile, &mut job, index);
        } else if cycle.name() != TOOLSET {
            let material = project.material.unwrap_or(Material::MildSteel);
            let cutting = material
                .suggestion(&job, catalogue, index, profile)
                .filter(|_| !has_habits || !is_sound(&job));
            cutting
                .into_iter()
                .for_each(|cutting| cutting.apply(&mut job.transitions[index], catalogue, project.units));
            start_from_job(catalogue, profile, &mut job, has_sizes, &is_sound);
        }
        job.transitions.swap_remove(index)
    }
}

impl Drop for Habits {
    fn drop(&mut self) {
        self.write();
    }
}
