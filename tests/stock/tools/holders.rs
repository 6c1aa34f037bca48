use cyclewright::internals::FindingKind::*;
use cyclewright::internals::*;

use super::TUBE;
use crate::support::{self, catalogue};
use crate::{Part, step};

/// A neck of Ø30 from Z-10 to Z-`end`, behind a collar of Ø`collar`.
fn necked(collar: f64, end: f64) -> Part {
    let bar = Blank::Bar { diameter: collar, length: 150.0, face_z: 0.0 };
    let groove =
        format!("start_x={collar} start_z=-10 width={} depth={} peck=5", 10.0 - end, collar / 2.0 - 15.0);
    Part::on("fanuc-lathe").blank(bar).tool("shape=blade width=6").typing("GROOVING", &groove)
}

#[test]
fn a_threading_tool_s_head_meets_a_collar_that_its_tip_clears() {
    let threaded = |tool: &str, start: f64| {
        let tool = format!("shape=threading_tool nose_radius=0.1 speed_unit=rpm rpm=300 {tool}");
        let relief = format!("start_x=30 start_z={} width=-8 depth=2", start + 4.0);
        necked(60.0, 70.0)
            .typing("GROOVING", &relief)
            .tool(&tool)
            .typing("THREADING", &format!("start_x=30 start_z={start} length=-10"))
    };
    threaded("shank_width=20", -20.0).tools_fail(RapidThroughStock, "rapid");
    threaded("shank_width=20", -38.0).tools_pass();
    threaded("shank_width=6", -20.0).tools_pass();
    // The other hand has its shank on the chuck's side.
    threaded("shank_width=20 hand=left", -20.0).tools_pass();
    let guessed = threaded("", -20.0).tool_findings();
    assert!(matches!(&guessed[..], [Finding { kind: AssumedHolder, .. }]), "{guessed:#?}");
}

#[test]
fn a_turning_tool_s_head_meets_stock_above_its_insert() {
    // The insert's edges are 20 long, so they pass under the collar's rim.
    let moved = |z: f64| {
        let neck = necked(74.0, 70.0).tool("tip_angle=35 shank_width=20");
        let above = neck.typing("MOVE", "axes=Z z=-55").typing("MOVE", "axes=X x=31");
        above.typing("MOVE", &format!("way=feed axes=Z z={z}")).typing("MOVE", "way=feed axes=X x=80")
    };
    moved(-25.0).tools_fail(ToolBack, "head or shank");
    moved(-30.0).tools_pass();
}

#[test]
fn a_turning_tool_faces_and_turns_a_tall_shoulder_with_its_holder_clear() {
    for insert in
        ["tip_angle=80 entering_angle=95", "tip_angle=35 entering_angle=93", "tip_angle=60 entering_angle=90"]
    {
        let tool = Part::on("fanuc-lathe").tool(&format!("{insert} shank_width=25"));
        tool.calls(&step(0, 70.0, 30.0, -30.0)).tools_pass();
    }
}

fn inside_groove(tool: &str, bore: f64, depth: f64) -> Part {
    let tube = Blank::Tube { diameter: 70.0, bore, length: 100.0, face_z: 0.0 };
    let groove = format!("side=inside start_x={bore} start_z=-15 width=-4 depth={depth}");
    Part::on("fanuc-lathe").blank(tube).tool(&format!("nose_radius=0.2 {tool}")).typing("GROOVING", &groove)
}

#[test]
fn a_blade_in_a_bore_is_the_slimmest_bar_that_could_carry_it() {
    inside_groove("shape=blade", 8.0, 12.0).tools_fail(NoRoom, "bore of Ø8 can cut beyond Ø16");
    inside_groove("shape=blade", 8.0, 2.0).tools_pass();
    inside_groove("shape=blade", 30.0, 12.0).tools_pass();
}

#[test]
fn a_grooving_bar_must_enter_the_bore_and_reach_the_groove_s_bottom() {
    let bar = "shape=grooving_bar head_width=21 shank_diameter=16";
    inside_groove(bar, 25.0, 4.5).tools_pass();
    inside_groove(bar, 25.0, 4.5).in_inches().tools_pass();
    inside_groove(bar, 25.0, 5.5).tools_fail(NoRoom, "The bar hits the bore");
    inside_groove(bar, 20.0, 2.0).tools_fail(NoRoom, "The bar hits the bore");
    inside_groove(&format!("{bar} reach=15"), 25.0, 2.0).tools_fail(BeyondReach, "reach");
}

