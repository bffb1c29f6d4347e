//! What tests and `cargo xtask verify` need from inside: single operations on balls, and control of
//! the tables that serve `exp`, `ln`, `sin`, `cos`, `atan`, `gamma` and `erf`.

pub use super::elementary::inspect::*;
use super::elementary::tabled;
pub use super::fixed::{keep_cold, tables_made};
use super::special;

/// Makes all tables now. Otherwise a process makes each only after many calls.
pub fn warm() {
    tabled::warm();
    special::tabled::warm();
}

/// `erf`, or else `erfc`, of a ball.
///
/// # Errors
///
/// If the ball is too wide.
pub fn error_function(is_erf: bool, x: &Raw, precision: i64) -> crate::Result<Raw> {
    let function = if is_erf { special::erf } else { special::erfc };
    Ok(Raw::new(&function(&special::Argument::Near(x.ball()), precision, &crate::Budget::new())?))
}

/// The function of this name from the tables, unless they leave the case to the general method.
pub fn tabled(name: &str, x: &Raw, precision: i64) -> Option<Raw> {
    warm();
    let x = &x.ball();
    let ball = match name {
        "exp" => tabled::exp(x, precision),
        "ln" => tabled::ln(x, precision),
        "sin" => tabled::sin_cos(x, precision).map(|(sin, _)| sin),
        "cos" => tabled::sin_cos(x, precision).map(|(_, cos)| cos),
        "atan" => tabled::atan(x, precision),
        "gamma" => special::tabled::gamma(x, precision),
        "erf" => special::tabled::erf(x, precision),
        _ => None,
    };
    ball.as_ref().map(Raw::new)
}
