//! Goes through the journal, and writes what the control does not already have.

use std::collections::HashMap;

use super::blocks::{Blocks, Code, Word};
use super::canned::state::Canning;
use super::templates::{Engine, Sources, template_path};
use super::{Chapter, Content, Origin, PostError, Posted, Title, post_faults};
use crate::base::limits::MOST_MOVES;
use crate::base::message::{Message, message};
use crate::control::{Act, Entry, Run};
use crate::cycles::compile::machine_facts;
use crate::machine::moves::{ArcPlane, Compensation, Conditions, Motion, Move, Rotation};
use crate::machine::{Post, Profile};

pub(super) type Done = Result<(), Message>;

pub(super) struct Writer<'a> {
    pub profile: &'a Profile,
    pub post: &'a Post,
    pub run: &'a Run,
    pub blocks: Blocks<'a>,
    pub held: Held,
    pub space: Space,
    /// Of the entry in hand.
    pub conditions: Conditions,
    pub plane: ArcPlane,
    pub chapter: Option<&'a Chapter>,
    pub engine: &'a Engine<'a>,
    pub canning: Canning<'a>,
    /// By their names, and whether the surface speed is constant.
    pub codes: HashMap<(&'static str, bool), String>,
    /// The line of the file's start that sets the unit, if the modes do not.
    pub unit_line: Option<String>,
}

/// What the axis words stand for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Space {
    Axes,
    /// With the C at which the plane's abscissa lies along X.
    Face(f64),
    /// Its words count from `whole_turns` degrees.
    Cylinder {
        radius: f64,
        whole_turns: f64,
    },
}

/// What the written blocks have left in force. `None` is not known, as at the start.
#[derive(Default)]
pub(super) struct Held {
    pub has_modes: bool,
    /// The macros have started a spindle since. After a stop the operator may have stopped it, to stay so.
    pub has_started: bool,
    /// Of X, Y, Z and C, as counts of their words.
    pub position: [Option<i64>; 4],
    pub spindle: Option<Option<Rotation>>,
    pub live_tool: Option<Option<Rotation>>,
    /// A tap's template may have left its spindle turning: the live tool, or else the selected one.
    pub tapped_live: Option<bool>,
    pub on_sub_spindle: Option<bool>,
    /// It waits for a move along Z.
    pub offset_code: Option<String>,
    pub compensation: Compensation,
    pub offset: Option<u32>,
    pub work_offset: Option<u16>,
    /// The M codes for the coolant, the conveyor and the catcher.
    pub switches: [Option<u16>; 3],
}

/// `run` has its journal, and `chapters` cover its program in order.
pub fn write_plain(
    profile: &Profile,
    title: &Title<'_>,
    run: &Run,
    chapters: &[Chapter],
) -> Result<Posted, PostError> {
    if let Some((field, cause)) = post_faults(profile).into_iter().next() {
        return Err(PostError { line: 0, cause: cause.placed(None, Some(&field)) });
    }
    let post = &*profile.post();
    let sources = Sources::of(post);
    let mut writer = Writer {
        profile,
        post,
        run,
        blocks: Blocks::new(post),
        held: Held::default(),
        space: Space::Axes,
        conditions: Conditions::default(),
        plane: if profile.is_lathe() { ArcPlane::Zx } else { ArcPlane::Xy },
        chapter: None,
        engine: &Engine::new(&sources, profile),
        canning: Canning::new(post, profile, chapters),
        codes: HashMap::new(),
        unit_line: None,
    };
    let outcome = writer.write(title, chapters);
    let line = writer.blocks.origin.line;
    let posted = outcome.and_then(|()| writer.blocks.finish()).map_err(|cause| PostError { line, cause })?;
    Ok(Posted { canned: writer.canning.uses, bare_taps: writer.canning.bare_taps, ..posted })
}

