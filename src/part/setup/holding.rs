//! What holds the stock in a setup: what its WORKSET says, and the usual sizes for the rest. Lengths are millimetres.

use std::collections::BTreeMap;

use nalgebra::{Point3, Vector3};

use super::placing::{Arrival, Placing, placings};
use crate::base::number::rounded;
use crate::cycles::catalogue::{Catalogue, Measure};
use crate::machine::Profile;
use crate::part::project::{Form, Project};

/// The fields of the chuck or vice itself, which stay when the stock is clamped anew.
const EQUIPMENT: [&str; 7] = [
    "vice_axis",
    "jaw_height",
    "jaw_length",
    "jaw_width",
    "parallel_height",
    "parallel_width",
    "board_depth",
];
const TAILSTOCK: [&str; 4] = ["tailstock", "centre_diameter", "centre_length", "centre_body"];
const GRIP: [&str; 4] = ["jaws", "stick_out", "grip", "clamps"];
const CLAMP_SIZE: [&str; 3] = ["clamp_length", "clamp_width", "clamp_height"];
const CLAMP_PLACES: [[&str; 2]; 4] = [
    ["clamp_1_x", "clamp_1_y"],
    ["clamp_2_x", "clamp_2_y"],
    ["clamp_3_x", "clamp_3_y"],
    ["clamp_4_x", "clamp_4_y"],
];
/// How far a usual vice opens.
const WIDEST_IN_A_VICE: f64 = 250.0;
/// How far a clamp reaches over the edge of the stock.
const CLAMP_OVERLAP: f64 = 8.0;
/// From the corner of the stock.
const CLAMP_INSET: f64 = 2.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HoldingKind {
    Chuck,
    Collet,
    Vice,
    Table,
    SpoilBoard,
}

impl HoldingKind {
    const ALL: [HoldingKind; 5] = [Self::Chuck, Self::Collet, Self::Vice, Self::Table, Self::SpoilBoard];

    /// The option of a WORKSET's `holding`.
    pub fn word(self) -> &'static str {
        match self {
            Self::Chuck => "chuck",
            Self::Collet => "collet",
            Self::Vice => "vice",
            Self::Table => "table",
            Self::SpoilBoard => "spoil_board",
        }
    }

    pub fn is_round(self) -> bool {
        matches!(self, Self::Chuck | Self::Collet)
    }

    /// What a setter would take.
    pub(crate) fn usual(profile: &Profile, blank: &Size) -> HoldingKind {
        let size = blank.size();
        let is_sheet = size.z <= 6.0 && size.xy().min() >= 8.0 * size.z;
        if profile.is_lathe() || !blank.is_block {
            Self::Chuck
        } else if is_sheet || size.y > WIDEST_IN_A_VICE {
            Self::SpoilBoard
        } else {
            Self::Vice
        }
    }
}

/// The blank, as far as the usual sizes follow it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Size {
    bounds: [Point3<f64>; 2],
    swing: f64,
    pub is_block: bool,
}

impl Size {
    pub fn of(project: &Project) -> Size {
        let (extent, unit) = (project.blank.extent(), project.units.millimetres());
        Size {
            bounds: [extent.low, extent.high].map(|corner| Point3::from(corner) * unit),
            swing: extent.swing * unit,
            is_block: project.blank.is_block(),
        }
    }

    fn size(&self) -> Vector3<f64> {
        self.bounds[1] - self.bounds[0]
    }
}

/// The holding that one WORKSET asks for, with what it takes over from earlier ones.
#[derive(Clone, Debug)]
pub struct Asked {
    pub placing: Placing,
    pub kind: HoldingKind,
    /// No WORKSET has named the kind.
    pub is_assumed: bool,
    /// In this WORKSET's coordinates.
    pub blank: Size,
    given: BTreeMap<&'static str, f64>,
}

pub struct Chuck {
    pub grips_bore: bool,
    pub jaw_height: f64,
    pub jaw_length: f64,
}

pub struct Vice {
    /// 0 for X, or 1 for Y.
    pub closes_along: usize,
    pub jaw_width: f64,
    pub parallel_height: f64,
    pub parallel_width: f64,
}

pub struct Table {
    /// How deep it may be cut.
    pub board_depth: f64,
    /// In X and Y, and above the stock.
    pub clamp_size: [f64; 3],
    pub clamp_places: Vec<[f64; 2]>,
}

pub struct Centre {
    pub diameter: f64,
    pub length: f64,
    pub body: f64,
}

impl Asked {
    fn or(&self, name: &str, usual: f64) -> f64 {
        self.given.get(name).copied().unwrap_or(usual)
    }

