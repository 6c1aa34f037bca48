//! Brings a project of an earlier format up to the present one.

use super::{PROJECT_FORMAT, Project, Transition};
use crate::base::units::Units;
use crate::base::value::FieldValue;
use crate::cycles::catalogue::names::{NCLINES, TOOLSET, UNIT};

/// A switch of an earlier format. It is read, and never written.
#[derive(Clone, Copy, Debug, Default, PartialEq, serde::Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
#[serde(from = "bool")]
pub(super) struct Dropped;

impl From<bool> for Dropped {
    fn from(_: bool) -> Dropped {
        Dropped
    }
}

impl Project {
    /// Whatever reads a stored project calls this first.
    pub fn upgrade(&mut self) {
        if self.format < 2 {
            self.transitions.iter_mut().for_each(|transition| transition.upgrade(self.units));
        }
        self.format = PROJECT_FORMAT;
        // Format 1 had no turret list, and a feed only in a TOOLSET.
        self.gather_tools(&|_| false);
        self.recompute();
    }
}

impl Transition {
    /// Format 1 did not say which unit NC lines are in. They are taken to be in that of the numbers around them.
    pub(crate) fn upgrade(&mut self, units: Units) {
        if self.cycle == NCLINES && !self.fields.contains_key(UNIT) {
            let place = self.fields.len().min(1);
            self.fields.shift_insert(place, UNIT.to_owned(), FieldValue::Word(units.word().to_owned()));
        }
        // Format 1 had no hand. M4 was the way to say that a tap is left-handed.
        let is_tap = self.cycle == TOOLSET && self.stored_text("shape") == Some("tap");
        if is_tap && self.stored_text("direction") == Some("ccw") && !self.fields.contains_key("hand") {
            self.fields.insert("hand".to_owned(), FieldValue::Word("left".to_owned()));
        }
    }
}
