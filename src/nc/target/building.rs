//! From a project to its program and that program's run: in full, quickly, or as a draft.

use super::unknown_lines::run_around_unknown_lines;
use super::{Built, Header, Output, Target};
use crate::control::{Budget, Run, StopReason};
use crate::cycles::catalogue::Plain;
use crate::nc::plan::Plan;
use crate::part::project::{Fault, Project};
use crate::part::setup::placing::placings;

/// What runs between two keystrokes.
const QUICK: Budget = Budget { blocks: 400_000, blocks_without_a_move: 400_000, moves: 16_000 };
const QUICK_LINES: usize = 300;

impl Target {
    /// Writes the program and runs it, so that what the control would refuse is a fault too.
    pub fn build(&self, project: &Project) -> Built {
        self.run_and_post(project, self.macro_draft(project))
    }

    /// The program from one of the whole program's headers on. The stock that it finds is the whole program's, so check that.
    pub fn build_from(&self, project: &Project, header: &Header) -> Built {
        self.run_and_post(project, self.written(project, self.plan(project, Some(header.transition))))
    }

    /// The first WORKSET of each setup. Between two setups the operator clamps the stock anew.
    pub fn setups(&self, project: &Project) -> Vec<usize> {
        let mut placings = placings(&self.catalogue, &self.profile, project);
        placings.dedup_by_key(|placing| placing.setup);
        placings.iter().map(|placing| placing.workset).collect()
    }

    /// The program of one of [`Target::setups`] alone. Setup 1, at index 0, has the number after the whole program's.
    /// The stock that it finds is the whole program's, so check that.
    pub fn build_setup(&self, project: &Project, setup: usize) -> Option<Built> {
        let workset = *self.setups(project).get(setup)?;
        let mut own = project.clone();
        own.number = Some(project.number.unwrap_or(1).saturating_add(u16::try_from(setup + 1).ok()?));
        let mut plan = self.plan(&own, None);
        plan.keep_setup(if setup == 0 { 0 } else { workset });
        // The setup goes first, since a long name is cut short.
        own.name = format!("Setup {} {}", setup + 1, project.name).trim_end().to_owned();
        let mut built = self.run_and_post(&own, self.written(&own, plan));
        for fault in built
            .faults
            .iter_mut()
            .filter(|fault| fault.transition.is_none() && fault.field.as_deref() == Some("number"))
        {
            let reason =
                crate::base::message::message!("Each setup's program adds its own number to this one.");
            fault.cause =
                crate::base::message::message!("{first} {second}", first = reason, second = fault.cause);
        }
        Some(built)
    }

    /// As `build`, but a program that takes long to run stays a draft.
    pub fn build_quickly(&self, project: &Project) -> Built {
        let draft = self.macro_draft(project);
        if !draft.is_draft || draft.transitions.len() > QUICK_LINES {
            return self.as_shown(draft);
        }
        match self.run_quickly(&draft) {
            Some(run) => self.finished(project, draft, run),
            None => self.as_shown(draft),
        }
    }

    /// `None` if it takes too long.
    pub(super) fn run_quickly(&self, draft: &Built) -> Option<Run> {
        let run =
            self.control.run_sharing(&draft.text, QUICK, &draft.shared, self.restarts(draft).as_deref());
        let may_be_over_budget =
            run.stop.as_ref().is_some_and(|stop| !matches!(stop.reason, StopReason::Alarm { .. }));
        (!may_be_over_budget).then_some(run)
    }

    pub fn complete(&self, project: &Project, built: Built) -> Built {
        if built.is_patched || built.is_draft && self.output != Output::Macros {
            self.build(project)
        } else {
            self.run_and_post(project, built)
        }
    }

    fn finished(&self, project: &Project, mut draft: Built, run: Run) -> Built {
        if draft.faults.is_empty() {
            draft.faults = self.clashes_behind_stop(project, &draft, &run);
        }
        let built = draft.with_run(run, &self.catalogue, project);
        if self.output == Output::Macros { built } else { self.posted(project, built) }
    }

    /// Plain G-code has no text before its run.
    fn as_shown(&self, draft: Built) -> Built {
        match self.output {
            Output::Macros => draft,
            _ => Built {
                faults: draft.faults,
                headers: draft.headers,
                is_draft: draft.is_draft,
                ..Built::default()
            },
        }
    }

    fn run_and_post(&self, project: &Project, built: Built) -> Built {
        if !built.is_draft {
            return built;
        }
        let mut literal = Vec::new();
        let mut first = 0;
        for lines in built.transitions.chunk_by(|a, b| a == b) {
            let plain = lines[0].and_then(|index| project.transitions[index].plain(&self.catalogue));
            literal.extend((plain == Some(Plain::Lines)).then_some(first..first + lines.len()));
            first += lines.len();
        }
        let (run, skipped) = run_around_unknown_lines(&built.text, &literal, |text| {
            let restarts = self.restarts(&built);
            let run = |budget| self.control.run_sharing(text, budget, &built.shared, restarts.as_deref());
            if literal.is_empty() {
                run(Budget::default())
            } else {
                self.run_unless_it_clashes(project, &built, run)
            }
        });
        self.finished(project, Built { skipped, ..built }, run)
    }

    /// The program, not yet run.
    pub fn draft(&self, project: &Project) -> Built {
        self.as_shown(self.macro_draft(project))
    }

    pub(crate) fn macro_draft(&self, project: &Project) -> Built {
        self.written(project, self.plan(project, None))
    }

    fn written(&self, project: &Project, mut plan: Plan<'_>) -> Built {
        let mut faults = std::mem::take(&mut plan.faults);
        match self.write(&project.resolved(), &plan) {
            Ok(built) => Built { faults, is_draft: true, ..built },
            Err(error) => {
                faults.push(Fault::new(None, None, error.message()));
                Built { faults, ..Built::default() }
            }
        }
    }
}
