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

/// Goes from field to field, and types only what the form does not hold already. Returns how many those are.
fn fill_in(operator: &Operator, transition: &Transition, pattern: Option<&Transition>) -> usize {
    let (catalogue, form, mut entered) = (Catalogue::built_in(), operator.window.global::<Form>(), 0);
    if form.get_has_more() {
        // A field that is scrolled out of sight loses the focus.
        let first = operator.focused_row().unwrap().label;
        operator.click("More fields");
        operator.click(&first);
    }
    // A choice can bring fields that stand before it.
    for key in [Key::UpArrow, Key::DownArrow, Key::UpArrow] {
        let mut last = None;
        while let Some(row) = operator.focused_row().filter(|row| last.replace(row.key.clone()) != last) {
            let (own, name) = row
                .key
                .strip_prefix("at ")
                .zip(pattern)
                .map_or((transition, &*row.key), |(name, it)| (it, name));
            let comment = (row.label == "Comment").then(|| own.comment.clone());
            let wanted = own.fields.get(name).map(FieldValue::to_string).or(comment);
            match (
                wanted,
                catalogue.cycle(&own.cycle).unwrap().field(name).and_then(|field| field.kind.choice()),
            ) {
                (Some(wanted), Some(choice)) => {
                    let label = &choice.options.iter().find(|option| option.word == wanted).unwrap().label;
                    let is_other = |_: &usize| operator.focused_row().unwrap().value != label.as_str();
                    entered += (0..choice.options.len())
                        .take_while(is_other)
                        .map(|_| operator.press(Key::RightArrow))
                        .count()
                        .min(1);
                }
                (Some(wanted), None) if row.value != wanted => {
                    operator.type_text(&wanted);
                    entered += 1;
                }
                _ => {}
            }
            operator.press(key);
        }
    }
    entered
}

#[test]
fn the_cover_entered_by_clicks_and_keys_gives_the_example_s_program() {
    let (catalogue, cover) = (Catalogue::built_in(), Project::from_json(COVER).unwrap());
    let operator = Operator::newcomer();
    operator.click("Projects");
    operator.click("New project");
    operator.fill("Name", "Cover");
    for (size, value) in [("Diameter", "70"), ("Length", "45"), ("Face Z", "1")] {
        operator.fill(size, value);
    }
    operator.shoot("tutorial-new");
    operator.click("Create");
    operator.click("Operation 1");
    operator.press(Key::Return);
    let (mut entered, mut pattern) = (fill_in(&operator, &cover.transitions[0], None), None);
    for transition in &cover.transitions[1..] {
        let cycle = catalogue.cycle(&transition.cycle).unwrap();
        if cycle.is_pattern() {
            pattern = Some(transition);
            continue;
        }
        operator.add_cycle(&cycle.title);
        if let Some(pattern) = pattern.filter(|_| cycle.equipment.at_positions) {
            operator.click(&catalogue.cycle(&pattern.cycle).unwrap().title);
        }
        assert_eq!(operator.window.global::<Form>().get_code(), transition.cycle);
        entered += fill_in(&operator, transition, pattern);
    }
    println!("{entered} fields were changed");

    operator.settle();
    operator.click("Export program");
    operator.give_path(&operator.path("cover.nc"));
    // This lathe has no Y, so its form does not ask for that plane.
    let (mut cover, entered) = (cover, operator.project());
    cover.transitions[0].fields["safe_plane_y"] = entered.transitions[0].fields["safe_plane_y"].clone();
    let lathe = Target::new(catalogue, Profile::named("fanuc-lathe").unwrap()).unwrap();
    assert_eq!(std::fs::read_to_string(operator.path("cover.nc")).unwrap(), lathe.build(&cover).text);
}
