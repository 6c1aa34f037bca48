//! Where the stock lies in each setup. The list alone says so, without a simulation.

use nalgebra::{Point3, Vector3};

use crate::cycles::catalogue::Catalogue;
use crate::cycles::catalogue::names::WORKSET;
use crate::machine::Profile;
use crate::part::project::{Form, Project};

/// What one enabled WORKSET works on. Parts, clampings and setups count from 0, in the order of the list.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Placing {
    /// An index into the transitions.
    pub workset: usize,
    pub offset: u16,

    pub part: usize,
    /// One part in one holding. Several WORKSETs may work on it.
    pub clamping: usize,
    /// All that runs between two stops for clamping by hand: two vices, or both spindles, are one setup.
    pub setup: usize,
    pub arrival: Arrival,
    /// The operator has to clamp the stock first, so a setup begins here.
    pub is_by_hand: bool,
    pub on_sub_spindle: bool,
    /// From the blank as the project gives it to this WORKSET's coordinates, in the project's units. Where a Z0 is on
    /// the stock's far end, this takes the blank's. The simulation takes what the cuts have left.
    pub lie: Lie,
}

/// How the stock gets to a WORKSET. `from` is a clamping, and a distance is in the project's units.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Arrival {
    Blank,
    /// It is clamped as an earlier WORKSET left it.
    Stays,
    Turned {
        from: usize,
        turn: Turn,
        zero_distance: Option<f64>,
    },
    /// From one spindle to the other.
    HandedOver {
        from: usize,
        zero_distance: Option<f64>,
    },
}

/// Half a turn about an axis. On a lathe it is always about X, which swaps the ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Turn {
    AboutX,
    AboutY,
    AboutZ,
}

/// Half turns and a shift: each coordinate is multiplied by its sign, and then shifted.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lie {
    pub signs: Vector3<f64>,
    pub shift: Vector3<f64>,
}

impl Lie {
    pub const AS_GIVEN: Lie = Lie::along_z(0.0);

    pub const fn along_z(shift: f64) -> Lie {
        Lie { signs: Vector3::new(1.0, 1.0, 1.0), shift: Vector3::new(0.0, 0.0, shift) }
    }

    pub fn point(&self, point: Point3<f64>) -> Point3<f64> {
        (self.direction(point.coords) + self.shift).into()
    }

    pub fn direction(&self, direction: Vector3<f64>) -> Vector3<f64> {
        direction.component_mul(&self.signs)
    }

    /// The lowest and the highest corner of a box.
    pub fn bounds(&self, corners: [Point3<f64>; 2]) -> [Point3<f64>; 2] {
        let [one, other] = corners.map(|corner| self.point(corner));
        [one.inf(&other), one.sup(&other)]
    }

    pub fn then(&self, next: &Lie) -> Lie {
        Lie { signs: next.direction(self.signs), shift: next.direction(self.shift) + next.shift }
    }

    pub fn undone(&self) -> Lie {
        Lie { signs: self.signs, shift: -self.direction(self.shift) }
    }
}

impl Placing {
    pub fn is_new_clamping(&self) -> bool {
        self.arrival != Arrival::Stays
    }

    /// The part is turned under a work offset that an earlier setup has used, so the setter has to set that again.
    pub fn moves_its_zero(&self, all: &[Placing]) -> bool {
        matches!(self.arrival, Arrival::Turned { .. })
            && all.iter().any(|other| other.setup < self.setup && other.offset == self.offset)
    }

    /// What its arrival does to stock that lies within `bounds`. Those are `scale` times the project's units.
    pub fn movement(&self, is_lathe: bool, [low, high]: [Point3<f64>; 2], scale: f64) -> Lie {
        // The end that is held, or where the user puts the new zero. A sub-spindle's part points towards -Z.
        let far_end = |in_sub_spindle: bool, distance: Option<f64>| match in_sub_spindle {
            true => distance.map_or(high.z, |distance| distance * scale),
            false => distance.map_or(low.z, |distance| -distance * scale),
        };
        match self.arrival {
            Arrival::Blank if self.on_sub_spindle => Lie::along_z(-low.z),
            Arrival::Blank | Arrival::Stays => Lie::AS_GIVEN,
            Arrival::HandedOver { zero_distance, .. } => {
                Lie::along_z(-far_end(!self.on_sub_spindle, zero_distance))
            }
            Arrival::Turned { turn, zero_distance, .. } => {
                let mut lie = Lie { signs: Vector3::repeat(-1.0), shift: low.coords + high.coords };
                if is_lathe {
                    lie.shift = Vector3::zeros();
                }
                lie.shift.z = far_end(self.on_sub_spindle, zero_distance);
                (lie.signs[turn as usize], lie.shift[turn as usize]) = (1.0, 0.0);
                if turn == Turn::AboutZ {
                    lie.shift.z = zero_distance.unwrap_or(0.0) * scale;
                }
                lie
            }
        }
    }
}

/// One for each enabled WORKSET, in order.
pub fn placings(catalogue: &Catalogue, profile: &Profile, project: &Project) -> Vec<Placing> {
    placings_where(catalogue, project, profile.is_lathe(), &|workset| {
        profile.sub_spindle_at(workset.work_offset()).is_some()
    })
}

