//! Texts are judged as a reader at the tool's spindle sees them, from the moves on the part alone.

use cyclewright::internals::*;
use nalgebra::{Point3, Vector2, Vector3};

use crate::support::{self, LATHES, MILLS, Random, cases, catalogue, project_of, target};

type Seen = Vector2<f64>;

const BLOCK: Blank =
    Blank::Block { length: 100.0, width: 80.0, height: 60.0, corner_x: -50.0, corner_y: -40.0, face_z: 0.0 };

fn set(transition: &mut Transition, fields: &str) {
    for (name, value) in fields.split_whitespace().map(|field| field.split_once('=').unwrap()) {
        let value = value.parse().map_or(FieldValue::Word(value.to_owned()), FieldValue::Number);
        transition.fields.insert(name.to_owned(), value);
    }
    transition.add_missing_fields(catalogue(), Units::Mm);
}

/// A WORKSET, an engraver, the calls of `pattern` and an ENGRAVING.
fn marked(target: &Target, pattern: &str, text: &str, fields: &str) -> Project {
    let calls = "WORKSET(0, 2000, 80, 8, 60, 3, 1, 150, 0, 100)\nTOOLSET(0, 1, 1, 4, 90, 1, 100, 1, 2000, 0, 0, 1, 1, 1)";
    let mut project = project_of(target, &format!("{calls}\n{pattern}"));
    set(&mut project.transitions[1], "shape=engraver diameter=4 point_angle=90");
    let mut engraving = Transition::new(catalogue(), catalogue().cycle("ENGRAVING").unwrap(), Units::Mm);
    set(&mut engraving, fields);
    engraving.fields["text"] = FieldValue::Word(text.to_owned());
    project.transitions.push(engraving);
    if !target.profile().is_lathe() {
        project.blank = BLOCK;
    }
    project
}

/// The chords that are cut at one level, on the part. `down` gives a point's depth.
fn chords(built: &Built, down: impl Fn(Point3<f64>) -> f64, depth: f64) -> Vec<[Point3<f64>; 2]> {
    assert_eq!(built.faults, []);
    let chords = built.run.moves.iter().filter(|one| one.is_cutting()).flat_map(|one| {
        let points: Vec<_> = one.on_part(0.001).collect();
        points.windows(2).map(|pair| [pair[0], pair[1]]).collect::<Vec<_>>()
    });
    chords.filter(|ends| ends.iter().all(|end| (down(*end) - depth).abs() < 0.002)).collect()
}

fn from_above(project: &Project) -> Vec<[Seen; 2]> {
    let cut = chords(&target("siemens-mill").build(project), |at| -at.z, 0.3);
    cut.iter().map(|ends| ends.map(|end| end.xy().coords)).collect()
}

/// How far the first figure strays from the second.
fn stray(figure: &[[Seen; 2]], other: &[[Seen; 2]]) -> f64 {
    let distance = |at: Seen, [from, to]: &[Seen; 2]| {
        let share = ((at - from).dot(&(to - from)) / (to - from).norm_squared().max(1e-12)).clamp(0.0, 1.0);
        (at - from.lerp(to, share)).norm()
    };
    let points =
        figure.iter().flat_map(|[from, to]| [0.0, 0.25, 0.5, 0.75, 1.0].map(|share| from.lerp(to, share)));
    points
        .map(|at| other.iter().map(|chord| distance(at, chord)).fold(f64::MAX, f64::min))
        .fold(0.0, f64::max)
}

#[track_caller]
fn assert_same(found: &[[Seen; 2]], wanted: &[[Seen; 2]], what: &str) {
    let strays = [stray(found, wanted), stray(wanted, found)];
    assert!(!found.is_empty() && strays.iter().all(|stray| *stray < 0.015), "{what}: {strays:?}");
}

fn lines(points: &[(f64, f64)]) -> Vec<[Seen; 2]> {
    points.windows(2).map(|pair| [pair[0], pair[1]].map(|(right, up)| Seen::new(right, up))).collect()
}

