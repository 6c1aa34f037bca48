//! Rows worked out to an outline.
//!
//! The solver constructs, as on a drawing board, and never iterates: a result is exact, and does not depend on
//! a first guess. Afterwards it measures the result against every value that was given.

mod known;
mod loci;
mod rules;
mod verify;

use known::{Known, whole};

use super::geometry::SAME;
use super::given::Given;
use super::keys::{ELEMENTS, KeyInput, Slot, keys};
use super::{Axes, Element, Outline, OutlinePiece, Piece, Point, Row, RowFault, RowsKind, positions};
use crate::base::limits::MOST_ROWS;
use crate::base::message::{Message, message};
use crate::base::number::{decimal, rounded};
use crate::base::units::Units;
use crate::base::value::FieldValue;

/// Millimetres by which values may disagree: what rounding a drawing's inches to four places can give.
pub const CONTOUR_TOLERANCE: f64 = 0.005;

/// What is solved so far. Its methods take a row's index, from 0.
#[derive(Clone, Debug, PartialEq)]
pub struct Solution {
    pub kind: RowsKind,
    /// Wrong values first, then choices to make, then what is not fixed yet.
    pub faults: Vec<RowFault>,
    /// For the texts of a milled contour.
    pub axes: Axes,
    units: Units,
    given: Vec<Given>,
    known: Known,
    pieces: Vec<Option<Piece>>,
    /// Empty unless every row is solved.
    outline: Outline,
    parts: Vec<OutlinePiece>,
}

/// Two solutions of a row.
#[derive(Clone, Debug, PartialEq)]
pub struct Choice {
    /// The key that says which: `first` or `second`.
    pub key: &'static str,
    /// The two ends or centres.
    pub points: [Point; 2],
    /// `None` is a fault. Meanwhile the first is shown.
    pub chosen: Option<usize>,
}

/// Positions are only read: nothing joins them.
pub fn solve(rows: &[Row], kind: RowsKind, units: Units) -> Solution {
    let mut faults = Vec::new();
    if rows.len() > MOST_ROWS {
        faults.push(RowFault::too_many());
    }
    let read = |(index, row)| Given::read(row, index, kind, units, &mut faults);
    let mut given: Vec<Given> = rows.iter().take(MOST_ROWS).enumerate().map(read).collect();
    if kind == RowsKind::Positions {
        faults.extend(positions(rows).err().filter(|_| rows.is_empty()));
    } else if given.len() < 2 {
        faults.push(RowFault::new(0, None, message!("Add a line or an arc.")));
    }
    given.resize(given.len().max(1), Given::default());
    let known = Known::new(&given, CONTOUR_TOLERANCE / units.millimetres());
    let (pieces, outline) = (vec![None; given.len()], Outline::default());
    let mut solution =
        Solution { kind, faults, axes: Axes::XY, units, given, known, pieces, outline, parts: Vec::new() };
    if kind == RowsKind::Positions {
        return solution;
    }
    solution.known.deduce();
    if solution.run_along_axes() {
        solution.known.deduce();
    }
    solution.known.close();
    solution.check_rows();
    if solution.pieces.len() > 1 && solution.pieces[1..].iter().all(Option::is_some) {
        solution.join();
    }
    solution
}

impl Solution {
    /// A line with one coordinate and nothing else keeps the other, unless its neighbours have given that.
    /// Returns whether there is such a line.
    fn run_along_axes(&mut self) -> bool {
        let mut has_any = false;
        for (given, shape) in
            self.given.iter().zip(&mut self.known.shapes).filter(|(it, _)| it.element == "line")
        {
            let slots = given.values.iter().map(|(key, _)| key.slot);
            let slots: Vec<Slot> =
                slots.filter(|slot| ![Slot::Chamfer, Slot::Round].contains(slot)).collect();
            if let [Slot::End(axis) | Slot::Step(axis)] = slots[..]
                && shape.end[1 - axis].is_none()
                && shape.headings[0].is_none()
            {
                (shape.step[1 - axis], has_any) = (Some(0.0), true);
            }
        }
        has_any
    }

