//! What all else stands on: limits, numbers, units, messages and their translations, and reading files' bytes.

pub mod breaks;
pub mod json_file;
pub mod limits;
pub mod message;
pub mod number;
pub mod palette;
pub mod point;
pub mod text_file;
pub mod translations;
pub mod units;
pub mod value;
