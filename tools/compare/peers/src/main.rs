//! `peers PACKAGE PLACES GUARD WORD...` evaluates a postfix formula, and prints the seconds that
//! took and then the decimal. It prints `lacks NAME` if the package cannot do a word.
//! `peers TASK SIZE` does the same for a task of [`warm`].

mod packages;
mod warm;

use std::time::Instant;

/// The little that every package must offer.
trait Number: Clone {
    fn integer(n: i32) -> Self;
    fn constant(name: &str) -> Option<Self>;
    fn function(self, name: &str) -> Option<Self>;
    fn operator(self, name: &str, other: Self) -> Option<Self>;
    fn power(self, exponent: u32) -> Self;
    /// The root of a positive number.
    fn root(self, degree: u32) -> Option<Self>;
    fn decimal(self, places: u32) -> String;

    fn hyper(_upper: &[Self], _lower: &[Self], _z: Self) -> Option<Self> {
        None
    }

    fn sum(terms: impl Iterator<Item = Self>) -> Option<Self> {
        terms.into_iter().try_fold(Self::integer(0), |sum, term| sum.operator("+", term))
    }

    /// A function of the package's own, or else its formula in `exp`, `ln` and `sqrt`.
    fn apply(self, name: &str) -> Option<Self> {
        let formula = match name {
            "atanh" => "1 x + 1 x - / ln 2 /",
            "asinh" => "x x ^2 1 + sqrt + ln",
            "tanh" => "1 2 x 2 * exp 1 + / -",
            _ => return self.function(name),
        };
        self.clone().function(name).or_else(|| evaluate(formula.split(' '), Some(self)).ok())
    }
}

/// The value of `words`, or the first word that cannot be done.
fn evaluate<'a, N: Number>(
    words: impl Iterator<Item = &'a str>,
    x: Option<N>,
) -> Result<N, &'a str> {
    let mut stack: Vec<N> = Vec::new();
    for word in words {
        let value = step(word, &mut stack, x.as_ref()).ok_or(word)?;
        stack.push(value);
    }
    stack.pop().ok_or("a formula")
}

fn step<N: Number>(word: &str, stack: &mut Vec<N>, x: Option<&N>) -> Option<N> {
    let name = word.trim_end_matches(|c: char| c.is_ascii_digit());
    let count = || word[name.len()..].parse::<u32>().ok();
    match name {
        "" => word.parse().ok().map(N::integer),
        "x" => x.cloned(),
        "pi" | "e" => N::constant(name),
        "+" | "-" | "*" | "/" => stack.pop().and_then(|right| stack.pop()?.operator(name, right)),
        "^" => Some(stack.pop()?.power(count()?)),
        "root" => stack.pop()?.root(count()?),
        "roots" => N::sum((1..=count()?).map_while(|k| N::integer(k as i32).function("sqrt"))),
        "hyper" => {
            let z = stack.pop()?;
            let mut take = |n: u32| Some(stack.split_off(stack.len().checked_sub(n as usize)?));
            let (lower, upper) = (take(count()? % 10)?, take(count()? / 10)?);
            N::hyper(&upper, &lower, z)
        }
        "logistic" => (0..count()?).try_fold(stack.pop()?, |x, _| {
            let rate = N::integer(15).operator("/", N::integer(4))?;
            rate.operator("*", x.clone())?.operator("*", N::integer(1).operator("-", x)?)
        }),
        _ => stack.pop()?.apply(name),
    }
}

fn time<N: Number>(places: u32, words: &[String]) {
    let start = Instant::now();
    match evaluate::<N>(words.iter().map(String::as_str), None).map(|x| x.decimal(places)) {
        Ok(decimal) => println!("{}\n{decimal}", start.elapsed().as_secs_f64()),
        Err(word) => println!("lacks {word}"),
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    if let [task, size] = arguments.as_slice() {
        let (seconds, result) = warm::run(task, size.parse()?).ok_or("no such task")?;
        println!("{seconds}\n{result}");
        return Ok(());
    }
    // Exact packages find their own precision, so they need no guard digits.
    let [package, places, _guard, words @ ..] = arguments.as_slice() else {
        return Err("usage: peers PACKAGE PLACES GUARD WORD...".into());
    };
    match package.as_str() {
        "sd-real" => time::<sd_real::Real>(places.parse()?, words),
        "proved" => time::<sd_extracted::real::Formula>(places.parse()?, words),
        "realistic" => time::<realistic::Computable>(places.parse()?, words),
        "computable-real" => time::<computable_real::Real>(places.parse()?, words),
        other => return Err(format!("no package is named {other}").into()),
    }
    Ok(())
}
