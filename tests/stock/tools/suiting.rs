use cyclewright::internals::FindingKind::*;
use cyclewright::internals::*;

use super::TUBE;
use crate::{Part, step};

fn pocket(tool: &str) -> Part {
    Part::on_small_block().rotating(tool).typing("CIRCULARPOCKET", "diameter=16 depth=-1 stepover=4")
}

#[test]
fn a_cutter_must_turn_with_its_hand() {
    pocket("shape=end_mill direction=ccw").tools_fail(ToolDirection, "M4");
    pocket("shape=end_mill direction=cw hand=left").tools_fail(ToolDirection, "M4");
    pocket("shape=end_mill direction=ccw hand=left").tools_pass();
}

#[test]
fn a_fixed_drill_must_too_but_a_turning_tool_or_a_bar_of_unknown_hand_may_run_under_m4() {
    let lathe = |tool: &str| Part::on("fanuc-lathe").tool(&format!("direction=ccw {tool}"));
    lathe("shape=drill").typing("CENTERDRILLING", "").tools_fail(ToolDirection, "M4");
    lathe("hand=right").calls(&step(0, 70.0, 2.0, -10.0)).tools_pass();
    let bore =
        |hand: &str| lathe(&format!("shape=boring_bar {hand}")).blank(TUBE).calls(&step(1, 25.0, 1.0, -10.0));
    bore("").tools_pass();
    bore("hand=left").tools_pass();
    bore("hand=right").tools_fail(ToolDirection, "M4");
}

#[test]
fn a_released_tap_under_m4_opens_as_a_left_hand_tap() {
    let tap = Part::on_small_block().rotating("shape=tap direction=ccw");
    let mut stored: serde_json::Value = tap.project.to_json().parse().unwrap();
    stored["format"] = 1.into();
    let project = Project::from_json(&stored.to_string()).unwrap();
    assert_eq!(project.transitions[1].fields["hand"], FieldValue::Word("left".into()));
}

#[test]
fn one_number_holds_one_tool() {
    let two = |machine: &str, first: &str, second: &str| {
        Part::on(machine).tool(&format!("tool=1 offset=1 {first}")).tool(&format!("tool=1 {second}"))
    };
    two("fanuc-lathe", "", "offset=1 shape=drill").tools_fail(ToolNumber, "same offset");
    two("fanuc-lathe", "", "offset=11 shape=drill").tools_fail(ToolNumber, "another kind");
    two("fanuc-lathe", "shape=blade", "offset=11 shape=blade width=2").tools_pass();
    two("fanuc-lathe", "shape=drill", "offset=11 shape=boring_bar").tools_pass();
    let (mill, drill) = ("work=milling shape=end_mill", "offset=11 work=milling shape=drill");
    two("fanuc-lathe", mill, drill).tools_pass();
    two("fanuc-mill", mill, drill).tools_fail(ToolNumber, "another kind");
    two("fanuc-mill", mill, &format!("offset=1 {mill} name=Finisher feed_per_rev=0.05 flutes=4"))
        .tools_pass();
    let tap = |pitch: f64| format!("offset=1 work=milling shape=tap pitch={pitch}");
    two("fanuc-mill", &tap(1.5), &tap(1.25)).tools_fail(ToolNumber, "same offset");
}

#[test]
fn a_contour_must_not_be_worked_out_for_a_slimmer_insert_than_the_tool_s() {
    let turned = |tool: &str, told: &str| {
        let part =
            Part::on("fanuc-lathe").tool(tool).typing("TURNCONTOUR", "").typing("CONTOURTURNING", told);
        part.target.faults(&part.project).first().map(Fault::to_string)
    };
    let (blunt, slim) = ("tip_angle=80 entering_angle=95", "tip_angle=35 entering_angle=95");
    let cure = turned(blunt, slim).unwrap();
    assert!(cure.contains("80 and 95"), "{cure}");
    assert!(turned("tip_angle=35 entering_angle=72.5", slim).is_some());
    assert_eq!([turned(blunt, blunt), turned(slim, blunt)], [None, None]);
}

#[test]
fn a_face_mill_faces_but_cuts_no_pocket() {
    pocket("shape=face_mill").tools_fail(WrongTool, "Face mill");
    let faced = |stepdown: f64| {
        let fields = format!("length=40 width=40 stepover=35 depth=-8 stepdown={stepdown}");
        Part::on_small_block()
            .rotating("shape=face_mill diameter=50 flute_length=5")
            .typing("FACEMILLING", &fields)
    };
    faced(4.0).tools_pass();
    faced(8.0).tools_fail(BeyondReach, "flutes");
}

#[test]
fn a_grooving_bar_neither_parts_off_nor_grooves_outside() {
    let bar = || Part::on("fanuc-lathe").tool("shape=grooving_bar");
    bar().typing("PARTOFF", "").tools_fail(WrongTool, "Grooving bar");
    bar().typing("GROOVING", "").tools_fail(WrongTool, "only works in a bore");
}
