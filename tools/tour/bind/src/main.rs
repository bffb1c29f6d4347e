//! Stands in for the tool `wasm-bindgen`: writes `live.js` and `live_bg.wasm` beside a module.

use std::error::Error;
use std::path::PathBuf;

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let module = PathBuf::from(std::env::args_os().nth(1).ok_or("expected a .wasm file")?);
    let mut bindgen = Bindgen::new();
    // A page that is opened as a file cannot start a worker from a JavaScript module.
    bindgen.no_modules(true)?.remove_name_section(true).remove_producers_section(true);
    Ok(bindgen.input_path(&module).out_name("live").generate(module.with_file_name(""))?)
}
