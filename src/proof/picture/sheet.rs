//! One picture of a whole project: its path, its section, and the cut part.

use tiny_skia::{Pixmap, PixmapPaint, Transform};

use super::{Camera, Finish, PartModel, Projection, Scene, Style};
use crate::proof::stock::Stock;

const SMALL: [u32; 2] = [760, 498];
const LARGE: [u32; 2] = [1036, 1000];
const GAP: u32 = 4;

/// A part that was never turned shows from above in place of its section.
pub fn sheet(scene: &Scene, stock: &Stock) -> Option<Pixmap> {
    let style = Style::DARK;
    let path = scene.picture(&scene.camera(scene.usual_projection(), SMALL), &style, None)?;
    let [flat, solid] = views(scene, stock, &style, [SMALL, LARGE])?;

    let mut sheet =
        Style { background: style.outline, ..style }.backdrop([SMALL[0] + GAP + LARGE[0], LARGE[1]])?;
    for (panel, left, top) in [(path, 0, 0), (flat, 0, SMALL[1] + GAP), (solid, SMALL[0] + GAP, 0)] {
        sheet.draw_pixmap(
            left as i32,
            top as i32,
            panel.as_ref(),
            &PixmapPaint::default(),
            Transform::identity(),
            None,
        );
    }
    Some(sheet)
}

/// The turned section, or else the part from above; and the part from a corner.
pub fn views(scene: &Scene, stock: &Stock, style: &Style, sizes: [[u32; 2]; 2]) -> Option<[Pixmap; 2]> {
    let part = PartModel::of(stock, true);
    let shaded = |projection, size| {
        let mut camera: Camera = scene.camera(projection, size);
        // A sub-spindle's part shows its face to -Z.
        if projection == Projection::Isometric && stock.holding.facing.z < 0.0 {
            camera = Camera::new(Projection::Zx, false, size);
            camera.orbit(std::f64::consts::FRAC_PI_4, 0.5_f64.sqrt().atan());
        }
        camera.fit(part.corners());
        Some(part.shaded(&camera, style, Finish::Fine)?.pixmap)
    };
    let flat = if stock.is_turned {
        let camera = scene.camera(Projection::Zx, sizes[0]);
        let mut flat = part.cut_open(&camera, style)?.pixmap;
        scene.draw_axes(&mut flat, &camera, style, None);
        flat
    } else {
        shaded(Projection::Xy, sizes[0])?
    };
    Some([flat, shaded(Projection::Isometric, sizes[1])?])
}

/// The cut part alone, filling the picture.
pub fn portrait(scene: &Scene, stock: &Stock, style: &Style, size: [u32; 2]) -> Option<Pixmap> {
    let part = PartModel::of(stock, true).without_holding();
    let mut camera = scene.camera(Projection::Isometric, size);
    camera.fit(part.corners());
    Some(part.shaded(&camera, style, Finish::Fine)?.pixmap)
}
