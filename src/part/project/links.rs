//! What a field can follow. `part/job` works the links out.

use serde::{Deserialize, Serialize};

use super::{Transition, rates};
use crate::base::value::FieldValue;

/// Before a depth's or a length's name, the key of the coordinate at which it is to end.
pub const END: &str = "end.";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
#[serde(rename_all = "snake_case")]
pub enum Link {
    /// The stock that the operation finds.
    Stock,
    /// A safety plane that keeps this far from the stock.
    Clears(f64),
    /// This field of the tool.
    Tool(String),
    /// This field of the same operation.
    Field(String),
    /// The same field of the earlier operation with this `id`.
    Operation(u32),
}

impl Transition {
    /// Gives a field a value of its own, which ends what it followed and what stood in its place.
    pub fn set(&mut self, key: &str, value: FieldValue) {
        self.unlink(key);
        self.fields.insert(key.to_owned(), value);
    }

    pub(crate) fn unlink(&mut self, key: &str) {
        self.links.shift_remove(key.strip_prefix(END).unwrap_or(key));
        self.fields.shift_remove(&format!("{END}{key}"));
        rates::make_way(self, key);
    }

    /// Whether the field's number comes from elsewhere.
    pub fn is_linked(&self, key: &str) -> bool {
        let is_by_tooth = key.trim_start_matches(rates::OWN) == rates::PER_REV
            && self.fields.contains_key(rates::PER_TOOTH);
        is_by_tooth || self.links.contains_key(key) || self.fields.contains_key(&format!("{END}{key}"))
    }
}