/// The same without a machine.
pub fn placings_where(
    catalogue: &Catalogue,
    project: &Project,
    is_lathe: bool,
    is_on_sub_spindle: &dyn Fn(&Form<'_>) -> bool,
) -> Vec<Placing> {
    let mut shop = Shop::default();
    let extent = project.blank.extent();
    let blank = [extent.low, extent.high].map(Point3::from);
    let worksets =
        project.transitions.iter().enumerate().filter(|(_, one)| one.cycle == WORKSET && !one.disabled);
    worksets
        .filter_map(|(index, one)| {
            let form = one.form(catalogue, project.units)?;
            Some(shop.place(index, &form, is_lathe, is_on_sub_spindle(&form), blank))
        })
        .collect()
}

/// The one in force at a transition, which may be the WORKSET itself.
pub fn placing_at(placings: &[Placing], transition: usize) -> Option<&Placing> {
    placings[..placings.partition_point(|placing| placing.workset <= transition)].last()
}

/// What the WORKSETs so far have left in the machine.
#[derive(Default)]
struct Shop {
    last: Option<Placing>,
    /// Each work offset that has been used, with what it holds. `None` once that has been taken out.
    offsets: Vec<(u16, Option<Placing>)>,
    parts: usize,
    clampings: usize,
}

impl Shop {
    fn place(
        &mut self,
        workset: usize,
        form: &Form<'_>,
        is_lathe: bool,
        on_sub_spindle: bool,
        blank: [Point3<f64>; 2],
    ) -> Placing {
        let offset = form.work_offset();

        let known = self.offsets.iter().find(|(known, _)| *known == offset).map(|(_, held)| *held);
        let (source, arrival) = self.arrival(form, is_lathe, on_sub_spindle, known.flatten());
        let is_by_hand = match arrival {
            Arrival::Blank => known.is_some(),
            Arrival::Turned { .. } => true,
            Arrival::Stays | Arrival::HandedOver { .. } => false,
        };
        let mut placing = Placing {
            workset,
            offset,

            part: source.map_or(self.parts, |source| source.part),
            clamping: source
                .filter(|_| arrival == Arrival::Stays)
                .map_or(self.clampings, |source| source.clamping),
            setup: self.last.map_or(0, |last| last.setup) + usize::from(is_by_hand),
            arrival,
            is_by_hand,
            on_sub_spindle,
            lie: source.map_or(Lie::AS_GIVEN, |source| source.lie),
        };
        placing.lie = placing.lie.then(&placing.movement(is_lathe, placing.lie.bounds(blank), 1.0));
        self.parts = self.parts.max(placing.part + 1);
        self.clampings = self.clampings.max(placing.clamping + 1);
        if is_by_hand && let Some(ended) = source.or(known.flatten()) {
            for (_, held) in &mut self.offsets {
                held.take_if(|held| held.clamping == ended.clamping);
            }
        }
        self.offsets.retain(|(known, _)| *known != offset);
        self.offsets.push((offset, Some(placing)));
        *self.last.insert(placing)
    }

    /// With the WORKSET whose stock it takes. `own` is the last one under the same work offset.
    fn arrival(
        &self,
        form: &Form<'_>,
        is_lathe: bool,
        on_sub_spindle: bool,
        own: Option<Placing>,
    ) -> (Option<Placing>, Arrival) {
        let Some(last) = self.last else { return (None, Arrival::Blank) };
        let stock = form.given("stock").and(form.word("stock"));
        let zero_distance = form.given("zero_distance");
        let turn = match stock {
            Some("turned_round" | "flipped_x" | "flipped_y") if is_lathe => Some(Turn::AboutX),
            Some("turned_round") => Some(Turn::AboutZ),
            Some("flipped_x") => Some(Turn::AboutX),
            Some("flipped_y") => Some(Turn::AboutY),
            _ => None,
        };
        let changes_spindle = last.on_sub_spindle != on_sub_spindle;
        let turned = |source: Placing, turn| {
            (Some(source), Arrival::Turned { from: source.clamping, turn, zero_distance })
        };
        match (own, turn, stock) {
            // The sub-spindle works on the other end without any turning.
            (Some(own), ..) if changes_spindle && on_sub_spindle => (Some(own), Arrival::Stays),
            (Some(own), Some(turn), _) => turned(own, turn),
            (Some(own), _, Some("other_part")) if own.clamping == last.clamping => (None, Arrival::Blank),
            (Some(own), ..) => (Some(own), Arrival::Stays),
            (None, _, Some("other_part")) => (None, Arrival::Blank),
            (None, ..) if changes_spindle && (on_sub_spindle || stock.is_some()) => {
                (Some(last), Arrival::HandedOver { from: last.clamping, zero_distance })
            }
            (None, Some(turn), _) => turned(last, turn),
            (None, None, Some(_)) => (Some(last), Arrival::Stays),
            (None, None, None) => (None, Arrival::Blank),
        }
    }
}