impl<'a> Writer<'a> {
    fn write(&mut self, title: &Title<'_>, chapters: &'a [Chapter]) -> Done {
        // Room for a program number and the marks of a comment.
        let room = usize::from(self.post.file.longest_line).saturating_sub(16);
        let name = self.harmless(title.name, room).into_iter().next().unwrap_or_default();
        let values = vec![("number", format!("{:04}", title.number).into()), ("title", name.into())];
        let start = self.lines("start", &values)?;
        start.iter().try_for_each(|line| self.blocks.line(line, false))?;
        let unit = &machine_facts(self.profile)["g"]["units"];
        self.unit_line = start.into_iter().find(|line| unit == line);
        let (mut chapters, mut rest) = (chapters.iter().peekable(), &self.run.journal[..]);
        while let Some(entry) = rest.first() {
            while let Some(chapter) = chapters.next_if(|chapter| chapter.first_line <= entry.line) {
                self.open(chapter)?;
            }
            self.blocks.origin = Origin { line: entry.line, ..Origin::default() };
            if self.chapter.is_some_and(|chapter| entry.line < chapter.first_line) {
                return Err(message!(
                    "Your own NC lines jump back to here, which plain G-code cannot do. Copy the operations instead."
                ));
            }
            if self.blocks.line_count() > 4 * MOST_MOVES {
                return Err(message!(
                    "The program has over {count} blocks. Let the post write arcs, or use larger steps.",
                    count = 4 * MOST_MOVES
                ));
            }
            let conditions = self.run.conditions[entry.conditions as usize];
            // No later M5 would reach the spindle that is left.
            if conditions.on_sub_spindle != self.conditions.on_sub_spindle
                && self.conditions.spindle.is_some()
            {
                self.stop_spindle()?;
            }
            (self.conditions, self.plane) = (conditions, entry.plane);
            if let Some(taken) =
                self.canned(rest, chapters.peek().map_or(u32::MAX, |next| next.first_line))?
            {
                rest = &rest[taken..];
                continue;
            }
            let is_literal = matches!(self.content(), Content::Literal(_));
            rest = &rest[if is_literal { 1 } else { self.act(rest)? }..];
        }
        chapters.try_for_each(|chapter| self.open(chapter))?;
        self.blocks.head(Vec::new());
        self.blocks.origin = Origin::default();
        self.held.has_modes = true;
        self.template("end", &Vec::new())
    }

