//! Edits in the selection's contour or list of positions, or in a forging's contour.

use super::document::{Change, Scratch};
use super::{Document, Selection, part};
use crate::base::value::{FieldValue, Row};
use crate::cycles::catalogue::RowsKind;
use crate::part::contour;
use crate::part::contour::{ELEMENT, Key, KeyInput};
use crate::part::project::Blank;

/// The rows of the selection.
#[derive(Clone, Copy)]
pub struct Held<'a> {
    pub field: &'a str,
    pub kind: RowsKind,
    pub rows: &'a [Row],
}

impl Held<'_> {
    /// Empty for a position.
    pub fn element(&self, row: usize) -> String {
        self.rows.get(row).and_then(|row| row.get(ELEMENT)).map(FieldValue::to_string).unwrap_or_default()
    }

    pub fn key(&self, row: usize, name: &str) -> Option<&'static Key> {
        contour::keys(self.kind, &self.element(row)).find(|key| key.name == name)
    }

    fn twins(&self, row: usize, key: &str) -> Vec<(usize, FieldValue)> {
        let value = |row: usize| self.rows.get(row)?.get(key).filter(|value| value.number().is_some());
        let is_level = |end: &usize| {
            self.element(*end) == "line" && value(*end).is_some() && value(*end) == value(end - 1)
        };
        let earlier = (1..=row).rev().take_while(is_level).map(|end| end - 1);
        let twins = earlier.chain((row + 1..self.rows.len()).take_while(is_level));
        twins.filter_map(|twin| Some((twin, value(twin)?.clone()))).collect()
    }

    /// A contour's start stays first.
    pub fn first_free_row(&self) -> usize {
        (self.kind != RowsKind::Positions && self.element(0) == "start").into()
    }
}

/// Under which the document keeps what was typed.
pub fn typing_key(row: usize, key: &str) -> String {
    format!("row {row} {key}")
}

impl Document {
    pub fn held(&self) -> Option<Held<'_>> {
        let Some(transition) = self.opened().map(|index| &self.project().transitions[index]) else {
            let rows = self.project().blank.rows()?;
            return Some(Held { field: part::OUTLINE, kind: RowsKind::TurnedContour, rows });
        };
        let fields = self.catalogue().cycle(&transition.cycle)?.fields();
        let (field, kind) = fields.iter().find_map(|field| Some((&field.name, field.kind.rows()?)))?;
        Some(Held {
            field,
            kind,
            rows: transition.fields.get(field).and_then(FieldValue::rows).unwrap_or_default(),
        })
    }

    /// An empty field makes its value an unknown again.
    pub fn type_in_row(&mut self, row: usize, key: &str, text: &str) {
        let value = match self.held().and_then(|held| held.key(row, key)) {
            _ if text.trim().is_empty() => None,
            Some(Key { input: KeyInput::Number(kind), symbol, .. }) => {
                self.read_in_plane(text, kind, symbol).ok()
            }
            _ => None,
        };
        let value = value.or_else(|| (!text.trim().is_empty()).then(|| FieldValue::Word(text.to_owned())));
        let twins = self.twins_while_typing(row, key);
        let edit = |rows: &mut Vec<Row>| {
            for (twin, was) in &twins {
                put(rows.get_mut(*twin), key, value.clone().or(Some(was.clone())));
            }
            put(rows.get_mut(row), key, value);
        };
        if let Some(change) = self.changed_rows(edit) {
            self.commit_keystroke(&typing_key(row, key), change);
            self.scratch.typed.insert(typing_key(row, key), text.to_owned());
        }
    }

    /// The rows that end one cylinder or face with this one, each with the value that they shared before the typing.
    /// They change with it, or a new diameter would make a taper of a seat.
    fn twins_while_typing(&mut self, row: usize, key: &str) -> Vec<(usize, FieldValue)> {
        if !self.is_typing_in(&typing_key(row, key)) {
            let held =
                self.held().filter(|held| held.kind == RowsKind::TurnedContour && ["x", "z"].contains(&key));
            self.scratch.twins = held.map(|held| held.twins(row, key)).unwrap_or_default();
        }
        self.scratch.twins.clone()
    }

    /// Another kind of element keeps the values that both kinds have.
    pub fn choose_in_row(&mut self, row: usize, key: &str, word: Option<&str>) {
        let Some(kind) = self.held().map(|held| held.kind) else { return };
        self.change_rows(|rows| {
            put(rows.get_mut(row), key, word.map(|word| FieldValue::Word(word.to_owned())));
            if let Some((row, element)) = rows.get_mut(row).zip(word).filter(|_| key == ELEMENT) {
                row.retain(|name, _| {
                    name == ELEMENT || contour::keys(kind, element).any(|key| key.name == name)
                });
            }
        });
    }

    /// One step of undo, unless nothing changes.
    pub fn change_rows(&mut self, edit: impl FnOnce(&mut Vec<Row>)) {
        let Some(before) = self.held().map(|held| held.rows) else { return };
        let mut after = before.to_vec();
        edit(&mut after);
        if after != before
            && let Some(change) = self.changed_rows(|rows| *rows = after)
        {
            self.commit(change);
            self.scratch = Scratch::default();
        }
    }

    fn changed_rows(&self, edit: impl FnOnce(&mut Vec<Row>)) -> Option<Change> {
        let held = self.held()?;
        let mut rows = held.rows.to_vec();
        edit(&mut rows);
        if self.selected().is_none() {
            let mut change = self.change(0..0, Vec::new(), Selection::Part);
            change.part.blank = Blank::Forging { outline: rows };
            return Some(change);
        }
        self.changed_at(self.opened()?, |transition| transition.set(held.field, FieldValue::Rows(rows)))
    }
}

fn put(row: Option<&mut Row>, key: &str, value: Option<FieldValue>) {
    match (row, value) {
        (Some(row), Some(value)) => drop(row.insert(key.to_owned(), value)),
        (Some(row), None) => drop(row.shift_remove(key)),
        (None, _) => {}
    }
}
