//! Each case has an answer from school geometry, mostly the triangle 3, 4, 5.

use cyclewright::internals::contour::*;
use cyclewright::internals::{FieldValue, MOST_ROWS, Transition, Units};

use crate::rows::{assert_ends, disguises, milled, rows};
use crate::support::{Random, cases, catalogue};

const ROOT_3: f64 = 1.732_050_807_568_877_2;

#[test]
fn a_line_is_fixed_by_any_two_of_its_values() {
    for line in [
        "u=5 v=6",
        "du=3 dv=4",
        "u=5 dv=4",
        "length=5 angle=53.13010235415598",
        "v=6 angle=53.13010235415598",
    ] {
        assert_ends(&format!("start u=2 v=2; line {line}"), &[(5.0, 6.0)]);
    }
    assert_ends(
        "start u=0 v=0; line du=5 angle=0; line turn=90 length=2; line tangent=start dv=1",
        &[(5.0, 0.0), (5.0, 2.0), (5.0, 3.0)],
    );
}

#[test]
fn lines_known_by_their_angles_meet_before_a_later_point() {
    assert_ends("start u=0 v=0; line angle=45; line angle=-45 u=10 v=2", &[(6.0, 6.0), (10.0, 2.0)]);
    assert_ends(
        "start u=0 v=0; line angle=0; line angle=30 v=1; line angle=90 length=2; line angle=0 length=5 u=20",
        &[(15.0 - ROOT_3, 0.0), (15.0, 1.0), (15.0, 3.0), (20.0, 3.0)],
    );
    assert_ends(
        "start u=0 v=0; line angle=0; line du=1 dv=2; line angle=45 u=10 v=5",
        &[(6.0, 0.0), (7.0, 2.0), (10.0, 5.0)],
    );
    assert_ends(
        "start u=0 v=0; line u=8 v=0; line angle=135; line angle=225 closes=yes",
        &[(8.0, 0.0), (4.0, 4.0), (0.0, 0.0)],
    );
}

#[test]
fn an_arc_is_fixed_in_each_usual_way() {
    for arc in [
        "direction=ccw u=0 v=5 radius=5",
        "direction=ccw u=0 v=5 centre_u=0 centre_v=0",
        "direction=ccw centre_u=0 centre_v=0 sweep=90",
        "direction=ccw centre_u=0 centre_v=0 end_angle=180",
        "direction=ccw u=0 v=5 sweep=90",
        "direction=ccw angle=90 radius=5 sweep=90",
        "direction=ccw angle=90 end_angle=180 v=5",
        "direction=ccw centre_u=0 centre_v=0 v=5",
        "u=0 v=5 angle=90",
        "u=0 v=5 end_angle=180",
        "u=0 v=5 via_u=3 via_v=4",
    ] {
        let text = format!("start u=5 v=0; arc {arc}");
        assert_ends(&text, &[(0.0, 5.0)]);
        for disguise in disguises() {
            let middle = disguise.solve(&text).piece(1).unwrap().at(0.5);
            assert!(middle.distance(disguise.point((12.5_f64.sqrt(), 12.5_f64.sqrt()))) < 1e-7, "{arc}");
        }
    }
}

#[test]
fn a_radius_gives_the_short_arc_unless_the_row_asks_for_the_other() {
    for disguise in disguises() {
        for (more, sweep, chosen) in [("", 90.0, 0), ("centre_solution=second", 270.0, 1)] {
            let solution =
                disguise.solve(&format!("start u=5 v=0; arc direction=ccw u=0 v=5 radius=5 {more}"));
            assert!((solution.piece(1).unwrap().sweep().to_degrees() - sweep).abs() < 1e-7);
            assert_eq!(solution.choices(1)[0].chosen, Some(chosen));
        }
    }
}

#[test]
fn a_line_touches_one_circle_or_two() {
    assert_ends(
        "start u=-25 v=0; line; arc tangent=start direction=cw centre_u=0 centre_v=0 u=15 v=0",
        &[(-9.0, 12.0), (15.0, 0.0)],
    );
    assert_ends(
        "start u=15 v=0; arc direction=ccw centre_u=0 centre_v=0; line tangent=start u=-25 v=0",
        &[(-9.0, 12.0), (-25.0, 0.0)],
    );
    let belt = "start u=-5 v=0; arc direction=cw centre_u=0 centre_v=0; line tangent=both";
    assert_ends(
        &format!("{belt}; arc direction=cw centre_u=25 centre_v=0 u=45 v=0"),
        &[(-3.0, 4.0), (13.0, 16.0), (45.0, 0.0)],
    );
    assert_ends(
        &format!("{belt}; arc direction=ccw centre_u=25 centre_v=0 u=35 v=0"),
        &[(3.0, 4.0), (19.0, -8.0), (35.0, 0.0)],
    );
}

