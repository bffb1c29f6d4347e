//! The wrong proof that the tour shows, and what the checker says of it.

use minijinja::{Value, context};
use sd_core::Sd;
use sd_core::rules::{CoI, triple_cases_rule};
use sd_limit::rules::{PRECISION, choose_digit};
use sd_tasks::{Error, Result};
use xtask::check::Run;
use xtask::check::claims::proved;

fn hasty_zoom<X: CoI>(digit: Sd, term: X) -> X {
    match digit {
        Sd::L => term.double().plus_one(),
        Sd::M => term.double(),
        Sd::R => term.double().minus_one(),
    }
}

pub(super) fn counterexample() -> Result<Value> {
    let choose = |digits| choose_digit(triple_cases_rule(digits));
    match proved::direct_limit(&Run::default(), PRECISION, choose, hasty_zoom) {
        Ok(_) => Err(Error::Failed("the checker accepted the wrong proof".into())),
        Err(found) => {
            Ok(context! { digits => found.case.literals[0].to_string(), reason => found.reason })
        }
    }
}
