//! No work is lost: to a kill, a failed save or another editor.

use std::fs;

use cyclewright_ui::{Bar, DialogKind, Page};
use slint::ComponentHandle;
use slint::platform::{Key, WindowEvent};

use super::operator::{Operator, PROJECT};
use super::with_step;

fn on_disk(operator: &Operator, name: &str) -> String {
    fs::read_to_string(operator.path(name)).unwrap()
}

fn files_kept(operator: &Operator) -> usize {
    fs::read_dir(operator.path("recovery")).into_iter().flatten().count()
}

#[test]
fn unsaved_work_comes_back_after_each_kill_with_its_text_that_is_no_number() {
    let operator = with_step("1..5");
    operator.click("Part and blank");
    operator.fill("Diameter", "6o");
    let operator = operator.kill_and_start(None).kill_and_start(Some(PROJECT));
    assert!(
        operator.page() == Page::Editor
            && operator.is_unsaved()
            && operator.notice().contains("have been recovered")
    );
    assert_eq!(operator.value("Diameter"), "6o");
    operator.fill("Diameter", "60");
    operator.click("Operation 3");
    assert_eq!(operator.value("Depth of cut"), "1..5");
    operator.click("Save");
    assert!(on_disk(&operator, PROJECT).contains(r#""step": "1..5""#));

    let operator = operator.kill_and_start(None);
    assert_eq!((operator.page(), operator.is_unsaved(), files_kept(&operator)), (Page::Start, false, 0));
}

#[test]
fn a_project_that_never_had_a_file_comes_back_and_discarded_work_does_not() {
    let operator = Operator::with_shaft();
    operator.press_with_control('n');
    operator.fill("Name", "Bush");
    operator.click("Create");
    let operator = operator.kill_and_start(None);
    let bar = operator.window.global::<Bar>();
    assert_eq!([bar.get_project_name(), bar.get_file_name()], ["Bush", "No file yet"]);
    operator.send(WindowEvent::CloseRequested);
    operator.click("Discard changes");
    let operator = operator.kill_and_start(None);
    assert_eq!((operator.page(), files_kept(&operator)), (Page::Start, 0));
}

#[test]
fn two_editors_keep_their_work_apart_and_both_come_back() {
    let first = with_step("0,8");
    let second = first.beside(Some(PROJECT));
    assert!(!second.is_unsaved());
    second.click("Operation 3");
    second.fill("Depth of cut", "0,9");
    first.kill();
    let third = second.kill_and_start(None);
    let mut steps = vec![third.value("Depth of cut")];
    third.click("Projects");
    third.shoot("start-with-unsaved-work");
    third.click("Bring back Shaft");
    third.click("Discard changes");
    steps.push(third.value("Depth of cut"));
    steps.sort();
    assert_eq!(steps, ["0.8", "0.9"]);
}

#[test]
fn lost_work_waits_on_the_start_page_while_another_project_is_opened() {
    let operator = with_step("0,8");
    fs::copy(operator.path(PROJECT), operator.path("other.cycles.json")).unwrap();
    fs::create_dir_all(operator.path("recovery")).unwrap();
    fs::write(operator.path("recovery/damaged.json"), "{ \"wor").unwrap();
    let operator = operator.kill_and_start(Some("other.cycles.json"));
    assert!(!operator.is_unsaved() && operator.notice().contains("Find it under Projects"));
    operator.click("Projects");
    operator.click("Discard Shaft");
    operator.click("Discard changes");
    assert!(operator.find("Bring back Shaft").is_none() && operator.path("recovery/damaged.json").exists());
}

#[test]
fn a_copy_that_cannot_be_kept_is_reported() {
    let operator = Operator::with_shaft();
    fs::write(operator.path("recovery"), "a file in the folder's place").unwrap();
    operator.fill("Diameter", "60");
    let is_reported = || {
        std::thread::sleep(std::time::Duration::from_millis(20));
        operator.click("Part and blank");
        operator
            .window
            .global::<cyclewright_ui::Notice>()
            .get_warning()
            .contains("cannot be recovered if the editor crashes")
    };
    assert!((0..200).any(|_| is_reported()));
}

#[test]
fn a_file_that_someone_else_changed_is_not_written_over_unasked_even_after_a_kill() {
    let operator = with_step("0,8");
    let theirs = on_disk(&operator, PROJECT).replace("Shaft", "Shank");
    fs::write(operator.path(PROJECT), &theirs).unwrap();
    let operator = operator.kill_and_start(None);
    operator.press_with_control('s');
    operator.press(Key::Return);
    assert_eq!(operator.dialog(), DialogKind::Replace);
    operator.click("Save elsewhere");
    operator.click("Save file");
    assert_eq!((operator.dialog(), on_disk(&operator, PROJECT)), (DialogKind::Replace, theirs));
    operator.click("Replace");
    assert!(on_disk(&operator, PROJECT).contains(r#""step": 0.8"#));
    operator.fill("Depth of cut", "0,7");
    operator.click("Save");
    assert!(operator.dialog() == DialogKind::None && !operator.is_unsaved());
}

#[test]
fn a_save_that_fails_on_closing_keeps_the_window_and_offers_another_place() {
    let operator = with_step("0,8");
    let (before, mut permissions) =
        (on_disk(&operator, PROJECT), fs::metadata(operator.path(PROJECT)).unwrap().permissions());
    permissions.set_readonly(true);
    fs::set_permissions(operator.path(PROJECT), permissions).unwrap();
    operator.send(WindowEvent::CloseRequested);
    operator.click("Save changes");
    assert!(operator.dialog_text().contains("read-only") && operator.window.window().is_visible());
    operator.click("Save elsewhere");
    operator.give_path(&operator.path("rescued"));
    assert!(on_disk(&operator, "rescued.cycles.json").contains(r#""step": 0.8"#));
    assert!(on_disk(&operator, PROJECT) == before && !operator.window.window().is_visible());
}

#[test]
fn a_project_is_saved_into_another_folder_under_another_name_and_opened_by_taps_alone() {
    let operator = Operator::with_shaft();
    operator.change_settings(|settings| settings.keypad = Some(true));
    fs::create_dir_all(operator.path("projects/jobs")).unwrap();
    let tap = |labels: &[&str]| labels.iter().for_each(|label| operator.click(label));
    tap(&["Save as", "Projects folder", "jobs", "File path"]);
    PROJECT.chars().for_each(|_| operator.click("Erase"));
    tap(&["p", "i", "n", "Save file"]);
    assert!(operator.path("projects/jobs/pin.cycles.json").is_file());
    tap(&["Open", "One folder up", "One folder up", PROJECT, "Open file"]);
    assert_eq!(operator.window.global::<Bar>().get_file_name(), PROJECT);
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_named_and_the_work_stays() {
    let operator = with_step("0,8");
    std::os::unix::fs::symlink("/dev/full", operator.path("full.cycles.json")).unwrap();
    operator.click("Save as");
    operator.give_path(&operator.path("full.cycles.json"));
    assert!(operator.dialog_text().contains("the disk is full"), "{}", operator.dialog_text());
    assert!(operator.is_unsaved() && operator.program(false).contains(" E0.8 "));
}
