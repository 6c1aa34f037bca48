//! CONTOURPOCKET and PATHMILLING, on the virtual control.

use cyclewright::internals::{FieldValue, FindingKind, Project, Target, check};

use crate::contour_job::ContourJob;
use crate::figure::Figure;
use crate::flat::flat;
use crate::job::{Pattern, Plane, in_inches, machines_for};

use crate::support::{self, MILLS, Random, cases, target};
use crate::trace::Step;

const PLANES: [Plane; 5] = [Plane::Xy, Plane::Xz, Plane::Zy, Plane::Xc, Plane::Zc];

pub fn odd_outline() -> Figure {
    Figure::closed(&[
        (-18.0, -12.0, 0.0),
        (12.0, -12.0, 90.0),
        (20.0, -4.0, 0.0),
        (20.0, 16.0, 0.0),
        (8.0, 16.0, -60.0),
        (-2.0, 11.0, 0.0),
        (-18.0, 11.0, 0.0),
    ])
}

pub fn odd_pocket(plane: Plane) -> ContourJob {
    ContourJob::pocket(plane, &[odd_outline(), Figure::circle(-6.0, -1.0, 3.0)])
}

fn mill() -> &'static Target {
    target("siemens-mill")
}

pub fn random_job(seed: u64, plane: Plane, side: Option<&'static str>) -> ContourJob {
    let mut random = Random::new(seed);
    let size = random.between(18.0, 30.0);
    let mut figures = vec![Figure::random(&mut random, flat(0.0, 0.0), size)];
    for _ in 0..if side.is_some() { 0 } else { random.below(4) } {
        let (u, v, size) =
            (random.between(-18.0, 18.0), random.between(-18.0, 18.0), random.between(2.0, 8.0));
        figures.push(match random.below(3) {
            0 => Figure::circle(u.round(), v.round(), (size / 2.0).ceil()),
            1 => Figure::rectangle(u.round(), v.round(), (u + size).round(), v.round() + 3.0),
            _ => Figure::random(&mut random, flat(u, v), size),
        });
    }
    if random.below(2) == 0 {
        // The radii of the tools below, so that arcs shrink to points.
        let radius = [1.0, 1.5, 2.0, 2.5, 3.0][random.below(5)];
        figures = figures.iter().map(|figure| figure.rounded(radius)).collect();
    }
    if matches!(side, Some("left" | "right")) {
        figures[0] = figures[0].without_last_edge();
    }
    let path =
        side.map(|side| (side, if side == "outside" { ["arc", "line"][random.below(2)] } else { "none" }));
    ContourJob { path, ..ContourJob::pocket(plane, &figures) }.with(|job| {
        job.tool = [2.0, 3.0, 4.0, 5.0, 6.0][random.below(5)];
        job.stepover = job.tool * [0.5, 1.0, random.between(0.3, 1.0)][random.below(3)];
        job.wall = [0.0, random.between(0.0, 0.5)][random.below(2)];
        job.floor = [0.0, 0.2][random.below(2)];
        [job.finish, job.climb, job.tool_clockwise] = [3, 2, 2].map(|odds| random.below(odds) == 0);
        job.depth = -random.between(0.5, 3.0);
    })
}

/// Nine in ten of the seeds must give a job that is cut.
pub fn assert_most_are_cut(usual: u64, is_cut: impl Fn(&u64) -> bool) {
    let cut = (0..cases(usual)).filter(is_cut).count() as u64;
    assert!(10 * cut >= 9 * cases(usual), "only {cut} jobs were cut");
}

fn prove_random(job: &ContourJob, target: &Target) -> bool {
    prove_project(job, target, &job.project(target))
}

/// Whether it is cut. The only fault that a random job may have is a tool that is too wide everywhere.
fn prove_project(job: &ContourJob, target: &Target, project: &Project) -> bool {
    let built = target.build(project);
    if built.faults.first().is_some_and(|fault| fault.alarm == Some(20)) {
        let mut grid =
            (0..90_000).map(|index| flat(f64::from(index % 300 - 150), f64::from(index / 300 - 150)) * 0.2);
        assert!(grid.all(|point| job.room(point) < job.offset()), "the tool fits: {job:?}");
    } else {
        assert_eq!(built.faults, [], "{job:?}");
        job.prove(target, &built);
    }
    built.faults.is_empty()
}

