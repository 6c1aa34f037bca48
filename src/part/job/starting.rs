//! The values and links that a new transition starts with, so that it opens on the stock and without a fault.

use super::envelope::Envelope;
use super::links::{self, Context};
use super::surfaces::is_along_z;
use crate::base::number::rounded;
use crate::base::units::Units;
use crate::base::value::FieldValue;

use crate::cycles::catalogue::names::ISLAND;
use crate::cycles::catalogue::{
    Catalogue, Cycle, Field, Follows, FormSection, Group, Kind, Plain, Role, ToolKind,
};
use crate::machine::Profile;
use crate::part::contour::{Point, RowsKind, placed_rows, usual_scale};
use crate::part::project::{Before, Link, Project, Transition};

/// What a cut takes from its tool: the role of its field, and the name of the tool's.
const FROM_THE_TOOL: [(Role, &str); 4] = [
    (Role::Pitch, "pitch"),
    (Role::ProfileAngle, "thread_angle"),
    (Role::TipAngle, "tip_angle"),
    (Role::EnteringAngle, "entering_angle"),
];

/// What a field of a new transition follows.
fn usual_link(cycle: &Cycle, field: &Field) -> Option<Link> {
    // Any field may be named `pitch`, such as a chain's.
    let of_tool = FROM_THE_TOOL
        .iter()
        .find(|(role, _)| field.role == Some(*role) && field.declares_role && cycle.cuts());
    let of_stock = field.follows.filter(|_| cycle.own.is_none()).map(|_| Link::Stock);
    of_tool
        .map(|(_, name)| Link::Tool((*name).to_owned()))
        .or(field.like.clone().map(Link::Field))
        .or(of_stock)
}

/// What a field of the transition at `index` can be made to follow again, and the value that this gives now.
pub fn relink(
    catalogue: &Catalogue,
    project: &Project,
    index: usize,
    name: &str,
) -> Option<(Link, FieldValue)> {
    let transition = &project.transitions[index];
    let cycle = catalogue.cycle(&transition.cycle)?;
    let field = cycle.field(name)?;
    let roughing = transition
        .links
        .values()
        .find(|link| link.operation().is_some() && field.section != FormSection::Cutting);
    let link = match usual_link(cycle, field) {
        link @ Some(Link::Tool(_)) => link,
        usual => roughing.cloned().or(usual),
    }?;
    let (mut context, before) = Context::at(catalogue, project, index);
    context.value(before, transition, name, &link).map(|value| (link, value))
}

/// Links the last transition's fields to the stock and the tool, and gives them their numbers.
fn link_to_job(catalogue: &Catalogue, project: &mut Project) -> Option<()> {
    let mut cut = project.transitions.last()?.clone();
    let cycle = catalogue.cycle(&cut.cycle)?;
    let (mut context, before) = Context::at(catalogue, project, project.transitions.len() - 1);
    cut.links = cycle
        .fields()
        .iter()
        .filter_map(|field| Some((field.name.clone(), usual_link(cycle, field)?)))
        .collect();
    // The diameter depends on where the cut begins.
    for (name, link) in [cut.links.clone(), cut.links.clone()].into_iter().flatten() {
        if let Some(value) =
            context.value(before, &cut, &name, &link).filter(|_| cut.fields.contains_key(&name))
        {
            cut.fields.insert(name, value);
        }
    }
    *project.transitions.last_mut()? = cut;
    Some(())
}

/// Makes the safety planes of the WORKSET at `index` keep their distance from the stock.
pub fn link_workset(catalogue: &Catalogue, profile: &Profile, project: &mut Project, index: usize) {
    let (context, _) = Context::at(catalogue, project, index);
    let workset = &mut project.transitions[index];
    // The stock is taken to be on a lathe if it is round, and X means another thing on a mill.
    let has_usual_x = project.blank.is_block() != profile.is_lathe();
    for name in ["safe_plane_x", "safe_plane_y", "safe_plane_z"].into_iter().skip(usize::from(!has_usual_x)) {
        if let Some((stock, plane)) = context.surfaces.towards_plane(workset, name).zip(workset.number(name))
        {
            workset.links.insert(name.to_owned(), Link::Clears(rounded(plane - stock, 6)));
        }
    }
}

