//! The `sdcalc` program.

fn main() -> std::process::ExitCode {
    sd_calc::main()
}
