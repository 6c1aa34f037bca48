//! An area of the turning plane: half the section of a solid of revolution.

use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay::Overlay;
use i_overlay::core::overlay_rule::OverlayRule;
use i_overlay::i_float::int::point::IntPoint;

use super::polygon::{Point, Polygon, edges, turn};

/// Where a piece's thickness is measured, as shares of its length.
const STATIONS: [f64; 7] = [0.04, 0.2, 0.35, 0.5, 0.65, 0.8, 0.96];

/// Where a ramp of 30 degrees meets a wall: how wide a skin on the wall is along the ramp, as a share of its thickness,
/// and how far a fillet reaches from the corner, as a share of its radius.
const ASLANT: f64 = 1.2;
const FILLET_LEG: f64 = 1.75;

/// Corners lie on one fixed grid, so that strips cut apart fit together again exactly.
const STEPS_IN_A_MILLIMETRE: f64 = 10_000.0;
const FURTHEST_STEP: f64 = 5e8;

#[derive(Clone, Debug, Default)]
pub struct Region {
    /// Each connected piece: its outline counter-clockwise, then its holes.
    shapes: Vec<Vec<Polygon>>,
}

impl Region {
    pub fn rectangle(low: Point, high: Point) -> Region {
        Region { shapes: vec![vec![rectangle(low, high)]] }
    }

    pub(crate) fn joined<'a>(regions: impl ExactSizeIterator<Item = &'a Region> + Clone) -> Region {
        match regions.clone().next() {
            Some(only) if regions.len() == 1 => only.clone(),
            Some(_) => overlay(regions.flat_map(Region::contours), &[], OverlayRule::Subject),
            None => Region::default(),
        }
    }

    pub(crate) fn piece_count(&self) -> usize {
        self.shapes.len()
    }

    /// Closed lines, with the material on their left.
    pub fn contours(&self) -> impl Iterator<Item = &Polygon> {
        self.shapes.iter().flatten()
    }

    pub fn edges(&self) -> impl Iterator<Item = [Point; 2]> + '_ {
        self.contours().flat_map(|contour| edges(contour))
    }

    pub fn corners(&self) -> impl Iterator<Item = Point> + '_ {
        self.contours().flatten().copied()
    }

    pub fn pieces(&self) -> impl Iterator<Item = Region> + '_ {
        self.shapes.iter().map(|shape| Region { shapes: vec![shape.clone()] })
    }

    pub fn bounds(&self) -> Option<[Point; 2]> {
        bounds(self.corners())
    }

    pub fn centre(&self) -> Point {
        self.bounds().map_or(Point::ZERO, |[low, high]| (low + high) / 2.0)
    }

    pub fn area(&self) -> f64 {
        self.edges().map(|[from, to]| turn(Point::ZERO, from, to) / 2.0).sum()
    }

    pub fn contains(&self, point: Point) -> bool {
        crossings(self.edges(), Point::U, point.v).iter().filter(|crossing| **crossing < point.u).count() % 2
            == 1
    }

    /// Where material begins and ends at `z`, from the axis outwards.
    pub(crate) fn radii_at(&self, z: f64) -> Vec<f64> {
        crossings(self.edges(), Point::V, -z)
    }

    /// Each Z is multiplied by `sign`, and then shifted.
    pub(crate) fn moved_along_z(mut self, sign: f64, shift: f64) -> Region {
        let shift = (shift * STEPS_IN_A_MILLIMETRE).round() / STEPS_IN_A_MILLIMETRE;
        for contour in self.shapes.iter_mut().flatten() {
            contour.iter_mut().for_each(|corner| corner.u = corner.u * sign + shift);
            if sign < 0.0 {
                contour.reverse();
            }
        }
        self
    }

    pub(crate) fn mean_thickness(&self) -> f64 {
        2.0 * self.area() / self.edges().map(|[from, to]| from.distance(to)).sum::<f64>()
    }

    /// The longest way through it in `direction`.
    pub(crate) fn thickness(&self, direction: Point) -> f64 {
        self.longest_way(direction, |_, _| true)
    }

    /// The same, but for the ways that run through a skin: half way along, or near an end, it is no wider than `skin`.
    /// Where a skin lines an inside corner, the fillet of a `nose` makes it thicker.
    pub(crate) fn thickness_without_skins(&self, direction: Point, skin: f64, nose: f64) -> f64 {
        let (on_wall, in_corner) = (ASLANT * skin, ASLANT * skin + FILLET_LEG * nose);
        self.longest_way(direction, |offset, [from, to]| {
            let is_wider = |share: f64, least: f64| {
                let sides = crossings(self.edges(), direction.left(), -(from + (to - from) * share));
                sides
                    .chunks_exact(2)
                    .any(|pair| pair[0] <= offset && offset <= pair[1] && pair[1] - pair[0] > least)
            };
            let at_ends = if to - from > in_corner { on_wall } else { in_corner };
            is_wider(0.5, skin) && (to - from <= skin || is_wider(0.05, at_ends) && is_wider(0.95, at_ends))
        })
    }

    /// `counts` gets how far a way lies to the left of the origin, and how far along its ends are.
    fn longest_way(&self, direction: Point, counts: impl Fn(f64, [f64; 2]) -> bool) -> f64 {
        let offsets = || self.corners().map(|corner| corner.dot(direction.left()));
        let (least, most) = (offsets().fold(f64::MAX, f64::min), offsets().fold(f64::MIN, f64::max));
        let through = |share: f64| {
            let offset = least + (most - least) * share;
            let crossings = crossings(self.edges(), direction, offset);
            let ways = crossings.chunks_exact(2).filter(|pair| counts(offset, [pair[0], pair[1]]));
            ways.map(|pair| pair[1] - pair[0]).fold(0.0, f64::max)
        };
        STATIONS.into_iter().map(through).fold(0.0, f64::max)
    }

    fn combined(&self, polygons: &[Polygon], rule: OverlayRule) -> Option<Region> {
        let ([low, high], [other_low, other_high]) =
            (self.bounds()?, bounds(polygons.iter().flatten().copied())?);
        let overlaps =
            low.u < other_high.u && other_low.u < high.u && low.v < other_high.v && other_low.v < high.v;
        overlaps.then(|| overlay(self.contours(), polygons, rule))
    }

    pub fn within(&self, polygons: &[Polygon]) -> Region {
        self.combined(polygons, OverlayRule::Intersect).unwrap_or_default()
    }

    pub(crate) fn without(&self, polygons: &[Polygon]) -> Region {
        self.combined(polygons, OverlayRule::Difference).unwrap_or_else(|| self.clone())
    }
}

