//! Facing, trochoidal slots, reaming, boring, multi-start threads and TILT come back too.

use crate::round_trip::assert_comes_back;
use crate::support::{MILLS, project_of};
use crate::*;

const ON_A_MILL: &str = "WORKSET(0, 3000, 80, 8, 50, 40, 1, 200, 0, 150)
ROTATE(0, 0, 10)
ONEPOINT(3, 4)
TILT(5, 6, -7, 10, 20, 30, 6)
TOOLSET(0, 1, 1, 10, 0, 1, 200, 1, 2000, 0, 0, 1, 1, 1)
FACEMILLING(0, 0, 1, 1, 6, 2, 0, 0, -1, 20, 15, 0)
TROCHOIDALSLOT(0, 0, 1, 3, 2, 0, 0, 0, -2, 20, 16, 0)
ROTATE(0, 0, 20)
TOOLSET(0, 2, 2, 10, 0, 1, 200, 1, 300, 0, 0, 1, 1, 1)
REAMING(0, 0.4, 0.5, 0, -12)
BORING(0, 1, 0.1, 0, 0, -12, 0.2, 180)";

const ON_A_LATHE: &str = "WORKSET(0, 3000, 80, 8, 50, 5, 1, 200, 0, 150)
TOOLSET(1, 1, 1, 0, 0.1, 0, 0.1, 1, 500, 0, 0, 1, 1, 1)
MULTISTARTTHREAD(0, 0, 0, 0.3, 1, 0, 60, 6, -26, 0, 0, 2, 1.227, 60, 3, 2)
TOOLSET(1, 2, 2, 10, 0, 0, 0.2, 1, 300, 0, 0, 1, 1, 1)
CENTERREAMING(0.4, 0, 0, -12)";

#[test]
fn they_come_back_from_every_control() {
    for (machines, calls) in [(MILLS, ON_A_MILL), (CONTROLS, ON_A_LATHE)] {
        for machine in machines.map(target) {
            let mut project = project_of(machine, calls);
            project.gather_tools(&|_| false);
            assert_comes_back(machine, &project);
        }
    }
}

#[test]
fn a_restart_point_repeats_the_pattern_and_only_the_last_of_tilt_and_rotate() {
    let machine = target("siemens-mill");
    let project = project_of(machine, ON_A_MILL);
    let text = text_on(machine, &project);
    let repeats = |point: &str| {
        let before_tool = point.split("TOOLSET").next().unwrap();
        ["ONEPOINT(", "TILTPLANE(", "ROTATE("].map(|call| before_tool.matches(call).count())
    };
    // The first tool has the project's own lines, and the second has the repeats.
    assert_eq!(text.split("== T").skip(1).map(repeats).collect::<Vec<_>>(), [[1, 1, 1], [1, 0, 1]]);
}
