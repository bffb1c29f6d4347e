//! The translations and completeness, on random reals.

use num_traits::Signed;
use sd_cauchy::{Modulus, Rea, Split};
use sd_core::{BigRational, Literal, Stream};

use super::digit_at;
use crate::check::{Outcome, Run, Verdict, encloses, ensure, q, ulp};

/// Term `n` is `2^-(n+1)` from `x` in the direction of digit `n` of `signs`, which uses all the
/// slack of the Cauchy modulus `p -> p`.
pub fn wobbling(x: BigRational, signs: &Literal) -> Rea {
    let signs = signs.clone();
    Rea::new(move |n| &x + digit_at(&signs, n) * ulp(n + 1), Modulus::identity())
}

/// The terms from `M(p)` on are within `2^-p` of `x` and of each other, as far as we look.
fn converges(real: &Rea, x: &BigRational, p: usize) -> Verdict {
    let first = real.modulus().at(p);
    (first..first + 4).try_for_each(|n| {
        let near = [x, &real.term(first)].iter().all(|&y| (real.term(n) - y).abs() <= ulp(p));
        ensure(near, || format!("term {n} is more than 2^-{p} from {x} or from term {first}"))
    })
}

/// Term `n` sums `n + 1` digits, and the modulus holds.
pub fn str_to_cs(run: &Run, translate: impl Fn(&Stream) -> Rea) -> Outcome {
    run.sample(60, |[x], n| {
        let real = translate(&x.stream());
        let sum: BigRational = (0..=n).map(|i| digit_at(x, i) * ulp(i + 1)).sum();
        ensure(real.term(n) == sum, || format!("term {n} is not {sum}"))?;
        converges(&real, &x.value(), n)
    })
}

/// The stream has the value of the real, and `n` digits consult no term past `M(n + 2)`.
pub fn cs_to_str(run: &Run, translate: impl Fn(&Rea) -> Stream) -> Outcome {
    run.sample(60, |[x, signs], n| {
        let real = wobbling(x.value(), signs);
        let spoilt = move |k| if k <= n + 2 { real.term(k) } else { q(99, 1) };
        encloses(&translate(&Rea::new(spoilt, Modulus::identity())), n, &x.value())
    })
}

/// What the split says is true, for bounds `2^-n` apart and a real near them.
pub fn approx_split(
    run: &Run,
    split: impl Fn(&BigRational, &BigRational, &Rea) -> Option<Split>,
) -> Outcome {
    run.sample(12, |[lower, offset, signs], n| {
        let (lower, upper) = (lower.value(), lower.value() + ulp(n));
        let x = &lower + (offset.value() + q(1, 2)) * ulp(n);
        let answer = split(&lower, &upper, &wobbling(x.clone(), signs));
        is_true(answer, [lower, upper], &x)
    })
}

fn is_true(answer: Option<Split>, [lower, upper]: [BigRational; 2], x: &BigRational) -> Verdict {
    let right = answer.is_some_and(|answer| match answer {
        Split::AtMostUpper => *x <= upper,
        Split::AtLeastLower => lower <= *x,
    });
    ensure(right, || format!("{answer:?} is false of {x} between {lower} and {upper}"))
}

/// The splits at 0 and 1/2, at -1/2 and 0, and between two reals say what is true.
pub fn other_splits(run: &Run) -> Outcome {
    run.sample(4, |[x, lower, signs], p| {
        let (x, bounds) = (x.value(), [lower.value(), lower.value() + ulp(p)]);
        let [real, lower, upper] = [&x, &bounds[0], &bounds[1]].map(|x| wobbling(x.clone(), signs));
        is_true(Some(sd_cauchy::split_zero_half(&real)), [q(0, 1), q(1, 2)], &x)?;
        is_true(Some(sd_cauchy::split_minus_half_zero(&real)), [q(-1, 2), q(0, 1)], &x)?;
        is_true(Some(sd_cauchy::approx_split_reals(&lower, &upper, p, &real)), bounds, &x)
    })
}

/// The stream of a rational has its value.
pub fn from_rational(run: &Run) -> Outcome {
    run.sample(200, |[x], n| match sd_cauchy::from_rational(&x.value()) {
        Ok(stream) => encloses(&stream, n, &x.value()),
        Err(error) => ensure(false, || error.to_string()),
    })
}

/// The diagonal of wobbling reals that wobble about `x` converges to `x`.
pub fn real_complete(run: &Run) -> Outcome {
    run.sample(60, |[x, outer, inner], p| {
        let (terms, inner) = (wobbling(x.value(), outer), inner.clone());
        let sequence = move |n| wobbling(terms.term(n), &inner);
        converges(&sd_cauchy::real_complete(&Modulus::identity(), sequence), &x.value(), p)
    })
}
