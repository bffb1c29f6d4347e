//! Continued fractions.
//!
//! The numbers whose expansion starts with given terms form an interval. So the terms that both
//! ends of an enclosure share are terms of everything between them.

use std::mem;

use dashu_int::IBig;
use dashu_int::ops::DivRemEuclid;
use num_bigint::BigInt;

use crate::arithmetic::ball::Ball;
use crate::arithmetic::big::{bit_len, mul, to_public, to_usize};
use crate::arithmetic::fraction::Fraction;
use crate::budget::Budget;
use crate::decision;
use crate::error::{Error, Result};
use crate::size::MAX_RESULT_BITS;
use crate::{Format, Real};

/// Almost every number needs 3.42 bits for each term, by Lochs's theorem.
const BITS_PER_TERM: f64 = 3.5;

/// Bounds with more bits than this are expanded from their leading halves first.
const HALVING_BITS: i64 = 2048;

impl Real {
    /// The first `count` terms of the simple continued fraction, or all of them if it ends sooner.
    ///
    /// The first term is the floor, and the others are positive. Of the two expansions of a
    /// rational, this is the shorter.
    ///
    /// ```
    /// use sd_real::{Budget, Real};
    ///
    /// let terms = |x: Real, count| x.continued_fraction(count, &Budget::new());
    /// assert_eq!(terms(Real::from(7).sqrt(), 6)?, [2, 1, 1, 1, 4, 1].map(Into::into));
    /// assert_eq!(terms(Real::from(355) / 113, 6)?, [3, 7, 16].map(Into::into));
    /// # Ok::<(), sd_real::Error>(())
    /// ```
    ///
    /// # Errors
    /// Undecided, if the number cannot be told from a rational whose expansion ends within `count`
    /// terms. Too large, if the terms need more than 2^27 bits of it.
    pub fn continued_fraction(&self, count: u64, budget: &Budget) -> Result<Vec<BigInt>> {
        if count > MAX_RESULT_BITS / 4 {
            return Err(Error::too_many_digits());
        }
        let (mut places, mut reached) = ((count as f64 * BITS_PER_TERM) as i64 + 8, None);
        loop {
            let (mut terms, last) = expand(self.ends(places, budget)?, count as usize, budget)?;
            // A rational stays between the ends at any precision, and then no more terms are found.
            let stalled =
                self.exact().is_some() || reached.replace(terms.len()) == Some(terms.len());
            match last {
                None => {}
                Some(_) if !stalled => {
                    places *= 2;
                    continue;
                }
                Some(Last { term, rational, is_near }) => {
                    // Each term reverses the order.
                    let side = self.compare(&rational, budget)?;
                    let side = if terms.len() % 2 == 1 { side.reverse() } else { side };
                    // Just below a whole number, the terms are one less and then 1.
                    let next = if side.is_lt() { vec![term - 1u8, IBig::ONE] } else { vec![term] };
                    terms.extend(next);
                    if side.is_ne() && !(is_near && terms.len() as u64 >= count) {
                        // The next term is huge: up to about the reciprocal of the distance to the
                        // rational.
                        let distance =
                            (self - rational).digits(Format::significant(1).in_base(2), budget)?;
                        if -distance.exponent() > MAX_RESULT_BITS as i64 {
                            return Err(Error::too_large(
                                "a term of the continued fraction needs more than 2^27 bits",
                            ));
                        }
                        places += places.max(-distance.exponent());
                        continue;
                    }
                    terms.truncate(count as usize);
                }
            }
            return Ok(terms.iter().map(to_public).collect());
        }
    }

    fn ends(&self, places: i64, budget: &Budget) -> Result<Ends> {
        if let Some(exact) = self.exact() {
            return Ok([(); 2].map(|()| [exact.num.clone(), exact.den.clone().into()]));
        }
        Ok(ends_of(&decision::evaluator(budget).within(self, places)?, places))
    }
}

/// A rational with a short expansion, in a ball or just beside it.
pub(super) fn simplest(ball: &Ball, budget: &Budget) -> Result<Real> {
    let places = (-ball.rad().top()).max(0).bits();
    if ball.upper().top().max(0) + places > MAX_RESULT_BITS as i64 {
        return Err(Error::too_many_digits());
    }
    let (_, last) = expand(ends_of(ball, places), usize::MAX, budget)?;
    Ok(last.expect("two rationals share only so many terms").rational)
}

fn ends_of(ball: &Ball, places: i64) -> Ends {
    let (lower, upper) = ball.bounds_scaled(places);
    [lower, upper].map(|end| [end, IBig::ONE << to_usize(places)])
}

