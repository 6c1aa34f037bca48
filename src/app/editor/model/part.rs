//! The fields of the project itself: its name, its number and its blank.

use std::mem::discriminant;

use crate::base::message::{Message, message};
use crate::base::number::rounded;
use crate::base::units::Units;
use crate::cycles::catalogue::Kind;
use crate::part::contour::{Element, Outline, Point, RowsKind};
use crate::part::entry::read_number;
use crate::part::project::Blank;
use crate::part::project::Project;

pub const NAME: &str = "name";
pub const NUMBER: &str = "number";
pub const UNITS: &str = "units";
pub const DIMENSIONS: &str = "dimensions";
pub const SHAPE: &str = "blank.shape";
pub const OUTLINE: &str = "blank.outline";

/// One dimension of the blank. `key` is the field that its faults name.
pub struct Size<'a> {
    pub key: String,
    pub label: Message,
    pub symbol: &'static str,
    pub help: Message,
    pub value: &'a mut f64,
}

pub fn sizes(blank: &mut Blank) -> Vec<Size<'_>> {
    let shape = blank.unfollowed();
    let size = |(key, value)| {
        let (label, symbol) = shape.size_name(key);
        Size { key: format!("blank.{key}"), label, symbol, help: help(&shape, key), value }
    };
    blank.sizes_mut().into_iter().map(size).collect()
}

fn help(blank: &Blank, key: &str) -> Message {
    let is_finished = matches!(blank, Blank::Allowance { .. });
    match key {
        "allowance" => message!("The stock all round the turned contours, per side."),
        "diameter" if is_finished => message!("It counts wherever no contour is turned."),
        "bore" if is_finished => message!("Enter 0 if the blank has no hole."),
        "face_z" if is_finished => message!("The Z of the finished face."),
        "length" if blank.is_block() => message!("From the corner towards +X."),
        "length" | "height" => message!("From the face towards -Z."),
        "across_flats" => message!("At C0 a flat faces +X."),
        "bore" => message!("The tube's inside diameter."),
        "width" => message!("From the corner towards +Y."),
        "corner_x" => message!("The block's lowest X."),
        "corner_y" => message!("The block's lowest Y."),
        "face_z" => message!("The Z of the raw face. A value above 0 leaves stock for facing."),
        _ => message!("The size before the first cut."),
    }
}

/// One blank of each shape that takes about the room of `blank`, in the order of the form's choice.
fn alternatives(blank: &Blank, units: Units) -> [Blank; 6] {
    let extent = blank.extent();
    // Across a block's width, and across a hexagon's flats.
    let across = usize::from(blank.is_block());
    let [diameter, length] = [across, 2].map(|axis| rounded(extent.high[axis] - extent.low[axis], 10));
    let (half, bore, face_z) = (diameter / 2.0, extent.bore, extent.high[2]);
    let allowance = if units == Units::Mm { 3.0 } else { 0.125 };
    let corners = [(face_z, half), (face_z - length, half), (face_z - length, bore / 2.0)];
    let element = |((z, radius), row)| Element { end: Point::new(z, radius), arc: None, corner: None, row };
    let elements = corners.into_iter().zip(1..).map(element).collect();
    [
        Blank::Bar { diameter, length, face_z },
        Blank::Tube { diameter, bore: if bore > 0.0 { bore } else { half }, length, face_z },
        Blank::Block {
            length: diameter,
            width: diameter,
            height: length,
            corner_x: -half,
            corner_y: -half,
            face_z,
        },
        Blank::Hexagon { across_flats: diameter, length, face_z },
        Blank::Allowance { allowance, diameter, bore: 0.0, length, face_z: 0.0, followed: Vec::new() },
        Blank::Forging {
            outline: Outline { start: Point::new(face_z, bore / 2.0), elements }
                .rows(RowsKind::TurnedContour),
        },
    ]
}

/// In the order of `shape` and `reshaped`.
pub fn shapes(blank: &Blank) -> [Message; 6] {
    alternatives(blank, Units::Mm).map(|one| one.title())
}

pub fn shape(blank: &Blank) -> usize {
    let all = alternatives(blank, Units::Mm);
    all.iter().position(|one| discriminant(one) == discriminant(blank)).unwrap_or_default()
}

/// A blank of the other shape and about the same size.
pub fn reshaped(blank: &Blank, to: usize, units: Units) -> Blank {
    let other = alternatives(blank, units).into_iter().nth(to).filter(|_| to != shape(blank));
    other.unwrap_or_else(|| blank.clone())
}

pub fn key_in_file(size: &str) -> &str {
    size.trim_start_matches("blank.")
}

/// The error is the cure for text that the project cannot hold.
pub fn set(project: &mut Project, key: &str, text: &str) -> Result<(), Message> {
    match key {
        NAME => project.name = text.to_owned(),
        NUMBER if text.trim().is_empty() => project.number = None,
        NUMBER => {
            let cure = |_| message!("Enter a whole number from {least} to {most}.", least = 1, most = 9999);
            let number = read_number(text, &Kind::Whole, project.units)?;
            project.number = Some(u16::try_from(number as u64).map_err(cure)?);
        }
        _ => {
            let value = project.read_entry(text, &Kind::Length)?;
            project.set_blank_size(key_in_file(key), &value);
        }
    }
    Ok(())
}
