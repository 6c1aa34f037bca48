use std::fs;
use std::path::{Path, PathBuf};

use super::*;
use crate::base::translations::Language;
use crate::base::units::Units;
use crate::base::value::FieldValue;
use crate::cycles::catalogue::Catalogue;
use crate::machine::{MachineKind, Profile};
use crate::part::project::{Blank, Project, Transition};

/// WORKSET, TOOLSET and STOCKREMOVAL, with their defaults.
pub fn shaft() -> Project {
    let catalogue = Catalogue::built_in();
    let mut project =
        Project::new("Shaft", Units::Mm, Blank::Bar { diameter: 50.0, length: 80.0, face_z: 0.0 });
    project.transitions = ["WORKSET", "TOOLSET", "STOCKREMOVAL"]
        .map(|name| Transition::new(&catalogue, catalogue.cycle(name).unwrap(), Units::Mm))
        .into();
    project.gather_tools(&|_| false);
    project
}

fn document_at(project: Project, index: usize) -> Document {
    let mut document = Document::new(Catalogue::built_in(), project);
    document.select(Selection::Transition(index));
    document
}

fn add(document: &mut Document, cycle: &str) {
    let catalogue = Catalogue::built_in();
    document.insert(vec![Transition::new(&catalogue, catalogue.cycle(cycle).unwrap(), Units::Mm)], 0);
}

fn cycles(document: &Document) -> Vec<&str> {
    document.project().transitions.iter().map(|transition| transition.cycle.as_str()).collect()
}

fn row(page: &Page, key: &str) -> Row {
    page.rows.iter().find(|row| row.key == key).unwrap_or_else(|| panic!("no row for {key}")).clone()
}

fn page(session: &Session) -> Page {
    Page::of(session.document(), &session.built().faults, Language::English)
}

fn start(folder: &Path, project: Option<PathBuf>) -> (Session, Vec<String>) {
    let settings = Settings::read(&folder.join("settings.json"));
    let (session, arrival) = Session::start(Catalogue::built_in(), settings, project).unwrap();
    (session, arrival.failures.into_iter().map(|failure| failure.to_string()).collect())
}

fn session_on(folder: &Path, project: &Project) -> Session {
    let path = folder.join("shaft.cycles.json");
    fs::write(&path, project.to_json()).unwrap();
    start(folder, Some(path)).0
}

#[test]
fn a_field_shows_what_was_typed_and_stores_its_number_or_its_text() {
    let mut document = document_at(shaft(), 2);
    for (text, stored) in [("1,", FieldValue::Number(1.0)), ("1,x", FieldValue::Word("1,x".into()))] {
        document.type_text("step", text);
        assert_eq!(document.project().transitions[2].fields["step"], stored);
        assert_eq!(row(&Page::of(&document, &[], Language::English), "step").value, text);
    }
    document.select_previous();
    document.select_next();
    assert_eq!(row(&Page::of(&document, &[], Language::English), "step").value, "1,x");
}

#[test]
fn keystrokes_in_one_field_are_one_step_of_undo() {
    let mut document = document_at(shaft(), 2);
    ["0", "0.", "0.7"].iter().for_each(|text| document.type_text("step", text));
    let typed = document.project().clone();
    document.type_text("allowance_x", "0.3");
    document.undo();
    assert_eq!(document.project(), &typed);
    document.undo();
    assert_eq!(document.project(), &shaft());
    assert!(!document.can_undo() && !document.is_unsaved());
    document.redo();
    assert_eq!(document.project(), &typed);
    document.delete();
    assert!(!document.can_redo());
}

#[test]
fn every_edit_is_undone_and_redone_with_its_selection() {
    let mut document = document_at(shaft(), 1);
    let edits: [fn(&mut Document); 8] = [
        |document| document.choose("shape", 4),
        |document| add(document, "GROOVING"),
        Document::move_down,
        Document::toggle_disabled,
        Document::move_up,
        Document::delete,
        Document::delete,
        Document::delete,
    ];
    let state = |document: &Document| (document.project().clone(), document.selection());
    let mut states = vec![state(&document)];
    for edit in edits {
        edit(&mut document);
        states.push(state(&document));
        if states.len() == 4 {
            assert_eq!(cycles(&document), ["WORKSET", "TOOLSET", "STOCKREMOVAL", "GROOVING"]);
        }
    }
    assert_eq!((cycles(&document).len(), document.selection()), (1, Selection::Transition(0)));
    for before in states.iter().rev().skip(1) {
        document.undo();
        assert_eq!(&state(&document), before);
    }
    for after in &states[1..] {
        document.redo();
        assert_eq!(&state(&document), after);
    }
}

#[test]
fn an_edit_that_changes_nothing_leaves_no_undo() {
    let mut document = document_at(shaft(), 0);
    document.move_up();
    document.choose("work_offset", 0);
    document.select(Selection::Transition(2));
    document.move_down();
    assert!(!document.can_undo());
}

