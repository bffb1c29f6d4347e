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
