//! From a machine's name and a project to a program without faults.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::options::{AnyMachine, Force};
use super::output::note;
use crate::app::files::Failure;
use crate::app::own_machines::{Machines, user_folder};
use crate::app::turrets;
use crate::base::json_file::FileError;
use crate::base::message::{Message, message};
use crate::cycles::catalogue::Catalogue;
use crate::nc::post::post_faults;
use crate::nc::target::{Built, Target};
use crate::part::project::{Fault, Project};
use crate::proof::check::{Finding, check};

pub fn target(catalogue: &Arc<Catalogue>, machine: &Path) -> Result<Target, Failure> {
    let target = Target::new(catalogue.clone(), Machines::of_user().read(machine)?)
        .map_err(|error| Failure::at(machine, error))?;
    let faults = target.profile().post.iter().flat_map(|_| post_faults(target.profile()));
    let lines: Vec<String> = faults
        .map(|(field, cause)| Failure::at(machine, FileError::in_field(&field, cause)).to_string())
        .collect();
    if !lines.is_empty() {
        return Err(Failure(Message::verbatim(lines.join("\n"))));
    }
    for (name, error) in target.left_out() {
        note(format_args!("Warning: {error} ({name} is left out for {}.)", target.profile().name));
    }
    let turret = turrets::read(user_folder().as_deref(), target.profile())?;
    Ok(target.with_turret(turret.tools))
}

pub fn build(target: &Target, project: &Project, path: &Path) -> Result<Built, Failure> {
    let built = target.build(project);
    without_faults(&built.faults, path).map(|()| built)
}

/// For a program that goes to a machine. Prints all that the check finds.
pub fn build_for_use(
    target: &Target,
    project: &Project,
    path: &Path,
    force: Force,
) -> Result<Built, Failure> {
    let built = build(target, project, path)?;
    let errors = print_findings(&check(target, project, &built).findings, project, path);
    refuse_errors(errors, path, force).map(|()| built)
}

/// The part of `whole` from the header with this block number on.
pub fn build_from(
    target: &Target,
    project: &Project,
    whole: &Built,
    number: u32,
    path: &Path,
) -> Result<Built, Failure> {
    let Some(header) = whole.headers.iter().find(|header| header.number == Some(number)) else {
        let named =
            whole.headers.iter().filter_map(|header| Some(format!("{} ({})", header.number?, header.name)));
        let cause = message!(
            "No tool's header has the number {number}. Give one of: {known}.",
            number = number,
            known = named.collect::<Vec<_>>().join(", ")
        );
        return Err(Failure::at(path, cause));
    };
    let built = target.build_from(project, header);
    without_faults(&built.faults, path).map(|()| built)
}

/// Gives the count of the errors among them.
pub fn print_findings(findings: &[Finding], project: &Project, path: &Path) -> usize {
    for finding in findings {
        let severity = if finding.kind.is_error() { "Error" } else { "Warning" };
        let (number, cycle) = (finding.transition + 1, &project.transitions[finding.transition].cycle);
        note(format_args!(
            "{severity}: {}: operation {number} ({cycle}): {}",
            path.display(),
            finding.message
        ));
    }
    findings.iter().filter(|finding| finding.kind.is_error()).count()
}

/// They can be overruled, since the user may know the stock better than the simulation.
pub fn refuse_errors(count: usize, path: &Path, force: Force) -> Result<(), Failure> {
    if count == 0 || force.is_given {
        return Ok(());
    }
    let cause = message!(
        "Errors: {count}. The program is refused, since it may crash the machine. Fix the errors. Use --force only if you are sure that the check is wrong.",
        count = count
    );
    Err(Failure::at(path, cause))
}

pub fn without_faults(faults: &[Fault], path: &Path) -> Result<(), Failure> {
    let lines: Vec<String> = faults.iter().map(|fault| Failure::at(path, fault).to_string()).collect();
    if lines.is_empty() { Ok(()) } else { Err(Failure(Message::verbatim(lines.join("\n")))) }
}

pub fn target_for(
    catalogue: &Arc<Catalogue>,
    machine: &AnyMachine,
    project: &Project,
) -> Result<Target, Failure> {
    let suited = || PathBuf::from(Target::suited_profile(catalogue, project).name);
    target(catalogue, &machine.machine.clone().unwrap_or_else(suited))
}
