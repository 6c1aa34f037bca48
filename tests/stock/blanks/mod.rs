//! Hexagon bar, forgings and castings.
