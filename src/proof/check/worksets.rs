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
    let is_run = |at: &usize| written.contains(&all[*at].placing.workset);
    let contradicted = (1..all.len()).filter(is_run).filter_map(|at| {
        let (index, message) =
            (all[at].placing.workset, against_the_codes(target, project, built, &all[at], &all[at - 1])?);
        Some(Finding::before(built, index, FindingKind::Holding, message))
    });
    let unflipped = (1..all.len()).filter(is_run).filter(|_| !profile.is_lathe()).filter_map(|at| {
        let message = above_a_fresh_blank(catalogue, project, &all[at])?;
        Some(Finding::before(built, all[at].placing.workset, FindingKind::NotMoved, message))
    });
    written.iter().filter_map(change_point).chain(unattended).chain(contradicted).chain(unflipped).collect()
}

fn first_cut(catalogue: &Catalogue, project: &Project, workset: usize) -> Option<usize> {
    let cuts =
        |one: &Transition| !one.disabled && catalogue.cycle(&one.cycle).is_some_and(|cycle| cycle.cuts());
    Some(workset + project.transitions[workset..].iter().position(cuts)?)
}

/// Where the profile has the tailstock's codes, the last one before the next cut says where it is.
fn against_the_codes(
    target: &Target,
    project: &Project,
    built: &Built,
    asked: &Asked,
    before: &Asked,
) -> Option<Message> {
    let (codes, workset) = (target.profile().tailstock?, asked.placing.workset);
    let is_forward = project.transitions[workset].stored_text("tailstock")? == "on";
    let cut = first_cut(target.catalogue(), project, workset)?;
    let sent = built.run.m_codes.iter().filter(|sent| codes.is_moved_by(sent.code));
    let sent =
        sent.filter_map(|sent| Some((built.transition_at(sent.line)?, sent.code))).rfind(|(at, _)| *at < cut);
    let (since, code) = (
        sent.map_or(before.placing.workset, |(at, _)| at),
        if is_forward { codes.advance } else { codes.retract },
    );
    let has = |plain| {
        project.transitions[since..cut]
            .iter()
            .any(|one| !one.disabled && one.plain(target.catalogue()) == Some(plain))
    };
    let is_there = sent.map_or(is_forward == before.centre(0.0).is_some(), |(_, last)| last == code);
    (!is_there && code != 0 && has(Plain::Lines) && !has(Plain::Stop) && !asked.placing.is_by_hand).then(
        || match is_forward {
            true => message!(
                "The tailstock is on here, but the NC lines have not brought it forward. Send M{code} first.",
                code = code
            ),
            false => message!(
                "The tailstock is off here, but the NC lines have not taken it back. Send M{code} first.",
                code = code
            ),
        },
    )
}

/// A part that was flipped stands higher above its new zero than the blank did.
fn above_a_fresh_blank(catalogue: &Catalogue, project: &Project, asked: &Asked) -> Option<Message> {
    let workset = asked.placing.workset;
    let is_unsaid =
        asked.placing.arrival == Arrival::Blank && !project.transitions[workset].fields.contains_key("stock");
    let cut = project.transitions[first_cut(catalogue, project, workset)?].form(catalogue, project.units)?;
    let start = cut.value_of(Role::Start).filter(|_| is_unsaid && cut.word_of(Role::Plane) == Some("XY"))?;
    let top = project.blank.extent().high[2];
    ((start - top) * project.units.millimetres() > 1.0).then(|| {
        message!(
            "This is checked on a fresh blank, whose top is Z{top}, but the next cut starts at Z{start}. Under Stock, choose Flipped or Another part.",
            top = top,
            start = start
        )
    })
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
    near.any(|one| match one.plain(catalogue) {
        _ if one.disabled => false,
        Some(Plain::Lines) => {
            one.stored_text("text").is_some_and(|text| text.lines().any(may_move_something))
        }
        plain => plain == Some(Plain::Stop),
    })
}

/// Not a comment, a dwell, the coolant or a spindle.
fn may_move_something(line: &str) -> bool {
    let code = line.split(['(', ';']).next().unwrap_or_default().to_uppercase();
    let is_idle = |word: &str| match word.split_at_checked(1) {
        Some(("M", number)) => matches!(number.parse(), Ok(3..=5 | 7..=9)),
        Some(("G", number)) => number.parse() == Ok(4),
        _ => false,
    };
    let mut words = code.split_whitespace().peekable();
    let is_dwell = words.peek().is_some_and(|first| first.starts_with('G') && is_idle(first));
    !is_dwell && !words.all(is_idle)
}
