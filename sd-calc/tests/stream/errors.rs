use crate::{assert_fails, sdcalc};

#[test]
fn mathematics_gives_status_1() {
    for (words, cause) in [
        ("show 3/2", "`3/2` lies outside [-1, 1]"),
        ("show -1.0001", "outside [-1, 1]"),
        ("double 3/4", "|X| <= 1/2"),
        ("double 0.-0000-", "|X| <= 1/2"),
        ("div 1/2 1/8", "1/4 <= Y"),
        ("div -1/2 1/3", "|X| <= Y"),
        ("sqrt -1/4", "0 <= X"),
        ("plus-one 1e-30", "X <= 0"),
        ("minus-one -1e-30", "0 <= X"),
        ("geometric 2/3", "|X| <= 1/2"),
        ("geometric 1/2 --modulus log", "modulus log"),
        ("sqrt 1/2 --modulus 9", "modulus 9"),
        ("sin 1/2 --modulus 1000", "modulus 1000"),
        ("mul-limit 1/2 1/3 --modulus log", "modulus log"),
        ("mul-limit 1/3 3/4 --modulus 1", "term 1"),
        ("limit 0 1 0", "M(1) = 1, but term 1 is more than 2^-1"),
        ("limit 0 0 0.2501 0", "term 2"),
        ("limit 0 1e-40 0 --modulus 1", "term 1"),
        ("show 1/2 -n 1 --decimal", "no decimal"),
    ] {
        assert_fails(&mut sdcalc(words), 1, cause);
        assert_fails(sdcalc(words).arg("--proved"), 1, cause);
    }
}

#[test]
fn usage_gives_status_2() {
    for (words, cause) in [
        ("", "Usage"),
        ("root 1/2", "sqrt"),
        ("show", "one argument"),
        ("mul 1/2", "two arguments"),
        ("limit", "at least one"),
        ("show 0.+2", "'2' at character 4"),
        ("show 0.(+", "closing"),
        ("show 1/0", "denominator"),
        ("show half", "expected a literal"),
        ("show .", "expected a literal"),
        ("show 0,5", "expected a literal"),
        ("show .-5", "expected a literal"),
        ("show 1e-99999999999", "exponent"),
        ("show 0 -n 100000001", "limit of 100000000"),
        ("show 0 -n -1", "invalid"),
        ("show 0 -n 10001 --trace", "for a trace"),
        ("show 0 --trace --proved", "cannot be used with"),
        ("sin 1 -n 100001", "for sin and cos"),
        ("sqrt 1/2 --modulus p^3", "term 314432"),
        ("sqrt 1/2 --modulus q", "p^2"),
        ("sqrt 1/2 --method fast", "indirect"),
    ] {
        assert_fails(&mut sdcalc(words), 2, cause);
    }
}
