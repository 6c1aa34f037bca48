//! To the machine and back.

use std::fs;

use cyclewright_ui::{DialogKind, Page, Pages};
use slint::platform::Key;
use slint::{ComponentHandle, Model};

use super::operator::Operator;
use super::with_step;
use crate::base::translations::Language;

/// The title and the detail of each card on the page.
fn cards(operator: &Operator) -> Vec<String> {
    let shelves = operator.window.global::<Pages>().get_shelves();
    let cards = shelves.iter().flat_map(|shelf| shelf.cards.iter().collect::<Vec<_>>());
    cards.map(|card| format!("{}: {}", card.main.text, card.detail)).collect()
}

fn bring_back(operator: &Operator, program: &str) {
    fs::write(operator.path("O0001"), program).unwrap();
    operator.click("Transfer");
    operator.click("Bring a program back");
    operator.click("O0001");
    operator.click("Open file");
}

#[test]
fn what_was_changed_at_the_control_is_listed_and_can_be_taken_in_part_and_undone() {
    let operator = with_step("1.5");
    let program = operator.program(false);
    let with_stop = program.replace("G65 P6041", "M1\nG65 P6041");
    bring_back(&operator, &with_stop.replace(" E1.5 ", " E0.8 ").replace("B3000.", "B2500."));
    operator.shoot("changes");
    let changes = cards(&operator);
    assert_eq!(changes.len(), 3, "{changes:?}");
    assert!(changes[2].contains("Depth of cut: 1.5") && changes[2].contains("→ 0.8"), "{changes:?}");

    operator.click(changes[0].rsplit_once(": ").unwrap().0);
    operator.click("Apply changes");
    let taken = operator.program(false);
    assert!(
        taken.contains(" E0.8 ") && taken.contains("B3000.") && operator.titles()[2] == "Optional stop",
        "{taken}"
    );
    operator.click("Undo");
    assert_eq!(operator.program(false), program);
}

#[test]
fn nothing_is_offered_of_a_program_that_is_cut_short() {
    let operator = with_step("1.5");
    let program = operator.program(false);
    bring_back(&operator, &program[..program.find("G65 P6041").unwrap()]);
    assert!(cards(&operator)[0].contains("The program is cut short"), "{:?}", cards(&operator));
    assert!(operator.find("Apply changes").is_none());
}

#[test]
fn the_unit_of_a_program_without_comments_is_asked_for_if_its_numbers_do_not_show_it() {
    let operator = Operator::with_shaft();
    let calls =
        ["G65 P6011 A1.", "G65 P6000 A0. B3000. C2. D0.3 E1. F0.1 H1. I6. J0. K4.", "G65 P6003", "M30"];
    bring_back(&operator, &calls.join("\n"));
    assert!(operator.find("Apply changes").is_none());
    operator.click("Inches");
    assert!(cards(&operator).iter().any(|card| card.contains("→ 50.8")), "{:?}", cards(&operator));
    assert!(operator.find("Apply changes").is_some());
}

#[test]
fn a_program_opens_like_a_project_and_a_file_of_several_asks_which() {
    let operator = Operator::with_shaft();
    let program = operator.program(false);
    let other = program.replace("O0001", "O0002").replace(" E2. ", " E0.5 ");
    fs::write(
        operator.path("dump.nc"),
        program.trim_end().trim_end_matches('%').to_owned() + other.trim_start_matches('%'),
    )
    .unwrap();
    let operator = operator.kill_and_start(Some("dump.nc"));
    assert_eq!((operator.page(), cards(&operator).len()), (Page::Review, 2));
    operator.click(cards(&operator)[1].trim_end_matches(": "));
    assert_eq!((operator.page(), operator.is_unsaved()), (Page::Editor, true));
    assert_eq!(operator.program(false), other);
}

#[test]
fn a_file_that_is_no_program_is_refused_and_changes_nothing() {
    let operator = Operator::with_shaft();
    bring_back(&operator, "Dear operator,\n");
    assert!(operator.dialog_text().contains("no part program"), "{}", operator.dialog_text());
    assert!(!operator.is_unsaved());
}

