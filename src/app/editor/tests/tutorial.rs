//! `docs/first-part.md`, word for word. Its pictures come from here.

use crate::cycles::catalogue::Catalogue;

use super::operator::Operator;
use crate::machine::Profile;
use crate::nc::target::Target;
use crate::part::project::Project;
use crate::proof::check::check;

#[test]
fn the_tutorial_gives_a_stud_that_checks_clean_in_sixty_inputs() {
    let operator = Operator::newcomer();
    let shoot = |name: &str| {
        operator.settle();
        operator.shoot(&format!("first-part-{name}"));
    };
    let add = |cycle: &str, tool: &str, number: &str| {
        operator.click("Add an operation");
        if number == "3" {
            shoot("palette");
        }
        operator.click(cycle);
        operator.click(tool);
        operator.click(&format!("Operation {number}"));
    };
    let enter = |label: &str, value: &str| operator.fill(label, value);
    operator.click("Projects");
    operator.click("New project");
    operator.type_text("Stud");
    operator.fill("Diameter", "30");
    operator.fill("Length", "70");
    shoot("blank");
    operator.click("Create");

    add("Stock removal", "Roughing tool 80°, R0.8", "3");
    enter("Final diameter", "20");
    enter("Length", "-25");
    enter("Corner 1 size", "1.5");
    shoot("turning");

    add("Thread", "Threading tool 60°", "5");
    operator.click("Threads");
    operator.click("M20");
    shoot("thread");

    add("Part off", "Parting blade 3", "7");
    enter("Back face", "-40");
    operator.click("Part and blank");
    operator.click("Findings");
    operator.click("3D");
    shoot("done");

    operator.click("Save");
    operator.click("Save file");
    println!("{} inputs", operator.hand.inputs.get());
    assert!(operator.hand.inputs.get() <= 60);
    let text = std::fs::read_to_string(operator.path("projects/stud.cycles.json")).unwrap();
    let stud = Project::from_json(&text).unwrap();
    let lathe = Target::new(Catalogue::built_in(), Profile::named("fanuc-lathe").unwrap()).unwrap();
    let built = lathe.build(&stud);
    assert_eq!((check(&lathe, &stud, &built).findings, built.faults), (vec![], vec![]));
    assert!(built.text.contains("THREADING") && built.text.contains("PARTOFF"));
}
