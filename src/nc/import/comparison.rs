//! What a program changes in a project, and whether that can be trusted.

use super::Imported;
use super::blocks::Block;
use super::calls::Naming;
use super::programs::Program;
use crate::base::message::{Message, message};
use crate::base::units::Units;
use crate::cycles::catalogue::Catalogue;
use crate::cycles::catalogue::names::{ENDCYCLE, VERSION};
use crate::part::project::{Difference, Project, differences};

pub struct Comparison {
    /// As [`Imported::over`] gives it.
    pub imported: Imported,
    pub differences: Vec<Difference>,
    /// With one, none of the differences may be taken.
    pub doubt: Option<Doubt>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Doubt {
    /// What is lost would pass for transitions that were removed.
    CutShort,
    /// The same for a program that was written for one setup, or from a later tool on.
    Rest,
    /// The first line with an error.
    Line(u32),
    UnknownUnit,
}

impl Doubt {
    pub fn message(self) -> Message {
        match self {
            Doubt::CutShort => message!(
                "The program is cut short: its start or its end is missing. Copy it from the control again."
            ),
            Doubt::Rest => message!(
                "This program has only one setup, or begins at a later tool, so some of the work is missing. Use the whole program."
            ),
            Doubt::Line(line) => message!(
                "Line {line} of the program could not be read reliably. Fix it in the file, or open the program as a new project.",
                line = line
            ),
            Doubt::UnknownUnit => message!(
                "The program does not say whether it is in millimetres or inches, and its numbers do not show it."
            ),
        }
    }
}

impl Imported {
    pub fn is_cut_short(&self) -> bool {
        !self.carried.is_whole
    }

    pub fn starts_at_a_later_tool(&self) -> bool {
        self.carried.is_rest
    }

    /// The unit of the calls, if the program names it.
    pub fn stated_units(&self) -> Option<Units> {
        self.carried.has_units.then_some(self.carried.units)
    }

    /// Whether the blank and the tools are the program's own word, so that a simulation of the project counts.
    pub fn is_without_guesses(&self) -> bool {
        self.carried.has_part && !self.carried.is_rest && self.carried.tool_note.is_none()
    }

    /// `is_unit_given` says that the user has vouched for the unit of the profile that it was imported with.
    pub fn compared(self, catalogue: &Catalogue, old: &Project, is_unit_given: bool) -> Comparison {
        let count = |one: Imported| differences(catalogue, old, &one.over(catalogue, old).project).len();
        let in_other_unit =
            (!is_unit_given && !self.carried.has_units).then(|| count(self.clone().in_other_unit()));
        let imported = self.over(catalogue, old);
        let differences = differences(catalogue, old, &imported.project);
        let doubt = if imported.is_cut_short() {
            Some(Doubt::CutShort)
        } else if imported.carried.is_rest {
            Some(Doubt::Rest)
        } else if let Some(error) = imported.notes.iter().find(|note| note.is_error) {
            Some(Doubt::Line(error.line))
        } else {
            // The wrong unit changes every length, and an operator only a few.
            in_other_unit.filter(|others| differences.len() * 2 >= *others).map(|_| Doubt::UnknownUnit)
        };
        Comparison { imported, differences, doubt }
    }

    /// The same numbers. Without a PART record the project is in the unit of its calls.
    fn in_other_unit(mut self) -> Imported {
        let other = if self.carried.units == Units::Mm { Units::Inch } else { Units::Mm };
        (self.project.units, self.carried.units) = (other, other);
        self
    }
}

/// Whether both ends of the program are there.
pub(super) fn is_whole(program: &Program, naming: &Naming<'_>, has_part: bool) -> bool {
    let calls = |name: &str| {
        let mut calls = program.blocks.iter().filter_map(|block| naming.call_in(&block.code));
        calls.any(|(cycle, _)| cycle.name() == name)
    };
    let last = program.blocks.iter().rfind(|block| !block.code.is_empty());
    // As under a bar feeder's main program.
    let returns = |block: &Block| ["M17", "M99", "RET"].contains(&block.squeezed().as_str());
    let has_end = last.is_some_and(|last| last.ends_program() || returns(last))
        || program.blocks.iter().any(Block::ends_program) && calls(ENDCYCLE)
        || naming.dialect.ends_program_at_percent() && program.is_closed;
    has_end && (has_part || calls(VERSION))
}