/// Fits the last transition, which is new, to the stock that it finds. Sizes that the user has given such a transition
/// before, which `has_habits` says, stay unless `is_sound` refuses them.
pub fn start_from_job(
    catalogue: &Catalogue,
    profile: &Profile,
    project: &mut Project,
    has_habits: bool,
    is_sound: &dyn Fn(&Project) -> bool,
) -> Option<()> {
    let index = project.transitions.len().checked_sub(1)?;
    let mut cut = project.transitions[index].clone();
    let cycle = catalogue.cycle(&cut.cycle)?;
    let (mut context, before) = Context::at(catalogue, project, index);
    let stock = context.surfaces.stock.clone();
    if cycle.plain == Some(Plain::Contour) {
        fit_contour(cycle, &mut cut, &stock, project.units);
    } else if cycle.is_pattern() && !has_habits {
        centre_pattern(cycle, &mut cut, &stock);
    } else if cycle.cuts() && cycle.own.is_none() {
        let start = Start { cycle, stock: &stock, units: project.units, before };
        start.fit_along_tool(&mut cut, has_habits);
        if !has_habits {
            start.only_spot(&mut cut);
        }
        // A thread's diameter is a finished size, so it starts at the stock's and then stays.
        if cycle.has(Role::ThreadHeight) {
            let diameter = context.surfaces.diameter(before, cycle, &cut);
            put(cycle.field_with(Role::StartX), &mut cut, diameter);
        }
    }
    project.transitions[index] = cut;
    link_to_job(catalogue, project);
    if project.blank.is_block() == profile.is_lathe()
        && !is_along_z(cycle, &project.transitions[index], Before::default())
    {
        project.transitions[index].links.retain(|_, link| *link != Link::Stock);
    }
    links::follow(project);
    resize_until_sound(cycle, &stock, project, is_sound);
    Some(())
}

fn put(field: Option<&Field>, cut: &mut Transition, value: Option<f64>) {
    if let Some((stored, value)) = field.and_then(|field| cut.fields.get_mut(&field.name)).zip(value) {
        *stored = FieldValue::Number(rounded(value, 6));
    }
}

/// Two digits, and no larger than it was.
fn neat(size: f64) -> f64 {
    let step = 10_f64.powf(size.abs().max(1e-3).log10().floor() - 1.0);
    rounded((size / step + 1e-9 * size.signum()).trunc() * step, 6)
}

/// The lengths that give a cut or a pattern its size in the plane.
fn is_size(field: &Field) -> bool {
    let is_placed = matches!(
        field.role,
        Some(Role::Start | Role::StartX | Role::StartZ | Role::Pitch | Role::ThreadHeight)
    );
    matches!(field.kind, Kind::Length | Kind::Diameter)
        && field.section == FormSection::Geometry
        && field.follows.is_none()
        && !is_placed
}

/// A pattern begins with its place. On a block that is the middle, and its sizes shrink until they are on the stock.
fn centre_pattern(cycle: &Cycle, pattern: &mut Transition, stock: &Envelope) {
    let [low, high] = stock.bounds;
    let mut sizes = cycle.fields().iter().filter(|field| is_size(field));
    for axis in 0..2 {
        put(sizes.next(), pattern, Some((low[axis] + high[axis]) / 2.0));
    }
    let room = 0.2 * (high.x - low.x).min(high.y - low.y);
    for field in sizes {
        put(
            Some(field),
            pattern,
            pattern.number(&field.name).filter(|size| *size > room).map(|_| neat(room)),
        );
    }
}

/// Shrinks the contour that a new transition holds, and moves it onto the stock.
fn fit_contour(cycle: &Cycle, contour: &mut Transition, stock: &Envelope, units: Units) -> Option<()> {
    let (field, kind) = cycle.fields().iter().find_map(|field| Some((field, field.kind.rows()?)))?;
    let [low, high] = stock.bounds;
    let (size, middle) = (high - low, nalgebra::center(&low, &high));
    let (room, origin, sense) = match kind {
        RowsKind::TurnedContour if !stock.is_block => {
            let bore = stock.bores([f64::MIN, f64::MAX]).reduce(f64::min).unwrap_or(0.0);
            let face = if (low.z..=high.z).contains(&0.0) { 0.0 } else { stock.face() };
            let room = ((stock.swing()? - bore) / 30.0).min(size.z / 40.0);
            (room, Point::new(face, bore / 2.0), stock.free_end)
        }
        RowsKind::MilledContour if stock.is_block => {
            // An island lies within the usual contour.
            let share = if cycle.name() == ISLAND { 0.25 } else { 1.0 };
            (
                share * (size.x / 36.0).min(size.y / 24.0).min(usual_scale(units)),
                Point::new(middle.x, middle.y),
                1.0,
            )
        }
        _ => return None,
    };
    let rows = placed_rows(kind, neat(room).min(usual_scale(units)), origin, sense);
    contour.fields.insert(field.name.clone(), FieldValue::Rows(rows));
    Some(())
}

struct Start<'a> {
    cycle: &'a Cycle,
    stock: &'a Envelope,
    units: Units,
    before: Before<'a>,
}

/// For a tool that only begins or chamfers a hole, a usual depth of its tip.
pub fn spotting_depth(before: Before<'_>) -> Option<f64> {
    let tool = before.transition(before.tool)?;
    let diameters = match ToolKind::of(tool.stored_text("shape")?)? {
        ToolKind::SpotDrill | ToolKind::Countersink => 0.25,
        ToolKind::CentreDrill => 2.0,
        _ => return None,
    };
    Some(neat(diameters * tool.number("diameter")?))
}

