//! A written lemma and its extracted twin both give the digits of the lemma's plain function.
//!
//! Those are the digits that Coq computed for `proofs/extraction/computed.v`. Each claim takes the
//! name of the function there, and the two programs as an array, the written one first.

use sd_core::{Literal, Stream};
use sd_limit::{Modulus, Sequence};
use sd_tasks::generated::DIGITS;

use super::twins::{Domain, Limit, Operation};
use crate::check::{Case, Counterexample, Fault, Outcome, Run, assume, ensure};
use crate::workspace;

/// Both programs give the digits of the plain function `name`, on `domain`.
pub fn operation<const N: usize>(
    run: &Run,
    name: &str,
    domain: Domain<N>,
    twins: [Operation<N>; 2],
) -> Outcome {
    compare(run, name, domain, |inputs| twins.map(|twin| twin(inputs)))
}

/// Both limits give the digits of the plain function `name`, on a sequence that gains two bits with
/// each term, and on one that gains half a bit.
pub fn limit(run: &Run, name: &str, twins: [Limit; 2]) -> Outcome {
    let on = |pace: &str, modulus: Modulus, right: fn(usize) -> usize| {
        compare(run, &format!("{name}/{pace}"), super::twins::always, |[x, y]| {
            twins.map(|twin| twin(&modulus, Box::new(terms(right, x, y))))
        })
    };
    Ok(on("fast", Modulus::new(|p| p / 2), |n| 2 * n + 2)?
        + on("slow", Modulus::new(|p| 2 * p), |n| n / 2 + 1)?)
}

/// Term `n` has `right(n)` digits of `x` and `y` in turn, two codes for one real, and then all of `y`.
fn terms(right: fn(usize) -> usize, x: &Stream, y: &Stream) -> impl Sequence + use<> {
    let (codes, y) = ([x.clone(), y.clone()], y.clone());
    move |n: usize| Stream::from_digits(codes[n % 2].iter().take(right(n)).chain(y.iter()))
}

fn compare<const N: usize>(
    run: &Run,
    name: &str,
    domain: Domain<N>,
    results: impl Fn(&[Stream; N]) -> [Stream; 2],
) -> Outcome {
    let lines = computed::<N>(name).map_err(|reason| Counterexample {
        case: Case { literals: Vec::new(), n: 0 },
        reason: format!("{DIGITS} {reason}. Run `cargo xtask extract`"),
    })?;
    let cases = lines.iter().map(|(inputs, digits)| (inputs.clone(), digits.head().len()));
    run.all(cases, |inputs, n| {
        let (_, digits) = lines.iter().find(|(own, _)| own == inputs).ok_or(Fault::Skip)?;
        assume(n <= digits.head().len() && domain(inputs.each_ref().map(Literal::value)))?;
        let (plain, results) =
            (digits.stream().prefix(n), results(&inputs.each_ref().map(Literal::stream)));
        ["written", "extracted"].into_iter().zip(results).try_for_each(|(kind, result)| {
            let own = result.prefix(n);
            ensure(own == plain, || format!("{name} gives {plain} in Coq, but {own} as {kind}"))
        })
    })
}

/// The inputs and the digits of each line of the plain function `name`.
fn computed<const N: usize>(name: &str) -> Result<Vec<([Literal; N], Literal)>, String> {
    let parse = |line: &str| {
        let mut inputs: Vec<_> =
            line.split(' ').map(|word| word.parse().ok()).collect::<Option<_>>()?;
        let digits = inputs.pop()?;
        Some((inputs.try_into().ok()?, digits))
    };
    let text = workspace::read(DIGITS).map_err(|error| format!("cannot be read: {error}"))?;
    let lines = text.lines().filter_map(|line| line.strip_prefix(name)?.strip_prefix(' '));
    match lines.map(parse).collect::<Option<Vec<_>>>() {
        Some(lines) if !lines.is_empty() => Ok(lines),
        _ => Err(format!("has no lines for {name}, or a broken one")),
    }
}

#[cfg(test)]
mod tests {
    use sd_core::average;
    use sd_limit::{direct, indirect};

    use super::*;
    use crate::check::claims::twins::always;

    #[test]
    fn the_right_value_in_other_digits_is_noticed_on_either_side() {
        let right: Operation<1> = |[x]| sd_core::q_plus(x);
        let respelt: Operation<1> = |[x]| average(&sd_core::q_plus(x), &sd_core::q_plus(x));
        let check = |name, twins| operation(&Run::default(), name, always, twins);
        assert_eq!(check("str_q_plus", [right, right]).unwrap(), 81);
        for (twins, side) in [([respelt, right], "as written"), ([right, respelt], "as extracted")]
        {
            assert!(check("str_q_plus", twins).unwrap_err().reason.ends_with(side));
        }
        assert!(check("str_q", [right, right]).unwrap_err().reason.contains("no lines"));
    }

    #[test]
    fn a_limit_that_consults_the_next_term_is_noticed() {
        let limits: [(&str, Limit, Limit); 2] = [
            ("Lim", |m, xs| direct(m, xs), |m, xs| direct(m, move |n: usize| xs(n + 1))),
            (
                "IndirectLim",
                |m, xs| indirect(m, xs),
                |m, xs| indirect(m, move |n: usize| xs(n + 1)),
            ),
        ];
        for (name, right, late) in limits {
            assert_eq!(limit(&Run::default(), name, [right, right]).unwrap(), 54);
            assert!(limit(&Run::default(), name, [right, late]).is_err(), "{name}");
        }
    }
}
