//! Points along a move, as the axes and as the part see them.

use nalgebra::Point3;

use super::{ArcPlane, Move, Position, Space};

/// Bounds the work on a move that winds C through an absurd number of turns.
const MOST_CHORDS: f64 = 20_000.0;

impl Position {
    /// The tool in the part's own frame, which C turns: +C carries the tool from +X towards +Y.
    pub fn on_part(self) -> Point3<f64> {
        if self.c == 0.0 {
            return Point3::new(self.x, self.y, self.z);
        }
        let (sin, cos) = self.c.to_radians().sin_cos();
        Point3::new(self.x * cos - self.y * sin, self.x * sin + self.y * cos, self.z)
    }

    fn towards(self, other: Position, share: f64) -> Position {
        let mix = |from: f64, to: f64| from + (to - from) * share;
        Position {
            x: mix(self.x, other.x),
            y: mix(self.y, other.y),
            z: mix(self.z, other.z),
            c: mix(self.c, other.c),
        }
    }
}

impl Move {
    /// The position after `share` (0 to 1) of the move, in the move's own space.
    pub fn at(&self, share: f64) -> Position {
        let mut position = self.from.towards(self.to, share);
        let Some(arc) = self.arc else { return position };
        let (start, end) = (self.offset_from_centre(self.from), self.offset_from_centre(self.to));
        // Rounded words leave the two radii a little apart; controls close that with a spiral.
        let start_radius = start[0].hypot(start[1]);
        let radius = start_radius + (end[0].hypot(end[1]) - start_radius) * share;
        let (sin, cos) = (start[1].atan2(start[0]) + arc.sweep * share).sin_cos();
        let (abscissa, ordinate) = (arc.centre[0] + radius * cos, arc.centre[1] + radius * sin);
        match arc.plane {
            ArcPlane::Xy => (position.x, position.y) = (abscissa, ordinate),
            ArcPlane::Zx => (position.z, position.x) = (abscissa, ordinate),
            ArcPlane::Yz => (position.y, position.z) = (abscissa, ordinate),
            ArcPlane::Zc => {
                (position.z, position.c) = (abscissa, (ordinate / self.cylinder_radius()).to_degrees())
            }
        }
        position
    }

    /// The move cut short after `share` (0 to 1) of its way.
    pub(crate) fn first_part(mut self, share: f64) -> Move {
        self.to = self.at(share);
        if let Some(arc) = &mut self.arc {
            arc.sweep *= share;
        }
        self
    }

    /// How long X, Y, Z and C each need from start to end, at these speeds a minute.
    pub(crate) fn axis_minutes(&self, speeds: [f64; 4]) -> [f64; 4] {
        let (from, to) = (self.from, self.to);
        let distances = [to.x - from.x, to.y - from.y, to.z - from.z, to.c - from.c];
        std::array::from_fn(|axis| distances[axis].abs() / speeds[axis])
    }

    /// 0 for a straight move.
    pub fn arc_radius(&self) -> f64 {
        let [abscissa, ordinate] = self.offset_from_centre(self.from);
        abscissa.hypot(ordinate)
    }

    /// How many equal chords follow the move, as the part sees it, within `tolerance`.
    pub fn chord_count(&self, tolerance: f64) -> usize {
        let sweep = self.arc.map_or(0.0, |arc| arc.sweep.abs());
        let mut turn = (self.to.c - self.from.c).to_radians().abs();
        if let Space::Cylinder(radius) = self.space {
            turn += sweep * self.arc_radius() / f64::from(radius);
        }
        if sweep == 0.0 && turn == 0.0 {
            return 1;
        }
        // A chord strays by an eighth of the curve's second derivative, which this bounds.
        let reach = self.from.x.hypot(self.from.y).max(self.to.x.hypot(self.to.y));
        let across = (self.to.x - self.from.x).hypot(self.to.y - self.from.y);
        let bend = self.arc_radius() * (sweep + turn).powi(2) + reach * turn * turn + 2.0 * across * turn;
        (bend / (8.0 * tolerance)).sqrt().ceil().clamp(1.0, MOST_CHORDS) as usize
    }

    /// The move as the part sees it: its start, then the end of each chord.
    pub fn on_part(&self, tolerance: f64) -> impl Iterator<Item = Point3<f64>> + '_ {
        let count = self.chord_count(tolerance);
        (0..=count).map(move |index| self.at(index as f64 / count as f64).on_part())
    }

    fn offset_from_centre(&self, position: Position) -> [f64; 2] {
        let Some(arc) = self.arc else { return [0.0; 2] };
        let [abscissa, ordinate] = match arc.plane {
            ArcPlane::Xy => [position.x, position.y],
            ArcPlane::Zx => [position.z, position.x],
            ArcPlane::Yz => [position.y, position.z],
            ArcPlane::Zc => [position.z, position.c.to_radians() * self.cylinder_radius()],
        };
        [abscissa - arc.centre[0], ordinate - arc.centre[1]]
    }

    fn cylinder_radius(&self) -> f64 {
        match self.space {
            Space::Cylinder(radius) => f64::from(radius),
            Space::Axes | Space::Face => 1.0,
        }
    }
}
