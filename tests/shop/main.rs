//! Number entry, thread tables, cutting values, tools, and projects in the other unit.

mod cutting;
mod entry;
mod needs;
#[path = "../support/mod.rs"]
mod support;
mod threads;
mod tools;
mod units;

use cyclewright::internals::*;
use support::catalogue;

const BOTH_UNITS: [Units; 2] = [Units::Mm, Units::Inch];

/// A bar of 70 x 100 and a WORKSET.
fn new_project(units: Units) -> Project {
    let blank = Blank::Bar { diameter: 70.0, length: 100.0, face_z: 0.0 };
    let mut project = Project::new("Test", Units::Mm, blank).converted(catalogue(), units);
    project.transitions.push(new("WORKSET", units));
    project
}

fn cycle(name: &str) -> &'static Cycle {
    catalogue().cycle(name).unwrap()
}

fn new(name: &str, units: Units) -> Transition {
    Transition::new(catalogue(), cycle(name), units)
}

/// Appends a default transition after what it needs, and gives its index.
fn add(project: &mut Project, name: &str) -> usize {
    for need in needs(catalogue(), project, project.transitions.len(), cycle(name)) {
        project.transitions.push(match need {
            Need::Tool(toolset) => *toolset,
            Need::Pattern => new(pattern_for(catalogue(), cycle(name)).unwrap().name(), project.units),
        });
    }
    let contour = contour_needed(catalogue(), project, project.transitions.len(), cycle(name));
    project.transitions.extend(contour.map(|contour| Transition::new(catalogue(), contour, project.units)));
    project.transitions.push(new(name, project.units));
    project.transitions.len() - 1
}

/// `fields` is as in `shape=drill diameter=8`.
fn set(project: &mut Project, index: usize, fields: &str) {
    let transition = &mut project.transitions[index];
    for (name, value) in fields.split_whitespace().map(|field| field.split_once('=').unwrap()) {
        let value = value.parse().map_or(FieldValue::Word(value.to_owned()), FieldValue::Number);
        transition.fields.insert(name.to_owned(), value);
    }
    transition.add_missing_fields(catalogue(), project.units);
}

#[track_caller]
fn value(project: &Project, index: usize, name: &str) -> f64 {
    project.transitions[index].form(catalogue(), project.units).unwrap().value(name).unwrap()
}

#[track_caller]
fn fill(project: &mut Project, index: usize, filling: Option<Filling>) -> String {
    let filling = filling.expect("a filling");
    filling.apply(&mut project.transitions[index], catalogue(), project.units);
    filling.note.to_string()
}

fn machine_for(cycle: &Cycle) -> &'static Target {
    support::target(if cycle.equipment.work == Some("turning") { "fanuc-lathe" } else { "fanuc-mill" })
}

fn cutting_cycles() -> impl Iterator<Item = &'static Cycle> {
    let cycles = catalogue().cycles().iter().filter(|cycle| cycle.cuts() && !cycle.is_step);
    assert!(cycles.clone().count() > 25);
    cycles
}