#[test]
fn random_pockets_are_cleared_and_their_walls_and_islands_stay() {
    assert_most_are_cut(24, |&seed| {
        prove_random(&random_job(seed, Plane::Xy, None), target(MILLS[seed as usize % 4]))
    });
}

/// Cases that longer runs of the test above have found.
#[test]
fn a_finish_whose_first_lap_or_lead_is_tiny_still_goes_down_on_a_ramp() {
    for seed in [727, 815, 1102, 1502, 1982, 2479, 2487, 2857, 3869] {
        assert!(prove_random(&random_job(seed, Plane::Xy, None), target(MILLS[seed as usize % 4])));
    }
}

#[test]
fn random_contours_are_followed_on_either_side() {
    assert_most_are_cut(16, |&seed| {
        let side = ["outside", "inside", "left", "right"][seed as usize % 4];
        prove_random(&random_job(seed, Plane::Xy, Some(side)), target(MILLS[seed as usize / 4 % 4]))
    });
}

#[test]
fn contours_with_a_drawing_s_rounded_numbers_are_cut_too() {
    assert_most_are_cut(24, |&seed| {
        let job = random_job(seed, Plane::Xy, [None, None, Some("outside")][seed as usize % 3]);
        let (mut project, scale) = (job.project(mill()), [1e4, 1e5][seed as usize % 2]);
        for value in project.transitions.iter_mut().flat_map(|one| one.fields.values_mut()) {
            let FieldValue::Rows(rows) = value else { continue };
            for value in rows.iter_mut().flat_map(|row| row.values_mut()) {
                if let FieldValue::Number(number) = value {
                    *number = (*number * scale).round() / scale;
                }
            }
        }
        prove_project(&job, mill(), &project)
    });
}

#[test]
fn the_proof_notices_a_cut_that_is_not_the_one_asked_for() {
    let frame = |half: f64| Figure::rectangle(-half, -10.0, half, 10.0);
    let pocket = |half| ContourJob::pocket(Plane::Xy, &[frame(half)]);
    let beside = |side| ContourJob::path(Plane::Xy, &frame(15.0).without_last_edge(), side, "none");
    for (job, wrong, fault) in [
        (pocket(15.0), pocket(15.01), "a gouge"),
        (pocket(15.0), pocket(14.98), "stock stays"),
        (pocket(15.0), pocket(15.0).with(|job| job.climb = false), "the wrong way"),
        (beside("left"), beside("right"), "the tool does not pass"),
        (beside("left"), beside("left").with(|job| job.wall = 0.02), "the tool does not pass"),
    ] {
        let verdict = job.judge(mill(), &wrong.build(mill())).map(drop);
        assert!(verdict.as_ref().is_err_and(|found| found.starts_with(fault)), "{verdict:?} for {fault}");
    }
}

#[test]
fn a_pocket_and_a_path_are_cut_in_every_plane_of_every_machine() {
    for plane in PLANES {
        for (index, target) in machines_for(plane).into_iter().enumerate() {
            odd_pocket(plane).with(|job| (job.finish, job.depth) = (index % 2 == 0, -1.0)).prove_on(target);
            ContourJob::path(plane, &odd_outline(), "outside", "arc")
                .with(|job| (job.climb, job.tool_clockwise) = (index % 2 == 0, index < 3))
                .prove_on(target);
        }
    }
}

#[test]
fn the_path_turns_with_a_circle_of_positions_and_with_rotate() {
    let small = |plane| {
        ContourJob::pocket(plane, &[Figure::polygon(&[(-6.0, -5.0), (9.0, -5.0), (-6.0, 7.0)])]).with(|job| {
            job.pattern = Pattern::Circle { centre: (1.0, 2.0), count: 3, first: 20.0, radius: 20.0 };
            (job.tool, job.stepover) = (3.0, 3.0);
        })
    };
    for plane in [Plane::Xy, Plane::Xc, Plane::Zc] {
        machines_for(plane).into_iter().for_each(|target| drop(small(plane).prove_on(target)));
    }
    for name in MILLS {
        small(Plane::Xy)
            .with(|job| (job.rotate, job.safe) = ([20.0, -10.0, 35.0], 90.0))
            .prove_on(target(name));
    }
}

#[test]
fn a_path_round_the_spindle_s_axis_is_left_to_polar_interpolation() {
    let built = ContourJob::path(Plane::Xc, &odd_outline(), "outside", "arc").build(target("fanuc-lathe"));
    assert!(built.run.moves.iter().any(|one| one.arc.is_some()));
}

