//! From one program's blocks to a project, in their order.

mod call;
mod carrying;
mod cutting;
mod lines;
mod sections;
mod toolpaths;
mod whole;

use std::collections::HashSet;

pub use whole::project;

use super::arguments::{Argument, Arguments};
use super::blocks::{Block, squeezed};
use super::calls::Naming;
use super::computed::Computed;
use super::fields::off_from;
use super::head_and_tail::Frame;
use super::records::{Record, Tag};
use super::texts::Spellings;
use crate::base::message::{Message, message};
use crate::base::text_file::ImportNote;
use crate::base::units::Units;
use crate::base::value::FieldValue;
use crate::cycles::catalogue::names::{COMMENT, ISLAND, MILLCONTOUR, NCLINES, TOOLSET};
use crate::cycles::catalogue::{Catalogue, Cycle, SectionKind};
use crate::machine::Profile;
use crate::nc::dialect::remarks::Remark;
use crate::part::project::{Transition, UNREAD};

/// In a program of the first release, every call from this comment to the next TOOLSET is a repeat.
const RESTART_MARK: &str = "==RESTARTHERE==";

pub struct Item {
    pub line: u32,
    pub transition: Transition,
    /// A comment says that it repeats the setup.
    pub is_repeat: bool,
    /// It is a TOOLSET that stands for a FEEDSPEED by itself.
    is_lone_rate: bool,
    /// Where they are not those of the calls.
    units: Option<Units>,
    /// Its call, if its info has to be guessed.
    guessed: Option<Vec<Argument>>,
    /// It stands in the loop of a list of positions.
    is_at_list: bool,
    computed: Option<Computed>,
}

impl Item {
    pub fn new(line: u32, transition: Transition) -> Item {
        Item {
            line,
            transition,
            is_repeat: false,
            is_lone_rate: false,
            units: None,
            guessed: None,
            is_at_list: false,
            computed: None,
        }
    }
}

/// How far the program has come.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Stage {
    Heading,
    Calls,
    AfterEndCycle,
    /// The control runs nothing from here on.
    Ended,
}

struct Assembler<'a> {
    catalogue: &'a Catalogue,
    profile: &'a Profile,
    /// The machines that may have written the stops and moves: the profile, or the built-in ones of the dialect.
    origins: Vec<Profile>,
    naming: &'a Naming<'a>,
    /// The file as it was written.
    text: &'a [(u32, String)],
    /// Of the calls.
    units: Units,
    frame: Frame,
    spellings: Spellings,
    /// It calls GALLERY, so no user's comment in it can pass for a header.
    has_headers: bool,
    /// The lines that a build writes by itself for the blank.
    blank_lines: Vec<String>,
    /// Fanuc: the program is written without decimal points, for a control that takes such numbers whole.
    counts_whole_units: bool,
    slips: Vec<super::slips::Slip>,
    jumps: lines::Jumps,

    stage: Stage,
    items: Vec<Item>,
    notes: Vec<ImportNote>,
    /// What waits for the transition that it stands above.
    comments: Vec<(u32, String)>,
    info: Option<(u32, Record)>,
    next_is_repeat: bool,
    is_under_restart_mark: bool,
    /// The last block was an ENDTOOL that an optional stop follows.
    expects_stop: bool,
    /// The TOOLSET that a FEEDSPEED would go on from, with its INFO.
    tool_in_use: Option<(Block, Option<Record>)>,
    /// The literal lines since the last other transition, and the comments since the last of them as written.
    literal: Vec<String>,
    between: Vec<String>,
    /// The last WORKSET and TOOLSET.
    setup: Vec<Transition>,
    automatic_calls: HashSet<&'a str>,
    reported_codes: HashSet<String>,
    failed_plain_reads: usize,
    /// The one of `origins` that wrote the toolpaths.
    path_origin: Option<Profile>,
}

