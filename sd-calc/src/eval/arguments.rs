//! What a built-in function is given.

use std::sync::Arc;

use super::arithmetic::Arithmetic;
use super::error::Result;
use super::value::Argument;
use super::watch::Watch;
use crate::syntax::Site;

/// There are as many of each kind as the function's row allows.
pub(crate) struct Arguments<'a, N: Arithmetic> {
    /// Those of a root or a limit, which come before its numbers.
    pub(super) functions: &'a [Closure<N>],
    pub(super) numbers: &'a [N],
    /// The numbers as they were given, with their sites.
    pub(super) given: &'a [Argument<N>],
    /// For each `;`, the number of arguments before it.
    pub(super) semicolons: &'a [usize],
    pub(super) watch: &'a Arc<Watch<N>>,
    pub(super) site: Site,
}

/// A function of the script's that can be called later, whenever more digits are wanted.
#[derive(Clone)]
pub(super) struct Closure<N> {
    pub(super) call: Arc<dyn Fn(N) -> Result<N> + Send + Sync>,
    pub(super) site: Site,
}

impl<N: Arithmetic> Arguments<'_, N> {
    /// Combines the numbers from the left. There is at least one.
    pub(super) fn fold(&self, combine: impl Fn(&N, &N) -> Result<N>) -> Result<N> {
        let next = |x: N, y| self.watch.step(self.site).and_then(|()| combine(&x, y));
        self.numbers[1..].iter().try_fold(self.numbers[0].clone(), next)
    }

    /// The first number, rounded by `round` at as many decimal places as the second says, if any.
    pub(super) fn at_places(&self, round: impl FnOnce(&N) -> Result<N>) -> Result<N> {
        let [x, places] = self.numbers else { return round(&self.numbers[0]) };
        let places = self.watch.integer(places, self.given[1].1, "an integer")?;
        let scale = power_of(10, &N::from(places));
        Ok(round(&(x.clone() * scale.clone()))? / scale)
    }

    pub(super) fn factorial(&self) -> Result<N> {
        self.watch.factorial(&self.numbers[0], self.given[0].1)
    }

    pub(super) fn root(&self) -> Result<N> {
        Ok(self.numbers[0].root(self.watch.degree(&self.numbers[1], self.given[1].1)?))
    }

    pub(super) fn modulo(&self) -> Result<N> {
        self.numbers[0].modulo(&self.numbers[1], self.watch, self.site)
    }

    pub(super) fn sign(&self) -> Result<N> {
        let sign = self.numbers[0].compare(&N::from(0.into()), self.watch, self.site)?;
        Ok(N::from((sign as i8).into()))
    }
}

pub(super) fn power_of<N: Arithmetic>(base: u8, exponent: &N) -> N {
    N::from(base.into()).power(exponent)
}
