use FindingKind::*;

use super::*;
use crate::{step, support};

#[test]
fn a_shaft_that_is_turned_round_has_the_cuts_of_both_ends() {
    for machine in support::LATHES {
        let first = Part::on(machine).tool("").calls(&step(0, 70.0, 5.0, -20.0));
        let stock =
            first.next_workset("stock=turned_round").tool("").calls(&step(0, 70.0, 10.0, -30.0)).silent();
        let has = |z: f64, radius: f64| stock.part().contains([z, radius].into());
        assert_eq!(ends(&stock), [-100.0, 0.0]);
        assert!(has(-29.0, 24.9) && !has(-29.0, 25.1) && has(-79.0, 34.9), "{machine}");
        assert!(has(-81.0, 29.9) && !has(-81.0, 30.1), "{machine}");
    }
}

#[test]
fn stock_that_stands_out_in_front_of_the_new_zero_is_in_the_way() {
    let turned = |fields: &str| lathe().next_workset(fields).tool("").calls(&step(0, 70.0, 5.0, -20.0));
    assert!(turned("stock=turned_round zero_distance=90").found().contains(&RapidThroughStock));
    assert_eq!(ends(&turned("stock=flipped_y zero_distance=100").silent()), [-100.0, 0.0]);
}

#[test]
fn the_zero_distance_of_an_inch_project_is_in_inches() {
    let mut part = lathe().next_workset("stock=turned_round zero_distance=99");
    part.project = part.project.converted(part.target.catalogue(), Units::Inch);
    let [low, high] = ends(&part.report().stock);
    assert!((low + 99.0).abs() < 0.01 && (high - 1.0).abs() < 0.01, "{low} {high}");
}

#[test]
fn a_hole_goes_where_the_turn_takes_it_and_the_block_keeps_its_place() {
    let corner =
        Blank::Block { length: 100.0, width: 80.0, height: 12.0, corner_x: 0.0, corner_y: 0.0, face_z: 0.0 };
    let places = [("flipped_x", 20.0, 70.0), ("flipped_y", 80.0, 10.0), ("turned_round", 80.0, 70.0)];
    let drilled = || mill().blank(corner.clone()).tool(DRILL).drilled_at(20.0, 10.0, 14.5);
    let volume = drilled().silent().mesh().volume();
    for (lies, ..) in places {
        for (there, x, y) in places {
            let tapped = drilled().next_workset(&format!("stock={lies}")).tool(TAP).tapped_at(x, y);
            assert_eq!(tapped.found().contains(&TooDeep), there != lies, "{lies} at X{x} Y{y}");
        }
        let stock = drilled().next_workset(&format!("stock={lies}")).silent();
        assert!((stock.mesh().volume() / volume - 1.0).abs() < 1e-5, "{lies}");
        assert_eq!(stock.bounds().map(<[f64; 3]>::from), [[0.0, 0.0, -12.0], [100.0, 80.0, 0.0]]);
    }
}

#[test]
fn a_blind_hole_is_underneath_after_a_flip_and_on_top_after_two() {
    let flipped = || mill().tool(DRILL).drilled_at(0.0, 0.0, 12.0).next_workset("stock=flipped_x");
    assert!(flipped().tool(TAP).tapped_at(0.0, 0.0).found().contains(&TooDeep));
    flipped().next_workset("stock=flipped_y").tool(TAP).tapped_at(0.0, 0.0).silent();
}

#[test]
fn a_thread_goes_with_the_part() {
    let tapped = || mill().tool(DRILL).drilled_at(20.0, 10.0, 12.0).tool(TAP).tapped_at(20.0, 10.0);
    let [before, after] =
        [tapped(), tapped().next_workset("stock=flipped_y")].map(|part| part.silent().mesh());
    assert!((before.volume() - after.volume()).abs() < 2.0, "{} {}", before.volume(), after.volume());
}

#[test]
fn each_part_has_only_its_own_holes() {
    let first = || mill().tool(DRILL).drilled_at(0.0, 0.0, 12.0);
    let tapped = |fields: &str| first().next_workset(fields).tool(TAP).tapped_at(0.0, 0.0);
    assert!(tapped("work_offset=G55").says(TooDeep).starts_with("The tap runs into solid stock"));
    tapped("work_offset=G55 stock=as_before").silent();

    let drilled = || first().next_workset("work_offset=G55").drilled_at(30.0, 0.0, 12.0);
    let first_tapped =
        || drilled().next_workset("").tool(TAP).tapped_at(0.0, 0.0).next_workset("work_offset=G55");
    let both = first_tapped().tapped_at(30.0, 0.0);
    both.silent();
    assert!(first_tapped().tapped_at(0.0, 0.0).found().contains(&TooDeep));
    let stocks = stocks_by_clamping(both.target, &both.project, &both.built());
    assert_eq!(stocks.iter().map(|stock| stock.clamping().index).collect::<Vec<_>>(), [0, 1]);
}

#[test]
fn each_clamping_s_stock_is_given_as_it_was_left() {
    let first = lathe().tool("").calls(&step(0, 70.0, 5.0, -20.0));
    let part = first.next_workset("stock=turned_round").tool("").calls(&step(0, 70.0, 10.0, -30.0));
    let stocks = stocks_by_clamping(part.target, &part.project, &part.built());
    let removed: Vec<f64> = stocks.iter().map(|stock| (3500.0 - stock.part().area()).round()).collect();
    assert_eq!(removed, [100.0, 400.0]);
}

#[test]
fn stock_that_the_sub_spindle_took_whole_comes_back_with_its_cuts() {
    let back = Part::on("siemens-lathe").calls(SUB_WORKSET).tool("").calls(&step(0, 70.0, 5.0, 10.0));
    let stock = back.next_workset("").tool("").calls(&step(0, 70.0, 5.0, -20.0)).silent();
    assert_eq!((ends(&stock), (3500.0 - stock.part().area()).round()), ([-100.0, 0.0], 150.0));
}
