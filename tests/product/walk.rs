use cyclewright::internals::*;

use crate::support::catalogue;

#[test]
fn the_walk_says_what_is_in_force_at_each_transition() {
    let list =
        "WORKSET TOOLSET CIRCLE ROTATE MILLCONTOUR -TOOLSET TILT POSITIONS TURNCONTOUR WORKSET TOOLSET";
    let made = |name: &str| Transition {
        id: None,
        tool: None,
        links: Default::default(),
        disabled: name.starts_with('-'),
        ..Transition::new(catalogue(), catalogue().cycle(name.trim_start_matches('-')).unwrap(), Units::Mm)
    };
    let transitions: Vec<Transition> = list.split(' ').map(made).collect();
    let walk = Walk::over(catalogue(), &transitions);
    let held = |index: usize| {
        let Before { setup, tool, pattern, plane, turned_contour, milled_contour, .. } = walk.before(index);
        [setup, tool, pattern, plane, turned_contour, milled_contour]
    };
    assert_eq!(held(0), [None; 6]);
    assert_eq!(held(6), [Some(0), Some(1), Some(2), Some(3), None, Some(4)]);
    assert_eq!(held(9), [Some(0), Some(1), Some(7), Some(6), Some(8), Some(4)]);
    assert_eq!(held(10), [Some(9), Some(1), None, None, None, None]);
    assert_eq!(held(99), [Some(9), Some(10), None, None, None, None]);
}
