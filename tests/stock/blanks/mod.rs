//! Hexagon bar, forgings and castings, and sizes with fits.

mod fits;