/// `ГP` of height 14, as it is read from its lower left corner. No turn or mirror gives it again.
fn gamma_and_p() -> Vec<[Seen; 2]> {
    let bowl = (0..=90).map(|step| f64::from(2 * step).to_radians().sin_cos());
    let bowl: Vec<_> = bowl.map(|(sin, cos)| (16.25 + 4.0 * sin, 10.0 + 4.0 * cos)).collect();
    let p = [&[(11.5, 0.0), (11.5, 14.0)][..], &bowl, &[(11.5, 6.0)]].concat();
    [lines(&[(0.0, 0.0), (0.0, 14.0), (8.0, 14.0)]), lines(&p)].concat()
}

#[test]
fn a_text_reads_rightly_from_the_tool_in_every_plane_on_every_machine() {
    let (x, y, z) = (Vector3::x(), Vector3::y(), Vector3::z());
    let mut proved = 0;
    for machine in LATHES.iter().chain(&MILLS) {
        let (target, is_lathe) = (target(machine), LATHES.contains(machine));
        // The plane, the way to the spindle, the surface's distance that way, and the plane's axes.
        let mut sites = vec![("XC", z, 0.0, x, y), ("ZC", x, 35.0, z, y)];
        sites.retain(|_| is_lathe);
        if target.profile().axes.y.is_some() {
            sites.extend([("XY", z, 0.0, x, y), ("XZ", y, 30.0, x, z), ("ZY", x, 35.0, z, y)]);
        }
        if *machine == "fanuc-lathe-b" {
            sites.extend([("XC", -z, 0.0, x, y), ("XY", -z, 0.0, x, y)]);
        } else if !is_lathe {
            sites.push(("XZ", -y, 30.0, x, z));
        }
        let on_sub = (*machine == "fanuc-lathe-b").then_some((("ZC", x, 35.0, z, y), true));
        for (site, is_sub) in sites.into_iter().map(|site| (site, site.1 == -z)).chain(on_sub) {
            let (plane, outward, surface, first, second) = site;
            for case in 0..cases(2) {
                let mut random = Random::new(proved * 1000 + case);
                let [u, v, angle, height] = [(-20.0, 20), (-10.0, 20), (-180.0, 360), (2.0, 8)]
                    .map(|(least, span)| least + random.below(span * 10) as f64 / 10.0);
                let start = outward.sum() * surface * if is_lathe && outward == x { 2.0 } else { 1.0 };
                let depth = -0.5 * outward.sum();
                let fields = format!(
                    "plane={plane} align=left height={height} angle={angle} start={start} depth={depth}"
                );
                let mut project = marked(target, &format!("ONEPOINT({u}, {v})"), "ГP", &fields);
                if is_sub {
                    set(&mut project.transitions[0], "work_offset=G59 safe_plane_z=-3 change_point_z=-100");
                } else if outward == -y {
                    set(&mut project.transitions[0], "safe_plane_y=-60");
                }
                let unrolled = |at: Point3<f64>| match plane {
                    "ZC" => Vector3::new(at.xy().coords.norm(), surface * at.y.atan2(at.x), at.z),
                    _ => at.coords,
                };
                let (sin, cos) = angle.to_radians().sin_cos();
                let up = second * cos - first * sin;
                let (right, origin) = (up.cross(&outward), first * u + second * v);
                let seen =
                    |at| Seen::new((unrolled(at) - origin).dot(&right), (unrolled(at) - origin).dot(&up));
                let wanted: Vec<_> =
                    gamma_and_p().iter().map(|ends| ends.map(|end| end * height / 14.0)).collect();
                let built = target.build(&project);
                for level in [0.25, 0.5] {
                    let cut = chords(&built, |at| surface - unrolled(at).dot(&outward), level);
                    let found: Vec<_> = cut.iter().map(|ends| ends.map(seen)).collect();
                    assert_same(&found, &wanted, &format!("{machine}, {fields}, at {level}"));
                }
            }
            proved += 1;
        }
    }
    assert_eq!(proved, 32);
}

#[test]
fn lines_are_spaced_and_aligned_at_each_position() {
    let fields = "align=right height=7 spacing=2 line_spacing=2";
    let found = from_above(&marked(target("siemens-mill"), "LINEPATTERN(0, 5, 2, 30, 0)", "LL\r\nL", fields));
    let letter = |(left, base): (f64, f64)| lines(&[(left, base + 7.0), (left, base), (left + 4.0, base)]);
    let wanted = [0.0, 30.0].map(|u| [(u - 11.5, 5.0), (u - 4.0, 5.0), (u - 4.0, -9.0)].map(letter).concat());
    assert_same(&found, &wanted.concat(), "two lines");
}