    /// `None` where the cuts are to decide.
    pub fn stick_out(&self) -> Option<f64> {
        self.given.get("stick_out").copied()
    }

    pub fn grip(&self) -> Option<f64> {
        self.given.get("grip").copied()
    }

    /// The tailstock aside.
    pub fn grips_as(&self, other: &Asked) -> bool {
        let sizes = |asked: &Asked| {
            asked.given.clone().into_iter().filter(|(name, _)| !TAILSTOCK.contains(name)).collect::<Vec<_>>()
        };
        (self.kind, self.is_assumed, sizes(self)) == (other.kind, other.is_assumed, sizes(other))
    }

    pub fn chuck(&self) -> Chuck {
        let swing = self.blank.swing;
        let height = match self.kind {
            HoldingKind::Collet => (0.2 * swing + 10.0).min(30.0),
            _ => (0.3 * swing + 20.0).min(80.0),
        };
        let length = (0.5 * swing).clamp(25.0, 60.0).round().max(self.grip().unwrap_or(0.0));
        Chuck {
            grips_bore: self.or("jaws", 0.0) == 1.0,
            jaw_height: self.or("jaw_height", height.round()),
            jaw_length: self.or("jaw_length", length),
        }
    }

    pub fn vice(&self) -> Vice {
        let closes_along = if self.or("vice_axis", 0.0) == 1.0 { 0 } else { 1 };
        let size = self.blank.size();
        let jaw_width = [100.0, 125.0].into_iter().find(|width| *width >= size[1 - closes_along]);
        Vice {
            closes_along,
            jaw_width: self.or("jaw_width", jaw_width.unwrap_or(160.0)),
            parallel_height: self.or("parallel_height", 25.0),
            parallel_width: self.or("parallel_width", if size[closes_along] < 30.0 { 1.0 } else { 3.0 }),
        }
    }

    /// Clamps go to the corners, the first two diagonally.
    pub fn table(&self) -> Table {
        let usual_size = [50.0, 25.0, 20.0];
        let clamp_size: [f64; 3] = std::array::from_fn(|axis| self.or(CLAMP_SIZE[axis], usual_size[axis]));
        let corners = CLAMP_PLACES.iter().zip([[0, 0], [1, 1], [1, 0], [0, 1]]);
        let place = |([x, y], ends): (&[&str; 2], [usize; 2])| {
            let outwards = ends.map(|end| 2.0 * end as f64 - 1.0);
            [
                self.or(
                    x,
                    self.blank.bounds[ends[0]].x + outwards[0] * (clamp_size[0] / 2.0 - CLAMP_OVERLAP),
                ),
                self.or(y, self.blank.bounds[ends[1]].y - outwards[1] * (clamp_size[1] / 2.0 + CLAMP_INSET)),
            ]
        };
        Table {
            board_depth: if self.kind == HoldingKind::SpoilBoard { self.or("board_depth", 5.0) } else { 0.0 },
            clamp_size,
            clamp_places: corners.take(self.or("clamps", 0.0) as usize).map(place).collect(),
        }
    }

    /// `None` while the tailstock is back. The usual centre has a long slim point, which fits a hole of `seat` across.
    pub fn centre(&self, seat: f64) -> Option<Centre> {
        let slim = (0.3 * self.blank.swing).clamp(6.0, 40.0).round();
        let diameter = self.or("centre_diameter", slim.max((seat + 2.0).ceil()));
        (self.or("tailstock", 1.0) == 0.0).then(|| Centre {
            diameter,
            length: self.or("centre_length", 45.0),
            body: self.or("centre_body", (3.0 * slim).clamp(30.0, 80.0).max(diameter)),
        })
    }

    pub fn move_tailstock(&mut self, is_forward: bool) {
        self.given.insert("tailstock", f64::from(!is_forward));
    }

    /// Whether it keeps what `earlier` was given for a field.
    fn keeps(&self, earlier: &Asked, names_kind: bool, field: &str) -> bool {
        let is_same_spindle = self.placing.on_sub_spindle == earlier.placing.on_sub_spindle;
        match self.placing.arrival {
            Arrival::Stays => TAILSTOCK.contains(&field) || self.kind == earlier.kind,
            _ if names_kind || !is_same_spindle => false,
            Arrival::Blank => !TAILSTOCK.contains(&field),
            Arrival::Turned { .. } | Arrival::HandedOver { .. } => EQUIPMENT.contains(&field),
        }
    }
}

