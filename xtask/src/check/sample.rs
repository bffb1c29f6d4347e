//! Random cases, shrunk when they fail.

use std::fmt::Debug;

use fastrand::Rng;
use proptest::prelude::{Strategy, prop, prop_oneof};
use proptest::strategy::ValueTree;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use sd_core::{Literal, Prefix, Sd};

use super::{Case, Counterexample, Fault, Outcome, Run, Verdict, edges};

/// Random cases drawn in a default run.
const CASES: usize = 300;
/// Skips that a row may have beyond its share, so that one with few cases does not fail by chance.
const SPARE_SKIPS: usize = 20;

/// How hard a default run tries.
#[derive(Clone, Copy, Debug)]
pub(super) struct Effort {
    /// The most edges, and the number of random cases.
    pub cases: usize,
    /// The largest number in a case.
    pub digits: usize,
}

/// Short literals often hit the edges of a precondition, and in redundant spellings.
fn literal() -> impl Strategy<Value = Literal> {
    let digits =
        |most| prop::collection::vec(prop::sample::select(&[Sd::M, Sd::R, Sd::L][..]), 0..most);
    prop_oneof![(digits(4), digits(2)), (digits(30), digits(8))].prop_map(|(head, period)| {
        Literal::new(head.into_iter().collect(), period.into_iter().collect())
    })
}

impl Run {
    /// Tries `claim` on random literals and numbers from 1 to `most`.
    ///
    /// # Errors
    ///
    /// A case that fails, shrunk until no single simplification keeps it failing. Skipping more
    /// than nine cases in ten is a failure too.
    pub fn sample<const N: usize>(
        &self,
        most: usize,
        claim: impl Fn(&[Literal; N], usize) -> Verdict,
    ) -> Outcome {
        self.draw(CASES, most, claim)
    }

    /// Tries `claim` on [`edges`] with the largest number, and then on random cases.
    pub(super) fn edges_and_sample<const N: usize>(
        &self,
        Effort { cases, digits }: Effort,
        claim: impl Fn(&[Literal; N], usize) -> Verdict,
    ) -> Outcome {
        if self.only.is_some() {
            return self.draw(cases, digits, claim);
        }
        let edges = edges().take(self.scaled(cases)).map(|literals| (literals, digits));
        Ok(self.all(edges, &claim)? + self.draw(cases, digits, claim)?)
    }

    /// Has `claim` confirm each of the `rows` so many `times`, with random numbers that it draws
    /// itself. In a case the literal spells their seed, and the number is that of the row.
    ///
    /// A skipped case is replaced by another, and a row that skips most of its cases fails.
    pub(super) fn seeded<Row: Debug>(
        &self,
        times: usize,
        rows: &[Row],
        claim: impl Fn(&Row, &mut Rng) -> Verdict,
    ) -> Outcome {
        let claim = |[seed]: &[Literal; 1], row: usize| {
            let digits = seed.stream().iter().take(20);
            let seed = digits.fold(0, |seed, digit| 3 * seed + i64::from(digit.value()));
            claim(rows.get(row).ok_or(Fault::Skip)?, &mut Rng::with_seed(seed as u64))
        };
        if self.only.is_some() {
            return self.all([], claim);
        }
        let (mut seeds, needed) = (Rng::with_seed(self.seed), self.scaled(times));
        for (index, row) in rows.iter().enumerate() {
            let mut tally = Tally::new(3 * needed + SPARE_SKIPS, format!("cases of {row:?}"));
            while tally.confirmed < needed {
                let digits = (0..20).map(|_| [Sd::L, Sd::M, Sd::R][seeds.usize(..3)]);
                let case = ([Literal::new(digits.collect(), Prefix::default())], index);
                tally.add(self.all([case.clone()], claim)?, case)?;
            }
        }
        Ok(needed * rows.len())
    }

    fn scaled(&self, cases: usize) -> usize {
        if self.deep { 10 * cases } else { cases }
    }

    fn draw<const N: usize>(
        &self,
        cases: usize,
        most: usize,
        claim: impl Fn(&[Literal; N], usize) -> Verdict,
    ) -> Outcome {
        let config = Config { rng_seed: RngSeed::Fixed(self.seed), ..Config::default() };
        let mut runner = TestRunner::new(config);
        let strategy = (prop::array::uniform::<_, N>(literal()), 1..=most);
        let cases = match self {
            Run { only: Some(case), .. } if !(1..=most).contains(&case.n) => return Ok(0),
            Run { only: Some(_), .. } => return self.all([], claim),
            _ => self.scaled(cases),
        };
        let try_one = |case| self.all([case], &claim);
        // The narrowest precondition, that of the quotient, admits about a fifth of the cases.
        let mut tally = Tally::new(cases - cases / 10, "cases".into());
        for tree in (0..cases).filter_map(|_| strategy.new_tree(&mut runner).ok()) {
            let case = tree.current();
            tally
                .add(try_one(case.clone()).map_err(|found| shrink(tree, found, try_one))?, case)?;
        }
        Ok(tally.confirmed)
    }
}

/// Counts cases, so that a claim cannot pass by skipping them.
struct Tally {
    confirmed: usize,
    skipped: usize,
    most_skipped: usize,
    what: String,
}

impl Tally {
    fn new(most_skipped: usize, what: String) -> Tally {
        Tally { confirmed: 0, skipped: 0, most_skipped, what }
    }

    /// Counts a case that was `confirmed` once or not at all, and fails if it is a skip too many.
    fn add<const N: usize>(
        &mut self,
        confirmed: usize,
        (literals, n): ([Literal; N], usize),
    ) -> Result<(), Counterexample> {
        self.confirmed += confirmed;
        self.skipped += 1 - confirmed;
        if self.skipped <= self.most_skipped {
            return Ok(());
        }
        let Tally { confirmed, skipped, what, .. } = self;
        let reason =
            format!("{skipped} {what} were skipped like this one, and {confirmed} confirmed");
        Err(Counterexample { case: Case { literals: literals.into(), n }, reason })
    }
}

fn shrink<Tree: ValueTree>(
    mut tree: Tree,
    mut smallest: Counterexample,
    try_one: impl Fn(Tree::Value) -> Outcome,
) -> Counterexample {
    let mut moved = tree.simplify();
    while moved {
        moved = match try_one(tree.current()) {
            Ok(_) => tree.complicate(),
            Err(smaller) => {
                smallest = smaller;
                tree.simplify()
            }
        };
    }
    smallest
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::check::assume;

    #[test]
    fn a_row_that_is_always_skipped_fails_and_other_skips_are_replaced() {
        let skipping = |skipped| {
            Run::default()
                .seeded(5, &["exp", "ln"], |&name, rng| assume(name != skipped && rng.bool()))
        };
        assert_eq!(skipping("sin").unwrap(), 10);
        let reason = skipping("ln").unwrap_err().reason;
        assert!(
            reason.contains(r#"of "ln" were skipped like this one, and 0 confirmed"#),
            "{reason}"
        );
    }

    #[test]
    fn a_few_confirmed_cases_do_not_pass_a_sample() {
        let up_to = |most| Run::default().sample(100, |[_], n| assume(n <= most));
        assert!(up_to(30).is_ok());
        assert!(up_to(3).unwrap_err().reason.starts_with("271 cases were skipped"));
    }
}