#[test]
fn a_ball_end_runs_into_a_taper() {
    let text = "start u=0 v=0; arc direction=ccw angle=90 radius=10; line tangent=start angle=150 v=12";
    assert_ends(text, &[(-5.0, 5.0 * ROOT_3), (-5.0 - (12.0 - 5.0 * ROOT_3) * ROOT_3, 12.0)]);
}

#[test]
fn where_a_line_meets_a_circle_twice_the_row_must_say_where() {
    let text = |choice| {
        format!("start u=-10 v=3; line angle=0 {choice}; arc direction=cw centre_u=0 centre_v=0 u=0 v=-5")
    };
    assert_ends(&text("solution=first"), &[(-4.0, 3.0), (0.0, -5.0)]);
    assert_ends(&text("solution=second"), &[(4.0, 3.0), (0.0, -5.0)]);
    let open = milled(&text(""));
    assert_eq!(
        open.complete().unwrap_err().to_string(),
        "row 2, solution: There are two solutions. Choose one."
    );
    assert_eq!(open.choices(1)[0].points, [Point::new(-4.0, 3.0), Point::new(4.0, 3.0)]);
    // From inside the circle only one lies ahead.
    assert_ends(
        "start u=0 v=3; line angle=0; arc direction=cw centre_u=0 centre_v=0 u=0 v=-5",
        &[(4.0, 3.0), (0.0, -5.0)],
    );
}

#[test]
fn two_arcs_meet_where_the_row_says() {
    let text = |choice| {
        format!(
            "start u=-5 v=0; arc direction=cw centre_u=0 centre_v=0 solution={choice}; arc direction=cw centre_u=8 centre_v=0 u=13 v=0"
        )
    };
    assert_ends(&text("first"), &[(4.0, 3.0), (13.0, 0.0)]);
    assert!(milled(&text("second")).piece(1).unwrap().end.distance(Point::new(4.0, -3.0)) < 1e-9);
}

#[test]
fn an_arc_of_known_radius_touches_both_neighbours() {
    assert_ends(
        "start u=0 v=0; line angle=0; arc direction=ccw radius=2 tangent=both; line angle=90 u=10 v=9",
        &[(8.0, 0.0), (10.0, 2.0), (10.0, 9.0)],
    );
    assert_ends(
        "start u=-20 v=0; line angle=0 solution=first; arc direction=ccw radius=6 tangent=both; arc direction=cw centre_u=0 centre_v=0 u=4 v=0",
        &[(-8.0, 0.0), (-3.2, 2.4), (4.0, 0.0)],
    );
    assert_ends(
        "start u=-13 v=0; arc direction=cw centre_u=-8 centre_v=0; arc direction=ccw radius=5 tangent=both centre_solution=first; arc direction=cw centre_u=8 centre_v=0 u=13 v=0",
        &[(-4.0, 3.0), (4.0, 3.0), (13.0, 0.0)],
    );
}

#[test]
fn tangency_gives_an_arc_its_radius() {
    assert_ends(
        "start u=0 v=0; line u=5 v=0; arc tangent=both; line angle=90 u=8 v=9",
        &[(5.0, 0.0), (8.0, 3.0), (8.0, 9.0)],
    );
    assert_ends(
        "start u=0 v=0; line angle=0; arc tangent=start centre_u=7 centre_v=2 sweep=90",
        &[(7.0, 0.0), (9.0, 2.0)],
    );
    assert_ends(
        "start u=-13 v=0; arc direction=cw centre_u=-8 centre_v=0; arc tangent=start direction=ccw centre_u=0 centre_v=6 end_angle=0",
        &[(-4.0, 3.0), (0.0, 1.0)],
    );
}

#[test]
fn a_slot_closes_on_its_own_start() {
    let text = "start u=0 v=0; line length=10 angle=0 tangent=both; arc direction=ccw radius=3 sweep=180; line tangent=both; arc direction=ccw radius=3 closes=yes";
    assert_ends(text, &[(10.0, 0.0), (10.0, 6.0), (0.0, 6.0), (0.0, 0.0)]);
}

