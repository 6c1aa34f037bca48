//! The axes: lines through the work zero, and named arrows in a corner.

use nalgebra::{Point3, Vector3};
use tiny_skia::Pixmap;

use super::pen::Line;
use super::{Camera, Pen, Scene, Style};

/// The strokes of X, Y and Z about their middles, so that a picture needs no font.
const LETTERS: [&[[f64; 4]]; 3] = [
    &[[-3.5, -4.5, 3.5, 4.5], [3.5, -4.5, -3.5, 4.5]],
    &[[-3.5, -4.5, 0.0, 0.0], [3.5, -4.5, 0.0, 0.0], [0.0, 0.0, 0.0, 4.5]],
    &[[-3.5, -4.5, 3.5, -4.5], [3.5, -4.5, -3.5, 4.5], [-3.5, 4.5, 3.5, 4.5]],
];
const ARROW: f64 = 21.0;
/// Millimetres; longer than any machine.
const REACH: f64 = 100_000.0;

impl Scene {
    pub(super) fn draw_axes(
        &self,
        pixmap: &mut Pixmap,
        camera: &Camera,
        style: &Style,
        depths: Option<&[f32]>,
    ) {
        let density = f64::from(style.density);
        let corner = [style.axes_left * density, f64::from(camera.size()[1]) - 33.0 * density];
        let (mut lines, mut arrows) = (Pen::new(camera), Pen::new(camera));
        for (index, letter) in LETTERS.iter().enumerate() {
            let axis = Vector3::ith(index, 1.0);
            let [right, down] = camera.direction(&axis);
            let seen = right.hypot(down);
            // An axis that points at the eye has no direction to show.
            if seen < 0.15 {
                continue;
            }
            lines.trace(&[Point3::from(axis * -REACH), Point3::from(axis * REACH)]);
            let at = |along: f64, across: f64| {
                let (along, across) = ((ARROW * seen + along) * density / seen, across * density / seen);
                [corner[0] + right * along - down * across, corner[1] + down * along + right * across]
            };
            for from in [corner, at(-6.0, 3.0), at(-6.0, -3.0)] {
                arrows.line(from, at(0.0, 0.0));
            }
            let middle = at(10.0, 0.0);
            let place = |x: f64, y: f64| [middle[0] + x * density, middle[1] + y * density];
            letter.iter().for_each(|&[x1, y1, x2, y2]| arrows.line(place(x1, y1), place(x2, y2)));
        }
        let centre_line = Line {
            dashes: &[16.0, 4.0, 2.0, 4.0],
            ..Line::solid(style.outline, if depths.is_some() { 0.4 } else { 0.6 })
        };
        lines.stroke(pixmap, centre_line, style.density, depths);
        arrows.stroke(pixmap, Line::solid(style.axes, 1.4), style.density, None);
    }
}
