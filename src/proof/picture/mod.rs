//! Pictures of a run: the part, the path, the blank's outline and the axes, as a camera sees them.
//!
//! The part is slow to draw and seldom changes, so it is a [`Backdrop`] that many pictures share.

mod axes;
mod blank;
mod camera;
mod face;
mod holding;
mod overlay;
mod part;
mod pen;
mod scene;
mod section;
mod shading;
mod sheet;
#[cfg(test)]
mod tests;
mod tool;

pub use camera::{Camera, Projection};
pub use face::{Face, Shape};
pub use overlay::Overlay;
pub use part::{Backdrop, PartModel};
use pen::Pen;
pub use scene::Scene;
use scene::Trace;
pub use shading::Finish;
pub use sheet::{portrait, sheet, views};
use tiny_skia::{Color, Pixmap};
pub use tool::ToolBodies;

/// Colours, as red, green, blue and alpha.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Style {
    pub background: [u8; 4],
    pub blank: [u8; 4],
    pub outline: [u8; 4],
    pub part: [u8; 4],
    pub section: [u8; 4],
    pub axes: [u8; 4],
    pub feed: [u8; 4],
    pub rapid: [u8; 4],
    pub selected: [u8; 4],
    pub tool: [u8; 4],
    pub mark: [u8; 4],
    /// Pixels for each unit of line width: 2 on a screen of double density.
    pub density: f32,
    /// From the picture's left edge to the arrows of the axes, in those units.
    pub axes_left: f64,
}

impl Style {
    pub const DARK: Style = Style {
        background: [24, 33, 44, 255],
        blank: [38, 51, 67, 255],
        outline: [96, 115, 138, 255],
        part: [206, 216, 228, 255],
        section: [58, 76, 98, 255],
        axes: [170, 184, 201, 255],
        feed: [64, 164, 245, 255],
        rapid: [128, 143, 163, 255],
        selected: [255, 190, 66, 255],
        tool: [120, 220, 160, 255],
        mark: [255, 92, 92, 255],
        density: 1.0,
        axes_left: 38.0,
    };

    pub const PAPER: Style = Style {
        background: [255, 255, 255, 255],
        blank: [244, 246, 249, 255],
        outline: [150, 160, 173, 255],
        part: [214, 222, 232, 255],
        section: [184, 196, 211, 255],
        axes: [61, 71, 83, 255],
        density: 2.5,
        ..Style::DARK
    };

    /// An empty picture. `None` without width or height.
    pub(crate) fn backdrop(&self, [width, height]: [u32; 2]) -> Option<Pixmap> {
        let mut pixmap = Pixmap::new(width, height)?;
        let [red, green, blue, alpha] = self.background;
        pixmap.fill(Color::from_rgba8(red, green, blue, alpha));
        Some(pixmap)
    }
}
