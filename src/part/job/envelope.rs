//! The stock as the operations' own numbers leave it, in the project's units and the work coordinates in force.
//!
//! It is quick enough for each keystroke, because it knows only the cuts that move a surface: turning, boring, facing
//! and parting off. So it errs towards more stock, and the simulation still judges every cut that starts from it.

use nalgebra::Point3;

use super::diameters::Diameters;
use crate::cycles::catalogue::{Follows, Kind, Role};
use crate::part::contour::Outline;
use crate::part::project::{Blank, Form};
use crate::part::setup::placing::Lie;

/// A blank that is no cylinder becomes this many steps.
const STEPS: usize = 128;
const CHORDS_OF_AN_ARC: usize = 12;
/// A cut that ends this near to a shoulder does not meet it.
pub const NEAR: f64 = 1e-4;
const ALL: [f64; 2] = [f64::MIN, f64::MAX];

#[derive(Clone)]
pub struct Envelope {
    outside: Diameters,
    /// Negated, so that boring lowers it.
    bore: Diameters,
    pub bounds: [Point3<f64>; 2],
    pub is_block: bool,
    /// The way along Z in which the part points.
    pub free_end: f64,
    /// What was last parted off. The rest is then the bar.
    parted: Option<Box<Envelope>>,
}

impl Envelope {
    pub fn of(blank: &Blank) -> Envelope {
        let (extent, diameters_at) = (blank.extent(), blank.diameters());
        let (mut outside, mut bore) = (Diameters::default(), Diameters::default());
        let z = |step: usize| extent.low[2] + (extent.high[2] - extent.low[2]) * step as f64 / STEPS as f64;
        for step in 0..STEPS {
            let range = [z(step), if step + 1 == STEPS { extent.high[2] } else { z(step + 1) }];
            let ends = range.map(|z| diameters_at(z).unwrap_or([extent.bore, extent.swing]));
            outside.push(range, ends[0][1].max(ends[1][1]));
            bore.push(range, -ends[0][0].min(ends[1][0]));
        }
        let bounds = [extent.low, extent.high].map(Point3::from);
        Envelope { outside, bore, bounds, is_block: blank.is_block(), free_end: 1.0, parted: None }
    }

    /// The largest diameter between two Z.
    pub fn diameter(&self, range: [f64; 2]) -> Option<f64> {
        self.outside
            .between(range)
            .flatten()
            .map(|[_, diameter]| diameter)
            .reduce(f64::max)
            .filter(|it| *it > 0.0)
    }

    pub fn swing(&self) -> Option<f64> {
        self.diameter(ALL)
    }

