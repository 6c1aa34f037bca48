//! The turret list, a cut's own feed and speed, and links, on their way to the control and back.

use cyclewright::internals::*;

use crate::support::{catalogue, example, target};
use crate::{CONTROLS, listed, read, text_on, with_line};

/// The example shaft. Its rougher has four cuts, at 2 to 5.
fn shaft_with(edits: &[(usize, &str, f64)]) -> Project {
    let mut shaft = example("shaft");
    edits
        .iter()
        .for_each(|(index, key, value)| shaft.transitions[*index].set(key, FieldValue::Number(*value)));
    shaft.recompute();
    shaft
}

fn feeds(machine: &str, project: &Project) -> Vec<f64> {
    let built = target(machine).build(project);
    let cuts = (0..project.transitions.len()).filter(|at| project.transitions[*at].cycle == "STOCKREMOVAL");
    let feed = |index| {
        let mut own = built.run.moves.iter().filter(|one| built.transition_at(one.line) == Some(index));
        own.find_map(|one| if let Motion::FeedPerRev(feed) = one.motion { Some(feed) } else { None }).unwrap()
    };
    cuts.take(4).map(feed).collect()
}

#[test]
fn a_cut_s_own_feed_comes_back_and_the_program_is_built_again_the_same() {
    for (own, wanted) in [(2, [0.12, 0.25, 0.25, 0.25]), (4, [0.25, 0.25, 0.12, 0.25])] {
        let shaft = shaft_with(&[(own, "cutting.feed_per_rev", 0.12), (5, "cutting.rpm", 900.0)]);
        for machine in CONTROLS {
            let text = text_on(target(machine), &shaft);
            let back = read(machine, &text);
            assert_eq!(
                (feeds(machine, &shaft), text_on(target(machine), &back.project)),
                (wanted.to_vec(), text)
            );
            assert_eq!(back.project.transitions.len(), shaft.transitions.len());
            assert_eq!(back.over(catalogue(), &shaft).project, shaft, "{machine}");
        }
    }
}

#[test]
fn a_feed_changed_at_the_control_goes_to_just_the_cuts_that_ran_at_that_line() {
    let shaft = shaft_with(&[(4, "cutting.feed_per_rev", 0.12)]);
    let text = text_on(target("fanuc-lathe"), &shaft);
    for (sought, wanted) in [("F0.25", [0.3, 0.3, 0.12, 0.25]), ("F0.12", [0.25, 0.25, 0.3, 0.25])] {
        let (changed, _) = with_line(&text, sought, |line| line.replace(sought, "F0.3"));
        let compared = read("fanuc-lathe", &changed).compared(catalogue(), &shaft, false);
        let merged = merge(catalogue(), &shaft, &compared.differences);
        assert_eq!(feeds("fanuc-lathe", &merged), wanted, "{:?}", listed(&shaft, &merged));
    }
}

#[test]
fn a_size_changed_at_the_control_ends_its_link_and_those_that_would_move_with_it() {
    let mut shaft = shaft_with(&[(5, "end.length", -24.0)]);
    shaft.transitions[5].id = Some(1);
    shaft.transitions[7].links.insert("length".to_owned(), Link::Operation(1));
    let text = text_on(target("siemens-lathe"), &shaft);
    assert_eq!(read("siemens-lathe", &text).over(catalogue(), &shaft).project, shaft);

    let (changed, _) = with_line(&text, "4.3, -24, 4.3, -24", |line| line.replace("-24", "-25"));
    let compared = read("siemens-lathe", &changed).compared(catalogue(), &shaft, false);
    assert!(compared.differences[0].new.to_string().ends_with("which ends its link"));
    let merged = Project::from_json(&merge(catalogue(), &shaft, &compared.differences).to_json()).unwrap();
    assert_eq!(text_on(target("siemens-lathe"), &merged).matches("4.3, -25, 4.3, -25").count(), 1);
    assert!(!merged.transitions[5].is_linked("length") && !merged.transitions[7].is_linked("length"));
}

#[test]
fn a_tool_that_format_1_typed_twice_becomes_one_and_its_cuts_keep_their_feeds() {
    let mut flat = example("shaft");
    let mut again = flat.transitions[1].clone();
    again.fields["feed_per_rev"] = FieldValue::Number(0.15);
    flat.transitions.insert(4, again);
    flat.transitions.iter_mut().for_each(|one| one.tool = None);
    let mut file = serde_json::to_value(&flat).unwrap();
    file["format"] = 1.into();

    let opened = Project::from_json(&file.to_string()).unwrap();
    assert_eq!(
        (opened.calls_of_tool(1), feeds("fanuc-lathe", &opened)),
        (vec![1, 4], vec![0.25, 0.25, 0.15, 0.15])
    );
    let text = text_on(target("fanuc-lathe"), &flat);
    assert_eq!(text_on(target("fanuc-lathe"), &opened), text);
    assert_eq!(read("fanuc-lathe", &text).over(catalogue(), &opened).project, opened);
}

#[test]
fn a_file_keeps_a_tool_that_nothing_calls_and_refuses_a_call_of_one_that_it_lacks() {
    let mut file: serde_json::Value = example("shaft").to_json().parse().unwrap();
    file["transitions"].as_array_mut().unwrap().truncate(6);
    let saved: serde_json::Value = Project::from_json(&file.to_string()).unwrap().to_json().parse().unwrap();
    assert_eq!(saved, file);
    file["tools"].as_array_mut().unwrap().remove(0);
    assert!(
        Project::from_json(&file.to_string()).unwrap_err().to_string().contains("Operation 2 names the tool")
    );
}
