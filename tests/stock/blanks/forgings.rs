//! Forgings, by their contour and by an allowance.

use super::*;

#[track_caller]
fn assert_diameters(project: &Project, expected: &[(f64, [f64; 2])]) {
    let unit = project.units.millimetres();
    for (z, wanted) in expected {
        let found = project.blank.diameters_at(z / unit).unwrap().map(|size| size * unit);
        assert!((0..2).all(|side| (found[side] - wanted[side]).abs() < 0.003), "{found:?} at Z{z}");
    }
}

fn blank_faults(blank: Value) -> Vec<String> {
    lathe().faults(&project(blank, &[setup(json!({}))])).iter().map(Fault::to_string).collect()
}

#[test]
fn an_allowance_lies_all_round_the_contours_in_either_unit() {
    let project = flange(all_round(3.0), "FORGINGTURNING");
    for project in [project.converted(catalogue(), Units::Inch), project] {
        assert_diameters(&project, &[(-5.0, [34.0, 76.0]), (-21.9, [24.0, 76.0]), (-40.0, [24.0, 136.0])]);
        let extent = project.blank.extent();
        let sizes = [extent.low[2], extent.high[2], extent.swing, extent.bore];
        assert_eq!(
            sizes.map(|size| (size * project.units.millimetres() * 1e3).round() / 1e3),
            [-48.0, 3.0, 136.0, 24.0]
        );
    }
}

#[test]
fn the_contours_count_for_more_than_the_given_sizes_but_bore_no_solid_blank() {
    let sized = |diameter: f64, bore: f64| {
        let blank = json!({"shape": "allowance", "allowance": 3, "diameter": diameter, "bore": bore, "length": 45, "face_z": 0});
        flange(blank, "FORGINGTURNING")
    };
    assert_diameters(&sized(100.0, 36.0), &[(-30.0, [24.0, 136.0]), (-40.0, [24.0, 106.0])]);
    assert_diameters(&sized(130.0, 0.0), &[(-5.0, [0.0, 76.0])]);
    assert_diameters(&project(all_round(3.0), &[]), &[(-5.0, [24.0, 136.0])]);
}

#[test]
fn the_contours_of_the_second_side_shape_the_far_end() {
    let spigot = [[90.0, 0.0], [90.0, -8.0], [130.0, -8.0]];
    let turned_round = [setup(json!({"stock": "turned_round", "zero_distance": 45})), contour(&spigot)];
    // The sub-spindle's zero is on the raw end, 3 before the finished face.
    let in_sub_spindle = [
        setup(json!({"work_offset": "G59", "safe_plane_z": -8})),
        contour(&spigot.map(|[x, z]| [x, 3.0 - z])),
    ];
    let rough = cut("FORGINGTURNING", json!({}));
    for [second, spigot] in [turned_round, in_sub_spindle] {
        let list = [
            setup(json!({})),
            contour(&OUTSIDE),
            tool(json!({})),
            rough.clone(),
            second,
            spigot,
            rough.clone(),
        ];
        let expected = [(-10.0, [24.0, 76.0]), (-36.9, [24.0, 136.0]), (-40.1, [24.0, 96.0])];
        assert_diameters(&project(all_round(3.0), &list), &expected);
    }
}

#[test]
fn a_contour_gives_the_same_stock_from_either_end() {
    let backwards: Vec<_> = FORGED.into_iter().rev().collect();
    for corners in [&FORGED[..], &backwards] {
        let project = project(forging(corners), &[setup(json!({}))]);
        assert_diameters(&project, &[(3.0, [24.0, 76.0]), (-22.0, [24.0, 136.0])]);
        assert_eq!(project.blank.diameters_at(3.1), None);
        assert!((clean(lathe(), &project).1.part().area() - (26.0 * 25.0 + 56.0 * 26.0)).abs() < 1e-6);
    }
}

#[test]
fn the_stock_on_a_contour_is_measured_where_it_is_thickest() {
    let thickness = |project: &Project, index: usize| {
        let form = project.transitions[index].form(catalogue(), project.units).unwrap();
        let before = Walk::over(catalogue(), &project.transitions).before(index);
        project.blank.stock_on_contour(&form, before, &Lie::AS_GIVEN).unwrap()
    };
    // A sharp corner of the forging stands further off.
    for (blank, most) in [(all_round(3.0), 3.0), (all_round(5.0), 5.0), (forging(&FORGED), 4.24)] {
        assert_eq!(thickness(&flange(blank, "FORGINGTURNING"), 3), most);
    }
    assert_eq!(thickness(&flange(all_round(3.0), "FORGINGTURNING"), 6), 3.0);
    // Nothing of the counterbore is forged.
    assert_eq!(thickness(&flange(forging(&FORGED), "FORGINGTURNING"), 6), 8.0);
}

