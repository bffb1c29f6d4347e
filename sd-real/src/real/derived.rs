//! Functions that are formulas in others.
