//! Contours and holes picked from a DXF file.

use std::fs;

use cyclewright_ui::{DialogKind, Pages};
use slint::ComponentHandle;

use super::layout::{assert_fit_for_a_finger, in_each_look};
use super::operator::Operator;
use crate::base::units::Units;
use crate::part::contour::{Dxf, Point};

/// `units` is DXF's number for them: 0 for none, 1 for inches, 4 for millimetres.
fn file(units: u8, entities: &[String]) -> String {
    let header =
        format!("0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1015\n9\n$INSUNITS\n70\n{units}\n0\nENDSEC\n");
    format!("{header}0\nSECTION\n2\nENTITIES\n{}0\nENDSEC\n0\nEOF\n", entities.concat())
}

fn lines(layer: &str, corners: &[(f64, f64)]) -> String {
    let line = |ends: &[(f64, f64)]| {
        let [(x, y), (to_x, to_y)] = [ends[0], ends[1]];
        format!("0\nLINE\n8\n{layer}\n10\n{x}\n20\n{y}\n11\n{to_x}\n21\n{to_y}\n")
    };
    corners.windows(2).map(line).collect()
}

fn circle(x: f64, y: f64, radius: f64) -> String {
    format!("0\nCIRCLE\n8\nHoles\n10\n{x}\n20\n{y}\n40\n{radius}\n")
}

/// A pocket about 200, 100 with a round island, four holes, and a frame with a gap.
fn bracket() -> String {
    let pocket = lines(
        "Part",
        &[(170.0, 80.0), (230.0, 80.0), (230.0, 110.0), (220.0, 120.0), (170.0, 120.0), (170.0, 80.01)],
    );
    let frame =
        lines("Frame", &[(143.0, 60.0), (260.0, 60.0), (260.0, 140.0), (140.0, 140.0), (140.0, 60.0)]);
    let holes =
        [(150.0, 70.0), (250.0, 130.0), (250.0, 70.0), (150.0, 130.0)].map(|(x, y)| circle(x, y, 3.0));
    file(4, &[pocket, frame, circle(200.0, 100.0, 8.0), holes.concat()])
}

fn open(operator: &Operator, text: &str) {
    fs::write(operator.path("part.dxf"), text).unwrap();
    operator.click("From DXF");
    operator.give_path(&operator.path("part.dxf"));
}

fn tap(operator: &Operator, text: &str, [u, v]: [f64; 2]) {
    let dxf = Dxf::read(text.as_bytes()).unwrap();
    let shapes = dxf.shapes(&dxf.options(Units::Mm, 1.0)).unwrap();
    operator.tap_sketch(|size| shapes.view(size).pixel(Point::new(u, v)));
}

fn in_the_bracket() -> Operator {
    let operator = Operator::with_example("plate");
    // The notice of the change to a mill would be in the manual's picture.
    i_slint_backend_testing::mock_elapsed_time(std::time::Duration::from_secs(30));
    operator.click("Operation 2");
    operator.add_cycle("Contour pocket");
    if operator.find("Add without a tool").is_some() {
        operator.click("Add without a tool");
    }
    open(&operator, &bracket());
    operator
}

