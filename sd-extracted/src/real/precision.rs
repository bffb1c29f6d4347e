//! The bits of each step of a pass.

use super::Formula;

#[derive(Clone, Copy)]
pub(super) struct Precision {
    /// Those of the result.
    pub(super) bits: usize,
    /// A large angle has this many more, for the bits before its point.
    pub(super) extra: usize,
    /// The address of the circular function with that angle. Without one, all steps have them.
    pub(super) circular: Option<usize>,
}

impl Precision {
    pub(super) fn new(bits: usize) -> Precision {
        Precision { bits, extra: 0, circular: None }
    }

    /// The bits of the operands of `x`, which itself has `bits`.
    pub(super) fn of_operands(self, x: &Formula, bits: usize) -> usize {
        let has_extra = self.circular.is_none_or(|address| address == x.address());
        if has_extra { self.bits + self.extra } else { bits }
    }
}
