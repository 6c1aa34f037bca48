//! The list and the palette.

use crate::base::value::FieldValue;
use cyclewright_ui::{Level, List, ListRow, Mark, Picker};
use slint::platform::{Key, PointerEventButton};
use slint::{ComponentHandle, Model};

use super::operator::Operator;
use super::shaft;
use crate::part::project::Project;

fn rows(operator: &Operator) -> Vec<ListRow> {
    operator.window.global::<List>().get_rows().iter().collect()
}

/// The shaft with its cut three times, told apart by their comments.
fn three_cuts() -> Project {
    let mut project = shaft();
    let mut cut = project.transitions.pop().unwrap();
    cut.fields["start_x"] = FieldValue::Number(50.0);
    for name in ["a", "b", "c"] {
        project.transitions.push(cut.clone());
        project.transitions.last_mut().unwrap().comment = name.into();
    }
    project
}

fn order(operator: &Operator) -> String {
    rows(operator).iter().map(|row| row.comment.as_str()).collect()
}

#[test]
fn transitions_are_added_moved_disabled_and_deleted() {
    let operator = Operator::with_shaft();
    operator.click("Operation 3");
    operator.click("Add an operation");
    assert!(operator.find("Gallery version").is_none());
    operator.click("Undercut");
    operator.click("Move up");
    assert_eq!(operator.titles()[2..], ["Undercut", "Stock removal"]);
    operator.click("Delete");
    assert_eq!(operator.titles()[2..], ["Stock removal"]);
    assert!(operator.program(false).contains("G65 P6041"));
    operator.click("Disable");
    assert!(!operator.program(false).contains("G65 P6041"));
}

#[test]
fn a_row_has_its_picture_its_time_and_its_finding_and_stands_under_its_tool() {
    let operator = Operator::with_file(&three_cuts().to_json());
    operator.settle();
    let rows = rows(&operator);
    let levels: Vec<Level> = rows.iter().map(|row| row.level).collect();
    assert_eq!(levels, [Level::Alone, Level::Tool, Level::UnderTool, Level::UnderTool, Level::UnderTool]);
    assert!(rows.iter().all(|row| row.picture.size().width > 0 && !row.summary.is_empty()));
    assert!(rows[2].time.contains(':') && rows[2].time != "0:00", "{}", rows[2].time);
    // The second cut finds nothing left.
    assert_eq!([rows[2].mark, rows[3].mark], [Mark::None, Mark::Warning]);
}

#[test]
fn a_row_is_dragged_by_the_mouse_or_by_its_grip_but_never_above_the_first_workset() {
    let operator = Operator::with_file(&three_cuts().to_json());
    let drag = |what: &str, to: &str| {
        let (from, mut place) =
            (operator.find(what).unwrap(), operator.find(to).unwrap().absolute_position());
        place.x = from.absolute_position().x + from.size().width / 2.0;
        from.mock_drag(place, PointerEventButton::Left);
    };
    drag("Operation 5", "Operation 3");
    assert_eq!(order(&operator), "cab");
    drag("Drag to reorder", "Operation 5");
    assert_eq!(order(&operator), "acb");
    drag("Operation 5", "Operation 1");
    assert_eq!(
        (&operator.titles()[..2], &*order(&operator)),
        (&["Work setup", "Tool"].map(String::from)[..], "bac")
    );
    drag("Operation 1", "Operation 4");
    assert_eq!(operator.titles()[0], "Work setup");
    (0..3).for_each(|_| operator.click("Undo"));
    assert_eq!(order(&operator), "abc");
}

#[test]
fn several_rows_are_moved_copied_and_cut_by_keys() {
    let operator = Operator::with_file(&three_cuts().to_json());
    operator.click("Operation 3");
    operator.press_with(Key::Shift, Key::DownArrow);
    operator.press_with(Key::Alt, Key::DownArrow);
    assert_eq!(order(&operator), "cab");
    operator.press_with_control('c');
    operator.press_with_control('v');
    assert_eq!(order(&operator), "cabab");
    operator.click("Operation 3");
    operator.press_with_control('x');
    operator.press(Key::End);
    operator.click("Paste");
    assert_eq!(order(&operator), "ababc");
}

#[test]
fn the_first_workset_cannot_be_moved_disabled_or_deleted() {
    let operator = Operator::with_shaft();
    let program = operator.program(false);
    operator.click("Operation 1");
    operator.press(Key::Delete);
    operator.press(" ");
    operator.press_with(Key::Alt, Key::DownArrow);
    operator.click("Operation 2");
    operator.press_with(Key::Alt, Key::UpArrow);
    assert_eq!(operator.program(false), program);
}

#[test]
fn a_cycle_is_offered_its_tool_and_its_pattern_and_the_later_cuts_keep_their_tool() {
    let operator = Operator::with_shaft();
    operator.click("Operation 2");
    operator.press(Key::Insert);
    operator.type_text("round po");
    operator.press(Key::Return);
    assert_eq!(operator.window.global::<Picker>().get_title(), "Round pocket: which tool?");
    operator.shoot("offer-tool");
    operator.click("End mill Ø6");
    operator.shoot("offer-pattern");
    operator.press(Key::Return);
    let titles = operator.titles();
    assert_eq!(
        [&titles[2], &titles[4], &titles[5], &titles[6]],
        ["Tool", "Round pocket", "Tool", "Stock removal"]
    );
    assert_eq!(rows(&operator)[5].summary, rows(&operator)[1].summary);
    // The lathe has no Y axis.
    operator.click("Operation 5");
    assert!(operator.value("Plane").starts_with("XC"), "{}", operator.value("Plane"));
    assert!(rows(&operator).iter().all(|row| row.mark != Mark::Error));
    operator.click("Undo");
    assert_eq!(operator.titles().len(), 3);
}

#[test]
fn a_thousand_transitions_make_only_the_rows_in_sight() {
    let mut project = shaft();
    project.transitions.resize(1000, project.transitions[1].clone());
    let operator = Operator::with_file(&project.to_json());
    operator.click("Operation 1");
    operator.press(Key::End);
    assert!(operator.find("Operation 1000").is_some() && operator.find("Operation 900").is_none());
}
