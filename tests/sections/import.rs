use crate::support::{in_inches, target_for};
use crate::*;

pub fn read(target: &Target, text: &str) -> Imported {
    cyclewright::internals::import(text.as_bytes(), catalogue(), target.profile(), None).unwrap()
}

pub fn listed(old: &Project, new: &Project) -> Vec<String> {
    let line = |one: &Difference| format!("{}: {} -> {}", one.place(), one.old, one.new);
    differences(catalogue(), old, new).iter().map(line).collect()
}

/// As opening its file would leave it.
fn with_turret(mut project: Project) -> Project {
    project.gather_tools(&|_| false);
    project
}

#[track_caller]
pub fn assert_comes_back(target: &Target, project: &Project) {
    let project = &with_turret(project.clone());
    let built = target.draft(project);
    let imported = read(target, &built.text);
    assert_eq!((&built.faults, &imported.notes), (&vec![], &vec![]), "{}", built.text);
    assert_eq!(listed(project, &imported.project), [""; 0]);
    assert_eq!(target.draft(&imported.project).text, built.text);
    assert_eq!(&imported.over(catalogue(), project).project, project);
}

/// The import has an error, and cannot be built, over its project or not.
#[track_caller]
pub fn assert_in_doubt(target: &Target, project: &Project, text: &str) {
    let imported = read(target, text);
    for imported in [imported.clone(), imported.over(catalogue(), project)] {
        assert!(imported.notes.iter().any(|note| note.is_error), "{:?}\n{text}", imported.notes);
        assert_ne!(target.faults(&imported.project), [], "{text}");
    }
}

/// With comments, a second tool, and disabled copies of all that holds rows.
fn busy(target: &Target) -> Project {
    let mut project = pocketed(target);
    add(&mut project, target, "PATHMILLING", json!({}));
    add(&mut project, target, "DEEPHOLEDRILLING", json!({}));
    for (index, transition) in project.transitions.iter_mut().enumerate() {
        transition.comment = format!("Шаг {index}");
    }
    let copies: Vec<_> =
        project.transitions[1..6].iter().map(|one| Transition { disabled: true, ..one.clone() }).collect();
    project.transitions.splice(4..4, copies);
    project
}

#[test]
fn lists_contours_and_computed_sections_come_back_in_either_unit() {
    for control in CONTROLS {
        let project = busy(mill(control));
        assert_comes_back(mill(control), &project);
        assert_comes_back(&target_for(in_inches(&format!("{control}-mill"))), &project);
        let other = mill(if control == "fanuc" { "siemens" } else { "fanuc" });
        assert_eq!(listed(&project, &read(other, &mill(control).draft(&project).text).project), [""; 0]);
    }
}

#[test]
fn block_numbers_case_and_blanks_make_no_difference() {
    for target in CONTROLS.map(mill) {
        let project = pocketed(target);
        let text = built(target, &project).text;
        let changes: [fn(usize, &str) -> String; 4] = [
            |at, line| {
                format!(
                    "N{at}0 {}",
                    if line.contains("== T") { line.split_once(' ').unwrap().1 } else { line }
                )
            },
            |_, line| line.to_lowercase(),
            |_, line| format!("  {}\n", line.replace(' ', "  ")),
            |at, line| if line.starts_with('N') { line.to_owned() } else { format!("N{at} {line}") },
        ];
        for (form, change) in changes.into_iter().enumerate() {
            let changed = |(at, line): (usize, &str)| {
                (if at < 2 || line == "%" { line.to_owned() } else { change(at, line) }) + "\n"
            };
            let imported = read(target, &text.lines().enumerate().map(changed).collect::<String>());
            let found = (imported.notes, listed(&project, &imported.project));
            assert_eq!(found, (vec![], vec![]), "form {form} on {}", target.profile().name);
        }
    }
}

