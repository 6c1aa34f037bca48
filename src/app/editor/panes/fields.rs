//! The rows of a `FieldList`, and which of them has the focus.

use std::rc::Rc;

use cyclewright_ui::{FormRow, Keys, RowKind};
use slint::{Model, ModelRc, SharedString, VecModel};

use super::{index_or_minus_one, model};
use crate::app::editor::model::{Input, Row};

/// How many letters of options fit in an input beside its label, and in one of the form's whole width.
const LETTERS_BESIDE_LABEL: usize = 25;
const LETTERS_IN_WHOLE_WIDTH: usize = 42;
/// The room that each option's padding takes, in letters.
const PADDING: usize = 3;

#[derive(Default)]
pub struct Fields {
    rows: Rc<VecModel<FormRow>>,
    pub focused: Option<String>,
}

impl Fields {
    pub fn model(&self) -> ModelRc<FormRow> {
        self.rows.clone().into()
    }

    /// For the list's `focused`.
    pub fn focused_key(&self) -> SharedString {
        self.focused.as_deref().unwrap_or_default().into()
    }

    /// The next rows are those of another form.
    pub fn start_over(&mut self) {
        self.rows.clear();
        self.focused = None;
    }

    /// A field keeps its row while others come and go, and so its cursor and its focus.
    pub fn show(&mut self, rows: &[Row]) {
        for (index, row) in rows.iter().enumerate() {
            let starts_section = index == 0 || rows[index - 1].section != row.section;
            let mut new = form_row(row, starts_section);
            let Some(place) = self.rows.iter().skip(index).position(|shown| shown.key == new.key) else {
                self.rows.insert(index, new);
                continue;
            };
            (0..place).for_each(|_| drop(self.rows.remove(index)));
            let shown = self.rows.row_data(index).unwrap_or_default();
            // Models are equal only when they are the same one.
            if shown.options.iter().eq(new.options.iter()) {
                new.options = shown.options.clone();
            }
            if shown != new {
                self.rows.set_row_data(index, new);
            }
        }
        while self.rows.row_count() > rows.len() {
            self.rows.remove(rows.len());
        }
        self.focused.take_if(|key| rows.iter().all(|row| row.key != *key));
    }

    /// Returns whether there was such a row.
    pub fn step(&mut self, rows: i32) -> bool {
        let place = self.rows.iter().position(|row| self.focused.as_deref() == Some(row.key.as_str()));
        let places = std::iter::successors(place, |place| place.checked_add_signed(rows as isize)).skip(1);
        let next =
            places.map_while(|place| self.rows.row_data(place)).find(|row| row.kind != RowKind::Button);
        next.map(|next| self.focused = Some(next.key.into())).is_some()
    }

    pub fn focus_changed(&mut self, key: &str, has_focus: bool) {
        if has_focus {
            self.focused = Some(key.to_owned());
        } else {
            self.focused.take_if(|focused| focused == key);
        }
    }
}

fn form_row(row: &Row, starts_section: bool) -> FormRow {
    let plain = FormRow {
        key: row.key.as_str().into(),
        heading: if starts_section { row.section.as_str() } else { "" }.into(),
        label: row.label.as_str().into(),
        symbol: row.symbol.as_str().into(),
        place: row.place.as_str().into(),
        unit: row.unit.as_str().into(),
        value: row.value.as_str().into(),
        hint: row.hint.as_str().into(),
        suggested: row.suggested,
        linked: row.linked,
        fault: row.fault.as_deref().unwrap_or_default().into(),
        ..FormRow::default()
    };
    match &row.input {
        Input::Number => FormRow { keys: Keys::Number, ..plain },
        Input::Length => FormRow { keys: Keys::Length, ..plain },
        Input::Whole => FormRow { keys: Keys::Whole, ..plain },
        Input::Text => FormRow { keys: Keys::Text, wide: true, ..plain },
        Input::Lines => FormRow { keys: Keys::Text, wide: true, tall: true, ..plain },
        Input::Button => FormRow { kind: RowKind::Button, ..plain },
        Input::Choice { options, chosen } => {
            let letters = || options.iter().map(|option| option.chars().count() + PADDING);
            let wide = letters().max().unwrap_or(0) > 2 * LETTERS_BESIDE_LABEL - 10;
            let room = if wide { LETTERS_IN_WHOLE_WIDTH } else { LETTERS_BESIDE_LABEL };
            FormRow {
                kind: RowKind::Choice,
                options: model(options.iter().map(Into::into)),
                chosen: index_or_minus_one(*chosen),
                // More than four would be too narrow for a finger.
                side_by_side: letters().sum::<usize>() <= room && options.len() <= 4,
                wide,
                ..plain
            }
        }
    }
}