    pub fn content(&self) -> &'a Content {
        self.chapter.map_or(&Content::Blocks, |chapter| &chapter.content)
    }

    fn open(&mut self, chapter: &'a Chapter) -> Done {
        self.blocks.close()?;
        self.chapter = Some(chapter);
        self.blocks.origin = Origin { line: chapter.first_line, ..Origin::default() };
        self.blocks.head(chapter.heading.iter().flat_map(|text| self.comments(text)).collect());
        match &chapter.content {
            Content::Blocks | Content::Tapping | Content::ToolEnd => {}
            Content::Restart { number, name } => self.header(*number, name)?,
            Content::Blank(line) if line.chars().all(|sign| self.post.file.allows(sign)) => {
                self.blocks.line(line, true)?
            }
            Content::Blank(_) => {}
            Content::Comment => self.blocks.write_heading()?,
            Content::Literal(lines) => {
                // They get the machine as the macros would leave it.
                self.settle()?;
                self.rest_after_tap()?;
                self.state_distance(false)?;
                self.blocks.close()?;
                for (line, text) in lines {
                    self.blocks.origin = Origin { line: *line, moves: 0..0, is_literal: true };
                    self.blocks.line(text, false)?;
                }
                self.forget_all();
            }
        }
        Ok(())
    }

    /// Writes the first of `entries`, and says how many it took.
    fn act(&mut self, entries: &'a [Entry]) -> Result<usize, Message> {
        match &entries[0].act {
            Act::Move { index, named, is_relative } => {
                let made = &self.run.moves[*index as usize];
                if let Motion::Tap(_) = made.motion {
                    return self.tap_hole(entries);
                }
                let is_unknown = |axis: usize| named[axis] && self.held.position[axis].is_none();
                if *is_relative && made.from != made.to && (0..4).any(is_unknown) {
                    return Err(message!(
                        "A template makes an incremental move from an unknown position. Give it an absolute position."
                    ));
                }
                self.go(made, *index..index + 1, *named)?;
            }
            Act::Reach { motion, to, named } => {
                let (from, space) = (**to, crate::machine::moves::Space::Axes);
                self.go(
                    &Move { motion: *motion, space, from, to: from, arc: None, line: 0, conditions: 0 },
                    0..0,
                    *named,
                )?;
            }
            Act::MachineRapid { index, to, named } => self.leave_work(Some(**to), *index, *named)?,
            Act::Home { index, named } => self.leave_work(None, *index, *named)?,
            Act::MachineFeed => {
                return Err(message!("A template feeds in machine coordinates. Make that a rapid."));
            }
            Act::ToolChange => self.change_tool()?,
            // On a SINUMERIK the T word and M6 of a change are two blocks.
            Act::Preselect(_) if entries.get(1).is_some_and(|next| next.act == Act::ToolChange) => {}
            Act::Preselect(tool) => self.preselect(*tool)?,
            Act::Offset => self.state_offset()?,
            Act::WorkOffset => self.state_work_offset()?,
            Act::SelectSpindle => self.select_spindle()?,
            Act::StartSpindle => {
                self.held.has_started = true;
                self.state_spindles()?;
            }
            Act::StopSpindle => self.stop_spindle()?,
            Act::StopLiveTool => self.stop_live_tool()?,
            Act::Orient => self.orient(entries)?,
            // A control without stops still gets its program.
            Act::Code(1)
                if *self.content() == Content::ToolEnd && !self.engine.has(&template_path("stop")) => {}
            Act::Code(code @ (0 | 1)) => {
                self.state_spindles()?;
                self.rest_after_tap()?;
                self.template("stop", &vec![("optional", (*code == 1).into())])?;
                // The operator may have changed anything.
                self.forget_all();
            }
            Act::Code(code) => self.m_code(*code)?,
            Act::Polar { turned } => self.start_polar(*turned)?,
            Act::Cylinder { radius, at } => self.start_cylinder(*radius, **at)?,
            Act::EndTransform => self.end_transform()?,
            Act::Compensation(side) => self.compensate_alone(*side)?,
            Act::Table(angles) => self.turn_table(*angles)?,
        }
        Ok(1)
    }

    pub fn forget_all(&mut self) {
        self.held = Held::default();
        self.forget_codes();
    }

    /// The modes, and the plane and the kind of distance too.
    pub fn forget_codes(&mut self) {
        self.forget_modes();
        [Code::Plane, Code::Distance].into_iter().for_each(|group| self.blocks.forget_code(group));
    }

    /// Those of the spindle that was selected.
    pub fn forget_machine_functions(&mut self) {
        (self.held.spindle, self.held.position[3], self.held.switches) = (None, None, [None; 3]);
        self.forget_modes();
    }

    pub fn forget_motion(&mut self) {
        self.blocks.forget_code(Code::Motion);
        self.blocks.forget_word(Word::F);
    }

    pub fn forget_modes(&mut self) {
        self.forget_motion();
        self.blocks.forget_code(Code::FeedMode);
    }

    pub fn state_modes(&mut self) -> Done {
        if std::mem::replace(&mut self.held.has_modes, true) {
            Ok(())
        } else {
            self.template("modes", &Vec::new())
        }
    }

    /// All that has to hold before the tool moves.
    pub fn settle(&mut self) -> Done {
        self.state_modes()?;
        self.state_spindles()?;
        self.code(Code::Plane, self.plane_code()).map(drop)
    }

    pub fn plane_code(&self) -> &'static str {
        match self.plane {
            ArcPlane::Xy => "plane_xy",
            ArcPlane::Zx | ArcPlane::Zc => "plane_zx",
            ArcPlane::Yz => "plane_yz",
        }
    }
}