#[test]
fn a_changed_added_or_removed_position_is_one_difference_that_names_its_row() {
    for target in CONTROLS.map(mill) {
        let project = drilled(target, &HOLES);
        let text = built(target, &project).text;
        let added = with_line(&text, "17.5", |line| format!("{line}\n{}", line.replace("17.5", "7.5")));
        for (text, difference) in [
            (text.replace("17.5", "17.45"), "row 2: U-17.5 -> U-17.45"),
            (added, "row 3: none -> U-7.5 V11"),
            (without(&text, "3.25"), "row 3: U3.25 V-21 -> none"),
        ] {
            let imported = read(target, &text).over(catalogue(), &project);
            let expected = format!("operation 2 (List of positions), Positions, {difference}");
            assert_eq!((imported.notes, listed(&project, &imported.project)), (vec![], vec![expected]));
            // The remark above the list counts its positions.
            let code =
                |text: &str| text.lines().filter(|line| !line.contains("*-")).collect::<Vec<_>>().join("\n");
            assert_eq!(code(&built(target, &imported.project).text), code(&text));
        }
    }
}

#[test]
fn a_note_among_the_positions_is_kept() {
    let (target, project) = (mill("siemens"), drilled(mill("siemens"), &HOLES));
    let text = with_line(&built(target, &project).text, "17.5", |line| format!("{line} ; dowel"));
    let imported = read(target, &text);
    assert!(imported.notes.is_empty() && built(target, &imported.project).text.contains("dowel"));
}

#[test]
fn a_computed_section_that_was_edited_or_no_longer_fits_its_tool_is_in_doubt() {
    for target in CONTROLS.map(mill) {
        let project = pocketed(target);
        let text = built(target, &project).text;
        assert_in_doubt(target, &project, &with_line(&text, "PATHLINE", |_| String::new()));
        assert_in_doubt(target, &project, &with_line(&text, "PATHLINE", |line| format!("{line}\nM8")));
        assert_in_doubt(target, &project, &with_line(&text, "PATHLINE", |line| format!("/{line}")));
        let mut other = project.clone();
        other.transitions[4].fields["diameter"] = FieldValue::Number(9.99);
        let tool = built(target, &other).text.lines().find(|line| line.contains("9.99")).unwrap().to_owned();
        assert_in_doubt(target, &project, &with_line(&text, "TOOLSET", |_| tool.clone()));
    }
}

#[test]
fn a_depth_changed_in_a_driver_s_call_is_a_plain_difference() {
    let (target, project) = (mill("fanuc"), pocketed(mill("fanuc")));
    let mut deeper = project.clone();
    deeper.transitions[5].fields["depth"] = FieldValue::Number(-7.75);
    let call =
        built(target, &deeper).text.lines().find(|line| line.contains("(CONTOURPOCKET)")).unwrap().to_owned();
    let imported = read(target, &with_line(&built(target, &project).text, "CONTOURPOCKET", |_| call.clone()));
    assert_eq!((&imported.notes, listed(&deeper, &imported.project)), (&vec![], vec![]));
}

#[test]
fn without_comments_a_computed_section_is_in_doubt_unless_its_project_explains_it() {
    let (target, project) = (mill("siemens"), with_turret(pocketed(mill("siemens"))));
    let text = without(&built(target, &project).text, ";");
    let imported = read(target, &text);
    assert!(
        imported
            .notes
            .iter()
            .any(|note| note.is_error && note.message.to_string().contains("contour is missing"))
    );
    let over = imported.over(catalogue(), &project);
    assert_eq!((over.notes, over.project), (vec![], project.clone()));
    assert_in_doubt(target, &project, &with_line(&text, "PATHLINE", |_| String::new()));
}

