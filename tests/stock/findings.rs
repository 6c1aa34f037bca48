//! Each finding, with a sound twin that must not raise it.

use cyclewright::internals::FindingKind::*;
use cyclewright::internals::*;

use crate::{Part, step};

fn lathe() -> Part {
    Part::on("fanuc-lathe")
}

fn mill() -> Part {
    Part::on("fanuc-mill")
}

fn drilled(diameter: f64) -> Part {
    lathe()
        .tool(&format!("shape=drill diameter={diameter} reach=60"))
        .calls("CENTERDRILLING(0, 0, 10, 1, 0, 0, 0, -40)")
}

const PART_OFF: &str = "PARTOFF(70, -30, 0, -1, 0, 0.5, 0, 8, 500, 0.05)";

#[test]
fn a_start_inside_uncut_stock_is_a_rapid_through_it() {
    mill().end_mill(10.0).calls("CIRCULARPOCKET(0, 0, 1, 5, 2, 0, 0, 0, -4, 30)").clean();
    let message = mill()
        .end_mill(10.0)
        .calls("CIRCULARPOCKET(0, 0, 1, 5, 2, 0, 0, -5, -4, 30)")
        .finds(RapidThroughStock);
    assert!(message.starts_with("A rapid runs through stock at X") && message.contains(" Z-"), "{message}");
    lathe().tool("").calls(&step(0, 70.0, 5.0, -20.0)).clean();
    lathe().tool("").calls(&step(0, 70.0, 5.0, -20.0).replace("70, 0,", "70, -10,")).finds(RapidThroughStock);
    lathe().tool("shape=drill").calls("CENTERDRILLING(0, 0, 10, 1, 0, 0, -5, -20)").finds(RapidThroughStock);
    lathe()
        .end_mill(6.0)
        .calls("ONEPOINT(-50, 0)\nLONGITUDINALSLOT(4, 0, 1, 3, 2, 0, 0, 60, -3, 20, 6, 0)")
        .finds(RapidThroughStock);
}

#[test]
fn a_rapid_that_is_safe_only_when_straight_is_found() {
    let part = lathe().tool("").calls(&step(0, 70.0, 1.0, -20.0));
    // From over the bar to in front of it. Straight, it clears the corner at X68 Z0; at 45 degrees it does not.
    let with_rapid = |from_z: f64| {
        let mut built = part.built();
        let last = built.run.moves.iter().rposition(Move::is_cutting).unwrap();
        let (from, to) = (
            Position { x: 37.0, z: from_z, ..Position::default() },
            Position { x: 27.0, z: 60.0, ..Position::default() },
        );
        built
            .run
            .moves
            .insert(last + 1, Move { motion: Motion::Rapid, arc: None, from, to, ..built.run.moves[last] });
        check(part.target, &part.project, &built).findings
    };
    assert_eq!(with_rapid(-2.0), []);
    assert!(with_rapid(-10.0)[0].message.to_string().contains("if each axis moves at its own speed"));
}

#[test]
fn a_ramp_steeper_than_the_insert_s_back_and_a_shoulder_steeper_than_its_front_are_found() {
    let undercut = "UNDERCUT(0, 0, 0.5, 0, 0, 70, -10, 0, -8, 1, 2, 0, 30, 0, 0, 0, 0.4, 0.4)";
    lathe().tool("tip_angle=55 entering_angle=93").calls(undercut).clean();
    lathe().tool("tip_angle=80 entering_angle=95").calls(undercut).finds(ToolBack);
    lathe().tool("tip_angle=90 entering_angle=75").calls(&step(0, 70.0, 5.0, -20.0)).finds(ToolBack);
}

#[test]
fn a_bar_too_thick_for_its_bore_rubs_the_far_wall() {
    drilled(12.0).tool("shape=boring_bar head_width=9").calls(&step(1, 12.0, 2.0, -30.0)).clean();
    drilled(12.0).tool("shape=boring_bar head_width=14").calls(&step(1, 12.0, 2.0, -30.0)).finds(ToolBack);
}

