//! Proves a program before it reaches a machine: what the stock simulation and the machine's limits say, and the time.

mod aim;
mod assumed;
mod codes;
mod cuts;
mod finding;
mod fitted;
mod islands;
mod leftover;
mod limits;
mod pace;
mod posted;
mod reach;
mod sizes;
mod timeline;
mod tools;
mod unguarded;
mod variables;
mod worksets;

pub use finding::*;
pub use pace::{clock, seconds_of};
pub use timeline::{Moment, Timeline};

use crate::cycles::catalogue::names::TOOLSET;
use crate::nc::target::{Built, Target};
use crate::part::project::Project;
use crate::proof::stock::{Incident, Simulator, Stock};

pub struct Report {
    /// By transition, with at most one of each kind for each.
    pub findings: Vec<Finding>,
    pub times: Times,
    pub stock: Stock,
}

#[derive(Clone, Debug, Default)]
pub struct Times {
    /// For each transition of the project.
    pub seconds: Vec<f64>,
    /// With the way back to the change point at the end.
    pub total: f64,
}

pub fn check(target: &Target, project: &Project, built: &Built) -> Report {
    let mut simulator = Simulator::new(target, project, built);
    simulator.advance_to(usize::MAX, &|| true);
    Report {
        findings: findings(target, project, built, simulator.incidents()),
        times: times(target, project, built),
        stock: simulator.into_stock(),
    }
}

/// The simulation's `incidents` and the machine's limits, in words.
pub fn findings(target: &Target, project: &Project, built: &Built, incidents: &[Incident]) -> Vec<Finding> {
    let words = Wording { units: project.units, is_lathe: target.profile().is_lathe() };
    let mut findings: Vec<Finding> = incidents.iter().map(|incident| words.finding(incident)).collect();
    findings.extend(limits::findings(target.profile(), built, &words));
    findings.extend(unguarded::findings(target, project, built));
    findings.extend(codes::findings(target, built));
    findings.extend(posted::findings(target, built));
    findings.extend(assumed::findings(built, &words));
    findings.extend(reach::findings(target, project, built, &words));
    findings.extend(fitted::findings(target, project, built));
    findings.extend(islands::findings(target, project, built));
    findings.extend(tools::findings(target, project, built));
    findings.extend(cuts::findings(target, project, built, &words));
    findings.extend(aim::findings(target, project, built));
    findings.extend(variables::findings(target, project, built));
    findings.extend(worksets::findings(target, project, built));
    findings.extend(sizes::findings(target, project, built));
    findings.extend(leftover::findings(target, project, built, &words));
    tools::drop_guesses_beside_errors(&mut findings);
    findings.sort_by_key(|finding| (finding.transition, finding.kind));
    findings.dedup_by_key(|finding| (finding.transition, finding.kind));
    findings
}

/// Axes are taken to reach their speed at once, and spindles too.
pub fn times(target: &Target, project: &Project, built: &Built) -> Times {
    let mut times = Times { seconds: vec![0.0; project.transitions.len()], total: 0.0 };
    let mut add = |transition: Option<usize>, seconds: f64| {
        transition.into_iter().for_each(|index| times.seconds[index] += seconds);
        times.total += seconds;
    };
    for (one, [wait, seconds]) in
        built.run.moves.iter().zip(pace::waits_and_moves(&built.run, target.profile()))
    {
        add(built.transition_at(one.line), wait + seconds);
    }
    for index in tool_changes(project, built) {
        add(Some(index), target.profile().tool_change_seconds);
    }
    times
}

/// The transitions in the program that change the tool, in order.
fn tool_changes(project: &Project, built: &Built) -> Vec<usize> {
    let mut written = built.written();
    written.retain(|&index| project.transitions[index].cycle == TOOLSET);
    written.dedup_by_key(|index| project.transitions[*index].fields.get("tool"));
    written
}
