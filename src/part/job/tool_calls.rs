//! Cuts keep their tools while the list is rearranged.

use super::places::{Entry, is_place};
use crate::cycles::catalogue::Catalogue;
use crate::cycles::catalogue::names::{TOOLPATH, TOOLSET, WORKSET};
use crate::part::project::Transition;

pub fn takes_tool(catalogue: &Catalogue, one: &Transition) -> bool {
    one.cycle == TOOLPATH || catalogue.cycle(&one.cycle).is_some_and(|cycle| cycle.cuts())
}

pub fn has_cut(catalogue: &Catalogue, transitions: &[Transition]) -> bool {
    transitions.iter().any(|one| takes_tool(catalogue, one))
}

fn is_call(entry: &Entry) -> bool {
    entry.transition.cycle == TOOLSET && !entry.transition.disabled
}

/// Calls a cut's tool again wherever another one is now in use before it.
pub fn restore(catalogue: &Catalogue, entries: &mut Vec<Entry>) {
    let mut in_use = None;
    for entry in std::mem::take(entries) {
        if is_call(&entry) {
            in_use = Some(entry.transition.clone());
        } else if let Some(own) = entry.tool.as_deref().filter(|own| in_use.as_ref() != Some(own))
            && takes_tool(catalogue, &entry.transition)
        {
            let at = entries
                .iter()
                .rposition(|earlier| !is_place(catalogue, &earlier.transition))
                .map_or(0, |last| last + 1);
            entries.insert(at, Entry::apart(own.clone()));
            in_use = Some(own.clone());
        }
        entries.push(entry);
    }
}

/// Drops the calls that a move has left without a cut, and those that it has made needless.
pub fn tidy(catalogue: &Catalogue, entries: &mut Vec<Entry>) {
    let is_idle = |at: usize| {
        let next = entries[at + 1..]
            .iter()
            .find(|later| !is_place(catalogue, &later.transition) && later.transition.cycle != WORKSET);
        is_call(&entries[at]) && entries[at].had_cut && entries[at].mark.is_none() && next.is_none_or(is_call)
    };
    let mut are_idle = Vec::from_iter((0..entries.len()).map(is_idle)).into_iter();
    entries.retain(|_| are_idle.next() == Some(false));

    let mut in_use = None;
    entries.retain(|entry| {
        if !is_call(entry) {
            in_use.take_if(|_| entry.transition.ends_tool_use(catalogue));
            return true;
        }
        let was_repeat = entry.tool.as_deref() == Some(&entry.transition);
        in_use.replace(entry.transition.clone()).as_ref() != Some(&entry.transition)
            || was_repeat
            || entry.mark.is_some()
    });
}
