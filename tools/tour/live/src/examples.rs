//! The examples of the chapters: which theorem each one calls, with probes on what that reads.

use std::sync::{Arc, Mutex};

use sd_calc::page::{Operation, operands};
use sd_extracted::sd_core::sync::lock;
use sd_extracted::sd_core::{BigInt, BigRational, Probe};
use sd_extracted::{
    Method, Modulus, Stream, average, block, cs_to_str, double, from_rational, limit, mul,
    plus_one, sqrt, str_to_cs,
};

/// The streams that an example is reading, each with its name.
#[derive(Clone, Debug, Default)]
pub(crate) struct Inputs(Arc<Mutex<Vec<(String, Probe)>>>);

impl Inputs {
    pub(crate) fn read(&self) -> Vec<(String, usize)> {
        lock(&self.0).iter().map(|(name, probe)| (name.clone(), probe.demanded())).collect()
    }

    fn watch(&self, name: &str, x: &Stream) -> Stream {
        let (x, probe) = Probe::attach(x);
        lock(&self.0).push((name.into(), probe));
        x
    }

    /// A limit is shown with its latest term only.
    fn watch_term(&self, n: usize, term: &Stream) -> Stream {
        lock(&self.0).clear();
        self.watch(&format!("term {n}"), term)
    }
}

/// The result of the example `name`. Those that need no `y`, `method` or `modulus` ignore it.
pub(crate) fn result(
    name: &str,
    [x, y]: [&str; 2],
    method: Method,
    modulus: &str,
    inputs: &Inputs,
) -> Result<Stream, String> {
    let one = |operation| operands(operation, [x]).map(|[(x, _)]| inputs.watch("x", &x));
    let two = |operation| {
        let [(x, _), (y, _)] = operands(operation, [x, y])?;
        Ok::<_, String>((inputs.watch("x", &x), inputs.watch("y", &y)))
    };
    match name {
        "average" => two(Operation::Average).map(|(x, y)| average(&x, &y)),
        "plus-one" => one(Operation::PlusOne).map(|x| plus_one(&x)),
        "double" => one(Operation::Double).map(|x| double(&x)),
        "cauchy" => one(Operation::Show).map(|x| cs_to_str(&str_to_cs(&x))),
        "sqrt" => one(Operation::Sqrt).map(|x| sqrt(&x, method)),
        "mul" if method == Method::Block => two(Operation::Mul).map(|(x, y)| block::mul(&x, &y)),
        "mul" => two(Operation::Mul).map(|(x, y)| mul(&x, &y)),
        "limits" => {
            let ([(_, x)], inputs) = (operands(Operation::Show, [x])?, inputs.clone());
            let modulus = match modulus {
                "p" => Modulus::identity(),
                "p^2" => Modulus::power(2),
                "p^3" => Modulus::power(3),
                _ => return Err("for the modulus, expected p, p^2 or p^3".into()),
            };
            Ok(limit(method, &modulus, move |n| inputs.watch_term(n, &term(&x, n))))
        }
        _ => Err(format!("there is no example `{name}`")),
    }
}

/// `x + (-1/2)^n`, kept within `[-1, 1]`. It stays unreduced, since a gcd would cost the most.
fn term(x: &BigRational, n: usize) -> Stream {
    let sign = if n.is_multiple_of(2) { 1 } else { -1 };
    let below: BigInt = x.denom() << n;
    let above: BigInt = (x.numer() << n) + x.denom() * sign;
    let term = BigRational::new_raw(above.clamp(-&below, below.clone()), below);
    from_rational(&term).expect("the term is clamped to the range")
}