#[test]
fn the_sheet_and_a_project_s_bare_gallery_are_exported() {
    let operator = Operator::newcomer();
    operator.click("Transfer");
    operator.shoot("transfer");
    operator.click("Only this project's cycles");
    operator.click("Without comments");
    operator.click("Export gallery");
    operator.give_path(&operator.path("macros"));
    operator.click("OK");
    let has = |name: &str| operator.path("macros").join(name).exists();
    assert!(has("O6041.nc") && !has("O6022.nc"));

    operator.click("Setup sheet");
    operator.give_path(&operator.path("cover.html"));
    assert!(fs::read_to_string(operator.path("cover.html")).unwrap().contains("Cone and shoulder"));
    operator.change_settings(|settings| settings.language = Some(Language::Russian));
    operator.resize(800, 1280);
    operator.shoot("transfer-tall-ru");
}

#[test]
fn own_lines_are_typed_with_enter() {
    let operator = Operator::with_shaft();
    operator.click("Add an operation");
    operator.shoot("palette-plain");
    operator.click("NC lines");
    operator.click("Lines");
    operator.type_text("M8\nM9");
    operator.shoot("lines");
    assert!(operator.program(true).contains("M8\nM9"), "{}", operator.program(true));
    operator.press(Key::Tab);
    assert_eq!(operator.focused_row(), None);
}

#[test]
fn the_program_is_written_from_a_chosen_tool_until_the_next_change() {
    let operator = Operator::with_example("shaft");
    let exported = |button: &str, name: &str| {
        operator.click(button);
        operator.give_path(&operator.path(name));
        fs::read_to_string(operator.path(name)).unwrap()
    };
    operator.resize(1280, 1600);
    operator.click("Transfer");
    operator.click("N2 Finishing");
    operator.shoot("transfer-from-a-tool");
    assert!(cards(&operator)[0].ends_with("Only from N2 Finishing on"), "{:?}", cards(&operator));
    let rest = exported("Export the program", "rest.nc");
    assert!(rest.contains("\nN2 (") && rest.contains("PARTOFF") && !rest.contains("\nN1 ("), "{rest}");

    operator.press(Key::Escape);
    operator.click("Operation 4");
    operator.fill("Depth of cut", "0.7");
    assert_eq!(exported("Export program", "whole.nc"), operator.program(false));
}

#[test]
fn a_field_shows_its_letter_or_its_position_on_the_chosen_control() {
    let operator = with_step("1.5");
    assert_eq!(operator.focused_row().unwrap().place, "E");
    operator.click("Machine");
    operator.click("siemens-lathe");
    operator.click("Depth of cut");
    assert_eq!(operator.focused_row().unwrap().place, "5");
}

#[cfg(target_os = "linux")]
mod over_a_pseudo_terminal {
    use std::io::{Read, Write};
    use std::time::Duration;

    use serialport::{SerialPort, TTYPort};

    use super::*;

    /// The control's end of a line whose other end the editor is to use.
    fn connect(operator: &Operator) -> [TTYPort; 2] {
        let (mut control, computer) = TTYPort::pair().unwrap();
        control.set_timeout(Duration::from_secs(30)).unwrap();
        operator.change_settings(|settings| {
            _ = settings.ports.insert("fanuc-lathe".into(), computer.name().unwrap())
        });
        operator.click("Transfer");
        [control, computer]
    }

    fn wait_for_the_end(operator: &Operator) {
        while operator.dialog() == DialogKind::Serial {
            std::thread::sleep(Duration::from_millis(20));
            i_slint_backend_testing::mock_elapsed_time(Duration::from_millis(100));
        }
    }

    #[test]
    fn the_program_goes_out_and_comes_back_changed() {
        let operator = Operator::with_shaft();
        let program = operator.program(false);
        let [mut control, _computer] = connect(&operator);
        operator.click("Send the program");
        operator.click("Send");
        let mut arrived = vec![0; program.len()];
        control.read_exact(&mut arrived).unwrap();
        operator.shoot("sending");
        wait_for_the_end(&operator);
        assert_eq!(
            (String::from_utf8(arrived).unwrap(), operator.dialog()),
            (program.clone(), DialogKind::None)
        );

        operator.click("Receive a program");
        // Its XON says that the port is open.
        control.read_exact(&mut [0]).unwrap();
        control.write_all(program.replace(" E2. ", " E0.5 ").as_bytes()).unwrap();
        wait_for_the_end(&operator);
        assert_eq!((operator.page(), cards(&operator).len()), (Page::Review, 1));
        assert!(operator.path("received/received-1.nc").is_file());
    }

    #[test]
    fn receiving_can_be_stopped() {
        let operator = Operator::with_shaft();
        let _ends = connect(&operator);
        operator.click("Receive a program");
        operator.click("Stop the transfer");
        wait_for_the_end(&operator);
        assert!(operator.dialog_text().contains("cancelled"), "{}", operator.dialog_text());
    }
}
