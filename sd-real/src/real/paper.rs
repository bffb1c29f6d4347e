//! To and from the paper's two kinds of real: signed digit streams and Cauchy sequences.

use dashu_int::IBig;
use sd_cauchy::sd_core::block;
use sd_cauchy::sd_core::exact::dyadic;
use sd_cauchy::{Modulus, Rea, Stream};

use crate::Real;
use crate::arithmetic::ball::{Ball, Mag};
use crate::arithmetic::big::{to_private, to_public};
use crate::budget::Budget;
use crate::decision;
use crate::error::{Error, Question, Result};
use crate::graph::{Evaluator, Outcome, Source, Verdict, places_at};
use crate::size::{MAX_RESULT_BITS, MAX_WORKING_BITS};

/// The places to read of a stream or a sequence. What they cost cannot be seen from here, so it is
/// counted as quadratic, like the paper's division. So a question that no precision answers reaches
/// the limit on work early.
fn places_to_read(precision: i64, evaluator: &mut Evaluator<'_>) -> i64 {
    let places = places_at(precision);
    evaluator.charge_steps(places.unsigned_abs().pow(2));
    places
}

impl Source for Stream {
    fn ball(&self, precision: i64, evaluator: &mut Evaluator<'_>) -> Result<Ball> {
        let places = places_to_read(precision, evaluator);
        let digits = to_private(&self.approx(places as usize));
        Ok(Ball::dyadic(digits, -places).widen(Mag::pow2(-places)))
    }
}

impl Source for Rea {
    fn ball(&self, precision: i64, evaluator: &mut Evaluator<'_>) -> Result<Ball> {
        let places = places_to_read(precision, evaluator);
        let term = self.approx(places as usize);
        let [num, den] = [term.numer(), term.denom()].map(|part| Ball::integer(to_private(part)));
        Ok(num.div(&den, precision)?.widen(Mag::pow2(-places)))
    }
}

/// The value of the stream. A budget cannot interrupt the stream while it computes its digits.
impl From<Stream> for Real {
    fn from(stream: Stream) -> Real {
        Real::from_source(stream)
    }
}

impl From<&Stream> for Real {
    fn from(stream: &Stream) -> Real {
        stream.clone().into()
    }
}

impl From<&Rea> for Real {
    fn from(sequence: &Rea) -> Real {
        sequence.clone().into()
    }
}

/// The limit of the sequence. A budget cannot interrupt the sequence while it computes a term.
/// Evaluating panics where [`Rea::approx`] does, on a modulus that overflows.
impl From<Rea> for Real {
    fn from(sequence: Rea) -> Real {
        Real::from_source(sequence)
    }
}

/// # Streams and Cauchy sequences
///
/// These are infinite, and have no way to report an error. So each conversion first evaluates the
/// number to a length of your choice, under your budget, and nothing up to that length can fail.
///
/// Reading further evaluates again, with no deadline and no limit on precision but the
/// [largest](crate::size). All divisors have been told from zero by then, so that fails only if a
/// closure fails, a limit on size is passed, or an argument at the boundary of a domain turns out
/// to be outside. Then there is no true digit to give, and **the reader panics** rather than invent
/// one.
impl Real {
    /// An exponent and a stream, such that the number is `2^exponent` times the stream.
    ///
    /// The stream's value is at least 1/4 in size, unless the budget cannot tell the number from
    /// zero. Then the exponent is 0. The first `digits` digits are safe to read.
    ///
    /// ```
    /// use sd_real::{Budget, Real};
    ///
    /// let (exponent, stream) = Real::pi().to_stream(40, &Budget::new())?;
    /// let back = Real::from(stream) * Real::from(2).pow(exponent);
    /// assert_eq!((exponent, back.to_decimal(20)?.as_str()), (2, "3.14159265358979323846"));
    /// # Ok::<(), sd_real::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the evaluation for the first `digits` digits fails.
    pub fn to_stream(&self, digits: u64, budget: &Budget) -> Result<(i64, Stream)> {
        let places = (digits.min(MAX_RESULT_BITS) as usize + block::GUARD) as i64;
        let judge = |ball: &Ball, _| {
            let exponent = ball.upper().top().bits();
            Ok(match ball.sign() {
                _ if ball.is_zero() => Verdict::Answer(0),
                // Up to rounding, |x| >= upper - 2 rad > 2^(exponent - 1) - 2^(exponent - 3).
                Some(_) => {
                    let places = places.max(4) - exponent;
                    Verdict::unless_wide(ball.rad(), places, Verdict::Answer(exponent))
                }
                None => Verdict::unless_wide(ball.upper(), places, Verdict::Straddles),
            })
        };
        let outcome = decision::evaluator(budget).search(self, places, judge)?;
        let exponent = match outcome.answer {
            Some(exponent) => exponent,
            None if outcome.ball.upper().top() <= -places => 0,
            None => return Err(outcome.undecided(Question::Accuracy)),
        };
        let reader = Reader { x: self.clone(), first: outcome.ball };
        let approximate = move |p: usize| to_public(&reader.scaled(p as i64 - exponent));
        let stream = block::from_approximations(approximate);
        // Computes the safe digits now. Otherwise reading them one by one would make the stream
        // read ahead, into digits that may fail.
        stream.force(places as usize - block::GUARD);
        Ok((exponent, stream))
    }

    /// A Cauchy sequence for the number, whose term `n` is a dyadic within `2^-(n+1)` of it. The
    /// terms up to `terms` are safe to read.
    ///
    /// # Errors
    /// If the evaluation for those terms fails.
    pub fn to_rea(&self, terms: u64, budget: &Budget) -> Result<Rea> {
        let first =
            decision::evaluator(budget).within(self, terms.min(MAX_RESULT_BITS) as i64 + 2)?;
        if first.top() > MAX_RESULT_BITS as i64 {
            return Err(Error::too_many_digits());
        }
        let reader = Reader { x: self.clone(), first };
        let term = move |n: usize| {
            let scale = n.min(MAX_WORKING_BITS as usize) + 2;
            dyadic(to_public(&reader.scaled(scale as i64)), scale)
        };
        Ok(Rea::new(term, Modulus::identity()))
    }
}

/// Supplies the approximations of a stream or a sequence: from the ball `first` while that is
/// narrow enough, and then by evaluating `x` again.
struct Reader {
    x: Real,
    first: Ball,
}

impl Reader {
    /// An integer within 2 of `x * 2^scale`: 1 for the radius, and 1 for the floor.
    fn scaled(&self, scale: i64) -> IBig {
        if self.first.rad().top() <= -scale {
            return self.first.floor_scaled(scale);
        }
        let budget = Budget::new().with_max_bits(MAX_WORKING_BITS);
        let request = (self.first.upper().top() + scale).bits();
        let judge = |ball: &Ball, _| Ok(Verdict::within(ball, scale));
        let outcome = decision::evaluator(&budget).search(&self.x, request, judge);
        match outcome.and_then(Outcome::into_ball) {
            Ok(ball) => ball.floor_scaled(scale),
            Err(error) => panic!("a Real has no more digits for its stream or sequence: {error}"),
        }
    }
}
