//! Continued fractions.
