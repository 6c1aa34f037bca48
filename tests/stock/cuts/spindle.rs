//! A user's cycle that forgets to start the spindle.

use super::*;

fn with_cycle(first_call: &str) -> Target {
    let text = format!(
        r#"cycle DIP {{ number: 6070, group: drilling, tools: ["drill"], at_positions: true, title: "Dip", help: "Dips." }}
        summary "{{depth}}";
        arg depth: length {{ label: "Depth", symbol: "Z1", min: -9, max: -1, default: -3, help: "From the face." }}
        fn prepare() {{ {first_call} enter_plane(); }}
        rules {{ check_tool(Work.milling); check_plane(Plane.XY, 0, depth); }}
        run {{
            prepare(); select_position(0); go_over_hole();
            rapid_along_tool(-CLEARANCE); along_tool(abs(depth), tool_feed); back_to_safety(); leave_plane();
        }}"#
    );
    let folder = OwnFolder { path: "dip".into(), files: vec![Source { path: "cycle.cyc".into(), text }] };
    let catalogue =
        Catalogue::from_sources(support::sources()).unwrap().with_own(None, &[folder], Vec::new());
    assert_eq!(catalogue.problems().iter().map(Problem::to_string).collect::<String>(), "");
    Target::new(catalogue.into(), Profile::named("fanuc-mill").unwrap()).unwrap()
}

#[test]
fn a_cycle_without_begin_cut_is_an_error_after_any_stop_and_a_mistake_by_itself() {
    let (forgetful, sound) = (with_cycle(""), with_cycle("begin_cut();"));
    for stop in [None, Some("spindle=off"), Some("spindle=leave")] {
        for (target, is_at_rest) in [(&forgetful, stop.is_some()), (&sound, false)] {
            let part = mill().drill(6.0);
            let mut project = match stop {
                Some(fields) => part.then("STOP", fields).project,
                None => part.project,
            };
            let catalogue = target.catalogue();
            project.transitions.push(Transition::new(catalogue, catalogue.cycle("DIP").unwrap(), Units::Mm));
            let kinds: Vec<_> = check(target, &project, &target.build(&project))
                .findings
                .iter()
                .map(|one| one.kind)
                .collect();
            assert_eq!(kinds, Vec::from_iter(is_at_rest.then_some(FindingKind::SpindleAtRest)), "{stop:?}");
        }
    }
    let mistakes = |target: Target| {
        let catalogue = target.catalogue().clone();
        let trial = try_cycle(&catalogue, catalogue.cycle("DIP").unwrap(), &[target]);
        trial.mistakes.iter().map(|mistake| mistake.error.to_string()).collect::<String>()
    };
    assert_has(&mistakes(forgetful), &["Call begin_cut() first"]);
    assert_eq!(mistakes(sound), "");
}
