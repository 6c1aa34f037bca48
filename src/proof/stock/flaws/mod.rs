//! What is wrong with a transition's cuts as a whole, or beside those of earlier ones.

use super::Job;
use super::pass::Pass;
use crate::nc::target::{Built, Target};
use crate::part::project::Project;

/// What has been measured of the current transition's cuts.
#[derive(Clone, Default)]
pub struct Cuts {}

#[derive(Clone)]
pub struct Inspector {}

impl Inspector {
    pub fn new(_target: &Target, _project: &Project, _built: &Built, _jobs: &[Job]) -> Inspector {
        Inspector {}
    }

    /// All of the transition's moves are done.
    pub fn close(&mut self, _pass: &mut Pass<'_>, _job: &Job) {}
}
