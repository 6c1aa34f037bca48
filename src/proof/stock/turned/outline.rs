//! The shape of a fixed tool in the turning plane, about its programmed point.

use std::f64::consts::TAU;

use super::FLATNESS;
use super::polygon::{Point, Polygon, hull, inset};
use crate::cycles::catalogue::ToolKind;
use crate::proof::stock::tool::Section;
use crate::proof::stock::{Setting, Side, Tool, ToolShape};

/// A travelling tool may seem to touch the stock by this much, as it slides along what it has just cut.
const MARGIN: f64 = 0.01;
/// A project does not say how large an insert is.
const EDGE_LENGTH: f64 = 20.0;
/// How much wider than the tool its holder is at least, on each side, and how long it is taken to be.
pub const HOLDER_OVERHANG: f64 = 1.0;
pub const HOLDER_LENGTH: f64 = 40.0;
/// Against the width of a square shank, as ISO 5610 has them: the head's length, and how far the tip stands aside.
const HEAD_LENGTH: f64 = 1.6;
const HEAD_OFFSET: f64 = 0.25;
/// How far a thread insert stands out from its head, at least.
const THREAD_TIP: f64 = 4.0;
/// A knurl's diameter, and how deep it may press into the part.
const KNURL_WHEEL: f64 = 20.0;
const KNURL_TEETH: f64 = 0.8;
/// The sine of half a degree: a wall this close to an edge's own angle still clears it.
const EDGE_PLAY: f64 = 0.009;
/// What rounding to 0.0001 inch can tip a move by, from end to end.
const ROUNDING: f64 = 0.003;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ToolPart {
    Edge,
    Shank,
    Holder,
    /// The usual holder, for a tool that does not give its own.
    Assumed,
    /// What any holder of that tool must cover. It counts as the holder, but is not drawn.
    Slimmest,
}

pub struct Outline {
    /// The part that cuts.
    pub edge: Polygon,
    /// A centre drill's cone.
    second_edge: Option<Polygon>,
    parts: Vec<(ToolPart, Polygon)>,
    /// From an insert's nose along its two edges.
    edge_directions: Vec<Point>,
    /// Not for an inside blade or threading tool, whose bar is of unknown size.
    pub meets_far_side: bool,
}

/// For drawing: the part that cuts, then any shank and holder, from the programmed point.
pub fn tool_outline(setting: &Setting) -> Vec<Polygon> {
    outline_without(setting, ToolPart::Slimmest)
}

/// The same, with only what the tool is sure to have of a holder that is left out.
pub fn certain_outline(setting: &Setting) -> Vec<Polygon> {
    outline_without(setting, ToolPart::Assumed)
}

fn outline_without(setting: &Setting, left_out: ToolPart) -> Vec<Polygon> {
    let outline = Outline::of(setting);
    let others = outline.parts.iter().filter(|(role, _)| ![ToolPart::Edge, left_out].contains(role));

    outline.edges().chain(others.map(|(_, part)| part)).filter(|part| !part.is_empty()).cloned().collect()
}

fn holder_role(tool: &Tool) -> ToolPart {
    if tool.is_holder_given { ToolPart::Holder } else { ToolPart::Assumed }
}

fn rectangle([left, right]: [f64; 2], [low, high]: [f64; 2]) -> Polygon {
    super::region::rectangle(Point::new(left, low), Point::new(right, high))
}

fn rounded(centres: &[Point], radius: f64) -> Polygon {
    let count = 4 * (TAU / 8.0 * (radius / (2.0 * FLATNESS)).sqrt()).ceil().clamp(1.0, 90.0) as usize;
    let around = |&centre: &Point| {
        (0..count).map(move |step| centre + Point::towards(TAU * step as f64 / count as f64) * radius)
    };
    centres.iter().flat_map(around).collect()
}

fn wedge(centre: Point, directions: &[Point], length: f64, nose: f64) -> Polygon {
    let ends = directions.iter().map(|direction| centre + *direction * length);
    rounded(&ends.chain([centre]).collect::<Vec<_>>(), nose)
}

fn heading(degrees: f64) -> Point {
    Point::towards(degrees.to_radians())
}

/// An outside tool that points towards -Z: the first coordinate runs back from its tip, and the second up.
#[derive(Default)]
struct Layout {
    edges: Vec<Polygon>,
    parts: Vec<(ToolPart, Polygon)>,
    edge_directions: Vec<Point>,
}

