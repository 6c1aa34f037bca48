//! When a pass is too deep, and when it only seemed so.

use super::*;

#[test]
fn a_counterbore_as_wide_as_its_cutter_goes_down_level_by_level() {
    let counterbore = |start: f64| {
        let drilled = mill().drill(6.6).then("DEEPHOLEDRILLING", "");
        drilled
            .cutter(11.0)
            .then("CIRCULARPOCKET", &format!("diameter=11 start={start} depth=-6.5 stepdown=3"))
    };
    counterbore(0.0).clean();
    assert!(counterbore(-2.0).kinds().contains(&(0, FindingKind::RapidThroughStock)));
}

#[test]
fn a_thin_tool_on_a_huge_plate_gets_the_findings_of_a_small_one() {
    let huge = Blank::Block {
        length: 2000.0,
        width: 1000.0,
        height: 30.0,
        corner_x: -1000.0,
        corner_y: -500.0,
        face_z: 0.0,
    };
    let pocket = "diameter=3 depth=-3 stepover=0.5 stepdown=0.5";
    let thin = || {
        mill()
            .blank(huge.clone())
            .tool(&format!("shape=end_mill diameter=1 {GENTLE} feed_per_rev=0.02"))
            .then("ONEPOINT", "u=13.3 v=7.7")
    };
    let finish = format!("{pocket} class=finish");
    assert_has(&thin().then("CIRCULARPOCKET", &finish).only(FindingKind::TooDeep), &["solid stock"]);
    // The tool is elsewhere in between, so the fine rays have to be made again.
    let roughed = thin().then("CIRCULARPOCKET", &format!("{pocket} wall_allowance=0.1"));
    let away = roughed.then("ONEPOINT", "u=-90").then("CIRCULARPOCKET", &format!("{pocket} depth=-0.5"));
    away.then("ONEPOINT", "u=13.3 v=7.7").then("CIRCULARPOCKET", &finish).clean();
}

#[test]
fn no_pass_into_a_recess_is_deeper_than_asked() {
    for step in [0.5, 0.7, 1.0] {
        let mut project = support::example("handle");
        let rough = project.transitions.iter_mut().find(|one| one.cycle == "CONTOURTURNING").unwrap();
        rough.fields.insert("step".into(), FieldValue::Number(step));
        Part { project, ..lathe() }.clean();
    }
}
