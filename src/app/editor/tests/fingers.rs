//! What is typed is what one gets, and no second tap does harm.

use cyclewright_ui::{Bar, DialogKind, Form, List, Page, Unfolded};
use slint::platform::Key;
use slint::{ComponentHandle, LogicalPosition, Model};

use super::hand::MANNERS;
use super::operator::Operator;
use super::with_step;

fn on_pad(operator: &Operator, keys: &[&str]) {
    keys.iter().for_each(|key| operator.click(key));
}

#[test]
fn a_number_is_replaced_whole_however_it_is_tapped() {
    let mut operator = Operator::with_shaft();
    for density in [1.0, 2.0] {
        operator = operator.by_finger(density);
        operator.click("Operation 3");
        let field = operator.find("Length").unwrap().absolute_position();
        for (manner, along) in MANNERS.into_iter().flat_map(|manner| [(manner, 6.0), (manner, 16.0)]) {
            operator.touch(LogicalPosition::new(field.x + along, field.y + 20.0), manner);
            on_pad(&operator, &["−", "3", "0"]);
            assert_eq!(operator.value("Length"), "-30", "{manner:?} at {along}");
        }
        operator.double_tap("Length");
        on_pad(&operator, &["−", "2", "2", "Clear", "−", "1", "Undo", "−", "4"]);
        assert_eq!(operator.value("Length"), "-4");
        operator.click("Hide the keypad");
        assert!(operator.find("Clear").is_none());
    }
}

#[test]
fn a_suggested_name_is_replaced_and_cyrillic_is_there_in_english() {
    let operator = Operator::with_shaft().by_finger(1.0);
    operator.click("Projects");
    operator.click("New project");
    on_pad(&operator, &["#+=", "рус", "в", "а", "л"]);
    assert_eq!(operator.value("Name"), "вал");
    operator.click("Diameter");
    operator.double_tap("Name");
    on_pad(&operator, &["о", "с", "ь", "Hide the keypad", "Create", "Save", "File path", "укр", "ї"]);
    assert_eq!((operator.project().name, operator.value("File path")), ("ось".into(), "ї".into()));
}

#[test]
fn keys_change_nothing_that_an_enlarged_view_hides() {
    let operator = with_step("2");
    let before = operator.project();
    for label in ["Enlarge the view", "Enlarge the tabs"] {
        operator.click("Depth of cut");
        operator.click(label);
        [Key::Delete, Key::Tab, Key::Backspace].into_iter().for_each(|key| operator.press(key));
        operator.type_text("7");
        assert_eq!(operator.project(), before);
        operator.click(&label.replace("Enlarge", "Shrink"));
    }
}

#[test]
fn enter_passes_over_choices_and_the_keypad_never_swaps_on_the_way() {
    let operator = Operator::with_shaft().by_finger(1.0);
    operator.click("Operation 3");
    operator.fill("Comment", "Rough");
    operator.click("Final Z");
    on_pad(&operator, &["Enter", "2"]);
    assert_eq!(operator.value("Corner 1 size"), "2");
    for _ in operator.window.global::<Form>().get_rows().iter() {
        operator.click("Next field");
    }
    assert!(operator.find("Space").is_none());
}

#[test]
fn a_fault_or_another_kind_of_tool_moves_nothing() {
    let operator = with_step("2");
    let places = |labels: &[&str]| {
        labels.iter().map(|label| operator.find(label).unwrap().absolute_position()).collect::<Vec<_>>()
    };
    let fields = ["Length", "Allowance X", "Surface speed", "Speeds", "Add finish", "More fields"];
    let before = places(&fields);
    operator.fill("Length", "1..5");
    operator.shoot("fault");
    assert!(operator.window.global::<Form>().get_notes().row_data(0).unwrap().text.starts_with("Length: "));
    assert_eq!(places(&fields), before);

    operator.click("Operation 2");
    let before = places(&["Tools", "Speeds"]);
    operator.choose_option("Kind of tool", "Tap");
    assert!(operator.find("Threads").is_some());
    assert_eq!(places(&["Tools", "Speeds"]), before);
}

