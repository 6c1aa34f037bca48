//! What the view says in words: the sizes of tapped faces, and the machine's state while the program plays.

use nalgebra::{Point3, Vector3};

use super::Session;
use crate::base::message::{Message, message};
use crate::base::number::decimal;
use crate::base::units::Units;
use crate::cycles::catalogue::Kind;
use crate::machine::moves::{Motion, Position};
use crate::proof::check::Moment;
use crate::proof::picture::{Face, Shape};

/// The cosine of an angle that counts as none.
const PARALLEL: f64 = 0.9999;
const LETTERS: [char; 3] = ['X', 'Y', 'Z'];

pub struct Readout<'a>(pub &'a Session);

impl Readout<'_> {
    fn units(&self) -> Units {
        self.0.document().project().units
    }

    fn is_lathe(&self) -> bool {
        self.0.target().profile().is_lathe()
    }

    fn length(&self, millimetres: f64) -> String {
        decimal(millimetres / self.units().millimetres(), if self.units() == Units::Mm { 3 } else { 4 })
    }

    /// A milled face is only known to a hundredth.
    fn size(&self, millimetres: f64, is_exact: bool) -> String {
        self.length(if is_exact || self.units() == Units::Inch {
            millimetres
        } else {
            (millimetres * 100.0).round() / 100.0
        })
    }

    fn place(&self, point: Point3<f64>, left_out: Option<usize>, is_exact: bool) -> String {
        let axes = (0..3).filter(|axis| Some(*axis) != left_out);
        axes.map(|axis| format!("{}{}", LETTERS[axis], self.size(point[axis], is_exact)))
            .collect::<Vec<_>>()
            .join(" ")
    }

    /// A line for each face, and one for what lies between two. Those of a section are `is_exact`.
    pub fn of_faces(&self, faces: &[Face], is_exact: bool) -> Vec<Message> {
        let size = |millimetres: f64| self.size(millimetres, is_exact);
        let of_face = |Face { touch, shape }: &Face| match (*shape, touch.normal.iamax()) {
            (Shape::Plane, axis)
                if touch.normal[axis].abs() > PARALLEL && (axis == 2 || !self.is_lathe()) =>
            {
                Message::verbatim(format!("{}{}", LETTERS[axis], size(touch.point[axis])))
            }
            (Shape::Plane, _) if self.is_lathe() && touch.normal.z.abs() < 0.01 => {
                message!(
                    "Flat, {distance} from the axis",
                    distance = size(touch.point.coords.dot(&touch.normal).abs())
                )
            }
            (Shape::Cylinder { axis: 2, centre, radius }, _)
                if self.is_lathe() && centre.xy().coords.norm() < 0.02 =>
            {
                Message::verbatim(format!("Ø{}", size(2.0 * radius)))
            }
            (Shape::Cylinder { axis, centre, radius }, _) => {
                message!(
                    "Ø{diameter} at {place}",
                    diameter = size(2.0 * radius),
                    place = self.place(centre, Some(axis), is_exact)
                )
            }
            _ if self.is_lathe() => {
                message!(
                    "Point at {place}",
                    place = format!(
                        "X{} Z{}{}",
                        size(2.0 * touch.point.xy().coords.norm()),
                        size(touch.point.z),
                        if is_exact {
                            String::new()
                        } else {
                            format!(
                                " C{}",
                                decimal(touch.point.y.atan2(touch.point.x).to_degrees().rem_euclid(360.0), 1)
                            )
                        }
                    )
                )
            }
            _ => message!("Point at {place}", place = self.place(touch.point, None, is_exact)),
        };
        let mut lines: Vec<Message> = faces.iter().map(of_face).collect();
        if let [first, second] = faces {
            lines.push(between(first, second, &size));
        }
        lines
    }

    pub fn of_moment(&self, moment: Moment) -> Vec<Message> {
        let built = self.0.built();
        let Some(step) = built.run.moves.get(moment.moves) else { return Vec::new() };
        let (conditions, Position { x, y, z, c }) = (built.run.conditions_of(step), step.at(moment.share));
        let mut axes = format!("X{}", self.length(if self.is_lathe() { 2.0 * x } else { x }));
        if self.0.target().profile().axes.y.is_some() || y != 0.0 {
            axes += &format!("  Y{}", self.length(y));
        }
        axes += &format!("  Z{}", self.length(z));
        if conditions.c_axis_engaged && y == 0.0 {
            axes += &format!("  C{}", decimal(c, 2));
        }
        let in_unit = |value: f64, kind: Kind| {
            message!(
                "F{value} {unit}",
                value = self.length(value),
                unit = Message::text(kind.unit(self.units()))
            )
        };
        let feed = match step.motion {
            Motion::Rapid => message!("Rapid"),
            Motion::Dwell(_) => message!("Dwell"),
            Motion::FeedPerMinute(feed) => in_unit(feed, Kind::FeedPerMinute),
            Motion::FeedPerRev(feed) | Motion::Thread(feed) | Motion::Tap(feed) => {
                in_unit(feed.abs(), Kind::FeedPerRev)
            }
            Motion::Timed(minutes) => {
                let chords =
                    (0..16).map(|part| [part, part + 1].map(|end| step.at(f64::from(end) / 16.0).on_part()));
                in_unit(
                    (chords.map(|[from, to]| (to - from).norm()).sum::<f64>() / minutes).round(),
                    Kind::FeedPerMinute,
                )
            }
        };
        let rpm = conditions
            .live_tool
            .or(conditions.spindle)
            .map_or(0.0, |rotation| rotation.speed.rpm_at(x.hypot(y)));
        let line = built.text.lines().nth((step.line as usize).saturating_sub(1)).unwrap_or_default();
        vec![
            Message::verbatim(axes),
            message!(
                "T{tool}  {feed}  {rpm} rpm",
                tool = conditions.tool,
                feed = feed,
                rpm = decimal(rpm, 0)
            ),
            message!(
                "Line {number}: {text}",
                number = step.line,
                text = line.chars().take(80).collect::<String>()
            ),
        ]
    }
}

fn between(first: &Face, second: &Face, size: &dyn Fn(f64) -> String) -> Message {
    let distance = |length: f64| message!("Distance {distance}", distance = size(length.abs()));
    match (first.shape, second.shape) {
        (Shape::Plane, Shape::Plane) if first.touch.normal.dot(&second.touch.normal).abs() > PARALLEL => {
            distance((second.touch.point - first.touch.point).dot(&first.touch.normal))
        }
        (
            Shape::Cylinder { axis, centre, radius },
            Shape::Cylinder { axis: other, centre: second, radius: own },
        ) if axis == other => {
            match (second - centre - Vector3::ith(axis, second[axis] - centre[axis])).norm() {
                apart if apart < 0.02 => {
                    message!("Distance {distance} per side", distance = size((own - radius).abs()))
                }
                apart => message!("Centres {distance} apart", distance = size(apart)),
            }
        }
        (Shape::Cylinder { axis, centre, .. }, Shape::Plane) if second.touch.normal[axis].abs() < 0.01 => {
            message!(
                "Centre to face {distance}",
                distance = size((centre - second.touch.point).dot(&second.touch.normal).abs())
            )
        }
        (Shape::Plane, Shape::Cylinder { axis, .. }) if first.touch.normal[axis].abs() < 0.01 => {
            between(second, first, size)
        }
        _ => message!(
            "The two points are {distance} apart",
            distance = size((second.touch.point - first.touch.point).norm())
        ),
    }
}