fn overlay<'a>(subject: impl Iterator<Item = &'a Polygon>, clip: &[Polygon], rule: OverlayRule) -> Region {
    let step =
        |length: f64| (length * STEPS_IN_A_MILLIMETRE).round().clamp(-FURTHEST_STEP, FURTHEST_STEP) as i32;
    let on_grid = |polygon: &Polygon| {
        polygon.iter().map(|point| IntPoint::new(step(point.u), step(point.v))).collect::<Vec<_>>()
    };
    let (subject, clip): (Vec<_>, Vec<_>) =
        (subject.map(on_grid).collect(), clip.iter().map(on_grid).collect());
    let shapes = Overlay::from_subj_and_clip(&subject, &clip).overlay(rule, FillRule::NonZero);
    let off_grid = |contour: &Vec<IntPoint>| {
        contour
            .iter()
            .map(|point| Point::new(point.x.into(), point.y.into()) / STEPS_IN_A_MILLIMETRE)
            .collect()
    };
    Region { shapes: shapes.iter().map(|shape| shape.iter().map(off_grid).collect()).collect() }
}

pub fn rectangle(low: Point, high: Point) -> Polygon {
    vec![low, Point::new(high.u, low.v), high, Point::new(low.u, high.v)]
}

pub fn bounds(points: impl Iterator<Item = Point>) -> Option<[Point; 2]> {
    points.map(|point| [point; 2]).reduce(|[low, high], [point, _]| [low.min(point), high.max(point)])
}

/// Where the line along `direction`, `offset` to the left of the origin, crosses the edges; in order.
fn crossings(edges: impl Iterator<Item = [Point; 2]>, direction: Point, offset: f64) -> Vec<f64> {
    let crossing = |edge: [Point; 2]| {
        let [from, to] = edge.map(|end| end.dot(direction.left()) - offset);
        let [start, end] = edge.map(|end| end.dot(direction));
        ((from < 0.0) != (to < 0.0)).then(|| start + (end - start) * from / (from - to))
    };
    let mut crossings: Vec<f64> = edges.filter_map(crossing).collect();
    crossings.sort_by(f64::total_cmp);
    crossings
}
