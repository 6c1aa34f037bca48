//! A forging that is given as an allowance all round the project's turned contours.

use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay_rule::OverlayRule;
use i_overlay::float::single::SingleFloatOverlay;
use i_overlay::mesh::float::outline::offset::OutlineOffset;
use i_overlay::mesh::float::style::{LineJoin, OutlineStyle};

use super::turned_cut::TurnedCut;
use super::{Blank, area, bounds, rectangle};
use crate::base::limits::LARGEST_BLANK;
use crate::base::number::rounded;
use crate::base::point::Point;
use crate::base::units::Units;
use crate::cycles::catalogue::Catalogue;
use crate::part::project::{Form, Project, Walk};
use crate::part::setup::placing::{placing_at, placings_where};

/// In radians, of each chord round an outside corner.
const CORNER_CHORD: f64 = 0.2;

/// Pieces, each with its outline and its holes.
type Shapes = Vec<Vec<Vec<[f64; 2]>>>;

impl Project {
    /// Works out anew what the blank takes from the operations.
    pub(crate) fn follow_blank(&mut self, catalogue: &Catalogue) {
        let Blank::Allowance { allowance, diameter, bore, length, face_z, .. } = self.blank else { return };
        // The setups are placed by the blank's ends, and those must not depend on the last result.
        self.blank = self.blank.unfollowed();
        if !self.blank.faults(self.units).is_empty() {
            return;
        }
        let part =
            finished(&self.turned_cuts(catalogue), [face_z - length, face_z], [bore / 2.0, diameter / 2.0]);
        if let Blank::Allowance { followed, .. } = &mut self.blank {
            *followed = grown(&part, allowance, self.units);
        }
    }

    /// Those of the first part. One that is left out only makes the blank larger.
    fn turned_cuts(&self, catalogue: &Catalogue) -> Vec<TurnedCut> {
        // A project names no machine. A part in a sub-spindle points towards -Z, and its safe Z lies there.
        let behind = self.blank.extent().high[2].min(0.0);
        let points_back = |workset: &Form<'_>| workset.value("safe_plane_z").is_some_and(|z| z < behind);
        let placings = placings_where(catalogue, self, true, &points_back);
        let walk = Walk::over(catalogue, &self.transitions);
        let largest = LARGEST_BLANK / self.units.millimetres();
        let cut = |index: usize| {
            let before = walk.before(index);
            before.turned_contour.filter(|_| !self.transitions[index].disabled)?;
            let placing = placing_at(&placings, index).filter(|placing| placing.part == 0)?;
            let cut =
                TurnedCut::of(&self.transitions[index].form(catalogue, self.units)?, before, &placing.lie)?;
            cut.points.iter().all(|point| point.length() < 2.0 * largest).then_some(cut)
        };
        let mut cuts: Vec<TurnedCut> = (0..self.transitions.len()).filter_map(cut).collect();
        cuts.dedup();
        cuts
    }
}

/// The finished part. Along a contour that counts, and elsewhere the given `radii` do.
fn finished(cuts: &[TurnedCut], ends: [f64; 2], [bore, outside]: [f64; 2]) -> Shapes {
    let cuts = || cuts.iter().filter(|cut| bore > 0.0 || !cut.is_inside());
    let corners = rectangle(ends, [0.0, outside]);
    let [low, high] =
        bounds(&cuts().flat_map(|cut| &cut.points).chain(&corners).copied().collect::<Vec<_>>());
    let far = 2.0 * low.distance(high);
    let kept = |outward: f64| cuts().filter(move |cut| cut.outward.v == outward).map(|cut| cut.kept(far));
    let solid = combined(&Shapes::new(), OverlayRule::Union, kept(1.0).chain([corners.clone()]));
    let solid = combined(&solid, OverlayRule::Intersect, [rectangle(ends, [0.0, far])]);
    let hole = combined(&Shapes::new(), OverlayRule::Union, [rectangle(ends, [0.0, bore])]);
    let hole = combined(&hole, OverlayRule::Difference, kept(-1.0));
    let tube = solid.overlay(&hole, OverlayRule::Difference, FillRule::NonZero);
    combined(&tube, OverlayRule::Difference, cuts().map(|cut| cut.removed(far)))
}

/// The outline of the largest piece. It is empty if the contours leave nothing.
fn grown(part: &Shapes, allowance: f64, units: Units) -> Vec<Point> {
    let grown = part.outline(&OutlineStyle::new(allowance).line_join(LineJoin::Round(CORNER_CHORD)));
    let [low, high] = bounds(&grown.iter().flatten().flatten().map(|&at| at.into()).collect::<Vec<_>>());
    let above_axis = rectangle([low.u - allowance, high.u + allowance], [0.0, high.v + allowance]);
    let places = if units == Units::Mm { 3 } else { 5 };
    let outline = |piece: &Vec<Vec<[f64; 2]>>| -> Vec<Point> {
        piece[0].iter().map(|corner| corner.map(|size| rounded(size, places)).into()).collect()
    };
    let pieces = combined(&grown, OverlayRule::Intersect, [above_axis]);
    let mut largest =
        pieces.iter().map(outline).max_by(|one, other| area(one).total_cmp(&area(other))).unwrap_or_default();
    largest.dedup();
    largest
}

/// `polygons` may overlap, and run either way round.
fn combined(shapes: &Shapes, rule: OverlayRule, polygons: impl IntoIterator<Item = Vec<Point>>) -> Shapes {
    let counter_clockwise = |mut polygon: Vec<Point>| -> Vec<[f64; 2]> {
        if area(&polygon) < 0.0 {
            polygon.reverse();
        }
        polygon.into_iter().map(Into::into).collect()
    };
    let polygons: Vec<_> = polygons.into_iter().map(counter_clockwise).collect();
    shapes.overlay(&polygons, rule, FillRule::NonZero)
}
