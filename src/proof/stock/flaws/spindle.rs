//! A cycle that cuts while nothing turns.

use super::intent::Intent;
use crate::machine::moves::Motion;
use crate::proof::stock::pass::Pass;
use crate::proof::stock::{IncidentKind, ToolShape};

pub fn check(pass: &mut Pass<'_>, intent: &Intent) {
    // Rigid tapping turns the spindle as an axis.
    if matches!(pass.setting.tool.shape, ToolShape::Tap { .. }) {
        return;
    }
    let run = pass.run;
    let is_live = pass.setting.tool.rotates && pass.profile.is_lathe();
    let builders = pass.profile.m_codes_at(run.conditions_of(&run.moves[pass.all_moves.start]).work_offset);
    let starts = if is_live { [builders.live_cw, builders.live_ccw] } else { [3, 4] };
    // The simulated control does not wait at M0 or M1. `begin_cut` restarts only after a wait, so it is trusted.
    let first = match (intent.is_own, intent.starts_spindle) {
        (false, _) => run.m_codes.len(),
        (true, true) => run.m_codes.partition_point(|sent| sent.after_moves as usize <= pass.all_moves.start),
        (true, false) => 0,
    };
    let (mut codes, mut is_stopped) = (run.m_codes[first..].iter().peekable(), false);
    let at_rest = pass.log.cuts.moves.iter().copied().find(|&index| {
        while let Some(sent) = codes.next_if(|sent| sent.after_moves as usize <= index) {
            is_stopped = sent.code <= 1 || is_stopped && !starts.contains(&sent.code);
        }
        let conditions = run.conditions_of(&run.moves[index]);
        let rotation = if is_live { conditions.live_tool } else { conditions.spindle };
        !matches!(run.moves[index].motion, Motion::Tap(_)) && (is_stopped || rotation.is_none())
    });
    if let Some(index) = at_rest {
        let place = pass.move_at(index).to.on_part();
        pass.log.note(IncidentKind::SpindleAtRest, index, place);
    }
}