impl Layout {
    fn of(tool: &Tool, side: Side, pitch: f64) -> Layout {
        let mut layout = Layout::default();
        match tool.shape {
            ToolShape::Insert { nose, tip_angle, entering_angle, head_width } => {
                let [leading, trailing] = [180.0 - entering_angle, 180.0 - entering_angle - tip_angle];
                layout.edge_directions = vec![heading(leading), heading(trailing)];
                let length = head_width.map_or(EDGE_LENGTH, |head| (head - 2.0 * nose).max(head / 2.0));
                layout.edges.push(wedge(Point::new(nose, nose), &layout.edge_directions, length, nose));
                match head_width {
                    Some(head) => layout.add_bar(tool, head.min(tool.reach / 2.0)),
                    // A tool that is said to work in a bore has no usual holder.
                    None if side == Side::Inside && !tool.is_holder_given => {}
                    None => layout.add_turning_holder(tool, nose, leading, trailing),
                }
            }
            ToolShape::ThreadInsert { nose, angle } => {
                layout.add_thread_insert(tool, side, nose, angle, pitch)
            }
            ToolShape::Blade { width, .. } if tool.kind == ToolKind::Knurl => layout.add_knurl(tool, width),
            ToolShape::Blade { nose, width } => layout.add_blade(tool, side, nose, width),
            ToolShape::Drill { point_length, .. } | ToolShape::Tap { point_length, .. } => {
                layout.add_round_tool(tool, point_length)
            }
            ToolShape::ThreadMill { .. } => layout.add_round_tool(tool, 0.0),
        }
        if tool.kind != ToolKind::Knurl {
            layout.parts.extend(layout.edges.iter().map(|edge| (ToolPart::Edge, edge.clone())));
        }
        layout
    }

    fn add_square_shank(&mut self, tool: &Tool, head: Polygon, from: f64, up: f64) {
        let role = holder_role(tool);
        let shank = rectangle([from, from + tool.shank], [up, up + HOLDER_LENGTH]);
        self.parts.extend([(role, head), (role, shank)]);
    }

    /// The head carries the insert's two edges on, up to the shank's sides.
    fn add_turning_holder(&mut self, tool: &Tool, nose: f64, leading: f64, trailing: f64) {
        let (width, up) = (tool.shank, HEAD_LENGTH * tool.shank);
        let [leading, trailing] = [leading, trailing.max(1.0)].map(heading);
        let on_leading_edge = nose + (up - nose) * leading.u / leading.v;
        // A tool for square shoulders is offset. Any other stands over its tip.
        let from = if leading.u > -1e-9 { HEAD_OFFSET * width } else { on_leading_edge.max(-width / 2.0) };
        let (tip, back) = (Point::new(nose, nose), from + width);
        let reach_along = |edge: Point, side: f64| {
            let to_side = if edge.u * (side - nose) > 0.0 { (side - nose) / edge.u } else { f64::MAX };
            tip + edge * to_side.min((up - nose) / edge.v).max(0.0)
        };
        let front = reach_along(leading, if leading.u < 0.0 { from } else { back });
        let rear = reach_along(trailing, back);
        // In two pieces, since one convex piece would bulge ahead of an edge that leans far back.
        self.parts.push((holder_role(tool), vec![tip, front, rear]));
        self.add_square_shank(tool, vec![front, rear, Point::new(from, up), Point::new(back, up)], from, up);
    }

    fn add_bar(&mut self, tool: &Tool, front: f64) {
        let (head, holder) = (tool.head_width, tool.holder_section());
        // A shank as thick as the head leaves the tip no room, which then shows as a hit.
        let shank = tool.shank.min(head);
        self.parts.push((ToolPart::Shank, rectangle([front, tool.reach], [head - shank, head])));
        let axis = head - shank / 2.0;
        let sleeve = rectangle(holder.heights, [axis - holder.radius, axis + holder.radius]);
        if tool.is_holder_given {
            return self.parts.push((ToolPart::Holder, sleeve));
        }
        let slimmest = rectangle(holder.heights, [-HOLDER_OVERHANG, head + HOLDER_OVERHANG]);
        self.parts.extend([(ToolPart::Slimmest, slimmest), (ToolPart::Assumed, sleeve)]);
    }

    fn add_thread_insert(&mut self, tool: &Tool, side: Side, nose: f64, angle: f64, pitch: f64) {
        self.edge_directions = vec![heading(90.0 + angle / 2.0), heading(90.0 - angle / 2.0)];
        let half_flat = (tool.tip_width / 2.0 - nose * (45.0 - angle / 4.0).to_radians().tan()).max(0.0);
        let length = 1.5 * pitch / self.edge_directions[0].v;
        let corner = |along: f64| wedge(Point::new(along, nose), &self.edge_directions, length, nose);
        self.edges.push([corner(-half_flat), corner(half_flat)].concat());
        // No insert's tip lies nearer than half a pitch to its side.
        let front = -pitch / 2.0;
        if tool.kind.is_bar() {
            self.add_bar(tool, front);
        } else if side == Side::Outside {
            let (from, low) = (front + HEAD_OFFSET * tool.shank, THREAD_TIP.max(1.5 * pitch));
            let up = (HEAD_LENGTH * tool.shank).max(2.0 * low);
            self.parts.push((ToolPart::Holder, rectangle([front, -front], [1.5 * pitch, low + 1.0])));
            self.add_square_shank(tool, rectangle([front, from + tool.shank], [low, up]), from, up);
        }
    }

