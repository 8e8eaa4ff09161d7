//! Seeded generators of random programs. Every program ends quickly and reads no input.
//!
//! The fuzz targets include this folder too, so it depends on nothing but `fastrand`.

pub mod az;
pub mod fetlang;
pub mod gscript;
pub mod phased;
