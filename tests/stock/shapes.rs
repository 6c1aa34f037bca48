//! The cut part against shapes and volumes worked out by hand.

use std::f32::consts::TAU;
use std::f64::consts::PI;

use cyclewright::internals::*;
use nalgebra::{Point3, Vector3};

use crate::{Part, step, support};

const BAR: f64 = PI * 35.0 * 35.0 * 100.0;
const BLOCK: f64 = 100.0 * 80.0 * 20.0;

/// Within 1 % of what was removed. Measuring the blank the same way cancels the error of its own facets.
#[track_caller]
fn assert_removes(part: &Part, whole: f64, volume: f64) {
    let built = part.built();
    let uncut = Simulator::new(part.target, &part.project, &built).stock().mesh().volume();
    assert!((uncut - whole).abs() < 0.001 * whole, "the blank has {uncut}");
    let removed = uncut - part.clean().mesh().volume();
    assert!((removed - volume).abs() < 0.01 * volume, "{removed} is not {volume}");
}

#[test]
fn a_turned_step_keeps_the_nose_radius_in_its_corner() {
    let stock = Part::on("fanuc-lathe").tool("nose_radius=0.8").calls(&step(0, 70.0, 5.0, -20.0)).clean();
    let fillet = 0.8 * 0.8 * (1.0 - PI / 4.0);
    assert!(
        (stock.part().area() - (35.0 * 100.0 - 5.0 * 20.0 + fillet)).abs() < 0.002,
        "{}",
        stock.part().area()
    );
}

#[test]
fn the_cover_s_section_is_its_drawing() {
    let (lathe, cover) = (support::target("siemens-lathe"), support::example("cover"));
    let stock = check(lathe, &cover, &lathe.build(&cover)).stock;
    let [low, high] = stock.part().bounds().unwrap();
    for (found, drawn) in [(low.u, -28.51), (high.u, 0.0), (low.v, 5.0), (high.v, 33.0)] {
        assert!((found - drawn).abs() < 0.001, "{found} is not {drawn}");
    }
    for (z, radius) in [(-6.755, 18.75), (-17.0, 32.44), (-22.5, 30.0)] {
        assert!(
            stock.part().contains([z, radius - 0.002].into())
                && !stock.part().contains([z, radius + 0.002].into()),
            "at Z{z}"
        );
    }
    assert!((stock.remnant().unwrap().bounds().unwrap()[1].u + 31.01).abs() < 0.001);
    // The thread's grooves lie a pitch apart, counted from its start at Z-11.
    let section = stock.section();
    assert!(
        !section.contains([-17.0, 31.6].into())
            && section.contains([-17.0, 31.56].into())
            && section.contains([-17.75, 32.4].into())
    );
}

#[test]
fn the_handle_s_section_is_its_drawing() {
    let handle = support::example("handle");
    let ball = |z: f64| (z, (12.0_f64.powi(2) - (z + 12.0).powi(2)).sqrt());
    // The neck touches the ball at Z-19.2, so its centre lies on the ball's radius through that point.
    let neck = |z: f64| (z, 17.6 - (10.0_f64.powi(2) - (z + 25.2).powi(2)).sqrt());
    let grip = [(-40.0, 11.5), (-56.0, 15.0), (-63.5, 11.5), (-72.0, 8.0)];
    let drawn = [[-1.0, -6.0, -12.0, -18.0].map(ball), [-20.0, -23.0, -25.2, -27.0].map(neck), grip].concat();
    for lathe in support::LATHES.map(support::target) {
        let part = check(lathe, &handle, &lathe.build(&handle)).stock.part();
        for &(z, radius) in &drawn {
            let is_on_size =
                part.contains([z, radius - 0.005].into()) && !part.contains([z, radius + 0.005].into());
            assert!(is_on_size, "at Z{z} on {}", lathe.profile().name);
        }
    }
}

/// Of a counter-clockwise polygon, each corner with its radius.
fn rounded_area(corners: &[(f64, f64, f64)]) -> f64 {
    let at = |index: usize| corners[index % corners.len()];
    let share = |index: usize| {
        let [from, (u, v, radius), to] = [index, index + 1, index + 2].map(at);
        let (arriving, leaving) = ((u - from.0, v - from.1), (to.0 - u, to.1 - v));
        let cross = arriving.0 * leaving.1 - arriving.1 * leaving.0;
        let half_turn = cross.atan2(arriving.0 * leaving.0 + arriving.1 * leaving.1) / 2.0;
        (from.0 * v - from.1 * u) / 2.0 - radius * radius * (half_turn.tan() - half_turn)
    };
    (0..corners.len()).map(share).sum()
}

