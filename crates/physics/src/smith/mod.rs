//! The geometry of the Smith chart. Impedances here are normalised: z = Z/Z₀ = r + jx, and y = 1/z = g + jb.

mod addition;
mod bend;
mod circle;
mod point;

pub use addition::Addition;
pub use bend::Bend;
pub use circle::Circle;
pub use point::{nearest_passive, normalised, quality, rim_at, scale_reading, walk_reaching};
