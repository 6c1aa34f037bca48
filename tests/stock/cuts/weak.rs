//! Stock that is not held as the check takes it to be, or too weakly.

use super::*;
use FindingKind::*;

fn in_bar(diameter: f64, length: f64, holding: &str) -> Part {
    let mut part = lathe().blank(Blank::Bar { diameter, length, face_z: 0.0 });
    part.project.transitions.clear();
    part.then("WORKSET", &format!("max_rpm=2000 safe_plane_x=90 holding=chuck {holding}"))
}

fn turned(part: Part, diameter: f64, length: f64) -> Part {
    part.tool("shape=turning_tool").calls(&step(0, diameter, 2.0, -length))
}

fn has(part: &Part, kind: FindingKind) -> bool {
    check(part.target, &part.project, &part.built()).findings.iter().any(|finding| finding.kind == kind)
}

#[test]
fn a_short_grip_and_a_long_overhang_are_warned_of() {
    let weak =
        |diameter, length, holding| has(&turned(in_bar(diameter, length, holding), diameter, 10.0), WeakHold);
    assert!(weak(80.0, 60.0, "grip=2") && !weak(80.0, 60.0, "grip=8"));
    assert!(weak(20.0, 600.0, "stick_out=500") && !weak(20.0, 600.0, "stick_out=60"));
}

#[test]
fn a_cut_in_front_of_a_thin_neck_bends_the_part() {
    let necked = |depth: f64| {
        let groove = format!("start_x=40 start_z=-50 width=-3 depth={depth} peck=2");
        turned(
            in_bar(40.0, 100.0, "stick_out=70").tool("shape=blade width=3").then("GROOVING", &groove),
            40.0,
            20.0,
        )
    };
    assert!(has(&necked(18.5), WeakHold) && !has(&necked(5.0), WeakHold));
}

#[test]
fn what_a_work_setup_changes_needs_a_stop_or_nc_lines() {
    let second = |first: Part, fields: &str| {
        turned(first.then("WORKSET", &format!("max_rpm=2000 safe_plane_x=90 {fields}")), 36.0, 10.0)
    };
    let first = || turned(in_bar(40.0, 300.0, "stick_out=30"), 40.0, 10.0);
    for (fields, kind) in [
        ("holding=chuck stick_out=120", Regripped),
        ("holding=chuck tailstock=on", NotMoved),
        ("work_offset=G55", NotMoved),
    ] {
        assert!(has(&second(first(), fields), kind), "{fields}");
        assert!(!has(&second(first().then("STOP", ""), fields), kind), "{fields}");
    }
    for fields in ["holding=chuck stick_out=30", "work_offset=G55 stock=turned_round"] {
        assert!(!has(&second(first(), fields), Regripped) && !has(&second(first(), fields), NotMoved));
    }
    let stop = |fields| second(first(), fields).built().text;
    assert!(stop("stock=turned_round").contains("SET A NEW Z0 FOR G54"));
    assert!(stop("work_offset=G55 stock=turned_round").contains("CLAMP IT AT G55"));
}

#[test]
fn turning_through_the_wall_frees_a_ring() {
    let bored = |depth: f64| {
        let drilled = lathe()
            .tool("shape=drill diameter=60 reach=90")
            .calls("CENTERDRILLING(0, 1, 50, 1, 0, 0, 0, -70)");
        let behind_the_face = format!(
            "STOCKREMOVAL(0, 0, 0, 0, 2, 0, 0, 70, -20, {depth}, -10, {depth}, -10, 0, 0, 0, 0, 0, 0)"
        );
        has(&drilled.tool("shape=turning_tool").calls(&behind_the_face), FreedRing)
    };
    assert!(bored(5.5) && !bored(3.0));
}

#[test]
fn a_vice_lets_go_of_a_block_that_is_slit_between_its_jaws() {
    let slit = |angle: f64| {
        let mut part = mill();
        part.project.transitions[0].set("holding", FieldValue::Word("vice".into()));
        let slot = format!("length=130 width=12 depth=-20.5 stepdown=3 stepover=6 angle={angle}");
        let part = part.cutter(12.0).calls("ONEPOINT(0, 0)").then("LONGITUDINALSLOT", &slot);
        has(
            &part.calls("ONEPOINT(30, 22)").then("CIRCULARPOCKET", "diameter=16 depth=-3 stepover=6"),
            LoosePiece,
        )
    };
    assert!(slit(0.0) && !slit(90.0));
}
