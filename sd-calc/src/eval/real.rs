//! The language over [`Real`], which has every built-in name.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};
use std::sync::{Arc, OnceLock};

use sd_real::size::MAX_NESTING;
use sd_real::{BigInt, BigRational, ErrorKind, Question, Real};

use super::builtins::{Functional, Special};
use super::evaluator::Evaluator;
use super::functionals::{Mapping, Search};
use super::number::{Binary, Constant, Jump, Unary, common_methods};
use super::value::Identity;
use super::{Error, Fault, Number, Result, Value, Watch};
use crate::syntax::Site;

impl Number for Real {
    type Judge = ();
    type Key = Value<Real>;

    const COMPLETE: bool = true;
    const MAX_TERMS: u64 = 20_000_000;

    common_methods!();

    fn factorial(n: u64, _: &Watch<Real>) -> Real {
        Real::factorial(n)
    }

    fn literal(text: &str, known: &OnceLock<Real>, _: &Watch<Real>, site: Site) -> Result<Real> {
        if let Some(value) = known.get() {
            return Ok(value.clone());
        }
        let value: Real = text.parse().map_err(|error| Fault::Literal(error).at(site))?;
        Ok(known.get_or_init(|| value.tagged(site.0)).clone())
    }

    fn accumulate(
        which: Functional,
        start: BigInt,
        count: u64,
        term: impl Fn(Real) -> Result<Real> + Send + Sync + 'static,
    ) -> Result<Real> {
        let start = Real::from(start);
        let term = move |offset| term(&start + offset);
        match which {
            Functional::Sum => Real::try_sum_of(count, term),
            _ => Real::try_product_of(count, term),
        }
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

    fn jump(&self, f: Jump, watch: &Watch<Real>, site: Site) -> Result<Real> {
        let budget = &watch.budget(site)?;
        let integer = match f {
            Jump::Floor => self.floor(budget),
            Jump::Ceil => self.ceil(budget),
            Jump::Round => self.round(budget),
            Jump::Trunc => self.trunc(budget),
            Jump::Sign => self.sign(budget).map(|sign| (sign as i8).into()),
        };
        integer.map(Real::from).map_err(at(site))
    }

    fn modulo(&self, divisor: &Real, watch: &Watch<Real>, site: Site) -> Result<Real> {
        self.modulo(divisor, &watch.budget(site)?).map_err(at(site))
    }

    fn key(value: &Value<Real>, _: &Watch<Real>, _: Site) -> Result<Value<Real>> {
        Ok(value.clone())
    }

    fn run<T>(
        watch: &mut Arc<Watch<Real>>,
        _: Site,
        work: impl FnOnce(&Arc<Watch<Real>>) -> Result<T>,
    ) -> Result<T> {
        work(watch)
    }

    fn special(
        f: Special,
        numbers: &[Real],
        semicolons: &[usize],
        watch: &Watch<Real>,
        site: Site,
    ) -> Result<Real> {
        match (f, numbers) {
            (Special::Unary(f), [x]) => Ok(f(x)),
            (Special::Binary(_, f), [x, y]) => {
                f(x, y.clone(), &watch.budget(site)?).map_err(at(site))
            }
            (Special::WholeFold(unit, f), all) => {
                let next =
                    |x: Real, y: &Real| f(&x, y.clone(), &watch.budget(site)?).map_err(at(site));
                match all {
                    [first, rest @ ..] if !rest.is_empty() => {
                        rest.iter().try_fold(first.clone(), next)
                    }
                    _ => all.iter().try_fold(unit.into(), next),
                }
            }
            (Special::Hyper, [parameters @ .., z]) => {
                let (upper, lower) = parameters.split_at(semicolons[0]);
                Ok(Real::hyper(upper, lower, z))
            }
            _ => unreachable!("{f:?} is applied to {} numbers", numbers.len()),
        }
    }

    fn search(evaluator: &Evaluator<Real>, f: Mapping<Real>, search: Search<Real>) -> Real {
        let f = later(evaluator, f);
        match search {
            Search::Solve(a, b) => Real::try_solve(f, a, b),
            Search::Limit(modulus) => {
                let (watch, site) = (evaluator.watch.clone(), modulus.site);
                let modulus = later(evaluator, modulus);
                Real::try_limit(
                    move |p| index_from(&modulus(p.into())?, &watch, site),
                    move |n: BigInt| f(n.into()),
                )
            }
            Search::Series(tail) => {
                let tail = later(evaluator, tail);
                Real::try_series(move |k| f(k.into()), move |n| tail(n.into()))
            }
        }
    }
}

fn at(site: Site) -> impl Fn(sd_real::Error) -> Error {
    move |error| Error::from_real(error, site)
}

/// `f` as a closure that runs when digits are asked for, under the definitions of now.
fn later(
    evaluator: &Evaluator<Real>,
    f: Mapping<Real>,
) -> impl Fn(Real) -> Result<Real> + Send + Sync + use<> {
    let mut evaluator = evaluator.clone();
    evaluator.nesting += 1;
    // This limit is met just before that of `sd-real`, and can name the cause.
    move |x| match evaluator.nesting {
        ..MAX_NESTING => evaluator.clone().map(&f, x),
        _ => Err(Fault::NestedTooDeep.at(f.site)),
    }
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
