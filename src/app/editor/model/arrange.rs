//! Edits of the list: adding, removing, disabling and reordering. The first WORKSET stays first, and each cut
//! keeps its tool, its positions and its contour.

use std::collections::HashMap;
use std::ops::Range;

use super::document::{Change, Scratch};
use super::{Document, Selection};
use crate::cycles::catalogue::Catalogue;
use crate::cycles::catalogue::names::{ISLAND, TOOLSET, WORKSET};
use crate::part::job::places::{Entry, Lineup, is_place, users};
use crate::part::job::{finish_for, links, tool_calls};
use crate::part::project::{Before, Link, Project, Transition};

impl Document {
    /// The first place that other transitions can take.
    pub fn first_free_place(&self) -> usize {
        self.project().transitions.first().is_some_and(is_workset).into()
    }

    /// The selected transitions that may be moved, disabled and removed.
    pub fn movable(&self) -> Range<usize> {
        let (span, transitions) = (self.span(), &self.project().transitions);
        let is_part_of_a_cut = |at: usize| {
            transitions[at].cycle != ISLAND
                && !transitions[at].disabled
                && !users(self.catalogue(), transitions, at).is_empty()
        };
        let start = if span.clone().all(is_part_of_a_cut) { span.end } else { span.start };
        start.max(self.first_free_place()).min(span.end)..span.end
    }