    fn check_rows(&mut self) {
        let rows = 1..self.given.len();
        let mut wrong = Vec::new();
        for row in rows.clone() {
            let trouble = self.known.shapes[row].trouble.clone();
            match trouble
                .map_or_else(|| self.piece_of(row), |(key, cause)| Err(RowFault::new(row, key, cause)))
            {
                Ok(piece) => self.pieces[row] = piece,
                Err(fault) => wrong.push(fault),
            }
        }
        wrong.extend(rows.clone().filter_map(|row| self.contradiction(row)));
        wrong.sort_by_key(|fault| fault.row);
        // What follows from a solution that nobody chose may well be wrong for that reason alone.
        for row in rows.clone() {
            let open = self.known.shapes[row].choices.iter().filter(|choice| choice.chosen.is_none());
            let cause = || message!("There are two solutions. Choose one.");
            self.faults.extend(open.map(|choice| RowFault::new(row, Some(choice.key), cause())));
        }
        self.faults.extend(wrong);
        if self.faults.is_empty() {
            let lacks_direction =
                |row: &usize| self.known.shapes[*row].is_arc && self.known.shapes[*row].sense.is_none();
            let fault = match rows.clone().find(lacks_direction) {
                Some(row) => {
                    Some(RowFault::new(row, Some("direction"), message!("Choose the arc's direction.")))
                }
                None => rows.into_iter().find(|row| self.pieces[*row].is_none()).map(|row| {
                    RowFault::new(
                        row,
                        None,
                        message!(
                            "This element is not fully defined yet. Enter another value here, or in the next row."
                        ),
                    )
                }),
            };
            self.faults.extend(fault);
        }
    }

    fn join(&mut self) {
        self.outline.start = self.known.node(0).unwrap_or_default();
        for (row, piece) in self.pieces.iter().enumerate() {
            let Some(piece) = piece else { continue };
            let element = Element { end: piece.end, arc: piece.arc, corner: self.given[row].corner(), row };
            // In halves, so that nothing that takes the outline has to tell a whole circle from no arc.
            if let Some(arc) = piece.arc.filter(|_| piece.start.distance(piece.end) < SAME) {
                self.outline.elements.push(Element {
                    end: arc.centre * 2.0 - piece.start,
                    corner: None,
                    ..element
                });
            }
            self.outline.elements.push(element);
        }
        if let (Some(corner), Some(last)) = (self.given[0].corner(), self.outline.elements.last_mut()) {
            if last.corner.is_some() && self.known.is_closed {
                let cause = message!("The last row already sets this corner. Clear one of the two.");
                self.faults.push(RowFault::new(
                    0,
                    Some(if corner.is_round { "round" } else { "chamfer" }),
                    cause,
                ));
            }
            last.corner.get_or_insert(corner);
        }
        let (parts, misfits) = self.outline.fitted();
        if self.faults.is_empty() {
            self.faults = self.outline_faults(&parts, &misfits);
        }
        self.parts = parts;
    }

    pub fn complete(&self) -> Result<&Outline, RowFault> {
        self.faults.first().map_or(Ok(&self.outline), |fault| Err(fault.clone()))
    }

    pub fn is_closed(&self) -> bool {
        self.known.is_closed
    }

    /// The row's element without corners, which has its centre, radius, sweep and length.
    pub fn piece(&self, row: usize) -> Option<Piece> {
        *self.pieces.get(row)?
    }

    pub fn is_solved(&self, row: usize) -> bool {
        if row == 0 { self.known.node(0).is_some() } else { self.piece(row).is_some() }
    }

    pub fn choices(&self, row: usize) -> &[Choice] {
        self.known.shapes.get(row).map_or(&[], |shape| &shape.choices)
    }

    /// The value of each of the row's keys that is known by now, typed or not.
    pub fn values(&self, row: usize) -> Row {
        let element = self.given.get(row).map_or("", |given| given.element);
        let valued = keys(self.kind, element).filter_map(|key| {
            let chosen = self
                .choices(row)
                .iter()
                .find(|choice| choice.key == key.name)
                .and_then(|choice| choice.chosen);
            let value = chosen.map(|index| index as f64).or(self.measured(row, key.slot))?;
            let value = match key.input {
                KeyInput::Number(_) => FieldValue::Number(rounded(value * key.scale(), 6)),
                KeyInput::Choice(options) => FieldValue::Word(options[value as usize].0.to_owned()),
            };
            Some((key.name.to_owned(), value))
        });
        valued.collect()
    }

