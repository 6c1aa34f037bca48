//! FORGINGTURNING, proved in the stock.

use std::f64::consts::TAU;

use cyclewright::internals::contour::Point;

use super::*;
use crate::support::agreement::compare_cuts;

const CYCLES: [&str; 2] = ["CONTOURTURNING", "FORGINGTURNING"];

fn moves_of(built: &Built, transition: usize) -> Vec<Move> {
    built.run.moves.iter().filter(|one| built.transition_at(one.line) == Some(transition)).copied().collect()
}

/// The unbroken runs of cutting moves.
fn passes(moves: &[Move]) -> Vec<&[Move]> {
    moves.split(|one| !one.is_cutting()).filter(|run| !run.is_empty()).collect()
}

fn outside(corners: &[[f64; 2]], insert: Value, mut fields: Value) -> Project {
    fields.as_object_mut().unwrap().extend(insert.as_object().unwrap().clone());
    project(
        all_round(3.0),
        &[setup(json!({})), contour(corners), tool(insert), cut("FORGINGTURNING", fields)],
    )
}

/// The seconds of feed of the outside roughing: in all, and with the nose clear of the stock.
fn feed_seconds(project: &Project) -> [f64; 2] {
    let (built, _) = clean(lathe(), project);
    let (mut simulator, mut seconds) = (Simulator::new(lathe(), project, &built), [0.0; 2]);
    let own = |(_, one): &(usize, &Move)| one.is_cutting() && built.transition_at(one.line) == Some(3);
    for (index, one) in built.run.moves.iter().enumerate().filter(own) {
        simulator.advance_to(index, &|| true);
        let stock = simulator.stock().part();
        let touches = |step: &u32| {
            let tip = one.at((f64::from(*step) + 0.5) / 50.0);
            let nose = |side: u32| Point::towards(f64::from(side) * TAU / 12.0) * 0.79;
            (0..12).any(|side| stock.contains(Point::new(tip.z + 0.8, tip.x + 0.8) + nose(side)))
        };
        let time = seconds_of(one, built.run.conditions_of(one), lathe().profile());
        seconds[0] += time;
        seconds[1] += time * (1.0 - (0..50).filter(touches).count() as f64 / 50.0);
    }
    seconds
}

#[test]
fn a_flange_is_roughed_to_the_same_shape_with_a_fraction_of_the_feed_in_air() {
    let projects = CYCLES.map(|cycle| flange(all_round(3.0), cycle));
    let [envelope, followed] = projects.each_ref().map(feed_seconds);
    println!("seconds of feed, and of those in air: {envelope:.1?} as a bar, {followed:.1?} as a forging");
    assert!(followed[1] < envelope[1] / 4.0 && followed[0] < envelope[0] * 0.6);
    let [one, other] = projects.map(|project| clean(lathe(), &project).1.part().area());
    assert!((one - other).abs() < 0.05, "{one} and {other}");
}

#[test]
fn every_lathe_cuts_the_same_passes_by_macro_and_by_plain_blocks() {
    let project = flange(all_round(3.0), "FORGINGTURNING");
    let first = clean(lathe(), &project).0;
    for name in support::LATHES {
        let plain = support::target_for(Profile::named(name).unwrap()).writing(Output::Moves);
        let inch = support::target_for(support::in_inches(name));
        for (target, tolerance) in [(support::target(name), 0.0015), (&plain, 0.0015), (&inch, 0.004)] {
            let built = clean(target, &project).0;
            for cut in [3, 6] {
                assert_eq!(
                    compare_cuts(&moves_of(&first, cut), &moves_of(&built, cut), tolerance),
                    Ok(()),
                    "{name}"
                );
            }
        }
    }
}

#[test]
#[ignore = "needs rs274"]
fn rs274_cuts_the_same_passes() {
    let (linuxcnc, project) = (support::target("linuxcnc-lathe"), flange(all_round(3.0), "FORGINGTURNING"));
    support::assert_rs274_agrees(linuxcnc, &linuxcnc.build(&project).text);
}

#[test]
fn passes_are_equal_and_thinner_where_the_edge_climbs_a_tall_shoulder() {
    let low_step = [[110.0, 0.0], [110.0, -25.0], [130.0, -25.0], [130.0, -32.0]];
    let diameters = |corners: &[[f64; 2]], insert: Value, fields: Value| -> Vec<f64> {
        let moves = moves_of(&clean(lathe(), &outside(corners, insert, fields)).0, 3);
        let on_hub = moves.iter().filter(|one| one.is_cutting() && one.from.z > -10.0 && one.to.z < -10.0);
        on_hub.map(|one| (2e2 * one.to.x).round() / 1e2).collect()
    };
    assert_eq!(diameters(&low_step, json!({}), json!({})), [113.5, 110.6]);
    assert_eq!(diameters(&low_step, json!({}), json!({"step": 1})), [114.47, 112.53, 110.6]);
    assert_eq!(diameters(&low_step, json!({}), json!({"step": 3})), [110.6]);
    // 12 mm of an edge that leans back by 5 degrees take 1.05 mm, and by 3 degrees 0.63 mm.
    assert_eq!(diameters(&OUTSIDE, json!({}), json!({})).len(), 3);
    assert_eq!(diameters(&OUTSIDE[1..3], json!({}), json!({})).len(), 3);
    assert_eq!(diameters(&OUTSIDE, json!({"tip_angle": 55, "entering_angle": 93}), json!({})).len(), 5);
}

