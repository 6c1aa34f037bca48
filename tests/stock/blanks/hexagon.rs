//! Hexagon bar.

use super::*;
use crate::{Part, step};

/// Its corners lie 41.57 apart.
const HEXAGON: Blank = Blank::Hexagon { across_flats: 36.0, length: 100.0, face_z: 0.0 };

#[test]
fn turning_has_to_start_at_the_corners() {
    let swing = HEXAGON.extent().swing;
    assert_eq!(swing, 41.57);
    let from = |diameter: f64| {
        let part = Part::on("fanuc-lathe").blank(HEXAGON).tool("shape=turning_tool");
        part.calls(&step(0, diameter, (diameter - 28.0) / 2.0, -20.0))
    };
    from(swing).clean();
    assert!(!from(36.0).report().findings.is_empty());
}

#[test]
fn a_drill_finds_air_beside_each_flat_and_stock_in_each_corner() {
    for side in 0..12 {
        let (y, x) = (f64::from(side) * 30.0).to_radians().sin_cos();
        let part =
            Part::on("fanuc-mill").blank(HEXAGON).tool("shape=drill work=milling diameter=2 speed_unit=rpm");
        let calls =
            format!("ONEPOINT({}, {})\nDEEPHOLEDRILLING(0, 0, 0, 5, 1, 0, 0, -4)", 19.2 * x, 19.2 * y);
        let findings = part.calls(&calls).report().findings;
        let is_air = findings.iter().any(|finding| finding.kind == FindingKind::OnlyAir);
        assert_eq!(is_air, side % 2 == 0, "at {} degrees: {findings:?}", side * 30);
    }
}
