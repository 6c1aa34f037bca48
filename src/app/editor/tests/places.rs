//! A cut's positions and contour are part of it.

use cyclewright_ui::Form;
use slint::platform::Key;
use slint::{ComponentHandle, Model};

use super::operator::Operator;
use crate::app::editor::model::Sitter;
use crate::part::contour::Point;
use crate::part::project::Project;

/// The example's first operation alone.
fn bare(example: &str) -> Operator {
    let operator = Operator::with_example(example);
    let mut project: Project = operator.project();
    project.transitions.truncate(1);
    operator.restart_on(&project)
}

/// Selects the cut.
fn add(operator: &Operator, picks: &[&str]) {
    operator.click("Part and blank");
    operator.add_cycle(picks[0]);
    picks[1..].iter().for_each(|pick| operator.click(pick));
    operator.find("Done").into_iter().for_each(|_| operator.click("Done"));
    operator.click(&format!("Operation {}", operator.titles().len()));
}

/// Where each drilling or tapping operation ends its feeds, as X and Y, or on a lathe as Z and C.
fn holes(operator: &Operator) -> Vec<Vec<[i32; 2]>> {
    let editor = operator.editor.borrow();
    let (built, transitions) = (editor.session.built(), &editor.session.document().project().transitions);
    assert_eq!(built.faults, []);
    let of = |index: usize| {
        let cuts = built
            .run
            .moves
            .iter()
            .filter(|one| one.is_cutting() && built.transition_at(one.line) == Some(index));
        let is_lathe = editor.session.target().profile().is_lathe();
        let mut places: Vec<_> = cuts
            .map(|one| if is_lathe { [one.to.z, one.to.c] } else { [one.to.x, one.to.y] })
            .map(|at| at.map(|it| it.round() as i32))
            .collect();
        places.dedup();
        places
    };
    (0..transitions.len()).filter(|at| transitions[*at].cycle == "DEEPHOLEDRILLING").map(of).collect()
}

fn at(operator: &Operator, [x, y]: [&str; 2]) {
    operator.fill("First point X", x);
    operator.fill("First point Y", y);
}

#[test]
fn positions_are_entered_in_the_cut_s_form_and_go_with_it_wherever_it_goes() {
    let operator = bare("plate");
    add(&operator, &["Drilling", "New tool", "One position"]);
    at(&operator, ["10", "11"]);
    add(&operator, &["Drilling", "One position"]);
    at(&operator, ["20", "21"]);
    add(&operator, &["Drilling", "As in 4 Drilling"]);
    assert_eq!(holes(&operator), [[[10, 11]], [[20, 21]], [[10, 11]]]);
    operator.settle();
    operator.shoot("positions-in-form");

    // The first and the third have the same positions.
    operator.fill("First point X", "12");
    assert_eq!(holes(&operator), [[[12, 11]], [[20, 21]], [[12, 11]]]);
    operator.click("Operation 6");
    operator.click("Move up");
    assert_eq!(
        (holes(&operator), operator.titles().len()),
        (vec![vec![[20, 21]], vec![[12, 11]], vec![[12, 11]]], 7)
    );
    operator.click("Duplicate");
    operator.fill("First point Y", "5");
    assert_eq!(holes(&operator), [[[20, 21]], [[20, 5]], [[12, 11]], [[12, 11]]]);
    operator.click("Positions");
    operator.shoot("offer-positions");
    operator.click("As in 8 Drilling");
    assert_eq!(holes(&operator)[1], [[12, 11]]);

    operator.click("Operation 3");
    operator.press(Key::Delete);
    assert_eq!(holes(&operator).len(), 4);
    operator.click("Operation 4");
    operator.click("Delete");
    assert_eq!(operator.titles()[2..], ["One position", "Drilling", "Drilling", "Drilling"]);
    assert_eq!(holes(&operator), [[[12, 11]]; 3]);
}

#[test]
fn round_the_cylinder_the_axes_are_z_and_c_in_degrees() {
    let operator = bare("shaft");
    add(&operator, &["Drilling", "New tool", "One position"]);
    operator.choose_option("Plane", "ZC, the cylinder");
    for (label, value) in
        [("Start", "40"), ("Depth", "-5"), ("First point Z", "-20"), ("First point C", "180/2")]
    {
        operator.fill(label, value);
    }
    assert_eq!(holes(&operator), [[[-20, 90]]]);
    operator.click("Operation 3");
    let row = operator.window.global::<Form>().get_rows().iter().find(|row| row.key == "v").unwrap();
    assert_eq!([row.value, row.unit, row.symbol], ["90", "°", "C0"]);
    operator.settle();
    operator.shoot("positions-on-cylinder");
    let marks = operator.editor.borrow().panes.view.positions();
    assert!(
        marks.len() == 1 && (marks[0] - nalgebra::Point3::new(0.0, 20.0, -20.0)).norm() < 1e-4,
        "{marks:?}"
    );
}

