//! A project as plain G-code: its macro program is run, posted, and read back.

use std::borrow::Cow;
use std::ops::Range;
use std::path::Path;

use super::{Built, Header, Target};
use crate::base::message::{Message, message};
use crate::control::{Budget, Run};
use crate::cycles::catalogue::Plain;
use crate::cycles::catalogue::names::TOOLSET;
use crate::nc::post::{Chapter, Content, Cut, Origin, Posted, Title, first_difference, write_plain};
use crate::part::project::{Fault, Project, Walk};

/// What a program is written as.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Output {
    /// One-line calls of the gallery's macros.
    #[default]
    Macros,
    /// Plain G-code, move by move.
    Moves,
    /// Plain G-code, with the control's own cycles where they fit.
    Canned,
}

impl Target {
    /// For plain output, each tool's first call. Macros ask the control whether they can trust the tool in the spindle.
    /// Plain blocks cannot ask, so they are written for the case that nothing is known.
    pub(super) fn restarts(&self, source: &Built) -> Option<Vec<u32>> {
        let first_calls = || source.headers.iter().map(|header| header.first_call).collect();
        (self.output != Output::Macros).then(first_calls)
    }

    /// `source` is the macro program, and its run has a journal.
    pub(super) fn posted(&self, project: &Project, source: Built) -> Built {
        let post = self.profile.post();
        let title = Title { name: &project.name, number: project.number.unwrap_or(1) };
        let file_name = match usize::from(post.file.name_digits) {
            0 => source.file_name.clone(),
            digits => format!("{:0digits$}", title.number),
        };
        let file_name = Path::new(&file_name).with_extension(&post.file.ending).display().to_string();
        let blame = |line: u32, cause: Message| match source.transition_at(line) {
            Some(index) => Fault::new(None, None, cause).of(index, &project.transitions[index].cycle),
            None => Fault::new(None, None, cause),
        };
        let mut built = Built { file_name, faults: source.faults.clone(), ..Built::default() };
        let posted = match write_plain(&self.profile, &title, &source.run, &self.chapters(project, &source)) {
            Ok(posted) => posted,
            Err(error) => {
                built.faults.push(blame(error.line, error.cause));
                return built;
            }
        };
        built.transitions = posted.origins.iter().map(|origin| source.transition_at(origin.line)).collect();
        built.posted_from = source.written();
        let moved = |(header, line): (&Header, &u32)| Header { line: *line, ..header.clone() };
        built.headers = source.headers.iter().zip(&posted.headers).map(moved).collect();
        built.skipped = source
            .skipped
            .iter()
            .map(|(lines, stop)| (literal_lines(&posted, lines), stop.clone()))
            .collect();
        let owner = |used: &crate::nc::post::CannedUse| {
            Some((built.transitions[used.lines.start]?, used.name.clone()))
        };
        built.canned = posted.canned.iter().filter_map(owner).collect();
        built.canned.dedup_by_key(|(transition, _)| *transition);
        built.bare_taps = posted.bare_taps.iter().filter_map(|line| source.transition_at(*line)).collect();
        built.bare_taps.dedup();
        let read = (post.read_back && source.run.stop.is_none()).then(|| self.read_back(&posted, &built));
        let objection = read.as_ref().and_then(|read| match &read.stop {
            Some(stop) => Some((stop.line, message!("The control would stop at {stop}", stop = stop))),
            None => {
                first_difference(&self.profile, &source.run, read, &judged(&posted)).map(|(line, what)| {
                    (
                        line,
                        message!(
                            "Line {line} does not do what was intended: {what}.",
                            line = line,
                            what = what
                        ),
                    )
                })
            }
        });
        if let Some((line, cause)) = &objection {
            let cause = message!(
                "{cause} Fix the post. If the virtual control does not know this control's language, switch off `read_back`.",
                cause = cause.clone()
            );
            let origin = posted.origins.get((*line as usize).wrapping_sub(1));
            built.faults.push(blame(origin.map_or(0, |origin| origin.line), cause));
        }
        built.is_read_back = read.is_some();
        built.run = read
            .filter(|_| objection.is_none() && posted.canned.is_empty())
            .unwrap_or_else(|| renumbered(source.run, &posted));
        Built { text: posted.text, ..built }
    }

    fn read_back(&self, posted: &Posted, built: &Built) -> Run {
        let budget = Budget { moves: Budget::default().moves.max(posted.origins.len()), ..Budget::default() };
        if built.skipped.is_empty() && posted.canned.is_empty() {
            return self.control.run_within(&posted.text, budget);
        }
        let mut lines: Vec<&str> = posted.text.split_inclusive('\n').collect();
        built.skipped.iter().for_each(|(range, _)| lines[range.clone()].fill("\n"));
        // A cycle ends where it starts, so the rest can be read without it.
        posted.canned.iter().for_each(|used| lines[used.lines.clone()].fill("\n"));
        self.control.run_within(&lines.concat(), budget)
    }

