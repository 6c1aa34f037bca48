//! The chuck, vice or table in the simulation, and the tools that meet it.

use std::ops::Range;

use super::pass::Pass;
use super::{Job, Stock};
use crate::nc::target::{Built, Target};
use crate::part::project::Project;

/// In the stock's coordinates.
#[derive(Clone, Default)]
pub struct Holding {}

#[derive(Clone)]
pub struct Watch {}

impl Watch {
    pub fn new(_target: &Target, _project: &Project, _built: &Built, _jobs: &[Job]) -> Watch {
        Watch {}
    }

    /// The WORKSET at `workset` has just been reached, and the stock lies as it says. `is_new` is false where the
    /// stock is still clamped as an earlier WORKSET left it.
    pub fn clamp(&mut self, _workset: usize, _is_new: bool, _stock: &mut Stock) {}

    /// Before the moves are cut.
    pub fn follow(&mut self, _pass: &mut Pass<'_>, _job: &Job, _moves: Range<usize>) {}
}
