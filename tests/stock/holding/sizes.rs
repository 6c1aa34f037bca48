use super::*;
use crate::support;

fn first_holding(part: Part) -> String {
    let workset = first_workset(part.target.catalogue(), &part.project, part.target.profile()).unwrap();
    workset.fields["holding"].to_string().replace('"', "")
}

fn hint(part: &Part, name: &str) -> Option<f64> {
    let last = part.project.transitions.len() - 1;
    let sizes = usual_holding_sizes(part.target.catalogue(), part.target.profile(), &part.project, last);
    sizes.into_iter().find(|(own, _)| *own == name).map(|(_, size)| size)
}

#[test]
fn a_new_project_gets_a_chuck_a_vice_or_a_board_as_its_blank_asks() {
    let sheet =
        Blank::Block { length: 200.0, width: 90.0, height: 3.0, corner_x: 0.0, corner_y: 0.0, face_z: 0.0 };
    assert_eq!(first_holding(lathe("")), "chuck");
    assert_eq!(first_holding(mill("")), "vice");
    assert_eq!(first_holding(mill("").blank(sheet)), "spoil_board");
    assert_eq!(
        first_holding(mill("").blank(Blank::Bar { diameter: 50.0, length: 30.0, face_z: 0.0 })),
        "chuck"
    );
}

#[test]
fn every_example_clears_the_holding_that_a_new_project_gets() {
    for name in support::EXAMPLES {
        let project = support::example(name);
        let target = support::target(if project.blank.is_block() { "fanuc-mill" } else { "fanuc-lathe" });
        let holding = first_holding(Part { target, project: project.clone() });
        let part = held(Part { target, project }, &format!("holding={holding}"));
        assert_eq!(kinds(&part), [], "{name}");
        assert!(figures(&part).grip >= 5.0, "{name}: {:?}", figures(&part));
    }
}

#[test]
fn hints_are_the_sizes_that_the_check_uses_and_follow_the_blank() {
    let chuck = lathe("holding=chuck grip=15");
    assert_eq!((hint(&chuck, "stick_out"), figures(&chuck).stick_out), (Some(85.0), 85.0));
    assert_eq!(
        [hint(&chuck, "grip"), hint(&chuck, "jaw_width"), hint(&lathe("holding=chuck"), "stick_out")],
        [None; 3]
    );
    assert_eq!(hint(&chuck, "jaw_height"), Some(41.0));
    let mut thicker = chuck.blank(Blank::Bar { diameter: 100.0, length: 100.0, face_z: 0.0 });
    assert_eq!(hint(&thicker, "jaw_height"), Some(50.0));
    thicker.project = thicker.project.converted(thicker.target.catalogue(), Units::Inch);
    assert_eq!(hint(&thicker, "jaw_height"), Some(1.969));
    let clamped = mill("holding=table clamps=two");
    assert_eq!([hint(&clamped, "clamp_2_x"), hint(&clamped, "clamp_3_x")], [Some(67.0), None]);
    assert_eq!(hint(&again(lathe("holding=chuck jaw_height=12"), "holding=chuck"), "jaw_height"), Some(12.0));
}

#[test]
fn the_holding_travels_in_the_program_and_changes_no_call() {
    let part = turned(lathe("holding=chuck stick_out=60 jaw_height=12"), 10.0);
    let ends = |part: &Part| part.built().run.moves.iter().map(|one| one.to).collect::<Vec<_>>();
    assert_eq!(ends(&part), ends(&turned(lathe(""), 10.0)));
    assert!(part.built().text.to_lowercase().contains("stick"));
}

#[test]
fn extreme_sizes_give_findings_and_pictures_but_no_panic() {
    let lathe_fields =
        ["stick_out", "grip", "jaw_height", "jaw_length", "centre_diameter", "centre_length", "centre_body"];
    let lathes = lathe_fields.map(|field| ("fanuc-lathe", "holding=chuck tailstock=on", field));
    let vices = ["grip", "jaw_width", "parallel_height", "parallel_width"]
        .map(|field| ("fanuc-mill", "holding=vice", field));
    let boards = ["board_depth", "clamp_length", "clamp_height"]
        .map(|field| ("fanuc-mill", "holding=spoil_board clamps=four", field));
    for (machine, holding, field) in [&lathes[..], &vices, &boards].concat() {
        for size in [0.1, 5000.0] {
            let part = held(Part::on(machine), &format!("{holding} {field}={size}"));
            let part =
                if machine == "fanuc-mill" { drilled(part, [0.0, 0.0], 3.0) } else { turned(part, 3.0) };
            let report = part.report();
            assert!(
                report.findings.iter().all(|finding| finding.place.iter().all(|at| at.is_finite())),
                "{field}"
            );
            let camera = Camera::new(Projection::Zx, false, [40, 40]);
            assert!(PartModel::of(&report.stock, false).cut_open(&camera, &Style::DARK).is_some());
        }
    }
}