#[test]
fn a_whole_circle_comes_as_two_halves() {
    assert_ends(
        "start u=5 v=0; arc direction=cw centre_u=0 centre_v=0 closes=yes",
        &[(-5.0, 0.0), (5.0, 0.0)],
    );
    assert_ends(
        "start u=5 v=0; arc direction=cw centre_u=0 centre_v=0 sweep=360",
        &[(-5.0, 0.0), (5.0, 0.0)],
    );
}

#[test]
fn any_corner_takes_a_chamfer_or_a_radius() {
    assert_ends("start u=0 v=0; line u=9 v=0 chamfer=2; line u=9 v=9", &[(7.0, 0.0), (9.0, 2.0), (9.0, 9.0)]);
    assert_ends(
        "start u=-20 v=0; line u=-4 v=0 round=6; arc direction=cw radius=4 u=4 v=0",
        &[(-8.0, 0.0), (-3.2, 2.4), (4.0, 0.0)],
    );
    assert_ends(
        "start u=-20 v=0; line u=-4 v=0 chamfer=4; arc direction=cw radius=4 u=4 v=0",
        &[(-8.0, 0.0), (-2.0, 2.0 * ROOT_3), (4.0, 0.0)],
    );
    assert_ends(
        "start u=-14 v=0; arc direction=cw centre_u=-4 centre_v=0 solution=first round=5; arc direction=cw centre_u=14 centre_v=0 u=24 v=0",
        &[(2.0, 8.0), (8.0, 8.0), (24.0, 0.0)],
    );
    assert_ends(
        "start u=0 v=0 round=1; line u=4 v=0; line u=0 v=3; line closes=yes",
        &[(4.0, 0.0), (0.0, 3.0), (0.0, 1.0), (1.0, 0.0)],
    );
    // Two radii may use up the side between them.
    assert_ends(
        "start u=0 v=0; line u=9 v=0 round=2; line u=9 v=4 round=2; line u=0 v=4",
        &[(7.0, 0.0), (9.0, 2.0), (7.0, 4.0), (0.0, 4.0)],
    );
}

#[test]
fn a_drawing_s_rounded_numbers_give_a_true_arc() {
    let solution = milled("start u=10 v=0; arc direction=ccw centre_u=0 centre_v=0 radius=10 u=7.07 v=7.07");
    let piece = solution.complete().unwrap().pieces().next().unwrap();
    assert_eq!(piece.end, Point::new(7.07, 7.07));
    assert!(piece.at(1.0).distance(piece.end) < 1e-9);
}

/// A smooth chain is drawn forwards by turtle steps, and each row then gives another set of its values.
#[test]
fn random_chains_come_back_from_any_mix_of_values() {
    for case in 0..cases(300) {
        let mut random = Random::new(case);
        let (mut at, mut heading) = ((random.between(-50.0, 50.0), random.between(-50.0, 50.0)), 0.0_f64);
        let (mut text, mut ends) = (format!("start u={} v={}", at.0, at.1), Vec::new());
        for _ in 0..4 {
            let (length, radius, angle) =
                (random.between(1.0, 30.0), random.between(1.0, 30.0), heading.to_degrees());
            at = (at.0 + length * heading.cos(), at.1 + length * heading.sin());
            let line_end = at;
            let sense = if heading > 0.0 { -1.0 } else { 1.0 };
            let centre = (at.0 - sense * radius * heading.sin(), at.1 + sense * radius * heading.cos());
            let sweep = random.between(10.0, 70.0);
            heading += sense * sweep.to_radians();
            at = (centre.0 + sense * radius * heading.sin(), centre.1 - sense * radius * heading.cos());
            let (end, centre) =
                (format!("u={} v={}", at.0, at.1), format!("centre_u={} centre_v={}", centre.0, centre.1));
            let (line, arc) = match random.below(5) {
                0 => (format!("angle={angle} length={length}"), format!("radius={radius} sweep={sweep}")),
                1 => (format!("u={} v={}", line_end.0, line_end.1), end),
                2 => (String::new(), format!("{centre} {end}")),
                3 => (format!("angle={angle}"), format!("{centre} sweep={sweep}")),
                _ => (String::new(), format!("{end} radius={radius} end_angle={}", heading.to_degrees())),
            };
            text += &format!(
                "; line {line}; arc tangent=start direction={} {arc}",
                if sense < 0.0 { "cw" } else { "ccw" }
            );
            ends.extend([line_end, at]);
        }
        assert_ends(&text, &ends);
    }
}

