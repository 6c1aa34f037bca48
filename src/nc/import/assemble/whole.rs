//! What can only be told from the program as a whole, before and after its blocks are read.

use std::collections::HashSet;

use super::carrying::carry_past_worksets;
use super::lines::Jumps;
use super::sections::check_lists;
use super::{Assembler, Item, Stage, cutting};
use crate::base::message::{Message, message};
use crate::base::text_file::ImportNote;
use crate::base::units::Units;
use crate::cycles::catalogue::Catalogue;
use crate::cycles::catalogue::names::{COMMENT, ENDCYCLE, MCODES, VERSION};
use crate::cycles::compile::TemplateSet;
use crate::machine::Profile;
use crate::nc::dialect::blank_lines;
use crate::nc::import::arguments::Arguments;
use crate::nc::import::blocks::{Block, squeezed};
use crate::nc::import::calls::Naming;
use crate::nc::import::fields::{drop_idle_fields, into_project};
use crate::nc::import::head_and_tail::{Frame, PartRecord, guessed_blank};
use crate::nc::import::over::Carried;
use crate::nc::import::programs::Program;
use crate::nc::import::reading::Reading;
use crate::nc::import::records::{Record, Tag};
use crate::nc::import::slips::Slip;
use crate::nc::import::texts::Spellings;
use crate::nc::import::{Doubt, Imported, computed, folding, restarts, sizes};
use crate::part::project::{Project, Transition, UNREAD};

