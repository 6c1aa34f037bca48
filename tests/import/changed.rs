//! What an operator does to a program.

use crate::*;

fn changes(machine: &str, text: &str) -> Vec<String> {
    listed(&example("cover"), &read(machine, text).over(catalogue(), &example("cover")).project)
}

#[test]
fn a_changed_number_and_a_changed_comment_are_the_only_differences() {
    let text = cover("fanuc-lathe").replace("B2000.", "B1800.").replace("(FACE)", "(FACE TO Z0)");
    let found = changes("fanuc-lathe", &text);
    assert!(
        found[0].starts_with("operation 1 (") && found[0].ends_with(": 2000 rpm -> 1800 rpm"),
        "{found:?}"
    );
    assert_eq!(found[1..], ["operation 3 (Stock removal), Comment: Face -> Face to Z0"]);
}

#[test]
fn a_number_without_its_point_is_one_change_unless_it_may_be_thousandths() {
    let over = |from: &str, to: &str| {
        let text = cover("fanuc-lathe").replacen(from, to, 1);
        assert!(text.contains(to));
        let imported = read("fanuc-lathe", &text).over(catalogue(), &example("cover"));
        let errors = imported.notes.iter().filter(|note| note.is_error).count();
        assert!(imported.notes[0].message.to_string().contains("as thousandths"), "{:?}", imported.notes);
        (changes("fanuc-lathe", &text), errors)
    };
    assert_eq!(
        over("M-32. ", "M-31 "),
        (vec!["operation 4 (Stock removal), Length: -32 mm -> -31 mm".into()], 0)
    );
    assert_eq!(over("M-32. ", "M-32 "), (vec![], 0));
    assert_eq!(over("R-32. S0. T0. ", "R-32. S0. T1 ").1, 0);
    assert_eq!(over("M-32. ", "M-31000 ").1, 1);
    assert_eq!(over("R-32. S0. T0. ", "R-32. S0. T500 ").1, 1);
}

#[test]
fn a_call_in_doubt_is_named_kept_and_cannot_be_built() {
    let cases = [
        ("fanuc-lathe", "C75.", "C75000", "no decimal point"),
        ("fanuc-lathe", "I150. J0.", "J0. I150.", "out of order"),
        ("fanuc-lathe", "C75.", "C75. C80.", "twice"),
        ("fanuc-lathe", "C75.", "C#101", "not a plain number"),
        ("fanuc-lathe", "C75.", "C[70+5]", "not a plain number"),
        ("fanuc-lathe", "C75.", "C75,5", "not a plain number"),
        ("fanuc-lathe", " C75.", "", "missing: C"),
        ("fanuc-lathe", "C75.", "C75. Z1.", "no argument Z1."),
        ("fanuc-lathe", "C75.", "C75. L2", "repeats"),
        ("fanuc-lathe", "G65", "/G65", "block skip"),
        ("fanuc-lathe", "G65", "G66", "looks like the call"),
        ("fanuc-lathe", "P6000", "P6099", "looks like the call"),
        ("siemens-lathe", "75,", "75,5,", "11 arguments"),
        ("siemens-lathe", "75,", ",", "missing: 3"),
        ("siemens-lathe", "75,", "R1,", "not a plain number"),
        ("siemens-lathe", "75,", "7 5,", "not a plain number"),
        ("siemens-lathe", ")", "", "cut short"),
        ("siemens-lathe", "WORKSET", "WORKSTE", "looks like the call"),
        ("axioma-lathe", "75,", "075,", "octal"),
        ("axioma-lathe", " 75,", "", "9 arguments"),
        ("linuxcnc-lathe", "[75]", "[#<x>]", "not a plain number"),
        ("linuxcnc-lathe", "[75]", "75", "cut short"),
    ];
    for (machine, from, to, cause) in cases {
        let (text, line) = with_line(&cover(machine), "WORKSET", |line| line.replace(from, to));
        let imported = read(machine, &text);
        let is_named = |note: &ImportNote| {
            note.is_error && note.line == line && note.message.to_string().contains(cause)
        };
        assert!(imported.notes.iter().any(is_named), "{to}: {:?}", imported.notes);
        let written = text.lines().nth(line as usize - 1).unwrap().trim_start_matches('/');
        for project in [imported.project.clone(), imported.over(catalogue(), &example("cover")).project] {
            assert!(
                target(machine).faults(&project).iter().any(|fault| fault.to_string().contains(written)),
                "{to}"
            );
        }
    }
}

