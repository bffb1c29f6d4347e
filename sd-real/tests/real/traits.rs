//! What a Rust user tries without reading the manual.

use num_traits::{FromPrimitive, Inv, One, Pow, Zero};
use sd_real::{
    BigInt, BigRational, Budget, ErrorKind, ParseRealError, Real, Stream, parse_rational,
};

use crate::formula::real;
use crate::{assert_near, failure};

#[test]
fn generic_code_accepts_a_real() {
    fn sum_of_inverse_squares<T>(count: u32) -> T
    where
        T: Zero + One + FromPrimitive + Inv<Output = T> + Pow<u32, Output = T>,
    {
        (1..=count).fold(T::zero(), |sum, k| sum + T::one() * T::from_u32(k).unwrap().pow(2).inv())
    }
    assert_eq!(sum_of_inverse_squares::<Real>(3).to_rational(), real("49/36").to_rational());
    assert_near(&Pow::pow(&Real::from(2), real("1/2")), &(&real("sqrt(1/2)")).inv(), 100);
    assert_eq!(Real::from_f64(-0.375).unwrap().to_string(), "-0.375");
    assert_eq!(Real::from_u128(u128::MAX).unwrap().to_string(), u128::MAX.to_string());
    assert!(Real::from_f32(f32::NAN).is_none());
    assert_eq!(["1/3-1/3", "1e-99", "pi"].map(|x| real(x).is_zero()), [true, false, false]);
}

#[test]
fn a_borrowed_stream_is_a_real() {
    let third: Stream = "0.(+-)".parse().unwrap();
    assert_near(&(Real::from(&third) + &third), &real("2/3"), 100);
}

#[test]
fn an_enclosure_is_written_and_asked() {
    let pi = Real::pi().enclose(0, &Budget::new()).unwrap();
    assert_eq!(format!("{pi:>16}"), format!("{:>16}", format!("[{}, {}]", pi.lower(), pi.upper())));
    assert_eq!(["355/113", "5"].map(|x| pi.contains(&x.parse().unwrap())), [true, false]);
}

#[test]
fn long_enclosures_compare_without_recursion() {
    let compare = || {
        let [a, b, c] = [40_000, 40_000, 40_009]
            .map(|bits| real("sqrt(3)").enclose(bits, &Budget::new()).unwrap());
        assert!(a == b && a != c && a.contains(c.lower()) != c.contains(a.lower()));
    };
    std::thread::Builder::new().stack_size(1 << 20).spawn(compare).unwrap().join().unwrap();
}

#[test]
fn a_raw_rational_is_normalised_however_long() {
    for scale in [BigInt::from(-6), -BigInt::from(6).pow(20_000_u32)] {
        let raw = |n: i32, d: i32| Real::from(BigRational::new_raw(n * &scale, d * &scale));
        assert_eq!(raw(-5, 2).to_rational().unwrap().into_raw(), ((-5).into(), 2.into()));
        assert_eq!(raw(0, 7).to_rational().unwrap().into_raw(), (0.into(), 1.into()));
        assert_eq!(raw(5, 2).round(&Budget::new()).unwrap(), 2.into());
        assert!(matches!(failure(&raw(1, 0)).kind(), ErrorKind::DivisionByZero));
    }
}

#[test]
fn a_rational_is_read_in_full() {
    let tiny = parse_rational("2.5e-100000/-5").unwrap().into_raw();
    assert_eq!(tiny, ((-1).into(), BigInt::from(10).pow(100_000_u32) * 2));
    assert_eq!(parse_rational("1e100001"), Err(ParseRealError::Exponent));
    assert_eq!(parse_rational("1/0e9"), Err(ParseRealError::ZeroDenominator));
}
