use FindingKind::*;

use super::*;

#[test]
fn the_stock_sticks_out_as_far_as_the_cuts_need_but_keeps_a_real_grip() {
    let long = figures(&turned(lathe("holding=chuck"), 80.0));
    assert!((83.0..=86.0).contains(&long.stick_out), "{long:?}");
    assert_eq!((long.jaw_z, long.grip, long.gripped), (-long.stick_out, 100.0 - long.stick_out, 70.0));
    assert_eq!(kinds(&turned(lathe("holding=chuck"), 88.0)), []);
    hits(&turned(lathe("holding=chuck"), 95.0), "chuck");
    hits(&turned(lathe("holding=collet"), 100.0), "collet");
    let bar = Blank::Bar { diameter: 70.0, length: 1000.0, face_z: 0.0 };
    assert_eq!(figures(&turned(lathe("holding=chuck").blank(bar), 20.0)).stick_out, 70.0);
}

#[test]
fn a_given_stick_out_or_grip_puts_the_jaws_just_there() {
    for fields in ["holding=chuck stick_out=60", "holding=chuck grip=40"] {
        assert_eq!(kinds(&turned(lathe(fields), 59.5)), []);
        let place = hits(&turned(lathe(fields), 60.5), "chuck").place;
        assert!((-60.5..=-60.0).contains(&place.z) && place.x >= 35.0, "{place}");
    }
}

#[test]
fn a_rapid_meets_the_jaws_above_the_bar_and_clears_lower_ones() {
    let rapid = |fields: &str| moved(moved(turned(lathe(fields), 20.0), "axes=X x=110"), "axes=Z z=-60");
    hits(&rapid("holding=chuck stick_out=50 jaw_height=21"), "chuck");
    assert_eq!(kinds(&rapid("holding=chuck stick_out=50 jaw_height=19")), []);
    hits(&rapid("holding=chuck stick_out=50 jaw_height=19 jaw_length=9"), "chuck");
}

#[test]
fn a_drill_may_go_deep_between_the_jaws() {
    let part = lathe("holding=chuck stick_out=20").tool("shape=drill diameter=20 reach=150");
    assert_eq!(kinds(&part.calls("CENTERDRILLING(0, 1, 10, 1, 0, 0, 0, -108)")), []);
}

#[test]
fn jaws_in_the_bore_free_the_outside_and_stand_in_a_boring_bar_s_way() {
    let tube = || Blank::Tube { diameter: 70.0, bore: 40.0, length: 40.0, face_z: 0.0 };
    let inside = || lathe("holding=chuck jaws=bore grip=10 safe_plane_x_inside=36").blank(tube());
    assert_eq!(kinds(&turned(inside(), 41.0)), []);
    assert_eq!((figures(&inside()).gripped, figures(&inside()).jaw_z), (40.0, -30.0));
    let bored = |length| inside().tool("shape=boring_bar reach=60").calls(&step(1, 40.0, 1.0, length));
    assert_eq!(kinds(&bored(-28.0)), []);
    hits(&bored(-35.0), "chuck");
    hits(&lathe("holding=chuck jaws=bore"), "no bore");
}

#[test]
fn a_live_tool_meets_the_jaws_at_any_angle() {
    let axial = |x: f64| {
        let part =
            lathe("holding=chuck stick_out=20").tool("shape=drill work=milling diameter=10 speed_unit=rpm");
        part.calls(&format!("ONEPOINT(0, {x})\nDEEPHOLEDRILLING(3, 0, 0, 5, 1, 0, 0, -30)"))
    };
    assert_eq!(kinds(&axial(29.5)), []);
    hits(&axial(30.5), "chuck");
    let radial = |z: f64| {
        let part =
            lathe("holding=chuck stick_out=60").tool("shape=drill work=milling diameter=10 speed_unit=rpm");
        part.calls(&format!("ONEPOINT({z}, 0)\nDEEPHOLEDRILLING(4, 0, 1, 5, 0.5, 0, 70, -20)"))
    };
    assert_eq!(kinds(&radial(-25.0)), []);
    // The drill itself passes, but its holder does not.
    hits(&radial(-54.5), "holder");
}

#[test]
fn a_holding_that_is_only_assumed_grips_little_and_gives_a_warning() {
    assert_eq!(kinds(&turned(lathe(""), 96.0)), []);
    assert_eq!(kinds(&turned(lathe(""), 100.0)), [AssumedHolding]);
    assert!(!AssumedHolding.is_error() && figures(&lathe("")).is_assumed);
}

