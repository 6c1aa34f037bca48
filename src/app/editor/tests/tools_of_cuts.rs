//! No cut gets another tool on the quiet.

use cyclewright_ui::Form;
use slint::ComponentHandle;

use super::operator::Operator;
use crate::cycles::catalogue::Catalogue;
use crate::part::project::Walk;

/// Each cut's comment or cycle with its tool's number, in no order.
fn tools(operator: &Operator) -> Vec<(String, Option<u32>)> {
    let (catalogue, transitions) = (Catalogue::built_in(), operator.project().transitions);
    let walk = Walk::over(&catalogue, &transitions);
    let cuts = transitions.iter().enumerate().filter(|(_, one)| catalogue.cycle(&one.cycle).unwrap().cuts());
    let of_cut = |(at, one): (usize, &crate::part::project::Transition)| {
        (format!("{} {}", one.cycle, one.comment), transitions[walk.before(at).tool.unwrap()].tool)
    };
    let mut all: Vec<_> = cuts.map(of_cut).collect();
    all.sort();
    all.dedup();
    all
}

#[test]
fn a_moved_cut_takes_its_tool_along_and_leaves_no_trace_when_it_comes_back() {
    let operator = Operator::with_example("cover");
    let (before, titles) = (tools(&operator), operator.titles());
    operator.click("Operation 8");
    assert_eq!(operator.window.global::<Form>().get_tool(), "T2 Blade, 3 wide");
    for (button, times) in [("Move up", 3), ("Move down", 6), ("Move up", 3)] {
        for _ in 0..times {
            let order = operator.project();
            operator.click(button);
            assert!(operator.project() != order && tools(&operator) == before, "{:?}", operator.titles());
        }
    }
    assert_eq!(operator.titles(), titles);
}

#[test]
fn a_pasted_tool_serves_only_the_cuts_that_come_with_it_and_a_deleted_one_is_told() {
    let operator = Operator::with_example("cover");
    let before = tools(&operator);
    ["Operation 7", "Select several", "Operation 8", "Copy", "Operation 3", "Paste"]
        .iter()
        .for_each(|label| operator.click(label));
    assert_eq!((tools(&operator), operator.titles().len()), (before, 26));
    operator.click("Operation 6");
    operator.click("Delete");
    assert!(operator.notice().contains("may now have another tool"));
}

#[test]
fn a_starter_tool_with_another_size_loses_its_name() {
    let operator = Operator::with_example("plate");
    operator.click("Operation 1");
    operator.add_cycle("Drilling");
    ["Drill Ø5", "One position"].iter().for_each(|label| operator.click(label));
    operator.click("Operation 2");
    operator.fill("Tool number", "20");
    assert_eq!(operator.project().transitions[1].stored_text("name"), Some("Drill Ø5"));
    operator.fill("Tool diameter", "6");
    assert!(!operator.program(true).contains("D5"), "{}", operator.program(true));
}
