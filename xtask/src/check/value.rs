//! Running a rule on numbers instead of streams.
//!
//! A rule that is generic over [`CoI`] cannot look at its tail, and every lemma that it can apply
//! is affine with an interval for a precondition. So if it is right for the least and the greatest
//! tail, it is right for all of them.

use sd_core::exact::dyadic;
use sd_core::rules::CoI;
use sd_core::{BigInt, BigRational, Sd};

use super::{Fault, Run, Verdict, assume};

/// `numerator / denominator`.
pub fn q(numerator: i32, denominator: i32) -> BigRational {
    BigRational::new(numerator.into(), denominator.into())
}

/// `2^-n`.
pub fn ulp(n: usize) -> BigRational {
    dyadic(1, n)
}

/// Whether `x` lies in the closed interval.
pub fn within(x: &BigRational, [lower, upper]: &[BigRational; 2]) -> bool {
    lower <= x && x <= upper
}

/// The least and the greatest real that starts with `digits` and lies in `domain`, with its tail.
///
/// # Errors
///
/// [`Fault::Skip`] if there is no such real.
pub fn ends<const N: usize>(
    digits: [Sd; N],
    [lower, upper]: &[BigRational; 2],
) -> Verdict<[(BigRational, Value); 2]> {
    let spelled = Sd::spell(digits);
    let least = dyadic(spelled - 1, N).max(lower.clone());
    let greatest = dyadic(spelled + 1, N).min(upper.clone());
    assume(least <= greatest)?;
    Ok([least, greatest].map(|x| {
        let tail = &x / ulp(N) - BigInt::from(spelled);
        (x, Value::from(tail))
    }))
}

/// The exact value of a stream, or the first precondition that was broken on the way to it.
#[derive(Clone, Debug)]
pub struct Value {
    number: Result<BigRational, String>,
    /// The lemmas applied, by their names in the catalogue.
    lemmas: Vec<&'static str>,
}

impl Value {
    /// The number.
    ///
    /// # Errors
    ///
    /// [`Fault::Wrong`] if a lemma was applied outside its precondition, or is not among those
    /// that the proof may use. That rules out a circular proof.
    pub fn number(self, run: &Run) -> Verdict<BigRational> {
        match self.lemmas.iter().find(|lemma| run.uses.is_some_and(|uses| !uses.contains(lemma))) {
            Some(lemma) => {
                Err(Fault::Wrong(format!("{lemma} is not among the lemmas that it may use")))
            }
            None => self.number.map_err(Fault::Wrong),
        }
    }

    /// `slope * self + offset`, by the lemma `name`, which holds on `domain`.
    fn apply(
        self,
        name: &'static str,
        domain: [BigRational; 2],
        slope: BigRational,
        offset: BigRational,
    ) -> Value {
        let number = self.number.and_then(|x| match within(&x, &domain) {
            true => Ok(slope * x + offset),
            false => {
                Err(format!("{name} is applied to {x}, outside [{}, {}]", domain[0], domain[1]))
            }
        });
        Value { number, lemmas: [self.lemmas, vec![name]].concat() }
    }
}

impl From<BigRational> for Value {
    fn from(x: BigRational) -> Value {
        Value { number: Ok(x), lemmas: Vec::new() }
    }
}

/// The statement of each lemma, which is all that a later proof may assume of it.
impl CoI for Value {
    fn zero() -> Value {
        Value { number: Ok(q(0, 1)), lemmas: vec!["CoIZero"] }
    }

    fn one() -> Value {
        Value { number: Ok(q(1, 1)), lemmas: vec!["CoIOne"] }
    }

    fn cons(digit: Sd, rest: Value) -> Value {
        rest.apply("CoIClosureInv", [q(-1, 1), q(1, 1)], q(1, 2), q(digit.value(), 2))
    }

    fn negate(self) -> Value {
        self.apply("CoIUMinus", [q(-1, 1), q(1, 1)], q(-1, 1), q(0, 1))
    }

    fn plus_one(self) -> Value {
        self.apply("CoINegToCoIPlusOne", [q(-1, 1), q(0, 1)], q(1, 1), q(1, 1))
    }

    fn minus_one(self) -> Value {
        self.apply("CoIPosToCoIMinusOne", [q(0, 1), q(1, 1)], q(1, 1), q(-1, 1))
    }

    fn double(self) -> Value {
        self.apply("CoIToCoIDouble", [q(-1, 2), q(1, 2)], q(2, 1), q(0, 1))
    }

    fn q_plus(self) -> Value {
        self.apply("q+", [q(-1, 1), q(1, 1)], q(1, 2), q(1, 4))
    }

    fn q_minus(self) -> Value {
        self.apply("q-", [q(-1, 1), q(1, 1)], q(1, 2), q(-1, 4))
    }
}
