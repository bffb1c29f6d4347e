//! What an expression stands for.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use sd_real::BigInt;

use super::error::{Fault, Result};
use crate::syntax::Site;

#[derive(Clone)]
pub(crate) enum Value<N> {
    /// With a serial number, by which it is known again when it is handed on unchanged.
    Number(N, u64),
    Truth(bool),
}

/// A value, and the expression to blame for it.
pub(super) type Argument<N> = (Value<N>, Site);

impl<N> From<N> for Value<N> {
    fn from(x: N) -> Value<N> {
        static SERIAL: AtomicU64 = AtomicU64::new(0);
        Value::Number(x, SERIAL.fetch_add(1, Relaxed))
    }
}

/// Values with one identity are the same. Equal numbers that are not plainly fractions may differ.
#[derive(PartialEq, Eq, Hash)]
pub(crate) enum Identity {
    Truth(bool),
    Exact((BigInt, BigInt)),
    Serial(u64),
}

impl<N> Value<N> {
    pub(crate) fn number(self, site: Site) -> Result<N> {
        match self {
            Value::Number(x, _) => Ok(x),
            Value::Truth(_) => Err(Fault::NeedsNumber.at(site)),
        }
    }

    pub(super) fn truth(self, site: Site) -> Result<bool> {
        match self {
            Value::Truth(truth) => Ok(truth),
            Value::Number(..) => Err(Fault::NeedsTruth.at(site)),
        }
    }
}