impl<'a> Assembler<'a> {
    fn read(&mut self, blocks: &[Block]) {
        let last_code = blocks.iter().rposition(|block| !block.code.is_empty()).unwrap_or(0);
        let mut at = 0;
        while at < blocks.len() {
            at += self.step(&blocks[at..], at >= last_code);
        }
        self.close_literal();
        self.keep_comments(0);
        self.drop_info();
    }

    /// Gives how many blocks it took.
    fn step(&mut self, blocks: &[Block], is_last_code: bool) -> usize {
        let block = &blocks[0];
        self.keep_label(block);
        if let Some((record, count)) = Record::at(blocks) {
            return count + self.record(&blocks[count..], record, block.line);
        }
        let is_end =
            block.ends_program() && (is_last_code || !self.jumps.are_present) && self.stage != Stage::Ended;
        let is_framing = match self.stage {
            Stage::Heading => Frame::takes(&mut self.frame.start, block),
            _ if is_end || self.stage >= Stage::AfterEndCycle => Frame::takes(&mut self.frame.end, block),
            _ => Frame::takes(&mut self.blank_lines, block),
        };
        let is_stop = ["M1", "M01"].contains(&squeezed(&block.text).as_str()) && block.skip.is_empty();
        let is_framing = std::mem::take(&mut self.expects_stop) && is_stop || is_framing;
        let mut count = 1;
        if is_framing || (is_end || self.stage == Stage::Ended) && block.is_bare_end() {
            self.comments
                .extend(block.comments.iter().filter(|_| !is_framing).map(|text| (block.line, text.clone())));
        } else if block.is_comment() {
            count = self.comment(blocks);
        } else if let Some((cycle, call)) = self.naming.call_in(&block.code) {
            self.call(block, cycle, &call);
        } else if let Some(steps) = &block.framed.steps {
            self.turned_contour(block, steps);
        } else if !block.text.is_empty() {
            count = self.other_lines(blocks);
            if block.framed.was_within {
                let cause = message!(
                    "This line is inside a contour, path, list or loop, where a project cannot keep it. It is moved after that, and runs once."
                );
                self.doubt(block, cause);
            }
        }
        if is_end {
            self.close_literal();
            self.stage = Stage::Ended;
            if let Some(next) = blocks[1..].iter().find(|block| !block.code.is_empty()) {
                let cause = message!(
                    "The program ends before this line, so the rest never runs. It is kept, disabled."
                );
                self.warn(next.line, cause);
            }
        }
        count
    }

    /// Gives how many of the blocks after the record it took.
    fn record(&mut self, after: &[Block], record: Record, line: u32) -> usize {
        match record.tag {
            Tag::Info => {
                self.drop_info();
                self.info = Some((line, record));
            }
            Tag::Off => match off_from(&record, self.catalogue, self.units) {
                Some((units, transition)) => {
                    let transition = Transition { disabled: true, ..transition };
                    self.push(Item { units: Some(units), ..Item::new(line, transition) });
                }
                None => {
                    self.warn(line, message!("This disabled operation is damaged. It is kept as a comment."));
                    self.push(Item::new(line, Transition::note(&record.body)));
                }
            },
            Tag::Rows => {
                let is_contour =
                    |(_, one): &(Units, Transition)| [MILLCONTOUR, ISLAND].contains(&one.cycle.as_str());
                match off_from(&record, self.catalogue, self.units).filter(is_contour) {
                    Some((units, transition)) => {
                        self.push(Item { units: Some(units), ..Item::new(line, transition) })
                    }
                    None => {
                        self.warn(line, message!("This contour is damaged. It is kept as a comment."));
                        self.push(Item::new(line, Transition::note(&record.body)));
                    }
                }
            }
            Tag::Path => return self.toolpath(after, &record, line),
            Tag::Lines => return self.fenced_lines(after, line),
            _ => {}
        }
        0
    }

