//! The extracted programs against exact rationals and published digits, at depth, and on input that
//! breaks their hypotheses. `cargo xtask verify` compares them with the written layers.

use sd_extracted::sd_cauchy::{Error, Split, to_decimal};
use sd_extracted::sd_core::{BigInt, BigRational};
use sd_extracted::{self as extracted, Method, Modulus, Rea, Sd, Stream, block};

fn rational(text: &str) -> BigRational {
    text.parse().unwrap()
}

fn stream(text: &str) -> Stream {
    extracted::from_rational(&rational(text)).unwrap()
}

type Operation = Box<dyn Fn(&Stream, &Stream) -> Stream>;

/// Every function on streams, with its value at `x = 1/9` and `y = 2/7`: a rational, or 12 decimals.
fn operations() -> Vec<(Operation, &'static str)> {
    let mut all: Vec<(Operation, _)> = vec![
        (Box::new(|x, _| extracted::compat(x)), "1/9"),
        (Box::new(|x, _| extracted::double(x)), "2/9"),
        (Box::new(|x, _| extracted::plus_one(&extracted::negate(x))), "8/9"),
        (Box::new(|x, _| extracted::sd_times(Sd::L, &extracted::minus_one(x))), "8/9"),
        (Box::new(|x, _| extracted::q_plus(x)), "11/36"),
        (Box::new(|x, _| extracted::q_minus(x)), "-7/36"),
        (Box::new(|x, _| extracted::cs_to_str(&extracted::str_to_cs(x))), "1/9"),
        (Box::new(|x, _| extracted::mul_sum(x, &extracted::one().prefix(2))), "1/12"),
        (Box::new(|x, _| block::mul_sum(x, &extracted::one().prefix(2))), "1/12"),
        (Box::new(|_, y| extracted::trimmed_heron(y)(6)), "0.534522483825"),
        (Box::new(extracted::average), "25/126"),
        (Box::new(block::average), "25/126"),
        (Box::new(extracted::div), "7/18"),
        (Box::new(block::div), "7/18"),
        (Box::new(extracted::mul), "2/63"),
        (Box::new(block::mul), "2/63"),
    ];
    for &method in Method::ALL {
        all.push((Box::new(move |x, _| extracted::sqrt(x, method)), "1/3"));
        all.push((Box::new(move |x, y| extracted::mul_limit(x, y, method)), "2/63"));
        all.push((Box::new(move |x, _| extracted::geometric(x, method)), "0"));
        all.push((Box::new(move |x, _| extracted::powers(x, method)(2)), "1/729"));
        all.push((Box::new(move |x, _| extracted::heron(x, method)(1)), "5/9"));
        all.push((Box::new(move |x, _| extracted::sin(x, method)), "0.110882628510"));
        all.push((Box::new(move |x, _| extracted::cos(x, method)), "0.993833508539"));
    }
    all
}

#[test]
fn each_operation_has_its_value() {
    for (index, (operation, value)) in operations().into_iter().enumerate() {
        let result = operation(&stream("1/9"), &stream("2/7"));
        match value.parse() {
            Ok(exact) => assert!(result.interval(40).contains(&exact), "{index}: {result}"),
            Err(_) => assert_eq!(to_decimal(&result, 12), value, "{index}"),
        }
    }
}

#[test]
fn building_a_stream_reads_no_digit() {
    let unread = Stream::from_fn(|_| panic!("a digit was read"));
    operations().iter().for_each(|(operation, _)| drop(operation(&unread, &unread)));
}

#[test]
fn a_broken_hypothesis_gives_digits_all_the_same() {
    for (x, y) in [("1", "0"), ("-1", "-1"), ("-1/9", "1/100"), ("0", "0")] {
        for (operation, _) in operations() {
            assert_eq!(operation(&stream(x), &stream(y)).prefix(12).len(), 12);
        }
    }
    for &method in Method::ALL {
        let alternating = |n: usize| stream(["1", "-1"][n % 2]);
        assert_eq!(
            extracted::limit(method, &Modulus::identity(), alternating).prefix(30).len(),
            30
        );
    }
}

