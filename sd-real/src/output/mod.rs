//! The ways out of a [`Real`](crate::Real): digits, floats, enclosures and decisions.

mod clear;
mod decide;
mod digits;
mod direction;
mod display;
mod enclosure;
mod float;
mod rounding;

pub use digits::{Digits, Format};
pub use direction::Direction;
pub use enclosure::Enclosure;
pub use rounding::Rounding;
