//! What a sketch shows faintly behind the selection's rows: the blank, and the contours that belong with them.

use super::Document;
use crate::base::units::Units;
use crate::base::value::{FieldValue, Row};
use crate::cycles::catalogue::RowsKind;
use crate::cycles::catalogue::names::{ISLAND, MILLCONTOUR};
use crate::part::contour;
use crate::part::contour::{Arc, Path, Point, Segment, Sketch};
use crate::part::project::{Blank, Transition, Walk};

/// All that a sketch is made from.
#[derive(Clone, Debug, PartialEq)]
pub struct Sitter {
    rows: Vec<Row>,
    kind: RowsKind,
    units: Units,
    background: Vec<Path>,
    must_close: bool,
}

impl Sitter {
    pub fn of(document: &Document) -> Option<Sitter> {
        let (held, project) = (document.held()?, document.project());
        let index = document.selection().transition();
        let mut background = blank(&project.blank, held.kind);
        if let Some(index) = index.filter(|_| held.kind != RowsKind::TurnedContour) {
            let solved = |transition: &Transition| {
                let rows = transition.fields.values().find_map(FieldValue::rows)?;
                Some(contour::solve(rows, RowsKind::MilledContour, project.units).complete().ok()?.path())
            };
            background.extend(neighbours(document, index).filter_map(solved));
        }
        let must_close = document.selected().is_some_and(|one| one.cycle == ISLAND);
        Some(Sitter {
            rows: held.rows.to_vec(),
            kind: held.kind,
            units: project.units,
            background,
            must_close,
        })
    }

    pub fn sketch(&self, size: [f64; 2]) -> Sketch {
        let mut sketch = Sketch::new(&self.rows, self.kind, self.units, &self.background, size);
        sketch.marks_gap = self.must_close;
        sketch
    }
}

/// The milled contour in force at `index` and its islands, but for the one at `index`.
fn neighbours(document: &Document, index: usize) -> impl Iterator<Item = &Transition> {
    let transitions = &document.project().transitions;
    let walk = Walk::over(document.catalogue(), transitions);
    let group = move |at: usize| (walk.after(at).setup, walk.after(at).milled_contour);
    let is_neighbour = move |(at, one): &(usize, &Transition)| {
        *at != index
            && !one.disabled
            && [MILLCONTOUR, ISLAND].contains(&&*one.cycle)
            && group(*at) == group(index)
    };
    transitions.iter().enumerate().filter(is_neighbour).map(|(_, one)| one)
}

/// In section for a turned contour, and otherwise as seen along Z.
fn blank(blank: &Blank, kind: RowsKind) -> Vec<Path> {
    if kind == RowsKind::TurnedContour {
        return if blank.is_block() { Vec::new() } else { vec![polygon(&blank.section())] };
    }
    let extent = blank.extent();
    let circles = || [extent.swing, extent.bore].into_iter().filter(|size| *size > 0.0).map(circle).collect();
    blank.face_corners().map_or_else(circles, |corners| vec![polygon(&corners)])
}

fn polygon(corners: &[Point]) -> Path {
    let segments = corners[1..].iter().chain(&corners[..1]).map(|&end| Segment { end, arc: None }).collect();
    Path { start: corners[0], segments }
}

fn circle(diameter: f64) -> Path {
    let (start, arc) = (Point::new(diameter / 2.0, 0.0), Arc { centre: Point::default(), clockwise: false });
    Path { start, segments: vec![Segment { end: start, arc: Some(arc) }] }
}
