//! The load on the tool and on the spindle.

use super::*;

fn slot(diameter: f64, depth: f64, feed: f64) -> Part {
    mill().tool(&format!("shape=end_mill diameter={diameter} {GENTLE} feed_per_rev={feed} flutes=2")).then(
        "LONGITUDINALSLOT",
        &format!("length=96 width={diameter} stepover=1 depth=-{depth} stepdown={depth}"),
    )
}

#[test]
fn a_slot_is_usual_then_heavy_then_breaks_the_cutter_as_it_gets_deeper() {
    slot(4.0, 4.0, 0.056).clean();
    slot(4.0, 9.0, 0.056).only(FindingKind::HeavyCut);
    let message = slot(4.0, 18.0, 0.056).only(FindingKind::Overload);
    let [.., feed, depth, width, usual_feed, usual_depth] = numbers(&message)[..] else {
        panic!("{message}")
    };
    assert_eq!([feed, usual_feed], [0.028; 2]);
    assert!(depth > 15.0 && depth <= 18.0 && width > 3.0 && (2.0..2.7).contains(&usual_depth), "{message}");
}

#[test]
fn the_feed_counts_for_each_flute_and_aluminium_takes_more() {
    assert_has(&slot(6.0, 1.0, 0.3).only(FindingKind::HeavyCut), &["0.15 a tooth", "0.042 a tooth"]);
    slot(6.0, 1.0, 0.6).only(FindingKind::Overload);
    slot(6.0, 1.0, 0.3).made_of(Material::Aluminium).clean();
    let mut four = slot(6.0, 1.0, 0.3);
    four.project.transitions[1].fields.insert("flutes".into(), FieldValue::Number(4.0));
    four.clean();
}

#[test]
fn a_finish_may_take_a_deep_wall_since_it_takes_little_of_it() {
    let pocket = "length=24 width=16 corner_radius=4 depth=-18 stepdown=3";
    mill()
        .cutter(6.0)
        .then("RECTANGLEPOCKET", &format!("{pocket} wall_allowance=0.2"))
        .then("RECTANGLEPOCKET", &format!("{pocket} class=finish"))
        .clean();
}

#[test]
fn a_drill_s_feed_is_held_against_its_diameter_whichever_turns() {
    let live = |feed: f64| {
        mill()
            .tool(&format!("shape=drill diameter=5 {GENTLE} rpm=1000 feed_per_rev={feed}"))
            .then("DEEPHOLEDRILLING", "")
    };
    live(0.15).clean();
    assert_has(&live(0.8).only(FindingKind::Overload), &["0.8 a revolution", "About 0.1 "]);
    let fixed = |feed: f64| {
        lathe()
            .tool(&format!("shape=drill diameter=5 speed_unit=rpm feed_per_rev={feed}"))
            .then("CENTERDRILLING", "")
    };
    fixed(0.15).clean();
    fixed(0.4).only(FindingKind::HeavyCut);
}

fn turned(tool: &str, pass: f64) -> Part {
    let sizes = format!("step={pass} depth={pass} middle_depth={pass}");
    lathe()
        .tool(&format!("nose_radius=0.8 tip_angle=80 entering_angle=95 {tool}"))
        .then("STOCKREMOVAL", &sizes)
}

#[test]
fn an_insert_and_a_blade_have_a_most_for_feed_and_depth() {
    turned("feed_per_rev=0.4", 4.0).clean();
    assert_has(&turned("feed_per_rev=2 surface_speed=60", 1.0).only(FindingKind::Overload), &["feed of 2 "]);
    assert_has(&turned("feed_per_rev=0.1", 12.0).only(FindingKind::HeavyCut), &["A pass 1", "deep"]);
    let groove = |feed: f64| {
        lathe().tool(&format!("shape=blade width=2 nose_radius=0.2 feed_per_rev={feed}")).then("GROOVING", "")
    };
    groove(0.12).clean();
    groove(0.6).only(FindingKind::Overload);
}

