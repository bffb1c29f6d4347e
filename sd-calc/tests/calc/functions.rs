//! Whole numbers and special functions, as the language spells them.

use crate::{assert_results, run};

#[test]
fn remainders_have_three_spellings() {
    assert_results(&[
        (
            "mod(-7, 3); 7 mod -3; 7 % -3; -7%3; 7.5 mod 2; x = 4; 10 mod x; 10 mod (x)",
            "2 -2 -2 2 1.5 2 2",
        ),
        ("1 + 7 mod 4*2; 2*7 % 4; 2^10 mod 7; 17 mod 10 mod 4; 2 mod(7, 4)", "7 2 2 3 6"),
        ("mod(2^(10^25), 1000); x = 3^(10^25); (x + 1) mod 2", "376 0"),
    ]);
    assert_eq!(run(&["10 mod pi", "-d4"]).results(), "0.5752");
}

#[test]
fn whole_numbers_and_logarithms() {
    assert_results(&[
        (
            "gcd(12,18); gcd(12, 18, -8); gcd(-5); gcd(); lcm(4, 6, 10); lcm(-3); lcm()",
            "6 2 5 0 60 3 1",
        ),
        (
            "binomial(49,6); binomial(3, 5); binomial(-1, 3); binomial(1/2, 2)",
            "13983816 0 -1 -0.125",
        ),
        (
            "log(8, 2); floor(log(3^500, 3)); floor(log(3^500 - 1, 3)); sum(log, 1, 1)",
            "3 500 499 0",
        ),
    ]);
}

#[test]
fn special_functions_meet_their_identities() {
    for (script, same) in [
        ("gamma(1/2); Γ(5); lgamma(10)", "sqrt(pi); 24; ln(9!)"),
        ("hyper(1, 1; 2; -9); hyper(0.5; 1.5; -1e6)", "ln(10)/9; sqrt(pi)/2000"),
        ("erf(1) + erfc(1); erf(1)", "1; 2/sqrt(pi)*hyper(1/2; 3/2; -1)"),
        (
            "hyper(;; 2); hyper(3; ; 1/2); hyper(; 1/2; -1/4); hyper(1,1;2;-1/2)",
            "e^2; 8; cos(1); 2ln(3/2)",
        ),
    ] {
        assert_eq!(run(&[script, "-d40"]).results(), run(&[same, "-d40"]).results(), "{script}");
    }
}

#[test]
fn a_bad_argument_is_placed() {
    for (script, status, at_fault, cause) in [
        ("1 + 5 mod 0", 1, "5 mod 0", "division by zero"),
        ("1 + gcd(4, 1/2)", 1, "gcd(4, 1/2)", "whole numbers"),
        ("1 + binomial(4, pi)", 1, "binomial(4, pi)", "a whole second argument"),
        ("1 + log(2, 1)", 1, "log(2, 1)", "a base other than 1"),
        ("1 + gamma(-2)", 1, "gamma(-2)", "outside the domain"),
        ("1 + hyper(1, 1; 2; 3)", 1, "hyper(1, 1; 2; 3)", "outside the domain"),
        ("log(1, 2, 3)", 2, "log(1, 2, 3)", "takes 1 or 2 arguments"),
        ("hyper(1, 2, 3)", 2, "hyper(1, 2, 3)", "`hyper(a1, a2, ...; b1, ...; z)`"),
        ("hyper(1; 2;)", 2, "hyper(1; 2;)", "lists of arguments"),
        ("hyper((1; 2))", 2, ";", "inside brackets"),
        ("sum(hyper, 1, 2)", 2, "hyper", "a function of one argument"),
        ("gama(3)", 2, "gama", "did you mean `gamma`?"),
        ("choose(4, 2)", 2, "choose", "`binomial(n, k)`"),
    ] {
        assert_eq!(run(&[script]).fails(status, cause).underlined(), at_fault);
    }
}
