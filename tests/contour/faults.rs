//! What cannot be solved is named by row and key.

use cyclewright::internals::contour::*;
use cyclewright::internals::{FieldValue, Palette, Units};

use crate::rows::{disguises, milled, rows};
use crate::support::{Random, cases};

#[test]
fn unsound_geometry_is_refused_in_every_disguise() {
    for (text, row, words) in [
        ("line u=5 v=0 length=6", 1, "The other values make this"),
        ("line u=-5 angle=30", 1, "The other values make this"),
        ("line u=0 v=0", 1, "has no length"),
        ("line length=5", 1, "not fully defined yet"),
        ("line length=5 u=3", 1, "two solutions"),
        ("line length=5 u=6", 1, "cannot reach"),
        ("line angle=0; line angle=0 u=9 v=1", 1, "not fully defined yet"),
        ("arc u=10 v=0 radius=6", 1, "direction"),
        ("arc direction=cw u=10 v=0 radius=4.9", 1, "or more"),
        ("arc direction=cw u=10 v=0 centre_u=4 centre_v=0", 1, "from the centre"),
        ("arc u=10 v=0 via_u=5 via_v=0", 1, "in a line"),
        ("arc direction=ccw u=10 v=0 via_u=5 via_v=2", 1, "opposite direction"),
        ("line u=5 v=0; line tangent=start u=9 v=1", 2, "corner of 14.036°"),
        ("line u=5 v=0 tangent=start", 1, "no element on that side"),
        ("line u=5 v=0 round=1", 1, "no element on that side"),
        ("line u=5 v=0 round=1; line u=9 v=0", 1, "no corner"),
        ("line u=5 v=0 round=6; line u=5 v=9", 1, "does not fit"),
        ("line u=9 v=0 chamfer=3; line u=9 v=4 chamfer=2; line u=0 v=4", 2, "does not fit"),
        ("line u=9 v=0; line u=9 v=4; line u=4 v=-4", 3, "crosses or touches row 2"),
        ("line u=9 v=0; line u=4 v=0", 2, "crosses or touches row 2"),
        ("line u=9 v=0; arc direction=ccw centre_u=6 centre_v=1 sweep=300", 2, "crosses or touches row 2"),
        ("line; arc tangent=start direction=cw centre_u=1 centre_v=0 u=6 v=0", 1, "No line is tangent to"),
        ("line u=5 v=0; line u=5 v=5; line closes=yes; line u=-5 v=0", 3, "Only the last row"),
    ] {
        for disguise in disguises() {
            let fault =
                disguise.solve(&format!("start u=0 v=0; {text}")).complete().cloned().expect_err(text);
            assert!(fault.row == row && fault.to_string().contains(words), "{text}: {fault}");
        }
    }
}

#[test]
fn unsound_rows_name_their_key() {
    for (text, expected) in [
        ("start u=0; line u=1 v=1", "row 1, v: Enter a number."),
        ("start u=0 v=0", "row 1: Add a line or an arc."),
        (
            "line u=0 v=0; line u=1 v=1",
            "row 1, element: The first row must be `start`, and each other one `line` or `arc`.",
        ),
        ("start u=0 v=0; line u=1 lenght=1", "row 2, lenght: `lenght` is unknown. Did you mean `length`?"),
        ("start u=0 v=0; line u=1 v=far", "row 2, v: `far` is not a number. Enter one, such as 1.5."),
        ("start u=0 v=0; arc radius=-1", "row 2, radius: Enter a number above 0."),
        ("start u=0 v=0; line u=1e9 v=0", "row 2, u: Enter 99999 or less."),
        (
            "start u=0 v=0; line u=1 v=1 round=1 chamfer=1",
            "row 2, round: A corner cannot have both a chamfer and a radius. Clear one of them.",
        ),
    ] {
        assert_eq!(milled(text).complete().unwrap_err().to_string(), expected);
    }
    assert_eq!(positions(&rows("u=1 v=2; u=3")).unwrap_err().to_string(), "row 2, v: Enter a number.");
    assert_eq!(
        solve(&[], RowsKind::TurnedContour, Units::Mm).complete().unwrap_err().to_string(),
        "row 1: Add a line or an arc."
    );
}

#[test]
fn any_rows_give_a_fault_or_an_outline_that_has_their_values() {
    let (kind, mut solved) = (RowsKind::MilledContour, 0);
    for case in 0..cases(20_000) {
        let mut random = Random::new(case);
        let mut rows = rows("start u=0 v=0");
        for _ in 0..=random.below(3) {
            let element = ["line", "arc"][random.below(2)];
            let (mut row, keys): (_, Vec<&Key>) = (new_row(element), keys(kind, element).collect());
            for _ in 0..=random.below(5) {
                let key = keys[random.below(keys.len())];
                let value = match key.input {
                    KeyInput::Choice(options) => {
                        FieldValue::Word(options[random.below(options.len())].0.to_owned())
                    }
                    _ => FieldValue::Number([0.0, 3.0, 4.0, 5.0, -5.0, 90.0, 180.0, 360.0][random.below(8)]),
                };
                row.insert(key.name.to_owned(), value);
            }
            rows.push(row);
        }
        let solution = solve(&rows, kind, Units::Mm);
        let svg = Sketch::new(&rows, kind, Units::Mm, &[], [300.0, 200.0]).svg(Some(1), &Palette::LIGHT);
        assert!(!svg.contains("NaN") && !svg.contains("inf"), "{rows:?}");
        (0..rows.len()).for_each(|row| assert!(!solution.summary(row).to_string().contains("NaN")));
        let Ok(outline) = solution.complete() else { continue };
        solved += 1;
        assert!(outline.path().pieces().all(|piece| piece.at(1.0).distance(piece.end) < 2e-4), "{rows:?}");
        for (index, row) in rows.iter().enumerate().skip(1) {
            let piece = solution.piece(index).unwrap();
            let own = [
                ("u", piece.end.u),
                ("dv", piece.end.v - piece.start.v),
                ("length", piece.length()),
                ("radius", piece.radius().unwrap_or(0.0)),
            ];
            for (key, value) in own {
                assert!(
                    row.get(key).is_none_or(|given| (given.number().unwrap() - value).abs() <= 0.005),
                    "{rows:?}"
                );
            }
        }
    }
    assert!(solved > cases(20_000) / 200, "{solved}");
}
