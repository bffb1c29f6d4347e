//! The nearest `f64`.

use crate::Real;
use crate::budget::Budget;
use crate::error::Result;
use crate::output::Direction;
use crate::output::rounding::{Grid, Rounding};

/// The doubles, without their bound on size: 53 bits, and none after the 1074th place.
const DOUBLES: Grid =
    Grid { base: 2, places: Some(1074), significant: Some(53), direction: Direction::Nearest };

impl Real {
    /// The nearest `f64`, under the default budget. See [`Real::nearest_f64`].
    ///
    /// ```
    /// assert_eq!(sd_real::Real::pi().to_f64()?, std::f64::consts::PI);
    /// # Ok::<(), sd_real::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the evaluation fails.
    pub fn to_f64(&self) -> Result<f64> {
        Ok(self.nearest_f64(&Budget::new())?.0)
    }

    /// The nearest `f64`, and how it stands to the number. As in IEEE 754, ties go to even and a
    /// number beyond the largest double gives an infinity. Zero has no sign.
    ///
    /// # Errors
    /// If the evaluation fails.
    pub fn nearest_f64(&self, budget: &Budget) -> Result<(f64, Rounding)> {
        let rounded = self.ask_clamped(1024, |x| DOUBLES.round(x, budget))?;
        // The digits have a leading bit worth 2^52, which adds one to the biased exponent, unless
        // the number is subnormal. Then the places are 1074, and the field stays zero.
        let digits = u64::try_from(&rounded.digits).unwrap_or(u64::MAX);
        let field = (1074 - rounded.places).min(2047).unsigned_abs();
        let (bits, infinity) = ((field << 52).saturating_add(digits), f64::INFINITY.to_bits());
        let size = f64::from_bits(bits.min(infinity));
        // An infinity is never exact, and only the tie with the largest double leaves it in doubt.
        let rounding = match rounded.rounding {
            Rounding::UndecidedTie if bits == infinity => Rounding::UndecidedTie,
            _ if bits >= infinity => Rounding::Nearest,
            rounding => rounding,
        };
        Ok((if rounded.negative && digits != 0 { -size } else { size }, rounding))
    }
}