    fn drop_info(&mut self) {
        if let Some((line, record)) = self.info.take() {
            // Lines right under it may be the call of a user's cycle that is missing.
            let next = self.items.partition_point(|item| item.line < line);
            if self.items.get(next).is_some_and(|item| item.transition.cycle == NCLINES) {
                self.items.insert(next, Item::new(line, Transition::note(&format!("INFO {}", record.body))));
            }
            self.warn(
                line,
                message!("This INFO comment is damaged, or is not above the call that it belongs to. It is left out."),
            );
        }
    }

    fn comment(&mut self, blocks: &[Block]) -> usize {
        let (block, text) = (&blocks[0], blocks[0].comments.join(" "));
        if text.starts_with('*')
            && let Some(count) = self.plain(blocks)
        {
            return count;
        }
        let is_own_text = self.spellings.knows(Tag::Text, std::slice::from_ref(&text));
        let call = self.call_in_comment(&text).filter(|_| !is_own_text);
        if squeezed(&text) == RESTART_MARK && !self.has_headers && !is_own_text {
            self.close_literal();
            self.keep_comments(0);
            self.is_under_restart_mark = true;
        } else if let Some(remark) = Remark::of(&text).filter(|it| self.has_headers || *it != Remark::Header)
        {
            self.close_literal();
            self.next_is_repeat |= remark == Remark::Repeat;
        } else if let Some((cycle, arguments)) = call {
            self.warn(block.line, message!("This call was commented out. It is kept, disabled."));
            self.transition(block, cycle, arguments.values);
            self.items.last_mut().into_iter().for_each(|item| item.transition.disabled = true);
        } else {
            self.comments.push((block.line, text));
            self.between.push(block.text.clone());
        }
        1
    }

    fn call_in_comment(&self, text: &str) -> Option<(&'a Cycle, Arguments)> {
        let inner = super::blocks::read(&[(1, text.to_owned())], self.naming.dialect);
        let (cycle, call) = self
            .naming
            .call_in(&inner.first()?.code)
            .filter(|(cycle, _)| !cycle.automatic && cycle.section != Some(SectionKind::Positions))?;
        let arguments = Arguments::of(&call, cycle, self.naming.dialect);
        (arguments.doubts.is_empty() && arguments.numbers().is_some()).then_some((cycle, arguments))
    }

    /// Adds a transition under the comment that stands above it.
    fn push(&mut self, mut item: Item) {
        self.close_literal();
        let lines: Vec<String> = self.comments.iter().map(|(_, text)| text.clone()).collect();
        let length = self.spellings.length(Tag::Text, &lines);
        self.keep_comments(length);
        if length > 0 {
            item.transition.comment = self.spellings.text(Tag::Text, &lines[lines.len() - length..]);
        }
        item.transition.disabled |= self.stage == Stage::Ended;
        if !item.transition.disabled && item.transition.cycle != COMMENT {
            self.is_under_restart_mark &= item.transition.cycle != TOOLSET;
            item.is_repeat = std::mem::take(&mut self.next_is_repeat) || self.is_under_restart_mark;
        }
        self.items.push(item);
    }

    /// The waiting comments, but for the last few, become a transition.
    fn keep_comments(&mut self, but_last: usize) {
        let mut waiting = std::mem::take(&mut self.comments);
        waiting.truncate(waiting.len() - but_last);
        self.between.clear();
        if let Some((line, _)) = waiting.first() {
            let lines: Vec<String> = waiting.iter().map(|(_, text)| text.clone()).collect();
            self.items.push(Item::new(*line, Transition::note(&self.spellings.text(Tag::Note, &lines))));
        }
    }

    fn warn(&mut self, line: u32, message: Message) {
        self.notes.push(ImportNote::warning(line, message));
    }

    /// Reports an error, and leaves the line in the newest transition, where it is a fault until someone removes it.
    fn doubt(&mut self, block: &Block, message: Message) {
        let Some(item) = self.items.last_mut() else { return };
        let is_error = !item.transition.disabled;
        item.transition
            .fields
            .entry(UNREAD.to_owned())
            .or_insert_with(|| FieldValue::Word(block.text.clone()));
        self.notes.push(ImportNote { line: block.line, is_error, message });
    }
}