    fn chapters(&self, project: &Project, source: &Built) -> Vec<Chapter> {
        let (texts, resolved) = (source.text.lines().collect::<Vec<_>>(), project.resolved());
        let mut headers = source.headers.iter().peekable();
        let (walk, mut chapters, mut first_line) =
            (Walk::over(&self.catalogue, &resolved.transitions), Vec::new(), 1);
        for lines in source.transitions.chunk_by(|one, other| one == other) {
            let range = first_line..first_line + lines.len() as u32;
            first_line = range.end;
            let mut chapter = Chapter { first_line: range.start, ..Chapter::default() };
            if let Some(index) = lines[0] {
                let transition = &resolved.transitions[index];
                let text =
                    |name: &str| transition.fields.get(name).map(ToString::to_string).unwrap_or_default();
                let tool = walk.after(index).tool.map(|tool| &resolved.transitions[tool]);
                let shape = tool.and_then(|tool| tool.stored_text("shape")).unwrap_or_default();
                chapter.heading = vec![format!("{} {} {}", index + 1, transition.cycle, transition.comment)];
                chapter.content = match transition.plain(&self.catalogue) {
                    Some(Plain::Comment) => {
                        chapter.heading = text("text").lines().map(str::to_owned).collect();
                        Content::Comment
                    }
                    Some(Plain::Lines) => {
                        let own = crate::nc::direct_lines::literal_lines(&text("text"), self.profile.dialect);
                        let start = range.clone().rfind(|line| {
                            texts[*line as usize - 1..]
                                .starts_with(&own.iter().map(String::as_str).collect::<Vec<_>>())
                        });
                        Content::Literal((start.unwrap_or(range.start)..).zip(own).collect())
                    }
                    None if shape == "tap" && transition.cycle != TOOLSET => Content::Tapping,
                    _ => Content::Blocks,
                };
                if self.output == Output::Canned && transition.plain(&self.catalogue).is_none() {
                    let form = transition.form(&self.catalogue, project.units);
                    chapter.cut = form.and_then(|form| Cut::of(shape, &form, project.units.millimetres()));
                }
            }
            if let Some(header) = headers.next_if(|header| range.contains(&header.line)) {
                chapters.push(Chapter {
                    first_line: range.start,
                    content: Content::ToolEnd,
                    ..Chapter::default()
                });
                let content = Content::Restart { number: header.number, name: header.name.clone() };
                chapter = Chapter { first_line: header.line, content, ..chapter };
            }
            chapters.push(chapter);
            for first_line in source.blank_lines.clone().filter(|line| range.contains(line)) {
                let content = Content::Blank(texts[first_line as usize - 1].to_owned());
                chapters.push(Chapter { first_line, content, ..Chapter::default() });
            }
        }
        chapters.extend(source.clamping_stops.iter().map(|(line, task)| Chapter {
            first_line: *line,
            heading: vec![task.clone()],
            content: Content::Comment,
            ..Chapter::default()
        }));
        chapters.sort_by_key(|chapter| chapter.first_line);
        chapters
    }
}

/// The origins, without the moves that canned cycles stand for.
fn judged(posted: &Posted) -> Cow<'_, [Origin]> {
    let mut origins = Cow::Borrowed(&posted.origins[..]);
    for line in posted.canned.iter().flat_map(|used| used.lines.clone()) {
        origins.to_mut()[line].moves = 0..0;
    }
    origins
}

/// Where the user's own `lines` of the macro program have gone. Both count from 0.
fn literal_lines(posted: &Posted, lines: &Range<usize>) -> Range<usize> {
    let is_among =
        |origin: &crate::nc::post::Origin| origin.is_literal && lines.contains(&(origin.line as usize - 1));
    let first = posted.origins.iter().position(is_among).unwrap_or(0);
    first..posted.origins.iter().rposition(is_among).map_or(first, |last| last + 1)
}

/// The macro program's run, with the lines of the plain one.
fn renumbered(mut run: Run, posted: &Posted) -> Run {
    let most = posted.origins.iter().map(|origin| origin.line).max().unwrap_or(0) as usize;
    let (mut by_line, mut by_move) = (vec![0; most + 1], vec![0; run.moves.len()]);
    for (origin, line) in posted.origins.iter().zip(1..) {
        by_line[origin.line as usize] = line;
        by_move[origin.moves.start as usize..origin.moves.end as usize].fill(line);
    }
    let of_line = |line: u32| by_line.get(line as usize).copied().unwrap_or(0);
    let mut last = 0;
    for (made, line) in run.moves.iter_mut().zip(by_move) {
        // A move that was rounded away goes with the one before it, unless that is of another transition.
        let is_alike = posted
            .origins
            .get((last as usize).wrapping_sub(1))
            .is_some_and(|origin| origin.line == made.line);
        last = if line != 0 {
            line
        } else if is_alike {
            last
        } else {
            of_line(made.line).max(last)
        };
        made.line = last;
    }
    run.m_codes.iter_mut().for_each(|code| code.line = of_line(code.line));
    run.indirect_writes.iter_mut().for_each(|(line, _)| *line = of_line(*line));
    Run { journal: Vec::new(), blocks_before: vec![1; run.moves.len()], ..run }
}