#[test]
fn a_choice_brings_its_fields_and_the_hidden_ones_keep_their_values() {
    let mut document = document_at(shaft(), 1);
    document.type_text("nose_radius", "1.2");
    document.choose("shape", 4);
    let page = Page::of(&document, &[], Language::English);
    assert_eq!(row(&page, "diameter").value, "10");
    assert!(page.rows.iter().all(|row| row.key != "nose_radius"));
    document.choose("shape", 0);
    assert_eq!(row(&Page::of(&document, &[], Language::English), "nose_radius").value, "1.2");
}

#[test]
fn every_cycle_has_its_sections_in_order_and_a_row_for_each_field_that_applies() {
    let catalogue = Catalogue::built_in();
    for cycle in catalogue.cycles().iter().filter(|cycle| !cycle.automatic) {
        let mut document = document_at(shaft(), 2);
        add(&mut document, cycle.name());
        let page = Page::of(&document, &[], Language::English);
        let form = document.project().transitions[3].form(&catalogue, Units::Mm).unwrap();
        assert_eq!(page.rows.len(), form.fields().count() + 1, "{}", cycle.name());
        let order = ["Choices", "Sizes", "Cutting", "Comment"];
        assert!(
            page.rows.is_sorted_by_key(|row| order
                .iter()
                .position(|name| *name == row.section)
                .expect(&row.section)),
            "{}",
            cycle.name()
        );
    }
}

#[test]
fn a_field_that_the_file_lacks_is_not_guessed_and_an_unknown_one_can_be_removed() {
    let (folder, mut project) = (tempfile::tempdir().unwrap(), shaft());
    project.transitions[2].fields.shift_remove("step");
    project.transitions[2].fields.insert("stpe".into(), FieldValue::Number(2.0));
    let mut session = session_on(folder.path(), &project);
    session.go_to_fault();
    assert_eq!(row(&page(&session), "stpe").input, Input::Button);
    session.edit(|document| document.remove_field("stpe"));
    assert!(row(&page(&session), "step").fault.unwrap().contains("missing"));
    session.edit(|document| document.type_text("step", "2"));
    assert_eq!(session.built().faults, []);
}

#[test]
fn a_fault_of_no_field_stands_above_the_form() {
    let (folder, mut project) = (tempfile::tempdir().unwrap(), shaft());
    project.transitions[1].disabled = true;
    let mut session = session_on(folder.path(), &project);
    session.go_to_fault();
    assert_eq!(session.document().selection(), Selection::Transition(2));
    assert!(page(&session).faults[0].contains("Add a Tool operation"), "{:?}", page(&session).faults);
}

#[test]
fn text_in_the_blank_is_kept_and_blocks_saving_and_export_until_it_is_mended() {
    let folder = tempfile::tempdir().unwrap();
    let mut session = session_on(folder.path(), &shaft());
    session.edit(|document| document.type_text("blank.diameter", "6o"));
    session.edit(Document::select_next);
    session.edit(Document::select_previous);
    let diameter = row(&page(&session), "blank.diameter");
    assert_eq!((diameter.value.as_str(), diameter.fault.is_some()), ("6o", true));
    assert!(session.document().is_unsaved());
    let path = folder.path().join("out");
    for task in [Task::Save, Task::ExportProgram] {
        let refusal = session.perform(task, &path).unwrap_err().to_string();
        assert!(refusal.starts_with("blank.diameter: `o` is not allowed"), "{refusal}");
    }
    assert!(!path.exists());
    session.edit(|document| document.type_text("blank.diameter", "60,5"));
    session.edit(|document| document.choose("blank.shape", 1));
    let tube = Blank::Tube { diameter: 60.5, bore: 30.25, length: 80.0, face_z: 0.0 };
    assert_eq!((&session.document().project().blank, session.built().faults.len()), (&tube, 0));
}

#[test]
fn a_forging_s_contour_starts_as_the_bar_and_is_edited_and_undone_like_any_other() {
    let mut document = Document::new(Catalogue::built_in(), shaft());
    document.select(Selection::Part);
    document.choose(part::SHAPE, 5);
    assert_eq!(document.project().blank.extent(), shaft().blank.extent());
    assert_eq!(document.held().map(|held| (held.field, held.rows.len())), Some((part::OUTLINE, 4)));
    document.type_in_row(1, "x", "30");
    assert_eq!(document.project().blank.diameters_at(-40.0), Some([0.0, 30.0]));
    document.undo();
    assert_eq!(document.project().blank.diameters_at(-40.0), Some([0.0, 50.0]));
}

