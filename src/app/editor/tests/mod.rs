//! The whole editor, through its window.

mod browser;
mod contours;
mod cover;
mod detail;
mod dimensions;
mod drawings;
mod fingers;
mod forms;
mod hand;
mod keeping;
mod layout;
mod list;
mod machines;
mod measuring;
mod one_screen;
mod operator;
mod own_cycles;
mod pages;
mod places;
mod posts;
mod released;
mod safekeeping;
mod start;
mod toolpaths;
mod tools_of_cuts;
mod transfer;
mod tutorial;
mod view;

use std::fs;

use cyclewright_ui::{Bar, DialogKind};
use operator::{Operator, PROJECT};
use slint::ComponentHandle;
use slint::platform::{Key, WindowEvent};

use super::model::tests::shaft;
use crate::cycles::catalogue::Catalogue;
use crate::machine::Profile;
use crate::nc::target::Target;

/// The shaft, with its stock removal's step typed and not confirmed.
fn with_step(text: &str) -> Operator {
    let operator = Operator::with_shaft();
    operator.click("Operation 3");
    operator.fill("Depth of cut", text);
    operator
}

#[test]
fn each_keystroke_changes_the_marked_line_and_what_is_typed_is_what_is_exported() {
    let operator = with_step("1,");
    assert!(operator.program(true).contains(" E1. "), "{}", operator.program(true));
    operator.type_text("75");
    assert_eq!(operator.value("Depth of cut"), "1,75");
    let marked = operator.program(true);
    assert!(
        marked.contains(" E1.75 ")
            && marked.contains("STOCKREMOVAL")
            && marked.lines().filter(|line| !line.contains("*-")).count() == 1,
        "{marked}"
    );

    operator.click("Export program");
    operator.give_path(&operator.path("shaft.nc"));
    assert_eq!(fs::read_to_string(operator.path("shaft.nc")).unwrap(), operator.program(false));
}

#[test]
fn a_fault_shows_at_its_field_keeps_the_text_and_blocks_export() {
    let operator = with_step("1..5");
    assert!(operator.fault("Depth of cut").contains("one decimal point or comma"));
    operator.click("Operation 1");
    operator.click("Export program");
    assert_eq!(operator.dialog(), DialogKind::Problem);
    assert!(operator.dialog_text().starts_with("Operation 3, Stock removal, Depth of cut: "));

    operator.click("OK");
    assert_eq!(operator.value("Depth of cut"), "1..5");
    // The faulty field has the focus now.
    operator.type_text("2");
    assert_eq!((operator.value("Depth of cut"), operator.fault("Depth of cut")), ("2".into(), String::new()));
    operator.click("Export program");
    assert_eq!(operator.dialog(), DialogKind::Path);
}

#[test]
fn enter_and_the_arrows_walk_the_form_and_undo_brings_the_text_back() {
    let operator = with_step("3");
    let allowance = operator.value("Allowance X");
    operator.press(Key::Return);
    operator.type_text("0,35");
    operator.press(Key::UpArrow);
    operator.type_text("4");
    assert_eq!([operator.value("Depth of cut"), operator.value("Allowance X")], ["4", "0,35"]);
    operator.press_with_control('z');
    operator.click("Undo");
    assert_eq!([operator.value("Depth of cut"), operator.value("Allowance X")], ["3", &allowance]);
    operator.click("Redo");
    assert_eq!(operator.value("Allowance X"), "0.35");
}

#[test]
fn a_choice_changes_the_call_and_which_fields_there_are() {
    let operator = Operator::with_shaft();
    operator.click("Operation 2");
    let before = operator.program(true);
    operator.click("Kind of tool");
    operator.click("Blade");
    assert_eq!(
        (operator.value("Kind of tool"), operator.fault("Blade width")),
        ("Blade".into(), String::new())
    );
    assert_ne!(operator.program(true), before);
}

#[test]
fn another_machine_gets_its_own_program_and_gallery_and_is_remembered() {
    let operator = Operator::with_shaft();
    operator.click("Machine");
    operator.click("siemens-lathe");
    let siemens = Target::new(Catalogue::built_in(), Profile::named("siemens-lathe").unwrap()).unwrap();
    assert_eq!(operator.program(false), siemens.build(&shaft()).text);

    let operator = operator.restart();
    assert_eq!(operator.program(false), siemens.build(&shaft()).text);
    operator.click("Transfer");
    operator.click("Export gallery");
    operator.give_path(&operator.path("macros"));
    for file in siemens.gallery().files() {
        assert_eq!(fs::read_to_string(operator.path("macros").join(&file.name)).unwrap(), file.text);
    }
}

#[test]
fn what_is_saved_comes_back_at_the_next_start() {
    let operator = with_step("0,8");
    operator.click("Part and blank");
    operator.fill("Program number", "42");
    let program = operator.program(false);
    assert!(program.contains("O0042") && program.contains(" E0.8 "), "{program}");
    operator.click("Save as");
    operator.give_path(&operator.path("copy"));
    assert_eq!(fs::read_to_string(operator.path(PROJECT)).unwrap(), shaft().to_json());

    let operator = operator.restart();
    assert_eq!(operator.window.global::<Bar>().get_file_name(), "copy.cycles.json");
    assert_eq!(operator.program(false), program);
}

#[test]
fn a_file_is_replaced_only_after_asking_and_a_failed_save_keeps_the_work() {
    let operator = with_step("0,8");
    let other = operator.path("other.cycles.json");
    fs::write(&other, "kept").unwrap();
    operator.click("Save as");
    operator.give_path(&operator.path("no/such/folder"));
    assert!(operator.dialog_text().contains("cannot be written"));
    operator.give_path(&other);
    assert_eq!(operator.dialog(), DialogKind::Replace);
    operator.click("Cancel");
    assert_eq!(fs::read_to_string(&other).unwrap(), "kept");
    assert!(operator.window.global::<Bar>().get_unsaved());
}

#[test]
fn closing_with_unsaved_changes_asks_and_can_save_them() {
    let operator = with_step("0,8");
    operator.send(WindowEvent::CloseRequested);
    operator.click("Cancel");
    assert!(operator.window.window().is_visible());
    operator.send(WindowEvent::CloseRequested);
    operator.click("Save changes");
    assert!(!operator.window.window().is_visible());
    assert!(fs::read_to_string(operator.path(PROJECT)).unwrap().contains(r#""step": 0.8"#));
}

#[test]
fn opening_with_unsaved_changes_asks_and_can_discard_them() {
    let operator = with_step("0,8");
    operator.click("Open");
    operator.click("Discard changes");
    operator.click(PROJECT);
    operator.click("Open file");
    assert_eq!(operator.dialog(), DialogKind::None);
    assert!(!operator.program(false).contains(" E0.8 ") && !operator.window.global::<Bar>().get_unsaved());
}

#[test]
fn a_bad_file_gives_its_message_in_the_window_and_is_not_saved_over() {
    let operator = Operator::with_file("{\n\"format\": 1,,");
    assert!(operator.dialog_text().contains("shaft.cycles.json: line 2: "), "{}", operator.dialog_text());
    operator.click("OK");
    operator.press_with_control('s');
    assert_eq!(operator.dialog(), DialogKind::Path);
}