#[test]
fn a_threading_bar_must_fit_the_bore() {
    let threaded = |head: f64| {
        let bar = format!("shape=threading_bar nose_radius=0.1 head_width={head} speed_unit=rpm rpm=300");
        Part::on("fanuc-lathe")
            .blank(TUBE)
            .tool(&bar)
            .typing("THREADING", "side=inside start_x=25 height=0.81")
    };
    threaded(19.5).tools_pass();
    threaded(26.0).tools_fail(NoRoom, "The bar hits the bore");
}

#[test]
fn a_thick_shank_or_a_holder_meets_a_pocket_s_wall() {
    let pocket = |tool: &str| {
        let fields = "diameter=12 depth=-9 stepover=3 stepdown=3";
        Part::on_small_block()
            .rotating(&format!("shape=end_mill diameter=6 {tool}"))
            .typing("CIRCULARPOCKET", fields)
    };
    pocket("flute_length=5 shank_diameter=8").tools_fail(BeyondReach, "flutes");
    pocket("flute_length=5").tools_pass();
}

#[test]
fn a_holder_that_is_left_out_only_warns() {
    let drilled = |holder: &str| {
        let bored = Part::on("fanuc-lathe")
            .tool("shape=drill diameter=20 point_angle=0")
            .typing("CENTERDRILLING", "");
        let live = bored.rotating(&format!("shape=drill diameter=8 reach=15 {holder}"));
        live.typing("DEEPHOLEDRILLING", "plane=XC start=-20 depth=-5")
    };
    let guessed = drilled("").tool_findings();
    assert!(matches!(&guessed[..], [Finding { kind: AssumedHolder, .. }]), "{guessed:#?}");
    drilled("holder_diameter=28").tools_fail(BeyondReach, "holder");
    drilled("holder_diameter=19").tools_pass();
}

#[test]
fn a_drill_goes_no_deeper_than_its_flutes_whether_it_turns_or_not() {
    let fixed = |depth: f64| {
        let drill = Part::on("fanuc-lathe").tool("shape=drill flute_length=20");
        drill.typing("CENTERDRILLING", &format!("depth_to=tip depth={depth}"))
    };
    let turning = |depth: f64| {
        let drill = Part::on_small_block().rotating("shape=drill flute_length=20");
        drill.typing("DEEPHOLEDRILLING", &format!("depth_to=tip depth={depth}"))
    };
    for drilled in [&fixed as &dyn Fn(f64) -> Part, &turning] {
        drilled(-19.5).tools_pass();
        drilled(-22.0).tools_fail(BeyondReach, "flutes");
    }
}

#[test]
fn no_tool_of_a_released_project_gets_a_finding() {
    for name in ["shaft", "handle", "nipple", "flange"] {
        let path = support::in_repository(&format!("tests/released/format-1/projects/{name}.cycles.json"));
        let project = Project::from_json(&std::fs::read_to_string(path).unwrap()).unwrap();
        Part { target: support::target("fanuc-lathe"), project }.tools_pass();
    }
}

#[test]
fn usual_sizes_follow_the_tool_s_own_and_the_project_s_units() {
    let usual =
        |part: Part| usual_sizes(&part.project.transitions[1].form(catalogue(), part.project.units).unwrap());
    let mill = |fields: &str| Part::on("fanuc-mill").rotating(fields);
    assert_eq!(
        usual(mill("shape=end_mill diameter=12")),
        [("flute_length", 40.0), ("shank_diameter", 12.0), ("holder_diameter", 34.0), ("flutes", 3.0)]
    );
    assert_eq!(usual(mill("shape=end_mill diameter=3 shank_diameter=6"))[0], ("flute_length", 9.0));
    assert!(usual(mill("shape=tap diameter=8")).contains(&("pitch", 1.25)));
    assert_eq!(usual(Part::on("fanuc-lathe").tool("").in_inches()), [("shank_width", 0.75)]);
}
