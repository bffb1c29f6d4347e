//! The moduli that have a name on the command line.

use std::fmt;
use std::str::FromStr;

use sd_limit::Modulus;

/// A named modulus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Rate {
    Constant(usize),
    Log,
    /// The default of sine and cosine.
    Taylor,
    Power(u32),
}

impl Rate {
    pub(super) fn modulus(self) -> Modulus {
        match self {
            Rate::Constant(index) => Modulus::constant(index),
            Rate::Log => Modulus::log(),
            Rate::Taylor => sd_apps::taylor_modulus(),
            Rate::Power(exponent) => Modulus::power(exponent),
        }
    }
}

impl FromStr for Rate {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Rate, &'static str> {
        match text.trim().to_lowercase().as_str() {
            "p" => Ok(Rate::Power(1)),
            "p^2" | "p²" => Ok(Rate::Power(2)),
            "p^3" | "p³" => Ok(Rate::Power(3)),
            "log" => Ok(Rate::Log),
            other => other.parse().map(Rate::Constant).or(Err("use p, p^2, p^3, log or an index")),
        }
    }
}

impl fmt::Display for Rate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Rate::Constant(index) => write!(f, "{index}"),
            Rate::Log => f.write_str("log"),
            Rate::Taylor => f.write_str("of the Taylor series"),
            Rate::Power(1) => f.write_str("p"),
            Rate::Power(exponent) => write!(f, "p^{exponent}"),
        }
    }
}
