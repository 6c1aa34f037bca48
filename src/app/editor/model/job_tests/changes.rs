//! Each of a day's changes is one edit, after which the program is right again.

use super::*;
use crate::base::value::FieldValue;
use crate::part::project::Transition;

/// The indices of the operations of a shaft with a seat of Ø35 behind one of Ø25.
struct Shaft {
    facing: usize,
    contour: usize,
    roughing: usize,
    finish: usize,
    groove: usize,
    keyway: usize,
    step: usize,
}

fn shaft() -> (User, Shaft) {
    let mut user = User::with(BAR);
    let facing = user.add("STOCKREMOVAL", &["Roughing tool 80"]);
    user.choose(facing, "passes", "Across, along X");
    user.enter(facing, "end.depth=-2; end.length=0");
    let roughing = user.add("CONTOURTURNING", &[]);
    let contour = roughing - 1;
    let rows = serde_json::json!([
        { "element": "start", "x": 25, "z": 0 }, { "element": "line", "x": 25, "z": -30 },
        { "element": "line", "x": 35, "z": -30 }, { "element": "line", "x": 35, "z": -70 },
        { "element": "line", "x": 48, "z": -70 },
    ]);
    user.session.edit(|document| {
        document.select(Selection::Transition(contour));
        document.change_rows(|own| *own = serde_json::from_value(rows).unwrap());
    });
    let finish = user.finish(roughing);
    let groove = user.add("GROOVING", &["Grooving blade 2"]);
    user.enter(groove, "start_z=-34; width=-2; depth=1");
    let keyway = user.add("LONGITUDINALSLOT", &["End mill Ø8"]);
    user.choose(keyway, "plane", "ZC");
    user.enter(keyway - 1, "u=-53");
    user.enter(keyway, "depth=-4; length=25; width=8");
    let step = user.add("STOCKREMOVAL", &["Roughing tool 80"]);
    user.choose(step, "passes", "Along Z");
    user.enter(step, "start_z=-70; end.depth=48; length=-10");
    assert_eq!(user.findings(), []);
    (user, Shaft { facing, contour, roughing, finish, groove, keyway, step })
}

#[test]
fn a_thicker_bar_moves_every_start_and_the_safety_planes_and_no_finished_size() {
    let (mut user, shaft) = shaft();
    let (before, finish) = (user.project().clone(), user.cuts(shaft.finish));
    user.enter(None, "blank.diameter=55");
    assert_eq!(user.findings(), []);
    assert_eq!(
        [shaft.facing, shaft.roughing, shaft.step].map(|index| user.number(index, "start_x")),
        [55.0; 3]
    );
    assert_eq!(user.number(0, "safe_plane_x"), before.transitions[0].number("safe_plane_x").unwrap() + 5.0);
    assert_eq!([shaft.facing, shaft.step].map(|index| user.least(index, |at| 2.0 * at.x)), [-2.0, 48.0]);
    assert_eq!(user.cuts(shaft.finish)[..4], finish[..4]);
    user.session.edit(Document::undo);
    assert_eq!(user.project(), &before);
}

#[test]
fn a_depth_that_was_typed_still_ends_at_its_diameter_on_another_bar() {
    let mut user = User::with(BAR);
    let step = user.add("STOCKREMOVAL", &[]);
    user.enter(step, "depth=5; length=-21.5");
    user.enter(None, "blank.diameter=55; blank.face_z=3");
    assert_eq!([user.least(step, |at| 2.0 * at.x), user.least(step, |at| at.z)], [40.0, -20.0]);
    assert_eq!(user.findings(), []);
}

