//! Sizes that the cuts before or after them spoil, and fields that follow the stock.

use super::*;
use FindingKind::*;

/// In the last transition.
fn following(mut part: Part, fields: &[&str]) -> Part {
    let last = part.project.transitions.last_mut().unwrap();
    last.links.extend(fields.iter().map(|name| ((*name).to_owned(), Link::Stock)));
    part.project.recompute();
    part
}

fn ending(mut part: Part, size: &str) -> Part {
    let last = part.project.transitions.last_mut().unwrap();
    last.links.insert("middle_depth".to_owned(), Link::Field("depth".to_owned()));
    last.set("end.depth", serde_json::from_value(serde_json::json!({ "formula": size })).unwrap());
    part.project.recompute();
    part
}

fn last(part: &Part, name: &str) -> f64 {
    part.project.transitions.last().unwrap().fields[name].number().unwrap()
}

fn turning(part: Part) -> Part {
    part.tool("shape=turning_tool nose_radius=0.8")
}

#[test]
fn a_depth_from_a_roughed_surface_is_lost_when_that_is_finished() {
    let rough = "STOCKREMOVAL(0, 0, 0, 0, 2, 0.2, 0, 70, 0, 5, -25, 5, -25, 0, 0, 0, 0, 0, 0)";
    let grooved = |part: Part, bottom: &str| {
        let groove = format!("start_z=-10 width=-3 peck=2 {bottom}");
        following(part.tool("shape=blade width=3").then("GROOVING", &groove), &["start_x"])
    };
    let finished = |part: Part| turning(part).calls(&rough.replace("(0, 0,", "(0, 1,").replace("0.2", "0"));
    let roughed = || turning(lathe()).calls(rough);
    assert!(finished(grooved(roughed(), "depth=1.25")).only(WrongSize).contains("cuts 0.2 lower"));
    finished(grooved(roughed(), "bottom_is=absolute bottom_x=57.5")).clean();
    grooved(finished(roughed()), "depth=1.25").clean();
}

#[test]
fn a_step_starts_at_the_shoulder_that_the_step_before_has_left() {
    let second = |depth| {
        let part = turning(lathe()).calls(&step(0, 70.0, 10.0, -20.0)).calls(&step(0, 70.0, depth, -35.0));
        let part = following(part, &["start_z"]);
        ["start_z", "length"].map(|name| last(&part, name))
    };
    assert_eq!([second(5.0), second(12.0)], [[-20.0, -15.0], [0.0, -35.0]]);
}

#[test]
fn after_a_part_off_the_face_is_the_bar_s() {
    let faced = |end: f64| {
        let parted = lathe().tool("shape=blade width=3").then("PARTOFF", &format!("start_z=-30 end_x={end}"));
        last(&following(turning(parted).calls(&step(0, 70.0, 2.0, -50.0)), &["start_z"]), "start_z")
    };
    assert_eq!([faced(-1.0), faced(6.0)], [-33.0, 0.0]);
}

#[test]
fn a_blank_that_ends_short_of_its_facing_is_named_as_that() {
    let facing = "STOCKREMOVAL(0, 0, 1, 0, 2, 0, 0, 70, 1, 36, -1, 36, -1, 0, 0, 0, 0, 0, 0)";
    let is_short = |face_z| {
        let part = turning(lathe().blank(Blank::Bar { diameter: 70.0, length: 50.0, face_z })).calls(facing);
        following(part, &["start_z"]).kinds().contains(&(0, ShortStock))
    };
    assert!(is_short(-0.2) && !is_short(0.5));
}

#[test]
fn a_fit_has_to_suit_its_side_and_outlast_the_later_cuts() {
    let seat = |size| ending(turning(lathe()).calls(&step(0, 70.0, 5.0, -20.0)), size);
    assert!(seat("60H7").only(WrongSize).contains("a fit for a hole"));
    ["60h6", "60js6", "60 +0.1 -0"].into_iter().for_each(|size| _ = seat(size).clean());
    assert!(seat("60h6").calls(&step(0, 70.0, 5.2, -20.0)).only(WrongSize).contains("60h6 to Ø59.6"));
    seat("60h6").calls(&step(0, 70.0, 5.2, -8.0)).clean();
}

#[test]
fn a_drill_snaps_off_the_needle_that_facing_to_the_axis_leaves() {
    let facing = "STOCKREMOVAL(0, 0, 1, 0, 2, 0, 0, 70, 1, 35, -1, 35, -1, 0, 0, 0, 0, 0, 0)";
    let faced =
        turning(lathe().blank(Blank::Bar { diameter: 70.0, length: 50.0, face_z: 1.0 })).calls(facing);
    faced
        .tool("shape=drill diameter=20 speed_unit=rpm rpm=400")
        .calls("CENTERDRILLING(0, 1, 20, 1, 0, 0, 0, -20)")
        .clean();
}

#[test]
fn a_tap_needs_room_for_its_core_and_a_speed_of_its_own() {
    let tapped = |hole: f64, rpm: u32| {
        let drilled = mill().drill(hole).calls("ONEPOINT(0, 0)\nDEEPHOLEDRILLING(0, 0, 0, 30, 1, 0, 0, -18)");
        let tap = drilled.tool(&format!("shape=tap work=milling diameter=8 speed_unit=rpm rpm={rpm}"));
        tap.calls("TAPPING(0, 0, 1, 5, 0, 0, -10, 1.25)").made_of(Material::MildSteel)
    };
    tapped(6.8, 500).clean();
    assert!(tapped(6.0, 500).kinds().iter().any(|(_, kind)| kind.is_error()));
    assert!(tapped(6.8, 1950).only(HeavyCut).contains("too fast for a tap"));
}

#[test]
fn an_insert_for_one_pitch_cuts_no_other() {
    let is_wrong = |insert: &str| {
        let tool =
            lathe().tool(&format!("shape=threading_tool nose_radius=0.2 speed_unit=rpm rpm=400 {insert}"));
        tool.calls("THREADING(0, 0, 0, 0.2, 1, 0, 70, 2, -25, 0, 0, 2, 1.2, 60)")
            .kinds()
            .contains(&(0, ThreadForm))
    };
    assert_eq!(["pitch=1.5", "pitch=2", ""].map(is_wrong), [true, false, false]);
}
