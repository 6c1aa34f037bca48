//! The open project with its selection and its undo. The edits are in `typing` and `arrange`.

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::mem;
use std::ops::Range;
use std::sync::Arc;

use crate::base::message::Message;
use crate::base::value::FieldValue;
use crate::cycles::catalogue::Catalogue;
use crate::part::job::angles;
use crate::part::project::{Project, Transition};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Selection {
    /// The project's own name, number and blank.
    Part,
    Transition(usize),
}

impl Selection {
    pub fn transition(self) -> Option<usize> {
        if let Selection::Transition(index) = self { Some(index) } else { None }
    }
}

/// Text in one of the part's fields that a project cannot hold.
#[derive(Clone, Debug)]
pub struct Unreadable {
    pub text: String,
    pub cure: Message,
}

/// A change, which holds only the transitions that it touches. Making it gives the change that undoes it.
pub(super) struct Change {
    /// Without transitions.
    pub part: Project,
    pub unreadable: BTreeMap<String, Unreadable>,
    replaced: Range<usize>,
    transitions: Vec<Transition>,
    selection: Selection,
    /// The selection of the change that undoes this one.
    selection_before: Selection,
}

/// What the selection's form shows beyond the project. It ends with the selection, and with an undo.
#[derive(Default)]
pub(super) struct Scratch {
    /// Fields letter for letter as they were typed, so that `1,` does not turn into `1`.
    pub typed: BTreeMap<String, String>,
    /// The fields that a table of starting values has filled, and that have not been typed in since.
    pub suggested: Vec<String>,
    /// Where filled values came from.
    pub note: Option<Message>,
    /// The rows of a contour that change with the one being typed in, each with its value from before.
    pub twins: Vec<(usize, FieldValue)>,
}

pub struct Document {
    catalogue: Arc<Catalogue>,
    project: Project,
    /// `None` for work that no file has.
    saved: Option<Project>,
    /// Whether the two differ. A long list takes milliseconds to compare.
    differs: OnceCell<bool>,
    selection: Selection,
    /// The other end of a selection of several transitions.
    pub(super) anchor: Option<usize>,
    /// The contour or list of the selected cut that is being edited.
    pub(super) opened: Option<usize>,
    unreadable: BTreeMap<String, Unreadable>,
    pub(super) scratch: Scratch,
    /// The field of the last change, while more keystrokes in it are the same step of undo.
    typing_in: Option<String>,
    undo: Vec<Change>,
    redo: Vec<Change>,
    revision: u64,
    arrangement: u64,
}

impl Document {
    pub fn new(catalogue: Arc<Catalogue>, project: Project) -> Document {
        let mut project = project.settled(&catalogue);
        angles::pin(&catalogue, &mut project.transitions);
        Document {
            catalogue,
            saved: Some(project.clone()),
            differs: OnceCell::new(),
            project,
            selection: Selection::Part,
            anchor: None,
            opened: None,
            unreadable: BTreeMap::new(),
            scratch: Scratch::default(),
            typing_in: None,
            undo: Vec::new(),
            redo: Vec::new(),
            revision: 0,
            arrangement: 0,
        }
    }

    pub fn catalogue(&self) -> &Arc<Catalogue> {
        &self.catalogue
    }

    /// The user's cycles have changed.
    pub(super) fn take_catalogue(&mut self, catalogue: Arc<Catalogue>) {
        self.catalogue = catalogue;
        let settled = self.project.clone().settled(&self.catalogue);
        if settled != self.project {
            self.replace(settled);
        }
    }

    pub fn project(&self) -> &Project {
        &self.project
    }

    /// Goes up with every change to the project.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    /// Goes up when transitions come, go or change places.
    pub fn arrangement(&self) -> u64 {
        self.arrangement
    }

    pub fn selection(&self) -> Selection {
        self.selection
    }

    /// The transition that the form shows.
    pub fn selected(&self) -> Option<&Transition> {
        self.project.transitions.get(self.selection.transition()?)
    }

    /// All the selected transitions.
    pub fn span(&self) -> Range<usize> {
        let Some(index) = self.selection.transition() else { return 0..0 };
        let anchor = self.anchor.unwrap_or(index);
        index.min(anchor)..index.max(anchor) + 1
    }

