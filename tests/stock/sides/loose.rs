use FindingKind::*;

use super::*;

/// A rectangle of 60 x 40 in a plate of 100 x 80 x 10, milled round on one side.
fn milled(side: &str, depth: f64, allowance: f64) -> Part {
    let plate = Blank::Block {
        length: 100.0,
        width: 80.0,
        height: 10.0,
        corner_x: -50.0,
        corner_y: -40.0,
        face_z: 0.0,
    };
    let path = [[-30.0, -20.0], [30.0, -20.0], [30.0, 20.0], [-30.0, 20.0], [-30.0, -20.0]];
    along(mill().blank(plate).end_mill(10.0), &path)
        .having(&format!("tool_side={side} depth={} wall_allowance={allowance}", -depth))
}

fn along(part: Part, path: &[[f64; 2]]) -> Part {
    let row = |(at, [u, v]): (usize, &[f64; 2])| serde_json::json!({ "element": if at == 0 { "start" } else { "line" }, "u": u, "v": v });
    let mut part = part.added("MILLCONTOUR", "");
    let rows = serde_json::from_value(path.iter().enumerate().map(row).collect()).unwrap();
    part.project.transitions.last_mut().unwrap().fields["outline"] = rows;
    part.added("PATHMILLING", "class=rough stepdown=3 floor_allowance=0 start=0 entry=none")
}

fn finished(mut part: Part, depth: f64) -> Part {
    part.project.transitions.push(part.project.transitions.last().unwrap().clone());
    part.having(&format!("class=finish wall_allowance=0 depth={}", -depth))
}

#[test]
fn a_piece_that_is_milled_free_cannot_be_drilled_but_the_frame_round_it_can() {
    let drilled = |depth: f64, x: f64| milled("outside", depth, 0.0).tool(DRILL).drilled_at(x, 0.0, 8.0);
    assert_eq!(drilled(10.5, 0.0).found(), [LoosePiece]);
    assert!(drilled(10.5, 0.0).says(LoosePiece).contains("operation 4 has cut loose"));
    drilled(9.7, 0.0).silent();
    drilled(10.5, 45.0).silent();
    milled("outside", 10.5, 0.0).silent();
}

#[test]
fn a_loose_piece_cannot_be_tapped_either() {
    let mut part = milled("outside", 10.5, 0.0).tool(DRILL).drilled_at(0.0, 0.0, 9.5);
    part.project.transitions[1..].rotate_right(3);
    assert_eq!(part.tool(TAP).tapped_at(0.0, 0.0).found(), [LoosePiece]);
}

#[test]
fn the_wall_of_a_loose_part_cannot_be_finished_but_that_of_a_window_can() {
    assert_eq!(finished(milled("outside", 10.5, 0.1), 10.5).found(), [LoosePiece]);
    finished(milled("outside", 9.5, 0.1), 10.5).silent();
    finished(milled("inside", 10.5, 0.1), 10.5).silent();
}

#[test]
fn both_halves_of_a_plate_that_is_cut_in_two_count_as_held() {
    let cut = along(mill().end_mill(10.0), &[[10.0, -50.0], [10.0, 50.0]]).having("tool_side=on depth=-20.5");
    assert!(
        !cut.tool(DRILL).drilled_at(30.0, 0.0, 8.0).drilled_at(-30.0, 0.0, 8.0).found().contains(&LoosePiece)
    );
}

#[test]
fn a_part_that_was_cut_out_is_flipped_without_its_frame_and_a_window_without_its_slug() {
    let flipped = |side: &str| milled(side, 10.5, 0.0).next_workset("stock=flipped_x");
    let corners = (4.0 - std::f64::consts::PI) * 25.0;
    for (side, area) in [("outside", 2400.0), ("inside", 8000.0 - 2400.0 + corners)] {
        let volume = flipped(side).silent().mesh().volume();
        assert!((volume / (10.0 * area) - 1.0).abs() < 0.002, "{side}: {volume}");
    }
    flipped("outside").tool(DRILL).drilled_at(0.0, 0.0, 8.0).silent();
}

#[test]
fn what_is_loose_depends_on_where_the_clamps_are() {
    let drilled = |clamp_x: f64, x: f64| {
        let mut part = milled("outside", 10.5, 0.0).tool(DRILL).drilled_at(x, 0.0, 8.0);
        let rest = part.project.transitions.split_off(1);
        part = part.having(&format!(
            "holding=spoil_board safe_plane_z=20 clamps=one clamp_1_x={clamp_x} clamp_1_y=0 clamp_length=8 clamp_width=8 clamp_height=5"
        ));
        part.project.transitions.extend(rest);
        part.found()
    };
    assert_eq!((drilled(-10.0, 15.0), drilled(-10.0, 45.0)), (vec![], vec![LoosePiece]));
    assert_eq!((drilled(-48.0, 15.0), drilled(-48.0, 45.0)), (vec![LoosePiece], vec![]));
}
