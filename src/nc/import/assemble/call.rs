//! The calls of cycles.

use super::{Assembler, Item, Stage};
use crate::base::message::{Message, message};
use crate::base::number::{decimal, in_call};
use crate::base::text_file::ImportNote;
use crate::cycles::catalogue::Cycle;
use crate::cycles::catalogue::names::{ENDCYCLE, ENDTOOL, FEEDSPEED, MCODES, TOOLSET, VERSION, WORKSET};
use crate::machine::{CallForm, FIRST_WORK_OFFSET, MCodes};
use crate::nc::dialect::place_in_call;
use crate::nc::import::arguments::{Argument, Arguments};
use crate::nc::import::blocks::{Block, squeezed};
use crate::nc::import::fields::info_from;
use crate::nc::import::reading::{Fields, Reading};
use crate::nc::import::written_call::Call;
use crate::part::project::UNREAD;

impl<'a> Assembler<'a> {
    pub(super) fn call(&mut self, block: &Block, cycle: &'a Cycle, call: &Call) {
        if cycle.is_step {
            return self.stray_step(block);
        } else if cycle.name() == FEEDSPEED {
            return self.lone_feed_and_speed(block);
        }
        let mut arguments = Arguments::of(call, cycle, self.naming.dialect);
        let mut doubts = self.doubts_about(block, &mut arguments);
        if self.stage != Stage::Ended {
            self.stage = if cycle.name() == ENDCYCLE { Stage::AfterEndCycle } else { Stage::Calls };
        }
        let has_loop = block.framed.is_at_list || block.framed.runs_contour || block.framed.steps.is_some();
        if !block.skip.is_empty() && !cycle.group.keeps_state() && !has_loop && doubts.is_empty() {
            // As a transition it would always run, or never.
            let cause = message!(
                "The block skip switch decides whether this call runs, so it is kept as an NC line."
            );
            self.warn(block.line, cause);
            return self.literal_apart(block);
        } else if !block.skip.is_empty() {
            doubts.push(message!(
                "The block skip switch decides whether this call runs. Keep the operation or disable it."
            ));
        }
        let mut remarks = self.remarks(block, cycle);
        if !cycle.may_be_listed() {
            self.comments.extend(remarks.into_iter().map(|text| (block.line, text)));
            return self.automatic(block, cycle, &arguments, doubts);
        }
        self.automatic_calls.extend((cycle.automatic && self.stage != Stage::Ended).then(|| cycle.name()));
        let (mut values, cutting) = (arguments.values, block.framed.cutting.as_deref());
        let cutting_doubts =
            cutting.map(|line| self.take_feed_and_speed(line, cycle, &mut values)).unwrap_or_default();
        remarks.extend(
            cutting
                .iter()
                .flat_map(|line| &line.comments)
                .filter(|text| squeezed(text) != FEEDSPEED)
                .cloned(),
        );
        // A program that goes on after an ENDCYCLE needs another.
        self.automatic_calls.retain(|name| *name != ENDCYCLE || cycle.name() != WORKSET);
        self.expects_stop = cycle.name() == ENDTOOL;
        if cycle.automatic || cycle.name() == TOOLSET {
            let info = self.info.as_ref().map(|(_, record)| record.clone());
            self.tool_in_use = (!cycle.automatic).then(|| (block.clone(), info));
        }
        self.transition(block, cycle, values.clone());
        self.take_section(block, cycle);
        let Some(item) = self.items.last_mut() else { return };
        let remarks =
            remarks.iter().map(|text| self.spellings.text(super::Tag::Text, std::slice::from_ref(text)));
        let texts = [std::mem::take(&mut item.transition.comment)].into_iter().chain(remarks);
        item.transition.comment = texts.filter(|text| !text.is_empty()).collect::<Vec<_>>().join(", ");

        let (transition, is_on) = (item.transition.clone(), !item.transition.disabled);
        let form = Reading { catalogue: self.catalogue, cycle, values: &values, units: self.units }
            .form(&transition);
        if self.naming.dialect.call_form() == CallForm::Lettered || call.arguments.len() == values.len() {
            let positions = form
                .fields()
                .filter_map(|field| field.position)
                .filter(|at| values[*at] == Argument::Missing);
            let name = |at: usize| place_in_call(cycle, at, self.naming.dialect);
            let missing: Vec<String> = positions.map(name).collect();
            doubts.extend(
                (!missing.is_empty())
                    .then(|| message!("These arguments are missing: {names}.", names = missing.join(", "))),
            );
        }
        if doubts.is_empty() && cutting_doubts.is_empty() && is_on && !transition.fields.contains_key(UNREAD)
        {
            self.notes.extend(form.faults().into_iter().map(|fault| ImportNote {
                line: block.line,
                is_error: true,
                message: in_cycle(cycle, fault.message()),
            }));
            let numbers = values
                .iter()
                .filter_map(|value| if let Argument::Number(it) = value { Some(*it) } else { None });
            for number in numbers.filter(|number| in_call(*number) != *number && number.abs() < 1e6) {
                let rounded = decimal(in_call(number), 6);
                self.warn(
                    block.line,
                    message!(
                        "When the program is built again, {value} is rounded to {rounded}.",
                        value = number,
                        rounded = rounded
                    ),
                );
            }
        }
        doubts.into_iter().for_each(|doubt| self.doubt(block, in_cycle(cycle, doubt)));
        cutting_doubts.into_iter().for_each(|doubt| self.doubt(cutting.unwrap_or(block), doubt));
        if is_on && [WORKSET, TOOLSET].contains(&cycle.name()) {
            self.setup.retain(|earlier| earlier.cycle != transition.cycle);
            self.setup.push(transition);
        }
    }

