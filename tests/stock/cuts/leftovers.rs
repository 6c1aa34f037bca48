//! Allowances, corners, pips and strips that no later operation takes.

use super::*;

const POCKET: &str = "length=36 width=24 corner_radius=6 depth=-6 stepover=6 stepdown=3";

#[test]
fn only_the_last_cut_that_leaves_an_allowance_is_named() {
    for allowance in
        ["wall_allowance=0.3", "floor_allowance=0.3", "wall_allowance=0.3 direction=conventional"]
    {
        let rough = || mill().cutter(12.0).then("RECTANGLEPOCKET", &format!("{POCKET} {allowance}"));
        assert_has(&rough().only(FindingKind::StockLeft), &["allowance of 0.3 "]);
        rough().cutter(8.0).then("RECTANGLEPOCKET", &format!("{POCKET} class=finish")).clean();
        let copied = format!("{POCKET} class=finish {}", allowance.replace("0.3", "0.2"));
        assert_eq!(
            rough().cutter(8.0).then("RECTANGLEPOCKET", &copied).kinds(),
            [(0, FindingKind::StockLeft)]
        );
    }
}

#[test]
fn a_finish_at_another_place_or_of_half_the_depth_takes_no_allowance() {
    let rough = || mill().cutter(12.0).then("RECTANGLEPOCKET", &format!("{POCKET} wall_allowance=0.2"));
    let shallow = rough().then("RECTANGLEPOCKET", &format!("{POCKET} class=finish depth=-3.5"));
    assert_eq!(shallow.kinds(), [(1, FindingKind::StockLeft)]);
    let beside = rough().then("ONEPOINT", "u=35").then("CIRCULARPOCKET", "diameter=16 depth=-2");
    assert_eq!(beside.kinds(), [(2, FindingKind::StockLeft)]);
}

#[test]
fn a_spigot_s_allowance_is_on_the_spigot_whichever_way_the_cutter_runs() {
    for direction in ["climb", "conventional"] {
        let spigot =
            format!("plane=XC diameter=60 blank_diameter=70 depth=-2 stepover=8 direction={direction}");
        let rough = || lathe().cutter(12.0).then("CIRCULARSPIGOT", &format!("{spigot} wall_allowance=0.2"));
        assert_has(&rough().only(FindingKind::StockLeft), &["allowance of 0.2 ", "Ø60."]);
        rough().then("CIRCULARSPIGOT", &format!("{spigot} class=finish")).clean();
    }
}

#[test]
fn a_turned_allowance_counts_on_diameters_on_faces_and_in_grooves() {
    for allowance in ["allowance_x=0.3", "allowance_z=0.1"] {
        let rough = || lathe().tool("nose_radius=0.4").then("STOCKREMOVAL", allowance);
        rough().only(FindingKind::StockLeft);
        rough().tool("nose_radius=0.8").then("STOCKREMOVAL", "class=finish").clean();
        let groove = || lathe().tool("shape=blade width=3 nose_radius=0.2").then("GROOVING", allowance);
        groove().only(FindingKind::StockLeft);
        groove().then("GROOVING", "class=finish").clean();
    }
    let half = lathe().tool("").then("STOCKREMOVAL", "allowance_x=0.3");
    let half = half.then("STOCKREMOVAL", "class=finish length=-14 middle_length=-14");
    assert_eq!(half.kinds(), [(1, FindingKind::StockLeft)]);
}

#[test]
fn a_corner_under_the_cutter_s_radius_is_unreached_until_a_later_tool_takes_it() {
    let pocket = |radius: f64| {
        mill().cutter(12.0).then("RECTANGLEPOCKET", &format!("{POCKET} corner_radius={radius}"))
    };
    pocket(6.0).clean();
    pocket(0.0).clean();
    assert_has(&pocket(3.0).only(FindingKind::Unreached), &["R6 in a corner of R3.", "Ø6 "]);
    let followed = |diameter: f64| {
        pocket(3.0).cutter(diameter).then("RECTANGLEPOCKET", &format!("{POCKET} corner_radius=3 stepover=4"))
    };
    followed(6.0).clean();
    assert_eq!(followed(8.0).kinds(), [(0, FindingKind::Unreached)]);
    let corners = "u=-16 v=-10 row_count=2 column_count=2 row_pitch=32 column_pitch=20";
    pocket(3.0).drill(6.0).then("GRIDPATTERN", corners).then("DEEPHOLEDRILLING", "depth=-6").clean();

    let narrow = format!("{POCKET} width=12 corner_radius=3");
    mill().cutter(12.0).then("RECTANGLEPOCKET", &narrow).only(FindingKind::Unreached);
    mill().cutter(12.0).then("MULTIEDGEPOCKET", "corner_radius=2 depth=-2").only(FindingKind::Unreached);
}

