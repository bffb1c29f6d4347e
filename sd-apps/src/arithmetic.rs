//! The arithmetic that builds a sequence's terms: by blocks if the limit is, else digit by digit.

use crate::{Method, Stream};

pub(crate) fn average(method: Method, x: &Stream, y: &Stream) -> Stream {
    match method {
        Method::Block => sd_core::block::average(x, y),
        _ => sd_core::average(x, y),
    }
}

pub(crate) fn div(method: Method, x: &Stream, y: &Stream) -> Stream {
    match method {
        Method::Block => sd_core::block::div(x, y),
        _ => sd_core::div(x, y),
    }
}

pub(crate) fn mul(method: Method, x: &Stream, y: &Stream) -> Stream {
    match method {
        Method::Block => crate::block::mul(x, y),
        _ => crate::mul(x, y),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// An average hides how the quotient under it is spelt, so Heron's terms cannot show this.
    #[test]
    fn the_method_chooses_the_division() {
        let [x, y] = ["0.0(+0-)", "0.+(+-0+)"].map(|literal| literal.parse::<Stream>().unwrap());
        let by_blocks = sd_core::block::div(&x, &y).prefix(100);
        assert_eq!(div(Method::Block, &x, &y).prefix(100), by_blocks);
        assert_ne!(div(Method::Direct, &x, &y).prefix(100), by_blocks);
    }
}
