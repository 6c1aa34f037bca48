//! Brings a project of an earlier format up to the present one.

use super::{PROJECT_FORMAT, Project, Transition};
use crate::base::units::Units;
use crate::base::value::FieldValue;
use crate::cycles::catalogue::names::{NCLINES, UNIT};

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
    }
}