    /// The diameters of the bore between two Z, with 0 where the stock is solid.
    pub fn bores(&self, range: [f64; 2]) -> impl Iterator<Item = f64> + '_ {
        self.bore.between(range).flatten().map(|[_, diameter]| 0.0 - diameter)
    }

    /// The Z of the free end.
    pub fn face(&self) -> f64 {
        self.bounds[usize::from(self.free_end > 0.0)].z
    }

    /// What is taken to another clamping: after a part-off the part, and not the bar.
    pub fn taken_out(&self) -> Envelope {
        self.parted.as_deref().unwrap_or(self).clone()
    }

    /// From the free end, the first Z at which the stock is thicker than `diameter`, or its bore is narrower.
    pub fn first_beyond(&self, diameter: f64, is_inside: bool) -> Option<f64> {
        let (profile, level) = if is_inside { (&self.bore, -diameter) } else { (&self.outside, diameter) };
        let mut beyond = profile.between(ALL).filter(|span| span[0][1].max(span[1][1]) > level + NEAR);
        if self.free_end > 0.0 {
            beyond.next_back().map(|span| span[1][0])
        } else {
            beyond.next().map(|span| span[0][0])
        }
    }

    pub fn moved(&self, lie: &Lie, free_end: f64) -> Envelope {
        let [outside, bore] =
            [&self.outside, &self.bore].map(|profile| profile.moved(lie.signs.z, lie.shift.z));
        Envelope {
            outside,
            bore,
            bounds: lie.bounds(self.bounds),
            free_end,
            is_block: self.is_block,
            parted: self.parted.clone(),
        }
    }

    fn trim(&mut self) {
        let range = self.bounds.map(|corner| corner.z);
        [&mut self.outside, &mut self.bore].into_iter().for_each(|profile| profile.keep(range));
    }

    fn face_to(&mut self, z: f64) {
        let [low, high] = self.bounds.map(|corner| corner.z);
        self.bounds[usize::from(self.free_end > 0.0)].z = z.max(low).min(high);
        self.trim();
    }

    /// What covers it from a point of the face.
    pub fn covered_from(&self, [x, y]: [f64; 2], size: Follows) -> Option<f64> {
        let across = |axis: usize, at: f64| 2.0 * (self.bounds[1][axis] - at).max(at - self.bounds[0][axis]);
        match size {
            Follows::Swing if self.is_block => Some(across(0, x).hypot(across(1, y))),
            _ if self.is_block => Some(if size == Follows::Length { across(0, x) } else { across(1, y) }),
            Follows::Length => Some(self.swing()? + 2.0 * x.abs()),
            Follows::Width => Some(self.swing()? + 2.0 * y.abs()),
            _ => Some(self.swing()? + 2.0 * x.hypot(y)),
        }
    }

    /// A milled face. It counts only if it covers all of the stock.
    pub fn mill_face(&mut self, cut: &Form<'_>, at: [f64; 2]) -> Option<()> {
        let is_covered = |size| {
            let field = cut.fields().find(|field| field.follows == Some(size));
            field
                .and_then(|field| cut.value(&field.name))
                .zip(self.covered_from(at, size))
                .is_some_and(|(given, needed)| given > needed - NEAR)
        };
        let is_turned = cut.fields().any(|field| {
            field.kind == Kind::Angle && cut.value(&field.name).is_some_and(|angle| angle % 180.0 != 0.0)
        });
        let depth = cut.value_of(Role::Depth).filter(|depth| depth * self.free_end < 0.0)?;
        let floor = cut.value_of(Role::Start)?
            + depth
            + self.free_end * cut.value_of(Role::FloorAllowance).unwrap_or(0.0);
        (!is_turned && is_covered(Follows::Length) && is_covered(Follows::Width)).then(|| self.face_to(floor))
    }

    /// A step, from the sizes that are measured from its corner.
    pub fn turn_step(&mut self, cut: &Form<'_>) -> Option<()> {
        let size = |origin: Role, is_middle: bool| {
            let origin = &cut.field_with(origin)?.name;
            let field = cut.fields().find(|field| {
                field.measured_from.as_ref() == Some(origin) && field.like.is_some() == is_middle
            })?;
            cut.value(&field.name)
        };
        let (x, z) = (cut.value_of(Role::StartX)?, cut.value_of(Role::StartZ)?);
        let inward = if cut.word_of(Role::Side) == Some("inside") { 2.0 } else { -2.0 };
        let (depth, length) = (size(Role::StartX, false)?, size(Role::StartZ, false)?);
        let middle = size(Role::StartZ, true).zip(size(Role::StartX, true));
        let corners = [(0.0, depth)].into_iter().chain(middle).chain([(length, 0.0)]);
        self.turn(cut, corners.map(|(along, down)| [z + along, x + inward * down]).collect())
    }

    pub fn turn_contour(&mut self, cut: &Form<'_>, outline: &Outline) -> Option<()> {
        let (path, side) = (outline.path(), cut.word_of(Role::Side).filter(|side| *side != "face")?);
        let ends = path.pieces().flat_map(|piece| {
            let count = if piece.arc.is_some() { CHORDS_OF_AN_ARC } else { 1 };
            (1..=count).map(move |step| piece.at(step as f64 / count as f64))
        });
        let mut corners: Vec<[f64; 2]> =
            [path.start].into_iter().chain(ends).map(|at| [at.u, 2.0 * at.v]).collect();
        let forward =
            if cut.word_of(Role::Towards) == Some("free_end") { self.free_end } else { -self.free_end };
        if (corners.last()?[0] - corners[0][0]) * forward < 0.0 {
            corners.reverse();
        }
        // The cycle leads the contour straight to the face, and cuts nothing in front of that.
        let face = cut.value_of(Role::StartZ)?;
        corners.insert(0, [face, corners[0][1]]);
        corners.iter_mut().filter(|[z, _]| (z - face) * forward < 0.0).for_each(|corner| corner[0] = face);
        if cut.word_of(Role::Recesses) == Some("leave") {
            let outward = if side == "inside" { -1.0 } else { 1.0 };
            for at in 1..corners.len() {
                corners[at][1] = (outward * corners[at][1]).max(outward * corners[at - 1][1]) * outward;
            }
        }
        self.turn(cut, corners)
    }

    /// `corners` are the Z and the diameter of a finished line, in the order of the feed.
    fn turn(&mut self, cut: &Form<'_>, mut corners: Vec<[f64; 2]>) -> Option<()> {
        let is_inside = cut.word_of(Role::Side) == Some("inside");
        let forward = (corners.last()?[0] - corners[0][0]).signum();
        let [on_diameters, on_faces] =
            [Role::AllowanceX, Role::AllowanceZ].map(|role| cut.value_of(role).unwrap_or(0.0));
        for [z, diameter] in &mut corners {
            *z -= forward * on_faces;
            *diameter = if is_inside { -*diameter } else { *diameter } + 2.0 * on_diameters;
        }
        let profile = if is_inside { &mut self.bore } else { &mut self.outside };
        corners.windows(2).for_each(|line| profile.lower_to([line[0], line[1]]));
        // An allowance on the diameter leaves nothing where the cut runs through the axis or the bore.
        let slack = NEAR + if is_inside { 0.0 } else { 2.0 * on_diameters };
        let has_wall = |span: &[[f64; 2]; 2]| {
            let bore = self.bores([span[0][0], span[1][0]]).fold(f64::MAX, f64::min);
            span[0][1].max(span[1][1]) > bore + slack
        };
        let face = match self.free_end > 0.0 {
            true => self.outside.between(ALL).rfind(has_wall)?[1][0],
            false => self.outside.between(ALL).find(has_wall)?[0][0],
        };
        (face != self.face()).then(|| self.face_to(face))
    }

    /// On the axis. The point's cone does not count as a bore.
    pub fn drill(&mut self, cut: &Form<'_>, tool: &Form<'_>) -> Option<()> {
        let (start, depth) = (cut.value_of(Role::StartZ)?, cut.value_of(Role::Depth)?);
        let diameter = tool.value("diameter")?;
        let point = tool.value("point_angle").filter(|angle| *angle >= 1.0);
        let length =
            depth.abs() - point.map_or(0.0, |angle| diameter / 2.0 / (angle / 2.0).to_radians().tan());
        let diameter = diameter + cut.value_of(Role::StartX).unwrap_or(0.0);
        (length > 0.0)
            .then(|| self.bore.lower_to([start, start + length * depth.signum()].map(|z| [z, -diameter])))
    }

    /// A part that still hangs by a core is sawn off later, and stays in front of the bar until then.
    pub fn part_off(&mut self, cut: &Form<'_>, blade_width: f64) -> Option<()> {
        let back = cut.value_of(Role::StartZ)?;
        let mut part = Envelope { parted: None, ..self.clone() };
        let far_end = &mut part.bounds[usize::from(self.free_end < 0.0)].z;
        *far_end = back.max(self.bounds[0].z).min(self.bounds[1].z);
        part.trim();
        self.parted = Some(Box::new(part));
        let end = cut
            .value("end_x")
            .or_else(|| Some(cut.value_of(Role::StartX)? - 2.0 * cut.value("depth")?.abs()))?;
        let bore = self.bores([back - NEAR, back + NEAR]).fold(0.0, f64::max);
        (end < bore + NEAR).then(|| self.face_to(back - self.free_end * blade_width))
    }
}
