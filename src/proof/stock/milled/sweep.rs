//! The convex solid that a round tool sweeps along a straight piece, and where a ray runs through it.

use nalgebra::{Matrix3, Point3, Vector2, Vector3};

use super::path::Piece;

/// From where to where along a ray. It is empty unless the first is the smaller.
pub type Stretch = [f64; 2];

const EVERYWHERE: Stretch = [f64::NEG_INFINITY, f64::INFINITY];
const NOWHERE: Stretch = [f64::INFINITY, f64::NEG_INFINITY];
/// A shorter travel counts as none.
const STILL: f64 = 1e-6;
/// Rounded words make a move along the tool stray sideways by up to this.
const ALONG_TOOL: f64 = 0.003;
/// Up to this share of its flank's steepness, a point's ramp widens its groove by under a two-hundredth.
const NEARLY_LEVEL: f64 = 0.1;

/// Allows a radius of `slope` times the height above `apex`. Sideways it travels with the tip.
#[derive(Clone, Copy)]
pub struct Cone {
    pub apex: f64,
    pub slope: f64,
}

/// In its own frame the tip starts at the origin, the tool stands along Z, and it travels in the XZ plane.
#[derive(Clone)]
pub struct Sweep {
    origin: Point3<f64>,
    to_own: Matrix3<f64>,
    run: f64,
    rise: f64,
    radius: f64,
    heights: [f64; 2],
    cones: [Option<Cone>; 2],
}

impl Sweep {
    /// The part of the tool between `heights` above its tip.
    pub fn new(piece: &Piece, radius: f64, heights: [f64; 2]) -> Sweep {
        let (travel, axis) = (piece.to - piece.from, piece.axis);
        let rise = travel.dot(&axis);
        let sideways = travel - axis * rise;
        let run = if sideways.norm() > ALONG_TOOL { sideways.norm() } else { 0.0 };
        let first =
            if run > 0.0 { sideways / run } else { axis.cross(&Vector3::ith(axis.iamin(), 1.0)).normalize() };
        let to_own = Matrix3::from_columns(&[first, axis.cross(&first), axis]).transpose();
        Sweep { origin: piece.from, to_own, run, rise, radius, heights, cones: [None; 2] }
    }

    /// With a point, `lift` above the tip. On a ramp it stays a whole cylinder, which errs on the safe side.
    pub fn pointed(self, slope: f64, lift: f64) -> Sweep {
        let apex = if self.run > 0.0 { lift } else { self.rise.min(0.0) + lift };
        let is_ramp = self.run > 0.0 && slope * self.rise.abs() > NEARLY_LEVEL * self.run;
        if is_ramp { self } else { Sweep { cones: [Some(Cone { apex, slope }), None], ..self } }
    }

    /// For a tool that does not move sideways.
    pub fn within(self, cones: [Option<Cone>; 2]) -> Sweep {
        Sweep { cones, ..self }
    }

    /// Scaled up across its axis, if it is thinner than `radius`.
    pub fn at_least(&self, radius: f64) -> Sweep {
        let scale = (radius / self.radius).max(1.0);
        let cones = self.cones.map(|cone| cone.map(|cone| Cone { slope: cone.slope * scale, ..cone }));
        Sweep { radius: self.radius * scale, cones, ..*self }
    }

    fn axis(&self) -> Vector3<f64> {
        self.to_own.row(2).transpose()
    }

    /// `None` if it is empty.
    pub fn bounds(&self) -> Option<[Point3<f64>; 2]> {
        let across = self.axis().map(|part| self.radius * (1.0 - part * part).max(0.0).sqrt());
        let corner = |share: f64, height: f64| {
            self.origin + self.to_own.tr_mul(&Vector3::new(share * self.run, 0.0, share * self.rise + height))
        };
        let [a, b, c, d] =
            [(0.0, 0), (0.0, 1), (1.0, 0), (1.0, 1)].map(|(share, end)| corner(share, self.heights[end]));
        (self.heights[0] < self.heights[1])
            .then(|| [a.inf(&b).inf(&c).inf(&d) - across, a.sup(&b).sup(&c).sup(&d) + across])
    }

