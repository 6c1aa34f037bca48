//! Grips the stock in a chuck or collet. A depth counts from the stock's free end.

use nalgebra::Vector3;

use super::sweep::Room;
use super::{Clamped, Holding, HoldingFigures, Member, Shape, Solid};
use crate::base::message::{Message, message};
use crate::base::point::Point;
use crate::base::units::Units;
use crate::part::setup::holding::{Asked, Chuck, HoldingKind};
use crate::proof::check::Wording;
use crate::proof::stock::{Region, Stock};

/// What a setter leaves between the tools and the jaws.
const CLEARANCE: f64 = 3.0;
/// The jaws touch what is within this of the gripped radius.
const BITE: f64 = 0.3;
/// Thicker stock does not pass into a usual spindle.
const WIDEST_BAR: f64 = 80.0;
const NARROWEST_BORE: f64 = 4.0;
const BODY_LENGTH: f64 = 70.0;
/// Bounds the search on a part with very many steps.
const MOST_PLACES: usize = 200;

/// Where the jaws close on the stock.
#[derive(Clone, Copy)]
struct Contact {
    stick_out: f64,
    radius: f64,
    length: f64,
}

struct Bar {
    /// Of its section, with the depth as `u`.
    edges: Vec<[Point; 2]>,
    length: f64,
    radius: f64,
    /// How deep the tools go, and how far out they are there. The deepest come first, and are the furthest in.
    tools: Vec<Point>,
}

/// `rooms` are those of the clamping's cuts.
pub fn clamp(
    asked: &Asked,
    kept_stick_out: Option<f64>,
    stock: &Stock,
    rooms: &[Room],
    words: &Wording,
) -> Clamped {
    let (section, mut chuck) = (stock.part(), asked.chuck());
    let [low, high] = section.bounds().unwrap_or_default();
    let (sense, free_z) = if asked.placing.on_sub_spindle { (-1.0, low.u) } else { (1.0, high.u) };
    let bar = Bar::of(&section, rooms, |z| (free_z - z) * sense);
    let zone = asked.grip().unwrap_or(f64::INFINITY);
    let zone = if chuck.grips_bore { zone } else { zone.min(chuck.jaw_length) };
    let given = asked.stick_out().or(asked.grip().map(|grip| bar.length - grip)).or(kept_stick_out);
    let needed = asked.stick_out().unwrap_or(0.0) + asked.grip().unwrap_or(0.0);
    let stick_out = given.unwrap_or_else(|| bar.usual_stick_out(&chuck, asked.is_assumed, words.units));
    let contact = bar.contact(stick_out, zone, chuck.grips_bore).filter(|_| needed < bar.length + 0.01);
    let Some(Contact { radius, length: grip, .. }) = contact else {
        return Err(too_short(bar.length, words));
    };
    if chuck.grips_bore && 2.0 * radius < NARROWEST_BORE {
        return Err(message!("The stock has no bore for the jaws to grip in. Grip it outside."));
    }

    let mut clamped = stock.bounds();
    (clamped[0].z, clamped[1].z) = (low.u, high.u);
    // Jaws close on the flats of square or hexagon bar.
    let gripped =
        if chuck.grips_bore { radius } else { radius.min((clamped[1] - clamped[0]).xy().min() / 2.0) };
    let (jaws, held) = if chuck.grips_bore {
        chuck.jaw_length = chuck.jaw_length.max(bar.length - stick_out);
        ([(radius - chuck.jaw_height).max(0.0), radius], [0.0, radius + 2.0])
    } else {
        ([gripped, radius + chuck.jaw_height], [gripped - 2.0, bar.radius + 1.0])
    };
    let is_collet = asked.kind == HoldingKind::Collet;
    let body = if is_collet { jaws[1] + 8.0 } else { (jaws[1].max(bar.radius) + 10.0).max(60.0) };
    let face = stick_out + chuck.jaw_length;
    let passing = bar.contact(face, f64::INFINITY, false).map_or(0.0, |behind| behind.radius + 0.5);
    let bore = passing.max(if is_collet { gripped } else { 0.3 * body });
    let ring = |depths: [f64; 2], radii| Shape::ring(depths.map(|depth| free_z - sense * depth), radii);
    Ok(Holding {
        solids: vec![
            Solid { member: Member::ChuckJaws, shape: ring([stick_out, face], jaws) },
            Solid {
                member: Member::ChuckBody,
                shape: ring([face, face + BODY_LENGTH], [bore, body.max(bore + 10.0)]),
            },
        ],
        held: vec![ring([stick_out, bar.length + 1.0], held)],
        figures: Some(HoldingFigures {
            grips_bore: chuck.grips_bore,
            grip,
            lost_grip: asked.grip().map_or(0.0, |_| zone - grip),
            gripped: 2.0 * gripped,
            ..HoldingFigures::of(asked.kind, asked.is_assumed, stick_out, free_z - sense * stick_out)
        }),
        clamped,
        workset: None,
        facing: Vector3::z() * sense,
        jaw_count: if is_collet { 0 } else { 3 + usize::from(asked.blank.is_block) },
    })
}

pub fn too_short(length: f64, words: &Wording) -> Message {
    message!(
        "The jaws cannot grip like this: the stock measures only {length} from end to end. Enter less stick-out or grip.",
        length = words.length(length)
    )
}

