//! What a project stores for one field: a number, a word, rows or a formula.

use std::fmt;

use indexmap::IndexMap;
use serde::{Deserialize, Serialize};

use crate::base::message::{Message, excerpt, message};
use crate::base::number::{decimal, in_call};

/// A field's value as the file has it. The cycle checks whether it is valid.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
#[serde(untagged)]
pub enum FieldValue {
    Number(f64),
    Word(String),
    Rows(Vec<Row>),
    Formula(Formula),
    /// Not valid for any field. It is kept so that saving loses nothing.
    Other(serde_json::Value),
}

/// An element of a contour, or a position. A key that is left out is an unknown.
pub type Row = IndexMap<String, FieldValue>;

impl FieldValue {
    /// `None` for a formula that has no value, too.
    pub fn number(&self) -> Option<f64> {
        match self {
            FieldValue::Number(number) => Some(*number),
            FieldValue::Formula(formula) => formula.value().ok(),
            _ => None,
        }
    }

    pub fn rows(&self) -> Option<&[Row]> {
        if let FieldValue::Rows(rows) = self { Some(rows) } else { None }
    }

    /// What a number field shows: the number, or the formula as it was typed.
    pub fn entry_text(&self) -> String {
        match self {
            FieldValue::Number(number) => decimal(*number, 10),
            other => other.to_string(),
        }
    }

    /// The texts of its formulas, those in rows too.
    pub(crate) fn formulas(&self) -> Vec<&str> {
        match self {
            FieldValue::Formula(formula) => vec![&formula.text],
            FieldValue::Rows(rows) => rows.iter().flatten().flat_map(|(_, value)| value.formulas()).collect(),
            _ => Vec::new(),
        }
    }

    pub(crate) fn each_value(&mut self, visit: &mut dyn FnMut(&mut FieldValue)) {
        match self {
            FieldValue::Rows(rows) => {
                rows.iter_mut().flatten().for_each(|(_, value)| value.each_value(visit))
            }
            other => visit(other),
        }
    }

    /// Takes over each formula of `old` that gives the number in its place. Gives the texts of the others.
    pub(crate) fn keep_formulas<'a>(&mut self, old: &'a FieldValue) -> Vec<&'a str> {
        match (&mut *self, old) {
            (FieldValue::Number(number), FieldValue::Formula(_))
                if old.number().map(in_call) == Some(in_call(*number)) =>
            {
                self.clone_from(old);
                Vec::new()
            }
            (FieldValue::Rows(rows), FieldValue::Rows(old_rows)) if rows.len() == old_rows.len() => {
                let mut lost = Vec::new();
                for (row, old_row) in rows.iter_mut().zip(old_rows) {
                    for (key, was) in old_row {
                        lost.extend(
                            row.get_mut(key).map_or_else(|| was.formulas(), |new| new.keep_formulas(was)),
                        );
                    }
                }
                lost
            }
            _ => old.formulas(),
        }
    }

    /// Each formula that has a value becomes that number.
    pub(crate) fn settle(&mut self) {
        self.each_value(&mut |value| {
            if let Some(number) = value.number() {
                *value = FieldValue::Number(number);
            }
        });
    }
}

impl fmt::Display for FieldValue {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            FieldValue::Number(number) => number.fmt(formatter),
            FieldValue::Word(word) => word.fmt(formatter),
            FieldValue::Rows(rows) => serde_json::to_string(rows).map_err(|_| fmt::Error)?.fmt(formatter),
            FieldValue::Formula(formula) => formula.text.fmt(formatter),
            FieldValue::Other(value) => value.fmt(formatter),
        }
    }
}

/// An expression that uses the names of dimensions, or a size with its fit or limits.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Formula {
    #[serde(rename = "formula")]
    pub text: String,
    /// As of the project's last `recompute`. No file holds it, so none can hold a stale one.
    #[serde(skip)]
    result: Option<Box<Result<f64, Message>>>,
}

impl Formula {
    /// It has no value until its project is recomputed.
    pub fn new(text: &str) -> Formula {
        Formula { text: text.to_owned(), result: None }
    }

    pub fn value(&self) -> Result<f64, Message> {
        self.result.as_deref().cloned().unwrap_or_else(|| Err(message!("Enter a number.")))
    }

    pub(crate) fn recompute(&mut self, work_out: impl FnOnce(&str) -> Result<f64, Message>) {
        self.result = Some(Box::new(work_out(&self.text)));
    }

    /// Why the value that it gives will not do.
    pub(crate) fn refused(&self, value: f64, cure: Message) -> Message {
        let (formula, value) = (excerpt(&self.text), decimal(value, 6));
        message!("{formula} gives {value}. {cure}", formula = formula, value = value, cure = cure)
    }
}
