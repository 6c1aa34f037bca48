use super::*;

/// From Ø50 x 123: Ø25 x 30, Ø35 x 40 and a collar of Ø48, and then turned round.
fn shaft() -> Part {
    let part = lathe("holding=chuck").blank(Blank::Bar { diameter: 50.0, length: 123.0, face_z: 0.0 });
    let steps = [step(0, 50.0, 1.0, -82.0), step(0, 48.0, 6.5, -70.0), step(0, 35.0, 5.0, -30.0)];
    again(part.tool("shape=turning_tool").calls(&steps.join("\n")), "stock=turned_round")
}

#[test]
fn a_shaft_that_is_turned_round_is_gripped_on_a_seat_and_turned_with_the_tailstock() {
    let centred = shaft().tool("shape=drill diameter=6.7 point_angle=60");
    let supported = again(centred.calls("CENTERDRILLING(0, 1, 10, 1, 0, 0, 0, -5)"), "tailstock=on");
    let steps = [step(0, 50.0, 10.0, -43.0), step(0, 30.0, 3.0, -20.0)];
    let part = supported.tool("shape=turning_tool tip_angle=80 entering_angle=95").calls(&steps.join("\n"));
    assert_eq!(kinds(&part), []);
    let held = figures(&part);
    assert!(held.kind == HoldingKind::Chuck && held.has_tailstock && held.grip >= 10.0, "{held:?}");
    assert!((held.gripped - 35.0).abs() < 0.7, "{held:?}");
}

#[test]
fn a_flipped_plate_is_gripped_on_its_finished_sides_under_what_the_vice_held_before() {
    let blank = Blank::Block {
        length: 125.0,
        width: 85.0,
        height: 25.0,
        corner_x: -62.5,
        corner_y: -42.5,
        face_z: 1.0,
    };
    let cuts = "ONEPOINT(0, 0)\nFACEMILLING(0, 0, 1, 1, 15, 1, 0, 1, -1, 125, 85, 0)
        RECTANGLESPIGOT(0, 0, 1, 10, 10.5, 0, 0, 0, -20.5, 120, 80, 8, 0, 125, 85)";
    let first = mill("holding=vice").blank(blank).end_mill(20.0).calls(cuts);
    let flipped = again(first, "stock=flipped_x zero_distance=20 safe_plane_z=8").end_mill(20.0);
    let report =
        flipped.calls("ONEPOINT(0, 0)\nFACEMILLING(0, 0, 1, 1, 15, 4, 0, 4, -4, 125, 85, 0)").report();
    assert!(
        report.findings.iter().all(|finding| finding.kind != FindingKind::Holding),
        "{:#?}",
        report.findings
    );
    let held = report.stock.holding.figures().unwrap();
    assert!((held.gripped - 80.0).abs() < 0.01 && (held.jaw_z + 20.0 - held.grip).abs() < 0.01, "{held:?}");
    assert!(held.kind == HoldingKind::Vice && held.grip >= 7.5, "{held:?}");
}
