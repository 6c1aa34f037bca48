//! What is drawn over the part: the blank's outline, the path, the tool and the place of a finding.

use nalgebra::Point3;
use tiny_skia::{FillRule, PathBuilder, Pixmap, Stroke, Transform};

use super::pen::{Line, faded, paint};
use super::{Backdrop, Camera, Pen, Scene, Style, ToolBodies, Trace};
use crate::proof::check::Moment;

/// Of the faded path that leads up to the selection. More would only be a haze, and slow to draw.
const MOST_EARLIER_TRACES: usize = 1200;
const DASHES: &[f32] = &[4.0, 5.0];

#[derive(Default)]
pub struct Overlay {
    pub selected: Option<usize>,
    pub hides_path: bool,
    /// The path ends at this moment and point.
    pub until: Option<(Moment, Point3<f64>)>,
    pub tool: Option<ToolBodies>,
    pub mark: Option<Point3<f64>>,
    /// The positions of a pattern.
    pub positions: Vec<Point3<f64>>,
    /// Where faces were measured.
    pub touches: Vec<Point3<f64>>,
}

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Other,
    Next,
    Selected,
}

impl Scene {
    /// The path over the uncut blank. `None` for a camera without width or height.
    pub fn picture(&self, camera: &Camera, style: &Style, selected: Option<usize>) -> Option<Pixmap> {
        Some(self.draw_over(
            &self.uncut(camera, style)?,
            camera,
            style,
            &Overlay { selected, ..Overlay::default() },
        ))
    }

    /// `backdrop` was made with the same camera.
    pub fn draw_over(
        &self,
        backdrop: &Backdrop,
        camera: &Camera,
        style: &Style,
        overlay: &Overlay,
    ) -> Pixmap {
        let (mut pixmap, depths) = (backdrop.pixmap.clone(), backdrop.depths.as_deref());
        self.draw_blank(&mut pixmap, camera, style, depths);
        self.draw_axes(&mut pixmap, camera, style, depths);
        if !overlay.hides_path {
            self.draw_path(&mut pixmap, camera, style, overlay, depths);
        }
        if let Some(tool) = &overlay.tool {
            tool.draw(&mut pixmap, camera, style);
        }
        draw_crosses(&mut pixmap, camera, style, &overlay.positions, style.tool);
        draw_crosses(&mut pixmap, camera, style, &overlay.touches, style.selected);
        if let Some(mark) = &overlay.mark {
            draw_mark(&mut pixmap, camera.project(mark).map(|value| value as f32), style);
        }
        pixmap
    }

    fn draw_blank(&self, pixmap: &mut Pixmap, camera: &Camera, style: &Style, depths: Option<&[f32]>) {
        // Depths count from the work zero, which is elsewhere on the blank as given.
        let shift = (self.clamping().lie.shift.dot(&camera.towards_eye()) * camera.scale()) as f32;
        let shifted: Option<Vec<f32>> =
            depths.filter(|_| shift != 0.0).map(|depths| depths.iter().map(|depth| depth - shift).collect());
        self.blank.draw(pixmap, &self.blank_camera(camera), style, shifted.as_deref().or(depths));
    }

    /// Rapids are dashed. The path ends with the selection, which has its own colour and shows through the part.
    fn draw_path(
        &self,
        pixmap: &mut Pixmap,
        camera: &Camera,
        style: &Style,
        overlay: &Overlay,
        depths: Option<&[f32]>,
    ) {
        // A tool or a pattern cuts nothing itself, so the cut that follows shows what it does.
        let from_selection = |trace: &&Trace| {
            !trace.rapid && overlay.selected.is_some() && trace.transition >= overlay.selected
        };
        let shown: Vec<&Trace> = self.shown_traces().collect();
        let last = shown.iter().copied().find(from_selection).and_then(|trace| trace.transition);
        let selection = shown.iter().position(from_selection);
        let traces = &shown[selection.unwrap_or(0).saturating_sub(MOST_EARLIER_TRACES)..];
        let role = |trace: &Trace| match trace.transition {
            own if own.is_some() && own == overlay.selected => Some(Role::Selected),
            own if last.is_some() && own == last => Some(Role::Next),
            own if last.is_some() && own.is_none_or(|own| Some(own) > last) => None,
            _ => Some(Role::Other),
        };
        let others = if last.is_some() {
            0.4
        } else if depths.is_some() {
            0.6
        } else {
            1.0
        };
        let dashed = |colour, width, when_hidden| Line { colour, width, dashes: DASHES, when_hidden };
        let layers = [
            (Role::Other, true, dashed(faded(style.rapid, others), 0.8, 0.0)),
            (Role::Other, false, Line::solid(faded(style.feed, others), 1.0)),
            (Role::Next, true, dashed(style.rapid, 0.8, 0.5)),
            (Role::Next, false, Line { when_hidden: 0.7, ..Line::solid(style.feed, 1.2) }),
            (Role::Selected, true, dashed(style.selected, 0.9, 0.3)),
            (Role::Selected, false, Line { when_hidden: 0.35, ..Line::solid(style.selected, 1.5) }),
        ];
        for (own, rapid, line) in layers {
            let mut pen = Pen::new(camera);
            for trace in traces.iter().filter(|trace| trace.rapid == rapid && role(trace) == Some(own)) {
                let Some((moment, tip)) = overlay.until else {
                    pen.trace(&trace.points);
                    continue;
                };
                let passed = &trace.points[..trace.moments.partition_point(|at| *at <= moment)];
                pen.trace(passed);
                if let Some(last) = passed.last().filter(|_| passed.len() < trace.points.len()) {
                    pen.trace(&[*last, tip]);
                }
            }
            pen.stroke(pixmap, line, style.density, depths);
        }
    }
}

/// A ring with a dot, edged so that it shows on any colour.
fn draw_mark(pixmap: &mut Pixmap, [x, y]: [f32; 2], style: &Style) {
    let circle = |radius: f32| PathBuilder::from_circle(x, y, radius * style.density);
    let (Some(ring), Some(dot)) = (circle(13.0), circle(3.0)) else { return };
    for (colour, width) in [(style.background, 5.5), (style.mark, 2.5)] {
        let stroke = Stroke { width: width * style.density, ..Stroke::default() };
        pixmap.stroke_path(&ring, &paint(colour), &stroke, Transform::identity(), None);
    }
    pixmap.fill_path(&dot, &paint(style.mark), FillRule::Winding, Transform::identity(), None);
}

/// Edged like the ring, and never hidden by the part.
fn draw_crosses(
    pixmap: &mut Pixmap,
    camera: &Camera,
    style: &Style,
    points: &[Point3<f64>],
    colour: [u8; 4],
) {
    let (mut path, arm) = (PathBuilder::new(), 7.0 * style.density);
    for [x, y] in points.iter().map(|point| camera.project(point).map(|value| value as f32)) {
        for [right, down] in [[arm, 0.0], [0.0, arm]] {
            path.move_to(x - right, y - down);
            path.line_to(x + right, y + down);
        }
    }
    let Some(path) = path.finish() else { return };
    for (colour, width) in [(style.background, 4.0), (colour, 2.0)] {
        let stroke = Stroke { width: width * style.density, ..Stroke::default() };
        pixmap.stroke_path(&path, &paint(colour), &stroke, Transform::identity(), None);
    }
}
