//! The checks that hold each written lemma to its twin in `sd-extracted`.

use num_traits::Signed;
use sd_cauchy::{Modulus, Rea};
use sd_core::{BigInt, BigRational, Stream};
use sd_limit::Method;

use super::Check;
use crate::check::claims::cauchy::wobbling;
use crate::check::claims::twins::{by_method, function, limit, operation, translation};
use crate::check::{q, ulp};

/// A closure twice: with `lib` standing for the written layer, and for `sd_extracted`.
macro_rules! both {
    ($layer:ident, $closure:expr) => {
        [
            {
                use $layer as lib;
                $closure
            },
            {
                use sd_extracted as lib;
                $closure
            },
        ]
    };
}

/// A row for an entry whose twins give the same digits and make the same requests.
macro_rules! row {
    ($entry:literal, $check:ident($($argument:expr),*)) => {
        row!($entry, "same digits and requests as its extracted twin", $check($($argument),*))
    };
    ($entry:literal, $claim:literal, $check:ident($($argument:expr),*)) => {
        ($entry, Check::tested($claim, |run| $check(run, $($argument),*)))
    };
}

fn always<const N: usize>(_: [BigRational; N]) -> bool {
    true
}

fn small([x]: [BigRational; 1]) -> bool {
    x.abs() <= q(1, 2)
}

fn divisible([x, y]: [BigRational; 2]) -> bool {
    x.abs() <= y && q(1, 4) <= y
}

/// Approximations of `x` whose error is up to the 2 units that are permitted, in every direction.
fn rough(x: &Stream) -> impl Fn(usize) -> BigInt + Send + Sync + use<> {
    let x = x.clone();
    move |p| x.approx(p) + p % 3 - 1
}

/// Enough to tell two Cauchy reals apart: the modulus at `n`, and the term at `n`.
fn seen(real: &Rea, n: usize) -> (usize, BigRational) {
    (real.modulus().at(n), real.term(n))
}

