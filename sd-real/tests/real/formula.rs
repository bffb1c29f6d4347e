//! Just enough of a parser to write tests as formulas.

use sd_real::Real;

/// The value of a formula with `+ - * / ^ !`, brackets, functions, `sum` and `iterate`. The name
/// `nil` stands for a zero that the decision procedure cannot prove.
pub(crate) fn real(text: &str) -> Real {
    with(text, Real::ZERO)
}

/// The value of a formula in `x`.
pub(crate) fn with(text: &str, x: Real) -> Real {
    let text = text.replace(' ', "");
    let mut parser = Parser { rest: &text, variable: x };
    let value = parser.sum();
    assert_eq!(parser.rest, "", "left over in {text}");
    value
}

/// The hypergeometric function whose parameters and argument are written as `a1,a2;b1;z`.
pub(crate) fn hyper(text: &str) -> Real {
    let list = |list: &str| list.split_terminator(',').map(real).collect::<Vec<_>>();
    let [upper, lower, z] = text.split(';').collect::<Vec<_>>().try_into().unwrap();
    Real::hyper(&list(upper), &list(lower), real(z))
}

struct Parser<'a> {
    rest: &'a str,
    variable: Real,
}

impl<'a> Parser<'a> {
    fn eat(&mut self, token: &str) -> bool {
        self.rest.strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn take(&mut self, belongs: impl Fn(&str, char) -> bool) -> &'a str {
        let stop = self.rest.char_indices().find(|&(at, c)| !belongs(&self.rest[..at], c));
        let (token, rest) = self.rest.split_at(stop.map_or(self.rest.len(), |(at, _)| at));
        self.rest = rest;
        token
    }

    fn sum(&mut self) -> Real {
        let mut value = self.product();
        loop {
            if self.eat("+") {
                value += self.product();
            } else if self.eat("-") {
                value -= self.product();
            } else {
                return value;
            }
        }
    }

    fn product(&mut self) -> Real {
        let mut value = self.power();
        loop {
            if self.eat("*") {
                value *= self.power();
            } else if self.eat("/") {
                value /= self.power();
            } else {
                return value;
            }
        }
    }

    fn power(&mut self) -> Real {
        if self.eat("-") {
            return -self.power();
        }
        let mut base = self.atom();
        if self.eat("!") {
            base = Real::factorial(count(&base));
        }
        if self.eat("^") { base.pow(self.power()) } else { base }
    }

    fn arguments(&mut self) -> Vec<Real> {
        let mut arguments = Vec::new();
        while self.eat("(") || self.eat(",") {
            arguments.push(self.sum());
        }
        assert!(self.eat(")"));
        arguments
    }

    fn atom(&mut self) -> Real {
        if self.rest.starts_with(|c: char| c.is_ascii_digit()) {
            let number = self.take(|seen, c| match c {
                '-' => seen.ends_with('e'),
                _ => c.is_ascii_digit() || c == '.' || c == 'e',
            });
            return number.parse().unwrap();
        }
        match self.take(|_, c| c.is_ascii_alphanumeric()) {
            "pi" => Real::pi(),
            "e" => Real::e(),
            "nil" => real("sin(2) - 2*sin(1)*cos(1)"),
            "x" | "k" => self.variable.clone(),
            name @ ("sum" | "iterate") => self.repetition(name),
            name => call(name, &self.arguments()),
        }
    }

    fn repetition(&mut self, name: &str) -> Real {
        assert!(self.eat("(k->") || self.eat("(x->"));
        let body = self.rest;
        let mut step = |x| {
            let mut parser = Parser { rest: body, variable: x };
            let value = parser.sum();
            self.rest = parser.rest;
            value
        };
        step(Real::ONE);
        let [first, last] = &self.arguments()[..] else { panic!("{name} has three arguments") };
        let step = |x| Parser { rest: body, variable: x }.sum();
        match name {
            "sum" => (count(first)..=count(last)).map(|k| step(k.into())).sum(),
            _ => (0..count(last)).fold(first.clone(), |x, _| step(x)),
        }
    }
}

fn count(x: &Real) -> u64 {
    x.to_rational().unwrap().to_integer().try_into().unwrap()
}

fn call(name: &str, arguments: &[Real]) -> Real {
    match (name, arguments) {
        ("", [x]) => x.clone(),
        ("min", [x, y]) => x.min(y),
        ("max", [x, y]) => x.max(y),
        ("atan2", [y, x]) => y.atan2(x),
        ("root", [x, n]) => x.nth_root(count(n) as u32),
        (_, [x]) => FUNCTIONS.iter().find(|(known, _)| *known == name).expect(name).1(x),
        _ => panic!("no function {name}"),
    }
}

type Function = fn(&Real) -> Real;

pub(crate) const FUNCTIONS: [(&str, Function); 19] = [
    ("abs", Real::abs),
    ("sqrt", Real::sqrt),
    ("cbrt", Real::cbrt),
    ("exp", Real::exp),
    ("ln", Real::ln),
    ("log2", Real::log2),
    ("log10", Real::log10),
    ("sin", Real::sin),
    ("cos", Real::cos),
    ("tan", Real::tan),
    ("asin", Real::asin),
    ("acos", Real::acos),
    ("atan", Real::atan),
    ("sinh", Real::sinh),
    ("cosh", Real::cosh),
    ("tanh", Real::tanh),
    ("asinh", Real::asinh),
    ("acosh", Real::acosh),
    ("atanh", Real::atanh),
];
