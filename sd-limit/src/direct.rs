//! The direct proof: coinduction on sequences of streams, with no rationals.

use sd_core::rules::CoI;
use sd_core::{Next, Sd, Side, Stream, triple_cases};

use crate::guard::guard;
use crate::{Modulus, Sequence};

/// Each digit is chosen from the term at `M(4)`.
///
/// That term and every later one are within 1/16 of the limit, so within 1/8 of each other: just
/// the slack that a [`Side`] leaves to the half which its digit names.
pub const PRECISION: usize = 4;

/// The limit, on streams alone. For `n` digits it reads `n + 2` digits of the term at `M(n + 3)`.
///
/// The coinduction is on reals that are limits. Three digits of a late enough term give a digit
/// `d` that suits the limit `x` and all later terms. Then `2x - d` is again a limit: of the later
/// terms, each doubled less `d`, with the modulus `p -> M(p + 1)`.
///
/// ```
/// use sd_limit::{Modulus, Stream, direct};
///
/// let third: Stream = "0.(+-)".parse().unwrap();
/// let x = direct(&Modulus::identity(), move |_| third.clone());
/// assert_eq!(format!("{x:.8}"), "0.+-+-+-+-");
/// ```
pub fn direct(modulus: &Modulus, sequence: impl Sequence) -> Stream {
    let (modulus, sequence) = guard(modulus, sequence);
    let terms = Zoomed { original: sequence, digits: Vec::new(), latest: None };
    Stream::corec((modulus, terms), |(modulus, terms)| {
        let index = modulus.at(PRECISION);
        let term = terms.at(index);
        let digit = choose_digit(triple_cases(&term));
        (digit, Next::Continue((modulus.shifted(1), terms.zoomed(digit, index, term))))
    })
}

/// The digit for a limit whose term at `M(4)` lies on `side`.
pub fn choose_digit(side: Side) -> Sd {
    match side {
        Side::Left => Sd::L,
        Side::Middle => Sd::M,
        Side::Right => Sd::R,
    }
}

/// `2 term - digit`, for a term in the half of `[-1, 1]` that `digit` names.
pub fn zoom<X: CoI>(digit: Sd, term: X) -> X {
    match digit {
        Sd::L => term.q_plus().double().double(),
        Sd::M => term.double(),
        Sd::R => term.q_minus().double().double(),
    }
}

/// The sequence of the current step. The paper nests a closure for each digit; this lists them.
struct Zoomed<F> {
    original: F,
    digits: Vec<Sd>,
    /// The index last consulted, which stands in for all smaller ones, and its zoomed term.
    latest: Option<(usize, Stream)>,
}

impl<F: Sequence> Zoomed<F> {
    fn at(&self, index: usize) -> Stream {
        match &self.latest {
            Some((latest, term)) if index <= *latest => term.clone(),
            _ => {
                let term = (self.original)(index);
                // A digit for each zoom and three for the cases, in one request.
                term.force(self.digits.len() + 3);
                self.digits.iter().fold(term, |term, &digit| zoom(digit, term))
            }
        }
    }

    /// `n -> zoom(digit, self.at(max(index, n)))`, given `term = self.at(index)`.
    fn zoomed(mut self, digit: Sd, index: usize, term: Stream) -> Zoomed<F> {
        self.digits.push(digit);
        self.latest = Some((index, zoom(digit, term)));
        self
    }
}