/// Up to `count` terms that the ends share. If there are fewer, also one more term, and the rational
/// between the ends whose expansion it completes.
fn expand(mut ends: Ends, count: usize, budget: &Budget) -> Result<(Vec<IBig>, Option<Last>)> {
    let mut expansion = Expansion { terms: Vec::new(), count, budget };
    let matrix = expansion.extend(&mut ends)?;
    let last = (expansion.terms.len() < count).then(|| {
        let [[low, low_den], [high, high_den]] = ends;
        let term = high.div_rem_euclid(high_den).0;
        let is_near = low << 1 > mul(&((&term << 1) - 1u8), &low_den);
        // A convergent is in lowest terms.
        let [num, den] = apply(&matrix, &[term.clone(), IBig::ONE]);
        let rational = Real::from_fraction(Fraction { num, den: den.into_parts().1 });
        Last { is_near, term, rational }
    });
    Ok((expansion.terms, last))
}

/// A term that would end the expansion, and the rational that it would complete.
struct Last {
    term: IBig,
    rational: Real,
    /// Whether the rest of every number between the ends is strictly between `term - 1/2` and `term + 1`.
    is_near: bool,
}

/// A numerator and a positive denominator.
type Ratio = [IBig; 2];

/// A lower and an upper bound.
type Ends = [Ratio; 2];

/// The last two convergents, the later first. They map the rest of an expansion to its whole.
type Matrix = [Ratio; 2];

/// The number whose expansion goes on with `rest`.
fn apply([last, before]: &Matrix, rest: &Ratio) -> Ratio {
    [0, 1].map(|part| mul(&last[part], &rest[0]) + mul(&before[part], &rest[1]))
}

/// The rest of the expansion of `whole`, up to a common sign: the determinant is 1 or -1.
fn invert([last, before]: &Matrix, [num, den]: &Ratio) -> Ratio {
    [mul(&before[1], num) - mul(&before[0], den), mul(&last[0], den) - mul(&last[1], num)]
}

struct Expansion<'a> {
    terms: Vec<IBig>,
    count: usize,
    budget: &'a Budget,
}

impl Expansion<'_> {
    /// Takes from both ends the terms that they share and that are not their last.
    fn extend(&mut self, ends: &mut Ends) -> Result<Matrix> {
        let mut matrix = [[IBig::ONE, IBig::ZERO], [IBig::ZERO, IBig::ONE]];
        while self.terms.len() < self.count {
            if let Some(part) = self.extend_from_leading_bits(ends)? {
                matrix = part.each_ref().map(|column| apply(&matrix, column));
            } else if let Some(term) = step(ends) {
                let next = apply(&matrix, &[term.clone(), IBig::ONE]);
                matrix[1] = mem::replace(&mut matrix[0], next);
                self.terms.push(term);
            } else {
                break;
            }
        }
        Ok(matrix)
    }

    /// Takes terms from a wider interval whose ends have half as many bits, as the half-gcd
    /// algorithm does. That saves the quadratic cost of taking each term from the long ends. Gives
    /// `None` if it finds no term.
    fn extend_from_leading_bits(&mut self, ends: &mut Ends) -> Result<Option<Matrix>> {
        let cut = bit_len(&ends[0][1]).min(bit_len(&ends[1][1])) as usize / 2;
        if cut < HALVING_BITS as usize / 2 || ends[0][0] < IBig::ZERO {
            return Ok(None);
        }
        self.budget.check()?;
        let [[a, b], [c, d]] = ends.each_ref().map(|end| end.each_ref().map(|part| part >> cut));
        let before = self.terms.len();
        let matrix = self.extend(&mut [[a, b + 1u8], [c + 1u8, d]])?;
        let taken = self.terms.len() - before;
        *ends = ends.each_ref().map(|end| invert(&matrix, end));
        // Each term reverses the order, and the sign of the determinant.
        if taken % 2 == 1 {
            ends.reverse();
            ends.iter_mut().flatten().for_each(|part| *part = -mem::take(part));
        }
        Ok((taken > 0).then_some(matrix))
    }
}

/// Replaces `x` by `1/(x - n)`, if both ends are strictly between the integers `n` and `n + 1`.
fn step(ends: &mut Ends) -> Option<IBig> {
    let [(term, low), (other, high)] = ends.each_ref().map(|[num, den]| num.div_rem_euclid(den));
    if term != other || low.is_zero() {
        return None;
    }
    let [[_, low_den], [_, high_den]] = mem::take(ends);
    *ends = [[high_den, high.into()], [low_den, low.into()]];
    Some(term)
}