#[test]
fn a_blank_that_cannot_be_is_a_fault_and_still_gives_a_picture() {
    let crossed = [[40.0, 0.0], [60.0, -10.0], [10.0, -20.0], [40.0, -30.0]];
    let unfinished =
        json!({"shape": "forging", "outline": [{"element": "start", "x": 0, "z": 0}, {"element": "line"}]});
    for (blank, fault) in [
        (forging(&crossed), "blank.outline: Draw once round"),
        (forging(&[[40.0, 0.0], [40.0, -20.0]]), "blank.outline: Draw once round"),
        (forging(&[]), "blank.outline: "),
        (forging(&[[0.0, 0.0], [1e12, 0.0], [0.0, -9.0]]), "blank.outline: "),
        (unfinished, "blank.outline: "),
        (all_round(0.0), "blank.allowance: Enter a number above 0"),
        (all_round(15.0), "blank.bore: The allowance fills this bore"),
        (json!({"shape": "hexagon", "across_flats": -1, "length": 9, "face_z": 0}), "blank.across_flats: "),
    ] {
        let faults = blank_faults(blank.clone());
        assert!(faults.len() == 1 && faults[0].starts_with(fault), "{blank}: {faults:?}");
        let project = flange(blank, "FORGINGTURNING");
        assert!(check(lathe(), &project, &lathe().build(&project)).stock.bounds()[1].x > 0.0);
    }
    assert_eq!(blank_faults(all_round(14.0)), [""; 0]);
}

#[test]
fn each_blank_comes_back_from_its_program_and_builds_the_same_again() {
    let mut rounded = forging(&FORGED);
    rounded["outline"][2]["round"] = json!(2.5);
    let hexagon = json!({"shape": "hexagon", "across_flats": 110, "length": 60, "face_z": 3});
    for (blank, machine) in
        [all_round(3.0), rounded, hexagon].iter().flat_map(|it| support::LATHES.map(|name| (it, name)))
    {
        let (target, project) = (support::target(machine), flange(blank.clone(), "FORGINGTURNING"));
        for project in [project.converted(catalogue(), Units::Inch), project] {
            let text = target.draft(&project).text;
            let back = import(text.as_bytes(), catalogue(), target.profile(), None).unwrap().project;
            assert_eq!(target.draft(&back).text, text);
            assert_eq!(json!(back.blank), json!(project.blank));
            assert_eq!(back.blank.section().len(), project.blank.section().len());
        }
    }
}

#[test]
fn a_changed_contour_is_a_difference_that_can_be_taken() {
    let mut hub = FORGED;
    (hub[1][0], hub[2][0]) = (80.0, 80.0);
    let [old, new] = [FORGED, hub].map(|corners| project(forging(&corners), &[]));
    let found = differences(catalogue(), &old, &new);
    let listed: Vec<_> =
        found.iter().map(|one| format!("{}: {} -> {}", one.place(), one.old, one.new)).collect();
    assert_eq!(listed, ["Blank, Element 2: Straight line X76 Z3 -> Straight line X80 Z3"]);
    assert_eq!(merge(catalogue(), &old, &found).blank, new.blank);
}

#[test]
fn a_formula_in_the_contour_follows_its_dimension() {
    let mut project = project(forging(&FORGED), &[]);
    project.add_dimension("D", DimensionKind::Length, FieldValue::Number(130.0)).unwrap();
    let formula = project.read_entry("D + 6", &Kind::Length).unwrap();
    let Blank::Forging { outline } = &mut project.blank else { unreachable!() };
    outline[3..5].iter_mut().for_each(|row| row["x"] = formula.clone());
    project.rename_dimension(0, "Disc").unwrap();
    project.set_dimension("Disc", "140").unwrap();
    assert!(project.remove_dimension(0).is_err());
    assert_diameters(&project.converted(catalogue(), Units::Inch), &[(-30.0, [24.0, 146.0])]);
}

#[test]
fn the_drawing_of_each_new_shape_has_a_clear_dimension_for_each_size() {
    let hexagon = json!({"shape": "hexagon", "across_flats": 1, "length": 1, "face_z": 0});
    for (blank, sizes) in [(hexagon, 3), (all_round(3.0), 5), (forging(&FORGED), 0)] {
        let figure = Figure::of_blank(&project(blank, &[]).blank);
        assert_eq!(
            (figure.dimensions().count(), figure.crowded_labels(), figure.is_clipped()),
            (sizes, vec![], false)
        );
    }
}