/// One for each enabled WORKSET, in order.
pub fn holdings(catalogue: &Catalogue, profile: &Profile, project: &Project) -> Vec<Asked> {
    let (blank, unit) = (Size::of(project), project.units.millimetres());
    let mut all = Vec::<Asked>::new();
    let mut last_of_clamping = BTreeMap::<usize, usize>::new();
    for placing in placings(catalogue, profile, project) {
        let Some(form) = project.transitions[placing.workset].form(catalogue, project.units) else {
            continue;
        };
        let source = match placing.arrival {
            Arrival::Turned { from, .. } | Arrival::HandedOver { from, .. } => from,
            Arrival::Blank | Arrival::Stays => placing.clamping,
        };
        let earlier = last_of_clamping.get(&source).map(|index| &all[*index]).or(all.last());
        let named = HoldingKind::ALL.into_iter().find(|kind| form.word("holding") == Some(kind.word()));
        let kind = named.or(earlier.filter(|earlier| !earlier.is_assumed).map(|earlier| earlier.kind));
        let bounds = placing.lie.bounds(blank.bounds.map(|corner| corner / unit)).map(|corner| corner * unit);
        let mut asked = Asked {
            placing,
            kind: kind.unwrap_or_else(|| HoldingKind::usual(profile, &blank)),
            is_assumed: kind.is_none(),
            blank: Size { bounds, ..blank },
            given: BTreeMap::new(),
        };
        let own = given_in(&form, unit);
        if let Some(earlier) = earlier {
            let mut kept = earlier.given.clone();
            kept.retain(|field, _| asked.keeps(earlier, named.is_some(), field));
            // Each of the two fixes the other.
            if own.contains_key("stick_out") || own.contains_key("grip") {
                kept.retain(|field, _| !matches!(*field, "stick_out" | "grip"));
            }
            asked.given = kept;
        }
        asked.given.extend(own);
        last_of_clamping.insert(placing.clamping, all.len());
        all.push(asked);
    }
    all
}

fn given_in(form: &Form<'_>, unit: f64) -> BTreeMap<&'static str, f64> {
    let names = [&EQUIPMENT[..], &TAILSTOCK, &GRIP, &CLAMP_SIZE, CLAMP_PLACES.as_flattened()].concat();
    let given = |name: &'static str| {
        let is_length = form.cycle.field(name)?.kind.measure() == Measure::Length;
        Some((name, form.given(name)? * if is_length { unit } else { 1.0 }))
    };
    names.into_iter().filter_map(given).collect()
}

/// What the optional fields of the WORKSET at `index` come to while they are left out, in the project's units. A
/// choice that it takes over from an earlier WORKSET is given as the index of its option.
pub fn usual_sizes(
    catalogue: &Catalogue,
    profile: &Profile,
    project: &Project,
    index: usize,
) -> Vec<(&'static str, f64)> {
    let asked =
        holdings(catalogue, profile, project).into_iter().find(|asked| asked.placing.workset == index);
    let Some((asked, form)) =
        asked.and_then(|asked| Some((asked, project.transitions[index].form(catalogue, project.units)?)))
    else {
        return Vec::new();
    };
    let (chuck, vice, table, unit) =
        (asked.chuck(), asked.vice(), asked.table(), project.units.millimetres());
    let mut sizes = BTreeMap::from([
        ("jaw_height", chuck.jaw_height),
        ("jaw_length", chuck.jaw_length),
        ("jaw_width", vice.jaw_width),
        ("parallel_height", vice.parallel_height),
        ("parallel_width", vice.parallel_width),
        ("board_depth", table.board_depth),
    ]);
    sizes.extend(CLAMP_SIZE.into_iter().zip(table.clamp_size));
    sizes.extend(CLAMP_PLACES.into_iter().flatten().zip(table.clamp_places.into_iter().flatten()));
    if let Some(centre) = asked.centre(project.blank.extent().bore * unit) {
        sizes.extend(TAILSTOCK[1..].iter().copied().zip([centre.diameter, centre.length, centre.body]));
    }
    // Only the simulation knows how long cut stock is, and how much the cuts need.
    if asked.kind.is_round() && asked.placing.arrival == Arrival::Blank {
        let rest = |taken: Option<f64>| Some(asked.blank.size().z - taken?).filter(|rest| *rest > 0.0);
        let most = if chuck.grips_bore { f64::INFINITY } else { chuck.jaw_length };
        sizes.extend(rest(asked.grip()).map(|rest| ("stick_out", rest)));
        sizes.extend(rest(asked.stick_out()).map(|rest| ("grip", rest.min(most))));
    }
    sizes.extend(&asked.given);
    let hint = |(name, size): (&'static str, f64)| {
        let is_length = form.cycle.field(name)?.kind.measure() == Measure::Length;
        let is_left_out = form.value(name).is_some() && form.given(name).is_none();
        is_left_out.then(|| (name, rounded(if is_length { size / unit } else { size }, 3)))
    };
    sizes.into_iter().filter_map(hint).collect()
}
