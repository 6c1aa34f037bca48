//! The example parts, on every machine that can make them.

use cyclewright::internals::*;

use crate::support::agreement::compare_cuts;
use crate::support::{self, EXAMPLES, LATHES, MILLS, catalogue, example, target};

fn machines(project: &Project) -> &'static [&'static str] {
    if matches!(project.blank, Blank::Block { .. }) { &MILLS } else { &LATHES }
}

#[test]
fn the_examples_check_clean_but_for_the_cover_s_slot_through_the_axis() {
    for name in EXAMPLES {
        let project = example(name);
        let expected = if name == "cover" { vec![(16, FindingKind::CAxis)] } else { Vec::new() };
        for machine in machines(&project) {
            let built = target(machine).build(&project);
            assert_eq!(built.faults, [], "{name} on {machine}");
            let findings = check(target(machine), &project, &built).findings;
            let found: Vec<_> = findings.iter().map(|finding| (finding.transition, finding.kind)).collect();
            assert_eq!(found, expected, "{name} on {machine}: {findings:#?}");
        }
    }
}

#[test]
fn every_control_cuts_each_example_alike() {
    for name in EXAMPLES {
        let project = example(name);
        let mut targets: Vec<&Target> = machines(&project).iter().map(|machine| target(machine)).collect();
        let other_systems = [GCodeSystem::B, GCodeSystem::C].map(|system| {
            let mut profile = targets[0].profile().clone();
            profile.settings.g_code_system = system;
            support::target_for(profile)
        });
        targets.extend(&other_systems);
        let siemens = targets.iter().find(|target| target.profile().dialect == Dialect::Siemens).unwrap();
        let reference = siemens.build(&project);
        for target in &targets {
            let (built, profile) = (target.build(&project), target.profile());
            assert_eq!(built.faults, [], "{name} on {}", profile.name);
            let is_computed =
                if profile.is_lathe() { !profile.options.polar } else { !profile.options.helix };
            let tolerance = if is_computed { profile.chord_tolerance } else { 0.0 } + 0.001;
            compare_cuts(&reference.run.moves, &built.run.moves, tolerance)
                .unwrap_or_else(|error| panic!("{name} on {}: {error}", profile.name));
        }
    }
}

#[test]
fn an_example_is_stored_as_saving_would_store_it() {
    for name in EXAMPLES {
        let (file, saved) =
            (support::in_repository(&format!("examples/{name}.cycles.json")), example(name).to_json());
        if support::is_updating() {
            std::fs::write(&file, &saved).unwrap();
        }
        assert_eq!(saved, std::fs::read_to_string(file).unwrap(), "{name}");
    }
}

#[test]
fn the_start_page_s_pictures_show_the_examples_as_they_are_cut_today() {
    for name in EXAMPLES {
        let project = example(name);
        let target = target(machines(&project)[0]);
        let built = target.build(&project);
        let (scene, stock) =
            (Scene::on(target.profile(), &project, &built), check(target, &project, &built).stock);
        let drawn =
            portrait(&scene, &stock, &Style { background: [0; 4], ..Style::DARK }, [208, 156]).unwrap();
        let file = support::in_repository(&format!("examples/pictures/{name}.png"));
        if support::is_updating() {
            drawn.save_png(&file).unwrap();
        }
        let kept = tiny_skia::Pixmap::load_png(&file).unwrap();
        // Another system's sines can move an edge by a sample.
        let differing =
            drawn.data().iter().zip(kept.data()).filter(|(one, other)| one.abs_diff(**other) > 16).count();
        assert!(
            kept.data().len() == drawn.data().len() && differing < 100,
            "{name}.png is out of date. CYCLEWRIGHT_UPDATE=1 writes it anew."
        );
    }
}

#[test]
fn a_machine_that_suits_is_found_for_each() {
    assert_eq!(Target::suited_profile(catalogue(), &example("plate")).name, "fanuc-mill");
    let mut shaft = example("shaft");
    assert_eq!(Target::suited_profile(catalogue(), &shaft).name, "fanuc-lathe");
    let slot =
        shaft.transitions.iter_mut().find(|transition| transition.cycle == "LONGITUDINALSLOT").unwrap();
    slot.fields["plane"] = FieldValue::Word("ZY".to_owned());
    assert_eq!(Target::suited_profile(catalogue(), &shaft).name, "fanuc-lathe-b");
}

#[test]
#[ignore = "needs rs274"]
fn rs274_cuts_each_example_alike() {
    for project in EXAMPLES.map(example) {
        let linuxcnc = target(machines(&project).last().unwrap());
        support::assert_rs274_agrees(linuxcnc, &support::program_of(linuxcnc, &project));
    }
}
