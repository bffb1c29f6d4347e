//! Why an expression has no value.

use sd_real::ErrorKind;
use sd_real::size::MAX_NESTING;

use super::limits::{
    IS_SHALLOW, MAX_CALL_DEPTH, MAX_CALLS, MAX_DEPTH, MAX_MEMORY_GIB, MAX_RESULTS,
};
use crate::syntax::Site;

/// The tour's page has no command line, and so no option that a message could name.
const HAS_OPTIONS: bool = cfg!(feature = "cli");
const PROVED: &str = if HAS_OPTIONS { "`--proved`" } else { "this calculator" };

const TOO_DEEP: &str = if IS_SHALLOW { "recursion too deep" } else { "runaway recursion" };

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// A fault and its place.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{fault}")]
pub(crate) struct Error {
    pub(crate) fault: Box<Fault>,
    pub(crate) site: Site,
}

/// Names in here are already cut to a length that can be shown.
#[derive(Clone, Debug, thiserror::Error)]
pub(crate) enum Fault {
    #[error("unknown name `{name}`")]
    Unknown { name: String, advice: Option<String> },
    #[error("`ans` has no value, as no result has been printed yet")]
    NoAnswer,
    #[error("`{0}` is a number, not a function")]
    NotAFunction(String),
    #[error("`{name}` is a function, and needs its arguments in brackets")]
    NotANumber { name: String, usage: String },
    #[error("a power of the function `{0}` may mean its inverse or a power of its value")]
    PowerOfFunction(String),
    #[error("a number is needed here, not a function")]
    StrayLambda,
    #[error("a number is needed here, not `true` or `false`")]
    NeedsNumber,
    #[error("a condition is needed here, not a number")]
    NeedsTruth,
    #[error("`{name}` does not take these lists of arguments")]
    Lists { name: String, usage: String },
    #[error("a function of one argument is needed here")]
    NeedsFunction { usage: String },
    #[error("`{name}` takes {expected}, but got {given}")]
    Arity { name: String, expected: String, given: usize, usage: String },
    /// The message is that of [`comma_in_call`](crate::syntax::comma_in_call).
    #[error("ambiguous comma")]
    Comma,
    #[error(transparent)]
    Literal(sd_real::ParseRealError),
    #[error("`{0}` is not covered by the proofs, so {PROVED} cannot compute it")]
    NotCovered(&'static str),

    #[error("this needs more terms or steps than the limit of {limit}")]
    TooManyTerms { limit: u64, nested: bool },
    #[error("{TOO_DEEP}: calls are nested past the limit of {MAX_CALL_DEPTH}")]
    CallsTooDeep,
    #[error("{TOO_DEEP}: operations are nested past the limit of {MAX_DEPTH}")]
    TooDeep,
    #[error("{TOO_DEEP}: limits, series and roots are nested past the limit of {MAX_NESTING}")]
    NestedTooDeep,
    #[error("a recursion has more results to remember than the limit of {MAX_RESULTS}")]
    TooManyResults,
    #[error("one call leads to more calls than the limit of {MAX_CALLS}")]
    TooManyCalls,
    #[error("this needs more memory than the limit of {MAX_MEMORY_GIB} GiB")]
    TooMuchMemory,

    #[error("outside the domain: this must be {0}")]
    Domain(&'static str),
    #[error("outside the domain: this must be an integer from 0 up")]
    Factorial,
    #[error("undecided: this must be an integer, and is only known to be very near one")]
    NearInteger,
    #[error("undecided: the value cannot be told from halfway between two floats")]
    NearTie,
    #[error("{0}")]
    Real(sd_real::Error),
    #[error("cannot start a thread: {0}")]
    NoThread(std::io::ErrorKind),

    // These hold the messages of the proved evaluator.
    #[error("{0}")]
    Proved(String),
    #[error("{0}")]
    Undecided(String),
    #[error("{0}")]
    Refused(String),
}

impl Fault {
    pub(crate) fn at(self, site: Site) -> Error {
        Error { fault: Box::new(self), site }
    }

    /// Whether the input was in order, and it is the calculation that failed.
    pub(crate) fn is_mathematical(&self) -> bool {
        matches!(self, Fault::Domain(_) | Fault::Factorial | Fault::NearInteger | Fault::Real(_))
            || matches!(
                self,
                Fault::NearTie | Fault::NoThread(_) | Fault::Proved(_) | Fault::Undecided(_)
            )
    }

    /// Whether the work was stopped, so that the operation under way is not to blame.
    pub(crate) fn is_interruption(&self) -> bool {
        let stop = |kind: &ErrorKind| matches!(kind, ErrorKind::TimedOut | ErrorKind::Cancelled);
        matches!(self, Fault::TooMuchMemory) || matches!(self, Fault::Real(e) if stop(e.kind()))
    }

    pub(crate) fn help(&self) -> Option<String> {
        Some(match self {
            Fault::Unknown { advice, .. } => advice.clone()?,
            Fault::NotAFunction(name) => format!("write `{name}*(...)` to multiply"),
            Fault::PowerOfFunction(name) => format!(
                "write `{name}(x)^2` for a power of the value; inverses have names, such as `asin`"
            ),
            Fault::NotANumber { usage, .. }
            | Fault::NeedsFunction { usage }
            | Fault::Lists { usage, .. }
            | Fault::Arity { usage, .. } => format!("write `{usage}`"),
            Fault::TooManyTerms { nested: true, .. } => {
                "the terms of an inner loop count once for each term of the loops around it".into()
            }
            Fault::NotCovered(_) if HAS_OPTIONS => "leave out `--proved`".into(),
            Fault::Undecided(_) if HAS_OPTIONS => {
                "a higher `--max-bits` may decide it; without `--proved`, algebra may".into()
            }
            Fault::Undecided(_) => {
                "digits can show that two numbers differ, but not that they are equal".into()
            }
            Fault::NeedsNumber => "write `if(c, 1, 0)` for a number".into(),
            Fault::NeedsTruth => "write a comparison, such as `x != 0`".into(),
            Fault::CallsTooDeep | Fault::TooDeep if IS_SHALLOW => {
                "if the recursion does end, `iterate`, `sum` and `product` go much further".into()
            }
            Fault::CallsTooDeep | Fault::TooDeep => {
                "end a recursion with `if`, as in `f(n) = if(n < 1, 1, n*f(n - 1))`".into()
            }
            Fault::Factorial => "between the integers, write `gamma(x + 1)`".into(),
            Fault::NearInteger => "put it inside `round(...)`".into(),
            _ => return None,
        })
    }
}

impl Error {
    /// An error from the evaluation of a real. Without a place of its own, it is put at `site`.
    pub(crate) fn from_real(error: sd_real::Error, site: Site) -> Error {
        if let ErrorKind::Caller(inner) = error.kind()
            && let Some(ours) = inner.downcast_ref::<Error>()
        {
            return ours.clone();
        }
        let site = error.tag().map_or(site, Site);
        Fault::Real(error).at(site)
    }
}
