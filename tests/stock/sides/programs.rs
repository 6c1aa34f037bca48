use super::*;
use crate::step;
use crate::support::{LATHES, MILLS, catalogue, target_for};

/// Two tools on each side, and a WORKSET with INFO above the repeats of both.
fn two_sides(machine: &str) -> Part {
    let side = |part: Part, size: f64| match part.target.profile().is_lathe() {
        true => part.tool("").calls(&step(0, 70.0, 2.0, -size)).tool("").calls(&step(0, 66.0, 2.0, -size)),
        false => part.tool(DRILL).drilled_at(size, 0.0, 9.0).tool(DRILL).drilled_at(size, 20.0, 9.0),
    };
    let first = side(
        Part::on(machine).having(if machine.contains("mill") { "holding=vice" } else { "holding=chuck" }),
        10.0,
    );
    side(first.next_workset("work_offset=G55 stock=flipped_x"), 20.0)
}

fn machines() -> impl Iterator<Item = &'static str> {
    LATHES.into_iter().chain(MILLS)
}

fn feeds(run: &Run) -> Vec<[i64; 3]> {
    let feeds = run.moves.iter().filter(|one| one.is_cutting());
    feeds.map(|one| [one.to.x, one.to.y, one.to.z].map(|length| (length * 100.0).round() as i64)).collect()
}

fn stops(run: &Run) -> Vec<MCode> {
    run.m_codes.iter().filter(|sent| sent.code == 0).copied().collect()
}

fn read(part: &Part, text: &str) -> Imported {
    import(text.as_bytes(), catalogue(), part.target.profile(), None).unwrap()
}

#[test]
fn the_program_leaves_switches_off_says_what_to_do_and_stops_before_a_flip() {
    for machine in machines() {
        let part = two_sides(machine);
        for output in [Output::Macros, Output::Moves] {
            let built = target_for(part.target.profile().clone()).writing(output).build(&part.project);
            assert_eq!(built.faults, [], "{machine}");
            let (run, [stop]) = (&built.run, &stops(&built.run)[..]) else { panic!("{}", built.text) };
            let lines: Vec<&str> = built.text.lines().collect();
            let above = lines[stop.line as usize - 2].to_uppercase();
            assert!(above.contains("SETUP 2") && above.contains("G55"), "{}", built.text);
            let left = &run.moves[stop.after_moves as usize - 1];
            assert!(left.to.z >= 100.0, "{machine}: {left:?}");
            let sent = run.m_codes.iter().take_while(|sent| sent.code != 0).map(|sent| sent.code);
            let last = |codes: &[u16]| sent.clone().filter(|code| codes.contains(code)).last();
            assert_eq!((last(&[3, 4, 5]), last(&[8, 9])), (Some(5), Some(9)), "{}", built.text);
        }
    }
}

#[test]
fn another_offset_or_the_sub_spindle_needs_no_stop() {
    let other = mill().tool(DRILL).drilled_at(0.0, 0.0, 9.0).next_workset("work_offset=G55");
    assert_eq!(stops(&other.drilled_at(0.0, 0.0, 9.0).built().run), []);
    let sub = Part::on("siemens-lathe").calls(SUB_WORKSET).having("stock=turned_round");
    assert_eq!(stops(&sub.built().run), []);
}

#[test]
fn the_tool_has_to_be_called_again_after_the_stop() {
    let flipped = mill().tool(DRILL).drilled_at(0.0, 0.0, 9.0).next_workset("stock=flipped_x");
    let part = flipped.drilled_at(0.0, 0.0, 9.0);
    let faults = part.target.faults(&part.project);
    assert!(faults[0].cause.to_string().contains("Tool operation"), "{faults:?}");
}

#[test]
fn a_program_with_a_stop_comes_back_as_its_project() {
    for machine in machines() {
        let own_stop = two_sides(machine).added("STOP", "").next_workset("stock=other_part");
        let own_end = two_sides(machine)
            .calls("ENDCYCLE()")
            .next_workset("work_offset=G55 stock=turned_round zero_distance=1");
        for part in [two_sides(machine), own_stop, own_end] {
            let text = part.built().text;
            let imported = read(&part, &text);
            assert_eq!(imported.notes, [], "{text}");
            assert_eq!(imported.project.transitions.len(), part.project.transitions.len(), "{text}");
            assert_eq!(part.target.build(&imported.project).text, text);
        }
    }
}

#[test]
fn a_stop_that_was_deleted_or_made_optional_is_reported_and_restored() {
    for machine in machines() {
        let part = two_sides(machine);
        let text = part.built().text;
        for instead in ["", "M1", "/M0"] {
            let lines = text.lines().map(|line| if line == "M0" { instead } else { line });
            let imported = read(&part, &lines.collect::<Vec<_>>().join("\n"));
            let says_so = |note: &ImportNote| note.message.to_string().contains("does not stop");
            assert!(imported.notes.iter().any(says_so), "{machine} {instead}: {:?}", imported.notes);
            let rebuilt = part.target.build(&imported.project).text;
            assert_eq!(rebuilt.lines().filter(|line| *line == "M0").count(), 1, "{rebuilt}");
            assert!(!instead.is_empty() || rebuilt == text);
        }
    }
}

#[test]
fn a_start_at_a_tool_stops_only_for_the_clampings_that_are_still_to_come() {
    for machine in machines() {
        let part = two_sides(machine);
        let built = part.built();
        let program = part.target.restarts_of(&built.text).unwrap();
        let (_, resets) = program.resets(u64::MAX);
        let start = if machine.starts_with("linuxcnc") { Start::Search } else { Start::Jump };
        for (header, count) in built.headers.iter().zip([1, 1, 0, 0]) {
            let started = program.start(&resets[0], Break::PowerOff, start, header.line);
            let rest = part.target.build_from(&part.project, header);
            assert_eq!((&started.stop, &rest.faults[..]), (&None, &[][..]), "{machine}");
            assert_eq!([stops(&started).len(), stops(&rest.run).len()], [count; 2], "{machine}");
            assert!(feeds(&started) == feeds(&rest.run) && feeds(&built.run).ends_with(&feeds(&rest.run)));
        }
    }
}

#[test]
fn the_setups_alone_make_the_cuts_of_the_whole_and_are_never_taken_for_it() {
    for machine in machines() {
        let part = two_sides(machine);
        let whole = part.built();
        let [first, second] = [0, 1].map(|setup| part.target.build_setup(&part.project, setup).unwrap());
        assert!(part.target.build_setup(&part.project, 2).is_none());
        assert_eq!([feeds(&first.run), feeds(&second.run)].concat(), feeds(&whole.run), "{machine}");
        for (number, built) in (1..).zip([first, second]) {
            assert_eq!((&built.faults[..], stops(&built.run), built.headers.len()), (&[][..], vec![], 2));
            assert!(built.file_name.to_uppercase().starts_with(&format!("SETUP_{number}_")));
            assert!(number == 2 || !built.text.contains("PRESELECT(3)"), "{}", built.text);
            assert_eq!(built.text.to_uppercase().contains("SETUP 2 - "), number == 2, "{}", built.text);
            let imported = read(&part, &built.text);
            assert_eq!(imported.project.number, Some(number + 1));
            assert_eq!(imported.compared(catalogue(), &part.project, false).doubt, Some(Doubt::Rest));
        }
    }
}
