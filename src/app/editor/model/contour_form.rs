//! The contour editor: which element is open, its form, and the commands on the list.

use super::rows::{Held, typing_key};
use super::{Document, Input, Row, Selection};
use crate::base::message::{Message, message};
use crate::base::number::decimal;
use crate::base::translations::Language;
use crate::base::value::FieldValue;
use crate::cycles::catalogue::{Kind, RowsKind};
use crate::part::contour;
use crate::part::contour::{ELEMENT, ELEMENTS, Key, KeyInput, Solution, Word};

pub struct ContourForm {
    /// The transition that holds the rows.
    pub of: Selection,
    pub open: usize,
    /// The rarer keys too.
    pub shows_all: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum RowCommand {
    Open(usize),
    /// An element's word, or nothing for a position.
    Add(&'static str),
    Close,
    MoveUp,
    MoveDown,
    Delete,
    ToggleAll,
}

impl ContourForm {
    /// It opens at the first fault, or else at the end, where a contour goes on.
    pub fn new(document: &Document) -> Option<ContourForm> {
        let held = document.held()?;
        let faulty = solution(document, held).faults.first().map(|fault| fault.row);
        let last = held.rows.len().saturating_sub(1);
        Some(ContourForm {
            of: document.selection(),
            open: faulty.unwrap_or(last).min(last),
            shows_all: false,
        })
    }

    /// Keeps up with an undo. False once that has led to another transition.
    pub fn follow(&mut self, document: &Document) -> bool {
        let held = document.held().filter(|_| document.selection() == self.of);
        held.map(|held| self.open = self.open.min(held.rows.len().saturating_sub(1))).is_some()
    }

    pub fn can(&self, command: RowCommand, held: Held<'_>, solution: &Solution) -> bool {
        let is_free = (held.first_free_row()..held.rows.len()).contains(&self.open);
        match command {
            RowCommand::Close => held.rows.len() > 1 && !solution.is_closed(),
            RowCommand::MoveUp => is_free && self.open > held.first_free_row(),
            RowCommand::MoveDown => is_free && self.open + 1 < held.rows.len(),
            RowCommand::Delete => is_free,
            RowCommand::Open(row) => row < held.rows.len(),
            RowCommand::Add(_) | RowCommand::ToggleAll => true,
        }
    }

    /// Gives the key of the field that is to get the focus.
    pub fn run(&mut self, command: RowCommand, document: &mut Document) -> Option<String> {
        let held = document.held().filter(|held| self.can(command, *held, &solution(document, *held)))?;
        let (kind, count, open) = (held.kind, held.rows.len(), self.open);
        match command {
            RowCommand::Open(row) => self.open = row,
            RowCommand::ToggleAll => self.shows_all ^= true,
            RowCommand::Add(element) => {
                let element = if count == 0 && kind != RowsKind::Positions { "start" } else { element };
                let row = if element.is_empty() { Default::default() } else { contour::new_row(element) };
                self.open = count.min(open + 1);
                document.change_rows(|rows| rows.insert(self.open, row));
                return contour::keys(kind, element).next().map(|key| key.name.to_owned());
            }
            RowCommand::Close => {
                self.open = count;
                document.change_rows(|rows| rows.push(contour::closing_row()));
            }
            RowCommand::MoveUp | RowCommand::MoveDown => {
                self.open = if command == RowCommand::MoveUp { open - 1 } else { open + 1 };
                document.change_rows(|rows| rows.swap(open, self.open));
            }
            RowCommand::Delete => document.change_rows(|rows| drop(rows.remove(open))),
        }
        self.follow(document);
        None
    }

    pub fn choose(&self, key: &str, option: usize, document: &mut Document) {
        let words = match document.held().and_then(|held| held.key(self.open, key)).map(|key| &key.input) {
            Some(KeyInput::Choice(words)) => optional(words),
            _ => kinds_of_element(self.open).iter().map(|(word, _)| Some(*word)).collect(),
        };
        if let Some(word) = words.get(option) {
            document.choose_in_row(self.open, key, *word);
        }
    }

    /// The open element's fields, and its faults that belong to none of them.
    pub fn rows(
        &self,
        document: &Document,
        solution: &Solution,
        language: Language,
    ) -> (Vec<Row>, Vec<Message>) {
        let Some(held) = document.held() else { return Default::default() };
        let mut loose = Vec::new();
        let mut rows = Vec::new();
        if let Some(stored) = held.rows.get(self.open) {
            let faults = || solution.faults.iter().filter(|fault| fault.row == self.open);
            let is_shown = |key: &&Key| {
                let is_asked = solution.choices(self.open).iter().any(|choice| choice.key == key.name);
                let is_faulty = faults().any(|fault| fault.key.as_deref() == Some(key.name));
                // A field that is being typed in stays, even while it is empty.
                let is_typed = document.typed(&typing_key(self.open, key.name)).is_some();
                let is_offered = key.is_usual || self.shows_all && !key.name.ends_with("solution");
                is_offered || is_asked || is_faulty || is_typed || stored.contains_key(key.name)
            };
            let field = Field {
                document,
                held,
                solution,
                language,
                row: self.open,
                solved: solution.values(self.open),
            };
            rows.extend(field.element());
            rows.extend(
                contour::keys(held.kind, &held.element(self.open)).filter(is_shown).map(|key| field.of(key)),
            );
            let strays =
                stored.iter().filter(|(name, _)| *name != ELEMENT && held.key(self.open, name).is_none());
            rows.extend(strays.map(|(name, value)| {
                let texts = [
                    message!("Unknown fields"),
                    Message::verbatim(name),
                    message!("Clear the value to remove this field."),
                ];
                Row::new(name, texts, Input::Text, language).holding(value)
            }));
        }
        for fault in solution.faults.iter().filter(|fault| fault.row == self.open) {
            match rows.iter_mut().find(|row| fault.key.as_ref() == Some(&row.key)) {
                Some(row) => {
                    _ = row.fault.get_or_insert_with(|| {
                        field_fault(document, self.open, row.key.as_str(), &fault.cause, language)
                    })
                }
                None => loose.push(fault.cause.clone()),
            }
        }
        (rows, loose)
    }
}

/// A text that is no number is explained as in any other form.
fn field_fault(document: &Document, row: usize, key: &str, cause: &Message, language: Language) -> String {
    let unreadable = || {
        let held = document.held()?;
        match (&held.key(row, key)?.input, held.rows[row].get(key)?) {
            (KeyInput::Number(kind), FieldValue::Word(text)) => {
                document.project().read_entry(text, kind).err()
            }
            _ => None,
        }
    };
    language.say(unreadable().as_ref().unwrap_or(cause))
}

pub fn solution(document: &Document, held: Held<'_>) -> Solution {
    let mut solution = contour::solve(held.rows, held.kind, document.project().units);
    solution.axes = document.axes();
    solution
}

fn optional(words: &[Word]) -> Vec<Option<&'static str>> {
    [None].into_iter().chain(words.iter().map(|(word, _)| Some(*word))).collect()
}

fn kinds_of_element(row: usize) -> &'static [Word] {
    if row == 0 { &ELEMENTS[..1] } else { &ELEMENTS[1..] }
}

