//! What forms, sheets and comparisons call a blank and its sizes.

use super::Blank;
use crate::base::message::{Message, message};
use crate::base::number::decimal;
use crate::base::units::Units;
use crate::cycles::catalogue::Kind;

impl Blank {
    pub(crate) fn title(&self) -> Message {
        match self {
            Blank::Bar { .. } => message!("Bar"),
            Blank::Tube { .. } => message!("Tube"),
            Blank::Block { .. } => message!("Block"),
            Blank::Hexagon { .. } => message!("Hexagon bar"),
            Blank::Allowance { .. } => message!("Forging by allowance"),
            Blank::Forging { .. } => message!("Forging by contour"),
        }
    }

    pub(crate) fn summary(&self, units: Units) -> Message {
        let unit = Message::text(Kind::Length.unit(units));
        match *self {
            Blank::Bar { diameter, length, .. } => {
                message!(
                    "Bar Ø{diameter} × {length} {unit}",
                    diameter = diameter,
                    length = length,
                    unit = unit
                )
            }
            Blank::Tube { diameter, bore, length, .. } => message!(
                "Tube Ø{diameter} / Ø{bore} × {length} {unit}",
                diameter = diameter,
                bore = bore,
                length = length,
                unit = unit
            ),
            Blank::Block { length, width, height, .. } => message!(
                "Block {length} × {width} × {height} {unit}",
                length = length,
                width = width,
                height = height,
                unit = unit
            ),
            Blank::Hexagon { across_flats, length, .. } => {
                message!(
                    "Hexagon {flats} × {length} {unit}",
                    flats = across_flats,
                    length = length,
                    unit = unit
                )
            }
            Blank::Allowance { allowance, .. } => {
                message!("Forging, {allowance} {unit} all round", allowance = allowance, unit = unit)
            }
            Blank::Forging { .. } => {
                let extent = self.extent();
                let [diameter, length] =
                    [extent.swing, extent.high[2] - extent.low[2]].map(|it| decimal(it, 3));
                message!(
                    "Forging Ø{diameter} × {length} {unit}",
                    diameter = diameter,
                    length = length,
                    unit = unit
                )
            }
        }
    }

    /// A size's label, and its symbol in the help drawing.
    pub(crate) fn size_name(&self, key: &str) -> (Message, &'static str) {
        let is_finished = matches!(self, Blank::Allowance { .. });
        match key {
            "diameter" if is_finished => (message!("Finished diameter"), "Ø"),
            "bore" if is_finished => (message!("Finished bore"), "d"),
            "length" if is_finished => (message!("Finished length"), "L"),
            "diameter" => (message!("Diameter"), "Ø"),
            "bore" => (message!("Bore"), "d"),
            "length" => (message!("Length"), "L"),
            "width" => (message!("Width"), "W"),
            "height" => (message!("Height"), "H"),
            "corner_x" => (message!("Corner X"), "X0"),
            "corner_y" => (message!("Corner Y"), "Y0"),
            "face_z" => (message!("Face Z"), "Z0"),
            "across_flats" => (message!("Across flats"), "SW"),
            "allowance" => (message!("Stock allowance"), "I"),
            other => (Message::verbatim(other), ""),
        }
    }

    /// What a setter can measure, by key: for a forging's contour, the room that it takes.
    pub(crate) fn main_sizes(&self) -> Vec<(&'static str, f64)> {
        let Blank::Forging { .. } = self else { return self.sizes() };
        let extent = self.extent();
        let bore = (extent.bore > 0.0).then_some(("bore", extent.bore));
        let along_z = [("length", extent.high[2] - extent.low[2]), ("face_z", extent.high[2])];
        [("diameter", extent.swing)].into_iter().chain(bore).chain(along_z).collect()
    }
}
