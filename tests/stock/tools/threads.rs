use cyclewright::internals::FindingKind::ThreadForm;

use crate::Part;

fn tapped(tap: &str, pitch: f64) -> Part {
    let mut part = Part::on("fanuc-lathe").tool("shape=tap point_angle=0 speed_unit=rpm rpm=200");
    super::typed_into(&mut part.project.transitions[1], tap);
    part.typing("CENTERTAPPING", &format!("pitch={pitch}"))
}

fn wrong_form(part: &Part) -> Option<String> {
    let found = part.tool_findings().into_iter().find(|finding| finding.kind == ThreadForm);
    found.map(|finding| finding.message.to_string())
}

#[test]
fn a_tap_cuts_only_its_own_pitch() {
    tapped("diameter=8 pitch=1.25", 1.0).tools_fail(ThreadForm, "Enter 1.25");
    assert_eq!(wrong_form(&tapped("diameter=8 pitch=1.5", 1.5)), None);
    assert_eq!(wrong_form(&tapped("diameter=8 pitch=1.25", 1.25).in_inches()), None);
}

#[test]
fn a_tap_without_a_pitch_is_known_by_its_diameter_or_its_name() {
    tapped("diameter=8", 1.5).tools_fail(ThreadForm, "Enter 1.25 for M8");
    tapped("diameter=8", 1.5).in_inches().tools_fail(ThreadForm, "Enter 0.0492 for M8");
    tapped("diameter=6.35", 1.25).tools_fail(ThreadForm, "Enter 1.27 for 1/4-20 UNC");
    tapped("diameter=7.9 name=Tap~M8-6H", 1.5).tools_fail(ThreadForm, "Enter 1.25 for M8");
    tapped("diameter=8 name=M8~x~1", 1.25).tools_fail(ThreadForm, "Enter 1,");
    tapped("diameter=6.35 name=1/4-28~UNF", 1.27).tools_fail(ThreadForm, "Enter 0.9071,");
    let mut commented = tapped("diameter=9.9", 1.5);
    commented.project.transitions[1].comment = "Метчик М10х1,25".into();
    commented.tools_fail(ThreadForm, "Enter 1.25,");
}

#[test]
fn fine_whitworth_and_unknown_taps_pass() {
    for (tap, pitch) in [
        ("diameter=8", 1.25),
        ("diameter=8", 0.5),
        ("diameter=14", 1.25),
        ("diameter=12.7", 2.1167),
        ("diameter=8.3", 1.5),
        ("diameter=8 name=Tr8x1.5", 1.5),
        ("diameter=8 name=For~M8x20~screws", 1.25),
    ] {
        assert_eq!(wrong_form(&tapped(tap, pitch)), None, "{tap}");
    }
}

#[test]
fn only_a_thread_mill_of_several_rows_has_one_pitch() {
    let milled = |rows: u8| {
        let tool = format!("shape=thread_mill rows={rows} pitch=2");
        Part::on_small_block().rotating(&tool).typing("THREADMILLING", "depth=-1.5 class=finish")
    };
    milled(3).tools_fail(ThreadForm, "pitch is 2");
    assert_eq!(wrong_form(&milled(1)), None);
}

fn threaded(insert: &str, thread: &str) -> Part {
    let tool = format!("shape=threading_tool nose_radius=0.1 speed_unit=rpm rpm=300 {insert}");
    Part::on("fanuc-lathe").tool(&tool).typing("THREADING", thread)
}

#[test]
fn an_insert_must_have_the_thread_s_angle_unless_that_is_only_the_infeed_s() {
    for (insert, thread) in [(60, 30), (60, 55), (55, 60), (30, 29)] {
        threaded(&format!("thread_angle={insert}"), &format!("profile_angle={thread}"))
            .tools_fail(ThreadForm, &format!("Use an insert of {thread}°"));
    }
    for infeed in [60, 58, 0] {
        threaded("thread_angle=60", &format!("profile_angle={infeed}")).tools_pass();
    }
}

#[test]
fn a_flat_tip_must_fit_the_root() {
    let trapezoid = |flat: f64| {
        threaded(&format!("thread_angle=30 tip_width={flat}"), "profile_angle=30 pitch=4 height=2.25")
    };
    trapezoid(1.33).tools_pass();
    trapezoid(1.7).tools_fail(ThreadForm, "pitch of 4");
}
