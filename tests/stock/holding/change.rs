use FindingKind::ChangeCollision;

use super::*;

fn with_long_drill(fields: &str) -> Part {
    let part = turned(lathe(&format!("holding=chuck stick_out=60 {fields}")), 10.0);
    part.tool("shape=drill diameter=20 reach=120").calls("CENTERDRILLING(0, 1, 10, 1, 0, 0, 0, -20)")
}

#[test]
fn a_long_drill_swings_into_the_part_or_the_jaws_at_a_near_change_point() {
    for fields in ["change_point_x=80 change_point_z=100", "change_point_x=150 change_point_z=40"] {
        let findings = with_long_drill(fields).report().findings;
        let found = findings.iter().find(|finding| finding.kind == ChangeCollision).expect(fields);
        assert!(found.transition == 0 && found.message.to_string().contains("T2 reaches 120"), "{found:?}");
    }
}

#[test]
fn a_change_point_with_room_in_either_direction_is_silent() {
    let roomy =
        ["change_point_x=80 change_point_z=121", "change_point_x=150 change_point_z=100", "frame=travel_end"];
    for fields in roomy {
        assert_eq!(kinds(&with_long_drill(fields)), [], "{fields}");
    }
}

#[test]
fn on_a_mill_only_a_tool_that_is_longer_than_the_one_before_it_needs_more_room() {
    let pocket = "ONEPOINT(0, 0)\nCIRCULARPOCKET(0, 0, 1, 5, 2, 0, 0, 0, -2, 30)";
    let short_first = |fields| drilled(mill(fields).end_mill(12.0).calls(pocket), [30.0, 0.0], 5.0);
    assert_eq!(kinds(&short_first("change_point_z=45")), [ChangeCollision]);
    assert_eq!(kinds(&short_first("change_point_z=55")), []);
    assert_eq!(kinds(&short_first("change_point_z=45 change_point_x=150")), []);
    let long_first = drilled(mill("change_point_z=45"), [30.0, 0.0], 5.0).end_mill(12.0).calls(pocket);
    assert_eq!(kinds(&long_first), []);
}
