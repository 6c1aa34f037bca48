//! Stock on its way from one clamping to the next.

use std::sync::Arc;

use super::turned::Strips;
use super::{STEPS_TO_RESHAPE_A_RAY, Stock};
use crate::part::setup::placing::Lie;

impl Stock {
    /// Whether a part has come off it, or hangs only by a core.
    pub(super) fn has_part_to_give(&self) -> bool {
        self.freed.is_some() || self.split_at_core().is_some()
    }

    /// The piece that was parted off, which leaves the rest of the bar here.
    pub(super) fn take_parted(&mut self) -> Option<Stock> {
        if let Some([part, bar]) = self.split_at_core().filter(|_| self.freed.is_none()) {
            self.turned = Strips::of(bar);
            self.set_freed(part);
        }
        self.kerfs.clear();
        let (section, rays) = (self.freed.take()?, self.freed_rays.take());
        let mut part = self.clone();
        (part.turned, part.under_threads, part.rays_lag) = (Strips::of(section), None, true);
        part.rays = rays.map(Arc::unwrap_or_clone).or(part.rays);
        part.clamping.parted_ends = Some(part.ends());
        Some(part)
    }

    /// Leaves scrap behind, and draws the bounds in along Z to what the cuts have left.
    pub(super) fn unclamp(&mut self) {
        self.rays.iter_mut().for_each(|rays| rays.sort_out());
        [self.bounds[0].z, self.bounds[1].z] = self.ends();
        self.gone = None;
    }

    fn ends(&mut self) -> [f64; 2] {
        let [low, high] = self.bounds.map(|corner| corner.z);
        let turned = self.turned.whole().bounds().map_or([low, high], |ends| ends.map(|end| end.u));
        let milled = self.rays.is_some().then(|| self.rays().ends()).flatten().unwrap_or(turned);
        // The rays may miss the top of a cone or a dome, which the section has exactly.
        let slack = self.rays.as_ref().filter(|_| self.is_turned).map_or(0.0, |rays| rays.pitch());
        [0, 1].map(|end| if (milled[end] - turned[end]).abs() > slack { milled[end] } else { turned[end] })
    }

    pub(super) fn move_by(&mut self, lie: &Lie) {
        if *lie == Lie::AS_GIVEN {
            return;
        }
        self.bounds = lie.bounds(self.bounds);
        for strips in [&mut self.turned].into_iter().chain(&mut self.under_threads) {
            *strips = Strips::of(strips.whole().moved_along_z(lie.signs.z, lie.shift.z));
        }
        if let Some(rays) = &mut self.rays {
            rays.move_by(lie);
            self.steps += rays.count() as u64 * STEPS_TO_RESHAPE_A_RAY;
        }
        for groove in &mut self.grooves {
            (groove.start, groove.axis) = (lie.point(groove.start), lie.direction(groove.axis));
        }
        self.clamping.lie = self.clamping.lie.then(lie);
        self.clamping.parted_ends.iter_mut().for_each(|ends| *ends = self.bounds.map(|corner| corner.z));
    }

    /// The work done so far goes on counting, whichever stock it was done on.
    pub(super) fn set_steps(&mut self, steps: u64) {
        self.rays.iter_mut().for_each(|rays| rays.steps = 0);
        self.steps = steps;
    }
}