#[test]
fn inch_machines_cut_the_same() {
    for (name, plane) in
        [("fanuc-mill", Plane::Xy), ("linuxcnc-mill", Plane::Xz), ("siemens-lathe", Plane::Zc)]
    {
        let target = in_inches(name);
        odd_pocket(plane).prove_on(&target);
        ContourJob::path(plane, &odd_outline(), "inside", "arc").prove_on(&target);
    }
}

fn dumbbell(neck: f64) -> Figure {
    let half =
        [(-25.0, -10.0), (-5.0, -10.0), (-5.0, -neck / 2.0), (5.0, -neck / 2.0), (5.0, -10.0), (25.0, -10.0)];
    Figure::polygon(&[half, half.map(|(u, v)| (-u, -v))].concat())
}

#[test]
fn exact_fits_touching_islands_and_split_pockets_are_cleared() {
    let frame = || Figure::rectangle(-21.0, -15.0, 21.0, 15.0);
    let slot =
        Figure::closed(&[(-10.0, -3.0, 0.0), (10.0, -3.0, 180.0), (10.0, 3.0, 0.0), (-10.0, 3.0, 180.0)]);
    let horseshoe = [
        (-12, -8),
        (12, -8),
        (12, 8),
        (1, 8),
        (1, 6),
        (9, 6),
        (9, -6),
        (-9, -6),
        (-9, 6),
        (-1, 6),
        (-1, 8),
        (-12, 8),
    ];
    for figures in [
        vec![slot],
        vec![Figure::rectangle(-10.0, -3.0, 10.0, 3.0)],
        vec![Figure::circle(0.0, 0.0, 3.0)],
        vec![Figure::circle(0.0, 0.0, 4.0)],
        vec![dumbbell(4.0)],
        vec![dumbbell(6.0)],
        vec![Figure::circle(0.0, 0.0, 16.0), Figure::circle(0.0, 0.0, 10.0)],
        vec![Figure::circle(0.0, 0.0, 16.0), Figure::circle(10.0, 0.0, 6.0)],
        vec![frame(), Figure::rectangle(-15.0, -9.0, 15.0, 9.0)],
        vec![frame(), Figure::rectangle(-2.0, -20.0, 2.0, 20.0)],
        vec![frame(), Figure::rectangle(-6.0, -3.0, 2.0, 3.0), Figure::rectangle(-2.0, -3.0, 6.0, 3.0)],
        vec![frame(), Figure::circle(0.0, 0.0, 4.0), Figure::circle(0.0, 0.0, 4.0)],
        vec![frame().rounded(3.0), Figure::rectangle(-9.0, -3.0, 9.0, 3.0).rounded(2.0)],
        vec![frame(), Figure::rectangle(-21.0, -15.0, 0.0, 0.0)],
        vec![frame(), Figure::rectangle(-6.0, -3.0, 0.0, 3.0), Figure::rectangle(0.0, -3.0, 6.0, 3.0)],
        vec![
            frame(),
            Figure::circle(0.0, 0.0, 8.0),
            Figure::circle(0.0, 0.0, 2.0),
            Figure::circle(40.0, 0.0, 3.0),
        ],
        vec![frame(), Figure::polygon(&horseshoe.map(|(u, v)| (f64::from(u), f64::from(v))))],
    ] {
        for (finish, stepover) in [(false, 3.0), (false, 6.0), (true, 4.5)] {
            ContourJob::pocket(Plane::Xy, &figures)
                .with(|job| (job.finish, job.stepover, job.depth) = (finish, stepover, -1.0))
                .prove_on(mill());
        }
    }
}

/// The steps at full depth.
fn floor(job: &ContourJob) -> Vec<Step> {
    let mut steps = job.prove_on(mill());
    steps.retain(|step| step.is_level_at(job.job.floor_depth()) && step.across() > 0.001);
    steps
}

