//! Sizes that do not come out as they were typed, because of the stock before or after their cut.

use super::envelope::NEAR;
use super::links::{Context, end_of};
use crate::cycles::catalogue::names::WORKSET;
use crate::cycles::catalogue::{Catalogue, Cycle, Field, Follows, Group, Kind, Role};
use crate::part::fits::read_size;
use crate::part::project::{Before, END, Link, Project, Transition};

/// In millimetres: what a drilled hole's depth may lose unnoticed, and any other depth.
const HOLE_PLAY: f64 = 0.5;
const DEPTH_PLAY: f64 = 0.02;

/// In the project's units.
pub enum Drift {
    /// The stock ends at `face`, short of where the cut does.
    ShortStock { face: f64, end: f64 },
    /// A later cut takes so much off the surface that the depth counts from.
    Shallower(f64),
    /// A later cut takes all of a toleranced diameter to `diameter` or beyond.
    Recut { size: String, diameter: f64 },
}

/// Each with the index of its transition.
pub fn drifts(catalogue: &Catalogue, project: &Project) -> Vec<(usize, Drift)> {
    let (mut context, mut found) = (Context::new(catalogue, project), Vec::new());
    let mut open: Vec<Cut<'_>> = Vec::new();
    for (index, transition) in project.transitions.iter().enumerate() {
        let cycle = catalogue.cycle(&transition.cycle).filter(|_| !transition.disabled);
        let parts_off = cycle.is_some_and(|cycle| cycle.has(Role::SlowRpm));
        if parts_off || transition.cycle == WORKSET {
            found.extend(open.iter().filter_map(|cut| cut.after_later_cuts(&mut context)));
        }
        let clamping = context.surfaces.clamping;
        let before = context.enter(&project.transitions[..index]);
        if parts_off || clamping != context.surfaces.clamping {
            open.clear();
        }
        if let Some(cycle) = cycle.filter(|cycle| cycle.cuts() && cycle.own.is_none() && !parts_off) {
            let cut = Cut { cycle, transition, before };
            found.extend(cut.short_stock(&context).map(|drift| (index, drift)));
            open.push(cut);
        }
        context.leave(before, transition);
    }
    found.extend(open.iter().filter_map(|cut| cut.after_later_cuts(&mut context)));
    found
}

struct Cut<'p> {
    cycle: &'p Cycle,
    transition: &'p Transition,
    before: Before<'p>,
}

impl Cut<'_> {
    fn follows_stock(&self, field: &Field) -> bool {
        self.transition.links.get(&field.name) == Some(&Link::Stock)
    }

    fn short_stock(&self, context: &Context<'_>) -> Option<Drift> {
        let size = self.cycle.field_with(Role::Length).or(self.cycle.field_with(Role::Depth))?;
        let start =
            self.cycle.field(size.measured_from.as_ref()?).filter(|start| self.follows_stock(start))?;
        let (face, end) = (self.transition.number(&start.name)?, end_of(self.cycle, self.transition, size)?);
        let stock = &context.surfaces.stock;
        ((face - stock.face()).abs() < NEAR && (end - face) * stock.free_end > NEAR)
            .then_some(Drift::ShortStock { face, end })
    }

    fn after_later_cuts(&self, context: &mut Context<'_>) -> Option<(usize, Drift)> {
        let keeps_its_end = self.cycle.fields().iter().any(|field| field.measured_from.is_some());
        let drift = if keeps_its_end { self.recut(context) } else { self.shallower(context) };
        Some((self.before.index(), drift?))
    }

    fn shallower(&self, context: &mut Context<'_>) -> Option<Drift> {
        let is_surface = |field: &&Field| {
            matches!(field.follows, Some(Follows::Face | Follows::Surface | Follows::Diameter))
                && self.follows_stock(field)
        };
        let lost = self.cycle.fields().iter().filter(is_surface).find_map(|start| {
            let now = context.surfaces.value(self.before, self.cycle, self.transition, start)?;
            let moved = (now - self.transition.number(&start.name)?).abs();
            let is_radial =
                start.kind == Kind::Diameter || self.transition.stored_text("plane") == Some("ZC");
            Some(if is_radial { moved / 2.0 } else { moved }).filter(|lost| *lost > NEAR)
        })?;
        let (units, stock) = (context.surfaces.units, &context.surfaces.stock);
        let form = self.transition.form(context.catalogue, units)?;
        let depth =
            form.value("depth").filter(|_| !self.transition.fields.contains_key(&format!("{END}depth")))?;
        let play = if self.cycle.group == Group::Drilling { HOLE_PLAY } else { DEPTH_PLAY };
        let goes_through = depth.abs() - lost > stock.bounds[1].z - stock.bounds[0].z - NEAR;
        (lost * units.millimetres() > play && lost < depth.abs() && !goes_through)
            .then_some(Drift::Shallower(lost))
    }

    fn recut(&self, context: &Context<'_>) -> Option<Drift> {
        let size = *self.transition.fields.get(&format!("{END}depth"))?.formulas().first()?;
        let limits = read_size(size, context.surfaces.units)?.ok()?;
        let number = |role| self.transition.number(&self.cycle.field_with(role)?.name);
        let (start, end) = (number(Role::StartZ)?, number(Role::StartZ)? + number(Role::Length)?);
        let (range, stock) = ([start.min(end) + NEAR, start.max(end) - NEAR], &context.surfaces.stock);
        let diameter = match self.transition.stored_text("side") {
            Some("inside") => {
                stock.bores(range).reduce(f64::min).filter(|bore| *bore > limits.nominal + limits.upper)
            }
            _ => stock.diameter(range).filter(|diameter| *diameter < limits.nominal + limits.lower),
        }?;
        Some(Drift::Recut { size: size.to_owned(), diameter })
    }
}
