//! The stock from transition to transition, and the number that it gives a linked field.

use std::collections::HashMap;

use super::envelope::{Envelope, NEAR};
use super::links::end_of;
use crate::base::units::Units;
use crate::cycles::catalogue::names::WORKSET;
use crate::cycles::catalogue::{Catalogue, Cycle, Field, Follows, Layout, Role, SectionKind};
use crate::part::contour::Outline;
use crate::part::project::{Before, Blank, Link, Project, Transition};
use crate::part::sections::Earlier;
use crate::part::setup::placing::{Arrival, Placing, placing_at, placings_where};

/// In millimetres, on the diameter: how far a blade goes past the axis or the bore, and how far before that it slows down.
const PAST_THE_BORE: f64 = 1.0;
const SLOW_CORE: f64 = 8.0;
const SLOW_WALL: f64 = 3.0;

pub struct Surfaces<'a> {
    catalogue: &'a Catalogue,
    pub units: Units,
    blank: Blank,
    placings: Vec<Placing>,
    /// The clamping in force with its stock, and the others.
    pub clamping: usize,
    pub stock: Envelope,
    others: HashMap<usize, Envelope>,
    /// The last turned contour that was solved, with its index.
    contour: Option<(usize, Option<Outline>)>,
}

impl<'a> Surfaces<'a> {
    pub fn at_start(catalogue: &'a Catalogue, project: &Project) -> Surfaces<'a> {
        // A project names no machine. A part in a sub-spindle points towards -Z, and its safe Z lies there.
        let (is_lathe, face) = (!project.blank.is_block(), project.blank.extent().high[2]);
        let points_back = |one: &&Transition| match one.links.get("safe_plane_z") {
            Some(Link::Clears(gap)) => *gap < 0.0,
            _ => one.number("safe_plane_z").is_some_and(|z| z < face.min(0.0)),
        };
        let worksets = project.transitions.iter().filter(|one| is_lathe && one.cycle == WORKSET);
        let sub_offsets: Vec<Option<&str>> =
            worksets.filter(points_back).map(|one| one.stored_text("work_offset")).collect();
        let placings = placings_where(catalogue, project, is_lathe, &|workset| {
            sub_offsets.contains(&workset.word("work_offset"))
        });
        Surfaces {
            catalogue,
            units: project.units,
            blank: project.blank.clone(),
            placings,
            clamping: 0,
            stock: Envelope::of(&project.blank),
            others: HashMap::new(),
            contour: None,
        }
    }

    /// Lays the stock as the transition at `index` has it, if that is a WORKSET.
    pub fn enter(&mut self, index: usize) {
        let Ok(at) = self.placings.binary_search_by_key(&index, |placing| placing.workset) else { return };
        let placing = self.placings[at];
        self.others.insert(self.clamping, self.stock.clone());
        let source = match placing.arrival {
            Arrival::Blank => None,
            Arrival::Stays => self.others.get(&placing.clamping).cloned(),
            Arrival::Turned { from, .. } | Arrival::HandedOver { from, .. } => {
                self.others.get(&from).map(Envelope::taken_out)
            }
        };
        let source = source.unwrap_or_else(|| Envelope::of(&self.blank));
        let lie = placing.movement(!source.is_block, source.bounds, 1.0);
        self.stock = source.moved(&lie, if placing.on_sub_spindle { -1.0 } else { 1.0 });
        self.clamping = placing.clamping;
    }

    /// Takes off what a transition cuts.
    pub fn pass(&mut self, before: Before<'_>, transition: &Transition) -> Option<()> {
        let cycle = self.catalogue.cycle(&transition.cycle).filter(|_| !transition.disabled)?;
        let form = || transition.form(self.catalogue, self.units);
        let has_fixed_end = cycle.fields().iter().any(|field| field.measured_from.is_some());
        match cycle.equipment.work? {
            "milling" if has_fixed_end && is_along_z(cycle, transition, before) => {
                self.stock.mill_face(&form()?, self.position(before)?)
            }
            "milling" => None,
            _ if has_fixed_end => self.stock.turn_step(&form()?),
            _ if cycle.section == Some(SectionKind::Turned) => {
                let (form, outline) = (form()?, self.contour(before)?.clone());
                self.stock.turn_contour(&form, &outline)
            }
            _ if cycle.has(Role::SlowRpm) => {
                let width = before.transition(before.tool).and_then(|tool| tool.number("width"));
                self.stock.part_off(&form()?, width.unwrap_or(0.0))
            }
            _ if cycle.has(Role::Depth) => {
                self.stock.drill(&form()?, &before.form(before.tool, self.catalogue, self.units)?)
            }
            _ => None,
        }
    }

    fn contour(&mut self, before: Before<'_>) -> Option<&Outline> {
        let index = before.turned_contour?;
        self.contour.take_if(|(known, _)| *known != index);
        self.contour
            .get_or_insert_with(|| (index, Earlier::of(self.catalogue, before, self.units).turned))
            .1
            .as_ref()
    }

    /// Where the cuts go, if that is one place.
    pub fn position(&self, before: Before<'_>) -> Option<[f64; 2]> {
        let Some(pattern) = before.transition(before.pattern) else { return Some([0.0; 2]) };
        let cycle =
            self.catalogue.cycle(&pattern.cycle).filter(|cycle| cycle.layout == Some(Layout::OnePoint))?;
        Some([pattern.number(&cycle.fields().first()?.name)?, pattern.number(&cycle.fields().get(1)?.name)?])
    }

    /// Where the stock ends towards one of a WORKSET's safety planes.
    pub fn towards_plane(&self, workset: &Transition, name: &str) -> Option<f64> {
        let (stock, high) = (&self.stock, self.stock.bounds[1]);
        match name {
            _ if workset.cycle != WORKSET => None,
            "safe_plane_x" => Some(if stock.is_block { high.x } else { 2.0 * high.x }),
            "safe_plane_y" => Some(high.y),
            "safe_plane_z" => Some(stock.face()),
            _ => None,
        }
    }

    /// `None` where the stock says nothing of the field, as of a bore in solid stock.
    pub fn value(
        &mut self,
        before: Before<'_>,
        cycle: &Cycle,
        cut: &Transition,
        field: &Field,
    ) -> Option<f64> {
        let number = |role| cut.number(&cycle.field_with(role)?.name);
        let word = |role| cut.stored_text(&cycle.field_with(role)?.name);
        let in_units = |millimetres: f64| millimetres / self.units.millimetres();
        match field.follows? {
            Follows::Face if cycle.has(Role::RecessWidth) => {
                (word(Role::Side) == Some("face")).then(|| self.stock.face())
            }
            Follows::Face => Some(self.shoulder(cycle, cut).unwrap_or(self.stock.face())),
            Follows::Diameter => self.diameter(before, cycle, cut),
            Follows::Allowance => self.blank.stock_on_contour(
                &cut.form(self.catalogue, self.units)?,
                before,
                &placing_at(&self.placings, before.index())?.lie,
            ),
            Follows::Surface if is_along_z(cycle, cut, before) => Some(self.stock.face()),
            Follows::Surface
                if before.plane.is_some() || self.stock.is_block || word(Role::Plane) == Some("XZ") =>
            {
                None
            }
            Follows::Surface => match self.position(before) {
                Some([z, _]) => self.stock.diameter([z - NEAR, z + NEAR]),
                None => self.stock.swing(),
            },
            size @ (Follows::Length | Follows::Width | Follows::Swing) => self
                .stock
                .covered_from(self.position(before).filter(|_| is_along_z(cycle, cut, before))?, size),
            end @ (Follows::Through | Follows::Core) => {
                let kerf = self.kerf(before, number(Role::StartZ)?);
                let bores = || self.stock.bores(kerf);
                let (narrowest, widest) = (bores().reduce(f64::min)?, bores().reduce(f64::max)?);
                let core = if widest > 0.0 { widest + in_units(SLOW_WALL) } else { in_units(SLOW_CORE) };
                let outside = number(Role::StartX)?;
                Some(if end == Follows::Through {
                    narrowest - in_units(PAST_THE_BORE)
                } else {
                    core.min((outside + widest) / 2.0)
                })
            }
        }
    }

    /// Where a step first meets stock. That is behind the face if an earlier step is thinner.
    fn shoulder(&self, cycle: &Cycle, cut: &Transition) -> Option<f64> {
        let start = &cycle.field_with(Role::StartX)?.name;
        let depth = cycle.fields().iter().find(|field| field.measured_from.as_ref() == Some(start))?;
        let is_inside = cut.stored_text(&cycle.field_with(Role::Side)?.name) == Some("inside");
        let z = self.stock.first_beyond(end_of(cycle, cut, depth)?, is_inside)?;
        let end = end_of(cycle, cut, cycle.field_with(Role::Length)?)?;
        ((z - end) * self.stock.free_end > NEAR).then_some(z)
    }

    /// What a blade takes behind a part's back face.
    fn kerf(&self, before: Before<'_>, back: f64) -> [f64; 2] {
        let width = before.transition(before.tool).and_then(|tool| tool.number("width")).unwrap_or(0.0);
        within(back, back - self.stock.free_end * width)
    }

    /// The diameter of the stock that a turned cut meets first.
    pub fn diameter(&mut self, before: Before<'_>, cycle: &Cycle, cut: &Transition) -> Option<f64> {
        let number = |role| cut.number(&cycle.field_with(role)?.name);
        let side = cycle.field_with(Role::Side).and_then(|field| cut.stored_text(&field.name));
        let start = number(Role::StartZ)?;
        let range = match (number(Role::Length), number(Role::RecessWidth)) {
            (Some(length), _) => within(start, start + length),
            (_, Some(_)) if side == Some("face") => return None,
            // A recess is measured at its first wall.
            (_, Some(width)) => within(start, start + 3.0 * NEAR * width.signum()),
            _ if cycle.section.is_none() => self.kerf(before, start),
            _ => {
                let outline = self.contour(before)?;
                let ends = [outline.start.u, outline.end().u];
                within(ends[0].min(ends[1]).min(start), ends[0].max(ends[1]).max(start))
            }
        };
        match side {
            Some("inside") => self.stock.bores(range).filter(|bore| *bore > 0.0).reduce(f64::min),
            _ => self.stock.diameter(range),
        }
    }
}

fn within(one: f64, other: f64) -> [f64; 2] {
    [one.min(other) + NEAR, one.max(other) - NEAR]
}

pub fn is_along_z(cycle: &Cycle, cut: &Transition, before: Before<'_>) -> bool {
    let plane = cycle.field_with(Role::Plane).and_then(|field| cut.stored_text(&field.name));
    before.plane.is_none() && matches!(plane, None | Some("XY" | "XC"))
}
