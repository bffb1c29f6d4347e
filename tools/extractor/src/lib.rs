//! From the programs that Coq extracts to Rust. `docs/extraction.md` says how and why.
//!
//! The passes run in the order of `translate` below. None knows any lemma: all that they know by
//! name is in `table.rs`. [`Project`] runs Coq and the passes on a checkout.

mod arity;
mod borrow;
mod emit;
mod error;
mod flatten;
mod generics;
mod infer;
mod lazy;
mod lift;
mod loops;
mod ml;
mod names;
mod project;
mod read;
mod source;
mod table;
mod tidy;
mod total;

use std::collections::BTreeMap;

pub use error::{Error, Refusal, Result};
pub use project::Project;

use self::emit::Emitter;
use self::ml::Program;
use self::names::Names;
use self::source::Source;

/// A program, and its Rust.
struct Translation {
    program: Program,
    names: Names,
    /// The text of each module, by its path below `crate::proofs`.
    modules: BTreeMap<Vec<String>, String>,
}

/// Translates the roots of `sources`, given the declarations that Coq has extracted from them.
fn translate(sources: &[Source], json: &[serde_json::Value]) -> Result<Translation> {
    let mut program = read::read(sources, json)?;
    generics::erase_phantoms(&mut program);
    infer::infer(&mut program)?;
    tidy::tidy(&mut program);
    lift::lift(&mut program);
    arity::saturate(&mut program);
    total::complete(&mut program);
    lazy::delay(&mut program);
    loops::iterate(&mut program);
    flatten::flatten(&mut program);
    let borrowed = &borrow::borrow(&mut program);
    generics::annotate(&mut program);
    let names = Names::new(&program, sources);
    let modules = Emitter { program: &program, names: &names, sources, borrowed }.modules()?;
    Ok(Translation { program, names, modules })
}
