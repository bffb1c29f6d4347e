//! The theorems under the signatures of the written layers. The front only converts.

pub(crate) mod apps;
pub(crate) mod cauchy;
pub(crate) mod convert;
pub(crate) mod lemmas;
pub(crate) mod limit;
