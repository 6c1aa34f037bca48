//! The cover, entered from nothing by clicks and keys alone.

use crate::cycles::catalogue::Catalogue;
use cyclewright_ui::Form;
use slint::ComponentHandle;
use slint::platform::Key;

use super::operator::Operator;

use crate::base::value::FieldValue;
use crate::machine::Profile;
use crate::nc::target::Target;
use crate::part::project::{Project, Transition};

const COVER: &str = include_str!("../../../../examples/cover.cycles.json");

/// Goes from field to field with Enter, and types only what the form does not hold already. Returns how many those are.
fn fill_in(operator: &Operator, transition: &Transition) -> usize {
    let catalogue = Catalogue::built_in();
    let cycle = catalogue.cycle(&transition.cycle).unwrap();
    let mut entered = 0;
    while let Some(row) = operator.focused_row() {
        let value = transition.fields.get(row.key.as_str());
        if value.is_none() && row.label != "Comment" {
            operator.press(Key::Return);
            continue;
        }
        let wanted = value.map_or(transition.comment.clone(), FieldValue::to_string);

        match cycle.field(&row.key).and_then(|field| field.kind.choice()) {
            Some(choice) => {
                let option = choice.options.iter().position(|option| option.word == wanted).unwrap();
                let presses = (option + choice.options.len() - row.chosen as usize) % choice.options.len();
                (0..presses).for_each(|_| operator.press(Key::RightArrow));
                entered += presses.min(1);
            }
            None if row.value == wanted => {}
            None => {
                operator.type_text(&wanted);
                entered += 1;
            }
        }
        operator.press(Key::Return);
    }
    entered
}

#[test]
fn the_cover_entered_by_clicks_and_keys_gives_the_example_s_program() {
    let (catalogue, cover) = (Catalogue::built_in(), Project::from_json(COVER).unwrap());
    let operator = Operator::newcomer();
    operator.click("Projects");
    operator.click("New project");
    operator.retype("Name", "Cover");
    for (size, value) in [("Diameter", "70"), ("Length", "45"), ("Face Z", "1")] {
        operator.fill(size, value);
    }
    operator.shoot("tutorial-new");
    operator.click("Create");
    operator.click("Operation 1");
    operator.press(Key::Return);
    let mut entered = fill_in(&operator, &cover.transitions[0]);
    for transition in &cover.transitions[1..] {
        operator.add_cycle(&catalogue.cycle(&transition.cycle).unwrap().title);
        assert_eq!(operator.window.global::<Form>().get_code(), transition.cycle);
        entered += fill_in(&operator, transition);
    }
    println!("{entered} fields were changed");

    operator.settle();
    operator.click("Export program");
    operator.give_path(&operator.path("cover.nc"));
    let lathe = Target::new(catalogue, Profile::named("fanuc-lathe").unwrap()).unwrap();
    assert_eq!(std::fs::read_to_string(operator.path("cover.nc")).unwrap(), lathe.build(&cover).text);
}
