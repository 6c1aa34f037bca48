//! A keystroke in a long program: only the edited transition is written and run anew, in a program of its own.
//!
//! What comes of that is only shown. [`Target::complete`] builds the whole project again before anything is checked or
//! exported.

use super::{Built, Output, Target};
use crate::cycles::catalogue::names::ISLAND;
use crate::part::project::{Fault, Project, Transition, Walk, rates};

/// More transitions than this are written quicker all together.
const MOST_PATCHED: usize = 6;

/// Some transitions with all that is in force at them.
struct Excerpt {
    project: Project,
    /// The index of each in the whole project.
    indices: Vec<usize>,
}

impl Excerpt {
    /// A tool, a pattern or a contour comes with the next cut, which shows what it does.
    fn around(target: &Target, project: &Project, edited: &[usize]) -> Excerpt {
        let (transitions, walk) = (&project.transitions, Walk::over(&target.catalogue, &project.transitions));
        let next_cut = |from: usize| {
            (from..transitions.len())
                .find(|at| !transitions[*at].disabled && rates::is_cut(&target.catalogue, &transitions[*at]))
        };
        let mut indices = Vec::new();
        for index in edited.iter().flat_map(|index| [Some(*index), next_cut(*index)]).flatten() {
            let before = walk.before(index);
            let tools_setup = before.tool.and_then(|tool| walk.before(tool).setup);
            let in_force = [
                before.setup,
                tools_setup,
                before.tool,
                before.pattern,
                before.plane,
                before.turned_contour,
                before.milled_contour,
            ];
            let islands =
                (before.milled_contour.unwrap_or(index)..index).filter(|at| transitions[*at].cycle == ISLAND);
            indices.extend(in_force.into_iter().flatten().chain(islands).chain([index]));
        }
        indices.sort_unstable();
        indices.dedup();
        Excerpt::of(project, indices)
    }

    fn of(project: &Project, indices: Vec<usize>) -> Excerpt {
        let mut part = project.head();
        part.transitions = indices.iter().map(|at| project.transitions[*at].clone()).collect();
        Excerpt { project: part, indices }
    }

    /// With the indices of the whole project.
    fn renumbered(&self, mut built: Built) -> Built {
        let indices =
            built.transitions.iter_mut().chain(built.faults.iter_mut().map(|fault| &mut fault.transition));
        indices.flatten().for_each(|index| *index = self.indices[*index]);
        built
    }
}

fn lines_of(built: &Built, index: usize) -> Vec<&str> {
    let lines = built.text.split_inclusive('\n').zip(&built.transitions);
    lines.filter(|(_, own)| **own == Some(index)).map(|(line, _)| line).collect()
}

/// Quicker than `==`, which looks each field up by its name.
pub fn is_written_alike(one: &Transition, other: &Transition) -> bool {
    (&one.cycle, &one.comment, one.disabled) == (&other.cycle, &other.comment, other.disabled)
        && one.fields.as_slice() == other.fields.as_slice()
}

impl Target {
    /// The moves of one transition, or of the cut after it, in a program with nothing else.
    pub fn run_alone(&self, project: &Project, index: usize) -> Option<Built> {
        let excerpt = Excerpt::around(self, project, &[index]);
        let draft = self.macro_draft(&excerpt.project);
        let run = self.run_quickly(&draft).filter(|run| run.stop.is_none() && draft.faults.is_empty())?;
        Some(excerpt.renumbered(Built { run, is_draft: false, ..draft }))
    }

    /// The draft of `project`, from what was built of `was`. `None` unless only a few transitions' values differ.
    pub fn patched(&self, was: &Project, built: &Built, project: &Project) -> Option<Built> {
        let (old, new) = (&was.transitions, &project.transitions);
        if self.output != Output::Macros || old.len() != new.len() || was.head() != project.head() {
            return None;
        }
        let edited: Vec<usize> =
            (0..new.len()).filter(|at| !is_written_alike(&old[*at], &new[*at])).collect();
        if edited.len() > MOST_PATCHED
            || edited
                .iter()
                .any(|at| old[*at].cycle != new[*at].cycle || old[*at].disabled || new[*at].disabled)
        {
            return None;
        }
        let after = Excerpt::around(self, project, &edited);
        let before = Excerpt::of(was, after.indices.clone());
        let [before, after] =
            [before, after].map(|excerpt| excerpt.renumbered(self.macro_draft(&excerpt.project)));
        // A tool or a setup with a fault takes all that it serves out of the program.
        let is_sound = |built: &Built| {
            built
                .faults
                .iter()
                .all(|fault| fault.transition.is_some_and(|at| rates::is_cut(&self.catalogue, &new[at])))
        };
        if !is_sound(&before) || !is_sound(&after) {
            return None;
        }
        let (mut lines, mut owners): (Vec<&str>, _) =
            (built.text.split_inclusive('\n').collect(), built.transitions.clone());
        let mut written: Vec<usize> = [&before, &after].into_iter().flat_map(Built::written).collect();
        written.sort_unstable();
        written.dedup();
        for index in written {
            let [gone, come] = [&before, &after].map(|built| lines_of(built, index));
            let start = gone.iter().zip(&come).take_while(|(one, other)| one == other).count();
            let end = gone[start..]
                .iter()
                .rev()
                .zip(come[start..].iter().rev())
                .take_while(|(one, other)| one == other)
                .count();
            if gone == come {
                continue;
            }
            // The line after the change shows where lines go in that replace none.
            let (sought, first) = (
                &gone[start..(gone.len() - end + 1).min(gone.len())],
                owners.iter().position(|own| *own >= Some(index))?,
            );
            let last = first + owners[first..].iter().take_while(|own| **own == Some(index)).count();
            let at = if sought.is_empty() {
                last
            } else {
                first + lines.get(first..last)?.windows(sought.len()).position(|lines| lines == sought)?
            };
            let (replaced, come) = (at..at + gone.len() - end - start, &come[start..come.len() - end]);
            owners.splice(replaced.clone(), come.iter().map(|_| Some(index)));
            lines.splice(replaced, come.iter().copied());
        }
        let is_edited = |fault: &&Fault| fault.transition.is_some_and(|at| edited.contains(&at));
        let others = built.faults.iter().filter(|fault| !is_edited(fault));
        let mut faults: Vec<Fault> = others.chain(after.faults.iter().filter(is_edited)).cloned().collect();
        faults.sort_by_key(|fault| fault.transition);
        Some(Built {
            text: lines.concat(),
            file_name: built.file_name.clone(),
            transitions: owners,
            headers: built.headers.clone(),
            faults,
            is_draft: true,
            is_patched: true,
            ..Built::default()
        })
    }
}
