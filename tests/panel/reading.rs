use cyclewright::internals::*;

use crate::support::{LATHES, MILLS, catalogue, example, target, target_for};
use crate::{built_clean, cuts, job_for, lines_calling, made, mill_job};

fn read(machine: &Target, text: &str) -> Imported {
    import(text.as_bytes(), catalogue(), machine.profile(), None).unwrap()
}

#[test]
fn a_tool_has_a_number_a_header_an_optional_stop_and_its_own_line_of_f_and_s() {
    let text = built_clean(target("fanuc-lathe"), &example("shaft")).text;
    let wanted = "(ENDTOOL)\nM1\nN2 (== T2 TURNING TOOL, R0.4 - FINISHING ==)\n";
    assert!(text.contains(wanted), "{text}");
    let wanted = "(*- F=FEED MM/REV, S=SURFACE SPEED M/MIN -*)
G65 P6020 F0.1 S240. A0. B0. (FEEDSPEED)
(*- STOCK REMOVAL - FINISH D28.6 TO D20, Z0 TO -24 -*)
(*- E=DEPTH OF CUT, F=ALLOWANCE X, H=ALLOWANCE Z, I=STOCK DIAMETER -*)\n";
    assert!(text.contains(wanted), "{text}");
    let text = built_clean(target("siemens-lathe"), &example("shaft")).text;
    assert!(
        text.contains("; *- 1=Feed mm/rev, 2=Surface speed m/min -*\nFEEDSPEED(0.1, 240, 0, 0)\n"),
        "{text}"
    );
}

#[test]
fn a_tool_s_later_uses_and_the_user_s_own_block_numbers_get_no_number_twice() {
    let mut project = mill_job();
    project.transitions.push(Transition::literal(Dialect::Fanuc, Units::Mm, "N3 G4 X1."));
    let numbers: Vec<_> =
        built_clean(target("fanuc-mill"), &project).headers.iter().filter_map(|it| it.number).collect();
    assert_eq!(numbers, [1, 2, 103, 101, 102]);
}

#[test]
fn every_way_of_writing_a_tool_comes_back_as_it_was() {
    for machine in LATHES.iter().chain(&MILLS).map(|name| target(name)) {
        let mut project = job_for(machine);
        project.gather_tools(&|_| false);
        let built = built_clean(machine, &project);
        let back = read(machine, &built.text);
        assert_eq!((&back.notes[..], machine.build(&back.project).text), (&[][..], built.text));
        // A TOOLSET that changes nothing has no line, so only the project that it came from can show it.
        let changes = back.compared(catalogue(), &project, true).differences;
        assert!(
            changes.is_empty(),
            "{:?}",
            changes.iter().map(|it| format!("{}: {} to {}", it.place(), it.old, it.new)).collect::<Vec<_>>()
        );
    }
}

#[test]
fn what_an_operator_changes_round_a_tool_is_cut_the_same_after_it_is_brought_back() {
    let machine = target("fanuc-mill");
    let text = built_clean(machine, &mill_job()).text;
    let hole = text.lines().find(|line| line.contains("DEEPHOLE")).unwrap();
    let circle = format!("{}\n", text.lines().find(|line| line.contains("(CIRCLE)")).unwrap());
    let (before, after) = text.rsplit_once(&circle).unwrap();
    let changed = [
        text.replacen("F0.1 S1000.", "F0.07 S900.", 1),
        text.replacen(hole, &format!("{hole}\nG65 P6020 F40. S700. A1. B1.\n{hole}"), 1),
        // One copy of the setup or of a pattern.
        text.replacen("G65 P6000 A0.", "G65 P6000 A2.", 1),
        text.replacen(&circle, &circle.replace("20.", "25."), 1),
        format!("{before}{after}"),
        text.replacen("\nM1\n", "\nM0\nG53 G0 Y0.\n", 1),
        text.replacen("(TOOLSET)\n", "(TOOLSET)\nT2\n", 1),
    ];
    for text in changed {
        let (run, back) = (machine.run(&text), read(machine, &text));
        assert!(
            run.stop.is_none() && back.notes.iter().all(|note| !note.is_error),
            "{:?}\n{text}",
            back.notes
        );
        let again = built_clean(machine, &back.project).run;
        assert!(cuts(&again, 0) == cuts(&run, 0), "{text}");
        let stop = |run: &Run| {
            run.m_codes
                .iter()
                .find(|sent| sent.code == 0)
                .map(|sent| run.moves[sent.after_moves as usize - 1].to)
        };
        assert_eq!(stop(&again), stop(&run), "{text}");
    }
}

