//! Holes that miss, break out or are too large, and walls on the cylinder.

use super::*;

#[test]
fn positions_beyond_the_stock_are_counted_for_holes_and_pockets() {
    let row = |part: Part, count: u8| {
        part.then("LINEPATTERN", &format!("u=-30 v=0 count={count} pitch=30 angle=0"))
    };
    row(mill().drill(6.0), 3).then("DEEPHOLEDRILLING", "").clean();
    let message = row(mill().drill(6.0), 5).then("DEEPHOLEDRILLING", "").only(FindingKind::MissedHole);
    assert_has(&message, &["2 of 5", "X60 Y0"]);
    let pockets = row(mill().cutter(6.0), 4).then("CIRCULARPOCKET", "diameter=10 depth=-2");
    assert_has(&pockets.only(FindingKind::MissedHole), &["1 of 4"]);
}

#[test]
fn a_hole_that_is_there_already_is_not_missed() {
    let row = |count: u8| format!("u=-30 v=0 count={count} pitch=30 angle=0");
    let first = mill().drill(6.0).then("LINEPATTERN", &row(2)).then("DEEPHOLEDRILLING", "");
    first.then("LINEPATTERN", &row(3)).then("DEEPHOLEDRILLING", "").clean();
}

#[test]
fn a_hole_breaks_out_of_the_side_but_not_into_a_pocket_or_another_hole() {
    let at = |part: Part, u: f64| {
        part.drill(8.0).then("ONEPOINT", &format!("u={u}")).then("DEEPHOLEDRILLING", "depth=-8")
    };
    at(mill(), 45.5).clean();
    assert_has(&at(mill(), 47.0).only(FindingKind::MissedHole), &["breaks out", "X51 "]);
    at(mill().cutter(10.0).then("CIRCULARPOCKET", "diameter=20 depth=-12 stepdown=4"), 11.0).clean();

    let face = |radius: f64| {
        lathe()
            .drill(8.0)
            .then("CIRCLE", &format!("count=3 radius={radius}"))
            .then("DEEPHOLEDRILLING", "plane=XC")
    };
    face(30.0).clean();
    face(33.0).only(FindingKind::MissedHole);
    let across = face(20.0).drill(20.0).then("ONEPOINT", "u=-13");
    across.then("DEEPHOLEDRILLING", "plane=ZC start=70 depth=-25").clean();
}

#[test]
fn a_tap_drill_that_leaves_little_thread_is_named_with_the_right_one() {
    let tap = "shape=tap diameter=8 pitch=1.25 speed_unit=rpm rpm=300";
    let milled = |drill: f64| {
        mill()
            .drill(drill)
            .then("DEEPHOLEDRILLING", "")
            .tool(&format!("{tap} work=milling"))
            .then("TAPPING", "pitch=1.25")
    };
    let turned = |drill: f64| {
        let drilled =
            lathe().tool(&format!("shape=drill diameter={drill} speed_unit=rpm")).then("CENTERDRILLING", "");
        drilled.tool(tap).then("CENTERTAPPING", "pitch=1.25")
    };
    for tapped in [&milled as &dyn Fn(f64) -> Part, &turned] {
        tapped(7.0).clean();
        assert_has(&tapped(7.5).only(FindingKind::WrongSize), &["Ø7.5 ", "Ø6.75."]);
    }
}

#[test]
fn a_reamer_with_nothing_to_ream_cuts_only_air() {
    let reamed = |drill: f64| {
        mill()
            .drill(drill)
            .then("DEEPHOLEDRILLING", "")
            .tool(&format!("shape=reamer diameter=10 {GENTLE}"))
            .then("REAMING", "feed_out=0.1")
    };
    reamed(9.8).clean();
    reamed(10.0).only(FindingKind::OnlyAir);
}

#[test]
fn a_keyway_on_the_cylinder_narrows_unless_the_cutter_is_as_wide() {
    let slot = |cutter: f64, angle: f64| {
        let fields = format!("plane=ZC start=70 depth=-7 length=30 width=10 stepdown=3.5 angle={angle}");
        lathe().cutter(cutter).then("ONEPOINT", "u=-30").then("LONGITUDINALSLOT", &fields)
    };
    // The 4 mm that the cutter moves at radius 35 are 3.2 at radius 28.
    assert_has(&slot(6.0, 0.0).only(FindingKind::SlotWalls), &["width of 10 ", "to 9.2 "]);
    slot(10.0, 0.0).clean();
    slot(10.0, 33.3).clean();
    slot(6.0, 90.0).clean();
}
