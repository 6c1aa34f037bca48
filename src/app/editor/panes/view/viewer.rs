//! The camera and the picture. A moving camera gets a draft of the part at once, and the background paints the fine one.

use std::sync::Arc;

use cyclewright_ui::{MainWindow, ViewChoice, ViewFrame};
use nalgebra::Point3;
use slint::{Image, Rgb8Pixel, SharedPixelBuffer};

use crate::app::editor::simulation::waker;
use crate::app::editor::worker::{Desk, Worker, with_breaks};
use crate::proof::picture::{Backdrop, Camera, Face, Finish, Overlay, PartModel, Projection, Scene, Style};
use crate::proof::stock::{Clamping, Slice};

/// Radians for a drag across the picture's width.
const ORBIT: f64 = 4.0;
/// While the user types, the camera stays unless a fit would move it by this share of the picture.
const SLACK: f64 = 0.06;

pub struct Viewer {
    pub scene: Scene,
    pub overlay: Overlay,
    pub choice: ViewChoice,
    /// The user has chosen or moved the view, so it no longer changes with the selection.
    pub is_users: bool,
    pub is_dragged: bool,
    pub camera: Camera,
    framing: Framing,
    /// With a number that counts up.
    part: Option<(u64, Arc<PartModel>)>,
    parts: u64,
    painted: Option<(Motif, Backdrop)>,
    ordered: Option<Motif>,
    painter: Worker<(Motif, Arc<PartModel>), (Motif, Backdrop)>,
}

#[derive(Clone, Copy, PartialEq)]
enum Framing {
    /// The next picture is fitted.
    Fit,
    /// The picture follows the path as it grows.
    Follow,
    Free,
}

/// All that a backdrop depends on.
#[derive(Clone, Copy, PartialEq)]
struct Motif {
    pose: Pose,
    part: u64,
    finish: Finish,
}

#[derive(Clone, Copy, PartialEq)]
struct Pose {
    camera: Camera,
    style: Style,
    is_section: bool,
}

impl Viewer {
    pub fn new(window: &MainWindow, scene: Scene) -> Viewer {
        Viewer {
            camera: scene.camera(Projection::Isometric, [1, 1]),
            scene,
            overlay: Overlay::default(),
            choice: ViewChoice::Orbit,
            is_users: false,
            is_dragged: false,
            framing: Framing::Fit,
            part: None,
            parts: 0,
            painted: None,
            ordered: None,
            painter: Worker::start(waker(window), paint),
        }
    }

    pub fn set_part(&mut self, part: Option<PartModel>) {
        self.parts += 1;
        self.part = part.map(|part| (self.parts, Arc::new(part)));
        if self.part.is_none() {
            self.painted = None;
        }
    }

    /// The picture of another clamping would not fit the new path, and the part may lie outside the user's framing.
    pub fn show_clamping(&mut self, clamping: &Clamping) {
        if self.scene.clamping().index != clamping.index {
            (self.painted, self.framing) = (None, Framing::Fit);
        }
        self.scene.show(clamping);
    }

    /// Returns whether the picture changes.
    pub fn take_paintings(&mut self) -> bool {
        let fits = |(motif, _): &(Motif, Backdrop)| {
            self.painted
                .as_ref()
                .is_some_and(|(shown, _)| shown.pose == motif.pose && shown.part <= motif.part)
        };
        let Some(newest) = self.painter.answers().into_iter().rfind(fits) else { return false };
        self.painted = Some(newest);
        true
    }

    #[cfg(test)]
    pub fn finish_painting(&self) {
        self.painter.finish();
    }

    pub fn look(&mut self, choice: ViewChoice) {
        let projection = match choice {
            ViewChoice::Section | ViewChoice::Zx => Projection::Zx,
            ViewChoice::Xy => Projection::Xy,
            ViewChoice::Yz => Projection::Yz,
            ViewChoice::Orbit => Projection::Isometric,
        };
        self.camera = self.scene.camera(projection, self.camera.size());
        (self.choice, self.framing) = (choice, Framing::Fit);
    }

    /// `reach` is how many pixels a finger may miss a line by.
    pub fn face_at(&self, pixel: [f64; 2], reach: f64) -> Option<Face> {
        self.part.as_ref()?.1.face_at(&self.camera, pixel, self.choice == ViewChoice::Section, reach)
    }

    /// Takes away what lies between the eye and `point`.
    pub fn slice_through(&self, point: Point3<f64>) -> Slice {
        let eye = self.camera.towards_eye();
        let axis =
            if self.choice == ViewChoice::Xy { 2 } else { usize::from(eye.y.abs() > eye.x.abs() - 1e-6) };
        // A little aside, so that it does not lie in a face that was tapped.
        Slice { axis, at: point[axis] - 0.004 * eye[axis].signum(), side: eye[axis].signum() }
    }

