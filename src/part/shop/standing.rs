//! A project's tools beside those that stay in the machine.

use super::ListedTool;
use crate::base::units::Units;
use crate::base::value::FieldValue;
use crate::cycles::catalogue::names::TOOLSET;
use crate::cycles::catalogue::{Catalogue, FormSection};
use crate::part::project::{Form, Project, Transition};

/// Where one of a project's tools is on the machine.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fitting {
    InPlace,
    /// Its station and its offset there.
    Elsewhere([u16; 2]),
    Missing,
}

/// The machine's tool may reach further, and a size that only one of the two gives does not count.
fn serves(standing: &Form<'_>, wanted: &Form<'_>) -> bool {
    let is_telling =
        |name: &str, section| section == FormSection::Geometry || ["shape", "work", "hand"].contains(&name);
    let mut telling = wanted.fields().filter(|field| is_telling(&field.name, field.section));
    telling.all(|field| {
        let pair =
            |of: fn(&Form<'_>, &str) -> Option<f64>| of(standing, &field.name).zip(of(wanted, &field.name));
        match field.kind.choice() {
            Some(_) => standing.value(&field.name) == wanted.value(&field.name),
            None => pair(|form, name| form.given(name)).is_none_or(|(has, wants)| {
                (has - wants).abs() < 2e-4 || field.name == "reach" && has > wants
            }),
        }
    })
}

pub fn fitting(
    catalogue: &Catalogue,
    turret: &[ListedTool],
    toolset: &Transition,
    units: Units,
) -> Option<Fitting> {
    let wanted = toolset.form(catalogue, units)?;
    let standing = turret.iter().filter_map(|tool| tool.transition(catalogue, units).form(catalogue, units));
    let places: Vec<[u16; 2]> =
        standing.filter(|tool| serves(tool, &wanted)).map(|tool| tool.tool_and_offset()).collect();
    Some(match places.first() {
        _ if places.contains(&wanted.tool_and_offset()) => Fitting::InPlace,
        Some(place) => Fitting::Elsewhere(*place),
        None => Fitting::Missing,
    })
}

/// The lowest number that no tool of the project or of the turret has as its station or its offset.
pub fn free_tool_number_beside(project: &Project, turret: &[ListedTool]) -> u32 {
    let called = project.transitions.iter().filter(|one| one.cycle == TOOLSET).map(|toolset| &toolset.fields);
    let tools = called
        .chain(project.tools.iter().map(|tool| &tool.fields))
        .chain(turret.iter().map(|tool| &tool.fields));
    let taken: Vec<f64> = tools
        .flat_map(|fields| ["tool", "offset"].map(|name| fields.get(name).and_then(FieldValue::number)))
        .flatten()
        .collect();
    (1..).find(|number| !taken.contains(&f64::from(*number))).unwrap_or(1)
}
