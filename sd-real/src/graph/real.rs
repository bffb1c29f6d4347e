//! The type [`Real`], and how its graph grows.

use std::borrow::Cow;
use std::fmt;
use std::num::NonZeroU64;
use std::sync::Arc;

use dashu_int::IBig;
use num_rational::BigRational;

use super::{Binary, Evaluator, Function, Node, Operands, Shape, Source};
use crate::arithmetic::ball::Ball;
use crate::arithmetic::big::to_public;
use crate::arithmetic::fraction::Fraction;
use crate::error::Result;

/// A real number, known exactly.
///
/// It is a small rational, or else a recipe: a node of a shared graph of operations. Building a
/// recipe never fails and computes nothing. Work is done, and errors are found, when you ask for
/// [digits](Real::digits), an [enclosure](Real::enclose) or a [decision](Real::sign).
/// Cloning is cheap.
///
/// Equality of reals is undecidable in general, so there is no `PartialEq` and no `Ord`. See
/// [`Real::compare`] and [`Real::compare_within`].
///
/// ```
/// use sd_real::Real;
///
/// let golden = (Real::from(5).sqrt() + 1) / 2;
/// assert_eq!(golden.to_decimal(20)?, "1.61803398874989484820");
/// # Ok::<(), sd_real::Error>(())
/// ```
#[derive(Clone)]
pub struct Real(Repr);

#[derive(Clone)]
enum Repr {
    /// A numerator and a denominator in lowest terms, which need no allocation.
    Small(i64, NonZeroU64),
    Node(Arc<Node>),
}

impl Real {
    /// Zero, exactly.
    pub const ZERO: Real = Real(Repr::Small(0, NonZeroU64::MIN));
    /// One, exactly.
    pub const ONE: Real = Real(Repr::Small(1, NonZeroU64::MIN));

    /// The value, if it is held as an exact rational.
    ///
    /// That is so for every number made from an integer, a rational or a float, and for rational
    /// results of operations on those, up to [a size](crate::size). `None` does not mean that
    /// the value is irrational.
    ///
    /// ```
    /// use sd_real::{BigRational, Real};
    ///
    /// let x = (Real::from(9) / 4).sqrt();
    /// assert_eq!(x.to_rational(), Some(BigRational::new(3.into(), 2.into())));
    /// assert_eq!((Real::pi() - Real::pi()).to_rational(), None);
    /// ```
    pub fn to_rational(&self) -> Option<BigRational> {
        let exact = self.exact()?;
        Some(BigRational::new_raw(to_public(&exact.num), to_public(exact.den.as_ibig())))
    }

    /// Marks the operation that made this number, so that an [`Error`](crate::Error) in it, or in
    /// an unmarked operation beneath it, reports `tag`.
    ///
    /// A number keeps its first tag. An exact rational cannot fail, and takes none.
    ///
    /// ```
    /// use sd_real::Real;
    ///
    /// let quotient = (Real::ONE / 0).tagged(7);
    /// let sum = (quotient + Real::pi()).tagged(8);
    /// assert_eq!(sum.to_decimal(5).unwrap_err().tag(), Some(7));
    /// ```
    #[must_use]
    pub fn tagged(mut self, tag: u32) -> Real {
        let Repr::Node(node) = &mut self.0 else { return self };
        if node.tag.is_some() || matches!(node.shape, Shape::Exact(_)) {
            return self;
        }
        match Arc::get_mut(node) {
            Some(node) => {
                node.tag = Some(tag);
                self
            }
            None => Real::from_shape(Shape::Same(self)).tagged(tag),
        }
    }

