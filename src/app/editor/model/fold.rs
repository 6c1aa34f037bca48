//! Which rows of a form are folded away. A row stays where it was first seen, whatever is typed into it.

use std::collections::HashMap;

use super::Row;
use crate::base::message::message;
use crate::base::translations::Language;

#[derive(Default)]
pub struct Fold {
    is_folded: HashMap<String, bool>,
    pub is_open: bool,
}

impl Fold {
    /// The rows to show, and whether any belong under the fold. It opens for a fault there, and for the `wanted` key.
    pub fn arranged(&mut self, rows: Vec<Row>, wanted: Option<&str>, language: Language) -> (Vec<Row>, bool) {
        let is_folded =
            |row: &Row| *self.is_folded.entry(row.key.clone()).or_insert(row.is_rare && row.fault.is_none());
        let (folded, mut shown): (Vec<Row>, Vec<Row>) = rows.into_iter().partition(is_folded);
        self.is_open |= folded.iter().any(|row| row.fault.is_some() || Some(&*row.key) == wanted);
        let (has_more, section) = (!folded.is_empty(), language.say(&message!("More fields")));
        let folded = folded.into_iter().filter(|_| self.is_open);
        shown.extend(folded.map(|row| Row { section: section.clone(), result: String::new(), ..row }));
        (shown, has_more)
    }
}
