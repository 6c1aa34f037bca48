//! The drawing of the blank, which belongs to no cycle. Its dimensions carry the keys that the blank's faults name.

use super::dimensions::Caption;
use super::figure::{Figure, Ink, Pen};
use super::geometry::{Point, arc};
use super::labels;
use crate::part::project::Blank;

type At = [f64; 2];

impl Figure {
    pub fn of_blank(blank: &Blank) -> Figure {
        let mut pen = Pen::new(7.5);
        match blank {
            Blank::Bar { .. } => round(&mut pen, false),
            Blank::Tube { .. } => round(&mut pen, true),
            Blank::Block { .. } => block(&mut pen),
            Blank::Hexagon { .. } => hexagon(&mut pen),
            Blank::Allowance { .. } => forging(&mut pen, true),
            Blank::Forging { .. } => forging(&mut pen, false),
        }
        labels::place(&mut pen.figure);
        pen.figure
    }
}

fn round(pen: &mut Pen, has_bore: bool) {
    let (back, zero, face, low, axis, high) = (40.0, 214.0, 250.0, 76.0, 140.0, 204.0);
    if has_bore {
        let bore = [axis - 28.0, axis + 28.0];
        area(pen, Ink::Material, [back, low], [face, bore[0]]);
        area(pen, Ink::Material, [back, bore[1]], [face, high]);
        line(pen, Ink::Edge, [back, bore[0]], [back, bore[1]]);
        line(pen, Ink::Edge, [face, bore[0]], [face, bore[1]]);
        size(pen, ("blank.bore", "d"), [[face, bore[0]], [face, bore[1]]], [28.0, 0.0]);
    } else {
        area(pen, Ink::Solid, [back, low], [face, high]);
    }
    line(pen, Ink::Centre, [back - 14.0, axis], [face + 14.0, axis]);
    line(pen, Ink::Guide, [zero, low], [zero, high]);
    size(
        pen,
        ("blank.diameter", "Ø"),
        [[face, low], [face, high]],
        [if has_bore { 64.0 } else { 40.0 }, 0.0],
    );
    size(pen, ("blank.length", "L"), [[back, low], [face, low]], [0.0, -28.0]);
    place(
        pen,
        ("blank.face_z", "Z0"),
        [[zero, high], [face, high]],
        [[zero, high + 24.0], [face, high + 24.0]],
    );
    work_zero(pen, [zero, axis]);
    axes(pen, [304.0, 16.0], ["Z", "X"]);
}

/// From the side, and beside that from the end.
fn hexagon(pen: &mut Pen) {
    let (back, zero, face, low, axis, high) = (24.0, 138.0, 170.0, 98.0, 140.0, 182.0);
    area(pen, Ink::Solid, [back, low], [face, high]);
    line(pen, Ink::Edge, [back, axis], [face, axis]);
    line(pen, Ink::Guide, [zero, low], [zero, high]);
    let (centre, radius) = (Point::new(244.0, axis), (high - axis) / 30_f64.to_radians().cos());
    let corners = [0.0, 60.0, 120.0, 180.0, 240.0, 300.0].map(f64::to_radians);
    pen.shape(Ink::Solid, &corners.map(|angle| centre + Point::towards(angle) * radius));
    let flat_end = centre.u + radius / 2.0;
    size(pen, ("blank.across_flats", "SW"), [[flat_end, low], [flat_end, high]], [46.0, 0.0]);
    size(pen, ("blank.length", "L"), [[back, low], [face, low]], [0.0, -28.0]);
    place(
        pen,
        ("blank.face_z", "Z0"),
        [[zero, high], [face, high]],
        [[zero, high + 24.0], [face, high + 24.0]],
    );
    work_zero(pen, [zero, axis]);
    axes(pen, [304.0, 16.0], ["Z", "X"]);
}

/// A flange in section. With `has_part`, the finished part lies in it and carries the sizes.
fn forging(pen: &mut Pen, has_part: bool) {
    let (back, step, zero, face, axis) = (90.0, 140.0, 196.0, 230.0, 138.0);
    let (bore, hub, disc, over) = (26.0, 48.0, 80.0, 12.0);
    for side in [1.0, -1.0] {
        let half = |over: f64| {
            let [back, step, face] = [back - over, step + over, face + over];
            let [bore, hub, disc] = [bore - over, hub + over, disc + over].map(|radius| axis + side * radius);
            [[back, bore], [face, bore], [face, hub], [step, hub], [step, disc], [back, disc]]
                .map(Point::from)
        };
        pen.shape(if has_part { Ink::Stock } else { Ink::Material }, &half(over));
        if has_part {
            pen.shape(Ink::Material, &half(0.0));
        }
    }
    line(pen, Ink::Centre, [back - 26.0, axis], [face + 26.0, axis]);
    work_zero(pen, [zero, axis]);
    axes(pen, [304.0, 16.0], ["Z", "X"]);
    if has_part {
        let [low, high] = [axis - disc, axis + disc];
        size(pen, ("blank.diameter", "Ø"), [[back, low], [back, high]], [-44.0, 0.0]);
        size(pen, ("blank.bore", "d"), [[face, axis - bore], [face, axis + bore]], [44.0, 0.0]);
        let below = low - 32.0;
        dimension(
            pen,
            ("blank.length", "L"),
            false,
            [[back, low], [face, axis - hub]],
            [[back, below], [face, below]],
        );
        size(pen, ("blank.allowance", "I"), [[back - over, high], [back, high]], [0.0, 26.0]);
        place(pen, ("blank.face_z", "Z0"), [[zero, axis], [face, axis + hub]], [[zero, high], [face, high]]);
    }
}

