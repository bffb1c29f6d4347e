//! Sines, cosines and arc tangents in the normal form.

use std::cmp::Ordering::{Greater, Less};

use dashu_int::UBig;
use dashu_int::fast_div::ConstDivisor;
use dashu_int::ops::{BitTest, UnsignedAbs};

use super::atom::Kind;
use super::form::{Form, Monomial};
use super::terms::Head;
use super::{Prover, Step};
use crate::Real;
use crate::arithmetic::fraction::Fraction;

/// The cosine and the sine of an angle, or a positive multiple of both: a complex number.
type Point = [Form; 2];

/// The sine and cosine of `n atan t` are expanded in `t` if `n` has at most this many bits.
const MULTIPLE_BITS: usize = 10;

impl Prover<'_, '_> {
    pub(crate) fn pi_times(&mut self, r: Fraction) -> Form {
        Form::term(vec![(self.atoms.pi(), Fraction::ONE)], r)
    }

    /// The cosine and the sine of `x = r pi + rest`, by the formulas for a sum of angles.
    pub(crate) fn cos_sin(&mut self, x: &Form) -> Step<Point> {
        let (mut r, mut rest) = (Fraction::ZERO, Form::default());
        for (monomial, c) in self.unfold(x)?.0 {
            match self.half_turns(&monomial, &c)? {
                Some(more) => r = self.spend_on(&r, &more).map(|()| &r + &more)?,
                None => rest.0.extend([(monomial, c)]),
            }
        }
        let ratio = self.real(&rest)? / Real::pi();
        if let Some(more) = self.guess(&ratio)?.filter(|_| !rest.is_zero()) {
            let angle = self.pi_times(more.clone());
            if self.are_equal(&rest, &angle)? {
                (r, rest) = (&r + &more, Form::default());
            }
        }
        let turn = [self.cosine(&r)?, self.cosine(&(&r + &Fraction::ratio(-1, 2)))?];
        let rest = self.cos_sin_of_rest(rest)?;
        self.rotate(&turn, &rest)
    }

    /// An `r` with `c m = r pi` modulo `2 pi`, if `m` is `pi` times natural powers of integers and
    /// factorials. Those matter only modulo twice the denominator of `c`.
    fn half_turns(&mut self, monomial: &Monomial, c: &Fraction) -> Step<Option<Fraction>> {
        let pi = (self.atoms.pi(), Fraction::ONE);
        if !monomial.contains(&pi) {
            return Ok(None);
        }
        let ring = ConstDivisor::new(&c.den * 2u8);
        let mut product = ring.reduce(1u8);
        for (id, exponent) in monomial.iter().filter(|&power| *power != pi) {
            let natural =
                exponent.num.as_ubig().filter(|n| exponent.is_integer() && n.bit_len() <= 64);
            let Some(natural) = natural else { return Ok(None) };
            let base = match *self.atoms[*id].kind {
                Kind::Integer(ref n) => ring.reduce(n.clone()),
                Kind::Factorial(n) => {
                    let (mut factorial, mut factors) = (ring.reduce(1u8), 2..=n);
                    while let Some(k) = factors.next().filter(|_| !factorial.residue().is_zero()) {
                        self.spend_on(c, c)?;
                        factorial *= ring.reduce(k);
                    }
                    factorial
                }
                _ => return Ok(None),
            };
            product *= base.pow(natural);
        }
        Ok(Some(c * &Fraction::integer(product.residue())))
    }

    /// `cos(r pi)`. It has period 2 and is even, and `cos(pi - x) = -cos x`.
    fn cosine(&mut self, r: &Fraction) -> Step<Form> {
        let nearest = (r + &Fraction::ratio(1, 2)).floor();
        let r = (r + &Fraction::integer(-&nearest)).abs();
        // With 0 <= r <= 1/2, these denominators leave one numerator.
        let size = match u8::try_from(&r.den) {
            Ok(1) => Form::integer(1),
            Ok(2) => Form::default(),
            Ok(3) => Form::constant(Fraction::ratio(1, 2)),
            Ok(4) => self.sqrt(&Form::constant(Fraction::ratio(1, 2)))?,
            Ok(6) => self.sqrt(&Form::constant(Fraction::ratio(3, 4)))?,
            _ => {
                let value = (Real::pi() * Real::from_fraction(r.clone())).cos() * 2;
                let id = self.atoms.positive(Kind::Cosine(r), |_| value);
                Form::term(vec![(id, Fraction::ONE)], Fraction::ratio(1, 2))
            }
        };
        Ok(size.negate_if(nearest.bit(0)))
    }

    /// Rewrites the products of cosines in `x` as sums, by
    /// `2 cos a cos b = cos(a + b) + cos(a - b)`, or gives `None` if nothing changes. This works
    /// where the algebraic degree is too high for the separation bound.
    pub(super) fn linearise_cosines(&mut self, x: &Form) -> Step<Option<Form>> {
        let mut sum = Form::default();
        for (monomial, c) in &x.0 {
            // The term is `others` times the sum of all `cos(r pi)`.
            let (mut others, mut angles) = (Vec::new(), vec![Fraction::ZERO]);
            for (id, exponent) in monomial {
                match (&*self.atoms[*id].kind, u8::try_from(&exponent.num)) {
                    (Kind::Cosine(b), Ok(count)) if exponent.is_integer() => {
                        let steps = [b.clone(), b.neg()];
                        for _ in 0..count {
                            self.spend(
                                100 * angles.len() as u64
                                    * (1 + steps[0].bits() as u64 / 64).pow(2),
                            )?;
                            angles = angles
                                .iter()
                                .flat_map(|a| steps.iter().map(move |b| a + b))
                                .collect();
                        }
                    }
                    _ => others.push((*id, exponent.clone())),
                }
            }
            let others = Form::term(others, c.clone());
            for r in angles {
                let cosine = self.cosine(&r)?;
                let term = self.product(&others, &cosine)?;
                sum = self.add(sum, term)?;
            }
        }
        Ok((sum != *x).then_some(sum))
    }