#[test]
fn the_power_is_kienzle_s_and_is_checked_only_where_the_profile_gives_the_spindle_s() {
    let heavy = || turned("feed_per_rev=0.5 surface_speed=250", 6.0);
    // 6 x 0.5 mm at 1500 / 0.5^0.25 N/mm², and 250 m/min at the tip, which is 273 in the middle of the cut.
    let message = heavy().only(FindingKind::Power);
    assert!((numbers(&message)[0] - 24.4).abs() < 1.5 && message.contains("has 15."), "{message}");
    heavy().made_of(Material::Aluminium).clean();

    let (mut unknown, part) = (support::target("fanuc-lathe").profile().clone(), heavy());
    unknown.spindle.power_kw = 0.0;
    assert_eq!(unknown.key(), part.target.profile().key());
    assert!(!serde_json::to_string(&unknown.spindle).unwrap().contains("power"));
    let target = support::target_for(unknown);
    assert_eq!(check(&target, &part.project, &target.build(&part.project)).findings, []);
}

#[test]
fn a_live_tool_has_less_power_than_a_mill() {
    let slot = |part: Part| {
        part.blank(Blank::Bar { diameter: 36.0, length: 100.0, face_z: 0.0 })
            .tool(&format!("shape=end_mill diameter=20 flutes=4 {GENTLE} feed_per_rev=0.5"))
            .then("FACEMILLING", "length=36 width=18 stepover=18 depth=-8 stepdown=8")
    };
    slot(mill()).clean();
    // 20 x 8 mm at 1000 mm/min, in chips of 0.08 mm.
    let message = slot(Part::on("fanuc-lathe-b")).only(FindingKind::Power);
    assert!((numbers(&message)[0] - 7.5).abs() < 1.2 && message.contains("has 5.5."), "{message}");
}

#[test]
fn a_speed_that_burns_is_named_only_for_a_given_material() {
    let fast = || turned("feed_per_rev=0.1 surface_speed=250", 1.0);
    fast().clean();
    fast().made_of(Material::MildSteel).clean();
    assert_has(&fast().made_of(Material::Titanium).only(FindingKind::HeavyCut), &["About 50 "]);
}

#[test]
fn an_inch_project_gets_the_same_load_in_its_own_units() {
    let mut part = slot(6.35, 1.0, 0.635);
    part.project = part.project.converted(part.target.catalogue(), Units::Inch);
    assert_has(&part.only(FindingKind::Overload), &["0.0125 a tooth"]);
}

#[test]
fn no_suggested_value_is_a_heavy_cut() {
    let cuts = [
        ("fanuc-lathe", "nose_radius=1.2 tip_angle=35", "STOCKREMOVAL", ""),
        ("fanuc-lathe", "shape=blade width=1 nose_radius=0.1", "GROOVING", ""),
        ("fanuc-lathe", "shape=drill diameter=40", "CENTERDRILLING", ""),
        ("fanuc-lathe", "shape=threading_tool nose_radius=0.1", "THREADING", "pitch=3 height=1.84"),
        (
            "fanuc-lathe",
            "shape=end_mill work=milling diameter=25",
            "CIRCULARPOCKET",
            "plane=XC diameter=50 depth=-7",
        ),
        (
            "fanuc-mill",
            "shape=end_mill work=milling diameter=2",
            "LONGITUDINALSLOT",
            "length=8 width=3 depth=-1",
        ),
        ("fanuc-mill", "shape=end_mill work=milling diameter=12", "TROCHOIDALSLOT", "length=22 depth=-14"),
        ("fanuc-mill", "shape=drill work=milling diameter=2", "DEEPHOLEDRILLING", "depth=-4"),
    ];
    for material in [Material::MildSteel, Material::Aluminium] {
        for (machine, tool, cycle, fields) in cuts {
            let mut part = Part::on(machine).made_of(material).tool(tool).then(cycle, fields);
            let (catalogue, profile) = (part.target.catalogue(), part.target.profile());
            for index in [1, 2] {
                let filling = material.suggestion(&part.project, catalogue, index, profile).unwrap();
                filling.apply(&mut part.project.transitions[index], catalogue, Units::Mm);
            }
            let loads = [FindingKind::Overload, FindingKind::HeavyCut, FindingKind::Power];
            let findings = part.report().findings;
            assert!(
                !findings.iter().any(|one| loads.contains(&one.kind)),
                "{material:?} {tool}: {findings:?}"
            );
        }
    }
}
