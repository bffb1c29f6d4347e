//! The operations of linear cost on slices of words, the least significant first. `B` is `2^64`.

/// `a` without its leading zero words.
pub(crate) fn trim(a: &[u64]) -> &[u64] {
    &a[..a.iter().rposition(|&word| word != 0).map_or(0, |top| top + 1)]
}

pub(crate) fn trimmed(mut a: Vec<u64>) -> Vec<u64> {
    a.truncate(trim(&a).len());
    a
}

/// `floor(a / B^count)`.
pub(crate) fn above(a: &[u64], count: usize) -> &[u64] {
    &a[count.min(a.len())..]
}

/// The leading `count` words, or all.
pub(crate) fn leading(a: &[u64], count: usize) -> &[u64] {
    &a[a.len().saturating_sub(count)..]
}

/// `a B^count`.
pub(crate) fn shifted(a: &[u64], count: usize) -> Vec<u64> {
    let mut result = vec![0; count + a.len() + 1];
    // The spare word is room for a carry.
    result.pop();
    result[count..].copy_from_slice(a);
    result
}

pub(crate) fn less(a: &[u64], b: &[u64]) -> bool {
    let (a, b) = (trim(a), trim(b));
    a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev())).is_lt()
}

/// Adds `b B^place` to a number that grows as needed.
pub(crate) fn increase(a: &mut Vec<u64>, place: usize, b: &[u64]) {
    let b = trim(b);
    a.resize(a.len().max(place + b.len()), 0);
    if add(&mut a[place..], b) != 0 {
        a.push(1);
    }
}

/// Subtracts `b`, which is at most `a`.
pub(crate) fn decrease(a: &mut [u64], b: &[u64]) {
    assert_eq!(sub(a, trim(b)), 0, "a natural number went below zero");
}

/// Adds `b`, which is no longer than `a`, and returns the carry.
#[must_use]
pub(crate) fn add(a: &mut [u64], b: &[u64]) -> i128 {
    let (low, high) = a.split_at_mut(b.len());
    add_signed(high, i128::from(chain(low, b, u64::carrying_add)))
}

/// Subtracts `b`, which is no longer than `a`, and returns the carry, 0 or -1.
#[must_use]
pub(crate) fn sub(a: &mut [u64], b: &[u64]) -> i128 {
    let (low, high) = a.split_at_mut(b.len());
    add_signed(high, -i128::from(chain(low, b, u64::borrowing_sub)))
}

/// Within a run of fixed length, the compiler leaves the carry in the processor's flag.
fn chain(a: &mut [u64], b: &[u64], step: impl Fn(u64, u64, bool) -> (u64, bool)) -> bool {
    let ((a_runs, a_rest), (b_runs, b_rest)) = (a.as_chunks_mut::<8>(), b.as_chunks::<8>());
    let mut carry = false;
    for (a, b) in a_runs.iter_mut().zip(b_runs) {
        for k in 0..8 {
            (a[k], carry) = step(a[k], b[k], carry);
        }
    }
    for (a, &b) in a_rest.iter_mut().zip(b_rest) {
        (*a, carry) = step(*a, b, carry);
    }
    carry
}

/// Adds a short number, and returns the carry.
#[must_use]
pub(crate) fn add_signed(a: &mut [u64], mut carry: i128) -> i128 {
    for word in a {
        if carry == 0 {
            break;
        }
        carry += i128::from(*word);
        (*word, carry) = (carry as u64, carry >> 64);
    }
    carry
}

/// Divides by `2^bits`, for `0 < bits < 64`.
pub(crate) fn shift_down(a: &mut [u64], bits: u32) {
    for k in 1..a.len() {
        a[k - 1] = a[k - 1] >> bits | a[k] << (64 - bits);
    }
    if let Some(top) = a.last_mut() {
        *top >>= bits;
    }
}

/// Multiplies by a word, and returns the carry.
#[must_use]
pub(crate) fn scale(a: &mut [u64], factor: u64) -> u64 {
    let mut carry = 0;
    for word in a {
        (*word, carry) = word.carrying_mul(factor, carry);
    }
    carry
}
