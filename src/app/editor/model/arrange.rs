//! Edits of the list: adding, removing, disabling and reordering. The first WORKSET stays first.

use std::collections::HashMap;
use std::ops::Range;

use super::document::{Change, Scratch};
use super::{Document, Selection};
use crate::cycles::catalogue::names::WORKSET;
use crate::part::job::{finish_for, links};
use crate::part::project::{Link, Project, Transition};

impl Document {
    /// The first place that other transitions can take.
    pub fn first_free_place(&self) -> usize {
        self.project().transitions.first().is_some_and(is_workset).into()
    }

    /// The selected transitions that may be moved, disabled and removed.
    pub fn movable(&self) -> Range<usize> {
        let span = self.span();
        span.start.max(self.first_free_place()).min(span.end)..span.end
    }

    /// Where a new transition goes: after the selection, or at the end.
    pub fn next_place(&self) -> usize {
        if self.span().is_empty() { self.project().transitions.len() } else { self.span().end }
    }

    /// Selects the one at `selected` among them.
    pub fn insert(&mut self, transitions: Vec<Transition>, selected: usize) {
        let Some(first) = transitions.first() else { return };
        let lacks_workset = !self.project().transitions.iter().any(is_workset);
        let place = if is_workset(first) && lacks_workset { 0 } else { self.next_place() };
        let added = place..place + transitions.len();
        self.rework(Selection::Transition(place + selected), |project| {
            let adopted = adopted(project, transitions);
            project.transitions.splice(place..place, adopted);
            project.gather_tools(&|at| !added.contains(&at));
            // A finish that comes without its roughing keeps its own numbers, and not those of a namesake.
            let mut kept = project.clone();
            links::end_stale(&mut kept);
            for (one, kept) in
                project.transitions[added.clone()].iter_mut().zip(&kept.transitions[added.clone()])
            {
                one.links.retain(|name, link| link.operation().is_none() || kept.links.contains_key(name));
            }
        });
    }

    /// Puts a finish after the selected roughing cut, and selects it.
    pub fn add_finish(&mut self) {
        let Some(index) = self.selection().transition() else { return };
        if let Some(both) = finish_for(self.catalogue(), self.project(), index) {
            self.commit(self.change(index..index + 1, both.into(), Selection::Transition(index + 1)));
        }
    }

    /// Any edit of the project, as one step of undo that holds only the transitions which it has touched.
    pub(super) fn rework(&mut self, selection: Selection, edit: impl FnOnce(&mut Project)) {
        let mut project = self.project().clone();
        edit(&mut project);
        let (old, new) = (&self.project().transitions, &project.transitions);
        let start = old.iter().zip(new).take_while(|(old, new)| old == new).count();
        let end = old[start..]
            .iter()
            .rev()
            .zip(new[start..].iter().rev())
            .take_while(|(old, new)| old == new)
            .count();
        let mut change = self.change(start..old.len() - end, new[start..new.len() - end].to_vec(), selection);
        change.part = project.head();
        self.commit(change);
    }

    /// All of the project, as one step of undo.
    pub fn replace(&mut self, project: Project) {
        self.commit(self.change_of_all(project));
        self.scratch = Scratch::default();
    }

    pub(super) fn change_of_all(&self, project: Project) -> Change {
        let (part, all) = (project.head(), 0..self.project().transitions.len());
        let mut change = self.change(all, project.transitions, Selection::Part);
        change.part = part;
        change
    }

    pub fn delete(&mut self) {
        let gone = self.movable();
        if gone.is_empty() {
            return;
        }
        let last = (self.project().transitions.len() - gone.len()).checked_sub(1);
        let selection = last.map_or(Selection::Part, |last| Selection::Transition(gone.start.min(last)));
        self.commit(self.change(gone, Vec::new(), selection));
        self.scratch = Scratch::default();
    }

    /// All follow the one that the form shows. The first WORKSET can only be enabled.
    pub fn toggle_disabled(&mut self) {
        let Some(disabled) = self.selected().map(|transition| !transition.disabled) else { return };
        let (span, anchor) = (if disabled { self.movable() } else { self.span() }, self.anchor);
        let mut transitions = self.project().transitions[span.clone()].to_vec();
        transitions.iter_mut().for_each(|transition| transition.disabled = disabled);
        if !span.is_empty() {
            self.commit(self.change(span, transitions, self.selection()));
            self.anchor = anchor;
        }
    }

    pub fn move_up(&mut self) {
        self.move_to(self.movable().start.saturating_sub(1));
    }

    pub fn move_down(&mut self) {
        self.move_to(self.movable().end + 1);
    }

    /// Whether `move_to` would change anything.
    pub fn can_move_to(&self, gap: usize) -> bool {
        let moved = self.movable();
        !moved.is_empty()
            && (self.first_free_place()..=self.project().transitions.len()).contains(&gap)
            && !(moved.start..=moved.end).contains(&gap)
    }

    /// Puts the selection before the transition that is now at `gap`.
    pub fn move_to(&mut self, gap: usize) {
        if !self.can_move_to(gap) {
            return;
        }
        let moved = self.movable();
        let touched = moved.start.min(gap)..moved.end.max(gap);
        let mut transitions = self.project().transitions[touched.clone()].to_vec();
        let start = if gap < moved.start {
            transitions.rotate_right(moved.len());
            gap
        } else {
            transitions.rotate_left(moved.len());
            gap - moved.len()
        };
        let follow = |index: usize| index.max(moved.start) - moved.start + start;
        let (selected, anchor) =
            (self.selection().transition().map_or(start, follow), self.anchor.map(follow));
        self.commit(self.change(touched, transitions, Selection::Transition(selected)));
        self.anchor = anchor;
    }
}

/// Copies get ids of their own, and a tool from another project is looked up anew.
fn adopted(project: &Project, mut transitions: Vec<Transition>) -> Vec<Transition> {
    let own_ids = transitions
        .iter()
        .flat_map(|one| one.id.into_iter().chain(one.links.values().filter_map(Link::operation)));
    let mut free = own_ids.max().map_or(0, |last| last.wrapping_add(1)).max(project.free_id());
    let mut renamed = HashMap::new();
    for one in &mut transitions {
        let is_known = |id: &u32| project.transitions.iter().any(|other| other.tool == Some(*id));
        let is_idle = |id: &u32| {
            project.tools.iter().any(|tool| {
                tool.id == *id && tool.fields.iter().all(|(key, value)| one.fields.get(key) == Some(value))
            })
        };
        one.tool = one.tool.filter(|id| is_known(id) || is_idle(id));
        for link in one.links.values_mut() {
            link.operation()
                .and_then(|id| renamed.get(&id))
                .into_iter()
                .for_each(|id| *link = Link::Operation(*id));
        }
        if let Some(id) =
            one.id.as_mut().filter(|id| project.transitions.iter().any(|other| other.id == Some(**id)))
        {
            renamed.insert(std::mem::replace(id, free), free);
            free = free.wrapping_add(1);
        }
    }
    transitions
}

fn is_workset(transition: &Transition) -> bool {
    transition.cycle == WORKSET
}
