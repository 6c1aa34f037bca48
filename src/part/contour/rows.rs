//! Rows made from geometry, and lists of positions.

use super::given::Given;
use super::given::RowFault;
use super::keys::{ELEMENT, Slot};
use super::{Corner, Element, Outline, Point, Row, RowsKind};
use crate::base::limits::MOST_ROWS;
use crate::base::message::message;
use crate::base::number::rounded;
use crate::base::units::Units;
use crate::base::value::FieldValue;

/// What a new transition holds.
pub fn default_rows(kind: RowsKind, units: Units) -> Vec<Row> {
    placed_rows(kind, usual_scale(units), Point::new(0.0, 0.0), 1.0)
}

/// The scale of `default_rows`, which gives round numbers in either unit.
pub fn usual_scale(units: Units) -> f64 {
    if units == Units::Mm { 1.0 } else { 0.05 }
}

/// At scale 1, a turned contour is 20 long and 15 high, and a milled one 30 by 20. `sense` turns the first axis round.
pub fn placed_rows(kind: RowsKind, scale: f64, origin: Point, sense: f64) -> Vec<Row> {
    let point = |(u, v): (f64, f64)| {
        Point::new(rounded(origin.u + sense * u * scale, 6), rounded(origin.v + v * scale, 6))
    };
    let corner = |is_round, size: f64| Some(Corner { is_round, size: rounded(size * scale, 6) });
    let (start, ends) = match kind {
        RowsKind::Positions => return position_rows(&[(-10.0, 0.0), (10.0, 0.0)].map(point)),
        RowsKind::TurnedContour => (
            (0.0, 0.0),
            vec![
                ((0.0, 10.0), corner(false, 1.0)),
                ((-20.0, 10.0), corner(true, 2.0)),
                ((-20.0, 15.0), None),
            ],
        ),
        RowsKind::MilledContour => (
            (-15.0, -10.0),
            [(15.0, -10.0), (15.0, 10.0), (-15.0, 10.0), (-15.0, -10.0)]
                .map(|end| (end, corner(true, 6.0)))
                .to_vec(),
        ),
    };
    let element = |((end, corner), row)| Element { end: point(end), arc: None, corner, row };
    Outline { start: point(start), elements: ends.into_iter().zip(1..).map(element).collect() }.rows(kind)
}

/// A row of which nothing is known yet.
pub fn new_row(element: &str) -> Row {
    Row::from([(ELEMENT.to_owned(), FieldValue::Word(element.to_owned()))])
}

/// A line that ends at the start, wherever that is moved to.
pub fn closing_row() -> Row {
    let mut row = new_row("line");
    row.insert("closes".to_owned(), FieldValue::Word("yes".to_owned()));
    row
}

fn put(row: &mut Row, kind: RowsKind, prefix: &str, point: Point) {
    let pair = match kind {
        RowsKind::TurnedContour => [("x", 2.0 * point.v), ("z", point.u)],
        _ => [("u", point.u), ("v", point.v)],
    };
    row.extend(pair.map(|(key, value)| (format!("{prefix}{key}"), FieldValue::Number(value + 0.0))));
}

impl Outline {
    /// Rows that solve to this outline: end points, and for arcs the direction and the centre.
    pub fn rows(&self, kind: RowsKind) -> Vec<Row> {
        let word = |word: &str| FieldValue::Word(word.to_owned());
        let begun = |element: &str, end: Point| {
            let mut row = new_row(element);
            put(&mut row, kind, "", end);
            row
        };
        let row_of = |element: &Element| {
            let mut row = begun(if element.arc.is_some() { "arc" } else { "line" }, element.end);
            if let Some(arc) = element.arc {
                row.insert("direction".to_owned(), word(if arc.clockwise { "cw" } else { "ccw" }));
                put(&mut row, kind, "centre_", arc.centre);
            }
            if let Some(Corner { is_round, size }) = element.corner {
                row.insert(if is_round { "round" } else { "chamfer" }.to_owned(), FieldValue::Number(size));
            }
            row
        };
        std::iter::once(begun("start", self.start)).chain(self.elements.iter().map(row_of)).collect()
    }
}

pub fn position_rows(points: &[Point]) -> Vec<Row> {
    let row_of = |point: &Point| {
        let mut row = Row::new();
        put(&mut row, RowsKind::Positions, "", *point);
        row
    };
    points.iter().map(row_of).collect()
}

pub fn positions(rows: &[Row]) -> Result<Vec<Point>, RowFault> {
    if rows.is_empty() {
        return Err(RowFault::new(0, None, message!("The list is empty. Add a position.")));
    }
    if rows.len() > MOST_ROWS {
        return Err(RowFault::too_many());
    }
    let point = |(index, row): (usize, &Row)| {
        let mut faults = Vec::new();
        let [u, v] = Given::read(row, index, RowsKind::Positions, Units::Mm, &mut faults).pair(Slot::End);
        faults.into_iter().next().map_or(Ok(Point::new(u.unwrap_or_default(), v.unwrap_or_default())), Err)
    };
    rows.iter().enumerate().map(point).collect()
}
