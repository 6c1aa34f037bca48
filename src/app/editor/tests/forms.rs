//! Typing in forms, the keypad, and the shop's tables.

use std::fs;

use cyclewright_ui::{DialogKind, Form, View};
use slint::platform::Key;
use slint::{ComponentHandle, Model};

use super::operator::Operator;
use super::with_step;
use crate::base::translations::Language;

#[test]
fn arithmetic_and_inches_stay_as_typed_and_show_their_result() {
    let operator = with_step("1/16in");
    assert_eq!(operator.value("Depth of cut"), "1/16in");
    assert_eq!(operator.focused_row().unwrap().unit, "= 1.5875");
    assert!(operator.program(true).contains(" E1.5875 "));
}

#[test]
fn a_point_and_a_comma_mean_the_same_in_every_language() {
    let operator = with_step("2");
    for language in Language::ALL {
        operator.change_settings(|settings| settings.language = Some(language));
        for text in ["1.5", "1,25"] {
            operator.press_with_control('a');
            operator.type_text(text);
            assert!(
                operator.program(true).contains(&format!(" E{} ", text.replace(',', "."))),
                "{language:?}"
            );
        }
    }
}

#[test]
fn a_count_takes_no_fraction_and_no_sign() {
    let operator = Operator::with_shaft();
    operator.click("Operation 2");
    operator.click("Tool number");
    for text in ["2.5", "-2", "+2"] {
        operator.press_with_control('a');
        operator.type_text(text);
        assert_eq!(operator.value("Tool number"), text);
        assert!(operator.fault("Tool number").contains("whole"), "{}", operator.fault("Tool number"));
    }
}

#[test]
fn the_offset_follows_the_tool_number_until_it_is_given_its_own() {
    let operator = Operator::with_shaft();
    operator.click("Operation 2");
    operator.fill("Tool number", "12");
    assert_eq!(operator.value("Offset number"), "12");
    operator.fill("Offset number", "1");
    operator.fill("Tool number", "14");
    assert_eq!(operator.value("Offset number"), "1");
}

#[test]
fn tab_walks_the_form_both_ways() {
    let operator = with_step("2");
    operator.press(Key::Tab);
    assert_eq!(operator.focused_row().unwrap().label, "Allowance X");
    operator.press_with(Key::Shift, Key::Tab);
    assert_eq!(operator.focused_row().unwrap().label, "Depth of cut");
}

#[test]
fn a_new_transition_starts_from_the_values_last_used_even_after_a_restart() {
    let operator = with_step("0,85");
    operator.click("Add an operation");
    operator.click("Stock removal");
    assert_eq!(operator.value("Depth of cut"), "0.85");
    operator.click("Save");

    let mut bare = super::shaft();
    bare.transitions.pop();
    let operator = operator.restart_on(&bare);
    operator.click("Add an operation");
    operator.click("Stock removal");
    assert_eq!(operator.value("Depth of cut"), "0.85");
}

#[test]
fn another_unit_converts_the_project_and_leaves_its_program_alone() {
    let operator = with_step("2.54");
    let program = operator.program(true);
    operator.click("Part and blank");
    operator.fill("Program number", "1");
    operator.press(Key::DownArrow);
    operator.press(Key::RightArrow);
    operator.click("Operation 3");
    assert_eq!(operator.value("Depth of cut"), "0.1");
    assert!(program.contains(" E2.54 ") && operator.program(true).contains(" E2.54 "));
}

#[test]
fn the_keypad_types_into_the_field_and_fits_its_kind() {
    let operator = Operator::with_shaft();
    operator.click("On-screen keypad");
    operator.click("Operation 3");
    operator.click("Depth of cut");
    ["1", "/", "9", "Erase", "8", "H7…", "in", "Next field", "0", ".", "3"]
        .iter()
        .for_each(|key| operator.click(key));
    assert_eq!([operator.value("Depth of cut"), operator.value("Allowance X")], ["1/8in", "0.3"]);

    operator.click("Operation 2");
    operator.click("Tool number");
    ["7", ".", "−", "5"].iter().for_each(|key| operator.click(key));
    assert_eq!(operator.value("Tool number"), "75");

    operator.click("Part and blank");
    operator.click("Name");
    operator.press(Key::End);
    ["Space", "Capital letters", "A", "b"].iter().for_each(|key| operator.click(key));
    operator.shoot("letters");
    assert_eq!(operator.value("Name"), "Shaft Ab");
}

