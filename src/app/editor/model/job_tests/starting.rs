//! A new operation opens on the stock.

use super::*;
use crate::proof::check::FindingKind;

/// These need a hole first, or a contour that only the user can draw.
fn needs_more(cycle: &crate::cycles::catalogue::Cycle) -> bool {
    let needs_hole = cycle
        .equipment
        .tools
        .iter()
        .any(|tool| ["tap", "reamer", "boring_head", "thread_mill"].contains(&tool.as_str()));
    needs_hole || cycle.section.is_some_and(|kind| kind != crate::cycles::catalogue::SectionKind::Engraved)
}

#[test]
fn every_cycle_opens_without_a_fault_and_cuts_the_stock_whatever_the_blank() {
    let small_plate = Blank::Block {
        length: 40.0,
        width: 30.0,
        height: 8.0,
        corner_x: 100.0,
        corner_y: -70.0,
        face_z: 0.0,
    };
    let blanks = [
        (BAR, Units::Mm),
        (Blank::Bar { diameter: 12.0, length: 40.0, face_z: 0.0 }, Units::Inch),
        (Blank::Tube { diameter: 90.0, bore: 70.0, length: 60.0, face_z: 2.0 }, Units::Mm),
        (PLATE, Units::Inch),
        (small_plate, Units::Mm),
    ];
    let (mut user, catalogue, mut wrong, mut count) = (User::with(BAR), Catalogue::built_in(), Vec::new(), 0);
    for (blank, units) in blanks {
        let work = if blank.is_block() { "milling" } else { "turning" };
        for cycle in catalogue
            .cycles()
            .iter()
            .filter(|cycle| !cycle.automatic && cycle.equipment.work == Some(work) && cycle.cuts())
        {
            user.begin(blank.clone(), units);
            user.add(cycle.name(), &[]);
            user.session.complete();
            let mut found: Vec<String> =
                user.session.built().faults.iter().map(ToString::to_string).collect();
            let drills_a_tube =
                blank.extent().bore > 0.0 && cycle.equipment.tools.iter().any(|tool| tool == "drill");
            if found.is_empty() && !needs_more(cycle) && !drills_a_tube {
                let bad = user
                    .findings()
                    .into_iter()
                    .filter(|it| it.kind.is_error() || it.kind == FindingKind::OnlyAir);
                found.extend(bad.map(|finding| finding.message.to_string()));
            }
            wrong.extend(found.into_iter().map(|cause| format!("{} on {blank:?}: {cause}", cycle.name())));
            count += 1;
        }
    }
    assert!(wrong.is_empty() && count > 60, "{count}: {wrong:#?}");
}

#[test]
fn boring_starts_from_the_drilled_hole_and_a_part_off_slows_down_before_the_bore() {
    let mut user = User::with(BAR);
    let hole = user.add("CENTERDRILLING", &["Fixed drill Ø20"]);
    user.enter(hole, "depth=-45");
    let bore = user.add("TOOLSET", &[]);
    user.choose(bore, "shape", "Boring bar");
    let bore = user.add("STOCKREMOVAL", &[]);
    user.choose(bore, "side", "Inside");
    user.enter(bore, "end.depth=25H7; end.length=-36");
    assert_eq!(user.number(bore, "start_x"), 20.0);
    let part_off = user.add("PARTOFF", &[]);
    user.enter(part_off, "start_z=-30");
    assert_eq!([user.number(part_off, "end_x"), user.number(part_off, "slow_x")], [24.0105, 28.0105]);
}

#[test]
fn on_a_forging_the_roughing_follows_the_allowance() {
    let mut user = User::with(BAR);
    user.session.edit(|document| document.select(Selection::Part));
    let Input::Choice { options, .. } = user.row("blank.shape").input else { panic!("it is no choice") };
    let by_allowance = options.iter().position(|option| option.contains("allowance")).unwrap();
    user.session.edit(|document| document.choose("blank.shape", by_allowance));
    user.enter(None, "blank.diameter=50; blank.face_z=0");
    let roughing = user.add("FORGINGTURNING", &["Roughing tool 80"]);
    let rows = serde_json::json!([
        { "element": "start", "x": 30, "z": 0 }, { "element": "line", "x": 30, "z": -20 },
        { "element": "line", "x": 50, "z": -20 },
    ]);
    user.session.edit(|document| {
        document.select(Selection::Transition(roughing - 1));
        document.change_rows(|own| *own = serde_json::from_value(rows).unwrap());
    });
    assert_eq!(["tip_angle", "entering_angle"].map(|name| user.number(roughing, name)), [80.0, 95.0]);
    for allowance in [2.0, 4.0] {
        user.enter(None, &format!("blank.allowance={allowance}"));
        assert!(
            (allowance..1.5 * allowance).contains(&user.number(roughing, "stock")),
            "{}",
            user.number(roughing, "stock")
        );
        assert!(user.findings().iter().all(|finding| !finding.kind.is_error()), "{:?}", user.findings());
    }
}