impl Start<'_> {
    fn only_spot(&self, cut: &mut Transition) -> Option<()> {
        let (depth, field) = (spotting_depth(self.before)?, self.cycle.field_with(Role::Depth)?);
        *cut.fields.get_mut("depth_to")? = FieldValue::Word("tip".to_owned());
        put(Some(field), cut, cut.number(&field.name).map(|size| size.signum() * size.abs().min(depth)));
        Some(())
    }

    /// Points depths and lengths into the stock, and keeps them well within it.
    fn fit_along_tool(&self, cut: &mut Transition, has_habits: bool) {
        let (cycle, stock) = (self.cycle, self.stock);
        let (length, swing) = (stock.bounds[1].z - stock.bounds[0].z, stock.swing().unwrap_or(0.0));
        let share = if has_habits { 1.0 } else { 0.4 };
        let is_axial = is_along_z(cycle, cut, self.before);
        let inward =
            |size: f64, room: f64| -stock.free_end * if size.abs() > room { neat(room) } else { size.abs() };
        for field in cycle.fields() {
            let Some(size) = cut.number(&field.name) else { continue };
            let is_radial = field
                .measured_from
                .as_ref()
                .and_then(|name| cycle.field(name))
                .is_some_and(|it| it.kind == Kind::Diameter);
            let fitted = match field.role {
                // Facing goes to the work zero, if the blank has stock above that.
                Some(Role::Depth)
                    if field.measured_from.is_some() && is_axial && stock.face() * stock.free_end > 0.0 =>
                {
                    -stock.face()
                }
                Some(Role::Depth) if !is_axial => size.signum() * size.abs().min(neat(share * swing / 2.0)),
                Some(Role::Depth) => inward(size, share * length),
                Some(Role::Length) if !has_habits || size.abs() > length => inward(size, share * length),
                Some(Role::StartZ) if cycle.has(Role::ThreadHeight) && !has_habits => {
                    stock.face() + stock.free_end * size.abs()
                }
                Some(Role::StartZ) if !cycle.has(Role::ThreadHeight) => inward(size, share * length),
                Some(Role::RecessWidth) if !has_habits => {
                    let blade =
                        self.before.transition(self.before.tool).and_then(|tool| tool.number("width"));
                    inward(size, 0.2 * length).abs().max(blade.unwrap_or(0.0)) * -stock.free_end
                }
                None if is_radial
                    || cycle.group == Group::Turning
                        && is_size(field)
                        && field.kind == Kind::Length
                        && size > 0.0 =>
                {
                    let bore = stock.bores([f64::MIN, f64::MAX]).fold(0.0, f64::max);
                    let is_to_axis =
                        cycle.fields().iter().any(|field| field.follows == Some(Follows::Through));
                    if is_to_axis || has_habits {
                        size
                    } else {
                        size.min(neat(share * (swing - bore) / 2.0).max(0.1 / self.units.millimetres()))
                    }
                }
                _ => size,
            };
            put(Some(field), cut, Some(fitted));
        }
    }
}

/// Tries the sizes in the plane smaller and larger, and takes the first set that is sound and lies on the stock.
fn resize_until_sound(
    cycle: &Cycle,
    stock: &Envelope,
    project: &mut Project,
    is_sound: &dyn Fn(&Project) -> bool,
) {
    let index = project.transitions.len() - 1;
    let (first, [low, high]) = (project.transitions[index].clone(), stock.bounds);
    let is_free = |field: &&Field| {
        is_size(field)
            && field.role != Some(Role::Depth)
            && field.measured_from.is_none()
            && !first.is_linked(&field.name)
    };
    let sizes: Vec<(&Field, f64)> = cycle
        .fields()
        .iter()
        .filter(is_free)
        .filter_map(|field| Some((field, first.number(&field.name)?)))
        .collect();
    let largest = sizes.iter().fold(0.0, |largest, (_, size)| size.abs().max(largest));
    let room = 0.8 * (high.x - low.x).min(high.y - low.y);
    let mut scales = vec![1.0, 0.7, 0.5, 1.4, 0.35, 2.0, 0.2, 3.0, 0.1, 5.0];
    scales.sort_by_key(|scale| cycle.group == Group::Milling && largest * scale > room);
    for scale in scales.into_iter().filter(|_| cycle.cuts() && !sizes.is_empty()) {
        for (field, size) in &sizes {
            put(
                Some(field),
                &mut project.transitions[index],
                Some(if scale == 1.0 { *size } else { neat(size * scale) }),
            );
        }
        if is_sound(project) {
            return;
        }
    }
    project.transitions[index] = first;
}
