use crate::{assert_results, run};

#[test]
fn every_vector_prints_exactly() {
    let table = include_str!("../../../sd-real/tests/real/decimals.tsv");
    let rows = table.lines().filter(|line| !line.starts_with('#')).skip(1);
    let rows: Vec<Vec<_>> = rows.map(|row| row.split('\t').collect()).collect();
    assert_eq!(rows.len(), 120);
    for row in rows {
        assert_eq!(run(&[row[1], "-d", row[0]]).results(), row[2], "{}", row[1]);
    }
}

#[test]
fn operators_bind_as_in_mathematics() {
    assert_results(&[
        ("-2^2; (-2)^2; 2^3^2; 2^-3; 2^-1^2; -3!; 2^3!; 3!^2", "-4 4 512 0.125 0.5 -6 64 36"),
        ("1 - 2 - 3; 24/4/2; 1/2*4; 2 + 3*4; 1--1; 2*-3; +1", "-4 3 2 14 2 -6 1"),
        ("x = 3; 2x^2; -2x; 2x/4; x²x; √x²; √4/2; 2^√4; 2 -x", "18 -6 1.5 27 3 1 4 -1"),
        ("(-8)^(1/3); 0^0; 0!; 0.1 + 0.2 - 0.3", "-2 1 1 0"),
    ]);
}

#[test]
fn each_function_agrees_with_the_standard_library() {
    let x = 0.625_f64;
    for (call, expected) in [
        ("sqrt(x)", x.sqrt()),
        ("cbrt(-x)", -x.cbrt()),
        ("root(x, 5)", x.powf(0.2)),
        ("expm1(x)", x.exp_m1()),
        ("log1p(x)", x.ln_1p()),
        ("hypot(x, 2)", x.hypot(2.0)),
        ("trunc(-9x)", (-9.0 * x).trunc()),
        ("pow(x, pi)", x.powf(std::f64::consts::PI)),
        ("exp(x)", x.exp()),
        ("ln(x)", x.ln()),
        ("log(x)", x.ln()),
        ("log2(x)", x.log2()),
        ("log10(x)", x.log10()),
        ("sin(x)", x.sin()),
        ("cos(x)", x.cos()),
        ("tan(x)", x.tan()),
        ("asin(x)", x.asin()),
        ("acos(x)", x.acos()),
        ("atan(x)", x.atan()),
        ("atan2(x, -2)", x.atan2(-2.0)),
        ("sinh(x)", x.sinh()),
        ("cosh(x)", x.cosh()),
        ("tanh(x)", x.tanh()),
        ("asinh(x)", x.asinh()),
        ("acosh(1 + x)", (1.0 + x).acosh()),
        ("atanh(x)", x.atanh()),
    ] {
        let printed: f64 = run(&[&format!("x = {x}; {call}")]).results().parse().unwrap();
        assert!((printed - expected).abs() < 1e-14, "{call}: {printed}");
    }
    assert_results(&[
        ("floor(-pi); ceil(pi); round(e); round(2.5); sign(3 - pi); sign(0)", "-4 4 3 2 -1 0"),
        ("abs(-2); min(3, 1, 2); max(1, 3, 2); factorial(5)", "2 1 3 120"),
    ]);
}

#[test]
fn definitions_are_looked_up_when_a_statement_runs() {
    assert_results(&[
        ("x = 2; x = x*x; x; f(a, b) = a - b; f(5, x); c() = 7; c()", "4 1 7"),
        ("f(x) = g(x) + a; g(x) = 2x; a = 1; f(1); a = 2; f(1)", "3 4"),
        ("g(y) = x; x = 1; f(x) = g(x); f(5)", "1"),
        ("square = x -> x^2; square(3); X = 1; x = 2; X; α₁ = 5; α1", "9 1 5"),
        ("2; ans^2; y = 10; Ans + 1", "2 4 5"),
        ("f(n) = 1 + sum(f, 0, n - 1); f(10)", "1024"),
    ]);
    let kept = "a = 2; r = solve(x -> x^2 - a, 0, 9); a = 9; r";
    assert_eq!(run(&[kept, "-d5"]).results(), "1.41421");
}

#[test]
fn definitions_shadow_built_in_names() {
    assert_results(&[
        ("e = 5; e; pi = 3; π; sum = 2; sum + 1; ans = 7; ans; ans", "5 3 3 7 7"),
        ("sin(x) = x + 1; sin(1); f(cos) = 2cos; f(3); sum(e -> e, 1, 3)", "2 6 6"),
        ("sqrt(x) = 0; √4; SQRT(4)", "2 2"),
    ]);
}

#[test]
fn loops_roots_and_limits_nest() {
    assert_results(&[
        ("product(k -> k, 1, 10); sum(k -> k, -3, 2); sum(k -> 1/0, 1, 0)", "3628800 -3 0"),
        ("product(k -> 0, 5, 1); iterate(x -> 2x, 3, 0); iterate(sqrt, 256, 3)", "1 3 2"),
        ("sum(i -> sum(j -> i*j, 1, i), 1, 3); sum(k -> k - 10^30, 10^30, 10^30 + 2)", "25 3"),
    ]);
    for (script, same) in [
        ("limit(n -> sum(k -> 1/k!, 0, n), p -> p + 2)", "e"),
        ("limit(n -> (1 + 1/n)^n, p -> 2^(p + 1))", "e"),
        ("limit(n -> 1 + e^-n, p -> p*ln(2))", "1"),
        ("limit(n -> iterate(x -> (x + 2/x)/2, 1, n), p -> log2(p) + 1)", "sqrt(2)"),
        ("series(k -> 1/((k + 1)*2^(k + 1)), n -> 2^-n)", "ln(2)"),
        ("solve(cos, 1, 2)", "pi/2"),
        ("sum(k -> solve(x -> x^2 - k, 0, 9), 2, 3)", "sqrt(2) + sqrt(3)"),
        ("solve(x -> limit(n -> sum(k -> x^k/k!, 0, n), p -> p + 2) - 2, 0, 1)", "ln(2)"),
    ] {
        assert_eq!(run(&[script, "-d40"]).results(), run(&[same, "-d40"]).results(), "{script}");
    }
}
