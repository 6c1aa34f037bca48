//! Folds away what a build writes round each tool: the end of the tool before it, the repeats of the setup, and the
//! stop for clamping.

use super::assemble::Item;
use crate::base::message::message;
use crate::base::text_file::ImportNote;
use crate::base::units::Units;
use crate::cycles::catalogue::names::{ENDCYCLE, ENDTOOL, TOOLSET, WORKSET};
use crate::cycles::catalogue::{Catalogue, Cycle, Group, Plain};
use crate::machine::Profile;
use crate::part::project::{Blank, Project, Transition, UNREAD};
use crate::part::setup::placing::placings;

/// An item that the control runs, and whose cycle is known.
#[derive(Clone, Copy)]
struct Running<'a> {
    at: usize,
    item: &'a Item,
    cycle: &'a Cycle,
}

impl Running<'_> {
    /// A repeat has no INFO comment, and so lacks the optional fields.
    fn repeats(&self, earlier: &Running<'_>) -> bool {
        let [one, other] = [self, earlier].map(|it| &it.item.transition);
        let is_optional = |name: &String| self.cycle.field(name).is_some_and(|field| field.is_optional);
        let called = || other.fields.iter().filter(|(name, _)| !is_optional(name));
        one.cycle == other.cycle
            && one.fields.len() == called().count()
            && called().all(|(name, value)| one.fields.get(name) == Some(value))
    }

    fn is_sure(&self) -> bool {
        !self.item.transition.fields.contains_key(UNREAD)
    }

    fn is_stop(&self) -> bool {
        self.cycle.plain == Some(Plain::Stop)
    }
}

/// The items that a build writes by itself before each WORKSET that is clamped by hand.
fn stops_for_clamping(
    all: &[Running<'_>],
    catalogue: &Catalogue,
    profile: &Profile,
    notes: &mut Vec<ImportNote>,
) -> Vec<usize> {
    let worksets: Vec<usize> = (0..all.len()).filter(|place| all[*place].cycle.name() == WORKSET).collect();
    let mut list = Project::new("", Units::Mm, Blank::Bar { diameter: 0.0, length: 0.0, face_z: 0.0 });
    list.transitions = worksets.iter().map(|place| all[*place].item.transition.clone()).collect();
    let mut written = Vec::new();
    for placing in placings(catalogue, profile, &list).iter().filter(|placing| placing.is_by_hand) {
        let place = worksets[placing.workset];
        let mut before = all[..place].iter().rev().peekable();
        let stop = before.next_if(|it| it.is_stop() && it.is_sure());
        // A stop that switches the spindle off itself follows an ENDCYCLE of the user's own.
        let is_bare = stop.is_none_or(|stop| stop.item.transition.stored_text("spindle") == Some("leave"));
        let end = before.next_if(|it| it.cycle.name() == ENDCYCLE && it.is_sure() && is_bare);
        written.extend(stop.into_iter().chain(end).map(|it| it.at));
        let mut plain = all[..place].iter().rev().take_while(|it| it.cycle.plain.is_some());
        if !plain.any(Running::is_stop) {
            let cause = message!(
                "The stock is clamped anew here, but the program does not stop for that. Do not run it. A rebuilt program has the stop again."
            );
            notes.push(ImportNote::warning(all[place].item.line, cause));
        }
    }
    written
}

/// Only what leaves every cut as the control would make it is folded. A program that `is_bare` has lost its comments,
/// and with them the marks of its repeats.
pub fn fold(
    items: &mut Vec<Item>,
    catalogue: &Catalogue,
    profile: &Profile,
    is_bare: bool,
    notes: &mut Vec<ImportNote>,
) {
    let running = |(at, item): (usize, _)| {
        let item: &Item = item;
        let cycle = catalogue.cycle(&item.transition.cycle)?;
        (!item.transition.disabled && cycle.plain != Some(Plain::Comment)).then_some(Running {
            at,
            item,
            cycle,
        })
    };
    let all: Vec<Running> = items.iter().enumerate().filter_map(running).collect();
    let (mut in_force, mut is_dropped) = (Vec::<Running>::new(), vec![false; items.len()]);
    stops_for_clamping(&all, catalogue, profile, notes).into_iter().for_each(|at| is_dropped[at] = true);
    let mut head_end = 0;
    for (place, one) in all.iter().enumerate() {
        if head_end <= place {
            head_end = (place + 1..all.len()).find(|at| !all[*at].cycle.only_prepares()).unwrap_or(all.len());
        }
        let leads_to_tool = all.get(head_end).is_some_and(|next| next.cycle.name() == TOOLSET);
        let is_repeat = |it: &Running<'_>| it.item.is_repeat || is_bare;
        if one.cycle.name() == ENDTOOL {
            is_dropped[one.at] = leads_to_tool && one.is_sure();
        } else if one.cycle.name() == WORKSET && leads_to_tool && is_repeat(one) {
            let is_same = |it: &&Running<'_>| is_repeat(it) && in_force.iter().any(|held| it.repeats(held));
            let placings = all[place + 1..head_end].iter().filter(|it| it.cycle.plain.is_none());
            let repeats: Vec<&Running> = [one].into_iter().chain(placings).take_while(is_same).collect();
            // A WORKSET forgets the pattern and the plane, so each that the tool works in has to follow it.
            let is_missed = |held: &Running<'_>| {
                let mut served =
                    all[place + 1..].iter().take_while(|later| !later.cycle.replaces(held.cycle));
                held.cycle.is_placing() && served.any(|later| later.cycle.may_use_positions())
            };
            if !in_force.iter().any(is_missed) {
                repeats.iter().for_each(|repeat| is_dropped[repeat.at] = true);
            }
        }
        if is_dropped[one.at] {
            continue;
        }
        if one.item.is_repeat && leads_to_tool {
            let cause = message!(
                "The calls repeated at this restart point differ from the earlier setup, and the control follows them. They are kept as separate operations."
            );
            notes.push(ImportNote::warning(one.item.line, cause));
        }
        in_force.retain(|held| !one.cycle.replaces(held.cycle));
        in_force.extend((one.cycle.name() == WORKSET || one.cycle.group == Group::Positions).then_some(*one));
    }
    let mut dropped = is_dropped.into_iter();
    items.retain_mut(|item| {
        let stays = dropped.next() == Some(false);
        if !stays && !item.transition.comment.is_empty() {
            *item = Item::new(item.line, Transition::note(&item.transition.comment));
            return true;
        }
        stays
    });
}
