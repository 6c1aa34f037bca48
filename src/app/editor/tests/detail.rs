//! The tabs beside the view.

use crate::base::translations::Language;
use cyclewright_ui::{Detail, DetailTab, DialogKind, Drawing, FindingRow, Findings, Form, List, Program};
use slint::{ComponentHandle, Model};

use super::view::COVER;
use super::{Operator, shaft};
use crate::base::palette::Palette;
use crate::proof::picture::Style;

impl Operator {
    fn tab(&self) -> DetailTab {
        self.window.global::<Detail>().get_tab()
    }

    /// As a click in the list does, but also for a row that is out of sight.
    pub(super) fn select(&self, index: i32) {
        self.window.global::<List>().invoke_select(index);
        self.send(slint::platform::WindowEvent::WindowActiveChanged(true));
    }

    fn findings(&self) -> Vec<FindingRow> {
        self.window.global::<Findings>().get_rows().iter().collect()
    }

    /// Where the help drawing has pixels of this colour.
    fn drawn_in(&self, colour: u32) -> Vec<usize> {
        let pixels = self.pixels_of("Help drawing").into_iter().enumerate();
        pixels.filter(|(_, pixel)| pixel[..] == colour.to_be_bytes()[1..]).map(|(place, _)| place).collect()
    }

    fn lit(&self) -> [String; 2] {
        let drawing = self.window.global::<Drawing>();
        [drawing.get_symbol(), drawing.get_caption()].map(String::from)
    }
}

/// The cover from a bar that is thicker than its cycles were told.
fn thick_cover() -> Operator {
    let operator = Operator::with_file(COVER);
    operator.click("Part and blank");
    operator.fill("Diameter", "74");
    operator
}

#[test]
fn the_drawing_lights_the_focused_field_and_follows_the_choices_and_the_theme() {
    let operator = Operator::with_shaft();
    operator.click("Operation 3");
    assert!(operator.drawn_in(Palette::LIGHT.accent).is_empty());
    operator.click("Depth of cut");
    assert_eq!(operator.lit(), ["D", "Depth of cut"]);
    let step = operator.drawn_in(Palette::LIGHT.accent);
    operator.click("Allowance X");
    let allowance = operator.drawn_in(Palette::LIGHT.accent);
    assert!(!step.is_empty() && !allowance.is_empty() && step != allowance);

    let outside = operator.drawn_in(Palette::LIGHT.tool);
    operator.click_in("Side", [0.8, 0.5]);
    assert!(outside.len() > 100 && operator.drawn_in(Palette::LIGHT.tool) != outside);
    operator.change_settings(|settings| settings.dark = Some(true));
    assert!(
        operator.drawn_in(Palette::LIGHT.tool).is_empty()
            && operator.drawn_in(Palette::DARK.tool).len() > 100
    );
}

#[test]
fn the_blank_has_a_drawing_of_its_own() {
    let operator = Operator::with_shaft();
    operator.click("Part and blank");
    operator.click("Diameter");
    assert_eq!(operator.lit(), ["Ø", "Diameter"]);
    operator.choose_option("Shape", "Block");
    operator.click("Width");
    assert_eq!(operator.lit(), ["W", "Width"]);
    operator.settle();
    operator.shoot("detail-block");
    assert!(!operator.drawn_in(Palette::LIGHT.accent).is_empty());
}

#[test]
fn a_field_brings_the_drawing_forward_unless_another_tab_was_chosen_for_this_transition() {
    let operator = Operator::with_shaft();
    operator.click("Operation 3");
    operator.click("Program");
    operator.fill("Depth of cut", "1");
    assert_eq!(operator.tab(), DetailTab::Program);
    operator.click("Operation 2");
    assert_eq!(operator.tab(), DetailTab::Program);
    operator.click("Operation 3");
    operator.click("Depth of cut");
    assert_eq!(operator.tab(), DetailTab::Drawing);
}

#[test]
fn a_click_on_a_line_of_the_program_selects_its_transition() {
    let mut project = shaft();
    project.transitions[1].comment = "This one".to_owned();
    let operator = Operator::with_file(&project.to_json());
    operator.resize(1280, 1400);
    operator.click("Program");
    let mut lines =
        i_slint_backend_testing::ElementHandle::find_by_accessible_label(&operator.window, "(THIS ONE)");
    lines.next().unwrap().mock_single_click(slint::platform::PointerEventButton::Left);
    assert!(operator.program(true).contains("(TOOLSET)"), "{}", operator.program(true));
}

