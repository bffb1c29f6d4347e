//! Comparisons, `if` and recursion.

use crate::{assert_results, run};

#[test]
fn each_relation_holds_where_it_should() {
    for (relation, expected) in [
        ("<", "true false false"),
        ("<=", "true true false"),
        ("==", "false true false"),
        ("!=", "true false true"),
        (">=", "false true true"),
        (">", "false false true"),
    ] {
        let script = format!("e {relation} pi; 0.1 + 0.2{relation}0.3; pi {relation} e");
        assert_results(&[(&script, expected)]);
    }
    assert_results(&[
        ("1 < 2 < 3; 1 < 3 < 2; 2 < 1 < 1/0; 1 + 1 == 2*1; -1<-2", "true false false true false"),
        ("n = 3; n!=6; n! == 6; n!==6; n! != 6", "true true true false"),
    ]);
}

#[test]
fn if_evaluates_one_branch() {
    assert_results(&[
        ("if(1 < 2, 5, 1/0); if(false, unknown, 6); 2if(true, 3, 4)", "5 6 6"),
        ("big = pi > 3; big; if(ans, 1, 2); not(c) = if(c, false, true); not(big)", "true 1 false"),
        ("sum(k -> if(k mod 3 == 0, k, 0), 1, 9)", "18"),
    ]);
}

#[test]
fn truths_and_numbers_do_not_mix() {
    for (script, at_fault, cause) in [
        ("1 + (1 < 2)", "1 < 2", "a number is needed"),
        ("sqrt(true)", "true", "a number is needed"),
        ("sum(k -> k > 1, 1, 2)", "k > 1", "a number is needed"),
        ("if(1, 2, 3)", "1", "a condition is needed"),
        ("if(true, 2)", "if(true, 2)", "takes 3 arguments"),
        ("1 < 2 then true", "then", "`if(c, a, b)`"),
    ] {
        assert_eq!(run(&[script]).fails(2, cause).underlined(), at_fault);
    }
}

const FIB: &str = "fib(n) = if(n < 2, n, fib(n-1) + fib(n-2))";

#[test]
fn recursive_functions_remember_their_results() {
    let fib = "222232244629420445529739893461909967206666939096499764990979600";
    assert_results(&[
        (&format!("{FIB}; fib(300)"), fib),
        ("c(n) = if(n == 0, 1, sum(k -> c(k)*c(n-1-k), 0, n-1)); c(60) == 120!/(60!*61!)", "true"),
        ("p(n, k) = if(k*(n-k) == 0, 1, p(n-1, k-1) + p(n-1, k)); p(49, 6)", "13983816"),
        ("ev(n) = if(n == 0, true, od(n-1)); od(n) = if(n == 0, false, ev(n-1)); ev(101)", "false"),
    ]);
    let agm = "a(n) = if(n == 0, 1, (a(n-1) + b(n-1))/2); b(n) = if(n == 0, √2, √(a(n-1)*b(n-1)))";
    for (script, same) in [
        ("T(n, x) = if(n < 2, x^n, 2x*T(n-1, x) - T(n-2, x)); T(200, cos(1))", "cos(200)"),
        ("y(n) = if(n == 0, pi, solve(z -> 2z - y(n-1), 0, 4)); 2^40*y(40)", "pi"),
        (&format!("{agm}; limit(a, p -> log2(p) + 2)"), "1.1981402347355922074399224922803238782"),
    ] {
        assert_eq!(run(&[script, "-d30"]).results(), run(&[same, "-d30"]).results(), "{script}");
    }
}

#[test]
fn what_is_remembered_follows_the_definitions() {
    let power = "f(n) = if(n == 0, 1, g(f(n-1))); g(x) = r*x";
    assert_results(&[
        (&format!("{power}; r = 2; f(5); r = 3; f(5); g(x) = x + r; f(5)"), "32 243 16"),
        ("f(n) = if(n == 0, ANS, f(n-1) + 1); 1; f(3); f(3)", "1 4 7"),
        ("f(n) = if(n == 0, floor(e), f(n-1)); f(3); e = 7; f(3); floor(x) = 0; f(3)", "2 7 0"),
        ("f(n, x) = if(n == 0, floor(x), f(n-1, x)); x = e; f(3, x); x = pi; f(3, x)", "2 3"),
        ("f(n) = if(n == 0, r, f(n-1)); r = 2; x = limit(f, p -> 3); r = 5; f(3); round(x)", "5 2"),
    ]);
}

#[test]
fn a_recursion_may_be_100_000_calls_deep() {
    assert_results(&[("s(n) = if(n == 0, 0, n + s(n - 1)); s(100000)", "5000050000")]);
}

#[test]
fn connectives_bind_as_in_logic_and_stop_early() {
    assert_results(&[
        (
            "x = 2; x > 1 and x < 3; x < 1 or x/2 > 3; not x < 1; not not (x < 1)",
            "true false true false",
        ),
        ("true or true and false; not true or true; not (true or true)", "true true false"),
        (
            "x = 0; x != 0 and 1/x > 1; x == 0 or 1/x > 1; if(x < 1 AND -1 < x, 5, 6)",
            "false true 5",
        ),
        ("sum(k -> if(k mod 3 == 0 or k mod 5 == 0, k, 0), 1, 999)", "233168"),
    ]);
    assert_eq!(run(&["1 and 2 < 3"]).fails(2, "a condition is needed").underlined(), "1");
}
