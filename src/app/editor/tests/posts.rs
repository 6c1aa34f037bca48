//! Plain G-code: choosing it, and fitting a post with the output in sight.

use std::fs;

use cyclewright_ui::Pages;
use i_slint_backend_testing::ElementHandle;
use slint::platform::{Key, PointerEventButton};
use slint::{ComponentHandle, Model};

use super::layout::in_each_look;
use super::operator::Operator;
use crate::machine::Profile;

const COPY: &str = "machines/my-fanuc-lathe.json";

fn in_the_post_of_a_copy() -> Operator {
    let operator = Operator::with_example("shaft");
    operator.click("Machine");
    operator.click("Show fanuc-lathe");
    operator.click("Make a copy");
    operator.click("Post");
    operator
}

fn about_output(operator: &Operator) -> String {
    operator.window.global::<Pages>().get_about_output().into()
}

fn faults(operator: &Operator) -> String {
    operator.page_notes(false).concat()
}

#[test]
fn plain_output_is_chosen_for_a_machine_and_is_shown_exported_and_remembered() {
    let operator = Operator::with_example("shaft");
    operator.click("Transfer");
    operator.click("Plain G-code");
    assert!(operator.find("Export gallery").is_none() && operator.find("Bring a program back").is_none());
    operator.shoot("transfer-plain");
    operator.click("Export the program");
    operator.give_path(&operator.path("shaft.nc"));
    let exported = fs::read_to_string(operator.path("shaft.nc")).unwrap();
    assert!(exported.contains("\nG32 X") && !exported.contains("G65"));

    let operator = operator.restart();
    assert_eq!(operator.program(false), exported);
    operator.click("Transfer");
    operator.click("With canned cycles");
    operator.click("Go back");
    assert!(operator.program(false).contains("G76 "));
    operator.click("Machine");
    operator.click("siemens-lathe");
    assert!(operator.program(false).contains("THREADING("));
}

#[test]
fn the_output_follows_each_setting_and_a_block_names_its_transition() {
    let operator = in_the_post_of_a_copy();
    assert!(operator.program(false).contains("\nT0101\n"));
    operator.fill("Step of the block numbers", "5");
    assert!(operator.program(false).contains("\nN15 G40 G80\nN20 G54\n"), "{}", operator.program(false));
    operator.fill("Step of the block numbers", "0");
    let block = ElementHandle::find_by_accessible_label(&operator.window, "T0101").next().unwrap();
    block.mock_single_click(PointerEventButton::Left);
    assert_eq!(about_output(&operator), "Operation 2, Tool");
    assert!(operator.program(true).contains("T0101") && !operator.program(true).contains("T0202"));
    operator.shoot("post");

    operator.click("Post: words");
    operator.choose_option("Trailing zeros", "Yes");
    assert!(operator.program(false).contains(" X150.000\nZ100.\n"), "{}", operator.program(false));
    operator.fill("Decimals", "1");
    assert!(operator.page_row("Decimals").fault.contains("more decimals"));
    operator.click("Post");
    operator.click("Save");
    // The faulty field has the focus now.
    operator.type_text("3");
    operator.click("Save");
    let saved = Profile::from_json(&fs::read_to_string(operator.path(COPY)).unwrap()).unwrap();
    assert!(saved.post.unwrap().words.x.trailing_zeros);
}

#[test]
fn a_template_s_mistake_is_told_by_its_line_and_a_wrong_move_by_its_block() {
    let operator = in_the_post_of_a_copy();
    operator.click("Post: templates");
    operator.click("tool_change");
    operator.click("Add a line");
    operator.type_text("M1 ({tol})");
    assert!(faults(&operator).starts_with("Fix line 2: ") && faults(&operator).contains("tol"));
    operator.shoot("post-template");
    operator.retype("M1");
    assert!(faults(&operator).is_empty() && operator.program(false).contains("T0101\nM1\n"));
    operator.fill("Line 1", "T{tool_2}00");
    assert!(about_output(&operator).contains("another tool, offset"), "{}", about_output(&operator));
    operator.click("Default lines");
    operator.click("Save");
    assert_eq!(Profile::from_json(&fs::read_to_string(operator.path(COPY)).unwrap()).unwrap().post, None);
}

#[test]
fn a_canned_cycle_is_added_named_and_removed() {
    let operator = in_the_post_of_a_copy();
    operator.click("Post: canned cycles");
    assert!(operator.program(false).contains("G76 "));
    let tabs = || -> Vec<String> {
        operator.window.global::<Pages>().get_tabs().iter().map(|tab| tab.choice.text.into()).collect()
    };
    let before = tabs();
    operator.click("Add a cycle");
    operator.fill("Name", "spot");
    operator.press(Key::DownArrow);
    operator.press(Key::DownArrow);
    operator.type_text("peks == 1");
    assert!(operator.page_row("Conditions, with commas between them").fault.contains("peks"));
    operator.shoot("post-canned");
    operator.click("Move the cycle up");
    assert_eq!(tabs().iter().rev().position(|tab| tab == "spot"), Some(2));
    operator.click("Remove the cycle");
    assert_eq!(tabs(), before);
}

#[test]
fn the_output_stays_in_sight_on_a_tablet() {
    let operator = in_the_post_of_a_copy();
    in_each_look(&operator, |look, _| {
        operator.shoot(&format!("post-{look}"));
        let block = ElementHandle::find_by_accessible_label(&operator.window, "G21").next().unwrap();
        assert!(block.size().width > 400.0, "{look}");
    });
}
