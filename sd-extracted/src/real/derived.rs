//! Constants, and the functions that are written with others or fill in the parameter of a row.

use std::sync::{Arc, LazyLock, Mutex, Weak};

use rustc_hash::FxHashMap;
use sd_core::sync::lock;

use super::MAX_FACTORIAL;
use super::formula::{Formula, Node, Operation};
use crate::proofs::real::formula::{Binary, Step, Unary};
use crate::proofs::real::grid::Direction;

impl Formula {
    /// The number pi. It is one step, however often it is built.
    pub fn pi() -> Formula {
        static PI: LazyLock<Formula> = LazyLock::new(|| Formula::leaf(Step::Pi));
        PI.clone()
    }

    /// The number `exp(1)`.
    pub fn e() -> Formula {
        static E: LazyLock<Formula> = LazyLock::new(|| Formula::from(1).exp());
        E.clone()
    }

    /// The product of 1 to `n`. Above [`MAX_FACTORIAL`], every question about it is refused.
    ///
    /// It builds on the factorial of `n` without its lowest bit, and shares that while it is in
    /// use. So all factorials up to `n`, as a series needs them, take about `n log n` steps.
    pub fn factorial(n: u64) -> Formula {
        static IN_USE: LazyLock<Mutex<FxHashMap<u64, Weak<Node>>>> = LazyLock::new(Mutex::default);
        if n > MAX_FACTORIAL {
            return Formula::new(Operation::Refused, [None, None]);
        } else if n == 0 {
            return 1.into();
        } else if let Some(node) = lock(&IN_USE).get(&n).and_then(Weak::upgrade) {
            return Formula { node, tag: None };
        }
        let below = n & (n - 1);
        let factors = (below + 1..=n).map(Formula::from).product::<Formula>();
        let factorial = Formula::factorial(below) * factors;

        let mut in_use = lock(&IN_USE);
        if in_use.len() == in_use.capacity() {
            in_use.retain(|_, node| node.strong_count() > 0);
            let count = in_use.len();
            in_use.reserve(count);
        }
        in_use.insert(n, Arc::downgrade(&factorial.node));
        factorial
    }

    /// The cube root, which has the sign of the number.
    #[must_use]
    pub fn cbrt(&self) -> Formula {
        self.nth_root(3)
    }

    /// The root of degree `n`. An even degree needs a number that is not negative, and the degree
    /// 0 is a division by zero.
    #[must_use]
    pub fn nth_root(&self, n: u32) -> Formula {
        match n {
            0 => self.pow(Formula::from(1) / 0),
            _ => self.clone().apply(Unary::Root(n.into())),
        }
    }

    /// `sqrt(x^2 + other^2)`.
    #[must_use]
    pub fn hypot(&self, other: impl Into<Formula>) -> Formula {
        let other = other.into();
        (self * self + &other * &other).sqrt()
    }

    /// The greatest integer that is at most the number. Like the other roundings, it is undecided
    /// for a number that cannot be told from a point where it jumps.
    #[must_use]
    pub fn floor(&self) -> Formula {
        self.clone().apply(Unary::ToInteger(Direction::Downward))
    }

    /// The least integer that is at least the number.
    #[must_use]
    pub fn ceil(&self) -> Formula {
        self.clone().apply(Unary::ToInteger(Direction::Upward))
    }

    /// The nearest integer. A tie goes to the even one.
    #[must_use]
    pub fn round(&self) -> Formula {
        self.clone().apply(Unary::ToInteger(Direction::ToNearest))
    }

    /// The number rounded toward zero.
    #[must_use]
    pub fn trunc(&self) -> Formula {
        self.clone().apply(Unary::ToInteger(Direction::TowardZero))
    }

    /// The remainder, which has the sign of the divisor. If the number is a power and the divisor is
    /// given as an integer, a power of integers is reduced as it is built.
    ///
    /// ```
    /// use sd_extracted::real::Formula;
    ///
    /// let power = Formula::from(3).pow(Formula::from(10).pow(25));
    /// assert_eq!(power.modulo(1_000_003).to_string(), "380447");
    /// ```
    #[must_use]
    pub fn modulo(&self, divisor: impl Into<Formula>) -> Formula {
        let divisor = divisor.into();
        match (&self.node.operation, &self.node.operands, &divisor.node.operation) {
            (
                Operation::Combine(Binary::Power),
                [Some(x), Some(y)],
                Operation::Leaf(Step::Integer(m)),
            ) if m.bits() > 0 => x.clone().combine(Binary::PowerModulo(m.clone()), y),
            _ => self.clone().combine(Binary::Modulo, divisor),
        }
    }

    /// The logarithm to base 2.
    #[must_use]
    pub fn log2(&self) -> Formula {
        self.log(2)
    }

    /// The logarithm to base 10.
    #[must_use]
    pub fn log10(&self) -> Formula {
        self.log(10)
    }
}