#[test]
fn a_long_program_makes_only_the_rows_in_sight_and_scrolls_to_the_selection() {
    let mut project = shaft();
    project.transitions.resize(1000, project.transitions[2].clone());
    project.transitions[999].comment = "The last".to_owned();
    let operator = Operator::with_file(&project.to_json());
    operator.click("Program");
    operator.select(999);
    operator.shoot("detail-long-program");
    let rows =
        i_slint_backend_testing::ElementHandle::find_by_element_type_name(&operator.window, "StyledText");
    assert!((5..40).contains(&rows.count()));
    assert!(operator.window.global::<Program>().get_rows().row_count() > 1000);
    assert!(
        i_slint_backend_testing::ElementHandle::find_by_accessible_label(&operator.window, "(THE LAST)")
            .count()
            > 0
    );
}

#[test]
fn a_finding_leads_to_its_transition_and_its_place_and_goes_when_mended() {
    let operator = thick_cover();
    operator.settle();
    operator.click("Findings");
    let first = operator.findings().remove(0);
    assert!(first.is_error && operator.count(Style::DARK.mark) == 0);
    operator.click(&format!("Error: {}", first.place));
    operator.settle();
    operator.shoot("detail-finding");
    let number = operator.window.global::<List>().get_selected() + 1;
    assert_eq!(first.place, format!("{number} Stock removal"));
    assert!(operator.count(Style::DARK.mark) > 50 && operator.tab() == DetailTab::Findings);

    operator.click("Undo");
    assert_eq!(operator.findings()[0].text, first.text, "the last result stays until the next comes");
    assert!(!operator.window.global::<Findings>().get_is_current());
    operator.settle();
    let left: Vec<_> = operator.findings().into_iter().map(|row| row.severity).collect();
    assert_eq!((left, operator.count(Style::DARK.mark)), (vec!["Warning".into()], 0));
}

#[test]
fn a_fault_leads_to_its_field_and_hides_the_findings_that_only_follow_from_it() {
    let operator = Operator::with_file(COVER);
    operator.click("Operation 4");
    operator.fill("Depth of cut", "-1");
    operator.click("Operation 1");
    operator.settle();
    operator.click("Findings");
    assert_eq!(operator.findings().len(), 1);
    operator.click("Input error: 4 Stock removal, Depth of cut");
    assert_eq!(operator.window.global::<Form>().get_focused(), "step");
    assert_eq!(operator.tab(), DetailTab::Findings);
    operator.type_text("1");
    operator.settle();
    assert!(operator.window.global::<Findings>().get_is_current());
    assert!(!operator.window.global::<Findings>().get_has_errors());
}

#[test]
fn export_finishes_the_check_and_asks_about_its_errors_but_not_about_a_warning() {
    let operator = thick_cover();
    operator.click("Export program");
    operator.shoot("detail-export");
    let text = operator.dialog_text();
    assert!(
        text.starts_with("Operation 3: A rapid runs through stock") && text.ends_with("More errors: 1"),
        "{text}"
    );
    // Enter takes the safe way.
    operator.press(slint::platform::Key::Return);
    assert_eq!((operator.dialog(), operator.tab()), (DialogKind::None, DetailTab::Findings));
    assert_eq!(operator.window.global::<List>().get_selected(), 2);

    operator.click("Export program");
    operator.click("Export anyway");
    operator.give_path(&operator.path("thick.nc"));
    assert_eq!(std::fs::read_to_string(operator.path("thick.nc")).unwrap(), operator.program(false));
    operator.click("Undo");
    operator.click("Export program");
    assert_eq!((operator.dialog(), operator.findings().len()), (DialogKind::Path, 1));
    assert!(operator.notice().starts_with("Warnings: 1."), "{}", operator.notice());
}

#[test]
fn every_tab_and_button_is_within_reach_at_both_sizes_in_russian() {
    let operator = thick_cover();
    operator.change_settings(|settings| {
        (settings.language, settings.dark) = (Some(Language::Russian), Some(true))
    });
    let say = |english| Language::Russian.text(english);
    for (width, height, selected) in [(1280, 800, 5), (800, 1280, 18)] {
        operator.resize(width, height);
        operator.select(selected);
        for tab in ["Drawing", "Program", "Findings"] {
            operator.click(say(tab));
            operator.settle();
            operator.shoot(&format!("detail-{width}-{tab}"));
        }
        for label in
            ["Drawing", "Findings", "Enlarge the tabs", "Section", "Fit", "Play", "Time in the program"]
        {
            let element = operator.find(say(label)).unwrap();
            let (corner, size) = (element.absolute_position(), element.size());
            assert!(
                size.width >= 48.0 && size.height >= 48.0 && corner.x + size.width <= width as f32,
                "{label}"
            );
        }
    }
}