pub fn project(
    program: &Program,
    text: &[(u32, String)],
    naming: &Naming<'_>,
    catalogue: &Catalogue,
    profile: &Profile,
) -> Imported {
    let (dialect, first_line) = (naming.dialect, program.line);
    let records: Vec<Record> =
        (0..program.blocks.len()).filter_map(|at| Some(Record::at(&program.blocks[at..])?.0)).collect();
    let part = records.iter().find(|record| record.tag == Tag::Part).and_then(PartRecord::read);
    let checked = program.blocks.iter().find_map(|block| naming.gallery_check(block));
    let units =
        part.as_ref().map(|part| part.units).or(checked.map(|(units, _)| units)).unwrap_or(profile.units);
    let sizes = records.iter().find(|record| record.tag == Tag::Sizes).cloned();
    let mut origins = if profile.dialect == dialect { vec![profile.clone()] } else { Profile::built_in() };
    origins.retain(|origin| origin.dialect == dialect);
    origins.iter_mut().for_each(|origin| origin.units = units);
    let number = program.number.or(part.as_ref().and_then(|part| part.head.number.map(u32::from)));
    let mut frame =
        origins.first().map(|origin| Frame::of(catalogue, origin, number.unwrap_or(1))).unwrap_or_default();
    let mut spellings = Spellings::new(records.into_iter(), dialect);
    let (name, written) = frame.behead(program, &mut spellings);
    let blocks = match origins.first() {
        Some(origin) => folding::fold(written.clone(), naming, catalogue, origin),
        None => written.clone(),
    };
    let blocks = cutting::attach(blocks, naming);
    let blank_lines = origins
        .iter()
        .flat_map(|origin| own_blank_lines(catalogue, origin, part.as_ref(), &blocks))
        .collect();

    let mut assembler = Assembler {
        catalogue,
        profile,
        origins,
        naming,
        text,
        units,
        frame,
        spellings,
        has_headers: checked.is_some(),
        blank_lines,
        counts_whole_units: false,
        slips: Vec::new(),
        jumps: Jumps::in_lines(
            blocks
                .iter()
                .filter(|block| block.framed.steps.is_none() && naming.call_in(&block.code).is_none()),
        ),
        stage: Stage::Heading,
        items: Vec::new(),
        notes: Vec::new(),
        comments: Vec::new(),
        info: None,
        next_is_repeat: false,
        is_under_restart_mark: false,
        expects_stop: false,
        tool_in_use: None,
        literal: Vec::new(),
        between: Vec::new(),
        setup: Vec::new(),
        automatic_calls: HashSet::new(),
        reported_codes: HashSet::new(),
        failed_plain_reads: 0,
        path_origin: None,
    };
    assembler.weigh_points(&written);
    assembler.read(&blocks);
    assembler.check_ends(program, &blocks);
    assembler.compare_with_profile(first_line);
    let is_rest = part.as_ref().is_some_and(|part| part.is_rest);
    if is_rest {
        assembler.warn(first_line, Doubt::Rest.message());
    }
    let Assembler { mut items, mut notes, path_origin, slips, .. } = assembler;
    restarts::fold(&mut items, catalogue, profile, part.is_none(), &mut notes);
    cutting::hand_to_cuts(&mut items, catalogue);
    carry_past_worksets(&mut items, catalogue);
    check_lists(&mut items, catalogue, text, &mut notes);
    let drivers = items.iter_mut().filter(|item| computed::is_driver(catalogue, &item.transition));
    let sections = drivers.map(|item| item.computed.take()).collect();
    let tool_note = guess_tools(&mut items, catalogue, units);

    let guessed = items.iter_mut().map(|item| item.guessed.take()).collect();
    let project_units = part.as_ref().map_or(units, |part| part.head.units);
    let finished = |item: Item| {
        let mut transition =
            into_project(catalogue, item.transition, item.units.unwrap_or(units), project_units);
        drop_idle_fields(catalogue, &mut transition, project_units);
        transition
    };
    let transitions: Vec<Transition> = items.into_iter().map(finished).collect();
    let blank_note = part.is_none().then(|| {
        let cause = message!(
            "The program's PART comment is missing or damaged. Its numbers are read as {units}. The blank is a guess, so enter the real size.",
            units = Message::text(units.name())
        );
        ImportNote::warning(first_line, cause)
    });
    notes.extend(blank_note.iter().chain(&tool_note).cloned());
    let mut carried = Carried {
        sections,
        section_doubts: Vec::new(),
        slips,
        path_origin,
        units,
        has_part: part.is_some(),
        has_units: part.is_some() || checked.is_some(),
        is_rest,
        is_whole: crate::nc::import::comparison::is_whole(program, naming, part.is_some()),
        has_name: name.is_some(),
        has_number: if dialect.numbers_programs() { number.is_some() } else { part.is_some() },
        has_comments: part.is_some() || blocks.iter().any(Block::is_comment),
        guessed,
        blank_note,
        tool_note,
    };
    let mut project = part.map_or_else(
        || Project::new("", units, guessed_blank(catalogue, &transitions, units)),
        |part| part.head,
    );
    project.name =
        name.unwrap_or_else(|| if program.number.is_some() { String::new() } else { program.name.clone() });
    project.transitions = transitions;
    project.dimensions = sizes.and_then(|record| sizes::read(&record, project.units)).unwrap_or_default();
    project.gather_tools(&|_| false);
    project.recompute();
    if let Some(number) = program.number {
        project.number = u16::try_from(number).ok().filter(|number| (2..=9999).contains(number));
        if project.number.is_none() && number != 1 {
            let cause = message!(
                "A program number must be from 1 to 9999, so {number} is left out.",
                number = number
            );
            notes.push(ImportNote::warning(first_line, cause));
        }
    }
    carried.section_doubts = computed::settle(catalogue, &mut project, &carried.sections, units);
    notes.extend(carried.section_doubts.iter().map(|(_, note)| note.clone()));
    Imported { project, dialect, notes, carried }
}

/// Without the record of the part no build could write the same line, so any such line is taken for ours.
fn own_blank_lines(
    catalogue: &Catalogue,
    origin: &Profile,
    part: Option<&PartRecord>,
    blocks: &[Block],
) -> Vec<String> {
    let Some(part) = part else {
        return blocks.iter().map(Frame::key).filter(|code| code.starts_with("WORKPIECE(")).take(1).collect();
    };
    let lines =
        TemplateSet::new(catalogue, origin).and_then(|templates| blank_lines(&templates, origin, &part.head));
    lines.unwrap_or_default().iter().map(|line| squeezed(line)).collect()
}

/// Now that the cycles after each are known.
fn guess_tools(items: &mut [Item], catalogue: &Catalogue, units: Units) -> Option<ImportNote> {
    for at in 0..items.len() {
        let (Some(values), Some(cycle)) = (&items[at].guessed, catalogue.cycle(&items[at].transition.cycle))
        else {
            continue;
        };
        let following = items[at + 1..].iter().map(|item| &item.transition);
        let mut fields = Reading { catalogue, cycle, values, units }.guessed(following).fields;
        fields.extend(items[at].transition.fields.shift_remove_entry(UNREAD));
        items[at].transition.fields = fields;
    }
    let lines: Vec<u32> = items.iter().filter(|item| item.guessed.is_some()).map(|item| item.line).collect();
    let list = lines.iter().map(u32::to_string).collect::<Vec<_>>().join(", ");
    let cause = message!(
        "The kind of tool, its angles and its reach are guesses in these lines: {lines}. They only affect the simulation. Check them.",
        lines = list
    );
    Some(ImportNote::warning(*lines.first()?, cause))
}