    /// Why the control may not take the call's numbers as they seem.
    pub(super) fn doubts_about(&self, block: &Block, arguments: &mut Arguments) -> Vec<Message> {
        let mut doubts = std::mem::take(&mut arguments.doubts);
        if block.is_unclosed {
            doubts.push(message!("A comment in this line is never closed, so the line may be cut short."));
        }
        if !self.counts_whole_units {
            doubts.extend(arguments.without_point.iter().map(|word| {
                message!(
                    "{word} has no decimal point, so the control may take it as thousandths. Add the point.",
                    word = word
                )
            }));
        }
        doubts.extend(arguments.values.iter().filter_map(|value| match value {
            Argument::Other(text) => Some(message!(
                "`{value}` is not a plain number. Only plain numbers can be imported into a field.",
                value = text
            )),
            _ => None,
        }));
        doubts
    }

    /// Adds the call's transition, with the info that stands above it.
    pub(super) fn transition(&mut self, block: &Block, cycle: &Cycle, values: Vec<Argument>) {
        let reading = Reading { catalogue: self.catalogue, cycle, values: &values, units: self.units };
        let info = self.info.as_ref().and_then(|(_, record)| info_from(&record.items()?, cycle));
        let informed = info.as_ref().and_then(|info| reading.if_it_fits(info));
        if info.is_some() {
            self.info = None;
        }
        self.drop_info();
        if info.is_some() && informed.is_none() {
            let cause = message!(
                "The sizes in the call do not fit the kind of tool in the INFO comment above it. The call's sizes are used. Check the kind of tool."
            );
            self.warn(block.line, cause);
        }
        let is_guessed = informed.is_none() && cycle.has_info();
        let transition = informed.unwrap_or_else(|| match is_guessed {
            true => reading.guessed([].iter()),
            false => reading.with(&Fields::new()),
        });
        self.push(Item { guessed: is_guessed.then_some(values), ..Item::new(block.line, transition) });
    }

    /// The comments in a call's line, but for the name that Fanuc's lines carry.
    fn remarks(&mut self, block: &Block, cycle: &Cycle) -> Vec<String> {
        let mut remarks = Vec::new();
        for text in &block.comments {
            match self.catalogue.called_cycles().find(|named| named.name() == squeezed(text)) {
                Some(named) if named.name() == cycle.name() => {}
                Some(named) if self.naming.dialect.numbers_programs() => self.warn(
                    block.line,
                    message!(
                        "The comment says {comment}, but the control goes by the number, which is {cycle}.",
                        comment = named.name(),
                        cycle = cycle.name()
                    ),
                ),
                _ => remarks.push(text.clone()),
            }
        }
        remarks
    }

    /// VERSION, MCODES and the others that a build writes by itself.
    fn automatic(
        &mut self,
        block: &Block,
        cycle: &'a Cycle,
        arguments: &Arguments,
        mut doubts: Vec<Message>,
    ) {
        if self.stage == Stage::Ended {
            return;
        }
        self.close_literal();
        self.automatic_calls.insert(cycle.name());
        let numbers = arguments.numbers();
        if numbers.is_none() && doubts.is_empty() {
            doubts.push(message!("The call is cut short, or shares its line with other code."));
        }
        let numbers = numbers.unwrap_or_default();
        if cycle.name() == VERSION
            && cycle.fields().iter().zip(&numbers).any(|(field, needed)| *needed > field.default)
        {
            doubts.push(message!("The program is for a newer gallery, whose calls may differ. Import it with a newer Cyclewright."));
        }
        if !doubts.is_empty() {
            self.literal_apart(block);
            doubts.into_iter().for_each(|doubt| self.doubt(block, in_cycle(cycle, doubt)));
        } else if cycle.name() == MCODES {
            self.compare_codes(block, &numbers);
        }
    }

    fn compare_codes(&mut self, block: &Block, numbers: &[f64]) {
        let workset = self.setup.iter().find(|one| one.cycle == WORKSET);
        let form = workset.and_then(|one| one.form(self.catalogue, self.units));
        let own = self
            .profile
            .m_codes_at(form.map_or(FIRST_WORK_OFFSET, |form| form.work_offset()))
            .in_call_order();
        let pairs = MCodes::NAMES
            .iter()
            .zip(numbers.iter().zip(own))
            .filter(|(_, (read, own))| **read != f64::from(*own));
        let list =
            pairs.map(|(name, (read, own))| format!("{name} {read} ({own})")).collect::<Vec<_>>().join(", ");
        if !list.is_empty() && self.reported_codes.insert(list.clone()) {
            let cause = message!(
                "MCODES differs from the profile {machine}, whose codes are in brackets: {codes}. A rebuilt program gets the profile's codes. If this program is right, correct the profile.",
                machine = self.profile.name,
                codes = list
            );
            self.warn(block.line, cause);
        }
    }
}

pub(super) fn in_cycle(cycle: &Cycle, cause: Message) -> Message {
    message!("{place}: {cause}", place = cycle.name(), cause = cause)
}