#[test]
fn a_pocket_its_island_and_its_holes_come_from_one_drawing_about_one_zero() {
    let (operator, text) = (in_the_bracket(), bracket());
    assert_eq!(operator.subtitle(), "The drawing is 120 by 80 mm");
    let pages = operator.window.global::<Pages>();
    assert!(operator.page_notes(true)[0].starts_with("Gaps too wide to close: 1."));
    assert!(pages.get_help().contains("Small gaps closed: 1."), "{}", pages.get_help());
    operator.click("Zero");
    tap(&operator, &text, [200.5, 100.5]);
    tap(&operator, &text, [190.0, 80.0]);
    operator.click("Start");
    tap(&operator, &text, [230.0, 80.0]);
    operator.shoot("drawing");
    operator.click("Accept");
    assert_eq!(operator.subtitle(), "Closed contour");
    assert_eq!(
        operator.items()[..3],
        ["1  Start point X30 Y-20", "2  Straight line X30 Y10", "3  Straight line X20 Y20"]
    );
    operator.click("Done");

    operator.click("Islands");
    operator.click("From DXF");
    tap(&operator, &text, [200.0, 108.0]);
    operator.click("Accept");
    assert_eq!(operator.items().last().unwrap().split_once("  ").unwrap().1, "Arc X8 Y0 R8");
    operator.shoot("island");
    operator.click("Done");

    operator.click("Positions");
    operator.click("List of positions");
    operator.click("From DXF");
    operator.click("Ø6");
    tap(&operator, &text, [150.0, 130.0]);
    operator.shoot("drawing-holes");
    operator.click("Accept");
    assert_eq!(operator.items(), ["1  X-50 Y-30", "2  X50 Y-30", "3  X50 Y30"]);
    operator.click("Undo");
    assert_eq!(operator.items(), ["1  X-10 Y0", "2  X10 Y0"]);
}

#[test]
fn lines_that_do_not_join_are_not_taken_and_a_layer_can_be_hidden() {
    let operator = in_the_bracket();
    let before = operator.project();
    operator.click("Pick all");
    operator.click("Accept");
    assert!(operator.caption().ends_with("Separate pieces: 7."), "{}", operator.caption());
    assert_eq!(operator.project(), before);
    operator.click("Layer Frame");
    operator.click("Layer Holes");
    assert_eq!(operator.caption(), "Elements: 5");
    operator.fill("Close gaps up to", "0,001");
    operator.click("Accept");
    assert_eq!(operator.subtitle(), "Open contour");
}

#[test]
fn a_shaft_drawn_upright_without_a_unit_is_turned_and_asks_for_its_unit() {
    let operator = Operator::with_shaft();
    operator.add_cycle("Contour turning");
    let half = [(0.0, 0.0), (-0.25, 0.0), (-0.25, -1.0), (-0.5, -1.0), (-0.5, -2.0)];
    open(&operator, &file(0, &[lines("0", &half)]));
    let before = operator.project();
    operator.click("Accept");
    assert_eq!(operator.project(), before);
    assert!(operator.page_row("Units").fault.starts_with("The file does not state its units."));
    operator.choose_option("Units", "Inches");
    operator.choose_option("Turned by", "270°");
    operator.click("Accept");
    let turned = [
        "1  Start point X0 Z0",
        "2  Straight line X12.7 Z0",
        "3  Straight line X12.7 Z-25.4",
        "4  Straight line X25.4 Z-25.4",
        "5  Straight line X25.4 Z-50.8",
    ];
    assert_eq!(operator.items(), turned);

    // The other end: the zero stays on its point of the drawing as that is mirrored.
    operator.click("From DXF");
    operator.fill("Across", "-2in");
    operator.choose_option("Mirrored", "Yes");
    assert_eq!(operator.value("Across"), "50.8");
    operator.click("Accept");
    assert_eq!(operator.items()[..2], ["1  Start point X25.4 Z0", "2  Straight line X25.4 Z-25.4"]);
}

#[test]
fn a_corrected_drawing_is_read_anew_and_a_bad_one_is_named() {
    let operator = in_the_bracket();
    operator.click("Go back");
    fs::write(operator.path("part.dxf"), file(1, &[circle(0.0, 0.0, 1.0)])).unwrap();
    operator.click("From DXF");
    assert_eq!(operator.subtitle(), "The drawing is 50.8 by 50.8 mm");
    fs::write(operator.path("notes.dxf"), "no drawing").unwrap();
    operator.click("Another file");
    operator.give_path(&operator.path("notes.dxf"));
    assert_eq!(operator.dialog(), DialogKind::Path);
    assert!(operator.dialog_text().contains("notes.dxf: "), "{}", operator.dialog_text());
}

#[test]
fn the_drawing_page_fits_a_finger() {
    let operator = in_the_bracket();
    tap(&operator, &bracket(), [190.0, 80.0]);
    in_each_look(&operator, |look, _| assert_fit_for_a_finger(&operator, &format!("drawing-{look}")));
}
