//! The machines page, and the form of a profile.

use std::fs;

use cyclewright_ui::{DialogKind, Dialogs, Page};
use slint::platform::Key;
use slint::{ComponentHandle, Model};

use super::operator::Operator;
use crate::machine::Profile;

const COPY: &str = "machines/my-fanuc-lathe.json";

fn copying_the_lathe() -> Operator {
    let operator = Operator::with_shaft();
    operator.click("Machine");
    operator.click("Show fanuc-lathe");
    assert!(operator.find("Title").is_none() && operator.find("Save").is_none());
    operator.click("Make a copy");
    operator
}

fn saved(operator: &Operator, file: &str) -> Profile {
    Profile::from_json(&fs::read_to_string(operator.path(file)).unwrap()).unwrap()
}

#[test]
fn a_copy_with_the_builder_s_m_code_writes_it_into_the_program_and_is_remembered() {
    let operator = copying_the_lathe();
    operator.click("M codes");
    operator.fill("Coolant on", "9");
    assert!(operator.fault_on_page("Coolant on").contains("two functions"));
    operator.click("General");
    operator.click("Use");
    assert!(operator.page() == Page::Profile && !operator.path(COPY).exists());
    // The faulty field has the focus now.
    operator.type_text("77");
    operator.click("Use");
    assert_eq!(saved(&operator, COPY).spindle.m_codes.coolant_on, 77);
    let operator = operator.restart();
    assert!(operator.program(false).contains(" A77. "), "{}", operator.program(false));
}

#[test]
fn a_machine_in_use_is_renamed_and_then_deleted_after_asking() {
    let operator = copying_the_lathe();
    operator.click("Use");
    operator.click("Machine");
    operator.click("Edit my-fanuc-lathe");
    operator.fill("Short name", "fanuc-mill");
    assert!(operator.fault_on_page("Short name").contains("Another machine"));
    operator.retype("bay-2");
    operator.fill("Title", "Bay 2");
    operator.press_with_control('s');
    assert!(operator.notice().contains("same as before"), "{}", operator.notice());
    assert_eq!(
        (saved(&operator, "machines/bay-2.json").title, operator.machine()),
        ("Bay 2".into(), "Bay 2".into())
    );
    assert!(!operator.path(COPY).exists());

    operator.click("Delete the machine");
    operator.press(Key::Return);
    assert!(operator.path("machines/bay-2.json").exists());
    operator.click("Delete permanently");
    assert!(!operator.path("machines/bay-2.json").exists() && operator.find("bay-2").is_none());
    assert!(operator.machine().starts_with("Fanuc lathe"));
}

#[test]
fn a_template_gets_a_line_of_its_own_and_one_that_the_control_refuses_is_a_fault() {
    let operator = copying_the_lathe();
    let faults = || operator.page_notes(false).len();
    operator.click("Templates");
    operator.click("Add a line");
    operator.type_text("G999");
    assert_eq!(faults(), 1);
    operator.retype("M1");
    assert_eq!(faults(), 0);
    operator.click("Save");
    assert_eq!(saved(&operator, COPY).templates["tool_change"][1], "M1");
    operator.click("Default lines");
    operator.click("Save");
    assert!(saved(&operator, COPY).templates.is_empty() && operator.notice().contains("Export its gallery"));
}

#[test]
fn an_unsaved_profile_outlasts_a_kill_and_leaving_it_asks() {
    let operator = copying_the_lathe();
    operator.fill("Tool change time", "7x");
    let operator = operator.kill_and_start(None);
    assert_eq!((operator.page(), operator.value("Tool change time")), (Page::Profile, "7x".into()));
    operator.fill("Tool change time", "7");
    operator.click("Go back");
    operator.click("Save changes");
    assert_eq!((operator.page(), saved(&operator, COPY).tool_change_seconds), (Page::Machines, 7.0));
}

#[test]
fn a_profile_that_was_changed_on_the_disk_is_replaced_only_after_asking() {
    let operator = copying_the_lathe();
    operator.click("Save");
    let theirs = Profile { tool_change_seconds: 9.0, ..saved(&operator, COPY) };
    fs::write(operator.path(COPY), theirs.to_json()).unwrap();
    operator.fill("Tool change time", "7");
    operator.click("Save");
    assert_eq!((operator.dialog(), saved(&operator, COPY)), (DialogKind::Replace, theirs));
    operator.click("Replace");
    assert_eq!(saved(&operator, COPY).tool_change_seconds, 7.0);
}

#[test]
fn an_import_never_replaces_a_machine_and_a_bad_file_is_refused_or_marked() {
    let operator = copying_the_lathe();
    operator.click("Save");
    let theirs = Profile { title: "Theirs".into(), ..saved(&operator, COPY) };
    fs::write(operator.path("theirs.json"), theirs.to_json()).unwrap();
    fs::write(operator.path("machines/broken.json"), "{").unwrap();
    operator.click("Go back");
    operator.click("broken");
    assert!(operator.dialog_text().contains("broken.json: line 1"));
    operator.click("OK");
    operator.click("Import a profile");
    operator.give_path(&operator.path("shaft.cycles.json"));
    assert_eq!(operator.dialog(), DialogKind::Path);
    operator.give_path(&operator.path("theirs.json"));
    assert_eq!(saved(&operator, "machines/my-fanuc-lathe-2.json").title, "Theirs");
    assert!(operator.machine() == "Theirs" && saved(&operator, COPY).title != "Theirs");
}

#[test]
fn the_gallery_s_export_shows_each_install_step_whole() {
    let operator = Operator::with_shaft();
    operator.click("Transfer");
    operator.click("Export gallery");
    operator.click("Export");
    let install = fs::read_to_string(operator.path("fanuc-lathe-gallery/INSTALL.txt")).unwrap();
    let steps = operator.window.global::<Dialogs>().get_steps();
    let numbers: String = steps.iter().map(|step| step.number.to_string()).collect();
    assert_eq!((operator.dialog(), numbers.as_str()), (DialogKind::Steps, "12345"));
    let words = install.split_once('\n').unwrap().1.split_whitespace().collect::<Vec<_>>().join(" ");
    let shown = steps
        .iter()
        .map(|step| format!("{}. {}", step.number, step.text).trim_start_matches(". ").to_owned());
    assert_eq!(shown.collect::<Vec<_>>().join(" "), words);
}
