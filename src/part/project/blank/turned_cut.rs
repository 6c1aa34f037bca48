//! What a cycle takes off to leave its turned contour, and how thick the blank lies there.

use super::forging::chords;
use super::{Blank, edges};
use crate::base::number::rounded;
use crate::base::point::Point;
use crate::base::units::Units;
use crate::cycles::catalogue::{Role, SectionKind};
use crate::part::contour::Piece;
use crate::part::project::{Before, Form};
use crate::part::sections::{Earlier, turned};
use crate::part::setup::placing::Lie;

/// About how many points of the blank's surface are measured.
const SAMPLES: f64 = 300.0;

/// A contour on the blank as the project gives it, with `u` along Z and `v` the radius.
#[derive(PartialEq)]
pub struct TurnedCut {
    /// Along the feed.
    pub points: Vec<Point>,
    feed: Point,
    /// Away from the material.
    pub outward: Point,
}

impl TurnedCut {
    /// `None` unless `driver` cuts a sound turned contour. `lie` is how the blank lies in its setup.
    pub fn of(driver: &Form<'_>, before: Before<'_>, lie: &Lie) -> Option<TurnedCut> {
        driver.cycle.section.filter(|kind| *kind == SectionKind::Turned)?;
        let outline = Earlier::turned(driver.catalogue, before, driver.units)?;
        let safe_z = before.form(before.setup, driver.catalogue, driver.units)?.value("safe_plane_z")?;
        let [feed, outward] = turned::feed_and_outward(driver, turned::free_end(&outline, safe_z)?);
        let back = lie.undone();
        let turned = |way: Point| Point::new(way.u * back.signs.z, way.v);
        let points = chords(&turned::along_feed(&outline, driver, safe_z)?.path());
        Some(TurnedCut {
            points: points.into_iter().map(|point| turned(point) + Point::U * back.shift.z).collect(),
            feed: turned(feed),
            outward: turned(outward),
        })
    }

    pub fn is_inside(&self) -> bool {
        self.outward.v < 0.0
    }

    /// As the cycle cuts it: level up to its start, and with a square shoulder at its end. Both reach `far`.
    fn extended(&self, far: f64) -> Vec<Point> {
        let (start, end) = (self.points[0], self.points[self.points.len() - 1]);
        [&[start - self.feed * far], &self.points[..], &[end + self.outward * far]].concat()
    }

    /// All that the cut may take, as a polygon.
    pub fn removed(&self, far: f64) -> Vec<Point> {
        let mut polygon = self.extended(far);
        polygon.push(polygon[0] + self.outward * far);
        polygon
    }

    /// The material under the contour itself, as a polygon.
    pub fn kept(&self, far: f64) -> Vec<Point> {
        let ends = [self.points[self.points.len() - 1], self.points[0]];
        [&self.points[..], &ends.map(|end| end - self.outward * far)].concat()
    }
}

impl Blank {
    /// What a field with `Role::StockAllowance` follows: the most of this blank that lies on the contour of `driver`.
    pub fn stock_on_contour(&self, driver: &Form<'_>, before: Before<'_>, lie: &Lie) -> Option<f64> {
        let (cut, section) = (TurnedCut::of(driver, before, lie)?, self.section());
        let length: f64 = edges(&section).map(|[from, to]| from.distance(to)).sum();
        let far = length + section[0].distance(cut.points[0]) + cut.points[0].distance(*cut.points.last()?);
        let removed = cut.removed(far);
        let mut walls: Vec<Piece> =
            cut.extended(far).windows(2).map(|two| Piece { start: two[0], end: two[1], arc: None }).collect();
        // No pass runs along the axis.
        walls.retain(|wall| wall.start.v.max(wall.end.v) > 1e-6 && wall.length() > 0.0);
        // A hole may have been drilled since.
        let hole = driver.value_of(Role::StartX).filter(|_| cut.is_inside()).unwrap_or(0.0) / 2.0;
        let samples = edges(&section).flat_map(|[from, to]| {
            let count = (from.distance(to) / length * SAMPLES).ceil().max(1.0) as usize;
            (0..count).map(move |index| from + (to - from) * (index as f64 / count as f64))
        });
        let thickness = |point: Point| walls.iter().map(|wall| wall.distance_to(point)).reduce(f64::min);
        let most = samples
            .map(|point| Point::new(point.u, point.v.max(hole)))
            .filter(|point| encloses(&removed, *point))
            .filter_map(thickness)
            .fold(0.0, f64::max);
        Some(rounded(most, if driver.units == Units::Mm { 2 } else { 3 }))
    }
}

fn encloses(polygon: &[Point], point: Point) -> bool {
    let passes_left = |[from, to]: &[Point; 2]| {
        (from.v < point.v) != (to.v < point.v)
            && from.u + (to.u - from.u) * (point.v - from.v) / (to.v - from.v) < point.u
    };
    edges(polygon).filter(passes_left).count() % 2 == 1
}
