//! The chuck, vice or table, in the section and in 3D.
