//! The language over the formulas of the proved evaluator.
//!
//! Everything here either builds steps or asks that evaluator. Nothing computes with a value.

mod judge;
mod worker;

use std::cmp::Ordering;
use std::sync::{Arc, OnceLock};

use sd_extracted::real::{Closeness, Formula};
use sd_real::{BigInt, Real};

use self::judge::Attempt;
pub(crate) use self::judge::Judge;
use super::builtins::Functional;
use super::number::{Binary, Constant, Jump, Unary, common_methods};
use super::value::Identity;
use super::{Fault, Number, Result, Value, Watch};
use crate::syntax::Site;

const NEAR_ZERO: &str = "a sign cannot be found, as the value cannot be told from zero";
const NEAR_JUMP: &str = "the value cannot be told from a point where rounding to an integer jumps";

impl Number for Formula {
    type Judge = Judge;
    type Key = Identity;

    const COMPLETE: bool = false;
    /// Every term is kept, and takes a few of the steps that a formula may have.
    const MAX_TERMS: u64 = 2_000_000;

    common_methods!();

    fn factorial(n: u64, watch: &Watch<Formula>) -> Formula {
        watch.judge.factorial(n)
    }

    fn literal(
        text: &str,
        _: &OnceLock<Real>,
        watch: &Watch<Formula>,
        site: Site,
    ) -> Result<Formula> {
        watch.judge.literal(text, site)
    }

    fn accumulate(
        which: Functional,
        start: BigInt,
        count: u64,
        term: impl Fn(Formula) -> Result<Formula>,
    ) -> Result<Formula> {
        let terms = (0..count).map(|offset| term((&start + offset).into()));
        match which {
            Functional::Sum => terms.sum(),
            _ => terms.product(),
        }
    }

    fn compare(&self, other: &Formula, watch: &Watch<Formula>, site: Site) -> Result<Ordering> {
        let order = watch.attempt(site, |evaluator| evaluator.compare(self, other))?;
        order.map_err(|open| open.about(NEAR_ZERO, site))
    }

    fn integer(&self, watch: &Watch<Formula>, site: Site) -> Result<Option<BigInt>> {
        if let Some(exact) = watch.ask(site, |evaluator| evaluator.fraction(self))? {
            return Ok(exact.is_integer().then(|| exact.into_raw().0));
        }
        let (nearest, side) = nearest_integer(self, watch, site)?;
        Ok(side.map_err(|_| Fault::NearInteger.at(site))?.is_eq().then_some(nearest))
    }

    fn jump(&self, f: Jump, watch: &Watch<Formula>, site: Site) -> Result<Formula> {
        let (beyond, step) = match f {
            Jump::Sign => return Ok((self.compare(&0.into(), watch, site)? as i8).into()),
            Jump::Round => return round(self, watch, site),
            Jump::Trunc => return trunc(self, watch, site),
            Jump::Floor => (Ordering::Less, -1),
            Jump::Ceil => (Ordering::Greater, 1),
        };
        let (nearest, side) = nearest_integer(self, watch, site)?;
        let side = side.map_err(|open| open.about(NEAR_JUMP, site))?;
        Ok(if side == beyond { Formula::from(nearest) + step } else { nearest.into() })
    }

    fn modulo(&self, divisor: &Formula, watch: &Watch<Formula>, site: Site) -> Result<Formula> {
        Ok(self - divisor * (self / divisor).jump(Jump::Floor, watch, site)?)
    }

    /// An argument without a value is no error, since the function may never use it.
    fn key(value: &Value<Formula>, watch: &Watch<Formula>, site: Site) -> Result<Identity> {
        Ok(match value {
            Value::Truth(truth) => Identity::Truth(*truth),
            Value::Number(x, serial) => match watch.ask(site, |evaluator| evaluator.fraction(x)) {
                Ok(Some(exact)) => Identity::Exact(exact.into_raw()),
                Err(error) if error.fault.is_interruption() => return Err(error),
                _ => Identity::Serial(*serial),
            },
        })
    }

    fn run<T: Send + 'static>(
        watch: &mut Arc<Watch<Formula>>,
        site: Site,
        work: impl FnOnce(&Arc<Watch<Formula>>) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        if watch.judge.may_be_stopped() { worker::run(watch, site, work) } else { work(watch) }
    }
}

/// The methods of [`Real`] that are here just what they stand for.
trait Unfolded {
    fn exp_m1(&self) -> Self;
    fn ln_1p(&self) -> Self;
    fn hypot(&self, other: &Self) -> Self;
}

impl Unfolded for Formula {
    fn exp_m1(&self) -> Formula {
        self.exp() - 1
    }

    fn ln_1p(&self) -> Formula {
        (self + 1u8).ln()
    }

    fn hypot(&self, other: &Formula) -> Formula {
        (self * self + other * other).sqrt()
    }
}

/// An integer less than 1 from `x`, and how `x` stands to it.
fn nearest_integer(
    x: &Formula,
    watch: &Watch<Formula>,
    site: Site,
) -> Result<(BigInt, Attempt<Ordering>)> {
    let nearest = watch.ask(site, |evaluator| evaluator.places(x, 0))?;
    let side = match nearest.closeness() {
        Closeness::Exact => Ok(Ordering::Equal),
        _ => watch.attempt(site, |evaluator| evaluator.sign(&(x - nearest.integer().clone())))?,
    };
    Ok((nearest.integer().clone(), side))
}

/// It does not jump at 0, so it needs no sign there.
fn trunc(x: &Formula, watch: &Watch<Formula>, site: Site) -> Result<Formula> {
    let nearest = watch.ask(site, |evaluator| evaluator.places(x, 0))?;
    match nearest.integer().cmp(&BigInt::ZERO) {
        Ordering::Less => x.jump(Jump::Ceil, watch, site),
        Ordering::Equal => Ok(0.into()),
        Ordering::Greater => x.jump(Jump::Floor, watch, site),
    }
}

fn round(x: &Formula, watch: &Watch<Formula>, site: Site) -> Result<Formula> {
    let nearest = watch.ask(site, |evaluator| evaluator.places(x, 0))?;
    if nearest.closeness() == Closeness::NearTie {
        return Err(Fault::Undecided(format!("undecided: {NEAR_JUMP}")).at(site));
    }
    Ok(nearest.integer().clone().into())
}
