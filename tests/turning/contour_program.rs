//! A turned contour in the program: what the operator can change, and what is refused.

use cyclewright::internals::*;

use crate::contour_job::{CUT, Job, To, lathes, line};
use crate::convex::point;
use crate::drawing::Corner;
use crate::shop::MAIN;
use crate::support::{self, agreement::compare_cuts, alarm_of, catalogue};

/// A cylinder of `diameter` between a rounded and a chamfered shoulder, roughed and finished.
fn stepped(diameter: f64) -> Project {
    let height = diameter / 2.0 - 30.0;
    let elements = [
        To::Line(point(11.0, -16.0), Corner::Radius(1.0)),
        To::Line(point(11.0, height), Corner::Chamfer(1.5)),
        To::Line(point(33.0, height), Corner::Radius(2.0)),
        line(33.0, -3.0),
        To::Arc(point(37.0, -1.0), -7.0),
    ];
    let mut project = Job { allowances: [0.1, 0.3], ..Job::of(point(0.0, -16.0), &elements) }.project();
    let finish = Job { is_finish: true, ..Job::of(point(0.0, -16.0), &elements) }.project();
    project.transitions.push(finish.transitions[CUT].clone());
    project
}

/// The program with the one place that has `old` changed.
fn edited(lathe: &Target, project: &Project, old: &str, new: &str) -> Run {
    let text = support::program_of(lathe, project);
    let text: String = text.split_inclusive('\n').filter(|line| !line.contains("*-")).collect();
    assert_eq!(text.matches(old).count(), 1, "{old} in\n{text}");
    lathe.run(&text.replace(old, new))
}

#[test]
fn one_number_changed_at_the_control_moves_a_cylinder_with_its_corners_in_roughing_and_finishing() {
    for lathe in lathes(MAIN) {
        let run = edited(lathe, &stepped(41.25), "41.25", "37.75");
        assert_eq!(run.stop, None);
        compare_cuts(&run.moves, &lathe.build(&stepped(37.75)).run.moves, 1e-6).unwrap();
        let on = |diameter: f64| {
            let along = |one: &&Move| {
                one.is_cutting() && (one.from.x - one.to.x).abs() < 1e-6 && one.from.z - one.to.z > 15.0
            };
            run.moves.iter().filter(along).filter(|one| (2.0 * one.to.x - diameter).abs() < 1e-3).count()
        };
        assert_eq!([on(38.35), on(37.75), on(41.25)], [1, 1, 0]);
    }
}

#[test]
fn an_edit_that_cannot_be_cut_is_an_alarm_before_any_cut() {
    let edits = [
        ("41.25", "31.25", 34),
        ("41.25", "28.0", 48),
        ("41.25", "66.25", 47),
        ("-33", "-7", 46),
        ("-37", "-57", 49),
        ("-37", "-33", 46),
        ("-11", "11", 7),
    ];
    for lathe in lathes(MAIN) {
        for (old, new, alarm) in edits {
            let run = edited(lathe, &stepped(41.25), old, new);
            assert_eq!(alarm_of(&run), Some(alarm), "{old} to {new} on {}", lathe.profile().name);
            assert!(!run.moves.iter().any(Move::is_cutting));
        }
    }
}

#[test]
fn a_size_typed_into_a_line_that_keeps_it_or_a_corner_before_an_arc_is_an_alarm() {
    let (lathe, project) = (support::target("siemens-lathe"), stepped(41.25));
    assert_eq!(alarm_of(&edited(lathe, &project, "(1, 0, -33", "(1, 40, -33")), Some(52));
    assert_eq!(alarm_of(&edited(lathe, &project, "(2, 54, 0, 0, 0)", "(2, 54, 0, 0, 1)")), Some(50));
}

fn fault_of(job: &Job, change: impl Fn(&mut Project)) -> (Option<String>, Option<u16>) {
    let mut project = job.project();
    change(&mut project);
    let fault = support::target("fanuc-lathe").faults(&project).into_iter().next().expect("a fault");
    assert_eq!(fault.transition, Some(CUT));
    (fault.field, fault.alarm)
}

