//! A drawing as shapes and labels on its sheet, with y upward.

use super::geometry::{Point, unit};

pub const SHEET: [f64; 2] = [360.0, 270.0];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    /// The part in section, hatched.
    Material,
    /// The part, seen from outside.
    Solid,
    Stock,
    Allowance,
    Tool,
    Holder,
    /// A filled point.
    Mark,
    Edge,
    Thin,
    Centre,
    Guide,
    Feed,
    Traverse,
    Dimension,
    Extension,
}

impl Ink {
    pub fn is_area(self) -> bool {
        use Ink::*;
        matches!(self, Material | Solid | Stock | Allowance | Tool | Holder | Mark)
    }
}

pub struct Shape {
    pub ink: Ink,
    pub points: Vec<Point>,
    /// An arrowhead or a dot, filled in the colour of its line.
    pub is_head: bool,
    pub field: Option<String>,
}

pub struct Label {
    pub text: String,
    pub field: Option<String>,
    /// Points that it may stand beside, each with the direction in which it then lies. The best is first.
    pub spots: Vec<(Point, Point)>,
    pub centre: Point,
    /// Whether it found a spot where it touches nothing.
    pub is_clear: bool,
}

#[derive(Default)]
pub struct Figure {
    pub(super) shapes: Vec<Shape>,
    pub(super) labels: Vec<Label>,
    /// The centre and the side of the square that the icon shows.
    pub(super) icon_window: Option<(Point, f64)>,
}

impl Figure {
    /// The fields that have a dimension, each with the text that it shows.
    pub fn dimensions(&self) -> impl Iterator<Item = (&str, &str)> {
        self.labels.iter().filter_map(|label| Some((label.field.as_deref()?, label.text.as_str())))
    }

    pub fn reword(&mut self, reword: impl Fn(&str) -> String) {
        self.labels.iter_mut().for_each(|label| label.text = reword(&label.text));
    }

    /// The labels that touch a line, another label or the sheet's border.
    pub fn crowded_labels(&self) -> Vec<&str> {
        self.labels.iter().filter(|label| !label.is_clear).map(|label| label.text.as_str()).collect()
    }

    pub fn is_clipped(&self) -> bool {
        let is_on_sheet = |point: &Point| {
            [point.u, point.v].into_iter().zip(SHEET).all(|(at, size)| (1.0..=size - 1.0).contains(&at))
        };
        !self.shapes.iter().flat_map(|shape| &shape.points).all(is_on_sheet)
    }
}

/// Draws on a figure in the coordinates of a view.
pub struct Pen {
    pub figure: Figure,
    pub origin: Point,
    pub axes: [Point; 2],
    /// The field that what is drawn belongs to.
    pub field: Option<String>,
    pub head_size: f64,
}

impl Pen {
    /// On an empty figure, in the sheet's own coordinates.
    pub fn new(head_size: f64) -> Pen {
        let axes = [Point::U, Point::V];
        Pen { figure: Figure::default(), origin: Point::ZERO, axes, field: None, head_size }
    }

    pub fn on_sheet(&self, point: Point) -> Point {
        self.origin + self.direction(point)
    }

    fn direction(&self, vector: Point) -> Point {
        self.axes[0] * vector.u + self.axes[1] * vector.v
    }

    fn push(&mut self, ink: Ink, points: &[Point], is_head: bool) {
        let points = points.iter().map(|point| self.on_sheet(*point)).collect();
        self.figure.shapes.push(Shape { ink, points, is_head, field: self.field.clone() });
    }

    pub fn shape(&mut self, ink: Ink, points: &[Point]) {
        self.push(ink, points, false);
    }

    pub fn head(&mut self, ink: Ink, tip: Point, towards: Point) {
        let (back, half_width) = match ink {
            Ink::Feed | Ink::Traverse => (unit(towards) * self.head_size, 0.42),
            _ => (unit(towards) * self.head_size, 0.28),
        };
        let side = back.left() * half_width;
        self.push(ink, &[tip, tip - back + side, tip - back - side], true);
    }

    pub fn filled(&mut self, ink: Ink, points: &[Point]) {
        self.push(ink, points, true);
    }

    /// A line through two or more points, with a head at its end.
    pub fn arrow(&mut self, ink: Ink, points: &[Point]) {
        let tip = points[points.len() - 1];
        // The line ends under the head, so that it does not blunt the tip.
        let kept = points.iter().rposition(|point| tip.distance(*point) > self.head_size * 0.8).unwrap_or(0);
        let towards = unit(tip - points[kept]);
        self.shape(ink, &[&points[..=kept], &[tip - towards * self.head_size * 0.8]].concat());
        self.head(ink, tip, towards);
    }

    pub fn label(&mut self, text: &str, spots: impl IntoIterator<Item = (Point, Point)>) {
        let spots =
            spots.into_iter().map(|(at, side)| (self.on_sheet(at), unit(self.direction(side)))).collect();
        let (text, field) = (text.to_owned(), self.field.clone());
        self.figure.labels.push(Label { text, field, spots, centre: Point::ZERO, is_clear: false });
    }
}
