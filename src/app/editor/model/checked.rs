//! What the stock simulation and the machine's limits say about one build.

use std::sync::Arc;

use super::Session;
use crate::base::message::{Message, message};
use crate::nc::target::{Built, Target};
use crate::part::project::Project;
use crate::proof::check::{Finding, findings, times};
use crate::proof::stock::Simulator;

/// More would not fit in a dialog.
const ERRORS_NAMED: usize = 2;

/// One build, as another thread can hold it.
pub struct Snapshot {
    pub build: u64,
    pub target: Arc<Target>,
    pub project: Project,
    pub built: Arc<Built>,
}

impl Snapshot {
    pub fn of(session: &Session) -> Snapshot {
        Snapshot {
            build: session.builds(),
            target: session.target().clone(),
            project: session.document().project().clone(),
            built: session.built().clone(),
        }
    }
}

/// It lags behind the typing, so its indices may be those of an earlier list.
#[derive(Clone, Debug, Default)]
pub struct Checked {
    /// The session's count of builds at the one that was checked.
    pub build: u64,
    /// By transition. There are none from the first fault on, where the stock is no longer known.
    pub findings: Vec<Finding>,
    /// Seconds, for each transition.
    pub times: Vec<f64>,
    pub total: f64,
    /// The simulation broke down, so nothing is known.
    pub has_failed: bool,
}

impl Checked {
    /// `simulator` has run to the end.
    pub fn of(snapshot: &Snapshot, simulator: &Simulator<'_>) -> Checked {
        let Snapshot { build, target, project, built } = snapshot;
        let first_fault = built.faults.iter().map(|fault| fault.transition.unwrap_or(0)).min();
        let mut findings = findings(target, project, built, simulator.incidents());
        findings.retain(|finding| first_fault.is_none_or(|first| finding.transition < first));
        let times = times(target, project, built);
        Checked { build: *build, findings, times: times.seconds, total: times.total, has_failed: false }
    }

    pub fn errors(&self) -> impl Iterator<Item = &Finding> {
        self.findings.iter().filter(|finding| finding.kind.is_error())
    }

    pub fn failure(&self) -> Option<Message> {
        self.has_failed.then(|| {
            message!(
                "The simulation failed, so nothing is checked. Please report this, and attach the project."
            )
        })
    }

    /// What to say of the warnings as the program goes out.
    pub fn reminder(&self) -> Option<Message> {
        let count = self.findings.len() - self.errors().count();
        (count > 0).then(|| {
            message!("Warnings: {count}. Read them under Findings before you run the program.", count = count)
        })
    }

    /// What to say before an export. Nothing for a program with only warnings.
    pub fn objections(&self) -> Vec<Message> {
        let named = self.errors().take(ERRORS_NAMED).map(|error| {
            message!("Operation {number}: {error}", number = error.transition + 1, error = error.message)
        });
        let more = self.errors().count().saturating_sub(ERRORS_NAMED);
        let rest = (more > 0).then(|| message!("More errors: {count}", count = more));
        self.failure().into_iter().chain(named).chain(rest).collect()
    }
}
