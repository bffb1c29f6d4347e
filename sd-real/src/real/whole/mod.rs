//! Whole numbers: remainders, common divisors and binomial coefficients.