#[test]
fn no_line_of_a_section_or_its_loops_can_be_lost_unnoticed() {
    for target in CONTROLS.map(mill) {
        let project = pocketed(target);
        let built = built(target, &project);
        let lines: Vec<&str> = built.text.lines().collect();
        let is_path = |line: &str| {
            ["PATHLINE", "PATHARC", "==", "*-"].iter().any(|name| line.to_uppercase().contains(name))
        };
        let places: Vec<usize> = (0..lines.len())
            .filter(|at| matches!(built.transitions.get(*at), Some(Some(1..=3 | 5))) && !is_path(lines[*at]))
            .collect();
        assert!(places.len() > 20);
        for at in places {
            let imported = read(target, &[&lines[..at], &lines[at + 1..]].concat().join("\n"));
            let is_noticed = imported.notes.iter().any(|note| note.is_error);
            let is_position = lines[at].to_uppercase().contains("LISTPOINT");
            let is_info = lines[at].contains('*') && !imported.notes.is_empty();
            assert!(
                is_noticed || is_info || is_position && listed(&project, &imported.project).len() == 1,
                "{}",
                lines[at]
            );
        }
    }
}

#[test]
fn a_cycle_added_by_hand_under_a_list_and_a_loop_on_an_older_list_are_in_doubt() {
    for target in CONTROLS.map(mill) {
        let mut project = drilled(target, &HOLES);
        let text = built(target, &project).text;
        let call = text.lines().find(|line| line.to_uppercase().contains("DEEPHOLE")).unwrap();
        assert_in_doubt(target, &project, &with_line(&text, "ENDCYCLE", |end| format!("{call}\n{end}")));

        project.transitions.insert(2, list(&HOLES[..1]));
        let text = built(target, &project).text;
        let runs = text.lines().rfind(|line| line.contains("90003")).unwrap();
        assert_in_doubt(
            target,
            &project,
            &with_line(&text, &runs.to_uppercase(), |line| line.replace("90003", "90001")),
        );
    }
}

/// The transitions, after one error and no other note, at the line that holds `edit`.
#[track_caller]
fn after_one_error(target: &Target, project: &Project, text: &str, edit: &str) -> Vec<Transition> {
    assert_in_doubt(target, project, text);
    let imported = read(target, text);
    let notes: Vec<_> =
        imported.notes.iter().map(|note| text.lines().nth(note.line as usize - 1).unwrap()).collect();
    assert!(notes.len() == 1 && notes[0].contains(edit), "{:?}\n{text}", imported.notes);
    imported.project.transitions
}

#[test]
fn a_slash_before_a_position_or_its_cycle_is_one_error_and_keeps_the_list() {
    for target in CONTROLS.map(mill) {
        let project = drilled(target, &HOLES);
        for sought in ["17.5", "DEEPHOLE"] {
            let text = with_line(&built(target, &project).text, sought, |line| format!("/{line}"));
            let mut read = project.clone();
            read.transitions = after_one_error(target, &project, &text, "/");
            read.transitions.iter_mut().for_each(|one| drop(one.fields.shift_remove("unread")));
            assert_eq!(listed(&project, &read), [""; 0]);
        }
    }
}

#[test]
fn a_stop_anywhere_in_a_list_or_its_loop_is_one_error_and_keeps_the_list() {
    for target in CONTROLS.map(mill) {
        let project = drilled(target, &HOLES);
        let built = built(target, &project);
        let lines: Vec<&str> = built.text.lines().collect();
        let is_within = |at: &usize| {
            matches!(built.transitions[at - 1..=*at], [Some(a @ (1 | 3)), Some(b)] if a == b)
                && !lines[at - 1].contains("*-")
        };
        let places: Vec<usize> = (1..built.transitions.len()).filter(is_within).collect();
        assert!(places.len() > 8);
        for (at, stop) in places.into_iter().zip(["M0", "M01", "M08"].into_iter().cycle()) {
            let text = [&lines[..at], &[stop], &lines[at..]].concat().join("\n");
            let mut read = project.clone();
            read.transitions = after_one_error(target, &project, &text, stop);
            read.transitions.retain(|one| !one.fields.contains_key("unread"));
            assert_eq!(listed(&project, &read), [""; 0], "{text}");
        }
    }
}
