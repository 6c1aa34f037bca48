//! What is wrong with a blank.

use super::{Blank, forging};
use crate::base::limits::LARGEST_BLANK;
use crate::base::message::{Message, message};
use crate::base::number::decimal;
use crate::base::units::Units;
use crate::part::project::Fault;

/// The sizes that are coordinates, and so may be 0 or less.
const PLACES: [&str; 3] = ["face_z", "corner_x", "corner_y"];

impl Blank {
    /// Each is at `blank.KEY`.
    pub(crate) fn faults(&self, units: Units) -> Vec<Fault> {
        let (sizes, largest) = (self.sizes(), (LARGEST_BLANK / units.millimetres()).floor());
        let out_of_range =
            || message!("Enter a number from {least} to {most}.", least = -largest, most = largest);
        let is_solid = |key: &str, size: f64| self.is_forged() && key == "bore" && size == 0.0;
        let mut faults: Vec<(&str, Message)> = Vec::new();
        let too_small =
            sizes.iter().filter(|(key, size)| *size <= 0.0 && !PLACES.contains(key) && !is_solid(key, *size));
        faults.extend(too_small.map(|(key, _)| (*key, message!("Enter a number above {least}.", least = 0))));
        faults.extend(
            sizes.iter().filter(|(_, size)| size.abs() > largest).map(|(key, _)| (*key, out_of_range())),
        );
        match *self {
            Blank::Tube { diameter, bore, .. } | Blank::Allowance { diameter, bore, .. }
                if bore >= diameter =>
            {
                faults.push(("bore", message!("Enter a number below {most}.", most = diameter)));
            }
            Blank::Allowance { allowance, bore, .. } if bore > 0.0 && bore <= 2.0 * allowance => {
                let least = decimal(2.0 * allowance, 4);
                let cause =
                    message!("The allowance fills this bore. Enter 0, or more than {least}.", least = least);
                faults.push(("bore", cause));
            }
            Blank::Forging { ref outline } => {
                let is_too_large = || self.section().iter().any(|at| at.u.abs().max(2.0 * at.v) > largest);
                let cause =
                    forging::fault(outline, units).err().or_else(|| is_too_large().then(out_of_range));
                faults.extend(cause.map(|cause| (Blank::OUTLINE, cause)));
            }
            _ => {}
        }
        faults
            .into_iter()
            .map(|(key, cause)| Fault::new(Some(&format!("blank.{key}")), None, cause))
            .collect()
    }
}