#[test]
fn the_cradle_s_pocket_takes_its_volume_and_leaves_its_island() {
    let border = rounded_area(&[
        (-30.0, -22.0, 8.0),
        (18.0, -22.0, 8.0),
        (38.0, 2.0, 8.0),
        (26.0, 21.0, 6.0),
        (8.0, 10.0, 12.0),
        (-12.0, 16.0, 10.0),
        (-38.0, 10.0, 8.0),
    ]);
    let volume = (border - (14.0 * 10.0 + PI * 25.0)) * 6.0;
    let (cradle, mut solid) = (support::example("cradle"), support::example("cradle"));
    solid.transitions.retain(|one| one.cycle != "CONTOURPOCKET" && one.cycle != "ISLAND");
    for mill in support::MILLS.map(support::target) {
        let [with, without] = [&cradle, &solid].map(|project| {
            let checked = check(mill, project, &mill.build(project));
            assert_eq!(checked.findings, [], "on {}", mill.profile().name);
            checked.stock.mesh().volume()
        });
        assert!((without - with - volume).abs() < 0.01 * volume, "{} is not {volume}", without - with);
    }
}

#[test]
fn milled_features_take_their_volume_in_every_plane() {
    let mill = || Part::on("siemens-mill").end_mill(10.0);
    let rounded = 40.0 * 30.0 - (4.0 - PI) * 36.0;
    assert_removes(
        &mill().calls("RECTANGLEPOCKET(0, 0, 1, 7, 4, 0, 0, 0, -8, 40, 30, 6, 20)"),
        BLOCK,
        rounded * 8.0,
    );
    assert_removes(&mill().calls("WORKSET(0, 2000, 75, 8, 60, 30, 1, 150, 0, 100)\nONEPOINT(0, -10)\nCIRCULARPOCKET(1, 0, 1, 7, 4, 0, 0, 40, -8, 16)"), BLOCK, PI * 64.0 * 8.0);
    let slot = 30.0 * 12.0 + PI * 36.0;
    let lathe = |machine| Part::on(machine).end_mill(10.0);
    assert_removes(
        &lathe("linuxcnc-lathe")
            .calls("ONEPOINT(0, 18)\nLONGITUDINALSLOT(3, 0, 1, 7, 3, 0, 0, 0, -6, 42, 12, 0)"),
        BAR,
        slot * 6.0,
    );
    // Longer than the bar is round, so it closes to a ring.
    let ring = lathe("fanuc-lathe")
        .calls("ONEPOINT(-50, 0)\nLONGITUDINALSLOT(4, 0, 1, 7, 2, 0, 0, 70, -4, 260, 10, 90)");
    assert_removes(&ring, BAR, PI * (35.0 * 35.0 - 31.0 * 31.0) * 10.0);
}

#[test]
fn a_drill_leaves_its_cone_and_follows_a_tilted_axis() {
    let drill = || {
        Part::on("linuxcnc-mill").tool("shape=drill work=milling diameter=12 point_angle=90 speed_unit=rpm")
    };
    assert_removes(
        &drill().calls("DEEPHOLEDRILLING(0, 0, 0, 5, 1, 0, 0, -10)"),
        BLOCK,
        PI * 36.0 * (10.0 + 6.0 / 3.0),
    );
    // A slanted cylinder under a plane holds what a square one of its axis's length does.
    let tilted = drill().calls("WORKSET(0, 2000, 75, 8, 60, 20, 1, 150, 0, 100)\nROTATE(20, 15, 0)\nDEEPHOLEDRILLING(0, 0, 0, 30, 1, 0, 4, -14)");
    assert_removes(&tilted, BLOCK, PI * 36.0 * (10.0 + 6.0 / 3.0));
}

#[test]
fn turning_and_milling_add_up_in_either_order() {
    let turn = |part: Part| part.tool("nose_radius=0").calls(&step(0, 70.0, 10.0, -10.0));
    let drill = |part: Part| {
        part.tool("shape=drill work=milling point_angle=0 speed_unit=rpm")
            .calls("CIRCLE(0, 0, 4, 0, 15)\nDEEPHOLEDRILLING(3, 0, 0, 5, 1, 0, 0, -20)")
    };
    let volume = PI * (35.0 * 35.0 - 25.0 * 25.0) * 10.0 + 4.0 * PI * 25.0 * 20.0;
    assert_removes(&drill(turn(Part::on("fanuc-lathe"))), BAR, volume);
    assert_removes(&turn(drill(Part::on("fanuc-lathe"))), BAR, volume);
}

/// The Z of each point of the thread's root on the side that `outward` points to.
fn root_heights(mesh: &Mesh, outward: Vector3<f32>, radius: f32) -> Vec<f32> {
    let on_root = |corner: &&Point3<f32>| (corner.coords.xy() - outward.xy() * radius).norm() < 0.12;
    mesh.corners.iter().filter(on_root).map(|corner| corner.z).filter(|z| (-15.0..-5.0).contains(z)).collect()
}

