//! Whether the tools suit their cycles. A call does not carry the kind of tool, so no macro can tell.

mod direction;
mod numbers;
mod suiting;
mod thread_form;

use std::collections::HashSet;

use super::{Finding, FindingKind};
use crate::cycles::catalogue::Plain;
use crate::cycles::catalogue::names::TOOLSET;
use crate::nc::target::{Built, Target};
use crate::part::project::{Project, Walk};

pub fn findings(target: &Target, project: &Project, built: &Built) -> Vec<Finding> {
    let (catalogue, profile) = (target.catalogue(), target.profile());
    let (walk, mut numbers) = (Walk::over(catalogue, &project.transitions), numbers::InUse::default());
    let (mut found, mut in_use) = (Vec::new(), None);
    for index in built.written() {
        let Some(form) = project.transitions[index].form(catalogue, project.units) else { continue };
        if form.cycle.name() == TOOLSET {
            let clashes = numbers.add(index, &form, profile);
            found.extend(clashes.into_iter().map(|(kind, message)| (index, kind, message)));
            found.extend(suiting::wrong_work(&form).map(|message| (index, FindingKind::WrongTool, message)));
            found.extend(suiting::thick_shank(&form).map(|message| (index, FindingKind::NoRoom, message)));
            in_use = Some((index, form));
            continue;
        }
        let cuts = form.cycle.cuts() || form.cycle.plain == Some(Plain::Toolpath);
        let Some((toolset, tool)) = in_use.as_ref().filter(|_| cuts) else { continue };
        if let Some(message) = suiting::misfit(&form, tool) {
            found.push((index, FindingKind::WrongTool, message));
            continue;
        }
        let comments = [*toolset, index].map(|at| project.transitions[at].comment.as_str());
        found.extend(
            thread_form::misfit(&form, tool, comments)
                .map(|message| (index, FindingKind::ThreadForm, message)),
        );
        if let Some(message) = direction::against_its_hand(tool) {
            let before = walk.before(index);
            let setup = before.form(before.setup, catalogue, project.units);
            let on_sub_spindle =
                setup.is_some_and(|setup| profile.sub_spindle_at(setup.work_offset()).is_some());
            // Which way M3 turns a sub-spindle is the builder's choice.
            if !on_sub_spindle || tool.word("work") == Some("milling") {
                found.push((*toolset, FindingKind::ToolDirection, message));
            }
        }
    }
    found.into_iter().map(|(index, kind, message)| Finding::before(built, index, kind, message)).collect()
}

/// Where the tool itself runs into something, a guess about its holder is no news.
pub fn drop_guesses_beside_errors(findings: &mut Vec<Finding>) {
    let errors = findings.iter().filter(|finding| finding.kind.is_error());
    let wrong: HashSet<usize> = errors.map(|finding| finding.transition).collect();
    findings
        .retain(|finding| finding.kind != FindingKind::AssumedHolder || !wrong.contains(&finding.transition));
}
