//! What is built between two keystrokes. A program that has shown itself to be long is left to the background, but
//! for the lines and the path of the transition that is being edited.

use super::Session;
use crate::nc::target::{Built, is_written_alike};
use crate::part::project::Project;

/// A run of more takes over a quarter of a frame.
const MOST_MOVES: usize = 2_500;
const MOST_BLOCKS: u64 = 60_000;
/// A draft of more takes as long.
const MOST_LINES: usize = 400;

#[derive(Default)]
pub(super) struct Quick {
    runs_long: bool,
    /// The project of the last build, if that has many lines.
    written: Option<Project>,
    edited: Option<Built>,
}

impl Quick {
    pub fn note(&mut self, built: &Built, project: &Project) {
        if !built.is_draft {
            self.runs_long = built.run.moves.len() > MOST_MOVES || built.run.blocks_run > MOST_BLOCKS;
            self.edited = None;
        }
        let kept = self.written.take().map(|written| written.transitions).unwrap_or_default();
        self.written = (built.transitions.len() > MOST_LINES).then(|| {
            let (mut written, mut kept) = (project.head(), kept.into_iter());
            let copy =
                |now| kept.next().filter(|was| is_written_alike(was, now)).unwrap_or_else(|| now.clone());
            written.transitions = project.transitions.iter().map(copy).collect();
            written
        });
    }
}

impl Session {
    pub(super) fn build_after_edit(&mut self) -> Built {
        let (target, project) = (&self.target, self.document.project());
        let built =
            match self.quick.written.as_ref().and_then(|was| target.patched(was, &self.built, project)) {
                Some(patched) => patched,
                None if self.quick.runs_long => target.draft(project),
                None => target.build_quickly(project),
            };
        let selected = self.document.selection().transition().filter(|_| built.is_draft);
        self.quick.edited = selected.and_then(|index| target.run_alone(project, index));
        built
    }

    /// While the program is a draft, the run of the transition that was edited last.
    pub fn edited_run(&self) -> Option<&Built> {
        self.quick.edited.as_ref()
    }
}
