use crate::{pipe, run};

#[test]
fn a_flat_sum_of_100_000_terms_works() {
    let terms: Vec<_> = (1..=100_000).map(|k| format!("1/({k}*{})", k + 1)).collect();
    assert_eq!(pipe(format!("100001*({})", terms.join(" +\n")), &[]).results(), "100000");
    assert_eq!(pipe(["pi"; 100_000].join("+"), &["-d3"]).results(), "314159.265");
}

#[test]
fn nesting_works_up_to_its_limit() {
    let nested = |open: &str, close: &str, n| format!("{}1{}", open.repeat(n), close.repeat(n));
    for (open, close, value) in [
        ("(", ")", "1.000"),
        ("--", "", "1.000"),
        ("1^", "", "1.000"),
        ("(", ")!", "1.000"),
        ("", "!²", "1.000"),
        ("sqrt(1+", ")", "1.618"),
        ("sum(k->", ",1,1)", "1.000"),
    ] {
        assert_eq!(pipe(nested(open, close, 4999), &["-d3"]).results(), value, "{open}");
        pipe(nested(open, close, 100_000), &[]).fails(2, "limit of 10000 levels");
    }
}

#[test]
fn runaway_work_is_refused() {
    let doubling: String =
        (1..60).map(|n| format!("f{n}(x) = f{0}(x) + f{0}(x)\n", n - 1)).collect();
    for (script, cause) in [
        ("f(n) = n*f(n - 1); f(5)", "runaway recursion"),
        ("f(x) = g(x) + g(x); g(x) = f(x); f(1)", "runaway recursion"),
        (&format!("f(x) = {}f(x); f(1)", "-".repeat(1000)), "runaway recursion"),
        ("f(x) = sum(f, 1, 1); f(1)", "runaway recursion"),
        ("f(x) = limit(f, p -> p); f(1)", "runaway recursion"),
        ("f(x) = solve(s -> solve(f, 0, 1), 0, 1); f(1)", "runaway recursion"),
        (&format!("f0(x) = x\n{doubling}f59(1)"), "more calls than the limit"),
        ("iterate(cos, 1, 10^18)", "limit of 20000000"),
        ("product(k -> k, -10^100, 10^100)", "limit of 20000000"),
        ("sum(i -> sum(j -> 1, 1, 10^5), 1, 10^5)", "inner loop"),
        ("limit(n -> sum(k -> 1/k^2, 1, n), p -> 2^p)", "limit of 20000000"),
    ] {
        run(&[script]).fails(2, cause);
    }
    pipe(format!("x = 3\n{}x", "x = x*x\n".repeat(1000)), &[]).fails(1, "too large");
    run(&["iterate(y -> solve(t -> t - y, 0, 2), 1/0, 40)"]).fails(1, "division by zero");
}

#[test]
fn a_timeout_stops_every_stage() {
    for script in [
        "sum(k -> sum(j -> 9000!, 1, 4000), 1, 4000)",
        "sum(k -> floor(exp(k)), 1, 10^7)",
        "exp(sin(1))",
        "sum(k -> binomial(2^24, 2^23 + k), 1, 1000)",
        "x = limit(n -> sum(k -> 9000!, 1, 10^7), p -> p); x",
    ] {
        let run = run(&[&format!("x = 1; {script}"), "-d", "20000000", "--timeout", "0.2"]);
        assert_eq!(run.fails(1, "timed out").out, "");
    }
}

#[test]
fn a_timeout_stops_a_script_of_definitions() {
    pipe("f(x) = x\n".repeat(1000), &["--timeout", "1e-9"]).fails(1, "timed out");
}

#[test]
fn too_much_input_is_refused() {
    let long = " ".repeat((16 << 20) + 1);
    pipe(long.clone(), &[]).fails(2, "limit of 16 MiB");
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, format!("1\n{long}")).unwrap();
    assert_eq!(run(&["-f", file.path().to_str().unwrap()]).fails(2, "limit of 16 MiB").out, "");
    run(&["pi", "-d", "20000001"]).fails(2, "limit of 20000000");
}
