//! Bases, directions, floats, enclosures, continued fractions and streams.

use sd_extracted::real::{Closeness, Direction, ErrorKind, Evaluator, Format, Formula};
use sd_extracted::sd_core::{BigInt, BigRational};

use crate::{hidden_zero, int, number};

const DIRECTIONS: [Direction; 4] =
    [Direction::Nearest, Direction::Down, Direction::Up, Direction::Zero];

fn double(x: f64) -> Formula {
    x.try_into().unwrap()
}

#[test]
fn digits_are_the_next_on_their_side() {
    let (mut random, mut evaluator) = (fastrand::Rng::with_seed(4), Evaluator::new());
    for _ in 0..4000 {
        let (base, count) = (random.u32(2..=36).min(random.u32(2..=36)), random.usize(1..4));
        let power = |e: i64| BigRational::from_integer(base.into()).pow(e as i32);
        let (above, below) = (random.i64(1..1500) * [1, -1][random.usize(..2)], random.i64(1..9));
        let mut exact = BigRational::new(above.into(), below.into()) * power(random.i64(-4..4));
        let mut x = Formula::from(exact.clone());
        if random.bool() {
            exact += BigRational::new([1, -1][random.usize(..2)].into(), BigInt::from(1) << 90);
            x = Formula::from(exact.clone()) + hidden_zero();
        }
        let (direction, significant) = (DIRECTIONS[random.usize(..4)], random.bool());
        let format = if significant { Format::significant(count) } else { Format::places(count) };
        let digits = evaluator.digits(&x, format.in_base(base).rounded(direction)).unwrap();

        let size = if above < 0 { -&exact } else { exact.clone() };
        let first = (-99..).find(|&e| size < power(e)).unwrap();
        let unit = power(if significant { first } else { 0 } - count as i64);
        let t = &exact / &unit;
        let is_tie = (&t * BigInt::from(2)).is_integer() && !t.is_integer();
        let k = match direction {
            Direction::Nearest if is_tie => (&t / BigInt::from(2)).round() * BigInt::from(2),
            Direction::Nearest => t.round(),
            Direction::Down => t.floor(),
            Direction::Up => t.ceil(),
            _ => t.trunc(),
        };
        assert_eq!(power(digits.exponent()) * digits.integer(), k * unit, "{exact} in {base}");
        assert!(!significant || digits.digits().len() == count);
    }
    let one_digit = Format::significant(1).in_base(37);
    assert_eq!(evaluator.digits(&int(1), one_digit).unwrap_err().kind(), ErrorKind::Base);
}

#[test]
fn quotients_of_doubles_are_those_of_the_processor() {
    let (mut random, mut evaluator) = (fastrand::Rng::with_seed(5), Evaluator::new());
    for _ in 0..2000 {
        let [a, b] = [(); 2].map(|()| f64::from_bits(random.u64(..)));
        if a.is_finite() && b.is_finite() {
            let x = double(a) / double(b);
            let [nearest, down, up, zero] = DIRECTIONS.map(|d| evaluator.to_f64(&x, d).unwrap().0);
            assert_eq!(nearest.to_bits(), (a / b).to_bits());
            assert!(down.next_up() == up && (nearest == down || nearest == up));
            assert_eq!(
                zero.to_bits(),
                if nearest.is_sign_negative() { up } else { down }.to_bits()
            );
            let single = evaluator.to_f32(&double(a), Direction::Nearest).unwrap().0;
            assert_eq!(single.to_bits(), (a as f32).to_bits());
            assert_eq!(evaluator.to_f64(&double(a), Direction::Up), Ok((a, Closeness::Exact)));
        }
    }
}