#[test]
fn on_an_arc_letters_keep_their_shape_and_stand_on_the_radius() {
    for (layout, radius, side) in [("arc_top", 20.0, 1.0), ("arc_bottom", 27.0, -1.0)] {
        let fields = format!("layout={layout} radius={radius} height=7 angle=30");
        let found = from_above(&marked(target("siemens-mill"), "ONEPOINT(0, 0)", "LГ", &fields));
        // Each is 4 wide, and 1.75 lies between them at radius 20.
        let letter = |along: f64, corners: [(f64, f64); 3]| {
            let (sin, cos) = (30_f64.to_radians() - side * along / 20.0).sin_cos();
            let turned = |(right, up): (f64, f64)| (right * cos - up * sin, right * sin + up * cos);
            lines(&corners.map(|(right, up)| turned((right, side * radius + up))))
        };
        let first = letter(-2.875, [(-2.0, 7.0), (-2.0, 0.0), (2.0, 0.0)]);
        assert_same(&found, &[first, letter(2.875, [(-2.0, 0.0), (-2.0, 7.0), (2.0, 7.0)])].concat(), layout);
    }
}

const CAPITALS: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789АБВГҐДЕЁЄЖЗИІЇЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ";

#[test]
fn the_font_has_the_alphabets_and_each_capital_is_as_high_as_asked() {
    let signs = CAPITALS.to_lowercase() + ".,-+/:;()[]°Ø⌀№%=×±#*_'’\"«»<>!?&@$ÄÖÜäöüµ";
    for sign in CAPITALS.chars().chain(signs.chars()) {
        let found =
            from_above(&marked(target("siemens-mill"), "", &sign.to_string(), "height=14 align=left"));
        let range = |axis: usize| {
            let all = || found.iter().flatten().map(|at| at[axis]);
            [all().fold(f64::MAX, f64::min), all().fold(f64::MIN, f64::max)]
        };
        let ([left, right], [low, high]) = (range(0), range(1));
        assert!(left.abs() < 0.01 && right < 16.0 && low > -4.05 && high < 17.6, "{sign}");
        if CAPITALS.contains(sign) && !"QДЦЩҐЁЇЙ".contains(sign) {
            assert!(low.abs() < 0.1 && (high - 14.0).abs() < 0.1, "{sign}: {low} to {high}");
        }
    }
}

#[test]
fn what_cannot_be_engraved_is_a_fault_with_its_cure() {
    let lathe = target("fanuc-lathe");
    let long = "W".repeat(LONGEST_ENGRAVING + 1);
    for (text, fields, refusal) in [
        ("Größe", "plane=XC", "text: The font has no `ß` (U+00DF)."),
        (" \n", "plane=XC", "text: Enter the text"),
        (&long, "plane=XC", "text: This has over"),
        ("{D}", "plane=XC", "text: The text in braces cannot be worked out."),
        (
            "LLLLLLLL",
            "plane=XC layout=arc_top height=7 radius=7",
            "radius: The text does not fit round this arc. Enter 7.33 or more.",
        ),
        (
            "LLLLLLLL",
            "plane=ZC start=12 height=7 angle=90",
            "text: The text is longer than the cylinder's circumference",
        ),
        ("L", "plane=XC depth=0.3", "depth: The tool would cut towards the safety plane."),
    ] {
        let faults = lathe.faults(&marked(lathe, "", text, fields));
        assert!(faults.len() == 1 && faults[0].to_string().contains(refusal), "{refusal}: {faults:?}");
    }
}

#[test]
fn a_depth_turned_round_at_the_control_is_an_alarm_and_no_mirrored_text() {
    let mill = target("siemens-mill");
    let text = mill.build(&marked(mill, "", "L", "start=3")).text;
    let run = mill.run(&text.replace("3, -0.3)", "3, 0.3)"));
    assert!(support::alarm_of(&run) == Some(80) && !run.moves.iter().any(Move::is_cutting));
}

fn plane_of(machine: &str) -> &'static str {
    if LATHES.contains(&machine) { "plane=XC" } else { "plane=XY" }
}