#[test]
fn the_editor_refuses_an_undercut_a_contour_outside_the_stock_and_angles_that_the_insert_lacks() {
    let field = |name: &str| Some(name.to_owned());
    let hooked = Job::of(point(0.0, -9.0), &[line(20.0, -9.0), line(18.0, -4.0), line(30.0, -4.0)]);
    assert_eq!(fault_of(&hooked, |_| ()), (field("side"), Some(46)));
    let humped = Job::of(point(0.0, -9.0), &[line(20.0, 1.0), line(30.0, -4.0)]);
    assert_eq!(fault_of(&humped, |_| ()), (field("start_x"), Some(47)));
    let plain = Job::of(point(0.0, -9.0), &[line(20.0, -9.0)]);
    let set = |name: &'static str, angle| {
        move |project: &mut Project| project.transitions[CUT].fields[name] = FieldValue::Number(angle)
    };
    assert_eq!(fault_of(&plain, set("tip_angle", 35.0)), (field("tip_angle"), None));
    assert_eq!(fault_of(&plain, set("entering_angle", 95.0)), (field("entering_angle"), None));
    assert_eq!(fault_of(&plain, set("tip_angle", 90.0)), (field("entering_angle"), Some(51)));
}

/// Both ends of its arc are broken.
fn with_corners_beside_an_arc() -> Project {
    let elements = [line(10.0, -12.0), To::Arc(point(18.0, -4.0), -20.0), line(30.0, -4.0)];
    let mut project = Job::of(point(0.0, -12.0), &elements).project();
    let FieldValue::Rows(rows) = &mut project.transitions[1].fields["outline"] else { panic!("no rows") };
    rows[1].insert("round".to_owned(), FieldValue::Number(3.0));
    rows[2].insert("chamfer".to_owned(), FieldValue::Number(1.0));
    project
}

#[test]
fn a_corner_beside_an_arc_is_an_element_of_its_own() {
    let (lathe, project) = (support::target("siemens-lathe"), with_corners_beside_an_arc());
    let built = lathe.build(&project);
    assert_eq!(built.faults, []);
    assert_eq!(["TURNLINE", "TURNARC"].map(|name| built.text.matches(name).count()), [3, 2]);
    assert_eq!(check(lathe, &project, &built).findings, []);
}

#[test]
fn a_contour_comes_back_through_import() {
    for lathe in lathes(MAIN) {
        for project in [stepped(41.25), with_corners_beside_an_arc()] {
            let text = support::program_of(lathe, &project);
            let imported = import(text.as_bytes(), catalogue(), lathe.profile(), None).unwrap();
            assert_eq!(lathe.build(&imported.project).text, text);
        }
    }
}

#[test]
fn the_handle_checks_clean_on_every_lathe() {
    let project = support::example("handle");
    for lathe in lathes(MAIN) {
        let built = lathe.build(&project);
        assert_eq!(built.faults, []);
        assert_eq!(check(lathe, &project, &built).findings, [], "on {}", lathe.profile().name);
    }
}

#[test]
#[ignore = "needs rs274"]
fn rs274_turns_a_contour_alike_on_every_side() {
    let elements = [line(6.0, -5.0), line(14.0, -8.0), To::Arc(point(20.0, -3.0), 8.0), line(24.0, -3.0)];
    for (side, inch) in [("outside", false), ("inside", false), ("face", false), ("outside", true)] {
        let shop = crate::shop::Shop { inch, sub_spindle: false };
        let job = Job { side, shop, drawn_backwards: side == "face", ..Job::of(point(0.0, -5.0), &elements) };
        let linuxcnc = lathes(shop).pop().unwrap();
        support::assert_rs274_agrees(linuxcnc, &support::program_of(linuxcnc, &job.project()));
    }
    let linuxcnc = support::target("linuxcnc-lathe");
    support::assert_rs274_agrees(linuxcnc, &support::program_of(linuxcnc, &stepped(41.25)));
}

