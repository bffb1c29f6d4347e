//! The digits of formulas.

use fastrand::Rng;
use num_traits::Signed;
use sd_core::{BigInt, BigRational};
use sd_extracted::real::{Evaluator, Formula};
use sd_real::{Budget, Format, Real};

use super::{OPERATIONS, Size, arity, is_final, is_proved, proved, sizes, written};
use crate::check::{Fault, Outcome, Run, Verdict, ensure, q};

/// One formula, for a reader and for both calculators.
#[derive(Clone)]
struct Term {
    text: String,
    proved: Formula,
    written: Real,
}

impl Term {
    fn fraction(numerator: i64, denominator: i64) -> Term {
        Term::rational(BigRational::new(numerator.into(), denominator.into()))
    }

    fn rational(x: BigRational) -> Term {
        Term { text: x.to_string(), proved: x.clone().into(), written: x.into() }
    }

    fn apply(name: &str, operands: &[Term]) -> Term {
        let texts: Vec<_> = operands.iter().map(|x| x.text.as_str()).collect();
        let (ours, theirs): (Vec<_>, Vec<_>) =
            operands.iter().map(|x| (x.proved.clone(), x.written.clone())).unzip();
        let text = format!("{name}({})", texts.join(", "));
        Term { text, proved: proved(name, &ours), written: written(name, &theirs) }
    }

    fn of(name: &str, mut operand: impl FnMut() -> Term) -> Term {
        Term::apply(name, &Vec::from_iter((0..arity(name)).map(|_| operand())))
    }

    fn random(rng: &mut Rng, depth: usize) -> Term {
        match depth {
            0 => Term::fraction(rng.i64(-9..40), rng.i64(1..=20)),
            _ => Term::of(OPERATIONS[rng.usize(..OPERATIONS.len())].0, || {
                let depth = rng.usize(..depth);
                Term::random(rng, depth)
            }),
        }
    }

    /// A multiple of 1/3 or 1/2, which may be the edge of a domain, or a number just beside it.
    fn near_an_edge(rng: &mut Rng) -> Term {
        let (numerator, denominator) = (rng.i64(-2..=2), [1, 1, 2, 3][rng.usize(..4)]);
        let edge = Term::fraction(numerator, denominator);
        let tiny = match rng.u8(..4) {
            0 => Term::apply("exp", &[Term::fraction(-100, 1)]),
            1 => Term::fraction(1, i64::MAX),
            _ => return edge,
        };
        Term::apply(if rng.bool() { "+" } else { "-" }, &[edge, tiny])
    }

    /// Both give the same digits, or both say that there is no value. The case is skipped if the
    /// proved calculator is undecided, as it is at a hidden zero, or `sd-real` is out of its range.
    fn agrees(&self, count: usize, significant: bool) -> Verdict {
        let mut evaluator = Evaluator::new().with_max_bits(4 * count + 2000);
        let (truth, format) = match significant {
            true => (evaluator.significant(&self.proved, count), Format::significant(count as u64)),
            false => (evaluator.places(&self.proved, count), Format::places(count as u64)),
        };
        let truth = match truth {
            Err(error) if !is_proved(&error) => return Err(Fault::Skip),
            truth => truth.map_or("no value".into(), |digits| digits.to_string()),
        };
        let found = match self.written.digits(format, &Budget::new()) {
            Ok(digits) => digits.to_string(),
            Err(error) if is_final(&error) => "no value".into(),
            Err(error) if matches!(error.kind(), sd_real::ErrorKind::TooLarge { .. }) => {
                return Err(Fault::Skip);
            }
            Err(error) => error.to_string(),
        };
        ensure(found == truth, || {
            let unit = if significant { "digits" } else { "places" };
            let same = found.bytes().zip(truth.bytes()).take_while(|(a, b)| a == b).count();
            let [found, truth] = [&found, &truth].map(|text| &text[same.saturating_sub(20)..]);
            format!(
                "{} to {count} {unit} differs after {same} characters:\n\
                 proved   {truth:.80}\nsd-real  {found:.80}",
                self.text
            )
        })
    }
}

/// Every operation agrees, on random formulas as its operands.
pub fn formulas(run: &Run) -> Outcome {
    run.seeded(8, &OPERATIONS, |(name, _), rng| {
        let most = if rng.u8(..4) == 0 { 400 } else { 40 };
        Term::of(name, || Term::random(rng, 2)).agrees(rng.usize(1..most), rng.bool())
    })
}

