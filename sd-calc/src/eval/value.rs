//! What an expression stands for.

use std::hash::{Hash, Hasher};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use sd_real::{BigInt, BigRational, Real};

use super::{Fault, Result};
use crate::syntax::Site;

#[derive(Clone, Debug)]
pub(crate) enum Value {
    /// With a serial number, by which it is known again when it is handed on unchanged.
    Number(Real, u64),
    Truth(bool),
}

/// A value, and the expression to blame for it.
pub(super) type Argument = (Value, Site);

impl From<Real> for Value {
    fn from(x: Real) -> Value {
        static SERIAL: AtomicU64 = AtomicU64::new(0);
        Value::Number(x, SERIAL.fetch_add(1, Relaxed))
    }
}

impl Value {
    pub(crate) fn number(self, site: Site) -> Result<Real> {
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

    fn identity(&self) -> Identity {
        match self {
            Value::Truth(truth) => Identity::Truth(*truth),
            Value::Number(x, serial) => x
                .to_rational()
                .map(BigRational::into_raw)
                .map_or(Identity::Serial(*serial), Identity::Exact),
        }
    }
}

#[derive(PartialEq, Hash)]
enum Identity {
    Truth(bool),
    Exact((BigInt, BigInt)),
    Serial(u64),
}

/// Whether two values are plainly the same. Nothing is evaluated, so equal numbers may differ.
impl PartialEq for Value {
    fn eq(&self, other: &Value) -> bool {
        self.identity() == other.identity()
    }
}

impl Eq for Value {}

impl Hash for Value {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.identity().hash(state);
    }
}
