//! Lines on a board, and other cross-sections: closed forms, and the field itself.

mod closed_form;
mod field;
mod mesh;
mod microstrip;
mod picture;
mod section;

pub use field::{Field, Solution};
pub use microstrip::{Microstrip, Mode};
pub use section::{Constants, Section, Shape};

/// μ₀ in H/m.
const PERMEABILITY: f64 = 1.256_637_062e-6;
/// √(μ₀/ε₀) in Ω.
const VACUUM: f64 = PERMEABILITY * crate::SPEED_OF_LIGHT;
