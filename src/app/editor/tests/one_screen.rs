//! An operation's form fits one screen, and shows only what the machine can do.

use cyclewright_ui::{Form, FormRow, Picker};
use slint::platform::Key;
use slint::{ComponentHandle, Model};

use super::operator::Operator;
use crate::base::units::Units;
use crate::cycles::catalogue::Catalogue;

/// Of the form's rows in a window of 1280 by 800.
const ROOM: f32 = 586.0;

fn rows(operator: &Operator) -> Vec<FormRow> {
    operator.window.global::<Form>().get_rows().iter().collect()
}

fn labels(operator: &Operator) -> Vec<String> {
    if operator.find("More fields").is_some() {
        operator.click("More fields");
    }
    rows(operator).into_iter().map(|row| row.label.into()).collect()
}

fn options(operator: &Operator, label: &str) -> Vec<String> {
    rows(operator)
        .into_iter()
        .find(|row| row.label == label)
        .unwrap()
        .options
        .iter()
        .map(Into::into)
        .collect()
}

fn tiles(operator: &Operator) -> Vec<String> {
    let groups = operator.window.global::<Picker>().get_groups();
    groups
        .iter()
        .flat_map(|group| group.tiles.iter().collect::<Vec<_>>())
        .map(|tile| tile.title.into())
        .collect()
}

#[test]
fn every_new_operation_fits_one_screen_with_its_tool_and_its_positions() {
    let (mut operator, mut too_long, mut count) = (Operator::with_example("shaft"), Vec::new(), 0);
    for example in ["shaft", "plate"] {
        let text =
            std::fs::read_to_string(format!("{}/examples/{example}.cycles.json", env!("CARGO_MANIFEST_DIR")))
                .unwrap();
        let mut project = crate::part::project::Project::from_json(&text).unwrap();
        project.transitions.truncate(1);
        operator = operator.restart_on(&project);
        operator.click("Add an operation");
        let titles = tiles(&operator);
        operator.click("Close");
        for title in titles.iter().filter(|title| !title.contains("CAM")) {
            operator.add_cycle(title);
            while operator.window.global::<Picker>().get_open() {
                // A polygon has so many sizes that only a single position fits beside them.
                let positions =
                    if title.starts_with("Polygon") { "One position" } else { "Positions on a grid" };
                match ["New tool", positions].into_iter().find(|tile| operator.find(tile).is_some()) {
                    Some(tile) => operator.click(tile),
                    None => operator.press(Key::Return),
                }
            }
            operator.find("Done").into_iter().for_each(|_| operator.click("Done"));
            for number in 1..=operator.titles().len() {
                operator.click(&format!("Operation {number}"));
                let form = operator.window.global::<Form>();
                operator.shoot(&format!("form-{example}-{}", form.get_code()));
                let bottom = rows(&operator).last().map_or(0.0, |row| row.top + 48.0);
                too_long.extend(
                    (bottom > ROOM)
                        .then(|| format!("{} for {title} on the {example}: {bottom}", form.get_code())),
                );
                count += 1;
            }
            operator.click("Undo");
        }
    }
    assert!(too_long.is_empty() && count > 120, "{count}: {too_long:#?}");
}

#[test]
fn sizes_come_first_and_an_unusual_value_is_never_folded_away() {
    let operator = Operator::with_example("cover");
    operator.click("Operation 6");
    let keys: Vec<String> = rows(&operator).into_iter().map(|row| row.key.into()).collect();
    let at = |key: &str| keys.iter().position(|known| known == key);
    assert!(
        at("depth") < at("step") && at("middle_length").is_some() && at("corner_3").is_some(),
        "{keys:?}"
    );
    // Even with all three corners, the last value ends above the foot.
    let last = operator.find("Surface speed").unwrap().absolute_position().y + 41.0;
    assert!(last <= operator.find("More fields").unwrap().absolute_position().y);
}

#[test]
fn a_mill_and_a_lathe_without_y_show_only_what_they_can_do() {
    let operator = Operator::with_example("plate");
    operator.click("Operation 1");
    assert!(!labels(&operator).contains(&"Safe X inside".to_owned()));
    assert_eq!(options(&operator, "Holding"), ["Not given", "Vice", "Table", "Spoil board"]);
    operator.choose_option("Holding", "Table");
    assert_eq!(operator.project().transitions[0].stored_text("holding"), Some("table"));
    operator.click("Operation 2");
    assert!(
        ["Spindle brake", "Work", "Parts catcher"]
            .iter()
            .all(|label| !labels(&operator).contains(&label.to_string()))
    );
    assert!(!options(&operator, "Kind of tool").contains(&"Blade".to_owned()));
    operator.click("Add an operation");
    operator.shoot("palette-mill");
    let catalogue = Catalogue::built_in();
    let turning = catalogue.cycles().iter().filter(|cycle| cycle.equipment.work == Some("turning"));
    assert!(turning.map(|cycle| &cycle.title).all(|title| !tiles(&operator).contains(title)));
    operator.click("Close");

    let operator = operator.on_another_computer();
    operator.click("Operation 1");
    assert!(!labels(&operator).contains(&"Safe Y".to_owned()));
    operator.press(Key::End);
    (0..2).for_each(|_| operator.press(Key::UpArrow));
    assert_eq!(options(&operator, "Plane"), ["XC, the face", "ZC, the cylinder"]);
}

#[test]
fn an_inch_project_has_its_tap_drills_in_inches() {
    let operator = Operator::with_shaft();
    let operator = operator.restart_on(&super::shaft().converted(&Catalogue::built_in(), Units::Inch));
    operator.click("Operation 2");
    operator.choose_option("Kind of tool", "Tap");
    operator.click("Threads");
    operator.click("UNC");
    let groups = operator.window.global::<Picker>().get_groups();
    let quarter =
        groups.row_data(0).unwrap().tiles.iter().find(|tile| tile.title.starts_with("1/4")).unwrap();
    assert_eq!(quarter.detail, "Drill Ø0.201");
}