#[test]
fn a_wall_is_met_and_left_on_a_tangent() {
    let finish = odd_pocket(Plane::Xy).with(|job| job.finish = true);
    let path = |side, entry| ContourJob::path(Plane::Xy, &odd_outline(), side, entry);
    // The last has no room for the whole entry.
    let bore = ContourJob::path(Plane::Xy, &Figure::circle(0.0, 0.0, 5.0), "inside", "arc");
    for (job, walls) in [(finish, 2), (path("outside", "arc"), 1), (path("outside", "line"), 1), (bore, 1)] {
        let is_off = |point| job.room(point) > job.offset() + 0.003;
        let steps = floor(&job);
        let changes: Vec<_> =
            steps.iter().filter(|step| is_off(step.from.at) != is_off(step.to.at)).collect();
        assert_eq!(changes.len(), 2 * walls, "{job:?}");
        for step in changes {
            let (on, off) =
                if is_off(step.to.at) { (step.from.at, step.to.at) } else { (step.to.at, step.from.at) };
            let next = on + (off - on) * (0.01 / step.across());
            assert!(job.room(next) - job.room(on) < 0.001, "{step:?} in {job:?}");
        }
    }
}

#[test]
fn a_closed_contour_is_met_in_the_middle_of_its_first_element() {
    for (side, v) in [("outside", -23.0), ("inside", -17.0)] {
        let job = ContourJob::path(Plane::Xy, &Figure::rectangle(-10.0, -20.0, 30.0, 20.0), side, "arc");
        let met = floor(&job).into_iter().find(|step| job.room(step.to.at) < 3.0001).unwrap().to.at;
        assert!((met - flat(10.0, v)).length() < 0.05, "{side}: {met:?}");
    }
}

#[test]
fn an_open_contour_is_followed_on_its_left_on_its_right_and_on_it() {
    let figure = Figure::open(&[(-20.0, 0.0, 0.0), (0.0, 0.0, 90.0), (10.0, 10.0, 0.0), (10.0, 20.0, 0.0)]);
    for (side, climb, entry, first, last) in [
        ("left", true, "none", (-20.0, 3.0), (7.0, 20.0)),
        ("left", false, "line", (7.0, 24.0), (-24.0, 3.0)),
        ("right", true, "arc", (17.0, 24.0), (-24.0, -7.0)),
        ("right", false, "none", (-20.0, -3.0), (13.0, 20.0)),
        ("on", true, "arc", (-20.0, 0.0), (10.0, 20.0)),
    ] {
        let job = ContourJob::path(Plane::Xy, &figure, side, entry).with(|job| job.climb = climb);
        let steps = floor(&job);
        for (found, (u, v)) in [(steps[0].from.at, first), (steps[steps.len() - 1].to.at, last)] {
            assert!((found - flat(u, v)).length() < 0.002, "{side} {entry}: {found:?}");
        }
        let offset = if side == "on" { 0.0 } else { 3.0 };
        assert!(
            entry != "none" && side != "on"
                || steps.iter().all(|step| (job.room(step.to.at) - offset).abs() < 0.002)
        );
    }
}

#[test]
fn check_says_where_the_tool_is_too_large_unless_a_smaller_one_follows() {
    let findings = |project| {
        let built = mill().build(project);
        assert_eq!(built.faults, []);
        check(mill(), project, &built).findings
    };
    let square =
        ContourJob::pocket(Plane::Xy, &[Figure::rectangle(-10.0, -10.0, 10.0, 10.0)]).project(mill());
    assert_eq!(findings(&square), []);

    let necked = ContourJob::pocket(Plane::Xy, &[dumbbell(4.0)]);
    let project = necked.project(mill());
    let found = findings(&project);
    assert_eq!(found.iter().map(|finding| finding.kind).collect::<Vec<_>>(), [FindingKind::Unreached]);
    // The tool's centre stops sqrt(9 - 4) short of the neck, which is 10 long and 4 wide.
    let text = found[0].message.to_string();
    assert!(text.contains("X0 Y") && text.contains("stays 4.51 from"), "{text}");

    let (mut both, smaller) =
        (project.clone(), necked.with(|job| (job.tool, job.stepover) = (3.0, 2.0)).project(mill()));
    both.transitions.extend([1, 4].map(|index| smaller.transitions[index].clone()));
    assert!(findings(&both).iter().all(|finding| finding.kind != FindingKind::Unreached));
}

#[test]
#[ignore = "needs rs274"]
fn rs274_makes_the_same_moves_along_contours_in_every_plane() {
    for plane in PLANES {
        let target =
            target(if matches!(plane, Plane::Xc | Plane::Zc) { "linuxcnc-lathe" } else { "linuxcnc-mill" });
        for job in
            [odd_pocket(plane), random_job(plane as u64, plane, None), random_job(7, plane, Some("outside"))]
        {
            support::assert_rs274_agrees(target, &job.build(target).text);
        }
    }
}
