//! The work that every package is given.

/// A formula by name, and in postfix words.
///
/// `^n` and `rootn` take their number from the word. `rootsn` is the sum of the first n square
/// roots, and `logisticn` is n steps of `x -> 15/4 x (1 - x)`. `hyperpq` takes p upper and q
/// lower parameters, and then the argument.
#[derive(Clone, Copy, Debug)]
pub(super) struct Formula {
    pub(super) name: &'static str,
    pub(super) words: &'static str,
}

const fn formula(name: &'static str, words: &'static str) -> Formula {
    Formula { name, words }
}

/// Four basic values, then problems C01 to C12 of the Many Digits competition.
pub(super) const FUNCTIONS: &[Formula] = &[
    formula("sqrt(2)", "2 sqrt"),
    formula("pi", "pi"),
    formula("ln(pi)", "pi ln"),
    formula("atan(1/e)", "1 e / atan"),
    formula("C01", "1 cos tan sin"),
    formula("C02", "e pi / sqrt"),
    formula("C03", "e 1 + ^3 sin"),
    formula("C04", "pi 2011 sqrt * exp"),
    formula("C05", "1 2 / exp exp exp"),
    formula("C06", "1 1 1 1 pi / atanh - atanh - atanh - atanh"),
    formula("C07", "pi ^1000"),
    formula("C08", "6 ^46656 sin"),
    formula("C09", "10 pi 2011 sqrt * 3 / tanh atan * sin"),
    formula("C10", "7 2 root5 + 5 8 root5 * - root3 4 root5 + 2 root5 -"),
    formula("C11", "2 sqrt tan 1 sin atanh +"),
    formula("C12", "1 e ^2 / asin e ^2 asinh +"),
];

/// Each at a short rational and at a number with no short form. The rationals are dyadic, so that
/// Arb has them exactly too.
pub(super) const SPECIAL: &[Formula] = &[
    formula("gamma(5/8)", "5 8 / gamma"),
    formula("gamma(sqrt(2))", "2 sqrt gamma"),
    formula("lgamma(1001/8)", "1001 8 / lgamma"),
    formula("lgamma(pi)", "pi lgamma"),
    formula("erf(1/2)", "1 2 / erf"),
    formula("erf(sqrt(2))", "2 sqrt erf"),
    formula("erfc(10)", "10 erfc"),
    formula("erfc(pi)", "pi erfc"),
    formula("2F1(1/4, 5/8; 3/2; 1/2)", "1 4 / 5 8 / 3 2 / 1 2 / hyper21"),
    formula("1F1(1/2; 5/4; sqrt(2))", "1 2 / 5 4 / 2 sqrt hyper11"),
    formula("1F1(sqrt(2); sqrt(3); 1/2)", "2 sqrt 3 sqrt 1 2 / hyper11"),
];

pub(super) const GRAPHS: &[Formula] = &[
    formula("logistic map, 1,000 steps", "1 2 / sqrt logistic1000"),
    formula("logistic map, 10,000 steps", "1 2 / sqrt logistic10000"),
    formula("sum of sqrt(k) to 100,000", "roots100000"),
];

impl Formula {
    /// The formula for a calculator that has `pi`, `e`, `log` and the rest under their usual names.
    pub(super) fn infix(self) -> String {
        let mut stack: Vec<String> = Vec::new();
        for word in self.words.split(' ') {
            let name = word.trim_end_matches(|c: char| c.is_ascii_digit());
            let count = &word[name.len()..];
            let mut pop = || stack.pop().unwrap_or_default();
            let text = match name {
                "" | "pi" | "e" => word.to_owned(),
                "+" | "-" | "*" | "/" => format!("({1}{name}{0})", pop(), pop()),
                "^" => format!("({}{word})", pop()),
                "root" => format!("exp(log({})/{count})", pop()),
                "roots" => format!("roots({count})"),
                "logistic" => format!("logistic({},{count})", pop()),
                "ln" => format!("log({})", pop()),
                _ => format!("{name}({})", pop()),
            };
            stack.push(text);
        }
        stack.concat()
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn postfix_becomes_infix() {
        assert_eq!(
            super::formula("", "1 e ^2 / ln 8 root5 -").infix(),
            "(log((1/(e^2)))-exp(log(8)/5))"
        );
    }
}
