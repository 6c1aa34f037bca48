//! A project whose cycle is not there.

use crate::*;

fn without() -> Target {
    target(&catalogue_with(&[]), "fanuc-lathe")
}

#[test]
fn the_project_saves_whole_and_its_fault_says_where_the_folder_goes() {
    let (project, target) = (sprocket_project(), without());
    let file = "examples/cycles/sprocket/sprocket.cycles.json";
    if crate::support::is_updating() {
        std::fs::write(crate::support::in_repository(file), project.to_json()).unwrap();
    }
    assert_eq!(project.to_json(), read(file));
    let faults = target.build(&project).faults;
    assert_eq!(faults.iter().map(|fault| fault.transition).collect::<Vec<_>>(), [Some(2), Some(3)]);
    assert_says(&faults[0].to_string(), &["`SPROCKET` is unknown", "put its folder into HOME."]);

    let broken = catalogue_with(&[folder("Sprocket", &[("cycle.cyc", "\ncycle {")])]);
    let faults = Target::faults_on(&broken, target.profile(), &project);
    assert_says(&faults[0].to_string(), &["has an error: Sprocket/cycle.cyc:2: "]);
}

#[test]
fn a_change_of_units_catches_up_with_the_transition_when_its_cycle_is_back() {
    let (project, lacking, whole) = (sprocket_project(), support::catalogue(), with_sprocket());
    let in_inches = Project::from_json(&project.converted(lacking, Units::Inch).to_json()).unwrap();
    assert_eq!(in_inches.converted(lacking, Units::Mm), project);
    assert_eq!(in_inches.clone().settled(lacking), in_inches);
    assert_eq!(in_inches.converted(whole, Units::Mm), project);

    let faults = Target::faults_on(whole, &Profile::named("fanuc-lathe").unwrap(), &in_inches);
    assert_says(&faults[0].to_string(), &["The units changed"]);
    let settled = in_inches.settled(whole);
    assert_eq!(settled, project.converted(whole, Units::Inch));
    assert_eq!(
        ["pitch", "teeth"].map(|name| settled.transitions[2].fields[name].number()),
        [Some(0.5), Some(17.0)]
    );
}

#[test]
fn differences_are_found_and_taken_in_it_and_around_it() {
    let (old, lacking) = (sprocket_project(), support::catalogue());
    assert!(differences(lacking, &old, &old).is_empty());
    let mut new = old.clone();
    set(&mut new.transitions[1], &[("diameter", 8.0)]);
    set(&mut new.transitions[2], &[("teeth", 18.0)]);
    new.transitions[3].disabled = true;
    for new in [new.converted(lacking, Units::Inch), new] {
        assert_eq!(merge(lacking, &old, &differences(lacking, &old, &new)), new);
    }
}

#[test]
fn disabled_it_builds_and_comes_back_through_import() {
    let (mut project, target) = (sprocket_project(), without());
    project.transitions[2..].iter_mut().for_each(|transition| transition.disabled = true);
    for project in [project.converted(target.catalogue(), Units::Inch), project] {
        let built = target.build(&project);
        assert_eq!(built.faults, []);
        let back = import(built.text.as_bytes(), target.catalogue(), target.profile(), None).unwrap().project;
        assert_eq!(back.transitions[2..], project.transitions[2..]);
    }
}

#[test]
fn a_program_with_an_unknown_call_loses_nothing_on_its_way_through_a_project() {
    let noted = read("examples/cycles/sprocket/cycle.cyc")
        + "info hub: length { label: \"Hub\", help: \"Hub.\", default: 7 }";
    let catalogue = catalogue_with(&[folder("sprocket", &[("cycle.cyc", &noted)])]);
    for machine in CONTROLS {
        let (whole, lacking) = (target(&catalogue, machine), support::target(machine));
        let through = |target: &Target, text: &str| {
            import(text.as_bytes(), target.catalogue(), target.profile(), None).unwrap().project
        };
        let mut project = project_with(&whole, "SPROCKET");
        project.name = "Wheel".to_owned();
        set(&mut project.transitions[2], &[("hub", 33.0)]);
        let mut off = project.transitions[2].clone();
        off.disabled = true;
        project.transitions.push(off);
        let text = whole.build(&project).text;
        assert_eq!(through(&whole, &text), project, "{machine}");
        let mut doubted = through(lacking, &text);
        doubted.transitions.iter_mut().for_each(|one| drop(one.fields.shift_remove("unread")));
        let rebuilt = lacking.draft(&doubted).text;
        let call = text
            .lines()
            .find(|line| line.to_uppercase().contains("SPROCKET") && !line.contains('*'))
            .unwrap();
        assert_says(
            &rebuilt.replace(' ', ""),
            &[&call.replace(' ', ""), "SPROCKET,0,0,-7.5,17,12.7,8.51,74,0,3"],
        );
        assert_eq!(rebuilt.matches("HUB=33").count(), 2, "{rebuilt}");
    }
}

#[test]
fn taking_all_differences_never_drops_it() {
    let (home, project) = (Home::new(), sprocket_project());
    let text = target(with_sprocket(), "fanuc-lathe").build(&project).text;
    home.put(Path::new("part.json"), project.to_json());
    home.put(Path::new("part.nc"), text);
    let refused = home.run("--cycles . diff part.json part.nc --take all");
    assert_eq!(refused.status, Some(1));
    assert_says(&refused.error, &["SPROCKET is missing"]);
    assert_eq!(fs::read_to_string(home.path().join("part.json")).unwrap(), project.to_json());
}
