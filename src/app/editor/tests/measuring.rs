//! Tapping the simulated part, cutting it open, and what the player says.

use cyclewright_ui::{Form, View};
use slint::{ComponentHandle, LogicalPosition, Model};

use super::operator::Operator;

fn readout(operator: &Operator) -> Vec<String> {
    operator.window.global::<View>().get_readout().iter().map(Into::into).collect()
}

/// Gives what is read, and the selection's cycle.
fn tap(operator: &Operator, point: [f64; 3]) -> (Vec<String>, String) {
    operator.settle();
    let pixel = operator.editor.borrow().panes.view.pixel_of(point.into());
    let (corner, density) =
        (operator.find("Path").unwrap().absolute_position(), operator.window.window().scale_factor());
    operator.tap(LogicalPosition::new(
        corner.x + pixel[0] as f32 / density,
        corner.y + pixel[1] as f32 / density,
    ));
    operator.settle();
    (readout(operator), operator.window.global::<Form>().get_code().into())
}

#[test]
fn turned_faces_give_their_sizes_their_distance_and_their_operation() {
    let operator = Operator::with_example("cover").by_finger(2.0);
    operator.click("Operation 8");
    operator.click("Enlarge the view");
    assert_eq!(tap(&operator, [33.0, 0.0, -28.0]), (vec!["Ø66".into()], "STOCKREMOVAL".into()));
    // The groove is still there, though an operation before it is selected now.
    let (lines, cycle) = tap(&operator, [-30.0, 0.0, -22.5]);
    assert_eq!((&lines[1..], &*cycle), (&["Ø60".to_owned(), "Distance 3 per side".into()][..], "GROOVING"));
    assert_eq!(tap(&operator, [8.0, 0.0, 0.0]).0, ["Z0"]);
    assert_eq!(tap(&operator, [26.0, 0.0, -13.51]).0[1..], ["Z-13.51", "Distance 13.51"]);
    operator.shoot("measured-section");
    assert_eq!(tap(&operator, [0.0, 0.0, 12.0]).0, [""; 0]);
}

#[test]
fn a_milled_part_is_measured_and_cut_open_through_the_tapped_face() {
    let text = r#"{"format": 2, "name": "Block", "units": "mm",
        "blank": {"shape": "block", "length": 80, "width": 60, "height": 20, "corner_x": -40, "corner_y": -30, "face_z": 0},
        "transitions": []}"#;
    let operator = Operator::with_file(text);
    operator.add_cycle("Work setup");
    for label in ["Add an operation", "Round pocket", "End mill Ø6", "One position", "Operation 4"] {
        operator.click(label);
    }
    for (label, value) in
        [("Diameter", "30.1"), ("Depth", "-12"), ("First point X", "10"), ("First point Y", "4")]
    {
        operator.fill(label, value);
    }
    operator.click("Part and blank");
    operator.click("Hide the path");
    assert_eq!(tap(&operator, [-25.0, -10.0, 0.0]), (vec!["Z0".into()], String::new()));
    let (lines, cycle) = tap(&operator, [2.0, 12.0, -12.0]);
    assert_eq!((&lines[1..], &*cycle), (&["Z-12".to_owned(), "Distance 12".into()][..], "CIRCULARPOCKET"));
    assert_eq!(tap(&operator, [10.0 - 10.64, 4.0 + 10.64, -5.0]).0, ["Ø30.1 at X10 Y4"]);
    assert_eq!(tap(&operator, [40.0, 0.0, -5.0]).0[1..], ["X40", "Centre to face 30"]);
    operator.shoot("measured-block");

    tap(&operator, [10.0 - 10.64, 4.0 + 10.64, -5.0]);
    operator.click("Cut the part open");
    // Until now the front wall hid this corner of the floor.
    assert_eq!(tap(&operator, [21.0, 7.0, -12.0]).0[1], "Z-12");
    operator.shoot("cut-open");
}

#[test]
fn the_player_shows_the_axes_the_feed_the_speed_and_the_line() {
    let operator = Operator::with_example("cover");
    operator.click("Operation 4");
    operator.click("Time in the program");
    operator.settle();
    operator.shoot("playing");
    let lines = readout(&operator);
    assert!(lines[0].starts_with('X') && lines[0].contains("  Z"), "{lines:?}");
    assert!(
        lines[1].starts_with("T1  ") && lines[1].ends_with(" rpm") && !lines[1].ends_with(" 0 rpm"),
        "{lines:?}"
    );
    let marked = operator.program(true);
    assert!(
        lines[2].contains("G65 P6041") && marked.contains(lines[2].split_once(": ").unwrap().1),
        "{lines:?}"
    );
}
