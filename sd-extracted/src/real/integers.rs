//! Rounding to an integer, from the nearest one and a sign.

use std::cmp::Ordering;

use sd_core::BigInt;

use super::{Closeness, Error, Evaluator, Formula};

impl Evaluator {
    /// The greatest integer that is at most `x`.
    ///
    /// # Errors
    /// If `x` has no value, or a limit is reached, as it is for an integer that is not exact.
    pub fn floor(&mut self, x: &Formula) -> Result<BigInt, Error> {
        let (nearest, side) = self.beside_integer(x)?;
        Ok(nearest - u8::from(side.is_lt()))
    }

    /// The least integer that is at least `x`.
    ///
    /// # Errors
    /// As for [`floor`](Evaluator::floor).
    pub fn ceil(&mut self, x: &Formula) -> Result<BigInt, Error> {
        let (nearest, side) = self.beside_integer(x)?;
        Ok(nearest + u8::from(side.is_gt()))
    }

    /// `x` rounded toward zero.
    ///
    /// # Errors
    /// As for [`floor`](Evaluator::floor), except near 0, where this does not jump.
    pub fn trunc(&mut self, x: &Formula) -> Result<BigInt, Error> {
        match self.places(x, 0)?.integer().cmp(&BigInt::ZERO) {
            Ordering::Less => self.ceil(x),
            Ordering::Equal => Ok(BigInt::ZERO),
            Ordering::Greater => self.floor(x),
        }
    }

    /// The integer that is nearest to `x`. A tie goes to the even one.
    ///
    /// # Errors
    /// If `x` has no value, or a limit is reached, as it is for a tie that is not exact.
    pub fn round(&mut self, x: &Formula) -> Result<BigInt, Error> {
        let even = self.places(x, 0)?;
        if even.closeness() == Closeness::NearTie
            && let (twice_tie, side) = self.beside_integer(&(x * 2))?
            && side.is_ne()
        {
            return Ok((twice_tie + side as i8) / 2);
        }
        Ok(even.integer().clone())
    }

    /// An integer less than 1 from `x`, and how `x` stands to it.
    fn beside_integer(&mut self, x: &Formula) -> Result<(BigInt, Ordering), Error> {
        let nearest = self.places(x, 0)?.integer().clone();
        let side = self.sign(&(x - nearest.clone())).map_err(Error::at_jump)?;
        Ok((nearest, side))
    }
}
