//! `--extracted`: the programs that come out of the proofs.

use sd_core::Stream;
use sd_extracted as proved;
use sd_limit::{Method, Modulus};

use super::args::Operation;

/// The extracted program for `operation`, on at least one input.
pub(super) fn result(
    operation: Operation,
    method: Method,
    modulus: &Modulus,
    inputs: Vec<Stream>,
) -> Stream {
    let (x, y) = (&inputs[0], &inputs[inputs.len() - 1]);
    let by_blocks = method == Method::Block;
    match operation {
        Operation::Show => x.clone(),
        Operation::Double => proved::double(x),
        Operation::PlusOne => proved::plus_one(x),
        Operation::MinusOne => proved::minus_one(x),
        Operation::Average if by_blocks => proved::block::average(x, y),
        Operation::Average => proved::average(x, y),
        Operation::Mul if by_blocks => proved::block::mul(x, y),
        Operation::Mul => proved::mul(x, y),
        Operation::Div if by_blocks => proved::block::div(x, y),
        Operation::Div => proved::div(x, y),
        Operation::Sqrt => proved::sqrt_with(x, modulus, method),
        Operation::MulLimit => {
            proved::limit(method, modulus, proved::partial_products(x, y, method))
        }
        Operation::Geometric => proved::limit(method, modulus, proved::powers(x, method)),
        Operation::Sin => proved::limit(method, modulus, proved::sin_series(x, method)),
        Operation::Cos => proved::limit(method, modulus, proved::cos_series(x, method)),
        Operation::Limit => {
            proved::limit(method, modulus, move |n: usize| inputs[n.min(inputs.len() - 1)].clone())
        }
    }
}