#[test]
fn lines_added_anywhere_stay_in_place_and_are_a_fault_on_another_control() {
    for machine in CONTROLS {
        for (sought, is_before) in [("PARTOFF", true), ("ENDCYCLE", false)] {
            let added = |line: &str| if is_before { format!("M51\n{line}") } else { format!("{line}\nM51") };
            let (text, _) = with_line(&cover(machine), sought, added);
            let project = read(machine, &text).project;
            // After a user's lines a build makes sure of the tool again.
            let is_code = |line: &&str| !line.contains('*') && !line.to_uppercase().contains("SAMETOOL");
            let code = |text: &str| text.lines().filter(is_code).collect::<Vec<_>>().join("\n");
            assert_eq!(code(&text_on(target(machine), &project)), code(&text));
            let other = target(if machine == CONTROLS[0] { CONTROLS[1] } else { CONTROLS[0] });
            assert!(other.faults(&project)[0].to_string().contains("another control"));
        }
    }
}

#[test]
fn a_jump_keeps_its_label_and_a_skipped_call_its_slash() {
    let (text, _) = with_line(&cover("fanuc-lathe"), "(GROOVING)", |line| format!("N10 GOTO 20\n/{line}"));
    let (text, _) = with_line(&text, "(PARTOFF)", |line| format!("N20 {line}"));
    let again = text_on(target("fanuc-lathe"), &read("fanuc-lathe", text).project);
    assert!(
        again.contains("\nGOTO 20\n")
            && again.contains("\n/G65 P6042")
            && again.contains("\nN20\n(*END*)\nG65 P6037 (SAMETOOL)\n(*- PART OFF"),
        "{again}"
    );
}

#[test]
fn a_call_made_a_comment_or_left_after_the_end_is_disabled() {
    let edits = [
        ("fanuc-lathe", "(", ""),
        ("siemens-lathe", ";", ""),
        ("axioma-lathe", "/*\n", "\n*/"),
        ("linuxcnc-lathe", "M30\n", ""),
    ];
    for (machine, before, after) in edits {
        let (text, _) = with_line(&cover(machine), "PARTOFF", |line| format!("{before}{line}{after}"));
        let found = changes(machine, &text);
        assert!(matches!(&found[..], [one] if one.ends_with("Disabled: no -> yes")), "{machine}: {found:?}");
    }
}

#[test]
fn info_never_overrules_a_number_in_the_call() {
    let (text, _) = with_line(&cover("fanuc-lathe"), "(TOOLSET)", |line| line.replace("D0.", "D4."));
    let imported = read("fanuc-lathe", text);
    assert!(imported.notes[0].message.to_string().contains("The call's sizes are used"));
    assert!(text_on(target("fanuc-lathe"), &imported.project).contains("A1. B1. C1. D4. E0.8"));
}

#[test]
fn other_m_codes_are_reported() {
    let (text, line) = with_line(&cover("siemens-lathe"), "MCODES", |line| line.replace("(8,", "(7,"));
    let notes = read("siemens-lathe", text).notes;
    assert!(
        notes.len() == 1
            && notes[0].line == line
            && notes[0].message.to_string().contains("coolant_on 7 (8).")
    );
}

#[test]
fn a_program_without_its_comments_changes_nothing_in_its_project() {
    for name in ["cover", "nipple"] {
        let mut project = example(name);
        project.transitions[3].disabled = true;
        let text = text_on(target("fanuc-lathe"), &project);
        let bare: String =
            text.lines().map(|line| line.split('(').next().unwrap().to_owned() + "\n").collect();
        let imported = read("fanuc-lathe", bare);
        assert_eq!(imported.notes.len(), 2, "{:?}", imported.notes);
        assert_eq!(target("fanuc-lathe").faults(&imported.project), []);
        let over = imported.over(catalogue(), &project);
        assert_eq!((over.notes, over.project), (vec![], project));
    }
}

