//! The cut part, shaded as machined metal, and its holding in a duller colour.

use nalgebra::Vector3;
use tiny_skia::{Pixmap, PremultipliedColorU8};

use super::{Camera, Style};
use crate::base::breaks;
use crate::proof::stock::Mesh;

/// A step in depth of this many pixels between neighbours is an edge, and gets a dark line.
const EDGE_STEP: f32 = 9.0;
/// A hollow is shaded by what stands around it, this many pixels away in a picture of 1000.
const HOLLOW_REACH: [f32; 2] = [6.0, 16.0];
/// A triangle that is wider than this many samples is worth finding the ends of each row for.
const WIDE: usize = 12;
/// Facets or corners.
pub const BETWEEN_BREAKS: usize = 4096;
const FULL_LIGHT: f32 = 16_384.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Finish {
    /// Quick enough for a camera that moves.
    Draft,
    /// With smooth edges and shaded hollows.
    Fine,
}

/// What each sample sees.
#[derive(Clone, Copy)]
struct Seen {
    /// Towards the eye, in samples.
    nearness: f32,
    /// Out of `FULL_LIGHT`.
    light: u16,
    is_holding: bool,
}

const NOTHING: Seen = Seen { nearness: f32::MIN, light: 0, is_holding: false };

struct Canvas {
    size: [usize; 2],
    fineness: usize,
    /// `HOLLOW_REACH` in samples, or none.
    reaches: Vec<f32>,
    samples: Vec<Seen>,
}

/// Returns how near to the eye the part or its holding is at each pixel, in pixels.
pub async fn draw_part<'a>(
    pixmap: &mut Pixmap,
    camera: &Camera,
    style: &Style,
    part: &'a Mesh,
    holding: impl Iterator<Item = &'a Mesh>,
    finish: Finish,
) -> Vec<f32> {
    // Samples each way in a pixel. A dense screen's own pixels are fine enough.
    let fineness = if finish == Finish::Fine && style.density < 2.0 { 2 } else { 1 };
    let size = [pixmap.width(), pixmap.height()].map(|pixels| pixels as usize * fineness);
    let mut canvas =
        Canvas { size, fineness, reaches: Vec::new(), samples: vec![NOTHING; size[0] * size[1]] };
    if finish == Finish::Fine {
        canvas.reaches =
            HOLLOW_REACH.map(|reach| (reach * size[0].min(size[1]) as f32 / 1000.0).ceil()).into();
    }
    let eye = camera.towards_eye();
    let project = |corner: &nalgebra::Point3<f32>| {
        let point = corner.cast::<f64>();
        let [x, y] = camera.project(&point);
        [x, y, point.coords.dot(&eye) * camera.scale()].map(|value| (value * fineness as f64) as f32)
    };
    for (mesh, is_holding) in [(part, false)].into_iter().chain(holding.map(|mesh| (mesh, true))) {
        let corners: Vec<[f32; 3]> = mesh.corners.iter().map(project).collect();
        for (count, facet) in mesh.facets.iter().enumerate() {
            if count % BETWEEN_BREAKS == 0 {
                breaks::allow().await;
            }
            let normal = facet.normal.cast::<f64>();
            // At a sharp edge of the part, a facet may face the eye though its own surface does not quite.
            if normal.dot(&eye) > if is_holding { 0.0 } else { -0.5 } {
                let [right, down] = camera.direction(&normal);
                let light = light_on(Vector3::new(right, -down, normal.dot(&eye)).cast());
                let look = Seen { light: (light * FULL_LIGHT) as u16, is_holding, ..NOTHING };
                let [a, b, c, d] = facet.corners.map(|corner| corners[corner as usize]);
                canvas.fill([a, b, c], look);
                canvas.fill([a, c, d], look);
            }
        }
    }
    canvas.paint(pixmap, [style.part, style.outline]).await
}

/// `normal` points right, up and at the eye.
fn light_on(normal: Vector3<f32>) -> f32 {
    let from = |x, y, z| normal.dot(&Vector3::new(x, y, z)).max(0.0);
    0.3 + 0.55 * from(-0.36, 0.66, 0.66)
        + 0.36 * from(0.8, -0.2, 0.566)
        + 0.3 * from(-0.2, 0.36, 0.911).powi(24)
}

impl Canvas {
    fn fill(&mut self, [a, b, c]: [[f32; 3]; 3], look: Seen) {
        let area = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
        // Samples lie at whole coordinates.
        let [columns, rows] = [0, 1].map(|side| {
            let (least, most) = (a[side].min(b[side]).min(c[side]), a[side].max(b[side]).max(c[side]));
            (least + 0.999_99) as usize..((most + 1.0) as usize).min(self.size[side])
        });
        if area == 0.0 {
            return;
        }
        if columns.len() > WIDE {
            return self.fill_rows([a, b, c], rows, look);
        }
        let per_area = area.recip();
        for (row, column) in rows.flat_map(|row| columns.clone().map(move |column| (row, column))) {
            let (x, y) = (column as f32 - a[0], row as f32 - a[1]);
            let of_b = (x * (c[1] - a[1]) - y * (c[0] - a[0])) * per_area;
            let of_c = (y * (b[0] - a[0]) - x * (b[1] - a[1])) * per_area;
            if of_b.min(of_c).min(1.0 - of_b - of_c) >= -1e-4 {
                let nearness = a[2] + of_b * (b[2] - a[2]) + of_c * (c[2] - a[2]);
                let seen = &mut self.samples[row * self.size[0] + column];
                if nearness > seen.nearness {
                    *seen = Seen { nearness, ..look };
                }
            }
        }
    }