    pub fn unreadable(&self) -> &BTreeMap<String, Unreadable> {
        &self.unreadable
    }

    pub fn is_unsaved(&self) -> bool {
        *self.differs.get_or_init(|| self.saved.as_ref() != Some(&self.project))
            || !self.unreadable.is_empty()
    }

    pub fn mark_unsaved(&mut self) {
        (self.saved, self.differs) = (None, true.into());
    }

    pub fn mark_saved(&mut self) {
        (self.saved, self.differs) = (Some(self.project.clone()), false.into());
        self.end_typing();
    }

    pub fn select(&mut self, selection: Selection) {
        if selection.transition().is_some_and(|index| index >= self.project.transitions.len()) {
            return;
        }
        self.anchor = None;
        if selection != self.selection {
            (self.selection, self.opened) = (selection, None);
            self.scratch = Scratch::default();
            self.end_typing();
        }
    }

    /// Selects all from where the selection began up to `index`.
    pub fn extend_to(&mut self, index: usize) {
        let anchor = self.anchor.or(self.selection.transition());
        self.select(Selection::Transition(index));
        self.anchor = anchor;
    }

    pub fn select_next(&mut self) {
        self.select(Selection::Transition(self.selection.transition().map_or(0, |index| index + 1)));
    }

    pub fn select_previous(&mut self) {
        let previous = self.selection.transition().and_then(|index| index.checked_sub(1));
        self.select(previous.map_or(Selection::Part, Selection::Transition));
    }

    /// The next keystroke starts a new step of undo.
    pub fn end_typing(&mut self) {
        self.typing_in = None;
    }

    pub fn is_typing(&self) -> bool {
        self.typing_in.is_some()
    }

    pub(super) fn is_typing_in(&self, key: &str) -> bool {
        self.typing_in.as_deref() == Some(key)
    }

    pub fn can_undo(&self) -> bool {
        !self.undo.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.redo.is_empty()
    }

    pub fn undo(&mut self) {
        if let Some(change) = self.undo.pop() {
            let opposite = self.make(change);
            self.redo.push(opposite);
            self.scratch = Scratch::default();
        }
    }

    pub fn redo(&mut self) {
        if let Some(change) = self.redo.pop() {
            let opposite = self.make(change);
            self.undo.push(opposite);
            self.scratch = Scratch::default();
        }
    }

    pub(super) fn change(
        &self,
        replaced: Range<usize>,
        transitions: Vec<Transition>,
        selection: Selection,
    ) -> Change {
        let (part, unreadable) = (self.project.head(), self.unreadable.clone());
        Change { part, unreadable, replaced, transitions, selection, selection_before: self.selection }
    }

    pub(super) fn commit(&mut self, change: Change) {
        let opposite = self.make(change);
        self.undo.push(opposite);
        self.redo.clear();
    }

    /// The keystrokes in one field are one step of undo.
    pub(super) fn commit_keystroke(&mut self, key: &str, change: Change) {
        let goes_on = self.is_typing_in(key);
        self.commit(change);
        if goes_on {
            self.undo.pop();
        }
        self.typing_in = Some(key.to_owned());
    }

    /// Undoes the keystrokes in a field, while more of them would be the same step.
    pub(super) fn take_back_keystrokes(&mut self, key: &str) {
        if let Some(change) = self.undo.pop_if(|_| self.typing_in.as_deref() == Some(key)) {
            self.make(change);
        }
    }

    fn make(&mut self, mut change: Change) -> Change {
        let added = change.replaced.start..change.replaced.start + change.transitions.len();
        if added != change.replaced || change.selection != change.selection_before {
            (self.arrangement, self.opened) = (self.arrangement + 1, None);
        }
        let removed = self.project.transitions.splice(change.replaced, change.transitions).collect();
        change.part.transitions = mem::take(&mut self.project.transitions);
        let opposite = Change {
            part: mem::replace(&mut self.project, change.part),
            unreadable: mem::replace(&mut self.unreadable, change.unreadable),
            replaced: added,
            transitions: removed,
            selection: change.selection_before,
            selection_before: change.selection,
        };
        self.project.recompute();
        angles::pin(&self.catalogue, &mut self.project.transitions);
        self.revision += 1;
        self.differs.take();
        self.select(change.selection);
        self.end_typing();
        opposite
    }
}