#[test]
fn a_contour_is_drawn_from_its_cut_and_its_sketch_lies_where_it_is_cut() {
    let operator = bare("plate");
    add(&operator, &["Contour pocket", "New tool"]);
    operator.shoot("contour-in-form");
    let corner = || {
        operator.click("Edit the contour");
        let corner = Sitter::of(&operator.editor.borrow().session).unwrap().background[0].start;
        operator.click("Done");
        assert_eq!(operator.window.global::<Form>().get_code(), "CONTOURPOCKET");
        corner
    };
    let before = corner();
    operator.click("Positions");
    operator.click("One position");
    at(&operator, ["7", "-3"]);
    assert_eq!(corner(), before - Point::new(7.0, -3.0));

    add(&operator, &["Path milling", "As in 5 Contour pocket"]);
    assert_eq!(operator.titles().iter().filter(|title| *title == "Milled contour").count(), 1);
}

#[test]
fn a_c_angle_stays_when_a_diameter_changes_and_shared_holes_keep_theirs() {
    let operator = bare("shaft");
    add(&operator, &["Drilling", "New tool", "Positions on a line"]);
    add(&operator, &["Drilling", "As in 4 Drilling"]);
    operator.choose_option("Plane", "ZC, the cylinder");
    operator.click("Operation 4");
    operator.choose_option("Plane", "ZC, the cylinder");
    for (label, value) in
        [("First point Z", "-20"), ("First point C", "45"), ("Count", "2"), ("Angle", "90"), ("Pitch", "90")]
    {
        operator.fill(label, value);
    }
    let both = vec![vec![[-20, 45], [-20, 135]]; 2];
    assert_eq!(holes(&operator), both);
    let typed = operator.project();
    operator.fill("Start", "0.5");
    operator.click("Undo");
    assert_eq!(operator.project(), typed);

    operator.fill("Start", "30");
    operator.click("Operation 6");
    operator.fill("Start", "25");
    assert_eq!((holes(&operator), operator.value("First point C")), (both.clone(), "45".into()));
    operator.fill("First point C", "10");
    add(&operator, &["Drilling", "As in 4 Drilling"]);
    operator.click("Part and blank");
    operator.fill("Diameter", "36");
    operator.click("Save");
    let operator = operator.restart();
    assert_eq!(holes(&operator), vec![vec![[-20, 10], [-20, 100]]; 3]);
}

#[test]
fn a_cut_that_is_cut_out_and_pasted_still_shares_its_positions() {
    let operator = bare("plate");
    add(&operator, &["Drilling", "New tool", "One position"]);
    add(&operator, &["Drilling", "As in 4 Drilling"]);
    "xv".chars().for_each(|key| operator.press_with_control(key));
    at(&operator, ["12", "13"]);
    assert_eq!(holes(&operator), [[[12, 13]]; 2]);
}

#[test]
fn a_named_c_angle_is_shown_as_typed_and_outlasts_the_cut_that_brought_it() {
    let operator = bare("shaft");
    ["Part and blank", "Named dimensions: 0", "Add a dimension"]
        .iter()
        .for_each(|label| operator.click(label));
    operator.type_text("A");
    operator.fill("Value", "70");
    operator.click("Done");
    add(&operator, &["Drilling", "New tool", "One position"]);
    operator.choose_option("Plane", "ZC, the cylinder");
    operator.fill("First point Z", "-20");
    operator.fill("First point C", "A");
    add(&operator, &["Drilling", "As in 4 Drilling"]);
    operator.fill("Start", "32");
    assert_eq!(operator.value("First point C"), "A");
    operator.click("First point C");
    operator.press(Key::End);
    operator.type_text("+10");
    assert_eq!(holes(&operator), [[[-20, 80]]; 2]);
    assert!(operator.focused_row().unwrap().unit.contains("80"));

    operator.click("Operation 4");
    operator.click("Delete");
    assert_eq!((holes(&operator), operator.value("First point C")), (vec![vec![[-20, 80]]], "A+10".into()));
}

#[test]
fn a_spot_starts_shallow_and_the_drill_after_it_does_not() {
    let operator = bare("plate");
    let depth = || [operator.value("Depth"), operator.value("Depth to")];
    add(&operator, &["Drilling", "Spot drill Ø10", "One position"]);
    assert_eq!(depth(), ["-2.5", "Tip"]);
    operator.add_cycle("Tool");
    operator.click("Tools");
    operator.click("Drill Ø5");
    add(&operator, &["Drilling", "As in 4 Drilling"]);
    assert_eq!(depth(), ["-8", "Full diameter"]);
}