/// From the front, and below that from above.
fn block(pen: &mut Pen) {
    let (zero, left, right) = (72.0, 118.0, 284.0);
    let (foot, level, face) = (186.0, 218.0, 246.0);
    area(pen, Ink::Solid, [left, foot], [right, face]);
    line(pen, Ink::Guide, [zero, level], [right, level]);
    size(pen, ("blank.height", "H"), [[right, foot], [right, face]], [28.0, 0.0]);
    place(pen, ("blank.face_z", "Z0"), [[zero, level], [left, face]], [[96.0, level], [96.0, face]]);
    work_zero(pen, [zero, level]);
    axes(pen, [16.0, 186.0], ["X", "Z"]);

    let (start, near, far) = (30.0, 66.0, 156.0);
    area(pen, Ink::Solid, [left, near], [right, far]);
    size(pen, ("blank.width", "W"), [[right, near], [right, far]], [28.0, 0.0]);
    size(pen, ("blank.length", "L"), [[left, near], [right, near]], [0.0, -52.0]);
    place(pen, ("blank.corner_x", "X0"), [[zero, start], [left, near]], [[zero, 14.0], [left, 14.0]]);
    place(pen, ("blank.corner_y", "Y0"), [[zero, start], [left, near]], [[48.0, start], [48.0, near]]);
    work_zero(pen, [zero, start]);
    axes(pen, [16.0, 106.0], ["X", "Y"]);
}

fn area(pen: &mut Pen, ink: Ink, [left, low]: At, [right, high]: At) {
    pen.shape(ink, &[[left, low], [right, low], [right, high], [left, high]].map(Point::from));
}

fn line(pen: &mut Pen, ink: Ink, from: At, to: At) {
    pen.shape(ink, &[from.into(), to.into()]);
}

/// A length, with its line `offset` from the two points.
fn size(pen: &mut Pen, name: (&str, &str), points: [At; 2], offset: At) {
    dimension(pen, name, false, points, points.map(|[x, y]| [x + offset[0], y + offset[1]]));
}

/// A coordinate, from the work zero.
fn place(pen: &mut Pen, name: (&str, &str), points: [At; 2], ends: [At; 2]) {
    dimension(pen, name, true, points, ends);
}

fn dimension(pen: &mut Pen, (field, symbol): (&str, &str), is_signed: bool, points: [At; 2], ends: [At; 2]) {
    pen.field = Some(field.to_owned());
    pen.linear(
        &Caption { text: symbol.to_owned(), is_signed },
        points.map(Point::from),
        ends.map(Point::from),
    );
    pen.field = None;
}

fn work_zero(pen: &mut Pen, at: At) {
    let at = Point::from(at);
    pen.shape(Ink::Thin, &arc(at, 5.5, 0.0, 360.0));
    for from in [0.0, 180.0] {
        pen.shape(Ink::Mark, &[vec![at], arc(at, 5.5, from, from + 90.0)].concat());
    }
}

fn axes(pen: &mut Pen, at: At, letters: [&str; 2]) {
    for (direction, letter) in [Point::U, Point::V].into_iter().zip(letters) {
        let tip = Point::from(at) + direction * 22.0;
        pen.arrow(Ink::Dimension, &[at.into(), tip]);
        pen.label(letter, [(tip, direction)]);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_size_of_every_blank_has_a_clear_dimension_on_the_sheet() {
        let (length, face_z) = (1.0, 0.0);
        for blank in [
            Blank::Bar { diameter: 1.0, length, face_z },
            Blank::Tube { diameter: 1.0, bore: 0.5, length, face_z },
            Blank::Block { length, width: 1.0, height: 1.0, corner_x: 0.0, corner_y: 0.0, face_z },
            Blank::Hexagon { across_flats: 1.0, length, face_z },
            Blank::Allowance {
                allowance: 0.1,
                diameter: 1.0,
                bore: 0.5,
                length,
                face_z,
                followed: Vec::new(),
            },
            Blank::Forging { outline: Vec::new() },
        ] {
            let (figure, file) = (Figure::of_blank(&blank), serde_json::to_value(&blank).unwrap());
            for (key, _) in file.as_object().unwrap().iter().filter(|(_, value)| value.is_number()) {
                assert!(figure.dimensions().any(|(field, _)| field == format!("blank.{key}")), "{key}");
            }
            assert!(
                figure.crowded_labels().is_empty() && !figure.is_clipped(),
                "{:?}",
                figure.crowded_labels()
            );
        }
    }
}
