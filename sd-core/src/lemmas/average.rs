//! The average.

use crate::rules::Online;
use crate::{Sd, Stream};

/// `(x + y) / 2`. Reads one digit ahead.
///
/// The coinduction is on numbers `(x' + y' + i)/4` with a carry `|i| <= 2`. One more digit of each
/// input turns that into `(x'' + y'' + k)/8` with `|k| <= 6`, and `k = 4d + j` splits into a digit
/// `d` and the next carry `j`.
///
/// ```
/// use sd_core::{average, one, zero};
///
/// assert_eq!(format!("{:.4}", average(&one(), &zero())), "0.+000");
/// ```
#[doc(alias = "CoIAverage")]
pub fn average(x: &Stream, y: &Stream) -> Stream {
    Carry::run([x, y])
}

/// The state of [`average`]: the rest of the output is `(x' + y' + carry) / 4`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Carry(i32);

impl Carry {
    /// The carry, from -2 to 2.
    pub fn value(self) -> i32 {
        self.0
    }
}

impl Online<2> for Carry {
    const DELAY: usize = 1;

    fn start([d, e]: [i32; 2]) -> Carry {
        Carry(d + e)
    }

    fn step(self, [a, b]: [Sd; 2]) -> (Sd, Carry) {
        let k = a.value() + b.value() + 2 * self.0;
        let digit = match k {
            ..=-3 => Sd::L,
            -2..=2 => Sd::M,
            3.. => Sd::R,
        };
        (digit, Carry(k - 4 * digit.value()))
    }
}