#[test]
fn a_contour_s_radius_under_the_cutter_s_counts_only_in_an_inside_corner() {
    let rounded = |diameter: f64, cycle: &str, fields: &str| {
        let mut part = mill().cutter(diameter).then("MILLCONTOUR", "");
        let lines = [(20, -15), (20, 15), (-20, 15), (-20, -15)]
            .map(|(u, v)| format!(r#"{{"element": "line", "u": {u}, "v": {v}, "round": 3}}"#));
        let rows = format!(r#"[{{"element": "start", "u": -20, "v": -15}}, {}]"#, lines.join(", "));
        part.project.transitions[2].fields.insert("outline".into(), serde_json::from_str(&rows).unwrap());
        part.then(cycle, &format!("depth=-2 {fields}"))
    };
    assert_has(&rounded(10.0, "CONTOURPOCKET", "").only(FindingKind::Unreached), &["R5 in a corner of R3."]);
    rounded(10.0, "PATHMILLING", "tool_side=outside").clean();
    rounded(10.0, "CONTOURPOCKET", "").cutter(6.0).then("PATHMILLING", "tool_side=inside depth=-2").clean();
}

#[test]
fn facing_to_the_centre_leaves_the_nose_s_pip_unless_a_drill_takes_it() {
    let faced = |depth: f64| {
        let fields = format!(
            "class=finish passes=across depth={depth} middle_depth={depth} length=-1 middle_length=-1"
        );
        lathe().tool("nose_radius=0.8 tip_angle=80 entering_angle=95").then("STOCKREMOVAL", &fields)
    };
    faced(35.8).clean();
    assert_has(&faced(35.0).only(FindingKind::StockLeft), &["standing on the face"]);
    faced(30.0).clean();
    let drilled = |part: Part, diameter: f64| {
        part.tool(&format!("shape=drill diameter={diameter} speed_unit=rpm")).then("CENTERDRILLING", "")
    };
    drilled(faced(35.0), 6.0).clean();
    drilled(faced(30.0), 12.0).clean();
    assert_eq!(drilled(faced(30.0), 9.0).kinds(), [(2, FindingKind::StockLeft)]);
}

#[test]
fn face_milling_leaves_a_strip_where_the_stock_is_a_little_wider_but_a_step_is_meant() {
    let faced = |width: f64| mill().cutter(20.0).then("FACEMILLING", &format!("width={width} stepover=16"));
    faced(80.0).clean();
    assert_has(&faced(77.6).only(FindingKind::StockLeft), &["standing on the face"]);
    faced(75.0).only(FindingKind::StockLeft);
    faced(40.0).clean();
    faced(75.0).then("RECTANGLESPIGOT", "length=96 width=74 depth=-2 stepover=16").clean();
}

#[test]
fn a_later_setup_may_take_an_allowance_but_another_part_s_finish_does_not() {
    let setup = |part: Part, fields: &[(&str, &str)]| {
        let mut part = part.calls(WORKSET);
        let words = fields.iter().map(|(name, word)| (name.to_string(), FieldValue::Word(word.to_string())));
        part.project.transitions.last_mut().unwrap().fields.extend(words);
        part.cutter(12.0)
    };
    let through = "diameter=20 depth=-21 stepdown=7 stepover=6";
    let rough = || mill().cutter(12.0).then("CIRCULARPOCKET", &format!("{through} wall_allowance=0.3"));
    let is_left = |part: Part, fields: &str| {
        part.then("CIRCULARPOCKET", fields).kinds().iter().any(|(_, kind)| *kind == FindingKind::StockLeft)
    };
    assert!(!is_left(setup(rough(), &[("stock", "flipped_x")]), through));
    assert!(is_left(setup(rough(), &[("stock", "flipped_x")]), "diameter=24 depth=-1"));
    assert!(is_left(setup(rough(), &[("work_offset", "G55"), ("stock", "other_part")]), through));
}

#[test]
fn a_shallow_cut_that_is_finished_leaves_nothing_wherever_its_floor_lies_between_the_rays() {
    for depth in [0.3, 0.45, 0.6, 0.75] {
        let pocket = format!("length=16 width=12 corner_radius=5 start=-{depth} depth=-{depth}");
        let faced = mill().cutter(20.0).then("FACEMILLING", &format!("stepover=16 depth=-{depth}"));
        let rough = faced.cutter(10.0).then("RECTANGLEPOCKET", &format!("{pocket} wall_allowance=0.1"));
        rough.then("RECTANGLEPOCKET", &format!("{pocket} class=finish")).clean();
    }
}