    #[inline]
    pub(crate) fn exact(&self) -> Option<Cow<'_, Fraction>> {
        match &self.0 {
            Repr::Small(num, den) => {
                Some(Cow::Owned(Fraction { num: (*num).into(), den: den.get().into() }))
            }
            Repr::Node(node) => match &node.shape {
                Shape::Exact(exact) => Some(Cow::Borrowed(exact)),
                _ => None,
            },
        }
    }

    /// The value, if it is an integer of one word.
    pub(crate) fn word(&self) -> Option<i64> {
        if let Repr::Small(num, NonZeroU64::MIN) = self.0 { Some(num) } else { None }
    }

    /// The value, if it is a word over a power of two, as most floats are.
    #[inline]
    pub(super) fn short_dyadic(&self) -> Option<Ball> {
        let Repr::Small(num, den) = self.0 else { return None };
        den.is_power_of_two().then(|| Ball::word(num, -i64::from(den.ilog2())))
    }

    /// `num * 2^exp`, for an exponent of a float.
    #[inline]
    pub(crate) fn from_dyadic(num: i64, exp: i16) -> Real {
        let zeros = num.trailing_zeros() % 64;
        let (num, exp) = (num >> zeros, i32::from(exp) + zeros as i32);
        match NonZeroU64::new(1u64.unbounded_shl((-exp) as u32)) {
            _ if num == 0 => Real::ZERO,
            Some(den) => Real(Repr::Small(num, den)),
            None if exp > 0 => Real::from_whole(IBig::from(num) << exp as usize),
            None => Real::from_fraction(Fraction::dyadic(num.into(), -exp as usize)),
        }
    }

    pub(crate) fn node(&self) -> Option<&Arc<Node>> {
        if let Repr::Node(node) = &self.0 { Some(node) } else { None }
    }

    pub(crate) fn into_node(self) -> Option<Arc<Node>> {
        if let Repr::Node(node) = self.0 { Some(node) } else { None }
    }

    pub(crate) fn from_node(node: &Arc<Node>) -> Real {
        Real(Repr::Node(Arc::clone(node)))
    }

    #[inline]
    fn from_shape(shape: Shape) -> Real {
        Real(Repr::Node(Arc::new(Node::new(shape))))
    }

    #[inline]
    pub(crate) fn from_fraction(exact: Fraction) -> Real {
        let den = u64::try_from(&exact.den).ok().and_then(NonZeroU64::new);
        match (i64::try_from(&exact.num), den) {
            (Ok(num), Some(den)) => Real(Repr::Small(num, den)),
            _ => Real::from_shape(Shape::Exact(Box::new(exact))),
        }
    }

    pub(crate) fn from_whole(value: impl Into<IBig>) -> Real {
        Real::from_fraction(Fraction::integer(value))
    }

    pub(crate) fn from_source(source: impl Source + 'static) -> Real {
        Real::from_shape(Shape::Source(Box::new(source)))
    }

    /// A leaf whose ball is given. Nothing folds it, so a long dyadic costs no gcds.
    pub(crate) fn from_ball(ball: Ball) -> Real {
        struct Given(Ball);
        impl Source for Given {
            fn ball(&self, precision: i64, _: &mut Evaluator<'_>) -> Result<Ball> {
                Ok(self.0.rounded(precision))
            }

            fn is_arithmetic(&self) -> bool {
                true
            }
        }
        Real::from_source(Given(ball))
    }

    pub(crate) fn negated(self) -> Real {
        match self.exact() {
            Some(exact) => Real::from_fraction(exact.neg()),
            None => Real::from_shape(Shape::Neg(self)),
        }
    }

    pub(crate) fn binary(op: Binary, x: Real, y: Real) -> Real {
        if let (&Repr::Small(a, b), &Repr::Small(c, d)) = (&x.0, &y.0)
            && let Some((num, den)) = op.fold_words((a, b), (c, d))
        {
            return Real(Repr::Small(num, den));
        }
        match x.exact().zip(y.exact()).and_then(|(x, y)| op.fold(&x, &y)) {
            Some(exact) => Real::from_fraction(exact),
            None => Real::from_shape(Shape::Binary(op, [x, y])),
        }
    }

    #[inline]
    pub(crate) fn call(function: &'static Function, index: u32, operands: Operands) -> Real {
        let folded = (function.fold)(operands.as_slice(), index);
        folded.unwrap_or_else(|| Real::from_shape(Shape::Call(function, index, operands)))
    }

    /// A sum or a product, as one node. Exact operands are combined until that grows too long.
    pub(crate) fn chain(op: Binary, operands: impl Iterator<Item = Real>) -> Real {
        let (mut exact, mut folding, mut rest) = (Fraction::integer(op.unit()), true, Vec::new());
        for operand in operands {
            if let Some(next) = operand.exact().filter(|_| folding) {
                match op.fold(&exact, &next) {
                    Some(folded) => {
                        exact = folded;
                        continue;
                    }
                    None => folding = false,
                }
            }
            rest.push(operand);
        }
        if rest.is_empty() || exact != Fraction::integer(op.unit()) {
            rest.push(Real::from_fraction(exact));
        }
        match <[Real; 1]>::try_from(rest) {
            Ok([only]) => only,
            Err(rest) => Real::from_shape(Shape::Chain(op, rest.into())),
        }
    }
}

impl Default for Real {
    fn default() -> Real {
        Real::ZERO
    }
}

/// Shows an exact rational, and evaluates nothing.
impl fmt::Debug for Real {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.exact() {
            Some(exact) if exact.is_integer() => write!(f, "Real({})", exact.num),
            Some(exact) => write!(f, "Real({}/{})", exact.num, exact.den),
            None => f.write_str("Real(..)"),
        }
    }
}
