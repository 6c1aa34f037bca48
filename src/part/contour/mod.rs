//! Contours and lists of positions: their rows in a project, and the geometry that those stand for.

mod axes;
mod canvas;
mod dxf;
mod geometry;
mod given;
mod keys;
mod outline;
mod rows;
mod sketch;
mod solve;
mod space;

pub use axes::{Axes, angle_in, degree_on, unrolled};
pub use canvas::View;
pub use geometry::{Arc, Path, Piece, Point, Segment};
pub use given::RowFault;
pub use keys::{ELEMENT, ELEMENTS, Key, KeyInput, Word, key, keys};
pub use outline::{Corner, Element, Outline, OutlinePiece};
pub use rows::{closing_row, default_rows, new_row, placed_rows, position_rows, positions, usual_scale};
pub use sketch::Sketch;
pub use solve::{Choice, Solution, solve};
pub(crate) use space::arc_facts;
pub use space::{ArcInSpace, MainPlane};

pub use self::dxf::{Dxf, DxfOptions, Hole, Layer, Picked, Placement, Shapes};
use crate::base::message::Message;
use crate::base::units::Units;
pub use crate::base::value::Row;
pub use crate::cycles::catalogue::RowsKind;

/// Millimetres within which two sizes are the same, once calls have rounded them, in inches too.
pub(crate) const ALIKE: f64 = 0.0002;

/// The first thing that is wrong with a field's rows.
pub(crate) fn check(rows: &[Row], kind: RowsKind, units: Units) -> Result<(), Message> {
    match kind {
        RowsKind::Positions => positions(rows).map(drop),
        _ => solve(rows, kind, units).complete().map(drop),
    }
    .map_err(|fault| fault.message())
}
