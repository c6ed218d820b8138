//! The elementary functions on which all kernels stand, from the standard library.

/// `e^x`
#[inline]
pub fn exp(x: f64) -> f64 {
    x.exp()
}

/// The natural logarithm.
#[inline]
pub fn ln(x: f64) -> f64 {
    x.ln()
}

/// `ln(1 + x)`
#[inline]
pub fn ln_1p(x: f64) -> f64 {
    x.ln_1p()
}

/// The square root.
#[inline]
pub fn sqrt(x: f64) -> f64 {
    x.sqrt()
}

/// `x^y`
#[inline]
pub fn pow(x: f64, y: f64) -> f64 {
    x.powf(y)
}

/// The greatest whole number that is not above `x`.
#[inline]
pub fn floor(x: f64) -> f64 {
    x.floor()
}

/// The least whole number that is not below `x`.
#[inline]
pub fn ceil(x: f64) -> f64 {
    x.ceil()
}

/// The magnitude.
#[inline]
pub fn abs(x: f64) -> f64 {
    x.abs()
}

#[inline]
pub(crate) fn sin(x: f64) -> f64 {
    x.sin()
}

#[inline]
pub(crate) fn cos(x: f64) -> f64 {
    x.cos()
}
