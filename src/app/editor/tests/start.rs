//! The start page, and the form for a new project.

use std::fs;

use cyclewright_ui::{Bar, DialogKind, Page, Pages};
use slint::platform::Key;
use slint::{ComponentHandle, Model};

use super::operator::{Operator, PROJECT};
use crate::base::units::Units;
use crate::part::project::{Blank, Project};

#[test]
fn the_very_first_start_opens_the_cover_and_later_ones_the_start_page() {
    let operator = Operator::newcomer();
    assert_eq!(operator.page(), Page::Editor);
    assert_eq!(operator.window.global::<Bar>().get_project_name(), "Cover");
    operator.click("Save");
    operator.click("Save file");
    assert!(operator.path("projects/cover.cycles.json").is_file());

    let operator = operator.kill_and_start(None);
    assert_eq!(operator.page(), Page::Start);
    operator.click("Back to the open project");
    assert_eq!(operator.page(), Page::Editor);
    assert_eq!(operator.window.global::<Bar>().get_file_name(), "cover.cycles.json");
}

#[test]
fn a_new_project_takes_its_name_kind_units_and_sizes_and_a_machine_with_the_same_control() {
    let operator = Operator::with_shaft();
    operator.click("Machine");
    operator.click("siemens-lathe");
    operator.press_with_control('n');
    operator.fill("Name", "Base plate");
    operator.press(Key::DownArrow);
    operator.press(Key::RightArrow);
    operator.press(Key::DownArrow);
    operator.press(Key::RightArrow);
    operator.fill("Width", "0");
    operator.click("Create");
    assert_eq!(operator.page(), Page::NewProject);
    assert!(operator.fault_on_page("Width").contains("above 0"));
    operator.press(Key::Backspace);
    operator.type_text("3,5");
    operator.click("Create");
    assert!(operator.machine().contains("SINUMERIK mill") && operator.notice().contains("is for a mill"));
    assert!(operator.is_unsaved());

    operator.click("Save");
    operator.click("Save file");
    let text = fs::read_to_string(operator.path("projects/base-plate.cycles.json")).unwrap();
    let project = Project::from_json(&text).unwrap();
    let block =
        Blank::Block { length: 4.0, width: 3.5, height: 1.0, corner_x: 0.0, corner_y: 0.0, face_z: 0.0 };
    assert_eq!((project.units, project.blank, project.transitions.len()), (Units::Inch, block, 1));
}

#[test]
fn an_example_for_a_mill_switches_the_machine_and_one_for_a_lathe_brings_the_last_lathe_back() {
    let operator = Operator::with_shaft();
    operator.click("Machine");
    operator.click("fanuc-lathe-b");
    let lathe = operator.machine();
    operator.click("Projects");
    operator.click("Plate");
    assert_eq!((operator.page(), operator.machine().as_str()), (Page::Editor, "Fanuc mill"));
    assert!(operator.notice().contains("Fanuc mill") && operator.program(false).contains("RECTANGLEPOCKET"));
    operator.click("Projects");
    operator.click("Nipple");
    assert_eq!(operator.machine(), lathe);
}

#[test]
fn each_example_gets_a_picture_of_its_own() {
    let operator = Operator::with_shaft();
    operator.click("Projects");
    let shelf =
        operator.window.global::<Pages>().get_shelves().iter().find(|shelf| shelf.is_pictured).unwrap();
    let covered = |card: cyclewright_ui::Card| {
        card.picture.to_rgba8().unwrap().as_slice().iter().filter(|pixel| pixel.a > 0).count()
    };
    let areas: std::collections::BTreeSet<usize> = shelf.cards.iter().map(covered).collect();
    assert!(areas.len() == 7 && areas.iter().all(|area| (3_000..30_000).contains(area)), "{areas:?}");
}

#[test]
fn a_recent_project_is_one_tap_away_and_a_missing_one_says_so_and_can_be_forgotten() {
    let operator = Operator::with_shaft();
    for name in ["gone", "last"] {
        operator.click("Save as");
        operator.give_path(&operator.path(name));
    }
    fs::remove_file(operator.path("gone.cycles.json")).unwrap();
    operator.click("Projects");
    operator.click("gone.cycles.json");
    assert!(operator.dialog_text().contains("no such file"), "{}", operator.dialog_text());
    operator.click("OK");
    operator.click("Take gone.cycles.json off the list");
    assert!(operator.find("gone.cycles.json").is_none());
    operator.click(PROJECT);
    assert_eq!((operator.page(), operator.dialog()), (Page::Editor, DialogKind::None));
    assert_eq!(operator.window.global::<Bar>().get_file_name(), PROJECT);
}

#[test]
fn an_example_asks_before_it_takes_the_place_of_unsaved_work_which_no_key_on_a_page_can_change() {
    let operator = super::with_step("0,8");
    operator.click("Projects");
    operator.press_with_control('z');
    operator.press(Key::Delete);
    operator.click("Cover");
    assert_eq!(operator.dialog(), DialogKind::Unsaved);
    operator.click("Save changes");
    assert!(fs::read_to_string(operator.path(PROJECT)).unwrap().contains(r#""step": 0.8"#));
    assert_eq!(operator.window.global::<Bar>().get_project_name(), "Cover");
}

#[test]
fn another_project_shows_its_list_from_the_top() {
    let operator = Operator::with_example("cover");
    operator.click("Operation 1");
    operator.press(Key::End);
    assert!(operator.find("Operation 1").is_none());
    operator.click("Projects");
    operator.click("Plate");
    assert!(operator.find("Operation 1").is_some());
}
