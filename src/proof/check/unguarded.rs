//! What moves and literal lines can get wrong, since no macro guards them.

use super::{Finding, FindingKind};
use crate::base::message::{Message, message};
use crate::control::StopReason;
use crate::cycles::catalogue::Plain;
use crate::machine::Profile;
use crate::machine::moves::{Motion, Move};
use crate::nc::target::{Built, Target};
use crate::part::project::{Before, Project, Walk};

/// The M codes that the virtual control acts on or that do nothing to the path, on any machine.
const USUAL_M_CODES: [u16; 12] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 19, 30];
/// What the rounding of a word may take from a safety plane.
const PLAY: f64 = 0.003;

pub fn findings(target: &Target, project: &Project, built: &Built) -> Vec<Finding> {
    let kinds: Vec<Option<Plain>> =
        project.transitions.iter().map(|one| one.plain(target.catalogue())).collect();
    if !kinds
        .iter()
        .any(|kind| matches!(kind, Some(Plain::Move | Plain::Arc | Plain::Toolpath | Plain::Lines)))
    {
        return Vec::new();
    }
    let (run, mut findings) = (&built.run, Vec::new());
    let mut note = |line: u32, kind: FindingKind, message: Message| {
        let Some(transition) = built.transition_at(line) else { return };
        let later = run.moves.iter().position(|one| one.line >= line);
        let move_index = later.unwrap_or(run.moves.len().saturating_sub(1));
        let place = run.moves.get(move_index).map(|one| one.from.on_part()).unwrap_or_default();
        findings.push(Finding { transition, kind, message, move_index, place });
    };
    let plain_at = |line: u32| built.transition_at(line).and_then(|index| kinds[index]);

    let lines: Vec<&str> = built.text.lines().collect();
    let mut left_out: Vec<usize> = built.skipped.iter().flat_map(|(lines, _)| lines.clone()).collect();
    left_out.sort_unstable();
    left_out.dedup();
    for own in left_out.chunk_by(|a, b| built.transitions[*a] == built.transitions[*b]) {
        let refusals = built.skipped.iter().map(|(_, stop)| stop);
        let first =
            refusals.filter(|stop| own.contains(&(stop.line as usize - 1))).min_by_key(|stop| stop.line);
        let message = match first.map(|stop| (stop.line, &stop.reason)) {
            Some((line, StopReason::Refused(cause))) => message!(
                "Lines left out of the simulation: {count}. They are still exported, so prove them out at the machine. At `{line}`: {cause}",
                count = own.len(),
                line = lines[line as usize - 1].trim(),
                cause = cause
            ),
            _ => message!(
                "These lines are not simulated. They are still exported, so prove them out at the machine."
            ),
        };
        note(own[0] as u32 + 1, FindingKind::UnknownLine, message);
    }

    let mut literal_codes: Vec<(u32, u16)> = (run.m_codes.iter())
        .filter(|code| plain_at(code.line) == Some(Plain::Lines))
        .map(|code| (code.line, code.code))
        .collect();
    literal_codes.sort_unstable();
    literal_codes.dedup();
    for (line, code) in literal_codes {
        if matches!(code, 2 | 30) {
            let message = message!(
                "M{code} ends the program here, with the tool where it is. Remove it, or nothing after it will run.",
                code = code
            );
            note(line, FindingKind::EndsEarly, message);
        } else if !is_known(target.profile(), code) {
            let message = message!(
                "M{code} is not in the machine profile, so what it does is not simulated. Prove it out at the machine.",
                code = code
            );
            note(line, FindingKind::UnknownLine, message);
        }
    }

    let moves: Vec<&Move> = run.moves.iter().filter(|one| !matches!(one.motion, Motion::Dwell(_))).collect();
    let mut by_transition =
        moves.chunk_by(|a, b| built.transition_at(a.line) == built.transition_at(b.line)).peekable();
    let walk = Walk::over(target.catalogue(), &project.transitions);
    while let Some(own) = by_transition.next() {
        let last = own[own.len() - 1];
        let Some(index) = built.transition_at(last.line).filter(|index| kinds[*index].is_some()) else {
            continue;
        };
        let Some(clearance) = clearance(target, project, walk.before(index)) else { continue };
        let lacks_offset = |one: &&&Move| {
            let conditions = run.conditions_of(one);
            conditions.tool > 0 && conditions.offset == 0 && clearance(one, conditions.on_sub_spindle) < PLAY
        };
        if let Some(one) = own.iter().find(lacks_offset) {
            let message = message!(
                "The tool moves to the part with no tool offset active, so its tip is not at the programmed position. Switch the offset on first."
            );
            note(one.line, FindingKind::NoToolOffset, message);
        }
        let cycle_follows = by_transition.peek().is_some_and(|next| plain_at(next[0].line).is_none());
        if cycle_follows && clearance(last, run.conditions_of(last).on_sub_spindle) < -PLAY {
            let message = message!(
                "This leaves the tool inside the safety planes, and the next cycle starts from there at rapid. Add a move that takes it out."
            );
            note(last.line, FindingKind::LeftInside, message);
        }
    }
    findings
}

fn is_known(profile: &Profile, code: u16) -> bool {
    let of_sub_spindle = profile.sub_spindle.as_ref().is_some_and(|sub| {
        sub.m_codes.in_call_order().contains(&code) || [sub.select, sub.select_main].contains(&code)
    });
    USUAL_M_CODES.contains(&code)
        || profile.spindle.m_codes.in_call_order().contains(&code)
        || of_sub_spindle
        || profile.tailstock.is_some_and(|codes| codes.is_moved_by(code))
        || profile.table.iter().any(|table| table.has_code(code))
        || code == profile.settings.rigid_tap_m_code
}

/// How far a move ends outside the safety planes that hold at a transition, given whether it is on the sub-spindle.
fn clearance(target: &Target, project: &Project, before: Before<'_>) -> Option<impl Fn(&Move, bool) -> f64> {
    let form = before.form(before.setup, target.catalogue(), project.units)?;
    let unit = project.units.millimetres();
    let (safe_x, safe_z) = (form.value("safe_plane_x")? * unit, form.value("safe_plane_z")? * unit);
    let is_lathe = target.profile().is_lathe();
    Some(move |one: &Move, on_sub_spindle: bool| {
        let in_front = if on_sub_spindle { safe_z - one.to.z } else { one.to.z - safe_z };
        if is_lathe { in_front.max(one.to.x - safe_x / 2.0) } else { in_front }
    })
}
