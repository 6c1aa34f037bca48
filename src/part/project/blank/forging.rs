//! A forging that is given by its contour.

use super::{area, rectangle};
use crate::base::message::{Message, message};
use crate::base::point::Point;
use crate::base::units::Units;
use crate::base::value::Row;
use crate::part::contour::{self, Path, Piece, RowsKind};
use crate::part::milling_paths::crossing;

/// In radians. On a radius of 100 mm such a chord strays by 0.03 mm.
const CHORD_ANGLE: f64 = 0.05;
/// In the project's units. A forging with less has no size.
const LEAST_AREA: f64 = 1e-4;

/// While its rows are unfinished, what there is of them still has to give a picture.
pub fn section(rows: &[Row]) -> Vec<Point> {
    // The units only say how closely the rows must agree, and `fault` holds them to that.
    let solution = contour::solve(rows, RowsKind::TurnedContour, Units::Mm);
    let mut section = match solution.complete() {
        Ok(outline) => chords(&outline.path()),
        Err(_) => {
            (0..rows.len()).filter_map(|row| solution.piece(row)).flat_map(|it| [it.start, it.end]).collect()
        }
    };
    section.dedup();
    match area(&section) {
        area if !area.is_finite() || area.abs() < LEAST_AREA => return rectangle([-1.0, 0.0], [0.0, 1.0]),
        ..0.0 => section.reverse(),
        _ => {}
    }
    section
}

pub fn fault(rows: &[Row], units: Units) -> Result<(), Message> {
    let solution = contour::solve(rows, RowsKind::TurnedContour, units);
    let path = solution.complete().map_err(|fault| fault.message())?.path();
    let closing = (!path.is_closed()).then_some(Piece { start: path.end(), end: path.start, arc: None });
    let in_millimetres = |piece: Piece| piece.mapped(false, |point| point * units.millimetres());
    let pieces: Vec<Piece> = path.pieces().chain(closing).map(in_millimetres).collect();
    let is_below_axis = pieces.iter().any(|piece| piece.bounds()[0].v < -contour::ALIKE);
    if is_below_axis || area(&chords(&path)).abs() < LEAST_AREA || crossing(&pieces).is_some() {
        return Err(message!(
            "Draw once round the half of the blank above the axis, from the axis or the bore and back to it. The contour must not cross itself."
        ));
    }
    Ok(())
}

pub fn chords(path: &Path) -> Vec<Point> {
    let ends = |piece: Piece| {
        let count = if piece.arc.is_some() { (piece.sweep() / CHORD_ANGLE).ceil() as usize } else { 1 };
        (1..count).map(move |index| piece.at(index as f64 / count as f64)).chain([piece.end])
    };
    std::iter::once(path.start).chain(path.pieces().flat_map(ends)).collect()
}
