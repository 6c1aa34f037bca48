//! The user's own cycles: dropped in, broken and missing.

use std::fs;
use std::path::{Path, PathBuf};

use cyclewright_ui::DialogKind;
use slint::platform::Key;

use super::operator::Operator;
use crate::part::project::Project;

fn example() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("examples/cycles/sprocket")
}

fn project() -> String {
    fs::read_to_string(example().join("sprocket.cycles.json")).unwrap()
}

fn drop_in_the_sprocket(operator: &Operator) -> PathBuf {
    let folder = operator.data_folder().join("cycles/sprocket");
    fs::create_dir_all(&folder).unwrap();
    for file in fs::read_dir(example()).unwrap().map(Result::unwrap) {
        fs::copy(file.path(), folder.join(file.file_name())).unwrap();
    }
    folder
}

#[test]
fn a_folder_dropped_in_gives_a_tile_a_form_a_call_and_a_macro_without_a_restart() {
    let mut blank = Project::from_json(&project()).unwrap();
    blank.transitions.truncate(2);
    let operator = Operator::with_file(&blank.to_json());
    drop_in_the_sprocket(&operator);
    operator.click("Add an operation");
    operator.type_text("sprocket");
    operator.press(Key::Return);
    operator.click("One position");
    operator.click("Operation 4");
    operator.press(Key::Return);
    operator.click("Stepdown");
    operator.type_text("1,875");
    assert!(operator.find("Threads").is_none());
    let call = operator.program(true);
    assert!(call.contains("(SPROCKET") && call.contains("1.875 "), "{call}");
    operator.settle();
    operator.shoot("own-cycle");

    operator.click("Transfer");
    operator.click("Export gallery");
    operator.give_path(&operator.path("macros"));
    let texts =
        fs::read_dir(operator.path("macros")).unwrap().map(|file| fs::read_to_string(file.unwrap().path()));
    assert!(texts.flatten().any(|text| text.contains("O6070")));
}

#[test]
fn a_broken_cycle_lets_the_editor_start_and_the_palette_names_its_file_and_line() {
    let operator = Operator::with_shaft();
    fs::write(drop_in_the_sprocket(&operator).join("cycle.cyc"), "\n\ncycle {").unwrap();
    let operator = operator.restart();
    assert_eq!(operator.dialog(), DialogKind::None);
    operator.click("Add an operation");
    operator.click("Errors in your own cycles: 1");
    assert!(operator.dialog_text().contains("cycle.cyc:3"), "{}", operator.dialog_text());
    operator.shoot("own-cycle-broken");
}

#[test]
fn a_transition_of_a_missing_cycle_is_saved_whole_and_works_once_the_cycle_is_there() {
    let operator = Operator::with_file(&project());
    let before = operator.project();
    let index = before.transitions.iter().position(|one| one.cycle == "SPROCKET").unwrap();
    operator.click(&format!("Operation {}", index + 1));
    operator.shoot("own-cycle-missing");
    operator.click("Export program");
    assert!(operator.dialog_text().contains("SPROCKET"), "{}", operator.dialog_text());
    operator.click("OK");
    operator.click("Part and blank");
    operator.fill("Program number", "77");
    operator.click("Save");

    let operator = operator.restart();
    assert_eq!((operator.project().number, operator.project().transitions), (Some(77), before.transitions));
    drop_in_the_sprocket(&operator);
    operator.click("Add an operation");
    operator.click("Close");
    assert!(operator.program(false).contains("(SPROCKET"), "{}", operator.program(false));
}
