//! `sd-real`.

use super::{Check, Entry, Role};
use crate::check::claims::calculator::{balls, digits};
use crate::check::claims::real;

pub(super) const ENTRIES: &[Entry] = &[Entry {
    name: "Real",
    role: Role::Added,
    statement: r"Ever narrower balls around $x$ show $x ∈ \Rea$, with no bound on the size of $x$.",
    idea: "Evaluate a shared graph from its leaves in ball arithmetic, and raise the precision until the result is narrow enough.",
    code: &[item!(sd_real::Real)],
    uses: &["Rea", "RealComplete", "BlockExtension"],
    checks: &[
        Check::tested("to and from streams and Cauchy reals", real::round_trip),
        Check::tested("agrees with CoISqrt", real::sqrt),
        Check::tested("agrees with CoIMult", real::product),
        Check::tested("agrees with CoISin and CoICos", real::sine),
        Check::tested("agrees with SdLim", real::limit),
        Check::tested("has the proved digits of random formulas", digits::formulas),
        Check::tested("has the proved digits and errors at the edges of domains", digits::domains),
        Check::tested("has the proved digits around each switch-over", digits::switch_overs),
        Check::tested("has the proved digits next to a tie", digits::ties),
        Check::tested(
            "has the proved integer parts, remainders and divisors",
            digits::whole_numbers,
        ),
        Check::tested("each operation's ball holds the proved value", balls::operations),
        Check::tested("balls hold the proved values at tiny arguments", balls::tiny_arguments),
        Check::tested("balls hold the proved values at the ends of wide arguments", balls::slopes),
        Check::tested("balls hold the proved value around each switch-over", balls::switch_overs),
        Check::tested("balls from tables hold the proved values", balls::tables),
        Check::tested("a series holds the proved sum by each error term alone", balls::series),
    ],
    ..Entry::BARE
}];
