use cyclewright::internals::*;

use crate::*;

fn all() -> impl Iterator<Item = &'static Thread> {
    ThreadFamily::ALL.into_iter().flat_map(ThreadFamily::threads)
}

fn thread(name: &str) -> &'static Thread {
    all().find(|thread| thread.name == name).unwrap()
}

#[track_caller]
fn fill_thread(project: &mut Project, index: usize, thread: &Thread) -> String {
    let filling = thread.filling(project, catalogue(), index);
    fill(project, index, filling)
}

/// THREADING at index 2, with `fields` set before the thread is chosen.
fn turned(units: Units, fields: &str, name: &str) -> Project {
    let mut project = new_project(units);
    add(&mut project, "THREADING");
    set(&mut project, 2, fields);
    fill_thread(&mut project, 2, thread(name));
    project
}

#[test]
fn minor_diameters_match_the_published_ones() {
    for (name, minor) in
        [("M10", 8.376), ("M20×1.5", 18.376), ("G 1/8", 8.566), ("G 1/4", 11.445), ("G 3/8", 14.95)]
    {
        assert!((thread(name).crest(true) - minor).abs() < 0.001, "{name}");
    }
    for (name, minor) in
        [("1/4-20 UNC", 0.196), ("1/2-13 UNC", 0.417), ("1-8 UNC", 0.865), ("#10-24 UNC", 0.145)]
    {
        assert!((thread(name).crest(true) / 25.4 - minor).abs() < 0.0005, "{name}");
    }
}

#[test]
fn npt_pitch_diameters_match_the_published_ones() {
    let at_pipe_end = [0.36351, 0.47739, 0.61201, 0.75843, 0.96768, 1.21363, 1.55713, 1.79609, 2.26902];
    let hand_tight = [0.3736, 0.49163, 0.62701, 0.77843, 0.98887, 1.23863, 1.58338, 1.82234, 2.29627];
    assert_eq!(ThreadFamily::Npt.threads().len(), at_pipe_end.len());
    for (index, thread) in ThreadFamily::Npt.threads().iter().enumerate() {
        let outside = (thread.crest(false) - thread.height(false)) / 25.4;
        let inside = (thread.crest(true) + thread.height(true)) / 25.4;
        assert!((outside - at_pipe_end[index]).abs() < 1e-5, "{}: {outside}", thread.name);
        assert!((inside - hand_tight[index]).abs() < 1e-5, "{}: {inside}", thread.name);
    }
}

#[test]
fn every_tap_drill_clears_the_minor_diameter_and_leaves_two_thirds_of_the_profile() {
    for (thread, units) in all().flat_map(|thread| BOTH_UNITS.map(|units| (thread, units))) {
        let left = (thread.crest(false) - thread.tap_drill(units)) / 2.0 / thread.height(true);
        assert!((2.0 / 3.0..=1.0).contains(&left), "{} in {units:?}: {left}", thread.name);
    }
}

#[test]
fn a_turned_thread_follows_its_side_and_keeps_its_end() {
    let sizes = |project: &Project| {
        ["start_x", "pitch", "height", "start_z", "length"].map(|name| value(project, 2, name))
    };
    assert_eq!(sizes(&turned(Units::Mm, "", "M20")), [20.0, 2.5, 1.534, 7.5, -24.5]);
    assert_eq!(sizes(&turned(Units::Mm, "side=inside", "M20")), [17.294, 2.5, 1.353, 7.5, -24.5]);
    let inch = turned(Units::Inch, "start_z=0.1 length=-0.6", "3/4-16 UNF");
    assert_eq!(sizes(&inch), [0.75, 0.0625, 0.0383, 0.1875, -0.6875]);
    assert_eq!(value(&turned(Units::Mm, "", "G 1/2"), 2, "profile_angle"), 55.0);
}

#[test]
fn the_start_never_moves_towards_the_stock() {
    for (start, length) in [(12.0, -30.0), (-20.0, -15.0), (53.0, -20.0), (-2.0, 5.0)] {
        let project = turned(Units::Mm, &format!("start_z={start} length={length}"), "M20");
        assert_eq!([value(&project, 2, "start_z"), value(&project, 2, "length")], [start, length]);
    }
}