#[test]
fn a_modulus_may_pass_the_largest_index() {
    let endless = Modulus::power(100);
    let third = extracted::direct(&endless, |_| stream("1/3"));
    assert!(third.interval(20).contains(&rational("1/3")));
    let zero = extracted::block(&endless, extracted::powers(&stream("1/2"), Method::Block));
    assert!(zero.interval(20).contains(&rational("0")));
    let root = extracted::sqrt_with(&stream("1/4"), &Modulus::constant(80), Method::Block);
    assert!(root.interval(20).contains(&rational("1/2")));
}

fn assert_refused<T>(cause: &str, work: impl FnOnce() -> T) {
    let panic = std::panic::catch_unwind(std::panic::AssertUnwindSafe(work)).err().expect(cause);
    let message = panic.downcast_ref::<String>().unwrap();
    assert!(message.contains(cause), "{message}");
}

#[test]
fn a_modulus_that_saturates_gives_no_digit_of_a_moving_sequence() {
    // 2^-floor(n^(1/16)) tends to 0 with the modulus p^16.
    let term =
        |n: usize| BigRational::new(1.into(), (1 << n.isqrt().isqrt().isqrt().isqrt()).into());
    let (steep, slow) = (Modulus::power(16), move |n| extracted::from_rational(&term(n)).unwrap());
    let completed = extracted::real_complete(&steep, move |n| term(n).into());
    for zero in [
        extracted::direct(&steep, slow),
        extracted::block(&steep, slow),
        extracted::cs_to_str(&Rea::new(term, steep.clone())),
        extracted::cs_to_str(&completed),
    ] {
        assert!(zero.interval(10).contains(&rational("0")));
        assert_refused("the modulus overflows", || zero.force(40));
    }
    assert_refused("the modulus overflows", || completed.approx(16));
    assert_refused("at most 2^36 digits", || extracted::indirect(&steep, slow).force(1));
    let root = extracted::sqrt_with(&stream("1/2"), &Modulus::power(100), Method::Block);
    assert_refused("at most 2^32 terms", || root.force(20));
}

#[test]
fn chains_of_cauchy_reals_need_no_large_stack() {
    let work = || {
        for (modulus, length) in [(Modulus::identity(), 20_000), (Modulus::power(100), 100)] {
            let completed = |x: Rea, _| extracted::real_complete(&modulus, move |_| x.clone());
            let chain = (0..length).fold(rational("1/3").into(), completed);
            assert_eq!(chain.approx(3), rational("1/3"));
        }
    };
    std::thread::Builder::new().stack_size(128 << 10).spawn(work).unwrap().join().unwrap();
}

#[test]
fn long_recursions_need_no_large_stack() {
    const LENGTH: usize = 100_000;
    let work = || {
        let third = stream("1/3");
        third.force(LENGTH);
        let digits = extracted::conv_seq(&third)(LENGTH);
        assert!(block::mul_sum(&third, &digits).interval(50).contains(&rational("1/9")));
        assert!(extracted::taylor_modulus().at(20 * LENGTH) > LENGTH / 2);
        let chain = (0..LENGTH / 5).fold(third, |x, _| extracted::double(&Stream::cons(Sd::M, &x)));
        assert!(chain.interval(3).contains(&rational("1/3")));
    };
    std::thread::Builder::new().stack_size(128 << 10).spawn(work).unwrap().join().unwrap();
}

#[test]
fn cauchy_reals_cross_the_front() {
    let third = Rea::from(BigRational::new_raw(BigInt::from(-2), BigInt::from(-6)));
    let (digit, rest) = extracted::cs_to_str_aux(&third);
    assert_eq!((digit, rest.term(0).to_string()), (Sd::R, "-1/3".into()));
    let split = |a, b| extracted::approx_split(&rational(a), &rational(b), &third);
    assert_eq!(split("0", "1/4"), Ok(Split::AtLeastLower));
    assert_eq!(split("1/2", "1"), Ok(Split::AtMostUpper));
    assert_eq!(split("1", "1"), Err(Error::NoOverlap));
    assert_eq!(extracted::from_rational(&rational("-8/7")).unwrap_err(), Error::OutOfRange);
    let limit = extracted::real_complete(&Modulus::identity(), move |_| third.clone());
    assert_eq!(limit.approx(9), rational("1/3"));
}
