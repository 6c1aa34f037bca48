use cyclewright::internals::*;

use crate::*;

fn needs_at_end(project: &Project, name: &str) -> Vec<Need> {
    needs(catalogue(), project, project.transitions.len(), cycle(name))
}

#[test]
fn every_cycle_builds_in_a_new_project_after_what_it_needs() {
    // Only an import fills a TOOLPATH.
    for cycle in catalogue().cycles().iter().filter(|cycle| !cycle.automatic && cycle.name() != "TOOLPATH") {
        let turns =
            cycle.equipment.work == Some("turning") || ["TOOLSET", "MOVE", "ARC"].contains(&cycle.name());
        let machines = if turns { &support::LATHES[..] } else { &support::MILLS };
        for (machine, units) in machines.iter().flat_map(|machine| BOTH_UNITS.map(|units| (machine, units))) {
            let mut project = new_project(units);
            if ["MOVE", "ARC"].contains(&cycle.name()) {
                // It goes with whichever tool is in, so none is offered.
                add(&mut project, "TOOLSET");
            }
            add(&mut project, cycle.name());
            assert_eq!(
                support::target(machine).build(&project).faults,
                [],
                "{} on {machine}, {units:?}",
                cycle.name()
            );
            assert_eq!(needs_at_end(&project, cycle.name()), []);
        }
    }
}

#[test]
fn every_cycle_with_a_plane_builds_on_a_lathe_and_back_on_a_mill_once_the_plane_is_suited() {
    let cycles: Vec<_> = cutting_cycles().filter(|cycle| cycle.field("plane").is_some()).collect();
    assert!(cycles.len() > 15);
    for cycle in cycles {
        let mut project = new_project(Units::Mm);
        let index = add(&mut project, cycle.name());
        for target in ["fanuc-lathe", "fanuc-mill"].map(support::target) {
            assert_eq!(target.faults(&project).len(), 1);
            suit_plane(&mut project.transitions[index], target.catalogue(), target.profile());
            assert_eq!(target.build(&project).faults, [], "{}", cycle.name());
        }
    }
}

#[test]
fn a_tool_of_the_wrong_shape_or_work_is_replaced_under_a_free_number() {
    let mut project = new_project(Units::Mm);
    for name in ["STOCKREMOVAL", "UNDERCUT", "GROOVING", "PARTOFF", "CENTERDRILLING", "DEEPHOLEDRILLING"] {
        add(&mut project, name);
    }
    let toolsets = project.transitions.iter().filter(|transition| transition.cycle == "TOOLSET");
    let tools: Vec<String> = toolsets
        .map(|tool| ["tool", "offset", "shape", "work"].map(|name| tool.fields[name].to_string()).join(" "))
        .collect();
    assert_eq!(
        tools,
        ["1 1 turning_tool turning", "2 2 blade turning", "3 3 drill turning", "4 4 drill milling"]
    );
}

#[test]
fn only_what_runs_before_the_place_counts() {
    let mut project = new_project(Units::Mm);
    add(&mut project, "CIRCULARPOCKET");
    assert_eq!(needs(catalogue(), &project, 2, cycle("CIRCULARPOCKET")), [Need::Pattern]);
    assert_eq!(needs_at_end(&project, "CIRCUMFERENTIALSLOT"), [Need::Pattern]);
    project.transitions[1].disabled = true;
    assert!(matches!(needs_at_end(&project, "CIRCULARPOCKET")[..], [Need::Tool(_)]));
    project.transitions[1].disabled = false;
    add(&mut project, "WORKSET");
    add(&mut project, "ROTATE");
    assert_eq!(needs_at_end(&project, "CIRCULARPOCKET"), [Need::Pattern]);
}

#[test]
fn cuts_after_the_place_get_their_tool_back() {
    let mut project = new_project(Units::Mm);
    add(&mut project, "DEEPHOLEDRILLING");
    add(&mut project, "STOCKREMOVAL");
    let restored = |place| tool_to_restore(catalogue(), &project, place);
    assert_eq!([restored(3), restored(4)], [Some(project.transitions[1].clone()), None]);
}

#[test]
fn a_new_tool_cuts_at_the_speed_for_the_project_s_material() {
    let mut project = new_project(Units::Mm);
    project.material = Some(Material::Titanium);
    add(&mut project, "STOCKREMOVAL");
    assert_eq!(value(&project, 1, "surface_speed"), 40.0);
}

#[test]
fn a_misspelt_tool_or_pattern_in_a_cycle_is_refused() {
    for (right, wrong) in [("\"end_mill\"", "\"endmill\""), ("\"ARCPATTERN\"", "\"ARCPATERN\"")] {
        let mut sources = support::sources();
        let slot =
            sources.iter_mut().find(|source| source.path.ends_with("circumferentialslot/cycle.cyc")).unwrap();
        slot.text = slot.text.replace(right, wrong);
        let error = Catalogue::from_sources(sources).err().unwrap().to_string();
        assert!(error.contains(&format!("Did you mean `{}`", right.trim_matches('"'))), "{error}");
    }
}

#[test]
fn every_number_has_a_symbol_and_every_field_a_line_of_help() {
    for cycle in catalogue().cycles().iter().filter(|cycle| !cycle.automatic) {
        for field in cycle.fields() {
            let has_symbol = field.kind.choice().is_some()
                || field.kind.is_text()
                || field.kind.rows().is_some()
                || !field.symbol.is_empty();
            assert!(has_symbol && field.help.ends_with('.'), "{} {}", cycle.name(), field.name);
        }
    }
}

#[test]
fn the_summaries_of_the_examples_and_the_defaults_fit_a_line_of_the_list() {
    let mut defaults = new_project(Units::Mm);
    for cycle in catalogue().cycles().iter().filter(|cycle| !cycle.automatic) {
        add(&mut defaults, cycle.name());
    }
    let mut lines = Vec::new();
    for project in support::EXAMPLES.map(support::example).into_iter().chain([defaults]) {
        let summary =
            |one: &Transition| one.form(catalogue(), project.units).unwrap().summary(Language::English);
        lines.extend(project.transitions.iter().map(summary));
    }
    assert!(lines.iter().any(|line| line == "Rough Ø70 → Ø60, Z0…-20"));
    lines.retain(|line| line.chars().count() > 40);
    assert_eq!(lines, [""; 0]);
}
