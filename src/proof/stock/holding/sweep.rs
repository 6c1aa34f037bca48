//! A tool with its shank and holder as convex bodies, on its way past the holding.

use nalgebra::{Point3, Vector3};

use super::Shape;
use super::convex::common_point;
use crate::machine::moves::{Attitude, Move, Position};
use crate::proof::stock::tool::Section;
use crate::proof::stock::turned::certain_outline;
use crate::proof::stock::{Polygon, Setting, Side, ToolShape, tool_outline};

/// How far chords may stray from an arc. A tool may seem to enter the holding by as much.
pub const FLATNESS: f64 = 0.02;
const LONGEST_TOOL: f64 = 1e4;

enum Body {
    /// Of a fixed tool, in the turning plane.
    Flat(Polygon),
    /// Two rims of a rotating tool, each as its height above the tip and its radius.
    Round([[f64; 2]; 2]),
}

/// From the programmed point, with the tool standing along `axis`.
pub struct Bodies {
    bodies: Vec<Body>,
    axis: Vector3<f64>,
    boxes: Vec<[Vector3<f64>; 2]>,
    /// A tool in a bore meets the bore's far wall before anything behind that.
    is_inside: bool,
}

/// A straight piece of the programmed point's way on the part.
#[derive(Clone, Copy)]
pub struct Leg {
    pub ends: [Point3<f64>; 2],
    /// From the tip towards the holder.
    pub axis: Vector3<f64>,
}

/// The room that one body of a tool takes.
#[derive(Clone, Copy)]
pub struct Room {
    pub bounds: [Point3<f64>; 2],
    /// From the Z axis.
    pub outermost: f64,
}

/// On a lathe all of the holding counts as round, so C is left out.
pub fn legs(one: Move, setting: &Setting, table: Attitude, is_lathe: bool) -> impl Iterator<Item = Leg> {
    let (count, axis) = (one.chord_count(FLATNESS), setting.axis);
    let at = move |step: usize| {
        let position = one.at(step as f64 / count as f64);
        Position { c: if is_lathe { 0.0 } else { position.c }, ..position }
    };
    (0..count).map(move |step| {
        let ends = [at(step), at(step + 1)];
        let axis = Position { x: axis.x, y: axis.y, z: axis.z, c: ends[1].c }.on_part().coords;
        Leg {
            ends: ends.map(|end| table.to_part(end.on_part())),
            axis: if table.is_level() { axis } else { table.turn().inverse() * axis },
        }
    })
}

pub fn point_length(setting: &Setting) -> f64 {
    match setting.tool.shape {
        ToolShape::Drill { point_length, .. } | ToolShape::Tap { point_length, .. } => point_length,
        _ => 0.0,
    }
}

impl Bodies {
    pub fn of(setting: &Setting) -> Bodies {
        Bodies::with_holder(setting, setting.tool.holder_section(), tool_outline)
    }

    /// With the slimmest holder, where the tool's own is left out.
    pub fn certain(setting: &Setting) -> Bodies {
        Bodies::with_holder(setting, setting.tool.certain_holder(), certain_outline)
    }

    fn with_holder(setting: &Setting, holder: Section, outline: fn(&Setting) -> Vec<Polygon>) -> Bodies {
        let tool = setting.tool;
        let bodies = if tool.rotates {
            let (idle, radius) =
                (Vec::from_iter(tool.shank_section().into_iter().chain([holder])), tool.radius());
            let cutting = idle.first().map_or(tool.reach, |first| first.heights[0]).min(LONGEST_TOOL);
            let point = point_length(setting);
            let mut rims = vec![[[point, radius], [cutting.max(point), radius]]];
            rims.extend((point > 0.0).then_some([[0.0, 0.0], [point, radius]]));
            rims.extend(idle.iter().map(|idle| idle.heights.map(|at| [at.min(LONGEST_TOOL), idle.radius])));
            rims.into_iter().map(Body::Round).collect()
        } else {
            outline(setting).into_iter().map(Body::Flat).collect()
        };
        let is_inside = setting.side == Side::Inside;
        let mut bodies = Bodies { bodies, axis: Vector3::zeros(), boxes: Vec::new(), is_inside };
        bodies.stand_along(setting.axis);
        bodies
    }