    fn number(&self, value: f64) -> String {
        decimal(value, if self.units == Units::Mm { 3 } else { 4 })
    }

    /// Such as `X20 Z-5`, with `?` for what is unknown.
    fn coordinates(&self, point: [Option<f64>; 2]) -> String {
        let words =
            keys(self.kind, if self.kind == RowsKind::Positions { "" } else { "start" }).filter_map(|key| {
                let Slot::End(axis) = key.slot else { return None };
                let scale = key.scale() / self.axes.degree_of(key.symbol).unwrap_or(1.0);
                let value = point[axis].map_or("?".to_owned(), |value| self.number(value * scale));
                Some(format!("{}{value}", self.axes.named(key.symbol)))
            });
        words.collect::<Vec<_>>().join(" ")
    }

    /// A point as the rows spell it.
    pub fn point_text(&self, point: Point) -> String {
        self.coordinates([Some(point.u), Some(point.v)])
    }

    /// One line for a list, such as `Arc X20 Z-5 R5, C1`.
    pub fn summary(&self, row: usize) -> Message {
        let (Some(given), Some(shape)) = (self.given.get(row), self.known.shapes.get(row)) else {
            return Message::verbatim("");
        };
        if self.kind == RowsKind::Positions {
            return Message::verbatim(self.coordinates(given.pair(Slot::End)));
        }
        let mut values = self.coordinates(shape.end);
        if shape.is_arc {
            values += &format!(
                " R{}",
                self.measured(row, Slot::Radius).map_or("?".to_owned(), |size| self.number(size))
            );
        }
        if let Some(corner) = given.corner() {
            values += &format!(", {}{}", if corner.is_round { "Rc" } else { "C" }, self.number(corner.size));
        }
        let (_, label) = ELEMENTS.into_iter().find(|(word, _)| *word == given.element).unwrap_or(ELEMENTS[0]);
        message!("{element} {values}", element = Message::text(label), values = values)
    }

    /// For a solved arc.
    pub fn arc_summary(&self, row: usize) -> Option<Message> {
        let piece = self.piece(row)?;
        Some(super::space::arc_facts(
            self.point_text(piece.arc?.centre),
            [
                self.number(piece.radius()?),
                decimal(piece.sweep().to_degrees(), 3),
                self.number(piece.length()),
            ],
        ))
    }

    /// What there is to draw of solved rows: each piece with its row, and whether it is a corner.
    pub(super) fn drawn(&self) -> Vec<(usize, Piece, bool)> {
        if self.parts.is_empty() {
            return self
                .pieces
                .iter()
                .enumerate()
                .filter_map(|(row, piece)| Some((row, (*piece)?, false)))
                .collect();
        }
        self.parts
            .iter()
            .map(|part| (self.outline.elements[part.element].row, part.piece, part.is_corner))
            .collect()
    }

    /// Each row's end. An unknown one is put where it might be, `stride` on from the one before.
    pub(super) fn likely_ends(&self, stride: f64) -> Vec<Point> {
        let mut at = Point::default();
        let likely = |shape: &known::Shape| {
            let heading = shape.headings[0].unwrap_or(Point::new(0.6, 0.6));
            let guess = at + heading * shape.length.unwrap_or(stride);
            let part = |axis: usize, from: f64, guess: f64| {
                shape.end[axis].or(shape.step[axis].map(|step| from + step)).unwrap_or(guess)
            };
            at = Point::new(part(0, at.u, guess.u), part(1, at.v, guess.v));
            at
        };
        self.known.shapes.iter().map(likely).collect()
    }

    /// The circle of an arc whose ends may be unknown.
    pub(super) fn circle(&self, row: usize) -> Option<(Point, f64)> {
        whole(self.known.shapes[row].centre).zip(self.known.shapes[row].radius)
    }
}
