//! The view and its player.

use std::time::Duration;

use cyclewright_ui::{View, ViewChoice};
use i_slint_core::input::TouchPhase;
use i_slint_core::platform::InternalEvent;
use slint::platform::{PointerEventButton, WindowEvent};
use slint::{ComponentHandle, LogicalPosition};

use super::Operator;
use crate::part::project::Blank;
use crate::proof::picture::Style;

pub const COVER: &str = include_str!("../../../../examples/cover.cycles.json");

impl Operator {
    /// How many pixels of the view have exactly this colour.
    pub(super) fn count(&self, colour: [u8; 4]) -> usize {
        self.picture().iter().filter(|pixel| pixel[..] == colour[..3]).count()
    }

    fn view(&self) -> View<'_> {
        self.window.global()
    }

    /// A place in an element, as shares of its size.
    fn place_in(&self, label: &str, [right, down]: [f32; 2]) -> LogicalPosition {
        let element = self.find(label).unwrap();
        let (corner, size) = (element.absolute_position(), element.size());
        LogicalPosition::new(corner.x + right * size.width, corner.y + down * size.height)
    }

    pub(super) fn click_in(&self, label: &str, place: [f32; 2]) {
        let (position, button) = (self.place_in(label, place), PointerEventButton::Left);
        self.send(WindowEvent::PointerPressed { position, button });
        self.send(WindowEvent::PointerReleased { position, button });
    }

    fn scrub(&self, share: f32) {
        self.click_in("Time in the program", [share, 0.5]);
        self.settle();
    }

    /// Two fingers on the view, this share of its width from the middle.
    fn fingers(&self, apart: f32, phase: TouchPhase) {
        for (id, right) in [(0, 0.5 - apart), (1, 0.5 + apart)] {
            let place = self.place_in("Path", [right, 0.5]);
            self.send(WindowEvent::internal(InternalEvent::Touch {
                id,
                position: (place.x, place.y).into(),
                phase,
            }));
        }
    }

    /// The part as it stands, in pixels of its section's upper half. The player's readout lies over the other.
    fn section_area(&self) -> usize {
        self.settle();
        let picture = self.picture();
        picture[..picture.len() / 2].iter().filter(|pixel| pixel[..] == Style::DARK.section[..3]).count()
    }

    fn wait(&self, frames: usize) {
        (0..frames).for_each(|_| i_slint_backend_testing::mock_elapsed_time(Duration::from_millis(20)));
    }
}

/// The shaft, from the bar that its stock removal expects.
fn turned_step() -> Operator {
    let mut project = super::shaft();
    project.blank = Blank::Bar { diameter: 70.0, length: 40.0, face_z: 0.0 };
    Operator::with_file(&project.to_json())
}

#[test]
fn the_path_follows_each_key_at_once_and_the_part_follows_in_the_background() {
    let operator = turned_step();
    operator.click("Operation 2");
    let (uncut, unselected) = (operator.section_area(), operator.count(Style::DARK.selected));
    operator.click("Operation 3");
    assert!(operator.count(Style::DARK.selected) > unselected + 50);
    operator.click("Hide the path");
    assert_eq!(operator.count(Style::DARK.selected), 0);
    assert!(operator.count(Style::DARK.section) >= uncut, "the last part stays until the next comes");
    assert!(operator.section_area() < uncut * 98 / 100);

    operator.click("Show the path");
    let before = operator.picture();
    operator.fill("Depth of cut", "0.6");
    assert!(operator.picture() != before);
}

#[test]
fn the_hand_moves_the_picture_and_fit_brings_it_back() {
    let operator = turned_step();
    operator.settle();
    let (fitted, area) = (operator.picture(), operator.section_area());
    operator.click("Zoom out");
    // A zoom of 1.4 leaves 1 / 1.96 of an area.
    assert!((45..56).contains(&(100 * operator.section_area() / area)));
    let zoomed = operator.picture();
    operator.find("Path").unwrap().mock_drag(operator.place_in("Path", [0.6, 0.4]), PointerEventButton::Left);
    assert!(operator.picture() != zoomed);
    operator.click("Fit");
    operator.send(WindowEvent::PointerExited);
    assert!(operator.picture() == fitted);

    operator.click("Enlarge the view");
    assert!(operator.section_area() > 3 * area);
    operator.click("Shrink the view");
    assert_eq!(operator.section_area(), area);
}

#[test]
fn two_fingers_that_close_make_the_part_smaller() {
    let operator = turned_step();
    let area = operator.section_area();
    operator.fingers(0.3, TouchPhase::Started);
    (15..30).rev().for_each(|apart| operator.fingers(apart as f32 / 100.0, TouchPhase::Moved));
    operator.fingers(0.15, TouchPhase::Ended);
    let left = 100 * operator.section_area() / area;
    // Slint compounds the steps of a pinch, so half the distance is a scale of e^-0.5, and an area of 1 / e.
    assert!((34..41).contains(&left), "{left} % of the area is left");
}

