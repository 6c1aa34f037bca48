//! What the operations' own numbers and paths show to be wrong with the part that they make.

mod spigots;
mod threads;

use std::ops::Range;

use super::{Finding, Wording};
use crate::cycles::catalogue::Role;
use crate::nc::target::{Built, Target};
use crate::part::project::{Form, Project};
use crate::part::setup::placing::{placing_at, placings};
use crate::proof::stock::{Setting, jobs};

/// One that cuts a thread or leaves something standing.
struct Operation<'a> {
    transition: usize,
    form: Form<'a>,
    setting: Setting,
    moves: Range<usize>,
    /// Only within one clamping do two operations' numbers mean the same place.
    clamping: usize,
}

impl Operation<'_> {
    /// In millimetres, and 0 without such a field.
    fn length(&self, role: Role) -> f64 {
        self.form.value_of(role).unwrap_or(0.0) * self.form.units.millimetres()
    }
}

pub fn findings(target: &Target, project: &Project, built: &Built, words: &Wording) -> Vec<Finding> {
    let catalogue = target.catalogue();
    let is_of_interest = |index: &usize| {
        let cycle = catalogue.cycle(&project.transitions[*index].cycle);
        cycle.is_some_and(|cycle| {
            [Role::ThreadHeight, Role::BlankSize, Role::ToolSide].iter().any(|role| cycle.has(*role))
        })
    };
    // A run that was cut short has no last pass to judge.
    if built.run.stop.is_some() || !built.written().iter().any(is_of_interest) {
        return Vec::new();
    }
    let placings = placings(catalogue, target.profile(), project);
    let operation = |job: crate::proof::stock::Job| {
        let transition = job.transition.filter(is_of_interest)?;
        Some(Operation {
            transition,
            form: project.transitions[transition].form(catalogue, project.units)?,
            setting: job.setting?,
            moves: job.moves,
            clamping: placing_at(&placings, transition)?.clamping,
        })
    };
    let operations: Vec<Operation<'_>> =
        jobs(catalogue, project, built).into_iter().filter_map(operation).collect();
    let mut findings = threads::findings(&operations, built, words);
    findings.extend(spigots::findings(&operations, target.profile(), &built.run, words));
    findings
}
