//! Named dimensions, and formulas in fields.

use cyclewright_ui::DialogKind;

use super::layout::{assert_fit_for_a_finger, in_each_look};
use super::operator::Operator;

fn open_dimensions(operator: &Operator) {
    operator.click("Part and blank");
    operator.click(&format!("Named dimensions: {}", operator.project().dimensions.len()));
}

#[test]
fn a_field_follows_its_dimension_through_a_new_value_a_new_name_and_a_restart() {
    let operator = Operator::with_shaft();
    open_dimensions(&operator);
    operator.click("Add a dimension");
    operator.fill("Name", "CUT");
    operator.fill("Value", "3");
    operator.click("Done");
    operator.click("Operation 3");
    operator.fill("Depth of cut", "CUT/2");
    assert!(operator.program(true).contains(" E1.5 "), "{}", operator.program(true));

    open_dimensions(&operator);
    operator.fill("Value", "2,5");
    operator.fill("Name", "Шаг");
    assert_eq!(operator.items(), ["Шаг = 2.5 mm"]);
    operator.click("Delete");
    assert_eq!(operator.dialog(), DialogKind::Problem);
    operator.click("OK");
    operator.press_with_control('s');

    let operator = operator.restart();
    operator.click("Operation 3");
    assert_eq!(operator.value("Depth of cut"), "Шаг/2");
    assert!(operator.program(true).contains(" E1.25 "), "{}", operator.program(true));
}

#[test]
fn a_taken_name_and_an_unknown_one_show_at_their_fields() {
    let operator = Operator::with_example("flange");
    let before = operator.project();
    open_dimensions(&operator);
    operator.fill("Name", "H");
    assert!(!operator.page_row("Name").fault.is_empty());
    assert_eq!(operator.project(), before);
    operator.fill("Value", "Q+1");
    assert!(operator.page_row("Value").fault.contains('Q'), "{}", operator.page_row("Value").fault);
    operator.press_with_control('e');
    assert_eq!(operator.dialog(), DialogKind::Problem);
}

#[test]
fn the_dimensions_fit_a_finger() {
    let operator = Operator::with_example("flange");
    open_dimensions(&operator);
    operator.click("L");
    in_each_look(&operator, |look, language| {
        operator.click(language.text("Value"));
        assert_fit_for_a_finger(&operator, &format!("dimensions-{look}"));
    });
}
