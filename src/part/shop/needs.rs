//! What a new transition needs before it, by its cycle's description.

use super::cutting::{Limits, blank_diameter};
use super::{ListedTool, before, from, setup_at};
use crate::base::number::rounded;
use crate::base::value::FieldValue;
use crate::cycles::catalogue::names::{ISLAND, MILLCONTOUR, TOOLPATH, TOOLSET, TURNCONTOUR, UNIT};
use crate::cycles::catalogue::{Catalogue, Cycle, Role, SectionKind};
use crate::machine::Profile;
use crate::part::project::{Form, Material, Project, Transition};

#[derive(Clone, Debug, PartialEq)]
pub enum Need {
    /// A TOOLSET that suits the cycle, with a free tool number.
    Tool(Box<Transition>),
    /// Positions, such as those of [`pattern_for`].
    Pattern,
}

/// Whether `cycle` can cut with the tool of a TOOLSET.
pub fn serves(tool: &Form<'_>, cycle: &Cycle) -> bool {
    tool.word("work") == cycle.equipment.work
        && tool.word("shape").is_some_and(|shape| cycle.equipment.takes_tool(shape))
}

/// What has to go before a new transition of `cycle` at the index `place`, in this order.
pub fn needs(catalogue: &Catalogue, project: &Project, place: usize, cycle: &Cycle) -> Vec<Need> {
    let equipment = &cycle.equipment;
    let mut needs = Vec::new();
    let before = before(catalogue, project, place);
    // The stop for clamping ends the tool's use.
    let is_clamped_anew = before.setup > before.tool
        && before
            .transition(before.setup)
            .and_then(|setup| setup.stored_text("stock"))
            .is_some_and(|stock| stock != "as_before");
    if is_clamped_anew
        || !before.form(before.tool, catalogue, project.units).is_some_and(|tool| serves(&tool, cycle))
    {
        needs.extend(new_tool(catalogue, project, place, cycle).map(|toolset| Need::Tool(Box::new(toolset))));
    }
    let pattern = pattern_in_force(catalogue, project, place);
    if equipment.at_positions && !pattern.is_some_and(|pattern| equipment.takes_pattern(&pattern.cycle)) {
        needs.push(Need::Pattern);
    }
    needs
}

/// The contour that has to go before a new transition of `cycle` at the index `place`, if none is in force.
pub fn contour_needed<'a>(
    catalogue: &'a Catalogue,
    project: &Project,
    place: usize,
    cycle: &Cycle,
) -> Option<&'a Cycle> {
    let before = before(catalogue, project, place);
    let (name, held) = match (cycle.section, cycle.name()) {
        (Some(SectionKind::Turned), _) => (TURNCONTOUR, before.turned_contour),
        (Some(SectionKind::Milled), _) | (_, ISLAND) => (MILLCONTOUR, before.milled_contour),
        _ => return None,
    };
    catalogue.cycle(name).filter(|_| held.is_none())
}

/// The pattern to offer first for `cycle`.
pub fn pattern_for<'a>(catalogue: &'a Catalogue, cycle: &Cycle) -> Option<&'a Cycle> {
    catalogue
        .cycles()
        .iter()
        .find(|pattern| pattern.is_pattern() && cycle.equipment.takes_pattern(pattern.name()))
}

/// The TOOLSET that has to go after a new one at `place`, so that the cuts from there on keep their tool.
pub fn tool_to_restore(catalogue: &Catalogue, project: &Project, place: usize) -> Option<Transition> {
    from(project, place)
        .filter_map(|transition| catalogue.cycle(&transition.cycle))
        .find(|cycle| [TOOLSET, TOOLPATH].contains(&cycle.name()) || cycle.cuts())
        .filter(|cycle| cycle.name() != TOOLSET)?;
    project.transitions.get(before(catalogue, project, place).tool?).cloned()
}

/// Gives a new transition the plane for a tool along Z that the machine has, if it lacks the chosen one,
/// and new literal lines the machine's dialect and unit.
pub fn suit_plane(transition: &mut Transition, catalogue: &Catalogue, profile: &Profile) {
    if let Some(FieldValue::Word(dialect)) = transition.fields.get_mut("dialect") {
        profile.dialect.word().clone_into(dialect);
        transition.fields.insert(UNIT.to_owned(), FieldValue::Word(profile.units.word().to_owned()));
    }
    let field = catalogue.cycle(&transition.cycle).and_then(|cycle| cycle.field_with(Role::Plane));
    let stored = field.and_then(|field| transition.fields.get_mut(&field.name));
    let Some(FieldValue::Word(plane)) = stored else { return };
    match (plane.as_str(), profile.axes.y.is_some(), profile.axes.c.is_some()) {
        ("XY" | "XZ" | "ZY", false, true) => "XC".clone_into(plane),
        ("XC" | "ZC", true, false) => "XY".clone_into(plane),
        _ => {}
    }
}

/// The lowest number that no TOOLSET has as its tool or its offset.
pub fn free_tool_number(project: &Project) -> u32 {
    super::free_tool_number_beside(project, &[])
}

fn pattern_in_force<'a>(catalogue: &Catalogue, project: &'a Project, place: usize) -> Option<&'a Transition> {
    project.transitions.get(before(catalogue, project, place).pattern?)
}

fn new_tool(catalogue: &Catalogue, project: &Project, place: usize, cycle: &Cycle) -> Option<Transition> {
    let (work, units) = (cycle.equipment.work?, project.units);
    let word = |word: &str| FieldValue::Word(word.to_owned());
    let usual = if work == "turning" { "turning_tool" } else { "end_mill" };
    let shape = word(cycle.equipment.tools.first().map_or(usual, String::as_str));
    let has_shape = |tool: &ListedTool| tool.fields.get("shape") == Some(&shape);
    let starters = ListedTool::starters().filter(has_shape);
    let mut toolset = match starters.min_by_key(|tool| tool.fields.get("work") != Some(&word(work))) {
        Some(tool) => tool.transition(catalogue, units),
        None => Transition::new(catalogue, catalogue.cycle(TOOLSET)?, units),
    };
    let number = FieldValue::Number(f64::from(free_tool_number(project)));
    let fields = [("shape", shape), ("work", word(work)), ("tool", number.clone()), ("offset", number)];
    toolset.fields.extend(fields.map(|(name, value)| (name.to_owned(), value)));
    toolset.add_missing_fields(catalogue, units);
    let limits = Limits::of(setup_at(catalogue, project, place).as_ref(), None, work == "milling");
    let form = toolset.form(catalogue, units)?;
    let material = project.material.unwrap_or(Material::MildSteel);
    if let Some(cutting) = material.for_tool(&form, &[], &limits, blank_diameter(project)) {
        cutting.apply(&mut toolset, catalogue, units);
    }
    // A size such as 8.5 mm is shown as 0.3346 in, like the defaults.
    for value in toolset.fields.values_mut() {
        if let FieldValue::Number(number) = value {
            *number = rounded(*number, 4);
        }
    }
    Some(toolset)
}