    fn stand_along(&mut self, axis: Vector3<f64>) {
        if self.axis != axis {
            self.axis = axis;
            let corner = |body: &Body, sense: f64| {
                Vector3::from_fn(|along, _| body.support(axis, Vector3::ith(along, sense))[along])
            };
            self.boxes = self.bodies.iter().map(|body| [corner(body, -1.0), corner(body, 1.0)]).collect();
        }
    }

    /// One for each body.
    pub fn rooms(&mut self, leg: &Leg) -> impl Iterator<Item = Room> {
        self.stand_along(leg.axis);
        let [from, to] = leg.ends;
        self.bodies.iter().zip(&self.boxes).map(move |(body, [low, high])| {
            let bounds = [from.inf(&to) + low, from.sup(&to) + high];
            let outermost = match body {
                Body::Flat(_) => bounds[1].x.max(-bounds[0].x),
                Body::Round(rims) => outermost(rims, leg.axis, leg.ends),
            };
            Room { bounds, outermost }
        })
    }

    /// A point of `shape` that the tool passes through.
    pub fn meet(&mut self, leg: &Leg, shape: &Shape) -> Option<Point3<f64>> {
        self.stand_along(leg.axis);
        let ([from, to], [low, high]) = (leg.ends, shape.bounds());
        let (least, most) = (from.inf(&to), from.sup(&to));
        let near = self.bodies.iter().zip(&self.boxes);
        near.filter(|(_, own)| least + own[0] <= high && low <= most + own[1]).find_map(|(body, own)| {
            let ends = within_z(leg.ends, [low.z - own[1].z, high.z - own[0].z]);
            let swept = |direction: Vector3<f64>| {
                ends[usize::from((ends[1] - ends[0]).dot(&direction) > 0.0)]
                    + body.support(leg.axis, direction)
            };
            let meet = |shape: &Shape| common_point(|direction| shape.support(direction), swept);
            match (body, *shape) {
                (Body::Flat(_), Shape::Ring { z, radii: [inner, outer] }) => {
                    let half = |x: [f64; 2]| Shape::Block([0, 1].map(|end| Point3::new(x[end], 0.0, z[end])));
                    meet(&half([inner, outer]))
                        .or_else(|| meet(&half([-outer, -inner])).filter(|_| !self.is_inside))
                }
                // A ring is not convex. A body meets it if it meets the filled ring, and is not all in the hole.
                (Body::Round(rims), Shape::Ring { radii: [inner, _], .. }) => {
                    let place = (outermost(rims, leg.axis, ends) > inner).then(|| meet(shape))??;
                    let outwards = place.coords.xy().try_normalize(1e-9).unwrap_or(nalgebra::Vector2::x());
                    Some((outwards * place.coords.xy().norm().max(inner)).push(place.z).into())
                }
                _ => meet(shape),
            }
        })
    }
}

impl Body {
    fn support(&self, axis: Vector3<f64>, direction: Vector3<f64>) -> Vector3<f64> {
        let further = |one: Vector3<f64>, other: Vector3<f64>| {
            if (other - one).dot(&direction) > 0.0 { other } else { one }
        };
        match self {
            Body::Flat(corners) => corners
                .iter()
                .map(|corner| Vector3::new(corner.v, 0.0, corner.u))
                .reduce(further)
                .unwrap_or_default(),
            Body::Round(rims) => {
                let across =
                    (direction - axis * axis.dot(&direction)).try_normalize(1e-9).unwrap_or_default();
                let [lower, upper] = rims.map(|[height, radius]| axis * height + across * radius);
                further(lower, upper)
            }
        }
    }
}

fn outermost(rims: &[[f64; 2]; 2], axis: Vector3<f64>, ends: [Point3<f64>; 2]) -> f64 {
    let of_rim =
        |[height, radius]: [f64; 2]| ends.map(|end| (end.coords + axis * height).xy().norm() + radius);
    rims.map(of_rim).into_iter().flatten().fold(0.0, f64::max)
}

/// The part of a straight way between two levels.
fn within_z([from, to]: [Point3<f64>; 2], levels: [f64; 2]) -> [Point3<f64>; 2] {
    if from.z == to.z {
        return [from, to];
    }
    levels.map(|level| from + (to - from) * ((level - from.z) / (to.z - from.z)).clamp(0.0, 1.0))
}

impl Room {
    pub fn with(self, other: Room) -> Room {
        Room {
            bounds: [self.bounds[0].inf(&other.bounds[0]), self.bounds[1].sup(&other.bounds[1])],
            outermost: self.outermost.max(other.outermost),
        }
    }
}
