use std::f64::consts::PI;

use cyclewright::internals::FindingKind::*;
use cyclewright::internals::*;

use crate::support::{self, LATHES, catalogue};
use crate::{Part, step};

#[test]
fn the_table_of_kinds_has_the_form_s_options_in_their_order() {
    let shape = catalogue().cycle("TOOLSET").unwrap().field("shape").unwrap();
    let options = shape.kind.choice().unwrap().options.iter().map(|option| option.word.as_str());
    assert!(options.eq(ToolKind::ALL.iter().map(|kind| kind.word())));
}

#[test]
fn a_machine_is_offered_the_kinds_that_it_can_use() {
    let mut lathe = support::target("fanuc-lathe").profile().clone();
    assert_eq!(ToolKind::suited_to(&lathe).count(), ToolKind::ALL.len());
    lathe.live_tool = None;
    assert!(ToolKind::CentreDrill.suits(&lathe) && !ToolKind::FaceMill.suits(&lathe));
    let mill = support::target("fanuc-mill").profile();
    assert!(ToolKind::CentreDrill.suits(mill) && !ToolKind::Knurl.suits(mill));
    let forced =
        [ToolKind::ThreadingBar, ToolKind::ChamferMill, ToolKind::SpotDrill].map(ToolKind::forced_work);
    assert_eq!(forced, [Some("turning"), Some("milling"), None]);
}

#[test]
fn a_centre_drill_cuts_its_pilot_and_its_cone_whether_it_turns_or_not() {
    let drill = "shape=centre_drill diameter=4 point_angle=0 flute_length=5 shank_diameter=10";
    let small = || Part::on("fanuc-lathe").blank(Blank::Bar { diameter: 16.0, length: 60.0, face_z: 0.0 });
    let fixed = |depth: f64| small().tool(drill).typing("CENTERDRILLING", &format!("depth={depth} peck=3"));
    let live = |depth: f64| {
        small().rotating(drill).typing("DEEPHOLEDRILLING", &format!("plane=XC depth={depth} peck=3"))
    };
    let rim = 2.0 + 4.0 * 30_f64.to_radians().tan();
    let hole = PI * 4.0 * 5.0 + PI * 4.0 / 3.0 * (4.0 + 2.0 * rim + rim * rim);
    for drilled in [&fixed as &dyn Fn(f64) -> Part, &live] {
        drilled(-9.0).tools_pass();
        let removed = small().report().stock.mesh().volume() - drilled(-9.0).report().stock.mesh().volume();
        assert!((removed / hole - 1.0).abs() < 0.03, "{removed} of {hole}");
        drilled(-11.0).tools_fail(BeyondReach, "flutes");
    }
}

#[test]
fn a_countersink_needs_a_hole_and_a_spot_drill_does_not() {
    let sunk = |part: Part, shape: &str| {
        let tool = part.rotating(&format!("shape={shape} diameter=16 point_angle=90"));
        tool.typing("DEEPHOLEDRILLING", "depth_to=tip depth=-4.5")
    };
    sunk(Part::on_small_block(), "spot_drill").tools_pass();
    sunk(Part::on_small_block(), "countersink").tools_fail(TooDeep, "only enlarge");
    let drilled = Part::on_small_block().rotating("shape=drill diameter=6.8").typing("DEEPHOLEDRILLING", "");
    sunk(drilled, "countersink").tools_pass();
}

fn stopped(machine: &str, z: f64) -> Part {
    let turned = Part::on(machine).tool("").calls(&step(0, 70.0, 2.0, -10.0));
    let near = turned.tool("shape=stop diameter=20").typing("MOVE", "axes=XZ x=0 z=5");
    near.typing("MOVE", &format!("way=feed axes=Z z={z}")).typing("MOVE", "axes=Z z=50")
}

#[test]
fn a_stop_meets_a_bar_at_rest_and_the_next_tool_starts_the_spindle_again() {
    for machine in LATHES {
        let part = stopped(machine, 0.0).tool("").calls(&step(0, 66.0, 2.0, -10.0));
        part.tools_pass();
        let built = part.built();
        let feeds =
            built.run.moves.iter().filter(|one| one.is_cutting()).map(|one| built.run.conditions_of(one));
        let mut turning: Vec<_> =
            feeds.map(|conditions| (conditions.tool, conditions.spindle.is_some())).collect();
        turning.dedup();
        assert_eq!(turning, [(1, true), (2, false), (3, true)], "{machine}");
    }
    stopped("fanuc-lathe", -2.0).tools_fail(ToolBack, "does not cut");
}

#[test]
fn a_knurl_presses_in_without_cutting() {
    let knurled = |x: f64| {
        let near = Part::on("fanuc-lathe").tool("shape=knurl width=8").typing("MOVE", "axes=XZ x=80 z=-20");
        near.typing("MOVE", &format!("way=feed axes=X x={x}")).typing("MOVE", "axes=X x=80")
    };
    knurled(69.2).tools_pass();
    assert!((knurled(69.2).report().stock.part().area() - 35.0 * 100.0).abs() < 1e-6);
    knurled(66.0).tools_fail(ToolBack, "does not cut");
}

#[test]
fn cutting_cycles_refuse_a_knurl_and_a_stop() {
    Part::on("fanuc-lathe").tool("shape=knurl").typing("GROOVING", "").tools_fail(WrongTool, "Knurl");
    let drilled = Part::on("fanuc-lathe").tool("shape=stop").typing("CENTERDRILLING", "");
    let faults = drilled.target.build(&drilled.project).faults;
    assert!(
        faults.iter().any(|fault| fault.to_string().contains("A stop or puller cannot cut")),
        "{faults:?}"
    );
}

#[test]
fn every_kind_comes_back_from_its_program_with_its_sizes() {
    let mut part = Part::on("fanuc-lathe");
    for kind in ToolKind::ALL {
        let work = kind.forced_work().unwrap_or("turning");
        let sizes =
            "hand=left flute_length=12 shank_diameter=5 holder_diameter=30 shank_width=25 tip_width=1";
        part = part.tool(&format!("shape={} work={work} {sizes}", kind.word()));
    }
    let program = part.built().text;
    let read = import(program.as_bytes(), catalogue(), part.target.profile(), None).unwrap();
    assert_eq!(part.target.build(&read.project).text, program);
}

#[test]
fn a_stop_stands_still_after_a_new_setup_and_in_plain_g_code_too() {
    for machine in LATHES {
        let turned = Part::on(machine).tool("").calls(&step(0, 70.0, 2.0, -10.0)).calls(crate::WORKSET);
        let near = turned.tool("shape=stop").typing("MOVE", "axes=XZ x=0 z=5");
        let part = near.typing("MOVE", "way=feed axes=Z z=1").typing("MOVE", "axes=Z z=50");
        let plain = support::target_for(part.target.profile().clone()).writing(Output::Moves);
        for built in [part.built(), plain.build(&part.project)] {
            assert_eq!(built.faults, [], "{machine}");
            let last_feed = built.run.moves.iter().rfind(|one| one.is_cutting()).unwrap();
            assert_eq!(
                (last_feed.to.z, built.run.conditions_of(last_feed).spindle),
                (1.0, None),
                "{machine}"
            );
        }
    }
}