#[test]
fn the_view_suits_the_selection_until_the_user_chooses_one() {
    let operator = Operator::with_file(COVER);
    operator.click("Part and blank");
    assert_eq!(operator.view().get_choice(), ViewChoice::Orbit);
    operator.settle();
    operator.shoot("view-finished");
    operator.click("Operation 4");
    assert_eq!(operator.view().get_choice(), ViewChoice::Section);
    operator.click("XY");
    operator.click("Operation 3");
    assert_eq!(operator.view().get_choice(), ViewChoice::Xy);
}

#[test]
fn an_orbit_shows_the_shaded_part_at_once_and_its_fine_picture_follows() {
    let operator = Operator::with_file(COVER);
    operator.click("Hide the path");
    operator.settle();
    let lit = |picture: &[[u8; 3]]| picture.iter().filter(|pixel| pixel[0] > 110).count();
    let before = operator.picture();
    operator
        .find("Path")
        .unwrap()
        .mock_drag(operator.place_in("Path", [0.6, 0.45]), PointerEventButton::Left);
    let draft = operator.picture();
    operator.shoot("view-draft");
    operator.settle();
    let fine = operator.picture();
    assert!(draft != before && fine != draft);
    assert!(lit(&fine) > 8000 && lit(&draft).abs_diff(lit(&fine)) < lit(&fine) / 8);
}

#[test]
fn scrubbing_shows_the_tool_and_takes_the_stock_both_ways() {
    let operator = turned_step();
    operator.click("Operation 3");
    operator.click("Hide the path");
    let is_tool = |pixel: &&[u8; 3]| pixel[1] > 170 && pixel[0] < 130 && pixel[2] < 170;
    let tool = || operator.picture().iter().filter(is_tool).count();
    let finished = operator.section_area();
    assert_eq!(tool(), 0);
    operator.scrub(0.7);
    let late = operator.section_area();
    assert!(tool() > 100);
    operator.scrub(0.4);
    assert!(operator.section_area() > late && late > finished);
    assert_eq!(operator.view().get_caption(), "In operation 3");

    operator.scrub(0.99);
    assert_eq!((operator.section_area(), tool()), (finished, 0));
}

#[test]
fn playing_runs_at_its_speed_pauses_and_stops_at_the_end() {
    let operator = Operator::with_file(COVER);
    operator.click("Operation 6");
    let seconds = || {
        let time = operator.view().get_time();
        let (minutes, seconds) = time.split_once(" / ").and_then(|(now, _)| now.split_once(':')).unwrap();
        60 * minutes.parse::<i32>().unwrap() + seconds.parse::<i32>().unwrap()
    };
    operator.settle();
    let at_rest = operator.view().get_time();
    assert_eq!(operator.value("Playing speed"), "×20");
    operator.click("Play");
    assert_eq!(operator.view().get_caption(), "In operation 6");
    let start = seconds();
    operator.wait(50);
    assert!((19..=21).contains(&(seconds() - start)), "a second at 20 times gave {}", seconds() - start);
    operator.click("Pause");
    let paused = seconds();
    operator.wait(50);
    assert_eq!(seconds(), paused);
    operator.settle();
    operator.shoot("view-paused");

    operator.click("Playing speed");
    operator.click("Play");
    operator.wait(200);
    assert_eq!((operator.view().get_playing(), operator.view().get_time()), (false, at_rest));
    assert_eq!(operator.view().get_caption(), "After operation 6");

    operator.click("Part and blank");
    operator.scrub(0.5);
    operator.shoot("view-scrubbed");
    let total = operator.window.global::<cyclewright_ui::Findings>().get_total();
    assert!(operator.view().get_time().ends_with(&format!(" / {total}")));
}

#[test]
fn a_milled_block_is_shaded_from_every_side_and_has_no_section() {
    let operator = Operator::with_file(include_str!("../../../../examples/plate.cycles.json"));
    operator.change_settings(|settings| settings.machine = Some("fanuc-mill".into()));
    let operator = operator.restart();
    assert!(!operator.view().get_has_section());
    operator.click("Hide the path");
    let [front, top, side] = ["ZX", "XY", "YZ"].map(|view| {
        operator.click(view);
        operator.settle();
        operator.picture().iter().filter(|pixel| pixel[0] > 110).count()
    });
    // The plate is flat, so it shows most from above.
    assert!(front.min(side) > 5000 && top > front.max(side), "{front} {top} {side}");
}
