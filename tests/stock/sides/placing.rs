use super::*;

/// The part, the clamping and the setup of each WORKSET after the first, which is under G54.
fn counted(machine: &str, worksets: &[&str]) -> Vec<[usize; 3]> {
    let part = worksets.iter().fold(Part::on(machine), |part, fields| part.next_workset(fields));
    let all = placings(part.target.catalogue(), part.target.profile(), &part.project);
    all[1..].iter().map(|placing| [placing.part, placing.clamping, placing.setup]).collect()
}

#[test]
fn a_new_offset_is_another_part_and_an_earlier_one_returns_to_its_own() {
    let worksets = ["work_offset=G55", "", "work_offset=G55 stock=other_part"];
    assert_eq!(counted("fanuc-mill", &worksets), [[1, 1, 0], [0, 0, 0], [1, 1, 0]]);
    assert_eq!(counted("fanuc-mill", &["work_offset=G55 stock=as_before"]), [[0, 0, 0]]);
}

#[test]
fn a_flip_takes_the_part_of_its_own_offset_or_else_the_one_worked_last() {
    let worksets = ["work_offset=G55", "work_offset=G56 stock=flipped_y", "stock=flipped_x"];
    assert_eq!(counted("fanuc-mill", &worksets), [[1, 1, 0], [1, 2, 1], [0, 3, 2]]);
}

#[test]
fn an_offset_whose_part_was_taken_out_or_is_replaced_needs_a_blank_by_hand() {
    assert_eq!(counted("fanuc-mill", &["work_offset=G55 stock=flipped_x", ""]), [[0, 1, 1], [1, 2, 2]]);
    assert_eq!(counted("fanuc-lathe", &["stock=other_part"]), [[1, 1, 1]]);
}

#[test]
fn the_sub_spindle_takes_the_part_over_without_a_stop() {
    for stock in ["", "stock=turned_round"] {
        let sub = format!("work_offset=G59 {stock}");
        assert_eq!(counted("siemens-lathe", &[&sub, "", &sub]), [[0, 1, 0], [0, 0, 0], [0, 1, 0]]);
    }
}
