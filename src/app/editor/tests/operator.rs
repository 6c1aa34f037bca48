//! Works the real window without a screen, by clicks and keys alone.

use std::cell::RefCell;
use std::fs;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::time::Duration;

use cyclewright_ui::{
    DialogKind, Dialogs, Form, FormRow, List, MainWindow, Page, Pages, Program, Sketch, View,
};
use i_slint_backend_testing::{AccessibleRole, ElementHandle, TestingBackend, TestingBackendOptions};
use slint::platform::{Key, PointerEventButton, WindowEvent};
use slint::{ComponentHandle, LogicalPosition, Model, SharedString};
use tempfile::TempDir;

use super::hand::Hand;
use crate::app::editor::launch::Running;
use crate::app::editor::model::tests::shaft;
use crate::app::editor::{Chooser, Editor, Launch, Settings, open};
use crate::app::own_cycles::Cycles;
use crate::part::project::Project;

pub const PROJECT: &str = "shaft.cycles.json";

pub struct Operator {
    pub window: MainWindow,
    folder: Rc<TempDir>,
    pub(super) editor: Rc<RefCell<Editor>>,
    pub(super) hand: Hand,
}

impl Operator {
    pub fn with_shaft() -> Operator {
        Operator::with_file(&shaft().to_json())
    }

    /// Starts the editor on a project file with this text.
    pub fn with_file(text: &str) -> Operator {
        let options = TestingBackendOptions {
            mock_time: true,
            threading: false,
            renderer_name: Some("software".into()),
        };
        slint::platform::set_platform(Box::new(TestingBackend::new(options))).unwrap();
        let folder = tempfile::tempdir().unwrap();
        let project = folder.path().join(PROJECT);
        fs::write(&project, text).unwrap();
        Operator::start(folder.into(), Some(project))
    }

    /// Starts the editor again, bare, and goes on with the last project.
    pub fn restart(self) -> Operator {
        let operator = self.kill_and_start(None);
        if operator.find("Back to the open project").is_some() {
            operator.click("Back to the open project");
        }
        operator
    }

    /// Ends the editor without telling it, and starts it again on the file of this name, or bare.
    pub fn kill_and_start(self, project: Option<&str>) -> Operator {
        let (folder, project) = (self.folder.clone(), project.map(|name| self.path(name)));
        self.kill();
        Operator::start(folder, project)
    }

    pub fn kill(self) {
        i_slint_backend_testing::mock_elapsed_time(Duration::from_secs(1));
        self.window.hide().unwrap();
    }

    /// Another editor of the same user's.
    pub fn beside(&self, project: Option<&str>) -> Operator {
        Operator::start(self.folder.clone(), project.map(|name| self.path(name)))
    }

    /// With another user's folder.
    pub fn on_another_computer(self) -> Operator {
        self.kill();
        Operator::start(tempfile::tempdir().unwrap().into(), None)
    }

    /// The very first start of a user's.
    pub fn newcomer() -> Operator {
        Operator::with_shaft().on_another_computer()
    }

    /// Starts the editor again, on another project.
    pub fn restart_on(self, project: &Project) -> Operator {
        fs::write(self.path("another.cycles.json"), project.to_json()).unwrap();
        self.kill_and_start(Some("another.cycles.json"))
    }

    pub fn with_example(name: &str) -> Operator {
        let path = format!("{}/examples/{name}.cycles.json", env!("CARGO_MANIFEST_DIR"));
        Operator::with_file(&fs::read_to_string(path).unwrap())
    }

    pub fn project(&self) -> Project {
        self.editor.borrow().session.document().project().clone()
    }

    /// A row of the form of a page other than the editor.
    pub fn page_row(&self, label: &str) -> FormRow {
        let rows = self.window.global::<Pages>().get_rows();
        rows.iter().find(|row| row.label == label).unwrap_or_else(|| panic!("the page has no `{label}`"))
    }

