//! What the tests of the pages share, the settings, and a walk through every page and dialog.

use std::time::Duration;

use cyclewright_ui::{Bar, DialogKind, Dialogs, Keypad, Page, Pages, Theme};
use i_slint_backend_testing::ElementHandle;
use slint::platform::{Key, WindowEvent};
use slint::{ComponentHandle, Model};

use super::operator::Operator;
use crate::base::translations::Language;

impl Operator {
    pub(super) fn page(&self) -> Page {
        self.window.global::<Pages>().get_page()
    }

    pub(super) fn notice(&self) -> String {
        self.window.global::<cyclewright_ui::Notice>().get_text().into()
    }

    pub(super) fn machine(&self) -> String {
        self.window.global::<Bar>().get_machine().into()
    }

    pub(super) fn is_unsaved(&self) -> bool {
        self.window.global::<Bar>().get_unsaved()
    }

    /// Of a row in a page's form.
    pub(super) fn fault_on_page(&self, label: &str) -> String {
        self.window.global::<Pages>().get_rows().iter().find(|row| row.label == label).unwrap().fault.into()
    }
}

#[test]
fn the_settings_act_at_once_and_are_remembered() {
    let operator = Operator::with_shaft();
    operator.click("Settings");
    operator.click("Colours: Dark");
    operator.click("On-screen keypad: Always");
    operator.click("Language: Русский");
    assert_eq!(operator.window.global::<Dialogs>().get_title(), "Настройки");
    let operator = operator.kill_and_start(None);
    assert!(operator.window.global::<Theme>().get_dark() && operator.window.global::<Keypad>().get_enabled());
    assert!(operator.find("Новый проект").is_some());
}

#[test]
fn every_page_and_dialog_can_be_reached_in_russian_with_the_keypad_in_the_way() {
    let operator = Operator::with_shaft();
    operator.click("Save as");
    operator.give_path(&operator.path("projects/second"));
    i_slint_backend_testing::mock_elapsed_time(Duration::from_secs(10));
    let looks = [
        ("wide-ru", [1280, 800], true, Language::Russian),
        ("wide", [1280, 800], false, Language::English),
        ("tall-ru", [800, 1280], false, Language::Russian),
        ("tall-uk", [800, 1280], true, Language::Ukrainian),
    ];
    // The first has the least room, and the others are there to be looked at.
    let count = if std::env::var_os("CYCLEWRIGHT_SHOTS").is_some() { looks.len() } else { 1 };
    for (look, [width, height], dark, language) in looks.into_iter().take(count) {
        operator.resize(width, height);
        operator.change_settings(|settings| {
            (settings.dark, settings.language, settings.keypad) = (Some(dark), Some(language), Some(dark));
        });
        let tap = |label: &str| operator.click(language.text(label));
        let see = |name: &str, page: Page, dialog: DialogKind| {
            operator.shoot(&format!("{name}-{look}"));
            assert_eq!((operator.page(), operator.dialog()), (page, dialog), "{name}-{look}");
        };
        tap("Projects");
        see("start", Page::Start, DialogKind::None);
        tap("Settings");
        see("settings", Page::Start, DialogKind::Settings);
        tap("Close");
        tap("New project");
        tap("Diameter");
        see("new", Page::NewProject, DialogKind::None);
        tap("Go back");
        tap("Machines");
        see("machines", Page::Machines, DialogKind::None);
        tap("Export gallery");
        tap("File path");
        see("path", Page::Machines, DialogKind::Path);
        operator.type_text(look);
        operator.press(Key::Return);
        see("steps", Page::Machines, DialogKind::Steps);
        let last = operator.window.global::<Dialogs>().get_steps().iter().last().unwrap().text;
        let last = ElementHandle::find_by_accessible_label(&operator.window, &last).next().unwrap();
        let button = operator.find(language.text("OK")).unwrap();
        assert!(last.absolute_position().y + last.size().height < button.absolute_position().y);
        tap("OK");
        operator.click(&language.text("Show {name}").replace("{name}", "fanuc-lathe-b"));
        see("built-in", Page::Profile, DialogKind::None);
        tap("Make a copy");
        see("profile", Page::Profile, DialogKind::None);
        tap("M codes");
        operator.fill(language.text("Coolant off"), "8");
        see("codes", Page::Profile, DialogKind::None);
        tap("Templates");
        see("templates", Page::Profile, DialogKind::None);
        operator.send(WindowEvent::CloseRequested);
        see("unsaved", Page::Profile, DialogKind::Unsaved);
        tap("Cancel");
        tap("Go back");
        tap("Discard changes");
        operator.press(Key::Escape);
        operator.press(Key::Escape);
        assert_eq!(operator.page(), Page::Editor);
    }
}

#[test]
fn the_keys_work_again_after_escape_has_left_a_page() {
    let operator = super::with_step("0,8");
    for button in ["Machine", "Transfer", "Projects"] {
        operator.click(button);
        operator.press(Key::Escape);
        assert_eq!(operator.page(), Page::Editor);
        operator.press_with_control('e');
        assert_eq!(operator.dialog(), DialogKind::Path, "after {button}");
        operator.press(Key::Escape);
    }
    operator.click("Operation 1");
    operator.click("Machine");
    operator.press(Key::Escape);
    operator.press_with_control('s');
    assert!(!operator.is_unsaved());
}