#[rustfmt::skip]
pub(super) const TWINS: &[(&str, Check)] = &[
    row!("CoICompat", operation(always, both!(sd_core, |[x]| lib::compat(x)))),
    row!("CoIZero", operation(always, both!(sd_core, |[]| lib::zero()))),
    row!("CoIOne", operation(always, both!(sd_core, |[]| lib::one()))),
    row!("CoIUMinus", operation(always, both!(sd_core, |[x]| lib::negate(x)))),
    row!("CoISdTimes", operation(always, both!(sd_core, |[d, x]| lib::sd_times(d.head(), x)))),
    row!("CoINegToCoIPlusOne",
        operation(|[x]| x <= q(0, 1), both!(sd_core, |[x]| lib::plus_one(x)))),
    row!("CoIPosToCoIMinusOne",
        operation(|[x]| x >= q(0, 1), both!(sd_core, |[x]| lib::minus_one(x)))),
    row!("CoIToCoIDouble", operation(small, both!(sd_core, |[x]| lib::double(x)))),
    row!("q+", operation(always, both!(sd_core, |[x]| lib::q_plus(x)))),
    row!("q-", operation(always, both!(sd_core, |[x]| lib::q_minus(x)))),
    row!("TripleCases", "same side as its extracted twin",
        function(1, both!(sd_core, |[x], _| lib::triple_cases(&x.stream())))),
    row!("CoIAverage", operation(always, both!(sd_core, |[x, y]| lib::average(x, y)))),
    row!("CoIDiv", operation(divisible, both!(sd_core, |[x, y]| lib::div(x, y)))),
    row!("BlockExtension",
        operation(always, both!(sd_core, |[x]| lib::block::from_approximations(rough(x))))),
    row!("BlockArithmetic", "average: same digits and requests as its extracted twin",
        operation(always, both!(sd_core, |[x, y]| lib::block::average(x, y)))),
    row!("BlockArithmetic", "quotient: same digits and requests as its extracted twin",
        operation(divisible, both!(sd_core, |[x, y]| lib::block::div(x, y)))),

    row!("StrToCs", "same terms and modulus as its extracted twin",
        function(400, both!(sd_cauchy, |[x], n| seen(&lib::str_to_cs(&x.stream()), n)))),
    row!("ApproxSplit", "same answers as its extracted twins",
        function(12, both!(sd_cauchy, |[a, x], p| {
            // Near the midpoint, where the answer depends on the term that is consulted.
            let (lower, upper) = (a.value(), a.value() + ulp(p));
            let x = wobbling(&lower + ulp(p + 1) + x.value() * ulp(p + 2), a);
            let by_rationals = lib::approx_split(&lower, &upper, &x);
            (by_rationals, lib::approx_split_reals(&lower.into(), &upper.into(), p, &x))
        }))),
    row!("CsToStrAux", "same digit and rest as its extracted twin",
        function(20, both!(sd_cauchy, |[x, signs], n| {
            let (digit, rest) = lib::cs_to_str_aux(&wobbling(x.value(), signs));
            (digit, seen(&rest, n))
        }))),
    row!("CsToStr", translation(both!(sd_cauchy, lib::cs_to_str))),
    row!("Rationals", "same digits as its extracted twin",
        function(400, both!(sd_cauchy, |[x], n| {
            lib::from_rational(&x.value()).map(|x| x.prefix(n))
        }))),
    row!("RealComplete", "same terms and modulus as its extracted twin",
        function(60, both!(sd_cauchy, |[x, signs], n| {
            [Modulus::identity(), Modulus::log(), Modulus::power(2)].map(|modulus| {
                let (x, signs) = (x.value(), signs.clone());
                seen(&lib::real_complete(&modulus, move |_| wobbling(x.clone(), &signs)), n)
            })
        }))),

    row!("SdLimDirect", limit(both!(sd_limit, |m, xs| lib::limit(Method::Direct, m, xs)))),
    row!("SdLimIndirect", limit(both!(sd_limit, |m, xs| lib::limit(Method::Indirect, m, xs)))),
    row!("SdLimBlock", limit(both!(sd_limit, |m, xs| lib::limit(Method::Block, m, xs)))),

    row!("HeronPoslog", "same modulus as its extracted twin",
        function(1000, both!(sd_apps, |[], p| [1, 2, p].map(|p| lib::heron_modulus().at(p))))),
    row!("CoIHeron",
        by_method(|[x]| x >= q(1, 16), both!(sd_apps, |[x], method| lib::heron(x, method)(4)))),
    row!("TrimmedHeron",
        operation(|[x]| x >= q(1, 8), both!(sd_apps, |[x]| lib::trimmed_heron(x)(8)))),
    row!("CoISqrt", by_method(|[x]| x >= q(0, 1), both!(sd_apps, |[x], by| lib::sqrt(x, by)))),
    row!("CoIMult", operation(always, both!(sd_apps, |[x, y]| lib::mul(x, y)))),
    row!("CoIMultSum", operation(always, both!(sd_apps, |[x, y]| lib::mul_sum(x, &y.prefix(3))))),
    row!("BlockProduct", "product: same digits and requests as its extracted twin",
        operation(always, both!(sd_apps, |[x, y]| lib::block::mul(x, y)))),
    row!("BlockProduct", "with a list: same digits and requests as its extracted twin",
        operation(always, both!(sd_apps, |[x, y]| lib::block::mul_sum(x, &y.prefix(70))))),
    row!("CoIToConvSeq", "same lists as its extracted twin",
        function(400, both!(sd_apps, |[x], n| lib::conv_seq(&x.stream())(n)))),
    row!("CoIMultLim", by_method(always, both!(sd_apps, |[x, y], by| lib::mul_limit(x, y, by)))),
    row!("Geometric", by_method(small, both!(sd_apps, |[x], by| lib::geometric(x, by)))),
    row!("TaylorModulus", "same modulus as its extracted twin",
        function(1000, both!(sd_apps, |[], p| lib::taylor_modulus().at(p)))),
    row!("CoICos", by_method(always, both!(sd_apps, |[x], by| lib::cos(x, by)))),
    row!("CoISin", by_method(always, both!(sd_apps, |[x], by| lib::sin(x, by)))),
];
