//! The yardstick for how fast `sdcalc` starts.

fn main() {
    println!("{}", std::env::args().count());
}
