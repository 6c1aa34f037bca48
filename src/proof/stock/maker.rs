//! Which transition has made a face: the one that took away the stock just outside it.

use super::{Probe, Simulator, Stock};
use crate::base::point::Point;
use crate::part::setup::placing::Lie;

/// Millimetres. Less than any finishing cut, and more than the flattening of arcs.
const OUTSIDE: f64 = 0.012;

/// Watches one point while a simulation runs from its start.
pub struct Search {
    /// On the blank as given.
    probe: Probe,
    is_covered: bool,
    pub maker: Option<usize>,
}

impl Search {
    /// `face` has its outward normal, on a part that lies so. `None` for a face of the blank.
    pub fn new(face: Probe, lie: &Lie, start: &Simulator<'_>) -> Option<Search> {
        let probe = Probe { point: face.point + face.normal * OUTSIDE, ..face }.moved(&lie.undone());
        let blank = start.stock();
        let is_covered = blank.holds(probe) && blank.uncut_rays().holds(probe);
        is_covered.then_some(Search { probe, is_covered, maker: None })
    }

    /// The simulation has just finished `transition`.
    pub fn note(&mut self, transition: Option<usize>, stock: &Stock) {
        let is_covered = stock.holds(self.probe.moved(&stock.clamping.lie));
        if std::mem::replace(&mut self.is_covered, is_covered) && !is_covered {
            self.maker = transition;
        }
    }
}

impl Probe {
    fn moved(self, lie: &Lie) -> Probe {
        Probe { point: lie.point(self.point), normal: lie.direction(self.normal) }
    }
}

impl Stock {
    fn holds(&self, probe: Probe) -> bool {
        let in_section = Point::new(probe.point.z, probe.point.xy().coords.norm());
        let is_freed = self.freed.as_ref().is_some_and(|freed| freed.contains(in_section));
        let rays = self.freed_rays.as_deref().filter(|_| is_freed).or(self.rays.as_ref());
        (is_freed || self.turned.whole().contains(in_section))
            && rays.is_none_or(|rays| rays.holds(probe))
            && self.grooves.iter().all(|groove| groove.depth_in()(probe.point) <= 0.0)
    }
}
