//! The language over [`Real`], which has every built-in name.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};

use sd_real::{BigInt, BigRational, Budget, ErrorKind, Question, Real, Rounding};

use super::arguments::{Arguments, Closure};
use super::arithmetic::{Arithmetic, common_methods};
use super::error::{Error, Fault, Result};
use super::value::{Identity, Value};
use super::watch::{Watch, Watched};
use crate::syntax::Site;

impl Watched for Real {
    type Context = ();
}

impl Arithmetic for Real {
    type Key = Value<Real>;

    const MAX_TERMS: u64 = 20_000_000;

    fn literal(text: &str) -> std::result::Result<Real, Fault> {
        text.parse().map_err(Fault::Literal)
    }

    common_methods!();

    fn accumulate(
        is_sum: bool,
        start: BigInt,
        count: u64,
        term: impl Fn(Real) -> Result<Real> + Send + Sync + 'static,
    ) -> Result<Real> {
        let start = Real::from(start);
        let term = move |offset| term(&start + offset);
        if is_sum { Real::try_sum_of(count, term) } else { Real::try_product_of(count, term) }
    }

    fn compare(&self, other: &Real, watch: &Watch<Real>, site: Site) -> Result<Ordering> {
        self.compare(other, &watch.budget(site)?).map_err(at(site))
    }

    fn integer(&self, watch: &Watch<Real>, site: Site) -> Result<Option<BigInt>> {
        if let Some(exact) = self.to_rational() {
            return Ok(exact.is_integer().then(|| exact.into_raw().0));
        }
        let budget = watch.budget(site)?;
        let bounds = self.floor(&budget).and_then(|floor| Ok((floor, self.ceil(&budget)?)));
        let (floor, ceil) = bounds.map_err(|error| match error.kind() {
            ErrorKind::Undecided { question: Question::Jump, .. } => Fault::NearInteger.at(site),
            _ => Error::from_real(error, site),
        })?;
        Ok((floor == ceil).then_some(floor))
    }

    fn modulo(&self, divisor: &Real, watch: &Watch<Real>, site: Site) -> Result<Real> {
        self.modulo(divisor, &watch.budget(site)?).map_err(at(site))
    }

    fn key(value: &Value<Real>, _: &Watch<Real>, _: Site) -> Result<Value<Real>> {
        Ok(value.clone())
    }
}

impl Arguments<'_, Real> {
    /// The answer to a question about the first number.
    pub(super) fn decide<T: Into<Real>>(
        &self,
        question: impl FnOnce(&Real, &Budget) -> sd_real::Result<T>,
    ) -> Result<Real> {
        let answer = question(&self.numbers[0], &self.watch.budget(self.site)?);
        answer.map(T::into).map_err(at(self.site))
    }

    /// The float that `round` gives, as an exact number.
    pub(super) fn nearest_float<F: Into<f64>>(
        &self,
        round: fn(&Real, &Budget) -> sd_real::Result<(F, Rounding)>,
    ) -> Result<Real> {
        match round(&self.numbers[0], &self.watch.budget(self.site)?).map_err(at(self.site))? {
            (_, Rounding::UndecidedTie) => Err(Fault::NearTie.at(self.site)),
            (float, _) => Real::try_from(float.into())
                .map_err(|_| Fault::Domain("in the range of the float").at(self.given[0].1)),
        }
    }

    /// Combines any number of whole numbers.
    pub(super) fn fold_whole(
        &self,
        unit: u8,
        combine: fn(&Real, Real, &Budget) -> sd_real::Result<Real>,
    ) -> Result<Real> {
        let next = |x: &Real, y: &Real| {
            combine(x, y.clone(), &self.watch.budget(self.site)?).map_err(at(self.site))
        };
        match self.numbers {
            [] => Ok(unit.into()),
            [only] => next(&unit.into(), only),
            _ => self.fold(next),
        }
    }
}

pub(super) fn hyper(a: &Arguments<Real>) -> Result<Real> {
    let (lists, z) = a.numbers.split_at(a.semicolons[1]);
    let (upper, lower) = lists.split_at(a.semicolons[0]);
    Ok(Real::hyper(upper, lower, &z[0]))
}

pub(super) fn solve(a: &Arguments<Real>) -> Result<Real> {
    let f = a.functions[0].call.clone();
    Ok(Real::try_solve(move |x| f(x), &a.numbers[0], &a.numbers[1]))
}

pub(super) fn limit(a: &Arguments<Real>) -> Result<Real> {
    let (term, watch) = (a.functions[0].call.clone(), a.watch.clone());
    let Closure { call: modulus, site } = a.functions[1].clone();
    let index = move |p: u64| index_from(&modulus(p.into())?, &watch, site);
    Ok(Real::try_limit(index, move |n: BigInt| term(n.into())))
}

pub(super) fn series(a: &Arguments<Real>) -> Result<Real> {
    let [term, tail] = [0, 1].map(|i| a.functions[i].call.clone());
    Ok(Real::try_series(move |k| term(k.into()), move |n| tail(n.into())))
}

fn at(site: Site) -> impl Fn(sd_real::Error) -> Error {
    move |error| Error::from_real(error, site)
}

/// An index that is at least `x`. A modulus may be rounded up, so nothing need be decided.
fn index_from(x: &Real, watch: &Watch<Real>, site: Site) -> Result<BigInt> {
    let bounds = x.enclose(1, &watch.budget(site)?).map_err(at(site))?;
    let (above, below) = (bounds.upper().numer(), bounds.upper().denom());
    Ok(((above + below - 1u8) / below).max(BigInt::ZERO))
}

/// Nothing is evaluated for this, so a value can be its own key, and take less room than that.
fn identity(value: &Value<Real>) -> Identity {
    match value {
        Value::Truth(truth) => Identity::Truth(*truth),
        Value::Number(x, serial) => x
            .to_rational()
            .map(BigRational::into_raw)
            .map_or(Identity::Serial(*serial), Identity::Exact),
    }
}

impl PartialEq for Value<Real> {
    fn eq(&self, other: &Value<Real>) -> bool {
        identity(self) == identity(other)
    }
}

impl Eq for Value<Real> {}

impl Hash for Value<Real> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        identity(self).hash(state);
    }
}