/// Makes the fields of one row.
struct Field<'a> {
    document: &'a Document,
    held: Held<'a>,
    solution: &'a Solution,
    language: Language,
    row: usize,
    solved: contour::Row,
}

impl Field<'_> {
    fn section(&self, key: &str) -> Message {
        match key {
            "chamfer" | "round" if self.row == 0 => message!("Corner at the start"),
            "chamfer" | "round" => message!("Corner at its end"),
            _ if self.held.kind == RowsKind::Positions => {
                message!("Position {number}", number = self.row + 1)
            }
            _ => message!("Element {number}", number = self.row + 1),
        }
    }

    fn help(&self, key: &str) -> Message {
        match key {
            "chamfer" => message!("The chamfer's length along each of the two elements."),
            "round" => message!("The radius that joins this element to the next."),
            "angle" | "end_angle" if self.held.kind == RowsKind::TurnedContour => {
                message!("The direction of the contour: 0 is towards +Z, 90 towards +X, 180 towards -Z.")
            }
            "angle" | "end_angle" => {
                let [first, second] = self.solution.axes.letters;
                message!(
                    "The direction of the contour: 0 is towards +{first}, 90 towards +{second}.",
                    first = first,
                    second = second
                )
            }
            "turn" => message!(
                "How far the contour turns where this element begins. Positive is counter-clockwise."
            ),
            "direction" => message!("As the sketch shows it."),
            "tangent" => message!("Where this element joins the one next to it smoothly, without a corner."),
            "solution" | "centre_solution" => {
                message!("The values give two solutions. The sketch marks both.")
            }
            _ if key.starts_with("via") => message!("Any point that the arc passes through."),
            _ if self.held.kind == RowsKind::Positions => {
                message!("Enter a true distance, never a diameter.")
            }
            _ => message!(
                "Leave a field empty if the drawing does not give it. Calculated values are shown in grey."
            ),
        }
    }

    /// A sound start has nothing to choose.
    fn element(&self) -> Option<Row> {
        let (kinds, element) = (kinds_of_element(self.row), self.held.element(self.row));
        let chosen = kinds.iter().position(|(word, _)| *word == element);
        if self.held.kind == RowsKind::Positions || self.row == 0 && chosen.is_some() {
            return None;
        }
        let options: Vec<String> =
            kinds.iter().map(|(_, label)| self.language.text(label).to_owned()).collect();
        let value = chosen.map_or(element, |chosen| options[chosen].clone());
        let texts = [self.section(ELEMENT), message!("Shape"), self.help(ELEMENT)];
        Some(Row::new(ELEMENT, texts, Input::Choice { options, chosen }, self.language).holding(value))
    }

    fn of(&self, key: &Key) -> Row {
        let stored = self.held.rows[self.row].get(key.name);
        let texts = [self.section(key.name), Message::text(key.label), self.help(key.name)];
        let row =
            |input| Row { symbol: key.symbol.to_owned(), ..Row::new(key.name, texts, input, self.language) };
        match &key.input {
            KeyInput::Number(kind) => {
                let units = self.document.project().units;
                let mut row = row(if *kind == Kind::Angle { Input::Number } else { Input::Length });
                row.unit = self.language.text(kind.unit(units)).to_owned();
                let shown = |value| self.solution.axes.shown(key.symbol, value);
                let solved = self.solved.get(key.name).and_then(|value| shown(value).number());
                row.hint = solved.map(|number| decimal(number, 4)).unwrap_or_default();
                row.show_number(
                    stored.map(shown).as_ref(),
                    self.document.typed(&typing_key(self.row, key.name)),
                );
                row.name_axes(&self.solution.axes, self.language);
                row
            }
            KeyInput::Choice(words) => {
                let choice = self.solution.choices(self.row).iter().find(|choice| choice.key == key.name);
                let label = |(index, (_, label)): (usize, &Word)| match choice {
                    Some(choice) => {
                        format!("{}: {}", index + 1, self.solution.point_text(choice.points[index]))
                    }
                    None => self.language.text(label).to_owned(),
                };
                let unset = self.language.say(&message!("Not given"));
                let options: Vec<String> =
                    [unset].into_iter().chain(words.iter().enumerate().map(label)).collect();
                let word = stored.map(FieldValue::to_string);
                let chosen = optional(words).iter().position(|option| *option == word.as_deref());
                let value = chosen.map_or_else(|| word.unwrap_or_default(), |chosen| options[chosen].clone());
                row(Input::Choice { options, chosen }).holding(value)
            }
        }
    }
}