#[test]
fn a_tool_that_is_called_twice_moves_to_another_station_in_one_edit() {
    let (mut user, shaft) = shaft();
    user.enter(shaft.facing - 1, "tool=7");
    assert_eq!(user.findings(), []);
    let built = user.session.built();
    for index in [shaft.facing, shaft.step] {
        let first = built
            .run
            .moves
            .iter()
            .find(|one| one.is_cutting() && built.transition_at(one.line) == Some(index));
        let conditions = built.run.conditions_of(first.unwrap());
        assert_eq!((conditions.tool, conditions.offset), (7, 7));
    }
    assert_eq!(user.project().to_json().matches(r#""tool": 7"#).count(), 1);
}

#[test]
fn a_thinner_seat_stays_a_cylinder_and_its_groove_and_keyway_keep_their_depth() {
    for row in [2, 3] {
        let (mut user, shaft) = shaft();
        user.session.edit(|document| {
            document.select(Selection::Transition(shaft.contour));
            ["3", "", "3", "34"].into_iter().for_each(|text| document.type_in_row(row, "x", text));
        });
        assert_eq!(user.findings(), []);
        let seat: Vec<f64> = user
            .cuts(shaft.finish)
            .iter()
            .filter(|at| (-70.1..-30.5).contains(&at.z) && at.x < 20.0)
            .map(|at| at.x)
            .collect();
        assert!(seat.len() >= 2 && seat.iter().all(|radius| *radius == 17.0), "{seat:?}");
        assert_eq!([shaft.groove, shaft.keyway].map(|index| user.least(index, |at| at.x)), [16.0, 13.0]);
    }
}

#[test]
fn a_deeper_pocket_takes_its_finish_along_and_the_finish_goes_to_size() {
    let mut user = User::with(PLATE);
    user.add("FACEMILLING", &["Face mill"]);
    let tool = user.offer(&Question::Need(Adding::of(
        Catalogue::built_in().cycle("RECTANGLEPOCKET").unwrap(),
        &user.session,
    )));
    assert!(tool.items().all(|item| !item.title.contains("Roughing tool")));
    let roughing = user.add("RECTANGLEPOCKET", &["End mill Ø10"]);
    user.enter(roughing, "depth=-10; length=60; width=40H8");
    let finish = user.finish(roughing);
    user.enter(roughing, "depth=-12");
    assert_eq!(user.findings(), []);
    assert_eq!([roughing, finish].map(|index| user.least(index, |at| at.z)), [-11.8, -12.0]);
    // The middle of 40 to 40.039, less the cutter's radius.
    assert!((user.least(finish, |at| at.y) - (42.5 - 40.0195 / 2.0 + 5.0)).abs() < 0.0011);

    user.enter(finish, "length=61");
    user.enter(roughing, "length=50");
    assert_eq!(user.number(finish, "length"), 61.0);
    user.enter(finish, "length=");
    assert!(user.number(finish, "length") == 50.0 && user.row("length").linked);
}

#[test]
fn a_copy_of_a_roughing_cut_and_its_finish_follow_each_other_and_not_the_first_pair() {
    let mut user = User::with(PLATE);
    let roughing = user.add("CIRCULARPOCKET", &[]);
    let finish = user.finish(roughing);
    let pair: Vec<Transition> = user.project().transitions[roughing..].to_vec();
    user.session.edit(|document| document.insert(pair, 0));
    user.enter(finish + 1, "diameter=31");
    user.enter(roughing, "diameter=27");
    assert_eq!([finish, finish + 2].map(|index| user.number(index, "diameter")), [27.0, 31.0]);
}

#[test]
fn links_and_fits_come_through_a_file_and_through_inches() {
    let (mut user, shaft) = shaft();
    user.enter(shaft.step, "end.depth=48h7; cutting.feed_per_rev=0.11");
    assert_eq!(user.least(shaft.step, |at| 2.0 * at.x), 47.988);
    let project = user.project().clone();
    assert_eq!(Project::from_json(&project.to_json()).unwrap(), project);

    user.session.edit(|document| document.select(Selection::Part));
    user.session.edit(|document| document.choose("units", 1));
    assert_eq!(user.project().transitions[shaft.step].fields["end.depth"].to_string(), "48h7 mm");
    user.enter(None, "blank.diameter=2.25");
    assert!((user.least(shaft.step, |at| 2.0 * at.x) - 47.9875).abs() < 0.002);
    assert_eq!(
        (user.findings(), &user.project().transitions[shaft.roughing].fields["start_x"]),
        (vec![], &FieldValue::Number(2.25))
    );
}

#[test]
fn a_second_setup_starts_from_the_part_as_it_lies_when_turned_round() {
    let (mut user, _) = shaft();
    let setup = user.add("WORKSET", &[]);
    user.choose(setup, "stock", "Turned round");
    user.enter(setup, "zero_distance=120");
    let step = user.add("STOCKREMOVAL", &[]);
    assert_eq!([user.number(step, "start_x"), user.number(step, "start_z")], [50.0, 1.5]);
    user.enter(step, "start_z=-41; length=-5");
    assert_eq!(user.number(step, "start_x"), 48.0);
}

#[test]
fn a_new_diameter_leaves_a_cylinder_one_though_its_middle_point_had_no_link() {
    let mut user = User::with(BAR);
    let step = user.add("STOCKREMOVAL", &[]);
    user.enter(step, "depth=4; middle_depth=4");
    user.enter(step, "end.depth=40");
    assert_eq!([user.number(step, "depth"), user.number(step, "middle_depth")], [5.0, 5.0]);
    user.enter(step, "middle_depth=3; end.depth=38");
    assert_eq!([user.number(step, "depth"), user.number(step, "middle_depth")], [6.0, 3.0]);
}
