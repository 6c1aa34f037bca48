//! A part program, and what it does on the virtual control.

use std::ops::Range;

use crate::base::message::message;
use crate::control::{Run, Stop, StopReason};
use crate::cycles::catalogue::Catalogue;
use crate::part::project::{Fault, Project};

/// The line at which a tool can be started.
#[derive(Clone, Debug, PartialEq)]
pub struct Header {
    /// Its TOOLSET.
    pub transition: usize,
    /// `None` once the block numbers have run out.
    pub number: Option<u32>,
    pub name: String,
    /// Counted from 1.
    pub line: u32,
    /// That of the WORKSET below it, in a macro program.
    pub(super) first_call: u32,
}

#[derive(Clone, Debug, Default)]
pub struct Built {
    /// Without the transitions that have faults: only fit for a machine when `faults` is empty.
    pub text: String,
    pub file_name: String,
    /// The transition behind each line of `text`.
    pub transitions: Vec<Option<usize>>,
    /// For plain G-code, the transitions of the macro program behind it. One such as TILT has no line in `text`.
    pub posted_from: Vec<usize>,
    /// The lines of the shared sections, counted from 1. What they do counts as done by the line that runs them.
    pub shared: Vec<Range<u32>>,
    pub headers: Vec<Header>,
    /// The lines that describe the blank to the control, counted from 1.
    pub blank_lines: Range<u32>,
    /// In a macro program, the line at which each stop for clamping begins, and what the operator is to do there.
    pub clamping_stops: Vec<(u32, String)>,
    pub run: Run,
    /// The literal lines that `run` left out, counted from 0, and why.
    pub skipped: Vec<(Range<usize>, Stop)>,
    pub faults: Vec<Fault>,
    /// The program has not been run, so `run` is empty and there may be more faults.
    pub is_draft: bool,
    /// Only the lines of an edit were written anew, so the text is just for showing.
    pub is_patched: bool,
    /// The text is plain G-code, which the virtual control has read and found to do what was meant, canned cycles aside.
    pub is_read_back: bool,
    /// The transitions that use the control's own cycles, each with the name of its first.
    pub canned: Vec<(usize, String)>,
    /// The transitions that tap with a floating holder, while the overrides are at work.
    pub bare_taps: Vec<usize>,
}

impl Built {
    /// The transitions that are in the program, in order.
    pub(crate) fn written(&self) -> Vec<usize> {
        if !self.posted_from.is_empty() {
            return self.posted_from.clone();
        }
        let mut written: Vec<usize> = self.transitions.iter().flatten().copied().collect();
        written.dedup();
        written
    }

    /// `line` counts from 1, as in a move.
    pub fn transition_at(&self, line: u32) -> Option<usize> {
        *self.transitions.get((line as usize).checked_sub(1)?)?
    }

    pub(super) fn with_run(mut self, run: Run, catalogue: &Catalogue, project: &Project) -> Built {
        if let Some(stop) = run.stop.as_ref().filter(|_| self.faults.is_empty()) {
            let alarm = if let StopReason::Alarm { number, .. } = stop.reason { Some(number) } else { None };
            let fault = Fault::new(None, alarm, message!("The control would stop at {stop}", stop = stop));
            self.faults.push(match self.transition_at(stop.line) {
                Some(index) => {
                    let name = &project.transitions[index].cycle;
                    // A user's cycle may have translated its alarm.
                    let cause = catalogue
                        .cycle(name)
                        .into_iter()
                        .fold(fault.cause.clone(), |cause, cycle| cycle.with_texts(cause));
                    Fault { cause, ..fault }.of(index, name)
                }
                None => fault,
            });
        }
        Built { run, is_draft: false, ..self }
    }
}
