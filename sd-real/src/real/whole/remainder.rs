//! Remainders, also of powers that are too large to write down.

use std::collections::HashMap;
use std::sync::Arc;

use dashu_int::IBig;
use dashu_int::ops::{Abs, BitTest};

use crate::Real;
use crate::arithmetic::big::{div_rem, mul, sqr};
use crate::budget::Budget;
use crate::decision;
use crate::error::{ErrorKind, Result};
use crate::functions::POW;
use crate::graph::{Binary, GUARD_BITS, Node, Shape, Symbol};
use crate::size::EXACT_FRACTION_BITS;

/// The most factors of a factorial that are multiplied one by one.
const MAX_FACTORS: u64 = 1 << 27;

/// The stack of WebAssembly cannot grow, so there a deeper formula is left to the division.
const WASM_DEPTH: usize = 200;

impl Real {
    /// `self - modulus * floor(self / modulus)`: the remainder, with the sign of `modulus`.
    ///
    /// If `modulus` is an integer, and `self` is made of integers by sums, products, powers and
    /// factorials, each step is reduced, and no power is ever built.
    ///
    /// ```
    /// use sd_real::{Budget, Real};
    ///
    /// let budget = Budget::new();
    /// assert_eq!(Real::from(-7).modulo(3, &budget)?.to_string(), "2");
    /// assert_eq!(Real::from(10).modulo(Real::pi(), &budget)?.to_decimal(4)?, "0.5752");
    /// let power = Real::from(2).pow(10u128.pow(25));
    /// assert_eq!((power + 1u8).modulo(1000, &budget)?.to_string(), "377");
    /// # Ok::<(), sd_real::Error>(())
    /// ```
    ///
    /// # Errors
    /// If `modulus` is zero, and those of [`Real::floor`] on the quotient.
    #[doc(alias = "mod", alias = "rem", alias = "modpow")]
    pub fn modulo(&self, modulus: impl Into<Real>, budget: &Budget) -> Result<Real> {
        let modulus = modulus.into();
        if modulus.exact().is_some_and(|m| m.num.is_zero()) {
            return Err(ErrorKind::DivisionByZero.into());
        } else if let (Some(x), Some(m)) = (self.exact(), modulus.exact()) {
            let rest = signed_remainder(&x.num * &m.den, &(&m.num * &x.den));
            return Ok(Real::from_whole(rest) / Real::from_whole(&x.den * &m.den));
        }
        // If modular arithmetic does not apply, the division below gives the answer or the error.
        if !is_short(self, budget)
            && let Ok(Some(m)) = modulus.whole(budget)
            && !m.is_zero()
            && let Some(rest) =
                (Ring { modulus: &m, known: HashMap::new(), depth: 0, budget }).reduce(self)?
        {
            return Ok(Real::from_whole(rest));
        }
        let quotient = (self / &modulus).floor(budget)?;
        Ok(self - modulus * quotient)
    }
}

fn signed_remainder(x: IBig, modulus: &IBig) -> IBig {
    let rest = div_rem(&x, modulus).1;
    if rest.is_zero() || rest.sign() == modulus.sign() { rest } else { rest + modulus }
}

/// Whether `x` is small enough that dividing is cheap. That then beats modular arithmetic, which
/// visits the whole graph and cannot use cached balls.
fn is_short(x: &Real, budget: &Budget) -> bool {
    let rough = decision::evaluator(budget).pass(x, GUARD_BITS);
    rough.is_ok_and(|ball| ball.upper().top() < EXACT_FRACTION_BITS as i64)
}

/// Evaluates a formula in the integers modulo `modulus`, which is not zero.
struct Ring<'a> {
    modulus: &'a IBig,
    /// The remainders of shared nodes.
    known: HashMap<*const Node, IBig>,
    depth: usize,
    budget: &'a Budget,
}

impl Ring<'_> {
    /// The remainder of `x`, if its formula shows it to be an integer.
    fn reduce(&mut self, x: &Real) -> Result<Option<IBig>> {
        let Some(node) = x.node().filter(|_| x.exact().is_none()) else {
            return Ok(x.exact_whole().map(|x| signed_remainder(x, self.modulus)));
        };
        if let Some(rest) = self.known.get(&Arc::as_ptr(node)) {
            return Ok(Some(rest.clone()));
        }
        self.budget.check()?;
        if cfg!(target_family = "wasm") && self.depth == WASM_DEPTH {
            return Ok(None);
        }
        self.depth += 1;
        let rest = stacker::maybe_grow(256 << 10, 4 << 20, || self.operation(&node.shape))?;
        self.depth -= 1;
        if let Some(rest) = rest.as_ref().filter(|_| Arc::strong_count(node) > 1) {
            self.known.insert(Arc::as_ptr(node), rest.clone());
        }
        Ok(rest)
    }

    fn operation(&mut self, shape: &Shape) -> Result<Option<IBig>> {
        let (op, operands) = match shape {
            Shape::Same(x) => return self.reduce(x),
            Shape::Neg(x) => (Binary::Sub, &[Real::ZERO, x.clone()][..]),
            Shape::Call(function, _, operands) if function.name == POW.name => {
                return self.power(&operands.as_slice()[0], &operands.as_slice()[1]);
            }
            Shape::Source(source) if let Some(Symbol::Factorial(n)) = source.symbol() => {
                return self.factorial(n);
            }
            Shape::Binary(op, operands) => (*op, &operands[..]),
            Shape::Chain(op, operands) => (*op, &operands[..]),
            _ => return Ok(None),
        };
        let combine: fn(IBig, IBig) -> IBig = match op {
            Binary::Add => |x, y| x + y,
            Binary::Sub => |x, y| x - y,
            Binary::Mul => |x, y| mul(&x, &y),
            Binary::Div => return Ok(None),
        };
        let mut result = None;
        for operand in operands {
            let Some(next) = self.reduce(operand)? else { return Ok(None) };
            result = Some(match result {
                Some(so_far) => signed_remainder(combine(so_far, next), self.modulus),
                None => next,
            });
        }
        Ok(result)
    }

    fn factorial(&self, n: u64) -> Result<Option<IBig>> {
        if IBig::from(n) >= self.modulus.abs() {
            return Ok(Some(IBig::ZERO));
        }
        let mut product = signed_remainder(IBig::ONE, self.modulus);
        for k in 2..=n.min(MAX_FACTORS) {
            if product.is_zero() {
                break;
            } else if k.is_multiple_of(16) {
                self.budget.check()?;
            }
            product = signed_remainder(product * k, self.modulus);
        }
        Ok((n <= MAX_FACTORS || product.is_zero()).then_some(product))
    }

    /// The remainder of a power, by repeated squaring. The exponent is needed in full.
    fn power(&mut self, base: &Real, exponent: &Real) -> Result<Option<IBig>> {
        let budget = self.budget;
        let whole = |x: &Real| x.whole(budget).ok().flatten();
        let Some(base) = self.reduce(base)?.or_else(|| whole(base)) else { return Ok(None) };
        let (base, exponent) = (signed_remainder(base, self.modulus), whole(exponent));
        let Some(exponent) = exponent.as_ref().and_then(IBig::as_ubig) else { return Ok(None) };
        let mut power = signed_remainder(IBig::ONE, self.modulus);
        for bit in (0..exponent.bit_len()).rev() {
            self.budget.check()?;
            let square = sqr(&power);
            let next = if exponent.bit(bit) { mul(&square, &base) } else { square };
            power = signed_remainder(next, self.modulus);
        }
        Ok(Some(power))
    }
}