    /// In double precision, since a corner may lie far outside a picture that is zoomed in.
    fn fill_rows(&mut self, corners: [[f32; 3]; 3], rows: std::ops::Range<usize>, look: Seen) {
        let [a, b, c] = corners.map(|corner| Vector3::from(corner).cast::<f64>());
        for row in rows {
            let crossing = |[from, to]: [Vector3<f64>; 2]| {
                let share = (row as f64 - from.y) / (to.y - from.y);
                (-1e-6..=1.0 + 1e-6).contains(&share).then(|| from.lerp(&to, share))
            };
            let ends = [[a, b], [b, c], [c, a]].into_iter().filter_map(crossing).map(|end| [end; 2]);
            let Some([left, right]) = ends.reduce(|[left, right], [end, _]| {
                [if end.x < left.x { end } else { left }, if end.x > right.x { end } else { right }]
            }) else {
                continue;
            };
            let (first, end) = ((left.x + 0.999) as usize, ((right.x + 1.001) as usize).min(self.size[0]));
            let slope = (right.z - left.z) / (right.x - left.x).max(0.01);
            let mut nearness = left.z + slope * (first as f64 - left.x);
            for seen in &mut self.samples[row * self.size[0]..][first.min(end)..end] {
                if nearness as f32 > seen.nearness {
                    *seen = Seen { nearness: nearness as f32, ..look };
                }
                nearness += slope;
            }
        }
    }

    fn nearness(&self, column: isize, row: isize) -> f32 {
        let is_inside =
            (0..self.size[0] as isize).contains(&column) && (0..self.size[1] as isize).contains(&row);
        if is_inside {
            self.samples[row as usize * self.size[0] + column as usize].nearness
        } else {
            f32::MIN
        }
    }

    /// How far the samples `step` away on both sides stand above this one. A flat slope gives 0.
    fn hollowness(&self, [column, row]: [isize; 2], step: [isize; 2]) -> f32 {
        let here = self.nearness(column, row);
        let [before, after] =
            [-1, 1].map(|sense| self.nearness(column + sense * step[0], row + sense * step[1]));
        if before.min(after) == f32::MIN { 0.0 } else { (before + after - 2.0 * here).max(0.0) }
    }

    fn shade(&self, at: [isize; 2]) -> f32 {
        let fineness = self.fineness;
        let is_edge = [[1, 0], [0, 1]].iter().any(|step| {
            self.hollowness(at, step.map(|part| part * fineness as isize)) > EDGE_STEP * fineness as f32
        });
        let mut hollow = 0.0;
        for &reach in &self.reaches {
            for step in [[reach as isize, 0], [0, reach as isize]] {
                hollow += (self.hollowness(at, step) / reach / 2.0).min(1.0);
            }
        }
        (1.0 - 0.06 * hollow) * if is_edge { 0.6 } else { 1.0 }
    }

    /// `colours` are the part's and the holding's.
    async fn paint(&self, pixmap: &mut Pixmap, colours: [[u8; 4]; 2]) -> Vec<f32> {
        let (width, fineness) = (pixmap.width() as usize, self.fineness);
        let share = 1.0 / (fineness * fineness) as f32;
        let mut depths = vec![f32::MIN; pixmap.pixels().len()];
        let rows = pixmap.pixels_mut().chunks_mut(width).zip(depths.chunks_mut(width));
        for (y, (pixels, depths)) in rows.enumerate() {
            breaks::allow().await;
            for (x, (pixel, depth)) in pixels.iter_mut().zip(depths).enumerate() {
                let (mut covered, mut lights, mut furthest) = (0.0, [0.0; 2], f32::MAX);
                for row in y * fineness..(y + 1) * fineness {
                    for column in x * fineness..(x + 1) * fineness {
                        let seen = self.samples[row * self.size[0] + column];
                        if seen.nearness > f32::MIN {
                            covered += share;
                            lights[usize::from(seen.is_holding)] += share / FULL_LIGHT
                                * f32::from(seen.light)
                                * self.shade([column as isize, row as isize]);
                            furthest = furthest.min(seen.nearness);
                        }
                    }
                }
                if covered > 0.0 {
                    let mixed =
                        |behind: u8, own: f32| (f32::from(behind) * (1.0 - covered) + own + 0.5) as u8;
                    let alpha = mixed(pixel.alpha(), 255.0 * covered);
                    let [red, green, blue] =
                        [(pixel.red(), 0), (pixel.green(), 1), (pixel.blue(), 2)].map(|(behind, channel)| {
                            let [part, holding] =
                                [0, 1].map(|of| f32::from(colours[of][channel]) * lights[of]);
                            mixed(behind, part + holding).min(alpha)
                        });
                    *pixel = PremultipliedColorU8::from_rgba(red, green, blue, alpha).unwrap_or(*pixel);
                    *depth = furthest / fineness as f32;
                }
            }
        }
        depths
    }
}
