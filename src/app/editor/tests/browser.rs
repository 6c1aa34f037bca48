//! The editor's ways with files in a browser, against a stand-in for the device. `web/test` has the real one.

use std::cell::{Cell, RefCell};
use std::fs;
use std::path::PathBuf;
use std::rc::Rc;

use cyclewright_ui::{Bar, DialogKind, Page};
use slint::ComponentHandle;

use super::operator::{Operator, PROJECT};
use super::{shaft, with_step};
use crate::app::editor::{Chooser, Device};
use crate::app::files::Failure;
use crate::cycles::catalogue::Catalogue;
use crate::machine::Profile;
use crate::nc::dialect::GalleryFile;
use crate::nc::target::Target;

type Picker = Box<dyn FnOnce(Result<PathBuf, Failure>)>;

#[derive(Default)]
struct Tablet {
    picker: RefCell<Option<Picker>>,
    /// The names with their texts. A file in an archive is named `ARCHIVE/FILE`.
    downloads: RefCell<Vec<(String, String)>>,
    wants_keyboard: Cell<bool>,
    is_full: Cell<bool>,
}

impl Tablet {
    fn choose(&self, path: PathBuf) {
        self.picker.take().expect("the picker is open")(Ok(path));
    }
}

impl Device for Tablet {
    fn pick(&self, then: Picker) -> Result<(), Failure> {
        self.picker.replace(Some(then));
        Ok(())
    }

    fn download(&self, name: &str, content: &[u8]) -> Result<(), Failure> {
        self.downloads.borrow_mut().push((name.to_owned(), String::from_utf8(content.to_vec()).unwrap()));
        Ok(())
    }

    fn download_archive(&self, name: &str, files: &[&GalleryFile]) -> Result<(), Failure> {
        files
            .iter()
            .try_for_each(|file| self.download(&format!("{name}/{}", file.name), file.text.as_bytes()))
    }

    fn want_keyboard(&self, is_wanted: bool) {
        self.wants_keyboard.set(is_wanted);
    }

    fn is_store_failing(&self) -> bool {
        self.is_full.get()
    }
}

fn shaft_on_a_tablet() -> (Operator, Rc<Tablet>) {
    let (operator, tablet) = (Operator::with_shaft(), Rc::new(Tablet::default()));
    let project = Some(operator.path(PROJECT));
    let chooser = Chooser::Browser(tablet.clone());
    (operator.relaunch(|launch| (launch.project, launch.chooser) = (project, chooser)), tablet)
}

#[test]
fn the_program_the_project_and_the_gallery_are_downloaded_as_a_pc_writes_them() {
    let (operator, tablet) = shaft_on_a_tablet();
    let target = Target::new(Catalogue::built_in(), Profile::named("fanuc-lathe").unwrap()).unwrap();
    let built = target.build(&shaft());
    operator.click("Export program");
    assert_eq!(tablet.downloads.take(), [(built.file_name, built.text)]);

    operator.click("Transfer");
    operator.shoot("browser-transfer");
    assert!(operator.find("Send the program").is_none() && operator.find("Send the gallery").is_none());
    operator.click("Download the project");
    assert_eq!(tablet.downloads.take(), [(PROJECT.to_owned(), shaft().to_json())]);
    operator.click("Export gallery");
    let zipped = |file: &GalleryFile| (format!("fanuc-lathe-gallery.zip/{}", file.name), file.text.clone());
    assert_eq!(tablet.downloads.take(), target.gallery().files().map(zipped).collect::<Vec<_>>());
    assert_eq!(operator.dialog(), DialogKind::Steps);
}

#[test]
fn a_program_with_a_fault_is_not_downloaded() {
    let (operator, tablet) = shaft_on_a_tablet();
    operator.click("Operation 3");
    operator.fill("Depth of cut", "1..5");
    operator.click("Export program");
    assert_eq!(operator.dialog(), DialogKind::Problem);
    assert_eq!(tablet.downloads.take(), []);
}

#[test]
fn a_project_from_the_device_is_unsaved_until_it_is_in_the_storage() {
    let (operator, tablet) = shaft_on_a_tablet();
    let (lent, mut project) = (operator.path("lent.cycles.json"), shaft());
    project.name = "Lent".into();
    fs::write(&lent, project.to_json()).unwrap();
    operator.click("Open");
    operator.click("From this device");
    tablet.choose(lent);
    assert_eq!(operator.project(), project);
    assert!(operator.window.global::<Bar>().get_unsaved());
    operator.click("Save");
    operator.click("Save file");
    assert_eq!(fs::read_to_string(operator.path("projects/lent.cycles.json")).unwrap(), project.to_json());
}

#[test]
fn the_start_page_lists_every_stored_project_and_a_deleted_one_can_be_brought_back() {
    let (operator, _) = shaft_on_a_tablet();
    let old = operator.path("projects/older/old.cycles.json");
    fs::create_dir_all(old.parent().unwrap()).unwrap();
    fs::write(&old, shaft().to_json()).unwrap();
    operator.click("Projects");
    operator.double_tap("Delete old.cycles.json");
    assert!(!old.exists() && operator.find("old.cycles.json").is_none());
    operator.click("Bring back old");
    assert_eq!(fs::read_to_string(operator.path("projects/old.cycles.json")).unwrap(), shaft().to_json());

    operator.middle_of("New project");
    operator.click("Delete old.cycles.json");
    operator.double_tap("Delete old permanently");
    assert!(operator.path("deleted/old.cycles.json").exists());
    operator.click("Delete permanently");
    assert!(!operator.path("deleted/old.cycles.json").exists());
}

#[test]
fn a_failing_store_is_a_warning_until_it_works_again() {
    let (operator, tablet) = shaft_on_a_tablet();
    let warning = || operator.window.global::<cyclewright_ui::Notice>().get_warning();
    tablet.is_full.set(true);
    operator.click("Operation 2");
    i_slint_backend_testing::mock_elapsed_time(std::time::Duration::from_secs(60));
    operator.shoot("failing-store");
    assert!(operator.find(&warning()).is_some() && warning().contains("cannot store"));
    tablet.is_full.set(false);
    operator.click("Operation 3");
    assert_eq!(warning(), "");
}

#[test]
fn back_closes_what_lies_on_top_and_then_goes_back_a_page() {
    let (operator, _) = shaft_on_a_tablet();
    let back = || {
        let (handle, mut has_stepped) = (operator.editor.borrow().handle.clone(), false);
        handle.update(|editor| has_stepped = editor.step_back());
        (has_stepped, operator.page())
    };
    operator.click("Transfer");
    assert_eq!(back(), (true, Page::Editor));
    operator.click("Add an operation");
    assert_eq!([back(), back(), back()], [(true, Page::Editor), (true, Page::Start), (false, Page::Start)]);
}

#[test]
fn the_devices_keyboard_opens_only_where_the_editors_own_is_turned_off() {
    let (operator, tablet) = shaft_on_a_tablet();
    assert!(!tablet.wants_keyboard.get());
    operator.change_settings(|settings| settings.keypad = Some(false));
    assert!(tablet.wants_keyboard.get());
}

#[test]
fn after_a_breakdown_the_work_waits_on_the_start_page_and_does_not_open_by_itself() {
    let operator = with_step("0,8").relaunch(|launch| launch.has_stopped_before = true);
    assert_ne!(operator.project().name, shaft().name);
    operator.click(&format!("Bring back {}", shaft().name));
    assert!(operator.program(false).contains(" E0.8 "));
}