    pub(super) fn lineup<'a>(&self, catalogue: &'a Catalogue) -> Lineup<'a> {
        Lineup::of(catalogue, self.project().units, &self.project().transitions)
    }

    /// The selection, with the positions and contours that its cuts use.
    pub fn copied(&self) -> Vec<Transition> {
        let mut lineup = self.lineup(self.catalogue());
        lineup.entries = lineup.entries.drain(self.span()).collect();
        if lineup.entries.iter().all(|entry| self.is_place(&entry.transition)) {
            return self.project().transitions[self.span()].to_vec();
        }
        lineup.settled(self.project().free_id()).into_iter().map(|entry| entry.transition).collect()
    }

    fn is_place(&self, transition: &Transition) -> bool {
        is_place(self.catalogue(), transition)
    }

    /// `edit` marks the entry to be selected with 0, and the other end of the selection with 1.
    /// An island or a tool that is `touched` by itself changes its cuts on purpose.
    pub(super) fn rearrange(&mut self, touched: Range<usize>, edit: impl FnOnce(&mut Lineup<'_>)) {
        let catalogue = self.catalogue().clone();
        let mut lineup = self.lineup(&catalogue);
        edit(&mut lineup);
        let entries =
            settled(&catalogue, lineup, &self.project().transitions[touched], self.project().free_id());
        let marked = |mark: usize| entries.iter().position(|entry| entry.mark == Some(mark));
        let (selected, anchor) = (marked(0), marked(1));
        let transitions = entries.into_iter().map(|entry| entry.transition).collect();
        self.rework(selected.map_or(Selection::Part, Selection::Transition), |project| {
            project.transitions = transitions
        });
        self.anchor = anchor;
    }

    /// Where a new transition goes: after the selection, or at the end.
    pub fn next_place(&self) -> usize {
        if self.span().is_empty() { self.project().transitions.len() } else { self.span().end }
    }

    /// Selects the one at `selected` among them.
    pub fn insert(&mut self, transitions: Vec<Transition>, selected: usize) {
        self.insert_with(transitions, selected, |_, _| {});
    }

    /// The copies take the tool that the selection starts with, though it may end with another.
    pub fn duplicate(&mut self) {
        let (mut copies, span) = (self.copied(), self.span());
        let (catalogue, transitions) = (self.catalogue(), &self.project().transitions);
        let [first, last] = [span.start, span.end].map(|at| Before::next(catalogue, &transitions[..at]).tool);
        let starts_with_cut = copies
            .iter()
            .take_while(|one| one.cycle != TOOLSET)
            .any(|one| tool_calls::takes_tool(catalogue, one));
        if let Some(first) = first.filter(|_| starts_with_cut && first != last) {
            copies.insert(0, transitions[first].clone());
        }
        let selected = copies.len().saturating_sub(1);
        self.insert(copies, selected);
    }

    /// For transitions that were cut out.
    pub fn put_back(&mut self, transitions: Vec<Transition>, selected: usize) {
        self.insert_with(transitions, selected, |lineup, new| lineup.rejoin(new));
    }

    /// Whether the selection is a tool alone, whose cuts get another when it goes.
    pub fn is_tool_of_cuts(&self) -> bool {
        let (moved, transitions) = (self.movable(), &self.project().transitions);
        let is_cut = |one: &Transition| tool_calls::takes_tool(self.catalogue(), one);
        let mut served = transitions[moved.end..].iter().take_while(|one| one.cycle != TOOLSET);
        transitions[moved.clone()].iter().any(|one| one.cycle == TOOLSET)
            && !transitions[moved].iter().any(is_cut)
            && served.any(is_cut)
    }

    /// `place` can give the new entries other positions and contours.
    pub(super) fn insert_with(
        &mut self,
        transitions: Vec<Transition>,
        selected: usize,
        place: impl FnOnce(&mut Lineup<'_>, &mut [Entry]),
    ) {
        let Some(first) = transitions.first() else { return };
        let lacks_workset = !self.project().transitions.iter().any(is_workset);
        let at = if is_workset(first) && lacks_workset { 0 } else { self.next_place() };
        let (catalogue, mut project) = (self.catalogue().clone(), self.project().clone());
        let (mut lineup, adopted) = (self.lineup(&catalogue), adopted(&project, transitions));
        let new = lineup.entries_for(&adopted).into_iter().map(Entry::without_missing_places);
        let mut new: Vec<Entry> = new.collect();
        new.iter_mut().enumerate().for_each(|(index, entry)| entry.mark = Some(index));
        place(&mut lineup, &mut new);
        lineup.entries.splice(at..at, new);
        project.transitions.extend(adopted.iter().cloned());
        let (marks, transitions): (Vec<_>, _) = settled(&catalogue, lineup, &adopted, project.free_id())
            .into_iter()
            .map(|entry| (entry.mark, entry.transition))
            .unzip();
        project.transitions = transitions;
        project.gather_tools(&|at| marks[at].is_none());
        // A finish that comes without its roughing keeps its own numbers, and not those of a namesake.
        let mut kept = project.clone();
        links::end_stale(&mut kept);
        for at in (0..marks.len()).filter(|at| marks[*at].is_some() && !self.is_place(&kept.transitions[*at]))
        {
            let kept = &kept.transitions[at].links;
            project.transitions[at]
                .links
                .retain(|name, link| link.operation().is_none() || kept.contains_key(name));
        }
        let selected = marks.iter().position(|mark| *mark == Some(selected));
        self.rework(selected.map_or(Selection::Part, Selection::Transition), |old| *old = project);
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
        let transitions = &self.project().transitions;
        let neighbours = (gone.end..transitions.len()).chain((0..gone.start).rev());
        let next = neighbours.into_iter().find(|at| !self.is_place(&transitions[*at]));
        self.rearrange(gone.clone(), |lineup| {
            next.into_iter().for_each(|next| lineup.entries[next].mark = Some(0));
            lineup.entries.drain(gone);
        });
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
        self.move_to(self.gap_above());
    }

    /// Beyond the next transition that is not just part of a cut.
    pub fn gap_above(&self) -> usize {
        (self.first_free_place()..self.movable().start)
            .rfind(|at| self.is_passed(*at))
            .unwrap_or(self.movable().start)
    }

    pub fn gap_below(&self) -> usize {
        let count = self.project().transitions.len();
        (self.movable().end..count).find(|at| self.is_passed(*at)).unwrap_or(count) + 1
    }

    fn is_passed(&self, index: usize) -> bool {
        let transitions = &self.project().transitions;
        if transitions[index].cycle == TOOLSET {
            return !tool_calls::has_cut(self.catalogue(), &transitions[self.span()]);
        }
        !self.is_place(&transitions[index]) || transitions[self.span()].iter().all(|one| self.is_place(one))
    }

    pub fn move_down(&mut self) {
        self.move_to(self.gap_below());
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
        let ends = [self.selection().transition(), self.anchor].map(|end| end.map(|at| at.max(moved.start)));
        let catalogue = self.catalogue().clone();
        let has_cut = tool_calls::has_cut(&catalogue, &self.project().transitions[moved.clone()]);
        self.rearrange(moved.clone(), |lineup| {
            for (mark, end) in ends.into_iter().enumerate().rev() {
                end.into_iter().for_each(|at| lineup.entries[at].mark = Some(mark));
            }
            let touched = &mut lineup.entries[moved.start.min(gap)..moved.end.max(gap)];
            if gap < moved.start {
                touched.rotate_right(moved.len())
            } else {
                touched.rotate_left(moved.len())
            }
            if has_cut {
                tool_calls::restore(&catalogue, &mut lineup.entries);
                tool_calls::tidy(&catalogue, &mut lineup.entries);
            }
        });
    }
}

fn settled(
    catalogue: &Catalogue,
    mut lineup: Lineup<'_>,
    touched: &[Transition],
    free_id: u32,
) -> Vec<Entry> {
    if tool_calls::has_cut(catalogue, touched) {
        tool_calls::restore(catalogue, &mut lineup.entries);
    }
    let is_about_islands = !touched.is_empty() && touched.iter().all(|one| one.cycle == ISLAND);
    if is_about_islands { lineup.entries } else { lineup.settled(free_id) }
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
