//! What one sample does on one machine, and which line of the source is to blame.

use super::ROUNDING;
use super::paths::Path;
use super::samples::Sample;
use crate::base::message::{Message, message};
use crate::base::units::Units;
use crate::control::{Budget, Run};
use crate::cycles::catalogue::names::ENDCYCLE;
use crate::cycles::catalogue::{Cycle, Evaluator};
use crate::cycles::syntax::{Place, SourceError};
use crate::machine::moves::Move;
use crate::nc::plan::own_calls;
use crate::nc::target::Target;
use crate::part::project::Project;

const BUDGET: Budget = Budget { blocks: 20_000_000, blocks_without_a_move: 1_000_000, moves: 400_000 };

/// A value at a limit may ask for hours of work, of which the start shows enough.
const AT_A_LIMIT: Budget = Budget { blocks: 1_500_000, moves: 5_000, ..BUDGET };

const MOST_CHORDS_COMPARED: usize = 30_000;

pub(super) enum Outcome {
    Ran(Option<Path>),
    Refused(u16, Message),
    CutShort,
    Failed(SourceError, Option<Message>),
}

pub(super) fn outcome(target: &Target, cycle: &Cycle, project: &Project, sample: &Sample) -> Outcome {
    let built = target.macro_draft(project);
    let incomputable = |place: Place, detail| {
        let cause = message!(
            "An expression cannot be worked out here, such as a division by zero, or a loop takes too long. Refuse such values with a range or a rule."
        );
        Outcome::Failed(place.error(cause), detail)
    };
    if let Some(fault) = built.faults.first() {
        return match (fault.alarm, &fault.field) {
            (Some(alarm), _) => Outcome::Refused(alarm, fault.message()),
            (None, None) if fault.cycle == cycle.name() => incomputable(
                halting_place(target, cycle, project).map_or(run_place(cycle), |(place, _)| place),
                None,
            ),
            _ => {
                let file = cycle.own.as_ref().and_then(|own| own.samples.as_ref());
                let place = file.map(|file| file.place_of(fault.field.as_deref().unwrap_or_default()));
                Outcome::Failed(place.unwrap_or(run_place(cycle)).error(fault.cause.clone()), None)
            }
        };
    }
    // Without ENDCYCLE, which would tidy up after the cycle.
    let end =
        target.catalogue().cycle(ENDCYCLE).map(|end| crate::nc::dialect::call(target.profile(), end, &[]));
    let text = built.text.replacen(&end.unwrap_or_default(), "", 1);
    let budget = if sample.is_at_limit { AT_A_LIMIT } else { BUDGET };
    let run = target.run_within(&text, budget);
    let Some(stop) = &run.stop else {
        let own_line = |line| built.transition_at(line) == Some(project.transitions.len() - 1);
        let moves =
            &run.moves[run.moves.iter().position(|one| own_line(one.line)).unwrap_or(run.moves.len())..];
        if moves.iter().any(Move::is_cutting) && !target.catalogue().starts_spindle(cycle) {
            let cause = message!(
                "After a stop this would cut with the spindle at rest. Call begin_cut() first in `run`."
            );
            return Outcome::Failed(run_place(cycle).error(cause), None);
        }
        return match untidy(&run, moves.is_empty(), target, project) {
            Some(cause) => {
                let end = cycle.run.last().map_or(cycle.arguments.place.line, |last| last.line);
                Outcome::Failed(cycle.arguments.place.at(end).error(cause), None)
            }
            None => Outcome::Ran(Path::of(moves, MOST_CHORDS_COMPARED)),
        };
    };
    let is_long = run.blocks_run >= budget.blocks || run.moves.len() >= budget.moves;
    if is_long && sample.is_at_limit {
        return Outcome::CutShort;
    }
    let seems_endless = is_long || run.blocks_run >= budget.blocks_without_a_move;
    match halting_place(target, cycle, project) {
        Some((place, is_tired)) if seems_endless || !is_tired => incomputable(place, Some(stop.message())),
        _ => {
            let cause = message!(
                "The control stops in this cycle. Fix its moves, or refuse such values with a rule."
            );
            Outcome::Failed(run_place(cycle).error(cause), Some(stop.message()))
        }
    }
}

/// What the cycle leaves in a state that the next transition does not expect.
fn untidy(run: &Run, stands_still: bool, target: &Target, project: &Project) -> Option<Message> {
    if let Some(mode) = run.left_on.first() {
        return Some(message!(
            "The cycle leaves {mode} on. Switch it off: end each position with back_to_safety(), and the cycle with leave_plane().",
            mode = mode
        ));
    }
    let (end, workset) = (run.moves.last()?.to, project.transitions[0].form(target.catalogue(), Units::Mm)?);
    let outward = if run.conditions_of(run.moves.last()?).on_sub_spindle { -1.0 } else { 1.0 };
    let is_safe = (end.z - workset.value("safe_plane_z")?) * outward > -ROUNDING
        || target.profile().is_lathe() && 2.0 * end.x > workset.value("safe_plane_x")? - ROUNDING;
    (!is_safe && !stands_still).then(|| {
        message!("The cycle ends inside the safety plane. End with back_to_safety() or leave_turning(), or go to safe_z.")
    })
}

pub(super) fn run_place(cycle: &Cycle) -> Place {
    let place = &cycle.arguments.place;
    cycle.run.first().map_or(place.clone(), |first| place.at(first.line))
}

/// Follows the source, to find the line at which it halts, and whether that was for running too long.
fn halting_place(target: &Target, cycle: &Cycle, project: &Project) -> Option<(Place, bool)> {
    let (catalogue, profile) = (target.catalogue(), target.profile());
    let (last, earlier) = project.transitions.split_last()?;
    let mut setup = project.head();
    setup.transitions = earlier.to_vec();
    let calls = own_calls(catalogue, profile, &setup).0.into_iter().map(|call| (call.cycle, call.arguments));
    let own = (cycle, last.form(catalogue, project.units)?.arguments(profile.units));
    let mut control = Evaluator::on(&catalogue.library, profile, profile.units);
    let halts = calls.filter(|(one, _)| one.name() != ENDCYCLE).chain([own]).any(|(one, values)| {
        let groups = one.arguments.shared.as_deref().into_iter().chain([&one.arguments]);
        let mut rules = groups.map(|arguments| {
            control.begin_call(arguments, &values);
            control.run(&arguments.rules)
        });
        rules.any(|ran| ran.is_err()) || control.run(&one.run).is_err()
    });
    halts.then(|| (cycle.arguments.place.at(control.line), control.is_tired))
}
