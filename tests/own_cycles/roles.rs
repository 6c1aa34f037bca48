//! What a user's field means comes from its role, and never from a name that only looks signed.

use cyclewright::internals::*;
use nalgebra::Vector3;

use crate::{catalogue_with, cycle, problems, project_with, target};

/// It plunges at each position. `signed` is the depth as the shared functions take it.
fn plunge(field: &str, signed: &str) -> String {
    format!(
        "{field}
        rules {{ check_tool(Work.milling); check_plane(plane, 0, {signed}); }}
        run {{
            begin_cut(); enter_plane(); select_position(0); go_over_hole();
            rapid_along_tool(-CLEARANCE); along_tool(abs({signed}), tool_feed); back_to_safety(); leave_plane();
        }}"
    )
}

fn field(name: &str, properties: &str) -> String {
    format!("arg {name}: length {{ label: \"Depth\", {properties}, help: \"Help.\" }}")
}

fn setting_of(rest: &str) -> (Setting, Vec<FindingKind>) {
    let catalogue = catalogue_with(&[cycle("DIP", 6070, rest)]);
    assert_eq!(problems(&catalogue), [""; 0]);
    let lathe = target(&catalogue, "fanuc-lathe");
    let mut project = project_with(&lathe, "DIP");
    project.blank = Blank::Bar { diameter: 60.0, length: 20.0, face_z: 0.0 };
    let built = lathe.build(&project);
    assert_eq!(built.faults, []);
    let job = jobs(&catalogue, &project, &built).into_iter().find(|job| job.transition == Some(2)).unwrap();
    (
        job.setting.unwrap(),
        check(&lathe, &project, &built).findings.iter().map(|finding| finding.kind).collect(),
    )
}

#[test]
fn a_depth_that_is_a_size_leaves_the_tool_upright() {
    for (name, default, signed) in
        [("depth", "default: 3", "-depth"), ("depth", "default: -3", "depth"), ("way", "default: -3", "way")]
    {
        let (setting, findings) = setting_of(&plunge(&field(name, default), signed));
        assert_eq!((setting.axis, findings), (Vector3::z(), Vec::new()), "{name}, {default}");
    }
}

#[test]
fn a_role_is_declared_or_handed_over_or_taken_from_a_name() {
    let role_of = |field: &str, signed: &str, name: &str| {
        let catalogue = catalogue_with(&[cycle("DIP", 6070, &plunge(field, signed))]);
        assert_eq!(problems(&catalogue), [""; 0]);
        catalogue.cycle("DIP").unwrap().field(name).unwrap().role
    };
    assert_eq!(role_of(&field("way", "default: 3"), "way", "way"), Some(Role::Depth));
    assert_eq!(role_of(&field("depth", "default: 3"), "-depth", "depth"), None);
    assert_eq!(role_of(&field("bite", "role: step, default: 3"), "-3", "bite"), Some(Role::Step));
    assert_eq!(role_of(&field("stepdown", "default: 3"), "-3", "stepdown"), Some(Role::Step));
    assert_eq!(role_of(&field("pitch", "role: none, default: 3"), "-3", "pitch"), None);
}

#[test]
fn a_declared_step_is_checked_in_the_stock_whatever_its_name() {
    let (setting, findings) = setting_of(&plunge(&field("bite", "role: step, default: 0.5"), "-3"));
    assert_eq!((setting.step, findings), (Some(0.5), vec![FindingKind::TooDeep]));
}

#[test]
fn a_role_that_does_not_suit_its_field_is_refused_with_those_that_do() {
    let catalogue =
        catalogue_with(&[cycle("DIP", 6070, &plunge(&field("bite", "role: side, default: 3"), "-3"))]);
    let said = problems(&catalogue).concat();
    assert!(said.contains("cycle.cyc:4: ") && said.contains(" / depth / "), "{said}");
}

#[test]
fn a_size_that_claims_to_be_a_signed_depth_is_refused() {
    let source = plunge(&field("depth", "role: depth, default: 3"), "-depth");
    assert!(problems(&catalogue_with(&[cycle("DIP", 6070, &source)])).concat().contains("Remove the role."));
}

#[test]
fn a_cycle_that_lists_a_kind_of_tool_takes_its_near_kin() {
    let plunge = plunge(&field("way", "default: -3"), "way");
    let text = crate::source("DIP", 6070, &plunge).replacen("title:", "tools: [\"drill\"], title:", 1);
    let catalogue = catalogue_with(&[crate::folder("dip", &[("cycle.cyc", &text)])]);
    let tools = &catalogue.cycle("DIP").unwrap().equipment.tools;
    assert_eq!(*tools, ["drill", "spot_drill", "centre_drill", "countersink"]);
}