#[test]
fn each_kind_of_tool_has_its_reach() {
    drilled(12.0).tool("shape=boring_bar reach=25").calls(&step(1, 12.0, 2.0, -30.0)).finds(BeyondReach);
    lathe()
        .tool("shape=drill reach=30")
        .calls("CENTERDRILLING(0, 1, 10, 1, 0, 0, 0, -31)")
        .finds(BeyondReach);
    lathe().tool("shape=blade reach=36").calls(PART_OFF).clean();
    lathe().tool("shape=blade reach=34").calls(PART_OFF).finds(BeyondReach);
    let pocket = "CIRCULARPOCKET(0, 0, 1, 5, 4, 0, 0, 0, -12, 30)";
    mill().tool("shape=end_mill work=milling speed_unit=rpm reach=12.1").calls(pocket).clean();
    mill().tool("shape=end_mill work=milling speed_unit=rpm reach=11.9").calls(pocket).finds(BeyondReach);
}

#[test]
fn more_stock_than_the_cycle_was_told_of_makes_a_cut_too_deep() {
    let message = lathe().tool("").calls(&step(0, 64.0, 4.0, -20.0)).finds(TooDeep);
    assert!(
        message.starts_with("A pass cuts 5 deep at ") && message.contains("but you asked for 2"),
        "{message}"
    );
    lathe().tool("").calls(&step(0, 70.0, 6.0, -20.0).replace("(0, 0,", "(0, 1,")).finds(TooDeep);
    let message =
        mill().end_mill(10.0).calls("CIRCULARPOCKET(0, 0, 1, 5, 1, 0, 0, -0.4, -3, 30)").finds(TooDeep);
    assert!(message.starts_with("A pass cuts 1.4 deep at "), "{message}");
    let finish = "CIRCULARSPIGOT(0, 1, 1, 5, 2, 0, 0, 0, -8, 30, 140)";
    assert!(
        mill()
            .end_mill(10.0)
            .calls(finish)
            .finds(TooDeep)
            .starts_with("The finish cut runs into solid stock")
    );
    let pocket =
        |class: u8, left: f64| format!("CIRCULARPOCKET(0, {class}, 1, 5, 4, {left}, {left}, 0, -8, 30)");
    mill().end_mill(10.0).calls(&pocket(1, 0.0)).finds(TooDeep);
    mill().end_mill(10.0).calls(&pocket(0, 0.5)).calls(&pocket(1, 0.0)).clean();
    let finishing_groove = "GROOVING(0, 1, 0, 1, 0, 0, 70, -10, 0, -8, 1, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0)";
    lathe().tool("shape=blade").calls(finishing_groove).finds(TooDeep);
    lathe().tool("shape=blade").calls(&finishing_groove.replace("(0, 1,", "(0, 0,")).clean();
}

#[test]
fn a_tap_needs_its_hole() {
    let tapped = |depth: f64| {
        drilled(8.5)
            .tool("shape=tap speed_unit=rpm")
            .calls(&format!("CENTERTAPPING(0, 1, 5, 0, 0, {depth}, 1.5)"))
    };
    tapped(-30.0).clean();
    let with_reach = drilled(8.5)
        .tool("shape=tap speed_unit=rpm reach=60")
        .calls("CENTERTAPPING(0, 1, 5, 0, 0, -48, 1.5)");
    assert!(with_reach.finds(TooDeep).starts_with("The tap runs into solid stock"));
    let tap = |part: Part| {
        part.tool("shape=tap work=milling speed_unit=rpm").calls("TAPPING(0, 0, 1, 5, 0, 0, -10, 1.5)")
    };
    tap(mill()
        .tool("shape=drill work=milling diameter=8.5 speed_unit=rpm")
        .calls("DEEPHOLEDRILLING(0, 0, 0, 5, 1, 0, 0, -14)"))
    .clean();
    tap(mill()).finds(TooDeep);
}

#[test]
fn a_transition_that_removes_nothing_cuts_air_and_a_fine_finish_does_not() {
    let turned = || lathe().tool("").calls(&step(0, 70.0, 5.0, -20.0));
    turned().calls(&step(0, 70.0, 5.0, -20.0)).finds(OnlyAir);
    turned().calls(&step(0, 70.0, 5.02, -20.0)).clean();
    let pocket = || mill().end_mill(10.0).calls("CIRCULARPOCKET(0, 0, 1, 5, 2, 0, 0, 0, -4, 30)");
    pocket().calls("CIRCULARPOCKET(0, 1, 1, 5, 2, 0, 0, 0, -4, 30)").finds(OnlyAir);
    pocket().calls("CIRCULARPOCKET(0, 1, 1, 5, 2, 0, 0, 0, -4, 30.1)").clean();
    mill()
        .end_mill(10.0)
        .calls("ONEPOINT(90, 0)\nCIRCULARPOCKET(0, 0, 1, 5, 2, 0, 0, 0, -4, 30)")
        .finds(OnlyAir);
}