#[test]
fn a_finish_is_the_one_pass_of_contour_turning() {
    let [one, other] = CYCLES.map(|cycle| {
        let finish = cut(cycle, json!({"class": "finish", "allowance_x": 0, "allowance_z": 0}));
        let list = [setup(json!({})), contour(&OUTSIDE), tool(json!({})), cut(CYCLES[1], json!({})), finish];
        moves_of(&clean(lathe(), &project(all_round(3.0), &list)).0, 4)
    });
    assert_eq!((compare_cuts(&one, &other, 1e-6), passes(&other).len()), (Ok(()), 1));
}

#[test]
fn too_small_a_stock_allowance_is_found_as_too_deep_a_cut() {
    let with_stock = |stock: f64| kinds(&outside(&OUTSIDE, json!({}), json!({"stock": stock, "step": 1})));
    assert!(with_stock(1.0).contains(&FindingKind::TooDeep));
    assert_eq!(with_stock(3.0), []);
}

#[test]
fn a_boring_bar_backs_off_no_further_than_in_contour_turning() {
    let bore = cut(CYCLES[1], json!({"side": "inside", "start_x": 24, "stock": 8, "step": 1}));
    for corners in [&BORE[..], &[[30.0, 0.0], [30.0, -49.0]]] {
        let project =
            project(forging(&FORGED), &[setup(json!({})), contour(corners), boring_bar(), bore.clone()]);
        let moves = moves_of(&clean(lathe(), &project).0, 3);
        assert!(moves.iter().all(|one| 2.0 * one.to.x > 0.8 * 24.0 - 0.003), "{moves:?}");
    }
}

#[test]
fn a_face_and_a_part_in_the_sub_spindle_are_roughed_too() {
    let face = [[130.0, -25.0], [70.0, -25.0], [70.0, 0.0], [22.0, 0.0]];
    let faced = outside(&face, json!({}), json!({"side": "face"}));
    assert_diameter_is_left(&clean(lathe(), &faced).1, -10.0, 70.6);
    let sub = setup(json!({"work_offset": "G59", "safe_plane_z": -8, "change_point_z": -150}));
    let spigot = contour(&[[90.0, 3.0], [90.0, 11.0], [130.0, 11.0]]);
    let project =
        project(all_round(3.0), &[sub, spigot, tool(json!({})), cut(CYCLES[1], json!({"start_z": 0}))]);
    assert_eq!(passes(&moves_of(&clean(support::target("siemens-lathe"), &project).0, 3)).len(), 3);
}

#[track_caller]
fn assert_diameter_is_left(stock: &Stock, z: f64, diameter: f64) {
    let holds = |by: f64| stock.part().contains(Point::new(z, diameter / 2.0 + by));
    assert_eq!([holds(-0.01), holds(0.01)], [true, false]);
}

/// Steps, tapers, radii, chamfers and recesses, drawn from either end.
#[test]
fn random_forgings_end_as_contour_turning_leaves_them_with_no_pass_too_deep() {
    for seed in 0..support::cases(12) {
        let mut dice = fastrand::Rng::with_seed(seed);
        let mut corners = vec![[60.0, 0.0], [60.0, -6.0]];
        for _ in 0..dice.usize(2..7) {
            let [x, z] = corners[corners.len() - 1];
            let (rise, run) = ([-4.0, 3.0, 6.0, 11.0][dice.usize(..4)], [0.0, 2.0, 5.0][dice.usize(..3)]);
            corners.extend([[x + rise, z - run], [x + rise, z - run - f64::from(dice.u8(2..9))]]);
        }
        if dice.bool() {
            corners.reverse();
        }
        let mut shape = contour(&corners);
        for row in 1..corners.len() - 1 {
            shape["fields"]["outline"][row][["round", "chamfer"][dice.usize(..2)]] =
                json!([0.0, 0.6][dice.usize(..2)]);
        }
        let allowance = f64::from(dice.u8(2..6));
        let blank = json!({"shape": "allowance", "allowance": allowance, "diameter": 130, "bore": 0, "length": 130, "face_z": 0});
        let insert = json!({"tip_angle": 55, "entering_angle": 93});
        let fields = json!({"tip_angle": 55, "entering_angle": 93, "start_x": 130.0 + 2.0 * allowance, "start_z": allowance,
            "step": f64::from(dice.u8(5..25)) / 10.0});
        let [one, other] = CYCLES.map(|cycle| {
            let mut rough = cut(cycle, fields.clone());
            if cycle == CYCLES[1] {
                rough["fields"]["stock"] = json!(allowance);
            }
            let list = [setup(json!({})), shape.clone(), tool(insert.clone()), rough];
            let report = checked(lathe(), &project(blank.clone(), &list)).1;
            let is_harmless = |finding: &Finding| finding.kind == FindingKind::Unreached;
            assert!(report.findings.iter().all(is_harmless), "{seed}, {cycle}: {:#?}", report.findings);
            report.stock.part().area()
        });
        assert!((one - other).abs() < 0.1, "{seed}: {one} and {other}");
    }
}
