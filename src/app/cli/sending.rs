//! What `send` makes sure of before a byte goes.

use std::path::Path;

use super::building::{print_findings, refuse_errors};
use super::import::print_notes;
use super::options::Force;
use super::output::note;
use crate::app::files::Failure;
use crate::base::message::message;
use crate::nc::import::{ImportError, Imported, import, misfit};
use crate::nc::target::Target;
use crate::proof::check::check;

/// Refuses text for another make of control or another unit.
pub fn check_fit(target: &Target, text: &str, path: &Path, force: Force) -> Result<(), Failure> {
    match misfit(text, target.catalogue(), target.profile()) {
        Some(misfit) if misfit.is_certain || !force.is_given => return Err(Failure::at(path, misfit.cause)),
        Some(misfit) => note(format_args!("Error: {}", Failure::at(path, misfit.cause))),
        None => {}
    }
    Ok(())
}

/// A program of calls carries its blank and tools, so it is checked as its project would be. Other text cannot be.
pub fn check_programs(target: &Target, text: &str, path: &Path, force: Force) -> Result<(), Failure> {
    let read = |program| import(text.as_bytes(), target.catalogue(), target.profile(), program);
    let programs: Vec<Imported> = match read(None) {
        Err(ImportError::SeveralPrograms(names)) => (0..names.len()).flat_map(|at| read(Some(at))).collect(),
        only => only.into_iter().collect(),
    };
    let own = programs.iter().filter(|program| program.stated_units().is_some());
    refuse_errors(own.map(|program| print_errors(target, program, path)).sum(), path, force)
}

/// Prints the warnings too, and gives the count of the errors.
fn print_errors(target: &Target, program: &Imported, path: &Path) -> usize {
    let doubts: Vec<_> = program.notes.iter().filter(|note| note.is_error).cloned().collect();
    let error = |cause| note(format_args!("Error: {}", Failure::at(path, cause)));
    if !doubts.is_empty() {
        print_notes(&doubts, path);
        return doubts.len();
    } else if program.is_cut_short() {
        error(message!("The program is cut short. Use a complete copy, or build it again."));
        return 1;
    } else if !target.profile().macros {
        error(message!(
            "The program calls macros, and this machine has none. Build it again for this machine."
        ));
        return 1;
    } else if !program.is_without_guesses() {
        let cause = if program.starts_at_a_later_tool() {
            message!(
                "The program has only one setup, or starts at a later tool, so the stock is not known and is not checked."
            )
        } else {
            message!("The program no longer says what kinds of tools it uses, so the stock is not checked.")
        };
        note(format_args!("Warning: {}", Failure::at(path, cause)));
        return 0;
    }
    let (project, built) = (&program.project, target.build(&program.project));
    if !built.faults.is_empty() {
        built.faults.iter().for_each(|fault| error(fault.message()));
        return built.faults.len();
    }
    print_findings(&check(target, project, &built).findings, project, path)
}
