use FindingKind::*;

use super::*;
use crate::step;

fn parted(machine: &str) -> Part {
    Part::on(machine).tool(BLADE).calls(PART_OFF)
}

/// As `step`, from another Z.
fn step_from(z: f64, depth: f64, length: f64) -> String {
    step(0, 70.0, depth, length).replacen("70, 0,", &format!("70, {z},"), 1)
}

#[test]
fn the_bar_is_still_there_after_a_part_off() {
    let rapid = |z: f64| {
        let at = parted("fanuc-lathe").tool("").added("MOVE", &format!("way=rapid axes=XZ x=80 z={z}"));
        at.added("MOVE", "way=rapid axes=X x=30").added("MOVE", "way=rapid axes=X x=80").found()
    };
    assert_eq!(rapid(-50.0), [RapidThroughStock; 2]);
    assert_eq!(rapid(-20.0), []);
}

#[test]
fn the_bar_may_be_faced_and_made_into_a_second_part_but_the_first_is_gone() {
    let faced = parted("fanuc-lathe").tool("").calls(&step_from(-33.0, 35.8, -0.5)).having("passes=across");
    assert_eq!(ends(&faced.silent()), [-30.0, 0.0]);
    let second =
        faced.calls(&step_from(-33.5, 5.0, -20.0)).tool(BLADE).calls(&PART_OFF.replace("-30", "-60"));
    assert_eq!(ends(&second.silent()), [-60.0, -33.5]);
    for length in [-20.0, -40.0] {
        let late = parted("fanuc-lathe").tool("").calls(&step(0, 70.0, 5.0, length));
        assert!(late.says(AfterPartOff).starts_with("The part has been parted off"));
    }
    assert_eq!(
        parted("fanuc-lathe").tool("").calls(&step_from(-33.0, 2.0, -9.0)).having("start_x=74.5").found(),
        [OnlyAir]
    );
}

#[test]
fn milling_the_bar_leaves_the_milled_part_as_it_came_off() {
    let part = || {
        Part::on("siemens-lathe")
            .tool(DRILL)
            .drilled_at(20.0, 0.0, 12.0)
            .having("plane=XC")
            .tool(BLADE)
            .calls(PART_OFF)
    };
    let more = part().tool(DRILL).drilled_at(20.0, 0.0, 8.0).having("plane=XC start=-33");
    assert!((part().silent().mesh().volume() - more.silent().mesh().volume()).abs() < 0.01);
}

#[test]
fn a_parted_piece_is_what_is_turned_round_but_not_a_bar_end_that_was_only_trimmed() {
    assert_eq!(ends(&parted("fanuc-lathe").next_workset("stock=turned_round").silent()), [-30.0, 0.0]);
    let trimmed = lathe().tool(BLADE).calls(&PART_OFF.replace("-30", "-2")).tool("");
    let shaft = trimmed.calls(&step_from(-5.0, 5.0, -30.0)).next_workset("stock=turned_round");
    assert_eq!(ends(&shaft.silent()), [-95.0, 0.0]);
}

#[test]
fn the_sub_spindle_leaves_the_bar_in_the_chuck_and_takes_each_part_from_it() {
    let handed = || parted("siemens-lathe").calls(SUB_WORKSET).tool("").calls(&step(0, 70.0, 5.0, 10.0));
    let bar = || handed().next_workset("").tool("").calls(&step_from(-33.0, 2.0, -5.0));
    assert_eq!(ends(&bar().silent()), [0.0, 30.0]);
    let next = bar().tool(BLADE).calls(&PART_OFF.replace("-30", "-53")).calls(SUB_WORKSET);
    assert_eq!(ends(&next.tool("").calls(&step(0, 70.0, 5.0, 10.0)).silent()), [0.0, 20.0]);
}

#[test]
fn a_short_part_off_names_its_core_unless_something_finishes_it() {
    let short = |machine| Part::on(machine).tool(BLADE).calls(PART_OFF).having("end_x=12 slow_x=16");
    assert_eq!(short("fanuc-lathe").found(), [Core]);
    assert!(short("fanuc-lathe").says(Core).contains("Ø12,") && !Core.is_error());
    assert_eq!(short("fanuc-lathe").calls(PART_OFF).having("end_x=6").found(), [Core]);
    short("fanuc-lathe").calls(PART_OFF).having("size=0").silent();
    assert_eq!(ends(&short("siemens-lathe").calls(SUB_WORKSET).silent()), [0.0, 30.0]);
    assert_eq!(short("fanuc-lathe").next_workset("stock=turned_round").found(), [Core]);
    let drilled = short("fanuc-lathe").tool("shape=drill diameter=14 reach=80");
    assert_eq!(ends(&drilled.calls("CENTERDRILLING(0, 0, 10, 1, 0, 0, 0, -40)").silent()), [-30.0, 0.0]);
}

#[test]
fn the_slow_point_and_the_catcher_come_before_the_wall_is_through() {
    let tube = Blank::Tube { diameter: 70.0, bore: 50.0, length: 100.0, face_z: 0.0 };
    let parted = |catcher: &str, slow: f64| {
        let blade = lathe().blank(tube.clone()).tool(&format!("{BLADE} catcher={catcher}"));
        blade.calls(PART_OFF).having(&format!("end_x=40 slow_x={slow}"))
    };
    for slow in [44.0, 50.0] {
        assert_eq!(
            (parted("off", slow).found(), parted("on", slow).found()),
            (vec![SlowPoint], vec![Catcher])
        );
    }
    assert!(parted("on", 44.0).says(Catcher).contains("Ø50,") && Catcher.is_error() && !SlowPoint.is_error());
    parted("on", 53.0).silent();

    let bored = |depth: f64| {
        let drill = lathe().tool("shape=drill diameter=20 reach=80");
        drill.calls(&format!("CENTERDRILLING(0, 0, 10, 1, 0, 0, 0, {depth})")).tool(BLADE).calls(PART_OFF)
    };
    assert!(bored(-45.0).says(SlowPoint).contains("Ø20,"));
    bored(-25.0).silent();
}
