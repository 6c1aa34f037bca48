//! The contour editor, and the list of positions.

use crate::cycles::catalogue::Catalogue;
use cyclewright_ui::{DialogKind, Form};
use slint::platform::Key;
use slint::{ComponentHandle, Model};

use super::layout::{assert_fit_for_a_finger, in_each_look};
use super::operator::Operator;
use crate::machine::Profile;
use crate::nc::target::Target;
use crate::proof::check::check;

/// The shaft's tool, and the contour that a new contour turning brings along, cut back to its start.
fn at_a_bare_start() -> Operator {
    let operator = Operator::with_shaft();
    operator.click("Operation 3");
    operator.press(Key::Delete);
    operator.add_cycle("Contour turning");
    assert_eq!(operator.subtitle(), "Open contour");
    (0..3).for_each(|_| operator.click("Delete"));
    assert_eq!(operator.items(), ["1  Start point X0 Z0"]);
    operator
}

fn add(operator: &Operator, element: &str, values: &[(&str, &str)]) {
    operator.click(element);
    for (label, value) in values {
        if value.starts_with(char::is_alphabetic) {
            operator.choose_option(label, value);
        } else {
            operator.fill(label, value);
        }
    }
}

#[test]
fn a_ball_end_is_drawn_from_what_its_drawing_gives_and_turned() {
    let operator = at_a_bare_start();
    let ball = [("Direction", "Counter-clockwise"), ("Radius", "10"), ("Centre X", "0"), ("Centre Z", "-10")];
    add(&operator, "Arc", &ball);
    assert_eq!(operator.subtitle(), "Not finished. See row 2.");
    let unsolved = operator.pixels_of("Sketch");

    // A cone of 30 degrees leaves the ball at 10 cos 30° and -10 + 10 sin 30°, and reaches 40 at 20 / tan 30° - 10.
    add(&operator, "Straight line", &[("Diameter", "40"), ("Angle", "150"), ("Tangent", "At its start")]);
    assert_eq!(operator.items()[1..], ["2  Arc X17.321 Z-5 R10", "3  Straight line X40 Z-24.641"]);
    assert_eq!(operator.page_row("Position Z").hint, "-24.641");
    assert_ne!(operator.pixels_of("Sketch"), unsolved);
    add(&operator, "Straight line", &[("Position Z", "-40")]);
    add(&operator, "Straight line", &[("Diameter", "50")]);
    assert_eq!(operator.items()[3..], ["4  Straight line X40 Z-40", "5  Straight line X50 Z-40"]);
    operator.click("Element 2");
    assert!(
        operator.caption().contains("X0 Z-10") && operator.caption().contains("60°"),
        "{}",
        operator.caption()
    );
    operator.shoot("contour");
    operator.click("Done");

    assert_eq!(operator.titles()[2..], ["Turned contour", "Contour turning"]);
    let program = operator.program(false);
    assert_eq!(
        (program.matches("(TURNARC").count(), program.matches("(TURNLINE").count()),
        (1, 3),
        "{program}"
    );
    let (project, profile) = (operator.project(), Profile::named("fanuc-lathe").unwrap());
    let target = Target::new(Catalogue::built_in(), profile).unwrap();
    let built = target.build(&project);
    assert_eq!((&built.text, &built.faults[..]), (&program, &[][..]));
    assert!(check(&target, &project, &built).findings.iter().all(|finding| !finding.kind.is_error()));
}

#[test]
fn a_wrong_value_shows_at_its_field_blocks_export_and_is_undone_in_one_step() {
    let operator = Operator::with_example("handle");
    let before = operator.project();
    operator.click("Operation 2");
    operator.press(Key::Return);
    operator.click("Element 1");
    operator.fill("Position Z", "1..5");
    assert!(operator.page_row("Position Z").fault.contains("one decimal point or comma"));
    operator.press_with_control('e');
    assert_eq!(operator.dialog(), DialogKind::Problem);
    operator.click("OK");
    operator.click("Undo");
    assert_eq!(operator.project(), before);
}

#[test]
fn of_two_solutions_the_user_chooses_one_by_its_point() {
    let operator = at_a_bare_start();
    add(&operator, "Straight line", &[("Diameter", "6"), ("Length", "5")]);
    assert_eq!(operator.page_row("Which end").fault, "There are two solutions. Choose one.");
    let options: Vec<String> = operator.page_row("Which end").options.iter().map(Into::into).collect();
    operator.shoot("contour-choice");
    operator.click("Which end");
    operator.click(options.iter().find(|option| option.ends_with("X6 Z-4")).unwrap());
    assert_eq!(operator.items()[1], "2  Straight line X6 Z-4");
}

#[test]
fn positions_are_added_moved_and_chosen_in_the_sketch() {
    let operator = Operator::with_example("plate");
    operator.click("Operation 2");
    operator.add_cycle("Drilling");
    operator.click("Add without a tool");
    operator.click("List of positions");
    operator.click("Add a position");
    assert_eq!(operator.subtitle(), "Not finished. See row 3.");
    operator.type_text("0\n0");
    assert_eq!(operator.subtitle(), "Positions: 3");
    operator.click("Move up");
    assert_eq!(operator.items(), ["1  X-10 Y0", "2  X0 Y0", "3  X10 Y0"]);
    operator.click("Position 1");
    operator.tap_sketch(|[width, height]| [width / 2.0, height / 2.0]);
    assert_eq!(operator.caption(), "X0 Y0");
    operator.shoot("positions");
    operator.click("Done");
    assert_eq!(operator.project().transitions[2].fields["positions"].rows().unwrap().len(), 3);
}

#[test]
fn an_arc_in_space_shows_its_centre_radius_sweep_and_length() {
    let operator = Operator::with_example("plate");
    operator.click("Operation 2");
    operator.add_cycle("Arc through three points");
    operator.click("Start X");
    operator.type_text("100\n1\n1\n1\n100\n1\n1\n1\n100");
    let notes: Vec<String> =
        operator.window.global::<Form>().get_notes().iter().map(|note| note.text.into()).collect();
    let facts = ["X34 Y34 Z34", "80.8332", "240°", "338.5932"];
    assert!(notes.iter().any(|note| facts.iter().all(|fact| note.contains(fact))), "{notes:?}");
}

#[test]
fn the_contour_editor_fits_a_finger() {
    let operator = Operator::with_example("handle");
    operator.click("Operation 2");
    operator.press(Key::Return);
    operator.click("Element 2");
    in_each_look(&operator, |look, language| {
        operator.click(language.text("Diameter"));
        assert_fit_for_a_finger(&operator, &format!("contour-{look}"));
    });
}
