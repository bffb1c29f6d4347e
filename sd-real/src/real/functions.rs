//! The constants and functions of [`Real`].

use dashu_int::ops::BitTest;

use crate::Real;
use crate::arithmetic::elementary::Constant;
use crate::arithmetic::fraction::Fraction;
use crate::graph::{Binary, Unary};

macro_rules! functions {
    ($($(#[$doc:meta])* $name:ident => $op:expr,)*) => {$(
        $(#[$doc])*
        #[must_use]
        pub fn $name(&self) -> Real {
            Real::unary($op, self.clone())
        }
    )*};
}

/// # Functions
///
/// Angles are in radians. An argument outside the domain is an error when the result is evaluated.
///
/// Where a domain includes its edge, as that of `sqrt` includes 0, an argument at the edge is inside:
/// `sqrt(pi - pi)` is 0, and `sqrt(pi - pi - 1e-100)` is an error. Only an argument whose side
/// [cannot be decided](Real#decisions), and that is within `2^-64` of the edge, is taken to be inside.
impl Real {
    /// The ratio of a circle's circumference to its diameter.
    pub fn pi() -> Real {
        Real::from_source(Constant::Pi)
    }

    /// The base of the natural logarithm.
    pub fn e() -> Real {
        Real::from_source(Constant::E)
    }

    functions! {
        /// The absolute value.
        abs => Unary::Abs,
        /// The square root, for `x >= 0`.
        sqrt => Unary::Root(2),
        /// The real cube root.
        cbrt => Unary::Root(3),
        /// `e^x`.
        exp => Unary::Exp,
        /// The natural logarithm, for `x > 0`.
        ln => Unary::Ln,
        /// The logarithm to base 2, for `x > 0`. It is exact for an exact power of 2.
        log2 => Unary::Log2,
        /// The logarithm to base 10, for `x > 0`. It is exact for an exact power of 10.
        log10 => Unary::Log10,
        /// The sine.
        sin => Unary::Sin,
        /// The cosine.
        cos => Unary::Cos,
        /// The tangent. A pole is outside the domain.
        tan => Unary::Tan,
        /// The angle in `[-pi/2, pi/2]` with this sine, for `|x| <= 1`.
        asin => Unary::Asin,
        /// The angle in `[0, pi]` with this cosine, for `|x| <= 1`.
        acos => Unary::Acos,
        /// The angle in `(-pi/2, pi/2)` with this tangent.
        atan => Unary::Atan,
        /// The hyperbolic sine.
        sinh => Unary::Sinh,
        /// The hyperbolic cosine.
        cosh => Unary::Cosh,
        /// The hyperbolic tangent.
        tanh => Unary::Tanh,
        /// The inverse of `sinh`.
        asinh => Unary::Asinh,
        /// The inverse of `cosh` that is not negative, for `x >= 1`.
        acosh => Unary::Acosh,
        /// The inverse of `tanh`, for `|x| < 1`.
        atanh => Unary::Atanh,
    }

    /// `1/x`, for `x` other than 0.
    #[must_use]
    pub fn recip(&self) -> Real {
        Real::ONE / self
    }

    /// The smaller of the two. It need not decide which that is.
    #[must_use]
    pub fn min(&self, other: impl Into<Real>) -> Real {
        Real::binary(Binary::Min, self.clone(), other.into())
    }

    /// The larger of the two. It need not decide which that is.
    #[must_use]
    pub fn max(&self, other: impl Into<Real>) -> Real {
        Real::binary(Binary::Max, self.clone(), other.into())
    }

    /// The angle of the point `(x, self)`, in `(-pi, pi]`.
    ///
    /// The origin is outside the domain. On the negative axis the angle jumps: it is `pi` if `self`
    /// is shown to be zero, and undecided if `self` only cannot be told from zero.
    #[must_use]
    pub fn atan2(&self, x: impl Into<Real>) -> Real {
        Real::binary(Binary::Atan2, self.clone(), x.into())
    }

    /// The real `n`-th root, for `n >= 1`. An even root needs `x >= 0`.
    #[must_use]
    pub fn nth_root(&self, n: u32) -> Real {
        Real::unary(Unary::Root(n), self.clone())
    }

    /// `self` to an integer, rational or real power.
    ///
    /// `0^0` is 1. A negative base needs an exponent that is an exact rational with an odd
    /// denominator, and gives the real root.
    ///
    /// ```
    /// use sd_real::Real;
    ///
    /// assert_eq!(Real::from(-8).pow(Real::ONE / 3).to_string(), "-2");
    /// assert_eq!(Real::from(2).pow(Real::from(2).sqrt()).to_decimal(6)?, "2.665144");
    /// # Ok::<(), sd_real::Error>(())
    /// ```
    #[must_use]
    pub fn pow(&self, exponent: impl Into<Real>) -> Real {
        let exponent = exponent.into();
        let power = |base, exponent| Real::binary(Binary::Pow, base, exponent);
        let Some(ratio) = exponent.exact().filter(|ratio| !ratio.is_integer()) else {
            return power(self.clone(), exponent);
        };
        let numerator = Real::from_fraction(Fraction::integer(ratio.num.clone()));
        // A root of high degree is dear, and would blur a hidden zero, unless it is exact.
        let root = u32::try_from(&ratio.den).ok().map(|degree| (degree, self.nth_root(degree)));
        match root.filter(|(degree, root)| *degree <= 64 || root.exact().is_some()) {
            Some((_, root)) if ratio.num.is_one() => root,
            Some((_, root)) => power(root, numerator),
            None if !ratio.den.bit(0) => power(self.clone(), exponent),
            None if !ratio.num.bit(0) => power(self.abs(), exponent),
            None => Real::binary(Binary::OddPow, self.clone(), exponent),
        }
    }
}
