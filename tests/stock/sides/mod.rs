//! Second sides, other parts and loose pieces.