    pub fn fit(&mut self) {
        self.framing = Framing::Fit;
    }

    pub fn drag(&mut self, right: f64, down: f64, pans: bool) {
        if right == 0.0 && down == 0.0 {
            return;
        }
        if self.choice == ViewChoice::Orbit && !pans {
            let per_pixel = ORBIT / f64::from(self.camera.size()[0].max(1));
            self.camera.orbit(right * per_pixel, down * per_pixel);
        } else {
            self.camera.pan(right, down);
        }
        (self.framing, self.is_users, self.is_dragged) = (Framing::Free, true, true);
    }

    pub fn zoom(&mut self, factor: f64, pixel: [f64; 2]) {
        if factor.is_finite() && factor > 0.0 {
            self.camera.zoom(factor, pixel);
            (self.framing, self.is_users) = (Framing::Free, true);
        }
    }

    pub fn draw(&mut self, frame: &ViewFrame) -> Option<Image> {
        let (width, height) = (frame.width.try_into().ok()?, frame.height.try_into().ok()?);
        self.frame([width, height], frame);
        let background = [frame.background.red(), frame.background.green(), frame.background.blue(), 255];
        // Clear of the buttons.
        let axes_left = Style::DARK.axes_left + f64::from(frame.left) / f64::from(frame.density) * 0.8;
        let style = Style { density: frame.density, background, axes_left, ..Style::DARK };
        self.paint(Pose { camera: self.camera, style, is_section: self.choice == ViewChoice::Section });
        let over = |backdrop: &Backdrop| self.scene.draw_over(backdrop, &self.camera, &style, &self.overlay);
        let pixmap = match &self.painted {
            Some((_, backdrop)) => over(backdrop),
            None => over(&self.scene.uncut(&self.camera, &style)?),
        };
        // It is opaque, and without an alpha channel the window need not blend it.
        let mut pixels = SharedPixelBuffer::<Rgb8Pixel>::new(width, height);
        for (pixel, drawn) in pixels.make_mut_slice().iter_mut().zip(pixmap.pixels()) {
            *pixel = Rgb8Pixel::new(drawn.red(), drawn.green(), drawn.blue());
        }
        Some(Image::from_rgb8(pixels))
    }

    fn frame(&mut self, size: [u32; 2], frame: &ViewFrame) {
        let mut fitted = self.camera;
        if self.framing == Framing::Free {
            // A larger pane shows the same, larger.
            let [before, now] = [fitted.size(), size].map(|size| f64::from(size[0].min(size[1]).max(1)));
            self.camera.resize(size);
            if before != now {
                self.camera.zoom(now / before, size.map(|side| f64::from(side) / 2.0));
            }
            return;
        }
        let free = [frame.width - frame.left - frame.right, frame.height - frame.top];
        fitted.resize(free.map(|side| side.max(1) as u32));
        self.scene.fit(&mut fitted, self.overlay.mark);
        fitted.resize(size);
        fitted.pan(f64::from(frame.left - frame.right) / 2.0, f64::from(frame.top) / 2.0);
        if std::mem::replace(&mut self.framing, Framing::Follow) == Framing::Fit
            || !self.camera.is_near(&fitted, SLACK)
        {
            self.camera = fitted;
        }
    }

    /// A shaded part stays on show until the next is painted, so that typing never waits for it.
    fn paint(&mut self, pose: Pose) {
        if self.painted.as_ref().is_none_or(|(motif, _)| motif.pose != pose) {
            (self.painted, self.ordered) = (None, None);
        }
        let Some((number, part)) = &self.part else { return };
        let fine = Motif { pose, part: *number, finish: Finish::Fine };
        if self.painted.as_ref().is_some_and(|(motif, _)| *motif == fine) {
            return;
        }
        if pose.is_section {
            self.painted = part.cut_open(&pose.camera, &pose.style).map(|backdrop| (fine, backdrop));
            return;
        }
        if self.painted.is_none() {
            let draft = Motif { finish: Finish::Draft, ..fine };
            self.painted =
                part.shaded(&pose.camera, &pose.style, draft.finish).map(|backdrop| (draft, backdrop));
        }
        if part.has_surface() && !self.is_dragged && self.ordered.replace(fine) != Some(fine) {
            self.painter.order((fine, part.clone()));
        }
    }
}

async fn paint(desk: Desk<(Motif, Arc<PartModel>), (Motif, Backdrop)>) {
    while let Some((motif, part)) = desk.next().await {
        let painting = part.shade(&motif.pose.camera, &motif.pose.style, motif.finish);
        if let Some(backdrop) = with_breaks(painting, &|| true).await.flatten() {
            desk.answer((motif, backdrop));
        }
    }
}
