//! Sections: lists of positions, contours and computed paths, in the program and back through import.

mod alarms;
mod import;
mod islands;
mod planning;
mod positions;
#[path = "../support/mod.rs"]
mod support;

use cyclewright::internals::*;
use serde_json::{Value as Json, json};
use support::{catalogue, target};

const CONTROLS: [&str; 4] = ["fanuc", "siemens", "axioma", "linuxcnc"];
const HOLES: [[f64; 2]; 3] = [[12.0, 5.0], [-17.5, 11.0], [3.25, -21.0]];

fn mill(control: &str) -> &'static Target {
    target(&format!("{control}-mill"))
}

fn lathe(control: &str) -> &'static Target {
    target(&format!("{control}-lathe"))
}

/// With the defaults, but for `fields`.
fn new(cycle: &str, fields: Json) -> Transition {
    let mut transition = Transition::new(catalogue(), catalogue().cycle(cycle).expect(cycle), Units::Mm);
    for (name, value) in fields.as_object().unwrap() {
        transition.fields.insert(name.clone(), serde_json::from_value(value.clone()).unwrap());
    }
    transition.add_missing_fields(catalogue(), Units::Mm);
    transition
}

fn list(points: &[[f64; 2]]) -> Transition {
    new(
        "POSITIONS",
        json!({ "positions": points.iter().map(|[u, v]| json!({ "u": u, "v": v })).collect::<Json>() }),
    )
}

/// A blank that suits the machine, and a WORKSET.
fn start(target: &Target) -> Project {
    let blank = match target.profile().is_lathe() {
        true => Blank::Bar { diameter: 70.0, length: 100.0, face_z: 0.0 },
        false => Blank::Block {
            length: 100.0,
            width: 80.0,
            height: 30.0,
            corner_x: -50.0,
            corner_y: -40.0,
            face_z: 0.0,
        },
    };
    let mut project = Project::new("Test", Units::Mm, blank);
    project.transitions.push(new("WORKSET", json!({})));
    project
}

/// Appends the transition after the tool and the contour that it needs.
fn add(project: &mut Project, target: &Target, cycle: &str, fields: Json) {
    let (place, described) = (project.transitions.len(), catalogue().cycle(cycle).expect(cycle));
    for need in needs(catalogue(), project, place, described) {
        project.transitions.extend(if let Need::Tool(tool) = need { Some(*tool) } else { None });
    }
    let contour = contour_needed(catalogue(), project, place, described);
    project.transitions.extend(contour.map(|contour| Transition::new(catalogue(), contour, project.units)));
    let mut transition = new(cycle, fields);
    suit_plane(&mut transition, target.catalogue(), target.profile());
    project.transitions.push(transition);
}

fn drilled(target: &Target, points: &[[f64; 2]]) -> Project {
    let mut project = start(target);
    project.transitions.push(list(points));
    add(&mut project, target, "DEEPHOLEDRILLING", json!({ "depth": -10, "depth_to": "tip" }));
    project
}

/// A pocket with an island, at two positions.
fn pocketed(target: &Target) -> Project {
    let square = |half: f64, round: f64| {
        json!({ "outline": [
            { "element": "start", "u": -half, "v": -half },
            { "element": "line", "u": half, "v": -half, "round": round },
            { "element": "line", "angle": 90, "length": 2.0 * half, "round": round },
            { "element": "line", "u": -half, "v": half },
            { "element": "line", "u": -half, "v": -half },
        ] })
    };
    let mut project = start(target);
    project.transitions.extend([
        list(&[[-22.0, 0.0], [22.0, 1.5]]),
        new("MILLCONTOUR", square(20.0, 7.0 / 1.1)),
        new("ISLAND", square(3.0, 1.0)),
    ]);
    add(&mut project, target, "CONTOURPOCKET", json!({}));
    project
}

#[track_caller]
fn built(target: &Target, project: &Project) -> Built {
    let built = target.build(project);
    assert_eq!(built.faults, [], "on {}\n{}", target.profile().name, built.text);
    built
}

/// The text with the last line that holds `sought` changed.
#[track_caller]
fn with_line(text: &str, sought: &str, change: impl Fn(&str) -> String) -> String {
    let mut lines: Vec<String> = text.lines().map(str::to_owned).collect();
    let at = lines.iter().rposition(|line| line.to_uppercase().contains(sought)).expect(sought);
    let changed = change(&lines[at]);
    assert_ne!(changed, lines[at]);
    lines[at] = changed;
    lines.join("\n") + "\n"
}

fn without(text: &str, sought: &str) -> String {
    let kept: Vec<&str> = text.lines().filter(|line| !line.to_uppercase().contains(sought)).collect();
    assert_ne!(kept.len(), text.lines().count(), "{sought}");
    kept.join("\n") + "\n"
}
