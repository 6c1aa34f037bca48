//! The rays of stock that is turned over or shifted.

use super::{ACROSS, Loose, Rays};
use crate::part::setup::placing::Lie;

impl Rays {
    /// Half turns map the grid onto itself, so nothing is lost.
    pub fn move_by(&mut self, lie: &Lie) {
        let is_reversed = |axis: usize| lie.signs[axis] < 0.0;
        let last =
            self.point(2, self.counts[0] - 1, self.counts[1] - 1, self.coordinate(2, self.counts[2] - 1));
        self.origin = lie.bounds([self.origin, last])[0];
        for (family, [outer, inner]) in ACROSS.into_iter().enumerate() {
            let rays = &mut self.families[family];
            if is_reversed(outer) {
                rays.reverse();
            }
            if is_reversed(outer) != is_reversed(inner) {
                rays.chunks_mut(self.counts[inner]).for_each(<[_]>::reverse);
            }
            for ray in rays {
                for span in ray.iter_mut() {
                    span.ends =
                        span.ends.map(|end| (f64::from(end) * lie.signs[family] + lie.shift[family]) as f32);
                    span.normals = span.normals.map(|normal| {
                        [0, 1, 2].map(|axis| normal[axis].saturating_mul(lie.signs[axis] as i8))
                    });
                    if is_reversed(family) {
                        span.ends.reverse();
                        span.normals.reverse();
                    }
                }
                if is_reversed(family) {
                    ray.reverse();
                }
            }
            self.gaps[family].fill([0.0; 2]);
        }
        self.loose = Loose::default();
    }

    /// The lowest and the highest Z of the stock.
    pub fn ends(&self) -> Option<[f64; 2]> {
        let ends =
            self.families[2].iter().filter_map(|ray| Some([ray.first()?.ends[0], ray.last()?.ends[1]]));
        ends.reduce(|one, other| [one[0].min(other[0]), one[1].max(other[1])]).map(|ends| ends.map(f64::from))
    }
}
