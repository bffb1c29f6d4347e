//! The language over the formulas of the proved evaluator.
//!
//! Everything here either builds steps or asks that evaluator. Nothing computes with a value.

mod questions;
mod worker;

use std::cmp::Ordering;
use std::sync::Arc;

use sd_extracted::real::{Direction, Evaluator, Format, Formula, ParseFormulaError};
use sd_real::BigInt;

pub(crate) use self::questions::ProvedContext;
use super::arithmetic::{Arithmetic, common_methods};
use super::error::{Fault, Result};
use super::value::{Identity, Value};
use super::watch::Watch;
use crate::syntax::Site;

const NEAR_ZERO: &str = "a sign cannot be found, as the value cannot be told from zero";

impl Arithmetic for Formula {
    type Key = Identity;

    /// Every term is kept, and takes a few of the steps that a formula may have.
    const MAX_TERMS: u64 = 2_000_000;

    fn literal(text: &str) -> std::result::Result<Formula, Fault> {
        text.parse().map_err(|error: ParseFormulaError| Fault::Refused(error.to_string()))
    }

    common_methods!();

    fn accumulate(
        is_sum: bool,
        start: BigInt,
        count: u64,
        term: impl Fn(Formula) -> Result<Formula>,
    ) -> Result<Formula> {
        let terms = (0..count).map(|offset| term((&start + offset).into()));
        if is_sum { terms.sum() } else { terms.product() }
    }

    fn compare(&self, other: &Formula, watch: &Watch<Formula>, site: Site) -> Result<Ordering> {
        let order = watch.attempt(site, |evaluator| evaluator.compare(self, other))?;
        order.map_err(|open| open.about(NEAR_ZERO, site))
    }

    fn integer(&self, watch: &Watch<Formula>, site: Site) -> Result<Option<BigInt>> {
        if let Some(exact) = watch.ask(site, |evaluator| evaluator.fraction(self))? {
            return Ok(exact.is_integer().then(|| exact.into_raw().0));
        }
        let round = |evaluator: &mut Evaluator, direction| {
            Ok(evaluator.digits(self, Format::places(0).rounded(direction))?.integer().clone())
        };
        let bounds =
            watch.attempt(site, |e| Ok((round(e, Direction::Down)?, round(e, Direction::Up)?)))?;
        let (floor, ceil) = bounds.map_err(|_| Fault::NearInteger.at(site))?;
        Ok((floor == ceil).then_some(floor))
    }

    /// A divisor that is seen to be an integer is given as one, so that a long power is not built.
    fn modulo(&self, divisor: &Formula, watch: &Watch<Formula>, site: Site) -> Result<Formula> {
        Ok(match watch.ask(site, |evaluator| evaluator.fraction(divisor))? {
            Some(exact) if exact.is_integer() => self.modulo(exact.into_raw().0),
            _ => self.modulo(divisor),
        })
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
        if watch.context.may_be_stopped() { worker::run(watch, site, work) } else { work(watch) }
    }
}
