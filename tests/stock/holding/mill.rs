use FindingKind::*;

use super::*;

fn outline(part: Part, depth: f64) -> Part {
    let spigot = format!("RECTANGLESPIGOT(0, 0, 1, 5, 5, 0, 0, 0, -{depth}, 96, 76, 8, 0, 100, 80)");
    part.end_mill(12.0).calls(&format!("ONEPOINT(0, 0)\n{spigot}"))
}

#[test]
fn a_vice_grips_as_deep_as_the_outline_allows_but_not_on_nothing() {
    let shallow = figures(&outline(mill("holding=vice"), 5.0));
    assert_eq!((shallow.grip, shallow.jaw_z, shallow.gripped), (6.5, -13.5, 80.0));
    let deep = outline(mill("holding=vice"), 16.0);
    assert_eq!((kinds(&deep), figures(&deep).grip), (vec![], 3.0));
    hits(&outline(mill("holding=vice"), 20.0), "jaw");
    assert_eq!(kinds(&outline(mill(""), 18.0)), []);
    assert_eq!(kinds(&outline(mill(""), 20.0)), [AssumedHolding]);
}

#[test]
fn a_given_grip_puts_the_tops_of_the_jaws_just_there() {
    assert_eq!(kinds(&outline(mill("holding=vice grip=10"), 10.0)), []);
    hits(&outline(mill("holding=vice grip=10"), 10.1), "jaw");
}

#[test]
fn only_the_clamped_sides_have_jaws_and_parallels() {
    assert_eq!(kinds(&drilled(mill("holding=vice"), [43.0, 0.0], 24.0)), []);
    hits(&drilled(mill("holding=vice vice_axis=x"), [43.0, 0.0], 24.0), "parallel");
    assert_eq!(kinds(&drilled(mill("holding=vice vice_axis=x parallel_width=1.9"), [43.0, 0.0], 24.0)), []);
    hits(&drilled(mill("holding=vice parallel_height=3"), [0.0, 0.0], 24.0), "below the stock");
}

#[test]
fn a_spoil_board_may_be_cut_as_deep_as_it_says_and_a_table_not_at_all() {
    let through = |fields, depth| drilled(mill(fields), [0.0, 0.0], depth);
    assert_eq!(kinds(&through("holding=table", 20.0)), []);
    hits(&through("holding=table", 20.1), "table");
    assert_eq!(kinds(&through("holding=spoil_board board_depth=2", 22.0)), []);
    hits(&through("holding=spoil_board board_depth=2", 22.1), "board");
}

#[test]
fn drilling_far_through_a_plate_is_an_error_and_a_breakthrough_is_none() {
    assert!(drilled(mill(""), [0.0, 0.0], 80.0).finds(PastBlank).contains("60 past"));
    assert_eq!(kinds(&drilled(mill(""), [0.0, 0.0], 27.0)), []);
}

#[test]
fn a_rapid_between_two_holes_meets_a_clamp_until_safe_z_is_above_it() {
    let holes = |fields: &str| {
        let part =
            mill(&format!("holding=table clamps=two clamp_2_x=0 clamp_2_y=30 clamp_length=20 {fields}"));
        drilled(part, [-35.0, 30.0], 5.0).calls("ONEPOINT(35, 30)\nDEEPHOLEDRILLING(0, 0, 1, 5, 1, 0, 0, -5)")
    };
    hits(&holes(""), "clamp 2");
    assert_eq!(kinds(&holes("safe_plane_z=21")), []);
    assert_eq!(kinds(&holes("clamp_height=4")), []);
    hits(&mill("holding=table clamps=one clamp_1_x=500"), "No clamp touches");
}

#[test]
fn a_holder_meets_a_clamp_that_its_tool_passes() {
    let beside = |reach: f64| {
        let part = mill("holding=table clamps=one clamp_1_x=-30.5 clamp_1_y=0 safe_plane_z=25");
        let part = part.tool(&format!("shape=drill work=milling diameter=10 reach={reach} speed_unit=rpm"));
        part.calls("ONEPOINT(0, 0)\nDEEPHOLEDRILLING(0, 0, 1, 5, 1, 0, 0, -10)")
    };
    assert_eq!(kinds(&beside(31.0)), []);
    hits(&beside(29.0), "clamp 1");
}

#[test]
fn a_hit_that_only_a_usual_holder_would_make_says_so() {
    let says_usual = |clamp_x: f64| {
        let part = mill(&format!("holding=table clamps=one clamp_1_x={clamp_x} clamp_1_y=0 safe_plane_z=25"))
            .tool("shape=drill work=milling diameter=10 reach=29 speed_unit=rpm")
            .calls("ONEPOINT(0, 0)\nDEEPHOLEDRILLING(0, 0, 1, 5, 1, 0, 0, -10)");
        hits(&part, "clamp 1").message.to_string().contains("a usual one")
    };
    assert_eq!([-33.0, -30.5].map(says_usual), [true, false]);
}

#[test]
fn round_stock_on_a_mill_stands_in_a_chuck() {
    let bar =
        || mill("holding=chuck stick_out=20").blank(Blank::Bar { diameter: 70.0, length: 40.0, face_z: 0.0 });
    assert_eq!(kinds(&drilled(bar(), [20.0, 20.0], 30.0)), []);
    hits(&drilled(bar(), [23.0, 23.0], 30.0), "chuck");
}

#[test]
fn a_board_holds_all_that_lies_on_it_and_jaws_or_clamps_what_they_touch() {
    let holds = |fields, point: [f64; 3]| mill(fields).report().stock.holding.holds(point.into());
    assert!(
        holds("holding=spoil_board", [0.0, 0.0, -20.0]) && !holds("holding=spoil_board", [0.0, 0.0, -9.0])
    );
    assert!(holds("holding=vice", [0.0, 40.0, -19.0]) && !holds("holding=vice", [0.0, 0.0, -19.0]));
    let clamped = "holding=spoil_board clamps=one";
    assert!(holds(clamped, [-48.0, -38.0, 0.0]) && !holds(clamped, [0.0, 0.0, -20.0]));
}
