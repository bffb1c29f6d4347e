//! A result as a float of IEEE 754.

use sd_real::{BigRational, Real};

use super::Written;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Float {
    pub(crate) is_single: bool,
    pub(crate) hex: bool,
}

impl Float {
    /// In decimal it is the shortest text that reads back as the float. That is exact only if it is
    /// the very float.
    pub(super) fn write(self, Written { value, exact, note, .. }: Written<f64>) -> Written {
        let text = match self {
            Float { hex: true, .. } if value.is_finite() => hexadecimal(value),
            Float { is_single: true, .. } => format!("{:?}", value as f32),
            _ => format!("{value:?}"),
        };
        let spelled = || text.parse::<Real>().ok().and_then(|x| x.to_rational());
        let exact = exact && (self.hex || spelled() == BigRational::from_float(value));
        let largest = if self.is_single { "`f32`" } else { "double" };
        let beyond = || format!("the value is finite, but beyond the largest {largest}");
        let note = note.or_else(|| value.is_infinite().then(beyond));
        Written { value: text, exact, bounds: self.bounds_at_an_end(value), note }
    }

    /// Bounds on every number that rounds to `value`, if that is among the largest or the smallest.
    fn bounds_at_an_end(self, value: f64) -> Option<[String; 2]> {
        let (largest, huge, smallest, tiny) = match self.is_single {
            true => (f32::MAX.into(), "1e38", f32::from_bits(1).into(), "1e-44"),
            false => (f64::MAX, "1e308", f64::from_bits(1), "1e-323"),
        };
        match value {
            _ if value >= largest => Some([huge.into(), "inf".into()]),
            _ if value <= -largest => Some(["-inf".into(), format!("-{huge}")]),
            _ => (value.abs() <= smallest).then(|| [format!("-{tiny}"), tiny.into()]),
        }
    }
}

/// As `%a` of the GNU C library, which writes a subnormal number with the exponent -1022.
fn hexadecimal(x: f64) -> String {
    let (field, fraction) = ((x.to_bits() >> 52 & 0x7ff) as i32, x.to_bits() & ((1 << 52) - 1));
    let digits = format!("{}.{fraction:013x}", field.min(1));
    let digits = digits.trim_end_matches('0').trim_end_matches('.');
    let exponent = if x == 0.0 { 0 } else { field.max(1) - 1023 };
    format!("{}0x{digits}p{exponent:+}", if x.is_sign_negative() { "-" } else { "" })
}
