//! FEEDSPEED lines. A project has their numbers in a tool, or in the cuts that run at them.

use super::call::in_cycle;
use super::{Assembler, Item, Stage};
use crate::base::message::{Message, message};
use crate::cycles::catalogue::names::{FEEDSPEED, TOOLSET};
use crate::cycles::catalogue::{Catalogue, Cycle};
use crate::nc::dialect::place_in_call;
use crate::nc::import::arguments::{Argument, Arguments};
use crate::nc::import::blocks::{Block, Framed, leading_number};
use crate::nc::import::calls::Naming;
use crate::part::project::{UNREAD, rates};

/// Gives each TOOLSET the FEEDSPEED that follows it.
pub fn attach(blocks: Vec<Block>, naming: &Naming<'_>) -> Vec<Block> {
    let (mut attached, mut toolset) = (Vec::<Block>::new(), None);
    for block in blocks {
        let calls_up_a_tool = || {
            block
                .squeezed()
                .strip_prefix('T')
                .and_then(leading_number)
                .is_some_and(|(_, rest)| rest.is_empty())
        };
        match naming.call_in(&block.code).map(|(cycle, _)| cycle.name()) {
            Some(TOOLSET) => toolset = Some(attached.len()),
            Some(FEEDSPEED) if toolset.is_some() => {
                toolset
                    .take()
                    .into_iter()
                    .for_each(|at| attached[at].framed.cutting = Some(Box::new(block.clone())));
                continue;
            }
            None if block.code.is_empty() || calls_up_a_tool() => {}
            _ => toolset = None,
        }
        attached.push(block);
    }
    attached
}

/// A FEEDSPEED that changes the feed or speed straight before a cut becomes the values of the cuts under it.
pub fn hand_to_cuts(items: &mut Vec<Item>, catalogue: &Catalogue) {
    // The tool's feed and speed, those in force, and whether a cut or a move has run at them.
    let (mut usual, mut now, mut has_run) = ([None, None], [None, None], false);
    let mut is_kept = vec![true; items.len()];
    for at in 0..items.len() {
        let is_cut = |item: &Item| !item.transition.disabled && rates::is_cut(catalogue, &item.transition);
        let (item, leads_to_cut) = (&items[at], items.get(at + 1).is_some_and(is_cut));
        if item.transition.cycle == TOOLSET && !item.transition.disabled {
            let given = rates::BOTH.map(|quantity| quantity.usual(&item.transition));
            let is_plain = item.transition.comment.is_empty() && !item.transition.fields.contains_key(UNREAD);
            is_kept[at] = !(item.is_lone_rate && is_plain && has_run && leads_to_cut && given != now);
            if is_kept[at] {
                (usual, has_run) = (given.clone(), false);
            }
            now = given;
        } else if is_cut(item) {
            has_run = true;
            for (place, quantity) in
                rates::BOTH.into_iter().enumerate().filter(|(place, _)| now[*place] != usual[*place])
            {
                quantity.set_own(&mut items[at].transition, now[place].clone());
            }
        } else {
            has_run |= !item.transition.disabled && rates::may_move(catalogue, &item.transition);
        }
    }
    let mut is_kept = is_kept.into_iter();
    items.retain(|_| is_kept.next() == Some(true));
}

impl Assembler<'_> {
    /// One that stands by itself is the tool in use once more, with another feed and speed.
    pub(super) fn lone_feed_and_speed(&mut self, line: &Block) {
        let in_use = self.tool_in_use.clone().filter(|_| self.stage != Stage::Ended);
        let found = in_use.and_then(|(block, info)| Some((self.naming.call_in(&block.code)?, block, info)));
        let Some(((toolset, call), block, info)) = found else {
            self.literal_apart(line);
            let cause =
                message!("The TOOLSET above this line is missing, so the control stops here. Put it back.");
            return self.doubt(line, cause);
        };
        self.drop_info();
        self.info = info.map(|record| (line.line, record));
        let framed = Framed { cutting: Some(Box::new(line.clone())), ..Framed::default() };
        self.call(&Block { line: line.line, comments: Vec::new(), framed, ..block }, toolset, &call);
        self.items
            .last_mut()
            .filter(|item| item.line == line.line)
            .into_iter()
            .for_each(|item| item.is_lone_rate = true);
    }

    /// Puts the numbers of `line` into those of a TOOLSET, and gives the doubts about them.
    pub(super) fn take_feed_and_speed(
        &self,
        line: &Block,
        toolset: &Cycle,
        values: &mut [Argument],
    ) -> Vec<Message> {
        let Some((cycle, call)) = self.naming.call_in(&line.code) else { return Vec::new() };
        let mut given = Arguments::of(&call, cycle, self.naming.dialect);
        let (mut doubts, mut missing) = (self.doubts_about(line, &mut given), Vec::new());
        for (position, (name, value)) in cycle.positions().iter().zip(given.values).enumerate() {
            match toolset.positions().iter().position(|own| own == name) {
                Some(own) if value != Argument::Missing => values[own] = value,
                _ => missing.push(place_in_call(cycle, position, self.naming.dialect)),
            }
        }
        if !missing.is_empty() {
            doubts.push(message!("These arguments are missing: {names}.", names = missing.join(", ")));
        }
        if !line.skip.is_empty() {
            doubts.push(message!(
                "The block skip switch decides whether this call runs. Keep the operation or disable it."
            ));
        }
        doubts.into_iter().map(|doubt| in_cycle(cycle, doubt)).collect()
    }
}