#[test]
fn the_first_start_opens_the_cover_and_the_next_the_last_project_and_machine() {
    let folder = tempfile::tempdir().unwrap();
    let (mut session, failures) = start(folder.path(), None);
    assert_eq!((session.document().project().name.as_str(), session.path()), ("Cover", None));
    assert!(failures.is_empty() && session.built().faults.is_empty());
    let (path, profile) = (folder.path().join("mine.cycles.json"), folder.path().join("shop.json"));
    fs::write(&profile, session.target().profile().to_json().replace("Fanuc lathe", "Our lathe")).unwrap();
    session.create(shaft().head(), MachineKind::Lathe);
    session.perform(Task::Save, &path).unwrap();
    session.perform(Task::OpenProfile, &profile).unwrap();

    let (session, _) = start(folder.path(), None);
    assert_eq!((cycles(session.document()), session.path()), (vec!["WORKSET"], Some(path.as_path())));
    assert!(session.target().profile().title.starts_with("Our lathe"));

    fs::remove_file(&path).and_then(|()| fs::remove_file(session.machine())).unwrap();
    let (session, failures) = start(folder.path(), None);
    assert!(
        failures[0].contains("my-fanuc-lathe.json") && failures[0].contains("is now: Fanuc lathe"),
        "{failures:?}"
    );
    assert_eq!((failures.len(), session.settings().recent()), (1, vec![path]));
    assert_eq!(session.document().project().name, "Cover");
}

#[test]
fn broken_settings_are_replaced_and_a_newer_version_s_are_left_alone() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("settings.json");
    for (text, is_kept) in [("{ broken", false), (r#"{"format": 2, "machine": 7}"#, true)] {
        fs::write(&file, text).unwrap();
        Settings::read(&file).write();
        let written = fs::read_to_string(&file).unwrap();
        assert_eq!((written == text, written.contains(r#""format": 1"#)), (is_kept, !is_kept));
    }
}

#[test]
fn neither_an_example_nor_the_project_is_written_over_by_mistake() {
    let folder = tempfile::tempdir().unwrap();
    let example = folder.path().join("examples/cover.cycles.json");
    fs::create_dir(example.parent().unwrap()).and_then(|()| fs::write(&example, shaft().to_json())).unwrap();
    let (mut session, _) = start(folder.path(), Some(example.clone()));
    assert_eq!(session.path(), None);
    session.edit(|document| document.type_text("name", "Changed"));
    for task in [Task::Save, Task::ExportProgram] {
        let refusal = session.perform(task, &example).unwrap_err().to_string();
        assert!(refusal.contains("nother name"), "{refusal}");
    }
    assert_eq!(fs::read_to_string(&example).unwrap(), shaft().to_json());
    assert!(session.document().is_unsaved());
}

#[test]
fn two_editors_keep_each_other_s_settings_and_recent_projects() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("settings.json");
    let (mut one, mut other) = (Settings::read(&file), Settings::read(&file));
    one.dark = Some(true);
    one.remember(Path::new("/first"));
    other.keypad = Some(false);
    other.remember(Path::new("/second"));
    one.write();
    let read = Settings::read(&file);
    assert_eq!((read.dark, read.keypad), (Some(true), Some(false)));
    assert_eq!(read.recent(), ["/second", "/first"].map(PathBuf::from));
}

#[test]
fn every_example_builds_without_faults_whatever_machine_was_in_use() {
    let folder = tempfile::tempdir().unwrap();
    let (mut session, _) = start(folder.path(), None);
    let files = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("examples")).unwrap();
    assert_eq!(
        files.filter(|file| Example::is_at(&file.as_ref().unwrap().path())).count(),
        Example::all().count()
    );
    for (profile, example) in
        Profile::built_in().iter().flat_map(|one| Example::all().map(move |other| (one, other)))
    {
        session.choose_machine(Path::new(&profile.name)).unwrap();
        let switch = session.open_example(example);
        assert_eq!(session.built().faults, [], "{example:?} from {}", profile.name);
        assert_eq!(switch.is_some(), session.target().profile().kind != profile.kind);
    }
}

#[test]
fn a_new_project_s_setup_clears_its_blank_and_limits_the_rpm_to_its_size_on_every_machine() {
    let folder = tempfile::tempdir().unwrap();
    let (mut session, _) = start(folder.path(), None);
    for (profile, units) in Profile::built_in()
        .iter()
        .chain(&Profile::named("fagor-8035-lathe"))
        .flat_map(|one| [(one, Units::Mm), (one, Units::Inch)])
    {
        let mm = |length: f64| length / units.millimetres();
        let blank = match profile.kind {
            MachineKind::Lathe => {
                Blank::Tube { diameter: mm(300.0), bore: mm(6.0), length: mm(90.0), face_z: mm(9.0) }
            }
            MachineKind::Mill => part::reshaped(
                &Blank::Bar { diameter: mm(300.0), length: mm(90.0), face_z: mm(9.0) },
                2,
                units,
            ),
        };
        session.choose_machine(Path::new(&profile.name)).unwrap();
        assert_eq!(session.create(Project::new("New", units, blank), profile.kind), None);
        assert_eq!(session.built().faults, [], "{}", profile.name);
        let workset =
            session.document().project().transitions[0].form(session.target().catalogue(), units).unwrap();
        let value = |name| workset.value(name).unwrap() * units.millimetres();
        assert!(value("safe_plane_z") > 9.0 && value("safe_plane_y") > 150.0);
        assert_eq!(workset.word("frame"), Some(if profile.macros { "travel_end" } else { "work" }));
        if profile.is_lathe() {
            assert!(value("safe_plane_x") > 300.0 && value("safe_plane_x_inside") < 6.0);
            assert_eq!(workset.value("max_rpm"), Some(600.0));
        }
    }
}