#[test]
fn a_drill_far_thinner_than_the_grid_still_cuts() {
    let plate = Blank::Block {
        length: 700.0,
        width: 480.0,
        height: 20.0,
        corner_x: -350.0,
        corner_y: -240.0,
        face_z: 0.0,
    };
    mill()
        .blank(plate)
        .tool("shape=drill work=milling diameter=0.3 speed_unit=rpm feed_per_rev=0.006")
        .calls("DEEPHOLEDRILLING(0, 1, 0, 1, 0.5, 0, 0, -3)")
        .clean();
}

#[test]
fn work_after_the_part_has_come_off_is_found_but_not_after_a_cut_that_leaves_it_on() {
    let parted = |part_off: &str| {
        lathe().tool("shape=blade").calls(part_off).tool("").calls(&step(0, 70.0, 5.0, -20.0))
    };
    parted(PART_OFF).finds(AfterPartOff);
    let findings = parted(&PART_OFF.replace("0, -1,", "0, 5,")).report().findings;
    assert_eq!(findings.iter().map(|finding| finding.kind).collect::<Vec<_>>(), [Core]);
}

#[test]
fn the_sub_spindle_goes_on_with_the_part_from_its_back_face() {
    let back = Part::on("siemens-lathe")
        .tool("shape=blade")
        .calls(PART_OFF)
        .calls("WORKSET(5, 2000, 75, 8, 60, -2, 1, 150, 0, -100)");
    let stock = back.tool("").calls(&step(0, 70.0, 5.0, 10.0)).clean();
    assert!((stock.clamping().lie.shift.z - 30.0).abs() < 1e-4);
    assert!(
        !stock.part().contains([9.0, 31.0].into())
            && stock.part().contains([11.0, 31.0].into())
            && stock.part().contains([1.0, 29.9].into())
    );
}

#[test]
fn a_turning_tool_may_travel_where_a_mill_has_cleared_all_round() {
    let spigot = "CIRCULARSPIGOT(3, 0, 1, 8, 5, 0, 0, 0, -10, 40, 70)";
    let shoulder = "STOCKREMOVAL(0, 0, 0, 0, 2, 0, 0, 70, -10, 2, -5, 2, -5, 0, 0, 0, 0, 0, 0)";
    lathe().end_mill(12.0).calls(spigot).tool("").calls(shoulder).clean();
    lathe()
        .end_mill(12.0)
        .calls(&spigot.replace("-10, 40", "-5, 40"))
        .tool("")
        .calls(shoulder)
        .finds(RapidThroughStock);
}

#[test]
fn a_tool_of_the_wrong_kind_is_named_with_one_that_suits() {
    let message =
        lathe().tool("shape=tap").calls("CENTERDRILLING(0, 0, 10, 1, 0, 0, 0, -40)").finds(WrongTool);
    assert!(message.contains("Tap.") && message.ends_with("Drill."), "{message}");
}

#[test]
fn one_number_and_offset_for_two_tools_is_an_error_and_another_offset_is_none() {
    let then =
        |fields: &str| lathe().tool("shape=blade width=3").tool(&format!("shape=blade tool=1 {fields}"));
    then("offset=1 width=3 feed_per_rev=0.05").clean();
    then("offset=21 width=2").clean();
    assert!(
        then("offset=1 width=2")
            .finds(ToolNumber)
            .contains("Operation 2 uses T1 and the same offset for a different tool")
    );
    then("offset=1 width=3 nose_radius=0.1").finds(ToolNumber);
    assert!(ToolNumber.is_error());
}

#[test]
fn a_side_hole_beyond_safe_z_asks_for_a_higher_one() {
    let part = mill()
        .tool("shape=drill work=milling speed_unit=rpm")
        .calls("TILT(0, 0, 0, 0, 0, 0, 0)\nDEEPHOLEDRILLING(0, 0, 0, 10, 0.5, 0, 0, -10)");
    let (target, mut project) = (part.target, part.project);
    for (name, value) in [("origin_x", 50.0), ("origin_z", -12.0), ("second_angle", 90.0)] {
        project.transitions[2].fields[name] = FieldValue::Number(value);
    }
    assert!(
        target.faults(&project)[0].cause.to_string().ends_with("In the Work setup, raise safe Z above 50.")
    );
    project.transitions[0].fields["safe_plane_z"] = FieldValue::Number(55.0);
    assert_eq!(target.faults(&project), []);
}
