//! Reads a part program back into a project. What the control would run is the truth; comments only add to it.

mod arguments;
mod assemble;
mod blocks;
mod calls;
mod carry;
mod comparison;
mod computed;
mod fields;
mod folding;
mod head_and_tail;
mod misfit;
mod over;
mod programs;
mod rates;
mod reading;
mod records;
mod restarts;
mod rows;
mod sizes;
mod slips;
mod spelling;
mod texts;
mod written_call;

pub(crate) use carry::Carrier;
pub use comparison::{Comparison, Doubt};
pub use misfit::misfit;

use self::calls::Naming;
use self::programs::Program;
use crate::base::limits::{LARGEST_IMPORT, MOST_LINES_IMPORTED};
use crate::base::message::{Message, message, shown_as_its_message};
use crate::base::text_file::{ImportNote, read_text, too_large};
use crate::cycles::catalogue::Catalogue;
use crate::machine::{Dialect, Profile};
use crate::part::project::Project;

#[derive(Clone, Debug)]
pub struct Imported {
    pub project: Project,
    pub dialect: Dialect,
    /// In the order of the lines.
    pub notes: Vec<ImportNote>,
    carried: over::Carried,
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum ImportError {
    TooLarge,
    BinaryArchive,
    NoCalls,
    /// The names of the part programs. Import again with the index of one.
    SeveralPrograms(Vec<String>),
}

impl ImportError {
    pub fn message(&self) -> Message {
        match self {
            ImportError::TooLarge => too_large(),
            ImportError::BinaryArchive => {
                message!("This is a binary archive. Save the program as text, in punched tape format.")
            }
            ImportError::NoCalls => message!(
                "There is no part program in this file that calls the cycles. Check that it is the right file."
            ),
            ImportError::SeveralPrograms(names) => {
                message!("The file holds several programs. Choose one: {names}.", names = names.join(", "))
            }
        }
    }
}

shown_as_its_message!(ImportError);

/// `profile` is the machine that the program came from or goes to; its dialect need not be the program's.
/// `program` picks one of [`ImportError::SeveralPrograms`].
pub fn import(
    bytes: &[u8],
    catalogue: &Catalogue,
    profile: &Profile,
    program: Option<usize>,
) -> Result<Imported, ImportError> {
    if bytes.len() > LARGEST_IMPORT {
        return Err(ImportError::TooLarge);
    } else if bytes.starts_with(b"@@MMCARC") {
        return Err(ImportError::BinaryArchive);
    }
    let text = read_text(bytes);
    if text.lines.len() > MOST_LINES_IMPORTED {
        return Err(ImportError::TooLarge);
    }
    let dialect = programs::dialect(&text.lines, catalogue).ok_or(ImportError::NoCalls)?;
    let blocks = blocks::read(&text.lines, dialect);
    if blocks.len() > MOST_LINES_IMPORTED {
        return Err(ImportError::TooLarge);
    }
    let naming = Naming::of(&blocks, dialect, catalogue, profile);
    let calls_a_cycle = |one: &Program| one.blocks.iter().any(|block| naming.call_in(&block.code).is_some());
    let (mut parts, others): (Vec<Program>, Vec<Program>) =
        programs::split(blocks, &naming).into_iter().partition(calls_a_cycle);
    let chosen = match program {
        _ if parts.is_empty() => return Err(ImportError::NoCalls),
        Some(index) if index < parts.len() => parts.swap_remove(index),
        None if parts.len() == 1 => parts.swap_remove(0),
        _ => return Err(ImportError::SeveralPrograms(parts.iter().map(Program::label).collect())),
    };
    let mut imported = assemble::project(&chosen, &text.lines, &naming, catalogue, profile);
    let notes = &mut imported.notes;
    notes.extend(others.iter().filter(|other| !other.is_macro(&naming)).map(|other| {
        let cause = message!(
            "The text from here on is not part of the program, and is left out. Keep the file if you need it."
        );
        ImportNote::warning(other.line, cause)
    }));
    notes.extend(text.guessed.map(|name| {
        let first = text.lines.iter().find(|(_, line)| !line.is_ascii()).map_or(1, |(line, _)| *line);
        ImportNote::warning(
            first,
            message!("The comments are read as {encoding}. Check them.", encoding = name),
        )
    }));
    notes.extend(
        text.damaged
            .map(|line| ImportNote::warning(line, message!("This line has bytes that are not text."))),
    );
    notes.sort_by_key(|note| note.line);
    Ok(imported)
}
