//! What a WORKSET may get wrong without an alarm.

use super::{Finding, FindingKind};
use crate::base::message::{Message, message};
use crate::cycles::catalogue::names::WORKSET;
use crate::cycles::catalogue::{Catalogue, Plain, Role};
use crate::nc::target::{Built, Target};
use crate::part::project::{Form, Project, Transition};
use crate::part::setup::holding::{Asked, holdings};
use crate::part::setup::placing::Arrival;

pub fn findings(target: &Target, project: &Project, built: &Built) -> Vec<Finding> {
    let (catalogue, profile, written) = (target.catalogue(), target.profile(), built.written());
    let change_point = |index: &usize| {
        let workset = Some(&project.transitions[*index]).filter(|one| one.cycle == WORKSET)?;
        let form = workset.form(catalogue, project.units)?;
        profile.sub_spindle_at(form.work_offset())?;
        Some(Finding::before(built, *index, FindingKind::ChangePoint, behind_sub_spindle_s_face(&form)?))
    };
    let all = holdings(catalogue, profile, project);
    let unattended = (1..all.len()).filter_map(|at| {
        let index = all[at].placing.workset;
        let (kind, message) = needs_a_hand(&all[at], &all[..at], profile.is_lathe())?;
        let is_run = written.contains(&index) && written.contains(&all[at - 1].placing.workset);
        (is_run && !is_attended(catalogue, project, index))
            .then(|| Finding::before(built, index, kind, message))
    });
    written.iter().filter_map(change_point).chain(unattended).collect()
}

/// On the main spindle a change point beside the part is usual, since a tailstock may stand in front of it.
fn behind_sub_spindle_s_face(workset: &Form<'_>) -> Option<Message> {
    let is_behind = workset.value("change_point_z")? > workset.value("safe_plane_z")?;
    (is_behind && workset.word("frame")? == "work").then(|| {
        message!(
            "The change point is behind safe Z, towards the sub-spindle's chuck. A part in the sub-spindle points towards -Z, so check the sign of the change point's Z."
        )
    })
}

/// What a WORKSET takes for done, though no call does it.
fn needs_a_hand(asked: &Asked, earlier: &[Asked], is_lathe: bool) -> Option<(FindingKind, Message)> {
    let placing = asked.placing;
    let message = match placing.arrival {
        _ if placing.is_by_hand => return None,
        Arrival::Stays => {
            let last = earlier.iter().rfind(|one| one.placing.clamping == placing.clamping)?;
            if !last.is_assumed && !last.grips_as(asked) {
                let message = message!(
                    "The holding changes here, but the program does not stop. Enter it in the clamping's first Work setup, or add a Stop to change it by hand."
                );
                return Some((FindingKind::Regripped, message));
            }
            if last.centre(0.0).is_some() == asked.centre(0.0).is_some() {
                return None;
            }
            message!("Nothing moves the tailstock here. Add a Stop, or NC lines with your machine's codes.")
        }
        Arrival::HandedOver { .. } => message!(
            "Nothing takes the part to the other spindle here. Add NC lines with your machine's codes, or a Stop."
        ),
        Arrival::Blank
            if is_lathe && earlier.iter().any(|one| one.placing.on_sub_spindle == placing.on_sub_spindle) =>
        {
            message!(
                "This is checked on a fresh blank, but the last part is still in the chuck. Under Stock, choose Turned round or Same clamping. For another part, add a Stop."
            )
        }
        Arrival::Blank | Arrival::Turned { .. } => return None,
    };
    Some((FindingKind::NotMoved, message))
}

/// Whether a Stop or NC lines stand near a WORKSET. A spindle takes a part before the part-off, so that may lie between.
fn is_attended(catalogue: &Catalogue, project: &Project, workset: usize) -> bool {
    let is_between_cuts = |one: &&Transition| {
        let cycle = catalogue.cycle(&one.cycle);
        one.disabled || cycle.is_none_or(|cycle| !cycle.cuts() || cycle.has(Role::SlowRpm))
    };
    let (before, after) = project.transitions.split_at(workset);
    let mut near = before.iter().rev().take_while(is_between_cuts).chain(
        after
            .iter()
            .take_while(|one| one.disabled || catalogue.cycle(&one.cycle).is_none_or(|cycle| !cycle.cuts())),
    );
    near.any(|one| !one.disabled && matches!(one.plain(catalogue), Some(Plain::Stop | Plain::Lines)))
}
