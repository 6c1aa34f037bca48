//! A parallel projection from the part's frame to pixels.

use nalgebra::{Point3, Rotation3, Unit, Vector3};

use crate::part::setup::placing::Lie;

/// Pixels for each millimetre, from a bed of 20 metres down to a micron.
const SCALES: (f64, f64) = (0.01, 5_000.0);
/// The share of the picture that a fit fills.
const FILL: f64 = 0.86;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Projection {
    Zx,
    Xy,
    Yz,
    Isometric,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    right: Vector3<f64>,
    up: Vector3<f64>,
    /// What stands upright in the shop; an orbit turns about it.
    vertical: Vector3<f64>,
    /// The point in the middle of the picture.
    centre: Point3<f64>,
    scale: f64,
    size: [u32; 2],
}

impl Camera {
    /// With `z_up` the part stands as on a mill; without, it lies as in a lathe, with Z to the right.
    pub fn new(projection: Projection, z_up: bool, size: [u32; 2]) -> Camera {
        let (x, y, z) = (Vector3::x(), Vector3::y(), Vector3::z());
        let (front_right, vertical) = if z_up { (x, z) } else { (z, x) };
        let (right, up) = match projection {
            Projection::Zx | Projection::Isometric => (front_right, vertical),
            Projection::Xy => (x, y),
            Projection::Yz if z_up => (y, z),
            Projection::Yz => (z, y),
        };
        let mut camera = Camera { right, up, vertical, centre: Point3::origin(), scale: 1.0, size };
        if projection == Projection::Isometric {
            camera.orbit(-std::f64::consts::FRAC_PI_4, 0.5_f64.sqrt().atan());
        }
        camera
    }

    /// It sees what has been moved so as this one sees the same unmoved.
    pub(super) fn moved(&self, lie: &Lie) -> Camera {
        let [right, up, vertical] = [self.right, self.up, self.vertical].map(|axis| lie.direction(axis));
        Camera { right, up, vertical, centre: lie.point(self.centre), ..*self }
    }

    pub fn size(&self) -> [u32; 2] {
        self.size
    }

    pub fn resize(&mut self, size: [u32; 2]) {
        self.size = size;
    }

    /// Pixels for each millimetre.
    pub fn scale(&self) -> f64 {
        self.scale
    }

    /// The unit vector from the part towards the eye.
    pub(crate) fn towards_eye(&self) -> Vector3<f64> {
        self.right.cross(&self.up)
    }

    /// Pixels from the top left corner.
    pub fn project(&self, point: &Point3<f64>) -> [f64; 2] {
        let ([right, down], [width, height]) = (self.direction(&(point - self.centre)), self.size);
        [f64::from(width) / 2.0 + right * self.scale, f64::from(height) / 2.0 + down * self.scale]
    }

    /// How far `vector` runs to the right and down, in its own units.
    pub fn direction(&self, vector: &Vector3<f64>) -> [f64; 2] {
        [vector.dot(&self.right), -vector.dot(&self.up)]
    }

    /// Shows all of `points`, as large as they go.
    pub fn fit(&mut self, points: impl IntoIterator<Item = Point3<f64>>) {
        let axes = [self.right, self.up, self.towards_eye()];
        let (mut least, mut most) = (Vector3::repeat(f64::INFINITY), Vector3::repeat(f64::NEG_INFINITY));
        for point in points {
            let seen = Vector3::from(axes.map(|axis| axis.dot(&point.coords)));
            (least, most) = (least.inf(&seen), most.sup(&seen));
        }
        let (middle, span) = ((least + most) / 2.0, most - least);
        if !middle.iter().all(|value| value.is_finite()) {
            return;
        }
        self.centre = (axes[0] * middle.x + axes[1] * middle.y + axes[2] * middle.z).into();
        let room = |side: usize| f64::from(self.size[side]) * FILL / span[side].max(1.0);
        self.scale = room(0).min(room(1)).clamp(SCALES.0, SCALES.1);
    }

