//! Nothing that a user has made is lost: names, tools, a machine's choices, and the backup.

use std::fs;

use cyclewright_ui::{DialogKind, Dialogs, Pages};
use slint::platform::Key;
use slint::{ComponentHandle, Model};

use super::operator::Operator;
use super::{shaft, with_step};
use crate::app::editor::model::tool_file;
use crate::machine::Profile;

fn listed(operator: &Operator) -> Vec<String> {
    let shelves = operator.window.global::<Pages>().get_shelves();
    shelves
        .iter()
        .flat_map(|shelf| shelf.cards.iter().collect::<Vec<_>>())
        .map(|card| card.main.text.into())
        .collect()
}

fn tools(operator: &Operator) -> Vec<String> {
    tool_file::read(&operator.editor.borrow().session)
        .unwrap()
        .tools
        .into_iter()
        .map(|tool| tool.name)
        .collect()
}

#[test]
fn a_project_is_listed_under_any_name_that_is_typed() {
    let operator = Operator::with_shaft().restart_on(&shaft());
    let names = ["nipple 1/2 in", "shaft v2.json", "a:b*c?", ".hidden", "con", "Вал 50%", "last"];
    for name in names {
        operator.click("Save as");
        operator.type_text(name);
        operator.press(Key::Return);
        assert_eq!(operator.dialog(), DialogKind::None, "{name}: {}", operator.dialog_text());
    }
    operator.click("Projects");
    let listed = listed(&operator);
    assert!(
        names[..6].iter().all(|name| listed.contains(&name.to_string())) && listed[0] == "Continue: last",
        "{listed:?}"
    );
}

#[test]
fn keeping_a_tool_asks_before_it_replaces_another() {
    let operator = Operator::with_shaft();
    operator.click("Operation 2");
    operator.fill("Comment", "Mine");
    for (nose, answer) in [("0.4", None), ("0.8", Some("Keep both")), ("1.2", Some("Replace"))] {
        operator.fill("Nose radius", nose);
        operator.click("Tools");
        operator.click("Keep this tool in the list");
        answer.into_iter().for_each(|answer| operator.click(answer));
    }
    assert_eq!(tools(&operator)[..2], ["Mine", "Mine (2)"]);
    let removed = tool_file::removed(&operator.editor.borrow().session).unwrap().tools;
    assert_eq!(removed[0].fields["nose_radius"].number(), Some(0.4));
}

#[test]
fn a_renamed_machine_still_writes_plain_g_code() {
    let operator = Operator::with_shaft();
    let profile = Profile { name: "mine".into(), ..Profile::named("fanuc-lathe").unwrap() };
    fs::create_dir_all(operator.path("machines")).unwrap();
    fs::write(operator.path("machines/mine.json"), profile.to_json()).unwrap();
    ["Machine", "mine", "Transfer", "Plain G-code", "Go back", "Machine", "Edit mine"]
        .iter()
        .for_each(|label| operator.click(label));
    operator.fill("Short name", "ours");
    operator.click("Save");
    assert!(
        operator.path("machines/ours.json").exists()
            && !operator.editor.borrow().session.built().text.contains("G65")
    );
}

#[test]
fn a_backup_brings_everything_to_another_computer_and_writes_over_nothing() {
    let operator = with_step("0,8");
    let own = [
        ("projects/deep/one.cycles.json", shaft().to_json()),
        ("machines/mine.json", Profile::named("siemens-lathe").unwrap().to_json()),
        (
            "cycles/sprocket/cycle.cyc",
            include_str!("../../../../examples/cycles/sprocket/cycle.cyc").to_owned(),
        ),
    ];
    for (path, text) in &own {
        crate::app::files::write_with_folder(&operator.path(path), text.as_bytes()).unwrap();
    }
    ["Operation 2", "Tools", "Keep this tool in the list", "Projects", "Back up"]
        .iter()
        .for_each(|label| operator.click(label));
    let (stick, kept) = (tempfile::tempdir().unwrap(), tools(&operator));
    let backup = stick.path().join("backup.json");
    operator.give_path(&backup);

    let other = operator.on_another_computer();
    crate::app::files::write_with_folder(&other.path(own[0].0), b"mine").unwrap();
    other.click("Projects");
    for count in ["6", "0"] {
        other.click("Restore a backup");
        other.give_path(&backup);
        assert!(
            other.dialog_text().starts_with(&format!("Files restored: {count}.")),
            "{}",
            other.dialog_text()
        );
        other.click("OK");
    }
    let text = |path: &str| fs::read_to_string(other.path(path)).unwrap();
    assert_eq!([text(own[0].0), text("projects/deep/one-2.cycles.json")], ["mine", &own[0].1]);
    assert!(own[1..].iter().all(|(path, own)| text(path) == *own) && tools(&other) == kept);
    assert!(text("projects/shaft-2.cycles.json").contains("\"step\": 0.8"));
    assert!(other.editor.borrow().session.document().catalogue().cycle("SPROCKET").is_some());

    for damaged in
        [shaft().to_json(), fs::read_to_string(&backup).unwrap().replace("machines/", "machines/../../")]
    {
        fs::write(&backup, damaged).unwrap();
        other.click("Restore a backup");
        other.give_path(&backup);
        assert!(other.dialog_text().contains("This is not a backup"), "{}", other.dialog_text());
        other.click("Cancel");
    }
}

#[test]
fn export_says_when_the_gallery_has_to_be_installed() {
    let operator = Operator::with_shaft();
    let exports = std::cell::Cell::new(0);
    let is_reminded = || {
        operator.click("Export program");
        operator.type_text(&format!("{}.nc\n", exports.replace(exports.get() + 1)));
        operator.dialog() != DialogKind::None
            && operator.window.global::<Dialogs>().get_title() == "Install the gallery first"
    };
    assert!(is_reminded());
    operator.shoot("gallery-reminder");
    operator.click("Export gallery");
    operator.press(Key::Return);
    operator.click("OK");
    assert!(!is_reminded());
    operator.click("Machine");
    operator.click("siemens-lathe");
    assert!(is_reminded());
}