#[test]
fn the_text_comes_back_from_every_machine_exactly() {
    for machine in LATHES.iter().chain(&MILLS) {
        let fields = format!("{} layout=arc_bottom height=3.3 spacing=1.25 angle=12.5", plane_of(machine));
        let project = marked(target(machine), "ONEPOINT(1, 2)", " Ґвинт (Ø8); 5%\n*/ aA, =№1 ", &fields);
        for project in [project.converted(catalogue(), Units::Inch), project] {
            let built = target(machine).draft(&project);
            let read = import(built.text.as_bytes(), catalogue(), target(machine).profile(), None).unwrap();
            assert_eq!((&built.faults[..], &read.notes[..]), (&[][..], &[][..]), "{machine}");
            assert_eq!(read.project.transitions[3].fields["text"], project.transitions[3].fields["text"]);
            assert_eq!(target(machine).draft(&read.project).text, built.text, "{machine}");
        }
    }
}

#[test]
fn braces_engrave_a_dimension_in_any_units_and_under_any_name() {
    let mill = target("siemens-mill");
    let mut family = marked(mill, "", "Ø{D}×{D/4}", "");
    family.add_dimension("D", DimensionKind::Length, FieldValue::Number(40.0)).unwrap();
    family.set_dimension("D", "50").unwrap();
    family.rename_dimension(0, "Д").unwrap();
    let wanted = from_above(&marked(mill, "", "Ø50×12.5", ""));
    assert_eq!(from_above(&family), wanted);
    assert_same(&from_above(&family.converted(catalogue(), Units::Inch)), &wanted, "in inches");
    family.gather_tools(&|_| false);
    let read = import(mill.draft(&family).text.as_bytes(), catalogue(), mill.profile(), None).unwrap();
    assert_eq!(read.over(catalogue(), &family).project, family);
}

#[test]
fn a_pointed_tool_leaves_its_groove_in_the_stock_without_findings() {
    for machine in LATHES.iter().chain(&MILLS) {
        let mut sites = vec![plane_of(machine)];
        sites.extend(LATHES.contains(machine).then_some("plane=ZC start=70"));
        for (site, point) in sites.into_iter().flat_map(|site| [(site, 90), (site, 30)]) {
            let mut project = marked(target(machine), "ONEPOINT(-20, 4)", "Я8", site);
            set(&mut project.transitions[1], &format!("point_angle={point}"));
            let built = target(machine).build(&project);
            assert_eq!(built.faults, [], "{machine}, {site}, {point}");
            let findings = check(target(machine), &project, &built).findings;
            assert!(findings.is_empty(), "{machine}, {site}, {point}: {findings:?}");
        }
    }
    let mill = target("fanuc-mill");
    let mut project = marked(mill, "", "|", "height=14 depth=-1.5 stepdown=0.5");
    project.blank =
        Blank::Block { length: 10.0, width: 40.0, height: 4.0, corner_x: -5.0, corner_y: -15.0, face_z: 0.0 };
    let report = check(mill, &project, &mill.build(&project));
    assert!(report.findings.is_empty(), "{:?}", report.findings);
    let corners = report.stock.mesh().corners;
    let top: Vec<_> =
        corners.iter().filter(|at| at.z > -3.0 && at.x.abs() < 4.0 && (0.0..12.0).contains(&at.y)).collect();
    assert!(top.iter().any(|at| at.z < -1.4));
    assert!(top.iter().all(|at| (at.z - (at.x.abs() - 1.5).min(0.0)).abs() < 0.05));
}

#[test]
#[ignore = "needs rs274"]
fn rs274_engraves_alike() {
    for (machine, site) in [
        ("linuxcnc-mill", "plane=XY"),
        ("linuxcnc-mill", "plane=XZ start=40"),
        ("linuxcnc-lathe", "plane=XC layout=arc_top"),
        ("linuxcnc-lathe", "plane=ZC start=70 angle=90"),
    ] {
        let built = target(machine).build(&marked(target(machine), "ONEPOINT(-5, 4)", "Ґвинт Ø8\nS3", site));
        assert_eq!(built.faults, []);
        support::assert_rs274_agrees(target(machine), &built.text);
    }
}
