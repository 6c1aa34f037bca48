//! Several operations on one thread, and a thread on the wrong diameter.

use super::*;

const TOOL: &str = "shape=threading_tool nose_radius=0.1 speed_unit=rpm rpm=600";

fn roughed() -> Part {
    lathe().tool(TOOL).then("THREADING", "allowance=0.1")
}

#[test]
fn a_finish_has_to_start_a_whole_number_of_leads_from_the_roughing() {
    roughed().then("THREADING", "class=finish").clean();
    roughed().then("THREADING", "class=finish start_z=6 length=-23").clean();
    let off = roughed().then("THREADING", "class=finish start_z=3.75 length=-20.75");
    assert_has(&off.only(FindingKind::ThreadPhase), &["0.75 beside", "operation 3", "Z3."]);
}

#[test]
fn another_pitch_hand_or_speed_misses_the_groove() {
    roughed().then("THREADING", "class=finish pitch=1.25").only(FindingKind::ThreadPhase);
    let with =
        |tool: &str| roughed().tool(&format!("{TOOL} {tool}")).then("THREADING", "class=finish").kinds();
    assert!(with("direction=ccw").contains(&(0, FindingKind::ThreadPhase)));
    assert_eq!(with("rpm=900"), [(0, FindingKind::ThreadPhase)]);
    assert_eq!(with("rpm=620"), []);
}

#[test]
fn a_second_start_is_no_mistake_and_each_start_has_its_own_finish() {
    let first = || lathe().tool(TOOL).then("THREADING", "pitch=3 allowance=0.1");
    let second = "pitch=3 start_z=4.5 length=-21.5";
    assert_eq!(first().then("THREADING", second).kinds(), [(1, FindingKind::StockLeft)]);
    first().then("THREADING", second).then("THREADING", "pitch=3 class=finish").clean();
    first().then("THREADING", &format!("{second} class=finish")).only(FindingKind::ThreadPhase);
}

#[test]
fn a_thread_s_allowance_needs_a_finish_whether_it_is_turned_or_milled() {
    assert_has(&roughed().only(FindingKind::StockLeft), &["allowance of 0.1 "]);
    let milled = || {
        let hole = mill().drill(18.4).then("DEEPHOLEDRILLING", "depth=-8");
        hole.tool(&format!("shape=thread_mill diameter=12 {GENTLE}"))
            .then("THREADMILLING", "depth=-3 allowance=0.1")
    };
    milled().only(FindingKind::StockLeft);
    milled().then("THREADMILLING", "depth=-3 class=finish").clean();
}

#[test]
fn a_thread_on_a_diameter_well_under_its_crest_is_named() {
    let on = |diameter: f64| {
        lathe().blank(Blank::Bar { diameter, length: 100.0, face_z: 0.0 }).tool(TOOL).then("THREADING", "")
    };
    on(69.75).clean();
    assert_has(&on(69.0).only(FindingKind::WrongSize), &["on Ø69,", "is Ø70."]);
}

#[test]
fn a_pitch_that_was_changed_without_its_height_is_named() {
    let cut = |fields: &str| lathe().tool(TOOL).then("THREADING", fields);
    assert_has(&cut("pitch=2").only(FindingKind::WrongSize), &["height of 0.92 ", "has 1.23."]);
    cut("pitch=1").only(FindingKind::WrongSize);
    cut("pitch=2 height=1.23").clean();
    // It may be a spiral groove, but also a point in the wrong place.
    cut("pitch=8 height=0.4").only(FindingKind::WrongSize);
}