#[test]
fn the_longest_contour_is_solved_backwards_and_one_more_row_is_refused() {
    let text = |count| {
        format!("start u=0 v=0; line angle=0{}; line u=9000 dv=1 du=1", "; line du=1 dv=1".repeat(count))
    };
    let solution = milled(&text(MOST_ROWS - 3));
    let end = solution.complete().unwrap().elements[0].end;
    assert!(end.distance(Point::new(9000.0 - (MOST_ROWS - 2) as f64, 0.0)) < 1e-9, "{end:?}");
    assert!(milled(&text(MOST_ROWS - 2)).complete().unwrap_err().to_string().contains("over 5000 rows"));
}

#[test]
fn the_defaults_solve_and_come_back_from_their_outlines() {
    for units in [Units::Mm, Units::Inch] {
        for kind in [RowsKind::TurnedContour, RowsKind::MilledContour] {
            let rows = default_rows(kind, units);
            assert_eq!(solve(&rows, kind, units).complete().unwrap().rows(kind), rows);
        }
        assert_eq!(positions(&default_rows(RowsKind::Positions, units)).unwrap().len(), 2);
    }
}

#[test]
fn a_row_shows_what_was_solved_for_it() {
    let solution = solve(
        &rows("start x=0 z=0; arc angle=90 x=20 z=-10 chamfer=1; line x=40; line"),
        RowsKind::TurnedContour,
        Units::Mm,
    );
    let values = solution.values(1);
    assert_eq!(
        ["radius", "centre_z", "sweep", "end_angle"].map(|key| values[key].number().unwrap()),
        [10.0, -10.0, 90.0, 180.0]
    );
    assert_eq!(values["direction"], FieldValue::Word("ccw".to_owned()));
    assert_eq!(solution.summary(1).to_string(), "Arc X20 Z-10 R10, C1");
    assert_eq!(
        solution.arc_summary(1).unwrap().to_string(),
        "Centre X0 Z-10, radius 10, sweep 90°, length 15.708"
    );
    assert_eq!(solution.summary(2).to_string(), "Straight line X40 Z-10");
    assert_eq!(solution.summary(3).to_string(), "Straight line X? Z?");
    assert_eq!([1, 2, 3].map(|row| solution.is_solved(row)), [true, true, false]);
}

#[test]
fn in_other_units_a_contour_keeps_its_angles() {
    let mut transition = Transition::new(catalogue(), catalogue().cycle("MILLCONTOUR").unwrap(), Units::Mm);
    let field = transition.fields.iter().find(|(_, value)| value.rows().is_some()).unwrap().0.clone();
    transition.fields[&field] = FieldValue::Rows(rows(
        "start u=25.4 v=0; arc radius=12.7 sweep=90 angle=10 end_angle=100; line turn=45 du=2.54",
    ));
    let inches = rows("start u=1 v=0; arc radius=0.5 sweep=90 angle=10 end_angle=100; line turn=45 du=0.1");
    assert_eq!(
        transition.converted(catalogue(), Units::Mm, Units::Inch).fields[&field],
        FieldValue::Rows(inches)
    );
}

#[test]
fn the_manual_has_every_key_and_its_example_solves() {
    let page = std::fs::read_to_string(crate::support::in_repository("docs/contours.md")).unwrap();
    for kind in [RowsKind::TurnedContour, RowsKind::MilledContour] {
        for key in keys(kind, "line").chain(keys(kind, "arc")) {
            assert!(page.contains(&format!("`{}`", key.name)), "{}", key.name);
        }
    }
    let example = page.split_once("\"outline\": ").unwrap().1.split_once("```").unwrap().0;
    let solution =
        solve(&serde_json::from_str::<Vec<Row>>(example).unwrap(), RowsKind::TurnedContour, Units::Mm);
    let taper = -5.0 - (12.0 - 5.0 * ROOT_3) * ROOT_3;
    let ends = [(-5.0, 5.0 * ROOT_3), (taper, 12.0), (-30.0, 12.0), (-30.0, 16.0)];
    let elements = &solution.complete().unwrap().elements;
    assert_eq!(elements.len(), ends.len());
    for (element, (u, v)) in elements.iter().zip(ends) {
        assert!(element.end.distance(Point::new(u, v)) < 1e-7, "{element:?}");
    }
}
