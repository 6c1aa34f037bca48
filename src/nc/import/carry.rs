//! Writes into a part program, as comments, what it takes to get the project back from it.

use super::blocks;
use super::calls::Naming;
use super::fields::{info_items, off_items};
use super::head_and_tail::PartRecord;
use super::records::{self, Tag};
use super::spelling::spelt;
use super::texts::{shown, to_spell};
use crate::cycles::catalogue::names::{ENDCYCLE, SOURCE, TURNCONTOUR};
use crate::cycles::catalogue::{Catalogue, Cycle, Plain};
use crate::cycles::syntax::SourceError;
use crate::machine::Profile;
use crate::nc::dialect::ProgramWriter;
use crate::nc::direct_lines::{self, read_plain_transition};
use crate::part::project::{Form, Project, Walk};

pub struct Carrier<'a> {
    catalogue: &'a Catalogue,
    profile: &'a Profile,
    project: &'a Project,
    walk: Walk<'a>,
    /// The first transition that has not been passed.
    next: usize,
    is_after_literal: bool,
    texts: Vec<(Tag, &'a str)>,
}

impl<'a> Carrier<'a> {
    /// `first` is the transition at which the program begins, if it leaves some out.
    pub fn start(
        catalogue: &'a Catalogue,
        profile: &'a Profile,
        project: &'a Project,
        first: Option<usize>,
        writer: &mut ProgramWriter<'_>,
    ) -> Carrier<'a> {
        record(writer, Tag::Part, &PartRecord::items(project, profile, first.is_some()));
        let sizes = super::sizes::items(project);
        if !sizes.is_empty() {
            record(writer, Tag::Sizes, &sizes);
        }
        Carrier {
            walk: Walk::over(catalogue, &project.transitions),
            catalogue,
            profile,
            project,
            next: first.unwrap_or(0),
            is_after_literal: false,
            texts: vec![(Tag::Name, &project.name)],
        }
    }

    /// The disabled transitions that stand before this one.
    pub fn pass_to(&mut self, index: usize, writer: &mut ProgramWriter<'_>) {
        let project = self.project;
        for at in (self.next..index).filter(|at| project.transitions[*at].disabled) {
            self.comment(at, writer);
            let items =
                off_items(self.catalogue, &project.transitions[at], project.units, self.profile.units);
            record(writer, Tag::Off, &items);
            self.is_after_literal = false;
        }
        self.next = self.next.max(index);
    }

    fn comment(&mut self, index: usize, writer: &mut ProgramWriter<'_>) {
        let comment = &self.project.transitions[index].comment;
        writer.harmless_comments(shown(Tag::Text, comment, self.profile.dialect));
        self.texts.extend((!comment.is_empty()).then_some((Tag::Text, comment.as_str())));
    }

    /// What goes above a transition's call.
    pub fn before_call(&mut self, index: usize, called: &Cycle, writer: &mut ProgramWriter<'_>) {
        self.comment(index, writer);
        self.is_after_literal = false;
        let transition = &self.project.transitions[index];
        let has_info = called.fields().iter().any(|field| field.position.is_none());
        if let Some(form) = has_info.then(|| transition.form(self.catalogue, self.project.units)).flatten() {
            let items = info_items(&form, self.profile.units);
            if !items.is_empty() {
                record(writer, Tag::Info, &items);
            }
        }
    }

    /// What a program has of a contour, besides its section.
    pub fn contour(&mut self, index: usize, writer: &mut ProgramWriter<'_>) {
        self.comment(index, writer);
        self.is_after_literal = false;
        let (transition, units) = (&self.project.transitions[index], self.project.units);
        if transition.cycle != TURNCONTOUR {
            record(writer, Tag::Rows, &off_items(self.catalogue, transition, units, self.profile.units));
        }
    }

    /// A transition that is no cycle, with its comment.
    pub fn plain(
        &mut self,
        index: usize,
        form: &Form<'_>,
        writer: &mut ProgramWriter<'_>,
    ) -> Result<(), SourceError> {
        self.comment(index, writer);
        let project = self.project;
        let text = project.transitions[index].stored_text("text").unwrap_or_default();
        let is_literal = form.cycle.plain == Some(Plain::Lines);
        let is_fenced = is_literal && (self.is_after_literal || self.could_pass_for_more(text, index));
        if is_fenced {
            record(writer, Tag::Lines, &[]);
        }
        let is_path = form.cycle.plain == Some(Plain::Toolpath);
        if is_path {
            record(writer, Tag::Path, &[spelt(form.text(SOURCE).unwrap_or_default())]);
        }
        writer.add_lines(|templates, profile| {
            direct_lines::lines(templates, profile, form, self.walk.before(index))
        })?;
        if is_fenced || is_path {
            record(writer, Tag::End, &[]);
        }
        self.is_after_literal = is_literal && !is_fenced;
        self.texts.extend(match form.cycle.plain {
            Some(Plain::Lines) => Some((Tag::Code, text)),
            Some(Plain::Comment) => Some((Tag::Note, text)),
            _ => None,
        });
        Ok(())
    }

    /// Whether an import would take literal lines for anything but one transition of just these lines.
    fn could_pass_for_more(&self, text: &str, index: usize) -> bool {
        let lines = shown(Tag::Code, text, self.profile.dialect);
        let numbered: Vec<(u32, String)> = (1..).zip(lines.iter().cloned()).collect();
        let blocks = blocks::read(&numbered, self.profile.dialect);
        let naming = Naming::on(self.catalogue, self.profile);
        let is_odd = |(block, line): (&blocks::Block, &String)| {
            block.code.is_empty()
                || format!("{}{}", block.skip, block.text) != *line
                || block.is_unclosed
                || block.ends_program()
                || naming.call_in(&block.code).is_some()
                || naming.is_near_a_call(block)
        };
        let texts: Vec<&str> = lines.iter().map(String::as_str).collect();
        let before = self.walk.before(index);
        // At the start of the list, the lines could be the profile's own; M5 could be the start of a stop.
        before.transitions.iter().all(|one| one.disabled || one.plain(self.catalogue).is_some())
            || before.transitions.iter().any(|one| one.cycle == ENDCYCLE)
            || text.to_ascii_uppercase().contains("WORKPIECE")
            || blocks.len() != lines.len()
            || !(1..=MOST_UNFENCED).contains(&lines.len())
            || blocks.iter().zip(&lines).any(is_odd)
            || blocks.last().is_some_and(|last| last.squeezed() == "M5")
            || (0..texts.len())
                .any(|at| read_plain_transition(self.catalogue, self.profile, before, &texts[at..]).is_some())
    }

    /// The spellings, which stand last to be out of the operator's way.
    pub fn finish(mut self, writer: &mut ProgramWriter<'_>) {
        self.pass_to(self.project.transitions.len(), writer);
        for (tag, text) in to_spell(&self.texts, self.profile.dialect) {
            record(writer, tag, &[spelt(text)]);
        }
    }
}

/// Longer runs are fenced without a look, which would slow each keystroke.
const MOST_UNFENCED: usize = 6;

fn record(writer: &mut ProgramWriter<'_>, tag: Tag, items: &[String]) {
    writer.harmless_comments(records::lines(tag, items));
}
