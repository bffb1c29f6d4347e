//! Names that other calculators know, and what to write here.

/// The advice for such a name. It is no slip of the finger, so no similar name is suggested.
pub(super) fn advice(name: &str) -> Option<String> {
    const NONE: &str = "there is no such function";
    let name = name.to_ascii_lowercase();
    if let Some((function, form)) = series(&name) {
        Some(format!("{NONE}; {function} is `{form}`"))
    } else if ABSENT.split_whitespace().any(|absent| absent == name) {
        Some(NONE.to_owned())
    } else {
        substitute(&name).map(str::to_owned)
    }
}

/// Functions that have no short formula here.
const ABSENT: &str = "integrate integral int quad diff derivative digamma trigamma polygamma psi \
    zeta lambertw erfinv erfcinv bessely besselk ci chi ei li expint factor factorial2 isprime";

/// A function, and its form as a hypergeometric series.
fn series(name: &str) -> Option<(&'static str, &'static str)> {
    Some(match name {
        "gammainc" | "igamma" | "gammap" | "gammaq" => {
            ("the lower incomplete gamma function, not regularised,", "x^a/a*hyper(a; a + 1; -x)")
        }
        "betainc" => {
            ("the incomplete beta function, not regularised,", "x^a/a*hyper(a, 1 - b; a + 1; x)")
        }
        "besselj" | "jv" => {
            ("Bessel's J of order a", "(x/2)^a/gamma(a + 1)*hyper(; a + 1; -x^2/4)")
        }
        "besseli" | "iv" => ("Bessel's I of order a", "(x/2)^a/gamma(a + 1)*hyper(; a + 1; x^2/4)"),
        "erfi" => ("erfi(x)", "2x/sqrt(pi)*hyper(1/2; 3/2; x^2)"),
        "si" => ("the sine integral", "x*hyper(1/2; 3/2, 3/2; -x^2/4)"),
        "shi" => ("the hyperbolic sine integral", "x*hyper(1/2; 3/2, 3/2; x^2/4)"),
        "ellipk" => ("K with the parameter x", "pi/2*hyper(1/2, 1/2; 1; x)"),
        "ellipe" => ("E with the parameter x", "pi/2*hyper(-1/2, 1/2; 1; x)"),
        "dilog" | "li2" => ("the dilogarithm", "x*hyper(1, 1, 1; 2, 2; x)"),
        _ => return None,
    })
}

/// What to write instead.
fn substitute(name: &str) -> Option<&'static str> {
    Some(match name {
        "cosec" => "write `csc`",
        "lg" | "ld" => "write `log10` or `log2`",
        "rem" | "remainder" | "modulo" | "fmod" => "write `mod(a, b)`, which has the sign of `b`",
        "modpow" | "powmod" => "write `mod(a^b, m)`, which never builds the power",
        "hcf" | "gcf" => "write `gcd`",
        "choose" | "ncr" | "comb" | "binom" => "write `binomial(n, k)`",
        "lngamma" | "loggamma" | "gammaln" => "write `lgamma`",
        "pfq" | "hypergeom" | "hyp2f1" | "hyp1f1" | "hyp0f1" => {
            "write `hyper(a1, a2, ...; b1, ...; z)`"
        }
        "sech" => "write `1/cosh(x)`",
        "csch" | "cosech" => "write `1/sinh(x)`",
        "coth" => "write `1/tanh(x)`",
        "asec" | "arcsec" => "write `acos(1/x)`",
        "acsc" | "arccsc" => "write `asin(1/x)`",
        "acot" | "arccot" => "write `atan(1/x)`",
        "asech" | "arsech" => "write `acosh(1/x)`",
        "acsch" | "arcsch" => "write `asinh(1/x)`",
        "acoth" | "arcoth" => "write `atanh(1/x)`",
        "sind" | "cosd" | "tand" => "write `sin(x°)`, `cos(x°)` or `tan(x°)`",
        "sinc" => "write `sin(x)/x`",
        "exp_m1" => "write `expm1`",
        "ln_1p" | "ln1p" => "write `log1p`",
        "isqrt" => "write `floor(sqrt(n))`",
        "rgamma" => "write `1/gamma(x)`",
        "beta" => "for the beta function, write `gamma(a)*gamma(b)/gamma(a + b)`",
        "erfcx" => "write `exp(x^2)*erfc(x)`",
        "deg" | "degrees" | "radians" => "write `30°` for an angle, and `x/1°` for one in degrees",
        "and" | "or" | "not" => "it needs a condition after it, as in `x < 0 or not x < 1`",
        "then" | "else" => "for a condition, write `if(c, a, b)`",
        "tau" | "τ" => "write `2pi`",
        "phi" | "φ" => "the golden ratio is `(1 + sqrt(5))/2`",
        "inf" | "infinity" => "for an infinite sum, see `limit` and `series`",
        "help" if cfg!(feature = "cli") => "see `sdcalc --help`",
        "stream" if cfg!(feature = "cli") => "for `sdcalc stream`, it must be the first argument",
        _ => return None,
    })
}
