//! Remainders, divisors, binomials, logarithms to a base and continued fractions.