    /// The list beside that form.
    pub fn items(&self) -> Vec<String> {
        self.window.global::<Pages>().get_items().iter().map(|item| item.main.text.into()).collect()
    }

    /// At the foot of such a form: its warnings, or else its faults.
    pub fn page_notes(&self, are_warnings: bool) -> Vec<String> {
        let notes = self.window.global::<Pages>().get_notes();
        notes.iter().filter(|note| note.is_warning == are_warnings).map(|note| note.text.into()).collect()
    }

    pub fn subtitle(&self) -> String {
        self.window.global::<Pages>().get_subtitle().into()
    }

    pub fn caption(&self) -> String {
        self.window.global::<Sketch>().get_caption().into()
    }

    /// `place` gets the sketch's size, and gives the pixel in it.
    pub fn tap_sketch(&self, place: impl FnOnce([f64; 2]) -> [f64; 2]) {
        // Only what has been drawn can be tapped.
        self.window.window().take_snapshot().unwrap();
        let sketch = self.find("Sketch").unwrap();
        let (corner, size) = (sketch.absolute_position(), sketch.size());
        let [x, y] = place([size.width.floor().into(), size.height.floor().into()]);
        let (position, button) =
            (LogicalPosition::new(corner.x + x as f32, corner.y + y as f32), PointerEventButton::Left);
        self.send(WindowEvent::PointerMoved { position });
        self.send(WindowEvent::PointerPressed { position, button });
        self.send(WindowEvent::PointerReleased { position, button });
        i_slint_backend_testing::mock_elapsed_time(Duration::from_millis(600));
    }

    pub fn data_folder(&self) -> PathBuf {
        self.editor.borrow().session.settings().folder().unwrap().to_owned()
    }

    fn start(folder: Rc<TempDir>, project: Option<PathBuf>) -> Operator {
        Operator::launch(folder, |launch| launch.project = project)
    }

    /// Ends the editor without telling it, and starts it in another way.
    pub fn relaunch(self, change: impl FnOnce(&mut Launch)) -> Operator {
        let folder = self.folder.clone();
        self.kill();
        Operator::launch(folder, change)
    }

    fn launch(folder: Rc<TempDir>, change: impl FnOnce(&mut Launch)) -> Operator {
        let settings = Settings::read(&folder.path().join("settings.json"));
        let cycles = Cycles::under(settings.folder(), None).unwrap();
        let mut launch =
            Launch { cycles, settings, project: None, chooser: Chooser::Prompt, has_stopped_before: false };
        change(&mut launch);
        let Running { window, editor } = open(launch).unwrap();
        window.window().set_size(slint::PhysicalSize::new(1280, 800));
        window.show().unwrap();
        let operator = Operator { window, folder, editor, hand: Hand::default() };
        operator.send(WindowEvent::WindowActiveChanged(true));
        operator
    }

    pub fn resize(&self, width: u32, height: u32) {
        let (window, size) = (self.window.window(), slint::LogicalSize::new(width as f32, height as f32));
        // The test backend knows only a density of 1.
        window.set_size(size.to_physical(window.scale_factor()));
        self.send(WindowEvent::Resized { size });
        self.send(WindowEvent::WindowActiveChanged(true));
    }

    pub fn change_settings(&self, change: impl FnOnce(&mut Settings)) {
        let handle = self.editor.borrow().handle.clone();
        handle.update(|editor| editor.session.change_settings(change));
    }

    /// Writes a screenshot into the folder that `CYCLEWRIGHT_SHOTS` names, if it names one.
    pub fn shoot(&self, name: &str) {
        let Some(folder) = std::env::var_os("CYCLEWRIGHT_SHOTS") else { return };
        let shot = self.window.window().take_snapshot().unwrap();
        let size = tiny_skia::IntSize::from_wh(shot.width(), shot.height()).unwrap();
        let opaque = shot.as_slice().iter().flat_map(|pixel| [pixel.r, pixel.g, pixel.b, u8::MAX]).collect();
        fs::create_dir_all(&folder).unwrap();
        let path = Path::new(&folder).join(format!("{name}.png"));
        tiny_skia::Pixmap::from_vec(opaque, size).unwrap().save_png(path).unwrap();
    }

