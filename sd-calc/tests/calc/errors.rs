use crate::{NIL, finish, pipe, run, sdcalc};

#[test]
fn faulty_input_has_status_2() {
    for (script, at_fault, cause) in [
        ("1 +", "+", "missing after `+`"),
        ("1 + * 2", "*", "missing before `*`"),
        ("2*(1 + 2", "(", "never closed"),
        ("1 + 2)", ")", "never opened"),
        ("(1]", "(1]", "do not match"),
        ("max(1; 2)", ";", "inside brackets"),
        ("1, 2", ",", "only separate arguments"),
        ("x^2 = 2", "=", "solve("),
        ("x -> x", "->", "cannot stand here"),
        ("f(x, x) = 1", "x", "two parameters"),
        ("1 + sqr(2)", "sqr", "did you mean `sqrt`?"),
        ("radius = 1; 2*raduis", "raduis", "did you mean `radius`?"),
        ("sum(index -> indx, 1, 2)", "indx", "did you mean `index`?"),
        ("x = 1; y = 2; xy", "xy", "`x*y`"),
        ("coth(1)", "coth", "`1/tanh(x)`"),
        ("ans", "ans", "no result"),
        ("root(8)", "root(8)", "write `root(x, n)`"),
        ("f(x) = x; f(1, 2)", "f(1, 2)", "takes 1 argument, but got 2"),
        ("sum(1, 2, 3)", "1", "a function of one argument"),
        ("sum(root, 2, 3)", "root", "a function of one argument"),
        ("sin(x -> x)", "x -> x", "a number is needed"),
        ("solve(x -> y, 0, 1)", "y", "unknown name `y`"),
    ] {
        assert_eq!(run(&[script]).fails(2, cause).underlined(), at_fault);
    }
}

#[test]
fn failed_mathematics_has_status_1() {
    for (script, at_fault, cause) in [
        ("1 + 2/(3 - 3) + 4", "2/(3 - 3)", "division by zero"),
        ("1 + sqrt(3 - pi)", "sqrt(3 - pi)", "outside the domain"),
        ("f(x) = 1 + ln(x); 2*f(0)", "ln(x)", "outside the domain"),
        ("x = asin(2); x + 1", "asin(2)", "outside the domain"),
        ("sum(k -> 1/k, 0, 5)", "1/k", "division by zero"),
        ("sum(ln, 0, 5)", "ln", "outside the domain"),
        ("solve(x -> 1/x, 0, 1)", "1/x", "division by zero"),
        ("(1/2)!", "1/2", "an integer from 0 up"),
        ("(-1)!", "-1", "an integer from 0 up"),
        ("root(2, 0)", "0", "an integer from 1"),
        ("sum(k -> k, 1, pi)", "pi", "an integer"),
        ("sum(k -> k, 1, 2 + nil)", "2 + nil", "round("),
        ("1 + 10^10^20", "10^10^20", "too large"),
        ("(10^30)!", "(10^30)!", "too large"),
        ("1 + 1/nil", "1/nil", "undecided at 1000 bits"),
        ("1 + floor(nil)", "floor(nil)", "undecided"),
        ("if(nil >= 0, 1, 2)", "nil >= 0", "undecided"),
        ("1 + solve(exp, 0, 1)", "solve(exp, 0, 1)", "same sign"),
        ("1 + limit(n -> n, p -> p)", "limit(n -> n, p -> p)", "the modulus is wrong"),
    ] {
        let run = run(&[NIL, script, "--max-bits", "1000"]);
        assert_eq!(run.fails(1, cause).underlined(), at_fault);
    }
}

#[test]
fn results_before_an_error_stay() {
    assert_eq!(run(&["1; 2; 1/0; 3"]).fails(1, "division").out, "1\n2\n");
    assert_eq!(pipe("1\n2\n3 $\n4\n", &[]).fails(2, "<stdin>:3:3").out, "1\n2\n");
}

#[test]
fn a_long_line_gives_a_short_message() {
    let ones = "1+".repeat(250_000);
    for (script, cause) in [
        (format!("{ones}oops+{ones}1"), "oops"),
        (format!("ln({ones}{ones}-1e9)"), "domain"),
        ("x".repeat(1_000_000), "unknown name"),
        ("1 ".repeat(500_000), "ambiguous"),
        ("1,".repeat(500_000), "ambiguous"),
    ] {
        let run = pipe(script, &[]);
        assert!(run.err.contains(cause) && run.err.len() < 1000, "{:.2000}", run.err);
    }
}

#[test]
fn control_characters_do_not_reach_the_terminal() {
    let run = run(&["1 + \u{1b}[2J"]);
    assert!(!run.fails(2, "U+001B").err.contains('\u{1b}'));
}

#[test]
fn colour_can_be_forced() {
    let run = finish(sdcalc(&["1/0"]).env_remove("NO_COLOR").env("CLICOLOR_FORCE", "1"));
    run.fails(1, "\u{1b}[");
}

#[test]
fn a_hint_never_names_a_different_function() {
    for name in ["integrate", "digamma", "gammainc", "erfi", "coth", "sinc", "fraction"] {
        let run = run(&[&format!("{name}(1)")]);
        assert!(!run.fails(2, "unknown name").err.contains("did you mean"), "{run:?}");
    }
    run(&["integrate(sin, 0, 1)"]).fails(2, "there is no such function");
}

/// The values are those of mpmath.
#[test]
fn the_series_in_hints_are_right() {
    for (name, value) in [
        ("gammainc", "0.133406368176"),
        ("betainc", "0.204626165096"),
        ("besselj", "0.0662131308212"),
        ("besseli", "0.0683662403609"),
        ("erfi", "0.476624639651"),
        ("si", "0.396461464751"),
        ("shi", "0.403572668742"),
        ("ellipk", "1.77751937149"),
        ("ellipe", "1.39939213890"),
        ("dilog", "0.449282974471"),
    ] {
        let hint = run(&[name]).err;
        let form = hint.rsplit('`').nth(1).unwrap();
        assert_eq!(run(&["a = 3/2; b = 1/3; x = 2/5;", form, "-s12"]).results(), value, "{name}");
    }
}
