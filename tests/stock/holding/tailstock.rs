use super::*;

const DRILLING: &str = "CENTERDRILLING(0, 1, 10, 1, 0, 0, 0, -5)";
const CENTRE_DRILL: &str = "shape=drill diameter=6.7 point_angle=60";

fn supported(fields: &str) -> Part {
    again(lathe("holding=chuck").tool(CENTRE_DRILL).calls(DRILLING), &format!("tailstock=on {fields}"))
}

#[test]
fn a_shaft_is_turned_beside_the_centre_but_not_down_to_it() {
    let end = |depth| supported("").tool("shape=turning_tool").calls(&step(0, 70.0, depth, -20.0));
    assert_eq!(kinds(&end(20.0)), []);
    assert!(figures(&end(20.0)).has_tailstock);
    hits(&end(33.0), "tailstock");
}

#[test]
fn a_drill_on_the_axis_hits_the_tailstock_until_a_workset_takes_it_back() {
    let drill = |part: Part| part.tool("shape=drill").calls("CENTERDRILLING(0, 1, 10, 1, 0, 0, 0, -20)");
    hits(&drill(supported("")), "tailstock");
    hits(&drill(again(supported(""), "")), "tailstock");
    assert_eq!(kinds(&drill(again(supported(""), "tailstock=off"))), []);
}

#[test]
fn the_centre_needs_a_hole_that_it_fits() {
    hits(&lathe("tailstock=on"), "no centre hole");
    let tube =
        |fields| lathe(fields).blank(Blank::Tube { diameter: 70.0, bore: 40.0, length: 99.0, face_z: 0.0 });
    assert_eq!(kinds(&tube("tailstock=on")), []);
    hits(&tube("tailstock=on centre_diameter=30"), "thinner than the hole");
    let live = lathe("").tool("shape=drill work=milling diameter=5 speed_unit=rpm");
    let live = live.calls("ONEPOINT(0, 0)\nDEEPHOLEDRILLING(3, 0, 0, 5, 1, 0, 0, -8)");
    assert_eq!(kinds(&again(live, "tailstock=on")), []);
}

#[test]
fn a_dogleg_rapid_meets_the_centre_s_body_where_the_straight_way_clears_it() {
    let approach = |fields| {
        let parked = moved(turned(supported(fields), 10.0), "axes=X x=150");
        moved(moved(parked, "axes=Z z=140"), "axes=XZ x=76 z=3")
    };
    assert_eq!(kinds(&approach("centre_body=70 centre_length=80")), []);
    let findings = approach("centre_body=90 centre_length=80").report().findings;
    let last = findings.iter().rfind(|finding| finding.kind == FindingKind::Holding).unwrap();
    assert!(last.message.to_string().contains("dogleg"), "{findings:#?}");
}

#[test]
fn a_part_may_be_grooved_but_not_parted_off_against_the_tailstock() {
    let cut_to = |part: Part, x: f64| {
        part.tool("shape=blade").calls(&format!("PARTOFF(70, -30, 0, {x}, 0, 0, 0, 30, 500, 0.05)"))
    };
    hits(&cut_to(supported(""), -1.0), "against the blade");
    assert_eq!(kinds(&cut_to(supported(""), 20.0)), []);
    assert_eq!(kinds(&cut_to(again(supported(""), "tailstock=off"), -1.0)), []);
}

#[test]
fn nc_lines_with_the_profile_s_m_codes_move_it_too() {
    let sending = |mut part: Part, code: &str| {
        let lines = serde_json::json!({ "cycle": "NCLINES", "fields": { "dialect": "fanuc", "unit": "mm", "text": code } });
        part.project.transitions.push(serde_json::from_value(lines).unwrap());
        part
    };
    let forward = || sending(lathe("holding=chuck").tool(CENTRE_DRILL).calls(DRILLING), "M78");
    let to_the_centre = |part: Part| part.tool("shape=turning_tool").calls(&step(0, 70.0, 33.0, -20.0));
    hits(&to_the_centre(forward()), "tailstock");
    hits(&to_the_centre(again(forward(), "")), "tailstock");
    assert_eq!(kinds(&to_the_centre(sending(forward(), "M79"))), []);
}