#[test]
fn a_setup_changed_above_its_repeats_holds_only_until_the_first_of_them() {
    let project = example("cover");
    let text = text_on(target("siemens-lathe"), &project);
    let first_only = read("siemens-lathe", text.replacen("(0, 2000,", "(0, 1800,", 1));
    let limits = first_only.project.transitions.iter().filter_map(|one| one.fields.get("max_rpm"));
    assert_eq!(limits.map(FieldValue::to_string).collect::<Vec<_>>(), ["1800", "2000"]);
    assert_eq!(first_only.notes.len(), 1);
    assert_eq!(
        listed(&project, &read("siemens-lathe", text.replace("(0, 2000,", "(0, 1800,")).project).len(),
        1
    );
}

#[test]
fn an_argument_m30_and_a_second_spindle_do_not_end_the_program() {
    for word in ["M30.", "M2.", "M30"] {
        let (text, _) =
            with_line(&cover("fanuc-lathe").replace(". ", " "), "(CIRCUMF", |line| line.replace("M60", word));
        assert_eq!(changes("fanuc-lathe", &text).len(), 1, "{word}");
    }
    let (text, _) = with_line(&cover("siemens-lathe"), "PARTOFF", |line| format!("M2=5\n{line}"));
    assert_eq!(changes("siemens-lathe", &text).len(), 1);
}

#[test]
fn a_stop_with_a_remark_goes_to_any_control() {
    for (machine, stop) in CONTROLS.into_iter().zip(["M1 (CHECK)", "M1 ; CHECK", "M1 // CHECK", "M1 ;CHECK"])
    {
        let (text, _) = with_line(&cover(machine), "PARTOFF", |line| format!("{line}\n{stop}"));
        let project = read(machine, text).project;
        let last = project.transitions.last().unwrap();
        assert_eq!((last.cycle.as_str(), last.comment.as_str()), ("OPTIONALSTOP", "CHECK"), "{machine}");
        assert!(CONTROLS.iter().all(|other| target(other).faults(&project).is_empty()));
    }
}

#[test]
fn a_difference_shows_every_line_that_was_added() {
    let (text, _) = with_line(&cover("fanuc-lathe"), "PARTOFF", |line| format!("{line}\nM51\nG91 X50."));
    let changes = changes("fanuc-lathe", &text);
    assert!(changes[0].ends_with("M51\nG91 X50."), "{changes:?}");
}

#[test]
fn changes_from_a_program_that_does_not_name_its_units_come_with_a_warning() {
    let text = cover("fanuc-lathe").replace(" B2000. ", " B1500. ");
    // The first release wrote no GALLERY.
    let calls = text.lines().filter(|line| !line.contains("(GALLERY)"));
    let bare: String = calls.map(|line| line.split('(').next().unwrap().to_owned() + "\n").collect();
    let notes = read("fanuc-lathe", bare).over(catalogue(), &example("cover")).notes;
    assert!(notes.len() == 1 && notes[0].message.to_string().contains("numbers are read as"), "{notes:?}");
}

#[test]
fn a_contour_or_list_outlives_a_restart_point_that_stays_as_transitions() {
    let mut late_tool = example("cradle");
    // The contour and the list each come before their tool.
    for cycle in ["MILLCONTOUR", "POSITIONS"] {
        let at = late_tool.transitions.iter().position(|one| one.cycle == cycle).unwrap();
        late_tool.transitions.swap(at - 1, at);
    }
    for (machine, project) in [("siemens-lathe", example("handle")), ("siemens-mill", late_tool)] {
        let text = text_on(target(machine), &project);
        let call = format!("WORKSET(0, {},", project.transitions[0].fields["max_rpm"]);
        let places: Vec<usize> = text.match_indices(&call).map(|(at, _)| at).collect();
        assert_eq!(places.len(), 3);
        for at in places {
            let changed = format!("{}{}", &text[..at], text[at..].replacen(&call, "WORKSET(0, 9999,", 1));
            let imported = read(machine, &changed);
            assert!(imported.notes.iter().all(|note| !note.is_error), "{:?}", imported.notes);
            let built = target(machine).build(&imported.project);
            assert_eq!(built.faults, [], "{changed}");
            support::agreement::compare_cuts(&target(machine).run(&changed).moves, &built.run.moves, 1e-6)
                .unwrap();
        }
    }
}