#[test]
fn turned_tapped_and_milled_threads_have_their_hand() {
    let short = Blank::Bar { diameter: 30.0, length: 20.0, face_z: 0.0 };
    let turned = |direction| {
        let tool =
            Part::on("siemens-lathe").blank(Blank::Bar { diameter: 30.0, length: 30.0, face_z: 0.0 }).tool(
                &format!("shape=threading_tool nose_radius=0.2 speed_unit=rpm rpm=500 direction={direction}"),
            );
        tool.calls("THREADING(0, 0, 0, 0.3, 1, 0, 30, 2, -25, 0, 0, 4, 2, 60)")
    };
    let hole = || {
        Part::on("siemens-mill")
            .blank(short.clone())
            .tool("shape=drill work=milling diameter=20 speed_unit=rpm")
            .calls("DEEPHOLEDRILLING(0, 0, 0, 30, 1, 0, 0, -21)")
    };
    let tapped = |direction| {
        let hand = if direction == "ccw" { "left" } else { "right" };
        hole()
            .tool(&format!(
                "shape=tap work=milling diameter=24 pitch=4 speed_unit=rpm rpm=200 direction={direction} hand={hand}"
            ))
            .calls("TAPPING(0, 0, 1, 5, 0, 0, -20, 4)")
    };
    let milled = |hand| {
        hole()
            .tool("shape=thread_mill work=milling diameter=14 speed_unit=rpm")
            .calls(&format!("THREADMILLING(0, 0, 1, {hand}, 2, 0, 0, -20, 24, 4, 2)"))
    };
    for (part, root, rise) in [
        (turned("cw"), 13.0, 1.0),
        (turned("ccw"), 13.0, -1.0),
        (tapped("cw"), 12.0, 1.0),
        (tapped("ccw"), 12.0, -1.0),
        (milled(0), 12.0, 1.0),
        (milled(1), 12.0, -1.0),
    ] {
        let mesh = part.clean().mesh();
        let [on_x, on_y] = [Vector3::x(), Vector3::y()].map(|outward| root_heights(&mesh, outward, root));
        assert!(!on_x.is_empty() && !on_y.is_empty());
        // A right-hand thread rises by a quarter of its pitch from +X to +Y.
        let phase = |heights: &[f32]| {
            let sum = heights
                .iter()
                .map(|z| (z * TAU / 4.0).sin_cos())
                .fold((0.0, 0.0), |sum: (f32, f32), part| (sum.0 + part.0, sum.1 + part.1));
            sum.0.atan2(sum.1)
        };
        assert!((phase(&on_y) - phase(&on_x)).sin() * rise > 0.95, "{on_x:?} to {on_y:?}");
    }
}

#[test]
fn a_simulation_in_steps_ends_as_one_in_one_go_and_can_be_called_off() {
    let (lathe, shaft) = (support::target("fanuc-lathe"), support::example("shaft"));
    let built = lathe.build(&shaft);
    let mut simulator = Simulator::new(lathe, &shaft, &built);
    assert!(!simulator.advance_to(usize::MAX, &|| false) && simulator.moves_done() == 0);
    for count in (0..built.run.moves.len() + 7).step_by(7) {
        assert!(
            simulator.advance_to(count, &|| true)
                && simulator.moves_done() == count.min(built.run.moves.len())
        );
    }
    assert_eq!(simulator.incidents(), []);
    assert_eq!(simulator.stock().part().area(), check(lathe, &shaft, &built).stock.part().area());
}

#[test]
fn half_a_pass_takes_half_its_stock_and_leaves_the_simulation_where_it_was() {
    let part = Part::on("fanuc-lathe").tool("nose_radius=0.8").calls(&step(0, 70.0, 5.0, -40.0));
    let built = part.built();
    let is_pass = |one: &Move| one.is_cutting() && one.from.z - one.to.z > 30.0;
    let (index, pass) = built.run.moves.iter().enumerate().find(|(_, one)| is_pass(one)).unwrap();
    let mut simulator = Simulator::new(part.target, &part.project, &built);
    simulator.advance_to(index, &|| true);
    let [early, late] = [0.25, 0.75].map(|share| simulator.stock_during(share).part().area());
    let strip = (35.0 - pass.from.x) * (pass.from.z - pass.to.z) / 2.0;
    assert!((early - late - strip).abs() < 0.01, "{} is not {strip}", early - late);
    assert_eq!(simulator.stock().part().area(), 35.0 * 100.0);
}

#[test]
fn the_timeline_ends_at_the_cycle_time() {
    let (lathe, cover) = (support::target("fanuc-lathe"), support::example("cover"));
    let built = lathe.build(&cover);
    assert!((Timeline::new(lathe, &cover, &built).total() - times(lathe, &cover, &built).total).abs() < 1e-6);
}