    /// Waits for the work in the background, and shows what it gave.
    pub fn settle(&self) {
        let handle = self.editor.borrow().handle.clone();
        handle.update(|editor| _ = editor.finish_check());
        // Only a picture that has been drawn is painted finely.
        self.window.window().take_snapshot().unwrap();
        handle.update(|editor| editor.panes.view.finish_painting());
    }

    /// Waits for the background to run a long program, and not for its stock.
    pub fn take_completed_run(&self) {
        while self.editor.borrow().session.built().is_draft {
            std::thread::sleep(Duration::from_millis(10));
            self.window.global::<View>().invoke_answered();
        }
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn send(&self, event: WindowEvent) {
        self.window.window().dispatch_event(event);
        i_slint_backend_testing::mock_elapsed_time(Duration::from_millis(20));
    }

    /// Something to press or type in, and not the text that names it.
    pub fn find(&self, label: &str) -> Option<ElementHandle> {
        ElementHandle::find_by_accessible_label(&self.window, label).find(|element| {
            !matches!(element.accessible_role(), None | Some(AccessibleRole::None | AccessibleRole::Text))
        })
    }

    /// As a person does, so a little differently each time. The reminder to install the gallery is answered.
    pub fn click(&self, label: &str) {
        self.tap(self.middle_of(label));
        self.pass_reminder();
    }

    fn pass_reminder(&self) {
        if self.window.global::<Dialogs>().get_title() == "Install the gallery first"
            && self.dialog() != DialogKind::None
        {
            self.tap(self.middle_of("It is installed"));
        }
    }

    /// Scrolls to it first, and unfolds a form to find it.
    pub fn middle_of(&self, label: &str) -> LogicalPosition {
        let is_folded =
            self.window.global::<Form>().get_has_more() && !self.window.global::<Form>().get_shows_more();
        if self.find(label).is_none()
            && is_folded
            && self.find("Close").is_none()
            && self.page() == Page::Editor
        {
            let language = self.editor.borrow().session.language();
            self.click(language.text("More fields"));
        }
        let bottom = self.window.window().size().to_logical(self.window.window().scale_factor()).height;
        let scroll = |delta_y| {
            let position = LogicalPosition::new(560.0, 380.0);
            self.send(WindowEvent::PointerScrolled { position, delta_x: 0.0, delta_y });
            i_slint_backend_testing::mock_elapsed_time(Duration::from_secs(1));
        };
        let is_out_of_sight =
            || self.find(label).is_none_or(|it| it.absolute_position().y + it.size().height / 2.0 > bottom);
        for delta_y in [-200.0; 20].into_iter().chain([200.0; 20]).take_while(|_| is_out_of_sight()) {
            scroll(delta_y);
            // Only its edge may have come into sight.
            if !is_out_of_sight() {
                scroll(delta_y / 4.0);
            }
        }
        let element = self.find(label).unwrap_or_else(|| {
            self.shoot(&format!("missing {label}"));
            panic!("the window has no `{label}`")
        });
        let (corner, size) = (element.absolute_position(), element.size());
        LogicalPosition::new(corner.x + size.width.min(300.0) / 2.0, corner.y + size.height / 2.0)
    }

    /// From a list that unfolds, or among options that stand side by side.
    pub fn choose_option(&self, label: &str, option: &str) {
        self.click(label);
        if self.find(option).is_some() {
            return self.click(option);
        }
        (0..4).take_while(|_| self.value(label) != option).for_each(|_| self.press(Key::RightArrow));
        assert_eq!(self.value(label), option);
    }

    /// Opens the palette, and scrolls it if the tile is not all in sight.
    pub fn add_cycle(&self, title: &str) {
        self.click("Add an operation");
        let foot = self.find("Your own cycles").unwrap().absolute_position().y;
        if self.find(title).is_none_or(|tile| tile.absolute_position().y + tile.size().height > foot) {
            let position = LogicalPosition::new(400.0, 400.0);
            self.send(WindowEvent::PointerScrolled { position, delta_x: 0.0, delta_y: -1000.0 });
            i_slint_backend_testing::mock_elapsed_time(Duration::from_secs(1));
        }
        self.click(title);
    }

    pub fn press(&self, key: impl Into<SharedString>) {
        let text = key.into();
        self.hand.count_input();
        self.send(WindowEvent::KeyPressed { text: text.clone() });
        self.send(WindowEvent::KeyReleased { text });
    }

    pub fn press_with_control(&self, key: char) {
        self.press_with(Key::Control, key);
    }

    pub fn press_with(&self, modifier: Key, key: impl Into<SharedString>) {
        self.send(WindowEvent::KeyPressed { text: modifier.into() });
        self.press(key);
        self.send(WindowEvent::KeyReleased { text: modifier.into() });
    }

    pub fn focused_row(&self) -> Option<FormRow> {
        let form = self.window.global::<Form>();
        form.get_rows().iter().find(|row| row.key == form.get_focused())
    }

    pub fn type_text(&self, text: &str) {
        text.chars().for_each(|letter| self.press(letter));
    }

    /// A click on a number selects it, so that typing replaces it.
    pub fn fill(&self, label: &str, text: &str) {
        self.click(label);
        self.type_text(text);
    }

    /// In a text that has been typed in, a click only places the cursor.
    pub fn retype(&self, text: &str) {
        self.press_with_control('a');
        self.type_text(text);
    }

    /// Answers the path prompt.
    pub fn give_path(&self, path: &Path) {
        assert_eq!(self.dialog(), DialogKind::Path);
        self.find("File path").unwrap();
        self.retype(path.to_str().unwrap());
        self.press(Key::Return);
        self.pass_reminder();
    }

    pub fn value(&self, label: &str) -> String {
        self.middle_of(label);
        self.find(label).and_then(|element| element.accessible_value()).unwrap().into()
    }

    pub fn fault(&self, label: &str) -> String {
        self.window.global::<Form>().get_rows().iter().find(|row| row.label == label).unwrap().fault.into()
    }

    pub fn titles(&self) -> Vec<String> {
        self.window.global::<List>().get_rows().iter().map(|row| row.title.into()).collect()
    }

    /// The program pane's lines, or only the marked ones.
    pub fn program(&self, only_marked: bool) -> String {
        let rows = self.window.global::<Program>().get_rows();
        let text = rows.iter().filter(|row| row.marked || !only_marked).map(|row| {
            if row.number.is_empty() { row.text.trim_start().to_owned() } else { format!("\n{}", row.text) }
        });
        text.collect::<String>().trim_start().to_owned() + "\n"
    }

    pub fn dialog(&self) -> DialogKind {
        self.window.global::<Dialogs>().get_kind()
    }

    pub fn dialog_text(&self) -> String {
        self.window.global::<Dialogs>().get_text().into()
    }

    /// The pixels of the path's picture.
    pub fn picture(&self) -> Vec<[u8; 3]> {
        self.pixels_of("Path")
    }

    pub fn pixels_of(&self, label: &str) -> Vec<[u8; 3]> {
        let (shot, element) = (self.window.window().take_snapshot().unwrap(), self.find(label).unwrap());
        let (corner, size) = (element.absolute_position(), element.size());
        let rows =
            shot.as_slice().chunks(shot.width() as usize).skip(corner.y as usize).take(size.height as usize);
        let pixels = rows.flat_map(|row| &row[corner.x as usize..][..size.width as usize]);
        pixels.map(|pixel| [pixel.r, pixel.g, pixel.b]).collect()
    }
}