    /// The range of Z over which its cross-section stays the same, if it stands along Z.
    pub fn even_range(&self) -> Stretch {
        let sense = self.axis().z;
        let point_length = self.cones[0].map_or(f64::MIN, |cone| cone.apex + self.radius / cone.slope)
            + self.rise_at(self.run).max(0.0);
        let [low, high] =
            [(self.heights[0] + self.rise.max(0.0)).max(point_length), self.heights[1] + self.rise.min(0.0)];
        match sense {
            _ if sense.abs() < 1.0 || self.cones[1].is_some() => NOWHERE,
            1.0 => [self.origin.z + low, self.origin.z + high],
            _ => [self.origin.z - high, self.origin.z - low],
        }
    }

    /// For the ray from `start` along the grid's axis `family`.
    pub fn stretch(&self, start: Point3<f64>, family: usize) -> Stretch {
        let (at, step) = (self.to_own * (start - self.origin), self.to_own.column(family));
        let (flat, flat_step) = (at.xy(), step.xy());
        let [low, high] = self.heights;
        let between = |low: f64, high: f64| slab(at.z, step.z, low, high);
        let disc = |centre: f64| round(flat - Vector2::new(centre, 0.0), flat_step, self.radius, 0.0);
        if self.run == 0.0 {
            let cylinder = both(disc(0.0), between(low + self.rise.min(0.0), high + self.rise.max(0.0)));
            let cones = self
                .cones
                .iter()
                .flatten()
                .map(|cone| round(flat, flat_step, cone.slope * (at.z - cone.apex), cone.slope * step.z));
            return cones.fold(cylinder, both);
        }
        let beside = slab(at.y, step.y, -self.radius, self.radius);
        if beside[0] >= beside[1] {
            return NOWHERE;
        }
        // It is convex, so the ray's stretch spans those in the two end cylinders, the prism between, and the end faces' wakes.
        let gradient = self.rise / self.run;
        let prism = both(
            both(beside, slab(at.x, step.x, 0.0, self.run)),
            slab(at.z - gradient * at.x, step.z - gradient * step.x, low, high),
        );
        if let Some(Cone { apex, slope }) = self.cones[0] {
            let end = |x: f64, z: f64| {
                let point =
                    round(flat - Vector2::new(x, 0.0), flat_step, slope * (at.z - z - apex), slope * step.z);
                both(both(disc(x), between(low + z, high + z)), point)
            };
            let (width, growth) =
                (slope * (at.z - gradient * at.x - apex), slope * (step.z - gradient * step.x));
            let flank = |side: f64| slab(width + side * at.y, growth + side * step.y, 0.0, f64::INFINITY);
            let groove = both(prism, both(flank(1.0), flank(-1.0)));
            return either(groove, either(end(0.0, 0.0), end(self.run, self.rise)));
        }
        let ends = either(
            both(disc(0.0), between(low, high)),
            both(disc(self.run), between(low + self.rise, high + self.rise)),
        );
        let wake = |height: f64| {
            let level = between(height + self.rise.min(0.0), height + self.rise.max(0.0));
            let (shift, shift_step) = ((at.z - height) / gradient, step.z / gradient);
            both(
                level,
                round(
                    flat - Vector2::new(shift, 0.0),
                    flat_step - Vector2::new(shift_step, 0.0),
                    self.radius,
                    0.0,
                ),
            )
        };
        let level = either(prism, ends);
        if self.rise.abs() < STILL { level } else { either(level, either(wake(low), wake(high))) }
    }

    /// Of a tool that travels sideways, where it passes `x`.
    fn rise_at(&self, x: f64) -> f64 {
        if self.run > 0.0 { self.rise * (x / self.run).clamp(0.0, 1.0) } else { 0.0 }
    }

    fn sideways(&self, own: Vector3<f64>) -> Vector2<f64> {
        Vector2::new(own.x - own.x.clamp(0.0, self.run), own.y)
    }

    /// How far a point lies inside the tool's side, and how far above the lowest that its end face gets there.
    pub fn inset_and_height(&self, point: Point3<f64>) -> [f64; 2] {
        let own = self.to_own * (point - self.origin);
        let distance = self.sideways(own).norm();
        let face = self.cones[0].map_or(self.heights[0] + self.rise.min(0.0), |cone| {
            self.rise_at(own.x) + cone.apex + distance / cone.slope
        });
        [self.radius - distance, own.z - face]
    }