#[test]
fn the_first_tap_on_a_low_field_scrolls_nothing() {
    let operator = Operator::with_example("cover").by_finger(1.0);
    operator.click("Operation 6");
    let before = operator.middle_of("Depth of cut");
    operator.click("Depth of cut");
    assert_eq!(operator.middle_of("Depth of cut"), before);
}

#[test]
fn the_second_tap_of_two_does_nothing() {
    let operator = with_step("0,8").by_finger(2.0);
    operator.click("Operation 3");
    operator.double_tap("Duplicate");
    assert_eq!(operator.titles().len(), 4);
    operator.double_tap("Delete");
    assert_eq!(operator.titles().len(), 3);

    // Wherever the dialog's button comes to lie, a card of the start page is under it.
    operator.click("Projects");
    operator.click("Nipple");
    let discard = operator.middle_of("Discard changes");
    operator.click("Cancel");
    operator.touch(discard, MANNERS[0]);
    assert_eq!(operator.dialog(), DialogKind::Unsaved);
    operator.touch(discard, MANNERS[1]);
    assert!(operator.dialog() == DialogKind::Unsaved && operator.window.global::<Bar>().get_unsaved());
    operator.click("Cancel");

    operator.click("Back to the open project");
    operator.click("Operation 2");
    operator.click("Tools");
    operator.double_tap("Remove Roughing tool 80°, R0.8");
    let removed = std::fs::read_to_string(operator.path("removed-tools.json")).unwrap();
    assert_eq!(removed.matches("\"units\"").count(), 1);
}

#[test]
fn a_new_project_opens_with_no_field_focused() {
    let operator = Operator::with_shaft();
    operator.click("Part and blank");
    operator.click("Diameter");
    operator.press_with_control('n');
    operator.click("Create");
    operator.type_text("7");
    assert_eq!(
        (operator.page(), operator.focused_row(), operator.value("Diameter")),
        (Page::Editor, None, "50".into())
    );
}

#[test]
fn a_list_that_the_mouse_has_unfolded_takes_keys() {
    let operator = Operator::with_shaft();
    operator.click("Operation 2");
    operator.click("Kind of tool");
    operator.shoot("unfolded");
    [Key::DownArrow, Key::DownArrow, Key::Return].into_iter().for_each(|key| operator.press(key));
    assert_eq!(operator.value("Kind of tool"), "Blade");
    operator.type_text(" k\n");
    assert_eq!(operator.value("Kind of tool"), "Knurl");
    operator.click("Kind of tool");
    [Key::UpArrow, Key::Escape].into_iter().for_each(|key| operator.press(key));
    assert!(!operator.window.global::<Unfolded>().get_open() && operator.value("Kind of tool") == "Knurl");
}

#[test]
fn a_finger_selects_several_and_no_time_stays_behind_after_a_move() {
    let operator = Operator::with_example("shaft").by_finger(1.0);
    operator.settle();
    let times =
        || operator.window.global::<List>().get_rows().iter().filter(|row| !row.time.is_empty()).count();
    let count = operator.titles().len();
    assert!(times() > 0);
    on_pad(&operator, &["Operation 3", "Select several", "Operation 4", "Move down"]);
    assert_eq!(times(), 0);
    operator.click("Duplicate");
    assert_eq!(operator.titles().len(), count + 2);
}

#[test]
fn half_a_number_and_an_undone_one_are_no_habit() {
    let operator = with_step("0,7");
    operator.press(Key::Return);
    operator.fill("Depth of cut", "19x");
    operator.click("Operation 2");
    operator.click("Undo");
    operator.fill("Depth of cut", "3");
    operator.click("Undo");
    operator.add_cycle("Stock removal");
    assert_eq!(operator.value("Depth of cut"), "0.7");
}
