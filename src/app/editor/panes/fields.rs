//! The rows of a `FieldList`, and which of them has the focus.

use std::rc::Rc;

use cyclewright_ui::{FormNote, FormRow, Keys, RowKind};
use slint::{Model, ModelRc, SharedString, VecModel};

use super::{index_or_minus_one, model};
use crate::app::editor::model::{COMMENT, Input, Row};

/// How many letters of options fit in an input beside its label, and in one of the form's whole width.
const LETTERS_BESIDE_LABEL: usize = 25;
const LETTERS_IN_WHOLE_WIDTH: usize = 42;
/// The room that each option's padding takes, in letters.
const PADDING: usize = 3;
const COLUMNS: i32 = 6;
/// A grid's, in pixels.
const ROW_PITCH: f32 = 50.0;
const HEADING_HEIGHT: f32 = 16.0;

#[derive(Default)]
pub struct Fields {
    rows: Rc<VecModel<FormRow>>,
    pub focused: Option<String>,
    pub is_grid: bool,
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
        let (mut column, mut top) = (0, 4.0);
        for (index, row) in rows.iter().enumerate() {
            let starts_section = index == 0 || rows[index - 1].section != row.section;
            let mut new = form_row(row, starts_section);
            if self.is_grid {
                new.wide &= row.key != COMMENT;
                new.span = match () {
                    () if new.wide => COLUMNS,
                    () if row.is_narrow && new.kind != RowKind::Choice => COLUMNS / 3,
                    () => COLUMNS / 2,
                };
                if column + new.span > COLUMNS || column > 0 && starts_section {
                    (column, top) = (0, top + ROW_PITCH);
                }
                top += if starts_section && index > 0 { HEADING_HEIGHT } else { 0.0 };
                (new.column, new.top) = (column, top);
                column += new.span;
            }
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

    /// To the previous or next field. With `has_keypad` that is never a text after a number, whose keys would swap.
    pub fn step(&mut self, rows: i32, has_keypad: bool) {
        self.go(rows, has_keypad, |row| row.kind != RowKind::Button);
    }

    /// To the next field that is typed in, since a choice would swallow the digits. Returns whether there is one.
    pub fn go_on(&mut self, has_keypad: bool) -> bool {
        self.go(1, has_keypad, |row| row.kind == RowKind::Entry)
    }

    fn go(&mut self, rows: i32, has_keypad: bool, stops_at: fn(&FormRow) -> bool) -> bool {
        let is_text = |row: &FormRow| row.kind == RowKind::Entry && row.keys == Keys::Text;
        let place = self.rows.iter().position(|row| self.focused.as_deref() == Some(row.key.as_str()));
        let skips_texts =
            has_keypad && !place.and_then(|place| self.rows.row_data(place)).is_some_and(|row| is_text(&row));
        let places = std::iter::successors(place, |place| place.checked_add_signed(rows as isize)).skip(1);
        let next = places
            .map_while(|place| self.rows.row_data(place))
            .find(|row| stops_at(row) && !(skips_texts && is_text(row)));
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
        result: if starts_section { row.result.as_str() } else { "" }.into(),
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

/// For the form's foot: the fault of the focused row first.
pub fn faults(rows: &[Row], focused: Option<&str>) -> Vec<FormNote> {
    let mut faulty: Vec<(&Row, &String)> =
        rows.iter().filter_map(|row| Some((row, row.fault.as_ref()?))).collect();
    faulty.sort_by_key(|(row, _)| Some(&*row.key) != focused);
    let note = |(row, fault): (&Row, &String)| FormNote {
        text: format!("{}: {fault}", row.label).into(),
        is_warning: false,
    };
    faulty.into_iter().map(note).collect()
}
