// Generated from the proofs by `cargo xtask extract`. Do not edit.

pub mod atan;
pub mod ball;
pub mod decimal;
pub mod evaluator;
pub mod exp;
pub mod field;
pub mod formula;
pub mod hyperbolic;
pub mod ln;
pub mod number;
pub mod operations;
pub mod outcome;
pub mod pi;
pub mod power;
pub mod radical;
pub mod root;
pub mod series;
pub mod sin;
pub mod taylor;
pub mod theorem;
