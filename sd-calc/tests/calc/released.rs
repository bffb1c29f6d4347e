//! Scripts that use what have since become built-in names and operators.

use crate::assert_results;

/// Each result is what release 0.1.0 prints.
#[test]
fn released_scripts_keep_their_meaning() {
    assert_results(&[
        ("mod = 3; 5 mod; 5 mod -2; 5 mod + 1; x = 2; 5 mod x; 5 mod mod", "15 13 16 30 45"),
        ("f(x) = x mod y; g = x -> x mod -1; mod = 3; y = 2; f(5); g(5)", "30 14"),
        ("f(mod, x) = 5 mod x; f(3, 2); sum(mod -> 2 mod - 1, 1, 3)", "30 9"),
        ("Mod = 3; x = 2; y = 5 Mod x; y", "30"),
        ("mod(a, b) = a + b; mod(5, 3); 2 mod(5, 3); mod(x) = -x; 2 mod(3)", "8 16 -6"),
        ("if(a, b, c) = a + b + c; if(1, 2, 3); if = 4; 2 if", "6 8"),
        ("gamma = 1/2; 2gamma; gcd(a, b) = a*b; gcd(4, 6); true = 3; true + 1", "1 24 4"),
        ("log(x, b) = x*b; log(8, 2); log(8,2); hyper(x) = x; hyper(1); hyper(2)", "16 16 1 2"),
        ("5! =; 5!=; 5 != # comment\n5!=\nx = 3!=; x", "120 120 120 120 6"),
        ("hypot = 2; 3hypot; trunc(x) = 7; trunc(1); expm1 = 1; log1p = 2; expm1 log1p", "6 7 2"),
        (
            "x = 5; b = 2; o = 3; xp = 1; x_1 = 1; 0x + 1; 0b; 0o; 0xp; 0x_1; 10x; 0 x",
            "1 0 0 0 0 50 0",
        ),
        ("b1 = 3; xff = 2; 10b1; 00b1; 1.0xff; 0 xff", "30 0 2 0"),
        (
            "and = 3; x = 2; 5 and x; 1 < x and x < 13; 7 mod x * 2 and; or = 2; x or -1",
            "30 true 6 3",
        ),
        ("not = 3; not - 1; not not; Not(x) = -x; Not(2); f(and) = 2 and - 1; f(4)", "2 9 -2 7"),
        (
            "and(a, b) = a*b; 2 and(3, 4); sec = 60; 2sec; frac(x) = 7; frac(1); f64 = 2; f64",
            "24 120 7 2",
        ),
        ("f = x => x + 1; f(1)=; =2", "2 2"),
    ]);
}

#[test]
fn the_word_mod_calls_a_scripts_own_function() {
    assert_results(&[("mod(a, b) = a + b; x = 3; 5 mod 3; 5 mod x; 5 % 3", "8 8 2")]);
}

#[test]
fn the_flag_extracted_still_proves() {
    let json = crate::run(&["--extracted", "1/4", "--json"]).results();
    assert!(json.contains(r#""evidence":"proved""#), "{json}");
}