#[test]
fn no_text_of_a_user_s_passes_for_one_of_our_marks() {
    let marks = [
        "== T9 DRILL ==",
        "= = RESTART HERE = =",
        "== COMPUTED BY THE EDITOR. CHANGE IT THERE ==",
        "*- Work setup, repeated. Change every copy -*",
        "*END*",
    ];
    for machine in MILLS.map(target) {
        let plain = target_for(machine.profile().clone()).writing(Output::Moves);
        let usual = [machine, &plain].map(|machine| built_clean(machine, &example("plate")).text);
        let count = |text: &str| ["==", "-*"].map(|mark| text.replace(' ', "").matches(mark).count());
        for mark in marks {
            let (mut project, dialect) = (example("plate"), machine.profile().dialect);
            let comment = match dialect {
                Dialect::Fanuc => format!("({mark})"),
                Dialect::Axioma => format!("// {mark}"),
                _ => format!("; {mark}"),
            };
            project.name = mark.to_owned();
            project.transitions.iter_mut().for_each(|transition| transition.comment = mark.to_owned());
            let own = [made("COMMENT", &[("text", mark)]), Transition::literal(dialect, Units::Mm, &comment)];
            project.transitions.extend(own);
            let texts = [machine, &plain].map(|machine| built_clean(machine, &project).text);
            assert_eq!(count(&texts[1]), count(&usual[1]), "{}", texts[1]);
            let headers =
                |text: &str| text.lines().filter(|line| line.replace(' ', "").contains("==")).count();
            assert_eq!(
                (headers(&texts[0]), count(&texts[0])[1]),
                (headers(&usual[0]), count(&usual[0])[1]),
                "{}",
                texts[0]
            );
            assert_eq!(
                differences(catalogue(), &project, &read(machine, &texts[0]).project).len(),
                0,
                "{}",
                texts[0]
            );
        }
    }
}

#[test]
fn a_sinumerik_is_told_the_blank_once_after_its_first_work_offset() {
    let mut tube = example("shaft");
    tube.blank = Blank::Tube { diameter: 40.0, bore: 12.0, length: 125.0, face_z: 1.0 };
    for (name, project, wanted) in [
        ("siemens-lathe", example("shaft"), "WORKPIECE(,,,\"CYLINDER\",192,1,-124,-124,40)"),
        ("siemens-lathe", tube, "WORKPIECE(,,,\"PIPE\",448,1,-124,-124,40,12)"),
        ("siemens-lathe", example("nipple"), "WORKPIECE(,,,\"CYLINDER\",192,1.016,-62.484,-62.484,31.75)"),
        ("siemens-mill", example("cradle"), "WORKPIECE(,\"\",,\"BOX\",112,0,-15,-15,-50,-35,50,35)"),
    ] {
        let text = built_clean(target(name), &project).text;
        assert_eq!(text.lines().nth(lines_calling(&text, "GALLERY")[0] as usize), Some(wanted));
        let plain =
            built_clean(&target_for(Profile::named(name).unwrap()).writing(Output::Moves), &project).text;
        assert_eq!([&text, &plain].map(|text| text.matches("WORKPIECE").count()), [1, 1]);
    }
    let small = target_for(Profile::named("siemens-802d-mill").unwrap());
    assert!(!built_clean(&small, &example("plate")).text.contains("WORKPIECE"));
}

#[test]
fn a_field_s_place_is_its_letter_or_position_and_feed_and_speed_have_their_own() {
    let place = |machine: &str, cycle: &str, field: &str| {
        let cycle = catalogue().cycle(cycle).unwrap();
        target(machine).place_of(cycle, cycle.field(field).unwrap()).unwrap_or_default()
    };
    let fields = [
        ("STOCKREMOVAL", "allowance_x"),
        ("TOOLSET", "feed_per_rev"),
        ("TOOLSET", "rpm"),
        ("TOOLSET", "reach"),
    ];
    assert_eq!(fields.map(|(cycle, field)| place("fanuc-lathe", cycle, field)), ["F", "F", "S", ""]);
    assert_eq!(fields.map(|(cycle, field)| place("siemens-lathe", cycle, field)), ["6", "1", "2", ""]);
}

#[test]
fn the_feed_of_a_threading_tool_cannot_pass_for_its_lead() {
    let text = built_clean(target("fanuc-lathe"), &example("shaft")).text;
    let tools: Vec<&str> = text.split("(== T").skip(1).collect();
    let says_so = |tool: &str| tool.contains("A THREAD IGNORES THIS FEED");
    assert!(tools.iter().any(|tool| says_so(tool)));
    assert!(tools.iter().all(|tool| says_so(tool) == tool.contains("(THREADING)")), "{text}");
}