#[test]
fn a_cut_far_past_the_end_of_the_bar_is_an_error_whatever_the_holding() {
    for fields in ["", "holding=chuck"] {
        assert!(turned(lathe(fields), 200.0).finds(PastBlank).contains("100 past"));
    }
    // The point is 6 long.
    let through = |depth: f64| {
        let part = lathe("").tool("shape=drill diameter=20 reach=150");
        kinds(&part.calls(&format!("CENTERDRILLING(0, 1, 10, 1, 0, 0, 0, -{depth})")))
    };
    assert_eq!((through(110.5), through(111.5)), (vec![], vec![PastBlank]));
}

#[test]
fn an_rpm_limit_that_is_too_high_for_the_stock_gives_one_that_suits_it() {
    let disc =
        |diameter, fields: &str| lathe(fields).blank(Blank::Bar { diameter, length: 100.0, face_z: 0.0 });
    assert!(disc(300.0, "max_rpm=3000").finds(ChuckRpm).contains("to 600"));
    assert_eq!(kinds(&disc(300.0, "max_rpm=600")), []);
    // This spindle stops at 4500.
    assert_eq!(kinds(&disc(60.0, "max_rpm=9000")), []);
    assert_eq!(kinds(&mill("max_rpm=20000")), []);
}

#[test]
fn a_holding_that_holds_nothing_or_does_not_suit_the_machine_says_so() {
    for fields in ["stick_out=100", "stick_out=9999", "grip=120", "stick_out=80 grip=30"] {
        let part = lathe(&format!("holding=chuck {fields}"));
        assert_eq!(hits(&turned(part, 10.0), "only 100").transition, 0);
    }
    assert_eq!(kinds(&lathe("holding=chuck stick_out=80 grip=20")), []);
    hits(&lathe("holding=vice"), "A lathe needs");
    hits(&mill("holding=chuck"), "a block needs");
    hits(&mill("tailstock=on"), "main spindle");
}

#[test]
fn a_later_workset_in_the_same_clamping_keeps_the_holding() {
    let second = |fields| again(turned(lathe("holding=chuck stick_out=50"), 10.0), fields);
    for fields in ["", "holding=chuck", "holding=chuck jaw_height=10"] {
        hits(&turned(second(fields), 55.0), "chuck");
    }
    assert_eq!(kinds(&turned(second("holding=chuck stick_out=60"), 55.0)), []);
    // The first one already allows for the cuts of the second.
    assert_eq!(kinds(&turned(again(turned(lathe("holding=chuck"), 10.0), ""), 85.0)), []);
}

#[test]
fn the_sub_spindle_s_chuck_is_on_the_other_side() {
    let back = |length: f64, fields: &str| {
        let part = held(Part::on("siemens-lathe"), "holding=chuck").tool("shape=blade");
        let part = part.calls("PARTOFF(70, -30, 0, -1, 0, 0, 0, 8, 500, 0.05)");
        let part = held(part.calls("WORKSET(5, 2000, 75, 8, 60, -2, 1, 150, 0, -100)"), fields);
        turned(part, -length)
    };
    assert_eq!(kinds(&back(20.0, "")), []);
    hits(&back(29.0, ""), "chuck");
    let given = figures(&back(10.0, "holding=collet stick_out=12"));
    assert!((given.jaw_z - 12.0).abs() < 1e-3 && (given.grip - 18.0).abs() < 1e-3, "{given:?}");
    assert!(kinds(&back(50.0, "")).contains(&PastBlank));
}

#[test]
fn an_inch_project_is_held_just_as_its_metric_twin() {
    for (length, expected) in [(59.0, vec![]), (61.0, vec![Holding])] {
        let mut part = turned(lathe("holding=chuck stick_out=60"), length);
        part.project = part.project.converted(part.target.catalogue(), Units::Inch);
        assert_eq!(kinds(&part), expected);
        assert!((figures(&part).stick_out - 60.0).abs() < 0.01);
    }
}

#[test]
fn only_the_stock_in_the_jaws_is_held() {
    let holding = lathe("holding=chuck stick_out=60").report().stock.holding;
    let holds = |x, z| holding.holds([x, 0.0, z].into());
    assert_eq!([holds(35.0, -70.0), holds(35.0, -50.0), holds(5.0, -70.0)], [true, false, false]);
}