#[test]
fn floats_at_the_ends_of_their_range() {
    let (unit, below_one, far) = (f64::from_bits(1), 1.0_f64.next_down(), number("1e300"));
    for (x, expected) in [
        (int(-740).exp(), [85.0 * unit, 84.0 * unit, 85.0 * unit]),
        (number("1e5").tanh(), [1.0, below_one, 1.0]),
        (int(300).erf(), [1.0, below_one, 1.0]),
        ((-&far).exp(), [0.0, 0.0, unit]),
        (-(-&far).exp(), [-0.0, -unit, -0.0]),
        (number("-1/2").pow(&far + 1), [-0.0, -unit, -0.0]),
        (int(10).pow(number("-4e18")), [0.0, 0.0, unit]),
        ((-&far).exp_m1(), [-1.0, -1.0, -below_one]),
        (int(8).log2(), [3.0; 3]),
        (far.exp(), [f64::INFINITY, f64::MAX, f64::INFINITY]),
        ((-&far).sinh(), [f64::NEG_INFINITY, f64::NEG_INFINITY, f64::MIN]),
        (int(2).sqrt().pow(4096), [f64::INFINITY, f64::MAX, f64::INFINITY]),
        (double(unit).sin(), [unit, 0.0, unit]),
        (double(unit).cos(), [1.0, below_one, 1.0]),
    ] {
        let found = [0, 1, 2].map(|i| Evaluator::new().to_f64(&x, DIRECTIONS[i]).unwrap().0);
        assert_eq!(found.map(f64::to_bits), expected.map(f64::to_bits), "{expected:?}");
    }
    assert!(Evaluator::new().compare(&number("0.1").nearest_f64(), &double(0.1)).unwrap().is_eq());
    assert_eq!(number("0.1").nearest_f32().to_string(), "0.100000001490116119384765625");
    let infinite = Evaluator::new().sign(&number("1e309").nearest_f64());
    assert_eq!(infinite.unwrap_err().kind(), ErrorKind::Domain);
    assert_eq!(Formula::try_from(f64::NAN).unwrap_err().kind(), ErrorKind::NotFinite);
}

#[test]
fn continued_fractions_have_their_patterns() {
    let mut evaluator = Evaluator::new();
    let mut terms = |x: Formula, count| {
        let (terms, is_complete) = evaluator.continued_fraction(&x, count)?;
        Ok((terms.iter().map(|term| term.try_into().unwrap()).collect::<Vec<i64>>(), is_complete))
    };
    let of_e = (0..3000).map(|k| {
        if k == 0 {
            2
        } else if k % 3 == 2 {
            (k + 1) / 3 * 2
        } else {
            1
        }
    });
    assert_eq!(terms(Formula::e(), 3000), Ok((of_e.collect(), false)));
    let of_root = [2].into_iter().chain([1, 1, 1, 4].repeat(2000));
    assert_eq!(terms(int(7).sqrt(), 8001), Ok((of_root.collect(), false)));
    assert_eq!(terms(number("-355/113"), 9), Ok((vec![-4, 1, 6, 16], true)));
    assert_eq!(terms(number("355/113"), 2), Ok((vec![3, 7], false)));
    let hidden: Result<_, sd_extracted::real::Error> = terms(hidden_zero() + number("1/3"), 3);
    assert!(matches!(hidden.unwrap_err().kind(), ErrorKind::Undecided { .. }));
}

#[test]
fn enclosures_and_streams_need_no_decision() {
    let half = BigRational::new(1.into(), 2.into());
    let hidden = hidden_zero() + number("1/2");
    for bits in [0, 1, 70, 3000] {
        let bounds = Evaluator::new().enclose(&hidden, bits).unwrap();
        let width = (bounds.upper() - bounds.lower()) * (BigInt::from(1) << bits);
        assert!(bounds.contains(&half) && width <= BigInt::from(1).into());
        assert!(hidden.to_stream().unwrap().interval(bits).contains(&half));
    }
    assert!((2 * hidden).to_stream().unwrap().interval(99).contains(&BigInt::from(1).into()));
    assert_eq!(number("-1.0001").to_stream().unwrap_err().kind(), ErrorKind::NotInUnitInterval);
}

#[test]
fn exponents_are_written_as_for_floats() {
    for x in [1234.5, -0.03125, 1e15, 0.0, 7.0] {
        assert_eq!(format!("{:e}", double(x)), format!("{x:e}"));
    }
    assert_eq!(format!("{:>10.2e}", number("-1/3000")), format!("{:>10.2e}", -1.0 / 3000.0));
}