impl Bar {
    fn of(section: &Region, rooms: &[Room], depth: impl Fn(f64) -> f64) -> Bar {
        let [low, high] = section.bounds().unwrap_or_default();
        let deepest = |room: &Room| depth(room.bounds[0].z).max(depth(room.bounds[1].z));
        let mut tools: Vec<Point> =
            rooms.iter().map(|room| Point::new(deepest(room), room.outermost)).collect();
        tools.sort_by(|one, other| other.u.total_cmp(&one.u));
        tools.dedup_by(|shallower, kept| shallower.v <= kept.v);
        let edges = section.edges().map(|edge| edge.map(|end| Point::new(depth(end.u), end.v)));
        Bar { edges: edges.collect(), length: high.u - low.u, radius: high.v, tools }
    }

    /// Of jaws that are `zone` long. `None` if they close on air.
    fn contact(&self, stick_out: f64, zone: f64, in_bore: bool) -> Option<Contact> {
        let outwards = if in_bore { -1.0 } else { 1.0 };
        let between_jaws = |&[from, to]: &[Point; 2]| {
            let ends = [from.u, to.u].map(|depth| depth.clamp(stick_out, stick_out + zone));
            let height =
                |depth: f64| outwards * (from.v + (to.v - from.v) * (depth - from.u) / (to.u - from.u));
            ((ends[1] - ends[0]).abs() > 1e-3).then(|| ((ends[1] - ends[0]).abs(), ends.map(height)))
        };
        let pieces = || self.edges.iter().filter_map(between_jaws);
        let highest = pieces().flat_map(|(_, heights)| heights).reduce(f64::max)?;
        let touched = |(length, [one, other]): (f64, [f64; 2])| {
            length * ((one.max(other) - highest + BITE) / (one - other).abs().max(1e-9)).clamp(0.0, 1.0)
        };
        // On a thin tube the other wall is within the bite too.
        let length = pieces().map(touched).sum::<f64>().min(zone).min(self.length - stick_out);
        Some(Contact { stick_out, radius: highest.abs(), length })
    }

    /// As short as the cuts allow, on a stretch that gives a real grip. Where there is none, the cuts meet the jaws.
    fn usual_stick_out(&self, chuck: &Chuck, is_assumed: bool, units: Units) -> f64 {
        let least_grip = (0.2 * self.radius).max(self.length / 12.0).clamp(3.0, 25.0).min(self.length / 2.0);
        let longest = self.length - if is_assumed { least_grip.min(3.0) } else { least_grip };
        let good_grip = chuck.jaw_length.min(self.length / 3.0);
        let round = if units == Units::Mm { 1.0 } else { 0.05 * units.millimetres() };
        let rounded_up = |depth: f64| ((depth / round - 1e-6).ceil() * round).min(longest);
        if is_assumed {
            return longest;
        }
        if chuck.grips_bore {
            let inside = self.tools.iter().find(|tool| tool.v < self.radius).map_or(0.0, |tool| tool.u);
            let shortest =
                rounded_up((inside + CLEARANCE).max(self.length - good_grip.min(chuck.jaw_length - 2.0)));
            // A step in the bore may leave only a lip to grip there.
            let steps =
                self.edges.iter().map(|[from, _]| from.u).filter(|step| (shortest..=longest).contains(step));
            let contacts = steps
                .take(MOST_PLACES)
                .chain([shortest])
                .filter_map(|at| self.contact(at, f64::INFINITY, true));
            let good = contacts.filter(|contact| contact.length > least_grip - 1e-6);
            return good.map(|contact| contact.stick_out).reduce(f64::min).unwrap_or(shortest);
        }
        let mut shortest = (self.length - good_grip).min(2.0 * self.radius);
        if 2.0 * self.radius > WIDEST_BAR {
            shortest = shortest.max(self.length - chuck.jaw_length);
        }
        let shortest = rounded_up(shortest);
        let seats = self
            .edges
            .iter()
            .filter(|[from, to]| (from.u - to.u).abs() > 1.0)
            .map(|[from, to]| from.u.min(to.u));
        let behind_cuts = self.tools.iter().take(MOST_PLACES).map(|tool| rounded_up(tool.u + CLEARANCE));
        let mut places: Vec<f64> =
            seats.take(MOST_PLACES).chain(behind_cuts).chain([shortest, longest]).collect();
        places.retain(|place| (0.1..=longest).contains(place));
        places.sort_by(f64::total_cmp);
        let is_clear = |contact: &Contact| {
            let deepest = self.tools.iter().find(|tool| tool.v > contact.radius);
            let clearance = if contact.stick_out < longest { CLEARANCE - 1e-6 } else { 0.0 };
            deepest.is_none_or(|tool| tool.u + clearance <= contact.stick_out)
        };
        let contacts = places.into_iter().filter_map(|place| self.contact(place, chuck.jaw_length, false));
        let clear: Vec<Contact> = contacts.filter(is_clear).collect();
        let is_good =
            |contact: &&Contact| contact.stick_out >= shortest && contact.length > least_grip - 1e-6;
        let best = || clear.iter().max_by(|one, other| one.length.total_cmp(&other.length));
        clear.iter().find(is_good).or_else(best).map_or(longest, |contact| contact.stick_out)
    }
}
