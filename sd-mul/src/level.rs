//! The instruction sets that have a fused multiply-add, and the choice among them at run time.

#[cfg(target_arch = "aarch64")]
use fearless_simd::aarch64::Neon;
#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
use fearless_simd::x86::{Avx2, Avx512};

/// Proof that this processor has an instruction set. The kernels are compiled for these alone.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Level {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    Avx512(Avx512),
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    Avx2(Avx2),
    #[cfg(target_arch = "aarch64")]
    Neon(Neon),
}

impl Level {
    /// The levels of this processor, the fastest first.
    pub(crate) fn available() -> impl Iterator<Item = Level> {
        let _found = fearless_simd::Level::new();
        let levels: [Option<Level>; _] = [
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            _found.as_avx512().map(Level::Avx512),
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            _found.as_avx2().map(Level::Avx2),
            #[cfg(target_arch = "aarch64")]
            _found.as_neon().map(Level::Neon),
        ];
        levels.into_iter().flatten()
    }
}

/// Evaluates `$kernel` with the instructions of `$level`, whose token is bound to `$simd`.
macro_rules! vectorized {
    ($level:expr, $simd:ident => $kernel:expr) => {
        match $level {
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            Level::Avx512($simd) => vectorized!($simd, $kernel),
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            Level::Avx2($simd) => vectorized!($simd, $kernel),
            #[cfg(target_arch = "aarch64")]
            Level::Neon($simd) => vectorized!($simd, $kernel),
        }
    };
    ($simd:ident, $kernel:expr) => {
        fearless_simd::Simd::vectorize(
            $simd,
            #[inline(always)]
            || $kernel,
        )
    };
}

pub(crate) use vectorized;