    /// At a point of its surface, pointing inwards: out of the stock that it leaves.
    pub fn normal_at(&self, point: Point3<f64>) -> Vector3<f64> {
        let own = self.to_own * (point - self.origin);
        let sideways = self.sideways(own);
        let (distance, inward) = (sideways.norm(), -sideways.try_normalize(1e-12).unwrap_or_default());
        let height = own.z - self.rise_at(own.x);
        let cone =
            self.cones.iter().flatten().find(|cone| cone.slope * (height - cone.apex) - distance < 1e-6);
        let normal = match cone {
            Some(cone) => inward.push(cone.slope).normalize(),
            None if self.radius - distance < 1e-6 => inward.push(0.0),
            None => Vector3::z() * (self.heights[0] + self.heights[1] + self.rise - 2.0 * own.z).signum(),
        };
        self.to_own.tr_mul(&normal)
    }
}

fn both(a: Stretch, b: Stretch) -> Stretch {
    [a[0].max(b[0]), a[1].min(b[1])]
}

fn either(a: Stretch, b: Stretch) -> Stretch {
    match (a[0] < a[1], b[0] < b[1]) {
        (true, true) => [a[0].min(b[0]), a[1].max(b[1])],
        (true, false) => a,
        _ => b,
    }
}

/// Where `at + t * step` lies from `low` to `high`.
fn slab(at: f64, step: f64, low: f64, high: f64) -> Stretch {
    if step.abs() < 1e-12 {
        return if (low..=high).contains(&at) { EVERYWHERE } else { NOWHERE };
    }
    let [first, second] = [(low - at) / step, (high - at) / step];
    [first.min(second), first.max(second)]
}

/// Where `at + t * step` lies within `radius + t * growth` of the origin.
fn round(at: Vector2<f64>, step: Vector2<f64>, radius: f64, growth: f64) -> Stretch {
    let a = step.norm_squared() - growth * growth;
    let b = at.dot(&step) - radius * growth;
    let c = at.norm_squared() - radius * radius;
    let is_open = slab(radius, growth, 0.0, f64::INFINITY);
    if a.abs() < 1e-14 {
        return both(is_open, slab(c, 2.0 * b, f64::NEG_INFINITY, 0.0));
    }
    let discriminant = b * b - a * c;
    if a > 0.0 && discriminant <= 0.0 {
        return NOWHERE;
    }
    let (middle, half) = (-b / a, discriminant.max(0.0).sqrt() / a.abs());
    match (a > 0.0, growth > 0.0) {
        (true, _) => both(is_open, [middle - half, middle + half]),
        (false, true) => [middle + half, f64::INFINITY],
        (false, false) => [f64::NEG_INFINITY, middle - half],
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_stretch_holds_just_the_points_that_the_tool_covers_at_some_time() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut vector = |size: f64| Vector3::from_fn(|_, _| (random.f64() - 0.5) * size);
        let mut inside = 0;
        for case in 0..200 {
            let axis = if case % 2 == 0 { Vector3::z() } else { vector(1.0).normalize() };
            let across = axis.cross(&vector(1.0)).normalize();
            let (travel, is_pointed) = match case % 5 {
                0 => (axis * -3.0, true),
                1 => (across * 4.0 + axis * vector(0.5).x, true),
                _ => (across * 3.0 + axis * (vector(6.0).x.abs() + 0.3) * vector(1.0).x.signum(), false),
            };
            let piece =
                Piece { from: Point3::origin(), to: travel.into(), axis, turns: false, move_index: 0 };
            let sweep = Sweep::new(&piece, 2.0, [0.0, 4.0]).pointed(1.5, 0.0);
            let depth_in_tool = |point: Vector3<f64>| {
                let (height, distance) = (point.dot(&axis), (point - axis * point.dot(&axis)).norm());
                let in_point = if is_pointed { 1.5 * height - distance } else { f64::MAX };
                (2.0 - distance).min(height).min(4.0 - height).min(in_point)
            };
            for family in 0..3 {
                let start = vector(6.0);
                let [from, to] = sweep.stretch(start.into(), family);
                for along in (-40..40).map(|step| f64::from(step) / 4.0) {
                    let point = start + Vector3::ith(family, along);
                    let depth = (0..=400)
                        .map(|step| depth_in_tool(point - travel * f64::from(step) / 400.0))
                        .fold(f64::MIN, f64::max);
                    inside += usize::from(depth > 0.03);
                    assert!(
                        depth.abs() < 0.03 || (depth > 0.0) == (from < along && along < to),
                        "case {case}, family {family}"
                    );
                }
            }
        }
        assert!(inside > 100, "{inside}");
    }
}
