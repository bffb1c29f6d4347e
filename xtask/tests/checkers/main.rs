//! The checks can fail: each is handed a plausible wrong rule, and must find a counterexample.

mod commands;
mod packages;
mod proofs;
mod wrong_rules;