    fn cos_sin_of_rest(&mut self, x: Form) -> Step<Point> {
        if let Some(point) = self.point_of_arcs(&x)? {
            // The point has the right direction, so it remains to divide by its length.
            let squares = (self.mul(&point[0], &point[0])?, self.mul(&point[1], &point[1])?);
            let norm = self.add(squares.0, squares.1)?;
            let shrink = self.power(&norm, &Fraction::ratio(-1, 2))?;
            return Ok([self.mul(&point[0], &shrink)?, self.mul(&point[1], &shrink)?]);
        }
        // The sine is odd and the cosine even, so x and -x share their atoms.
        let mirrored = x.0.values().next().is_some_and(|first| first.sign().is_lt());
        let x = x.negate_if(mirrored);
        let angle = self.real(&x)?;
        let sin = self.signed_atom(Kind::Sin(x.clone()), angle.sin())?;
        // cos = +-sqrt(1 - sin^2), where a rough ball can tell the root from zero.
        let cos = match self.enclose(&angle.cos(), self.precisions[0])? {
            Some(ball) if ball.lower().top() > -16 => {
                let square = self.product(&sin, &sin)?;
                let rest = self.sub(Form::integer(1), square)?;
                self.sqrt(&rest)?.negate_if(ball.mid_is_negative())
            }
            _ => self.other_atom(vec![x], angle.cos())?,
        };
        Ok([cos, sin.negate_if(mirrored)])
    }

    fn other_atom(&mut self, operands: Vec<Form>, value: Real) -> Step<Form> {
        self.signed_atom(Kind::Other(Head::of(&value), operands), value)
    }

    /// A point at the angle `n atan t + ...`, for integers `n`: the product of all `(1 +- i t)^|n|`.
    fn point_of_arcs(&mut self, x: &Form) -> Step<Option<Point>> {
        let arc = |(monomial, n): (&Monomial, &Fraction)| match &*self.atoms.sole(monomial)?.kind {
            Kind::Atan(t)
                if n.is_integer() && (&n.num).unsigned_abs().bit_len() <= MULTIPLE_BITS =>
            {
                Some((t.clone().negate_if(n.sign().is_lt()), (&n.num).unsigned_abs()))
            }
            _ => None,
        };
        let Some(arcs) = x.0.iter().map(arc).collect::<Option<Vec<(Form, UBig)>>>() else {
            return Ok(None);
        };
        let mut point = [Form::integer(1), Form::default()];
        for bit in (0..arcs.iter().map(|(_, n)| n.bit_len()).max().unwrap_or(0)).rev() {
            point = self.rotate(&point, &point)?;
            for (t, _) in arcs.iter().filter(|(_, n)| n.bit(bit)) {
                point = self.rotate(&point, &[Form::integer(1), t.clone()])?;
            }
        }
        Ok(Some(point))
    }

    /// The product of complex numbers, which adds their angles.
    fn rotate(&mut self, [a, b]: &Point, [c, d]: &Point) -> Step<Point> {
        let [ac, bd, ad, bc] = [self.mul(a, c)?, self.mul(b, d)?, self.mul(a, d)?, self.mul(b, c)?];
        Ok([self.sub(ac, bd)?, self.add(ad, bc)?])
    }

    /// A sum of whole multiples of arc tangents and `pi` that is below 2 in size is zero if its
    /// sine is. This gives a multiple of that sine, and so verifies formulas like Machin's.
    pub(super) fn sine_of_angles(&mut self, x: &Form) -> Step<Option<Form>> {
        let (_, mut whole) = self.split_content(x)?;
        let small = self.ball(&whole, self.precisions[0])?.is_some_and(|x| x.upper().top() <= 1);
        // Half turns change only the sign of the sine.
        whole.0.remove(&vec![(self.atoms.pi(), Fraction::ONE)]);
        Ok(if small { self.point_of_arcs(&whole)?.map(|[_, sin]| sin) } else { None })
    }

    pub(crate) fn atan(&mut self, t: Form) -> Step<Form> {
        let t = self.recognise(t)?;
        let value = self.real(&t)?.atan();
        // An angle that is near the value and has the same tangent is the value. Those tried are a
        // rational multiple of pi, and that plus or minus an angle whose sine is in t.
        let inner = t.powers().find_map(|(id, _)| match &*self.atoms[*id].kind {
            Kind::Sin(angle) => Some([angle.clone(), -angle.clone()]),
            _ => None,
        });
        for start in [Form::default()].into_iter().chain(inner.into_iter().flatten()) {
            let turns = (&value - self.real(&start)?) / Real::pi();
            let Some(r) = self.guess(&turns)? else { continue };
            let turn = self.pi_times(r);
            let angle = self.add(start, turn)?;
            let [cos, sin] = self.cos_sin(&angle)?;
            let rise = self.mul(&t, &cos)?;
            if self.are_equal(&rise, &sin)? {
                return Ok(angle);
            }
        }
        let Some(sign @ (Less | Greater)) = self.sign(&t)? else {
            return self.other_atom(vec![t], value);
        };
        let value = if sign.is_lt() { -value } else { value };
        let id = self.atoms.positive(Kind::Atan(t.negate_if(sign.is_lt())), |_| value);
        Ok(Form::atom(id).negate_if(sign.is_lt()))
    }
}
