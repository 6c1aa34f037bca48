//! What a sketch shows faintly behind the selection's rows: the blank, and the contours that belong with them.

use super::Document;
use super::Session;
use crate::base::units::Units;
use crate::base::value::{FieldValue, Row};
use crate::cycles::catalogue::RowsKind;
use crate::cycles::catalogue::names::{ISLAND, MILLCONTOUR};
use crate::part::contour;
use crate::part::contour::{Arc, Axes, Path, Point, Segment, Sketch};
use crate::part::job::spots;
use crate::part::project::{Blank, Transition, Walk};

/// All that a sketch is made from.
#[derive(Clone, Debug, PartialEq)]
pub struct Sitter {
    rows: Vec<Row>,
    kind: RowsKind,
    units: Units,
    pub background: Vec<Path>,
    must_close: bool,
    axes: Axes,
}

impl Sitter {
    pub fn of(session: &Session) -> Option<Sitter> {
        let document = session.document();
        let (held, project, index, axes) =
            (document.held()?, document.project(), document.opened(), document.axes());
        let mut background = blank(&project.blank, held.kind, axes);
        // A contour is measured from its position, so the blank is drawn as it lies from the first.
        let pattern = document.pattern().filter(|_| held.kind == RowsKind::MilledContour);
        let spots = pattern
            .and_then(|pattern| spots(document.catalogue(), session.target().profile(), project, pattern));
        if let Some(first) = spots.as_ref().and_then(|spots| spots.first()) {
            let seen = |point: Point| (point - first.at).turned(-first.turn.to_radians());
            background.iter_mut().for_each(|path| *path = path.mapped(seen));
        }
        if let Some(index) = index.filter(|_| held.kind == RowsKind::MilledContour) {
            let solved = |transition: &Transition| {
                let rows = transition.fields.values().find_map(FieldValue::rows)?;
                Some(contour::solve(rows, RowsKind::MilledContour, project.units).complete().ok()?.path())
            };
            background.extend(neighbours(document, index).filter_map(solved));
        }
        let must_close = index.is_some_and(|index| project.transitions[index].cycle == ISLAND);
        Some(Sitter {
            rows: held.rows.to_vec(),
            kind: held.kind,
            units: project.units,
            background,
            must_close,
            axes,
        })
    }

    pub fn sketch(&self, size: [f64; 2]) -> Sketch {
        let mut sketch = Sketch::new(&self.rows, self.kind, self.units, &self.background, size);
        (sketch.marks_gap, sketch.axes) = (self.must_close, self.axes);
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

/// In section for a turned contour, and otherwise as the tool sees it. The cylinder is unrolled.
fn blank(blank: &Blank, kind: RowsKind, axes: Axes) -> Vec<Path> {
    if kind == RowsKind::TurnedContour {
        return if blank.is_block() { Vec::new() } else { vec![polygon(&blank.section())] };
    }
    let extent = blank.extent();
    if axes != Axes::XY {
        let [u, v] = axes.letters.map(|letter| match "XYZ".find(letter) {
            Some(axis) => [extent.low[axis], extent.high[axis]],
            None => [0.0, 360.0 * axes.degree.unwrap_or(0.0)],
        });
        return vec![polygon(
            &[(0, 0), (1, 0), (1, 1), (0, 1)].map(|(along, up)| Point::new(u[along], v[up])),
        )];
    }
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