impl Assembler<'_> {
    /// A Fanuc takes a number without a point as thousandths unless a parameter says otherwise. A program that is
    /// mostly written so can only have run with that parameter; a few such numbers among the others are slips.
    fn weigh_points(&mut self, blocks: &[Block]) {
        let (mut with, mut without) = (0, 0);
        for block in blocks {
            let Some((cycle, call)) = self.naming.call_in(&block.code) else { continue };
            let arguments = Arguments::of(&call, cycle, self.naming.dialect);
            (with, without) = (with + arguments.with_point, without + arguments.without_point.len());
            if !arguments.without_point.is_empty() {
                self.slips.push(Slip {
                    line: block.line,
                    text: block.text.clone(),
                    words: arguments.without_point,
                });
            }
        }
        if let Some(line) = self.slips.first().map(|slip| slip.line).filter(|_| without > with) {
            self.counts_whole_units = true;
            let cause = message!(
                "The numbers in the calls have no decimal point. They are read as whole units, as a control with parameter 3401#0 set reads them. Any other control reads them as thousandths."
            );
            self.warn(line, cause);
        }
    }

    fn check_ends(&mut self, program: &Program, blocks: &[Block]) {
        let Some(last) = blocks.iter().rfind(|block| !block.code.is_empty()) else { return };
        let has_end = blocks.iter().any(Block::ends_program)
            || self.naming.dialect.ends_program_at_percent() && program.is_closed;
        let mut missing = vec![VERSION, MCODES, ENDCYCLE];
        missing.retain(|name| !self.automatic_calls.contains(name));
        if !has_end && missing.last() == Some(&ENDCYCLE) {
            if self.items.last().is_none_or(|item| item.transition.disabled) {
                self.items.push(Item::new(last.line, Transition::note("")));
            }
            self.doubt(last, message!("The program stops here, without ENDCYCLE or M30. The transfer may have been cut short; send it again."));
            missing.pop();
        } else if !has_end {
            self.warn(
                last.line,
                message!("The program has no M30, so its end may be missing. A rebuilt program gets one."),
            );
        }
        if !missing.is_empty() {
            self.warn(
                program.line,
                message!(
                    "The program does not call {names}. That is added when the program is built again.",
                    names = missing.join(", ")
                ),
            );
        }
        // ENDCYCLE is a transition only where something has to run after it.
        let counts = |item: &Item| item.transition.cycle != COMMENT && !item.transition.disabled;
        let is_plain_end =
            |item: &Item| item.transition.cycle == ENDCYCLE && item.transition.fields.is_empty();
        let last = self.items.iter().rposition(counts).filter(|at| is_plain_end(&self.items[*at]));
        let mut index = 0;
        self.items.retain_mut(|item| {
            index += 1;
            if last != Some(index - 1)
                && !(item.transition.disabled && is_plain_end(item) && item.units.is_none())
            {
                return true;
            }
            item.transition = Transition::note(&item.transition.comment);
            item.transition.stored_text("text") != Some("")
        });
    }

    fn compare_with_profile(&mut self, line: u32) {
        let (profile, naming) = (self.profile, self.naming);
        if profile.dialect != naming.dialect {
            return;
        }
        let own = Naming::on(self.catalogue, profile);
        if own.workset() != naming.workset() {
            let cause = message!(
                "The program calls WORKSET as {found}, but the profile {machine} calls it as {own}. A rebuilt program follows the profile.",
                found = naming.workset(),
                machine = profile.name,
                own = own.workset()
            );
            self.warn(line, cause);
        }
        if profile.units != self.units {
            let cause = message!(
                "The program is in {found}, but the profile {machine} is in {own}. A rebuilt program is converted.",
                found = Message::text(self.units.name()),
                machine = profile.name,
                own = Message::text(profile.units.name())
            );
            self.warn(line, cause);
        }
    }
}
