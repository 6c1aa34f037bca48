//! The FEEDSPEED before a cut whose feed or speed is not the one in force.

use super::{PlannedCall, Planner, fault_from};
use crate::cycles::catalogue::names::FEEDSPEED;
use crate::part::project::rates::{self, Rate};
use crate::part::project::{Before, Fault, Form, Transition};

#[derive(Default)]
pub(super) struct InForce {
    /// The tool's feed and speed, and those that the control has now.
    usual: [Option<Rate>; 2],
    now: [Option<Rate>; 2],
    /// The place of the TOOLSET among the calls, while nothing has run under it.
    unused_toolset: Option<usize>,
}

impl<'a> Planner<'a> {
    /// Its call is the last one.
    pub(super) fn note_toolset(&mut self, toolset: &Transition) {
        let usual = rates::BOTH.map(|quantity| quantity.usual(toolset));
        self.rates = InForce { now: usual.clone(), usual, unused_toolset: Some(self.calls.len() - 1) };
    }

    pub(super) fn set_rates(
        &mut self,
        before: Before<'_>,
        cut: &Transition,
        form: &Form<'a>,
    ) -> Option<Fault> {
        let sets_them = form.cycle.cuts() || rates::has_own(cut);
        if !sets_them && !rates::may_move(self.catalogue, cut) {
            return None;
        }
        let unused_toolset = self.rates.unused_toolset.take();
        let wanted = [0, 1].map(|at| rates::BOTH[at].own(cut).or_else(|| self.rates.usual[at].clone()));
        if !sets_them
            || wanted == self.rates.now
            || !self.in_doubt.is_empty()
            || !self.has_tool()
            || !form.faults().is_empty()
        {
            return None;
        }
        let running = rates::running(before.transition(before.tool)?, cut);
        let (tool, cycle) = (running.form(self.catalogue, self.units)?, self.catalogue.cycle(FEEDSPEED)?);
        let arguments = |units| {
            let all = tool.arguments(units);
            let place = |name| tool.cycle.positions().iter().position(|own| own == name);
            cycle.positions().iter().filter_map(|name| Some(all[place(name)?])).collect::<Vec<f64>>()
        };
        self.control.begin_call(&cycle.arguments, &arguments(self.units));
        if let Err(halt) =
            self.control.run(&cycle.arguments.rules).and_then(|()| self.control.run(&cycle.run))
        {
            let fault = fault_from(halt, &tool);
            return Some(Fault { field: fault.field.map(|name| format!("{}{name}", rates::OWN)), ..fault });
        }
        self.rates.now = wanted;
        match unused_toolset {
            // The tool starts with the values of its first cut, so that the operator finds only those that count.
            Some(at) => self.calls[at].arguments = tool.arguments(self.profile.units),
            None => self.calls.push(PlannedCall {
                is_added: true,
                ..PlannedCall::new(cycle, arguments(self.profile.units), Some(before.index()))
            }),
        }
        None
    }
}
