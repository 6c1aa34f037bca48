//! Hexagon bar, forgings and castings, and sizes with fits.

mod fits;
mod forgings;
mod hexagon;
mod roughing;

use cyclewright::internals::*;
use serde_json::{Value, json};

use crate::support::{self, catalogue};

/// The hub and the disc of a flange, as diameter and Z.
const OUTSIDE: [[f64; 2]; 5] = [[30.0, 0.0], [70.0, 0.0], [70.0, -25.0], [130.0, -25.0], [130.0, -32.0]];
const BORE: [[f64; 2]; 4] = [[40.0, 0.0], [40.0, -10.0], [30.0, -10.0], [30.0, -49.0]];
/// That flange with 3 all round, and sharp corners.
const FORGED: [[f64; 2]; 6] =
    [[24.0, 3.0], [76.0, 3.0], [76.0, -22.0], [136.0, -22.0], [136.0, -48.0], [24.0, -48.0]];

fn all_round(allowance: f64) -> Value {
    json!({"shape": "allowance", "allowance": allowance, "diameter": 130, "bore": 30, "length": 45, "face_z": 0})
}

fn forging(corners: &[[f64; 2]]) -> Value {
    json!({"shape": "forging", "outline": rows(corners)})
}

fn rows(corners: &[[f64; 2]]) -> Value {
    let row = |(index, [x, z]): (usize, &[f64; 2])| json!({"element": if index == 0 { "start" } else { "line" }, "x": x, "z": z});
    corners.iter().enumerate().map(row).collect()
}

fn operation(cycle: &str, mut usual: Value, fields: Value) -> Value {
    usual.as_object_mut().unwrap().extend(fields.as_object().unwrap().clone());
    json!({"cycle": cycle, "fields": usual})
}

fn setup(fields: Value) -> Value {
    let usual = json!({"work_offset": "G54", "max_rpm": 2000, "safe_plane_x": 145, "safe_plane_x_inside": 20,
        "safe_plane_z": 8, "frame": "work", "change_point_x": 250, "change_point_z": 150});
    operation("WORKSET", usual, fields)
}

fn contour(corners: &[[f64; 2]]) -> Value {
    json!({"cycle": "TURNCONTOUR", "fields": {"outline": rows(corners)}})
}

fn tool(fields: Value) -> Value {
    let usual = json!({"shape": "turning_tool", "nose_radius": 0.8, "tip_angle": 80, "entering_angle": 95});
    operation("TOOLSET", usual, fields)
}

fn boring_bar() -> Value {
    tool(json!({"shape": "boring_bar", "tool": 2, "offset": 2, "head_width": 16, "reach": 70}))
}

fn cut(cycle: &str, fields: Value) -> Value {
    let usual = json!({"side": "outside", "step": 2, "allowance_x": 0.3, "allowance_z": 0.1, "start_x": 136,
        "start_z": 3, "tip_angle": 80, "entering_angle": 95});
    operation(cycle, usual, fields)
}

fn project(blank: Value, operations: &[Value]) -> Project {
    let file =
        json!({"format": 1, "name": "Flange", "units": "mm", "blank": blank, "transitions": operations});
    let mut project = Project::from_json(&file.to_string()).unwrap();
    project.transitions.iter_mut().for_each(|one| one.add_missing_fields(catalogue(), Units::Mm));
    project.recompute();
    project
}

/// Roughed outside, and then inside.
fn flange(blank: Value, cycle: &str) -> Project {
    let inside = cut(cycle, json!({"side": "inside", "start_x": 24}));
    let outside = cut(cycle, json!({}));
    project(
        blank,
        &[
            setup(json!({})),
            contour(&OUTSIDE),
            tool(json!({})),
            outside,
            contour(&BORE),
            boring_bar(),
            inside,
        ],
    )
}

fn lathe() -> &'static Target {
    support::target("fanuc-lathe")
}

#[track_caller]
fn checked(target: &Target, project: &Project) -> (Built, Report) {
    let built = target.build(project);
    assert_eq!(built.faults, [], "on {}", target.profile().name);
    support::pauses::assert_keeps_moving(target.profile(), &built.run);
    let mut report = check(target, project, &built);
    // Most of these parts are only roughed.
    report.findings.retain(|finding| finding.kind != FindingKind::StockLeft);
    (built, report)
}

#[track_caller]
fn clean(target: &Target, project: &Project) -> (Built, Stock) {
    let (built, report) = checked(target, project);
    assert!(report.findings.is_empty(), "on {}: {:#?}", target.profile().name, report.findings);
    (built, report.stock)
}

fn kinds(project: &Project) -> Vec<FindingKind> {
    checked(lathe(), project).1.findings.iter().map(|finding| finding.kind).collect()
}
