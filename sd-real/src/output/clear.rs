//! Rounding in machine words, for a ball that is clear of every result and every tie.
//!
//! Then all its members round alike, and none is exact. Any other ball gives `None`, and so do
//! words of 32 bits.

use bytemuck::cast_slice_mut;
use dashu_int::Word;

use super::Direction;
use crate::arithmetic::ball::words::with_zeros;
use crate::arithmetic::ball::{Ball, Exponent};
use crate::arithmetic::elementary::bits_in_digits;

/// A word holds so many decimal digits.
const CHUNK: usize = 19;

/// Up to so many bits, the quadratic method is the faster.
const BY_WORDS_BITS: i64 = 12_000;

/// No more bits than these are turned into digits here, as no budget is checked meanwhile.
const MAX_BITS: i64 = 1 << 23;

/// Whether a size is rounded up, if what follows its last place is within `2^error` of `rest / 2^64`.
#[inline(always)]
fn rounds_up(rest: u64, error: Exponent, direction: Direction, negative: bool) -> Option<bool> {
    // The distance from the nearest multiple of 1/2, in units of 2^-65.
    let distance = (rest << 1).cast_signed().unsigned_abs();
    (error + 65 < i64::from(distance.checked_ilog2()?)).then_some(match direction {
        Direction::Nearest => rest >> 63 == 1,
        Direction::Down => negative,
        Direction::Up => !negative,
        Direction::Zero => false,
    })
}

/// The integer nearest to `|x| 2^places`, which must be below `2^63`.
#[inline(always)]
pub(super) fn nearest_word(x: &Ball, places: i64) -> Option<u64> {
    let mut words = (Word::BITS == 64).then_some([0u64; 2])?;
    x.copy_scaled(cast_slice_mut(&mut words), places + 64);
    let error = (x.rad().top() + places).max(-64) + 1;
    Some(words[1] + u64::from(rounds_up(words[0], error, Direction::Nearest, false)?))
}

/// The digits of `|x| 10^places`, rounded, without zeros in front. There must be one other than 0.
pub(super) fn decimals(x: &Ball, places: i64, direction: Direction) -> Option<String> {
    let bits = bits_in_digits(places, 10);
    let error = x.rad().top() + bits + 1;
    let fits = (0..=MAX_BITS).contains(&bits) && x.top() <= 64 && x.top() > -bits;
    if !fits || error > -4 || x.is_exact() || Word::BITS != 64 {
        return None;
    }
    let len = words_for(places as usize);
    // The zeros in front of the whole part take a carry, and there is room for a sign and a point.
    let mut digits = Vec::with_capacity(places as usize + 2 * CHUNK + 2);
    let rest = with_zeros(len + 1, |words| {
        x.copy_scaled(words, 64 * len as i64);
        let (fraction, whole) = cast_slice_mut(words).split_at_mut(len);
        push(&mut digits, whole[0], CHUNK + 1);
        let expand = if bits <= BY_WORDS_BITS { by_words } else { by_splitting };
        (!is_short_decimal(fraction)).then(|| expand(&mut digits, fraction, places as usize))
    })?;
    // All cuts together cost less than 2^-40 of the last place.
    if rounds_up(rest, error.max(-40) + 1, direction, x.mid_is_negative())? {
        let last = digits.iter().rposition(|&digit| digit != b'9')?;
        digits[last] += 1;
        digits[last + 1..].fill(b'0');
    }
    digits.drain(..digits.iter().position(|&digit| digit != b'0')?);
    String::from_utf8(digits).ok()
}

/// The words of a fraction with 64 bits more than so many digits. Cutting it there costs at most
/// `2^-63` of the last place.
#[inline(always)]
fn words_for(places: usize) -> usize {
    (bits_in_digits(places as i64, 10) as usize).div_ceil(64) + 1
}

/// Whether a long fraction seems to end within 19 digits, as that of `sqrt(2)^2` does. It is then
/// unlikely to be clear, and this finds that out early.
fn is_short_decimal(fraction: &[u64]) -> bool {
    let [.., low, high] = *fraction else { return false };
    let scaled = (u128::from(high) << 64 | u128::from(low)).wrapping_mul(10u128.pow(CHUNK as u32));
    fraction.len() > 16 && scaled.cast_signed().unsigned_abs() < 1 << 70
}

/// Appends digits of a fraction, and returns the word that follows them. Each product with `10^19`
/// moves so many before the point, and the fraction is cut once for each.
fn by_words(digits: &mut Vec<u8>, fraction: &mut [u64], mut left: usize) -> u64 {
    let len = fraction.len();
    while left > 0 {
        let (count, mut carry) = (left.min(CHUNK), 0);
        let factor = if count == CHUNK { 10u64.pow(CHUNK as u32) } else { 10u64.pow(count as u32) };
        for word in &mut fraction[len - words_for(left)..] {
            (*word, carry) = word.carrying_mul(factor, carry);
        }
        push(digits, carry, count);
        left -= count;
    }
    fraction[len - 1]
}

/// Appends digits of a long fraction by divide and conquer, and returns the word that follows them.
/// That word comes from 19 more digits, and is too small by less than 3.
fn by_splitting(digits: &mut Vec<u8>, fraction: &mut [u64], count: usize) -> u64 {
    let text = sd_mul::fraction_to_digits(fraction, 10, count + CHUNK);
    let (wanted, more) = text.as_bytes().split_at(count);
    digits.extend_from_slice(wanted);
    let more = more.iter().fold(0, |high, digit| 10 * high + u128::from(digit - b'0'));
    ((more << 64) / 10u128.pow(CHUNK as u32)) as u64
}

/// Appends the last `count` of the 20 decimal digits of a word.
#[inline(always)]
fn push(digits: &mut Vec<u8>, word: u64, count: usize) {
    const EIGHT: u64 = 100_000_000;
    let parts = [word / EIGHT / EIGHT, word / EIGHT % EIGHT, word % EIGHT].map(eight_digits);
    digits.extend_from_slice(&parts.as_flattened()[24 - count..]);
}

/// Splits a number below `10^8` in halves three times, all parts at once. The factors divide numbers
/// of four digits by 100, and of two by 10.
#[inline(always)]
fn eight_digits(n: u64) -> [u8; 8] {
    let fours = (n / 10_000) | (n % 10_000) << 32;
    let high = ((fours * 10_486) >> 20) & 0x7f_0000_007f;
    let twos = high | (fours - 100 * high) << 16;
    let high = ((twos * 103) >> 10) & 0x000f_000f_000f_000f;
    (high | (twos - 10 * high) << 8 | 0x3030_3030_3030_3030).to_le_bytes()
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_group_of_four_digits_is_written_in_either_half() {
        for n in (0..10_000).map(|k| k * 10_000 + 9999 - k) {
            assert_eq!(super::eight_digits(n), format!("{n:08}").as_bytes());
        }
    }
}
