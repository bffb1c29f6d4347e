//! The butterflies: passes that take every node of a slice one or two layers down or up.
//!
//! Sizes are in units of `p`, and a product by a root takes size `s <= 4` to `1/2 + s/8`.
//!
//! Going down, all residues stay at most 3. After one layer the sums with the reduced `x0` are at
//! most `1/2 + 7/8`, and the others at most `3 + 7/8 < 4`. After two, all are below `11/8 + 1`.
//!
//! Going up, they stay at most 1. A sum or difference of four is at most 4, so its product by a root
//! is at most 1. Those that meet no root at the end are reduced.

use fearless_simd::{f64x8, prelude::*};

use super::field::Field;

/// Two layers on the quarters of a node, given the roots of the node and of its children.
///
/// Upwards the roots are `-1/r`, and the result is 4 times what went down.
#[inline(always)]
fn butterfly<S: Simd, V: SimdFloat<S, Element = f64>, const UP: bool>(
    field: Field<V>,
    [x0, x1, x2, x3]: [V; 4],
    [root, left, right]: [V; 3],
) -> [V; 4] {
    if UP {
        let (y0, y1) = (x0 + x1, field.mul(x1 - x0, left));
        let (y2, y3) = (x2 + x3, field.mul(x3 - x2, right));
        let (z2, z3) = (field.mul(y2 - y0, root), field.mul(y3 - y1, root));
        [field.reduce(y0 + y2), field.reduce(y1 + y3), z2, z3]
    } else {
        let (x0, x2, x3) = (field.reduce(x0), field.mul(x2, root), field.mul(x3, root));
        let (y0, y1) = (x0 + x2, field.mul(x1 + x3, left));
        let (y2, y3) = (x0 - x2, field.mul(x1 - x3, right));
        [y0 + y1, y0 - y1, y2 + y3, y2 - y3]
    }
}

/// One layer on a single node.
#[inline(always)]
pub(super) fn halves<S: Simd, const UP: bool>(simd: S, prime: usize, x: &mut [f64], root: f64) {
    let (field, root) = (Field::new(simd, prime), f64x8::splat(simd, root));
    let (low, high) = x.split_at_mut(x.len() / 2);
    for (low, high) in low.as_chunks_mut().0.iter_mut().zip(high.as_chunks_mut().0) {
        let (x0, x1) = (f64x8::load_array(simd, *low), f64x8::load_array(simd, *high));
        if UP {
            (*low, *high) = (*field.reduce(x0 + x1), *field.mul(x1 - x0, root));
        } else {
            let (x0, x1) = (field.reduce(x0), field.mul(x1, root));
            (*low, *high) = (*(x0 + x1), *(x0 - x1));
        }
    }
}

/// Two layers on as many nodes as there are `roots`, whose quarters are made of whole vectors.
/// Upwards, `roots` and `children` are read backwards.
#[inline(always)]
pub(super) fn quarters<S: Simd, V, const N: usize, const UP: bool>(
    simd: S,
    prime: usize,
    x: &mut [f64],
    roots: &[f64],
    children: &[f64],
) where
    V: SimdFloat<S, Element = f64, Array = [f64; N]>,
{
    let field = Field::<V>::new(simd, prime);
    let quarter = if N == 4 { 1 } else { x.len() >> (4 * N * roots.len()).trailing_zeros() };
    let children = &children.as_chunks::<2>().0[..roots.len()];
    let mut rest = x.as_chunks_mut::<N>().0;
    for k in 0..roots.len() {
        let k = if UP { roots.len() - 1 - k } else { k };
        let (left, right) = (children[k][usize::from(UP)], children[k][usize::from(!UP)]);
        let w = [V::simd_from(simd, roots[k]), V::simd_from(simd, left), V::simd_from(simd, right)];
        let node;
        (node, rest) = rest.split_at_mut(4 * quarter);
        let (low, high) = node.split_at_mut(2 * quarter);
        let ((q0, q1), (q2, q3)) = (low.split_at_mut(quarter), high.split_at_mut(quarter));
        for i in 0..quarter {
            let x = load(simd, [q0[i], q1[i], q2[i], q3[i]]);
            let [y0, y1, y2, y3] = butterfly::<S, V, UP>(field, x, w);
            (q0[i], q1[i], q2[i], q3[i]) = (*y0, *y1, *y2, *y3);
        }
    }
}

/// The last two layers, on nodes of four residues. A vector takes one residue from each of eight
/// nodes, and the values are left in that order, which a pointwise product does not mind.
#[inline(always)]
pub(super) fn leaves<S: Simd, const UP: bool>(
    simd: S,
    prime: usize,
    x: &mut [f64],
    roots: &[f64],
    children: &[f64],
) {
    let field = Field::new(simd, prime);
    let roots = roots.as_chunks::<8>().0;
    let children = &children.as_chunks::<8>().0.as_chunks::<2>().0[..roots.len()];
    let groups = &mut x.as_chunks_mut::<8>().0.as_chunks_mut::<4>().0[..roots.len()];
    for (k, group) in groups.iter_mut().enumerate() {
        let k = if UP { roots.len() - 1 - k } else { k };
        let root = f64x8::load_array(simd, roots[k]);
        let [first, second] = load::<S, f64x8<S>, 2>(simd, children[k]);
        let (left, right) = first.deinterleave(second);
        let x = load(simd, *group);
        let [a, b, c, d] = if UP {
            let w = [root.reverse(), right.reverse(), left.reverse()];
            transpose::<S, UP>(butterfly::<S, f64x8<S>, UP>(field, x, w))
        } else {
            butterfly::<S, f64x8<S>, UP>(field, transpose::<S, UP>(x), [root, left, right])
        };
        *group = [*a, *b, *c, *d];
    }
}

/// Downwards, from eight nodes one after the other to one node in each lane. Upwards, back.
#[inline(always)]
fn transpose<S: Simd, const UP: bool>([a, b, c, d]: [f64x8<S>; 4]) -> [f64x8<S>; 4] {
    if UP {
        let ((ac0, ac1), (bd0, bd1)) = (a.interleave(c), b.interleave(d));
        let ((x0, x1), (x2, x3)) = (ac0.interleave(bd0), ac1.interleave(bd1));
        [x0, x1, x2, x3]
    } else {
        let ((ac0, bd0), (ac1, bd1)) = (a.deinterleave(b), c.deinterleave(d));
        let ((x0, x2), (x1, x3)) = (ac0.deinterleave(ac1), bd0.deinterleave(bd1));
        [x0, x1, x2, x3]
    }
}

#[inline(always)]
fn load<S: Simd, V: SimdBase<S>, const K: usize>(simd: S, arrays: [V::Array; K]) -> [V; K] {
    let mut vectors = [V::load_array(simd, arrays[0]); K];
    for k in 1..K {
        vectors[k] = V::load_array(simd, arrays[k]);
    }
    vectors
}

/// Multiplies `x` by `y`, or else by itself. Sizes go from 3 to `1/2 + 3/8`.
#[inline(always)]
pub(super) fn pointwise<S: Simd>(simd: S, prime: usize, x: &mut [f64], y: Option<&[f64]>) {
    let field = Field::new(simd, prime);
    let y = y.map(|y| y.as_chunks().0);
    for (k, x) in x.as_chunks_mut().0.iter_mut().enumerate() {
        let y = f64x8::load_array(simd, y.map_or(*x, |y| y[k]));
        *x = *field.mul(f64x8::load_array(simd, *x), field.reduce(y));
    }
}
