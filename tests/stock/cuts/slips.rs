//! Slips that a setter makes, each of which once passed the check.

use super::*;
use FindingKind::*;

fn kinds_of(part: &Part) -> Vec<FindingKind> {
    check(part.target, &part.project, &part.built()).findings.iter().map(|finding| finding.kind).collect()
}

fn lines(mut part: Part, text: &str) -> Part {
    part.project.transitions.push(Transition::literal(Dialect::Fanuc, Units::Mm, text));
    part
}

fn leaked(target: Target) -> &'static Target {
    Box::leak(Box::new(target))
}

fn in_chuck(holding: &str) -> Part {
    let mut part = Part::on("fanuc-lathe").blank(Blank::Bar { diameter: 40.0, length: 100.0, face_z: 0.0 });
    part.project.transitions.clear();
    part.then("WORKSET", &format!("max_rpm=2000 safe_plane_x=90 holding=chuck {holding}"))
}

fn turned(part: Part, diameter: f64, length: f64) -> Part {
    part.tool("shape=turning_tool").calls(&step(0, diameter, 2.0, -length))
}

#[test]
fn plain_g_code_stops_the_spindle_that_it_leaves() {
    let mut part = turned(in_chuck("stick_out=60"), 40.0, 10.0);
    part.target = leaked(
        Target::new(Catalogue::built_in(), Profile::named("fanuc-lathe-b").unwrap())
            .unwrap()
            .writing(Output::Moves),
    );
    let part = part
        .then("WORKSET", "work_offset=G59 safe_plane_z=-3 safe_plane_x=90")
        .tool("shape=turning_tool tool=5 offset=5");
    let text = part.built().text;
    let lines: Vec<&str> = text.lines().take_while(|line| *line != "M111").collect();
    assert!(text.contains("M111"), "{text}");
    assert!(
        lines.iter().rposition(|line| *line == "M5") > lines.iter().rposition(|line| line.ends_with("M3")),
        "{text}"
    );
}

#[test]
fn only_the_right_code_moves_the_tailstock() {
    let mut profile = serde_json::to_value(Profile::named("fanuc-lathe").unwrap()).unwrap();
    profile["tailstock"] = serde_json::json!({ "advance": 78, "retract": 79 });
    let target =
        leaked(Target::new(Catalogue::built_in(), serde_json::from_value(profile).unwrap()).unwrap());
    let after = |text: &str| {
        let centred = in_chuck("stick_out=60")
            .tool("shape=drill diameter=6 point_angle=60")
            .calls("CENTERDRILLING(0, 0, 9, 1, 0, 0, 0, -5)");
        let supported =
            lines(centred, text).then("WORKSET", "max_rpm=2000 safe_plane_x=90 holding=chuck tailstock=on");
        let part = Part { target, ..turned(supported, 40.0, 10.0) };
        let findings = check(target, &part.project, &part.built()).findings;
        findings
            .iter()
            .any(|finding| finding.kind == Holding && finding.message.to_string().contains("Send M78"))
    };
    assert!(!after("M78"));
    for text in ["M79", "(M78)", "M8", "G4 X1."] {
        assert!(after(text), "{text}");
    }
}

#[test]
fn coolant_lines_move_no_part() {
    let second = |text: &str| {
        let first = lines(turned(in_chuck("stick_out=60"), 40.0, 10.0), text);
        kinds_of(&turned(first.then("WORKSET", "max_rpm=2000 safe_plane_x=90 work_offset=G55"), 40.0, 10.0))
    };
    assert!(second("M8").contains(&NotMoved) && !second("M68").contains(&NotMoved));
}

#[test]
fn threads_per_inch_are_no_pitch_and_a_far_off_height_is_no_thread() {
    let thread = |fields: &str| {
        let tool = in_chuck("stick_out=60").tool("shape=threading_tool speed_unit=rpm rpm=50");
        kinds_of(&tool.then("THREADING", &format!("start_x=40 start_z=2 length=-14 {fields}")))
    };
    assert!(thread("pitch=16 height=0.92").contains(&ThreadForm));
    assert!(thread("pitch=1.5 height=0.092").contains(&WrongSize));
    assert_eq!(thread("pitch=1.5 height=0.92"), []);
}

#[test]
fn a_long_drill_that_only_stands_in_the_turret_swings_round_too() {
    let two_tools = || {
        let first = in_chuck("stick_out=60 frame=work change_point_x=30 change_point_z=100");
        turned(first, 40.0, 10.0).tool("shape=turning_tool tool=2 offset=2").calls(&step(0, 36.0, 2.0, -10.0))
    };
    let drill =
        lathe().tool("shape=drill diameter=20 reach=250 tool=8 offset=8").project.transitions.pop().unwrap();
    let machine = Target::new(Catalogue::built_in(), Profile::named("fanuc-lathe").unwrap()).unwrap();
    let target = leaked(machine.with_turret(vec![ListedTool::of("Long", &drill, Units::Mm)]));
    assert!(!kinds_of(&two_tools()).contains(&ChangeCollision));
    assert!(kinds_of(&Part { target, ..two_tools() }).contains(&ChangeCollision));
}

#[test]
fn a_shank_cannot_be_wider_than_its_head() {
    let bar = |shank: f64| {
        kinds_of(&in_chuck("").tool(&format!("shape=boring_bar head_width=15 shank_diameter={shank}")))
    };
    assert!(bar(25.0).contains(&NoRoom) && !bar(12.0).contains(&NoRoom));
}

#[test]
fn jaws_that_land_on_a_shoulder_say_so() {
    let gripped = |grip: f64| {
        let second = format!(
            "max_rpm=2000 safe_plane_x=90 work_offset=G55 stock=turned_round holding=chuck grip={grip}"
        );
        turned(turned(in_chuck("stick_out=60"), 40.0, 20.0).then("WORKSET", &second), 40.0, 10.0)
    };
    assert!(gripped(25.0).only(WeakHold).contains("shoulder of Ø40"));
    assert!(!kinds_of(&gripped(19.0)).contains(&WeakHold));
}
