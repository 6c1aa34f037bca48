//! Laps that cut into a neighbour.

use super::*;

const SPIGOT: &str = "diameter=16 blank_diameter=24 depth=-2 stepover=4";

#[test]
fn the_laps_of_one_position_must_keep_off_the_next() {
    let pair = |pitch: f64| {
        let row = format!("u=-20 v=0 count=2 pitch={pitch} angle=90");
        let stub = Blank::Block {
            length: 8.0,
            width: 90.0,
            height: 20.0,
            corner_x: -24.0,
            corner_y: -20.0,
            face_z: 0.0,
        };
        mill()
            .blank(stub)
            .cutter(8.0)
            .then("LINEPATTERN", &row)
            .then("CIRCULARSPIGOT", SPIGOT)
            .report()
            .findings
    };
    let gouge = |pitch| pair(pitch).into_iter().find(|one| one.kind == FindingKind::Gouge);
    // The only lap runs at radius 12, so the cutter reaches out to 16, and the next spigot's wall lies 8 from its centre.
    assert_eq!(gouge(24.1), None);
    assert_has(&gouge(23.0).unwrap().message.to_string(), &["cut 1 into"]);
}

#[test]
fn a_later_spigot_may_shape_an_earlier_one_but_not_cut_it_in_passing() {
    let first = || mill().cutter(8.0).then("CIRCULARSPIGOT", SPIGOT);
    let gouges = |part: Part| part.kinds().contains(&(0, FindingKind::Gouge));
    assert!(gouges(first().then("ONEPOINT", "v=20").then("CIRCULARSPIGOT", SPIGOT)));
    assert!(!gouges(first().then("ONEPOINT", "v=26").then("CIRCULARSPIGOT", SPIGOT)));
    assert!(!gouges(first().then("MULTIEDGESPIGOT", "size=13 blank_diameter=16 depth=-2")));
    assert!(!gouges(
        first().then("ONEPOINT", "v=3").then("CIRCULARSPIGOT", &format!("{SPIGOT} diameter=6 depth=-1"))
    ));
}