    /// Whether the two look the same way, and their pictures differ by less than `share` of their size.
    pub fn is_near(&self, other: &Camera, share: f64) -> bool {
        let [right, down] = self.direction(&(other.centre - self.centre));
        (self.right, self.up, self.size) == (other.right, other.up, other.size)
            && (self.scale / other.scale - 1.0).abs() < share
            && right.hypot(down) * self.scale < share / 2.0 * f64::from(self.size[0].min(self.size[1]))
    }

    /// Moves the picture by these pixels.
    pub fn pan(&mut self, right: f64, down: f64) {
        self.centre += (self.up * down - self.right * right) / self.scale;
    }

    /// What lies under `pixel` stays there.
    pub fn zoom(&mut self, factor: f64, pixel: [f64; 2]) {
        let [right, down] = [0, 1].map(|side| pixel[side] - f64::from(self.size[side]) / 2.0);
        self.pan(-right, -down);
        self.scale = (self.scale * factor).clamp(SCALES.0, SCALES.1);
        self.pan(right, down);
    }

    /// Turns the part's near side to the right and down, in radians.
    pub fn orbit(&mut self, right: f64, down: f64) {
        let turn = Rotation3::from_axis_angle(&Unit::new_normalize(self.vertical), -right)
            * Rotation3::from_axis_angle(&Unit::new_normalize(self.right), -down);
        (self.right, self.up) = ((turn * self.right).normalize(), (turn * self.up).normalize());
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assert_near(seen: [f64; 2], expected: [f64; 2]) {
        assert!((seen[0] - expected[0]).hypot(seen[1] - expected[1]) < 1e-9, "{seen:?} is not {expected:?}");
    }

    #[test]
    fn a_lathe_has_z_to_the_right_and_x_up_and_a_mill_has_z_up() {
        let point = Point3::new(10.0, 20.0, 30.0);
        assert_near(Camera::new(Projection::Zx, false, [200, 100]).project(&point), [130.0, 40.0]);
        assert_near(Camera::new(Projection::Zx, true, [200, 100]).project(&point), [110.0, 20.0]);
        assert_near(Camera::new(Projection::Xy, false, [200, 100]).project(&point), [110.0, 30.0]);
        assert_near(Camera::new(Projection::Yz, true, [200, 100]).project(&point), [120.0, 20.0]);
    }

    #[test]
    fn the_isometric_view_looks_down_the_diagonal_at_the_face() {
        let third = (1.0_f64 / 3.0).sqrt();
        for (z_up, expected) in [(false, [1.0, 1.0, 1.0]), (true, [1.0, -1.0, 1.0])] {
            let eye = Camera::new(Projection::Isometric, z_up, [1, 1]).towards_eye();
            assert!((eye - Vector3::from(expected) * third).norm() < 1e-9, "{eye}");
        }
    }

    #[test]
    fn zooming_keeps_the_point_under_the_cursor_and_panning_follows_the_hand() {
        let mut camera = Camera::new(Projection::Isometric, false, [640, 480]);
        let point = Point3::new(12.0, -7.0, 31.0);
        let pixel = camera.project(&point);
        camera.zoom(3.0, pixel);
        assert_eq!(camera.scale(), 3.0);
        assert_near(camera.project(&point), pixel);
        camera.pan(15.0, -4.0);
        assert_near(camera.project(&point), [pixel[0] + 15.0, pixel[1] - 4.0]);
    }

    #[test]
    fn a_fit_centres_the_points_and_fills_the_tighter_side() {
        let mut camera = Camera::new(Projection::Xy, true, [400, 100]);
        let corners = [Point3::new(10.0, 10.0, 0.0), Point3::new(30.0, 53.0, 0.0)];
        camera.fit(corners);
        assert_near(camera.project(&corners[0]), [180.0, 93.0]);
        assert_near(camera.project(&corners[1]), [220.0, 7.0]);
        let before = camera;
        camera.fit([]);
        assert_eq!(camera, before);
    }
}
