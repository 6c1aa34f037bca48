//! Chucks, vices, tables and tailstocks.

mod change;
mod lathe;
mod mill;
mod pictures;
mod second_side;
mod sizes;
mod tailstock;

use cyclewright::internals::*;

use crate::{Part, step};

fn set(transition: &mut Transition, fields: &str) {
    for (name, value) in fields.split_whitespace().map(|field| field.split_once('=').unwrap()) {
        let value = value.parse().map_or(FieldValue::Word(value.to_owned()), FieldValue::Number);
        transition.fields.insert(name.to_owned(), value);
    }
}

/// These go into the last WORKSET.
fn held(mut part: Part, fields: &str) -> Part {
    set(part.project.transitions.iter_mut().rfind(|one| one.cycle == "WORKSET").unwrap(), fields);
    part
}

/// A bar of 70 x 100.
fn lathe(fields: &str) -> Part {
    held(Part::on("fanuc-lathe"), fields)
}

/// A block of 100 x 80 x 20.
fn mill(fields: &str) -> Part {
    held(Part::on("fanuc-mill"), &format!("safe_plane_z=5 change_point_x=0 {fields}"))
}

fn again(part: Part, fields: &str) -> Part {
    held(part.calls(crate::WORKSET), fields)
}

fn turned(part: Part, length: f64) -> Part {
    part.tool("shape=turning_tool").calls(&step(0, 70.0, 2.0, -length))
}

fn drilled(part: Part, [x, y]: [f64; 2], depth: f64) -> Part {
    part.tool("shape=drill work=milling diameter=10 reach=90 speed_unit=rpm")
        .calls(&format!("ONEPOINT({x}, {y})\nDEEPHOLEDRILLING(0, 0, 1, 5, 1, 0, 0, -{depth})"))
}

fn moved(mut part: Part, fields: &str) -> Part {
    let catalogue = part.target.catalogue();
    let mut one = Transition::new(catalogue, catalogue.cycle("MOVE").unwrap(), Units::Mm);
    set(&mut one, &format!("way=rapid {fields}"));
    one.add_missing_fields(catalogue, Units::Mm);
    part.project.transitions.push(one);
    part
}

/// Of the findings about the holding.
fn kinds(part: &Part) -> Vec<FindingKind> {
    use FindingKind::*;
    let all = part.report().findings.into_iter().map(|finding| finding.kind);
    all.filter(|kind| [Holding, AssumedHolding, PastBlank, ChangeCollision, ChuckRpm].contains(kind))
        .collect()
}

#[track_caller]
fn hits(part: &Part, what: &str) -> Finding {
    let findings = part.report().findings;
    let found = findings.iter().find(|finding| finding.kind == FindingKind::Holding);
    assert!(found.is_some_and(|finding| finding.message.to_string().contains(what)), "{findings:#?}");
    found.unwrap().clone()
}

fn figures(part: &Part) -> HoldingFigures {
    part.report().stock.holding.figures().unwrap()
}