    fn add_blade(&mut self, tool: &Tool, side: Side, nose: f64, width: f64) {
        let depth = if tool.kind.is_bar() { tool.head_width - tool.shank } else { tool.reach };
        self.edges.push(rounded(&rectangle([nose, width - nose], [nose, depth.max(nose)]), nose));
        if tool.kind.is_bar() {
            return self.add_bar(tool, 0.0);
        }
        let held = tool.holder_section().heights;
        let slimmest = rectangle([-HOLDER_OVERHANG, width + HOLDER_OVERHANG], held);
        let shank = rectangle([-HOLDER_OVERHANG, tool.shank.max(width + HOLDER_OVERHANG)], held);
        match side {
            Side::Outside if tool.is_holder_given => self.parts.push((ToolPart::Holder, shank)),
            Side::Outside => self.parts.extend([(ToolPart::Slimmest, slimmest), (ToolPart::Assumed, shank)]),
            Side::Inside | Side::Face => self.parts.push((ToolPart::Holder, slimmest)),
        }
    }

    fn add_knurl(&mut self, tool: &Tool, width: f64) {
        self.edges.push(rectangle([0.0, width], [0.0, KNURL_WHEEL]));
        self.parts.push((ToolPart::Edge, rectangle([0.0, width], [KNURL_TEETH, KNURL_WHEEL])));
        let (from, up) = ((width - tool.shank) / 2.0, 1.5 * KNURL_WHEEL);
        self.add_square_shank(tool, rectangle([from, from + tool.shank], [KNURL_WHEEL / 4.0, up]), from, up);
    }

    fn add_round_tool(&mut self, tool: &Tool, point_length: f64) {
        let about_axis = |section: Section| rectangle(section.heights, [-section.radius, section.radius]);
        let radius = tool.radius();
        let flutes = Section { heights: [point_length, tool.flute_length().max(point_length)], radius };
        self.edges.push([about_axis(flutes), vec![Point::ZERO]].concat());
        self.edges.extend(tool.cone().map(|Section { heights: [low, high], radius: wide }| {
            [[low, radius], [low, -radius], [high, wide], [high, -wide]].map(Point::from).into()
        }));
        self.parts.extend(tool.rubbing_shank().map(|shank| (ToolPart::Shank, about_axis(shank))));
        let [certain, usual] = [tool.certain_holder(), tool.holder_section()].map(about_axis);
        if tool.is_holder_given {
            self.parts.push((ToolPart::Holder, certain));
        } else {
            self.parts.extend([(ToolPart::Slimmest, certain), (ToolPart::Assumed, usual)]);
        }
    }
}

impl Outline {
    pub fn of(setting: &Setting) -> Outline {
        let mut tool = setting.tool;
        tool.reach = tool.reach.min(1e4);
        let side = if tool.kind.only_works_inside() { Side::Inside } else { setting.side };
        let layout = Layout::of(&tool, side, setting.pitch);
        let outward = if side == Side::Inside { -1.0 } else { 1.0 };
        let plunges = matches!(tool.kind, ToolKind::Blade | ToolKind::ThreadingTool);
        let backward = if plunges && tool.is_mirrored { setting.forward } else { -setting.forward };
        let placed = |Point { u: back, v: up }| match tool.shape {
            ToolShape::Blade { .. } if side == Side::Face => Point::new(-setting.forward * up, back),
            // A blade is programmed by its corner towards -Z, whichever way its shank lies.
            ToolShape::Blade { width, .. } if backward < 0.0 => Point::new(width - back, outward * up),
            _ => Point::new(backward * back, outward * up),
        };
        let place = |polygon: &Polygon| hull(polygon.iter().copied().map(placed).collect());
        let mut edges = layout.edges.iter().map(place);
        Outline {
            edge: edges.next().unwrap_or_default(),
            second_edge: edges.next(),
            parts: layout.parts.iter().map(|(role, part)| (*role, inset(&place(part), MARGIN))).collect(),
            edge_directions: layout.edge_directions.into_iter().map(placed).collect(),
            meets_far_side: side != Side::Inside || !plunges,
        }
    }

    /// All that cuts, in convex pieces.
    pub(crate) fn edges(&self) -> impl Iterator<Item = &Polygon> {
        [&self.edge].into_iter().chain(&self.second_edge)
    }

    /// In convex pieces, each a little smaller than it is.
    pub(crate) fn with_margin(&self, role: ToolPart) -> impl Iterator<Item = &Polygon> {
        let counts = move |own| own == role || (own, role) == (ToolPart::Slimmest, ToolPart::Holder);
        self.parts.iter().filter(move |(own, part)| counts(*own) && part.len() >= 3).map(|(_, part)| part)
    }

    /// Whether both edges keep to one side of a path with this normal. Otherwise one of them ploughs the surface.
    pub(crate) fn nose_forms_surface(&self, normal: Point, length: f64) -> bool {
        let play = EDGE_PLAY + ROUNDING / length;
        [1.0, -1.0].iter().any(|side| self.edge_directions.iter().all(|edge| side * edge.dot(normal) > -play))
    }
}