/// Every operation agrees at the edges of domains, and on both sides of them.
pub fn domains(run: &Run) -> Outcome {
    run.seeded(12, &OPERATIONS[2..], |(name, _), rng| {
        Term::of(name, || Term::near_an_edge(rng)).agrees(rng.usize(1..60), rng.bool())
    })
}

/// Digits agree on both sides of each change of algorithm.
pub fn switch_overs(run: &Run) -> Outcome {
    run.seeded(1, &sizes(), |&Size { name, bits, short }, rng| {
        // A seventh is long in binary, and so is a root, which arithmetic cannot keep exact.
        // At many bits it is made small, which saves time here; the balls have large ones.
        let operand = || match (short, arity(name)) {
            (true, _) => Term::fraction(rng.i64(1..32), 16),
            (false, 1) => Term::fraction(rng.i64(8..14), 7 << (bits / 600).min(50)),
            (false, _) => Term::apply("sqrt", &[Term::fraction(rng.i64(1..300) | 1, 128)]),
        };
        // A pass starts with a word more than the digits need.
        let count = ((bits - 64).max(4) as f64 * std::f64::consts::LOG10_2) as usize;
        Term::of(name, operand).agrees(count, rng.bool())
    })
}

/// The proved calculator rounds a quotient of fractions or of streams as exact rationals do.
pub fn rationals(run: &Run) -> Outcome {
    run.sample(40, |[x, y], n| {
        let scaled = x.value() / (y.value() - q(3, 1)) * BigInt::from(10).pow(n as u32);
        let within = |[x, y]: [Formula; 2], bound| {
            let rounded = Evaluator::new().with_max_bits(400).places(&(x / (y - 3)), n);
            let rounded = rounded.map_err(|error| Fault::Wrong(error.to_string()))?;
            let error = (&scaled - rounded.integer()).abs();
            ensure(error <= bound, || format!("{rounded} is off by {error} of its last place"))
        };
        within([x, y].map(|x| x.value().into()), q(1, 2))?;
        within([x, y].map(|x| x.stream().into()), q(51, 100))
    })
}

/// The functions that jump agree, on irrational numbers and on integers.
pub fn whole_numbers(run: &Run) -> Outcome {
    let names = ["floor", "ceil", "round", "trunc", "modulo", "power", "gcd", "lcm", "binomial"];
    run.seeded(8, &names, |&name, rng| {
        let (x, b) = (Term::of("exp", || Term::random(rng, 0)), &Budget::new());
        let (p, r) = (&x.proved - 3_u8, &x.written - 3_u8);
        let (m, n, k) = (rng.i64(-999..999), rng.i64(1..999), rng.i64(-2..40));
        let (proved, written) = match name {
            "floor" => (p.floor(), r.floor(b).map(Real::from)),
            "ceil" => (p.ceil(), r.ceil(b).map(Real::from)),
            "round" => (p.round(), r.round(b).map(Real::from)),
            "trunc" => (p.trunc(), r.trunc(b).map(Real::from)),
            "modulo" => (p.modulo(k | 1), r.modulo(k | 1, b)),
            "power" => {
                (Formula::from(m).pow(n << 50).modulo(n), Real::from(m).pow(n << 50).modulo(n, b))
            }
            "gcd" => (Formula::from(m).gcd(n), Real::from(m).gcd(n, b)),
            "lcm" => (Formula::from(m).lcm(n), Real::from(m).lcm(n, b)),
            _ => (p.binomial(k), r.binomial(k, b)),
        };
        let text = format!("{name} of {} - 3, {m}, {n} or {k}", x.text);
        let written = written.map_err(|error| Fault::Wrong(format!("{text}: {error}")))?;
        Term { text, proved, written }.agrees(20, false)
    })
}

/// Digits agree for a value next to a tie, in a process whose tables are made.
pub fn ties(run: &Run) -> Outcome {
    sd_real::inspect::warm();
    run.seeded(12, &["exp", "ln", "sin", "cos", "atan"], |name, rng| {
        let (value, places) =
            (Term::apply(name, &[Term::fraction(rng.i64(1..999), 97)]), rng.usize(1..150));
        // Without its first digits and with half a unit, the value is that close to a tie.
        let longer = places + rng.usize(1..20);
        let known = Evaluator::new().places(&value.proved, longer).map_err(|_| Fault::Skip)?;
        let unit = |places| BigRational::new(1.into(), BigInt::from(10).pow(places as u32));
        let tie = unit(places) * q(2 * rng.i32(-99..99) + 1, 2) + q(rng.i32(-2..3), 1);
        let shift = Term::rational(tie - unit(longer) * known.integer());
        Term::apply("+", &[value, shift]).agrees(places, false)
    })
}
