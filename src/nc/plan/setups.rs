//! The stops at which the operator clamps the stock anew, and the program of one setup alone.
//!
//! ```text
//! ENDCYCLE             the tool leaves, all is switched off, and the setup and the tool are forgotten
//! (*- Setup 2 … -*)    what to do
//! M0
//! N3 (== T3 … ==)      the next tool's header, with the WORKSET under it
//! ```

use super::{Plan, PlannedCall, Planner};
use crate::cycles::catalogue::Plain;
use crate::cycles::catalogue::names::{ENDCYCLE, PRESELECT, VERSION};

impl PlannedCall<'_> {
    pub fn stops_for_clamping(&self) -> bool {
        self.is_added && self.cycle.plain == Some(Plain::Stop)
    }
}

impl Planner<'_> {
    /// The calls belong to the WORKSET at `workset`, and stand before its own.
    pub(super) fn stop_for_clamping(&mut self, workset: usize) {
        // An ENDCYCLE of the user's own may have done that.
        if self.control.state("setup_stage").is_some_and(|stage| stage > 0.0) {
            self.automatic(ENDCYCLE, None, Some(workset));
        }
        let stop = self.catalogue.cycles().iter().find(|cycle| cycle.plain == Some(Plain::Stop));
        let call =
            |cycle| PlannedCall { is_added: true, ..PlannedCall::new(cycle, Vec::new(), Some(workset)) };
        self.calls.extend(stop.map(call));
    }
}

impl Plan<'_> {
    /// Keeps the calls of the setup that begins at the transition `first`, which is 0 or has a stop for clamping.
    pub fn keep_setup(&mut self, first: usize) {
        let calls = &mut self.calls;
        let is_later = |call: &PlannedCall<'_>| call.stops_for_clamping() && call.transition > Some(first);
        if let Some(stop) = calls.iter().position(is_later) {
            let next = calls[stop].transition;
            calls.truncate(stop);
            calls.last_mut().into_iter().for_each(|end| _ = end.transition.take_if(|it| Some(*it) == next));
            let last_tool = calls.iter().rposition(|call| call.header.is_some()).unwrap_or(0);
            let of_last_tool = calls.split_off(last_tool);
            calls.extend(of_last_tool.into_iter().filter(|call| call.cycle.name() != PRESELECT));
        }
        // Only the user's definitions stand before VERSION.
        let opening = calls.iter().position(|call| call.cycle.name() == VERSION).map_or(0, |at| at + 1);
        if let Some(stop) = calls.iter().rposition(PlannedCall::stops_for_clamping) {
            calls.drain(opening.min(stop)..=stop);
        }
        self.first = Some(first);
    }
}