#[test]
fn a_pipe_thread_has_its_size_at_the_face_and_tapers_the_right_way() {
    let crest_at = |project: &Project, z: f64| {
        let travelled = (z - value(project, 2, "start_z")) * value(project, 2, "length").signum();
        value(project, 2, "start_x") + 2.0 * travelled * value(project, 2, "taper").to_radians().tan()
    };
    let (screw, nut) = (0.75843 + 0.8 / 14.0, 0.77843 - 0.8 / 14.0);
    for (fields, safe_z, at_face, at_depth) in [
        ("start_z=0.1 length=-0.7", 0.1, screw, screw + 0.5 / 16.0),
        ("side=inside start_z=0.1 length=-0.7", 0.1, nut, nut - 0.5 / 16.0),
        ("start_z=-0.6 length=0.7", 0.1, screw, screw + 0.5 / 16.0),
        ("start_z=-0.1 length=0.7", -0.1, screw, screw + 0.5 / 16.0),
    ] {
        let mut project = new_project(Units::Inch);
        add(&mut project, "THREADING");
        set(&mut project, 0, &format!("safe_plane_z={safe_z}"));
        set(&mut project, 2, fields);
        assert!(fill_thread(&mut project, 2, thread("1/2-14 NPT")).ends_with("assumed to be at Z0."));
        assert!((crest_at(&project, 0.0) - at_face).abs() < 1e-4, "{fields}");
        assert!((crest_at(&project, -5.0 * safe_z) - at_depth).abs() < 1e-4, "{fields}");
        fill_thread(&mut project, 2, thread("M20"));
        assert_eq!(project.transitions[2].fields["base"], FieldValue::Word("cylinder".into()));
    }
}

#[test]
fn every_thread_passes_the_rules_of_every_cycle_that_can_cut_it() {
    let uses = [
        ("THREADING", "side=outside"),
        ("THREADING", "side=inside"),
        ("THREADMILLING", "side=outside"),
        ("THREADMILLING", "side=inside"),
        ("TAPPING", ""),
        ("CENTERTAPPING", ""),
    ];
    for ((name, fields), units) in uses.into_iter().flat_map(|one| BOTH_UNITS.map(|units| (one, units))) {
        let (mut start, target) = (new_project(units), machine_for(cycle(name)));
        let index = add(&mut start, name);
        set(&mut start, index, fields);
        set(&mut start, 0, "safe_plane_x_inside=0");
        for thread in all() {
            let mut project = start.clone();
            if name == "THREADMILLING" {
                set(&mut project, 1, &format!("diameter={}", thread.major / 2.0 / units.millimetres()));
                if thread.is_tapered() {
                    assert_eq!(thread.filling(&project, catalogue(), index), None);
                    continue;
                }
            }
            fill_thread(&mut project, 1, thread);
            fill_thread(&mut project, index, thread);
            let cutting = Material::Aluminium.suggestion(&project, catalogue(), 1, target.profile());
            fill(&mut project, 1, cutting);
            assert_eq!(target.faults(&project), [], "{name} {fields} {} in {units:?}", thread.name);
        }
    }
}

#[test]
fn every_tap_fits_the_hole_of_its_tap_drill_in_the_simulation() {
    let target = support::target("fanuc-lathe");
    for (thread, units) in all().flat_map(|thread| BOTH_UNITS.map(|units| (thread, units))) {
        let mut project = new_project(units);
        add(&mut project, "CENTERDRILLING");
        add(&mut project, "CENTERTAPPING");
        for index in [1, 3, 4] {
            fill_thread(&mut project, index, thread);
        }
        let cutting = Material::Aluminium.suggestion(&project, catalogue(), 1, target.profile());
        fill(&mut project, 1, cutting);
        let built = target.build(&project);
        assert_eq!(built.faults, [], "{} in {units:?}", thread.name);
        let findings = check(target, &project, &built).findings;
        assert!(findings.is_empty(), "{} in {units:?}: {findings:?}", thread.name);
    }
}

#[test]
fn a_drill_gets_the_tap_drill_and_a_tap_its_size() {
    let mut project = new_project(Units::Inch);
    add(&mut project, "CENTERDRILLING");
    add(&mut project, "CENTERTAPPING");
    fill_thread(&mut project, 1, thread("1/4-20 UNC"));
    assert_eq!(fill_thread(&mut project, 3, thread("1/4-20 UNC")), "1/4-20 UNC: tap drill Ø0.201.");
    assert_eq!([value(&project, 1, "diameter"), value(&project, 3, "diameter")], [0.201, 0.25]);
}

#[test]
fn the_pitch_of_a_pattern_is_no_thread() {
    let mut project = new_project(Units::Mm);
    add(&mut project, "LINEPATTERN");
    add(&mut project, "CIRCULARPOCKET");
    for index in 0..5 {
        assert!(!takes_thread(&project, catalogue(), index));
        assert_eq!(thread("M10").filling(&project, catalogue(), index), None);
    }
}
