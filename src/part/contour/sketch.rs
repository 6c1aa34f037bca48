//! The live sketch of a contour or a list of positions.

use super::canvas::{Canvas, DASHED, Pen, SOLID, View};
use super::{Arc, Axes, Choice, Path, Piece, Point, Row, RowsKind, solve};
use crate::base::palette::Palette;
use crate::base::units::Units;
use crate::base::value::FieldValue;

/// More numbers than this would hide each other, so only the chosen position gets its own.
const MOST_NUMBERED: usize = 60;

/// Build it when the rows change; `svg` and `row_at` then solve nothing.
#[derive(Clone, Debug, PartialEq)]
pub struct Sketch {
    /// Holds all of it at first.
    pub view: View,
    /// Marks the gap of an open contour, as a pocket or an island must not have one. Off at first.
    pub marks_gap: bool,
    pub axes: Axes,
    kind: RowsKind,
    background: Vec<Piece>,
    strokes: Vec<Stroke>,
    /// Each row's end or position.
    ends: Vec<(usize, Point)>,
    choices: Vec<(usize, Choice)>,
    faulty: Vec<usize>,
    gap: Option<[Point; 2]>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct Stroke {
    row: usize,
    piece: Piece,
    role: Role,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Role {
    Element,
    Corner,
    Unsolved,
}

impl Sketch {
    /// `size` is in pixels. `background` is drawn faintly: the blank, islands, another contour.
    pub fn new(rows: &[Row], kind: RowsKind, units: Units, background: &[Path], size: [f64; 2]) -> Sketch {
        let mut sketch = Sketch {
            view: View::around([], size),
            marks_gap: false,
            axes: Axes::XY,
            kind,
            background: background.iter().flat_map(Path::pieces).collect(),
            strokes: Vec::new(),
            ends: Vec::new(),
            choices: Vec::new(),
            faulty: Vec::new(),
            gap: None,
        };
        if kind == RowsKind::Positions {
            let point = |(index, row): (usize, &Row)| {
                let [u, v] = ["u", "v"].map(|key| row.get(key).and_then(FieldValue::number));
                Some((index, Point::new(u?, v?)))
            };
            sketch.ends =
                rows.iter().take(crate::base::limits::MOST_ROWS).enumerate().filter_map(point).collect();
        } else {
            sketch.add_contour(rows, units);
        }
        let own = (sketch.strokes.iter().flat_map(|stroke| stroke.piece.bounds()))
            .chain(sketch.ends.iter().map(|(_, end)| *end))
            .chain(
                sketch
                    .choices
                    .iter()
                    .filter(|(_, choice)| choice.chosen.is_none())
                    .flat_map(|(_, choice)| choice.points),
            );
        let alone = View::around(own.clone(), size);
        let whole = View::around(own.chain(sketch.background.iter().flat_map(Piece::bounds)), size);
        // A long bar would leave the contour too small to read. An island or a hole is placed by what is round it.
        let most_shrunk = if kind == RowsKind::TurnedContour { 2.0 } else { 30.0 };
        sketch.view =
            if whole.scale * most_shrunk >= alone.scale || sketch.ends.len() < 2 { whole } else { alone };
        sketch
    }

    fn add_contour(&mut self, rows: &[Row], units: Units) {
        let solution = solve(rows, self.kind, units);
        for (row, piece, is_corner) in solution.drawn() {
            self.strokes.push(Stroke {
                row,
                piece,
                role: if is_corner { Role::Corner } else { Role::Element },
            });
        }
        let longest = self.strokes.iter().map(|stroke| stroke.piece.length()).reduce(f64::max);
        let ends = solution.likely_ends(longest.map_or(10.0 / units.millimetres(), |longest| longest / 2.0));
        for row in 1..ends.len() {
            self.choices.extend(solution.choices(row).iter().map(|choice| (row, choice.clone())));
            if !solution.is_solved(row) {
                let circle = solution.circle(row).map(|(centre, radius)| {
                    let start = centre + Point::new(radius, 0.0);
                    Piece { start, end: start, arc: Some(Arc { centre, clockwise: false }) }
                });
                let piece = circle.unwrap_or(Piece { start: ends[row - 1], end: ends[row], arc: None });
                self.strokes.push(Stroke { row, piece, role: Role::Unsolved });
            }
        }
        self.faulty = solution.faults.iter().map(|fault| fault.row).collect();
        self.faulty.sort_unstable();
        self.gap = (ends.len() > 1 && !solution.is_closed()).then(|| [ends[ends.len() - 1], ends[0]]);
        let is_sure = |(row, _): &(usize, Point)| solution.is_solved(*row);
        self.ends = ends.into_iter().enumerate().filter(is_sure).collect();
    }

    pub fn svg(&self, chosen: Option<usize>, palette: &Palette) -> String {
        let letters = if self.kind == RowsKind::TurnedContour { ['Z', 'X'] } else { self.axes.letters };
        let letters = letters.map(String::from);
        let mut canvas = Canvas::new(self.view, palette, letters.each_ref().map(String::as_str));
        canvas.pieces(self.background.iter().copied(), Pen(palette.faint, 0.8, SOLID));
        match self.kind {
            RowsKind::Positions => self.draw_positions(&mut canvas, chosen, palette),
            _ => self.draw_contour(&mut canvas, chosen, palette),
        }
        if let Some((_, end)) = self.ends.iter().find(|(row, _)| Some(*row) == chosen) {
            canvas.dot(*end, 4.0, palette.accent);
        }
        canvas.finish()
    }

    fn draw_positions(&self, canvas: &mut Canvas, chosen: Option<usize>, palette: &Palette) {
        let way = self.ends.windows(2).map(|pair| Piece { start: pair[0].1, end: pair[1].1, arc: None });
        canvas.pieces(way, Pen(palette.faint, 0.9, DASHED));
        canvas.crosses(self.ends.iter().map(|(_, point)| *point), Pen(palette.outline, 1.4, SOLID));
        for &(row, point) in &self.ends {
            if Some(row) == chosen {
                canvas.number(point, row + 1, palette.accent);
            } else if self.ends.len() <= MOST_NUMBERED {
                canvas.number(point, row + 1, palette.outline);
            }
        }
    }

    fn draw_contour(&self, canvas: &mut Canvas, chosen: Option<usize>, palette: &Palette) {
        let look = |stroke: &Stroke| match stroke.row {
            row if Some(row) == chosen => (palette.accent, 2.8),
            row if self.faulty.binary_search(&row).is_ok() => (palette.rapid, 1.8),
            _ => (palette.outline, 1.4),
        };
        let is_unsolved = |stroke: &Stroke| stroke.role == Role::Unsolved;
        for run in self
            .strokes
            .chunk_by(|one, other| look(one) == look(other) && is_unsolved(one) == is_unsolved(other))
        {
            let ((colour, width), dashes) =
                (look(&run[0]), if is_unsolved(&run[0]) { DASHED } else { SOLID });
            canvas.pieces(run.iter().map(|stroke| stroke.piece), Pen(colour, width, dashes));
        }
        for stroke in self.strokes.iter().filter(|stroke| stroke.role == Role::Element) {
            canvas.arrow(&stroke.piece, look(stroke).0);
            if Some(stroke.row) == chosen {
                canvas.crosses(stroke.piece.arc.map(|arc| arc.centre), Pen(palette.accent, 0.9, SOLID));
            }
        }
        for &(row, end) in &self.ends {
            if row == 0 {
                canvas.ring(end, 4.5, Pen(palette.feed, 1.8, SOLID));
            } else if self.ends.len() <= MOST_NUMBERED {
                canvas.dot(end, 1.8, palette.dimension);
            }
        }
        for (_, choice) in
            self.choices.iter().filter(|(row, choice)| Some(*row) == chosen || choice.chosen.is_none())
        {
            for (index, point) in choice.points.into_iter().enumerate() {
                let colour = if choice.chosen == Some(index) { palette.accent } else { palette.faint };
                canvas.ring(point, 6.0, Pen(colour, 1.2, SOLID));
                canvas.number(point, index + 1, colour);
            }
        }
        if let Some(gap) = self.gap.filter(|_| self.marks_gap) {
            canvas.gap(gap, palette.rapid);
        }
    }

    /// The row that a click means.
    pub fn row_at(&self, pixel: [f64; 2]) -> Option<usize> {
        let point = self.view.point(pixel);
        // The start lies on the first element, and must win near itself.
        let marks = self.ends.iter().filter(|(row, _)| self.kind == RowsKind::Positions || *row == 0);
        let marks = marks.map(|(row, end)| (*row, end.distance(point) - 6.0 / self.view.scale));
        let strokes = self.strokes.iter().map(|stroke| (stroke.row, stroke.piece.distance_to(point)));
        self.view.nearest(marks.chain(strokes))
    }
}
