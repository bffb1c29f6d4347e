//! Whole numbers: remainders, common divisors and binomial coefficients.

mod binomial;
mod divisors;
mod remainder;

use dashu_int::IBig;

use crate::Real;
use crate::arithmetic::big::to_private;
use crate::budget::Budget;
use crate::error::Result;

impl Real {
    /// The integer that this number is, or `None` if it is not one.
    fn whole(&self, budget: &Budget) -> Result<Option<IBig>> {
        if self.exact().is_some() {
            return Ok(self.exact_whole());
        }
        let floor = self.floor(budget)?;
        Ok(self.compare(&floor, budget)?.is_eq().then(|| to_private(&floor)))
    }

    /// The integer that this number is, if it is held as an exact one. It evaluates nothing.
    fn exact_whole(&self) -> Option<IBig> {
        self.exact().filter(|exact| exact.is_integer()).map(|exact| exact.num.clone())
    }
}
