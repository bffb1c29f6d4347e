//! Random cases, shrunk when they fail.

use fastrand::Rng;
use proptest::prelude::{Strategy, prop, prop_oneof};
use proptest::strategy::ValueTree;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use sd_core::{Literal, Prefix, Sd};

use super::{Counterexample, Fault, Outcome, Run, Verdict, edges};

/// Random cases drawn in a default run.
const CASES: usize = 300;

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
    /// A case that fails, shrunk until no single simplification keeps it failing.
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

    /// Tries `claim` on each of the `rows` in turn, for so many `rounds`, with random numbers that
    /// it draws itself. In a case the literal spells their seed, and the number is that of the row.
    pub(super) fn seeded<Row>(
        &self,
        rounds: usize,
        rows: &[Row],
        claim: impl Fn(&Row, &mut Rng) -> Verdict,
    ) -> Outcome {
        let mut seeds = Rng::with_seed(self.seed);
        let cases = (0..self.scaled(rounds) * rows.len()).map(|index| {
            let digits = (0..20).map(|_| [Sd::L, Sd::M, Sd::R][seeds.usize(..3)]);
            ([Literal::new(digits.collect(), Prefix::default())], index % rows.len())
        });
        self.all(cases, |[seed], row| {
            let digits = seed.stream().iter().take(20);
            let seed = digits.fold(0, |seed, digit| 3 * seed + i64::from(digit.value()));
            claim(rows.get(row).ok_or(Fault::Skip)?, &mut Rng::with_seed(seed as u64))
        })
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
        (0..cases)
            .filter_map(|_| strategy.new_tree(&mut runner).ok())
            .map(|tree| try_one(tree.current()).map_err(|found| shrink(tree, found, try_one)))
            .sum()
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