#[test]
fn import_blames_the_line_that_the_control_stops_at() {
    let lathe = support::target("siemens-lathe");
    let text = lathe.build(&stepped(41.25)).text.replace("(1, 0, -33", "(1, 40, -33");
    let notes = import(text.as_bytes(), catalogue(), lathe.profile(), None).unwrap().notes;
    let line = text.lines().position(|line| line.contains("(1, 40, -33")).unwrap() as u32 + 1;
    assert_eq!(notes.iter().map(|note| note.line).collect::<Vec<_>>(), [line]);
    assert!(notes[0].message.to_string().contains("keeps that size"));
}

#[test]
fn a_wrong_side_or_feed_direction_is_a_fault_at_its_field_on_either_spindle() {
    for sub_spindle in [false, true] {
        let shop = crate::shop::Shop { inch: false, sub_spindle };
        let job = Job { shop, ..Job::of(point(0.0, -9.0), &[line(20.0, -9.0), line(20.0, 0.0)]) };
        for (field, word) in [("side", "inside"), ("towards", "free_end")] {
            let mut project = job.project();
            project.transitions[CUT].fields[field] = FieldValue::Word(word.to_owned());
            let fault = lathes(shop)[0].faults(&project).remove(0);
            assert_eq!((fault.field.as_deref(), fault.alarm), (Some(field), Some(47)));
        }
    }
}

#[test]
fn a_front_edge_that_would_cross_through_the_face_is_an_alarm_whose_cure_checks_clean() {
    let bore = Job::of(point(0.0, -10.0), &[line(20.0, -10.0), line(40.0, 0.0)]);
    let mut project = Job { side: "inside", angles: [55.0, 60.0], x0: 40.0, ..bore }.project();
    project.transitions[2].fields["head_width"] = FieldValue::Number(20.0);
    // An edge of 20 at 60 degrees leans 10 ahead.
    project.transitions[0].fields["safe_plane_z"] = FieldValue::Number(10.5);
    let mut near = project.clone();
    near.transitions[0].fields["safe_plane_z"] = FieldValue::Number(7.5);
    for lathe in lathes(MAIN) {
        assert!(lathe.faults(&near)[0].cause.to_string().ends_with("out to 10.5."));
        let run = edited(lathe, &project, "10.5", "7.5");
        assert_eq!((alarm_of(&run), run.moves.iter().any(Move::is_cutting)), (Some(7), false));
        let built = lathe.build(&project);
        assert_eq!((&built.faults, check(lathe, &project, &built).findings), (&vec![], vec![]));
    }
}

#[test]
fn a_shoulder_s_allowance_is_no_depth_of_cut_but_a_finish_without_roughing_is_too_deep() {
    let steps = [line(10.0, -15.0), line(10.0, -13.0), line(12.0, -13.0), line(12.0, 0.0)];
    for side in ["outside", "face"] {
        let job = Job { side, step: 1.5, x0: 80.0, ..Job::of(point(0.0, -15.0), &steps) };
        let mut project = Job { allowances: [0.1, 0.3], ..job.clone() }.project();
        project.transitions.push(Job { is_finish: true, ..job }.project().transitions[CUT].clone());
        let lathe = support::target("fanuc-lathe");
        let kinds = |project: &Project| -> Vec<_> {
            check(lathe, project, &lathe.build(project)).findings.iter().map(|one| one.kind).collect()
        };
        assert_eq!(kinds(&project), []);
        // Roughing that leaves 1.8 on the steps.
        project.transitions[CUT].fields[if side == "face" { "allowance_z" } else { "allowance_x" }] =
            FieldValue::Number(1.8);
        assert_eq!(kinds(&project), [FindingKind::TooDeep]);
        project.transitions.remove(CUT);
        assert!(kinds(&project).contains(&FindingKind::TooDeep));
    }
}

#[test]
fn a_shank_that_meets_the_bore_from_a_recess_is_named() {
    let recess = [line(10.0, -5.0), line(25.0, -11.0), line(70.0, -11.0), line(70.0, 0.0)];
    let findings = Job { side: "inside", x0: 30.0, ..Job::of(point(0.0, -5.0), &recess) }.findings();
    assert_eq!(findings.len(), 1, "{findings:#?}");
    assert!(findings[0].message.to_string().starts_with("The bar's shank hits the bore"));
}