#[test]
fn a_thread_from_the_table_fills_its_pitch_and_height() {
    let operator = Operator::with_shaft();
    operator.click("Add an operation");
    operator.click("Thread");
    operator.click("New tool");
    operator.click("Operation 5");
    operator.click("Threads");
    operator.shoot("threads");
    operator.click("M20");
    let value = |key: &str| {
        operator.window.global::<Form>().get_rows().iter().find(|row| row.key == key).unwrap().value
    };
    assert_eq!(value("pitch"), "2.5");
    // ISO 68-1: h3 = 0.6134 P.
    assert!((value("height").parse::<f64>().unwrap() - 0.6134 * 2.5).abs() < 0.001);
}

#[test]
fn starting_values_are_marked_as_suggestions_until_they_are_typed_over() {
    let operator = Operator::with_shaft();
    operator.click("Operation 2");
    operator.click("Speeds");
    operator.shoot("materials");
    operator.press(Key::RightArrow);
    operator.press(Key::Return);
    let form = operator.window.global::<Form>();
    let suggested = || {
        form.get_rows().iter().filter(|row| row.suggested).map(|row| row.key.to_string()).collect::<Vec<_>>()
    };
    assert!(suggested().contains(&"feed_per_rev".to_owned()) && form.get_notes().row_count() == 1);
    operator.click("Tool number");
    operator.click("Feed");
    operator.shoot("suggested");
    operator.type_text("0.11");
    assert!(!suggested().contains(&"feed_per_rev".to_owned()));
}

#[test]
fn a_tool_is_kept_in_the_list_fills_a_form_and_can_be_removed_and_brought_back() {
    let operator = Operator::with_shaft();
    operator.click("Operation 2");
    operator.fill("Tool number", "7");
    operator.click("Tools");
    operator.click("Keep this tool in the list");
    operator.fill("Tool number", "3");
    operator.click("Tools");
    operator.shoot("tools");
    let name = "T7 Turning tool, R0.4";
    operator.click(&format!("Remove {name}"));
    assert!(operator.find(name).is_none());
    operator.click("Close");
    let operator = operator.restart();
    operator.click("Operation 2");
    operator.click("Tools");
    operator.click(&format!("Bring back {name}"));
    operator.click(name);
    assert_eq!(operator.value("Tool number"), "7");
}

#[test]
fn a_broken_tool_list_is_reported_and_left_as_it_is() {
    let operator = Operator::with_shaft();
    let file = operator.data_folder().join("tools.json");
    fs::create_dir_all(operator.data_folder())
        .and_then(|()| fs::write(&file, "{\"format\": 1,\n\"tools\": [}"))
        .unwrap();
    operator.click("Operation 2");
    operator.click("Tools");
    assert_eq!(operator.dialog(), DialogKind::Problem);
    assert!(operator.dialog_text().contains("tools.json: line 2"), "{}", operator.dialog_text());
    assert!(fs::read_to_string(file).unwrap().ends_with("[}"));
}

#[test]
fn a_long_program_is_written_at_once_and_runs_in_the_background() {
    let operator = with_step("0.01");
    operator.click("Depth at the face");
    operator.type_text("30");
    operator.click("Middle depth");
    operator.type_text("30");
    operator.click("Operation 3");
    operator.press_with_control('d');
    assert_eq!(operator.program(false).matches(" E0.01 ").count(), 2);
    let can_play = || operator.window.global::<View>().get_can_play();
    assert!(!can_play());
    operator.take_completed_run();
    assert!(can_play());
}
